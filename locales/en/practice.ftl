## Predict the step.

answer_yes = Yes
answer_no = No
predict_splittable = Is { $triple } splittable?
predict_take = The next triple of T is { $triple }. Will P{ $row } take it?
predict_where = Where does { $destination } go?
predict_into = Into P{ $row }
predict_into_new = Into a new pseudochain
predict_refuses = P{ $row } refuses it.
predict_too_far = It does not get that far: an earlier pseudochain has a chain that takes it.
predict_rules = Playback stops before each of GREEDY-PC’s decisions.
predict_over = That was the last question.
predict_score =
    { $total ->
        [1] Score: { $right } of { $tried } right at the first try. There is one question.
       *[other] Score: { $right } of { $tried } right at the first try. There are { $total } questions.
    }
predict_continue = Continue
predict_skip = Skip
predict_watch = Watch the yard
predict_next = To the next question

## The bar of tasks. Six tabs share one line, so keep their names short.

task_yardmaster = Be the yardmaster
task_small_yard = Small yard
task_predict = Predict the step
task_build = Build a partition
# Only in homework.
task_by_hand = GREEDY-PC by hand
task_worksheet = Worksheet
task_homework = Homework
practise_tasks = Tasks
practise_level = Level
# The number that a random train is made from.
practise_seed = Seed
practise_next = Next exercise
level_easy = Easy
level_medium = Medium
level_hard = Hard

## Keeping work in the browser.

storage_kept = Your work is kept in this browser.
storage_refused = This browser will not store your work. You can go on, but a reload or closing the page loses it.
storage_clear = Clear this computer
storage_confirm = Remove all practice, homework and names that humpyard keeps in this browser? Saved hand-in files stay.
storage_remove = Remove all
storage_keep = Keep it

## The yardmaster’s games. A pull takes a whole track: back over the hump, or out to the outgoing train.

game_rules =
    Send each car to a track, then pull the tracks out so that every destination is one block. Use as few tracks as you can.
# $order is a list of destinations. $tracks is 2 or 3.
game_rules_small =
    The train must leave in the order { $order }, and the yard has only { $tracks } tracks. Pull a track back to send its cars over the hump again. Each pull counts, back or out. Use as few as you can.
game_too_large =
    The yard takes up to { $cars } cars and { $destinations } destinations by hand. Shorten the train, or press Next exercise.
game_refused = This train cannot be played: { $cause }. Change it, or press Next exercise.
game_which_track = Car { $car } is bound for { $destination }. Which track?
game_which_out = All cars are in. Which track is pulled out next?
game_which_pull = All cars are in. Pull a track back, or out.
game_which_back = Which track is pulled back?
game_pulls_so_far = Pulls so far: { $pulls }.
# $cars holds the destination of each car that has yet to roll.
game_waiting = Before the hump: { $cars }.
# Small, above the number on a narrow button.
game_track = Track
game_send = Send to track { $track }
game_back = Pull back track { $track }
game_out = Pull out track { $track }
# Each stands beside a row of track buttons.
game_sends = Send the car to
game_backs = Pull back
game_outs = Pull out
game_undo = Undo
game_show_runs = Show runs
game_show_routes = Show routes
game_hint = Hint
game_restart = Start again
game_not_sorted = Not sorted.
game_fault = Here is why: { $cause }. Undo, and try another way.
game_sorted =
    { $used ->
        [one] Sorted on { $used } track.
       *[other] Sorted on { $used } tracks.
    }
game_sorted_small =
    { $used ->
        [one] Sorted with { $used } pull.
       *[other] Sorted with { $used } pulls.
    }
# Both numbers count tracks.
game_score = GREEDY-PC takes { $greedy }, and the optimum is { $fewest }.
# It counts pulls.
game_score_small = The optimum is { $fewest }.
game_unbeatable = Nobody can do better.
game_save_a_track = Can you save a track by splitting a destination?
game_save_a_pull = Can you save a pull?
game_kept_for_hand_in = Choose another task, or save your hand-in.

hint_fatal = Since car { $car } went to track { $track }, some destination can no longer leave as one block. Undo that move.
hint_pull = Pull out track { $track } next.
hint_wrong_order = The tracks are right, but this order tears a destination. Undo the last pull.
hint_no_room = The yard has too few tracks left for the remaining cars. Undo a move or two.
hint_behind_own = Send car { $car } to track { $track }, behind its own destination.
hint_split = Send car { $car } to track { $track }, which splits { $destination }.
hint_behind_other = Send car { $car } to track { $track }, behind { $destination }.
hint_empty_track = Send car { $car } to track { $track }, which is empty.
hint_outlook_fewest =
    { $used ->
        [one] From here you can finish on { $used } track, the fewest possible.
       *[other] From here you can finish on { $used } tracks, the fewest possible.
    }
# $used is at least 2.
hint_outlook_more = From here you can finish on { $used } tracks. At the start, the fewest possible was { $fewest }.

## Build a partition.

split_partition = Your pseudochain partition
split_notation = Chains in braces, split destinations between them, semicolons between pseudochains: {"{1}, 2, {3}; {4}"}
split_check = Check and play
split_example = The paper’s Example VI.1
split_refused = Not a partition: { $cause }.
split_holds = It holds.
split_takes =
    { $tracks ->
        [one] It takes { $tracks } track.
       *[other] It takes { $tracks } tracks.
    }
build_mode = Mode
build_as_greedy_pc = As GREEDY-PC
build_freely = Freely
build_rules_greedy_pc = Make GREEDY-PC’s decisions in its order: first the triples that it takes from T, then a place for each destination that is left.
build_rules_free = Give every destination a place, with as few chains as you can. Each chain takes a track.
build_how = For a triple, choose its a, b and c in turn. To put a destination into a chain, choose it and then the chain.
build_too_large = The graph has room for building with up to { $most } destinations. Type a partition, or shorten the train.
build_back = Back to building
build_choices = Destinations
build_show_me = Show me
build_play = Play it in the yard
build_nothing_yet = Choose a destination, in a picture or here.
build_choose_b = a = { $a }. Now choose b, the one to split.
build_choose_b_or_chain = Choose b for a triple that begins with { $a }, or put { $a } into:
build_choose_c = a = { $a } and b = { $b }. Now choose c.
build_joined = { $destination } joins a chain of P{ $row }.
build_opened = { $destination } opens P{ $row }.
build_has_place = { $destination } has its place already, in P{ $row }.
build_refused = Refused.
build_departure = That would hold, but here you leave GREEDY-PC.
build_ran_greedy_pc = You have run GREEDY-PC to its end.
build_score_open = GREEDY-PC takes { $greedy }, and the optimum is at least { $fewest }.
departure_list_first = It places single destinations only once T has no triple left to take.
departure_outside_pool = { $triple } is not in T, since { $outsider } is not in Q.
departure_pass_goes_on = The pass is not over: a triple further on in T still attaches to P{ $row }.
departure_earlier_triple = It takes a triple that stands before { $triple } in T.
departure_passed = The pass has gone by { $triple } already, and never turns back.
departure_out_of_turn = An unvisited destination begins before { $destination }, and has its turn first.
departure_chain_would_do = It opens a pseudochain only if no chain takes { $destination }, and one does.
departure_earlier_chain = An earlier chain takes { $destination } too, and the first one gets it.

## The worksheet. Every count of tracks or pulls here is at least 2.

# The kind of tasks in which no track is pulled back.
sheet_one_pass = One pass
sheet_title = Hump-yard sorting
sheet_answers = Answers
sheet_origin =
    { $level ->
        [easy] easy level, from seed { $seed }
        [medium] medium level, from seed { $seed }
       *[hard] hard level, from seed { $seed }
    }
sheet_name = Name: ______________________________
sheet_train = Train { $number }
# Two narrow row headings: a car’s number, and where it is bound.
sheet_car = car
sheet_to = to
sheet_run = run
sheet_ask_omega = Draw each destination’s interval. What is ω, the number of tracks that colouring takes?
sheet_ask_triple = Find a splittable triple (a, b, c) among the intervals over the first busiest car.
sheet_ask_greedy = Carry out GREEDY-PC. Which pseudochains does it build, and how many tracks do they take?
sheet_ask_best = Find a plan with the fewest tracks, and list the cars on each.
sheet_ask_runs = The destinations must leave in ascending order. Write each car’s run under it. How many tracks would one pass take?
sheet_ask_pulls =
    The yard has only { $tracks } tracks, but a track can be pulled back and sent over the hump again. What are the fewest pulls, counting those back and those out?
sheet_ask_moves = Plan so few. In each pull’s row, write its track under the cars that it moves. Which pulls go back, and which out?
sheet_blank_omega = ω =
sheet_blank_triple = Triple:
sheet_blank_greedy = Pseudochains:
sheet_blank_best = Tracks:
sheet_blank_pulls = Pulls:
sheet_blank_moves = Moves:
sheet_omega = ω = { $omega }, first at car { $car }.
sheet_triple = Any of { $triples }.
sheet_greedy = { $partition }: { $tracks } tracks.
sheet_best = { $tracks } tracks, for instance with the cars { $cars }.
sheet_runs = { $tracks } tracks.
sheet_pulls = { $pulls } pulls.
sheet_moves = The table shows one way: a car rolls to the tracks in its column, from the top down.
sheet_pull =
    { $is_out ->
        [yes] Pull { $number } takes track { $track } out.
       *[no] Pull { $number } takes track { $track } back.
    }
