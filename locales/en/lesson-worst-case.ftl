### The chapter on the worst case. See lesson.ftl for how to edit it.

## The chapter’s text and question.

train_three_cars = Three cars
train_needs_three = Needs 3
train_needs_four = Needs 4
section_most_tracks = Bound
section_no_guarantee = Greedy
section_easy_trains = Easy
worst_title = The worst case
worst_introduction =
    How many tracks can a short train need? How badly can a heuristic do? And which trains are easy? Try each task first.
    The summary comes at the end.
worst_text_1 =
    No train of n cars needs more than ⌈n/4 + 1/2⌉ tracks, and for each n some train needs that many. This is a theorem
    of Dahlhaus, Horak, Miller and Ryan (2000). Long random trains need far fewer.
worst_text_2 =
    If the { TERM("optimum", "optimum") } is K, { TERM("colouring", "colouring") } never takes more than 2K − 1 tracks, even
    without seeing the later cars. GREEDY-PC and least waste are better on average, but they do not have this guarantee.
worst_question = The optimum of a train is 6 tracks. What is certain?
worst_answer_1 = GREEDY-PC takes at most 11
worst_reason_1 = GREEDY-PC is good on average, but it can take 2K tracks.
worst_answer_2 = Colouring takes at most 11
worst_reason_2 = Six tracks and their five joints have room for at most 11 intervals over one car.
worst_answer_3 = The train has at most 19 cars
worst_reason_3 = It has at least 19 cars. A much longer train can need 6 tracks too.

## Building a shortest train, and the bound.

beat_build = Build a shortest train that needs { $goal } tracks. Add cars, and drag them.
beat_build_too_few =
    So far, the best plan takes { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }. Overlapping intervals cost tracks.
beat_build_too_long =
    Yours needs { $tracks }, but it has { $cars } cars. For { $goal } tracks, { $shortest } cars are enough.
beat_build_done = Done: these { $cars } cars need { $goal } tracks, and no shorter train does. Go to the next step.
beat_build_far_too_long = This train is far too long for that. Start from a shorter one.
note_build = cars: { $cars } · tracks needed: { $tracks } · goal: { $goal }
tag_cars_enough = a shortest train has { $cars } cars
tag_not_needed = make the train need this track too
picture_best_plan = The best plan
add_new_car = + New
add_car_for = Add a car for { $name }
remove_last_car = − Last
beat_shortest_example =
    Here is one solution, with { $cars } cars. It has { $omega } intervals over the marked car. One track has room for
    one of them, and each further track for two more, by a split. So it needs { $tracks } tracks.
note_shortest_example = one solution: { $omega } intervals over one car need { $tracks } tracks
beat_bound =
    Dahlhaus, Horak, Miller and Ryan proved in 2000 that no train of n cars needs more than ⌈n/4 + 1/2⌉ tracks. The
    brackets mean: round up. Long random trains stay far below this bound.
picture_bound = The bound
axis_cars = cars in the train, n
axis_fewest_tracks = tracks needed
tag_cars = { $cars } cars
tag_no_train = no train: above ⌈n/4 + 1/2⌉
tag_random_trains = random trains
tag_your_train = your train

## What colouring guarantees.

beat_guarantee =
    Colouring takes a track for each interval over the marked car. In the best plan, each of these lies on one of the K
    tracks, or is split at one of the K − 1 { TERM("joint", "joints") } between them. So there are at most 2K − 1 such intervals.
beat_guarantee_reached =
    On this train, each track and each joint holds one of those intervals. The optimum is K = { $fewest }, and colouring
    takes 2K − 1 = { $omega } tracks. So no better guarantee holds for colouring.
note_guarantee =
    { $omega } intervals ≤ { $tracks } tracks + { $joints ->
        [one] { $joints } joint
       *[other] { $joints } joints
    } = 2K − 1
heading_joints = joints ↓
legend_crossings = empty circle: a spare place
beat_ask_arrival =
    Colouring does not need to see the later cars. It is only told when a car is the last for its destination. The
    first car for { $destination } arrives. Does it need a new track?
note_ask_arrival = later cars are hidden: does { $name } need a new track?
beat_arrived =
    { $is_new ->
        [yes] Every track still waits for more cars, so { $destination } takes the new track { $track }.
       *[no] The destination on track { $track } has had its last car, so { $destination } can follow it.
    }
note_arrived =
    { $is_new ->
        [yes] no track was free: a new track for { $name }
       *[no] { $name } takes the first track that was free
    }
beat_online =
    This is colouring’s usual plan, made without looking ahead. Such a method is called online. So its guarantee also
    holds in a yard that does not know the rest of the train.
note_online = colouring’s plan, made without looking ahead
legend_arrival = ?: not arrived yet
tag_last_car = last
tag_free = free
tag_waits_for = waits for more { $name }

## The heuristics without a guarantee, and the easy trains.

beat_ask_guarantee =
    On random trains, GREEDY-PC and least waste take far fewer tracks than colouring. Do they also stay within 2K − 1
    tracks on every train?
beat_no_guarantee =
    { $method } does not. On this train it takes { $tracks } tracks, and the optimum is { $fewest }. Colouring could never
    take more than { $limit }.
note_no_guarantee = red: beyond colouring’s guarantee, 2K − 1 = { $limit }
beat_find_worse = Look for a worse case. The buttons open “Find a train”, where you can tighten the condition.
beat_own_worst =
    { $method } takes { $tracks } on your train, and { $is_proven ->
        [yes] the optimum is
       *[no] the best plan so far takes
    } { $fewest }.
note_find_worse = your train: how far apart can you get these two plans?
find_bad_for_greedy_pc = Bad for GREEDY-PC…
find_bad_for_least_waste = Bad for least waste…
beat_easy_two =
    Which trains are easy? Dörpinghaus and Schrader’s paper ends with this question. We know three kinds. First, trains
    with at most two intervals over any car. Two that overlap need two tracks, so colouring is optimal.
note_easy_two = easy: at most 2 intervals over any car, so 2 tracks
beat_easy_order =
    Second, any train is easy once the order of the destinations is given, here { $order }. The { TERM("lap", "laps") }
    then give the best plan. The hard part is only to choose the order.
note_easy_order = easy: the order { $order } is given; follow the laps
beat_easy_few =
    Third, trains with few destinations. For each set of them, keep only the order that is done soonest. With d
    destinations that takes about 2ᵈ · d steps, however long the train is.
note_easy_few = easy: 3 destinations give only 8 sets, at any length
picture_subsets = Sets
legend_subsets = best order, and its end
tag_start = start
tag_done_at = lap { $lap }, car { $car }
