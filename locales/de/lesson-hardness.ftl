train_three_destinations = Drei Ziele
train_four_destinations = Vier Ziele
train_five_destinations = Fünf Ziele
section_game = Spiel
section_puzzle = Rätsel
section_hops = Sprünge
section_what_follows = Ergebnis
hardness_title = Warum es schwer ist
hardness_introduction =
    Warum erwartet niemand ein schnelles Verfahren, das immer die wenigsten Gleise findet? Spielen Sie erst ein Spiel und
    lösen Sie dann ein Rätsel. Beide erweisen sich als dasselbe. Die Zusammenfassung folgt am Ende.
hardness_text_1 =
    Ein Gleis lässt sich genau dann sparen, wenn eine Marke vorn vom Zug springen kann. Jedes Rätsel aus Brettern und
    Regalen lässt sich in einen Zug verwandeln, bei dem das genau dann gelingt, wenn das Rätsel lösbar ist.
hardness_text_2 =
    Ein { TERM("fast", "schnelles") } Verfahren für Züge löste also das Rätsel, Numerical Matching with Target Sums. Das
    ist schon bei kleinen Längen { TERM("np_complete", "NP-vollständig") }, darum erwartet niemand ein solches
    Verfahren. Es geht um den schlimmsten Fall: Zufallszüge sind meist leicht.
hardness_question = Was zeigt die Konstruktion dieses Kapitels?
hardness_answer_1 = Jeder lange Zug ist schwer
hardness_reason_1 = Es geht um den schlimmsten Fall. Ein Zufallszug aus 10.000 Wagen ist meist schnell bewiesen.
hardness_answer_2 = Pläne sind schwer zu prüfen
hardness_reason_2 = Ein Blick am Ausgangszug entlang prüft einen Plan. Schwer ist es, den besten zu finden.
hardness_answer_3 = Züge sind mindestens so schwer wie Rätsel
hardness_reason_3 = Jedes Rätsel wird zu einem Zug. Ein Verfahren für alle Züge beantwortet also alle Rätsel.

picture_game = Das Sprungspiel
legend_game = je Landung ein neues Gleis
legend_lost_games = gepunktet: alle anderen Sprünge
beat_game =
    Reichen für { $count } Ziele weniger als { $count } Gleise? Wählen Sie jedes höchstens einmal. Die Marke springt
    nach links zum nächsten Wagen dieses Ziels. Gibt es keinen, springt sie vorn ab: gewonnen.
beat_game_won =
    Die Marke ist vorn abgesprungen, also braucht das zuletzt gewählte Ziel kein neues Gleis. Diese { $count } Ziele passen
    auf { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.
beat_game_lost =
    Die Marke ist noch auf dem Zug, also braucht diese Folge { $count } Gleise. { $can_be_won ->
        [yes] Eine andere gewinnt. Gehen Sie zurück und springen Sie weiter.
       *[no] Bei diesem Zug gewinnt keine Folge.
    }
beat_hops_are_laps =
    Ein Sprung, der landet, beginnt ein neues Gleis und füllt es bis zur Marke. Alle Wagen nach { $destination } folgen
    auf die letzte Landung und passen noch auf dieses Gleis. Weniger als { $count } Gleise genügen.
beat_cannot_be_won =
    Bei diesem Zug landet jeder Sprung jeder Folge auf einem Wagen. Jedes Ziel beginnt ein neues Gleis, also sind alle
    { $count } nötig. Ein Gleis lässt sich genau dann sparen, wenn das Spiel zu gewinnen ist.
note_game = jedes Ziel höchstens einmal, bis die Marke vorn abspringt
note_game_limits = für Ihren Zug: 2 bis { $destinations } Ziele, höchstens { $cars } Wagen
note_game_won = { $name } springt vorn ab und braucht kein neues Gleis
note_game_lost = noch auf dem Zug: kein Gleis gespart
note_cannot_be_won = keine Folge kommt vorn an: alle { $count } Gleise sind nötig
tag_front = vorn
tag_to_save = Lässt sich dieses Gleis sparen?
tag_saved = gespart

legend_shelves = Brett ziehen oder antippen
heading_left_planks = linke Bretter
heading_right_planks = rechte Bretter
heading_shelves = Regale
tag_shelf = Regal: { $length }
tag_misfit =
    { $is_short ->
        [yes] { $units } zu kurz
       *[no] { $units } zu lang
    }
beat_puzzle = Ein Rätsel: Bedecken Sie jedes Regal genau, mit einem linken und einem rechten Brett.
beat_puzzle_how = Ziehen Sie die Bretter.
beat_puzzle_misfit =
    { $has_solution ->
        [yes] So passt es noch nicht. Tauschen Sie.
       *[no] So passt es nicht, und anders auch nicht.
    }
beat_puzzle_solved = Gelöst. Gleich wird daraus ein Zug.
note_puzzle = je Regal ein linkes und ein rechtes Brett
note_puzzle_solved = eine Lösung: jedes Regal ist genau bedeckt
note_solution = eine Lösung: Die Bretter springen von rechts nach links
note_no_solution = keine Lösung: ein Regal passt immer nicht
beat_solution =
    { $is_example ->
        [yes] Dieses andere Rätsel ist lösbar.
       *[no] Hier ist eine Lösung des Rätsels.
    } Lesen Sie die Bretter von rechts nach links, vom letzten Regal
    zum ersten, und spielen Sie das Sprungspiel in dieser Folge.
beat_no_solution =
    { $is_example ->
        [yes] Dieses andere Rätsel ist unlösbar.
       *[no] Dieses Rätsel ist unlösbar.
    } Was geschieht beim Sprungspiel auf seinem Zug, wenn die Bretter so
    liegen wie hier?
plank_button =
    { $name }, Länge { $length }, { $shelf ->
        [0] auf keinem Regal
       *[other] auf Regal { $shelf }
    }. Aufs nächste freie Regal legen.
change_lengths = Längen…
dialog_lengths = Längen ändern
lengths_left = Linke Bretter
lengths_right = Rechte Bretter
lengths_shelves = Regale
lengths_help =
    Zu jedem Regal gehören ein linkes und ein rechtes Brett. Alle Bretter zusammen müssen so lang sein wie alle Regale.
lengths_use = Diese Längen nehmen
puzzle_two_shelves = Zwei Regale
puzzle_no_solution = Unlösbar
puzzle_three_shelves = Drei Regale
puzzle_four_shelves = Vier Regale

puzzle_three_lists = ein Rätsel hat drei Listen von Längen, wie in 2,3;2,4;5,6
puzzle_not_a_length = „{ $word }“ ist keine Länge; nötig ist eine ganze Zahl über 0
puzzle_no_shelf = ein Rätsel braucht mindestens ein Regal
puzzle_counts_differ =
    jedes Regal braucht ein linkes und ein rechtes Brett (linke: { $left }, rechte: { $right }, Regale: { $shelves })
puzzle_too_many = die Bilder haben Platz für höchstens { $most } Regale
puzzle_too_long = diese Längen sind zu groß für die Bilder; alle Regale zusammen dürfen höchstens { $most } lang sein
puzzle_short_plank =
    jedes Brett muss mindestens 2 lang sein; verlängern Sie jedes Brett um 1 und jedes Regal um 2, das ergibt dasselbe Rätsel
puzzle_sums_differ = die Längen gehen nicht auf: Die Bretter sind zusammen { $planks } lang, die Regale { $shelves }

picture_puzzle_train = Der Zug des Rätsels
legend_groups = gestrichelt: Lücke ohne Wagen
beat_groups =
    Nun wird das Rätsel ein Zug, in dem ein Brett um seine Länge springt. Jedes Brett ist ein Ziel, mit einem Wagen an
    jedem Strich der Regale. Nur wo es liegen könnte, hat es keinen: Das ist seine Lücke.
note_groups = ein Wagen je Punkt; keiner, wo das Brett liegen könnte
tag_gap = Lücke: { $length }
beat_group =
    { $is_empty ->
        [yes] Die nächste Stelle bekommt keinen Wagen.
       *[no] An der nächsten Stelle kommen { $cars } hinzu.
    }
beat_group_with_gaps = Diese Stelle liegt in der Lücke von { $planks }.
note_group_with_gaps = ein Wagen je Brett, außer in seiner Lücke (×)
beat_group_full =
    Hier hat kein Brett eine Lücke. Im Regal kommen die rechten Bretter zuerst. So bleibt nach einem rechten Brett kein
    linkes in derselben Gruppe hängen.
note_group_full = im Regal: erst die rechten Bretter, dann die linken
beat_group_between =
    Zwischen zwei Regalen kommen die linken Bretter zuerst. So bleibt nach einem linken Brett kein rechtes in derselben
    Gruppe hängen.
note_group_between = zwischen Regalen: erst die linken, dann die rechten
beat_puzzle_train =
    Der Zug hat { $cars } Wagen für { $count } Ziele. Ein Sprung ist nur dann so lang wie sein Brett, wenn er eine ganze Lücke
    überquert. Zum Gewinnen muss jeder Sprung voll sein, denn kein Brett ist übrig.
note_puzzle_train = Bretter: { $total }, Regale: { $total }; kein Sprung darf zu kurz sein
beat_full_hop =
    Die Marke steht am rechten Ende einer Lücke von { $name }, also springt sie die volle Länge des Bretts, { $length }.
note_full_hop = { $name } überquert seine ganze Lücke: voller Sprung, { $length }
beat_last_hop =
    Sie ist vorn abgesprungen, also passen { $count } Ziele auf { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.
note_last_hop =
    Rätsel gelöst, vorn abgesprungen: { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    } statt { $count }
beat_plan_of_hops =
    Die Sprünge ergeben einen Plan, in dem die Ziele in der Folge { $order } ausfahren. Bei m Regalen braucht er 2m − 1
    Gleise, hier { $tracks }.
note_plan_of_hops =
    die Sprünge als Plan: { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }
beat_short_hop =
    Das Brett { $name } ist { $length } lang, doch die Marke steht nicht am rechten Ende einer seiner Lücken. Sie kommt
    nur { $moved } weit. Kein Sprung ist länger als sein Brett, also bleibt der Verlust.
note_short_hop = { $name } beginnt nicht am Ende seiner Lücke: { $moved } statt { $length }
tag_short_hop = { $name }: { $moved } von { $length }
beat_falls_short =
    Die Marke bleibt auf dem Zug. Lauter volle Sprünge wären eine Lösung des Rätsels, also hat jede Folge einen kurzen.
    Dieser Zug braucht alle { $count } Gleise, eines je Brett.
note_falls_short = unlösbar, also ein kurzer Sprung: alle { $count } Gleise nötig

picture_reduction = Vom Rätsel zur Antwort
heading_puzzle = Rätsel
heading_answer = Antwort
tag_construction = unsere Konstruktion: schnell
tag_fast_method = ein Verfahren für wenigste Gleise
tag_way_back =
    { $is_asked ->
        [yes] ein Rückweg?
       *[no] hier nicht gebaut
    }
tag_answer = Gleise: { $fewer } → lösbar · { $tracks } → unlösbar
beat_ask_direction =
    Das Optimum des Zuges beantwortet also sein Rätsel. Angenommen, jemand findet ein { TERM("fast", "schnelles") } Verfahren
    für Rätsel. Ergibt unsere Konstruktion dann eines für alle Züge?
note_ask_direction = Macht sie auch aus jedem Zug ein Rätsel?
beat_direction =
    Nein, denn die meisten Züge stammen von keinem Rätsel. Es geht andersherum: Ein schnelles Verfahren für Züge würde
    jedes Rätsel beantworten. Züge sind also mindestens so schwer wie Rätsel.
note_direction = ein schnelles Verfahren für Züge löste jedes Rätsel
beat_np_complete =
    Das Rätsel ist { TERM("np_complete", "NP-vollständig") }: Ein schnelles Verfahren dafür löste Tausende Probleme, die
    bisher keines haben. Darum erwartet niemand eines für Züge. Der Satz ist von Dahlhaus et al. (2000), die
    Konstruktion von uns.
note_np_complete = das Rätsel ist NP-vollständig, also sind Züge schwer
beat_checking =
    Einen Plan zu prüfen ist leicht: Gleise zählen und einmal am Ausgangszug entlangsehen. Die Frage „Genügen K Gleise?“
    ist also schwer zu lösen, aber leicht zu prüfen. Sie ist NP-vollständig, wie der Artikel sagt.
note_checking = leicht zu prüfen: eine Wagengruppe je Ziel
beat_contrast =
    Schwer heißt: Manche Züge sind schwer. Bei { $long } zufälligen Wagen ist das Optimum meist in einer Sekunde
    bewiesen. Für { $short } Wagen, die unsere Suche eigens bremsen, reichen zehn meist nicht.
picture_contrast = Zeit für den Beweis des Optimums
contrast_random = ein Zufallszug aus { $cars } Wagen
contrast_hard = nur { $cars } Wagen, die unsere Suche eigens bremsen
contrast_usually_proven = noch nicht gestartet; meist in 1 s bewiesen
contrast_usually_open = noch nicht gestartet; meist nicht in { $seconds } s bewiesen
contrast_proven = in { $seconds } s bewiesen: { $tracks } Gleise
contrast_open = nach { $seconds } s unbewiesen: { $lower_bound } bis { $tracks } Gleise
contrast_outcome = Zufallszug: { $random }. Besonderer Zug: { $hard }.
tag_seconds = { $seconds } s
run_both_searches = Beide Suchen starten
