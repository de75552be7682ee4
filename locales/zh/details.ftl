### The table of tracks, the work list and the comparison of methods, in Simplified Chinese. Machine-made.

tracks_title =
    { $pulls_back ->
        [yes] { $method }：各顺序段
       *[no] { $method }：各股道
    }
tracks_row_heading =
    { $pulls_back ->
        [yes] 顺序段
       *[no] 股道
    }
tracks_cars_heading = 依次排列的去向及其车辆
tracks_split = 拆分
tracks_fullest = 存车最多的股道有 { $cars } 辆车。
tracks_earlier = 上页
tracks_later = 下页
tracks_page = 出发车列的第 { $first } 至 { $last } 辆车
tracks_outgoing = 出发车列

work_title = 调车作业通知单
work_roll_in = 将到达车列推上驼峰溜放。
work_back = 回拉 { $track } 道，再次经驼峰溜放。
work_out = 将 { $track } 道的 { $cars } 辆车牵出调车场。
work_cut = 溜入 { $track } 道的车：{ $cars }
work_shortened = 此处只显示一部分。可打印的调车作业通知单是完整的。
work_stage = { $title } · { $order }
work_continued = 接上页：{ $title }
work_part = 第 { $part } 部分，共 { $parts } 部分
work_figures = 车辆：{ $cars } 辆。股道：{ $tracks } 条。取车：{ $pulls } 次。溜放：{ $rolls } 辆次。同一钩的车辆保持连挂，一起溜放。
work_outgoing = 出发车列，从前端起：{ $order }
work_column_cut = 钩序
work_column_track = 溜入股道
work_column_position = 到达顺位
work_column_car = 车号
work_column_destination = 去向

compare_title = 各方法在本车列上的结果
compare_show = 显示
compare_optimal = 最优
compare_above = 比最优值多 { $excess }（+{ $percent }%）
compare_between = 比最优值多 { $least } 至 { $most }
