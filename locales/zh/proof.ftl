### The proof of the optimum, in Simplified Chinese. Machine-made.

proof_section_laps = 圈
proof_section_circle = 圆环
proof_section_cover = 一个去向
proof_section_count = 一辆车
proof_section_weights = 权重
proof_section_result = 结论

proof_laps = 任何方案都可以看作若干{ TERM("lap", "圈") }：沿车列一遍又一遍地走，让各去向依次收集自己的车辆。一圈收集到的车辆就占一条股道。这个方案要走 { $tracks } 圈。
proof_one_track = 一条股道就够了，而任何车列都至少需要一条。
proof_circle = 把车列弯成圆环，使每一圈在{ TERM("joint", "接缝") }处接上下一圈。这 { $tracks } 圈就连成一条螺线。它经过每辆车 { $tracks } 次，但只经过接缝 { $joints } 次。
proof_cover_whole = 每个去向独占螺线的一段，这一段必须经过它的所有车辆。所以它覆盖整个圆环，只能跳过自己两辆车之间的一个{ TERM("gap", "空档") }。{ $destination } 跳过的是接缝所在的空档。
proof_cover_split = { $destination } 跳过的则是车列内部的一个空档，所以它那一段穿过接缝。这就是拆分：它位于一条股道的末尾和下一条的开头。
proof_count = { $car } 号车位于 { $omega } 个跨度之内。这些去向都不能同时跳过这辆车和接缝，所以每个去向至少要经过其中一处一次。K 条股道总共经过这两处 K + (K − 1) 次，所以 K 至少为 { $bound }。
proof_weights =
    只看一辆车，只能证明下界为 { $bound }，所以要在多处同时计数，每处赋一个权重。一圈经过所有这些位置，总权重 W = { $total }。{ $at_joint ->
        [0] 因此 K 圈经过的权重为 K · { $total }。
       *[other] 接缝少经过一次，因此 K 圈经过的权重为 K · { $total } − { $at_joint }。
    }
proof_row = 这是展开后的圆环，每个去向占一行。{ $destination } 至多跳过它权重最大的空档（虚线），其权重 g = { $gap }。它仍须经过 W − g = { $total } − { $gap } = { $passed }。
proof_sum =
    各去向必须经过的权重合计为 { $needed }。但 { $tracks } 圈只经过 { $at_joint ->
        [0] { $tracks } · { $total }
       *[other] { $tracks } · { $total } − { $at_joint }
    } = { $room }，所以 { $tracks } 条股道不够。
proof_count_suffices = 在一辆车处计数可知至少需要 { $bound } 条股道，这已足以完成证明。
proof_weights_suffice = 由权重可知至少需要 { $bound } 条股道。
proof_by_subsets = 搜索没有找到足以完成证明的权重，于是穷举了去向的所有顺序，没有一种能只用 { $tracks } 条股道。
proof_by_branching = 搜索没有找到足以完成证明的权重，于是穷举了去向的所有拆分方式，没有一种能只用 { $tracks } 条股道。
proof_optimal = 这个方案已通过校验，用 { $tracks } 条股道，所以是最优的。
proof_open = 目前最好的方案用 { $tracks } 条股道，所以最优值在 { $bound } 与 { $tracks } 之间。
