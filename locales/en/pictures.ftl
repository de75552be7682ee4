## Words inside the pictures. There is little room, so keep them as short as the English.

picture_intervals = Intervals
picture_graph = Graph
picture_yard = Yard

heading_car = car
heading_track = track { $track }
heading_lap = lap { $track }
heading_weight = weight

note_car = car { $car }
note_clique = the most: ω = { $omega } intervals over car { $car }
note_omega_tracks = the most intervals, ω = { $omega }: kept whole, each needs a track
note_colouring_done = as many tracks as intervals over car { $car }: ω = { $omega }
note_pool = Q: the { $omega } intervals over the busiest car, { $car }
note_not_listed = each (a, b, c) of Q is tested: this one is not splittable
note_overlap = overlap: not on one track
note_why_split = { $b } fits with neither: split it between them?
note_follows = no overlap: they can share a track
note_chain = a chain: one after the other, on track { $track }
note_pseudochain = a pseudochain: tracks, linked by split destinations
note_window = c begins at car { $start }, a ends at car { $end }
note_keep_out = between cars { $start } and { $end }, no car of b may stand
note_cut = b can be split: late cars behind a, early cars ahead of c
note_parts_meet = at pull-out, the two parts of { $b } join along the dashes
note_in_the_way = car { $car } is in the way: not behind a, not ahead of c
note_apart = b does not overlap { $role }, so it is no split
note_detached = refused: a is not P{ $row }’s last, c is not its first
note_visited = refused: it has its place already
note_fits = it fits on this track
note_opens = it takes a new track
# $track is heading_track or heading_run.
note_trial = does { $name } fit on { $track }?
note_trial_between = { $name } would come between the two parts of { $split }
note_trial_blocked = { $name } would cut car { $car } off from the rest of { $split }
note_first_cars = ranked by first car
note_first_of_list = the first splittable triple is taken, with no look ahead
note_greedy_result = GREEDY-PC takes nothing back, and ends on track { $tracks }
note_two_methods = tracks: { $colouring } with no split, { $greedy } by GREEDY-PC
note_chains =
    { $chains ->
        [one] { $chains } chain = { $chains } track
       *[other] { $chains } chains = { $chains } tracks
    }
note_laps =
    { $laps ->
        [one] { $laps } lap = { $laps } track
       *[other] { $laps } laps = { $laps } tracks
    }
note_runs = { $laps } laps = { $laps } runs
note_ledger = W = { $total }, and W − g adds up to { $needed }

# The two ends of a pseudochain.
tag_first = first
tag_last = last
tag_visited = visited
tag_behind_a = behind a
tag_ahead_of_c = ahead of c
matrix_key = a cell is the arc from its row to its column
graph_unvisited = { $count } unvisited
path_empty = P{ $row } is empty
path_finished = the pass is over: these are visited
path_first = P{ $row }’s first
path_last = P{ $row }’s last
path_started = the first triple is always taken
path_appended = its a was the last: appended
path_prepended = its c was the first: prepended
path_no_offer = T offers no more here
path_test_first =
    { $outcome ->
        [yes] c is the first
        [no] c is not the first
       *[open] is c the first,
    }
path_test_last =
    { $outcome ->
        [yes] a is the last
        [no] a is not the last
       *[open] or is a the last,
    }
path_rest_first = with a and b unvisited?
path_rest_last = with b and c unvisited?
graph_summary =
    { $rows ->
        [one] { $rows } pseudochain; zoom in to read it
       *[other] { $rows } pseudochains; zoom in to read them
    }

circle_joint = joint
circle_weighted_joint = joint: { $weight }
circle_cars = passes at each car: { $laps }
circle_joints = passes at the joint: { $joints }
circle_covers = solid: what { $name } must cover
circle_skips = dotted: the one gap it skips
circle_total = all weights together: W = { $total }
circle_lap_passes = one lap passes { $total }
circle_is_split =
    { $is_split ->
        [yes] it passes the joint: a split
       *[no] it skips the joint: no split
    }
circle_over_car =
    { $omega ->
        [one] { $omega } interval lies over car { $car }:
       *[other] { $omega } intervals lie over car { $car }:
    }
circle_each_passes = one gap cannot skip both car { $car } and the joint
circle_passes =
    { $laps ->
        [1] 1 lap: 1 + { $joints } = { $passes } pass
       *[other] { $laps } laps: { $laps } + { $joints } = { $passes } passes
    }
# $passes is circle_passes.
circle_each_takes = so each takes a pass. { $passes }
circle_too_few =
    { $count ->
        [one] { $passes }, no room for { $count } destination
       *[other] { $passes }, no room for { $count } destinations
    }
circle_at_least =
    { $tracks ->
        [one] so at least { $tracks } track
       *[other] so at least { $tracks } tracks
    }
# $bound is circle_at_least.
note_picked_car =
    { $is_best ->
        [yes] { $bound }; no car proves more
       *[no] { $bound }; pick a car that proves more
    }
tag_no_room = no room
note_overflow = to pass: { $needed }; laps: { $laps }, with room for { $room }
note_no_order_fits =
    { $laps ->
        [one] on { $laps } lap, every order leaves some cars out
       *[other] on { $laps } laps, every order leaves some cars out
    }

# Least waste. The three headings stand over narrow columns.
heading_walk = walk
heading_need = need
heading_waste = waste
# The destinations that have gone so far, in turn.
tag_order = order
tag_here = here
tag_best_start = best start
note_need = need: the shortest walk, of which no order saves any
note_waste = waste: the walk from here, less the shortest one
note_least_waste =
    { $is_tie ->
        [yes] a tie: { $name } has the earlier first car
       *[no] { $name } wastes least, and goes next
    }
means_above = { $mean } (+{ $percent }%)
note_means = mean tracks of { $trains } trains; red is above the optimum

yard_hump = hump
yard_waiting = waiting at the hump
yard_more_cars = { $count } more →
yard_outgoing = outgoing train
yard_goal = the goal: a block per destination
yard_complete = ✓ complete
yard_to_come = { $count } to come
yard_thinned = one track in { $every }
yard_to_track = → track { $track }
yard_pull_back = pull back track { $track }
yard_pull_out = pull out track { $track }
yard_one_block = one block

## The pictures in words, for screen readers.

describe_more = And { $count } more.
describe_intervals = Interval diagram. The most intervals over one car is { $omega }, at car { $car }.
describe_interval = Destination { $destination }: cars { $first } to { $last }.
describe_walk = { $destination }: walk { $walk }, need { $need }.
describe_graph = Graph. Destinations: { $nodes }. Black arcs: { $black }. Blue arcs: { $blue }.
describe_row = Pseudochain { $row }: { $members }.
describe_yard = Yard. Cars before the hump: { $waiting }. Cars in the outgoing train: { $outgoing }.
describe_empty_track = Track { $track }: empty.
describe_track =
    Track { $track }: { $count ->
        [one] { $count } car
       *[other] { $count } cars
    } for { $destinations }.
