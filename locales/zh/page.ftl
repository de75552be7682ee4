### The page and its top bar, in Simplified Chinese. Machine-made.

seed_refused = 随机种子必须是 0 至 4,294,967,295 之间的整数。
page_title = humpyard：用尽量少的股道编组车列
language_choice = 语言
language_not_loaded = 无法加载该语言。请检查网络连接并刷新页面。
worker_wrong = 后台线程返回的结果未通过校验
dismiss = 关闭

nav_title = 主导航
nav_solve = 求解
nav_learn = 学习
nav_practise = 练习
nav_experiment = 实验
present = 演示
share = 分享
list_keys = 查看快捷键
switch_theme =
    { $is_dark ->
        [yes] 切换到浅色主题
       *[no] 切换到深色主题
    }
