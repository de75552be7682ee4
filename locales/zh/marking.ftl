### Causes and verdicts in marking homework, in Simplified Chinese. Machine-made.

assignment_task_count = 一份作业应有 1 至 { $limit } 道题
assignment_long_title = 标题超过了 { $limit } 个字符的上限
assignment_damaged = 作业链接不完整或已被改动
assignment_newer = 这份作业由较新版本的 humpyard 生成
assignment_unknown_task = 题目应写作“类型:难度”；类型有 yardmaster、predict、greedy-pc 和 small-yard，难度有 easy、medium 和 hard
own_train_refused = 您为“{ $task }”指定的车列不适用（{ $cause }）
own_train_too_large = 作业车列最多有 { $cars } 辆车和 { $destinations } 个去向
own_train_no_track_to_save = 任何拆分都省不下股道
own_train_no_pull_to_save = 它的取车次数无法少于去向数
own_train_no_triple = GREEDY-PC 在其中找不到可拆分的三元组
own_train_few_questions = 它的三元组太少，出不了 { $questions } 个互不泄露答案的问题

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
archive_over_limit = 此 zip 的其余部分未读取，因为上限是 { $files } 个文件、解压后 { $kilobytes } KB
archive_closed_entry = zip 中的这个文件已损坏、设有密码或使用了不常见的压缩方式

marking_too_many = 一次最多批改 { $limit } 个文件
marking_other_assignment =
    { $titled ->
        [yes] { $student } 的答卷属于另一份作业“{ $title }”（{ $id }）
       *[no] { $student } 的答卷属于另一份作业（{ $id }）
    }
marking_second = 这是 { $student } 的第二份答卷，总分 { $total }；以 { $file } 为准，因为{ $reason }
counts_as_latest = 它是最新的
counts_as_most_work = 它完成得最多
counts_as_same = 内容相同
counts_as_chosen = 老师选择了它
counts_as_from_system = 它来自教学平台
row_several = 共 { $count } 份答卷，以此份为准，因为{ $reason }；未计入：{ $others }
row_other = { $file }（总分 { $total }）
row_participant = Moodle 中为 { $name }，参与者 { $number }
row_user = { $system } 中为 { $name }，用户 { $number }
row_account = { $system } 中为 { $name }
row_unread = { $file } 无法批改，它可能是较新的作答
row_same_file = 另有学生提交了相同的文件，即 { $files }

marking_in_task = 第 { $task } 题：{ $cause }
mark_not_begun = 未开始
mark_unfinished = 未完成
mark_impossible = 文件中有一步操作或一个答案，在该学生的车列上不可能出现
mark_fewest_tracks = 用 { $fewest } 条股道完成编组，已是最少
mark_more_tracks = 用 { $used } 条股道完成编组，其实 { $fewest } 条就够
mark_extra_track = 已用的 { $fewest } 条股道本来就够，{ $car } 号车却又启用了 { $track } 道
mark_slip_send = 把 { $car } 号车溜入 { $track } 道，从此无法达到最少的 { $fewest } 条股道
mark_slip_out = 过早牵出了 { $track } 道
mark_slip_and_outcome = { $slip }；结果：{ $outcome }
mark_fewest_pulls = 用 { $fewest } 次取车完成编组，已是最少
mark_more_pulls = 用 { $used } 次取车完成编组，其实 { $fewest } 次就够
mark_answers =
    { $open ->
        [0] 共 { $count } 问，答对 { $right } 问
       *[other] 共 { $count } 问，答对 { $right } 问，{ $open } 问未答
    }
mark_wrong_answer = 第 { $number } 问“{ $prompt }”答成了“{ $given }”，应为“{ $right }”
mark_decisions =
    { $open ->
        [0] 共 { $count } 个决定，对了 { $right } 个
       *[other] 共 { $count } 个决定，对了 { $right } 个，{ $open } 个未做
    }
mark_wrong_decision = 第 { $number } 个决定是“{ $made }”，应为“{ $due }”
mark_owed_to_triple = 第 { $number } 个决定是“{ $made }”，但 { $destination } 本应属于被略过的三元组 { $triple }
decision_take = 接纳 { $triple }
decision_join = 把 { $destination } 放入 P{ $row } 的 { $chain }
decision_open = 为 { $destination } 新建伪链

grade_sheet_not_csv = 它不是普通的 CSV 文件，而教学平台只能导入 CSV；在 Moodle 中请导出为“纯文本文件”
grade_sheet_no_table = 它应有一行表头、每个学生一行，并且至少有两列
grade_sheet_open_quote = 其中有一个引号没有闭合
grade_sheet_scale = 该作业按等级评分，不接受数字；请在 Moodle 中把成绩类型设为“分数”，再重新下载此表
unmatched_no_mark = 没有可批改的文件
unmatched_no_hand_in = 没有答卷与此行对应
unmatched_locked = 该成绩在 Moodle 中已锁定
unmatched_no_line = 没有哪一行是这个名字
unmatched_many_lines = 有多行是这个名字
unmatched_no_id = 没有哪一行是该学生在教学平台中的编号
unmatched_many_ids = 有多行是该学生的编号
unmatched_anonymous = Canvas 隐藏了该学生的身份；请在显示姓名后重新下载答卷
unmatched_shared_line = 多名学生对应同一行
unmatched_other_name = 这个编号所在的行不是这个名字，此表可能属于另一份作业
