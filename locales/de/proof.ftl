### Der Beweis des Optimums. Maschinell übersetzt.

proof_section_laps = Runden
proof_section_circle = Kreis
proof_section_count = Ein Wagen
proof_section_weights = Gewichte
proof_section_search = Suche
proof_section_result = Ergebnis

proof_laps =
    Jeder Plan lässt sich als { TERM("lap", "Runden") } lesen: Man geht immer wieder am Zug entlang, und ein Ziel nach dem
    anderen sammelt seine Wagen ein. Jede Runde füllt ein Gleis. Dieser Plan braucht { $tracks ->
        [one] { $tracks } Runde
       *[other] { $tracks } Runden
    }.
proof_turn =
    Doch die Suche fand einen besseren Plan: { $best } statt { $own } ({ $method }). Die nächsten Bilder zeigen diesen
    Plan. Geht es mit noch weniger Runden?
proof_one_track = Ein Gleis genügt, und ohne Gleis geht es nie.
proof_circle =
    Biegen wir den Zug zum Kreis. Seine Enden treffen sich an der { TERM("joint", "Naht") }, wo eine Runde in die
    nächste übergeht. Die { $tracks } Runden bilden eine Spirale. Sie passiert jeden Wagen { $tracks }-mal, die Naht
    aber nur { $joints ->
        [1] einmal
       *[other] { $joints }-mal
    }.
proof_cover_whole =
    Jedes Ziel hat ein eigenes Stück der Spirale, das alle seine Wagen erreichen muss. Das Stück kann also nur eine
    { TERM("gap", "Lücke") } zwischen zwei dieser Wagen auslassen. { $destination } lässt die Lücke mit der Naht aus.
proof_cover_split =
    { $destination } lässt dagegen eine Lücke im Zug aus, sein Stück läuft also durch die Naht. Es ist geteilt: Es beendet
    ein Gleis und beginnt das nächste.
proof_count =
    Wagen { $car } liegt in { $omega ->
        [one] { $omega } Intervall
       *[other] { $omega } Intervallen
    }. Jedes dieser Ziele lässt nur eine Lücke aus, muss also Wagen { $car } oder die Naht passieren. Jeder kleine Ring
    ist eine Querung, und nur ein Ziel kann sie nutzen.
proof_too_few_laps =
    Versuchen wir { $laps ->
        [one] { $laps } Runde
       *[other] { $laps } Runden
    }. Wagen { $car } wird dann genau { $laps }-mal passiert und die Naht { $joints }-mal:
    { $laps } + { $joints } = { $crossings ->
        [one] { $crossings } Querung
       *[other] { $crossings } Querungen
    }. Doch { $omega } Ziele brauchen je eine. Jeder Plan braucht also mindestens { $bound } Gleise.
proof_pick = Wählen Sie einen Wagen zum Zählen.
proof_picked =
    Wagen { $car } liegt in { $omega ->
        [one] { $omega } Intervall
       *[other] { $omega } Intervallen
    }, also braucht jeder Plan mindestens { $bound ->
        [one] { $bound } Gleis
       *[other] { $bound } Gleise
    }.
proof_picked_best = Kein Wagen beweist mehr.
proof_picked_weaker = Ein anderer beweist mehr.
pick_car = Zählen bei Wagen
proof_weights =
    Ein Wagen beweist nur die Schranke { $bound }. Also zählen wir an mehreren Stellen, jede mit Gewicht. Eine Runde
    passiert das Gewicht W = { $total }. { $at_joint ->
        [0] K Runden passieren also K · { $total }.
       *[other] K Runden passieren die Naht einmal weniger, also K · { $total } − { $at_joint }.
    }
proof_row =
    Hier ist der Kreis abgerollt, eine Zeile je Ziel. Bestenfalls lässt { $destination } seine schwerste Lücke (gepunktet) mit
    Gewicht g = { $gap } aus. Zu passieren bleibt W − g = { $total } − { $gap } = { $crossed }.
proof_sum =
    Zusammen müssen die Ziele das Gewicht { $needed } passieren. { $tracks } Runden bieten aber nur { $at_joint ->
        [0] { $tracks } · { $total }
       *[other] { $tracks } · { $total } − { $at_joint }
    } = { $room }, also sind { $tracks } Gleise zu wenig.
proof_by_subsets =
    Die Suche fand keine Gewichte, die genug beweisen. Also prüfte sie jede Reihenfolge der Ziele, und keine passt auf
    { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.
proof_by_branching =
    Die Suche fand keine Gewichte, die genug beweisen. Also prüfte sie jede Art, die Ziele zu teilen, und keine passt auf
    { $tracks ->
        [one] { $tracks } Gleis
       *[other] { $tracks } Gleise
    }.
proof_bound =
    Jeder Plan braucht also mindestens { $bound ->
        [one] { $bound } Gleis
       *[other] { $bound } Gleise
    }.
proof_optimal = Dieser geprüfte Plan braucht { $tracks }, ist also optimal.
proof_open = Der bisher beste Plan braucht { $tracks }, das Optimum liegt also zwischen { $bound } und { $tracks }.

note_laps_by = { $method }: { $laps } Runden
note_best_laps = ein anderer Plan, der beste gefundene: { $best } statt { $own } Runden
note_bound_and_plan =
    { $is_optimal ->
        [yes] mindestens { $bound } nötig, { $tracks } genutzt: optimal
       *[no] mindestens { $bound } nötig, { $tracks } genutzt
    }
