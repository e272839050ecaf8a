<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1">
<context>
    <name></name>
    <message>
        <source>The shape of %1 could not be built in full, so it cannot be solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend what the other messages name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no solid shape of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an element with a body; for an assembly, choose its parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape of %1 is not closed, so it has no inside to solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it from its program as a solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an extrusion, so it has no plane of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; with an origin and a normal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a possible value for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keys and values in curly brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; in %2 is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use only: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exactly one of the keys %1 must stand in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one, and write a further entry for each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number in SI units, without quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number that is not negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>three numbers: [x, y, z]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>three unit vectors at right angles: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are &quot;axes&quot; in %1, but no box for them to turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two opposite corners: [[x, y, z], [x, y, z]]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the world axes that are held, such as &quot;xz&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>[x, y, z] in metres, with null where it is free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no displacement along an axis that is also fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stiffnesses in N/m that are not negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is held by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it &quot;fix&quot;, &quot;displacement&quot; or &quot;spring&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity has a place in %1, but it acts everywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a direction that is not zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a unit of length, such as &quot;mm&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a date as year-month-day, such as &quot;2024-03-25&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case file has no name for the point cloud&apos;s unit of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a unit of length, such as m or mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point support or point load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a support or load along a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sharp inner corner or crack tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end of a rigid support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a corner where the material or thickness changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stress peak of %1 MPa at %2 is singular: at %3 it grows without limit as particles are added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the stress a little way off, not by this peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower singular peaks at other corners and supports: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the stress a little way off from every sharp corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest stress, %1 MPa at %2, comes from the way that %3 bears on the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the stress a little way off, or give the bearing its true place and size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is a bearing that lets the body turn, give it &quot;hinged&quot;: true.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles, and see whether the result changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thin wall at %1 has fewer than four particles across it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimated error of the stresses is %1%, and is largest at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape took %1 particles, not the %2 asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for more: it has many corners or slender parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles stand for %1% of the body&apos;s volume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a large deformation, with strains of %1% and rotations of %2 rad. The linear result does not hold for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the loads, the supports and the unit of E.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This PLY file ends too early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PLY type &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This PLY element has no count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PLY format &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has fewer values than the PLY header names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vertices of this PLY file have no %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertex %1 has a coordinate that is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a PLY file, or text with x, y and z on each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the points in the model&apos;s world frame. If they are not in metres, give the case&apos;s &quot;particles&quot; a &quot;unit&quot;, such as &quot;mm&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point cloud misses the body: %1 of its %2 points are outside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point cloud has %1 points in the body, which is beyond the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin it out to %1 or fewer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the cloud&apos;s points, %1 are inside the body and %2 on its boundary. The %3 outside it are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has %1 values, but the first point has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each point the same values, or name the columns x, y and z in a header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line does not have three numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give x, y and z for each point, in a plane case too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the column &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a coordinate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a number without a unit or a thousands separator, or remove the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has another decimal mark than the numbers before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first column may be the points&apos; numbers, or their x.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the columns in a first line, such as: number x y z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the deck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting the section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placing particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 flat cells are left out, the first at %2. Each leaves a slit between two elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the stress there matters, use another seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding faces and edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room for more particles there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refine a wider area, or generate more particles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body needs all the particles under the brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin them elsewhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result shows no error that more particles could reduce.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the case has changed, solve it again first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No particle is selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select particles first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no particle under the brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush over the body, or widen the brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 particles would be left, which is too few.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave at least %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would make %1 particles, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin them elsewhere first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles would no longer follow the body&apos;s surface at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave more there, or use the thinning brush, which spares them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refine the surface there first, or keep further from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a particle at %1 already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a place between the particles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particle at %1 must stay: it is on a corner of the body, or at an end of a support or a load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it out of the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 is outside the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep particles in the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two particles would meet at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag them less far, or one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place touches nothing of the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a place on its surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select particles, or drag a box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 touches nothing: the damage has taken its whole face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another face for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names a point that the damage has taken, and acts on all that is left of that face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you meant the defect&apos;s own face, give a point on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A defect divides the face of %1, which acts only on the part that has its point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To act on the whole face, as on the intact body, set &quot;intact&quot; for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loads act only on what the damage has left, because the intact shape cannot be built. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the total load, or give it as a force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case keeps %1 particles, which is beyond the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generate them again, with a count of %1 or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Particle %1 of the case has no possible position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generate the particles again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case&apos;s particles were placed for another body, plane or kind of case. New ones take their place, without any edits by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is not meant, undo the change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape, a support or a load has changed at %1 since the particles were placed: %2 of them stay, %3 are left out and %4 are new.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To start afresh, generate the particles again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count of %1 particles is beyond the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;materials&quot; names %1, which is not among the elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it to &quot;elements&quot;, or remove its values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;materials&quot; names the element %1 twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put its values under one name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material of %1 has %2 = %3, which is impossible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the case&apos;s &quot;materials&quot;, give E and density above 0, and nu between -1 and 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material value %1 of %2 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it in SI units in the case&apos;s &quot;materials&quot;, under &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has E = %2 Pa, which is unlikely for a structural material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 3e10 Pa, and steel 2.1e11 Pa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a density of %2 kg/m3, which is unlikely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 2500 kg/m3, and steel 7850 kg/m3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is nearly incompressible, which makes its stresses unreliable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a solve that has nu = 0.49.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has several materials, and is solved as if all of it were %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the values that you mean in the case&apos;s &quot;materials&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name at least one to solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The element %1 is named twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name it once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body&apos;s middle moves by %1 m across the plane along its length. The twisting and sideways bending that this brings are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the plane&apos;s normal. For a curved or skew body, take the result as a rough guide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve with the subdomain method, which conserves force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the point method, the reactions miss the loads by %1% (%2 kN).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point method loses load at sharp inner corners such as %1, so its displacements and stresses may be far off everywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the mid-plane of its extrusion the body is %1 m thick but only %2 m wide: this is its cross-section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To bend a beam, give the case its side &quot;plane&quot;. For a long prism, use plane strain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 acts across the plane, whose normal is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; in which it lies: for a beam, its side plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a part of %2% across the plane, which is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that matters, give the case a &quot;plane&quot; in which it lies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds an axis that is oblique to the plane, and so holds the body along %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a roller, fix only an axis that lies in the plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that leaves the plane or contradicts another support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it in the plane, and let supports that meet agree; null leaves an axis free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 acts on %2 m2: the edge&apos;s length times the body&apos;s whole thickness next to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you meant another area, give a total &quot;force&quot; instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point, which has no area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part of %1 at %2, which is not bonded to the rest,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no support within the plane, and is free to slide and turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support it along axes that lie in the plane, or leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is free to slide along %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix that direction at one support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is free to turn about %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a support away from that point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering stresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are taken as engineering shear strains, and halved: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If they are the tensor&apos;s components, name them exy, eyz and exz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To read one, give it such a name as ux, sxy, exx or von Mises.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the components in %1 cannot be told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name them by their axes, such as ux, sxx and sxy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The components of %1 are taken in ParaView&apos;s order: xx, yy, zz, xy, yz, xz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the file has another, as Abaqus has, name them by their axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; give the same value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove or rename one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no known unit for &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use such a unit as m, mm, Pa or MPa, and none for a strain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kind or plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A convergence study follows the probes, and the case has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a probe where the result matters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This VTU file is faulty: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its cells do not fit its points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again from its program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s cells make more than %1 tetrahedra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export only the part that you want to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has both solids and shells, and only the solids are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the shells as a file of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cells are of a kind that Soffit does not read, and are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In ParaView, choose Tetrahedralize before you save the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each unit into the header, as in x [mm] and sxx [MPa].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit, and may not be in SI, since &apos;%2&apos; is in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These have no unit, and are taken as metres and pascals: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no possible value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or remove the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the column &apos;%1&apos;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no plain number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the unit into the header, as in x [mm].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has only two coordinates, so the third is taken as zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give x, y and z in the model&apos;s world frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These belong to cells, not to points, and are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In ParaView, choose Cell Data to Point Data before you save the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points are taken as metres, and values whose names have no unit as metres and pascals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If they are in others, scale them in ParaView, or save them as CSV with units in the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point %1 has no possible position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no points with displacements, stresses or strains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its values such names as ux, sxx, exx or von Mises.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results cannot be written in this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a .vtu or a .csv file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have a value for each of the %2 points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no unstructured grid in VTK&apos;s XML format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In ParaView, choose Merge Blocks or Append Datasets, and save the data as .vtu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is compressed with %1, which Soffit does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it with the compressor ZLib, or with none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the type &apos;%1&apos; is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an array has more than 1,000 MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an array is not in base64</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an array cannot be unpacked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plane misses %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move its origin into the body, which lies from %1 to %2 m along its normal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing of %1 is in the section: the plane misses it, or it lies within another element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the plane, or leave that element out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of the material lies outside the outline that the plane cuts, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the plane, or solve in plane stress, which counts all material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane strain suits a prism, but this body&apos;s length along the normal varies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the normal runs along the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 lie one behind the other, and are solved as moving together there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If they are not joined, solve them one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 overlaps another element. The shared space counts once, for the smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is not meant, mend the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A narrow cut through part of the thickness at %1 counts only as lost volume (%2 in all).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plane case cannot show the stress around it. To be safe, cut it right through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too small to hold a particle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a point for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is hinged over %2 particles, and the limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a smaller place, or use fewer particles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 touches nothing: its point is %2 m from the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a point on the face, in metres. The nearest is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the section&apos;s edge, and acts on the edge through %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you meant another edge, give a point on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names a point that is equally near to two faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a point in the middle of the face, or use &quot;point&quot; for a corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the section&apos;s edge is in its box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the box reach the edge, in metres. The nearest point of it is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 is outside the body, by %3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a point of the body, in metres. The nearest is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles do not follow the surface at %1 (%2 places in all). A gap or a wall there that is finer than they are may be bridged or lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles, or remove slivers from the shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape needs %1 particles, which is beyond the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve fewer elements, or give fewer points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot hold a twist: all of it lies on the twist&apos;s axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a face or a box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that contradicts another support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let supports that meet agree; null leaves an axis free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point or a line, which has no area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no support, and is free to slide and turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support it, or leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is free to turn about the axis along %2 through %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a support away from that axis, or give one this axis as its &quot;twist&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the body&apos;s surface is in its box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the box reach the surface, in metres. The nearest point of it is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the body&apos;s surface, and acts on the face through %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you meant another face, give a point on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 touches nothing: other bodies cover what is in its box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the box reach the outer surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles enclose nothing of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles, or leave that element out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An opening or a defect could not be cut from %1, so it cannot be solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that both are closed solids that do not cross themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its openings and defects leave nothing of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies wholly within other elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point method solves only plane cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the subdomain method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support holds a twist, which only a solid has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove its &quot;twist&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no supports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add supports that keep the body from sliding and turning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no loads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a load, gravity or a prescribed displacement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stress or strain is not symmetric.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An action has no particle or no force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its reactions do not match its %1 particles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reaction has no particle or no displacement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This case is no longer in the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>three numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table &apos;%1&apos; is missing, damaged or does not have %2 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The property &apos;%1&apos; holds no JSON object. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A particle has no position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the role of a particle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They were changed outside Soffit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was changed outside Soffit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case &apos;%1&apos; cannot be read. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it in the file, or import the case again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another case is named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape or the place of %1 has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defects or openings of %1 have changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material of %1 has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles have changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles of the case &apos;%1&apos; cannot be used. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place new ones, by setting their count or their seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored result of the case &apos;%1&apos; cannot be used. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve the case again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storing the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its name, and that you may read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file and a folder that you may write to, on a disk with free space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has %1 MB, and the limit for its kind is %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that this is the file you meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key %1 stands twice in one object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the one that you mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use straight double quotes, decimal points, and no comma before a closing bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a number, or leave the cell empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; may mean %2 or %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it without a mark between thousands, or with two or four decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as year-month-day, such as 2024-03-25.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; is ambiguous: it may mean %2 or %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is not in UTF-8, so it was read as Windows-1252: &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If those letters are wrong, save it as CSV UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; was read as %2, to suit the rest of the table, and so were those like it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is wrong, write the numbers without a mark between thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is not wholly in UTF-8, UTF-16 or Windows-1252, so its letters would be misread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as CSV UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark in this row is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close it, or save the table again from your spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put quotation marks around each cell that holds the separator, such as a decimal comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s own file, not a table of text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as CSV, and choose that file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row names the columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a row above the data with such names as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supports, loads and probes of the case &apos;%1&apos; were moved in proportion to the girder, and its particles will be placed anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check their places and directions before you solve it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack in prestressed concrete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack in steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spalling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delamination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposed reinforcement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposed prestressing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Efflorescence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rust staining</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abrasion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrosion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faulty connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing movement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing bulging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost bearing area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impact damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drill hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moisture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graffiti</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wider than 0.009 in (0.23 mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wider than 0.05 in (1.27 mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>narrower than 0.004 in (0.10 mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>narrower than 0.012 in (0.305 mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0.004 to 0.009 in (0.10 to 0.23 mm) wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0.012 to 0.05 in (0.305 to 1.27 mm) wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the width is not measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cracks less than 1 ft (0.30 m) apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cracks 1 to 3 ft (0.30 to 0.91 m) apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delaminated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deeper than 1 in (25.4 mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more than 6 in (152.4 mm) across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>neither depth nor size is measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measured as no more than 1 in (25.4 mm) deep and 6 in (152.4 mm) across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a crack in steel that is not known to be arrested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loose fasteners; choose CS3 if any is missing or a weld is broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>aggregate exposed; choose CS3 if it is loose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rust stains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leaching; choose CS3 for a heavy build-up with rust stains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>section is lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no loss of section is measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is rated by judgement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is repaired.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated by the inspector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The inspector&apos;s CS%2 is older than the measurements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No defects on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CS1 Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CS2 Fair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CS3 Poor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CS4 Severe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not rated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AASHTO has no rule for this type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AASHTO defect %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As its part %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four points on the model do not go round a quadrilateral.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click them in the same order as in the photo, with no three in one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack has no length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click at least two points along it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A crack with a depth is cut out, and for that it needs a width of 0.05 mm or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its width, or leave the depth empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape needs at least %1 points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click more of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The depth must be between 0.05 mm and 100 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type it with its unit, such as 30 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A width must be between 0 and 100 m, and a diameter at least 1 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no faces to draw on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw on one of its parts, or record a defect of the whole component.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline encloses no area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click at least three points that are not in one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag its points so that it goes round once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline wraps so far round the component that it cannot be seen from one side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record it as two defects, and merge them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The surface between these points is not curved as this projection needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the planar projection, or mark points further apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scan cannot be closed: it is not one surface with a rim that lies on the component.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim it to the defect in your scanning program, and remove loose and doubled faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scan does not reach into the component, so it cuts nothing out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its unit, or place it by a click instead of by its own coordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two points in a row lie on opposite faces, so the way between them is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a point on the face that lies between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape cannot be cut out of the component, and was not recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move one of its points a little, or record it without a depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; of %2 is not clear, so what was recorded then counts as the oldest, and the defect&apos;s state may be out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not yet on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not inspected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are one defect already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select two or more defects to merge them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IFC allows cut-outs only in elements, and %1 is an %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the defect as an area with no loss of thickness, and add its depth as a measurement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measurement cannot be named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program recorded this observation, in a property set of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct its values instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the defect&apos;s first observation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct its values, or delete the defect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect&apos;s shape was changed at this inspection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct its values or its shape instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no project to hold its inspections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the model again from its source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inspection would reach or pass that of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a date between its neighbours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program dated an observation of %1 to this day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the date, or add a new inspection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape of %1 was last drawn at the later inspection of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the time slider there to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column %2 is no whole number from %3 to 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or leave the cell empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column Repaired is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Nothing was imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit that suits %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in Width [mm], and only numbers below it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two columns give %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave one of them empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new defect needs a host.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the damaged component&apos;s GlobalId or name in the column Host.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; is unknown: no component has that GlobalId or name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the spelling; the model tree shows the names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; fits %2 components: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the GlobalId of the one that you mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no single defect with the GlobalId &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or leave it empty for a new defect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier row gives this defect another %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the rows agree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This defect has a shape on another host.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the host, or move the defect in the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change in the column %1 was not imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it in the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier row has the same GlobalId and date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove one of the two, or leave the GlobalId empty for a new defect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurements have changed, and the drawn shape has not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reshape the defect in the window to bring the two together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two columns are named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove or rename one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use mm, cm, m, in, ft, their squares and cubes, or [-] for a pure number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the column &apos;%1&apos; is not one for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the unit, or give the measurement another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, was not imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is a measurement, put its unit after its name, as in Width [mm].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no context named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes cannot be written in this format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a name that ends in .step, .glb or .stl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to export: none of these products has faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose elements that have a body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .glb file cannot hold more than 4 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export fewer elements at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture %1 was not found, so it is not exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the picture beside the IFC file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This texture is not exported, because glTF holds only PNG and JPEG pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the picture in one of those formats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scan has no faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is a point cloud, make a mesh of it in your scanning program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the scan again as STL, OBJ or PLY.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A coordinate is not a usable number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scan has more than %1 triangles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim it to the defect, or reduce it in your scanning program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A face uses a vertex that the file does not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A vertex needs three coordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A face needs three vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This property has a type that PLY does not define.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PLY header never ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scan&apos;s name must end in .stl, .obj or .ply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products that have only lines or points are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as .glb to keep them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STEP cannot be written, because %1 or OpenCASCADE is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install Soffit again, or choose .glb or .stl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces of &apos;%1&apos; could not be written as STEP, so it is not whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it as .glb or .stl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces of &apos;%1&apos; do not make a valid solid in STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heal it in the program that reads it, or export it as .stl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No exact solid could be made of &apos;%1&apos;, so it is written with flat faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow for the chords, which lie up to 2 mm from the curved surfaces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenCASCADE could not write these shapes as STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export fewer elements at a time, or choose .glb or .stl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STL has too few digits for these coordinates, so its origin is at %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add that to each point, or export as .step or .glb, which keep the true place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a .csv file instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreadable: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the shapes, and not the analysis model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Released at the start: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Released at the end: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bearing holds: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joined to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no project, in which the frame&apos;s settings are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again from its source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a length from %1 m to %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two joints are not joined, because a member would vanish or lie on another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take that choice back, or leave the member out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support acts along the model&apos;s axes, askew to its member. It does not slide along the member, and may hold no twist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it an inclined support in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A release is not used, because its element has become no member.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take that choice back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chosen support or join is not used, because its element is no longer there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take that choice back, and make it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a bearing holds is not used, because the element is no bearing here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored choice &apos;%1&apos; cannot be read, and is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it back in the Frame workspace, and make it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those two are one joint already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Choose two other joints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supports at which no member or plate ends are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the analysis model&apos;s connections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the case &apos;%1&apos;, loads that act on no member or plate are left out: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add them in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a released bearing carries is also joined rigidly to what is under it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that this is meant, or release the other bearings too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bearings let a part slide or turn as a whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it in more directions, or STAAD.Pro will find it unstable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supports let a part slide or turn as a whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part rests on points in one line, about which pins would let it turn, so they are fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release the rotations that the real supports allow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in the model holds a part. It is fixed at its ends only so that the file can be solved, and its results mean nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it its true supports in the Frame workspace, or leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model shows no foundation under a column or wall, so its base is taken as fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the supports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the structure rests on a bearing or a seat, the support is pinned, and so cannot slide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the bearings or the supports, and free the directions in which they slide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and part %2 is not joined to the largest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and these small ones are not joined to the largest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check for gaps, and for elements that were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An end is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is meant to be a cantilever, or else join it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every member at a joint is hinged, so nothing keeps the joint from turning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave one of them rigid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A member is released at both ends so that it can slide or spin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it at one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recognising members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joining members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A member lies far from its joint, and the rigid arm between them may make the frame too stiff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its offsets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A member is split around a defect, and that piece has the least section that is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost material is not reflected in the export: it lies in a slab, a wall or a joint, or its cut could not be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow for it in STAAD.Pro before you assess the structure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Footing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has nothing structural: no beam, column, member, slab or wall with a usable shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its elements roles in the Frame workspace, or export it again with those IFC classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An %1 is not exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A distributed moment is not exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load that varies like this is not exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no vertex, edge or face that suits it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is spread over a connection, and not over a member.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load is left out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loads on a member that is left out are left out too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say on what it acts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no edge or face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tapered member of the analysis model has the section of its start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taper it in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ProfileOrientation of IFC2X3 is not read: the section follows the member&apos;s placement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its BETA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its profile encloses nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A membrane or a plate in bending becomes a shell, which is both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release its plates in STAAD.Pro if that matters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection has no vertex, edge or face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A connection of the analysis model is left out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the analysis model with most members is exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is in none of the file&apos;s analysis models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the user has chosen so</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A member of the analysis model is left out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complete it in its source, or build the frame from the elements&apos; shapes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A member has two connections at one station, and only the first is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join the two joints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A release is askew to the section&apos;s principal axes, and is turned to the nearest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a member of the analysis model lies on another, it is left out, with its loads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is not meant to be there twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A release of a plate, or along a member, is not exported: it is rigid there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cable, tie or strut is exported as a bar that takes both tension and compression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declare it in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lies wholly within a joint or within other elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A connection lies off its slab or wall, and is not joined to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the analysis model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is that of the file&apos;s analysis model, and the elements&apos; shapes are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects are not reflected in the members of an analysis model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the frame from the elements&apos; shapes, or reduce the sections in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support on a face covers no plate, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support acts along sloping axes, and is turned to the nearest global ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load belongs to a combination without a case between them, and is missing from that combination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No case of the analysis model has the self-weight, so it is case 1, and in no combination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load case has no loads in the file, and is left out of the export and its combinations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is a wind or seismic case that its program generates, add it in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load groups are nested too deeply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load groups contain each other, so their factors may be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the combinations in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This face has no area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This face is not flat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearings that differ share a joint, which is held wherever one of them holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the same for all of them, and release the ends of the girders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bearing is thinner than the joining tolerance, so the wall under it may be joined rigidly to what it carries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower the joining tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bearing slides askew to the model&apos;s axes, and its support along the nearest of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bearing carries nothing, because in the model a girder passes beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bearing carries nothing, so what it should carry may lack a support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until you set that support or join it, spans and moments may be far too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An element rests on a bearing or a seat across a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An end that stops short is joined to what it points at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A girder is taken to carry the slab over it, though there is a gap between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that a haunch or a bed of grout joins them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A beam runs under a slab, and does not carry it: there is a gap between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it should, raise the joining tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joining has changed an element&apos;s size by a third or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its ends and edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two members of an element run through the same material, which so weighs and carries twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete one of them in STAAD.Pro, or leave out what pulls them to the same joint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A deck on bearings runs into an abutment or a footing, and is not held there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If they are built as one, set those supports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bearing between two elements is exported as a rigid connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the bearing in the Frame workspace, and choose how it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two like walls on either side of one member become one wall on its axis, as thick as both and of the first one&apos;s material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rely on it only for forces in its plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the values are not in curly brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write them as {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it in SI, without quotes or unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it in SI: Pa, kg/m³ and 1/K.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a table of materials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as {&quot;material name&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame has no material &apos;%1&apos;, so its values are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its materials are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; takes %2 from %3 (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is a guess from the elements&apos; shapes alone: supply the true values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that against the drawings, or supply the true values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; lacks %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply the values, or take those of the nearest match, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply the values: the library has nothing like it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it duplicates another member or lies inside it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it duplicates a larger slab or wall, or is a layer on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the model&apos;s units, and supply the value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An element of several materials is exported whole in the first, or in that of its thickest layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its stiffness and its weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lies inside another element, as reinforcement does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it stands on a slab and carries nothing, as a railing or a kerb does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a layer on a slab, as pavement is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a block that carries nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is as small as a bolt or a fitting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lies along an abutment or a footing and carries nothing, as a seal or a drain does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a surface and no solid, as terrain is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is made of thin rods, as reinforcement and railings are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is as massive as terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a small plate, as a gusset or a sign is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A defect cuts right through a member, so that piece is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the defect&apos;s shape, and that the rest is still held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects that cut nothing out of their element, such as cracks and rust, change no section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow for them in STAAD.Pro if they matter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an %1 is not exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an %1 is not part of the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parts of railings, curtain walls and stairs are not structural</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by its name it is a railing, reinforcement, a bolt, pavement, terrain or the like</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by its name it is the seal of a joint, or a drain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the model says that the wall bears no load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no usable shape with faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the slab or wall is far from flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its shape has no closed cross-section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curved, bent or tapered element becomes a chain of straight, prismatic members.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An arch or a vault becomes a chain of members, each as wide as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the weight of any fill, and check how its springings are held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column is exported as the whole rectangle, though a notch of less than a tenth of its area runs along it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduce its section in STAAD.Pro, unless it is cast with what fills the notch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A beam is much shorter than its section is wide, so it may really span the other way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check it with its section shown, and give it another role if it is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exported section is more than 10 percent off the element&apos;s volume, because of cuts, holes or attachments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the section and its weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pier that is as wide as a wall becomes plates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thickness varies, so each plate has that of the material at its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plates lie in one plane, from which the element strays by more than a quarter of its thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the lever arm to the beams, and any arching.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shape is incomplete: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The class does not say what an element is, so its role is guessed from its shape: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is wrong, give it another in the Frame workspace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a bearing becomes a joint, a link or a support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supports stand in for foundations and abutments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is that of the intact structure: the model&apos;s defects (%1) are ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it in the damaged view to take them into account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, because %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it carries load or weighs much, give it a role in the Frame workspace, or add it in STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 This concerns %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An element has no signature, because it has no solid shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its geometry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame has more than the %1 joints, or members and plates, that STAAD can number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the structure in parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This spiral winds without end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A segment of this alignment does not reach as far as it should.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sections of this shape differ in their number of parts or holes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a slope for each width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less steep than vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a tag for each point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This arc is longer than its circle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a known kind of transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a positive length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cant is larger than the distance between the rails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two grid axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These two grid axes do not cross.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This linear placement has no curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This placement&apos;s Cartesian position lies %1 m from its place on the alignment, where it is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check which of the two the designer meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product is drawn at the Cartesian position of this placement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the alignment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a length on Earth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unset in a curve segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The segments of this curve are nested too deeply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is trimmed at no finite point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path of this sweep has no length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This alignment has no length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This alignment is longer than the equator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers of this alignment overflow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The segments of this alignment are not in the order of their distances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This offset curve lies on too many others, or on itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of offsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 lies %2 m beyond the end of its alignment, which is continued in a straight line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the distance, and the length of the alignment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sections of this shape are given in y and z, which are taken as left and up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the model again with profiles in x and y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape needs two or more sections, and a position for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sections of this shape are not in the order of their distances, so it folds over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or export the model again from its source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape would need more than %1 vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curves of this profile cross or overlap. Only what its outline encloses, less its holes, is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the shape in the program that made the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A half space has no end, so it can only cut another solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boundary of this half space crosses itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This solid could not be cut from or joined to its host, so the host&apos;s volume is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curved face cannot be divided into triangles, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile of this shape encloses no area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape is placed or scaled beyond a million kilometres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape has fewer than two sections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edges of a curved face of this shape do not enclose a part of its surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a union, intersection or difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>three points for each arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 has no length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an index from 1 to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its lettering is drawn only as markers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>small enough to fit the profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less than 45 degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a curve with a length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an angle of a few turns at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 is nested more than %2 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape has too many parts to be built.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soffit cannot draw an %1 here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the model again with this shape as a solid or as triangles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 is defined in terms of itself, in a cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one for each cross section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from 1 to %1, and less than the number of control points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a count from 1 to %1 for each knot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rising, and fit the number of control points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a positive weight for each control point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rows of equal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within the surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a parameter within one turn of the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>false on an endless surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a direction out of the profile&apos;s plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This extrusion&apos;s direction lies in its profile&apos;s plane, so it is extruded square to the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its thickness, or export the model again from its source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As exported, this bar covers only the first of %1 segments. The rest is drawn as a line, and is missing from the volume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the whole bar is meant, export it without StartParam and EndParam, or as a B-rep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This profile crosses its axis, so only one half is revolved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This profile crosses its axis, so the solid&apos;s volume is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an angle other than zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less than the radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point or a parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares radians, but this angle is too large for them, and was read in degrees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left to draw of this %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check it in the program that made the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces of this solid leave gaps, so it has no volume.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair it in the program that made the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its openings leave nothing of this product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This load has no vertex, edge or face to act on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This support has no vertex, edge or face to stand at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zip archive cannot be used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it again, or unpack it with another program and open the .ifc file in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unpacks to %2 MB, and the limit is %3 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not have the size that the zip archive states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy or export the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies outside the model&apos;s folder and is no photo or document, so it was not copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it yourself if it belongs with the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model names %1, which was copied along.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that file is private, do not pass the copy on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files of the zip that the model does not name were not copied: %1, such as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as .ifczip to keep them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photo %1 was not found, so it is not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file %1 was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it at that path beside the model, or choose Inspect &gt; Locate a Missing File.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands in %2 of this %3, which needs an %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a class of that kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 has no form in the other class or dialect, and would be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it, or keep the class and the dialect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a value of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel bridge part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lane or track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Truss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross bracing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Node of members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unseating restrainer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Civil assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel box girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Girder segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge member</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deck slab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slab segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pier segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abutment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abutment segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge bearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deck joint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared facility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Civil element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate of a component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Civil part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weld</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear stud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building storey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Element assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Member</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Railing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building element proxy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model in %1 has no class &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a class such as IfcSteelGirder, IfcBridgePier or IfcBeam.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes can be assigned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither a solid element nor a part of the spatial structure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a solid element nor a part of the spatial structure, and cannot become: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave its class as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, and cannot become an element: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group its elements into a new one of that class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an element, and cannot become a part of the spatial structure: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a new one of that class, and move the element into it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are not two components.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two different components.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; carries &apos;%2&apos;, and so cannot rest on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a step of that load path first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 has no form in the standard dialect, and would be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it, or keep the model&apos;s dialect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changing the dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer Soffit wrote this file. What this one does not know is kept, but not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update Soffit to see all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extension %1 has more than %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has instances of %1, which this version of %2 drops or changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give them another class first, or keep their attributes as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema %1 is built in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give your extension a name of its own after the word SCHEMA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no project to keep the extension with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is declared already. Such entities stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To add attributes, declare a subtype.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must have a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it another one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to the element&apos;s type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the element another value, or select the type and remove it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a range, a table, a reference or part of a fixed set, and cannot be edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the project, an opening or a defect, and cannot be moved into &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select only components and parts of the bridge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds &apos;%2&apos;, and so cannot go into it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the inner one out first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, which the element &apos;%2&apos; cannot hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it into a site, a bridge or a part of one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a part of &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it into a bridge, a span, an assembly or a component.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change its shape in &apos;%2&apos;, since the openings and cut-outs of a whole go through its parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the whole instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an assembly, a span or another part of the bridge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has defects or openings, which would be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move its defects to another component first, or keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing holds &apos;%1&apos;, so its parts have nowhere to go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it into the bridge first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The properties and connections of &apos;%1&apos; were removed with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo brings them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material values can only be stored on a material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the elements a material first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2%5, but must lie between %3 and %4%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No element has the GlobalId or the name &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits %2 elements: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of two or three numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within a million kilometres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a scale between a billionth and a billion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contained in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filled by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lies on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joined by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acts on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads and reactions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positioned along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assigned to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assigned here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Works on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classifies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rests on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more instances of %2 have the same fault as #%3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, an %2,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes may stand in a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 has %2 attributes, but %3 gives it %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 is derived, and should be *.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 is *, but is not derived.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 is missing, but is not optional.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 has %3 where it should have %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 refers to an instance that is not in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GlobalId %1 of this %2 is not 22 letters, digits, _ or $ that begin with 0 to 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 has the GlobalId %2, which #%3 has too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole IFC file: it has no schema name and no IFC entities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an IFC file, but a STEP file in the schema %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an .ifc or .ifczip file, or export the model again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema &apos;%1&apos; is a draft or unknown, so the file is read with the tables of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If parts look wrong, export the model again as IFC2X3, IFC4 or IFC4X3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zip archive holds no .ifc file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zip archive holds %1 models, and only %2 was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpack it to open the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be copied to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1, 2, 3 or 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a byte for each colour component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of Width times Height pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name of a picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of red, green and blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an SI prefix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This unit is defined in terms of itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a positive number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This unit is too large or too small to be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no usable length unit, so its lengths are taken as metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check a dimension that you know before you rely on any result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of %1 items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of %1 to %2 items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of %1 or more items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>binary data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of the values of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a reference to an %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of the types of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number %1 cannot be stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is below zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not between 0 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not among the choices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solve did not converge: the reactions miss the loads by %1 N.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check for a spring or a material that is far too soft beside the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles cannot follow the body&apos;s outline, whose edges cross or nearly touch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equations have no single solution: a part of the body is barely held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the supports, and look for parts that hang on by a sliver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solve did not converge: its relative residual stays at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles or another seed, or for a very thin plate a plane case. Check that the materials are possible and the body is well held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles enclose nothing of the body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is gone, and its properties and documents with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you need them, undo the change and export them first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth at the station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth over the piers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth at midspan and at the ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape of the haunches: 2 is a parabola, and 1 is straight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a haunch runs: 1 is to midspan, or to the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 over a pier, and 0 where the haunch has ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the deck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the box under the deck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the box at its soffit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance between the webs&apos; centres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the deck between the webs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at the webs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at their tips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the webs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the bottom flange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius in plan: positive turns left, negative right, and 0 is straight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise of the axis, such as 2 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X of station 0, on the girder&apos;s own axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y of station 0, on the girder&apos;s own axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction of the girder&apos;s own axis at station 0, anticlockwise from X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance from the alignment&apos;s beginning to station 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance of the girder to the left of its axis or alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the girder above its axis or alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the solid may stray from the true curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 for piers, bearings and abutments, and 0 for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the piers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the piers and abutments along the axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the abutments up to their seats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side of a bearing in plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the bearings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest distance between diaphragms, or 0 for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the diaphragms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side of the opening in a diaphragm, or 0 for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest distance between web stiffeners, or 0 for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the stiffeners stand out from the webs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the stiffeners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one that it has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a meaning of its own in formulas, and cannot be set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use up to %1 letters, digits and underscores, and begin with a letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1, the girder would have more than %2 parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove some, or make two girders of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be removed, because %2 uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change that formula first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the section&apos;s %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A girder cannot have %1 spans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of span %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 depends on the station, but is one value for the whole girder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the station out of its formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The span %1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the spans L1, L2, L3 and so on, with no gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The span %1, from station %2 m, is only %3 m long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it at least %1 m long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must not exceed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must be positive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must not be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 %3, but %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change it, or the parameters that it uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1 m is not on the girder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one from 0 to %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An arc cannot pass through three points in a line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click beside its chord.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete one of those first, or leave this one out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; conflicts with: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; would shrink an edge to nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the points nearer to where they belong, or delete a constraint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is settled already, and would conflict with: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;, and no formula uses that name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameter %1 changes nothing so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use it in the section or a span, or bind it to an attribute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 depends on the station, so it cannot drive an attribute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bind a parameter that has one value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are bound to the same attribute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take one of the bindings away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is bound to an instance that the girder itself makes anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bind it to something else, or take its binding away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder has the defect %1, which would be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete its defects first, or give them another host.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The units of %1 do not match, at any station: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; joins %2 and %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both the same kind of unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot take %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Divide it by a value with a unit, as in s / L2 or s / 10 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number with no unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a value in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must be %1, but its formula gives %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the angle a unit, as in 30 deg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the units in the formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at station %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at every station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no value %2: &apos;%3&apos; has no result for %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the formula, or guard it with if(), min() or max().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a division by zero %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the divisor, or guard it with if().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formulas are circular, at every station: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one of these parameters a value that does not depend on the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 uses the unknown name &apos;%2&apos;, at every station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a parameter of that name, or change the formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a comma stands outside a function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write numbers with a decimal point and no thousands separator, such as 1200.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula of %1 cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing at its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing before &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it like 2.5 m, L2 / 20 or max(2 m, 0.04 * L2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move parts of it into parameters of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a colon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it chains two comparisons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join them with &apos;and&apos;: 30 &lt; s and s &lt; 50.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number or a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number of a usable size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of length or angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use mm, cm, m, km, in, ft, deg, rad or %, and write * between two factors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, log10, floor, ceil, round or mod.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot take %2 as its number of values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it %1, with commas between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula of %1 is longer than %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section crosses itself at station %1 m: its edge %2 would shrink to nothing and turn round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the thicknesses against the depth and the width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These constraints cannot all be met at station %1 m: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change one of their values, or remove one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would be more than %1 sections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose fewer stations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval is %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a positive length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a radius of %1 m, the axis comes full circle at station %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a larger radius, or 0 for a straight axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gradient is %1 percent at every station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it with a percent sign, and keep it within 50 percent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder&apos;s alignment, %1, is not in the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another, or the girder&apos;s own axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder follows an alignment, so %1 cannot apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1 to 0, or choose the girder&apos;s own axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spans run to station %1 m, but the alignment ends at station %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorten the spans, or lower the parameter start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formulas have more than %1 kinks or steps in span %2, by station %3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use fewer steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solid needs more than %1 vertices, by station %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or make two girders of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 m at station %3 m, where the plates are only %4 m apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the plates thinner, or their spacing wider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section has no hole in which a diaphragm or stiffener could stand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set diaphragm_spacing and stiffener_spacing to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stiffener_width is %1 m at station %2 m, where the cell is only %3 m wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the stiffeners narrower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There would be more than %1 diaphragms and stiffeners, by station %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise diaphragm_spacing or stiffener_spacing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tolerance is %1 mm at every station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it at least %1 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span %1 needs more than %2 sections, by station %3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or smooth the formulas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At station %1 m, the radius of the axis is less than the girder reaches to the inside, so the solid crosses itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a larger radius, or a narrower section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section crosses itself %1, near y = %2 m, z = %3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section or one of its holes has no area %1, or is inside out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section falls apart %1: a loop lies outside its outline, or in a hole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A section is one outline, with holes inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section has no outline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw one with lines and arcs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section is open at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw on from there, or make it coincident with the end of another edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than two edges meet at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete one, or make it a construction line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>coincident</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two points, or a point and an edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point or an edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a line, or two points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parallel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>perpendicular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tangent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an arc and a line, or two arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equal length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two lines, or two arcs for equal radii</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a line, two points, a point and a line, or two parallel lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>horizontal distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vertical distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A section can have at most %1 points, %2 edges and %3 constraints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out small details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 lies more than %2 m from the axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the section about the axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge %1 does not run between points of the section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete it, and draw it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The constraint &apos;%1&apos; does not fit what it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 at every station, which is no %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change it, or take its binding away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no attribute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an instance&apos;s number, GlobalId or name, a dot and the attribute, as in #12.Depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no instance %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 has no attribute &apos;%2&apos; that holds a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another instance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is bound to %2, which holds no number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take its binding away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, which drives %2,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a formula that is neither circular nor too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name of letters, digits and underscores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a unit of length or angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a formula with a known operator and its number of operands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point or curve of the same profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a further shape, which does not follow the parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that shape against the new solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no parametric girder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make one with &apos;girder new&apos; or &apos;girder add&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no parametric girder &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has several parametric girders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one of these with --girder: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameters or the section of %1 were changed outside the Girder workspace, so its solids may not match them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild the girder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 drives nothing, because its instance is gone or the file was renumbered: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bind it again, or take its binding away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supports and joins that you chose on %1 do not move with the girder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check them in the Frame workspace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The property %1 of %2 cannot be read: &apos;%3&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct it, or go back to a copy of the model from before it was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect %1 is now buried inside %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect %1 now lies partly outside the faces of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect %1 now lies outside %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it or draw it again in the Inspect workspace, or undo the change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect %1 is left outside the new shape, because %2 is gone. It now belongs to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it another host, delete it, or undo the change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete twin-T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose box, twin-t or steel-box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the EXPRESS text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no more than %1 lists within each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 descends from itself, or from more than %2 supertypes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the attribute %2 twice, or inherits it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than %2 attributes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 is defined in terms of itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is unknown, or descends from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule %1 has no pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type one, or * for all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule %1, &apos;%2&apos;, fits nothing that is left and can take its class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its pattern, and the rules above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has missing values for the stage %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill them in, or import a table that has them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the duplicate %2 &apos;%3&apos;, which &apos;%4&apos; has too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each component a code of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio lies above -1 and up to 0.5, and not at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An %1 has no attribute %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds another kind of value here: an %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a value of that kind, or remove the property first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is now %2 %3, which is unusual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its unit, and its mark between thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material values that the model lacks are the library&apos;s for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check them against the specification: the strength of steel falls with its thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components whose material has impossible values, which are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their unit is likely to be wrong in the model. Type them in, or use the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curved, folded or hollow pieces, which get the size of the box around them: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not their size when flat. Type that in where you need it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components of several materials, which get none: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type in their main material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components without a whole shape, which get no dimensions: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type them in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label of &apos;%1&apos; does not carry the code &apos;%2&apos;, which is not its alone or is too long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a code of its own, of at most %1 letters in one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pattern has the unknown part %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use {name}, {whole} or {code}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill that in first, or change the pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pattern has no place for the number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put # where it goes, as in G-###.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unique code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Official name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type designator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production lot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Piece mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installation date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deflection limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camber</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fatigue class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fabrication code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processing date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NC program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welding method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QR code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fabrication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No density is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The density is the library&apos;s for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its materials have different densities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its shape could not be built whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its shape is no closed solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces with a density from the library: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighing the components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write TRUE or FALSE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in [%1], or after each number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no pure number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a number without a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit &apos;%1&apos; is unknown, or not one for this property.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use %1, or another unit of its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This element has a text there, and the column has a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it into a column of that name without a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a spreadsheet&apos;s error, and no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend its formula, or empty the cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table would have more than %1 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the schedule, which has only the three steel bridge sets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, adds a property set that the model does not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, is none of that set&apos;s properties. It is added as a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): the unit is unknown, or not one for this property.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a unit such as mm, m, in, ft, MPa, ksi or kg/m3, or none for a text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, fits several properties.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spell it as the model does, with its letter case and blanks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is a property, name it as Set.Property, with its unit in brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column says which element a row is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a column GlobalId.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No element of the model has &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several elements of the model have &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the GlobalId as the exported table has it, or remove the row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has it in another whole, and a table does not move it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag it in the tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is what a spreadsheet makes of &apos;%2&apos;, which is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the table with this column as text, and save it as CSV UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another column has a value for %1 too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has %1 more such problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend these first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is for the same element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join the two rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it was saved whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more statements are broken, and were passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short: it ends without END-ISO-10303-21, so parts may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances stand after END-ISO-10303-21, and were not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move them into the DATA section, or into a file of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is XML or a web page, and not an IFC file in the STEP format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export or download the model as .ifc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an IFC file: it is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an IFC file: it does not begin with ISO-10303-21.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This statement nests more than %1 brackets, and was passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short in this statement, so whatever followed is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This statement is broken, and was passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its apostrophes, brackets and semicolon, and that its number is from 1 to 4294967295.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file uses more than %1 entity names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of at most %1 numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a reference to an instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 refers to %2, which is not in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more references lead to instances that are not in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;. Its instances (%3) are kept in the file, but not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its spelling, and the schema that the file&apos;s header names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more entity names are unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has more than 2,000 MB of text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This instance&apos;s number is used again on line %1, and only that one is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each instance a number of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more instances share a number with a later one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1, this kind of instance has no attribute %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a model in another IFC schema.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot hold an %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No instance number is left above this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square to the face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square to the edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between the edges&apos; lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photo %1 has more than %2 megapixels, and is not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a smaller copy under that name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The photo %1 is damaged or in an unknown format, and is not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it again as PNG or JPEG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inside the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points go round the other way than in the photo, which would mirror it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take them back with Backspace, and click them in the order of their numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicating the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case to compare with, &quot;%1&quot;, cannot be solved. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set material values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storing in the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case or its bodies were edited meanwhile, so what was found no longer holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve and compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place particles anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles have changed since these were selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select them again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case needs at least one body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add another first, or delete the case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add particle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refine particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove from the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reinforcing bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reinforcing mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tendon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tendon anchor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Covering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voiding feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mechanical fastener</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discrete accessory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building element part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pavement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kerb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Road</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Railway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earthworks fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set bearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join two joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out of the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the frame&apos;s source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set joining tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set plate size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the STAAD file&apos;s units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back a choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a semicolon between two stations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bind %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unbind %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder is no longer in the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add one, or redo the step that did.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild the girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the piers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the piers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the girder&apos;s axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape the haunches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reshape defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaping the defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving the defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommend action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete observation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting the quantities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number that is not negative, with its unit, such as 30 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign the class %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move into %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record a support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record a connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no file that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the photos themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add photos or documents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adding the files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This defect is on no component.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move it onto one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drape photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectifying the photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soffit does not open %1, since a file of that kind might be a program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it yourself if you trust it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacking %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the missing files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take photo off the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove photo or document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a length, or a share of the span such as L/600.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number, without a mark between thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number without a mark between thousands, in %1 or with another unit of that kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date, or may be two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report lacks the photo %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be drawn. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds only types (%1), and no elements that use them, so there is nothing to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model in which these types are placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in the model has a shape in this view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another view, or export the model again with its geometry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing was cancelled, so parts of the model are missing from the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose View &gt; Draw the Rest to see them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colouring the elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close other programs, or use a smaller model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soffit failed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please report this, with the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model was edited or saved meanwhile, so this was not done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill from the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no component to label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select components, or what holds them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the alignments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listing the properties</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AttachmentCommands</name>
    <message>
        <source>Add photos, sketches, videos or documents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open this in another program?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system has no program that opens %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files found: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CaseReport</name>
    <message>
        <source>The result of &quot;%1&quot; cannot be shown. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load x; y; z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reaction x; y; z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of the stresses, with %2 particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement x; y; z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Principal stresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result of &quot;%1&quot; is out of date, and need not match the model or the set-up above. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings of &quot;%1&quot;:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress analysis: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has not been solved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the line from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis is linear elastic, with no cracking and no reinforcement bond. It is no design check.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CaseWording</name>
    <message>
        <source>%1 along %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n elements</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>a missing element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane strain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point collocation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subdomain collocation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>intact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with any damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the face at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the point %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a box of %1 about %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spring %1 along %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roller, holds %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rigid, holds %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no twist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traction %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load of zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weight × %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No values yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load, or its own weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of %1: %2. Solve will ask.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ChangePreview</name>
    <message>
        <source>Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes to change: %1. Values to change: %2. They are one undo step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes changed: %1. Values changed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Chooser</name>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to choose from yet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Colouring</name>
    <message>
        <source>Other values (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition, by the worst defect</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DarkColours</name>
    <message>
        <source>Dark Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colours will change when Soffit is next started.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DefectEditor</name>
    <message>
        <source>The file stores a damaged shape of %1 that its defects do not explain. That shape stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It measures differently in its new place, so its record was corrected: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DefectWording</name>
    <message>
        <source>undated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (suggested)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Facts</name>
    <message>
        <source>%1 (of the type)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Documents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Object type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape, as drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent in x, y, z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FieldWording</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Object type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Composition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FillingDialogs</name>
    <message>
        <source>Fill from the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length, width and height are those of the smallest box around the intact shape, so a curved piece gets its chord.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dimensions and section form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Material, with its strength, density and elasticity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take material values that the model lacks from the &amp;library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name, description and type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace values that are there already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>### is the number, in the order of the tree. {name} is the component&apos;s name, {whole} that of what holds it, and {code} its unique code. Marks that are in use are passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Write into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa&amp;ttern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace marks that are there already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FrameKey</name>
    <message>
        <source>Reduced section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rigid offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loose end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not really held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, as chosen</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GirderDialogs</name>
    <message>
        <source>every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as #12.Depth. Leave it empty to drive nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element beforehand to choose among its attributes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bind a parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The attribute that %1 is to drive:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations, with semicolons between them, or an interval such as “every 5 m”:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of properties (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of corners (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing (*.dxf)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HandOver</name>
    <message>
        <source>The list of problems says more about it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects: %1 added, %2 updated, %3 unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Mouse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click; with Ctrl, add or remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orbit about a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag with the right or middle button, or with Shift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to an element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Soffit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Soffit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soffit %1, a workbench for bridge engineers.

Its analysis is linear elastic, and is no design check.
The IFC schemas are by buildingSMART International.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>That of the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soffit will speak that language when it is next started.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Soffit&apos;s manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Materials</name>
    <message>
        <source>Young&apos;s modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compressive strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tensile strength</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MeasureTool</name>
    <message>
        <source>Corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NewBridge</name>
    <message>
        <source>New bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A three-span bridge on piers, shaped by parameters</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NewProperty</name>
    <message>
        <source>Add a property</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Property &amp;set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a set, a name and a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets that begin with Soffit_ are the program&apos;s own. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>OrientationCube</name>
    <message>
        <source>Front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PhotoDialogs</name>
    <message>
        <source>Zoom in, as scrolling does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, taken %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, inspection of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cylindrical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spherical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planar suits a flat face, and an ordinary photo of a curved one. The others wrap the photo round the part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark Them on the Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click four points round the part to drape, which you can find again on the model. Scroll to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A click moves the nearest point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points must go round a quadrilateral, in order. Click to move the nearest one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Presentation</name>
    <message>
        <source>%1  minus  %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Δ %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Inspection report: %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the defects lie</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (no. %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan, with x to the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bridge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers are those of the defects, seen or hidden. Components have the colour of their worst defect:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge inspection report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantities by condition state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each foot or square foot counts once, in the worst state that touches it. Components without defects are not listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects and recommended actions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Causes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Document: %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no place in the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further photos of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basis and signatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition states are those of AASHTO&apos;s element inspection. A state marked as suggested follows from the defect&apos;s type and measurements, and has not been confirmed by the inspector. No DIN 1076 condition grade is computed. Places are the model&apos;s own coordinates. Written by Soffit %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes that could not be built whole, and may be wrong in the pictures: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspected by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReportFile</name>
    <message>
        <source>Page %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultFacts</name>
    <message>
        <source>Probe %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>along %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>σ xx, yy, zz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>τ xy, yz, xz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Principal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load x, y, z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reaction x, y, z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the boundary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside, left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultFields</name>
    <message>
        <source>Von Mises stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement along %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress %1 (tension +)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear stress %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest principal stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least principal stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strain %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear strain %1 (tensor)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated error of the stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultView</name>
    <message>
        <source>max %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deformed × %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OUT OF DATE</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReviewData</name>
    <message>
        <source>%1 (out of date)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In per cent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Von Mises where it rises most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They carry different loads: %1 against %2, without own weight. If a defect takes load away, tick &quot;As on the intact body&quot; for that load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plane case ignores that a loss on one side bends the body sideways. A solid shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings on &quot;%1&quot;: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cases are set up alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cases differ in: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance along the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe %1 (last step %2 %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RulesDialog</name>
    <message>
        <source>If its</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it becomes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>classification code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>present class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as girder, or G?-*</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rule that fits an element counts. A word may stand anywhere in a name, and at the beginning of a code. With * for any letters and ? for one, the pattern must fit the whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SchemaCommands</name>
    <message>
        <source>The model is now in the extended dialect, which few other programs read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is now in the standard dialect, which any IFC program reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EXPRESS schemas (*.exp *.express *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is now a part of this model. New entities: %2. Those that are elements are among the classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sc&amp;hema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Standard Dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the official entities. Each remembers its bridge class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Extended Dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the entities of the extension schema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Load an Extension of Your Own…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport Soffit&apos;s Extension…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the extension schema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EXPRESS schema (*.exp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SectionPicture</name>
    <message>
        <source>Section at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iy (vertical bending)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iz (lateral bending)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iyz</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SpotTool</name>
    <message>
        <source>That point is on %1, and this defect is on %2. Hide what is in the way, or record two defects and merge them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StartUp</name>
    <message>
        <source>Soffit needs OpenGL 3.2, which this display does not offer. Install your graphics driver, or Mesa&apos;s software renderer (libgl1-mesa-dri).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It also needs an X server with GLX, such as Xwayland.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Symbols</name>
    <message>
        <source>It is outside the body. Move it, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ValueEditors</name>
    <message>
        <source>(none)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or L/600</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sliding along x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sliding along y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sliding both ways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinged in the depth&apos;s plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinged, and free to twist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinged, and sliding along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinged, and sliding across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sliding along the girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sliding across the girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separate parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loose ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropped duplicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guessed roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rests on a footing, a seat or a bearing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a base with nothing under it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is as the analysis model has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have chosen it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is only there so that the file can be solved: give this part its true supports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Member %1 in the STAAD file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometric signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major I</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minor I</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slenderness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth/width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extrusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts, faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 straight, %2 curved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Joints: %2, members: %3, plates: %4, supports: %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the warnings in the list of problems before you rely on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to STAAD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STAAD.Pro input (*.std)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the signatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Signatures: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::AnalyseWorkspace</name>
    <message>
        <source>Export a Picture of the &amp;View…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a picture of the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ase</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::BridgeTools</name>
    <message>
        <source>&amp;Load Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show what the selection rests on, down to the ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The components with their properties and masses, totalled by assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chec&amp;k Completeness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List missing values and duplicate codes, and colour the model by them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseCommands</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the same bodies, with no supports or loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Duplicate the Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename the Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>De&amp;lete the Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With its particles and its result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Case File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supports and loads from a .case.json</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis cases (*.json *.JSON)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Case File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis case (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Damaged Against Intact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve the bodies damaged and intact, and show both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This &amp;Inspection Against the Last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Point Against Subdomain Collocation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With Another &amp;Result…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With Another Program&apos;s &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End the Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Con&amp;vergence Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve at three densities, and chart each probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load another program&apos;s result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport the Result as VTU or CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the result, which is out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VTK grid for ParaView (*.vtu)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for &amp;CalculiX or Abaqus…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case as finite elements, for a second opinion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the case as finite elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input deck (*.inp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a support and a load first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves the case &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves %1 under its own weight, held at its ends or its base.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a damaged case, and an earlier inspection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point collocation solves only plane cases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve another case first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is being compared.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::CasePanel</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it. Ctrl+click selects several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bodies and materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve now takes its own weight, held at its ends or its base. A case of your own still needs:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still needed before Solve:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last step was refused. The list of problems says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is out of date. Ready to solve again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseWork</name>
    <message>
        <source>%1, own weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ClassMenu</name>
    <message>
        <source>&amp;Bridge, Part or Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain &amp;IFC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign a &amp;Class</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::CompletenessPanel</name>
    <message>
        <source>%1 %2, also of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completeness: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate code (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values missing (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complete (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each stage needs the values of those before it too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel components are those with a steel class or one of the three sets, and those of steel with any bridge class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is missing for this stage, and no code is used twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No component has a steel class or steel data yet. Assign classes, or check all components.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ContextChecklist</name>
    <message>
        <source>This model has no representation contexts.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectForm</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record that you have seen it, and found it as it was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S: stability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V: traffic safety</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D: durability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you recommend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At all inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type or choose one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New inspection of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last seen %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrules %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Causes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a cause…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an effect…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect that causes this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defect that this one causes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectTools</name>
    <message>
        <source>Dra&amp;w Again As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Last Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a defect by one click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace a crack over the faces of a component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline corrosion, efflorescence or delamination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Spall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline a spall, and cut it out to a depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut out a drill hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sca&amp;n…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut out a scanned defect, from an STL, OBJ or PLY file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wh&amp;ole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record a defect of a whole component, with no shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the defect where you click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reshape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the defect&apos;s points, or add some</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mer&amp;ge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make one defect of the selected ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sp&amp;lit into Its Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the selected defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;cord a Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select two or more defects first, with Ctrl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a defect that has parts first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a defect first, and end the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click more points first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where the defect is. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a point, or click to add one. Backspace removes the orange one. Enter finishes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click along the crack. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click round the outline. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a scanned defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scans (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the scan&apos;s size above, then click the component where the defect is. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the component, or press Enter for the selected one. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the component. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where the middle of the defect should be, on any component. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This defect is made of parts. Select the part that you want to reshape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the same four points on the component, in the same order. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::FieldPanel</name>
    <message>
        <source>Add a property of your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the chosen value from all that is selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign a class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one or more elements to edit their attributes and properties.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(different)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(required)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A range, a table or a reference cannot be edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From its type. Click to give it a value of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different classes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::FileCommands</name>
    <message>
        <source>IFC models (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Re&amp;ference Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show another model beside this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a reference model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Model as STEP, glTF or STL…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport the Selection as STEP, glTF or STL…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to S&amp;TAAD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the beams, columns, slabs and walls as a connected STAAD.Pro model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chec&amp;k Against the Schema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the edits to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IFC model, standard dialect (*.ifc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zipped IFC model, standard dialect (*.ifczip)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IFC model with Soffit&apos;s extension (*.ifc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zipped IFC model with Soffit&apos;s extension (*.ifczip)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed %1 since you opened or saved it. Replace their changes with yours?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>intact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the selection, %1 as in the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the model, %1 as in the view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STEP solids (*.step *.stp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>glTF with colours and photos (*.glb)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STL triangles (*.stl)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of problems says more about it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No departure from %1 was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model departs from %1: see the list of problems.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::Form</name>
    <message>
        <source>&quot;%1&quot; cannot be read here. Type a number with its unit, such as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down (−z)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up (+z)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As below</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameForm</name>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unless you choose, a bearing is pinned on an abutment, and rigid between two elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held about</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the frame: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the frame: %1 elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only beams, columns and braces have ends to release.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no support.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis model holds it with springs, which a change makes rigid.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTables</name>
    <message>
        <source>%1 thick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 thick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Varies, from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least area left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model lacks material values. This preview has the library&apos;s; the export asks you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame has no members or plates. Select an element to give it a role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members and plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STAAD text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTools</name>
    <message>
        <source>Set &amp;Supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the joints that you click, or take their supports away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Join Two Joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make one joint of two, or join an end to a member</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The support that a click sets, along the model&apos;s axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a joint, or a point of a member, to set its support. Esc ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the joint, or the point of a member, to join it to. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the joint that is to move. Esc ends.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameWorkspace</name>
    <message>
        <source>That is no length. Type a number, and its unit if you like.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the selected elements out of the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Se&amp;ctions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw each member with the section that is exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing &amp;Material Values…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in the values that the export needs, and store them in the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Si&amp;gnatures as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Build the Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The widest gap that still joins two elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m and kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ft, in and kip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is not built yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joints: %1, members: %2, plates: %3, supports: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Frame workspace first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has all the values that the export needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of Date: &amp;Build the Frame Again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::Gallery</name>
    <message>
        <source>Add P&amp;hotos or Documents…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drape the Ph&amp;oto…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the photo on the model, by four points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the Photo Off the Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate a Missing &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No photo or document is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove from the Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file itself stays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add photos, sketches, videos or reports, or drop them on the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to locate it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of the defect&apos;s photos first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a draped photo first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a photo or document first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::GirderWorkspace</name>
    <message>
        <source>Add a parametric girder to this model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw, constrain and dimension the section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bind Parameter…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the parameter drive an attribute of an IFC instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Para&amp;meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport Sections…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the sections at chosen stations as CSV or DXF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reb&amp;uild</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the solids anew from the parameters and the alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete the Girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Piers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stand the girder on bearings, piers and abutments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model has no parametric girder. Add one, and then shape it by its parameters. It can follow an alignment of the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parabolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Haunches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Girder workspace first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a girder first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The girder cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A girder needs one span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the parameters first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its own: see radius, gradient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a parameter first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a formula to change it. It may use other parameters, and the station s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drives %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add a Girder</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::HistoryPanel</name>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a defect to see what each inspection recorded of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete This Observation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement in the chart</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectTables</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantities by state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in AASHTO&apos;s element inspection: each foot or square foot counts once, in the worst state that touches it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No defect is listed. Record one with the tools above the view, or choose Inspect &gt; Import a Table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each component that has a defect is listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter, such as: crack CS3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the parts of merged defects too</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectWorkspace</name>
    <message>
        <source>&amp;Import a Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add and update defects from a CSV file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.CSV)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport the Defects as CSV, Excel or BCF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BCF topics with viewpoints (*.bcf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repor&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the inspection report, as PDF or HTML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the inspection report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html *.htm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the defect to which these files belong, and drop them again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ItemForm</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A solid shows twisting, and damage on one side. A plane case is quicker.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plane case suits what is loaded in its plane. Its stresses are means through the thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subdomain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point, for smooth bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With all damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle of the extrusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its normal:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no such element. Remove it from the case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None in the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you change here holds for this case alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free to turn, as on a bearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the body from rolling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a spring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive pushes on the body, and negative pulls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As on the intact body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects neither divide the place nor take any of its load away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the face nearest to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a box about</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the size, along the body&apos;s own axes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::LoadPathPanel</name>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is recorded here. Select a component, choose Rests On, and click what carries it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the chosen steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that is recorded. Select a component to follow its load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load of %1 goes this way:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load of the selection goes this way:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1 of %2 steps. Select a component to follow its load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rests on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connects to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further steps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::MainWindow</name>
    <message>
        <source>&amp;Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The elements with their classes, hierarchy and fabrication data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record defects, and follow them from one inspection to the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases and their results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review and correct the STAAD.Pro model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Girder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape a girder by parameters and a sketch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find an Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the list of problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List of Pro&amp;blems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;US Customary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::MaterialDialog</name>
    <message>
        <source>Store these values in the model, so that they are asked for once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model lacks these values. Those filled in are the library&apos;s nearest match to the material&apos;s name: check them, choose another material, or type your own in any unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a material…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a number without thousands separators, and its unit if you like.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::MeasurementForm</name>
    <message>
        <source>Other…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It follows from the shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any unit will do. Empty the field if it no longer applies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name, and any unit in brackets, such as Cover [mm]:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ModelWorkspace</name>
    <message>
        <source>Elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contexts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes are drawn from the ticked contexts. Choosing one of the five views sets the ticks anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add another model to see it beside this one, in the same coordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the chosen model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference models</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::NoticeBar</name>
    <message>
        <source>Close this message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreeModel</name>
    <message>
        <source>On no component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreePanel</name>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words of a name, a class or a material, or a whole GlobalId or code of a label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has all these words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model records no defects. Choose a tool above the view, and click on the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model has no elements.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterSlider</name>
    <message>
        <source>Drag to change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a parameter that is a plain number.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterTable</name>
    <message>
        <source>&apos;%1&apos; is not clear. Write no mark between thousands. Within a formula, write decimals with a point, and a blank after each comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a parameter: name = formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It changes along the girder. The value is that at the station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It changes nothing so far.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParticlePage</name>
    <message>
        <source>Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the normals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another count or seed places them anew. To see inside a solid, cut it with a section (S).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 particles: %2 inner, %3 on the boundary, %4 on interfaces.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::PhotoView</name>
    <message>
        <source>Reading the photo…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::PreviewDialog</name>
    <message>
        <source>The selection, and all that it holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selection (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preview…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ProblemList</name>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More of this kind: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::PropertyPanel</name>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click an element in the 3D view or in the tree to see its properties.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n objects</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::QuantityField</name>
    <message>
        <source>&apos;%1&apos; cannot be read. Type a number such as %2, with no mark between thousands, and a unit that suits.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::Recovery</name>
    <message>
        <source>No copy of unsaved work can be kept in %1. Save often, and check the free space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soffit ended without saving your edits to %1. It kept a copy from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover as a New File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask Me &amp;Next Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the recovered model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IFC models (*.ifc *.ifczip)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ResultPage</name>
    <message>
        <source>Solve the case to see its result here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both results, side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contour and particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To suit the values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cividis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue to red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Purple to orange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enlarges the displacements, over a ghost of the shape at rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ghosted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark the extremes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date. %1 Solve again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings and notes: %1. Read them in the list of problems (F8).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it empty to follow the values</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewList</name>
    <message>
        <source>&amp;Take Back the Choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one of your choices in the Frame workspace&apos;s list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewTabs</name>
    <message>
        <source>Export the C&amp;hart or Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the results that the chart shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose where the line begins and ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare two results, or chart one, first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No defect takes anything from these bodies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other result&apos;s values are interpolated between its points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::SavedViews</name>
    <message>
        <source>Save This &amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the camera, the sections and what is shown, in the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a view to come back to it later. Double-click its name to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the chosen view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This saved view cannot be read. Delete it, and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model that has a project, in which views are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each view needs a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::SchedulePanel</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About the mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces without a mass: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 without a mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with the library&apos;s density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No component is listed. Clear the filter, or give the elements a class in the Bridge menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::SectionBar</name>
    <message>
        <source>Section, depth behind the face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There can be at most %1 sections. Remove one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut away the other side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this section</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::Session</name>
    <message numerus="yes">
        <source>The list of problems has %n more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchCanvas</name>
    <message>
        <source>Click %1. Esc ends the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where the line begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the next corner. A point that is there, or Esc, ends the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click one end of the arc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click its other end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a place on the arc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the centre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a place on the circle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where the point goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to select, with Ctrl to add. Drag what is blue. Drag the background to pan, and scroll to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This constraint needs %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchEditor</name>
    <message>
        <source>What is blue may drift when a dimension changes, also from station to station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y %1, z %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Construction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the edges helpers that are no part of the section, or the reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from an empty sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the girder this section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the girder as it was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the Tool</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a constraint in the toolbar, and click what it is to hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a dimension to give it a formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number with a unit, a formula, or “name = formula” for a new parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unapplied section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard what you have drawn?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the outline, and then its holes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fully constrained</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom left: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select something first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an edge first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::StartPage</name>
    <message>
        <source>Steel inclusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two bonded materials in tension, ready to solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box girder diaphragm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A steel plate with openings, ready to solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three-span bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See its damage, then try Solve and Export to STAAD in the toolbar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An .ifc or .ifczip file. You can also drop one here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New bridge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A concrete box, a twin-T or a steel box, shaped by parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect a bridge&apos;s IFC model, see what its damage does, and hand it on to STAAD.Pro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The models that you open will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::StationPanel</name>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::SteelCommands</name>
    <message>
        <source>&amp;Fill from the Model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take dimensions, material and names from the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Number the Pieces…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give piece marks or codes by a pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes and properties from CSV, with a preview of the changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the Schedule…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As CSV or .xlsx. The CSV can be filled in and imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export All &amp;Properties…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;QR Labels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PDF for sheets of adhesive labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;by Label…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type, paste or scan a label&apos;s code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import classes and properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export all properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Each column&apos;s title gives its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QR labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label carries its component&apos;s QR code, unique code or fabrication code, or else its GlobalId. Print at actual size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4, 12 labels of 105 × 48 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter, 10 labels of 4 × 2 in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2. Some carry another code than their first: see the list of problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find by label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type, paste or scan the label&apos;s code:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No component has the code %1. Check it, and that this is the right model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the code of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 components have the code %2. All are selected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::StructureCommands</name>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Group As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an empty bridge, part, span or assembly, inside the selected one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the selection into a new segment, assembly or span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what the selected elements are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move what the selection holds up one level, and remove the empty group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move Into…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drag the selection in the tree. Nothing moves in space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign Classes by &amp;Rules…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By name, classification code or present class, with a preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rests &amp;On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then click the component that carries the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connects &amp;To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then click the component to which the selection is connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, in %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the selection into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the component on which the selection rests, in the view or in the tree. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the component to which the selection is connected, in the view or in the tree. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyScene</name>
    <message>
        <source>Body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interface</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyTools</name>
    <message>
        <source>Chart Along a &amp;Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart the result between two points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click both ends of the line. Esc ends the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add or Remove &amp;Bodies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bodies that touch are bonded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click an element to add it to the case, or to remove it. Esc ends the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove the Chosen Item or Particles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a face, an edge or a corner, or drag a box over a part of it. The right button orbits. Esc ends the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support that holds and clamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pinned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support that holds, and lets the body turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;oller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support that lets the body turn and slide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Simply Supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of all supports: pinned at one end, and on a roller at the other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cantilever</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of all supports: fixed at its base or at one end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At One Poin&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A click places the support or load at that point, and not on the whole face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pr&amp;essure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load that is spread over a face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A total force, on a face or at a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own &amp;Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point at which the results are listed and compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click each point whose results you want. Esc ends the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lasso</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select particles by drawing round them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select particles, to move, delete, hold or load them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click or drag round particles; Ctrl adds. Then drag them, press Delete, or choose a support or load. The right button orbits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add particles one by one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where a particle is to be. In a solid, a section lets you reach inside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Thin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Halve the particles under a brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Refine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double the particles under a brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush over the body. The right button orbits. Esc ends the tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refine Where the &amp;Error Is Large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Point Cloud…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own particles, from XYZ, CSV or PLY</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a point cloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point clouds (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of its coordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As its header says, or else metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Place Them Anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the count and the seed, without the edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the Analyse workspace first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case&apos;s body is not ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve the case as it now stands first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a body, a support, a load, a probe or particles first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;upports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;oads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::Timeline</name>
    <message>
        <source>&amp;New Inspection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an inspection from the defects on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit the Inspection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change its date or inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide to see the bridge as it was at an earlier inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No inspection is on record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No inspection on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you record starts one, dated today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An inspection of %1 is on record already, and what you record now is added to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the inspection</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ToolOptions</name>
    <message>
        <source>The type of the new defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional. With it, the defect is cut out of the component.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the scan, and how long it then is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the scan goes: to the point that you click, or where its own coordinates say</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::TypeBox</name>
    <message>
        <source>No type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New type…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New type of defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By judgement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As %1 (AASHTO %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>soffit::ui::ViewCommands</name>
    <message>
        <source>&amp;Colour By</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Intact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bridge as it was built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With spalls and holes cut out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;efects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With each defect marked in red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Photos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the photos of the defects in place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ondition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each component in the colour of its worst defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B&amp;elow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Oblique</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Zoom to Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Para&amp;llel Projection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without perspective, as in a drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isola&amp;te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Ghost Others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make all but the selection faint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the &amp;Rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick one or two corners, edges or faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Section at a Face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the model open along a face that you click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section at a Statio&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the model open across an alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the Tool, or Select Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Model&apos;s &amp;Own Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Property…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That belongs to a reference model, which can be measured and cut, but not selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loo&amp;k From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is hidden or ghosted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole model is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a corner, an edge or a face, and then another. Esc ends measuring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the face along which to cut. Esc cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to select. Drag to orbit, drag with the right button to pan, and scroll to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no alignment, and so no stations. Use Section at a Face instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section across an alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The elements in this view have no properties to colour them by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour by a property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
