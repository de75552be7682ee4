### The lesson's second part, on real yards. See lesson.ftl for how to edit it.

lesson_part_1 = Part 1: the fewest tracks
lesson_part_2 = Part 2: a real yard
train_backwards = Backwards
train_seven_towns = Seven towns
train_nearly_sorted = Nearly sorted
section_any_order = Any order

## Chapter 10

ordered_title = Station order
ordered_text_1 =
    So far the destinations could leave in any order. But a train that drops its cars along a line needs them in the
    order of the stations. Here the towns lie along the line by the alphabet.
ordered_text_2 =
    With the order given, there is nothing left to search for. Walk the { TERM("lap", "laps") } in that order, and each lap is a
    track. No plan does better, but it often takes more tracks than a free order would.
ordered_question = The train Nyon, Chur, Bern must leave as Bern, Chur, Nyon. How many tracks does one pass take?
ordered_answer_1 = 1
ordered_reason_1 = That would do in a free order, but on one track the cars stay as they came.
ordered_answer_2 = 2
ordered_reason_2 = Two of the three would share a track, and so keep their wrong order.
ordered_answer_3 = 3
ordered_reason_3 = Each station’s car has gone by when its turn comes, so each needs a new lap.

beat_free_order =
    In a free order this train takes { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }, and leaves as { $order }.
beat_line_order = But the stations come in the order { $order }. Let them collect their cars in that order.
beat_new_lap = When { $done } has its last car, a car for { $next } has already gone by. Fetching it takes a new lap, and so a new track.
beat_fewest_laps = No lap began before it had to, so { $laps } is the fewest for this order.
beat_order_cost =
    { $cost ->
        [0] Here the order costs nothing.
        [one] The order costs { $cost } track.
       *[other] The order costs { $cost } tracks.
    }

## Chapter 11

again_title = Over the hump again
again_text_1 =
    What if the yard has too few tracks? Then the engine pulls a track back behind the hump, and its cars are sorted
    anew. Each time it empties a track counts as one pull, whether back or out.
again_text_2 =
    Two tracks can sort any train in this way. They are pulled in turn, and each car rolls to the track of the next
    pull that is meant to move it. Now it is pulls that we want to save.
again_question = Two cars are moved by just the same pulls. Can they change places?
again_answer_1 = No
again_reason_1 = They go to the same track every time, and on a track no car overtakes another.
again_answer_2 = Yes, with enough pulls
again_reason_2 = However often they roll, the first stays ahead if both go to the same track.
again_answer_3 = Yes, at the last pull
again_reason_3 = A pull takes a whole track and keeps its order.

beat_two_will_do = This train fits on two tracks in one pass, so nothing need roll twice. Try one of the trains offered.
beat_runs =
    In station order this train takes { $runs } laps, but our yard has only 2 tracks. What one lap collects is already in order,
    and can stay together. Call it a { TERM("run", "run") }.
beat_routes =
    We will make { $pulls } { TERM("pull", "pulls") }. Each run gets its own { TERM("route", "route") }: the pulls that move it, drawn as discs.
    Runs on different routes can pass each other.
beat_follow_route = Each car heads for the next disc in its row.
beat_last_pull = The last pull is on every route.

## Chapter 12

schemes_title = Triangular, geometric and the fewest pulls
schemes_text_1 =
    Railways have long sorted by fixed tables, which give each station a { TERM("route", "route") } whatever the train. Triangular
    sorting rolls no car more than three times. Geometric sorting rolls more, but needs fewer tracks.
schemes_text_2 =
    Both ignore what is in order already. Give routes to the { TERM("run", "runs") } instead, counting upward in binary, and you
    have a radix sort. It takes the fewest pulls that there can be.
schemes_question = A train arrives already in station order. How many pulls does the radix sort take?
schemes_answer_1 = As many as geometric sorting
schemes_reason_1 = Geometric sorting gives every station its own route, even then.
schemes_answer_2 = One
schemes_reason_2 = The whole train is one run, so one route will do: roll in, and pull out.
schemes_answer_3 = One for each station
schemes_reason_3 = Stations that are in order already can share a route.

beat_triangular = Triangular sorting gives each station at most two pulls before the last one.
beat_geometric = Geometric sorting uses every pattern of pulls: station j gets j in binary, read from the left.
beat_radix = The radix sort gives patterns to runs, not to stations, and may pull a track twice.
beat_figures = Tracks: { $tracks }. Pulls: { $pulls }. Rolls: { $rolls }.
beat_first_roll_in = After the roll-in, each car stands on the track of its first disc.
