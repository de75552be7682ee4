formula_error = 第 { $character } 个字符：{ $cause }
formula_empty = 公式是空的
formula_too_long = 公式最多只能有 { $limit } 个字符
formula_too_deep = 括号、函数和正负号最多只能嵌套 { $limit } 层
formula_unknown_symbol = “{ $symbol }”在公式中没有意义。可用的符号是 + - * / ( ) < <= = != >= 和 >
formula_write_word = 请把“{ $symbol }”写成“{ $word }”
formula_bad_number = “{ $text }”不是数
formula_unknown_name = 这里没有“{ $text }”。最接近的名称是“{ $nearest }”
formula_unknown_function = “{ $text }”不是函数。最接近的函数是“{ $nearest }”
formula_arguments =
    { $takes_one ->
        [yes] { $function } 的括号里要有一个值，例如 { $function }(a - b)
       *[no] { $function } 的括号里要有两个或更多的值，例如 { $function }(a, b)
    }
formula_ends_early = 公式没有写完，后面还要有数或名称
formula_value_missing = “{ $text }”前面缺少数或名称
formula_sign_missing = “{ $text }”前面缺少 * 之类的运算符
formula_never_closed = 这个左括号没有对应的右括号
formula_never_opened = 这个右括号没有对应的左括号
formula_stray_comma = 逗号只能用在 min 或 max 里。小数请用小数点，例如 0.5
formula_chained_comparison = 比较不能连写。请把 a < b < c 写成 a < b and b < c

name_walk = 收齐它的车辆要经过的车数
name_need = 任选起点时它的最短行程
name_waste = walk − need，即浪费
name_lead = 遇到它的车之前经过的车数
name_size = 它的车辆数
name_first = 它的首车编号
name_last = 它的末车编号
name_splits = 会被拆分则为 1，否则为 0
name_here = 行程从几号车继续
name_waiting = 还在等待的去向数
name_cars = 车列的车辆数
name_destinations = 车列的去向数

name_omega = ω，同一辆车上最多的跨度数
name_triples = GREEDY-PC 的列表 T 中的三元组数
name_colouring = 着色用的股道数
name_greedy_pc = GREEDY-PC 用的股道数
name_least_waste = 最少浪费用的股道数
name_optimum = 已证明的最少股道数
name_rule = 您的规则用的股道数
formula_limits = 最多 { $length } 个字符，嵌套 { $depth } 层。
