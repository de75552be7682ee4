### After marking, in Simplified Chinese. Machine-made.

idea_blocks = 让每个去向成为一个车组
idea_saving = 用拆分节省股道
idea_splittable = 三元组何时可拆分
idea_attaching = 伪链接纳哪些三元组
idea_decision_order = GREEDY-PC 做决定的顺序
idea_placing = 哪条链接纳一个去向
idea_station_order = 按站顺出发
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
feedback_best_tracks = 用 { $fewest } 条股道完成编组的一种方法。从 1 道起依次牵出。
feedback_best_pulls = 用 { $fewest } 次取车完成编组的一种方法：各顺序段及带动它的取车。
feedback_chapter = 复习请看课程第 { $number } 章“{ $title }”。

grade_sheet_title = 导入 Moodle 或 Canvas
grade_sheet_introduction = 从教学平台把成绩表导出为 CSV，再拖到本页面。您会得到可导入的同一张表：总分填入其中一列，其余内容不变。
grade_sheet_add = 添加成绩表
grade_sheet_refused = 无法使用此表：{ $cause }。
grade_sheet_waits = 现在请添加答卷。
grade_sheet_who = 按此列查找学生
grade_sheet_second = 并结合
grade_sheet_none = 不用其他列
grade_sheet_column = 分数填入
grade_sheet_choose = 请选择一列
grade_sheet_points = 满分为
grade_sheet_matched = 在表中找到 { $matched } 名学生，共 { $count } 名。
grade_sheet_no_column = 请选择填分数的列。
grade_sheet_same_column = 分数不能填入用来查找学生的列。
grade_sheet_wrong_column = 该列不能填分数：其中是邮箱地址，或者它是只读的。
grade_sheet_no_points = 满分应是大于 0 的数，如 10 或 7.5。
grade_sheet_ready =
    { $taken ->
        [0] 他们在该列中还没有分数。
       *[other] 该列中有 { $taken } 个单元格已有内容，将被覆盖。
    }
grade_sheet_save = 保存填好的成绩表
grade_sheet_left_alone = 表中保持不变的行：{ $count }
unmatched_title = 未填入，请手动录入
unmatched_total = 总分 { $total }
