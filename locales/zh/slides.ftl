nav_slides = 幻灯片
slides_add = 加入我的幻灯片
slides_add_plots = 把这些图加入我的幻灯片
slides_added = 已加为第 { $number } 张幻灯片。
slides_open = 我的幻灯片
slides_not_stored = 此浏览器不会保存您的幻灯片。关闭页面前请另存为文件。
range_pass = 整个遍历
range_section = 整个“{ $section }”
range_sort = 整个编组过程
range_all = 所有步骤

lecture_mine = 我的讲稿
lecture_choose = 请选择
lecture_untitled = 讲稿 { $number }
lecture_unreadable = 讲稿 { $number }（无法打开）
lecture_new = 新建讲稿
lecture_open_file = 打开讲稿文件
lecture_delete = 删除此讲稿
lecture_title = 讲稿标题
lecture_from_link = 此讲稿来自链接，您自己的讲稿没有改变。
lecture_keep_copy = 保存副本以便编辑
lecture_link = 获取链接
lecture_save = 另存为文件
slides_link_advice = 此链接包含讲稿当前的全部内容，以及每个车列的完整文本。之后的修改需要新的链接。
slides_add_text = 添加文字幻灯片
slides_redo = 重做
slides_print = 打印或 PDF
slides_none = 此讲稿还没有幻灯片
slides_how = 转到任意步骤、问题或图表，在那里按“加入我的幻灯片”。
slides_from_plan = 也可以从我们的一节 45 分钟的课开始，随意修改。
class_first = 用最少的股道编组车列
class_second = 在真实的调车场编组
class_third = 编组车列有多难？
class_section = { $chapter }：{ $section }
class_save_a_track = 轮到您了：谁能省下一条股道？
class_run_greedy = 轮到您了：运行 GREEDY-PC
class_too_few_tracks = 轮到您了：股道不够时如何编组
class_plan_routes = 轮到您了：先规划路径，再动手
class_how_far = GREEDY-PC 离最优值有多远？

slide_name = 第 { $number } 张幻灯片
slide_kind_text = 文字
slide_kind_range =
    { $plays ->
        [yes] ▶ { $count } 步
       *[no] { $count } 步
    }
slide_title = 标题
slide_remark = 备注
slide_remark_hint = 观众会在图的下方看到这段文字。
slide_crowded = 文字过多，幻灯片上所剩空间不多。可以考虑再加一张幻灯片。
slide_text = 正文
slide_shows = 显示
slide_automatic = 自动
slide_caption = 说明
slide_from = 起始步
slide_to = 结束步
slide_plays = 自动播放
slide_waits = 每按一次走一步
slide_earlier = 前移
slide_later = 后移
slide_duplicate = 复制
slide_delete = 删除
slide_present = 从这里开始演示
slide_origin = 打开来源

slides_place = 第 { $number } 张，共 { $count } 张
slides_step = 第 { $number } 步，共 { $count } 步
slides_back = 讲稿后退
slides_forward = 讲稿前进
slides_return = 回到幻灯片

lecture_refused = 无法打开此讲稿：{ $cause }。您的其他讲稿没有改变。
lecture_change_refused = 您的讲稿没有改变：{ $cause }。
lecture_not_kept = 此地址指向保存在另一个浏览器中或已被删除的讲稿。作者可以用“获取链接”发送它
lecture_other_file = 这不是 humpyard 的讲稿
lecture_newer = 它由更新版本的 humpyard 制作
lecture_damaged =
    { $is_cut_off ->
        [yes] 内容在第 { $line } 行第 { $character } 个字符处中断
       *[no] 第 { $line } 行第 { $character } 个字符处已损坏
    }
lecture_link_cut_off = 链接不完整、已损坏或过大
lecture_too_large = 讲稿最大只能有 { $kilobytes } KB
lecture_too_many_slides = 讲稿最多只能有 { $limit } 张幻灯片
lecture_bad_slide = 第 { $number } 张幻灯片：{ $cause }
slide_repeated_id = 它的编号与前面的一张相同
slide_link_damaged = 其链接已损坏，或来自更新版本的 humpyard
slide_unsuitable = 它没有幻灯片能显示的内容
slide_train_too_long = 幻灯片中车列的文本最大只能有 { $kilobytes } KB

print_slides = 每页一张
print_handout = 讲义
print_answers = 附答案
print_back = 返回幻灯片
print_too_long = 第 { $number } 张幻灯片超过 { $limit } 步，所以只打印最后一步。
export_every_step = 范围内的每一步
export_width = 宽度（像素）
export_height = 高度
export_cancel = 取消
export_progress = 导出进度
export_cancelled = 已取消，没有保存任何文件。
export_saved = 已保存，共 { $kilobytes } KB。
export_failed = 无法保存：{ $cause }。
export_no_pixels = 浏览器无法把图转换成像素，可以试试更小的尺寸
figure_bad_size = 宽度和高度都必须在 { $least } 到 { $most } 像素之间
figures_title = 保存插图
figures_lead = 每张幻灯片的每幅图都会存成此尺寸的 SVG 和 PNG，并按顺序编号。一个范围只取最后一步。
figures_background = 背景
figures_light = 浅色
figures_transparent = 透明
figures_save = 保存为 zip
figures_none = 没有一张幻灯片带图
gif_title = 保存为 GIF
gif_lead = GIF 会循环播放这张幻灯片的步骤，带标题、图和说明。
gif_save = 生成 GIF
gif_bad_width = 宽度必须在 { $least } 到 { $most } 像素之间
