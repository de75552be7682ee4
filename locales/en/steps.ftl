## The phases of the timeline.

phase_intervals = Intervals
phase_arcs = Arcs
phase_algorithm = Algorithm
phase_roll_in = Roll-in
phase_pull = Pull { $number }
phase_pull_out = Pull-out

## The methods' names.

method_greedy_pc = GREEDY-PC
method_colouring = Colouring
method_split = SPLIT (reconstructed)
method_least_waste = Least waste
method_optimal = Optimal search
method_typed = Your partition
method_ordered = Station order

## Captions. A destination is shown as a coloured chip. In TERM("key", "word"), the word can be
## looked up under term_key in glossary.ftl: translate the word, and leave the key.

step_arrival =
    A train of { $cars ->
        [one] { $cars } car
       *[other] { $cars } cars
    } arrives, bound for { $destinations ->
        [one] { $destinations } destination
       *[other] { $destinations } destinations
    }. Each destination must leave as one block, and we want to use few tracks.
step_interval =
    Each destination has an { TERM("interval", "interval") }, from its first car to its last. The interval of
    { $destination } runs from car { $first } to car { $last }.
step_no_overlap = No two intervals overlap, so one track is enough.
step_clique =
    At most { TERM("omega", "ω") } = { $omega } intervals overlap. That first happens at car { $car }: { $members }.
    If these destinations are kept whole, each needs its own track.
step_black_arcs =
    A { TERM("black_arc", "black arc") } leads from a destination to each one that begins after it ends. The two can
    share a track. This train has { $count ->
        [one] { $count } black arc
       *[other] { $count } black arcs
    }.
step_example = Can { $b } be { TERM("split", "split") } between { $a } and { $c }?
step_blue_arcs =
    Each { TERM("triple", "splittable triple") } gives two { TERM("blue_arc", "blue arcs") } that lead into its middle
    destination and out of it. This train has { $triples ->
        [one] { $triples } such triple
       *[other] { $triples } such triples
    } and { $arcs } blue arcs.
step_hub = The arcs of { $destination } are highlighted.

## The rule for splitting.

triple_split =
    { $b } is split: { $late ->
        [one] car { $late } follows
       *[other] cars { $late } follow
    } { $a }, and { $early ->
        [one] car { $early } goes
       *[other] cars { $early } go
    } ahead of { $c }.
triple_no_window = { $a } ends before { $c } begins, so nothing is in the way.
triple_window_empty = { $b } has no car in the window from car { $start } to car { $end }, so nothing is in the way.
triple_blocked =
    { $b } cannot be split: its car { $car } is too early to follow { $a }, which ends at car { $end }, and too late
    to go ahead of { $c }, which begins at car { $start }.
triple_apart = { $b } and { $other } do not overlap, so they can share a track without any split.
triple_not_distinct = A triple needs three different destinations.
triple_misleads = Its two arcs are still blue, because other triples cause them.

## The answers to the reader's own questions about the graph.

inquiry_one = The arcs of { $a } are highlighted. Choose a second destination to ask about the arc to it.
inquiry_blue_arc = The blue arc from { $from } to { $to } comes from the splittable triple { $triple }.
inquiry_black_arc = The arc from { $from } to { $to } is black, because { $from } ends before { $to } begins.
inquiry_backward =
    No arc leads from { $from } to { $to }. A black arc leads the other way, because { $to } ends before { $from } begins.
inquiry_no_arc =
    No arc leads from { $from } to { $to }. They overlap, and no splittable triple has { $from } just before { $to }.
inquiry_triple =
    { $is_splittable ->
        [yes] { $triple } is splittable.
       *[no] { $triple } is not splittable.
    }

## GREEDY-PC. Pseudochains are named P1, P2 and so on; $row is that number.

step_begin =
    GREEDY-PC looks for splits within { TERM("q", "Q") }, the destinations whose intervals cover car { $car }. The list
    { TERM("t", "T") } holds their { $left ->
        [one] { $left } splittable triple
       *[other] { $left } splittable triples
    }.
step_begin_all =
    GREEDY-PC looks for splits within { TERM("q", "Q") }, which here is all destinations. The list
    { TERM("t", "T") } holds their { $left ->
        [one] { $left } splittable triple
       *[other] { $left } splittable triples
    }.
step_list_order = T is sorted like a dictionary, with the destinations in order of first car.
step_begin_pass =
    T holds { $left ->
        [one] { $left } triple
       *[other] { $left } triples
    }. GREEDY-PC opens { TERM("pseudochain", "pseudochain") } P{ $row } and makes one pass through T.
step_started = P{ $row } is empty, so it takes { $triple }.
step_appended = { $triple } begins where P{ $row } ends, so it is appended.
step_prepended = { $triple } ends where P{ $row } begins, so it is prepended.
step_triples_refused =
    { $count ->
        [1] The next triple is refused.
       *[other] The next { $count } triples are refused.
    }
refusal_detached = { $triple } does not attach to P{ $row }. It would have to begin with { $last } or end with { $first }.
refusal_visited = { $triple } would attach to P{ $row }, but { $visited } is already { TERM("visited", "visited") }.
step_prune =
    The pass is over. Each triple that has a { TERM("visited", "visited") } destination is removed from T. That removes
    { $dropped ->
        [one] { $dropped } triple
       *[other] { $dropped } triples
    }, and { $left ->
        [0] none remains
        [one] { $left } remains
       *[other] { $left } remain
    }.
step_all_visited = T is empty, and every destination has its place.
step_end_passes =
    T is empty. Each unvisited destination now joins the first { TERM("chain", "chain") } that takes it. Unvisited, in order
    of first car: { $unvisited }.
step_rows_refuse =
    { $tried ->
        [1] { $destination } does not fit P1.
       *[other] { $destination } fits none of P1 to P{ $tried }.
    }
refusal_overlap = In chain { $chain } of P{ $row }, { $destination } would overlap { $other }.
refusal_blocked = In chain { $chain } of P{ $row }, car { $car } of { $b } would block the split { $triple }.
refusal_apart = In chain { $chain } of P{ $row }, { $destination } would come between the two parts of { $b }: { $triple } is not splittable.
step_more_refusals =
    { $count ->
        [1] There is one more refusal.
       *[other] There are { $count } more refusals.
    }
step_joins_chain =
    { $has_splits ->
        [yes] { $destination } joins the chain { $chain } of P{ $row }: it overlaps nothing there, and the splits still hold.
       *[no] { $destination } joins the chain { $chain } of P{ $row }: it overlaps nothing there.
    }
step_opens_row =
    { $row ->
        [1] There is no chain yet, so { $destination } opens P1.
       *[other] No chain takes { $destination }, so it opens P{ $row }.
    }
step_finish =
    Every destination has its place: { $rows ->
        [one] { $rows } pseudochain
       *[other] { $rows } pseudochains
    } with { $splits ->
        [one] { $splits } split
       *[other] { $splits } splits
    }. Each chain takes one track, which makes { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.

## Colouring. From here to the yard, $track, $last, $from, $to, $late_track and $early_track are whole phrases:
## heading_track or, where cars go over the hump again, heading_run.

step_tracks_refuse =
    { $tried ->
        [1] { $destination } does not fit { $last }.
       *[other] { $destination } does not fit { $last } or any earlier one.
    }
refusal_track = On { $track }, { $destination } would overlap { $other }.
step_joins_track = { $destination } does not overlap { $others }, so it follows on { $track }.
step_opens_track =
    { $is_first ->
        [yes] { $destination } comes first, and takes { $track }.
       *[no] There is no room for { $destination }, so it opens { $track }.
    }
step_finish_colouring =
    Every destination has its place. Colouring keeps each one whole, so it takes exactly ω = { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.

## SPLIT.

step_first_car =
    { $is_new ->
        [yes] Car { $car } is the first for { $destination }. No track is free, so it opens { $track }.
       *[no] Car { $car } is the first for { $destination }. It takes { $track }, the free one with the lowest number.
    }
step_split_at =
    { $destination } is split, because it stands first on { $from }, and { $to } is free. From car { $car } on, its cars
    go to the end of { $to }, which is pulled just before { $from }.
step_follow = Car { $car } follows the previous car for { $destination } onto { $track }.
no_split_again = That destination has been split once already.
no_split_not_first = That destination does not stand first there, so it cannot be split.
no_split_no_track = No track is free for a split.
no_split_cycle = A split would fail, since the free track must be pulled after this one.
step_finish_split =
    Every car has its place, on { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    } with { $splits ->
        [one] { $splits } split
       *[other] { $splits } splits
    }. From here on, the tracks are numbered in pull-out order.

## Reading off a finished plan.

step_starts_track = { $destination } starts { $track }, and with it pseudochain P{ $row }.
step_follows_whole =
    { $destination } begins at car { $first }, after every car on { $track }. It can follow there without a split.
step_straddle =
    { $destination } is split: { $late ->
        [one] car { $late } goes
       *[other] cars { $late } go
    } to the end of { $late_track }, and { $early ->
        [one] car { $early } goes
       *[other] cars { $early } go
    } to the start of { $early_track }.
step_empty_chain = Two splits meet on { $track }, so the chain between them is empty.

## Least waste. A walk and a need are numbers of cars.

step_waste_rule =
    The destination with the least { TERM("waste", "waste") } goes next. Its waste is its { TERM("walk", "walk") } from
    here minus its { TERM("need", "need") }.
step_waste_least = From car { $car }, { $destination } wastes least.
step_waste_tie = From car { $car }, several destinations have the least waste. Of those, { $destination } has the earliest first car.
step_waste_last = Only { $destination } is left.
step_waste_figures = Its { TERM("walk", "walk") } is { $walk } and its { TERM("need", "need") } is { $need }, so it wastes { $waste }.
step_finish_waste =
    Every destination has collected its cars. Each { TERM("lap", "lap") } takes one track, which makes { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.

## The yard.

step_finish_small_yard =
    The yard has only { $tracks } tracks. Each planned track becomes a { TERM("run", "run") }, and cars go over the hump again.
step_roll = Car { $car }, bound for { $destination }, rolls onto track { $track }.
step_roll_named = Car { $car } ({ $name }), bound for { $destination }, rolls onto track { $track }.
step_roll_early =
    That destination is split: its early cars go to the start of track { $early }, and its late cars to the end of track { $late }.
step_roll_late =
    That destination is split: its late cars go to the end of track { $late }, and its early cars wait at the start of track { $early }.
step_roll_waits = There it waits for pull { $pull }.
step_pull_back =
    Pull { $pull }: the engine takes track { $track } back behind the hump, to roll { $cars ->
        [1] its car
       *[other] its { $cars } cars
    } again.
step_pull_out =
    The engine pulls out track { $track }: { $cars ->
        [one] { $cars } car
       *[other] { $cars } cars
    }, for { $destinations }.
step_reunion = The two parts of { $destination } meet and become one block.
step_sorted =
    Sorted on { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
step_sorted_in_pulls = Sorted on { $tracks } tracks with { $pulls } pulls.
step_departure = The outgoing train has one block per destination: { $order }.

## Pseudocode, a line a message. Keep them short.

code_greedy_list = T ← the splittable triples within Q
code_greedy_while = while T is not empty
code_greedy_open = open a pseudochain P
code_greedy_each_triple = for each (a, b, c) in T
code_greedy_add_triple = if P.add(a, b, c)
code_greedy_visit_triple = visit a, b and c
code_greedy_prune = remove any with a visited member
code_greedy_each_unvisited = for each unvisited v
code_greedy_add = if some P.add(v), tried in order
code_greedy_visit = visit v
code_greedy_else = else v opens a pseudochain
code_greedy_return = return the pseudochains
code_colouring_each = for each v, in order of first car
code_colouring_if = if a track has no overlap with v
code_colouring_join = v joins the first such track
code_colouring_else = else v opens a track
code_return_tracks = return the tracks
code_split_each = for each car, bound for b
code_split_if_first = if it is b's first car
code_split_take = take a free track, or a new one
code_split_if_whole = else if b is whole, first on track u,
code_split_and_free = and a free track t can go before u
code_split_split = split b: its later cars go to t
code_split_else = else follow b's previous car
code_split_return = return the tracks, reordered
code_plan_each = for each v, in outgoing order
code_plan_if_split = if v is split
code_plan_next_track = end this track, start the next
code_plan_if_late = else if v begins late enough
code_plan_follow = v follows on this track
code_plan_else = else v starts a track
code_our_own = ours, not the paper’s
code_waste_while = while a destination is left
code_waste_each = for each v that is left
code_waste_measure = waste ← v’s walk − v’s need
code_waste_take = take the v of least waste
code_waste_go_on = continue after its last car
code_waste_return = return a track per lap
