train_three_destinations = 三个去向
train_four_destinations = 四个去向
train_five_destinations = 五个去向
section_game = 游戏
section_puzzle = 谜题
section_hops = 跳跃
section_what_follows = 结论
hardness_title = 为什么难
hardness_introduction = 为什么没有人指望存在总能找到最少股道的快速算法？先玩一个游戏，再解一个谜题，您会发现两者其实是一回事。小结在最后。
hardness_text_1 = 能省一条股道，当且仅当标记能从车列前端跳出去。每个木板与搁架的谜题都能变成一个车列：谜题有解，当且仅当标记能跳出去。
hardness_text_2 =
    所以，车列的{ TERM("fast", "快速") }算法也能解这个谜题，即“带目标和的数值匹配”。它即使长度很小也是{ TERM("np_complete", "NP 完全") }的，所以没有人指望存在这样的算法。这说的是最坏情况：随机车列通常很容易。
hardness_question = 本章的构造说明了什么？
hardness_answer_1 = 长车列都很难
hardness_reason_1 = 它说的是最坏情况。一万辆车的随机车列通常很快就能证明。
hardness_answer_2 = 方案很难验证
hardness_reason_2 = 沿出发车列看一遍就能验证方案。难的是找到最好的。
hardness_answer_3 = 车列至少和谜题一样难
hardness_reason_3 = 每个谜题都能变成车列，所以能解所有车列的方法也能解所有谜题。

picture_game = 跳跃游戏
legend_game = 每个落点新开一条股道
legend_lost_games = 虚线：其他所有跳法
beat_game = { $count } 个去向能用少于 { $count } 条股道吗？每个去向至多选一次，标记会向左跳到该去向的下一辆车。如果左边没有它的车，标记就从前端跳出，您就赢了。
beat_game_won = 标记跳出了前端，所以最后选的去向不需要新股道。这 { $count } 个去向用 { $tracks } 条股道就够了。
beat_game_lost =
    标记还在车列上，所以这个顺序要用 { $count } 条股道。{ $can_be_won ->
        [yes] 另有顺序能赢。请撤销，试着跳远一些。
       *[no] 这个车列上没有能赢的顺序。
    }
beat_hops_are_laps = 每次落在车上，就新开一条股道，并装到标记处为止。{ $destination } 的车都在最后的落点之后，所以能放在同一条股道上。股道可以少于 { $count } 条。
beat_cannot_be_won = 在这个车列上，任何顺序的每一跳都会落在车上。每个去向都新开一条股道，所以 { $count } 条都需要。能省一条股道，当且仅当游戏能赢。
note_game = 每个去向至多选一次，让标记从前端跳出去
note_game_limits = 自己的车列须有 2 至 { $destinations } 个去向，至多 { $cars } 辆车
note_game_won = { $name } 跳出了前端：它不需要新股道
note_game_lost = 还在车列上：没有省下股道
note_cannot_be_won = 没有顺序能跳出前端：{ $count } 条股道都需要
tag_front = 前端
tag_to_save = 能省下这条股道吗？
tag_saved = 省下了

legend_shelves = 拖动或轻点木板
heading_left_planks = 左木板
heading_right_planks = 右木板
heading_shelves = 搁架
tag_shelf = 搁架：{ $length }
tag_misfit =
    { $is_short ->
        [yes] 差 { $units }
       *[no] 长了 { $units }
    }
beat_puzzle = 一个谜题：用一块左木板和一块右木板，恰好铺满每个搁架。
beat_puzzle_how = 请拖动木板。
beat_puzzle_misfit =
    { $has_solution ->
        [yes] 还不合适，交换几块试试。
       *[no] 这样不合适，别的摆法也不行。
    }
beat_puzzle_solved = 解出来了。接下来把它变成车列。
note_puzzle = 每个搁架铺一块左木板和一块右木板
note_puzzle_solved = 一个解：每个搁架都恰好铺满
note_solution = 一个解：木板将从右往左依次跳
note_no_solution = 无解：无论怎么摆，总有搁架不合适
beat_solution =
    { $is_example ->
        [yes] 另一个谜题是有解的。
       *[no] 这是谜题的一个解。
    }从最后一个搁架到第一个，从右往左读出木板，再按这个顺序玩跳跃游戏。
beat_no_solution =
    { $is_example ->
        [yes] 另一个谜题没有解。
       *[no] 这个谜题没有解。
    }如果按这里的摆法，在它的车列上玩跳跃游戏，会怎样？
plank_button =
    { $name }，长度 { $length }，{ $shelf ->
        [0] 不在搁架上
       *[other] 在 { $shelf } 号搁架上
    }。移到下一个空搁架。
change_lengths = 长度…
dialog_lengths = 修改长度
lengths_left = 左木板
lengths_right = 右木板
lengths_shelves = 搁架
lengths_help = 每个搁架对应一块左木板和一块右木板。木板的总长必须等于搁架的总长。
lengths_use = 使用这些长度
puzzle_two_shelves = 两个搁架
puzzle_no_solution = 无解
puzzle_three_shelves = 三个搁架
puzzle_four_shelves = 四个搁架

puzzle_three_lists = 谜题由三组长度组成，例如 2,3;2,4;5,6
puzzle_not_a_length = “{ $word }”不是长度，长度必须是正整数
puzzle_no_shelf = 谜题至少要有一个搁架
puzzle_counts_differ = 每个搁架需要左、右木板各一块（左木板 { $left } 块，右木板 { $right } 块，搁架 { $shelves } 个）
puzzle_too_many = 图中至多放得下 { $most } 个搁架
puzzle_too_long = 这些长度太大，图中放不下；搁架总长至多为 { $most }
puzzle_short_plank = 每块木板的长度至少为 2；给每块木板加 1、每个搁架加 2，谜题不变
puzzle_sums_differ = 长度对不上：木板总长 { $planks }，搁架总长 { $shelves }

picture_puzzle_train = 谜题的车列
legend_groups = 虚线：没有车的空档
beat_groups = 现在把谜题变成车列，让每块木板按自己的长度跳跃。每块木板是一个去向，在搁架的每个刻度处都有一辆车。只有它可能铺放的地方没有车，那就是它的空档。
note_groups = 每个点一辆车；木板可能铺放处没有车
tag_gap = 空档：{ $length }
beat_group =
    { $is_empty ->
        [yes] 下一个位置不加车。
       *[no] 下一组车是 { $cars }。
    }
beat_group_with_gaps = 这里处在 { $planks } 的空档中。
note_group_with_gaps = 每块木板一辆车，空档（×）处除外
beat_group_full = 这里没有空档。在搁架内部，右木板排在前面。这样，右木板跳完后，左木板不会停在同一组里。
note_group_full = 搁架内部：先右木板，后左木板
beat_group_between = 在两个搁架之间，左木板排在前面。这样，左木板跳完后，右木板不会停在同一组里。
note_group_between = 搁架之间：先左木板，后右木板
beat_puzzle_train = 车列有 { $cars } 辆车、{ $count } 个去向。只有越过一整个空档，一跳才和木板一样长。木板总长恰好等于搁架总长，所以要赢，每一跳都必须跳满。
note_puzzle_train = 木板总长 { $total }，搁架总长 { $total }：每跳都须跳满
beat_full_hop = 标记正站在 { $name } 的空档右端，所以它跳满木板的长度 { $length }。
note_full_hop = { $name } 越过整个空档：跳满 { $length }
beat_last_hop = 它跳出了前端，所以 { $count } 个去向用 { $tracks } 条股道就够了。
note_last_hop = 谜题有解，跳出前端：{ $tracks } 条股道，而非 { $count } 条
beat_plan_of_hops = 这些跳跃给出一个方案，去向按 { $order } 的顺序出发。有 m 个搁架时，它用 2m − 1 条股道，这里是 { $tracks } 条。
note_plan_of_hops = 跳跃给出的方案：{ $tracks } 条股道
beat_short_hop = 木板 { $name } 长 { $length }，但标记没有站在它的空档右端，所以只移动了 { $moved }。任何一跳都不会比木板长，所以这个损失补不回来。
note_short_hop = { $name } 没从空档末端起跳：只跳 { $moved }，而非 { $length }
tag_short_hop = { $name }：{ $moved }/{ $length }
beat_falls_short = 标记留在了车列上。每跳都跳满就等于解出了谜题，所以任何顺序都有跳不满的一跳。这个车列需要全部 { $count } 条股道，每块木板一条。
note_falls_short = 无解，必有一跳不足：{ $count } 条股道都需要

picture_reduction = 从谜题到答案
heading_puzzle = 谜题
heading_answer = 答案
tag_construction = 我们的构造：很快
tag_fast_method = 求最少股道的方法
tag_way_back =
    { $is_asked ->
        [yes] 能反过来吗？
       *[no] 此处未构造
    }
tag_answer = 股道：{ $fewer } → 有解 · { $tracks } → 无解
beat_ask_direction = 所以车列的最优值回答了它的谜题。假设有人找到了解谜题的{ TERM("fast", "快速") }算法，我们的构造能由此给出适用于所有车列的快速算法吗？
note_ask_direction = 它也能把每个车列变成谜题吗？
beat_direction = 不能，因为大多数车列并非来自谜题。构造的方向正相反：车列的快速算法能回答每个谜题。所以车列至少和谜题一样难。
note_direction = 车列的快速算法能回答每个谜题
beat_np_complete =
    这个谜题是{ TERM("np_complete", "NP 完全") }的：它若有快速算法，数以千计至今没有快速算法的问题也都能快速求解。所以没有人指望车列有快速算法。定理出自 Dahlhaus 等人（2000），这里的构造是我们的。
note_np_complete = 谜题是 NP 完全的，所以车列也难
beat_checking = 验证方案很容易：数一数股道，再沿出发车列看一遍。所以“K 条股道够吗？”难以回答，却容易验证。正如论文所说，它是 NP 完全的。
note_checking = 容易验证：每个去向一个车组
beat_contrast = “难”是指有些车列难。{ $long } 辆随机车的最优值通常一秒内就能证明，而专为拖慢我们的搜索而排列的 { $short } 辆车，十秒通常都不够。两个都试试吧。
picture_contrast = 证明最优值所需的时间
contrast_random = { $cars } 辆车的随机车列
contrast_hard = 只有 { $cars } 辆车，专为拖慢我们的搜索而排列
contrast_usually_proven = 尚未运行；通常 1 秒内证明
contrast_usually_open = 尚未运行；通常 { $seconds } 秒内证明不了
contrast_proven = { $seconds } 秒证明：{ $tracks } 条股道
contrast_open = { $seconds } 秒后仍未证明：{ $lower_bound } 至 { $tracks } 条股道
contrast_outcome = 随机车列：{ $random }。特别车列：{ $hard }。
tag_seconds = { $seconds } 秒
run_both_searches = 运行两个搜索
