method_rule = 您的规则
step_rule_begin = 下一个选 { $formula } 的值最小的去向。
step_rule_least =
    { $is_tie ->
        [yes] 从 { $car } 号车起，有几个去向的值并列最小（{ $value }）。其中 { $destination } 的首车最早。
       *[no] 从 { $car } 号车起，{ $destination } 的值最小（{ $value }）。
    }
step_rule_lap =
    { $begins_lap ->
        [yes] 它有车辆已经错过，所以开始第 { $lap } { TERM("lap", "圈") }。
       *[no] 它的车辆都在前方，仍在第 { $lap } { TERM("lap", "圈") }。
    }
code_rule_compute = 为 v 计算公式
code_rule_take = 选值最小的 v
heading_value = 值
score_not_a_number = 无
note_rule =
    { $is_tie ->
        [yes] { $formula } 并列：{ $name } 的首车更早
       *[no] { $name } 的 { $formula } 最小
    }

rule_editor = 您的规则
rule_field = 公式
rule_names = 规则沿车列一圈圈地走，公式值最小的去向先收齐车辆。可以使用：
rule_still_shown = 页面仍显示规则 { $formula }。
rule_refused = 规则有错，{ $cause }
rule_candidates = 最好的候选去向
rule_means = 100 辆和 300 辆车时的平均股道数：{ $small } 和 { $large }。
challenge_first = 您能胜过 GREEDY-PC 的 { $small } 和 { $large } 吗？
challenge_second = 您胜过了 GREEDY-PC。再来挑战最少浪费的 { $small } 和 { $large }。
challenge_met = 您同时胜过了 GREEDY-PC 和最少浪费。

scoreboard_title = 记分板
scoreboard_lead = 您的规则在论文实验的 50 + 50 个随机车列上运行。两种规模的平均股道数都更少，才算胜过一种方法。第二组车列用来检验结果在别处是否也成立。
scoreboard_waiting = 其他方法正在运行
scoreboard_retry = 重试
challenge_title =
    { $is_met ->
        [yes] ✓ 已胜过：{ $method }。
       *[no] 待挑战：{ $method }。
    }
challenge_open = 这是可以做到的。
challenge_holds =
    { $holds ->
        [yes] 在第二组上也成立。
       *[no] 在第二组上不成立，规则可能只适合这些车列。
    }
scoreboard_set =
    { $is_paper ->
        [yes] 论文的实验（随机种子 1 到 50）
       *[no] 第二组，不用于调参（随机种子 51 到 100）
    }
scoreboard_means = 平均股道数
scoreboard_size = { $cars } 辆车
scoreboard_worst = 打开最差的车列：{ $cars } 辆车，用 { $tracks } 条股道，最优值为 { $optimum }
scoreboard_find = 找一个让它失败的短车列
scoreboard_experiment = 在其他类型的车列上试验
scoreboard_kept = 您试过的公式，最好的在前
scoreboard_forget = 删除 { $formula }
challenge_tied = 这就是最少浪费本身，它胜过 GREEDY-PC。还能更好吗？
scoreboard_against = 您的规则与之相比
