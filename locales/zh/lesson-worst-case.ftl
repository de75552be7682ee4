train_three_cars = 三辆车
train_needs_three = 需要 3 条
train_needs_four = 需要 4 条
section_most_tracks = 上界
section_no_guarantee = 贪心
section_easy_trains = 易解
worst_title = 最坏情况
worst_introduction = 短车列最多会需要多少条股道？启发式算法最坏能差到什么程度？哪些车列容易？每个任务请先自己试一试，小结在最后。
worst_text_1 = n 辆车的车列至多需要 ⌈n/4 + 1/2⌉ 条股道，而且对每个 n 都有车列恰好需要这么多。这是 Dahlhaus、Horak、Miller 和 Ryan（2000）的定理。长的随机车列需要的少得多。
worst_text_2 =
    若{ TERM("optimum", "最优值") }为 K，{ TERM("colouring", "着色") }至多用 2K − 1 条股道，即使看不到后面的车也是如此。GREEDY-PC 和“最少浪费”平均更好，却没有这个保证。
worst_question = 某车列的最优值是 6 条股道。哪一条一定成立？
worst_answer_1 = GREEDY-PC 至多用 11 条
worst_reason_1 = GREEDY-PC 平均表现好，但可能用到 2K 条。
worst_answer_2 = 着色至多用 11 条
worst_reason_2 = 六条股道和五个接缝，至多容纳覆盖同一辆车的 11 个跨度。
worst_answer_3 = 车列至多有 19 辆车
worst_reason_3 = 它至少有 19 辆车。长得多的车列也可能需要 6 条。

beat_build = 造一个需要 { $goal } 条股道的最短车列。可以加车，也可以拖动车辆。
beat_build_too_few = 目前最好的方案用 { $tracks } 条股道。跨度重叠才会多用股道。
beat_build_too_long = 您的车列需要 { $tracks } 条，但有 { $cars } 辆车。要用到 { $goal } 条，{ $shortest } 辆就够了。
beat_build_done = 成功了：这 { $cars } 辆车需要 { $goal } 条股道，更短的车列都不需要。请进入下一步。
beat_build_far_too_long = 这个车列太长了，请从短一些的开始。
note_build = 车辆：{ $cars } · 需要股道：{ $tracks } · 目标：{ $goal }
tag_cars_enough = 最短的车列有 { $cars } 辆车
tag_not_needed = 让车列也用得上这条股道
picture_best_plan = 最优方案
add_new_car = + 新去向
add_car_for = 加一辆去往 { $name } 的车
remove_last_car = − 末车
beat_shortest_example = 这是一个 { $cars } 辆车的解。有 { $omega } 个跨度覆盖所标车辆。一条股道只容得下其中一个，每多一条股道，靠拆分可多容两个。所以它需要 { $tracks } 条股道。
note_shortest_example = 一个解：{ $omega } 个跨度覆盖同一辆车，需要 { $tracks } 条股道
beat_bound = Dahlhaus、Horak、Miller 和 Ryan 在 2000 年证明：n 辆车的车列至多需要 ⌈n/4 + 1/2⌉ 条股道（括号表示向上取整）。长的随机车列远低于这个上界。
picture_bound = 上界
axis_cars = 车列的车辆数 n
axis_fewest_tracks = 需要的股道数
tag_cars = { $cars } 辆
tag_no_train = 没有车列超过 ⌈n/4 + 1/2⌉
tag_random_trains = 随机车列
tag_your_train = 您的车列

beat_guarantee =
    覆盖所标车辆的每个跨度，着色都要给它一条股道。在最优方案中，每个这样的跨度要么位于 K 条股道之一，要么在股道间的 K − 1 个{ TERM("joint", "接缝") }之一处被拆分。所以至多有 2K − 1 个。
beat_guarantee_reached = 在这个车列上，每条股道和每个接缝都有一个这样的跨度。最优值 K = { $fewest }，着色用 2K − 1 = { $omega } 条股道。所以这个保证不能再改进。
note_guarantee = { $omega } 个跨度 ≤ { $tracks } 条股道 + { $joints } 个接缝 = 2K − 1
heading_joints = 接缝 ↓
legend_crossings = 空圈：空余的位置
beat_ask_arrival = 着色不必看到后面的车，只需知道某辆车是不是其去向的最后一辆。{ $destination } 的第一辆车到了。它需要新股道吗？
note_ask_arrival = 后面的车看不到：{ $name } 需要新股道吗？
beat_arrived =
    { $is_new ->
        [yes] 每条股道都还在等车，所以 { $destination } 占用新的 { $track } 道。
       *[no] { $track } 道上的去向已经到齐，所以 { $destination } 可以跟在后面。
    }
note_arrived =
    { $is_new ->
        [yes] 没有空闲股道：{ $name } 新占一条
       *[no] { $name } 进入第一条空闲的股道
    }
beat_online = 这就是着色通常的方案，全程没有向后看。这样的方法叫作在线算法。所以即使调车场不知道车列的其余部分，这个保证也成立。
note_online = 着色的方案，全程无需预知
legend_arrival = ?：尚未到达
tag_last_car = 末车
tag_free = 空闲
tag_waits_for = 还在等 { $name }

beat_ask_guarantee = 在随机车列上，GREEDY-PC 和“最少浪费”用的股道比着色少得多。它们在任何车列上也都不超过 2K − 1 条吗？
beat_no_guarantee = { $method } 做不到。在这个车列上它用 { $tracks } 条股道，而最优值是 { $fewest }。着色绝不会超过 { $limit } 条。
note_no_guarantee = 红色：超出着色的保证 2K − 1 = { $limit }
beat_find_worse = 找一个更坏的情况。按钮会打开“查找车列”，在那里可以收紧条件。
beat_own_worst =
    在您的车列上，{ $method } 用 { $tracks } 条，{ $is_proven ->
        [yes] 最优值为
       *[no] 目前最好的方案为
    } { $fewest }。
note_find_worse = 您的车列：两个方案最多能差多远？
find_bad_for_greedy_pc = 难倒 GREEDY-PC…
find_bad_for_least_waste = 难倒最少浪费…
beat_easy_two = Dörpinghaus 与 Schrader 的论文最后问：哪些车列容易？我们知道三类。第一类是每辆车至多被两个跨度覆盖的车列：两个重叠的跨度本来就需要两条股道，所以着色是最优的。
note_easy_two = 容易：每辆车至多被 2 个跨度覆盖，2 条即可
beat_easy_order = 第二类：只要给定去向的顺序（这里是 { $order }），任何车列都容易，一{ TERM("lap", "圈") }圈走下来就是最好的方案。难的只是选顺序。
note_easy_order = 容易：顺序 { $order } 已给定，逐圈收集即可
beat_easy_few = 第三类是去向很少的车列。对每个去向集合，只保留最早完成的那个顺序。有 d 个去向时，无论车列多长，都只需约 2ᵈ · d 步。
note_easy_few = 容易：无论多长，3 个去向只有 8 个集合
picture_subsets = 集合
legend_subsets = 最好的顺序及终点
tag_start = 起点
tag_done_at = 第{ $lap }圈 { $car } 号车
