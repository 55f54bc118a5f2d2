<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Profile</name>
    <message>
        <source>The mortar of Lao&apos;s thesis, on which the starter bead model was measured</source>
        <translation>Lao 学位论文中的砂浆，初始条带模型即基于它的实测数据</translation>
    </message>
    <message>
        <source>Lao&apos;s thesis, the value used in its simulations</source>
        <translation>Lao 的学位论文，其模拟所用的值</translation>
    </message>
    <message>
        <source>Lao&apos;s thesis</source>
        <translation>Lao 的学位论文</translation>
    </message>
    <message>
        <source>The concrete of Zhang and Sanjayan&apos;s round nozzle: cement, sand up to 4 mm and water at 1 : 1 : 0.37</source>
        <translation>Zhang 和 Sanjayan 的圆形喷嘴所用的混凝土：水泥、砂（最大粒径 4 mm）和水之比为 1 : 1 : 0.37</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan, section 3.3.2</source>
        <translation>Zhang 和 Sanjayan，第 3.3.2 节</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan, section 3.1: the spread stays the same for 2 h</source>
        <translation>Zhang 和 Sanjayan，第 3.1 节：扩展度 2 h 内保持不变</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan, Table 4</source>
        <translation>Zhang 和 Sanjayan，表 4</translation>
    </message>
    <message>
        <source>grblHAL gantry with a rotary axis and the ten-plate nozzle</source>
        <translation>带旋转轴和十滑片喷嘴的 grblHAL 龙门机</translation>
    </message>
    <message>
        <source>This profile&apos;s definition</source>
        <translation>本配置的定义</translation>
    </message>
    <message>
        <source>LinuxCNC gantry with a square iris of 3 to 24 mm, for lattices and ornaments</source>
        <translation>带 3 至 24 mm 方形光圈的 LinuxCNC 龙门机，用于花格和装饰件</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, section 3.2: as high as the widest stripe</source>
        <translation>Xu 和 Ding 2018，第 3.2 节：与最宽的格条等高</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, equation 2</source>
        <translation>Xu 和 Ding 2018，式 2</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, section 4.2</source>
        <translation>Xu 和 Ding 2018，第 4.2 节</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, section 2: a servo turns the screw</source>
        <translation>Xu 和 Ding 2018，第 2 节：螺杆由伺服电机驱动</translation>
    </message>
    <message>
        <source>KUKA KR 120 R3900 with the ten-plate nozzle</source>
        <translation>带十滑片喷嘴的 KUKA KR 120 R3900</translation>
    </message>
    <message>
        <source>KR 120 R3900, axis 6 (second-hand)</source>
        <translation>KR 120 R3900，第 6 轴（转引）</translation>
    </message>
    <message>
        <source>Users of KSS 8.3 report 4 to 8 MB (second-hand)</source>
        <translation>KSS 8.3 的用户称为 4 至 8 MB（转引）</translation>
    </message>
    <message>
        <source>Marlin gantry with a round nozzle of 24 mm</source>
        <translation>带 24 mm 圆形喷嘴的 Marlin 龙门机</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan&apos;s nozzle</source>
        <translation>Zhang 和 Sanjayan 的喷嘴</translation>
    </message>
    <message>
        <source>This profile&apos;s definition: the grooves alone come to 2.5 mm rms</source>
        <translation>本配置的定义：仅沟槽的均方根就达 2.5 mm</translation>
    </message>
    <message>
        <source>LinuxCNC gantry with an endless C axis and the ten-plate nozzle</source>
        <translation>带无限旋转 C 轴和十滑片喷嘴的 LinuxCNC 龙门机</translation>
    </message>
    <message>
        <source>The retarded mortar of Mollah&apos;s prints round reinforcing bars</source>
        <translation>Mollah 绕钢筋打印所用的缓凝砂浆</translation>
    </message>
    <message>
        <source>Mollah&apos;s thesis</source>
        <translation>Mollah 的学位论文</translation>
    </message>
    <message>
        <source>Mollah&apos;s thesis, from a flow curve</source>
        <translation>Mollah 的学位论文，取自流动曲线</translation>
    </message>
    <message>
        <source>Mollah&apos;s thesis: the rheology stays the same for 2 h</source>
        <translation>Mollah 的学位论文：流变性能 2 h 内保持不变</translation>
    </message>
    <message>
        <source>The mortar of Wolfs&apos;s test cylinders, whose strength and stiffness were measured as it aged</source>
        <translation>Wolfs 试验圆筒所用的砂浆，其强度和刚度随龄期的变化经过实测</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand</source>
        <translation>Wolfs、Bos 和 Salet 2018（转引）</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand: a compressive strength of 5.984 kPa, over the root of 3</source>
        <translation>Wolfs、Bos 和 Salet 2018（转引）：抗压强度 5.984 kPa，除以根号 3</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand: 0.147 kPa/min in compression, over the root of 3</source>
        <translation>Wolfs、Bos 和 Salet 2018（转引）：抗压强度增长 0.147 kPa/min，除以根号 3</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand: 1.2 kPa/min</source>
        <translation>Wolfs、Bos 和 Salet 2018（转引）：1.2 kPa/min</translation>
    </message>
    <message>
        <source>Deetman and Suiker&apos;s accelerated mortar, whose strength and stiffness grow with the cube of its age</source>
        <translation>Deetman 和 Suiker 的速凝砂浆，其强度和刚度随龄期的三次方增长</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand: a compressive strength of 5.505 kPa, over the root of 3</source>
        <translation>Deetman 和 Suiker 2025，转引：抗压强度 5.505 kPa 除以根号 3</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand</source>
        <translation>Deetman 和 Suiker 2025，转引</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand: the first slope of (1 + 0.02 t)^3, with t in min</source>
        <translation>Deetman 和 Suiker 2025，转引：(1 + 0.02 t)^3 的初始斜率，t 以 min 计</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand: the first slope of (1 + 0.024 t)^3, with t in min</source>
        <translation>Deetman 和 Suiker 2025，转引：(1 + 0.024 t)^3 的初始斜率，t 以 min 计</translation>
    </message>
    <message>
        <source>The first batch of Suiker&apos;s test squares: weaker at first than Wolfs&apos;s mortar, and faster to gain</source>
        <translation>Suiker 方形试验墙的第一批砂浆：起初弱于 Wolfs 的砂浆，但增长更快</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand</source>
        <translation>Suiker、Wolfs、Lucas 和 Salet 2020，转引</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand: a compressive strength of 2.835 kPa, over the root of 3</source>
        <translation>Suiker、Wolfs、Lucas 和 Salet 2020，转引：抗压强度 2.835 kPa 除以根号 3</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand: 0.32886 kPa/min in compression, over the root of 3</source>
        <translation>Suiker、Wolfs、Lucas 和 Salet 2020，转引：抗压 0.32886 kPa/min 除以根号 3</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand: 2.60789 kPa/min</source>
        <translation>Suiker、Wolfs、Lucas 和 Salet 2020，转引：2.60789 kPa/min</translation>
    </message>
    <message>
        <source>LinuxCNC gantry for a building site, with a plain round nozzle of 40 mm</source>
        <translation>用于施工现场的 LinuxCNC 龙门机，配 40 mm 普通圆形喷嘴</translation>
    </message>
    <message>
        <source>Sinumerik gantry with a round nozzle of 24 mm. Its programs have only been read back</source>
        <translation>配 24 mm 圆形喷嘴的 Sinumerik 龙门打印机。其程序仅经过回读验证</translation>
    </message>
    <message>
        <source>Small Klipper printer with a round nozzle of 10 mm</source>
        <translation>配 10 mm 圆形喷嘴的小型 Klipper 打印机</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少 %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>“%1”是多余的参数。</translation>
    </message>
    <message>
        <source>--%1 is empty.</source>
        <translation>--%1 为空。</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;. Use a number from %3 to %4.</source>
        <translation>--%1 不能为“%2”。请使用 %3 至 %4 的数值。</translation>
    </message>
    <message>
        <source>--%1 must be a whole number.</source>
        <translation>--%1 必须是整数。</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;. Use one of: %3.</source>
        <translation>--%1 不能为“%2”。请使用以下之一：%3。</translation>
    </message>
    <message>
        <source>%1 See &quot;corbel %2 --help&quot;.</source>
        <translation>%1参见“corbel %2 --help”。</translation>
    </message>
    <message>
        <source>Usage: corbel %1 [options]</source>
        <translation>用法：corbel %1 [选项]</translation>
    </message>
    <message>
        <source>| Argument | Meaning |</source>
        <translation>| 参数 | 含义 |</translation>
    </message>
    <message>
        <source>--outlet takes 12 half-widths, separated by commas, and has %1.</source>
        <translation>--outlet 需要 12 个以英文逗号分隔的半宽，实际有 %1 个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in --outlet is not a number.</source>
        <translation>--outlet 中的“%1”不是数字。</translation>
    </message>
    <message>
        <source>The plates cannot form a half-width of %1 mm. They reach from %2 to %3 mm.</source>
        <translation>滑片无法形成 %1 mm 的半宽，其范围为 %2 至 %3 mm。</translation>
    </message>
    <message>
        <source>Half-widths in mm: left of travel, then right, each from rear to front.</source>
        <translation>半宽（mm）：先行进方向左侧，再右侧，各自从后到前。</translation>
    </message>
    <message>
        <source>The bead&apos;s area over the outlet&apos;s, from 1 to 2.</source>
        <translation>条带截面积与出料口面积之比，1 至 2。</translation>
    </message>
    <message>
        <source>Prints JSON.</source>
        <translation>输出 JSON。</translation>
    </message>
    <message>
        <source>At a flow ratio of 1.4 and more, a real bead no longer follows the outlet.</source>
        <translation>流量比达到 1.4 及以上时，实际条带不再随出料口成形。</translation>
    </message>
    <message>
        <source>The model was not trained on such an outlet or flow ratio.</source>
        <translation>模型未在此类出料口或流量比上训练过。</translation>
    </message>
    <message>
        <source>Plates, mm in</source>
        <translation>滑片伸入量，mm</translation>
    </message>
    <message>
        <source>Outlet as formed, mm</source>
        <translation>形成的出料口，mm</translation>
    </message>
    <message>
        <source>Predicted bead, mm</source>
        <translation>预测条带，mm</translation>
    </message>
    <message>
        <source>The number of outlets. A plan uses the database of the size that nozzle.database_size gives.</source>
        <translation>出料口数量。规划时使用 nozzle.database_size 所给大小的数据库。</translation>
    </message>
    <message>
        <source>Opened %1 generated outlets in %2 s from %3</source>
        <translation>已从 %3 打开 %1 个生成的出料口，用时 %2 s</translation>
    </message>
    <message>
        <source>Generated %1 outlets in %2 s and saved them as %3</source>
        <translation>已生成 %1 个出料口，用时 %2 s，保存为 %3</translation>
    </message>
    <message>
        <source>Generated %1 outlets in %2 s, in place of the damaged %3</source>
        <translation>已生成 %1 个出料口，用时 %2 s，取代已损坏的 %3</translation>
    </message>
    <message>
        <source>The printer whose tables are used. The default is %1.</source>
        <translation>使用哪台打印机的表格。默认为 %1。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（速度 %2）</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>Screw rate in r/s at a speed in mm/s, by size. From %1:</source>
        <translation>各尺寸在不同速度（mm/s）下的螺杆转速（r/s）。来源：%1</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>Top speed by bend radius. From %1:</source>
        <translation>各转弯半径下的最高速度。来源：%1</translation>
    </message>
    <message>
        <source>The stripe&apos;s width, from 3 to 24.</source>
        <translation>格条宽度，3 至 24。</translation>
    </message>
    <message>
        <source>The layer&apos;s height. The default is the opening.</source>
        <translation>层高。默认等于开口。</translation>
    </message>
    <message>
        <source>Of the bend. The default is a straight stripe.</source>
        <translation>转弯的半径。默认为直格条。</translation>
    </message>
    <message>
        <source>The default is the highest that the tables allow.</source>
        <translation>默认为表格允许的最高值。</translation>
    </message>
    <message>
        <source>The screw&apos;s table does not reach this flow. Lower the speed.</source>
        <translation>螺杆表格未覆盖这么大的流量。请降低速度。</translation>
    </message>
    <message>
        <source>This is faster than the table of bends allows: the bead may twist.</source>
        <translation>此速度超过转弯表格的允许值：条带可能扭转。</translation>
    </message>
    <message>
        <source>This size was not tried. The rate is that of the nearest size, for the same volume; that is assumed.</source>
        <translation>此尺寸未经试验。转速按相同体积取最接近尺寸的值；这是假定。</translation>
    </message>
    <message>
        <source>So little flow was not tried. The rate is in proportion to the least that was; that is assumed.</source>
        <translation>这么小的流量未经试验。转速按试验过的最小值等比例换算；这是假定。</translation>
    </message>
    <message>
        <source>So tight a bend was not tried. Its top speed is assumed.</source>
        <translation>这么急的转弯未经试验。其最高速度为假定值。</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>最高速度</translation>
    </message>
    <message>
        <source>Screw rate</source>
        <translation>螺杆转速</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>%1 r/s at %2 mm/s</source>
        <translation>%2 mm/s 时 %1 r/s</translation>
    </message>
    <message>
        <source>A table of size, speed and screw rate, to replace the printer&apos;s.</source>
        <translation>尺寸、速度和螺杆转速的表格，用于替换打印机的表格。</translation>
    </message>
    <message>
        <source>A table of radius and speed, to replace the printer&apos;s.</source>
        <translation>半径和速度的表格，用于替换打印机的表格。</translation>
    </message>
    <message>
        <source>Writes the printer with these tables, for --printer.</source>
        <translation>写出带有这些表格的打印机配置，供 --printer 使用。</translation>
    </message>
    <message>
        <source>Writes both tables as CSV files.</source>
        <translation>将两张表格写成 CSV 文件。</translation>
    </message>
    <message>
        <source>%1 holds the trials, and would be replaced. Write elsewhere.</source>
        <translation>%1 存有试验数据，会被覆盖。请写到别处。</translation>
    </message>
    <message>
        <source>The tables are sound. To plan with them, write a printer with --out.</source>
        <translation>表格没有问题。若要用于规划，请用 --out 写出打印机配置。</translation>
    </message>
    <message>
        <source>Gives the speed and the screw rate for a stripe of the square iris.</source>
        <translation>给出方形光圈打印某一格条的速度和螺杆转速。</translation>
    </message>
    <message>
        <source>Predicts the bead that an outlet lays.</source>
        <translation>预测某个出料口铺出的条带。</translation>
    </message>
    <message>
        <source>Predicts a round nozzle&apos;s bead, or the speed for a width.</source>
        <translation>预测圆形喷嘴的条带，或某一宽度所需的速度。</translation>
    </message>
    <message>
        <source>Builds a nozzle database, or checks the one in the cache.</source>
        <translation>建立喷嘴数据库，或检查缓存中的数据库。</translation>
    </message>
    <message>
        <source>Plans a model, and writes its machine program and report.</source>
        <translation>规划模型，并写出机器程序和报告。</translation>
    </message>
    <message>
        <source>Plans a model and prints it, on a machine or the virtual printer.</source>
        <translation>规划模型，并在机器或虚拟打印机上打印。</translation>
    </message>
    <message>
        <source>Shows the calibration of the square iris, or replaces it.</source>
        <translation>显示或替换方形光圈的标定数据。</translation>
    </message>
    <message>
        <source>Writes the as-printed report of a journal.</source>
        <translation>根据日志写出打印实况报告。</translation>
    </message>
    <message>
        <source>Writes the test prints that calibrate a bead model.</source>
        <translation>写出用于标定条带模型的试打印文件。</translation>
    </message>
    <message>
        <source>Trains a material&apos;s bead model on samples.</source>
        <translation>用样本训练材料的条带模型。</translation>
    </message>
    <message>
        <source>Designs a fixed nozzle for a slope.</source>
        <translation>为某一倾角设计固定喷嘴。</translation>
    </message>
    <message>
        <source>Designs a fixed nozzle for each band of a model&apos;s layers.</source>
        <translation>为模型的每个层段设计固定喷嘴。</translation>
    </message>
    <message>
        <source>Designs the next fixed nozzle from two trials.</source>
        <translation>根据两次试验设计下一个固定喷嘴。</translation>
    </message>
    <message>
        <source>Designs a trapezoid nozzle for a bend.</source>
        <translation>为转弯设计梯形喷嘴。</translation>
    </message>
    <message>
        <source>Lists the serial ports.</source>
        <translation>列出串口。</translation>
    </message>
    <message>
        <source>Gives the roughness of profiles, and compares series of them.</source>
        <translation>给出轮廓的粗糙度，并比较各组。</translation>
    </message>
    <message>
        <source>Finds a round nozzle&apos;s fastest good setting.</source>
        <translation>寻找圆形喷嘴最快的合格设置。</translation>
    </message>
    <message>
        <source>Writes a table of round beads to lay and measure.</source>
        <translation>写出待铺设和测量的圆形喷嘴条带表格。</translation>
    </message>
    <message>
        <source>Refits the round nozzle&apos;s model to measured beads.</source>
        <translation>用实测条带重新拟合圆形喷嘴的模型。</translation>
    </message>
    <message>
        <source>Gives a round nozzle&apos;s pressures, and writes it as STL.</source>
        <translation>给出圆形喷嘴的压力，并将其写成 STL。</translation>
    </message>
    <message>
        <source>Calibrates the pump from two weighings.</source>
        <translation>根据两次称量标定泵。</translation>
    </message>
    <message>
        <source>Gives yield stresses and viscosity from a vane test.</source>
        <translation>根据十字板试验给出屈服应力和黏度。</translation>
    </message>
    <message>
        <source>Writes the sample models as STL files.</source>
        <translation>将示例模型写成 STL 文件。</translation>
    </message>
    <message>
        <source>Lists every setting with its default and range.</source>
        <translation>列出所有设置及其默认值和范围。</translation>
    </message>
    <message>
        <source>Corbel plans and prints concrete with a nozzle that shapes the bead.

Usage: corbel COMMAND [options]

%1

&quot;corbel COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>Corbel 使用可为条带塑形的喷嘴来规划和打印混凝土。

用法：corbel COMMAND [选项]

%1

“corbel COMMAND --help”可列出某个命令的选项。</translation>
    </message>
    <message>
        <source>&quot;corbel help --markdown&quot; lists those of every command.</source>
        <translation>“corbel help --markdown”列出所有命令的选项。</translation>
    </message>
    <message>
        <source>corbel: there is no command &quot;%1&quot;.
</source>
        <translation>corbel: 没有“%1”这个命令。
</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs, or use a smaller model.</source>
        <translation>内存不足。请关闭其他程序，或使用较小的模型。</translation>
    </message>
    <message>
        <source>Writes each nozzle there as an STL file.</source>
        <translation>将每个喷嘴写成该处的 STL 文件。</translation>
    </message>
    <message>
        <source>The bore of the nozzle&apos;s collar. The default is 50.</source>
        <translation>喷嘴套口的内径。默认为 50。</translation>
    </message>
    <message>
        <source>From upright: above zero for an overhang, below for a setback. The default is 0.</source>
        <translation>自竖直方向量起：正值为悬挑，负值为内收。默认为 0。</translation>
    </message>
    <message>
        <source>The side of travel that slopes: right (the default, as plans have it), left, or both for a one-bead wall.</source>
        <translation>沿行进方向哪一侧倾斜：right（默认，与方案一致）、left，或用于单道壁的 both。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Outlet, mm</source>
        <translation>出料口，mm</translation>
    </message>
    <message>
        <source>To plan with an outlet, set nozzle.kind to fixed and nozzle.outlet to its half-widths.</source>
        <translation>若要用某个出料口规划，请将 nozzle.kind 设为 fixed，并将 nozzle.outlet 设为其半宽。</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>The layers that one nozzle lays. The default is 3.</source>
        <translation>每个喷嘴铺设的层数。默认为 3。</translation>
    </message>
    <message>
        <source>A table as &quot;corbel train&quot; takes it. The cuts of an outlet are averaged, and the last two outlets are the trials.</source>
        <translation>格式与“corbel train”相同的表格。同一出料口的各切面取平均，最后两个出料口作为两次试验。</translation>
    </message>
    <message>
        <source>The mean width of the bead that is wanted. The default is 30.</source>
        <translation>所需条带的平均宽度。默认为 30。</translation>
    </message>
    <message>
        <source>%1 has samples of one outlet only. Add those of a second.</source>
        <translation>%1 只有一个出料口的样本。请添加第二个出料口的样本。</translation>
    </message>
    <message>
        <source>Of the bead&apos;s inner edge.</source>
        <translation>条带内缘的半径。</translation>
    </message>
    <message>
        <source>Which way the path turns: left (the default) or right.</source>
        <translation>路径的转向：left（默认）或 right。</translation>
    </message>
    <message>
        <source>The outlet&apos;s length on the outside, from 6 to 14. The default is 14.</source>
        <translation>出料口外侧的长度，6 至 14。默认为 14。</translation>
    </message>
    <message>
        <source>--export cannot be &quot;%1&quot;. Use any of %2, separated by commas, or &quot;none&quot;.</source>
        <translation>--export 不能为“%1”。请从 %2 中选择，以英文逗号分隔，或使用“none”。</translation>
    </message>
    <message>
        <source>%1, planned for %2</source>
        <translation>%1，按 %2 规划</translation>
    </message>
    <message>
        <source>Removed %1, which was another plan&apos;s</source>
        <translation>已删除属于其他方案的 %1</translation>
    </message>
    <message>
        <source>A profile&apos;s file, or one of: %1. The first is the default.</source>
        <translation>配置文件，或以下之一：%1。默认为第一个。</translation>
    </message>
    <message>
        <source>Changes a setting; may be repeated. &quot;corbel settings&quot; lists them.</source>
        <translation>更改一项设置，可重复使用。“corbel settings”可列出各项设置。</translation>
    </message>
    <message>
        <source>The folder to write to. It is made if need be.</source>
        <translation>输出文件夹，不存在时会创建。</translation>
    </message>
    <message>
        <source>What to write beside summary.json: any of %1; or none. The default is program,html.</source>
        <translation>除 summary.json 外还要写出的内容：%1 中的任意几项，或 none。默认为 program,html。</translation>
    </message>
    <message>
        <source>The number of threads. The default is one for each core.</source>
        <translation>线程数。默认每个核心一个。</translation>
    </message>
    <message>
        <source>%1 would be replaced by its own outputs. Choose another folder for them.</source>
        <translation>%1 会被它自己的输出覆盖。请另选输出文件夹。</translation>
    </message>
    <message>
        <source>Prints on the built-in virtual printer.</source>
        <translation>在内置的虚拟打印机上打印。</translation>
    </message>
    <message>
        <source>Runs the virtual printer N times as fast.</source>
        <translation>让虚拟打印机以 N 倍速运行。</translation>
    </message>
    <message>
        <source>modbus-rtu:PORT?baud=19200&amp;parity=none or modbus-tcp:HOST:PORT. A gantry with no plates needs none.</source>
        <translation>modbus-rtu:PORT?baud=19200&amp;parity=none 或 modbus-tcp:HOST:PORT。没有滑片的龙门机无需指定。</translation>
    </message>
    <message>
        <source>Moves the machine and the plates with the pump off.</source>
        <translation>在停泵状态下运行机器和滑片。</translation>
    </message>
    <message>
        <source>Carries on where the journal ends.</source>
        <translation>从日志结束处继续。</translation>
    </message>
    <message>
        <source>Resumes at the start of this layer.</source>
        <translation>从该层的起点继续。</translation>
    </message>
    <message>
        <source>The journal; journal.jsonl in DIR if not given.</source>
        <translation>日志文件；未给出时为 DIR 中的 journal.jsonl。</translation>
    </message>
    <message>
        <source>Give either --virtual, or --nozzle and --motion.</source>
        <translation>请给出 --virtual，或者 --nozzle 和 --motion。</translation>
    </message>
    <message>
        <source>--speedup is for the virtual printer only.</source>
        <translation>--speedup 仅用于虚拟打印机。</translation>
    </message>
    <message>
        <source>Layer %1 of %2, %3% done, %4 left, %5 L laid</source>
        <translation>第 %1 层，共 %2 层，已完成 %3%，剩余 %4，已铺设 %5 L</translation>
    </message>
    <message>
        <source>Nothing was printed. %1</source>
        <translation>未打印任何内容。%1</translation>
    </message>
    <message>
        <source>Stopped in layer %1.</source>
        <translation>已在第 %1 层停止。</translation>
    </message>
    <message>
        <source>Resuming. A robot must run %1</source>
        <translation>正在继续打印。机器人必须运行 %1</translation>
    </message>
    <message>
        <source>Printing on the virtual printer. Ctrl-C stops it.</source>
        <translation>正在虚拟打印机上打印。按 Ctrl-C 停止。</translation>
    </message>
    <message>
        <source>Printing. Ctrl-C stops it, but is no emergency stop.</source>
        <translation>正在打印。按 Ctrl-C 可停止，但这不是急停。</translation>
    </message>
    <message>
        <source>Finished: %1 on the printer&apos;s clock, %2 L laid.</source>
        <translation>已完成：按打印机时钟用时 %1，已铺设 %2 L。</translation>
    </message>
    <message>
        <source>Report: %1</source>
        <translation>报告：%1</translation>
    </message>
    <message>
        <source>As printed: %1</source>
        <translation>打印实况：%1</translation>
    </message>
    <message>
        <source>The journal.jsonl of a print.</source>
        <translation>某次打印的 journal.jsonl。</translation>
    </message>
    <message>
        <source>The folder to write to; the journal&apos;s if not given.</source>
        <translation>输出文件夹；未给出时为日志所在的文件夹。</translation>
    </message>
    <message>
        <source>There is no serial port. Plug the adapter in.</source>
        <translation>没有串口。请插入适配器。</translation>
    </message>
    <message>
        <source>A table of positions and heights, .smd, .tx1 or .tx2, or a photo of a saw cut.</source>
        <translation>位置与高度的表格、.smd、.tx1 或 .tx2 文件，或锯切面的照片。</translation>
    </message>
    <message>
        <source>The Gaussian filter&apos;s cut-off.</source>
        <translation>高斯滤波器的截止波长。</translation>
    </message>
    <message>
        <source>In place of --cutoff: sets it to three such layers.</source>
        <translation>代替 --cutoff：将其设为该层高的三倍。</translation>
    </message>
    <message>
        <source>iso21920 (the default) or iso4287.</source>
        <translation>iso21920（默认）或 iso4287。</translation>
    </message>
    <message>
        <source>What is taken off first: none, line (the default), poly2 to poly6.</source>
        <translation>首先去除的形状：none、line（默认）、poly2 至 poly6。</translation>
    </message>
    <message>
        <source>Half a cut-off at each end is dropped by default.</source>
        <translation>默认在两端各舍去半个截止波长。</translation>
    </message>
    <message>
        <source>Leaves out the positions before this one.</source>
        <translation>略去此位置之前的部分。</translation>
    </message>
    <message>
        <source>Leaves out the positions after this one.</source>
        <translation>略去此位置之后的部分。</translation>
    </message>
    <message>
        <source>Groups the files after it. Series are compared with the first.</source>
        <translation>将其后的文件归为一组。各组均与第一组比较。</translation>
    </message>
    <message>
        <source>What a pixel of the photos covers.</source>
        <translation>照片上一个像素对应的长度。</translation>
    </message>
    <message>
        <source>In place of --scale: what an upright photo covers.</source>
        <translation>代替 --scale：照片摆正后整幅宽度对应的长度。</translation>
    </message>
    <message>
        <source>In place of --scale: the width over the ribs.</source>
        <translation>代替 --scale：含凸肋在内的宽度。</translation>
    </message>
    <message>
        <source>Any of left, top, right and bottom; by default the ribbed ones.</source>
        <translation>left、top、right、bottom 中的任意几项；默认取有凸肋的面。</translation>
    </message>
    <message>
        <source>A pixel of the specimen, if something else is taken for it.</source>
        <translation>试件上的一个像素，用于其他物体被误认为试件时。</translation>
    </message>
    <message>
        <source>Marks the files as made by a program, not measured.</source>
        <translation>将文件标记为由程序生成，而非实测。</translation>
    </message>
    <message>
        <source>Adds what this model&apos;s plan predicts, as two more series.</source>
        <translation>将此模型方案的预测结果作为另外两组加入。</translation>
    </message>
    <message>
        <source>Which to predict; by default shaped.</source>
        <translation>预测哪一种；默认为 shaped。</translation>
    </message>
    <message>
        <source>Writes a report into this folder.</source>
        <translation>将报告写入此文件夹。</translation>
    </message>
    <message>
        <source>Any of html, pdf and csv; by default html,csv.</source>
        <translation>html、pdf、csv 中的任意几项；默认为 html,csv。</translation>
    </message>
    <message>
        <source>The report&apos;s title.</source>
        <translation>报告的标题。</translation>
    </message>
    <message>
        <source>Who is to sign it.</source>
        <translation>报告的签署人。</translation>
    </message>
    <message>
        <source>A paragraph at its head.</source>
        <translation>报告开头的一段文字。</translation>
    </message>
    <message>
        <source>Give either --cutoff, in mm or as &quot;none&quot;, or --layer-height.</source>
        <translation>请给出 --cutoff（单位 mm，或“none”），或者 --layer-height。</translation>
    </message>
    <message>
        <source>--from must be less than --to.</source>
        <translation>--from 必须小于 --to。</translation>
    </message>
    <message>
        <source>--export needs --out, the folder to write into.</source>
        <translation>--export 需要用 --out 指定输出文件夹。</translation>
    </message>
    <message>
        <source>The report would replace %1. Choose another folder.</source>
        <translation>报告会覆盖 %1。请另选文件夹。</translation>
    </message>
    <message>
        <source>--pick takes two numbers, from the photo&apos;s left and top, as in 800,1200.</source>
        <translation>--pick 需要两个数，分别自照片左边和上边量起，例如 800,1200。</translation>
    </message>
    <message>
        <source>%1 is a photo. Give its scale by one of --scale, --photo-width and --specimen-width.</source>
        <translation>%1 是照片。请用 --scale、--photo-width 或 --specimen-width 之一给出比例尺。</translation>
    </message>
    <message>
        <source>--%1 is for photos, and none is given.</source>
        <translation>--%1 用于照片，但未给出任何照片。</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>No file follows --series &quot;%1&quot;.</source>
        <translation>--series“%1”之后没有文件。</translation>
    </message>
    <message>
        <source>--%1 needs --predict, the model to plan.</source>
        <translation>--%1 需要用 --predict 指定要规划的模型。</translation>
    </message>
    <message>
        <source>%1 has no face of three layers or more to predict. Check its size.</source>
        <translation>%1 没有三层及以上的侧面可供预测。请检查其尺寸。</translation>
    </message>
    <message>
        <source>--out would replace the table. Name another file.</source>
        <translation>--out 会覆盖该表格。请指定其他文件。</translation>
    </message>
    <message>
        <source>Of the outlet.</source>
        <translation>出料口的直径。</translation>
    </message>
    <message>
        <source>Of the layer.</source>
        <translation>层高。</translation>
    </message>
    <message>
        <source>Of travel.</source>
        <translation>行进速度。</translation>
    </message>
    <message>
        <source>The mortar&apos;s mean speed in the outlet.</source>
        <translation>砂浆在出料口处的平均速度。</translation>
    </message>
    <message>
        <source>In place of the extrusion speed.</source>
        <translation>代替挤出速度。</translation>
    </message>
    <message>
        <source>In place of either speed: finds the one that lays this width.</source>
        <translation>代替两种速度之一：求出能铺出此宽度的速度。</translation>
    </message>
    <message>
        <source>Give --extrusion-speed or --flow, not both.</source>
        <translation>请给出 --extrusion-speed 或 --flow，不要同时给出。</translation>
    </message>
    <message>
        <source>--width needs just one of --speed, --extrusion-speed and --flow.</source>
        <translation>--width 只需 --speed、--extrusion-speed 和 --flow 中的一个。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>适用范围</translation>
    </message>
    <message>
        <source>Leaves the layer height as it is.</source>
        <translation>保持层高不变。</translation>
    </message>
    <message>
        <source>Writes the process window as SVG.</source>
        <translation>将工艺窗口写成 SVG。</translation>
    </message>
    <message>
        <source>The CSV file to write. It must be new.</source>
        <translation>要写入的 CSV 文件，必须是新文件。</translation>
    </message>
    <message>
        <source>%1 is there already, and may hold measurements. Name another file.</source>
        <translation>%1 已存在，可能存有测量数据。请指定其他文件。</translation>
    </message>
    <message>
        <source>The beads, as in the file of &quot;corbel round sheet&quot;.</source>
        <translation>条带数据，格式同“corbel round sheet”的文件。</translation>
    </message>
    <message>
        <source>Leaves out the beads that the material has.</source>
        <translation>不使用材料中已有的条带。</translation>
    </message>
    <message>
        <source>Writes the material, with the beads.</source>
        <translation>写出带有这些条带的材料配置。</translation>
    </message>
    <message>
        <source>%1 cross-validated, %2 published, on %3 beads</source>
        <translation>交叉验证 %1，已发表模型 %2，基于 %3 道条带</translation>
    </message>
    <message>
        <source>The default is the one that lays the settings&apos; bead.</source>
        <translation>默认为能铺出当前设置条带的值。</translation>
    </message>
    <message>
        <source>Of the cone, in place of nozzle.cone_angle.</source>
        <translation>锥段的长度，代替 nozzle.cone_angle。</translation>
    </message>
    <message>
        <source>Writes the nozzle.</source>
        <translation>写出喷嘴模型。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s wall. The default is 3.</source>
        <translation>喷嘴壁厚。默认为 3。</translation>
    </message>
    <message>
        <source>The straight tube on top. The default is 20.</source>
        <translation>顶部的直管段。默认为 20。</translation>
    </message>
    <message>
        <source>A cone of %1°, %2 mm long, with %3 at %4 mm/s</source>
        <translation>锥角 %1°、长 %2 mm 的锥段，材料 %3，速度 %4 mm/s</translation>
    </message>
    <message>
        <source>All that has come out by the first time.</source>
        <translation>到第一个时刻为止挤出的全部质量。</translation>
    </message>
    <message>
        <source>All that has come out by the second time.</source>
        <translation>到第二个时刻为止挤出的全部质量。</translation>
    </message>
    <message>
        <source>From the pump&apos;s start. The default is 5.</source>
        <translation>自启泵算起。默认为 5。</translation>
    </message>
    <message>
        <source>From the pump&apos;s start. The default is 25.</source>
        <translation>自启泵算起。默认为 25。</translation>
    </message>
    <message>
        <source>The pump&apos;s. The default is 100.</source>
        <translation>泵的信号。默认为 100。</translation>
    </message>
    <message>
        <source>Writes the printer, with its full pump rate.</source>
        <translation>写出带有最大泵送量的打印机配置。</translation>
    </message>
    <message>
        <source>%1 The default is %2.</source>
        <translation>%1默认为 %2。</translation>
    </message>
    <message>
        <source>Columns &quot;speed&quot; and &quot;torque&quot;, with their units.</source>
        <translation>含“speed”和“torque”两列，并注明单位。</translation>
    </message>
    <message>
        <source>Across the blades.</source>
        <translation>叶片两端之间的距离。</translation>
    </message>
    <message>
        <source>As far as it is in the mortar.</source>
        <translation>浸入砂浆的部分。</translation>
    </message>
    <message>
        <source>Inside.</source>
        <translation>内径。</translation>
    </message>
    <message>
        <source>Writes the material, with what the test shows.</source>
        <translation>写出带有试验结果的材料配置。</translation>
    </message>
    <message>
        <source>The folder to write to.</source>
        <translation>输出文件夹。</translation>
    </message>
    <message>
        <source>Prints the manual&apos;s table.</source>
        <translation>输出手册中的表格。</translation>
    </message>
    <message>
        <source>| Key | Default | Allowed | Meaning |</source>
        <translation>| 键 | 默认值 | 允许值 | 含义 |</translation>
    </message>
    <message>
        <source>--hidden cannot be &quot;%1&quot;. Give one or two numbers from 1 to 20, as in 5 or 8,4.</source>
        <translation>--hidden 不能为“%1”。请给出一个或两个 1 至 20 的数，例如 5 或 8,4。</translation>
    </message>
    <message>
        <source>Give --hidden or --search, not both.</source>
        <translation>请给出 --hidden 或 --search，不要同时给出。</translation>
    </message>
    <message>
        <source>%1 is a folder. Give the name of a file.</source>
        <translation>%1 是文件夹。请给出文件名。</translation>
    </message>
    <message>
        <source>%1 holds the samples, and would be replaced. Choose another file.</source>
        <translation>%1 存有样本，会被覆盖。请另选文件。</translation>
    </message>
    <message>
        <source>Trained on %1. The candidates, with their mean error on outlets left out:</source>
        <translation>训练数据：%1。各候选网络及其在留出出料口上的平均误差：</translation>
    </message>
    <message>
        <source>A table with a row for each sample: the outlet as d1 to d12, and the bead as e1 to e12.</source>
        <translation>每个样本一行的表格：出料口为 d1 至 d12，条带为 e1 至 e12。</translation>
    </message>
    <message>
        <source>The material to write: that of --material with the samples added, and with the new model if it is better.</source>
        <translation>要写出的材料配置：在 --material 的基础上加入样本；新模型更好时也一并写入。</translation>
    </message>
    <message>
        <source>For rows that name none: measured (the default), simulated or generated.</source>
        <translation>用于未注明来源的行：measured（默认）、simulated 或 generated。</translation>
    </message>
    <message>
        <source>Which topologies to try: usual (the default) or wide, which takes minutes.</source>
        <translation>尝试哪些网络结构：usual（默认）或 wide（需数分钟）。</translation>
    </message>
    <message>
        <source>Tries only these units in the hidden layers.</source>
        <translation>隐藏层只尝试这些神经元数。</translation>
    </message>
    <message>
        <source>A correction to the starter model, the bead alone, or either (the default).</source>
        <translation>学习对初始模型的修正、直接学习条带，或两者择优（默认）。</translation>
    </message>
    <message>
        <source>For each network that is trained. The default is 4.</source>
        <translation>每个网络的训练次数。默认为 4。</translation>
    </message>
    <message>
        <source>Of the random weights. The default is 1.</source>
        <translation>随机权重的种子。默认为 1。</translation>
    </message>
    <message>
        <source>Writes the plots and the candidates as an HTML page.</source>
        <translation>将图表和候选网络写成 HTML 页面。</translation>
    </message>
    <message>
        <source>--report and --out name the same file.</source>
        <translation>--report 和 --out 指向同一个文件。</translation>
    </message>
    <message>
        <source>From %1, with a lab&apos;s bead samples</source>
        <translation>源自 %1，附有实验室的条带样本</translation>
    </message>
    <message>
        <source>Wrote %1, for use with --material.</source>
        <translation>已写入 %1，可用于 --material。</translation>
    </message>
    <message>
        <source>How many to test. The default is 13.</source>
        <translation>要试验的数量。默认为 13。</translation>
    </message>
    <message>
        <source>The flow ratio on one straight. The default is 1.05.</source>
        <translation>一条直段上的流量比。默认为 1.05。</translation>
    </message>
    <message>
        <source>That on the other. The default is 1.25.</source>
        <translation>另一条直段上的流量比。默认为 1.25。</translation>
    </message>
    <message>
        <source>The bore of the nozzles&apos; collar. The default is 50.</source>
        <translation>各喷嘴套口的内径。默认为 50。</translation>
    </message>
    <message>
        <source>Wrote a nozzle and a program for each of %1 outlets. Follow %2, and fill in %3.</source>
        <translation>已为 %1 个出料口各写出一个喷嘴和一个程序。请按 %2 操作，并填写 %3。</translation>
    </message>
    <message>
        <source>reading it needs more memory than the limit allows. Export only what is to be printed.</source>
        <translation>读取所需的内存超过上限。请只导出要打印的部分。</translation>
    </message>
    <message>
        <source>Corbel starts this program to read glTF, IFC and STEP files. Use &quot;corbel plan&quot;.</source>
        <translation>Corbel 启动本程序来读取 glTF、IFC 和 STEP 文件。请使用“corbel plan”。</translation>
    </message>
    <message>
        <source>There is no display for the studio&apos;s window. The corbel command plans and prints without one.</source>
        <translation>没有可用于显示工作室窗口的显示器。corbel 命令无需显示器即可规划和打印。</translation>
    </message>
    <message>
        <source>The studio needs OpenGL 3.2, which this display does not offer. Install a graphics driver, or Mesa&apos;s software one. The corbel command works without.</source>
        <translation>工作室需要 OpenGL 3.2，但当前显示环境不支持。请安装显卡驱动或 Mesa 的软件驱动。corbel 命令不受影响。</translation>
    </message>
    <message>
        <source>Plans, shows and prints parts in concrete.</source>
        <translation>规划、显示并打印混凝土构件。</translation>
    </message>
    <message>
        <source>the table has too many cells. Save a smaller part of it.</source>
        <translation>表格的单元格过多。请只保存其中一部分。</translation>
    </message>
    <message>
        <source>this is a workbook or an archive. Save the sheet as CSV.</source>
        <translation>这是工作簿或压缩包。请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>this is not a text file. Save the table as CSV.</source>
        <translation>这不是文本文件。请将表格另存为 CSV。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2. Check its permissions and its drive.</source>
        <translation>无法读取 %1：%2。请检查权限和所在的驱动器。</translation>
    </message>
    <message>
        <source>%1: there is no such file. Check the name and folder.</source>
        <translation>%1：没有此文件。请检查文件名和文件夹。</translation>
    </message>
    <message>
        <source>%1 is a folder or a device. Choose a file.</source>
        <translation>%1 是文件夹或设备。请选择文件。</translation>
    </message>
    <message>
        <source>%1: the file is empty. Save or copy it again.</source>
        <translation>%1：文件为空。请重新保存或复制。</translation>
    </message>
    <message>
        <source>%1: the file has %2, and the limit for its kind is %3. Check that it is the right file, or save a smaller one.</source>
        <translation>%1：文件大小为 %2，而此类文件的上限为 %3。请确认文件是否正确，或保存一个较小的文件。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Choose another folder, or free some space.</source>
        <translation>无法写入 %1：%2。请另选文件夹，或释放一些空间。</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as in the name of its file.</extracomment>
        <translatorcomment>This file is model-translated: a language model wrote it with the words of glossary.md, and no native speaker has reviewed it.</translatorcomment>
        <translation>zh_CN</translation>
    </message>
    <message>
        <source>there is no row of numbers. Check that it is the right file.</source>
        <translation>没有任何数字行。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>there are more numbers than the header has names. If the commas are decimal commas, save the table with semicolons or tabs.</source>
        <translation>数字的个数多于表头的列名。如果逗号是小数点，请用分号或制表符分隔后保存表格。</translation>
    </message>
    <message>
        <source>%1: two columns are named &quot;%2&quot;. Rename or remove one.</source>
        <translation>%1：有两列都名为“%2”。请重命名或删除其中一列。</translation>
    </message>
    <message>
        <source>%1: there is no column &quot;%2&quot;. Name it in a row above the numbers.</source>
        <translation>%1：没有“%2”列。请在数字上方的一行写出列名。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a number. Correct it, and keep one table to a file.</source>
        <translation>列 %2 中的“%1”不是数字。请更正，且每个文件只放一张表格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the unit of column %2. Use one unit to a column.</source>
        <translation>“%1”的单位与列 %2 不一致。每列请只用一种单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 could be a fraction or thousands. Save the table with decimal points and no marks between thousands.</source>
        <translation>列 %2 中的“%1”既可能是小数，也可能是千位分隔。请使用小数点且不加千位分隔符保存表格。</translation>
    </message>
    <message>
        <source>column %1 has no number. Fill it in, or remove the row.</source>
        <translation>列 %1 缺少数字。请填写，或删除该行。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in column %3 is no unit of length. Write nm, um, mm, cm, m or in.</source>
        <translation>%1：列 %3 中的“%2”不是长度单位。请写 nm、um、mm、cm、m 或 in。</translation>
    </message>
    <message>
        <source>%1: column %2 needs one of the units %3. Write it in brackets after the column&apos;s name.</source>
        <translation>%1：列 %2 需要以下单位之一：%3。请写在列名后的括号内。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>generated</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>A half-width of %1 mm is outside 2 to 60 mm. Check the value, and that it is in mm from the centre line.</source>
        <translation>半宽 %1 mm 超出 2 至 60 mm 的范围。请检查该值，并确认它以 mm 为单位、自中心线量起。</translation>
    </message>
    <message>
        <source>The bead has %1 times the outlet&apos;s area, which is outside 0.7 to 1.9. Check that both are half-widths, and that they belong together.</source>
        <translation>条带截面积是出料口的 %1 倍，超出 0.7 至 1.9 的范围。请确认两者都是半宽，且相互对应。</translation>
    </message>
    <message>
        <source>no samples</source>
        <translation>无样本</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>as in: 3 measured</comment>
        <translation>%2 %1 个</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 samples of %2 outlets</source>
        <translation>%2 个出料口的样本（%1）</translation>
    </message>
    <message>
        <source>%1 samples of one outlet</source>
        <translation>一个出料口的样本（%1）</translation>
    </message>
    <message>
        <source>%1 sample</source>
        <translation>样本（%1）</translation>
    </message>
    <message>
        <source>The bead samples of the material %1 are damaged. Mend or remove the record &quot;%2&quot; in its file.</source>
        <translation>材料 %1 的条带样本已损坏。请修复或删除其文件中的记录“%2”。</translation>
    </message>
    <message>
        <source>The campaign is for ten plates, or for fixed outlets that turn with the path, and %1 has neither. Choose another printer.</source>
        <translation>试验计划适用于十滑片喷嘴或随路径转动的固定出料口，而 %1 两者都没有。请另选打印机。</translation>
    </message>
    <message>
        <source>The test oval needs %1 × %2 × %3 mm, which %4 does not have. Choose a larger printer.</source>
        <translation>试验环需要 %1 × %2 × %3 mm 的空间，%4 不够大。请选择更大的打印机。</translation>
    </message>
    <message>
        <source>The test oval needs a nozzle that turns 180° to either side, which that of %1 does not. Choose another printer.</source>
        <translation>试验环需要喷嘴能向两侧各转 180°，而 %1 的喷嘴做不到。请另选打印机。</translation>
    </message>
    <message>
        <source>Calibration campaign</source>
        <translation>标定试验计划</translation>
    </message>
    <message>
        <source>For %1 on %2</source>
        <translation>材料 %1，打印机 %2</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>出料口数</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切面数</translation>
    </message>
    <message>
        <source>Mortar for each oval</source>
        <translation>每个试验环的砂浆</translation>
    </message>
    <message>
        <source>%1 L</source>
        <translation>%1 L</translation>
    </message>
    <message>
        <source>Time for each oval</source>
        <translation>每个试验环的时间</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>操作步骤</translation>
    </message>
    <message>
        <source>1. Run each outlet&apos;s program on a board of its own: all ovals lie in the middle of the bed. The program sets the plates. With no plates, fit the outlet&apos;s printed nozzle, with its rib facing the way it travels.</source>
        <translation>1. 每个出料口的程序各在一块单独的底板上运行：所有试验环都位于打印平台中央。程序会设定滑片。没有滑片时，请装上为该出料口打印的喷嘴，使其凸肋朝向行进方向。</translation>
    </message>
    <message>
        <source>2. The oval is laid counter-clockwise in three layers. Its straight at the lower X has a flow ratio of %1 (&quot;low&quot;), and the other %2 (&quot;high&quot;). While the mortar is fresh, scratch the path&apos;s centre line and an arrow in the direction of travel into the top of both.</source>
        <translation>2. 试验环按逆时针方向铺设三层。X 较小一侧直段的流量比为 %1（“low”），另一侧为 %2（“high”）。趁砂浆未硬，在两条直段顶面划出路径中心线和指向行进方向的箭头。</translation>
    </message>
    <message>
        <source>3. Once it has cured, saw across each straight at %1 places, 40 mm or more from one another and from the bends.</source>
        <translation>3. 硬化后，在每条直段上横向锯切 %1 处，各处之间以及与转弯处相距至少 40 mm。</translation>
    </message>
    <message>
        <source>4. Look at each cut along the arrow, and measure the middle layer alone: from the centre line to the left side at six even heights from top to bottom (e1 to e6), then to the right side (e7 to e12). Enter them in %1, in mm, or measure a photo of the cut in the Lab. Rows may stay empty, and the flow ratio follows from the widths.</source>
        <translation>4. 顺着箭头方向观察每个切面，只测量中间一层：自上而下在六个等距高度处，量取中心线到左侧面的距离（e1 至 e6），再量到右侧面的距离（e7 至 e12）。以 mm 为单位填入 %1，或在“实验室”中测量切面照片。可以留空行，流量比由宽度算出。</translation>
    </message>
    <message>
        <source>5. Import the sheet on the Lab&apos;s Calibration page and train, or give it to &quot;corbel train&quot;.</source>
        <translation>5. 在“实验室”的“标定”页面导入该表并训练，或将其交给“corbel train”。</translation>
    </message>
    <message>
        <source>The outlets</source>
        <translation>各出料口</translation>
    </message>
    <message>
        <source>Insertion, mm</source>
        <translation>伸入量，mm</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>滑片 %1</translation>
    </message>
    <message>
        <source>The low flow ratio is above the high one. Change them over.</source>
        <translation>低流量比大于高流量比。请将两者对调。</translation>
    </message>
    <message>
        <source>Writing the campaign</source>
        <translation>正在写出试验计划</translation>
    </message>
    <message>
        <source>The bead model was not trained on such an outlet or flow ratio, so the bead is a guess. Print a test bead first.</source>
        <translation>条带模型未在此类出料口或流量比上训练过，因此该条带只是推测。请先试打一道条带。</translation>
    </message>
    <message>
        <source>Deviation, rms</source>
        <translation>偏差（均方根）</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>With a rectangle</source>
        <translation>使用矩形时</translation>
    </message>
    <message>
        <source>First layer</source>
        <translation>起始层</translation>
    </message>
    <message>
        <source>Last layer</source>
        <translation>结束层</translation>
    </message>
    <message>
        <source>No one outlet follows these layers within the tolerance: their slope is too steep, or changes along the path or from layer to layer.</source>
        <translation>没有一个出料口能在容差内贴合这些层：其倾角过大，或沿路径、逐层变化。</translation>
    </message>
    <message>
        <source>Deformation factor</source>
        <translation>变形系数</translation>
    </message>
    <message>
        <source>No outlet with blunt corners lays this slope. This is the nearest.</source>
        <translation>没有钝角出料口能铺出此倾角。这是最接近的一个。</translation>
    </message>
    <message>
        <source>Slicing</source>
        <translation>切片</translation>
    </message>
    <message>
        <source>Designing the outlets</source>
        <translation>正在设计出料口</translation>
    </message>
    <message>
        <source>The plan has no bead that is seen, so any outlet will do.</source>
        <translation>方案中没有外露的条带，任何出料口都可以。</translation>
    </message>
    <message>
        <source>The two trials have the same outlet. Choose two that differ.</source>
        <translation>两次试验的出料口相同。请选择两个不同的。</translation>
    </message>
    <message>
        <source>The step would give point %1 a half-width of %2 mm. Choose a target nearer to the trials&apos; beads.</source>
        <translation>这一步会使点 %1 的半宽变为 %2 mm。请选择更接近试验条带的目标。</translation>
    </message>
    <message>
        <source>Deformation factor, first trial</source>
        <translation>变形系数（第一次试验）</translation>
    </message>
    <message>
        <source>Deformation factor, second trial</source>
        <translation>变形系数（第二次试验）</translation>
    </message>
    <message>
        <source>Outlet&apos;s area</source>
        <translation>出料口面积</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>mm²</translation>
    </message>
    <message>
        <source>A step from %1 (%2) and %3 (%4) alone, with no bead model. Print it, measure its bead, and step again.</source>
        <translation>仅根据 %1（%2）和 %3（%4）迭代一步，未使用条带模型。请打印并测量其条带，然后再迭代一步。</translation>
    </message>
    <message>
        <source>At these points the trials differ too little to give a slope, and the bead is taken to follow the outlet one to one: %1.</source>
        <translation>在以下各点，两次试验差别太小，无法求出斜率，因此假定条带与出料口等量变化：%1。</translation>
    </message>
    <message>
        <source>The outlet has a sharp angle, into which mortar may not flow.</source>
        <translation>出料口有尖角，砂浆可能流不进去。</translation>
    </message>
    <message>
        <source>The outer opening must be from 6 to 14 mm.</source>
        <translation>外侧开口必须在 6 至 14 mm 之间。</translation>
    </message>
    <message>
        <source>With an outer opening of %1 mm the tightest bend has a radius of %2 mm. Use a larger radius or opening.</source>
        <translation>外侧开口为 %1 mm 时，最小转弯半径为 %2 mm。请增大半径或开口。</translation>
    </message>
    <message>
        <source>Inner opening</source>
        <translation>内侧开口</translation>
    </message>
    <message>
        <source>Outer opening</source>
        <translation>外侧开口</translation>
    </message>
    <message>
        <source>Inner over outer flow</source>
        <translation>内外侧流量之比</translation>
    </message>
    <message>
        <source>Interpolated in the thesis&apos;s table of simulated flows, for its mortar at 0.1 m/s through a plate 2 mm thick. The outlet is smaller than the usual 450 mm², so set the pump to suit.</source>
        <translation>由学位论文中的模拟流量表插值得到，条件是该文的砂浆以 0.1 m/s 流过 2 mm 厚的板。出料口小于通常的 450 mm²，请相应调整泵。</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation>从左到右</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Outlet, from above</source>
        <translation>出料口（俯视）</translation>
    </message>
    <message>
        <source>Forwards</source>
        <translation>向前</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>前端</translation>
    </message>
    <message>
        <source>Bead, %1</source>
        <translation>条带（%1）</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>出料口</translation>
    </message>
    <message>
        <source>Bead, from behind the nozzle</source>
        <translation>条带（从喷嘴后方看）</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Error on each outlet left out</source>
        <translation>各留出出料口的误差</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>平均误差</translation>
    </message>
    <message>
        <source>Model before</source>
        <translation>原模型</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>训练后的模型</translation>
    </message>
    <message>
        <source>Half-widths of outlets left out, R = %1</source>
        <translation>留出出料口的半宽，R = %1</translation>
    </message>
    <message>
        <source>In the sample</source>
        <translation>样本值</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Error, mm</source>
        <translation>误差，mm</translation>
    </message>
    <message>
        <source>Training of %1</source>
        <translation>%1 的训练</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选网络</translation>
    </message>
    <message>
        <source>The least of several errors flatters itself. The verdict and the plots do not rest on it: for them, each outlet is predicted by a network that was both chosen and trained without it.</source>
        <translation>多个误差中的最小值偏于乐观。结论和图表并不以它为依据：其中每个出料口都由一个在选择和训练时均未用到它的网络来预测。</translation>
    </message>
    <message>
        <source>%1 is no table of bead samples. It needs a header with the columns d1 to d12 for the outlet and e1 to e12 for the bead.</source>
        <translation>%1 不是条带样本表。表头须含出料口的 d1 至 d12 列和条带的 e1 至 e12 列。</translation>
    </message>
    <message>
        <source>A plate cannot be %1 mm in. Give insertions of 0 to 8 mm.</source>
        <translation>滑片不可能伸入 %1 mm。请给出 0 至 8 mm 的伸入量。</translation>
    </message>
    <message>
        <source>There are over %1 samples. Use fewer.</source>
        <translation>样本超过 %1 个。请减少数量。</translation>
    </message>
    <message>
        <source>sample %1</source>
        <translation>样本 %1</translation>
    </message>
    <message>
        <source>The source cannot be &quot;%1&quot;. Use measured, simulated or generated.</source>
        <translation>来源不能为“%1”。请使用 measured、simulated 或 generated。</translation>
    </message>
    <message>
        <source>%1 has no bead in any row. Fill in the columns e1 to e12.</source>
        <translation>%1 的各行都没有条带数据。请填写 e1 至 e12 列。</translation>
    </message>
    <message>
        <source>Rows passed over, as they have no bead: %1.</source>
        <translation>因没有条带数据而跳过的行数：%1。</translation>
    </message>
    <message>
        <source>The flow ratio in the table differs from the bead&apos;s area over the outlet&apos;s in %1 of the rows, first for %2. The areas are used.</source>
        <translation>有 %1 行的流量比与条带和出料口的面积比不符，第一处为 %2。以面积为准。</translation>
    </message>
    <message>
        <source>Training needs samples of at least %1 different outlets, and has %2. Print and cut more outlets.</source>
        <translation>训练至少需要 %1 个不同出料口的样本，现有 %2 个。请用更多出料口打印并锯切。</translation>
    </message>
    <message>
        <source>The new model is better.</source>
        <translation>新模型更好。</translation>
    </message>
    <message>
        <source>Over these outlets that gain may be chance, so the model in use stays. Add samples of more outlets.</source>
        <translation>就这些出料口而言，这一改进可能出于偶然，因此保留当前模型。请添加更多出料口的样本。</translation>
    </message>
    <message>
        <source>The new model is no better, so the model in use stays. Samples of more outlets may help.</source>
        <translation>新模型并不更好，因此保留当前模型。添加更多出料口的样本或许有帮助。</translation>
    </message>
    <message>
        <source>On outlets that it has not seen, the new model errs by %1 mm on average, and the model in use by %2 mm. %3</source>
        <translation>在未见过的出料口上，新模型的平均误差为 %1 mm，当前模型为 %2 mm。%3</translation>
    </message>
    <message>
        <source>Trying candidates on outlets left out</source>
        <translation>正在留出的出料口上检验候选网络</translation>
    </message>
    <message>
        <source>Training the best on all samples</source>
        <translation>正在用全部样本训练最佳网络</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>拱</translation>
    </message>
    <message>
        <source>1000 mm long and 225 mm high, filled, with curved sides</source>
        <translation>长 1000 mm，高 225 mm，有填充，侧面为曲面</translation>
    </message>
    <message>
        <source>Upright wall</source>
        <translation>直墙</translation>
    </message>
    <message>
        <source>800 mm long and 210 mm high</source>
        <translation>长 800 mm，高 210 mm</translation>
    </message>
    <message>
        <source>15-degree wall</source>
        <translation>15 度斜墙</translation>
    </message>
    <message>
        <source>One face overhangs and the other steps back</source>
        <translation>一面悬挑，另一面内收</translation>
    </message>
    <message>
        <source>Twisted column</source>
        <translation>扭转柱</translation>
    </message>
    <message>
        <source>750 mm high, with five lobes</source>
        <translation>高 750 mm，五瓣形</translation>
    </message>
    <message>
        <source>Window lattice</source>
        <translation>花格窗</translation>
    </message>
    <message>
        <source>Stripes of 9 to 24 mm, for the square iris</source>
        <translation>格条宽 9 至 24 mm，用于方形光圈</translation>
    </message>
    <message>
        <source>a face has more than %1 corners, which is the limit. Export the model as triangles.</source>
        <translation>某个面的角点数超过上限 %1。请将模型导出为三角形。</translation>
    </message>
    <message>
        <source>and so on up to %1</source>
        <translation>依此类推，直到 %1</translation>
    </message>
    <message>
        <source>%1 has no body &quot;%2&quot;. Set model.bodies to numbers, names or IFC classes from among: %3.</source>
        <translation>%1 中没有形体“%2”。请将 model.bodies 设为以下编号、名称或 IFC 类：%3。</translation>
    </message>
    <message>
        <source>the file is damaged: it is not valid STEP. Export it again.</source>
        <translation>文件已损坏：不是有效的 STEP。请重新导出。</translation>
    </message>
    <message>
        <source>the file is damaged: entities are missing or faulty. Export it again.</source>
        <translation>文件已损坏：图元缺失或有误。请重新导出。</translation>
    </message>
    <message>
        <source>Some of the STEP file is faulty, so faces may be missing. Look the part over, or export it again.</source>
        <translation>STEP 文件部分内容有误，可能缺少一些面。请检查构件，或重新导出。</translation>
    </message>
    <message>
        <source>its geometry cannot be read (%1). Export it again, or as STL or 3MF.</source>
        <translation>无法读取其几何（%1）。请重新导出，或导出为 STL 或 3MF。</translation>
    </message>
    <message>
        <source>this is not glTF 2. Export the model as glTF 2.0.</source>
        <translation>这不是 glTF 2。请将模型导出为 glTF 2.0。</translation>
    </message>
    <message>
        <source>the file is truncated: it holds less than its header promises. Copy or export it again.</source>
        <translation>文件不完整：内容少于文件头所声明的。请重新复制或导出。</translation>
    </message>
    <message>
        <source>the file is truncated or is not glTF (%1). Copy or export it again.</source>
        <translation>文件不完整或不是 glTF（%1）。请重新复制或导出。</translation>
    </message>
    <message>
        <source>it uses the glTF extension %1. Export it without compression or instancing.</source>
        <translation>文件使用了 glTF 扩展 %1。请在导出时关闭压缩和实例化。</translation>
    </message>
    <message>
        <source>a face uses a vertex that does not exist. Export the model again.</source>
        <translation>某个面引用了不存在的顶点。请重新导出模型。</translation>
    </message>
    <message>
        <source>it cannot be read as glTF (%1). Keep any .bin file beside it, or export it again as one .glb file.</source>
        <translation>无法按 glTF 读取（%1）。请将 .bin 文件放在同一位置，或重新导出为单个 .glb 文件。</translation>
    </message>
    <message>
        <source>a piece of the pattern has more than %1 corners, which is the limit. Split the drawing into panels.</source>
        <translation>图案中某一块的角点数超过上限 %1。请将图纸拆分为多块板。</translation>
    </message>
    <message>
        <source>X %1, Y %2</source>
        <translation>X %1、Y %2</translation>
    </message>
    <message>
        <source>The pattern is what the drawing fills or strokes broadly; its thin lines are left out. To print what they enclose, fill that too.</source>
        <translation>图案取图纸中填充或以粗线描出的部分，细线被略去。若要打印细线围成的区域，请将其也填充。</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) of the drawing close no outline and are left out; one ends at %1 in the drawing. Join the ends, or delete the lines.</source>
        <translation>
            <numerusform>图纸中有 %n 条线未构成闭合外形线，已被略去；其中一条止于图纸的 %1 处。请连接端点，或删除这些线。</numerusform>
        </translation>
    </message>
    <message>
        <source>the drawing is larger than the limit of %1 MiB. Save the pattern alone, in a file of its own.</source>
        <translation>图纸超过上限 %1 MiB。请将图案单独存为一个文件。</translation>
    </message>
    <message>
        <source>the drawing has more than the limit of %1 points, counting each copy. Save the pattern alone, or split it into panels.</source>
        <translation>计入所有副本后，图纸的点数超过上限 %1。请单独保存图案，或将其拆分为多块板。</translation>
    </message>
    <message>
        <source>Not read: %1. Turn what is to be printed into plain outlines.</source>
        <translation>未读取：%1。请将要打印的内容转换为普通外形线。</translation>
    </message>
    <message>
        <source>the drawing shows no area in the XY plane. %1</source>
        <translation>图纸在 XY 平面上没有任何区域。%1</translation>
    </message>
    <message>
        <source>Draw the pattern as closed outlines, on a layer that is not hidden.</source>
        <translation>请在未隐藏的图层上用闭合外形线绘制图案。</translation>
    </message>
    <message>
        <source>line %1: %2. Save the drawing again as DXF.</source>
        <translation>第 %1 行：%2。请将图纸重新保存为 DXF。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a number should</source>
        <translation>应为数字之处却是“%1”</translation>
    </message>
    <message>
        <source>this is a binary DXF file. Save the drawing as ASCII DXF.</source>
        <translation>这是二进制 DXF 文件。请将图纸另存为 ASCII DXF。</translation>
    </message>
    <message>
        <source>this is a DWG file. Save the drawing as ASCII DXF.</source>
        <translation>这是 DWG 文件。请将图纸另存为 ASCII DXF。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a group code should</source>
        <translation>应为组码之处却是“%1”</translation>
    </message>
    <message>
        <source>the file is truncated: it ends within a section</source>
        <translation>文件不完整：在某个段的中途结束</translation>
    </message>
    <message>
        <source>a spline&apos;s degree, knots and points do not agree</source>
        <translation>样条曲线的次数、节点和控制点不匹配</translation>
    </message>
    <message>
        <source>polygon meshes</source>
        <translation>多边形网格</translation>
    </message>
    <message>
        <source>the block &quot;%1&quot; is not defined</source>
        <translation>块“%1”未定义</translation>
    </message>
    <message>
        <source>the block &quot;%1&quot; contains itself</source>
        <translation>块“%1”包含其自身</translation>
    </message>
    <message>
        <source>external references</source>
        <translation>外部参照</translation>
    </message>
    <message>
        <source>the drawing has more than the limit of %1 outlines. Save the pattern alone, or split it into panels.</source>
        <translation>图纸的外形线数超过上限 %1。请单独保存图案，或将其拆分为多块板。</translation>
    </message>
    <message>
        <source>line %1: %2. Save the drawing again as plain SVG.</source>
        <translation>第 %1 行：%2。请将图纸重新保存为普通 SVG。</translation>
    </message>
    <message>
        <source>groups lie more than %1 deep</source>
        <translation>组的嵌套超过 %1 级</translation>
    </message>
    <message>
        <source>clipping paths, masks and markers</source>
        <translation>剪切路径、蒙版和标记</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a length</source>
        <translation>%1=&quot;%2&quot; 不是长度</translation>
    </message>
    <message>
        <source>an element uses itself</source>
        <translation>某个元素引用了其自身</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>references to what is not in the file</source>
        <translation>对文件之外内容的引用</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands among a shape&apos;s points</source>
        <translation>图形的点列中出现了“%1”</translation>
    </message>
    <message>
        <source>the drawing is compressed. Save it as plain SVG.</source>
        <translation>图纸已压缩。请另存为普通 SVG。</translation>
    </message>
    <message>
        <source>the file is truncated</source>
        <translation>文件不完整</translation>
    </message>
    <message>
        <source>this is not well-formed XML (%1)</source>
        <translation>这不是格式正确的 XML（%1）</translation>
    </message>
    <message>
        <source>the document is not SVG</source>
        <translation>该文档不是 SVG</translation>
    </message>
    <message>
        <source>a path has more than %1 points, which is the limit. Simplify it, or break it apart.</source>
        <translation>某条路径的点数超过上限 %1。请将其简化或拆分。</translation>
    </message>
    <message>
        <source>reading it takes longer than %1, which is the limit. Export only what is to be printed, or export it as STL or 3MF.</source>
        <translation>读取时间超过上限 %1。请只导出要打印的部分，或导出为 STL 或 3MF。</translation>
    </message>
    <message>
        <source>%1 needs the program %2, which cannot be started. Install Corbel again.</source>
        <translation>%1 需要程序 %2，但该程序无法启动。请重新安装 Corbel。</translation>
    </message>
    <message>
        <source>the importer crashed on it, so it is damaged or needs too much memory. Export it again, or export it as STL or 3MF.</source>
        <translation>导入程序崩溃，说明文件已损坏或所需内存过多。请重新导出，或导出为 STL 或 3MF。</translation>
    </message>
    <message>
        <source>malformed data</source>
        <translation>数据格式有误</translation>
    </message>
    <message>
        <source>a number that is missing or NaN</source>
        <translation>数值缺失或为 NaN</translation>
    </message>
    <message>
        <source>this is not an IFC or STEP file, which starts with &quot;ISO-10303-21&quot;. Export it again, as plain text and not as XML.</source>
        <translation>这不是 IFC 或 STEP 文件，此类文件以“ISO-10303-21”开头。请重新导出为纯文本，而非 XML。</translation>
    </message>
    <message>
        <source>the file is truncated: it does not end with &quot;END-ISO-10303-21&quot;. Copy or export it again.</source>
        <translation>文件不完整：未以“END-ISO-10303-21”结尾。请重新复制或导出。</translation>
    </message>
    <message>
        <source>line %1: %2. Export the model again.</source>
        <translation>第 %1 行：%2。请重新导出模型。</translation>
    </message>
    <message>
        <source>the brackets do not match</source>
        <translation>括号不匹配</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number (NaN or infinity)</source>
        <translation>“%1”不是有限数（NaN 或无穷大）</translation>
    </message>
    <message>
        <source>the missing entity #%1</source>
        <translation>缺少图元 #%1</translation>
    </message>
    <message>
        <source>entity #%1 cannot be read, because of %2. Export the model again.</source>
        <translation>无法读取图元 #%1，原因：%2。请重新导出模型。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>these shapes cannot be read: %1. Export the model as IFC4 Reference View, or as STEP.</source>
        <translation>无法读取以下形状：%1。请将模型导出为 IFC4 Reference View 或 STEP。</translation>
    </message>
    <message>
        <source>Left out, because the shape cannot be read: %1. To print these, export the model as IFC4 Reference View, or as STEP.</source>
        <translation>因形状无法读取而略去：%1。若要打印这些内容，请将模型导出为 IFC4 Reference View 或 STEP。</translation>
    </message>
    <message>
        <source>a point number that is out of range</source>
        <translation>点编号超出范围</translation>
    </message>
    <message>
        <source>a curve of more than %1 points</source>
        <translation>曲线的点数超过 %1</translation>
    </message>
    <message>
        <source>a profile with no area</source>
        <translation>截面没有面积</translation>
    </message>
    <message>
        <source>shapes that are nested without end</source>
        <translation>形状无限嵌套</translation>
    </message>
    <message>
        <source>the content is %1, but the name&apos;s ending says otherwise. Rename the file so that it ends in .%2.</source>
        <translation>内容是 %1，但扩展名与之不符。请将扩展名改为 .%2。</translation>
    </message>
    <message>
        <source>this is no kind of model that Corbel reads. Export it as one of: .%1.</source>
        <translation>Corbel 无法读取此类模型。请导出为以下格式之一：.%1。</translation>
    </message>
    <message>
        <source>this is a ZIP archive. Unpack it, and open the model inside.</source>
        <translation>这是 ZIP 压缩包。请解压后打开其中的模型。</translation>
    </message>
    <message>
        <source>the file holds no surface or solid. Export the model as a mesh, with the objects to print selected.</source>
        <translation>文件中没有曲面或实体。请选中要打印的对象，将模型导出为网格。</translation>
    </message>
    <message>
        <source>the model has more than %1 million triangles, which is the limit. Export it with a coarser mesh.</source>
        <translation>模型的三角形数超过上限 %1 百万。请用较粗的网格导出。</translation>
    </message>
    <message>
        <source>the model has more than %1 million vertices, which is the limit. Export it with a coarser mesh.</source>
        <translation>模型的顶点数超过上限 %1 百万。请用较粗的网格导出。</translation>
    </message>
    <message>
        <source>the model has more than %1 objects, which is the limit. Export only what is to be printed.</source>
        <translation>模型的对象数超过上限 %1。请只导出要打印的部分。</translation>
    </message>
    <message>
        <source>a coordinate is not a finite number (NaN or infinity). Export the model again.</source>
        <translation>某个坐标不是有限数（NaN 或无穷大）。请重新导出模型。</translation>
    </message>
    <message>
        <source>a vertex lies %1 units from the origin, so the file is probably damaged. Export the model again.</source>
        <translation>某个顶点距原点 %1 个单位，文件可能已损坏。请重新导出模型。</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>The file gives no units. From its size they are taken to be %1, which makes the part %2 × %3 × %4 mm. If that is wrong, set the units (model.units).</source>
        <translation>文件未注明单位。根据尺寸按%1处理，构件为 %2 × %3 × %4 mm。如有误，请设置单位（model.units）。</translation>
    </message>
    <message>
        <source>%1: no body is chosen. Choose at least one (model.bodies).</source>
        <translation>%1：未选择任何形体。请至少选择一个（model.bodies）。</translation>
    </message>
    <message>
        <source>The part has no flat face to lie on. Turn it by hand (model.rotate_x, model.rotate_y).</source>
        <translation>构件没有可着地的平面。请手动旋转（model.rotate_x、model.rotate_y）。</translation>
    </message>
    <message>
        <source>a face uses vertex %1, which does not exist</source>
        <translation>某个面引用了不存在的顶点 %1</translation>
    </message>
    <message>
        <source>the third corner of a face</source>
        <translation>面的第三个角点</translation>
    </message>
    <message>
        <source>a face uses vertex %1 and the file has only %2, so it is truncated or damaged. Copy or export it again.</source>
        <translation>某个面引用了顶点 %1，而文件只有 %2 个顶点，说明文件不完整或已损坏。请重新复制或导出。</translation>
    </message>
    <message>
        <source>the file holds NURBS surfaces and no mesh. Export it as a polygon mesh, or as STEP.</source>
        <translation>文件含有 NURBS 曲面而没有网格。请导出为多边形网格或 STEP。</translation>
    </message>
    <message>
        <source>The file&apos;s NURBS surfaces are left out. To print them, export the model as a polygon mesh, or as STEP.</source>
        <translation>文件中的 NURBS 曲面已被略去。若要打印，请将模型导出为多边形网格或 STEP。</translation>
    </message>
    <message>
        <source>this is not an OBJ model, which is text. Check that it is the right file, and export it again.</source>
        <translation>这不是 OBJ 模型，OBJ 应为文本。请确认文件是否正确，并重新导出。</translation>
    </message>
    <message>
        <source>its part %1 is damaged or encrypted. Copy or export the file again.</source>
        <translation>其中的 %1 已损坏或已加密。请重新复制或导出文件。</translation>
    </message>
    <message>
        <source>its part %1 is truncated or is not valid XML at line %2 (%3). Export the model again.</source>
        <translation>其中的 %1 不完整，或第 %2 行不是有效的 XML（%3）。请重新导出模型。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has %2=&quot;%3&quot;, which is not a usable number (missing, NaN or out of range). Export the model again.</source>
        <translation>&lt;%1&gt; 的 %2=&quot;%3&quot; 不是可用的数值（缺失、NaN 或超出范围）。请重新导出模型。</translation>
    </message>
    <message>
        <source>the file is truncated, or is not the ZIP archive that a 3MF file is. Copy or export it again.</source>
        <translation>文件不完整，或不是 3MF 应有的 ZIP 压缩包。请重新复制或导出。</translation>
    </message>
    <message>
        <source>its part %1 is missing. Export the model again.</source>
        <translation>其中缺少 %1。请重新导出模型。</translation>
    </message>
    <message>
        <source>the file unpacks to %1 or more, and the limit for a file of its size is %2. Export it again, with a coarser mesh.</source>
        <translation>文件解压后至少有 %1，而这种大小的文件上限为 %2。请用较粗的网格重新导出。</translation>
    </message>
    <message>
        <source>the file holds no faces. If it is a point cloud, make a mesh of it first.</source>
        <translation>文件中没有面。如果是点云，请先将其转为网格。</translation>
    </message>
    <message>
        <source>a type of number</source>
        <translation>数值类型</translation>
    </message>
    <message>
        <source>this is not a PLY model, which starts with &quot;ply&quot;. Check that it is the right file, and export it again.</source>
        <translation>这不是 PLY 模型，PLY 以“ply”开头。请确认文件是否正确，并重新导出。</translation>
    </message>
    <message>
        <source>a keyword of the header</source>
        <translation>文件头关键字</translation>
    </message>
    <message>
        <source>a format</source>
        <translation>格式名</translation>
    </message>
    <message>
        <source>%1 stands where a count or a vertex number should, so the file is damaged. Copy or export it again.</source>
        <translation>应为数量或顶点编号之处却是 %1，说明文件已损坏。请重新复制或导出。</translation>
    </message>
    <message>
        <source>the vertices lack x, y or z. Export the model again.</source>
        <translation>顶点缺少 x、y 或 z。请重新导出模型。</translation>
    </message>
    <message>
        <source>a count in the header is wrong: the file holds more than it says. Export it again.</source>
        <translation>文件头中的数量有误：实际内容多于所声明的。请重新导出。</translation>
    </message>
    <message>
        <source>a face uses vertex %1, which does not exist. Export the model again.</source>
        <translation>某个面引用了不存在的顶点 %1。请重新导出模型。</translation>
    </message>
    <message>
        <source>the file is truncated, or its triangle count is wrong: the header promises %1 triangles and there is room for %2. Copy or export it again.</source>
        <translation>文件不完整，或三角形数量有误：文件头声明 %1 个，实际只容得下 %2 个。请重新复制或导出。</translation>
    </message>
    <message>
        <source>the triangle count is wrong: the header says %1 and the file holds %2. Export it again.</source>
        <translation>三角形数量有误：文件头声明 %1 个，实际有 %2 个。请重新导出。</translation>
    </message>
    <message>
        <source>the file cannot be read to its end. Copy it again.</source>
        <translation>无法读完整个文件。请重新复制。</translation>
    </message>
    <message>
        <source>triangle %1 has a coordinate that is not a finite number (NaN or infinity). Export the model again.</source>
        <translation>三角形 %1 的某个坐标不是有限数（NaN 或无穷大）。请重新导出模型。</translation>
    </message>
    <message>
        <source>a facet has fewer than three vertices</source>
        <translation>某个面片的顶点少于三个</translation>
    </message>
    <message>
        <source>&quot;facet&quot; or &quot;endsolid&quot;</source>
        <translation>“facet”或“endsolid”</translation>
    </message>
    <message>
        <source>this is text, but not STL: no line starts with &quot;solid&quot;. Check that it is the right file, and export it again.</source>
        <translation>这是文本，但不是 STL：没有以“solid”开头的行。请确认文件是否正确，并重新导出。</translation>
    </message>
    <message>
        <source>the file is truncated: it ends within its header. Copy or export it again.</source>
        <translation>文件不完整：在文件头中途结束。请重新复制或导出。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>the file is truncated: it ends where %1 should follow</source>
        <translation>文件不完整：在应出现%1之处结束</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>缺少%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where %2 should</source>
        <translation>应为%2之处却是“%1”</translation>
    </message>
    <message>
        <source>the transform of object %1 is not twelve finite numbers. Export the model again.</source>
        <translation>对象 %1 的变换不是十二个有限数。请重新导出模型。</translation>
    </message>
    <message>
        <source>its unit &quot;%1&quot; is unknown. Export the model in millimetres.</source>
        <translation>单位“%1”无法识别。请以毫米为单位导出模型。</translation>
    </message>
    <message>
        <source>it uses a 3MF extension for lattices, booleans or displacement. Export it as a plain mesh.</source>
        <translation>文件使用了晶格、布尔运算或置换的 3MF 扩展。请导出为普通网格。</translation>
    </message>
    <message>
        <source>it uses object %1, which does not exist. Export the model again.</source>
        <translation>文件引用了不存在的对象 %1。请重新导出模型。</translation>
    </message>
    <message>
        <source>object %1 is a component of itself. Export the model again.</source>
        <translation>对象 %1 是其自身的组件。请重新导出模型。</translation>
    </message>
    <message>
        <source>Small holes in the mesh were closed (%1 in all), so that it prints as a solid.</source>
        <translation>已补上网格中的小孔（共 %1 个），以便按实体打印。</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; is in &quot;%3&quot;. Give it in one of: %4.</source>
        <translation>%1：“%2”列的单位是“%3”。请使用以下之一：%4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which cannot be. Give a figure above zero, or delete the row.</source>
        <translation>“%1”为 %2，这不可能。请给出大于零的值，或删除该行。</translation>
    </message>
    <message>
        <source>%1: there are fewer than two trials. Add more.</source>
        <translation>%1：试验少于两次。请再添加。</translation>
    </message>
    <message>
        <source>this trial is in the table twice. Keep one row, with the mean.</source>
        <translation>该试验在表中出现了两次。请只保留一行，并填入平均值。</translation>
    </message>
    <message>
        <source>The printer&apos;s record &quot;%1&quot;</source>
        <translation>打印机的记录“%1”</translation>
    </message>
    <message>
        <source>the screw rate is lower than at a lower speed. Correct the row, or delete it.</source>
        <translation>螺杆转速比更低速度下的还低。请更正或删除该行。</translation>
    </message>
    <message>
        <source>this size has one speed only. Add another, or delete the row.</source>
        <translation>该尺寸只有一个速度。请再添加一个，或删除该行。</translation>
    </message>
    <message>
        <source>the speed is lower than on a tighter bend. Correct the row, or delete it.</source>
        <translation>速度比更急转弯处的还低。请更正或删除该行。</translation>
    </message>
    <message>
        <source>Xu and Ding (2018), Table 2</source>
        <translation>Xu 和 Ding（2018）表 2</translation>
    </message>
    <message>
        <source>Xu and Ding (2018), Table 3</source>
        <translation>Xu 和 Ding（2018）表 3</translation>
    </message>
    <message>
        <source>%1 mm of stripe is thinner than the iris closes, down to %2 mm in %3. From 2 mm it is laid 3 mm wide, and below that it is left out. Widen it, or scale the pattern up.</source>
        <translation>有 %1 mm 格条窄于光圈的最小开口，最窄 %2 mm，位于%3。不小于 2 mm 的按 3 mm 宽铺设，更窄的被略去。请加宽格条，或放大图案。</translation>
    </message>
    <message>
        <source>%1 mm of stripe is wider than the iris opens, up to %2 mm in %3. Only its middle 24 mm is laid. Narrow it, scale the pattern down, or choose another printer.</source>
        <translation>有 %1 mm 格条宽于光圈的最大开口，最宽 %2 mm，位于%3。只会铺设中间的 24 mm。请收窄格条、缩小图案，或另选打印机。</translation>
    </message>
    <message>
        <source>No stripe reaches %1 mm of the pattern&apos;s edge, which is up to %2 mm from the nearest bead, in %3. Open up hubs and blunt pointed tips.</source>
        <translation>图案有 %1 mm 的边缘没有格条到达，距最近的条带最远 %2 mm，位于%3。请在交汇处开孔，并将尖端改钝。</translation>
    </message>
    <message>
        <source>Finding the stripes</source>
        <translation>正在查找格条</translation>
    </message>
    <message>
        <source>No stripe fits into %1: it is nowhere as wide as %2 mm. Check its units, or scale it up.</source>
        <translation>%1 容不下任何格条：没有一处宽达 %2 mm。请检查单位，或将其放大。</translation>
    </message>
    <message>
        <source>Turn the pattern on the bed.</source>
        <translation>请在打印平台上旋转图案。</translation>
    </message>
    <message>
        <source>Measuring cross-sections</source>
        <translation>正在测量截面</translation>
    </message>
    <message>
        <source>%1 s of the path were passed with the pump not permitted. Look for a gap in the bead.</source>
        <translation>有 %1 s 的路径是在泵未使能时走过的。请检查条带是否有缺口。</translation>
    </message>
    <message>
        <source>Resumed from above.</source>
        <translation>已从上方进入并继续。</translation>
    </message>
    <message>
        <source>Layers left out below this one: %1.</source>
        <translation>此层以下被跳过的层数：%1。</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>已暂停。</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>The journal breaks off here.</source>
        <translation>日志在此中断。</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Worst plate error</source>
        <translation>最大滑片误差</translation>
    </message>
    <message>
        <source>Furthest off the path</source>
        <translation>最大路径偏离</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Material, L</source>
        <translation>材料，L</translation>
    </message>
    <message>
        <source>Plate error, mm</source>
        <translation>滑片误差，mm</translation>
    </message>
    <message>
        <source>Off the path, mm</source>
        <translation>路径偏离，mm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>%1, as printed</source>
        <translation>%1 打印实况</translation>
    </message>
    <message>
        <source>Begun %1</source>
        <translation>开始于 %1</translation>
    </message>
    <message>
        <source>Simulated: this print ran on the virtual printer, and times are its clock&apos;s.</source>
        <translation>模拟：此次打印在虚拟打印机上运行，时间按其时钟计。</translation>
    </message>
    <message>
        <source>A dry run: the pump was never permitted.</source>
        <translation>空运行：泵始终未使能。</translation>
    </message>
    <message>
        <source>Lines of the journal that cannot be read, and are left out: %1.</source>
        <translation>日志中无法读取而被略去的行数：%1。</translation>
    </message>
    <message>
        <source>Interruptions</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>There were none.</source>
        <translation>没有中断。</translation>
    </message>
    <message>
        <source>The plan has nothing to lay in layer %1. Its layers are 1 to %2.</source>
        <translation>方案在第 %1 层没有可铺设的内容。其层号为 1 至 %2。</translation>
    </message>
    <message>
        <source>%1 was written by a later version of Corbel. Use that one.</source>
        <translation>%1 由较新版本的 Corbel 写入。请使用该版本。</translation>
    </message>
    <message>
        <source>%1 is no journal of a print. Choose the file journal.jsonl.</source>
        <translation>%1 不是打印日志。请选择 journal.jsonl 文件。</translation>
    </message>
    <message>
        <source>%1 records only a dry run or a virtual print, which laid no concrete. Print from the start.</source>
        <translation>%1 只记录了空运行或虚拟打印，并未铺设混凝土。请从头打印。</translation>
    </message>
    <message>
        <source>%1: that print was finished, so there is nothing to resume.</source>
        <translation>%1：该次打印已完成，无需继续。</translation>
    </message>
    <message>
        <source>%1 cannot be renamed to make room for the new journal. Choose another folder.</source>
        <translation>无法重命名 %1 以便写入新日志。请另选文件夹。</translation>
    </message>
    <message>
        <source>The journal %1 cannot be written: %2. Free some space, or choose another folder.</source>
        <translation>无法写入日志 %1：%2。请释放一些空间，或另选文件夹。</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller on %1 does not answer. Check its power and cable, and that it runs at %2 baud.</source>
        <translation>%1 上的龙门机控制器无应答。请检查电源和线缆，并确认其波特率为 %2。</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller has restarted. Check that it still knows its position before you resume.</source>
        <translation>龙门机控制器已重启。继续之前，请确认其位置没有丢失。</translation>
    </message>
    <message>
        <source>The answers from %1 are not KUKAVARPROXY&apos;s. Check the host and the port.</source>
        <translation>%1 的应答并非来自 KUKAVARPROXY。请检查主机和端口。</translation>
    </message>
    <message>
        <source>The robot at %1 does not answer in time. Check the network cable, and that KUKAVARPROXY runs.</source>
        <translation>%1 处的机器人未及时应答。请检查网线，并确认 KUKAVARPROXY 在运行。</translation>
    </message>
    <message>
        <source>The robot at %1 gives no position in $POS_ACT. Select a tool and a base on its pendant.</source>
        <translation>%1 处的机器人未在 $POS_ACT 中给出位置。请在示教器上选择工具和基坐标。</translation>
    </message>
    <message>
        <source>The robot shows a stop message. Read it on the pendant, cure its cause and acknowledge it.</source>
        <translation>机器人显示停止信息。请在示教器上查看，排除原因后确认该信息。</translation>
    </message>
    <message>
        <source>nothing answers there</source>
        <translation>该处没有应答</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2. Check the name, the cable and the device&apos;s power.</source>
        <translation>无法连接到 %1：%2。请检查名称、线缆和设备电源。</translation>
    </message>
    <message>
        <source>Use one of %1.</source>
        <translation>请使用以下之一：%1。</translation>
    </message>
    <message>
        <source>It has no option &quot;%1&quot;. Its options are %2.</source>
        <translation>它没有选项“%1”。可用选项为 %2。</translation>
    </message>
    <message>
        <source>The port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Write it as %1.</source>
        <translation>请写成 %1。</translation>
    </message>
    <message>
        <source>%1 must be the SENTYPE of the robot&apos;s RSI file, or none.</source>
        <translation>%1 必须是机器人 RSI 文件中的 SENTYPE，或 none。</translation>
    </message>
    <message>
        <source>%1 must be from 0.1 to 30 seconds.</source>
        <translation>%1 必须在 0.1 至 30 秒之间。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3.</source>
        <translation>%1 必须是 %2 至 %3 的整数。</translation>
    </message>
    <message>
        <source>%1 must be one of %2.</source>
        <translation>%1 必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>The link &quot;%1&quot; cannot be used here. %2</source>
        <translation>此处不能使用连接“%1”。%2</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller does not know the line &quot;%1&quot;. Check the printer profile&apos;s scripts against its firmware.</source>
        <translation>龙门机控制器无法识别指令行“%1”。请对照其固件检查打印机配置中的脚本。</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller has restarted. Home it, and resume from the journal.</source>
        <translation>龙门机控制器已重启。请回零，然后根据日志继续。</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller reports &quot;%1&quot;. Cure the cause, reset and home it, and resume from the journal.</source>
        <translation>龙门机控制器报告“%1”。请排除原因，复位并回零，然后根据日志继续。</translation>
    </message>
    <message>
        <source>Lines reach the gantry&apos;s controller on %1 garbled. Check the cable, and keep it away from motor leads.</source>
        <translation>%1 上的龙门机控制器收到的指令行有误码。请检查线缆，并使其远离电机线。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC stopped the pump, as commands had ceased to reach it. Check the cable.</source>
        <translation>喷嘴的 PLC 因收不到指令而停泵。请检查线缆。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC reports fault %1. Look it up in the PLC&apos;s program, and clear it there.</source>
        <translation>喷嘴的 PLC 报告故障 %1。请在 PLC 程序中查明，并在那里清除。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC on %1 answers too slowly. Shorten its scan time, and take other traffic off the link.</source>
        <translation>%1 上的喷嘴 PLC 应答太慢。请缩短其扫描周期，并移除该连接上的其他通信。</translation>
    </message>
    <message>
        <source>Answers from the nozzle&apos;s PLC on %1 arrive garbled. Check the baud rate and parity, and the cable&apos;s shield and termination.</source>
        <translation>%1 上的喷嘴 PLC 的应答有误码。请检查波特率和奇偶校验，以及线缆的屏蔽和终端电阻。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC on %1 refused a request with Modbus exception %2. Check that it runs, and offers holding registers %3 to %4.</source>
        <translation>%1 上的喷嘴 PLC 以 Modbus 异常 %2 拒绝了请求。请确认它在运行，并提供保持寄存器 %3 至 %4。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC on %1 does not answer. Check its power and cable, and that it is unit %2.</source>
        <translation>%1 上的喷嘴 PLC 无应答。请检查电源和线缆，并确认其站号为 %2。</translation>
    </message>
    <message>
        <source>another program has it open, or you are not in its group, usually &quot;dialout&quot;</source>
        <translation>端口被其他程序占用，或您不在其用户组（通常为“dialout”）中</translation>
    </message>
    <message>
        <source>there is no such port</source>
        <translation>没有此端口</translation>
    </message>
    <message>
        <source>the port has gone</source>
        <translation>端口已消失</translation>
    </message>
    <message>
        <source>it must be this computer&apos;s own address, in numbers</source>
        <translation>必须是本计算机的 IP 地址，且写成数字形式</translation>
    </message>
    <message>
        <source>The robot has stopped sending its position to %1. Check the network cable, and that RSI still runs.</source>
        <translation>机器人已停止向 %1 发送位置。请检查网线，并确认 RSI 仍在运行。</translation>
    </message>
    <message>
        <source>What arrives at %1 holds no position. Add DEF_RIst to the SEND list of the robot&apos;s RSI file.</source>
        <translation>%1 收到的数据中没有位置。请在机器人 RSI 文件的 SEND 列表中添加 DEF_RIst。</translation>
    </message>
    <message>
        <source>Plate %1 stands at %2 mm and should be at %3 mm. Free it of mortar and check its drive. If it is only slow, lower nozzle.plate_speed.</source>
        <translation>滑片 %1 位于 %2 mm，应为 %3 mm。请清除其上的砂浆并检查驱动。如果只是动作慢，请调低 nozzle.plate_speed。</translation>
    </message>
    <message>
        <source>This computer stood still for %1 s. Turn off its sleep mode and close heavy programs, then resume.</source>
        <translation>本计算机停顿了 %1 s。请关闭休眠并退出占用资源的程序，然后继续。</translation>
    </message>
    <message>
        <source>The machine ran to the end of its program with the pump not permitted. Check its work offset, then resume from the journal.</source>
        <translation>机器在泵未使能的情况下运行到了程序末尾。请检查工件坐标偏置，然后根据日志继续。</translation>
    </message>
    <message>
        <source>The nozzle is %1 mm off its path in layer %2. Check that the machine runs this plan&apos;s program with the right tool and base, and bring it back.</source>
        <translation>喷嘴在第 %2 层偏离路径 %1 mm。请确认机器运行的是本方案的程序且工具和基坐标正确，并将其移回。</translation>
    </message>
    <message>
        <source>The machine&apos;s position has stopped changing in layer %1. Check whether it still moves, and its position feed if it does.</source>
        <translation>机器的位置在第 %1 层不再变化。请检查它是否仍在运动；如果是，请检查位置反馈。</translation>
    </message>
    <message>
        <source>The machine&apos;s program has stopped. Read the message on its controller, then resume here and start it there.</source>
        <translation>机器的程序已停止。请查看控制器上的信息，然后先在 Corbel 中继续，再在控制器上启动程序。</translation>
    </message>
    <message>
        <source>The machine&apos;s position has stopped coming. Check its cable, and that its controller runs.</source>
        <translation>已收不到机器的位置。请检查线缆，并确认控制器在运行。</translation>
    </message>
    <message>
        <source>Waiting for the nozzle and the machine to answer.</source>
        <translation>正在等待喷嘴和机器应答。</translation>
    </message>
    <message>
        <source>Setting the plates.</source>
        <translation>正在设定滑片。</translation>
    </message>
    <message>
        <source>The machine&apos;s override is at zero. Raise it to go on.</source>
        <translation>机器的速度倍率为零。调高后即可继续。</translation>
    </message>
    <message>
        <source>Start the program on the robot.</source>
        <translation>请在机器人上启动程序。</translation>
    </message>
    <message>
        <source>Waiting for the nozzle to move.</source>
        <translation>正在等待喷嘴移动。</translation>
    </message>
    <message>
        <source>Waiting for the nozzle to reach the path.</source>
        <translation>正在等待喷嘴到达路径。</translation>
    </message>
    <message>
        <source>Corbel cannot hold the machine now. Stop it at its own controls.</source>
        <translation>Corbel 现在无法让机器停住。请用机器自身的操作面板停止。</translation>
    </message>
    <message>
        <source>The batch is past its open time. Feed a fresh one, or stop and rinse.</source>
        <translation>本批砂浆已超过开放时间。请加入新拌的一批，或停止并冲洗。</translation>
    </message>
    <message>
        <source>There is nothing to print from that place on.</source>
        <translation>从该位置起没有可打印的内容。</translation>
    </message>
    <message>
        <source>Corbel had to give up the links (%1), so the PLC&apos;s watchdog stops the pump. Stop the machine at its own controls.</source>
        <translation>Corbel 不得不放弃连接（%1），PLC 的看门狗将停泵。请用机器自身的操作面板停止机器。</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Rinsing</source>
        <translation>冲洗中</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>打印中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Answers.</source>
        <translation>有应答。</translation>
    </message>
    <message>
        <source>Has not answered yet.</source>
        <translation>尚未应答。</translation>
    </message>
    <message>
        <source>All report their positions.</source>
        <translation>均已上报位置。</translation>
    </message>
    <message>
        <source>Waiting for the nozzle link.</source>
        <translation>正在等待喷嘴连接。</translation>
    </message>
    <message>
        <source>The part lies within the machine&apos;s reach.</source>
        <translation>构件在机器的工作范围内。</translation>
    </message>
    <message>
        <source>None is open.</source>
        <translation>没有未解决的警告。</translation>
    </message>
    <message>
        <source>%1 open. The gravest: %2</source>
        <translation>%1 条未解决。最严重的：%2</translation>
    </message>
    <message>
        <source>The batch is past its open time. Mix a fresh one.</source>
        <translation>本批砂浆已超过开放时间。请新拌一批。</translation>
    </message>
    <message>
        <source>The batch lasts %1, and the print takes %2.</source>
        <translation>本批砂浆可用 %1，打印需要 %2。</translation>
    </message>
    <message>
        <source>Have fresh batches ready.</source>
        <translation>请备好新拌的砂浆。</translation>
    </message>
    <message>
        <source>This printer&apos;s plates need a link. Give the nozzle&apos;s, as in modbus-rtu:PORT or modbus-tcp:HOST:PORT.</source>
        <translation>此打印机的滑片需要连接。请给出喷嘴连接，如 modbus-rtu:PORT 或 modbus-tcp:HOST:PORT。</translation>
    </message>
    <message>
        <source>The nozzle and the machine cannot share the port %1. Give each its own.</source>
        <translation>喷嘴和机器不能共用端口 %1。请各用一个。</translation>
    </message>
    <message>
        <source>Corbel can stop a robot&apos;s pump only through a PLC. Give the nozzle&apos;s link too.</source>
        <translation>Corbel 只能通过 PLC 停止机器人的泵。请同时给出喷嘴连接。</translation>
    </message>
    <message>
        <source>The link &quot;%1&quot; does not suit the printer %2. Choose a printer whose machine.dialect is %3.</source>
        <translation>连接“%1”不适用于打印机 %2。请选择 machine.dialect 为 %3 的打印机。</translation>
    </message>
    <message>
        <source>Nozzle link</source>
        <translation>喷嘴连接</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>滑片</translation>
    </message>
    <message>
        <source>Machine link</source>
        <translation>机器连接</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>工作范围</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Open time</source>
        <translation>开放时间</translation>
    </message>
    <message>
        <source>it is unplugged</source>
        <translation>线缆已拔出</translation>
    </message>
    <message>
        <source>the virtual printer</source>
        <translation>虚拟打印机</translation>
    </message>
    <message>
        <source>%1 does not show a face on each side of the bead. Photograph the whole cut, with background all round it.</source>
        <translation>%1 未显示出条带两侧的侧面。请拍下整个切面，四周都留出背景。</translation>
    </message>
    <message>
        <source>The centre line has left the middle bead. Drag its ends onto the joints above and below that bead.</source>
        <translation>中心线已离开中间的条带。请将其两端拖到该条带上下的层间界面上。</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左侧</translation>
    </message>
    <message>
        <source>top</source>
        <translation>上方</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>下方</translation>
    </message>
    <message>
        <source>two points %1 mm apart</source>
        <translation>相距 %1 mm 的两点</translation>
    </message>
    <message>
        <source>the photo&apos;s width of %1 mm</source>
        <translation>照片宽度 %1 mm</translation>
    </message>
    <message>
        <source>the specimen&apos;s width of %1 mm</source>
        <translation>试件宽度 %1 mm</translation>
    </message>
    <message>
        <source>The scale is %1 mm to a pixel, from %2.</source>
        <translation>比例尺为每像素 %1 mm，依据是%2。</translation>
    </message>
    <message>
        <source>%1 mm of the edge were corrected by hand.</source>
        <translation>有 %1 mm 的边缘经过手动修正。</translation>
    </message>
    <message>
        <source>The edge is faint over %1 mm, where it is shown in red. Check it there, and correct it if need be.</source>
        <translation>有 %1 mm 的边缘不清晰，已用红色标出。请检查该处，必要时修正。</translation>
    </message>
    <message>
        <source>A pixel covers %1 mm, which rounds off narrow grooves. Check the scale, or photograph from nearer.</source>
        <translation>一个像素对应 %1 mm，会抹平狭窄的沟槽。请检查比例尺，或靠近些拍摄。</translation>
    </message>
    <message>
        <source>%1 shows only one face, so the specimen&apos;s width gives no scale. Use another length.</source>
        <translation>%1 只显示一个侧面，无法由试件宽度得出比例尺。请改用其他长度。</translation>
    </message>
    <message>
        <source>%1 has no scale. Give a length that you know on it.</source>
        <translation>%1 没有比例尺。请给出照片上某段已知的长度。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 shows no %2 face. Choose among those that it shows: %3.</source>
        <translation>%1 的%2没有可测的侧面。请从照片显示的侧面中选择：%3。</translation>
    </message>
    <message>
        <source>Nothing with a sharp edge lies at that point of %1. Pick a point well inside the specimen.</source>
        <translation>%1 的该点处没有边缘清晰的物体。请在试件内部选一个点。</translation>
    </message>
    <message>
        <source>No specimen stands out in %1. Photograph the cut in focus, on a plain background that is much darker or lighter than it.</source>
        <translation>在 %1 中分辨不出试件。请对准焦点，在明显更暗或更亮的纯色背景上拍摄切面。</translation>
    </message>
    <message>
        <source>Drawing sample photos</source>
        <translation>正在绘制示例照片</translation>
    </message>
    <message>
        <source>Wall %1.jpg</source>
        <translation>墙 %1.jpg</translation>
    </message>
    <message>
        <source>Deep ribs</source>
        <translation>深肋</translation>
    </message>
    <message>
        <source>Shallow ribs</source>
        <translation>浅肋</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short. Copy it from the camera again.</source>
        <translation>%1 已损坏或不完整。请从相机重新复制。</translation>
    </message>
    <message>
        <source>%1 is no picture that Corbel can read. Save it as JPEG or PNG.</source>
        <translation>%1 不是 Corbel 能读取的图片。请另存为 JPEG 或 PNG。</translation>
    </message>
    <message>
        <source>%1 has only %2 × %3 pixels. Use the photo at its full size.</source>
        <translation>%1 只有 %2 × %3 像素。请使用原始尺寸的照片。</translation>
    </message>
    <message>
        <source>%1 is too large to decode. Crop it, or save it as JPEG.</source>
        <translation>%1 过大，无法解码。请裁剪，或另存为 JPEG。</translation>
    </message>
    <message>
        <source>Expected roughness includes the groove between layers: a round bead&apos;s own notch, or else one that is fitted to a single measured wall. Its range runs from a steady pump to one that wanders by 10% from layer to layer.</source>
        <translation>预期粗糙度包含层间沟槽：圆形喷嘴的条带取其自身的凹口，其他则取根据唯一一面实测墙拟合的沟槽。其范围从泵送平稳到泵送量逐层波动 10%。</translation>
    </message>
    <message>
        <source>This nozzle</source>
        <translation>此喷嘴</translation>
    </message>
    <message>
        <source>Shaped</source>
        <translation>塑形</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>The plan of %1</source>
        <translation>%1 的方案</translation>
    </message>
    <message>
        <source>%1, geometry alone</source>
        <translation>%1，仅几何</translation>
    </message>
    <message>
        <source>%1, steady pump</source>
        <translation>%1，泵送平稳</translation>
    </message>
    <message>
        <source>%1, wandering pump</source>
        <translation>%1，泵送波动</translation>
    </message>
    <message>
        <source>On the four parts that Lao measured, shaping lowered Rt by 10 to 39%: count on no more.</source>
        <translation>在 Lao 实测的四个构件上，塑形使 Rt 降低了 10% 至 39%：不宜期望更多。</translation>
    </message>
    <message>
        <source>The method needs %1 points and has %2. Use more of the profile, which runs from %3 to %4, or a simpler form.</source>
        <translation>该方法需要 %1 个点，现有 %2 个。请使用更长的一段轮廓（全长为 %3 至 %4），或改用更简单的形状。</translation>
    </message>
    <message>
        <source>The points are %1 apart, too far for a cut-off of %2. Use a cut-off of %3 or more, or none, or check the positions&apos; unit.</source>
        <translation>点间距为 %1，对 %2 的截止波长而言过大。请使用不小于 %3 的截止波长或不滤波，或检查位置的单位。</translation>
    </message>
    <message>
        <source>The profile is %1 long, and a cut-off of %2 needs %3. Use a shorter cut-off, or none.</source>
        <translation>轮廓长 %1，而 %2 的截止波长需要 %3。请使用更短的截止波长，或不滤波。</translation>
    </message>
    <message>
        <source>The profile holds fewer than the usual five sampling lengths.</source>
        <translation>轮廓所含的取样长度少于通常的五个。</translation>
    </message>
    <message>
        <source>Over half of the evaluation length is gaps. Use only the positions that were measured.</source>
        <translation>评定长度中一半以上是缺测段。请只使用测到的位置。</translation>
    </message>
    <message>
        <source>Gaps take %1 of the %2 points that are evaluated, and are left out. A peak or a valley may lie in one.</source>
        <translation>参与评定的 %2 个点中有 %1 个缺测，已被略去。其中可能有轮廓峰或轮廓谷。</translation>
    </message>
    <message>
        <source>The profile is filtered already, so it is taken as it is. The cut-off only sets the sampling length.</source>
        <translation>轮廓已经过滤波，因此按原样使用。截止波长仅用于确定取样长度。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Straight line</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Polynomial of degree %1</source>
        <translation>%1 次多项式</translation>
    </message>
    <message>
        <source>Half a cut-off dropped</source>
        <translation>舍去半个截止波长</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number. Export the profile again.</source>
        <translation>%1，第 %2 行：“%3”不是数字。请重新导出轮廓。</translation>
    </message>
    <message>
        <source>The file declares %1 points and holds %2. Check that it is whole.</source>
        <translation>文件声明有 %1 个点，实际有 %2 个。请确认文件完整。</translation>
    </message>
    <message>
        <source>a Surfcom file starts with its length and its number of points, and this does not. Export the profile again.</source>
        <translation>Surfcom 文件应以长度和点数开头，此文件并非如此。请重新导出轮廓。</translation>
    </message>
    <message>
        <source>axis %1 lacks its count, unit of length, scale or step. Export the profile again.</source>
        <translation>轴 %1 缺少点数、长度单位、比例或步长。请重新导出轮廓。</translation>
    </message>
    <message>
        <source>the header has no axis %1. Export the profile again.</source>
        <translation>文件头中没有轴 %1。请重新导出轮廓。</translation>
    </message>
    <message>
        <source>the file is cut short, or is not ISO 5436-2. Export or copy it again.</source>
        <translation>文件不完整，或不符合 ISO 5436-2。请重新导出或复制。</translation>
    </message>
    <message>
        <source>this is an area, not a profile. Export one line of it.</source>
        <translation>这是区域数据，不是轮廓。请导出其中一条线。</translation>
    </message>
    <message>
        <source>The file&apos;s own checksum does not match: it has been edited, saved anew or damaged.</source>
        <translation>文件自带的校验和不符：文件被编辑过、重新保存过或已损坏。</translation>
    </message>
    <message>
        <source>a profile needs two columns of numbers, the position and the height, and this has one. Add the other.</source>
        <translation>轮廓需要位置和高度两列数字，此文件只有一列。请补上另一列。</translation>
    </message>
    <message>
        <source>Column %1 is taken as the position, and column %2 as the height.</source>
        <translation>以列 %1 为位置，列 %2 为高度。</translation>
    </message>
    <message>
        <source>The positions have no unit, and are taken as mm.</source>
        <translation>位置没有单位，按 mm 处理。</translation>
    </message>
    <message>
        <source>The heights have no unit, and are taken as mm.</source>
        <translation>高度没有单位，按 mm 处理。</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>this holds a Surfcom&apos;s settings. Choose the .tx1 or .tx2 file.</source>
        <translation>这是 Surfcom 的设置文件。请选择 .tx1 或 .tx2 文件。</translation>
    </message>
    <message>
        <source>Not evaluated. %1</source>
        <translation>未评定。%1</translation>
    </message>
    <message>
        <source>The positions were out of order and have been sorted. Check that the file holds one trace, with the position before the height.</source>
        <translation>位置顺序混乱，已重新排序。请确认文件只含一条测量迹线，且位置列在高度列之前。</translation>
    </message>
    <message>
        <source>Points that repeat a position have been averaged: %1 of %2. Check that the file holds one trace.</source>
        <translation>位置重复的点已取平均：%2 个点中有 %1 个。请确认文件只含一条测量迹线。</translation>
    </message>
    <message>
        <source>Most points lie close together and a few very far off. Check the least and the greatest position.</source>
        <translation>大多数点很密集，少数点却相距极远。请检查最小和最大的位置。</translation>
    </message>
    <message>
        <source>The positions are uneven, so the heights are interpolated along straight lines, every %1 mm.</source>
        <translation>位置间距不均匀，因此每隔 %1 mm 对高度作线性插值。</translation>
    </message>
    <message>
        <source>A profile needs heights at %1 or more different positions. Check that it is the right file.</source>
        <translation>轮廓至少需要 %1 个不同位置的高度。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>Heights that have no position are left out.</source>
        <translation>没有位置的高度已被略去。</translation>
    </message>
    <message>
        <source>A number is too large to be a length. If it stands for a missing point, leave its cell empty.</source>
        <translation>某个数过大，不可能是长度。如果它表示缺测点，请将该单元格留空。</translation>
    </message>
    <message>
        <source>The positions lie too close together. Check their unit.</source>
        <translation>位置间距过小。请检查其单位。</translation>
    </message>
    <message>
        <source>No nozzle can taper to this outlet, as a side of it folds back. Use an outlet with gentler sides.</source>
        <translation>此出料口有一侧向回折，喷嘴无法收缩成这种形状。请使用侧边更平缓的出料口。</translation>
    </message>
    <message>
        <source>A nozzle needs an entry, a taper and a wall. Check their sizes.</source>
        <translation>喷嘴需要入口、收缩段和壁厚。请检查它们的尺寸。</translation>
    </message>
    <message>
        <source>The bead model predicts beads whose area is not what was pumped, so no nozzle database can be built from it. Use another model.</source>
        <translation>该条带模型预测的截面积与泵送量不符，无法据此建立喷嘴数据库。请使用其他模型。</translation>
    </message>
    <message>
        <source>The slump cannot be fitted: no bead is larger than its outlet.</source>
        <translation>无法拟合坍落变形：没有任何条带大于其出料口。</translation>
    </message>
    <message>
        <source>Beads are predicted by the starter model. It rests on %1 measured beads of one mortar, all with near-upright sides: thin evidence for any other mix or slope.</source>
        <translation>条带由初始模型预测。该模型仅基于同一种砂浆的 %1 道实测条带，且侧面都接近竖直：对其他配合比或倾角而言依据不足。</translation>
    </message>
    <message>
        <source>%1, correction</source>
        <translation>%1，修正</translation>
    </message>
    <message>
        <source>%1, alone</source>
        <translation>%1，独立</translation>
    </message>
    <message>
        <source>%1, symmetric</source>
        <translation>%1，对称</translation>
    </message>
    <message>
        <source>Beads are predicted by a network trained on %1, at flow ratios of %2 to %3. On outlets left out of its training, its mean error is %4 mm.</source>
        <translation>条带由神经网络预测，训练数据为 %1，流量比 %2 至 %3。在未参与训练的出料口上，其平均误差为 %4 mm。</translation>
    </message>
    <message>
        <source>Generated samples say nothing of a real mix.</source>
        <translation>生成的样本不能说明真实配合比的情况。</translation>
    </message>
    <message>
        <source>The trained model of the material %1 is damaged. Remove the record &quot;%2&quot; from its file, and train again.</source>
        <translation>材料 %1 中训练好的模型已损坏。请从其文件中删除记录“%2”，然后重新训练。</translation>
    </message>
    <message>
        <source>Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. For an even bead, round the design or raise the corner radius to %3 mm.</source>
        <translation>半径小至 %2 mm 的转弯会使砂浆在内侧堆积，例如%1。若要条带均匀，请将设计倒圆，或将转角半径增大到 %3 mm。</translation>
    </message>
    <message>
        <source>nozzle.outlet cannot be &quot;%1&quot;. Give a width and a length from 5 to 200 mm, as in 40x20, or twelve half-widths from 2 to 200 mm.</source>
        <translation>nozzle.outlet 不能为“%1”。请给出 5 至 200 mm 的宽度和长度（如 40x20），或十二个 2 至 200 mm 的半宽。</translation>
    </message>
    <message>
        <source>Design an outlet for that slope in the Lab.</source>
        <translation>请在“实验室”中为该倾角设计出料口。</translation>
    </message>
    <message>
        <source>That it holds for an outlet of this size is assumed.</source>
        <translation>假定它也适用于此尺寸的出料口。</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>The iris lays layers from 3 to 24 mm high, and not %1 mm. Change the layer height (slicing.layer_height).</source>
        <translation>光圈可铺设的层高为 3 至 24 mm，不能是 %1 mm。请更改层高（slicing.layer_height）。</translation>
    </message>
    <message>
        <source>The iris needs a screw whose rate follows the opening and the speed. Set the pump to follow the speed (machine.pump).</source>
        <translation>光圈需要转速随开口和速度变化的螺杆。请将泵设为随速度变化（machine.pump）。</translation>
    </message>
    <message>
        <source>The iris cannot move far enough between two stripes, so it ends %2 mm off its opening, as in %1. Raise the clearance or lower the travel speed, to give it time.</source>
        <translation>光圈在两根格条之间来不及调整到位，与所需开口相差 %2 mm，例如%1。请增大安全高度或降低空走速度，以留出时间。</translation>
    </message>
    <message>
        <source>The iris lays upright sides, 3 to 24 mm apart.</source>
        <translation>光圈铺出的侧面是竖直的，间距为 3 至 24 mm。</translation>
    </message>
    <message>
        <source>A bead is taken to be as wide as the iris and as high as the layer. Screw rates are from %1, and speeds in bends from %2. They hold only for the machine and the mix on which they were measured.</source>
        <translation>假定条带与光圈等宽、与层等高。螺杆转速来自 %1，转弯速度来自 %2。它们只适用于测量时所用的机器和配合比。</translation>
    </message>
    <message>
        <source>%1 × %1 mm</source>
        <translation>%1 × %1 mm</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>开口</translation>
    </message>
    <message>
        <source>r/s</source>
        <translation>r/s</translation>
    </message>
    <message>
        <source>The part is %1 mm high, and its layers come to %2 mm. For the right height, make them %3 mm high (slicing.layer_height).</source>
        <translation>构件高 %1 mm，而各层合计 %2 mm。若要高度准确，请将层高设为 %3 mm（slicing.layer_height）。</translation>
    </message>
    <message>
        <source>%2 m of stripe is outside the %3 to %4 mm of the screw&apos;s table, as far as %5 mm in %1. Its rate is read at the nearest size, for the same volume; that is assumed. Try that size, and add it in the Lab.</source>
        <translation>有 %2 m 格条超出螺杆表格 %3 至 %4 mm 的范围，偏离最远的尺寸为 %5 mm，位于%1。其转速按相同体积取最接近尺寸的值；这是假定。请试验该尺寸，并在“实验室”中添加。</translation>
    </message>
    <message>
        <source>%2 m of stripe needs less flow than the screw&apos;s table holds, as at %3 mm/s in %1. Its rate is taken in proportion to the least that was tried; that is assumed.</source>
        <translation>有 %2 m 格条所需流量低于螺杆表格的范围，例如%1，速度 %3 mm/s。其转速按试验过的最小值等比例换算；这是假定。</translation>
    </message>
    <message>
        <source>%2 m of stripe bends more tightly than the %3 mm that were tried, down to a radius of %4 mm in %1. It is laid more slowly, and may still twist.</source>
        <translation>有 %2 m 格条的转弯半径小于试验过的 %3 mm，最小 %4 mm，位于%1。该处会降速铺设，但仍可能扭转。</translation>
    </message>
    <message>
        <source>A spiral ends so; trowel the rim, or turn the spiral off.</source>
        <translation>这是螺旋收尾造成的；请抹平顶缘，或关闭螺旋。</translation>
    </message>
    <message>
        <source>%2 m of seen bead is laid at a flow ratio over 1.4, up to %3 in %1, where the outlet no longer shapes it. %4</source>
        <translation>有 %2 m 外露条带的流量比大于 1.4，最高 %3，位于%1，此时出料口已无法为其塑形。%4</translation>
    </message>
    <message>
        <source>Make the wall a whole number of beads thick there.</source>
        <translation>请使该处壁厚为条带宽度的整数倍。</translation>
    </message>
    <message>
        <source>The outlet is made for layers of %1 mm. At %2 mm its bead is taken to keep its area and be %3 mm wide; that is assumed, not measured.</source>
        <translation>出料口按 %1 mm 的层高设计。层高为 %2 mm 时，认为条带截面积不变、宽 %3 mm；这是假定，并非实测。</translation>
    </message>
    <message>
        <source>On %2% of the surface the bead is more than %3 mm from the design, up to %4 mm rms in %1. %5</source>
        <translation>在 %2% 的表面上，条带偏离设计超过 %3 mm，均方根最大 %4 mm，位于%1。%5</translation>
    </message>
    <message>
        <source>Lower layers make shallower grooves and smaller steps.</source>
        <translation>层高越低，沟槽越浅，台阶越小。</translation>
    </message>
    <message>
        <source>Beads are predicted for a round nozzle, with circular sides. %1</source>
        <translation>条带按圆形喷嘴预测，侧面为圆弧。%1</translation>
    </message>
    <message>
        <source>Ø %1 mm</source>
        <translation>Ø %1 mm</translation>
    </message>
    <message>
        <source>Full width</source>
        <translation>最大宽度</translation>
    </message>
    <message>
        <source>Contact width</source>
        <translation>接触宽度</translation>
    </message>
    <message>
        <source>Notch depth</source>
        <translation>凹口深度</translation>
    </message>
    <message>
        <source>%2 m of bead is over-filled, as in %1: it will be squeezed out, and rough. Choose a narrower bead or higher layers; the Lab&apos;s process window shows how.</source>
        <translation>有 %2 m 条带挤出过量，例如%1：砂浆会被挤出两侧，表面粗糙。请选择更窄的条带或更大的层高；可参考“实验室”中的工艺窗口。</translation>
    </message>
    <message>
        <source>%2 m of bead is under-filled, as in %1: it will be round and unstable, or tear. Choose a wider bead or lower layers; the Lab&apos;s process window shows how.</source>
        <translation>有 %2 m 条带挤出不足，例如%1：条带会发圆而不稳，或者撕裂。请选择更宽的条带或更小的层高；可参考“实验室”中的工艺窗口。</translation>
    </message>
    <message>
        <source>%2 m of bead has no predicted width, as in %1, and is drawn with the pumped area and half-round sides. %3</source>
        <translation>有 %2 m 条带没有预测宽度，例如%1，现按泵送的截面积和半圆形侧面绘制。%3</translation>
    </message>
    <message>
        <source>The plates cannot move fast enough there: lower the speed.</source>
        <translation>滑片在该处来不及移动：请降低速度。</translation>
    </message>
    <message>
        <source>The flow ratio is too high there for the plates to shape the bead.</source>
        <translation>该处流量比过高，滑片无法为条带塑形。</translation>
    </message>
    <message>
        <source>The surface overhangs by %1° there, and the plates are at their limit: make it steeper, or turn the part.</source>
        <translation>该处表面悬挑 %1°，滑片已到极限：请使其更接近竖直，或旋转构件。</translation>
    </message>
    <message>
        <source>The surface steps back by %1° there, and the plates are at their limit: make it steeper, or turn the part.</source>
        <translation>该处表面内收 %1°，滑片已到极限：请使其更接近竖直，或旋转构件。</translation>
    </message>
    <message>
        <source>On %2% of the surface the best bead is more than %3 mm from the design, up to %4 mm rms in %1. %5</source>
        <translation>在 %2% 的表面上，最佳条带仍偏离设计超过 %3 mm，均方根最大 %4 mm，位于%1。%5</translation>
    </message>
    <message>
        <source>Opening the nozzle database</source>
        <translation>正在打开喷嘴数据库</translation>
    </message>
    <message>
        <source>Setting the plates</source>
        <translation>正在设定滑片</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>正在检查</translation>
    </message>
    <message>
        <source>On %2 m of seen beads the outlet is unlike any that the bead model was trained on, by up to %3 mm in %1. Those beads are a guess. Add samples of such outlets in the Lab, or ease the slope.</source>
        <translation>有 %2 m 外露条带的出料口与条带模型训练过的都不相似，最多相差 %3 mm，位于%1。这些条带只是推测。请在“实验室”中添加此类出料口的样本，或减小倾角。</translation>
    </message>
    <message>
        <source>The bead model was trained on flow ratios of %2 to %3, and %4 m of seen beads lie beyond them, the furthest at %5 in %1. Those beads are a guess. Add samples at such flows in the Lab, or change the flow ratio or the wall&apos;s thickness.</source>
        <translation>条带模型训练时的流量比为 %2 至 %3，有 %4 m 外露条带超出此范围，偏离最远的流量比为 %5，位于%1。这些条带只是推测。请在“实验室”中添加此类流量下的样本，或更改流量比或壁厚。</translation>
    </message>
    <message>
        <source>program.start_joints cannot be &quot;%1&quot;. Give six angles in degrees, separated by spaces, or none.</source>
        <translation>program.start_joints 不能为“%1”。请给出六个以空格分隔的角度（度），或留空。</translation>
    </message>
    <message>
        <source>%1 cannot be %2 in this printer&apos;s dialect. Use a number from %3 to %4.</source>
        <translation>在此打印机的程序语言中，%1 不能为 %2。请使用 %3 至 %4 的数。</translation>
    </message>
    <message>
        <source>%1 is %2, but the plates take the outputs from %3 to %4. Change it or program.plate_output.</source>
        <translation>%1 为 %2，但输出 %3 至 %4 已被滑片占用。请更改它或 program.plate_output。</translation>
    </message>
    <message>
        <source>%1 has a line of %2 characters, and this printer&apos;s dialect takes %3. Shorten the line that starts &quot;%4&quot;.</source>
        <translation>%1 中有一行长 %2 个字符，而此打印机的程序语言最多允许 %3 个。请缩短以“%4”开头的那一行。</translation>
    </message>
    <message>
        <source>The program has %1 MB, and the controller holds %2 MB (program.size_limit).</source>
        <translation>程序大小为 %1 MB，而控制器只能容纳 %2 MB（program.size_limit）。</translation>
    </message>
    <message>
        <source>Print the part in pieces, or let the controller load the program as it runs.</source>
        <translation>请分块打印构件，或让控制器边运行边加载程序。</translation>
    </message>
    <message>
        <source>Take the plates out of it with program.plates=table, print the part in pieces, or let the controller load the program as it runs.</source>
        <translation>请用 program.plates=table 将滑片指令移出程序、分块打印构件，或让控制器边运行边加载程序。</translation>
    </message>
    <message>
        <source>The beads need up to %1 L/min, and the pump delivers %2 L/min (program.pump_full_rate), so they will come out thin. Lower process.speed.</source>
        <translation>条带最多需要 %1 L/min，而泵只能输送 %2 L/min（program.pump_full_rate），条带会偏细。请调低 process.speed。</translation>
    </message>
    <message>
        <source>The colours of the maps: %1</source>
        <translation>云图的颜色：%1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 及以上</translation>
    </message>
    <message>
        <source>Not on a face</source>
        <translation>不在侧面上</translation>
    </message>
    <message>
        <source>Bead</source>
        <translation>条带</translation>
    </message>
    <message>
        <source>Shaped bead</source>
        <translation>塑形条带</translation>
    </message>
    <message>
        <source>Bead of the fixed outlet</source>
        <translation>固定出料口的条带</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>%1 mm rms, at most %2 mm</source>
        <translation>均方根 %1 mm，最大 %2 mm</translation>
    </message>
    <message>
        <source>Front: lays the bead&apos;s bottom</source>
        <translation>前端：铺出条带底部</translation>
    </message>
    <message>
        <source>Rear: lays its top</source>
        <translation>后端：铺出条带顶部</translation>
    </message>
    <message>
        <source>Each plate&apos;s insertion, mm</source>
        <translation>各滑片的伸入量，mm</translation>
    </message>
    <message>
        <source>The part from above</source>
        <translation>构件俯视图</translation>
    </message>
    <message>
        <source>X %1</source>
        <translation>X %1</translation>
    </message>
    <message>
        <source>Y %1</source>
        <translation>Y %1</translation>
    </message>
    <message>
        <source>Deviation by layer</source>
        <translation>各层的偏差</translation>
    </message>
    <message>
        <source>mm rms</source>
        <translation>mm（均方根）</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Fixed outlet</source>
        <translation>固定出料口</translation>
    </message>
    <message>
        <source>Deviation, mm rms</source>
        <translation>偏差，mm（均方根）</translation>
    </message>
    <message>
        <source>%1 (tolerance)</source>
        <translation>%1（容差）</translation>
    </message>
    <message>
        <source>Expected Rt, steady pump, mm</source>
        <translation>预期 Rt（泵送平稳），mm</translation>
    </message>
    <message>
        <source>Writing the program</source>
        <translation>正在写出程序</translation>
    </message>
    <message>
        <source>%1 is a file, and cannot hold the outputs. Choose a folder.</source>
        <translation>%1 是文件，不能存放输出。请选择文件夹。</translation>
    </message>
    <message>
        <source>%1 cannot be written to: %2. Choose another folder.</source>
        <translation>无法写入 %1：%2。请另选文件夹。</translation>
    </message>
    <message>
        <source>Writing the path</source>
        <translation>正在写出路径</translation>
    </message>
    <message>
        <source>Writing the mesh</source>
        <translation>正在写出网格</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>正在保存</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>This program has no fonts to write a PDF with. Export HTML instead.</source>
        <translation>本程序没有可用于写 PDF 的字体。请改为导出 HTML。</translation>
    </message>
    <message>
        <source>No font for this language is installed, so a PDF would be illegible. Install one, such as fonts-noto-cjk, or export HTML instead.</source>
        <translation>未安装此语言的字体，PDF 将无法阅读。请安装字体（如 fonts-noto-cjk），或改为导出 HTML。</translation>
    </message>
    <message>
        <source>layer %1, %2</source>
        <translation>第 %1 层，%2</translation>
    </message>
    <message>
        <source>Pin %1 marks the place, at a height of %2.</source>
        <translation>标记 %1 指示该位置，高度为 %2。</translation>
    </message>
    <message>
        <source>Before you print</source>
        <translation>打印之前</translation>
    </message>
    <message>
        <source>Planning found nothing to warn of.</source>
        <translation>规划未发现需要警告的问题。</translation>
    </message>
    <message>
        <source>Shaped beside fixed</source>
        <translation>塑形与固定对比</translation>
    </message>
    <message>
        <source>With moving plates the predicted faces lie %1 rms from the design, and at most %2. With a fixed outlet on the same path they lie %3 rms from it, and at most %4. That is geometry alone: a printed face gains far less.</source>
        <translation>使用活动滑片时，预测侧面偏离设计的均方根为 %1，最大 %2。在同一路径上使用固定出料口时，均方根为 %3，最大 %4。这只是几何结果：实际打印表面的改善要小得多。</translation>
    </message>
    <message>
        <source>A simulated saw cut where the plates do much: %1. The grain and the lines between layers are drawn to help the eye, and are not predicted.</source>
        <translation>滑片作用明显处的模拟锯切面：%1。颗粒纹理和层间线条仅为便于观看而绘制，并非预测结果。</translation>
    </message>
    <message>
        <source>The beads</source>
        <translation>条带</translation>
    </message>
    <message>
        <source>A simulated saw cut: %1. The grain is drawn to help the eye.</source>
        <translation>模拟锯切面：%1。颗粒纹理仅为便于观看而绘制。</translation>
    </message>
    <message>
        <source>The predicted bead keeps within the tolerance of %1 along %2% of the faces that are seen.</source>
        <translation>在 %2% 的外露侧面上，预测条带保持在 %1 的容差之内。</translation>
    </message>
    <message>
        <source>Deviation from the design</source>
        <translation>与设计的偏差</translation>
    </message>
    <message>
        <source>Cross-sections</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>At the saw cut: %1.</source>
        <translation>锯切面处：%1。</translation>
    </message>
    <message>
        <source>At the median deviation: %1.</source>
        <translation>偏差中位数处：%1。</translation>
    </message>
    <message>
        <source>At the greatest deviation: %1.</source>
        <translation>偏差最大处：%1。</translation>
    </message>
    <message>
        <source>Each cut is upright, square to the path, and seen from behind the nozzle.</source>
        <translation>各切面均为竖直面，与路径垂直，从喷嘴后方观察。</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>Upright cut</source>
        <translation>竖直切面</translation>
    </message>
    <message>
        <source>Rt, geometry</source>
        <translation>Rt（几何）</translation>
    </message>
    <message>
        <source>Rt, expected</source>
        <translation>Rt（预期）</translation>
    </message>
    <message>
        <source>Rq, geometry</source>
        <translation>Rq（几何）</translation>
    </message>
    <message>
        <source>Rq, expected</source>
        <translation>Rq（预期）</translation>
    </message>
    <message>
        <source>Predicted roughness</source>
        <translation>预测粗糙度</translation>
    </message>
    <message>
        <source>The first cut as predicted, with grooves and a steady pump</source>
        <translation>第一个切面的预测结果（含沟槽，泵送平稳）</translation>
    </message>
    <message>
        <source>A cut takes up to 15 layers, and the maps three at a time. Heights are square to the design, through a Gaussian filter with a cut-off of %1 and the ends kept. The parameters follow ISO 21920-2.</source>
        <translation>每个切面最多取 15 层，云图每次取三层。高度沿设计面的法向量取，经截止波长为 %1 的高斯滤波，并保留两端。参数依据 ISO 21920-2。</translation>
    </message>
    <message>
        <source>What this rests on</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Deviation is geometry alone: the level distance from the predicted bead&apos;s side to the design. It knows neither the groove between layers nor the pump&apos;s wander, so a printed face will be rougher than these figures. Nothing in this report was measured on this part.</source>
        <translation>偏差只是几何量：预测条带的侧面到设计面的水平距离。它不含层间沟槽和泵送波动，因此实际打印的表面会比这些数字更粗糙。本报告中没有任何数据是在此构件上实测的。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Set for this job</source>
        <translation>为本次任务设定</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>An assumed value has no source. Check it against your own machine and mortar.</source>
        <translation>假定值没有来源。请根据自己的机器和砂浆核实。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Drawing the report</source>
        <translation>正在绘制报告</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>µm</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Profile, less its form</source>
        <translation>去除形状后的轮廓</translation>
    </message>
    <message>
        <source>Mean line</source>
        <translation>中线</translation>
    </message>
    <message>
        <source>Waviness</source>
        <translation>波纹度</translation>
    </message>
    <message>
        <source>Not evaluated</source>
        <translation>未评定</translation>
    </message>
    <message>
        <source>Mean ± standard deviation</source>
        <translation>平均值 ± 标准差</translation>
    </message>
    <message>
        <source>With specimens that are %1</source>
        <translation>含%1的试件</translation>
    </message>
    <message>
        <source> or </source>
        <translation>或</translation>
    </message>
    <message>
        <source>Specimens marked as generated were made by a program. They are no measurements of any surface.</source>
        <translation>标为“生成”的试件由程序产生，不是对任何表面的测量。</translation>
    </message>
    <message>
        <source>Specimens marked as predicted were worked out from a plan. They were neither printed nor measured.</source>
        <translation>标为“预测”的试件由方案算出，既未打印也未测量。</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>组别</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>与 %1 比较</translation>
    </message>
    <message>
        <source>The margin is half the 95% confidence interval of the difference between the means, by Welch&apos;s method. It takes two specimens in each series, none of them predicted. It covers their scatter, and no error of scale or instrument.</source>
        <translation>误差限是按 Welch 方法求得的均值之差 95% 置信区间的一半。每组至少需要两个试件，且都不能是预测的。它涵盖试件的离散性，不含比例尺或仪器的误差。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Heights rise out of the material and are measured from the mean line. Rz is the mean, over the sampling lengths, of the highest less the lowest point in each. There is no short-wave filter. The method follows the standards that it names, and is not certified to them.</source>
        <translation>高度以背离材料的方向为正，自中线量起。Rz 是各取样长度内最高点与最低点之差的平均值。未使用短波滤波器。本方法参照所列标准，但未经其认证。</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入数据</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a file</comment>
        <translation>来源</translation>
    </message>
    <message>
        <source>SHA-256</source>
        <translation>SHA-256</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>签署</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Evaluated by</source>
        <translation>评定人</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>审核人</translation>
    </message>
    <message>
        <source>%1, with the edge that was evaluated</source>
        <translation>%1 及所评定的边缘</translation>
    </message>
    <message>
        <source>%1 points, %2 apart. Evaluation length: %3. Sampling lengths: %4.</source>
        <translation>%1 个点，间距 %2。评定长度：%3。取样长度个数：%4。</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>统计量</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>平均值（%1 个）</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>误差限</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未检验</translation>
    </message>
    <message>
        <source>Within the scatter</source>
        <translation>在离散范围内</translation>
    </message>
    <message>
        <source>Smoother</source>
        <translation>更光滑</translation>
    </message>
    <message>
        <source>Rougher</source>
        <translation>更粗糙</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>%1, by least squares</source>
        <translation>%1，最小二乘法</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤波器</translation>
    </message>
    <message>
        <source>Gaussian (ISO 16610-21), cut-off %1</source>
        <translation>高斯（ISO 16610-21），截止波长 %1</translation>
    </message>
    <message>
        <source>None: these are the parameters of the primary profile</source>
        <translation>无：这些是原始轮廓的参数</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>两端</translation>
    </message>
    <message>
        <source>%1. Near ends and gaps, the mean line follows a straight line fitted under the same weights.</source>
        <translation>%1。在两端和缺测段附近，中线取按相同权重拟合的直线。</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>%1: Ra, Rq, Rsk and Rku over the evaluation length</source>
        <translation>%1：Ra、Rq、Rsk 和 Rku 在评定长度上计算</translation>
    </message>
    <message>
        <source>%1: Ra, Rq, Rsk and Rku as means over the sampling lengths</source>
        <translation>%1：Ra、Rq、Rsk 和 Rku 取各取样长度的平均值</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>软件</translation>
    </message>
    <message>
        <source>All specimens</source>
        <translation>全部试件</translation>
    </message>
    <message>
        <source>Roughness report</source>
        <translation>粗糙度报告</translation>
    </message>
    <message>
        <source>Surface roughness following %1, evaluated on %2 by Corbel %3</source>
        <translation>表面粗糙度参照 %1，于 %2 由 Corbel %3 评定</translation>
    </message>
    <message>
        <source>Speed ratio: travel over extrusion</source>
        <translation>速度比：行进速度与挤出速度之比</translation>
    </message>
    <message>
        <source>Height ratio: layer over diameter</source>
        <translation>高度比：层高与直径之比</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>宽度，mm</translation>
    </message>
    <message>
        <source>Cone angle</source>
        <translation>锥角</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Same length</source>
        <translation>长度相同</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Same angle</source>
        <translation>锥角相同</translation>
    </message>
    <message>
        <source>Same outlet</source>
        <translation>出料口相同</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量等级</translation>
    </message>
    <message>
        <source>Extrusion speed</source>
        <translation>挤出速度</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>L/min</source>
        <translation>L/min</translation>
    </message>
    <message>
        <source>Pump&apos;s limit</source>
        <translation>泵的极限</translation>
    </message>
    <message>
        <source>Not graded</source>
        <translation>未评级</translation>
    </message>
    <message>
        <source>Width in the table</source>
        <translation>表中的宽度</translation>
    </message>
    <message>
        <source>Predicted width</source>
        <translation>预测宽度</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>已发表</translation>
    </message>
    <message>
        <source>Refit, held out</source>
        <translation>重新拟合（留出）</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Beads</source>
        <translation>条带数</translation>
    </message>
    <message>
        <source>Refit, cross-validated</source>
        <translation>重新拟合（交叉验证）</translation>
    </message>
    <message>
        <source>Width, rms error</source>
        <translation>宽度，均方根误差</translation>
    </message>
    <message>
        <source>Width, R²</source>
        <translation>宽度，R²</translation>
    </message>
    <message>
        <source>Contact width, rms error</source>
        <translation>接触宽度，均方根误差</translation>
    </message>
    <message>
        <source>Contact width, R²</source>
        <translation>接触宽度，R²</translation>
    </message>
    <message>
        <source>Quality, classed rightly</source>
        <translation>质量等级，分类正确率</translation>
    </message>
    <message>
        <source>Width over diameter</source>
        <translation>宽度与直径之比</translation>
    </message>
    <message>
        <source>Contact width over diameter</source>
        <translation>接触宽度与直径之比</translation>
    </message>
    <message>
        <source>Shaping pressure</source>
        <translation>成形压力</translation>
    </message>
    <message>
        <source>Pa</source>
        <translation>Pa</translation>
    </message>
    <message>
        <source>Cone resistance</source>
        <translation>锥段阻力</translation>
    </message>
    <message>
        <source>kPa</source>
        <translation>kPa</translation>
    </message>
    <message>
        <source>From the axis</source>
        <translation>距轴线</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Angle of least resistance</source>
        <translation>阻力最小的锥角</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>Speed</source>
        <comment>of rotation</comment>
        <translation>转速</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>r/min</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>扭矩</translation>
    </message>
    <message>
        <source>N mm</source>
        <translation>N·mm</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Fitted line</source>
        <translation>拟合直线</translation>
    </message>
    <message>
        <source>Falling speeds</source>
        <translation>降速段</translation>
    </message>
    <message>
        <source>Peak from rest</source>
        <translation>静止起动的峰值</translation>
    </message>
    <message>
        <source>Static yield stress</source>
        <translation>静态屈服应力</translation>
    </message>
    <message>
        <source>Dynamic yield stress</source>
        <translation>动态屈服应力</translation>
    </message>
    <message>
        <source>Plastic viscosity</source>
        <translation>塑性黏度</translation>
    </message>
    <message>
        <source>Pa s</source>
        <translation>Pa·s</translation>
    </message>
    <message>
        <source>R² of the line</source>
        <translation>直线的 R²</translation>
    </message>
    <message>
        <source>Full pump rate</source>
        <translation>最大泵送量</translation>
    </message>
    <message>
        <source>The report&apos;s pictures cannot be encoded. Install Qt&apos;s JPEG plugin.</source>
        <translation>无法对报告中的图片编码。请安装 Qt 的 JPEG 插件。</translation>
    </message>
    <message>
        <source>Fixed 30 × 15 mm outlet</source>
        <translation>30 × 15 mm 固定出料口</translation>
    </message>
    <message>
        <source>The part as it will print, swept from the predicted beads</source>
        <translation>构件打印后的样子，由预测条带扫掠而成</translation>
    </message>
    <message>
        <source>%1, from the front</source>
        <translation>%1，正面</translation>
    </message>
    <message>
        <source>%1, from behind</source>
        <translation>%1，背面</translation>
    </message>
    <message>
        <source>X %1, Y %2, Z %3 mm</source>
        <translation>X %1、Y %2、Z %3 mm</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>注意</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>%1 mm rms</source>
        <translation>均方根 %1 mm</translation>
    </message>
    <message>
        <source>Size in m</source>
        <translation>尺寸，m</translation>
    </message>
    <message>
        <source>Size in mm</source>
        <translation>尺寸，mm</translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation>%1 × %2 × %3</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Print time</source>
        <translation>打印时间</translation>
    </message>
    <message>
        <source>Mortar</source>
        <translation>砂浆</translation>
    </message>
    <message>
        <source>%1 L, %2 kg</source>
        <translation>%1 L，%2 kg</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Pump starts</source>
        <translation>启泵次数</translation>
    </message>
    <message>
        <source>Deviation, shaped</source>
        <translation>偏差（塑形）</translation>
    </message>
    <message>
        <source>Deviation, fixed</source>
        <translation>偏差（固定）</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Outlet, open</source>
        <translation>出料口（全开）</translation>
    </message>
    <message>
        <source>A nozzle must narrow from its entry to its outlet. Make the entry wider than the outlet.</source>
        <translation>喷嘴必须从入口向出料口收窄。请使入口大于出料口。</translation>
    </message>
    <message>
        <source>By Zhang&apos;s model this mortar wedges in a cone of %1°, so there is no cone resistance to give. %2</source>
        <translation>按 Zhang 模型，此砂浆会在 %1° 的锥段中楔紧，因此无法给出锥段阻力。%2</translation>
    </message>
    <message>
        <source>Try %1°.</source>
        <translation>请尝试 %1°。</translation>
    </message>
    <message>
        <source>Use a wider outlet or a narrower entry.</source>
        <translation>请加大出料口或缩小入口。</translation>
    </message>
    <message>
        <source>The second weighing must be later and heavier than the first. Each is of all that has come out since the pump started.</source>
        <translation>第二次称量必须晚于且重于第一次。每次称量的都是自启泵以来挤出的全部砂浆。</translation>
    </message>
    <message>
        <source>A pump with no signal delivers nothing. Give its signal.</source>
        <translation>没有信号的泵不会出料。请给出泵的信号。</translation>
    </message>
    <message>
        <source>Weighed: %1 g in %2 s at %3% of the full signal, with a density of %4 kg/m³</source>
        <translation>称量所得：在满信号的 %3% 下，%2 s 内挤出 %1 g，密度 %4 kg/m³</translation>
    </message>
    <message>
        <source>The machine goes no faster than %1 mm/s. Lower the speed.</source>
        <translation>机器的最高速度为 %1 mm/s。请降低速度。</translation>
    </message>
    <message>
        <source>This bead needs %1 L/min and the pump gives %2. Lower the speed to %3 mm/s.</source>
        <translation>此条带需要 %1 L/min，而泵只能提供 %2。请将速度降到 %3 mm/s。</translation>
    </message>
    <message>
        <source>The bead is over-filled, and will be rough. Make it narrower or higher.</source>
        <translation>条带挤出过量，表面会粗糙。请减小宽度或增大高度。</translation>
    </message>
    <message>
        <source>The bead is under-filled, and may roll or tear. Make it wider or lower.</source>
        <translation>条带挤出不足，可能滚动或撕裂。请增大宽度或减小高度。</translation>
    </message>
    <message>
        <source>%1 calls the bead good, but %2 does not. Lay a test bead first.</source>
        <translation>%1认为该条带合格，但 %2不这样认为。请先试打一道条带。</translation>
    </message>
    <message>
        <source>A good bead, within the machine&apos;s limits.</source>
        <translation>条带合格，且在机器的极限之内。</translation>
    </message>
    <message>
        <source>The pump&apos;s full rate is the limit.</source>
        <translation>受限于最大泵送量。</translation>
    </message>
    <message>
        <source>The top speed is the limit.</source>
        <translation>受限于最高速度。</translation>
    </message>
    <message>
        <source>%1 mm/s and %2 L/min lay beads %3 mm wide and %4 mm high, which stay good if the pump wanders by a tenth. %5</source>
        <translation>%1 mm/s 和 %2 L/min 可铺出宽 %3 mm、高 %4 mm 的条带，泵送量波动一成时仍然合格。%5</translation>
    </message>
    <message>
        <source>The machine can lay no bead of this height that is safely good. Let the layer height change.</source>
        <translation>机器无法在此高度下铺出稳妥合格的条带。请允许更改层高。</translation>
    </message>
    <message>
        <source>The machine can lay no bead that is safely good. Check the nozzle&apos;s diameter and the pump&apos;s full rate.</source>
        <translation>机器无法铺出稳妥合格的条带。请检查喷嘴直径和最大泵送量。</translation>
    </message>
    <message>
        <source>Refitted on %1 measured beads.</source>
        <translation>已用 %1 道实测条带重新拟合。</translation>
    </message>
    <message>
        <source>Refitted on %1 beads, of which %2 are simulated or generated, not measured.</source>
        <translation>已用 %1 道条带重新拟合，其中 %2 道为模拟或生成，并非实测。</translation>
    </message>
    <message>
        <source>The widths are still Alhussain&apos;s.</source>
        <translation>宽度仍按 Alhussain 模型。</translation>
    </message>
    <message>
        <source>The notch is still Alhussain&apos;s, second-hand.</source>
        <translation>凹口仍按 Alhussain 模型（转引）。</translation>
    </message>
    <message>
        <source>The quality is still by Alhussain&apos;s classes, second-hand.</source>
        <translation>质量等级仍按 Alhussain 的分类（转引）。</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Over-filled</source>
        <translation>挤出过量</translation>
    </message>
    <message>
        <source>Under-filled</source>
        <translation>挤出不足</translation>
    </message>
    <message>
        <source>The round beads of the material %1 fit no model. %2</source>
        <translation>材料 %1 的圆形喷嘴条带无法拟合出任何模型。%2</translation>
    </message>
    <message>
        <source>%1 gives no width for a nozzle that all but stands still. Check the speeds and their units.</source>
        <translation>喷嘴几乎静止时，%1无法给出宽度。请检查各速度及其单位。</translation>
    </message>
    <message>
        <source>Change the layer height or the nozzle.</source>
        <translation>请更改层高或喷嘴。</translation>
    </message>
    <message>
        <source>Travel faster or pump less.</source>
        <translation>请加快行进或减少泵送。</translation>
    </message>
    <message>
        <source>Travel slower or pump more.</source>
        <translation>请减慢行进或增加泵送。</translation>
    </message>
    <message>
        <source>%1 gives no width at a speed ratio of %2 and a height ratio of %3: it holds for %4. %5</source>
        <translation>速度比为 %2、高度比为 %3 时，%1无法给出宽度：其适用范围是%4。%5</translation>
    </message>
    <message>
        <source>%1 knows no bead %2 mm high from a %3 mm nozzle: it holds for %4. Change the layer height or the nozzle.</source>
        <translation>%1不涵盖 %3 mm 喷嘴铺出的高 %2 mm 的条带：其适用范围是%4。请更改层高或喷嘴。</translation>
    </message>
    <message>
        <source>its narrowest is %1 mm. Choose a wider bead or a smaller nozzle.</source>
        <translation>最窄为 %1 mm。请选择更宽的条带或更小的喷嘴。</translation>
    </message>
    <message>
        <source>its widest is %1 mm. Choose a narrower bead or a larger nozzle.</source>
        <translation>最宽为 %1 mm。请选择更窄的条带或更大的喷嘴。</translation>
    </message>
    <message>
        <source>%1 knows no bead %2 mm wide and %3 mm high from a %4 mm nozzle: %5</source>
        <translation>%1不涵盖 %4 mm 喷嘴铺出的宽 %2 mm、高 %3 mm 的条带：%5</translation>
    </message>
    <message>
        <source>The refitted model</source>
        <translation>重新拟合的模型</translation>
    </message>
    <message>
        <source>Zhang&apos;s model</source>
        <translation>Zhang 模型</translation>
    </message>
    <message>
        <source>The mass balance</source>
        <translation>质量守恒模型</translation>
    </message>
    <message>
        <source>Alhussain&apos;s model</source>
        <translation>Alhussain 模型</translation>
    </message>
    <message>
        <source>speed ratios of %1 and height ratios of %2, whose product is %3</source>
        <translation>速度比 %1，高度比 %2，两者之积 %3</translation>
    </message>
    <message>
        <source>speed ratio × height ratio from %1 to %2</source>
        <translation>速度比 × 高度比为 %1 至 %2</translation>
    </message>
    <message>
        <source>speed ratios under %1 and height ratios under %2</source>
        <translation>速度比小于 %1 且高度比小于 %2</translation>
    </message>
    <message>
        <source>%1, and beads wider than they are high</source>
        <translation>%1，且条带宽度大于高度</translation>
    </message>
    <message>
        <source>The bead is assumed to have half-round sides and the pumped area. Its quality is by Alhussain&apos;s classes, whose coefficients are second-hand.</source>
        <translation>假定条带侧面为半圆形、截面积等于泵送量。其质量等级按 Alhussain 的分类，系数为转引。</translation>
    </message>
    <message>
        <source>Published by Alhussain, Duarte and Brown, from 144 beads of one mix. The contact and quality coefficients are second-hand.</source>
        <translation>由 Alhussain、Duarte 和 Brown 发表，基于同一配合比的 144 道条带。接触宽度和质量等级的系数为转引。</translation>
    </message>
    <message>
        <source>Published by Zhang and Sanjayan, from one mix and one 24 mm nozzle.</source>
        <translation>由 Zhang 和 Sanjayan 发表，基于一种配合比和一个 24 mm 喷嘴。</translation>
    </message>
    <message>
        <source>%1 They give no notch: it is Alhussain&apos;s, or half-round outside that range.</source>
        <translation>%1他们未给出凹口：凹口按 Alhussain 模型，超出其范围时取半圆形。</translation>
    </message>
    <message>
        <source>it needs %1 different settings and has %2. Measure more beads.</source>
        <translation>需要 %1 种不同的设置，现有 %2 种。请测量更多条带。</translation>
    </message>
    <message>
        <source>the settings are too much alike. Try three heights or more, each at several speeds.</source>
        <translation>各设置过于相近。请试验至少三种高度，每种高度用几种速度。</translation>
    </message>
    <message>
        <source>it does not fall as the nozzle speeds up. Check that no columns are swapped.</source>
        <translation>它没有随喷嘴加速而减小。请检查各列是否放反。</translation>
    </message>
    <message>
        <source>the best fit has beads of no width. Check the widest and the narrowest.</source>
        <translation>最佳拟合中出现了宽度为零的条带。请检查最宽和最窄的条带。</translation>
    </message>
    <message>
        <source>it needs good beads and bad ones. Grade some of each.</source>
        <translation>合格和不合格的条带都需要。请各评定一些。</translation>
    </message>
    <message>
        <source>the class &quot;%1&quot; needs %2 different settings and has %3. Grade more such beads.</source>
        <translation>类别“%1”需要 %2 种不同的设置，现有 %3 种。请评定更多此类条带。</translation>
    </message>
    <message>
        <source>the beads of the class &quot;%1&quot; lie along one line. Grade some at another height and another speed.</source>
        <translation>类别“%1”的条带都落在一条直线上。请在其他高度和速度下再评定一些。</translation>
    </message>
    <message>
        <source>The width is not refitted: %1</source>
        <translation>宽度未重新拟合：%1</translation>
    </message>
    <message>
        <source>The contact width is not refitted: %1</source>
        <translation>接触宽度未重新拟合：%1</translation>
    </message>
    <message>
        <source>The quality is not refitted: %1</source>
        <translation>质量等级未重新拟合：%1</translation>
    </message>
    <message>
        <source>width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>contact width</source>
        <translation>接触宽度</translation>
    </message>
    <message>
        <source>quality</source>
        <translation>质量等级</translation>
    </message>
    <message>
        <source>The published model predicts these beads better than the refit does, in: %1. Measure more beads before you rely on the refit.</source>
        <translation>在以下方面，已发表模型对这些条带的预测优于重新拟合：%1。请测量更多条带后再采信重新拟合的结果。</translation>
    </message>
    <message>
        <source>the height does not suit the nozzle&apos;s diameter. Check both and their units.</source>
        <translation>高度与喷嘴直径不相称。请检查两者及其单位。</translation>
    </message>
    <message>
        <source>the speed ratio is not between %1 and 20. Check the speeds and their units.</source>
        <translation>速度比不在 %1 至 20 之间。请检查各速度及其单位。</translation>
    </message>
    <message>
        <source>the width does not suit the nozzle&apos;s diameter. Check its unit, or leave it empty if the bead has none.</source>
        <translation>宽度与喷嘴直径不相称。请检查其单位；条带没有宽度时请留空。</translation>
    </message>
    <message>
        <source>a contact width must lie between zero and the row&apos;s width. Check both, or leave it empty.</source>
        <translation>接触宽度必须介于零和该行的宽度之间。请检查两者，或将其留空。</translation>
    </message>
    <message>
        <source>nothing tells how much was laid. Give &quot;speed&quot; with &quot;extrusion speed&quot; or &quot;flow&quot;; or &quot;speed ratio&quot;; or &quot;area&quot;.</source>
        <translation>无法得知铺设了多少。请给出“speed”及“extrusion speed”或“flow”；或给出“speed ratio”；或给出“area”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no quality. Write over, good or under.</source>
        <translation>“%1”不是质量等级。请写 over、good 或 under。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no source. Write measured, simulated or generated.</source>
        <translation>“%1”不是来源。请写 measured、simulated 或 generated。</translation>
    </message>
    <message>
        <source>there are over %1 beads. Give one row for each bead, with the mean of its readings.</source>
        <translation>条带超过 %1 道。每道条带请只写一行，填入读数的平均值。</translation>
    </message>
    <message>
        <source>%1: no row has a &quot;width&quot; or a &quot;quality&quot;. Fill in what you found, in columns of those names.</source>
        <translation>%1：没有任何一行填有“width”或“quality”。请将结果填入以此为名的列。</translation>
    </message>
    <message>
        <source>The round beads of the material %1 are damaged. Mend or remove the record &quot;%2&quot; in its file.</source>
        <translation>材料 %1 的圆形喷嘴条带数据已损坏。请修复或删除其文件中的记录“%2”。</translation>
    </message>
    <message>
        <source>There is no dynamic yield stress or viscosity: the speed must fall from its highest in two steps or more, and by a third.</source>
        <translation>无法得出动态屈服应力和黏度：转速必须从最高值起至少分两级下降，且降幅达三分之一。</translation>
    </message>
    <message>
        <source>There is no dynamic yield stress or viscosity: the torque does not fall with the speed towards a value above zero. Shear the mortar for longer before the speed falls.</source>
        <translation>无法得出动态屈服应力和黏度：扭矩没有随转速下降而趋于某个正值。请在降速前延长剪切时间。</translation>
    </message>
    <message>
        <source>The falling speeds lie far from a line (R² is %1), so the mortar may be no Bingham fluid.</source>
        <translation>降速段的数据明显偏离直线（R² 为 %1），该砂浆可能不是宾汉流体。</translation>
    </message>
    <message>
        <source>At %1 of %2 speeds the mortar by the cup&apos;s wall stands still, which makes the dynamic yield stress too low and the viscosity too high. A narrower gap avoids it.</source>
        <translation>%2 级转速中有 %1 级出现料筒壁附近砂浆静止不动的情况，使动态屈服应力偏低、黏度偏高。减小间隙可避免这种情况。</translation>
    </message>
    <message>
        <source>There is no static yield stress: the test must start from rest, with three readings or more at no more than 5 rpm.</source>
        <translation>无法得出静态屈服应力：试验必须从静止开始，且在不超过 5 r/min 时至少有三个读数。</translation>
    </message>
    <message>
        <source>There is no static yield stress: the torque still rises when the slow start ends. Turn slowly for longer.</source>
        <translation>无法得出静态屈服应力：慢速起动段结束时扭矩仍在上升。请延长慢速转动的时间。</translation>
    </message>
    <message>
        <source>The cup must be wider than the vane. Check their sizes.</source>
        <translation>料筒必须比十字板宽。请检查两者的尺寸。</translation>
    </message>
    <message>
        <source>%1: no row has both a speed and a torque. Check the columns.</source>
        <translation>%1：没有任何一行同时有转速和扭矩。请检查各列。</translation>
    </message>
    <message>
        <source>Vane test %1, with a vane of %2 × %3 mm in a cup of %4 mm</source>
        <translation>十字板试验 %1，十字板 %2 × %3 mm，料筒 %4 mm</translation>
    </message>
    <message>
        <source>Line %1 has letters in an unknown encoding. Save the file as UTF-8.</source>
        <translation>第 %1 行含有编码未知的字符。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2). Mend it in a text editor.</source>
        <translation>第 %1 行不是有效的 JSON（%2）。请用文本编辑器修正。</translation>
    </message>
    <message>
        <source>%1 needs a single &quot;value&quot;. Use %2.</source>
        <translation>%1 需要单个“value”。允许的值：%2。</translation>
    </message>
    <message>
        <source>&quot;records&quot; must hold named objects. Mend it in a text editor.</source>
        <translation>“records”必须包含具名对象。请用文本编辑器修正。</translation>
    </message>
    <message>
        <source>A newer Corbel wrote this profile. Update Corbel to use it.</source>
        <translation>此配置由较新版本的 Corbel 写入。请更新 Corbel 后再使用。</translation>
    </message>
    <message>
        <source>A profile needs &quot;kind&quot;: &quot;%1&quot; and an object &quot;settings&quot;. Check that it is the right file.</source>
        <translation>配置需要 &quot;kind&quot;: &quot;%1&quot; 和一个 &quot;settings&quot; 对象。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>%1 is given twice. Remove one.</source>
        <translation>%1 出现了两次。请删除其中一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a profile nor a file. Use a profile&apos;s file or one of: %2.</source>
        <translation>“%1”既不是配置也不是文件。请使用配置文件，或以下之一：%2。</translation>
    </message>
    <message>
        <source>%1 would be too large to be read again, so it is not written. Remove some of the profile&apos;s records.</source>
        <translation>%1 将过大而无法再次读取，因此未写入。请删除配置中的部分记录。</translation>
    </message>
    <message>
        <source>A newer Corbel wrote the profile&apos;s record &quot;%1&quot;. Update Corbel to use it.</source>
        <translation>配置中的记录“%1”由较新版本的 Corbel 写入。请更新 Corbel 后再使用。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Use %3.</source>
        <translation>%1 不能为“%2”。允许的值：%3。</translation>
    </message>
    <message>
        <source>a number from %1 to %2 %3</source>
        <translation>数值 %1 至 %2 %3</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>整数 %1 至 %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>any text</source>
        <translation>任意文本</translation>
    </message>
    <message>
        <source>&quot;corbel settings&quot; lists them all.</source>
        <translation>“corbel settings”可列出全部设置。</translation>
    </message>
    <message>
        <source>Similar ones: %1.</source>
        <translation>相近的设置：%1。</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;. %2</source>
        <translation>没有名为“%1”的设置。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no value. Write KEY=VALUE, as in slicing.walls=2.</source>
        <translation>“%1”未给出值。请写成 KEY=VALUE，例如 slicing.walls=2。</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>厘米</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>The unit of the model file. Automatic takes it from the file, or guesses it from the size.</source>
        <translation>模型文件的单位。“自动”从文件中读取，或根据尺寸推测。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Enlarges or shrinks the model.</source>
        <translation>放大或缩小模型。</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>向上轴</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>The axis of the model file that points up. Automatic takes it from the file, or else Z.</source>
        <translation>模型文件中朝上的轴。“自动”从文件中读取，否则取 Z。</translation>
    </message>
    <message>
        <source>Turn about X</source>
        <translation>绕 X 旋转</translation>
    </message>
    <message>
        <source>Turns the part about the bed&apos;s X axis, first.</source>
        <translation>首先绕打印平台的 X 轴旋转构件。</translation>
    </message>
    <message>
        <source>Turn about Y</source>
        <translation>绕 Y 旋转</translation>
    </message>
    <message>
        <source>Turns the part about the bed&apos;s Y axis, second.</source>
        <translation>其次绕打印平台的 Y 轴旋转构件。</translation>
    </message>
    <message>
        <source>Turn about Z</source>
        <translation>绕 Z 旋转</translation>
    </message>
    <message>
        <source>Turns the part about the vertical, last.</source>
        <translation>最后绕竖直轴旋转构件。</translation>
    </message>
    <message>
        <source>Lay flat</source>
        <translation>放平</translation>
    </message>
    <message>
        <source>Rests the part on its largest flat face, before any turn.</source>
        <translation>在旋转之前，使构件以最大的平面着地。</translation>
    </message>
    <message>
        <source>Move along X</source>
        <translation>沿 X 移动</translation>
    </message>
    <message>
        <source>Moves the part from the middle of the bed along X.</source>
        <translation>将构件从打印平台中心沿 X 移动。</translation>
    </message>
    <message>
        <source>Move along Y</source>
        <translation>沿 Y 移动</translation>
    </message>
    <message>
        <source>Moves the part from the middle of the bed along Y.</source>
        <translation>将构件从打印平台中心沿 Y 移动。</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>形体</translation>
    </message>
    <message>
        <source>The bodies to print: their numbers from 1, names or IFC classes, separated by commas, or &quot;all&quot;. Left empty, it means the walls of an IFC file and all of any other.</source>
        <translation>要打印的形体：从 1 起的编号、名称或 IFC 类，以英文逗号分隔，或填“all”。留空时，IFC 文件取墙体，其他文件取全部。</translation>
    </message>
    <message>
        <source>Treat as</source>
        <translation>视为</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实体</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>曲面</translation>
    </message>
    <message>
        <source>A solid gets walls and infill. A surface is the middle of a one-bead wall. Automatic takes closed bodies as solids.</source>
        <translation>实体会生成壁和填充。曲面作为单道壁的中面。“自动”将封闭的形体视为实体。</translation>
    </message>
    <message>
        <source>Layer height</source>
        <translation>层高</translation>
    </message>
    <message>
        <source>The height of a bead. The ten plates are made for 15 mm: a lower layer spreads the same mortar into a wider bead.</source>
        <translation>条带的高度。十滑片喷嘴按 15 mm 设计：层高较低时，同样多的砂浆会摊成更宽的条带。</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>壁数</translation>
    </message>
    <message>
        <source>The number of beads that follow the surface, the outer one included.</source>
        <translation>沿表面铺设的条带道数，含最外一道。</translation>
    </message>
    <message>
        <source>Infill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Zigzag truss</source>
        <translation>锯齿桁架</translation>
    </message>
    <message>
        <source>Truss pitch</source>
        <translation>桁架节距</translation>
    </message>
    <message>
        <source>The distance between two places where a zigzag truss touches the same face.</source>
        <translation>锯齿桁架与同一面相邻两个接触点的间距。</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>螺旋</translation>
    </message>
    <message>
        <source>Lays the outer wall alone, as one rising bead with no seam. Needs a single closed outline in each layer.</source>
        <translation>只打印外壁，形成一道连续上升、没有接缝的条带。每层须只有一条闭合外形线。</translation>
    </message>
    <message>
        <source>Interlock</source>
        <translation>错层咬合</translation>
    </message>
    <message>
        <source>Lays every other bead of a round nozzle&apos;s walls half a layer higher, in its neighbours&apos; grooves.</source>
        <translation>使用圆形喷嘴时，壁的条带每隔一道抬高半层，嵌入相邻条带的沟槽。</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>接缝</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>对齐</translation>
    </message>
    <message>
        <source>Scattered</source>
        <translation>分散</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>Where the outer wall starts and ends: above the seam below, at a new place in each layer, or nearest to a point that you choose.</source>
        <translation>外壁的起止位置：位于下层接缝上方、每层另选一处，或最靠近所选的点。</translation>
    </message>
    <message>
        <source>Seam X</source>
        <translation>接缝 X</translation>
    </message>
    <message>
        <source>Where a placed seam lies, from the middle of the part along X.</source>
        <translation>指定接缝的位置，自构件中心沿 X 量起。</translation>
    </message>
    <message>
        <source>Seam Y</source>
        <translation>接缝 Y</translation>
    </message>
    <message>
        <source>Where a placed seam lies, from the middle of the part along Y.</source>
        <translation>指定接缝的位置，自构件中心沿 Y 量起。</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>转角半径</translation>
    </message>
    <message>
        <source>The least radius of the path. A larger one keeps the machine fast and the bead even; a smaller one keeps corners sharp.</source>
        <translation>路径的最小半径。半径较大时机器更快、条带更均匀；较小时转角更分明。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s speed along a straight bead of the usual width.</source>
        <translation>喷嘴铺设常规宽度的直线条带时的速度。</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>流量比</translation>
    </message>
    <message>
        <source>The bead&apos;s area over the outlet&apos;s. Below 1 the bead tears; towards 1.4 the outlet&apos;s shape loses its effect.</source>
        <translation>条带截面积与出料口面积之比。小于 1 时条带会撕裂；接近 1.4 时出料口形状不再起作用。</translation>
    </message>
    <message>
        <source>Bead width</source>
        <translation>条带宽度</translation>
    </message>
    <message>
        <source>The width of a round nozzle&apos;s bead, at its bulge. The pump&apos;s rate follows from it.</source>
        <translation>圆形喷嘴的条带在最鼓处的宽度。泵送量由此确定。</translation>
    </message>
    <message>
        <source>A bead whose side is further than this (rms) from the design is reported.</source>
        <translation>条带侧面偏离设计超过此值（均方根）时会给出提示。</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>The density of the fresh mortar.</source>
        <translation>新拌砂浆的密度。</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>How long a batch can be pumped once it is mixed.</source>
        <translation>一批砂浆拌合后可泵送的时长。</translation>
    </message>
    <message>
        <source>The shear stress at which the fresh mortar starts to flow from rest.</source>
        <translation>新拌砂浆由静止开始流动时的剪应力。</translation>
    </message>
    <message>
        <source>The shear stress below which flowing mortar stops.</source>
        <translation>低于此剪应力时，流动的砂浆停止流动。</translation>
    </message>
    <message>
        <source>How much the shear stress of flowing mortar grows with the rate of shear.</source>
        <translation>流动砂浆的剪应力随剪切速率增长的程度。</translation>
    </message>
    <message>
        <source>Friction angle</source>
        <translation>摩擦角</translation>
    </message>
    <message>
        <source>The fresh mortar&apos;s angle of internal friction.</source>
        <translation>新拌砂浆的内摩擦角。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Ten plates</source>
        <translation>十滑片</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>圆形</translation>
    </message>
    <message>
        <source>Square iris</source>
        <translation>方形光圈</translation>
    </message>
    <message>
        <source>The nozzle that the printer has.</source>
        <translation>打印机所装的喷嘴。</translation>
    </message>
    <message>
        <source>A fixed outlet: its width and its length along travel in mm, as in 40x20, or twelve half-widths of one that is 15 mm long. Left empty, it is 30x15.</source>
        <translation>固定出料口：宽度和沿行进方向的长度（mm），如 40x20；或长 15 mm 的出料口的十二个半宽。留空时为 30x15。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>The diameter of a round outlet.</source>
        <translation>圆形出料口的直径。</translation>
    </message>
    <message>
        <source>Width model</source>
        <translation>宽度模型</translation>
    </message>
    <message>
        <source>Alhussain</source>
        <translation>Alhussain</translation>
    </message>
    <message>
        <source>Zhang</source>
        <translation>Zhang</translation>
    </message>
    <message>
        <source>Mass balance</source>
        <translation>质量守恒</translation>
    </message>
    <message>
        <source>What predicts a round nozzle&apos;s bead. A material&apos;s own fit takes the place of Alhussain&apos;s.</source>
        <translation>用于预测圆形喷嘴条带的模型。材料若有自己的拟合，则取代 Alhussain 模型。</translation>
    </message>
    <message>
        <source>Plate speed</source>
        <translation>滑片速度</translation>
    </message>
    <message>
        <source>How fast a plate can move.</source>
        <translation>滑片的最快移动速度。</translation>
    </message>
    <message>
        <source>Plate delay</source>
        <translation>滑片延迟</translation>
    </message>
    <message>
        <source>The time from a command&apos;s arrival to the plate&apos;s first movement.</source>
        <translation>从指令到达至滑片开始动作的时间。</translation>
    </message>
    <message>
        <source>Database size</source>
        <translation>数据库大小</translation>
    </message>
    <message>
        <source>The number of outlets in the nozzle database. Every lookup is refined, so a small one does as well as a large one.</source>
        <translation>喷嘴数据库中出料口的数量。每次查找都会再细化，因此小数据库与大数据库效果相当。</translation>
    </message>
    <message>
        <source>Entry diameter</source>
        <translation>入口直径</translation>
    </message>
    <message>
        <source>The bore at the top of a round nozzle&apos;s cone.</source>
        <translation>圆形喷嘴锥段顶部的内径。</translation>
    </message>
    <message>
        <source>The angle between a round nozzle&apos;s wall and its axis.</source>
        <translation>圆形喷嘴的壁面与其轴线的夹角。</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>程序语言</translation>
    </message>
    <message>
        <source>KUKA KRL</source>
        <translation>KUKA KRL</translation>
    </message>
    <message>
        <source>LinuxCNC</source>
        <translation>LinuxCNC</translation>
    </message>
    <message>
        <source>grblHAL</source>
        <translation>grblHAL</translation>
    </message>
    <message>
        <source>Marlin</source>
        <translation>Marlin</translation>
    </message>
    <message>
        <source>RepRapFirmware</source>
        <translation>RepRapFirmware</translation>
    </message>
    <message>
        <source>ABB RAPID</source>
        <translation>ABB RAPID</translation>
    </message>
    <message>
        <source>URScript</source>
        <translation>URScript</translation>
    </message>
    <message>
        <source>The language of the machine&apos;s programs.</source>
        <translation>机器程序所用的语言。</translation>
    </message>
    <message>
        <source>Bed length</source>
        <translation>平台长度</translation>
    </message>
    <message>
        <source>How far the nozzle reaches along X.</source>
        <translation>喷嘴沿 X 的可达范围。</translation>
    </message>
    <message>
        <source>Bed width</source>
        <translation>平台宽度</translation>
    </message>
    <message>
        <source>How far the nozzle reaches along Y.</source>
        <translation>喷嘴沿 Y 的可达范围。</translation>
    </message>
    <message>
        <source>How far the nozzle reaches above the bed.</source>
        <translation>喷嘴在打印平台上方的可达高度。</translation>
    </message>
    <message>
        <source>No move is planned faster than this.</source>
        <translation>规划的任何运动都不超过此速度。</translation>
    </message>
    <message>
        <source>Travel speed</source>
        <translation>空走速度</translation>
    </message>
    <message>
        <source>The speed of moves with the pump off.</source>
        <translation>停泵状态下的移动速度。</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>加速度</translation>
    </message>
    <message>
        <source>mm/s²</source>
        <translation>mm/s²</translation>
    </message>
    <message>
        <source>The limit along the path, and across it in bends.</source>
        <translation>沿路径方向的上限，转弯时也是横向的上限。</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>安全高度</translation>
    </message>
    <message>
        <source>How far above the highest bead the nozzle travels.</source>
        <translation>空走时喷嘴高出最高条带的距离。</translation>
    </message>
    <message>
        <source>Path tolerance</source>
        <translation>路径容差</translation>
    </message>
    <message>
        <source>A nozzle that is further than this from its path stops the print.</source>
        <translation>喷嘴偏离路径超过此值时停止打印。</translation>
    </message>
    <message>
        <source>Endless rotation</source>
        <translation>无限旋转</translation>
    </message>
    <message>
        <source>The nozzle can turn one way for ever.</source>
        <translation>喷嘴可以朝一个方向一直旋转。</translation>
    </message>
    <message>
        <source>Rotation limit</source>
        <translation>旋转限位</translation>
    </message>
    <message>
        <source>How far the nozzle turns to either side of +X, unless it is endless.</source>
        <translation>不能无限旋转时，喷嘴可向 +X 两侧各转多少。</translation>
    </message>
    <message>
        <source>Rotation speed</source>
        <translation>旋转速度</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>How fast the nozzle can turn.</source>
        <translation>喷嘴的最快旋转速度。</translation>
    </message>
    <message>
        <source>Rotation acceleration</source>
        <translation>旋转加速度</translation>
    </message>
    <message>
        <source>°/s²</source>
        <translation>°/s²</translation>
    </message>
    <message>
        <source>How fast the nozzle&apos;s turning gains speed. Only LinuxCNC is timed by it.</source>
        <translation>喷嘴旋转时加速的快慢。仅用于计算 LinuxCNC 的时间。</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>泵</translation>
    </message>
    <message>
        <source>Follows the speed</source>
        <translation>随速度变化</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>恒定</translation>
    </message>
    <message>
        <source>A pump that follows the speed keeps the flow ratio in bends. With a constant one, the bead swells where the machine slows.</source>
        <translation>随速度变化的泵在转弯处能保持流量比。泵送量恒定时，机器减速处的条带会鼓胀。</translation>
    </message>
    <message>
        <source>Pump start lead</source>
        <translation>启泵提前量</translation>
    </message>
    <message>
        <source>How long the pump runs before the nozzle sets off along a path.</source>
        <translation>喷嘴沿路径起步之前泵先运行多久。</translation>
    </message>
    <message>
        <source>Pump stop lead</source>
        <translation>停泵提前量</translation>
    </message>
    <message>
        <source>How long before the end of a path the pump stops.</source>
        <translation>泵在路径结束前多久停止。</translation>
    </message>
    <message>
        <source>What the pump delivers at its full signal.</source>
        <translation>泵在满信号时的输送量。</translation>
    </message>
    <message>
        <source>Full screw rate</source>
        <translation>螺杆最大转速</translation>
    </message>
    <message>
        <source>How fast the screw of a square iris turns at the pump&apos;s full signal. Stripes that would need more are laid more slowly.</source>
        <translation>泵满信号时方形光圈的螺杆转速。需要更高转速的格条会以较低速度铺设。</translation>
    </message>
    <message>
        <source>Pump output</source>
        <translation>泵开关输出</translation>
    </message>
    <message>
        <source>Pump rate output</source>
        <translation>泵送量输出</translation>
    </message>
    <message>
        <source>Plate commands</source>
        <translation>滑片指令</translation>
    </message>
    <message>
        <source>In the program if possible</source>
        <translation>尽量写入程序</translation>
    </message>
    <message>
        <source>In a table</source>
        <translation>写入表格</translation>
    </message>
    <message>
        <source>Plate settings ride in the program, or stand in a table for the PLC. A dialect with no synchronised outputs always gets the table.</source>
        <translation>滑片位置可写入程序，也可写入供 PLC 使用的表格。没有同步输出的程序语言一律使用表格。</translation>
    </message>
    <message>
        <source>First plate output</source>
        <translation>首个滑片输出</translation>
    </message>
    <message>
        <source>The first of the plates&apos; outputs: 80 digital ones in KRL, 10 integer registers in URScript, 10 analog ones in LinuxCNC.</source>
        <translation>滑片输出的起始编号：KRL 占 80 个数字输出，URScript 占 10 个整数寄存器，LinuxCNC 占 10 个模拟输出。</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>过渡距离</translation>
    </message>
    <message>
        <source>How far from a point a robot or LinuxCNC may round the path so as not to stop.</source>
        <translation>为避免停顿，机器人或 LinuxCNC 可在距路径点多远处圆滑过渡。</translation>
    </message>
    <message>
        <source>Rotary axis</source>
        <translation>旋转轴</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>The G-code axis that turns the nozzle. Automatic is C for LinuxCNC, and else A.</source>
        <translation>转动喷嘴的 G 代码轴。“自动”在 LinuxCNC 中为 C，其他为 A。</translation>
    </message>
    <message>
        <source>Rotation offset</source>
        <translation>旋转偏置</translation>
    </message>
    <message>
        <source>The angle of the rotary axis or the robot&apos;s tool when the nozzle heads along +X.</source>
        <translation>喷嘴朝向 +X 时旋转轴或机器人工具的角度。</translation>
    </message>
    <message>
        <source>Tool axis</source>
        <translation>工具轴</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>The axis of the robot&apos;s tool that points down the nozzle. The other of the two points ahead.</source>
        <translation>机器人工具沿喷嘴朝下的轴。两者中的另一根轴朝前。</translation>
    </message>
    <message>
        <source>Tool number</source>
        <translation>工具号</translation>
    </message>
    <message>
        <source>The KUKA tool that is measured at the nozzle&apos;s tip.</source>
        <translation>在喷嘴尖端标定的 KUKA 工具。</translation>
    </message>
    <message>
        <source>Base number</source>
        <translation>基坐标号</translation>
    </message>
    <message>
        <source>The KUKA base that is measured at the bed&apos;s front left corner.</source>
        <translation>在打印平台左前角标定的 KUKA 基坐标系。</translation>
    </message>
    <message>
        <source>Start pose</source>
        <translation>起始姿态</translation>
    </message>
    <message>
        <source>Six joint angles, separated by spaces, at which a robot holds the nozzle down and heading along +X. Left empty, it starts from where it stands.</source>
        <translation>六个关节角，以空格分隔；在此姿态下机器人使喷嘴朝下并朝向 +X。留空时从当前位置开始。</translation>
    </message>
    <message>
        <source>Size limit</source>
        <translation>大小上限</translation>
    </message>
    <message>
        <source>MB</source>
        <translation>MB</translation>
    </message>
    <message>
        <source>The largest program that the controller holds, or 0 for no limit.</source>
        <translation>控制器能容纳的最大程序，0 表示不限。</translation>
    </message>
    <message>
        <source>Start script</source>
        <translation>起始脚本</translation>
    </message>
    <message>
        <source>Lines in the machine&apos;s dialect, run before the nozzle goes to the part.</source>
        <translation>用机器的程序语言写成，在喷嘴移向构件之前运行。</translation>
    </message>
    <message>
        <source>Layer script</source>
        <translation>层脚本</translation>
    </message>
    <message>
        <source>Lines run before each layer. {layer}, {layers} and {z} stand for its number, the number of layers and the nozzle&apos;s height.</source>
        <translation>每层开始前运行。{layer}、{layers} 和 {z} 分别代表层号、总层数和喷嘴高度。</translation>
    </message>
    <message>
        <source>End script</source>
        <translation>结束脚本</translation>
    </message>
    <message>
        <source>Lines run once the pump has stopped and the nozzle is clear of the part.</source>
        <translation>在泵已停止且喷嘴离开构件之后运行。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>工艺</translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation>喷嘴</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>%1 is %2 m by %3 m, and reaches further than the limit of %4 m from the bed&apos;s corner. Check its units and scale.</source>
        <translation>%1 的尺寸为 %2 m × %3 m，距打印平台角点超过上限 %4 m。请检查单位和缩放。</translation>
    </message>
    <message>
        <source>%1 is %2 mm high, too low for a layer of %3 mm. Check its units, scale and up axis.</source>
        <translation>%1 高 %2 mm，不足一层 %3 mm。请检查单位、缩放和向上轴。</translation>
    </message>
    <message>
        <source>%1 would take %2 layers, and the limit is %3. Check its units and scale, or use higher layers.</source>
        <translation>%1 需要 %2 层，而上限为 %3 层。请检查单位和缩放，或增大层高。</translation>
    </message>
    <message>
        <source>The outlines of %1 have more than the limit of %2 points. Check its units and scale, or print it in pieces.</source>
        <translation>%1 的外形线点数超过上限 %2。请检查单位和缩放，或分块打印。</translation>
    </message>
    <message numerus="yes">
        <source>Features too thin or small for a bead are left out of %n layer(s), first in %1. Make them at least %2 mm thick, or scale the part up.</source>
        <translation>
            <numerusform>有 %n 层略去了过薄或过小、容不下条带的细部，首次出现在%1。请将其加厚到至少 %2 mm，或放大构件。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n layer(s) are laid flat, first %1: a spiral needs one closed outline in each layer, near the one below. Print separate bodies one at a time, or turn the spiral off.</source>
        <translation>
            <numerusform>有 %n 层按平层铺设，首次出现在%1：螺旋要求每层只有一条闭合外形线，且靠近下层的外形线。请逐个打印分离的形体，或关闭螺旋。</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn the spiral off, or use a machine with an endless axis.</source>
        <translation>请关闭螺旋，或使用带无限旋转轴的机器。</translation>
    </message>
    <message>
        <source>Turn the part on the bed, or move the seam.</source>
        <translation>请在打印平台上旋转构件，或移动接缝。</translation>
    </message>
    <message>
        <source>The path for %1 would have more than the limit of %2 points. Check its units and scale, use fewer walls or less infill, or print it in pieces.</source>
        <translation>%1 的路径点数将超过上限 %2。请检查单位和缩放、减少壁数或填充，或分块打印。</translation>
    </message>
    <message numerus="yes">
        <source>The nozzle turns only %1° to either side, so the pump stops %n time(s) while it unwinds, first in %2. %3</source>
        <translation>
            <numerusform>喷嘴只能向两侧各转 %1°，因此需停泵 %n 次让喷嘴转回，首次出现在%2。%3</numerusform>
        </translation>
    </message>
    <message>
        <source>Laying beads</source>
        <translation>正在铺设条带</translation>
    </message>
    <message>
        <source>No bead fits into %1: it is nowhere as thick as the narrowest bead, %2 mm. Check its units, or scale it up. Narrow stripes need a printer with a square iris.</source>
        <translation>%1 容不下任何条带：没有一处厚达最窄条带的 %2 mm。请检查单位，或将其放大。窄格条需要带方形光圈的打印机。</translation>
    </message>
    <message>
        <source>Joining paths</source>
        <translation>正在连接路径</translation>
    </message>
    <message>
        <source>Nothing is interlocked: that takes walls of two beads or more, and two layers. Raise the number of walls, or thicken the part.</source>
        <translation>没有形成错层咬合：壁至少要有两道条带厚，且至少要有两层。请增加壁数，或加厚构件。</translation>
    </message>
    <message>
        <source>Outer wall</source>
        <translation>外壁</translation>
    </message>
    <message>
        <source>Inner wall</source>
        <translation>内壁</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>连接段</translation>
    </message>
    <message>
        <source>One-bead wall</source>
        <translation>单道壁</translation>
    </message>
    <message>
        <source>layer %1 at X %2, Y %3</source>
        <translation>第 %1 层 X %2、Y %3 处</translation>
    </message>
    <message>
        <source>%1 × %2 × %3 mm</source>
        <translation>%1 × %2 × %3 mm</translation>
    </message>
    <message>
        <source>%1 t</source>
        <translation>%1 t</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>Where do the samples come from?</source>
        <translation>这些样本来自哪里？</translation>
    </message>
    <message>
        <source>%1 does not say where all its beads come from. Corbel keeps that with each sample, and shows it wherever the model is used.</source>
        <translation>%1 未注明所有条带的来源。Corbel 会随每个样本保存来源，并在用到该模型的地方显示。</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>That of %1</source>
        <translation>%1 的出料口</translation>
    </message>
    <message>
        <source>Which outlet laid this bead?</source>
        <translation>此条带由哪个出料口铺出？</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Measure the photo</source>
        <translation>测量照片</translation>
    </message>
    <message>
        <source>Or type its twelve half-widths in mm: left of travel, then right, each from rear to front.</source>
        <translation>或输入其十二个半宽（mm）：先行进方向左侧，再右侧，各自从后到前。</translation>
    </message>
    <message>
        <source>Tables and photos (%1)</source>
        <translation>表格和照片 (%1)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>The language changes when Corbel is next started.</source>
        <translation>语言将在下次启动 Corbel 时更改。</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, for those who cannot read this language.</extracomment>
        <translation>语言 (Lan&amp;guage)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>The name of this language, in itself.</extracomment>
        <translation>简体中文</translation>
    </message>
    <message>
        <source>%1: no font is installed</source>
        <translation>%1：未安装字体</translation>
    </message>
    <message>
        <source>All but English are translated by an AI model</source>
        <translation>英语以外的语言均由 AI 模型翻译</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>稳定性</translation>
    </message>
    <message>
        <source>Waiting for the layers to gain strength: %1 more.</source>
        <translation>正在等待各层强度增长：还需 %1。</translation>
    </message>
    <message>
        <source>Checking whether it stands</source>
        <translation>正在检查稳定性</translation>
    </message>
    <message>
        <source>It is too slender for the mortar&apos;s stiffness, and buckles.</source>
        <translation>相对于砂浆的刚度，构件过于细长，会发生屈曲。</translation>
    </message>
    <message>
        <source>Its weight leans towards the edge of its footing, and topples it.</source>
        <translation>其重心偏向底面边缘，导致倾覆。</translation>
    </message>
    <message>
        <source>Its leaning weight overloads one side of layer %1.</source>
        <translation>偏心的自重使第 %1 层的一侧超载。</translation>
    </message>
    <message>
        <source>Lessen the lean, widen the foot, prop the part, or turn it.</source>
        <translation>请减小倾角、加宽底部、支撑构件，或将其旋转。</translation>
    </message>
    <message>
        <source>Lessen the lean, thicken the wall, prop it, or use a stronger mix.</source>
        <translation>请减小倾角、加厚壁、加设支撑，或使用强度更高的配合比。</translation>
    </message>
    <message>
        <source>Use lower layers, or a mix that gains strength faster.</source>
        <translation>请降低层高，或使用强度增长更快的配合比。</translation>
    </message>
    <message>
        <source>No slowing or waiting cures this: the part topples at any speed.</source>
        <translation>减速或等待都无法补救：构件在任何速度下都会倾覆。</translation>
    </message>
    <message>
        <source>Or print it in pieces of up to %1 mm.</source>
        <translation>或分段打印，每段不超过 %1 mm。</translation>
    </message>
    <message>
        <source>No slowing or waiting cures this within the cold-joint limit of %1.</source>
        <translation>在 %1 的冷缝时限内，减速或等待都无法补救。</translation>
    </message>
    <message>
        <source>Slowing to as little as %1% of the speed makes it stand, and adds %2.</source>
        <translation>减速（最低至原速的 %1%）可使其保持稳定，时间增加 %2。</translation>
    </message>
    <message>
        <source>Waiting up to %1 between layers makes it stand, and adds %2.</source>
        <translation>层间最多等待 %1 可使其保持稳定，时间增加 %2。</translation>
    </message>
    <message>
        <source>Slowing to %1% of the speed and waiting up to %2 between layers makes it stand, and adds %3.</source>
        <translation>减速至原速的 %1% 且层间最多等待 %2 可使其保持稳定，时间增加 %3。</translation>
    </message>
    <message>
        <source>The print outlasts the mix&apos;s open time of %1, so it needs fresh batches: %2.</source>
        <translation>打印时间超过 %1 的开放时间，因此需要分批拌合：%2。</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm. The nozzle follows it down, so the part ends that much lower than designed.</source>
        <translation>预计构件会沉降 %1 mm。喷嘴会随之下降，因此构件最终比设计低同样多。</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm, and the gap under the nozzle to grow as much. Turn on &quot;Follow the sag&quot;, or use a stiffer mix.</source>
        <translation>预计构件会沉降 %1 mm，喷嘴下方的间隙也会增大同样多。请开启“跟随沉降”，或使用刚度更大的配合比。</translation>
    </message>
    <message>
        <source>Apply the cure under Stability (stability.cure=slow).</source>
        <translation>请在“稳定性”中应用补救措施（stability.cure=slow）。</translation>
    </message>
    <message>
        <source>Falls at layer %1</source>
        <translation>在第 %1 层倒塌</translation>
    </message>
    <message>
        <source>At risk from layer %1</source>
        <translation>自第 %1 层起有风险</translation>
    </message>
    <message>
        <source>Expected to stand</source>
        <translation>预计保持稳定</translation>
    </message>
    <message>
        <source>The part is expected to stand. Its least margin is %1, and the safety factor %2.</source>
        <translation>预计构件能保持稳定。其最小裕度为 %1，安全系数为 %2。</translation>
    </message>
    <message>
        <source>The part is predicted to fall as layer %1 is laid, at a height of %2 mm.</source>
        <translation>预测构件会在铺设第 %1 层时倒塌，此时高度为 %2 mm。</translation>
    </message>
    <message>
        <source>From layer %1 on, the part&apos;s margin is below the safety factor of %2, and down to %3. The risk: %4.</source>
        <translation>自第 %1 层起，构件的裕度低于安全系数 %2，最低为 %3。风险：%4。</translation>
    </message>
    <message>
        <source>A cure is applied.</source>
        <translation>已应用补救措施。</translation>
    </message>
    <message>
        <source>1 of %1 L</source>
        <translation>1 批，%1 L</translation>
    </message>
    <message>
        <source>%1 of up to %2 L</source>
        <translation>%1 批，每批至多 %2 L</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Longest wait for the next bead</source>
        <translation>等待下一道条带的最长时间</translation>
    </message>
    <message>
        <source>Cold-joint limit</source>
        <translation>冷缝时限</translation>
    </message>
    <message>
        <source>Height reached</source>
        <translation>已达高度</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>倒塌</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>有风险</translation>
    </message>
    <message>
        <source>Least margin</source>
        <translation>最小裕度</translation>
    </message>
    <message>
        <source>Expected sag</source>
        <translation>预期沉降</translation>
    </message>
    <message>
        <source>Longest joint</source>
        <translation>最长层间间隔</translation>
    </message>
    <message>
        <source>Will it stand?</source>
        <translation>能否保持稳定？</translation>
    </message>
    <message>
        <source>What the part can bear over what it does, as each layer is laid</source>
        <translation>铺设各层时构件的承载力与荷载之比</translation>
    </message>
    <message>
        <source>The age of each layer&apos;s mortar when it is covered</source>
        <translation>各层砂浆被覆盖时的龄期</translation>
    </message>
    <message>
        <source>Structuration</source>
        <translation>结构构筑速率</translation>
    </message>
    <message>
        <source>Pa/s</source>
        <translation>Pa/s</translation>
    </message>
    <message>
        <source>How fast the static yield stress grows at rest.</source>
        <translation>静置时静态屈服应力增长的快慢。</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>The stiffness of the mortar as it is laid.</source>
        <translation>砂浆刚铺设时的刚度。</translation>
    </message>
    <message>
        <source>Stiffening</source>
        <translation>刚度增长速率</translation>
    </message>
    <message>
        <source>How fast Young&apos;s modulus grows at rest.</source>
        <translation>静置时弹性模量增长的快慢。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>How much the fresh mortar widens as it is pressed.</source>
        <translation>新拌砂浆受压时横向变宽的程度。</translation>
    </message>
    <message>
        <source>The longest that a bead may wait for the one above it and still bond.</source>
        <translation>条带等待上一层条带而仍能粘结的最长时间。</translation>
    </message>
    <message>
        <source>Setting time</source>
        <translation>凝结时间</translation>
    </message>
    <message>
        <source>The age from which a layer counts as hard, and bears any load.</source>
        <translation>达到此龄期后，该层视为已硬化，可承受任何荷载。</translation>
    </message>
    <message>
        <source>Safety factor</source>
        <translation>安全系数</translation>
    </message>
    <message>
        <source>A layer with a smaller margin against falling is flagged, and a cure aims at this one.</source>
        <translation>抗倒塌裕度小于此值的层会被标出，补救措施也以此值为目标。</translation>
    </message>
    <message>
        <source>Cure</source>
        <translation>补救措施</translation>
    </message>
    <message>
        <source>Slow down</source>
        <translation>减速</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>等待</translation>
    </message>
    <message>
        <source>Gives the layers the least time that makes the part stand: by slowing down and then waiting, or by waiting alone.</source>
        <translation>给各层留出使构件保持稳定所需的最短时间：先减速再等待，或只等待。</translation>
    </message>
    <message>
        <source>Least speed</source>
        <translation>最低速度</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>A cure slows down to this share of the speed, and then waits. Keep it within what the pump delivers steadily.</source>
        <translation>补救措施最多减速到此比例，然后改为等待。请保持在泵能平稳输送的范围内。</translation>
    </message>
    <message>
        <source>Follow the sag</source>
        <translation>跟随沉降</translation>
    </message>
    <message>
        <source>Lowers the nozzle by as much as the layers under it are expected to sink, which keeps the gap.</source>
        <translation>按下方各层的预期沉降量降低喷嘴，以保持间隙不变。</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>批次用量</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>What is mixed at a time, or 0 for as much as is pumped within the open time.</source>
        <translation>每次拌合的量；0 表示开放时间内能泵送的量。</translation>
    </message>
    <message>
        <source>Plastic collapse</source>
        <translation>塑性坍塌</translation>
    </message>
    <message>
        <source>Buckling</source>
        <translation>屈曲</translation>
    </message>
    <message>
        <source>Toppling</source>
        <translation>倾覆</translation>
    </message>
    <message>
        <source>Leaning weight</source>
        <translation>偏心自重</translation>
    </message>
    <message>
        <source>Saves a model, its settings and its plan&apos;s fingerprint as one file.</source>
        <translation>将模型、其设置及方案的指纹保存为一个文件。</translation>
    </message>
    <message>
        <source>Shows what a project holds, and checks that it gives the saved plan.</source>
        <translation>显示项目的内容，并检查它能否得出所保存的方案。</translation>
    </message>
    <message>
        <source>The model file, or a project.</source>
        <translation>模型文件或项目。</translation>
    </message>
    <message>
        <source>Caution: The project brings a script that none of your printers has. It runs on the machine.</source>
        <translation>注意：该项目自带一段脚本，您的各打印机配置中都没有它。它会在机器上运行。</translation>
    </message>
    <message>
        <source>%1 holds no model. Open it in the studio, and add one.</source>
        <translation>%1 中没有模型。请在工作室中打开并添加一个。</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1：</translation>
    </message>
    <message>
        <source>Nothing was printed. Read the project&apos;s scripts above. Then add --accept-scripts, or choose your own printer with --printer.</source>
        <translation>未打印任何内容。请阅读上面列出的项目脚本，然后加上 --accept-scripts，或用 --printer 选择自己的打印机。</translation>
    </message>
    <message>
        <source>Nothing was printed, as this is not the plan that was saved. Check the report, and then add --accept-plan.</source>
        <translation>未打印任何内容，因为这不是所保存的方案。请检查报告，然后加上 --accept-plan。</translation>
    </message>
    <message>
        <source>Lets a machine run a project&apos;s scripts that none of your printers has.</source>
        <translation>允许机器运行项目自带的脚本，即使您的各打印机配置中都没有这些脚本。</translation>
    </message>
    <message>
        <source>Lets a machine print a project whose plan differs from the saved one.</source>
        <translation>即使项目的方案与保存时不同，也允许机器打印。</translation>
    </message>
    <message>
        <source>The project to write. Its name ends in .corbel.</source>
        <translation>要写入的项目，文件名以 .corbel 结尾。</translation>
    </message>
    <message>
        <source>--out cannot be &quot;%1&quot;. Give a name that ends in .corbel.</source>
        <translation>--out 不能为“%1”。请给出以 .corbel 结尾的文件名。</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>指纹：%1</translation>
    </message>
    <message>
        <source>The project file.</source>
        <translation>项目文件。</translation>
    </message>
    <message>
        <source>The model file or the project to open.</source>
        <translation>要打开的模型文件或项目。</translation>
    </message>
    <message>
        <source>The nozzle hits a bar as it lays %1. Move the bar, or widen the gap to bars.</source>
        <translation>喷嘴在铺设%1时会撞到钢筋。请移动钢筋，或增大与钢筋的间隙。</translation>
    </message>
    <message>
        <source>the file is cut short or damaged, or is no Corbel project. Ask for it again, or open a backup.</source>
        <translation>文件不完整、已损坏，或不是 Corbel 项目。请重新索取，或打开备份。</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; cannot be kept. Rename that file.</source>
        <translation>无法保存名称“%1”。请重命名该文件。</translation>
    </message>
    <message>
        <source>a project holds at most %1 in %2 files. Remove some photos, or use a coarser model.</source>
        <translation>一个项目最多容纳 %2 个文件、共 %1。请移除一些照片，或使用较粗的模型。</translation>
    </message>
    <message>
        <source>it holds the path &quot;%1&quot;, which leads out of the project. Corbel did not write this file: ask for it again.</source>
        <translation>其中含有指向项目之外的路径“%1”。此文件不是 Corbel 写入的：请重新索取。</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 or %2 files, the limit for its size. Corbel did not write this file: ask for it again.</source>
        <translation>解压后大小超过 %1 或文件数超过 %2，超出这种大小的文件的上限。此文件不是 Corbel 写入的：请重新索取。</translation>
    </message>
    <message>
        <source>its part %1 is damaged or missing. Ask for the file again, or open a backup.</source>
        <translation>其中的 %1 已损坏或缺失。请重新索取文件，或打开备份。</translation>
    </message>
    <message>
        <source>%1 cannot be written to. Check its permissions, or free some space.</source>
        <translation>无法写入 %1。请检查权限，或释放一些空间。</translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is not in its folder. Export the model as one .glb file.</source>
        <translation>%1 引用了不在其文件夹中的“%2”。请将模型导出为单个 .glb 文件。</translation>
    </message>
    <message>
        <source>The model cannot be unpacked in %1: %2. Free some space there.</source>
        <translation>无法在 %1 中解压模型：%2。请在该处释放一些空间。</translation>
    </message>
    <message>
        <source>%1 layers, %2 m, %3 L, %4, fingerprint %5</source>
        <translation>%1 层，%2 m，%3 L，%4，指纹 %5</translation>
    </message>
    <message>
        <source>The project was saved without a plan, so this one cannot be checked. Its fingerprint is %1.</source>
        <translation>项目保存时没有方案，因此无法核对此方案。其指纹为 %1。</translation>
    </message>
    <message>
        <source>This is the plan that was saved. Its fingerprint is %1.</source>
        <translation>这就是所保存的方案。其指纹为 %1。</translation>
    </message>
    <message>
        <source>Saved: %1.</source>
        <translation>保存时：%1。</translation>
    </message>
    <message>
        <source>Here: %1.</source>
        <translation>当前：%1。</translation>
    </message>
    <message>
        <source>This is not the plan that was saved: the model or a setting has been changed since.</source>
        <translation>这不是所保存的方案：模型或某项设置此后已被更改。</translation>
    </message>
    <message>
        <source>This is not the plan that was saved. The file was edited outside Corbel, or this computer rounds differently. Have the plan checked before printing.</source>
        <translation>这不是所保存的方案。文件在 Corbel 之外被编辑过，或本计算机的舍入方式不同。打印前请让人核对方案。</translation>
    </message>
    <message>
        <source>This is not the plan that was saved. The model and the settings are the same, but Corbel %1 planned them and this is Corbel %2. Have the plan checked before printing, or use Corbel %1.</source>
        <translation>这不是所保存的方案。模型和设置相同，但当时由 Corbel %1 规划，而当前是 Corbel %2。打印前请让人核对方案，或使用 Corbel %1。</translation>
    </message>
    <message>
        <source>this is no Corbel project. Check that it is the right file.</source>
        <translation>这不是 Corbel 项目。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>a newer Corbel (%1) saved this project, and this is Corbel %2. Update Corbel to open it.</source>
        <translation>此项目由较新版本的 Corbel（%1）保存，而当前是 Corbel %2。请更新 Corbel 后再打开。</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2</source>
        <translation>无法保存 %1：%2</translation>
    </message>
    <message>
        <source>%1, the project&apos;s own: none of yours is the same</source>
        <translation>%1，项目自带：与您的各配置都不相同</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>Roughness specimens</source>
        <translation>粗糙度试件</translation>
    </message>
    <message>
        <source>Saved plan</source>
        <translation>所保存的方案</translation>
    </message>
    <message>
        <source>%1, by Corbel %2</source>
        <translation>%1，由 Corbel %2 生成</translation>
    </message>
    <message>
        <source>%1: a mesh is written as OBJ or STL. End the name in .obj or .stl.</source>
        <translation>%1：网格只能写成 OBJ 或 STL。请使文件名以 .obj 或 .stl 结尾。</translation>
    </message>
    <message>
        <source>Deviation is geometry alone: the level distance from the predicted bead&apos;s side to the design. The notch between round beads is in it, but the pump&apos;s wander is not, so a printed face will be rougher than these figures. Nothing in this report was measured on this part.</source>
        <translation>偏差只是几何量：预测条带的侧面到设计面的水平距离。它包含圆形喷嘴条带之间的凹口，但不含泵送波动，因此实际打印的表面会比这些数字更粗糙。本报告中没有任何数据是在此构件上实测的。</translation>
    </message>
    <message>
        <source>Print plan for %1 and %2, made by Corbel %3, with the fingerprint %4</source>
        <translation>适用于 %1 和 %2 的打印方案，由 Corbel %3 生成，指纹 %4</translation>
    </message>
    <message>
        <source>%1 cannot be changed: %2. Check its folder&apos;s permissions.</source>
        <translation>无法更改 %1：%2。请检查其文件夹的权限。</translation>
    </message>
    <message>
        <source>%1 is not one of your own profiles. Copy it first.</source>
        <translation>%1 不是您自己的配置。请先复制一份。</translation>
    </message>
    <message>
        <source>There is a profile &quot;%1&quot; already. Choose another name.</source>
        <translation>已有名为“%1”的配置。请另取名称。</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>钢筋</translation>
    </message>
    <message>
        <source>One to a line or separated by semicolons: &quot;upright DIAMETER X Y [HEIGHT]&quot; or &quot;horizontal DIAMETER X1 Y1 X2 Y2 Z&quot;. X and Y count from the middle of the part, and Z from the bed to the bar&apos;s axis.</source>
        <translation>每行一根，或以英文分号分隔：“upright 直径 X Y [高度]”或“horizontal 直径 X1 Y1 X2 Y2 Z”。X 和 Y 自构件中心量起，Z 为打印平台到钢筋轴线的距离。</translation>
    </message>
    <message>
        <source>Gap to bars</source>
        <translation>与钢筋的间隙</translation>
    </message>
    <message>
        <source>What the nozzle keeps free between itself and a bar.</source>
        <translation>喷嘴与钢筋之间保留的空隙。</translation>
    </message>
    <message>
        <source>Nozzle wall</source>
        <translation>喷嘴壁厚</translation>
    </message>
    <message>
        <source>How far the nozzle&apos;s body reaches beyond its outlet, over the height that a bar stands above the tip.</source>
        <translation>在钢筋高出喷嘴尖端的范围内，喷嘴本体超出出料口的距离。</translation>
    </message>
    <message>
        <source>Reinforcement</source>
        <translation>配筋</translation>
    </message>
    <message>
        <source>Write &quot;upright DIAMETER X Y&quot;, with a height after that if you like, or &quot;horizontal DIAMETER X1 Y1 X2 Y2 Z&quot;, in mm.</source>
        <translation>请写成“upright 直径 X Y”（其后可加高度）或“horizontal 直径 X1 Y1 X2 Y2 Z”，单位为 mm。</translation>
    </message>
    <message>
        <source>The first number is the diameter, above 0 and up to %1 mm.</source>
        <translation>第一个数是直径，须大于 0 且不超过 %1 mm。</translation>
    </message>
    <message>
        <source>That lies far beyond any printer. The figures are in mm.</source>
        <translation>这远远超出任何打印机的范围。数值的单位是 mm。</translation>
    </message>
    <message>
        <source>A bar needs a length, and a height above the bed.</source>
        <translation>钢筋须有长度，且高于打印平台。</translation>
    </message>
    <message>
        <source>Bar %1 of reinforcement.bars cannot be &quot;%2&quot;. %3</source>
        <translation>reinforcement.bars 中的钢筋 %1 不能为“%2”。%3</translation>
    </message>
    <message>
        <source>The bars leave the nozzle no room to lay anything. Move them, or check the nozzle&apos;s wall (nozzle.wall).</source>
        <translation>钢筋没有给喷嘴留下任何铺设空间。请移动钢筋，或检查喷嘴壁厚（nozzle.wall）。</translation>
    </message>
    <message>
        <source>To keep the nozzle clear of the bars, beads that are seen step aside by up to %2 mm, in %1. Put the bars deeper in the part, or accept the bulge.</source>
        <translation>为使喷嘴避开钢筋，外露条带最多让开 %2 mm，位于%1。请将钢筋放到构件更靠内的位置，或接受这处鼓包。</translation>
    </message>
    <message numerus="yes">
        <source>The nozzle would hit a bar that it cannot go round, so the bead is broken off %n time(s), first in %1. Move the bar, or let a horizontal one lie within a layer&apos;s height.</source>
        <translation>
            <numerusform>喷嘴会撞到无法绕开的钢筋，因此条带中断 %n 次，首次出现在%1。请移动钢筋，或使水平钢筋位于一个层高之内。</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulates how beads are laid, on OpenFOAM.</source>
        <translation>用 OpenFOAM 模拟条带的铺设过程。</translation>
    </message>
    <message>
        <source>The size of the cells. The default is 1.5 for a layer of 15 mm.</source>
        <translation>单元尺寸。层高 15 mm 时默认为 1.5。</translation>
    </message>
    <message>
        <source>How many to lay on one another. The default is 1.</source>
        <translation>叠铺的层数。默认为 1。</translation>
    </message>
    <message>
        <source>How far each plate is pushed in, in mm.</source>
        <translation>各滑片的伸入量（mm）。</translation>
    </message>
    <message>
        <source>An outlet&apos;s half-widths, in place of the printer&apos;s own.</source>
        <translation>出料口的半宽，代替打印机自身的出料口。</translation>
    </message>
    <message>
        <source>The mean speed in the outlet, in place of the planned flow.</source>
        <translation>出料口处的平均速度，代替规划的流量。</translation>
    </message>
    <message>
        <source>The layers below: wet (the default), solid, or their yield stress.</source>
        <translation>下方各层：wet（默认）、solid，或其屈服应力。</translation>
    </message>
    <message>
        <source>Lets the layers below stiffen for this long instead.</source>
        <translation>改为让下方各层硬化这么长时间。</translation>
    </message>
    <message>
        <source>Keeps the nozzle a layer&apos;s height over the layer below.</source>
        <translation>使喷嘴始终高出下层一个层高。</translation>
    </message>
    <message>
        <source>Lays two beads side by side.</source>
        <translation>并排铺设两道条带。</translation>
    </message>
    <message>
        <source>From the middle of a pair to each bead&apos;s centre line.</source>
        <translation>一对条带的正中到各自中心线的距离。</translation>
    </message>
    <message>
        <source>Lays a pair along a horizontal bar of this diameter.</source>
        <translation>沿此直径的水平钢筋铺设一对条带。</translation>
    </message>
    <message>
        <source>Of the bar&apos;s axis. The default is half the layers&apos; height.</source>
        <translation>钢筋轴线的高度。默认为各层总高的一半。</translation>
    </message>
    <message>
        <source>The viscosity of mortar that has not yielded. The default is 50000.</source>
        <translation>未屈服砂浆的黏度。默认为 50000。</translation>
    </message>
    <message>
        <source>Runs N times as long, for a bead that is slow to become steady.</source>
        <translation>运行 N 倍时长，用于迟迟不能稳定的条带。</translation>
    </message>
    <message>
        <source>How many to run on. The default is all that the grid can use.</source>
        <translation>使用的处理器核心数。默认为计算网格能利用的全部。</translation>
    </message>
    <message>
        <source>Runs even what has been run before.</source>
        <translation>即使已算过也重新运行。</translation>
    </message>
    <message>
        <source>Writes the case and its script Allrun, and runs nothing.</source>
        <translation>只写出算例及其脚本 Allrun，不运行。</translation>
    </message>
    <message>
        <source>Finds the yield stress at which the bottom layer widens by under 1%.</source>
        <translation>求出使底层变宽小于 1% 的屈服应力。</translation>
    </message>
    <message>
        <source>Simulates N outlets, and writes their beads to samples.csv.</source>
        <translation>模拟 N 个出料口，并将其条带写入 samples.csv。</translation>
    </message>
    <message>
        <source>Writes the material with a sweep&apos;s samples added.</source>
        <translation>写出加入了批量模拟样本的材料配置。</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>请给出 --%1 或 --%2，不要同时给出。</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 需要 --%2。</translation>
    </message>
    <message>
        <source>--outlet needs twelve half-widths in mm, separated by commas.</source>
        <translation>--outlet 需要十二个以英文逗号分隔的半宽（mm）。</translation>
    </message>
    <message>
        <source>--plates needs ten insertions from 0 to 8 mm, separated by commas.</source>
        <translation>--plates 需要十个以英文逗号分隔的伸入量（0 至 8 mm）。</translation>
    </message>
    <message>
        <source>--lower must be wet, solid or a yield stress in Pa.</source>
        <translation>--lower 必须是 wet、solid 或屈服应力（Pa）。</translation>
    </message>
    <message>
        <source>--%1 needs --layers 2 or more.</source>
        <translation>--%1 需要 --layers 至少为 2。</translation>
    </message>
    <message>
        <source>%1 (%2%)</source>
        <translation>%1（%2%）</translation>
    </message>
    <message>
        <source>The trial was cancelled. Its finished layers are in the cache.</source>
        <translation>试验已取消。已完成的层保存在缓存中。</translation>
    </message>
    <message>
        <source>Wrote result.json, report.html and bead.stl in %1</source>
        <translation>已将 result.json、report.html 和 bead.stl 写入 %1</translation>
    </message>
    <message>
        <source>Wrote the next layer&apos;s case in %1. Run its Allrun, and read the trial again.</source>
        <translation>已将下一层的算例写入 %1。请运行其 Allrun，然后再次读取试验。</translation>
    </message>
    <message>
        <source>Wrote %1, with %2.</source>
        <translation>已写入 %1，含 %2。</translation>
    </message>
    <message>
        <source>Reads a case that has been run elsewhere.</source>
        <translation>读取在别处运行过的算例。</translation>
    </message>
    <message>
        <source>Wrote the case in %1. Run its Allrun where OpenFOAM is installed, and then &quot;corbel simulate --read&quot; on the folder.</source>
        <translation>已将算例写入 %1。请在装有 OpenFOAM 的计算机上运行其 Allrun，然后对该文件夹运行“corbel simulate --read”。</translation>
    </message>
    <message>
        <source>No yield stress that was tried keeps the bottom layer under 1%.</source>
        <translation>试过的屈服应力都不能使底层变宽小于 1%。</translation>
    </message>
    <message>
        <source>This trial would have %1 cells, and the limit is %2. Use larger cells.</source>
        <translation>此试验将有 %1 个单元，而上限为 %2。请使用更大的单元。</translation>
    </message>
    <message>
        <source>%1 is damaged, or not of this trial. Run the case again as it was written.</source>
        <translation>%1 已损坏，或不属于此试验。请按写出时的原样重新运行算例。</translation>
    </message>
    <message>
        <source>The simulation diverged, so there is no bead. Try a lower viscosity cap or another cell size, and check the material&apos;s values. The log is %1.</source>
        <translation>模拟发散，因此没有条带。请尝试降低黏度上限或改变单元尺寸，并检查材料的数值。日志位于 %1。</translation>
    </message>
    <message>
        <source>Trials run on OpenFOAM, a separate program that is not installed. On Debian, install it with &quot;sudo apt install openfoam&quot;. Without it, Corbel can still write a case for another computer and read the result.</source>
        <translation>试验需要独立程序 OpenFOAM，但它尚未安装。在 Debian 上可用“sudo apt install openfoam”安装。没有它，Corbel 仍可为其他计算机写出算例并读取结果。</translation>
    </message>
    <message>
        <source>OpenFOAM stopped before the end: %1</source>
        <translation>OpenFOAM 未算完就停止了：%1</translation>
    </message>
    <message>
        <source>%1 is in the way, and is no case of Corbel&apos;s. Choose another folder.</source>
        <translation>%1 已存在，且不是 Corbel 的算例。请另选文件夹。</translation>
    </message>
    <message>
        <source>The case in %1 has not finished. Run its Allrun first.</source>
        <translation>%1 中的算例尚未算完。请先运行其 Allrun。</translation>
    </message>
    <message>
        <source>Layer %1 has %2% of the pumped area, so its bead is not steady. Try a greater run length. If that does not help, the bead tears, buckles or piles up at the nozzle.</source>
        <translation>第 %1 层的截面积为泵送量的 %2%，说明条带尚未稳定。请尝试增大运行长度。若仍无效，则说明条带发生了撕裂、屈曲，或在喷嘴处堆积。</translation>
    </message>
    <message>
        <source>In layer %1 the mortar spreads to the edge of the grid, so the true bead is wider still. The mix is too soft for this layer.</source>
        <translation>第 %1 层的砂浆摊到了计算网格的边缘，实际条带还要更宽。此配合比对该层而言过软。</translation>
    </message>
    <message>
        <source>Laying layer %1 of %2</source>
        <translation>正在铺设第 %1 层，共 %2 层</translation>
    </message>
    <message>
        <source>Reading layer %1</source>
        <translation>正在读取第 %1 层</translation>
    </message>
    <message>
        <source>The case in %1 is not that of trial.json, or is from another version of Corbel. Write the case again.</source>
        <translation>%1 中的算例与 trial.json 不符，或来自其他版本的 Corbel。请重新写出算例。</translation>
    </message>
    <message>
        <source>Trying %1 Pa</source>
        <translation>正在尝试 %1 Pa</translation>
    </message>
    <message>
        <source>Samples are of the ten-plate nozzle in layers of 15 mm. Choose such a printer and layer height for a sweep.</source>
        <translation>样本针对十滑片喷嘴和 15 mm 层高。批量模拟时请选择这样的打印机和层高。</translation>
    </message>
    <message>
        <source>A bar whose axis is %1 high lies in the bed or over the beads. Give a height from %2.</source>
        <translation>轴线高 %1 的钢筋会陷入打印平台或高于条带。请给出 %2 范围内的高度。</translation>
    </message>
    <message>
        <source>Cells of %1 are too coarse for this bar. Use at most %2.</source>
        <translation>%1 的单元对此钢筋而言过粗。请使用不超过 %2 的单元。</translation>
    </message>
    <message>
        <source>A trial&apos;s %1 cannot be %2. It must be from %3 to %4.</source>
        <translation>试验的 %1 不能为 %2，必须在 %3 至 %4 之间。</translation>
    </message>
    <message>
        <source>Cells of %1 are too coarse for this outlet and layer. Use at most %2.</source>
        <translation>%1 的单元对此出料口和层高而言过粗。请使用不超过 %2 的单元。</translation>
    </message>
    <message>
        <source>The viscosity cap must be over the material&apos;s own %1 Pa s.</source>
        <translation>黏度上限必须大于材料自身的 %1 Pa·s。</translation>
    </message>
    <message>
        <source>The nozzle would hit the bar. Lay the beads at least %1 from its axis.</source>
        <translation>喷嘴会撞到钢筋。请使条带距其轴线至少 %1。</translation>
    </message>
    <message>
        <source>The two outlets would overlap. Lay the beads at least %1 from the middle.</source>
        <translation>两个出料口会重叠。请使条带距正中至少 %1。</translation>
    </message>
    <message>
        <source>%1 layers</source>
        <translation>%1 层</translation>
    </message>
    <message>
        <source>One layer</source>
        <translation>一层</translation>
    </message>
    <message>
        <source>One bead</source>
        <translation>一道条带</translation>
    </message>
    <message>
        <source>two beads %1 apart</source>
        <translation>相距 %1 的两道条带</translation>
    </message>
    <message>
        <source>a bar of %1</source>
        <translation>直径 %1 的钢筋</translation>
    </message>
    <message>
        <source>wet on wet</source>
        <translation>湿接湿</translation>
    </message>
    <message>
        <source>on layers of %1 Pa</source>
        <translation>铺在 %1 Pa 的层上</translation>
    </message>
    <message>
        <source>on solid layers</source>
        <translation>铺在完全硬化的层上</translation>
    </message>
    <message>
        <source>height corrected</source>
        <translation>已修正高度</translation>
    </message>
    <message>
        <source>cells of %1</source>
        <translation>单元尺寸 %1</translation>
    </message>
    <message>
        <source>%1 is from a newer Corbel. Read it with that.</source>
        <translation>%1 来自较新版本的 Corbel。请用该版本读取。</translation>
    </message>
    <message>
        <source>%1 is damaged, or no trial. Write the case again.</source>
        <translation>%1 已损坏，或不是试验。请重新写出算例。</translation>
    </message>
    <message>
        <source>%1 Pa</source>
        <translation>%1 Pa</translation>
    </message>
    <message>
        <source>Half-widths, mm</source>
        <translation>半宽，mm</translation>
    </message>
    <message>
        <source>Last bead</source>
        <translation>最后一道条带</translation>
    </message>
    <message>
        <source>The layer under it</source>
        <translation>它下方的一层</translation>
    </message>
    <message>
        <source>Fast model</source>
        <translation>快速模型</translation>
    </message>
    <message>
        <source>Area, of that pumped</source>
        <translation>截面积（占泵送量）</translation>
    </message>
    <message>
        <source>Extrusion pressure</source>
        <translation>挤出压力</translation>
    </message>
    <message>
        <source>Bottom layer widens</source>
        <translation>底层变宽</translation>
    </message>
    <message>
        <source>Yield stress that bears it</source>
        <translation>承载所需屈服应力</translation>
    </message>
    <message>
        <source>Yield stress for under 1%</source>
        <translation>变宽小于 1% 所需屈服应力</translation>
    </message>
    <message>
        <source>Voids</source>
        <translation>孔隙率</translation>
    </message>
    <message>
        <source>To the right of travel</source>
        <translation>行进方向右侧</translation>
    </message>
    <message>
        <source>Simulated bead</source>
        <translation>模拟条带</translation>
    </message>
    <message>
        <source>Layers below</source>
        <translation>下方各层</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>钢筋</translation>
    </message>
    <message>
        <source>Gap, mm</source>
        <translation>间隙，mm</translation>
    </message>
    <message>
        <source>Height, mm</source>
        <translation>高度，mm</translation>
    </message>
    <message>
        <source>Contact, mm</source>
        <translation>接触宽度，mm</translation>
    </message>
    <message>
        <source>Pressure, Pa</source>
        <translation>压力，Pa</translation>
    </message>
    <message>
        <source>Simulated, not measured: a Bingham fluid on OpenFOAM, with no elasticity and no sand. Trust its trends more than its millimetres.</source>
        <translation>模拟而非实测：OpenFOAM 中的宾汉流体，不含弹性和砂粒。其趋势比具体的毫米数更可信。</translation>
    </message>
    <message>
        <source>Virtual trial</source>
        <translation>虚拟试验</translation>
    </message>
    <message>
        <source>Layers as laid</source>
        <translation>铺设后的各层</translation>
    </message>
    <message>
        <source>The 12 points</source>
        <translation>12 个点</translation>
    </message>
    <message>
        <source>%1 holds work of the Lab, which would be lost. Choose another name, or replace its model in the studio.</source>
        <translation>%1 含有实验室的工作，覆盖后会丢失。请换一个名称，或在工作室中替换其模型。</translation>
    </message>
    <message>
        <source>%1 records only a dry run or a virtual print. The journal of the real print before it is %2: resume from that one (--journal).</source>
        <translation>%1 只记录了空运行或虚拟打印。此前真实打印的日志是 %2：请从该日志继续（--journal）。</translation>
    </message>
    <message>
        <source>Margin</source>
        <comment>against falling</comment>
        <translation>裕度</translation>
    </message>
    <message>
        <source>Layers</source>
        <comment>a heading</comment>
        <translation>各层</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no model</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>Series</source>
        <comment>several</comment>
        <translation>组别</translation>
    </message>
    <message>
        <source>Press Enter to continue.</source>
        <translation>按回车键继续。</translation>
    </message>
    <message>
        <source>The virtual printer continues by itself.</source>
        <translation>虚拟打印机将自动继续。</translation>
    </message>
    <message>
        <source>There is no input on which to press Enter. Resume in a terminal.</source>
        <translation>没有可供按回车键的输入。请在终端中继续打印。</translation>
    </message>
    <message>
        <source>job.stops cannot have &quot;%1&quot;. Give a layer from 1 to %2, and then a colon and what to do if you like, as in &quot;12: Place the conduit; 40&quot;. A semicolon starts the next stop.</source>
        <translation>job.stops 中不能有“%1”。请给出 1 到 %2 之间的层号，其后可加冒号和要做的事，例如“12: 放置线管; 40”。分号之后是下一个停靠点。</translation>
    </message>
    <message>
        <source>Put in bar %1</source>
        <translation>放入钢筋 %1</translation>
    </message>
    <message>
        <source>Stop before layer %1</source>
        <translation>第 %1 层前停靠</translation>
    </message>
    <message>
        <source>Stop before layer %1: %2</source>
        <translation>第 %1 层前停靠：%2</translation>
    </message>
    <message>
        <source>job.park cannot be &quot;%1&quot;. Give X from 0 to %2 and Y from 0 to %3 mm, separated by a space, or nothing.</source>
        <translation>job.park 不能是“%1”。请给出 0 到 %2 的 X 和 0 到 %3 mm 的 Y，以空格分隔，或留空。</translation>
    </message>
    <message>
        <source>The nozzle hits a bar on its way to %1, and finds no way round or over it. Shorten the bars, or set them further apart.</source>
        <translation>喷嘴在前往%1的途中会碰到钢筋，且无法绕过或越过。请缩短钢筋，或加大其间距。</translation>
    </message>
    <message>
        <source>The layer script waits at &quot;%2&quot; with the pump on, and mortar will heap up, first in %1. Take that line out, and add a stop (job.stops) where the machine is to wait.</source>
        <translation>层脚本在“%2”处等待时泵仍在运行，砂浆会堆积，最早出现在%1。请删去该行，并在需要机器等待之处添加停靠点（job.stops）。</translation>
    </message>
    <message>
        <source>The print ends with layer %1, so it does not stop before layer %2. Move or remove that stop (job.stops).</source>
        <translation>打印到第 %1 层即结束，因此不会在第 %2 层前停靠。请移动或删除该停靠点（job.stops）。</translation>
    </message>
    <message>
        <source>Before layer</source>
        <translation>位于此层之前</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>停靠点</translation>
    </message>
    <message>
        <source>The layers before which the print stops for the operator, each with what to do, as in &quot;12: Place the conduit; 40&quot;.</source>
        <translation>打印在哪些层之前停下等待操作员，并附上要做的事，例如“12: 放置线管; 40”。</translation>
    </message>
    <message>
        <source>Time at a stop</source>
        <translation>停靠时长</translation>
    </message>
    <message>
        <source>The least that the operator takes at each stop. It ages the mortar in the checks for stability and cold joints, and is no part of the print time.</source>
        <translation>操作员每次停靠至少需要的时间。在稳定性和冷缝检查中砂浆会因此增加龄期，但它不计入打印时间。</translation>
    </message>
    <message>
        <source>Parking place</source>
        <translation>停靠位置</translation>
    </message>
    <message>
        <source>Where the nozzle stands during a stop: X and Y on the bed, in mm. Left empty, it is the nearest place beside the part.</source>
        <translation>停靠期间喷嘴所在的位置：打印平台上的 X 和 Y，单位 mm。留空则取构件旁最近的位置。</translation>
    </message>
    <message>
        <source>Lift at a stop</source>
        <translation>停靠抬升高度</translation>
    </message>
    <message>
        <source>How far above the highest bead the nozzle leaves for a stop and comes back. Keep it above whatever is put in.</source>
        <translation>喷嘴前往停靠位置和返回时高出最高条带的距离。应高于所放入的物件。</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>bar %1 before layer %2</source>
        <translation>第 %2 层之前放钢筋 %1</translation>
    </message>
    <message>
        <source>Horizontal bars are put in by hand. The print stops for %1.</source>
        <translation>水平钢筋需人工放入。打印会为此停靠：%1。</translation>
    </message>
    <message>
        <source>Holds a controller&apos;s settings against the printer, and says what to change.</source>
        <translation>将控制器的设置与打印机对照，并说明需要更改之处。</translation>
    </message>
    <message>
        <source>Scales the pump&apos;s rate, on a gantry that Corbel streams to.</source>
        <translation>按比例调整泵送量，适用于由 Corbel 发送程序的龙门机。</translation>
    </message>
    <message>
        <source>Tells the bead model the real flow over the planned one.</source>
        <translation>告知条带模型实际流量与计划流量之比。</translation>
    </message>
    <message>
        <source>Sets both --pump and --flow.</source>
        <translation>同时设置 --pump 和 --flow。</translation>
    </message>
    <message>
        <source>Starts from layer 1 without asking, though the journal&apos;s print is unfinished.</source>
        <translation>即使日志中的打印尚未完成，也不经询问从第 1 层开始。</translation>
    </message>
    <message>
        <source>%1 is of a print that ended early, in layer %2.</source>
        <translation>%1 记录的打印在第 %2 层提前结束。</translation>
    </message>
    <message>
        <source>Add --resume to carry on, or clear the bed and add --start-over.</source>
        <translation>加上 --resume 以继续，或清理打印平台后加上 --start-over。</translation>
    </message>
    <message>
        <source>Clear the bed and press Enter to start from layer 1, or press Ctrl-C and add --resume.</source>
        <translation>清理打印平台后按 Enter 从第 1 层开始，或按 Ctrl-C 并加上 --resume。</translation>
    </message>
    <message>
        <source>Nothing was printed, as the controller&apos;s settings do not suit.</source>
        <translation>控制器的设置不合适，未进行打印。</translation>
    </message>
    <message>
        <source>Corbel could not confirm that the pump has stopped. Look at it.</source>
        <translation>Corbel 无法确认泵已停止。请查看。</translation>
    </message>
    <message>
        <source>To carry on, repeat the command with --resume.</source>
        <translation>如需继续，请加上 --resume 重新运行该命令。</translation>
    </message>
    <message>
        <source>The part is finished, but its journal is not whole.</source>
        <translation>构件已完成，但其日志不完整。</translation>
    </message>
    <message>
        <source>A robot runs its own program, so --pump cannot reach its pump. Set that by hand.</source>
        <translation>机器人运行自己的程序，因此 --pump 无法作用于它的泵。请手动设置。</translation>
    </message>
    <message>
        <source>The robot answers. Its set-up cannot be read over this link, so prove it with a dry run.</source>
        <translation>机器人有应答。无法通过此连接读取其设置，请用空运行来验证。</translation>
    </message>
    <message>
        <source>The controller does not suit the printer %1.</source>
        <translation>控制器与打印机 %1 不匹配。</translation>
    </message>
    <message>
        <source>The controller suits the printer %1.</source>
        <translation>控制器与打印机 %1 匹配。</translation>
    </message>
    <message>
        <source>Another Corbel is writing to %1, or printing from it. Wait until it has ended, or choose another folder.</source>
        <translation>另一个 Corbel 正在写入 %1 或从中打印。请等待其结束，或选择其他文件夹。</translation>
    </message>
    <message>
        <source>%1 is given twice, the second time in line %2. Remove one.</source>
        <translation>%1 出现了两次，第二次在第 %2 行。请删除其中一个。</translation>
    </message>
    <message>
        <source>A controller shows only short, plain text. At a stop its display will read &quot;%1&quot;. Corbel shows the whole instruction.</source>
        <translation>控制器只能显示简短的纯文本。在某个停靠点，其屏幕将显示“%1”。Corbel 会显示完整的说明。</translation>
    </message>
    <message>
        <source>At the stop before %1 the machine can lift the nozzle only %2 above the part. Put in nothing taller.</source>
        <translation>在%1之前的停靠点，机器只能将喷嘴抬到构件上方 %2。请勿放入更高的物件。</translation>
    </message>
    <message>
        <source>At the stop before %1 the nozzle parks over the part or close to it, where it may drip and be in the way. Choose another place with job.park.</source>
        <translation>在%1之前的停靠点，喷嘴停在构件上方或附近，可能滴料并妨碍操作。请用 job.park 选择其他位置。</translation>
    </message>
    <message>
        <source>Bar %1 lies above the last layer, so the print does not stop for it.</source>
        <translation>钢筋 %1 高于最后一层，因此打印不会为它停靠。</translation>
    </message>
    <message>
        <source>The journal could not be written from here on, and the print went on.</source>
        <translation>日志从此处起无法写入，而打印仍在继续。</translation>
    </message>
    <message>
        <source>%1 was &quot;%2&quot;, and is now &quot;%3&quot;.</source>
        <translation>%1 原为“%2”，现为“%3”。</translation>
    </message>
    <message>
        <source>The part was %1, and is now %2.</source>
        <translation>构件原为 %1，现为 %2。</translation>
    </message>
    <message>
        <source>Corbel %1 began the print, and this is Corbel %2.</source>
        <translation>该打印由 Corbel %1 开始，而当前为 Corbel %2。</translation>
    </message>
    <message>
        <source>The settings are the same, so the model or a calibration has changed.</source>
        <translation>设置相同，因此是模型或某项标定发生了变化。</translation>
    </message>
    <message>
        <source>%1 is the journal of another plan. %2 Resume with the same model, printer, material and settings as the print began with.</source>
        <translation>%1 是另一个方案的日志。%2 请使用与打印开始时相同的模型、打印机、材料和设置来继续。</translation>
    </message>
    <message>
        <source>%1 could not be written to the end, so the print went on beyond layer %2, where it breaks off. Count the layers that stand, and resume at the start of the next (--from-layer).</source>
        <translation>%1 未能写到最后，它在第 %2 层中断，而打印仍在继续。请数一数已完成的层，并从下一层的起点继续（--from-layer）。</translation>
    </message>
    <message>
        <source>The print resumes in layer %1, at a height of %2.</source>
        <translation>打印将从第 %1 层继续，高度为 %2。</translation>
    </message>
    <message>
        <source>The part must stand just as high as the layer below it.</source>
        <translation>构件的高度必须恰好与其下一层相同。</translation>
    </message>
    <message>
        <source>That is a little beyond the last confirmed point, so look for a gap before it.</source>
        <translation>该位置略超过最后确认的点，请检查其前方是否有缺口。</translation>
    </message>
    <message>
        <source>Type %1 at the controller.</source>
        <translation>请在控制器上输入 %1。</translation>
    </message>
    <message>
        <source>If the machine can take it, type %1 at the controller; if not, lower the profile&apos;s figure.</source>
        <translation>如果机器能够承受，请在控制器上输入 %1；否则请调低配置中的数值。</translation>
    </message>
    <message>
        <source>The firmware has no axis %1 to turn the nozzle. Build it with one, or name the right one in program.rotary_axis.</source>
        <translation>固件没有用于转动喷嘴的 %1 轴。请在编译固件时加入该轴，或在 program.rotary_axis 中指定正确的轴。</translation>
    </message>
    <message>
        <source>Laser mode is off, so the pump would not follow the speed, and would run on through a pause.</source>
        <translation>激光模式已关闭，泵不会跟随速度，且在暂停时会继续运转。</translation>
    </message>
    <message>
        <source>Laser mode is set but not in effect, so the pump would run on through a pause. Switch the controller off and on. If that does not help, choose a PWM spindle with $395.</source>
        <translation>激光模式已设置但未生效，泵在暂停时会继续运转。请将控制器断电后重新上电。如仍无效，请用 $395 选择 PWM 主轴。</translation>
    </message>
    <message>
        <source>The pump&apos;s signal does not run from S0 to S1000, so every rate would be wrong.</source>
        <translation>泵的信号范围不是 S0 到 S1000，所有泵送量都会出错。</translation>
    </message>
    <message>
        <source>The pump is not switched off in a feed hold.</source>
        <translation>进给保持时泵不会关闭。</translation>
    </message>
    <message>
        <source>The pump&apos;s enable signal stays on while its rate is zero, which matters if the pump then creeps.</source>
        <translation>泵送量为零时泵的使能信号仍保持接通；如果泵此时仍缓慢转动，则需注意。</translation>
    </message>
    <message>
        <source>A constant pump runs on if this computer fails. Put a PLC with its watchdog before it.</source>
        <translation>如果本计算机发生故障，恒速泵会继续运转。请在其前加装带看门狗的 PLC。</translation>
    </message>
    <message>
        <source>Positions are reported in inches, so the nozzle could not be followed.</source>
        <translation>位置以英寸报告，因此无法跟踪喷嘴。</translation>
    </message>
    <message>
        <source>The work offset is not reported, so the nozzle could not be followed.</source>
        <translation>未报告工件偏置，因此无法跟踪喷嘴。</translation>
    </message>
    <message>
        <source>The origin is set with G92, which Stop would clear. Type G92.1 at the controller, and set the origin with G10 L20 P0.</source>
        <translation>原点由 G92 设置，“停止”会将其清除。请在控制器上输入 G92.1，并用 G10 L20 P0 设置原点。</translation>
    </message>
    <message>
        <source>The pump is held to %1 mL/s and the beads need %2, so every move would be slowed.</source>
        <translation>泵被限制为 %1 mL/s，而条带需要 %2，所有移动都会变慢。</translation>
    </message>
    <message>
        <source>E is divided by a filament&apos;s section, so every rate would be wrong.</source>
        <translation>E 会除以耗材的截面积，所有泵送量都会出错。</translation>
    </message>
    <message>
        <source>The controller&apos;s own flow override stands at %1%.</source>
        <translation>控制器自身的流量倍率为 %1%。</translation>
    </message>
    <message>
        <source>The junction deviation is far below program.blend, so the machine nearly stops at every corner, and layers take longer than planned.</source>
        <translation>拐角偏差远低于 program.blend，机器在每个拐角处几乎停下，各层用时会超过计划。</translation>
    </message>
    <message>
        <source>The soft limits end axis %1 after %2 mm, and the profile has %3.</source>
        <translation>软限位将 %1 轴限制在 %2 mm，而配置中为 %3。</translation>
    </message>
    <message>
        <source>The firmware cuts every move short at %1 %2 without a word, and the profile has %3 mm. Build it with the machine&apos;s size, or lower the profile&apos;s figure.</source>
        <translation>固件会在 %1 %2 处不加提示地截断所有移动，而配置中为 %3 mm。请按机器的尺寸编译固件，或调低配置中的数值。</translation>
    </message>
    <message>
        <source>Marlin has restarted, and the start script will home it.</source>
        <translation>Marlin 已重启，起始脚本将使其回零。</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller answered %1 to the line &quot;%2&quot;. Check the printer profile&apos;s scripts and rotary axis against its firmware.</source>
        <translation>龙门机的控制器对“%2”一行应答了 %1。请对照其固件检查打印机配置的脚本和旋转轴。</translation>
    </message>
    <message>
        <source>The controller&apos;s spindle override stands at %1%, and scales the pump. Set it to 100%.</source>
        <translation>控制器的主轴倍率为 %1%，会按比例改变泵送量。请将其设为 100%。</translation>
    </message>
    <message>
        <source>a word or a number in the line is wrong</source>
        <translation>该行中的某个字或数值有误</translation>
    </message>
    <message>
        <source>homing is not switched on</source>
        <translation>未启用回零</translation>
    </message>
    <message>
        <source>its settings could not be read, and are the factory&apos;s again</source>
        <translation>其设置无法读取，已恢复为出厂值</translation>
    </message>
    <message>
        <source>that command works only while the machine is idle</source>
        <translation>该命令仅在机器空闲时有效</translation>
    </message>
    <message>
        <source>it is locked by an alarm</source>
        <translation>已被报警锁定</translation>
    </message>
    <message>
        <source>the move would leave the soft limits</source>
        <translation>该移动将超出软限位</translation>
    </message>
    <message>
        <source>the line is too long</source>
        <translation>该行过长</translation>
    </message>
    <message>
        <source>a speed is beyond its limit</source>
        <translation>某个速度超出限值</translation>
    </message>
    <message>
        <source>the safety door is open</source>
        <translation>安全门已打开</translation>
    </message>
    <message>
        <source>the firmware lacks a command or an axis of the line</source>
        <translation>固件缺少该行中的某个命令或轴</translation>
    </message>
    <message>
        <source>two words of the line do not go together</source>
        <translation>该行中有两个字相互冲突</translation>
    </message>
    <message>
        <source>the move has no feed rate</source>
        <translation>该移动没有进给速度</translation>
    </message>
    <message>
        <source>a limit switch was hit, and the position is lost</source>
        <translation>触发了限位开关，位置已丢失</translation>
    </message>
    <message>
        <source>it was reset while moving, and the position is lost</source>
        <translation>在移动中被复位，位置已丢失</translation>
    </message>
    <message>
        <source>probing has failed</source>
        <translation>探测失败</translation>
    </message>
    <message>
        <source>homing has failed</source>
        <translation>回零失败</translation>
    </message>
    <message>
        <source>the emergency stop is pressed</source>
        <translation>急停已按下</translation>
    </message>
    <message>
        <source>it must be homed first</source>
        <translation>必须先回零</translation>
    </message>
    <message>
        <source>a limit switch is pressed</source>
        <translation>某个限位开关被压下</translation>
    </message>
    <message>
        <source>the pump&apos;s drive does not answer or reach its speed</source>
        <translation>泵的驱动器无应答或未达到转速</translation>
    </message>
    <message>
        <source>its own electronics have a fault</source>
        <translation>其自身电路有故障</translation>
    </message>
    <message>
        <source>a motor&apos;s drive has a fault</source>
        <translation>某个电机的驱动器有故障</translation>
    </message>
    <message>
        <source>it is in a mode in which it does not move</source>
        <translation>处于不会移动的模式</translation>
    </message>
    <message>
        <source>Not permitted</source>
        <translation>未使能</translation>
    </message>
    <message>
        <source>Permitted</source>
        <translation>已使能</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>the pump</comment>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Running</source>
        <comment>the pump</comment>
        <translation>运转中</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The controller on %1 is moving or held, and cannot be read until it is idle.</source>
        <translation>%1 上的控制器正在移动或处于保持状态，空闲后才能读取。</translation>
    </message>
    <message>
        <source>Nothing has come from %1. Check the name, the cable and the device&apos;s power.</source>
        <translation>未收到来自 %1 的任何数据。请检查名称、线缆和设备电源。</translation>
    </message>
    <message>
        <source>Its settings are read once it is idle.</source>
        <translation>待其空闲后将读取其设置。</translation>
    </message>
    <message>
        <source>Its settings suit the printer&apos;s profile.</source>
        <translation>其设置与打印机的配置相符。</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>Real flow</source>
        <translation>实际流量</translation>
    </message>
    <message>
        <source>Plates and positions are as the devices reported them, sampled five times a second. Material follows from the plan and the real flow; it is not metered.</source>
        <translation>滑片和位置为设备上报的值，每秒采样五次。材料用量由方案和实际流量算出，未经计量。</translation>
    </message>
    <message>
        <source>%1 could be one of several files whose names are not in UTF-8. Rename the one that is meant.</source>
        <translation>%1 可能是多个文件名不是 UTF-8 的文件之一。请重命名您要打开的那个。</translation>
    </message>
    <message>
        <source>the archive is truncated, damaged or encrypted. Copy or export it again.</source>
        <translation>压缩包不完整、已损坏或已加密。请重新复制或导出。</translation>
    </message>
    <message>
        <source>no solid shape in the file</source>
        <translation>文件中没有实体形状</translation>
    </message>
    <message>
        <source>nothing that its cuts leave</source>
        <translation>剪切后没有剩余部分</translation>
    </message>
    <message>
        <source>too many triangles in all</source>
        <translation>三角形总数过多</translation>
    </message>
    <message>
        <source>curved faces that cannot be meshed</source>
        <translation>无法划分网格的曲面</translation>
    </message>
    <message>
        <source>the colour &quot;%1&quot;, which is taken as black</source>
        <translation>颜色“%1”（按黑色处理）</translation>
    </message>
    <message>
        <source>The drawing gives its size in pixels, which are taken at %1 to the inch. If that is wrong, set the units (model.units) or the scale.</source>
        <translation>图纸以像素给出尺寸，按每英寸 %1 像素计。如果不对，请设置单位（model.units）或比例。</translation>
    </message>
    <message>
        <source>the transform &quot;%1&quot; cannot be read</source>
        <translation>无法读取变换“%1”</translation>
    </message>
    <message>
        <source>its negative parts cannot be cut out, because of %1. Export it from the slicer as STL.</source>
        <translation>无法减去其负构件，原因：%1。请从切片软件导出为 STL。</translation>
    </message>
    <message>
        <source>Faces that lie within a solid were dropped, so that it prints as one piece.</source>
        <translation>已去除实体内部的面，使其作为一个整体打印。</translation>
    </message>
    <message>
        <source>a cut with a surface that is not closed</source>
        <translation>用未封闭的曲面进行的剪切</translation>
    </message>
    <message>
        <source>a cut through too many faces</source>
        <translation>剪切经过的面过多</translation>
    </message>
    <message>
        <source>a cut whose result does not match its definition</source>
        <translation>剪切结果与其定义不符</translation>
    </message>
    <message>
        <source>Not closed, and so printed as a wall of one bead along the surface: %1. For walls and infill, have the openings capped (model.kind=solid).</source>
        <translation>未封闭，因此沿曲面打印为单条带壁：%1。如需壁和填充，请封闭开口（model.kind=solid）。</translation>
    </message>
    <message>
        <source>Print as a solid</source>
        <translation>按实体打印</translation>
    </message>
    <message>
        <source>Open only underneath, and so printed as a solid wall: %1. For one bead along each face, print the surface (model.kind=surface).</source>
        <translation>仅底面敞开，因此按实心墙打印：%1。如需沿每个面打印一条条带，请按曲面打印（model.kind=surface）。</translation>
    </message>
    <message>
        <source>Print as a surface</source>
        <translation>按曲面打印</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2 L, stated as %3 L)</source>
        <translation>“%1”（%2 L，文件标明 %3 L）</translation>
    </message>
    <message>
        <source>The shape does not have the volume that the file states for it: %1. An opening or a cut may be missing from the export, so look these over.</source>
        <translation>形状的体积与文件标明的不符：%1。导出时可能遗漏了洞口或剪切，请检查这些构件。</translation>
    </message>
    <message>
        <source>%1 in line %2 would have no effect where it stands. Move it directly into &quot;settings&quot;.</source>
        <translation>第 %2 行的 %1 在此处不起作用。请把它直接移到“settings”中。</translation>
    </message>
    <message>
        <source>%1 would have no effect in a printer. Move it to a material.</source>
        <translation>%1 在打印机配置中不起作用。请把它移到材料中。</translation>
    </message>
    <message>
        <source>It last ran with the pump at %1% and a real flow of %2%.</source>
        <translation>上次运行时泵速为 %1%，实际流量为 %2%。</translation>
    </message>
    <message>
        <source>Axis %1 is held to a speed of %2 mm or degrees a second, and the profile has %3.</source>
        <translation>%1 轴的速度被限制为每秒 %2 毫米或度，而配置中为 %3。</translation>
    </message>
    <message>
        <source>Axis %1 is held to an acceleration of %2 mm/s² or °/s², and the profile has %3.</source>
        <translation>%1 轴的加速度被限制为 %2 mm/s² 或 °/s²，而配置中为 %3。</translation>
    </message>
    <message>
        <source>Allowance for fins</source>
        <translation>薄肋余量</translation>
    </message>
    <message>
        <source>How far a one-bead wall may stand out on each side, so that it can be laid as two beads, out and back. That saves a stop of the pump.</source>
        <translation>单条带墙每侧可凸出的距离，以便往返铺成两条条带。这样可少停一次泵。</translation>
    </message>
    <message>
        <source>the archive holds %1 files that end in .ifc, and must hold one. Unpack it and open the model inside. If that is ifcXML, export plain IFC.</source>
        <translation>压缩包中有 %1 个以 .ifc 结尾的文件，而应当只有一个。请解压后打开其中的模型；如果它是 ifcXML，请导出普通 IFC。</translation>
    </message>
    <message>
        <source>a profile that crosses the axis it turns about</source>
        <translation>与其旋转轴相交的截面</translation>
    </message>
    <message>
        <source>Negative parts are not cut out of what is not closed: %1. Close the mesh, or cut it in the CAD program.</source>
        <translation>未封闭的网格不会减去负部件：%1。请封闭网格，或在 CAD 程序中剪切。</translation>
    </message>
    <message>
        <source>Rounded corner</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Places, the worst first: X, Y and Z in mm</source>
        <translation>位置（最严重的在前）：X、Y、Z，单位 mm</translation>
    </message>
    <message>
        <source>and %1 more, which summary.json lists.</source>
        <translation>另有 %1 处，见 summary.json。</translation>
    </message>
    <message>
        <source>Pin %1 marks its %2 places, which are listed below.</source>
        <translation>标记 %1 标出了 %2 处位置，列于下方。</translation>
    </message>
    <message>
        <source>Rounded corners are dark grey in the maps and are counted apart: they stand up to %1 off the design.</source>
        <translation>圆角在图中显示为深灰色并单独统计：它们偏离设计最多 %1。</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>On LinuxCNC, write the layers that a large part repeats once, in a loop. Turn it off to start the program from a line of your choice.</source>
        <translation>在 LinuxCNC 上，把大型构件中重复的层只写一次，放入循环。若要从任意一行启动程序，请将其关闭。</translation>
    </message>
    <message>
        <source>Lower the flow ratio.</source>
        <translation>请降低流量比。</translation>
    </message>
    <message>
        <source>Lower the flow ratio to %1</source>
        <translation>将流量比降至 %1</translation>
    </message>
    <message>
        <source>A spiral starts so; allow for it at the foot of the part, or turn the spiral off.</source>
        <translation>螺旋起始处就是如此；请在构件底部留出余量，或关闭螺旋。</translation>
    </message>
    <message>
        <source>Make the layers %1 mm high</source>
        <translation>将层高设为 %1 mm</translation>
    </message>
    <message>
        <source>The design has a ledge or a detail there that is finer than a bead: smooth it, or let it end on a layer&apos;s top.</source>
        <translation>设计在该处有比条带更细的台阶或细节：请将其平滑，或使其止于某一层的顶面。</translation>
    </message>
    <message>
        <source>Make the bead %1 mm wide</source>
        <translation>将条带宽度设为 %1 mm</translation>
    </message>
    <message>
        <source>No bead reaches into a sharp wedge, which leaves a notch in the face, first in %1. Blunt the wedge, or trowel it.</source>
        <translation>条带无法伸入尖锐的楔角，侧面因此留下凹口，最早出现在%1。请将楔角做钝，或用抹刀抹平。</translation>
    </message>
    <message>
        <source>To save stops of the pump, thin walls are laid out and back. They stand out by up to %2 mm on each side, as in %1, and take more mortar.</source>
        <translation>为减少停泵，薄壁采用往返铺设。它们每侧最多凸出 %2 mm（例如%1），并且耗用更多砂浆。</translation>
    </message>
    <message>
        <source>Keep their thickness</source>
        <translation>保持原有厚度</translation>
    </message>
    <message numerus="yes">
        <source>One path cannot lay all of an island, so the pump stops %n more time(s), first in %1. Fins and junctions are laid in one go if they are at least %2 mm thick.</source>
        <translation>
            <numerusform>一条路径无法铺完整个独立区域，因此泵要多停 %n 次，最早出现在%1。薄肋和交接处厚度不小于 %2 mm 时可一次铺完。</numerusform>
        </translation>
    </message>
    <message>
        <source>Let them stand out by %1 mm</source>
        <translation>允许凸出 %1 mm</translation>
    </message>
    <message>
        <source>Turn the spiral off</source>
        <translation>关闭螺旋</translation>
    </message>
    <message>
        <source>Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. For an even bead, round the design there so that the path can keep a radius of %3 mm.</source>
        <translation>半径小至 %2 mm 的转弯会在内侧堆积砂浆，例如%1。为使条带均匀，请将该处设计倒圆，使路径能保持 %3 mm 的半径。</translation>
    </message>
    <message>
        <source>Round the corners to %1 mm</source>
        <translation>将转角倒圆至 %1 mm</translation>
    </message>
    <message>
        <source>%2 m of bead spans openings with nothing under it; the longest stretch is %3 mm, in %1. Put a lintel or a support in each.</source>
        <translation>有 %2 m 条带跨越洞口且下方无支撑；最长一段为 %3 mm，位于%1。请在每个洞口设置过梁或支撑。</translation>
    </message>
    <message>
        <source>%2 m of bead overhangs with nothing under it; the longest stretch is %3 mm, in %1. Lessen the overhang, or support it.</source>
        <translation>有 %2 m 条带悬挑且下方无支撑；最长一段为 %3 mm，位于%1。请减小悬挑或加以支撑。</translation>
    </message>
    <message>
        <source>%2 m of bead lies over a gap between the beads below; the longest stretch is %3 mm, in %1. Make the part a whole number of beads thick there.</source>
        <translation>有 %2 m 条带位于下层条带的间隙上方；最长一段为 %3 mm，位于%1。请使构件在该处的厚度为条带宽度的整数倍。</translation>
    </message>
    <message>
        <source>%2 m of bead lies over a hollow within the part; the longest stretch is %3 mm, in %1. Use more walls or solid infill, or lessen the slope.</source>
        <translation>有 %2 m 条带位于构件内部的空腔上方；最长一段为 %3 mm，位于%1。请增加壁数或使用实心填充，或减小倾角。</translation>
    </message>
    <message>
        <source>Fill the part</source>
        <translation>将构件填实</translation>
    </message>
    <message>
        <source>The pump cannot follow the machine where it slows, so %2 m of seen bead swells by more than a tenth, up to %3 times in %1. A lower speed or a larger corner radius lessens it.</source>
        <translation>机器减速处泵无法跟随，因此有 %2 m 外露条带膨大超过一成，在%1最多达 %3 倍。降低速度或加大转角半径可以减轻。</translation>
    </message>
    <message>
        <source>Move it to the middle of the bed</source>
        <translation>移到打印平台中央</translation>
    </message>
    <message>
        <source>Turn it by 90° in the middle of the bed</source>
        <translation>在打印平台中央旋转 90°</translation>
    </message>
    <message>
        <source>The path runs up to %2 mm outside the machine&apos;s reach of %3 × %4 × %5 mm, in %1. %6</source>
        <translation>路径在%1超出机器 %3 × %4 × %5 mm 的工作范围，最多 %2 mm。%6</translation>
    </message>
    <message>
        <source>Divide the part or scale it down, or choose a larger printer.</source>
        <translation>请拆分或缩小构件，或选择更大的打印机。</translation>
    </message>
    <message>
        <source>Make the walls thicker or curved, or use a mix that stiffens faster.</source>
        <translation>请加厚壁或将其做成曲面，或使用硬化更快的配合比。</translation>
    </message>
    <message>
        <source>Lay more walls, make the part thicker or curved, or use a mix that stiffens faster.</source>
        <translation>请增加壁数，加厚构件或将其做成曲面，或使用硬化更快的配合比。</translation>
    </message>
    <message>
        <source>Tie the faces with a zigzag truss, make the walls thicker or curved, or use a mix that stiffens faster.</source>
        <translation>请用之字形桁架连接两个侧面，加厚壁或将其做成曲面，或使用硬化更快的配合比。</translation>
    </message>
    <message>
        <source>Prop what stands out, or widen the foot.</source>
        <translation>请支撑凸出的部分，或加宽底部。</translation>
    </message>
    <message>
        <source>Prop what stands out or spans an opening, thicken the wall under it, or use a stronger mix.</source>
        <translation>请支撑凸出或跨越洞口的部分，加厚其下方的壁，或使用强度更高的配合比。</translation>
    </message>
    <message numerus="yes">
        <source>%n layer(s) risk a cold joint: mortar waits up to %2 for the next bead, in %1, where the limit is %3. %4</source>
        <translation>
            <numerusform>有 %n 层存在冷缝风险：在%1，砂浆等待下一道条带最长达 %2，而限值为 %3。%4</numerusform>
        </translation>
    </message>
    <message>
        <source>Print at %1 mm/s, or divide the part.</source>
        <translation>请以 %1 mm/s 打印，或拆分构件。</translation>
    </message>
    <message>
        <source>No speed within the printer&apos;s limits is enough. Lay less in each layer, shorten any stops, or use a mix that stays fresh longer.</source>
        <translation>打印机限值内的任何速度都不够。请减少每层的铺设量，缩短停靠时间，或使用保持新拌状态更久的配合比。</translation>
    </message>
    <message>
        <source>Print at %1 mm/s</source>
        <translation>以 %1 mm/s 打印</translation>
    </message>
    <message numerus="yes">
        <source>%n batch(es) outlast the mix&apos;s open time of %1; the longest is pumped for %2. %3</source>
        <translation>
            <numerusform>有 %n 个批次超过了配合比 %1 的开放时间；最长的一批要泵送 %2。%3</numerusform>
        </translation>
    </message>
    <message>
        <source>Mix %1 L at a time, or print faster.</source>
        <translation>请每次搅拌 %1 L，或加快打印。</translation>
    </message>
    <message>
        <source>Mix afresh after each long stop or wait.</source>
        <translation>每次长时间停靠或等待后请重新搅拌。</translation>
    </message>
    <message>
        <source>Mix %1 L at a time</source>
        <translation>每次搅拌 %1 L</translation>
    </message>
    <message>
        <source>Its weight lies beyond the edge of its footing, and topples it.</source>
        <translation>其重心超出支承面的边缘，使其倾覆。</translation>
    </message>
    <message>
        <source>Its weight lies off centre, and overloads one side of layer %1.</source>
        <translation>其重心偏离中心，使第 %1 层的一侧超载。</translation>
    </message>
    <message>
        <source>Apply the cure</source>
        <translation>应用补救措施</translation>
    </message>
    <message>
        <source>The beads hold %1% more mortar than the part, as links, corners and climbs count for much in so small a one. The seams will bulge.</source>
        <translation>条带的砂浆量比构件体积多 %1%，因为在这么小的构件中，连接段、转角和爬升占比很大。接缝处会鼓起。</translation>
    </message>
    <message>
        <source>The beads hold %1% less mortar than the solid part, as they cannot fill its corners, its ends or the grooves between its layers.</source>
        <translation>条带的砂浆量比实心构件体积少 %1%，因为它们无法填满转角、端部和层间沟槽。</translation>
    </message>
    <message>
        <source>The starts follow equal rests, so they show no structuration. The first gives the static yield stress.</source>
        <translation>各次启动前的静置时间相同，因此看不出结构构筑速率。静态屈服应力取自第一次启动。</translation>
    </message>
    <message>
        <source>There is no structuration: the peaks fall with age. Start each time in mortar that the vane has not yet sheared.</source>
        <translation>无法得出结构构筑速率：峰值随龄期下降。每次请在十字板尚未剪切过的砂浆中启动。</translation>
    </message>
    <message>
        <source>There is no static yield stress: the peaks grow too fast to be traced back. Add a start in the fresh mortar.</source>
        <translation>无法得出静态屈服应力：峰值增长过快，无法反推。请增加一次在新拌砂浆中的启动。</translation>
    </message>
    <message>
        <source>The mix of %1. What that does not show is assumed to be as in %2</source>
        <translation>%1 的配合比。其中未能得出的数值假定与 %2 相同</translation>
    </message>
    <message>
        <source>Only the first of the starts is used. With a column &quot;time (s)&quot; of plain numbers that never fall, the others would give the structuration.</source>
        <translation>只使用了第一次启动。若有一列只增不减、由普通数字构成的“time (s)”，其余各次可给出结构构筑速率。</translation>
    </message>
    <message>
        <source>--layers needs whole numbers from 1, separated by commas.</source>
        <translation>--layers 需要从 1 起的整数，以逗号分隔。</translation>
    </message>
    <message>
        <source>--heights needs heights in mm, separated by commas.</source>
        <translation>--heights 需要以 mm 计的高度，以逗号分隔。</translation>
    </message>
    <message>
        <source>The layers at which to check. The default is the one nearest to buckling.</source>
        <translation>要校核的层。默认为最接近屈曲的一层。</translation>
    </message>
    <message>
        <source>The same, by their heights.</source>
        <translation>同上，按高度指定。</translation>
    </message>
    <message>
        <source>Checking layer %1</source>
        <translation>正在校核第 %1 层</translation>
    </message>
    <message>
        <source>The check was cancelled. Its finished layers are in the cache.</source>
        <translation>校核已取消。已完成的层保存在缓存中。</translation>
    </message>
    <message>
        <source>Finds the load at which a fresh part buckles, on CalculiX.</source>
        <translation>用 CalculiX 求新拌构件的屈曲荷载。</translation>
    </message>
    <message>
        <source>Fits a mix&apos;s strength and stiffness over time to a lab&apos;s tests.</source>
        <translation>根据试验拟合配合比的强度和刚度随时间的变化。</translation>
    </message>
    <message>
        <source>Lists what is assumed of a material, and the tests that would settle it.</source>
        <translation>列出材料中的假定值，以及可确定它们的试验。</translation>
    </message>
    <message>
        <source>Tests of one mix, at several ages. The columns tell their kind.</source>
        <translation>同一配合比在多个龄期的试验。试验类型由列名判断。</translation>
    </message>
    <message>
        <source>Writes the material, with what the tests show.</source>
        <translation>写出材料，包含试验所得的结果。</translation>
    </message>
    <message>
        <source>auto (the default), linear, power, exponential or table.</source>
        <translation>auto（默认）、linear、power、exponential 或 table。</translation>
    </message>
    <message>
        <source>Assumed. To settle it: %1</source>
        <translation>假定。确定方法：%1</translation>
    </message>
    <message>
        <source>Growth of strength</source>
        <translation>强度增长规律</translation>
    </message>
    <message>
        <source>The law by which the static yield stress grows: &quot;power 3&quot;, &quot;exponential 1200&quot; with a time in s, or &quot;table 600: 1800; 1200: 3000&quot; with s and Pa. Left empty, it is a straight line.</source>
        <translation>静态屈服应力的增长规律：“power 3”、带时间（s）的“exponential 1200”，或以 s 和 Pa 给出的“table 600: 1800; 1200: 3000”。留空则为直线。</translation>
    </message>
    <message>
        <source>Growth of stiffness</source>
        <translation>刚度增长规律</translation>
    </message>
    <message>
        <source>The law by which Young&apos;s modulus grows, written as that of the strength.</source>
        <translation>弹性模量的增长规律，写法与强度相同。</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>The standard deviation of strength and stiffness between tests. It gives the range of layers in which a part falls.</source>
        <translation>各次试验之间强度和刚度的标准差。由它得出构件倒塌的层数范围。</translation>
    </message>
    <message>
        <source>Make up the sag</source>
        <translation>补偿沉降</translation>
    </message>
    <message>
        <source>Follows the sag, raises the outlines and adds layers, so that the part is expected to end with its designed height and shape.</source>
        <translation>跟随沉降，抬高外形线并增加层数，使构件预计达到设计的高度和形状。</translation>
    </message>
    <message>
        <source>CalculiX stopped before the end: %1</source>
        <translation>CalculiX 提前停止：%1</translation>
    </message>
    <message>
        <source>The close check runs on CalculiX, a separate program that is not installed. On Debian, install it with &quot;sudo apt install calculix-ccx&quot;.</source>
        <translation>精细校核依赖独立程序 CalculiX，但它尚未安装。在 Debian 上请用“sudo apt install calculix-ccx”安装。</translation>
    </message>
    <message>
        <source>CalculiX found no buckling load. Try another layer.</source>
        <translation>CalculiX 未找到屈曲荷载。请换一层再试。</translation>
    </message>
    <message>
        <source>Layer %1 rests on nothing. Choose another.</source>
        <translation>第 %1 层没有支承。请选择另一层。</translation>
    </message>
    <message>
        <source>At layer %1, CalculiX finds that a perfect part buckles under %2 times its weight, most at %3. The instant check has %4 for that.</source>
        <translation>在第 %1 层，CalculiX 算得理想构件在 %2 倍自重下屈曲，位移最大处为 %3。即时校核的对应值为 %4。</translation>
    </message>
    <message>
        <source>By both, it is far from buckling.</source>
        <translation>两者都表明它远未屈曲。</translation>
    </message>
    <message>
        <source>The instant check is too hopeful here: go by CalculiX.</source>
        <translation>即时校核在此过于乐观：请以 CalculiX 为准。</translation>
    </message>
    <message>
        <source>The instant check is on the safe side here.</source>
        <translation>即时校核在此偏于安全。</translation>
    </message>
    <message>
        <source>CalculiX is given no yielding and no dents. With those the margin is %1 (%2).</source>
        <translation>CalculiX 未计入屈服和初始缺陷。计入后裕度为 %1（%2）。</translation>
    </message>
    <message>
        <source>At layer %1 the fresh mortar would take over %2 elements. Check a lower layer, or one body of the model.</source>
        <translation>在第 %1 层，新拌砂浆需要超过 %2 个单元。请校核较低的层，或模型中的单个形体。</translation>
    </message>
    <message>
        <source>Layer %1 has no beads. Choose one from 1 to %2 that has.</source>
        <translation>第 %1 层没有条带。请在 1 到 %2 中选择有条带的一层。</translation>
    </message>
    <message>
        <source>Vane&apos;s diameter</source>
        <translation>十字板直径</translation>
    </message>
    <message>
        <source>Vane&apos;s height</source>
        <translation>十字板高度</translation>
    </message>
    <message>
        <source>Cup&apos;s diameter</source>
        <translation>料筒直径</translation>
    </message>
    <message>
        <source>Inside the cup or its cage.</source>
        <translation>料筒或其笼架的内径。</translation>
    </message>
    <message>
        <source>Slump cone&apos;s height</source>
        <translation>坍落度筒高度</translation>
    </message>
    <message>
        <source>300 mm for Abrams&apos;s cone, 60 for Hägermann&apos;s and 50 for that of ASTM C230.</source>
        <translation>Abrams 筒为 300 mm，Hägermann 筒为 60，ASTM C230 筒为 50。</translation>
    </message>
    <message>
        <source>Slump cone&apos;s volume</source>
        <translation>坍落度筒容积</translation>
    </message>
    <message>
        <source>5.5 L for Abrams&apos;s cone, 0.344 for Hägermann&apos;s and 0.287 for that of ASTM C230.</source>
        <translation>Abrams 筒为 5.5 L，Hägermann 筒为 0.344，ASTM C230 筒为 0.287。</translation>
    </message>
    <message>
        <source>Nozzle&apos;s diameter</source>
        <translation>喷嘴直径</translation>
    </message>
    <message>
        <source>Of the outlet from which the slugs fall.</source>
        <translation>料滴落下的出料口直径。</translation>
    </message>
    <message>
        <source>Tip&apos;s diameter</source>
        <translation>探头直径</translation>
    </message>
    <message>
        <source>Of the penetrometer.</source>
        <translation>贯入仪的探头。</translation>
    </message>
    <message>
        <source>Tip&apos;s height</source>
        <translation>探头高度</translation>
    </message>
    <message>
        <source>Of a penetrometer&apos;s cone. Without one, the tip is half a ball.</source>
        <translation>贯入仪锥头的高度。不填则探头为半球。</translation>
    </message>
    <message>
        <source>Specimen&apos;s diameter</source>
        <translation>试件直径</translation>
    </message>
    <message>
        <source>Of a cylinder, before it is compressed.</source>
        <translation>圆柱试件受压前的尺寸。</translation>
    </message>
    <message>
        <source>Specimen&apos;s height</source>
        <translation>试件高度</translation>
    </message>
    <message>
        <source>the shape must be straight, rectangle or cylinder.</source>
        <translation>形状必须是 straight、rectangle 或 cylinder。</translation>
    </message>
    <message>
        <source>the layer at which the wall fell must be a whole number from 3 to %1.</source>
        <translation>墙倒塌时的层号必须是 3 到 %1 的整数。</translation>
    </message>
    <message>
        <source>there are over %1 walls. Keep to those of one mix.</source>
        <translation>墙超过 %1 面。请只保留同一配合比的墙。</translation>
    </message>
    <message>
        <source>Straight wall of %1 mm that fell at layer %2</source>
        <translation>长 %1 mm 的直墙，在第 %2 层倒塌</translation>
    </message>
    <message>
        <source>Cylinder of %1 mm that fell at layer %2</source>
        <translation>直径 %1 mm 的圆筒，在第 %2 层倒塌</translation>
    </message>
    <message>
        <source>Rectangle of %1 × %2 mm that fell at layer %3</source>
        <translation>%1 × %2 mm 的矩形，在第 %3 层倒塌</translation>
    </message>
    <message>
        <source>no test shows it, but it is raised so that it would have borne the wall. It still counts as assumed.</source>
        <translation>没有试验给出此值，但已将其提高到足以支承该墙。它仍视为假定值。</translation>
    </message>
    <message>
        <source>all readings are fresh, so its growth stays assumed. Test again after 15, 30 and 60 minutes.</source>
        <translation>所有读数都来自新拌砂浆，因此其增长仍为假定。请在 15、30 和 60 分钟后再测。</translation>
    </message>
    <message>
        <source>one age does not tell the fresh value from the growth. Both are scaled to fit, and the growth stays assumed.</source>
        <translation>单一龄期无法区分初始值与增长。两者按比例缩放以吻合，增长仍为假定。</translation>
    </message>
    <message>
        <source>the readings do not rise with age. Test undisturbed mortar each time.</source>
        <translation>读数未随龄期上升。每次请测试未受扰动的砂浆。</translation>
    </message>
    <message>
        <source>the fresh value is traced far back, from an age of %1. Add a fresh reading.</source>
        <translation>初始值是从龄期 %1 远距离反推的。请补充一个新拌读数。</translation>
    </message>
    <message>
        <source>there are too few ages for that law, so it is a line.</source>
        <translation>龄期太少，不足以拟合该规律，因此采用直线。</translation>
    </message>
    <message>
        <source>the readings scatter by %1% about the curve. Check their units and ages.</source>
        <translation>读数相对曲线的离散度为 %1%。请检查其单位和龄期。</translation>
    </message>
    <message>
        <source>%1 gives %2 times the common curve. Kinds of test often disagree: keep the one that you trust.</source>
        <translation>%1 的结果是公共曲线的 %2 倍。不同类型的试验常有出入：请保留您信任的一种。</translation>
    </message>
    <message>
        <source>%1: the fitted mix gives it a margin of %2 there, where 1 would be exact.</source>
        <translation>%1：拟合的配合比在该处给出的裕度为 %2，完全吻合时应为 1。</translation>
    </message>
    <message>
        <source>%1, traced back by an assumed growth</source>
        <translation>%1，按假定的增长反推</translation>
    </message>
    <message>
        <source>%1: only the first flow curve is used.</source>
        <translation>%1：只采用第一条流动曲线。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>刚度</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>龄期</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Assumed growth</source>
        <translation>假定的增长</translation>
    </message>
    <message>
        <source>Two standard deviations</source>
        <translation>两倍标准差</translation>
    </message>
    <message>
        <source>A flow curve, or a vane test with falling speeds</source>
        <translation>流动曲线，或逐级降速的十字板试验</translation>
    </message>
    <message>
        <source>A vane, slugs, a slump or a penetrometer, on fresh mortar</source>
        <translation>对新拌砂浆做十字板、料滴、坍落度或贯入试验</translation>
    </message>
    <message>
        <source>A vane, a penetrometer or compression, at four ages or more</source>
        <translation>在四个或更多龄期做十字板、贯入或压缩试验</translation>
    </message>
    <message>
        <source>Compression of a fresh cylinder, or a straight wall printed until it buckles</source>
        <translation>压缩新拌圆柱试件，或打印直墙直至屈曲</translation>
    </message>
    <message>
        <source>Compression at four ages or more, or a short and a long wall printed until they buckle</source>
        <translation>在四个或更多龄期做压缩试验，或打印一短一长两面墙直至屈曲</translation>
    </message>
    <message>
        <source>Weigh a litre</source>
        <translation>称量一升砂浆</translation>
    </message>
    <message>
        <source>Eight readings or more, with repeats at each age</source>
        <translation>八个或更多读数，每个龄期都有重复</translation>
    </message>
    <message>
        <source>A shear box, under several loads</source>
        <translation>在多级荷载下做直剪试验</translation>
    </message>
    <message>
        <source>Measure how a cylinder widens in compression</source>
        <translation>测量圆柱试件受压时的横向变形</translation>
    </message>
    <message>
        <source>Pump one batch until the bead tears</source>
        <translation>持续泵送一个批次，直至条带断裂</translation>
    </message>
    <message>
        <source>Split hardened joints that were laid after several waits</source>
        <translation>对不同间隔时间下形成的硬化层间做劈裂试验</translation>
    </message>
    <message>
        <source>A Vicat needle</source>
        <translation>维卡仪</translation>
    </message>
    <message>
        <source>Typed in</source>
        <translation>手动输入</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2. Correct it, or leave the cell empty.</source>
        <translation>“%1”不能为 %2。请更正，或将单元格留空。</translation>
    </message>
    <message>
        <source>%1: the test needs the &quot;%2&quot;. Give it with its unit in a column or in a line over the table, with --%3, or under Apparatus in the Lab.</source>
        <translation>%1：该试验需要“%2”。请连同单位在一列中或表格上方的一行中给出，或使用 --%3，或在实验室的“仪器”下填写。</translation>
    </message>
    <message>
        <source>Vane of %1 × %2 mm</source>
        <translation>%1 × %2 mm 的十字板</translation>
    </message>
    <message>
        <source>Yield stresses</source>
        <translation>屈服应力</translation>
    </message>
    <message>
        <source>Compressive strengths</source>
        <translation>抗压强度</translation>
    </message>
    <message>
        <source>Moduli</source>
        <translation>模量</translation>
    </message>
    <message>
        <source>There is no column &quot;age (min)&quot;, so the mortar is taken to be fresh.</source>
        <translation>没有“age (min)”列，因此视为新拌砂浆。</translation>
    </message>
    <message>
        <source>the age must be the time since the mortar was last stirred.</source>
        <translation>龄期必须是砂浆最后一次搅拌以来的时间。</translation>
    </message>
    <message>
        <source>Slugs from a nozzle of %1 mm</source>
        <translation>%1 mm 喷嘴的料滴</translation>
    </message>
    <message>
        <source>Penetrometer with a ball of %1 mm</source>
        <translation>%1 mm 球头贯入仪</translation>
    </message>
    <message>
        <source>Penetrometer with a cone of %1 × %2 mm</source>
        <translation>%1 × %2 mm 锥头贯入仪</translation>
    </message>
    <message>
        <source>a slump must be less than the cone&apos;s height of %1 mm.</source>
        <translation>坍落度必须小于筒高 %1 mm。</translation>
    </message>
    <message>
        <source>Slump of a cone %1 mm high</source>
        <translation>高 %1 mm 筒的坍落度</translation>
    </message>
    <message>
        <source>Slumps of under a tenth of the cone are left out (%1): such a mortar may be far stronger than its own weight shows.</source>
        <translation>小于筒高十分之一的坍落度已略去（%1）：这样的砂浆可能远比其自重所显示的更强。</translation>
    </message>
    <message>
        <source>Spreads that are heaps and not puddles are left out (%1). Give their slumps.</source>
        <translation>呈堆状而非薄饼状的扩展度已略去（%1）。请给出其坍落度。</translation>
    </message>
    <message>
        <source>Fallen walls</source>
        <translation>倒塌的墙</translation>
    </message>
    <message>
        <source>%1 has over %2 readings. Give the mean or the peak at each age.</source>
        <translation>%1 的读数超过 %2 个。请给出每个龄期的平均值或峰值。</translation>
    </message>
    <message>
        <source>Weighing</source>
        <translation>称量</translation>
    </message>
    <message>
        <source>The curve at %1 has under four points up to a strain of 25%, and is left out.</source>
        <translation>龄期 %1 的曲线在应变 25% 以内不足四个点，已略去。</translation>
    </message>
    <message>
        <source>The curve at %1 has too few points below half its peak for a modulus.</source>
        <translation>龄期 %1 的曲线在峰值一半以下的点太少，无法求模量。</translation>
    </message>
    <message>
        <source>The curve at %1 ends before the specimen yields, so it gives no strength.</source>
        <translation>龄期 %1 的曲线在试件屈服前已结束，因此得不到强度。</translation>
    </message>
    <message>
        <source>the strain is over 1. If it is in per cent, name its column &quot;strain (%)&quot;.</source>
        <translation>应变大于 1。若以百分数计，请将该列命名为“strain (%)”。</translation>
    </message>
    <message>
        <source>the specimen has no age. Give it in a column &quot;age (min)&quot;, or in a line &quot;Age: 30 min&quot; over the table.</source>
        <translation>试件没有龄期。请在“age (min)”列中，或在表格上方的“Age: 30 min”一行中给出。</translation>
    </message>
    <message>
        <source>Unconfined compression</source>
        <translation>无侧限压缩</translation>
    </message>
    <message>
        <source>%1: the stress does not fall with the shear rate towards a value above zero, over three rates or more. Shear the mortar for longer first.</source>
        <translation>%1：应力未在三个或更多剪切速率上随速率降至某个大于零的值。请先延长剪切时间。</translation>
    </message>
    <message>
        <source>Flow curve</source>
        <translation>流动曲线</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm. Its outlines are raised for that and the nozzle follows it down: with %2 layers in place of %3, it should end %4 mm high.</source>
        <translation>构件预计沉降 %1 mm。其外形线已相应抬高，喷嘴随之下降：层数由 %3 变为 %2，最终高度应为 %4 mm。</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm, and the gap under the nozzle to grow as much. Turn on &quot;Make up the sag&quot;, or use a stiffer mix.</source>
        <translation>构件预计沉降 %1 mm，喷嘴下方的间隙也会同样增大。请开启“补偿沉降”，或改用刚度更高的配合比。</translation>
    </message>
    <message>
        <source>Its weight crushes layer %1.</source>
        <translation>其自重压溃第 %1 层。</translation>
    </message>
    <message>
        <source>With a batch %1% weaker it falls at layer %2, and with one as much stronger it stands.</source>
        <translation>若批次弱 %1%，它在第 %2 层倒塌；若强同样多，则能立住。</translation>
    </message>
    <message>
        <source>With a batch %1% weaker it falls at layer %2, and with one as much stronger at %3.</source>
        <translation>若批次弱 %1%，它在第 %2 层倒塌；若强同样多，则在第 %3 层倒塌。</translation>
    </message>
    <message>
        <source>Falls from layer %1 on</source>
        <translation>自第 %1 层起倒塌</translation>
    </message>
    <message>
        <source>Falls at layer %1 to %2</source>
        <translation>在第 %1 至 %2 层倒塌</translation>
    </message>
    <message>
        <source>%1 (a guess)</source>
        <translation>%1（推测）</translation>
    </message>
    <message>
        <source>This is a guess. Assumed, not measured: %1. The checklist under Mix in the Lab, or &quot;corbel mix check&quot;, names the tests that would settle it.</source>
        <translation>这只是推测。以下为假定而非实测：%1。实验室“配合比”页的清单或“corbel mix check”会列出可确定它们的试验。</translation>
    </message>
    <message>
        <source>A prediction, never a guarantee: published test walls fell as much as a tenth below their predicted height.</source>
        <translation>这是预测，绝非保证：已发表的试验墙倒塌高度最多比预测低十分之一。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. A table has ages in s and values in Pa, as in &quot;table 600: 1800; 1200: 3000&quot;. The ages must rise, and the values must not fall from the fresh %3 Pa.</source>
        <translation>%1 不能为“%2”。表格包含龄期（s）和数值（Pa），如“table 600: 1800; 1200: 3000”。龄期必须递增，数值自初始的 %3 Pa 起不得下降。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Use &quot;linear&quot;, &quot;power&quot; with an exponent, &quot;exponential&quot; with a time in s, or &quot;table&quot; with ages and values, as in &quot;power 3&quot; or &quot;exponential 1200 until 3600&quot;.</source>
        <translation>%1 不能为“%2”。请使用“linear”、带指数的“power”、带时间（s）的“exponential”，或带龄期和数值的“table”，如“power 3”或“exponential 1200 until 3600”。</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>楼层</translation>
    </message>
    <message>
        <source>Prints only those of the bodies that belong to this storey of an IFC file: its name, or its number from the lowest.</source>
        <translation>只打印属于 IFC 文件中该楼层的形体：填写楼层名称，或自最低层起的序号。</translation>
    </message>
    <message>
        <source>From height</source>
        <translation>起始高度</translation>
    </message>
    <message>
        <source>Leaves out all below this height over the lowest point of what is chosen, and rests the remainder on the bed.</source>
        <translation>略去所选内容最低点以上此高度之下的部分，并将其余部分置于打印平台上。</translation>
    </message>
    <message>
        <source>To height</source>
        <translation>终止高度</translation>
    </message>
    <message>
        <source>Leaves out all above this height over the lowest point of what is chosen. 0 means the top.</source>
        <translation>略去所选内容最低点以上此高度之上的部分。0 表示直到顶部。</translation>
    </message>
    <message>
        <source>Centre on the bed</source>
        <translation>平台居中对象</translation>
    </message>
    <message>
        <source>What is chosen</source>
        <translation>所选内容</translation>
    </message>
    <message>
        <source>The whole model</source>
        <translation>整个模型</translation>
    </message>
    <message>
        <source>With the whole model, jobs that are made from different bodies of one file line up.</source>
        <translation>选择整个模型时，由同一文件的不同形体生成的作业彼此对齐。</translation>
    </message>
    <message>
        <source>Surveyed points</source>
        <translation>测量点</translation>
    </message>
    <message>
        <source>Two points, each as its X and Y in the model and then on the bed, in mm: &quot;0 0 2000 1500; 12000 0 13990 1980&quot;. They take the place of the move and of the turn about Z.</source>
        <translation>两个点，每个点先给出模型中的 X 和 Y，再给出打印平台上的 X 和 Y，单位 mm：“0 0 2000 1500; 12000 0 13990 1980”。它们取代移动和绕 Z 的旋转。</translation>
    </message>
    <message>
        <source>The two agree within a quarter.</source>
        <translation>两者相差不超过四分之一。</translation>
    </message>
    <message>
        <source>That place lies over an opening, where the model has no lintel and no prop.</source>
        <translation>该处位于洞口上方，而模型中没有过梁或支撑。</translation>
    </message>
    <message>
        <source>Walls that did not fall are left out.</source>
        <translation>未倒塌的墙已略去。</translation>
    </message>
    <message>
        <source>the readings cannot be traced back to the fresh mortar, whose value stays assumed. Add a fresh reading.</source>
        <translation>读数无法反推到新拌砂浆，其初始值仍为假定。请补充一个新拌读数。</translation>
    </message>
    <message>
        <source>The vane&apos;s size is not given, and is taken to be %1 × %2 mm.</source>
        <translation>未给出十字板尺寸，按 %1 × %2 mm 计。</translation>
    </message>
    <message>
        <source>The vane&apos;s ends are taken to bear nothing. If both sheared, the stresses are %1% lower.</source>
        <translation>未计十字板端面的作用。若两个端面都受剪，应力会低 %1%。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives only %2 Pa, which no printable mortar has. Check its unit, and remove marks between thousands.</source>
        <translation>“%1”只得到 %2 Pa，可打印的砂浆不会如此。请检查单位，并去掉千位分隔符。</translation>
    </message>
    <message>
        <source>%1 counts its slugs. Name the column of masses &quot;total mass&quot; or &quot;mean slug mass&quot;, to say which it is.</source>
        <translation>%1 记录了料滴个数。请将质量列命名为“total mass”或“mean slug mass”，以说明其含义。</translation>
    </message>
    <message>
        <source>Peak loads on cylinders of %1 mm</source>
        <translation>%1 mm 圆柱试件的峰值荷载</translation>
    </message>
    <message>
        <source>%1: a spread after jolts tells no yield stress. Give the spread or the slump before the first jolt.</source>
        <translation>%1：跳桌振动后的扩展度无法得出屈服应力。请给出首次振动前的扩展度或坍落度。</translation>
    </message>
    <message>
        <source>Spread of %1 L, with no jolts</source>
        <translation>%1 L 砂浆的扩展度，无振动</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>以下各列未使用：%1。</translation>
    </message>
    <message>
        <source>none of the columns %1 names a test. Beside &quot;age (min)&quot;, name one such as &quot;yield stress (Pa)&quot;, &quot;peak torque (N m)&quot;, &quot;slump (mm)&quot;, &quot;slug mass (g)&quot;, &quot;force (N)&quot;, &quot;compressive strength (kPa)&quot; or &quot;modulus (kPa)&quot;; the two &quot;strain (%)&quot; and &quot;stress (kPa)&quot;; or, for a wall, &quot;fell at layer&quot;.</source>
        <translation>%1 中没有一列指明试验。除“age (min)”外，请命名一列，如“yield stress (Pa)”、“peak torque (N m)”、“slump (mm)”、“slug mass (g)”、“force (N)”、“compressive strength (kPa)”或“modulus (kPa)”；或“strain (%)”和“stress (kPa)”两列；对于墙则为“fell at layer”。</translation>
    </message>
    <message>
        <source>Doors or windows are chosen, and would be printed in concrete: %1.</source>
        <translation>已选中门或窗，它们将被用混凝土打印：%1。</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>略去它们</translation>
    </message>
    <message>
        <source>%1 has no storeys. Leave model.storey empty, and choose heights with model.from_z and model.to_z.</source>
        <translation>%1 没有楼层。请将 model.storey 留空，并用 model.from_z 和 model.to_z 选择高度。</translation>
    </message>
    <message>
        <source>%1 has no storey &quot;%2&quot;. Set model.storey to one of: %3.</source>
        <translation>%1 没有楼层“%2”。请将 model.storey 设为以下之一：%3。</translation>
    </message>
    <message>
        <source>%1: nothing lies between the chosen heights. What is chosen is %2 mm high: set model.from_z below that, and model.to_z above model.from_z or to 0.</source>
        <translation>%1：所选高度之间没有任何内容。所选内容高 %2 mm：请将 model.from_z 设为低于该值，并将 model.to_z 设为高于 model.from_z 或设为 0。</translation>
    </message>
    <message>
        <source>It must lie in the chosen storey (model.storey).</source>
        <translation>它必须位于所选楼层中（model.storey）。</translation>
    </message>
    <message>
        <source>model.survey cannot be &quot;%1&quot;. Give two points that lie well apart, each as its X and Y in the model and then on the bed, in mm, as in &quot;0 0 2000 1500; 12000 0 13990 1980&quot;.</source>
        <translation>model.survey 不能为“%1”。请给出两个相距较远的点，每个点先给出模型中的 X 和 Y，再给出打印平台上的 X 和 Y，单位 mm，如“0 0 2000 1500; 12000 0 13990 1980”。</translation>
    </message>
    <message>
        <source>The surveyed points are %1 mm apart in the model and %2 mm on the bed. Check model.survey.</source>
        <translation>两个测量点在模型中相距 %1 mm，在打印平台上相距 %2 mm。请检查 model.survey。</translation>
    </message>
    <message>
        <source>The part is placed by two surveyed points, which turn it by %1°. Each lies %2 mm from its mark. The move and the turn about Z have no effect.</source>
        <translation>构件按两个测量点放置，因此旋转了 %1°。每个点偏离其标记 %2 mm。移动和绕 Z 的旋转不起作用。</translation>
    </message>
    <message>
        <source>%1: by the other tests it would have stood, with a margin of %2. To be safe, &quot;%3&quot; is lowered to %4% of what they show. Check that all are of one mix.</source>
        <translation>%1：按其他试验，它本应以 %2 的裕度保持稳定。为安全起见，“%3”已降至那些试验结果的 %4%。请确认所有试验用的是同一配合比。</translation>
    </message>
    <message>
        <source>%1: left out, as by the other tests it would have fallen sooner, and in another way. Its margin there is %2.</source>
        <translation>%1：未采用，因为按其他试验，它本应更早且以另一种方式倒塌。该处裕度为 %2。</translation>
    </message>
    <message>
        <source>%2 m of seen bead is laid at a flow ratio under 1, down to %3 in %1, and may tear. %4</source>
        <translation>有 %2 m 外露条带的流量比小于 1，最低 %3，位于%1，可能撕裂。%4</translation>
    </message>
    <message>
        <source>Make the wall there, or the fin that meets it, a whole number of beads thick.</source>
        <translation>请将该处的壁或与其相接的薄肋的厚度改为条带宽度的整数倍。</translation>
    </message>
    <message>
        <source>On %2 m of thin walls, as in %1, the outlet narrows to lay two beads out and back. No such bead has been measured: print a trial, and look for tears. A wall that is two usual beads thick needs no narrowing.</source>
        <translation>在 %2 m 的薄壁上（如 %1），出料口收窄，以往返铺设两条条带。此类条带尚无实测：请先试打并检查有无撕裂。厚度为两条常规条带的壁无需收窄。</translation>
    </message>
    <message>
        <source>&quot;house&quot; sets what suits a building, and takes a site printer and an accelerated mix unless others are given.</source>
        <translation>“house”采用适合建筑的设置；若未另行指定，则使用现场打印机和速凝配合比。</translation>
    </message>
    <message>
        <source>Prints only this day of a job that has a shift, with a journal of its own.</source>
        <translation>只打印按班次划分的作业中的这一天，并使用单独的日志。</translation>
    </message>
    <message>
        <source>There is no day %1. Days in this plan: %2 (job.shift_length).</source>
        <translation>没有第 %1 天。此方案的天数：%2（job.shift_length）。</translation>
    </message>
    <message>
        <source>Writing the site&apos;s papers</source>
        <translation>正在写入现场资料</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>%1 × %2 mm in all</source>
        <translation>总尺寸 %1 × %2 mm</translation>
    </message>
    <message>
        <source>The printer&apos;s origin. Its distance is not to scale.</source>
        <translation>打印机原点。其距离未按比例绘制。</translation>
    </message>
    <message>
        <source>The walls from above</source>
        <translation>墙体俯视图</translation>
    </message>
    <message>
        <source>Cut at %1 above the slab. The figures are the X and Y of the faces from the printer&apos;s origin, in mm. Lintels are dashed.</source>
        <translation>剖切位置在底板以上 %1。数字为各墙面相对打印机原点的 X 和 Y，单位 mm。虚线为过梁。</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>拉结件</translation>
    </message>
    <message>
        <source>The beads of layer %1, and the ties on it.</source>
        <translation>第 %1 层的条带及其上的拉结件。</translation>
    </message>
    <message>
        <source>Mortar to mix</source>
        <translation>需拌制的砂浆</translation>
    </message>
    <message>
        <source>m³</source>
        <translation>m³</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>No prices given</source>
        <translation>未填写价格</translation>
    </message>
    <message>
        <source>Lintels</source>
        <translation>过梁</translation>
    </message>
    <message>
        <source>Each lies in a seat that the print leaves free, level with the top of the wall. The sizes are those of the seat; an engineer has to specify the lintel that goes into it.</source>
        <translation>每根过梁都放在打印时预留的支座槽内，与墙顶齐平。表中为槽的尺寸；所用过梁须由工程师确定。</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>洞口</translation>
    </message>
    <message>
        <source>X and Y are the middle of each. Sills and heads lie on whole layers, before any sag; &quot;moved&quot; is how far that is above the design.</source>
        <translation>X 和 Y 为各洞口的中心。窗台和洞顶位于整层处，未计沉降；“偏移”为其高出设计的量。</translation>
    </message>
    <message>
        <source>Lay them straight across the cavity, at most %1 apart, and press them into the fresh beads until they are flush.</source>
        <translation>将其垂直跨过空腔放置，间距不超过 %1，并压入新鲜条带直至齐平。</translation>
    </message>
    <message>
        <source>Layer %1 has set overnight. This is a planned joint: treat it as the mix&apos;s maker says.</source>
        <translation>第 %1 层已过夜凝结。这是计划施工缝：请按砂浆厂家的要求处理。</translation>
    </message>
    <message>
        <source>Prime the hose with %1 L, in the first %2.</source>
        <translation>在最初的 %2 内用 %1 L 润管。</translation>
    </message>
    <message>
        <source>Prime the hose.</source>
        <translation>先润管。</translation>
    </message>
    <message>
        <source>Run %1.</source>
        <translation>运行 %1。</translation>
    </message>
    <message>
        <source>Then wash the mixer, the hose and the nozzle; %1 are allowed for that.</source>
        <translation>然后清洗搅拌机、软管和喷嘴；为此预留了 %1。</translation>
    </message>
    <message>
        <source>Then wash the mixer, the hose and the nozzle.</source>
        <translation>然后清洗搅拌机、软管和喷嘴。</translation>
    </message>
    <message>
        <source>Day %1 of %2</source>
        <translation>第 %1 天，共 %2 天</translation>
    </message>
    <message>
        <source>Site papers for %1 and %2, made by Corbel %3, with the fingerprint %4</source>
        <translation>适用于 %1 和 %2 的现场资料，由 Corbel %3 生成，指纹为 %4</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>工程量</translation>
    </message>
    <message>
        <source>All are planned, and none is measured. Waste, water and the bag&apos;s mass are settings: check them against your mix.</source>
        <translation>均为计划值，并非实测。损耗、用水量和每袋质量都是设置项：请对照您的配合比核对。</translation>
    </message>
    <message>
        <source>A shift has the priming, the stops and the washing too. A day&apos;s bags include its priming and waste; its batches do not.</source>
        <translation>班次包含润管、停靠和清洗。每天的袋数包含润管和损耗，各批次则不包含。</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>天</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>高度 (mm)</translation>
    </message>
    <message>
        <source>Printing (h:min)</source>
        <translation>打印 (h:min)</translation>
    </message>
    <message>
        <source>Shift (h:min)</source>
        <translation>班次 (h:min)</translation>
    </message>
    <message>
        <source>Mortar (L)</source>
        <translation>砂浆 (L)</translation>
    </message>
    <message>
        <source>Bags</source>
        <translation>袋数</translation>
    </message>
    <message>
        <source>Into the shift (h:min)</source>
        <translation>开班后 (h:min)</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Pumped from (h:min)</source>
        <translation>开始泵送 (h:min)</translation>
    </message>
    <message>
        <source>Until (h:min)</source>
        <translation>结束 (h:min)</translation>
    </message>
    <message>
        <source>Dry mix (kg)</source>
        <translation>干料 (kg)</translation>
    </message>
    <message>
        <source>Water (L)</source>
        <translation>水 (L)</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Span (mm)</source>
        <translation>净跨 (mm)</translation>
    </message>
    <message>
        <source>Length (mm)</source>
        <translation>长度 (mm)</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>宽度 (mm)</translation>
    </message>
    <message>
        <source>Depth (mm)</source>
        <translation>截面高 (mm)</translation>
    </message>
    <message>
        <source>Bearing (mm)</source>
        <translation>支承长度 (mm)</translation>
    </message>
    <message>
        <source>Mass (kg)</source>
        <translation>质量 (kg)</translation>
    </message>
    <message>
        <source>%1, arched</source>
        <translation>%1，拱形</translation>
    </message>
    <message>
        <source>X (mm)</source>
        <translation>X (mm)</translation>
    </message>
    <message>
        <source>Y (mm)</source>
        <translation>Y (mm)</translation>
    </message>
    <message>
        <source>Sill (mm)</source>
        <translation>窗台 (mm)</translation>
    </message>
    <message>
        <source>Sill moved (mm)</source>
        <translation>窗台偏移 (mm)</translation>
    </message>
    <message>
        <source>Head (mm)</source>
        <translation>洞顶 (mm)</translation>
    </message>
    <message>
        <source>Head moved (mm)</source>
        <translation>洞顶偏移 (mm)</translation>
    </message>
    <message>
        <source>On layer</source>
        <translation>所在层</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>单价</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>费用 (%1)</translation>
    </message>
    <message>
        <source>All that has a price</source>
        <translation>已计价项目合计</translation>
    </message>
    <message>
        <source>Small house</source>
        <translation>小房屋</translation>
    </message>
    <message>
        <source>6 by 4 m, with cavity walls and lintels</source>
        <translation>6 × 4 m，带空腔墙和过梁</translation>
    </message>
    <message>
        <source>Lines are</source>
        <translation>线条表示</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>外形线</translation>
    </message>
    <message>
        <source>Middles of walls</source>
        <translation>墙体中心线</translation>
    </message>
    <message>
        <source>A drawing&apos;s lines either enclose what is printed, or are the centre lines of a floor plan&apos;s walls.</source>
        <translation>图纸中的线条或者围出要打印的区域，或者是平面图中墙体的中心线。</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>墙厚</translation>
    </message>
    <message>
        <source>Of the walls that are drawn as centre lines, from face to face.</source>
        <translation>以中心线绘制的墙体，从一侧墙面到另一侧的厚度。</translation>
    </message>
    <message>
        <source>Walls by drawing layer</source>
        <translation>按图层指定墙体</translation>
    </message>
    <message>
        <source>The drawing&apos;s layers that hold walls, each with a thickness and a height in mm if it has its own: &quot;Outer: 300 2700; Partitions: 120&quot;. Left empty, it means those that are named as walls, or else all.</source>
        <translation>含有墙体的图层，可分别给出厚度和高度（mm）：“Outer: 300 2700; Partitions: 120”。留空表示名称为墙的图层，若没有则为全部图层。</translation>
    </message>
    <message>
        <source>Door head</source>
        <translation>门洞高度</translation>
    </message>
    <message>
        <source>Doors and windows</source>
        <translation>门窗</translation>
    </message>
    <message>
        <source>Cut into the walls: &quot;door X Y WIDTH HEAD; window X Y WIDTH SILL HEAD&quot;, in mm. X and Y are the middle of each, as the model&apos;s file has them.</source>
        <translation>在墙上开洞：“door X Y WIDTH HEAD; window X Y WIDTH SILL HEAD”，单位 mm。X 和 Y 为各洞口的中心，采用模型文件的坐标。</translation>
    </message>
    <message>
        <source>Tie spacing</source>
        <translation>拉结件间距</translation>
    </message>
    <message>
        <source>The most distance between two steel ties along a cavity wall.</source>
        <translation>沿空腔墙两个钢拉结件之间的最大距离。</translation>
    </message>
    <message>
        <source>Layers between ties</source>
        <translation>拉结件间隔层数</translation>
    </message>
    <message>
        <source>Ties are laid across the cavity after every so many layers.</source>
        <translation>每隔这么多层，跨空腔放置一次拉结件。</translation>
    </message>
    <message>
        <source>Cells for grout</source>
        <translation>灌浆孔</translation>
    </message>
    <message>
        <source>Closes off a cell at each corner and jamb of a hollow wall, to be grouted as a column.</source>
        <translation>在空心墙的每个转角和洞口侧边围出一个孔，用于灌浆成柱。</translation>
    </message>
    <message>
        <source>Infill by wall</source>
        <translation>按墙指定填充</translation>
    </message>
    <message>
        <source>Gives some walls an infill of their own: &quot;outer: ties; partitions: zigzag&quot;. A wall can also be named by its body, its IFC class or type, or its drawing layer. The first entry that names it counts.</source>
        <translation>为部分墙体单独指定填充：“outer: ties; partitions: zigzag”。也可用形体、IFC 类别或类型、图层来指定墙体。以第一个匹配的条目为准。</translation>
    </message>
    <message>
        <source>Leaves a seat for a lintel over each opening, and stops for it to be set.</source>
        <translation>在每个洞口上方预留过梁支座槽，并停机等待安放。</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Divides the job into days of at most this length, each with its own program. 0 means one run.</source>
        <translation>将作业分成若干天，每天不超过此时长，各有单独的程序。0 表示一次打完。</translation>
    </message>
    <message>
        <source>Lintel bearing</source>
        <translation>过梁支承长度</translation>
    </message>
    <message>
        <source>How far a lintel rests on the wall at each end.</source>
        <translation>过梁每端搁在墙上的长度。</translation>
    </message>
    <message>
        <source>Lintel depth</source>
        <translation>过梁截面高</translation>
    </message>
    <message>
        <source>A lintel&apos;s height. Its seat is the nearest whole number of layers high. 0 is a plate that lies in the joint.</source>
        <translation>过梁的高度。支座槽的高度取最接近的整层数。0 表示放在层间缝中的薄板。</translation>
    </message>
    <message>
        <source>Lintel density</source>
        <translation>过梁密度</translation>
    </message>
    <message>
        <source>Gives a lintel&apos;s weight, which the fresh wall has to bear.</source>
        <translation>用于计算新打印墙体须承受的过梁重量。</translation>
    </message>
    <message>
        <source>Stop for ties</source>
        <translation>为拉结件停靠</translation>
    </message>
    <message>
        <source>Stops the print for each layer of ties. Otherwise they are announced, and laid while it runs.</source>
        <translation>每逢拉结件层都停机。否则只作提示，在打印过程中放置。</translation>
    </message>
    <message>
        <source>Time to prime</source>
        <translation>润管时间</translation>
    </message>
    <message>
        <source>The start of each shift, in which the crew primes the pump and the hose.</source>
        <translation>每个班次开始时，用于润泵和润管的时间。</translation>
    </message>
    <message>
        <source>Mortar to prime</source>
        <translation>润管砂浆</translation>
    </message>
    <message>
        <source>What is mixed each day to prime the hose, and washed out unused.</source>
        <translation>每天为润管而拌制、未使用即被洗掉的砂浆。</translation>
    </message>
    <message>
        <source>Time to wash</source>
        <translation>清洗时间</translation>
    </message>
    <message>
        <source>The end of each shift, in which the crew washes the mixer, the hose and the nozzle.</source>
        <translation>每个班次结束时，用于清洗搅拌机、软管和喷嘴的时间。</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>损耗</translation>
    </message>
    <message>
        <source>What is ordered beyond the mortar that is laid and that primes the hose.</source>
        <translation>在铺设和润管所需砂浆之外多订购的量。</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>用水量</translation>
    </message>
    <message>
        <source>The mixing water, as a share of the dry mix&apos;s mass. The bag states it.</source>
        <translation>拌合水占干料质量的比例，见包装袋。</translation>
    </message>
    <message>
        <source>Bag</source>
        <translation>每袋质量</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>The dry mix in one bag.</source>
        <translation>一袋干料的质量。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>货币</translation>
    </message>
    <message>
        <source>Stands beside each price, such as EUR.</source>
        <translation>显示在价格旁，例如 EUR。</translation>
    </message>
    <message>
        <source>For the cost in the site&apos;s papers. 0 leaves it out.</source>
        <translation>用于现场资料中的费用。0 表示不计入。</translation>
    </message>
    <message>
        <source>Price of dry mix</source>
        <translation>干料价格</translation>
    </message>
    <message>
        <source>per t</source>
        <translation>每 t</translation>
    </message>
    <message>
        <source>Price of lintels</source>
        <translation>过梁价格</translation>
    </message>
    <message>
        <source>per m</source>
        <translation>每 m</translation>
    </message>
    <message>
        <source>Price of ties</source>
        <translation>拉结件价格</translation>
    </message>
    <message>
        <source>each</source>
        <translation>每个</translation>
    </message>
    <message>
        <source>Price of grout</source>
        <translation>灌浆料价格</translation>
    </message>
    <message>
        <source>per m³</source>
        <translation>每 m³</translation>
    </message>
    <message>
        <source>Price of insulation</source>
        <translation>保温材料价格</translation>
    </message>
    <message>
        <source>Price of crew and printer</source>
        <translation>人工和打印机费用</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>How high the pattern or the walls of a DXF or SVG file are built. The scale does not change it.</source>
        <translation>DXF 或 SVG 文件中的图案或墙体的建造高度。缩放不会改变它。</translation>
    </message>
    <message>
        <source>Cavity with ties</source>
        <translation>空腔加拉结件</translation>
    </message>
    <message>
        <source>What fills the room inside the walls. A zigzag truss ties the two faces of a wall with mortar. A cavity wall has steel ties, and room for insulation.</source>
        <translation>壁内空间的填充方式。锯齿桁架用砂浆连接墙的两侧。空腔墙使用钢拉结件，并留有保温空间。</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>The workbook could not be put together in %1. Make room there.</source>
        <translation>无法在 %1 中生成工作簿。请清理该处的空间。</translation>
    </message>
    <message>
        <source>no outline is closed: a line ends loose at %1. Join the ends, or give centre lines the width of their stripes. For a floor plan, read the lines as the middles of walls (model.lines=walls).</source>
        <translation>没有闭合的外形线：有一条线在 %1 处悬空。请连接端点，或为中心线赋予格条的宽度。若是平面图，请将线条读作墙体中心线（model.lines=walls）。</translation>
    </message>
    <message>
        <source>%1 has no lines on a layer &quot;%2&quot;. Set model.wall_layers to some of: %3.</source>
        <translation>%1 在图层“%2”上没有线条。请将 model.wall_layers 设为以下图层中的若干个：%3。</translation>
    </message>
    <message>
        <source>model.wall_layers cannot have &quot;%1&quot;. After the layer and a colon, give a thickness from 10 to 2000 mm, and then a height if you like, as in &quot;Outer: 300 2700&quot;.</source>
        <translation>model.wall_layers 不能包含“%1”。请在图层名和冒号之后给出 10 到 2000 mm 的厚度，还可再给出高度，如“Outer: 300 2700”。</translation>
    </message>
    <message>
        <source>%1 has no thin lines to take for the middles of walls. To print what it fills, read it as outlines (model.lines=outlines).</source>
        <translation>%1 没有可作为墙体中心线的细线。若要打印其填充区域，请读作外形线（model.lines=outlines）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, %2 mm thick and %3 mm high</source>
        <translation>“%1”，厚 %2 mm，高 %3 mm</translation>
    </message>
    <message>
        <source>Lines are read as the middles of walls, on these layers of the drawing: %1.</source>
        <translation>以下图层上的线条被读作墙体中心线：%1。</translation>
    </message>
    <message>
        <source>Left out: %1 (model.wall_layers).</source>
        <translation>未采用：%1（model.wall_layers）。</translation>
    </message>
    <message>
        <source>Gaps that are taken for doors: %1 (model.door_head).</source>
        <translation>视为门洞的缺口：%1 处（model.door_head）。</translation>
    </message>
    <message>
        <source>%1 has more than %2 pieces of wall, or is over %3 m across. Check its units, and choose the layers that hold walls (model.wall_layers).</source>
        <translation>%1 的墙段超过 %2 段，或范围超过 %3 m。请检查单位，并选择含有墙体的图层（model.wall_layers）。</translation>
    </message>
    <message>
        <source>%1 has no line that is long enough for a wall. Check its units and scale.</source>
        <translation>%1 没有长到足以构成墙体的线条。请检查单位和缩放。</translation>
    </message>
    <message>
        <source>model.openings cannot have &quot;%1&quot;. Write &quot;door X Y WIDTH HEAD&quot; or &quot;window X Y WIDTH SILL HEAD&quot;, in mm, at least %2 wide and high.</source>
        <translation>model.openings 不能包含“%1”。请写成“door X Y WIDTH HEAD”或“window X Y WIDTH SILL HEAD”，单位 mm，宽和高至少为 %2。</translation>
    </message>
    <message>
        <source>model.openings has &quot;%1&quot;, but no solid wall stands there. The walls lie from X %2, Y %3 to X %4, Y %5.</source>
        <translation>model.openings 中有“%1”，但该处没有实体墙。墙体范围为 X %2，Y %3 到 X %4，Y %5。</translation>
    </message>
    <message>
        <source>model.openings has more than the limit of %1 entries.</source>
        <translation>model.openings 的条目超过了 %1 条的上限。</translation>
    </message>
    <message>
        <source>The doors and windows cannot be cut into %1: %2. Cut them in the program that made it.</source>
        <translation>无法在 %1 上开门窗洞：%2。请在原建模程序中开洞。</translation>
    </message>
    <message>
        <source>centimetres</source>
        <translation>厘米</translation>
    </message>
    <message>
        <source>Mortar laid</source>
        <translation>铺设的砂浆</translation>
    </message>
    <message>
        <source>Waste of %1%</source>
        <translation>损耗 %1%</translation>
    </message>
    <message>
        <source>Mortar in all</source>
        <translation>砂浆合计</translation>
    </message>
    <message>
        <source>Mortar in all, fresh</source>
        <translation>新拌砂浆合计</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>Dry mix</source>
        <translation>干料</translation>
    </message>
    <message>
        <source>Bags of %1 kg</source>
        <translation>%1 kg 装袋数</translation>
    </message>
    <message>
        <source>Mixing water, at %1%</source>
        <translation>拌合水，按 %1%</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Grout in the cells</source>
        <translation>孔内灌浆料</translation>
    </message>
    <message>
        <source>Insulation in the cavities</source>
        <translation>空腔内保温材料</translation>
    </message>
    <message>
        <source>Days of printing</source>
        <translation>打印天数</translation>
    </message>
    <message>
        <source>Lintels: %1. The print stops for them before layer %2. An engineer has to size them for the finished building.</source>
        <translation>过梁：%1 根。打印将在第 %2 层之前停靠以便安放。其规格须由工程师按建成后的建筑确定。</translation>
    </message>
    <message>
        <source>Heads and sills are snapped to layers, by up to %1 mm.</source>
        <translation>洞顶和窗台已对齐到整层，最多偏移 %1 mm。</translation>
    </message>
    <message>
        <source>The wall beside lintel %1 is too narrow for the whole bearing. Widen the pier, or let one lintel span both openings.</source>
        <translation>过梁 %1 旁的墙太窄，支承长度不足。请加宽墙垛，或用一根过梁跨过两个洞口。</translation>
    </message>
    <message>
        <source>The wall has no room for the whole depth of lintel %1. The schedule gives what fits. Lower the head, or choose a shallower lintel.</source>
        <translation>墙体容不下过梁 %1 的全部高度。过梁表给出了可容纳的尺寸。请降低洞顶，或选用更薄的过梁。</translation>
    </message>
    <message>
        <source>The head under lintel %1 is not level. That lintel has to be made to its shape.</source>
        <translation>过梁 %1 下的洞顶不是水平的。该过梁须按其形状定制。</translation>
    </message>
    <message>
        <source>Steel ties: %1, after every %2 layers. The print stops for them.</source>
        <translation>钢拉结件：%1 个，每 %2 层一道。打印会为此停靠。</translation>
    </message>
    <message>
        <source>Steel ties: %1, after every %2 layers. They are laid while the print runs, unless it is told to stop for them (job.tie_stops).</source>
        <translation>钢拉结件：%1 个，每 %2 层一道。除非设为停靠（job.tie_stops），否则在打印过程中放置。</translation>
    </message>
    <message>
        <source>The job takes %1 days. The mortar sets overnight, so there is a planned joint on top of layer %2. Treat it as the mix&apos;s maker says before printing on.</source>
        <translation>作业需 %1 天。砂浆会过夜凝结，因此第 %2 层顶面为计划施工缝。继续打印前请按砂浆厂家的要求处理。</translation>
    </message>
    <message>
        <source>A day ends on a whole layer, so the longest takes %1, and the shift is %2. Lengthen job.shift_length, which is in seconds, or print faster.</source>
        <translation>每天都以整层结束，因此最长的一天需 %1，而班次为 %2。请加大 job.shift_length（单位为秒），或加快打印。</translation>
    </message>
    <message>
        <source>The walls of %1 storeys are printed in one go, with no floor between them. Print a storey at a time (model.storey).</source>
        <translation>%1 个楼层的墙体将一次打印，其间没有楼板。请逐层打印（model.storey）。</translation>
    </message>
    <message>
        <source>Print the lowest</source>
        <translation>打印最低楼层</translation>
    </message>
    <message>
        <source>slicing.build_ups names &quot;%1&quot;, and there is no such wall. Use &quot;outer&quot;, &quot;partitions&quot;, or a body such as %2.</source>
        <translation>slicing.build_ups 指定了“%1”，但没有这样的墙。请使用“outer”、“partitions”或形体名称，如 %2。</translation>
    </message>
    <message>
        <source>slicing.build_ups cannot have &quot;%1&quot;. Give the walls, a colon, and %2.</source>
        <translation>slicing.build_ups 不能包含“%1”。请给出墙体、冒号以及 %2。</translation>
    </message>
    <message>
        <source>Add lintels</source>
        <translation>添加过梁</translation>
    </message>
    <message>
        <source>Priming and washing take the whole shift. Lengthen job.shift_length, which is in seconds, or shorten job.prime_time and job.wash_time.</source>
        <translation>润管和清洗占满了整个班次。请加大 job.shift_length（单位为秒），或缩短 job.prime_time 和 job.wash_time。</translation>
    </message>
    <message>
        <source>Lay %1 ties on this layer, behind the nozzle</source>
        <translation>跟在喷嘴后面，在本层放置 %1 个拉结件</translation>
    </message>
    <message>
        <source>Set lintel %1</source>
        <translation>安放过梁 %1</translation>
    </message>
    <message>
        <source>Lay %1 ties</source>
        <translation>放置 %1 个拉结件</translation>
    </message>
    <message>
        <source>End of day %1</source>
        <translation>第 %1 天结束</translation>
    </message>
    <message>
        <source>Set the ties closer, lay more walls, or use a mix that stiffens faster.</source>
        <translation>请加密拉结件、增加壁数，或使用刚度增长更快的配合比。</translation>
    </message>
    <message>
        <source>The mortar is too fresh to bear lintel %1: the margin is down to %2. Wait until the stop has lasted %3, prop the lintel, or choose a lighter one or a longer bearing.</source>
        <translation>砂浆太新，不足以承受过梁 %1：裕度低至 %2。请等到停靠满 %3、为过梁加支撑，或选用更轻的过梁或更长的支承长度。</translation>
    </message>
    <message>
        <source>Wait %1 at each stop</source>
        <translation>每次停靠等待 %1</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>%1, bent</source>
        <translation>%1，弯折</translation>
    </message>
    <message>
        <source>A gap in a wall is a door of this height. 0 leaves it open to the top.</source>
        <translation>墙上的缺口视为此高度的门。设为 0 则一直敞开到顶。</translation>
    </message>
    <message>
        <source>The wall bends over the opening under lintel %1. That lintel has to be made to its shape, and held against tipping.</source>
        <translation>过梁 %1 下方洞口处的墙体有弯折。该过梁须按其形状制作，并须防止倾覆。</translation>
    </message>
    <message>
        <source>Resuming. The program for the rest is %1</source>
        <translation>正在续打。剩余部分的程序为 %1</translation>
    </message>
    <message>
        <source>Klipper</source>
        <translation>Klipper</translation>
    </message>
    <message>
        <source>Sinumerik</source>
        <translation>Sinumerik</translation>
    </message>
    <message>
        <source>The top layer was laid %1 ago.</source>
        <translation>顶层铺设于 %1 之前。</translation>
    </message>
    <message>
        <source>That is past the limit of %1, so the joint is cold. Treat it as the mix&apos;s maker says before printing on.</source>
        <translation>已超过 %1 的限值，因此形成冷缝。继续打印前请按材料厂家的说明处理。</translation>
    </message>
    <message>
        <source>The digital output that switches the pump, in KRL, URScript, LinuxCNC and Sinumerik.</source>
        <translation>开关泵的数字输出，用于 KRL、URScript、LinuxCNC 和 Sinumerik。</translation>
    </message>
    <message>
        <source>The analog output that sets the pump&apos;s rate, in KRL, URScript, LinuxCNC and Sinumerik.</source>
        <translation>设定泵流量的模拟输出，用于 KRL、URScript、LinuxCNC 和 Sinumerik。</translation>
    </message>
    <message>
        <source>kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT or linuxcnc:.</source>
        <translation>kvp:HOST:PORT、rsi:ADDRESS:PORT、grbl:PORT、marlin:PORT 或 linuxcnc:。</translation>
    </message>
    <message>
        <source>The height of what stands on the bed, to keep clear of. The default is 0.</source>
        <translation>打印平台上已有物体的高度，移动时会避开。默认为 0。</translation>
    </message>
    <message>
        <source>This link cannot do that. %1</source>
        <translation>此连接无法执行该操作。%1</translation>
    </message>
    <message>
        <source>Prime a robot from the studio.</source>
        <translation>请在 Studio 中为机器人预泵。</translation>
    </message>
    <message>
        <source>A model file or a project.</source>
        <translation>模型文件或项目。</translation>
    </message>
    <message>
        <source>Those that become zero: xyz, which is the default, xy or z.</source>
        <translation>要归零的轴：xyz（默认）、xy 或 z。</translation>
    </message>
    <message>
        <source>The way along this axis. Give one of the three.</source>
        <translation>沿此轴的距离。三者给出其一。</translation>
    </message>
    <message>
        <source>Lets it leave the bed, to find the origin.</source>
        <translation>允许离开打印平台范围，以便寻找原点。</translation>
    </message>
    <message>
        <source>Give one of --x, --y and --z.</source>
        <translation>请给出 --x、--y 和 --z 之一。</translation>
    </message>
    <message>
        <source>The volume, at the rate of a print. Ctrl-C ends it sooner.</source>
        <translation>体积，按打印时的流量泵送。按 Ctrl-C 可提前结束。</translation>
    </message>
    <message>
        <source>The PLC that has to permit the pump, if there is one.</source>
        <translation>须许可泵运行的 PLC（如有）。</translation>
    </message>
    <message>
        <source>Pumped by hand: %1 L.</source>
        <translation>手动泵送：%1 L。</translation>
    </message>
    <message>
        <source>One line for the controller, in quotes.</source>
        <translation>发给控制器的一行，加引号。</translation>
    </message>
    <message>
        <source>The nozzle: round, which is the default, plates, fixed or iris.</source>
        <translation>喷嘴：round（默认）、plates、fixed 或 iris。</translation>
    </message>
    <message>
        <source>The profile to write.</source>
        <translation>要写入的配置文件。</translation>
    </message>
    <message>
        <source>Wrote %1. Those were read from the controller. The rest is assumed: check the nozzle&apos;s size and program.pump_full_rate.</source>
        <translation>已写入 %1。以上数值读自控制器，其余为假定值：请核对喷嘴尺寸和 program.pump_full_rate。</translation>
    </message>
    <message>
        <source>Shows where the nozzle is, in the bed&apos;s frame.</source>
        <translation>显示喷嘴在打印平台坐标系中的位置。</translation>
    </message>
    <message>
        <source>Homes a gantry.</source>
        <translation>使龙门架回零。</translation>
    </message>
    <message>
        <source>Unlocks a gantry after an alarm.</source>
        <translation>报警后解锁龙门架。</translation>
    </message>
    <message>
        <source>Makes the place of the nozzle the bed&apos;s origin.</source>
        <translation>将喷嘴所在位置设为打印平台原点。</translation>
    </message>
    <message>
        <source>Moves the nozzle along one axis.</source>
        <translation>沿一个轴移动喷嘴。</translation>
    </message>
    <message>
        <source>Goes round a model&apos;s outline with the pump off.</source>
        <translation>在泵关闭时沿模型轮廓走一圈。</translation>
    </message>
    <message>
        <source>Takes the nozzle to a model&apos;s parking place, to prime or wash.</source>
        <translation>将喷嘴移到模型的停靠位置，以便预泵或清洗。</translation>
    </message>
    <message>
        <source>Pumps a volume where the nozzle is, to prime, purge or wash.</source>
        <translation>在喷嘴所在处泵送一定体积，用于预泵、排料或清洗。</translation>
    </message>
    <message>
        <source>Sends a line to the controller, and shows its answer.</source>
        <translation>向控制器发送一行，并显示其应答。</translation>
    </message>
    <message>
        <source>Makes a printer&apos;s profile from its controller&apos;s settings.</source>
        <translation>根据控制器的设置生成打印机配置。</translation>
    </message>
    <message>
        <source>Scales the speed, on a gantry that Corbel streams to.</source>
        <translation>缩放速度，适用于由 Corbel 发送程序的龙门架。</translation>
    </message>
    <message>
        <source>The height of the top that a resumed print, or a later day, goes on from.</source>
        <translation>续打或后续某天接着打印时的顶面高度。</translation>
    </message>
    <message>
        <source>For the journal and the as-printed report.</source>
        <translation>写入日志和实际打印报告。</translation>
    </message>
    <message>
        <source>A robot runs its own program, so --speed cannot reach it. Set the override at the pendant.</source>
        <translation>机器人运行自己的程序，--speed 对其无效。请在示教器上设置倍率。</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>分区 %1</translation>
    </message>
    <message>
        <source>The zones, and the upright joints between them.</source>
        <translation>各分区及其间的竖缝。</translation>
    </message>
    <message>
        <source>The zones rise in turn, and layers are counted in the order in which they are laid. Each upright joint is left %1 wide, so that the nozzle passes. An engineer has to specify how it is tied and filled.</source>
        <translation>各分区轮流升高，层按铺设顺序计数。每条竖缝留 %1 宽，以便喷嘴通过。其拉结与填充方式须由工程师确定。</translation>
    </message>
    <message>
        <source>Zone %1 begins on the slab</source>
        <translation>分区 %1 从底板开始</translation>
    </message>
    <message>
        <source>Zone %1 goes on from %2 mm, on a planned joint</source>
        <translation>分区 %1 从 %2 mm 处的计划施工缝继续</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>竖缝</translation>
    </message>
    <message>
        <source>Lies</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>At a corner</source>
        <translation>转角处</translation>
    </message>
    <message>
        <source>At a lintel&apos;s end</source>
        <translation>过梁端部</translation>
    </message>
    <message>
        <source>In a plain wall</source>
        <translation>平直墙段中</translation>
    </message>
    <message>
        <source>Divides the walls into zones that rise in turn, so that each layer is covered sooner. That leaves upright joints to be filled.</source>
        <translation>把墙分成轮流升高的分区，使每层更早被覆盖。会留下需要填充的竖缝。</translation>
    </message>
    <message>
        <source>Time in the hose</source>
        <translation>管内停留时间</translation>
    </message>
    <message>
        <source>The longest that the mortar may stand still in the hose before it is purged.</source>
        <translation>砂浆在排料前可在软管中静置的最长时间。</translation>
    </message>
    <message>
        <source>Height to purge</source>
        <translation>排料高度</translation>
    </message>
    <message>
        <source>How high over the parking place the nozzle stands to prime, purge and wash. Leave room for a bucket.</source>
        <translation>预泵、排料和清洗时喷嘴在停靠位置上方的高度。请为料桶留出空间。</translation>
    </message>
    <message>
        <source>Free height</source>
        <translation>净空高度</translation>
    </message>
    <message>
        <source>From the nozzle&apos;s tip up to the first wider part of the head or the beam. What stands beside the nozzle may rise so far above its tip.</source>
        <translation>从喷嘴尖端到打印头或横梁第一处较宽部位的高度。喷嘴旁的物体最多可高出尖端这么多。</translation>
    </message>
    <message>
        <source>The close check cannot model zones that rise in turn. Set job.zones to 1 for it.</source>
        <translation>精细校核无法模拟轮流升高的分区。请为此将 job.zones 设为 1。</translation>
    </message>
    <message>
        <source>A surface with no thickness cannot be divided into zones. Give its walls a thickness, or set job.zones to 1.</source>
        <translation>无厚度的曲面无法分区。请给墙设定厚度，或将 job.zones 设为 1。</translation>
    </message>
    <message>
        <source>These walls cannot be divided into %1 zones: a joint needs a wall of up to 1 m thick, with no lintel in it. Lower job.zones.</source>
        <translation>这些墙无法分成 %1 个分区：竖缝需设在厚度不超过 1 m 且无过梁的墙上。请减小 job.zones。</translation>
    </message>
    <message>
        <source>%1 zones rise in turn, and their layers are counted as they are laid. Upright joints: %2, each %3 mm wide, to be tied and filled as an engineer says.</source>
        <translation>%1 个分区轮流升高，层按铺设顺序计数。竖缝：%2 条，每条宽 %3 mm，须按工程师的要求拉结和填充。</translation>
    </message>
    <message>
        <source>A zone rests on a planned joint after layer %1.</source>
        <translation>分区在第 %1 层之后停歇，形成计划施工缝。</translation>
    </message>
    <message>
        <source>The nozzle would run into zone %1, which stands higher, in %2. Choose another number of zones, or move these walls apart.</source>
        <translation>喷嘴会撞上较高的分区 %1，位于%2。请改用其他分区数，或加大这些墙的间距。</translation>
    </message>
    <message>
        <source>Zones do not go with a spiral, or with bars. Set job.zones to 1, or do without those.</source>
        <translation>分区不能与螺旋或钢筋同用。请将 job.zones 设为 1，或不使用它们。</translation>
    </message>
    <message>
        <source>Zones cannot rise in turn under a head that is only %1 mm above the nozzle&apos;s tip. Check machine.free_height, or set job.zones to 1.</source>
        <translation>打印头仅高出喷嘴尖端 %1 mm，分区无法轮流升高。请检查 machine.free_height，或将 job.zones 设为 1。</translation>
    </message>
    <message>
        <source>In zone %1, counting its layers from the bed: %2</source>
        <translation>在分区 %1 中（层数从打印平台算起）：%2</translation>
    </message>
    <message>
        <source>The nozzle cannot rise above all that stands. Jog it there.</source>
        <translation>喷嘴无法升到所有已有物体之上。请点动过去。</translation>
    </message>
    <message>
        <source>The part lies beyond the bed, so its outline cannot be traced.</source>
        <translation>构件超出打印平台，无法沿其轮廓行走。</translation>
    </message>
    <message>
        <source>The nozzle is at the bed&apos;s limit.</source>
        <translation>喷嘴已到打印平台的边界。</translation>
    </message>
    <message>
        <source>The part stands %1 mm high, and is in the way. Lift the nozzle first. To touch the top, go down in steps of 1 mm or less.</source>
        <translation>构件高 %1 mm，挡住了去路。请先抬起喷嘴。如需触碰顶面，请以不超过 1 mm 的步长下降。</translation>
    </message>
    <message>
        <source>Divide into %1 zones</source>
        <translation>分成 %1 个分区</translation>
    </message>
    <message>
        <source>Parked. Purge, rinse or jog, and then return.</source>
        <translation>已停靠。可排料、冲洗或点动，然后返回。</translation>
    </message>
    <message>
        <source>This controller takes a new height only at a start. Park, and return.</source>
        <translation>此控制器只在启动时接受新高度。请先停靠，再返回。</translation>
    </message>
    <message>
        <source>Type one line of up to 80 plain ASCII characters.</source>
        <translation>请输入一行，最多 80 个普通 ASCII 字符。</translation>
    </message>
    <message>
        <source>That line would start the pump with nothing to stop it. Hold the pump&apos;s button, or state a volume.</source>
        <translation>该行会启动泵，却没有任何东西使其停止。请按住泵送按钮，或指定体积。</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC has not answered yet.</source>
        <translation>喷嘴的 PLC 尚未应答。</translation>
    </message>
    <message>
        <source>The machine is busy, held or silent. Stop it at its own controls.</source>
        <translation>机器正忙、处于保持状态或无应答。请在其自身的操作面板上停止。</translation>
    </message>
    <message>
        <source>The nozzle has stopped %1 mm short. Look at the controller&apos;s limits.</source>
        <translation>喷嘴在距目标 %1 mm 处停下。请查看控制器的限位。</translation>
    </message>
    <message>
        <source>Backed up by %1 mm.</source>
        <translation>已回退 %1 mm。</translation>
    </message>
    <message>
        <source>The layer is laid again.</source>
        <translation>该层重新铺设。</translation>
    </message>
    <message>
        <source>The rest of the bead is skipped.</source>
        <translation>跳过该条带的其余部分。</translation>
    </message>
    <message>
        <source>The rest of the island is skipped.</source>
        <translation>跳过该独立区域的其余部分。</translation>
    </message>
    <message>
        <source>A new batch is begun.</source>
        <translation>开始新的一批。</translation>
    </message>
    <message>
        <source>Real flow: %1%.</source>
        <translation>实际流量：%1%。</translation>
    </message>
    <message>
        <source>Pump rate: %1%.</source>
        <translation>泵送量：%1%。</translation>
    </message>
    <message>
        <source>Speed: %1%.</source>
        <translation>速度：%1%。</translation>
    </message>
    <message>
        <source>Nozzle height: %1 mm from the plan.</source>
        <translation>喷嘴高度：相对计划 %1 mm。</translation>
    </message>
    <message>
        <source>Parked.</source>
        <translation>已停靠。</translation>
    </message>
    <message>
        <source>Returned from above.</source>
        <translation>已从上方返回。</translation>
    </message>
    <message>
        <source>Pumped in all</source>
        <translation>泵送总量</translation>
    </message>
    <message>
        <source>The operator&apos;s notes</source>
        <translation>操作员备注</translation>
    </message>
    <message>
        <source>Changes and work by hand</source>
        <translation>调整与手动操作</translation>
    </message>
    <message>
        <source>It last ran at %1% of the speed, with the nozzle %2 mm from the plan.</source>
        <translation>上次以 %1% 的速度运行，喷嘴相对计划 %2 mm。</translation>
    </message>
    <message>
        <source>Nothing stands yet, so there is no top to measure.</source>
        <translation>尚未打印任何东西，没有可测量的顶面。</translation>
    </message>
    <message>
        <source>The top should be about %1 mm high, and %2 mm is too far from that. Measure from the bed, and count the layers.</source>
        <translation>顶面应高约 %1 mm，%2 mm 相差太大。请从打印平台量起，并清点层数。</translation>
    </message>
    <message>
        <source>LinuxCNC does not answer in time. Close heavy programs, or give the link a longer timeout.</source>
        <translation>LinuxCNC 未及时应答。请关闭占用较高的程序，或加大连接的 timeout。</translation>
    </message>
    <message>
        <source>The controller answered %1 to &quot;%2&quot;.</source>
        <translation>控制器对“%2”的应答为 %1。</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller reports %1. Cure the cause, and then unlock or home it.</source>
        <translation>龙门架控制器报告 %1。请排除原因，然后解锁或回零。</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2.</source>
        <translation>无法连接 %1：%2。</translation>
    </message>
    <message>
        <source>LinuxCNC&apos;s %1 comes to %2, and the profile has %3, so beads would get the wrong amount of mortar. Change the one or the other.</source>
        <translation>LinuxCNC 的 %1 为 %2，而配置中为 %3，条带的砂浆量会有误。请修改其中之一。</translation>
    </message>
    <message>
        <source>LinuxCNC has not loaded this version&apos;s linuxcnc-pump.hal, so the pump would run on through a pause. Install it as the manual says.</source>
        <translation>LinuxCNC 未加载本版本的 linuxcnc-pump.hal，暂停时泵会继续运行。请按手册安装。</translation>
    </message>
    <message>
        <source>LinuxCNC is set up in inches. Corbel needs it in millimetres.</source>
        <translation>LinuxCNC 以英寸为单位。Corbel 需要以毫米为单位。</translation>
    </message>
    <message>
        <source>The machine is not homed.</source>
        <translation>机器尚未回零。</translation>
    </message>
    <message>
        <source>To change the nozzle&apos;s height while it prints, give [AXIS_Z] an OFFSET_AV_RATIO.</source>
        <translation>如需在打印中改变喷嘴高度，请为 [AXIS_Z] 设置 OFFSET_AV_RATIO。</translation>
    </message>
    <message>
        <source>LinuxCNC reports: %1</source>
        <translation>LinuxCNC 报告：%1</translation>
    </message>
    <message>
        <source>LinuxCNC is switched off or in its emergency stop. Make sure that all is clear, and then unlock it.</source>
        <translation>LinuxCNC 已关闭或处于急停状态。请确认安全后再解锁。</translation>
    </message>
    <message>
        <source>Marlin has restarted, as many boards do when their port is opened, and no longer knows where it is. While Corbel stays connected, home it or set its origin. For a print from the start, G28 in the start script will do.</source>
        <translation>Marlin 已重启（许多主板在端口打开时都会如此），不再知道自己的位置。请在 Corbel 保持连接时回零或设置原点。若从头打印，在起始脚本中写 G28 即可。</translation>
    </message>
    <message>
        <source>it is not running on this computer</source>
        <translation>它未在本机上运行</translation>
    </message>
    <message>
        <source>it is not running for this user</source>
        <translation>它未以当前用户身份运行</translation>
    </message>
    <message>
        <source>it is not installed on this computer</source>
        <translation>本机未安装</translation>
    </message>
    <message>
        <source>its bridge has ended (%1)</source>
        <translation>其桥接程序已结束（%1）</translation>
    </message>
    <message>
        <source>At the pendant, select the program and run it as far as its start pose.</source>
        <translation>请在示教器上选择程序，并运行到起始姿态。</translation>
    </message>
    <message>
        <source>At the pendant, cure the cause of the message and acknowledge it.</source>
        <translation>请在示教器上排除消息的原因并确认。</translation>
    </message>
    <message>
        <source>At the pendant, teach the bed as the base or work object that the program uses. To follow a measured height, shift its Z.</source>
        <translation>请在示教器上将打印平台示教为程序所用的基坐标系或工件坐标系。如需跟随实测高度，请平移其 Z。</translation>
    </message>
    <message>
        <source>Tick the dry run, and run the first layer at a low override.</source>
        <translation>请勾选空运行，并以低倍率运行第一层。</translation>
    </message>
    <message>
        <source>At the pendant, jog the nozzle straight up, and then over the bucket.</source>
        <translation>请在示教器上将喷嘴竖直抬起，再移到料桶上方。</translation>
    </message>
    <message>
        <source>At the pendant, set the pump&apos;s outputs. The pump then runs while you hold the button here. Clear the outputs afterwards.</source>
        <translation>请在示教器上置位泵的输出。此后按住这里的按钮，泵即运行。完成后请复位输出。</translation>
    </message>
    <message>
        <source>A robot takes no typed lines. Read its messages on the pendant.</source>
        <translation>机器人不接受输入的指令行。请在示教器上查看其消息。</translation>
    </message>
    <message>
        <source>Jog the robot at its pendant, in the bed&apos;s base.</source>
        <translation>请在示教器上按打印平台基坐标系点动机器人。</translation>
    </message>
    <message>
        <source>A robot&apos;s figures cannot be read over its link. Type them in.</source>
        <translation>无法通过连接读取机器人的参数。请手动输入。</translation>
    </message>
    <message>
        <source>The mortar will soon have stood too long in the hose. Print on, or purge it.</source>
        <translation>砂浆在软管中即将静置过久。请继续打印或排料。</translation>
    </message>
    <message>
        <source>The mortar has stood too long in the hose. Purge it, or wash out.</source>
        <translation>砂浆在软管中已静置过久。请排料或清洗。</translation>
    </message>
    <message>
        <source>The layer below is near its cold-joint limit of %1.</source>
        <translation>下层即将达到 %1 的冷缝时限。</translation>
    </message>
    <message>
        <source>The layer below is past its cold-joint limit of %1, so the joint is cold.</source>
        <translation>下层已超过 %1 的冷缝时限，已形成冷缝。</translation>
    </message>
    <message>
        <source>The batch is near the end of its open time. Mix the next.</source>
        <translation>本批即将超过开放时间。请拌制下一批。</translation>
    </message>
    <message>
        <source>The batch is running low. Mix the next.</source>
        <translation>本批即将用完。请拌制下一批。</translation>
    </message>
    <message>
        <source>By the plan, the batch is used up. Feed the next, and click New batch.</source>
        <translation>按计划本批已用完。请加入下一批，并点击“新批次”。</translation>
    </message>
    <message>
        <source>Coming up: %1</source>
        <translation>即将到来：%1</translation>
    </message>
    <message>
        <source>The virtual printer takes no typed lines.</source>
        <translation>虚拟打印机不接受输入的指令行。</translation>
    </message>
    <message>
        <source>The jog ended after %1 mm, at the bed&apos;s limit or at what stands.</source>
        <translation>点动在 %1 mm 后结束：已到打印平台边界或已有物体处。</translation>
    </message>
    <message>
        <source>The day begins in zone %1, at a height of %2.</source>
        <translation>当天从分区 %1 的 %2 高度处开始。</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>机器人</translation>
    </message>
    <message>
        <source>The arm whose reach and joints are checked: none, kr120-r3900, kr210-r3100, kr6-r900, irb6700-150, irb4600-40, ur10e, ur5e, or the path of a table. Only a robot&apos;s dialect uses it.</source>
        <translation>要校核其可达范围和关节的机械臂：none、kr120-r3900、kr210-r3100、kr6-r900、irb6700-150、irb4600-40、ur10e、ur5e，或表格的路径。仅用于机器人的程序格式。</translation>
    </message>
    <message>
        <source>Robot&apos;s base</source>
        <translation>机器人底座</translation>
    </message>
    <message>
        <source>X, Y and Z of its foot in the bed&apos;s frame, in mm, and its turn about Z in degrees. Z is the pedestal&apos;s height.</source>
        <translation>其底座在打印平台坐标系中的 X、Y、Z（mm）及绕 Z 的转角（度）。Z 即基座高度。</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>地轨</translation>
    </message>
    <message>
        <source>How far a linear track can carry the base along its own Y. It keeps abreast of the nozzle. 0 means none.</source>
        <translation>地轨沿底座自身 Y 方向的行程。底座会与喷嘴保持并齐。0 表示没有。</translation>
    </message>
    <message>
        <source>Tool&apos;s length</source>
        <translation>工具长度</translation>
    </message>
    <message>
        <source>From the robot&apos;s flange to the nozzle&apos;s tip, along the flange&apos;s Z.</source>
        <translation>从机器人法兰到喷嘴尖端，沿法兰的 Z 方向。</translation>
    </message>
    <message>
        <source>Tool&apos;s offset</source>
        <translation>工具偏移</translation>
    </message>
    <message>
        <source>The same along the flange&apos;s X.</source>
        <translation>同上，沿法兰的 X 方向。</translation>
    </message>
    <message>
        <source>Head&apos;s radius</source>
        <translation>打印头半径</translation>
    </message>
    <message>
        <source>Of what carries the nozzle, above the free height, and of a gantry&apos;s beam. 0 leaves it unchecked.</source>
        <translation>净空高度以上承载喷嘴的部件以及龙门横梁的半径。0 表示不校核。</translation>
    </message>
    <message>
        <source>Beam&apos;s height</source>
        <translation>横梁高度</translation>
    </message>
    <message>
        <source>From the nozzle&apos;s tip up to a gantry&apos;s beam, which runs along X. 0 leaves it unchecked.</source>
        <translation>从喷嘴尖端到沿 X 方向的龙门横梁。0 表示不校核。</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>障碍物</translation>
    </message>
    <message>
        <source>Boxes that the machine must keep clear of, each as X, Y and Z of two opposite corners in mm: &quot;0 0 0 500 400 1200&quot;.</source>
        <translation>机器必须避开的长方体，每个以两个对角的 X、Y、Z（mm）给出：“0 0 0 500 400 1200”。</translation>
    </message>
    <message>
        <source>Of its range</source>
        <translation>占行程比例</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限位</translation>
    </message>
    <message>
        <source>obstacle %1</source>
        <translation>障碍物 %1</translation>
    </message>
    <message>
        <source>the bed</source>
        <translation>打印平台</translation>
    </message>
    <message>
        <source>bar %1</source>
        <translation>钢筋 %1</translation>
    </message>
    <message>
        <source>the printed part</source>
        <translation>已打印的构件</translation>
    </message>
    <message>
        <source>axes 4 and 6 line up</source>
        <translation>轴 4 与轴 6 共线</translation>
    </message>
    <message>
        <source>the elbow is straight</source>
        <translation>肘部伸直</translation>
    </message>
    <message>
        <source>the wrist is over axis 1</source>
        <translation>腕部位于轴 1 正上方</translation>
    </message>
    <message>
        <source>Change program.start_joints.</source>
        <translation>请修改 program.start_joints。</translation>
    </message>
    <message>
        <source>Start from the arm&apos;s home pose</source>
        <translation>从机械臂的原位姿态开始</translation>
    </message>
    <message>
        <source>The start pose is past the limits of the %1 in axis %2.</source>
        <translation>起始姿态超出 %1 的轴 %2 的限位。</translation>
    </message>
    <message>
        <source>The start pose is at a singularity: %1.</source>
        <translation>起始姿态处于奇异点：%1。</translation>
    </message>
    <message>
        <source>The start pose does not hold the nozzle straight down.</source>
        <translation>起始姿态未使喷嘴竖直向下。</translation>
    </message>
    <message>
        <source>The %2 does not reach %1. Its wrist would be %3 mm from its shoulder, and it spans %4 mm.</source>
        <translation>%2 无法到达%1。其腕部将距肩部 %3 mm，而臂展为 %4 mm。</translation>
    </message>
    <message>
        <source>Axis %2 would go %3° past its range of %4° to %5°, in %1.</source>
        <translation>在%1，轴 %2 将超出其 %4° 至 %5° 的范围 %3°。</translation>
    </message>
    <message>
        <source>The arm comes within %2° of a singularity in %1: %3.</source>
        <translation>在%1，机械臂距奇异点仅 %2°：%3。</translation>
    </message>
    <message>
        <source>There is a collision of %1 with %2, in %3.</source>
        <translation>在%3，%1与%2发生碰撞。</translation>
    </message>
    <message>
        <source>Another place on the bed has more room.</source>
        <translation>打印平台上另有更宽裕的位置。</translation>
    </message>
    <message>
        <source>No other place on the bed is better. Check the printer&apos;s figures, or divide the part.</source>
        <translation>打印平台上没有更好的位置。请核对打印机的参数，或拆分构件。</translation>
    </message>
    <message>
        <source>Find a place</source>
        <translation>寻找位置</translation>
    </message>
    <message>
        <source>%1 needs six numbers, separated by spaces.</source>
        <translation>%1 需要六个以空格分隔的数。</translation>
    </message>
    <message>
        <source>The kind must be opw or dh.</source>
        <translation>类型必须为 opw 或 dh。</translation>
    </message>
    <message>
        <source>These figures are of no arm. Give lengths in mm, signs of 1 or -1, each min below its max, speeds above 0, and a home pose in which the flange points down.</source>
        <translation>这些数值不构成机械臂。长度应以 mm 给出，符号为 1 或 -1，每个 min 小于对应的 max，速度大于 0，且原位姿态下法兰朝下。</translation>
    </message>
    <message>
        <source>machine.robot cannot be &quot;%1&quot;. Give none, one of %2, or the path of an arm&apos;s table.</source>
        <translation>machine.robot 不能为“%1”。请给出 none、%2 之一，或机械臂表格的路径。</translation>
    </message>
    <message>
        <source>the nozzle</source>
        <translation>喷嘴</translation>
    </message>
    <message>
        <source>the head</source>
        <translation>打印头</translation>
    </message>
    <message>
        <source>the gantry&apos;s beam</source>
        <translation>龙门横梁</translation>
    </message>
    <message>
        <source>the robot&apos;s base</source>
        <translation>机器人底座</translation>
    </message>
    <message>
        <source>the upper arm</source>
        <translation>大臂</translation>
    </message>
    <message>
        <source>the forearm</source>
        <translation>小臂</translation>
    </message>
    <message>
        <source>the wrist</source>
        <translation>腕部</translation>
    </message>
    <message>
        <source>machine.obstacles cannot have &quot;%1&quot;. Give up to %2 boxes, each as X, Y and Z of two opposite corners, in mm. A semicolon starts the next.</source>
        <translation>machine.obstacles 不能包含“%1”。最多给出 %2 个长方体，每个以两个对角的 X、Y、Z（mm）表示，用分号分隔。</translation>
    </message>
    <message>
        <source>machine.robot_base cannot be &quot;%1&quot;. Give X, Y and Z in mm and the turn about Z in degrees, separated by spaces.</source>
        <translation>machine.robot_base 不能为“%1”。请给出 X、Y、Z（mm）和绕 Z 的转角（度），以空格分隔。</translation>
    </message>
    <message>
        <source>URScript cannot drive a track. Set machine.track to 0.</source>
        <translation>URScript 无法驱动地轨。请将 machine.track 设为 0。</translation>
    </message>
    <message>
        <source>Or try %1 zones that rise in turn (job.zones).</source>
        <translation>或尝试 %1 个轮流升高的分区（job.zones）。</translation>
    </message>
    <message>
        <source>In %1 zones that rise in turn, the walls would not stand safely.</source>
        <translation>若分成 %1 个轮流升高的分区，墙体将无法安全站立。</translation>
    </message>
    <message>
        <source>%1 zones that rise in turn would not cure it.</source>
        <translation>分成 %1 个轮流升高的分区也无法解决。</translation>
    </message>
    <message>
        <source>%1 zones that rise in turn cure it, and the print then takes %2 in place of %3.</source>
        <translation>分成 %1 个轮流升高的分区即可解决，打印时间将由 %3 变为 %2。</translation>
    </message>
    <message>
        <source>The nozzle is over the part. Take it to the bucket first.</source>
        <translation>喷嘴位于构件上方。请先移到料桶。</translation>
    </message>
    <message>
        <source>The %1 reaches every move within its joints&apos; limits, and hits nothing.</source>
        <translation>%1 可在关节限位内完成每个动作，且无碰撞。</translation>
    </message>
    <message>
        <source>Only a box was checked, as the printer names no arm (machine.robot).</source>
        <translation>打印机未指定机械臂（machine.robot），因此只校核了一个长方体范围。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BackgroundTask</name>
    <message>
        <source>The memory ran out. Close other programs, or use a smaller model.</source>
        <translation>内存不足。请关闭其他程序，或使用较小的模型。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Banner</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BarTool</name>
    <message>
        <source>Upright</source>
        <translation>竖直</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>An upright bar stands on the bed from the start. A horizontal one is laid on the layer that you click.</source>
        <translation>竖直钢筋从一开始就立在打印平台上。水平钢筋放在您单击的那一层上。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>The diameter of the next bar.</source>
        <translation>下一根钢筋的直径。</translation>
    </message>
    <message>
        <source>Click the part where a bar should stand.</source>
        <translation>在构件上单击要立钢筋的位置。</translation>
    </message>
    <message>
        <source>Now click the bar&apos;s other end.</source>
        <translation>现在单击钢筋的另一端。</translation>
    </message>
    <message>
        <source>Show the layers up to the one that the bar should lie on, and click one end.</source>
        <translation>将层显示到要放置钢筋的那一层，然后单击一端。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BeadPhotoDialog</name>
    <message>
        <source>Drag the middle ring onto the mark of the path, and the outer rings onto the joints above and below the bead.</source>
        <translation>将中间的圆环拖到路径标记上，将外侧的圆环拖到条带上下的层间界面上。</translation>
    </message>
    <message>
        <source>Layer height</source>
        <translation>层高</translation>
    </message>
    <message>
        <source>From one joint to the other.</source>
        <translation>两个层间界面之间的距离。</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Within the outline. Over the outlet&apos;s area, it is the flow ratio.</source>
        <translation>外形线内的面积。除以出料口面积即为流量比。</translation>
    </message>
    <message>
        <source>generated</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>Reading the photo…</source>
        <translation>正在读取照片…</translation>
    </message>
    <message>
        <source>Use this bead</source>
        <translation>使用此条带</translation>
    </message>
    <message>
        <source>Measure the middle bead: %1</source>
        <translation>测量中间的条带：%1</translation>
    </message>
    <message>
        <source>At the %1</source>
        <translation>在%1</translation>
    </message>
    <message>
        <source>Top layer</source>
        <translation>顶层</translation>
    </message>
    <message>
        <source>Where the layer that was printed last lies in the photo.</source>
        <translation>最后打印的一层在照片中的位置。</translation>
    </message>
    <message>
        <source>Looking</source>
        <translation>观察方向</translation>
    </message>
    <message>
        <source>Whether the camera looks the way that the nozzle went. It tells left of travel from right.</source>
        <translation>相机是否朝着喷嘴行进的方向。据此区分行进方向的左右。</translation>
    </message>
    <message>
        <source>Along travel</source>
        <translation>顺行进方向</translation>
    </message>
    <message>
        <source>Against travel</source>
        <translation>逆行进方向</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Half-widths</source>
        <translation>半宽</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Left, mm</source>
        <translation>左，mm</translation>
    </message>
    <message>
        <source>Right, mm</source>
        <translation>右，mm</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 mm²</source>
        <translation>%1 mm²</translation>
    </message>
    <message>
        <source>Bead models are for layers of %1. Check the scale and the joints.</source>
        <translation>条带模型适用于 %1 的层高。请检查比例尺和层间界面。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BodyList</name>
    <message>
        <source>Body %1</source>
        <translation>形体 %1</translation>
    </message>
    <message>
        <source>Piece %1</source>
        <translation>第 %1 块</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>形体</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>None</source>
        <translation>全不选</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>The walls of an IFC file, and everything of any other.</source>
        <translation>IFC 文件取墙体，其他文件取全部。</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>楼层</translation>
    </message>
    <message>
        <source>Prints only the ticked bodies of one storey.</source>
        <translation>只打印某一楼层中已勾选的形体。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>All storeys</source>
        <translation>所有楼层</translation>
    </message>
    <message>
        <source>Storey %1</source>
        <translation>第 %1 楼层</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CalibrationPage</name>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Adopt the model</source>
        <translation>采用此模型</translation>
    </message>
    <message>
        <source>Saves the new model in the material, for every plan from then on. Only a model that beats the one in use can be adopted.</source>
        <translation>将新模型保存到材料中，用于此后的所有方案。只有优于当前模型的才能采用。</translation>
    </message>
    <message>
        <source>Back to the starter model</source>
        <translation>恢复初始模型</translation>
    </message>
    <message>
        <source>Teach Corbel your mix</source>
        <translation>让 Corbel 学习您的配合比</translation>
    </message>
    <message>
        <source>Print a test oval with each of a spread of outlets, saw across them, and measure the middle bead. A network learns from those samples, and plans then follow it.</source>
        <translation>用一系列不同的出料口各打印一个试验环，横向锯开并测量中间的条带。神经网络从这些样本中学习，此后的方案便以它为准。</translation>
    </message>
    <message>
        <source>Write a test campaign…</source>
        <translation>写出试验计划…</translation>
    </message>
    <message>
        <source>Add samples from tables or photos…</source>
        <translation>从表格或照片添加样本…</translation>
    </message>
    <message>
        <source>Or drop the files here.</source>
        <translation>或将文件拖放到此处。</translation>
    </message>
    <message>
        <source>Model in use</source>
        <translation>当前模型</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Each oval has one straight at a low flow ratio and one at a high, so that the model learns both. Plans should stay between them.</source>
        <translation>每个试验环各有一条低流量比和一条高流量比的直段，使模型两者都能学到。方案的流量比应保持在两者之间。</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>出料口数</translation>
    </message>
    <message>
        <source>Each gets a test oval. The thesis has 13.</source>
        <translation>每个出料口打印一个试验环。学位论文中用了 13 个。</translation>
    </message>
    <message>
        <source>Low flow ratio</source>
        <translation>低流量比</translation>
    </message>
    <message>
        <source>High flow ratio</source>
        <translation>高流量比</translation>
    </message>
    <message>
        <source>Nozzles&apos; entry</source>
        <translation>喷嘴入口</translation>
    </message>
    <message>
        <source>The bore of the printed nozzles&apos; collar, which fits over the pipe.</source>
        <translation>所打印喷嘴的套口内径，套口套在管道外。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索范围</translation>
    </message>
    <message>
        <source>The usual search tries small networks. The wide one goes up to 20 units in a layer, and takes minutes.</source>
        <translation>常规搜索只尝试小型网络。广泛搜索每层最多 20 个神经元，需要数分钟。</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>广泛</translation>
    </message>
    <message>
        <source>The network learns</source>
        <translation>网络学习内容</translation>
    </message>
    <message>
        <source>A correction starts from the starter model, which helps where samples are few.</source>
        <translation>修正以初始模型为起点，样本较少时有帮助。</translation>
    </message>
    <message>
        <source>Whichever is better</source>
        <translation>两者择优</translation>
    </message>
    <message>
        <source>A correction</source>
        <translation>修正量</translation>
    </message>
    <message>
        <source>The whole bead</source>
        <translation>整个条带</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>Each network is trained this often from random weights. The best four are averaged.</source>
        <translation>每个网络从随机权重开始训练的次数。取最好的四个求平均。</translation>
    </message>
    <message>
        <source>Candidates, on outlets left out</source>
        <translation>候选网络在留出出料口上的表现</translation>
    </message>
    <message>
        <source>1. Print test beads</source>
        <translation>1. 打印试验条带</translation>
    </message>
    <message>
        <source>Write the campaign…</source>
        <translation>写出试验计划…</translation>
    </message>
    <message>
        <source>2. Measure their cuts</source>
        <translation>2. 测量切面</translation>
    </message>
    <message>
        <source>Add tables or photos…</source>
        <translation>添加表格或照片…</translation>
    </message>
    <message>
        <source>3. Train</source>
        <translation>3. 训练</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>出料口</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>流量比</translation>
    </message>
    <message>
        <source>Deformation</source>
        <translation>变形</translation>
    </message>
    <message>
        <source>The flow ratio is the bead&apos;s area over the outlet&apos;s, and the deformation its widest width over its narrowest.</source>
        <translation>流量比是条带截面积与出料口面积之比，变形是其最大宽度与最小宽度之比。</translation>
    </message>
    <message>
        <source>The model in use is %1. These are its errors on outlets that were left out of its training.</source>
        <translation>当前模型为 %1。以下是它在未参与训练的出料口上的误差。</translation>
    </message>
    <message>
        <source>Click Train. Each candidate network is tried on outlets that it has not seen, and the best is set against the model in use.</source>
        <translation>单击“训练”。每个候选网络都会在它未见过的出料口上接受检验，最佳者再与当前模型比较。</translation>
    </message>
    <message>
        <source>A better bead model has been trained, and is not yet adopted.</source>
        <translation>已训练出更好的条带模型，但尚未采用。</translation>
    </message>
    <message>
        <source>A folder for the campaign</source>
        <translation>存放试验计划的文件夹</translation>
    </message>
    <message>
        <source>Each outlet has its nozzle and its program for %1. Follow %2, and fill in %3.</source>
        <translation>每个出料口都有各自的喷嘴和用于 %1 的程序。请按 %2 操作，并填写 %3。</translation>
    </message>
    <message>
        <source>Add samples</source>
        <translation>添加样本</translation>
    </message>
    <message>
        <source>Samples that the material has already: %1.</source>
        <translation>材料中已有的样本数：%1。</translation>
    </message>
    <message>
        <source>Samples added and saved in the material %1: %2.</source>
        <translation>已添加并保存到材料 %1 的样本数：%2。</translation>
    </message>
    <message>
        <source>Export the samples</source>
        <translation>导出样本</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>Remove samples</source>
        <translation>移除样本</translation>
    </message>
    <message>
        <source>Remove %1 from the material %2? The model in use stays as it is.</source>
        <translation>要从材料 %2 中移除 %1吗？当前模型保持不变。</translation>
    </message>
    <message>
        <source>Saved in %1, whose plans now follow it.</source>
        <translation>已保存到 %1，其方案此后以该模型为准。</translation>
    </message>
    <message>
        <source>Remove the trained model from the material %1? Its samples stay, and can be trained on again.</source>
        <translation>要从材料 %1 中移除训练好的模型吗？样本会保留，可再次用于训练。</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>移除模型</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CameraBar</name>
    <message>
        <source>Look from a standard side</source>
        <translation>选择标准视图</translation>
    </message>
    <message>
        <source>From a corner</source>
        <translation>轴测</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>俯视</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>前视</translation>
    </message>
    <message>
        <source>From the right</source>
        <translation>右视</translation>
    </message>
    <message>
        <source>Fit the part into the view</source>
        <translation>使构件充满视图</translation>
    </message>
    <message>
        <source>From behind</source>
        <translation>后视</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>左视</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Checklist</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Assumed. To settle it: %1</source>
        <translation>假定。确定方法：%1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ChoiceBar</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ClipSlider</name>
    <message>
        <source>Cut the part open</source>
        <translation>剖开构件</translation>
    </message>
    <message>
        <source>Moves the clipping plane. It changes the view, and not the print.</source>
        <translation>移动剖切平面。只影响视图，不影响打印。</translation>
    </message>
    <message>
        <source>Cut from the front</source>
        <translation>从前面剖切</translation>
    </message>
    <message>
        <source>Cut from the right</source>
        <translation>从右面剖切</translation>
    </message>
    <message>
        <source>Cut from behind</source>
        <translation>从后面剖切</translation>
    </message>
    <message>
        <source>Cut from the left</source>
        <translation>从左面剖切</translation>
    </message>
    <message>
        <source>Depth of the cut</source>
        <translation>剖切深度</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CloseCheckPanel</name>
    <message>
        <source>Check closely</source>
        <translation>精细校核</translation>
    </message>
    <message>
        <source>Show the margins again</source>
        <translation>重新显示裕度</translation>
    </message>
    <message>
        <source>Has CalculiX find the load at which the fresh part buckles, and shows the shape. That takes from a second to a few minutes.</source>
        <translation>用 CalculiX 求新拌构件的屈曲荷载，并显示屈曲形态。耗时从一秒到几分钟不等。</translation>
    </message>
    <message>
        <source>The part is checked at the moment that this layer is laid.</source>
        <translation>校核的是铺设该层时的构件。</translation>
    </message>
    <message>
        <source>at layer</source>
        <translation>层号</translation>
    </message>
    <message>
        <source>Checking layer %1</source>
        <translation>正在校核第 %1 层</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ConePage</name>
    <message>
        <source>By Zhang and Sanjayan&apos;s formulas, for the nozzle alone: the hose adds its own. The cone resistance is the same at any speed.</source>
        <translation>按 Zhang 和 Sanjayan 的公式计算，仅含喷嘴：软管的阻力另计。锥段阻力与速度无关。</translation>
    </message>
    <message>
        <source>Save the nozzle as STL…</source>
        <translation>将喷嘴保存为 STL…</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Of the cone. Changing it changes the angle.</source>
        <translation>锥段的长度。更改它会改变锥角。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Extrusion speed</source>
        <translation>挤出速度</translation>
    </message>
    <message>
        <source>The mortar&apos;s mean speed in the outlet. At first it is the one that lays the present bead.</source>
        <translation>砂浆在出料口处的平均速度。初始值为铺出当前条带所需的速度。</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁厚</translation>
    </message>
    <message>
        <source>The least thickness of the printed nozzle&apos;s wall.</source>
        <translation>所打印喷嘴的最小壁厚。</translation>
    </message>
    <message>
        <source>Collar</source>
        <translation>套口</translation>
    </message>
    <message>
        <source>The straight tube above the cone, with the entry&apos;s bore.</source>
        <translation>锥段上方的直管，内径与入口相同。</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>锥段</translation>
    </message>
    <message>
        <source>Mortar</source>
        <translation>砂浆</translation>
    </message>
    <message>
        <source>Nozzle to print</source>
        <translation>要打印的喷嘴</translation>
    </message>
    <message>
        <source>Save the nozzle</source>
        <translation>保存喷嘴</translation>
    </message>
    <message>
        <source>STL models (*.stl)</source>
        <translation>STL 模型 (*.stl)</translation>
    </message>
    <message>
        <source>Wrote %1, in millimetres.</source>
        <translation>已写入 %1，单位为毫米。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ConnectionPanel</name>
    <message>
        <source>The nozzle&apos;s PLC: modbus-rtu:PORT?baud=19200&amp;parity=none, or modbus-tcp:HOST:PORT.</source>
        <translation>喷嘴的 PLC：modbus-rtu:PORT?baud=19200&amp;parity=none 或 modbus-tcp:HOST:PORT。</translation>
    </message>
    <message>
        <source>Find ports</source>
        <translation>查找端口</translation>
    </message>
    <message>
        <source>Print on</source>
        <translation>打印到</translation>
    </message>
    <message>
        <source>Virtual printer (simulated)</source>
        <translation>虚拟打印机（模拟）</translation>
    </message>
    <message>
        <source>Real machine</source>
        <translation>真实机器</translation>
    </message>
    <message>
        <source>Lists this computer&apos;s serial ports anew.</source>
        <translation>重新列出本计算机的串口。</translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation>喷嘴</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>Choose or type a link</source>
        <translation>选择或输入连接</translation>
    </message>
    <message>
        <source>Put the device&apos;s own address in.</source>
        <translation>请填入设备自己的地址。</translation>
    </message>
    <message>
        <source>None on a gantry</source>
        <translation>龙门机可不填</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>The robot or gantry: kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT or linuxcnc:.</source>
        <translation>机器人或龙门架：kvp:HOST:PORT、rsi:ADDRESS:PORT、grbl:PORT、marlin:PORT 或 linuxcnc:。</translation>
    </message>
    <message>
        <source>LinuxCNC on this computer.</source>
        <translation>本机上的 LinuxCNC。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ConsolePanel</name>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>The controller&apos;s messages appear here.</source>
        <translation>控制器的消息显示在这里。</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Locked while printing</source>
        <translation>打印时锁定</translation>
    </message>
    <message>
        <source>A line for the controller</source>
        <translation>发给控制器的一行</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CutEditor</name>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Move the photo and its rings</source>
        <translation>移动照片及其圆环</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>比例尺</translation>
    </message>
    <message>
        <source>Set the scale by two clicks</source>
        <translation>单击两点来设定比例尺</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Correct the edge by dragging along it</source>
        <translation>沿边缘拖动以修正</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>选取</translation>
    </message>
    <message>
        <source>Pick the specimen, if something else was taken for it</source>
        <translation>其他物体被误认为试件时，手动选取试件</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Show the whole photo</source>
        <translation>显示整张照片</translation>
    </message>
    <message>
        <source>Known length</source>
        <translation>已知长度</translation>
    </message>
    <message>
        <source>The length on the photo that gives its scale. It must lie in the plane of the cut. The specimen&apos;s width is that over its ribs, as a calliper gives it.</source>
        <translation>照片上用于确定比例尺的长度，必须位于切面所在平面内。试件宽度含凸肋，即卡尺量得的值。</translation>
    </message>
    <message>
        <source>Between two points</source>
        <translation>两点之间</translation>
    </message>
    <message>
        <source>Photo&apos;s width</source>
        <translation>照片宽度</translation>
    </message>
    <message>
        <source>Specimen&apos;s width</source>
        <translation>试件宽度</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>How long it really is.</source>
        <translation>它的实际长度。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>未给出</translation>
    </message>
    <message>
        <source>%1 mm/pixel</source>
        <translation>%1 mm/像素</translation>
    </message>
    <message>
        <source>Looking for the edges…</source>
        <translation>正在查找边缘…</translation>
    </message>
    <message>
        <source>Type the known length below.</source>
        <translation>请在下方输入已知长度。</translation>
    </message>
    <message>
        <source>Click two points whose distance you know, as on a ruler. The wheel zooms, and the right button pans.</source>
        <translation>单击距离已知的两点，例如直尺上的刻度。滚轮缩放，右键平移。</translation>
    </message>
    <message>
        <source>Zoom in with the wheel, and drag along the true edge. The right button pans.</source>
        <translation>用滚轮放大，然后沿真实边缘拖动。右键平移。</translation>
    </message>
    <message>
        <source>Click inside the specimen. Its edges are found anew, without your corrections.</source>
        <translation>在试件内部单击。将重新查找其边缘，先前的修正不会保留。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DayChooser</name>
    <message>
        <source>Day</source>
        <translation>天</translation>
    </message>
    <message>
        <source>The day to print. It opens on the first that is not finished.</source>
        <translation>要打印的那一天。打开时为第一个未完成的日子。</translation>
    </message>
    <message>
        <source>Go on to the next day</source>
        <translation>转到下一天</translation>
    </message>
    <message>
        <source>Day %1 of %2: layers %3 to %4</source>
        <translation>第 %1 天（共 %2 天）：第 %3 至 %4 层</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DaySteps</name>
    <message>
        <source>Connect and check</source>
        <translation>连接并检查</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>回零</translation>
    </message>
    <message>
        <source>Lift the nozzle clear of all that stands first.</source>
        <translation>请先将喷嘴抬到所有已有物体之上。</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Set the origin</source>
        <translation>设置原点</translation>
    </message>
    <message>
        <source>Jog the tip to the bed&apos;s front left corner, and down onto the bed. Keep the origin if a part stands.</source>
        <translation>将尖端点动到打印平台左前角，并降到台面。若已有构件，请保持原点不变。</translation>
    </message>
    <message>
        <source>X and Y are 0</source>
        <translation>X、Y 归零</translation>
    </message>
    <message>
        <source>Z is 0</source>
        <translation>Z 归零</translation>
    </message>
    <message>
        <source>The origin is right</source>
        <translation>原点正确</translation>
    </message>
    <message>
        <source>Measure the top</source>
        <translation>测量顶面</translation>
    </message>
    <message>
        <source>Enter the height of the last bead laid, or touch it with the nozzle.</source>
        <translation>请输入最后铺设的条带的高度，或用喷嘴触碰它。</translation>
    </message>
    <message>
        <source>Trace the outline</source>
        <translation>走轮廓</translation>
    </message>
    <message>
        <source>The nozzle goes once round the part, with the pump off.</source>
        <translation>喷嘴在泵关闭时绕构件走一圈。</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>走轮廓</translation>
    </message>
    <message>
        <source>Prime</source>
        <translation>预泵</translation>
    </message>
    <message>
        <source>Pump into the bucket until the mortar comes evenly.</source>
        <translation>向料桶泵送，直到砂浆均匀流出。</translation>
    </message>
    <message>
        <source>The bead is good</source>
        <translation>条带良好</translation>
    </message>
    <message>
        <source>Dry run, with the pump off</source>
        <translation>空运行，泵关闭</translation>
    </message>
    <message>
        <source>The machine and the plates move, but the pump is never permitted.</source>
        <translation>机器和滑片会运动，但泵始终不获许可。</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Start it with the button below, once everyone is clear of the machine.</source>
        <translation>所有人离开机器后，用下方的按钮启动。</translation>
    </message>
    <message>
        <source>Wash out</source>
        <translation>清洗</translation>
    </message>
    <message>
        <source>Empty the hopper and fill it with water. Pump until that runs clear, and hose the nozzle down.</source>
        <translation>清空料斗并注水。泵送至出水清澈，并冲洗喷嘴。</translation>
    </message>
    <message>
        <source>It runs clear</source>
        <translation>出水已清</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>That is the top</source>
        <translation>采用此高度</translation>
    </message>
    <message>
        <source>The nozzle touches the top</source>
        <translation>喷嘴已触及顶面</translation>
    </message>
    <message>
        <source>The plan has it at %1.</source>
        <translation>计划高度为 %1。</translation>
    </message>
    <message>
        <source>Primed, and the bead is good.</source>
        <translation>已预泵，条带良好。</translation>
    </message>
    <message>
        <source>Washed out.</source>
        <translation>已清洗。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DesignView</name>
    <message>
        <source>Beside a fixed nozzle</source>
        <translation>与固定喷嘴对比</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The model as it was designed</source>
        <translation>设计的模型</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层</translation>
    </message>
    <message>
        <source>The path of each layer, coloured by what it is for</source>
        <translation>各层的路径，按用途着色</translation>
    </message>
    <message>
        <source>As printed</source>
        <translation>打印效果</translation>
    </message>
    <message>
        <source>The predicted beads</source>
        <translation>预测的条带</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>How far the predicted beads lie from the design</source>
        <translation>预测条带偏离设计的程度</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>The Rt to expect, with the groove between layers</source>
        <translation>预期的 Rt，含层间沟槽</translation>
    </message>
    <message>
        <source>Shows the same path laid by a fixed 30 × 15 mm outlet.
Printed faces differ far less than their deviations do: by 10 to 39% in Rt.</source>
        <translation>显示用 30 × 15 mm 固定出料口沿同一路径铺设的效果。
实际打印表面的差别远小于偏差的差别：Rt 相差 10% 至 39%。</translation>
    </message>
    <message>
        <source>Shaped nozzle</source>
        <translation>塑形喷嘴</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>固定喷嘴</translation>
    </message>
    <message>
        <source>Geometry: %1 rms, %2 at most, corners aside</source>
        <translation>几何：均方根 %1，最大 %2，不含转角</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>稳定性</translation>
    </message>
    <message>
        <source>The margin against falling, as each layer is laid</source>
        <translation>铺设各层时的抗倒塌裕度</translation>
    </message>
    <message>
        <source>One layer</source>
        <translation>单层</translation>
    </message>
    <message>
        <source>From above, with its pump starts, travels and beads on air</source>
        <translation>俯视，显示该层的启泵点、空走和悬空条带</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DesignWorkspace</name>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Bead</source>
        <translation>条带</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Writes the machine program, the report and more into a folder.</source>
        <translation>将机器程序、报告等写入文件夹。</translation>
    </message>
    <message>
        <source>The plan has no warnings.</source>
        <translation>方案没有警告。</translation>
    </message>
    <message>
        <source>Warnings appear here once the part is planned.</source>
        <translation>构件规划完成后，警告会显示在这里。</translation>
    </message>
    <message>
        <source>Warnings (%1)</source>
        <translation>警告（%1）</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>稳定性</translation>
    </message>
</context>
<context>
    <name>corbel::studio::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>&amp;Printers…</source>
        <translation>打印机(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Materials…</source>
        <translation>材料(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>corbel::studio::EvidenceLine</name>
    <message>
        <source>Drag to turn the view, drag with the right button to pan, and scroll to zoom.</source>
        <translation>拖动可旋转视图，右键拖动可平移，滚轮可缩放。</translation>
    </message>
    <message>
        <source>%1 The grain and the soft edges are cosmetic. Grid: %2.</source>
        <translation>%1颗粒纹理和柔和的边缘仅为视觉效果。栅格：%2。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ExportDialog</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Machine program</source>
        <translation>机器程序</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>用于 %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>one page for a browser, with pictures</source>
        <translation>带图片的单个网页</translation>
    </message>
    <message>
        <source>Report as PDF</source>
        <translation>PDF 报告</translation>
    </message>
    <message>
        <source>the same, for paper</source>
        <translation>内容相同，适合纸质输出</translation>
    </message>
    <message>
        <source>Path table</source>
        <translation>路径表格</translation>
    </message>
    <message>
        <source>every point with its plates and bead, as CSV</source>
        <translation>每个点及其滑片和条带，CSV 格式</translation>
    </message>
    <message>
        <source>As-printed mesh</source>
        <translation>打印效果网格</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Export into</source>
        <translation>导出到</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>It is made if need be. An earlier export in it is replaced.</source>
        <translation>不存在时会创建。其中先前导出的内容会被替换。</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>已写入：%1。</translation>
    </message>
    <message>
        <source>Removed, as they were of another plan: %1.</source>
        <translation>已删除属于其他方案的文件：%1。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>the predicted beads as they stand on the bed, as STL</source>
        <translation>位于打印平台上的预测条带，STL 格式</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>every lay, travel, wait and stop with its times, as CSV</source>
        <translation>每段铺设、空走、等待和停靠及其时间，CSV 格式</translation>
    </message>
    <message>
        <source>for %1, whole and for each day</source>
        <translation>用于 %1，含整体程序和每天的程序</translation>
    </message>
    <message>
        <source>Site papers</source>
        <translation>现场资料</translation>
    </message>
    <message>
        <source>plan, days, lintels and quantities, as PDF and workbook</source>
        <translation>平面图、日程、过梁和工程量，PDF 及工作簿</translation>
    </message>
</context>
<context>
    <name>corbel::studio::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Reload the model</source>
        <translation>重新载入模型(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Models (%1)</source>
        <translation>模型 (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open re&amp;cent</source>
        <translation>最近打开(&amp;C)</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>About &amp;this project</source>
        <translation>关于此项目(&amp;T)</translation>
    </message>
    <message>
        <source>Rep&amp;lace the model…</source>
        <translation>替换模型(&amp;L)…</translation>
    </message>
    <message>
        <source>Replace the model</source>
        <translation>替换模型</translation>
    </message>
    <message>
        <source>The project is not saved</source>
        <translation>项目未能保存</translation>
    </message>
    <message>
        <source>Your work is still open, and any earlier file is as it was.</source>
        <translation>您的工作仍处于打开状态，原有文件也未改动。</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>Open a project or a model</source>
        <translation>打开项目或模型</translation>
    </message>
    <message>
        <source>Projects and models (%1)</source>
        <translation>项目和模型 (%1)</translation>
    </message>
    <message>
        <source>Projects (%1)</source>
        <translation>项目 (%1)</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>文件已被更改</translation>
    </message>
    <message>
        <source>Something else has changed %1 since it was opened here. Saving over it loses those changes.</source>
        <translation>%1 在此处打开后被其他程序更改过。覆盖保存会丢失那些更改。</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>覆盖保存</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>%1 exists already. Save over it?</source>
        <translation>%1 已存在。要覆盖吗？</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>正在保存项目…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Save your work in the Lab as a project?</source>
        <translation>要将“实验室”中的工作保存为项目吗？</translation>
    </message>
    <message>
        <source>Save your work on %1 as a project?</source>
        <translation>要将对 %1 所做的工作保存为项目吗？</translation>
    </message>
    <message>
        <source>Save your changes to %1?</source>
        <translation>要保存对 %1 的更改吗？</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>不保存</translation>
    </message>
</context>
<context>
    <name>corbel::studio::FlowControls</name>
    <message>
        <source>Pump rate</source>
        <translation>泵送量</translation>
    </message>
    <message>
        <source>Makes the pump give less.</source>
        <translation>减少泵的出料。</translation>
    </message>
    <message>
        <source>Makes the pump give more.</source>
        <translation>增加泵的出料。</translation>
    </message>
    <message>
        <source>Scales the pump alone. Use it to bring beads that are too fat or too thin back to the plan.</source>
        <translation>只调整泵。用它使过粗或过细的条带回到方案的尺寸。</translation>
    </message>
    <message>
        <source>Real flow</source>
        <translation>实际流量</translation>
    </message>
    <message>
        <source>The pump gives less than planned.</source>
        <translation>泵的出料少于计划。</translation>
    </message>
    <message>
        <source>The pump gives more than planned.</source>
        <translation>泵的出料多于计划。</translation>
    </message>
    <message>
        <source>The real flow over the planned one. The plates are looked up anew for it, and the pump is not changed.</source>
        <translation>实际流量与计划流量之比。滑片会据此重新查定，泵保持不变。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>减速</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>加速</translation>
    </message>
    <message>
        <source>A pump that follows the speed does so. Under a constant one, the plates take up the change.</source>
        <translation>随速泵会跟随变化。若为恒速泵，则由滑片适应变化。</translation>
    </message>
    <message>
        <source>Nozzle height</source>
        <translation>喷嘴高度</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>降低</translation>
    </message>
    <message>
        <source>Higher</source>
        <translation>升高</translation>
    </message>
    <message>
        <source>Above or below the planned path.</source>
        <translation>高于或低于计划路径。</translation>
    </message>
    <message>
        <source>At the pendant, change the speed by the override. To park, pause here and jog the nozzle up. Set the pump at its own controls.</source>
        <translation>请在示教器上用倍率改变速度。如需停靠，请在此暂停并点动抬起喷嘴。泵请在其自身面板上调节。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::HeldPanel</name>
    <message>
        <source>Goes on so far back along the beads, within this layer. Take that mortar off first.</source>
        <translation>在本层内沿条带回退这么远后继续。请先清除这段砂浆。</translation>
    </message>
    <message>
        <source>Go on from there</source>
        <translation>从该处继续</translation>
    </message>
    <message>
        <source>Back up by</source>
        <translation>回退</translation>
    </message>
    <message>
        <source>Redo the layer</source>
        <translation>重打本层</translation>
    </message>
    <message>
        <source>The nozzle comes down on the start of this layer. Take off all that is laid of it first.</source>
        <translation>喷嘴将降到本层起点。请先清除本层已铺设的部分。</translation>
    </message>
    <message>
        <source>Skip the bead</source>
        <translation>跳过条带</translation>
    </message>
    <message>
        <source>The rest of this bead is left out, as far as the pump&apos;s next start or the next layer.</source>
        <translation>跳过该条带的其余部分，直到泵下次启动或下一层。</translation>
    </message>
    <message>
        <source>Skip the island</source>
        <translation>跳过区域</translation>
    </message>
    <message>
        <source>The rest of this island is left out of this layer.</source>
        <translation>本层跳过该独立区域的其余部分。</translation>
    </message>
    <message>
        <source>To redo or skip a layer, click Stop and then Resume…, and run the new program at the pendant.</source>
        <translation>如需重打或跳过一层，请点击“停止”，再点击“继续…”，并在示教器上运行新程序。</translation>
    </message>
    <message>
        <source>That is %1 of mortar.</source>
        <translation>相当于 %1 砂浆。</translation>
    </message>
    <message>
        <source>Rinse</source>
        <translation>冲洗</translation>
    </message>
</context>
<context>
    <name>corbel::studio::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>The manual is in English only: say so in the translation.</extracomment>
        <translation>手册（英文）(&amp;M)</translation>
    </message>
    <message>
        <source>Mouse and &amp;keys</source>
        <translation>鼠标和按键(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Corbel</source>
        <translation>关于 Corbel(&amp;A)</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Turns the view</source>
        <translation>旋转视图</translation>
    </message>
    <message>
        <source>Right or Shift drag</source>
        <translation>右键或 Shift 拖动</translation>
    </message>
    <message>
        <source>Pans</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Zooms towards the pointer</source>
        <translation>朝指针位置缩放</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>单击</translation>
    </message>
    <message>
        <source>Shows the bead there</source>
        <translation>显示该处的条带</translation>
    </message>
    <message>
        <source>Shows one layer more or less</source>
        <translation>多显示或少显示一层</translation>
    </message>
    <message>
        <source>Fits the part into the view</source>
        <translation>使构件充满视图</translation>
    </message>
    <message>
        <source>Looks from a corner</source>
        <translation>轴测视图</translation>
    </message>
    <message>
        <source>Looks from above, the front, the right, behind or the left</source>
        <translation>俯视、前视、右视、后视或左视</translation>
    </message>
    <message>
        <source>Cuts the part open</source>
        <translation>剖开构件</translation>
    </message>
    <message>
        <source>Moves, turns or scales the part</source>
        <translation>移动、旋转或缩放构件</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Puts the tool down, and lets the bead go</source>
        <translation>退出工具，并取消选中条带</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>鼠标和按键</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The menus show the other keys.</source>
        <translation>其他按键见各菜单。</translation>
    </message>
    <message>
        <source>About Corbel</source>
        <translation>关于 Corbel</translation>
    </message>
    <message>
        <source>Corbel %1 plans and prints concrete with a nozzle that shapes the bead.</source>
        <translation>Corbel %1 使用可为条带塑形的喷嘴来规划和打印混凝土。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::History</name>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Placement</source>
        <translation>摆放</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
</context>
<context>
    <name>corbel::studio::HouseOffer</name>
    <message>
        <source>Storey %1</source>
        <translation>楼层 %1</translation>
    </message>
    <message>
        <source>Plan it as a house</source>
        <translation>按房屋规划</translation>
    </message>
    <message>
        <source>This looks like a building. Corbel can plan it for a site: with cavity walls, lintels and days of eight hours.</source>
        <translation>这看起来是一栋建筑。Corbel 可以按现场施工来规划：空腔墙、过梁，每天八小时。</translation>
    </message>
    <message>
        <source>Which storey?</source>
        <translation>打印哪个楼层？</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Inspector</name>
    <message>
        <source>Deviation</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>How far the predicted bead&apos;s seen sides lie from the design here, rms.</source>
        <translation>此处预测条带的外露侧面偏离设计的均方根值。</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>固定喷嘴</translation>
    </message>
    <message>
        <source>The same for a fixed 30 × 15 mm outlet.</source>
        <translation>使用 30 × 15 mm 固定出料口时的对应值。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>The predicted bead&apos;s mean width.</source>
        <translation>预测条带的平均宽度。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>The nozzle&apos;s speed here.</source>
        <translation>喷嘴在此处的速度。</translation>
    </message>
    <message>
        <source>Click the part, or drag the slider under it, to cut through the bead there and see the outlet that lays it.</source>
        <translation>单击构件或拖动下方的滑块，即可剖开该处的条带，并查看铺出它的出料口。</translation>
    </message>
    <message>
        <source>Predicted Rt</source>
        <translation>预测 Rt</translation>
    </message>
    <message>
        <source>Geometry alone</source>
        <translation>仅几何</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>预期</translation>
    </message>
    <message>
        <source>On an upright cut of up to 15 layers.</source>
        <translation>在最多 15 层的竖直切面上。</translation>
    </message>
    <message>
        <source>Layer %1 · %2 · rounded corner</source>
        <translation>第 %1 层 · %2 · 倒圆转角</translation>
    </message>
    <message>
        <source>Layer %1 · %2</source>
        <translation>第 %1 层 · %2</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1，开始后 %2</translation>
    </message>
    <message>
        <source>not seen</source>
        <translation>不外露</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <translation>%1 %2 %3</translation>
    </message>
</context>
<context>
    <name>corbel::studio::IrisPage</name>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Screw rate</source>
        <translation>螺杆转速</translation>
    </message>
    <message>
        <source>r/s</source>
        <translation>r/s</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>Bend radius</source>
        <translation>转弯半径</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>最高速度</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>已试验</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Go back to the published tables</source>
        <translation>恢复已发表的表格</translation>
    </message>
    <message>
        <source>Screw rate for a square bead, by its size</source>
        <translation>各尺寸方形条带的螺杆转速</translation>
    </message>
    <message>
        <source>Top speed in a bend</source>
        <translation>转弯时的最高速度</translation>
    </message>
    <message>
        <source>Load your own tables…</source>
        <translation>载入自己的表格…</translation>
    </message>
    <message>
        <source>Load the iris&apos;s tables</source>
        <translation>载入光圈的表格</translation>
    </message>
    <message>
        <source>Tables (*.csv *.CSV *.tsv *.txt *.TXT)</source>
        <translation>表格 (*.csv *.CSV *.tsv *.txt *.TXT)</translation>
    </message>
    <message>
        <source>Calibrate the square iris</source>
        <translation>标定方形光圈</translation>
    </message>
    <message>
        <source>Two tables give the iris its screw rate and its speed in bends. They belong to a printer, and the present one has no iris.</source>
        <translation>两张表格决定光圈的螺杆转速和转弯速度。它们属于打印机，而当前打印机没有光圈。</translation>
    </message>
    <message>
        <source>Use ornament-gantry</source>
        <translation>使用 ornament-gantry</translation>
    </message>
    <message>
        <source>Takes your tables out of the printer. Export them first, unless you still have their files.</source>
        <translation>从打印机中移除您的表格。如果原文件已不在，请先导出。</translation>
    </message>
    <message>
        <source>Screw rates</source>
        <translation>螺杆转速</translation>
    </message>
    <message>
        <source>For each size and speed, lay straight beads until one is as wide and as high as the opening. Write a row with its size, speed and screw rate.</source>
        <translation>对每种尺寸和速度铺设直条带，直到其宽和高都与开口相同。将尺寸、速度和螺杆转速记为一行。</translation>
    </message>
    <message>
        <source>Speeds in bends</source>
        <translation>转弯速度</translation>
    </message>
    <message>
        <source>For each radius, lay quarter circles faster and faster. Write a row with the radius and the highest speed at which the bead does not twist.</source>
        <translation>对每种半径，以越来越快的速度铺设四分之一圆。将半径和条带不扭转的最高速度记为一行。</translation>
    </message>
    <message>
        <source>The tables hold for one machine and one mix. Export one to get its layout; loading yours saves it in your own copy of the printer.</source>
        <translation>表格只适用于一台机器和一种配合比。导出一张即可了解其格式；载入自己的表格后，会保存到您的打印机副本中。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>Choose a printer with an iris first.</source>
        <translation>请先选择带光圈的打印机。</translation>
    </message>
    <message>
        <source>The printer %1 is saved with these tables, and in use.</source>
        <translation>打印机 %1 已连同这些表格保存，并已启用。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::JogPad</name>
    <message>
        <source>The arrow keys jog X and Y, and Page Up and Page Down jog Z.</source>
        <translation>方向键点动 X 和 Y，Page Up 和 Page Down 点动 Z。</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>连续</translation>
    </message>
    <message>
        <source>A part stands on the bed</source>
        <translation>打印平台上已有构件</translation>
    </message>
    <message>
        <source>With another origin, the rest would not be printed where that part stands.</source>
        <translation>若改变原点，其余部分将不会打印在该构件所在的位置。</translation>
    </message>
    <message>
        <source>Move the origin</source>
        <translation>移动原点</translation>
    </message>
</context>
<context>
    <name>corbel::studio::LabPage</name>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>This page takes no files. Choose the one that they are for, at the left.</source>
        <translation>此页面不接收文件。请在左侧选择这些文件对应的页面。</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>正在处理</translation>
    </message>
</context>
<context>
    <name>corbel::studio::LabWorkspace</name>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>Measures a printed surface from photos of saw cuts or from profiles.</source>
        <translation>根据锯切面照片或轮廓数据测量打印表面。</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Trains a bead model on your own mix.</source>
        <translation>用您自己的配合比训练条带模型。</translation>
    </message>
    <message>
        <source>Nozzle design</source>
        <translation>喷嘴设计</translation>
    </message>
    <message>
        <source>Designs fixed nozzles, to be printed in plastic.</source>
        <translation>设计可用塑料打印的固定喷嘴。</translation>
    </message>
    <message>
        <source>Round window</source>
        <translation>圆嘴工艺窗口</translation>
    </message>
    <message>
        <source>Find a good speed and layer height for a round nozzle.</source>
        <translation>为圆形喷嘴寻找合适的速度和层高。</translation>
    </message>
    <message>
        <source>Round refit</source>
        <translation>圆嘴拟合</translation>
    </message>
    <message>
        <source>Fit the round nozzle&apos;s model to your own beads.</source>
        <translation>用您自己的条带拟合圆形喷嘴的模型。</translation>
    </message>
    <message>
        <source>Round cone</source>
        <translation>圆嘴锥段</translation>
    </message>
    <message>
        <source>Size a round nozzle by its pressures, and save it as STL.</source>
        <translation>根据压力确定圆形喷嘴的尺寸，并保存为 STL。</translation>
    </message>
    <message>
        <source>Evaluate a vane test, or calibrate the pump by weighing.</source>
        <translation>分析十字板试验，或通过称量标定泵。</translation>
    </message>
    <message>
        <source>Iris</source>
        <translation>光圈</translation>
    </message>
    <message>
        <source>The square iris&apos;s screw rates and speeds in bends.</source>
        <translation>方形光圈的螺杆转速和转弯速度。</translation>
    </message>
    <message>
        <source>Work in the Lab would be lost</source>
        <translation>“实验室”中的工作将会丢失</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>仍然关闭</translation>
    </message>
    <message>
        <source>Keep working</source>
        <translation>继续工作</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>虚拟试验</translation>
    </message>
    <message>
        <source>Simulates how a bead is laid, without a pump.</source>
        <translation>无需泵即可模拟条带的铺设过程。</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>配合比</translation>
    </message>
    <message>
        <source>Fits your mix&apos;s strength and stiffness over time to its tests.</source>
        <translation>根据试验拟合您的配合比的强度和刚度随时间的变化。</translation>
    </message>
    <message>
        <source>Vane and pump</source>
        <translation>十字板与泵</translation>
    </message>
</context>
<context>
    <name>corbel::studio::LayerSlider</name>
    <message>
        <source>The top layer that is shown. Page Up and Page Down step it.</source>
        <translation>显示的最上一层。可用 Page Up 和 Page Down 逐层切换。</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>共 %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Legend</name>
    <message>
        <source>≥ %1 mm</source>
        <translation>≥ %1 mm</translation>
    </message>
    <message>
        <source>Travel, pump off</source>
        <translation>空走（停泵）</translation>
    </message>
    <message>
        <source>Deviation from the design, rms</source>
        <translation>与设计的偏差（均方根）</translation>
    </message>
    <message>
        <source>At the tolerance</source>
        <translation>等于容差</translation>
    </message>
    <message>
        <source>Inside the part</source>
        <translation>构件内部</translation>
    </message>
    <message>
        <source>Expected Rt, with a steady pump</source>
        <translation>预期 Rt（泵送平稳）</translation>
    </message>
    <message>
        <source>Inside, or under three layers</source>
        <translation>内部，或不足三层</translation>
    </message>
    <message>
        <source>Predicted. A wandering pump adds to it.</source>
        <translation>预测值。泵送波动会使其增大。</translation>
    </message>
    <message>
        <source>Predicted margin as the layer is laid</source>
        <translation>铺设该层时的预测裕度</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>倒塌</translation>
    </message>
    <message>
        <source>At the safety factor</source>
        <translation>等于安全系数</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>第 %1 层</translation>
    </message>
    <message>
        <source>The layer below</source>
        <translation>下面一层</translation>
    </message>
    <message>
        <source>On air: none</source>
        <translation>悬空：无</translation>
    </message>
    <message>
        <source>On air: %1</source>
        <translation>悬空：%1</translation>
    </message>
    <message>
        <source>Pump starts: %1</source>
        <translation>启泵次数：%1</translation>
    </message>
    <message>
        <source>Rounded corner, up to %1 off</source>
        <translation>圆角，最多偏离 %1</translation>
    </message>
    <message>
        <source>How far it moves as it buckles</source>
        <translation>屈曲时的位移</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Simulated. The shape is not to scale.</source>
        <translation>模拟结果。形态未按比例绘制。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ListStepper</name>
    <message>
        <source>Less</source>
        <translation>减少</translation>
    </message>
    <message>
        <source>More</source>
        <translation>增加</translation>
    </message>
</context>
<context>
    <name>corbel::studio::MainWindow</name>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>实验室</translation>
    </message>
    <message>
        <source>Show the print</source>
        <translation>查看打印</translation>
    </message>
    <message>
        <source>A print is under way.</source>
        <translation>正在打印。</translation>
    </message>
    <message>
        <source>Prints on the virtual printer, a simulation.</source>
        <translation>在虚拟打印机上模拟打印。</translation>
    </message>
    <message>
        <source>Go to Print</source>
        <translation>前往“打印”</translation>
    </message>
    <message>
        <source>Shows whether the machine is ready.</source>
        <translation>显示机器是否就绪。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ManualWindow</name>
    <message>
        <source>No page has these words. The manual is in English.</source>
        <translation>没有页面含有这些词。手册为英文。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
</context>
<context>
    <name>corbel::studio::MixPage</name>
    <message>
        <source>Yield stresses and viscosity from a vane test</source>
        <translation>由十字板试验求屈服应力和黏度</translation>
    </message>
    <message>
        <source>Turn the vane slowly from rest until the torque has peaked, then fast, then down in steps. The table needs the columns &quot;speed (rpm)&quot; and &quot;torque (N mm)&quot;, or those in other units.</source>
        <translation>从静止起缓慢转动十字板，直到扭矩越过峰值，然后快速转动，再逐级降速。表格需要“speed (rpm)”和“torque (N mm)”两列，也可使用其他单位。</translation>
    </message>
    <message>
        <source>Open a vane test…</source>
        <translation>打开十字板试验…</translation>
    </message>
    <message>
        <source>Save to the material</source>
        <translation>保存到材料</translation>
    </message>
    <message>
        <source>Vane test</source>
        <translation>十字板试验</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>From the pump&apos;s start. The first weighing leaves its run-up out.</source>
        <translation>自启泵算起。第一次称量用于扣除起动阶段。</translation>
    </message>
    <message>
        <source>All that has come out by then, with what hangs from the outlet.</source>
        <translation>到该时刻挤出的全部砂浆，含挂在出料口上的部分。</translation>
    </message>
    <message>
        <source>First time</source>
        <translation>第一时刻</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>First weighing</source>
        <translation>第一次称量</translation>
    </message>
    <message>
        <source>g</source>
        <translation>g</translation>
    </message>
    <message>
        <source>Second time</source>
        <translation>第二时刻</translation>
    </message>
    <message>
        <source>Second weighing</source>
        <translation>第二次称量</translation>
    </message>
    <message>
        <source>Pump&apos;s signal</source>
        <translation>泵的信号</translation>
    </message>
    <message>
        <source>As a share of the full one. The flow is taken to be in proportion to it.</source>
        <translation>占满信号的比例。假定流量与之成正比。</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Save to the printer</source>
        <translation>保存到打印机</translation>
    </message>
    <message>
        <source>Flow from two weighings</source>
        <translation>由两次称量求流量</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Vane&apos;s diameter</source>
        <translation>十字板直径</translation>
    </message>
    <message>
        <source>Across the blades.</source>
        <translation>叶片两端之间的距离。</translation>
    </message>
    <message>
        <source>Vane&apos;s height</source>
        <translation>十字板高度</translation>
    </message>
    <message>
        <source>As far as it is in the mortar.</source>
        <translation>浸入砂浆的部分。</translation>
    </message>
    <message>
        <source>Cup&apos;s diameter</source>
        <translation>料筒直径</translation>
    </message>
    <message>
        <source>Inside the cup or its cage.</source>
        <translation>料筒或其防滑笼的内径。</translation>
    </message>
    <message>
        <source>Your rheometer</source>
        <translation>您的流变仪</translation>
    </message>
    <message>
        <source>For the weighings</source>
        <translation>用于称量</translation>
    </message>
    <message>
        <source>In use now</source>
        <translation>当前使用</translation>
    </message>
    <message>
        <source>This page shows one vane test at a time. Open just one file.</source>
        <translation>此页面一次只显示一个十字板试验。请只打开一个文件。</translation>
    </message>
    <message>
        <source>Open a vane test</source>
        <translation>打开十字板试验</translation>
    </message>
    <message>
        <source>Start the pump, and weigh all that has come out at each of two times.</source>
        <translation>启动泵，在两个时刻分别称量已挤出的全部砂浆。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Notices</name>
    <message>
        <source>Plan again</source>
        <translation>重新规划</translation>
    </message>
    <message>
        <source>Planning was cancelled.</source>
        <translation>规划已取消。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::NozzleDesignPage</name>
    <message>
        <source>Plan with it</source>
        <translation>用它规划</translation>
    </message>
    <message>
        <source>Save as STL…</source>
        <translation>保存为 STL…</translation>
    </message>
    <message>
        <source>A watertight nozzle to print in plastic. The rib down one side is its front.</source>
        <translation>可用塑料打印的水密喷嘴。有凸肋的一侧为前端。</translation>
    </message>
    <message>
        <source>Changes the printer&apos;s nozzle in the settings to this fixed outlet, for all layers.</source>
        <translation>在设置中将打印机的喷嘴改为此固定出料口，用于所有层。</translation>
    </message>
    <message>
        <source>A nozzle for</source>
        <translation>喷嘴用于</translation>
    </message>
    <message>
        <source>What the outlet is designed from.</source>
        <translation>出料口的设计依据。</translation>
    </message>
    <message>
        <source>A slope</source>
        <translation>某一倾角</translation>
    </message>
    <message>
        <source>Each band of layers</source>
        <translation>每个层段</translation>
    </message>
    <message>
        <source>The next trial</source>
        <translation>下一次试验</translation>
    </message>
    <message>
        <source>A bend</source>
        <translation>某一转弯</translation>
    </message>
    <message>
        <source>An outlet among the material&apos;s samples. Its cuts are averaged.</source>
        <translation>材料样本中的某个出料口。其各切面取平均。</translation>
    </message>
    <message>
        <source>First trial</source>
        <translation>第一次试验</translation>
    </message>
    <message>
        <source>Second trial</source>
        <translation>第二次试验</translation>
    </message>
    <message>
        <source>Bead width</source>
        <translation>条带宽度</translation>
    </message>
    <message>
        <source>The mean width of the bead that is wanted.</source>
        <translation>所需条带的平均宽度。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>倾角</translation>
    </message>
    <message>
        <source>From upright: above zero for an overhang, below for a setback.</source>
        <translation>自竖直方向量起：正值为悬挑，负值为内收。</translation>
    </message>
    <message>
        <source>Seen side</source>
        <translation>外露侧</translation>
    </message>
    <message>
        <source>The side of travel that slopes. In a one-bead wall the left has the slope, and the right is parallel to it.</source>
        <translation>沿行进方向倾斜的一侧。单道壁以左侧为该倾角，右侧与之平行。</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两侧</translation>
    </message>
    <message>
        <source>Layers in a band</source>
        <translation>每段层数</translation>
    </message>
    <message>
        <source>The layers that one nozzle lays. Each change of nozzle stops the print.</source>
        <translation>每个喷嘴铺设的层数。每次更换喷嘴都要中断打印。</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Of the bead&apos;s inner edge.</source>
        <translation>条带内缘的半径。</translation>
    </message>
    <message>
        <source>The path turns</source>
        <translation>路径转向</translation>
    </message>
    <message>
        <source>The outlet is shorter on the inside of the bend.</source>
        <translation>出料口在转弯内侧较短。</translation>
    </message>
    <message>
        <source>Outer opening</source>
        <translation>外侧开口</translation>
    </message>
    <message>
        <source>The outlet&apos;s length on the outside of the bend.</source>
        <translation>出料口在转弯外侧的长度。</translation>
    </message>
    <message>
        <source>Nozzle&apos;s entry</source>
        <translation>喷嘴入口</translation>
    </message>
    <message>
        <source>The bore of the printed nozzle&apos;s collar, which fits over the pipe.</source>
        <translation>所打印喷嘴的套口内径，套口套在管道外。</translation>
    </message>
    <message>
        <source>The outlet whose bead follows one slope, by the material&apos;s bead model, at the flow ratio and layer height of the settings.</source>
        <translation>按材料的条带模型，在当前设置的流量比和层高下，条带能贴合某一倾角的出料口。</translation>
    </message>
    <message>
        <source>For the open model, the one outlet that best follows each band of layers. The nozzle is changed by hand between bands.</source>
        <translation>针对已打开的模型，为每个层段给出最贴合的一个出料口。层段之间需手动更换喷嘴。</translation>
    </message>
    <message>
        <source>From two outlets and their beads, a step towards the bead that is wanted. It needs no bead model.</source>
        <translation>根据两个出料口及其条带，向所需条带迭代一步。无需条带模型。</translation>
    </message>
    <message>
        <source>A rectangle lays too much on the inside of a bend. A trapezoid lays each side its share.</source>
        <translation>矩形出料口在转弯内侧铺料过多。梯形出料口使两侧各得所需。</translation>
    </message>
    <message>
        <source>The model is being planned.</source>
        <translation>正在规划模型。</translation>
    </message>
    <message>
        <source>Open a model in Design. Its bands appear here once it is planned.</source>
        <translation>请在“设计”中打开模型。规划完成后，其层段会显示在这里。</translation>
    </message>
    <message>
        <source>The step needs the beads of two outlets. Add their samples to the material on the Calibration page.</source>
        <translation>迭代需要两个出料口的条带。请在“标定”页面将其样本添加到材料中。</translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation>喷嘴</translation>
    </message>
    <message>
        <source>Plans now have the fixed outlet %1, with the seen face on its right. Reset, in Design, takes that back.</source>
        <translation>方案现在使用固定出料口 %1，外露面在其右侧。“设计”中的“重置”可撤销此更改。</translation>
    </message>
    <message>
        <source>Half-widths, mm: %1</source>
        <translation>半宽，mm：%1</translation>
    </message>
    <message>
        <source>A folder for the nozzles</source>
        <translation>存放喷嘴的文件夹</translation>
    </message>
    <message>
        <source>Save the nozzle</source>
        <translation>保存喷嘴</translation>
    </message>
    <message>
        <source>STL files (*.stl)</source>
        <translation>STL 文件 (*.stl)</translation>
    </message>
    <message>
        <source>Wrote a nozzle for each band into %1. The rib marks the front.</source>
        <translation>已将每个层段的喷嘴写入 %1。凸肋表示前端。</translation>
    </message>
    <message>
        <source>Wrote %1. The rib marks the front.</source>
        <translation>已写入 %1。凸肋表示前端。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::OpeningTool</name>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>From jamb to jamb.</source>
        <translation>洞口两侧之间的距离。</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>窗台</translation>
    </message>
    <message>
        <source>The height of its lower edge. 0 makes a door.</source>
        <translation>洞口下缘的高度。0 表示门。</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>洞顶</translation>
    </message>
    <message>
        <source>The height of its upper edge.</source>
        <translation>洞口上缘的高度。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::OutletDiagram</name>
    <message>
        <source>The outlet from below.</source>
        <translation>出料口仰视图。</translation>
    </message>
    <message>
        <source>The outlet from below. Each plate shows how far it is pushed in, in mm. The rear of the outlet lays the top of the bead.</source>
        <translation>出料口仰视图。每个滑片上标有其伸入量（mm）。出料口的后端铺出条带的顶部。</translation>
    </message>
    <message>
        <source>rear</source>
        <translation>后</translation>
    </message>
    <message>
        <source>front</source>
        <translation>前</translation>
    </message>
    <message>
        <source>left, mm</source>
        <translation>左，mm</translation>
    </message>
    <message>
        <source>right, mm</source>
        <translation>右，mm</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PartView</name>
    <message>
        <source>Show the machine</source>
        <translation>显示机器</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PathSlider</name>
    <message>
        <source>Runs along the path of one layer, and shows the bead&apos;s cross-section there.</source>
        <translation>沿某一层的路径移动，并显示该处条带的截面。</translation>
    </message>
    <message>
        <source>Place along the layer</source>
        <translation>层内位置</translation>
    </message>
    <message>
        <source>Nothing to lay</source>
        <translation>没有可铺设的内容</translation>
    </message>
    <message>
        <source>Along layer %1</source>
        <translation>沿第 %1 层</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PlatesPanel</name>
    <message>
        <source>Draws the plate back by %1.</source>
        <translation>将滑片退回 %1。</translation>
    </message>
    <message>
        <source>Pushes the plate in by %1.</source>
        <translation>将滑片推入 %1。</translation>
    </message>
    <message>
        <source>Rinse</source>
        <translation>冲洗</translation>
    </message>
    <message>
        <source>Sweeps the plates through their stroke with the pump off, while you hose the nozzle down.</source>
        <translation>在您用水冲洗喷嘴时，停泵并让滑片全行程往复运动。</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>滑片</translation>
    </message>
    <message>
        <source>actual</source>
        <translation>实际</translation>
    </message>
    <message>
        <source>commanded</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>All plates</source>
        <translation>全部滑片</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>滑片 %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrintButtons</name>
    <message>
        <source>Resume…</source>
        <translation>继续…</translation>
    </message>
    <message>
        <source>Takes up an earlier print of this part where it ended, or at a layer.</source>
        <translation>从中断处或某一层接续此构件先前的打印。</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>停靠</translation>
    </message>
    <message>
        <source>Holds the print, lifts the nozzle, and takes it to the parking place.</source>
        <translation>暂停打印，抬起喷嘴并移到停靠位置。</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop is no substitute for the cell&apos;s emergency stop.</source>
        <translation>“停止”不能代替工作单元的急停。</translation>
    </message>
    <message>
        <source>Dry run</source>
        <translation>空运行</translation>
    </message>
    <message>
        <source>Start the dry run</source>
        <translation>开始空运行</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>从头开始</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrintView</name>
    <message>
        <source>Follow the nozzle</source>
        <translation>跟随喷嘴</translation>
    </message>
    <message>
        <source>Simulated: the printer is virtual, and no machine moves.</source>
        <translation>模拟：打印机是虚拟的，没有机器在运动。</translation>
    </message>
    <message>
        <source>Dry run: the pump stays off.</source>
        <translation>空运行：泵保持关闭。</translation>
    </message>
    <message>
        <source>Click Continue when everyone is clear of the machine.</source>
        <translation>所有人员离开机器后，请点击“继续”。</translation>
    </message>
    <message>
        <source>Jog</source>
        <translation>点动</translation>
    </message>
    <message>
        <source>The bed is clear</source>
        <translation>打印平台已清空</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>At this pace the part is predicted to come nearer to falling than the safety factor allows. Slow down, or pause.</source>
        <translation>按此速度，预计构件的抗倒塌裕度会低于安全系数。请减速或暂停。</translation>
    </message>
    <message>
        <source>The last print is unfinished.</source>
        <translation>上次打印尚未完成。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrintWorkspace</name>
    <message>
        <source>Planned bead here</source>
        <translation>此处规划的条带</translation>
    </message>
    <message>
        <source>Go to Design</source>
        <translation>前往“设计”</translation>
    </message>
    <message>
        <source>Nothing to print yet</source>
        <translation>还没有可打印的内容</translation>
    </message>
    <message>
        <source>The plan is on its way, and will appear here.</source>
        <translation>方案正在生成，完成后会显示在这里。</translation>
    </message>
    <message>
        <source>The part has no plan. Design says why.</source>
        <translation>构件没有方案。原因见“设计”。</translation>
    </message>
    <message>
        <source>New batch</source>
        <translation>新批次</translation>
    </message>
    <message>
        <source>Starts the open time anew, for freshly mixed mortar.</source>
        <translation>为新拌的砂浆重新开始计算开放时间。</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>继续…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Opens the as-printed report of the last print of this part.</source>
        <translation>打开此构件上一次打印的实况报告。</translation>
    </message>
    <message>
        <source>A robot must run this program, not the first one: %1</source>
        <translation>机器人必须运行此程序，而不是最初的程序：%1</translation>
    </message>
    <message>
        <source>The as-printed report is %1</source>
        <translation>打印实况报告位于 %1</translation>
    </message>
    <message>
        <source>A print is under way</source>
        <translation>正在打印</translation>
    </message>
    <message>
        <source>Closing the window stops the print. It can be resumed later from its journal.</source>
        <translation>关闭窗口会停止打印。之后可根据日志继续。</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>停止并关闭</translation>
    </message>
    <message>
        <source>Keep printing</source>
        <translation>继续打印</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open a project or a model, and its plan appears here.</source>
        <translation>打开项目或模型后，其方案会显示在这里。</translation>
    </message>
    <message>
        <source>The last print is unfinished</source>
        <translation>上一次打印尚未完成</translation>
    </message>
    <message>
        <source>The bed is clear: start over</source>
        <translation>平台已清空：重新开始</translation>
    </message>
    <message>
        <source>The last print ended in layer %1. Starting over takes the nozzle down to the bed, so that part must be cleared away first.</source>
        <translation>上一次打印在第 %1 层结束。重新开始会使喷嘴降到打印平台，因此必须先清除该构件。</translation>
    </message>
    <message>
        <source>This day is not the next</source>
        <translation>这一天不是接下来的一天</translation>
    </message>
    <message>
        <source>By the journals, the part does not stand ready for day %1. The nozzle will come down to layer %2, so nothing higher may stand.</source>
        <translation>根据日志，构件尚未处于可打印第 %1 天的状态。喷嘴将下降到第 %2 层，因此不得有更高的物体。</translation>
    </message>
    <message>
        <source>I have checked: print</source>
        <translation>已检查：打印</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>备注…</translation>
    </message>
    <message>
        <source>Adds a note to the journal and the as-printed report.</source>
        <translation>向日志和实际打印报告添加备注。</translation>
    </message>
    <message>
        <source>A note for the report</source>
        <translation>报告备注</translation>
    </message>
    <message>
        <source>What did you see or do?</source>
        <translation>您看到或做了什么？</translation>
    </message>
    <message>
        <source>A robot&apos;s day program cannot follow a measured height. Enter the planned one, and shift the base&apos;s Z at the pendant.</source>
        <translation>机器人的当日程序无法跟随实测高度。请输入计划高度，并在示教器上平移基坐标系的 Z。</translation>
    </message>
    <message>
        <source>This has just been printed</source>
        <translation>刚刚已打印完毕</translation>
    </message>
    <message>
        <source>Printing it again takes the nozzle down to where it began, so what was laid must be cleared away first.</source>
        <translation>再次打印会使喷嘴降到起始处，因此必须先清除已铺设的部分。</translation>
    </message>
    <message>
        <source>It is cleared: print again</source>
        <translation>已清除：再次打印</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrinterWizard</name>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>A new printer</source>
        <translation>新打印机</translation>
    </message>
    <message>
        <source>grbl:PORT, marlin:PORT or linuxcnc:</source>
        <translation>grbl:PORT、marlin:PORT 或 linuxcnc:</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Its link, to read the controller&apos;s settings</source>
        <translation>其连接，用于读取控制器的设置</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>保存并使用</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Say what the machine is. With a link, Corbel reads its size and speeds; nothing moves, and nothing is changed.</source>
        <translation>请说明机器的类型。给出连接后，Corbel 会读取其尺寸和速度；机器不会运动，也不会更改任何设置。</translation>
    </message>
    <message>
        <source>These figures are assumed. Put your machine&apos;s in.</source>
        <translation>这些数值是假定的。请填入您机器的数值。</translation>
    </message>
    <message>
        <source>Read from the controller: %1. The others are assumed: put your machine&apos;s in.</source>
        <translation>读自控制器：%1。其余为假定值：请填入您机器的数值。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProfileChooser</name>
    <message>
        <source>Printer</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>The profile has no source for these values. They are marked under More settings. Check them before printing.</source>
        <translation>配置中没有注明这些值的来源。它们已在“更多设置”中标出。请在打印前核实。</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>%1 assumed</source>
        <translation>%1 项假定</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>%1 (project)</source>
        <translation>%1（项目）</translation>
    </message>
    <message>
        <source>New printer…</source>
        <translation>新打印机…</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProfileEditor</name>
    <message>
        <source>Open a profile</source>
        <translation>打开配置</translation>
    </message>
    <message>
        <source>Profiles (*.json *.JSON);;All files (*)</source>
        <translation>配置 (*.json *.JSON);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Printers</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>%1 (project)</source>
        <translation>%1（项目）</translation>
    </message>
    <message>
        <source>One of your own. A value with no source is marked as assumed.</source>
        <translation>这是您自己的配置。没有来源的值会标为假定。</translation>
    </message>
    <message>
        <source>It ships with Corbel, so your changes are saved as a copy.</source>
        <translation>这是 Corbel 自带的配置，因此您的更改会保存为副本。</translation>
    </message>
    <message>
        <source>It comes from a project or a file. Save a copy to have it among your own.</source>
        <translation>它来自项目或文件。保存副本即可将其加入您自己的配置。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>保存副本</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>保存并使用</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Save your changes to %1?</source>
        <translation>要保存对 %1 的更改吗？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Delete %1? This cannot be undone.</source>
        <translation>要删除 %1 吗？此操作无法撤销。</translation>
    </message>
    <message>
        <source>The Lab&apos;s records in it are deleted too.</source>
        <translation>其中“实验室”的记录也会被删除。</translation>
    </message>
    <message>
        <source>Export the profile</source>
        <translation>导出配置</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>配置 (*.json)</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>已写入：%1。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProfileForm</name>
    <message>
        <source>Show other settings that a profile can bring</source>
        <translation>显示配置可包含的其他设置</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Leave this value out of the profile</source>
        <translation>不在配置中包含此值</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Source of %1</source>
        <translation>%1的来源</translation>
    </message>
    <message>
        <source>No source gives this value. Check it before printing.</source>
        <translation>此值没有来源。请在打印前核实。</translation>
    </message>
    <message>
        <source>It also holds these records of the Lab: %1.</source>
        <translation>它还含有“实验室”的以下记录：%1。</translation>
    </message>
    <message>
        <source>A test, a data sheet or a paper</source>
        <translation>试验、数据手册或论文</translation>
    </message>
    <message>
        <source>Corbel&apos;s default</source>
        <translation>Corbel 的默认值</translation>
    </message>
    <message>
        <source>Not set by this profile</source>
        <translation>此配置未设定</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProgressCard</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProgressStrip</name>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>剩余时间</translation>
    </message>
    <message>
        <source>On the printer&apos;s clock, at the present pace.</source>
        <translation>按打印机时钟和当前速度估算。</translation>
    </message>
    <message>
        <source>Mortar laid</source>
        <translation>已铺砂浆</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>泵</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Run out</source>
        <translation>已超时</translation>
    </message>
    <message>
        <source>Whether the PLC has Corbel&apos;s permit to run the pump. With no PLC, what the gantry says of it.</source>
        <translation>PLC 是否获得 Corbel 的泵使能。没有 PLC 时，为龙门机报告的泵状态。</translation>
    </message>
    <message>
        <source>From the plan and the real flow, not measured.</source>
        <translation>由方案和实际流量算出，并非实测。</translation>
    </message>
    <message>
        <source>X, Y, Z in mm</source>
        <translation>X、Y、Z（mm）</translation>
    </message>
    <message>
        <source>Of the nozzle&apos;s tip in the bed&apos;s frame, as the machine reports it.</source>
        <translation>机器报告的喷嘴尖端在打印平台坐标系中的位置。</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Parked</source>
        <translation>已停靠</translation>
    </message>
    <message>
        <source>Layer, on day %1</source>
        <translation>层（第 %1 天）</translation>
    </message>
    <message>
        <source>Standing in the hose</source>
        <translation>管内静置</translation>
    </message>
    <message>
        <source>Since the pump last ran. The limit is material.hose_time.</source>
        <translation>自泵上次运行起。时限为 material.hose_time。</translation>
    </message>
    <message>
        <source>Age of the layer below</source>
        <translation>下层龄期</translation>
    </message>
    <message>
        <source>Where the nozzle is, and the cold-joint limit.</source>
        <translation>喷嘴所在处的龄期，以及冷缝时限。</translation>
    </message>
    <message>
        <source>Left of the batch</source>
        <translation>本批剩余</translation>
    </message>
    <message>
        <source>Until it is too old to pump, and how much is left if it was mixed as planned.</source>
        <translation>距无法泵送的时间，以及按计划拌制时的剩余量。</translation>
    </message>
    <message>
        <source>Next stop</source>
        <translation>下次停靠</translation>
    </message>
    <message>
        <source>For the operator, at the present pace.</source>
        <translation>按当前速度，距需要操作员的停靠的时间。</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>The least against falling in the layers to come, predicted from the real times so far and the present pace.</source>
        <translation>后续各层的最小抗倒塌裕度，根据迄今的实际时间和当前速度预测。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProjectKeeper</name>
    <message>
        <source>%1 takes the place of the profile that you last chose. %2</source>
        <translation>%1 取代了您上次选择的配置。%2</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProjectNotices</name>
    <message>
        <source>The project brings machine scripts that none of your printers has. They run on the machine: read them before you print.</source>
        <translation>该项目自带机器脚本，您的各打印机配置中都没有这些脚本。它们会在机器上运行：请在打印前阅读。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Discard that work? This cannot be undone.</source>
        <translation>要放弃这些工作吗？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>稍后</translation>
    </message>
    <message>
        <source>Corbel ended with unsaved work: %1, as of %2.</source>
        <translation>Corbel 退出时有未保存的工作：%1，截至 %2。</translation>
    </message>
    <message>
        <source>the Lab&apos;s records</source>
        <translation>“实验室”的记录</translation>
    </message>
    <message>
        <source>Autosave does not work, so save your work yourself. %1</source>
        <translation>自动保存无法工作，请自行保存。%1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>%1 has changed on disk. Reloading it keeps your placement and settings.</source>
        <translation>磁盘上的 %1 已更改。重新载入会保留您的摆放和设置。</translation>
    </message>
    <message>
        <source>Show the scripts</source>
        <translation>显示脚本</translation>
    </message>
    <message>
        <source>Accept this plan</source>
        <translation>接受此方案</translation>
    </message>
    <message>
        <source>About this project</source>
        <translation>关于此项目</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>尚未保存</translation>
    </message>
    <message>
        <source>It has no machine scripts.</source>
        <translation>它没有机器脚本。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PumpPad</name>
    <message>
        <source>Hold to pump</source>
        <translation>按住泵送</translation>
    </message>
    <message>
        <source>%1 L</source>
        <translation>%1 L</translation>
    </message>
    <message>
        <source>Pump that</source>
        <translation>泵送</translation>
    </message>
    <message>
        <source>Go to the bucket</source>
        <translation>移到料桶</translation>
    </message>
    <message>
        <source>Lifts the nozzle, and takes it to the parking place (job.park).</source>
        <translation>抬起喷嘴并移到停靠位置（job.park）。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ReadinessList</name>
    <message>
        <source>Readiness</source>
        <translation>就绪检查</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RefitPage</name>
    <message>
        <source>Your beads in the process window</source>
        <translation>您的条带在工艺窗口中的位置</translation>
    </message>
    <message>
        <source>How well the width is predicted</source>
        <translation>宽度的预测效果</translation>
    </message>
    <message>
        <source>The refit beside the published model</source>
        <translation>重新拟合与已发表模型对比</translation>
    </message>
    <message>
        <source>Save to the material</source>
        <translation>保存到材料</translation>
    </message>
    <message>
        <source>Keeps the beads in the material. Plans and the process window then follow the refit in place of Alhussain&apos;s model.</source>
        <translation>将条带保存到材料中。此后方案和工艺窗口以重新拟合的结果取代 Alhussain 模型。</translation>
    </message>
    <message>
        <source>Fit the round nozzle&apos;s model to your mix</source>
        <translation>按您的配合比拟合圆形喷嘴的模型</translation>
    </message>
    <message>
        <source>Lay the beads of a test sheet. Fill in each one&apos;s width and contact width, and its quality: over, good or under. Then open the table, or drop it here.</source>
        <translation>按试验表铺设条带。填写每道条带的宽度、接触宽度和质量等级：over、good 或 under。然后打开该表格，或将其拖放到此处。</translation>
    </message>
    <message>
        <source>Open a table of beads…</source>
        <translation>打开条带表格…</translation>
    </message>
    <message>
        <source>Write a test sheet…</source>
        <translation>写出试验表…</translation>
    </message>
    <message>
        <source>Beads</source>
        <translation>条带</translation>
    </message>
    <message>
        <source>Clear this if the table corrects them, or is of another mix.</source>
        <translation>如果表格是对它们的更正，或属于另一种配合比，请取消勾选。</translation>
    </message>
    <message>
        <source>Go back to the published model</source>
        <translation>恢复已发表的模型</translation>
    </message>
    <message>
        <source>Takes the beads out of the material. They stay on this page, to be saved again if you wish.</source>
        <translation>从材料中移除这些条带。它们会留在此页面上，需要时可再次保存。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The round nozzle&apos;s refit is not saved to the material.</source>
        <translation>圆形喷嘴的重新拟合尚未保存到材料。</translation>
    </message>
    <message numerus="yes">
        <source>Also use the material&apos;s %n bead(s)</source>
        <translation>
            <numerusform>同时使用材料中的 %n 道条带</numerusform>
        </translation>
    </message>
    <message>
        <source>They are saved in the material.</source>
        <translation>已保存到材料中。</translation>
    </message>
    <message>
        <source>Not saved yet.</source>
        <translation>尚未保存。</translation>
    </message>
    <message>
        <source>Plans follow a refit only if their width model is Alhussain&apos;s.</source>
        <translation>仅当宽度模型为 Alhussain 时，方案才采用重新拟合的结果。</translation>
    </message>
    <message>
        <source>Holds for %1.</source>
        <translation>适用范围：%1。</translation>
    </message>
    <message>
        <source>v is the speed ratio and h the height ratio.</source>
        <translation>v 为速度比，h 为高度比。</translation>
    </message>
    <message>
        <source>These beads settle no model, so the window shows Alhussain&apos;s.</source>
        <translation>这些条带不足以确定模型，因此工艺窗口显示的是 Alhussain 模型。</translation>
    </message>
    <message>
        <source>The beads are from a nozzle of %1.</source>
        <translation>这些条带来自直径 %1 的喷嘴。</translation>
    </message>
    <message>
        <source>Open a table of beads</source>
        <translation>打开条带表格</translation>
    </message>
    <message>
        <source>Write a test sheet</source>
        <translation>写出试验表</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1, for a nozzle of %2. For each row, lay three layers or more and measure a middle one.</source>
        <translation>已写入 %1，适用于直径 %2 的喷嘴。每一行请至少铺设三层，并测量中间的一层。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ReportDialog</name>
    <message>
        <source>Export the report</source>
        <translation>导出报告</translation>
    </message>
    <message>
        <source>Roughness report</source>
        <translation>粗糙度报告</translation>
    </message>
    <message>
        <source>Who is to sign it</source>
        <translation>报告的签署人</translation>
    </message>
    <message>
        <source>The mix, the print, how the specimens were cut</source>
        <translation>配合比、打印情况、试件的锯切方式</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>the report, for paper</source>
        <translation>报告，适合纸质输出</translation>
    </message>
    <message>
        <source>HTML</source>
        <translation>HTML</translation>
    </message>
    <message>
        <source>the same, as one page for a browser</source>
        <translation>内容相同，为单个网页</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>every table and the profiles, for a spreadsheet</source>
        <translation>所有表格和轮廓，供电子表格使用</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Export into</source>
        <translation>导出到</translation>
    </message>
    <message>
        <source>It holds a roughness report already, which is replaced.</source>
        <translation>其中已有粗糙度报告，将被替换。</translation>
    </message>
    <message>
        <source>It is made if need be.</source>
        <translation>不存在时会创建。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ResumeDialog</name>
    <message>
        <source>At the start of layer</source>
        <translation>从指定层的起点</translation>
    </message>
    <message>
        <source>Resume an earlier print</source>
        <translation>继续先前的打印</translation>
    </message>
    <message>
        <source>Reading the journal…</source>
        <translation>正在读取日志…</translation>
    </message>
    <message>
        <source>At the last confirmed point</source>
        <translation>从最后确认的点</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Resume printing</source>
        <translation>继续打印</translation>
    </message>
    <message>
        <source>The nozzle approaches from above. Clear away loose mortar first.</source>
        <translation>喷嘴将从上方进入。请先清除松散的砂浆。</translation>
    </message>
    <message>
        <source>The print of %1 came as far as layer %2. Its last state: %3.</source>
        <translation>%1 开始的打印进行到了第 %2 层。最后的状态：%3。</translation>
    </message>
    <message>
        <source>By the measured top, it goes on %1 from the plan.</source>
        <translation>根据实测顶面，将以相对计划 %1 的高度继续。</translation>
    </message>
    <message>
        <source>Corbel has not seen the hose primed.</source>
        <translation>Corbel 未见软管经过预泵。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RobotTool</name>
    <message>
        <source>Find a place</source>
        <translation>寻找位置</translation>
    </message>
    <message>
        <source>Moves and turns the part to where the robot&apos;s margins are greatest.</source>
        <translation>将构件移动并旋转到机器人裕度最大的位置。</translation>
    </message>
    <message>
        <source>Where the part&apos;s middle can lie</source>
        <translation>构件中心可放置的区域</translation>
    </message>
    <message>
        <source>No place is better than this one.</source>
        <translation>没有比这里更好的位置。</translation>
    </message>
    <message>
        <source>The part can stand nowhere on this bed.</source>
        <translation>构件在此打印平台上无处可放。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RoughnessPage</name>
    <message>
        <source>Specimen</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>组别</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>导出报告…</translation>
    </message>
    <message>
        <source>Adds photos or profiles. You can drop files or folders on the window too.</source>
        <translation>添加照片或轮廓。也可以将文件或文件夹拖放到窗口中。</translation>
    </message>
    <message>
        <source>Writes the report as PDF and HTML, and its tables as CSV.</source>
        <translation>将报告写成 PDF 和 HTML，将其表格写成 CSV。</translation>
    </message>
    <message>
        <source>Measure a printed surface</source>
        <translation>测量打印表面</translation>
    </message>
    <message>
        <source>Saw through the part, and photograph the cut square on, with a ruler beside it, on a plain dark or light background. Corbel finds the edge and reports its roughness.</source>
        <translation>锯开构件，在深色或浅色的纯色背景上正对切面拍照，旁边放一把直尺。Corbel 会找出边缘并给出其粗糙度。</translation>
    </message>
    <message>
        <source>Add photos or profiles…</source>
        <translation>添加照片或轮廓…</translation>
    </message>
    <message>
        <source>or drop them here: photos as JPEG or PNG; profiles as CSV, text or SMD</source>
        <translation>或拖放到此处：照片为 JPEG 或 PNG；轮廓为 CSV、文本或 SMD</translation>
    </message>
    <message>
        <source>Try it on generated sample photos</source>
        <translation>用生成的示例照片试一试</translation>
    </message>
    <message>
        <source>Bring back what was removed</source>
        <translation>恢复已移除的内容</translation>
    </message>
    <message>
        <source>Add what the plan predicts</source>
        <translation>添加方案的预测</translation>
    </message>
    <message>
        <source>Shaped</source>
        <translation>塑形</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Adds cuts through the planned part, as two series: with a steady pump and with one that wanders.</source>
        <translation>将已规划构件的切面作为两组加入：一组泵送平稳，一组泵送波动。</translation>
    </message>
    <message>
        <source>Open the part&apos;s model in Design first.</source>
        <translation>请先在“设计”中打开构件的模型。</translation>
    </message>
    <message>
        <source>Add photos or profiles</source>
        <translation>添加照片或轮廓</translation>
    </message>
    <message>
        <source>Photos and profiles (%1)</source>
        <translation>照片和轮廓 (%1)</translation>
    </message>
    <message>
        <source>%1 holds no photos or profiles.</source>
        <translation>%1 中没有照片或轮廓。</translation>
    </message>
    <message>
        <source>%1 more files were left out too.</source>
        <translation>另有 %1 个文件也被略去。</translation>
    </message>
    <message>
        <source>Series %1</source>
        <translation>第 %1 组</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>%1 is here already, as &quot;%2&quot;.</source>
        <translation>%1 已在列表中，名为“%2”。</translation>
    </message>
    <message>
        <source>Cutting the planned part</source>
        <translation>正在剖切已规划的构件</translation>
    </message>
    <message>
        <source>The planned part has no face of three layers or more to cut.</source>
        <translation>已规划的构件没有三层及以上的侧面可供剖切。</translation>
    </message>
    <message>
        <source>%1 has no scale yet. Give it one, or remove it, and export again.</source>
        <translation>%1 还没有比例尺。请为其设定比例尺或将其移除，然后重新导出。</translation>
    </message>
    <message>
        <source>Drawing the photos</source>
        <translation>正在绘制照片</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>已写入：%1。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RoughnessPanel</name>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the chosen specimens. Their files stay.</source>
        <translation>移除所选试件。其文件会保留。</translation>
    </message>
    <message>
        <source>What the report calls the chosen specimen.</source>
        <translation>所选试件在报告中的名称。</translation>
    </message>
    <message>
        <source>Specimens that were made alike form a series. Choose one for the chosen specimens, or type a new name.</source>
        <translation>以相同方式制作的试件构成一组。请为所选试件选择一个组，或输入新名称。</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>组别</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>ISO 21920-2 takes Ra, Rq, Rsk and Rku over the whole length. ISO 4287 takes the mean over sampling lengths.</source>
        <translation>ISO 21920-2 在全长上计算 Ra、Rq、Rsk 和 Rku。ISO 4287 取各取样长度的平均值。</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>What is taken off first, by least squares: a line for a flat face, a polynomial for a curved one.</source>
        <translation>首先用最小二乘法去除的形状：平面用直线，曲面用多项式。</translation>
    </message>
    <message>
        <source>Gaussian filter</source>
        <translation>高斯滤波器</translation>
    </message>
    <message>
        <source>Parts waviness from roughness. Without it, all but the form is roughness.</source>
        <translation>将波纹度与粗糙度分开。不使用时，形状以外的部分都算作粗糙度。</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截止波长</translation>
    </message>
    <message>
        <source>Longer waves are waviness, and shorter ones roughness. Three layer heights let the ribs count in full.</source>
        <translation>更长的波属于波纹度，更短的属于粗糙度。取三倍层高可使凸肋完全计入。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>两端</translation>
    </message>
    <message>
        <source>The filter is less sure within half a cut-off of each end. Keep the ends only if the specimen is too short without them.</source>
        <translation>在距两端半个截止波长以内，滤波结果不够可靠。仅当舍去后试件过短时才保留两端。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RoundPage</name>
    <message>
        <source>Saved in the printer %1, which is now in use.</source>
        <translation>已保存到打印机 %1，并已启用。</translation>
    </message>
    <message>
        <source>Saved in the material %1, which is now in use.</source>
        <translation>已保存到材料 %1，并已启用。</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.CSV *.TSV *.TXT *.DAT)</source>
        <translation>表格 (*.csv *.tsv *.txt *.dat *.CSV *.TSV *.TXT *.DAT)</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SectionDiagram</name>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Predicted bead</source>
        <translation>预测条带</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>固定喷嘴</translation>
    </message>
    <message>
        <source>A cut square to the path, looking the way the nozzle travels, with the layers above and below.</source>
        <translation>与路径垂直的切面，顺喷嘴行进方向观察，含上下相邻的层。</translation>
    </message>
    <message>
        <source>looking along the path</source>
        <translation>沿路径方向看</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SeriesView</name>
    <message>
        <source>The series that the others are held against.</source>
        <translation>其他各组与之比较的基准组。</translation>
    </message>
    <message>
        <source>Mean and standard deviation</source>
        <translation>平均值和标准差</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>It takes two series. Add more specimens, or choose some at the right and type another series&apos; name for them.</source>
        <translation>需要两个组。请添加更多试件，或在右侧选择一些试件并为其输入另一个组名。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SettingsForm</name>
    <message>
        <source>assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Assumed: the profile has no source for it. Check it before printing.</source>
        <translation>假定值：配置中没有注明来源。请在打印前核实。</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SettingsPanel</name>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Takes every setting but the model&apos;s back to its profile or default.</source>
        <translation>将模型以外的所有设置恢复为配置值或默认值。</translation>
    </message>
    <message>
        <source>Fewer settings</source>
        <translation>收起设置</translation>
    </message>
    <message>
        <source>Search these settings</source>
        <translation>搜索这些设置</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SpecimenList</name>
    <message>
        <source>no scale</source>
        <translation>无比例尺</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>Series and specimens</source>
        <translation>组别和试件</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SpecimenView</name>
    <message>
        <source>The blue line is the edge that is measured. Drag the rings at its ends to leave a damaged stretch out.</source>
        <translation>蓝线是所测量的边缘。拖动其两端的圆环可避开破损的部分。</translation>
    </message>
    <message>
        <source>Use this scale for all</source>
        <translation>全部使用此比例尺</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>侧面</translation>
    </message>
    <message>
        <source>Each side that is ticked is measured, as a specimen of its own.</source>
        <translation>勾选的每一侧都作为单独的试件测量。</translation>
    </message>
    <message>
        <source>Gives it to the photos of this size that have none. That is right only if the camera kept its distance and its zoom.</source>
        <translation>将其用于尺寸相同且没有比例尺的照片。仅当相机的距离和焦距未变时才正确。</translation>
    </message>
    <message>
        <source>The mean distance from the mean line.</source>
        <translation>到中线的平均距离。</translation>
    </message>
    <message>
        <source>The root mean square distance from the mean line.</source>
        <translation>到中线的均方根距离。</translation>
    </message>
    <message>
        <source>From the highest peak to the deepest valley.</source>
        <translation>从最高峰到最深谷的距离。</translation>
    </message>
    <message>
        <source>The same within each sampling length, and then their mean.</source>
        <translation>在每个取样长度内同样计算，再取平均值。</translation>
    </message>
    <message>
        <source>Skewness: below zero for narrow grooves between broad ribs.</source>
        <translation>偏斜度：宽肋之间为窄沟槽时小于零。</translation>
    </message>
    <message>
        <source>Kurtosis: above 3 where a few peaks or valleys stand out.</source>
        <translation>陡度：少数峰或谷特别突出时大于 3。</translation>
    </message>
    <message>
        <source>Give the photo its scale, and the roughness appears here.</source>
        <translation>为照片设定比例尺后，粗糙度会显示在这里。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SpeedupBar</name>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>The virtual printer prints the same at any speed-up, as fast as this computer allows.</source>
        <translation>虚拟打印机在任何倍速下的打印结果都相同，速度以本计算机的能力为限。</translation>
    </message>
    <message>
        <source>Simulation speed</source>
        <translation>模拟速度</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StabilityPanel</name>
    <message>
        <source>Apply the cure</source>
        <translation>应用补救措施</translation>
    </message>
    <message>
        <source>Wait instead</source>
        <translation>改为等待</translation>
    </message>
    <message>
        <source>Remove the cure</source>
        <translation>取消补救措施</translation>
    </message>
    <message>
        <source>Gives the layers the least time that makes the part stand.</source>
        <translation>给各层留出使构件保持稳定所需的最短时间。</translation>
    </message>
    <message>
        <source>Keeps the speed, and stops the pump to wait between layers.</source>
        <translation>保持速度不变，在层间停泵等待。</translation>
    </message>
    <message>
        <source>Goes back to the planned speed.</source>
        <translation>恢复规划的速度。</translation>
    </message>
    <message>
        <source>Whether the part stands appears here once it is planned.</source>
        <translation>构件规划完成后，这里会显示它能否保持稳定。</translation>
    </message>
    <message>
        <source>What the part can bear over what it does, at its weakest moment.</source>
        <translation>构件在最薄弱时刻的承载力与荷载之比。</translation>
    </message>
    <message>
        <source>How far the top sinks as the fresh layers are pressed together.</source>
        <translation>新铺各层被压实时顶面下沉的量。</translation>
    </message>
    <message>
        <source>The longest that a bead waits for the one above it.</source>
        <translation>条带等待上一层条带的最长时间。</translation>
    </message>
    <message>
        <source>What to mix, each batch as it is needed.</source>
        <translation>需要拌合的量，每批随用随拌。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>The picked island, in layer %1. %2</source>
        <translation>所选的独立区域，第 %1 层。%2</translation>
    </message>
    <message>
        <source>Layer %1. %2</source>
        <translation>第 %1 层。%2</translation>
    </message>
    <message>
        <source>Shows whether the fresh part bears its own weight, as predicted.</source>
        <translation>显示新打印的构件按预测能否承受自重。</translation>
    </message>
    <message>
        <source>Will it stand?</source>
        <translation>能否保持稳定？</translation>
    </message>
    <message>
        <source>See what is assumed of the mix</source>
        <translation>查看配合比的假定值</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StartPage</name>
    <message>
        <source>See your part as it will print</source>
        <translation>预览构件打印后的样子</translation>
    </message>
    <message>
        <source>Corbel shapes each bead of concrete to follow your design.</source>
        <translation>Corbel 为每一道混凝土条带塑形，使其贴合您的设计。</translation>
    </message>
    <message>
        <source>Or start with a sample</source>
        <translation>或从示例开始</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>or drop a project or a model here: %1</source>
        <translation>或将项目或模型拖放到此处：%1</translation>
    </message>
    <message>
        <source>Short guides:</source>
        <translation>简明指南（英文）：</translation>
    </message>
    <message>
        <source>Design a part</source>
        <translation>设计构件</translation>
    </message>
    <message>
        <source>Run a print</source>
        <translation>执行打印</translation>
    </message>
    <message>
        <source>Measure in the Lab</source>
        <translation>在实验室测量</translation>
    </message>
    <message>
        <source>Recent:</source>
        <translation>最近：</translation>
    </message>
    <message>
        <source>Print a building</source>
        <translation>打印建筑</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StopButton</name>
    <message>
        <source>Stop before this layer</source>
        <translation>在此层前停靠</translation>
    </message>
    <message>
        <source>Adds or changes a stop for the operator before this layer.</source>
        <translation>在此层之前添加或修改一个等待操作员的停靠点。</translation>
    </message>
    <message>
        <source>Place the conduit</source>
        <translation>放置线管</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>要做的事</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Add the stop</source>
        <translation>添加停靠点</translation>
    </message>
    <message>
        <source>The pump stops, and the nozzle parks beside the part. Print shows these words to the operator, and waits for Continue.</source>
        <translation>泵停止，喷嘴停靠在构件旁。“打印”页面会向操作员显示这段文字，并等待点击“继续”。</translation>
    </message>
    <message>
        <source>Stop…</source>
        <comment>for the operator</comment>
        <translation>停靠…</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StopMarks</name>
    <message>
        <source>The print stops before each marked layer.</source>
        <translation>打印会在每个带标记的层之前停靠。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StrengthPage</name>
    <message>
        <source>Save to the material</source>
        <translation>保存到材料</translation>
    </message>
    <message>
        <source>How strong is your mix, and how soon?</source>
        <translation>您的配合比有多强，增长有多快？</translation>
    </message>
    <message>
        <source>Drop in its tests at several ages: vane peaks, slumps, slugs, a penetrometer&apos;s forces, compression curves or a flow curve. A table needs a column &quot;age (min)&quot;, and one such as &quot;yield stress (Pa)&quot;, &quot;slump (mm)&quot; or &quot;modulus (kPa)&quot;.</source>
        <translation>拖入多个龄期的试验：十字板峰值、坍落度、料滴、贯入力、压缩曲线或流动曲线。表格需要一列“age (min)”，以及一列如“yield stress (Pa)”、“slump (mm)”或“modulus (kPa)”。</translation>
    </message>
    <message>
        <source>Open tests…</source>
        <translation>打开试验…</translation>
    </message>
    <message>
        <source>Or tell of a wall that fell…</source>
        <translation>或录入一面倒塌的墙…</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Add tests…</source>
        <translation>添加试验…</translation>
    </message>
    <message>
        <source>Add a wall that fell…</source>
        <translation>添加倒塌的墙…</translation>
    </message>
    <message>
        <source>What they show</source>
        <translation>试验结果</translation>
    </message>
    <message>
        <source>Law of growth</source>
        <translation>增长规律</translation>
    </message>
    <message>
        <source>Left to Corbel, it is a line unless a curve fits better beyond chance.</source>
        <translation>由 Corbel 选择时为直线，除非曲线的拟合显著更好。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>幂函数</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数函数</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Apparatus</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Checklist for the material in use</source>
        <translation>当前材料的清单</translation>
    </message>
    <message>
        <source>The walls that fell are not saved in a material.</source>
        <translation>倒塌的墙尚未保存到材料中。</translation>
    </message>
    <message>
        <source>Open tests of a mix</source>
        <translation>打开配合比的试验</translation>
    </message>
    <message>
        <source>typed in</source>
        <translation>手动输入</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>As seen from above.</source>
        <translation>俯视形状。</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>圆筒</translation>
    </message>
    <message>
        <source>Along the middle of the bead.</source>
        <translation>沿条带中心线量取。</translation>
    </message>
    <message>
        <source>Length or diameter</source>
        <translation>长度或直径</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>进深</translation>
    </message>
    <message>
        <source>Bead width</source>
        <translation>条带宽度</translation>
    </message>
    <message>
        <source>Where one layer bears on the next.</source>
        <translation>相邻两层接触处的宽度。</translation>
    </message>
    <message>
        <source>Layer height</source>
        <translation>层高</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>程序中设定的值。</translation>
    </message>
    <message>
        <source>Layer time</source>
        <translation>层时间</translation>
    </message>
    <message>
        <source>From the start of one layer to that of the next.</source>
        <translation>从一层开始到下一层开始。</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Fell at layer</source>
        <translation>倒塌层号</translation>
    </message>
    <message>
        <source>The one that was being laid.</source>
        <translation>当时正在铺设的一层。</translation>
    </message>
    <message>
        <source>How it fell</source>
        <translation>倒塌方式</translation>
    </message>
    <message>
        <source>Buckling tells of the stiffness, and a crushed foot of the strength.</source>
        <translation>屈曲反映刚度，底部压溃反映强度。</translation>
    </message>
    <message>
        <source>Not seen</source>
        <translation>未观察到</translation>
    </message>
    <message>
        <source>It buckled sideways</source>
        <translation>侧向屈曲</translation>
    </message>
    <message>
        <source>Its foot was crushed</source>
        <translation>底部压溃</translation>
    </message>
    <message>
        <source>A wall that fell</source>
        <translation>倒塌的墙</translation>
    </message>
    <message>
        <source>Print a wall of one bead at a steady pace, until it falls.</source>
        <translation>以稳定的节奏打印单条带墙，直至倒塌。</translation>
    </message>
    <message>
        <source>Add the wall</source>
        <translation>添加墙体</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Layer %1, after %2 of printing</source>
        <translation>第 %1 层，已打印 %2</translation>
    </message>
    <message>
        <source>Day %1, layer %2, after %3 of printing</source>
        <translation>第 %1 天，第 %2 层，已打印 %3</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>第 %1 天</translation>
    </message>
    <message>
        <source>Stop for the crew</source>
        <translation>停靠点</translation>
    </message>
    <message>
        <source>%1, in zone %2</source>
        <translation>%1，分区 %2</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Toolbox</name>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Drag the part along the bed, or type how far.</source>
        <translation>在打印平台上拖动构件，或输入距离。</translation>
    </message>
    <message>
        <source>Turn and lay flat</source>
        <translation>旋转和放平</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Bodies to print</source>
        <translation>要打印的形体</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>接缝</translation>
    </message>
    <message>
        <source>Click the part where the seam should run.</source>
        <translation>在构件上单击希望接缝所在的位置。</translation>
    </message>
    <message>
        <source>Bodies to print: the model has %1</source>
        <translation>要打印的形体：模型共有 %1 个</translation>
    </message>
    <message>
        <source>X +90°</source>
        <translation>X +90°</translation>
    </message>
    <message>
        <source>Y +90°</source>
        <translation>Y +90°</translation>
    </message>
    <message>
        <source>Z +90°</source>
        <translation>Z +90°</translation>
    </message>
    <message>
        <source>Reinforcing bars</source>
        <translation>钢筋</translation>
    </message>
    <message>
        <source>Doors and windows</source>
        <translation>门窗</translation>
    </message>
    <message>
        <source>Click a wall where the middle of one should be.</source>
        <translation>请在墙上点击洞口中心所在的位置。</translation>
    </message>
    <message>
        <source>The robot&apos;s reach</source>
        <translation>机器人的可达范围</translation>
    </message>
</context>
<context>
    <name>corbel::studio::TotalsPanel</name>
    <message>
        <source>Print time</source>
        <translation>打印时间</translation>
    </message>
    <message>
        <source>With travels, and with slowing for bends.</source>
        <translation>含空走和转弯减速。</translation>
    </message>
    <message>
        <source>Mortar</source>
        <translation>砂浆</translation>
    </message>
    <message>
        <source>The volume laid, without what stays in the pump and the hose.</source>
        <translation>铺设的体积，不含留在泵和软管中的部分。</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Of the fresh mortar.</source>
        <translation>新拌砂浆的质量。</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层数</translation>
    </message>
    <message>
        <source>The number of layers.</source>
        <translation>层数。</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>The length laid with the pump running.</source>
        <translation>泵运行时铺设的长度。</translation>
    </message>
    <message>
        <source>Pump starts</source>
        <translation>启泵次数</translation>
    </message>
    <message>
        <source>Each stop and start leaves a scar, so fewer is better.</source>
        <translation>每次停泵和启泵都会留下痕迹，因此越少越好。</translation>
    </message>
    <message>
        <source>Deviation, rms</source>
        <translation>偏差（均方根）</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>容差内</translation>
    </message>
    <message>
        <source>The share of the seen surface that is within the tolerance.</source>
        <translation>外露表面中处于容差之内的比例。</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>固定喷嘴</translation>
    </message>
    <message>
        <source>The same deviation for a fixed 30 × 15 mm outlet on this path.</source>
        <translation>在此路径上使用 30 × 15 mm 固定出料口时的偏差。</translation>
    </message>
    <message>
        <source>How far the predicted beads lie from the design, rounded corners aside. This is geometry alone: it knows the groove between layers only for round beads, and never the pump&apos;s wander.</source>
        <translation>预测条带偏离设计的程度，不含倒圆的转角。这只是几何量：仅对圆形喷嘴的条带计入层间沟槽，且不含泵送波动。</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>Shifts of printing, each with its own program.</source>
        <translation>打印的班次数，各有单独的程序。</translation>
    </message>
    <message>
        <source>All that is mixed, with priming and waste.</source>
        <translation>拌制的总量，含润管和损耗。</translation>
    </message>
    <message>
        <source>%1 m³</source>
        <translation>%1 m³</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>From the prices that you enter under More settings.</source>
        <translation>根据您在“更多设置”中输入的价格计算。</translation>
    </message>
    <message>
        <source>Lintels</source>
        <translation>过梁</translation>
    </message>
    <message>
        <source>The print stops for them to be set.</source>
        <translation>打印会停靠以便安放。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::TrialsPage</name>
    <message>
        <source>The settings at the right are no longer those of this result.</source>
        <translation>右侧的设置已与此结果不一致。</translation>
    </message>
    <message>
        <source>Run the trial</source>
        <translation>运行试验</translation>
    </message>
    <message>
        <source>Try a bead without a pump</source>
        <translation>不用泵也能试打条带</translation>
    </message>
    <message>
        <source>A trial simulates how your mortar leaves the nozzle and lands. Choose the layers at the right, and run it: a bead takes about a minute.</source>
        <translation>试验会模拟砂浆如何离开喷嘴并落下。请在右侧选择层数后运行：一道条带约需一分钟。</translation>
    </message>
    <message>
        <source>As it is laid</source>
        <translation>铺设过程</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Save the result…</source>
        <translation>保存结果…</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>滑片</translation>
    </message>
    <message>
        <source>How far each of the ten plates is pushed in, from 0 to 8 mm: left of travel from rear to front, then right.</source>
        <translation>十个滑片各自的伸入量（0 至 8 mm）：先行进方向左侧从后到前，再右侧。</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层数</translation>
    </message>
    <message>
        <source>How many to lay on one another.</source>
        <translation>叠铺的层数。</translation>
    </message>
    <message>
        <source>Layers below</source>
        <translation>下方各层</translation>
    </message>
    <message>
        <source>Their state when the next layer lands on them.</source>
        <translation>后一层落到其上时它们的状态。</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>湿态</translation>
    </message>
    <message>
        <source>Stiffened</source>
        <translation>部分硬化</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>完全硬化</translation>
    </message>
    <message>
        <source>Their yield stress</source>
        <translation>其屈服应力</translation>
    </message>
    <message>
        <source>What it has grown to when the next layer comes.</source>
        <translation>后一层到来时它已增长到的值。</translation>
    </message>
    <message>
        <source>Pa</source>
        <translation>Pa</translation>
    </message>
    <message>
        <source>Correct the height</source>
        <translation>修正高度</translation>
    </message>
    <message>
        <source>Keeps the nozzle a layer&apos;s height over the layer below, as that sinks.</source>
        <translation>下层沉降时，使喷嘴始终高出它一个层高。</translation>
    </message>
    <message>
        <source>In each layer</source>
        <translation>每层铺设</translation>
    </message>
    <message>
        <source>The two beads of a pair are mirror images, laid at the same time.</source>
        <translation>一对条带互为镜像，同时铺设。</translation>
    </message>
    <message>
        <source>One bead</source>
        <translation>一道条带</translation>
    </message>
    <message>
        <source>Two beads</source>
        <translation>两道条带</translation>
    </message>
    <message>
        <source>Two and a bar</source>
        <translation>两道加钢筋</translation>
    </message>
    <message>
        <source>From the middle</source>
        <translation>距正中</translation>
    </message>
    <message>
        <source>From the middle of the pair to each bead&apos;s centre line.</source>
        <translation>这对条带的正中到各自中心线的距离。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Bar diameter</source>
        <translation>钢筋直径</translation>
    </message>
    <message>
        <source>The bar lies level, between the two beads.</source>
        <translation>钢筋水平放置在两道条带之间。</translation>
    </message>
    <message>
        <source>Bar height</source>
        <translation>钢筋高度</translation>
    </message>
    <message>
        <source>Of its axis above the bed.</source>
        <translation>其轴线高出打印平台的距离。</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>单元尺寸</translation>
    </message>
    <message>
        <source>Cells of half the size take about ten times as long.</source>
        <translation>单元尺寸减半，耗时约为十倍。</translation>
    </message>
    <message>
        <source>Viscosity cap</source>
        <translation>黏度上限</translation>
    </message>
    <message>
        <source>The viscosity of mortar that has not yielded. A low one lets the bead creep.</source>
        <translation>未屈服砂浆的黏度。取值过低会使条带蠕变。</translation>
    </message>
    <message>
        <source>Pa s</source>
        <translation>Pa·s</translation>
    </message>
    <message>
        <source>Run length</source>
        <translation>运行长度</translation>
    </message>
    <message>
        <source>Times the usual. Raise it for a bead that is slow to become steady.</source>
        <translation>常规长度的倍数。条带迟迟不能稳定时请调高。</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>出料口数</translation>
    </message>
    <message>
        <source>Each is laid in three layers, and its middle layer becomes a sample.</source>
        <translation>每个出料口铺设三层，取中间一层作为样本。</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Find the yield stress for under 1%</source>
        <translation>求变宽小于 1% 的屈服应力</translation>
    </message>
    <message>
        <source>Finds how stiff the layers below must be for the bottom one to widen by under 1%. It takes six runs.</source>
        <translation>求出下方各层须多硬才能使底层变宽小于 1%。需要运行六次。</translation>
    </message>
    <message>
        <source>Process and mortar</source>
        <translation>工艺和砂浆</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Write the case for a cluster…</source>
        <translation>为集群写出算例…</translation>
    </message>
    <message>
        <source>Read a finished case…</source>
        <translation>读取已算完的算例…</translation>
    </message>
    <message>
        <source>The trial&apos;s folder</source>
        <translation>试验所在的文件夹</translation>
    </message>
    <message>
        <source>Samples for training</source>
        <translation>用于训练的样本</translation>
    </message>
    <message>
        <source>Simulate and add to the material</source>
        <translation>模拟并添加到材料</translation>
    </message>
    <message>
        <source>Give ten insertions from 0 to 8 mm, with spaces between them.</source>
        <translation>请给出十个以空格分隔的伸入量（0 至 8 mm）。</translation>
    </message>
    <message>
        <source>No yield stress that was tried keeps the bottom layer under 1%.</source>
        <translation>试过的屈服应力都不能使底层变宽小于 1%。</translation>
    </message>
    <message>
        <source>The samples are of the material %1. Choose it and simulate them again, which now takes no time.</source>
        <translation>这些样本属于材料 %1。请选择该材料并再次模拟，这次无需等待。</translation>
    </message>
    <message>
        <source>A folder for the case</source>
        <translation>存放算例的文件夹</translation>
    </message>
    <message>
        <source>The case is written. Run its script Allrun where OpenFOAM is installed, and then read the folder here.</source>
        <translation>算例已写出。请在装有 OpenFOAM 的计算机上运行其脚本 Allrun，然后在此读取该文件夹。</translation>
    </message>
    <message>
        <source>The next layer&apos;s case is written. Run Allrun again, and then read the folder once more.</source>
        <translation>下一层的算例已写出。请再次运行 Allrun，然后重新读取该文件夹。</translation>
    </message>
    <message>
        <source>A folder for the result</source>
        <translation>存放结果的文件夹</translation>
    </message>
    <message>
        <source>Wrote result.json, report.html and bead.stl.</source>
        <translation>已写入 result.json、report.html 和 bead.stl。</translation>
    </message>
    <message>
        <source>The last bead&apos;s half-widths from top to bottom, in mm. Left: %1. Right: %2.</source>
        <translation>最后一道条带自上而下的半宽（mm）。左：%1。右：%2。</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ViewExport</name>
    <message>
        <source>%1: a picture is saved as PNG or JPEG. End the name in .png or .jpg.</source>
        <translation>%1：图片只能保存为 PNG 或 JPEG。请使文件名以 .png 或 .jpg 结尾。</translation>
    </message>
    <message>
        <source>Export the as-printed mes&amp;h for CAD…</source>
        <translation>导出打印效果网格供 CAD 使用(&amp;H)…</translation>
    </message>
    <message>
        <source>Save the &amp;picture…</source>
        <translation>保存图片(&amp;P)…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>保存图片</translation>
    </message>
    <message>
        <source>It has the model&apos;s own axes and units, so it lies over your design. One unit is %1 of the print.</source>
        <translation>它沿用模型自身的坐标轴和单位，因此能与您的设计重合。一个单位对应打印件的 %1。</translation>
    </message>
    <message>
        <source>Export the as-printed mesh</source>
        <translation>导出打印效果网格</translation>
    </message>
    <message>
        <source>%1 is the model itself. Choose another name.</source>
        <translation>%1 就是模型本身。请另取名称。</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>设计(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation>打印(&amp;P)</translation>
    </message>
    <message>
        <source>L&amp;ab</source>
        <translation>实验室(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>深色(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>全屏(&amp;F)</translation>
    </message>
</context>
<context>
    <name>corbel::studio::WarningList</name>
    <message>
        <source>Show the place</source>
        <translation>显示位置</translation>
    </message>
    <message>
        <source>Changes the settings and plans again. Undo takes it back.</source>
        <translation>更改设置并重新规划。可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>Show all %1 places</source>
        <translation>显示全部 %1 处位置</translation>
    </message>
    <message>
        <source>The place before</source>
        <translation>上一处位置</translation>
    </message>
    <message>
        <source>The next place</source>
        <translation>下一处位置</translation>
    </message>
</context>
<context>
    <name>corbel::studio::WindowPage</name>
    <message>
        <source>The bead at these speeds, by each model</source>
        <translation>各模型在这些速度下预测的条带</translation>
    </message>
    <message>
        <source>Keep the layer height</source>
        <translation>保持层高</translation>
    </message>
    <message>
        <source>Or else the fastest setting may have higher layers, and so fewer.</source>
        <translation>否则最快的设置可能采用更大的层高，从而减少层数。</translation>
    </message>
    <message>
        <source>Use the fastest good setting</source>
        <translation>使用最快的合格设置</translation>
    </message>
    <message>
        <source>Chooses the speed and layer height that raise a wall soonest, within the machine&apos;s limits. The bead&apos;s width stays if it can.</source>
        <translation>在机器的极限之内，选择使墙体增高最快的速度和层高。条带宽度尽量保持不变。</translation>
    </message>
    <message>
        <source>Plans follow this one</source>
        <translation>方案采用此模型</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Drag the dot in either chart, or type here.</source>
        <translation>拖动任一图表中的圆点，或在此输入。</translation>
    </message>
    <message>
        <source>Machine&apos;s limits</source>
        <translation>机器的极限</translation>
    </message>
    <message>
        <source>What it takes</source>
        <translation>所需条件</translation>
    </message>
    <message>
        <source>Find a good setting for a round nozzle</source>
        <translation>为圆形喷嘴寻找合适的设置</translation>
    </message>
    <message>
        <source>The process window shows which speeds and layer heights lay a good bead, and how wide. The printer in use has no round nozzle.</source>
        <translation>工艺窗口显示哪些速度和层高能铺出合格的条带，以及条带有多宽。当前打印机没有圆形喷嘴。</translation>
    </message>
    <message>
        <source>Use the round-gantry printer</source>
        <translation>使用 round-gantry 打印机</translation>
    </message>
    <message>
        <source>Put a round nozzle on this printer</source>
        <translation>为此打印机装上圆形喷嘴</translation>
    </message>
    <message>
        <source>Holds for %1. %2</source>
        <translation>适用范围：%1。%2</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>%1; no width outside its range</source>
        <translation>%1；超出其范围时没有宽度</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Workpiece</name>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>Sweeping the beads</source>
        <translation>正在扫掠条带</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在规划</translation>
    </message>
</context>
</TS>
