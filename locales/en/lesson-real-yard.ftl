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

## station-order

ordered_title = Station order
ordered_text_1 =
    So far, the destinations could leave in any order. But a train that delivers cars along a line needs them in the
    order of the stations. In this lesson, the stations are in alphabetical order.
ordered_text_2 =
    If the order is given, no search is needed. Collect the destinations in that order, and give each
    { TERM("lap", "lap") } a track. No plan for this order is better. But a free order often takes fewer tracks.
ordered_question =
    The train Nyon, Chur, Bern must leave as Bern, Chur, Nyon. How many tracks does it need with one roll-in?
ordered_answer_1 = 1
ordered_reason_1 = One track is enough in a free order. But on one track the cars keep their order of arrival.
ordered_answer_2 = 2
ordered_reason_2 = Two of the three cars would share a track, so they would stay in the wrong order.
ordered_answer_3 = 3
ordered_reason_3 = Each station’s car arrives before the car of the previous station. So each station needs a new lap.

beat_free_order =
    In a free order this train takes { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }, and leaves as { $order }.
beat_line_order = But the stations come in the order { $order }. So we collect their cars in that order.
beat_new_lap =
    After the last car of { $done }, it is the turn of { $next }. But a car of { $next } arrived earlier. Collecting it
    takes a new lap, and so a new track.
beat_fewest_laps = A new lap begins only where it must. So { $laps } is the smallest number of laps for this order.
beat_order_cost =
    { $cost ->
        [0] A free order takes just as many.
        [one] A free order saves { $cost } track.
       *[other] A free order saves { $cost } tracks.
    }
beat_whole_tracks =
    Here all cars of a track leave together, after the last car has rolled. In the stack puzzle from courses on data
    structures, cars leave one at a time. So 3,6,9,2,4,7,1,8,5 takes 3 tracks there, but 5 here.
note_free_order =
    { $laps ->
        [one] in a free order: { $laps } lap
       *[other] in a free order: { $laps } laps
    }
note_line_order = station order: { $order }
note_gone_by = { $name }’s car { $car } came earlier: a new lap
note_order_cost = laps: { $laps } in this order, { $free } in a free one
note_whole_tracks = all cars of a track leave together
note_stack_puzzle = whole tracks leave: 5 tracks; single cars leave: 3

## pulling-back

again_title = Over the hump again
again_text_1 =
    What if the yard has too few tracks? Then the engine pulls a track back behind the hump, and its cars roll again.
    Each time that the engine empties a track counts as one pull, back or out.
again_text_2 =
    In this way, two tracks can sort any train. The engine pulls them in turn. Each car rolls to the track of the next
    pull on its route. The goal is now to use as few pulls as possible.
again_question = Exactly the same pulls move two cars. Can these cars change their order?
again_answer_1 = No
again_reason_1 = They go to the same track every time, and on a track no car overtakes another.
again_answer_2 = Yes, with enough pulls
again_reason_2 = Both cars go to the same track every time, so the first car always stays ahead.
again_answer_3 = Yes, at the last pull
again_reason_3 = A pull takes a whole track and keeps its order.

beat_two_will_do =
    This train fits on two tracks with one roll-in, so no car has to roll twice. Choose one of this chapter’s trains.
beat_small_yard_goal = This train must leave in station order, and the yard has only two tracks.
beat_runs =
    In station order this train takes { $runs } laps, but our yard has only 2 tracks. The cars of one lap are already in
    the right order, and can stay together. They are called a { TERM("run", "run") }.
beat_pull_back =
    So some runs must share a track at first. The engine can pull that track back over the hump, and its cars roll
    again.
beat_routes =
    We make { $pulls } { TERM("pull", "pulls") }, of the two tracks in turn. The last two pulls go out. A car’s
    { TERM("route", "route") } is the pulls that move it, drawn as discs. A pull moves every car on its track. Each car
    goes out once.
beat_routes_handed_out =
    These rules allow { $routes } routes, and each run gets its own. The run whose last pull comes first leaves first.
    If two runs have the same last pull, the first to reach that track is in front.
beat_follow_route = Each car rolls to the track of the next disc in its row.
beat_last_pulls = The cars on both tracks are now in order, so the last two pulls go out.
note_runs_on_two = a lap’s cars are a run: { $runs } runs, but only 2 tracks
note_pull_back = a pull back: the track’s cars roll over the hump again
note_route = a route: the pulls that move a car, from track to track
note_who_leads = one route per run; the first on a track leaves first
note_handed_out = a route for each run, in the order they leave

## schemes

schemes_title = Fixed tables and the fewest pulls
schemes_text_1 =
    Railways have long used fixed tables. A table gives each station the same { TERM("route", "route") } for every
    train. Triangular sorting rolls each car at most three times. Geometric sorting rolls cars more often, but needs
    fewer tracks.
schemes_text_2 =
    Both tables ignore that some cars arrive in the right order. The radix sort uses this: it gives routes to
    { TERM("run", "runs") }, as increasing binary numbers. Its last pulls go straight out. No method takes fewer pulls.
schemes_question = A train arrives already in station order. How many pulls does the radix sort take?
schemes_answer_1 = As many as geometric sorting
schemes_reason_1 = Geometric sorting gives every station its own route, even if the train is already in order.
schemes_answer_2 = One
schemes_reason_2 = The whole train is one run, so one route is enough: roll in, and pull out.
schemes_answer_3 = One for each station
schemes_reason_3 = Stations that are in order already can share a route.

beat_triangular = In triangular sorting, a station’s route has at most two pulls before its last pull.
beat_geometric =
    Geometric sorting gives the pulls the values 1, 2, 4 and so on. A station gets the pulls that add up to its number:
    station 3 gets 1 + 2.
beat_radix =
    The radix sort gives routes to runs, not to stations. Each run only needs a larger sum than the run before. So
    routes with many discs can be skipped.
beat_first_roll_in = After the roll-in, each car stands on the track of its first disc.
beat_pulled_back = Pull { $pull } has taken track { $track } back, and each of its cars has rolled on to the track of its next disc.
beat_scheme_done = The train leaves in station order. { $scheme } — tracks: { $tracks }, pulls: { $pulls }, rolls: { $rolls }.
note_triangular = triangular: at most two discs before the last
note_geometric = geometric: sum of discs = station’s number
note_radix = radix: one route per run, with increasing sums
note_first_discs = each car is on the track of its first disc
note_pulled_back = after pull { $pull }: track { $track }’s cars have moved on
note_figures = tracks: { $tracks }, pulls: { $pulls }, rolls: { $rolls }

## planning

planning_title = Planning the routes
planning_text_1 =
    First collect the stations in their order. Each { TERM("lap", "lap") } is a { TERM("run", "run") }. On two tracks, 3
    pulls are enough for 3 runs, 4 pulls for 5 runs, and 5 pulls for 8 runs. Pull the tracks in turn. The last two pulls
    go out.
planning_text_2 =
    Give the pulls the values 1, 2, 4, 8. Sort the { TERM("route", "routes") } by their sums, and give them to the runs
    in that order. Each car rolls to the track of its next disc. Now try the game, which can show runs and routes.
planning_question = Four pulls take tracks 1, 2, 1 and 2. A car’s route is pulls 2 and 4. Which tracks does it roll to?
planning_answer_1 = Track 1, then track 2
planning_reason_1 = On track 1, pull 1 would move the car, but pull 1 is not on its route.
planning_answer_2 = Track 2, and track 2 again
planning_reason_2 = Pull 2 empties track 2, and so does pull 4.
planning_answer_3 = Track 2, then track 1
planning_reason_3 = On track 1, pull 3 would take the car out too early.

beat_plan_goal =
    This train must leave in station order, and the yard has two tracks. Plan it in three steps: find the runs, give
    each run a route, and read the moves from the routes.
beat_plan_runs =
    Step 1. Collect the stations in their order, from left to right. Start a new lap if the next car is further left.
    That makes { $runs } { TERM("run", "runs") }. One station can have cars in two runs.
beat_plan_count = Step 2. Each run needs a { TERM("route", "route") } of its own.
beat_plan_rules =
    Write down { $pulls } pulls, of tracks 1 and 2 in turn. Every route ends with one of the last two pulls, which go
    out. A route never skips two pulls in a row, because one of them empties the car’s track.
beat_plan_order =
    These { $routes } routes follow the rules. A later pull puts a car further back in the train. So give the pulls the
    values 1, 2, 4 and so on. The route with the smallest sum leaves first.
beat_plan_hand_out =
    { $has_spare ->
        [yes] Give the routes to the runs, from small sums to large sums. There are more routes than runs, so skip routes with many discs.
       *[no] Give the routes to the runs in this order: the first run gets the smallest sum.
    }
beat_plan_roll_in = Step 3. Find each car’s row. The first disc in that row shows the track that the car rolls to.
beat_plan_pull =
    Pull { $pull } takes track { $track } back. For each of its cars, the next disc in the car’s row shows the new
    track.
note_plan_steps = the plan in three steps: runs → routes → moves
note_plan_runs = step 1: each lap is a run, { $runs } in all
note_plan_rules = a route skips at most one pull in a row, and goes out once
note_plan_order = a later pull puts a car further back: small sums first
note_last_pulls = the remaining pulls go out
