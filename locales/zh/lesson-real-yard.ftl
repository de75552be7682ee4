### The lesson's second part, in Simplified Chinese. Machine-made.

lesson_part_1 = 第一部分：最少股道数
lesson_part_2 = 第二部分：实际调车场
train_backwards = 倒序
train_seven_towns = 七个城镇
train_nearly_sorted = 接近有序
section_any_order = 任意顺序

ordered_title = 站顺
ordered_text_1 = 到目前为止，各去向可以按任意顺序出发。但沿途摘车的列车要求车辆按车站的先后顺序排列，即按站顺编组。这里各城镇按字母顺序分布在线路上。
ordered_text_2 = 顺序既已给定，就不必再搜索了。按这个顺序一{ TERM("lap", "圈") }一圈地走，每圈就是一条股道。没有更好的方案，但所用股道往往比顺序不限时多。
ordered_question = 车列 Nyon、Chur、Bern 必须按 Bern、Chur、Nyon 的顺序出发。只溜放一遍，需要几条股道？
ordered_answer_1 = 1
ordered_reason_1 = 顺序不限时一条就够，但在一条股道上车辆仍保持到达时的顺序。
ordered_answer_2 = 2
ordered_reason_2 = 三辆车中会有两辆共用一条股道，它们的顺序就仍然是错的。
ordered_answer_3 = 3
ordered_reason_3 = 每轮到下一个车站时，它的车都已经走过了，所以各需新的一圈。

beat_free_order = 顺序不限时，这个车列用 { $tracks } 条股道，出发顺序为 { $order }。
beat_line_order = 但车站的顺序是 { $order }。让它们按这个顺序收集各自的车辆。
beat_new_lap = { $done } 收齐最后一辆车时，已经走过了一辆去 { $next } 的车。要收集它就得再走一圈，也就要再用一条股道。
beat_fewest_laps = 每一圈都是不得已才开始的，所以对这个顺序，{ $laps } 圈已是最少。
beat_order_cost =
    { $cost ->
        [0] 在这里，按站顺编组不必多用股道。
       *[other] 按站顺编组要多用 { $cost } 条股道。
    }

again_title = 再过一次驼峰
again_text_1 = 调车场的股道不够怎么办？这时调车机车把一条股道上的车辆回拉到驼峰前，重新溜放。每取空一条股道算作一次取车，回拉和牵出都算。
again_text_2 = 用这种办法，两条股道就能编组任何车列。机车轮流从两条股道取车；某辆车接下来该由哪次取车移动，就溜入那次取车的股道。现在要节省的是取车次数。
again_question = 移动两辆车的各次取车完全相同。它们能互换位置吗？
again_answer_1 = 不能
again_reason_1 = 它们每次都进入同一条股道，而车辆在股道上不能相互超越。
again_answer_2 = 能，只要取车次数够多
again_reason_2 = 无论溜放多少次，只要两车进入同一条股道，前车就始终在前。
again_answer_3 = 能，在最后一次取车时
again_reason_3 = 每次取车都带走整条股道上的车辆，顺序不变。

beat_two_will_do = 这个车列用两条股道溜放一遍即可，没有车辆需要溜放两次。请试试本章提供的车列。
beat_runs = 按站顺，这个车列要走 { $runs } 圈，但我们的调车场只有 2 条股道。一圈收集到的车辆已经有序，可以始终在一起，称为一个{ TERM("run", "顺序段") }。
beat_routes = 我们将进行 { $pulls } 次{ TERM("pull", "取车") }。每个顺序段有自己的{ TERM("route", "路径") }，即移动它的各次取车，图中画作圆点。路径不同的顺序段可以相互超越。
beat_follow_route = 每辆车都前往本行的下一个圆点。
beat_last_pull = 每条路径都包含最后一次取车。

schemes_title = 三角形、几何编组法与最少取车次数
schemes_text_1 = 铁路上长期按固定的表格编组：不论车列如何，每个车站的{ TERM("route", "路径") }都是定好的。三角形编组法中，每辆车至多溜放三次。几何编组法溜放得更多，但所需股道更少。
schemes_text_2 = 这两种方法都没有利用已有的顺序。如果改为给{ TERM("run", "顺序段") }分配路径，按二进制依次递增，就得到基数排序。它的取车次数是最少的。
schemes_question = 一个车列到达时已经符合站顺。基数排序需要几次取车？
schemes_answer_1 = 与几何编组法一样多
schemes_reason_1 = 即使在这种情况下，几何编组法也给每个车站单独分配一条路径。
schemes_answer_2 = 一次
schemes_reason_2 = 整个车列就是一个顺序段，一条路径就够：溜放，然后牵出。
schemes_answer_3 = 每个车站一次
schemes_reason_3 = 已经有序的车站可以共用一条路径。

beat_triangular = 三角形编组法中，每个车站在最后一次取车之前至多经历两次取车。
beat_geometric = 几何编组法用到取车的每一种组合：第 j 站对应 j 的二进制表示，低位在左。
beat_radix = 基数排序把这些组合分配给顺序段而不是车站，并且可能从同一条股道取车两次。
beat_figures = 股道：{ $tracks } 条。取车：{ $pulls } 次。溜放：{ $rolls } 辆次。
beat_first_roll_in = 溜放之后，每辆车都停在它第一个圆点所对应的股道上。
