## The pictures' frames. $name is intervals, graph, routes or yard.

tabs_title = Picture
key_title = What the short labels stand for
frame_zoom_in =
    { $name ->
        [intervals] Zoom in on the intervals
        [graph] Zoom in on the graph
        [routes] Zoom in on the routes
       *[yard] Zoom in on the yard
    }
frame_zoom_out =
    { $name ->
        [intervals] Zoom out of the intervals
        [graph] Zoom out of the graph
        [routes] Zoom out of the routes
       *[yard] Zoom out of the yard
    }
frame_enlarge =
    { $name ->
        [intervals] Enlarge the intervals
        [graph] Enlarge the graph
        [routes] Enlarge the routes
       *[yard] Enlarge the yard
    }
frame_shrink =
    { $name ->
        [intervals] Shrink the intervals
        [graph] Shrink the graph
        [routes] Shrink the routes
       *[yard] Shrink the yard
    }
frame_pin = Pin all three
frame_pointed =
    { $destination }: { $cars ->
        [one] 1 car
       *[other] { $cars } cars
    }, { $first } to { $last }
form_by_track = By track
form_laps = Laps
form_rows = Rows
form_transitive = Transitive

legend_bars = a bar from first car to last
legend_laps = the train once per track
legend_circle = the train as a circle, read clockwise
legend_ledger = solid: what a destination covers; dotted: its heaviest gap
legend_nodes = a node per destination
legend_black = follows
legend_blue = splits
legend_split = part of a split destination

## Presenting.

arrange_by_phase = Follow the action
arrange_all = All
leave_presentation = Leave

## The caption.

narration_title = Explanation
watch_it_sort = Watch it sort
start_the_lesson = Start the lesson
why_not_fewer = Why not fewer?
back_to_steps = Back to the steps
refusals_toggle =
    { $is_open ->
        [yes] Hide all { $count } refusals
       *[no] Show all { $count } refusals
    }
# A term's definition, once its word has been pressed.
term_opened = {" "}({ $definition })
and_more = and { $count } more

## The panel beside the pictures.

outline_title = What you will see
outline_intervals = Where each destination’s cars stand in the train.
outline_arcs = Which destinations can share a track.
outline_algorithm = The method gives every car a track, one decision at a time.
outline_roll_in = The cars roll over the hump onto their tracks.
outline_pull_out = The tracks leave as one sorted train.

method_panel = Pseudocode and state
code_numbering = line numbers as in the paper
code_line = line { $number }: { $code }
row_name = P{ $row }
# A formula, the same in every language.
notation = { $text }
none_yet = none
list_size =
    { $count ->
        [0] empty
        [one] 1 triple
       *[other] { $count } triples
    }
list_next =
    { $count ->
        [one] 1 triple
       *[other] { $count } triples
    }, next { $next }

## Playback.

playback_title = Playback
play = Play
pause = Pause
previous_phase = Previous phase
previous_step = Previous step
next_step = Next step
next_phase = Next phase
speed = Speed
slider = Step
slider_value = step { $place } of { $last }, { $stretch }

## The lesson's frame.

chapter_choice = Chapter
chapters_title = Chapters
previous_chapter = ← Back
next_chapter = Next chapter →
quiz_right = Right.
quiz_wrong = Not so.
quiz_try_again = Try again.
