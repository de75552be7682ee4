### What each key does, in Simplified Chinese. Machine-made.

keys_play = 播放或暂停
keys_step = 后退或前进一步
keys_phase = 后退或前进一个阶段
keys_ends = 第一步或最后一步
keys_clicker = 演示时：后退或前进一步，与翻页笔相同
keys_picture = 演示时：显示跨度、图或调车场；按 0 自动选择
keys_leave = 退出对图的提问、演示或放大的图
keys_light = 在图中：逐个高亮各去向
keys_hold = 在跨度图中：回车选中一辆车，方向键改选另一辆。加按 Shift 则移动该车
keys_choose = 在图中或构造划分时：选择一个去向
keys_zoom = 在图中：缩放；之后可用 W、A、S、D 平移
keys_track = 当调车长时：选择股道
keys_back = 在小型调车场中：先按 B 再按股道号，回拉该股道
keys_undo = 当调车长时：撤销、提示
keys_enter = 车列只有一行时：结束输入。加按 Shift：换行
keys_list = 显示本列表

key_name =
    { $key ->
        [Enter] 回车
        [Space] 空格
        [Shift] Shift
        [Home] Home
        [End] End
        [PageUp] PageUp
        [PageDown] PageDown
       *[other] { $key }
    }
keys_slides = 在幻灯片缩略图上：移动、复制、删除或撤销
