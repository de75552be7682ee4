## Why a search cannot begin. Each follows a colon.

find_bad_cars = the number of cars must be from 1 to { $limit }
find_cars_reversed = the fewest cars, { $fewest }, are more than the most, { $most }
find_bad_destinations = the number of destinations must be 1 or more
find_no_rule = the condition uses “rule”, but no rule was given
find_does_not_hold = the condition does not hold on this train, which has { $figures }
find_undecided = this train’s optimum was not proven, so it is not known whether the condition holds

## The progress of a search.

find_exhausting = Trying every train of length { $cars }. Trains tried: { $tries }.
find_searching = Searching among longer trains. Trains tried: { $tries }.
find_shortening = Removing cars. Cars left: { $cars }. Trains tried: { $tries }.

## What a search has proven. “Not found” must never read as “does not exist”.

find_lengths =
    { $is_one ->
        [yes] length { $from }
       *[no] { $from } to { $to } cars
    }
find_shortest =
    { $cars ->
        [one] This train of { $cars } car is proven to be a shortest one.
       *[other] This train of { $cars } cars is proven to be a shortest one: every shorter train was tried.
    }
find_shortest_allowed =
    This train has { $cars } cars, which is the fewest within your sizes. Trains of fewer than { $fewest } cars were not tried.
find_earlier_shorter = This train has { $cars } cars, and is not a shortest one: an earlier one had only { $earlier }.
find_not_proven = This train has { $cars } cars. It is not proven to be a shortest one.
find_ruled_out = All trains of { $lengths } were tried, and none meets the condition.
find_nothing_ruled_out = No length was ruled out completely.
find_none = No train was found.
find_no_other = No other train was found.
find_all_shown = All trains of { $lengths } were tried, and no other one meets the condition.
find_may_exist = A train of a length that was not ruled out may still meet the condition.
find_destinations_limited = Trains with more destinations than { $most } were left out.
find_shortened = Cars removed: { $removed }. Cars left: { $cars }.
find_shortened_outlook =
    { $is_complete ->
        [yes] Without any one of them, the condition is no longer known to hold. Another train may still be shorter.
       *[no] The search was stopped, so more cars may be removable.
    }
find_starting = Starting.

## The dialog.

dialog_find = Find a train
find_wishes = Common wishes
wish_greedy_loses = GREEDY-PC loses to colouring
wish_split_saves = A split saves a track
wish_all_differ = All the methods differ
wish_rule_fails = My rule fails
find_condition = Condition
find_names = The names for a condition of your own
find_fewest = Fewest cars
find_most = Most cars
find_most_destinations = Most destinations
find_bad_seed = the seed must be a whole number, 0 or more
find_write_rule_first = You have no rule yet. Close this dialog, and choose “Your rule” as the method.
find_button =
    { $has_found ->
        [yes] Another one
       *[no] Find
    }
find_shorten =
    { $cars ->
        [one] Make it shorter: my train of { $cars } car
       *[other] Make it shorter: my train of { $cars } cars
    }
find_progress = The search is running
find_stopped = Stopped.
find_tracks = Tracks: { $figures }.
find_open = Open it
find_earlier = Found before:
find_sizes_ignored = The fields for the size do not apply to this. Put such limits into the condition.
