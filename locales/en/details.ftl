## The table of tracks. Where cars go over the hump again, its rows are runs.

tracks_title =
    { $pulls_back ->
        [yes] { $method }: the runs
       *[no] { $method }: the tracks
    }
tracks_row_heading =
    { $pulls_back ->
        [yes] Run
       *[no] Track
    }
tracks_cars_heading = Its destinations and their cars, in order
# Marks a destination whose cars stand on two tracks.
tracks_split = split
tracks_fullest =
    { $cars ->
        [one] The fullest track holds { $cars } car.
       *[other] The fullest track holds { $cars } cars.
    }
tracks_earlier = Earlier
tracks_later = Later
tracks_page = Cars { $first } to { $last } of the outgoing train
tracks_outgoing = Outgoing train

## The work list. A cut is a group of neighbouring cars that roll to one track.

work_title = Work list
work_roll_in = Take the incoming train over the hump.
work_back = Take track { $track } back over the hump.
work_out =
    { $cars ->
        [one] Take track { $track } out of the yard, with { $cars } car.
       *[other] Take track { $track } out of the yard, with { $cars } cars.
    }
# $cars is a list of numbers or names.
work_cut =
    { $cars ->
        [one] car { $cars } to track { $track }
       *[other] cars { $cars } to track { $track }
    }
work_shortened = This list is cut short. The CSV under Share has all of it.

## All methods side by side.

compare_title = All methods on this train
compare_show = Show
# Each of these three is a remark beside a method's count of tracks.
compare_optimal = optimal
compare_above = { $excess } above the optimum (+{ $percent }%)
compare_between = between { $least } and { $most } above the optimum
