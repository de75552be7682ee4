### The train's field, and the grid that shows how a list was read, in Simplified Chinese. Machine-made.

field_label = 车列
field_placeholder = 粘贴一个序列，如 1, 2, 1, 3, 2，或拖入车辆清单
field_edit_all = 编辑全部
field_clear = 清空
field_reverse = 反转
field_last_good_train = 图中显示的是上一个有效的车列。
field_summary_before_notes = { $summary }。

file_not_opened = 未能打开 { $name }：{ $cause }。
file_unreadable = 无法读取该文件
file_overtaken = 文件尚未就绪，您已转到别处
worker_failed = 后台线程出错，可能是没有网络连接

offer_by_character = 每个字符读作一辆车
offer_by_word = 每词读作一辆车
offer_by_name = 按完整名称读取
offer_by_line = 每行读作一辆车
offer_leave_out = 略去第 { $lines } 行
offer_take = 按原样读入这 { $count } 行
offer_usual = 按常规方式读取

grid_toggle = 行与列
grid_title = 清单的读取方式
grid_title_question = 哪一列是去向？
grid_title_no_list = 未按清单读取。如果这是清单，请选择分隔符。
grid_close = 关闭
grid_hint = 点击列标题，即从该列读取去向。勾选的行是车辆。
grid_sheet = 工作表
grid_encoding = 编码
grid_separator = 分隔符
separator_comma = 逗号
separator_semicolon = 分号
separator_tab = 制表符
separator_bar = 竖线
separator_space = 空格
separator_aligned = 两个或更多空格
separator_none = 无：普通序列
grid_header = 表头
grid_no_header = 无
grid_header_line = 第 { $line } 行：{ $start }
grid_rows_heading = 行号，读作
grid_column = 第 { $number } 列
grid_car = { $place }号车
grid_rows_shown = 第 { $first } 至 { $last } 行，共 { $all } 行
grid_first = 首页
grid_earlier = 上页
grid_later = 下页
grid_last = 末页
field_reading = 读取中
field_opening = 正在打开 { $name }
