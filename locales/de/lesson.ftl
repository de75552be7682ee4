### Die Lektion: Kapitel, Fragen und Bildtexte. Maschinell übersetzt.

train_three_towns = Drei Orte
train_four_towns = Vier Orte
train_five_towns = Fünf Orte
train_six_towns = Sechs Orte
train_splittable = Teilbar
train_prepend_and_join = Voranstellen, einfügen
train_append_and_open = Anhängen, eröffnen
train_blocked = Blockiert
train_one_pseudochain = Eine Pseudokette
train_several = Mehrere
train_the_papers = 50 Wagen (Artikel)
train_greedy_loses = Greedy verliert
train_greedy_wins = Greedy siegt
train_needs_weights = Mit Gewichten
train_one_car_will_do = Ein Wagen genügt
train_blue_arcs = Blaue Pfeile
train_empty_chain = Leere Kette
train_third = Dritter Zug

section_rule = Die Regel
section_black_arcs = Schwarze Pfeile
section_blue_arcs = Blaue Pfeile
section_pseudochain = Pseudokette
section_list = Die Liste T
section_triples = Ein Durchlauf
section_the_rest = Der Rest
section_more_rules = Mehr Regeln
section_empty_chain = Leere Kette
section_recap = In Kürze
section_question = Frage

## problem

problem_title = Das Problem
problem_text_1 =
    Ein Güterzug kommt mit bunt gemischten Wagen an. Eine Rangierlok drückt ihn über einen kleinen Hügel, den Ablaufberg.
    Jeder Wagen rollt einzeln hinab, und Weichen lenken ihn auf ein Richtungsgleis. Das ist der Ablauf. Der Artikel
    zu dieser Lektion nennt den Zug σ (Sigma).
problem_text_2 =
    Dann zieht die Lok ein ganzes Gleis nach dem anderen aus und bildet so einen neuen Zug. Darin müssen die Wagen jedes
    Ziels beisammenstehen. Die Reihenfolge der Ziele ist frei. Wie viele Gleise sind mindestens nötig? Im Artikel heißt
    diese Zahl K(σ).
problem_question = Lässt sich die Wagenfolge Bern, Chur, Bern auf einem Gleis sortieren?
problem_answer_1 = Ja, sie ist kurz genug
problem_reason_1 = Auf einem Gleis bleibt die Reihenfolge erhalten, also trennt Chur weiter die beiden Wagen nach Bern.
problem_answer_2 = Nein, sie braucht zwei
problem_reason_2 = Auf einem Gleis können Wagen nicht überholen. Chur muss auf ein zweites ausweichen.
problem_answer_3 = Nein, sie braucht drei
problem_reason_3 = Ein Gleis je Ziel genügt immer, und es gibt nur zwei Ziele.

beat_arrival =
    Am { TERM("hump", "Ablaufberg") } { $cars ->
        [1] wartet ein Wagen
       *[other] warten { $cars } Wagen
    } für { $destinations }. Jedes Ziel soll als eine { TERM("block", "Wagengruppe") } abfahren. Drücken Sie „Start“, oder gehen Sie
    schrittweise vor.
beat_first_roll = Die Lok drückt, und die Wagen rollen einzeln hinab.
beat_first_pull = Alle Wagen stehen. Nun zieht die Lok Gleis für Gleis ganz aus.

## intervals

intervals_title = Intervalle und Färbung
intervals_text_1 =
    Zeichnen Sie für jedes Ziel einen Balken vom ersten bis zum letzten Wagen: sein Intervall. Überlappen sich zwei
    Intervalle nicht, passen ihre Ziele auf ein Gleis.
intervals_text_2 =
    Die Färbung gibt der Reihe nach jedem Ziel das erste Gleis, auf dem es nichts überlappt. Das braucht genau ω (Omega)
    Gleise. ω ist die größte Zahl von Intervallen über einem Wagen.
intervals_question = Wie viele Gleise braucht die Färbung für Bern, Chur, Nyon, Bern, Chur?
intervals_answer_1 = 2
intervals_reason_1 = Sehen Sie sich Wagen 3 an: Die Intervalle von Bern, Chur und Nyon überdecken ihn alle.
intervals_answer_2 = 3
intervals_reason_2 =
    Drei Intervalle überdecken Wagen 3, also ist ω = 3. Das Kapitel über das Teilen zeigt, wie man ein Gleis spart.
intervals_answer_3 = 5
intervals_reason_3 = Das ist die Zahl der Wagen. Alle Wagen eines Ziels kommen auf dasselbe Gleis.

beat_overlap = Die Intervalle von { $one } und { $other } überlappen sich. Auf einem Gleis wären ihre Wagen vermischt: Sie brauchen zwei.
beat_follows = { $ahead } endet, bevor { $behind } beginnt. Die beiden passen hintereinander auf ein Gleis.
beat_omega =
    Die größte Zahl von Intervallen über einem Wagen heißt { TERM("omega", "ω") }. Hier ist ω = { $omega }, bei Wagen { $car }.
beat_all_overlap = Diese Intervalle überlappen sich, also braucht jedes ein Gleis.
beat_interval_graph =
    Der Artikel nennt den Zug auch S und verbindet je zwei Ziele, die sich überlappen. Das ist der Intervallgraph G(S). Die
    Ziele eines Gleises sind nicht verbunden: Sie bilden eine stabile Menge.
beat_colouring = Nun nimmt jedes Ziel das erste Gleis, auf das es passt. Das ist die { TERM("colouring", "Färbung") }.
beat_rows_are_tracks = Jede Zeile des Diagramms ist ein Gleis: dieselben Wagen in derselben Reihenfolge.

## splitting

splitting_title = Ein Ziel teilen
splitting_text_1 =
    Im Ausgangszug trifft das Ende eines Gleises auf den Anfang des nächsten. Ein Ziel lässt sich daher teilen: Seine
    späten Wagen beenden ein Gleis, seine frühen beginnen das nächste. Beide Teile fahren als eine Wagengruppe ab.
splitting_text_2 =
    Ein teilbares Tripel sind drei Ziele, die durch eine Teilung auf zwei Gleise passen. Das mittlere Ziel überlappt die
    beiden anderen. Jeder seiner Wagen kann dem ersten Ziel folgen oder vor dem letzten stehen.
splitting_question =
    Welcher Wagen der Folge Bern, Chur, Chur, Nyon, Chur, Bern, Chur verhindert, dass Chur zwischen Bern und Nyon
    geteilt wird?
splitting_answer_1 = Wagen 3
splitting_reason_1 = Wagen 3 kommt, bevor Nyon beginnt, und kann daher vor Nyon stehen.
splitting_answer_2 = Wagen 5
splitting_reason_2 = Er kommt nach dem Beginn von Nyon und vor dem Ende von Bern, passt also auf keines der beiden Gleise.
splitting_answer_3 = Wagen 7
splitting_reason_3 = Wagen 7 kommt nach dem Ende von Bern und kann daher auf Bern folgen.

beat_nothing_to_split =
    In diesem Zug gibt es keine drei Ziele, an denen sich eine Teilung zeigen lässt. Wählen Sie einen der Beispielzüge.
beat_three_in_the_way =
    { $b } überlappt { $a } und { $c }, passt also zu keinem aufs Gleis. Können wir { $b } { TERM("split", "teilen") },
    mit einem Teil hinter { $a } und einem vor { $c }?
beat_roles = Wir prüfen das Tripel (a, b, c) = { $triple }.
beat_window =
    Das gelbe Fenster reicht vom ersten Wagen von { $c } ({ $start }) zum letzten von { $a } ({ $end }). Darin passt ein
    Wagen von { $b } weder hinter { $a } noch vor { $c }.
beat_no_window = { $a } endet, bevor { $c } beginnt. Also passt jeder Wagen von { $b } hinter { $a } oder vor { $c }.
beat_drag_it_out = Ziehen Sie Wagen { $car } aus dem gelben Fenster: Was ändert sich?
beat_moved_out = Angenommen, wir schieben Wagen { $car } an Stelle { $place }.
beat_two_tracks =
    { $b } braucht also kein eigenes Gleis. Seine späten Wagen beenden Gleis { $late }, seine frühen beginnen Gleis { $early }.
    Beim Ausziehen treffen sich beide Teile.

## arcs

arcs_title = Blaue Pfeile
arcs_text_1 =
    Jedes Ziel ist ein Knoten des Graphen. Ein schwarzer Pfeil führt von einem Ziel zu einem zweiten, wenn das erste
    endet, bevor das zweite beginnt. Dann passt das zweite hinter das erste auf ein Gleis.
arcs_text_2 =
    Jedes { TERM("triple", "teilbare Tripel") } liefert zwei gestrichelte blaue Pfeile, zum mittleren Ziel und von ihm
    weg. Diese Lektion folgt einem Artikel von Dörpinghaus und Schrader. Sie nennen das den erweiterten
    Vergleichbarkeitsgraphen. Ein Knoten zeigt beim Antippen seine Pfeile.
arcs_question = Können zwei Ziele durch einen schwarzen und einen blauen Pfeil verbunden sein?
arcs_answer_1 = Nein, nie
arcs_reason_1 = Ein schwarzer Pfeil verlangt getrennte Intervalle, ein blauer überlappende.
arcs_answer_2 = Ja, bei gleicher Richtung
arcs_reason_2 = Ein schwarzer Pfeil bedeutet getrennte Intervalle. Für blaue müssen sie sich überlappen.
arcs_answer_3 = Ja, bei entgegengesetzter Richtung
arcs_reason_3 = Wohin er auch zeigt: Ein schwarzer Pfeil bedeutet, dass sich die Intervalle nicht überlappen.

beat_nodes = Jedes Ziel wird zum Knoten eines Graphen. Pfeile zeigen dann, welches hinter welchem stehen darf.
beat_black_arc =
    { $ahead } endet, bevor { $behind } beginnt, also passt { $behind } dahinter aufs Gleis. Das zeigt ein schwarzer
    Pfeil. Im dunklen Design ist er hell.
beat_black_arcs =
    { $count ->
        [0] Es gibt keinen schwarzen Pfeil: Alle Intervalle überlappen sich.
        [1] Das ist hier der einzige schwarze Pfeil.
       *[other] Es gibt { $count } schwarze Pfeile.
    }{ $has_implied ->
        [yes] {" "}Ein Pfeil fehlt im Bild, wenn ein Weg aus anderen schwarzen Pfeilen ihn ersetzt.
       *[no] {""}
    }
paper_comparability_graph = Im Artikel heißt das der Vergleichbarkeitsgraph D(S).
beat_blue_pair = Das Tripel { $triple } ist teilbar. Es erhält zwei blaue Pfeile: einen zum geteilten Ziel { $b } und einen von ihm weg.
beat_blue_arcs =
    { $triples ->
        [0] Kein Tripel ist hier teilbar, also hat der Graph keinen blauen Pfeil.
        [1] Das ist hier das einzige teilbare Tripel, also ist der Graph fertig.
       *[other] Alle { $triples } teilbaren Tripel ergeben zusammen { $arcs } blaue Pfeile. Das ist der ganze Graph.
    }
beat_shared_arcs = Tripel können Pfeile gemeinsam haben.
paper_extended_graph = Im Artikel heißt er erweiterter Vergleichbarkeitsgraph D*(S).

## pseudochains

pseudochains_title = Pseudoketten
pseudochains_text_1 =
    Eine Kette, notiert in geschweiften Klammern, ist eine Reihe von Zielen, die
    { TERM("black_arc", "schwarze Pfeile") } verbinden. Sie braucht ein Gleis. Eine Pseudokette reiht Ketten aneinander,
    mit je einem { TERM("split", "geteilten") } Ziel dazwischen.
pseudochains_text_2 =
    Nur Ketten brauchen Gleise. Ein geteiltes Ziel nutzt die Gleise der beiden Ketten daneben. Wir suchen also
    Pseudoketten, die jedes Ziel genau einmal enthalten, mit möglichst wenigen Ketten.
pseudochains_question = Wie viele Gleise braucht die Pseudokette {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}, Sion, {"{"}Thun, Wil{"}"}?
pseudochains_answer_1 = 1
pseudochains_reason_1 = Es ist eine Pseudokette, aber jede ihrer Ketten ist ein Gleis.
pseudochains_answer_2 = 5
pseudochains_reason_2 = Die geteilten Ziele Bern und Sion brauchen kein eigenes Gleis.
pseudochains_answer_3 = 3
pseudochains_reason_3 = Eines je Kette: Chur, Nyon sowie Thun mit Wil.

beat_pseudochain = Diese Reihe ist eine { TERM("pseudochain", "Pseudokette") } und heißt P{ $row }: { $written }. Sehen wir genauer hin.
beat_chain =
    Jeder graue Kasten ist eine { TERM("chain", "Kette") }: Ziele, die auf einem Gleis aufeinander folgen. Die Kette
    { $chain } belegt Gleis { $track }.
beat_split_between =
    Blaue Pfeile verbinden { $b } mit zwei Ketten. { $b } ist geteilt: Seine späten Wagen beenden Gleis { $late }, seine
    frühen beginnen Gleis { $early }.
beat_count_chains =
    Jede Kette braucht ein Gleis, also zählen wir die Kästen: { $rows ->
        [1] Eine Pseudokette hat
       *[other] { $rows } Pseudoketten haben
    } insgesamt { $tracks ->
        [one] { $tracks } Kette
       *[other] { $tracks } Ketten
    }.
paper_length = Im Artikel heißt diese Zahl die Länge ℓ(P). Sie möglichst klein zu machen, ist das Problem minPC.
beat_chains_are_tracks = Im Rangierbahnhof hat jede Kette ihr Gleis.
beat_split_in_yard = Ein geteiltes Ziel steht am Ende des einen und am Anfang des nächsten.

## greedy-pc

greedy_title = GREEDY-PC
greedy_text_1 =
    Suchen Sie den ersten Wagen, an dem sich ω Intervalle überlappen. T listet die
    { TERM("triple", "teilbaren Tripel") } ihrer Ziele. Ein Durchlauf durch T baut eine Pseudokette. Er nimmt das erste
    Tripel, dann jedes, das an ein Ende passt und zwei unbesuchte Ziele bringt. Danach werden Tripel mit besuchtem Ziel
    aus T entfernt.
greedy_text_2 =
    Es folgen Durchläufe, bis T leer ist. Dann kommt jedes unbesuchte Ziel, nach erstem Wagen geordnet, in die erste
    passende { TERM("chain", "Kette") }. Dort darf es nichts überlappen, und die Tripel daneben müssen teilbar bleiben.
    Passt es nirgends, eröffnet es eine { TERM("pseudochain", "Pseudokette") }. Keine Wahl wird zurückgenommen.
greedy_question = Die Pseudokette ist {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}. Welches dieser Tripel würde angefügt, wenn es in T steht?
greedy_answer_1 = (Nyon, Sion, Thun)
greedy_reason_1 = Das Tripel beginnt mit Nyon, dem letzten Ziel der Pseudokette. Sion und Thun sind noch unbesucht.
greedy_answer_2 = (Nyon, Bern, Thun)
greedy_reason_2 = Das Tripel beginnt mit Nyon, dem letzten Ziel der Pseudokette. Aber Bern ist schon besucht.
greedy_answer_3 = (Chur, Sion, Thun)
greedy_reason_3 = Um an diese Pseudokette zu passen, muss ein Tripel mit Nyon beginnen oder mit Chur enden.
beat_pool =
    GREEDY-PC baut Pseudoketten. Es beginnt bei Wagen { $car }, dem ersten, an dem sich die meisten Intervalle überlappen. Ihre
    Ziele bilden die Menge { TERM("q", "Q") }: { $members }.
paper_stable_set = Im Artikel ist Q eine stabile Menge von D(S): ohne schwarze Pfeile.
beat_pool_of_all =
    GREEDY-PC baut Pseudoketten. Es sucht Teilungen in einer Menge { TERM("q", "Q") }. Hier enthält Q alle Ziele.
beat_empty_list =
    Die Liste { TERM("t", "T") } enthält alle teilbaren Tripel aus Q. Q hat keines, also ist T leer.
beat_failing =
    Prüfen Sie jedes Tripel aus Q. Sein mittleres Ziel darf keinen Wagen im gelben Fenster haben. Das Tripel { $triple }
    scheitert, denn { $b } hat dort einen.
beat_list =
    Die Liste { TERM("t", "T") } enthält alle teilbaren Tripel aus Q, hier { $count }. Das erste ist { $triple }: { $b }
    hat keinen Wagen im Fenster.
beat_list_order =
    Ordnen Sie die Ziele nach ersten Wagen: { $members }. T ist danach sortiert wie ein Wörterbuch: nach dem ersten Ziel
    eines Tripels, dann dem mittleren, dann dem letzten.
beat_visited = Ein Ziel, das seinen Platz in einer Pseudokette hat, heißt { TERM("visited", "besucht") }.
beat_ask_triple =
    In T folgt { $triple }. Um an die Pseudokette P{ $row } zu passen, muss es mit { $last } beginnen oder mit
    { $first } enden. Die zwei anderen Ziele müssen { TERM("visited", "unbesucht") } sein. Nimmt P{ $row } es?
beat_ask_chain =
    Nimmt die Kette { $chain } der Pseudokette P{ $row } { $destination } auf? Das Ziel darf in ihr nichts
    überlappen. Es darf auch nicht zwischen die zwei Teile eines geteilten Ziels geraten.
beat_quick_list =
    Für T genügt ein Blick je Paar. Wagen { $car } ist der letzte von { $b }, bevor { $a } endet. Also bilden { $a } und
    { $b } ein Tripel mit jedem anderen Ziel aus Q, das nach Wagen { $car } beginnt.
note_quick_list = ({ $a }, { $b }, c) ist in T, wenn c nach Wagen { $car } beginnt
beat_tie =
    Ein Zug braucht selten alle Regeln, darum folgen andere. Hier liegen Wagen { $car } und { $later } beide unter
    { $omega } Intervallen. Der frühere Wagen entscheidet, also besteht Q aus { $members }.
note_tie = je { $omega } Intervalle: der frühere Wagen bestimmt Q
beat_another_train = Hier ist ein anderer Zug.
beat_second_pass = T ist nicht leer, also beginnt ein zweiter Durchlauf.
rule_of_add_triple =
    Ein leeres P nimmt jedes Tripel. Sonst muss a das letzte Ziel von P sein oder c das erste, und die beiden anderen sind unbesucht.
rule_of_add_destination =
    v kommt in die erste Kette von P, in der es nichts überlappt und neben der die Tripel teilbar bleiben.

## greedy-loses

loses_title = Wenn Greedy verliert
loses_text_1 =
    Eine Teilung spart ein Gleis, wo sich ω Intervalle überlappen. Doch sie belegt das Ende eines Gleises und den Anfang
    des nächsten. Andere Ziele brauchen dann vielleicht neue Gleise.
loses_text_2 =
    Beim ersten Zug braucht GREEDY-PC vier Gleise, die einfache { TERM("colouring", "Färbung") } drei. Bei langen Zufallszügen
    gewinnt GREEDY-PC fast immer, bleibt aber etwa ein Viertel über dem { TERM("optimum", "Optimum") }.
loses_question = Was gilt immer für den Plan von GREEDY-PC?
loses_answer_1 = Er braucht höchstens ω Gleise
loses_reason_1 = Beim ersten Zug ist ω = 3, und GREEDY-PC braucht 4.
loses_answer_2 = Er braucht die wenigsten Gleise
loses_reason_2 = Beim ersten Zug braucht die Färbung weniger.
loses_answer_3 = Er sortiert den Zug
loses_reason_3 = Nach jeder Entscheidung bleibt der Plan gültig. Er kann aber mehr Gleise brauchen als nötig.

beat_tempting = GREEDY-PC nimmt die erste Teilung, die es findet.
beat_greedy_result =
    Keine Wahl wird revidiert: GREEDY-PC braucht { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.
beat_colouring_wins =
    Die Färbung teilt nichts und braucht nur { $tracks }. Hier kostete das Teilen mehr Gleise, als es sparte.
beat_colouring_ties = Die Färbung teilt nichts und braucht auch { $tracks }.
beat_colouring_loses = Die Färbung teilt nichts und braucht { $tracks }. Hier hat das Teilen Gleise gespart.
note_split_takes_room = geteilt sperrt { $b } auf zwei Gleisen Platz für andere

## optimum

proof_title = Das Optimum beweisen
proof_text_1 =
    Ein Plan mit K Gleisen zeigt, dass K Gleise genügen. Dass weniger nicht genügen, verlangt ein Argument über alle
    Pläne. Dazu lesen wir einen Plan als Runden am Zug entlang, eine Runde je Gleis.
proof_text_2 =
    Zwei Runden passieren einen Wagen zweimal und die Naht einmal: 3 Querungen. Überdecken 5 Intervalle diesen Wagen,
    brauchen ihre Ziele 5 Querungen. Zwei Gleise sind dann zu wenig. Das beweist das Optimum des ersten Zugs. Die anderen
    Züge des Kapitels brauchen Gewichte auf mehreren Wagen. Eine Suche findet sie, und Sie können nachrechnen.
proof_question = Sieben Intervalle überdecken einen Wagen. Wie viele Gleise sind damit nachweislich nötig?
proof_answer_1 = 3
proof_reason_1 =
    Drei Runden passieren diesen Wagen dreimal und die Naht zweimal. Diese 5 Querungen sind zu wenig für 7 Ziele.
proof_answer_2 = 4
proof_reason_2 =
    Vier Runden passieren diesen Wagen viermal und die Naht dreimal. Diese 7 Querungen reichen gerade für 7 Ziele.
proof_answer_3 = 7
proof_reason_3 = Das gilt ohne Teilungen. Ein geteiltes Ziel passiert die Naht statt des Wagens.

## fine-points

fine_title = Zwei Feinheiten (optional)
fine_text_1 =
    Die Heuristik des Artikels funktioniert, doch zwei seiner Aussagen sind ungenau. Erstens können zwei
    { TERM("blue_arc", "blaue Pfeile") } in Folge von verschiedenen Tripeln stammen. Den Pfeilen nach passt der erste
    Zug auf zwei Gleise, er braucht aber drei. Prüfen Sie also stets das Tripel selbst.
fine_text_2 =
    Zweitens besteht nicht jeder Plan aus { TERM("pseudochain", "Pseudoketten") }. Ein Gleis kann auch nur Teile zweier
    geteilter Ziele enthalten. So passt der zweite Zug auf drei Gleise, Pseudoketten brauchen aber vier. Der dritte Zug
    braucht selbst dann vier Ketten, wenn je zwei blaue Pfeile als Teilung gelten. Darum lassen wir leere Ketten zu.
fine_question = Werden die Pläne von GREEDY-PC durch diese beiden Punkte falsch?
fine_answer_1 = Ja, durch den ersten
fine_reason_1 = GREEDY-PC fügt ganze teilbare Tripel an, nie zwei einzelne Pfeile.
fine_answer_2 = Ja, durch den zweiten
fine_reason_2 = Das Verfahren verfehlt vielleicht den besten Plan, aber der gefundene sortiert den Zug trotzdem.
fine_answer_3 = Nein
fine_reason_3 =
    GREEDY-PC prüft ganze Tripel, also sind seine Pläne gültig. Zu berichtigen ist nur die Aussage, Pläne und
    Pseudoketten seien gleichwertig.

beat_two_blue_arcs =
    { $a } → { $b } und { $b } → { $c } sind beide blau. Es scheint also, als ließe sich { $b } zwischen { $a } und
    { $c } teilen.
beat_arc_source = Doch { $from } → { $to } stammt von einem anderen Tripel, { $triple }.
beat_test_the_triple = Also stets das Tripel selbst prüfen.
beat_no_misleading_arcs =
    { $has_blue_arcs ->
        [yes] Verbinden in diesem Zug zwei blaue Pfeile in Folge drei verschiedene Ziele, so bilden diese stets ein teilbares Tripel.
       *[no] Dieser Zug hat kein teilbares Tripel, also auch keine blauen Pfeile, die irreführen könnten.
    }
beat_too_many_for_arcs = Irreführende blaue Pfeile sehen Sie an einem Zug mit höchstens { $most } Zielen.
beat_empty_chain =
    In diesem optimalen Plan enthält Gleis { $track } nur je einen Teil von { $one } und { $other }. Zwischen den Teilungen steht
    kein ganzes Ziel, die Kette dort ist also leer.
beat_no_empty_chain = Ein anderer Zug zeigt die zweite Feinheit.
note_two_blue_arcs = beide Pfeile sind blau: ist { $b } teilbar?
note_arc_source = { $from } → { $to } ist blau wegen dieses anderen Tripels
note_empty_chain = auf Gleis { $track } nur Teile geteilter Ziele: eine leere Kette
