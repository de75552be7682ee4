## Homework. Every message here is a cause that follows a colon or fills a table's cell, so it has
## no capital and no full stop.

assignment_task_count = an assignment has from 1 to { $limit } tasks
assignment_long_title = the title is longer than { $limit } characters, which is the limit
assignment_damaged = the assignment’s link is incomplete or has been changed
assignment_newer = the assignment was made by a newer version of humpyard

student_no_name = the name or number is missing
student_long_name = the name is longer than { $limit } characters, which is the limit

## Why a file was not marked.

hand_in_empty = the file is empty
hand_in_foreign = this is no humpyard hand-in
hand_in_damaged = the hand-in is incomplete or has been changed
hand_in_newer = the hand-in was made by a newer version of humpyard
hand_in_other_tasks = the hand-in’s work does not match its assignment’s tasks
hand_in_too_large = the file is larger than { $kilobytes } KB, which no hand-in is

# $cause comes from the operating system.
archive_unreadable = the file could not be read: { $cause }
archive_damaged = the zip is incomplete or damaged
archive_empty = the zip holds no files
archive_too_large = the zip is larger than { $megabytes } MB, which is the limit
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
marking_second =
    { $same ->
        [yes] this is a second hand-in by { $student }, with the same work as { $file }, which was marked
       *[no] this is a second hand-in by { $student }, and its work differs from { $file }, which was marked
    }

## How a task went. $fewest and $used are at least 2.

marking_in_task = task { $task }: { $cause }
mark_not_begun = not begun
mark_unfinished = not finished
mark_impossible = the file holds a move or an answer that is not possible on this student’s train
mark_fewest_tracks = sorted on { $fewest } tracks, the fewest possible
mark_more_tracks = sorted on { $used } tracks, where { $fewest } are enough
mark_extra_track = car { $car } opened track { $track } when { $fewest } tracks were in use, and that many are enough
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
