find_bad_cars = 车辆数必须在 1 到 { $limit } 之间
find_cars_reversed = 最少车辆数 { $fewest } 大于最多车辆数 { $most }
find_bad_destinations = 去向数必须至少为 1
find_no_rule = 条件用到了“rule”，但还没有给出规则
find_does_not_hold = 这个车列不满足条件：{ $figures }
find_undecided = 这个车列的最优值未能证明，所以不知道条件是否成立

find_exhausting = 正在尝试所有 { $cars } 辆车的车列。已尝试：{ $tries }。
find_searching = 正在较长的车列中搜索。已尝试：{ $tries }。
find_shortening = 正在去掉车辆。剩余车辆：{ $cars }。已尝试：{ $tries }。

find_lengths =
    { $is_one ->
        [yes] { $from } 辆车
       *[no] { $from } 到 { $to } 辆车
    }
find_shortest = 已证明这个 { $cars } 辆车的车列是最短的之一：所有更短的车列都已尝试。
find_shortest_allowed = 这个车列有 { $cars } 辆车，在您给的范围内最短。少于 { $fewest } 辆车的车列没有尝试。
find_earlier_shorter = 这个车列有 { $cars } 辆车，不是最短的：之前找到的一个只有 { $earlier } 辆。
find_not_proven = 这个车列有 { $cars } 辆车，未能证明它是最短的。
find_ruled_out = { $lengths }的车列已全部尝试，都不满足条件。
find_nothing_ruled_out = 没有任何长度被完全排除。
find_none = 没有找到车列。
find_no_other = 没有找到别的车列。
find_all_shown = { $lengths }的车列已全部尝试，没有别的车列满足条件。
find_may_exist = 在未被排除的长度中，仍可能有车列满足条件。
find_destinations_limited = 去向多于 { $most } 个的车列不在搜索范围内。
find_shortened = 已去掉 { $removed } 辆车，剩下 { $cars } 辆。
find_shortened_outlook =
    { $is_complete ->
        [yes] 再去掉任何一辆，都不能确定条件仍然成立。别的车列仍可能更短。
       *[no] 搜索已停止，可能还能去掉更多车辆。
    }
find_starting = 正在开始。

dialog_find = 查找车列
find_wishes = 常见的要求
wish_greedy_loses = GREEDY-PC 输给着色
wish_split_saves = 拆分能省一条股道
wish_all_differ = 各方法的结果都不同
wish_rule_fails = 我的规则失败
find_condition = 条件
find_names = 自定条件可用的名称
find_fewest = 最少车辆数
find_most = 最多车辆数
find_most_destinations = 最多去向数
find_bad_seed = 随机种子必须是不小于 0 的整数
find_write_rule_first = 您还没有规则。请关闭此对话框，在方法中选择“您的规则”。
find_button =
    { $has_found ->
        [yes] 再找一个
       *[no] 查找
    }
find_shorten = 缩短我的车列（{ $cars } 辆车）
find_progress = 正在搜索
find_stopped = 已停止。
find_tracks = 股道数：{ $figures }。
find_open = 打开
find_earlier = 之前找到的：
find_sizes_ignored = 缩短时不考虑规模各栏，请把这类限制写进条件。
