### After marking, in Simplified Chinese. Machine-made.

idea_blocks = 让每个去向成为一个车组
idea_saving = 用拆分节省股道
idea_splittable = 三元组何时可拆分
idea_attaching = 伪链接纳哪些三元组
idea_decision_order = GREEDY-PC 做决定的顺序
idea_placing = 哪条链接纳一个去向
idea_station_order = 按站顺编组
idea_routes = 为最少取车次数规划路径

missed_title = 全班的薄弱点
missed_nothing = 已作答的部分没有人出错。
missed_students = { $marked } 人中有 { $students } 人
missed_play = 回放一份作答
missed_chapter = 第 { $number } 章

feedback_title = 反馈
feedback_for = 给 { $student } 的反馈
feedback_save = 保存以便发回
feedback_save_all = 全部反馈（zip）
feedback_progress = 正在生成 { $drawn } / { $count }
feedback_failed = 无法打包反馈：{ $cause }。
feedback_previous = 上一名学生
feedback_next = 下一名学生
feedback_heading = { $title }：给 { $student } 的反馈
feedback_total = 您的总分是 { $total }（满分 100），即各题的平均分。
feedback_task = 第 { $number } 题（{ $kind }）：{ $percent } 分
feedback_best_tracks = 下面是用 { $fewest } 条股道完成编组的一种方法。从 1 道起依次牵出各股道。
feedback_best_pulls = 下面是用 { $fewest } 次取车完成编组的一种方法。每行是一个顺序段，以及移动它的各次取车。
feedback_chapter = 复习请看课程第 { $number } 章“{ $title }”。

grade_sheet_title = 导入教学平台
grade_sheet_introduction = 从 Moodle、Canvas 或 ILIAS 把成绩表导出为 CSV，再拖到本页面。本页面会把总分填入其中一列，其余内容不变。
grade_sheet_add = 添加成绩表
grade_sheet_refused = 无法使用此表：{ $cause }。
grade_sheet_waits = 现在请添加答卷。
grade_sheet_who = 按此列查找学生
grade_sheet_second = 并结合
grade_sheet_none = 不用其他列
grade_sheet_only_typed = 有 { $count } 名学生只能按其自行输入的内容找到。他们在教学平台中的姓名不在此列中。请注意：任何人都可以输入同学的姓名或学号。
grade_sheet_trust_typed = 按其输入的内容查找
grade_sheet_column = 分数填入
grade_sheet_choose = 请选择一列
grade_sheet_points = 满分为
grade_sheet_decimals = 小数点
grade_sheet_decimal_point = 句点，如 7.5
grade_sheet_decimal_comma = 逗号，如 7,5
grade_sheet_matched = { $count } 名学生（或小组）中，有 { $matched } 个的分数将填入表中。
grade_sheet_no_column = 请选择填分数的列。
grade_sheet_same_column = 分数不能填入用来查找学生的列。
grade_sheet_wrong_column = 该列不能填分数。请选择本次作业的列。
grade_sheet_words_in_column = 该列含有文字，如“{ $text }”。请选择填写数字的列。
grade_sheet_points_unknown = 表中没有写明满分。请在上方输入。
grade_sheet_no_points = 满分应是大于 0 的数，如 10 或 7.5。
grade_sheet_other_points = 表中写明满分为 { $stated }，但您输入了另一个数。
grade_sheet_no_ids = 学生的文件名和文件夹名中含有编号，但这些编号都不在此表中。此表很可能属于另一份作业或另一门课程。
grade_sheet_few_ids = { $count } 名学生中有 { $missing } 名的编号不在此表中。此表可能属于另一份作业或另一门课程。
grade_sheet_check_file = 请检查 { $file }：{ $cause }。
grade_sheet_outside = { $file } 未计入，因为名为 { $student } 的学生已在教学平台提交了答卷。如果这是该学生较新的作答，请在上方其所在行选择它；如果它属于同名的另一名学生，请手动录入分数。
grade_sheet_ready =
    { $taken ->
        [0] 他们在该列中还没有分数。
       *[other] 该列中有 { $taken } 个单元格已有内容，将被覆盖。
    }
grade_sheet_save = 保存填好的成绩表
changes_title = 将要更改的内容
changes_line = 表中的学生
changes_hand_in = 答卷
changes_old = 原值
changes_new = 新值
changes_empty = 空
grade_sheet_left_alone = 表中保持不变的行：{ $count }
unmatched_title = 未填入，请手动录入
unmatched_total = 总分 { $total }
