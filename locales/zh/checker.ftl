### What is wrong with a train, a plan or a partition, in Simplified Chinese. Machine-made.

train_empty = 车列中没有车辆
train_too_many_cars = 车列超过了 { $limit } 辆车的上限
train_too_many_destinations = 车列超过了 { $limit } 个去向的上限

plan_empty_track = { $track } 道是空的
plan_unknown_car = { $track } 道上有 { $car } 号车，但车列中没有这辆车
plan_repeated_car = { $car } 号车出现了两次：分别在 { $first } 道和 { $second } 道
plan_out_of_order = 在 { $track } 道上，{ $ahead } 号车排在了比它先到的 { $car } 号车前面
plan_missing_car = { $car } 号车不在任何股道上
plan_torn = 去向 { $destination } 被隔断了：{ $intruder } 号车夹在它的 { $before } 号车和 { $after } 号车之间

partition_repeated = 去向 { $destination } 出现了两次
partition_missing = 去向 { $destination } 不在任何伪链中
partition_no_chain = 在链中 { $second } 不能接在 { $first } 之后：{ $second } 开始时 { $first } 尚未结束
partition_blocked = { $triple } 不可拆分：{ $car } 号车在两条股道上都放不下
train_too_few_cars = 车列的去向不能多于车辆
