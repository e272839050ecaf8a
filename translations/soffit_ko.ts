<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR">
<context>
    <name></name>
    <message>
        <source>The shape of %1 could not be built in full, so it cannot be solved.</source>
        <translation>%1의 형상을 완전히 생성하지 못해 해석할 수 없습니다.</translation>
    </message>
    <message>
        <source>Mend what the other messages name.</source>
        <translation>다른 메시지에 나온 문제를 해결하세요.</translation>
    </message>
    <message>
        <source>%1 has no solid shape of its own.</source>
        <translation>%1에는 자체 솔리드 형상이 없습니다.</translation>
    </message>
    <message>
        <source>Choose an element with a body; for an assembly, choose its parts.</source>
        <translation>입체 형상이 있는 요소를 선택하세요. 조립체라면 그 부품을 선택하세요.</translation>
    </message>
    <message>
        <source>The shape of %1 is not closed, so it has no inside to solve.</source>
        <translation>%1의 형상이 닫혀 있지 않아 해석할 내부가 없습니다.</translation>
    </message>
    <message>
        <source>Export it from its program as a solid.</source>
        <translation>원래 프로그램에서 솔리드로 내보내세요.</translation>
    </message>
    <message>
        <source>%1 is not an extrusion, so it has no plane of its own.</source>
        <translation>%1은(는) 돌출 형상이 아니어서 자체 평면이 없습니다.</translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; with an origin and a normal.</source>
        <translation>케이스에 원점과 법선이 있는 &quot;plane&quot;을 지정하세요.</translation>
    </message>
    <message>
        <source>the case</source>
        <translation>케이스</translation>
    </message>
    <message>
        <source>%1 is not a possible value for %2.</source>
        <translation>%1은(는) %2에 사용할 수 없는 값입니다.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>다음을 입력하세요: %1.</translation>
    </message>
    <message>
        <source>keys and values in curly brackets</source>
        <translation>중괄호로 묶은 키와 값</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; in %2 is unknown.</source>
        <translation>%2의 &quot;%1&quot; 키를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Use only: %1.</source>
        <translation>다음만 사용하세요: %1.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing from %2.</source>
        <translation>%2에 &quot;%1&quot; 키가 없습니다.</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>추가하세요.</translation>
    </message>
    <message>
        <source>Exactly one of the keys %1 must stand in %2.</source>
        <translation>%2에는 %1 키 중 정확히 하나만 있어야 합니다.</translation>
    </message>
    <message>
        <source>Give one, and write a further entry for each other.</source>
        <translation>하나만 지정하고, 나머지는 각각 별도 항목으로 작성하세요.</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation>대괄호로 묶은 목록</translation>
    </message>
    <message>
        <source>a number in SI units, without quotes</source>
        <translation>따옴표 없는 SI 단위 숫자</translation>
    </message>
    <message>
        <source>a whole number that is not negative</source>
        <translation>0 이상의 정수</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 또는 false</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>큰따옴표로 묶은 텍스트</translation>
    </message>
    <message>
        <source>three numbers: [x, y, z]</source>
        <translation>숫자 세 개: [x, y, z]</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>%1 중 하나</translation>
    </message>
    <message>
        <source>three unit vectors at right angles: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]</source>
        <translation>서로 직교하는 단위 벡터 세 개: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]</translation>
    </message>
    <message>
        <source>There are &quot;axes&quot; in %1, but no box for them to turn.</source>
        <translation>%1에 &quot;axes&quot;가 있지만 회전할 상자가 없습니다.</translation>
    </message>
    <message>
        <source>Remove them.</source>
        <translation>제거하세요.</translation>
    </message>
    <message>
        <source>two opposite corners: [[x, y, z], [x, y, z]]</source>
        <translation>마주 보는 두 꼭짓점: [[x, y, z], [x, y, z]]</translation>
    </message>
    <message>
        <source>the world axes that are held, such as &quot;xz&quot;</source>
        <translation>구속할 전역 축(예: &quot;xz&quot;)</translation>
    </message>
    <message>
        <source>[x, y, z] in metres, with null where it is free</source>
        <translation>미터 단위의 [x, y, z](자유 방향은 null)</translation>
    </message>
    <message>
        <source>no displacement along an axis that is also fixed</source>
        <translation>고정된 축 방향 성분이 없는 변위</translation>
    </message>
    <message>
        <source>stiffnesses in N/m that are not negative</source>
        <translation>0 이상의 강성(N/m)</translation>
    </message>
    <message>
        <source>Nothing is held by %1.</source>
        <translation>%1이(가) 아무것도 구속하지 않습니다.</translation>
    </message>
    <message>
        <source>Give it &quot;fix&quot;, &quot;displacement&quot; or &quot;spring&quot;.</source>
        <translation>&quot;fix&quot;, &quot;displacement&quot; 또는 &quot;spring&quot;을 지정하세요.</translation>
    </message>
    <message>
        <source>Gravity has a place in %1, but it acts everywhere.</source>
        <translation>%1에서 중력에 위치가 지정되어 있지만 중력은 전체에 작용합니다.</translation>
    </message>
    <message>
        <source>Remove the place.</source>
        <translation>위치를 제거하세요.</translation>
    </message>
    <message>
        <source>a direction that is not zero</source>
        <translation>0이 아닌 방향</translation>
    </message>
    <message>
        <source>a unit of length, such as &quot;mm&quot;</source>
        <translation>길이 단위(예: &quot;mm&quot;)</translation>
    </message>
    <message>
        <source>a date as year-month-day, such as &quot;2024-03-25&quot;</source>
        <translation>연-월-일 형식의 날짜(예: &quot;2024-03-25&quot;)</translation>
    </message>
    <message>
        <source>A case file has no name for the point cloud&apos;s unit of %1 m.</source>
        <translation>케이스 파일에는 점군의 단위 %1 m에 해당하는 이름이 없습니다.</translation>
    </message>
    <message>
        <source>Use a unit of length, such as m or mm.</source>
        <translation>m, mm 등의 길이 단위를 사용하세요.</translation>
    </message>
    <message>
        <source>a point support or point load</source>
        <translation>점 지지 또는 집중하중</translation>
    </message>
    <message>
        <source>a support or load along a line</source>
        <translation>선 지지 또는 선하중</translation>
    </message>
    <message>
        <source>a sharp inner corner or crack tip</source>
        <translation>날카로운 우각부 또는 균열 선단</translation>
    </message>
    <message>
        <source>the end of a rigid support</source>
        <translation>강체 지점의 끝</translation>
    </message>
    <message>
        <source>a corner where the material or thickness changes</source>
        <translation>재료나 두께가 바뀌는 모서리</translation>
    </message>
    <message>
        <source>The stress peak of %1 MPa at %2 is singular: at %3 it grows without limit as particles are added.</source>
        <translation>%2의 응력 피크 %1 MPa는 특이값입니다. %3에서는 입자를 늘릴수록 응력이 한없이 커집니다.</translation>
    </message>
    <message>
        <source>Judge the stress a little way off, not by this peak.</source>
        <translation>이 피크가 아니라 조금 떨어진 곳의 응력으로 판단하세요.</translation>
    </message>
    <message>
        <source>Lower singular peaks at other corners and supports: %1.</source>
        <translation>다른 모서리와 지점의 더 낮은 특이 피크: %1.</translation>
    </message>
    <message>
        <source>Judge the stress a little way off from every sharp corner.</source>
        <translation>날카로운 모서리에서는 항상 조금 떨어진 곳의 응력으로 판단하세요.</translation>
    </message>
    <message>
        <source>The largest stress, %1 MPa at %2, comes from the way that %3 bears on the body.</source>
        <translation>%2의 최대 응력 %1 MPa는 %3이(가) 물체에 작용하는 방식 때문에 생깁니다.</translation>
    </message>
    <message>
        <source>Judge the stress a little way off, or give the bearing its true place and size.</source>
        <translation>조금 떨어진 곳의 응력으로 판단하거나 받침의 실제 위치와 크기를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.</source>
        <translation>%1이(가) 물체의 회전을 구속합니다. %2 kN으로 밀면서 %3 kN으로 당깁니다.</translation>
    </message>
    <message>
        <source>If it is a bearing that lets the body turn, give it &quot;hinged&quot;: true.</source>
        <translation>회전을 허용하는 받침이라면 &quot;hinged&quot;: true를 지정하세요.</translation>
    </message>
    <message>
        <source>Use more particles, and see whether the result changes.</source>
        <translation>입자를 늘려 결과가 달라지는지 확인하세요.</translation>
    </message>
    <message>
        <source>The thin wall at %1 has fewer than four particles across it.</source>
        <translation>%1의 얇은 벽은 두께 방향 입자가 4개 미만입니다.</translation>
    </message>
    <message>
        <source>The estimated error of the stresses is %1%, and is largest at %2.</source>
        <translation>응력의 추정 오차는 %1%이며 %2에서 가장 큽니다.</translation>
    </message>
    <message>
        <source>The shape took %1 particles, not the %2 asked for.</source>
        <translation>이 형상에는 요청한 %2개가 아닌 %1개의 입자가 사용되었습니다.</translation>
    </message>
    <message>
        <source>Ask for more: it has many corners or slender parts.</source>
        <translation>모서리나 가는 부분이 많으므로 개수를 늘리세요.</translation>
    </message>
    <message>
        <source>The particles stand for %1% of the body&apos;s volume.</source>
        <translation>입자가 물체 체적의 %1%를 나타냅니다.</translation>
    </message>
    <message>
        <source>This is a large deformation, with strains of %1% and rotations of %2 rad. The linear result does not hold for it.</source>
        <translation>변형률 %1%, 회전각 %2 rad의 대변형입니다. 선형 해석 결과가 유효하지 않습니다.</translation>
    </message>
    <message>
        <source>Check the loads, the supports and the unit of E.</source>
        <translation>하중, 지점, E의 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>다시 내보내세요.</translation>
    </message>
    <message>
        <source>This PLY file ends too early.</source>
        <translation>이 PLY 파일은 중간에 끝납니다.</translation>
    </message>
    <message>
        <source>The PLY type &quot;%1&quot; is unknown.</source>
        <translation>PLY 유형 &quot;%1&quot;을(를) 알 수 없습니다.</translation>
    </message>
    <message>
        <source>This PLY element has no count.</source>
        <translation>이 PLY 요소에 개수가 없습니다.</translation>
    </message>
    <message>
        <source>The PLY format &quot;%1&quot; is unknown.</source>
        <translation>PLY 형식 &quot;%1&quot;을(를) 알 수 없습니다.</translation>
    </message>
    <message>
        <source>This line has fewer values than the PLY header names.</source>
        <translation>이 줄의 값이 PLY 헤더에 지정된 것보다 적습니다.</translation>
    </message>
    <message>
        <source>The vertices of this PLY file have no %1.</source>
        <translation>이 PLY 파일의 정점에 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Vertex %1 has a coordinate that is not a number.</source>
        <translation>정점 %1에 숫자가 아닌 좌표가 있습니다.</translation>
    </message>
    <message>
        <source>This file has no points.</source>
        <translation>이 파일에는 점이 없습니다.</translation>
    </message>
    <message>
        <source>Give a PLY file, or text with x, y and z on each line.</source>
        <translation>PLY 파일이나 줄마다 x, y, z가 있는 텍스트를 지정하세요.</translation>
    </message>
    <message>
        <source>Give the points in the model&apos;s world frame. If they are not in metres, give the case&apos;s &quot;particles&quot; a &quot;unit&quot;, such as &quot;mm&quot;.</source>
        <translation>점을 모델의 전역 좌표계로 지정하세요. 미터 단위가 아니면 케이스의 &quot;particles&quot;에 &quot;mm&quot; 등의 &quot;unit&quot;을 지정하세요.</translation>
    </message>
    <message>
        <source>The point cloud misses the body: %1 of its %2 points are outside.</source>
        <translation>점군이 물체를 벗어납니다. 점 %2개 중 %1개가 외부에 있습니다.</translation>
    </message>
    <message>
        <source>The point cloud has %1 points in the body, which is beyond the limit.</source>
        <translation>물체 안에 있는 점군의 점이 %1개로 한도를 초과합니다.</translation>
    </message>
    <message>
        <source>Thin it out to %1 or fewer.</source>
        <translation>%1개 이하로 줄이세요.</translation>
    </message>
    <message>
        <source>Of the cloud&apos;s points, %1 are inside the body and %2 on its boundary. The %3 outside it are left out.</source>
        <translation>점군의 점 중 %1개는 물체 내부에, %2개는 경계에 있습니다. 외부의 %3개는 제외됩니다.</translation>
    </message>
    <message>
        <source>This line has %1 values, but the first point has %2.</source>
        <translation>이 줄에는 값이 %1개 있지만 첫 번째 점에는 %2개 있습니다.</translation>
    </message>
    <message>
        <source>Give each point the same values, or name the columns x, y and z in a header.</source>
        <translation>모든 점에 같은 항목의 값을 지정하거나 머리글에 x, y, z 열을 명시하세요.</translation>
    </message>
    <message>
        <source>This line does not have three numbers.</source>
        <translation>이 줄에 숫자 세 개가 없습니다.</translation>
    </message>
    <message>
        <source>Give x, y and z for each point, in a plane case too.</source>
        <translation>평면 케이스에서도 각 점에 x, y, z를 지정하세요.</translation>
    </message>
    <message>
        <source>The unit of the column &quot;%1&quot; is unknown.</source>
        <translation>&quot;%1&quot; 열의 단위를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a coordinate.</source>
        <translation>%2열의 &quot;%1&quot;은(는) 좌표가 아닙니다.</translation>
    </message>
    <message>
        <source>Give a number without a unit or a thousands separator, or remove the line.</source>
        <translation>단위나 천 단위 구분 기호 없이 숫자를 입력하거나 줄을 제거하세요.</translation>
    </message>
    <message>
        <source>%1 has another decimal mark than the numbers before it.</source>
        <translation>%1의 소수점 기호가 앞의 숫자들과 다릅니다.</translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separators.</source>
        <translation>소수점 기호를 하나로 통일하고 천 단위 구분 기호는 쓰지 마세요.</translation>
    </message>
    <message>
        <source>Writing the deck</source>
        <translation>입력 파일 작성 중</translation>
    </message>
    <message>
        <source>Cutting the section</source>
        <translation>단면 절단 중</translation>
    </message>
    <message>
        <source>Placing particles</source>
        <translation>입자 배치 중</translation>
    </message>
    <message>
        <source>%1 flat cells are left out, the first at %2. Each leaves a slit between two elements.</source>
        <translation>납작한 셀 %1개가 제외되었습니다(첫 위치: %2). 각각 두 요소 사이에 틈을 남깁니다.</translation>
    </message>
    <message>
        <source>If the stress there matters, use another seed.</source>
        <translation>그곳의 응력이 중요하면 다른 시드를 사용하세요.</translation>
    </message>
    <message>
        <source>Finding faces and edges</source>
        <translation>면과 모서리 찾는 중</translation>
    </message>
    <message>
        <source>There is no room for more particles there.</source>
        <translation>그곳에는 입자를 더 넣을 공간이 없습니다.</translation>
    </message>
    <message>
        <source>Refine a wider area, or generate more particles.</source>
        <translation>더 넓은 영역을 세분화하거나 입자를 더 생성하세요.</translation>
    </message>
    <message>
        <source>The body needs all the particles under the brush.</source>
        <translation>브러시 아래의 입자는 모두 물체에 필요합니다.</translation>
    </message>
    <message>
        <source>Thin them elsewhere.</source>
        <translation>다른 곳에서 솎아내세요.</translation>
    </message>
    <message>
        <source>The result shows no error that more particles could reduce.</source>
        <translation>결과에 입자를 늘려서 줄일 수 있는 오차가 없습니다.</translation>
    </message>
    <message>
        <source>If the case has changed, solve it again first.</source>
        <translation>케이스가 변경되었다면 먼저 다시 해석하세요.</translation>
    </message>
    <message>
        <source>No particle is selected.</source>
        <translation>선택된 입자가 없습니다.</translation>
    </message>
    <message>
        <source>Select particles first.</source>
        <translation>먼저 입자를 선택하세요.</translation>
    </message>
    <message>
        <source>There is no particle under the brush.</source>
        <translation>브러시 아래에 입자가 없습니다.</translation>
    </message>
    <message>
        <source>Brush over the body, or widen the brush.</source>
        <translation>물체 위를 칠하거나 브러시를 키우세요.</translation>
    </message>
    <message>
        <source>Only %1 particles would be left, which is too few.</source>
        <translation>입자가 %1개만 남게 되어 너무 적습니다.</translation>
    </message>
    <message>
        <source>Leave at least %1.</source>
        <translation>%1개 이상 남기세요.</translation>
    </message>
    <message>
        <source>That would make %1 particles, and the limit is %2.</source>
        <translation>입자가 %1개가 되지만 한도는 %2개입니다.</translation>
    </message>
    <message>
        <source>Thin them elsewhere first.</source>
        <translation>먼저 다른 곳에서 솎아내세요.</translation>
    </message>
    <message>
        <source>The particles would no longer follow the body&apos;s surface at %1.</source>
        <translation>%1에서 입자가 물체의 표면을 따르지 못하게 됩니다.</translation>
    </message>
    <message>
        <source>Leave more there, or use the thinning brush, which spares them.</source>
        <translation>그곳에 입자를 더 남기거나, 필요한 입자를 보존하는 솎기 브러시를 사용하세요.</translation>
    </message>
    <message>
        <source>Refine the surface there first, or keep further from it.</source>
        <translation>먼저 그곳의 표면을 세분화하거나 표면에서 더 떨어뜨리세요.</translation>
    </message>
    <message>
        <source>There is a particle at %1 already.</source>
        <translation>%1에 이미 입자가 있습니다.</translation>
    </message>
    <message>
        <source>Choose a place between the particles.</source>
        <translation>입자 사이의 위치를 선택하세요.</translation>
    </message>
    <message>
        <source>The particle at %1 must stay: it is on a corner of the body, or at an end of a support or a load.</source>
        <translation>%1의 입자는 물체의 꼭짓점이나 지점 또는 하중의 끝에 있으므로 유지해야 합니다.</translation>
    </message>
    <message>
        <source>Leave it out of the selection.</source>
        <translation>선택에서 제외하세요.</translation>
    </message>
    <message>
        <source>The point %1 is outside the body.</source>
        <translation>점 %1은(는) 물체 밖에 있습니다.</translation>
    </message>
    <message>
        <source>Keep particles in the body.</source>
        <translation>입자는 물체 안에 두세요.</translation>
    </message>
    <message>
        <source>Two particles would meet at %1.</source>
        <translation>%1에서 두 입자가 겹치게 됩니다.</translation>
    </message>
    <message>
        <source>Drag them less far, or one at a time.</source>
        <translation>더 짧게 끌거나 하나씩 끄세요.</translation>
    </message>
    <message>
        <source>The place</source>
        <translation>해당 위치</translation>
    </message>
    <message>
        <source>The place touches nothing of the body.</source>
        <translation>해당 위치가 물체에 닿지 않습니다.</translation>
    </message>
    <message>
        <source>Choose a place on its surface.</source>
        <translation>표면 위의 위치를 선택하세요.</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>선택된 항목이 없습니다.</translation>
    </message>
    <message>
        <source>Select particles, or drag a box.</source>
        <translation>입자를 선택하거나 끌어서 상자를 그리세요.</translation>
    </message>
    <message>
        <source>%1 touches nothing: the damage has taken its whole face.</source>
        <translation>%1이(가) 닿는 곳이 없습니다. 손상으로 해당 면 전체가 없어졌습니다.</translation>
    </message>
    <message>
        <source>Choose another face for it.</source>
        <translation>다른 면을 선택하세요.</translation>
    </message>
    <message>
        <source>%1 names a point that the damage has taken, and acts on all that is left of that face.</source>
        <translation>%1에 지정된 점이 손상으로 없어져, 그 면의 남은 부분 전체에 작용합니다.</translation>
    </message>
    <message>
        <source>If you meant the defect&apos;s own face, give a point on it.</source>
        <translation>손상 자체의 면을 의도했다면 그 면 위의 점을 지정하세요.</translation>
    </message>
    <message>
        <source>A defect divides the face of %1, which acts only on the part that has its point.</source>
        <translation>손상이 %1의 면을 나누므로, 지정된 점이 있는 부분에만 작용합니다.</translation>
    </message>
    <message>
        <source>To act on the whole face, as on the intact body, set &quot;intact&quot; for it.</source>
        <translation>무손상 물체에서처럼 면 전체에 작용하게 하려면 &quot;intact&quot;를 설정하세요.</translation>
    </message>
    <message>
        <source>The case keeps %1 particles, which is beyond the limit.</source>
        <translation>케이스에 저장된 입자가 %1개로 한도를 초과합니다.</translation>
    </message>
    <message>
        <source>Generate them again, with a count of %1 or less.</source>
        <translation>개수를 %1 이하로 하여 다시 생성하세요.</translation>
    </message>
    <message>
        <source>Particle %1 of the case has no possible position.</source>
        <translation>케이스의 입자 %1의 위치가 올바르지 않습니다.</translation>
    </message>
    <message>
        <source>Generate the particles again.</source>
        <translation>입자를 다시 생성하세요.</translation>
    </message>
    <message>
        <source>The case&apos;s particles were placed for another body, plane or kind of case. New ones take their place, without any edits by hand.</source>
        <translation>케이스의 입자는 다른 물체, 평면 또는 케이스 종류에 맞춰 배치된 것입니다. 수동 편집 내용 없이 새 입자로 대체됩니다.</translation>
    </message>
    <message>
        <source>If that is not meant, undo the change.</source>
        <translation>의도한 것이 아니면 변경을 실행 취소하세요.</translation>
    </message>
    <message>
        <source>The shape, a support or a load has changed at %1 since the particles were placed: %2 of them stay, %3 are left out and %4 are new.</source>
        <translation>입자 배치 후 %1에서 형상, 지점 또는 하중이 변경되었습니다. 입자 %2개는 유지, %3개는 제외되고 %4개가 추가됩니다.</translation>
    </message>
    <message>
        <source>To start afresh, generate the particles again.</source>
        <translation>새로 시작하려면 입자를 다시 생성하세요.</translation>
    </message>
    <message>
        <source>A count of %1 particles is beyond the limit.</source>
        <translation>입자 수 %1개는 한도를 벗어납니다.</translation>
    </message>
    <message>
        <source>Ask for %1 to %2.</source>
        <translation>%1~%2개로 지정하세요.</translation>
    </message>
    <message>
        <source>&quot;materials&quot; names %1, which is not among the elements.</source>
        <translation>&quot;materials&quot;에 지정된 %1이(가) 요소 목록에 없습니다.</translation>
    </message>
    <message>
        <source>Add it to &quot;elements&quot;, or remove its values.</source>
        <translation>&quot;elements&quot;에 추가하거나 그 값을 제거하세요.</translation>
    </message>
    <message>
        <source>&quot;materials&quot; names the element %1 twice.</source>
        <translation>&quot;materials&quot;에 요소 %1이(가) 두 번 지정되어 있습니다.</translation>
    </message>
    <message>
        <source>Put its values under one name.</source>
        <translation>값을 하나의 이름 아래에 모으세요.</translation>
    </message>
    <message>
        <source>The material of %1 has %2 = %3, which is impossible.</source>
        <translation>%1의 재료 값 %2 = %3은(는) 불가능한 값입니다.</translation>
    </message>
    <message>
        <source>In the case&apos;s &quot;materials&quot;, give E and density above 0, and nu between -1 and 0.5.</source>
        <translation>케이스의 &quot;materials&quot;에서 E와 density는 0보다 크게, nu는 -1과 0.5 사이로 지정하세요.</translation>
    </message>
    <message>
        <source>The material value %1 of %2 is missing.</source>
        <translation>%2의 재료 물성값 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Give it in SI units in the case&apos;s &quot;materials&quot;, under &quot;%1&quot;.</source>
        <translation>케이스의 &quot;materials&quot;에서 &quot;%1&quot; 아래에 SI 단위로 지정하세요.</translation>
    </message>
    <message>
        <source>%1 has E = %2 Pa, which is unlikely for a structural material.</source>
        <translation>%1의 E = %2 Pa는 구조 재료의 값으로 보기 어렵습니다.</translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 3e10 Pa, and steel 2.1e11 Pa.</source>
        <translation>단위를 확인하세요. 콘크리트는 약 3e10 Pa, 강재는 2.1e11 Pa입니다.</translation>
    </message>
    <message>
        <source>%1 has a density of %2 kg/m3, which is unlikely.</source>
        <translation>%1의 밀도 %2 kg/m3는 비현실적입니다.</translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 2500 kg/m3, and steel 7850 kg/m3.</source>
        <translation>단위를 확인하세요. 콘크리트는 약 2500 kg/m3, 강재는 7850 kg/m3입니다.</translation>
    </message>
    <message>
        <source>%1 is nearly incompressible, which makes its stresses unreliable.</source>
        <translation>%1은(는) 비압축성에 가까워 응력을 신뢰하기 어렵습니다.</translation>
    </message>
    <message>
        <source>Compare with a solve that has nu = 0.49.</source>
        <translation>nu = 0.49로 해석한 결과와 비교하세요.</translation>
    </message>
    <message>
        <source>%1 has several materials, and is solved as if all of it were %2.</source>
        <translation>%1에 재료가 여러 개 있어 전체를 %2(으)로 보고 해석합니다.</translation>
    </message>
    <message>
        <source>Give the values that you mean in the case&apos;s &quot;materials&quot;.</source>
        <translation>의도한 값을 케이스의 &quot;materials&quot;에 지정하세요.</translation>
    </message>
    <message>
        <source>The case has no elements.</source>
        <translation>케이스에 요소가 없습니다.</translation>
    </message>
    <message>
        <source>Name at least one to solve.</source>
        <translation>해석할 요소를 하나 이상 지정하세요.</translation>
    </message>
    <message>
        <source>The element %1 is named twice.</source>
        <translation>요소 %1이(가) 두 번 지정되어 있습니다.</translation>
    </message>
    <message>
        <source>Name it once.</source>
        <translation>한 번만 지정하세요.</translation>
    </message>
    <message>
        <source>The body&apos;s middle moves by %1 m across the plane along its length. The twisting and sideways bending that this brings are left out.</source>
        <translation>물체의 중심이 길이를 따라 면외 방향으로 %1 m 이동합니다. 이로 인한 비틀림과 횡방향 휨은 고려되지 않습니다.</translation>
    </message>
    <message>
        <source>Check the plane&apos;s normal. For a curved or skew body, take the result as a rough guide.</source>
        <translation>평면의 법선을 확인하세요. 곡선이거나 사각이 있는 물체라면 결과를 개략적인 참고로만 사용하세요.</translation>
    </message>
    <message>
        <source>Solve with the subdomain method, which conserves force.</source>
        <translation>힘이 보존되는 부분영역법으로 해석하세요.</translation>
    </message>
    <message>
        <source>With the point method, the reactions miss the loads by %1% (%2 kN).</source>
        <translation>점 선점법에서는 반력이 하중과 %1%(%2 kN) 차이 납니다.</translation>
    </message>
    <message>
        <source>The point method loses load at sharp inner corners such as %1, so its displacements and stresses may be far off everywhere.</source>
        <translation>점 선점법은 %1 같은 날카로운 우각부에서 하중이 손실되므로, 변위와 응력이 전체적으로 크게 틀릴 수 있습니다.</translation>
    </message>
    <message>
        <source>In the mid-plane of its extrusion the body is %1 m thick but only %2 m wide: this is its cross-section.</source>
        <translation>돌출 중앙면에서 물체의 두께는 %1 m이지만 폭은 %2 m에 불과합니다. 이 면은 횡단면입니다.</translation>
    </message>
    <message>
        <source>To bend a beam, give the case its side &quot;plane&quot;. For a long prism, use plane strain.</source>
        <translation>보의 휨을 보려면 케이스의 &quot;plane&quot;을 측면으로 지정하세요. 긴 등단면체에는 평면 변형률을 사용하세요.</translation>
    </message>
    <message>
        <source>%1 acts across the plane, whose normal is %2.</source>
        <translation>%1이(가) 법선이 %2인 평면의 면외 방향으로 작용합니다.</translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; in which it lies: for a beam, its side plane.</source>
        <translation>작용 방향을 포함하는 &quot;plane&quot;을 케이스에 지정하세요. 보의 경우 측면입니다.</translation>
    </message>
    <message>
        <source>%1 has a part of %2% across the plane, which is left out.</source>
        <translation>%1의 %2%는 면외 성분이며 제외됩니다.</translation>
    </message>
    <message>
        <source>If that matters, give the case a &quot;plane&quot; in which it lies.</source>
        <translation>이 성분이 중요하면 작용 방향을 포함하는 &quot;plane&quot;을 케이스에 지정하세요.</translation>
    </message>
    <message>
        <source>%1 holds an axis that is oblique to the plane, and so holds the body along %2.</source>
        <translation>%1이(가) 평면에 비스듬한 축을 구속하므로 물체가 %2 방향으로 구속됩니다.</translation>
    </message>
    <message>
        <source>For a roller, fix only an axis that lies in the plane.</source>
        <translation>롤러라면 평면 안에 있는 축만 고정하세요.</translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that leaves the plane or contradicts another support.</source>
        <translation>%1이(가) %2에 지정한 강제변위가 평면을 벗어나거나 다른 지점과 모순됩니다.</translation>
    </message>
    <message>
        <source>Keep it in the plane, and let supports that meet agree; null leaves an axis free.</source>
        <translation>변위를 평면 안으로 하고 서로 만나는 지점의 조건을 일치시키세요. null은 해당 축을 자유로 둡니다.</translation>
    </message>
    <message>
        <source>%1 acts on %2 m2: the edge&apos;s length times the body&apos;s whole thickness next to it.</source>
        <translation>%1은(는) %2 m2에 작용합니다. 이는 변의 길이에 그 부분의 물체 전체 두께를 곱한 값입니다.</translation>
    </message>
    <message>
        <source>If you meant another area, give a total &quot;force&quot; instead.</source>
        <translation>다른 면적을 의도했다면 대신 합력 &quot;force&quot;를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point, which has no area.</source>
        <translation>%1이(가) 면적이 없는 점에 표면력 또는 압력을 가합니다.</translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the edge.</source>
        <translation>합력 &quot;force&quot;를 지정하거나 변의 일부를 포함하는 면 또는 상자를 지정하세요.</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>물체</translation>
    </message>
    <message>
        <source>The part of %1 at %2, which is not bonded to the rest,</source>
        <translation>%2에서 나머지와 접합되지 않은 %1의 일부</translation>
    </message>
    <message>
        <source>%1 has no support within the plane, and is free to slide and turn.</source>
        <translation>%1은(는) 평면 내 지점이 없어 자유롭게 이동하고 회전합니다.</translation>
    </message>
    <message>
        <source>Support it along axes that lie in the plane, or leave it out.</source>
        <translation>평면 안에 있는 축 방향으로 지지하거나 제외하세요.</translation>
    </message>
    <message>
        <source>%1 is free to slide along %2.</source>
        <translation>%1이(가) %2 방향으로 자유롭게 이동합니다.</translation>
    </message>
    <message>
        <source>Fix that direction at one support.</source>
        <translation>지점 하나에서 그 방향을 고정하세요.</translation>
    </message>
    <message>
        <source>%1 is free to turn about %2.</source>
        <translation>%1이(가) %2을(를) 중심으로 자유롭게 회전합니다.</translation>
    </message>
    <message>
        <source>Add a support away from that point.</source>
        <translation>그 점에서 떨어진 곳에 지점을 추가하세요.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>중력</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>지점 %1</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>하중 %1</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>관측점 %1</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>해석 중</translation>
    </message>
    <message>
        <source>Recovering stresses</source>
        <translation>응력 복원 중</translation>
    </message>
    <message>
        <source>These are taken as engineering shear strains, and halved: %1.</source>
        <translation>다음은 공학 전단변형률로 간주하여 절반으로 나눕니다: %1.</translation>
    </message>
    <message>
        <source>If they are the tensor&apos;s components, name them exy, eyz and exz.</source>
        <translation>텐서 성분이라면 이름을 exy, eyz, exz로 지정하세요.</translation>
    </message>
    <message>
        <source>These are left out: %1.</source>
        <translation>다음은 제외됩니다: %1.</translation>
    </message>
    <message>
        <source>To read one, give it such a name as ux, sxy, exx or von Mises.</source>
        <translation>읽으려면 ux, sxy, exx, von Mises 등의 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>The order of the components in %1 cannot be told.</source>
        <translation>%1의 성분 순서를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Name them by their axes, such as ux, sxx and sxy.</source>
        <translation>ux, sxx, sxy처럼 축에 따라 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>The components of %1 are taken in ParaView&apos;s order: xx, yy, zz, xy, yz, xz.</source>
        <translation>%1의 성분을 ParaView의 순서(xx, yy, zz, xy, yz, xz)로 간주합니다.</translation>
    </message>
    <message>
        <source>If the file has another, as Abaqus has, name them by their axes.</source>
        <translation>Abaqus처럼 순서가 다른 파일이면 축에 따라 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; give the same value.</source>
        <translation>&apos;%1&apos;과(와) &apos;%2&apos;이(가) 같은 값을 나타냅니다.</translation>
    </message>
    <message>
        <source>Remove or rename one of them.</source>
        <translation>둘 중 하나를 제거하거나 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no known unit for &apos;%2&apos;.</source>
        <translation>&apos;%1&apos;은(는) &apos;%2&apos;의 단위로 인식되지 않습니다.</translation>
    </message>
    <message>
        <source>Use such a unit as m, mm, Pa or MPa, and none for a strain.</source>
        <translation>m, mm, Pa, MPa 등의 단위를 사용하고 변형률에는 단위를 쓰지 마세요.</translation>
    </message>
    <message>
        <source>bodies</source>
        <translation>물체</translation>
    </message>
    <message>
        <source>damage</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>kind or plane</source>
        <translation>종류 또는 평면</translation>
    </message>
    <message>
        <source>method</source>
        <translation>해석법</translation>
    </message>
    <message>
        <source>materials</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>supports</source>
        <translation>지점</translation>
    </message>
    <message>
        <source>loads</source>
        <translation>하중</translation>
    </message>
    <message>
        <source>A convergence study follows the probes, and the case has none.</source>
        <translation>수렴성 검토는 관측점을 추적하는데 케이스에 관측점이 없습니다.</translation>
    </message>
    <message>
        <source>Add a probe where the result matters.</source>
        <translation>결과가 중요한 곳에 관측점을 추가하세요.</translation>
    </message>
    <message>
        <source>This VTU file is faulty: %1.</source>
        <translation>이 VTU 파일에 오류가 있습니다: %1.</translation>
    </message>
    <message>
        <source>its cells do not fit its points</source>
        <translation>셀과 점이 맞지 않습니다</translation>
    </message>
    <message>
        <source>Export it again from its program.</source>
        <translation>원래 프로그램에서 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The file&apos;s cells make more than %1 tetrahedra.</source>
        <translation>파일의 셀이 사면체 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Export only the part that you want to compare.</source>
        <translation>비교할 부분만 내보내세요.</translation>
    </message>
    <message>
        <source>%1 cells are of a kind that Soffit does not read, and are left out.</source>
        <translation>셀 %1개는 Soffit이 읽지 못하는 종류여서 제외됩니다.</translation>
    </message>
    <message>
        <source>In ParaView, choose Tetrahedralize before you save the data.</source>
        <translation>ParaView에서 데이터를 저장하기 전에 Tetrahedralize를 선택하세요.</translation>
    </message>
    <message>
        <source>Write each unit into the header, as in x [mm] and sxx [MPa].</source>
        <translation>x [mm], sxx [MPa]처럼 머리글에 각 단위를 적으세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit, and may not be in SI, since &apos;%2&apos; is in %3.</source>
        <translation>&apos;%1&apos;에 단위가 없으며, &apos;%2&apos;의 단위가 %3이므로 SI가 아닐 수 있습니다.</translation>
    </message>
    <message>
        <source>These have no unit, and are taken as metres and pascals: %1.</source>
        <translation>다음은 단위가 없어 미터와 파스칼로 간주합니다: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no possible value.</source>
        <translation>&apos;%1&apos;은(는) 사용할 수 없는 값입니다.</translation>
    </message>
    <message>
        <source>Correct it, or remove the row.</source>
        <translation>수정하거나 행을 제거하세요.</translation>
    </message>
    <message>
        <source>In the column &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; 열: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no plain number.</source>
        <translation>&apos;%1&apos;은(는) 단순 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>Write the unit into the header, as in x [mm].</source>
        <translation>x [mm]처럼 단위는 머리글에 적으세요.</translation>
    </message>
    <message>
        <source>The table has only two coordinates, so the third is taken as zero.</source>
        <translation>표에 좌표가 두 개뿐이므로 세 번째는 0으로 간주합니다.</translation>
    </message>
    <message>
        <source>Give x, y and z in the model&apos;s world frame.</source>
        <translation>x, y, z를 모델의 전역 좌표계로 지정하세요.</translation>
    </message>
    <message>
        <source>These belong to cells, not to points, and are left out: %1.</source>
        <translation>다음은 점이 아닌 셀의 데이터여서 제외됩니다: %1.</translation>
    </message>
    <message>
        <source>In ParaView, choose Cell Data to Point Data before you save the data.</source>
        <translation>ParaView에서 데이터를 저장하기 전에 Cell Data to Point Data를 선택하세요.</translation>
    </message>
    <message>
        <source>The points are taken as metres, and values whose names have no unit as metres and pascals.</source>
        <translation>점은 미터로, 이름에 단위가 없는 값은 미터와 파스칼로 간주합니다.</translation>
    </message>
    <message>
        <source>If they are in others, scale them in ParaView, or save them as CSV with units in the header.</source>
        <translation>다른 단위라면 ParaView에서 환산하거나 머리글에 단위를 넣어 CSV로 저장하세요.</translation>
    </message>
    <message>
        <source>Point %1 has no possible position.</source>
        <translation>점 %1의 위치가 올바르지 않습니다.</translation>
    </message>
    <message>
        <source>This file has no points with displacements, stresses or strains.</source>
        <translation>이 파일에는 변위, 응력 또는 변형률이 있는 점이 없습니다.</translation>
    </message>
    <message>
        <source>Give its values such names as ux, sxx, exx or von Mises.</source>
        <translation>값에 ux, sxx, exx, von Mises 등의 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>Results cannot be written in this format.</source>
        <translation>이 형식으로는 결과를 저장할 수 없습니다.</translation>
    </message>
    <message>
        <source>Name a .vtu or a .csv file.</source>
        <translation>.vtu 또는 .csv 파일을 지정하세요.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 쓰는 중</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 읽는 중</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have a value for each of the %2 points</source>
        <translation>&apos;%1&apos;의 값이 점 %2개 모두에 있지는 않습니다</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no count</source>
        <translation>&apos;%1&apos;은(는) 개수가 아닙니다</translation>
    </message>
    <message>
        <source>This is no unstructured grid in VTK&apos;s XML format.</source>
        <translation>VTK XML 형식의 비정렬 격자가 아닙니다.</translation>
    </message>
    <message>
        <source>In ParaView, choose Merge Blocks or Append Datasets, and save the data as .vtu.</source>
        <translation>ParaView에서 Merge Blocks 또는 Append Datasets를 선택하고 데이터를 .vtu로 저장하세요.</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>중간에 잘려 있습니다</translation>
    </message>
    <message>
        <source>This file is compressed with %1, which Soffit does not read.</source>
        <translation>이 파일은 Soffit이 읽지 못하는 %1 방식으로 압축되어 있습니다.</translation>
    </message>
    <message>
        <source>Save it with the compressor ZLib, or with none.</source>
        <translation>ZLib으로 압축하거나 압축 없이 저장하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 components</source>
        <translation>&apos;%1&apos;의 성분이 %2개입니다</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number</source>
        <translation>&apos;%1&apos;은(는) 숫자가 아닙니다</translation>
    </message>
    <message>
        <source>the type &apos;%1&apos; is unknown</source>
        <translation>&apos;%1&apos; 유형을 알 수 없습니다</translation>
    </message>
    <message>
        <source>an array has more than 1,000 MB</source>
        <translation>배열이 1,000 MB를 초과합니다</translation>
    </message>
    <message>
        <source>an array is not in base64</source>
        <translation>배열이 base64 형식이 아닙니다</translation>
    </message>
    <message>
        <source>an array cannot be unpacked</source>
        <translation>배열의 압축을 풀 수 없습니다</translation>
    </message>
    <message>
        <source>The plane misses %1.</source>
        <translation>평면이 %1을(를) 지나지 않습니다.</translation>
    </message>
    <message>
        <source>Move its origin into the body, which lies from %1 to %2 m along its normal.</source>
        <translation>원점을 물체 안으로 옮기세요. 물체는 법선 방향으로 %1~%2 m에 있습니다.</translation>
    </message>
    <message>
        <source>Nothing of %1 is in the section: the plane misses it, or it lies within another element.</source>
        <translation>%1이(가) 단면에 전혀 포함되지 않습니다. 평면이 지나지 않거나 다른 요소 안에 있습니다.</translation>
    </message>
    <message>
        <source>Move the plane, or leave that element out.</source>
        <translation>평면을 옮기거나 그 요소를 제외하세요.</translation>
    </message>
    <message>
        <source>%1% of the material lies outside the outline that the plane cuts, and is left out.</source>
        <translation>재료의 %1%가 평면으로 자른 윤곽 밖에 있어 제외됩니다.</translation>
    </message>
    <message>
        <source>Move the plane, or solve in plane stress, which counts all material.</source>
        <translation>평면을 옮기거나, 모든 재료를 반영하는 평면 응력으로 해석하세요.</translation>
    </message>
    <message>
        <source>Plane strain suits a prism, but this body&apos;s length along the normal varies.</source>
        <translation>평면 변형률은 등단면체에 적합하지만 이 물체는 법선 방향 길이가 일정하지 않습니다.</translation>
    </message>
    <message>
        <source>Check that the normal runs along the body.</source>
        <translation>법선이 물체의 길이 방향인지 확인하세요.</translation>
    </message>
    <message>
        <source>%1 and %2 lie one behind the other, and are solved as moving together there.</source>
        <translation>%1과(와) %2이(가) 앞뒤로 겹쳐 있어 그 부분은 일체로 거동하는 것으로 해석합니다.</translation>
    </message>
    <message>
        <source>If they are not joined, solve them one at a time.</source>
        <translation>서로 접합되어 있지 않다면 하나씩 해석하세요.</translation>
    </message>
    <message>
        <source>%1 overlaps another element. The shared space counts once, for the smaller.</source>
        <translation>%1이(가) 다른 요소와 겹칩니다. 겹친 공간은 작은 쪽에 한 번만 반영됩니다.</translation>
    </message>
    <message>
        <source>If that is not meant, mend the model.</source>
        <translation>의도한 것이 아니면 모델을 수정하세요.</translation>
    </message>
    <message>
        <source>A narrow cut through part of the thickness at %1 counts only as lost volume (%2 in all).</source>
        <translation>%1에서 두께의 일부만 파낸 좁은 홈은 체적 손실로만 반영됩니다(합계 %2).</translation>
    </message>
    <message>
        <source>A plane case cannot show the stress around it. To be safe, cut it right through.</source>
        <translation>평면 케이스로는 그 주변 응력을 알 수 없습니다. 안전측으로 보려면 완전히 관통시키세요.</translation>
    </message>
    <message>
        <source>%1 is too small to hold a particle.</source>
        <translation>%1은(는) 너무 작아 입자를 포함할 수 없습니다.</translation>
    </message>
    <message>
        <source>Use a point for it.</source>
        <translation>점으로 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is hinged over %2 particles, and the limit is %3.</source>
        <translation>%1은(는) 입자 %2개에 걸친 힌지이며 한도는 %3개입니다.</translation>
    </message>
    <message>
        <source>Give it a smaller place, or use fewer particles.</source>
        <translation>범위를 줄이거나 입자를 줄이세요.</translation>
    </message>
    <message>
        <source>%1 touches nothing: its point is %2 m from the body.</source>
        <translation>%1이(가) 닿는 곳이 없습니다. 지정된 점이 물체에서 %2 m 떨어져 있습니다.</translation>
    </message>
    <message>
        <source>Give a point on the face, in metres. The nearest is %1.</source>
        <translation>면 위의 점을 미터 단위로 지정하세요. 가장 가까운 점은 %1입니다.</translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the section&apos;s edge, and acts on the edge through %3.</source>
        <translation>%1에 지정된 점이 단면의 변에서 %2 m 떨어져 있어 %3을(를) 지나는 변에 작용합니다.</translation>
    </message>
    <message>
        <source>If you meant another edge, give a point on it.</source>
        <translation>다른 변을 의도했다면 그 변 위의 점을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 names a point that is equally near to two faces.</source>
        <translation>%1에 지정된 점이 두 면에서 같은 거리에 있습니다.</translation>
    </message>
    <message>
        <source>Give a point in the middle of the face, or use &quot;point&quot; for a corner.</source>
        <translation>면 중앙의 점을 지정하거나, 꼭짓점에는 &quot;point&quot;를 사용하세요.</translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the section&apos;s edge is in its box.</source>
        <translation>%1이(가) 닿는 곳이 없습니다. 상자 안에 단면의 변이 없습니다.</translation>
    </message>
    <message>
        <source>Let the box reach the edge, in metres. The nearest point of it is %1.</source>
        <translation>상자가 변에 닿도록 미터 단위로 지정하세요. 가장 가까운 점은 %1입니다.</translation>
    </message>
    <message>
        <source>%1 at %2 is outside the body, by %3 m.</source>
        <translation>%2의 %1이(가) 물체에서 %3 m 벗어나 있습니다.</translation>
    </message>
    <message>
        <source>Give a point of the body, in metres. The nearest is %1.</source>
        <translation>물체의 점을 미터 단위로 지정하세요. 가장 가까운 점은 %1입니다.</translation>
    </message>
    <message>
        <source>The particles do not follow the surface at %1 (%2 places in all). A gap or a wall there that is finer than they are may be bridged or lost.</source>
        <translation>%1에서 입자가 표면을 따르지 못합니다(총 %2곳). 입자 간격보다 작은 틈이나 벽은 메워지거나 사라질 수 있습니다.</translation>
    </message>
    <message>
        <source>Use more particles, or remove slivers from the shape.</source>
        <translation>입자를 늘리거나 형상에서 가는 조각을 제거하세요.</translation>
    </message>
    <message>
        <source>The shape needs %1 particles, which is beyond the limit.</source>
        <translation>이 형상에는 입자 %1개가 필요하여 한도를 초과합니다.</translation>
    </message>
    <message>
        <source>Solve fewer elements, or give fewer points.</source>
        <translation>해석할 요소나 지정하는 점을 줄이세요.</translation>
    </message>
    <message>
        <source>%1 cannot hold a twist: all of it lies on the twist&apos;s axis.</source>
        <translation>%1은(는) 전체가 비틀림 축 위에 있어 비틀림을 구속할 수 없습니다.</translation>
    </message>
    <message>
        <source>Give it a face or a box.</source>
        <translation>면이나 상자를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that contradicts another support.</source>
        <translation>%1이(가) %2에 지정한 강제변위가 다른 지점과 모순됩니다.</translation>
    </message>
    <message>
        <source>Let supports that meet agree; null leaves an axis free.</source>
        <translation>서로 만나는 지점의 조건을 일치시키세요. null은 해당 축을 자유로 둡니다.</translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point or a line, which has no area.</source>
        <translation>%1이(가) 면적이 없는 점이나 선에 표면력 또는 압력을 가합니다.</translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the surface.</source>
        <translation>합력 &quot;force&quot;를 지정하거나 표면의 일부를 포함하는 면 또는 상자를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 has no support, and is free to slide and turn.</source>
        <translation>%1은(는) 지점이 없어 자유롭게 이동하고 회전합니다.</translation>
    </message>
    <message>
        <source>Support it, or leave it out.</source>
        <translation>지지하거나 제외하세요.</translation>
    </message>
    <message>
        <source>%1 is free to turn about the axis along %2 through %3.</source>
        <translation>%1이(가) %3을(를) 지나는 %2 방향 축을 중심으로 자유롭게 회전합니다.</translation>
    </message>
    <message>
        <source>Add a support away from that axis, or give one this axis as its &quot;twist&quot;.</source>
        <translation>그 축에서 떨어진 곳에 지점을 추가하거나, 지점 하나의 &quot;twist&quot;에 이 축을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the body&apos;s surface is in its box.</source>
        <translation>%1이(가) 닿는 곳이 없습니다. 상자 안에 물체의 표면이 없습니다.</translation>
    </message>
    <message>
        <source>Let the box reach the surface, in metres. The nearest point of it is %1.</source>
        <translation>상자가 표면에 닿도록 미터 단위로 지정하세요. 가장 가까운 점은 %1입니다.</translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the body&apos;s surface, and acts on the face through %3.</source>
        <translation>%1에 지정된 점이 물체 표면에서 %2 m 떨어져 있어 %3을(를) 지나는 면에 작용합니다.</translation>
    </message>
    <message>
        <source>If you meant another face, give a point on it.</source>
        <translation>다른 면을 의도했다면 그 면 위의 점을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 touches nothing: other bodies cover what is in its box.</source>
        <translation>%1이(가) 닿는 곳이 없습니다. 상자 안의 부분이 다른 물체로 덮여 있습니다.</translation>
    </message>
    <message>
        <source>Let the box reach the outer surface.</source>
        <translation>상자가 바깥 표면에 닿도록 하세요.</translation>
    </message>
    <message>
        <source>The particles enclose nothing of %1.</source>
        <translation>입자가 %1의 어느 부분도 둘러싸지 않습니다.</translation>
    </message>
    <message>
        <source>Use more particles, or leave that element out.</source>
        <translation>입자를 늘리거나 그 요소를 제외하세요.</translation>
    </message>
    <message>
        <source>An opening or a defect could not be cut from %1, so it cannot be solved.</source>
        <translation>%1에서 개구부나 손상을 잘라내지 못해 해석할 수 없습니다.</translation>
    </message>
    <message>
        <source>Check that both are closed solids that do not cross themselves.</source>
        <translation>둘 다 자기 교차가 없는 닫힌 솔리드인지 확인하세요.</translation>
    </message>
    <message>
        <source>Its openings and defects leave nothing of %1.</source>
        <translation>개구부와 손상을 잘라내면 %1에 남는 부분이 없습니다.</translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation>제외하세요.</translation>
    </message>
    <message>
        <source>%1 lies wholly within other elements.</source>
        <translation>%1이(가) 완전히 다른 요소 안에 있습니다.</translation>
    </message>
    <message>
        <source>The point method solves only plane cases.</source>
        <translation>점 선점법은 평면 케이스만 해석합니다.</translation>
    </message>
    <message>
        <source>Use the subdomain method.</source>
        <translation>부분영역법을 사용하세요.</translation>
    </message>
    <message>
        <source>A support holds a twist, which only a solid has.</source>
        <translation>지점이 비틀림을 구속하지만 비틀림은 솔리드에만 있습니다.</translation>
    </message>
    <message>
        <source>Remove its &quot;twist&quot;.</source>
        <translation>&quot;twist&quot;를 제거하세요.</translation>
    </message>
    <message>
        <source>The case has no supports.</source>
        <translation>케이스에 지점이 없습니다.</translation>
    </message>
    <message>
        <source>Add supports that keep the body from sliding and turning.</source>
        <translation>물체의 이동과 회전을 막는 지점을 추가하세요.</translation>
    </message>
    <message>
        <source>The case has no loads.</source>
        <translation>케이스에 하중이 없습니다.</translation>
    </message>
    <message>
        <source>Add a load, gravity or a prescribed displacement.</source>
        <translation>하중, 중력 또는 강제변위를 추가하세요.</translation>
    </message>
    <message>
        <source>A stress or strain is not symmetric.</source>
        <translation>응력 또는 변형률이 대칭이 아닙니다.</translation>
    </message>
    <message>
        <source>An action has no particle or no force.</source>
        <translation>작용에 입자나 힘이 없습니다.</translation>
    </message>
    <message>
        <source>Its reactions do not match its %1 particles.</source>
        <translation>반력이 입자 %1개와 맞지 않습니다.</translation>
    </message>
    <message>
        <source>A reaction has no particle or no displacement.</source>
        <translation>반력에 입자나 변위가 없습니다.</translation>
    </message>
    <message>
        <source>This case is no longer in the model.</source>
        <translation>이 케이스는 더 이상 모델에 없습니다.</translation>
    </message>
    <message>
        <source>Choose another case.</source>
        <translation>다른 케이스를 선택하세요.</translation>
    </message>
    <message>
        <source>three numbers</source>
        <translation>숫자 세 개</translation>
    </message>
    <message>
        <source>The table &apos;%1&apos; is missing, damaged or does not have %2 rows.</source>
        <translation>&apos;%1&apos; 표가 없거나 깨졌거나 행이 %2개가 아닙니다.</translation>
    </message>
    <message>
        <source>The property &apos;%1&apos; holds no JSON object. %2</source>
        <translation>&apos;%1&apos; 속성에 JSON 객체가 없습니다. %2</translation>
    </message>
    <message>
        <source>A particle has no position.</source>
        <translation>위치가 없는 입자가 있습니다.</translation>
    </message>
    <message>
        <source>the role of a particle</source>
        <translation>입자의 역할</translation>
    </message>
    <message>
        <source>They were changed outside Soffit.</source>
        <translation>Soffit 외부에서 변경되었습니다.</translation>
    </message>
    <message>
        <source>It was changed outside Soffit.</source>
        <translation>Soffit 외부에서 변경되었습니다.</translation>
    </message>
    <message>
        <source>The case &apos;%1&apos; cannot be read. %2</source>
        <translation>&apos;%1&apos; 케이스를 읽을 수 없습니다. %2</translation>
    </message>
    <message>
        <source>Correct it in the file, or import the case again.</source>
        <translation>파일에서 수정하거나 케이스를 다시 가져오세요.</translation>
    </message>
    <message>
        <source>A case needs a name.</source>
        <translation>케이스에는 이름이 필요합니다.</translation>
    </message>
    <message>
        <source>Type one.</source>
        <translation>이름을 입력하세요.</translation>
    </message>
    <message>
        <source>Another case is named &apos;%1&apos;.</source>
        <translation>이름이 &apos;%1&apos;인 케이스가 이미 있습니다.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>다른 이름을 선택하세요.</translation>
    </message>
    <message>
        <source>The case has changed.</source>
        <translation>케이스가 변경되었습니다.</translation>
    </message>
    <message>
        <source>The shape or the place of %1 has changed.</source>
        <translation>%1의 형상이나 위치가 변경되었습니다.</translation>
    </message>
    <message>
        <source>The defects or openings of %1 have changed.</source>
        <translation>%1의 손상이나 개구부가 변경되었습니다.</translation>
    </message>
    <message>
        <source>The material of %1 has changed.</source>
        <translation>%1의 재료가 변경되었습니다.</translation>
    </message>
    <message>
        <source>The particles have changed.</source>
        <translation>입자가 변경되었습니다.</translation>
    </message>
    <message>
        <source>The particles of the case &apos;%1&apos; cannot be used. %2</source>
        <translation>&apos;%1&apos; 케이스의 입자를 사용할 수 없습니다. %2</translation>
    </message>
    <message>
        <source>Place new ones, by setting their count or their seed.</source>
        <translation>개수나 시드를 설정하여 새로 배치하세요.</translation>
    </message>
    <message>
        <source>The stored result of the case &apos;%1&apos; cannot be used. %2</source>
        <translation>&apos;%1&apos; 케이스의 저장된 결과를 사용할 수 없습니다. %2</translation>
    </message>
    <message>
        <source>Solve the case again.</source>
        <translation>케이스를 다시 해석하세요.</translation>
    </message>
    <message>
        <source>Storing the results</source>
        <translation>결과 저장 중</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>파일을 읽을 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>Check its name, and that you may read it.</source>
        <translation>파일 이름과 읽기 권한을 확인하세요.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation>파일을 쓸 수 없습니다: %1. 변경된 내용은 없습니다.</translation>
    </message>
    <message>
        <source>Choose a file and a folder that you may write to, on a disk with free space.</source>
        <translation>여유 공간이 있는 디스크에서 쓰기 권한이 있는 파일과 폴더를 선택하세요.</translation>
    </message>
    <message>
        <source>The file has %1 MB, and the limit for its kind is %2 MB.</source>
        <translation>파일 크기가 %1 MB이며 이 종류의 한도는 %2 MB입니다.</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>더 작은 파일로 나누세요.</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>괄호가 %1단계를 초과하여 중첩되어 있습니다.</translation>
    </message>
    <message>
        <source>Check that this is the file you meant.</source>
        <translation>의도한 파일이 맞는지 확인하세요.</translation>
    </message>
    <message>
        <source>The key %1 stands twice in one object.</source>
        <translation>한 객체에 %1 키가 두 번 있습니다.</translation>
    </message>
    <message>
        <source>Keep the one that you mean.</source>
        <translation>의도한 것만 남기세요.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>올바른 JSON이 아닙니다: %1.</translation>
    </message>
    <message>
        <source>Use straight double quotes, decimal points, and no comma before a closing bracket.</source>
        <translation>곧은 큰따옴표와 소수점(.)을 사용하고 닫는 괄호 앞에는 쉼표를 쓰지 마세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number.</source>
        <translation>&apos;%1&apos;은(는) 숫자가 아닙니다.</translation>
    </message>
    <message>
        <source>Write a number, or leave the cell empty.</source>
        <translation>숫자를 입력하거나 셀을 비워 두세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may mean %2 or %3.</source>
        <translation>&apos;%1&apos;은(는) %2 또는 %3(으)로 읽힐 수 있습니다.</translation>
    </message>
    <message>
        <source>Write it without a mark between thousands, or with two or four decimals.</source>
        <translation>천 단위 구분 기호 없이 쓰거나 소수 둘째 또는 넷째 자리까지 쓰세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date.</source>
        <translation>&apos;%1&apos;은(는) 날짜가 아닙니다.</translation>
    </message>
    <message>
        <source>Write it as year-month-day, such as 2024-03-25.</source>
        <translation>2024-03-25처럼 연-월-일로 쓰세요.</translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; is ambiguous: it may mean %2 or %3.</source>
        <translation>날짜 &apos;%1&apos;이(가) 모호합니다. %2 또는 %3일 수 있습니다.</translation>
    </message>
    <message>
        <source>The table is not wholly in UTF-8, UTF-16 or Windows-1252, so its letters would be misread.</source>
        <translation>표 전체가 UTF-8, UTF-16 또는 Windows-1252로 되어 있지 않아 글자가 잘못 읽힙니다.</translation>
    </message>
    <message>
        <source>Save it as CSV UTF-8.</source>
        <translation>CSV UTF-8로 저장하세요.</translation>
    </message>
    <message>
        <source>A quotation mark in this row is never closed.</source>
        <translation>이 행에 닫히지 않은 따옴표가 있습니다.</translation>
    </message>
    <message>
        <source>Close it, or save the table again from your spreadsheet.</source>
        <translation>따옴표를 닫거나 스프레드시트에서 표를 다시 저장하세요.</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header has %2.</source>
        <translation>이 행에는 셀이 %1개, 머리글에는 %2개 있습니다.</translation>
    </message>
    <message>
        <source>Put quotation marks around each cell that holds the separator, such as a decimal comma.</source>
        <translation>소수점 쉼표처럼 구분자가 들어 있는 셀은 따옴표로 묶으세요.</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>표의 행이 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>표의 셀이 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s own file, not a table of text.</source>
        <translation>텍스트 표가 아닌 스프레드시트 전용 파일입니다.</translation>
    </message>
    <message>
        <source>Save it as CSV, and choose that file.</source>
        <translation>CSV로 저장한 뒤 그 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>No row names the columns.</source>
        <translation>열 이름이 있는 행이 없습니다.</translation>
    </message>
    <message>
        <source>Put a row above the data with such names as %1.</source>
        <translation>데이터 위에 %1 등의 이름이 있는 행을 넣으세요.</translation>
    </message>
    <message>
        <source>Change the dialect</source>
        <translation>표기 방식 변경</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>균열</translation>
    </message>
    <message>
        <source>Crack in prestressed concrete</source>
        <translation>프리스트레스트 콘크리트 균열</translation>
    </message>
    <message>
        <source>Crack in steel</source>
        <translation>강재 균열</translation>
    </message>
    <message>
        <source>Spalling</source>
        <translation>박락</translation>
    </message>
    <message>
        <source>Delamination</source>
        <translation>층분리</translation>
    </message>
    <message>
        <source>Exposed reinforcement</source>
        <translation>철근 노출</translation>
    </message>
    <message>
        <source>Exposed prestressing</source>
        <translation>긴장재 노출</translation>
    </message>
    <message>
        <source>Efflorescence</source>
        <translation>백태</translation>
    </message>
    <message>
        <source>Rust staining</source>
        <translation>녹물</translation>
    </message>
    <message>
        <source>Abrasion</source>
        <translation>마모</translation>
    </message>
    <message>
        <source>Corrosion</source>
        <translation>부식</translation>
    </message>
    <message>
        <source>Faulty connection</source>
        <translation>연결부 불량</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>변형</translation>
    </message>
    <message>
        <source>Bearing movement</source>
        <translation>받침 이동 이상</translation>
    </message>
    <message>
        <source>Bearing alignment</source>
        <translation>받침 정렬 불량</translation>
    </message>
    <message>
        <source>Bearing bulging</source>
        <translation>받침 부풀음</translation>
    </message>
    <message>
        <source>Lost bearing area</source>
        <translation>받침 지지면적 손실</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>침하</translation>
    </message>
    <message>
        <source>Scour</source>
        <translation>세굴</translation>
    </message>
    <message>
        <source>Impact damage</source>
        <translation>충돌 손상</translation>
    </message>
    <message>
        <source>Drill hole</source>
        <translation>천공</translation>
    </message>
    <message>
        <source>Moisture</source>
        <translation>습윤</translation>
    </message>
    <message>
        <source>Joint damage</source>
        <translation>신축이음 손상</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>부품 탈락</translation>
    </message>
    <message>
        <source>Graffiti</source>
        <translation>낙서</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>기타</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>폭</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>높이</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>지름</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>간격</translation>
    </message>
    <message>
        <source>Thickness loss</source>
        <translation>두께 감소</translation>
    </message>
    <message>
        <source>Diameter loss</source>
        <translation>지름 감소</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>면적</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>체적</translation>
    </message>
    <message>
        <source>wider than 0.009 in (0.23 mm)</source>
        <translation>폭 0.009 in(0.23 mm) 초과</translation>
    </message>
    <message>
        <source>wider than 0.05 in (1.27 mm)</source>
        <translation>폭 0.05 in(1.27 mm) 초과</translation>
    </message>
    <message>
        <source>narrower than 0.004 in (0.10 mm)</source>
        <translation>폭 0.004 in(0.10 mm) 미만</translation>
    </message>
    <message>
        <source>narrower than 0.012 in (0.305 mm)</source>
        <translation>폭 0.012 in(0.305 mm) 미만</translation>
    </message>
    <message>
        <source>0.004 to 0.009 in (0.10 to 0.23 mm) wide</source>
        <translation>폭 0.004~0.009 in(0.10~0.23 mm)</translation>
    </message>
    <message>
        <source>0.012 to 0.05 in (0.305 to 1.27 mm) wide</source>
        <translation>폭 0.012~0.05 in(0.305~1.27 mm)</translation>
    </message>
    <message>
        <source>the width is not measured</source>
        <translation>폭 미측정</translation>
    </message>
    <message>
        <source>cracks less than 1 ft (0.30 m) apart</source>
        <translation>균열 간격 1 ft(0.30 m) 미만</translation>
    </message>
    <message>
        <source>cracks 1 to 3 ft (0.30 to 0.91 m) apart</source>
        <translation>균열 간격 1~3 ft(0.30~0.91 m)</translation>
    </message>
    <message>
        <source>delaminated</source>
        <translation>층분리 발생</translation>
    </message>
    <message>
        <source>deeper than 1 in (25.4 mm)</source>
        <translation>깊이 1 in(25.4 mm) 초과</translation>
    </message>
    <message>
        <source>more than 6 in (152.4 mm) across</source>
        <translation>크기 6 in(152.4 mm) 초과</translation>
    </message>
    <message>
        <source>neither depth nor size is measured</source>
        <translation>깊이와 크기 모두 미측정</translation>
    </message>
    <message>
        <source>measured as no more than 1 in (25.4 mm) deep and 6 in (152.4 mm) across</source>
        <translation>측정 깊이 1 in(25.4 mm) 이하, 크기 6 in(152.4 mm) 이하</translation>
    </message>
    <message>
        <source>a crack in steel that is not known to be arrested</source>
        <translation>진전 정지가 확인되지 않은 강재 균열</translation>
    </message>
    <message>
        <source>loose fasteners; choose CS3 if any is missing or a weld is broken</source>
        <translation>체결재 이완(탈락이나 용접부 파단이 있으면 CS3 선택)</translation>
    </message>
    <message>
        <source>aggregate exposed; choose CS3 if it is loose</source>
        <translation>골재 노출(골재가 이완되었으면 CS3 선택)</translation>
    </message>
    <message>
        <source>rust stains</source>
        <translation>녹물 발생</translation>
    </message>
    <message>
        <source>leaching; choose CS3 for a heavy build-up with rust stains</source>
        <translation>용출(녹물을 동반한 심한 침착이면 CS3 선택)</translation>
    </message>
    <message>
        <source>section is lost</source>
        <translation>단면 손실 있음</translation>
    </message>
    <message>
        <source>no loss of section is measured</source>
        <translation>측정된 단면 손실 없음</translation>
    </message>
    <message>
        <source>it is rated by judgement</source>
        <translation>점검자 판단으로 평가</translation>
    </message>
    <message>
        <source>It is repaired.</source>
        <translation>보수되었습니다.</translation>
    </message>
    <message>
        <source>Rated by the inspector.</source>
        <translation>점검자가 평가했습니다.</translation>
    </message>
    <message>
        <source>%1 The inspector&apos;s CS%2 is older than the measurements.</source>
        <translation>%1 점검자의 CS%2 평가는 측정값보다 이전의 것입니다.</translation>
    </message>
    <message>
        <source>No defects on record</source>
        <translation>기록된 손상 없음</translation>
    </message>
    <message>
        <source>CS1 Good</source>
        <translation>CS1 양호</translation>
    </message>
    <message>
        <source>CS2 Fair</source>
        <translation>CS2 보통</translation>
    </message>
    <message>
        <source>CS3 Poor</source>
        <translation>CS3 불량</translation>
    </message>
    <message>
        <source>CS4 Severe</source>
        <translation>CS4 심각</translation>
    </message>
    <message>
        <source>Not rated</source>
        <translation>미평가</translation>
    </message>
    <message>
        <source>AASHTO has no rule for this type.</source>
        <translation>AASHTO에는 이 유형에 대한 기준이 없습니다.</translation>
    </message>
    <message>
        <source>AASHTO defect %1: %2.</source>
        <translation>AASHTO 손상 %1: %2.</translation>
    </message>
    <message>
        <source>As its part %1. %2</source>
        <translation>하위 손상 %1의 등급을 따릅니다. %2</translation>
    </message>
    <message>
        <source>The four points on the model do not go round a quadrilateral.</source>
        <translation>모델 위의 네 점이 사각형을 이루지 않습니다.</translation>
    </message>
    <message>
        <source>Click them in the same order as in the photo, with no three in one line.</source>
        <translation>세 점이 일직선에 놓이지 않게 사진과 같은 순서로 클릭하세요.</translation>
    </message>
    <message>
        <source>The crack has no length.</source>
        <translation>균열에 길이가 없습니다.</translation>
    </message>
    <message>
        <source>Click at least two points along it.</source>
        <translation>균열을 따라 두 점 이상 클릭하세요.</translation>
    </message>
    <message>
        <source>A crack with a depth is cut out, and for that it needs a width of 0.05 mm or more.</source>
        <translation>깊이가 있는 균열은 잘라내므로 폭이 0.05 mm 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>Give its width, or leave the depth empty.</source>
        <translation>폭을 입력하거나 깊이를 비워 두세요.</translation>
    </message>
    <message>
        <source>This shape needs at least %1 points.</source>
        <translation>이 형상에는 점이 %1개 이상 필요합니다.</translation>
    </message>
    <message>
        <source>Click more of them.</source>
        <translation>점을 더 클릭하세요.</translation>
    </message>
    <message>
        <source>The depth must be between 0.05 mm and 100 m.</source>
        <translation>깊이는 0.05 mm에서 100 m 사이여야 합니다.</translation>
    </message>
    <message>
        <source>Type it with its unit, such as 30 mm.</source>
        <translation>30 mm처럼 단위와 함께 입력하세요.</translation>
    </message>
    <message>
        <source>A width must be between 0 and 100 m, and a diameter at least 1 mm.</source>
        <translation>폭은 0에서 100 m 사이, 지름은 1 mm 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>%1 has no faces to draw on.</source>
        <translation>%1에는 그릴 수 있는 면이 없습니다.</translation>
    </message>
    <message>
        <source>Draw on one of its parts, or record a defect of the whole component.</source>
        <translation>부품 중 하나에 그리거나 부재 전체의 손상으로 기록하세요.</translation>
    </message>
    <message>
        <source>The outline encloses no area.</source>
        <translation>윤곽이 둘러싼 면적이 없습니다.</translation>
    </message>
    <message>
        <source>Click at least three points that are not in one line.</source>
        <translation>일직선에 있지 않은 점을 세 개 이상 클릭하세요.</translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation>윤곽이 자기 교차합니다.</translation>
    </message>
    <message>
        <source>Drag its points so that it goes round once.</source>
        <translation>윤곽이 한 바퀴만 돌도록 점을 끄세요.</translation>
    </message>
    <message>
        <source>The outline wraps so far round the component that it cannot be seen from one side.</source>
        <translation>윤곽이 부재를 너무 많이 감싸 한쪽에서 볼 수 없습니다.</translation>
    </message>
    <message>
        <source>Record it as two defects, and merge them.</source>
        <translation>두 개의 손상으로 기록한 뒤 병합하세요.</translation>
    </message>
    <message>
        <source>The surface between these points is not curved as this projection needs.</source>
        <translation>이 점들 사이의 표면이 이 투영에 맞는 곡면이 아닙니다.</translation>
    </message>
    <message>
        <source>Choose the planar projection, or mark points further apart.</source>
        <translation>평면 투영을 선택하거나 점 간격을 더 넓게 표시하세요.</translation>
    </message>
    <message>
        <source>The scan cannot be closed: it is not one surface with a rim that lies on the component.</source>
        <translation>스캔을 닫을 수 없습니다. 테두리가 부재 위에 놓인 하나의 표면이 아닙니다.</translation>
    </message>
    <message>
        <source>Trim it to the defect in your scanning program, and remove loose and doubled faces.</source>
        <translation>스캔 프로그램에서 손상 부위만 남기고 떨어진 면과 중복된 면을 제거하세요.</translation>
    </message>
    <message>
        <source>The scan does not reach into the component, so it cuts nothing out.</source>
        <translation>스캔이 부재 안까지 닿지 않아 잘라내는 부분이 없습니다.</translation>
    </message>
    <message>
        <source>Check its unit, or place it by a click instead of by its own coordinates.</source>
        <translation>단위를 확인하거나, 자체 좌표 대신 클릭으로 배치하세요.</translation>
    </message>
    <message>
        <source>Two points in a row lie on opposite faces, so the way between them is not known.</source>
        <translation>연속한 두 점이 서로 반대쪽 면에 있어 그 사이 경로를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Add a point on the face that lies between them.</source>
        <translation>두 점 사이에 있는 면에 점을 추가하세요.</translation>
    </message>
    <message>
        <source>This shape cannot be cut out of the component, and was not recorded.</source>
        <translation>이 형상을 부재에서 잘라낼 수 없어 기록하지 않았습니다.</translation>
    </message>
    <message>
        <source>Move one of its points a little, or record it without a depth.</source>
        <translation>점 하나를 조금 옮기거나 깊이 없이 기록하세요.</translation>
    </message>
    <message>
        <source>Not yet on record</source>
        <translation>기록 이전</translation>
    </message>
    <message>
        <source>Not inspected</source>
        <translation>미점검</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>변화 없음</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>변화 있음</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>보수됨</translation>
    </message>
    <message>
        <source>New</source>
        <translation>신규</translation>
    </message>
    <message>
        <source>Grown</source>
        <translation>진전</translation>
    </message>
    <message>
        <source>These are one defect already.</source>
        <translation>이미 하나의 손상입니다.</translation>
    </message>
    <message>
        <source>Select two or more defects to merge them.</source>
        <translation>병합하려면 손상을 두 개 이상 선택하세요.</translation>
    </message>
    <message>
        <source>IFC allows cut-outs only in elements, and %1 is an %2.</source>
        <translation>IFC에서는 요소만 잘라낼 수 있는데 %1은(는) %2입니다.</translation>
    </message>
    <message>
        <source>Record the defect as an area with no loss of thickness, and add its depth as a measurement.</source>
        <translation>두께 감소가 없는 영역으로 손상을 기록하고 깊이는 측정값으로 추가하세요.</translation>
    </message>
    <message>
        <source>A measurement cannot be named &apos;%1&apos;.</source>
        <translation>측정값 이름으로 &apos;%1&apos;을(를) 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Another program recorded this observation, in a property set of its own.</source>
        <translation>이 관찰 기록은 다른 프로그램이 자체 속성 세트에 기록한 것입니다.</translation>
    </message>
    <message>
        <source>Correct its values instead.</source>
        <translation>대신 값을 수정하세요.</translation>
    </message>
    <message>
        <source>This is the defect&apos;s first observation.</source>
        <translation>이 손상의 첫 관찰 기록입니다.</translation>
    </message>
    <message>
        <source>Correct its values, or delete the defect.</source>
        <translation>값을 수정하거나 손상을 삭제하세요.</translation>
    </message>
    <message>
        <source>The defect&apos;s shape was changed at this inspection.</source>
        <translation>이 점검에서 손상의 형상이 변경되었습니다.</translation>
    </message>
    <message>
        <source>Correct its values or its shape instead.</source>
        <translation>대신 값이나 형상을 수정하세요.</translation>
    </message>
    <message>
        <source>The model has no project to hold its inspections.</source>
        <translation>모델에 점검을 저장할 프로젝트가 없습니다.</translation>
    </message>
    <message>
        <source>Export the model again from its source.</source>
        <translation>원본에서 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The inspection would reach or pass that of %1.</source>
        <translation>점검일이 %1 점검과 같아지거나 순서가 바뀝니다.</translation>
    </message>
    <message>
        <source>Choose a date between its neighbours.</source>
        <translation>앞뒤 점검 사이의 날짜를 선택하세요.</translation>
    </message>
    <message>
        <source>Another program dated an observation of %1 to this day.</source>
        <translation>다른 프로그램이 %1의 관찰 기록을 이 날짜로 지정했습니다.</translation>
    </message>
    <message>
        <source>Keep the date, or add a new inspection.</source>
        <translation>날짜를 유지하거나 새 점검을 추가하세요.</translation>
    </message>
    <message>
        <source>The shape of %1 was last drawn at the later inspection of %2.</source>
        <translation>%1의 형상은 이후인 %2 점검에서 마지막으로 그려졌습니다.</translation>
    </message>
    <message>
        <source>Move the time slider there to change it.</source>
        <translation>변경하려면 시간 슬라이더를 그 점검으로 옮기세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column %2 is no whole number from %3 to 4.</source>
        <translation>%2 열의 &apos;%1&apos;은(는) %3~4의 정수가 아닙니다.</translation>
    </message>
    <message>
        <source>Correct it, or leave the cell empty.</source>
        <translation>수정하거나 셀을 비워 두세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column Repaired is neither yes nor no.</source>
        <translation>Repaired 열의 &apos;%1&apos;은(는) yes도 no도 아닙니다.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>%1행: %2</translation>
    </message>
    <message>
        <source>%1 Nothing was imported.</source>
        <translation>%1 아무것도 가져오지 않았습니다.</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>표의 머리글 아래에 행이 없습니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit that suits %2.</source>
        <translation>&apos;%1&apos;에 %2에 맞는 단위가 없습니다.</translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in Width [mm], and only numbers below it.</source>
        <translation>Width [mm]처럼 열 이름 뒤에 단위를 쓰고 그 아래에는 숫자만 넣으세요.</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1은(는) %2일 수 없습니다.</translation>
    </message>
    <message>
        <source>Two columns give %1.</source>
        <translation>두 열에 %1 값이 있습니다.</translation>
    </message>
    <message>
        <source>Leave one of them empty.</source>
        <translation>둘 중 하나는 비워 두세요.</translation>
    </message>
    <message>
        <source>A new defect needs a host.</source>
        <translation>새 손상에는 대상 부재가 필요합니다.</translation>
    </message>
    <message>
        <source>Give the damaged component&apos;s GlobalId or name in the column Host.</source>
        <translation>Host 열에 손상된 부재의 GlobalId나 이름을 입력하세요.</translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; is unknown: no component has that GlobalId or name.</source>
        <translation>대상 부재 &apos;%1&apos;을(를) 알 수 없습니다. 해당 GlobalId나 이름의 부재가 없습니다.</translation>
    </message>
    <message>
        <source>Check the spelling; the model tree shows the names.</source>
        <translation>철자를 확인하세요. 이름은 모델 트리에 표시됩니다.</translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; fits %2 components: %3.</source>
        <translation>대상 부재 &apos;%1&apos;에 해당하는 부재가 %2개 있습니다: %3.</translation>
    </message>
    <message>
        <source>Give the GlobalId of the one that you mean.</source>
        <translation>의도한 것의 GlobalId를 지정하세요.</translation>
    </message>
    <message>
        <source>The model has no single defect with the GlobalId &apos;%1&apos;.</source>
        <translation>모델에서 GlobalId가 &apos;%1&apos;인 손상을 하나로 특정할 수 없습니다.</translation>
    </message>
    <message>
        <source>Correct it, or leave it empty for a new defect.</source>
        <translation>수정하거나, 새 손상이라면 비워 두세요.</translation>
    </message>
    <message>
        <source>An earlier row gives this defect another %1.</source>
        <translation>앞의 행에서 이 손상에 다른 %1 값을 지정했습니다.</translation>
    </message>
    <message>
        <source>Make the rows agree.</source>
        <translation>행의 내용을 일치시키세요.</translation>
    </message>
    <message>
        <source>This defect has a shape on another host.</source>
        <translation>이 손상은 다른 대상 부재에 형상이 있습니다.</translation>
    </message>
    <message>
        <source>Correct the host, or move the defect in the window.</source>
        <translation>대상 부재를 수정하거나 창에서 손상을 이동하세요.</translation>
    </message>
    <message>
        <source>The change in the column %1 was not imported.</source>
        <translation>%1 열의 변경 내용은 가져오지 않았습니다.</translation>
    </message>
    <message>
        <source>Make it in the window.</source>
        <translation>창에서 변경하세요.</translation>
    </message>
    <message>
        <source>An earlier row has the same GlobalId and date.</source>
        <translation>앞의 행과 GlobalId 및 날짜가 같습니다.</translation>
    </message>
    <message>
        <source>Remove one of the two, or leave the GlobalId empty for a new defect.</source>
        <translation>둘 중 하나를 제거하거나, 새 손상이라면 GlobalId를 비워 두세요.</translation>
    </message>
    <message>
        <source>The measurements have changed, and the drawn shape has not.</source>
        <translation>측정값은 변경되었지만 그려진 형상은 그대로입니다.</translation>
    </message>
    <message>
        <source>Reshape the defect in the window to bring the two together.</source>
        <translation>창에서 손상의 형상을 수정하여 둘을 일치시키세요.</translation>
    </message>
    <message>
        <source>Two columns are named &apos;%1&apos;.</source>
        <translation>이름이 &apos;%1&apos;인 열이 두 개 있습니다.</translation>
    </message>
    <message>
        <source>Remove or rename one.</source>
        <translation>하나를 제거하거나 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>The column &apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation>&apos;%1&apos; 열의 단위를 Soffit이 인식하지 못합니다.</translation>
    </message>
    <message>
        <source>Use mm, cm, m, in, ft, their squares and cubes, or [-] for a pure number.</source>
        <translation>mm, cm, m, in, ft와 그 제곱 및 세제곱을 사용하고, 무차원 수에는 [-]를 사용하세요.</translation>
    </message>
    <message>
        <source>The unit of the column &apos;%1&apos; is not one for %2.</source>
        <translation>&apos;%1&apos; 열의 단위는 %2에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Correct the unit, or give the measurement another name.</source>
        <translation>단위를 수정하거나 측정값에 다른 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, was not imported.</source>
        <translation>%1열 &apos;%2&apos;은(는) 가져오지 않았습니다.</translation>
    </message>
    <message>
        <source>If it is a measurement, put its unit after its name, as in Width [mm].</source>
        <translation>측정값이라면 Width [mm]처럼 이름 뒤에 단위를 쓰세요.</translation>
    </message>
    <message>
        <source>The model has no context named &apos;%1&apos;.</source>
        <translation>모델에 이름이 &apos;%1&apos;인 컨텍스트가 없습니다.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>다음 중에서 선택하세요: %1.</translation>
    </message>
    <message>
        <source>Shapes cannot be written in this format.</source>
        <translation>이 형식으로는 형상을 저장할 수 없습니다.</translation>
    </message>
    <message>
        <source>Choose a name that ends in .step, .glb or .stl.</source>
        <translation>.step, .glb 또는 .stl로 끝나는 이름을 선택하세요.</translation>
    </message>
    <message>
        <source>There is nothing to export: none of these products has faces.</source>
        <translation>내보낼 항목이 없습니다. 면이 있는 객체가 없습니다.</translation>
    </message>
    <message>
        <source>Choose elements that have a body.</source>
        <translation>입체 형상이 있는 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>A .glb file cannot hold more than 4 GB.</source>
        <translation>.glb 파일은 4 GB를 초과할 수 없습니다.</translation>
    </message>
    <message>
        <source>Export fewer elements at a time.</source>
        <translation>한 번에 내보내는 요소를 줄이세요.</translation>
    </message>
    <message>
        <source>The picture %1 was not found, so it is not exported.</source>
        <translation>이미지 %1을(를) 찾을 수 없어 내보내지 않습니다.</translation>
    </message>
    <message>
        <source>Put the picture beside the IFC file.</source>
        <translation>이미지를 IFC 파일과 같은 폴더에 두세요.</translation>
    </message>
    <message>
        <source>This texture is not exported, because glTF holds only PNG and JPEG pictures.</source>
        <translation>glTF에는 PNG와 JPEG 이미지만 담을 수 있어 이 텍스처는 내보내지 않습니다.</translation>
    </message>
    <message>
        <source>Save the picture in one of those formats.</source>
        <translation>이미지를 그중 한 형식으로 저장하세요.</translation>
    </message>
    <message>
        <source>The scan has no faces.</source>
        <translation>스캔에 면이 없습니다.</translation>
    </message>
    <message>
        <source>If it is a point cloud, make a mesh of it in your scanning program.</source>
        <translation>점군이라면 스캔 프로그램에서 메시로 만드세요.</translation>
    </message>
    <message>
        <source>Export the scan again as STL, OBJ or PLY.</source>
        <translation>스캔을 STL, OBJ 또는 PLY로 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>파일이 중간에 잘려 있습니다.</translation>
    </message>
    <message>
        <source>A coordinate is not a usable number.</source>
        <translation>사용할 수 없는 좌표값이 있습니다.</translation>
    </message>
    <message>
        <source>The scan has more than %1 triangles.</source>
        <translation>스캔의 삼각형이 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Trim it to the defect, or reduce it in your scanning program.</source>
        <translation>스캔 프로그램에서 손상 부위만 남기거나 단순화하세요.</translation>
    </message>
    <message>
        <source>A face uses a vertex that the file does not have.</source>
        <translation>파일에 없는 정점을 사용하는 면이 있습니다.</translation>
    </message>
    <message>
        <source>A vertex needs three coordinates.</source>
        <translation>정점에는 좌표가 세 개 필요합니다.</translation>
    </message>
    <message>
        <source>A face needs three vertices.</source>
        <translation>면에는 정점이 세 개 필요합니다.</translation>
    </message>
    <message>
        <source>This property has a type that PLY does not define.</source>
        <translation>이 속성의 유형은 PLY에 정의되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>The PLY header never ends.</source>
        <translation>PLY 헤더의 끝이 없습니다.</translation>
    </message>
    <message>
        <source>A scan&apos;s name must end in .stl, .obj or .ply.</source>
        <translation>스캔 파일 이름은 .stl, .obj 또는 .ply로 끝나야 합니다.</translation>
    </message>
    <message>
        <source>Products that have only lines or points are left out: %1.</source>
        <translation>선이나 점만 있는 객체는 제외됩니다: %1.</translation>
    </message>
    <message>
        <source>Export as .glb to keep them.</source>
        <translation>유지하려면 .glb로 내보내세요.</translation>
    </message>
    <message>
        <source>STEP cannot be written, because %1 or OpenCASCADE is missing.</source>
        <translation>%1 또는 OpenCASCADE가 없어 STEP을 저장할 수 없습니다.</translation>
    </message>
    <message>
        <source>Install Soffit again, or choose .glb or .stl.</source>
        <translation>Soffit을 다시 설치하거나 .glb 또는 .stl을 선택하세요.</translation>
    </message>
    <message>
        <source>Faces of &apos;%1&apos; could not be written as STEP, so it is not whole.</source>
        <translation>&apos;%1&apos;의 일부 면을 STEP으로 저장하지 못해 형상이 불완전합니다.</translation>
    </message>
    <message>
        <source>Export it as .glb or .stl.</source>
        <translation>.glb 또는 .stl로 내보내세요.</translation>
    </message>
    <message>
        <source>The faces of &apos;%1&apos; do not make a valid solid in STEP.</source>
        <translation>&apos;%1&apos;의 면이 STEP에서 유효한 솔리드를 이루지 않습니다.</translation>
    </message>
    <message>
        <source>Heal it in the program that reads it, or export it as .stl.</source>
        <translation>읽어 들이는 프로그램에서 복구하거나 .stl로 내보내세요.</translation>
    </message>
    <message>
        <source>No exact solid could be made of &apos;%1&apos;, so it is written with flat faces.</source>
        <translation>&apos;%1&apos;의 정확한 솔리드를 만들지 못해 평평한 면으로 저장합니다.</translation>
    </message>
    <message>
        <source>Allow for the chords, which lie up to 2 mm from the curved surfaces.</source>
        <translation>현이 곡면에서 최대 2 mm 벗어나는 점을 감안하세요.</translation>
    </message>
    <message>
        <source>OpenCASCADE could not write these shapes as STEP.</source>
        <translation>OpenCASCADE가 이 형상을 STEP으로 저장하지 못했습니다.</translation>
    </message>
    <message>
        <source>Export fewer elements at a time, or choose .glb or .stl.</source>
        <translation>한 번에 내보내는 요소를 줄이거나 .glb 또는 .stl을 선택하세요.</translation>
    </message>
    <message>
        <source>STL has too few digits for these coordinates, so its origin is at %1 m.</source>
        <translation>STL의 자릿수로는 이 좌표를 표현할 수 없어 원점을 %1 m에 두었습니다.</translation>
    </message>
    <message>
        <source>Add that to each point, or export as .step or .glb, which keep the true place.</source>
        <translation>각 점에 그 값을 더하거나, 실제 위치가 유지되는 .step 또는 .glb로 내보내세요.</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>통합 문서를 저장할 수 없습니다: %1</translation>
    </message>
    <message>
        <source>Write a .csv file instead.</source>
        <translation>대신 .csv 파일로 저장하세요.</translation>
    </message>
    <message>
        <source>Unreadable: %1</source>
        <translation>읽을 수 없음: %1</translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation>연결 허용오차</translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation>판 크기</translation>
    </message>
    <message>
        <source>From the shapes, and not the analysis model</source>
        <translation>해석 모델이 아닌 형상에서 생성</translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation>파일 단위</translation>
    </message>
    <message>
        <source>Role: %1</source>
        <translation>역할: %1</translation>
    </message>
    <message>
        <source>Released at the start: %1</source>
        <translation>시점 단부 해제: %1</translation>
    </message>
    <message>
        <source>Released at the end: %1</source>
        <translation>종점 단부 해제: %1</translation>
    </message>
    <message>
        <source>The bearing holds: %1</source>
        <translation>받침 구속 조건: %1</translation>
    </message>
    <message>
        <source>Support: %1</source>
        <translation>지점: %1</translation>
    </message>
    <message>
        <source>Joined to %1</source>
        <translation>%1에 연결</translation>
    </message>
    <message>
        <source>The model has no project, in which the frame&apos;s settings are kept.</source>
        <translation>모델에 골조 설정을 저장할 프로젝트가 없습니다.</translation>
    </message>
    <message>
        <source>Export it again from its source.</source>
        <translation>원본에서 다시 내보내세요.</translation>
    </message>
    <message>
        <source>%1 m is out of range.</source>
        <translation>%1 m는 범위를 벗어납니다.</translation>
    </message>
    <message>
        <source>Give a length from %1 m to %2 m.</source>
        <translation>%1 m에서 %2 m 사이의 길이를 입력하세요.</translation>
    </message>
    <message>
        <source>Two joints are not joined, because a member would vanish or lie on another.</source>
        <translation>부재가 없어지거나 다른 부재와 겹치게 되어 두 절점을 연결하지 않습니다.</translation>
    </message>
    <message>
        <source>Take that choice back, or leave the member out.</source>
        <translation>그 지정을 취소하거나 부재를 제외하세요.</translation>
    </message>
    <message>
        <source>A release is not used, because its element has become no member.</source>
        <translation>해당 요소가 부재로 변환되지 않아 단부 해제를 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Take that choice back.</source>
        <translation>그 지정을 취소하세요.</translation>
    </message>
    <message>
        <source>A chosen support or join is not used, because its element is no longer there.</source>
        <translation>해당 요소가 더 이상 없어 지정한 지점 또는 연결을 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Take that choice back, and make it again.</source>
        <translation>그 지정을 취소하고 다시 지정하세요.</translation>
    </message>
    <message>
        <source>How a bearing holds is not used, because the element is no bearing here.</source>
        <translation>해당 요소가 여기서는 받침이 아니어서 받침 구속 조건을 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>The stored choice &apos;%1&apos; cannot be read, and is not used.</source>
        <translation>저장된 지정 &apos;%1&apos;을(를) 읽을 수 없어 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>Take it back in the Frame workspace, and make it again.</source>
        <translation>골조 작업 공간에서 취소하고 다시 지정하세요.</translation>
    </message>
    <message>
        <source>Those two are one joint already.</source>
        <translation>그 둘은 이미 하나의 절점입니다.</translation>
    </message>
    <message>
        <source>%1 Choose two other joints.</source>
        <translation>%1 다른 두 절점을 선택하세요.</translation>
    </message>
    <message>
        <source>Supports at which no member or plate ends are left out: %1.</source>
        <translation>연결된 부재나 판이 없는 지점은 제외됩니다: %1.</translation>
    </message>
    <message>
        <source>Check the analysis model&apos;s connections.</source>
        <translation>해석 모델의 연결을 확인하세요.</translation>
    </message>
    <message>
        <source>In the case &apos;%1&apos;, loads that act on no member or plate are left out: %2.</source>
        <translation>&apos;%1&apos; 케이스에서 부재나 판에 작용하지 않는 하중은 제외됩니다: %2.</translation>
    </message>
    <message>
        <source>Add them in STAAD.Pro.</source>
        <translation>STAAD.Pro에서 추가하세요.</translation>
    </message>
    <message>
        <source>What a released bearing carries is also joined rigidly to what is under it.</source>
        <translation>구속을 해제한 받침 위의 요소가 그 아래 요소와도 강결되어 있습니다.</translation>
    </message>
    <message>
        <source>Check that this is meant, or release the other bearings too.</source>
        <translation>의도한 것인지 확인하거나 다른 받침의 구속도 해제하세요.</translation>
    </message>
    <message>
        <source>The bearings let a part slide or turn as a whole.</source>
        <translation>받침 조건 때문에 구조의 일부가 통째로 이동하거나 회전할 수 있습니다.</translation>
    </message>
    <message>
        <source>Hold it in more directions, or STAAD.Pro will find it unstable.</source>
        <translation>더 많은 방향을 구속하세요. 그러지 않으면 STAAD.Pro에서 불안정 구조가 됩니다.</translation>
    </message>
    <message>
        <source>The supports let a part slide or turn as a whole.</source>
        <translation>지점 조건 때문에 구조의 일부가 통째로 이동하거나 회전할 수 있습니다.</translation>
    </message>
    <message>
        <source>A part rests on points in one line, about which pins would let it turn, so they are fixed.</source>
        <translation>구조의 일부가 일직선상의 점에 놓여 있어 핀으로는 회전하므로 고정으로 처리합니다.</translation>
    </message>
    <message>
        <source>Release the rotations that the real supports allow.</source>
        <translation>실제 지점이 허용하는 회전은 해제하세요.</translation>
    </message>
    <message>
        <source>Nothing in the model holds a part. It is fixed at its ends only so that the file can be solved, and its results mean nothing.</source>
        <translation>모델에 지지되지 않는 부분이 있습니다. 해석이 가능하도록 양단을 고정했을 뿐이며 그 결과는 의미가 없습니다.</translation>
    </message>
    <message>
        <source>Give it its true supports in the Frame workspace, or leave it out.</source>
        <translation>골조 작업 공간에서 실제 지점을 지정하거나 제외하세요.</translation>
    </message>
    <message>
        <source>The model shows no foundation under a column or wall, so its base is taken as fixed.</source>
        <translation>모델에서 기둥이나 벽 아래에 기초가 없어 하단을 고정으로 간주합니다.</translation>
    </message>
    <message>
        <source>Check the supports.</source>
        <translation>지점을 확인하세요.</translation>
    </message>
    <message>
        <source>Where the structure rests on a bearing or a seat, the support is pinned, and so cannot slide.</source>
        <translation>구조물이 받침이나 교좌면에 놓인 곳의 지점은 핀이므로 이동할 수 없습니다.</translation>
    </message>
    <message>
        <source>Select the bearings or the supports, and free the directions in which they slide.</source>
        <translation>받침이나 지점을 선택하고 이동하는 방향의 구속을 해제하세요.</translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and part %2 is not joined to the largest.</source>
        <translation>골조가 %1개 부분으로 나뉘어 있으며 %2번 부분이 가장 큰 부분에 연결되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and these small ones are not joined to the largest.</source>
        <translation>골조가 %1개 부분으로 나뉘어 있으며 이 작은 부분들이 가장 큰 부분에 연결되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>Check for gaps, and for elements that were left out.</source>
        <translation>틈이나 제외된 요소가 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>An end is free.</source>
        <translation>자유단이 있습니다.</translation>
    </message>
    <message>
        <source>Check that it is meant to be a cantilever, or else join it.</source>
        <translation>캔틸레버가 맞는지 확인하고, 아니면 연결하세요.</translation>
    </message>
    <message>
        <source>Every member at a joint is hinged, so nothing keeps the joint from turning.</source>
        <translation>절점의 모든 부재가 힌지여서 절점의 회전이 구속되지 않습니다.</translation>
    </message>
    <message>
        <source>Leave one of them rigid.</source>
        <translation>그중 하나는 강결로 두세요.</translation>
    </message>
    <message>
        <source>A member is released at both ends so that it can slide or spin.</source>
        <translation>부재의 양단이 해제되어 이동하거나 회전할 수 있습니다.</translation>
    </message>
    <message>
        <source>Hold it at one of them.</source>
        <translation>한쪽 단부는 구속하세요.</translation>
    </message>
    <message>
        <source>Recognising members</source>
        <translation>부재 인식 중</translation>
    </message>
    <message>
        <source>Joining members</source>
        <translation>부재 연결 중</translation>
    </message>
    <message>
        <source>A member lies far from its joint, and the rigid arm between them may make the frame too stiff.</source>
        <translation>부재가 절점에서 멀리 떨어져 있어 그 사이의 강체 암 때문에 골조 강성이 과대해질 수 있습니다.</translation>
    </message>
    <message>
        <source>Check its offsets.</source>
        <translation>오프셋을 확인하세요.</translation>
    </message>
    <message>
        <source>A member is split around a defect, and that piece has the least section that is left.</source>
        <translation>부재가 손상 전후에서 분할되며 그 구간에는 최소 잔존 단면이 적용됩니다.</translation>
    </message>
    <message>
        <source>Lost material is not reflected in the export: it lies in a slab, a wall or a joint, or its cut could not be made.</source>
        <translation>단면 손실이 내보내기에 반영되지 않습니다. 슬래브, 벽 또는 접합부에 있거나 잘라내지 못했습니다.</translation>
    </message>
    <message>
        <source>Allow for it in STAAD.Pro before you assess the structure.</source>
        <translation>구조물을 평가하기 전에 STAAD.Pro에서 반영하세요.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>기둥</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>보</translation>
    </message>
    <message>
        <source>Brace</source>
        <translation>가새</translation>
    </message>
    <message>
        <source>Slab</source>
        <translation>슬래브</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>벽</translation>
    </message>
    <message>
        <source>Footing</source>
        <translation>기초</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>받침</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>제외</translation>
    </message>
    <message>
        <source>The model has nothing structural: no beam, column, member, slab or wall with a usable shape.</source>
        <translation>모델에 구조 요소가 없습니다. 사용 가능한 형상의 보, 기둥, 부재, 슬래브 또는 벽이 없습니다.</translation>
    </message>
    <message>
        <source>Give its elements roles in the Frame workspace, or export it again with those IFC classes.</source>
        <translation>골조 작업 공간에서 요소에 역할을 지정하거나 해당 IFC 클래스로 다시 내보내세요.</translation>
    </message>
    <message>
        <source>An %1 is not exported.</source>
        <translation>%1은(는) 내보내지 않습니다.</translation>
    </message>
    <message>
        <source>A distributed moment is not exported.</source>
        <translation>분포 모멘트는 내보내지 않습니다.</translation>
    </message>
    <message>
        <source>A load that varies like this is not exported.</source>
        <translation>이와 같이 변하는 하중은 내보내지 않습니다.</translation>
    </message>
    <message>
        <source>a list of loads</source>
        <translation>하중 목록</translation>
    </message>
    <message>
        <source>It has no vertex, edge or face that suits it.</source>
        <translation>알맞은 정점, 모서리 또는 면이 없습니다.</translation>
    </message>
    <message>
        <source>A load is left out. %1</source>
        <translation>하중이 제외됩니다. %1</translation>
    </message>
    <message>
        <source>Add it in STAAD.Pro.</source>
        <translation>STAAD.Pro에서 추가하세요.</translation>
    </message>
    <message>
        <source>The loads on a member that is left out are left out too.</source>
        <translation>제외된 부재의 하중도 함께 제외됩니다.</translation>
    </message>
    <message>
        <source>It has no edge or face.</source>
        <translation>모서리나 면이 없습니다.</translation>
    </message>
    <message>
        <source>A tapered member of the analysis model has the section of its start.</source>
        <translation>해석 모델의 변단면 부재에는 시점의 단면이 적용됩니다.</translation>
    </message>
    <message>
        <source>Taper it in STAAD.Pro.</source>
        <translation>STAAD.Pro에서 변단면으로 지정하세요.</translation>
    </message>
    <message>
        <source>The ProfileOrientation of IFC2X3 is not read: the section follows the member&apos;s placement.</source>
        <translation>IFC2X3의 ProfileOrientation은 읽지 않습니다. 단면은 부재의 배치를 따릅니다.</translation>
    </message>
    <message>
        <source>Check its BETA.</source>
        <translation>BETA를 확인하세요.</translation>
    </message>
    <message>
        <source>It has no profile.</source>
        <translation>프로파일이 없습니다.</translation>
    </message>
    <message>
        <source>Its profile encloses nothing.</source>
        <translation>프로파일이 둘러싼 영역이 없습니다.</translation>
    </message>
    <message>
        <source>It has no thickness.</source>
        <translation>두께가 없습니다.</translation>
    </message>
    <message>
        <source>A membrane or a plate in bending becomes a shell, which is both.</source>
        <translation>막 또는 휨판은 두 거동을 모두 갖는 셸이 됩니다.</translation>
    </message>
    <message>
        <source>Release its plates in STAAD.Pro if that matters.</source>
        <translation>이것이 중요하면 STAAD.Pro에서 판의 구속을 해제하세요.</translation>
    </message>
    <message>
        <source>the connection has no vertex, edge or face</source>
        <translation>연결에 정점, 모서리 또는 면이 없습니다</translation>
    </message>
    <message>
        <source>A connection of the analysis model is left out. %1</source>
        <translation>해석 모델의 연결이 제외됩니다. %1</translation>
    </message>
    <message>
        <source>only the analysis model with most members is exported</source>
        <translation>부재가 가장 많은 해석 모델만 내보냅니다</translation>
    </message>
    <message>
        <source>the user has chosen so</source>
        <translation>사용자가 그렇게 지정했습니다</translation>
    </message>
    <message>
        <source>A member of the analysis model is left out. %1</source>
        <translation>해석 모델의 부재가 제외됩니다. %1</translation>
    </message>
    <message>
        <source>Complete it in its source, or build the frame from the elements&apos; shapes.</source>
        <translation>원본에서 보완하거나 요소의 형상에서 골조를 생성하세요.</translation>
    </message>
    <message>
        <source>A member has two connections at one station, and only the first is used.</source>
        <translation>부재의 한 위치에 연결이 두 개 있어 첫 번째만 사용합니다.</translation>
    </message>
    <message>
        <source>Join the two joints.</source>
        <translation>두 절점을 연결하세요.</translation>
    </message>
    <message>
        <source>A release is askew to the section&apos;s principal axes, and is turned to the nearest.</source>
        <translation>단부 해제 방향이 단면의 주축과 어긋나 가장 가까운 축으로 맞춥니다.</translation>
    </message>
    <message>
        <source>Check it.</source>
        <translation>확인하세요.</translation>
    </message>
    <message>
        <source>Where a member of the analysis model lies on another, it is left out, with its loads.</source>
        <translation>해석 모델의 부재가 다른 부재와 겹치는 구간은 하중과 함께 제외됩니다.</translation>
    </message>
    <message>
        <source>Check that it is not meant to be there twice.</source>
        <translation>의도적으로 중복시킨 것이 아닌지 확인하세요.</translation>
    </message>
    <message>
        <source>A release of a plate, or along a member, is not exported: it is rigid there.</source>
        <translation>판의 구속 해제나 부재를 따른 구속 해제는 내보내지 않습니다. 그곳은 강결입니다.</translation>
    </message>
    <message>
        <source>A cable, tie or strut is exported as a bar that takes both tension and compression.</source>
        <translation>케이블, 타이, 스트럿은 인장과 압축을 모두 받는 봉으로 내보냅니다.</translation>
    </message>
    <message>
        <source>Declare it in STAAD.Pro.</source>
        <translation>STAAD.Pro에서 지정하세요.</translation>
    </message>
    <message>
        <source>it lies wholly within a joint or within other elements</source>
        <translation>접합부나 다른 요소 안에 완전히 들어 있습니다</translation>
    </message>
    <message>
        <source>A connection lies off its slab or wall, and is not joined to it.</source>
        <translation>연결이 슬래브나 벽에서 벗어나 있어 연결되지 않습니다.</translation>
    </message>
    <message>
        <source>Reading the analysis model</source>
        <translation>해석 모델 읽는 중</translation>
    </message>
    <message>
        <source>The frame is that of the file&apos;s analysis model, and the elements&apos; shapes are not used.</source>
        <translation>골조는 파일의 해석 모델을 따르며 요소의 형상은 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>Defects are not reflected in the members of an analysis model.</source>
        <translation>해석 모델의 부재에는 손상이 반영되지 않습니다.</translation>
    </message>
    <message>
        <source>Build the frame from the elements&apos; shapes, or reduce the sections in STAAD.Pro.</source>
        <translation>요소의 형상에서 골조를 생성하거나 STAAD.Pro에서 단면을 줄이세요.</translation>
    </message>
    <message>
        <source>A support acts along sloping axes, and is turned to the nearest global ones.</source>
        <translation>지점이 경사진 축 방향으로 작용하여 가장 가까운 전역 축으로 맞춥니다.</translation>
    </message>
    <message>
        <source>Make it an inclined support in STAAD.Pro.</source>
        <translation>STAAD.Pro에서 경사 지점으로 지정하세요.</translation>
    </message>
    <message>
        <source>No case of the analysis model has the self-weight, so it is case 1, and in no combination.</source>
        <translation>해석 모델에 자중이 포함된 케이스가 없어 자중을 케이스 1로 하며, 어느 조합에도 넣지 않습니다.</translation>
    </message>
    <message>
        <source>A load case has no loads in the file, and is left out of the export and its combinations.</source>
        <translation>파일에 하중이 없는 하중 케이스가 있어 내보내기와 하중조합에서 제외됩니다.</translation>
    </message>
    <message>
        <source>If it is a wind or seismic case that its program generates, add it in STAAD.Pro.</source>
        <translation>원래 프로그램이 생성하는 풍하중이나 지진하중 케이스라면 STAAD.Pro에서 추가하세요.</translation>
    </message>
    <message>
        <source>This face has no area.</source>
        <translation>이 면에는 면적이 없습니다.</translation>
    </message>
    <message>
        <source>This face is not flat.</source>
        <translation>이 면은 평평하지 않습니다.</translation>
    </message>
    <message>
        <source>Bearings that differ share a joint, which is held wherever one of them holds.</source>
        <translation>조건이 다른 받침들이 절점을 공유하여, 하나라도 구속하는 방향은 모두 구속됩니다.</translation>
    </message>
    <message>
        <source>Choose the same for all of them, and release the ends of the girders.</source>
        <translation>모두 같은 조건으로 지정하고 거더의 단부를 해제하세요.</translation>
    </message>
    <message>
        <source>A bearing is thinner than the joining tolerance, so the wall under it may be joined rigidly to what it carries.</source>
        <translation>받침이 연결 허용오차보다 얇아 아래의 벽이 받침 위의 요소와 강결될 수 있습니다.</translation>
    </message>
    <message>
        <source>Lower the joining tolerance.</source>
        <translation>연결 허용오차를 줄이세요.</translation>
    </message>
    <message>
        <source>A bearing slides askew to the model&apos;s axes, and its support along the nearest of them.</source>
        <translation>받침의 이동 방향이 모델 축과 어긋나 지점은 가장 가까운 축 방향으로 이동합니다.</translation>
    </message>
    <message>
        <source>A bearing carries nothing, because in the model a girder passes beside it.</source>
        <translation>모델에서 거더가 받침 옆을 지나므로 받침이 아무것도 지지하지 않습니다.</translation>
    </message>
    <message>
        <source>A bearing carries nothing, so what it should carry may lack a support.</source>
        <translation>받침이 아무것도 지지하지 않으므로 지지되어야 할 요소에 지점이 없을 수 있습니다.</translation>
    </message>
    <message>
        <source>Until you set that support or join it, spans and moments may be far too large.</source>
        <translation>그 지점을 설정하거나 연결하기 전에는 경간과 모멘트가 크게 과대해질 수 있습니다.</translation>
    </message>
    <message>
        <source>An element rests on a bearing or a seat across a gap.</source>
        <translation>요소가 틈을 사이에 두고 받침이나 교좌면에 놓여 있습니다.</translation>
    </message>
    <message>
        <source>An end that stops short is joined to what it points at.</source>
        <translation>닿지 않는 단부를 그 연장선상의 요소에 연결합니다.</translation>
    </message>
    <message>
        <source>A girder is taken to carry the slab over it, though there is a gap between them.</source>
        <translation>거더와 그 위의 슬래브 사이에 틈이 있지만 거더가 슬래브를 지지하는 것으로 간주합니다.</translation>
    </message>
    <message>
        <source>Check that a haunch or a bed of grout joins them.</source>
        <translation>헌치나 그라우트층으로 연결되어 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>A beam runs under a slab, and does not carry it: there is a gap between them.</source>
        <translation>보가 슬래브 아래를 지나지만 사이에 틈이 있어 슬래브를 지지하지 않습니다.</translation>
    </message>
    <message>
        <source>If it should, raise the joining tolerance.</source>
        <translation>지지해야 한다면 연결 허용오차를 늘리세요.</translation>
    </message>
    <message>
        <source>Joining has changed an element&apos;s size by a third or more.</source>
        <translation>연결 과정에서 요소의 크기가 3분의 1 이상 달라졌습니다.</translation>
    </message>
    <message>
        <source>Check its ends and edges.</source>
        <translation>단부와 가장자리를 확인하세요.</translation>
    </message>
    <message>
        <source>Two members of an element run through the same material, which so weighs and carries twice.</source>
        <translation>한 요소의 두 부재가 같은 부분을 지나 중량과 저항이 이중으로 계산됩니다.</translation>
    </message>
    <message>
        <source>Delete one of them in STAAD.Pro, or leave out what pulls them to the same joint.</source>
        <translation>STAAD.Pro에서 하나를 삭제하거나, 둘을 같은 절점으로 끌어당기는 요소를 제외하세요.</translation>
    </message>
    <message>
        <source>A deck on bearings runs into an abutment or a footing, and is not held there.</source>
        <translation>받침 위의 바닥판이 교대나 기초에 닿아 있지만 그곳에서는 구속되지 않습니다.</translation>
    </message>
    <message>
        <source>If they are built as one, set those supports.</source>
        <translation>일체로 시공되었다면 그곳에 지점을 설정하세요.</translation>
    </message>
    <message>
        <source>A bearing between two elements is exported as a rigid connection.</source>
        <translation>두 요소 사이의 받침을 강결로 내보냅니다.</translation>
    </message>
    <message>
        <source>Select the bearing in the Frame workspace, and choose how it holds.</source>
        <translation>골조 작업 공간에서 받침을 선택하고 구속 조건을 지정하세요.</translation>
    </message>
    <message>
        <source>Two like walls on either side of one member become one wall on its axis, as thick as both and of the first one&apos;s material.</source>
        <translation>한 부재 양쪽의 유사한 두 벽은 부재 축 위의 벽 하나가 되며, 두께는 둘의 합이고 재료는 첫 번째 벽을 따릅니다.</translation>
    </message>
    <message>
        <source>Rely on it only for forces in its plane.</source>
        <translation>면내력에 대해서만 신뢰하세요.</translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2.</source>
        <translation>재료 &apos;%1&apos;: %2.</translation>
    </message>
    <message>
        <source>the values are not in curly brackets</source>
        <translation>값이 중괄호로 묶여 있지 않습니다</translation>
    </message>
    <message>
        <source>Write them as {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}.</source>
        <translation>{&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}처럼 쓰세요.</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; is unknown</source>
        <translation>&apos;%1&apos; 키를 알 수 없습니다</translation>
    </message>
    <message>
        <source>Use: %1.</source>
        <translation>다음을 사용하세요: %1.</translation>
    </message>
    <message>
        <source>%1 stands twice</source>
        <translation>%1이(가) 두 번 있습니다</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1은(는) 숫자가 아닙니다</translation>
    </message>
    <message>
        <source>Write it in SI, without quotes or unit.</source>
        <translation>따옴표나 단위 없이 SI 값으로 쓰세요.</translation>
    </message>
    <message>
        <source>Give it in SI: Pa, kg/m³ and 1/K.</source>
        <translation>SI 단위(Pa, kg/m³, 1/K)로 지정하세요.</translation>
    </message>
    <message>
        <source>This is not a table of materials.</source>
        <translation>재료 표가 아닙니다.</translation>
    </message>
    <message>
        <source>Write it as {&quot;material name&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}}.</source>
        <translation>{&quot;재료 이름&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}}처럼 쓰세요.</translation>
    </message>
    <message>
        <source>The frame has no material &apos;%1&apos;, so its values are not used.</source>
        <translation>골조에 재료 &apos;%1&apos;이(가) 없어 그 값을 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>Its materials are: %1.</source>
        <translation>골조의 재료: %1.</translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; takes %2 from %3 (%4).</source>
        <translation>재료 &apos;%1&apos;의 %2 값을 %3(%4)에서 가져옵니다.</translation>
    </message>
    <message>
        <source>That is a guess from the elements&apos; shapes alone: supply the true values.</source>
        <translation>요소의 형상만으로 추정한 것입니다. 실제 값을 입력하세요.</translation>
    </message>
    <message>
        <source>Check that against the drawings, or supply the true values.</source>
        <translation>도면과 대조하거나 실제 값을 입력하세요.</translation>
    </message>
    <message>
        <source>Correct the value.</source>
        <translation>값을 수정하세요.</translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; lacks %2.</source>
        <translation>재료 &apos;%1&apos;에 %2 값이 없습니다.</translation>
    </message>
    <message>
        <source>Supply the values, or take those of the nearest match, %1.</source>
        <translation>값을 입력하거나 가장 유사한 %1의 값을 사용하세요.</translation>
    </message>
    <message>
        <source>Supply the values: the library has nothing like it.</source>
        <translation>라이브러리에 유사한 재료가 없으므로 값을 입력하세요.</translation>
    </message>
    <message>
        <source>it duplicates another member or lies inside it</source>
        <translation>다른 부재와 중복되거나 그 안에 있습니다</translation>
    </message>
    <message>
        <source>it duplicates a larger slab or wall, or is a layer on it</source>
        <translation>더 큰 슬래브나 벽과 중복되거나 그 위의 층입니다</translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2, so it is not used.</source>
        <translation>재료 &apos;%1&apos;: %2. 따라서 이 값은 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>Check the model&apos;s units, and supply the value.</source>
        <translation>모델의 단위를 확인하고 값을 입력하세요.</translation>
    </message>
    <message>
        <source>An element of several materials is exported whole in the first, or in that of its thickest layer.</source>
        <translation>재료가 여러 개인 요소는 전체를 첫 번째 재료 또는 가장 두꺼운 층의 재료로 내보냅니다.</translation>
    </message>
    <message>
        <source>Check its stiffness and its weight.</source>
        <translation>강성과 중량을 확인하세요.</translation>
    </message>
    <message>
        <source>it lies inside another element, as reinforcement does</source>
        <translation>철근처럼 다른 요소 안에 있습니다</translation>
    </message>
    <message>
        <source>it stands on a slab and carries nothing, as a railing or a kerb does</source>
        <translation>난간이나 연석처럼 슬래브 위에 있고 아무것도 지지하지 않습니다</translation>
    </message>
    <message>
        <source>it is a layer on a slab, as pavement is</source>
        <translation>포장처럼 슬래브 위의 층입니다</translation>
    </message>
    <message>
        <source>it is a block that carries nothing</source>
        <translation>아무것도 지지하지 않는 블록입니다</translation>
    </message>
    <message>
        <source>it is as small as a bolt or a fitting</source>
        <translation>볼트나 부속품만큼 작습니다</translation>
    </message>
    <message>
        <source>it lies along an abutment or a footing and carries nothing, as a seal or a drain does</source>
        <translation>봉함재나 배수구처럼 교대나 기초를 따라 놓여 있고 아무것도 지지하지 않습니다</translation>
    </message>
    <message>
        <source>it is a surface and no solid, as terrain is</source>
        <translation>지형처럼 솔리드가 아닌 표면입니다</translation>
    </message>
    <message>
        <source>it is made of thin rods, as reinforcement and railings are</source>
        <translation>철근이나 난간처럼 가는 봉으로 되어 있습니다</translation>
    </message>
    <message>
        <source>it is as massive as terrain</source>
        <translation>지형만큼 거대합니다</translation>
    </message>
    <message>
        <source>it is a small plate, as a gusset or a sign is</source>
        <translation>거싯이나 표지판처럼 작은 판입니다</translation>
    </message>
    <message>
        <source>A defect cuts right through a member, so that piece is left out.</source>
        <translation>손상이 부재를 완전히 절단하여 그 구간이 제외됩니다.</translation>
    </message>
    <message>
        <source>Check the defect&apos;s shape, and that the rest is still held.</source>
        <translation>손상의 형상과 나머지 부분이 여전히 지지되는지 확인하세요.</translation>
    </message>
    <message>
        <source>Defects that cut nothing out of their element, such as cracks and rust, change no section.</source>
        <translation>균열이나 녹처럼 요소에서 잘라내는 부분이 없는 손상은 단면을 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>Allow for them in STAAD.Pro if they matter.</source>
        <translation>중요하다면 STAAD.Pro에서 반영하세요.</translation>
    </message>
    <message>
        <source>an %1 is not exported</source>
        <translation>%1은(는) 내보내지 않습니다</translation>
    </message>
    <message>
        <source>an %1 is not part of the frame</source>
        <translation>%1은(는) 골조에 속하지 않습니다</translation>
    </message>
    <message>
        <source>parts of railings, curtain walls and stairs are not structural</source>
        <translation>난간, 커튼월, 계단의 부품은 구조 요소가 아닙니다</translation>
    </message>
    <message>
        <source>by its name it is a railing, reinforcement, a bolt, pavement, terrain or the like</source>
        <translation>이름으로 보아 난간, 철근, 볼트, 포장, 지형 등입니다</translation>
    </message>
    <message>
        <source>by its name it is the seal of a joint, or a drain</source>
        <translation>이름으로 보아 이음부 봉함재나 배수구입니다</translation>
    </message>
    <message>
        <source>the model says that the wall bears no load</source>
        <translation>모델에 비내력벽으로 지정되어 있습니다</translation>
    </message>
    <message>
        <source>it has no usable shape with faces</source>
        <translation>면이 있는 사용 가능한 형상이 없습니다</translation>
    </message>
    <message>
        <source>the slab or wall is far from flat</source>
        <translation>슬래브나 벽이 평면에서 크게 벗어납니다</translation>
    </message>
    <message>
        <source>its shape has no closed cross-section</source>
        <translation>형상에 닫힌 횡단면이 없습니다</translation>
    </message>
    <message>
        <source>A curved, bent or tapered element becomes a chain of straight, prismatic members.</source>
        <translation>곡선, 절곡 또는 변단면 요소는 일련의 직선 등단면 부재가 됩니다.</translation>
    </message>
    <message>
        <source>An arch or a vault becomes a chain of members, each as wide as it is.</source>
        <translation>아치나 볼트형 구조는 같은 폭을 갖는 일련의 부재가 됩니다.</translation>
    </message>
    <message>
        <source>Add the weight of any fill, and check how its springings are held.</source>
        <translation>채움재가 있으면 중량을 추가하고 스프링잉의 지지 조건을 확인하세요.</translation>
    </message>
    <message>
        <source>A column is exported as the whole rectangle, though a notch of less than a tenth of its area runs along it.</source>
        <translation>기둥을 따라 단면적의 10분의 1 미만인 홈이 있지만 온전한 직사각형으로 내보냅니다.</translation>
    </message>
    <message>
        <source>Reduce its section in STAAD.Pro, unless it is cast with what fills the notch.</source>
        <translation>홈을 채우는 부분과 일체로 타설된 것이 아니면 STAAD.Pro에서 단면을 줄이세요.</translation>
    </message>
    <message>
        <source>A beam is much shorter than its section is wide, so it may really span the other way.</source>
        <translation>보의 길이가 단면 폭보다 훨씬 짧아 실제 경간 방향이 다를 수 있습니다.</translation>
    </message>
    <message>
        <source>Check it with its section shown, and give it another role if it is wrong.</source>
        <translation>단면을 표시하여 확인하고, 잘못되었으면 다른 역할을 지정하세요.</translation>
    </message>
    <message>
        <source>The exported section is more than 10 percent off the element&apos;s volume, because of cuts, holes or attachments.</source>
        <translation>절단, 구멍 또는 부착물 때문에 내보낸 단면이 요소의 체적과 10퍼센트 넘게 차이 납니다.</translation>
    </message>
    <message>
        <source>Check the section and its weight.</source>
        <translation>단면과 중량을 확인하세요.</translation>
    </message>
    <message>
        <source>A pier that is as wide as a wall becomes plates.</source>
        <translation>벽처럼 넓은 교각은 판이 됩니다.</translation>
    </message>
    <message>
        <source>The thickness varies, so each plate has that of the material at its place.</source>
        <translation>두께가 일정하지 않아 각 판에는 해당 위치의 두께가 적용됩니다.</translation>
    </message>
    <message>
        <source>The plates lie in one plane, from which the element strays by more than a quarter of its thickness.</source>
        <translation>판은 한 평면에 놓이지만 요소는 그 평면에서 두께의 4분의 1 넘게 벗어납니다.</translation>
    </message>
    <message>
        <source>Check the lever arm to the beams, and any arching.</source>
        <translation>보까지의 팔 길이와 아치 작용을 확인하세요.</translation>
    </message>
    <message>
        <source>A shape is incomplete: %1</source>
        <translation>형상이 불완전합니다: %1</translation>
    </message>
    <message>
        <source>The class does not say what an element is, so its role is guessed from its shape: %1.</source>
        <translation>클래스로는 요소의 종류를 알 수 없어 형상으로 역할을 추정합니다: %1.</translation>
    </message>
    <message>
        <source>If that is wrong, give it another in the Frame workspace.</source>
        <translation>잘못되었으면 골조 작업 공간에서 다른 역할을 지정하세요.</translation>
    </message>
    <message>
        <source>a bearing becomes a joint, a link or a support</source>
        <translation>받침은 절점, 링크 또는 지점이 됩니다</translation>
    </message>
    <message>
        <source>supports stand in for foundations and abutments</source>
        <translation>기초와 교대는 지점으로 대체됩니다</translation>
    </message>
    <message>
        <source>The frame is that of the intact structure: the model&apos;s defects (%1) are ignored.</source>
        <translation>골조는 무손상 구조물 기준입니다. 모델의 손상(%1)은 무시됩니다.</translation>
    </message>
    <message>
        <source>Export it in the damaged view to take them into account.</source>
        <translation>손상을 고려하려면 손상 반영 뷰에서 내보내세요.</translation>
    </message>
    <message>
        <source>Left out, because %1.</source>
        <translation>제외 사유: %1.</translation>
    </message>
    <message>
        <source>If it carries load or weighs much, give it a role in the Frame workspace, or add it in STAAD.Pro.</source>
        <translation>하중을 받거나 중량이 크면 골조 작업 공간에서 역할을 지정하거나 STAAD.Pro에서 추가하세요.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 외 %2개</translation>
    </message>
    <message>
        <source>%1 This concerns %2.</source>
        <translation>%1 대상: %2.</translation>
    </message>
    <message>
        <source>An element has no signature, because it has no solid shape.</source>
        <translation>솔리드 형상이 없어 시그니처가 없는 요소가 있습니다.</translation>
    </message>
    <message>
        <source>Check its geometry.</source>
        <translation>형상을 확인하세요.</translation>
    </message>
    <message>
        <source>The frame has more than the %1 joints, or members and plates, that STAAD can number.</source>
        <translation>골조의 절점 수 또는 부재와 판의 수가 STAAD의 번호 한도인 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Export the structure in parts.</source>
        <translation>구조물을 나누어 내보내세요.</translation>
    </message>
    <message>
        <source>This spiral winds without end.</source>
        <translation>이 나선은 끝없이 감깁니다.</translation>
    </message>
    <message>
        <source>A segment of this alignment does not reach as far as it should.</source>
        <translation>이 선형의 한 구간이 필요한 위치까지 닿지 않습니다.</translation>
    </message>
    <message>
        <source>The sections of this shape differ in their number of parts or holes.</source>
        <translation>이 형상의 단면들은 부분이나 구멍의 개수가 서로 다릅니다.</translation>
    </message>
    <message>
        <source>a slope for each width</source>
        <translation>폭마다 하나의 경사</translation>
    </message>
    <message>
        <source>less steep than vertical</source>
        <translation>수직보다 완만한 경사</translation>
    </message>
    <message>
        <source>a tag for each point</source>
        <translation>점마다 하나의 태그</translation>
    </message>
    <message>
        <source>This arc is longer than its circle.</source>
        <translation>이 호는 원 둘레보다 깁니다.</translation>
    </message>
    <message>
        <source>a known kind of transition</source>
        <translation>알려진 종류의 완화곡선</translation>
    </message>
    <message>
        <source>a positive length</source>
        <translation>양의 길이</translation>
    </message>
    <message>
        <source>This cant is larger than the distance between the rails.</source>
        <translation>이 캔트는 레일 간격보다 큽니다.</translation>
    </message>
    <message>
        <source>two grid axes</source>
        <translation>그리드 축 두 개</translation>
    </message>
    <message>
        <source>These two grid axes do not cross.</source>
        <translation>이 두 그리드 축은 교차하지 않습니다.</translation>
    </message>
    <message>
        <source>This linear placement has no curve.</source>
        <translation>이 선형 배치에는 곡선이 없습니다.</translation>
    </message>
    <message>
        <source>This placement&apos;s Cartesian position lies %1 m from its place on the alignment, where it is drawn.</source>
        <translation>이 배치의 직교좌표 위치가 실제로 그려지는 선형상의 위치에서 %1 m 떨어져 있습니다.</translation>
    </message>
    <message>
        <source>Check which of the two the designer meant.</source>
        <translation>설계자가 둘 중 어느 쪽을 의도했는지 확인하세요.</translation>
    </message>
    <message>
        <source>The product is drawn at the Cartesian position of this placement.</source>
        <translation>객체를 이 배치의 직교좌표 위치에 그립니다.</translation>
    </message>
    <message>
        <source>Correct the alignment.</source>
        <translation>선형을 수정하세요.</translation>
    </message>
    <message>
        <source>a length on Earth</source>
        <translation>현실적인 길이</translation>
    </message>
    <message>
        <source>unset in a curve segment</source>
        <translation>곡선 구간에서는 미설정</translation>
    </message>
    <message>
        <source>This line is trimmed at no finite point.</source>
        <translation>이 직선은 유한한 점에서 잘리지 않습니다.</translation>
    </message>
    <message>
        <source>The path of this sweep has no length.</source>
        <translation>이 스윕의 경로에 길이가 없습니다.</translation>
    </message>
    <message>
        <source>This alignment has no length.</source>
        <translation>이 선형에는 길이가 없습니다.</translation>
    </message>
    <message>
        <source>This alignment is longer than the equator.</source>
        <translation>이 선형은 적도보다 깁니다.</translation>
    </message>
    <message>
        <source>The numbers of this alignment overflow.</source>
        <translation>이 선형의 수치가 표현 범위를 초과합니다.</translation>
    </message>
    <message>
        <source>The segments of this alignment are not in the order of their distances.</source>
        <translation>이 선형의 구간이 거리 순서로 되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>This offset curve lies on too many others, or on itself.</source>
        <translation>이 오프셋 곡선은 너무 많은 다른 곡선이나 자기 자신을 기준으로 합니다.</translation>
    </message>
    <message>
        <source>a list of offsets</source>
        <translation>오프셋 목록</translation>
    </message>
    <message>
        <source>This %1 lies %2 m beyond the end of its alignment, which is continued in a straight line.</source>
        <translation>이 %1은(는) 선형의 끝을 %2 m 벗어나 있어 선형을 직선으로 연장합니다.</translation>
    </message>
    <message>
        <source>Check the distance, and the length of the alignment.</source>
        <translation>거리와 선형의 길이를 확인하세요.</translation>
    </message>
    <message>
        <source>The sections of this shape are given in y and z, which are taken as left and up.</source>
        <translation>이 형상의 단면이 y와 z로 지정되어 있어 각각 왼쪽과 위쪽으로 간주합니다.</translation>
    </message>
    <message>
        <source>Export the model again with profiles in x and y.</source>
        <translation>프로파일을 x와 y로 하여 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>This shape needs two or more sections, and a position for each.</source>
        <translation>이 형상에는 두 개 이상의 단면과 각각의 위치가 필요합니다.</translation>
    </message>
    <message>
        <source>The sections of this shape are not in the order of their distances, so it folds over.</source>
        <translation>이 형상의 단면이 거리 순서로 되어 있지 않아 형상이 접힙니다.</translation>
    </message>
    <message>
        <source>Correct it, or export the model again from its source.</source>
        <translation>수정하거나 원본에서 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>This shape would need more than %1 vertices.</source>
        <translation>이 형상에 필요한 정점이 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>The curves of this profile cross or overlap. Only what its outline encloses, less its holes, is drawn.</source>
        <translation>이 프로파일의 곡선이 교차하거나 겹칩니다. 윤곽 내부에서 구멍을 뺀 부분만 그립니다.</translation>
    </message>
    <message>
        <source>Check the shape in the program that made the model.</source>
        <translation>모델을 만든 프로그램에서 형상을 확인하세요.</translation>
    </message>
    <message>
        <source>A half space has no end, so it can only cut another solid.</source>
        <translation>반공간은 끝이 없으므로 다른 솔리드를 자르는 데만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>The boundary of this half space crosses itself.</source>
        <translation>이 반공간의 경계가 자기 교차합니다.</translation>
    </message>
    <message>
        <source>This solid could not be cut from or joined to its host, so the host&apos;s volume is wrong.</source>
        <translation>이 솔리드를 대상에서 잘라내거나 대상에 합치지 못해 대상의 체적이 부정확합니다.</translation>
    </message>
    <message>
        <source>The profile of this shape encloses no area.</source>
        <translation>이 형상의 프로파일이 둘러싼 면적이 없습니다.</translation>
    </message>
    <message>
        <source>This shape is placed or scaled beyond a million kilometres.</source>
        <translation>이 형상의 위치나 크기가 100만 킬로미터를 넘습니다.</translation>
    </message>
    <message>
        <source>This shape has fewer than two sections.</source>
        <translation>이 형상의 단면이 두 개 미만입니다.</translation>
    </message>
    <message>
        <source>The edges of a curved face of this shape do not enclose a part of its surface.</source>
        <translation>이 형상에 있는 곡면의 모서리가 표면의 일부를 둘러싸지 않습니다.</translation>
    </message>
    <message>
        <source>a union, intersection or difference</source>
        <translation>합집합, 교집합 또는 차집합</translation>
    </message>
    <message>
        <source>three points for each arc</source>
        <translation>호마다 점 세 개</translation>
    </message>
    <message>
        <source>This %1 has no length.</source>
        <translation>이 %1에는 길이가 없습니다.</translation>
    </message>
    <message>
        <source>an index from 1 to %1</source>
        <translation>1~%1의 인덱스</translation>
    </message>
    <message>
        <source>Its lettering is drawn only as markers.</source>
        <translation>문자는 마커로만 표시됩니다.</translation>
    </message>
    <message>
        <source>small enough to fit the profile</source>
        <translation>프로파일에 들어갈 만큼 작은 값</translation>
    </message>
    <message>
        <source>less than 45 degrees</source>
        <translation>45도 미만</translation>
    </message>
    <message>
        <source>a curve with a length</source>
        <translation>길이가 있는 곡선</translation>
    </message>
    <message>
        <source>a list of profiles</source>
        <translation>프로파일 목록</translation>
    </message>
    <message>
        <source>an angle of a few turns at most</source>
        <translation>몇 회전 이내의 각도</translation>
    </message>
    <message>
        <source>This %1 is nested more than %2 deep.</source>
        <translation>이 %1은(는) %2단계를 초과하여 중첩되어 있습니다.</translation>
    </message>
    <message>
        <source>This shape has too many parts to be built.</source>
        <translation>이 형상은 구성 부분이 너무 많아 생성할 수 없습니다.</translation>
    </message>
    <message>
        <source>Soffit cannot draw an %1 here.</source>
        <translation>Soffit은 여기에 %1을(를) 그릴 수 없습니다.</translation>
    </message>
    <message>
        <source>Export the model again with this shape as a solid or as triangles.</source>
        <translation>이 형상을 솔리드나 삼각형으로 하여 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>This %1 is defined in terms of itself, in a cycle.</source>
        <translation>이 %1은(는) 자기 자신을 순환 참조하여 정의되어 있습니다.</translation>
    </message>
    <message>
        <source>one for each cross section</source>
        <translation>횡단면마다 하나</translation>
    </message>
    <message>
        <source>from 1 to %1, and less than the number of control points</source>
        <translation>1~%1 범위에서 제어점 수보다 작은 값</translation>
    </message>
    <message>
        <source>a count from 1 to %1 for each knot</source>
        <translation>노트마다 1~%1의 개수</translation>
    </message>
    <message>
        <source>rising, and fit the number of control points</source>
        <translation>제어점 수에 맞는 오름차순 값</translation>
    </message>
    <message>
        <source>a positive weight for each control point</source>
        <translation>제어점마다 양의 가중치</translation>
    </message>
    <message>
        <source>rows of equal length</source>
        <translation>길이가 같은 행</translation>
    </message>
    <message>
        <source>within the surface</source>
        <translation>표면 내의 값</translation>
    </message>
    <message>
        <source>false on an endless surface</source>
        <translation>무한 표면에서는 false</translation>
    </message>
    <message>
        <source>a direction out of the profile&apos;s plane</source>
        <translation>프로파일 평면을 벗어나는 방향</translation>
    </message>
    <message>
        <source>This extrusion&apos;s direction lies in its profile&apos;s plane, so it is extruded square to the profile.</source>
        <translation>이 돌출의 방향이 프로파일 평면 안에 있어 프로파일에 수직으로 돌출합니다.</translation>
    </message>
    <message>
        <source>Check its thickness, or export the model again from its source.</source>
        <translation>두께를 확인하거나 원본에서 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>As exported, this bar covers only the first of %1 segments. The rest is drawn as a line, and is missing from the volume.</source>
        <translation>내보낸 데이터상 이 봉은 %1개 구간 중 첫 구간에만 있습니다. 나머지는 선으로 그려지며 체적에서 빠집니다.</translation>
    </message>
    <message>
        <source>If the whole bar is meant, export it without StartParam and EndParam, or as a B-rep.</source>
        <translation>봉 전체를 의도했다면 StartParam과 EndParam 없이 내보내거나 B-rep으로 내보내세요.</translation>
    </message>
    <message>
        <source>This profile crosses its axis, so only one half is revolved.</source>
        <translation>이 프로파일이 축과 교차하여 한쪽 절반만 회전시킵니다.</translation>
    </message>
    <message>
        <source>This profile crosses its axis, so the solid&apos;s volume is wrong.</source>
        <translation>이 프로파일이 축과 교차하여 솔리드의 체적이 부정확합니다.</translation>
    </message>
    <message>
        <source>an angle other than zero</source>
        <translation>0이 아닌 각도</translation>
    </message>
    <message>
        <source>less than the radius</source>
        <translation>반지름보다 작은 값</translation>
    </message>
    <message>
        <source>a list of pairs</source>
        <translation>쌍의 목록</translation>
    </message>
    <message>
        <source>a point or a parameter</source>
        <translation>점 또는 매개변수</translation>
    </message>
    <message>
        <source>a parameter</source>
        <translation>매개변수</translation>
    </message>
    <message>
        <source>Nothing is left to draw of this %1.</source>
        <translation>이 %1에는 그릴 부분이 남아 있지 않습니다.</translation>
    </message>
    <message>
        <source>Check it in the program that made the model.</source>
        <translation>모델을 만든 프로그램에서 확인하세요.</translation>
    </message>
    <message>
        <source>The faces of this solid leave gaps, so it has no volume.</source>
        <translation>이 솔리드는 면 사이에 틈이 있어 체적이 없습니다.</translation>
    </message>
    <message>
        <source>Repair it in the program that made the model.</source>
        <translation>모델을 만든 프로그램에서 수정하세요.</translation>
    </message>
    <message>
        <source>Its openings leave nothing of this product.</source>
        <translation>개구부를 잘라내면 이 객체에 남는 부분이 없습니다.</translation>
    </message>
    <message>
        <source>This load has no vertex, edge or face to act on.</source>
        <translation>이 하중이 작용할 정점, 모서리 또는 면이 없습니다.</translation>
    </message>
    <message>
        <source>This support has no vertex, edge or face to stand at.</source>
        <translation>이 지점이 놓일 정점, 모서리 또는 면이 없습니다.</translation>
    </message>
    <message>
        <source>The zip archive cannot be used: %1.</source>
        <translation>zip 압축 파일을 사용할 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>Copy it again, or unpack it with another program and open the .ifc file in it.</source>
        <translation>다시 복사하거나, 다른 프로그램으로 압축을 풀고 그 안의 .ifc 파일을 여세요.</translation>
    </message>
    <message>
        <source>%1 unpacks to %2 MB, and the limit is %3 MB.</source>
        <translation>%1의 압축을 풀면 %2 MB이며 한도는 %3 MB입니다.</translation>
    </message>
    <message>
        <source>%1 does not have the size that the zip archive states.</source>
        <translation>%1의 크기가 zip 압축 파일에 기록된 것과 다릅니다.</translation>
    </message>
    <message>
        <source>Copy or export the file again.</source>
        <translation>파일을 다시 복사하거나 내보내세요.</translation>
    </message>
    <message>
        <source>%1 lies outside the model&apos;s folder and is no photo or document, so it was not copied.</source>
        <translation>%1은(는) 모델 폴더 밖에 있고 사진이나 문서가 아니어서 복사하지 않았습니다.</translation>
    </message>
    <message>
        <source>Copy it yourself if it belongs with the model.</source>
        <translation>모델에 필요한 파일이면 직접 복사하세요.</translation>
    </message>
    <message>
        <source>The photo %1 was not found, so it is not shown.</source>
        <translation>사진 %1을(를) 찾을 수 없어 표시하지 않습니다.</translation>
    </message>
    <message>
        <source>The file %1 was not found.</source>
        <translation>파일 %1을(를) 찾을 수 없습니다.</translation>
    </message>
    <message>
        <source>Put it at that path beside the model, or choose Inspect &gt; Locate a Missing File.</source>
        <translation>모델 폴더 기준으로 그 경로에 두거나 점검 &gt; 누락된 파일 찾기를 선택하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands in %2 of this %3, which needs an %4.</source>
        <translation>&apos;%1&apos;이(가) 이 %3의 %2에 지정되어 있는데, 여기에는 %4이(가) 필요합니다.</translation>
    </message>
    <message>
        <source>Choose a class of that kind.</source>
        <translation>그 종류의 클래스를 선택하세요.</translation>
    </message>
    <message>
        <source>%1 of %2 has no form in the other class or dialect, and would be lost.</source>
        <translation>%2의 %1은(는) 다른 클래스나 표기 방식으로 표현할 수 없어 손실됩니다.</translation>
    </message>
    <message>
        <source>Remove it, or keep the class and the dialect.</source>
        <translation>이를 제거하거나 클래스와 표기 방식을 유지하세요.</translation>
    </message>
    <message>
        <source>a value of %1</source>
        <translation>%1의 값</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>교량</translation>
    </message>
    <message>
        <source>Steel bridge</source>
        <translation>강교</translation>
    </message>
    <message>
        <source>Bridge part</source>
        <translation>교량 부위</translation>
    </message>
    <message>
        <source>Steel bridge part</source>
        <translation>강교 부위</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>경간</translation>
    </message>
    <message>
        <source>Lane or track</source>
        <translation>차로 또는 궤도</translation>
    </message>
    <message>
        <source>Bridge assembly</source>
        <translation>교량 조립체</translation>
    </message>
    <message>
        <source>Truss</source>
        <translation>트러스</translation>
    </message>
    <message>
        <source>Cross bracing</source>
        <translation>수직 브레이싱</translation>
    </message>
    <message>
        <source>Node of members</source>
        <translation>격점</translation>
    </message>
    <message>
        <source>Unseating restrainer</source>
        <translation>낙교방지장치</translation>
    </message>
    <message>
        <source>Civil assembly</source>
        <translation>토목 조립체</translation>
    </message>
    <message>
        <source>Girder</source>
        <translation>거더</translation>
    </message>
    <message>
        <source>Steel girder</source>
        <translation>강거더</translation>
    </message>
    <message>
        <source>Steel box girder</source>
        <translation>강박스 거더</translation>
    </message>
    <message>
        <source>Girder segment</source>
        <translation>거더 세그먼트</translation>
    </message>
    <message>
        <source>Bridge member</source>
        <translation>교량 부재</translation>
    </message>
    <message>
        <source>Deck slab</source>
        <translation>바닥판</translation>
    </message>
    <message>
        <source>Slab segment</source>
        <translation>슬래브 세그먼트</translation>
    </message>
    <message>
        <source>Pier</source>
        <translation>교각</translation>
    </message>
    <message>
        <source>Pier segment</source>
        <translation>교각 세그먼트</translation>
    </message>
    <message>
        <source>Abutment</source>
        <translation>교대</translation>
    </message>
    <message>
        <source>Abutment segment</source>
        <translation>교대 세그먼트</translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation>보강재</translation>
    </message>
    <message>
        <source>Bridge bearing</source>
        <translation>교량받침</translation>
    </message>
    <message>
        <source>Deck joint</source>
        <translation>신축이음</translation>
    </message>
    <message>
        <source>Shared facility</source>
        <translation>공용 시설</translation>
    </message>
    <message>
        <source>Civil element</source>
        <translation>토목 요소</translation>
    </message>
    <message>
        <source>Plate of a component</source>
        <translation>부재 구성판</translation>
    </message>
    <message>
        <source>Connector</source>
        <translation>연결재</translation>
    </message>
    <message>
        <source>Civil part</source>
        <translation>토목 부품</translation>
    </message>
    <message>
        <source>Weld</source>
        <translation>용접</translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation>볼트</translation>
    </message>
    <message>
        <source>Shear stud</source>
        <translation>전단 스터드</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>부지</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>건물</translation>
    </message>
    <message>
        <source>Building storey</source>
        <translation>건물 층</translation>
    </message>
    <message>
        <source>Element assembly</source>
        <translation>요소 조립체</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Pile</source>
        <translation>말뚝</translation>
    </message>
    <message>
        <source>Railing</source>
        <translation>난간</translation>
    </message>
    <message>
        <source>Building element proxy</source>
        <translation>건물 요소 프록시</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>판</translation>
    </message>
    <message>
        <source>A model in %1 has no class &apos;%2&apos;.</source>
        <translation>%1 모델에는 &apos;%2&apos; 클래스가 없습니다.</translation>
    </message>
    <message>
        <source>Write a class such as IfcSteelGirder, IfcBridgePier or IfcBeam.</source>
        <translation>IfcSteelGirder, IfcBridgePier, IfcBeam 등의 클래스를 입력하세요.</translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes can be assigned.</source>
        <translation>%1은(는) 추상 클래스이므로 하위 유형만 지정할 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 is neither a solid element nor a part of the spatial structure.</source>
        <translation>%1은(는) 솔리드 요소도 공간 구조의 일부도 아닙니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a solid element nor a part of the spatial structure, and cannot become: %2.</source>
        <translation>&apos;%1&apos;은(는) 솔리드 요소도 공간 구조의 일부도 아니어서 다음으로 바꿀 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Leave its class as it is.</source>
        <translation>클래스를 그대로 두세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, and cannot become an element: %2.</source>
        <translation>&apos;%1&apos;은(는) 공간 구조의 일부여서 요소로 바꿀 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Group its elements into a new one of that class.</source>
        <translation>그 안의 요소를 해당 클래스의 새 그룹으로 묶으세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an element, and cannot become a part of the spatial structure: %2.</source>
        <translation>&apos;%1&apos;은(는) 요소여서 공간 구조의 일부로 바꿀 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Add a new one of that class, and move the element into it.</source>
        <translation>해당 클래스의 항목을 새로 추가하고 요소를 그 안으로 이동하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are not two components.</source>
        <translation>&apos;%1&apos;과(와) &apos;%2&apos;은(는) 두 개의 부재가 아닙니다.</translation>
    </message>
    <message>
        <source>Choose two different components.</source>
        <translation>서로 다른 두 부재를 선택하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; carries &apos;%2&apos;, and so cannot rest on it.</source>
        <translation>&apos;%1&apos;은(는) &apos;%2&apos;을(를) 지지하므로 그 위에 놓일 수 없습니다.</translation>
    </message>
    <message>
        <source>Remove a step of that load path first.</source>
        <translation>먼저 그 하중 경로의 단계를 제거하세요.</translation>
    </message>
    <message>
        <source>This %1 has no form in the standard dialect, and would be lost.</source>
        <translation>이 %1은(는) 표준 표기 방식으로 표현할 수 없어 손실됩니다.</translation>
    </message>
    <message>
        <source>Remove it, or keep the model&apos;s dialect.</source>
        <translation>이를 제거하거나 모델의 표기 방식을 유지하세요.</translation>
    </message>
    <message>
        <source>Changing the dialect</source>
        <translation>표기 방식 변경 중</translation>
    </message>
    <message>
        <source>A newer Soffit wrote this file. What this one does not know is kept, but not shown.</source>
        <translation>더 새로운 버전의 Soffit에서 저장한 파일입니다. 이 버전이 모르는 내용은 유지되지만 표시되지 않습니다.</translation>
    </message>
    <message>
        <source>Update Soffit to see all of it.</source>
        <translation>모두 보려면 Soffit을 업데이트하세요.</translation>
    </message>
    <message>
        <source>The model has instances of %1, which this version of %2 drops or changes.</source>
        <translation>모델에 %1의 인스턴스가 있는데 이 버전의 %2에서는 삭제되거나 변경됩니다.</translation>
    </message>
    <message>
        <source>Give them another class first, or keep their attributes as they are.</source>
        <translation>먼저 다른 클래스를 지정하거나 특성을 그대로 유지하세요.</translation>
    </message>
    <message>
        <source>The schema %1 is built in.</source>
        <translation>%1 스키마는 내장되어 있습니다.</translation>
    </message>
    <message>
        <source>Give your extension a name of its own after the word SCHEMA.</source>
        <translation>SCHEMA 뒤에 확장 고유의 이름을 지정하세요.</translation>
    </message>
    <message>
        <source>The model has no project to keep the extension with.</source>
        <translation>모델에 확장을 저장할 프로젝트가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is declared already. Such entities stay as they are.</source>
        <translation>%1은(는) 이미 선언되어 있습니다. 이런 엔티티는 그대로 유지됩니다.</translation>
    </message>
    <message>
        <source>To add attributes, declare a subtype.</source>
        <translation>특성을 추가하려면 하위 유형을 선언하세요.</translation>
    </message>
    <message>
        <source>%1 must have a value.</source>
        <translation>%1에는 값이 있어야 합니다.</translation>
    </message>
    <message>
        <source>Give it another one.</source>
        <translation>다른 값을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 belongs to the element&apos;s type.</source>
        <translation>%1은(는) 요소의 유형에 속합니다.</translation>
    </message>
    <message>
        <source>Give the element another value, or select the type and remove it there.</source>
        <translation>요소에 다른 값을 지정하거나 유형을 선택하여 거기서 제거하세요.</translation>
    </message>
    <message>
        <source>%1 is a range, a table, a reference or part of a fixed set, and cannot be edited.</source>
        <translation>%1은(는) 범위, 표, 참조 또는 고정 세트의 일부여서 편집할 수 없습니다.</translation>
    </message>
    <message>
        <source>Leave it as it is.</source>
        <translation>그대로 두세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the project, an opening or a defect, and cannot be moved into &apos;%2&apos;.</source>
        <translation>&apos;%1&apos;은(는) 프로젝트, 개구부 또는 손상이어서 &apos;%2&apos; 안으로 이동할 수 없습니다.</translation>
    </message>
    <message>
        <source>Select only components and parts of the bridge.</source>
        <translation>부재와 교량 부위만 선택하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds &apos;%2&apos;, and so cannot go into it.</source>
        <translation>&apos;%1&apos;은(는) &apos;%2&apos;을(를) 포함하므로 그 안으로 이동할 수 없습니다.</translation>
    </message>
    <message>
        <source>Move the inner one out first.</source>
        <translation>먼저 안쪽 항목을 밖으로 이동하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, which the element &apos;%2&apos; cannot hold.</source>
        <translation>&apos;%1&apos;은(는) 공간 구조의 일부여서 요소 &apos;%2&apos;에 포함될 수 없습니다.</translation>
    </message>
    <message>
        <source>Move it into a site, a bridge or a part of one.</source>
        <translation>부지, 교량 또는 그 부위 안으로 이동하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a part of &apos;%2&apos;.</source>
        <translation>&apos;%1&apos;은(는) &apos;%2&apos;의 일부가 될 수 없습니다.</translation>
    </message>
    <message>
        <source>Move it into a bridge, a span, an assembly or a component.</source>
        <translation>교량, 경간, 조립체 또는 부재 안으로 이동하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change its shape in &apos;%2&apos;, since the openings and cut-outs of a whole go through its parts.</source>
        <translation>상위 요소의 개구부와 잘라낸 부분은 부품에도 적용되므로 &apos;%2&apos;에서는 &apos;%1&apos;의 형상이 바뀝니다.</translation>
    </message>
    <message>
        <source>Move the whole instead.</source>
        <translation>대신 상위 요소를 이동하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no group.</source>
        <translation>&apos;%1&apos;은(는) 그룹이 아닙니다.</translation>
    </message>
    <message>
        <source>Select an assembly, a span or another part of the bridge.</source>
        <translation>조립체, 경간 또는 다른 교량 부위를 선택하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has defects or openings, which would be lost.</source>
        <translation>&apos;%1&apos;에 있는 손상이나 개구부가 손실됩니다.</translation>
    </message>
    <message>
        <source>Move its defects to another component first, or keep it.</source>
        <translation>먼저 손상을 다른 부재로 이동하거나 그대로 두세요.</translation>
    </message>
    <message>
        <source>Nothing holds &apos;%1&apos;, so its parts have nowhere to go.</source>
        <translation>&apos;%1&apos;의 상위 항목이 없어 부품을 옮길 곳이 없습니다.</translation>
    </message>
    <message>
        <source>Move it into the bridge first.</source>
        <translation>먼저 교량 안으로 이동하세요.</translation>
    </message>
    <message>
        <source>Material values can only be stored on a material.</source>
        <translation>재료 물성값은 재료에만 저장할 수 있습니다.</translation>
    </message>
    <message>
        <source>Give the elements a material first.</source>
        <translation>먼저 요소에 재료를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 is %2%5, but must lie between %3 and %4%5</source>
        <translation>%1이(가) %2%5이지만 %3~%4%5 범위여야 합니다</translation>
    </message>
    <message>
        <source>No element has the GlobalId or the name &apos;%1&apos;.</source>
        <translation>GlobalId나 이름이 &apos;%1&apos;인 요소가 없습니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits %2 elements: %3.</source>
        <translation>&apos;%1&apos;에 해당하는 요소가 %2개 있습니다: %3.</translation>
    </message>
    <message>
        <source>a list of two or three numbers</source>
        <translation>숫자 두세 개의 목록</translation>
    </message>
    <message>
        <source>within a million kilometres</source>
        <translation>100만 킬로미터 이내</translation>
    </message>
    <message>
        <source>a scale between a billionth and a billion</source>
        <translation>10억분의 1에서 10억 사이의 배율</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>방향</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>이 유형의 객체</translation>
    </message>
    <message>
        <source>Contained in</source>
        <translation>소속 공간</translation>
    </message>
    <message>
        <source>Contains</source>
        <translation>포함 요소</translation>
    </message>
    <message>
        <source>Also in</source>
        <translation>추가 소속</translation>
    </message>
    <message>
        <source>Also holds</source>
        <translation>추가 포함</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>상위 항목</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>하위 항목</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>절단 대상</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>절단 요소</translation>
    </message>
    <message>
        <source>Fills</source>
        <translation>채우는 개구부</translation>
    </message>
    <message>
        <source>Filled by</source>
        <translation>채움 요소</translation>
    </message>
    <message>
        <source>Projects from</source>
        <translation>돌출부의 모체</translation>
    </message>
    <message>
        <source>Projections</source>
        <translation>돌출부</translation>
    </message>
    <message>
        <source>Lies on</source>
        <translation>놓인 요소</translation>
    </message>
    <message>
        <source>Surface features</source>
        <translation>표면 피처</translation>
    </message>
    <message>
        <source>Connected from</source>
        <translation>연결 출발 요소</translation>
    </message>
    <message>
        <source>Connected to</source>
        <translation>연결 대상</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>접합 대상</translation>
    </message>
    <message>
        <source>Joined by</source>
        <translation>접합재</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>절점</translation>
    </message>
    <message>
        <source>Acts on</source>
        <translation>작용 대상</translation>
    </message>
    <message>
        <source>Loads and reactions</source>
        <translation>하중과 반력</translation>
    </message>
    <message>
        <source>Positioned along</source>
        <translation>배치 기준</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>배치된 요소</translation>
    </message>
    <message>
        <source>Assigned to</source>
        <translation>할당 대상</translation>
    </message>
    <message>
        <source>Assigned here</source>
        <translation>할당된 항목</translation>
    </message>
    <message>
        <source>In group</source>
        <translation>소속 그룹</translation>
    </message>
    <message>
        <source>Group members</source>
        <translation>그룹 구성원</translation>
    </message>
    <message>
        <source>In task</source>
        <translation>소속 작업</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>작업 대상</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>분류</translation>
    </message>
    <message>
        <source>Classifies</source>
        <translation>분류 대상</translation>
    </message>
    <message>
        <source>Rests on</source>
        <translation>지지 부재</translation>
    </message>
    <message>
        <source>Carries</source>
        <translation>지지하는 대상</translation>
    </message>
    <message>
        <source>%1 more instances of %2 have the same fault as #%3.</source>
        <translation>%2의 다른 인스턴스 %1개에도 #%3과(와) 같은 오류가 있습니다.</translation>
    </message>
    <message>
        <source>%1, an %2,</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;.</source>
        <translation>%1에는 &apos;%2&apos; 엔티티가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes may stand in a file.</source>
        <translation>%1은(는) 추상 엔티티이므로 파일에는 하위 유형만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>This %1 has %2 attributes, but %3 gives it %4.</source>
        <translation>이 %1의 특성은 %2개이지만 %3에는 %4개로 정의되어 있습니다.</translation>
    </message>
    <message>
        <source>%1 of this %2 is derived, and should be *.</source>
        <translation>이 %2의 %1은(는) 파생 특성이므로 *여야 합니다.</translation>
    </message>
    <message>
        <source>%1 of this %2 is *, but is not derived.</source>
        <translation>이 %2의 %1은(는) *이지만 파생 특성이 아닙니다.</translation>
    </message>
    <message>
        <source>%1 of this %2 is missing, but is not optional.</source>
        <translation>이 %2의 %1은(는) 필수인데 값이 없습니다.</translation>
    </message>
    <message>
        <source>%1 of this %2 has %3 where it should have %4.</source>
        <translation>이 %2의 %1에 %3이(가) 있습니다. 필요한 값: %4.</translation>
    </message>
    <message>
        <source>%1 of this %2 refers to an instance that is not in the file.</source>
        <translation>이 %2의 %1이(가) 파일에 없는 인스턴스를 참조합니다.</translation>
    </message>
    <message>
        <source>The GlobalId %1 of this %2 is not 22 letters, digits, _ or $ that begin with 0 to 3.</source>
        <translation>이 %2의 GlobalId %1은(는) 0~3으로 시작하고 영문자, 숫자, _, $로 이루어진 22자가 아닙니다.</translation>
    </message>
    <message>
        <source>This %1 has the GlobalId %2, which #%3 has too.</source>
        <translation>이 %1의 GlobalId %2이(가) #%3과(와) 중복됩니다.</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>모델 검사 중</translation>
    </message>
    <message>
        <source>This is not a whole IFC file: it has no schema name and no IFC entities.</source>
        <translation>완전한 IFC 파일이 아닙니다. 스키마 이름과 IFC 엔티티가 없습니다.</translation>
    </message>
    <message>
        <source>This is not an IFC file, but a STEP file in the schema %1.</source>
        <translation>IFC 파일이 아니라 %1 스키마의 STEP 파일입니다.</translation>
    </message>
    <message>
        <source>Choose an .ifc or .ifczip file, or export the model again.</source>
        <translation>.ifc 또는 .ifczip 파일을 선택하거나 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The schema &apos;%1&apos; is a draft or unknown, so the file is read with the tables of %2.</source>
        <translation>&apos;%1&apos; 스키마는 초안이거나 알 수 없어 %2의 정의로 파일을 읽습니다.</translation>
    </message>
    <message>
        <source>If parts look wrong, export the model again as IFC2X3, IFC4 or IFC4X3.</source>
        <translation>잘못 보이는 부분이 있으면 모델을 IFC2X3, IFC4 또는 IFC4X3으로 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The zip archive holds no .ifc file.</source>
        <translation>zip 압축 파일에 .ifc 파일이 없습니다.</translation>
    </message>
    <message>
        <source>The zip archive holds %1 models, and only %2 was opened.</source>
        <translation>zip 압축 파일에 모델이 %1개 있으며 %2만 열었습니다.</translation>
    </message>
    <message>
        <source>Unpack it to open the others.</source>
        <translation>나머지를 열려면 압축을 푸세요.</translation>
    </message>
    <message>
        <source>The file cannot be copied to %1: %2.</source>
        <translation>파일을 %1(으)로 복사할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>1, 2, 3 or 4</source>
        <translation>1, 2, 3 또는 4</translation>
    </message>
    <message>
        <source>a byte for each colour component</source>
        <translation>색상 성분마다 1바이트</translation>
    </message>
    <message>
        <source>a list of Width times Height pixels</source>
        <translation>Width × Height개 픽셀의 목록</translation>
    </message>
    <message>
        <source>the name of a picture</source>
        <translation>이미지 이름</translation>
    </message>
    <message>
        <source>a list of red, green and blue</source>
        <translation>빨강, 초록, 파랑의 목록</translation>
    </message>
    <message>
        <source>an SI prefix</source>
        <translation>SI 접두어</translation>
    </message>
    <message>
        <source>This unit is defined in terms of itself.</source>
        <translation>이 단위는 자기 자신을 참조하여 정의되어 있습니다.</translation>
    </message>
    <message>
        <source>a positive number</source>
        <translation>양수</translation>
    </message>
    <message>
        <source>The model has no usable length unit, so its lengths are taken as metres.</source>
        <translation>모델에 사용 가능한 길이 단위가 없어 미터로 간주합니다.</translation>
    </message>
    <message>
        <source>Check a dimension that you know before you rely on any result.</source>
        <translation>결과를 사용하기 전에 알고 있는 치수로 확인하세요.</translation>
    </message>
    <message>
        <source>a list of %1 items</source>
        <translation>항목 %1개의 목록</translation>
    </message>
    <message>
        <source>a list of %1 to %2 items</source>
        <translation>항목 %1~%2개의 목록</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>목록</translation>
    </message>
    <message>
        <source>a list of %1 or more items</source>
        <translation>항목 %1개 이상의 목록</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>유한한 수</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>정수</translation>
    </message>
    <message>
        <source>text</source>
        <translation>텍스트</translation>
    </message>
    <message>
        <source>binary data</source>
        <translation>이진 데이터</translation>
    </message>
    <message>
        <source>one of the values of %1</source>
        <translation>%1의 값 중 하나</translation>
    </message>
    <message>
        <source>a reference to an %1</source>
        <translation>%1에 대한 참조</translation>
    </message>
    <message>
        <source>one of the types of %1</source>
        <translation>%1의 유형 중 하나</translation>
    </message>
    <message>
        <source>Correct the number.</source>
        <translation>숫자를 수정하세요.</translation>
    </message>
    <message>
        <source>The number %1 cannot be stored.</source>
        <translation>숫자 %1은(는) 저장할 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>%1은(는) 0보다 크지 않습니다.</translation>
    </message>
    <message>
        <source>%1 is below zero.</source>
        <translation>%1은(는) 0보다 작습니다.</translation>
    </message>
    <message>
        <source>%1 is not between 0 and 1.</source>
        <translation>%1은(는) 0과 1 사이가 아닙니다.</translation>
    </message>
    <message>
        <source>%1 is no whole number.</source>
        <translation>%1은(는) 정수가 아닙니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not among the choices.</source>
        <translation>&apos;%1&apos;은(는) 선택 가능한 값이 아닙니다.</translation>
    </message>
    <message>
        <source>Write one of %1.</source>
        <translation>%1 중 하나를 입력하세요.</translation>
    </message>
    <message>
        <source>The solve did not converge: the reactions miss the loads by %1 N.</source>
        <translation>해석이 수렴하지 않았습니다. 반력이 하중과 %1 N 차이 납니다.</translation>
    </message>
    <message>
        <source>Check for a spring or a material that is far too soft beside the others.</source>
        <translation>다른 것에 비해 지나치게 유연한 스프링이나 재료가 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>The particles cannot follow the body&apos;s outline, whose edges cross or nearly touch.</source>
        <translation>물체 윤곽의 변이 교차하거나 거의 맞닿아 입자가 윤곽을 따를 수 없습니다.</translation>
    </message>
    <message>
        <source>The equations have no single solution: a part of the body is barely held.</source>
        <translation>방정식에 유일해가 없습니다. 물체의 일부가 거의 구속되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>Check the supports, and look for parts that hang on by a sliver.</source>
        <translation>지점을 확인하고, 가는 조각으로만 이어진 부분이 있는지 살펴보세요.</translation>
    </message>
    <message>
        <source>The solve did not converge: its relative residual stays at %1.</source>
        <translation>해석이 수렴하지 않았습니다. 상대 잔차가 %1에 머뭅니다.</translation>
    </message>
    <message>
        <source>Use more particles or another seed, or for a very thin plate a plane case. Check that the materials are possible and the body is well held.</source>
        <translation>입자를 늘리거나 다른 시드를 사용하고, 매우 얇은 판이면 평면 케이스를 사용하세요. 재료 값이 타당하고 물체가 충분히 구속되어 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>The particles enclose nothing of the body.</source>
        <translation>입자가 물체의 어느 부분도 둘러싸지 않습니다.</translation>
    </message>
    <message>
        <source>Use more particles.</source>
        <translation>입자를 늘리세요.</translation>
    </message>
    <message>
        <source>Depth at the station</source>
        <translation>해당 측점의 형고</translation>
    </message>
    <message>
        <source>Depth over the piers</source>
        <translation>교각부 형고</translation>
    </message>
    <message>
        <source>Depth at midspan and at the ends</source>
        <translation>경간 중앙과 단부의 형고</translation>
    </message>
    <message>
        <source>Shape of the haunches: 2 is a parabola, and 1 is straight</source>
        <translation>헌치 형상: 2는 포물선, 1은 직선</translation>
    </message>
    <message>
        <source>How far a haunch runs: 1 is to midspan, or to the end</source>
        <translation>헌치 구간의 범위: 1은 경간 중앙 또는 단부까지</translation>
    </message>
    <message>
        <source>1 over a pier, and 0 where the haunch has ended</source>
        <translation>교각 위에서는 1, 헌치가 끝난 곳에서는 0</translation>
    </message>
    <message>
        <source>Width of the deck</source>
        <translation>바닥판 폭</translation>
    </message>
    <message>
        <source>Width of the box under the deck</source>
        <translation>바닥판 바로 아래의 박스 폭</translation>
    </message>
    <message>
        <source>Width of the box at its soffit</source>
        <translation>박스 하면의 폭</translation>
    </message>
    <message>
        <source>Distance between the webs&apos; centres</source>
        <translation>복부 중심 간격</translation>
    </message>
    <message>
        <source>Thickness of the deck between the webs</source>
        <translation>복부 사이의 바닥판 두께</translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at the webs</source>
        <translation>복부 위치의 캔틸레버 두께</translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at their tips</source>
        <translation>캔틸레버 끝단의 두께</translation>
    </message>
    <message>
        <source>Thickness of the webs</source>
        <translation>복부 두께</translation>
    </message>
    <message>
        <source>Thickness of the bottom flange</source>
        <translation>하부 플랜지 두께</translation>
    </message>
    <message>
        <source>Radius in plan: positive turns left, negative right, and 0 is straight</source>
        <translation>평면 곡선 반지름: 양수는 좌향, 음수는 우향, 0은 직선</translation>
    </message>
    <message>
        <source>Rise of the axis, such as 2 %</source>
        <translation>축의 종단경사(예: 2 %)</translation>
    </message>
    <message>
        <source>X of station 0, on the girder&apos;s own axis</source>
        <translation>거더 자체 축에서 측점 0의 X</translation>
    </message>
    <message>
        <source>Y of station 0, on the girder&apos;s own axis</source>
        <translation>거더 자체 축에서 측점 0의 Y</translation>
    </message>
    <message>
        <source>Direction of the girder&apos;s own axis at station 0, anticlockwise from X</source>
        <translation>측점 0에서 거더 자체 축의 방향(X에서 반시계 방향)</translation>
    </message>
    <message>
        <source>Distance from the alignment&apos;s beginning to station 0</source>
        <translation>선형 시점에서 측점 0까지의 거리</translation>
    </message>
    <message>
        <source>Distance of the girder to the left of its axis or alignment</source>
        <translation>축 또는 선형에서 왼쪽으로 거더까지의 거리</translation>
    </message>
    <message>
        <source>Height of the girder above its axis or alignment</source>
        <translation>축 또는 선형 위로 거더까지의 높이</translation>
    </message>
    <message>
        <source>How far the solid may stray from the true curves</source>
        <translation>솔리드가 실제 곡선에서 벗어날 수 있는 거리</translation>
    </message>
    <message>
        <source>1 for piers, bearings and abutments, and 0 for none</source>
        <translation>교각, 받침, 교대가 있으면 1, 없으면 0</translation>
    </message>
    <message>
        <source>Height of the piers</source>
        <translation>교각 높이</translation>
    </message>
    <message>
        <source>Thickness of the piers and abutments along the axis</source>
        <translation>교각과 교대의 교축방향 두께</translation>
    </message>
    <message>
        <source>Height of the abutments up to their seats</source>
        <translation>교좌면까지의 교대 높이</translation>
    </message>
    <message>
        <source>Side of a bearing in plan</source>
        <translation>받침의 평면상 한 변 길이</translation>
    </message>
    <message>
        <source>Height of the bearings</source>
        <translation>받침 높이</translation>
    </message>
    <message>
        <source>Greatest distance between diaphragms, or 0 for none</source>
        <translation>다이아프램의 최대 간격(없으면 0)</translation>
    </message>
    <message>
        <source>Thickness of the diaphragms</source>
        <translation>다이아프램 두께</translation>
    </message>
    <message>
        <source>Side of the opening in a diaphragm, or 0 for none</source>
        <translation>다이아프램 개구부의 한 변 길이(없으면 0)</translation>
    </message>
    <message>
        <source>Greatest distance between web stiffeners, or 0 for none</source>
        <translation>복부 보강재의 최대 간격(없으면 0)</translation>
    </message>
    <message>
        <source>How far the stiffeners stand out from the webs</source>
        <translation>복부에서 보강재가 돌출된 폭</translation>
    </message>
    <message>
        <source>Thickness of the stiffeners</source>
        <translation>보강재 두께</translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;.</source>
        <translation>거더에 &apos;%1&apos; 매개변수가 없습니다.</translation>
    </message>
    <message>
        <source>Choose one that it has.</source>
        <translation>거더에 있는 매개변수를 선택하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a meaning of its own in formulas, and cannot be set.</source>
        <translation>&apos;%1&apos;은(는) 수식의 예약어여서 설정할 수 없습니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a parameter.</source>
        <translation>&apos;%1&apos;은(는) 매개변수 이름으로 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Use up to %1 letters, digits and underscores, and begin with a letter.</source>
        <translation>영문자로 시작하고 영문자, 숫자, 밑줄을 %1자까지 사용하세요.</translation>
    </message>
    <message>
        <source>With %1, the girder would have more than %2 parameters.</source>
        <translation>%1을(를) 추가하면 거더의 매개변수가 %2개를 초과합니다.</translation>
    </message>
    <message>
        <source>Remove some, or make two girders of it.</source>
        <translation>일부를 제거하거나 거더 두 개로 나누세요.</translation>
    </message>
    <message>
        <source>%1 cannot be removed, because %2 uses it.</source>
        <translation>%2에서 사용하므로 %1을(를) 제거할 수 없습니다.</translation>
    </message>
    <message>
        <source>Change that formula first.</source>
        <translation>먼저 그 수식을 변경하세요.</translation>
    </message>
    <message>
        <source>the section&apos;s %1</source>
        <translation>단면의 %1</translation>
    </message>
    <message>
        <source>A girder cannot have %1 spans.</source>
        <translation>거더의 경간은 %1개일 수 없습니다.</translation>
    </message>
    <message>
        <source>Give it 1 to %1.</source>
        <translation>1~%1개로 지정하세요.</translation>
    </message>
    <message>
        <source>Length of span %1</source>
        <translation>경간 %1의 길이</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>&apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 depends on the station, but is one value for the whole girder.</source>
        <translation>%1이(가) 측점에 따라 달라지지만 거더 전체에서 하나의 값이어야 합니다.</translation>
    </message>
    <message>
        <source>Take the station out of its formula.</source>
        <translation>수식에서 측점을 빼세요.</translation>
    </message>
    <message>
        <source>The span %1 is missing.</source>
        <translation>경간 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Name the spans L1, L2, L3 and so on, with no gap.</source>
        <translation>경간 이름을 L1, L2, L3처럼 빠짐없이 지정하세요.</translation>
    </message>
    <message>
        <source>The span %1, from station %2 m, is only %3 m long.</source>
        <translation>측점 %2 m에서 시작하는 경간 %1의 길이가 %3 m에 불과합니다.</translation>
    </message>
    <message>
        <source>Make it at least %1 m long.</source>
        <translation>길이를 %1 m 이상으로 하세요.</translation>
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
        <translation>%1 이하여야 합니다</translation>
    </message>
    <message>
        <source>it must be positive</source>
        <translation>양수여야 합니다</translation>
    </message>
    <message>
        <source>it must not be negative</source>
        <translation>음수가 아니어야 합니다</translation>
    </message>
    <message>
        <source>%1 is %2 %3, but %4.</source>
        <translation>%1이(가) %3 %2이지만 %4.</translation>
    </message>
    <message>
        <source>Change it, or the parameters that it uses.</source>
        <translation>이 값이나 여기에 쓰인 매개변수를 변경하세요.</translation>
    </message>
    <message>
        <source>Station %1 m is not on the girder.</source>
        <translation>측점 %1 m는 거더 위에 있지 않습니다.</translation>
    </message>
    <message>
        <source>Choose one from 0 to %1 m.</source>
        <translation>0~%1 m에서 선택하세요.</translation>
    </message>
    <message>
        <source>An arc cannot pass through three points in a line.</source>
        <translation>호는 일직선상의 세 점을 지날 수 없습니다.</translation>
    </message>
    <message>
        <source>Click beside its chord.</source>
        <translation>현에서 벗어난 곳을 클릭하세요.</translation>
    </message>
    <message>
        <source>Delete one of those first, or leave this one out.</source>
        <translation>먼저 그중 하나를 삭제하거나 이 구속조건을 빼세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; conflicts with: %2.</source>
        <translation>&apos;%1&apos;이(가) 다음과 충돌합니다: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would shrink an edge to nothing.</source>
        <translation>&apos;%1&apos;을(를) 적용하면 변의 길이가 0이 됩니다.</translation>
    </message>
    <message>
        <source>Drag the points nearer to where they belong, or delete a constraint.</source>
        <translation>점을 제 위치에 더 가깝게 끌거나 구속조건을 삭제하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is settled already, and would conflict with: %2.</source>
        <translation>&apos;%1&apos;은(는) 이미 결정되어 있어 다음과 충돌합니다: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds already.</source>
        <translation>&apos;%1&apos;은(는) 이미 충족되어 있습니다.</translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation>거부됨: %1. %2</translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;, and no formula uses that name.</source>
        <translation>거더에 &apos;%1&apos; 매개변수가 없고 그 이름을 사용하는 수식도 없습니다.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>%1을(를) 의도하셨습니까?</translation>
    </message>
    <message>
        <source>%1 depends on the station, so it cannot drive an attribute.</source>
        <translation>%1은(는) 측점에 따라 달라지므로 특성을 제어할 수 없습니다.</translation>
    </message>
    <message>
        <source>Bind a parameter that has one value.</source>
        <translation>값이 하나인 매개변수를 연동하세요.</translation>
    </message>
    <message>
        <source>%1 and %2 are bound to the same attribute.</source>
        <translation>%1과(와) %2이(가) 같은 특성에 연동되어 있습니다.</translation>
    </message>
    <message>
        <source>Take one of the bindings away.</source>
        <translation>연동 중 하나를 해제하세요.</translation>
    </message>
    <message>
        <source>%1 is bound to an instance that the girder itself makes anew.</source>
        <translation>%1이(가) 거더가 다시 생성하는 인스턴스에 연동되어 있습니다.</translation>
    </message>
    <message>
        <source>Bind it to something else, or take its binding away.</source>
        <translation>다른 대상에 연동하거나 연동을 해제하세요.</translation>
    </message>
    <message>
        <source>Building the girder</source>
        <translation>거더 생성 중</translation>
    </message>
    <message>
        <source>The girder has the defect %1, which would be lost.</source>
        <translation>거더에 있는 손상 %1이(가) 손실됩니다.</translation>
    </message>
    <message>
        <source>Delete its defects first, or give them another host.</source>
        <translation>먼저 손상을 삭제하거나 다른 대상 부재를 지정하세요.</translation>
    </message>
    <message>
        <source>The units of %1 do not match, at any station: %2.</source>
        <translation>모든 측점에서 %1의 단위가 맞지 않습니다: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; joins %2 and %3</source>
        <translation>&apos;%1&apos;이(가) %2과(와) %3을(를) 결합합니다</translation>
    </message>
    <message>
        <source>Give both the same kind of unit.</source>
        <translation>양쪽에 같은 종류의 단위를 지정하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot take %2</source>
        <translation>&apos;%1&apos;에는 %2을(를) 사용할 수 없습니다</translation>
    </message>
    <message>
        <source>Divide it by a value with a unit, as in s / L2 or s / 10 m.</source>
        <translation>s / L2 또는 s / 10 m처럼 단위가 있는 값으로 나누세요.</translation>
    </message>
    <message>
        <source>a number with no unit</source>
        <translation>단위 없는 수</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>an area</source>
        <translation>면적</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>각도</translation>
    </message>
    <message>
        <source>a value in %1</source>
        <translation>%1 단위의 값</translation>
    </message>
    <message>
        <source>it must be %1, but its formula gives %2</source>
        <translation>%1이(가) 필요하지만 수식의 결과는 %2입니다</translation>
    </message>
    <message>
        <source>Give the angle a unit, as in 30 deg.</source>
        <translation>30 deg처럼 각도에 단위를 지정하세요.</translation>
    </message>
    <message>
        <source>Check the units in the formula.</source>
        <translation>수식의 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>at station %1 m</source>
        <translation>측점 %1 m에서</translation>
    </message>
    <message>
        <source>at every station</source>
        <translation>모든 측점에서</translation>
    </message>
    <message>
        <source>%1 has no value %2: &apos;%3&apos; has no result for %4.</source>
        <translation>%2 %1의 값이 없습니다. &apos;%3&apos;은(는) %4에 대해 정의되지 않습니다.</translation>
    </message>
    <message>
        <source>Change the formula, or guard it with if(), min() or max().</source>
        <translation>수식을 변경하거나 if(), min(), max()로 범위를 제한하세요.</translation>
    </message>
    <message>
        <source>%1 has a division by zero %2.</source>
        <translation>%2 %1에 0으로 나누기가 있습니다.</translation>
    </message>
    <message>
        <source>Change the divisor, or guard it with if().</source>
        <translation>나누는 값을 변경하거나 if()로 방지하세요.</translation>
    </message>
    <message>
        <source>The formulas are circular, at every station: %1.</source>
        <translation>모든 측점에서 수식이 순환 참조합니다: %1.</translation>
    </message>
    <message>
        <source>Give one of these parameters a value that does not depend on the others.</source>
        <translation>이 매개변수 중 하나에 나머지와 무관한 값을 지정하세요.</translation>
    </message>
    <message>
        <source>%1 uses the unknown name &apos;%2&apos;, at every station.</source>
        <translation>모든 측점에서 %1이(가) 알 수 없는 이름 &apos;%2&apos;을(를) 사용합니다.</translation>
    </message>
    <message>
        <source>Add a parameter of that name, or change the formula.</source>
        <translation>그 이름의 매개변수를 추가하거나 수식을 변경하세요.</translation>
    </message>
    <message>
        <source>a comma stands outside a function</source>
        <translation>함수 밖에 쉼표가 있습니다</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point and no thousands separator, such as 1200.5.</source>
        <translation>1200.5처럼 천 단위 구분 기호 없이 소수점(.)으로 숫자를 쓰세요.</translation>
    </message>
    <message>
        <source>an operator</source>
        <translation>연산자</translation>
    </message>
    <message>
        <source>The formula of %1 cannot be read: %2.</source>
        <translation>%1의 수식을 읽을 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>%1 is missing at its end</source>
        <translation>끝에 %1이(가) 없습니다</translation>
    </message>
    <message>
        <source>%1 is missing before &apos;%2&apos;</source>
        <translation>&apos;%2&apos; 앞에 %1이(가) 없습니다</translation>
    </message>
    <message>
        <source>Write it like 2.5 m, L2 / 20 or max(2 m, 0.04 * L2).</source>
        <translation>2.5 m, L2 / 20, max(2 m, 0.04 * L2)처럼 쓰세요.</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>%1단계를 초과하여 중첩되어 있습니다</translation>
    </message>
    <message>
        <source>Move parts of it into parameters of their own.</source>
        <translation>일부를 별도의 매개변수로 분리하세요.</translation>
    </message>
    <message>
        <source>a colon</source>
        <translation>콜론</translation>
    </message>
    <message>
        <source>it chains two comparisons</source>
        <translation>비교 두 개가 연달아 있습니다</translation>
    </message>
    <message>
        <source>Join them with &apos;and&apos;: 30 &lt; s and s &lt; 50.</source>
        <translation>&apos;and&apos;로 연결하세요: 30 &lt; s and s &lt; 50.</translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation>닫는 괄호</translation>
    </message>
    <message>
        <source>a number or a name</source>
        <translation>숫자 또는 이름</translation>
    </message>
    <message>
        <source>a number of a usable size</source>
        <translation>사용 가능한 크기의 숫자</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of length or angle</source>
        <translation>&apos;%1&apos;은(는) 길이나 각도의 단위가 아닙니다</translation>
    </message>
    <message>
        <source>Use mm, cm, m, km, in, ft, deg, rad or %, and write * between two factors.</source>
        <translation>mm, cm, m, km, in, ft, deg, rad 또는 %를 사용하고, 곱하는 두 값 사이에는 *를 쓰세요.</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>&apos;%1&apos; 함수가 없습니다</translation>
    </message>
    <message>
        <source>Use if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, log10, floor, ceil, round or mod.</source>
        <translation>if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, log10, floor, ceil, round 또는 mod를 사용하세요.</translation>
    </message>
    <message>
        <source>%1 cannot take %2 as its number of values</source>
        <translation>%1의 인수는 %2개일 수 없습니다</translation>
    </message>
    <message>
        <source>Give it %1, with commas between them.</source>
        <translation>인수 %1개를 쉼표로 구분하여 지정하세요.</translation>
    </message>
    <message>
        <source>The formula of %1 is longer than %2 characters.</source>
        <translation>%1의 수식이 %2자를 초과합니다.</translation>
    </message>
    <message>
        <source>The section crosses itself at station %1 m: its edge %2 would shrink to nothing and turn round.</source>
        <translation>측점 %1 m에서 단면이 자기 교차합니다. 변 %2의 길이가 0이 된 뒤 뒤집힙니다.</translation>
    </message>
    <message>
        <source>Check the thicknesses against the depth and the width.</source>
        <translation>두께를 형고 및 폭과 비교하여 확인하세요.</translation>
    </message>
    <message>
        <source>These constraints cannot all be met at station %1 m: %2.</source>
        <translation>측점 %1 m에서 다음 구속조건을 모두 만족할 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>Change one of their values, or remove one of them.</source>
        <translation>그중 하나의 값을 변경하거나 하나를 제거하세요.</translation>
    </message>
    <message>
        <source>That would be more than %1 sections.</source>
        <translation>단면이 %1개를 초과하게 됩니다.</translation>
    </message>
    <message>
        <source>Choose fewer stations.</source>
        <translation>측점 수를 줄이세요.</translation>
    </message>
    <message>
        <source>The interval is %1 m.</source>
        <translation>간격이 %1 m입니다.</translation>
    </message>
    <message>
        <source>Give a positive length.</source>
        <translation>양의 길이를 입력하세요.</translation>
    </message>
    <message>
        <source>With a radius of %1 m, the axis comes full circle at station %2 m.</source>
        <translation>반지름이 %1 m이면 측점 %2 m에서 축이 한 바퀴를 돕니다.</translation>
    </message>
    <message>
        <source>Give it a larger radius, or 0 for a straight axis.</source>
        <translation>반지름을 늘리거나, 직선 축이면 0을 지정하세요.</translation>
    </message>
    <message>
        <source>The gradient is %1 percent at every station.</source>
        <translation>모든 측점에서 종단경사가 %1퍼센트입니다.</translation>
    </message>
    <message>
        <source>Write it with a percent sign, and keep it within 50 percent.</source>
        <translation>퍼센트 기호를 붙이고 50퍼센트 이내로 하세요.</translation>
    </message>
    <message>
        <source>The girder&apos;s alignment, %1, is not in the model.</source>
        <translation>거더의 선형 %1이(가) 모델에 없습니다.</translation>
    </message>
    <message>
        <source>Choose another, or the girder&apos;s own axis.</source>
        <translation>다른 선형이나 거더 자체 축을 선택하세요.</translation>
    </message>
    <message>
        <source>The girder follows an alignment, so %1 cannot apply.</source>
        <translation>거더가 선형을 따르므로 %1을(를) 적용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Set %1 to 0, or choose the girder&apos;s own axis.</source>
        <translation>%1을(를) 0으로 설정하거나 거더 자체 축을 선택하세요.</translation>
    </message>
    <message>
        <source>The spans run to station %1 m, but the alignment ends at station %2 m.</source>
        <translation>경간은 측점 %1 m까지 이어지지만 선형은 측점 %2 m에서 끝납니다.</translation>
    </message>
    <message>
        <source>Shorten the spans, or lower the parameter start.</source>
        <translation>경간을 줄이거나 start 매개변수를 낮추세요.</translation>
    </message>
    <message>
        <source>The formulas have more than %1 kinks or steps in span %2, by station %3 m.</source>
        <translation>경간 %2에서 측점 %3 m까지 수식의 꺾임이나 단차가 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Use fewer steps.</source>
        <translation>단차를 줄이세요.</translation>
    </message>
    <message>
        <source>The solid needs more than %1 vertices, by station %2 m.</source>
        <translation>측점 %2 m까지 솔리드에 필요한 정점이 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or make two girders of it.</source>
        <translation>tolerance 매개변수를 높이거나 거더 두 개로 나누세요.</translation>
    </message>
    <message>
        <source>%1 is %2 m at station %3 m, where the plates are only %4 m apart.</source>
        <translation>측점 %3 m에서 %1이(가) %2 m인데 판 간격은 %4 m에 불과합니다.</translation>
    </message>
    <message>
        <source>Make the plates thinner, or their spacing wider.</source>
        <translation>판을 얇게 하거나 간격을 넓히세요.</translation>
    </message>
    <message>
        <source>The section has no hole in which a diaphragm or stiffener could stand.</source>
        <translation>단면에 다이아프램이나 보강재를 둘 중공부가 없습니다.</translation>
    </message>
    <message>
        <source>Set diaphragm_spacing and stiffener_spacing to 0.</source>
        <translation>diaphragm_spacing과 stiffener_spacing을 0으로 설정하세요.</translation>
    </message>
    <message>
        <source>stiffener_width is %1 m at station %2 m, where the cell is only %3 m wide.</source>
        <translation>측점 %2 m에서 stiffener_width가 %1 m인데 셀의 폭은 %3 m에 불과합니다.</translation>
    </message>
    <message>
        <source>Make the stiffeners narrower.</source>
        <translation>보강재의 폭을 줄이세요.</translation>
    </message>
    <message>
        <source>There would be more than %1 diaphragms and stiffeners, by station %2 m.</source>
        <translation>측점 %2 m까지 다이아프램과 보강재가 %1개를 초과하게 됩니다.</translation>
    </message>
    <message>
        <source>Raise diaphragm_spacing or stiffener_spacing.</source>
        <translation>diaphragm_spacing 또는 stiffener_spacing을 늘리세요.</translation>
    </message>
    <message>
        <source>The tolerance is %1 mm at every station.</source>
        <translation>모든 측점에서 허용오차가 %1 mm입니다.</translation>
    </message>
    <message>
        <source>Make it at least %1 mm.</source>
        <translation>%1 mm 이상으로 하세요.</translation>
    </message>
    <message>
        <source>Span %1 needs more than %2 sections, by station %3 m.</source>
        <translation>측점 %3 m까지 경간 %1에 필요한 단면이 %2개를 초과합니다.</translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or smooth the formulas.</source>
        <translation>tolerance 매개변수를 높이거나 수식을 매끄럽게 하세요.</translation>
    </message>
    <message>
        <source>At station %1 m, the radius of the axis is less than the girder reaches to the inside, so the solid crosses itself.</source>
        <translation>측점 %1 m에서 축의 반지름이 거더의 곡선 안쪽 폭보다 작아 솔리드가 자기 교차합니다.</translation>
    </message>
    <message>
        <source>Use a larger radius, or a narrower section.</source>
        <translation>반지름을 늘리거나 단면 폭을 줄이세요.</translation>
    </message>
    <message>
        <source>The section crosses itself %1, near y = %2 m, z = %3 m.</source>
        <translation>%1 단면이 자기 교차합니다(y = %2 m, z = %3 m 부근).</translation>
    </message>
    <message>
        <source>The section or one of its holes has no area %1, or is inside out.</source>
        <translation>%1 단면이나 그 구멍 중 하나에 면적이 없거나 안팎이 뒤집혀 있습니다.</translation>
    </message>
    <message>
        <source>The section falls apart %1: a loop lies outside its outline, or in a hole.</source>
        <translation>%1 단면이 분리됩니다. 폐곡선이 윤곽 밖이나 구멍 안에 있습니다.</translation>
    </message>
    <message>
        <source>A section is one outline, with holes inside it.</source>
        <translation>단면은 하나의 윤곽과 그 안의 구멍으로 이루어집니다.</translation>
    </message>
    <message>
        <source>The section has no outline.</source>
        <translation>단면에 윤곽이 없습니다.</translation>
    </message>
    <message>
        <source>Draw one with lines and arcs.</source>
        <translation>선과 호로 윤곽을 그리세요.</translation>
    </message>
    <message>
        <source>The section is open at %1.</source>
        <translation>단면이 %1에서 열려 있습니다.</translation>
    </message>
    <message>
        <source>Draw on from there, or make it coincident with the end of another edge.</source>
        <translation>그곳에서 이어 그리거나 다른 변의 끝과 일치시키세요.</translation>
    </message>
    <message>
        <source>More than two edges meet at %1.</source>
        <translation>%1에서 변이 세 개 이상 만납니다.</translation>
    </message>
    <message>
        <source>Delete one, or make it a construction line.</source>
        <translation>하나를 삭제하거나 보조선으로 바꾸세요.</translation>
    </message>
    <message>
        <source>coincident</source>
        <translation>일치</translation>
    </message>
    <message>
        <source>two points, or a point and an edge</source>
        <translation>두 점 또는 점과 변</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>a point or an edge</source>
        <translation>점 또는 변</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>수평</translation>
    </message>
    <message>
        <source>a line, or two points</source>
        <translation>선 또는 두 점</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>수직</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>평행</translation>
    </message>
    <message>
        <source>two lines</source>
        <translation>두 선</translation>
    </message>
    <message>
        <source>perpendicular</source>
        <translation>직교</translation>
    </message>
    <message>
        <source>tangent</source>
        <translation>접선</translation>
    </message>
    <message>
        <source>an arc and a line, or two arcs</source>
        <translation>호와 선 또는 두 호</translation>
    </message>
    <message>
        <source>equal length</source>
        <translation>같은 길이</translation>
    </message>
    <message>
        <source>two lines, or two arcs for equal radii</source>
        <translation>두 선 또는 반지름을 같게 할 두 호</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>a line, two points, a point and a line, or two parallel lines</source>
        <translation>선, 두 점, 점과 선 또는 평행한 두 선</translation>
    </message>
    <message>
        <source>horizontal distance</source>
        <translation>수평 거리</translation>
    </message>
    <message>
        <source>vertical distance</source>
        <translation>수직 거리</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>각도</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>반지름</translation>
    </message>
    <message>
        <source>an arc</source>
        <translation>호</translation>
    </message>
    <message>
        <source>A section can have at most %1 points, %2 edges and %3 constraints.</source>
        <translation>단면에는 최대 점 %1개, 변 %2개, 구속조건 %3개를 사용할 수 있습니다.</translation>
    </message>
    <message>
        <source>Leave out small details.</source>
        <translation>작은 상세는 생략하세요.</translation>
    </message>
    <message>
        <source>The point %1 lies more than %2 m from the axis.</source>
        <translation>점 %1이(가) 축에서 %2 m 넘게 떨어져 있습니다.</translation>
    </message>
    <message>
        <source>Draw the section about the axis.</source>
        <translation>축 주위에 단면을 그리세요.</translation>
    </message>
    <message>
        <source>The edge %1 does not run between points of the section.</source>
        <translation>변 %1이(가) 단면의 점을 잇고 있지 않습니다.</translation>
    </message>
    <message>
        <source>Delete it, and draw it again.</source>
        <translation>삭제하고 다시 그리세요.</translation>
    </message>
    <message>
        <source>The constraint &apos;%1&apos; does not fit what it holds.</source>
        <translation>구속조건 &apos;%1&apos;이(가) 적용 대상에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>%1이(가) 필요합니다.</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation>%1 외 %2개</translation>
    </message>
    <message>
        <source>%1 is %2 at every station, which is no %3.</source>
        <translation>%1은(는) 모든 측점에서 %2이며, 이는 %3이(가) 아닙니다.</translation>
    </message>
    <message>
        <source>Change it, or take its binding away.</source>
        <translation>값을 변경하거나 연동을 해제하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no attribute.</source>
        <translation>&apos;%1&apos;은(는) 특성을 가리키지 않습니다.</translation>
    </message>
    <message>
        <source>Write an instance&apos;s number, GlobalId or name, a dot and the attribute, as in #12.Depth.</source>
        <translation>#12.Depth처럼 인스턴스의 번호, GlobalId 또는 이름 뒤에 점과 특성을 쓰세요.</translation>
    </message>
    <message>
        <source>The model has no instance %1.</source>
        <translation>모델에 인스턴스 %1이(가) 없습니다.</translation>
    </message>
    <message>
        <source>Check its number.</source>
        <translation>번호를 확인하세요.</translation>
    </message>
    <message>
        <source>This %1 has no attribute &apos;%2&apos; that holds a number.</source>
        <translation>이 %1에는 숫자를 담는 &apos;%2&apos; 특성이 없습니다.</translation>
    </message>
    <message>
        <source>Choose another instance.</source>
        <translation>다른 인스턴스를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>다음 중 하나를 선택하세요: %1.</translation>
    </message>
    <message>
        <source>%1 is bound to %2, which holds no number.</source>
        <translation>%1이(가) 숫자를 담지 않는 %2에 연동되어 있습니다.</translation>
    </message>
    <message>
        <source>Take its binding away.</source>
        <translation>연동을 해제하세요.</translation>
    </message>
    <message>
        <source>%1, which drives %2,</source>
        <translation>%2을(를) 제어하는 %1</translation>
    </message>
    <message>
        <source>a formula that is neither circular nor too long</source>
        <translation>순환하지 않고 너무 길지 않은 수식</translation>
    </message>
    <message>
        <source>a name of letters, digits and underscores</source>
        <translation>영문자, 숫자, 밑줄로 된 이름</translation>
    </message>
    <message>
        <source>a unit of length or angle</source>
        <translation>길이 또는 각도의 단위</translation>
    </message>
    <message>
        <source>a formula with a known operator and its number of operands</source>
        <translation>알려진 연산자와 그에 맞는 수의 피연산자로 된 수식</translation>
    </message>
    <message>
        <source>a point or curve of the same profile</source>
        <translation>같은 프로파일의 점 또는 곡선</translation>
    </message>
    <message>
        <source>a constraint</source>
        <translation>구속조건</translation>
    </message>
    <message>
        <source>%1 has a further shape, which does not follow the parameters.</source>
        <translation>%1에 매개변수를 따르지 않는 다른 형상이 있습니다.</translation>
    </message>
    <message>
        <source>Check that shape against the new solid.</source>
        <translation>그 형상을 새 솔리드와 대조하세요.</translation>
    </message>
    <message>
        <source>The model has no parametric girder.</source>
        <translation>모델에 파라메트릭 거더가 없습니다.</translation>
    </message>
    <message>
        <source>Make one with &apos;girder new&apos; or &apos;girder add&apos;.</source>
        <translation>&apos;girder new&apos; 또는 &apos;girder add&apos;로 만드세요.</translation>
    </message>
    <message>
        <source>The model has no parametric girder &apos;%1&apos;.</source>
        <translation>모델에 파라메트릭 거더 &apos;%1&apos;이(가) 없습니다.</translation>
    </message>
    <message>
        <source>The model has several parametric girders.</source>
        <translation>모델에 파라메트릭 거더가 여러 개 있습니다.</translation>
    </message>
    <message>
        <source>Name one of these with --girder: %1.</source>
        <translation>--girder로 다음 중 하나를 지정하세요: %1.</translation>
    </message>
    <message>
        <source>The parameters or the section of %1 were changed outside the Girder workspace, so its solids may not match them.</source>
        <translation>%1의 매개변수나 단면이 거더 작업 공간 밖에서 변경되어 솔리드와 맞지 않을 수 있습니다.</translation>
    </message>
    <message>
        <source>Rebuild the girder.</source>
        <translation>거더를 재생성하세요.</translation>
    </message>
    <message>
        <source>%1 drives nothing, because its instance is gone or the file was renumbered: %2.</source>
        <translation>인스턴스가 없어졌거나 파일의 번호가 바뀌어 %1이(가) 아무것도 제어하지 않습니다: %2.</translation>
    </message>
    <message>
        <source>Bind it again, or take its binding away.</source>
        <translation>다시 연동하거나 연동을 해제하세요.</translation>
    </message>
    <message>
        <source>The supports and joins that you chose on %1 do not move with the girder.</source>
        <translation>%1에 지정한 지점과 연결은 거더와 함께 이동하지 않습니다.</translation>
    </message>
    <message>
        <source>Check them in the Frame workspace.</source>
        <translation>골조 작업 공간에서 확인하세요.</translation>
    </message>
    <message>
        <source>The property %1 of %2 cannot be read: &apos;%3&apos;.</source>
        <translation>%2의 %1 속성을 읽을 수 없습니다: &apos;%3&apos;.</translation>
    </message>
    <message>
        <source>Correct it, or go back to a copy of the model from before it was changed.</source>
        <translation>수정하거나 변경 전의 모델 사본으로 돌아가세요.</translation>
    </message>
    <message>
        <source>The defect %1 is now buried inside %2.</source>
        <translation>손상 %1이(가) 이제 %2 내부에 묻혀 있습니다.</translation>
    </message>
    <message>
        <source>The defect %1 now lies partly outside the faces of %2.</source>
        <translation>손상 %1의 일부가 이제 %2의 면을 벗어나 있습니다.</translation>
    </message>
    <message>
        <source>The defect %1 now lies outside %2.</source>
        <translation>손상 %1이(가) 이제 %2 밖에 있습니다.</translation>
    </message>
    <message>
        <source>Move it or draw it again in the Inspect workspace, or undo the change.</source>
        <translation>점검 작업 공간에서 이동하거나 다시 그리세요. 또는 변경을 실행 취소하세요.</translation>
    </message>
    <message>
        <source>The defect %1 is left outside the new shape, because %2 is gone. It now belongs to %3.</source>
        <translation>%2이(가) 없어져 손상 %1이(가) 새 형상 밖에 남았습니다. 이제 %3에 속합니다.</translation>
    </message>
    <message>
        <source>Give it another host, delete it, or undo the change.</source>
        <translation>다른 대상 부재를 지정하거나, 삭제하거나, 변경을 실행 취소하세요.</translation>
    </message>
    <message>
        <source>Concrete box</source>
        <translation>콘크리트 박스</translation>
    </message>
    <message>
        <source>Concrete twin-T</source>
        <translation>콘크리트 더블 T</translation>
    </message>
    <message>
        <source>Steel box</source>
        <translation>강박스</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos;.</source>
        <translation>&apos;%1&apos; 템플릿이 없습니다.</translation>
    </message>
    <message>
        <source>Choose box, twin-t or steel-box.</source>
        <translation>box, twin-t 또는 steel-box를 선택하세요.</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation>%1이(가) 두 번 선언되어 있습니다.</translation>
    </message>
    <message>
        <source>Correct the EXPRESS text.</source>
        <translation>EXPRESS 텍스트를 수정하세요.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>%1이(가) 와야 하지만 %2이(가) 나왔습니다.</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>파일의 끝</translation>
    </message>
    <message>
        <source>%1 descends from itself, or from more than %2 supertypes.</source>
        <translation>%1이(가) 자기 자신을 상속하거나 상위 유형이 %2개를 초과합니다.</translation>
    </message>
    <message>
        <source>%1 has the attribute %2 twice, or inherits it.</source>
        <translation>%1에 %2 특성이 두 번 있거나 이미 상속되어 있습니다.</translation>
    </message>
    <message>
        <source>%1 has more than %2 attributes.</source>
        <translation>%1의 특성이 %2개를 초과합니다.</translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation>%2의 상위 유형 %1이(가) 여기에도 모델의 스키마에도 선언되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>The type %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation>%2의 유형 %1이(가) 여기에도 모델의 스키마에도 선언되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>The type %1 is defined in terms of itself.</source>
        <translation>유형 %1이(가) 자기 자신을 참조하여 정의되어 있습니다.</translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is unknown, or descends from it.</source>
        <translation>%2의 상위 유형 %1을(를) 알 수 없거나 상속이 순환합니다.</translation>
    </message>
    <message>
        <source>Rule %1 has no pattern.</source>
        <translation>규칙 %1에 패턴이 없습니다.</translation>
    </message>
    <message>
        <source>Type one, or * for all.</source>
        <translation>패턴을 입력하세요. 전체는 *입니다.</translation>
    </message>
    <message>
        <source>Rule %1, &apos;%2&apos;, fits nothing that is left and can take its class.</source>
        <translation>규칙 %1 &apos;%2&apos;에 맞으면서 그 클래스를 지정할 수 있는 요소가 남아 있지 않습니다.</translation>
    </message>
    <message>
        <source>Check its pattern, and the rules above it.</source>
        <translation>패턴과 그 위의 규칙을 확인하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has missing values for the stage %2: %3.</source>
        <translation>&apos;%1&apos;에 %2 단계의 값이 누락되었습니다: %3.</translation>
    </message>
    <message>
        <source>Fill them in, or import a table that has them.</source>
        <translation>값을 입력하거나 값이 있는 표를 가져오세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the duplicate %2 &apos;%3&apos;, which &apos;%4&apos; has too.</source>
        <translation>&apos;%1&apos;의 %2 &apos;%3&apos;이(가) &apos;%4&apos;과(와) 중복됩니다.</translation>
    </message>
    <message>
        <source>Give each component a code of its own.</source>
        <translation>부재마다 고유한 코드를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1은(는) 0보다 커야 합니다.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio lies above -1 and up to 0.5, and not at %1.</source>
        <translation>포아송비는 -1 초과 0.5 이하여야 하며 %1일 수 없습니다.</translation>
    </message>
    <message>
        <source>An %1 has no attribute %2.</source>
        <translation>%1에는 %2 특성이 없습니다.</translation>
    </message>
    <message>
        <source>Leave it empty.</source>
        <translation>비워 두세요.</translation>
    </message>
    <message>
        <source>%1 holds another kind of value here: an %2.</source>
        <translation>여기서 %1에는 다른 종류의 값(%2)이 들어 있습니다.</translation>
    </message>
    <message>
        <source>Give a value of that kind, or remove the property first.</source>
        <translation>그 종류의 값을 입력하거나 먼저 속성을 제거하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>Material values that the model lacks are the library&apos;s for %1.</source>
        <translation>모델에 없는 재료 물성값은 라이브러리의 %1 값을 사용합니다.</translation>
    </message>
    <message>
        <source>Check them against the specification: the strength of steel falls with its thickness.</source>
        <translation>시방서와 대조하세요. 강재의 강도는 두꺼울수록 낮아집니다.</translation>
    </message>
    <message>
        <source>Components of several materials, which get none: %1.</source>
        <translation>재료가 여러 개여서 재료가 채워지지 않는 부재: %1.</translation>
    </message>
    <message>
        <source>Type in their main material.</source>
        <translation>주재료를 직접 입력하세요.</translation>
    </message>
    <message>
        <source>Components without a whole shape, which get no dimensions: %1.</source>
        <translation>형상이 불완전하여 치수가 채워지지 않는 부재: %1.</translation>
    </message>
    <message>
        <source>Type them in.</source>
        <translation>직접 입력하세요.</translation>
    </message>
    <message>
        <source>The label of &apos;%1&apos; does not carry the code &apos;%2&apos;, which is not its alone or is too long.</source>
        <translation>코드 &apos;%2&apos;이(가) 고유하지 않거나 너무 길어 &apos;%1&apos;의 라벨에 넣지 않았습니다.</translation>
    </message>
    <message>
        <source>Give it a code of its own, of at most %1 letters in one line.</source>
        <translation>한 줄에 %1자 이내인 고유한 코드를 지정하세요.</translation>
    </message>
    <message>
        <source>The pattern has the unknown part %1.</source>
        <translation>패턴에 알 수 없는 부분 %1이(가) 있습니다.</translation>
    </message>
    <message>
        <source>Use {name}, {whole} or {code}.</source>
        <translation>{name}, {whole} 또는 {code}를 사용하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing for %2.</source>
        <translation>&apos;%1&apos;에는 %2에 넣을 값이 없습니다.</translation>
    </message>
    <message>
        <source>Fill that in first, or change the pattern.</source>
        <translation>먼저 그 값을 입력하거나 패턴을 변경하세요.</translation>
    </message>
    <message>
        <source>The pattern has no place for the number.</source>
        <translation>패턴에 번호가 들어갈 자리가 없습니다.</translation>
    </message>
    <message>
        <source>Put # where it goes, as in G-###.</source>
        <translation>G-###처럼 번호 자리에 #을 넣으세요.</translation>
    </message>
    <message>
        <source>Unique code</source>
        <translation>고유 코드</translation>
    </message>
    <message>
        <source>Official name</source>
        <translation>공식 명칭</translation>
    </message>
    <message>
        <source>Type designator</source>
        <translation>형식 기호</translation>
    </message>
    <message>
        <source>Production lot</source>
        <translation>생산 로트</translation>
    </message>
    <message>
        <source>Production date</source>
        <translation>생산일</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>일련번호</translation>
    </message>
    <message>
        <source>Piece mark</source>
        <translation>부재 마크</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Installer</source>
        <translation>설치자</translation>
    </message>
    <message>
        <source>Installation date</source>
        <translation>설치일</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>강도</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>밀도</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>탄성계수</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>포아송비</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Component type</source>
        <translation>부재 유형</translation>
    </message>
    <message>
        <source>Section form</source>
        <translation>단면 형식</translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation>판 두께</translation>
    </message>
    <message>
        <source>Deflection limit</source>
        <translation>허용 처짐</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>솟음</translation>
    </message>
    <message>
        <source>Fatigue class</source>
        <translation>피로 등급</translation>
    </message>
    <message>
        <source>Fabrication code</source>
        <translation>제작 코드</translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation>제작 공장</translation>
    </message>
    <message>
        <source>Processing date</source>
        <translation>가공일</translation>
    </message>
    <message>
        <source>NC program</source>
        <translation>NC 프로그램</translation>
    </message>
    <message>
        <source>Welding method</source>
        <translation>용접 방법</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>구멍</translation>
    </message>
    <message>
        <source>Cutting method</source>
        <translation>절단 방법</translation>
    </message>
    <message>
        <source>Surface treatment</source>
        <translation>표면 처리</translation>
    </message>
    <message>
        <source>Coating</source>
        <translation>도장</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>QR 코드</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>설계</translation>
    </message>
    <message>
        <source>Fabrication</source>
        <translation>제작</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>설치</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>식별</translation>
    </message>
    <message>
        <source>No density is known.</source>
        <translation>밀도를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>The density is the library&apos;s for %1.</source>
        <translation>밀도는 라이브러리의 %1 값입니다.</translation>
    </message>
    <message>
        <source>Its materials have different densities.</source>
        <translation>재료마다 밀도가 다릅니다.</translation>
    </message>
    <message>
        <source>Its shape could not be built whole.</source>
        <translation>형상을 완전히 생성하지 못했습니다.</translation>
    </message>
    <message>
        <source>Its shape is no closed solid.</source>
        <translation>형상이 닫힌 솔리드가 아닙니다.</translation>
    </message>
    <message>
        <source>Pieces with a density from the library: %1.</source>
        <translation>라이브러리의 밀도를 사용한 부재: %1.</translation>
    </message>
    <message>
        <source>Weighing the components</source>
        <translation>부재 질량 계산 중</translation>
    </message>
    <message>
        <source>It has no shape.</source>
        <translation>형상이 없습니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither yes nor no.</source>
        <translation>&apos;%1&apos;은(는) 예/아니요 값이 아닙니다.</translation>
    </message>
    <message>
        <source>Write TRUE or FALSE.</source>
        <translation>TRUE 또는 FALSE를 입력하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit.</source>
        <translation>&apos;%1&apos;에 단위가 없습니다.</translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in [%1], or after each number.</source>
        <translation>[%1]처럼 열 이름 뒤나 각 숫자 뒤에 단위를 쓰세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no pure number.</source>
        <translation>&apos;%1&apos;은(는) 무차원 수가 아닙니다.</translation>
    </message>
    <message>
        <source>Write a number without a unit.</source>
        <translation>단위 없이 숫자를 입력하세요.</translation>
    </message>
    <message>
        <source>The unit &apos;%1&apos; is unknown, or not one for this property.</source>
        <translation>단위 &apos;%1&apos;을(를) 알 수 없거나 이 속성에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Use %1, or another unit of its kind.</source>
        <translation>%1 또는 같은 종류의 다른 단위를 사용하세요.</translation>
    </message>
    <message>
        <source>This element has a text there, and the column has a unit.</source>
        <translation>이 요소의 해당 값은 텍스트인데 열에 단위가 있습니다.</translation>
    </message>
    <message>
        <source>Put it into a column of that name without a unit.</source>
        <translation>같은 이름의 단위 없는 열에 넣으세요.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells.</source>
        <translation>표의 셀이 %1개를 초과하게 됩니다.</translation>
    </message>
    <message>
        <source>Export the schedule, which has only the three steel bridge sets.</source>
        <translation>강교 속성 세트 세 개만 포함하는 일람표를 내보내세요.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, is none of that set&apos;s properties. It is added as a new one.</source>
        <translation>%1열 &apos;%2&apos;은(는) 그 세트의 속성이 아닙니다. 새 속성으로 추가됩니다.</translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation>철자를 확인하세요.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): the unit is unknown, or not one for this property.</source>
        <translation>%1행 %2열(&apos;%3&apos;): 단위를 알 수 없거나 이 속성에 맞지 않습니다.</translation>
    </message>
    <message>
        <source>Use a unit such as mm, m, in, ft, MPa, ksi or kg/m3, or none for a text.</source>
        <translation>mm, m, in, ft, MPa, ksi, kg/m3 등의 단위를 사용하고 텍스트에는 단위를 쓰지 마세요.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, fits several properties.</source>
        <translation>%1열 &apos;%2&apos;에 해당하는 속성이 여러 개 있습니다.</translation>
    </message>
    <message>
        <source>Spell it as the model does, with its letter case and blanks.</source>
        <translation>대소문자와 공백까지 모델과 똑같이 쓰세요.</translation>
    </message>
    <message>
        <source>If it is a property, name it as Set.Property, with its unit in brackets.</source>
        <translation>속성이라면 Set.Property 형식으로 이름을 쓰고 단위는 대괄호에 넣으세요.</translation>
    </message>
    <message>
        <source>No column says which element a row is for.</source>
        <translation>각 행이 어느 요소의 것인지 나타내는 열이 없습니다.</translation>
    </message>
    <message>
        <source>Add a column GlobalId.</source>
        <translation>GlobalId 열을 추가하세요.</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>셀이 비어 있습니다.</translation>
    </message>
    <message>
        <source>No element of the model has &apos;%1&apos;.</source>
        <translation>모델에 &apos;%1&apos;에 해당하는 요소가 없습니다.</translation>
    </message>
    <message>
        <source>Several elements of the model have &apos;%1&apos;.</source>
        <translation>모델에 &apos;%1&apos;에 해당하는 요소가 여러 개 있습니다.</translation>
    </message>
    <message>
        <source>Give the GlobalId as the exported table has it, or remove the row.</source>
        <translation>내보낸 표에 있는 그대로 GlobalId를 입력하거나 행을 제거하세요.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): %4</source>
        <translation>%1행 %2열(&apos;%3&apos;): %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is what a spreadsheet makes of &apos;%2&apos;, which is kept.</source>
        <translation>&apos;%1&apos;은(는) 스프레드시트가 &apos;%2&apos;을(를) 변환한 것이므로 원래 값을 유지합니다.</translation>
    </message>
    <message>
        <source>Another column has a value for %1 too.</source>
        <translation>다른 열에도 %1의 값이 있습니다.</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>둘 중 하나를 제거하세요.</translation>
    </message>
    <message>
        <source>The table has %1 more such problems.</source>
        <translation>표에 이런 문제가 %1개 더 있습니다.</translation>
    </message>
    <message>
        <source>Mend these first.</source>
        <translation>먼저 이 문제들을 해결하세요.</translation>
    </message>
    <message>
        <source>Row %1 is for the same element.</source>
        <translation>%1행도 같은 요소에 대한 것입니다.</translation>
    </message>
    <message>
        <source>Join the two rows.</source>
        <translation>두 행을 합치세요.</translation>
    </message>
    <message>
        <source>Check that it was saved whole.</source>
        <translation>온전히 저장되었는지 확인하세요.</translation>
    </message>
    <message>
        <source>%1 more statements are broken, and were passed over.</source>
        <translation>깨진 구문이 %1개 더 있어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends without END-ISO-10303-21, so parts may be missing.</source>
        <translation>파일이 중간에 잘려 있습니다. END-ISO-10303-21 없이 끝나므로 일부가 누락되었을 수 있습니다.</translation>
    </message>
    <message>
        <source>Instances stand after END-ISO-10303-21, and were not read.</source>
        <translation>END-ISO-10303-21 뒤에 있는 인스턴스는 읽지 않았습니다.</translation>
    </message>
    <message>
        <source>Move them into the DATA section, or into a file of their own.</source>
        <translation>DATA 섹션이나 별도의 파일로 옮기세요.</translation>
    </message>
    <message>
        <source>This is XML or a web page, and not an IFC file in the STEP format.</source>
        <translation>STEP 형식의 IFC 파일이 아니라 XML 또는 웹 페이지입니다.</translation>
    </message>
    <message>
        <source>Export or download the model as .ifc.</source>
        <translation>모델을 .ifc로 내보내거나 다운로드하세요.</translation>
    </message>
    <message>
        <source>This is not an IFC file: it is empty.</source>
        <translation>IFC 파일이 아닙니다. 파일이 비어 있습니다.</translation>
    </message>
    <message>
        <source>This is not an IFC file: it does not begin with ISO-10303-21.</source>
        <translation>IFC 파일이 아닙니다. ISO-10303-21로 시작하지 않습니다.</translation>
    </message>
    <message>
        <source>The file is cut short in this statement, so whatever followed is missing.</source>
        <translation>파일이 이 구문에서 잘려 그 뒤의 내용이 없습니다.</translation>
    </message>
    <message>
        <source>This statement is broken, and was passed over.</source>
        <translation>이 구문이 깨져 있어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Check its apostrophes, brackets and semicolon, and that its number is from 1 to 4294967295.</source>
        <translation>작은따옴표, 괄호, 세미콜론과 번호가 1~4294967295 범위인지 확인하세요.</translation>
    </message>
    <message>
        <source>The file uses more than %1 entity names.</source>
        <translation>파일에 사용된 엔티티 이름이 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>a list of at most %1 numbers</source>
        <translation>숫자 %1개 이하의 목록</translation>
    </message>
    <message>
        <source>a reference to an instance</source>
        <translation>인스턴스에 대한 참조</translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation>%1이(가) 파일에 없는 #%2을(를) 참조합니다.</translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is %4.</source>
        <translation>이 %2의 %1이(가) %4입니다. 필요한 값: %3.</translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is missing.</source>
        <translation>이 %2의 %1이(가) 없습니다. 필요한 값: %3.</translation>
    </message>
    <message>
        <source>This %1 refers to %2, which is not in the file.</source>
        <translation>이 %1이(가) 파일에 없는 %2을(를) 참조합니다.</translation>
    </message>
    <message>
        <source>%1 more references lead to instances that are not in the file.</source>
        <translation>파일에 없는 인스턴스를 가리키는 참조가 %1개 더 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;. Its instances (%3) are kept in the file, but not shown.</source>
        <translation>%1에는 &apos;%2&apos; 엔티티가 없습니다. 그 인스턴스(%3)는 파일에 유지되지만 표시되지 않습니다.</translation>
    </message>
    <message>
        <source>Check its spelling, and the schema that the file&apos;s header names.</source>
        <translation>철자와 파일 헤더에 지정된 스키마를 확인하세요.</translation>
    </message>
    <message>
        <source>%1 more entity names are unknown.</source>
        <translation>알 수 없는 엔티티 이름이 %1개 더 있습니다.</translation>
    </message>
    <message>
        <source>Enter a finite number.</source>
        <translation>유한한 수를 입력하세요.</translation>
    </message>
    <message>
        <source>The model has more than 2,000 MB of text.</source>
        <translation>모델의 텍스트가 2,000 MB를 초과합니다.</translation>
    </message>
    <message>
        <source>This instance&apos;s number is used again on line %1, and only that one is read.</source>
        <translation>이 인스턴스의 번호가 %1번째 줄에서 다시 사용되어 그쪽만 읽습니다.</translation>
    </message>
    <message>
        <source>Give each instance a number of its own.</source>
        <translation>인스턴스마다 고유한 번호를 지정하세요.</translation>
    </message>
    <message>
        <source>%1 more instances share a number with a later one.</source>
        <translation>뒤의 인스턴스와 번호가 같은 인스턴스가 %1개 더 있습니다.</translation>
    </message>
    <message>
        <source>In %1, this kind of instance has no attribute %2.</source>
        <translation>%1에서는 이 종류의 인스턴스에 %2 특성이 없습니다.</translation>
    </message>
    <message>
        <source>Use a model in another IFC schema.</source>
        <translation>다른 IFC 스키마의 모델을 사용하세요.</translation>
    </message>
    <message>
        <source>%1 cannot hold an %2.</source>
        <translation>%1에는 %2을(를) 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>No instance number is left above this one.</source>
        <translation>이보다 큰 인스턴스 번호가 남아 있지 않습니다.</translation>
    </message>
    <message>
        <source>Square to the face</source>
        <translation>면까지 수직 거리</translation>
    </message>
    <message>
        <source>Square to the edge</source>
        <translation>모서리까지 수직 거리</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>각도</translation>
    </message>
    <message>
        <source>Between the edges&apos; lines</source>
        <translation>모서리 연장선 간 거리</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>반지름</translation>
    </message>
    <message>
        <source>Straight length</source>
        <translation>직선 길이</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>경사</translation>
    </message>
    <message>
        <source>Flat area</source>
        <translation>평면 면적</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>점 간 거리</translation>
    </message>
    <message>
        <source>In plan</source>
        <translation>수평 거리</translation>
    </message>
    <message>
        <source>The photo %1 has more than %2 megapixels, and is not shown.</source>
        <translation>사진 %1이(가) %2메가픽셀을 초과하여 표시하지 않습니다.</translation>
    </message>
    <message>
        <source>Save a smaller copy under that name.</source>
        <translation>더 작은 사본을 같은 이름으로 저장하세요.</translation>
    </message>
    <message>
        <source>The photo %1 is damaged or in an unknown format, and is not shown.</source>
        <translation>사진 %1이(가) 깨졌거나 알 수 없는 형식이어서 표시하지 않습니다.</translation>
    </message>
    <message>
        <source>Save it again as PNG or JPEG.</source>
        <translation>PNG 또는 JPEG로 다시 저장하세요.</translation>
    </message>
    <message>
        <source>inside the model</source>
        <translation>모델 내부</translation>
    </message>
    <message>
        <source>The points go round the other way than in the photo, which would mirror it.</source>
        <translation>점의 순서가 사진과 반대 방향이어서 사진이 반전됩니다.</translation>
    </message>
    <message>
        <source>Take them back with Backspace, and click them in the order of their numbers.</source>
        <translation>Backspace로 점을 취소하고 번호 순서대로 클릭하세요.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Delete case</source>
        <translation>케이스 삭제</translation>
    </message>
    <message>
        <source>New case</source>
        <translation>새 케이스</translation>
    </message>
    <message>
        <source>Duplicating the case</source>
        <translation>케이스 복제 중</translation>
    </message>
    <message>
        <source>Duplicate case</source>
        <translation>케이스 복제</translation>
    </message>
    <message>
        <source>Import case</source>
        <translation>케이스 가져오기</translation>
    </message>
    <message>
        <source>Change comparison</source>
        <translation>비교 변경</translation>
    </message>
    <message>
        <source>The case to compare with, &quot;%1&quot;, cannot be solved. %2</source>
        <translation>비교할 케이스 &quot;%1&quot;을(를) 해석할 수 없습니다. %2</translation>
    </message>
    <message>
        <source>Set material values</source>
        <translation>재료 물성값 설정</translation>
    </message>
    <message>
        <source>Storing in the model</source>
        <translation>모델에 저장 중</translation>
    </message>
    <message>
        <source>The case or its bodies were edited meanwhile, so what was found no longer holds.</source>
        <translation>그동안 케이스나 물체가 편집되어 계산 결과가 더 이상 유효하지 않습니다.</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>다시 시도하세요.</translation>
    </message>
    <message>
        <source>Preparing the case</source>
        <translation>케이스 준비 중</translation>
    </message>
    <message>
        <source>Solve and compare</source>
        <translation>해석 및 비교</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>해석 실행</translation>
    </message>
    <message>
        <source>Import particles</source>
        <translation>입자 가져오기</translation>
    </message>
    <message>
        <source>Set supports</source>
        <translation>지점 설정</translation>
    </message>
    <message>
        <source>Finding the ends</source>
        <translation>단부 찾는 중</translation>
    </message>
    <message>
        <source>Change kind</source>
        <translation>종류 변경</translation>
    </message>
    <message>
        <source>Change plane</source>
        <translation>평면 변경</translation>
    </message>
    <message>
        <source>Change gravity</source>
        <translation>중력 변경</translation>
    </message>
    <message>
        <source>Move probe</source>
        <translation>관측점 이동</translation>
    </message>
    <message>
        <source>Rename case</source>
        <translation>케이스 이름 바꾸기</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>해석법 변경</translation>
    </message>
    <message>
        <source>Change shape</source>
        <translation>형상 변경</translation>
    </message>
    <message>
        <source>Change material</source>
        <translation>재료 변경</translation>
    </message>
    <message>
        <source>Change support</source>
        <translation>지점 변경</translation>
    </message>
    <message>
        <source>Change load</source>
        <translation>하중 변경</translation>
    </message>
    <message>
        <source>Change place</source>
        <translation>위치 변경</translation>
    </message>
    <message>
        <source>Place particles anew</source>
        <translation>입자 새로 배치</translation>
    </message>
    <message>
        <source>The particles have changed since these were selected.</source>
        <translation>선택한 후에 입자가 변경되었습니다.</translation>
    </message>
    <message>
        <source>Select them again.</source>
        <translation>다시 선택하세요.</translation>
    </message>
    <message>
        <source>Delete particles</source>
        <translation>입자 삭제</translation>
    </message>
    <message>
        <source>Move particles</source>
        <translation>입자 이동</translation>
    </message>
    <message>
        <source>Change line</source>
        <translation>선 변경</translation>
    </message>
    <message>
        <source>A case needs at least one body.</source>
        <translation>케이스에는 물체가 하나 이상 필요합니다.</translation>
    </message>
    <message>
        <source>Add another first, or delete the case.</source>
        <translation>먼저 다른 물체를 추가하거나 케이스를 삭제하세요.</translation>
    </message>
    <message>
        <source>Draw line</source>
        <translation>선 그리기</translation>
    </message>
    <message>
        <source>Add support</source>
        <translation>지점 추가</translation>
    </message>
    <message>
        <source>Add load</source>
        <translation>하중 추가</translation>
    </message>
    <message>
        <source>Add probe</source>
        <translation>관측점 추가</translation>
    </message>
    <message>
        <source>Add particle</source>
        <translation>입자 추가</translation>
    </message>
    <message>
        <source>Thin particles</source>
        <translation>입자 솎기</translation>
    </message>
    <message>
        <source>Refine particles</source>
        <translation>입자 세분화</translation>
    </message>
    <message>
        <source>Change bodies</source>
        <translation>물체 변경</translation>
    </message>
    <message>
        <source>Remove from the case</source>
        <translation>케이스에서 제거</translation>
    </message>
    <message>
        <source>Set release</source>
        <translation>단부 해제 설정</translation>
    </message>
    <message>
        <source>Set bearing</source>
        <translation>받침 설정</translation>
    </message>
    <message>
        <source>Building the frame</source>
        <translation>골조 생성 중</translation>
    </message>
    <message>
        <source>Join two joints</source>
        <translation>두 절점 연결</translation>
    </message>
    <message>
        <source>Set support</source>
        <translation>지점 설정</translation>
    </message>
    <message>
        <source>Leave out of the frame</source>
        <translation>골조에서 제외</translation>
    </message>
    <message>
        <source>Set role</source>
        <translation>역할 설정</translation>
    </message>
    <message>
        <source>Choose the frame&apos;s source</source>
        <translation>골조 생성 기준 선택</translation>
    </message>
    <message>
        <source>Set joining tolerance</source>
        <translation>연결 허용오차 설정</translation>
    </message>
    <message>
        <source>Set plate size</source>
        <translation>판 크기 설정</translation>
    </message>
    <message>
        <source>Choose the STAAD file&apos;s units</source>
        <translation>STAAD 파일 단위 선택</translation>
    </message>
    <message>
        <source>Take back a choice</source>
        <translation>지정 취소</translation>
    </message>
    <message>
        <source>Measuring the elements</source>
        <translation>요소 측정 중</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a length.</source>
        <translation>&apos;%1&apos;은(는) 길이가 아닙니다.</translation>
    </message>
    <message>
        <source>Put a semicolon between two stations.</source>
        <translation>측점 사이에 세미콜론을 넣으세요.</translation>
    </message>
    <message>
        <source>Bind %1</source>
        <translation>%1 연동</translation>
    </message>
    <message>
        <source>Unbind %1</source>
        <translation>%1 연동 해제</translation>
    </message>
    <message>
        <source>Reading the girder</source>
        <translation>거더 읽는 중</translation>
    </message>
    <message>
        <source>The girder is no longer in the model.</source>
        <translation>거더가 더 이상 모델에 없습니다.</translation>
    </message>
    <message>
        <source>Add one, or redo the step that did.</source>
        <translation>거더를 추가하거나, 추가했던 단계를 다시 실행하세요.</translation>
    </message>
    <message>
        <source>Add a girder</source>
        <translation>거더 추가</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 변경</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 제거</translation>
    </message>
    <message>
        <source>Rebuild the girder</source>
        <translation>거더 재생성</translation>
    </message>
    <message>
        <source>Delete the girder</source>
        <translation>거더 삭제</translation>
    </message>
    <message>
        <source>Add a span</source>
        <translation>경간 추가</translation>
    </message>
    <message>
        <source>Remove a span</source>
        <translation>경간 제거</translation>
    </message>
    <message>
        <source>Add the piers</source>
        <translation>교각 추가</translation>
    </message>
    <message>
        <source>Remove the piers</source>
        <translation>교각 제거</translation>
    </message>
    <message>
        <source>Choose the girder&apos;s axis</source>
        <translation>거더 축 선택</translation>
    </message>
    <message>
        <source>Shape the haunches</source>
        <translation>헌치 형상 지정</translation>
    </message>
    <message>
        <source>Building the bridge</source>
        <translation>교량 생성 중</translation>
    </message>
    <message>
        <source>Edit the section</source>
        <translation>단면 편집</translation>
    </message>
    <message>
        <source>Change measurement</source>
        <translation>측정값 변경</translation>
    </message>
    <message>
        <source>Record defect</source>
        <translation>손상 기록</translation>
    </message>
    <message>
        <source>Reshape defect</source>
        <translation>손상 형상 수정</translation>
    </message>
    <message>
        <source>Shaping the defect</source>
        <translation>손상 형상 생성 중</translation>
    </message>
    <message>
        <source>Moving the defect</source>
        <translation>손상 이동 중</translation>
    </message>
    <message>
        <source>Move defect</source>
        <translation>손상 이동</translation>
    </message>
    <message>
        <source>Delete defect</source>
        <translation>손상 삭제</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>이름 바꾸기</translation>
    </message>
    <message>
        <source>Change type</source>
        <translation>유형 변경</translation>
    </message>
    <message>
        <source>Confirm defect</source>
        <translation>손상 확인</translation>
    </message>
    <message>
        <source>Rate defect</source>
        <translation>손상 평가</translation>
    </message>
    <message>
        <source>Recommend action</source>
        <translation>조치 제안</translation>
    </message>
    <message>
        <source>Change note</source>
        <translation>비고 변경</translation>
    </message>
    <message>
        <source>Change inspector</source>
        <translation>점검자 변경</translation>
    </message>
    <message>
        <source>Mark repair</source>
        <translation>보수 표시</translation>
    </message>
    <message>
        <source>Change description</source>
        <translation>설명 변경</translation>
    </message>
    <message>
        <source>Change group</source>
        <translation>그룹 변경</translation>
    </message>
    <message>
        <source>Remove cause</source>
        <translation>원인 제거</translation>
    </message>
    <message>
        <source>Add cause</source>
        <translation>원인 추가</translation>
    </message>
    <message>
        <source>Merge defects</source>
        <translation>손상 병합</translation>
    </message>
    <message>
        <source>Split defect</source>
        <translation>손상 분리</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>%1 가져오는 중</translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation>손상 가져오기</translation>
    </message>
    <message>
        <source>Delete observation</source>
        <translation>관찰 기록 삭제</translation>
    </message>
    <message>
        <source>Counting the quantities</source>
        <translation>물량 집계 중</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as %2.</source>
        <translation>&apos;%1&apos;을(를) %2(으)로 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Type a number that is not negative, with its unit, such as 30 mm.</source>
        <translation>30 mm처럼 0 이상의 숫자를 단위와 함께 입력하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation>&apos;%1&apos;의 단위를 Soffit이 인식하지 못합니다.</translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation>새 점검</translation>
    </message>
    <message>
        <source>Edit inspection</source>
        <translation>점검 편집</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a size.</source>
        <translation>&apos;%1&apos;을(를) 크기로 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>Assign the class %1</source>
        <translation>%1 클래스 지정</translation>
    </message>
    <message>
        <source>Remove a connection</source>
        <translation>연결 제거</translation>
    </message>
    <message>
        <source>Save view</source>
        <translation>뷰 저장</translation>
    </message>
    <message>
        <source>Rename view</source>
        <translation>뷰 이름 바꾸기</translation>
    </message>
    <message>
        <source>Delete view</source>
        <translation>뷰 삭제</translation>
    </message>
    <message>
        <source>Converting the model</source>
        <translation>모델 변환 중</translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation>확장 불러오기</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>그룹 해제</translation>
    </message>
    <message>
        <source>Group as %1</source>
        <translation>%1(으)로 그룹화</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 추가</translation>
    </message>
    <message>
        <source>Move into %1</source>
        <translation>%1 안으로 이동</translation>
    </message>
    <message>
        <source>Record a support</source>
        <translation>지지 관계 기록</translation>
    </message>
    <message>
        <source>Record a connection</source>
        <translation>연결 기록</translation>
    </message>
    <message>
        <source>This is no file that can be read.</source>
        <translation>읽을 수 있는 파일이 아닙니다.</translation>
    </message>
    <message>
        <source>Choose the photos themselves.</source>
        <translation>사진 파일을 직접 선택하세요.</translation>
    </message>
    <message>
        <source>Add photos or documents</source>
        <translation>사진 또는 문서 추가</translation>
    </message>
    <message>
        <source>Adding the files</source>
        <translation>파일 추가 중</translation>
    </message>
    <message>
        <source>This defect is on no component.</source>
        <translation>이 손상은 어느 부재에도 속해 있지 않습니다.</translation>
    </message>
    <message>
        <source>Move it onto one first.</source>
        <translation>먼저 부재 위로 이동하세요.</translation>
    </message>
    <message>
        <source>Drape photo</source>
        <translation>사진 입히기</translation>
    </message>
    <message>
        <source>Rectifying the photo</source>
        <translation>사진 왜곡 보정 중</translation>
    </message>
    <message>
        <source>Soffit does not open %1, since a file of that kind might be a program.</source>
        <translation>이런 종류의 파일은 프로그램일 수 있어 Soffit은 %1을(를) 열지 않습니다.</translation>
    </message>
    <message>
        <source>Open it yourself if you trust it.</source>
        <translation>신뢰할 수 있는 파일이면 직접 여세요.</translation>
    </message>
    <message>
        <source>Unpacking %1</source>
        <translation>%1 압축 푸는 중</translation>
    </message>
    <message>
        <source>Looking for the missing files</source>
        <translation>누락된 파일 찾는 중</translation>
    </message>
    <message>
        <source>Locate files</source>
        <translation>파일 찾기</translation>
    </message>
    <message>
        <source>Take photo off the model</source>
        <translation>모델에서 사진 떼기</translation>
    </message>
    <message>
        <source>Remove photo or document</source>
        <translation>사진 또는 문서 제거</translation>
    </message>
    <message>
        <source>Type a length, or a share of the span such as L/600.</source>
        <translation>길이 또는 L/600처럼 경간에 대한 비를 입력하세요.</translation>
    </message>
    <message>
        <source>Type a number, without a mark between thousands.</source>
        <translation>천 단위 구분 기호 없이 숫자를 입력하세요.</translation>
    </message>
    <message>
        <source>Type a number without a mark between thousands, in %1 or with another unit of that kind.</source>
        <translation>천 단위 구분 기호 없이 %1 단위 또는 같은 종류의 다른 단위로 숫자를 입력하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date, or may be two.</source>
        <translation>&apos;%1&apos;은(는) 날짜가 아니거나 두 가지로 읽힐 수 있습니다.</translation>
    </message>
    <message>
        <source>The report lacks the photo %1.</source>
        <translation>보고서에 사진 %1이(가) 빠져 있습니다.</translation>
    </message>
    <message>
        <source>Nothing can be drawn. %1</source>
        <translation>아무것도 그릴 수 없습니다. %1</translation>
    </message>
    <message>
        <source>The file holds only types (%1), and no elements that use them, so there is nothing to draw.</source>
        <translation>파일에 유형(%1)만 있고 이를 사용하는 요소가 없어 그릴 것이 없습니다.</translation>
    </message>
    <message>
        <source>Open a model in which these types are placed.</source>
        <translation>이 유형들이 배치된 모델을 여세요.</translation>
    </message>
    <message>
        <source>Nothing in the model has a shape in this view.</source>
        <translation>이 뷰에 형상이 있는 요소가 모델에 없습니다.</translation>
    </message>
    <message>
        <source>Choose another view, or export the model again with its geometry.</source>
        <translation>다른 뷰를 선택하거나 형상을 포함하여 모델을 다시 내보내세요.</translation>
    </message>
    <message>
        <source>Building the shapes</source>
        <translation>형상 생성 중</translation>
    </message>
    <message>
        <source>Drawing was cancelled, so parts of the model are missing from the picture.</source>
        <translation>그리기가 취소되어 모델의 일부가 화면에 표시되지 않습니다.</translation>
    </message>
    <message>
        <source>Choose View &gt; Draw the Rest to see them.</source>
        <translation>표시하려면 보기 &gt; 나머지 그리기를 선택하세요.</translation>
    </message>
    <message>
        <source>Colouring the elements</source>
        <translation>요소 색상 적용 중</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>메모리가 부족합니다.</translation>
    </message>
    <message>
        <source>Close other programs, or use a smaller model.</source>
        <translation>다른 프로그램을 닫거나 더 작은 모델을 사용하세요.</translation>
    </message>
    <message>
        <source>Soffit failed: %1.</source>
        <translation>Soffit에 오류가 발생했습니다: %1.</translation>
    </message>
    <message>
        <source>Please report this, with the model.</source>
        <translation>모델과 함께 이 문제를 알려 주세요.</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 저장 중</translation>
    </message>
    <message>
        <source>The model was edited or saved meanwhile, so this was not done.</source>
        <translation>그동안 모델이 편집되거나 저장되어 이 작업을 수행하지 않았습니다.</translation>
    </message>
    <message>
        <source>Checking the components</source>
        <translation>부재 검사 중</translation>
    </message>
    <message>
        <source>Fill from the model</source>
        <translation>모델에서 채우기</translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation>부재 번호 매기기</translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation>규칙으로 클래스 지정</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 가져오기</translation>
    </message>
    <message>
        <source>There is no component to label.</source>
        <translation>라벨을 만들 부재가 없습니다.</translation>
    </message>
    <message>
        <source>Select components, or what holds them.</source>
        <translation>부재나 그 상위 항목을 선택하세요.</translation>
    </message>
    <message>
        <source>Looking for the code</source>
        <translation>코드 찾는 중</translation>
    </message>
    <message>
        <source>Finding the alignments</source>
        <translation>선형 찾는 중</translation>
    </message>
    <message>
        <source>Listing the properties</source>
        <translation>속성 목록 작성 중</translation>
    </message>
    <message>
        <source>The properties and connections of &apos;%1&apos; were removed with it.</source>
        <translation>&apos;%1&apos;의 속성과 연결도 함께 제거되었습니다.</translation>
    </message>
    <message>
        <source>Undo brings them back.</source>
        <translation>실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 is now %2 %3, which is unusual.</source>
        <translation>%1이(가) 이제 %2 %3이며, 이는 일반적이지 않은 값입니다.</translation>
    </message>
    <message>
        <source>Check its unit, and its mark between thousands.</source>
        <translation>단위와 천 단위 구분 기호를 확인하세요.</translation>
    </message>
    <message>
        <source>Components whose material has impossible values, which are left out: %1.</source>
        <translation>재료에 불가능한 값이 있어 그 값을 제외한 부재: %1.</translation>
    </message>
    <message>
        <source>Their unit is likely to be wrong in the model. Type them in, or use the library.</source>
        <translation>모델의 단위가 잘못되었을 수 있습니다. 직접 입력하거나 라이브러리를 사용하세요.</translation>
    </message>
    <message>
        <source>Curved, folded or hollow pieces, which get the size of the box around them: %1.</source>
        <translation>곡면, 절곡 또는 중공 형상이어서 외접 상자의 크기를 받는 부재: %1.</translation>
    </message>
    <message>
        <source>That is not their size when flat. Type that in where you need it.</source>
        <translation>이는 전개 치수가 아닙니다. 필요하면 직접 입력하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a spreadsheet&apos;s error, and no value.</source>
        <translation>&apos;%1&apos;은(는) 스프레드시트의 오류이며 값이 아닙니다.</translation>
    </message>
    <message>
        <source>Mend its formula, or empty the cell.</source>
        <translation>수식을 고치거나 셀을 비우세요.</translation>
    </message>
    <message>
        <source>The table is not in UTF-8, so it was read as Windows-1252: &apos;%1&apos;.</source>
        <translation>표가 UTF-8이 아니어서 Windows-1252로 읽었습니다: &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>If those letters are wrong, save it as CSV UTF-8.</source>
        <translation>이 글자가 잘못되었다면 CSV UTF-8로 저장하세요.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was read as %2, to suit the rest of the table, and so were those like it.</source>
        <translation>표의 나머지 부분에 맞추어 &apos;%1&apos;을(를) %2(으)로 읽었으며, 비슷한 숫자도 마찬가지입니다.</translation>
    </message>
    <message>
        <source>If that is wrong, write the numbers without a mark between thousands.</source>
        <translation>잘못되었다면 천 단위 구분 기호 없이 숫자를 쓰세요.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, adds a property set that the model does not have.</source>
        <translation>%1열 &apos;%2&apos;은(는) 모델에 없는 속성 세트를 추가합니다.</translation>
    </message>
    <message>
        <source>The model has it in another whole, and a table does not move it.</source>
        <translation>모델에서는 다른 상위 항목에 속해 있으며, 표로는 옮길 수 없습니다.</translation>
    </message>
    <message>
        <source>Drag it in the tree.</source>
        <translation>트리에서 끌어다 놓으세요.</translation>
    </message>
    <message>
        <source>Open the table with this column as text, and save it as CSV UTF-8.</source>
        <translation>이 열을 텍스트로 지정하여 표를 열고 CSV UTF-8로 저장하세요.</translation>
    </message>
    <message>
        <source>A support acts along the model&apos;s axes, askew to its member. It does not slide along the member, and may hold no twist.</source>
        <translation>지점 하나가 부재와 비스듬하게 모델의 축 방향으로 작용합니다. 부재를 따라 미끄러지지 않으며 비틀림을 구속하지 못할 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 is gone, and its properties and documents with it.</source>
        <translation>%1이(가) 없어졌으며 그 속성과 문서도 함께 없어졌습니다.</translation>
    </message>
    <message>
        <source>If you need them, undo the change and export them first.</source>
        <translation>필요하면 변경을 실행 취소하고 먼저 내보내세요.</translation>
    </message>
    <message>
        <source>The parameter %1 changes nothing so far.</source>
        <translation>매개변수 %1은(는) 아직 아무것도 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>Use it in the section or a span, or bind it to an attribute.</source>
        <translation>단면이나 경간에서 사용하거나 특성에 연동하세요.</translation>
    </message>
    <message>
        <source>The first column may be the points&apos; numbers, or their x.</source>
        <translation>첫 열이 점 번호인지 x 좌표인지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Name the columns in a first line, such as: number x y z.</source>
        <translation>첫 줄에 열 이름을 적으십시오. 예: number x y z.</translation>
    </message>
    <message>
        <source>The loads act only on what the damage has left, because the intact shape cannot be built. %1</source>
        <translation>손상 전 형상을 만들 수 없어 하중은 손상 후 남은 부분에만 작용합니다. %1</translation>
    </message>
    <message>
        <source>Check the total load, or give it as a force.</source>
        <translation>총 하중을 확인하거나 힘으로 입력하십시오.</translation>
    </message>
    <message>
        <source>The file has both solids and shells, and only the solids are shown.</source>
        <translation>파일에 솔리드 요소와 셸 요소가 함께 있어 솔리드만 표시합니다.</translation>
    </message>
    <message>
        <source>Export the shells as a file of their own.</source>
        <translation>셸은 별도 파일로 내보내십시오.</translation>
    </message>
    <message>
        <source>The file has more than %1 numbers.</source>
        <translation>파일의 숫자가 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; of %2 is not clear, so what was recorded then counts as the oldest, and the defect&apos;s state may be out of date.</source>
        <translation>%2의 날짜 &apos;%1&apos;이(가) 분명하지 않아 그때의 기록을 가장 오래된 것으로 취급합니다. 손상 상태가 최신이 아닐 수 있습니다.</translation>
    </message>
    <message>
        <source>It is spread over a connection, and not over a member.</source>
        <translation>부재가 아니라 연결부에 분포되어 있습니다.</translation>
    </message>
    <message>
        <source>The file does not say on what it acts.</source>
        <translation>무엇에 작용하는지 파일에 없습니다.</translation>
    </message>
    <message>
        <source>it is in none of the file&apos;s analysis models</source>
        <translation>파일의 어느 해석 모델에도 속하지 않기 때문입니다</translation>
    </message>
    <message>
        <source>A support on a face covers no plate, and is left out.</source>
        <translation>면 지점이 어떤 판 요소도 덮지 않아 제외됩니다.</translation>
    </message>
    <message>
        <source>A load belongs to a combination without a case between them, and is missing from that combination.</source>
        <translation>하중이 케이스 없이 조합에 직접 속해 있어 그 조합에서 빠집니다.</translation>
    </message>
    <message>
        <source>The load groups are nested too deeply.</source>
        <translation>하중 그룹의 중첩이 너무 깊습니다.</translation>
    </message>
    <message>
        <source>Load groups contain each other, so their factors may be wrong.</source>
        <translation>하중 그룹이 서로를 포함하여 계수가 틀릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Check the combinations in STAAD.Pro.</source>
        <translation>STAAD.Pro에서 하중 조합을 확인하십시오.</translation>
    </message>
    <message>
        <source>The segments of this curve are nested too deeply.</source>
        <translation>이 곡선의 구간 중첩이 너무 깊습니다.</translation>
    </message>
    <message>
        <source>A curved face cannot be divided into triangles, and is left out.</source>
        <translation>곡면 하나를 삼각형으로 나눌 수 없어 제외합니다.</translation>
    </message>
    <message>
        <source>The file declares radians, but this angle is too large for them, and was read in degrees.</source>
        <translation>파일은 라디안을 선언하지만 이 각은 너무 커서 도 단위로 읽었습니다.</translation>
    </message>
    <message>
        <source>The model names %1, which was copied along.</source>
        <translation>모델이 %1을(를) 참조하여 함께 복사했습니다.</translation>
    </message>
    <message>
        <source>If that file is private, do not pass the copy on.</source>
        <translation>비공개 파일이라면 사본을 전달하지 마십시오.</translation>
    </message>
    <message>
        <source>Files of the zip that the model does not name were not copied: %1, such as %2.</source>
        <translation>모델이 참조하지 않는 압축 파일 안의 파일은 복사하지 않았습니다: %1개, 예: %2.</translation>
    </message>
    <message>
        <source>Save it as .ifczip to keep them.</source>
        <translation>유지하려면 .ifczip으로 저장하십시오.</translation>
    </message>
    <message>
        <source>The extension %1 has more than %2 MB.</source>
        <translation>확장 %1이(가) %2 MB를 넘습니다.</translation>
    </message>
    <message>
        <source>This unit is too large or too small to be used.</source>
        <translation>이 단위는 너무 크거나 작아서 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>no more than %1 lists within each other</source>
        <translation>%1단계 이하로 중첩된 목록</translation>
    </message>
    <message>
        <source>This statement nests more than %1 brackets, and was passed over.</source>
        <translation>이 구문은 괄호 중첩이 %1단계를 넘어 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>프로젝트</translation>
    </message>
    <message>
        <source>Reinforcing bar</source>
        <translation>철근</translation>
    </message>
    <message>
        <source>Reinforcing mesh</source>
        <translation>철근망</translation>
    </message>
    <message>
        <source>Tendon</source>
        <translation>긴장재</translation>
    </message>
    <message>
        <source>Tendon anchor</source>
        <translation>긴장재 정착구</translation>
    </message>
    <message>
        <source>Covering</source>
        <translation>마감재</translation>
    </message>
    <message>
        <source>Opening element</source>
        <translation>개구부</translation>
    </message>
    <message>
        <source>Voiding feature</source>
        <translation>절삭 형상</translation>
    </message>
    <message>
        <source>Surface feature</source>
        <translation>표면 형상</translation>
    </message>
    <message>
        <source>Annotation</source>
        <translation>주석</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>선형</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>연결재</translation>
    </message>
    <message>
        <source>Mechanical fastener</source>
        <translation>기계식 체결재</translation>
    </message>
    <message>
        <source>Discrete accessory</source>
        <translation>부속품</translation>
    </message>
    <message>
        <source>Building element part</source>
        <translation>부재 부품</translation>
    </message>
    <message>
        <source>Stair</source>
        <translation>계단</translation>
    </message>
    <message>
        <source>Pavement</source>
        <translation>포장</translation>
    </message>
    <message>
        <source>Kerb</source>
        <translation>연석</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>도로</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>철도</translation>
    </message>
    <message>
        <source>Earthworks fill</source>
        <translation>성토</translation>
    </message>
    <message>
        <source>The supports, loads and probes of the case &apos;%1&apos; were moved in proportion to the girder, and its particles will be placed anew.</source>
        <translation>케이스 &apos;%1&apos;의 지점, 하중, 관측점을 거더에 비례하여 옮겼으며 입자는 새로 배치됩니다.</translation>
    </message>
    <message>
        <source>Check their places and directions before you solve it again.</source>
        <translation>다시 해석하기 전에 위치와 방향을 확인하십시오.</translation>
    </message>
    <message>
        <source>a parameter within one turn of the first</source>
        <translation>첫 매개변수에서 한 바퀴 이내인 매개변수</translation>
    </message>
</context>
<context>
    <name>AttachmentCommands</name>
    <message>
        <source>Add photos, sketches, videos or documents</source>
        <translation>사진, 스케치, 동영상 또는 문서 추가</translation>
    </message>
    <message>
        <source>The system has no program that opens %1.</source>
        <translation>시스템에 %1을(를) 열 수 있는 프로그램이 없습니다.</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 찾기</translation>
    </message>
    <message>
        <source>Files found: %1.</source>
        <translation>찾은 파일: %1개.</translation>
    </message>
    <message>
        <source>Open a document</source>
        <translation>문서 열기</translation>
    </message>
    <message>
        <source>Open this in another program?</source>
        <translation>다른 프로그램에서 여시겠습니까?</translation>
    </message>
</context>
<context>
    <name>CaseReport</name>
    <message>
        <source>The result of &quot;%1&quot; cannot be shown. %2</source>
        <translation>&quot;%1&quot;의 결과를 표시할 수 없습니다. %2</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1, 위치: %2</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>물체</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>지점</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>하중</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>최대 처짐</translation>
    </message>
    <message>
        <source>Load x; y; z</source>
        <translation>하중 x; y; z</translation>
    </message>
    <message>
        <source>Reaction x; y; z</source>
        <translation>반력 x; y; z</translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation>추정 오차</translation>
    </message>
    <message>
        <source>%1 % of the stresses, with %2 particles</source>
        <translation>응력의 %1 %(입자 %2개)</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>관측점</translation>
    </message>
    <message>
        <source>At</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Displacement x; y; z</source>
        <translation>변위 x; y; z</translation>
    </message>
    <message>
        <source>Principal stresses</source>
        <translation>주응력</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>폰 미세스</translation>
    </message>
    <message>
        <source>The result of &quot;%1&quot; is out of date, and need not match the model or the set-up above. %2</source>
        <translation>&quot;%1&quot;의 결과는 최신이 아니며 모델이나 위의 설정과 다를 수 있습니다. %2</translation>
    </message>
    <message>
        <source>Warnings of &quot;%1&quot;:</source>
        <translation>&quot;%1&quot;의 경고:</translation>
    </message>
    <message>
        <source>Stress analysis: %1</source>
        <translation>응력 해석: %1</translation>
    </message>
    <message>
        <source>It has not been solved.</source>
        <translation>아직 해석하지 않았습니다.</translation>
    </message>
    <message>
        <source>Along the line from %1 to %2.</source>
        <translation>%1에서 %2까지의 선을 따른 분포입니다.</translation>
    </message>
    <message>
        <source>The analysis is linear elastic, with no cracking and no reinforcement bond. It is no design check.</source>
        <translation>선형 탄성 해석이며 균열과 철근 부착은 고려하지 않습니다. 설계 검토가 아닙니다.</translation>
    </message>
</context>
<context>
    <name>CaseWording</name>
    <message>
        <source>%1 along %2</source>
        <translation>%2 방향 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n elements</source>
        <translation>
            <numerusform>요소 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>a missing element</source>
        <translation>누락된 요소</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>솔리드</translation>
    </message>
    <message>
        <source>Plane stress</source>
        <translation>평면 응력</translation>
    </message>
    <message>
        <source>Plane strain</source>
        <translation>평면 변형률</translation>
    </message>
    <message>
        <source>point collocation</source>
        <translation>점 선점법</translation>
    </message>
    <message>
        <source>subdomain collocation</source>
        <translation>부분영역 선점법</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>무손상</translation>
    </message>
    <message>
        <source>with any damage</source>
        <translation>모든 손상 반영</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>%1 기준</translation>
    </message>
    <message>
        <source>the face at %1</source>
        <translation>%1의 면</translation>
    </message>
    <message>
        <source>the point %1</source>
        <translation>점 %1</translation>
    </message>
    <message>
        <source>a box of %1 about %2</source>
        <translation>%2 중심의 %1 크기 상자</translation>
    </message>
    <message>
        <source>moved %1</source>
        <translation>강제변위 %1</translation>
    </message>
    <message>
        <source>spring %1 along %2</source>
        <translation>%2 방향 스프링 %1</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>핀</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Roller, holds %1</source>
        <translation>롤러, %1 구속</translation>
    </message>
    <message>
        <source>Rigid, holds %1</source>
        <translation>강체, %1 구속</translation>
    </message>
    <message>
        <source>no twist</source>
        <translation>비틀림 구속</translation>
    </message>
    <message>
        <source>Holds nothing</source>
        <translation>구속 없음</translation>
    </message>
    <message>
        <source>Pressure %1</source>
        <translation>압력 %1</translation>
    </message>
    <message>
        <source>Traction %1</source>
        <translation>표면력 %1</translation>
    </message>
    <message>
        <source>Force %1</source>
        <translation>힘 %1</translation>
    </message>
    <message>
        <source>A load of zero</source>
        <translation>크기가 0인 하중</translation>
    </message>
    <message>
        <source>Own weight</source>
        <translation>자중</translation>
    </message>
    <message>
        <source>Own weight × %1</source>
        <translation>자중 × %1</translation>
    </message>
    <message>
        <source>Gravity %1</source>
        <translation>중력 %1</translation>
    </message>
    <message>
        <source>No values yet</source>
        <translation>아직 값 없음</translation>
    </message>
    <message>
        <source>A support.</source>
        <translation>지점.</translation>
    </message>
    <message>
        <source>A load, or its own weight.</source>
        <translation>하중 또는 자중.</translation>
    </message>
    <message>
        <source>Of %1: %2. Solve will ask.</source>
        <translation>%1: %2. 해석 실행 시 입력을 요청합니다.</translation>
    </message>
</context>
<context>
    <name>ChangePreview</name>
    <message>
        <source>Element</source>
        <translation>요소</translation>
    </message>
    <message>
        <source>What</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>현재</translation>
    </message>
    <message>
        <source>New</source>
        <translation>변경 후</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>변경되는 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Classes to change: %1. Values to change: %2. They are one undo step.</source>
        <translation>변경할 클래스: %1개. 변경할 값: %2개. 한 번에 실행 취소할 수 있습니다.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>적용(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>뒤로(&amp;B)</translation>
    </message>
    <message>
        <source>Classes changed: %1. Values changed: %2.</source>
        <translation>변경된 클래스: %1개. 변경된 값: %2개.</translation>
    </message>
</context>
<context>
    <name>Chooser</name>
    <message>
        <source>Search</source>
        <translation>검색</translation>
    </message>
    <message>
        <source>There is nothing to choose from yet.</source>
        <translation>아직 선택할 항목이 없습니다.</translation>
    </message>
</context>
<context>
    <name>Colouring</name>
    <message>
        <source>Other values (%1)</source>
        <translation>기타 값(%1)</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>재료 없음</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>Not given (%1)</source>
        <translation>값 없음(%1)</translation>
    </message>
    <message>
        <source>Condition, by the worst defect</source>
        <translation>상태(가장 심한 손상 기준)</translation>
    </message>
</context>
<context>
    <name>DarkColours</name>
    <message>
        <source>Dark Colours</source>
        <translation>어두운 색상</translation>
    </message>
    <message>
        <source>The colours will change when Soffit is next started.</source>
        <translation>색상은 Soffit을 다음에 시작할 때 바뀝니다.</translation>
    </message>
</context>
<context>
    <name>DefectEditor</name>
    <message>
        <source>The file stores a damaged shape of %1 that its defects do not explain. That shape stays as it is.</source>
        <translation>파일에 저장된 %1의 손상 형상이 기록된 손상과 맞지 않습니다. 그 형상은 그대로 유지됩니다.</translation>
    </message>
    <message>
        <source>It measures differently in its new place, so its record was corrected: %1.</source>
        <translation>새 위치에서 측정값이 달라져 기록을 수정했습니다: %1.</translation>
    </message>
</context>
<context>
    <name>DefectWording</name>
    <message>
        <source>undated</source>
        <translation>날짜 없음</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy년 M월 d일</translation>
    </message>
    <message>
        <source>%1 (suggested)</source>
        <translation>%1(제안)</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>보수됨</translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation>조치: %1</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>확인됨</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>%1개</translation>
    </message>
</context>
<context>
    <name>Facts</name>
    <message>
        <source>%1 (of the type)</source>
        <translation>%1(유형의 값)</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>문서</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>문서</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>관계</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>클래스</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>외 %n개</numerusform>
        </translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>식별 정보</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Written as</source>
        <translation>저장 형식</translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation>사전 정의 유형</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>객체 유형</translation>
    </message>
    <message>
        <source>Long name</source>
        <translation>긴 이름</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>태그</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>인스턴스</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Shape, as drawn</source>
        <translation>형상(표시 기준)</translation>
    </message>
    <message>
        <source>Extent in x, y, z</source>
        <translation>x, y, z 크기</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>체적</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>범주</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>문제</translation>
    </message>
</context>
<context>
    <name>FieldWording</name>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>객체 유형</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>태그</translation>
    </message>
    <message>
        <source>Long name</source>
        <translation>긴 이름</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>구성</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>기능</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>연속성</translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation>사전 정의 유형</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>특성</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>모든 파일 (*)</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1이(가) 이미 있습니다. 바꾸시겠습니까?</translation>
    </message>
</context>
<context>
    <name>FillingDialogs</name>
    <message>
        <source>Fill from the model</source>
        <translation>모델에서 채우기</translation>
    </message>
    <message>
        <source>Length, width and height are those of the smallest box around the intact shape, so a curved piece gets its chord.</source>
        <translation>길이, 폭, 높이는 무손상 형상을 감싸는 최소 상자의 치수이므로 곡선 부재에는 현의 길이가 적용됩니다.</translation>
    </message>
    <message>
        <source>&amp;Dimensions and section form</source>
        <translation>치수와 단면 형식(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Material, with its strength, density and elasticity</source>
        <translation>재료와 그 강도, 밀도, 탄성 특성(&amp;M)</translation>
    </message>
    <message>
        <source>Take material values that the model lacks from the &amp;library</source>
        <translation>모델에 없는 재료 물성값은 라이브러리에서 가져오기(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Name, description and type</source>
        <translation>이름, 설명, 유형(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Replace values that are there already</source>
        <translation>기존 값 바꾸기(&amp;R)</translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation>부재 번호 매기기</translation>
    </message>
    <message>
        <source>### is the number, in the order of the tree. {name} is the component&apos;s name, {whole} that of what holds it, and {code} its unique code. Marks that are in use are passed over.</source>
        <translation>###은 트리 순서에 따른 번호입니다. {name}은 부재의 이름, {whole}은 상위 항목의 이름, {code}는 고유 코드입니다. 사용 중인 마크는 건너뜁니다.</translation>
    </message>
    <message>
        <source>&amp;Write into</source>
        <translation>기록할 항목(&amp;W)</translation>
    </message>
    <message>
        <source>Pa&amp;ttern</source>
        <translation>패턴(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>시작 번호(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Replace marks that are there already</source>
        <translation>기존 마크 바꾸기(&amp;R)</translation>
    </message>
</context>
<context>
    <name>FrameKey</name>
    <message>
        <source>Reduced section</source>
        <translation>감소 단면</translation>
    </message>
    <message>
        <source>Rigid offset</source>
        <translation>강체 오프셋</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>단부 해제</translation>
    </message>
    <message>
        <source>Loose end</source>
        <translation>미연결 단부</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>가동</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>핀</translation>
    </message>
    <message>
        <source>Not really held</source>
        <translation>실제 지지 없음</translation>
    </message>
    <message>
        <source>%1, as chosen</source>
        <translation>%1(사용자 지정)</translation>
    </message>
</context>
<context>
    <name>GirderDialogs</name>
    <message>
        <source>every</source>
        <translation>간격</translation>
    </message>
    <message>
        <source>Such as #12.Depth. Leave it empty to drive nothing.</source>
        <translation>예: #12.Depth. 아무것도 제어하지 않으려면 비워 두세요.</translation>
    </message>
    <message>
        <source>Select an element beforehand to choose among its attributes.</source>
        <translation>요소를 미리 선택하면 그 특성 중에서 고를 수 있습니다.</translation>
    </message>
    <message>
        <source>Bind a parameter</source>
        <translation>매개변수 연동</translation>
    </message>
    <message>
        <source>The attribute that %1 is to drive:</source>
        <translation>%1이(가) 제어할 특성:</translation>
    </message>
    <message>
        <source>Export sections</source>
        <translation>단면 내보내기</translation>
    </message>
    <message>
        <source>Stations, with semicolons between them, or an interval such as “every 5 m”:</source>
        <translation>세미콜론으로 구분한 측점 또는 “간격 5 m” 형식의 간격:</translation>
    </message>
    <message>
        <source>Table of properties (*.csv)</source>
        <translation>단면 특성 표 (*.csv)</translation>
    </message>
    <message>
        <source>Table of corners (*.csv)</source>
        <translation>꼭짓점 표 (*.csv)</translation>
    </message>
    <message>
        <source>Drawing (*.dxf)</source>
        <translation>도면 (*.dxf)</translation>
    </message>
</context>
<context>
    <name>HandOver</name>
    <message>
        <source>The list of problems says more about it.</source>
        <translation>자세한 내용은 문제 목록을 참조하세요.</translation>
    </message>
    <message>
        <source>Defects: %1 added, %2 updated, %3 unchanged.</source>
        <translation>손상: 추가 %1건, 갱신 %2건, 변경 없음 %3건.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1을(를) 저장했습니다.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Mouse</source>
        <translation>마우스</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>선택</translation>
    </message>
    <message>
        <source>Click; with Ctrl, add or remove</source>
        <translation>클릭(Ctrl을 누르면 추가 또는 제외)</translation>
    </message>
    <message>
        <source>Orbit about a point</source>
        <translation>한 점을 중심으로 회전</translation>
    </message>
    <message>
        <source>Drag from it</source>
        <translation>그 점에서 끌기</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>화면 이동</translation>
    </message>
    <message>
        <source>Drag with the right or middle button, or with Shift</source>
        <translation>오른쪽이나 가운데 버튼으로, 또는 Shift를 누르고 끌기</translation>
    </message>
    <message>
        <source>Zoom to the cursor</source>
        <translation>커서 위치로 확대/축소</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>스크롤</translation>
    </message>
    <message>
        <source>Zoom to an element</source>
        <translation>요소로 확대</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>요소를 두 번 클릭</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>키</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>마우스와 키</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>마우스와 키(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Soffit</source>
        <translation>Soffit 정보(&amp;A)</translation>
    </message>
    <message>
        <source>About Soffit</source>
        <translation>Soffit 정보</translation>
    </message>
    <message>
        <source>Soffit %1, a workbench for bridge engineers.

Its analysis is linear elastic, and is no design check.
The IFC schemas are by buildingSMART International.</source>
        <translation>Soffit %1, 교량 기술자를 위한 워크벤치.

해석은 선형 탄성 해석이며 설계 검토가 아닙니다.
IFC 스키마는 buildingSMART International에서 제공합니다.</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>설명서(&amp;N)</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>That of the &amp;System</source>
        <translation>시스템 언어(&amp;S)</translation>
    </message>
    <message>
        <source>Soffit will speak that language when it is next started.</source>
        <translation>다음에 Soffit을 시작할 때 이 언어를 사용합니다.</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Soffit&apos;s manual</source>
        <translation>Soffit 설명서</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>목차</translation>
    </message>
</context>
<context>
    <name>Materials</name>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>탄성계수</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>포아송비</translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation>전단탄성계수</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>밀도</translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation>열팽창계수</translation>
    </message>
    <message>
        <source>Compressive strength</source>
        <translation>압축강도</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>항복강도</translation>
    </message>
    <message>
        <source>Tensile strength</source>
        <translation>인장강도</translation>
    </message>
</context>
<context>
    <name>MeasureTool</name>
    <message>
        <source>Corner</source>
        <translation>꼭짓점</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>모서리</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>면</translation>
    </message>
</context>
<context>
    <name>NewBridge</name>
    <message>
        <source>New bridge</source>
        <translation>새 교량</translation>
    </message>
    <message>
        <source>A three-span bridge on piers, shaped by parameters</source>
        <translation>매개변수로 형상을 정하는, 교각이 있는 3경간 교량</translation>
    </message>
</context>
<context>
    <name>NewProperty</name>
    <message>
        <source>Add a property</source>
        <translation>속성 추가</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>텍스트</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>예/아니요</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Whole number</source>
        <translation>정수</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>숫자</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>면적</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>체적</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>각도</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>질량</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>밀도</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>힘</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>응력</translation>
    </message>
    <message>
        <source>Property &amp;set</source>
        <translation>속성 세트(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>이름(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>종류(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation>값(&amp;V)</translation>
    </message>
    <message>
        <source>Give a set, a name and a value.</source>
        <translation>세트, 이름, 값을 입력하세요.</translation>
    </message>
    <message>
        <source>Sets that begin with Soffit_ are the program&apos;s own. Choose another name.</source>
        <translation>Soffit_으로 시작하는 세트는 프로그램 전용입니다. 다른 이름을 선택하세요.</translation>
    </message>
    <message>
        <source>The value cannot be read.</source>
        <translation>값을 읽을 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>OrientationCube</name>
    <message>
        <source>Front</source>
        <translation>정면</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>배면</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>좌측</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>우측</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>윗면</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>밑면</translation>
    </message>
</context>
<context>
    <name>PhotoDialogs</name>
    <message>
        <source>Zoom in, as scrolling does</source>
        <translation>확대(스크롤과 동일)</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Show the whole photo</source>
        <translation>사진 전체 보기</translation>
    </message>
    <message>
        <source>%1, taken %2</source>
        <translation>%1, %2 촬영</translation>
    </message>
    <message>
        <source>%1, inspection of %2</source>
        <translation>%1, %2 점검</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>사진</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1/%2: %3</translation>
    </message>
    <message>
        <source>Next photo</source>
        <translation>다음 사진</translation>
    </message>
    <message>
        <source>Previous photo</source>
        <translation>이전 사진</translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation>사진 입히기</translation>
    </message>
    <message>
        <source>Planar</source>
        <translation>평면</translation>
    </message>
    <message>
        <source>Cylindrical</source>
        <translation>원통</translation>
    </message>
    <message>
        <source>Spherical</source>
        <translation>구면</translation>
    </message>
    <message>
        <source>Planar suits a flat face, and an ordinary photo of a curved one. The others wrap the photo round the part.</source>
        <translation>평면 투영은 평평한 면이나 곡면의 일반 사진에 적합합니다. 나머지는 사진으로 해당 부분을 감쌉니다.</translation>
    </message>
    <message>
        <source>Mark Them on the Model</source>
        <translation>모델에 점 표시</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>투영</translation>
    </message>
    <message>
        <source>Click four points round the part to drape, which you can find again on the model. Scroll to zoom.</source>
        <translation>입힐 부분 둘레에서 모델에서도 찾을 수 있는 네 점을 클릭하세요. 스크롤하면 확대/축소됩니다.</translation>
    </message>
    <message>
        <source>A click moves the nearest point.</source>
        <translation>클릭하면 가장 가까운 점이 이동합니다.</translation>
    </message>
    <message>
        <source>The points must go round a quadrilateral, in order. Click to move the nearest one.</source>
        <translation>점이 순서대로 사각형을 이루어야 합니다. 클릭하여 가장 가까운 점을 옮기세요.</translation>
    </message>
</context>
<context>
    <name>Presentation</name>
    <message>
        <source>%1  minus  %2</source>
        <translation>%1  −  %2</translation>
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
        <translation>점검 보고서: %1, %2</translation>
    </message>
    <message>
        <source>Where the defects lie</source>
        <translation>손상 위치도</translation>
    </message>
    <message>
        <source>%1 (no. %2)</source>
        <translation>%1(%2번)</translation>
    </message>
    <message>
        <source>Plan, with x to the right.</source>
        <translation>평면도(오른쪽이 x 방향).</translation>
    </message>
    <message>
        <source>The bridge.</source>
        <translation>교량 전경.</translation>
    </message>
    <message>
        <source>The numbers are those of the defects, seen or hidden. Components have the colour of their worst defect:</source>
        <translation>번호는 가려진 것을 포함한 손상의 번호입니다. 부재는 가장 심한 손상의 색으로 표시됩니다:</translation>
    </message>
    <message>
        <source>Bridge inspection report</source>
        <translation>교량 점검 보고서</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>교량</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>프로젝트</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>부지</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>점검</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>점검자</translation>
    </message>
    <message>
        <source>Earlier inspections</source>
        <translation>이전 점검</translation>
    </message>
    <message>
        <source>Defects on record</source>
        <translation>기록된 손상</translation>
    </message>
    <message>
        <source>Worst condition</source>
        <translation>최저 상태등급</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Condition summary</source>
        <translation>상태 요약</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>합계</translation>
    </message>
    <message>
        <source>Quantities by condition state</source>
        <translation>상태등급별 물량</translation>
    </message>
    <message>
        <source>Each foot or square foot counts once, in the worst state that touches it. Components without defects are not listed.</source>
        <translation>각 피트 또는 제곱피트는 그 부분의 가장 나쁜 등급으로 한 번만 집계됩니다. 손상이 없는 부재는 표시하지 않습니다.</translation>
    </message>
    <message>
        <source>Defects and recommended actions</source>
        <translation>손상 및 조치 방안</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변화</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>조치</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>The whole component</source>
        <translation>부재 전체</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>측정값</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>하위 손상</translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation>원인</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>유발 손상</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>기록 내용</translation>
    </message>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation>없거나 읽을 수 없음: %1</translation>
    </message>
    <message>
        <source>Document: %1 (%2)</source>
        <translation>문서: %1(%2)</translation>
    </message>
    <message>
        <source>It has no place in the model.</source>
        <translation>모델에 위치가 지정되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>In the model</source>
        <translation>모델상의 위치</translation>
    </message>
    <message>
        <source>Further photos of %1</source>
        <translation>%1의 추가 사진</translation>
    </message>
    <message>
        <source>Basis and signatures</source>
        <translation>평가 근거 및 서명</translation>
    </message>
    <message>
        <source>Condition states are those of AASHTO&apos;s element inspection. A state marked as suggested follows from the defect&apos;s type and measurements, and has not been confirmed by the inspector. No DIN 1076 condition grade is computed. Places are the model&apos;s own coordinates. Written by Soffit %1 on %2.</source>
        <translation>상태등급은 AASHTO 요소 점검 기준을 따릅니다. 제안으로 표시된 등급은 손상의 유형과 측정값에서 도출한 것으로 점검자가 확정하지 않은 것입니다. DIN 1076 상태 점수는 산정하지 않습니다. 위치는 모델 자체의 좌표입니다. %2에 Soffit %1에서 작성했습니다.</translation>
    </message>
    <message>
        <source>Shapes that could not be built whole, and may be wrong in the pictures: %1.</source>
        <translation>완전히 생성하지 못해 그림에 잘못 표시될 수 있는 형상: %1.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>성명</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>장소 및 날짜</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>서명</translation>
    </message>
    <message>
        <source>Inspected by</source>
        <translation>점검자</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>검토자</translation>
    </message>
</context>
<context>
    <name>ReportFile</name>
    <message>
        <source>Page %1</source>
        <translation>%1쪽</translation>
    </message>
</context>
<context>
    <name>ResultFacts</name>
    <message>
        <source>Probe %1</source>
        <translation>관측점 %1</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>변위</translation>
    </message>
    <message>
        <source>along %1</source>
        <translation>%1 방향</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>폰 미세스</translation>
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
        <translation>주응력</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>최대</translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation>물체 전체</translation>
    </message>
    <message>
        <source>Load x, y, z</source>
        <translation>하중 x, y, z</translation>
    </message>
    <message>
        <source>Reaction x, y, z</source>
        <translation>반력 x, y, z</translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation>추정 오차</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>입자</translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation>점군</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>내부</translation>
    </message>
    <message>
        <source>On the boundary</source>
        <translation>경계</translation>
    </message>
    <message>
        <source>Outside, left out</source>
        <translation>외부(제외됨)</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>중복</translation>
    </message>
</context>
<context>
    <name>ResultFields</name>
    <message>
        <source>Von Mises stress</source>
        <translation>폰 미세스 응력</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>변위</translation>
    </message>
    <message>
        <source>Displacement along %1</source>
        <translation>%1 방향 변위</translation>
    </message>
    <message>
        <source>Stress %1 (tension +)</source>
        <translation>응력 %1(인장 +)</translation>
    </message>
    <message>
        <source>Shear stress %1</source>
        <translation>전단응력 %1</translation>
    </message>
    <message>
        <source>Greatest principal stress</source>
        <translation>최대 주응력</translation>
    </message>
    <message>
        <source>Least principal stress</source>
        <translation>최소 주응력</translation>
    </message>
    <message>
        <source>Strain %1</source>
        <translation>변형률 %1</translation>
    </message>
    <message>
        <source>Shear strain %1 (tensor)</source>
        <translation>전단변형률 %1(텐서)</translation>
    </message>
    <message>
        <source>Estimated error of the stress</source>
        <translation>응력의 추정 오차</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>값 없음</translation>
    </message>
</context>
<context>
    <name>ResultView</name>
    <message>
        <source>max %1</source>
        <translation>최대 %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>최소 %1</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>값 없음</translation>
    </message>
    <message>
        <source>deformed × %1</source>
        <translation>변형 × %1</translation>
    </message>
    <message>
        <source>OUT OF DATE</source>
        <translation>갱신 필요</translation>
    </message>
</context>
<context>
    <name>ReviewData</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1(갱신 필요)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변화량</translation>
    </message>
    <message>
        <source>In per cent</source>
        <translation>변화율</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>최대 처짐</translation>
    </message>
    <message>
        <source>Total load</source>
        <translation>총 하중</translation>
    </message>
    <message>
        <source>Von Mises where it rises most</source>
        <translation>최대 증가 위치의 폰 미세스 응력</translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation>관측점 %1: %2</translation>
    </message>
    <message>
        <source>They carry different loads: %1 against %2, without own weight. If a defect takes load away, tick &quot;As on the intact body&quot; for that load.</source>
        <translation>하중이 서로 다릅니다(자중 제외 %1 대 %2). 손상 때문에 하중이 줄었다면 그 하중에서 &quot;무손상 물체와 동일하게&quot;를 선택하세요.</translation>
    </message>
    <message>
        <source>A plane case ignores that a loss on one side bends the body sideways. A solid shows it.</source>
        <translation>평면 케이스는 한쪽의 단면 손실로 생기는 횡방향 휨을 무시합니다. 솔리드로 해석하면 확인할 수 있습니다.</translation>
    </message>
    <message>
        <source>The cases are set up alike.</source>
        <translation>두 케이스의 설정이 같습니다.</translation>
    </message>
    <message>
        <source>The cases differ in: %1.</source>
        <translation>케이스의 차이: %1.</translation>
    </message>
    <message>
        <source>Distance along the line</source>
        <translation>선을 따른 거리</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>입자</translation>
    </message>
    <message>
        <source>Probe %1 (last step %2 %)</source>
        <translation>관측점 %1(마지막 단계 %2 %)</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>관측점 %1</translation>
    </message>
    <message>
        <source>Warnings on &quot;%1&quot;: %2.</source>
        <translation>&quot;%1&quot;의 경고: %2개.</translation>
    </message>
</context>
<context>
    <name>RulesDialog</name>
    <message>
        <source>If its</source>
        <translation>기준 항목</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>일치 패턴</translation>
    </message>
    <message>
        <source>it becomes</source>
        <translation>지정할 클래스</translation>
    </message>
    <message>
        <source>name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>classification code</source>
        <translation>분류 코드</translation>
    </message>
    <message>
        <source>present class</source>
        <translation>현재 클래스</translation>
    </message>
    <message>
        <source>such as girder, or G?-*</source>
        <translation>예: 거더 또는 G?-*</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>이 규칙 제거</translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation>규칙으로 클래스 지정</translation>
    </message>
    <message>
        <source>The first rule that fits an element counts. A word may stand anywhere in a name, and at the beginning of a code. With * for any letters and ? for one, the pattern must fit the whole.</source>
        <translation>요소에 맞는 첫 번째 규칙이 적용됩니다. 단어는 이름에서는 어느 위치든, 코드에서는 맨 앞에 있으면 됩니다. *(임의의 문자열)나 ?(한 글자)를 쓰면 패턴이 전체와 일치해야 합니다.</translation>
    </message>
    <message>
        <source>Add a &amp;Rule</source>
        <translation>규칙 추가(&amp;R)</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Wrote %1.</source>
        <translation>%1을(를) 저장했습니다.</translation>
    </message>
</context>
<context>
    <name>SchemaCommands</name>
    <message>
        <source>The model is now in the extended dialect, which few other programs read.</source>
        <translation>이제 모델이 확장 표기 방식입니다. 이를 읽을 수 있는 다른 프로그램은 드뭅니다.</translation>
    </message>
    <message>
        <source>The model is now in the standard dialect, which any IFC program reads.</source>
        <translation>이제 모델이 모든 IFC 프로그램에서 읽을 수 있는 표준 표기 방식입니다.</translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation>확장 불러오기</translation>
    </message>
    <message>
        <source>EXPRESS schemas (*.exp *.express *.txt)</source>
        <translation>EXPRESS 스키마 (*.exp *.express *.txt)</translation>
    </message>
    <message>
        <source>%1 is now a part of this model. New entities: %2. Those that are elements are among the classes.</source>
        <translation>%1이(가) 이 모델에 포함되었습니다. 새 엔티티: %2. 그중 요소는 클래스 목록에 표시됩니다.</translation>
    </message>
    <message>
        <source>Sc&amp;hema</source>
        <translation>스키마(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Standard Dialect</source>
        <translation>표준 표기 방식(&amp;S)</translation>
    </message>
    <message>
        <source>Only the official entities. Each remembers its bridge class</source>
        <translation>공식 엔티티만 사용하며 각각의 교량 클래스는 보존됩니다</translation>
    </message>
    <message>
        <source>&amp;Extended Dialect</source>
        <translation>확장 표기 방식(&amp;E)</translation>
    </message>
    <message>
        <source>With the entities of the extension schema</source>
        <translation>확장 스키마의 엔티티를 사용합니다</translation>
    </message>
    <message>
        <source>&amp;Load an Extension of Your Own…</source>
        <translation>사용자 확장 불러오기(&amp;L)…</translation>
    </message>
    <message>
        <source>E&amp;xport Soffit&apos;s Extension…</source>
        <translation>Soffit 확장 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the extension schema</source>
        <translation>확장 스키마 내보내기</translation>
    </message>
    <message>
        <source>EXPRESS schema (*.exp)</source>
        <translation>EXPRESS 스키마 (*.exp)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
</context>
<context>
    <name>SectionPicture</name>
    <message>
        <source>Section at %1</source>
        <translation>%1의 단면</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>단면</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>단면적</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>형고</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>폭</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>도심 y</translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation>도심 z</translation>
    </message>
    <message>
        <source>Iy (vertical bending)</source>
        <translation>Iy(연직 휨)</translation>
    </message>
    <message>
        <source>Iz (lateral bending)</source>
        <translation>Iz(횡방향 휨)</translation>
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
        <translation>그 점은 %1 위에 있고 이 손상은 %2 위에 있습니다. 가리는 요소를 숨기거나 두 개의 손상으로 기록한 뒤 병합하세요.</translation>
    </message>
</context>
<context>
    <name>StartUp</name>
    <message>
        <source>Soffit needs OpenGL 3.2, which this display does not offer. Install your graphics driver, or Mesa&apos;s software renderer (libgl1-mesa-dri).</source>
        <translation>Soffit에는 OpenGL 3.2가 필요하지만 이 디스플레이는 지원하지 않습니다. 그래픽 드라이버나 Mesa 소프트웨어 렌더러(libgl1-mesa-dri)를 설치하세요.</translation>
    </message>
    <message>
        <source>It also needs an X server with GLX, such as Xwayland.</source>
        <translation>Xwayland처럼 GLX를 지원하는 X 서버도 필요합니다.</translation>
    </message>
</context>
<context>
    <name>Symbols</name>
    <message>
        <source>It is outside the body. Move it, or remove it.</source>
        <translation>물체 밖에 있습니다. 이동하거나 제거하세요.</translation>
    </message>
</context>
<context>
    <name>ValueEditors</name>
    <message>
        <source>(none)</source>
        <translation>(없음)</translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation>연-월-일</translation>
    </message>
    <message>
        <source>or L/600</source>
        <translation>또는 L/600</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>line %1</source>
        <translation>%1번째 줄</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>No</source>
        <translation>아니요</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Pinned</source>
        <translation>핀</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Sliding along x</source>
        <translation>x 방향 가동</translation>
    </message>
    <message>
        <source>Sliding along y</source>
        <translation>y 방향 가동</translation>
    </message>
    <message>
        <source>Sliding both ways</source>
        <translation>양방향 가동</translation>
    </message>
    <message>
        <source>No support</source>
        <translation>지점 없음</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>강결</translation>
    </message>
    <message>
        <source>Hinged</source>
        <translation>힌지</translation>
    </message>
    <message>
        <source>Hinged in the depth&apos;s plane</source>
        <translation>단면 높이 방향 면내 힌지</translation>
    </message>
    <message>
        <source>Hinged, and free to twist</source>
        <translation>힌지, 비틀림 자유</translation>
    </message>
    <message>
        <source>Hinged, and sliding along</source>
        <translation>힌지, 축방향 가동</translation>
    </message>
    <message>
        <source>Hinged, and sliding across</source>
        <translation>힌지, 축직각방향 가동</translation>
    </message>
    <message>
        <source>Sliding along the girder</source>
        <translation>교축방향 가동</translation>
    </message>
    <message>
        <source>Sliding across the girder</source>
        <translation>교축직각방향 가동</translation>
    </message>
    <message>
        <source>Not held</source>
        <translation>지지 없음</translation>
    </message>
    <message>
        <source>Separate parts</source>
        <translation>분리된 부분</translation>
    </message>
    <message>
        <source>Loose ends</source>
        <translation>미연결 단부</translation>
    </message>
    <message>
        <source>Dropped duplicates</source>
        <translation>제외된 중복 요소</translation>
    </message>
    <message>
        <source>Guessed roles</source>
        <translation>추정된 역할</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>제외됨</translation>
    </message>
    <message>
        <source>Also check</source>
        <translation>추가 확인 사항</translation>
    </message>
    <message>
        <source>It rests on a footing, a seat or a bearing.</source>
        <translation>기초, 교좌면 또는 받침 위에 놓여 있습니다.</translation>
    </message>
    <message>
        <source>It is a base with nothing under it.</source>
        <translation>아래에 아무것도 없는 하단입니다.</translation>
    </message>
    <message>
        <source>It is as the analysis model has it.</source>
        <translation>해석 모델에 정의된 그대로입니다.</translation>
    </message>
    <message>
        <source>You have chosen it.</source>
        <translation>사용자가 지정했습니다.</translation>
    </message>
    <message>
        <source>It is only there so that the file can be solved: give this part its true supports.</source>
        <translation>해석이 가능하도록 둔 임시 지점입니다. 이 부분에 실제 지점을 지정하세요.</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>직사각형</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>원형</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>원형관</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>각형관</translation>
    </message>
    <message>
        <source>I section</source>
        <translation>I형 단면</translation>
    </message>
    <message>
        <source>T section</source>
        <translation>T형 단면</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>ㄷ형 단면</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>L형 단면</translation>
    </message>
    <message>
        <source>General</source>
        <translation>일반</translation>
    </message>
    <message>
        <source>Member %1 in the STAAD file</source>
        <translation>STAAD 파일의 부재 %1</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>단면</translation>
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
        <translation>국부 y축</translation>
    </message>
    <message>
        <source>Geometric signature</source>
        <translation>형상 시그니처</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>단면적</translation>
    </message>
    <message>
        <source>Major I</source>
        <translation>강축 I</translation>
    </message>
    <message>
        <source>Minor I</source>
        <translation>약축 I</translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation>비틀림 상수</translation>
    </message>
    <message>
        <source>Slenderness</source>
        <translation>세장비</translation>
    </message>
    <message>
        <source>Depth/width</source>
        <translation>높이/폭</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>원점</translation>
    </message>
    <message>
        <source>Extrusion</source>
        <translation>돌출 방향</translation>
    </message>
    <message>
        <source>Length axis</source>
        <translation>길이 방향 축</translation>
    </message>
    <message>
        <source>Depth axis</source>
        <translation>높이 방향 축</translation>
    </message>
    <message>
        <source>Parts, faces</source>
        <translation>부분, 면</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>모서리</translation>
    </message>
    <message>
        <source>%1 straight, %2 curved</source>
        <translation>직선 %1개, 곡선 %2개</translation>
    </message>
    <message>
        <source>Material signature</source>
        <translation>재료 시그니처</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Wrote %1. Joints: %2, members: %3, plates: %4, supports: %5.</source>
        <translation>%1을(를) 저장했습니다. 절점: %2, 부재: %3, 판: %4, 지점: %5.</translation>
    </message>
    <message>
        <source>Read the warnings in the list of problems before you rely on it.</source>
        <translation>사용하기 전에 문제 목록의 경고를 읽어 보세요.</translation>
    </message>
    <message>
        <source>Export to STAAD</source>
        <translation>STAAD로 내보내기</translation>
    </message>
    <message>
        <source>STAAD.Pro input (*.std)</source>
        <translation>STAAD.Pro 입력 파일 (*.std)</translation>
    </message>
    <message>
        <source>Export the signatures</source>
        <translation>시그니처 내보내기</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 표 (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1. Signatures: %2.</source>
        <translation>%1을(를) 저장했습니다. 시그니처: %2개.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::AnalyseWorkspace</name>
    <message>
        <source>Export a Picture of the &amp;View…</source>
        <translation>뷰를 이미지로 내보내기(&amp;V)…</translation>
    </message>
    <message>
        <source>Export a picture of the view</source>
        <translation>뷰를 이미지로 내보내기</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 이미지 (*.png)</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>해석</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>입자</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>C&amp;ase</source>
        <translation>케이스(&amp;A)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::BridgeTools</name>
    <message>
        <source>&amp;Load Path</source>
        <translation>하중 경로(&amp;L)</translation>
    </message>
    <message>
        <source>Show what the selection rests on, down to the ground</source>
        <translation>선택 항목을 지지하는 부재를 지반까지 표시</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>일람표(&amp;S)</translation>
    </message>
    <message>
        <source>The components with their properties and masses, totalled by assembly</source>
        <translation>부재의 속성과 질량 및 조립체별 합계</translation>
    </message>
    <message>
        <source>Chec&amp;k Completeness</source>
        <translation>완전성 검사(&amp;K)</translation>
    </message>
    <message>
        <source>List missing values and duplicate codes, and colour the model by them</source>
        <translation>누락된 값과 중복 코드를 나열하고 모델에 색으로 표시</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>완전성</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseCommands</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation>비교(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>해석 실행(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;New Case</source>
        <translation>새 케이스(&amp;N)</translation>
    </message>
    <message>
        <source>On the same bodies, with no supports or loads</source>
        <translation>같은 물체로, 지점과 하중 없이 생성</translation>
    </message>
    <message>
        <source>&amp;Duplicate the Case</source>
        <translation>케이스 복제(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rename the Case</source>
        <translation>케이스 이름 바꾸기(&amp;R)</translation>
    </message>
    <message>
        <source>De&amp;lete the Case</source>
        <translation>케이스 삭제(&amp;L)</translation>
    </message>
    <message>
        <source>With its particles and its result</source>
        <translation>입자와 결과도 함께 삭제</translation>
    </message>
    <message>
        <source>&amp;Import a Case File…</source>
        <translation>케이스 파일 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Supports and loads from a .case.json</source>
        <translation>.case.json에서 지점과 하중 가져오기</translation>
    </message>
    <message>
        <source>Import a case</source>
        <translation>케이스 가져오기</translation>
    </message>
    <message>
        <source>Analysis cases (*.json *.JSON)</source>
        <translation>해석 케이스 (*.json *.JSON)</translation>
    </message>
    <message>
        <source>&amp;Export the Case File…</source>
        <translation>케이스 파일 내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>Export the case</source>
        <translation>케이스 내보내기</translation>
    </message>
    <message>
        <source>Analysis case (*.json)</source>
        <translation>해석 케이스 (*.json)</translation>
    </message>
    <message>
        <source>&amp;Damaged Against Intact</source>
        <translation>손상 대 무손상(&amp;D)</translation>
    </message>
    <message>
        <source>Solve the bodies damaged and intact, and show both</source>
        <translation>손상 상태와 무손상 상태를 해석하여 함께 표시</translation>
    </message>
    <message>
        <source>This &amp;Inspection Against the Last</source>
        <translation>이번 점검 대 직전 점검(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Point Against Subdomain Collocation</source>
        <translation>점 선점법 대 부분영역 선점법(&amp;P)</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>With Another &amp;Result…</source>
        <translation>다른 결과와 비교(&amp;R)…</translation>
    </message>
    <message>
        <source>With Another Program&apos;s &amp;File…</source>
        <translation>다른 프로그램의 파일과 비교(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;End the Comparison</source>
        <translation>비교 종료(&amp;E)</translation>
    </message>
    <message>
        <source>Con&amp;vergence Study</source>
        <translation>수렴성 검토(&amp;V)</translation>
    </message>
    <message>
        <source>Solve at three densities, and chart each probe</source>
        <translation>세 가지 입자 밀도로 해석하여 관측점별 차트 표시</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>비교 대상</translation>
    </message>
    <message>
        <source>Load another program&apos;s result</source>
        <translation>다른 프로그램의 결과 불러오기</translation>
    </message>
    <message>
        <source>Results (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</source>
        <translation>결과 (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</translation>
    </message>
    <message>
        <source>E&amp;xport the Result as VTU or CSV…</source>
        <translation>결과를 VTU 또는 CSV로 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the result, which is out of date</source>
        <translation>결과 내보내기(최신 결과 아님)</translation>
    </message>
    <message>
        <source>Export the result</source>
        <translation>결과 내보내기</translation>
    </message>
    <message>
        <source>VTK grid for ParaView (*.vtu)</source>
        <translation>ParaView용 VTK 격자 (*.vtu)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 표 (*.csv)</translation>
    </message>
    <message>
        <source>Export for &amp;CalculiX or Abaqus…</source>
        <translation>CalculiX 또는 Abaqus용으로 내보내기(&amp;C)…</translation>
    </message>
    <message>
        <source>The case as finite elements, for a second opinion</source>
        <translation>교차 검증을 위해 케이스를 유한요소로 내보내기</translation>
    </message>
    <message>
        <source>Export the case as finite elements</source>
        <translation>케이스를 유한요소로 내보내기</translation>
    </message>
    <message>
        <source>Input deck (*.inp)</source>
        <translation>입력 파일 (*.inp)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1을(를) 저장했습니다.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation>먼저 해석할 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>Add a support and a load first.</source>
        <translation>먼저 지점과 하중을 추가하세요.</translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation>먼저 케이스를 해석하세요.</translation>
    </message>
    <message>
        <source>Solves the case &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; 케이스를 해석합니다.</translation>
    </message>
    <message>
        <source>Solves %1 under its own weight, held at its ends or its base.</source>
        <translation>%1의 양단 또는 하단을 지지하고 자중에 대해 해석합니다.</translation>
    </message>
    <message>
        <source>It needs a damaged case, and an earlier inspection.</source>
        <translation>손상을 반영한 케이스와 이전 점검이 필요합니다.</translation>
    </message>
    <message>
        <source>Point collocation solves only plane cases.</source>
        <translation>점 선점법은 평면 케이스만 해석합니다.</translation>
    </message>
    <message>
        <source>Solve another case first.</source>
        <translation>먼저 다른 케이스를 해석하세요.</translation>
    </message>
    <message>
        <source>Nothing is being compared.</source>
        <translation>비교 중인 항목이 없습니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CasePanel</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it. Ctrl+click selects several.</source>
        <translation>해석할 요소나 그 위의 손상을 선택하세요. Ctrl+클릭으로 여러 개를 선택할 수 있습니다.</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>케이스</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>신규: %1</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Bodies and materials</source>
        <translation>물체와 재료</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>지점</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>하중</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>관측점</translation>
    </message>
    <message>
        <source>Load %1: %2</source>
        <translation>하중 %1: %2</translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation>관측점 %1: %2</translation>
    </message>
    <message>
        <source>Support %1: %2</source>
        <translation>지점 %1: %2</translation>
    </message>
    <message>
        <source>Still needed before Solve:</source>
        <translation>해석 실행 전에 필요한 항목:</translation>
    </message>
    <message>
        <source>The last step was refused. The list of problems says why.</source>
        <translation>마지막 작업이 거부되었습니다. 이유는 문제 목록을 참조하세요.</translation>
    </message>
    <message>
        <source>Ready to solve.</source>
        <translation>해석 준비가 되었습니다.</translation>
    </message>
    <message>
        <source>The result is out of date. Ready to solve again.</source>
        <translation>결과가 최신이 아닙니다. 다시 해석할 수 있습니다.</translation>
    </message>
    <message>
        <source>Solved.</source>
        <translation>해석이 완료되었습니다.</translation>
    </message>
    <message>
        <source>Solve now takes its own weight, held at its ends or its base. A case of your own still needs:</source>
        <translation>지금 해석하면 양 끝이나 밑면을 지지하고 자중을 적용합니다. 직접 만드는 케이스에 아직 필요한 것:</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseWork</name>
    <message>
        <source>%1, own weight</source>
        <translation>%1, 자중</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>%1 기준</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ClassMenu</name>
    <message>
        <source>&amp;Bridge, Part or Span</source>
        <translation>교량, 부위 또는 경간(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Assembly</source>
        <translation>조립체(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Component</source>
        <translation>부재(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>부품(&amp;P)</translation>
    </message>
    <message>
        <source>Plain &amp;IFC</source>
        <translation>일반 IFC(&amp;I)</translation>
    </message>
    <message>
        <source>Assign a &amp;Class</source>
        <translation>클래스 지정(&amp;C)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CompletenessPanel</name>
    <message>
        <source>%1 %2, also of %3</source>
        <translation>%1 %2, %3과(와) 중복</translation>
    </message>
    <message>
        <source>Completeness: %1</source>
        <translation>완전성: %1</translation>
    </message>
    <message>
        <source>Duplicate code (%1)</source>
        <translation>코드 중복(%1)</translation>
    </message>
    <message>
        <source>Values missing (%1)</source>
        <translation>값 누락(%1)</translation>
    </message>
    <message>
        <source>Complete (%1)</source>
        <translation>완료(%1)</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>검사 안 함</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Duplicate codes</source>
        <translation>중복 코드</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>누락된 값</translation>
    </message>
    <message>
        <source>Each stage needs the values of those before it too</source>
        <translation>각 단계에는 이전 단계의 값도 필요합니다</translation>
    </message>
    <message>
        <source>Steel components</source>
        <translation>강부재</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>모든 부재</translation>
    </message>
    <message>
        <source>Steel components are those with a steel class or one of the three sets, and those of steel with any bridge class</source>
        <translation>강부재는 강교 클래스나 세 가지 속성 세트 중 하나가 있는 부재와, 교량 클래스가 있고 재료가 강재인 부재입니다</translation>
    </message>
    <message>
        <source>%1 of %2 complete</source>
        <translation>%2개 중 %1개 완료</translation>
    </message>
    <message>
        <source>Nothing is missing for this stage, and no code is used twice.</source>
        <translation>이 단계에서 누락된 값과 중복된 코드가 없습니다.</translation>
    </message>
    <message>
        <source>No component has a steel class or steel data yet. Assign classes, or check all components.</source>
        <translation>강교 클래스나 강교 데이터가 있는 부재가 아직 없습니다. 클래스를 지정하거나 모든 부재를 검사하세요.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ContextChecklist</name>
    <message>
        <source>This model has no representation contexts.</source>
        <translation>이 모델에는 표현 컨텍스트가 없습니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectForm</name>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>변화 없음</translation>
    </message>
    <message>
        <source>Record that you have seen it, and found it as it was</source>
        <translation>확인 결과 이전과 같음을 기록</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>S: stability</source>
        <translation>S: 구조 안전성</translation>
    </message>
    <message>
        <source>V: traffic safety</source>
        <translation>V: 교통 안전성</translation>
    </message>
    <message>
        <source>D: durability</source>
        <translation>D: 내구성</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>조치</translation>
    </message>
    <message>
        <source>What you recommend</source>
        <translation>제안하는 조치 방안</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>비고</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>점검자</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>보수됨</translation>
    </message>
    <message>
        <source>At all inspections</source>
        <translation>모든 점검 공통</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Type or choose one</source>
        <translation>입력 또는 선택</translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation>%1 점검</translation>
    </message>
    <message>
        <source>New inspection of %1</source>
        <translation>%1 새 점검</translation>
    </message>
    <message>
        <source>Last seen %1</source>
        <translation>최근 확인: %1</translation>
    </message>
    <message>
        <source>As on record</source>
        <translation>기존 기록대로</translation>
    </message>
    <message>
        <source>Overrules %1. %2</source>
        <translation>%1 대신 적용됩니다. %2</translation>
    </message>
    <message>
        <source>On</source>
        <translation>대상 부재</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>상위 손상</translation>
    </message>
    <message>
        <source>Has the part</source>
        <translation>하위 손상</translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation>원인</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>유발 손상</translation>
    </message>
    <message>
        <source>Add a cause…</source>
        <translation>원인 추가…</translation>
    </message>
    <message>
        <source>Add an effect…</source>
        <translation>유발 손상 추가…</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1(%2)</translation>
    </message>
    <message>
        <source>The defect that causes this one</source>
        <translation>이 손상의 원인이 되는 손상</translation>
    </message>
    <message>
        <source>The defect that this one causes</source>
        <translation>이 손상이 유발하는 손상</translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectTools</name>
    <message>
        <source>Dra&amp;w Again As</source>
        <translation>다시 그리기(&amp;W)</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>Remove the Last Point</source>
        <translation>마지막 점 제거</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>핀(&amp;P)</translation>
    </message>
    <message>
        <source>Mark a defect by one click</source>
        <translation>클릭 한 번으로 손상 표시</translation>
    </message>
    <message>
        <source>&amp;Crack</source>
        <translation>균열(&amp;C)</translation>
    </message>
    <message>
        <source>Trace a crack over the faces of a component</source>
        <translation>부재의 면을 따라 균열 그리기</translation>
    </message>
    <message>
        <source>&amp;Area</source>
        <translation>영역(&amp;A)</translation>
    </message>
    <message>
        <source>Outline corrosion, efflorescence or delamination</source>
        <translation>부식, 백태 또는 층분리의 윤곽 그리기</translation>
    </message>
    <message>
        <source>&amp;Spall</source>
        <translation>박락(&amp;S)</translation>
    </message>
    <message>
        <source>Outline a spall, and cut it out to a depth</source>
        <translation>박락의 윤곽을 그리고 지정한 깊이로 잘라내기</translation>
    </message>
    <message>
        <source>&amp;Hole</source>
        <translation>구멍(&amp;H)</translation>
    </message>
    <message>
        <source>Cut out a drill hole</source>
        <translation>천공 구멍 잘라내기</translation>
    </message>
    <message>
        <source>Sca&amp;n…</source>
        <translation>스캔(&amp;N)…</translation>
    </message>
    <message>
        <source>Cut out a scanned defect, from an STL, OBJ or PLY file</source>
        <translation>STL, OBJ 또는 PLY 파일의 스캔한 손상 잘라내기</translation>
    </message>
    <message>
        <source>Wh&amp;ole</source>
        <translation>전체(&amp;O)</translation>
    </message>
    <message>
        <source>Record a defect of a whole component, with no shape</source>
        <translation>형상 없이 부재 전체의 손상 기록</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>이동(&amp;M)</translation>
    </message>
    <message>
        <source>Put the defect where you click</source>
        <translation>클릭한 위치로 손상 이동</translation>
    </message>
    <message>
        <source>&amp;Reshape</source>
        <translation>형상 수정(&amp;R)</translation>
    </message>
    <message>
        <source>Drag the defect&apos;s points, or add some</source>
        <translation>손상의 점을 끌거나 추가</translation>
    </message>
    <message>
        <source>Mer&amp;ge</source>
        <translation>병합(&amp;G)</translation>
    </message>
    <message>
        <source>Make one defect of the selected ones</source>
        <translation>선택한 손상을 하나로 병합</translation>
    </message>
    <message>
        <source>Sp&amp;lit into Its Parts</source>
        <translation>하위 손상으로 분리(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>삭제(&amp;D)</translation>
    </message>
    <message>
        <source>Delete the selected defects</source>
        <translation>선택한 손상 삭제</translation>
    </message>
    <message>
        <source>Re&amp;cord a Defect</source>
        <translation>손상 기록(&amp;C)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation>먼저 손상 하나를 선택하세요.</translation>
    </message>
    <message>
        <source>Select two or more defects first, with Ctrl.</source>
        <translation>먼저 Ctrl을 누르고 손상을 두 개 이상 선택하세요.</translation>
    </message>
    <message>
        <source>Select a defect that has parts first.</source>
        <translation>먼저 하위 손상이 있는 손상을 선택하세요.</translation>
    </message>
    <message>
        <source>Select a defect first, and end the tool.</source>
        <translation>먼저 손상을 선택하고 도구를 종료하세요.</translation>
    </message>
    <message>
        <source>Click more points first.</source>
        <translation>먼저 점을 더 클릭하세요.</translation>
    </message>
    <message>
        <source>Click where the defect is. Esc cancels.</source>
        <translation>손상 위치를 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Drag a point, or click to add one. Backspace removes the orange one. Enter finishes.</source>
        <translation>점을 끌거나 클릭하여 추가하세요. Backspace: 주황색 점 제거, Enter: 완료.</translation>
    </message>
    <message>
        <source>Click along the crack. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation>균열을 따라 클릭하세요. Backspace: 점 되돌리기, Enter: 완료, Esc: 취소.</translation>
    </message>
    <message>
        <source>Click round the outline. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation>윤곽을 따라 클릭하세요. Backspace: 점 되돌리기, Enter: 완료, Esc: 취소.</translation>
    </message>
    <message>
        <source>Open a scanned defect</source>
        <translation>스캔한 손상 열기</translation>
    </message>
    <message>
        <source>Scans (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</source>
        <translation>스캔 (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</translation>
    </message>
    <message>
        <source>Check the scan&apos;s size above, then click the component where the defect is. Esc cancels.</source>
        <translation>위에서 스캔의 크기를 확인한 뒤 부재의 손상 위치를 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Click the component, or press Enter for the selected one. Esc cancels.</source>
        <translation>부재를 클릭하거나, 선택된 부재에 적용하려면 Enter를 누르세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Click the component. Esc cancels.</source>
        <translation>부재를 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Click where the middle of the defect should be, on any component. Esc cancels.</source>
        <translation>아무 부재에서나 손상의 중심이 올 위치를 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>This defect is made of parts. Select the part that you want to reshape.</source>
        <translation>이 손상은 하위 손상으로 이루어져 있습니다. 형상을 수정할 하위 손상을 선택하세요.</translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation>사진 입히기</translation>
    </message>
    <message>
        <source>Click the same four points on the component, in the same order. Esc cancels.</source>
        <translation>부재에서 같은 네 점을 같은 순서로 클릭하세요. Esc: 취소.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FieldPanel</name>
    <message>
        <source>Add a property of your own</source>
        <translation>사용자 속성 추가</translation>
    </message>
    <message>
        <source>Remove the chosen value from all that is selected</source>
        <translation>선택한 모든 항목에서 이 값 제거</translation>
    </message>
    <message>
        <source>Assign a class</source>
        <translation>클래스 지정</translation>
    </message>
    <message>
        <source>Select one or more elements to edit their attributes and properties.</source>
        <translation>특성과 속성을 편집하려면 요소를 하나 이상 선택하세요.</translation>
    </message>
    <message>
        <source>(different)</source>
        <translation>(서로 다름)</translation>
    </message>
    <message>
        <source>A range, a table or a reference cannot be edited.</source>
        <translation>범위, 표 또는 참조는 편집할 수 없습니다.</translation>
    </message>
    <message>
        <source>From its type. Click to give it a value of its own.</source>
        <translation>유형에서 가져온 값입니다. 개별 값을 지정하려면 클릭하세요.</translation>
    </message>
    <message>
        <source>Click to edit.</source>
        <translation>편집하려면 클릭하세요.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Different classes</source>
        <translation>서로 다른 클래스</translation>
    </message>
    <message>
        <source>(required)</source>
        <translation>(필수)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FileCommands</name>
    <message>
        <source>IFC models (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</source>
        <translation>IFC 모델 (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>모델 열기</translation>
    </message>
    <message>
        <source>Add a Re&amp;ference Model…</source>
        <translation>참조 모델 추가(&amp;F)…</translation>
    </message>
    <message>
        <source>Show another model beside this one</source>
        <translation>다른 모델을 이 모델과 함께 표시</translation>
    </message>
    <message>
        <source>Add a reference model</source>
        <translation>참조 모델 추가</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>저장(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export the Model as STEP, glTF or STL…</source>
        <translation>모델을 STEP, glTF 또는 STL로 내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>E&amp;xport the Selection as STEP, glTF or STL…</source>
        <translation>선택 항목을 STEP, glTF 또는 STL로 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>Export to S&amp;TAAD</source>
        <translation>STAAD로 내보내기(&amp;T)</translation>
    </message>
    <message>
        <source>Write the beams, columns, slabs and walls as a connected STAAD.Pro model</source>
        <translation>보, 기둥, 슬래브, 벽을 서로 연결된 STAAD.Pro 모델로 저장</translation>
    </message>
    <message>
        <source>Chec&amp;k Against the Schema</source>
        <translation>스키마 적합성 검사(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>닫기(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>실행 취소(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>다시 실행(&amp;R)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>최근 파일 열기(&amp;R)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>먼저 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>실행 취소(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>다시 실행(&amp;R): %1</translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation>편집한 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>실행 취소한 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation>저장하지 않은 편집 내용</translation>
    </message>
    <message>
        <source>Save the edits to %1?</source>
        <translation>%1의 편집 내용을 저장하시겠습니까?</translation>
    </message>
    <message>
        <source>IFC model, standard dialect (*.ifc)</source>
        <translation>IFC 모델, 표준 표기 방식 (*.ifc)</translation>
    </message>
    <message>
        <source>Zipped IFC model, standard dialect (*.ifczip)</source>
        <translation>압축 IFC 모델, 표준 표기 방식 (*.ifczip)</translation>
    </message>
    <message>
        <source>IFC model with Soffit&apos;s extension (*.ifc)</source>
        <translation>Soffit 확장을 포함한 IFC 모델 (*.ifc)</translation>
    </message>
    <message>
        <source>Zipped IFC model with Soffit&apos;s extension (*.ifczip)</source>
        <translation>Soffit 확장을 포함한 압축 IFC 모델 (*.ifczip)</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>모델 저장</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>무손상</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>손상 반영</translation>
    </message>
    <message>
        <source>Export the selection, %1 as in the view</source>
        <translation>선택 항목 내보내기(현재 뷰대로 %1)</translation>
    </message>
    <message>
        <source>Export the model, %1 as in the view</source>
        <translation>모델 내보내기(현재 뷰대로 %1)</translation>
    </message>
    <message>
        <source>STEP solids (*.step *.stp)</source>
        <translation>STEP 솔리드 (*.step *.stp)</translation>
    </message>
    <message>
        <source>glTF with colours and photos (*.glb)</source>
        <translation>색상과 사진을 포함한 glTF (*.glb)</translation>
    </message>
    <message>
        <source>STL triangles (*.stl)</source>
        <translation>STL 삼각형 (*.stl)</translation>
    </message>
    <message>
        <source>Wrote %1, %2.</source>
        <translation>%1을(를) 저장했습니다(%2).</translation>
    </message>
    <message>
        <source>The list of problems says more about it.</source>
        <translation>자세한 내용은 문제 목록을 참조하세요.</translation>
    </message>
    <message>
        <source>No departure from %1 was found.</source>
        <translation>%1에 어긋나는 내용이 없습니다.</translation>
    </message>
    <message>
        <source>The model departs from %1: see the list of problems.</source>
        <translation>모델에 %1에 어긋나는 내용이 있습니다. 문제 목록을 참조하세요.</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>파일이 변경됨</translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed %1 since you opened or saved it. Replace their changes with yours?</source>
        <translation>열거나 저장한 뒤에 다른 사람이나 다른 프로그램이 %1을(를) 변경했습니다. 그 변경 내용을 내 변경 내용으로 바꿀까요?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>바꾸기(&amp;R)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Form</name>
    <message>
        <source>&quot;%1&quot; cannot be read here. Type a number with its unit, such as %2.</source>
        <translation>&quot;%1&quot;을(를) 읽을 수 없습니다. %2처럼 숫자를 단위와 함께 입력하세요.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>크기</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>방향</translation>
    </message>
    <message>
        <source>Down (−z)</source>
        <translation>아래(−z)</translation>
    </message>
    <message>
        <source>Up (+z)</source>
        <translation>위(+z)</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>아래 값대로</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameForm</name>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>As in the model</source>
        <translation>모델대로</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시점</translation>
    </message>
    <message>
        <source>End</source>
        <translation>종점</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>Unless you choose, a bearing is pinned on an abutment, and rigid between two elements</source>
        <translation>따로 지정하지 않으면 받침은 교대 위에서는 핀, 두 요소 사이에서는 강결입니다</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>받침</translation>
    </message>
    <message>
        <source>At</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>지점</translation>
    </message>
    <message>
        <source>Held along</source>
        <translation>이동 구속</translation>
    </message>
    <message>
        <source>Held about</source>
        <translation>회전 구속</translation>
    </message>
    <message>
        <source>In the frame: %1</source>
        <translation>골조: %1</translation>
    </message>
    <message>
        <source>In the frame: %1 elements</source>
        <translation>골조: 요소 %1개</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>자동: %1</translation>
    </message>
    <message>
        <source>Only beams, columns and braces have ends to release.</source>
        <translation>보, 기둥, 가새만 단부를 해제할 수 있습니다.</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>위치 %1</translation>
    </message>
    <message>
        <source>Joint %1</source>
        <translation>절점 %1</translation>
    </message>
    <message>
        <source>It has no support.</source>
        <translation>지점이 없습니다.</translation>
    </message>
    <message>
        <source>The analysis model holds it with springs, which a change makes rigid.</source>
        <translation>해석 모델에서는 스프링으로 지지되어 있으며, 변경하면 강체 구속이 됩니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTables</name>
    <message>
        <source>%1 thick</source>
        <translation>두께 %1</translation>
    </message>
    <message>
        <source>%1 to %2 thick</source>
        <translation>두께 %1~%2</translation>
    </message>
    <message>
        <source>Varies, from %1</source>
        <translation>변단면, %1부터</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>요소</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>단면</translation>
    </message>
    <message>
        <source>Least area left</source>
        <translation>최소 잔존 단면적</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>체적</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>The model lacks material values. This preview has the library&apos;s; the export asks you.</source>
        <translation>모델에 재료 물성값이 부족합니다. 이 미리 보기는 라이브러리 값을 사용하며, 내보낼 때 입력을 요청합니다.</translation>
    </message>
    <message>
        <source>The frame has no members or plates. Select an element to give it a role.</source>
        <translation>골조에 부재나 판이 없습니다. 요소를 선택하여 역할을 지정하세요.</translation>
    </message>
    <message>
        <source>Members and plates</source>
        <translation>부재와 판</translation>
    </message>
    <message>
        <source>STAAD text</source>
        <translation>STAAD 텍스트</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTools</name>
    <message>
        <source>Set &amp;Supports</source>
        <translation>지점 설정(&amp;S)</translation>
    </message>
    <message>
        <source>Hold the joints that you click, or take their supports away</source>
        <translation>클릭한 절점을 구속하거나 지점을 제거</translation>
    </message>
    <message>
        <source>&amp;Join Two Joints</source>
        <translation>두 절점 연결(&amp;J)</translation>
    </message>
    <message>
        <source>Make one joint of two, or join an end to a member</source>
        <translation>두 절점을 하나로 합치거나 단부를 부재에 연결</translation>
    </message>
    <message>
        <source>The support that a click sets, along the model&apos;s axes</source>
        <translation>클릭할 때 설정되는 지점(모델 축 기준)</translation>
    </message>
    <message>
        <source>Click a joint, or a point of a member, to set its support. Esc ends.</source>
        <translation>지점을 설정할 절점이나 부재 위의 점을 클릭하세요. Esc: 종료.</translation>
    </message>
    <message>
        <source>Click the joint, or the point of a member, to join it to. Esc cancels.</source>
        <translation>연결 대상 절점이나 부재 위의 점을 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Click the joint that is to move. Esc ends.</source>
        <translation>이동할 절점을 클릭하세요. Esc: 종료.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameWorkspace</name>
    <message>
        <source>That is no length. Type a number, and its unit if you like.</source>
        <translation>길이가 아닙니다. 숫자를 입력하고 필요하면 단위를 붙이세요.</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>검토 사항</translation>
    </message>
    <message>
        <source>&amp;Leave Out</source>
        <translation>제외(&amp;L)</translation>
    </message>
    <message>
        <source>Leave the selected elements out of the frame</source>
        <translation>선택한 요소를 골조에서 제외</translation>
    </message>
    <message>
        <source>Show Se&amp;ctions</source>
        <translation>단면 표시(&amp;C)</translation>
    </message>
    <message>
        <source>Draw each member with the section that is exported</source>
        <translation>각 부재를 내보낼 단면으로 표시</translation>
    </message>
    <message>
        <source>Missing &amp;Material Values…</source>
        <translation>누락된 재료 물성값(&amp;M)…</translation>
    </message>
    <message>
        <source>Fill in the values that the export needs, and store them in the model</source>
        <translation>내보내기에 필요한 값을 입력하고 모델에 저장</translation>
    </message>
    <message>
        <source>Export the Si&amp;gnatures as CSV…</source>
        <translation>시그니처를 CSV로 내보내기(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Build the Frame</source>
        <translation>골조 생성(&amp;B)</translation>
    </message>
    <message>
        <source>Built from</source>
        <translation>생성 기준</translation>
    </message>
    <message>
        <source>The analysis model</source>
        <translation>해석 모델</translation>
    </message>
    <message>
        <source>The shapes</source>
        <translation>형상</translation>
    </message>
    <message>
        <source>The widest gap that still joins two elements</source>
        <translation>두 요소를 연결된 것으로 보는 최대 틈</translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation>연결 허용오차</translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation>판 크기</translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation>파일 단위</translation>
    </message>
    <message>
        <source>m and kN</source>
        <translation>m, kN</translation>
    </message>
    <message>
        <source>ft, in and kip</source>
        <translation>ft, in, kip</translation>
    </message>
    <message>
        <source>The frame is not built yet.</source>
        <translation>골조가 아직 생성되지 않았습니다.</translation>
    </message>
    <message>
        <source>Joints: %1, members: %2, plates: %3, supports: %4</source>
        <translation>절점: %1, 부재: %2, 판: %3, 지점: %4</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Open the Frame workspace first.</source>
        <translation>먼저 골조 작업 공간을 여세요.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>먼저 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>The model has all the values that the export needs.</source>
        <translation>내보내기에 필요한 값이 모델에 모두 있습니다.</translation>
    </message>
    <message>
        <source>Out of Date: &amp;Build the Frame Again</source>
        <translation>갱신 필요: 골조 재생성(&amp;B)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Gallery</name>
    <message>
        <source>Add P&amp;hotos or Documents…</source>
        <translation>사진 또는 문서 추가(&amp;H)…</translation>
    </message>
    <message>
        <source>Drape the Ph&amp;oto…</source>
        <translation>사진 입히기(&amp;O)…</translation>
    </message>
    <message>
        <source>Lay the photo on the model, by four points</source>
        <translation>네 점을 기준으로 모델에 사진 입히기</translation>
    </message>
    <message>
        <source>Take the Photo Off the Model</source>
        <translation>모델에서 사진 떼기</translation>
    </message>
    <message>
        <source>Locate a Missing &amp;File…</source>
        <translation>누락된 파일 찾기(&amp;F)…</translation>
    </message>
    <message>
        <source>No photo or document is missing.</source>
        <translation>누락된 사진이나 문서가 없습니다.</translation>
    </message>
    <message>
        <source>Remove from the Defect</source>
        <translation>손상에서 제거</translation>
    </message>
    <message>
        <source>The file itself stays</source>
        <translation>파일 자체는 유지됩니다</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>Drape</source>
        <translation>입히기</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>찾기</translation>
    </message>
    <message>
        <source>Add photos, sketches, videos or reports, or drop them on the window.</source>
        <translation>사진, 스케치, 동영상 또는 보고서를 추가하거나 창에 끌어다 놓으세요.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>Double-click to locate it.</source>
        <translation>파일을 찾으려면 두 번 클릭하세요.</translation>
    </message>
    <message>
        <source>Double-click to open it.</source>
        <translation>열려면 두 번 클릭하세요.</translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation>먼저 손상 하나를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose one of the defect&apos;s photos first.</source>
        <translation>먼저 손상의 사진 중 하나를 선택하세요.</translation>
    </message>
    <message>
        <source>Choose a draped photo first.</source>
        <translation>먼저 모델에 입힌 사진을 선택하세요.</translation>
    </message>
    <message>
        <source>Choose a photo or document first.</source>
        <translation>먼저 사진이나 문서를 선택하세요.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::GirderWorkspace</name>
    <message>
        <source>Add a parametric girder to this model</source>
        <translation>이 모델에 파라메트릭 거더 추가</translation>
    </message>
    <message>
        <source>&amp;Edit Section</source>
        <translation>단면 편집(&amp;E)</translation>
    </message>
    <message>
        <source>Draw, constrain and dimension the section</source>
        <translation>단면을 그리고 구속조건과 치수 지정</translation>
    </message>
    <message>
        <source>&amp;Bind Parameter…</source>
        <translation>매개변수 연동(&amp;B)…</translation>
    </message>
    <message>
        <source>Let the parameter drive an attribute of an IFC instance</source>
        <translation>매개변수로 IFC 인스턴스의 특성 제어</translation>
    </message>
    <message>
        <source>Remove Para&amp;meter</source>
        <translation>매개변수 제거(&amp;M)</translation>
    </message>
    <message>
        <source>E&amp;xport Sections…</source>
        <translation>단면 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>Write the sections at chosen stations as CSV or DXF</source>
        <translation>선택한 측점의 단면을 CSV 또는 DXF로 저장</translation>
    </message>
    <message>
        <source>Reb&amp;uild</source>
        <translation>재생성(&amp;U)</translation>
    </message>
    <message>
        <source>Make the solids anew from the parameters and the alignment</source>
        <translation>매개변수와 선형으로 솔리드를 다시 생성</translation>
    </message>
    <message>
        <source>&amp;Delete the Girder</source>
        <translation>거더 삭제(&amp;D)</translation>
    </message>
    <message>
        <source>Add &amp;Span</source>
        <translation>경간 추가(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Remove Span</source>
        <translation>경간 제거(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Piers</source>
        <translation>교각(&amp;P)</translation>
    </message>
    <message>
        <source>Stand the girder on bearings, piers and abutments</source>
        <translation>거더를 받침, 교각, 교대 위에 거치</translation>
    </message>
    <message>
        <source>This model has no parametric girder. Add one, and then shape it by its parameters. It can follow an alignment of the model.</source>
        <translation>이 모델에는 파라메트릭 거더가 없습니다. 거더를 추가한 뒤 매개변수로 형상을 정하세요. 모델의 선형을 따르게 할 수도 있습니다.</translation>
    </message>
    <message>
        <source>Parabolic</source>
        <translation>포물선</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>직선</translation>
    </message>
    <message>
        <source>Girder</source>
        <translation>거더</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>축</translation>
    </message>
    <message>
        <source>Haunches</source>
        <translation>헌치</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Open the Girder workspace first.</source>
        <translation>먼저 거더 작업 공간을 여세요.</translation>
    </message>
    <message>
        <source>Add a girder first.</source>
        <translation>먼저 거더를 추가하세요.</translation>
    </message>
    <message>
        <source>The girder cannot be read.</source>
        <translation>거더를 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>A girder needs one span.</source>
        <translation>거더에는 경간이 하나 이상 필요합니다.</translation>
    </message>
    <message>
        <source>Correct the parameters first.</source>
        <translation>먼저 매개변수를 수정하세요.</translation>
    </message>
    <message>
        <source>Its own: see radius, gradient</source>
        <translation>자체 축: radius, gradient 참조</translation>
    </message>
    <message>
        <source>Choose a parameter first.</source>
        <translation>먼저 매개변수를 선택하세요.</translation>
    </message>
    <message>
        <source>Click a formula to change it. It may use other parameters, and the station s.</source>
        <translation>수식을 변경하려면 클릭하세요. 다른 매개변수와 측점 s를 사용할 수 있습니다.</translation>
    </message>
    <message>
        <source>Drives %1</source>
        <translation>%1 제어</translation>
    </message>
    <message>
        <source>&amp;Add a Girder</source>
        <translation>거더 추가(&amp;A)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::HistoryPanel</name>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>기록 내용</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>점검자</translation>
    </message>
    <message>
        <source>Select a defect to see what each inspection recorded of it.</source>
        <translation>점검별 기록을 보려면 손상을 선택하세요.</translation>
    </message>
    <message>
        <source>Delete This Observation</source>
        <translation>이 관찰 기록 삭제</translation>
    </message>
    <message>
        <source>The measurement in the chart</source>
        <translation>차트에 표시할 측정값</translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectTables</name>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변화</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>최근 확인</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>조치</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>합계</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>하위 손상</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Quantities by state</source>
        <translation>등급별 물량</translation>
    </message>
    <message>
        <source>History</source>
        <translation>이력</translation>
    </message>
    <message>
        <source>As in AASHTO&apos;s element inspection: each foot or square foot counts once, in the worst state that touches it</source>
        <translation>AASHTO 요소 점검 기준: 각 피트 또는 제곱피트는 그 부분의 가장 나쁜 등급으로 한 번만 집계됩니다</translation>
    </message>
    <message>
        <source>No defect is listed. Record one with the tools above the view, or choose Inspect &gt; Import a Table.</source>
        <translation>표시할 손상이 없습니다. 뷰 위쪽의 도구로 기록하거나 점검 &gt; 표 가져오기를 선택하세요.</translation>
    </message>
    <message>
        <source>Each component that has a defect is listed here.</source>
        <translation>손상이 있는 부재가 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Filter, such as: crack CS3</source>
        <translation>필터(예: 균열 CS3)</translation>
    </message>
    <message>
        <source>List the parts of merged defects too</source>
        <translation>병합된 손상의 하위 손상도 표시</translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectWorkspace</name>
    <message>
        <source>&amp;Import a Table…</source>
        <translation>표 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Add and update defects from a CSV file</source>
        <translation>CSV 파일에서 손상 추가 및 갱신</translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation>손상 가져오기</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.CSV)</source>
        <translation>표 (*.csv *.tsv *.txt *.CSV)</translation>
    </message>
    <message>
        <source>E&amp;xport the Defects as CSV, Excel or BCF…</source>
        <translation>손상을 CSV, Excel 또는 BCF로 내보내기(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the defects</source>
        <translation>손상 내보내기</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 표 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 통합 문서 (*.xlsx)</translation>
    </message>
    <message>
        <source>BCF topics with viewpoints (*.bcf)</source>
        <translation>뷰포인트를 포함한 BCF 토픽 (*.bcf)</translation>
    </message>
    <message>
        <source>Repor&amp;t</source>
        <translation>보고서(&amp;T)</translation>
    </message>
    <message>
        <source>Write the inspection report, as PDF or HTML</source>
        <translation>점검 보고서를 PDF 또는 HTML로 작성</translation>
    </message>
    <message>
        <source>Write the inspection report</source>
        <translation>점검 보고서 작성</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Web page (*.html *.htm)</source>
        <translation>웹 페이지 (*.html *.htm)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>손상</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Select the defect to which these files belong, and drop them again.</source>
        <translation>이 파일이 속할 손상을 선택한 뒤 다시 끌어다 놓으세요.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ItemForm</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation>해석할 요소나 그 위의 손상을 선택하세요.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>중력</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>관측점 %1</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>케이스</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>A solid shows twisting, and damage on one side. A plane case is quicker.</source>
        <translation>솔리드는 비틀림과 한쪽 손상의 영향을 보여 줍니다. 평면 케이스가 더 빠릅니다.</translation>
    </message>
    <message>
        <source>A plane case suits what is loaded in its plane. Its stresses are means through the thickness.</source>
        <translation>평면 케이스는 면내 하중을 받는 경우에 적합합니다. 응력은 두께 방향 평균값입니다.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>해석법</translation>
    </message>
    <message>
        <source>Subdomain</source>
        <translation>부분영역법</translation>
    </message>
    <message>
        <source>Point, for smooth bodies</source>
        <translation>점 선점법(매끄러운 물체용)</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>무손상</translation>
    </message>
    <message>
        <source>With all damage</source>
        <translation>모든 손상 반영</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>%1 기준</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>형상</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>평면</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>아래 값대로</translation>
    </message>
    <message>
        <source>Middle of the extrusion</source>
        <translation>돌출 중앙면</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>횡단면</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>측면도</translation>
    </message>
    <message>
        <source>Plan view</source>
        <translation>평면도</translation>
    </message>
    <message>
        <source>Its normal:</source>
        <translation>법선:</translation>
    </message>
    <message>
        <source>The model has no such element. Remove it from the case.</source>
        <translation>모델에 해당 요소가 없습니다. 케이스에서 제거하세요.</translation>
    </message>
    <message>
        <source>None in the model</source>
        <translation>모델에 없음</translation>
    </message>
    <message>
        <source>The model&apos;s: %1</source>
        <translation>모델의 재료: %1</translation>
    </message>
    <message>
        <source>Values of its own</source>
        <translation>직접 입력한 값</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>출처: %1</translation>
    </message>
    <message>
        <source>What you change here holds for this case alone.</source>
        <translation>여기서 변경한 내용은 이 케이스에만 적용됩니다.</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>지점 %1</translation>
    </message>
    <message>
        <source>Make it</source>
        <translation>지점 조건</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>고정</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>핀</translation>
    </message>
    <message>
        <source>Roller</source>
        <translation>롤러</translation>
    </message>
    <message>
        <source>Free to turn, as on a bearing</source>
        <translation>받침처럼 회전 허용</translation>
    </message>
    <message>
        <source>Keeps the body from rolling</source>
        <translation>물체의 비틀림 회전 구속</translation>
    </message>
    <message>
        <source>Along %1</source>
        <translation>%1 방향</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>자유</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>구속</translation>
    </message>
    <message>
        <source>Moved by</source>
        <translation>강제변위</translation>
    </message>
    <message>
        <source>On a spring</source>
        <translation>스프링</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>하중 %1</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>압력</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>표면력</translation>
    </message>
    <message>
        <source>Total force</source>
        <translation>합력</translation>
    </message>
    <message>
        <source>Positive pushes on the body, and negative pulls.</source>
        <translation>양수는 물체를 누르고 음수는 당깁니다.</translation>
    </message>
    <message>
        <source>As on the intact body</source>
        <translation>무손상 물체와 동일하게</translation>
    </message>
    <message>
        <source>Defects neither divide the place nor take any of its load away</source>
        <translation>손상이 있어도 작용 범위가 나뉘거나 하중이 줄지 않습니다</translation>
    </message>
    <message>
        <source>On the face nearest to</source>
        <translation>다음 점에 가장 가까운 면</translation>
    </message>
    <message>
        <source>At the point</source>
        <translation>점 위치</translation>
    </message>
    <message>
        <source>In a box about</source>
        <translation>상자 중심</translation>
    </message>
    <message>
        <source>Of the size</source>
        <translation>크기</translation>
    </message>
    <message>
        <source>Of the size, along the body&apos;s own axes</source>
        <translation>크기(물체 자체 축 기준)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::LoadPathPanel</name>
    <message>
        <source>Step</source>
        <translation>단계</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>부재</translation>
    </message>
    <message>
        <source>Other component</source>
        <translation>상대 부재</translation>
    </message>
    <message>
        <source>Nothing is recorded here. Select a component, choose Rests On, and click what carries it.</source>
        <translation>기록된 내용이 없습니다. 부재를 선택하고 지지 부재 지정을 누른 뒤 그 부재를 지지하는 부재를 클릭하세요.</translation>
    </message>
    <message>
        <source>Remove the chosen steps</source>
        <translation>선택한 단계 제거</translation>
    </message>
    <message>
        <source>All that is recorded. Select a component to follow its load.</source>
        <translation>기록된 전체 내용입니다. 하중 경로를 보려면 부재를 선택하세요.</translation>
    </message>
    <message>
        <source>The load of %1 goes this way:</source>
        <translation>%1의 하중 전달 경로:</translation>
    </message>
    <message>
        <source>The load of the selection goes this way:</source>
        <translation>선택 항목의 하중 전달 경로:</translation>
    </message>
    <message>
        <source>The first %1 of %2 steps. Select a component to follow its load.</source>
        <translation>%2개 단계 중 처음 %1개입니다. 하중 경로를 보려면 부재를 선택하세요.</translation>
    </message>
    <message>
        <source>rests on</source>
        <translation>→ 지지 부재:</translation>
    </message>
    <message>
        <source>connects to</source>
        <translation>→ 연결 부재:</translation>
    </message>
    <message>
        <source>Load path</source>
        <translation>하중 경로</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>%1단계</translation>
    </message>
    <message>
        <source>Further steps</source>
        <translation>이후 단계</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MainWindow</name>
    <message>
        <source>&amp;Model</source>
        <translation>모델(&amp;M)</translation>
    </message>
    <message>
        <source>The elements with their classes, hierarchy and fabrication data</source>
        <translation>요소와 그 클래스, 계층 구조, 제작 데이터</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>점검(&amp;I)</translation>
    </message>
    <message>
        <source>Record defects, and follow them from one inspection to the next</source>
        <translation>손상을 기록하고 점검마다 변화 추적</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>해석(&amp;A)</translation>
    </message>
    <message>
        <source>Cases and their results</source>
        <translation>케이스와 그 결과</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>골조(&amp;R)</translation>
    </message>
    <message>
        <source>Review and correct the STAAD.Pro model</source>
        <translation>STAAD.Pro 모델 검토 및 수정</translation>
    </message>
    <message>
        <source>&amp;Girder</source>
        <translation>거더(&amp;G)</translation>
    </message>
    <message>
        <source>Shape a girder by parameters and a sketch</source>
        <translation>매개변수와 스케치로 거더 형상 작성</translation>
    </message>
    <message>
        <source>&amp;Find an Element</source>
        <translation>요소 찾기(&amp;F)</translation>
    </message>
    <message>
        <source>List of Pro&amp;blems</source>
        <translation>문제 목록(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>새로 만들기(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Workspace</source>
        <translation>작업 공간(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>단위(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Metric</source>
        <translation>미터법(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;US Customary</source>
        <translation>미국 관용 단위(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Bridge</source>
        <translation>교량(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>해석(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>기본 도구 모음</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>언어(&amp;L)</translation>
    </message>
    <message>
        <source>Close the list of problems</source>
        <translation>문제 목록 닫기</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MaterialDialog</name>
    <message>
        <source>Store these values in the model, so that they are asked for once</source>
        <translation>다시 묻지 않도록 이 값을 모델에 저장</translation>
    </message>
    <message>
        <source>Material values</source>
        <translation>재료 물성값</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>재료</translation>
    </message>
    <message>
        <source>From the library</source>
        <translation>라이브러리에서 선택</translation>
    </message>
    <message>
        <source>The model lacks these values. Those filled in are the library&apos;s nearest match to the material&apos;s name: check them, choose another material, or type your own in any unit.</source>
        <translation>모델에 다음 값이 없습니다. 채워진 값은 라이브러리에서 재료 이름과 가장 유사한 항목의 값입니다. 확인하거나, 다른 재료를 선택하거나, 원하는 단위로 직접 입력하세요.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>선택 사항</translation>
    </message>
    <message>
        <source>Choose a material…</source>
        <translation>재료 선택…</translation>
    </message>
    <message>
        <source>Enter a number without thousands separators, and its unit if you like.</source>
        <translation>천 단위 구분 기호 없이 숫자를 입력하고 필요하면 단위를 붙이세요.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MeasurementForm</name>
    <message>
        <source>Other…</source>
        <translation>기타…</translation>
    </message>
    <message>
        <source>Add a measurement</source>
        <translation>측정값 추가</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>측정값</translation>
    </message>
    <message>
        <source>It follows from the shape.</source>
        <translation>형상에서 계산된 값입니다.</translation>
    </message>
    <message>
        <source>Any unit will do. Empty the field if it no longer applies.</source>
        <translation>어떤 단위든 사용할 수 있습니다. 더 이상 해당하지 않으면 칸을 비우세요.</translation>
    </message>
    <message>
        <source>Its name, and any unit in brackets, such as Cover [mm]:</source>
        <translation>이름과 대괄호 안의 단위(예: 피복두께 [mm]):</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ModelWorkspace</name>
    <message>
        <source>Elements</source>
        <translation>요소</translation>
    </message>
    <message>
        <source>Contexts</source>
        <translation>컨텍스트</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>뷰</translation>
    </message>
    <message>
        <source>Shapes are drawn from the ticked contexts. Choosing one of the five views sets the ticks anew.</source>
        <translation>선택한 컨텍스트의 형상을 그립니다. 다섯 가지 뷰 중 하나를 고르면 선택이 다시 설정됩니다.</translation>
    </message>
    <message>
        <source>Add another model to see it beside this one, in the same coordinates.</source>
        <translation>다른 모델을 추가하면 같은 좌표계에서 함께 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>Remove the chosen model</source>
        <translation>선택한 모델 제거</translation>
    </message>
    <message>
        <source>Reference models</source>
        <translation>참조 모델</translation>
    </message>
</context>
<context>
    <name>soffit::ui::NoticeBar</name>
    <message>
        <source>Close this message</source>
        <translation>이 메시지 닫기</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreeModel</name>
    <message>
        <source>On no component</source>
        <translation>대상 부재 없음</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>손상</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreePanel</name>
    <message>
        <source>Search</source>
        <translation>검색</translation>
    </message>
    <message>
        <source>Words of a name, a class or a material, or a whole GlobalId or code of a label</source>
        <translation>이름, 클래스, 재료의 단어 또는 전체 GlobalId나 라벨 코드</translation>
    </message>
    <message>
        <source>By structure</source>
        <translation>구조별</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>클래스별</translation>
    </message>
    <message>
        <source>By material</source>
        <translation>재료별</translation>
    </message>
    <message>
        <source>Nothing has all these words.</source>
        <translation>이 단어를 모두 포함하는 항목이 없습니다.</translation>
    </message>
    <message>
        <source>This model records no defects. Choose a tool above the view, and click on the model.</source>
        <translation>이 모델에는 기록된 손상이 없습니다. 뷰 위쪽에서 도구를 선택하고 모델을 클릭하세요.</translation>
    </message>
    <message>
        <source>This model has no elements.</source>
        <translation>이 모델에는 요소가 없습니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterSlider</name>
    <message>
        <source>Drag to change %1</source>
        <translation>끌어서 %1 변경</translation>
    </message>
    <message>
        <source>Choose a parameter that is a plain number.</source>
        <translation>값이 단순 숫자인 매개변수를 선택하세요.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterTable</name>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>수식</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Add a parameter: name = formula</source>
        <translation>매개변수 추가: 이름 = 수식</translation>
    </message>
    <message>
        <source>It changes along the girder. The value is that at the station.</source>
        <translation>거더를 따라 변합니다. 현재 측점에서의 값입니다.</translation>
    </message>
    <message>
        <source>It changes nothing so far.</source>
        <translation>아직 아무것도 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not clear. Write no mark between thousands. Within a formula, write decimals with a point, and a blank after each comma.</source>
        <translation>&apos;%1&apos;이(가) 분명하지 않습니다. 천 단위 구분 기호는 쓰지 마십시오. 수식에서는 소수점에 마침표를 쓰고 쉼표 뒤에는 빈칸을 두십시오.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParticlePage</name>
    <message>
        <source>Brush</source>
        <translation>브러시</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>색상 기준</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>물체</translation>
    </message>
    <message>
        <source>Show the normals</source>
        <translation>법선 표시</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>개수</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>시드</translation>
    </message>
    <message>
        <source>Another count or seed places them anew. To see inside a solid, cut it with a section (S).</source>
        <translation>개수나 시드를 바꾸면 새로 배치됩니다. 솔리드 내부를 보려면 단면(S)으로 자르세요.</translation>
    </message>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation>해석할 요소나 그 위의 손상을 선택하세요.</translation>
    </message>
    <message>
        <source>%1 particles: %2 inner, %3 on the boundary, %4 on interfaces.</source>
        <translation>입자 %1개: 내부 %2개, 경계 %3개, 계면 %4개.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PhotoView</name>
    <message>
        <source>Reading the photo…</source>
        <translation>사진 읽는 중…</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PreviewDialog</name>
    <message>
        <source>The selection, and all that it holds</source>
        <translation>선택 항목과 그 하위 항목 전체</translation>
    </message>
    <message>
        <source>The selection (%1)</source>
        <translation>선택 항목(%1)</translation>
    </message>
    <message>
        <source>The whole model</source>
        <translation>모델 전체</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>적용 대상(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Preview…</source>
        <translation>미리 보기(&amp;P)…</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ProblemList</name>
    <message>
        <source>Problem</source>
        <translation>문제</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>요소</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>발견된 문제가 없습니다.</translation>
    </message>
    <message>
        <source>More of this kind: %1</source>
        <translation>같은 종류 %1개 더 있음</translation>
    </message>
    <message>
        <source>Errors: %1</source>
        <translation>오류: %1</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>경고: %1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>참고: %1</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>문제 없음</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PropertyPanel</name>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation>없거나 읽을 수 없음: %1</translation>
    </message>
    <message>
        <source>Click an element in the 3D view or in the tree to see its properties.</source>
        <translation>속성을 보려면 3D 뷰나 트리에서 요소를 클릭하세요.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>정보</translation>
    </message>
    <message>
        <source>Edit Data</source>
        <translation>데이터 편집</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>손상</translation>
    </message>
    <message numerus="yes">
        <source>%n objects</source>
        <translation>
            <numerusform>객체 %n개</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::QuantityField</name>
    <message>
        <source>&apos;%1&apos; cannot be read. Type a number such as %2, with no mark between thousands, and a unit that suits.</source>
        <translation>&apos;%1&apos;을(를) 읽을 수 없습니다. %2처럼 천 단위 구분 기호 없이, 알맞은 단위로 입력하십시오.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Recovery</name>
    <message>
        <source>No copy of unsaved work can be kept in %1. Save often, and check the free space.</source>
        <translation>%1에 저장하지 않은 작업의 사본을 보관할 수 없습니다. 자주 저장하고 여유 공간을 확인하세요.</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>저장하지 않은 작업</translation>
    </message>
    <message>
        <source>Soffit ended without saving your edits to %1. It kept a copy from %2.</source>
        <translation>%1의 편집 내용을 저장하지 않은 채 Soffit이 종료되었습니다. %2의 사본이 보관되어 있습니다.</translation>
    </message>
    <message>
        <source>&amp;Recover as a New File…</source>
        <translation>새 파일로 복구(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>사본 삭제(&amp;D)</translation>
    </message>
    <message>
        <source>Ask Me &amp;Next Time</source>
        <translation>다음에 묻기(&amp;N)</translation>
    </message>
    <message>
        <source>Save the recovered model</source>
        <translation>복구한 모델 저장</translation>
    </message>
    <message>
        <source>IFC models (*.ifc *.ifczip)</source>
        <translation>IFC 모델 (*.ifc *.ifczip)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1을(를) 저장했습니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ResultPage</name>
    <message>
        <source>Solve the case to see its result here.</source>
        <translation>케이스를 해석하면 여기에 결과가 표시됩니다.</translation>
    </message>
    <message>
        <source>Both results, side by side</source>
        <translation>두 결과 나란히</translation>
    </message>
    <message>
        <source>Their difference</source>
        <translation>두 결과의 차이</translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation>표시 방식</translation>
    </message>
    <message>
        <source>Contour and particles</source>
        <translation>컨투어와 입자</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>컨투어</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>입자</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>To suit the values</source>
        <translation>값에 맞게 자동</translation>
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
        <translation>파랑–빨강</translation>
    </message>
    <message>
        <source>Purple to orange</source>
        <translation>보라–주황</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>범위</translation>
    </message>
    <message>
        <source>Enlarges the displacements, over a ghost of the shape at rest</source>
        <translation>변형 전 형상을 반투명하게 두고 변위를 확대하여 표시</translation>
    </message>
    <message>
        <source>Deform</source>
        <translation>변형 표시</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>나머지 부재</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>숨김</translation>
    </message>
    <message>
        <source>Ghosted</source>
        <translation>반투명</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>불투명</translation>
    </message>
    <message>
        <source>Mark the extremes</source>
        <translation>최대·최소 표시</translation>
    </message>
    <message>
        <source>Out of date. %1 Solve again.</source>
        <translation>최신 결과가 아닙니다. %1 다시 해석하세요.</translation>
    </message>
    <message>
        <source>Leave it empty to follow the values</source>
        <translation>비워 두면 값에 맞춰 자동으로 설정됩니다</translation>
    </message>
    <message>
        <source>Warnings and notes: %1. Read them in the list of problems (F8).</source>
        <translation>경고 및 참고: %1개. 문제 목록에서 확인하십시오 (F8).</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewList</name>
    <message>
        <source>&amp;Take Back the Choice</source>
        <translation>지정 취소(&amp;T)</translation>
    </message>
    <message>
        <source>Nothing to review.</source>
        <translation>검토할 사항이 없습니다.</translation>
    </message>
    <message>
        <source>Select one of your choices in the Frame workspace&apos;s list.</source>
        <translation>골조 작업 공간의 목록에서 사용자 지정 항목을 하나 선택하세요.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation>사용자 지정</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1, 위치 %2</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewTabs</name>
    <message>
        <source>Export the C&amp;hart or Table…</source>
        <translation>차트 또는 표 내보내기(&amp;H)…</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Along the Line</source>
        <translation>선상 분포</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>수렴성</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>끝점</translation>
    </message>
    <message>
        <source>Compare two results, or chart one, first.</source>
        <translation>먼저 두 결과를 비교하거나 결과의 차트를 그리세요.</translation>
    </message>
    <message>
        <source>No defect takes anything from these bodies.</source>
        <translation>이 물체에는 단면 손실을 일으키는 손상이 없습니다.</translation>
    </message>
    <message>
        <source>The other result&apos;s values are interpolated between its points.</source>
        <translation>다른 결과의 값은 그 점들 사이에서 보간한 것입니다.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>시점</translation>
    </message>
    <message>
        <source>To</source>
        <translation>종점</translation>
    </message>
    <message>
        <source>Remove the Line</source>
        <translation>선 제거</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 표 (*.csv)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 이미지 (*.png)</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>표 내보내기</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>차트 내보내기</translation>
    </message>
    <message>
        <source>Choose the results that the chart shows</source>
        <translation>차트에 표시할 결과 선택</translation>
    </message>
    <message>
        <source>Choose where the line begins and ends</source>
        <translation>선의 시작점과 끝점 선택</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SavedViews</name>
    <message>
        <source>Save This &amp;View</source>
        <translation>현재 뷰 저장(&amp;V)</translation>
    </message>
    <message>
        <source>Keep the camera, the sections and what is shown, in the model</source>
        <translation>카메라, 단면, 표시 상태를 모델에 저장</translation>
    </message>
    <message>
        <source>Save a view to come back to it later. Double-click its name to change it.</source>
        <translation>뷰를 저장해 두면 나중에 돌아올 수 있습니다. 이름을 바꾸려면 두 번 클릭하세요.</translation>
    </message>
    <message>
        <source>Delete the chosen view</source>
        <translation>선택한 뷰 삭제</translation>
    </message>
    <message>
        <source>Saved views</source>
        <translation>저장된 뷰</translation>
    </message>
    <message>
        <source>This saved view cannot be read. Delete it, and save it again.</source>
        <translation>이 저장된 뷰를 읽을 수 없습니다. 삭제하고 다시 저장하세요.</translation>
    </message>
    <message>
        <source>Open a model that has a project, in which views are kept.</source>
        <translation>뷰를 저장할 프로젝트가 있는 모델을 여세요.</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>뷰 %1</translation>
    </message>
    <message>
        <source>Each view needs a name of its own.</source>
        <translation>뷰마다 고유한 이름이 필요합니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SchedulePanel</name>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>수량</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>질량</translation>
    </message>
    <message>
        <source>About the mass</source>
        <translation>질량 비고</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>상위 항목</translation>
    </message>
    <message>
        <source>Pieces without a mass: %1.</source>
        <translation>질량이 없는 부재: %1.</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>부재: %1개</translation>
    </message>
    <message>
        <source>%1 without a mass</source>
        <translation>질량 없음 %1개</translation>
    </message>
    <message>
        <source>%1 with the library&apos;s density</source>
        <translation>라이브러리 밀도 적용 %1개</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>필터</translation>
    </message>
    <message>
        <source>No component is listed. Clear the filter, or give the elements a class in the Bridge menu.</source>
        <translation>표시할 부재가 없습니다. 필터를 지우거나 교량 메뉴에서 요소에 클래스를 지정하십시오.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SectionBar</name>
    <message>
        <source>Section, depth behind the face</source>
        <translation>단면, 면으로부터의 깊이</translation>
    </message>
    <message>
        <source>Station on %1</source>
        <translation>%1의 측점</translation>
    </message>
    <message>
        <source>There can be at most %1 sections. Remove one first.</source>
        <translation>단면은 최대 %1개입니다. 먼저 하나를 제거하세요.</translation>
    </message>
    <message>
        <source>Cut away the other side</source>
        <translation>반대쪽 잘라내기</translation>
    </message>
    <message>
        <source>Remove this section</source>
        <translation>이 단면 제거</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Session</name>
    <message numerus="yes">
        <source>The list of problems has %n more.</source>
        <translation>
            <numerusform>문제 목록에 %n개가 더 있습니다.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchCanvas</name>
    <message>
        <source>Click %1. Esc ends the tool.</source>
        <translation>%1을(를) 클릭하세요. Esc: 도구 종료.</translation>
    </message>
    <message>
        <source>Click where the line begins.</source>
        <translation>선의 시작점을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click the next corner. A point that is there, or Esc, ends the line.</source>
        <translation>다음 꼭짓점을 클릭하세요. 기존 점을 클릭하거나 Esc를 누르면 선이 끝납니다.</translation>
    </message>
    <message>
        <source>Click one end of the arc.</source>
        <translation>호의 한쪽 끝을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click its other end.</source>
        <translation>다른 쪽 끝을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click a place on the arc.</source>
        <translation>호 위의 한 점을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click the centre.</source>
        <translation>중심을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click a place on the circle.</source>
        <translation>원 위의 한 점을 클릭하세요.</translation>
    </message>
    <message>
        <source>Click where the point goes.</source>
        <translation>점을 놓을 위치를 클릭하세요.</translation>
    </message>
    <message>
        <source>Click to select, with Ctrl to add. Drag what is blue. Drag the background to pan, and scroll to zoom.</source>
        <translation>클릭하여 선택하고 Ctrl로 추가합니다. 파란색 항목은 끌 수 있습니다. 배경을 끌면 화면 이동, 스크롤하면 확대/축소됩니다.</translation>
    </message>
    <message>
        <source>This constraint needs %1.</source>
        <translation>이 구속조건에는 %1이(가) 필요합니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchEditor</name>
    <message>
        <source>y %1, z %2</source>
        <translation>y %1, z %2</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>적용</translation>
    </message>
    <message>
        <source>Give the girder this section</source>
        <translation>이 단면을 거더에 적용</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>버리기</translation>
    </message>
    <message>
        <source>Leave the girder as it was</source>
        <translation>거더를 원래대로 유지</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>실행 취소</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>다시 실행</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>선택</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>선</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>호</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>원</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>점</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>보조선</translation>
    </message>
    <message>
        <source>Make the edges helpers that are no part of the section, or the reverse</source>
        <translation>변을 단면에 속하지 않는 보조선으로 바꾸거나 되돌리기</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>모두 지우기</translation>
    </message>
    <message>
        <source>Start from an empty sheet</source>
        <translation>빈 스케치에서 시작</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>맞춤</translation>
    </message>
    <message>
        <source>End the Tool</source>
        <translation>도구 종료</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>대상: %1</translation>
    </message>
    <message>
        <source>Choose a constraint in the toolbar, and click what it is to hold.</source>
        <translation>도구 모음에서 구속조건을 선택하고 적용할 대상을 클릭하세요.</translation>
    </message>
    <message>
        <source>Select a dimension to give it a formula</source>
        <translation>수식을 지정할 치수를 선택하세요</translation>
    </message>
    <message>
        <source>A number with a unit, a formula, or “name = formula” for a new parameter</source>
        <translation>단위가 있는 숫자, 수식 또는 새 매개변수를 만드는 “이름 = 수식”</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>구속조건</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>매개변수</translation>
    </message>
    <message>
        <source>Section at %1</source>
        <translation>%1의 단면</translation>
    </message>
    <message>
        <source>Unapplied section</source>
        <translation>적용하지 않은 단면</translation>
    </message>
    <message>
        <source>Discard what you have drawn?</source>
        <translation>그린 내용을 버리시겠습니까?</translation>
    </message>
    <message>
        <source>Draw the outline, and then its holes.</source>
        <translation>윤곽을 그린 다음 구멍을 그리세요.</translation>
    </message>
    <message>
        <source>Fully constrained</source>
        <translation>완전 구속됨</translation>
    </message>
    <message>
        <source>Degrees of freedom left: %1</source>
        <translation>남은 자유도: %1</translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation>편집한 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>실행 취소한 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Select something first.</source>
        <translation>먼저 항목을 선택하세요.</translation>
    </message>
    <message>
        <source>Select an edge first.</source>
        <translation>먼저 변을 선택하세요.</translation>
    </message>
    <message>
        <source>What is blue may drift when a dimension changes, also from station to station.</source>
        <translation>파란색 부분은 치수가 바뀔 때, 그리고 측점마다 위치가 달라질 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StartPage</name>
    <message>
        <source>Steel inclusion</source>
        <translation>강재 개재물</translation>
    </message>
    <message>
        <source>Two bonded materials in tension, ready to solve.</source>
        <translation>인장을 받는 접합된 두 재료. 바로 해석할 수 있습니다.</translation>
    </message>
    <message>
        <source>Box girder diaphragm</source>
        <translation>박스 거더 다이아프램</translation>
    </message>
    <message>
        <source>A steel plate with openings, ready to solve.</source>
        <translation>개구부가 있는 강판. 바로 해석할 수 있습니다.</translation>
    </message>
    <message>
        <source>Three-span bridge</source>
        <translation>3경간 교량</translation>
    </message>
    <message>
        <source>See its damage, then try Solve and Export to STAAD in the toolbar.</source>
        <translation>손상을 살펴본 뒤 도구 모음의 해석 실행과 STAAD로 내보내기를 사용해 보세요.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation>모델 열기…</translation>
    </message>
    <message>
        <source>An .ifc or .ifczip file. You can also drop one here.</source>
        <translation>.ifc 또는 .ifczip 파일. 여기에 끌어다 놓아도 됩니다.</translation>
    </message>
    <message>
        <source>New bridge</source>
        <translation>새 교량</translation>
    </message>
    <message>
        <source>A concrete box, a twin-T or a steel box, shaped by parameters.</source>
        <translation>매개변수로 형상을 정하는 콘크리트 박스, 더블 T 또는 강박스.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>예제</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>최근 파일</translation>
    </message>
    <message>
        <source>Inspect a bridge&apos;s IFC model, see what its damage does, and hand it on to STAAD.Pro.</source>
        <translation>교량의 IFC 모델을 점검하고, 손상의 영향을 확인하고, STAAD.Pro로 전달하세요.</translation>
    </message>
    <message>
        <source>The models that you open will be listed here.</source>
        <translation>열었던 모델이 여기에 표시됩니다.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StationPanel</name>
    <message>
        <source>Area</source>
        <translation>단면적</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>형고</translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation>도심 z</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>도심 y</translation>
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
        <translation>측점</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SteelCommands</name>
    <message>
        <source>&amp;Fill from the Model…</source>
        <translation>모델에서 채우기(&amp;F)…</translation>
    </message>
    <message>
        <source>Take dimensions, material and names from the model</source>
        <translation>모델에서 치수, 재료, 이름 가져오기</translation>
    </message>
    <message>
        <source>&amp;Number the Pieces…</source>
        <translation>부재 번호 매기기(&amp;N)…</translation>
    </message>
    <message>
        <source>Give piece marks or codes by a pattern</source>
        <translation>패턴에 따라 부재 마크나 코드 부여</translation>
    </message>
    <message>
        <source>&amp;Import a Table…</source>
        <translation>표 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Classes and properties from CSV, with a preview of the changes</source>
        <translation>변경 내용을 미리 보고 CSV에서 클래스와 속성 가져오기</translation>
    </message>
    <message>
        <source>&amp;Export the Schedule…</source>
        <translation>일람표 내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>As CSV or .xlsx. The CSV can be filled in and imported</source>
        <translation>CSV 또는 .xlsx로 저장합니다. CSV는 값을 채워 다시 가져올 수 있습니다</translation>
    </message>
    <message>
        <source>&amp;QR Labels…</source>
        <translation>QR 라벨(&amp;Q)…</translation>
    </message>
    <message>
        <source>A PDF for sheets of adhesive labels</source>
        <translation>라벨 용지용 PDF</translation>
    </message>
    <message>
        <source>Find &amp;by Label…</source>
        <translation>라벨로 찾기(&amp;B)…</translation>
    </message>
    <message>
        <source>Type, paste or scan a label&apos;s code</source>
        <translation>라벨 코드 입력, 붙여넣기 또는 스캔</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>내보내기</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>채우기</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Import classes and properties</source>
        <translation>클래스와 속성 가져오기</translation>
    </message>
    <message>
        <source>Export the schedule</source>
        <translation>일람표 내보내기</translation>
    </message>
    <message>
        <source>Export all properties</source>
        <translation>모든 속성 내보내기</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 표 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 통합 문서 (*.xlsx)</translation>
    </message>
    <message>
        <source>QR labels</source>
        <translation>QR 라벨</translation>
    </message>
    <message>
        <source>A label carries its component&apos;s QR code, unique code or fabrication code, or else its GlobalId. Print at actual size.</source>
        <translation>라벨에는 부재의 QR 코드, 고유 코드 또는 제작 코드가 들어가며, 없으면 GlobalId가 들어갑니다. 실제 크기로 인쇄하세요.</translation>
    </message>
    <message>
        <source>Letter, 10 labels of 4 × 2 in</source>
        <translation>Letter, 4 × 2 in 라벨 10개</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>용지(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>저장(&amp;S)…</translation>
    </message>
    <message>
        <source>Save the labels</source>
        <translation>라벨 저장</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2.</source>
        <translation>%1을(를) 저장했습니다. 라벨: %2개.</translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2. Some carry another code than their first: see the list of problems.</source>
        <translation>%1을(를) 저장했습니다. 라벨: %2개. 일부에는 첫 번째 코드 대신 다른 코드가 들어갔습니다. 문제 목록을 참조하세요.</translation>
    </message>
    <message>
        <source>Find by label</source>
        <translation>라벨로 찾기</translation>
    </message>
    <message>
        <source>Type, paste or scan the label&apos;s code:</source>
        <translation>라벨 코드를 입력하거나 붙여넣거나 스캔하세요:</translation>
    </message>
    <message>
        <source>No component has the code %1. Check it, and that this is the right model.</source>
        <translation>코드가 %1인 부재가 없습니다. 코드와 모델이 맞는지 확인하세요.</translation>
    </message>
    <message>
        <source>%1 is the code of %2.</source>
        <translation>%1은(는) %2의 코드입니다.</translation>
    </message>
    <message>
        <source>%1 components have the code %2. All are selected.</source>
        <translation>코드가 %2인 부재가 %1개 있습니다. 모두 선택했습니다.</translation>
    </message>
    <message>
        <source>Wrote %1. Each column&apos;s title gives its unit.</source>
        <translation>%1을(를) 저장했습니다. 각 열의 제목에 단위가 있습니다.</translation>
    </message>
    <message>
        <source>A4, 12 labels of 105 × 48 mm</source>
        <translation>A4, 105 × 48 mm 라벨 12장</translation>
    </message>
    <message>
        <source>Export All &amp;Properties…</source>
        <translation>모든 속성 내보내기(&amp;P)…</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>표 (*.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StructureCommands</name>
    <message>
        <source>&amp;Add</source>
        <translation>추가(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Group As</source>
        <translation>그룹화(&amp;G)</translation>
    </message>
    <message>
        <source>Add an empty bridge, part, span or assembly, inside the selected one</source>
        <translation>선택 항목 안에 빈 교량, 부위, 경간 또는 조립체 추가</translation>
    </message>
    <message>
        <source>Put the selection into a new segment, assembly or span</source>
        <translation>선택 항목을 새 세그먼트, 조립체 또는 경간으로 묶기</translation>
    </message>
    <message>
        <source>Say what the selected elements are</source>
        <translation>선택한 요소의 종류 지정</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>클래스</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹화</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>그룹 해제(&amp;U)</translation>
    </message>
    <message>
        <source>Move what the selection holds up one level, and remove the empty group</source>
        <translation>선택 항목의 하위 항목을 한 단계 위로 옮기고 빈 그룹 제거</translation>
    </message>
    <message>
        <source>&amp;Move Into…</source>
        <translation>다른 항목 안으로 이동(&amp;M)…</translation>
    </message>
    <message>
        <source>Or drag the selection in the tree. Nothing moves in space</source>
        <translation>트리에서 선택 항목을 끌어도 됩니다. 공간상의 위치는 바뀌지 않습니다</translation>
    </message>
    <message>
        <source>Assign Classes by &amp;Rules…</source>
        <translation>규칙으로 클래스 지정(&amp;R)…</translation>
    </message>
    <message>
        <source>By name, classification code or present class, with a preview</source>
        <translation>이름, 분류 코드 또는 현재 클래스 기준(미리 보기 제공)</translation>
    </message>
    <message>
        <source>Rests &amp;On</source>
        <translation>지지 부재 지정(&amp;O)</translation>
    </message>
    <message>
        <source>Then click the component that carries the selection</source>
        <translation>이어서 선택 항목을 지지하는 부재를 클릭하세요</translation>
    </message>
    <message>
        <source>Connects &amp;To</source>
        <translation>연결 부재 지정(&amp;T)</translation>
    </message>
    <message>
        <source>Then click the component to which the selection is connected</source>
        <translation>이어서 선택 항목이 연결된 부재를 클릭하세요</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>먼저 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>%1 (%2, in %3)</source>
        <translation>%1(%2, %3 소속)</translation>
    </message>
    <message>
        <source>Move the selection into</source>
        <translation>선택 항목을 옮길 곳</translation>
    </message>
    <message>
        <source>Click the component on which the selection rests, in the view or in the tree. Esc cancels.</source>
        <translation>뷰나 트리에서 선택 항목을 지지하는 부재를 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Click the component to which the selection is connected, in the view or in the tree. Esc cancels.</source>
        <translation>뷰나 트리에서 선택 항목이 연결된 부재를 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyScene</name>
    <message>
        <source>Body</source>
        <translation>물체</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>역할</translation>
    </message>
    <message>
        <source>Inner</source>
        <translation>내부</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>경계</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>계면</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyTools</name>
    <message>
        <source>Chart Along a &amp;Line</source>
        <translation>선상 분포 차트(&amp;L)</translation>
    </message>
    <message>
        <source>Chart the result between two points</source>
        <translation>두 점 사이의 결과를 차트로 표시</translation>
    </message>
    <message>
        <source>Click both ends of the line. Esc ends the tool.</source>
        <translation>선의 양 끝을 클릭하세요. Esc: 도구 종료.</translation>
    </message>
    <message>
        <source>Add or Remove &amp;Bodies</source>
        <translation>물체 추가 또는 제거(&amp;B)</translation>
    </message>
    <message>
        <source>Bodies that touch are bonded</source>
        <translation>맞닿은 물체는 접합됩니다</translation>
    </message>
    <message>
        <source>Click an element to add it to the case, or to remove it. Esc ends the tool.</source>
        <translation>케이스에 추가하거나 제거할 요소를 클릭하세요. Esc: 도구 종료.</translation>
    </message>
    <message>
        <source>&amp;Remove the Chosen Item or Particles</source>
        <translation>선택한 항목 또는 입자 제거(&amp;R)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>Click a face, an edge or a corner, or drag a box over a part of it. The right button orbits. Esc ends the tool.</source>
        <translation>면, 모서리 또는 꼭짓점을 클릭하거나 그 일부에 상자를 그리세요. 오른쪽 버튼: 회전, Esc: 도구 종료.</translation>
    </message>
    <message>
        <source>&amp;Fixed</source>
        <translation>고정(&amp;F)</translation>
    </message>
    <message>
        <source>A support that holds and clamps</source>
        <translation>이동과 회전을 구속하는 지점</translation>
    </message>
    <message>
        <source>&amp;Pinned</source>
        <translation>핀(&amp;P)</translation>
    </message>
    <message>
        <source>A support that holds, and lets the body turn</source>
        <translation>이동은 구속하고 회전은 허용하는 지점</translation>
    </message>
    <message>
        <source>R&amp;oller</source>
        <translation>롤러(&amp;O)</translation>
    </message>
    <message>
        <source>A support that lets the body turn and slide</source>
        <translation>회전과 이동을 허용하는 지점</translation>
    </message>
    <message>
        <source>&amp;Simply Supported</source>
        <translation>단순 지지(&amp;S)</translation>
    </message>
    <message>
        <source>In place of all supports: pinned at one end, and on a roller at the other</source>
        <translation>모든 지점을 대체: 한쪽 끝은 핀, 다른 쪽 끝은 롤러</translation>
    </message>
    <message>
        <source>Both Ends</source>
        <translation>양단 지지</translation>
    </message>
    <message>
        <source>&amp;Cantilever</source>
        <translation>캔틸레버(&amp;C)</translation>
    </message>
    <message>
        <source>In place of all supports: fixed at its base or at one end</source>
        <translation>모든 지점을 대체: 하단 또는 한쪽 끝 고정</translation>
    </message>
    <message>
        <source>At One Poin&amp;t</source>
        <translation>한 점에(&amp;T)</translation>
    </message>
    <message>
        <source>A click places the support or load at that point, and not on the whole face</source>
        <translation>면 전체가 아닌 클릭한 점에 지점이나 하중 배치</translation>
    </message>
    <message>
        <source>Pr&amp;essure</source>
        <translation>압력(&amp;E)</translation>
    </message>
    <message>
        <source>A load that is spread over a face</source>
        <translation>면에 분포하는 하중</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>힘</translation>
    </message>
    <message>
        <source>A total force, on a face or at a point</source>
        <translation>면 또는 점에 작용하는 합력</translation>
    </message>
    <message>
        <source>Own &amp;Weight</source>
        <translation>자중(&amp;W)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>자중</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>관측점</translation>
    </message>
    <message>
        <source>A point at which the results are listed and compared</source>
        <translation>결과를 표시하고 비교할 점</translation>
    </message>
    <message>
        <source>Click each point whose results you want. Esc ends the tool.</source>
        <translation>결과를 볼 점을 각각 클릭하세요. Esc: 도구 종료.</translation>
    </message>
    <message>
        <source>&amp;Lasso</source>
        <translation>올가미(&amp;L)</translation>
    </message>
    <message>
        <source>Select particles by drawing round them</source>
        <translation>둘레를 그려 입자 선택</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>선택(&amp;S)</translation>
    </message>
    <message>
        <source>Select particles, to move, delete, hold or load them</source>
        <translation>이동, 삭제, 구속 또는 재하할 입자 선택</translation>
    </message>
    <message>
        <source>Click or drag round particles; Ctrl adds. Then drag them, press Delete, or choose a support or load. The right button orbits.</source>
        <translation>입자를 클릭하거나 둘레를 끌어 선택하세요(Ctrl: 추가). 그런 다음 끌거나 Delete를 누르거나 지점 또는 하중을 선택하세요. 오른쪽 버튼: 회전.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>추가(&amp;A)</translation>
    </message>
    <message>
        <source>Add particles one by one</source>
        <translation>입자를 하나씩 추가</translation>
    </message>
    <message>
        <source>Click where a particle is to be. In a solid, a section lets you reach inside.</source>
        <translation>입자를 놓을 위치를 클릭하세요. 솔리드에서는 단면으로 자르면 내부에도 놓을 수 있습니다.</translation>
    </message>
    <message>
        <source>&amp;Thin</source>
        <translation>솎기(&amp;T)</translation>
    </message>
    <message>
        <source>Halve the particles under a brush</source>
        <translation>브러시 아래의 입자를 절반으로 줄이기</translation>
    </message>
    <message>
        <source>&amp;Refine</source>
        <translation>세분화(&amp;R)</translation>
    </message>
    <message>
        <source>Double the particles under a brush</source>
        <translation>브러시 아래의 입자를 두 배로 늘리기</translation>
    </message>
    <message>
        <source>Brush over the body. The right button orbits. Esc ends the tool.</source>
        <translation>물체 위를 브러시로 칠하세요. 오른쪽 버튼: 회전, Esc: 도구 종료.</translation>
    </message>
    <message>
        <source>Refine Where the &amp;Error Is Large</source>
        <translation>오차가 큰 곳 세분화(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Import a Point Cloud…</source>
        <translation>점군 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>Your own particles, from XYZ, CSV or PLY</source>
        <translation>XYZ, CSV 또는 PLY에서 사용자 입자 가져오기</translation>
    </message>
    <message>
        <source>Import a point cloud</source>
        <translation>점군 가져오기</translation>
    </message>
    <message>
        <source>Point clouds (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</source>
        <translation>점군 (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</translation>
    </message>
    <message>
        <source>The unit of its coordinates</source>
        <translation>좌표의 단위</translation>
    </message>
    <message>
        <source>As its header says, or else metres</source>
        <translation>머리글에 따름(없으면 미터)</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>밀리미터</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>센티미터</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>피트</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>인치</translation>
    </message>
    <message>
        <source>&amp;Place Them Anew</source>
        <translation>새로 배치(&amp;P)</translation>
    </message>
    <message>
        <source>From the count and the seed, without the edits</source>
        <translation>편집 내용을 버리고 개수와 시드에 따라 배치</translation>
    </message>
    <message>
        <source>Go to the Analyse workspace first.</source>
        <translation>먼저 해석 작업 공간으로 이동하세요.</translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation>먼저 해석할 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>The case&apos;s body is not ready.</source>
        <translation>케이스의 물체가 준비되지 않았습니다.</translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation>먼저 케이스를 해석하세요.</translation>
    </message>
    <message>
        <source>Solve the case as it now stands first.</source>
        <translation>먼저 현재 상태의 케이스를 해석하세요.</translation>
    </message>
    <message>
        <source>Choose a body, a support, a load, a probe or particles first.</source>
        <translation>먼저 물체, 지점, 하중, 관측점 또는 입자를 선택하세요.</translation>
    </message>
    <message>
        <source>S&amp;upports</source>
        <translation>지점(&amp;U)</translation>
    </message>
    <message>
        <source>L&amp;oads</source>
        <translation>하중(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>입자(&amp;P)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Timeline</name>
    <message>
        <source>&amp;New Inspection…</source>
        <translation>새 점검(&amp;N)…</translation>
    </message>
    <message>
        <source>Start an inspection from the defects on record</source>
        <translation>기록된 손상을 바탕으로 점검 시작</translation>
    </message>
    <message>
        <source>&amp;Edit the Inspection…</source>
        <translation>점검 편집(&amp;E)…</translation>
    </message>
    <message>
        <source>Change its date or inspector</source>
        <translation>점검일 또는 점검자 변경</translation>
    </message>
    <message>
        <source>Slide to see the bridge as it was at an earlier inspection</source>
        <translation>슬라이더를 움직여 이전 점검 당시의 교량 보기</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>No inspection is on record.</source>
        <translation>기록된 점검이 없습니다.</translation>
    </message>
    <message>
        <source>No inspection on record</source>
        <translation>기록된 점검 없음</translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation>%1 점검</translation>
    </message>
    <message>
        <source>What you record starts one, dated today.</source>
        <translation>기록을 시작하면 오늘 날짜의 점검이 만들어집니다.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>점검자</translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation>새 점검</translation>
    </message>
    <message>
        <source>An inspection of %1 is on record already, and what you record now is added to it.</source>
        <translation>%1 점검이 이미 있으므로 지금 기록하는 내용은 그 점검에 추가됩니다.</translation>
    </message>
    <message>
        <source>Edit the inspection</source>
        <translation>점검 편집</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ToolOptions</name>
    <message>
        <source>The type of the new defect</source>
        <translation>새 손상의 유형</translation>
    </message>
    <message>
        <source>Optional. With it, the defect is cut out of the component.</source>
        <translation>선택 사항입니다. 입력하면 부재에서 손상을 잘라냅니다.</translation>
    </message>
    <message>
        <source>The unit of the scan, and how long it then is</source>
        <translation>스캔의 단위와 그에 따른 길이</translation>
    </message>
    <message>
        <source>in %1: %2</source>
        <translation>%1 단위: %2</translation>
    </message>
    <message>
        <source>Where the scan goes: to the point that you click, or where its own coordinates say</source>
        <translation>스캔을 놓을 위치: 클릭한 점 또는 스캔 자체의 좌표</translation>
    </message>
    <message>
        <source>At the click</source>
        <translation>클릭한 위치</translation>
    </message>
    <message>
        <source>In place</source>
        <translation>원래 위치</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>회전</translation>
    </message>
</context>
<context>
    <name>soffit::ui::TypeBox</name>
    <message>
        <source>No type</source>
        <translation>유형 없음</translation>
    </message>
    <message>
        <source>New type…</source>
        <translation>새 유형…</translation>
    </message>
    <message>
        <source>New type of defect</source>
        <translation>새 손상 유형</translation>
    </message>
    <message>
        <source>By judgement</source>
        <translation>점검자 판단</translation>
    </message>
    <message>
        <source>As %1 (AASHTO %2)</source>
        <translation>%1 기준(AASHTO %2)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Rated</source>
        <translation>평가 방법</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ViewCommands</name>
    <message>
        <source>&amp;Colour By</source>
        <translation>색상 기준(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Intact</source>
        <translation>무손상(&amp;I)</translation>
    </message>
    <message>
        <source>The bridge as it was built</source>
        <translation>준공 당시의 교량</translation>
    </message>
    <message>
        <source>&amp;Damaged</source>
        <translation>손상 반영(&amp;D)</translation>
    </message>
    <message>
        <source>With spalls and holes cut out</source>
        <translation>박락과 구멍을 잘라낸 형상</translation>
    </message>
    <message>
        <source>D&amp;efects</source>
        <translation>손상 표시(&amp;E)</translation>
    </message>
    <message>
        <source>With each defect marked in red</source>
        <translation>각 손상을 빨간색으로 표시</translation>
    </message>
    <message>
        <source>&amp;Photos</source>
        <translation>사진(&amp;P)</translation>
    </message>
    <message>
        <source>With the photos of the defects in place</source>
        <translation>손상 사진을 제 위치에 표시</translation>
    </message>
    <message>
        <source>C&amp;ondition</source>
        <translation>상태(&amp;O)</translation>
    </message>
    <message>
        <source>Each component in the colour of its worst defect</source>
        <translation>각 부재를 가장 심한 손상의 색으로 표시</translation>
    </message>
    <message>
        <source>&amp;Front</source>
        <translation>정면(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>배면(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>좌측(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>우측(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>윗면(&amp;T)</translation>
    </message>
    <message>
        <source>B&amp;elow</source>
        <translation>밑면(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Oblique</source>
        <translation>사선 방향(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>전체 맞춤(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Zoom to Selection</source>
        <translation>선택 항목으로 확대(&amp;Z)</translation>
    </message>
    <message>
        <source>Para&amp;llel Projection</source>
        <translation>평행 투영(&amp;L)</translation>
    </message>
    <message>
        <source>Without perspective, as in a drawing</source>
        <translation>도면처럼 원근감 없이 표시</translation>
    </message>
    <message>
        <source>Isola&amp;te</source>
        <translation>단독 표시(&amp;T)</translation>
    </message>
    <message>
        <source>Show only the selection</source>
        <translation>선택 항목만 표시</translation>
    </message>
    <message>
        <source>&amp;Ghost Others</source>
        <translation>나머지 반투명(&amp;G)</translation>
    </message>
    <message>
        <source>Make all but the selection faint</source>
        <translation>선택 항목 외에는 흐리게 표시</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>숨기기(&amp;H)</translation>
    </message>
    <message>
        <source>Hide the selection</source>
        <translation>선택 항목 숨기기</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>모두 표시(&amp;A)</translation>
    </message>
    <message>
        <source>Draw the &amp;Rest</source>
        <translation>나머지 그리기(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>측정(&amp;M)</translation>
    </message>
    <message>
        <source>Pick one or two corners, edges or faces</source>
        <translation>꼭짓점, 모서리 또는 면을 한두 개 선택</translation>
    </message>
    <message>
        <source>&amp;Section at a Face</source>
        <translation>면 기준 단면(&amp;S)</translation>
    </message>
    <message>
        <source>Cut the model open along a face that you click</source>
        <translation>클릭한 면을 따라 모델 절단</translation>
    </message>
    <message>
        <source>Section at a Statio&amp;n</source>
        <translation>측점 기준 단면(&amp;N)</translation>
    </message>
    <message>
        <source>Cut the model open across an alignment</source>
        <translation>선형에 직각으로 모델 절단</translation>
    </message>
    <message>
        <source>End the Tool, or Select Nothing</source>
        <translation>도구 종료 또는 선택 해제</translation>
    </message>
    <message>
        <source>The Model&apos;s &amp;Own Colours</source>
        <translation>모델 고유 색상(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>클래스(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Material</source>
        <translation>재료(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Property…</source>
        <translation>속성(&amp;P)…</translation>
    </message>
    <message>
        <source>That belongs to a reference model, which can be measured and cut, but not selected.</source>
        <translation>참조 모델에 속한 항목입니다. 측정과 절단은 가능하지만 선택할 수 없습니다.</translation>
    </message>
    <message>
        <source>Loo&amp;k From</source>
        <translation>보는 방향(&amp;K)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>먼저 모델을 여세요.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>먼저 요소를 선택하세요.</translation>
    </message>
    <message>
        <source>Nothing is hidden or ghosted.</source>
        <translation>숨기거나 반투명하게 한 항목이 없습니다.</translation>
    </message>
    <message>
        <source>The whole model is drawn.</source>
        <translation>모델 전체가 그려져 있습니다.</translation>
    </message>
    <message>
        <source>Click a corner, an edge or a face, and then another. Esc ends measuring.</source>
        <translation>꼭짓점, 모서리 또는 면을 클릭한 다음 다른 하나를 클릭하세요. Esc: 측정 종료.</translation>
    </message>
    <message>
        <source>Click the face along which to cut. Esc cancels.</source>
        <translation>절단 기준이 될 면을 클릭하세요. Esc: 취소.</translation>
    </message>
    <message>
        <source>Click to select. Drag to orbit, drag with the right button to pan, and scroll to zoom.</source>
        <translation>클릭하여 선택하세요. 끌면 회전, 오른쪽 버튼으로 끌면 화면 이동, 스크롤하면 확대/축소됩니다.</translation>
    </message>
    <message>
        <source>The model has no alignment, and so no stations. Use Section at a Face instead.</source>
        <translation>모델에 선형이 없어 측점도 없습니다. 대신 면 기준 단면을 사용하세요.</translation>
    </message>
    <message>
        <source>Section across an alignment</source>
        <translation>선형에 직각인 단면</translation>
    </message>
    <message>
        <source>The elements in this view have no properties to colour them by.</source>
        <translation>이 뷰의 요소에는 색상 기준으로 쓸 속성이 없습니다.</translation>
    </message>
    <message>
        <source>Colour by a property</source>
        <translation>속성별 색상</translation>
    </message>
</context>
</TS>
