### The lesson's third part. See lesson.ftl for how to edit it.

train_waste_loses = The rule loses
section_your_turn = Your turn
section_it_loses = It can lose
section_fewest_tracks = The fewest tracks
section_real_yard = A real yard

## least-waste

waste_title = A better greedy rule
waste_text_1 =
    The paper ends by asking for better heuristics. Least waste is our own answer. It builds the { TERM("lap", "laps") }
    one destination at a time, and always takes the destination with the least waste: its { TERM("walk", "walk") } minus
    its { TERM("need", "need") }.
waste_text_2 =
    No order can shorten a destination’s need, so only the { TERM("waste", "waste") } can be saved. The rule ignores
    later choices, so it can lose. But on long random trains it comes much closer to the { TERM("optimum", "optimum") }
    than GREEDY-PC.
waste_question =
    Bern has walk 6 and need 5. Chur has walk 3 and need 1. Nyon has walk 8 and need 8. Which one goes next?
waste_answer_1 = Bern
waste_reason_1 = Bern wastes 6 − 5 = 1, but another destination wastes less.
waste_answer_2 = Chur
waste_reason_2 = Chur has the shortest walk, but it wastes the most: 3 − 1 = 2.
waste_answer_3 = Nyon
waste_reason_3 = Nyon’s walk is long, but no other start makes it shorter. It wastes 8 − 8 = 0.

beat_pick_first =
    Pick the destination that collects its cars first. Each row shows one destination’s { TERM("walk", "walk") } along
    the train. Use as few { TERM("lap", "laps") } as you can.
beat_too_many_to_pick = These are the laps of our rule. To pick the order yourself, take a train with at most { $most } destinations.
beat_pick_next = { $destination } has all its cars, and you are in lap { $lap }. Which destination goes next?
beat_picked_all =
    Your order takes { $laps ->
        [one] { $laps } lap
       *[other] { $laps } laps
    }. { $is_fewest ->
        [yes] No order takes fewer. The next steps show a rule that often finds such an order.
       *[no] Another order takes fewer. Undo and try again, or go to the next step to see a rule.
    }
beat_need =
    A long walk is not always bad. A destination’s { TERM("need", "need") } is its shortest walk, from the best place to
    start. No order can make its walk shorter than that.
beat_waste =
    From car 1, the walk of { $destination } is { $walk } cars long. From car { $start }, its best start, the walk is
    only { $need }. The difference, { $waste }, is its { TERM("waste", "waste") }.
beat_rule_is_ours = Here is our rule, which is not in the paper.
beat_waste_other_train =
    The rule can lose, as it does on the train in this picture. Here it takes { $taken }, which wastes less than
    { $passed_by }.
beat_waste_loses = But this walk skips { $passed_by }, which then needs a lap of its own. The rule takes { $laps } laps.
beat_waste_beaten =
    GREEDY-PC’s plan takes { $passed_by } first. That wastes a little more, but the plan needs only { $laps } laps.
beat_waste_experiment =
    On long random trains, the rule rarely loses. There GREEDY-PC takes about 25% more tracks than the optimum. Least
    waste takes less than 10% more.
note_pick_next = pick the row that goes next
note_picked_all = laps: { $laps } in your order, { $fewest } at best
note_waste_of = { $walk } from here − { $need } from the best start = { $waste } wasted
note_waste_result = tracks: { $laps } by least waste, { $greedy } by GREEDY-PC
note_waste_slips = taking { $name } here will cost a lap
note_waste_loses = least waste needs an extra lap for { $name }: { $laps } laps
note_waste_beaten = GREEDY-PC takes { $name } though it wastes more: { $fewer } laps, not { $laps }
pick_next = The destination that goes next

## recap

recap_title = Looking back
recap_text_1 =
    Overlapping intervals cost tracks, and splits save tracks. GREEDY-PC and least waste find good plans quickly, but
    finding the best is NP-hard. Counting crossings can prove that no plan is better. With too few tracks, each run gets
    its own route.
recap_text_2 =
    You learn this best by doing it yourself. Under Practise you can sort a train as the yardmaster, make GREEDY-PC’s
    decisions, and plan a small yard. Each task has three levels, and hints.
recap_question = Five intervals cover one car, and a plan sorts the train on 3 tracks. What follows?
recap_answer_1 = The plan is optimal
recap_reason_1 = Two laps cross that car twice and the joint once. These 3 crossings are too few for 5 destinations.
recap_answer_2 = The plan must be wrong
recap_reason_2 = Five tracks are needed only if no destination is split.
recap_answer_3 = Two tracks might be enough
recap_reason_3 = Two laps make only 3 crossings at that car and the joint, but 5 destinations need one each.

recap_problem = The task: roll the cars onto as few tracks as you can, so that each destination leaves as one { TERM("block", "block") }.
recap_colouring =
    Without splits, destinations whose { TERM("interval", "intervals") } overlap need different tracks. So the number of
    tracks is ω = { $omega }.
recap_split = A { TERM("split", "split") } can save a track: the late cars of { $b } end one track, and its early cars start the next.
recap_greedy_pc =
    GREEDY-PC joins splits into { TERM("pseudochain", "pseudochains") }. Each chain takes one track, so the number of
    tracks is { $tracks }.
recap_greedy_pc_unsplit =
    GREEDY-PC splits nothing on this train. Each { TERM("chain", "chain") } takes one track, so the number of tracks is { $tracks }.
recap_least_waste =
    Every plan can be read as { TERM("lap", "laps") }. Our rule always takes the destination with the least
    { TERM("waste", "waste") }.
recap_proof =
    To prove that fewer tracks are not enough, count crossings. With too few laps, some destination gets no crossing.
recap_order =
    On a real line, the order of the stations is given. That order fixes the laps, here { $laps }. The cars of one lap
    are a { TERM("run", "run") }.
recap_routes =
    With too few tracks, each run takes its own { TERM("route", "route") } over the hump. On two tracks, this train
    needs { $pulls } pulls.
note_task = the task: this goal, on as few tracks as you can
note_recap_whole = without splits: a track for each interval over car { $car }
note_recap_split = { $b } is split: three destinations on two tracks

## Links at the end of a chapter.

play_the_medium_game = Play the medium game
run_the_experiment = Run the experiment
