contents_title = 目录
contents_go_on = 继续第 { $number } 章：{ $title }
contents_done_count = 已完成 { $done } 章，共 { $count } 章。答对章末的问题，这一章就算完成。
contents_done = ✓ 已完成
contents_begun = 第 { $beat } 步，共 { $last_beat } 步
contents_left_off = 上次学到这里
contents_guide = 论文的符号，以及与每个定义、例子、定理和插图对应的动态图。
other_train_shown = 这一步显示的不是输入框中的车列。
other_train_solve = 在“求解”中打开

guide_title = 论文导读
guide_introduction =
    本导读对应 J. Dörpinghaus 与 R. Schrader 的论文 “A Graph-Theoretic Approach to the Train Marshalling Problem”（FedCSIS 2018）。说明文字是我们写的。符号表之后的每个名称都可打开动态图，按“后退”回到这里。
guide_name =
    { $kind ->
        [definition] 定义
        [example] 例
        [lemma] 引理
        [theorem] 定理
        [algorithm] 算法
       *[figure] 图
    } { $number }
guide_interpreted = 我们的理解：
guide_corrected = 更正：
guide_symbols = 符号与术语
symbol_train = 车列，即各车去向组成的序列。i 号车的去向是 σᵢ。
symbol_instance = 用集合表示的同一车列：Sₖ 是去向为 k 的车辆编号。
symbol_optimum = 最优值：编组该车列所需的最少股道数，也写作 K(S)。
symbol_interval_graph = 区间图（interval graph），连接互相重叠的去向。
symbol_comparability_graph = 可比图（comparability graph）：若 a 的末车在 c 的首车之前，就有一条从 a 到 c 的黑弧。黑弧的集合记作 A。
symbol_extended_graph = 扩展可比图：对每个可拆分三元组 (a, b, c)，在 D(S) 上加上从 a 到 b、从 b 到 c 的蓝弧。蓝弧的集合记作 B。
symbol_stable_set = 稳定集（stable set）的顶点之间没有边或弧。G(S) 的稳定集可放在一条股道上；D(S) 的稳定集中跨度两两重叠。GREEDY-PC 从 D(S) 的一个最大稳定集开始，本页称之为 Q。
symbol_length = 伪链划分 P 的长度：其中链的条数，也就是股道数。
symbol_min_pc = 求长度最小的伪链划分的问题。
symbol_problem = 列车编组问题（Train Marshalling Problem）：用 K(σ) 条股道编组车列。

guide_problem = 第 II、III 节：问题及其图
guide_example_2_1 = 一个有五辆车、三个去向的车列 σ。
guide_stacks = 正文把股道称为栈，但例子中车辆保持到达顺序，我们也如此。
guide_example_2_2 = 七辆车按顺序 π = (1, 3, 4, 2) 出发，用两条股道。
guide_figure_1 = 把同一方案看成圈：每条股道把车列写一遍，各去向依次收集自己的车。
guide_definition_3_1 = 在可比图 D(S) 中，一个跨度在另一个开始之前结束，就有一条黑弧。
guide_definition_3_2 = 区间图 G(S) 恰好连接其余的去向对，着色把它分成若干稳定集。
guide_pseudochains = 第 IV、V 节：伪链与拆分
guide_definition_4_1 = 伪链是一排链，每两条之间有一个被拆分的去向 bᵢ，其长度是链的条数。
guide_triples_not_arcs = 两条蓝弧可能来自不同的三元组，所以我们要求每个被拆分的去向与两侧构成可拆分三元组。
guide_figure_2 = 一条长度为 3 的伪链，蓝弧画成虚线。
guide_definition_4_2 = 问题 minPC 要找一组伪链，使每个顶点恰好出现一次，且总长度 ℓ(P) 最小。
guide_lemma_4_3 = 最短的划分可以避免不必要的拆分。图中 A 可以拆分在 B 与 C 之间，但这两者本可共用一条股道，所以拆分省不了股道。
guide_centres = 论文没有给出证明，也没有定义蓝色路径的“中心”。我们把它理解为被拆分的去向。
guide_theorem_5_1 = 三元组可拆分，当且仅当中间的去向与另外两个都重叠，且在黄色窗口内没有车。
guide_proof_slip = 证明中的股道编号有笔误。b 在 last(a) 之后的车位于一条股道的末尾，其余的位于下一条的开头。
guide_equivalence = 第 VI 节：伪链与方案
guide_example_6_1 = 一个有 50 辆车、16 个去向的车列，及其扩展可比图 D*(S)。
guide_figure_3 = 该图划分成四条伪链，总长度为 7。
guide_lemma_6_2 = 一个划分给出一个方案，每条链占一条股道。
guide_needs_triples = 这只在更正定义 IV.1 之后才成立。只看弧，1,2,3,1,4,2,1 似乎用 2 条股道就够，实际需要 3 条。
guide_lemma_6_3 = 一个方案给出一个划分，每条股道对应一条链。
guide_empty_chains = 一条股道可能只容纳两个被拆分去向的各一部分。所以只有像我们这样允许空链，引理才成立。
guide_example_6_4 = 图 3 的划分给出的七条股道。
guide_car_51 = 原文列表的下标有笔误，例如 50 辆车中出现 51 号车。我们由划分推出各股道。
guide_theorem_6_5 = 划分的最小长度等于最少股道数，所以 D*(S) 上的 minPC 就是列车编组问题。
guide_both_details = 按原文，它在两个方向上都不成立。需要用可拆分三元组代替弧，并允许空链。
guide_heuristic = 第 VII、VIII 节：启发式算法与实验
guide_algorithm_1 = GREEDY-PC 先用列表 T 构造伪链，再为剩下的每个去向找位置。
guide_open_choices = 论文没有规定函数 add、T 的顺序及其包含哪些三元组。我们从稳定集 Q 中取 T，按首车排序。第 23 至 25 行只在没有伪链接受 v 时执行。
guide_figure_4 = 各方法在 50 个 100 辆车的随机车列上所用的股道数。
guide_own_bounds = 我们给出已证明的最优值和我们自己的界，代替论文中的 l_lp、u_lp 和 l_ps。
guide_figure_5 = 300 辆车时的同一实验，GREEDY-PC 明显优于着色。
guide_own_trains = 论文没有确切说明车列如何生成。我们让车辆的每种分组方式概率相同。
guide_beyond = 摘要与结论
guide_abstract = 摘要
guide_np_complete = 该问题是 NP 完全的；论文引用了这一结论，我们的章节说明了原因。
guide_first_question = 第一个问题
guide_better_heuristics = 论文问是否有更好的启发式算法，“最少浪费”是我们的回答。
guide_last_question = 最后一个问题
guide_easy_trains = 论文问哪些车列能在多项式时间内求解，我们知道三类。
