### The lesson's third part. See lesson.ftl for how to edit it.

train_waste_loses = The rule loses
section_your_turn = Your turn
section_it_loses = It can lose
section_fewest_tracks = The fewest tracks
section_real_yard = A real yard

## Chapter 14

waste_title = A better greedy rule
waste_text_1 =
    The paper ends by asking for better heuristics. Least waste is our answer, and not the paper’s: walk the { TERM("lap", "laps") }, and
    always take the destination whose { TERM("walk", "walk") } from here is least above its { TERM("need", "need") }.
waste_text_2 =
    Every destination’s need must be walked anyway, so only the { TERM("waste", "waste") } can be saved. The rule never looks ahead, and can
    lose. But on long random trains it comes much closer to the { TERM("optimum", "optimum") } than GREEDY-PC.
waste_question = From here, Bern walks 6 cars and needs 5. Chur walks 3 and needs 1. Nyon walks 8 and needs 8. Which goes next?
waste_answer_1 = Bern
waste_reason_1 = It wastes 6 − 5 = 1, and another wastes less.
waste_answer_2 = Chur
waste_reason_2 = Its walk is the shortest, but it wastes the most: 3 − 1 = 2.
waste_answer_3 = Nyon
waste_reason_3 = Its walk is long, but no start would make it shorter. It wastes nothing.

beat_pick_first = Pick the destination that collects its cars first. Each row shows how far one would { TERM("walk", "walk") } for that. Try for few { TERM("lap", "laps") }.
beat_too_many_to_pick = These are the laps of our rule. To pick the order yourself, take a train with at most { $most } destinations.
beat_pick_next = { $destination } has its cars, and you are in lap { $lap }. Which goes next?
beat_picked_all =
    Your order takes { $laps ->
        [one] { $laps } lap
       *[other] { $laps } laps
    }. { $is_fewest ->
        [yes] None takes fewer. Step on for a rule that often finds such an order.
       *[no] Another takes fewer. Undo and try again, or step on for a rule.
    }
beat_need =
    A long walk is not always a bad one. Each destination has a { TERM("need", "need") }: its shortest walk, from the best place to start.
    No order can save any of that.
beat_waste =
    From car 1, { $destination } walks { $walk }. From car { $start }, its best start, it would walk only { $need }. The difference,
    { $waste }, is its { TERM("waste", "waste") }.
beat_rule_is_ours = Here is our rule, which is not in the paper.
beat_waste_other_train = The rule can lose. On this other train it takes { $taken } here, which wastes less than { $passed_by }.
beat_waste_loses = But that walks right past { $passed_by }, which then takes a lap of its own. The rule ends on { $laps } laps.
beat_waste_beaten = GREEDY-PC’s plan wastes a little more to take { $passed_by } first, and so needs only { $laps } laps.
beat_waste_experiment =
    Such trains are rare among long random ones. There GREEDY-PC takes about a quarter more tracks than the optimum, and
    least waste under a tenth more.
note_pick_next = pick the row that goes next
note_picked_all = laps: { $laps } in your order, { $fewest } at best
note_waste_of = { $walk } from here − { $need } from the best start = { $waste } wasted
note_waste_result = tracks: { $laps } by least waste, { $greedy } by GREEDY-PC
note_waste_slips = another train: taking { $name } here will cost a lap
note_waste_loses = least waste leaves { $name } a lap of its own: { $laps } laps
note_waste_beaten = GREEDY-PC takes { $name } though it wastes more: { $fewer } laps, not { $laps }
pick_next = The destination that goes next

## Chapter 15

recap_title = Looking back
recap_text_1 =
    Overlapping intervals cost tracks, and splits save them. GREEDY-PC and least waste find good plans quickly, and counting
    passes shows when none is better. In a real yard, runs and routes take the place of tracks.
recap_text_2 =
    It sticks once you have done it yourself. Under Practise you can sort a train as the yardmaster, make GREEDY-PC’s
    decisions, and plan a small yard. Each has three levels, and hints.
recap_question = Five intervals cover one car, and a plan sorts the train on 3 tracks. What follows?
recap_answer_1 = The plan is optimal
recap_reason_1 = Two laps have only 2 + 1 = 3 passes at that car and the joint, too few for five destinations.
recap_answer_2 = The plan must be wrong
recap_reason_2 = Five tracks are needed only if no destination is split.
recap_answer_3 = Two tracks might do
recap_reason_3 = Count the passes at that car and at the joint: two laps have three.

recap_problem = The task: roll the cars onto as few tracks as you can, so that each destination leaves as one { TERM("block", "block") }.
recap_colouring = Kept whole, destinations whose { TERM("interval", "intervals") } overlap need tracks of their own. That takes ω = { $omega }.
recap_split = A { TERM("split", "split") } can save a track: the late cars of { $b } end one track, and its early cars start the next.
recap_greedy_pc = GREEDY-PC strings splits together into { TERM("pseudochain", "pseudochains") }. Each chain takes a track, which makes { $tracks }.
recap_least_waste = Every plan can be read as { TERM("lap", "laps") }. Our rule takes next the destination whose { TERM("waste", "waste") } is least.
recap_proof = To prove that fewer tracks will not do, count passes: on too few laps, some destination finds no room.
recap_order = Along a real line the order is given. Then the laps follow by themselves, here { $laps }, and each is a { TERM("run", "run") }.
recap_routes = With too few tracks, each run takes its own { TERM("route", "route") } over the hump. On two tracks that makes { $pulls } pulls.
note_task = the task: this goal, on as few tracks as you can
note_recap_whole = without splits: a track for each interval over car { $car }
note_recap_split = b is split: three destinations on two tracks

## Links at the end of a chapter.

play_the_medium_game = Play the medium game
run_the_experiment = Run the experiment
