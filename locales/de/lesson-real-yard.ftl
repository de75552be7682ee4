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

## station-order

ordered_title = Stationsfolge
ordered_text_1 =
    Bisher war die Reihenfolge der Ziele frei. Ein Zug, der seine Wagen entlang einer Strecke absetzt, braucht sie aber
    in der Folge der Stationen. Hier liegen die Orte alphabetisch an der Strecke.
ordered_text_2 =
    Steht die Reihenfolge fest, ist keine Suche nötig. Man sammelt die Ziele in dieser Folge ein und gibt jeder
    { TERM("lap", "Runde") } ein Gleis. Kein Plan dafür ist besser. Eine freie Folge braucht aber oft weniger Gleise.
ordered_question = Die Wagenfolge Nyon, Chur, Bern soll als Bern, Chur, Nyon abfahren. Wie viele Gleise braucht ein Durchgang?
ordered_answer_1 = 1
ordered_reason_1 = Bei freier Reihenfolge genügte das, aber auf einem Gleis bleiben die Wagen, wie sie kamen.
ordered_answer_2 = 2
ordered_reason_2 = Zwei der drei stünden auf demselben Gleis und behielten ihre falsche Reihenfolge.
ordered_answer_3 = 3
ordered_reason_3 = Der Wagen jeder Station kommt vor dem der vorigen Station an. Jede braucht also eine neue Runde.

beat_free_order =
    Bei freier Folge braucht der Zug { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    } und fährt als { $order } ab.
beat_line_order = Die Stationsfolge ist aber { $order }. In dieser Folge sammeln die Ziele nun ihre Wagen ein.
beat_new_lap =
    Nach dem letzten Wagen von { $done } ist { $next } an der Reihe. Doch ein Wagen von { $next } kam früher an. Ihn zu
    holen kostet eine neue Runde, also ein neues Gleis.
beat_fewest_laps = Keine Runde begann früher als nötig, also ist { $laps } hier das Minimum.
beat_order_cost =
    { $cost ->
        [0] Eine freie Folge braucht ebenso viele.
        [one] Eine freie Folge spart { $cost } Gleis.
       *[other] Eine freie Folge spart { $cost } Gleise.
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
note_gone_by = Wagen { $car } für { $name } kam früher: neue Runde
note_order_cost = Runden: { $laps } in dieser Folge, { $free } in freier
note_whole_tracks = ein Gleis fährt ganz ab, nie wagenweise
note_stack_puzzle = 5 Gleise, da jedes ganz abfährt; wagenweise nur 3

## pulling-back

again_title = Noch einmal über den Berg
again_text_1 =
    Und wenn der Rangierbahnhof zu wenige Gleise hat? Dann zieht die Rangierlok ein Gleis hinter den Ablaufberg zurück, und
    dessen Wagen werden neu sortiert. Jedes Leeren eines Gleises zählt als ein Abzug, ob zurück oder hinaus.
again_text_2 =
    So lässt sich jeder Zug auf zwei Gleisen sortieren. Die Lok zieht sie abwechselnd ab. Jeder Wagen rollt auf das
    Gleis des nächsten Abzugs seiner Route. Jetzt wollen wir Abzüge sparen.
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
    Wir machen { $pulls } { TERM("pull", "Abzüge") }, je Gleis im Wechsel. Die letzten zwei gehen hinaus. Die
    { TERM("route", "Route") } eines Wagens sind seine Abzüge (Punkte). Ein Abzug bewegt alle Wagen seines Gleises.
    Jeder fährt einmal hinaus.
beat_routes_handed_out =
    Diese Regeln erlauben { $routes } Routen, jede Teilfolge erhält ihre eigene. Wer den früheren letzten Abzug hat,
    fährt zuerst ab. Bei gleichem letzten Abzug steht vorn, wer das Gleis zuerst erreicht.
beat_follow_route = Jeder Wagen rollt aufs Gleis seines nächsten Punkts.
beat_last_pulls = Die letzten zwei Abzüge gehen hinaus: Beide Gleise sind nun geordnet.
note_runs_on_two = je Runde eine Teilfolge: { $runs }, aber nur 2 Gleise
note_pull_back = ein Abzug zurück: die Wagen laufen erneut ab
note_route = Route: die Abzüge eines Wagens, von Gleis zu Gleis
note_who_leads = je Teilfolge eine Route; wer zuerst steht, fährt zuerst
note_handed_out = je Teilfolge eine Route, in Abfahrtsfolge

## schemes

schemes_title = Feste Tabellen, wenigste Abzüge
schemes_text_1 =
    Bahnen sortieren seit Langem nach festen Tabellen. Eine Tabelle gibt jeder Station bei jedem Zug dieselbe
    { TERM("route", "Route") }. Beim Dreiecksverfahren läuft jeder Wagen höchstens dreimal ab. Das geometrische
    Verfahren braucht mehr Abläufe, aber weniger Gleise.
schemes_text_2 =
    Beide Tabellen übersehen, dass manche Wagen schon geordnet ankommen. Die Radixsortierung nutzt das: Sie gibt den
    { TERM("run", "Teilfolgen") } Routen, als steigende Binärzahlen. Ihre letzten Abzüge gehen direkt hinaus. Kein
    Verfahren braucht weniger Abzüge.
schemes_question = Ein Zug kommt schon in Stationsfolge an. Wie viele Abzüge braucht die Radixsortierung?
schemes_answer_1 = So viele wie das geometrische Verfahren
schemes_reason_1 = Das geometrische Verfahren gibt auch dann jeder Station eine eigene Route.
schemes_answer_2 = Einen
schemes_reason_2 = Der ganze Zug ist eine Teilfolge, also genügt eine Route: ablaufen lassen und ausziehen.
schemes_answer_3 = Einen je Station
schemes_reason_3 = Stationen, die schon geordnet sind, können dieselbe Route nehmen.

beat_triangular = Das Dreiecksverfahren gibt jeder Station höchstens zwei Abzüge vor dem letzten.
beat_geometric =
    Das geometrische Verfahren gibt den Abzügen die Werte 1, 2, 4 usw. Eine Station erhält die, deren Summe ihre Nummer
    ist: Station 3 erhält 1 + 2.
beat_radix =
    Die Radixsortierung gibt Routen an Teilfolgen statt an Stationen. Die Summen müssen nur steigen. Routen mit vielen
    Punkten darf sie also auslassen.
beat_first_roll_in = Nach dem Ablauf steht jeder Wagen auf dem Gleis seines ersten Punkts.
beat_pulled_back = Abzug { $pull } hat Gleis { $track } zurückgezogen. Jeder seiner Wagen ist aufs Gleis seines nächsten Punkts gerollt.
beat_scheme_done = Der Zug fährt in Stationsfolge ab. { $scheme } – Gleise: { $tracks }, Abzüge: { $pulls }, Abläufe: { $rolls }.
note_triangular = Dreieck: höchstens zwei Punkte vor dem letzten
note_geometric = geometrisch: Summe der Punkte = Nummer der Station
note_radix = Radix: je Teilfolge eine Route, Summen müssen nur steigen
note_first_discs = jeder Wagen ist am Gleis des ersten Punkts
note_pulled_back = nach Abzug { $pull }: Gleis { $track } ist neu verteilt
note_figures = Gleise: { $tracks }, Abzüge: { $pulls }, Abläufe: { $rolls }

## planning

planning_title = Die Routen planen
planning_text_1 =
    Sammeln Sie zuerst die Stationen der Reihe nach ein. Jede { TERM("lap", "Runde") } ist eine
    { TERM("run", "Teilfolge") }. Auf zwei Gleisen reichen 3 Abzüge für 3 Teilfolgen, 4 Abzüge für 5 und 5 Abzüge für 8.
    Ziehen Sie die Gleise abwechselnd ab. Die letzten zwei Abzüge gehen hinaus.
planning_text_2 =
    Geben Sie den Abzügen die Werte 1, 2, 4, 8. Ordnen Sie die { TERM("route", "Routen") } nach ihren Summen und geben
    Sie sie so den Teilfolgen. Am Berg rollt jeder Wagen aufs Gleis seines nächsten Punkts. Probieren Sie nun das Spiel,
    das Teilfolgen und Routen zeigen kann.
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
    Schritt 1. Sammeln Sie die Stationen der Reihe nach ein, von links nach rechts. Steht der nächste Wagen weiter
    links, beginnt eine neue Runde. Das ergibt { $runs } { TERM("run", "Teilfolgen") }. Eine Station kann in zweien
    liegen.
beat_plan_count = Schritt 2. Jede Teilfolge braucht ihre eigene { TERM("route", "Route") }.
beat_plan_rules =
    Notieren Sie { $pulls } Abzüge, Gleis 1 und 2 im Wechsel. Die letzten zwei gehen hinaus. Eine Route endet mit einem davon und
    lässt nie zwei Abzüge in Folge aus: Einer würde das Gleis des Wagens leeren.
beat_plan_order =
    Diese { $routes } Routen sind erlaubt. Ein späterer Abzug bringt Wagen im Zug weiter nach hinten. Die Abzüge
    erhalten also die Werte 1, 2, 4 usw. Die Route mit der kleinsten Summe fährt zuerst ab.
beat_plan_hand_out =
    { $has_spare ->
        [yes] Geben Sie den Teilfolgen die Routen, von kleinen zu großen Summen. Es bleiben Routen übrig, also lassen Sie die mit vielen Punkten aus.
       *[no] Vergeben Sie die Routen in dieser Folge: Die erste Teilfolge erhält die kleinste Summe.
    }
beat_plan_roll_in = Schritt 3. Suchen Sie die Zeile jedes Wagens. Ihr erster Punkt nennt sein Gleis.
beat_plan_pull = Abzug { $pull } zieht Gleis { $track } zurück. In der Zeile jedes Wagens nennt der nächste Punkt sein Gleis.
note_plan_steps = drei Schritte: Teilfolgen → Routen → Bewegungen
note_plan_runs = Schritt 1: je Runde eine Teilfolge, zusammen { $runs }
note_plan_rules = Route: nie zwei Abzüge in Folge auslassen, einmal hinaus
note_plan_order = späterer Abzug, weiter hinten: kleine Summen zuerst
note_last_pulls = es bleiben nur Abzüge hinaus
