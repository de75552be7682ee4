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
section_empty_chain = Leere Kette
section_recap = In Kürze
section_question = Frage

problem_title = Das Problem
problem_text_1 =
    Ein Güterzug kommt mit bunt gemischten Wagen an. Eine Rangierlok drückt ihn über einen kleinen Hügel, den Ablaufberg.
    Jeder Wagen rollt einzeln hinab, und Weichen lenken ihn auf ein Richtungsgleis. Das ist der Ablauf.
problem_text_2 =
    Dann zieht die Lok ein ganzes Gleis nach dem anderen aus und bildet so einen neuen Zug. Darin müssen die Wagen
    jedes Ziels beisammenstehen; die Reihenfolge der Ziele ist frei. Gleise sind teuer: Wie wenige genügen?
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

intervals_title = Intervalle und Färbung
intervals_text_1 =
    Zeichnen Sie für jedes Ziel einen Balken vom ersten bis zum letzten Wagen: sein Intervall. Zwei Ziele, deren
    Intervalle sich nicht überlappen, passen hintereinander auf ein Gleis.
intervals_text_2 =
    Geben Sie also der Reihe nach jedem Ziel das erste Gleis, auf dem es nichts überlappt. Das heißt Färbung. Sie braucht
    genau ω Gleise; ω (Omega) ist die größte Zahl von Intervallen über einem Wagen.
intervals_question = Wie viele Gleise braucht die Färbung für Bern, Chur, Nyon, Bern, Chur?
intervals_answer_1 = 2
intervals_reason_1 = Sehen Sie sich Wagen 3 an: Die Intervalle von Bern, Chur und Nyon überdecken ihn alle.
intervals_answer_2 = 3
intervals_reason_2 = Drei Intervalle überdecken Wagen 3, also ist ω = 3. Das nächste Kapitel kann es besser.
intervals_answer_3 = 5
intervals_reason_3 = Das ist die Zahl der Wagen. Alle Wagen eines Ziels kommen auf dasselbe Gleis.

beat_overlap = Die Intervalle von { $one } und { $other } überlappen sich. Auf einem Gleis wären ihre Wagen vermischt: Sie brauchen zwei.
beat_follows = { $ahead } endet, bevor { $behind } beginnt. Die beiden passen hintereinander auf ein Gleis.
beat_omega =
    Kein Wagen liegt in mehr Intervallen als Wagen { $car }. Ihre Anzahl heißt { TERM("omega", "ω") }, hier { $omega }. Alle überlappen
    sich, also braucht jedes ungeteilt sein eigenes Gleis.
beat_colouring = Nun nimmt jedes Ziel das erste Gleis, auf das es passt. Das ist die { TERM("colouring", "Färbung") }.
beat_rows_are_tracks = Jede Zeile des Diagramms ist ein Gleis: dieselben Wagen in derselben Reihenfolge.

splitting_title = Ein Ziel teilen
splitting_text_1 =
    Im Ausgangszug trifft das Ende eines Gleises auf den Anfang des nächsten. Ein Ziel b lässt sich daher teilen: Seine
    späten Wagen beenden ein Gleis, hinter einem Ziel a, und seine frühen beginnen das nächste, vor einem Ziel c.
splitting_text_2 =
    Jeder Wagen von b muss nach dem letzten von a oder vor dem ersten von c kommen. Gilt das und überlappt b beide, so
    ist das Tripel (a, b, c) teilbar, und drei Ziele passen auf zwei Gleise.
splitting_question = Welcher Wagen der Folge Bern, Chur, Chur, Nyon, Chur, Bern, Chur verhindert, dass Chur zwischen Bern und Nyon geteilt wird?
splitting_answer_1 = Wagen 3
splitting_reason_1 = Wagen 3 kommt, bevor Nyon beginnt, und kann daher vor Nyon stehen.
splitting_answer_2 = Wagen 5
splitting_reason_2 = Er kommt nach dem Beginn von Nyon und vor dem Ende von Bern, passt also auf keines der beiden Gleise.
splitting_answer_3 = Wagen 7
splitting_reason_3 = Wagen 7 kommt nach dem Ende von Bern und kann daher auf Bern folgen.

beat_nothing_to_split = In diesem Zug stehen sich keine drei Ziele im Weg. Wählen Sie einen der Beispielzüge.
beat_three_in_the_way =
    { $b } überlappt { $a } und { $c }, passt also zu keinem aufs Gleis. Können wir es { TERM("split", "teilen") } und jedem einen
    Teil mitgeben?
beat_roles = Wir setzen a = { $a }, b = { $b } und c = { $c }.
beat_window =
    Das gelbe Fenster reicht vom ersten Wagen von c ({ $start }) zum letzten von a ({ $end }). Ein Wagen von b darin passt weder
    hinter a noch vor c.
beat_no_window = Jeder Wagen von b passt hinter a oder vor c, denn a endet, bevor c beginnt.
beat_drag_it_out = Ziehen Sie Wagen { $car } aus dem gelben Fenster: Was ändert sich?
beat_moved_out = Angenommen, Wagen { $car } käme an Stelle { $place }.
beat_two_tracks =
    { $b } braucht also kein eigenes Gleis. Seine späten Wagen beenden Gleis { $late }, seine frühen beginnen Gleis { $early }.
    Beim Ausziehen treffen sich beide Teile.

arcs_title = Blaue Pfeile
arcs_text_1 =
    Jedes Ziel wird zu einem Knoten. Ein schwarzer Pfeil von a nach b besagt, dass a endet, bevor b beginnt. Dann kann b
    auf einem Gleis auf a folgen.
arcs_text_2 =
    Jedes { TERM("triple", "teilbare Tripel") } (a, b, c) liefert zwei gestrichelte blaue Pfeile, a → b und b → c. Dörpinghaus
    und Schrader, deren Artikel diese Lektion folgt, nennen das Ganze den erweiterten Vergleichbarkeitsgraphen.
    Zeigen oder tippen Sie auf einen Knoten, um seine
    Pfeile zu sehen.
arcs_question = Können zwei Ziele durch einen schwarzen und einen blauen Pfeil verbunden sein?
arcs_answer_1 = Nein, nie
arcs_reason_1 = Ein schwarzer Pfeil verlangt getrennte Intervalle, ein blauer überlappende.
arcs_answer_2 = Ja, bei gleicher Richtung
arcs_reason_2 = Ein schwarzer Pfeil bedeutet getrennte Intervalle. Für blaue müssen sie sich überlappen.
arcs_answer_3 = Ja, bei entgegengesetzter Richtung
arcs_reason_3 = Wohin er auch zeigt: Ein schwarzer Pfeil bedeutet, dass sich die Intervalle nicht überlappen.

beat_nodes = Jedes Ziel wird zum Knoten eines Graphen. Pfeile zeigen dann, welches hinter welchem stehen darf.
beat_black_arc = { $ahead } endet, bevor { $behind } beginnt, also passt { $behind } dahinter aufs Gleis: ein schwarzer Pfeil.
beat_black_arcs =
    { $count ->
        [0] Es gibt keinen schwarzen Pfeil: Alle Intervalle überlappen sich.
        [1] Das ist hier der einzige schwarze Pfeil.
       *[other] Es gibt { $count } schwarze Pfeile.
    }{ $has_implied ->
        [yes] {" "}Was aus zwei anderen folgt, ist weggelassen.
       *[no] {""}
    }
beat_blue_pair = Das Tripel { $triple } ist teilbar. Es erhält zwei blaue Pfeile: einen zum geteilten Ziel { $b } und einen von ihm weg.
beat_blue_arcs =
    { $triples ->
        [0] Kein Tripel ist hier teilbar, also hat der Graph keinen blauen Pfeil.
        [1] Das ist hier das einzige teilbare Tripel, also ist der Graph fertig.
       *[other] Alle { $triples } teilbaren Tripel ergeben zusammen { $arcs } blaue Pfeile. Das ist der ganze Graph.
    }
beat_shared_arcs = Tripel können Pfeile gemeinsam haben.

pseudochains_title = Pseudoketten
pseudochains_text_1 =
    Eine Kette ist eine Reihe von Zielen, die { TERM("black_arc", "schwarze Pfeile") } verbinden: ein Gleis. Eine Pseudokette
    reiht Ketten aneinander, mit einem { TERM("split", "geteilten") } Ziel zwischen je zweien. Ketten schreiben wir in
    geschweifte Klammern.
pseudochains_text_2 =
    Nur die Ketten brauchen Gleise; die geteilten Ziele fahren mit. Wir suchen also Pseudoketten, die jedes Ziel genau
    einmal enthalten und insgesamt wenige Ketten haben.
pseudochains_question = Wie viele Gleise braucht die Pseudokette {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}, Sion, {"{"}Thun, Wil{"}"}?
pseudochains_answer_1 = 1
pseudochains_reason_1 = Es ist eine Pseudokette, aber jede ihrer Ketten ist ein Gleis.
pseudochains_answer_2 = 5
pseudochains_reason_2 = Die geteilten Ziele Bern und Sion brauchen kein eigenes Gleis.
pseudochains_answer_3 = 3
pseudochains_reason_3 = Eines je Kette: Chur, Nyon sowie Thun mit Wil.

beat_pseudochain = Diese Reihe ist eine { TERM("pseudochain", "Pseudokette") } und heißt P{ $row }: { $written }. Sehen wir genauer hin.
beat_chain = Jede graue Kapsel ist eine { TERM("chain", "Kette") }: Ziele, die auf einem Gleis aufeinander folgen. { $chain } ist Gleis { $track }.
beat_split_between = { $b } steht an blauen Pfeilen zwischen zwei Ketten. Es ist geteilt, beendet Gleis { $late } und beginnt Gleis { $early }.
beat_count_chains =
    So viele Kapseln, so viele Gleise: { $rows ->
        [1] Eine Pseudokette hat
       *[other] { $rows } Pseudoketten haben
    } insgesamt { $tracks ->
        [one] { $tracks } Kette
       *[other] { $tracks } Ketten
    }.
beat_chains_are_tracks = Im Rangierbahnhof hat jede Kette ihr Gleis. Ein geteiltes Ziel steht am Ende des einen und am Anfang des nächsten.

greedy_title = GREEDY-PC
greedy_text_1 =
    T listet die { TERM("triple", "teilbaren Tripel") } der Ziele über dem ersten meistüberdeckten Wagen, nach ersten Wagen geordnet. Gehen Sie T
    einmal durch: Nehmen Sie das erste Tripel, dann jedes, das an ein Ende passt und zwei unbesuchte Ziele bringt. Streichen
    Sie alle mit besuchtem Ziel, und beginnen Sie mit dem Rest von vorn.
greedy_text_2 =
    Ist T leer, folgen die unbesuchten Ziele, nach erstem Wagen geordnet. Jedes kommt in die erste { TERM("chain", "Kette") }, in der es
    nichts überlappt und die Tripel daneben teilbar lässt, oder es eröffnet eine { TERM("pseudochain", "Pseudokette") }. Keine Wahl wird
    zurückgenommen.
greedy_question = Die Pseudokette ist {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}. Welches dieser Tripel würde angefügt, wenn es in T steht?
greedy_answer_1 = (Nyon, Sion, Thun)
greedy_reason_1 = Es beginnt mit dem letzten Ziel, Nyon, und Sion und Thun haben noch keinen Platz.
greedy_answer_2 = (Nyon, Bern, Thun)
greedy_reason_2 = Es beginnt mit dem letzten Ziel, aber Bern hat schon seinen Platz.
greedy_answer_3 = (Chur, Sion, Thun)
greedy_reason_3 = Zum Anhängen müsste es mit Nyon beginnen, zum Voranstellen mit Chur enden.
beat_pool =
    GREEDY-PC baut Pseudoketten. Es beginnt, wo sich die meisten Intervalle überlappen, zuerst bei Wagen { $car }. Die Ziele über
    diesem Wagen heißen { TERM("q", "Q") }: { $members }.
beat_pool_of_all = GREEDY-PC baut Pseudoketten. Es sucht Teilungen in { TERM("q", "Q") }, hier allen Zielen.
beat_empty_list = Kein Tripel in Q ist teilbar, also ist ihre Liste { TERM("t", "T") } leer.
beat_failing =
    Prüfen Sie jedes (a, b, c) aus Q, in jeder Reihenfolge: Kein Wagen von b darf nach dem ersten von c und vor dem letzten von a
    liegen. Das Tripel { $triple } fällt durch.
beat_list = Die Liste { TERM("t", "T") } enthält alle teilbaren Tripel aus Q, hier { $count }, etwa { $triple }: In seinem Fenster steht kein Wagen von b.
beat_list_order =
    Die Reihenfolge von T entscheidet alles. Ordnen Sie die Ziele nach ersten Wagen: { $members }. T ist nach dem Rang von a, dann
    b, dann c sortiert, wie ein Wörterbuch.
beat_visited = Ein Ziel, das seinen Platz in einer Pseudokette hat, heißt { TERM("visited", "besucht") }.
beat_ask_triple =
    Als Nächstes kommt { $triple }. P{ $row } nimmt es, wenn a sein Ende oder c sein Anfang ist und die zwei anderen noch nicht
    { TERM("visited", "besucht") } sind. Wird es genommen?
beat_ask_chain =
    Nimmt die Kette { $chain } von P{ $row } { $destination } auf? Auf ihrem Gleis darf es nichts überlappen und nicht zwischen die Teile
    einer Teilung geraten: Das Tripel muss teilbar bleiben.

loses_title = Wenn Greedy verliert
loses_text_1 =
    Eine Teilung spart am meistüberdeckten Wagen ein Gleis, legt aber die Enden zweier Ketten fest. Spätere Ziele finden
    dann vielleicht keinen Platz und eröffnen eigene Gleise.
loses_text_2 =
    Beim ersten Zug braucht GREEDY-PC vier Gleise, die einfache { TERM("colouring", "Färbung") } drei. Bei langen Zufallszügen
    gewinnt GREEDY-PC fast immer, bleibt aber etwa ein Viertel über dem { TERM("optimum", "Optimum") }.
loses_question = Worauf ist beim Plan von GREEDY-PC Verlass?
loses_answer_1 = Er braucht höchstens ω Gleise
loses_reason_1 = Beim ersten Zug ist ω = 3, und GREEDY-PC braucht 4.
loses_answer_2 = Er braucht die wenigsten Gleise
loses_reason_2 = Beim ersten Zug braucht die Färbung weniger.
loses_answer_3 = Er sortiert den Zug
loses_reason_3 = Nach jedem Schritt bleibt der Plan zulässig. Dass er kurz ist, ist nicht garantiert.

beat_tempting = GREEDY-PC greift zur erstbesten Teilung.
beat_greedy_result =
    Keine Wahl wird revidiert: GREEDY-PC braucht { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.
beat_colouring_wins = Die Färbung teilt nichts und braucht nur { $tracks }. Die frühe Teilung kostete mehr, als sie sparte.
beat_colouring_ties = Die Färbung teilt nichts und braucht auch { $tracks }.
beat_colouring_loses = Die Färbung teilt nichts und braucht { $tracks }. Hier hat sich das Teilen gelohnt.

proof_title = Das Optimum beweisen
proof_text_1 =
    Ein Plan zeigt, dass K Gleise genügen. Dass weniger nicht genügen, verlangt ein Argument, das für alle Pläne zugleich
    gilt. Gehen Sie es durch: Zuerst lesen wir einen Plan als Runden am Zug entlang.
proof_text_2 =
    Die Runden passieren jede Stelle nur begrenzt oft, und jedes Ziel braucht einige dieser Querungen. Brauchen die Ziele
    mehr, als K − 1 Runden bieten, ist K optimal. Beim ersten Zug genügt es, an einem Wagen zu zählen. Die beiden anderen
    brauchen Gewichte auf mehreren Wagen. Eine Suche findet sie, und Sie können von Hand nachrechnen.
proof_question = Sieben Intervalle überdecken einen Wagen. Wie viele Gleise sind damit nachweislich nötig?
proof_answer_1 = 3
proof_reason_1 = Drei Runden passieren diesen Wagen dreimal und die Naht zweimal. Das reicht nur für fünf.
proof_answer_2 = 4
proof_reason_2 = Vier Runden passieren diesen Wagen viermal und die Naht dreimal. Das reicht gerade für sieben.
proof_answer_3 = 7
proof_reason_3 = Das gilt ohne Teilungen. Ein geteiltes Ziel passiert die Naht statt des Wagens.

fine_title = Zwei Feinheiten (optional)
fine_text_1 =
    Die Idee des Artikels stimmt, und seine Heuristik funktioniert, doch bei zwei Aussagen ist Vorsicht geboten. Erstens
    können zwei aufeinanderfolgende { TERM("blue_arc", "blaue Pfeile") } von verschiedenen Tripeln stammen. Den Pfeilen nach
    passt der erste Zug auf zwei Gleise, er braucht aber drei. Abhilfe: das Tripel selbst prüfen.
fine_text_2 =
    Zweitens besteht nicht jeder Plan aus { TERM("pseudochain", "Pseudoketten") }: Ein Gleis kann auch nur das Ende eines
    geteilten Ziels und den Anfang des nächsten enthalten. Der zweite Zug passt so auf drei Gleise, braucht aber vier
    Ketten. Der dritte braucht selbst dann vier, wenn man beliebige blaue Pfeile verbinden darf. Abhilfe: eine leere
    Kette zulassen.
fine_question = Werden die Pläne von GREEDY-PC durch diese beiden Punkte falsch?
fine_answer_1 = Ja, durch den ersten
fine_reason_1 = GREEDY-PC fügt ganze teilbare Tripel an, nie zwei einzelne Pfeile.
fine_answer_2 = Ja, durch den zweiten
fine_reason_2 = Das Verfahren verfehlt vielleicht den besten Plan, aber der gefundene sortiert den Zug trotzdem.
fine_answer_3 = Nein
fine_reason_3 = Es arbeitet mit Tripeln, also sind seine Pläne zulässig. Nur die behauptete Äquivalenz braucht die Abhilfen.

beat_two_blue_arcs = { $a } → { $b } und { $b } → { $c } sind beide blau. Es scheint also, als ließe sich { $b } dazwischen teilen.
beat_arc_source = Doch { $from } → { $to } stammt von einem anderen Tripel, { $triple }.
beat_test_the_triple = Also stets das Tripel selbst prüfen.
beat_no_misleading_arcs = In diesem Zug gehören zwei blaue Pfeile in Folge stets zu einem teilbaren Tripel.
beat_empty_chain =
    In diesem optimalen Plan enthält Gleis { $track } nur je einen Teil von { $one } und { $other }. Zwischen den Teilungen steht
    kein ganzes Ziel, die Kette dort ist also leer.
beat_no_empty_chain = Nun zu einem anderen Zug und einer zweiten Falle.
note_two_blue_arcs = a → b und b → c sind blau: ist b teilbar?
note_arc_source = { $from } → { $to } ist blau wegen dieses anderen Tripels
note_empty_chain = auf Gleis { $track } nur Teile geteilter Ziele: eine leere Kette
