### How input was read, and why it was refused, in Simplified Chinese. Machine-made.

read_summary = { $cars } 辆车，{ $destinations } 个去向
read_summary_of_list = { $cars } 辆车，{ $destinations } 个去向，取自列 { $column }
read_quoted = “{ $text }”

row_car = 车
row_header = 表头
row_title = 标题
row_subheading = 单位或小标题
row_repeated_header = 重复的表头
row_spare = 未填写的行
row_total = 合计
row_footer = 表尾
row_comment = 注释
row_hidden = 在工作表中隐藏
row_chosen = 您的选择

read_left_out =
    { $count ->
        [1] 已略去第 { $lines } 行（{ $reason }）。
       *[other] 已略去第 { $lines } 行，共 { $count } 条（{ $reason }）。
    }
read_hidden_columns = { $count ->
        [1] 已略过第 { $columns } 列（在工作表中隐藏）。
       *[other] 已略过第 { $columns } 列，共 { $count } 列（在工作表中隐藏）。
    }
read_merged = 已合并不同写法：{ $merges }。
read_merge = “{ $spelling }”视为“{ $name }”
read_word_among_numbers = 大多数去向是数字，但“{ $name }”也被读作一个去向。
read_mark_as_name = “{ $name }”被读作一个去向，而不是缺失值。
read_accent_twins = “{ $one }”与“{ $other }”只差一个变音符号，已读作两个去向。
read_taken_as_is = 已按原样读入，但有疑问：{ $cause }。
read_no_line_to_leave_out = 没有第 { $line } 行可以略去。
read_no_counts = 没有找到表示多辆车的辆数。
read_numbers_uncalculated = 车号是没有存储值的公式，已留空。
read_reversed = 已反转：列在最后的车辆最先到达。
read_no_header = 没有表头，所以第一行也是一辆车。
read_out_of_order = 各行未按顺位排列，已按现有顺序读取。
read_cell_of_lines = 第 { $line } 行有一个带引号的单元格跨越多行。
read_unheaded_cells = 已跳过没有列标题的单元格，最早见于第 { $line } 行。
read_json_key = 已读取“{ $key }”下的内容。
read_by_character = 已将每个字符读作一辆车。
read_by_word = 已将每个词读作一辆车。
read_by_line = 已将每行读作一辆车。
read_possible_heading = 已将“{ $name }”读作一辆车；如果它是标题，请删除。
read_possible_count = 已将第 { $lines } 行读作一辆车；如果它是车辆数，请删除。
read_skipped_count = 已将第 { $lines } 行读作车辆数。
read_skipped_title = 已跳过标题“{ $title }”。
read_skipped_label = 已跳过标签“{ $label }”。
read_labelled_row = 只读取了“{ $label }”这一行。
read_skipped_positions = 已跳过顺位所在的行。
read_skipped_line_numbers = 已跳过 { $count } 行开头的编号。
read_skipped_remarks = 已跳过 { $count } 条注释。
read_joined_names = 已接合 { $count } 个跨行的名称。
read_line_ends_part = 已将 { $count } 处没有逗号的换行视为两辆车之间的分隔。
read_blocks_joined = 已将空行前后的各行读作同一个车列。
read_counts = 已读取辆数，例如“{ $name }”有 { $count } 辆；加引号的名称算作一辆车。
read_subscripts_in_names = 已将下标读作名称的一部分；表示辆数请写成 A×2。
file_encoding_guessed = 文件不是 UTF-8 编码，已按 { $encoding } 读取。
file_sheet_guessed = 已读取工作表“{ $name }”。
file_has_no_encoding = 已读取工作表“{ $name }”；工作簿没有可选的编码。

read_on_line = 第 { $line } 行：{ $cause }
read_at_character = 第 { $line } 行第 { $character } 个字符：{ $cause }
read_empty = 输入为空
read_too_large = 输入超过了 10 MB 的上限
read_control_character = 文本中含有控制字符 { $code }；请删除
read_unknown_unit = 单位必须是 character、word、name 或 line
read_unknown_separator = 分隔符必须是 comma、semicolon、tab、bar、space 或 aligned
read_bad_lines = “{ $text }”不是行号或行号范围；应写成 3 或 7-9 的形式
read_no_destination = { $car } 号车没有去向
read_error_value = { $car } 号车的去向处写的是“{ $value }”
read_uncalculated = { $car } 号车的去向是一个未保存计算结果的公式；请用电子表格软件打开工作簿并重新保存
read_name_too_long = 名称“{ $name }”超过了 { $limit } 个字符
read_car_names_differ = 车辆名称的个数与车辆数不符

read_which_column = 这像是一份车辆清单；请从 { $columns } 中选择去向所在的列
read_column_hidden = 去向列在工作表中被隐藏了；请从{ $columns }中选择该列或其他列
read_no_such_column = 没有“{ $name }”这一列；请从 { $columns } 中选择
read_column_range = 1 至 { $last }
read_no_such_header = 没有记录从第 { $line } 行开始，所以它不能作为表头
read_only_cars = 这份清单有车辆列，但没有去向列
read_only_header = 这一行被读作表头，而其下没有车辆；请让每辆车各占一行
read_rows_quoted = 每一行都只是一个带引号的单元格；请按每列一个单元格保存清单
read_row_too_wide = 这一行有 { $cells } 个单元格，但清单只有 { $columns } 列；含分隔符的名称请加引号
read_quote_never_closed = 从这里开始的引号没有闭合
read_json_invalid = 这段 JSON 在第 { $character } 个字符处无法读取
read_json_no_list = 这个 JSON 对象中没有车辆列表，例如名为“train”的列表
read_json_several_lists = 这个 JSON 对象中有多个列表；请只保留一个，或从 { $keys } 中选一个作为列
read_json_no_object = 这辆车不是 JSON 对象

read_prose = 这像是一段文章，而不是车列；请只粘贴车辆，或选择以什么作为一辆车
read_records = 这像是每辆车占 { $lines } 行的记录；请把每辆车写在一行，或选择以什么作为一辆车
read_several_trains = 这段文本含有多个车列，第二个从这里开始；请只保留一个，或把所有车辆写在一行
read_fields_as_cars = 这像是每辆车有 { $count } 个字段的表格，而每个字段都会成为一辆车；请只保留去向，或按每辆车一行的表格读取
read_uncut_columns = 这像是用空格分列的表格；请只保留去向，或按表格读取
read_one_car = 整个“{ $name }”只会成为一辆车；请选择以什么作为一辆车
read_one_cell = 整个“{ $name }”只会成为一辆车；请去掉引号，或让每辆车各占一个单元格
read_count_in_name = “{ $name }”中的数字可能是辆数，也可能是名称的一部分
read_label_in_name = “{ $name }”似乎是标签或带有标签；请删除标签
read_numbers_between = 名称与数字交替出现，“{ $one }”和“{ $other }”会成为两辆车；辆数请写成 A×2，名称之间请用逗号分隔
read_train_as_name = “{ $name }”会成为一个去向，但它像是整个车列；请只保留一个车列
read_punctuation_twins = “{ $one }”与“{ $other }”会成为两个去向；如果是同一个，请删除标点
read_own_heading = “{ $name }”是这一列的标题，却会成为一辆车的去向
read_heading_as_car = “{ $name }”像是表头或标签，却会成为一辆车；请删除它，或选择各列的分隔符
read_cars_as_title = 表头上方有 { $count } 行像是车辆，却会被当作标题略去
read_ditto = “{ $name }”似乎表示与上一行相同，却会成为一个单独的去向；请写出名称
read_total_as_car = “{ $name }”像是合计，却会成为一辆车的去向
read_spare_as_cars = 最后 { $count } 行有去向却没有各自的车号，可能是空白备用行
read_car_twice = 车辆“{ $name }”在上一行已经出现，会成为两辆车
read_row_of_cars = 这一行似乎表示 { $count } 辆车，而一行只读作一辆车
read_idle_choice = 所选的{ $choice }对这份输入不起作用；请撤销该选择
read_choice_column = 列
read_choice_car_column = 车号列
read_choice_unit = 车辆单位
read_choice_layout = 分隔符、表头或行
read_checkboxes = 这些行带有“[ ]”之类的复选框；请删除它们，只保留去向
read_nested_lists = 这个 JSON 列表里还有列表或对象；车列应是一个不嵌套的列表，请只保留一个
read_count_differs = 第 { $lines } 行似乎注明有 { $stated } 辆车，但其后有 { $found } 辆；请更正或略去该行，或把它读作一辆车
read_count_unclear = “{ $text }”中的两个数都可能是辆数；请把辆数写成下标，如 5₃
read_count_zero = “{ $text }”的辆数为零；如果它是名称，请加引号
read_unknown_mark = “{ $mark }”不能分隔车辆；请使用逗号、分号或空格
read_quote_not_closed = 这个引号没有在名称末尾闭合
read_stray_bracket = “{ $text }”中有多余的括号；车列应是一个不嵌套的列表
read_ellipsis = “{ $text }”表示省略了车辆；请全部列出
read_missing_value = “{ $text }”表示缺失值；如果它是名称，请加引号
read_key_and_value = “{ $text }”是键值对；请按车辆顺序只列出去向
read_after_bracket = “{ $text }”位于右括号之后；请删除，或在它前面加上 #
read_bracket_never_closed = 车列以“{ $open }”开始，却没有以“{ $close }”结束
read_nested_too_deeply = 括号嵌套过深；车列应是一个不嵌套的列表
read_unknown_latex = 无法识别“{ $text }”处的 LaTeX

read_no_arrow = “{ $text }”不符合“车辆 -> 去向”的形式
read_no_car_number = “{ $text }”不是车辆编号；车辆从 1 开始编号
read_listed_twice = { $car } 号车列出了两次
read_not_listed = { $car } 号车没有列出
read_in_two_sets = { $car } 号车同时属于两个集合
read_in_no_set = { $car } 号车不属于任何集合
read_set_empty = 集合“{ $name }”是空的
read_set_never_closed = 这个集合没有闭合
read_sets_share_name = 有两个集合同名
read_outside_sets = “{ $text }”不属于任何集合
read_cars_miscounted = 输入注明有 { $stated } 辆车，但列出了 { $found } 辆
read_destinations_miscounted = 输入注明有 { $stated } 个去向，但列出了 { $found } 个

file_empty = 文件是空的
file_binary = 这是二进制文件，不是文本或工作簿
file_old_office = 这是旧版或设有密码的 Office 文件；请另存为 xlsx 或 CSV
file_other_workbook = 无法读取这种工作簿；请另存为 xlsx、ods 或 CSV
file_document = 这是 PDF 或 Word 之类的文档；请从中复制车列后粘贴
file_markup = 这是 XML 或 HTML 文件；请用电子表格软件打开，另存为 xlsx 或 CSV
file_archive = 这是 zip 之类的压缩包；请解压后打开其中的清单
file_damaged_workbook = 这是 zip 文件，但不是可读取的工作簿；请重新保存为 xlsx、ods 或 CSV
file_unpacks_too_large = 工作簿解压后超过了 { $limit } MB 的上限；请把清单另存为 CSV
file_too_many_cells = 有一个工作表的非空单元格超过了 { $limit } 个的上限
file_empty_workbook = 工作簿是空的
file_no_such_sheet = 没有工作表“{ $name }”；请从 { $sheets } 中选择
file_has_no_sheets = 这个文件不是工作簿，所以没有工作表
file_unknown_encoding = “{ $name }”不是已知的编码；可用的有 utf-8、windows-1251、gbk 等
file_not_in_encoding = 这个文件不是有效的 { $encoding } 文本
file_mixed_encodings = 文件混用了 UTF-8 和其他编码；请另存为 UTF-8

read_no_plan_number = “{ $text }”不是车辆或股道的编号
read_car_name_unknown = 清单中没有车号为“{ $name }”的车；请统一用车号，或统一用顺位来指明车辆
read_car_name_shared = 有多辆车的车号都是“{ $name }”；请用顺位来指明车辆
read_json_no_plan = 这段 JSON 不是方案；方案应是股道的列表，每条股道又是车辆的列表
read_no_track_column = 这个表格没有“track”列
read_track_zero = 股道从 1 开始编号
read_plan_by_places = { $fault }（方案用顺位 1 至 { $cars } 来指明车辆）
read_plan_by_lines = { $fault }（股道按各行的先后顺序牵出，与编号无关）
read_split_misplaced = 被拆分的去向必须位于两条带花括号的链之间
read_too_many_parts = 各部分的个数远多于去向数
read_brace_misplaced = “{ $mark }”的位置不对；每条链用一对花括号
read_unknown_destination = 车列中没有去向“{ $name }”
read_chain_never_closed = 最后一条链缺少右花括号
