### Setting, doing and marking homework, in Simplified Chinese. Machine-made.

set_title = 布置作业
set_introduction = 选好题目，把链接发给全班。每个学生会得到各自的车列，做完后保存一个小文件；把这些文件拖到本页面即可批改。
set_name = 标题
set_count = 题数
set_seed_advice = 换一个随机种子或标题，车列就会不同。
marking_word = 批改口令
set_word_advice = 不设口令，学生就能批改自己的文件并看到答案。设了口令，本页面会先询问口令，再显示分数。这种保护很弱：有心的学生仍能绕过。
set_more = 自定车列与随机种子
set_own_trains = 每填一个车列（如 1,2,3,4,5,3,4,6,2,1）就增加一道该类型的题。每个学生得到的去向名称不同，但编组步骤相同。
set_task_count = { $count } 道题
set_refused = 还无法生成链接：{ $cause }。
set_link = 发给全班的链接
set_copy = 复制链接
set_copied =
    { $is_copied ->
        [yes] 已复制。
       *[no] 浏览器不允许复制。请选中链接后手动复制。
    }
set_from_file = 此链接指向您电脑上的一个文件，请把该文件也发给全班。学生打开文件后，在“练习”的“作业”中粘贴链接。
set_try = 以学生身份试做
set_no_exam = 学生仍可在另一个标签页中用 humpyard 求解自己的车列，所以本功能适合作业，不适合考试。

open_title = 老师布置了作业？
open_link = 粘贴作业链接
open_go = 打开作业
open_refused = 无法打开：{ $cause }。

homework_welcome = 共有 { $tasks } 道题。输入姓名或学号，即可得到您自己的车列。做完后请保存答卷，并把该文件交给老师。
homework_name = 姓名或学号
homework_name_advice = 每次请用相同的写法。写法不同，车列就会不同。
homework_name_refused = 还不能开始：{ $cause }。
homework_start = 开始
homework_change_name = 更改姓名
homework_task =
    { $state ->
        [done] 第{ $number }题 ✓
        [unsorted] 第{ $number }题 ✗
       *[open] 第{ $number }题
    }
homework_save = 保存答卷
homework_saved =
    { $open ->
        [0] 答卷已存入下载文件夹。请把该文件交给老师。
       *[other] 答卷已存入下载文件夹，但还有 { $open } 道题未完成。您可以继续作答，然后重新保存。
    }
homework_chapter = 在新标签页阅读第 { $number } 章“{ $title }”
load_hand_in = 载入答卷
load_advice = 之前保存过答卷？载入后可以接着做。
load_refused = 未载入此文件：{ $cause }。
load_one_file = 您拖入了多个文件，因此没有载入任何内容。请一次只拖入一份答卷。
load_done = 答卷已载入。
load_further = 第 { $tasks } 题在本浏览器中的作答比文件中的更多，因此保留本浏览器中的作答。
load_replaced = 第 { $tasks } 题在本浏览器中原有不同的作答，已被文件替换。可以在该题中切换回去。
load_other_work = 载入答卷后，本浏览器中这道题有 { $count } 份作答。提交的是您看到的这一份。
load_swap =
    { $others ->
        [1] 切换到另一份
       *[other] 切换到下一份
    }

answering_rules = 请判断 GREEDY-PC 下一步做什么。答案确认后不能更改。
answering_new_trains = 每一问都换一个车列。
answering_number = 第 { $number } 问，共 { $count } 问。
answering_row = 当前的 P{ $row }：{ $members }
answering_confirm = 确认答案
answering_done = 您已答完所有问题。
rule_title = 评分：
rule_answers = 满分 100，每个正确答案的分值相同。
rule_decisions = 满分 100，每个正确决定的分值相同。每个决定按您此前构造的结果评判，所以出错之后的决定仍可得分。本应属于三元组的去向，单独安排不得分。
rule_all_or_half = 编组成功且所用股道或取车次数最少，得 100 分。其他编组成功的情况得 { $half } 分。
rule_tracks = 不拆分时需要 { $plain } 条股道，得 { $low } 分。每省一条股道加同样多的分，股道最少时得 100 分。多于 { $plain } 条得 { $lowest } 分。未编好得 0 分。
rule_pulls = 每个去向取车一次，共 { $plain } 次，得 { $low } 分。每省一次取车加同样多的分，次数最少时得 100 分。多于 { $plain } 次得 { $lowest } 分。未编好得 0 分。
by_hand_made = 第 { $number } 个决定：{ $decision }。
by_hand_list = T 中的三元组（顺序已打乱）
by_hand_how = 要接纳三元组，在 T 中点击它。要安排去向，先选该去向，再选它的链。页面不提示对错，您可以撤销。
by_hand_done = 每个去向都有了位置。

marks_title = 批改作业
marks_introduction = 把答卷，或从教学平台下载的 zip 文件或文件夹拖到本页面。任何数据都不会离开本浏览器。
marks_add = 添加文件
marks_add_folder = 添加文件夹
marks_remove = 移除全部文件
marks_link = 作业链接
marks_link_advice = 留空则批改提交人数最多的那份作业。
marks_link_refused = 未使用此链接：{ $cause }。
marks_reading = 正在读取文件。
marks_progress = 已批改 { $marked } 份答卷，共 { $total } 份。
marks_done = 已批改答卷：{ $marked } 份。未批改文件：{ $refused } 个。
marks_failed = 批改已中止：{ $cause }。
folder_empty = 该文件夹中没有文件。
folder_unreadable = 未添加该文件夹，因为浏览器未能读取 { $name }。请点击“添加文件夹”并在那里选择它。
folder_too_large = 该文件夹中的文件超过 { $limit } 个。请只拖入本班的文件夹。
latch_title = 这份作业设有批改口令
latch_wrong = 口令不对。
latch_no_lock = 输入老师设定的口令后即显示分数。这种保护很弱：只能防止学生轻易看到答案。
marks_refused = 未批改
marks_refusal = { $file }：{ $cause }
marks_csv = 成绩册（CSV）
marks_csv_semicolons = 分号分隔的 CSV（德语版 Excel）
marks_advice = 分数为 0 至 100。点击分数可回放作答过程。
marks_student = 学生
marks_total = 总分
marks_task = 第{ $number }题
marks_mistake = 第一处错误
marks_mean = 平均分
look_full = 全对
look_partly = 部分正确
look_wrong = 错误
choice_legend = 共 { $count } 份答卷，以选中的为准，因为{ $reason }
choice_saved = 总分 { $total }，保存于 { $time }：{ $file }
choice_undated = 总分 { $total }：{ $file }
choice_needless = 共 { $count } 份答卷，内容相同。
marks_play = { $percent }：回放 { $student } 的第 { $number } 题

replay_title = { $student }，第 { $number } 题
replay_close = 返回成绩册
replay_mark = 得分 { $percent }：{ $verdict }。
replay_mistake =
    { $is_first ->
        [yes] 第一处错误：{ $cause }。
       *[no] 错误：{ $cause }。
    }
replay_to_mistake = 显示第一处错误
replay_to_next_mistake = 下一处错误
replay_first = 回到开头
replay_last = 跳到末尾
replay_place = 第 { $made } 步，共 { $count } 步。
replay_send = 下一辆车溜入 { $track } 道。
replay_back = 回拉 { $track } 道。
replay_out = 牵出 { $track } 道。
replay_answer =
    { $is_right ->
        [yes] 学生的回答是“{ $given }”，正确。
       *[no] 学生的回答是“{ $given }”，错误。
    }
replay_order_of_t = T 像词典一样排序，去向的先后由首车决定。
replay_instead = 图中是 GREEDY-PC 的决定：{ $due }。
replay_list_first = GREEDY-PC 先接纳所有能接纳的三元组，再安排单个去向。图中是它接下来接纳的三元组。
replay_turning_point = 第 { $step } 步之后就无法达到最优了。那一步应当这样做：
replay_station_order = 要求的出发顺序：{ $order }。
