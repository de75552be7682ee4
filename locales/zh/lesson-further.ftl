### The lesson's third part, in Simplified Chinese. Machine-made.

train_waste_loses = 规则失利
section_your_turn = 您来试试
section_it_loses = 也会失利
section_fewest_tracks = 最少股道数
section_real_yard = 实际调车场

## least-waste

waste_title = 更好的贪心规则
waste_text_1 = 论文在结尾提出：能否找到更好的启发式算法？“最少浪费”是我们自己的回答。它逐个去向地排出各{ TERM("lap", "圈") }，每次都选浪费最少的去向。浪费等于{ TERM("walk", "行程") }减去{ TERM("need", "必需量") }。
waste_text_2 = 每个去向的必需量总是要走的，能省下的只有{ TERM("waste", "浪费") }。这条规则从不考虑后果，也可能失利。但在较长的随机车列上，它远比 GREEDY-PC 接近{ TERM("optimum", "最优值") }。
waste_question = 从这里起，Bern 的行程是 6 辆车，必需量是 5；Chur 的行程是 3，必需量是 1；Nyon 的行程是 8，必需量是 8。下一个选谁？
waste_answer_1 = Bern
waste_reason_1 = 它浪费 6 − 5 = 1，还有浪费更少的。
waste_answer_2 = Chur
waste_reason_2 = 它的行程最短，浪费却最多：3 − 1 = 2。
waste_answer_3 = Nyon
waste_reason_3 = 它的行程虽长，但从哪里出发都不会更短。它浪费 8 − 8 = 0。

beat_pick_first = 请选择最先收集车辆的去向。每行显示该去向的{ TERM("walk", "行程") }。尽量少走几{ TERM("lap", "圈") }。
beat_too_many_to_pick = 这是按我们的规则走的各圈。想自己选择顺序，请换一个至多有 { $most } 个去向的车列。
beat_pick_next = { $destination } 已收齐车辆，您在第 { $lap } 圈。下一个选谁？
beat_picked_all =
    您的顺序要走 { $laps } 圈。{ $is_fewest ->
        [yes] 这已是最少。下一步介绍的规则常能找到这样的顺序。
       *[no] 还能更少。可撤销重试，或到下一步看规则。
    }
beat_need = 行程长不一定就差。每个去向都有一个{ TERM("need", "必需量") }：从最佳起点出发的最短行程。任何顺序都省不掉这一部分。
beat_waste = 从 1 号车起，{ $destination } 的行程是 { $walk }。从最佳起点 { $start } 号车起，则只有 { $need }。两者之差 { $waste } 就是它的{ TERM("waste", "浪费") }。
beat_rule_is_ours = 下面是我们的规则，论文中没有。
beat_waste_other_train = 这条规则也会失利，图中的车列就是一例。它在这里选 { $taken }，因为其浪费比 { $passed_by } 少。
beat_waste_loses = 但这样就错过了 { $passed_by }，只好为它单走一圈。这条规则最终用了 { $laps } 圈。
beat_waste_beaten = GREEDY-PC 的方案多浪费一点，先选 { $passed_by }，因而只需 { $laps } 圈。
beat_waste_experiment = 在较长的随机车列中，这种情况很少见。那里 GREEDY-PC 所用股道比最优值多约四分之一，“最少浪费”则多不到十分之一。
note_pick_next = 请选择下一行
note_picked_all = 圈数：您的顺序 { $laps }，最少 { $fewest }
note_waste_of = 从这里 { $walk } − 从最佳起点 { $need } = 浪费 { $waste }
note_waste_result = 股道数：最少浪费 { $laps }，GREEDY-PC { $greedy }
note_waste_slips = 这里选 { $name } 会多花一圈
note_waste_loses = 最少浪费让 { $name } 独占一圈：共 { $laps } 圈
note_waste_beaten = GREEDY-PC 先选 { $name }，浪费更多，却只要 { $fewer } 圈而非 { $laps } 圈
pick_next = 下一个去向

## recap

recap_title = 回顾
recap_text_1 = 跨度重叠要多用股道，拆分则能节省股道。GREEDY-PC 和“最少浪费”能很快找到好方案，但求最优方案是 NP 难的。数经过的次数，可以证明没有更好的方案。股道不够时，每个顺序段各走一条路径。
recap_text_2 = 亲手做过才记得牢。在“练习”中，您可以当调车长编组车列，替 GREEDY-PC 做决定，还可以为小调车场制定计划。每项都有三个难度，并有提示。
recap_question = 五个跨度覆盖同一辆车，而某方案用 3 条股道完成了编组。由此可知什么？
recap_answer_1 = 该方案是最优的
recap_reason_1 = 两圈只经过这辆车和接缝 2 + 1 = 3 次，不够五个去向使用。
recap_answer_2 = 该方案一定有错
recap_reason_2 = 只有不拆分任何去向时，才需要五条股道。
recap_answer_3 = 两条股道也许就够
recap_reason_3 = 两圈只经过这辆车和接缝 3 次，而 5 个去向各需一次。

recap_problem = 任务：把车辆溜入尽量少的股道，使每个去向连成一个{ TERM("block", "车组") }出发。
recap_colouring = 若不拆分，{ TERM("interval", "跨度") }重叠的去向各需一条股道，共需 ω = { $omega } 条。
recap_split = { TERM("split", "拆分") }可以省下一条股道：{ $b } 后到的车辆排在一条股道末尾，先到的排在下一条开头。
recap_greedy_pc = GREEDY-PC 把各处拆分串成{ TERM("pseudochain", "伪链") }。每条链占一条股道，共 { $tracks } 条。
recap_greedy_pc_unsplit = 在这个车列上，GREEDY-PC 没有拆分任何去向。每条{ TERM("chain", "链") }占一条股道，共 { $tracks } 条。
recap_least_waste = 任何方案都可以看作若干{ TERM("lap", "圈") }。我们的规则每次都选{ TERM("waste", "浪费") }最少的去向。
recap_proof = 要证明股道不能更少，就数经过的次数：圈数太少时，总有去向放不下。
recap_order = 实际线路上的顺序是给定的。圈数随之确定，这里是 { $laps } 圈，每圈是一个{ TERM("run", "顺序段") }。
recap_routes = 股道不够时，每个顺序段按自己的{ TERM("route", "路径") }过驼峰。两条股道共需 { $pulls } 次取车。
note_task = 任务：用尽量少的股道达到这个目标
note_recap_whole = 不拆分时：覆盖 { $car } 号车的跨度各占一条股道
note_recap_split = 拆分 { $b }：三个去向只用两条股道

play_the_medium_game = 玩中等难度的游戏
run_the_experiment = 运行实验
