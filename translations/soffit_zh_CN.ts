<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name></name>
    <message>
        <source>The shape of %1 could not be built in full, so it cannot be solved.</source>
        <translation>%1 的形状未能完整生成，无法求解。</translation>
    </message>
    <message>
        <source>Mend what the other messages name.</source>
        <translation>请修正其他消息指出的问题。</translation>
    </message>
    <message>
        <source>%1 has no solid shape of its own.</source>
        <translation>%1 自身没有实体形状。</translation>
    </message>
    <message>
        <source>Choose an element with a body; for an assembly, choose its parts.</source>
        <translation>请选择有实体的构件；对于组合件，请选择其组成部分。</translation>
    </message>
    <message>
        <source>The shape of %1 is not closed, so it has no inside to solve.</source>
        <translation>%1 的形状不封闭，没有可供求解的内部区域。</translation>
    </message>
    <message>
        <source>Export it from its program as a solid.</source>
        <translation>请在原软件中将其导出为实体。</translation>
    </message>
    <message>
        <source>%1 is not an extrusion, so it has no plane of its own.</source>
        <translation>%1 不是拉伸体，没有自身的平面。</translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; with an origin and a normal.</source>
        <translation>请为工况指定含原点和法向的 &quot;plane&quot;。</translation>
    </message>
    <message>
        <source>the case</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>%1 is not a possible value for %2.</source>
        <translation>%1 不是 %2 的有效值。</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>应为：%1。</translation>
    </message>
    <message>
        <source>keys and values in curly brackets</source>
        <translation>写在花括号内的键和值</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; in %2 is unknown.</source>
        <translation>无法识别 %2 中的键 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>Use only: %1.</source>
        <translation>只能使用：%1。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing from %2.</source>
        <translation>%2 中缺少键 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>请添加。</translation>
    </message>
    <message>
        <source>Exactly one of the keys %1 must stand in %2.</source>
        <translation>%2 中必须有且只有以下键之一：%1。</translation>
    </message>
    <message>
        <source>Give one, and write a further entry for each other.</source>
        <translation>请只保留一个，其余各另写一项。</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation>写在方括号内的列表</translation>
    </message>
    <message>
        <source>a number in SI units, without quotes</source>
        <translation>采用国际单位制的数值，不加引号</translation>
    </message>
    <message>
        <source>a whole number that is not negative</source>
        <translation>非负整数</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>写在双引号内的文本</translation>
    </message>
    <message>
        <source>three numbers: [x, y, z]</source>
        <translation>三个数值：[x, y, z]</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>以下之一：%1</translation>
    </message>
    <message>
        <source>three unit vectors at right angles: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]</source>
        <translation>三个相互垂直的单位向量：[[1, 0, 0], [0, 1, 0], [0, 0, 1]]</translation>
    </message>
    <message>
        <source>There are &quot;axes&quot; in %1, but no box for them to turn.</source>
        <translation>%1 中有 &quot;axes&quot;，但没有可供其旋转的范围框。</translation>
    </message>
    <message>
        <source>Remove them.</source>
        <translation>请将其删除。</translation>
    </message>
    <message>
        <source>two opposite corners: [[x, y, z], [x, y, z]]</source>
        <translation>两个对角点：[[x, y, z], [x, y, z]]</translation>
    </message>
    <message>
        <source>the world axes that are held, such as &quot;xz&quot;</source>
        <translation>受约束的整体坐标轴，如 &quot;xz&quot;</translation>
    </message>
    <message>
        <source>[x, y, z] in metres, with null where it is free</source>
        <translation>以米为单位的 [x, y, z]，自由方向填 null</translation>
    </message>
    <message>
        <source>no displacement along an axis that is also fixed</source>
        <translation>在已固定的轴向上不设位移</translation>
    </message>
    <message>
        <source>stiffnesses in N/m that are not negative</source>
        <translation>以 N/m 为单位的非负刚度</translation>
    </message>
    <message>
        <source>Nothing is held by %1.</source>
        <translation>%1 未约束任何方向。</translation>
    </message>
    <message>
        <source>Give it &quot;fix&quot;, &quot;displacement&quot; or &quot;spring&quot;.</source>
        <translation>请为其指定 &quot;fix&quot;、&quot;displacement&quot; 或 &quot;spring&quot;。</translation>
    </message>
    <message>
        <source>Gravity has a place in %1, but it acts everywhere.</source>
        <translation>%1 中为重力指定了位置，但重力作用于全体。</translation>
    </message>
    <message>
        <source>Remove the place.</source>
        <translation>请删除该位置。</translation>
    </message>
    <message>
        <source>a direction that is not zero</source>
        <translation>非零的方向向量</translation>
    </message>
    <message>
        <source>a unit of length, such as &quot;mm&quot;</source>
        <translation>长度单位，如 &quot;mm&quot;</translation>
    </message>
    <message>
        <source>a date as year-month-day, such as &quot;2024-03-25&quot;</source>
        <translation>“年-月-日”格式的日期，如 &quot;2024-03-25&quot;</translation>
    </message>
    <message>
        <source>A case file has no name for the point cloud&apos;s unit of %1 m.</source>
        <translation>点云的单位为 %1 m，工况文件中没有对应的单位名称。</translation>
    </message>
    <message>
        <source>Use a unit of length, such as m or mm.</source>
        <translation>请使用 m、mm 等长度单位。</translation>
    </message>
    <message>
        <source>a point support or point load</source>
        <translation>点支承或集中荷载</translation>
    </message>
    <message>
        <source>a support or load along a line</source>
        <translation>线支承或线荷载</translation>
    </message>
    <message>
        <source>a sharp inner corner or crack tip</source>
        <translation>尖锐凹角或裂缝尖端</translation>
    </message>
    <message>
        <source>the end of a rigid support</source>
        <translation>刚性支承的端部</translation>
    </message>
    <message>
        <source>a corner where the material or thickness changes</source>
        <translation>材料或厚度变化的角点</translation>
    </message>
    <message>
        <source>The stress peak of %1 MPa at %2 is singular: at %3 it grows without limit as particles are added.</source>
        <translation>%2 处 %1 MPa 的应力峰值属于应力奇异：在%3处，应力随粒子增多而无限增大。</translation>
    </message>
    <message>
        <source>Judge the stress a little way off, not by this peak.</source>
        <translation>请以稍远处的应力为准，不要依据此峰值判断。</translation>
    </message>
    <message>
        <source>Lower singular peaks at other corners and supports: %1.</source>
        <translation>其他角点和支承处较低的奇异峰值：%1。</translation>
    </message>
    <message>
        <source>Judge the stress a little way off from every sharp corner.</source>
        <translation>请以稍离各尖角处的应力为准。</translation>
    </message>
    <message>
        <source>The largest stress, %1 MPa at %2, comes from the way that %3 bears on the body.</source>
        <translation>最大应力 %1 MPa（位于 %2）是由 %3 在分析体上的作用方式引起的。</translation>
    </message>
    <message>
        <source>Judge the stress a little way off, or give the bearing its true place and size.</source>
        <translation>请以稍远处的应力为准，或按实际位置和尺寸设置支座。</translation>
    </message>
    <message>
        <source>%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.</source>
        <translation>%1 对分析体形成嵌固：既有 %2 kN 的压力，又有 %3 kN 的拉力。</translation>
    </message>
    <message>
        <source>If it is a bearing that lets the body turn, give it &quot;hinged&quot;: true.</source>
        <translation>如果它是允许分析体转动的支座，请为其设置 &quot;hinged&quot;: true。</translation>
    </message>
    <message>
        <source>Use more particles, and see whether the result changes.</source>
        <translation>请增加粒子，观察结果是否变化。</translation>
    </message>
    <message>
        <source>The thin wall at %1 has fewer than four particles across it.</source>
        <translation>%1 处的薄壁沿厚度方向不足四个粒子。</translation>
    </message>
    <message>
        <source>The estimated error of the stresses is %1%, and is largest at %2.</source>
        <translation>应力的估计误差为 %1%，在 %2 处最大。</translation>
    </message>
    <message>
        <source>The shape took %1 particles, not the %2 asked for.</source>
        <translation>该形状使用了 %1 个粒子，而非指定的 %2 个。</translation>
    </message>
    <message>
        <source>Ask for more: it has many corners or slender parts.</source>
        <translation>请指定更多粒子：该形状的角点或细长部分较多。</translation>
    </message>
    <message>
        <source>The particles stand for %1% of the body&apos;s volume.</source>
        <translation>粒子所代表的体积为分析体体积的 %1%。</translation>
    </message>
    <message>
        <source>This is a large deformation, with strains of %1% and rotations of %2 rad. The linear result does not hold for it.</source>
        <translation>应变达 %1%，转角达 %2 rad，属于大变形，线性结果不再适用。</translation>
    </message>
    <message>
        <source>Check the loads, the supports and the unit of E.</source>
        <translation>请检查荷载、支承以及 E 的单位。</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>请重新导出。</translation>
    </message>
    <message>
        <source>This PLY file ends too early.</source>
        <translation>此 PLY 文件意外结束。</translation>
    </message>
    <message>
        <source>The PLY type &quot;%1&quot; is unknown.</source>
        <translation>无法识别 PLY 类型“%1”。</translation>
    </message>
    <message>
        <source>This PLY element has no count.</source>
        <translation>此 PLY 元素未给出数量。</translation>
    </message>
    <message>
        <source>The PLY format &quot;%1&quot; is unknown.</source>
        <translation>无法识别 PLY 格式“%1”。</translation>
    </message>
    <message>
        <source>This line has fewer values than the PLY header names.</source>
        <translation>此行的值少于 PLY 文件头所声明的数量。</translation>
    </message>
    <message>
        <source>The vertices of this PLY file have no %1.</source>
        <translation>此 PLY 文件的顶点缺少 %1。</translation>
    </message>
    <message>
        <source>Vertex %1 has a coordinate that is not a number.</source>
        <translation>顶点 %1 的某个坐标不是数值。</translation>
    </message>
    <message>
        <source>This file has no points.</source>
        <translation>此文件中没有点。</translation>
    </message>
    <message>
        <source>Give a PLY file, or text with x, y and z on each line.</source>
        <translation>请提供 PLY 文件，或每行含 x、y、z 的文本文件。</translation>
    </message>
    <message>
        <source>Give the points in the model&apos;s world frame. If they are not in metres, give the case&apos;s &quot;particles&quot; a &quot;unit&quot;, such as &quot;mm&quot;.</source>
        <translation>请按模型的整体坐标系给出各点。若单位不是米，请为工况的 &quot;particles&quot; 指定 &quot;unit&quot;，如 &quot;mm&quot;。</translation>
    </message>
    <message>
        <source>The point cloud misses the body: %1 of its %2 points are outside.</source>
        <translation>点云偏离了分析体：%2 个点中有 %1 个在体外。</translation>
    </message>
    <message>
        <source>The point cloud has %1 points in the body, which is beyond the limit.</source>
        <translation>点云在分析体内有 %1 个点，超出上限。</translation>
    </message>
    <message>
        <source>Thin it out to %1 or fewer.</source>
        <translation>请抽稀至 %1 个以内。</translation>
    </message>
    <message>
        <source>Of the cloud&apos;s points, %1 are inside the body and %2 on its boundary. The %3 outside it are left out.</source>
        <translation>点云中有 %1 个点在分析体内部，%2 个在边界上。体外的 %3 个点已忽略。</translation>
    </message>
    <message>
        <source>This line has %1 values, but the first point has %2.</source>
        <translation>此行有 %1 个值，而第一个点有 %2 个。</translation>
    </message>
    <message>
        <source>Give each point the same values, or name the columns x, y and z in a header.</source>
        <translation>请让每个点的值个数相同，或在表头中标明 x、y、z 列。</translation>
    </message>
    <message>
        <source>This line does not have three numbers.</source>
        <translation>此行不是三个数值。</translation>
    </message>
    <message>
        <source>Give x, y and z for each point, in a plane case too.</source>
        <translation>请给出每个点的 x、y、z，平面工况也是如此。</translation>
    </message>
    <message>
        <source>The unit of the column &quot;%1&quot; is unknown.</source>
        <translation>无法识别“%1”列的单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a coordinate.</source>
        <translation>第 %2 列的“%1”不是坐标。</translation>
    </message>
    <message>
        <source>Give a number without a unit or a thousands separator, or remove the line.</source>
        <translation>请填写不带单位和千位分隔符的数值，或删除此行。</translation>
    </message>
    <message>
        <source>%1 has another decimal mark than the numbers before it.</source>
        <translation>%1 的小数点符号与前面的数值不同。</translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separators.</source>
        <translation>请统一小数点符号，且不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>Writing the deck</source>
        <translation>正在写入计算输入文件</translation>
    </message>
    <message>
        <source>Cutting the section</source>
        <translation>正在截取截面</translation>
    </message>
    <message>
        <source>Placing particles</source>
        <translation>正在布置粒子</translation>
    </message>
    <message>
        <source>%1 flat cells are left out, the first at %2. Each leaves a slit between two elements.</source>
        <translation>已忽略 %1 个扁平单元，第一个位于 %2。每处都会在两个单元之间留下缝隙。</translation>
    </message>
    <message>
        <source>If the stress there matters, use another seed.</source>
        <translation>如果该处应力重要，请更换随机种子。</translation>
    </message>
    <message>
        <source>Finding faces and edges</source>
        <translation>正在查找面和边</translation>
    </message>
    <message>
        <source>There is no room for more particles there.</source>
        <translation>该处已容纳不下更多粒子。</translation>
    </message>
    <message>
        <source>Refine a wider area, or generate more particles.</source>
        <translation>请加密更大的区域，或生成更多粒子。</translation>
    </message>
    <message>
        <source>The body needs all the particles under the brush.</source>
        <translation>画笔下的粒子均为分析体所必需。</translation>
    </message>
    <message>
        <source>Thin them elsewhere.</source>
        <translation>请在别处抽稀。</translation>
    </message>
    <message>
        <source>The result shows no error that more particles could reduce.</source>
        <translation>结果中没有可通过增加粒子来减小的误差。</translation>
    </message>
    <message>
        <source>If the case has changed, solve it again first.</source>
        <translation>如果工况已更改，请先重新求解。</translation>
    </message>
    <message>
        <source>No particle is selected.</source>
        <translation>未选择粒子。</translation>
    </message>
    <message>
        <source>Select particles first.</source>
        <translation>请先选择粒子。</translation>
    </message>
    <message>
        <source>There is no particle under the brush.</source>
        <translation>画笔下没有粒子。</translation>
    </message>
    <message>
        <source>Brush over the body, or widen the brush.</source>
        <translation>请在分析体上涂刷，或加大画笔。</translation>
    </message>
    <message>
        <source>Only %1 particles would be left, which is too few.</source>
        <translation>将只剩 %1 个粒子，数量过少。</translation>
    </message>
    <message>
        <source>Leave at least %1.</source>
        <translation>请至少保留 %1 个。</translation>
    </message>
    <message>
        <source>That would make %1 particles, and the limit is %2.</source>
        <translation>粒子数将达到 %1，而上限为 %2。</translation>
    </message>
    <message>
        <source>Thin them elsewhere first.</source>
        <translation>请先在别处抽稀。</translation>
    </message>
    <message>
        <source>The particles would no longer follow the body&apos;s surface at %1.</source>
        <translation>粒子在 %1 处将不再贴合分析体表面。</translation>
    </message>
    <message>
        <source>Leave more there, or use the thinning brush, which spares them.</source>
        <translation>请在该处多保留一些，或使用抽稀画笔，它会保留这些粒子。</translation>
    </message>
    <message>
        <source>Refine the surface there first, or keep further from it.</source>
        <translation>请先加密该处表面，或离表面远一些。</translation>
    </message>
    <message>
        <source>There is a particle at %1 already.</source>
        <translation>%1 处已有粒子。</translation>
    </message>
    <message>
        <source>Choose a place between the particles.</source>
        <translation>请选择粒子之间的位置。</translation>
    </message>
    <message>
        <source>The particle at %1 must stay: it is on a corner of the body, or at an end of a support or a load.</source>
        <translation>%1 处的粒子必须保留：它位于分析体的角点，或支承、荷载的端部。</translation>
    </message>
    <message>
        <source>Leave it out of the selection.</source>
        <translation>请不要选择该粒子。</translation>
    </message>
    <message>
        <source>The point %1 is outside the body.</source>
        <translation>点 %1 在分析体之外。</translation>
    </message>
    <message>
        <source>Keep particles in the body.</source>
        <translation>请将粒子保持在分析体内。</translation>
    </message>
    <message>
        <source>Two particles would meet at %1.</source>
        <translation>两个粒子将在 %1 处重合。</translation>
    </message>
    <message>
        <source>Drag them less far, or one at a time.</source>
        <translation>请缩短拖动距离，或逐个拖动。</translation>
    </message>
    <message>
        <source>The place</source>
        <translation>该位置</translation>
    </message>
    <message>
        <source>The place touches nothing of the body.</source>
        <translation>该位置未接触分析体。</translation>
    </message>
    <message>
        <source>Choose a place on its surface.</source>
        <translation>请选择其表面上的位置。</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>未选择任何对象。</translation>
    </message>
    <message>
        <source>Select particles, or drag a box.</source>
        <translation>请选择粒子，或拖出一个范围框。</translation>
    </message>
    <message>
        <source>%1 touches nothing: the damage has taken its whole face.</source>
        <translation>%1 没有作用对象：其所在的面已因损伤而全部缺失。</translation>
    </message>
    <message>
        <source>Choose another face for it.</source>
        <translation>请为其另选一个面。</translation>
    </message>
    <message>
        <source>%1 names a point that the damage has taken, and acts on all that is left of that face.</source>
        <translation>%1 指定的点已因损伤而缺失，现作用于该面的全部剩余部分。</translation>
    </message>
    <message>
        <source>If you meant the defect&apos;s own face, give a point on it.</source>
        <translation>如果要指定病害自身的面，请给出该面上的点。</translation>
    </message>
    <message>
        <source>A defect divides the face of %1, which acts only on the part that has its point.</source>
        <translation>病害分割了 %1 所在的面，现仅作用于其指定点所在的部分。</translation>
    </message>
    <message>
        <source>To act on the whole face, as on the intact body, set &quot;intact&quot; for it.</source>
        <translation>若要像在完好体上那样作用于整个面，请为其设置 &quot;intact&quot;。</translation>
    </message>
    <message>
        <source>The case keeps %1 particles, which is beyond the limit.</source>
        <translation>工况保存了 %1 个粒子，超出上限。</translation>
    </message>
    <message>
        <source>Generate them again, with a count of %1 or less.</source>
        <translation>请重新生成，数量不超过 %1。</translation>
    </message>
    <message>
        <source>Particle %1 of the case has no possible position.</source>
        <translation>工况中粒子 %1 的位置无效。</translation>
    </message>
    <message>
        <source>Generate the particles again.</source>
        <translation>请重新生成粒子。</translation>
    </message>
    <message>
        <source>The case&apos;s particles were placed for another body, plane or kind of case. New ones take their place, without any edits by hand.</source>
        <translation>工况中的粒子是为其他分析体、平面或工况种类布置的，现已由新粒子取代，手动编辑不予保留。</translation>
    </message>
    <message>
        <source>If that is not meant, undo the change.</source>
        <translation>如非本意，请撤销此更改。</translation>
    </message>
    <message>
        <source>The shape, a support or a load has changed at %1 since the particles were placed: %2 of them stay, %3 are left out and %4 are new.</source>
        <translation>布置粒子后，%1 处的形状、支承或荷载已更改：保留 %2 个粒子，舍弃 %3 个，新增 %4 个。</translation>
    </message>
    <message>
        <source>To start afresh, generate the particles again.</source>
        <translation>若要从头开始，请重新生成粒子。</translation>
    </message>
    <message>
        <source>A count of %1 particles is beyond the limit.</source>
        <translation>粒子数 %1 超出限值。</translation>
    </message>
    <message>
        <source>Ask for %1 to %2.</source>
        <translation>请指定 %1 至 %2 个。</translation>
    </message>
    <message>
        <source>&quot;materials&quot; names %1, which is not among the elements.</source>
        <translation>&quot;materials&quot; 中的 %1 不在构件之列。</translation>
    </message>
    <message>
        <source>Add it to &quot;elements&quot;, or remove its values.</source>
        <translation>请将其加入 &quot;elements&quot;，或删除其参数。</translation>
    </message>
    <message>
        <source>&quot;materials&quot; names the element %1 twice.</source>
        <translation>构件 %1 在 &quot;materials&quot; 中出现了两次。</translation>
    </message>
    <message>
        <source>Put its values under one name.</source>
        <translation>请将其参数写在同一名称下。</translation>
    </message>
    <message>
        <source>The material of %1 has %2 = %3, which is impossible.</source>
        <translation>%1 的材料参数 %2 = %3，此值不可能成立。</translation>
    </message>
    <message>
        <source>In the case&apos;s &quot;materials&quot;, give E and density above 0, and nu between -1 and 0.5.</source>
        <translation>请在工况的 &quot;materials&quot; 中给出大于 0 的 E 和 density，以及介于 -1 和 0.5 之间的 nu。</translation>
    </message>
    <message>
        <source>The material value %1 of %2 is missing.</source>
        <translation>缺少 %2 的材料参数 %1。</translation>
    </message>
    <message>
        <source>Give it in SI units in the case&apos;s &quot;materials&quot;, under &quot;%1&quot;.</source>
        <translation>请在工况 &quot;materials&quot; 的 &quot;%1&quot; 下按国际单位制给出。</translation>
    </message>
    <message>
        <source>%1 has E = %2 Pa, which is unlikely for a structural material.</source>
        <translation>%1 的 E = %2 Pa，不像是结构材料的取值。</translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 3e10 Pa, and steel 2.1e11 Pa.</source>
        <translation>请检查单位：混凝土约为 3e10 Pa，钢材约为 2.1e11 Pa。</translation>
    </message>
    <message>
        <source>%1 has a density of %2 kg/m3, which is unlikely.</source>
        <translation>%1 的密度为 %2 kg/m3，不太合理。</translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 2500 kg/m3, and steel 7850 kg/m3.</source>
        <translation>请检查单位：混凝土约为 2500 kg/m3，钢材约为 7850 kg/m3。</translation>
    </message>
    <message>
        <source>%1 is nearly incompressible, which makes its stresses unreliable.</source>
        <translation>%1 近乎不可压缩，其应力结果不可靠。</translation>
    </message>
    <message>
        <source>Compare with a solve that has nu = 0.49.</source>
        <translation>请与 nu = 0.49 的求解结果对比。</translation>
    </message>
    <message>
        <source>%1 has several materials, and is solved as if all of it were %2.</source>
        <translation>%1 含多种材料，现全部按 %2 求解。</translation>
    </message>
    <message>
        <source>Give the values that you mean in the case&apos;s &quot;materials&quot;.</source>
        <translation>请在工况的 &quot;materials&quot; 中给出所需的参数。</translation>
    </message>
    <message>
        <source>The case has no elements.</source>
        <translation>工况中没有构件。</translation>
    </message>
    <message>
        <source>Name at least one to solve.</source>
        <translation>请至少指定一个要求解的构件。</translation>
    </message>
    <message>
        <source>The element %1 is named twice.</source>
        <translation>构件 %1 被指定了两次。</translation>
    </message>
    <message>
        <source>Name it once.</source>
        <translation>请只指定一次。</translation>
    </message>
    <message>
        <source>The body&apos;s middle moves by %1 m across the plane along its length. The twisting and sideways bending that this brings are left out.</source>
        <translation>分析体的中心沿其长度在面外方向偏移了 %1 m，由此产生的扭转和侧向弯曲未计入。</translation>
    </message>
    <message>
        <source>Check the plane&apos;s normal. For a curved or skew body, take the result as a rough guide.</source>
        <translation>请检查平面的法向。对于弯曲或斜交的分析体，结果仅供粗略参考。</translation>
    </message>
    <message>
        <source>Solve with the subdomain method, which conserves force.</source>
        <translation>请用子域法求解，该方法满足力的守恒。</translation>
    </message>
    <message>
        <source>With the point method, the reactions miss the loads by %1% (%2 kN).</source>
        <translation>采用配点法时，反力与荷载相差 %1%（%2 kN）。</translation>
    </message>
    <message>
        <source>The point method loses load at sharp inner corners such as %1, so its displacements and stresses may be far off everywhere.</source>
        <translation>配点法会在 %1 等尖锐凹角处丢失荷载，因此各处的位移和应力都可能有很大偏差。</translation>
    </message>
    <message>
        <source>In the mid-plane of its extrusion the body is %1 m thick but only %2 m wide: this is its cross-section.</source>
        <translation>在拉伸中面上，分析体厚 %1 m，而宽度仅 %2 m：这是它的横截面。</translation>
    </message>
    <message>
        <source>To bend a beam, give the case its side &quot;plane&quot;. For a long prism, use plane strain.</source>
        <translation>若要分析梁的弯曲，请将工况的 &quot;plane&quot; 设为梁的侧立面。对于长棱柱体，请使用平面应变。</translation>
    </message>
    <message>
        <source>%1 acts across the plane, whose normal is %2.</source>
        <translation>%1 沿面外方向作用，该平面的法向为 %2。</translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; in which it lies: for a beam, its side plane.</source>
        <translation>请为工况指定包含其作用方向的 &quot;plane&quot;：对于梁，即侧立面。</translation>
    </message>
    <message>
        <source>%1 has a part of %2% across the plane, which is left out.</source>
        <translation>%1 有 %2% 的面外分量，未予计入。</translation>
    </message>
    <message>
        <source>If that matters, give the case a &quot;plane&quot; in which it lies.</source>
        <translation>如果不可忽略，请为工况指定包含其作用方向的 &quot;plane&quot;。</translation>
    </message>
    <message>
        <source>%1 holds an axis that is oblique to the plane, and so holds the body along %2.</source>
        <translation>%1 约束的轴与平面斜交，因此实际沿 %2 约束分析体。</translation>
    </message>
    <message>
        <source>For a roller, fix only an axis that lies in the plane.</source>
        <translation>对于活动铰，请只固定位于平面内的轴。</translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that leaves the plane or contradicts another support.</source>
        <translation>%1 在 %2 处的强制位移超出平面，或与其他支承矛盾。</translation>
    </message>
    <message>
        <source>Keep it in the plane, and let supports that meet agree; null leaves an axis free.</source>
        <translation>请使其位于平面内，并使相交的支承保持一致；null 表示该轴自由。</translation>
    </message>
    <message>
        <source>%1 acts on %2 m2: the edge&apos;s length times the body&apos;s whole thickness next to it.</source>
        <translation>%1 的作用面积为 %2 m2：即边长乘以该处分析体的全厚。</translation>
    </message>
    <message>
        <source>If you meant another area, give a total &quot;force&quot; instead.</source>
        <translation>如果要指定其他面积，请改用合力 &quot;force&quot;。</translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point, which has no area.</source>
        <translation>%1 将面力或压力施加在点上，而点没有面积。</translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the edge.</source>
        <translation>请给出合力 &quot;force&quot;，或覆盖部分边界的面或范围框。</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>分析体</translation>
    </message>
    <message>
        <source>The part of %1 at %2, which is not bonded to the rest,</source>
        <translation>%1 中位于 %2 且未与其余部分粘结的部分</translation>
    </message>
    <message>
        <source>%1 has no support within the plane, and is free to slide and turn.</source>
        <translation>%1 在平面内没有支承，可自由滑动和转动。</translation>
    </message>
    <message>
        <source>Support it along axes that lie in the plane, or leave it out.</source>
        <translation>请沿平面内的轴设置支承，或将其排除。</translation>
    </message>
    <message>
        <source>%1 is free to slide along %2.</source>
        <translation>%1 可沿 %2 自由滑动。</translation>
    </message>
    <message>
        <source>Fix that direction at one support.</source>
        <translation>请在某个支承处固定该方向。</translation>
    </message>
    <message>
        <source>%1 is free to turn about %2.</source>
        <translation>%1 可绕 %2 自由转动。</translation>
    </message>
    <message>
        <source>Add a support away from that point.</source>
        <translation>请在远离该点处添加支承。</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>重力</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>支承 %1</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>荷载 %1</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>测点 %1</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>正在求解</translation>
    </message>
    <message>
        <source>Recovering stresses</source>
        <translation>正在计算应力</translation>
    </message>
    <message>
        <source>These are taken as engineering shear strains, and halved: %1.</source>
        <translation>以下各项按工程剪应变处理，已减半：%1。</translation>
    </message>
    <message>
        <source>If they are the tensor&apos;s components, name them exy, eyz and exz.</source>
        <translation>如果它们是张量分量，请命名为 exy、eyz 和 exz。</translation>
    </message>
    <message>
        <source>These are left out: %1.</source>
        <translation>以下各项已忽略：%1。</translation>
    </message>
    <message>
        <source>To read one, give it such a name as ux, sxy, exx or von Mises.</source>
        <translation>若要读取，请使用 ux、sxy、exx 或 von Mises 之类的名称。</translation>
    </message>
    <message>
        <source>The order of the components in %1 cannot be told.</source>
        <translation>无法确定 %1 中各分量的顺序。</translation>
    </message>
    <message>
        <source>Name them by their axes, such as ux, sxx and sxy.</source>
        <translation>请按坐标轴命名，如 ux、sxx 和 sxy。</translation>
    </message>
    <message>
        <source>The components of %1 are taken in ParaView&apos;s order: xx, yy, zz, xy, yz, xz.</source>
        <translation>%1 的分量按 ParaView 的顺序读取：xx、yy、zz、xy、yz、xz。</translation>
    </message>
    <message>
        <source>If the file has another, as Abaqus has, name them by their axes.</source>
        <translation>如果文件采用其他顺序（如 Abaqus），请按坐标轴命名各分量。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; give the same value.</source>
        <translation>“%1”和“%2”表示同一个量。</translation>
    </message>
    <message>
        <source>Remove or rename one of them.</source>
        <translation>请删除或重命名其中之一。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no known unit for &apos;%2&apos;.</source>
        <translation>“%1”不是“%2”的已知单位。</translation>
    </message>
    <message>
        <source>Use such a unit as m, mm, Pa or MPa, and none for a strain.</source>
        <translation>请使用 m、mm、Pa、MPa 等单位，应变不带单位。</translation>
    </message>
    <message>
        <source>bodies</source>
        <translation>分析体</translation>
    </message>
    <message>
        <source>damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>kind or plane</source>
        <translation>种类或平面</translation>
    </message>
    <message>
        <source>method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>supports</source>
        <translation>支承</translation>
    </message>
    <message>
        <source>loads</source>
        <translation>荷载</translation>
    </message>
    <message>
        <source>A convergence study follows the probes, and the case has none.</source>
        <translation>收敛性分析需跟踪测点，但工况中没有测点。</translation>
    </message>
    <message>
        <source>Add a probe where the result matters.</source>
        <translation>请在关注结果的位置添加测点。</translation>
    </message>
    <message>
        <source>This VTU file is faulty: %1.</source>
        <translation>此 VTU 文件有误：%1。</translation>
    </message>
    <message>
        <source>its cells do not fit its points</source>
        <translation>单元与点不匹配</translation>
    </message>
    <message>
        <source>Export it again from its program.</source>
        <translation>请从原软件重新导出。</translation>
    </message>
    <message>
        <source>The file&apos;s cells make more than %1 tetrahedra.</source>
        <translation>文件中的单元将生成超过 %1 个四面体。</translation>
    </message>
    <message>
        <source>Export only the part that you want to compare.</source>
        <translation>请只导出要对比的部分。</translation>
    </message>
    <message>
        <source>%1 cells are of a kind that Soffit does not read, and are left out.</source>
        <translation>有 %1 个单元属于 Soffit 无法读取的类型，已忽略。</translation>
    </message>
    <message>
        <source>In ParaView, choose Tetrahedralize before you save the data.</source>
        <translation>请在 ParaView 中先执行 Tetrahedralize，再保存数据。</translation>
    </message>
    <message>
        <source>Write each unit into the header, as in x [mm] and sxx [MPa].</source>
        <translation>请在表头中写明各单位，如 x [mm] 和 sxx [MPa]。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit, and may not be in SI, since &apos;%2&apos; is in %3.</source>
        <translation>“%1”没有单位，而“%2”的单位是 %3，因此它可能未采用国际单位制。</translation>
    </message>
    <message>
        <source>These have no unit, and are taken as metres and pascals: %1.</source>
        <translation>以下各项没有单位，按米和帕处理：%1。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no possible value.</source>
        <translation>“%1”不是有效值。</translation>
    </message>
    <message>
        <source>Correct it, or remove the row.</source>
        <translation>请更正，或删除该行。</translation>
    </message>
    <message>
        <source>In the column &apos;%1&apos;: %2</source>
        <translation>“%1”列：%2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no plain number.</source>
        <translation>“%1”不是纯数值。</translation>
    </message>
    <message>
        <source>Write the unit into the header, as in x [mm].</source>
        <translation>请将单位写在表头中，如 x [mm]。</translation>
    </message>
    <message>
        <source>The table has only two coordinates, so the third is taken as zero.</source>
        <translation>表格只有两个坐标，第三个坐标按零处理。</translation>
    </message>
    <message>
        <source>Give x, y and z in the model&apos;s world frame.</source>
        <translation>请按模型的整体坐标系给出 x、y、z。</translation>
    </message>
    <message>
        <source>These belong to cells, not to points, and are left out: %1.</source>
        <translation>以下各项属于单元而非点，已忽略：%1。</translation>
    </message>
    <message>
        <source>In ParaView, choose Cell Data to Point Data before you save the data.</source>
        <translation>请在 ParaView 中先执行 Cell Data to Point Data，再保存数据。</translation>
    </message>
    <message>
        <source>The points are taken as metres, and values whose names have no unit as metres and pascals.</source>
        <translation>点坐标按米处理，名称中不含单位的值按米和帕处理。</translation>
    </message>
    <message>
        <source>If they are in others, scale them in ParaView, or save them as CSV with units in the header.</source>
        <translation>若为其他单位，请在 ParaView 中缩放，或保存为表头带单位的 CSV。</translation>
    </message>
    <message>
        <source>Point %1 has no possible position.</source>
        <translation>点 %1 的位置无效。</translation>
    </message>
    <message>
        <source>This file has no points with displacements, stresses or strains.</source>
        <translation>此文件中没有带位移、应力或应变的点。</translation>
    </message>
    <message>
        <source>Give its values such names as ux, sxx, exx or von Mises.</source>
        <translation>请将其中的值命名为 ux、sxx、exx 或 von Mises 等。</translation>
    </message>
    <message>
        <source>Results cannot be written in this format.</source>
        <translation>无法以此格式写入结果。</translation>
    </message>
    <message>
        <source>Name a .vtu or a .csv file.</source>
        <translation>请指定 .vtu 或 .csv 文件。</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>正在写入 %1</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have a value for each of the %2 points</source>
        <translation>“%1”没有为全部 %2 个点逐一给出值</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no count</source>
        <translation>“%1”不是有效的数量</translation>
    </message>
    <message>
        <source>This is no unstructured grid in VTK&apos;s XML format.</source>
        <translation>这不是 VTK XML 格式的非结构网格。</translation>
    </message>
    <message>
        <source>In ParaView, choose Merge Blocks or Append Datasets, and save the data as .vtu.</source>
        <translation>请在 ParaView 中执行 Merge Blocks 或 Append Datasets，再将数据保存为 .vtu。</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>文件被截断</translation>
    </message>
    <message>
        <source>This file is compressed with %1, which Soffit does not read.</source>
        <translation>此文件采用 %1 压缩，Soffit 无法读取。</translation>
    </message>
    <message>
        <source>Save it with the compressor ZLib, or with none.</source>
        <translation>请使用 ZLib 压缩或不压缩保存。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 components</source>
        <translation>“%1”有 %2 个分量</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number</source>
        <translation>“%1”不是数值</translation>
    </message>
    <message>
        <source>the type &apos;%1&apos; is unknown</source>
        <translation>无法识别类型“%1”</translation>
    </message>
    <message>
        <source>an array has more than 1,000 MB</source>
        <translation>某个数组超过 1,000 MB</translation>
    </message>
    <message>
        <source>an array is not in base64</source>
        <translation>某个数组不是 base64 编码</translation>
    </message>
    <message>
        <source>an array cannot be unpacked</source>
        <translation>某个数组无法解压</translation>
    </message>
    <message>
        <source>The plane misses %1.</source>
        <translation>平面未穿过 %1。</translation>
    </message>
    <message>
        <source>Move its origin into the body, which lies from %1 to %2 m along its normal.</source>
        <translation>请将平面原点移入分析体，分析体沿法向的范围为 %1 至 %2 m。</translation>
    </message>
    <message>
        <source>Nothing of %1 is in the section: the plane misses it, or it lies within another element.</source>
        <translation>截面中不含 %1：平面未穿过它，或它位于另一构件之内。</translation>
    </message>
    <message>
        <source>Move the plane, or leave that element out.</source>
        <translation>请移动平面，或排除该构件。</translation>
    </message>
    <message>
        <source>%1% of the material lies outside the outline that the plane cuts, and is left out.</source>
        <translation>有 %1% 的材料位于平面所截轮廓之外，未予计入。</translation>
    </message>
    <message>
        <source>Move the plane, or solve in plane stress, which counts all material.</source>
        <translation>请移动平面，或按平面应力求解，后者会计入全部材料。</translation>
    </message>
    <message>
        <source>Plane strain suits a prism, but this body&apos;s length along the normal varies.</source>
        <translation>平面应变适用于棱柱体，但此分析体沿法向的长度不一致。</translation>
    </message>
    <message>
        <source>Check that the normal runs along the body.</source>
        <translation>请检查法向是否沿分析体的纵向。</translation>
    </message>
    <message>
        <source>%1 and %2 lie one behind the other, and are solved as moving together there.</source>
        <translation>%1 与 %2 前后重叠，求解时视为在该处共同变形。</translation>
    </message>
    <message>
        <source>If they are not joined, solve them one at a time.</source>
        <translation>如果二者并不相连，请分别求解。</translation>
    </message>
    <message>
        <source>%1 overlaps another element. The shared space counts once, for the smaller.</source>
        <translation>%1 与另一构件重叠。重叠部分只计一次，归入较小的构件。</translation>
    </message>
    <message>
        <source>If that is not meant, mend the model.</source>
        <translation>如非本意，请修正模型。</translation>
    </message>
    <message>
        <source>A narrow cut through part of the thickness at %1 counts only as lost volume (%2 in all).</source>
        <translation>%1 处未贯穿厚度的窄切口仅按体积损失计入（共 %2）。</translation>
    </message>
    <message>
        <source>A plane case cannot show the stress around it. To be safe, cut it right through.</source>
        <translation>平面工况无法反映其周围的应力。为偏于安全，请将其贯穿。</translation>
    </message>
    <message>
        <source>%1 is too small to hold a particle.</source>
        <translation>%1 太小，容纳不下一个粒子。</translation>
    </message>
    <message>
        <source>Use a point for it.</source>
        <translation>请改用点。</translation>
    </message>
    <message>
        <source>%1 is hinged over %2 particles, and the limit is %3.</source>
        <translation>%1 的铰接范围涉及 %2 个粒子，而上限为 %3。</translation>
    </message>
    <message>
        <source>Give it a smaller place, or use fewer particles.</source>
        <translation>请缩小其作用范围，或减少粒子。</translation>
    </message>
    <message>
        <source>%1 touches nothing: its point is %2 m from the body.</source>
        <translation>%1 没有作用对象：其指定点距分析体 %2 m。</translation>
    </message>
    <message>
        <source>Give a point on the face, in metres. The nearest is %1.</source>
        <translation>请给出面上的点，单位为米。最近的点为 %1。</translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the section&apos;s edge, and acts on the edge through %3.</source>
        <translation>%1 指定的点距截面边界 %2 m，现作用于经过 %3 的边。</translation>
    </message>
    <message>
        <source>If you meant another edge, give a point on it.</source>
        <translation>如果要指定其他边，请给出该边上的点。</translation>
    </message>
    <message>
        <source>%1 names a point that is equally near to two faces.</source>
        <translation>%1 指定的点与两个面的距离相等。</translation>
    </message>
    <message>
        <source>Give a point in the middle of the face, or use &quot;point&quot; for a corner.</source>
        <translation>请给出面中部的点；若指角点，请使用 &quot;point&quot;。</translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the section&apos;s edge is in its box.</source>
        <translation>%1 没有作用对象：其范围框内不含截面边界。</translation>
    </message>
    <message>
        <source>Let the box reach the edge, in metres. The nearest point of it is %1.</source>
        <translation>请使范围框触及边界，单位为米。边界上最近的点为 %1。</translation>
    </message>
    <message>
        <source>%1 at %2 is outside the body, by %3 m.</source>
        <translation>位于 %2 的 %1 在分析体之外，相距 %3 m。</translation>
    </message>
    <message>
        <source>Give a point of the body, in metres. The nearest is %1.</source>
        <translation>请给出分析体上的点，单位为米。最近的点为 %1。</translation>
    </message>
    <message>
        <source>The particles do not follow the surface at %1 (%2 places in all). A gap or a wall there that is finer than they are may be bridged or lost.</source>
        <translation>粒子在 %1 处未贴合表面（共 %2 处）。该处小于粒子间距的缝隙或薄壁可能被连通或丢失。</translation>
    </message>
    <message>
        <source>Use more particles, or remove slivers from the shape.</source>
        <translation>请增加粒子，或去除形状中的狭长碎片。</translation>
    </message>
    <message>
        <source>The shape needs %1 particles, which is beyond the limit.</source>
        <translation>该形状需要 %1 个粒子，超出上限。</translation>
    </message>
    <message>
        <source>Solve fewer elements, or give fewer points.</source>
        <translation>请减少求解的构件，或减少给定的点。</translation>
    </message>
    <message>
        <source>%1 cannot hold a twist: all of it lies on the twist&apos;s axis.</source>
        <translation>%1 无法约束扭转：它全部位于扭转轴上。</translation>
    </message>
    <message>
        <source>Give it a face or a box.</source>
        <translation>请为其指定面或范围框。</translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that contradicts another support.</source>
        <translation>%1 在 %2 处的强制位移与其他支承矛盾。</translation>
    </message>
    <message>
        <source>Let supports that meet agree; null leaves an axis free.</source>
        <translation>请使相交的支承保持一致；null 表示该轴自由。</translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point or a line, which has no area.</source>
        <translation>%1 将面力或压力施加在点或线上，而点和线没有面积。</translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the surface.</source>
        <translation>请给出合力 &quot;force&quot;，或覆盖部分表面的面或范围框。</translation>
    </message>
    <message>
        <source>%1 has no support, and is free to slide and turn.</source>
        <translation>%1 没有支承，可自由滑动和转动。</translation>
    </message>
    <message>
        <source>Support it, or leave it out.</source>
        <translation>请为其设置支承，或将其排除。</translation>
    </message>
    <message>
        <source>%1 is free to turn about the axis along %2 through %3.</source>
        <translation>%1 可绕经过 %3、方向为 %2 的轴自由转动。</translation>
    </message>
    <message>
        <source>Add a support away from that axis, or give one this axis as its &quot;twist&quot;.</source>
        <translation>请在远离该轴处添加支承，或将该轴设为某个支承的 &quot;twist&quot;。</translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the body&apos;s surface is in its box.</source>
        <translation>%1 没有作用对象：其范围框内不含分析体表面。</translation>
    </message>
    <message>
        <source>Let the box reach the surface, in metres. The nearest point of it is %1.</source>
        <translation>请使范围框触及表面，单位为米。表面上最近的点为 %1。</translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the body&apos;s surface, and acts on the face through %3.</source>
        <translation>%1 指定的点距分析体表面 %2 m，现作用于经过 %3 的面。</translation>
    </message>
    <message>
        <source>If you meant another face, give a point on it.</source>
        <translation>如果要指定其他面，请给出该面上的点。</translation>
    </message>
    <message>
        <source>%1 touches nothing: other bodies cover what is in its box.</source>
        <translation>%1 没有作用对象：其范围框内的部分被其他分析体覆盖。</translation>
    </message>
    <message>
        <source>Let the box reach the outer surface.</source>
        <translation>请使范围框触及外表面。</translation>
    </message>
    <message>
        <source>The particles enclose nothing of %1.</source>
        <translation>粒子未围成 %1 的任何部分。</translation>
    </message>
    <message>
        <source>Use more particles, or leave that element out.</source>
        <translation>请增加粒子，或排除该构件。</translation>
    </message>
    <message>
        <source>An opening or a defect could not be cut from %1, so it cannot be solved.</source>
        <translation>未能从 %1 中扣除某个洞口或病害，无法求解。</translation>
    </message>
    <message>
        <source>Check that both are closed solids that do not cross themselves.</source>
        <translation>请检查二者是否均为不自相交的封闭实体。</translation>
    </message>
    <message>
        <source>Its openings and defects leave nothing of %1.</source>
        <translation>扣除洞口和病害后，%1 已无剩余。</translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation>请将其排除。</translation>
    </message>
    <message>
        <source>%1 lies wholly within other elements.</source>
        <translation>%1 完全位于其他构件之内。</translation>
    </message>
    <message>
        <source>The point method solves only plane cases.</source>
        <translation>配点法只能求解平面工况。</translation>
    </message>
    <message>
        <source>Use the subdomain method.</source>
        <translation>请使用子域法。</translation>
    </message>
    <message>
        <source>A support holds a twist, which only a solid has.</source>
        <translation>某个支承约束了扭转，但只有实体才有扭转。</translation>
    </message>
    <message>
        <source>Remove its &quot;twist&quot;.</source>
        <translation>请删除其 &quot;twist&quot;。</translation>
    </message>
    <message>
        <source>The case has no supports.</source>
        <translation>工况中没有支承。</translation>
    </message>
    <message>
        <source>Add supports that keep the body from sliding and turning.</source>
        <translation>请添加支承，防止分析体滑动和转动。</translation>
    </message>
    <message>
        <source>The case has no loads.</source>
        <translation>工况中没有荷载。</translation>
    </message>
    <message>
        <source>Add a load, gravity or a prescribed displacement.</source>
        <translation>请添加荷载、重力或强制位移。</translation>
    </message>
    <message>
        <source>A stress or strain is not symmetric.</source>
        <translation>某个应力或应变不对称。</translation>
    </message>
    <message>
        <source>An action has no particle or no force.</source>
        <translation>某个作用缺少粒子或力。</translation>
    </message>
    <message>
        <source>Its reactions do not match its %1 particles.</source>
        <translation>其反力与 %1 个粒子不对应。</translation>
    </message>
    <message>
        <source>A reaction has no particle or no displacement.</source>
        <translation>某个反力缺少粒子或位移。</translation>
    </message>
    <message>
        <source>This case is no longer in the model.</source>
        <translation>模型中已没有此工况。</translation>
    </message>
    <message>
        <source>Choose another case.</source>
        <translation>请选择其他工况。</translation>
    </message>
    <message>
        <source>three numbers</source>
        <translation>三个数值</translation>
    </message>
    <message>
        <source>The table &apos;%1&apos; is missing, damaged or does not have %2 rows.</source>
        <translation>表“%1”缺失、损坏或行数不是 %2。</translation>
    </message>
    <message>
        <source>The property &apos;%1&apos; holds no JSON object. %2</source>
        <translation>属性“%1”的内容不是 JSON 对象。%2</translation>
    </message>
    <message>
        <source>A particle has no position.</source>
        <translation>某个粒子没有位置。</translation>
    </message>
    <message>
        <source>the role of a particle</source>
        <translation>粒子的角色</translation>
    </message>
    <message>
        <source>They were changed outside Soffit.</source>
        <translation>它们已在 Soffit 之外被更改。</translation>
    </message>
    <message>
        <source>It was changed outside Soffit.</source>
        <translation>它已在 Soffit 之外被更改。</translation>
    </message>
    <message>
        <source>The case &apos;%1&apos; cannot be read. %2</source>
        <translation>无法读取工况“%1”。%2</translation>
    </message>
    <message>
        <source>Correct it in the file, or import the case again.</source>
        <translation>请在文件中更正，或重新导入工况。</translation>
    </message>
    <message>
        <source>A case needs a name.</source>
        <translation>工况必须有名称。</translation>
    </message>
    <message>
        <source>Type one.</source>
        <translation>请输入名称。</translation>
    </message>
    <message>
        <source>Another case is named &apos;%1&apos;.</source>
        <translation>已有名为“%1”的工况。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请使用其他名称。</translation>
    </message>
    <message>
        <source>The case has changed.</source>
        <translation>工况已更改。</translation>
    </message>
    <message>
        <source>The shape or the place of %1 has changed.</source>
        <translation>%1 的形状或位置已更改。</translation>
    </message>
    <message>
        <source>The defects or openings of %1 have changed.</source>
        <translation>%1 的病害或洞口已更改。</translation>
    </message>
    <message>
        <source>The material of %1 has changed.</source>
        <translation>%1 的材料已更改。</translation>
    </message>
    <message>
        <source>The particles have changed.</source>
        <translation>粒子已更改。</translation>
    </message>
    <message>
        <source>The particles of the case &apos;%1&apos; cannot be used. %2</source>
        <translation>工况“%1”的粒子无法使用。%2</translation>
    </message>
    <message>
        <source>Place new ones, by setting their count or their seed.</source>
        <translation>请设置数量或随机种子，重新布置粒子。</translation>
    </message>
    <message>
        <source>The stored result of the case &apos;%1&apos; cannot be used. %2</source>
        <translation>工况“%1”已保存的结果无法使用。%2</translation>
    </message>
    <message>
        <source>Solve the case again.</source>
        <translation>请重新求解该工况。</translation>
    </message>
    <message>
        <source>Storing the results</source>
        <translation>正在保存结果</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>Check its name, and that you may read it.</source>
        <translation>请检查文件名及读取权限。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation>无法写入文件：%1。未作任何更改。</translation>
    </message>
    <message>
        <source>Choose a file and a folder that you may write to, on a disk with free space.</source>
        <translation>请选择有写入权限的文件和文件夹，并确保磁盘有可用空间。</translation>
    </message>
    <message>
        <source>The file has %1 MB, and the limit for its kind is %2 MB.</source>
        <translation>文件大小为 %1 MB，此类文件的上限为 %2 MB。</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>请拆分为较小的文件。</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>括号嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>Check that this is the file you meant.</source>
        <translation>请确认所选文件是否正确。</translation>
    </message>
    <message>
        <source>The key %1 stands twice in one object.</source>
        <translation>键 %1 在同一对象中出现了两次。</translation>
    </message>
    <message>
        <source>Keep the one that you mean.</source>
        <translation>请只保留需要的那个。</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>这不是有效的 JSON：%1。</translation>
    </message>
    <message>
        <source>Use straight double quotes, decimal points, and no comma before a closing bracket.</source>
        <translation>请使用英文直双引号，以点号作小数点，右括号前不要加逗号。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>Write a number, or leave the cell empty.</source>
        <translation>请填写数值，或将单元格留空。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may mean %2 or %3.</source>
        <translation>“%1”可能表示 %2，也可能表示 %3。</translation>
    </message>
    <message>
        <source>Write it without a mark between thousands, or with two or four decimals.</source>
        <translation>请去掉千位分隔符，或写成两位或四位小数。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date.</source>
        <translation>“%1”不是日期。</translation>
    </message>
    <message>
        <source>Write it as year-month-day, such as 2024-03-25.</source>
        <translation>请按“年-月-日”填写，如 2024-03-25。</translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; is ambiguous: it may mean %2 or %3.</source>
        <translation>日期“%1”有歧义：可能是 %2，也可能是 %3。</translation>
    </message>
    <message>
        <source>The table is not wholly in UTF-8, UTF-16 or Windows-1252, so its letters would be misread.</source>
        <translation>表格并非完全采用 UTF-8、UTF-16 或 Windows-1252 编码，读取后会出现乱码。</translation>
    </message>
    <message>
        <source>Save it as CSV UTF-8.</source>
        <translation>请另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>A quotation mark in this row is never closed.</source>
        <translation>此行有未闭合的引号。</translation>
    </message>
    <message>
        <source>Close it, or save the table again from your spreadsheet.</source>
        <translation>请补全引号，或在电子表格软件中重新保存。</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header has %2.</source>
        <translation>此行有 %1 个单元格，而表头有 %2 个。</translation>
    </message>
    <message>
        <source>Put quotation marks around each cell that holds the separator, such as a decimal comma.</source>
        <translation>请为含有分隔符（如用作小数点的逗号）的单元格加上引号。</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>表格超过 %1 行。</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>表格超过 %1 个单元格。</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s own file, not a table of text.</source>
        <translation>这是电子表格软件的专用文件，不是文本表格。</translation>
    </message>
    <message>
        <source>Save it as CSV, and choose that file.</source>
        <translation>请另存为 CSV，再选择该文件。</translation>
    </message>
    <message>
        <source>No row names the columns.</source>
        <translation>没有给出列名的行。</translation>
    </message>
    <message>
        <source>Put a row above the data with such names as %1.</source>
        <translation>请在数据上方添加一行列名，如 %1。</translation>
    </message>
    <message>
        <source>Change the dialect</source>
        <translation>更改格式变体</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>裂缝</translation>
    </message>
    <message>
        <source>Crack in prestressed concrete</source>
        <translation>预应力混凝土裂缝</translation>
    </message>
    <message>
        <source>Crack in steel</source>
        <translation>钢材裂纹</translation>
    </message>
    <message>
        <source>Spalling</source>
        <translation>剥落</translation>
    </message>
    <message>
        <source>Delamination</source>
        <translation>空鼓</translation>
    </message>
    <message>
        <source>Exposed reinforcement</source>
        <translation>露筋</translation>
    </message>
    <message>
        <source>Exposed prestressing</source>
        <translation>预应力筋外露</translation>
    </message>
    <message>
        <source>Efflorescence</source>
        <translation>泛碱</translation>
    </message>
    <message>
        <source>Rust staining</source>
        <translation>锈迹</translation>
    </message>
    <message>
        <source>Abrasion</source>
        <translation>磨损</translation>
    </message>
    <message>
        <source>Corrosion</source>
        <translation>锈蚀</translation>
    </message>
    <message>
        <source>Faulty connection</source>
        <translation>连接缺陷</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>变形</translation>
    </message>
    <message>
        <source>Bearing movement</source>
        <translation>支座位移异常</translation>
    </message>
    <message>
        <source>Bearing alignment</source>
        <translation>支座偏位</translation>
    </message>
    <message>
        <source>Bearing bulging</source>
        <translation>支座外鼓</translation>
    </message>
    <message>
        <source>Lost bearing area</source>
        <translation>支座脱空</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>沉降</translation>
    </message>
    <message>
        <source>Scour</source>
        <translation>冲刷</translation>
    </message>
    <message>
        <source>Impact damage</source>
        <translation>撞击损伤</translation>
    </message>
    <message>
        <source>Drill hole</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>Moisture</source>
        <translation>渗水</translation>
    </message>
    <message>
        <source>Joint damage</source>
        <translation>伸缩缝损坏</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>部件缺失</translation>
    </message>
    <message>
        <source>Graffiti</source>
        <translation>涂鸦</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Thickness loss</source>
        <translation>厚度损失</translation>
    </message>
    <message>
        <source>Diameter loss</source>
        <translation>直径损失</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>wider than 0.009 in (0.23 mm)</source>
        <translation>宽度大于 0.009 in（0.23 mm）</translation>
    </message>
    <message>
        <source>wider than 0.05 in (1.27 mm)</source>
        <translation>宽度大于 0.05 in（1.27 mm）</translation>
    </message>
    <message>
        <source>narrower than 0.004 in (0.10 mm)</source>
        <translation>宽度小于 0.004 in（0.10 mm）</translation>
    </message>
    <message>
        <source>narrower than 0.012 in (0.305 mm)</source>
        <translation>宽度小于 0.012 in（0.305 mm）</translation>
    </message>
    <message>
        <source>0.004 to 0.009 in (0.10 to 0.23 mm) wide</source>
        <translation>宽度为 0.004～0.009 in（0.10～0.23 mm）</translation>
    </message>
    <message>
        <source>0.012 to 0.05 in (0.305 to 1.27 mm) wide</source>
        <translation>宽度为 0.012～0.05 in（0.305～1.27 mm）</translation>
    </message>
    <message>
        <source>the width is not measured</source>
        <translation>未测量宽度</translation>
    </message>
    <message>
        <source>cracks less than 1 ft (0.30 m) apart</source>
        <translation>裂缝间距小于 1 ft（0.30 m）</translation>
    </message>
    <message>
        <source>cracks 1 to 3 ft (0.30 to 0.91 m) apart</source>
        <translation>裂缝间距为 1～3 ft（0.30～0.91 m）</translation>
    </message>
    <message>
        <source>delaminated</source>
        <translation>已空鼓</translation>
    </message>
    <message>
        <source>deeper than 1 in (25.4 mm)</source>
        <translation>深度大于 1 in（25.4 mm）</translation>
    </message>
    <message>
        <source>more than 6 in (152.4 mm) across</source>
        <translation>直径大于 6 in（152.4 mm）</translation>
    </message>
    <message>
        <source>neither depth nor size is measured</source>
        <translation>深度和尺寸均未测量</translation>
    </message>
    <message>
        <source>measured as no more than 1 in (25.4 mm) deep and 6 in (152.4 mm) across</source>
        <translation>实测深度不大于 1 in（25.4 mm），直径不大于 6 in（152.4 mm）</translation>
    </message>
    <message>
        <source>a crack in steel that is not known to be arrested</source>
        <translation>钢材裂纹，未确认已止裂</translation>
    </message>
    <message>
        <source>loose fasteners; choose CS3 if any is missing or a weld is broken</source>
        <translation>紧固件松动；如有缺失或焊缝断裂，请选择 CS3</translation>
    </message>
    <message>
        <source>aggregate exposed; choose CS3 if it is loose</source>
        <translation>骨料外露；如已松动，请选择 CS3</translation>
    </message>
    <message>
        <source>rust stains</source>
        <translation>有锈迹</translation>
    </message>
    <message>
        <source>leaching; choose CS3 for a heavy build-up with rust stains</source>
        <translation>有析出物；如大量堆积并伴有锈迹，请选择 CS3</translation>
    </message>
    <message>
        <source>section is lost</source>
        <translation>有截面损失</translation>
    </message>
    <message>
        <source>no loss of section is measured</source>
        <translation>未测得截面损失</translation>
    </message>
    <message>
        <source>it is rated by judgement</source>
        <translation>需凭经验评定</translation>
    </message>
    <message>
        <source>It is repaired.</source>
        <translation>已修复。</translation>
    </message>
    <message>
        <source>Rated by the inspector.</source>
        <translation>由检查人员评定。</translation>
    </message>
    <message>
        <source>%1 The inspector&apos;s CS%2 is older than the measurements.</source>
        <translation>%1检查人员评定的 CS%2 早于这些测量值。</translation>
    </message>
    <message>
        <source>No defects on record</source>
        <translation>无病害记录</translation>
    </message>
    <message>
        <source>CS1 Good</source>
        <translation>CS1 良好</translation>
    </message>
    <message>
        <source>CS2 Fair</source>
        <translation>CS2 一般</translation>
    </message>
    <message>
        <source>CS3 Poor</source>
        <translation>CS3 差</translation>
    </message>
    <message>
        <source>CS4 Severe</source>
        <translation>CS4 严重</translation>
    </message>
    <message>
        <source>Not rated</source>
        <translation>未评定</translation>
    </message>
    <message>
        <source>AASHTO has no rule for this type.</source>
        <translation>AASHTO 没有针对此类型的规则。</translation>
    </message>
    <message>
        <source>AASHTO defect %1: %2.</source>
        <translation>AASHTO 病害 %1：%2。</translation>
    </message>
    <message>
        <source>As its part %1. %2</source>
        <translation>按其组成部分 %1 评定。%2</translation>
    </message>
    <message>
        <source>The four points on the model do not go round a quadrilateral.</source>
        <translation>模型上的四个点未依次围成四边形。</translation>
    </message>
    <message>
        <source>Click them in the same order as in the photo, with no three in one line.</source>
        <translation>请按与照片相同的顺序单击，且任意三点不得共线。</translation>
    </message>
    <message>
        <source>The crack has no length.</source>
        <translation>裂缝没有长度。</translation>
    </message>
    <message>
        <source>Click at least two points along it.</source>
        <translation>请沿裂缝至少单击两个点。</translation>
    </message>
    <message>
        <source>A crack with a depth is cut out, and for that it needs a width of 0.05 mm or more.</source>
        <translation>有深度的裂缝将从构件中扣除，因此宽度不得小于 0.05 mm。</translation>
    </message>
    <message>
        <source>Give its width, or leave the depth empty.</source>
        <translation>请给出宽度，或将深度留空。</translation>
    </message>
    <message>
        <source>This shape needs at least %1 points.</source>
        <translation>此形状至少需要 %1 个点。</translation>
    </message>
    <message>
        <source>Click more of them.</source>
        <translation>请单击更多的点。</translation>
    </message>
    <message>
        <source>The depth must be between 0.05 mm and 100 m.</source>
        <translation>深度必须介于 0.05 mm 和 100 m 之间。</translation>
    </message>
    <message>
        <source>Type it with its unit, such as 30 mm.</source>
        <translation>请带单位输入，如 30 mm。</translation>
    </message>
    <message>
        <source>A width must be between 0 and 100 m, and a diameter at least 1 mm.</source>
        <translation>宽度必须介于 0 和 100 m 之间，直径不得小于 1 mm。</translation>
    </message>
    <message>
        <source>%1 has no faces to draw on.</source>
        <translation>%1 没有可供绘制的面。</translation>
    </message>
    <message>
        <source>Draw on one of its parts, or record a defect of the whole component.</source>
        <translation>请在其某个组成部分上绘制，或记录为整个构件的病害。</translation>
    </message>
    <message>
        <source>The outline encloses no area.</source>
        <translation>轮廓未围成任何面积。</translation>
    </message>
    <message>
        <source>Click at least three points that are not in one line.</source>
        <translation>请至少单击三个不共线的点。</translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation>轮廓自相交。</translation>
    </message>
    <message>
        <source>Drag its points so that it goes round once.</source>
        <translation>请拖动各点，使轮廓只环绕一周。</translation>
    </message>
    <message>
        <source>The outline wraps so far round the component that it cannot be seen from one side.</source>
        <translation>轮廓环绕构件的范围过大，无法从一侧看全。</translation>
    </message>
    <message>
        <source>Record it as two defects, and merge them.</source>
        <translation>请分为两处病害记录，再合并。</translation>
    </message>
    <message>
        <source>The surface between these points is not curved as this projection needs.</source>
        <translation>这些点之间的表面不具有此投影所需的曲率。</translation>
    </message>
    <message>
        <source>Choose the planar projection, or mark points further apart.</source>
        <translation>请选择平面投影，或标记相距更远的点。</translation>
    </message>
    <message>
        <source>The scan cannot be closed: it is not one surface with a rim that lies on the component.</source>
        <translation>扫描模型无法封闭：它不是边缘落在构件上的单一曲面。</translation>
    </message>
    <message>
        <source>Trim it to the defect in your scanning program, and remove loose and doubled faces.</source>
        <translation>请在扫描软件中将其裁剪至病害范围，并删除游离面和重复面。</translation>
    </message>
    <message>
        <source>The scan does not reach into the component, so it cuts nothing out.</source>
        <translation>扫描模型未进入构件内部，因此没有扣除任何部分。</translation>
    </message>
    <message>
        <source>Check its unit, or place it by a click instead of by its own coordinates.</source>
        <translation>请检查其单位，或改为单击放置，而不按其自身坐标放置。</translation>
    </message>
    <message>
        <source>Two points in a row lie on opposite faces, so the way between them is not known.</source>
        <translation>相邻两点位于相对的两个面上，无法确定其间的路径。</translation>
    </message>
    <message>
        <source>Add a point on the face that lies between them.</source>
        <translation>请在两者之间的面上添加一个点。</translation>
    </message>
    <message>
        <source>This shape cannot be cut out of the component, and was not recorded.</source>
        <translation>无法从构件中扣除此形状，未予记录。</translation>
    </message>
    <message>
        <source>Move one of its points a little, or record it without a depth.</source>
        <translation>请稍微移动其中一个点，或不带深度记录。</translation>
    </message>
    <message>
        <source>Not yet on record</source>
        <translation>尚未记录</translation>
    </message>
    <message>
        <source>Not inspected</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>无变化</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>有变化</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>已修复</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Grown</source>
        <translation>有发展</translation>
    </message>
    <message>
        <source>These are one defect already.</source>
        <translation>它们已是同一处病害。</translation>
    </message>
    <message>
        <source>Select two or more defects to merge them.</source>
        <translation>请选择两处或更多病害进行合并。</translation>
    </message>
    <message>
        <source>IFC allows cut-outs only in elements, and %1 is an %2.</source>
        <translation>IFC 只允许在构件中扣除，而 %1 是 %2。</translation>
    </message>
    <message>
        <source>Record the defect as an area with no loss of thickness, and add its depth as a measurement.</source>
        <translation>请将病害记录为无厚度损失的区域，再将深度添加为测量值。</translation>
    </message>
    <message>
        <source>A measurement cannot be named &apos;%1&apos;.</source>
        <translation>测量值不能命名为“%1”。</translation>
    </message>
    <message>
        <source>Another program recorded this observation, in a property set of its own.</source>
        <translation>此检查记录由其他软件写入，保存在其自有的属性集中。</translation>
    </message>
    <message>
        <source>Correct its values instead.</source>
        <translation>请改为更正其数值。</translation>
    </message>
    <message>
        <source>This is the defect&apos;s first observation.</source>
        <translation>这是该病害的首条检查记录。</translation>
    </message>
    <message>
        <source>Correct its values, or delete the defect.</source>
        <translation>请更正其数值，或删除该病害。</translation>
    </message>
    <message>
        <source>The defect&apos;s shape was changed at this inspection.</source>
        <translation>病害的形状在此次检查中更改过。</translation>
    </message>
    <message>
        <source>Correct its values or its shape instead.</source>
        <translation>请改为更正其数值或形状。</translation>
    </message>
    <message>
        <source>The model has no project to hold its inspections.</source>
        <translation>模型中没有可保存检查的项目。</translation>
    </message>
    <message>
        <source>Export the model again from its source.</source>
        <translation>请从原软件重新导出模型。</translation>
    </message>
    <message>
        <source>The inspection would reach or pass that of %1.</source>
        <translation>此次检查将与 %1 的检查同日，或先后颠倒。</translation>
    </message>
    <message>
        <source>Choose a date between its neighbours.</source>
        <translation>请选择介于前后两次检查之间的日期。</translation>
    </message>
    <message>
        <source>Another program dated an observation of %1 to this day.</source>
        <translation>其他软件将 %1 的一条检查记录标为这一天。</translation>
    </message>
    <message>
        <source>Keep the date, or add a new inspection.</source>
        <translation>请保留该日期，或新建检查。</translation>
    </message>
    <message>
        <source>The shape of %1 was last drawn at the later inspection of %2.</source>
        <translation>%1 的形状最后绘制于之后 %2 的检查。</translation>
    </message>
    <message>
        <source>Move the time slider there to change it.</source>
        <translation>请将时间滑块移到该次检查再更改。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column %2 is no whole number from %3 to 4.</source>
        <translation>%2 列中的“%1”不是 %3 至 4 的整数。</translation>
    </message>
    <message>
        <source>Correct it, or leave the cell empty.</source>
        <translation>请更正，或将单元格留空。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column Repaired is neither yes nor no.</source>
        <translation>Repaired 列中的“%1”既不是 yes 也不是 no。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1 Nothing was imported.</source>
        <translation>%1未导入任何内容。</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>表头下方没有数据行。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit that suits %2.</source>
        <translation>“%1”没有适用于 %2 的单位。</translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in Width [mm], and only numbers below it.</source>
        <translation>请将单位写在列名之后，如 Width [mm]，其下只填数值。</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 不能为 %2。</translation>
    </message>
    <message>
        <source>Two columns give %1.</source>
        <translation>有两列都给出了 %1。</translation>
    </message>
    <message>
        <source>Leave one of them empty.</source>
        <translation>请将其中一列留空。</translation>
    </message>
    <message>
        <source>A new defect needs a host.</source>
        <translation>新病害必须指定所在构件。</translation>
    </message>
    <message>
        <source>Give the damaged component&apos;s GlobalId or name in the column Host.</source>
        <translation>请在 Host 列中给出受损构件的 GlobalId 或名称。</translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; is unknown: no component has that GlobalId or name.</source>
        <translation>无法识别所在构件“%1”：没有构件使用该 GlobalId 或名称。</translation>
    </message>
    <message>
        <source>Check the spelling; the model tree shows the names.</source>
        <translation>请检查拼写；名称可在模型树中查看。</translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; fits %2 components: %3.</source>
        <translation>所在构件“%1”匹配到 %2 个构件：%3。</translation>
    </message>
    <message>
        <source>Give the GlobalId of the one that you mean.</source>
        <translation>请给出所指构件的 GlobalId。</translation>
    </message>
    <message>
        <source>The model has no single defect with the GlobalId &apos;%1&apos;.</source>
        <translation>模型中没有唯一对应 GlobalId“%1”的病害。</translation>
    </message>
    <message>
        <source>Correct it, or leave it empty for a new defect.</source>
        <translation>请更正；若为新病害，请留空。</translation>
    </message>
    <message>
        <source>An earlier row gives this defect another %1.</source>
        <translation>前面某行为此病害给出了不同的 %1。</translation>
    </message>
    <message>
        <source>Make the rows agree.</source>
        <translation>请使各行保持一致。</translation>
    </message>
    <message>
        <source>This defect has a shape on another host.</source>
        <translation>此病害在另一构件上已有形状。</translation>
    </message>
    <message>
        <source>Correct the host, or move the defect in the window.</source>
        <translation>请更正所在构件，或在窗口中移动该病害。</translation>
    </message>
    <message>
        <source>The change in the column %1 was not imported.</source>
        <translation>%1 列中的更改未导入。</translation>
    </message>
    <message>
        <source>Make it in the window.</source>
        <translation>请在窗口中更改。</translation>
    </message>
    <message>
        <source>An earlier row has the same GlobalId and date.</source>
        <translation>前面某行具有相同的 GlobalId 和日期。</translation>
    </message>
    <message>
        <source>Remove one of the two, or leave the GlobalId empty for a new defect.</source>
        <translation>请删除其中一行；若为新病害，请将 GlobalId 留空。</translation>
    </message>
    <message>
        <source>The measurements have changed, and the drawn shape has not.</source>
        <translation>测量值已更改，但绘制的形状未变。</translation>
    </message>
    <message>
        <source>Reshape the defect in the window to bring the two together.</source>
        <translation>请在窗口中调整病害形状，使二者一致。</translation>
    </message>
    <message>
        <source>Two columns are named &apos;%1&apos;.</source>
        <translation>有两列都名为“%1”。</translation>
    </message>
    <message>
        <source>Remove or rename one.</source>
        <translation>请删除或重命名其中一列。</translation>
    </message>
    <message>
        <source>The column &apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation>Soffit 无法识别“%1”列的单位。</translation>
    </message>
    <message>
        <source>Use mm, cm, m, in, ft, their squares and cubes, or [-] for a pure number.</source>
        <translation>请使用 mm、cm、m、in、ft 及其平方和立方，无量纲数请用 [-]。</translation>
    </message>
    <message>
        <source>The unit of the column &apos;%1&apos; is not one for %2.</source>
        <translation>“%1”列的单位不适用于 %2。</translation>
    </message>
    <message>
        <source>Correct the unit, or give the measurement another name.</source>
        <translation>请更正单位，或为测量值另取名称。</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, was not imported.</source>
        <translation>第 %1 列“%2”未导入。</translation>
    </message>
    <message>
        <source>If it is a measurement, put its unit after its name, as in Width [mm].</source>
        <translation>如果它是测量值，请在名称后写上单位，如 Width [mm]。</translation>
    </message>
    <message>
        <source>The model has no context named &apos;%1&apos;.</source>
        <translation>模型中没有名为“%1”的上下文。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>可选：%1。</translation>
    </message>
    <message>
        <source>Shapes cannot be written in this format.</source>
        <translation>无法以此格式写入形状。</translation>
    </message>
    <message>
        <source>Choose a name that ends in .step, .glb or .stl.</source>
        <translation>请使用以 .step、.glb 或 .stl 结尾的文件名。</translation>
    </message>
    <message>
        <source>There is nothing to export: none of these products has faces.</source>
        <translation>没有可导出的内容：这些对象都没有面。</translation>
    </message>
    <message>
        <source>Choose elements that have a body.</source>
        <translation>请选择有实体的构件。</translation>
    </message>
    <message>
        <source>A .glb file cannot hold more than 4 GB.</source>
        <translation>.glb 文件不能超过 4 GB。</translation>
    </message>
    <message>
        <source>Export fewer elements at a time.</source>
        <translation>请减少每次导出的构件。</translation>
    </message>
    <message>
        <source>The picture %1 was not found, so it is not exported.</source>
        <translation>未找到图片 %1，因此未导出。</translation>
    </message>
    <message>
        <source>Put the picture beside the IFC file.</source>
        <translation>请将图片放在 IFC 文件所在的文件夹中。</translation>
    </message>
    <message>
        <source>This texture is not exported, because glTF holds only PNG and JPEG pictures.</source>
        <translation>glTF 只支持 PNG 和 JPEG 图片，因此未导出此纹理。</translation>
    </message>
    <message>
        <source>Save the picture in one of those formats.</source>
        <translation>请将图片保存为上述格式之一。</translation>
    </message>
    <message>
        <source>The scan has no faces.</source>
        <translation>扫描模型没有面。</translation>
    </message>
    <message>
        <source>If it is a point cloud, make a mesh of it in your scanning program.</source>
        <translation>如果它是点云，请在扫描软件中生成网格。</translation>
    </message>
    <message>
        <source>Export the scan again as STL, OBJ or PLY.</source>
        <translation>请将扫描模型重新导出为 STL、OBJ 或 PLY。</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>文件被截断。</translation>
    </message>
    <message>
        <source>A coordinate is not a usable number.</source>
        <translation>某个坐标不是可用的数值。</translation>
    </message>
    <message>
        <source>The scan has more than %1 triangles.</source>
        <translation>扫描模型超过 %1 个三角形。</translation>
    </message>
    <message>
        <source>Trim it to the defect, or reduce it in your scanning program.</source>
        <translation>请在扫描软件中将其裁剪至病害范围，或进行简化。</translation>
    </message>
    <message>
        <source>A face uses a vertex that the file does not have.</source>
        <translation>某个面引用了文件中不存在的顶点。</translation>
    </message>
    <message>
        <source>A vertex needs three coordinates.</source>
        <translation>顶点需要三个坐标。</translation>
    </message>
    <message>
        <source>A face needs three vertices.</source>
        <translation>面需要三个顶点。</translation>
    </message>
    <message>
        <source>This property has a type that PLY does not define.</source>
        <translation>此属性的类型在 PLY 中未定义。</translation>
    </message>
    <message>
        <source>The PLY header never ends.</source>
        <translation>PLY 文件头没有结束标记。</translation>
    </message>
    <message>
        <source>A scan&apos;s name must end in .stl, .obj or .ply.</source>
        <translation>扫描文件名必须以 .stl、.obj 或 .ply 结尾。</translation>
    </message>
    <message>
        <source>Products that have only lines or points are left out: %1.</source>
        <translation>已忽略只有线或点的对象：%1。</translation>
    </message>
    <message>
        <source>Export as .glb to keep them.</source>
        <translation>若要保留，请导出为 .glb。</translation>
    </message>
    <message>
        <source>STEP cannot be written, because %1 or OpenCASCADE is missing.</source>
        <translation>缺少 %1 或 OpenCASCADE，无法写入 STEP。</translation>
    </message>
    <message>
        <source>Install Soffit again, or choose .glb or .stl.</source>
        <translation>请重新安装 Soffit，或选择 .glb 或 .stl。</translation>
    </message>
    <message>
        <source>Faces of &apos;%1&apos; could not be written as STEP, so it is not whole.</source>
        <translation>“%1”的部分面未能写入 STEP，因此不完整。</translation>
    </message>
    <message>
        <source>Export it as .glb or .stl.</source>
        <translation>请将其导出为 .glb 或 .stl。</translation>
    </message>
    <message>
        <source>The faces of &apos;%1&apos; do not make a valid solid in STEP.</source>
        <translation>“%1”的面在 STEP 中不能构成有效实体。</translation>
    </message>
    <message>
        <source>Heal it in the program that reads it, or export it as .stl.</source>
        <translation>请在读取它的软件中修复，或导出为 .stl。</translation>
    </message>
    <message>
        <source>No exact solid could be made of &apos;%1&apos;, so it is written with flat faces.</source>
        <translation>未能为“%1”生成精确实体，已用平面片写入。</translation>
    </message>
    <message>
        <source>Allow for the chords, which lie up to 2 mm from the curved surfaces.</source>
        <translation>请考虑以弦代弧的误差，其与曲面的偏差最大为 2 mm。</translation>
    </message>
    <message>
        <source>OpenCASCADE could not write these shapes as STEP.</source>
        <translation>OpenCASCADE 未能将这些形状写入 STEP。</translation>
    </message>
    <message>
        <source>Export fewer elements at a time, or choose .glb or .stl.</source>
        <translation>请减少每次导出的构件，或选择 .glb 或 .stl。</translation>
    </message>
    <message>
        <source>STL has too few digits for these coordinates, so its origin is at %1 m.</source>
        <translation>STL 的有效位数不足以表示这些坐标，因此其原点设在 %1 m。</translation>
    </message>
    <message>
        <source>Add that to each point, or export as .step or .glb, which keep the true place.</source>
        <translation>请为每个点加上该值，或导出为可保留真实位置的 .step 或 .glb。</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>无法写入工作簿：%1</translation>
    </message>
    <message>
        <source>Write a .csv file instead.</source>
        <translation>请改为写入 .csv 文件。</translation>
    </message>
    <message>
        <source>Unreadable: %1</source>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation>连接容差</translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation>板单元尺寸</translation>
    </message>
    <message>
        <source>From the shapes, and not the analysis model</source>
        <translation>依据形状，而非分析模型</translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation>文件单位</translation>
    </message>
    <message>
        <source>Role: %1</source>
        <translation>角色：%1</translation>
    </message>
    <message>
        <source>Released at the start: %1</source>
        <translation>起端释放：%1</translation>
    </message>
    <message>
        <source>Released at the end: %1</source>
        <translation>末端释放：%1</translation>
    </message>
    <message>
        <source>The bearing holds: %1</source>
        <translation>支座约束：%1</translation>
    </message>
    <message>
        <source>Support: %1</source>
        <translation>支承：%1</translation>
    </message>
    <message>
        <source>Joined to %1</source>
        <translation>已连接到 %1</translation>
    </message>
    <message>
        <source>The model has no project, in which the frame&apos;s settings are kept.</source>
        <translation>模型中没有可保存杆系设置的项目。</translation>
    </message>
    <message>
        <source>Export it again from its source.</source>
        <translation>请从原软件重新导出。</translation>
    </message>
    <message>
        <source>%1 m is out of range.</source>
        <translation>%1 m 超出范围。</translation>
    </message>
    <message>
        <source>Give a length from %1 m to %2 m.</source>
        <translation>请给出 %1 m 至 %2 m 的长度。</translation>
    </message>
    <message>
        <source>Two joints are not joined, because a member would vanish or lie on another.</source>
        <translation>两个节点未合并，否则会有杆件消失或与其他杆件重合。</translation>
    </message>
    <message>
        <source>Take that choice back, or leave the member out.</source>
        <translation>请撤回该项设定，或排除该杆件。</translation>
    </message>
    <message>
        <source>A release is not used, because its element has become no member.</source>
        <translation>某项释放未采用，因为其构件未生成杆件。</translation>
    </message>
    <message>
        <source>Take that choice back.</source>
        <translation>请撤回该项设定。</translation>
    </message>
    <message>
        <source>A chosen support or join is not used, because its element is no longer there.</source>
        <translation>设定的某项支承或节点合并未采用，因为其构件已不存在。</translation>
    </message>
    <message>
        <source>Take that choice back, and make it again.</source>
        <translation>请撤回该项设定，再重新设定。</translation>
    </message>
    <message>
        <source>How a bearing holds is not used, because the element is no bearing here.</source>
        <translation>某项支座约束未采用，因为该构件在此不是支座。</translation>
    </message>
    <message>
        <source>The stored choice &apos;%1&apos; cannot be read, and is not used.</source>
        <translation>无法读取已保存的设定“%1”，未予采用。</translation>
    </message>
    <message>
        <source>Take it back in the Frame workspace, and make it again.</source>
        <translation>请在“杆系”工作区中撤回，再重新设定。</translation>
    </message>
    <message>
        <source>Those two are one joint already.</source>
        <translation>这两点已是同一节点。</translation>
    </message>
    <message>
        <source>%1 Choose two other joints.</source>
        <translation>%1请另选两个节点。</translation>
    </message>
    <message>
        <source>Supports at which no member or plate ends are left out: %1.</source>
        <translation>已忽略未连接杆件或板单元的支承：%1。</translation>
    </message>
    <message>
        <source>Check the analysis model&apos;s connections.</source>
        <translation>请检查分析模型的连接。</translation>
    </message>
    <message>
        <source>In the case &apos;%1&apos;, loads that act on no member or plate are left out: %2.</source>
        <translation>工况“%1”中，已忽略未作用于杆件或板单元的荷载：%2。</translation>
    </message>
    <message>
        <source>Add them in STAAD.Pro.</source>
        <translation>请在 STAAD.Pro 中添加。</translation>
    </message>
    <message>
        <source>What a released bearing carries is also joined rigidly to what is under it.</source>
        <translation>已释放的支座所承托的构件，同时又与其下方构件刚接。</translation>
    </message>
    <message>
        <source>Check that this is meant, or release the other bearings too.</source>
        <translation>请确认是否有意如此，或一并释放其他支座。</translation>
    </message>
    <message>
        <source>The bearings let a part slide or turn as a whole.</source>
        <translation>支座不能阻止某部分整体滑动或转动。</translation>
    </message>
    <message>
        <source>Hold it in more directions, or STAAD.Pro will find it unstable.</source>
        <translation>请约束更多方向，否则 STAAD.Pro 会判定其不稳定。</translation>
    </message>
    <message>
        <source>The supports let a part slide or turn as a whole.</source>
        <translation>支承不能阻止某部分整体滑动或转动。</translation>
    </message>
    <message>
        <source>A part rests on points in one line, about which pins would let it turn, so they are fixed.</source>
        <translation>某部分的支点共线，若用固定铰会绕该线转动，因此设为固结。</translation>
    </message>
    <message>
        <source>Release the rotations that the real supports allow.</source>
        <translation>请释放实际支承所允许的转动。</translation>
    </message>
    <message>
        <source>Nothing in the model holds a part. It is fixed at its ends only so that the file can be solved, and its results mean nothing.</source>
        <translation>某部分在模型中没有任何支承。将其端部固结只是为了使文件可以求解，其结果没有意义。</translation>
    </message>
    <message>
        <source>Give it its true supports in the Frame workspace, or leave it out.</source>
        <translation>请在“杆系”工作区中为其设置实际支承，或将其排除。</translation>
    </message>
    <message>
        <source>The model shows no foundation under a column or wall, so its base is taken as fixed.</source>
        <translation>模型中某柱或墙下没有基础，其底部按固结处理。</translation>
    </message>
    <message>
        <source>Check the supports.</source>
        <translation>请检查支承。</translation>
    </message>
    <message>
        <source>Where the structure rests on a bearing or a seat, the support is pinned, and so cannot slide.</source>
        <translation>结构搁置在支座或支承面上的位置按固定铰处理，因此不能滑动。</translation>
    </message>
    <message>
        <source>Select the bearings or the supports, and free the directions in which they slide.</source>
        <translation>请选择支座或支承，释放其滑动方向。</translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and part %2 is not joined to the largest.</source>
        <translation>杆系分为 %1 个部分，第 %2 部分未与最大的部分相连。</translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and these small ones are not joined to the largest.</source>
        <translation>杆系分为 %1 个部分，这些较小的部分未与最大的部分相连。</translation>
    </message>
    <message>
        <source>Check for gaps, and for elements that were left out.</source>
        <translation>请检查是否有间隙或被排除的构件。</translation>
    </message>
    <message>
        <source>An end is free.</source>
        <translation>存在自由端。</translation>
    </message>
    <message>
        <source>Check that it is meant to be a cantilever, or else join it.</source>
        <translation>请确认它是否为悬臂，否则请将其连接。</translation>
    </message>
    <message>
        <source>Every member at a joint is hinged, so nothing keeps the joint from turning.</source>
        <translation>某节点处的杆件全部铰接，该节点的转动不受约束。</translation>
    </message>
    <message>
        <source>Leave one of them rigid.</source>
        <translation>请保留其中一根为刚接。</translation>
    </message>
    <message>
        <source>A member is released at both ends so that it can slide or spin.</source>
        <translation>某杆件两端均已释放，可以滑动或绕自身轴转动。</translation>
    </message>
    <message>
        <source>Hold it at one of them.</source>
        <translation>请在其中一端加以约束。</translation>
    </message>
    <message>
        <source>Recognising members</source>
        <translation>正在识别杆件</translation>
    </message>
    <message>
        <source>Joining members</source>
        <translation>正在连接杆件</translation>
    </message>
    <message>
        <source>A member lies far from its joint, and the rigid arm between them may make the frame too stiff.</source>
        <translation>某杆件距其节点较远，其间的刚臂可能使杆系刚度偏大。</translation>
    </message>
    <message>
        <source>Check its offsets.</source>
        <translation>请检查其偏心。</translation>
    </message>
    <message>
        <source>A member is split around a defect, and that piece has the least section that is left.</source>
        <translation>某杆件已在病害前后分段，该段采用最小剩余截面。</translation>
    </message>
    <message>
        <source>Lost material is not reflected in the export: it lies in a slab, a wall or a joint, or its cut could not be made.</source>
        <translation>材料缺损未反映在导出结果中：它位于板、墙或节点内，或未能扣除。</translation>
    </message>
    <message>
        <source>Allow for it in STAAD.Pro before you assess the structure.</source>
        <translation>评估结构前，请在 STAAD.Pro 中予以考虑。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>柱</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>梁</translation>
    </message>
    <message>
        <source>Brace</source>
        <translation>斜撑</translation>
    </message>
    <message>
        <source>Slab</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>墙</translation>
    </message>
    <message>
        <source>Footing</source>
        <translation>基础</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>支座</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>The model has nothing structural: no beam, column, member, slab or wall with a usable shape.</source>
        <translation>模型中没有结构构件：没有形状可用的梁、柱、杆件、板或墙。</translation>
    </message>
    <message>
        <source>Give its elements roles in the Frame workspace, or export it again with those IFC classes.</source>
        <translation>请在“杆系”工作区中为构件指定角色，或使用这些 IFC 类别重新导出。</translation>
    </message>
    <message>
        <source>An %1 is not exported.</source>
        <translation>%1 不予导出。</translation>
    </message>
    <message>
        <source>A distributed moment is not exported.</source>
        <translation>分布力矩不予导出。</translation>
    </message>
    <message>
        <source>A load that varies like this is not exported.</source>
        <translation>按此规律变化的荷载不予导出。</translation>
    </message>
    <message>
        <source>a list of loads</source>
        <translation>荷载列表</translation>
    </message>
    <message>
        <source>It has no vertex, edge or face that suits it.</source>
        <translation>它没有适用的顶点、边或面。</translation>
    </message>
    <message>
        <source>A load is left out. %1</source>
        <translation>已忽略一项荷载。%1</translation>
    </message>
    <message>
        <source>Add it in STAAD.Pro.</source>
        <translation>请在 STAAD.Pro 中添加。</translation>
    </message>
    <message>
        <source>The loads on a member that is left out are left out too.</source>
        <translation>已排除杆件上的荷载也一并忽略。</translation>
    </message>
    <message>
        <source>It has no edge or face.</source>
        <translation>它没有边或面。</translation>
    </message>
    <message>
        <source>A tapered member of the analysis model has the section of its start.</source>
        <translation>分析模型中的变截面杆件采用其起端截面。</translation>
    </message>
    <message>
        <source>Taper it in STAAD.Pro.</source>
        <translation>请在 STAAD.Pro 中将其设为变截面。</translation>
    </message>
    <message>
        <source>The ProfileOrientation of IFC2X3 is not read: the section follows the member&apos;s placement.</source>
        <translation>未读取 IFC2X3 的 ProfileOrientation：截面方向按杆件的定位确定。</translation>
    </message>
    <message>
        <source>Check its BETA.</source>
        <translation>请检查其 BETA 角。</translation>
    </message>
    <message>
        <source>It has no profile.</source>
        <translation>它没有截面轮廓。</translation>
    </message>
    <message>
        <source>Its profile encloses nothing.</source>
        <translation>其截面轮廓未围成面积。</translation>
    </message>
    <message>
        <source>It has no thickness.</source>
        <translation>它没有厚度。</translation>
    </message>
    <message>
        <source>A membrane or a plate in bending becomes a shell, which is both.</source>
        <translation>膜或受弯板将转为兼具两种特性的壳。</translation>
    </message>
    <message>
        <source>Release its plates in STAAD.Pro if that matters.</source>
        <translation>如有影响，请在 STAAD.Pro 中释放其板单元。</translation>
    </message>
    <message>
        <source>the connection has no vertex, edge or face</source>
        <translation>该连接没有顶点、边或面</translation>
    </message>
    <message>
        <source>A connection of the analysis model is left out. %1</source>
        <translation>已忽略分析模型中的一个连接。%1</translation>
    </message>
    <message>
        <source>only the analysis model with most members is exported</source>
        <translation>只导出杆件最多的分析模型</translation>
    </message>
    <message>
        <source>the user has chosen so</source>
        <translation>用户如此设定</translation>
    </message>
    <message>
        <source>A member of the analysis model is left out. %1</source>
        <translation>已排除分析模型中的一根杆件。%1</translation>
    </message>
    <message>
        <source>Complete it in its source, or build the frame from the elements&apos; shapes.</source>
        <translation>请在原软件中补全，或依据构件形状生成杆系。</translation>
    </message>
    <message>
        <source>A member has two connections at one station, and only the first is used.</source>
        <translation>某杆件在同一位置有两个连接，只采用第一个。</translation>
    </message>
    <message>
        <source>Join the two joints.</source>
        <translation>请合并这两个节点。</translation>
    </message>
    <message>
        <source>A release is askew to the section&apos;s principal axes, and is turned to the nearest.</source>
        <translation>某项释放与截面主轴斜交，已转至最近的主轴。</translation>
    </message>
    <message>
        <source>Check it.</source>
        <translation>请检查。</translation>
    </message>
    <message>
        <source>Where a member of the analysis model lies on another, it is left out, with its loads.</source>
        <translation>分析模型中与其他杆件重合的杆件段已连同其荷载一并排除。</translation>
    </message>
    <message>
        <source>Check that it is not meant to be there twice.</source>
        <translation>请确认该处是否本就应有两根杆件。</translation>
    </message>
    <message>
        <source>A release of a plate, or along a member, is not exported: it is rigid there.</source>
        <translation>板单元的释放或沿杆件的释放不予导出：该处按刚接处理。</translation>
    </message>
    <message>
        <source>A cable, tie or strut is exported as a bar that takes both tension and compression.</source>
        <translation>索、拉杆或压杆导出为既可受拉又可受压的杆。</translation>
    </message>
    <message>
        <source>Declare it in STAAD.Pro.</source>
        <translation>请在 STAAD.Pro 中声明。</translation>
    </message>
    <message>
        <source>it lies wholly within a joint or within other elements</source>
        <translation>它完全位于节点或其他构件之内</translation>
    </message>
    <message>
        <source>A connection lies off its slab or wall, and is not joined to it.</source>
        <translation>某个连接不在其板或墙上，未与之相连。</translation>
    </message>
    <message>
        <source>Reading the analysis model</source>
        <translation>正在读取分析模型</translation>
    </message>
    <message>
        <source>The frame is that of the file&apos;s analysis model, and the elements&apos; shapes are not used.</source>
        <translation>杆系取自文件中的分析模型，未使用构件形状。</translation>
    </message>
    <message>
        <source>Defects are not reflected in the members of an analysis model.</source>
        <translation>病害不会反映在分析模型的杆件中。</translation>
    </message>
    <message>
        <source>Build the frame from the elements&apos; shapes, or reduce the sections in STAAD.Pro.</source>
        <translation>请依据构件形状生成杆系，或在 STAAD.Pro 中折减截面。</translation>
    </message>
    <message>
        <source>A support acts along sloping axes, and is turned to the nearest global ones.</source>
        <translation>某支承沿倾斜的轴作用，已转至最近的整体坐标轴。</translation>
    </message>
    <message>
        <source>Make it an inclined support in STAAD.Pro.</source>
        <translation>请在 STAAD.Pro 中将其设为斜支承。</translation>
    </message>
    <message>
        <source>No case of the analysis model has the self-weight, so it is case 1, and in no combination.</source>
        <translation>分析模型的各工况均不含自重，因此将自重设为工况 1，且不参与任何组合。</translation>
    </message>
    <message>
        <source>A load case has no loads in the file, and is left out of the export and its combinations.</source>
        <translation>某荷载工况在文件中没有荷载，已从导出结果及其组合中排除。</translation>
    </message>
    <message>
        <source>If it is a wind or seismic case that its program generates, add it in STAAD.Pro.</source>
        <translation>如果它是由原软件生成的风荷载或地震工况，请在 STAAD.Pro 中添加。</translation>
    </message>
    <message>
        <source>This face has no area.</source>
        <translation>此面没有面积。</translation>
    </message>
    <message>
        <source>This face is not flat.</source>
        <translation>此面不是平面。</translation>
    </message>
    <message>
        <source>Bearings that differ share a joint, which is held wherever one of them holds.</source>
        <translation>约束不同的支座共用一个节点，任一支座约束的方向在该节点处均被约束。</translation>
    </message>
    <message>
        <source>Choose the same for all of them, and release the ends of the girders.</source>
        <translation>请为它们选择相同的约束，并释放主梁端部。</translation>
    </message>
    <message>
        <source>A bearing is thinner than the joining tolerance, so the wall under it may be joined rigidly to what it carries.</source>
        <translation>某支座的厚度小于连接容差，其下方的墙可能与其承托的构件刚接。</translation>
    </message>
    <message>
        <source>Lower the joining tolerance.</source>
        <translation>请减小连接容差。</translation>
    </message>
    <message>
        <source>A bearing slides askew to the model&apos;s axes, and its support along the nearest of them.</source>
        <translation>某支座的滑动方向与模型坐标轴斜交，其支承将沿最近的坐标轴滑动。</translation>
    </message>
    <message>
        <source>A bearing carries nothing, because in the model a girder passes beside it.</source>
        <translation>某支座未承托任何构件，因为模型中的主梁从其旁边经过。</translation>
    </message>
    <message>
        <source>A bearing carries nothing, so what it should carry may lack a support.</source>
        <translation>某支座未承托任何构件，本应由它承托的构件可能缺少支承。</translation>
    </message>
    <message>
        <source>Until you set that support or join it, spans and moments may be far too large.</source>
        <translation>在设置该支承或将其连接之前，跨径和弯矩可能严重偏大。</translation>
    </message>
    <message>
        <source>An element rests on a bearing or a seat across a gap.</source>
        <translation>某构件与承托它的支座或支承面之间有间隙。</translation>
    </message>
    <message>
        <source>An end that stops short is joined to what it points at.</source>
        <translation>某个未伸到位的端部已连接到它所指向的构件。</translation>
    </message>
    <message>
        <source>A girder is taken to carry the slab over it, though there is a gap between them.</source>
        <translation>某主梁与其上方的板之间有间隙，但仍按承托该板处理。</translation>
    </message>
    <message>
        <source>Check that a haunch or a bed of grout joins them.</source>
        <translation>请确认二者之间有承托或砂浆垫层相连。</translation>
    </message>
    <message>
        <source>A beam runs under a slab, and does not carry it: there is a gap between them.</source>
        <translation>某梁位于板下，但因二者之间有间隙而未承托该板。</translation>
    </message>
    <message>
        <source>If it should, raise the joining tolerance.</source>
        <translation>如果应当承托，请增大连接容差。</translation>
    </message>
    <message>
        <source>Joining has changed an element&apos;s size by a third or more.</source>
        <translation>连接使某构件的尺寸改变了三分之一或以上。</translation>
    </message>
    <message>
        <source>Check its ends and edges.</source>
        <translation>请检查其端部和边缘。</translation>
    </message>
    <message>
        <source>Two members of an element run through the same material, which so weighs and carries twice.</source>
        <translation>某构件的两根杆件穿过同一处材料，其重量和承载作用被重复计入。</translation>
    </message>
    <message>
        <source>Delete one of them in STAAD.Pro, or leave out what pulls them to the same joint.</source>
        <translation>请在 STAAD.Pro 中删除其中一根，或排除将它们拉到同一节点的构件。</translation>
    </message>
    <message>
        <source>A deck on bearings runs into an abutment or a footing, and is not held there.</source>
        <translation>支座上的桥面结构伸入桥台或基础，但在该处未受约束。</translation>
    </message>
    <message>
        <source>If they are built as one, set those supports.</source>
        <translation>如果二者为整体浇筑，请设置这些支承。</translation>
    </message>
    <message>
        <source>A bearing between two elements is exported as a rigid connection.</source>
        <translation>两个构件之间的支座导出为刚性连接。</translation>
    </message>
    <message>
        <source>Select the bearing in the Frame workspace, and choose how it holds.</source>
        <translation>请在“杆系”工作区中选择该支座，并设定其约束方式。</translation>
    </message>
    <message>
        <source>Two like walls on either side of one member become one wall on its axis, as thick as both and of the first one&apos;s material.</source>
        <translation>同一杆件两侧的两片相似的墙合并为其轴线上的一片墙，厚度为二者之和，材料取第一片的材料。</translation>
    </message>
    <message>
        <source>Rely on it only for forces in its plane.</source>
        <translation>仅其面内受力结果可信。</translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2.</source>
        <translation>材料“%1”中，%2。</translation>
    </message>
    <message>
        <source>the values are not in curly brackets</source>
        <translation>参数未写在花括号内</translation>
    </message>
    <message>
        <source>Write them as {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}.</source>
        <translation>请写成 {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2} 的形式。</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; is unknown</source>
        <translation>无法识别键“%1”</translation>
    </message>
    <message>
        <source>Use: %1.</source>
        <translation>请使用：%1。</translation>
    </message>
    <message>
        <source>%1 stands twice</source>
        <translation>%1 出现了两次</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数值</translation>
    </message>
    <message>
        <source>Write it in SI, without quotes or unit.</source>
        <translation>请按国际单位制填写，不加引号和单位。</translation>
    </message>
    <message>
        <source>Give it in SI: Pa, kg/m³ and 1/K.</source>
        <translation>请按国际单位制给出：Pa、kg/m³ 和 1/K。</translation>
    </message>
    <message>
        <source>This is not a table of materials.</source>
        <translation>这不是材料表。</translation>
    </message>
    <message>
        <source>Write it as {&quot;material name&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}}.</source>
        <translation>请写成 {&quot;材料名称&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}} 的形式。</translation>
    </message>
    <message>
        <source>The frame has no material &apos;%1&apos;, so its values are not used.</source>
        <translation>杆系中没有材料“%1”，其参数未采用。</translation>
    </message>
    <message>
        <source>Its materials are: %1.</source>
        <translation>杆系中的材料有：%1。</translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; takes %2 from %3 (%4).</source>
        <translation>材料“%1”的 %2 取自 %3（%4）。</translation>
    </message>
    <message>
        <source>That is a guess from the elements&apos; shapes alone: supply the true values.</source>
        <translation>这只是根据构件形状作出的推测：请提供实际参数。</translation>
    </message>
    <message>
        <source>Check that against the drawings, or supply the true values.</source>
        <translation>请对照图纸核实，或提供实际参数。</translation>
    </message>
    <message>
        <source>Correct the value.</source>
        <translation>请更正该值。</translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; lacks %2.</source>
        <translation>材料“%1”缺少 %2。</translation>
    </message>
    <message>
        <source>Supply the values, or take those of the nearest match, %1.</source>
        <translation>请提供参数，或采用最接近的材料 %1 的参数。</translation>
    </message>
    <message>
        <source>Supply the values: the library has nothing like it.</source>
        <translation>请提供参数：材料库中没有相近的材料。</translation>
    </message>
    <message>
        <source>it duplicates another member or lies inside it</source>
        <translation>它与另一杆件重复或位于其内部</translation>
    </message>
    <message>
        <source>it duplicates a larger slab or wall, or is a layer on it</source>
        <translation>它与更大的板或墙重复，或是其上的面层</translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2, so it is not used.</source>
        <translation>材料“%1”中，%2，因此未采用。</translation>
    </message>
    <message>
        <source>Check the model&apos;s units, and supply the value.</source>
        <translation>请检查模型的单位，并提供该值。</translation>
    </message>
    <message>
        <source>An element of several materials is exported whole in the first, or in that of its thickest layer.</source>
        <translation>含多种材料的构件整体按第一种材料或最厚一层的材料导出。</translation>
    </message>
    <message>
        <source>Check its stiffness and its weight.</source>
        <translation>请检查其刚度和重量。</translation>
    </message>
    <message>
        <source>it lies inside another element, as reinforcement does</source>
        <translation>它位于另一构件内部，类似钢筋</translation>
    </message>
    <message>
        <source>it stands on a slab and carries nothing, as a railing or a kerb does</source>
        <translation>它立于板上且不承托任何构件，类似栏杆或路缘石</translation>
    </message>
    <message>
        <source>it is a layer on a slab, as pavement is</source>
        <translation>它是板上的面层，类似铺装</translation>
    </message>
    <message>
        <source>it is a block that carries nothing</source>
        <translation>它是不承托任何构件的块体</translation>
    </message>
    <message>
        <source>it is as small as a bolt or a fitting</source>
        <translation>它尺寸很小，类似螺栓或配件</translation>
    </message>
    <message>
        <source>it lies along an abutment or a footing and carries nothing, as a seal or a drain does</source>
        <translation>它沿桥台或基础布置且不承托任何构件，类似密封条或排水管</translation>
    </message>
    <message>
        <source>it is a surface and no solid, as terrain is</source>
        <translation>它是曲面而非实体，类似地形</translation>
    </message>
    <message>
        <source>it is made of thin rods, as reinforcement and railings are</source>
        <translation>它由细杆组成，类似钢筋和栏杆</translation>
    </message>
    <message>
        <source>it is as massive as terrain</source>
        <translation>它体量巨大，类似地形</translation>
    </message>
    <message>
        <source>it is a small plate, as a gusset or a sign is</source>
        <translation>它是小板件，类似节点板或标志牌</translation>
    </message>
    <message>
        <source>A defect cuts right through a member, so that piece is left out.</source>
        <translation>某病害将杆件完全切断，该段已排除。</translation>
    </message>
    <message>
        <source>Check the defect&apos;s shape, and that the rest is still held.</source>
        <translation>请检查病害的形状，并确认其余部分仍有支承。</translation>
    </message>
    <message>
        <source>Defects that cut nothing out of their element, such as cracks and rust, change no section.</source>
        <translation>裂缝、锈蚀等未从构件中扣除材料的病害不会改变截面。</translation>
    </message>
    <message>
        <source>Allow for them in STAAD.Pro if they matter.</source>
        <translation>如有影响，请在 STAAD.Pro 中予以考虑。</translation>
    </message>
    <message>
        <source>an %1 is not exported</source>
        <translation>%1 不予导出</translation>
    </message>
    <message>
        <source>an %1 is not part of the frame</source>
        <translation>%1 不属于杆系</translation>
    </message>
    <message>
        <source>parts of railings, curtain walls and stairs are not structural</source>
        <translation>栏杆、幕墙和楼梯的组成部分不是结构构件</translation>
    </message>
    <message>
        <source>by its name it is a railing, reinforcement, a bolt, pavement, terrain or the like</source>
        <translation>从名称看，它是栏杆、钢筋、螺栓、铺装、地形等</translation>
    </message>
    <message>
        <source>by its name it is the seal of a joint, or a drain</source>
        <translation>从名称看，它是接缝密封条或排水管</translation>
    </message>
    <message>
        <source>the model says that the wall bears no load</source>
        <translation>模型标明该墙不承重</translation>
    </message>
    <message>
        <source>it has no usable shape with faces</source>
        <translation>它没有带面的可用形状</translation>
    </message>
    <message>
        <source>the slab or wall is far from flat</source>
        <translation>该板或墙与平面相差过大</translation>
    </message>
    <message>
        <source>its shape has no closed cross-section</source>
        <translation>其形状没有封闭的横截面</translation>
    </message>
    <message>
        <source>A curved, bent or tapered element becomes a chain of straight, prismatic members.</source>
        <translation>曲线、折线或变截面构件将转为一串等截面直杆。</translation>
    </message>
    <message>
        <source>An arch or a vault becomes a chain of members, each as wide as it is.</source>
        <translation>拱肋或拱圈将转为一串与其等宽的杆件。</translation>
    </message>
    <message>
        <source>Add the weight of any fill, and check how its springings are held.</source>
        <translation>请计入拱上填料的重量，并检查拱脚的约束。</translation>
    </message>
    <message>
        <source>A column is exported as the whole rectangle, though a notch of less than a tenth of its area runs along it.</source>
        <translation>某柱沿全长有一道小于其截面积十分之一的槽口，但仍按完整矩形导出。</translation>
    </message>
    <message>
        <source>Reduce its section in STAAD.Pro, unless it is cast with what fills the notch.</source>
        <translation>除非它与槽口内的构件整体浇筑，否则请在 STAAD.Pro 中折减其截面。</translation>
    </message>
    <message>
        <source>A beam is much shorter than its section is wide, so it may really span the other way.</source>
        <translation>某梁的长度远小于其截面宽度，实际跨越方向可能是另一方向。</translation>
    </message>
    <message>
        <source>Check it with its section shown, and give it another role if it is wrong.</source>
        <translation>请显示截面进行检查，如有误，请为其指定其他角色。</translation>
    </message>
    <message>
        <source>The exported section is more than 10 percent off the element&apos;s volume, because of cuts, holes or attachments.</source>
        <translation>由于切口、孔洞或附属件，按导出截面计算的体积与构件体积相差超过 10%。</translation>
    </message>
    <message>
        <source>Check the section and its weight.</source>
        <translation>请检查截面及其重量。</translation>
    </message>
    <message>
        <source>A pier that is as wide as a wall becomes plates.</source>
        <translation>宽度与墙相当的桥墩将转为板单元。</translation>
    </message>
    <message>
        <source>The thickness varies, so each plate has that of the material at its place.</source>
        <translation>厚度有变化，各板单元采用其所在位置的材料厚度。</translation>
    </message>
    <message>
        <source>The plates lie in one plane, from which the element strays by more than a quarter of its thickness.</source>
        <translation>板单元位于同一平面内，而构件偏离该平面超过其厚度的四分之一。</translation>
    </message>
    <message>
        <source>Check the lever arm to the beams, and any arching.</source>
        <translation>请检查其与梁之间的力臂，以及是否有拱效应。</translation>
    </message>
    <message>
        <source>A shape is incomplete: %1</source>
        <translation>某形状不完整：%1</translation>
    </message>
    <message>
        <source>The class does not say what an element is, so its role is guessed from its shape: %1.</source>
        <translation>无法从类别判断某构件是什么，已根据形状推测其角色：%1。</translation>
    </message>
    <message>
        <source>If that is wrong, give it another in the Frame workspace.</source>
        <translation>如有误，请在“杆系”工作区中为其指定其他角色。</translation>
    </message>
    <message>
        <source>a bearing becomes a joint, a link or a support</source>
        <translation>支座将转为节点、连杆或支承</translation>
    </message>
    <message>
        <source>supports stand in for foundations and abutments</source>
        <translation>基础和桥台由支承代替</translation>
    </message>
    <message>
        <source>The frame is that of the intact structure: the model&apos;s defects (%1) are ignored.</source>
        <translation>杆系按完好结构生成：模型中的病害（%1）已忽略。</translation>
    </message>
    <message>
        <source>Export it in the damaged view to take them into account.</source>
        <translation>若要计入病害，请在“受损”视图中导出。</translation>
    </message>
    <message>
        <source>Left out, because %1.</source>
        <translation>已排除，原因：%1。</translation>
    </message>
    <message>
        <source>If it carries load or weighs much, give it a role in the Frame workspace, or add it in STAAD.Pro.</source>
        <translation>如果它承受荷载或重量较大，请在“杆系”工作区中为其指定角色，或在 STAAD.Pro 中添加。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>%1 This concerns %2.</source>
        <translation>%1涉及：%2。</translation>
    </message>
    <message>
        <source>An element has no signature, because it has no solid shape.</source>
        <translation>某构件没有实体形状，因此没有特征。</translation>
    </message>
    <message>
        <source>Check its geometry.</source>
        <translation>请检查其几何形状。</translation>
    </message>
    <message>
        <source>The frame has more than the %1 joints, or members and plates, that STAAD can number.</source>
        <translation>杆系的节点数，或杆件与板单元数，超过了 STAAD 的编号上限 %1。</translation>
    </message>
    <message>
        <source>Export the structure in parts.</source>
        <translation>请分部分导出结构。</translation>
    </message>
    <message>
        <source>This spiral winds without end.</source>
        <translation>此螺旋线无限盘绕。</translation>
    </message>
    <message>
        <source>A segment of this alignment does not reach as far as it should.</source>
        <translation>此路线的某一线元未达到应有的长度。</translation>
    </message>
    <message>
        <source>The sections of this shape differ in their number of parts or holes.</source>
        <translation>此形状各截面的组成部分数或孔洞数不一致。</translation>
    </message>
    <message>
        <source>a slope for each width</source>
        <translation>每个宽度对应一个坡度</translation>
    </message>
    <message>
        <source>less steep than vertical</source>
        <translation>缓于竖直的坡度</translation>
    </message>
    <message>
        <source>a tag for each point</source>
        <translation>每个点对应一个标记</translation>
    </message>
    <message>
        <source>This arc is longer than its circle.</source>
        <translation>此圆弧的长度超过整圆周长。</translation>
    </message>
    <message>
        <source>a known kind of transition</source>
        <translation>已知类型的缓和曲线</translation>
    </message>
    <message>
        <source>a positive length</source>
        <translation>正的长度</translation>
    </message>
    <message>
        <source>This cant is larger than the distance between the rails.</source>
        <translation>此超高大于两轨间距。</translation>
    </message>
    <message>
        <source>two grid axes</source>
        <translation>两条轴网轴线</translation>
    </message>
    <message>
        <source>These two grid axes do not cross.</source>
        <translation>这两条轴网轴线不相交。</translation>
    </message>
    <message>
        <source>This linear placement has no curve.</source>
        <translation>此线性定位没有曲线。</translation>
    </message>
    <message>
        <source>This placement&apos;s Cartesian position lies %1 m from its place on the alignment, where it is drawn.</source>
        <translation>此定位的直角坐标位置与其在路线上的位置相距 %1 m，现按路线上的位置绘制。</translation>
    </message>
    <message>
        <source>Check which of the two the designer meant.</source>
        <translation>请核实哪一个才是设计意图。</translation>
    </message>
    <message>
        <source>The product is drawn at the Cartesian position of this placement.</source>
        <translation>该对象按此定位的直角坐标位置绘制。</translation>
    </message>
    <message>
        <source>Correct the alignment.</source>
        <translation>请更正路线。</translation>
    </message>
    <message>
        <source>a length on Earth</source>
        <translation>地球尺度以内的长度</translation>
    </message>
    <message>
        <source>unset in a curve segment</source>
        <translation>空值（在曲线段中）</translation>
    </message>
    <message>
        <source>This line is trimmed at no finite point.</source>
        <translation>此直线未在有限点处修剪。</translation>
    </message>
    <message>
        <source>The path of this sweep has no length.</source>
        <translation>此扫掠的路径没有长度。</translation>
    </message>
    <message>
        <source>This alignment has no length.</source>
        <translation>此路线没有长度。</translation>
    </message>
    <message>
        <source>This alignment is longer than the equator.</source>
        <translation>此路线比赤道还长。</translation>
    </message>
    <message>
        <source>The numbers of this alignment overflow.</source>
        <translation>此路线的数值溢出。</translation>
    </message>
    <message>
        <source>The segments of this alignment are not in the order of their distances.</source>
        <translation>此路线的线元未按里程排序。</translation>
    </message>
    <message>
        <source>This offset curve lies on too many others, or on itself.</source>
        <translation>此偏移曲线嵌套引用的曲线过多，或引用了自身。</translation>
    </message>
    <message>
        <source>a list of offsets</source>
        <translation>偏移量列表</translation>
    </message>
    <message>
        <source>This %1 lies %2 m beyond the end of its alignment, which is continued in a straight line.</source>
        <translation>此 %1 超出其路线端点 %2 m，路线已按直线延长。</translation>
    </message>
    <message>
        <source>Check the distance, and the length of the alignment.</source>
        <translation>请检查该距离及路线长度。</translation>
    </message>
    <message>
        <source>The sections of this shape are given in y and z, which are taken as left and up.</source>
        <translation>此形状的截面以 y、z 给出，现分别按向左和向上处理。</translation>
    </message>
    <message>
        <source>Export the model again with profiles in x and y.</source>
        <translation>请以 x、y 表示截面轮廓，重新导出模型。</translation>
    </message>
    <message>
        <source>This shape needs two or more sections, and a position for each.</source>
        <translation>此形状需要两个或更多截面，且每个截面都要有位置。</translation>
    </message>
    <message>
        <source>The sections of this shape are not in the order of their distances, so it folds over.</source>
        <translation>此形状的截面未按里程排序，导致形状折叠。</translation>
    </message>
    <message>
        <source>Correct it, or export the model again from its source.</source>
        <translation>请更正，或从原软件重新导出模型。</translation>
    </message>
    <message>
        <source>This shape would need more than %1 vertices.</source>
        <translation>此形状所需的顶点将超过 %1 个。</translation>
    </message>
    <message>
        <source>The curves of this profile cross or overlap. Only what its outline encloses, less its holes, is drawn.</source>
        <translation>此截面轮廓的曲线相交或重叠。只绘制外轮廓扣除孔洞后的部分。</translation>
    </message>
    <message>
        <source>Check the shape in the program that made the model.</source>
        <translation>请在建模软件中检查该形状。</translation>
    </message>
    <message>
        <source>A half space has no end, so it can only cut another solid.</source>
        <translation>半空间没有边界，只能用于切割其他实体。</translation>
    </message>
    <message>
        <source>The boundary of this half space crosses itself.</source>
        <translation>此半空间的边界自相交。</translation>
    </message>
    <message>
        <source>This solid could not be cut from or joined to its host, so the host&apos;s volume is wrong.</source>
        <translation>此实体未能从其所在构件中扣除或与之合并，因此该构件的体积有误。</translation>
    </message>
    <message>
        <source>The profile of this shape encloses no area.</source>
        <translation>此形状的截面轮廓未围成面积。</translation>
    </message>
    <message>
        <source>This shape is placed or scaled beyond a million kilometres.</source>
        <translation>此形状的位置或缩放后的尺寸超过一百万千米。</translation>
    </message>
    <message>
        <source>This shape has fewer than two sections.</source>
        <translation>此形状的截面少于两个。</translation>
    </message>
    <message>
        <source>The edges of a curved face of this shape do not enclose a part of its surface.</source>
        <translation>此形状中某个曲面的边未围成该曲面上的区域。</translation>
    </message>
    <message>
        <source>a union, intersection or difference</source>
        <translation>并集、交集或差集</translation>
    </message>
    <message>
        <source>three points for each arc</source>
        <translation>每段圆弧三个点</translation>
    </message>
    <message>
        <source>This %1 has no length.</source>
        <translation>此 %1 没有长度。</translation>
    </message>
    <message>
        <source>an index from 1 to %1</source>
        <translation>1 至 %1 的索引</translation>
    </message>
    <message>
        <source>Its lettering is drawn only as markers.</source>
        <translation>其文字仅绘制为标记。</translation>
    </message>
    <message>
        <source>small enough to fit the profile</source>
        <translation>小到能容纳于截面轮廓内的值</translation>
    </message>
    <message>
        <source>less than 45 degrees</source>
        <translation>小于 45 度的角</translation>
    </message>
    <message>
        <source>a curve with a length</source>
        <translation>有长度的曲线</translation>
    </message>
    <message>
        <source>a list of profiles</source>
        <translation>截面轮廓列表</translation>
    </message>
    <message>
        <source>an angle of a few turns at most</source>
        <translation>不超过数圈的角度</translation>
    </message>
    <message>
        <source>This %1 is nested more than %2 deep.</source>
        <translation>此 %1 嵌套超过 %2 层。</translation>
    </message>
    <message>
        <source>This shape has too many parts to be built.</source>
        <translation>此形状的组成部分过多，无法生成。</translation>
    </message>
    <message>
        <source>Soffit cannot draw an %1 here.</source>
        <translation>Soffit 无法在此绘制 %1。</translation>
    </message>
    <message>
        <source>Export the model again with this shape as a solid or as triangles.</source>
        <translation>请将此形状改为实体或三角网，重新导出模型。</translation>
    </message>
    <message>
        <source>This %1 is defined in terms of itself, in a cycle.</source>
        <translation>此 %1 的定义循环引用了自身。</translation>
    </message>
    <message>
        <source>one for each cross section</source>
        <translation>每个横截面一个</translation>
    </message>
    <message>
        <source>from 1 to %1, and less than the number of control points</source>
        <translation>1 至 %1 且小于控制点数的值</translation>
    </message>
    <message>
        <source>a count from 1 to %1 for each knot</source>
        <translation>每个节点对应一个 1 至 %1 的重数</translation>
    </message>
    <message>
        <source>rising, and fit the number of control points</source>
        <translation>递增且与控制点数相符的序列</translation>
    </message>
    <message>
        <source>a positive weight for each control point</source>
        <translation>每个控制点对应一个正的权重</translation>
    </message>
    <message>
        <source>rows of equal length</source>
        <translation>长度相等的行</translation>
    </message>
    <message>
        <source>within the surface</source>
        <translation>曲面范围内的值</translation>
    </message>
    <message>
        <source>false on an endless surface</source>
        <translation>false（在无界曲面上）</translation>
    </message>
    <message>
        <source>a direction out of the profile&apos;s plane</source>
        <translation>不在截面轮廓平面内的方向</translation>
    </message>
    <message>
        <source>This extrusion&apos;s direction lies in its profile&apos;s plane, so it is extruded square to the profile.</source>
        <translation>此拉伸的方向位于截面轮廓平面内，现改为垂直于轮廓拉伸。</translation>
    </message>
    <message>
        <source>Check its thickness, or export the model again from its source.</source>
        <translation>请检查其厚度，或从原软件重新导出模型。</translation>
    </message>
    <message>
        <source>As exported, this bar covers only the first of %1 segments. The rest is drawn as a line, and is missing from the volume.</source>
        <translation>按导出的数据，此钢筋只覆盖 %1 段中的第一段。其余部分绘制为线，且未计入体积。</translation>
    </message>
    <message>
        <source>If the whole bar is meant, export it without StartParam and EndParam, or as a B-rep.</source>
        <translation>如果应为整根钢筋，请在导出时去掉 StartParam 和 EndParam，或导出为 B-rep。</translation>
    </message>
    <message>
        <source>This profile crosses its axis, so only one half is revolved.</source>
        <translation>此截面轮廓跨越旋转轴，因此只旋转其中一半。</translation>
    </message>
    <message>
        <source>This profile crosses its axis, so the solid&apos;s volume is wrong.</source>
        <translation>此截面轮廓跨越旋转轴，因此实体的体积有误。</translation>
    </message>
    <message>
        <source>an angle other than zero</source>
        <translation>非零的角度</translation>
    </message>
    <message>
        <source>less than the radius</source>
        <translation>小于半径的值</translation>
    </message>
    <message>
        <source>a list of pairs</source>
        <translation>由成对的值组成的列表</translation>
    </message>
    <message>
        <source>a point or a parameter</source>
        <translation>点或参数</translation>
    </message>
    <message>
        <source>a parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Nothing is left to draw of this %1.</source>
        <translation>此 %1 已没有可绘制的部分。</translation>
    </message>
    <message>
        <source>Check it in the program that made the model.</source>
        <translation>请在建模软件中检查。</translation>
    </message>
    <message>
        <source>The faces of this solid leave gaps, so it has no volume.</source>
        <translation>此实体的面之间有缝隙，因此没有体积。</translation>
    </message>
    <message>
        <source>Repair it in the program that made the model.</source>
        <translation>请在建模软件中修复。</translation>
    </message>
    <message>
        <source>Its openings leave nothing of this product.</source>
        <translation>扣除洞口后，此对象已无剩余。</translation>
    </message>
    <message>
        <source>This load has no vertex, edge or face to act on.</source>
        <translation>此荷载没有可作用的顶点、边或面。</translation>
    </message>
    <message>
        <source>This support has no vertex, edge or face to stand at.</source>
        <translation>此支承没有可依附的顶点、边或面。</translation>
    </message>
    <message>
        <source>The zip archive cannot be used: %1.</source>
        <translation>zip 压缩包无法使用：%1。</translation>
    </message>
    <message>
        <source>Copy it again, or unpack it with another program and open the .ifc file in it.</source>
        <translation>请重新复制，或用其他软件解压后打开其中的 .ifc 文件。</translation>
    </message>
    <message>
        <source>%1 unpacks to %2 MB, and the limit is %3 MB.</source>
        <translation>%1 解压后为 %2 MB，而上限为 %3 MB。</translation>
    </message>
    <message>
        <source>%1 does not have the size that the zip archive states.</source>
        <translation>%1 的大小与 zip 压缩包中的记录不符。</translation>
    </message>
    <message>
        <source>Copy or export the file again.</source>
        <translation>请重新复制或导出该文件。</translation>
    </message>
    <message>
        <source>%1 lies outside the model&apos;s folder and is no photo or document, so it was not copied.</source>
        <translation>%1 位于模型文件夹之外，且不是照片或文档，因此未复制。</translation>
    </message>
    <message>
        <source>Copy it yourself if it belongs with the model.</source>
        <translation>如果它应随模型保存，请自行复制。</translation>
    </message>
    <message>
        <source>The photo %1 was not found, so it is not shown.</source>
        <translation>未找到照片 %1，因此未显示。</translation>
    </message>
    <message>
        <source>The file %1 was not found.</source>
        <translation>未找到文件 %1。</translation>
    </message>
    <message>
        <source>Put it at that path beside the model, or choose Inspect &gt; Locate a Missing File.</source>
        <translation>请将其放到模型旁的该路径下，或选择“检查 &gt; 查找缺失文件”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands in %2 of this %3, which needs an %4.</source>
        <translation>“%1”位于此 %3 的 %2 中，而该处需要 %4。</translation>
    </message>
    <message>
        <source>Choose a class of that kind.</source>
        <translation>请选择该种类别。</translation>
    </message>
    <message>
        <source>%1 of %2 has no form in the other class or dialect, and would be lost.</source>
        <translation>%2 的 %1 在另一类别或格式变体中无法表示，将会丢失。</translation>
    </message>
    <message>
        <source>Remove it, or keep the class and the dialect.</source>
        <translation>请将其删除，或保持类别和格式变体不变。</translation>
    </message>
    <message>
        <source>a value of %1</source>
        <translation>%1 的值</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>桥梁</translation>
    </message>
    <message>
        <source>Steel bridge</source>
        <translation>钢桥</translation>
    </message>
    <message>
        <source>Bridge part</source>
        <translation>桥梁部位</translation>
    </message>
    <message>
        <source>Steel bridge part</source>
        <translation>钢桥部位</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>桥跨</translation>
    </message>
    <message>
        <source>Lane or track</source>
        <translation>车道或轨道</translation>
    </message>
    <message>
        <source>Bridge assembly</source>
        <translation>桥梁组合件</translation>
    </message>
    <message>
        <source>Truss</source>
        <translation>桁架</translation>
    </message>
    <message>
        <source>Cross bracing</source>
        <translation>横向联结系</translation>
    </message>
    <message>
        <source>Node of members</source>
        <translation>杆件节点</translation>
    </message>
    <message>
        <source>Unseating restrainer</source>
        <translation>防落梁装置</translation>
    </message>
    <message>
        <source>Civil assembly</source>
        <translation>土木组合件</translation>
    </message>
    <message>
        <source>Girder</source>
        <translation>主梁</translation>
    </message>
    <message>
        <source>Steel girder</source>
        <translation>钢主梁</translation>
    </message>
    <message>
        <source>Steel box girder</source>
        <translation>钢箱梁</translation>
    </message>
    <message>
        <source>Girder segment</source>
        <translation>主梁节段</translation>
    </message>
    <message>
        <source>Bridge member</source>
        <translation>桥梁杆件</translation>
    </message>
    <message>
        <source>Deck slab</source>
        <translation>桥面板</translation>
    </message>
    <message>
        <source>Slab segment</source>
        <translation>桥面板节段</translation>
    </message>
    <message>
        <source>Pier</source>
        <translation>桥墩</translation>
    </message>
    <message>
        <source>Pier segment</source>
        <translation>桥墩节段</translation>
    </message>
    <message>
        <source>Abutment</source>
        <translation>桥台</translation>
    </message>
    <message>
        <source>Abutment segment</source>
        <translation>桥台节段</translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation>加劲肋</translation>
    </message>
    <message>
        <source>Bridge bearing</source>
        <translation>桥梁支座</translation>
    </message>
    <message>
        <source>Deck joint</source>
        <translation>伸缩缝</translation>
    </message>
    <message>
        <source>Shared facility</source>
        <translation>共用设施</translation>
    </message>
    <message>
        <source>Civil element</source>
        <translation>土木构件</translation>
    </message>
    <message>
        <source>Plate of a component</source>
        <translation>构件板件</translation>
    </message>
    <message>
        <source>Connector</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Civil part</source>
        <translation>土木零件</translation>
    </message>
    <message>
        <source>Weld</source>
        <translation>焊缝</translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>Shear stud</source>
        <translation>剪力钉</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>场地</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>建筑</translation>
    </message>
    <message>
        <source>Building storey</source>
        <translation>楼层</translation>
    </message>
    <message>
        <source>Element assembly</source>
        <translation>构件组合件</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>杆件</translation>
    </message>
    <message>
        <source>Pile</source>
        <translation>桩</translation>
    </message>
    <message>
        <source>Railing</source>
        <translation>栏杆</translation>
    </message>
    <message>
        <source>Building element proxy</source>
        <translation>代理构件</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板件</translation>
    </message>
    <message>
        <source>A model in %1 has no class &apos;%2&apos;.</source>
        <translation>%1 模型中没有类别“%2”。</translation>
    </message>
    <message>
        <source>Write a class such as IfcSteelGirder, IfcBridgePier or IfcBeam.</source>
        <translation>请填写 IfcSteelGirder、IfcBridgePier 或 IfcBeam 等类别。</translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes can be assigned.</source>
        <translation>%1 是抽象类：只能指定其子类型。</translation>
    </message>
    <message>
        <source>%1 is neither a solid element nor a part of the spatial structure.</source>
        <translation>%1 既不是实体构件，也不属于空间结构。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a solid element nor a part of the spatial structure, and cannot become: %2.</source>
        <translation>“%1”既不是实体构件，也不属于空间结构，不能改为：%2。</translation>
    </message>
    <message>
        <source>Leave its class as it is.</source>
        <translation>请保持其类别不变。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, and cannot become an element: %2.</source>
        <translation>“%1”属于空间结构，不能改为构件：%2。</translation>
    </message>
    <message>
        <source>Group its elements into a new one of that class.</source>
        <translation>请将其中的构件组合为该类别的新构件。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an element, and cannot become a part of the spatial structure: %2.</source>
        <translation>“%1”是构件，不能改为空间结构的一部分：%2。</translation>
    </message>
    <message>
        <source>Add a new one of that class, and move the element into it.</source>
        <translation>请添加一个该类别的新对象，再将构件移入其中。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are not two components.</source>
        <translation>“%1”和“%2”不是两个构件。</translation>
    </message>
    <message>
        <source>Choose two different components.</source>
        <translation>请选择两个不同的构件。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; carries &apos;%2&apos;, and so cannot rest on it.</source>
        <translation>“%1”承托着“%2”，因此不能支承于其上。</translation>
    </message>
    <message>
        <source>Remove a step of that load path first.</source>
        <translation>请先删除该传力路径中的一步。</translation>
    </message>
    <message>
        <source>This %1 has no form in the standard dialect, and would be lost.</source>
        <translation>此 %1 在标准格式中无法表示，将会丢失。</translation>
    </message>
    <message>
        <source>Remove it, or keep the model&apos;s dialect.</source>
        <translation>请将其删除，或保持模型的格式变体不变。</translation>
    </message>
    <message>
        <source>Changing the dialect</source>
        <translation>正在更改格式变体</translation>
    </message>
    <message>
        <source>A newer Soffit wrote this file. What this one does not know is kept, but not shown.</source>
        <translation>此文件由更新版本的 Soffit 写入。当前版本无法识别的内容会保留，但不显示。</translation>
    </message>
    <message>
        <source>Update Soffit to see all of it.</source>
        <translation>请更新 Soffit 以查看全部内容。</translation>
    </message>
    <message>
        <source>The model has instances of %1, which this version of %2 drops or changes.</source>
        <translation>模型中有 %1 的实例，而此版本的 %2 删除或更改了该实体。</translation>
    </message>
    <message>
        <source>Give them another class first, or keep their attributes as they are.</source>
        <translation>请先为它们指定其他类别，或保持其特性不变。</translation>
    </message>
    <message>
        <source>The schema %1 is built in.</source>
        <translation>模式 %1 是内置的。</translation>
    </message>
    <message>
        <source>Give your extension a name of its own after the word SCHEMA.</source>
        <translation>请在 SCHEMA 一词之后为扩展另取名称。</translation>
    </message>
    <message>
        <source>The model has no project to keep the extension with.</source>
        <translation>模型中没有可保存扩展的项目。</translation>
    </message>
    <message>
        <source>%1 is declared already. Such entities stay as they are.</source>
        <translation>%1 已声明。此类实体保持不变。</translation>
    </message>
    <message>
        <source>To add attributes, declare a subtype.</source>
        <translation>若要添加特性，请声明子类型。</translation>
    </message>
    <message>
        <source>%1 must have a value.</source>
        <translation>%1 必须有值。</translation>
    </message>
    <message>
        <source>Give it another one.</source>
        <translation>请为其指定其他值。</translation>
    </message>
    <message>
        <source>%1 belongs to the element&apos;s type.</source>
        <translation>%1 属于该构件的类型。</translation>
    </message>
    <message>
        <source>Give the element another value, or select the type and remove it there.</source>
        <translation>请为构件指定其他值，或选择该类型后在其中删除。</translation>
    </message>
    <message>
        <source>%1 is a range, a table, a reference or part of a fixed set, and cannot be edited.</source>
        <translation>%1 是范围、表格、引用或固定属性集的一部分，无法编辑。</translation>
    </message>
    <message>
        <source>Leave it as it is.</source>
        <translation>请保持不变。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the project, an opening or a defect, and cannot be moved into &apos;%2&apos;.</source>
        <translation>“%1”是项目、洞口或病害，不能移入“%2”。</translation>
    </message>
    <message>
        <source>Select only components and parts of the bridge.</source>
        <translation>请只选择构件和桥梁部位。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds &apos;%2&apos;, and so cannot go into it.</source>
        <translation>“%1”包含“%2”，因此不能移入其中。</translation>
    </message>
    <message>
        <source>Move the inner one out first.</source>
        <translation>请先移出内层对象。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, which the element &apos;%2&apos; cannot hold.</source>
        <translation>“%1”属于空间结构，构件“%2”不能包含它。</translation>
    </message>
    <message>
        <source>Move it into a site, a bridge or a part of one.</source>
        <translation>请将其移入场地、桥梁或其某个部位。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a part of &apos;%2&apos;.</source>
        <translation>“%1”不能成为“%2”的组成部分。</translation>
    </message>
    <message>
        <source>Move it into a bridge, a span, an assembly or a component.</source>
        <translation>请将其移入桥梁、桥跨、组合件或构件。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change its shape in &apos;%2&apos;, since the openings and cut-outs of a whole go through its parts.</source>
        <translation>“%1”移入“%2”后形状会改变，因为整体的洞口和扣除部分会贯穿其各组成部分。</translation>
    </message>
    <message>
        <source>Move the whole instead.</source>
        <translation>请改为移动整体。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no group.</source>
        <translation>“%1”不是组合。</translation>
    </message>
    <message>
        <source>Select an assembly, a span or another part of the bridge.</source>
        <translation>请选择组合件、桥跨或其他桥梁部位。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has defects or openings, which would be lost.</source>
        <translation>“%1”上有病害或洞口，它们将会丢失。</translation>
    </message>
    <message>
        <source>Move its defects to another component first, or keep it.</source>
        <translation>请先将其病害移到其他构件，或保留它。</translation>
    </message>
    <message>
        <source>Nothing holds &apos;%1&apos;, so its parts have nowhere to go.</source>
        <translation>“%1”没有上级，其组成部分无处可移。</translation>
    </message>
    <message>
        <source>Move it into the bridge first.</source>
        <translation>请先将其移入桥梁。</translation>
    </message>
    <message>
        <source>Material values can only be stored on a material.</source>
        <translation>材料参数只能保存在材料上。</translation>
    </message>
    <message>
        <source>Give the elements a material first.</source>
        <translation>请先为构件指定材料。</translation>
    </message>
    <message>
        <source>%1 is %2%5, but must lie between %3 and %4%5</source>
        <translation>%1 为 %2%5，但必须介于 %3 和 %4%5 之间</translation>
    </message>
    <message>
        <source>No element has the GlobalId or the name &apos;%1&apos;.</source>
        <translation>没有 GlobalId 或名称为“%1”的构件。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits %2 elements: %3.</source>
        <translation>“%1”匹配到 %2 个构件：%3。</translation>
    </message>
    <message>
        <source>a list of two or three numbers</source>
        <translation>含两个或三个数值的列表</translation>
    </message>
    <message>
        <source>within a million kilometres</source>
        <translation>一百万千米以内的值</translation>
    </message>
    <message>
        <source>a scale between a billionth and a billion</source>
        <translation>介于十亿分之一和十亿之间的比例</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>Contained in</source>
        <translation>包含于</translation>
    </message>
    <message>
        <source>Contains</source>
        <translation>包含</translation>
    </message>
    <message>
        <source>Also in</source>
        <translation>另见于</translation>
    </message>
    <message>
        <source>Also holds</source>
        <translation>另包含</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>属于</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>组成部分</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切割</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>切割体</translation>
    </message>
    <message>
        <source>Fills</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Filled by</source>
        <translation>填充物</translation>
    </message>
    <message>
        <source>Projects from</source>
        <translation>凸出于</translation>
    </message>
    <message>
        <source>Projections</source>
        <translation>凸出部分</translation>
    </message>
    <message>
        <source>Lies on</source>
        <translation>位于</translation>
    </message>
    <message>
        <source>Surface features</source>
        <translation>表面特征</translation>
    </message>
    <message>
        <source>Connected from</source>
        <translation>连接自</translation>
    </message>
    <message>
        <source>Connected to</source>
        <translation>连接到</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Joined by</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>杆件</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Acts on</source>
        <translation>作用于</translation>
    </message>
    <message>
        <source>Loads and reactions</source>
        <translation>荷载与反力</translation>
    </message>
    <message>
        <source>Positioned along</source>
        <translation>定位依据</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>定位对象</translation>
    </message>
    <message>
        <source>Assigned to</source>
        <translation>指派给</translation>
    </message>
    <message>
        <source>Assigned here</source>
        <translation>指派到此</translation>
    </message>
    <message>
        <source>In group</source>
        <translation>所属组</translation>
    </message>
    <message>
        <source>Group members</source>
        <translation>组成员</translation>
    </message>
    <message>
        <source>In task</source>
        <translation>所属任务</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>作业对象</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>分类</translation>
    </message>
    <message>
        <source>Classifies</source>
        <translation>分类对象</translation>
    </message>
    <message>
        <source>Rests on</source>
        <translation>支承于</translation>
    </message>
    <message>
        <source>Carries</source>
        <translation>承托</translation>
    </message>
    <message>
        <source>%1 more instances of %2 have the same fault as #%3.</source>
        <translation>另有 %1 个 %2 实例存在与 #%3 相同的错误。</translation>
    </message>
    <message>
        <source>%1, an %2,</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;.</source>
        <translation>%1 中没有实体“%2”。</translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes may stand in a file.</source>
        <translation>%1 是抽象类：文件中只能出现其子类型。</translation>
    </message>
    <message>
        <source>This %1 has %2 attributes, but %3 gives it %4.</source>
        <translation>此 %1 有 %2 个特性，但 %3 规定为 %4 个。</translation>
    </message>
    <message>
        <source>%1 of this %2 is derived, and should be *.</source>
        <translation>此 %2 的 %1 是派生特性，应为 *。</translation>
    </message>
    <message>
        <source>%1 of this %2 is *, but is not derived.</source>
        <translation>此 %2 的 %1 为 *，但它不是派生特性。</translation>
    </message>
    <message>
        <source>%1 of this %2 is missing, but is not optional.</source>
        <translation>此 %2 缺少 %1，但该特性不是可选的。</translation>
    </message>
    <message>
        <source>%1 of this %2 has %3 where it should have %4.</source>
        <translation>此 %2 的 %1 中出现了 %3，而该处应为：%4。</translation>
    </message>
    <message>
        <source>%1 of this %2 refers to an instance that is not in the file.</source>
        <translation>此 %2 的 %1 引用了文件中不存在的实例。</translation>
    </message>
    <message>
        <source>The GlobalId %1 of this %2 is not 22 letters, digits, _ or $ that begin with 0 to 3.</source>
        <translation>此 %2 的 GlobalId %1 不符合要求：应由 22 个字母、数字、_ 或 $ 组成，并以 0 至 3 开头。</translation>
    </message>
    <message>
        <source>This %1 has the GlobalId %2, which #%3 has too.</source>
        <translation>此 %1 的 GlobalId %2 与 #%3 重复。</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>正在校验模型</translation>
    </message>
    <message>
        <source>This is not a whole IFC file: it has no schema name and no IFC entities.</source>
        <translation>这不是完整的 IFC 文件：既没有模式名称，也没有 IFC 实体。</translation>
    </message>
    <message>
        <source>This is not an IFC file, but a STEP file in the schema %1.</source>
        <translation>这不是 IFC 文件，而是采用 %1 模式的 STEP 文件。</translation>
    </message>
    <message>
        <source>Choose an .ifc or .ifczip file, or export the model again.</source>
        <translation>请选择 .ifc 或 .ifczip 文件，或重新导出模型。</translation>
    </message>
    <message>
        <source>The schema &apos;%1&apos; is a draft or unknown, so the file is read with the tables of %2.</source>
        <translation>模式“%1”是草案或无法识别，因此按 %2 的定义读取文件。</translation>
    </message>
    <message>
        <source>If parts look wrong, export the model again as IFC2X3, IFC4 or IFC4X3.</source>
        <translation>如果部分内容显示有误，请将模型重新导出为 IFC2X3、IFC4 或 IFC4X3。</translation>
    </message>
    <message>
        <source>The zip archive holds no .ifc file.</source>
        <translation>zip 压缩包中没有 .ifc 文件。</translation>
    </message>
    <message>
        <source>The zip archive holds %1 models, and only %2 was opened.</source>
        <translation>zip 压缩包中有 %1 个模型，只打开了 %2。</translation>
    </message>
    <message>
        <source>Unpack it to open the others.</source>
        <translation>若要打开其他模型，请先解压。</translation>
    </message>
    <message>
        <source>The file cannot be copied to %1: %2.</source>
        <translation>无法将文件复制到 %1：%2。</translation>
    </message>
    <message>
        <source>1, 2, 3 or 4</source>
        <translation>1、2、3 或 4</translation>
    </message>
    <message>
        <source>a byte for each colour component</source>
        <translation>每个颜色分量一个字节</translation>
    </message>
    <message>
        <source>a list of Width times Height pixels</source>
        <translation>含 Width × Height 个像素的列表</translation>
    </message>
    <message>
        <source>the name of a picture</source>
        <translation>图片名称</translation>
    </message>
    <message>
        <source>a list of red, green and blue</source>
        <translation>红、绿、蓝分量列表</translation>
    </message>
    <message>
        <source>an SI prefix</source>
        <translation>国际单位制词头</translation>
    </message>
    <message>
        <source>This unit is defined in terms of itself.</source>
        <translation>此单位的定义引用了自身。</translation>
    </message>
    <message>
        <source>a positive number</source>
        <translation>正数</translation>
    </message>
    <message>
        <source>The model has no usable length unit, so its lengths are taken as metres.</source>
        <translation>模型没有可用的长度单位，长度按米处理。</translation>
    </message>
    <message>
        <source>Check a dimension that you know before you rely on any result.</source>
        <translation>采用任何结果之前，请先核对一个已知尺寸。</translation>
    </message>
    <message>
        <source>a list of %1 items</source>
        <translation>含 %1 项的列表</translation>
    </message>
    <message>
        <source>a list of %1 to %2 items</source>
        <translation>含 %1 至 %2 项的列表</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>a list of %1 or more items</source>
        <translation>至少含 %1 项的列表</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>有限的数值</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>binary data</source>
        <translation>二进制数据</translation>
    </message>
    <message>
        <source>one of the values of %1</source>
        <translation>%1 的取值之一</translation>
    </message>
    <message>
        <source>a reference to an %1</source>
        <translation>对 %1 的引用</translation>
    </message>
    <message>
        <source>one of the types of %1</source>
        <translation>%1 的类型之一</translation>
    </message>
    <message>
        <source>Correct the number.</source>
        <translation>请更正该数值。</translation>
    </message>
    <message>
        <source>The number %1 cannot be stored.</source>
        <translation>无法保存数值 %1。</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>%1 不大于零。</translation>
    </message>
    <message>
        <source>%1 is below zero.</source>
        <translation>%1 小于零。</translation>
    </message>
    <message>
        <source>%1 is not between 0 and 1.</source>
        <translation>%1 不在 0 和 1 之间。</translation>
    </message>
    <message>
        <source>%1 is no whole number.</source>
        <translation>%1 不是整数。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not among the choices.</source>
        <translation>“%1”不在可选值之列。</translation>
    </message>
    <message>
        <source>Write one of %1.</source>
        <translation>请填写以下之一：%1。</translation>
    </message>
    <message>
        <source>The solve did not converge: the reactions miss the loads by %1 N.</source>
        <translation>求解未收敛：反力与荷载相差 %1 N。</translation>
    </message>
    <message>
        <source>Check for a spring or a material that is far too soft beside the others.</source>
        <translation>请检查是否有弹簧或材料的刚度远小于其他部分。</translation>
    </message>
    <message>
        <source>The particles cannot follow the body&apos;s outline, whose edges cross or nearly touch.</source>
        <translation>分析体轮廓的边相交或几乎相触，粒子无法贴合。</translation>
    </message>
    <message>
        <source>The equations have no single solution: a part of the body is barely held.</source>
        <translation>方程组没有唯一解：分析体的某部分几乎不受约束。</translation>
    </message>
    <message>
        <source>Check the supports, and look for parts that hang on by a sliver.</source>
        <translation>请检查支承，并查找仅靠狭窄部位相连的部分。</translation>
    </message>
    <message>
        <source>The solve did not converge: its relative residual stays at %1.</source>
        <translation>求解未收敛：相对残差停留在 %1。</translation>
    </message>
    <message>
        <source>Use more particles or another seed, or for a very thin plate a plane case. Check that the materials are possible and the body is well held.</source>
        <translation>请增加粒子或更换随机种子；对于很薄的板，请使用平面工况。并检查材料参数是否合理、分析体约束是否充分。</translation>
    </message>
    <message>
        <source>The particles enclose nothing of the body.</source>
        <translation>粒子未围成分析体的任何部分。</translation>
    </message>
    <message>
        <source>Use more particles.</source>
        <translation>请增加粒子。</translation>
    </message>
    <message>
        <source>Depth at the station</source>
        <translation>当前桩号处的梁高</translation>
    </message>
    <message>
        <source>Depth over the piers</source>
        <translation>墩顶梁高</translation>
    </message>
    <message>
        <source>Depth at midspan and at the ends</source>
        <translation>跨中及梁端梁高</translation>
    </message>
    <message>
        <source>Shape of the haunches: 2 is a parabola, and 1 is straight</source>
        <translation>变高段线形：2 为抛物线，1 为直线</translation>
    </message>
    <message>
        <source>How far a haunch runs: 1 is to midspan, or to the end</source>
        <translation>变高段范围：1 表示直至跨中或梁端</translation>
    </message>
    <message>
        <source>1 over a pier, and 0 where the haunch has ended</source>
        <translation>墩顶为 1，变高段结束处为 0</translation>
    </message>
    <message>
        <source>Width of the deck</source>
        <translation>桥面宽度</translation>
    </message>
    <message>
        <source>Width of the box under the deck</source>
        <translation>顶板下的箱体宽度</translation>
    </message>
    <message>
        <source>Width of the box at its soffit</source>
        <translation>箱底宽度</translation>
    </message>
    <message>
        <source>Distance between the webs&apos; centres</source>
        <translation>腹板中心距</translation>
    </message>
    <message>
        <source>Thickness of the deck between the webs</source>
        <translation>腹板之间的顶板厚度</translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at the webs</source>
        <translation>悬臂根部厚度</translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at their tips</source>
        <translation>悬臂端部厚度</translation>
    </message>
    <message>
        <source>Thickness of the webs</source>
        <translation>腹板厚度</translation>
    </message>
    <message>
        <source>Thickness of the bottom flange</source>
        <translation>底板厚度</translation>
    </message>
    <message>
        <source>Radius in plan: positive turns left, negative right, and 0 is straight</source>
        <translation>平曲线半径：正值左转，负值右转，0 为直线</translation>
    </message>
    <message>
        <source>Rise of the axis, such as 2 %</source>
        <translation>轴线纵坡，如 2 %</translation>
    </message>
    <message>
        <source>X of station 0, on the girder&apos;s own axis</source>
        <translation>主梁自身轴线上桩号 0 的 X 坐标</translation>
    </message>
    <message>
        <source>Y of station 0, on the girder&apos;s own axis</source>
        <translation>主梁自身轴线上桩号 0 的 Y 坐标</translation>
    </message>
    <message>
        <source>Direction of the girder&apos;s own axis at station 0, anticlockwise from X</source>
        <translation>主梁自身轴线在桩号 0 处的方向，自 X 轴逆时针计</translation>
    </message>
    <message>
        <source>Distance from the alignment&apos;s beginning to station 0</source>
        <translation>路线起点至桩号 0 的距离</translation>
    </message>
    <message>
        <source>Distance of the girder to the left of its axis or alignment</source>
        <translation>主梁相对其轴线或路线向左的偏距</translation>
    </message>
    <message>
        <source>Height of the girder above its axis or alignment</source>
        <translation>主梁高出其轴线或路线的高度</translation>
    </message>
    <message>
        <source>How far the solid may stray from the true curves</source>
        <translation>实体与真实曲线之间的容许偏差</translation>
    </message>
    <message>
        <source>1 for piers, bearings and abutments, and 0 for none</source>
        <translation>1 表示生成桥墩、支座和桥台，0 表示不生成</translation>
    </message>
    <message>
        <source>Height of the piers</source>
        <translation>桥墩高度</translation>
    </message>
    <message>
        <source>Thickness of the piers and abutments along the axis</source>
        <translation>桥墩和桥台的顺桥向厚度</translation>
    </message>
    <message>
        <source>Height of the abutments up to their seats</source>
        <translation>桥台至台帽顶面的高度</translation>
    </message>
    <message>
        <source>Side of a bearing in plan</source>
        <translation>支座的平面边长</translation>
    </message>
    <message>
        <source>Height of the bearings</source>
        <translation>支座高度</translation>
    </message>
    <message>
        <source>Greatest distance between diaphragms, or 0 for none</source>
        <translation>横隔板最大间距，0 表示不设</translation>
    </message>
    <message>
        <source>Thickness of the diaphragms</source>
        <translation>横隔板厚度</translation>
    </message>
    <message>
        <source>Side of the opening in a diaphragm, or 0 for none</source>
        <translation>横隔板人孔边长，0 表示不设</translation>
    </message>
    <message>
        <source>Greatest distance between web stiffeners, or 0 for none</source>
        <translation>腹板加劲肋最大间距，0 表示不设</translation>
    </message>
    <message>
        <source>How far the stiffeners stand out from the webs</source>
        <translation>加劲肋伸出腹板的宽度</translation>
    </message>
    <message>
        <source>Thickness of the stiffeners</source>
        <translation>加劲肋厚度</translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;.</source>
        <translation>主梁没有参数“%1”。</translation>
    </message>
    <message>
        <source>Choose one that it has.</source>
        <translation>请选择已有的参数。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a meaning of its own in formulas, and cannot be set.</source>
        <translation>“%1”在公式中有专门含义，不能赋值。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a parameter.</source>
        <translation>“%1”不能用作参数名。</translation>
    </message>
    <message>
        <source>Use up to %1 letters, digits and underscores, and begin with a letter.</source>
        <translation>请使用不超过 %1 个英文字母、数字和下划线，并以字母开头。</translation>
    </message>
    <message>
        <source>With %1, the girder would have more than %2 parameters.</source>
        <translation>加上 %1 后，主梁的参数将超过 %2 个。</translation>
    </message>
    <message>
        <source>Remove some, or make two girders of it.</source>
        <translation>请删除一些参数，或拆分为两根主梁。</translation>
    </message>
    <message>
        <source>%1 cannot be removed, because %2 uses it.</source>
        <translation>%1 被 %2 引用，无法删除。</translation>
    </message>
    <message>
        <source>Change that formula first.</source>
        <translation>请先更改该公式。</translation>
    </message>
    <message>
        <source>the section&apos;s %1</source>
        <translation>截面的%1</translation>
    </message>
    <message>
        <source>A girder cannot have %1 spans.</source>
        <translation>主梁不能有 %1 跨。</translation>
    </message>
    <message>
        <source>Give it 1 to %1.</source>
        <translation>请设为 1 至 %1 跨。</translation>
    </message>
    <message>
        <source>Length of span %1</source>
        <translation>第 %1 跨的跨径</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>%1 depends on the station, but is one value for the whole girder.</source>
        <translation>%1 随桩号变化，但它对整根主梁只能取一个值。</translation>
    </message>
    <message>
        <source>Take the station out of its formula.</source>
        <translation>请从其公式中去掉桩号。</translation>
    </message>
    <message>
        <source>The span %1 is missing.</source>
        <translation>缺少桥跨 %1。</translation>
    </message>
    <message>
        <source>Name the spans L1, L2, L3 and so on, with no gap.</source>
        <translation>请将各跨依次命名为 L1、L2、L3 等，不要跳号。</translation>
    </message>
    <message>
        <source>The span %1, from station %2 m, is only %3 m long.</source>
        <translation>桥跨 %1（起于桩号 %2 m）的长度只有 %3 m。</translation>
    </message>
    <message>
        <source>Make it at least %1 m long.</source>
        <translation>请使其长度不小于 %1 m。</translation>
    </message>
    <message>
        <source>%1 deg</source>
        <translation>%1 deg</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>it must not exceed %1</source>
        <translation>它不得超过 %1</translation>
    </message>
    <message>
        <source>it must be positive</source>
        <translation>它必须为正</translation>
    </message>
    <message>
        <source>it must not be negative</source>
        <translation>它不得为负</translation>
    </message>
    <message>
        <source>%1 is %2 %3, but %4.</source>
        <translation>%1 %3的值为 %2，但%4。</translation>
    </message>
    <message>
        <source>Change it, or the parameters that it uses.</source>
        <translation>请更改它，或更改它引用的参数。</translation>
    </message>
    <message>
        <source>Station %1 m is not on the girder.</source>
        <translation>桩号 %1 m 不在主梁范围内。</translation>
    </message>
    <message>
        <source>Choose one from 0 to %1 m.</source>
        <translation>请在 0 至 %1 m 之间选择。</translation>
    </message>
    <message>
        <source>An arc cannot pass through three points in a line.</source>
        <translation>圆弧不能经过共线的三点。</translation>
    </message>
    <message>
        <source>Click beside its chord.</source>
        <translation>请在弦的一侧单击。</translation>
    </message>
    <message>
        <source>Delete one of those first, or leave this one out.</source>
        <translation>请先删除其中之一，或不添加此约束。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; conflicts with: %2.</source>
        <translation>“%1”与以下约束冲突：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would shrink an edge to nothing.</source>
        <translation>“%1”会使某条边的长度缩为零。</translation>
    </message>
    <message>
        <source>Drag the points nearer to where they belong, or delete a constraint.</source>
        <translation>请将各点拖近其应在的位置，或删除一个约束。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is settled already, and would conflict with: %2.</source>
        <translation>“%1”已被确定，将与以下约束冲突：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds already.</source>
        <translation>“%1”已经成立。</translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation>已拒绝：%1。%2</translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;, and no formula uses that name.</source>
        <translation>主梁没有参数“%1”，也没有公式引用该名称。</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>是否指 %1？</translation>
    </message>
    <message>
        <source>%1 depends on the station, so it cannot drive an attribute.</source>
        <translation>%1 随桩号变化，因此不能驱动特性。</translation>
    </message>
    <message>
        <source>Bind a parameter that has one value.</source>
        <translation>请绑定取值唯一的参数。</translation>
    </message>
    <message>
        <source>%1 and %2 are bound to the same attribute.</source>
        <translation>%1 和 %2 绑定到了同一特性。</translation>
    </message>
    <message>
        <source>Take one of the bindings away.</source>
        <translation>请解除其中一个绑定。</translation>
    </message>
    <message>
        <source>%1 is bound to an instance that the girder itself makes anew.</source>
        <translation>%1 所绑定的实例会由主梁自行重新生成。</translation>
    </message>
    <message>
        <source>Bind it to something else, or take its binding away.</source>
        <translation>请将其绑定到其他对象，或解除绑定。</translation>
    </message>
    <message>
        <source>Building the girder</source>
        <translation>正在生成主梁</translation>
    </message>
    <message>
        <source>The girder has the defect %1, which would be lost.</source>
        <translation>主梁上有病害 %1，它将会丢失。</translation>
    </message>
    <message>
        <source>Delete its defects first, or give them another host.</source>
        <translation>请先删除其病害，或更改这些病害的所在构件。</translation>
    </message>
    <message>
        <source>The units of %1 do not match, at any station: %2.</source>
        <translation>%1 的单位在任何桩号处都不匹配：%2。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; joins %2 and %3</source>
        <translation>“%1”的两侧分别是%2和%3</translation>
    </message>
    <message>
        <source>Give both the same kind of unit.</source>
        <translation>请为二者使用同类单位。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot take %2</source>
        <translation>“%1”不能用于%2</translation>
    </message>
    <message>
        <source>Divide it by a value with a unit, as in s / L2 or s / 10 m.</source>
        <translation>请将其除以带单位的值，如 s / L2 或 s / 10 m。</translation>
    </message>
    <message>
        <source>a number with no unit</source>
        <translation>无量纲数</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>an area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>a value in %1</source>
        <translation>单位为 %1 的值</translation>
    </message>
    <message>
        <source>it must be %1, but its formula gives %2</source>
        <translation>它必须是%1，但其公式得到的是%2</translation>
    </message>
    <message>
        <source>Give the angle a unit, as in 30 deg.</source>
        <translation>请为角度加上单位，如 30 deg。</translation>
    </message>
    <message>
        <source>Check the units in the formula.</source>
        <translation>请检查公式中的单位。</translation>
    </message>
    <message>
        <source>at station %1 m</source>
        <translation>在桩号 %1 m 处</translation>
    </message>
    <message>
        <source>at every station</source>
        <translation>在所有桩号处</translation>
    </message>
    <message>
        <source>%1 has no value %2: &apos;%3&apos; has no result for %4.</source>
        <translation>%1 %2没有值：“%3”对 %4 无定义。</translation>
    </message>
    <message>
        <source>Change the formula, or guard it with if(), min() or max().</source>
        <translation>请更改公式，或用 if()、min()、max() 加以限制。</translation>
    </message>
    <message>
        <source>%1 has a division by zero %2.</source>
        <translation>%1 %2出现除以零。</translation>
    </message>
    <message>
        <source>Change the divisor, or guard it with if().</source>
        <translation>请更改除数，或用 if() 加以限制。</translation>
    </message>
    <message>
        <source>The formulas are circular, at every station: %1.</source>
        <translation>公式在所有桩号处都存在循环引用：%1。</translation>
    </message>
    <message>
        <source>Give one of these parameters a value that does not depend on the others.</source>
        <translation>请为其中一个参数指定不依赖其他参数的值。</translation>
    </message>
    <message>
        <source>%1 uses the unknown name &apos;%2&apos;, at every station.</source>
        <translation>%1 在所有桩号处都引用了未知名称“%2”。</translation>
    </message>
    <message>
        <source>Add a parameter of that name, or change the formula.</source>
        <translation>请添加同名参数，或更改公式。</translation>
    </message>
    <message>
        <source>a comma stands outside a function</source>
        <translation>函数之外出现了逗号</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point and no thousands separator, such as 1200.5.</source>
        <translation>数值请以点号作小数点，不加千位分隔符，如 1200.5。</translation>
    </message>
    <message>
        <source>an operator</source>
        <translation>运算符</translation>
    </message>
    <message>
        <source>The formula of %1 cannot be read: %2.</source>
        <translation>无法解析 %1 的公式：%2。</translation>
    </message>
    <message>
        <source>%1 is missing at its end</source>
        <translation>末尾缺少%1</translation>
    </message>
    <message>
        <source>%1 is missing before &apos;%2&apos;</source>
        <translation>“%2”之前缺少%1</translation>
    </message>
    <message>
        <source>Write it like 2.5 m, L2 / 20 or max(2 m, 0.04 * L2).</source>
        <translation>请参照 2.5 m、L2 / 20 或 max(2 m, 0.04 * L2) 的写法。</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>Move parts of it into parameters of their own.</source>
        <translation>请将其中一部分拆为单独的参数。</translation>
    </message>
    <message>
        <source>a colon</source>
        <translation>冒号</translation>
    </message>
    <message>
        <source>it chains two comparisons</source>
        <translation>连写了两个比较</translation>
    </message>
    <message>
        <source>Join them with &apos;and&apos;: 30 &lt; s and s &lt; 50.</source>
        <translation>请用 and 连接：30 &lt; s and s &lt; 50。</translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation>右括号</translation>
    </message>
    <message>
        <source>a number or a name</source>
        <translation>数值或名称</translation>
    </message>
    <message>
        <source>a number of a usable size</source>
        <translation>大小合理的数值</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of length or angle</source>
        <translation>“%1”不是长度或角度单位</translation>
    </message>
    <message>
        <source>Use mm, cm, m, km, in, ft, deg, rad or %, and write * between two factors.</source>
        <translation>请使用 mm、cm、m、km、in、ft、deg、rad 或 %，两个因子之间请写 *。</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>不存在函数“%1”</translation>
    </message>
    <message>
        <source>Use if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, log10, floor, ceil, round or mod.</source>
        <translation>请使用 if、min、max、abs、sqrt、pow、sin、cos、tan、asin、acos、atan、atan2、exp、ln、log10、floor、ceil、round 或 mod。</translation>
    </message>
    <message>
        <source>%1 cannot take %2 as its number of values</source>
        <translation>%1 不能接受 %2 个值</translation>
    </message>
    <message>
        <source>Give it %1, with commas between them.</source>
        <translation>请给出 %1 个，并以英文逗号分隔。</translation>
    </message>
    <message>
        <source>The formula of %1 is longer than %2 characters.</source>
        <translation>%1 的公式超过 %2 个字符。</translation>
    </message>
    <message>
        <source>The section crosses itself at station %1 m: its edge %2 would shrink to nothing and turn round.</source>
        <translation>截面在桩号 %1 m 处自相交：其边 %2 将缩为零并反向。</translation>
    </message>
    <message>
        <source>Check the thicknesses against the depth and the width.</source>
        <translation>请对照梁高和宽度检查各厚度。</translation>
    </message>
    <message>
        <source>These constraints cannot all be met at station %1 m: %2.</source>
        <translation>以下约束在桩号 %1 m 处无法同时满足：%2。</translation>
    </message>
    <message>
        <source>Change one of their values, or remove one of them.</source>
        <translation>请更改其中一个的值，或删除其中一个。</translation>
    </message>
    <message>
        <source>That would be more than %1 sections.</source>
        <translation>截面数将超过 %1 个。</translation>
    </message>
    <message>
        <source>Choose fewer stations.</source>
        <translation>请减少桩号。</translation>
    </message>
    <message>
        <source>The interval is %1 m.</source>
        <translation>间距为 %1 m。</translation>
    </message>
    <message>
        <source>Give a positive length.</source>
        <translation>请给出正的长度。</translation>
    </message>
    <message>
        <source>With a radius of %1 m, the axis comes full circle at station %2 m.</source>
        <translation>半径为 %1 m 时，轴线在桩号 %2 m 处将绕满一整圈。</translation>
    </message>
    <message>
        <source>Give it a larger radius, or 0 for a straight axis.</source>
        <translation>请增大半径，或设为 0 以采用直线轴线。</translation>
    </message>
    <message>
        <source>The gradient is %1 percent at every station.</source>
        <translation>所有桩号处的纵坡均为百分之 %1。</translation>
    </message>
    <message>
        <source>Write it with a percent sign, and keep it within 50 percent.</source>
        <translation>请带百分号填写，且不要超过 50%。</translation>
    </message>
    <message>
        <source>The girder&apos;s alignment, %1, is not in the model.</source>
        <translation>模型中没有主梁所依据的路线 %1。</translation>
    </message>
    <message>
        <source>Choose another, or the girder&apos;s own axis.</source>
        <translation>请选择其他路线，或主梁自身轴线。</translation>
    </message>
    <message>
        <source>The girder follows an alignment, so %1 cannot apply.</source>
        <translation>主梁沿路线布置，因此 %1 不适用。</translation>
    </message>
    <message>
        <source>Set %1 to 0, or choose the girder&apos;s own axis.</source>
        <translation>请将 %1 设为 0，或选择主梁自身轴线。</translation>
    </message>
    <message>
        <source>The spans run to station %1 m, but the alignment ends at station %2 m.</source>
        <translation>桥跨延伸至桩号 %1 m，但路线止于桩号 %2 m。</translation>
    </message>
    <message>
        <source>Shorten the spans, or lower the parameter start.</source>
        <translation>请缩短跨径，或减小参数 start。</translation>
    </message>
    <message>
        <source>The formulas have more than %1 kinks or steps in span %2, by station %3 m.</source>
        <translation>至桩号 %3 m 处，公式在第 %2 跨内的折点或突变已超过 %1 处。</translation>
    </message>
    <message>
        <source>Use fewer steps.</source>
        <translation>请减少突变。</translation>
    </message>
    <message>
        <source>The solid needs more than %1 vertices, by station %2 m.</source>
        <translation>至桩号 %2 m 处，实体所需的顶点已超过 %1 个。</translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or make two girders of it.</source>
        <translation>请增大参数 tolerance，或拆分为两根主梁。</translation>
    </message>
    <message>
        <source>%1 is %2 m at station %3 m, where the plates are only %4 m apart.</source>
        <translation>%1 在桩号 %3 m 处为 %2 m，而该处板件间距只有 %4 m。</translation>
    </message>
    <message>
        <source>Make the plates thinner, or their spacing wider.</source>
        <translation>请减小板厚，或增大间距。</translation>
    </message>
    <message>
        <source>The section has no hole in which a diaphragm or stiffener could stand.</source>
        <translation>截面中没有可设置横隔板或加劲肋的孔洞。</translation>
    </message>
    <message>
        <source>Set diaphragm_spacing and stiffener_spacing to 0.</source>
        <translation>请将 diaphragm_spacing 和 stiffener_spacing 设为 0。</translation>
    </message>
    <message>
        <source>stiffener_width is %1 m at station %2 m, where the cell is only %3 m wide.</source>
        <translation>stiffener_width 在桩号 %2 m 处为 %1 m，而该处箱室宽度只有 %3 m。</translation>
    </message>
    <message>
        <source>Make the stiffeners narrower.</source>
        <translation>请减小加劲肋宽度。</translation>
    </message>
    <message>
        <source>There would be more than %1 diaphragms and stiffeners, by station %2 m.</source>
        <translation>至桩号 %2 m 处，横隔板和加劲肋将超过 %1 块。</translation>
    </message>
    <message>
        <source>Raise diaphragm_spacing or stiffener_spacing.</source>
        <translation>请增大 diaphragm_spacing 或 stiffener_spacing。</translation>
    </message>
    <message>
        <source>The tolerance is %1 mm at every station.</source>
        <translation>所有桩号处的容差均为 %1 mm。</translation>
    </message>
    <message>
        <source>Make it at least %1 mm.</source>
        <translation>请使其不小于 %1 mm。</translation>
    </message>
    <message>
        <source>Span %1 needs more than %2 sections, by station %3 m.</source>
        <translation>至桩号 %3 m 处，第 %1 跨所需的截面已超过 %2 个。</translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or smooth the formulas.</source>
        <translation>请增大参数 tolerance，或使公式更平顺。</translation>
    </message>
    <message>
        <source>At station %1 m, the radius of the axis is less than the girder reaches to the inside, so the solid crosses itself.</source>
        <translation>在桩号 %1 m 处，轴线半径小于主梁向曲线内侧伸出的宽度，导致实体自相交。</translation>
    </message>
    <message>
        <source>Use a larger radius, or a narrower section.</source>
        <translation>请增大半径，或减小截面宽度。</translation>
    </message>
    <message>
        <source>The section crosses itself %1, near y = %2 m, z = %3 m.</source>
        <translation>截面%1自相交，位置在 y = %2 m、z = %3 m 附近。</translation>
    </message>
    <message>
        <source>The section or one of its holes has no area %1, or is inside out.</source>
        <translation>截面或其某个孔洞%1没有面积，或内外颠倒。</translation>
    </message>
    <message>
        <source>The section falls apart %1: a loop lies outside its outline, or in a hole.</source>
        <translation>截面%1不成整体：某个闭合环位于外轮廓之外或孔洞之内。</translation>
    </message>
    <message>
        <source>A section is one outline, with holes inside it.</source>
        <translation>截面应由一条外轮廓及其内部的孔洞组成。</translation>
    </message>
    <message>
        <source>The section has no outline.</source>
        <translation>截面没有外轮廓。</translation>
    </message>
    <message>
        <source>Draw one with lines and arcs.</source>
        <translation>请用直线和圆弧绘制。</translation>
    </message>
    <message>
        <source>The section is open at %1.</source>
        <translation>截面在 %1 处未闭合。</translation>
    </message>
    <message>
        <source>Draw on from there, or make it coincident with the end of another edge.</source>
        <translation>请从该处继续绘制，或使其与另一条边的端点重合。</translation>
    </message>
    <message>
        <source>More than two edges meet at %1.</source>
        <translation>在 %1 处交汇的边多于两条。</translation>
    </message>
    <message>
        <source>Delete one, or make it a construction line.</source>
        <translation>请删除一条，或将其设为构造线。</translation>
    </message>
    <message>
        <source>coincident</source>
        <translation>重合</translation>
    </message>
    <message>
        <source>two points, or a point and an edge</source>
        <translation>两个点，或一个点和一条边</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>a point or an edge</source>
        <translation>一个点或一条边</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>a line, or two points</source>
        <translation>一条直线，或两个点</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>竖直</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>平行</translation>
    </message>
    <message>
        <source>two lines</source>
        <translation>两条直线</translation>
    </message>
    <message>
        <source>perpendicular</source>
        <translation>垂直</translation>
    </message>
    <message>
        <source>tangent</source>
        <translation>相切</translation>
    </message>
    <message>
        <source>an arc and a line, or two arcs</source>
        <translation>一段圆弧和一条直线，或两段圆弧</translation>
    </message>
    <message>
        <source>equal length</source>
        <translation>等长</translation>
    </message>
    <message>
        <source>two lines, or two arcs for equal radii</source>
        <translation>两条直线，或两段圆弧（半径相等）</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>a line, two points, a point and a line, or two parallel lines</source>
        <translation>一条直线、两个点、一个点和一条直线，或两条平行线</translation>
    </message>
    <message>
        <source>horizontal distance</source>
        <translation>水平距离</translation>
    </message>
    <message>
        <source>vertical distance</source>
        <translation>竖直距离</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>an arc</source>
        <translation>一段圆弧</translation>
    </message>
    <message>
        <source>A section can have at most %1 points, %2 edges and %3 constraints.</source>
        <translation>一个截面最多可有 %1 个点、%2 条边和 %3 个约束。</translation>
    </message>
    <message>
        <source>Leave out small details.</source>
        <translation>请省略细部。</translation>
    </message>
    <message>
        <source>The point %1 lies more than %2 m from the axis.</source>
        <translation>点 %1 距轴线超过 %2 m。</translation>
    </message>
    <message>
        <source>Draw the section about the axis.</source>
        <translation>请围绕轴线绘制截面。</translation>
    </message>
    <message>
        <source>The edge %1 does not run between points of the section.</source>
        <translation>边 %1 的端点不是截面上的点。</translation>
    </message>
    <message>
        <source>Delete it, and draw it again.</source>
        <translation>请删除后重新绘制。</translation>
    </message>
    <message>
        <source>The constraint &apos;%1&apos; does not fit what it holds.</source>
        <translation>约束“%1”不适用于其约束对象。</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>它需要%1。</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation>%1；及另外 %2 项</translation>
    </message>
    <message>
        <source>%1 is %2 at every station, which is no %3.</source>
        <translation>%1 在所有桩号处均为 %2，不是有效的 %3。</translation>
    </message>
    <message>
        <source>Change it, or take its binding away.</source>
        <translation>请更改它，或解除绑定。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no attribute.</source>
        <translation>“%1”未指明特性。</translation>
    </message>
    <message>
        <source>Write an instance&apos;s number, GlobalId or name, a dot and the attribute, as in #12.Depth.</source>
        <translation>请依次写出实例的编号、GlobalId 或名称，点号和特性名，如 #12.Depth。</translation>
    </message>
    <message>
        <source>The model has no instance %1.</source>
        <translation>模型中没有实例 %1。</translation>
    </message>
    <message>
        <source>Check its number.</source>
        <translation>请检查其编号。</translation>
    </message>
    <message>
        <source>This %1 has no attribute &apos;%2&apos; that holds a number.</source>
        <translation>此 %1 没有名为“%2”的数值特性。</translation>
    </message>
    <message>
        <source>Choose another instance.</source>
        <translation>请选择其他实例。</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>请从以下各项中选择：%1。</translation>
    </message>
    <message>
        <source>%1 is bound to %2, which holds no number.</source>
        <translation>%1 绑定到了 %2，但后者不是数值。</translation>
    </message>
    <message>
        <source>Take its binding away.</source>
        <translation>请解除其绑定。</translation>
    </message>
    <message>
        <source>%1, which drives %2,</source>
        <translation>%1（驱动 %2）</translation>
    </message>
    <message>
        <source>a formula that is neither circular nor too long</source>
        <translation>无循环引用且不过长的公式</translation>
    </message>
    <message>
        <source>a name of letters, digits and underscores</source>
        <translation>由英文字母、数字和下划线组成的名称</translation>
    </message>
    <message>
        <source>a unit of length or angle</source>
        <translation>长度或角度单位</translation>
    </message>
    <message>
        <source>a formula with a known operator and its number of operands</source>
        <translation>运算符已知且操作数个数正确的公式</translation>
    </message>
    <message>
        <source>a point or curve of the same profile</source>
        <translation>同一截面轮廓上的点或曲线</translation>
    </message>
    <message>
        <source>a constraint</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>%1 has a further shape, which does not follow the parameters.</source>
        <translation>%1 另有一个不随参数变化的形状。</translation>
    </message>
    <message>
        <source>Check that shape against the new solid.</source>
        <translation>请对照新实体检查该形状。</translation>
    </message>
    <message>
        <source>The model has no parametric girder.</source>
        <translation>模型中没有参数化主梁。</translation>
    </message>
    <message>
        <source>Make one with &apos;girder new&apos; or &apos;girder add&apos;.</source>
        <translation>请用“girder new”或“girder add”创建。</translation>
    </message>
    <message>
        <source>The model has no parametric girder &apos;%1&apos;.</source>
        <translation>模型中没有参数化主梁“%1”。</translation>
    </message>
    <message>
        <source>The model has several parametric girders.</source>
        <translation>模型中有多根参数化主梁。</translation>
    </message>
    <message>
        <source>Name one of these with --girder: %1.</source>
        <translation>请用 --girder 指定以下之一：%1。</translation>
    </message>
    <message>
        <source>The parameters or the section of %1 were changed outside the Girder workspace, so its solids may not match them.</source>
        <translation>%1 的参数或截面已在“主梁”工作区之外被更改，其实体可能与之不符。</translation>
    </message>
    <message>
        <source>Rebuild the girder.</source>
        <translation>请重新生成主梁。</translation>
    </message>
    <message>
        <source>%1 drives nothing, because its instance is gone or the file was renumbered: %2.</source>
        <translation>%1 未驱动任何特性，因为其实例已不存在或文件已重新编号：%2。</translation>
    </message>
    <message>
        <source>Bind it again, or take its binding away.</source>
        <translation>请重新绑定，或解除绑定。</translation>
    </message>
    <message>
        <source>The supports and joins that you chose on %1 do not move with the girder.</source>
        <translation>在 %1 上设定的支承和节点合并不会随主梁移动。</translation>
    </message>
    <message>
        <source>Check them in the Frame workspace.</source>
        <translation>请在“杆系”工作区中检查。</translation>
    </message>
    <message>
        <source>The property %1 of %2 cannot be read: &apos;%3&apos;.</source>
        <translation>无法读取 %2 的属性 %1：“%3”。</translation>
    </message>
    <message>
        <source>Correct it, or go back to a copy of the model from before it was changed.</source>
        <translation>请更正，或改用更改之前的模型副本。</translation>
    </message>
    <message>
        <source>The defect %1 is now buried inside %2.</source>
        <translation>病害 %1 现已埋入 %2 内部。</translation>
    </message>
    <message>
        <source>The defect %1 now lies partly outside the faces of %2.</source>
        <translation>病害 %1 现有一部分位于 %2 的表面之外。</translation>
    </message>
    <message>
        <source>The defect %1 now lies outside %2.</source>
        <translation>病害 %1 现位于 %2 之外。</translation>
    </message>
    <message>
        <source>Move it or draw it again in the Inspect workspace, or undo the change.</source>
        <translation>请在“检查”工作区中移动或重新绘制该病害，或撤销此更改。</translation>
    </message>
    <message>
        <source>The defect %1 is left outside the new shape, because %2 is gone. It now belongs to %3.</source>
        <translation>由于 %2 已不存在，病害 %1 留在了新形状之外。它现在属于 %3。</translation>
    </message>
    <message>
        <source>Give it another host, delete it, or undo the change.</source>
        <translation>请更改其所在构件、将其删除，或撤销此更改。</translation>
    </message>
    <message>
        <source>Concrete box</source>
        <translation>混凝土箱梁</translation>
    </message>
    <message>
        <source>Concrete twin-T</source>
        <translation>混凝土双 T 梁</translation>
    </message>
    <message>
        <source>Steel box</source>
        <translation>钢箱梁</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos;.</source>
        <translation>不存在模板“%1”。</translation>
    </message>
    <message>
        <source>Choose box, twin-t or steel-box.</source>
        <translation>请选择 box、twin-t 或 steel-box。</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation>%1 被声明了两次。</translation>
    </message>
    <message>
        <source>Correct the EXPRESS text.</source>
        <translation>请更正 EXPRESS 文本。</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>应为 %1，实际为 %2。</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>文件末尾</translation>
    </message>
    <message>
        <source>%1 descends from itself, or from more than %2 supertypes.</source>
        <translation>%1 继承自其自身，或其超类型超过 %2 个。</translation>
    </message>
    <message>
        <source>%1 has the attribute %2 twice, or inherits it.</source>
        <translation>%1 重复声明了特性 %2，或已继承该特性。</translation>
    </message>
    <message>
        <source>%1 has more than %2 attributes.</source>
        <translation>%1 的特性超过 %2 个。</translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation>%2 的超类型 %1 在此处和模型的模式中均未声明。</translation>
    </message>
    <message>
        <source>The type %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation>%2 的类型 %1 在此处和模型的模式中均未声明。</translation>
    </message>
    <message>
        <source>The type %1 is defined in terms of itself.</source>
        <translation>类型 %1 的定义引用了自身。</translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is unknown, or descends from it.</source>
        <translation>%2 的超类型 %1 无法识别，或反过来继承自它。</translation>
    </message>
    <message>
        <source>Rule %1 has no pattern.</source>
        <translation>规则 %1 没有匹配式。</translation>
    </message>
    <message>
        <source>Type one, or * for all.</source>
        <translation>请输入匹配式，或用 * 匹配全部。</translation>
    </message>
    <message>
        <source>Rule %1, &apos;%2&apos;, fits nothing that is left and can take its class.</source>
        <translation>规则 %1“%2”在剩余构件中没有匹配到可改为该类别的构件。</translation>
    </message>
    <message>
        <source>Check its pattern, and the rules above it.</source>
        <translation>请检查其匹配式及前面的规则。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has missing values for the stage %2: %3.</source>
        <translation>“%1”缺少%2阶段所需的值：%3。</translation>
    </message>
    <message>
        <source>Fill them in, or import a table that has them.</source>
        <translation>请填写，或导入含这些值的表格。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the duplicate %2 &apos;%3&apos;, which &apos;%4&apos; has too.</source>
        <translation>“%1”的%2“%3”与“%4”重复。</translation>
    </message>
    <message>
        <source>Give each component a code of its own.</source>
        <translation>请为每个构件指定唯一的编码。</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 必须大于零。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio lies above -1 and up to 0.5, and not at %1.</source>
        <translation>泊松比应大于 -1 且不大于 0.5，不能为 %1。</translation>
    </message>
    <message>
        <source>An %1 has no attribute %2.</source>
        <translation>%1 没有特性 %2。</translation>
    </message>
    <message>
        <source>Leave it empty.</source>
        <translation>请留空。</translation>
    </message>
    <message>
        <source>%1 holds another kind of value here: an %2.</source>
        <translation>此处 %1 保存的是另一类值：%2。</translation>
    </message>
    <message>
        <source>Give a value of that kind, or remove the property first.</source>
        <translation>请给出该类值，或先删除此属性。</translation>
    </message>
    <message>
        <source>&apos;%1&apos;: %2</source>
        <translation>“%1”：%2</translation>
    </message>
    <message>
        <source>Material values that the model lacks are the library&apos;s for %1.</source>
        <translation>模型缺少的材料参数取自材料库中的 %1。</translation>
    </message>
    <message>
        <source>Check them against the specification: the strength of steel falls with its thickness.</source>
        <translation>请对照规范核实：钢材强度随厚度增大而降低。</translation>
    </message>
    <message>
        <source>Components of several materials, which get none: %1.</source>
        <translation>含多种材料、因而未填入材料的构件：%1。</translation>
    </message>
    <message>
        <source>Type in their main material.</source>
        <translation>请输入其主要材料。</translation>
    </message>
    <message>
        <source>Components without a whole shape, which get no dimensions: %1.</source>
        <translation>没有完整形状、因而未填入尺寸的构件：%1。</translation>
    </message>
    <message>
        <source>Type them in.</source>
        <translation>请手动输入。</translation>
    </message>
    <message>
        <source>The label of &apos;%1&apos; does not carry the code &apos;%2&apos;, which is not its alone or is too long.</source>
        <translation>“%1”的标签未使用编码“%2”，因为该编码不唯一或过长。</translation>
    </message>
    <message>
        <source>Give it a code of its own, of at most %1 letters in one line.</source>
        <translation>请为其指定唯一的编码，写在一行内，不超过 %1 个字符。</translation>
    </message>
    <message>
        <source>The pattern has the unknown part %1.</source>
        <translation>编号格式中含有无法识别的 %1。</translation>
    </message>
    <message>
        <source>Use {name}, {whole} or {code}.</source>
        <translation>请使用 {name}、{whole} 或 {code}。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing for %2.</source>
        <translation>“%1”没有可用于 %2 的值。</translation>
    </message>
    <message>
        <source>Fill that in first, or change the pattern.</source>
        <translation>请先填写该值，或更改编号格式。</translation>
    </message>
    <message>
        <source>The pattern has no place for the number.</source>
        <translation>编号格式中没有序号的位置。</translation>
    </message>
    <message>
        <source>Put # where it goes, as in G-###.</source>
        <translation>请在序号处写上 #，如 G-###。</translation>
    </message>
    <message>
        <source>Unique code</source>
        <translation>唯一编码</translation>
    </message>
    <message>
        <source>Official name</source>
        <translation>正式名称</translation>
    </message>
    <message>
        <source>Type designator</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Production lot</source>
        <translation>生产批次</translation>
    </message>
    <message>
        <source>Production date</source>
        <translation>生产日期</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Piece mark</source>
        <translation>构件编号</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Installer</source>
        <translation>安装单位</translation>
    </message>
    <message>
        <source>Installation date</source>
        <translation>安装日期</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Component type</source>
        <translation>构件类型</translation>
    </message>
    <message>
        <source>Section form</source>
        <translation>截面形式</translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation>板厚</translation>
    </message>
    <message>
        <source>Deflection limit</source>
        <translation>挠度限值</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>预拱度</translation>
    </message>
    <message>
        <source>Fatigue class</source>
        <translation>疲劳细节类别</translation>
    </message>
    <message>
        <source>Fabrication code</source>
        <translation>制造编码</translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation>车间</translation>
    </message>
    <message>
        <source>Processing date</source>
        <translation>加工日期</translation>
    </message>
    <message>
        <source>NC program</source>
        <translation>数控程序</translation>
    </message>
    <message>
        <source>Welding method</source>
        <translation>焊接方法</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔位布置</translation>
    </message>
    <message>
        <source>Cutting method</source>
        <translation>切割方法</translation>
    </message>
    <message>
        <source>Surface treatment</source>
        <translation>表面处理</translation>
    </message>
    <message>
        <source>Coating</source>
        <translation>涂装</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>二维码</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Fabrication</source>
        <translation>制造</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>安装</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>标识</translation>
    </message>
    <message>
        <source>No density is known.</source>
        <translation>密度未知。</translation>
    </message>
    <message>
        <source>The density is the library&apos;s for %1.</source>
        <translation>密度取自材料库中的 %1。</translation>
    </message>
    <message>
        <source>Its materials have different densities.</source>
        <translation>其各材料的密度不同。</translation>
    </message>
    <message>
        <source>Its shape could not be built whole.</source>
        <translation>其形状未能完整生成。</translation>
    </message>
    <message>
        <source>Its shape is no closed solid.</source>
        <translation>其形状不是封闭实体。</translation>
    </message>
    <message>
        <source>Pieces with a density from the library: %1.</source>
        <translation>密度取自材料库的构件：%1。</translation>
    </message>
    <message>
        <source>Weighing the components</source>
        <translation>正在计算构件质量</translation>
    </message>
    <message>
        <source>It has no shape.</source>
        <translation>它没有形状。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither yes nor no.</source>
        <translation>“%1”不是表示是或否的值。</translation>
    </message>
    <message>
        <source>Write TRUE or FALSE.</source>
        <translation>请填写 TRUE 或 FALSE。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit.</source>
        <translation>“%1”没有单位。</translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in [%1], or after each number.</source>
        <translation>请将单位写在列名之后，如 [%1]，或写在每个数值之后。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no pure number.</source>
        <translation>“%1”不是无量纲数。</translation>
    </message>
    <message>
        <source>Write a number without a unit.</source>
        <translation>请填写不带单位的数值。</translation>
    </message>
    <message>
        <source>The unit &apos;%1&apos; is unknown, or not one for this property.</source>
        <translation>单位“%1”无法识别，或不适用于此属性。</translation>
    </message>
    <message>
        <source>Use %1, or another unit of its kind.</source>
        <translation>请使用 %1 或其他同类单位。</translation>
    </message>
    <message>
        <source>This element has a text there, and the column has a unit.</source>
        <translation>此构件的该项是文本，而该列带有单位。</translation>
    </message>
    <message>
        <source>Put it into a column of that name without a unit.</source>
        <translation>请将其放入不带单位的同名列。</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells.</source>
        <translation>表格将超过 %1 个单元格。</translation>
    </message>
    <message>
        <source>Export the schedule, which has only the three steel bridge sets.</source>
        <translation>请导出明细表，其中只含三个钢桥属性集。</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, is none of that set&apos;s properties. It is added as a new one.</source>
        <translation>第 %1 列“%2”不是该属性集中的属性，将作为新属性添加。</translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation>请检查拼写。</translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): the unit is unknown, or not one for this property.</source>
        <translation>第 %1 行第 %2 列（“%3”）：单位无法识别，或不适用于此属性。</translation>
    </message>
    <message>
        <source>Use a unit such as mm, m, in, ft, MPa, ksi or kg/m3, or none for a text.</source>
        <translation>请使用 mm、m、in、ft、MPa、ksi 或 kg/m3 等单位，文本不带单位。</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, fits several properties.</source>
        <translation>第 %1 列“%2”匹配到多个属性。</translation>
    </message>
    <message>
        <source>Spell it as the model does, with its letter case and blanks.</source>
        <translation>请按模型中的写法填写，包括大小写和空格。</translation>
    </message>
    <message>
        <source>If it is a property, name it as Set.Property, with its unit in brackets.</source>
        <translation>如果它是属性，请按“属性集.属性”命名，并在方括号中注明单位。</translation>
    </message>
    <message>
        <source>No column says which element a row is for.</source>
        <translation>没有任何一列指明各行对应的构件。</translation>
    </message>
    <message>
        <source>Add a column GlobalId.</source>
        <translation>请添加 GlobalId 列。</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>单元格为空。</translation>
    </message>
    <message>
        <source>No element of the model has &apos;%1&apos;.</source>
        <translation>模型中没有与“%1”对应的构件。</translation>
    </message>
    <message>
        <source>Several elements of the model have &apos;%1&apos;.</source>
        <translation>模型中有多个与“%1”对应的构件。</translation>
    </message>
    <message>
        <source>Give the GlobalId as the exported table has it, or remove the row.</source>
        <translation>请按导出的表格填写 GlobalId，或删除该行。</translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): %4</source>
        <translation>第 %1 行第 %2 列（“%3”）：%4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is what a spreadsheet makes of &apos;%2&apos;, which is kept.</source>
        <translation>“%1”是电子表格软件对“%2”自动转换的结果，已保留原值。</translation>
    </message>
    <message>
        <source>Another column has a value for %1 too.</source>
        <translation>另一列也给出了 %1 的值。</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>请删除其中之一。</translation>
    </message>
    <message>
        <source>The table has %1 more such problems.</source>
        <translation>表格中还有 %1 个此类问题。</translation>
    </message>
    <message>
        <source>Mend these first.</source>
        <translation>请先修正这些问题。</translation>
    </message>
    <message>
        <source>Row %1 is for the same element.</source>
        <translation>第 %1 行对应同一构件。</translation>
    </message>
    <message>
        <source>Join the two rows.</source>
        <translation>请合并这两行。</translation>
    </message>
    <message>
        <source>Check that it was saved whole.</source>
        <translation>请检查文件是否完整保存。</translation>
    </message>
    <message>
        <source>%1 more statements are broken, and were passed over.</source>
        <translation>另有 %1 条语句损坏，已跳过。</translation>
    </message>
    <message>
        <source>The file is cut short: it ends without END-ISO-10303-21, so parts may be missing.</source>
        <translation>文件被截断：末尾没有 END-ISO-10303-21，可能缺少部分内容。</translation>
    </message>
    <message>
        <source>Instances stand after END-ISO-10303-21, and were not read.</source>
        <translation>END-ISO-10303-21 之后还有实例，未予读取。</translation>
    </message>
    <message>
        <source>Move them into the DATA section, or into a file of their own.</source>
        <translation>请将它们移入 DATA 段，或另存为单独的文件。</translation>
    </message>
    <message>
        <source>This is XML or a web page, and not an IFC file in the STEP format.</source>
        <translation>这是 XML 或网页，不是 STEP 格式的 IFC 文件。</translation>
    </message>
    <message>
        <source>Export or download the model as .ifc.</source>
        <translation>请以 .ifc 格式导出或下载模型。</translation>
    </message>
    <message>
        <source>This is not an IFC file: it is empty.</source>
        <translation>这不是 IFC 文件：文件为空。</translation>
    </message>
    <message>
        <source>This is not an IFC file: it does not begin with ISO-10303-21.</source>
        <translation>这不是 IFC 文件：开头不是 ISO-10303-21。</translation>
    </message>
    <message>
        <source>The file is cut short in this statement, so whatever followed is missing.</source>
        <translation>文件在此语句处被截断，其后的内容已缺失。</translation>
    </message>
    <message>
        <source>This statement is broken, and was passed over.</source>
        <translation>此语句已损坏，已跳过。</translation>
    </message>
    <message>
        <source>Check its apostrophes, brackets and semicolon, and that its number is from 1 to 4294967295.</source>
        <translation>请检查其单引号、括号和分号，并确认其编号在 1 至 4294967295 之间。</translation>
    </message>
    <message>
        <source>The file uses more than %1 entity names.</source>
        <translation>文件使用的实体名称超过 %1 个。</translation>
    </message>
    <message>
        <source>a list of at most %1 numbers</source>
        <translation>最多含 %1 个数值的列表</translation>
    </message>
    <message>
        <source>a reference to an instance</source>
        <translation>对实例的引用</translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation>%1 引用了文件中不存在的 #%2。</translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is %4.</source>
        <translation>此 %2 的 %1 应为%3，实际为 %4。</translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is missing.</source>
        <translation>此 %2 的 %1 应为%3，但该值缺失。</translation>
    </message>
    <message>
        <source>This %1 refers to %2, which is not in the file.</source>
        <translation>此 %1 引用了文件中不存在的 %2。</translation>
    </message>
    <message>
        <source>%1 more references lead to instances that are not in the file.</source>
        <translation>另有 %1 处引用指向文件中不存在的实例。</translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;. Its instances (%3) are kept in the file, but not shown.</source>
        <translation>%1 中没有实体“%2”。其实例（%3 个）保留在文件中，但不显示。</translation>
    </message>
    <message>
        <source>Check its spelling, and the schema that the file&apos;s header names.</source>
        <translation>请检查其拼写及文件头中声明的模式。</translation>
    </message>
    <message>
        <source>%1 more entity names are unknown.</source>
        <translation>另有 %1 个实体名称无法识别。</translation>
    </message>
    <message>
        <source>Enter a finite number.</source>
        <translation>请输入有限的数值。</translation>
    </message>
    <message>
        <source>The model has more than 2,000 MB of text.</source>
        <translation>模型的文本超过 2,000 MB。</translation>
    </message>
    <message>
        <source>This instance&apos;s number is used again on line %1, and only that one is read.</source>
        <translation>此实例的编号在第 %1 行再次出现，只读取后者。</translation>
    </message>
    <message>
        <source>Give each instance a number of its own.</source>
        <translation>请为每个实例指定唯一的编号。</translation>
    </message>
    <message>
        <source>%1 more instances share a number with a later one.</source>
        <translation>另有 %1 个实例与后面的实例编号相同。</translation>
    </message>
    <message>
        <source>In %1, this kind of instance has no attribute %2.</source>
        <translation>在 %1 中，此类实例没有特性 %2。</translation>
    </message>
    <message>
        <source>Use a model in another IFC schema.</source>
        <translation>请使用其他 IFC 模式的模型。</translation>
    </message>
    <message>
        <source>%1 cannot hold an %2.</source>
        <translation>%1 不能包含 %2。</translation>
    </message>
    <message>
        <source>No instance number is left above this one.</source>
        <translation>已没有比此编号更大的实例编号可用。</translation>
    </message>
    <message>
        <source>Square to the face</source>
        <translation>至面的垂距</translation>
    </message>
    <message>
        <source>Square to the edge</source>
        <translation>至边的垂距</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Between the edges&apos; lines</source>
        <translation>两边所在直线间距</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Straight length</source>
        <translation>直线长度</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>坡度</translation>
    </message>
    <message>
        <source>Flat area</source>
        <translation>平面面积</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>两点距离</translation>
    </message>
    <message>
        <source>In plan</source>
        <translation>平距</translation>
    </message>
    <message>
        <source>The photo %1 has more than %2 megapixels, and is not shown.</source>
        <translation>照片 %1 超过 %2 百万像素，未予显示。</translation>
    </message>
    <message>
        <source>Save a smaller copy under that name.</source>
        <translation>请以相同名称保存较小的副本。</translation>
    </message>
    <message>
        <source>The photo %1 is damaged or in an unknown format, and is not shown.</source>
        <translation>照片 %1 已损坏或格式未知，未予显示。</translation>
    </message>
    <message>
        <source>Save it again as PNG or JPEG.</source>
        <translation>请重新保存为 PNG 或 JPEG。</translation>
    </message>
    <message>
        <source>inside the model</source>
        <translation>模型内部</translation>
    </message>
    <message>
        <source>The points go round the other way than in the photo, which would mirror it.</source>
        <translation>各点的环绕方向与照片相反，会使照片镜像。</translation>
    </message>
    <message>
        <source>Take them back with Backspace, and click them in the order of their numbers.</source>
        <translation>请按 Backspace 撤回，再按编号顺序单击。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Delete case</source>
        <translation>删除工况</translation>
    </message>
    <message>
        <source>New case</source>
        <translation>新建工况</translation>
    </message>
    <message>
        <source>Duplicating the case</source>
        <translation>正在复制工况</translation>
    </message>
    <message>
        <source>Duplicate case</source>
        <translation>复制工况</translation>
    </message>
    <message>
        <source>Import case</source>
        <translation>导入工况</translation>
    </message>
    <message>
        <source>Change comparison</source>
        <translation>更改对比</translation>
    </message>
    <message>
        <source>The case to compare with, &quot;%1&quot;, cannot be solved. %2</source>
        <translation>用于对比的工况“%1”无法求解。%2</translation>
    </message>
    <message>
        <source>Set material values</source>
        <translation>设置材料参数</translation>
    </message>
    <message>
        <source>Storing in the model</source>
        <translation>正在存入模型</translation>
    </message>
    <message>
        <source>The case or its bodies were edited meanwhile, so what was found no longer holds.</source>
        <translation>工况或其分析体在此期间已被编辑，所得结果不再有效。</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>请重试。</translation>
    </message>
    <message>
        <source>Preparing the case</source>
        <translation>正在准备工况</translation>
    </message>
    <message>
        <source>Solve and compare</source>
        <translation>求解并对比</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>求解</translation>
    </message>
    <message>
        <source>Import particles</source>
        <translation>导入粒子</translation>
    </message>
    <message>
        <source>Set supports</source>
        <translation>设置支承</translation>
    </message>
    <message>
        <source>Finding the ends</source>
        <translation>正在查找端部</translation>
    </message>
    <message>
        <source>Change kind</source>
        <translation>更改种类</translation>
    </message>
    <message>
        <source>Change plane</source>
        <translation>更改平面</translation>
    </message>
    <message>
        <source>Change gravity</source>
        <translation>更改重力</translation>
    </message>
    <message>
        <source>Move probe</source>
        <translation>移动测点</translation>
    </message>
    <message>
        <source>Rename case</source>
        <translation>重命名工况</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>更改方法</translation>
    </message>
    <message>
        <source>Change shape</source>
        <translation>更改形状</translation>
    </message>
    <message>
        <source>Change material</source>
        <translation>更改材料</translation>
    </message>
    <message>
        <source>Change support</source>
        <translation>更改支承</translation>
    </message>
    <message>
        <source>Change load</source>
        <translation>更改荷载</translation>
    </message>
    <message>
        <source>Change place</source>
        <translation>更改位置</translation>
    </message>
    <message>
        <source>Place particles anew</source>
        <translation>重新布置粒子</translation>
    </message>
    <message>
        <source>The particles have changed since these were selected.</source>
        <translation>选择之后粒子已发生变化。</translation>
    </message>
    <message>
        <source>Select them again.</source>
        <translation>请重新选择。</translation>
    </message>
    <message>
        <source>Delete particles</source>
        <translation>删除粒子</translation>
    </message>
    <message>
        <source>Move particles</source>
        <translation>移动粒子</translation>
    </message>
    <message>
        <source>Change line</source>
        <translation>更改取值线</translation>
    </message>
    <message>
        <source>A case needs at least one body.</source>
        <translation>工况至少需要一个分析体。</translation>
    </message>
    <message>
        <source>Add another first, or delete the case.</source>
        <translation>请先添加其他分析体，或删除该工况。</translation>
    </message>
    <message>
        <source>Draw line</source>
        <translation>绘制取值线</translation>
    </message>
    <message>
        <source>Add support</source>
        <translation>添加支承</translation>
    </message>
    <message>
        <source>Add load</source>
        <translation>添加荷载</translation>
    </message>
    <message>
        <source>Add probe</source>
        <translation>添加测点</translation>
    </message>
    <message>
        <source>Add particle</source>
        <translation>添加粒子</translation>
    </message>
    <message>
        <source>Thin particles</source>
        <translation>抽稀粒子</translation>
    </message>
    <message>
        <source>Refine particles</source>
        <translation>加密粒子</translation>
    </message>
    <message>
        <source>Change bodies</source>
        <translation>更改分析体</translation>
    </message>
    <message>
        <source>Remove from the case</source>
        <translation>从工况中移除</translation>
    </message>
    <message>
        <source>Set release</source>
        <translation>设置释放</translation>
    </message>
    <message>
        <source>Set bearing</source>
        <translation>设置支座</translation>
    </message>
    <message>
        <source>Building the frame</source>
        <translation>正在生成杆系</translation>
    </message>
    <message>
        <source>Join two joints</source>
        <translation>合并两节点</translation>
    </message>
    <message>
        <source>Set support</source>
        <translation>设置支承</translation>
    </message>
    <message>
        <source>Leave out of the frame</source>
        <translation>从杆系中排除</translation>
    </message>
    <message>
        <source>Set role</source>
        <translation>设置角色</translation>
    </message>
    <message>
        <source>Choose the frame&apos;s source</source>
        <translation>选择杆系的生成依据</translation>
    </message>
    <message>
        <source>Set joining tolerance</source>
        <translation>设置连接容差</translation>
    </message>
    <message>
        <source>Set plate size</source>
        <translation>设置板单元尺寸</translation>
    </message>
    <message>
        <source>Choose the STAAD file&apos;s units</source>
        <translation>选择 STAAD 文件的单位</translation>
    </message>
    <message>
        <source>Take back a choice</source>
        <translation>撤回设定</translation>
    </message>
    <message>
        <source>Measuring the elements</source>
        <translation>正在测量构件</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a length.</source>
        <translation>“%1”不是长度。</translation>
    </message>
    <message>
        <source>Put a semicolon between two stations.</source>
        <translation>桩号之间请用英文分号（;）分隔。</translation>
    </message>
    <message>
        <source>Bind %1</source>
        <translation>绑定 %1</translation>
    </message>
    <message>
        <source>Unbind %1</source>
        <translation>解除 %1 的绑定</translation>
    </message>
    <message>
        <source>Reading the girder</source>
        <translation>正在读取主梁</translation>
    </message>
    <message>
        <source>The girder is no longer in the model.</source>
        <translation>模型中已没有该主梁。</translation>
    </message>
    <message>
        <source>Add one, or redo the step that did.</source>
        <translation>请添加主梁，或重做添加主梁的步骤。</translation>
    </message>
    <message>
        <source>Add a girder</source>
        <translation>添加主梁</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改 %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>Rebuild the girder</source>
        <translation>重新生成主梁</translation>
    </message>
    <message>
        <source>Delete the girder</source>
        <translation>删除主梁</translation>
    </message>
    <message>
        <source>Add a span</source>
        <translation>添加一跨</translation>
    </message>
    <message>
        <source>Remove a span</source>
        <translation>删除一跨</translation>
    </message>
    <message>
        <source>Add the piers</source>
        <translation>添加桥墩</translation>
    </message>
    <message>
        <source>Remove the piers</source>
        <translation>删除桥墩</translation>
    </message>
    <message>
        <source>Choose the girder&apos;s axis</source>
        <translation>选择主梁轴线</translation>
    </message>
    <message>
        <source>Shape the haunches</source>
        <translation>设置变高段线形</translation>
    </message>
    <message>
        <source>Building the bridge</source>
        <translation>正在生成桥梁</translation>
    </message>
    <message>
        <source>Edit the section</source>
        <translation>编辑截面</translation>
    </message>
    <message>
        <source>Change measurement</source>
        <translation>更改测量值</translation>
    </message>
    <message>
        <source>Record defect</source>
        <translation>记录病害</translation>
    </message>
    <message>
        <source>Reshape defect</source>
        <translation>调整病害形状</translation>
    </message>
    <message>
        <source>Shaping the defect</source>
        <translation>正在生成病害形状</translation>
    </message>
    <message>
        <source>Moving the defect</source>
        <translation>正在移动病害</translation>
    </message>
    <message>
        <source>Move defect</source>
        <translation>移动病害</translation>
    </message>
    <message>
        <source>Delete defect</source>
        <translation>删除病害</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Change type</source>
        <translation>更改类型</translation>
    </message>
    <message>
        <source>Confirm defect</source>
        <translation>确认病害</translation>
    </message>
    <message>
        <source>Rate defect</source>
        <translation>评定病害</translation>
    </message>
    <message>
        <source>Recommend action</source>
        <translation>建议处治措施</translation>
    </message>
    <message>
        <source>Change note</source>
        <translation>更改备注</translation>
    </message>
    <message>
        <source>Change inspector</source>
        <translation>更改检查人员</translation>
    </message>
    <message>
        <source>Mark repair</source>
        <translation>标记修复</translation>
    </message>
    <message>
        <source>Change description</source>
        <translation>更改描述</translation>
    </message>
    <message>
        <source>Change group</source>
        <translation>更改分组</translation>
    </message>
    <message>
        <source>Remove cause</source>
        <translation>移除成因</translation>
    </message>
    <message>
        <source>Add cause</source>
        <translation>添加成因</translation>
    </message>
    <message>
        <source>Merge defects</source>
        <translation>合并病害</translation>
    </message>
    <message>
        <source>Split defect</source>
        <translation>拆分病害</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>正在导入 %1</translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation>导入病害</translation>
    </message>
    <message>
        <source>Delete observation</source>
        <translation>删除检查记录</translation>
    </message>
    <message>
        <source>Counting the quantities</source>
        <translation>正在统计数量</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as %2.</source>
        <translation>无法将“%1”识别为%2。</translation>
    </message>
    <message>
        <source>Type a number that is not negative, with its unit, such as 30 mm.</source>
        <translation>请输入带单位的非负数值，如 30 mm。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation>Soffit 无法识别“%1”的单位。</translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation>新建检查</translation>
    </message>
    <message>
        <source>Edit inspection</source>
        <translation>编辑检查</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a size.</source>
        <translation>无法将“%1”识别为尺寸。</translation>
    </message>
    <message>
        <source>Assign the class %1</source>
        <translation>指定类别 %1</translation>
    </message>
    <message>
        <source>Remove a connection</source>
        <translation>删除连接</translation>
    </message>
    <message>
        <source>Save view</source>
        <translation>保存视图</translation>
    </message>
    <message>
        <source>Rename view</source>
        <translation>重命名视图</translation>
    </message>
    <message>
        <source>Delete view</source>
        <translation>删除视图</translation>
    </message>
    <message>
        <source>Converting the model</source>
        <translation>正在转换模型</translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation>加载扩展</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>取消组合</translation>
    </message>
    <message>
        <source>Group as %1</source>
        <translation>组合为%1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>Move into %1</source>
        <translation>移入 %1</translation>
    </message>
    <message>
        <source>Record a support</source>
        <translation>记录支承关系</translation>
    </message>
    <message>
        <source>Record a connection</source>
        <translation>记录连接关系</translation>
    </message>
    <message>
        <source>This is no file that can be read.</source>
        <translation>这不是可读取的文件。</translation>
    </message>
    <message>
        <source>Choose the photos themselves.</source>
        <translation>请直接选择照片文件。</translation>
    </message>
    <message>
        <source>Add photos or documents</source>
        <translation>添加照片或文档</translation>
    </message>
    <message>
        <source>Adding the files</source>
        <translation>正在添加文件</translation>
    </message>
    <message>
        <source>This defect is on no component.</source>
        <translation>此病害不在任何构件上。</translation>
    </message>
    <message>
        <source>Move it onto one first.</source>
        <translation>请先将其移到某个构件上。</translation>
    </message>
    <message>
        <source>Drape photo</source>
        <translation>照片贴图</translation>
    </message>
    <message>
        <source>Rectifying the photo</source>
        <translation>正在纠正照片</translation>
    </message>
    <message>
        <source>Soffit does not open %1, since a file of that kind might be a program.</source>
        <translation>此类文件可能是程序，因此 Soffit 不会打开 %1。</translation>
    </message>
    <message>
        <source>Open it yourself if you trust it.</source>
        <translation>如果信任该文件，请自行打开。</translation>
    </message>
    <message>
        <source>Unpacking %1</source>
        <translation>正在解压 %1</translation>
    </message>
    <message>
        <source>Looking for the missing files</source>
        <translation>正在查找缺失文件</translation>
    </message>
    <message>
        <source>Locate files</source>
        <translation>查找文件</translation>
    </message>
    <message>
        <source>Take photo off the model</source>
        <translation>从模型上取下照片</translation>
    </message>
    <message>
        <source>Remove photo or document</source>
        <translation>移除照片或文档</translation>
    </message>
    <message>
        <source>Type a length, or a share of the span such as L/600.</source>
        <translation>请输入长度，或跨径的比例，如 L/600。</translation>
    </message>
    <message>
        <source>Type a number, without a mark between thousands.</source>
        <translation>请输入数值，不加千位分隔符。</translation>
    </message>
    <message>
        <source>Type a number without a mark between thousands, in %1 or with another unit of that kind.</source>
        <translation>请输入不带千位分隔符的数值，单位为 %1，或注明其他同类单位。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date, or may be two.</source>
        <translation>“%1”不是日期，或有歧义。</translation>
    </message>
    <message>
        <source>The report lacks the photo %1.</source>
        <translation>报告中缺少照片 %1。</translation>
    </message>
    <message>
        <source>Nothing can be drawn. %1</source>
        <translation>无法绘制任何内容。%1</translation>
    </message>
    <message>
        <source>The file holds only types (%1), and no elements that use them, so there is nothing to draw.</source>
        <translation>文件中只有类型（%1），没有使用这些类型的构件，因此没有可绘制的内容。</translation>
    </message>
    <message>
        <source>Open a model in which these types are placed.</source>
        <translation>请打开已布置这些类型的模型。</translation>
    </message>
    <message>
        <source>Nothing in the model has a shape in this view.</source>
        <translation>在此视图中，模型内没有任何对象具有形状。</translation>
    </message>
    <message>
        <source>Choose another view, or export the model again with its geometry.</source>
        <translation>请选择其他视图，或连同几何形状重新导出模型。</translation>
    </message>
    <message>
        <source>Building the shapes</source>
        <translation>正在生成形状</translation>
    </message>
    <message>
        <source>Drawing was cancelled, so parts of the model are missing from the picture.</source>
        <translation>绘制已取消，画面中缺少部分模型。</translation>
    </message>
    <message>
        <source>Choose View &gt; Draw the Rest to see them.</source>
        <translation>选择“视图 &gt; 绘制其余部分”即可显示。</translation>
    </message>
    <message>
        <source>Colouring the elements</source>
        <translation>正在为构件着色</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Close other programs, or use a smaller model.</source>
        <translation>请关闭其他程序，或使用较小的模型。</translation>
    </message>
    <message>
        <source>Soffit failed: %1.</source>
        <translation>Soffit 出错：%1。</translation>
    </message>
    <message>
        <source>Please report this, with the model.</source>
        <translation>请报告此问题，并附上模型。</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>The model was edited or saved meanwhile, so this was not done.</source>
        <translation>模型在此期间已被编辑或保存，因此未执行此操作。</translation>
    </message>
    <message>
        <source>Checking the components</source>
        <translation>正在校验构件</translation>
    </message>
    <message>
        <source>Fill from the model</source>
        <translation>从模型填充</translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation>为构件编号</translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation>按规则指定类别</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>There is no component to label.</source>
        <translation>没有可生成标签的构件。</translation>
    </message>
    <message>
        <source>Select components, or what holds them.</source>
        <translation>请选择构件或其上级。</translation>
    </message>
    <message>
        <source>Looking for the code</source>
        <translation>正在查找编码</translation>
    </message>
    <message>
        <source>Finding the alignments</source>
        <translation>正在查找路线</translation>
    </message>
    <message>
        <source>Listing the properties</source>
        <translation>正在列出属性</translation>
    </message>
    <message>
        <source>The properties and connections of &apos;%1&apos; were removed with it.</source>
        <translation>“%1”的属性和连接已随之删除。</translation>
    </message>
    <message>
        <source>Undo brings them back.</source>
        <translation>撤销可将其恢复。</translation>
    </message>
    <message>
        <source>%1 is now %2 %3, which is unusual.</source>
        <translation>%1现为 %2 %3，该值不常见。</translation>
    </message>
    <message>
        <source>Check its unit, and its mark between thousands.</source>
        <translation>请检查其单位和千位分隔符。</translation>
    </message>
    <message>
        <source>Components whose material has impossible values, which are left out: %1.</source>
        <translation>材料含不可能的数值（已略去）的构件：%1。</translation>
    </message>
    <message>
        <source>Their unit is likely to be wrong in the model. Type them in, or use the library.</source>
        <translation>模型中的单位可能有误。请手动输入，或使用材料库。</translation>
    </message>
    <message>
        <source>Curved, folded or hollow pieces, which get the size of the box around them: %1.</source>
        <translation>弯曲、折弯或空心的构件，其尺寸取外包盒尺寸：%1。</translation>
    </message>
    <message>
        <source>That is not their size when flat. Type that in where you need it.</source>
        <translation>这不是展开尺寸。如有需要，请手动输入。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a spreadsheet&apos;s error, and no value.</source>
        <translation>“%1”是电子表格的错误值，不是有效值。</translation>
    </message>
    <message>
        <source>Mend its formula, or empty the cell.</source>
        <translation>请修正其公式，或清空该单元格。</translation>
    </message>
    <message>
        <source>The table is not in UTF-8, so it was read as Windows-1252: &apos;%1&apos;.</source>
        <translation>表格不是 UTF-8 编码，因此按 Windows-1252 读取：“%1”。</translation>
    </message>
    <message>
        <source>If those letters are wrong, save it as CSV UTF-8.</source>
        <translation>如果这些字符有误，请另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was read as %2, to suit the rest of the table, and so were those like it.</source>
        <translation>为与表格其余部分一致，“%1”被读作 %2，类似的数值也是如此。</translation>
    </message>
    <message>
        <source>If that is wrong, write the numbers without a mark between thousands.</source>
        <translation>如果有误，请去掉数值中的千位分隔符。</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, adds a property set that the model does not have.</source>
        <translation>第 %1 列“%2”将添加模型中没有的属性集。</translation>
    </message>
    <message>
        <source>The model has it in another whole, and a table does not move it.</source>
        <translation>它在模型中属于另一个整体，表格不会移动它。</translation>
    </message>
    <message>
        <source>Drag it in the tree.</source>
        <translation>请在模型树中拖动它。</translation>
    </message>
    <message>
        <source>Open the table with this column as text, and save it as CSV UTF-8.</source>
        <translation>请在打开表格时将此列设为文本，并另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>A support acts along the model&apos;s axes, askew to its member. It does not slide along the member, and may hold no twist.</source>
        <translation>有一个支承沿模型坐标轴作用，与其杆件斜交。它不沿杆件滑动，且可能不约束扭转。</translation>
    </message>
    <message>
        <source>%1 is gone, and its properties and documents with it.</source>
        <translation>%1 已不存在，其属性和文档也随之删除。</translation>
    </message>
    <message>
        <source>If you need them, undo the change and export them first.</source>
        <translation>如需保留，请撤销此更改并先导出。</translation>
    </message>
    <message>
        <source>The parameter %1 changes nothing so far.</source>
        <translation>参数 %1 目前不起作用。</translation>
    </message>
    <message>
        <source>Use it in the section or a span, or bind it to an attribute.</source>
        <translation>请在截面或桥跨中使用它，或将其绑定到某个特性。</translation>
    </message>
    <message>
        <source>The first column may be the points&apos; numbers, or their x.</source>
        <translation>第一列可能是点号，也可能是 x 坐标。</translation>
    </message>
    <message>
        <source>Name the columns in a first line, such as: number x y z.</source>
        <translation>请在首行写明列名，例如：number x y z。</translation>
    </message>
    <message>
        <source>The loads act only on what the damage has left, because the intact shape cannot be built. %1</source>
        <translation>由于无法生成完好形状，荷载仅作用于病害后剩余的部分。%1</translation>
    </message>
    <message>
        <source>Check the total load, or give it as a force.</source>
        <translation>请核对总荷载，或以合力给出。</translation>
    </message>
    <message>
        <source>The file has both solids and shells, and only the solids are shown.</source>
        <translation>文件同时含有实体单元和壳单元，仅显示实体单元。</translation>
    </message>
    <message>
        <source>Export the shells as a file of their own.</source>
        <translation>请将壳单元另存为单独的文件。</translation>
    </message>
    <message>
        <source>The file has more than %1 numbers.</source>
        <translation>文件中的数值超过 %1 个。</translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; of %2 is not clear, so what was recorded then counts as the oldest, and the defect&apos;s state may be out of date.</source>
        <translation>%2 的日期“%1”不明确，因此当时的记录按最早的记录处理，病害状态可能已过时。</translation>
    </message>
    <message>
        <source>It is spread over a connection, and not over a member.</source>
        <translation>它分布在连接上，而不是构件上。</translation>
    </message>
    <message>
        <source>The file does not say on what it acts.</source>
        <translation>文件未说明其作用对象。</translation>
    </message>
    <message>
        <source>it is in none of the file&apos;s analysis models</source>
        <translation>它不属于文件中的任何分析模型</translation>
    </message>
    <message>
        <source>A support on a face covers no plate, and is left out.</source>
        <translation>面支承未覆盖任何板单元，已略去。</translation>
    </message>
    <message>
        <source>A load belongs to a combination without a case between them, and is missing from that combination.</source>
        <translation>某荷载未经工况直接归入组合，因而该组合中缺少此荷载。</translation>
    </message>
    <message>
        <source>The load groups are nested too deeply.</source>
        <translation>荷载组嵌套过深。</translation>
    </message>
    <message>
        <source>Load groups contain each other, so their factors may be wrong.</source>
        <translation>荷载组相互包含，其系数可能有误。</translation>
    </message>
    <message>
        <source>Check the combinations in STAAD.Pro.</source>
        <translation>请在 STAAD.Pro 中核对荷载组合。</translation>
    </message>
    <message>
        <source>The segments of this curve are nested too deeply.</source>
        <translation>此曲线的线段嵌套过深。</translation>
    </message>
    <message>
        <source>A curved face cannot be divided into triangles, and is left out.</source>
        <translation>某曲面无法划分为三角形，已略去。</translation>
    </message>
    <message>
        <source>The file declares radians, but this angle is too large for them, and was read in degrees.</source>
        <translation>文件声明使用弧度，但此角度过大，已按度读取。</translation>
    </message>
    <message>
        <source>The model names %1, which was copied along.</source>
        <translation>模型引用了 %1，已一并复制。</translation>
    </message>
    <message>
        <source>If that file is private, do not pass the copy on.</source>
        <translation>若该文件属于私人资料，请勿转发此副本。</translation>
    </message>
    <message>
        <source>Files of the zip that the model does not name were not copied: %1, such as %2.</source>
        <translation>压缩包中未被模型引用的文件没有复制：共 %1 个，例如 %2。</translation>
    </message>
    <message>
        <source>Save it as .ifczip to keep them.</source>
        <translation>另存为 .ifczip 可保留它们。</translation>
    </message>
    <message>
        <source>The extension %1 has more than %2 MB.</source>
        <translation>扩展 %1 超过 %2 MB。</translation>
    </message>
    <message>
        <source>This unit is too large or too small to be used.</source>
        <translation>此单位过大或过小，无法使用。</translation>
    </message>
    <message>
        <source>no more than %1 lists within each other</source>
        <translation>至多 %1 层嵌套列表</translation>
    </message>
    <message>
        <source>This statement nests more than %1 brackets, and was passed over.</source>
        <translation>此语句的括号嵌套超过 %1 层，已跳过。</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Reinforcing bar</source>
        <translation>钢筋</translation>
    </message>
    <message>
        <source>Reinforcing mesh</source>
        <translation>钢筋网</translation>
    </message>
    <message>
        <source>Tendon</source>
        <translation>预应力筋</translation>
    </message>
    <message>
        <source>Tendon anchor</source>
        <translation>预应力锚具</translation>
    </message>
    <message>
        <source>Covering</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Opening element</source>
        <translation>洞口</translation>
    </message>
    <message>
        <source>Voiding feature</source>
        <translation>挖除特征</translation>
    </message>
    <message>
        <source>Surface feature</source>
        <translation>表面特征</translation>
    </message>
    <message>
        <source>Annotation</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Mechanical fastener</source>
        <translation>机械紧固件</translation>
    </message>
    <message>
        <source>Discrete accessory</source>
        <translation>附件</translation>
    </message>
    <message>
        <source>Building element part</source>
        <translation>构件部件</translation>
    </message>
    <message>
        <source>Stair</source>
        <translation>楼梯</translation>
    </message>
    <message>
        <source>Pavement</source>
        <translation>路面铺装</translation>
    </message>
    <message>
        <source>Kerb</source>
        <translation>路缘石</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>道路</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>铁路</translation>
    </message>
    <message>
        <source>Earthworks fill</source>
        <translation>填方</translation>
    </message>
    <message>
        <source>The supports, loads and probes of the case &apos;%1&apos; were moved in proportion to the girder, and its particles will be placed anew.</source>
        <translation>工况“%1”的支承、荷载和测点已随主梁按比例移动，其粒子将重新布置。</translation>
    </message>
    <message>
        <source>Check their places and directions before you solve it again.</source>
        <translation>重新求解前请核对其位置和方向。</translation>
    </message>
    <message>
        <source>a parameter within one turn of the first</source>
        <translation>与第一个参数相差不超过一周的参数</translation>
    </message>
</context>
<context>
    <name>AttachmentCommands</name>
    <message>
        <source>Add photos, sketches, videos or documents</source>
        <translation>添加照片、草图、视频或文档</translation>
    </message>
    <message>
        <source>The system has no program that opens %1.</source>
        <translation>系统中没有可打开 %1 的程序。</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>查找 %1</translation>
    </message>
    <message>
        <source>Files found: %1.</source>
        <translation>已找到 %1 个文件。</translation>
    </message>
    <message>
        <source>Open a document</source>
        <translation>打开文档</translation>
    </message>
    <message>
        <source>Open this in another program?</source>
        <translation>要用其他程序打开它吗？</translation>
    </message>
</context>
<context>
    <name>CaseReport</name>
    <message>
        <source>The result of &quot;%1&quot; cannot be shown. %2</source>
        <translation>无法显示“%1”的结果。%2</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1，作用于 %2</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>分析体</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>支承</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>荷载</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>最大挠度</translation>
    </message>
    <message>
        <source>Load x; y; z</source>
        <translation>荷载 x; y; z</translation>
    </message>
    <message>
        <source>Reaction x; y; z</source>
        <translation>反力 x; y; z</translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation>误差估计</translation>
    </message>
    <message>
        <source>%1 % of the stresses, with %2 particles</source>
        <translation>应力的 %1 %（%2 个粒子）</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>At</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Displacement x; y; z</source>
        <translation>位移 x; y; z</translation>
    </message>
    <message>
        <source>Principal stresses</source>
        <translation>主应力</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>Mises 应力</translation>
    </message>
    <message>
        <source>The result of &quot;%1&quot; is out of date, and need not match the model or the set-up above. %2</source>
        <translation>“%1”的结果已过期，可能与模型或上述设置不符。%2</translation>
    </message>
    <message>
        <source>Warnings of &quot;%1&quot;:</source>
        <translation>“%1”的警告：</translation>
    </message>
    <message>
        <source>Stress analysis: %1</source>
        <translation>应力分析：%1</translation>
    </message>
    <message>
        <source>It has not been solved.</source>
        <translation>尚未求解。</translation>
    </message>
    <message>
        <source>Along the line from %1 to %2.</source>
        <translation>沿 %1 至 %2 的取值线。</translation>
    </message>
    <message>
        <source>The analysis is linear elastic, with no cracking and no reinforcement bond. It is no design check.</source>
        <translation>本分析为线弹性分析，不考虑开裂和钢筋粘结，不属于设计验算。</translation>
    </message>
</context>
<context>
    <name>CaseWording</name>
    <message>
        <source>%1 along %2</source>
        <translation>%1（沿 %2）</translation>
    </message>
    <message numerus="yes">
        <source>%n elements</source>
        <translation>
            <numerusform>%n 个构件</numerusform>
        </translation>
    </message>
    <message>
        <source>a missing element</source>
        <translation>缺失的构件</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实体</translation>
    </message>
    <message>
        <source>Plane stress</source>
        <translation>平面应力</translation>
    </message>
    <message>
        <source>Plane strain</source>
        <translation>平面应变</translation>
    </message>
    <message>
        <source>point collocation</source>
        <translation>配点法</translation>
    </message>
    <message>
        <source>subdomain collocation</source>
        <translation>子域法</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>完好</translation>
    </message>
    <message>
        <source>with any damage</source>
        <translation>含全部损伤</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>截至 %1</translation>
    </message>
    <message>
        <source>the face at %1</source>
        <translation>%1 处的面</translation>
    </message>
    <message>
        <source>the point %1</source>
        <translation>点 %1</translation>
    </message>
    <message>
        <source>a box of %1 about %2</source>
        <translation>以 %2 为中心、尺寸为 %1 的范围框</translation>
    </message>
    <message>
        <source>moved %1</source>
        <translation>强制位移 %1</translation>
    </message>
    <message>
        <source>spring %1 along %2</source>
        <translation>弹簧 %1（沿 %2）</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定铰</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固结</translation>
    </message>
    <message>
        <source>Roller, holds %1</source>
        <translation>活动铰，约束 %1</translation>
    </message>
    <message>
        <source>Rigid, holds %1</source>
        <translation>刚性，约束 %1</translation>
    </message>
    <message>
        <source>no twist</source>
        <translation>约束扭转</translation>
    </message>
    <message>
        <source>Holds nothing</source>
        <translation>无约束</translation>
    </message>
    <message>
        <source>Pressure %1</source>
        <translation>压力 %1</translation>
    </message>
    <message>
        <source>Traction %1</source>
        <translation>面力 %1</translation>
    </message>
    <message>
        <source>Force %1</source>
        <translation>力 %1</translation>
    </message>
    <message>
        <source>A load of zero</source>
        <translation>零荷载</translation>
    </message>
    <message>
        <source>Own weight</source>
        <translation>自重</translation>
    </message>
    <message>
        <source>Own weight × %1</source>
        <translation>自重 × %1</translation>
    </message>
    <message>
        <source>Gravity %1</source>
        <translation>重力 %1</translation>
    </message>
    <message>
        <source>No values yet</source>
        <translation>尚无参数</translation>
    </message>
    <message>
        <source>A support.</source>
        <translation>支承。</translation>
    </message>
    <message>
        <source>A load, or its own weight.</source>
        <translation>荷载或自重。</translation>
    </message>
    <message>
        <source>Of %1: %2. Solve will ask.</source>
        <translation>%1 的%2。求解时将提示输入。</translation>
    </message>
</context>
<context>
    <name>ChangePreview</name>
    <message>
        <source>Element</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>What</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>不会有任何更改。</translation>
    </message>
    <message>
        <source>Classes to change: %1. Values to change: %2. They are one undo step.</source>
        <translation>将更改 %1 个类别、%2 个值，可一步撤销。</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>返回(&amp;B)</translation>
    </message>
    <message>
        <source>Classes changed: %1. Values changed: %2.</source>
        <translation>已更改 %1 个类别、%2 个值。</translation>
    </message>
</context>
<context>
    <name>Chooser</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>There is nothing to choose from yet.</source>
        <translation>暂无可选项。</translation>
    </message>
</context>
<context>
    <name>Colouring</name>
    <message>
        <source>Other values (%1)</source>
        <translation>其他值（%1）</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>无材料</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Not given (%1)</source>
        <translation>未给出（%1）</translation>
    </message>
    <message>
        <source>Condition, by the worst defect</source>
        <translation>技术状况（按最严重病害）</translation>
    </message>
</context>
<context>
    <name>DarkColours</name>
    <message>
        <source>Dark Colours</source>
        <translation>深色配色</translation>
    </message>
    <message>
        <source>The colours will change when Soffit is next started.</source>
        <translation>配色将在下次启动 Soffit 时改变。</translation>
    </message>
</context>
<context>
    <name>DefectEditor</name>
    <message>
        <source>The file stores a damaged shape of %1 that its defects do not explain. That shape stays as it is.</source>
        <translation>文件中保存了 %1 的受损形状，但无法由其病害得出。该形状保持不变。</translation>
    </message>
    <message>
        <source>It measures differently in its new place, so its record was corrected: %1.</source>
        <translation>它在新位置的测量值不同，已更正其记录：%1。</translation>
    </message>
</context>
<context>
    <name>DefectWording</name>
    <message>
        <source>undated</source>
        <translation>无日期</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>%1 (suggested)</source>
        <translation>%1（建议）</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>已修复</translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation>处治措施：%1</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>已查看</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>%1 个</translation>
    </message>
</context>
<context>
    <name>Facts</name>
    <message>
        <source>%1 (of the type)</source>
        <translation>%1（来自类型）</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>关系</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>类别</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>及另外 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>标识</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Written as</source>
        <translation>写入为</translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation>预定义类型</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>对象类型</translation>
    </message>
    <message>
        <source>Long name</source>
        <translation>全称</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>病害</translation>
    </message>
    <message>
        <source>Shape, as drawn</source>
        <translation>形状（按绘制结果）</translation>
    </message>
    <message>
        <source>Extent in x, y, z</source>
        <translation>x、y、z 向尺寸</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
</context>
<context>
    <name>FieldWording</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>对象类型</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Long name</source>
        <translation>全称</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>组成方式</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>连续性</translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation>预定义类型</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>特性</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 已存在。是否替换？</translation>
    </message>
</context>
<context>
    <name>FillingDialogs</name>
    <message>
        <source>Fill from the model</source>
        <translation>从模型填充</translation>
    </message>
    <message>
        <source>Length, width and height are those of the smallest box around the intact shape, so a curved piece gets its chord.</source>
        <translation>长、宽、高取完好形状的最小包围盒尺寸，因此曲线构件取弦长。</translation>
    </message>
    <message>
        <source>&amp;Dimensions and section form</source>
        <translation>尺寸和截面形式(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Material, with its strength, density and elasticity</source>
        <translation>材料及其强度、密度和弹性参数(&amp;M)</translation>
    </message>
    <message>
        <source>Take material values that the model lacks from the &amp;library</source>
        <translation>模型缺少的材料参数取自材料库(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Name, description and type</source>
        <translation>名称、描述和类型(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Replace values that are there already</source>
        <translation>替换已有的值(&amp;R)</translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation>为构件编号</translation>
    </message>
    <message>
        <source>### is the number, in the order of the tree. {name} is the component&apos;s name, {whole} that of what holds it, and {code} its unique code. Marks that are in use are passed over.</source>
        <translation>### 为序号，按模型树的顺序排列。{name} 为构件名称，{whole} 为其上级的名称，{code} 为其唯一编码。已使用的编号将被跳过。</translation>
    </message>
    <message>
        <source>&amp;Write into</source>
        <translation>写入(&amp;W)</translation>
    </message>
    <message>
        <source>Pa&amp;ttern</source>
        <translation>编号格式(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>起始序号(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Replace marks that are there already</source>
        <translation>替换已有的编号(&amp;R)</translation>
    </message>
</context>
<context>
    <name>FrameKey</name>
    <message>
        <source>Reduced section</source>
        <translation>折减截面</translation>
    </message>
    <message>
        <source>Rigid offset</source>
        <translation>刚臂</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>释放</translation>
    </message>
    <message>
        <source>Loose end</source>
        <translation>悬空端</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固结</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>滑动</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定铰</translation>
    </message>
    <message>
        <source>Not really held</source>
        <translation>无实际支承</translation>
    </message>
    <message>
        <source>%1, as chosen</source>
        <translation>%1（手动设定）</translation>
    </message>
</context>
<context>
    <name>GirderDialogs</name>
    <message>
        <source>every</source>
        <translation>每</translation>
    </message>
    <message>
        <source>Such as #12.Depth. Leave it empty to drive nothing.</source>
        <translation>如 #12.Depth。留空则不驱动任何特性。</translation>
    </message>
    <message>
        <source>Select an element beforehand to choose among its attributes.</source>
        <translation>事先选择一个构件，即可从其特性中选取。</translation>
    </message>
    <message>
        <source>Bind a parameter</source>
        <translation>绑定参数</translation>
    </message>
    <message>
        <source>The attribute that %1 is to drive:</source>
        <translation>由 %1 驱动的特性：</translation>
    </message>
    <message>
        <source>Export sections</source>
        <translation>导出截面</translation>
    </message>
    <message>
        <source>Stations, with semicolons between them, or an interval such as “every 5 m”:</source>
        <translation>输入桩号（以英文分号分隔）或间距（如“每 5 m”）：</translation>
    </message>
    <message>
        <source>Table of properties (*.csv)</source>
        <translation>截面特性表 (*.csv)</translation>
    </message>
    <message>
        <source>Table of corners (*.csv)</source>
        <translation>角点坐标表 (*.csv)</translation>
    </message>
    <message>
        <source>Drawing (*.dxf)</source>
        <translation>图纸 (*.dxf)</translation>
    </message>
</context>
<context>
    <name>HandOver</name>
    <message>
        <source>The list of problems says more about it.</source>
        <translation>详见问题列表。</translation>
    </message>
    <message>
        <source>Defects: %1 added, %2 updated, %3 unchanged.</source>
        <translation>病害：新增 %1 处，更新 %2 处，无变化 %3 处。</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Mouse</source>
        <translation>鼠标</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Click; with Ctrl, add or remove</source>
        <translation>单击；按住 Ctrl 可加选或减选</translation>
    </message>
    <message>
        <source>Orbit about a point</source>
        <translation>绕某点旋转</translation>
    </message>
    <message>
        <source>Drag from it</source>
        <translation>从该点开始拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Drag with the right or middle button, or with Shift</source>
        <translation>按住右键或中键拖动，或按住 Shift 拖动</translation>
    </message>
    <message>
        <source>Zoom to the cursor</source>
        <translation>以光标为中心缩放</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>滚动滚轮</translation>
    </message>
    <message>
        <source>Zoom to an element</source>
        <translation>缩放到构件</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>双击该构件</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>鼠标和快捷键</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>鼠标和快捷键(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Soffit</source>
        <translation>关于 Soffit(&amp;A)</translation>
    </message>
    <message>
        <source>About Soffit</source>
        <translation>关于 Soffit</translation>
    </message>
    <message>
        <source>Soffit %1, a workbench for bridge engineers.

Its analysis is linear elastic, and is no design check.
The IFC schemas are by buildingSMART International.</source>
        <translation>Soffit %1，桥梁工程师的工作台。

其分析为线弹性分析，不属于设计验算。
IFC 模式由 buildingSMART International 编制。</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>手册(&amp;N)</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>That of the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>Soffit will speak that language when it is next started.</source>
        <translation>Soffit 将在下次启动时使用该语言。</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Soffit&apos;s manual</source>
        <translation>Soffit 手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
</context>
<context>
    <name>Materials</name>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation>剪切模量</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation>线膨胀系数</translation>
    </message>
    <message>
        <source>Compressive strength</source>
        <translation>抗压强度</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>屈服强度</translation>
    </message>
    <message>
        <source>Tensile strength</source>
        <translation>抗拉强度</translation>
    </message>
</context>
<context>
    <name>MeasureTool</name>
    <message>
        <source>Corner</source>
        <translation>角点</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>边</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>面</translation>
    </message>
</context>
<context>
    <name>NewBridge</name>
    <message>
        <source>New bridge</source>
        <translation>新建桥梁</translation>
    </message>
    <message>
        <source>A three-span bridge on piers, shaped by parameters</source>
        <translation>带桥墩的三跨桥，形状由参数控制</translation>
    </message>
</context>
<context>
    <name>NewProperty</name>
    <message>
        <source>Add a property</source>
        <translation>添加属性</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>是或否</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>力</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>Property &amp;set</source>
        <translation>属性集(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>种类(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation>值(&amp;V)</translation>
    </message>
    <message>
        <source>Give a set, a name and a value.</source>
        <translation>请填写属性集、名称和值。</translation>
    </message>
    <message>
        <source>Sets that begin with Soffit_ are the program&apos;s own. Choose another name.</source>
        <translation>以 Soffit_ 开头的属性集为本程序专用。请使用其他名称。</translation>
    </message>
    <message>
        <source>The value cannot be read.</source>
        <translation>无法识别该值。</translation>
    </message>
</context>
<context>
    <name>OrientationCube</name>
    <message>
        <source>Front</source>
        <translation>前</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>下</translation>
    </message>
</context>
<context>
    <name>PhotoDialogs</name>
    <message>
        <source>Zoom in, as scrolling does</source>
        <translation>放大（也可滚动滚轮）</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Show the whole photo</source>
        <translation>显示整张照片</translation>
    </message>
    <message>
        <source>%1, taken %2</source>
        <translation>%1，摄于 %2</translation>
    </message>
    <message>
        <source>%1, inspection of %2</source>
        <translation>%1，%2的检查</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>第 %1 张，共 %2 张：%3</translation>
    </message>
    <message>
        <source>Next photo</source>
        <translation>下一张照片</translation>
    </message>
    <message>
        <source>Previous photo</source>
        <translation>上一张照片</translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation>照片贴图</translation>
    </message>
    <message>
        <source>Planar</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Cylindrical</source>
        <translation>柱面</translation>
    </message>
    <message>
        <source>Spherical</source>
        <translation>球面</translation>
    </message>
    <message>
        <source>Planar suits a flat face, and an ordinary photo of a curved one. The others wrap the photo round the part.</source>
        <translation>平面投影适用于平整表面，以及曲面的普通照片。其他投影会将照片包裹在构件上。</translation>
    </message>
    <message>
        <source>Mark Them on the Model</source>
        <translation>在模型上标记</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>投影</translation>
    </message>
    <message>
        <source>Click four points round the part to drape, which you can find again on the model. Scroll to zoom.</source>
        <translation>请在要贴图的区域周围单击四个能在模型上找到的点。滚动滚轮可缩放。</translation>
    </message>
    <message>
        <source>A click moves the nearest point.</source>
        <translation>单击可移动最近的点。</translation>
    </message>
    <message>
        <source>The points must go round a quadrilateral, in order. Click to move the nearest one.</source>
        <translation>各点必须依次围成四边形。单击可移动最近的点。</translation>
    </message>
</context>
<context>
    <name>Presentation</name>
    <message>
        <source>%1  minus  %2</source>
        <translation>%1  减  %2</translation>
    </message>
    <message>
        <source>Δ %1</source>
        <translation>Δ %1</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Inspection report: %1, %2</source>
        <translation>检查报告：%1，%2</translation>
    </message>
    <message>
        <source>Where the defects lie</source>
        <translation>病害分布</translation>
    </message>
    <message>
        <source>%1 (no. %2)</source>
        <translation>%1（第 %2 号）</translation>
    </message>
    <message>
        <source>Plan, with x to the right.</source>
        <translation>平面图，x 轴向右。</translation>
    </message>
    <message>
        <source>The bridge.</source>
        <translation>全桥。</translation>
    </message>
    <message>
        <source>The numbers are those of the defects, seen or hidden. Components have the colour of their worst defect:</source>
        <translation>数字为病害编号（含被遮挡的病害）。构件按其最严重的病害着色：</translation>
    </message>
    <message>
        <source>Bridge inspection report</source>
        <translation>桥梁检查报告</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>桥梁</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>场地</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检查人员</translation>
    </message>
    <message>
        <source>Earlier inspections</source>
        <translation>以往检查</translation>
    </message>
    <message>
        <source>Defects on record</source>
        <translation>已记录病害</translation>
    </message>
    <message>
        <source>Worst condition</source>
        <translation>最差技术状况</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>技术状况</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>病害</translation>
    </message>
    <message>
        <source>Condition summary</source>
        <translation>技术状况汇总</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Quantities by condition state</source>
        <translation>各状况等级数量</translation>
    </message>
    <message>
        <source>Each foot or square foot counts once, in the worst state that touches it. Components without defects are not listed.</source>
        <translation>每英尺或每平方英尺只计一次，计入涉及它的最差等级。无病害的构件不列出。</translation>
    </message>
    <message>
        <source>Defects and recommended actions</source>
        <translation>病害及处治建议</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>病害</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>处治措施</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>The whole component</source>
        <translation>整个构件</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>组成部分</translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation>成因</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>引发</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>记录内容</translation>
    </message>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation>缺失或无法读取：%1</translation>
    </message>
    <message>
        <source>Document: %1 (%2)</source>
        <translation>文档：%1（%2）</translation>
    </message>
    <message>
        <source>It has no place in the model.</source>
        <translation>它在模型中没有位置。</translation>
    </message>
    <message>
        <source>In the model</source>
        <translation>模型中的位置</translation>
    </message>
    <message>
        <source>Further photos of %1</source>
        <translation>%1 的其他照片</translation>
    </message>
    <message>
        <source>Basis and signatures</source>
        <translation>依据与签字</translation>
    </message>
    <message>
        <source>Condition states are those of AASHTO&apos;s element inspection. A state marked as suggested follows from the defect&apos;s type and measurements, and has not been confirmed by the inspector. No DIN 1076 condition grade is computed. Places are the model&apos;s own coordinates. Written by Soffit %1 on %2.</source>
        <translation>状况等级采用 AASHTO 构件检查的等级。标为“建议”的等级由病害的类型和测量值得出，未经检查人员确认。未计算 DIN 1076 状况评分。位置采用模型自身的坐标。本报告由 Soffit %1 于 %2生成。</translation>
    </message>
    <message>
        <source>Shapes that could not be built whole, and may be wrong in the pictures: %1.</source>
        <translation>未能完整生成、在图中可能有误的形状：%1。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>地点和日期</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签字</translation>
    </message>
    <message>
        <source>Inspected by</source>
        <translation>检查人</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>复核人</translation>
    </message>
</context>
<context>
    <name>ReportFile</name>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
</context>
<context>
    <name>ResultFacts</name>
    <message>
        <source>Probe %1</source>
        <translation>测点 %1</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>位移</translation>
    </message>
    <message>
        <source>along %1</source>
        <translation>沿 %1</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>Mises 应力</translation>
    </message>
    <message>
        <source>σ xx, yy, zz</source>
        <translation>σ xx, yy, zz</translation>
    </message>
    <message>
        <source>τ xy, yz, xz</source>
        <translation>τ xy, yz, xz</translation>
    </message>
    <message>
        <source>Principal</source>
        <translation>主应力</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation>整个分析体</translation>
    </message>
    <message>
        <source>Load x, y, z</source>
        <translation>荷载 x, y, z</translation>
    </message>
    <message>
        <source>Reaction x, y, z</source>
        <translation>反力 x, y, z</translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation>误差估计</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation>点云</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>内部</translation>
    </message>
    <message>
        <source>On the boundary</source>
        <translation>边界上</translation>
    </message>
    <message>
        <source>Outside, left out</source>
        <translation>体外（已忽略）</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>重复</translation>
    </message>
</context>
<context>
    <name>ResultFields</name>
    <message>
        <source>Von Mises stress</source>
        <translation>Mises 应力</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>位移</translation>
    </message>
    <message>
        <source>Displacement along %1</source>
        <translation>%1 向位移</translation>
    </message>
    <message>
        <source>Stress %1 (tension +)</source>
        <translation>应力 %1（拉为正）</translation>
    </message>
    <message>
        <source>Shear stress %1</source>
        <translation>剪应力 %1</translation>
    </message>
    <message>
        <source>Greatest principal stress</source>
        <translation>最大主应力</translation>
    </message>
    <message>
        <source>Least principal stress</source>
        <translation>最小主应力</translation>
    </message>
    <message>
        <source>Strain %1</source>
        <translation>应变 %1</translation>
    </message>
    <message>
        <source>Shear strain %1 (tensor)</source>
        <translation>剪应变 %1（张量）</translation>
    </message>
    <message>
        <source>Estimated error of the stress</source>
        <translation>应力估计误差</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无值</translation>
    </message>
</context>
<context>
    <name>ResultView</name>
    <message>
        <source>max %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>最小 %1</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无值</translation>
    </message>
    <message>
        <source>deformed × %1</source>
        <translation>变形 × %1</translation>
    </message>
    <message>
        <source>OUT OF DATE</source>
        <translation>已过期</translation>
    </message>
</context>
<context>
    <name>ReviewData</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化量</translation>
    </message>
    <message>
        <source>In per cent</source>
        <translation>变化率</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>最大挠度</translation>
    </message>
    <message>
        <source>Total load</source>
        <translation>总荷载</translation>
    </message>
    <message>
        <source>Von Mises where it rises most</source>
        <translation>增幅最大处的 Mises 应力</translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation>测点 %1：%2</translation>
    </message>
    <message>
        <source>They carry different loads: %1 against %2, without own weight. If a defect takes load away, tick &quot;As on the intact body&quot; for that load.</source>
        <translation>二者承受的荷载不同：分别为 %1 和 %2（不含自重）。如果是病害使荷载减少，请为该荷载勾选“同完好体”。</translation>
    </message>
    <message>
        <source>A plane case ignores that a loss on one side bends the body sideways. A solid shows it.</source>
        <translation>平面工况不考虑单侧缺损引起的侧向弯曲，实体工况则可以反映。</translation>
    </message>
    <message>
        <source>The cases are set up alike.</source>
        <translation>两个工况的设置相同。</translation>
    </message>
    <message>
        <source>The cases differ in: %1.</source>
        <translation>两个工况的差异：%1。</translation>
    </message>
    <message>
        <source>Distance along the line</source>
        <translation>沿线距离</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子数</translation>
    </message>
    <message>
        <source>Probe %1 (last step %2 %)</source>
        <translation>测点 %1（最后一步变化 %2 %）</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>测点 %1</translation>
    </message>
    <message>
        <source>Warnings on &quot;%1&quot;: %2.</source>
        <translation>“%1”的警告：%2 条。</translation>
    </message>
</context>
<context>
    <name>RulesDialog</name>
    <message>
        <source>If its</source>
        <translation>若其</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>it becomes</source>
        <translation>则改为</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>classification code</source>
        <translation>分类编码</translation>
    </message>
    <message>
        <source>present class</source>
        <translation>当前类别</translation>
    </message>
    <message>
        <source>such as girder, or G?-*</source>
        <translation>如：主梁，或 G?-*</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>删除此规则</translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation>按规则指定类别</translation>
    </message>
    <message>
        <source>The first rule that fits an element counts. A word may stand anywhere in a name, and at the beginning of a code. With * for any letters and ? for one, the pattern must fit the whole.</source>
        <translation>以第一条与构件匹配的规则为准。关键词可位于名称的任意位置，或编码的开头。使用 *（任意多个字符）或 ?（一个字符）时，匹配式必须与全文匹配。</translation>
    </message>
    <message>
        <source>Add a &amp;Rule</source>
        <translation>添加规则(&amp;R)</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
</context>
<context>
    <name>SchemaCommands</name>
    <message>
        <source>The model is now in the extended dialect, which few other programs read.</source>
        <translation>模型现为扩展格式，能读取它的其他软件很少。</translation>
    </message>
    <message>
        <source>The model is now in the standard dialect, which any IFC program reads.</source>
        <translation>模型现为标准格式，任何 IFC 软件均可读取。</translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation>加载扩展</translation>
    </message>
    <message>
        <source>EXPRESS schemas (*.exp *.express *.txt)</source>
        <translation>EXPRESS 模式 (*.exp *.express *.txt)</translation>
    </message>
    <message>
        <source>%1 is now a part of this model. New entities: %2. Those that are elements are among the classes.</source>
        <translation>%1 现已成为此模型的一部分。新增实体：%2。其中的构件实体已列入类别。</translation>
    </message>
    <message>
        <source>Sc&amp;hema</source>
        <translation>模式(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Standard Dialect</source>
        <translation>标准格式(&amp;S)</translation>
    </message>
    <message>
        <source>Only the official entities. Each remembers its bridge class</source>
        <translation>只使用官方实体，各实体均记录其桥梁类别</translation>
    </message>
    <message>
        <source>&amp;Extended Dialect</source>
        <translation>扩展格式(&amp;E)</translation>
    </message>
    <message>
        <source>With the entities of the extension schema</source>
        <translation>使用扩展模式中的实体</translation>
    </message>
    <message>
        <source>&amp;Load an Extension of Your Own…</source>
        <translation>加载自定义扩展(&amp;L)…</translation>
    </message>
    <message>
        <source>E&amp;xport Soffit&apos;s Extension…</source>
        <translation>导出 Soffit 扩展(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the extension schema</source>
        <translation>导出扩展模式</translation>
    </message>
    <message>
        <source>EXPRESS schema (*.exp)</source>
        <translation>EXPRESS 模式 (*.exp)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
</context>
<context>
    <name>SectionPicture</name>
    <message>
        <source>Section at %1</source>
        <translation>%1 处的截面</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>梁高</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>形心 y</translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation>形心 z</translation>
    </message>
    <message>
        <source>Iy (vertical bending)</source>
        <translation>Iy（竖向弯曲）</translation>
    </message>
    <message>
        <source>Iz (lateral bending)</source>
        <translation>Iz（横向弯曲）</translation>
    </message>
    <message>
        <source>Iyz</source>
        <translation>Iyz</translation>
    </message>
</context>
<context>
    <name>SpotTool</name>
    <message>
        <source>That point is on %1, and this defect is on %2. Hide what is in the way, or record two defects and merge them.</source>
        <translation>该点位于 %1 上，而此病害位于 %2 上。请隐藏遮挡的构件，或分为两处病害记录后合并。</translation>
    </message>
</context>
<context>
    <name>StartUp</name>
    <message>
        <source>Soffit needs OpenGL 3.2, which this display does not offer. Install your graphics driver, or Mesa&apos;s software renderer (libgl1-mesa-dri).</source>
        <translation>Soffit 需要 OpenGL 3.2，但当前显示环境不支持。请安装显卡驱动程序，或 Mesa 软件渲染器（libgl1-mesa-dri）。</translation>
    </message>
    <message>
        <source>It also needs an X server with GLX, such as Xwayland.</source>
        <translation>还需要支持 GLX 的 X 服务器，例如 Xwayland。</translation>
    </message>
</context>
<context>
    <name>Symbols</name>
    <message>
        <source>It is outside the body. Move it, or remove it.</source>
        <translation>它在分析体之外。请将其移动或移除。</translation>
    </message>
</context>
<context>
    <name>ValueEditors</name>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation>年-月-日</translation>
    </message>
    <message>
        <source>or L/600</source>
        <translation>或 L/600</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Pinned</source>
        <translation>固定铰</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固结</translation>
    </message>
    <message>
        <source>Sliding along x</source>
        <translation>沿 x 滑动</translation>
    </message>
    <message>
        <source>Sliding along y</source>
        <translation>沿 y 滑动</translation>
    </message>
    <message>
        <source>Sliding both ways</source>
        <translation>双向滑动</translation>
    </message>
    <message>
        <source>No support</source>
        <translation>无支承</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>刚接</translation>
    </message>
    <message>
        <source>Hinged</source>
        <translation>铰接</translation>
    </message>
    <message>
        <source>Hinged in the depth&apos;s plane</source>
        <translation>在梁高平面内铰接</translation>
    </message>
    <message>
        <source>Hinged, and free to twist</source>
        <translation>铰接，可自由扭转</translation>
    </message>
    <message>
        <source>Hinged, and sliding along</source>
        <translation>铰接，可纵向滑动</translation>
    </message>
    <message>
        <source>Hinged, and sliding across</source>
        <translation>铰接，可横向滑动</translation>
    </message>
    <message>
        <source>Sliding along the girder</source>
        <translation>顺桥向滑动</translation>
    </message>
    <message>
        <source>Sliding across the girder</source>
        <translation>横桥向滑动</translation>
    </message>
    <message>
        <source>Not held</source>
        <translation>无约束</translation>
    </message>
    <message>
        <source>Separate parts</source>
        <translation>分离的部分</translation>
    </message>
    <message>
        <source>Loose ends</source>
        <translation>悬空端</translation>
    </message>
    <message>
        <source>Dropped duplicates</source>
        <translation>已舍弃的重复构件</translation>
    </message>
    <message>
        <source>Guessed roles</source>
        <translation>推测的角色</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Also check</source>
        <translation>其他待查项</translation>
    </message>
    <message>
        <source>It rests on a footing, a seat or a bearing.</source>
        <translation>它位于基础、支承面或支座上。</translation>
    </message>
    <message>
        <source>It is a base with nothing under it.</source>
        <translation>它是下方没有构件的底部。</translation>
    </message>
    <message>
        <source>It is as the analysis model has it.</source>
        <translation>它与分析模型一致。</translation>
    </message>
    <message>
        <source>You have chosen it.</source>
        <translation>它由您手动设定。</translation>
    </message>
    <message>
        <source>It is only there so that the file can be solved: give this part its true supports.</source>
        <translation>设置它只是为了使文件可以求解：请为此部分设置实际支承。</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>圆形</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>圆管</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>矩形管</translation>
    </message>
    <message>
        <source>I section</source>
        <translation>工字形</translation>
    </message>
    <message>
        <source>T section</source>
        <translation>T 形</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>槽形</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角形</translation>
    </message>
    <message>
        <source>General</source>
        <translation>一般截面</translation>
    </message>
    <message>
        <source>Member %1 in the STAAD file</source>
        <translation>STAAD 文件中的杆件 %1</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Iz</source>
        <translation>Iz</translation>
    </message>
    <message>
        <source>Iy</source>
        <translation>Iy</translation>
    </message>
    <message>
        <source>Local y</source>
        <translation>局部 y 轴</translation>
    </message>
    <message>
        <source>Geometric signature</source>
        <translation>几何特征</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Major I</source>
        <translation>强轴惯性矩</translation>
    </message>
    <message>
        <source>Minor I</source>
        <translation>弱轴惯性矩</translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation>抗扭惯性矩</translation>
    </message>
    <message>
        <source>Slenderness</source>
        <translation>长细比</translation>
    </message>
    <message>
        <source>Depth/width</source>
        <translation>高宽比</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>原点</translation>
    </message>
    <message>
        <source>Extrusion</source>
        <translation>拉伸方向</translation>
    </message>
    <message>
        <source>Length axis</source>
        <translation>长度方向</translation>
    </message>
    <message>
        <source>Depth axis</source>
        <translation>高度方向</translation>
    </message>
    <message>
        <source>Parts, faces</source>
        <translation>部分数、面数</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>边</translation>
    </message>
    <message>
        <source>%1 straight, %2 curved</source>
        <translation>直边 %1 条，曲边 %2 条</translation>
    </message>
    <message>
        <source>Material signature</source>
        <translation>材料特征</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Wrote %1. Joints: %2, members: %3, plates: %4, supports: %5.</source>
        <translation>已写入 %1。节点：%2，杆件：%3，板单元：%4，支承：%5。</translation>
    </message>
    <message>
        <source>Read the warnings in the list of problems before you rely on it.</source>
        <translation>采用之前，请先阅读问题列表中的警告。</translation>
    </message>
    <message>
        <source>Export to STAAD</source>
        <translation>导出到 STAAD</translation>
    </message>
    <message>
        <source>STAAD.Pro input (*.std)</source>
        <translation>STAAD.Pro 输入文件 (*.std)</translation>
    </message>
    <message>
        <source>Export the signatures</source>
        <translation>导出特征</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1. Signatures: %2.</source>
        <translation>已写入 %1。特征：%2 条。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::AnalyseWorkspace</name>
    <message>
        <source>Export a Picture of the &amp;View…</source>
        <translation>导出视图图片(&amp;V)…</translation>
    </message>
    <message>
        <source>Export a picture of the view</source>
        <translation>导出视图图片</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>C&amp;ase</source>
        <translation>工况(&amp;A)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::BridgeTools</name>
    <message>
        <source>&amp;Load Path</source>
        <translation>传力路径(&amp;L)</translation>
    </message>
    <message>
        <source>Show what the selection rests on, down to the ground</source>
        <translation>显示所选对象直至地基的各级支承</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>明细表(&amp;S)</translation>
    </message>
    <message>
        <source>The components with their properties and masses, totalled by assembly</source>
        <translation>列出构件及其属性和质量，并按组合件汇总</translation>
    </message>
    <message>
        <source>Chec&amp;k Completeness</source>
        <translation>校验完整性(&amp;K)</translation>
    </message>
    <message>
        <source>List missing values and duplicate codes, and colour the model by them</source>
        <translation>列出缺失的值和重复的编码，并据此为模型着色</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>完整性</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseCommands</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation>对比(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>求解(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;New Case</source>
        <translation>新建工况(&amp;N)</translation>
    </message>
    <message>
        <source>On the same bodies, with no supports or loads</source>
        <translation>使用相同的分析体，不含支承和荷载</translation>
    </message>
    <message>
        <source>&amp;Duplicate the Case</source>
        <translation>复制工况(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rename the Case</source>
        <translation>重命名工况(&amp;R)</translation>
    </message>
    <message>
        <source>De&amp;lete the Case</source>
        <translation>删除工况(&amp;L)</translation>
    </message>
    <message>
        <source>With its particles and its result</source>
        <translation>连同其粒子和结果</translation>
    </message>
    <message>
        <source>&amp;Import a Case File…</source>
        <translation>导入工况文件(&amp;I)…</translation>
    </message>
    <message>
        <source>Supports and loads from a .case.json</source>
        <translation>从 .case.json 导入支承和荷载</translation>
    </message>
    <message>
        <source>Import a case</source>
        <translation>导入工况</translation>
    </message>
    <message>
        <source>Analysis cases (*.json *.JSON)</source>
        <translation>分析工况 (*.json *.JSON)</translation>
    </message>
    <message>
        <source>&amp;Export the Case File…</source>
        <translation>导出工况文件(&amp;E)…</translation>
    </message>
    <message>
        <source>Export the case</source>
        <translation>导出工况</translation>
    </message>
    <message>
        <source>Analysis case (*.json)</source>
        <translation>分析工况 (*.json)</translation>
    </message>
    <message>
        <source>&amp;Damaged Against Intact</source>
        <translation>受损与完好对比(&amp;D)</translation>
    </message>
    <message>
        <source>Solve the bodies damaged and intact, and show both</source>
        <translation>分别按受损和完好状态求解，并同时显示</translation>
    </message>
    <message>
        <source>This &amp;Inspection Against the Last</source>
        <translation>本次与上次检查对比(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Point Against Subdomain Collocation</source>
        <translation>配点法与子域法对比(&amp;P)</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>With Another &amp;Result…</source>
        <translation>与其他结果对比(&amp;R)…</translation>
    </message>
    <message>
        <source>With Another Program&apos;s &amp;File…</source>
        <translation>与其他软件的文件对比(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;End the Comparison</source>
        <translation>结束对比(&amp;E)</translation>
    </message>
    <message>
        <source>Con&amp;vergence Study</source>
        <translation>收敛性分析(&amp;V)</translation>
    </message>
    <message>
        <source>Solve at three densities, and chart each probe</source>
        <translation>按三种粒子密度求解，并绘制各测点的曲线</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>Load another program&apos;s result</source>
        <translation>加载其他软件的结果</translation>
    </message>
    <message>
        <source>Results (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</source>
        <translation>结果 (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</translation>
    </message>
    <message>
        <source>E&amp;xport the Result as VTU or CSV…</source>
        <translation>将结果导出为 VTU 或 CSV(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the result, which is out of date</source>
        <translation>导出结果（已过期）</translation>
    </message>
    <message>
        <source>Export the result</source>
        <translation>导出结果</translation>
    </message>
    <message>
        <source>VTK grid for ParaView (*.vtu)</source>
        <translation>用于 ParaView 的 VTK 网格 (*.vtu)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Export for &amp;CalculiX or Abaqus…</source>
        <translation>导出到 CalculiX 或 Abaqus(&amp;C)…</translation>
    </message>
    <message>
        <source>The case as finite elements, for a second opinion</source>
        <translation>将工况转为有限元模型，以便复核</translation>
    </message>
    <message>
        <source>Export the case as finite elements</source>
        <translation>将工况导出为有限元模型</translation>
    </message>
    <message>
        <source>Input deck (*.inp)</source>
        <translation>计算输入文件 (*.inp)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation>请先选择要分析的构件。</translation>
    </message>
    <message>
        <source>Add a support and a load first.</source>
        <translation>请先添加支承和荷载。</translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation>请先求解工况。</translation>
    </message>
    <message>
        <source>Solves the case &quot;%1&quot;.</source>
        <translation>求解工况“%1”。</translation>
    </message>
    <message>
        <source>Solves %1 under its own weight, held at its ends or its base.</source>
        <translation>约束 %1 的端部或底部，求解其自重作用。</translation>
    </message>
    <message>
        <source>It needs a damaged case, and an earlier inspection.</source>
        <translation>需要一个受损工况和一次更早的检查。</translation>
    </message>
    <message>
        <source>Point collocation solves only plane cases.</source>
        <translation>配点法只能求解平面工况。</translation>
    </message>
    <message>
        <source>Solve another case first.</source>
        <translation>请先求解另一个工况。</translation>
    </message>
    <message>
        <source>Nothing is being compared.</source>
        <translation>当前没有对比。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CasePanel</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it. Ctrl+click selects several.</source>
        <translation>选择构件或其上的病害即可分析。按住 Ctrl 单击可多选。</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>新建：%1</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Bodies and materials</source>
        <translation>分析体与材料</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>支承</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>荷载</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Load %1: %2</source>
        <translation>荷载 %1：%2</translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation>测点 %1：%2</translation>
    </message>
    <message>
        <source>Support %1: %2</source>
        <translation>支承 %1：%2</translation>
    </message>
    <message>
        <source>Still needed before Solve:</source>
        <translation>求解前还需要：</translation>
    </message>
    <message>
        <source>The last step was refused. The list of problems says why.</source>
        <translation>上一步操作被拒绝，原因见问题列表。</translation>
    </message>
    <message>
        <source>Ready to solve.</source>
        <translation>可以求解。</translation>
    </message>
    <message>
        <source>The result is out of date. Ready to solve again.</source>
        <translation>结果已过期，可以重新求解。</translation>
    </message>
    <message>
        <source>Solved.</source>
        <translation>已求解。</translation>
    </message>
    <message>
        <source>Solve now takes its own weight, held at its ends or its base. A case of your own still needs:</source>
        <translation>现在求解将施加自重，并约束两端或底部。自定义工况还需要：</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseWork</name>
    <message>
        <source>%1, own weight</source>
        <translation>%1，自重</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>截至 %1</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ClassMenu</name>
    <message>
        <source>&amp;Bridge, Part or Span</source>
        <translation>桥梁、部位或桥跨(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Assembly</source>
        <translation>组合件(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Component</source>
        <translation>构件(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>零件(&amp;P)</translation>
    </message>
    <message>
        <source>Plain &amp;IFC</source>
        <translation>普通 IFC 类别(&amp;I)</translation>
    </message>
    <message>
        <source>Assign a &amp;Class</source>
        <translation>指定类别(&amp;C)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CompletenessPanel</name>
    <message>
        <source>%1 %2, also of %3</source>
        <translation>%1 %2，与 %3 重复</translation>
    </message>
    <message>
        <source>Completeness: %1</source>
        <translation>完整性：%1</translation>
    </message>
    <message>
        <source>Duplicate code (%1)</source>
        <translation>编码重复（%1）</translation>
    </message>
    <message>
        <source>Values missing (%1)</source>
        <translation>缺少值（%1）</translation>
    </message>
    <message>
        <source>Complete (%1)</source>
        <translation>完整（%1）</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未校验</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Duplicate codes</source>
        <translation>重复的编码</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>缺失的值</translation>
    </message>
    <message>
        <source>Each stage needs the values of those before it too</source>
        <translation>每个阶段还需要此前各阶段的值</translation>
    </message>
    <message>
        <source>Steel components</source>
        <translation>钢构件</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>全部构件</translation>
    </message>
    <message>
        <source>Steel components are those with a steel class or one of the three sets, and those of steel with any bridge class</source>
        <translation>钢构件指具有钢结构类别或三个属性集之一的构件，以及具有任一桥梁类别的钢制构件</translation>
    </message>
    <message>
        <source>%1 of %2 complete</source>
        <translation>共 %2 个，完整 %1 个</translation>
    </message>
    <message>
        <source>Nothing is missing for this stage, and no code is used twice.</source>
        <translation>此阶段没有缺失的值，也没有重复的编码。</translation>
    </message>
    <message>
        <source>No component has a steel class or steel data yet. Assign classes, or check all components.</source>
        <translation>尚无构件具有钢结构类别或钢结构数据。请指定类别，或校验全部构件。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ContextChecklist</name>
    <message>
        <source>This model has no representation contexts.</source>
        <translation>此模型没有几何表达上下文。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectForm</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>无变化</translation>
    </message>
    <message>
        <source>Record that you have seen it, and found it as it was</source>
        <translation>记录已查看该病害，且未发现变化</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>技术状况</translation>
    </message>
    <message>
        <source>S: stability</source>
        <translation>S：结构安全</translation>
    </message>
    <message>
        <source>V: traffic safety</source>
        <translation>V：交通安全</translation>
    </message>
    <message>
        <source>D: durability</source>
        <translation>D：耐久性</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>处治措施</translation>
    </message>
    <message>
        <source>What you recommend</source>
        <translation>您的处治建议</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检查人员</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>已修复</translation>
    </message>
    <message>
        <source>At all inspections</source>
        <translation>历次检查通用</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Type or choose one</source>
        <translation>输入或选择</translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation>%1的检查</translation>
    </message>
    <message>
        <source>New inspection of %1</source>
        <translation>%1的新检查</translation>
    </message>
    <message>
        <source>Last seen %1</source>
        <translation>最近查看：%1</translation>
    </message>
    <message>
        <source>As on record</source>
        <translation>同已有记录</translation>
    </message>
    <message>
        <source>Overrules %1. %2</source>
        <translation>已取代 %1。%2</translation>
    </message>
    <message>
        <source>On</source>
        <translation>所在构件</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>属于</translation>
    </message>
    <message>
        <source>Has the part</source>
        <translation>组成部分</translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation>成因</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>引发</translation>
    </message>
    <message>
        <source>Add a cause…</source>
        <translation>添加成因…</translation>
    </message>
    <message>
        <source>Add an effect…</source>
        <translation>添加引发的病害…</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>The defect that causes this one</source>
        <translation>引发此病害的病害</translation>
    </message>
    <message>
        <source>The defect that this one causes</source>
        <translation>由此病害引发的病害</translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectTools</name>
    <message>
        <source>Dra&amp;w Again As</source>
        <translation>重新绘制为(&amp;W)</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Remove the Last Point</source>
        <translation>删除上一点</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>标记点(&amp;P)</translation>
    </message>
    <message>
        <source>Mark a defect by one click</source>
        <translation>单击一次即可标记病害</translation>
    </message>
    <message>
        <source>&amp;Crack</source>
        <translation>裂缝(&amp;C)</translation>
    </message>
    <message>
        <source>Trace a crack over the faces of a component</source>
        <translation>在构件表面描绘裂缝</translation>
    </message>
    <message>
        <source>&amp;Area</source>
        <translation>区域(&amp;A)</translation>
    </message>
    <message>
        <source>Outline corrosion, efflorescence or delamination</source>
        <translation>勾画锈蚀、泛碱或空鼓的轮廓</translation>
    </message>
    <message>
        <source>&amp;Spall</source>
        <translation>剥落(&amp;S)</translation>
    </message>
    <message>
        <source>Outline a spall, and cut it out to a depth</source>
        <translation>勾画剥落的轮廓，并按深度扣除</translation>
    </message>
    <message>
        <source>&amp;Hole</source>
        <translation>孔洞(&amp;H)</translation>
    </message>
    <message>
        <source>Cut out a drill hole</source>
        <translation>扣除一个钻孔</translation>
    </message>
    <message>
        <source>Sca&amp;n…</source>
        <translation>扫描(&amp;N)…</translation>
    </message>
    <message>
        <source>Cut out a scanned defect, from an STL, OBJ or PLY file</source>
        <translation>按 STL、OBJ 或 PLY 文件扣除扫描所得的病害</translation>
    </message>
    <message>
        <source>Wh&amp;ole</source>
        <translation>整体(&amp;O)</translation>
    </message>
    <message>
        <source>Record a defect of a whole component, with no shape</source>
        <translation>记录整个构件的病害，不带形状</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>移动(&amp;M)</translation>
    </message>
    <message>
        <source>Put the defect where you click</source>
        <translation>将病害移到单击处</translation>
    </message>
    <message>
        <source>&amp;Reshape</source>
        <translation>调整形状(&amp;R)</translation>
    </message>
    <message>
        <source>Drag the defect&apos;s points, or add some</source>
        <translation>拖动或添加病害的控制点</translation>
    </message>
    <message>
        <source>Mer&amp;ge</source>
        <translation>合并(&amp;G)</translation>
    </message>
    <message>
        <source>Make one defect of the selected ones</source>
        <translation>将所选病害合并为一处</translation>
    </message>
    <message>
        <source>Sp&amp;lit into Its Parts</source>
        <translation>拆分为各部分(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete the selected defects</source>
        <translation>删除所选病害</translation>
    </message>
    <message>
        <source>Re&amp;cord a Defect</source>
        <translation>记录病害(&amp;C)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation>请先选择一处病害。</translation>
    </message>
    <message>
        <source>Select two or more defects first, with Ctrl.</source>
        <translation>请先按住 Ctrl 选择两处或更多病害。</translation>
    </message>
    <message>
        <source>Select a defect that has parts first.</source>
        <translation>请先选择由多个部分组成的病害。</translation>
    </message>
    <message>
        <source>Select a defect first, and end the tool.</source>
        <translation>请先选择病害，并退出工具。</translation>
    </message>
    <message>
        <source>Click more points first.</source>
        <translation>请先单击更多的点。</translation>
    </message>
    <message>
        <source>Click where the defect is. Esc cancels.</source>
        <translation>单击病害所在位置。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag a point, or click to add one. Backspace removes the orange one. Enter finishes.</source>
        <translation>拖动点，或单击添加点。按 Backspace 删除橙色的点，按 Enter 完成。</translation>
    </message>
    <message>
        <source>Click along the crack. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation>沿裂缝依次单击。按 Backspace 撤回一点，按 Enter 完成，按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click round the outline. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation>沿轮廓依次单击。按 Backspace 撤回一点，按 Enter 完成，按 Esc 取消。</translation>
    </message>
    <message>
        <source>Open a scanned defect</source>
        <translation>打开病害扫描模型</translation>
    </message>
    <message>
        <source>Scans (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</source>
        <translation>扫描模型 (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</translation>
    </message>
    <message>
        <source>Check the scan&apos;s size above, then click the component where the defect is. Esc cancels.</source>
        <translation>在上方核对扫描模型的尺寸，然后单击构件上病害所在位置。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click the component, or press Enter for the selected one. Esc cancels.</source>
        <translation>单击构件，或按 Enter 使用所选构件。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click the component. Esc cancels.</source>
        <translation>单击构件。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click where the middle of the defect should be, on any component. Esc cancels.</source>
        <translation>在任一构件上单击病害中心应在的位置。按 Esc 取消。</translation>
    </message>
    <message>
        <source>This defect is made of parts. Select the part that you want to reshape.</source>
        <translation>此病害由多个部分组成。请选择要调整形状的部分。</translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation>照片贴图</translation>
    </message>
    <message>
        <source>Click the same four points on the component, in the same order. Esc cancels.</source>
        <translation>按相同顺序在构件上单击对应的四个点。按 Esc 取消。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FieldPanel</name>
    <message>
        <source>Add a property of your own</source>
        <translation>添加自定义属性</translation>
    </message>
    <message>
        <source>Remove the chosen value from all that is selected</source>
        <translation>从所有所选对象中删除选中的值</translation>
    </message>
    <message>
        <source>Assign a class</source>
        <translation>指定类别</translation>
    </message>
    <message>
        <source>Select one or more elements to edit their attributes and properties.</source>
        <translation>选择一个或多个构件即可编辑其特性和属性。</translation>
    </message>
    <message>
        <source>(different)</source>
        <translation>（多个值）</translation>
    </message>
    <message>
        <source>A range, a table or a reference cannot be edited.</source>
        <translation>范围、表格或引用无法编辑。</translation>
    </message>
    <message>
        <source>From its type. Click to give it a value of its own.</source>
        <translation>来自其类型。单击可单独赋值。</translation>
    </message>
    <message>
        <source>Click to edit.</source>
        <translation>单击可编辑。</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Different classes</source>
        <translation>多个类别</translation>
    </message>
    <message>
        <source>(required)</source>
        <translation>（必填）</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FileCommands</name>
    <message>
        <source>IFC models (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</source>
        <translation>IFC 模型 (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>打开模型</translation>
    </message>
    <message>
        <source>Add a Re&amp;ference Model…</source>
        <translation>添加参照模型(&amp;F)…</translation>
    </message>
    <message>
        <source>Show another model beside this one</source>
        <translation>与当前模型一同显示另一个模型</translation>
    </message>
    <message>
        <source>Add a reference model</source>
        <translation>添加参照模型</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export the Model as STEP, glTF or STL…</source>
        <translation>将模型导出为 STEP、glTF 或 STL(&amp;E)…</translation>
    </message>
    <message>
        <source>E&amp;xport the Selection as STEP, glTF or STL…</source>
        <translation>将所选对象导出为 STEP、glTF 或 STL(&amp;X)…</translation>
    </message>
    <message>
        <source>Export to S&amp;TAAD</source>
        <translation>导出到 STAAD(&amp;T)</translation>
    </message>
    <message>
        <source>Write the beams, columns, slabs and walls as a connected STAAD.Pro model</source>
        <translation>将梁、柱、板、墙写为相互连接的 STAAD.Pro 模型</translation>
    </message>
    <message>
        <source>Chec&amp;k Against the Schema</source>
        <translation>按模式校验(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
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
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>请先选择构件。</translation>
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
        <source>Nothing has been edited.</source>
        <translation>尚未进行任何编辑。</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>尚未撤销任何操作。</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Save the edits to %1?</source>
        <translation>是否保存对 %1 的更改？</translation>
    </message>
    <message>
        <source>IFC model, standard dialect (*.ifc)</source>
        <translation>IFC 模型，标准格式 (*.ifc)</translation>
    </message>
    <message>
        <source>Zipped IFC model, standard dialect (*.ifczip)</source>
        <translation>压缩的 IFC 模型，标准格式 (*.ifczip)</translation>
    </message>
    <message>
        <source>IFC model with Soffit&apos;s extension (*.ifc)</source>
        <translation>含 Soffit 扩展的 IFC 模型 (*.ifc)</translation>
    </message>
    <message>
        <source>Zipped IFC model with Soffit&apos;s extension (*.ifczip)</source>
        <translation>含 Soffit 扩展的压缩 IFC 模型 (*.ifczip)</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>保存模型</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>完好状态</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>受损状态</translation>
    </message>
    <message>
        <source>Export the selection, %1 as in the view</source>
        <translation>导出所选对象（按视图中的%1）</translation>
    </message>
    <message>
        <source>Export the model, %1 as in the view</source>
        <translation>导出模型（按视图中的%1）</translation>
    </message>
    <message>
        <source>STEP solids (*.step *.stp)</source>
        <translation>STEP 实体 (*.step *.stp)</translation>
    </message>
    <message>
        <source>glTF with colours and photos (*.glb)</source>
        <translation>含颜色和照片的 glTF (*.glb)</translation>
    </message>
    <message>
        <source>STL triangles (*.stl)</source>
        <translation>STL 三角网 (*.stl)</translation>
    </message>
    <message>
        <source>Wrote %1, %2.</source>
        <translation>已写入 %1（%2）。</translation>
    </message>
    <message>
        <source>The list of problems says more about it.</source>
        <translation>详见问题列表。</translation>
    </message>
    <message>
        <source>No departure from %1 was found.</source>
        <translation>未发现不符合 %1 之处。</translation>
    </message>
    <message>
        <source>The model departs from %1: see the list of problems.</source>
        <translation>模型不符合 %1：请查看问题列表。</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>文件已更改</translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed %1 since you opened or saved it. Replace their changes with yours?</source>
        <translation>在您打开或保存之后，其他人或其他程序更改了 %1。是否用您的更改替换其更改？</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Form</name>
    <message>
        <source>&quot;%1&quot; cannot be read here. Type a number with its unit, such as %2.</source>
        <translation>此处无法识别“%1”。请输入带单位的数值，如 %2。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Down (−z)</source>
        <translation>向下（−z）</translation>
    </message>
    <message>
        <source>Up (+z)</source>
        <translation>向上（+z）</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>按下方设置</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameForm</name>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>As in the model</source>
        <translation>同模型</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起端</translation>
    </message>
    <message>
        <source>End</source>
        <translation>末端</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Unless you choose, a bearing is pinned on an abutment, and rigid between two elements</source>
        <translation>如未设定，支座在桥台上按固定铰处理，在两个构件之间按刚接处理</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>支座</translation>
    </message>
    <message>
        <source>At</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>支承</translation>
    </message>
    <message>
        <source>Held along</source>
        <translation>平动约束</translation>
    </message>
    <message>
        <source>Held about</source>
        <translation>转动约束</translation>
    </message>
    <message>
        <source>In the frame: %1</source>
        <translation>杆系中：%1</translation>
    </message>
    <message>
        <source>In the frame: %1 elements</source>
        <translation>杆系中：%1 个构件</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>自动：%1</translation>
    </message>
    <message>
        <source>Only beams, columns and braces have ends to release.</source>
        <translation>只有梁、柱和斜撑可以释放端部。</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>位于 %1</translation>
    </message>
    <message>
        <source>Joint %1</source>
        <translation>节点 %1</translation>
    </message>
    <message>
        <source>It has no support.</source>
        <translation>此处没有支承。</translation>
    </message>
    <message>
        <source>The analysis model holds it with springs, which a change makes rigid.</source>
        <translation>分析模型在此采用弹簧约束，更改后将变为刚性约束。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTables</name>
    <message>
        <source>%1 thick</source>
        <translation>厚 %1</translation>
    </message>
    <message>
        <source>%1 to %2 thick</source>
        <translation>厚 %1～%2</translation>
    </message>
    <message>
        <source>Varies, from %1</source>
        <translation>变截面，起于 %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Least area left</source>
        <translation>最小剩余面积</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>The model lacks material values. This preview has the library&apos;s; the export asks you.</source>
        <translation>模型缺少材料参数。此预览采用材料库的参数；导出时将提示输入。</translation>
    </message>
    <message>
        <source>The frame has no members or plates. Select an element to give it a role.</source>
        <translation>杆系中没有杆件或板单元。请选择构件并为其指定角色。</translation>
    </message>
    <message>
        <source>Members and plates</source>
        <translation>杆件与板单元</translation>
    </message>
    <message>
        <source>STAAD text</source>
        <translation>STAAD 文本</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTools</name>
    <message>
        <source>Set &amp;Supports</source>
        <translation>设置支承(&amp;S)</translation>
    </message>
    <message>
        <source>Hold the joints that you click, or take their supports away</source>
        <translation>约束所单击的节点，或取消其支承</translation>
    </message>
    <message>
        <source>&amp;Join Two Joints</source>
        <translation>合并两节点(&amp;J)</translation>
    </message>
    <message>
        <source>Make one joint of two, or join an end to a member</source>
        <translation>将两个节点合为一个，或将端部连接到杆件</translation>
    </message>
    <message>
        <source>The support that a click sets, along the model&apos;s axes</source>
        <translation>单击时设置的支承，方向按模型坐标轴</translation>
    </message>
    <message>
        <source>Click a joint, or a point of a member, to set its support. Esc ends.</source>
        <translation>单击节点或杆件上的点以设置支承。按 Esc 结束。</translation>
    </message>
    <message>
        <source>Click the joint, or the point of a member, to join it to. Esc cancels.</source>
        <translation>单击要合并到的节点或杆件上的点。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click the joint that is to move. Esc ends.</source>
        <translation>单击要移动的节点。按 Esc 结束。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameWorkspace</name>
    <message>
        <source>That is no length. Type a number, and its unit if you like.</source>
        <translation>这不是长度。请输入数值，可带单位。</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>待复核</translation>
    </message>
    <message>
        <source>&amp;Leave Out</source>
        <translation>排除(&amp;L)</translation>
    </message>
    <message>
        <source>Leave the selected elements out of the frame</source>
        <translation>从杆系中排除所选构件</translation>
    </message>
    <message>
        <source>Show Se&amp;ctions</source>
        <translation>显示截面(&amp;C)</translation>
    </message>
    <message>
        <source>Draw each member with the section that is exported</source>
        <translation>按导出的截面绘制各杆件</translation>
    </message>
    <message>
        <source>Missing &amp;Material Values…</source>
        <translation>缺失的材料参数(&amp;M)…</translation>
    </message>
    <message>
        <source>Fill in the values that the export needs, and store them in the model</source>
        <translation>填写导出所需的参数，并存入模型</translation>
    </message>
    <message>
        <source>Export the Si&amp;gnatures as CSV…</source>
        <translation>将特征导出为 CSV(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Build the Frame</source>
        <translation>生成杆系(&amp;B)</translation>
    </message>
    <message>
        <source>Built from</source>
        <translation>生成依据</translation>
    </message>
    <message>
        <source>The analysis model</source>
        <translation>分析模型</translation>
    </message>
    <message>
        <source>The shapes</source>
        <translation>构件形状</translation>
    </message>
    <message>
        <source>The widest gap that still joins two elements</source>
        <translation>两个构件仍视为相连的最大间隙</translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation>连接容差</translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation>板单元尺寸</translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation>文件单位</translation>
    </message>
    <message>
        <source>m and kN</source>
        <translation>m 和 kN</translation>
    </message>
    <message>
        <source>ft, in and kip</source>
        <translation>ft、in 和 kip</translation>
    </message>
    <message>
        <source>The frame is not built yet.</source>
        <translation>尚未生成杆系。</translation>
    </message>
    <message>
        <source>Joints: %1, members: %2, plates: %3, supports: %4</source>
        <translation>节点：%1，杆件：%2，板单元：%3，支承：%4</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Open the Frame workspace first.</source>
        <translation>请先打开“杆系”工作区。</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>请先选择构件。</translation>
    </message>
    <message>
        <source>The model has all the values that the export needs.</source>
        <translation>模型已具备导出所需的全部参数。</translation>
    </message>
    <message>
        <source>Out of Date: &amp;Build the Frame Again</source>
        <translation>已过期：重新生成杆系(&amp;B)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Gallery</name>
    <message>
        <source>Add P&amp;hotos or Documents…</source>
        <translation>添加照片或文档(&amp;H)…</translation>
    </message>
    <message>
        <source>Drape the Ph&amp;oto…</source>
        <translation>照片贴图(&amp;O)…</translation>
    </message>
    <message>
        <source>Lay the photo on the model, by four points</source>
        <translation>通过四个点将照片贴到模型上</translation>
    </message>
    <message>
        <source>Take the Photo Off the Model</source>
        <translation>从模型上取下照片</translation>
    </message>
    <message>
        <source>Locate a Missing &amp;File…</source>
        <translation>查找缺失文件(&amp;F)…</translation>
    </message>
    <message>
        <source>No photo or document is missing.</source>
        <translation>没有缺失的照片或文档。</translation>
    </message>
    <message>
        <source>Remove from the Defect</source>
        <translation>从病害中移除</translation>
    </message>
    <message>
        <source>The file itself stays</source>
        <translation>文件本身保留</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Drape</source>
        <translation>贴图</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Add photos, sketches, videos or reports, or drop them on the window.</source>
        <translation>添加照片、草图、视频或报告，或将其拖放到窗口中。</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Double-click to locate it.</source>
        <translation>双击可查找。</translation>
    </message>
    <message>
        <source>Double-click to open it.</source>
        <translation>双击可打开。</translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation>请先选择一处病害。</translation>
    </message>
    <message>
        <source>Choose one of the defect&apos;s photos first.</source>
        <translation>请先选择该病害的一张照片。</translation>
    </message>
    <message>
        <source>Choose a draped photo first.</source>
        <translation>请先选择已贴图的照片。</translation>
    </message>
    <message>
        <source>Choose a photo or document first.</source>
        <translation>请先选择照片或文档。</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::GirderWorkspace</name>
    <message>
        <source>Add a parametric girder to this model</source>
        <translation>向此模型添加参数化主梁</translation>
    </message>
    <message>
        <source>&amp;Edit Section</source>
        <translation>编辑截面(&amp;E)</translation>
    </message>
    <message>
        <source>Draw, constrain and dimension the section</source>
        <translation>绘制截面，并添加约束和尺寸</translation>
    </message>
    <message>
        <source>&amp;Bind Parameter…</source>
        <translation>绑定参数(&amp;B)…</translation>
    </message>
    <message>
        <source>Let the parameter drive an attribute of an IFC instance</source>
        <translation>用参数驱动 IFC 实例的某个特性</translation>
    </message>
    <message>
        <source>Remove Para&amp;meter</source>
        <translation>删除参数(&amp;M)</translation>
    </message>
    <message>
        <source>E&amp;xport Sections…</source>
        <translation>导出截面(&amp;X)…</translation>
    </message>
    <message>
        <source>Write the sections at chosen stations as CSV or DXF</source>
        <translation>将指定桩号处的截面写为 CSV 或 DXF</translation>
    </message>
    <message>
        <source>Reb&amp;uild</source>
        <translation>重新生成(&amp;U)</translation>
    </message>
    <message>
        <source>Make the solids anew from the parameters and the alignment</source>
        <translation>根据参数和路线重新生成实体</translation>
    </message>
    <message>
        <source>&amp;Delete the Girder</source>
        <translation>删除主梁(&amp;D)</translation>
    </message>
    <message>
        <source>Add &amp;Span</source>
        <translation>添加一跨(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Remove Span</source>
        <translation>删除一跨(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Piers</source>
        <translation>桥墩(&amp;P)</translation>
    </message>
    <message>
        <source>Stand the girder on bearings, piers and abutments</source>
        <translation>为主梁设置支座、桥墩和桥台</translation>
    </message>
    <message>
        <source>This model has no parametric girder. Add one, and then shape it by its parameters. It can follow an alignment of the model.</source>
        <translation>此模型中没有参数化主梁。请先添加，再通过参数调整其形状。主梁可沿模型中的路线布置。</translation>
    </message>
    <message>
        <source>Parabolic</source>
        <translation>抛物线</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Girder</source>
        <translation>主梁</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴线</translation>
    </message>
    <message>
        <source>Haunches</source>
        <translation>变高段</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Open the Girder workspace first.</source>
        <translation>请先打开“主梁”工作区。</translation>
    </message>
    <message>
        <source>Add a girder first.</source>
        <translation>请先添加主梁。</translation>
    </message>
    <message>
        <source>The girder cannot be read.</source>
        <translation>无法读取主梁。</translation>
    </message>
    <message>
        <source>A girder needs one span.</source>
        <translation>主梁至少需要一跨。</translation>
    </message>
    <message>
        <source>Correct the parameters first.</source>
        <translation>请先更正参数。</translation>
    </message>
    <message>
        <source>Its own: see radius, gradient</source>
        <translation>自身轴线：见 radius、gradient</translation>
    </message>
    <message>
        <source>Choose a parameter first.</source>
        <translation>请先选择参数。</translation>
    </message>
    <message>
        <source>Click a formula to change it. It may use other parameters, and the station s.</source>
        <translation>单击公式即可更改。公式中可引用其他参数和桩号 s。</translation>
    </message>
    <message>
        <source>Drives %1</source>
        <translation>驱动 %1</translation>
    </message>
    <message>
        <source>&amp;Add a Girder</source>
        <translation>添加主梁(&amp;A)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::HistoryPanel</name>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>技术状况</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>记录内容</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检查人员</translation>
    </message>
    <message>
        <source>Select a defect to see what each inspection recorded of it.</source>
        <translation>选择病害即可查看其历次检查记录。</translation>
    </message>
    <message>
        <source>Delete This Observation</source>
        <translation>删除此检查记录</translation>
    </message>
    <message>
        <source>The measurement in the chart</source>
        <translation>图表中显示的测量值</translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectTables</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>技术状况</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最近查看</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>处治措施</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>组成部分</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>病害</translation>
    </message>
    <message>
        <source>Quantities by state</source>
        <translation>各等级数量</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>As in AASHTO&apos;s element inspection: each foot or square foot counts once, in the worst state that touches it</source>
        <translation>按 AASHTO 构件检查的规定：每英尺或每平方英尺只计一次，计入涉及它的最差等级</translation>
    </message>
    <message>
        <source>No defect is listed. Record one with the tools above the view, or choose Inspect &gt; Import a Table.</source>
        <translation>没有列出任何病害。请用视图上方的工具记录，或选择“检查 &gt; 导入表格”。</translation>
    </message>
    <message>
        <source>Each component that has a defect is listed here.</source>
        <translation>有病害的构件将在此列出。</translation>
    </message>
    <message>
        <source>Filter, such as: crack CS3</source>
        <translation>筛选，如：裂缝 CS3</translation>
    </message>
    <message>
        <source>List the parts of merged defects too</source>
        <translation>同时列出已合并病害的各组成部分</translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectWorkspace</name>
    <message>
        <source>&amp;Import a Table…</source>
        <translation>导入表格(&amp;I)…</translation>
    </message>
    <message>
        <source>Add and update defects from a CSV file</source>
        <translation>从 CSV 文件添加和更新病害</translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation>导入病害</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.CSV)</source>
        <translation>表格 (*.csv *.tsv *.txt *.CSV)</translation>
    </message>
    <message>
        <source>E&amp;xport the Defects as CSV, Excel or BCF…</source>
        <translation>将病害导出为 CSV、Excel 或 BCF(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the defects</source>
        <translation>导出病害</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>BCF topics with viewpoints (*.bcf)</source>
        <translation>含视点的 BCF 议题 (*.bcf)</translation>
    </message>
    <message>
        <source>Repor&amp;t</source>
        <translation>报告(&amp;T)</translation>
    </message>
    <message>
        <source>Write the inspection report, as PDF or HTML</source>
        <translation>生成 PDF 或 HTML 格式的检查报告</translation>
    </message>
    <message>
        <source>Write the inspection report</source>
        <translation>生成检查报告</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Web page (*.html *.htm)</source>
        <translation>网页 (*.html *.htm)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>病害</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Select the defect to which these files belong, and drop them again.</source>
        <translation>请选择这些文件所属的病害，再重新拖放。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ItemForm</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation>选择构件或其上的病害即可分析。</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>重力</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>测点 %1</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>A solid shows twisting, and damage on one side. A plane case is quicker.</source>
        <translation>实体工况可反映扭转和单侧损伤，平面工况求解更快。</translation>
    </message>
    <message>
        <source>A plane case suits what is loaded in its plane. Its stresses are means through the thickness.</source>
        <translation>平面工况适用于面内受荷的构件，其应力为沿厚度的平均值。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Subdomain</source>
        <translation>子域法</translation>
    </message>
    <message>
        <source>Point, for smooth bodies</source>
        <translation>配点法（适用于光滑体）</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>完好</translation>
    </message>
    <message>
        <source>With all damage</source>
        <translation>含全部损伤</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>截至 %1</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>按下方设置</translation>
    </message>
    <message>
        <source>Middle of the extrusion</source>
        <translation>拉伸中面</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>横截面</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>侧立面</translation>
    </message>
    <message>
        <source>Plan view</source>
        <translation>水平面</translation>
    </message>
    <message>
        <source>Its normal:</source>
        <translation>法向：</translation>
    </message>
    <message>
        <source>The model has no such element. Remove it from the case.</source>
        <translation>模型中没有此构件。请将其从工况中移除。</translation>
    </message>
    <message>
        <source>None in the model</source>
        <translation>模型中未指定</translation>
    </message>
    <message>
        <source>The model&apos;s: %1</source>
        <translation>取自模型：%1</translation>
    </message>
    <message>
        <source>Values of its own</source>
        <translation>自定义参数</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>What you change here holds for this case alone.</source>
        <translation>此处的更改仅对本工况有效。</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>支承 %1</translation>
    </message>
    <message>
        <source>Make it</source>
        <translation>设为</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固结</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定铰</translation>
    </message>
    <message>
        <source>Roller</source>
        <translation>活动铰</translation>
    </message>
    <message>
        <source>Free to turn, as on a bearing</source>
        <translation>可自由转动，如同置于支座上</translation>
    </message>
    <message>
        <source>Keeps the body from rolling</source>
        <translation>约束分析体的扭转</translation>
    </message>
    <message>
        <source>Along %1</source>
        <translation>沿 %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Moved by</source>
        <translation>强制位移</translation>
    </message>
    <message>
        <source>On a spring</source>
        <translation>弹簧</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>荷载 %1</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>压力</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>面力</translation>
    </message>
    <message>
        <source>Total force</source>
        <translation>合力</translation>
    </message>
    <message>
        <source>Positive pushes on the body, and negative pulls.</source>
        <translation>正值压向分析体，负值为拉。</translation>
    </message>
    <message>
        <source>As on the intact body</source>
        <translation>同完好体</translation>
    </message>
    <message>
        <source>Defects neither divide the place nor take any of its load away</source>
        <translation>病害既不分割作用位置，也不减少其上的荷载</translation>
    </message>
    <message>
        <source>On the face nearest to</source>
        <translation>最靠近此点的面</translation>
    </message>
    <message>
        <source>At the point</source>
        <translation>作用点</translation>
    </message>
    <message>
        <source>In a box about</source>
        <translation>范围框中心</translation>
    </message>
    <message>
        <source>Of the size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Of the size, along the body&apos;s own axes</source>
        <translation>尺寸（沿分析体自身坐标轴）</translation>
    </message>
</context>
<context>
    <name>soffit::ui::LoadPathPanel</name>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Other component</source>
        <translation>另一构件</translation>
    </message>
    <message>
        <source>Nothing is recorded here. Select a component, choose Rests On, and click what carries it.</source>
        <translation>此处尚无记录。请选择构件，再选择“支承于”，然后单击承托它的构件。</translation>
    </message>
    <message>
        <source>Remove the chosen steps</source>
        <translation>删除所选步骤</translation>
    </message>
    <message>
        <source>All that is recorded. Select a component to follow its load.</source>
        <translation>以下为全部记录。选择构件可追踪其传力路径。</translation>
    </message>
    <message>
        <source>The load of %1 goes this way:</source>
        <translation>%1 的荷载传递路径：</translation>
    </message>
    <message>
        <source>The load of the selection goes this way:</source>
        <translation>所选对象的荷载传递路径：</translation>
    </message>
    <message>
        <source>The first %1 of %2 steps. Select a component to follow its load.</source>
        <translation>共 %2 步，显示前 %1 步。选择构件可追踪其传力路径。</translation>
    </message>
    <message>
        <source>rests on</source>
        <translation>支承于</translation>
    </message>
    <message>
        <source>connects to</source>
        <translation>连接到</translation>
    </message>
    <message>
        <source>Load path</source>
        <translation>传力路径</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>第 %1 步</translation>
    </message>
    <message>
        <source>Further steps</source>
        <translation>后续步骤</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MainWindow</name>
    <message>
        <source>&amp;Model</source>
        <translation>模型(&amp;M)</translation>
    </message>
    <message>
        <source>The elements with their classes, hierarchy and fabrication data</source>
        <translation>构件及其类别、层级和制造数据</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>检查(&amp;I)</translation>
    </message>
    <message>
        <source>Record defects, and follow them from one inspection to the next</source>
        <translation>记录病害，并在历次检查中跟踪</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>Cases and their results</source>
        <translation>工况及其结果</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>杆系(&amp;R)</translation>
    </message>
    <message>
        <source>Review and correct the STAAD.Pro model</source>
        <translation>复核并修正 STAAD.Pro 模型</translation>
    </message>
    <message>
        <source>&amp;Girder</source>
        <translation>主梁(&amp;G)</translation>
    </message>
    <message>
        <source>Shape a girder by parameters and a sketch</source>
        <translation>通过参数和草图确定主梁形状</translation>
    </message>
    <message>
        <source>&amp;Find an Element</source>
        <translation>查找构件(&amp;F)</translation>
    </message>
    <message>
        <source>List of Pro&amp;blems</source>
        <translation>问题列表(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Workspace</source>
        <translation>工作区(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Metric</source>
        <translation>公制(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;US Customary</source>
        <translation>美制(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Bridge</source>
        <translation>桥梁(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>主工具栏</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>Close the list of problems</source>
        <translation>关闭问题列表</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MaterialDialog</name>
    <message>
        <source>Store these values in the model, so that they are asked for once</source>
        <translation>将这些参数存入模型，以后不再询问</translation>
    </message>
    <message>
        <source>Material values</source>
        <translation>材料参数</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>From the library</source>
        <translation>取自材料库</translation>
    </message>
    <message>
        <source>The model lacks these values. Those filled in are the library&apos;s nearest match to the material&apos;s name: check them, choose another material, or type your own in any unit.</source>
        <translation>模型缺少以下参数。已填入的值取自材料库中与该材料名称最接近的材料：请核对，或另选材料，也可用任意单位自行输入。</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Choose a material…</source>
        <translation>选择材料…</translation>
    </message>
    <message>
        <source>Enter a number without thousands separators, and its unit if you like.</source>
        <translation>请输入不带千位分隔符的数值，可带单位。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MeasurementForm</name>
    <message>
        <source>Other…</source>
        <translation>其他…</translation>
    </message>
    <message>
        <source>Add a measurement</source>
        <translation>添加测量值</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>It follows from the shape.</source>
        <translation>由形状得出。</translation>
    </message>
    <message>
        <source>Any unit will do. Empty the field if it no longer applies.</source>
        <translation>可使用任意单位。如不再适用，请清空此栏。</translation>
    </message>
    <message>
        <source>Its name, and any unit in brackets, such as Cover [mm]:</source>
        <translation>名称，如有单位请写在方括号中，如：保护层厚度 [mm]</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ModelWorkspace</name>
    <message>
        <source>Elements</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Contexts</source>
        <translation>上下文</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Shapes are drawn from the ticked contexts. Choosing one of the five views sets the ticks anew.</source>
        <translation>形状按已勾选的上下文绘制。选择五种视图之一会重设勾选。</translation>
    </message>
    <message>
        <source>Add another model to see it beside this one, in the same coordinates.</source>
        <translation>添加另一个模型，即可在同一坐标系中与当前模型一同查看。</translation>
    </message>
    <message>
        <source>Remove the chosen model</source>
        <translation>移除所选模型</translation>
    </message>
    <message>
        <source>Reference models</source>
        <translation>参照模型</translation>
    </message>
</context>
<context>
    <name>soffit::ui::NoticeBar</name>
    <message>
        <source>Close this message</source>
        <translation>关闭此消息</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreeModel</name>
    <message>
        <source>On no component</source>
        <translation>不在任何构件上</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>病害</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreePanel</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Words of a name, a class or a material, or a whole GlobalId or code of a label</source>
        <translation>名称、类别或材料中的关键词，或完整的 GlobalId、标签编码</translation>
    </message>
    <message>
        <source>By structure</source>
        <translation>按结构</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>按类别</translation>
    </message>
    <message>
        <source>By material</source>
        <translation>按材料</translation>
    </message>
    <message>
        <source>Nothing has all these words.</source>
        <translation>没有同时包含这些关键词的对象。</translation>
    </message>
    <message>
        <source>This model records no defects. Choose a tool above the view, and click on the model.</source>
        <translation>此模型没有病害记录。请在视图上方选择工具，然后在模型上单击。</translation>
    </message>
    <message>
        <source>This model has no elements.</source>
        <translation>此模型中没有构件。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterSlider</name>
    <message>
        <source>Drag to change %1</source>
        <translation>拖动可更改 %1</translation>
    </message>
    <message>
        <source>Choose a parameter that is a plain number.</source>
        <translation>请选择值为纯数值的参数。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterTable</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Add a parameter: name = formula</source>
        <translation>添加参数：名称 = 公式</translation>
    </message>
    <message>
        <source>It changes along the girder. The value is that at the station.</source>
        <translation>它沿主梁变化，所示为当前桩号处的值。</translation>
    </message>
    <message>
        <source>It changes nothing so far.</source>
        <translation>目前不起作用。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not clear. Write no mark between thousands. Within a formula, write decimals with a point, and a blank after each comma.</source>
        <translation>“%1”含义不明确。请勿使用千位分隔符。公式中的小数请用小数点，每个逗号后加一个空格。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParticlePage</name>
    <message>
        <source>Brush</source>
        <translation>画笔</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>分析体</translation>
    </message>
    <message>
        <source>Show the normals</source>
        <translation>显示法向</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Another count or seed places them anew. To see inside a solid, cut it with a section (S).</source>
        <translation>更改数量或随机种子将重新布置粒子。若要查看实体内部，请进行剖切（S）。</translation>
    </message>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation>选择构件或其上的病害即可分析。</translation>
    </message>
    <message>
        <source>%1 particles: %2 inner, %3 on the boundary, %4 on interfaces.</source>
        <translation>共 %1 个粒子：内部 %2 个，边界 %3 个，界面 %4 个。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PhotoView</name>
    <message>
        <source>Reading the photo…</source>
        <translation>正在读取照片…</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PreviewDialog</name>
    <message>
        <source>The selection, and all that it holds</source>
        <translation>所选对象及其包含的全部内容</translation>
    </message>
    <message>
        <source>The selection (%1)</source>
        <translation>所选对象（%1）</translation>
    </message>
    <message>
        <source>The whole model</source>
        <translation>整个模型</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>范围(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Preview…</source>
        <translation>预览(&amp;P)…</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ProblemList</name>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>构件</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>未发现问题。</translation>
    </message>
    <message>
        <source>More of this kind: %1</source>
        <translation>其他同类问题：%1</translation>
    </message>
    <message>
        <source>Errors: %1</source>
        <translation>错误：%1</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>提示：%1</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>无问题</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PropertyPanel</name>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation>缺失或无法读取：%1</translation>
    </message>
    <message>
        <source>Click an element in the 3D view or in the tree to see its properties.</source>
        <translation>在三维视图或模型树中单击构件即可查看其属性。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>信息</translation>
    </message>
    <message>
        <source>Edit Data</source>
        <translation>编辑数据</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>病害</translation>
    </message>
    <message numerus="yes">
        <source>%n objects</source>
        <translation>
            <numerusform>%n 个对象</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::QuantityField</name>
    <message>
        <source>&apos;%1&apos; cannot be read. Type a number such as %2, with no mark between thousands, and a unit that suits.</source>
        <translation>无法识别“%1”。请输入形如 %2 的数值，不带千位分隔符，并使用合适的单位。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Recovery</name>
    <message>
        <source>No copy of unsaved work can be kept in %1. Save often, and check the free space.</source>
        <translation>无法在 %1 中保留未保存工作的副本。请经常保存，并检查剩余空间。</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Soffit ended without saving your edits to %1. It kept a copy from %2.</source>
        <translation>Soffit 退出时未保存您对 %1 的编辑。已保留 %2 的副本。</translation>
    </message>
    <message>
        <source>&amp;Recover as a New File…</source>
        <translation>恢复为新文件(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>删除副本(&amp;D)</translation>
    </message>
    <message>
        <source>Ask Me &amp;Next Time</source>
        <translation>下次再问(&amp;N)</translation>
    </message>
    <message>
        <source>Save the recovered model</source>
        <translation>保存恢复的模型</translation>
    </message>
    <message>
        <source>IFC models (*.ifc *.ifczip)</source>
        <translation>IFC 模型 (*.ifc *.ifczip)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ResultPage</name>
    <message>
        <source>Solve the case to see its result here.</source>
        <translation>求解工况后，结果将在此显示。</translation>
    </message>
    <message>
        <source>Both results, side by side</source>
        <translation>并排显示两个结果</translation>
    </message>
    <message>
        <source>Their difference</source>
        <translation>二者之差</translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation>显示方式</translation>
    </message>
    <message>
        <source>Contour and particles</source>
        <translation>云图和粒子</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>云图</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>To suit the values</source>
        <translation>按数值自动选择</translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation>Viridis</translation>
    </message>
    <message>
        <source>Cividis</source>
        <translation>Cividis</translation>
    </message>
    <message>
        <source>Magma</source>
        <translation>Magma</translation>
    </message>
    <message>
        <source>Blue to red</source>
        <translation>蓝到红</translation>
    </message>
    <message>
        <source>Purple to orange</source>
        <translation>紫到橙</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Enlarges the displacements, over a ghost of the shape at rest</source>
        <translation>放大显示位移，并以半透明方式显示变形前的形状</translation>
    </message>
    <message>
        <source>Deform</source>
        <translation>变形</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>其余构件</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Ghosted</source>
        <translation>半透明</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>不透明</translation>
    </message>
    <message>
        <source>Mark the extremes</source>
        <translation>标出极值</translation>
    </message>
    <message>
        <source>Out of date. %1 Solve again.</source>
        <translation>已过期。%1请重新求解。</translation>
    </message>
    <message>
        <source>Leave it empty to follow the values</source>
        <translation>留空则随数值自动确定</translation>
    </message>
    <message>
        <source>Warnings and notes: %1. Read them in the list of problems (F8).</source>
        <translation>警告和提示：%1 条。请在问题列表中查看 (F8)。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewList</name>
    <message>
        <source>&amp;Take Back the Choice</source>
        <translation>撤回设定(&amp;T)</translation>
    </message>
    <message>
        <source>Nothing to review.</source>
        <translation>没有待复核项。</translation>
    </message>
    <message>
        <source>Select one of your choices in the Frame workspace&apos;s list.</source>
        <translation>请在“杆系”工作区的列表中选择一项手动设定。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation>手动设定</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，位于 %2</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewTabs</name>
    <message>
        <source>Export the C&amp;hart or Table…</source>
        <translation>导出图表或表格(&amp;H)…</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Along the Line</source>
        <translation>沿线分布</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛性</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>端点</translation>
    </message>
    <message>
        <source>Compare two results, or chart one, first.</source>
        <translation>请先对比两个结果，或为一个结果绘制图表。</translation>
    </message>
    <message>
        <source>No defect takes anything from these bodies.</source>
        <translation>没有病害造成这些分析体的缺损。</translation>
    </message>
    <message>
        <source>The other result&apos;s values are interpolated between its points.</source>
        <translation>另一结果的值由其各点插值得到。</translation>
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
        <source>Remove the Line</source>
        <translation>移除取值线</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>导出图表</translation>
    </message>
    <message>
        <source>Choose the results that the chart shows</source>
        <translation>选择图表显示的结果</translation>
    </message>
    <message>
        <source>Choose where the line begins and ends</source>
        <translation>选择直线的起点和终点</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SavedViews</name>
    <message>
        <source>Save This &amp;View</source>
        <translation>保存此视图(&amp;V)</translation>
    </message>
    <message>
        <source>Keep the camera, the sections and what is shown, in the model</source>
        <translation>将相机、剖切和显示内容保存在模型中</translation>
    </message>
    <message>
        <source>Save a view to come back to it later. Double-click its name to change it.</source>
        <translation>保存视图以便日后返回。双击名称可重命名。</translation>
    </message>
    <message>
        <source>Delete the chosen view</source>
        <translation>删除所选视图</translation>
    </message>
    <message>
        <source>Saved views</source>
        <translation>已保存的视图</translation>
    </message>
    <message>
        <source>This saved view cannot be read. Delete it, and save it again.</source>
        <translation>无法读取此已保存的视图。请删除后重新保存。</translation>
    </message>
    <message>
        <source>Open a model that has a project, in which views are kept.</source>
        <translation>请打开含有项目的模型，视图保存在项目中。</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>视图 %1</translation>
    </message>
    <message>
        <source>Each view needs a name of its own.</source>
        <translation>视图名称不能重复。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SchedulePanel</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>About the mass</source>
        <translation>质量说明</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>属于</translation>
    </message>
    <message>
        <source>Pieces without a mass: %1.</source>
        <translation>未得出质量的构件：%1。</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>构件：%1</translation>
    </message>
    <message>
        <source>%1 without a mass</source>
        <translation>%1 件未得出质量</translation>
    </message>
    <message>
        <source>%1 with the library&apos;s density</source>
        <translation>%1 件采用材料库密度</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>No component is listed. Clear the filter, or give the elements a class in the Bridge menu.</source>
        <translation>没有列出构件。请清除筛选，或在“桥梁”菜单中为元素指定类别。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SectionBar</name>
    <message>
        <source>Section, depth behind the face</source>
        <translation>剖切面，距该面的深度</translation>
    </message>
    <message>
        <source>Station on %1</source>
        <translation>%1 上的桩号</translation>
    </message>
    <message>
        <source>There can be at most %1 sections. Remove one first.</source>
        <translation>最多只能有 %1 个剖切面。请先移除一个。</translation>
    </message>
    <message>
        <source>Cut away the other side</source>
        <translation>切去另一侧</translation>
    </message>
    <message>
        <source>Remove this section</source>
        <translation>移除此剖切面</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Session</name>
    <message numerus="yes">
        <source>The list of problems has %n more.</source>
        <translation>
            <numerusform>问题列表中还有 %n 条。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchCanvas</name>
    <message>
        <source>Click %1. Esc ends the tool.</source>
        <translation>单击%1。按 Esc 退出工具。</translation>
    </message>
    <message>
        <source>Click where the line begins.</source>
        <translation>单击直线的起点。</translation>
    </message>
    <message>
        <source>Click the next corner. A point that is there, or Esc, ends the line.</source>
        <translation>单击下一个角点。单击已有的点或按 Esc 结束直线。</translation>
    </message>
    <message>
        <source>Click one end of the arc.</source>
        <translation>单击圆弧的一端。</translation>
    </message>
    <message>
        <source>Click its other end.</source>
        <translation>单击另一端。</translation>
    </message>
    <message>
        <source>Click a place on the arc.</source>
        <translation>单击圆弧上的一点。</translation>
    </message>
    <message>
        <source>Click the centre.</source>
        <translation>单击圆心。</translation>
    </message>
    <message>
        <source>Click a place on the circle.</source>
        <translation>单击圆上的一点。</translation>
    </message>
    <message>
        <source>Click where the point goes.</source>
        <translation>单击要放置点的位置。</translation>
    </message>
    <message>
        <source>Click to select, with Ctrl to add. Drag what is blue. Drag the background to pan, and scroll to zoom.</source>
        <translation>单击选择，按住 Ctrl 加选。蓝色图元可拖动。拖动背景可平移，滚动滚轮可缩放。</translation>
    </message>
    <message>
        <source>This constraint needs %1.</source>
        <translation>此约束需要%1。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchEditor</name>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1，z %2</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Give the girder this section</source>
        <translation>将此截面应用于主梁</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Leave the girder as it was</source>
        <translation>保持主梁不变</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>圆弧</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>圆</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>构造线</translation>
    </message>
    <message>
        <source>Make the edges helpers that are no part of the section, or the reverse</source>
        <translation>将边设为不属于截面的构造线，或反向转换</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Start from an empty sheet</source>
        <translation>从空白草图开始</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>End the Tool</source>
        <translation>退出工具</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>用于%1</translation>
    </message>
    <message>
        <source>Choose a constraint in the toolbar, and click what it is to hold.</source>
        <translation>在工具栏中选择约束，再单击要约束的对象。</translation>
    </message>
    <message>
        <source>Select a dimension to give it a formula</source>
        <translation>选择尺寸即可为其指定公式</translation>
    </message>
    <message>
        <source>A number with a unit, a formula, or “name = formula” for a new parameter</source>
        <translation>带单位的数值、公式，或用“名称 = 公式”新建参数</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Section at %1</source>
        <translation>%1 处的截面</translation>
    </message>
    <message>
        <source>Unapplied section</source>
        <translation>截面尚未应用</translation>
    </message>
    <message>
        <source>Discard what you have drawn?</source>
        <translation>是否放弃所绘内容？</translation>
    </message>
    <message>
        <source>Draw the outline, and then its holes.</source>
        <translation>先绘制外轮廓，再绘制孔洞。</translation>
    </message>
    <message>
        <source>Fully constrained</source>
        <translation>已完全约束</translation>
    </message>
    <message>
        <source>Degrees of freedom left: %1</source>
        <translation>剩余自由度：%1</translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation>尚未进行任何编辑。</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>尚未撤销任何操作。</translation>
    </message>
    <message>
        <source>Select something first.</source>
        <translation>请先选择对象。</translation>
    </message>
    <message>
        <source>Select an edge first.</source>
        <translation>请先选择一条边。</translation>
    </message>
    <message>
        <source>What is blue may drift when a dimension changes, also from station to station.</source>
        <translation>尺寸改变时，蓝色部分可能漂移，在不同桩号之间也是如此。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StartPage</name>
    <message>
        <source>Steel inclusion</source>
        <translation>钢夹杂</translation>
    </message>
    <message>
        <source>Two bonded materials in tension, ready to solve.</source>
        <translation>两种相互粘结的材料受拉，可直接求解。</translation>
    </message>
    <message>
        <source>Box girder diaphragm</source>
        <translation>箱梁横隔板</translation>
    </message>
    <message>
        <source>A steel plate with openings, ready to solve.</source>
        <translation>带开孔的钢板，可直接求解。</translation>
    </message>
    <message>
        <source>Three-span bridge</source>
        <translation>三跨桥</translation>
    </message>
    <message>
        <source>See its damage, then try Solve and Export to STAAD in the toolbar.</source>
        <translation>查看其损伤，再试用工具栏中的“求解”和“导出到 STAAD”。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation>打开模型…</translation>
    </message>
    <message>
        <source>An .ifc or .ifczip file. You can also drop one here.</source>
        <translation>.ifc 或 .ifczip 文件，也可直接拖放到此处。</translation>
    </message>
    <message>
        <source>New bridge</source>
        <translation>新建桥梁</translation>
    </message>
    <message>
        <source>A concrete box, a twin-T or a steel box, shaped by parameters.</source>
        <translation>混凝土箱梁、双 T 梁或钢箱梁，形状由参数控制。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Inspect a bridge&apos;s IFC model, see what its damage does, and hand it on to STAAD.Pro.</source>
        <translation>检查桥梁的 IFC 模型，分析损伤的影响，并导出到 STAAD.Pro。</translation>
    </message>
    <message>
        <source>The models that you open will be listed here.</source>
        <translation>打开过的模型将在此列出。</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StationPanel</name>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>梁高</translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation>形心 z</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>形心 y</translation>
    </message>
    <message>
        <source>Iy</source>
        <translation>Iy</translation>
    </message>
    <message>
        <source>Iz</source>
        <translation>Iz</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>桩号</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SteelCommands</name>
    <message>
        <source>&amp;Fill from the Model…</source>
        <translation>从模型填充(&amp;F)…</translation>
    </message>
    <message>
        <source>Take dimensions, material and names from the model</source>
        <translation>从模型获取尺寸、材料和名称</translation>
    </message>
    <message>
        <source>&amp;Number the Pieces…</source>
        <translation>为构件编号(&amp;N)…</translation>
    </message>
    <message>
        <source>Give piece marks or codes by a pattern</source>
        <translation>按编号格式生成构件编号或编码</translation>
    </message>
    <message>
        <source>&amp;Import a Table…</source>
        <translation>导入表格(&amp;I)…</translation>
    </message>
    <message>
        <source>Classes and properties from CSV, with a preview of the changes</source>
        <translation>从 CSV 导入类别和属性，可预览更改</translation>
    </message>
    <message>
        <source>&amp;Export the Schedule…</source>
        <translation>导出明细表(&amp;E)…</translation>
    </message>
    <message>
        <source>As CSV or .xlsx. The CSV can be filled in and imported</source>
        <translation>导出为 CSV 或 .xlsx。CSV 填写后可再导入</translation>
    </message>
    <message>
        <source>&amp;QR Labels…</source>
        <translation>二维码标签(&amp;Q)…</translation>
    </message>
    <message>
        <source>A PDF for sheets of adhesive labels</source>
        <translation>生成用于不干胶标签纸的 PDF</translation>
    </message>
    <message>
        <source>Find &amp;by Label…</source>
        <translation>按标签查找(&amp;B)…</translation>
    </message>
    <message>
        <source>Type, paste or scan a label&apos;s code</source>
        <translation>输入、粘贴或扫描标签编码</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Import classes and properties</source>
        <translation>导入类别和属性</translation>
    </message>
    <message>
        <source>Export the schedule</source>
        <translation>导出明细表</translation>
    </message>
    <message>
        <source>Export all properties</source>
        <translation>导出全部属性</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>QR labels</source>
        <translation>二维码标签</translation>
    </message>
    <message>
        <source>A label carries its component&apos;s QR code, unique code or fabrication code, or else its GlobalId. Print at actual size.</source>
        <translation>标签使用构件的二维码、唯一编码或制造编码，若均没有则使用其 GlobalId。请按实际大小打印。</translation>
    </message>
    <message>
        <source>Letter, 10 labels of 4 × 2 in</source>
        <translation>Letter，10 枚 4 × 2 in 标签</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>纸张(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Save the labels</source>
        <translation>保存标签</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2.</source>
        <translation>已写入 %1。标签：%2 枚。</translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2. Some carry another code than their first: see the list of problems.</source>
        <translation>已写入 %1。标签：%2 枚。部分标签未使用首选编码：请查看问题列表。</translation>
    </message>
    <message>
        <source>Find by label</source>
        <translation>按标签查找</translation>
    </message>
    <message>
        <source>Type, paste or scan the label&apos;s code:</source>
        <translation>输入、粘贴或扫描标签编码：</translation>
    </message>
    <message>
        <source>No component has the code %1. Check it, and that this is the right model.</source>
        <translation>没有编码为 %1 的构件。请核对编码，并确认模型是否正确。</translation>
    </message>
    <message>
        <source>%1 is the code of %2.</source>
        <translation>%1 是 %2 的编码。</translation>
    </message>
    <message>
        <source>%1 components have the code %2. All are selected.</source>
        <translation>有 %1 个构件的编码为 %2，已全部选中。</translation>
    </message>
    <message>
        <source>Wrote %1. Each column&apos;s title gives its unit.</source>
        <translation>已写入 %1。各列标题注明了单位。</translation>
    </message>
    <message>
        <source>A4, 12 labels of 105 × 48 mm</source>
        <translation>A4，12 张 105 × 48 mm 标签</translation>
    </message>
    <message>
        <source>Export All &amp;Properties…</source>
        <translation>导出全部属性(&amp;P)…</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>表格 (*.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StructureCommands</name>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Group As</source>
        <translation>组合为(&amp;G)</translation>
    </message>
    <message>
        <source>Add an empty bridge, part, span or assembly, inside the selected one</source>
        <translation>在所选对象中添加空的桥梁、部位、桥跨或组合件</translation>
    </message>
    <message>
        <source>Put the selection into a new segment, assembly or span</source>
        <translation>将所选对象放入新的节段、组合件或桥跨</translation>
    </message>
    <message>
        <source>Say what the selected elements are</source>
        <translation>指明所选构件的类别</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>取消组合(&amp;U)</translation>
    </message>
    <message>
        <source>Move what the selection holds up one level, and remove the empty group</source>
        <translation>将所选对象包含的内容上移一级，并删除空组合</translation>
    </message>
    <message>
        <source>&amp;Move Into…</source>
        <translation>移入(&amp;M)…</translation>
    </message>
    <message>
        <source>Or drag the selection in the tree. Nothing moves in space</source>
        <translation>也可在模型树中拖动所选对象。空间位置不变</translation>
    </message>
    <message>
        <source>Assign Classes by &amp;Rules…</source>
        <translation>按规则指定类别(&amp;R)…</translation>
    </message>
    <message>
        <source>By name, classification code or present class, with a preview</source>
        <translation>按名称、分类编码或当前类别指定，可预览</translation>
    </message>
    <message>
        <source>Rests &amp;On</source>
        <translation>支承于(&amp;O)</translation>
    </message>
    <message>
        <source>Then click the component that carries the selection</source>
        <translation>然后单击承托所选对象的构件</translation>
    </message>
    <message>
        <source>Connects &amp;To</source>
        <translation>连接到(&amp;T)</translation>
    </message>
    <message>
        <source>Then click the component to which the selection is connected</source>
        <translation>然后单击与所选对象相连的构件</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>请先选择构件。</translation>
    </message>
    <message>
        <source>%1 (%2, in %3)</source>
        <translation>%1（%2，位于 %3）</translation>
    </message>
    <message>
        <source>Move the selection into</source>
        <translation>将所选对象移入</translation>
    </message>
    <message>
        <source>Click the component on which the selection rests, in the view or in the tree. Esc cancels.</source>
        <translation>在视图或模型树中单击承托所选对象的构件。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click the component to which the selection is connected, in the view or in the tree. Esc cancels.</source>
        <translation>在视图或模型树中单击与所选对象相连的构件。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyScene</name>
    <message>
        <source>Body</source>
        <translation>分析体</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Inner</source>
        <translation>内部</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>界面</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyTools</name>
    <message>
        <source>Chart Along a &amp;Line</source>
        <translation>沿线绘图(&amp;L)</translation>
    </message>
    <message>
        <source>Chart the result between two points</source>
        <translation>绘制两点之间的结果曲线</translation>
    </message>
    <message>
        <source>Click both ends of the line. Esc ends the tool.</source>
        <translation>单击取值线的两端。按 Esc 退出工具。</translation>
    </message>
    <message>
        <source>Add or Remove &amp;Bodies</source>
        <translation>添加或移除分析体(&amp;B)</translation>
    </message>
    <message>
        <source>Bodies that touch are bonded</source>
        <translation>相互接触的分析体视为粘结</translation>
    </message>
    <message>
        <source>Click an element to add it to the case, or to remove it. Esc ends the tool.</source>
        <translation>单击构件，将其加入工况或从中移除。按 Esc 退出工具。</translation>
    </message>
    <message>
        <source>&amp;Remove the Chosen Item or Particles</source>
        <translation>移除所选项或粒子(&amp;R)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Click a face, an edge or a corner, or drag a box over a part of it. The right button orbits. Esc ends the tool.</source>
        <translation>单击面、边或角点，或在其局部拖出范围框。按住右键可旋转视图。按 Esc 退出工具。</translation>
    </message>
    <message>
        <source>&amp;Fixed</source>
        <translation>固结(&amp;F)</translation>
    </message>
    <message>
        <source>A support that holds and clamps</source>
        <translation>约束平动和转动的支承</translation>
    </message>
    <message>
        <source>&amp;Pinned</source>
        <translation>固定铰(&amp;P)</translation>
    </message>
    <message>
        <source>A support that holds, and lets the body turn</source>
        <translation>约束平动、允许分析体转动的支承</translation>
    </message>
    <message>
        <source>R&amp;oller</source>
        <translation>活动铰(&amp;O)</translation>
    </message>
    <message>
        <source>A support that lets the body turn and slide</source>
        <translation>允许分析体转动和滑动的支承</translation>
    </message>
    <message>
        <source>&amp;Simply Supported</source>
        <translation>简支(&amp;S)</translation>
    </message>
    <message>
        <source>In place of all supports: pinned at one end, and on a roller at the other</source>
        <translation>替换全部支承：一端固定铰，另一端活动铰</translation>
    </message>
    <message>
        <source>Both Ends</source>
        <translation>两端简支</translation>
    </message>
    <message>
        <source>&amp;Cantilever</source>
        <translation>悬臂(&amp;C)</translation>
    </message>
    <message>
        <source>In place of all supports: fixed at its base or at one end</source>
        <translation>替换全部支承：底部或一端固结</translation>
    </message>
    <message>
        <source>At One Poin&amp;t</source>
        <translation>单点(&amp;T)</translation>
    </message>
    <message>
        <source>A click places the support or load at that point, and not on the whole face</source>
        <translation>单击时将支承或荷载置于该点，而非整个面</translation>
    </message>
    <message>
        <source>Pr&amp;essure</source>
        <translation>压力(&amp;E)</translation>
    </message>
    <message>
        <source>A load that is spread over a face</source>
        <translation>分布在面上的荷载</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>力</translation>
    </message>
    <message>
        <source>A total force, on a face or at a point</source>
        <translation>作用于面或点的合力</translation>
    </message>
    <message>
        <source>Own &amp;Weight</source>
        <translation>自重(&amp;W)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>自重</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>A point at which the results are listed and compared</source>
        <translation>用于列出和对比结果的点</translation>
    </message>
    <message>
        <source>Click each point whose results you want. Esc ends the tool.</source>
        <translation>逐个单击需要结果的点。按 Esc 退出工具。</translation>
    </message>
    <message>
        <source>&amp;Lasso</source>
        <translation>套索(&amp;L)</translation>
    </message>
    <message>
        <source>Select particles by drawing round them</source>
        <translation>圈选粒子</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>选择(&amp;S)</translation>
    </message>
    <message>
        <source>Select particles, to move, delete, hold or load them</source>
        <translation>选择粒子，以便移动、删除、约束或加载</translation>
    </message>
    <message>
        <source>Click or drag round particles; Ctrl adds. Then drag them, press Delete, or choose a support or load. The right button orbits.</source>
        <translation>单击或拖动圈选粒子，按住 Ctrl 加选。然后可拖动、按 Delete 删除，或选择支承或荷载。按住右键可旋转视图。</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Add particles one by one</source>
        <translation>逐个添加粒子</translation>
    </message>
    <message>
        <source>Click where a particle is to be. In a solid, a section lets you reach inside.</source>
        <translation>单击要放置粒子的位置。对于实体，可通过剖切进入内部。</translation>
    </message>
    <message>
        <source>&amp;Thin</source>
        <translation>抽稀(&amp;T)</translation>
    </message>
    <message>
        <source>Halve the particles under a brush</source>
        <translation>将画笔下的粒子减半</translation>
    </message>
    <message>
        <source>&amp;Refine</source>
        <translation>加密(&amp;R)</translation>
    </message>
    <message>
        <source>Double the particles under a brush</source>
        <translation>将画笔下的粒子加倍</translation>
    </message>
    <message>
        <source>Brush over the body. The right button orbits. Esc ends the tool.</source>
        <translation>在分析体上涂刷。按住右键可旋转视图。按 Esc 退出工具。</translation>
    </message>
    <message>
        <source>Refine Where the &amp;Error Is Large</source>
        <translation>在误差较大处加密(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Import a Point Cloud…</source>
        <translation>导入点云(&amp;I)…</translation>
    </message>
    <message>
        <source>Your own particles, from XYZ, CSV or PLY</source>
        <translation>从 XYZ、CSV 或 PLY 导入自定义粒子</translation>
    </message>
    <message>
        <source>Import a point cloud</source>
        <translation>导入点云</translation>
    </message>
    <message>
        <source>Point clouds (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</source>
        <translation>点云 (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</translation>
    </message>
    <message>
        <source>The unit of its coordinates</source>
        <translation>坐标单位</translation>
    </message>
    <message>
        <source>As its header says, or else metres</source>
        <translation>按文件头，未注明则为米</translation>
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
        <source>Feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>&amp;Place Them Anew</source>
        <translation>重新布置(&amp;P)</translation>
    </message>
    <message>
        <source>From the count and the seed, without the edits</source>
        <translation>按数量和随机种子布置，不保留编辑</translation>
    </message>
    <message>
        <source>Go to the Analyse workspace first.</source>
        <translation>请先切换到“分析”工作区。</translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation>请先选择要分析的构件。</translation>
    </message>
    <message>
        <source>The case&apos;s body is not ready.</source>
        <translation>工况的分析体尚未就绪。</translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation>请先求解工况。</translation>
    </message>
    <message>
        <source>Solve the case as it now stands first.</source>
        <translation>请先按当前设置求解工况。</translation>
    </message>
    <message>
        <source>Choose a body, a support, a load, a probe or particles first.</source>
        <translation>请先选择分析体、支承、荷载、测点或粒子。</translation>
    </message>
    <message>
        <source>S&amp;upports</source>
        <translation>支承(&amp;U)</translation>
    </message>
    <message>
        <source>L&amp;oads</source>
        <translation>荷载(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>粒子(&amp;P)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Timeline</name>
    <message>
        <source>&amp;New Inspection…</source>
        <translation>新建检查(&amp;N)…</translation>
    </message>
    <message>
        <source>Start an inspection from the defects on record</source>
        <translation>基于已记录的病害开始一次检查</translation>
    </message>
    <message>
        <source>&amp;Edit the Inspection…</source>
        <translation>编辑检查(&amp;E)…</translation>
    </message>
    <message>
        <source>Change its date or inspector</source>
        <translation>更改其日期或检查人员</translation>
    </message>
    <message>
        <source>Slide to see the bridge as it was at an earlier inspection</source>
        <translation>拖动可查看桥梁在以往检查时的状况</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>No inspection is on record.</source>
        <translation>尚未记录任何检查。</translation>
    </message>
    <message>
        <source>No inspection on record</source>
        <translation>尚未记录检查</translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation>%1的检查</translation>
    </message>
    <message>
        <source>What you record starts one, dated today.</source>
        <translation>开始记录时将新建一次检查，日期为今天。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检查人员</translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation>新建检查</translation>
    </message>
    <message>
        <source>An inspection of %1 is on record already, and what you record now is added to it.</source>
        <translation>已有 %1的检查，现在记录的内容将加入其中。</translation>
    </message>
    <message>
        <source>Edit the inspection</source>
        <translation>编辑检查</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ToolOptions</name>
    <message>
        <source>The type of the new defect</source>
        <translation>新病害的类型</translation>
    </message>
    <message>
        <source>Optional. With it, the defect is cut out of the component.</source>
        <translation>可选。填写后将从构件中扣除该病害。</translation>
    </message>
    <message>
        <source>The unit of the scan, and how long it then is</source>
        <translation>扫描模型的单位，以及按该单位得到的长度</translation>
    </message>
    <message>
        <source>in %1: %2</source>
        <translation>按 %1：%2</translation>
    </message>
    <message>
        <source>Where the scan goes: to the point that you click, or where its own coordinates say</source>
        <translation>扫描模型的位置：放到单击处，或按其自身坐标放置</translation>
    </message>
    <message>
        <source>At the click</source>
        <translation>单击处</translation>
    </message>
    <message>
        <source>In place</source>
        <translation>原位</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>旋转</translation>
    </message>
</context>
<context>
    <name>soffit::ui::TypeBox</name>
    <message>
        <source>No type</source>
        <translation>无类型</translation>
    </message>
    <message>
        <source>New type…</source>
        <translation>新建类型…</translation>
    </message>
    <message>
        <source>New type of defect</source>
        <translation>新建病害类型</translation>
    </message>
    <message>
        <source>By judgement</source>
        <translation>凭经验评定</translation>
    </message>
    <message>
        <source>As %1 (AASHTO %2)</source>
        <translation>按%1（AASHTO %2）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Rated</source>
        <translation>评定方式</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ViewCommands</name>
    <message>
        <source>&amp;Colour By</source>
        <translation>着色依据(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Intact</source>
        <translation>完好(&amp;I)</translation>
    </message>
    <message>
        <source>The bridge as it was built</source>
        <translation>桥梁建成时的状态</translation>
    </message>
    <message>
        <source>&amp;Damaged</source>
        <translation>受损(&amp;D)</translation>
    </message>
    <message>
        <source>With spalls and holes cut out</source>
        <translation>已扣除剥落和孔洞</translation>
    </message>
    <message>
        <source>D&amp;efects</source>
        <translation>病害(&amp;E)</translation>
    </message>
    <message>
        <source>With each defect marked in red</source>
        <translation>以红色标出各处病害</translation>
    </message>
    <message>
        <source>&amp;Photos</source>
        <translation>照片(&amp;P)</translation>
    </message>
    <message>
        <source>With the photos of the defects in place</source>
        <translation>在原位显示病害照片</translation>
    </message>
    <message>
        <source>C&amp;ondition</source>
        <translation>技术状况(&amp;O)</translation>
    </message>
    <message>
        <source>Each component in the colour of its worst defect</source>
        <translation>各构件按其最严重的病害着色</translation>
    </message>
    <message>
        <source>&amp;Front</source>
        <translation>前(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>后(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>左(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>右(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>上(&amp;T)</translation>
    </message>
    <message>
        <source>B&amp;elow</source>
        <translation>下(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Oblique</source>
        <translation>斜向(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>缩放到全部(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Zoom to Selection</source>
        <translation>缩放到所选对象(&amp;Z)</translation>
    </message>
    <message>
        <source>Para&amp;llel Projection</source>
        <translation>平行投影(&amp;L)</translation>
    </message>
    <message>
        <source>Without perspective, as in a drawing</source>
        <translation>无透视，与工程图一致</translation>
    </message>
    <message>
        <source>Isola&amp;te</source>
        <translation>隔离(&amp;T)</translation>
    </message>
    <message>
        <source>Show only the selection</source>
        <translation>只显示所选对象</translation>
    </message>
    <message>
        <source>&amp;Ghost Others</source>
        <translation>其余半透明(&amp;G)</translation>
    </message>
    <message>
        <source>Make all but the selection faint</source>
        <translation>淡化所选对象以外的全部对象</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>隐藏(&amp;H)</translation>
    </message>
    <message>
        <source>Hide the selection</source>
        <translation>隐藏所选对象</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>全部显示(&amp;A)</translation>
    </message>
    <message>
        <source>Draw the &amp;Rest</source>
        <translation>绘制其余部分(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>测量(&amp;M)</translation>
    </message>
    <message>
        <source>Pick one or two corners, edges or faces</source>
        <translation>拾取一个或两个角点、边或面</translation>
    </message>
    <message>
        <source>&amp;Section at a Face</source>
        <translation>按面剖切(&amp;S)</translation>
    </message>
    <message>
        <source>Cut the model open along a face that you click</source>
        <translation>沿所单击的面剖开模型</translation>
    </message>
    <message>
        <source>Section at a Statio&amp;n</source>
        <translation>按桩号剖切(&amp;N)</translation>
    </message>
    <message>
        <source>Cut the model open across an alignment</source>
        <translation>垂直于路线剖开模型</translation>
    </message>
    <message>
        <source>End the Tool, or Select Nothing</source>
        <translation>退出工具或取消选择</translation>
    </message>
    <message>
        <source>The Model&apos;s &amp;Own Colours</source>
        <translation>模型自身颜色(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>类别(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Material</source>
        <translation>材料(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Property…</source>
        <translation>属性(&amp;P)…</translation>
    </message>
    <message>
        <source>That belongs to a reference model, which can be measured and cut, but not selected.</source>
        <translation>该对象属于参照模型，可以测量和剖切，但不能选择。</translation>
    </message>
    <message>
        <source>Loo&amp;k From</source>
        <translation>观察方向(&amp;K)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>请先打开模型。</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>请先选择构件。</translation>
    </message>
    <message>
        <source>Nothing is hidden or ghosted.</source>
        <translation>没有隐藏或半透明的对象。</translation>
    </message>
    <message>
        <source>The whole model is drawn.</source>
        <translation>模型已全部绘制。</translation>
    </message>
    <message>
        <source>Click a corner, an edge or a face, and then another. Esc ends measuring.</source>
        <translation>单击一个角点、边或面，再单击另一个。按 Esc 结束测量。</translation>
    </message>
    <message>
        <source>Click the face along which to cut. Esc cancels.</source>
        <translation>单击要沿其剖切的面。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click to select. Drag to orbit, drag with the right button to pan, and scroll to zoom.</source>
        <translation>单击可选择。拖动可旋转视图，按住右键拖动可平移，滚动滚轮可缩放。</translation>
    </message>
    <message>
        <source>The model has no alignment, and so no stations. Use Section at a Face instead.</source>
        <translation>模型中没有路线，因此没有桩号。请改用“按面剖切”。</translation>
    </message>
    <message>
        <source>Section across an alignment</source>
        <translation>垂直于路线剖切</translation>
    </message>
    <message>
        <source>The elements in this view have no properties to colour them by.</source>
        <translation>此视图中的构件没有可用于着色的属性。</translation>
    </message>
    <message>
        <source>Colour by a property</source>
        <translation>按属性着色</translation>
    </message>
</context>
</TS>
