### The experiment's form, plots and tables, in Simplified Chinese. Machine-made.

experiment_title = 论文中的实验：与最优值对比
experiment_lead = 与论文第 VIII 节一样，每种方法都在相同的车列上运行。点击图中的车列即可打开它。
experiment_sizes = 车数
experiment_count = 每种规模的车列数
experiment_first_seed = 起始种子
experiment_run = 运行
experiment_csv = 结果（CSV）
experiment_progress = 已完成的车列
experiment_running = 正在运行。
experiment_stopped = 已停止：共 { $total } 个车列，完成了 { $done } 个。
experiment_finished = { $total } 个车列已全部完成。

series_split = SPLIT
series_optimum = 最优值
series_lower_bound = 已证明的下界
series_clique_bound = ⌈(ω + 1) / 2⌉
plot_decimal = { $whole }.{ $tenth }
plot_title = { $cars } 辆车的随机车列
plot_train_axis = 车列
plot_tracks_axis =
    { $is_mean ->
        [yes] 平均股道数
       *[no] 股道数
    }
plot_mean = { $series }，均值 { $mean }
plot_figure = { $series } { $figure }
plot_train = { $train }：{ $figures }
plot_description = { $title }。平均股道数：{ $means }。
plot_name = 图 { $number }：{ $title }
plot_svg = 图表（SVG）

wins_against = GREEDY-PC 对比
wins_fewer = 胜
wins_equal = 平
wins_more = 负
wins_proven = { $total } 个车列中，有 { $proven } 个的最优值已获证明。
trials_list = 列出各车列
trials_title = 各车列所用的股道数
trials_train = 车列
trials_seed =
    { $has_seed ->
        [yes] 随机种子 { $seed }
       *[no] 车列 { $seed }
    }
trains_none = 列表里没有车列，请每行写一个车列

experiment_kind = 车列
experiment_kind_uniform = 均匀随机，与论文相同
experiment_kind_destinations = 去向数固定
experiment_kind_groups = 车辆成组到达
experiment_kind_list = 我自己的列表
experiment_destinations = 去向数
experiment_groups = 平均每组车数
experiment_list = 每行一个车列
experiment_rule = 您的规则（可选）
experiment_changed = 按“运行”以使用这些设置。
experiment_against = 绘制股道数
experiment_axis =
    { $axis ->
        [train] 逐个车列
        [cars] 按车辆数
       *[destinations] 按去向数
    }
plot_cars_axis = 车辆数
plot_destinations_axis = 去向数
plot_random_trains = 随机车列
plot_own_trains = 您的车列
plot_with_destinations = { $trains }，{ $count } 个去向
plot_in_groups = { $trains }，每组约 { $size } 辆
plot_column = { $axis }：{ $place }。车列数：{ $count }。平均值：{ $means }。
