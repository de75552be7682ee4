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
frame_holding = Car { $car }: ← → choose, Shift ← → move
frame_pointed =
    { $destination }: { $cars ->
        [one] { $cars } car
       *[other] { $cars } cars
    }, { $first } to { $last }
form_by_track = By track
form_laps = Laps
form_rows = Rows
form_ring = Circle
form_transitive = Transitive

legend_bars = a bar from first car to last
legend_drag = · drag a car to move it
legend_laps = the train once per lap
legend_circle = the train as a circle, read clockwise
legend_ledger = solid: what a destination covers; dotted: its heaviest gap
legend_overflow = what each destination must cross, in a row
legend_nodes = a node per destination
legend_black = can follow
legend_blue = can split
legend_split = part of a split destination

## Presenting.

arrange_by_phase = Follow the action
arrange_all = All
leave_presentation = Leave

## The caption.

narration_title = Explanation
welcome_puzzle = Sort a mixed train so that the cars for each destination end up together, on as few tracks as you can.
watch_it_sort = Watch it sort
start_the_lesson = Start the lesson
why_not_fewer = Why not fewer?
back_to_steps = Back to the steps
refusals_toggle =
    { $is_open ->
        [yes] Hide the refusals ({ $count })
       *[no] Show the refusals ({ $count })
    }
# This shows a term's definition after the reader has pressed the term.
term_opened = {" "}({ $definition })
and_more = and { $count } more

## The reader's own questions about the graph.

inquiry_toggle = Why?
inquiry_title = Your question
inquiry_panel_title = Can b be split between a and c?
inquiry_help =
    Choose three destinations here or in the graph, to see whether they are splittable. Choose a blue arc, or its two
    ends, to see a triple that causes it.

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
# $text is a formula, which is the same in every language.
notation = { $text }
none_yet = none
on_tracks_title = On the tracks
on_tracks_some = { $from } to { $to } of { $count }
on_tracks_empty = empty
worklist_triples =
    List T: { $total ->
        [one] { $total } splittable triple
       *[other] { $total } splittable triples, in order of first cars
    }
worklist_pruned = List T, unvisited only: { $left } of { $total } left
worklist_empty = List T is empty
worklist_finished = List T is empty, and all destinations are visited
worklist_chains = { $destination } tries the chains in turn
worklist_chain = P{ $row } { $chain }
worklist_new_row = a new P{ $row }
worklist_part = { $from } to { $to }
worklist_taken = taken
worklist_refused = refused
worklist_struck = removed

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
run_it_yourself = Run it yourself
other_trains = Again with:
call_title = Your prediction
quiz_right = Right.
quiz_wrong = Not right.
quiz_try_again = Try again.
