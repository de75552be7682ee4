### Der dritte Teil der Lektion. Maschinell übersetzt.

train_waste_loses = Regel verliert
section_your_turn = Ihre Wahl
section_it_loses = Sie verliert
section_fewest_tracks = Wenigste Gleise
section_real_yard = Echter Bahnhof

## least-waste

waste_title = Eine bessere Greedy-Regel
waste_text_1 =
    Der Artikel fragt am Ende nach besseren Heuristiken. „Kleinster Umweg“ ist unsere eigene Antwort. Die Regel baut die
    { TERM("lap", "Runden") } Ziel für Ziel auf. Sie nimmt stets das Ziel mit dem kleinsten Umweg:
    { TERM("walk", "Weg") } minus { TERM("need", "Bedarf") }.
waste_text_2 =
    Keine Reihenfolge verkürzt den Bedarf eines Ziels, sparen lässt sich nur der { TERM("waste", "Umweg") }. Die Regel
    schaut nie voraus und kann daher verlieren. Bei langen Zufallszügen kommt sie dem { TERM("optimum", "Optimum") }
    aber viel näher als GREEDY-PC.
waste_question =
    Bern hat Weg 6 und Bedarf 5. Chur hat Weg 3 und Bedarf 1. Nyon hat Weg 8 und Bedarf 8. Welches Ziel folgt?
waste_answer_1 = Bern
waste_reason_1 = Sein Umweg ist 6 − 5 = 1, und ein anderer ist kleiner.
waste_answer_2 = Chur
waste_reason_2 = Sein Weg ist der kürzeste, sein Umweg aber der größte: 3 − 1 = 2.
waste_answer_3 = Nyon
waste_reason_3 = Sein Weg ist lang, aber von keinem Start aus kürzer. Sein Umweg ist 8 − 8 = 0.

beat_pick_first = Wählen Sie, welches Ziel zuerst seine Wagen sammelt. Jede Zeile zeigt den { TERM("walk", "Weg") } dafür. Sparen Sie { TERM("lap", "Runden") }.
beat_too_many_to_pick = Das sind die Runden unserer Regel. Um selbst zu wählen, nehmen Sie einen Zug mit höchstens { $most } Zielen.
beat_pick_next = { $destination } hat seine Wagen, Sie sind in Runde { $lap }. Welches Ziel folgt?
beat_picked_all =
    Ihre Folge braucht { $laps ->
        [one] { $laps } Runde
       *[other] { $laps } Runden
    }. { $is_fewest ->
        [yes] Besser geht es nicht. Gleich folgt eine Regel, die das oft schafft.
       *[no] Es geht besser. Nehmen Sie etwas zurück, oder weiter zur Regel.
    }
beat_need =
    Ein langer Weg ist nicht immer schlecht. Der { TERM("need", "Bedarf") } eines Ziels ist sein kürzester Weg, vom
    besten Start aus. Keine Reihenfolge macht seinen Weg kürzer.
beat_waste =
    Ab Wagen 1 hat { $destination } den Weg { $walk }. Ab Wagen { $start }, seinem besten Start, wären es nur { $need }. Die Differenz,
    { $waste }, ist sein { TERM("waste", "Umweg") }.
beat_rule_is_ours = Hier unsere Regel, die nicht im Artikel steht.
beat_waste_other_train =
    Die Regel kann verlieren, wie beim Zug in diesem Bild. Hier nimmt sie { $taken }, mit weniger Umweg als { $passed_by }.
beat_waste_loses = Doch so geht sie an { $passed_by } vorbei, das dann eine eigene Runde braucht. Die Regel endet bei { $laps } Runden.
beat_waste_beaten = GREEDY-PC nimmt mit etwas mehr Umweg { $passed_by } zuerst und braucht so nur { $laps } Runden.
beat_waste_experiment =
    Bei langen Zufallszügen verliert die Regel selten. Dort liegt GREEDY-PC etwa 25 % über dem Optimum, „Kleinster
    Umweg“ weniger als 10 %.
note_pick_next = wählen Sie die nächste Zeile
note_picked_all = Runden: { $laps } in Ihrer Folge, bestenfalls { $fewest }
note_waste_of = { $walk } von hier − { $need } vom besten Start = { $waste } Umweg
note_waste_result = Gleise: Kleinster Umweg { $laps }, GREEDY-PC { $greedy }
note_waste_slips = { $name } zu nehmen kostet hier eine Runde
note_waste_loses = Kleinster Umweg: eigene Runde für { $name }, { $laps } Runden
note_waste_beaten = GREEDY-PC: mehr Umweg für { $name }, doch { $fewer } Runden statt { $laps }
pick_next = Das nächste Ziel

## recap

recap_title = Rückblick
recap_text_1 =
    Überlappende Intervalle kosten Gleise, Teilungen sparen welche. GREEDY-PC und „Kleinster Umweg“ finden schnell gute
    Pläne, doch den besten zu finden ist NP-schwer. Querungen können beweisen, dass kein Plan besser ist. Fehlen Gleise,
    erhält jede Teilfolge ihre Route.
recap_text_2 =
    Am besten lernen Sie, wenn Sie es selbst tun. Unter „Üben“ können Sie als Rangiermeister einen Zug sortieren, die
    Entscheidungen von GREEDY-PC treffen und einen kleinen Rangierbahnhof planen, jeweils in drei Stufen und mit Tipps.
recap_question = Fünf Intervalle überdecken einen Wagen, und ein Plan sortiert den Zug auf 3 Gleisen. Was folgt daraus?
recap_answer_1 = Der Plan ist optimal
recap_reason_1 =
    Zwei Runden passieren diesen Wagen zweimal und die Naht einmal. Diese 3 Querungen sind zu wenig für 5 Ziele.
recap_answer_2 = Der Plan muss falsch sein
recap_reason_2 = Fünf Gleise sind nur nötig, wenn kein Ziel geteilt wird.
recap_answer_3 = Zwei Gleise könnten genügen
recap_reason_3 = Zwei Runden haben an diesem Wagen und der Naht nur 3 Querungen, aber 5 Ziele brauchen je eine.

recap_problem = Die Aufgabe: Mit möglichst wenigen Gleisen soll jedes Ziel als eine { TERM("block", "Wagengruppe") } abfahren.
recap_colouring = Ungeteilt brauchen Ziele, deren { TERM("interval", "Intervalle") } sich überlappen, eigene Gleise. Das macht ω = { $omega }.
recap_split = Eine { TERM("split", "Teilung") } kann ein Gleis sparen: Die späten Wagen von { $b } beenden eines, die frühen beginnen das nächste.
recap_greedy_pc = GREEDY-PC reiht Teilungen zu { TERM("pseudochain", "Pseudoketten") }. Jede Kette braucht ein Gleis, das macht { $tracks }.
recap_greedy_pc_unsplit =
    Bei diesem Zug teilt GREEDY-PC nichts. Jede { TERM("chain", "Kette") } braucht ein Gleis, das macht { $tracks }.
recap_least_waste = Jeder Plan lässt sich als { TERM("lap", "Runden") } lesen. Unsere Regel nimmt stets das Ziel mit kleinstem { TERM("waste", "Umweg") }.
recap_proof =
    Dass weniger Gleise nicht reichen, zeigen die Querungen: Bei zu wenigen Runden erhält ein Ziel keine Querung.
recap_order = Eine echte Strecke gibt die Folge vor. Daraus ergeben sich die Runden, hier { $laps }, und jede ist eine { TERM("run", "Teilfolge") }.
recap_routes = Fehlen Gleise, nimmt jede Teilfolge ihre eigene { TERM("route", "Route") } über den Berg. Bei zwei Gleisen macht das { $pulls } Abzüge.
note_task = die Aufgabe: dies mit möglichst wenigen Gleisen
note_recap_whole = ohne Teilung: ein Gleis je Intervall über Wagen { $car }
note_recap_split = { $b } ist geteilt: drei Ziele auf zwei Gleisen

play_the_medium_game = Das mittlere Spiel spielen
run_the_experiment = Das Experiment starten
