<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1">
# Copyright (C) YEAR THE PACKAGE&apos;S COPYRIGHT HOLDER
# This file is distributed under the same license as the PACKAGE package.
# FIRST AUTHOR &lt;EMAIL@ADDRESS&gt;, YEAR.
#
#, fuzzy</extra-po-header_comment>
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
        <source>Particles from a point cloud, as %1 asks, are not available yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove that key, and give a count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point support or point load</source>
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
        <source>The body&apos;s middle moves by %1 m across the plane along its length. The twisting and sideways bending that this brings are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the plane&apos;s normal. For a curved or skew body, take the result as a rough guide.</source>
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
        <source>In the mid-plane of its extrusion the body is %1 m thick but only %2 m wide: this is its cross-section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To bend a beam, give the case its side &quot;plane&quot;. For a long prism, use plane strain.</source>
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
        <source>%1 is nearly incompressible, which makes its stresses in plane strain unreliable.</source>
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
        <source>%1 is too small to hold a particle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a point for it.</source>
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
        <source>%1 is hinged over %2 particles, and the limit is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a smaller place, or use fewer particles.</source>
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
        <source>Solid cases are not available yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use plane-stress or plane-strain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point method is not available yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the subdomain method.</source>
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
        <source>Cutting the section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placing particles</source>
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
        <source>Writing %1</source>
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
        <source>it lies wholly within a joint or within other elements</source>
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
        <source>A member lies far from its joint, and the rigid arm between them may make the frame too stiff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its offsets.</source>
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
        <source>The file&apos;s structural analysis model is not read: the frame comes from the elements&apos; shapes alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has nothing structural: no beam, column, member, slab or wall with a usable shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it again from its source, with those IFC classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage is not reflected in the export: damaged elements have their intact sections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduce those sections in STAAD.Pro before you assess the structure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An end that stops short is joined to what it points at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An end is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is meant to be a cantilever.</source>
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
        <source>A bearing between two elements is exported as a rigid connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the releases that the real bearings have.</source>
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
        <source>Give it its true supports, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and some elements are not joined to the largest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check for gaps, and for elements that were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the structure rests on a bearing or a seat, the support is pinned, and so cannot slide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free the directions in which the real bearings slide.</source>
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
        <source>a bearing becomes a joint or a support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supports stand in for foundations and abutments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parts of railings, curtain walls and stairs are not structural</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the model says that the wall bears no load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an %1 does not say whether it is a beam, column, slab or wall</source>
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
        <source>A curved or tapered element becomes a chain of straight, prismatic members.</source>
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
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 This concerns %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, because %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it carries load or weighs much, add it in STAAD.Pro.</source>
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
        <source>Check that both are closed solids that do not cross themselves.</source>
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
        <source>Its parameters 0 to 1 cover only the first of %1 segments. The rest is drawn as a line, and is missing from the volume.</source>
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
        <source>This line is trimmed at no finite point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point or a parameter</source>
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
        <source>a list of loads</source>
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
        <source>The photo %1 was not found, so it is not shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file %1 was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it at that path beside the model, and open the model again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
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
        <source>Check the spelling; the model tree shows the names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits %2 elements: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the GlobalId of the one that you mean.</source>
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
        <source>The equations have no single solution: a part of the body is barely held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the supports, and look for parts that hang on by a sliver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particles cannot follow the body&apos;s outline, whose edges cross or nearly touch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles, or remove slivers from the shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solve did not converge: its relative residual stays at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use more particles or another seed, and check that the materials are possible and the body is well held.</source>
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
        <source>a name</source>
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
        <source>Correct the EXPRESS text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is unknown, or descends from it.</source>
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
        <source>Export the model again from its source.</source>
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
        <source>The number %1 cannot be stored.</source>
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
        <source>Diameter</source>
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
        <source>The photo %1 was not found, so its shape is drawn without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the photo at that path beside the model, and open the model again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inside the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set material values</source>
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
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change description</source>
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
        <source>Saving %1</source>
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
    <name>Chooser</name>
    <message>
        <source>Search</source>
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
        <source>Defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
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
        <source>Caused by</source>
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
        <source>along x, y, z</source>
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
</context>
<context>
    <name>StaadExport</name>
    <message>
        <source>Wrote %1, with %2 joints, %3 members, %4 plates and %5 supports.</source>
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
</context>
<context>
    <name>StartUp</name>
    <message>
        <source>Soffit needs OpenGL 3.2, which this display does not offer. Install your graphics driver, or Mesa&apos;s software renderer (libgl1-mesa-dri).</source>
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
    <name>soffit::ui::AnalyseWorkspace</name>
    <message numerus="yes">
        <source>%n elements</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a &amp;Case File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supports and loads from a .case.json</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis cases (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has been edited since. Solve again to be sure of these figures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ghost the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a case, then Solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the elements to solve, or open a case file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves %1, as the case file says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves %1, intact, in its side plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves %1, with any damage, in its side plane.</source>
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
</context>
<context>
    <name>soffit::ui::CaseList</name>
    <message>
        <source>The selected elements in their side plane, under their own weight. The automatic case holds an upright element at its base, and any other at both ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weight, automatic supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weight, simply supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weight, cantilever</source>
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
        <source>IFC model (*.ifc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zipped IFC model (*.ifczip)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the model</source>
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
    <name>soffit::ui::MainWindow</name>
    <message>
        <source>&amp;Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The elements, contexts and saved views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The defects, under the components that have them</source>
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
        <source>&amp;Find an Element</source>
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
        <source>The model lacks these values. Those filled in are the library&apos;s nearest match to the material&apos;s name: check them, choose another material, or type your own in any unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the library</source>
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
        <source>Words of a name, a class or a material, or a whole GlobalId</source>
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
        <source>This model records no defects. A product counts as one if its ObjectType holds the word Defect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model has no elements.</source>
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
    <name>soffit::ui::StartPage</name>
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
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See its damage, then try Solve and Export to STAAD in the toolbar.</source>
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
    <name>soffit::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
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
