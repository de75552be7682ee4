## Words inside the pictures. There is little room, so keep them as short as the English.

picture_intervals = Intervals
picture_graph = Graph
picture_yard = Yard

heading_car = car
heading_train = train
heading_track = track { $track }
heading_lap = lap { $track }
heading_weight = weight

note_car = car { $car }
note_clique =
    ω = { $omega ->
        [one] { $omega } interval
       *[other] { $omega } intervals
    } over car { $car }; no car has more
note_omega_tracks =
    { $omega ->
        [one] ω = { $omega }: no intervals overlap
       *[other] ω = { $omega } intervals overlap: with no split, each needs a track
    }
note_colouring_done = as many tracks as intervals over car { $car }: ω = { $omega }
note_pool =
    Q: the { $omega ->
        [1] interval
       *[other] { $omega } intervals
    } over car { $car }; no car has more
note_not_listed = each triple in Q is tested: this one is not splittable
note_overlap = overlap: they need two tracks
note_why_split = { $b } overlaps both: split it between them?
note_follows = no overlap: they can share a track
note_chain = a chain: one after the other, on track { $track }
note_pseudochain = a pseudochain: tracks, linked by split destinations
note_window = { $a } ends at car { $end }, and { $c } begins at car { $start }
note_keep_out = { $b } must have no car between cars { $start } and { $end }
note_cut = { $b } can be split: late cars behind { $a }, early cars ahead of { $c }
note_parts_meet = at pull-out, the two parts of { $b } join along the dashes
note_in_the_way = car { $car } is in the way: not behind { $a }, not ahead of { $c }
note_apart = { $b } and { $other } do not overlap: not splittable
note_detached = refused: the triple fits neither end of P{ $row }
note_visited = refused: already in a pseudochain
note_fits = { $name } fits: it overlaps nothing on its track
note_opens = { $name } takes a new track
note_opens_after_refusals = { $name } fits on no track above, so it takes a new one
note_unvisited = bright: still unvisited; these try the chains next
# $track is heading_track or heading_run.
note_trial = does { $name } fit on { $track }?
note_trial_between = { $name } would come between the two parts of { $split }
note_trial_blocked = { $name } would separate car { $car } from the rest of { $split }
note_first_cars = ordered by first car
note_first_of_list = the first splittable triple is taken, whatever comes later
note_greedy_result = GREEDY-PC never undoes a decision; tracks used: { $tracks }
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
note_ledger = W = { $total }; the sum of all W − g is { $needed }

# The next two messages label the two ends of a pseudochain.
tag_first = first
tag_last = last
tag_visited = visited
# In a close-up, close_up_not is the second line of each of the next two messages.
close_up_last = P{ $row }’s last is { $name },
close_up_first = P{ $row }’s first is { $name },
close_up_not = not { $name }
tag_behind_a = behind { $a }
tag_ahead_of_c = ahead of { $c }
matrix_key = a cell is the arc from its row to its column
graph_unvisited = { $count } unvisited
path_empty = P{ $row } is empty
path_finished = the pass is over: these are visited
path_first = P{ $row }’s first
path_last = P{ $row }’s last
path_started = the first triple is always taken
note_pass_begins = T still has triples: P{ $row } opens for a pass through T
path_appended = it begins at the node that was last: appended
path_prepended = it ends at the first node: prepended
# The next four messages test a triple against the first and the last destination of a pseudochain.
# $a, $b and $c are the short labels of its three destinations.
path_test_first =
    { $outcome ->
        [yes] { $c } is the first
        [no] { $c } is not the first
       *[open] is { $c } the first,
    }
path_test_last =
    { $outcome ->
        [yes] { $a } is the last
        [no] { $a } is not the last
       *[open] or is { $a } the last,
    }
path_rest_first = with { $a }, { $b } unvisited?
path_rest_last = with { $b }, { $c } unvisited?
graph_summary =
    { $rows ->
        [one] { $rows } pseudochain; zoom in to read it
       *[other] { $rows } pseudochains; zoom in to read them
    }

circle_joint = joint
circle_weighted_joint = joint: { $weight }
circle_cars = crossings of each car: { $laps }
circle_joints = crossings of the joint: { $joints }
circle_covers = solid: what { $name } must cover
circle_skips = dotted: the one gap it skips
circle_total = all weights together: W = { $total }
circle_lap_passes = one lap crosses { $total }
circle_is_split =
    { $is_split ->
        [yes] it crosses the joint: a split
       *[no] it skips the joint: no split
    }
circle_over_car =
    { $omega ->
        [one] { $omega } interval lies over car { $car }:
       *[other] { $omega } intervals lie over car { $car }:
    }
circle_each_passes = each must cross car { $car } or the joint
# The laps cross one car $laps times, and the joint $joints times. $passes is the sum.
circle_passes =
    { $laps ->
        [1] 1 lap: 1 + { $joints } = { $passes } crossing
       *[other] { $laps } laps: { $laps } + { $joints } = { $passes } crossings
    }
# $passes is circle_passes.
circle_each_takes = each needs one crossing; { $passes }
# $passes is circle_passes. $count is the number of destinations that get no crossing.
circle_too_few =
    { $count ->
        [one] { $passes }, none for { $count } destination
       *[other] { $passes }, none for { $count } destinations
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
note_overflow = to cross: { $needed }; laps: { $laps }, with room for { $room }
note_no_order_fits =
    { $laps ->
        [one] on { $laps } lap, every order leaves some cars out
       *[other] on { $laps } laps, every order leaves some cars out
    }

# The next messages belong to the method "least waste". The three headings stand over narrow columns.
heading_walk = walk
heading_need = need
heading_waste = waste
# This labels the destinations that have been chosen so far, in their order.
tag_order = order
tag_here = here
tag_best_start = best start
note_need = need: the shortest walk, from the best start
note_waste = waste = the walk from here − the need
note_least_waste =
    { $is_tie ->
        [yes] a tie: { $name } has the earlier first car
       *[no] { $name } wastes least, and goes next
    }
means_above = { $mean } (+{ $percent }%)
note_means = mean tracks for { $trains } trains; red: above the optimum

yard_hump = hump
yard_mixed = the train arrives mixed
yard_side_view = seen from the side
yard_pull_out_track = pull-out track
yard_all_tracks =
    { $count ->
        [one] { $count } track
       *[other] { $count } tracks
    }
yard_waiting = waiting at the hump
yard_more_cars = { $count } more →
yard_goal = the goal: a block per destination
yard_complete = ✓ complete
yard_to_come = { $count } to come
yard_to_track = → track { $track }
yard_pull_back = pull back track { $track }
yard_pull_out = pull out track { $track }
yard_one_block = one block

## The pictures in words, for screen readers.

describe_more = And { $count } more.
describe_intervals = Interval diagram. The largest number of intervals over one car is { $omega }, at car { $car }.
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

## Two plans side by side, and the interval graph.

picture_plans = Two plans
legend_plans = a bar to the edge: a split
plans_title = { $method }: { $tracks }
plans_best_so_far = Best plan so far
picture_interval_graph = Interval graph G(S)
legend_interval_graph = line: they overlap · grey: a stable set
legend_other_train = another train
