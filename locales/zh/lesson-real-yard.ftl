### The lesson's second part, in Simplified Chinese. Machine-made.

lesson_part_1 = 第一部分：最少股道数
lesson_part_2 = 第二部分：实际调车场
lesson_part_3 = 第三部分：拓展与回顾
train_backwards = 倒序
train_seven_towns = 七个城镇
train_nearly_sorted = 接近有序
train_stack_puzzle = 车厢重排问题
train_five_runs = 五个顺序段
section_any_order = 任意顺序
section_triangular = 三角形
section_geometric = 几何
section_radix = 基数
section_fewest = 最少
section_moves = 操作

## station-order

ordered_title = 站顺
ordered_text_1 = 到目前为止，各去向可以按任意顺序出发。但沿途摘车的列车要求车辆按车站的先后顺序排列，即按站顺编组。这里各城镇按字母顺序分布在线路上。
ordered_text_2 = 顺序既已给定，就不必再搜索了。按这个顺序一{ TERM("lap", "圈") }一圈地走，每圈就是一条股道。没有更好的方案，但所用股道往往比顺序不限时多。
ordered_question = 车列 Nyon、Chur、Bern 必须按 Bern、Chur、Nyon 的顺序出发。只溜放一遍，需要几条股道？
ordered_answer_1 = 1
ordered_reason_1 = 顺序不限时一条就够，但在一条股道上车辆仍保持到达时的顺序。
ordered_answer_2 = 2
ordered_reason_2 = 三辆车中会有两辆共用一条股道，它们的顺序就仍然是错的。
ordered_answer_3 = 3
ordered_reason_3 = 每个车站的车都比前一站的车先到达，所以各需新的一圈。

beat_free_order = 顺序不限时，这个车列用 { $tracks } 条股道，出发顺序为 { $order }。
beat_line_order = 但车站的顺序是 { $order }。让它们按这个顺序收集各自的车辆。
beat_new_lap = { $done } 收齐最后一辆车时，已经走过了一辆去 { $next } 的车。要收集它就得再走一圈，也就要再用一条股道。
beat_fewest_laps = 每一圈都是不得已才开始的，所以对这个顺序，{ $laps } 圈已是最少。
beat_order_cost =
    { $cost ->
        [0] 在这里，按站顺编组不必多用股道。
       *[other] 按站顺编组要多用 { $cost } 条股道。
    }
beat_whole_tracks = 所有车辆溜放完毕后，股道才整条牵出。数据结构课的车厢重排问题中，车辆逐辆离开，可以腾出位置。所以 3,6,9,2,4,7,1,8,5 在那里用 3 条股道，在这里用 5 条。
note_free_order = 顺序不限：{ $laps } 圈
note_line_order = 站顺：{ $order }
note_gone_by = 已走过 { $name } 的 { $car } 号车：再走一圈
note_order_cost = 圈数：按此顺序 { $laps }，顺序不限 { $free }
note_whole_tracks = 股道整条牵出，不能逐辆离开
note_stack_puzzle = 整条牵出要 5 条股道；逐辆离开只要 3 条

## pulling-back

again_title = 再过一次驼峰
again_text_1 = 调车场的股道不够怎么办？这时调车机车把一条股道上的车辆回拉到驼峰前，重新溜放。每取空一条股道算作一次取车，回拉和牵出都算。
again_text_2 = 用这种办法，两条股道就能编组任何车列。机车轮流从两条股道取车。每辆车都溜入其路径中下一次取车的股道。现在要节省的是取车次数。
again_question = 移动两辆车的各次取车完全相同。它们能互换位置吗？
again_answer_1 = 不能
again_reason_1 = 它们每次都进入同一条股道，而车辆在股道上不能相互超越。
again_answer_2 = 能，只要取车次数够多
again_reason_2 = 无论溜放多少次，只要两车进入同一条股道，前车就始终在前。
again_answer_3 = 能，在最后一次取车时
again_reason_3 = 每次取车都带走整条股道上的车辆，顺序不变。

beat_two_will_do = 这个车列用两条股道溜放一遍即可，没有车辆需要溜放两次。请试试本章提供的车列。
beat_small_yard_goal = 这个车列必须按站顺出发，而调车场只有两条股道。
beat_runs = 按站顺，这个车列要走 { $runs } 圈，但我们的调车场只有 2 条股道。一圈收集到的车辆已经有序，可以始终在一起，称为一个{ TERM("run", "顺序段") }。
beat_pull_back = 所以起初有些顺序段得共用一条股道。机车可以把这条股道回拉过驼峰，让其车辆重新溜放。
beat_routes = 我们从两条股道轮流{ TERM("pull", "取车") }，共 { $pulls } 次，最后两次牵出。一辆车的{ TERM("route", "路径") }是移动它的各次取车，画作圆点。所在股道取车时它必被带走，且只牵出一次。
beat_routes_handed_out = 按这些规则共有 { $routes } 条路径，每个顺序段各用一条。最后一次取车较早的顺序段先出发。若最后一次取车相同，先到达那条股道的排在前面。
beat_follow_route = 每辆车都溜入本行下一个圆点对应的股道。
beat_last_pulls = 最后两次取车是牵出：这两条股道现在都已有序。
note_runs_on_two = 每圈一个顺序段：{ $runs } 段，却只有 2 条股道
note_pull_back = 回拉：该股道的车辆再次溜放
note_route = 路径：把车辆逐道转移的各次取车
note_who_leads = 每段一条路径；先到股道的先出发
note_handed_out = 按出发顺序，每段一条路径

## schemes

schemes_title = 固定表格与最少取车次数
schemes_text_1 = 铁路上长期按固定的表格编组：不论车列如何，每个车站的{ TERM("route", "路径") }都是定好的。三角形编组法中，每辆车至多溜放三次。几何编组法溜放得更多，但所需股道更少。
schemes_text_2 = 这两种表格都没有利用车辆到达时已有的顺序。基数排序利用了这一点：它按递增的二进制数给{ TERM("run", "顺序段") }分配路径，最后几次取车直接牵出。没有哪种方法的取车次数更少。
schemes_question = 一个车列到达时已经符合站顺。基数排序需要几次取车？
schemes_answer_1 = 与几何编组法一样多
schemes_reason_1 = 即使在这种情况下，几何编组法也给每个车站单独分配一条路径。
schemes_answer_2 = 一次
schemes_reason_2 = 整个车列就是一个顺序段，一条路径就够：溜放，然后牵出。
schemes_answer_3 = 每个车站一次
schemes_reason_3 = 已经有序的车站可以共用一条路径。

beat_triangular = 三角形编组法中，每个车站在最后一次取车之前至多经历两次取车。
beat_geometric = 几何编组法给各次取车依次赋值 1、2、4 等。每个车站使用总和等于其编号的那几次：第 3 站用 1 + 2。
beat_radix = 基数排序把路径分配给顺序段而不是车站。每段的总和只需比前一段大，所以可以跳过圆点多的路径。
beat_first_roll_in = 溜放之后，每辆车都停在它第一个圆点所对应的股道上。
beat_pulled_back = 第 { $pull } 次取车回拉了 { $track } 道，其中每辆车都已溜入下一个圆点对应的股道。
beat_scheme_done = 车列按站顺出发。{ $scheme }：股道 { $tracks } 条，取车 { $pulls } 次，溜放 { $rolls } 辆次。
note_triangular = 三角形：最后一个圆点前至多两个
note_geometric = 几何：圆点之和等于车站编号
note_radix = 基数：每段一条路径，总和只需递增
note_first_discs = 每辆车都在第一个圆点的股道上
note_pulled_back = 第 { $pull } 次取车后：{ $track } 道的车已转移
note_figures = 股道 { $tracks } 条，取车 { $pulls } 次，溜放 { $rolls } 辆次

## planning

planning_title = 规划路径
planning_text_1 = 先按站顺一{ TERM("lap", "圈") }一圈地走：每圈是一个{ TERM("run", "顺序段") }。有两条股道时，3 次取车够 3 段用，4 次够 5 段，5 次够 8 段。从两条股道轮流取车，最后两次牵出。
planning_text_2 = 给各次取车依次赋值 1、2、4、8。按总和从小到大排列{ TERM("route", "路径") }，依次分配给各顺序段。在驼峰上，每辆车溜入它下一个圆点对应的股道。现在试试游戏吧，它可以显示顺序段和路径。
planning_question = 四次取车依次取 1、2、1、2 道。某辆车的路径是第 2 次和第 4 次取车。它先后溜入哪些股道？
planning_answer_1 = 先 1 道，后 2 道
planning_reason_1 = 在 1 道上，它会被第 1 次取车带走，而这一次不在它的路径中。
planning_answer_2 = 先 2 道，后仍是 2 道
planning_reason_2 = 第 2 次取车取空 2 道，第 4 次也是。
planning_answer_3 = 先 2 道，后 1 道
planning_reason_3 = 在 1 道上，它会被第 3 次取车过早牵出。

beat_plan_goal = 这个车列必须按站顺出发，而调车场只有两条股道。分三步规划：找出顺序段，给每段分配路径，再读出各步操作。
beat_plan_runs = 第 1 步：从左到右按站顺收集车辆。下一辆车若在左边，就再走一圈。这样得到 { $runs } 个{ TERM("run", "顺序段") }。同一车站的车辆可能分属两段。
beat_plan_count = 第 2 步：每个顺序段都需要自己的{ TERM("route", "路径") }。
beat_plan_rules = 写下 { $pulls } 次取车，1 道、2 道轮流，最后两次牵出。路径以这两次之一结束，且不能连续跳过两次取车：其中必有一次会取空该车所在的股道。
beat_plan_order = 这 { $routes } 条路径符合规则。取车越晚，车辆排得越靠后，所以把各次取车依次记作 1、2、4 等。总和小的路径先出发。
beat_plan_hand_out =
    { $has_spare ->
        [yes] 按总和从小到大把路径分配给各顺序段。路径比顺序段多，所以跳过圆点多的路径。
       *[no] 按这个顺序把路径分配给各顺序段：第一段的总和最小。
    }
beat_plan_roll_in = 第 3 步：找到每辆车所在的行。第一个圆点指明它溜入哪条股道。
beat_plan_pull = 第 { $pull } 次取车回拉 { $track } 道。沿每辆车的行接着读：下一个圆点指明它的股道。
note_plan_steps = 分三步：顺序段 → 路径 → 操作
note_plan_runs = 第 1 步：每圈一段，共 { $runs } 段
note_plan_rules = 路径不连续跳过两次取车，且只牵出一次
note_plan_order = 取车越晚，位置越靠后：总和小的在前
note_last_pulls = 只剩下牵出
