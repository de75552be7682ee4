### Words in the pictures, and the pictures in words, in Simplified Chinese. Machine-made.

picture_intervals = 跨度
picture_graph = 图
picture_yard = 车场

heading_car = 车
heading_train = 车列
heading_track = { $track } 道
heading_lap = 第{ $track }圈
heading_weight = 权重

note_car = { $car }号车
note_clique = ω = { $omega } 个跨度覆盖 { $car } 号车，为全列最多
note_omega_tracks = ω = { $omega } 个跨度重叠：不拆分则各需一条股道
note_colouring_done = 股道数等于覆盖 { $car } 号车的跨度数：ω = { $omega }
note_pool = Q：覆盖 { $car } 号车的 { $omega } 个跨度，为全列最多
note_not_listed = 逐个检验 Q 中的三元组：这一个不可拆分
note_overlap = 重叠：不能共用股道
note_why_split = { $b } 与两者都重叠：拆开分放两边？
note_follows = 不重叠：可以共用股道
note_chain = 一条链：在 { $track } 道上前后相接
note_pseudochain = 伪链：由被拆分的去向连起来的股道
note_window = { $a } 止于 { $end } 号车，{ $c } 始于 { $start } 号车
note_keep_out = { $start } 号与 { $end } 号车之间不能有 { $b } 的车
note_cut = { $b } 可拆分：后到的接在 { $a } 后，先到的排在 { $c } 前
note_parts_meet = 牵出时，{ $b } 的两部分沿虚线连成一组
note_in_the_way = { $car } 号车挡住了：既不在 { $a } 之后，也不在 { $c } 之前
note_apart = { $b } 与 { $other } 不重叠：不可拆分
note_detached = 拒绝：这个三元组接不上 P{ $row } 的任何一端
note_visited = 拒绝：它已在伪链中
note_fits = { $name } 放得下：与该股道上的去向都不重叠
note_opens = { $name } 占用一条新股道
note_opens_after_refusals = 上方各股道都放不下 { $name }，所以新占一条
note_unvisited = 深色：尚未访问，接下来逐一尝试各条链
note_trial = { $name } 能放到 { $track }吗？
note_trial_between = { $name } 会夹在 { $split } 的两部分之间
note_trial_blocked = { $name } 会把 { $car } 号车与 { $split } 的其余车辆隔开
note_first_cars = 按首车排名
note_first_of_list = 直接接纳第一个可拆分三元组，不看后果
note_greedy_result = GREEDY-PC 从不撤销决定，最终用 { $tracks } 条股道
note_two_methods = 股道数：不拆分 { $colouring }，GREEDY-PC { $greedy }
note_chains = { $chains } 条链 = { $chains } 条股道
note_laps = { $laps } 圈 = { $laps } 条股道
note_runs = { $laps } 圈 = { $laps } 顺序段
note_ledger = W = { $total }，W − g 之和为 { $needed }

tag_first = 首端
tag_last = 末端
tag_visited = 已访问
close_up_last = P{ $row } 的末端是 { $name }，
close_up_first = P{ $row } 的首端是 { $name }，
close_up_not = 不是 { $name }
tag_behind_a = { $a } 之后
tag_ahead_of_c = { $c } 之前
matrix_key = 每格表示从所在行到所在列的弧
graph_unvisited = { $count } 个未访问
path_empty = P{ $row } 是空的
path_finished = 遍历结束：这些去向已访问
path_first = P{ $row } 首端
path_last = P{ $row } 末端
path_started = 第一个三元组总被接纳
note_pass_begins = T 中还有三元组：新建 P{ $row }，遍历 T 一遍
path_appended = 它以末端开头：接在末端
path_prepended = 它以首端结尾：接在首端
path_test_first =
    { $outcome ->
        [yes] { $c } 是首端
        [no] { $c } 不是首端
       *[open] { $c } 是首端，
    }
path_test_last =
    { $outcome ->
        [yes] { $a } 是末端
        [no] { $a } 不是末端
       *[open] 或 { $a } 是末端，
    }
path_rest_first = 且 { $a }、{ $b } 未访问？
path_rest_last = 且 { $b }、{ $c } 未访问？
graph_summary = { $rows } 条伪链；放大后可看清

circle_joint = 接缝
circle_weighted_joint = 接缝：{ $weight }
circle_cars = 经过每辆车：{ $laps } 次
circle_joints = 经过接缝：{ $joints } 次
circle_covers = 实线：{ $name } 必须覆盖的部分
circle_skips = 虚线：唯一跳过的空档
circle_total = 权重总和：W = { $total }
circle_lap_passes = 一圈经过权重 { $total }
circle_is_split =
    { $is_split ->
        [yes] 经过接缝：拆分
       *[no] 跳过接缝：不拆分
    }
circle_over_car = { $omega } 个跨度覆盖 { $car } 号车：
circle_each_passes = 每个去向都须经过 { $car } 号车或接缝
circle_passes = { $laps } 圈：经过 { $laps } + { $joints } = { $passes } 次
circle_each_takes = 每个去向需经过一次；{ $passes }
circle_too_few = { $passes }，有 { $count } 个去向轮不到
circle_at_least = 所以至少 { $tracks } 条股道
note_picked_car =
    { $is_best ->
        [yes] { $bound }；没有车能证明更多
       *[no] { $bound }；另选一辆能证明更多的车
    }
tag_no_room = 放不下
note_overflow = 须经过 { $needed }；{ $laps } 圈只容得下 { $room }
note_no_order_fits = 只走 { $laps } 圈，任何顺序都会漏掉车辆

heading_walk = 行程
heading_need = 必需
heading_waste = 浪费
tag_order = 顺序
tag_here = 这里
tag_best_start = 最佳起点
note_need = 必需量：从最佳起点出发的最短行程
note_waste = 浪费 = 从这里出发的行程 − 必需量
note_least_waste =
    { $is_tie ->
        [yes] 并列：{ $name } 的首车更早
       *[no] { $name } 浪费最少，下一个选它
    }
means_above = { $mean }（+{ $percent }%）
note_means = { $trains } 个车列的平均股道数；红色为超出最优值的部分

yard_hump = 驼峰
yard_mixed = 到达时是混编的
yard_side_view = 侧视图
yard_pull_out_track = 牵出线
yard_all_tracks = { $count } 条股道
yard_waiting = 在驼峰前等候
yard_more_cars = 余{ $count }辆 →
yard_goal = 目标：每个去向一个车组
yard_complete = ✓ 已到齐
yard_to_come = 还差 { $count } 辆
yard_to_track = → { $track } 道
yard_pull_back = 回拉 { $track } 道
yard_pull_out = 牵出 { $track } 道
yard_one_block = 一个车组

describe_more = 另有 { $count } 项。
describe_intervals = 跨度图。覆盖同一辆车的跨度最多有 { $omega } 个，位于 { $car } 号车处。
describe_interval = 去向 { $destination }：{ $first } 号车至 { $last } 号车。
describe_walk = { $destination }：行程 { $walk }，必需量 { $need }。
describe_graph = 有向图。去向：{ $nodes } 个。黑弧：{ $black } 条。蓝弧：{ $blue } 条。
describe_row = 伪链 { $row }：{ $members }。
describe_yard = 调车场。驼峰前：{ $waiting } 辆车。出发车列：{ $outgoing } 辆车。
describe_empty_track = { $track } 道：空。
describe_track = { $track } 道：{ $count } 辆车，去向为 { $destinations }。

picture_plans = 两个方案
legend_plans = 横条通到边缘：拆分
plans_title = { $method }：{ $tracks }
plans_best_so_far = 目前最好的方案
picture_interval_graph = 区间图 G(S)
legend_interval_graph = 连线：重叠 · 灰色：稳定集
legend_other_train = 另一个车列
