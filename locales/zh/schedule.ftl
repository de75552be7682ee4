### Sorting with several roll-ins: schemes, faults and hints, in Simplified Chinese. Machine-made.

scheme_fewest_pulls = 基数排序
scheme_triangular = 三角形编组法
scheme_geometric = 几何编组法

order_empty = 顺序为空；请使用 ascending、descending 或去向的列表
order_open_quote = 顺序中有一个引号没有闭合
order_unknown = 顺序中的“{ $name }”不是这个车列的去向；请使用 ascending、descending 或去向的列表
order_repeated = 去向 { $destination } 在顺序中出现了两次
order_missing = 顺序中遗漏了去向 { $destinations }
order_mismatch = { $cause }，而且这个车列没有去往 { $names } 的车辆
order_passed_over =
    { $stations ->
        [1] 这个车列没有去往 { $stations } 的车辆，所以跳过该站。
       *[other] 这个车列没有去往 { $stations } 的车辆，所以跳过这些车站。
    }

scheme_unknown = 没有“{ $name }”这种编组法；请使用 fewest-pulls、triangular 或 geometric
sort_no_track = 调车场至少需要 1 条股道
sort_one_track = 一条股道无法改变车辆的顺序；这个车列至少需要 2 条股道
sort_too_few_tracks =
    { $scheme ->
        [triangular] 对这个车列，三角形编组法需要 { $needed } 条股道，而调车场只有 { $tracks } 条
       *[geometric] 对这个车列，几何编组法需要 { $needed } 条股道，而调车场只有 { $tracks } 条
    }

schedule_no_such_track = 第 { $step } 步用到 { $track } 道，但调车场的股道只到 { $tracks } 道
schedule_empty_lead = 第 { $step } 步要溜放，但驼峰前没有车辆等候
schedule_wrong_count = 第 { $step } 步要溜放 { $named } 辆车，但驼峰前有 { $waiting } 辆
schedule_wrong_car = 第 { $step } 步要溜放 { $named } 号车，但驼峰前的下一辆是 { $car } 号车
schedule_busy_lead = 第 { $step } 步要从 { $track } 道取车，但驼峰前仍有车辆等候
schedule_empty_track = 第 { $step } 步要从 { $track } 道取车，但该股道是空的
schedule_left_behind = 最后一步之后，{ $car } 号车仍留在调车场
schedule_out_of_turn = 去向 { $early } 先于去向 { $due } 出发，与给定的顺序不符

notation_on_line = 第 { $line } 行：{ $cause }
notation_empty = 调车计划中没有任何操作
notation_too_large = 调车计划超过了 { $megabytes } MB 的上限
notation_no_move = “{ $word }”不是有效的操作；请使用 roll、back 或 out
notation_no_track = “{ $word }”不是股道编号；股道从 1 开始编号
notation_no_car = “{ $word }”不是车辆编号
notation_one_track = “{ $word }”之后必须恰好有一个股道编号
notation_no_job = 这既不是调车作业通知单中的一钩溜放，也不是一次取车
notation_bad_json = 这段 JSON 不是操作的列表（股道从 1 开始编号）；请查看第 { $character } 个字符

shunting_too_large = 本练习最多支持 { $cars } 辆车、{ $destinations } 个去向和 { $tracks } 条股道
shunting_hint_send = 把 { $car } 号车溜入 { $track } 道。它属于顺序段 { $run }，路径是第 { $route } 次取车。其中接下来是第 { $pull } 次，取的正是 { $track } 道。
shunting_hint_back = 回拉 { $track } 道，这是第 { $pull } 次取车。其中的车辆还要再次溜放，因为它们的路径还包含后面的取车。
shunting_hint_out = 牵出 { $track } 道。那里正是出发车列接下来的车辆，顺序也已排好。
shunting_hint_outlook = 仍可达到最少的 { $pulls } 次取车。
shunting_hint_instead = 撤销后可以这样做：{ $advice }
shunting_hint_undo = 从这里继续，已无法达到最少的 { $pulls } 次取车。请撤销最近 { $count } 步。
note_off_route = ✕ 您偏离了这些路径，请撤销 { $count } 步
shunting_slip_send =
    { $pull ->
        [0] 第一遍溜放时把 { $car } 号车溜入 { $track } 道，从此无法达到最少的 { $pulls } 次取车
       *[other] 第 { $pull } 次取车后把 { $car } 号车溜入 { $track } 道，从此无法达到最少的 { $pulls } 次取车
    }
shunting_slip_back = 第 { $pull } 次取车时回拉了 { $track } 道，从此无法达到最少的 { $pulls } 次取车
shunting_slip_out = 第 { $pull } 次取车时牵出了 { $track } 道，从此无法达到最少的 { $pulls } 次取车
