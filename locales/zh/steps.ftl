### The captions of the steps, and the pseudocode, in Simplified Chinese. Machine-made.

phase_intervals = 跨度
phase_arcs = 弧
phase_algorithm = 算法
phase_roll_in = 溜放
phase_pull = 取车 { $number }
phase_pull_out = 牵出

method_greedy_pc = GREEDY-PC
method_colouring = 着色
method_split = SPLIT（重建版）
method_least_waste = 最少浪费
method_optimal = 最优搜索
method_typed = 您的划分
method_ordered = 站顺

step_arrival = 一个车列到达，共 { $cars } 辆车，分属 { $destinations } 个去向。每个去向必须连成一个车组出发，所用股道要尽量少。
step_interval = 每个去向从第一辆车到最后一辆车构成一个{ TERM("interval", "跨度") }。{ $destination } 的跨度从 { $first } 号车到 { $last } 号车。
step_no_overlap = 任意两个跨度都不重叠，所以一条股道就够。
step_clique = 最多有 { TERM("omega", "ω") } = { $omega } 个跨度相互重叠，最早出现在 { $car } 号车处：{ $members }。这些去向若保持完整，就各需一条股道。
step_black_arcs = { TERM("black_arc", "黑弧") }从一个去向指向在它结束之后才开始的每个去向。两者可以共用一条股道。这个车列有 { $count } 条黑弧。
step_example = { $b } 能否在 { $a } 和 { $c } 之间{ TERM("split", "拆分") }？
step_blue_arcs = 每个{ TERM("triple", "可拆分三元组") }产生两条{ TERM("blue_arc", "蓝弧") }：一条指向中间的去向，一条从它出发。这个车列有 { $triples } 个这样的三元组、{ $arcs } 条蓝弧。
step_hub = 图中突出显示了 { $destination } 的弧。

triple_split = { $b } 被拆分：后到的车（{ $late }）接在 { $a } 之后，先到的车（{ $early }）排在 { $c } 之前。
triple_no_window = { $a } 在 { $c } 开始之前就已结束，所以没有阻碍。
triple_window_empty = { $b } 在 { $start } 号车与 { $end } 号车之间没有车辆，所以没有阻碍。
triple_blocked = { $b } 不能拆分：它的 { $car } 号车要接在 { $a }（止于 { $end } 号车）之后则太早，要排在 { $c }（始于 { $start } 号车）之前又太晚。
triple_apart = { $b } 和 { $other } 不重叠，所以无须拆分就能共用一条股道。
triple_not_distinct = 三元组需要三个不同的去向。
triple_misleads = 不过它的两条弧仍是蓝弧，这是由其他三元组产生的。

inquiry_one = 图中突出显示了 { $a } 的弧。再选一个去向，查看指向它的弧。
inquiry_blue_arc = 从 { $from } 到 { $to } 的蓝弧由可拆分三元组 { $triple } 产生。
inquiry_black_arc = 从 { $from } 到 { $to } 是黑弧，因为 { $from } 在 { $to } 开始之前就已结束。
inquiry_backward = 没有从 { $from } 到 { $to } 的弧。反方向有一条黑弧，因为 { $to } 在 { $from } 开始之前就已结束。
inquiry_no_arc = 没有从 { $from } 到 { $to } 的弧。两者重叠，而且在任何可拆分三元组中，{ $from } 都不紧排在 { $to } 之前。
inquiry_triple =
    { $is_splittable ->
        [yes] { $triple } 可拆分。
       *[no] { $triple } 不可拆分。
    }

step_begin = GREEDY-PC 在 { TERM("q", "Q") } 中寻找拆分机会，Q 是跨度覆盖 { $car } 号车的各去向。列表 { TERM("t", "T") } 包含其中的 { $left } 个可拆分三元组。
step_begin_all = GREEDY-PC 在 { TERM("q", "Q") } 中寻找拆分机会，这里 Q 是全部去向。列表 { TERM("t", "T") } 包含其中的 { $left } 个可拆分三元组。
step_list_order = T 像词典一样排序，去向的先后由首车决定。
step_begin_pass = T 中有 { $left } 个三元组。GREEDY-PC 新建{ TERM("pseudochain", "伪链") } P{ $row }，并遍历 T 一次。
step_started = P{ $row } 是空的，所以接纳 { $triple }。
step_appended = { $triple } 的开头正是 P{ $row } 的末端，所以接在末端。
step_prepended = { $triple } 的结尾正是 P{ $row } 的首端，所以接在首端。
step_triples_refused =
    { $count ->
        [1] 下一个三元组被拒绝。
       *[other] 接下来的 { $count } 个三元组被拒绝。
    }
refusal_detached = { $triple } 接不上 P{ $row }。要接上，它必须以 { $last } 开头，或以 { $first } 结尾。
refusal_visited = { $triple } 本可接上 P{ $row }，但 { $visited } { TERM("visited", "已访问") }。
step_prune =
    本次遍历结束。凡含有{ TERM("visited", "已访问") }去向的三元组都从 T 中删除：删去 { $dropped } 个，{ $left ->
        [0] 没有剩余
       *[other] 还剩 { $left } 个
    }。
step_all_visited = T 已空，每个去向都有了位置。
step_end_passes = T 已空。现在每个未访问的去向加入第一条能接纳它的{ TERM("chain", "链") }。它们按首车顺序进行：{ $unvisited }。
step_rows_refuse =
    { $tried ->
        [1] { $destination } 放不进 P1。
       *[other] { $destination } 放不进 P1 至 P{ $tried } 中的任何一条。
    }
refusal_overlap = 在 P{ $row } 的链 { $chain } 中，{ $destination } 会与 { $other } 重叠。
refusal_blocked = 在 P{ $row } 的链 { $chain } 中，{ $b } 的 { $car } 号车会阻碍拆分 { $triple }。
refusal_apart = 在 P{ $row } 的链 { $chain } 中，{ $destination } 会夹在 { $b } 的两部分之间：{ $triple } 不可拆分。
step_more_refusals = 另有 { $count } 处也拒绝了它。
step_joins_chain =
    { $has_splits ->
        [yes] { $destination } 加入 P{ $row } 的链 { $chain }：它在那里不与任何去向重叠，各处拆分也仍然成立。
       *[no] { $destination } 加入 P{ $row } 的链 { $chain }：它在那里不与任何去向重叠。
    }
step_opens_row =
    { $row ->
        [1] 目前还没有链，所以为 { $destination } 新建 P1。
       *[other] 没有链能接纳 { $destination }，所以为它新建 P{ $row }。
    }
step_finish = 每个去向都有了位置：共 { $rows } 条伪链、{ $splits } 处拆分。每条链占一条股道，共需 { $tracks } 条股道。

step_tracks_refuse =
    { $tried ->
        [1] { $destination } 放不进 { $last }。
       *[other] 直到 { $last }为止，都放不下 { $destination }。
    }
refusal_track = 在 { $track }上，{ $destination } 会与 { $other } 重叠。
step_joins_track = { $destination } 与 { $others } 不重叠，所以接着排在 { $track }上。
step_opens_track =
    { $is_first ->
        [yes] { $destination } 最先到达，使用 { $track }。
       *[no] 没有地方放得下 { $destination }，所以为它启用 { $track }。
    }
step_finish_colouring = 每个去向都有了位置。着色不拆分任何去向，所以恰好用 ω = { $tracks } 条股道。

step_first_car =
    { $is_new ->
        [yes] { $car } 号车是 { $destination } 的第一辆车。没有空闲的位置，所以为它启用 { $track }。
       *[no] { $car } 号车是 { $destination } 的第一辆车。它进入空闲且编号最小的 { $track }。
    }
step_split_at = { $destination } 排在 { $from }的最前面，而 { $to }空闲。于是将它拆分：从 { $car } 号车起，它的车辆排在 { $to }末尾；{ $to }将紧接在 { $from }之前牵出。
step_follow = { $car } 号车跟随 { $destination } 的上一辆车进入 { $track }。
no_split_again = 该去向已经拆分过一次。
no_split_not_first = 该去向不在那里的最前面，所以不能拆分。
no_split_no_track = 没有空闲的股道可供拆分。
no_split_cycle = 拆分行不通，因为那条空闲股道必须在本股道之后牵出。
step_finish_split = 每辆车都有了位置：共 { $tracks } 条股道、{ $splits } 处拆分。从这里起，股道按牵出顺序编号。

step_starts_track = { $destination } 排在 { $track }的开头，伪链 P{ $row } 也由此开始。
step_follows_whole = { $destination } 始于 { $first } 号车，晚于 { $track }上的所有车辆，所以完整地接在后面。
step_straddle = { $destination } 被拆分：后到的车（{ $late }）排在 { $late_track }末尾，先到的车（{ $early }）排在 { $early_track }开头。
step_empty_chain = 两处拆分在 { $track }上相接，所以它们之间的链是空的。

step_waste_rule = 下一个选{ TERM("waste", "浪费") }最少的去向。浪费是从这里出发的{ TERM("walk", "行程") }减去{ TERM("need", "必需量") }。
step_waste_least = 从 { $car } 号车起，{ $destination } 浪费最少。
step_waste_tie = 从 { $car } 号车起，有几个去向的浪费并列最少。其中 { $destination } 的首车最早。
step_waste_last = 只剩下 { $destination }。
step_waste_figures = 它的{ TERM("walk", "行程") }是 { $walk }，{ TERM("need", "必需量") }是 { $need }，所以浪费 { $waste }。
step_finish_waste = 每个去向都收齐了车辆。每{ TERM("lap", "圈") }占一条股道，共需 { $tracks } 条股道。

step_finish_small_yard = 调车场只有 { $tracks } 条股道。方案中的每条股道成为一个{ TERM("run", "顺序段") }，车辆要再过驼峰。
step_roll = 去往 { $destination } 的 { $car } 号车溜入 { $track } 道。
step_roll_named = 去往 { $destination } 的 { $car } 号车（{ $name }）溜入 { $track } 道。
step_roll_early = 该去向被拆分：先到的车辆排在 { $early } 道开头，后到的车辆将排在 { $late } 道末尾。
step_roll_late = 该去向被拆分：后到的车辆排在 { $late } 道末尾，先到的车辆已在 { $early } 道开头等候。
step_roll_waits = 它在那里等待第 { $pull } 次取车。
step_pull_back = 第 { $pull } 次取车：调车机车把 { $track } 道的 { $cars } 辆车回拉到驼峰前，准备再次溜放。
step_pull_out = 调车机车牵出 { $track } 道：{ $cars } 辆车，去向为 { $destinations }。
step_reunion = { $destination } 的两部分会合，连成一个车组。
step_sorted = 用 { $tracks } 条股道完成编组。
step_sorted_in_pulls = 用 { $tracks } 条股道、{ $pulls } 次取车完成编组。
step_departure = 出发车列中每个去向各成一个车组：{ $order }。

code_greedy_list = T ← Q 中的可拆分三元组
code_greedy_while = 当 T 非空时
code_greedy_open = 新建伪链 P
code_greedy_each_triple = 对 T 中每个 (a, b, c)
code_greedy_add_triple = 若 P.add(a, b, c)
code_greedy_visit_triple = 访问 a、b 和 c
code_greedy_prune = 删除含已访问去向的三元组
code_greedy_each_unvisited = 对每个未访问的 v
code_greedy_add = 依次尝试，若某个 P.add(v) 成功
code_greedy_visit = 访问 v
code_greedy_else = 否则为 v 新建伪链
code_greedy_return = 返回各伪链
code_colouring_each = 按首车顺序，对每个 v
code_colouring_if = 若有股道与 v 不重叠
code_colouring_join = v 加入第一条这样的股道
code_colouring_else = 否则为 v 启用新股道
code_return_tracks = 返回各股道
code_split_each = 对每辆车，设其去向为 b
code_split_if_first = 若它是 b 的首车
code_split_take = 取空闲股道，或启用新股道
code_split_if_whole = 否则若 b 未拆分、在 u 最前，
code_split_and_free = 且空闲的 t 可先于 u 牵出
code_split_split = 拆分 b：其余车辆排在 t 末尾
code_split_else = 否则跟随 b 的上一辆车
code_split_return = 返回重新排序的各股道
code_plan_each = 按出发顺序，对每个 v
code_plan_if_split = 若 v 被拆分
code_plan_next_track = 结束本股道，开始下一条
code_plan_if_late = 否则若 v 开始得够晚
code_plan_follow = v 接在本股道上
code_plan_else = 否则 v 另起一条股道
code_our_own = 我们的规则，非出自论文
code_waste_while = 当还有去向剩余时
code_waste_each = 对每个剩余的 v
code_waste_measure = 浪费 ← v 的行程 − v 的必需量
code_waste_take = 选浪费最少的 v
code_waste_go_on = 从它的末车之后继续
code_waste_return = 返回各股道，每圈一条
