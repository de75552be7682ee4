### Die Ergebniszeile. Maschinell übersetzt.

result_tracks =
    { $count ->
        [one] { $count } Gleis
       *[other] { $count } Gleise
    }
result_by_method = { $tracks } mit { $method }
result_by_search =
    { $is_optimal ->
        [yes] { $tracks }, optimal
       *[no] { $tracks } bisher
    }
result_by_partition = { $tracks } mit Ihrer Zerlegung
result_in_order = { $tracks } in Stationsfolge
result_order_cost =
    { $is_exact ->
        [yes] die Folge kostet { $cost }
       *[no] die Folge kostet mindestens { $cost }
    }
result_other = { $method } { $count }
result_proven = Optimum { $count }, bewiesen
result_between = zwischen { $lower } und { $upper }
result_searching = Optimum { $range }, Suche läuft
result_stopped = Optimum { $range }, gestoppt
result_out_of_time = Optimum { $range }, Zeit abgelaufen
result_failed = Optimum { $range } ({ $cause })
result_proven_without_search = Optimum { $count }, ohne die Suche bewiesen, denn { $cause }
result_pulls =
    { $count ->
        [one] { $count } Abzug
       *[other] { $count } Abzüge
    }
result_pulls_fewest = { $pulls } für { $tracks }, das Minimum
result_pulls_open = { $pulls } für { $tracks }, untere Schranke { $least }
result_rolls =
    { $rolls ->
        [one] { $rolls } Ablauf
       *[other] { $rolls } Abläufe
    }
result_fullest = vollstes Gleis { $cars } Wagen
stop = Stopp
search_longer = Eine Minute suchen
compare = Vergleich
why_not_fewer_pulls = Warum nicht weniger Abzüge?
result_by_rule = { $tracks } mit Ihrer Regel
