contents_title = Inhalt
contents_go_on = Weiter mit Kapitel { $number }: { $title }
contents_done_count =
    Erledigte Kapitel: { $done } von { $count }. Ein Kapitel ist erledigt, wenn Sie seine Frage beantwortet haben.
contents_done = ✓ erledigt
contents_begun = Schritt { $beat } von { $last_beat }
contents_left_off = hier waren Sie zuletzt
contents_guide =
    Die Symbole des Artikels und ein lebendiges Bild zu jeder Definition, jedem Beispiel, jedem Satz und jeder Abbildung.
other_train_shown = Dieser Schritt zeigt einen anderen Zug als das Feld.
other_train_solve = In „Lösen“ öffnen

guide_title = Den Artikel lesen
guide_introduction =
    Dieser Leitfaden folgt J. Dörpinghaus und R. Schrader, „A Graph-Theoretic Approach to the Train Marshalling
    Problem“, FedCSIS 2018. Die Sätze stammen von uns. Nach der Liste der Symbole öffnet jeder Name ein lebendiges Bild,
    und „Zurück“ führt wieder hierher.
guide_name =
    { $kind ->
        [definition] Definition
        [example] Beispiel
        [lemma] Lemma
        [theorem] Satz
        [algorithm] Algorithmus
       *[figure] Abbildung
    } { $number }
guide_interpreted = Unsere Lesart:
guide_corrected = Berichtigt:
guide_symbols = Symbole und Begriffe
symbol_train = Der Zug, als Liste der Ziele seiner Wagen. Wagen i hat das Ziel σᵢ.
symbol_instance = Derselbe Zug, als Mengen: Sₖ enthält die Nummern der Wagen mit Ziel k.
symbol_optimum = Das Optimum: die wenigsten Gleise, die den Zug sortieren. Auch K(S) geschrieben.
symbol_interval_graph = Der Intervallgraph (interval graph), der überlappende Ziele verbindet.
symbol_comparability_graph =
    Der Vergleichbarkeitsgraph (comparability graph). Er hat einen schwarzen Pfeil von a nach c, wenn der letzte Wagen
    nach a vor dem ersten nach c kommt. Die Menge dieser Pfeile ist A.
symbol_extended_graph =
    Der erweiterte Vergleichbarkeitsgraph. Er ergänzt D(S) für jedes teilbare Tripel (a, b, c) um die blauen Pfeile von
    a nach b und von b nach c. Die Menge dieser Pfeile ist B.
symbol_stable_set =
    Eine stabile Menge (stable set) hat keine Kanten oder Pfeile zwischen ihren Knoten. In G(S) passt sie auf ein Gleis.
    In D(S) überlappen sich alle ihre Intervalle. GREEDY-PC beginnt mit einer größten in D(S), die hier Q heißt.
symbol_length = Die Länge einer Zerlegung P in Pseudoketten: die Zahl ihrer Ketten und damit ihrer Gleise.
symbol_min_pc = Das Problem, eine Zerlegung in Pseudoketten mit kleinster Länge zu finden.
symbol_problem = Das Train Marshalling Problem: einen Zug auf K(σ) Gleisen zu sortieren.

guide_problem = Abschnitte II und III: das Problem und seine Graphen
guide_example_2_1 = Ein Zug σ aus fünf Wagen, mit drei Zielen.
guide_stacks = Der Text nennt die Gleise Stapel, doch seine Beispiele behalten die Ankunftsfolge bei, und wir auch.
guide_example_2_2 = Sieben Wagen fahren in der Folge π = (1, 3, 4, 2) aus, was zwei Gleise braucht.
guide_figure_1 =
    Derselbe Plan als Runden: Der Zug steht einmal je Gleis da, und ein Ziel nach dem anderen sammelt seine Wagen.
guide_definition_3_1 =
    Der Vergleichbarkeitsgraph D(S) hat einen schwarzen Pfeil, wo ein Intervall endet, bevor ein anderes beginnt.
guide_definition_3_2 =
    Der Intervallgraph G(S) verbindet genau die übrigen Paare, und die Färbung zerlegt ihn in stabile Mengen.
guide_pseudochains = Abschnitte IV und V: Pseudoketten und Teilungen
guide_definition_4_1 =
    Eine Pseudokette ist eine Reihe von Ketten mit je einem geteilten Ziel bᵢ dazwischen; ihre Länge ist die Zahl der Ketten.
guide_triples_not_arcs =
    Zwei blaue Pfeile können von verschiedenen Tripeln stammen. Wir verlangen darum um jedes geteilte Ziel ein teilbares Tripel.
guide_figure_2 = Eine Pseudokette der Länge 3, mit gestrichelten blauen Pfeilen.
guide_definition_4_2 =
    Das Problem minPC sucht Pseudoketten, die jeden Knoten einmal enthalten, mit kleinster Gesamtlänge ℓ(P).
guide_lemma_4_3 =
    Eine kürzeste Zerlegung kommt ohne unnötige Teilungen aus. Im Bild lässt sich A zwischen B und C teilen. Diese
    beiden passen aber auf ein Gleis, also spart die Teilung nichts.
guide_centres =
    Der Artikel gibt keinen Beweis und definiert das Zentrum eines blauen Pfades nicht. Wir verstehen darunter das geteilte Ziel.
guide_theorem_5_1 =
    Ein Tripel ist genau dann teilbar, wenn sein mittleres Ziel die beiden anderen überlappt und keinen Wagen im gelben Fenster hat.
guide_proof_slip =
    Der Beweis vertut sich bei den Gleisnummern. Die Wagen von b nach last(a) beenden ein Gleis, die übrigen beginnen das nächste.
guide_equivalence = Abschnitt VI: Pseudoketten und Pläne
guide_example_6_1 = Ein Zug aus 50 Wagen mit 16 Zielen und sein erweiterter Vergleichbarkeitsgraph D*(S).
guide_figure_3 = Eine Zerlegung dieses Graphen in vier Pseudoketten, mit Gesamtlänge 7.
guide_lemma_6_2 = Eine Zerlegung ergibt einen Plan, mit einem Gleis je Kette.
guide_needs_triples =
    Das gilt nur mit unserer Berichtigung von Definition IV.1. Allein nach den Pfeilen käme 1,2,3,1,4,2,1 mit 2 Gleisen aus, nötig sind 3.
guide_lemma_6_3 = Ein Plan ergibt eine Zerlegung, mit einer Kette je Gleis.
guide_empty_chains =
    Ein Gleis kann nur Teile zweier geteilter Ziele enthalten. Das Lemma gilt also nur, wenn eine Kette leer sein darf, wie bei uns.
guide_example_6_4 = Die sieben Gleise, die sich aus der Zerlegung in Abbildung 3 ergeben.
guide_car_51 = Die gedruckte Liste hat falsche Indizes, etwa Wagen 51 von 50. Wir berechnen die Gleise aus der Zerlegung.
guide_theorem_6_5 =
    Die kleinste Länge einer Zerlegung ist die kleinste Gleiszahl; minPC auf D*(S) ist also das Train Marshalling Problem.
guide_both_details =
    So wie gedruckt scheitert er in beiden Richtungen. Er braucht teilbare Tripel statt Pfeilen, und leere Ketten.
guide_heuristic = Abschnitte VII und VIII: die Heuristik und das Experiment
guide_algorithm_1 = GREEDY-PC baut Pseudoketten aus der Liste T und sucht dann für jedes übrige Ziel einen Platz.
guide_open_choices =
    Der Artikel lässt die Funktion add, die Ordnung von T und dessen Tripel offen. Wir nehmen T aus der stabilen Menge Q,
    nach ersten Wagen geordnet. Die Zeilen 23 bis 25 laufen nur, wenn keine Pseudokette v nimmt.
guide_figure_4 = Die Gleise jedes Verfahrens bei 50 Zufallszügen aus 100 Wagen.
guide_own_bounds =
    Wir zeigen das bewiesene Optimum und eigene Schranken, statt der Schranken l_lp, u_lp und l_ps des Artikels.
guide_figure_5 = Dasselbe für 300 Wagen, wo GREEDY-PC deutlich besser ist als die Färbung.
guide_own_trains =
    Der Artikel sagt nicht genau, wie seine Züge gezogen werden. Bei uns ist jede Gruppierung der Wagen gleich wahrscheinlich.
guide_beyond = Zusammenfassung und Schluss
guide_abstract = Zusammenfassung
guide_np_complete = Das Problem ist NP-vollständig; der Artikel zitiert das, und unser Kapitel zeigt, warum.
guide_first_question = Erste Frage
guide_better_heuristics = Der Artikel fragt nach besseren Heuristiken, und „Kleinster Umweg“ ist unsere Antwort.
guide_last_question = Letzte Frage
guide_easy_trains = Der Artikel fragt, welche Züge in Polynomialzeit lösbar sind, und wir kennen drei Arten.
