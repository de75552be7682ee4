### The lesson's second part, on real yards. See lesson.ftl for how to edit it.

lesson_part_1 = Part 1: the fewest tracks
lesson_part_2 = Part 2: a real yard
lesson_part_3 = Part 3: further, and looking back
train_backwards = Backwards
train_seven_towns = Seven towns
train_nearly_sorted = Nearly sorted
train_stack_puzzle = The stack puzzle
train_five_runs = Five runs
section_any_order = Any order
section_triangular = Triangular
section_geometric = Geometric
section_radix = Radix
section_fewest = The fewest
section_moves = Moves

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
beat_whole_tracks =
    A track leaves whole, and only once all cars have rolled. In the like puzzle of a course on data structures, cars
    leave one at a time and make room for others. So there 3,6,9,2,4,7,1,8,5 takes 3 tracks, and here 5.
note_free_order =
    { $laps ->
        [one] in any order that suits: { $laps } lap
       *[other] in any order that suits: { $laps } laps
    }
note_line_order = the line’s order: { $order }
note_gone_by = { $name }’s car { $car } has gone by: a new lap
note_order_cost = laps: { $laps } in this order, { $free } in a free one
note_whole_tracks = a track leaves whole, never car by car
note_stack_puzzle = 5 tracks, as each leaves whole; car by car, 3 would do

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
beat_small_yard_goal = This train must leave in station order, and the yard has only two tracks.
beat_runs =
    In station order this train takes { $runs } laps, but our yard has only 2 tracks. What one lap collects is already in order,
    and can stay together. Call it a { TERM("run", "run") }.
beat_pull_back = So some runs must share a track at first. The engine can pull that track back over the hump, and its cars roll anew.
beat_routes =
    We will make { $pulls } { TERM("pull", "pulls") }, of the two tracks in turn. The last two go out. A car’s { TERM("route", "route") } is the pulls that
    move it, drawn as discs. It cannot sit out a pull of its own track, and it goes out once.
beat_routes_handed_out =
    That leaves { $routes } routes, and each run gets its own. Runs on different routes can pass each other: the one
    that reaches its last track first, or goes out first, ends up in front.
beat_follow_route = Each car heads for the next disc in its row.
beat_last_pulls = The last two pulls go out: each of their tracks is in order now.
note_runs_on_two = a lap’s cars are a run: { $runs } runs, but only 2 tracks
note_pull_back = a pull back: the track’s cars roll over the hump again
note_route = a route: the pulls that move a car, from track to track
note_who_leads = a route per run; who is on a track first leaves first
note_handed_out = a route for each run, in the order they leave

## Chapter 12

schemes_title = Fixed tables and the fewest pulls
schemes_text_1 =
    Railways have long sorted by fixed tables, which give each station a { TERM("route", "route") } whatever the train. Triangular
    sorting rolls no car more than three times. Geometric sorting rolls more, but needs fewer tracks.
schemes_text_2 =
    Both ignore what is in order already. Give rising binary numbers to the { TERM("run", "runs") } instead, and let the last pulls go
    straight out, and you have a radix sort. It takes the fewest pulls that there can be.
schemes_question = A train arrives already in station order. How many pulls does the radix sort take?
schemes_answer_1 = As many as geometric sorting
schemes_reason_1 = Geometric sorting gives every station its own route, even then.
schemes_answer_2 = One
schemes_reason_2 = The whole train is one run, so one route will do: roll in, and pull out.
schemes_answer_3 = One for each station
schemes_reason_3 = Stations that are in order already can share a route.

beat_triangular = Triangular sorting gives each station at most two pulls before the last one.
beat_geometric = Geometric sorting uses every pattern of pulls. Let them count 1, 2, 4 and so on: station j gets those that add up to j.
beat_radix =
    The radix sort gives routes to runs, not to stations. Their sums need only rise, so it can skip those that would roll
    more cars.
beat_first_roll_in = After the roll-in, each car stands on the track of its first disc.
beat_pulled_back = Pull { $pull } has taken track { $track } back, and each of its cars has rolled on to the track of its next disc.
beat_scheme_done = The train leaves in station order. { $scheme } — tracks: { $tracks }, pulls: { $pulls }, rolls: { $rolls }.
note_triangular = triangular: at most two discs before the last
note_geometric = geometric: station j’s discs add up to j
note_radix = radix: a route per run, and any rising sums will do
note_first_discs = each car is on the track of its first disc
note_pulled_back = after pull { $pull }: track { $track }’s cars have moved on
note_figures = tracks: { $tracks }, pulls: { $pulls }, rolls: { $rolls }

## Chapter 13

planning_title = Planning the routes
planning_text_1 =
    First walk the { TERM("lap", "laps") } in station order: each is a { TERM("run", "run") }. On two tracks, 3 pulls serve 3 runs, 4 serve 5, and 5
    serve 8. Pull the tracks in turn, and let the last two pulls go out.
planning_text_2 =
    Then list the { TERM("route", "routes") }, by rising sums of 1, 2, 4, 8, and give them to the runs in order. The rest is reading: at the
    hump, a car takes the track of its next disc. Now try the game, which can show runs and routes.
planning_question = Four pulls take tracks 1, 2, 1 and 2. A car’s route is pulls 2 and 4. Which tracks does it roll to?
planning_answer_1 = Track 1, then track 2
planning_reason_1 = On track 1, pull 1 would take it, and that is not on its route.
planning_answer_2 = Track 2, and track 2 again
planning_reason_2 = Pull 2 empties track 2, and so does pull 4.
planning_answer_3 = Track 2, then track 1
planning_reason_3 = On track 1, pull 3 would take it out too early.

beat_plan_goal =
    This train must leave in station order, from a yard of two tracks. Plan it in three steps: find the runs, give each
    a route, and read off the moves.
beat_plan_runs =
    Step 1. Collect the stations in their order, from left to right, and start a new lap whenever a car has gone by. That
    makes { $runs } { TERM("run", "runs") }. A station’s cars may fall into two of them.
beat_plan_count = Step 2. Each run needs a { TERM("route", "route") } of its own.
beat_plan_rules =
    Write down { $pulls } pulls, of tracks 1 and 2 in turn. The last two go out. A route ends with one of
    those, and never skips two pulls in a row: one of them would empty the car’s track.
beat_plan_order =
    These { $routes } routes keep the rules. A later pull puts a car further back, so let the pulls count 1, 2, 4 and so on. The
    route with the smaller sum leaves first.
beat_plan_hand_out =
    { $has_spare ->
        [yes] Give the runs rising routes: the first run gets the smallest sum. Any will do, so skip those with many discs.
       *[no] Give the routes to the runs in this order: the first run gets the smallest sum.
    }
beat_plan_roll_in = Step 3. Find each car’s row. Its first disc names the track that it rolls to.
beat_plan_pull = Pull { $pull } takes track { $track } back. Read on in each car’s row: the next disc names its track.
note_plan_steps = the plan in three steps: runs → routes → moves
note_plan_runs = step 1: each lap is a run, { $runs } in all
note_plan_rules = a route skips at most one pull in a row, and goes out once
note_plan_order = a later pull puts a car further back: small sums first
note_last_pulls = only the pulls out are left
