### The result line, in Simplified Chinese. Machine-made.

result_tracks = { $count } 条股道
result_by_method = { $method }：{ $tracks }
result_by_search =
    { $is_optimal ->
        [yes] { $tracks }，最优
       *[no] 目前为 { $tracks }
    }
result_by_partition = 您的划分：{ $tracks }
result_in_order = 按站顺：{ $tracks }
result_order_cost =
    { $is_exact ->
        [yes] 因站顺多用 { $cost } 条
       *[no] 因站顺至少多用 { $cost } 条
    }
result_other = { $method } { $count }
result_proven = 最优值 { $count }，已证明
result_between = 介于 { $lower } 与 { $upper } 之间
result_searching = 最优值{ $range }，搜索中
result_stopped = 最优值{ $range }，已停止
result_out_of_time = 最优值{ $range }，已超时
result_failed = 最优值{ $range }（{ $cause }）
result_proven_without_search = 最优值 { $count }，未经搜索即已证明（{ $cause }）
result_pulls = { $count } 次取车
result_pulls_fewest = { $tracks }，{ $pulls }，已是最少
result_pulls_open = { $tracks }，{ $pulls }，下界 { $least }
result_rolls = 溜放 { $rolls } 辆次
result_fullest = 单条股道最多 { $cars } 辆车
stop = 停止
search_longer = 搜索一分钟
compare = 比较
why_not_fewer_pulls = 取车为何不能更少？
result_by_rule = 您的规则：{ $tracks }
