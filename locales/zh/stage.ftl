### The pictures' frames, the caption, the panel and playback, in Simplified Chinese. Machine-made.

tabs_title = 图示
key_title = 简称的含义
frame_zoom_in =
    { $name ->
        [intervals] 放大跨度图
        [graph] 放大有向图
        [routes] 放大路径图
       *[yard] 放大调车场图
    }
frame_zoom_out =
    { $name ->
        [intervals] 缩小跨度图
        [graph] 缩小有向图
        [routes] 缩小路径图
       *[yard] 缩小调车场图
    }
frame_enlarge =
    { $name ->
        [intervals] 展开跨度图
        [graph] 展开有向图
        [routes] 展开路径图
       *[yard] 展开调车场图
    }
frame_shrink =
    { $name ->
        [intervals] 还原跨度图
        [graph] 还原有向图
        [routes] 还原路径图
       *[yard] 还原调车场图
    }
frame_pin = 固定三幅图
frame_holding = { $car } 号车：← → 选择，Shift ← → 移动
frame_pointed = { $destination }：{ $cars } 辆车，{ $first } 至 { $last } 号
form_by_track = 按股道
form_laps = 按圈
form_rows = 按行
form_ring = 圆形
form_transitive = 传递弧

legend_bars = 横条：从首车到末车
legend_drag = · 可拖动车辆
legend_laps = 每圈走一遍车列
legend_circle = 车列弯成圆环，按顺时针读
legend_ledger = 实线：去向覆盖的部分；虚线：权重最大的空档
legend_overflow = 各去向必须经过的部分，首尾相接
legend_nodes = 每个去向一个顶点
legend_black = 可接续
legend_blue = 可拆分
legend_split = 被拆分去向的一部分

arrange_by_phase = 跟随进程
arrange_all = 全部
leave_presentation = 退出

narration_title = 讲解
welcome_puzzle = 用尽量少的股道整理一列混编的车，让同一去向的车辆连在一起。
watch_it_sort = 观看编组
start_the_lesson = 开始学习
why_not_fewer = 为何不能更少？
back_to_steps = 返回步骤
refusals_toggle =
    { $is_open ->
        [yes] 隐藏拒绝原因（{ $count }）
       *[no] 显示拒绝原因（{ $count }）
    }
term_opened = （{ $definition }）
and_more = 另有 { $count } 个

inquiry_toggle = 为什么？
inquiry_title = 你的问题
inquiry_panel_title = b 能在 a 和 c 之间拆分吗？
inquiry_help = 在这里或图中选择三个去向，查看它们是否可拆分。选择一条蓝弧或它的两端，查看产生它的一个三元组。

outline_title = 您将看到
outline_intervals = 各去向的车辆在车列中的位置。
outline_arcs = 哪些去向可以共用一条股道。
outline_algorithm = 算法逐步做出决定，为每辆车分配股道。
outline_roll_in = 车辆经过驼峰，溜入各自的股道。
outline_pull_out = 各股道依次牵出，连成编好的车列。

method_panel = 伪代码与状态
code_numbering = 行号与论文一致
code_line = 第 { $number } 行：{ $code }
row_name = P{ $row }
notation = { $text }
none_yet = 无
on_tracks_title = 各股道上的车辆
on_tracks_some = 第 { $from } 至 { $to } 道，共 { $count } 道
on_tracks_empty = 空
worklist_triples = 列表 T：{ $total } 个可拆分三元组，按首车排序
worklist_pruned = 列表 T 删去已访问的：{ $total } 个中剩 { $left } 个
worklist_empty = 列表 T 已空
worklist_finished = 列表 T 已空，所有去向都已访问
worklist_chains = { $destination } 依次尝试各条链
worklist_chain = P{ $row } { $chain }
worklist_new_row = 新建 P{ $row }
worklist_part = 第 { $from } 至 { $to } 个
worklist_taken = 已接纳
worklist_refused = 已拒绝
worklist_struck = 已划掉

playback_title = 播放控制
play = 播放
pause = 暂停
previous_phase = 上一阶段
previous_step = 上一步
next_step = 下一步
next_phase = 下一阶段
speed = 速度
slider = 步骤
slider_value = 第 { $place } 步，共 { $last } 步，{ $stretch }

chapter_choice = 章节
chapters_title = 目录
previous_chapter = ← 上一章
next_chapter = 下一章 →
run_it_yourself = 自己动手运行
other_trains = 换个车列再看：
call_title = 您的判断
quiz_right = 正确。
quiz_wrong = 不对。
quiz_try_again = 请再试一次。
