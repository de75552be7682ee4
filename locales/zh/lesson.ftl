### The lesson's first part, in Simplified Chinese. Machine-made.

train_three_towns = 三个城镇
train_four_towns = 四个城镇
train_five_towns = 五个城镇
train_six_towns = 六个城镇
train_splittable = 可拆分
train_prepend_and_join = 接首端并加入
train_append_and_open = 接末端并新建
train_blocked = 受阻
train_one_pseudochain = 一条伪链
train_several = 多条
train_the_papers = 论文中的 50 辆车
train_greedy_loses = 贪心失利
train_greedy_wins = 贪心获胜
train_needs_weights = 需要权重
train_one_car_will_do = 一辆车就够
train_blue_arcs = 蓝弧
train_empty_chain = 空链
train_third = 第三个车列

section_rule = 规则
section_black_arcs = 黑弧
section_blue_arcs = 蓝弧
section_pseudochain = 一条伪链
section_list = 列表 T
section_triples = 一次遍历
section_the_rest = 其余去向
section_more_rules = 更多规则
section_empty_chain = 空链
section_recap = 小结
section_question = 问题

## problem

problem_title = 问题
problem_text_1 = 一列货物列车到达时，各去向的车辆混杂在一起。调车机车把它推上一座叫作驼峰的小土坡，车辆逐辆自行溜下，由道岔引入某条调车线。这就是溜放。本课依据的论文把车列记作 σ。
problem_text_2 = 然后把各股道上的车辆一条接一条地整体牵出，连成新的车列。其中同一去向的车辆必须排在一起，去向之间的顺序不限。最少要用几条股道？论文把这个数记作 K(σ)。
problem_question = 车列 Bern、Chur、Bern 能只用一条股道完成编组吗？
problem_answer_1 = 能，它很短
problem_reason_1 = 在一条股道上车辆的顺序不变，Chur 仍然夹在两辆去 Bern 的车之间。
problem_answer_2 = 不能，需要两条
problem_reason_2 = 车辆在股道上不能相互超越。Chur 必须让到第二条股道上。
problem_answer_3 = 不能，需要三条
problem_reason_3 = 每个去向用一条股道总是可行的，而这里只有两个去向。

beat_arrival = { $cars } 辆车在{ TERM("hump", "驼峰") }前等候，去向为 { $destinations }。同一去向的车辆应连成一个{ TERM("block", "车组") }出发。请点击“播放”，或逐步查看。
beat_first_roll = 调车机车向前推送，车辆逐辆溜下。
beat_first_pull = 车辆已全部溜入股道。现在把各股道依次整体牵出。

## intervals

intervals_title = 跨度与着色
intervals_text_1 = 从每个去向的第一辆车到最后一辆车画一根横条，这就是它的跨度（即数学上的区间）。跨度不重叠的两个去向可以一前一后共用一条股道。
intervals_text_2 = 于是，依次把每个去向放到第一条不发生重叠的股道上，这叫作着色。它恰好用 ω 条股道，其中 ω（欧米伽）是覆盖同一辆车的跨度的最大个数。
intervals_question = 对车列 Bern、Chur、Nyon、Bern、Chur，着色要用几条股道？
intervals_answer_1 = 2
intervals_reason_1 = 请看 3 号车：Bern、Chur 和 Nyon 的跨度都覆盖它。
intervals_answer_2 = 3
intervals_reason_2 = 有三个跨度覆盖 3 号车，所以 ω = 3。讲拆分的一章会介绍如何省下一条股道。
intervals_answer_3 = 5
intervals_reason_3 = 这是车辆数。同一去向的车辆都进入同一条股道。

beat_overlap = { $one } 和 { $other } 的跨度重叠。放在一条股道上，它们的车辆会混在一起，所以需要两条。
beat_follows = { $ahead } 在 { $behind } 开始之前就已结束。两者可以一前一后共用一条股道。
beat_omega = 覆盖同一辆车的跨度的最大个数记作 { TERM("omega", "ω") }。这里 ω = { $omega }，出现在 { $car } 号车处。
beat_all_overlap = 这些跨度两两重叠，所以不能共用股道。
beat_interval_graph = 论文也把车列记作 S，并在每两个重叠的去向之间连一条边，这就是区间图 G(S)。同一股道上的去向之间没有边：它们构成一个稳定集。
beat_colouring = 现在让每个去向进入第一条放得下它的股道。这就是{ TERM("colouring", "着色") }。
beat_rows_are_tracks = 图中的每一行就是调车场里的一条股道：车辆相同，顺序也相同。

## splitting

splitting_title = 拆分一个去向
splitting_text_1 = 在出发车列中，一条股道的末尾与下一条股道的开头相接。因此可以拆分一个去向：它后到的车辆排在一条股道的末尾，先到的车辆排在下一条股道的开头。两部分出发时仍连成一个车组。
splitting_text_2 = 可拆分三元组是借助一次拆分就能放进两条股道的三个去向。中间的去向与另外两个都重叠。它的每辆车都能接在第一个去向之后，或排在最后一个去向之前。
splitting_question = 在车列 Bern、Chur、Chur、Nyon、Chur、Bern、Chur 中，哪辆车使 Chur 无法在 Bern 和 Nyon 之间拆分？
splitting_answer_1 = 3 号车
splitting_reason_1 = 3 号车在 Nyon 开始之前到达，所以可以排在 Nyon 之前。
splitting_answer_2 = 5 号车
splitting_reason_2 = 它到达时 Nyon 已经开始，Bern 尚未结束，所以在两条股道上都放不下。
splitting_answer_3 = 7 号车
splitting_reason_3 = 7 号车在 Bern 结束之后到达，所以可以接在 Bern 之后。

beat_nothing_to_split = 这个车列中没有可用来演示拆分的三个去向。请选择本章提供的车列。
beat_three_in_the_way = { $b } 与 { $a }、{ $c } 都重叠，所以不能与其中任何一个共用股道。能否把 { $b } { TERM("split", "拆分") }，一部分接在 { $a } 之后，一部分排在 { $c } 之前？
beat_roles = 检验三元组 (a, b, c) = { $triple }。
beat_window = 黄色窗口从 { $c } 的首车 { $start } 到 { $a } 的末车 { $end }。{ $b } 在其中的车既不能跟随 { $a }，也不能排在 { $c } 前。
beat_no_window = { $a } 在 { $c } 开始之前就已结束，所以 { $b } 的每辆车都能接在 { $a } 之后或排在 { $c } 之前。
beat_drag_it_out = 把 { $car } 号车拖出黄色窗口，看看有什么变化。
beat_moved_out = 假设 { $car } 号车改在第 { $place } 位到达。
beat_two_tracks = 所以 { $b } 不必独占一条股道。它后到的车辆排在 { $late } 道末尾，先到的车辆排在 { $early } 道开头。请看牵出时这两部分如何会合。

## arcs

arcs_title = 蓝弧
arcs_text_1 = 每个去向是图的一个顶点。如果一个去向在另一个开始之前就已结束，就从前者到后者画一条黑弧。这时在同一条股道上，后者可以接在前者之后。
arcs_text_2 = 每个{ TERM("triple", "可拆分三元组") }再添上两条蓝色虚线弧：一条指向中间的去向，一条从它出发。本课依据 Dörpinghaus 和 Schrader 的论文，他们把这张图称为扩展可比图。指向或轻点一个顶点，可查看它的弧。
arcs_question = 两个去向之间能否既有黑弧又有蓝弧？
arcs_answer_1 = 不能，绝不可能
arcs_reason_1 = 黑弧要求两个跨度分离，而蓝弧要求两个跨度重叠。
arcs_answer_2 = 能，只要方向相同
arcs_reason_2 = 有黑弧说明两个跨度分离，而蓝弧要求它们重叠。
arcs_answer_3 = 能，只要方向相反
arcs_reason_3 = 无论方向如何，有黑弧就说明两个跨度不重叠。

beat_nodes = 每个去向成为图的一个顶点。顶点之间的箭头叫作弧，表示谁可以排在谁之后。
beat_black_arc = { $ahead } 在 { $behind } 开始之前就已结束，所以在同一条股道上 { $behind } 可以接在它之后。这用一条黑弧表示（深色主题中为浅色）。
beat_black_arcs =
    { $count ->
        [0] 这个车列没有黑弧：它的跨度两两重叠。
        [1] 这是该车列唯一的黑弧。
       *[other] 这个车列有 { $count } 条黑弧。
    }{ $has_implied ->
        [yes] 能由另外两条推出的黑弧不画出。
       *[no] {""}
    }
paper_comparability_graph = 论文称之为可比图 D(S)。
beat_blue_pair = 三元组 { $triple } 可拆分。它产生两条蓝弧：一条指向被拆分的 { $b }，另一条从它出发。
beat_blue_arcs =
    { $triples ->
        [0] 这个车列没有可拆分三元组，所以图中没有蓝弧。
        [1] 这是该车列唯一的可拆分三元组，图到此就画完了。
       *[other] 全部 { $triples } 个可拆分三元组共产生 { $arcs } 条蓝弧。这就是整个图。
    }
beat_shared_arcs = 不同的三元组可以共用一条弧。
paper_extended_graph = 论文称之为扩展可比图 D*(S)。

## pseudochains

pseudochains_title = 伪链
pseudochains_text_1 = 链是由{ TERM("black_arc", "黑弧") }连成一行的若干去向，对应一条股道。伪链把若干条链串起来，每两条相邻的链之间有一个被{ TERM("split", "拆分") }的去向。我们把链写在花括号里。
pseudochains_text_2 = 只有链占用股道，被拆分的去向只是借用两边的股道。因此我们要找一组伪链，使每个去向恰好出现一次，且链的总数尽量少。
pseudochains_question = 伪链 {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}, Sion, {"{"}Thun, Wil{"}"} 要用几条股道？
pseudochains_answer_1 = 1
pseudochains_reason_1 = 这是一条伪链，但其中每条链各占一条股道。
pseudochains_answer_2 = 5
pseudochains_reason_2 = 被拆分的去向 Bern 和 Sion 不必独占股道。
pseudochains_answer_3 = 3
pseudochains_reason_3 = 每条链一条：Chur 一条，Nyon 一条，Thun 和 Wil 共用一条。

beat_pseudochain = 这一行是一条{ TERM("pseudochain", "伪链") }，记作 P{ $row }：{ $written }。我们来逐部分看一看。
beat_chain = 每个灰色圆角框是一条{ TERM("chain", "链") }，即在同一条股道上前后相接的去向。{ $chain } 就是 { $track } 道。
beat_split_between = { $b } 位于两条链之间，由蓝弧相连。它被拆分：一部分在 { $late } 道末尾，一部分在 { $early } 道开头。
beat_count_chains = 数一数圆角框，就得到股道数：{ $rows } 条伪链共有 { $tracks } 条链。
paper_length = 论文把这个数称为长度 ℓ(P)。使它尽可能小，就是问题 minPC。
beat_chains_are_tracks = 在调车场里，每条链各占一条股道。
beat_split_in_yard = 被拆分的去向位于一条股道的末尾和下一条的开头。

## greedy-pc

greedy_title = GREEDY-PC
greedy_text_1 = 找到第一辆有 ω 个跨度重叠的车。T 列出这些去向之间的{ TERM("triple", "可拆分三元组") }。遍历 T 一次就构造一条伪链：先取第一个三元组，再取每个能接到某一端、且带来两个未访问去向的三元组。然后从 T 中删除含已访问去向的三元组。
greedy_text_2 = 反复遍历，直到 T 为空。然后按首车顺序，每个未访问的去向加入第一条放得下它的{ TERM("chain", "链") }。它在其中不能与任何去向重叠，两旁的三元组也必须仍可拆分。如果都放不下，就新建一条{ TERM("pseudochain", "伪链") }。做过的选择从不撤销。
greedy_question = 当前伪链是 {"{"}Chur{"}"}, Bern, {"{"}Nyon{"}"}。如果下列三元组在 T 中，哪一个会被加入？
greedy_answer_1 = (Nyon, Sion, Thun)
greedy_reason_1 = 这个三元组以伪链末端的 Nyon 开头，而且 Sion 和 Thun 都还未访问。
greedy_answer_2 = (Nyon, Bern, Thun)
greedy_reason_2 = 这个三元组虽以伪链末端的 Nyon 开头，但 Bern 已访问。
greedy_answer_3 = (Chur, Sion, Thun)
greedy_reason_3 = 要接到这条伪链上，三元组必须以 Nyon 开头，或以 Chur 结尾。
beat_pool = GREEDY-PC 用来构造伪链。它从 { $car } 号车入手，这是重叠跨度最多的第一辆车。这些去向组成集合 { TERM("q", "Q") }：{ $members }。
paper_stable_set = 论文称 Q 为 D(S) 的稳定集：其中没有黑弧。
beat_pool_of_all = GREEDY-PC 用来构造伪链。它在 { TERM("q", "Q") } 中寻找拆分机会，这里 Q 是全部去向。
beat_empty_list = Q 中没有可拆分的三元组，所以列表 { TERM("t", "T") } 是空的。
beat_failing = 检验 Q 中的每个三元组：中间的去向不能有车落在黄色窗口里。三元组 { $triple } 通不过，因为 { $b } 有车在窗口里。
beat_list = 列表 { TERM("t", "T") } 收录 Q 中所有可拆分三元组，这里有 { $count } 个。第一个是 { $triple }：窗口里没有 { $b } 的车。
beat_list_order = 按首车给去向排序：{ $members }。T 像字典一样按此排序：先比三元组的第一个去向，再比中间的，最后比末尾的。
beat_visited = 去向一旦在伪链中有了位置，就称为{ TERM("visited", "已访问") }。
beat_ask_triple = T 中的下一个是 { $triple }。要接到伪链 P{ $row } 上，它必须以 { $last } 开头或以 { $first } 结尾，且另两个去向{ TERM("visited", "未访问") }。会接纳吗？
beat_ask_chain = 伪链 P{ $row } 的链 { $chain } 能接纳 { $destination } 吗？该去向不能与这条链中的去向重叠，也不能夹在被拆分去向的两部分之间。
beat_quick_list =
    求 T 时，每一对只需看一次。{ $car } 号车是 { $a } 结束之前 { $b } 的最后一辆车。所以 Q 中每个在 { $car } 号车之后才开始的其他去向，都与 { $a }、{ $b } 构成三元组。
note_quick_list = c 在 { $car } 号车之后开始，则 ({ $a }, { $b }, c) 在 T 中
beat_tie = 一个车列很少用到全部规则，所以再看几个。这里 { $car } 号车和 { $later } 号车都被 { $omega } 个跨度覆盖。以较早的车为准，所以 Q 是 { $members }。
note_tie = 两处都有 { $omega } 个跨度：较早的车决定 Q
beat_another_train = 再看另一个车列。
beat_second_pass = T 还不空，所以开始第二次遍历。
rule_of_add_triple = 空的 P 接受任何三元组。否则 a 须是 P 的最后一个去向，或 c 是它的第一个，且另外两个尚未访问。
rule_of_add_destination = v 加入 P 中第一条满足条件的链：不与链中去向重叠，且两侧的三元组仍可拆分。

## greedy-loses

loses_title = 贪心何时失利
loses_text_1 = 在 ω 个跨度重叠的地方，拆分能省下一条股道。但拆出的两部分占住了一条股道的末尾和下一条的开头。其他去向可能因此放不下，只好另用股道。
loses_text_2 = 对第一个车列，GREEDY-PC 用四条股道，简单的{ TERM("colouring", "着色") }只用三条。对较长的随机车列，GREEDY-PC 几乎总是胜出，但仍比{ TERM("optimum", "最优值") }多出约四分之一。
loses_question = GREEDY-PC 的方案能保证什么？
loses_answer_1 = 至多用 ω 条股道
loses_reason_1 = 第一个车列的 ω = 3，而 GREEDY-PC 用了 4 条。
loses_answer_2 = 用的股道最少
loses_reason_2 = 对第一个车列，着色用得更少。
loses_answer_3 = 能完成编组
loses_reason_3 = 每一步都保持方案可行，但不保证用的股道少。

beat_tempting = GREEDY-PC 一见到拆分机会就立即采用。
beat_greedy_result = 做过的选择不再撤销，所以 GREEDY-PC 最终用了 { $tracks } 条股道。
beat_colouring_wins = 着色不做拆分，只用 { $tracks } 条。对这个车列，拆分反而多用了股道。
beat_colouring_ties = 着色不做拆分，同样用 { $tracks } 条。
beat_colouring_loses = 着色不做拆分，要用 { $tracks } 条。对这个车列，拆分节省了股道。
note_split_takes_room = 拆分后，{ $b } 在两条股道上占去了别的去向需要的位置

## optimum

proof_title = 证明最优值
proof_text_1 = 一个用 K 条股道的方案说明 K 条够用。要说明再少就不够，则需要一个对所有方案都成立的论证。首先，把方案看作沿车列走若干圈，每圈对应一条股道。
proof_text_2 = 两圈经过一辆车两次、经过接缝一次，共 3 次。如果有 5 个跨度覆盖这辆车，这些去向就需要 5 次，所以两条股道不够。这就证明了第一个车列的最优值。本章的其他车列需要给多辆车赋权重；权重由搜索得出，您可以手算验证。
proof_question = 有七个跨度覆盖同一辆车。由此能证明至少需要几条股道？
proof_answer_1 = 3
proof_reason_1 = 三圈经过那辆车三次、经过接缝两次，共 5 次，不够 7 个去向使用。
proof_answer_2 = 4
proof_reason_2 = 四圈经过那辆车四次、经过接缝三次，共 7 次，刚好够 7 个去向使用。
proof_answer_3 = 7
proof_reason_3 = 不做拆分时确实如此。但被拆分的去向可以改为经过接缝，而不经过那辆车。

## fine-points

fine_title = 两处细节（选读）
fine_text_1 = 论文的启发式算法是有效的，但有两个论断不够准确。第一，前后相连的两条{ TERM("blue_arc", "蓝弧") }可能来自不同的三元组。只看弧，第一个车列似乎两条股道就够，实际上却需要三条。所以一定要检验三元组本身。
fine_text_2 = 第二，并非每个方案都由{ TERM("pseudochain", "伪链") }构成：一条股道上可以只有两个被拆分的去向各自的一部分。这样，第二个车列用三条股道就够，却需要四条链。第三个车列即使允许任意两条蓝弧相连，也需要四条链。补救办法是允许空链。
fine_question = 这两处细节会使 GREEDY-PC 的方案出错吗？
fine_answer_1 = 会，因为第一处
fine_reason_1 = GREEDY-PC 加入的总是完整的可拆分三元组，从不单独加入两条弧。
fine_answer_2 = 会，因为第二处
fine_reason_2 = 它可能错过最优方案，但它找到的方案仍能完成编组。
fine_answer_3 = 不会
fine_reason_3 = GREEDY-PC 检验的是完整的三元组，所以方案是可行的。需要修正的只是“方案与伪链等价”这一论断。

beat_two_blue_arcs = { $a } → { $b } 和 { $b } → { $c } 都是蓝弧，看上去 { $b } 似乎可以在 { $a } 和 { $c } 之间拆分。
beat_arc_source = 但弧 { $from } → { $to } 来自另一个三元组 { $triple }。
beat_test_the_triple = 所以一定要检验三元组本身。
beat_no_misleading_arcs =
    { $has_blue_arcs ->
        [yes] 在这个车列中，只要两条前后相连的蓝弧连接三个不同的去向，它们就构成可拆分三元组。
       *[no] 这个车列没有可拆分三元组，所以也没有会误导人的蓝弧。
    }
beat_too_many_for_arcs = 要看会误导人的蓝弧，请选一个去向不超过 { $most } 个的车列。
beat_empty_chain = 在这个最优方案中，{ $track } 道上只有 { $one } 的一部分和 { $other } 的一部分。两处拆分之间没有完整的去向，所以那里的链是空的。
beat_no_empty_chain = 用另一个车列来看第二处细节。
note_two_blue_arcs = 两条都是蓝弧：{ $b } 能拆分吗？
note_arc_source = 蓝弧 { $from } → { $to } 来自这另一个三元组
note_empty_chain = { $track } 道上只有被拆分去向的部分车辆：空链
