### The definitions of terms, in Simplified Chinese. Machine-made.

term_hump = 一座小土坡，车辆从这里逐辆溜入调车线
term_block = 同一去向的全部车辆，中间不夹其他车辆
term_interval = 车列中从某去向的第一辆车到最后一辆车的范围
term_omega = 读作“欧米伽”：覆盖同一辆车的跨度的最大个数
term_colouring = 把每个去向完整地放到第一条不发生重叠的股道上
term_split = 某去向后到的车辆排在一条股道的末尾，先到的车辆排在下一条股道的开头
term_triple = 三个去向，中间的那个可以拆分：一部分接在第一个之后，一部分排在最后一个之前
term_black_arc = 从一个去向指向另一个去向的箭头，后者在前者结束之后才开始；深色主题中为浅色
term_blue_arc = 指向可拆分三元组中间去向的箭头，或从它出发的箭头
term_chain = 在同一条股道上前后相接的若干去向
term_pseudochain = 排成一行的若干条链，每两条相邻的链之间有一个被拆分的去向
term_q = 一组去向，GREEDY-PC 在其中寻找拆分机会
term_t = Q 中尚可使用的可拆分三元组的列表，按首车排序
term_visited = 去向在某条伪链中有了位置，就是已访问
term_optimum = 完成车列编组所需的最少股道数
term_lap = 沿整个车列从第一辆车到最后一辆车走一遍
term_joint = 一条股道的末尾与下一条股道的开头相接之处
term_gap = 同一去向的两辆车之间的一段，其中没有该去向的车辆
term_run = 出发车列中的一段，其中的车辆仍保持到达时的先后顺序
term_pull = 调车机车取走一条股道上的全部车辆，回拉到驼峰前或牵出调车场
term_route = 移动某辆车的各次取车
term_walk = 从这里起，到某去向收齐自己的车辆为止，所经过的车辆数
term_need = 某去向从最佳起点出发的最短行程
term_waste = 某去向从这里出发的行程比它的最短行程长多少
term_np_complete = 答案容易验证，而且只要它有快速算法，所有这类问题就都有；至今无人找到
term_fast = 多项式时间：步数至多按输入规模的某个固定次幂增长
