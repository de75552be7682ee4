### Die Wörter in den Bildern und ihre Beschreibungen für Screenreader. Maschinell übersetzt.

picture_intervals = Intervalle
picture_graph = Graph
picture_yard = Bahnhof

heading_car = Wagen
heading_train = Zug
heading_track = Gleis { $track }
heading_lap = Runde { $track }
heading_weight = Gewicht

note_car = Wagen { $car }
note_clique =
    ω = { $omega ->
        [one] { $omega } Intervall
       *[other] { $omega } Intervalle
    } über Wagen { $car }; nirgends mehr
note_omega_tracks =
    { $omega ->
        [one] ω = { $omega }: keine Intervalle überlappen sich
       *[other] ω = { $omega } Intervalle überlappen sich: ungeteilt je ein Gleis
    }
note_colouring_done = so viele Gleise wie Intervalle über Wagen { $car }: ω = { $omega }
note_pool =
    Q: { $omega ->
        [1] das Intervall
       *[other] die { $omega } Intervalle
    } über Wagen { $car }; nirgends mehr
note_not_listed = jedes Tripel aus Q wird geprüft: dieses ist nicht teilbar
note_overlap = überlappt: getrennte Gleise
note_why_split = { $b } überlappt beide: auf beide aufteilen?
note_follows = keine Überlappung: ein Gleis genügt
note_chain = eine Kette: nacheinander auf Gleis { $track }
note_pseudochain = eine Pseudokette: Gleise, verbunden durch geteilte Ziele
note_window = { $a } bis Wagen { $end }, { $c } ab Wagen { $start }
note_keep_out = zwischen Wagen { $start } und { $end } darf { $b } keinen haben
note_cut = { $b } ist teilbar: späte Wagen hinter { $a }, frühe vor { $c }
note_parts_meet = beim Ausziehen vereint sich { $b } entlang der Striche
note_in_the_way = Wagen { $car } ist im Weg: weder hinter { $a } noch vor { $c }
note_apart = { $b } überlappt { $other } nicht: nicht teilbar
note_detached = abgelehnt: Das Tripel passt an kein Ende von P{ $row }
note_visited = abgelehnt: schon in einer Pseudokette
note_fits = { $name } passt: keine Überlappung auf dem Gleis
note_opens = { $name } bekommt ein neues Gleis
note_opens_after_refusals = { $name } passt auf kein Gleis darüber: ein neues Gleis
note_unvisited = kräftig: noch unbesucht; sie probieren nun die Ketten
note_trial = passt { $name } auf { $track }?
note_trial_between = { $name } käme zwischen die Teile von { $split }
note_trial_blocked = { $name } würde Wagen { $car } vom Rest von { $split } trennen
note_first_cars = nach erstem Wagen geordnet
note_first_of_list = das erste teilbare Tripel wird ohne Vorausschau genommen
note_greedy_result = GREEDY-PC nimmt nichts zurück; belegte Gleise: { $tracks }
note_two_methods = Gleise: { $colouring } ohne Teilung, { $greedy } mit GREEDY-PC
note_chains =
    { $chains ->
        [one] { $chains } Kette = { $chains } Gleis
       *[other] { $chains } Ketten = { $chains } Gleise
    }
note_laps =
    { $laps ->
        [one] { $laps } Runde = { $laps } Gleis
       *[other] { $laps } Runden = { $laps } Gleise
    }
note_runs = { $laps } Runden = { $laps } Teilfolgen
note_ledger = W = { $total }, Summe aller W − g: { $needed }

tag_first = Anfang
tag_last = Ende
tag_visited = besucht
close_up_last = P{ $row } endet mit { $name },
close_up_first = P{ $row } beginnt mit { $name },
close_up_not = nicht mit { $name }
tag_behind_a = hinter { $a }
tag_ahead_of_c = vor { $c }
matrix_key = Zelle = Pfeil von der Zeile zur Spalte
graph_unvisited = { $count } unbesucht
path_empty = P{ $row } ist leer
path_finished = der Durchlauf ist fertig: diese sind besucht
path_first = Anfang von P{ $row }
path_last = Ende von P{ $row }
path_started = das erste wird immer genommen
note_pass_begins = T hat noch Tripel: P{ $row } beginnt einen Durchlauf
path_appended = es beginnt mit dem Ende: angehängt
path_prepended = es endet mit dem Anfang: vorangestellt
path_test_first =
    { $outcome ->
        [yes] { $c } ist der Anfang
        [no] { $c } ist nicht der Anfang
       *[open] ist { $c } der Anfang
    }
path_test_last =
    { $outcome ->
        [yes] { $a } ist das Ende
        [no] { $a } ist nicht das Ende
       *[open] oder ist { $a } das Ende
    }
path_rest_first = und { $a }, { $b } unbesucht?
path_rest_last = und { $b }, { $c } unbesucht?
graph_summary =
    { $rows ->
        [one] { $rows } Pseudokette; zum Lesen zoomen
       *[other] { $rows } Pseudoketten; zum Lesen zoomen
    }

circle_joint = Naht
circle_weighted_joint = Naht: { $weight }
circle_cars = Querungen je Wagen: { $laps }
circle_joints = Querungen der Naht: { $joints }
circle_covers = voll: muss { $name } überdecken
circle_skips = Punkte: ausgelassene Lücke
circle_total = Summe der Gewichte: W = { $total }
circle_lap_passes = je Runde: { $total }
circle_is_split =
    { $is_split ->
        [yes] passiert die Naht: geteilt
       *[no] lässt die Naht aus: ungeteilt
    }
circle_over_car =
    { $omega ->
        [one] { $omega } Intervall über Wagen { $car }:
       *[other] { $omega } Intervalle über Wagen { $car }:
    }
circle_each_passes = jedes passiert Wagen { $car } oder die Naht
circle_passes =
    { $laps ->
        [1] 1 Runde: 1 + { $joints } = { $passes } Querung
       *[other] { $laps } Runden: { $laps } + { $joints } = { $passes } Querungen
    }
circle_each_takes = jedes braucht eine Querung; { $passes }
circle_too_few =
    { $count ->
        [one] { $passes }, keine für { $count } Ziel
       *[other] { $passes }, keine für { $count } Ziele
    }
circle_at_least =
    { $tracks ->
        [one] also mindestens { $tracks } Gleis
       *[other] also mindestens { $tracks } Gleise
    }
note_picked_car =
    { $is_best ->
        [yes] { $bound }; kein Wagen zeigt mehr
       *[no] { $bound }; welcher Wagen zeigt mehr?
    }
tag_no_room = kein Platz
note_overflow = zu passieren: { $needed }; Runden: { $laps }, Platz für { $room }
note_no_order_fits =
    { $laps ->
        [one] bei { $laps } Runde lässt jede Folge Wagen übrig
       *[other] bei { $laps } Runden lässt jede Folge Wagen übrig
    }

heading_walk = Weg
heading_need = Bedarf
heading_waste = Umweg
tag_order = Folge
tag_here = hier
tag_best_start = bester Start
note_need = Bedarf: der kürzeste Weg, vom besten Start aus
note_waste = Umweg = Weg von hier − Bedarf
note_least_waste =
    { $is_tie ->
        [yes] Gleichstand: { $name } beginnt früher
       *[no] { $name } folgt, mit kleinstem Umweg
    }
means_above = { $mean } (+{ $percent } %)
note_means = Gleise im Mittel von { $trains } Zügen; rot: über dem Optimum

yard_hump = Ablaufberg
yard_mixed = der Zug kommt gemischt an
yard_side_view = von der Seite
yard_pull_out_track = Ausziehgleis
yard_all_tracks =
    { $count ->
        [one] { $count } Gleis
       *[other] { $count } Gleise
    }
yard_waiting = wartet am Ablaufberg
yard_more_cars = noch { $count } →
yard_goal = gesucht: je Ziel eine Wagengruppe
yard_complete = ✓ vollständig
yard_to_come = noch { $count }
yard_to_track = → Gleis { $track }
yard_pull_back = Gleis { $track } zurück
yard_pull_out = Gleis { $track } hinaus
yard_one_block = eine Gruppe

describe_more = Und { $count } mehr.
describe_intervals = Intervalldiagramm. Die größte Zahl von Intervallen über einem Wagen ist { $omega }, bei Wagen { $car }.
describe_interval = Ziel { $destination }: Wagen { $first } bis { $last }.
describe_walk = { $destination }: Weg { $walk }, Bedarf { $need }.
describe_graph = Graph. Ziele: { $nodes }. Schwarze Pfeile: { $black }. Blaue Pfeile: { $blue }.
describe_row = Pseudokette { $row }: { $members }.
describe_yard = Rangierbahnhof. Wagen vor dem Ablaufberg: { $waiting }. Wagen im Ausgangszug: { $outgoing }.
describe_empty_track = Gleis { $track }: leer.
describe_track = Gleis { $track }: { $count } Wagen für { $destinations }.

picture_plans = Zwei Pläne
legend_plans = Balken bis zum Rand: Teilung
plans_title = { $method }: { $tracks }
plans_best_so_far = Bisher bester Plan
picture_interval_graph = Intervallgraph G(S)
legend_interval_graph = Linie: Überlappung · grau: stabile Menge
legend_other_train = anderer Zug
