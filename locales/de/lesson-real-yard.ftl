### Der zweite Teil der Lektion, über echte Rangierbahnhöfe. Maschinell übersetzt.

lesson_part_1 = Teil 1: möglichst wenige Gleise
lesson_part_2 = Teil 2: ein echter Rangierbahnhof
lesson_part_3 = Teil 3: Ausblick und Rückblick
train_backwards = Rückwärts
train_seven_towns = Sieben Orte
train_nearly_sorted = Fast sortiert
train_stack_puzzle = Stapelrätsel
train_five_runs = Fünf Teilfolgen
section_any_order = Freie Folge
section_triangular = Dreieck
section_geometric = Geometrisch
section_radix = Radix
section_fewest = Minimum
section_moves = Schritte

ordered_title = Stationsfolge
ordered_text_1 =
    Bisher war die Reihenfolge der Ziele frei. Ein Zug, der seine Wagen entlang einer Strecke absetzt, braucht sie aber
    in der Folge der Stationen. Hier liegen die Orte alphabetisch an der Strecke.
ordered_text_2 =
    Steht die Reihenfolge fest, gibt es nichts mehr zu suchen. Man geht die { TERM("lap", "Runden") } in dieser Folge ab, und jede
    Runde ist ein Gleis. Kein Plan ist besser, doch oft braucht man mehr Gleise als bei freier Reihenfolge.
ordered_question = Die Wagenfolge Nyon, Chur, Bern soll als Bern, Chur, Nyon abfahren. Wie viele Gleise braucht ein Durchgang?
ordered_answer_1 = 1
ordered_reason_1 = Bei freier Reihenfolge genügte das, aber auf einem Gleis bleiben die Wagen, wie sie kamen.
ordered_answer_2 = 2
ordered_reason_2 = Zwei der drei stünden auf demselben Gleis und behielten ihre falsche Reihenfolge.
ordered_answer_3 = 3
ordered_reason_3 = Kommt die nächste Station an die Reihe, ist ihr Wagen schon vorbei. Jede braucht also eine neue Runde.

beat_free_order =
    Bei freier Folge braucht der Zug { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    } und fährt als { $order } ab.
beat_line_order = Die Stationsfolge ist aber { $order }. In dieser Folge sammeln die Ziele nun ihre Wagen ein.
beat_new_lap = Hat { $done } seinen letzten Wagen, ist einer für { $next } schon vorbei. Ihn zu holen kostet eine neue Runde, also ein neues Gleis.
beat_fewest_laps = Keine Runde begann früher als nötig, also ist { $laps } hier das Minimum.
beat_order_cost =
    { $cost ->
        [0] Hier kostet die Folge nichts.
        [one] Die Folge kostet { $cost } Gleis.
       *[other] Die Folge kostet { $cost } Gleise.
    }
beat_whole_tracks =
    Ein Gleis fährt als Ganzes ab, erst nach allen Abläufen. Im Stapelrätsel der Informatik fahren Wagen einzeln ab und
    machen Platz. Dort braucht 3,6,9,2,4,7,1,8,5 daher 3 Gleise, hier 5.
note_free_order =
    { $laps ->
        [one] bei freier Folge: { $laps } Runde
       *[other] bei freier Folge: { $laps } Runden
    }
note_line_order = Stationsfolge: { $order }
note_gone_by = Wagen { $car } für { $name } ist vorbei: neue Runde
note_order_cost = Runden: { $laps } in dieser Folge, { $free } in freier
note_whole_tracks = ein Gleis fährt ganz ab, nie wagenweise
note_stack_puzzle = 5 Gleise, da jedes ganz abfährt; wagenweise nur 3

again_title = Noch einmal über den Berg
again_text_1 =
    Und wenn der Rangierbahnhof zu wenige Gleise hat? Dann zieht die Rangierlok ein Gleis hinter den Ablaufberg zurück, und
    dessen Wagen werden neu sortiert. Jedes Leeren eines Gleises zählt als ein Abzug, ob zurück oder hinaus.
again_text_2 =
    So lässt sich jeder Zug auf zwei Gleisen sortieren. Sie werden abwechselnd abgezogen, und jeder Wagen rollt auf das
    Gleis des nächsten Abzugs, der ihn bewegen soll. Jetzt wollen wir Abzüge sparen.
again_question = Zwei Wagen werden von genau denselben Abzügen bewegt. Können sie die Plätze tauschen?
again_answer_1 = Nein
again_reason_1 = Sie rollen jedes Mal auf dasselbe Gleis, und auf einem Gleis überholt kein Wagen.
again_answer_2 = Ja, mit genug Abzügen
again_reason_2 = Wie oft sie auch ablaufen: Auf demselben Gleis bleibt der erste vorn.
again_answer_3 = Ja, beim letzten Abzug
again_reason_3 = Ein Abzug nimmt ein ganzes Gleis mit und erhält dessen Reihenfolge.

beat_two_will_do = Dieser Zug passt in einem Durchgang auf zwei Gleise, nichts läuft zweimal ab. Wählen Sie einen der Beispielzüge.
beat_small_yard_goal = Dieser Zug soll in Stationsfolge abfahren, und es gibt nur zwei Gleise.
beat_runs =
    In Stationsfolge braucht der Zug { $runs } Runden, doch wir haben nur 2 Gleise. Was eine Runde einsammelt, ist schon
    geordnet und kann zusammenbleiben: eine { TERM("run", "Teilfolge") }.
beat_pull_back = Also teilen sich Teilfolgen zunächst ein Gleis. Die Lok kann es über den Berg zurückziehen, und seine Wagen laufen neu ab.
beat_routes =
    Wir machen { $pulls } { TERM("pull", "Abzüge") }, je Gleis im Wechsel, die letzten zwei hinaus. Die { TERM("route", "Route") } eines Wagens sind seine
    Abzüge (Punkte). Jeder Abzug seines Gleises nimmt ihn mit, und hinaus fährt er nur einmal.
beat_routes_handed_out =
    So bleiben { $routes } Routen, jede Teilfolge erhält ihre eigene. Nun können sie einander überholen: Vorn landet, wer
    zuerst sein letztes Gleis erreicht oder hinausfährt.
beat_follow_route = Jeder Wagen strebt zum nächsten Punkt seiner Zeile.
beat_last_pulls = Die letzten zwei Abzüge gehen hinaus: Beide Gleise sind nun geordnet.
note_runs_on_two = je Runde eine Teilfolge: { $runs }, aber nur 2 Gleise
note_pull_back = ein Abzug zurück: die Wagen laufen erneut ab
note_route = Route: die Abzüge eines Wagens, von Gleis zu Gleis
note_who_leads = je Teilfolge eine Route; wer zuerst steht, fährt zuerst
note_handed_out = je Teilfolge eine Route, in Abfahrtsfolge

schemes_title = Feste Tabellen, wenigste Abzüge
schemes_text_1 =
    Bahnen sortieren seit Langem nach festen Tabellen, die jeder Station unabhängig vom Zug eine { TERM("route", "Route") } geben.
    Beim Dreiecksverfahren läuft kein Wagen öfter als dreimal ab. Das geometrische Verfahren braucht mehr Abläufe, aber
    weniger Gleise.
schemes_text_2 =
    Beide übersehen, was schon geordnet ist. Gibt man stattdessen den { TERM("run", "Teilfolgen") } steigende Binärzahlen und lässt
    die letzten Abzüge direkt hinausgehen, erhält man eine Radixsortierung. Sie braucht so wenige Abzüge wie möglich.
schemes_question = Ein Zug kommt schon in Stationsfolge an. Wie viele Abzüge braucht die Radixsortierung?
schemes_answer_1 = So viele wie das geometrische Verfahren
schemes_reason_1 = Das geometrische Verfahren gibt auch dann jeder Station eine eigene Route.
schemes_answer_2 = Einen
schemes_reason_2 = Der ganze Zug ist eine Teilfolge, also genügt eine Route: ablaufen lassen und ausziehen.
schemes_answer_3 = Einen je Station
schemes_reason_3 = Stationen, die schon geordnet sind, können dieselbe Route nehmen.

beat_triangular = Das Dreiecksverfahren gibt jeder Station höchstens zwei Abzüge vor dem letzten.
beat_geometric = Das geometrische Verfahren nutzt jedes Abzugsmuster. Die Abzüge zählen 1, 2, 4 usw.: Station j erhält die mit Summe j.
beat_radix =
    Radixsortierung gibt Routen an Teilfolgen statt Stationen. Die Summen müssen nur steigen, also darf sie Routen mit
    mehr Abläufen auslassen.
beat_first_roll_in = Nach dem Ablauf steht jeder Wagen auf dem Gleis seines ersten Punkts.
beat_pulled_back = Abzug { $pull } hat Gleis { $track } zurückgezogen. Jeder seiner Wagen ist aufs Gleis seines nächsten Punkts gerollt.
beat_scheme_done = Der Zug fährt in Stationsfolge ab. { $scheme } – Gleise: { $tracks }, Abzüge: { $pulls }, Abläufe: { $rolls }.
note_triangular = Dreieck: höchstens zwei Punkte vor dem letzten
note_geometric = geometrisch: Station j hat Punktsumme j
note_radix = Radix: je Teilfolge eine Route, Summen müssen nur steigen
note_first_discs = jeder Wagen ist am Gleis des ersten Punkts
note_pulled_back = nach Abzug { $pull }: Gleis { $track } ist neu verteilt
note_figures = Gleise: { $tracks }, Abzüge: { $pulls }, Abläufe: { $rolls }

planning_title = Die Routen planen
planning_text_1 =
    Gehen Sie zuerst die { TERM("lap", "Runden") } in Stationsfolge ab: Jede ist eine { TERM("run", "Teilfolge") }. Auf zwei Gleisen reichen 3 Abzüge
    für 3 Teilfolgen, 4 für 5 und 5 für 8. Die Gleise werden abwechselnd abgezogen, die letzten zwei Abzüge gehen hinaus.
planning_text_2 =
    Ordnen Sie dann die { TERM("route", "Routen") } nach steigenden Summen aus 1, 2, 4, 8 und geben Sie sie der Reihe nach den Teilfolgen.
    Der Rest ist Ablesen: Am Berg nimmt ein Wagen das Gleis seines nächsten Punkts. Probieren Sie nun das Spiel, das
    Teilfolgen und Routen zeigen kann.
planning_question = Vier Abzüge leeren die Gleise 1, 2, 1 und 2. Die Route eines Wagens sind die Abzüge 2 und 4. Auf welche Gleise rollt er?
planning_answer_1 = Gleis 1, dann Gleis 2
planning_reason_1 = Auf Gleis 1 nähme ihn Abzug 1 mit, und der gehört nicht zu seiner Route.
planning_answer_2 = Gleis 2, dann wieder Gleis 2
planning_reason_2 = Abzug 2 leert Gleis 2, und Abzug 4 ebenso.
planning_answer_3 = Gleis 2, dann Gleis 1
planning_reason_3 = Auf Gleis 1 zöge ihn Abzug 3 zu früh hinaus.

beat_plan_goal =
    Dieser Zug soll mit zwei Gleisen in Stationsfolge kommen. Planen Sie in drei Schritten: Teilfolgen finden, Routen
    vergeben, Bewegungen ablesen.
beat_plan_runs =
    Schritt 1. Sammeln Sie die Stationen der Reihe nach ein, von links nach rechts. Ist ein Wagen vorbei, beginnt eine neue
    Runde. Das ergibt { $runs } { TERM("run", "Teilfolgen") }. Eine Station kann in zweien liegen.
beat_plan_count = Schritt 2. Jede Teilfolge braucht ihre eigene { TERM("route", "Route") }.
beat_plan_rules =
    Notieren Sie { $pulls } Abzüge, Gleis 1 und 2 im Wechsel. Die letzten zwei gehen hinaus. Eine Route endet mit einem davon und
    lässt nie zwei Abzüge in Folge aus: Einer würde das Gleis des Wagens leeren.
beat_plan_order =
    Diese { $routes } Routen sind erlaubt. Ein späterer Abzug bringt Wagen weiter nach hinten, also zählen die Abzüge 1, 2, 4 usw.
    Die kleinere Summe fährt zuerst ab.
beat_plan_hand_out =
    { $has_spare ->
        [yes] Vergeben Sie die Routen steigend: Die erste Teilfolge erhält die kleinste Summe. Routen mit vielen Punkten dürfen Sie auslassen.
       *[no] Vergeben Sie die Routen in dieser Folge: Die erste Teilfolge erhält die kleinste Summe.
    }
beat_plan_roll_in = Schritt 3. Suchen Sie die Zeile jedes Wagens. Ihr erster Punkt nennt sein Gleis.
beat_plan_pull = Abzug { $pull } zieht Gleis { $track } zurück. In der Zeile jedes Wagens nennt der nächste Punkt sein Gleis.
note_plan_steps = drei Schritte: Teilfolgen → Routen → Bewegungen
note_plan_runs = Schritt 1: je Runde eine Teilfolge, zusammen { $runs }
note_plan_rules = Route: nie zwei Abzüge in Folge auslassen, einmal hinaus
note_plan_order = späterer Abzug, weiter hinten: kleine Summen zuerst
note_last_pulls = es bleiben nur Abzüge hinaus
