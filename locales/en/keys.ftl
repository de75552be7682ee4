## The list of keys. Each message says what a key does.

keys_play = Play or pause
keys_step = One step back or forward
keys_phase = One phase back or forward
keys_ends = Go to the first or the last step
keys_clicker = While presenting: one step back or forward, also with a remote control
keys_picture = While presenting: show the intervals, the graph or the yard; 0 chooses automatically
keys_leave = Leave a question about the graph, the presentation or the enlarged picture
keys_light = In a picture: highlight one destination after another
keys_hold = In the intervals: Enter selects a car, and the arrows select another. With Shift, they move the car
keys_choose = In the graph, or while building a partition: choose a destination
keys_zoom = In a picture: zoom. Then W, A, S and D move the view
keys_track = As yardmaster: choose a track
keys_back = In a small yard: pull a track back, with B and then its number
keys_undo = As yardmaster: undo, hint
keys_enter = In a one-line train: finish typing. With Shift: start a new line
keys_list = Show this list

# The name of a key, as it is printed on keyboards for your language.
key_name =
    { $key ->
        [Enter] Enter
        [Space] Space
        [Shift] Shift
        [Home] Home
        [End] End
        [PageUp] PageUp
        [PageDown] PageDown
       *[other] { $key }
    }
keys_slides = on a thumbnail in Slides: move the slide, duplicate it, delete it, or undo
