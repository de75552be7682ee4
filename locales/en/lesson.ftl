### The lesson's first part. Each chapter has a section below, named as the chapter is in links. A
### section holds a title, paragraphs, a question with its answers and their reasons, the captions
### (beat_…) and the short notes inside pictures (note_…).
###
### To edit a message, change the text after the = sign, and keep what stands in braces. Indent any
### further line. { $name } is filled in from the reader's train, and a destination is shown as a
### coloured chip. In TERM("key", "word"), the reader can look up the word in glossary.ftl.
###
### A phone shows about 200 characters of a caption, and about 300 of a paragraph.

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
train_one_car_will_do = One car is enough
train_blue_arcs = Blue arcs
train_empty_chain = Empty chain
train_third = Third train

## The names of the timeline’s sections.

section_rule = The rule
section_black_arcs = Black arcs
section_blue_arcs = Blue arcs
section_pseudochain = A pseudochain
section_list = The list T
section_triples = A pass
section_the_rest = The rest
section_more_rules = More rules
section_empty_chain = Empty chain
section_recap = In short
section_question = Question

## problem

problem_title = The problem
problem_text_1 =
    A freight train arrives with its cars in a mixed order. An engine pushes it over a small hill, the hump. Each car
    rolls down alone, and switches guide it onto a sorting track. This is called the roll-in. The paper behind this
    lesson calls the train σ (sigma).
problem_text_2 =
    Then the engine pulls out one whole track after another, to form a new train. In it, the cars of each destination
    must stand together. The destinations may be in any order. How few tracks are enough? The paper calls that number K(σ).
problem_question = Can the train Bern, Chur, Bern be sorted on one track?
problem_answer_1 = Yes, it is short enough
problem_reason_1 = On one track the cars keep their order, so Chur stays between the two cars for Bern.
problem_answer_2 = No, it needs two
problem_reason_2 = Cars cannot overtake on a track, so the car for Chur must go to a second track.
problem_answer_3 = No, it needs three
problem_reason_3 = One track for each destination is always enough, and there are only two destinations.

beat_arrival =
    { $cars ->
        [1] A car for { $destinations } waits
       *[other] { $cars } cars for { $destinations } wait
    } at the { TERM("hump", "hump") }. The cars of each destination must leave together, as one
    { TERM("block", "block") }. Press Play, or go to the next step.
beat_first_roll = The engine pushes, and the cars roll down one at a time.
beat_first_pull = All cars have rolled. Now whole tracks leave, one after another.

## intervals

intervals_title = Intervals and colouring
intervals_text_1 =
    Draw a bar from each destination’s first car to its last car. This bar is its interval. If two intervals do not
    overlap, their destinations can share a track.
intervals_text_2 =
    Colouring gives each destination in turn the first track on which it overlaps nothing. This takes exactly ω (omega)
    tracks. ω is the largest number of intervals over one car.
intervals_question = How many tracks does colouring take for Bern, Chur, Nyon, Bern, Chur?
intervals_answer_1 = 2
intervals_reason_1 = Look at car 3: the intervals of Bern, Chur and Nyon all cover it.
intervals_answer_2 = 3
intervals_reason_2 = Three intervals cover car 3, so ω = 3. The chapter on splitting shows how to save a track.
intervals_answer_3 = 5
intervals_reason_3 = That is the number of cars. A destination’s cars all go to one track.

beat_overlap =
    The intervals of { $one } and { $other } overlap. On one track their cars would be mixed, so they need two tracks.
beat_follows = { $ahead } ends before { $behind } begins. These two can share a track, one behind the other.
beat_omega =
    The largest number of intervals over one car is called { TERM("omega", "ω") }. Here ω = { $omega }, at car { $car }.
beat_all_overlap = These intervals all overlap, so they cannot share a track.
beat_interval_graph =
    The paper also calls the train S, and joins each two destinations that overlap. This is the interval graph G(S). The
    destinations of one track are not joined to each other: they form a stable set.
beat_colouring =
    Now each destination takes the first track where it fits. This is called { TERM("colouring", "colouring") }.
beat_rows_are_tracks = Each row of the diagram is a track in the yard: the same cars, in the same order.

## splitting

splitting_title = Splitting a destination
splitting_text_1 =
    In the outgoing train, the end of one track meets the start of the next track. So a destination can be split: its
    late cars end one track, and its early cars start the next. The two parts still leave as one block.
splitting_text_2 =
    A splittable triple is three destinations that fit on two tracks by a split. The middle destination overlaps the
    other two. Each of its cars can follow the first destination, or go ahead of the last one.
splitting_question =
    In the train Bern, Chur, Chur, Nyon, Chur, Bern, Chur, which car prevents splitting Chur between Bern and Nyon?
splitting_answer_1 = Car 3
splitting_reason_1 = Car 3 comes before Nyon begins, so it can go ahead of Nyon.
splitting_answer_2 = Car 5
splitting_reason_2 = Car 5 comes after Nyon has begun and before Bern has ended, so it fits on neither track.
splitting_answer_3 = Car 7
splitting_reason_3 = Car 7 comes after Bern has ended, so it can follow Bern.

beat_nothing_to_split =
    This train has no three destinations that could show a split. Choose one of this chapter’s trains.
# Here and below, $a, $b and $c are the first, the middle and the last destination of a triple.
beat_three_in_the_way =
    { $b } overlaps both { $a } and { $c }, so it cannot share a track with either. Can we { TERM("split", "split") }
    { $b }, and put one part behind { $a } and one part ahead of { $c }?
beat_roles = We test the triple (a, b, c) = { $triple }.
beat_window =
    The yellow window runs from { $c }’s first car, { $start }, to { $a }’s last car, { $end }. Inside it, a car of
    { $b } can neither follow { $a } nor go ahead of { $c }.
beat_no_window = { $a } ends before { $c } begins. So each car of { $b } can follow { $a } or go ahead of { $c }.
beat_drag_it_out = Drag car { $car } out of the yellow window, and see what changes.
beat_moved_out = Suppose that we move car { $car } to place { $place }.
beat_two_tracks =
    So { $b } needs no track of its own. Its late cars end track { $late } and its early cars start track { $early }. Watch the two
    parts meet when the tracks are pulled out.

## arcs

arcs_title = Blue arcs
arcs_text_1 =
    Each destination is a node of the graph. A black arc leads from one destination to another if the first ends before
    the second begins. Then the second can follow the first on a track.
arcs_text_2 =
    Each { TERM("triple", "splittable triple") } adds two dashed blue arcs, into and out of its middle destination. This
    lesson follows a paper by Dörpinghaus and Schrader. They call this the extended comparability graph. Tap or point at
    a node for its arcs.
arcs_question = Can two destinations be joined by a black arc and a blue one?
arcs_answer_1 = No, never
arcs_reason_1 = A black arc needs intervals that do not overlap, and a blue arc needs intervals that overlap.
arcs_answer_2 = Yes, if they point the same way
arcs_reason_2 = A black arc means that the intervals do not overlap. A blue arc needs intervals that overlap.
arcs_answer_3 = Yes, if they point opposite ways
arcs_reason_3 = In either direction, a black arc means that the intervals do not overlap.

beat_nodes =
    Each destination becomes one node of a graph. Arrows, called arcs, will show which destination can follow which.
beat_black_arc =
    { $ahead } ends before { $behind } begins, so { $behind } can follow { $ahead } on a track. A black arc shows this.
    The dark theme draws it light.
beat_black_arcs =
    { $count ->
        [0] This train has no black arc: all its intervals overlap.
        [1] That is this train’s only black arc.
       *[other] This train has { $count } black arcs.
    }{ $has_implied ->
        [yes] {" "}An arc is not drawn if a path of other black arcs leads to the same node.
       *[no] {""}
    }
paper_comparability_graph = The paper calls this the comparability graph D(S).
beat_blue_pair =
    The triple { $triple } is splittable, and { $b } is the destination to split. So one blue arc leads into { $b }, and
    one leads out of it.
beat_blue_arcs =
    { $triples ->
        [0] No triple of this train is splittable, so its graph has no blue arc.
        [1] That is this train’s only splittable triple, so the graph is complete.
       *[other] The { $triples } splittable triples together give { $arcs } blue arcs. This is the whole graph.
    }
beat_shared_arcs = Triples can share an arc.
paper_extended_graph = The paper calls it the extended comparability graph D*(S).

## pseudochains

pseudochains_title = Pseudochains
pseudochains_text_1 =
    A chain, written in braces, is a row of destinations joined by { TERM("black_arc", "black arcs") }. It takes one
    track. A pseudochain is a row of chains, with one { TERM("split", "split") } destination between neighbours.
pseudochains_text_2 =
    Only chains take tracks. A split destination uses the tracks of the chains beside it. So we want pseudochains that
    hold every destination once, with as few chains as possible.
pseudochains_question = How many tracks does the pseudochain {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}, Sion, {"{"}Thun, Wil{"}"} take?
pseudochains_answer_1 = 1
pseudochains_reason_1 = It is one pseudochain, but each of its chains takes a track.
pseudochains_answer_2 = 5
pseudochains_reason_2 = The split destinations Bern and Sion need no track of their own.
pseudochains_answer_3 = 3
pseudochains_reason_3 = Each chain takes one track: one for Chur, one for Nyon, and one for Thun and Wil.

beat_pseudochain =
    This row is a { TERM("pseudochain", "pseudochain") }, named P{ $row }: { $written }. The next steps explain its
    parts.
beat_chain =
    Each grey box is a { TERM("chain", "chain") }: destinations that follow each other on one track. The chain
    { $chain } takes track { $track }.
beat_split_between =
    Blue arcs join { $b } to two chains. { $b } is split: its late cars end track { $late }, and its early cars start
    track { $early }.
beat_count_chains =
    Each chain takes one track, so count the grey boxes: { $rows ->
        [1] one pseudochain has
       *[other] { $rows } pseudochains have
    } { $tracks ->
        [one] { $tracks } chain
       *[other] { $tracks } chains
    } in total.
paper_length = The paper calls this number the length ℓ(P). Making it as small as possible is the problem minPC.
beat_chains_are_tracks = In the yard, each chain has its own track.
beat_split_in_yard = A split destination stands at the end of one track and at the start of the next.

## greedy-pc

greedy_title = GREEDY-PC
greedy_text_1 =
    Find the first car at which ω intervals overlap. T lists the { TERM("triple", "splittable triples") } of their
    destinations. One pass through T builds one pseudochain. It takes the first triple, and each later triple that adds
    two unvisited destinations at one end. Then triples with a visited destination are removed from T.
greedy_text_2 =
    Passes repeat until T is empty. Then each unvisited destination, in order of first car, joins the first
    { TERM("chain", "chain") } where it fits. It must overlap nothing there, and the triples beside it must stay
    splittable. If it fits nowhere, it opens a { TERM("pseudochain", "pseudochain") }. No choice is ever undone.
greedy_question = The pseudochain is {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}. Which of these triples, if it is in T, would be added?
greedy_answer_1 = (Nyon, Sion, Thun)
greedy_reason_1 = The triple begins with Nyon, the pseudochain’s last destination. Sion and Thun are not visited yet.
greedy_answer_2 = (Nyon, Bern, Thun)
greedy_reason_2 = The triple begins with Nyon, the pseudochain’s last destination. But Bern is already visited.
greedy_answer_3 = (Chur, Sion, Thun)
greedy_reason_3 = To attach to this pseudochain, a triple must begin with Nyon or end with Chur.

beat_pool =
    GREEDY-PC builds pseudochains. It starts at car { $car }, the first car where the most intervals overlap. Their
    destinations form the set { TERM("q", "Q") }: { $members }.
paper_stable_set = The paper calls Q a stable set of D(S): no black arc joins two of them.
beat_pool_of_all =
    GREEDY-PC builds pseudochains. It looks for splits within a set { TERM("q", "Q") }. Here Q holds all destinations.
beat_empty_list = The list { TERM("t", "T") } holds all splittable triples within Q. Q has none, so T is empty.
beat_failing =
    Test every triple within Q. Its middle destination must have no car in the yellow window. The triple { $triple }
    fails, because { $b } has a car there.
beat_list =
    The list { TERM("t", "T") } holds all splittable triples within Q, here { $count }. The first is { $triple }: { $b }
    has no car in the window.
beat_list_order =
    Order the destinations by their first cars: { $members }. T is sorted in this order, like a dictionary: by a
    triple’s first destination, then its middle one, then its last.
beat_visited = A destination that has its place in a pseudochain is called { TERM("visited", "visited") }.
# $first and $last are the first and the last destination of the pseudochain.
beat_ask_triple =
    Next in T is { $triple }. To attach to pseudochain P{ $row }, it must begin with { $last } or end with { $first }.
    Its other two destinations must be { TERM("visited", "unvisited") }. Does P{ $row } take it?
beat_ask_chain =
    Does the chain { $chain } of pseudochain P{ $row } take { $destination }? The destination must overlap nothing in
    this chain. It must also not come between the two parts of a split destination.
beat_quick_list =
    T needs only one look for each pair. Car { $car } is the last car of { $b } before { $a } ends. So { $a } and { $b }
    form a triple with each other destination of Q that begins after car { $car }.
note_quick_list = ({ $a }, { $b }, c) is in T if c begins after car { $car }
beat_tie =
    One train rarely needs all the rules, so here are others. In this one, cars { $car } and { $later } both lie under
    { $omega } intervals. The earlier car decides, so Q is { $members }.
note_tie = { $omega } intervals over both cars: the earlier car gives Q
beat_another_train = Here is another train.
beat_second_pass = T is not empty, so a second pass begins.
rule_of_add_triple =
    An empty P takes any triple. Otherwise a must be the last of P, or c its first, and the other two must be unvisited.
rule_of_add_destination =
    v joins the first chain of P in which it overlaps nothing, and beside which the triples stay splittable.

## greedy-loses

loses_title = When greedy loses
loses_text_1 =
    A split saves a track where ω intervals overlap. But its two parts fill the end of one track and the start of the
    next. Other destinations may then need new tracks.
loses_text_2 =
    On the first train, GREEDY-PC takes four tracks and { TERM("colouring", "colouring") } three. On long random trains
    GREEDY-PC nearly always wins. But it takes about 25% more tracks than the { TERM("optimum", "optimum") }.
loses_question = What is always true of GREEDY-PC’s plan?
loses_answer_1 = It takes at most ω tracks
loses_reason_1 = On the first train ω = 3, and GREEDY-PC takes 4.
loses_answer_2 = It takes the fewest tracks
loses_reason_2 = On the first train, colouring takes fewer tracks.
loses_answer_3 = It sorts the train
loses_reason_3 = Every decision keeps the plan valid. But the plan may take more tracks than necessary.

beat_tempting = GREEDY-PC takes the first split that it finds.
beat_greedy_result =
    No choice is undone, so GREEDY-PC takes { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
beat_colouring_wins =
    Colouring splits nothing and takes only { $tracks }. On this train, splitting cost more tracks than it saved.
beat_colouring_ties = Colouring splits nothing and takes { $tracks } as well.
beat_colouring_loses = Colouring splits nothing and takes { $tracks }. On this train, splitting saved tracks.
note_split_takes_room = split, { $b } blocks room on two tracks that others need

## optimum
## The captions of this chapter are in proof.ftl.

proof_title = Proving the optimum
proof_text_1 =
    A plan with K tracks shows that K tracks are enough. To show that fewer tracks are not enough, we need an argument
    about all plans. It begins by reading a plan as laps along the train, one lap for each track.
proof_text_2 =
    Two laps cross a car twice and the joint once: 3 crossings. If 5 intervals cover that car, their destinations need 5
    crossings, so two tracks are too few. This proves the first train’s optimum. This chapter’s other trains need weights on
    several cars. A search finds them, and you can check them.
proof_question = Seven intervals cover one car. How many tracks does this prove to be necessary?
proof_answer_1 = 3
proof_reason_1 =
    Three laps cross that car three times and the joint twice. These 5 crossings are too few for 7 destinations.
proof_answer_2 = 4
proof_reason_2 =
    Four laps cross that car four times and the joint three times. These 7 crossings are just enough for 7 destinations.
proof_answer_3 = 7
proof_reason_3 = That is true only without splits. A split destination can cross the joint instead of the car.

## fine-points

fine_title = Two details (optional)
fine_text_1 =
    The paper’s heuristic works, but two of its statements are not exact. First, two { TERM("blue_arc", "blue arcs") }
    in a row may come from different triples. The arcs of the first train suggest that two tracks are enough, but it
    needs three. So always test the triple itself.
fine_text_2 =
    Second, not every plan is made of { TERM("pseudochain", "pseudochains") }. A track may hold only parts of two split
    destinations. In this way the second train fits on three tracks, but pseudochains need four. The third train needs
    four chains even if any two blue arcs count as a split. So we allow empty chains.
fine_question = Do these two details make GREEDY-PC’s plans wrong?
fine_answer_1 = Yes, the first one does
fine_reason_1 = GREEDY-PC adds whole splittable triples, never two arcs on their own.
fine_answer_2 = Yes, the second one does
fine_reason_2 = GREEDY-PC may miss the best plan, but the plan that it finds still sorts the train.
fine_answer_3 = No
fine_reason_3 =
    GREEDY-PC tests whole triples, so its plans are valid. Only the claim that plans and pseudochains are equivalent
    must be corrected.

beat_two_blue_arcs =
    The arcs { $a } → { $b } and { $b } → { $c } are both blue. So it seems that { $b } can be split between { $a } and
    { $c }.
beat_arc_source = But the arc { $from } → { $to } comes from another triple, { $triple }.
beat_test_the_triple = So always test the triple itself.
beat_no_misleading_arcs =
    { $has_blue_arcs ->
        [yes] In this train, whenever two blue arcs in a row join three different destinations, those form a splittable triple.
       *[no] This train has no splittable triple, and so no blue arcs that could mislead.
    }
beat_too_many_for_arcs = To see blue arcs that mislead, take a train with at most { $most } destinations.
beat_empty_chain =
    In this optimal plan, track { $track } holds only a part of { $one } and a part of { $other }. No whole destination stands
    between the two splits, so the chain there is empty.
beat_no_empty_chain = Another train shows the second detail.
note_two_blue_arcs = both arcs are blue: can { $b } be split?
note_arc_source = { $from } → { $to } is blue because of this other triple
note_empty_chain = track { $track } has only parts of split destinations: an empty chain
