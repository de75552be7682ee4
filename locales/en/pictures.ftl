## Words inside the pictures. There is little room, so keep them as short as the English.

picture_intervals = Intervals
picture_graph = Graph
picture_yard = Yard

heading_car = car
heading_track = track { $track }
heading_lap = lap { $track }
heading_weight = weight

note_car = car { $car }
note_clique = { $omega } intervals over car { $car }
note_overlap = overlap: not on one track
note_window = c begins at car { $start }, a ends at car { $end }
note_cut = b can be cut: late cars behind a, early cars ahead of c
note_in_the_way = car { $car } of b is in the way
note_apart = b does not meet both a and c
note_detached = refused: a is not P{ $row }’s last, c is not its first
note_visited = refused: P{ $row } has it already
note_laps =
    { $laps ->
        [one] 1 lap = 1 track
       *[other] { $laps } laps = { $laps } tracks
    }
note_runs = { $laps } laps = { $laps } runs
note_ledger = W = { $total }, and W − g adds up to { $needed }

# The two ends of a pseudochain.
tag_first = first
tag_last = last
tag_visited = visited
tag_list = T: { $count }
tag_list_pruned = T: { $earlier } → { $count }
matrix_key = a cell is the arc from its row to its column
graph_unvisited = { $count } unvisited
graph_summary =
    { $rows ->
        [one] 1 pseudochain; zoom in to read it
       *[other] { $rows } pseudochains; zoom in to read them
    }

circle_joint = joint
circle_weighted_joint = joint: { $weight }
circle_cars = passes at each car: { $laps }
circle_joints = passes at the joint: { $joints }
circle_covers = solid: what it must cover
circle_skips = dotted: the one gap it skips
circle_total = all weights together: W = { $total }
circle_lap_passes = one lap passes { $total }
circle_seats =
    { $tracks ->
        [one] 1 track has 1 pass
       *[other] { $tracks } tracks have { $seats } passes
    }
circle_too_few = too few for { $omega } destinations

yard_hump = hump
yard_more_cars = { $count } more →
yard_outgoing = outgoing train
yard_thinned = one track in { $every }
yard_to_track = → track { $track }
yard_pull_back = pull back track { $track }
yard_pull_out = pull out track { $track }
yard_one_block = one block

## The pictures in words, for screen readers.

describe_more = And { $count } more.
describe_intervals = Interval diagram. The most intervals over one car is { $omega }, at car { $car }.
describe_interval = Destination { $destination }: cars { $first } to { $last }.
describe_graph = Graph. Destinations: { $nodes }. Black arcs: { $black }. Blue arcs: { $blue }.
describe_row = Pseudochain { $row }: { $members }.
describe_yard = Yard. Cars before the hump: { $waiting }. Cars in the outgoing train: { $outgoing }.
describe_empty_track = Track { $track }: empty.
describe_track =
    Track { $track }: { $count ->
        [one] 1 car
       *[other] { $count } cars
    } for { $destinations }.
