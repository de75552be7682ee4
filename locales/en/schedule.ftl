## The ways to sort with several roll-ins.

# The radix sort works on runs, and takes the fewest pulls for a given number of runs.
scheme_fewest_pulls = Radix sort
scheme_triangular = Triangular sorting
scheme_geometric = Geometric sorting

## Why a train cannot be sorted as asked. Each is a cause that follows a colon, so it has no capital
## and no full stop. The words ascending, descending, roll, back, out and the names of the schemes
## are typed by the user, and stay English where a message offers them.

order_empty = the order is empty; use ascending, descending or a list of the destinations
order_open_quote = a quotation mark in the order is never closed
order_unknown =
    the order names “{ $name }”, which is not a destination of this train; use ascending, descending or a list of the
    destinations
order_repeated = the order names destination { $destination } twice
order_missing =
    { $destinations ->
        [one] the order leaves out destination { $destinations }
       *[other] the order leaves out destinations { $destinations }
    }
# $cause is order_missing.
order_mismatch = { $cause }, and this train has no car for { $names }
# Unlike its neighbours, this message is a whole sentence.
order_passed_over =
    { $stations ->
        [1] This train has no car for { $stations }, so that station is skipped.
       *[other] This train has no car for { $stations }, so those stations are skipped.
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

## Faults in a schedule. Each message follows a colon. $step is the number of a move.

schedule_no_such_track = move { $step } names track { $track }, but the yard’s last track is { $tracks }
schedule_empty_lead = move { $step } rolls, but no car is waiting at the hump
schedule_wrong_count =
    { $named ->
        [one] move { $step } rolls { $named } car, but the number waiting at the hump is { $waiting }
       *[other] move { $step } rolls { $named } cars, but the number waiting at the hump is { $waiting }
    }
schedule_wrong_car = move { $step } rolls car { $named }, but car { $car } is next at the hump
schedule_busy_lead = move { $step } pulls track { $track } while cars still wait at the hump
schedule_empty_track = move { $step } pulls track { $track }, which is empty
schedule_left_behind = car { $car } is still in the yard after the last move
schedule_out_of_turn = destination { $early } leaves before destination { $due }, against the given order

## Why a text cannot be read as a schedule. Each message follows a colon.

notation_on_line = line { $line }: { $cause }
notation_empty = the schedule has no moves
notation_too_large = the schedule is larger than { $megabytes } MB, which is the limit
notation_no_move = “{ $word }” is not a move; use roll, back or out
notation_no_track = “{ $word }” is not a track number; tracks count from 1
notation_no_car = “{ $word }” is not a car number
notation_one_track = “{ $word }” takes exactly one track
notation_no_job = this line of the work list is neither a cut nor a pull
notation_bad_json = the JSON is not a list of moves with tracks counted from 1; see character { $character }

## The yardmaster's game in a small yard. $pulls is the fewest pulls that sort the train.

# This message follows a colon.
shunting_too_large =
    the game takes at most { $cars } cars, { $destinations } destinations and { $tracks } tracks
shunting_hint_send =
    Send car { $car } to track { $track }. It is in run { $run }, whose route is { $route ->
        [1] just pull { $pull }
       *[other] pulls { $route }. The next of those is pull { $pull }
    }, which empties track { $track }.
shunting_hint_back =
    Pull track { $track } back, as pull { $pull }. Its cars must roll again, because their routes include later pulls.
shunting_hint_out = Pull track { $track } out. It holds the next cars of the outgoing train, in their order.
shunting_hint_outlook = You can still reach the fewest pulls: { $pulls }.
# This follows shunting_hint_undo. $advice is shunting_hint_send, _back or _out.
shunting_hint_instead = After that, do this: { $advice }
shunting_hint_undo =
    { $count ->
        [1] From here, you cannot reach the fewest pulls ({ $pulls }). Undo the last move.
       *[other] From here, you cannot reach the fewest pulls ({ $pulls }). Undo the last { $count } moves.
    }
note_off_route =
    { $count ->
        [1] ✕ your last move left these routes: undo it
       *[other] ✕ you left these routes: undo { $count } moves
    }
# The next three messages follow a colon. Each names the first move after which the optimum could
# not be reached. $pull is the number of the latest pull.
shunting_slip_send =
    { $pull ->
        [0] sending car { $car } to track { $track } in the first roll-in made it impossible to sort with the fewest pulls ({ $pulls })
       *[other] sending car { $car } to track { $track } after pull { $pull } made it impossible to sort with the fewest pulls ({ $pulls })
    }
shunting_slip_back =
    taking track { $track } back as pull { $pull } made it impossible to sort with the fewest pulls ({ $pulls })
shunting_slip_out =
    taking track { $track } out as pull { $pull } made it impossible to sort with the fewest pulls ({ $pulls })
