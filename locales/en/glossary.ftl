## The terms that can be looked up in place. TERM("chain", "…") opens term_chain.
## A definition stands in brackets after its word, so it has no capital and no full stop.

term_hump = the small hill from which each car rolls onto a sorting track
term_block = all cars of one destination, with no other car between them
term_interval = the stretch of the train from a destination’s first car to its last
term_omega = omega: the largest number of intervals over one car
term_colouring = giving each destination, without a split, the first track on which it overlaps nothing
term_split = a destination’s late cars end one track, and its early cars start the next
term_triple = three destinations where the middle one can be split: one part follows the first, and one part goes ahead of the last
term_black_arc = an arrow from one destination to a second one that begins after the first has ended; the dark theme draws it light
term_blue_arc = an arrow into or out of the middle destination of a splittable triple
term_chain = destinations that follow each other on one track
term_pseudochain = chains in a row, with a split destination between each chain and the next
term_q = the destinations among which GREEDY-PC looks for splits
term_t = the list of splittable triples within Q that can still be used, in order of first cars
term_visited = a destination is visited once it has its place in a pseudochain
term_optimum = the fewest tracks on which the train can be sorted
term_lap = one walk along the whole train, from its first car to its last
term_joint = where the end of one track meets the start of the next
term_gap = the stretch of the train between one car of a destination and its next car
term_run = a piece of the outgoing train whose cars are still in order of arrival
term_pull = the engine takes all cars off one track, back to the hump or out of the yard
term_route = the pulls that move a car
term_walk = the number of cars that you go along from here, until you have collected all cars of a destination
term_need = a destination’s shortest walk, from the best place to start
term_waste = a destination’s walk from here, minus its shortest walk
term_np_complete =
    an answer is easy to check, and a fast method for this problem would give one for every problem of that kind; nobody has found one
term_fast = in polynomial time: the steps grow at most as a fixed power of the input’s size
