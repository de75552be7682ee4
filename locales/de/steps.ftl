### Die Bildtexte der Schritte und der Pseudocode. Maschinell übersetzt.

phase_intervals = Intervalle
phase_arcs = Pfeile
phase_algorithm = Verfahren
phase_roll_in = Ablauf
phase_pull = Abzug { $number }
phase_pull_out = Auszug

method_greedy_pc = GREEDY-PC
method_colouring = Färbung
method_split = SPLIT (rekonstruiert)
method_least_waste = Kleinster Umweg
method_optimal = Optimumsuche
method_typed = Ihre Zerlegung
method_ordered = Stationsfolge

step_arrival =
    Ein Zug mit { $cars } Wagen für { $destinations ->
        [one] { $destinations } Ziel
       *[other] { $destinations } Ziele
    } kommt an. Jedes Ziel soll als eine Wagengruppe abfahren, und wir wollen mit wenigen Gleisen auskommen.
step_interval =
    Jedes Ziel hat ein { TERM("interval", "Intervall") } vom ersten bis zum letzten Wagen. Das Intervall von { $destination }
    reicht von Wagen { $first } bis { $last }.
step_no_overlap = Nichts überlappt sich, also genügt ein Gleis.
step_clique =
    Höchstens { TERM("omega", "ω") } = { $omega } Intervalle überlappen sich, zuerst bei Wagen { $car }: { $members }.
    Bleiben diese Ziele ganz, braucht jedes ein eigenes Gleis.
step_black_arcs =
    Ein { TERM("black_arc", "schwarzer Pfeil") } führt von einem Ziel zu jedem, das nach seinem Ende beginnt. Beide passen
    auf ein Gleis. Der Zug hat { $count ->
        [one] { $count } schwarzen Pfeil
       *[other] { $count } schwarze Pfeile
    }.
step_example = Lässt sich { $b } zwischen { $a } und { $c } { TERM("split", "teilen") }?
step_blue_arcs =
    Jedes { TERM("triple", "teilbare Tripel") } liefert zwei { TERM("blue_arc", "blaue Pfeile") } zum mittleren Ziel hin und
    von ihm weg. Der Zug hat { $triples ->
        [one] { $triples } solches Tripel
       *[other] { $triples } solche Tripel
    } und { $arcs } blaue Pfeile.
step_hub = Die Pfeile von { $destination } sind hervorgehoben.

triple_split = { $b } wird geteilt: Wagen { $late } hinter { $a }, Wagen { $early } vor { $c }.
triple_no_window = { $a } endet, bevor { $c } beginnt, also ist nichts im Weg.
triple_window_empty = { $b } hat keinen Wagen zwischen Wagen { $start } und { $end }, also ist nichts im Weg.
triple_blocked =
    { $b } ist nicht teilbar: Sein Wagen { $car } kommt zu früh, um hinter { $a } zu stehen (Ende bei Wagen { $end }), und zu
    spät, um vor { $c } zu stehen (Beginn bei Wagen { $start }).
triple_apart = { $b } und { $other } überlappen sich nicht, passen also ungeteilt auf ein Gleis.
triple_not_distinct = Ein Tripel braucht drei verschiedene Ziele.
triple_misleads = Beide Pfeile sind dennoch blau, weil andere Tripel sie liefern.

inquiry_one = Die Pfeile von { $a } sind hervorgehoben. Wählen Sie ein zweites Ziel, um nach dem Pfeil dorthin zu fragen.
inquiry_blue_arc = Den blauen Pfeil von { $from } nach { $to } liefert das teilbare Tripel { $triple }.
inquiry_black_arc = Der Pfeil von { $from } nach { $to } ist schwarz, denn { $from } endet, bevor { $to } beginnt.
inquiry_backward =
    Von { $from } nach { $to } führt kein Pfeil. Ein schwarzer Pfeil führt in die Gegenrichtung, denn { $to } endet, bevor
    { $from } beginnt.
inquiry_no_arc =
    Von { $from } nach { $to } führt kein Pfeil. Sie überlappen sich, und in keinem teilbaren Tripel steht { $from } direkt
    vor { $to }.
inquiry_triple =
    { $is_splittable ->
        [yes] { $triple } ist teilbar.
       *[no] { $triple } ist nicht teilbar.
    }

step_begin =
    GREEDY-PC sucht Teilungen in { TERM("q", "Q") }, den Zielen, deren Intervall Wagen { $car } überdeckt. Die Liste
    { TERM("t", "T") } enthält { $left ->
        [1] ihr einziges teilbares Tripel
       *[other] ihre { $left } teilbaren Tripel
    }.
step_begin_all =
    GREEDY-PC sucht Teilungen in { TERM("q", "Q") }, hier allen Zielen. Die Liste { TERM("t", "T") } enthält { $left ->
        [1] ihr einziges teilbares Tripel
       *[other] ihre { $left } teilbaren Tripel
    }.
step_list_order = T ist wie ein Wörterbuch sortiert, die Ziele nach ihrem ersten Wagen.
step_begin_pass =
    T enthält { $left } Tripel. GREEDY-PC eröffnet die { TERM("pseudochain", "Pseudokette") } P{ $row } und durchläuft T einmal.
step_started = P{ $row } ist leer und nimmt { $triple } auf.
step_appended = { $triple } beginnt, wo P{ $row } endet, und wird angehängt.
step_prepended = { $triple } endet, wo P{ $row } beginnt, und wird vorangestellt.
step_triples_refused =
    { $count ->
        [1] Das nächste Tripel wird abgelehnt.
       *[other] Die nächsten { $count } Tripel werden abgelehnt.
    }
refusal_detached = { $triple } schließt nicht an P{ $row } an. Dazu müsste es mit { $last } beginnen oder mit { $first } enden.
refusal_visited = { $triple } würde an P{ $row } passen, aber { $visited } ist schon { TERM("visited", "besucht") }.
step_prune =
    Der Durchlauf ist fertig. Jedes Tripel mit einem { TERM("visited", "besuchten") } Ziel wird aus T gestrichen. Das betrifft
    { $dropped } Tripel, und { $left ->
        [0] keines bleibt
        [one] { $left } bleibt
       *[other] { $left } bleiben
    }.
step_all_visited = T ist leer, und jedes Ziel hat seinen Platz.
step_end_passes =
    T ist leer. Jedes unbesuchte Ziel kommt nun in die erste { TERM("chain", "Kette") }, in die es passt. Die Reihenfolge
    bestimmt der erste Wagen: { $unvisited }.
step_rows_refuse =
    { $tried ->
        [1] { $destination } passt nicht in P1.
       *[other] { $destination } passt nicht in P1 bis P{ $tried }.
    }
refusal_overlap = In Kette { $chain } von P{ $row } würde sich { $destination } mit { $other } überlappen.
refusal_blocked = In Kette { $chain } von P{ $row } würde Wagen { $car } von { $b } die Teilung { $triple } blockieren.
refusal_apart = In Kette { $chain } von P{ $row } käme { $destination } zwischen die beiden Teile von { $b }: { $triple } ist nicht teilbar.
step_more_refusals =
    { $count ->
        [1] Es gibt eine weitere Ablehnung.
       *[other] Es gibt { $count } weitere Ablehnungen.
    }
step_joins_chain =
    { $has_splits ->
        [yes] { $destination } kommt in die Kette { $chain } von P{ $row }: Dort überlappt es nichts, und die Teilungen bleiben gültig.
       *[no] { $destination } kommt in die Kette { $chain } von P{ $row }: Dort überlappt es nichts.
    }
step_opens_row =
    { $row ->
        [1] Noch gibt es keine Kette: { $destination } eröffnet P1.
       *[other] { $destination } passt in keine Kette und eröffnet P{ $row }.
    }
step_finish =
    Jedes Ziel hat seinen Platz: { $rows ->
        [one] { $rows } Pseudokette
       *[other] { $rows } Pseudoketten
    } mit { $splits ->
        [one] { $splits } Teilung
       *[other] { $splits } Teilungen
    }. Jede Kette braucht ein Gleis, das macht { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.

step_tracks_refuse =
    { $tried ->
        [1] { $destination } passt nicht auf { $last }.
       *[other] { $destination } passt weder auf { $last } noch auf eine kleinere Nummer.
    }
refusal_track = Auf { $track } würde sich { $destination } mit { $other } überlappen.
step_joins_track = { $destination } überlappt sich nicht mit { $others } und folgt auf { $track }.
step_opens_track =
    { $is_first ->
        [yes] { $destination } kommt zuerst und nimmt { $track }.
       *[no] { $destination } findet keinen Platz und eröffnet { $track }.
    }
step_finish_colouring =
    Jedes Ziel hat seinen Platz. Die Färbung teilt keines und braucht daher genau ω = { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.

step_first_car =
    { $is_new ->
        [yes] Wagen { $car } ist der erste für { $destination }. Nichts ist frei, er eröffnet { $track }.
       *[no] Wagen { $car } ist der erste für { $destination }. Er nimmt die kleinste freie Nummer: { $track }.
    }
step_split_at =
    { $destination } wird geteilt, denn es steht vorn auf { $from }, und { $to } ist frei. Ab Wagen { $car } kommen seine
    Wagen ans Ende von { $to }. Ausgezogen wird { $to } direkt vor { $from }.
step_follow = Wagen { $car } folgt dem vorigen Wagen für { $destination } auf { $track }.
no_split_again = Dieses Ziel wurde schon einmal geteilt.
no_split_not_first = Dieses Ziel steht dort nicht vorn und lässt sich daher nicht teilen.
no_split_no_track = Zum Teilen ist kein Gleis frei.
no_split_cycle = Teilen geht nicht: Das freie Gleis muss nach diesem ausgezogen werden.
step_finish_split =
    Jeder Wagen hat seinen Platz: { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }, { $splits ->
        [one] { $splits } Teilung
       *[other] { $splits } Teilungen
    }. Ab hier sind die Gleise so nummeriert, wie sie ausgezogen werden.

step_starts_track = { $destination } beginnt { $track } und damit Pseudokette P{ $row }.
step_follows_whole =
    { $destination } beginnt bei Wagen { $first }, nach allen Wagen auf { $track }. Es kann dort ungeteilt folgen.
step_straddle =
    { $destination } ist geteilt: Wagen { $late } hinten auf { $late_track }, { $early } vorn auf { $early_track }.
step_empty_chain = Auf { $track } treffen sich zwei Teilungen, die Kette dazwischen ist leer.

step_waste_rule =
    Es folgt das Ziel mit dem kleinsten { TERM("waste", "Umweg") }. Der Umweg ist sein { TERM("walk", "Weg") } von hier minus
    sein { TERM("need", "Bedarf") }.
step_waste_least = Ab Wagen { $car } hat { $destination } den kleinsten Umweg.
step_waste_tie = Ab Wagen { $car } haben mehrere Ziele den kleinsten Umweg. Von ihnen beginnt { $destination } am frühesten.
step_waste_last = Nur { $destination } ist übrig.
step_waste_figures = Sein { TERM("walk", "Weg") } ist { $walk }, sein { TERM("need", "Bedarf") } { $need }, der Umweg also { $waste }.
step_finish_waste =
    Jedes Ziel hat seine Wagen eingesammelt. Jede { TERM("lap", "Runde") } braucht ein Gleis, das macht { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.

step_finish_small_yard =
    Es gibt nur { $tracks } Gleise. Jedes geplante Gleis wird zu einer { TERM("run", "Teilfolge") }, und Wagen laufen mehrmals ab.
step_roll = Wagen { $car } mit Ziel { $destination } rollt auf Gleis { $track }.
step_roll_named = Wagen { $car } ({ $name }) mit Ziel { $destination } rollt auf Gleis { $track }.
step_roll_early = Dieses Ziel ist geteilt: Die frühen Wagen kommen vorn auf Gleis { $early }, die späten hinten auf Gleis { $late }.
step_roll_late = Dieses Ziel ist geteilt: Die späten Wagen kommen hinten auf Gleis { $late }, die frühen warten vorn auf Gleis { $early }.
step_roll_waits = Dort wartet er auf Abzug { $pull }.
step_pull_back =
    Abzug { $pull }: Die Lok zieht Gleis { $track } hinter den Ablaufberg zurück; { $cars ->
        [1] der Wagen läuft
       *[other] { $cars } Wagen laufen
    } erneut ab.
step_pull_out = Die Lok zieht Gleis { $track } aus: { $cars } Wagen für { $destinations }.
step_reunion = Beide Teile von { $destination } werden zu einer Wagengruppe.
step_sorted =
    Auf { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleisen
    } sortiert.
step_sorted_in_pulls = Auf { $tracks } Gleisen mit { $pulls } Abzügen sortiert.
step_departure = Der Ausgangszug hat eine Wagengruppe je Ziel: { $order }.

code_greedy_list = T ← die teilbaren Tripel in Q
code_greedy_while = solange T nicht leer ist
code_greedy_open = eröffne Pseudokette P
code_greedy_each_triple = für jedes (a, b, c) in T
code_greedy_add_triple = falls P.add(a, b, c)
code_greedy_visit_triple = besuche a, b und c
code_greedy_prune = streiche alle mit besuchtem Ziel
code_greedy_each_unvisited = für jedes unbesuchte v
code_greedy_add = falls ein P.add(v), der Reihe nach
code_greedy_visit = besuche v
code_greedy_else = sonst eröffnet v eine Pseudokette
code_greedy_return = gib die Pseudoketten aus
code_colouring_each = für jedes v, nach erstem Wagen
code_colouring_if = falls v auf ein Gleis passt
code_colouring_join = v nimmt das erste solche Gleis
code_colouring_else = sonst eröffnet v ein Gleis
code_return_tracks = gib die Gleise aus
code_split_each = für jeden Wagen, mit Ziel b
code_split_if_first = falls erster Wagen von b
code_split_take = nimm freies oder neues Gleis
code_split_if_whole = sonst, falls b ganz, vorn auf u,
code_split_and_free = und ein freies t vor u passt
code_split_split = teile b: späte Wagen auf t
code_split_else = sonst folge dem vorigen Wagen
code_split_return = gib die Gleise umgeordnet aus
code_plan_each = für jedes v, in Ausgangsfolge
code_plan_if_split = falls v geteilt ist
code_plan_next_track = beende Gleis, beginne nächstes
code_plan_if_late = sonst, falls v spät genug beginnt
code_plan_follow = v folgt auf diesem Gleis
code_plan_else = sonst beginnt v ein Gleis
code_our_own = von uns, nicht im Artikel
code_waste_while = solange ein Ziel übrig ist
code_waste_each = für jedes übrige v
code_waste_measure = Umweg ← Weg(v) − Bedarf(v)
code_waste_take = nimm v mit kleinstem Umweg
code_waste_go_on = weiter nach dem letzten Wagen
code_waste_return = gib je Runde ein Gleis aus
