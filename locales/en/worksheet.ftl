## A worksheet on the teacher’s own train.

sheet_too_large = A worksheet takes a train of at most { $cars } cars and { $destinations } destinations.
sheet_choose = Ask for
sheet_topic_triples = The list T
sheet_topic_greedy = A run of GREEDY-PC
sheet_topic_plan = A plan
sheet_latex = Save as LaTeX
sheet_own_train = Use a train of my own
sheet_key = The destinations: { $entries }.
sheet_ask_list =
    Find the first car at which ω intervals overlap. Write down the list T of all splittable triples among their destinations.

## The worked answers.

sheet_work_intervals = Each interval runs from a destination’s first car to its last: { $intervals }.
sheet_work_clique = The intervals of these destinations cover car { $car }: { $members }.
sheet_list = T = { $triples }.
sheet_no_triple = T is empty: these destinations form no splittable triple.
sheet_work_triple =
    { $triple }: split { $middle } into its early cars (no. { $early }) and its late cars (no. { $late }). Destination { $first } ends at car { $ends }, before the late ones. Destination { $last } begins at car { $begins }, after the early ones.
sheet_work_other_triples = The other triples are checked in the same way.
sheet_fewest = Fewest tracks: { $tracks }. GREEDY-PC takes { $greedy }.
sheet_work_track = Track { $track }. Cars: { $cars }. Destinations: { $destinations }.
sheet_work_bound = No plan has fewer tracks, because ω = { $omega } and every plan needs ⌈(ω + 1) / 2⌉ = { $tracks }.
sheet_work_search =
    The bound ⌈(ω + 1) / 2⌉ gives only { $bound }. A search through all orders of the destinations shows that no plan has fewer tracks than this one.

## The dialog that turns a train into an exercise.

dialog_exercise = Make an exercise of this train
exercise_on_paper = On paper, or as LaTeX
exercise_as_game = As a game on this page
exercise_as_homework = As a task in your homework
exercise_too_many_to_build = This takes a train of at most { $limit } destinations.
exercise_replaces = This replaces the train { $train } in your form.
