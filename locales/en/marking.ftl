## Faults and results in homework. Every message here follows a colon or fills a table's cell, so it
## has no capital and no full stop.

assignment_task_count = an assignment has from 1 to { $limit } tasks
assignment_long_title = the title is longer than { $limit } characters, which is the limit
assignment_damaged = the assignment’s link is incomplete or has been changed
assignment_newer = the assignment was made by a newer version of humpyard
assignment_unknown_task =
    write a task as KIND:LEVEL; the kinds are yardmaster, predict, greedy-pc and small-yard, and the levels are easy,
    medium and hard
own_train_refused = your train for “{ $task }” cannot be used ({ $cause })
own_train_too_large = a train for homework has at most { $cars } cars and { $destinations } destinations
own_train_no_track_to_save = no split saves a track on it
own_train_no_pull_to_save = it cannot be sorted with fewer pulls than it has destinations
own_train_no_triple = GREEDY-PC finds no splittable triple in it
own_train_few_questions = it has too few triples for { $questions } questions that do not reveal each other’s answers

student_no_name = the name or number is missing
student_long_name = the name is longer than { $limit } characters, which is the limit

## Why a file was not marked.

hand_in_empty = the file is empty
hand_in_foreign = this is not a humpyard hand-in
hand_in_damaged = the hand-in is incomplete or has been changed
hand_in_newer = the hand-in was made by a newer version of humpyard
hand_in_other_tasks = the hand-in’s work does not match its assignment’s tasks
hand_in_too_large = the file is larger than { $kilobytes } KB, so it cannot be a hand-in

# $cause comes from the operating system.
archive_unreadable = the file could not be read: { $cause }
archive_damaged = the zip is incomplete or damaged
archive_empty = the zip holds no files
archive_over_limit =
    the rest of this zip was not read, since the limit is { $files } files and { $kilobytes } KB unpacked
archive_closed_entry = this file in the zip is damaged, has a password or is packed in an unusual way

marking_too_many = at most { $limit } files are marked at a time
# $id is eight letters and digits.
marking_other_assignment =
    { $titled ->
        [yes] the hand-in by { $student } is for another assignment, “{ $title }” ({ $id })
       *[no] the hand-in by { $student } is for another assignment ({ $id })
    }
# $reason is one of the five counts_as messages below.
marking_second = this is a second hand-in by { $student }, with a total of { $total }; { $file } counts, since { $reason }
counts_as_latest = it is the latest
counts_as_most_work = it has the most work
counts_as_same = the work is the same
counts_as_chosen = the teacher chose it
counts_as_from_system = it came through the course system
row_several = of { $count } hand-ins this one counts, since { $reason }; not counted: { $others }
row_other = { $file } (total { $total })
row_participant = in Moodle: { $name }, participant { $number }
row_user = in { $system }: { $name }, user { $number }
row_account = in { $system }: { $name }
row_unread = { $file } could not be marked, and may be later work
row_same_file = another student handed in the same file, as { $files }

## The result of a task. $fewest and $used are at least 2.

marking_in_task = task { $task }: { $cause }
mark_not_begun = not begun
mark_unfinished = not finished
mark_impossible = the file holds a move or an answer that is not possible on this student’s train
mark_fewest_tracks = sorted on { $fewest } tracks, the fewest possible
mark_more_tracks = sorted on { $used } tracks, where { $fewest } are enough
mark_extra_track = car { $car } opened track { $track }, although the { $fewest } tracks already in use are enough
mark_slip_send = sending car { $car } to track { $track } made it impossible to sort on the fewest tracks ({ $fewest })
mark_slip_out = track { $track } was pulled out too early
# $slip names the first mistake, such as mark_slip_send. $outcome says how the task ended.
mark_slip_and_outcome = { $slip }; in the end, { $outcome }
mark_fewest_pulls = sorted with { $fewest } pulls, the fewest possible
mark_more_pulls = sorted with { $used } pulls, where { $fewest } are enough
# $open counts the questions with no answer.
mark_answers =
    { $open ->
        [0] { $right } of { $count } right
       *[other] { $right } of { $count } right, and { $open } not answered
    }
# $prompt is a whole question.
mark_wrong_answer = question { $number }, “{ $prompt }”, was answered “{ $given }” instead of “{ $right }”
mark_decisions =
    { $open ->
        [0] { $right } of { $count } decisions right
       *[other] { $right } of { $count } decisions right, and { $open } not made
    }
# $made is the student's decision, and $due is the right one. Each is a decision message below.
mark_wrong_decision = decision { $number } was “{ $made }” instead of “{ $due }”
mark_owed_to_triple =
    decision { $number } was “{ $made }”, but { $destination } belongs in { $triple }, which was skipped
decision_take = take { $triple }
decision_join = put { $destination } into { $chain } of P{ $row }
decision_open = open a pseudochain with { $destination }

## Why a grade sheet cannot be used, or a student gets no mark in it.

grade_sheet_not_csv =
    it is not a plain CSV file, and course systems import only CSV; in Moodle, export a “Plain text file”
grade_sheet_no_table = it needs a line of headings, a line for each student and at least two columns
grade_sheet_open_quote = a quotation mark in it is never closed
grade_sheet_scale =
    its assignment is graded on a scale, which takes no numbers; set the grade type to “Point” in Moodle, and download the sheet again
unmatched_no_mark = no file could be marked
unmatched_no_hand_in = no hand-in was matched with this line
unmatched_locked = the grade is locked in Moodle
unmatched_no_line = no line has this name
unmatched_many_lines = several lines have this name
unmatched_no_id = no line has this student’s id in the course system
unmatched_many_ids = several lines have this student’s id
unmatched_anonymous = Canvas hides who this is; download the hand-ins again once it shows the names
unmatched_shared_line = several students match the same line
unmatched_other_name = the line with this id has a different name, so the sheet may belong to another assignment
