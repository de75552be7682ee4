## The ways to sort in several passes.

# Radix sort on the runs, which takes the fewest pulls for their number.
scheme_fewest_pulls = Radix sort
scheme_triangular = Triangular sorting
scheme_geometric = Geometric sorting

## Why a train cannot be sorted as asked. Each is a cause that follows a colon, so it has no capital
## and no full stop. The words ascending, descending, roll, back, out and the names of the schemes
## are typed by the user, and stay English where a message offers them.

order_empty = the order is empty; use ascending, descending or a list of the destinations
order_open_quote = a quotation mark in the order is never closed
order_unknown =
    the order names “{ $name }”, which is no destination of this train; use ascending, descending or a list of the
    destinations
order_repeated = the order names destination { $destination } twice
order_missing =
    { $destinations ->
        [one] the order leaves out destination { $destinations }
       *[other] the order leaves out destinations { $destinations }
    }
# $cause is order_missing.
order_mismatch = { $cause }, and this train has no car for { $names }
# A whole sentence.
order_passed_over =
    { $stations ->
        [1] This train has no car for { $stations }, so that station is passed over.
       *[other] This train has no car for { $stations }, so those stations are passed over.
    }

scheme_unknown = the scheme “{ $name }” is not known; use fewest-pulls, triangular or geometric
sort_no_track = a yard needs at least 1 track
sort_one_track = one track cannot change the order of the cars; this train needs at least 2 tracks
# $needed is at least 2.
sort_too_few_tracks =
    { $scheme ->
        [triangular] triangular sorting needs { $needed } tracks for this train, and the yard has { $tracks }
       *[geometric] geometric sorting needs { $needed } tracks for this train, and the yard has { $tracks }
    }

## What is wrong with a schedule, as causes. $step is the number of a move. The lead is the track
## before the hump.

schedule_no_such_track = move { $step } names track { $track }, but the yard ends with track { $tracks }
schedule_empty_lead = move { $step } rolls, but no car is on the lead
schedule_wrong_count =
    { $named ->
        [one] move { $step } rolls { $named } car, but the lead holds { $waiting }
       *[other] move { $step } rolls { $named } cars, but the lead holds { $waiting }
    }
schedule_wrong_car = move { $step } rolls car { $named }, but car { $car } is next at the hump
schedule_busy_lead = move { $step } pulls track { $track } while cars still wait on the lead
schedule_empty_track = move { $step } pulls track { $track }, which is empty
schedule_left_behind = car { $car } is still in the yard after the last move
schedule_out_of_turn = destination { $early } leaves before destination { $due }, against the given order

## Why a text is no schedule, as causes.

notation_on_line = line { $line }: { $cause }
notation_empty = the schedule has no moves
notation_too_large = the schedule is larger than { $megabytes } MB, which is the limit
notation_no_move = “{ $word }” is no move; use roll, back or out
notation_no_track = “{ $word }” is no track number; tracks count from 1
notation_no_car = “{ $word }” is no car number
notation_one_track = “{ $word }” takes exactly one track
notation_no_job = this is neither a cut nor a pull of a work list
notation_bad_json = the JSON is no list of moves with tracks counted from 1; see character { $character }

## The yardmaster's game in a small yard. $pulls is the fewest pulls that sort the train.

# A cause.
shunting_too_large =
    the game takes at most { $cars } cars, { $destinations } destinations and { $tracks } tracks
shunting_hint_send =
    Send car { $car } to track { $track }. It is in run { $run }, whose route is { $route ->
        [1] just pull { $pull }
       *[other] pulls { $route }. The next of those is pull { $pull }
    }, which empties track { $track }.
shunting_hint_back = Pull track { $track } back, as pull { $pull }. Its cars are not yet in their places: their routes go on to later pulls.
shunting_hint_out = Pull track { $track } out. It holds the next cars of the outgoing train, in their order.
shunting_hint_outlook = You can still reach the fewest pulls: { $pulls }.
# $advice is one of the three above.
shunting_hint_instead = From there, this works: { $advice }
shunting_hint_undo =
    { $count ->
        [1] No move from here leads to the fewest pulls, { $pulls }. Undo the last move.
       *[other] No move from here leads to the fewest pulls, { $pulls }. Undo the last { $count } moves.
    }
note_off_route =
    { $count ->
        [1] ✕ your last move strayed from this: undo it
       *[other] ✕ you strayed from this { $count } moves ago: undo them
    }
# Causes: the first move after which the optimum was lost. $pull is the number of the latest pull.
shunting_slip_send =
    { $pull ->
        [0] sending car { $car } to track { $track } in the first roll put the fewest pulls, { $pulls }, out of reach
       *[other] sending car { $car } to track { $track } after pull { $pull } put the fewest pulls, { $pulls }, out of reach
    }
shunting_slip_back = taking track { $track } back as pull { $pull } put the fewest pulls, { $pulls }, out of reach
shunting_slip_out = taking track { $track } out as pull { $pull } put the fewest pulls, { $pulls }, out of reach
