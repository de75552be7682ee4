### The proof of the optimum, in Simplified Chinese. Machine-made.

proof_section_laps = 圈
proof_section_circle = 圆环
proof_section_count = 一辆车
proof_section_weights = 权重
proof_section_search = 搜索
proof_section_result = 结论

proof_laps = 任何方案都可以看作若干{ TERM("lap", "圈") }：沿车列一遍又一遍地走，让各去向依次收集自己的车辆。一圈收集到的车辆就占一条股道。这个方案要走 { $tracks } 圈。
proof_turn = 但搜索找到了更好的方案：只需 { $best } 圈，而不是 { $own } 圈（{ $method }）。从这里起，图中显示这个最好的方案，我们来看它能否再改进。
proof_one_track = 一条股道就够了，而任何车列都至少需要一条。
proof_circle = 把车列弯成圆环，使每一圈在{ TERM("joint", "接缝") }处接上下一圈。这 { $tracks } 圈就连成一条螺线。它经过每辆车 { $tracks } 次，但只经过接缝 { $joints } 次。
proof_cover_whole = 每个去向独占螺线的一段，这一段必须经过它的所有车辆。所以它覆盖整个圆环，只能跳过自己两辆车之间的一个{ TERM("gap", "空档") }。{ $destination } 跳过的是接缝所在的空档。
proof_cover_split = { $destination } 跳过的则是车列内部的一个空档，所以它那一段穿过接缝。这就是拆分：它位于一条股道的末尾和下一条的开头。
proof_count = { $car } 号车位于 { $omega } 个跨度之内。这些去向各自只跳过一个空档，所以都必须经过 { $car } 号车或接缝。每个小环表示一次经过，只能供一个去向使用。
proof_too_few_laps = 现在试试 { $laps } 圈。这样经过 { $car } 号车 { $laps } 次，经过接缝 { $joints } 次：{ $laps } + { $joints } = { $crossings } 次。但 { $omega } 个去向各需一次，所以任何方案都至少需要 { $bound } 条股道。
proof_pick = 任选一辆车，在那里计数。
proof_picked = { $car } 号车位于 { $omega } 个跨度之内，可证明至少需要 { $bound } 条股道。
proof_picked_best = 没有哪辆车能给出更高的下界。
proof_picked_weaker = 另有一辆车能给出更高的下界。
pick_car = 在哪辆车处计数
proof_weights =
    只看一辆车，只能证明下界为 { $bound }，所以要在多处同时计数，每处赋一个权重。一圈经过所有这些位置，总权重 W = { $total }。{ $at_joint ->
        [0] 因此 K 圈经过的权重为 K · { $total }。
       *[other] 接缝少经过一次，因此 K 圈经过的权重为 K · { $total } − { $at_joint }。
    }
proof_row = 这是展开后的圆环，每个去向占一行。{ $destination } 至多跳过它权重最大的空档（虚线），其权重 g = { $gap }。它仍须经过 W − g = { $total } − { $gap } = { $crossed }。
proof_sum =
    各去向必须经过的权重合计为 { $needed }。但 { $tracks } 圈只经过 { $at_joint ->
        [0] { $tracks } · { $total }
       *[other] { $tracks } · { $total } − { $at_joint }
    } = { $room }，所以 { $tracks } 条股道不够。
proof_by_subsets = 搜索没有找到足以完成证明的权重，于是穷举了去向的所有顺序，没有一种能只用 { $tracks } 条股道。
proof_by_branching = 搜索没有找到足以完成证明的权重，于是穷举了去向的所有拆分方式，没有一种能只用 { $tracks } 条股道。
proof_bound = 所以任何方案都至少需要 { $bound } 条股道。
proof_optimal = 这个方案已通过校验，用 { $tracks } 条股道，所以是最优的。
proof_open = 目前最好的方案用 { $tracks } 条股道，所以最优值在 { $bound } 与 { $tracks } 之间。

note_laps_by = { $method }：{ $laps } 圈
note_best_laps = 另一方案，目前最好：{ $best } 圈而非 { $own } 圈
note_bound_and_plan =
    { $is_optimal ->
        [yes] 至少需要 { $bound }，用了 { $tracks }：最优
       *[no] 至少需要 { $bound }，用了 { $tracks }
    }
