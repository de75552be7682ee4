## "Why not fewer?": the proof of the optimum. The first messages name the timeline’s sections.

proof_section_laps = Laps
proof_section_circle = Circle
proof_section_count = One car
proof_section_weights = Weights
proof_section_search = Search
proof_section_result = Result

proof_laps =
    Any plan can be read as { TERM("lap", "laps") }. Walk along the train again and again, and collect the cars of one
    destination after another. The cars of one lap go to one track. This plan takes { $tracks ->
        [one] { $tracks } lap
       *[other] { $tracks } laps
    }.
# $method is a method's name. $own and $best are numbers of laps.
proof_turn =
    But the search has found a better plan: { $best } instead of { $own } ({ $method }). The next pictures show this
    better plan. Can any plan take even fewer laps?
proof_one_track = One track is enough, and every train needs at least one.
proof_circle =
    Bend the train into a circle. Its two ends meet at the { TERM("joint", "joint") }, where one lap leads into the
    next. The { $tracks } laps form one spiral. It crosses every car { $tracks } times, but the joint only { $joints ->
        [1] once
       *[other] { $joints } times
    }.
proof_cover_whole =
    Each destination has its own piece of the spiral, which must reach all its cars. So the piece can skip only one
    { TERM("gap", "gap") } between two of these cars. { $destination } skips the gap that contains the joint.
proof_cover_split =
    { $destination } skips a gap inside the train, so its piece of the spiral crosses the joint. This means that
    { $destination } is split: it ends one track and starts the next.
proof_count =
    Car { $car } lies within { $omega ->
        [one] { $omega } interval
       *[other] { $omega } intervals
    }. Each of these destinations skips only one gap, so it must cross car { $car } or the joint. Each small ring marks
    one crossing, and only one destination can use it.
# The laps cross the car $laps times and the joint $joints times. $crossings is the sum.
proof_too_few_laps =
    Now try { $laps ->
        [one] { $laps } lap. It crosses
       *[other] { $laps } laps. They cross
    } car { $car } { $laps ->
        [1] once
        [2] twice
       *[other] exactly { $laps } times
    } and the joint { $joints ->
        [0] not at all
        [1] once
        [2] twice
       *[other] { $joints } times
    }: { $laps } + { $joints } = { $crossings ->
        [one] { $crossings } crossing
       *[other] { $crossings } crossings
    }. But { $omega } destinations need one crossing each. So every plan takes at least { $bound } tracks.
proof_pick = Pick any car, and count the crossings there.
proof_picked =
    Car { $car } lies within { $omega ->
        [one] { $omega } interval
       *[other] { $omega } intervals
    }, so every plan takes at least { $bound ->
        [one] { $bound } track
       *[other] { $bound } tracks
    }.
proof_picked_best = No car proves more.
proof_picked_weaker = Another car proves more.
pick_car = Count at car
proof_weights =
    One car proves only a lower bound of { $bound }. So we count at several places, and give each a weight. One lap
    crosses the total weight W = { $total }. { $at_joint ->
        [0] So K laps cross K · { $total }.
       *[other] K laps cross the joint only K − 1 times, so they cross K · { $total } − { $at_joint }.
    }
proof_row =
    Each row shows the circle as a line, for one destination. At best, { $destination } skips its heaviest gap (dotted),
    of weight g = { $gap }. It must still cross the weight W − g = { $total } − { $gap } = { $crossed }.
proof_sum =
    Together, the destinations must cross the weight { $needed }. But { $tracks } laps cross only { $at_joint ->
        [0] { $tracks } · { $total }
       *[other] { $tracks } · { $total } − { $at_joint }
    } = { $room }, so { $tracks } tracks are too few.
proof_by_subsets =
    The search found no weights that prove enough. So it went through every order of the destinations, and none fits on
    { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
proof_by_branching =
    The search found no weights that prove enough. So it tried every way to split the destinations, and none fits on
    { $tracks ->
        [one] { $tracks } track
       *[other] { $tracks } tracks
    }.
proof_bound =
    So every plan takes at least { $bound ->
        [one] { $bound } track
       *[other] { $bound } tracks
    }.
proof_optimal = This checked plan takes { $tracks }, so it is optimal.
proof_open = The best plan so far takes { $tracks }, so the optimum is between { $bound } and { $tracks }.

## The notes at the foot of the pictures.

note_laps_by = { $method }: { $laps } laps
note_best_laps = another plan, the best found: { $best } in place of { $own } laps
note_bound_and_plan =
    { $is_optimal ->
        [yes] at least { $bound } needed, { $tracks } used: optimal
       *[no] at least { $bound } needed, { $tracks } used
    }
