sheet_too_large = Ein Arbeitsblatt nimmt einen Zug mit höchstens { $cars } Wagen und { $destinations } Zielen.
sheet_choose = Gefragt wird
sheet_topic_triples = Die Liste T
sheet_topic_greedy = Ein Lauf von GREEDY-PC
sheet_topic_plan = Ein Plan
sheet_latex = Als LaTeX speichern
sheet_own_train = Einen eigenen Zug verwenden
sheet_key = Die Ziele: { $entries }.
sheet_ask_list =
    Suchen Sie den ersten Wagen, an dem sich ω Intervalle überlappen. Schreiben Sie die Liste T aller teilbaren Tripel aus deren Zielen auf.

sheet_work_intervals = Jedes Intervall reicht vom ersten bis zum letzten Wagen eines Ziels: { $intervals }.
sheet_work_clique = Die Intervalle dieser Ziele überdecken Wagen { $car }: { $members }.
sheet_list = T = { $triples }.
sheet_no_triple = T ist leer: Diese Ziele bilden kein teilbares Tripel.
sheet_work_triple =
    { $triple }: Teilen Sie { $middle } in die frühen Wagen (Nr. { $early }) und die späten (Nr. { $late }). Ziel { $first } endet bei Wagen { $ends }, vor den späten. Ziel { $last } beginnt bei Wagen { $begins }, nach den frühen.
sheet_work_other_triples = Die übrigen Tripel prüft man genauso.
sheet_fewest = Kleinste Zahl an Gleisen: { $tracks }. GREEDY-PC braucht { $greedy }.
sheet_work_track = Gleis { $track }. Wagen: { $cars }. Ziele: { $destinations }.
sheet_work_bound = Kein Plan hat weniger Gleise, denn ω = { $omega }, und jeder Plan braucht ⌈(ω + 1) / 2⌉ = { $tracks }.
sheet_work_search =
    Die Schranke ⌈(ω + 1) / 2⌉ ergibt nur { $bound }. Eine Suche über alle Reihenfolgen der Ziele zeigt, dass kein Plan weniger Gleise hat als dieser.

dialog_exercise = Eine Übung aus diesem Zug machen
exercise_on_paper = Auf Papier oder als LaTeX
exercise_as_game = Als Spiel auf dieser Seite
exercise_as_homework = Als Aufgabe in Ihrer Hausaufgabe
exercise_too_many_to_build = Dafür darf der Zug höchstens { $limit } Ziele haben.
exercise_replaces = Das ersetzt den Zug { $train } in Ihrem Formular.
