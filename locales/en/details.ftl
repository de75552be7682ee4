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
# This word marks a destination whose cars stand on two tracks.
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
work_shortened = Only part of the list is shown here. The work list to print is complete.
# $title is "Roll-in" or "Pull 2", and $order is work_roll_in, work_back or work_out.
work_stage = { $title } · { $order }
work_continued = Continued: { $title }
work_part = part { $part } of { $parts }
work_figures =
    Cars: { $cars }. Tracks: { $tracks }. Pulls: { $pulls }. Rolls: { $rolls }. A cut is a group of cars that stay
    coupled and roll together.
work_outgoing = The outgoing train, from its front: { $order }
work_column_cut = Cut
work_column_track = To track
# This column has each car's position in the incoming train.
work_column_position = Arrived as
work_column_car = Car number
work_column_destination = Destination

## All methods side by side.

compare_title = All methods on this train
compare_show = Show
# The next three messages stand beside a method's number of tracks.
compare_optimal = optimal
compare_above = { $excess } above the optimum (+{ $percent }%)
compare_between = between { $least } and { $most } above the optimum
