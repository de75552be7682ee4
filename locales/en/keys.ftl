## The list of keys: what each does.

keys_play = Play or pause
keys_step = One step back or forward
keys_phase = One phase back or forward
keys_ends = The first or the last step
keys_clicker = While presenting: one step, as a clicker sends them
keys_picture = While presenting: intervals, graph, yard, or all
keys_leave = Leave the presentation or the enlarged picture
keys_light = In a picture: light one destination after another
keys_hold = in the focused intervals: take hold of a car, and choose another; with Shift, move it
keys_choose = while building a partition: choose a destination in the focused picture
keys_zoom = In a picture: zoom; W, A, S and D then pan
keys_track = As yardmaster: choose a track
keys_back = In a small yard: pull a track back, with B and then its number
keys_undo = As yardmaster: undo, hint
keys_enter = In a one-line train: done. With Shift: a new line
keys_list = This list
