## Setting homework. A hand-in is the file that a student saves and gives to the teacher.

set_title = Set homework
set_introduction =
    Choose the tasks, and give your class the link. Each student gets trains of their own, and hands in a small file.
    Drop these files on this page to mark them.
set_name = Title
# This labels the number of tasks of one kind.
set_count = Number
set_seed_advice = Another seed or title gives other trains.
marking_word = Marking word
set_word_advice =
    Without a marking word, students can mark their own file and read the answers. With one, this page asks for the word
    before it shows any marks. The protection is weak: a student who tries hard can avoid it.
set_more = Trains of your own, and the seed
set_own_trains =
    Each train that you enter, such as 1,2,3,4,5,3,4,6,2,1, adds one task of that kind. Every student gets this train
    with different names for the destinations. The moves that sort it are the same for everyone.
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
       *[no] The browser did not allow copying. Select the link and copy it yourself.
    }
set_from_file =
    This link leads to a file on your computer. Give your class that file too. Students open the file, and paste the
    link under Practise, Homework.
set_try = Try it as a student
set_no_exam =
    A student can still solve their trains with humpyard in another tab. So use this for homework, and not for exams.

open_title = Have you been given homework?
open_link = Paste its link
open_go = Open the homework
open_refused = This cannot be opened: { $cause }.

## Doing homework.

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
# This labels a tab. The tick means that the task is finished, although it may be wrong. The cross
# means that the train left unsorted.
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
        [0] Your hand-in is in your downloads folder. Give that file to your teacher.
        [1] Your hand-in is in your downloads folder, but one task is not finished. You can go on and save it again.
       *[other] Your hand-in is in your downloads folder, but { $open } tasks are not finished. You can go on and save it again.
    }
homework_chapter = Read chapter { $number }, “{ $title }”, in a new tab
load_hand_in = Load hand-in
load_advice = Have you saved a hand-in before? Load it to continue.
load_refused = This file was not loaded: { $cause }.
load_one_file = Nothing was loaded, since you dropped several files. Drop one hand-in at a time.
load_done = Your hand-in is loaded.
load_further =
    { $tasks ->
        [one] In task { $tasks }, your work in this browser goes further than the file, so it was kept.
       *[other] In tasks { $tasks }, your work in this browser goes further than the file, so it was kept.
    }
load_replaced =
    { $tasks ->
        [one] In task { $tasks }, the file replaced different work in this browser. You can switch back in the task.
       *[other] In tasks { $tasks }, the file replaced different work in this browser. You can switch back in the task.
    }
load_other_work =
    You loaded a hand-in, so this browser has { $count } versions of this task. Your next hand-in will contain the
    version that you see.
load_swap =
    { $others ->
        [1] Switch to the other
       *[other] Switch to the next
    }

answering_rules = Say what GREEDY-PC does next. An answer that you have confirmed is final.
answering_new_trains = Each question has a new train.
answering_number = Question { $number } of { $count }.
# This shows a pseudochain as it is before the question.
answering_row = P{ $row } so far: { $members }
answering_confirm = Confirm answer
answering_done = You have answered every question.
rule_title = Marks:
rule_answers = The task is worth 100. Each right answer earns the same amount.
rule_decisions =
    The task is worth 100. Each right decision earns the same amount. A decision is judged by what you have built so
    far, so later decisions can be right after a mistake. You earn nothing for placing a destination alone if it belongs
    in a triple.
rule_all_or_half =
    A sorted train earns 100 if no more tracks or pulls can be saved. Any other sorted train earns { $half }.
rule_tracks =
    Sorting on { $plain } tracks needs no split and earns { $low }. Each track that you save adds the same amount, up to
    100 when no more tracks can be saved. More than { $plain } tracks earn { $lowest }. An unsorted train earns 0.
rule_pulls =
    Sorting with { $plain } pulls, one for each destination, earns { $low }. Each pull that you save adds the same
    amount, up to 100 when no more pulls can be saved. More than { $plain } pulls earn { $lowest }. An unsorted train
    earns 0.
by_hand_made = Decision { $number }: { $decision }.
by_hand_list = The triples of T, shuffled
by_hand_how =
    To take a triple, press it in T. To place a destination, choose it and then its chain. The page does not say whether
    a decision is right. You can undo any decision.
by_hand_done = Every destination has a place.

## Marking homework. A mark is a number from 0 to 100.

marks_title = Mark homework
marks_introduction =
    Drop the hand-ins on this page. You can also drop the zip or folder from your course system. Nothing leaves this
    browser.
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
folder_unreadable =
    The folder was not added, since the browser did not allow reading { $name }. Press “Add a folder” and choose the
    folder there.
folder_too_large = That folder holds more than { $limit } files. Drop only the folder with the class’s hand-ins.
latch_title = This homework has a marking word
latch_wrong = That is not the marking word.
latch_no_lock =
    Type the word that the teacher set to see the marks. The protection is weak: it only keeps students from seeing the
    answers too easily.
marks_refused = Not marked
marks_refusal = { $file }: { $cause }
marks_csv = Gradebook as CSV
marks_csv_semicolons = CSV with semicolons, for German Excel
marks_advice = Marks run from 0 to 100. Press a mark to play that attempt.
marks_student = Student
marks_total = Total
marks_task = Task { $number }
marks_mistake = First mistake
marks_mean = Mean
look_full = fully right
look_partly = partly right
look_wrong = wrong
choice_legend = of { $count } hand-ins, the one selected counts, since { $reason }
choice_saved = Total { $total }, saved { $time }: { $file }
choice_undated = Total { $total }: { $file }
# $count is at least 2.
choice_needless = There are { $count } hand-ins, and the work is the same.
# Screen readers say this for the button that shows the mark.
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
replay_order_of_t = T is sorted like a dictionary, with the destinations in order of first car.
# $due is a decision, such as “take (A, B, C)”.
replay_instead = The pictures show GREEDY-PC’s decision: { $due }.
replay_list_first =
    GREEDY-PC takes all the triples that it can before it places single destinations. The pictures show the triple that
    it takes next.
# A hint follows, such as “Send car 4 to track 2.”
replay_turning_point = After move { $step }, the optimum could no longer be reached. A better move:
replay_station_order = The destinations must leave in this order: { $order }.
