## Setting homework. A hand-in is the file that a student saves and gives to the teacher.

set_title = Set homework
set_introduction =
    Choose the tasks, and give your class the link. Each student gets trains of their own and saves a small file, which you drop on this page to mark.
set_name = Title
# How many tasks of one kind.
set_count = Number
set_seed_advice = Another seed or title gives other trains.
marking_word = Marking word
set_word_advice =
    Without one, students can mark their own file and read the answers. With one, this page asks for it first. It is a latch and not a lock: a determined student can get round it.
set_more = Trains of your own, and the seed
set_own_trains =
    Each train, such as 1,2,3,4,5,3,4,6,2,1, adds one task of its kind. Every student gets it with other names for the destinations, but the same moves sort it.
set_task_count =
    { $count ->
        [one] { $count } task
       *[other] { $count } tasks
    }
set_refused = There is no link yet: { $cause }.
set_link = Link for your class
set_copy = Copy link
set_copied =
    { $is_copied ->
        [yes] Copied.
       *[no] The browser would not copy it. Select the link and copy it yourself.
    }
set_from_file =
    This link leads to a file on your computer. Give your class that file too. In it, they paste the link under Practise, Homework.
set_try = Try it as a student
set_no_exam = A determined student can still use the solver elsewhere, so this suits homework and not exams.

open_title = Have you been given homework?
open_link = Paste its link
open_go = Open the homework
open_refused = This cannot be opened: { $cause }.

## Doing it.

homework_welcome =
    { $tasks ->
        [1] There is one task. Enter your name or student number to get a train of your own. At the end, save your hand-in and give that file to your teacher.
       *[other] There are { $tasks } tasks. Enter your name or student number to get trains of your own. At the end, save your hand-in and give that file to your teacher.
    }
homework_name = Name or number
homework_name_advice = Spell it the same way each time. Another spelling gives other trains.
homework_name_refused = You cannot start yet: { $cause }.
homework_start = Start
homework_change_name = Change name
# A tab. The tick says that the task is finished, not that it is right. The cross is for a train that left unsorted.
homework_task =
    { $state ->
        [done] Task { $number } ✓
        [unsorted] Task { $number } ✗
       *[open] Task { $number }
    }
homework_save = Save hand-in
# $open counts the unfinished tasks.
homework_saved =
    { $open ->
        [0] Your hand-in is among your downloads. Give that file to your teacher.
        [1] Your hand-in is among your downloads, but one task is not finished. You can go on and save it again.
       *[other] Your hand-in is among your downloads, but { $open } tasks are not finished. You can go on and save it again.
    }
homework_chapter = Read chapter { $number }, “{ $title }”, in a new tab
load_hand_in = Load hand-in
load_advice = Saved a hand-in before? Go on from it.
load_refused = This file was not loaded: { $cause }.
load_one_file = Nothing was loaded, since you dropped several files. Drop one hand-in at a time.
load_done = Your hand-in is loaded.
load_further =
    { $tasks ->
        [one] In task { $tasks } this browser had got further, so its work stays.
       *[other] In tasks { $tasks } this browser had got further, so its work stays.
    }
load_replaced =
    { $tasks ->
        [one] In task { $tasks } this browser had other work. You can switch back to it there.
       *[other] In tasks { $tasks } this browser had other work. You can switch back to it there.
    }
load_other_work = Since you loaded a hand-in, this browser has { $count } versions of this task. The one that you see is handed in.
load_swap =
    { $others ->
        [1] Switch to the other
       *[other] Switch to the next
    }

answering_rules = Say what GREEDY-PC does next. An answer that you have confirmed is final.
answering_new_trains = Each question has a new train.
answering_number = Question { $number } of { $count }.
# A pseudochain as it stands before the question.
answering_row = P{ $row } so far: { $members }
answering_confirm = Confirm answer
answering_done = You have answered every question.
rule_title = Marks:
rule_answers = Each right answer earns the same part of 100.
rule_decisions =
    Each right decision earns the same part of 100. It is judged on what you have built so far, so one slip does not spoil the rest. But a destination that belongs in a triple earns nothing on its own.
rule_all_or_half = A sorted train earns 100 if nothing more can be saved, and otherwise { $half }.
rule_tracks =
    Sorting on { $plain } tracks needs no split and earns { $low }. More tracks earn { $lowest }, and an unsorted train 0. Each track that you save adds the same amount, up to 100 when no more can be saved.
rule_pulls =
    Sorting with { $plain } pulls, one for each destination, earns { $low }. More pulls earn { $lowest }, and an unsorted train 0. Each pull that you save adds the same amount, up to 100 when no more can be saved.
by_hand_made = Decision { $number }: { $decision }.
by_hand_list = The triples of T, shuffled
by_hand_how =
    To take a triple, press it in T. To place a destination, choose it and then its chain. The page does not say whether a decision is right, and you can undo it.
by_hand_done = Every destination has a place.

## Marking it. A mark is a number from 0 to 100.

marks_title = Mark homework
marks_introduction = Drop the hand-ins on this page, or the zip or folder from your course system. Nothing leaves this browser.
marks_add = Add files
marks_add_folder = Add a folder
marks_remove = Remove all files
marks_link = Homework link
marks_link_advice = Leave it empty to mark the homework that most students handed in.
marks_link_refused = This link is not used: { $cause }.
marks_reading = Reading the files.
marks_progress = Hand-ins marked so far: { $marked } of { $total }.
marks_done = Hand-ins marked: { $marked }. Files not marked: { $refused }.
marks_failed = Marking has stopped: { $cause }.
folder_empty = That folder holds no files.
folder_unreadable = The folder was not added, since the browser would not read { $name }. Press “Add a folder” and choose it there.
folder_too_large = That folder holds more than { $limit } files. Drop the class’s own.
latch_title = This homework has a marking word
latch_wrong = That is not the word yet.
latch_no_lock =
    The marks show once you have typed the word that the teacher set. It is a latch and not a lock: it keeps a student from reading the answers in passing, and no more.
marks_refused = Not marked
marks_refusal = { $file }: { $cause }
marks_csv = Gradebook as CSV
marks_csv_semicolons = CSV with semicolons, for German Excel
marks_advice = Marks run from 0 to 100. Press one to play that attempt.
marks_student = Student
marks_total = Total
marks_task = Task { $number }
marks_mistake = First mistake
marks_mean = Mean
look_full = all right
look_partly = partly right
look_wrong = wrong
choice_legend = of { $count } hand-ins, the one selected counts, since { $reason }
choice_saved = Total { $total }, saved { $time }: { $file }
choice_undated = Total { $total }: { $file }
# $count is at least 2.
choice_needless = There are { $count } hand-ins, and the work is the same.
# For screen readers, on the button that shows the mark.
marks_play = { $percent }: play task { $number } of { $student }

## Playing a marked attempt.

replay_title = { $student }, task { $number }
replay_close = Back to the marks
# $verdict is a cause, such as “not finished”.
replay_mark = Mark { $percent }: { $verdict }.
replay_mistake =
    { $is_first ->
        [yes] First mistake: { $cause }.
       *[no] Mistake: { $cause }.
    }
replay_to_mistake = Show the first mistake
replay_to_next_mistake = Next mistake
replay_first = To the start
replay_last = To the end
replay_place = Step { $made } of { $count }.
replay_send = The next car rolls onto track { $track }.
replay_back = Track { $track } is pulled back.
replay_out = Track { $track } is pulled out.
replay_answer =
    { $is_right ->
        [yes] The student answered “{ $given }”, which is right.
       *[no] The student answered “{ $given }”, which is wrong.
    }
replay_order_of_t = T is sorted by the first car of a, then that of b, then that of c.
# “Its” is GREEDY-PC’s.
replay_instead = The pictures show its decision: { $due }.
replay_list_first =
    GREEDY-PC takes all the triples that it can before it places single destinations. The pictures show this one.
# A hint follows, such as “Send car 4 to track 2.”
replay_turning_point = Move { $step } put the optimum out of reach. In its place:
replay_station_order = The order to leave in: { $order }.
