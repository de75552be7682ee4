## Predict the step.

answer_yes = Yes
answer_no = No
predict_splittable = Is { $triple } splittable?
predict_take = The next triple of T is { $triple }. Will pseudochain P{ $row } take it?
predict_where = Where does { $destination } go?
predict_into = Into P{ $row }
predict_into_new = Into a new pseudochain
predict_refuses = P{ $row } refuses it.
predict_too_far = GREEDY-PC never tries that, because a chain of an earlier pseudochain takes the destination.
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
# This task appears only in homework.
task_by_hand = GREEDY-PC by hand
task_worksheet = Worksheet
task_homework = Homework
practise_tasks = Tasks
practise_level = Level
# A seed is the number from which a random train is made.
practise_seed = Seed
practise_next = Next exercise
level_easy = Easy
level_medium = Medium
level_hard = Hard

## Keeping work in the browser.

storage_kept = Your work is kept in this browser.
storage_refused =
    This browser does not store your work. You can continue, but you lose your work if you reload or close the page.
storage_clear = Clear this computer
storage_confirm =
    Remove all practice, homework, names, formulas, lectures and progress in the lesson that humpyard keeps in this browser? Files that you have saved are not removed.
storage_remove = Remove all
storage_keep = Keep it

## The yardmaster’s games. A pull takes a whole track: back over the hump, or out to the outgoing train.

game_rules =
    Send each car to a track, then pull the tracks out so that every destination is one block. Use as few tracks as you can.
# $order is a list of destinations. $tracks is 2 or 3.
game_rules_small =
    The train must leave in the order { $order }, and the yard has only { $tracks } tracks. Pull a track back to send
    its cars over the hump again. Each pull counts, back or out. Use as few pulls as you can.
game_too_large =
    The game allows up to { $cars } cars and { $destinations } destinations. Shorten the train, or press Next exercise.
game_refused = This train cannot be played: { $cause }. Change it, or press Next exercise.
game_which_track = Car { $car } is for { $destination }. Which track?
game_which_out = All cars have rolled. Which track is pulled out next?
game_which_pull = All cars have rolled. Pull a track back, or out.
game_which_back = Which track is pulled back?
game_letters = The train’s numbers are shown as letters: A for 1, B for 2, and so on.
game_pulls_so_far = Pulls so far: { $pulls }.
# $cars holds the destination of each car that has yet to roll.
game_waiting = Before the hump: { $cars }.
# This word stands in small type above the number on a narrow button.
game_track = Track
game_send = Send to track { $track }
game_back = Pull back track { $track }
game_out = Pull out track { $track }
# Each of the next three labels stands beside a row of track buttons.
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
# $fewest counts pulls.
game_score_small = The optimum is { $fewest }.
game_unbeatable = Nobody can do better.
game_save_a_track = Can you save a track by splitting a destination?
game_save_a_pull = Can you save a pull?
game_kept_for_hand_in = Choose another task, or save your hand-in.

hint_fatal =
    After car { $car } went to track { $track }, some destination can no longer leave as one block. Undo that move.
hint_pull = Pull out track { $track } next.
hint_wrong_order =
    The cars are on the right tracks, but this order of pulls separates the cars of one destination. Undo the last pull.
hint_no_room = The yard has too few tracks left for the remaining cars. Undo a move or two.
hint_behind_own = Send car { $car } to track { $track }, behind the cars of the same destination.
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
split_notation = Write chains in braces, split destinations between them, and semicolons between pseudochains: {"{1}, 2, {3}; {4}"}
split_check = Check and play
split_example = The paper’s Example VI.1
split_refused = Not a partition: { $cause }.
split_holds = That is valid.
split_takes =
    { $tracks ->
        [one] The partition takes { $tracks } track.
       *[other] The partition takes { $tracks } tracks.
    }
build_mode = Mode
build_as_greedy_pc = As GREEDY-PC
build_freely = Freely
build_rules_greedy_pc =
    Make the same decisions as GREEDY-PC, in the same order. First choose the triples that it takes from T. Then place
    each remaining destination.
build_rules_free = Give every destination a place, with as few chains as you can. Each chain takes a track.
build_how =
    To take a triple, choose its first, middle and last destination. To put a destination into a chain, choose it and
    then the chain.
build_too_large = You can build in the graph with up to { $most } destinations. Type a partition, or shorten the train.
build_back = Back to building
build_choices = Destinations
build_decisions = Your decisions
build_show_me = Show me
build_play = Play it in the yard
build_nothing_yet = Choose a destination, in a picture or here.
build_choose_b = The triple begins with { $a }. Now choose the destination to split.
build_choose_b_or_chain = Choose the middle destination of a triple that begins with { $a }, or put { $a } into:
build_choose_c = The triple begins with { $a } and { $b }. Now choose its last destination.
build_joined = { $destination } joins a chain of P{ $row }.
build_opened = { $destination } opens P{ $row }.
build_has_place = { $destination } is already in pseudochain P{ $row }.
build_refused = Refused.
build_departure = That is valid, but GREEDY-PC decides differently.
build_ran_greedy_pc = You have run GREEDY-PC to its end.
build_score_open = GREEDY-PC takes { $greedy }, and the optimum is at least { $fewest }.
# The next messages say which rule of GREEDY-PC a valid decision breaks.
departure_list_first = GREEDY-PC places single destinations only after it has taken all the triples that it can.
departure_outside_pool = { $triple } is not in T, since { $outsider } is not in Q.
departure_pass_goes_on = The pass is not over: a later triple in T still attaches to pseudochain P{ $row }.
departure_earlier_triple = GREEDY-PC takes a triple that comes before { $triple } in T.
departure_passed = The pass is already beyond { $triple } in T, and a pass never goes back.
departure_out_of_turn = Another unvisited destination begins before { $destination }, so that one is placed first.
departure_chain_would_do = { $destination } fits into an existing chain, so GREEDY-PC does not open a new pseudochain.
departure_earlier_chain =
    { $destination } also fits into an earlier chain, and GREEDY-PC uses the first chain that fits.

## The worksheet. Every count of tracks or pulls here is at least 2.

# This names the kind of task in which no track is pulled back.
sheet_one_pass = One roll-in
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
# These narrow row headings stand for a car’s number, its destination and its run.
sheet_car = car
sheet_to = to
sheet_run = run
sheet_ask_omega = Draw each destination’s interval. What is ω, the number of tracks that colouring takes?
sheet_ask_triple = Find the first car at which ω intervals overlap. Find a splittable triple among their destinations.
sheet_ask_greedy = Carry out GREEDY-PC. Which pseudochains does it build, and how many tracks do they take?
sheet_ask_best = Find a plan with the fewest tracks, and list the cars on each track.
sheet_ask_runs =
    The destinations must leave in ascending order. Write each car’s run under it. How many tracks are needed with one
    roll-in?
sheet_ask_pulls =
    The yard has only { $tracks } tracks, but a track can be pulled back and sent over the hump again. What is the
    smallest number of pulls? Count pulls back and pulls out.
sheet_ask_moves =
    Plan these pulls. In each pull’s row, write its track under the cars that it moves. Which pulls go back, and which
    go out?
sheet_blank_omega = ω =
sheet_blank_triple = Triple:
sheet_blank_greedy = Pseudochains:
sheet_blank_best = Tracks:
sheet_blank_pulls = Pulls:
sheet_blank_moves = Moves:
sheet_omega = ω = { $omega }, first at car { $car }.
sheet_triple = Any of { $triples }.
sheet_greedy =
    { $tracks ->
        [one] { $partition }: { $tracks } track.
       *[other] { $partition }: { $tracks } tracks.
    }
sheet_best = { $tracks } tracks, for instance with the cars { $cars }.
sheet_runs = { $tracks } tracks.
sheet_pulls = { $pulls } pulls.
sheet_moves = The table shows one way: a car rolls to the tracks in its column, from the top down.
sheet_pull =
    { $is_out ->
        [yes] Pull { $number } takes track { $track } out.
       *[no] Pull { $number } takes track { $track } back.
    }
