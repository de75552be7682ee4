### What is said before the page has started, in Simplified Chinese. Machine-made.

start_loading = 正在加载 humpyard…
start_stuck = 如果这条消息一直不消失，说明 JavaScript 已被关闭或拦截，或者浏览器版本过旧。请刷新页面，或用新版浏览器在单独的标签页中打开。
start_failed = humpyard 无法在此启动
start_disk = 本页面需要网页服务器，但现在是从磁盘打开的。请改为打开 humpyard.html，它可以独立运行。
start_sandbox = 本页面位于沙盒框架中，无法加载程序。请在单独的标签页中打开，或请网站管理员在框架的 sandbox 属性中加入 allow-same-origin。
start_policy = 本网站的内容安全策略拦截了程序。请保存 humpyard.html 并从磁盘打开，或请网站管理员按 docs/hosting.md 放宽策略。
start_browser = 浏览器版本过旧，或已关闭 WebAssembly（例如处于锁定模式）。请使用新版 Firefox、Chrome、Edge 或 Safari。
start_download = 程序未能完整下载。请检查网络连接并刷新页面。如果仍然不行，请试用 humpyard.html。
start_open_file = 打开 humpyard.html
start_save_file = 保存 humpyard.html
start_open_tab = 在新标签页中打开
start_crash = humpyard 因程序错误已停止运行
start_crash_input = 您的输入没有丢失。请从这里复制，然后刷新页面。
