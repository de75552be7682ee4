sheet_too_large = 练习卷的车列最多只能有 { $cars } 辆车和 { $destinations } 个去向。
sheet_choose = 题目
sheet_topic_triples = 列表 T
sheet_topic_greedy = 运行 GREEDY-PC
sheet_topic_plan = 方案
sheet_latex = 另存为 LaTeX
sheet_own_train = 使用自己的车列
sheet_key = 去向：{ $entries }。
sheet_ask_list = 找出第一辆有 ω 个跨度重叠的车，写出由这些去向组成的所有可拆分三元组的列表 T。

sheet_work_intervals = 每个跨度从去向的首车延伸到末车：{ $intervals }。
sheet_work_clique = 这些去向的跨度覆盖 { $car } 号车：{ $members }。
sheet_list = T = { $triples }。
sheet_no_triple = T 是空的：这些去向组不成可拆分的三元组。
sheet_work_triple =
    { $triple }：把 { $middle } 拆成先到的车（{ $early }）和后到的车（{ $late }）。去向 { $first } 止于 { $ends } 号车，在后到的车之前。去向 { $last } 始于 { $begins } 号车，在先到的车之后。
sheet_work_other_triples = 其余三元组的检验方法相同。
sheet_fewest = 最少需要 { $tracks } 条股道。GREEDY-PC 用 { $greedy } 条。
sheet_work_track = { $track } 道。车辆：{ $cars }。去向：{ $destinations }。
sheet_work_bound = 没有股道更少的方案，因为 ω = { $omega }，而任何方案都至少需要 ⌈(ω + 1) / 2⌉ = { $tracks } 条。
sheet_work_search = 下界 ⌈(ω + 1) / 2⌉ 只有 { $bound }。搜索去向的所有顺序后可知，没有比它股道更少的方案。

dialog_exercise = 用这个车列出题
exercise_on_paper = 纸面或 LaTeX
exercise_as_game = 本页上的游戏
exercise_as_homework = 作为作业中的一题
exercise_too_many_to_build = 车列最多只能有 { $limit } 个去向。
exercise_replaces = 这会替换表单中的车列 { $train }。
