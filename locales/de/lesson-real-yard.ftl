### Der zweite Teil der Lektion, über echte Rangierbahnhöfe. Maschinell übersetzt.

lesson_part_1 = Teil 1: möglichst wenige Gleise
lesson_part_2 = Teil 2: ein echter Rangierbahnhof
train_backwards = Rückwärts
train_seven_towns = Sieben Orte
train_nearly_sorted = Fast sortiert
section_any_order = Freie Folge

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
beat_runs =
    In Stationsfolge braucht der Zug { $runs } Runden, doch wir haben nur 2 Gleise. Was eine Runde einsammelt, ist schon
    geordnet und kann zusammenbleiben: eine { TERM("run", "Teilfolge") }.
beat_routes =
    Wir machen { $pulls } { TERM("pull", "Abzüge") }. Jede Teilfolge erhält ihre eigene { TERM("route", "Route") }: die Abzüge, die sie
    bewegen (Punkte). So können Teilfolgen einander überholen.
beat_follow_route = Jeder Wagen strebt zum nächsten Punkt seiner Zeile.
beat_last_pull = Der letzte Abzug ist auf jeder Route.

schemes_title = Feste Tabellen, wenigste Abzüge
schemes_text_1 =
    Bahnen sortieren seit Langem nach festen Tabellen, die jeder Station unabhängig vom Zug eine { TERM("route", "Route") } geben.
    Beim Dreiecksverfahren läuft kein Wagen öfter als dreimal ab. Das geometrische Verfahren braucht mehr Abläufe, aber
    weniger Gleise.
schemes_text_2 =
    Beide übersehen, was schon geordnet ist. Gibt man die Routen stattdessen den { TERM("run", "Teilfolgen") } und zählt dabei
    binär hoch, erhält man eine Radixsortierung. Sie braucht so wenige Abzüge wie möglich.
schemes_question = Ein Zug kommt schon in Stationsfolge an. Wie viele Abzüge braucht die Radixsortierung?
schemes_answer_1 = So viele wie das geometrische Verfahren
schemes_reason_1 = Das geometrische Verfahren gibt auch dann jeder Station eine eigene Route.
schemes_answer_2 = Einen
schemes_reason_2 = Der ganze Zug ist eine Teilfolge, also genügt eine Route: ablaufen lassen und ausziehen.
schemes_answer_3 = Einen je Station
schemes_reason_3 = Stationen, die schon geordnet sind, können dieselbe Route nehmen.

beat_triangular = Das Dreiecksverfahren gibt jeder Station höchstens zwei Abzüge vor dem letzten.
beat_geometric = Das geometrische Verfahren nutzt jedes Abzugsmuster: Station j erhält j binär, von links gelesen.
beat_radix = Radixsortierung gibt Muster an Teilfolgen statt Stationen und darf Gleise erneut abziehen.
beat_figures = Gleise: { $tracks }. Abzüge: { $pulls }. Abläufe: { $rolls }.
beat_first_roll_in = Nach dem Ablauf steht jeder Wagen auf dem Gleis seines ersten Punkts.
