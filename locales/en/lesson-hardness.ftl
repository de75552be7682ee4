### The chapter on hardness. See lesson.ftl for how to edit it.

## The chapter’s text and question.

train_three_destinations = Three destinations
train_four_destinations = Four destinations
train_five_destinations = Five destinations
section_game = Game
section_puzzle = Puzzle
section_hops = Hops
section_what_follows = Result
hardness_title = Why it is hard
hardness_introduction =
    Why does nobody expect a fast method that always finds the fewest tracks? First play a game, and then solve a puzzle.
    The two will turn out to be the same. The summary comes at the end.
hardness_text_1 =
    A track can be saved exactly if a marker can hop off the front of the train. Every puzzle of planks and shelves can
    be turned into a train on which the marker does so exactly if the puzzle has a solution.
hardness_text_2 =
    So a { TERM("fast", "fast") } method for trains would solve the puzzle, Numerical Matching with Target Sums. That is
    { TERM("np_complete", "NP-complete") } even with small lengths, so nobody expects such a method. This is about the
    worst case: random trains are usually easy.
hardness_question = What does this chapter’s construction show?
hardness_answer_1 = Every long train is hard
hardness_reason_1 = It is about the worst case. A random train of 10,000 cars is usually proven quickly.
hardness_answer_2 = Plans are hard to check
hardness_reason_2 = One look along the outgoing train checks a plan. The hard part is to find the best one.
hardness_answer_3 = Trains are at least as hard as puzzles
hardness_reason_3 = Each puzzle becomes a train, so a method for all trains also answers all puzzles.

## The hopping game.

picture_game = The hopping game
legend_game = each landing starts a track
legend_lost_games = dotted: all other hops
beat_game =
    Can { $count } destinations do with fewer than { $count } tracks? Pick one, and the marker hops left to that
    destination’s next car. Pick each at most once. If no such car is left, the marker hops off the front: you win.
beat_game_won =
    The marker is off the front, so the last destination that you picked needs no new track. These { $count } destinations
    fit on { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
beat_game_lost =
    The marker is still on the train, so this order takes { $count } tracks. { $can_be_won ->
        [yes] Another order wins. Undo, and try longer hops.
       *[no] No order wins on this train.
    }
beat_hops_are_laps =
    A hop that lands starts a new track, which is filled up to the marker. All cars of { $destination } come after the
    last landing, so they fit on that same track. Fewer than { $count } tracks are enough.
beat_cannot_be_won =
    On this train, every hop of every order lands on a car. So each destination starts a new track, and all { $count }
    are needed. A track can be saved exactly if the game can be won.
note_game = pick each at most once; hop the marker off the front
note_game_limits = for your train: 2 to { $destinations } destinations, at most { $cars } cars
note_game_won = { $name } hops off the front: it needs no new track
note_game_lost = still on the train: no track is saved
note_cannot_be_won = no order gets off the front: all { $count } tracks are needed
tag_front = front
tag_to_save = can you save this track?
tag_saved = saved

## The puzzle.

legend_shelves = drag or tap a plank
heading_left_planks = left planks
heading_right_planks = right planks
heading_shelves = shelves
tag_shelf = shelf: { $length }
tag_misfit =
    { $is_short ->
        [yes] { $units } short
       *[no] { $units } too long
    }
beat_puzzle = A puzzle: cover each shelf exactly, with one left and one right plank.
beat_puzzle_how = Drag the planks.
beat_puzzle_misfit =
    { $has_solution ->
        [yes] These do not fit yet, so swap some.
       *[no] These do not fit, and no other way does.
    }
beat_puzzle_solved = Solved. The next steps turn it into a train.
note_puzzle = cover each shelf with one left and one right plank
note_puzzle_solved = a solution: every shelf is covered exactly
note_solution = a solution: its planks will hop from right to left
note_no_solution = no solution: however they lie, some shelf is wrong
beat_solution =
    { $is_example ->
        [yes] This other puzzle has a solution.
       *[no] Here is a solution of the puzzle.
    } Read its planks from right to left, from the last shelf to the
    first, and play the hopping game in that order.
beat_no_solution =
    { $is_example ->
        [yes] This other puzzle has no solution.
       *[no] This puzzle has no solution.
    } What happens if we play the hopping game on its train, with the
    planks as they lie here?
plank_button =
    { $name }, of length { $length }, { $shelf ->
        [0] on no shelf
       *[other] on shelf { $shelf }
    }. Move it to the next free shelf.
change_lengths = Lengths…
dialog_lengths = Change the lengths
lengths_left = Left planks
lengths_right = Right planks
lengths_shelves = Shelves
lengths_help = Give each shelf one left and one right plank. The planks together must be as long as the shelves together.
lengths_use = Use these lengths
puzzle_two_shelves = Two shelves
puzzle_no_solution = No solution
puzzle_three_shelves = Three shelves
puzzle_four_shelves = Four shelves

## The causes for which lengths are refused.

puzzle_three_lists = a puzzle has three lists of lengths, as in 2,3;2,4;5,6
puzzle_not_a_length = “{ $word }” is not a length, which must be a whole number above 0
puzzle_no_shelf = a puzzle needs at least one shelf
puzzle_counts_differ =
    each shelf needs one left and one right plank (left planks: { $left }, right planks: { $right }, shelves: { $shelves })
puzzle_too_many = the pictures have room for at most { $most } shelves
puzzle_too_long = these lengths are too large for the pictures; the shelves together may be at most { $most } long
puzzle_short_plank =
    each plank must be at least 2 long; add 1 to each plank and 2 to each shelf, which gives the same puzzle
puzzle_sums_differ = the lengths do not add up: the planks are { $planks } long together, and the shelves { $shelves }

## The puzzle’s train, and the hops along it.

picture_puzzle_train = The puzzle’s train
legend_groups = dashed: a gap, with no cars
beat_groups =
    Now the puzzle becomes a train in which a plank hops by its length. Each plank is a destination, with a car at each
    mark along the shelves. It has none where it could lie: that is its gap.
note_groups = a car at each dot; none where the plank could lie
tag_gap = gap: { $length }
beat_group =
    { $is_empty ->
        [yes] The next place gets no car.
       *[no] The next group of cars is { $cars }.
    }
beat_group_with_gaps = This place is in the gap of { $planks }.
note_group_with_gaps = a car for each plank, except in its gap (×)
beat_group_full =
    No plank has a gap here. Within a shelf, the right planks come first. So after a right plank’s hop, a left plank
    cannot land in the same group.
note_group_full = within a shelf: the right planks first, then the left
beat_group_between =
    Between two shelves, the left planks come first. So after a left plank’s hop, a right plank cannot land in
    the same group.
note_group_between = between shelves: the left planks first, then the right
beat_puzzle_train =
    The train has { $cars } cars for { $count } destinations. A hop is as long as its plank only if it crosses one whole
    gap. All planks together are as long as all shelves, so a win needs every hop to be full.
note_puzzle_train = planks: { $total } long, shelves: { $total }, so no hop may fall short
beat_full_hop =
    The marker stands at the right end of a gap of { $name }, so it hops the plank’s full length, { $length }.
note_full_hop = { $name } crosses its whole gap: a full hop of { $length }
beat_last_hop =
    It is off the front, so { $count } destinations fit on { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
note_last_hop =
    puzzle solved, off the front: { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }, not { $count }
beat_plan_of_hops =
    The hops give a plan, in which the destinations leave in the order { $order }. With m shelves, it takes 2m − 1 tracks,
    here { $tracks }. Press Play to watch it.
note_plan_of_hops =
    the hops as a plan, on { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }
beat_short_hop =
    The plank { $name } is { $length } long, but the marker does not stand at the right end of one of its gaps. So it
    moves by only { $moved }. No hop is ever longer than its plank, so this loss remains.
note_short_hop = { $name } does not start at its gap’s end: it hops { $moved }, not { $length }
tag_short_hop = { $name }: { $moved } of { $length }
beat_falls_short =
    The marker stays on the train. Full hops would be a solution of the puzzle, so every order has a short hop. This
    train needs all { $count } tracks, one for each plank.
note_falls_short = no solution, so a hop falls short: all { $count } tracks are needed

## What follows.

picture_reduction = From a puzzle to its answer
heading_puzzle = puzzle
heading_answer = answer
tag_construction = our construction: fast
tag_fast_method = a method for the fewest tracks
tag_way_back =
    { $is_asked ->
        [yes] a way back?
       *[no] not built here
    }
tag_answer = tracks: { $fewer } → solvable · { $tracks } → not solvable
beat_ask_direction =
    So a train’s optimum answers its puzzle. Suppose that someone finds a { TERM("fast", "fast") } method for puzzles. Does our
    construction then give a fast method for all trains?
note_ask_direction = does it also turn every train into a puzzle?
beat_direction =
    It does not, because most trains come from no puzzle. The construction works the other way: a fast method for trains
    would answer every puzzle. So trains are at least as hard as puzzles.
note_direction = a fast method for trains would answer every puzzle
beat_np_complete =
    The puzzle is { TERM("np_complete", "NP-complete") }: a fast method for it would solve thousands of problems that
    have none so far. So nobody expects one for trains. The theorem is by Dahlhaus et al. (2000). This construction is
    ours.
note_np_complete = the puzzle is NP-complete, so trains are hard too
beat_checking =
    Checking a plan is easy: count its tracks, and look once along the outgoing train. The question “are K tracks
    enough?” is thus hard to answer but easy to check. It is NP-complete, as the paper says.
note_checking = easy to check: one block for each destination
beat_contrast =
    Hard means that some trains are hard. The optimum of { $long } random cars is usually proven within a second. For
    { $short } cars that were arranged to slow our search, ten seconds are usually not enough. Try both.
picture_contrast = Time to prove the optimum
contrast_random = a random train of { $cars } cars
contrast_hard = only { $cars } cars, arranged to slow our search
contrast_usually_proven = not run yet; usually proven within 1 s
contrast_usually_open = not run yet; usually not proven in { $seconds } s
contrast_proven = proven in { $seconds } s: { $tracks } tracks
contrast_open = not proven after { $seconds } s: { $lower_bound } to { $tracks } tracks
contrast_outcome = Random train: { $random }. Special train: { $hard }.
tag_seconds = { $seconds } s
run_both_searches = Run both searches
