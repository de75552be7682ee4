### The lesson. Each chapter has a title, two paragraphs, a question with three answers and their
### reasons, and the captions of its beats.
###
### To edit it, change the text after the = sign and keep what stands in braces. A line that goes on
### must be indented. { $name } is filled in from the reader's train, and a destination is shown as
### a coloured chip. In TERM("key", "word"), the word can be looked up in glossary.ftl.

## The buttons that offer trains.

train_three_towns = Three towns
train_four_towns = Four towns
train_five_towns = Five towns
train_six_towns = Six towns
train_splittable = Splittable
train_prepend_and_join = Prepend and join
train_append_and_open = Append and open
train_blocked = Blocked
train_one_pseudochain = One pseudochain
train_several = Several
train_the_papers = The paper’s 50 cars
train_greedy_loses = Greedy loses
train_greedy_wins = Greedy wins
train_needs_weights = Needs weights
train_one_car_will_do = One car will do
train_blue_arcs = Blue arcs
train_empty_chain = Empty chain
train_third = Third train

## Stretches of the timeline.

section_rule = The rule
section_black_arcs = Black arcs
section_blue_arcs = Blue arcs
section_pseudochain = A pseudochain
section_list = The list T
section_triples = A pass
section_the_rest = The rest
section_empty_chain = Empty chain
section_recap = In short
section_question = Question

## Chapter 1

problem_title = The problem
problem_text_1 =
    A freight train arrives with its cars in a muddle. An engine pushes it over a small hill, the hump, and each car
    rolls down alone while switches steer it onto a sorting track. That is the roll-in.
problem_text_2 =
    Then the tracks are pulled out, one whole track after another, to form a new train. In it, the cars for each
    destination must stand together, in any order of destinations. Tracks are dear: how few will do?
problem_question = Can the train Bern, Chur, Bern be sorted on one track?
problem_answer_1 = Yes, it is that short
problem_reason_1 = On one track the cars keep their order, so Chur still parts the two cars for Bern.
problem_answer_2 = No, it needs two
problem_reason_2 = Cars cannot overtake on a track. Chur has to step aside onto a second one.
problem_answer_3 = No, it needs three
problem_reason_3 = A track per destination always works, and there are only two destinations.

beat_arrival =
    { $cars ->
        [1] A car waits
       *[other] { $cars } cars wait
    } at the { TERM("hump", "hump") }, bound for { $destinations }. Each destination’s cars should leave together, as one
    { TERM("block", "block") }. Press Play, or step on.
beat_first_roll = The engine pushes, and the cars roll down one at a time.
beat_first_pull = All cars are in. Now whole tracks leave, one behind the other.

## Chapter 2

intervals_title = Intervals and colouring
intervals_text_1 =
    Draw a bar from each destination’s first car to its last: its interval. Two destinations whose intervals do not
    overlap can share a track, one after the other.
intervals_text_2 =
    So give each destination in turn the first track on which it overlaps nothing. This is called colouring. It takes
    exactly ω tracks, where ω (omega) is the most intervals over any one car.
intervals_question = How many tracks does colouring take for Bern, Chur, Nyon, Bern, Chur?
intervals_answer_1 = 2
intervals_reason_1 = Look at car 3: the intervals of Bern, Chur and Nyon all cover it.
intervals_answer_2 = 3
intervals_reason_2 = Three intervals cover car 3, so ω = 3. The next chapter does better.
intervals_answer_3 = 5
intervals_reason_3 = That is the number of cars. A destination’s cars all go to one track.

beat_overlap = The intervals of { $one } and { $other } overlap. On one track their cars would be mixed up, so they need two.
beat_follows = { $ahead } ends before { $behind } begins. These two can share a track, one behind the other.
beat_omega =
    No car lies within more intervals than car { $car }. Their number is called { TERM("omega", "ω") }, here { $omega }. They all
    overlap, so, kept whole, each needs a track of its own.
beat_colouring = Now each destination takes the first track where it fits. That is { TERM("colouring", "colouring") }.
beat_rows_are_tracks = Each row of the diagram is a track in the yard: the same cars, in the same order.

## Chapter 3

splitting_title = Splitting a destination
splitting_text_1 =
    The end of one track and the start of the next meet in the outgoing train. So a destination b may be split: its
    late cars end one track, behind a destination a, and its early cars start the next, ahead of a destination c.
splitting_text_2 =
    Every car of b must come after a’s last car or before c’s first. If so, and b overlaps both, the triple (a, b, c)
    is splittable, and three destinations fit on two tracks.
splitting_question = In the train Bern, Chur, Chur, Nyon, Chur, Bern, Chur, which car keeps Chur from being split between Bern and Nyon?
splitting_answer_1 = Car 3
splitting_reason_1 = Car 3 comes before Nyon begins, so it can go ahead of Nyon.
splitting_answer_2 = Car 5
splitting_reason_2 = It comes after Nyon has begun and before Bern has ended, so it fits on neither track.
splitting_answer_3 = Car 7
splitting_reason_3 = Car 7 comes after Bern has ended, so it can follow Bern.

beat_nothing_to_split = This train has no three destinations that get in each other’s way. Try one of the trains offered.
beat_three_in_the_way =
    { $b } overlaps both { $a } and { $c }, so it can share a track with neither. Could we { TERM("split", "split") } it, and put a
    part with each?
beat_roles = Call them a = { $a }, b = { $b } and c = { $c }.
beat_window =
    The yellow window runs from c’s first car, { $start }, to a’s last, { $end }. A car of b in there could neither follow a nor go
    ahead of c.
beat_no_window = Each car of b can follow a or go ahead of c, since a ends before c begins.
beat_drag_it_out = Drag car { $car } out of the yellow window, and see what changes.
beat_moved_out = Suppose that car { $car } came in place { $place } instead.
beat_two_tracks =
    So { $b } needs no track of its own. Its late cars end track { $late } and its early cars start track { $early }. Watch the two
    parts meet when the tracks are pulled out.

## Chapter 4

arcs_title = Blue arcs
arcs_text_1 =
    Make each destination a node. A black arc from a to b says that a ends before b begins, so b can follow a on a
    track.
arcs_text_2 =
    Each { TERM("triple", "splittable triple") } (a, b, c) adds two dashed blue arcs, a → b and b → c. Dörpinghaus and
    Schrader, whose paper this lesson follows, call the whole the extended comparability graph. Point at a node, or tap it, to see its own arcs.
arcs_question = Can two destinations be joined by a black arc and a blue one?
arcs_answer_1 = No, never
arcs_reason_1 = A black arc needs intervals that are apart, and a blue arc needs intervals that overlap.
arcs_answer_2 = Yes, if they point the same way
arcs_reason_2 = A black arc means that the intervals are apart. Blue arcs need them to overlap.
arcs_answer_3 = Yes, if they point opposite ways
arcs_reason_3 = Whichever way it points, a black arc means that the intervals do not overlap.

beat_nodes = Each destination becomes one node of a graph. Arrows, called arcs, will say which may stand behind which.
beat_black_arc = { $ahead } ends before { $behind } begins, so { $behind } can follow it on a track. That is a black arc.
beat_black_arcs =
    { $count ->
        [0] This train has no black arc: all its intervals overlap.
        [1] That is this train’s only black arc.
       *[other] This train has { $count } black arcs.
    }{ $has_implied ->
        [yes] {" "}One that two others imply is not drawn.
       *[no] {""}
    }
beat_blue_pair = The triple { $triple } is splittable. It gets two blue arcs: one into { $b }, which is split, and one out of it.
beat_blue_arcs =
    { $triples ->
        [0] No triple of this train is splittable, so its graph has no blue arc.
        [1] That is this train’s only splittable triple, so the graph is complete.
       *[other] All { $triples } splittable triples together give { $arcs } blue arcs. This is the whole graph.
    }
beat_shared_arcs = Triples can share an arc.

## Chapter 5

pseudochains_title = Pseudochains
pseudochains_text_1 =
    A chain is a row of destinations joined by { TERM("black_arc", "black arcs") }: one track. A pseudochain strings chains
    together, with a { TERM("split", "split") } destination between each two. We write the chains in braces.
pseudochains_text_2 =
    Only the chains take tracks; the split destinations ride along. So we look for pseudochains that hold every
    destination once and have few chains in all.
pseudochains_question = How many tracks does the pseudochain {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}, Sion, {"{"}Thun, Wil{"}"} take?
pseudochains_answer_1 = 1
pseudochains_reason_1 = It is one pseudochain, but each of its chains is a track.
pseudochains_answer_2 = 5
pseudochains_reason_2 = The split destinations Bern and Sion need no track of their own.
pseudochains_answer_3 = 3
pseudochains_reason_3 = One for each chain: Chur, Nyon, and Thun with Wil.

beat_pseudochain = This row is a { TERM("pseudochain", "pseudochain") }, named P{ $row }: { $written }. Let us take it apart.
beat_chain = Each grey capsule is a { TERM("chain", "chain") }: destinations that follow each other on one track. { $chain } is track { $track }.
beat_split_between = { $b } stands between two chains, on blue arcs. It is split: it ends track { $late } and starts track { $early }.
beat_count_chains =
    Count the capsules to count the tracks: { $rows ->
        [1] one pseudochain has
       *[other] { $rows } pseudochains have
    } { $tracks ->
        [one] { $tracks } chain
       *[other] { $tracks } chains
    } in all.
beat_chains_are_tracks = In the yard each chain has its track, and a split destination stands at the end of one and the start of the next.

## Chapter 6

greedy_title = GREEDY-PC
greedy_text_1 =
    List the { TERM("triple", "splittable triples") } among the destinations over the first busiest car, in order of first cars: that
    is T. Go through T once: take the first triple, and then each that attaches to an end and brings two unvisited
    destinations. Strike out all with a visited one, and start again with what is left.
greedy_text_2 =
    When T is empty, take the unvisited destinations in order of first car. Each joins the first { TERM("chain", "chain") } in which it
    overlaps nothing and leaves the triples beside it splittable, or else opens a { TERM("pseudochain", "pseudochain") }. No choice is
    ever undone.
greedy_question = The pseudochain is {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}. Which of these triples, if it is in T, would be added?
greedy_answer_1 = (Nyon, Sion, Thun)
greedy_reason_1 = It begins with the last destination, Nyon, and Sion and Thun have no place yet.
greedy_answer_2 = (Nyon, Bern, Thun)
greedy_reason_2 = It begins with the last destination, but Bern has its place already.
greedy_answer_3 = (Chur, Sion, Thun)
greedy_reason_3 = To be appended it must begin with Nyon, and to be prepended it must end with Chur.
beat_pool =
    GREEDY-PC builds pseudochains. It starts where the most intervals overlap, first at car { $car }. The destinations over that
    car are called { TERM("q", "Q") }: { $members }.
beat_pool_of_all = GREEDY-PC builds pseudochains. It looks for splits within { TERM("q", "Q") }, which here is all destinations.
beat_empty_list = No triple within Q is splittable, so the list { TERM("t", "T") } of them is empty.
beat_failing =
    Test each (a, b, c) from Q, in every order: no car of b may lie after c’s first and before a’s last. The triple { $triple }
    fails.
beat_list = The list { TERM("t", "T") } holds all splittable triples within Q, here { $count }. One is { $triple }: its window has no car of b.
beat_list_order =
    T’s order decides everything. Rank the destinations by their first cars: { $members }. T is sorted by the rank of a, then of
    b, then of c, like words in a dictionary.
beat_visited = Once a destination has its place in a pseudochain, it is called { TERM("visited", "visited") }.
beat_ask_triple =
    Next in T is { $triple }. P{ $row } takes it if its a is P{ $row }’s last or its c is P{ $row }’s first, and the other two are not yet
    { TERM("visited", "visited") }. Is it taken?
beat_ask_chain =
    Does the chain { $chain } of P{ $row } take { $destination }? On that track it must overlap nothing, and not come between the two parts
    of a split: the triple there must stay splittable.


## Chapter 7

loses_title = When greedy loses
loses_text_1 =
    A split saves a track at the busiest car, but it ties down the ends of two chains. Destinations that come later
    may then find no room, and open tracks of their own.
loses_text_2 =
    On the first train GREEDY-PC takes four tracks and plain { TERM("colouring", "colouring") } three. On long random trains
    GREEDY-PC nearly always wins, yet it stays about a quarter above the { TERM("optimum", "optimum") }.
loses_question = What can you rely on in GREEDY-PC’s plan?
loses_answer_1 = It takes at most ω tracks
loses_reason_1 = On the first train ω = 3, and GREEDY-PC takes 4.
loses_answer_2 = It takes the fewest tracks
loses_reason_2 = Colouring takes fewer on the first train.
loses_answer_3 = It sorts the train
loses_reason_3 = Every step keeps the plan feasible. Nothing promises that it is short.

beat_tempting = GREEDY-PC grabs the first split that it sees.
beat_greedy_result =
    No choice is undone, so GREEDY-PC ends on { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
beat_colouring_wins = Colouring splits nothing and takes only { $tracks }. The early split cost more room than it saved.
beat_colouring_ties = Colouring splits nothing and takes { $tracks } as well.
beat_colouring_loses = Colouring splits nothing and takes { $tracks }. On this train the splits paid.

## Chapter 8. Its captions are in proof.ftl.

proof_title = Proving the optimum
proof_text_1 =
    A plan shows that K tracks are enough. To show that fewer are not, we need an argument that holds for every plan
    at once. Step through it: it starts by reading a plan as laps along the train.
proof_text_2 =
    Laps pass each place only so often, and each destination needs some of those passes. If the destinations need more
    than K − 1 laps can offer, K is optimal. For the first train it is enough to count at one car. The other two need
    weights on several, which a search finds and you can check by hand.
proof_question = Seven intervals cover one car. How many tracks does that prove necessary?
proof_answer_1 = 3
proof_reason_1 = Three laps pass that car three times and the joint twice, which serves only five.
proof_answer_2 = 4
proof_reason_2 = Four laps pass that car four times and the joint three times, which is just enough for seven.
proof_answer_3 = 7
proof_reason_3 = That is so without splits. A split destination passes the joint instead of the car.

## Chapter 9

fine_title = Two fine points (optional)
fine_text_1 =
    The paper’s idea is sound and its heuristic works, but two of its statements need care. First, two
    { TERM("blue_arc", "blue arcs") } in a row may come from different triples. By its arcs the first train seems to fit on two
    tracks, yet it needs three. The remedy is to test the triple itself.
fine_text_2 =
    Second, not every plan is made of { TERM("pseudochain", "pseudochains") }: a track may hold only the end of one split
    destination and the start of the next. The second train fits on three tracks that way, but needs four chains. The
    third needs four even if any two blue arcs may be joined. The remedy is to allow an empty chain.
fine_question = Do these two points make GREEDY-PC’s plans wrong?
fine_answer_1 = Yes, by the first
fine_reason_1 = GREEDY-PC adds whole splittable triples, never two arcs on their own.
fine_answer_2 = Yes, by the second
fine_reason_2 = It may miss the best plan, but the plan that it finds still sorts the train.
fine_answer_3 = No
fine_reason_3 = It works with triples, so its plans are feasible. Only the claimed equivalence needs the remedies.

beat_two_blue_arcs = Both { $a } → { $b } and { $b } → { $c } are blue, so it looks as if { $b } could be split between them.
beat_arc_source = But the arc { $from } → { $to } comes from another triple, { $triple }.
beat_test_the_triple = So always test the triple itself.
beat_no_misleading_arcs = In this train, any two blue arcs in a row do belong to one splittable triple.
beat_empty_chain =
    In this optimal plan, track { $track } holds only a part of { $one } and a part of { $other }. No whole destination stands
    between the two splits, so the chain there is empty.
beat_no_empty_chain = Now to another train, and a second trap.
note_two_blue_arcs = a → b and b → c are blue: can b be split?
note_arc_source = { $from } → { $to } is blue because of this other triple
note_empty_chain = track { $track } has only parts of split destinations: an empty chain
