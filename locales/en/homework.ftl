## Setting homework. A hand-in is the file that a student saves and gives to the teacher.

set_title = Set homework
set_introduction =
    Choose the tasks, and give your class the link. Each student gets trains of their own and saves a small file, which you drop on this page to mark.
set_name = Title
# How many tasks of one kind.
set_count = Number
set_seed_advice = Another seed or title gives other trains.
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
# A tab. The tick says that the task is finished, not that it is right.
homework_task =
    { $is_finished ->
        [yes] Task { $number } ✓
       *[no] Task { $number }
    }
homework_save = Save hand-in
# $open counts the unfinished tasks.
homework_saved =
    { $open ->
        [0] Your hand-in is among your downloads. Give that file to your teacher.
        [1] Your hand-in is among your downloads, but one task is not finished. You can go on and save it again.
       *[other] Your hand-in is among your downloads, but { $open } tasks are not finished. You can go on and save it again.
    }

answering_rules = Say what GREEDY-PC does next. An answer that you have confirmed is final.
answering_number = Question { $number } of { $count }.
# A pseudochain as it stands before the question.
answering_row = P{ $row } so far: { $members }
answering_confirm = Confirm answer
answering_done = You have answered every question.

## Marking it. A mark is a number from 0 to 100.

marks_title = Mark homework
marks_introduction = Drop the hand-ins on this page, or the zip from your course system. Nothing leaves this browser.
marks_add = Add files
marks_remove = Remove all files
marks_link = Homework link
marks_link_advice = Leave it empty to mark the homework that most students handed in.
marks_link_refused = This link is not used: { $cause }.
marks_reading = Reading the files.
marks_progress = Hand-ins marked so far: { $marked } of { $total }.
marks_done = Hand-ins marked: { $marked }. Files not marked: { $refused }.
marks_failed = Marking has stopped: { $cause }.
marks_refused = Not marked
marks_refusal = { $file }: { $cause }
marks_csv = Gradebook as CSV
marks_csv_semicolons = CSV with semicolons, for German Excel
marks_advice = Marks run from 0 to 100. Press one to play that attempt.
marks_student = Student
marks_total = Total
marks_task = Task { $number }
marks_mistake = First mistake
# For screen readers, on the button that shows the mark.
marks_play = { $percent }: play task { $number } of { $student }

## Playing a marked attempt.

replay_title = { $student }, task { $number }
replay_close = Back to the marks
# $verdict is a cause, such as “not finished”.
replay_mark = Mark { $percent }: { $verdict }.
replay_mistake = First mistake: { $cause }.
replay_to_mistake = Show the first mistake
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
