### The lesson’s table of contents, and the guide to the paper.

## The table of contents.

contents_title = Contents
contents_go_on = Go on with chapter { $number }: { $title }
contents_done_count = Chapters done: { $done } of { $count }. A chapter is done when you have answered its question.
contents_done = ✓ done
contents_begun = step { $beat } of { $last_beat }
contents_left_off = you left off here
contents_guide = The paper’s symbols, and a live picture for each of its definitions, examples, theorems and figures.
other_train_shown = This step shows another train than the field.
other_train_solve = Open it in Solve

## The guide’s headings, and the paper’s symbols.

guide_title = Reading the paper
guide_introduction =
    This guide follows J. Dörpinghaus and R. Schrader, “A Graph-Theoretic Approach to the Train Marshalling Problem”,
    FedCSIS 2018. The sentences are ours. After the list of symbols, each name opens a live picture, and Back returns
    here.
guide_name =
    { $kind ->
        [definition] Definition
        [example] Example
        [lemma] Lemma
        [theorem] Theorem
        [algorithm] Algorithm
       *[figure] Figure
    } { $number }
guide_interpreted = Our reading:
guide_corrected = Corrected:
guide_symbols = Symbols and terms
symbol_train = The train, as the list of its cars’ destinations. Car i is bound for σᵢ.
symbol_instance = The same train, as sets: Sₖ holds the numbers of the cars for destination k.
symbol_optimum = The optimum: the fewest tracks that sort the train. It is also written K(S).
symbol_interval_graph = The interval graph, which joins the destinations that overlap.
symbol_comparability_graph =
    The comparability graph. It has a black arc from a to c if the last car for a comes before the first car for c. The
    set of these arcs is A.
symbol_extended_graph =
    The extended comparability graph. It adds to D(S) the blue arcs from a to b and from b to c, for each splittable
    triple (a, b, c). The set of these arcs is B.
symbol_stable_set =
    A stable set has no edge or arc between its nodes. In G(S), it fits on one track. In D(S), all its intervals
    overlap. GREEDY-PC starts from a largest one in D(S), which this page calls Q.
symbol_length = The length of a partition P into pseudochains: the number of its chains, and so of its tracks.
symbol_min_pc = The problem of finding a partition into pseudochains with the least length.
symbol_problem = The Train Marshalling Problem: to sort a train on K(σ) tracks.

## The paper’s numbered parts. A second message after one of them says where we depart from it.

guide_problem = Sections II and III: the problem and its graphs
guide_example_2_1 = A train σ of five cars, for three destinations.
guide_stacks = The text calls the tracks stacks, but its examples keep the cars in order of arrival, and so do we.
guide_example_2_2 = Seven cars leave in the order π = (1, 3, 4, 2), which takes two tracks.
guide_figure_1 =
    The same plan as laps: the train is written out once per track, and each destination in turn collects its cars.
guide_definition_3_1 = The comparability graph D(S) has a black arc wherever one interval ends before another begins.
guide_definition_3_2 = The interval graph G(S) joins exactly the other pairs, and colouring divides it into stable sets.
guide_pseudochains = Sections IV and V: pseudochains and splits
guide_definition_4_1 =
    A pseudochain is a row of chains with a split destination bᵢ between each two, and its length is the number of chains.
guide_triples_not_arcs =
    Two blue arcs may come from different triples, so we require a splittable triple around each split destination.
guide_figure_2 = A pseudochain of length 3, with its blue arcs dashed.
guide_definition_4_2 =
    The problem minPC asks for pseudochains that hold each node once, with the least total length ℓ(P).
guide_lemma_4_3 =
    A shortest partition can avoid needless splits. In the picture, A can be split between B and C. But those two can
    share a track, so the split saves nothing.
guide_centres =
    The paper gives no proof, and does not define the center of a blue path. We take it to be the split destination.
guide_theorem_5_1 =
    A triple is splittable exactly if its middle destination overlaps the other two, and has no car in the yellow window.
guide_proof_slip =
    The proof has slips in its track numbers. The cars of b after last(a) end one track, and the others start the next.
guide_equivalence = Section VI: pseudochains and plans
guide_example_6_1 = A train of 50 cars and 16 destinations, with its extended comparability graph D*(S).
guide_figure_3 = A partition of that graph into four pseudochains, of length 7 in all.
guide_lemma_6_2 = A partition gives a plan, with one track for each chain.
guide_needs_triples =
    This holds only with our correction of Definition IV.1. By its arcs alone, 1,2,3,1,4,2,1 would take 2 tracks, but it needs 3.
guide_lemma_6_3 = A plan gives a partition, with one chain for each track.
guide_empty_chains =
    A track may hold only parts of two split destinations. So this holds only if a chain may be empty, as we allow.
guide_example_6_4 = The seven tracks that the partition of Figure 3 gives.
guide_car_51 =
    The printed list has slips in its indices, such as car 51 of 50. We work the tracks out from the partition.
guide_theorem_6_5 =
    The least length of a partition equals the fewest tracks, so minPC on D*(S) is the Train Marshalling Problem.
guide_both_details =
    As printed, it fails in both directions. It needs splittable triples in place of arcs, and empty chains.
guide_heuristic = Sections VII and VIII: the heuristic and the experiment
guide_algorithm_1 =
    GREEDY-PC builds pseudochains from the list T, and then finds a place for each destination that is left.
guide_open_choices =
    The paper leaves open the function add, the order of T and the triples in it. We take T from the stable set Q, in order
    of first cars. Lines 23 to 25 run only if no pseudochain takes v.
guide_figure_4 = The tracks that each method takes on 50 random trains of 100 cars.
guide_own_bounds = We show the proven optimum and our own bounds, in place of the paper’s bounds l_lp, u_lp and l_ps.
guide_figure_5 = The same for 300 cars, where GREEDY-PC is clearly better than colouring.
guide_own_trains =
    The paper does not say exactly how its trains are drawn. We give each grouping of the cars the same chance.
guide_beyond = The abstract and the conclusion
guide_abstract = Abstract
guide_np_complete = The problem is NP-complete; the paper cites this, and our chapter shows why.
guide_first_question = First question
guide_better_heuristics = The paper asks for better heuristics, and least waste is our answer.
guide_last_question = Last question
guide_easy_trains = The paper asks which trains can be solved in polynomial time, and we know three kinds.
