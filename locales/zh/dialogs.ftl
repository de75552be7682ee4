### The toolbar, the dialogs and the handout, in Simplified Chinese. Machine-made.

toolbar_examples = 示例
toolbar_random = 随机
toolbar_open_file = 打开文件
toolbar_method = 方法
toolbar_all_triples = GREEDY-PC，全部三元组
toolbar_optimal = 最优
solve_credit = 依据 J. Dörpinghaus 和 R. Schrader 的论文“A Graph-Theoretic Approach to the Train Marshalling Problem”（FedCSIS 2018）。您的车列数据不会离开本浏览器。

dialog_close = 关闭
move_in_list_title = 是否只保留去向？
move_in_list = 您的文本除去向外还有其他内容，例如车号或注释。只有输入框中仅含去向时，才能移动车辆。请点击按钮去掉其他内容，然后再移动一次。用浏览器的后退按钮可以找回原文。
move_on_copy = 只保留去向
move_unwritable = 车辆未移动：新车列的文本会被读成另一个车列。
dialog_examples = 示例
dialog_random = 随机车列
dialog_share = 分享与导出
dialog_keys = 快捷键

example_of_paper = 例 { $number }
example_smallest_shows = 一个很小的例子：五辆车，两条股道。
example_no_triples_shows = GREEDY-PC 找不到可拆分的去向，所以只构造链。
example_fifty_cars_shows = 论文中的 50 辆车：用 7 条股道，而着色需要 9 条。
example_one_split = 一次拆分
example_one_split_shows = 拆分去向 2，可省下一条股道。
example_two_splits = 连续两次拆分
example_two_splits_shows = 先在末端接上一个三元组，再把一个去向加入链中。
example_all_differ = 三者各不相同
example_all_differ_shows = 着色用 6 条股道，GREEDY-PC 用 5 条，最优值为 4。
example_greedy_loses = 贪心失利
example_greedy_loses_shows = GREEDY-PC 用 4 条股道，简单的着色只用 3 条。
example_twice_round = 重复两遍
example_twice_round_shows = 跨度全部重叠，但 4 条股道就够。取自介绍 Dahlhaus 等人工作的讲稿。

random_cars = 车数
random_destinations = 去向数
random_seed = 随机种子
random_help = 不填去向数时，车辆的每种分组方式出现的概率相同。同一个随机种子总是生成同一个车列。
random_make = 生成车列
random_bad_cars = 车数必须是整数
random_bad_destinations = 去向数必须是整数
random_bad_seed = 随机种子必须是整数

share_link_heading = 当前画面的链接
share_link = 链接
share_copy_link = 复制链接
share_holds_all = 链接包含整段文本或整张工作表：其他列以及隐藏或略去的行（如签字人的姓名）也在其中。
share_holds_train = 链接只包含各车辆的去向，不含文本或工作表的其他内容。
share_last_good_train = 输入框中的文本未能读取，因此这是上一个有效车列的链接。
share_train_alone = 只分享车列
share_too_long = 这份清单太长，无法放入链接。请改为分享文件。
share_needs_yard = 请另选调车场，才能导出或嵌入方案。
share_copied = 已复制。
share_not_copied = 浏览器不允许复制。请选中文本后手动复制。
share_pictures_heading = 本步骤的图片
share_export_picture =
    { $picture ->
        [intervals] 导出跨度图
        [graph] 导出有向图
        [routes] 导出路径图
       *[yard] 导出调车场图
    }
share_no_png = 浏览器无法生成 PNG。请改用 SVG。
share_solution_heading = 完整的解
share_csv = 方案（CSV）
share_csv_semicolons = 分号分隔的 CSV（德语版 Excel）
share_json = 方案（JSON）
share_work_list = 可打印的调车作业通知单
share_handout = 含全部步骤的可打印讲义
share_embed_heading = 嵌入课程网页
share_embed_pictures = 要嵌入的图
share_embed_caption = 讲解
share_embed_code = 嵌入代码
share_copy_embed_code = 复制嵌入代码

handout_print = 打印或存为 PDF
handout_back = 返回图示
handout_earlier = 前面的步骤
handout_later = 后面的步骤
handout_title = { $method }：分步讲解
handout_train = 车列：{ $train }
handout_step = { $step }. { $phase }。
