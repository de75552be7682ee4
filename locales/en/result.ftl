## The result line. Dots separate its parts.
## $tracks and $pulls are whole phrases, such as "7 tracks".

result_tracks =
    { $count ->
        [one] { $count } track
       *[other] { $count } tracks
    }
result_by_method = { $tracks } by { $method }
result_by_search =
    { $is_optimal ->
        [yes] { $tracks }, optimal
       *[no] { $tracks } so far
    }
result_by_partition = { $tracks } by your partition
result_in_order = { $tracks } in station order
# $cost is the number of extra tracks that the station order needs.
result_order_cost =
    { $is_exact ->
        [yes] the order adds { $cost }
       *[no] the order adds at least { $cost }
    }
result_other = { $method } { $count }
result_proven = Optimum { $count }, proven
result_between = between { $lower } and { $upper }
result_searching = Optimum { $range }, searching
result_stopped = Optimum { $range }, stopped
result_out_of_time = Optimum { $range }, out of time
result_failed = Optimum { $range } ({ $cause })
result_proven_without_search = Optimum { $count }, proven without the search, since { $cause }
result_pulls =
    { $count ->
        [one] { $count } pull
       *[other] { $count } pulls
    }
result_pulls_fewest = { $pulls } on { $tracks }, the fewest
result_pulls_open = { $pulls } on { $tracks }, lower bound { $least }
result_rolls =
    { $rolls ->
        [one] { $rolls } roll
       *[other] { $rolls } rolls
    }
result_fullest =
    { $cars ->
        [one] fullest track { $cars } car
       *[other] fullest track { $cars } cars
    }
stop = Stop
search_longer = Search for a minute
compare = Compare
why_not_fewer_pulls = Why not fewer pulls?
result_by_rule = { $tracks } by your rule
