### Links and set-ups that cannot be opened, in Simplified Chinese. Machine-made.

link_newer = 此链接由较新版本的 humpyard 生成。请刷新页面，或索取较新的版本。
link_damaged = 此链接已损坏：{ $cause }。
link_no_text = 其中的 { $key } 不是有效的文本
link_bad_value = “{ $value }”不是 { $key } 的有效取值
link_no_pair = 其中有一部分不符合 key=value 的形式
link_cut_off = 其中的车列不完整，链接可能被截断了
link_too_large = 其中的车列解压后超过了 10 MB 的上限
link_partition_refused = 无法播放此链接中的划分：{ $cause }。

setup_sizes = 请给出 1 到 12 种规模，每种 1 到 30,000 辆车
setup_count = 车列数必须在 1 至 1,000 之间
setup_seed = 随机种子必须是 0 至 4,294,967,295 之间的整数
setup_destinations = 请给出 1 到 12 个去向数，每个在 1 到 5,000 之间
setup_groups = 请给出 1 到 12 个每组车数，每个都是 1 到 5,000 的整数
