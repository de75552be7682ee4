### The exercises, games and worksheets, in Simplified Chinese. Machine-made.

answer_yes = 是
answer_no = 否
predict_splittable = { $triple } 是否可拆分？
predict_take = T 中的下一个三元组是 { $triple }。伪链 P{ $row } 是否会接纳它？
predict_where = { $destination } 会放到哪里？
predict_into = 加入 P{ $row }
predict_into_new = 新建一条伪链
predict_refuses = P{ $row } 不接纳它。
predict_too_far = GREEDY-PC 不会试到那里，因为前面的伪链中已有一条链能接纳这个去向。
predict_rules = GREEDY-PC 每次做决定之前，播放都会暂停。
predict_over = 刚才是最后一问。
predict_score = 得分：已答 { $tried } 问，其中 { $right } 问一次答对。共 { $total } 问。
predict_continue = 继续
predict_skip = 跳过
predict_watch = 观看调车过程
predict_next = 下一问

task_yardmaster = 当调车长
task_small_yard = 小型调车场
task_predict = 预测下一步
task_build = 构造划分
task_by_hand = 手算 GREEDY-PC
task_worksheet = 练习卷
task_homework = 作业
practise_tasks = 题型
practise_level = 难度
practise_seed = 种子
practise_next = 下一题
level_easy = 简单
level_medium = 中等
level_hard = 困难

storage_kept = 您的进度保存在本浏览器中。
storage_refused = 本浏览器无法保存您的进度。您可以继续，但刷新或关闭页面后进度会丢失。
storage_clear = 清除本机记录
storage_confirm = 要清除 humpyard 保存在本浏览器中的全部练习、作业、姓名、公式、讲稿和学习进度吗？已保存的文件不受影响。
storage_remove = 全部清除
storage_keep = 保留

game_rules = 把每辆车溜入一条股道，再把各股道牵出，使每个去向连成一个车组。所用股道越少越好。
game_rules_small = 车列必须按 { $order } 的顺序出发，而调车场只有 { $tracks } 条股道。回拉一条股道，可让其中的车辆再过一次驼峰。回拉和牵出都计入取车次数，次数越少越好。
game_too_large = 手动调车最多支持 { $cars } 辆车、{ $destinations } 个去向。请缩短车列，或点击“下一题”。
game_refused = 无法用这个车列练习：{ $cause }。请修改车列，或点击“下一题”。
game_which_track = { $car } 号车的去向是 { $destination }。溜入哪条股道？
game_which_out = 车辆已全部溜入股道。接下来牵出哪条股道？
game_which_pull = 车辆已全部溜入股道。请回拉或牵出一条股道。
game_which_back = 回拉哪条股道？
game_letters = 车列中的数字显示为字母：A 代表 1，B 代表 2，依此类推。
game_pulls_so_far = 已取车 { $pulls } 次。
game_waiting = 驼峰前：{ $cars }。
game_track = 股道
game_send = 溜入股道 { $track }
game_back = 回拉股道 { $track }
game_out = 牵出股道 { $track }
game_sends = 将车溜入
game_backs = 回拉
game_outs = 牵出
game_undo = 撤销
game_show_runs = 显示顺序段
game_show_routes = 显示路径
game_hint = 提示
game_restart = 重新开始
game_not_sorted = 编组未成功。
game_fault = 原因：{ $cause }。请撤销，换一种办法试试。
game_sorted = 用 { $used } 条股道完成编组。
game_sorted_small = 用 { $used } 次取车完成编组。
game_score = GREEDY-PC 用 { $greedy } 条，最优值为 { $fewest }。
game_score_small = 最优值为 { $fewest }。
game_unbeatable = 不可能做得更好了。
game_save_a_track = 能否通过拆分某个去向省下一条股道？
game_save_a_pull = 能否少用一次取车？
game_kept_for_hand_in = 请选择另一道题，或保存答卷。

hint_fatal = 自从 { $car } 号车溜入 { $track } 道，就有去向无法再连成一个车组了。请撤销那一步。
hint_pull = 接下来牵出 { $track } 道。
hint_wrong_order = 股道分配是对的，但这个牵出顺序会隔断某个去向。请撤销上一次取车。
hint_no_room = 剩下的股道不够安排其余车辆。请撤销一两步。
hint_behind_own = 把 { $car } 号车溜入 { $track } 道，接在同去向的车辆之后。
hint_split = 把 { $car } 号车溜入 { $track } 道，从而拆分 { $destination }。
hint_behind_other = 把 { $car } 号车溜入 { $track } 道，接在 { $destination } 之后。
hint_empty_track = 把 { $car } 号车溜入空着的 { $track } 道。
hint_outlook_fewest = 从这里继续，可以用 { $used } 条股道完成，这已是最少。
hint_outlook_more = 从这里继续，可以用 { $used } 条股道完成。从头开始则最少只需 { $fewest } 条。

split_partition = 您的伪链划分
split_notation = 链写在花括号里，被拆分的去向写在链之间，伪链之间用分号隔开：{"{1}, 2, {3}; {4}"}
split_check = 检查并播放
split_example = 论文中的例 VI.1
split_refused = 不是有效的划分：{ $cause }。
split_holds = 这样可行。
split_takes = 这个划分用 { $tracks } 条股道。
build_mode = 模式
build_as_greedy_pc = 按 GREEDY-PC
build_freely = 自由构造
build_rules_greedy_pc = 按 GREEDY-PC 的顺序做出每个决定：先选它从 T 中接纳的三元组，再为剩下的每个去向找位置。
build_rules_free = 用尽量少的链为每个去向找到位置。每条链占一条股道。
build_how = 要选三元组，依次选择它的第一个、中间和最后一个去向。要把去向放入一条链，先选该去向，再选那条链。
build_too_large = 在图上构造最多支持 { $most } 个去向。请输入一个划分，或缩短车列。
build_back = 返回构造
build_choices = 去向
build_decisions = 你的决定
build_show_me = 演示一步
build_play = 在调车场中演示
build_nothing_yet = 在图中或在这里选择一个去向。
build_choose_b = 三元组以 { $a } 开头。现在选择要拆分的去向。
build_choose_b_or_chain = 为以 { $a } 开头的三元组选择中间的去向，或把 { $a } 放入：
build_choose_c = 三元组的前两个去向是 { $a } 和 { $b }。现在选择最后一个。
build_joined = { $destination } 加入 P{ $row } 的一条链。
build_opened = 为 { $destination } 新建 P{ $row }。
build_has_place = { $destination } 已在伪链 P{ $row } 中。
build_refused = 被拒绝。
build_departure = 这样可行，但 GREEDY-PC 的决定不同。
build_ran_greedy_pc = 您已把 GREEDY-PC 运行完毕。
build_score_open = GREEDY-PC 用 { $greedy } 条，最优值至少为 { $fewest }。
departure_list_first = 只有当再无可接纳的三元组时，GREEDY-PC 才安排单个去向。
departure_outside_pool = { $triple } 不在 T 中，因为 { $outsider } 不属于 Q。
departure_pass_goes_on = 本次遍历尚未结束：T 的后面还有能接到 P{ $row } 的三元组。
departure_earlier_triple = GREEDY-PC 会接纳 T 中排在 { $triple } 之前的一个三元组。
departure_passed = 遍历已经过了 { $triple }，而且从不回头。
departure_out_of_turn = 有一个未访问的去向比 { $destination } 更早开始，应先轮到它。
departure_chain_would_do = 已有的一条链放得下 { $destination }，所以 GREEDY-PC 不会新建伪链。
departure_earlier_chain = 更靠前的一条链也放得下 { $destination }，而 GREEDY-PC 总是选最靠前的。

sheet_one_pass = 一遍溜放
sheet_title = 驼峰调车编组
sheet_answers = 答案
sheet_origin =
    { $level ->
        [easy] 难度：简单，起始种子 { $seed }
        [medium] 难度：中等，起始种子 { $seed }
       *[hard] 难度：困难，起始种子 { $seed }
    }
sheet_name = 姓名：______________________________
sheet_train = 车列 { $number }
sheet_car = 车
sheet_to = 往
sheet_run = 段
sheet_ask_omega = 画出每个去向的跨度。着色所用的股道数 ω 是多少？
sheet_ask_triple = 找出第一辆有 ω 个跨度重叠的车，并在这些去向中找出一个可拆分三元组。
sheet_ask_greedy = 执行 GREEDY-PC。它构造出哪些伪链？共需几条股道？
sheet_ask_best = 找出股道数最少的方案，并列出每条股道上的车辆。
sheet_ask_runs = 各去向必须按升序出发。在每辆车下方写出它所属的顺序段。只溜放一遍，需要几条股道？
sheet_ask_pulls = 调车场只有 { $tracks } 条股道，但可以回拉股道，让车辆再过驼峰。回拉和牵出都计算在内，最少需要几次取车？
sheet_ask_moves = 按这一次数规划。在每次取车的那一行，把它的股道写在它所移动的车辆下方。哪几次是回拉，哪几次是牵出？
sheet_blank_omega = ω =
sheet_blank_triple = 三元组：
sheet_blank_greedy = 伪链：
sheet_blank_best = 股道：
sheet_blank_pulls = 取车次数：
sheet_blank_moves = 步骤：
sheet_omega = ω = { $omega }，最早在 { $car } 号车处达到。
sheet_triple = { $triples } 中的任意一个。
sheet_greedy = { $partition }：{ $tracks } 条股道。
sheet_best = { $tracks } 条股道，例如各股道的车辆为 { $cars }。
sheet_runs = { $tracks } 条股道。
sheet_pulls = { $pulls } 次取车。
sheet_moves = 表中是一种做法：每辆车从上到下依次溜入本列中的各股道。
sheet_pull =
    { $is_out ->
        [yes] 第 { $number } 次取车牵出 { $track } 道。
       *[no] 第 { $number } 次取车回拉 { $track } 道。
    }
