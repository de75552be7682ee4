### The experiment's form, plots and tables, in Simplified Chinese. Machine-made.

experiment_title = 论文中的实验：与最优值对比
experiment_lead = 仿照论文第 VIII 节，在相同的随机车列上运行各种方法。点击图中的车列即可打开它。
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
plot_tracks_axis = 股道数
plot_mean = { $series }，均值 { $mean }
plot_figure = { $series } { $figure }
plot_train = 随机种子 { $seed }：{ $figures }
plot_description = 车数为 { $cars } 时各车列所用的股道数。均值：{ $means }。
plot_name = 图 { $number }：{ $cars } 辆车
plot_svg = 图表（SVG）

wins_against = GREEDY-PC 对比
wins_fewer = 胜
wins_equal = 平
wins_more = 负
wins_proven = { $total } 个车列中，有 { $proven } 个的最优值已获证明。
trials_list = 列出各车列
trials_title = 各车列所用的股道数
trials_train = 车列
trials_seed = 种子 { $seed }
