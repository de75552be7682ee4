### The choice of yard, the routes and the fewest pulls, in Simplified Chinese. Machine-made.

yard_button = 车场…
yard_button_set = 车场：已更改
yard_button_tracks = 车场：{ $tracks } 条股道
yard_form_title = 调车场
yard_form_lead = 在论文中，各去向可以按任意顺序出发，股道数也不受限制。
yard_form_order = 顺序
yard_form_tracks = 股道数
yard_form_any_tracks = 不限
yard_form_scheme = 编组法
order_any = 任意顺序，与论文相同
order_ascending = 升序
order_descending = 降序
order_own = 自定义
scheme_as_needed = 股道够则溜放一遍，否则取车次数最少
station_place = { $station }，第 { $place } 位
stations_help = 把车站拖到相应位置，或用方向键移动。排在最前的最先出发。
yard_refused = 无法使用这个调车场：{ $cause }。图中显示的是论文中的调车场。

picture_routes = 路径
heading_run = 第{ $track }段
legend_routes = 圆点：该次取车移动该顺序段
legend_route_counts = 各取车次数所能提供的路径数
routes_runs = 段
routes_pulls = 取车
routes_none_left = 路径已用完
routes_needed = { $runs } 段
describe_routes = 路径图。每个顺序段占一行，标出移动它的各次取车。
describe_route = 顺序段 { $run }，去向为 { $destinations }：第 { $pulls } 次取车。

trade_off_title = 股道越少，作业越多
trade_off_lead = 股道不够时，车辆要再过驼峰。选择一个点，即可在调车场中观看。
trade_off_tracks = 股道数
trade_off_pulls = 取车
trade_off_rolls = 溜放
trade_off_one_pass = 一遍溜放
trade_off_plot = { $title }次数随股道数的变化。表格中有相同的数据。

pulls_section_runs = 分段
pulls_section_routes = 路径
pulls_runs_free = 任取一个出发车列，凡是某辆车排在比它晚到的车之后，就在那里切开。切出的各段就是它的{ TERM("run", "顺序段") }，它们可以充当某个方案的各条股道。所以至少有 { $runs } 段。
pulls_runs_ordered = 在出发车列中，凡是某辆车排在比它晚到的车之后，就在那里切开。切出的各段就是它的{ TERM("run", "顺序段") }，每圈一段。按这个顺序，至少有 { $runs } 段。
pulls_own_route = 由相同的各次取车移动的车辆，先后顺序不会改变，所以每个顺序段都需要自己的{ TERM("route", "路径") }。
pulls_listed = 驼峰上的车辆只能去等某条股道的下一次取车。所以 { $pulls } 次取车只能提供这 { $routes } 条路径，不够 { $runs } 个顺序段使用。
pulls_counted = 有 { $tracks } 条股道时，每个路径数都是它前面 { $tracks } 个数之和。
pulls_doubled = 股道充足时，每多一次取车，路径数就翻一倍。
pulls_least = 要有 { $runs } 条路径，需要 { $least } 次取车。
pulls_optimal = 这个调车计划正好用 { $pulls } 次取车，所以不可能更少。
pulls_open = 这个调车计划用 { $pulls } 次取车，而计数给出的下界只有 { $least } 次。在最优方案上做基数排序，取车次数最少。
