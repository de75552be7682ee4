## The results of marking: the class’s mistakes, feedback, and the course system’s grade sheet.

## The ideas that the tasks test. Each name is one line in the list of the class’s mistakes.

idea_blocks = Keeping each destination in one block
idea_saving = Saving tracks by splitting
idea_splittable = When a triple is splittable
idea_attaching = Which triples a pseudochain takes
idea_decision_order = The order of GREEDY-PC’s decisions
idea_placing = Which chain takes a destination
idea_station_order = Sorting into station order
idea_routes = Planning routes for the fewest pulls

## The list of the class’s mistakes.

missed_title = What the class got wrong
missed_nothing = Nobody has made a mistake in what they handed in.
missed_students =
    { $marked ->
        [one] { $students } of { $marked } student
       *[other] { $students } of { $marked } students
    }
missed_play = Play an attempt
missed_chapter = Chapter { $number }

## A student’s feedback page.

feedback_title = Feedback
feedback_for = Feedback for { $student }
feedback_save = Save to send back
feedback_save_all = All feedback as a zip
feedback_progress = Drawing { $drawn } of { $count }
feedback_failed = The zip with the feedback could not be made: { $cause }.
feedback_previous = Previous student
feedback_next = Next student
feedback_heading = { $title }: feedback for { $student }
feedback_total = Your total is { $total } out of 100. It is the mean of your marks for the tasks.
feedback_task = Task { $number }, { $kind }: { $percent } out of 100
feedback_best_tracks =
    Here is one way to sort the train on { $fewest } tracks. Pull the tracks out in order, starting with track 1.
feedback_best_pulls =
    Here is one way to sort the train with { $fewest } pulls. Each row shows a run and the pulls that move it.
feedback_chapter = To study this again, see chapter { $number } of the lesson, “{ $title }”.

## The grade sheet: a table that a course system exports, and imports again.

grade_sheet_title = Marks for your course system
grade_sheet_introduction =
    Export the grade sheet from Moodle, Canvas or ILIAS as CSV, and drop it on this page. The page writes the totals
    into one column, and changes nothing else.
grade_sheet_add = Add the grade sheet
grade_sheet_refused = This sheet cannot be used: { $cause }.
grade_sheet_waits = Now add the hand-ins.
grade_sheet_who = Find students by
grade_sheet_second = together with
grade_sheet_none = no other column
grade_sheet_only_typed =
    Students who can be found only by what they typed: { $count }. Their names in the course system are not in this
    column. Be careful: anyone can type a classmate’s name or number.
grade_sheet_trust_typed = Find them by what they typed
grade_sheet_column = Put the marks in
grade_sheet_choose = choose a column
grade_sheet_points = Full marks are
grade_sheet_decimals = Decimal sign
grade_sheet_decimal_point = point, as in 7.5
grade_sheet_decimal_comma = comma, as in 7,5
grade_sheet_matched = Students or groups whose marks go into the sheet: { $matched } of { $count }.
grade_sheet_no_column = Choose the column for the marks.
grade_sheet_same_column = The marks cannot go into the column that names the students.
grade_sheet_wrong_column = That column is not for marks. Choose the column of this assignment.
grade_sheet_words_in_column = That column holds text, such as “{ $text }”. Choose a column that takes numbers.
grade_sheet_points_unknown = The sheet does not say what full marks are. Enter them above.
grade_sheet_no_points = Full marks must be a number above 0, such as 10 or 7.5.
grade_sheet_other_points = The sheet says that full marks are { $stated }, but you have entered another number.
grade_sheet_no_ids =
    The names of the students’ files and folders contain ids, but none of these ids is in this sheet. The sheet probably
    belongs to another assignment or course.
grade_sheet_few_ids =
    Of { $count } students, { $missing } have an id that is not in this sheet. The sheet may belong to another
    assignment or course.
grade_sheet_check_file = Check { $file }: { $cause }.
grade_sheet_outside =
    { $file } does not count, since a student named { $student } has a hand-in in the course system. If this file is
    that student’s later work, choose it in their row above. If it comes from another student with the same name, enter
    that mark yourself.
grade_sheet_ready =
    { $taken ->
        [0] Their cells in that column hold no mark yet.
       *[other] Cells in that column that are not empty and will be overwritten: { $taken }.
    }
grade_sheet_save = Save the filled-in sheet
changes_title = What will change
changes_line = Student in the sheet
changes_hand_in = Hand-in
changes_old = Old
changes_new = New
# This word is shown in place of an empty cell.
changes_empty = empty
grade_sheet_left_alone = Lines of the sheet that stay as they are: { $count }
unmatched_title = Not filled in: enter these yourself
unmatched_total = total { $total }
