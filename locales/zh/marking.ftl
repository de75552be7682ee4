### Causes and verdicts in marking homework, in Simplified Chinese. Machine-made.

assignment_task_count = 一份作业应有 1 至 { $limit } 道题
assignment_long_title = 标题超过了 { $limit } 个字符的上限
assignment_damaged = 作业链接不完整或已被改动
assignment_newer = 这份作业由较新版本的 humpyard 生成

student_no_name = 未填写姓名或学号
student_long_name = 姓名超过了 { $limit } 个字符的上限

hand_in_empty = 文件是空的
hand_in_foreign = 这不是 humpyard 的答卷
hand_in_damaged = 答卷不完整或已被改动
hand_in_newer = 这份答卷由较新版本的 humpyard 生成
hand_in_other_tasks = 答卷的内容与作业的题目不符
hand_in_too_large = 文件大于 { $kilobytes } KB，答卷不会有这么大

archive_unreadable = 无法读取文件：{ $cause }
archive_damaged = zip 文件不完整或已损坏
archive_empty = zip 中没有文件
archive_too_large = zip 文件超过了 { $megabytes } MB 的上限
archive_over_limit = 此 zip 的其余部分未读取，因为上限是 { $files } 个文件、解压后 { $kilobytes } KB
archive_closed_entry = zip 中的这个文件已损坏、设有密码或使用了不常见的压缩方式

marking_too_many = 一次最多批改 { $limit } 个文件
marking_other_assignment =
    { $titled ->
        [yes] { $student } 的答卷属于另一份作业“{ $title }”（{ $id }）
       *[no] { $student } 的答卷属于另一份作业（{ $id }）
    }
marking_second =
    { $same ->
        [yes] 这是 { $student } 的第二份答卷，内容与已批改的 { $file } 相同
       *[no] 这是 { $student } 的第二份答卷，内容与已批改的 { $file } 不同
    }

marking_in_task = 第 { $task } 题：{ $cause }
mark_not_begun = 未开始
mark_unfinished = 未完成
mark_impossible = 文件中有一步操作或一个答案，在该学生的车列上不可能出现
mark_fewest_tracks = 用 { $fewest } 条股道完成编组，已是最少
mark_more_tracks = 用 { $used } 条股道完成编组，其实 { $fewest } 条就够
mark_extra_track = 已用的 { $fewest } 条股道本来就够，{ $car } 号车却又启用了 { $track } 道
mark_fewest_pulls = 用 { $fewest } 次取车完成编组，已是最少
mark_more_pulls = 用 { $used } 次取车完成编组，其实 { $fewest } 次就够
mark_answers =
    { $open ->
        [0] 共 { $count } 问，答对 { $right } 问
       *[other] 共 { $count } 问，答对 { $right } 问，{ $open } 问未答
    }
mark_wrong_answer = 第 { $number } 问“{ $prompt }”答成了“{ $given }”，应为“{ $right }”
