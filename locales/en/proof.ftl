## "Why not fewer?": the proof of the optimum. The sections name stretches of the timeline.

proof_section_laps = Laps
proof_section_circle = Circle
proof_section_count = One car
proof_section_weights = Weights
proof_section_search = Search
proof_section_result = Result

proof_laps =
    Any plan can be read as { TERM("lap", "laps") }. Walk along the train again and again, and let each destination
    in turn collect its cars. What one lap collects is one track. This plan takes { $tracks ->
        [one] { $tracks } lap
       *[other] { $tracks } laps
    }.
# $method is a method's name. $own and $best are numbers of laps.
proof_turn =
    But the search has found a better plan: { $best } in place of { $own } ({ $method }). From here on, the pictures show that
    best plan, and we ask whether it could be beaten too.
proof_one_track = One track is enough, and no train can do with none.
proof_circle =
    Bend the train into a circle, so that each lap runs on into the next at the { TERM("joint", "joint") }. The
    { $tracks } laps become one spiral. It passes every car { $tracks } times, but the joint only { $joints ->
        [1] once
       *[other] { $joints } times
    }.
proof_cover_whole =
    Each destination has a stretch of the spiral to itself, which must reach all its cars. So it covers the whole
    circle but for one { TERM("gap", "gap") } between two of its cars. { $destination } skips the gap that holds the joint.
proof_cover_split =
    { $destination } skips a gap inside the train instead, so its stretch runs through the joint. That is a split: it
    ends one track and starts the next.
proof_count =
    Car { $car } lies within { $omega ->
        [one] { $omega } interval
       *[other] { $omega } intervals
    }. A destination skips only one gap, so none of these can skip both that car and the joint. Each uses up a pass
    there, one of the rings.
proof_too_few_laps =
    Now try { $laps ->
        [one] { $laps } lap
       *[other] { $laps } laps
    }. Whatever the plan, that makes only { $passes ->
        [one] { $passes } such pass
       *[other] { $passes } such passes
    } for { $omega } destinations, so not all find room. It takes at least { $bound } tracks.
proof_pick = Pick any car to count at.
proof_picked =
    Car { $car } lies within { $omega ->
        [one] { $omega } interval
       *[other] { $omega } intervals
    }, which proves { $bound ->
        [one] { $bound } track
       *[other] { $bound } tracks
    }.
proof_picked_best = No car proves more.
proof_picked_weaker = Another car proves more.
pick_car = Count at car
proof_weights =
    One car proves only { $bound }, so count at several places at once, each with a weight. One lap passes all of them:
    W = { $total }. { $at_joint ->
        [0] So K laps pass K · { $total }.
       *[other] The joint is passed once less, so K laps pass K · { $total } − { $at_joint }.
    }
proof_row =
    Here is the circle unrolled, with a row per destination. At best { $destination } skips its heaviest gap (dotted),
    of weight g = { $gap }. It must still pass W − g = { $total } − { $gap } = { $passed }.
proof_sum =
    Together the destinations must pass { $needed }. But { $tracks } laps pass only { $at_joint ->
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

## Under the pictures.

note_laps_by = { $method }: { $laps } laps
note_best_laps = another plan, the best found: { $best } in place of { $own } laps
note_bound_and_plan =
    { $is_optimal ->
        [yes] at least { $bound } needed, { $tracks } used: optimal
       *[no] at least { $bound } needed, { $tracks } used
    }
