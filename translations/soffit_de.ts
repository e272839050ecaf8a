<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>The shape of %1 could not be built in full, so it cannot be solved.</source>
        <translation>Die Geometrie von %1 konnte nicht vollständig erzeugt werden und lässt sich daher nicht berechnen.</translation>
    </message>
    <message>
        <source>Mend what the other messages name.</source>
        <translation>Beheben Sie, was die anderen Meldungen nennen.</translation>
    </message>
    <message>
        <source>%1 has no solid shape of its own.</source>
        <translation>%1 hat keinen eigenen Volumenkörper.</translation>
    </message>
    <message>
        <source>Choose an element with a body; for an assembly, choose its parts.</source>
        <translation>Wählen Sie ein Element mit einem Körper, bei einer Baugruppe deren Teile.</translation>
    </message>
    <message>
        <source>The shape of %1 is not closed, so it has no inside to solve.</source>
        <translation>Die Geometrie von %1 ist nicht geschlossen und hat daher kein berechenbares Inneres.</translation>
    </message>
    <message>
        <source>Export it from its program as a solid.</source>
        <translation>Exportieren Sie sie aus dem Ursprungsprogramm als Volumenkörper.</translation>
    </message>
    <message>
        <source>%1 is not an extrusion, so it has no plane of its own.</source>
        <translation>%1 ist keine Extrusion und hat daher keine eigene Ebene.</translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; with an origin and a normal.</source>
        <translation>Geben Sie im Rechenfall &quot;plane&quot; mit Ursprung und Normale an.</translation>
    </message>
    <message>
        <source>the case</source>
        <translation>Rechenfall</translation>
    </message>
    <message>
        <source>%1 is not a possible value for %2.</source>
        <translation>%1 ist kein zulässiger Wert für %2.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Erwartet: %1.</translation>
    </message>
    <message>
        <source>keys and values in curly brackets</source>
        <translation>Schlüssel und Werte in geschweiften Klammern</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; in %2 is unknown.</source>
        <translation>Der Schlüssel &quot;%1&quot; ist unbekannt (%2).</translation>
    </message>
    <message>
        <source>Use only: %1.</source>
        <translation>Verwenden Sie nur: %1.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing from %2.</source>
        <translation>Der Schlüssel &quot;%1&quot; fehlt (%2).</translation>
    </message>
    <message>
        <source>Add it.</source>
        <translation>Ergänzen Sie ihn.</translation>
    </message>
    <message>
        <source>Exactly one of the keys %1 must stand in %2.</source>
        <translation>Genau einer der Schlüssel %1 muss angegeben sein (%2).</translation>
    </message>
    <message>
        <source>Give one, and write a further entry for each other.</source>
        <translation>Geben Sie einen an und schreiben Sie für jeden weiteren einen eigenen Eintrag.</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation>eine Liste in eckigen Klammern</translation>
    </message>
    <message>
        <source>a number in SI units, without quotes</source>
        <translation>eine Zahl in SI-Einheiten, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a whole number that is not negative</source>
        <translation>eine nicht negative ganze Zahl</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>Text in doppelten Anführungszeichen</translation>
    </message>
    <message>
        <source>three numbers: [x, y, z]</source>
        <translation>drei Zahlen: [x, y, z]</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>three unit vectors at right angles: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]</source>
        <translation>drei zueinander rechtwinklige Einheitsvektoren: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]</translation>
    </message>
    <message>
        <source>There are &quot;axes&quot; in %1, but no box for them to turn.</source>
        <translation>In %1 steht &quot;axes&quot;, aber kein Quader, den die Achsen drehen könnten.</translation>
    </message>
    <message>
        <source>Remove them.</source>
        <translation>Entfernen Sie sie.</translation>
    </message>
    <message>
        <source>two opposite corners: [[x, y, z], [x, y, z]]</source>
        <translation>zwei gegenüberliegende Ecken: [[x, y, z], [x, y, z]]</translation>
    </message>
    <message>
        <source>the world axes that are held, such as &quot;xz&quot;</source>
        <translation>die gehaltenen globalen Achsen, etwa &quot;xz&quot;</translation>
    </message>
    <message>
        <source>[x, y, z] in metres, with null where it is free</source>
        <translation>[x, y, z] in Metern, mit null für freie Richtungen</translation>
    </message>
    <message>
        <source>no displacement along an axis that is also fixed</source>
        <translation>keine Verschiebung entlang einer Achse, die zugleich gehalten ist</translation>
    </message>
    <message>
        <source>stiffnesses in N/m that are not negative</source>
        <translation>nicht negative Steifigkeiten in N/m</translation>
    </message>
    <message>
        <source>Nothing is held by %1.</source>
        <translation>%1 hält nichts.</translation>
    </message>
    <message>
        <source>Give it &quot;fix&quot;, &quot;displacement&quot; or &quot;spring&quot;.</source>
        <translation>Geben Sie &quot;fix&quot;, &quot;displacement&quot; oder &quot;spring&quot; an.</translation>
    </message>
    <message>
        <source>Gravity has a place in %1, but it acts everywhere.</source>
        <translation>Für das Eigengewicht ist in %1 ein Ort angegeben, es wirkt aber überall.</translation>
    </message>
    <message>
        <source>Remove the place.</source>
        <translation>Entfernen Sie den Ort.</translation>
    </message>
    <message>
        <source>a direction that is not zero</source>
        <translation>eine Richtung ungleich null</translation>
    </message>
    <message>
        <source>a unit of length, such as &quot;mm&quot;</source>
        <translation>eine Längeneinheit, etwa &quot;mm&quot;</translation>
    </message>
    <message>
        <source>a date as year-month-day, such as &quot;2024-03-25&quot;</source>
        <translation>ein Datum als Jahr-Monat-Tag, etwa &quot;2024-03-25&quot;</translation>
    </message>
    <message>
        <source>A case file has no name for the point cloud&apos;s unit of %1 m.</source>
        <translation>Eine Rechenfalldatei kennt keinen Namen für die Einheit der Punktwolke von %1 m.</translation>
    </message>
    <message>
        <source>Use a unit of length, such as m or mm.</source>
        <translation>Verwenden Sie eine Längeneinheit wie m oder mm.</translation>
    </message>
    <message>
        <source>a point support or point load</source>
        <translation>Punktauflager oder Einzellast</translation>
    </message>
    <message>
        <source>a support or load along a line</source>
        <translation>Linienauflager oder Linienlast</translation>
    </message>
    <message>
        <source>a sharp inner corner or crack tip</source>
        <translation>scharfe einspringende Ecke oder Rissspitze</translation>
    </message>
    <message>
        <source>the end of a rigid support</source>
        <translation>Ende eines starren Auflagers</translation>
    </message>
    <message>
        <source>a corner where the material or thickness changes</source>
        <translation>Ecke mit Material- oder Dickenwechsel</translation>
    </message>
    <message>
        <source>The stress peak of %1 MPa at %2 is singular: at %3 it grows without limit as particles are added.</source>
        <translation>Die Spannungsspitze von %1 MPa bei %2 ist singulär (%3): Sie wächst mit der Partikelzahl unbegrenzt.</translation>
    </message>
    <message>
        <source>Judge the stress a little way off, not by this peak.</source>
        <translation>Beurteilen Sie die Spannung in etwas Abstand, nicht nach dieser Spitze.</translation>
    </message>
    <message>
        <source>Lower singular peaks at other corners and supports: %1.</source>
        <translation>Kleinere singuläre Spitzen an anderen Ecken und Auflagern: %1.</translation>
    </message>
    <message>
        <source>Judge the stress a little way off from every sharp corner.</source>
        <translation>Beurteilen Sie die Spannung in etwas Abstand von jeder scharfen Ecke.</translation>
    </message>
    <message>
        <source>The largest stress, %1 MPa at %2, comes from the way that %3 bears on the body.</source>
        <translation>Die größte Spannung, %1 MPa bei %2, ergibt sich daraus, wie %3 am Körper angreift.</translation>
    </message>
    <message>
        <source>Judge the stress a little way off, or give the bearing its true place and size.</source>
        <translation>Beurteilen Sie die Spannung in etwas Abstand oder geben Sie dem Lager seine wirkliche Lage und Größe.</translation>
    </message>
    <message>
        <source>%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.</source>
        <translation>%1 spannt den Körper ein: Es drückt mit %2 kN und zieht zugleich mit %3 kN.</translation>
    </message>
    <message>
        <source>If it is a bearing that lets the body turn, give it &quot;hinged&quot;: true.</source>
        <translation>Ist es ein Lager, das Verdrehungen zulässt, geben Sie &quot;hinged&quot;: true an.</translation>
    </message>
    <message>
        <source>Use more particles, and see whether the result changes.</source>
        <translation>Verwenden Sie mehr Partikel und prüfen Sie, ob sich das Ergebnis ändert.</translation>
    </message>
    <message>
        <source>The thin wall at %1 has fewer than four particles across it.</source>
        <translation>Die dünne Wand bei %1 hat weniger als vier Partikel über die Dicke.</translation>
    </message>
    <message>
        <source>The estimated error of the stresses is %1%, and is largest at %2.</source>
        <translation>Der geschätzte Fehler der Spannungen beträgt %1 % und ist bei %2 am größten.</translation>
    </message>
    <message>
        <source>The shape took %1 particles, not the %2 asked for.</source>
        <translation>Die Geometrie erforderte %1 Partikel statt der verlangten %2.</translation>
    </message>
    <message>
        <source>Ask for more: it has many corners or slender parts.</source>
        <translation>Verlangen Sie mehr: Sie hat viele Ecken oder schlanke Teile.</translation>
    </message>
    <message>
        <source>The particles stand for %1% of the body&apos;s volume.</source>
        <translation>Die Partikel erfassen %1 % des Körpervolumens.</translation>
    </message>
    <message>
        <source>This is a large deformation, with strains of %1% and rotations of %2 rad. The linear result does not hold for it.</source>
        <translation>Die Verformung ist groß, mit Dehnungen von %1 % und Verdrehungen von %2 rad. Das lineare Ergebnis gilt dafür nicht.</translation>
    </message>
    <message>
        <source>Check the loads, the supports and the unit of E.</source>
        <translation>Prüfen Sie die Lasten, die Auflager und die Einheit von E.</translation>
    </message>
    <message>
        <source>Export it again.</source>
        <translation>Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>This PLY file ends too early.</source>
        <translation>Diese PLY-Datei endet vorzeitig.</translation>
    </message>
    <message>
        <source>The PLY type &quot;%1&quot; is unknown.</source>
        <translation>Der PLY-Typ „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>This PLY element has no count.</source>
        <translation>Diesem PLY-Element fehlt die Anzahl.</translation>
    </message>
    <message>
        <source>The PLY format &quot;%1&quot; is unknown.</source>
        <translation>Das PLY-Format „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>This line has fewer values than the PLY header names.</source>
        <translation>Diese Zeile hat weniger Werte, als der PLY-Kopf nennt.</translation>
    </message>
    <message>
        <source>The vertices of this PLY file have no %1.</source>
        <translation>Den Eckpunkten dieser PLY-Datei fehlt %1.</translation>
    </message>
    <message>
        <source>Vertex %1 has a coordinate that is not a number.</source>
        <translation>Eckpunkt %1 hat eine Koordinate, die keine Zahl ist.</translation>
    </message>
    <message>
        <source>This file has no points.</source>
        <translation>Diese Datei enthält keine Punkte.</translation>
    </message>
    <message>
        <source>Give a PLY file, or text with x, y and z on each line.</source>
        <translation>Geben Sie eine PLY-Datei an oder Text mit x, y und z in jeder Zeile.</translation>
    </message>
    <message>
        <source>Give the points in the model&apos;s world frame. If they are not in metres, give the case&apos;s &quot;particles&quot; a &quot;unit&quot;, such as &quot;mm&quot;.</source>
        <translation>Geben Sie die Punkte in globalen Modellkoordinaten an. Sind es keine Meter, ergänzen Sie im Rechenfall unter &quot;particles&quot; eine &quot;unit&quot;, etwa &quot;mm&quot;.</translation>
    </message>
    <message>
        <source>The point cloud misses the body: %1 of its %2 points are outside.</source>
        <translation>Die Punktwolke verfehlt den Körper: %1 ihrer %2 Punkte liegen außerhalb.</translation>
    </message>
    <message>
        <source>The point cloud has %1 points in the body, which is beyond the limit.</source>
        <translation>Die Punktwolke hat %1 Punkte im Körper und überschreitet damit die Grenze.</translation>
    </message>
    <message>
        <source>Thin it out to %1 or fewer.</source>
        <translation>Dünnen Sie sie auf höchstens %1 aus.</translation>
    </message>
    <message>
        <source>Of the cloud&apos;s points, %1 are inside the body and %2 on its boundary. The %3 outside it are left out.</source>
        <translation>Von den Punkten der Wolke liegen %1 im Körper und %2 auf seinem Rand. Die %3 außerhalb werden ausgelassen.</translation>
    </message>
    <message>
        <source>This line has %1 values, but the first point has %2.</source>
        <translation>Diese Zeile hat %1 Werte, der erste Punkt aber %2.</translation>
    </message>
    <message>
        <source>Give each point the same values, or name the columns x, y and z in a header.</source>
        <translation>Geben Sie jedem Punkt gleich viele Werte oder benennen Sie die Spalten x, y und z in einer Kopfzeile.</translation>
    </message>
    <message>
        <source>This line does not have three numbers.</source>
        <translation>Diese Zeile enthält keine drei Zahlen.</translation>
    </message>
    <message>
        <source>Give x, y and z for each point, in a plane case too.</source>
        <translation>Geben Sie für jeden Punkt x, y und z an, auch im ebenen Rechenfall.</translation>
    </message>
    <message>
        <source>The unit of the column &quot;%1&quot; is unknown.</source>
        <translation>Die Einheit der Spalte „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a coordinate.</source>
        <translation>„%1“ in Spalte %2 ist keine Koordinate.</translation>
    </message>
    <message>
        <source>Give a number without a unit or a thousands separator, or remove the line.</source>
        <translation>Geben Sie eine Zahl ohne Einheit und Tausendertrennzeichen an oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>%1 has another decimal mark than the numbers before it.</source>
        <translation>%1 hat ein anderes Dezimalzeichen als die Zahlen davor.</translation>
    </message>
    <message>
        <source>Use one decimal mark throughout, and no thousands separators.</source>
        <translation>Verwenden Sie durchgehend ein Dezimalzeichen und keine Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Writing the deck</source>
        <translation>Eingabedatei wird geschrieben</translation>
    </message>
    <message>
        <source>Cutting the section</source>
        <translation>Schnitt wird erzeugt</translation>
    </message>
    <message>
        <source>Placing particles</source>
        <translation>Partikel werden gesetzt</translation>
    </message>
    <message>
        <source>%1 flat cells are left out, the first at %2. Each leaves a slit between two elements.</source>
        <translation>%1 flache Zellen werden ausgelassen, die erste bei %2. Jede hinterlässt einen Schlitz zwischen zwei Elementen.</translation>
    </message>
    <message>
        <source>If the stress there matters, use another seed.</source>
        <translation>Kommt es auf die Spannung dort an, verwenden Sie einen anderen Startwert.</translation>
    </message>
    <message>
        <source>Finding faces and edges</source>
        <translation>Flächen und Kanten werden gesucht</translation>
    </message>
    <message>
        <source>There is no room for more particles there.</source>
        <translation>Dort ist kein Platz für weitere Partikel.</translation>
    </message>
    <message>
        <source>Refine a wider area, or generate more particles.</source>
        <translation>Verfeinern Sie einen größeren Bereich oder erzeugen Sie mehr Partikel.</translation>
    </message>
    <message>
        <source>The body needs all the particles under the brush.</source>
        <translation>Der Körper braucht alle Partikel unter dem Pinsel.</translation>
    </message>
    <message>
        <source>Thin them elsewhere.</source>
        <translation>Dünnen Sie an anderer Stelle aus.</translation>
    </message>
    <message>
        <source>The result shows no error that more particles could reduce.</source>
        <translation>Das Ergebnis zeigt keinen Fehler, den mehr Partikel verringern könnten.</translation>
    </message>
    <message>
        <source>If the case has changed, solve it again first.</source>
        <translation>Hat sich der Rechenfall geändert, berechnen Sie ihn zuerst neu.</translation>
    </message>
    <message>
        <source>No particle is selected.</source>
        <translation>Kein Partikel ist ausgewählt.</translation>
    </message>
    <message>
        <source>Select particles first.</source>
        <translation>Wählen Sie zuerst Partikel aus.</translation>
    </message>
    <message>
        <source>There is no particle under the brush.</source>
        <translation>Unter dem Pinsel liegt kein Partikel.</translation>
    </message>
    <message>
        <source>Brush over the body, or widen the brush.</source>
        <translation>Streichen Sie über den Körper oder vergrößern Sie den Pinsel.</translation>
    </message>
    <message>
        <source>Only %1 particles would be left, which is too few.</source>
        <translation>Es blieben nur %1 Partikel, das sind zu wenige.</translation>
    </message>
    <message>
        <source>Leave at least %1.</source>
        <translation>Lassen Sie mindestens %1 übrig.</translation>
    </message>
    <message>
        <source>That would make %1 particles, and the limit is %2.</source>
        <translation>Das ergäbe %1 Partikel, die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>Thin them elsewhere first.</source>
        <translation>Dünnen Sie zuerst an anderer Stelle aus.</translation>
    </message>
    <message>
        <source>The particles would no longer follow the body&apos;s surface at %1.</source>
        <translation>Die Partikel würden der Körperoberfläche bei %1 nicht mehr folgen.</translation>
    </message>
    <message>
        <source>Leave more there, or use the thinning brush, which spares them.</source>
        <translation>Lassen Sie dort mehr übrig oder verwenden Sie den Pinsel „Ausdünnen“, der sie schont.</translation>
    </message>
    <message>
        <source>Refine the surface there first, or keep further from it.</source>
        <translation>Verfeinern Sie dort zuerst die Oberfläche oder halten Sie mehr Abstand von ihr.</translation>
    </message>
    <message>
        <source>There is a particle at %1 already.</source>
        <translation>Bei %1 liegt bereits ein Partikel.</translation>
    </message>
    <message>
        <source>Choose a place between the particles.</source>
        <translation>Wählen Sie eine Stelle zwischen den Partikeln.</translation>
    </message>
    <message>
        <source>The particle at %1 must stay: it is on a corner of the body, or at an end of a support or a load.</source>
        <translation>Das Partikel bei %1 muss bleiben: Es liegt auf einer Ecke des Körpers oder am Ende eines Auflagers oder einer Last.</translation>
    </message>
    <message>
        <source>Leave it out of the selection.</source>
        <translation>Nehmen Sie es aus der Auswahl.</translation>
    </message>
    <message>
        <source>The point %1 is outside the body.</source>
        <translation>Der Punkt %1 liegt außerhalb des Körpers.</translation>
    </message>
    <message>
        <source>Keep particles in the body.</source>
        <translation>Partikel müssen im Körper bleiben.</translation>
    </message>
    <message>
        <source>Two particles would meet at %1.</source>
        <translation>Zwei Partikel würden bei %1 zusammenfallen.</translation>
    </message>
    <message>
        <source>Drag them less far, or one at a time.</source>
        <translation>Ziehen Sie sie weniger weit oder einzeln.</translation>
    </message>
    <message>
        <source>The place</source>
        <translation>Der Ort</translation>
    </message>
    <message>
        <source>The place touches nothing of the body.</source>
        <translation>Der Ort berührt den Körper nicht.</translation>
    </message>
    <message>
        <source>Choose a place on its surface.</source>
        <translation>Wählen Sie einen Ort auf seiner Oberfläche.</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>Nichts ist ausgewählt.</translation>
    </message>
    <message>
        <source>Select particles, or drag a box.</source>
        <translation>Wählen Sie Partikel aus oder ziehen Sie einen Rahmen auf.</translation>
    </message>
    <message>
        <source>%1 touches nothing: the damage has taken its whole face.</source>
        <translation>%1 berührt nichts: Der Schaden hat die ganze Fläche abgetragen.</translation>
    </message>
    <message>
        <source>Choose another face for it.</source>
        <translation>Wählen Sie dafür eine andere Fläche.</translation>
    </message>
    <message>
        <source>%1 names a point that the damage has taken, and acts on all that is left of that face.</source>
        <translation>%1 nennt einen Punkt, den der Schaden abgetragen hat, und wirkt auf den gesamten Rest dieser Fläche.</translation>
    </message>
    <message>
        <source>If you meant the defect&apos;s own face, give a point on it.</source>
        <translation>Ist die Fläche des Schadens selbst gemeint, geben Sie einen Punkt darauf an.</translation>
    </message>
    <message>
        <source>A defect divides the face of %1, which acts only on the part that has its point.</source>
        <translation>Ein Schaden teilt die Fläche von %1; die Wirkung beschränkt sich auf den Teil mit dem angegebenen Punkt.</translation>
    </message>
    <message>
        <source>To act on the whole face, as on the intact body, set &quot;intact&quot; for it.</source>
        <translation>Für die ganze Fläche, wie am ungeschädigten Körper, setzen Sie dort &quot;intact&quot;.</translation>
    </message>
    <message>
        <source>The case keeps %1 particles, which is beyond the limit.</source>
        <translation>Der Rechenfall enthält %1 Partikel und überschreitet damit die Grenze.</translation>
    </message>
    <message>
        <source>Generate them again, with a count of %1 or less.</source>
        <translation>Erzeugen Sie sie neu, mit einer Anzahl von höchstens %1.</translation>
    </message>
    <message>
        <source>Particle %1 of the case has no possible position.</source>
        <translation>Partikel %1 des Rechenfalls hat keine zulässige Lage.</translation>
    </message>
    <message>
        <source>Generate the particles again.</source>
        <translation>Erzeugen Sie die Partikel neu.</translation>
    </message>
    <message>
        <source>The case&apos;s particles were placed for another body, plane or kind of case. New ones take their place, without any edits by hand.</source>
        <translation>Die Partikel wurden für einen anderen Körper, eine andere Ebene oder eine andere Art von Rechenfall gesetzt. Neue ersetzen sie, ohne die Änderungen von Hand.</translation>
    </message>
    <message>
        <source>If that is not meant, undo the change.</source>
        <translation>Ist das nicht gewollt, machen Sie die Änderung rückgängig.</translation>
    </message>
    <message>
        <source>The shape, a support or a load has changed at %1 since the particles were placed: %2 of them stay, %3 are left out and %4 are new.</source>
        <translation>Seit dem Setzen der Partikel hat sich bei %1 die Geometrie, ein Auflager oder eine Last geändert: %2 bleiben, %3 entfallen und %4 sind neu.</translation>
    </message>
    <message>
        <source>To start afresh, generate the particles again.</source>
        <translation>Für einen Neuanfang erzeugen Sie die Partikel neu.</translation>
    </message>
    <message>
        <source>A count of %1 particles is beyond the limit.</source>
        <translation>Eine Anzahl von %1 Partikeln liegt außerhalb der Grenzen.</translation>
    </message>
    <message>
        <source>Ask for %1 to %2.</source>
        <translation>Wählen Sie %1 bis %2.</translation>
    </message>
    <message>
        <source>&quot;materials&quot; names %1, which is not among the elements.</source>
        <translation>&quot;materials&quot; nennt %1, das nicht zu den Elementen gehört.</translation>
    </message>
    <message>
        <source>Add it to &quot;elements&quot;, or remove its values.</source>
        <translation>Ergänzen Sie es in &quot;elements&quot; oder entfernen Sie seine Werte.</translation>
    </message>
    <message>
        <source>&quot;materials&quot; names the element %1 twice.</source>
        <translation>&quot;materials&quot; nennt das Element %1 zweimal.</translation>
    </message>
    <message>
        <source>Put its values under one name.</source>
        <translation>Fassen Sie seine Werte unter einem Namen zusammen.</translation>
    </message>
    <message>
        <source>The material of %1 has %2 = %3, which is impossible.</source>
        <translation>Das Material von %1 hat %2 = %3, was unmöglich ist.</translation>
    </message>
    <message>
        <source>In the case&apos;s &quot;materials&quot;, give E and density above 0, and nu between -1 and 0.5.</source>
        <translation>Geben Sie im Rechenfall unter &quot;materials&quot; E und density über 0 und nu zwischen -1 und 0.5 an.</translation>
    </message>
    <message>
        <source>The material value %1 of %2 is missing.</source>
        <translation>Der Materialkennwert %1 von %2 fehlt.</translation>
    </message>
    <message>
        <source>Give it in SI units in the case&apos;s &quot;materials&quot;, under &quot;%1&quot;.</source>
        <translation>Geben Sie ihn in SI-Einheiten in &quot;materials&quot; des Rechenfalls an, unter &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 has E = %2 Pa, which is unlikely for a structural material.</source>
        <translation>%1 hat E = %2 Pa, was für einen tragenden Baustoff unwahrscheinlich ist.</translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 3e10 Pa, and steel 2.1e11 Pa.</source>
        <translation>Prüfen Sie die Einheit: Beton hat etwa 3e10 Pa, Stahl 2.1e11 Pa.</translation>
    </message>
    <message>
        <source>%1 has a density of %2 kg/m3, which is unlikely.</source>
        <translation>%1 hat eine Dichte von %2 kg/m3, was unwahrscheinlich ist.</translation>
    </message>
    <message>
        <source>Check its unit: concrete has about 2500 kg/m3, and steel 7850 kg/m3.</source>
        <translation>Prüfen Sie die Einheit: Beton hat etwa 2500 kg/m3, Stahl 7850 kg/m3.</translation>
    </message>
    <message>
        <source>%1 is nearly incompressible, which makes its stresses unreliable.</source>
        <translation>%1 ist nahezu inkompressibel, wodurch die Spannungen unzuverlässig werden.</translation>
    </message>
    <message>
        <source>Compare with a solve that has nu = 0.49.</source>
        <translation>Vergleichen Sie mit einer Berechnung mit nu = 0.49.</translation>
    </message>
    <message>
        <source>%1 has several materials, and is solved as if all of it were %2.</source>
        <translation>%1 hat mehrere Materialien und wird berechnet, als bestünde alles aus %2.</translation>
    </message>
    <message>
        <source>Give the values that you mean in the case&apos;s &quot;materials&quot;.</source>
        <translation>Geben Sie die gewünschten Werte in &quot;materials&quot; des Rechenfalls an.</translation>
    </message>
    <message>
        <source>The case has no elements.</source>
        <translation>Der Rechenfall hat keine Elemente.</translation>
    </message>
    <message>
        <source>Name at least one to solve.</source>
        <translation>Nennen Sie mindestens eines zur Berechnung.</translation>
    </message>
    <message>
        <source>The element %1 is named twice.</source>
        <translation>Das Element %1 ist zweimal genannt.</translation>
    </message>
    <message>
        <source>Name it once.</source>
        <translation>Nennen Sie es nur einmal.</translation>
    </message>
    <message>
        <source>The body&apos;s middle moves by %1 m across the plane along its length. The twisting and sideways bending that this brings are left out.</source>
        <translation>Die Körpermitte weicht über die Länge um %1 m quer zur Ebene aus. Die daraus folgende Torsion und Querbiegung bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>Check the plane&apos;s normal. For a curved or skew body, take the result as a rough guide.</source>
        <translation>Prüfen Sie die Normale der Ebene. Bei einem gekrümmten oder schiefen Körper ist das Ergebnis nur ein grober Anhalt.</translation>
    </message>
    <message>
        <source>Solve with the subdomain method, which conserves force.</source>
        <translation>Rechnen Sie mit dem Teilgebietsverfahren, das das Kräftegleichgewicht einhält.</translation>
    </message>
    <message>
        <source>With the point method, the reactions miss the loads by %1% (%2 kN).</source>
        <translation>Beim Punktverfahren weichen die Auflagerkräfte um %1 % (%2 kN) von den Lasten ab.</translation>
    </message>
    <message>
        <source>The point method loses load at sharp inner corners such as %1, so its displacements and stresses may be far off everywhere.</source>
        <translation>Das Punktverfahren verliert Last an scharfen einspringenden Ecken wie %1; Verschiebungen und Spannungen können daher überall stark abweichen.</translation>
    </message>
    <message>
        <source>In the mid-plane of its extrusion the body is %1 m thick but only %2 m wide: this is its cross-section.</source>
        <translation>In der Mittelebene seiner Extrusion ist der Körper %1 m dick, aber nur %2 m breit: Dies ist sein Querschnitt.</translation>
    </message>
    <message>
        <source>To bend a beam, give the case its side &quot;plane&quot;. For a long prism, use plane strain.</source>
        <translation>Für Balkenbiegung geben Sie im Rechenfall die Seitenebene als &quot;plane&quot; an. Für ein langes Prisma verwenden Sie den ebenen Verzerrungszustand.</translation>
    </message>
    <message>
        <source>%1 acts across the plane, whose normal is %2.</source>
        <translation>%1 wirkt quer zur Ebene, deren Normale %2 ist.</translation>
    </message>
    <message>
        <source>Give the case a &quot;plane&quot; in which it lies: for a beam, its side plane.</source>
        <translation>Geben Sie im Rechenfall als &quot;plane&quot; eine Ebene an, in der die Last liegt: bei einem Balken die Seitenebene.</translation>
    </message>
    <message>
        <source>%1 has a part of %2% across the plane, which is left out.</source>
        <translation>%1 hat einen Anteil von %2 % quer zur Ebene, der unberücksichtigt bleibt.</translation>
    </message>
    <message>
        <source>If that matters, give the case a &quot;plane&quot; in which it lies.</source>
        <translation>Kommt es darauf an, geben Sie im Rechenfall als &quot;plane&quot; eine Ebene an, in der die Last liegt.</translation>
    </message>
    <message>
        <source>%1 holds an axis that is oblique to the plane, and so holds the body along %2.</source>
        <translation>%1 hält eine Achse schräg zur Ebene und damit den Körper in Richtung %2.</translation>
    </message>
    <message>
        <source>For a roller, fix only an axis that lies in the plane.</source>
        <translation>Halten Sie bei einem verschieblichen Auflager nur eine Achse, die in der Ebene liegt.</translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that leaves the plane or contradicts another support.</source>
        <translation>%1 gibt bei %2 eine Verschiebung vor, die die Ebene verlässt oder einem anderen Auflager widerspricht.</translation>
    </message>
    <message>
        <source>Keep it in the plane, and let supports that meet agree; null leaves an axis free.</source>
        <translation>Bleiben Sie in der Ebene und stimmen Sie aneinandergrenzende Auflager ab; null lässt eine Achse frei.</translation>
    </message>
    <message>
        <source>%1 acts on %2 m2: the edge&apos;s length times the body&apos;s whole thickness next to it.</source>
        <translation>%1 wirkt auf %2 m2: Kantenlänge mal gesamte dortige Dicke des Körpers.</translation>
    </message>
    <message>
        <source>If you meant another area, give a total &quot;force&quot; instead.</source>
        <translation>Ist eine andere Fläche gemeint, geben Sie stattdessen eine Gesamtkraft &quot;force&quot; an.</translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point, which has no area.</source>
        <translation>%1 setzt eine Flächenlast oder einen Druck auf einen Punkt, der keine Fläche hat.</translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the edge.</source>
        <translation>Geben Sie eine Gesamtkraft &quot;force&quot; an oder eine Fläche oder einen Quader über einem Teil des Randes.</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>Der Körper</translation>
    </message>
    <message>
        <source>The part of %1 at %2, which is not bonded to the rest,</source>
        <translation>Der nicht mit dem Rest verbundene Teil von %1 bei %2</translation>
    </message>
    <message>
        <source>%1 has no support within the plane, and is free to slide and turn.</source>
        <translation>%1 hat in der Ebene kein Auflager und kann sich frei verschieben und verdrehen.</translation>
    </message>
    <message>
        <source>Support it along axes that lie in the plane, or leave it out.</source>
        <translation>Lagern Sie ihn entlang von Achsen in der Ebene oder lassen Sie ihn aus.</translation>
    </message>
    <message>
        <source>%1 is free to slide along %2.</source>
        <translation>%1 kann sich in Richtung %2 frei verschieben.</translation>
    </message>
    <message>
        <source>Fix that direction at one support.</source>
        <translation>Halten Sie diese Richtung an einem Auflager fest.</translation>
    </message>
    <message>
        <source>%1 is free to turn about %2.</source>
        <translation>%1 kann sich um %2 frei verdrehen.</translation>
    </message>
    <message>
        <source>Add a support away from that point.</source>
        <translation>Ergänzen Sie ein Auflager abseits dieses Punktes.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Eigengewicht</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>Auflager %1</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Last %1</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Messpunkt %1</translation>
    </message>
    <message>
        <source>Solving</source>
        <translation>Berechnung läuft</translation>
    </message>
    <message>
        <source>Recovering stresses</source>
        <translation>Spannungen werden ermittelt</translation>
    </message>
    <message>
        <source>These are taken as engineering shear strains, and halved: %1.</source>
        <translation>Diese Werte gelten als technische Gleitungen und werden halbiert: %1.</translation>
    </message>
    <message>
        <source>If they are the tensor&apos;s components, name them exy, eyz and exz.</source>
        <translation>Sind es Tensorkomponenten, nennen Sie sie exy, eyz und exz.</translation>
    </message>
    <message>
        <source>These are left out: %1.</source>
        <translation>Ausgelassen werden: %1.</translation>
    </message>
    <message>
        <source>To read one, give it such a name as ux, sxy, exx or von Mises.</source>
        <translation>Damit ein Wert gelesen wird, nennen Sie ihn etwa ux, sxy, exx oder von Mises.</translation>
    </message>
    <message>
        <source>The order of the components in %1 cannot be told.</source>
        <translation>Die Reihenfolge der Komponenten in %1 ist nicht erkennbar.</translation>
    </message>
    <message>
        <source>Name them by their axes, such as ux, sxx and sxy.</source>
        <translation>Benennen Sie sie nach ihren Achsen, etwa ux, sxx und sxy.</translation>
    </message>
    <message>
        <source>The components of %1 are taken in ParaView&apos;s order: xx, yy, zz, xy, yz, xz.</source>
        <translation>Die Komponenten von %1 werden in der Reihenfolge von ParaView gelesen: xx, yy, zz, xy, yz, xz.</translation>
    </message>
    <message>
        <source>If the file has another, as Abaqus has, name them by their axes.</source>
        <translation>Hat die Datei eine andere, wie bei Abaqus, benennen Sie sie nach ihren Achsen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; give the same value.</source>
        <translation>„%1“ und „%2“ geben dieselbe Größe an.</translation>
    </message>
    <message>
        <source>Remove or rename one of them.</source>
        <translation>Entfernen Sie eines von beiden oder benennen Sie es um.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no known unit for &apos;%2&apos;.</source>
        <translation>„%1“ ist keine bekannte Einheit für „%2“.</translation>
    </message>
    <message>
        <source>Use such a unit as m, mm, Pa or MPa, and none for a strain.</source>
        <translation>Verwenden Sie eine Einheit wie m, mm, Pa oder MPa, für Dehnungen keine.</translation>
    </message>
    <message>
        <source>bodies</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>damage</source>
        <translation>Schädigung</translation>
    </message>
    <message>
        <source>kind or plane</source>
        <translation>Art oder Ebene</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>supports</source>
        <translation>Auflager</translation>
    </message>
    <message>
        <source>loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>A convergence study follows the probes, and the case has none.</source>
        <translation>Eine Konvergenzstudie verfolgt die Messpunkte, der Rechenfall hat aber keine.</translation>
    </message>
    <message>
        <source>Add a probe where the result matters.</source>
        <translation>Setzen Sie einen Messpunkt dort, wo es auf das Ergebnis ankommt.</translation>
    </message>
    <message>
        <source>This VTU file is faulty: %1.</source>
        <translation>Diese VTU-Datei ist fehlerhaft: %1.</translation>
    </message>
    <message>
        <source>its cells do not fit its points</source>
        <translation>ihre Zellen passen nicht zu ihren Punkten</translation>
    </message>
    <message>
        <source>Export it again from its program.</source>
        <translation>Exportieren Sie sie erneut aus dem Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>The file&apos;s cells make more than %1 tetrahedra.</source>
        <translation>Die Zellen der Datei ergeben mehr als %1 Tetraeder.</translation>
    </message>
    <message>
        <source>Export only the part that you want to compare.</source>
        <translation>Exportieren Sie nur den Teil, den Sie vergleichen möchten.</translation>
    </message>
    <message>
        <source>%1 cells are of a kind that Soffit does not read, and are left out.</source>
        <translation>%1 Zellen sind von einer Art, die Soffit nicht liest, und werden ausgelassen.</translation>
    </message>
    <message>
        <source>In ParaView, choose Tetrahedralize before you save the data.</source>
        <translation>Wählen Sie in ParaView vor dem Speichern Tetrahedralize.</translation>
    </message>
    <message>
        <source>Write each unit into the header, as in x [mm] and sxx [MPa].</source>
        <translation>Schreiben Sie jede Einheit in die Kopfzeile, wie in x [mm] und sxx [MPa].</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit, and may not be in SI, since &apos;%2&apos; is in %3.</source>
        <translation>„%1“ hat keine Einheit und ist womöglich nicht in SI angegeben, da „%2“ in %3 vorliegt.</translation>
    </message>
    <message>
        <source>These have no unit, and are taken as metres and pascals: %1.</source>
        <translation>Diese Werte haben keine Einheit und gelten als Meter und Pascal: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no possible value.</source>
        <translation>„%1“ ist kein zulässiger Wert.</translation>
    </message>
    <message>
        <source>Correct it, or remove the row.</source>
        <translation>Korrigieren Sie ihn oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>In the column &apos;%1&apos;: %2</source>
        <translation>In der Spalte „%1“: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no plain number.</source>
        <translation>„%1“ ist keine reine Zahl.</translation>
    </message>
    <message>
        <source>Write the unit into the header, as in x [mm].</source>
        <translation>Schreiben Sie die Einheit in die Kopfzeile, wie in x [mm].</translation>
    </message>
    <message>
        <source>The table has only two coordinates, so the third is taken as zero.</source>
        <translation>Die Tabelle hat nur zwei Koordinaten, die dritte gilt daher als null.</translation>
    </message>
    <message>
        <source>Give x, y and z in the model&apos;s world frame.</source>
        <translation>Geben Sie x, y und z in globalen Modellkoordinaten an.</translation>
    </message>
    <message>
        <source>These belong to cells, not to points, and are left out: %1.</source>
        <translation>Diese Werte gehören zu Zellen statt zu Punkten und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>In ParaView, choose Cell Data to Point Data before you save the data.</source>
        <translation>Wählen Sie in ParaView vor dem Speichern Cell Data to Point Data.</translation>
    </message>
    <message>
        <source>The points are taken as metres, and values whose names have no unit as metres and pascals.</source>
        <translation>Die Punkte gelten als Meter, Werte ohne Einheit im Namen als Meter und Pascal.</translation>
    </message>
    <message>
        <source>If they are in others, scale them in ParaView, or save them as CSV with units in the header.</source>
        <translation>Bei anderen Einheiten skalieren Sie sie in ParaView oder speichern Sie sie als CSV mit Einheiten in der Kopfzeile.</translation>
    </message>
    <message>
        <source>Point %1 has no possible position.</source>
        <translation>Punkt %1 hat keine zulässige Lage.</translation>
    </message>
    <message>
        <source>This file has no points with displacements, stresses or strains.</source>
        <translation>Diese Datei enthält keine Punkte mit Verschiebungen, Spannungen oder Dehnungen.</translation>
    </message>
    <message>
        <source>Give its values such names as ux, sxx, exx or von Mises.</source>
        <translation>Nennen Sie ihre Werte etwa ux, sxx, exx oder von Mises.</translation>
    </message>
    <message>
        <source>Results cannot be written in this format.</source>
        <translation>Ergebnisse können in diesem Format nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Name a .vtu or a .csv file.</source>
        <translation>Geben Sie eine .vtu- oder .csv-Datei an.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 wird geschrieben</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not have a value for each of the %2 points</source>
        <translation>„%1“ hat nicht für jeden der %2 Punkte einen Wert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no count</source>
        <translation>„%1“ ist keine Anzahl</translation>
    </message>
    <message>
        <source>This is no unstructured grid in VTK&apos;s XML format.</source>
        <translation>Dies ist kein unstrukturiertes Gitter im XML-Format von VTK.</translation>
    </message>
    <message>
        <source>In ParaView, choose Merge Blocks or Append Datasets, and save the data as .vtu.</source>
        <translation>Wählen Sie in ParaView Merge Blocks oder Append Datasets und speichern Sie die Daten als .vtu.</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>die Datei ist abgeschnitten</translation>
    </message>
    <message>
        <source>This file is compressed with %1, which Soffit does not read.</source>
        <translation>Diese Datei ist mit %1 komprimiert, was Soffit nicht liest.</translation>
    </message>
    <message>
        <source>Save it with the compressor ZLib, or with none.</source>
        <translation>Speichern Sie sie mit ZLib oder unkomprimiert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 components</source>
        <translation>„%1“ hat %2 Komponenten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>the type &apos;%1&apos; is unknown</source>
        <translation>der Typ „%1“ ist unbekannt</translation>
    </message>
    <message>
        <source>an array has more than 1,000 MB</source>
        <translation>ein Datenfeld ist größer als 1000 MB</translation>
    </message>
    <message>
        <source>an array is not in base64</source>
        <translation>ein Datenfeld ist nicht in Base64 codiert</translation>
    </message>
    <message>
        <source>an array cannot be unpacked</source>
        <translation>ein Datenfeld lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>The plane misses %1.</source>
        <translation>Die Ebene verfehlt %1.</translation>
    </message>
    <message>
        <source>Move its origin into the body, which lies from %1 to %2 m along its normal.</source>
        <translation>Legen Sie ihren Ursprung in den Körper, der entlang ihrer Normale von %1 bis %2 m reicht.</translation>
    </message>
    <message>
        <source>Nothing of %1 is in the section: the plane misses it, or it lies within another element.</source>
        <translation>Von %1 liegt nichts im Schnitt: Die Ebene verfehlt es, oder es liegt in einem anderen Element.</translation>
    </message>
    <message>
        <source>Move the plane, or leave that element out.</source>
        <translation>Verschieben Sie die Ebene oder lassen Sie dieses Element aus.</translation>
    </message>
    <message>
        <source>%1% of the material lies outside the outline that the plane cuts, and is left out.</source>
        <translation>%1 % des Materials liegen außerhalb des von der Ebene geschnittenen Umrisses und bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>Move the plane, or solve in plane stress, which counts all material.</source>
        <translation>Verschieben Sie die Ebene oder rechnen Sie im ebenen Spannungszustand, der das gesamte Material erfasst.</translation>
    </message>
    <message>
        <source>Plane strain suits a prism, but this body&apos;s length along the normal varies.</source>
        <translation>Der ebene Verzerrungszustand eignet sich für ein Prisma, doch die Länge dieses Körpers entlang der Normale ist veränderlich.</translation>
    </message>
    <message>
        <source>Check that the normal runs along the body.</source>
        <translation>Prüfen Sie, ob die Normale längs des Körpers verläuft.</translation>
    </message>
    <message>
        <source>%1 and %2 lie one behind the other, and are solved as moving together there.</source>
        <translation>%1 und %2 liegen hintereinander und werden dort mit gemeinsamer Verschiebung berechnet.</translation>
    </message>
    <message>
        <source>If they are not joined, solve them one at a time.</source>
        <translation>Sind sie nicht verbunden, berechnen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>%1 overlaps another element. The shared space counts once, for the smaller.</source>
        <translation>%1 überlappt ein anderes Element. Der gemeinsame Raum zählt einmal, zum kleineren.</translation>
    </message>
    <message>
        <source>If that is not meant, mend the model.</source>
        <translation>Ist das nicht gewollt, korrigieren Sie das Modell.</translation>
    </message>
    <message>
        <source>A narrow cut through part of the thickness at %1 counts only as lost volume (%2 in all).</source>
        <translation>Ein schmaler Einschnitt über einen Teil der Dicke bei %1 zählt nur als Volumenverlust (insgesamt %2).</translation>
    </message>
    <message>
        <source>A plane case cannot show the stress around it. To be safe, cut it right through.</source>
        <translation>Ein ebener Rechenfall kann die Spannung dort nicht zeigen. Schneiden Sie zur Sicherheit ganz durch.</translation>
    </message>
    <message>
        <source>%1 is too small to hold a particle.</source>
        <translation>%1 ist zu klein, um ein Partikel zu enthalten.</translation>
    </message>
    <message>
        <source>Use a point for it.</source>
        <translation>Verwenden Sie dafür einen Punkt.</translation>
    </message>
    <message>
        <source>%1 is hinged over %2 particles, and the limit is %3.</source>
        <translation>%1 ist über %2 Partikel gelenkig, die Grenze liegt bei %3.</translation>
    </message>
    <message>
        <source>Give it a smaller place, or use fewer particles.</source>
        <translation>Verkleinern Sie seinen Bereich oder verwenden Sie weniger Partikel.</translation>
    </message>
    <message>
        <source>%1 touches nothing: its point is %2 m from the body.</source>
        <translation>%1 berührt nichts: Der Punkt liegt %2 m vom Körper entfernt.</translation>
    </message>
    <message>
        <source>Give a point on the face, in metres. The nearest is %1.</source>
        <translation>Geben Sie einen Punkt auf der Fläche an, in Metern. Der nächste ist %1.</translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the section&apos;s edge, and acts on the edge through %3.</source>
        <translation>%1 nennt einen Punkt %2 m vom Rand des Schnitts und wirkt auf die Kante durch %3.</translation>
    </message>
    <message>
        <source>If you meant another edge, give a point on it.</source>
        <translation>Ist eine andere Kante gemeint, geben Sie einen Punkt darauf an.</translation>
    </message>
    <message>
        <source>%1 names a point that is equally near to two faces.</source>
        <translation>%1 nennt einen Punkt, der zwei Flächen gleich nah ist.</translation>
    </message>
    <message>
        <source>Give a point in the middle of the face, or use &quot;point&quot; for a corner.</source>
        <translation>Geben Sie einen Punkt in Flächenmitte an oder verwenden Sie &quot;point&quot; für eine Ecke.</translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the section&apos;s edge is in its box.</source>
        <translation>%1 berührt nichts: Kein Teil des Schnittrandes liegt im Quader.</translation>
    </message>
    <message>
        <source>Let the box reach the edge, in metres. The nearest point of it is %1.</source>
        <translation>Lassen Sie den Quader bis zum Rand reichen, in Metern. Dessen nächster Punkt ist %1.</translation>
    </message>
    <message>
        <source>%1 at %2 is outside the body, by %3 m.</source>
        <translation>%1 bei %2 liegt um %3 m außerhalb des Körpers.</translation>
    </message>
    <message>
        <source>Give a point of the body, in metres. The nearest is %1.</source>
        <translation>Geben Sie einen Punkt des Körpers an, in Metern. Der nächste ist %1.</translation>
    </message>
    <message>
        <source>The particles do not follow the surface at %1 (%2 places in all). A gap or a wall there that is finer than they are may be bridged or lost.</source>
        <translation>Die Partikel folgen der Oberfläche bei %1 nicht (insgesamt %2 Stellen). Ein Spalt oder eine Wand, die dort feiner sind als sie, können überbrückt werden oder verloren gehen.</translation>
    </message>
    <message>
        <source>Use more particles, or remove slivers from the shape.</source>
        <translation>Verwenden Sie mehr Partikel oder entfernen Sie Splitter aus der Geometrie.</translation>
    </message>
    <message>
        <source>The shape needs %1 particles, which is beyond the limit.</source>
        <translation>Die Geometrie braucht %1 Partikel und überschreitet damit die Grenze.</translation>
    </message>
    <message>
        <source>Solve fewer elements, or give fewer points.</source>
        <translation>Berechnen Sie weniger Elemente oder geben Sie weniger Punkte an.</translation>
    </message>
    <message>
        <source>%1 cannot hold a twist: all of it lies on the twist&apos;s axis.</source>
        <translation>%1 kann keine Verdrehung halten: Es liegt ganz auf der Drehachse.</translation>
    </message>
    <message>
        <source>Give it a face or a box.</source>
        <translation>Geben Sie dafür eine Fläche oder einen Quader an.</translation>
    </message>
    <message>
        <source>%1 prescribes a displacement at %2 that contradicts another support.</source>
        <translation>%1 gibt bei %2 eine Verschiebung vor, die einem anderen Auflager widerspricht.</translation>
    </message>
    <message>
        <source>Let supports that meet agree; null leaves an axis free.</source>
        <translation>Stimmen Sie aneinandergrenzende Auflager ab; null lässt eine Achse frei.</translation>
    </message>
    <message>
        <source>%1 puts a traction or a pressure on a point or a line, which has no area.</source>
        <translation>%1 setzt eine Flächenlast oder einen Druck auf einen Punkt oder eine Linie ohne Fläche.</translation>
    </message>
    <message>
        <source>Give a total &quot;force&quot;, or a face or box that covers part of the surface.</source>
        <translation>Geben Sie eine Gesamtkraft &quot;force&quot; an oder eine Fläche oder einen Quader über einem Teil der Oberfläche.</translation>
    </message>
    <message>
        <source>%1 has no support, and is free to slide and turn.</source>
        <translation>%1 hat kein Auflager und kann sich frei verschieben und verdrehen.</translation>
    </message>
    <message>
        <source>Support it, or leave it out.</source>
        <translation>Lagern Sie ihn oder lassen Sie ihn aus.</translation>
    </message>
    <message>
        <source>%1 is free to turn about the axis along %2 through %3.</source>
        <translation>%1 kann sich um die Achse in Richtung %2 durch %3 frei verdrehen.</translation>
    </message>
    <message>
        <source>Add a support away from that axis, or give one this axis as its &quot;twist&quot;.</source>
        <translation>Ergänzen Sie ein Auflager abseits dieser Achse oder geben Sie einem diese Achse als &quot;twist&quot;.</translation>
    </message>
    <message>
        <source>%1 touches nothing: no part of the body&apos;s surface is in its box.</source>
        <translation>%1 berührt nichts: Kein Teil der Körperoberfläche liegt im Quader.</translation>
    </message>
    <message>
        <source>Let the box reach the surface, in metres. The nearest point of it is %1.</source>
        <translation>Lassen Sie den Quader bis zur Oberfläche reichen, in Metern. Deren nächster Punkt ist %1.</translation>
    </message>
    <message>
        <source>%1 names a point %2 m from the body&apos;s surface, and acts on the face through %3.</source>
        <translation>%1 nennt einen Punkt %2 m von der Körperoberfläche und wirkt auf die Fläche durch %3.</translation>
    </message>
    <message>
        <source>If you meant another face, give a point on it.</source>
        <translation>Ist eine andere Fläche gemeint, geben Sie einen Punkt darauf an.</translation>
    </message>
    <message>
        <source>%1 touches nothing: other bodies cover what is in its box.</source>
        <translation>%1 berührt nichts: Andere Körper verdecken, was im Quader liegt.</translation>
    </message>
    <message>
        <source>Let the box reach the outer surface.</source>
        <translation>Lassen Sie den Quader bis zur Außenfläche reichen.</translation>
    </message>
    <message>
        <source>The particles enclose nothing of %1.</source>
        <translation>Die Partikel umschließen nichts von %1.</translation>
    </message>
    <message>
        <source>Use more particles, or leave that element out.</source>
        <translation>Verwenden Sie mehr Partikel oder lassen Sie dieses Element aus.</translation>
    </message>
    <message>
        <source>An opening or a defect could not be cut from %1, so it cannot be solved.</source>
        <translation>Eine Öffnung oder ein Schaden ließ sich nicht aus %1 ausschneiden; die Berechnung ist daher nicht möglich.</translation>
    </message>
    <message>
        <source>Check that both are closed solids that do not cross themselves.</source>
        <translation>Prüfen Sie, ob beide geschlossene Volumenkörper ohne Selbstdurchdringung sind.</translation>
    </message>
    <message>
        <source>Its openings and defects leave nothing of %1.</source>
        <translation>Öffnungen und Schäden lassen von %1 nichts übrig.</translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation>Lassen Sie es aus.</translation>
    </message>
    <message>
        <source>%1 lies wholly within other elements.</source>
        <translation>%1 liegt vollständig in anderen Elementen.</translation>
    </message>
    <message>
        <source>The point method solves only plane cases.</source>
        <translation>Das Punktverfahren berechnet nur ebene Rechenfälle.</translation>
    </message>
    <message>
        <source>Use the subdomain method.</source>
        <translation>Verwenden Sie das Teilgebietsverfahren.</translation>
    </message>
    <message>
        <source>A support holds a twist, which only a solid has.</source>
        <translation>Ein Auflager hält eine Verdrehung, die es nur im räumlichen Rechenfall gibt.</translation>
    </message>
    <message>
        <source>Remove its &quot;twist&quot;.</source>
        <translation>Entfernen Sie dort &quot;twist&quot;.</translation>
    </message>
    <message>
        <source>The case has no supports.</source>
        <translation>Der Rechenfall hat keine Auflager.</translation>
    </message>
    <message>
        <source>Add supports that keep the body from sliding and turning.</source>
        <translation>Ergänzen Sie Auflager, die den Körper gegen Verschieben und Verdrehen halten.</translation>
    </message>
    <message>
        <source>The case has no loads.</source>
        <translation>Der Rechenfall hat keine Lasten.</translation>
    </message>
    <message>
        <source>Add a load, gravity or a prescribed displacement.</source>
        <translation>Ergänzen Sie eine Last, das Eigengewicht oder eine vorgegebene Verschiebung.</translation>
    </message>
    <message>
        <source>A stress or strain is not symmetric.</source>
        <translation>Eine Spannung oder Dehnung ist nicht symmetrisch.</translation>
    </message>
    <message>
        <source>An action has no particle or no force.</source>
        <translation>Einer Einwirkung fehlt das Partikel oder die Kraft.</translation>
    </message>
    <message>
        <source>Its reactions do not match its %1 particles.</source>
        <translation>Die Reaktionen passen nicht zu den %1 Partikeln.</translation>
    </message>
    <message>
        <source>A reaction has no particle or no displacement.</source>
        <translation>Einer Reaktion fehlt das Partikel oder die Verschiebung.</translation>
    </message>
    <message>
        <source>This case is no longer in the model.</source>
        <translation>Dieser Rechenfall ist nicht mehr im Modell.</translation>
    </message>
    <message>
        <source>Choose another case.</source>
        <translation>Wählen Sie einen anderen Rechenfall.</translation>
    </message>
    <message>
        <source>three numbers</source>
        <translation>drei Zahlen</translation>
    </message>
    <message>
        <source>The table &apos;%1&apos; is missing, damaged or does not have %2 rows.</source>
        <translation>Die Tabelle „%1“ fehlt, ist beschädigt oder hat nicht %2 Zeilen.</translation>
    </message>
    <message>
        <source>The property &apos;%1&apos; holds no JSON object. %2</source>
        <translation>Die Eigenschaft „%1“ enthält kein JSON-Objekt. %2</translation>
    </message>
    <message>
        <source>A particle has no position.</source>
        <translation>Ein Partikel hat keine Lage.</translation>
    </message>
    <message>
        <source>the role of a particle</source>
        <translation>die Rolle eines Partikels</translation>
    </message>
    <message>
        <source>They were changed outside Soffit.</source>
        <translation>Sie wurden außerhalb von Soffit geändert.</translation>
    </message>
    <message>
        <source>It was changed outside Soffit.</source>
        <translation>Es wurde außerhalb von Soffit geändert.</translation>
    </message>
    <message>
        <source>The case &apos;%1&apos; cannot be read. %2</source>
        <translation>Der Rechenfall „%1“ ist nicht lesbar. %2</translation>
    </message>
    <message>
        <source>Correct it in the file, or import the case again.</source>
        <translation>Korrigieren Sie ihn in der Datei oder importieren Sie ihn erneut.</translation>
    </message>
    <message>
        <source>A case needs a name.</source>
        <translation>Ein Rechenfall braucht einen Namen.</translation>
    </message>
    <message>
        <source>Type one.</source>
        <translation>Geben Sie einen ein.</translation>
    </message>
    <message>
        <source>Another case is named &apos;%1&apos;.</source>
        <translation>Ein anderer Rechenfall heißt bereits „%1“.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The case has changed.</source>
        <translation>Der Rechenfall hat sich geändert.</translation>
    </message>
    <message>
        <source>The shape or the place of %1 has changed.</source>
        <translation>Die Geometrie oder Lage von %1 hat sich geändert.</translation>
    </message>
    <message>
        <source>The defects or openings of %1 have changed.</source>
        <translation>Die Schäden oder Öffnungen von %1 haben sich geändert.</translation>
    </message>
    <message>
        <source>The material of %1 has changed.</source>
        <translation>Das Material von %1 hat sich geändert.</translation>
    </message>
    <message>
        <source>The particles have changed.</source>
        <translation>Die Partikel haben sich geändert.</translation>
    </message>
    <message>
        <source>The particles of the case &apos;%1&apos; cannot be used. %2</source>
        <translation>Die Partikel des Rechenfalls „%1“ sind nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>Place new ones, by setting their count or their seed.</source>
        <translation>Setzen Sie neue, indem Sie Anzahl oder Startwert festlegen.</translation>
    </message>
    <message>
        <source>The stored result of the case &apos;%1&apos; cannot be used. %2</source>
        <translation>Das gespeicherte Ergebnis des Rechenfalls „%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>Solve the case again.</source>
        <translation>Berechnen Sie den Rechenfall neu.</translation>
    </message>
    <message>
        <source>Storing the results</source>
        <translation>Ergebnisse werden gespeichert</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>Check its name, and that you may read it.</source>
        <translation>Prüfen Sie den Namen und Ihre Leserechte.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation>Die Datei kann nicht geschrieben werden: %1. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Choose a file and a folder that you may write to, on a disk with free space.</source>
        <translation>Wählen Sie eine Datei und einen Ordner mit Schreibrecht auf einem Datenträger mit freiem Platz.</translation>
    </message>
    <message>
        <source>The file has %1 MB, and the limit for its kind is %2 MB.</source>
        <translation>Die Datei hat %1 MB, die Grenze für ihre Art liegt bei %2 MB.</translation>
    </message>
    <message>
        <source>Split it into smaller files.</source>
        <translation>Teilen Sie sie in kleinere Dateien auf.</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>Klammern sind mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>Check that this is the file you meant.</source>
        <translation>Prüfen Sie, ob dies die gewünschte Datei ist.</translation>
    </message>
    <message>
        <source>The key %1 stands twice in one object.</source>
        <translation>Der Schlüssel %1 steht zweimal in einem Objekt.</translation>
    </message>
    <message>
        <source>Keep the one that you mean.</source>
        <translation>Behalten Sie nur den gewünschten.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Dies ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>Use straight double quotes, decimal points, and no comma before a closing bracket.</source>
        <translation>Verwenden Sie gerade doppelte Anführungszeichen, Dezimalpunkte und kein Komma vor einer schließenden Klammer.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Write a number, or leave the cell empty.</source>
        <translation>Schreiben Sie eine Zahl oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may mean %2 or %3.</source>
        <translation>„%1“ kann %2 oder %3 bedeuten.</translation>
    </message>
    <message>
        <source>Write it without a mark between thousands, or with two or four decimals.</source>
        <translation>Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit zwei oder vier Nachkommastellen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
    <message>
        <source>Write it as year-month-day, such as 2024-03-25.</source>
        <translation>Schreiben Sie es als Jahr-Monat-Tag, etwa 2024-03-25.</translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; is ambiguous: it may mean %2 or %3.</source>
        <translation>Das Datum „%1“ ist mehrdeutig: Es kann %2 oder %3 bedeuten.</translation>
    </message>
    <message>
        <source>The table is not wholly in UTF-8, UTF-16 or Windows-1252, so its letters would be misread.</source>
        <translation>Die Tabelle ist nicht durchgehend in UTF-8, UTF-16 oder Windows-1252 codiert; ihre Zeichen würden falsch gelesen.</translation>
    </message>
    <message>
        <source>Save it as CSV UTF-8.</source>
        <translation>Speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
        <source>A quotation mark in this row is never closed.</source>
        <translation>Ein Anführungszeichen in dieser Zeile wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>Close it, or save the table again from your spreadsheet.</source>
        <translation>Schließen Sie es oder speichern Sie die Tabelle erneut aus Ihrer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header has %2.</source>
        <translation>Diese Zeile hat %1 Zellen, die Kopfzeile aber %2.</translation>
    </message>
    <message>
        <source>Put quotation marks around each cell that holds the separator, such as a decimal comma.</source>
        <translation>Setzen Sie jede Zelle in Anführungszeichen, die das Trennzeichen enthält, etwa ein Dezimalkomma.</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>Die Tabelle hat mehr als %1 Zeilen.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>Die Tabelle hat mehr als %1 Zellen.</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s own file, not a table of text.</source>
        <translation>Dies ist die Arbeitsmappe einer Tabellenkalkulation, keine Texttabelle.</translation>
    </message>
    <message>
        <source>Save it as CSV, and choose that file.</source>
        <translation>Speichern Sie sie als CSV und wählen Sie diese Datei.</translation>
    </message>
    <message>
        <source>No row names the columns.</source>
        <translation>Keine Zeile benennt die Spalten.</translation>
    </message>
    <message>
        <source>Put a row above the data with such names as %1.</source>
        <translation>Setzen Sie über die Daten eine Zeile mit Namen wie %1.</translation>
    </message>
    <message>
        <source>Change the dialect</source>
        <translation>Dialekt ändern</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Riss</translation>
    </message>
    <message>
        <source>Crack in prestressed concrete</source>
        <translation>Riss im Spannbeton</translation>
    </message>
    <message>
        <source>Crack in steel</source>
        <translation>Riss im Stahl</translation>
    </message>
    <message>
        <source>Spalling</source>
        <translation>Abplatzung</translation>
    </message>
    <message>
        <source>Delamination</source>
        <translation>Hohlstelle</translation>
    </message>
    <message>
        <source>Exposed reinforcement</source>
        <translation>Freiliegende Bewehrung</translation>
    </message>
    <message>
        <source>Exposed prestressing</source>
        <translation>Freiliegender Spannstahl</translation>
    </message>
    <message>
        <source>Efflorescence</source>
        <translation>Ausblühung</translation>
    </message>
    <message>
        <source>Rust staining</source>
        <translation>Rostfahne</translation>
    </message>
    <message>
        <source>Abrasion</source>
        <translation>Abrieb</translation>
    </message>
    <message>
        <source>Corrosion</source>
        <translation>Korrosion</translation>
    </message>
    <message>
        <source>Faulty connection</source>
        <translation>Schadhafte Verbindung</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Verformung</translation>
    </message>
    <message>
        <source>Bearing movement</source>
        <translation>Lagerbewegung</translation>
    </message>
    <message>
        <source>Bearing alignment</source>
        <translation>Lagerstellung</translation>
    </message>
    <message>
        <source>Bearing bulging</source>
        <translation>Lagerauswölbung</translation>
    </message>
    <message>
        <source>Lost bearing area</source>
        <translation>Verlust an Auflagerfläche</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>Setzung</translation>
    </message>
    <message>
        <source>Scour</source>
        <translation>Kolk</translation>
    </message>
    <message>
        <source>Impact damage</source>
        <translation>Anprallschaden</translation>
    </message>
    <message>
        <source>Drill hole</source>
        <translation>Bohrloch</translation>
    </message>
    <message>
        <source>Moisture</source>
        <translation>Durchfeuchtung</translation>
    </message>
    <message>
        <source>Joint damage</source>
        <translation>Fugenschaden</translation>
    </message>
    <message>
        <source>Missing part</source>
        <translation>Fehlendes Teil</translation>
    </message>
    <message>
        <source>Graffiti</source>
        <translation>Graffiti</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Thickness loss</source>
        <translation>Dickenverlust</translation>
    </message>
    <message>
        <source>Diameter loss</source>
        <translation>Durchmesserverlust</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>wider than 0.009 in (0.23 mm)</source>
        <translation>breiter als 0,009 in (0,23 mm)</translation>
    </message>
    <message>
        <source>wider than 0.05 in (1.27 mm)</source>
        <translation>breiter als 0,05 in (1,27 mm)</translation>
    </message>
    <message>
        <source>narrower than 0.004 in (0.10 mm)</source>
        <translation>schmaler als 0,004 in (0,10 mm)</translation>
    </message>
    <message>
        <source>narrower than 0.012 in (0.305 mm)</source>
        <translation>schmaler als 0,012 in (0,305 mm)</translation>
    </message>
    <message>
        <source>0.004 to 0.009 in (0.10 to 0.23 mm) wide</source>
        <translation>0,004 bis 0,009 in (0,10 bis 0,23 mm) breit</translation>
    </message>
    <message>
        <source>0.012 to 0.05 in (0.305 to 1.27 mm) wide</source>
        <translation>0,012 bis 0,05 in (0,305 bis 1,27 mm) breit</translation>
    </message>
    <message>
        <source>the width is not measured</source>
        <translation>die Breite ist nicht gemessen</translation>
    </message>
    <message>
        <source>cracks less than 1 ft (0.30 m) apart</source>
        <translation>Rissabstand unter 1 ft (0,30 m)</translation>
    </message>
    <message>
        <source>cracks 1 to 3 ft (0.30 to 0.91 m) apart</source>
        <translation>Rissabstand 1 bis 3 ft (0,30 bis 0,91 m)</translation>
    </message>
    <message>
        <source>delaminated</source>
        <translation>hohlliegend</translation>
    </message>
    <message>
        <source>deeper than 1 in (25.4 mm)</source>
        <translation>tiefer als 1 in (25,4 mm)</translation>
    </message>
    <message>
        <source>more than 6 in (152.4 mm) across</source>
        <translation>mehr als 6 in (152,4 mm) Durchmesser</translation>
    </message>
    <message>
        <source>neither depth nor size is measured</source>
        <translation>weder Tiefe noch Größe ist gemessen</translation>
    </message>
    <message>
        <source>measured as no more than 1 in (25.4 mm) deep and 6 in (152.4 mm) across</source>
        <translation>gemessen höchstens 1 in (25,4 mm) Tiefe und 6 in (152,4 mm) Durchmesser</translation>
    </message>
    <message>
        <source>a crack in steel that is not known to be arrested</source>
        <translation>ein Riss im Stahl, dessen Stillstand nicht belegt ist</translation>
    </message>
    <message>
        <source>loose fasteners; choose CS3 if any is missing or a weld is broken</source>
        <translation>lose Verbindungsmittel; wählen Sie CS3, wenn eines fehlt oder eine Schweißnaht gerissen ist</translation>
    </message>
    <message>
        <source>aggregate exposed; choose CS3 if it is loose</source>
        <translation>Gesteinskörnung liegt frei; wählen Sie CS3, wenn sie lose ist</translation>
    </message>
    <message>
        <source>rust stains</source>
        <translation>Rostfahnen</translation>
    </message>
    <message>
        <source>leaching; choose CS3 for a heavy build-up with rust stains</source>
        <translation>Auslaugung; wählen Sie CS3 bei starker Aussinterung mit Rostfahnen</translation>
    </message>
    <message>
        <source>section is lost</source>
        <translation>Querschnittsverlust liegt vor</translation>
    </message>
    <message>
        <source>no loss of section is measured</source>
        <translation>kein Querschnittsverlust gemessen</translation>
    </message>
    <message>
        <source>it is rated by judgement</source>
        <translation>Bewertung nach Ermessen</translation>
    </message>
    <message>
        <source>It is repaired.</source>
        <translation>Der Schaden ist instand gesetzt.</translation>
    </message>
    <message>
        <source>Rated by the inspector.</source>
        <translation>Vom Prüfer bewertet.</translation>
    </message>
    <message>
        <source>%1 The inspector&apos;s CS%2 is older than the measurements.</source>
        <translation>%1 Die Bewertung CS%2 des Prüfers ist älter als die Messwerte.</translation>
    </message>
    <message>
        <source>No defects on record</source>
        <translation>Keine Schäden erfasst</translation>
    </message>
    <message>
        <source>CS1 Good</source>
        <translation>CS1 Gut</translation>
    </message>
    <message>
        <source>CS2 Fair</source>
        <translation>CS2 Mäßig</translation>
    </message>
    <message>
        <source>CS3 Poor</source>
        <translation>CS3 Schlecht</translation>
    </message>
    <message>
        <source>CS4 Severe</source>
        <translation>CS4 Kritisch</translation>
    </message>
    <message>
        <source>Not rated</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>AASHTO has no rule for this type.</source>
        <translation>AASHTO hat keine Regel für diese Schadensart.</translation>
    </message>
    <message>
        <source>AASHTO defect %1: %2.</source>
        <translation>AASHTO-Schaden %1: %2.</translation>
    </message>
    <message>
        <source>As its part %1. %2</source>
        <translation>Wie der Teilschaden %1. %2</translation>
    </message>
    <message>
        <source>The four points on the model do not go round a quadrilateral.</source>
        <translation>Die vier Punkte am Modell umlaufen kein Viereck.</translation>
    </message>
    <message>
        <source>Click them in the same order as in the photo, with no three in one line.</source>
        <translation>Klicken Sie sie in derselben Reihenfolge wie im Foto an, keine drei auf einer Geraden.</translation>
    </message>
    <message>
        <source>The crack has no length.</source>
        <translation>Der Riss hat keine Länge.</translation>
    </message>
    <message>
        <source>Click at least two points along it.</source>
        <translation>Klicken Sie mindestens zwei Punkte entlang des Risses an.</translation>
    </message>
    <message>
        <source>A crack with a depth is cut out, and for that it needs a width of 0.05 mm or more.</source>
        <translation>Ein Riss mit Tiefe wird ausgeschnitten und braucht dafür eine Breite von mindestens 0,05 mm.</translation>
    </message>
    <message>
        <source>Give its width, or leave the depth empty.</source>
        <translation>Geben Sie seine Breite an oder lassen Sie die Tiefe leer.</translation>
    </message>
    <message>
        <source>This shape needs at least %1 points.</source>
        <translation>Diese Form braucht mindestens %1 Punkte.</translation>
    </message>
    <message>
        <source>Click more of them.</source>
        <translation>Klicken Sie weitere an.</translation>
    </message>
    <message>
        <source>The depth must be between 0.05 mm and 100 m.</source>
        <translation>Die Tiefe muss zwischen 0,05 mm und 100 m liegen.</translation>
    </message>
    <message>
        <source>Type it with its unit, such as 30 mm.</source>
        <translation>Geben Sie sie mit Einheit ein, etwa 30 mm.</translation>
    </message>
    <message>
        <source>A width must be between 0 and 100 m, and a diameter at least 1 mm.</source>
        <translation>Eine Breite muss zwischen 0 und 100 m liegen, ein Durchmesser mindestens 1 mm betragen.</translation>
    </message>
    <message>
        <source>%1 has no faces to draw on.</source>
        <translation>%1 hat keine Flächen zum Zeichnen.</translation>
    </message>
    <message>
        <source>Draw on one of its parts, or record a defect of the whole component.</source>
        <translation>Zeichnen Sie auf einem seiner Teile oder erfassen Sie einen Schaden am ganzen Bauteil.</translation>
    </message>
    <message>
        <source>The outline encloses no area.</source>
        <translation>Der Umriss umschließt keine Fläche.</translation>
    </message>
    <message>
        <source>Click at least three points that are not in one line.</source>
        <translation>Klicken Sie mindestens drei Punkte an, die nicht auf einer Geraden liegen.</translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation>Der Umriss schneidet sich selbst.</translation>
    </message>
    <message>
        <source>Drag its points so that it goes round once.</source>
        <translation>Ziehen Sie seine Punkte so, dass er einmal umläuft.</translation>
    </message>
    <message>
        <source>The outline wraps so far round the component that it cannot be seen from one side.</source>
        <translation>Der Umriss reicht so weit um das Bauteil, dass er nicht von einer Seite sichtbar ist.</translation>
    </message>
    <message>
        <source>Record it as two defects, and merge them.</source>
        <translation>Erfassen Sie ihn als zwei Schäden und führen Sie diese zusammen.</translation>
    </message>
    <message>
        <source>The surface between these points is not curved as this projection needs.</source>
        <translation>Die Oberfläche zwischen diesen Punkten ist nicht so gekrümmt, wie diese Projektion es erfordert.</translation>
    </message>
    <message>
        <source>Choose the planar projection, or mark points further apart.</source>
        <translation>Wählen Sie die ebene Projektion oder markieren Sie weiter auseinanderliegende Punkte.</translation>
    </message>
    <message>
        <source>The scan cannot be closed: it is not one surface with a rim that lies on the component.</source>
        <translation>Der Scan lässt sich nicht schließen: Er ist keine zusammenhängende Fläche, deren Rand auf dem Bauteil liegt.</translation>
    </message>
    <message>
        <source>Trim it to the defect in your scanning program, and remove loose and doubled faces.</source>
        <translation>Schneiden Sie ihn in Ihrem Scanprogramm auf den Schaden zu und entfernen Sie lose und doppelte Flächen.</translation>
    </message>
    <message>
        <source>The scan does not reach into the component, so it cuts nothing out.</source>
        <translation>Der Scan reicht nicht in das Bauteil und schneidet daher nichts aus.</translation>
    </message>
    <message>
        <source>Check its unit, or place it by a click instead of by its own coordinates.</source>
        <translation>Prüfen Sie seine Einheit oder platzieren Sie ihn per Klick statt nach seinen eigenen Koordinaten.</translation>
    </message>
    <message>
        <source>Two points in a row lie on opposite faces, so the way between them is not known.</source>
        <translation>Zwei aufeinanderfolgende Punkte liegen auf gegenüberliegenden Flächen; der Weg dazwischen ist daher unbekannt.</translation>
    </message>
    <message>
        <source>Add a point on the face that lies between them.</source>
        <translation>Ergänzen Sie einen Punkt auf der Fläche dazwischen.</translation>
    </message>
    <message>
        <source>This shape cannot be cut out of the component, and was not recorded.</source>
        <translation>Diese Form lässt sich nicht aus dem Bauteil ausschneiden und wurde nicht erfasst.</translation>
    </message>
    <message>
        <source>Move one of its points a little, or record it without a depth.</source>
        <translation>Verschieben Sie einen ihrer Punkte ein wenig oder erfassen Sie sie ohne Tiefe.</translation>
    </message>
    <message>
        <source>Not yet on record</source>
        <translation>Noch nicht erfasst</translation>
    </message>
    <message>
        <source>Not inspected</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Verändert</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Instand gesetzt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Grown</source>
        <translation>Vergrößert</translation>
    </message>
    <message>
        <source>These are one defect already.</source>
        <translation>Dies ist bereits ein einziger Schaden.</translation>
    </message>
    <message>
        <source>Select two or more defects to merge them.</source>
        <translation>Wählen Sie zum Zusammenführen mindestens zwei Schäden aus.</translation>
    </message>
    <message>
        <source>IFC allows cut-outs only in elements, and %1 is an %2.</source>
        <translation>IFC erlaubt Ausschnitte nur in Elementen, und %1 ist ein %2.</translation>
    </message>
    <message>
        <source>Record the defect as an area with no loss of thickness, and add its depth as a measurement.</source>
        <translation>Erfassen Sie den Schaden als Fläche ohne Dickenverlust und ergänzen Sie seine Tiefe als Messwert.</translation>
    </message>
    <message>
        <source>A measurement cannot be named &apos;%1&apos;.</source>
        <translation>Ein Messwert darf nicht „%1“ heißen.</translation>
    </message>
    <message>
        <source>Another program recorded this observation, in a property set of its own.</source>
        <translation>Ein anderes Programm hat diesen Befund in einem eigenen Eigenschaftssatz erfasst.</translation>
    </message>
    <message>
        <source>Correct its values instead.</source>
        <translation>Korrigieren Sie stattdessen seine Werte.</translation>
    </message>
    <message>
        <source>This is the defect&apos;s first observation.</source>
        <translation>Dies ist der erste Befund des Schadens.</translation>
    </message>
    <message>
        <source>Correct its values, or delete the defect.</source>
        <translation>Korrigieren Sie seine Werte oder löschen Sie den Schaden.</translation>
    </message>
    <message>
        <source>The defect&apos;s shape was changed at this inspection.</source>
        <translation>Die Form des Schadens wurde bei dieser Prüfung geändert.</translation>
    </message>
    <message>
        <source>Correct its values or its shape instead.</source>
        <translation>Korrigieren Sie stattdessen seine Werte oder seine Form.</translation>
    </message>
    <message>
        <source>The model has no project to hold its inspections.</source>
        <translation>Das Modell hat kein Projekt, das seine Prüfungen aufnehmen könnte.</translation>
    </message>
    <message>
        <source>Export the model again from its source.</source>
        <translation>Exportieren Sie das Modell erneut aus dem Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>The inspection would reach or pass that of %1.</source>
        <translation>Die Prüfung würde die vom %1 erreichen oder überholen.</translation>
    </message>
    <message>
        <source>Choose a date between its neighbours.</source>
        <translation>Wählen Sie ein Datum zwischen den benachbarten Prüfungen.</translation>
    </message>
    <message>
        <source>Another program dated an observation of %1 to this day.</source>
        <translation>Ein anderes Programm hat einen Befund von %1 auf diesen Tag datiert.</translation>
    </message>
    <message>
        <source>Keep the date, or add a new inspection.</source>
        <translation>Behalten Sie das Datum bei oder legen Sie eine neue Prüfung an.</translation>
    </message>
    <message>
        <source>The shape of %1 was last drawn at the later inspection of %2.</source>
        <translation>Die Form von %1 wurde zuletzt bei der späteren Prüfung vom %2 gezeichnet.</translation>
    </message>
    <message>
        <source>Move the time slider there to change it.</source>
        <translation>Stellen Sie zum Ändern den Zeitregler dorthin.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column %2 is no whole number from %3 to 4.</source>
        <translation>„%1“ in der Spalte %2 ist keine ganze Zahl von %3 bis 4.</translation>
    </message>
    <message>
        <source>Correct it, or leave the cell empty.</source>
        <translation>Korrigieren Sie den Wert oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in the column Repaired is neither yes nor no.</source>
        <translation>„%1“ in der Spalte Repaired ist weder yes noch no.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1 Nothing was imported.</source>
        <translation>%1 Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>Die Tabelle hat keine Zeilen unter der Kopfzeile.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit that suits %2.</source>
        <translation>„%1“ hat keine zu %2 passende Einheit.</translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in Width [mm], and only numbers below it.</source>
        <translation>Setzen Sie die Einheit hinter den Spaltennamen, wie in Width [mm], und darunter nur Zahlen.</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 kann nicht %2 sein.</translation>
    </message>
    <message>
        <source>Two columns give %1.</source>
        <translation>Zwei Spalten geben %1 an.</translation>
    </message>
    <message>
        <source>Leave one of them empty.</source>
        <translation>Lassen Sie eine davon leer.</translation>
    </message>
    <message>
        <source>A new defect needs a host.</source>
        <translation>Ein neuer Schaden braucht ein Bauteil.</translation>
    </message>
    <message>
        <source>Give the damaged component&apos;s GlobalId or name in the column Host.</source>
        <translation>Geben Sie GlobalId oder Namen des geschädigten Bauteils in der Spalte Host an.</translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; is unknown: no component has that GlobalId or name.</source>
        <translation>Das Bauteil „%1“ ist unbekannt: Keines hat diese GlobalId oder diesen Namen.</translation>
    </message>
    <message>
        <source>Check the spelling; the model tree shows the names.</source>
        <translation>Prüfen Sie die Schreibweise; der Modellbaum zeigt die Namen.</translation>
    </message>
    <message>
        <source>The host &apos;%1&apos; fits %2 components: %3.</source>
        <translation>Die Angabe „%1“ passt auf %2 Bauteile: %3.</translation>
    </message>
    <message>
        <source>Give the GlobalId of the one that you mean.</source>
        <translation>Geben Sie die GlobalId des gemeinten an.</translation>
    </message>
    <message>
        <source>The model has no single defect with the GlobalId &apos;%1&apos;.</source>
        <translation>Das Modell hat keinen eindeutigen Schaden mit der GlobalId „%1“.</translation>
    </message>
    <message>
        <source>Correct it, or leave it empty for a new defect.</source>
        <translation>Korrigieren Sie sie oder lassen Sie sie für einen neuen Schaden leer.</translation>
    </message>
    <message>
        <source>An earlier row gives this defect another %1.</source>
        <translation>Eine frühere Zeile gibt für diesen Schaden unter %1 etwas anderes an.</translation>
    </message>
    <message>
        <source>Make the rows agree.</source>
        <translation>Gleichen Sie die Zeilen ab.</translation>
    </message>
    <message>
        <source>This defect has a shape on another host.</source>
        <translation>Dieser Schaden hat eine Form an einem anderen Bauteil.</translation>
    </message>
    <message>
        <source>Correct the host, or move the defect in the window.</source>
        <translation>Korrigieren Sie das Bauteil oder verschieben Sie den Schaden im Fenster.</translation>
    </message>
    <message>
        <source>The change in the column %1 was not imported.</source>
        <translation>Die Änderung in der Spalte %1 wurde nicht importiert.</translation>
    </message>
    <message>
        <source>Make it in the window.</source>
        <translation>Nehmen Sie sie im Fenster vor.</translation>
    </message>
    <message>
        <source>An earlier row has the same GlobalId and date.</source>
        <translation>Eine frühere Zeile hat dieselbe GlobalId und dasselbe Datum.</translation>
    </message>
    <message>
        <source>Remove one of the two, or leave the GlobalId empty for a new defect.</source>
        <translation>Entfernen Sie eine von beiden oder lassen Sie die GlobalId für einen neuen Schaden leer.</translation>
    </message>
    <message>
        <source>The measurements have changed, and the drawn shape has not.</source>
        <translation>Die Messwerte haben sich geändert, die gezeichnete Form nicht.</translation>
    </message>
    <message>
        <source>Reshape the defect in the window to bring the two together.</source>
        <translation>Passen Sie die Form des Schadens im Fenster an, damit beides übereinstimmt.</translation>
    </message>
    <message>
        <source>Two columns are named &apos;%1&apos;.</source>
        <translation>Zwei Spalten heißen „%1“.</translation>
    </message>
    <message>
        <source>Remove or rename one.</source>
        <translation>Entfernen Sie eine oder benennen Sie sie um.</translation>
    </message>
    <message>
        <source>The column &apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation>Die Spalte „%1“ hat eine Einheit, die Soffit nicht kennt.</translation>
    </message>
    <message>
        <source>Use mm, cm, m, in, ft, their squares and cubes, or [-] for a pure number.</source>
        <translation>Verwenden Sie mm, cm, m, in, ft, deren Flächen- und Raummaße oder [-] für eine reine Zahl.</translation>
    </message>
    <message>
        <source>The unit of the column &apos;%1&apos; is not one for %2.</source>
        <translation>Die Einheit der Spalte „%1“ passt nicht zu %2.</translation>
    </message>
    <message>
        <source>Correct the unit, or give the measurement another name.</source>
        <translation>Korrigieren Sie die Einheit oder geben Sie dem Messwert einen anderen Namen.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, was not imported.</source>
        <translation>Spalte %1, „%2“, wurde nicht importiert.</translation>
    </message>
    <message>
        <source>If it is a measurement, put its unit after its name, as in Width [mm].</source>
        <translation>Ist es ein Messwert, setzen Sie die Einheit hinter den Namen, wie in Width [mm].</translation>
    </message>
    <message>
        <source>The model has no context named &apos;%1&apos;.</source>
        <translation>Das Modell hat keinen Kontext namens „%1“.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Shapes cannot be written in this format.</source>
        <translation>Geometrie kann in diesem Format nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Choose a name that ends in .step, .glb or .stl.</source>
        <translation>Wählen Sie einen Namen, der auf .step, .glb oder .stl endet.</translation>
    </message>
    <message>
        <source>There is nothing to export: none of these products has faces.</source>
        <translation>Es gibt nichts zu exportieren: Keines dieser Objekte hat Flächen.</translation>
    </message>
    <message>
        <source>Choose elements that have a body.</source>
        <translation>Wählen Sie Elemente mit einem Körper.</translation>
    </message>
    <message>
        <source>A .glb file cannot hold more than 4 GB.</source>
        <translation>Eine .glb-Datei fasst höchstens 4 GB.</translation>
    </message>
    <message>
        <source>Export fewer elements at a time.</source>
        <translation>Exportieren Sie weniger Elemente auf einmal.</translation>
    </message>
    <message>
        <source>The picture %1 was not found, so it is not exported.</source>
        <translation>Das Bild %1 wurde nicht gefunden und wird daher nicht exportiert.</translation>
    </message>
    <message>
        <source>Put the picture beside the IFC file.</source>
        <translation>Legen Sie das Bild neben die IFC-Datei.</translation>
    </message>
    <message>
        <source>This texture is not exported, because glTF holds only PNG and JPEG pictures.</source>
        <translation>Diese Textur wird nicht exportiert, da glTF nur PNG- und JPEG-Bilder aufnimmt.</translation>
    </message>
    <message>
        <source>Save the picture in one of those formats.</source>
        <translation>Speichern Sie das Bild in einem dieser Formate.</translation>
    </message>
    <message>
        <source>The scan has no faces.</source>
        <translation>Der Scan hat keine Flächen.</translation>
    </message>
    <message>
        <source>If it is a point cloud, make a mesh of it in your scanning program.</source>
        <translation>Ist es eine Punktwolke, vernetzen Sie sie in Ihrem Scanprogramm.</translation>
    </message>
    <message>
        <source>Export the scan again as STL, OBJ or PLY.</source>
        <translation>Exportieren Sie den Scan erneut als STL, OBJ oder PLY.</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>A coordinate is not a usable number.</source>
        <translation>Eine Koordinate ist keine verwendbare Zahl.</translation>
    </message>
    <message>
        <source>The scan has more than %1 triangles.</source>
        <translation>Der Scan hat mehr als %1 Dreiecke.</translation>
    </message>
    <message>
        <source>Trim it to the defect, or reduce it in your scanning program.</source>
        <translation>Schneiden Sie ihn auf den Schaden zu oder reduzieren Sie ihn in Ihrem Scanprogramm.</translation>
    </message>
    <message>
        <source>A face uses a vertex that the file does not have.</source>
        <translation>Eine Fläche verwendet einen Eckpunkt, den die Datei nicht enthält.</translation>
    </message>
    <message>
        <source>A vertex needs three coordinates.</source>
        <translation>Ein Eckpunkt braucht drei Koordinaten.</translation>
    </message>
    <message>
        <source>A face needs three vertices.</source>
        <translation>Eine Fläche braucht drei Eckpunkte.</translation>
    </message>
    <message>
        <source>This property has a type that PLY does not define.</source>
        <translation>Diese Eigenschaft hat einen Typ, den PLY nicht definiert.</translation>
    </message>
    <message>
        <source>The PLY header never ends.</source>
        <translation>Der PLY-Kopf hat kein Ende.</translation>
    </message>
    <message>
        <source>A scan&apos;s name must end in .stl, .obj or .ply.</source>
        <translation>Der Name eines Scans muss auf .stl, .obj oder .ply enden.</translation>
    </message>
    <message>
        <source>Products that have only lines or points are left out: %1.</source>
        <translation>Objekte, die nur Linien oder Punkte haben, werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Export as .glb to keep them.</source>
        <translation>Exportieren Sie als .glb, um sie zu behalten.</translation>
    </message>
    <message>
        <source>STEP cannot be written, because %1 or OpenCASCADE is missing.</source>
        <translation>STEP kann nicht geschrieben werden, da %1 oder OpenCASCADE fehlt.</translation>
    </message>
    <message>
        <source>Install Soffit again, or choose .glb or .stl.</source>
        <translation>Installieren Sie Soffit neu oder wählen Sie .glb oder .stl.</translation>
    </message>
    <message>
        <source>Faces of &apos;%1&apos; could not be written as STEP, so it is not whole.</source>
        <translation>Flächen von „%1“ ließen sich nicht als STEP schreiben; es ist daher unvollständig.</translation>
    </message>
    <message>
        <source>Export it as .glb or .stl.</source>
        <translation>Exportieren Sie es als .glb oder .stl.</translation>
    </message>
    <message>
        <source>The faces of &apos;%1&apos; do not make a valid solid in STEP.</source>
        <translation>Die Flächen von „%1“ ergeben in STEP keinen gültigen Volumenkörper.</translation>
    </message>
    <message>
        <source>Heal it in the program that reads it, or export it as .stl.</source>
        <translation>Reparieren Sie es im Zielprogramm oder exportieren Sie es als .stl.</translation>
    </message>
    <message>
        <source>No exact solid could be made of &apos;%1&apos;, so it is written with flat faces.</source>
        <translation>Aus „%1“ ließ sich kein exakter Volumenkörper bilden; es wird mit ebenen Flächen geschrieben.</translation>
    </message>
    <message>
        <source>Allow for the chords, which lie up to 2 mm from the curved surfaces.</source>
        <translation>Berücksichtigen Sie die Sehnen, die bis zu 2 mm von den gekrümmten Flächen abweichen.</translation>
    </message>
    <message>
        <source>OpenCASCADE could not write these shapes as STEP.</source>
        <translation>OpenCASCADE konnte diese Geometrie nicht als STEP schreiben.</translation>
    </message>
    <message>
        <source>Export fewer elements at a time, or choose .glb or .stl.</source>
        <translation>Exportieren Sie weniger Elemente auf einmal oder wählen Sie .glb oder .stl.</translation>
    </message>
    <message>
        <source>STL has too few digits for these coordinates, so its origin is at %1 m.</source>
        <translation>STL hat für diese Koordinaten zu wenige Stellen; der Ursprung liegt daher bei %1 m.</translation>
    </message>
    <message>
        <source>Add that to each point, or export as .step or .glb, which keep the true place.</source>
        <translation>Addieren Sie dies zu jedem Punkt oder exportieren Sie als .step oder .glb, die die wahre Lage beibehalten.</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>Die Arbeitsmappe kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>Write a .csv file instead.</source>
        <translation>Schreiben Sie stattdessen eine .csv-Datei.</translation>
    </message>
    <message>
        <source>Unreadable: %1</source>
        <translation>Nicht lesbar: %1</translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation>Anschlusstoleranz</translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation>Netzweite</translation>
    </message>
    <message>
        <source>From the shapes, and not the analysis model</source>
        <translation>Aus der Geometrie statt aus dem Berechnungsmodell</translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation>Einheiten der Datei</translation>
    </message>
    <message>
        <source>Role: %1</source>
        <translation>Rolle: %1</translation>
    </message>
    <message>
        <source>Released at the start: %1</source>
        <translation>Gelenk am Anfang: %1</translation>
    </message>
    <message>
        <source>Released at the end: %1</source>
        <translation>Gelenk am Ende: %1</translation>
    </message>
    <message>
        <source>The bearing holds: %1</source>
        <translation>Das Lager hält: %1</translation>
    </message>
    <message>
        <source>Support: %1</source>
        <translation>Auflager: %1</translation>
    </message>
    <message>
        <source>Joined to %1</source>
        <translation>Verbunden mit %1</translation>
    </message>
    <message>
        <source>The model has no project, in which the frame&apos;s settings are kept.</source>
        <translation>Das Modell hat kein Projekt, in dem die Einstellungen des Stabwerks abgelegt werden.</translation>
    </message>
    <message>
        <source>Export it again from its source.</source>
        <translation>Exportieren Sie es erneut aus dem Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>%1 m is out of range.</source>
        <translation>%1 m liegt außerhalb des zulässigen Bereichs.</translation>
    </message>
    <message>
        <source>Give a length from %1 m to %2 m.</source>
        <translation>Geben Sie eine Länge von %1 m bis %2 m an.</translation>
    </message>
    <message>
        <source>Two joints are not joined, because a member would vanish or lie on another.</source>
        <translation>Zwei Knoten werden nicht verbunden, weil ein Stab entfiele oder auf einem anderen läge.</translation>
    </message>
    <message>
        <source>Take that choice back, or leave the member out.</source>
        <translation>Nehmen Sie diese Festlegung zurück oder lassen Sie den Stab aus.</translation>
    </message>
    <message>
        <source>A release is not used, because its element has become no member.</source>
        <translation>Ein Gelenk wird nicht verwendet, weil sein Element kein Stab geworden ist.</translation>
    </message>
    <message>
        <source>Take that choice back.</source>
        <translation>Nehmen Sie diese Festlegung zurück.</translation>
    </message>
    <message>
        <source>A chosen support or join is not used, because its element is no longer there.</source>
        <translation>Ein festgelegtes Auflager oder eine Verbindung wird nicht verwendet, weil das Element nicht mehr vorhanden ist.</translation>
    </message>
    <message>
        <source>Take that choice back, and make it again.</source>
        <translation>Nehmen Sie diese Festlegung zurück und treffen Sie sie neu.</translation>
    </message>
    <message>
        <source>How a bearing holds is not used, because the element is no bearing here.</source>
        <translation>Eine Lagerart wird nicht verwendet, weil das Element hier kein Lager ist.</translation>
    </message>
    <message>
        <source>The stored choice &apos;%1&apos; cannot be read, and is not used.</source>
        <translation>Die gespeicherte Festlegung „%1“ ist nicht lesbar und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Take it back in the Frame workspace, and make it again.</source>
        <translation>Nehmen Sie sie im Arbeitsbereich Stabwerk zurück und treffen Sie sie neu.</translation>
    </message>
    <message>
        <source>Those two are one joint already.</source>
        <translation>Diese beiden sind bereits ein Knoten.</translation>
    </message>
    <message>
        <source>%1 Choose two other joints.</source>
        <translation>%1 Wählen Sie zwei andere Knoten.</translation>
    </message>
    <message>
        <source>Supports at which no member or plate ends are left out: %1.</source>
        <translation>Auflager, an denen kein Stab und kein Flächenelement endet, werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Check the analysis model&apos;s connections.</source>
        <translation>Prüfen Sie die Anschlüsse des Berechnungsmodells.</translation>
    </message>
    <message>
        <source>In the case &apos;%1&apos;, loads that act on no member or plate are left out: %2.</source>
        <translation>Im Lastfall „%1“ werden Lasten ausgelassen, die auf keinen Stab und kein Flächenelement wirken: %2.</translation>
    </message>
    <message>
        <source>Add them in STAAD.Pro.</source>
        <translation>Ergänzen Sie sie in STAAD.Pro.</translation>
    </message>
    <message>
        <source>What a released bearing carries is also joined rigidly to what is under it.</source>
        <translation>Was ein freigegebenes Lager trägt, ist zugleich starr mit dem Bauteil darunter verbunden.</translation>
    </message>
    <message>
        <source>Check that this is meant, or release the other bearings too.</source>
        <translation>Prüfen Sie, ob das gewollt ist, oder geben Sie auch die anderen Lager frei.</translation>
    </message>
    <message>
        <source>The bearings let a part slide or turn as a whole.</source>
        <translation>Die Lager lassen zu, dass sich ein Teil als Ganzes verschiebt oder verdreht.</translation>
    </message>
    <message>
        <source>Hold it in more directions, or STAAD.Pro will find it unstable.</source>
        <translation>Halten Sie es in weiteren Richtungen, sonst meldet STAAD.Pro ein kinematisches System.</translation>
    </message>
    <message>
        <source>The supports let a part slide or turn as a whole.</source>
        <translation>Die Auflager lassen zu, dass sich ein Teil als Ganzes verschiebt oder verdreht.</translation>
    </message>
    <message>
        <source>A part rests on points in one line, about which pins would let it turn, so they are fixed.</source>
        <translation>Ein Teil liegt auf Punkten einer Geraden, um die es sich bei gelenkiger Lagerung drehen könnte; sie werden daher eingespannt.</translation>
    </message>
    <message>
        <source>Release the rotations that the real supports allow.</source>
        <translation>Geben Sie die Verdrehungen frei, die die wirklichen Auflager zulassen.</translation>
    </message>
    <message>
        <source>Nothing in the model holds a part. It is fixed at its ends only so that the file can be solved, and its results mean nothing.</source>
        <translation>Ein Teil wird im Modell von nichts gehalten. Es ist an den Enden nur eingespannt, damit die Datei berechenbar ist; seine Ergebnisse sind ohne Aussage.</translation>
    </message>
    <message>
        <source>Give it its true supports in the Frame workspace, or leave it out.</source>
        <translation>Geben Sie ihm im Arbeitsbereich Stabwerk seine wirklichen Auflager oder lassen Sie es aus.</translation>
    </message>
    <message>
        <source>The model shows no foundation under a column or wall, so its base is taken as fixed.</source>
        <translation>Das Modell zeigt unter einer Stütze oder Wand keine Gründung; ihr Fuß gilt daher als eingespannt.</translation>
    </message>
    <message>
        <source>Check the supports.</source>
        <translation>Prüfen Sie die Auflager.</translation>
    </message>
    <message>
        <source>Where the structure rests on a bearing or a seat, the support is pinned, and so cannot slide.</source>
        <translation>Wo das Tragwerk auf einem Lager oder einer Auflagerbank liegt, ist das Auflager gelenkig und unverschieblich.</translation>
    </message>
    <message>
        <source>Select the bearings or the supports, and free the directions in which they slide.</source>
        <translation>Wählen Sie die Lager oder Auflager aus und geben Sie ihre Gleitrichtungen frei.</translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and part %2 is not joined to the largest.</source>
        <translation>Das Stabwerk besteht aus %1 Teilen, und Teil %2 ist nicht mit dem größten verbunden.</translation>
    </message>
    <message>
        <source>The frame is in %1 parts, and these small ones are not joined to the largest.</source>
        <translation>Das Stabwerk besteht aus %1 Teilen, und diese kleinen sind nicht mit dem größten verbunden.</translation>
    </message>
    <message>
        <source>Check for gaps, and for elements that were left out.</source>
        <translation>Suchen Sie nach Lücken und nach ausgelassenen Elementen.</translation>
    </message>
    <message>
        <source>An end is free.</source>
        <translation>Ein Ende ist frei.</translation>
    </message>
    <message>
        <source>Check that it is meant to be a cantilever, or else join it.</source>
        <translation>Prüfen Sie, ob ein Kragarm gewollt ist, oder schließen Sie es an.</translation>
    </message>
    <message>
        <source>Every member at a joint is hinged, so nothing keeps the joint from turning.</source>
        <translation>An einem Knoten sind alle Stäbe gelenkig angeschlossen, sodass nichts ihn gegen Verdrehen hält.</translation>
    </message>
    <message>
        <source>Leave one of them rigid.</source>
        <translation>Lassen Sie einen davon biegesteif.</translation>
    </message>
    <message>
        <source>A member is released at both ends so that it can slide or spin.</source>
        <translation>Ein Stab ist an beiden Enden so freigegeben, dass er sich verschieben oder um seine Achse drehen kann.</translation>
    </message>
    <message>
        <source>Hold it at one of them.</source>
        <translation>Halten Sie ihn an einem Ende.</translation>
    </message>
    <message>
        <source>Recognising members</source>
        <translation>Stäbe werden erkannt</translation>
    </message>
    <message>
        <source>Joining members</source>
        <translation>Stäbe werden verbunden</translation>
    </message>
    <message>
        <source>A member lies far from its joint, and the rigid arm between them may make the frame too stiff.</source>
        <translation>Ein Stab liegt weit von seinem Knoten entfernt; die starre Kopplung dazwischen kann das Stabwerk zu steif machen.</translation>
    </message>
    <message>
        <source>Check its offsets.</source>
        <translation>Prüfen Sie seine Exzentrizitäten.</translation>
    </message>
    <message>
        <source>A member is split around a defect, and that piece has the least section that is left.</source>
        <translation>Ein Stab wird um einen Schaden geteilt; dieses Stück erhält den kleinsten Restquerschnitt.</translation>
    </message>
    <message>
        <source>Lost material is not reflected in the export: it lies in a slab, a wall or a joint, or its cut could not be made.</source>
        <translation>Ein Materialverlust ist im Export nicht berücksichtigt: Er liegt in einer Platte, einer Wand oder einem Knoten oder ließ sich nicht ausschneiden.</translation>
    </message>
    <message>
        <source>Allow for it in STAAD.Pro before you assess the structure.</source>
        <translation>Berücksichtigen Sie ihn in STAAD.Pro, bevor Sie das Tragwerk beurteilen.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Stütze</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Brace</source>
        <translation>Strebe</translation>
    </message>
    <message>
        <source>Slab</source>
        <translation>Platte</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Footing</source>
        <translation>Fundament</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>The model has nothing structural: no beam, column, member, slab or wall with a usable shape.</source>
        <translation>Das Modell enthält nichts Tragendes: weder Balken, Stütze, Stab, Platte noch Wand mit verwendbarer Geometrie.</translation>
    </message>
    <message>
        <source>Give its elements roles in the Frame workspace, or export it again with those IFC classes.</source>
        <translation>Geben Sie seinen Elementen im Arbeitsbereich Stabwerk Rollen oder exportieren Sie es erneut mit diesen IFC-Klassen.</translation>
    </message>
    <message>
        <source>An %1 is not exported.</source>
        <translation>Ein %1 wird nicht exportiert.</translation>
    </message>
    <message>
        <source>A distributed moment is not exported.</source>
        <translation>Ein Streckenmoment wird nicht exportiert.</translation>
    </message>
    <message>
        <source>A load that varies like this is not exported.</source>
        <translation>Eine derart veränderliche Last wird nicht exportiert.</translation>
    </message>
    <message>
        <source>a list of loads</source>
        <translation>eine Liste von Lasten</translation>
    </message>
    <message>
        <source>It has no vertex, edge or face that suits it.</source>
        <translation>Es gibt dafür keinen passenden Punkt, keine Kante und keine Fläche.</translation>
    </message>
    <message>
        <source>A load is left out. %1</source>
        <translation>Eine Last wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>Add it in STAAD.Pro.</source>
        <translation>Ergänzen Sie dies in STAAD.Pro.</translation>
    </message>
    <message>
        <source>The loads on a member that is left out are left out too.</source>
        <translation>Die Lasten auf einem ausgelassenen Stab werden ebenfalls ausgelassen.</translation>
    </message>
    <message>
        <source>It has no edge or face.</source>
        <translation>Es hat keine Kante oder Fläche.</translation>
    </message>
    <message>
        <source>A tapered member of the analysis model has the section of its start.</source>
        <translation>Ein gevouteter Stab des Berechnungsmodells erhält seinen Anfangsquerschnitt.</translation>
    </message>
    <message>
        <source>Taper it in STAAD.Pro.</source>
        <translation>Ergänzen Sie die Voute in STAAD.Pro.</translation>
    </message>
    <message>
        <source>The ProfileOrientation of IFC2X3 is not read: the section follows the member&apos;s placement.</source>
        <translation>ProfileOrientation aus IFC2X3 wird nicht gelesen: Der Querschnitt folgt der Platzierung des Stabes.</translation>
    </message>
    <message>
        <source>Check its BETA.</source>
        <translation>Prüfen Sie sein BETA.</translation>
    </message>
    <message>
        <source>It has no profile.</source>
        <translation>Es hat kein Profil.</translation>
    </message>
    <message>
        <source>Its profile encloses nothing.</source>
        <translation>Sein Profil umschließt nichts.</translation>
    </message>
    <message>
        <source>It has no thickness.</source>
        <translation>Es hat keine Dicke.</translation>
    </message>
    <message>
        <source>A membrane or a plate in bending becomes a shell, which is both.</source>
        <translation>Eine Scheibe oder Platte wird zu einer Schale, die beides ist.</translation>
    </message>
    <message>
        <source>Release its plates in STAAD.Pro if that matters.</source>
        <translation>Geben Sie ihre Flächenelemente in STAAD.Pro frei, falls es darauf ankommt.</translation>
    </message>
    <message>
        <source>the connection has no vertex, edge or face</source>
        <translation>der Anschluss weder Punkt noch Kante oder Fläche hat</translation>
    </message>
    <message>
        <source>A connection of the analysis model is left out. %1</source>
        <translation>Ein Anschluss des Berechnungsmodells wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>only the analysis model with most members is exported</source>
        <translation>nur das Berechnungsmodell mit den meisten Stäben exportiert wird</translation>
    </message>
    <message>
        <source>the user has chosen so</source>
        <translation>es so festgelegt wurde</translation>
    </message>
    <message>
        <source>A member of the analysis model is left out. %1</source>
        <translation>Ein Tragglied des Berechnungsmodells wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>Complete it in its source, or build the frame from the elements&apos; shapes.</source>
        <translation>Vervollständigen Sie es im Ursprungsprogramm oder bilden Sie das Stabwerk aus der Geometrie der Elemente.</translation>
    </message>
    <message>
        <source>A member has two connections at one station, and only the first is used.</source>
        <translation>Ein Stab hat an einer Stelle zwei Anschlüsse; nur der erste wird verwendet.</translation>
    </message>
    <message>
        <source>Join the two joints.</source>
        <translation>Verbinden Sie die beiden Knoten.</translation>
    </message>
    <message>
        <source>A release is askew to the section&apos;s principal axes, and is turned to the nearest.</source>
        <translation>Ein Gelenk liegt schief zu den Hauptachsen des Querschnitts und wird auf die nächste gedreht.</translation>
    </message>
    <message>
        <source>Check it.</source>
        <translation>Prüfen Sie dies.</translation>
    </message>
    <message>
        <source>Where a member of the analysis model lies on another, it is left out, with its loads.</source>
        <translation>Wo ein Stab des Berechnungsmodells auf einem anderen liegt, wird er samt Lasten ausgelassen.</translation>
    </message>
    <message>
        <source>Check that it is not meant to be there twice.</source>
        <translation>Prüfen Sie, ob er nicht absichtlich doppelt vorhanden ist.</translation>
    </message>
    <message>
        <source>A release of a plate, or along a member, is not exported: it is rigid there.</source>
        <translation>Ein Gelenk an einem Flächenelement oder längs eines Stabes wird nicht exportiert: Die Verbindung ist dort starr.</translation>
    </message>
    <message>
        <source>A cable, tie or strut is exported as a bar that takes both tension and compression.</source>
        <translation>Ein Seil, Zug- oder Druckstab wird als Stab exportiert, der Zug und Druck aufnimmt.</translation>
    </message>
    <message>
        <source>Declare it in STAAD.Pro.</source>
        <translation>Definieren Sie ihn in STAAD.Pro entsprechend.</translation>
    </message>
    <message>
        <source>it lies wholly within a joint or within other elements</source>
        <translation>es ganz in einem Knoten oder in anderen Elementen liegt</translation>
    </message>
    <message>
        <source>A connection lies off its slab or wall, and is not joined to it.</source>
        <translation>Ein Anschluss liegt außerhalb seiner Platte oder Wand und ist nicht mit ihr verbunden.</translation>
    </message>
    <message>
        <source>Reading the analysis model</source>
        <translation>Berechnungsmodell wird gelesen</translation>
    </message>
    <message>
        <source>The frame is that of the file&apos;s analysis model, and the elements&apos; shapes are not used.</source>
        <translation>Das Stabwerk stammt aus dem Berechnungsmodell der Datei; die Geometrie der Elemente wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Defects are not reflected in the members of an analysis model.</source>
        <translation>Schäden werden in den Stäben eines Berechnungsmodells nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>Build the frame from the elements&apos; shapes, or reduce the sections in STAAD.Pro.</source>
        <translation>Bilden Sie das Stabwerk aus der Geometrie der Elemente oder mindern Sie die Querschnitte in STAAD.Pro ab.</translation>
    </message>
    <message>
        <source>A support acts along sloping axes, and is turned to the nearest global ones.</source>
        <translation>Ein Auflager wirkt entlang geneigter Achsen und wird auf die nächsten globalen gedreht.</translation>
    </message>
    <message>
        <source>Make it an inclined support in STAAD.Pro.</source>
        <translation>Machen Sie es in STAAD.Pro zu einem schrägen Auflager.</translation>
    </message>
    <message>
        <source>No case of the analysis model has the self-weight, so it is case 1, and in no combination.</source>
        <translation>Kein Lastfall des Berechnungsmodells enthält das Eigengewicht; es wird daher Lastfall 1 und steht in keiner Kombination.</translation>
    </message>
    <message>
        <source>A load case has no loads in the file, and is left out of the export and its combinations.</source>
        <translation>Ein Lastfall hat in der Datei keine Lasten und entfällt im Export und in dessen Kombinationen.</translation>
    </message>
    <message>
        <source>If it is a wind or seismic case that its program generates, add it in STAAD.Pro.</source>
        <translation>Ist es ein vom Ursprungsprogramm erzeugter Wind- oder Erdbebenlastfall, ergänzen Sie ihn in STAAD.Pro.</translation>
    </message>
    <message>
        <source>This face has no area.</source>
        <translation>Diese Fläche hat keinen Flächeninhalt.</translation>
    </message>
    <message>
        <source>This face is not flat.</source>
        <translation>Diese Fläche ist nicht eben.</translation>
    </message>
    <message>
        <source>Bearings that differ share a joint, which is held wherever one of them holds.</source>
        <translation>Unterschiedliche Lager teilen sich einen Knoten; er ist in jeder Richtung gehalten, die eines von ihnen hält.</translation>
    </message>
    <message>
        <source>Choose the same for all of them, and release the ends of the girders.</source>
        <translation>Wählen Sie für alle dasselbe und geben Sie die Trägerenden frei.</translation>
    </message>
    <message>
        <source>A bearing is thinner than the joining tolerance, so the wall under it may be joined rigidly to what it carries.</source>
        <translation>Ein Lager ist dünner als die Anschlusstoleranz; die Wand darunter kann daher starr mit dem Getragenen verbunden sein.</translation>
    </message>
    <message>
        <source>Lower the joining tolerance.</source>
        <translation>Verringern Sie die Anschlusstoleranz.</translation>
    </message>
    <message>
        <source>A bearing slides askew to the model&apos;s axes, and its support along the nearest of them.</source>
        <translation>Ein Lager gleitet schief zu den Modellachsen, sein Auflager entlang der nächsten davon.</translation>
    </message>
    <message>
        <source>A bearing carries nothing, because in the model a girder passes beside it.</source>
        <translation>Ein Lager trägt nichts, weil im Modell ein Träger daneben vorbeiläuft.</translation>
    </message>
    <message>
        <source>A bearing carries nothing, so what it should carry may lack a support.</source>
        <translation>Ein Lager trägt nichts; dem, was es tragen sollte, fehlt daher womöglich ein Auflager.</translation>
    </message>
    <message>
        <source>Until you set that support or join it, spans and moments may be far too large.</source>
        <translation>Bis Sie dieses Auflager setzen oder anschließen, können Stützweiten und Momente viel zu groß sein.</translation>
    </message>
    <message>
        <source>An element rests on a bearing or a seat across a gap.</source>
        <translation>Ein Element liegt über einen Spalt hinweg auf einem Lager oder einer Auflagerbank.</translation>
    </message>
    <message>
        <source>An end that stops short is joined to what it points at.</source>
        <translation>Ein zu kurzes Ende wird mit dem verbunden, worauf es zeigt.</translation>
    </message>
    <message>
        <source>A girder is taken to carry the slab over it, though there is a gap between them.</source>
        <translation>Es wird angenommen, dass ein Träger die Platte darüber trägt, obwohl dazwischen ein Spalt ist.</translation>
    </message>
    <message>
        <source>Check that a haunch or a bed of grout joins them.</source>
        <translation>Prüfen Sie, ob eine Aufstelzung oder ein Mörtelbett sie verbindet.</translation>
    </message>
    <message>
        <source>A beam runs under a slab, and does not carry it: there is a gap between them.</source>
        <translation>Ein Balken verläuft unter einer Platte, trägt sie aber nicht: Dazwischen ist ein Spalt.</translation>
    </message>
    <message>
        <source>If it should, raise the joining tolerance.</source>
        <translation>Soll er sie tragen, erhöhen Sie die Anschlusstoleranz.</translation>
    </message>
    <message>
        <source>Joining has changed an element&apos;s size by a third or more.</source>
        <translation>Das Verbinden hat die Größe eines Elements um ein Drittel oder mehr geändert.</translation>
    </message>
    <message>
        <source>Check its ends and edges.</source>
        <translation>Prüfen Sie seine Enden und Ränder.</translation>
    </message>
    <message>
        <source>Two members of an element run through the same material, which so weighs and carries twice.</source>
        <translation>Zwei Stäbe eines Elements verlaufen durch dasselbe Material, das so doppelt wiegt und trägt.</translation>
    </message>
    <message>
        <source>Delete one of them in STAAD.Pro, or leave out what pulls them to the same joint.</source>
        <translation>Löschen Sie einen davon in STAAD.Pro oder lassen Sie aus, was sie zum selben Knoten zieht.</translation>
    </message>
    <message>
        <source>A deck on bearings runs into an abutment or a footing, and is not held there.</source>
        <translation>Ein Überbau auf Lagern ragt in ein Widerlager oder Fundament und ist dort nicht gehalten.</translation>
    </message>
    <message>
        <source>If they are built as one, set those supports.</source>
        <translation>Sind sie monolithisch verbunden, setzen Sie diese Auflager.</translation>
    </message>
    <message>
        <source>A bearing between two elements is exported as a rigid connection.</source>
        <translation>Ein Lager zwischen zwei Elementen wird als starre Verbindung exportiert.</translation>
    </message>
    <message>
        <source>Select the bearing in the Frame workspace, and choose how it holds.</source>
        <translation>Wählen Sie das Lager im Arbeitsbereich Stabwerk aus und legen Sie die Lagerart fest.</translation>
    </message>
    <message>
        <source>Two like walls on either side of one member become one wall on its axis, as thick as both and of the first one&apos;s material.</source>
        <translation>Zwei gleichartige Wände beiderseits eines Stabes werden zu einer Wand auf seiner Achse, so dick wie beide und aus dem Material der ersten.</translation>
    </message>
    <message>
        <source>Rely on it only for forces in its plane.</source>
        <translation>Verlassen Sie sich darauf nur für Kräfte in ihrer Ebene.</translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2.</source>
        <translation>Material „%1“: %2.</translation>
    </message>
    <message>
        <source>the values are not in curly brackets</source>
        <translation>die Werte stehen nicht in geschweiften Klammern</translation>
    </message>
    <message>
        <source>Write them as {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}.</source>
        <translation>Schreiben Sie sie als {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}.</translation>
    </message>
    <message>
        <source>the key &apos;%1&apos; is unknown</source>
        <translation>der Schlüssel „%1“ ist unbekannt</translation>
    </message>
    <message>
        <source>Use: %1.</source>
        <translation>Verwenden Sie: %1.</translation>
    </message>
    <message>
        <source>%1 stands twice</source>
        <translation>%1 kommt zweimal vor</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>Write it in SI, without quotes or unit.</source>
        <translation>Schreiben Sie den Wert in SI, ohne Anführungszeichen und Einheit.</translation>
    </message>
    <message>
        <source>Give it in SI: Pa, kg/m³ and 1/K.</source>
        <translation>Geben Sie den Wert in SI an: Pa, kg/m³ und 1/K.</translation>
    </message>
    <message>
        <source>This is not a table of materials.</source>
        <translation>Dies ist keine Materialtabelle.</translation>
    </message>
    <message>
        <source>Write it as {&quot;material name&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}}.</source>
        <translation>Schreiben Sie sie als {&quot;Materialname&quot;: {&quot;E&quot;: 33e9, &quot;nu&quot;: 0.2}}.</translation>
    </message>
    <message>
        <source>The frame has no material &apos;%1&apos;, so its values are not used.</source>
        <translation>Das Stabwerk hat kein Material „%1“; dessen Werte werden daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Its materials are: %1.</source>
        <translation>Seine Materialien sind: %1.</translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; takes %2 from %3 (%4).</source>
        <translation>Das Material „%1“ übernimmt %2 von %3 (%4).</translation>
    </message>
    <message>
        <source>That is a guess from the elements&apos; shapes alone: supply the true values.</source>
        <translation>Das ist allein aus der Geometrie der Elemente geschätzt: Geben Sie die wirklichen Werte an.</translation>
    </message>
    <message>
        <source>Check that against the drawings, or supply the true values.</source>
        <translation>Prüfen Sie das anhand der Pläne oder geben Sie die wirklichen Werte an.</translation>
    </message>
    <message>
        <source>Correct the value.</source>
        <translation>Korrigieren Sie den Wert.</translation>
    </message>
    <message>
        <source>The material &apos;%1&apos; lacks %2.</source>
        <translation>Dem Material „%1“ fehlt: %2.</translation>
    </message>
    <message>
        <source>Supply the values, or take those of the nearest match, %1.</source>
        <translation>Geben Sie die Werte an oder übernehmen Sie die des ähnlichsten Eintrags, %1.</translation>
    </message>
    <message>
        <source>Supply the values: the library has nothing like it.</source>
        <translation>Geben Sie die Werte an: Die Bibliothek enthält nichts Ähnliches.</translation>
    </message>
    <message>
        <source>it duplicates another member or lies inside it</source>
        <translation>es ein Duplikat eines anderen Stabes ist oder in ihm liegt</translation>
    </message>
    <message>
        <source>it duplicates a larger slab or wall, or is a layer on it</source>
        <translation>es ein Duplikat einer größeren Platte oder Wand oder eine Schicht darauf ist</translation>
    </message>
    <message>
        <source>In the material &apos;%1&apos;, %2, so it is not used.</source>
        <translation>Material „%1“: %2; der Wert wird daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Check the model&apos;s units, and supply the value.</source>
        <translation>Prüfen Sie die Einheiten des Modells und geben Sie den Wert an.</translation>
    </message>
    <message>
        <source>An element of several materials is exported whole in the first, or in that of its thickest layer.</source>
        <translation>Ein Element aus mehreren Materialien wird ganz im ersten exportiert oder in dem seiner dicksten Schicht.</translation>
    </message>
    <message>
        <source>Check its stiffness and its weight.</source>
        <translation>Prüfen Sie seine Steifigkeit und sein Gewicht.</translation>
    </message>
    <message>
        <source>it lies inside another element, as reinforcement does</source>
        <translation>es wie Bewehrung in einem anderen Element liegt</translation>
    </message>
    <message>
        <source>it stands on a slab and carries nothing, as a railing or a kerb does</source>
        <translation>es wie ein Geländer oder Schrammbord auf einer Platte steht und nichts trägt</translation>
    </message>
    <message>
        <source>it is a layer on a slab, as pavement is</source>
        <translation>es wie ein Belag eine Schicht auf einer Platte ist</translation>
    </message>
    <message>
        <source>it is a block that carries nothing</source>
        <translation>es ein Block ist, der nichts trägt</translation>
    </message>
    <message>
        <source>it is as small as a bolt or a fitting</source>
        <translation>es so klein wie eine Schraube oder ein Einbauteil ist</translation>
    </message>
    <message>
        <source>it lies along an abutment or a footing and carries nothing, as a seal or a drain does</source>
        <translation>es wie eine Dichtung oder Dränage an einem Widerlager oder Fundament liegt und nichts trägt</translation>
    </message>
    <message>
        <source>it is a surface and no solid, as terrain is</source>
        <translation>es wie Gelände eine Fläche und kein Volumenkörper ist</translation>
    </message>
    <message>
        <source>it is made of thin rods, as reinforcement and railings are</source>
        <translation>es wie Bewehrung oder Geländer aus dünnen Stäben besteht</translation>
    </message>
    <message>
        <source>it is as massive as terrain</source>
        <translation>es so massig wie Gelände ist</translation>
    </message>
    <message>
        <source>it is a small plate, as a gusset or a sign is</source>
        <translation>es ein kleines Blech wie ein Knotenblech oder Schild ist</translation>
    </message>
    <message>
        <source>A defect cuts right through a member, so that piece is left out.</source>
        <translation>Ein Schaden durchtrennt einen Stab; dieses Stück wird daher ausgelassen.</translation>
    </message>
    <message>
        <source>Check the defect&apos;s shape, and that the rest is still held.</source>
        <translation>Prüfen Sie die Form des Schadens und ob der Rest noch gehalten ist.</translation>
    </message>
    <message>
        <source>Defects that cut nothing out of their element, such as cracks and rust, change no section.</source>
        <translation>Schäden, die nichts aus ihrem Element ausschneiden, etwa Risse und Rost, ändern keinen Querschnitt.</translation>
    </message>
    <message>
        <source>Allow for them in STAAD.Pro if they matter.</source>
        <translation>Berücksichtigen Sie sie in STAAD.Pro, falls es darauf ankommt.</translation>
    </message>
    <message>
        <source>an %1 is not exported</source>
        <translation>ein %1 nicht exportiert wird</translation>
    </message>
    <message>
        <source>an %1 is not part of the frame</source>
        <translation>ein %1 nicht zum Stabwerk gehört</translation>
    </message>
    <message>
        <source>parts of railings, curtain walls and stairs are not structural</source>
        <translation>Teile von Geländern, Vorhangfassaden und Treppen nicht tragend sind</translation>
    </message>
    <message>
        <source>by its name it is a railing, reinforcement, a bolt, pavement, terrain or the like</source>
        <translation>es dem Namen nach Geländer, Bewehrung, Schraube, Belag, Gelände oder Ähnliches ist</translation>
    </message>
    <message>
        <source>by its name it is the seal of a joint, or a drain</source>
        <translation>es dem Namen nach eine Fugendichtung oder Entwässerung ist</translation>
    </message>
    <message>
        <source>the model says that the wall bears no load</source>
        <translation>die Wand laut Modell nicht tragend ist</translation>
    </message>
    <message>
        <source>it has no usable shape with faces</source>
        <translation>es keine verwendbare Geometrie mit Flächen hat</translation>
    </message>
    <message>
        <source>the slab or wall is far from flat</source>
        <translation>die Platte oder Wand stark von einer Ebene abweicht</translation>
    </message>
    <message>
        <source>its shape has no closed cross-section</source>
        <translation>seine Geometrie keinen geschlossenen Querschnitt hat</translation>
    </message>
    <message>
        <source>A curved, bent or tapered element becomes a chain of straight, prismatic members.</source>
        <translation>Ein gekrümmtes, geknicktes oder gevoutetes Element wird zu einem Stabzug aus geraden, prismatischen Stäben.</translation>
    </message>
    <message>
        <source>An arch or a vault becomes a chain of members, each as wide as it is.</source>
        <translation>Ein Bogen oder Gewölbe wird zu einem Stabzug, dessen Stäbe die volle Breite haben.</translation>
    </message>
    <message>
        <source>Add the weight of any fill, and check how its springings are held.</source>
        <translation>Ergänzen Sie das Gewicht einer etwaigen Auffüllung und prüfen Sie die Lagerung der Kämpfer.</translation>
    </message>
    <message>
        <source>A column is exported as the whole rectangle, though a notch of less than a tenth of its area runs along it.</source>
        <translation>Eine Stütze wird als volles Rechteck exportiert, obwohl eine Ausklinkung von weniger als einem Zehntel ihrer Fläche an ihr entlangläuft.</translation>
    </message>
    <message>
        <source>Reduce its section in STAAD.Pro, unless it is cast with what fills the notch.</source>
        <translation>Mindern Sie ihren Querschnitt in STAAD.Pro ab, sofern sie nicht mit der Füllung der Ausklinkung betoniert ist.</translation>
    </message>
    <message>
        <source>A beam is much shorter than its section is wide, so it may really span the other way.</source>
        <translation>Ein Balken ist viel kürzer, als sein Querschnitt breit ist, und spannt daher womöglich in die andere Richtung.</translation>
    </message>
    <message>
        <source>Check it with its section shown, and give it another role if it is wrong.</source>
        <translation>Prüfen Sie ihn mit eingeblendetem Querschnitt und geben Sie ihm nötigenfalls eine andere Rolle.</translation>
    </message>
    <message>
        <source>The exported section is more than 10 percent off the element&apos;s volume, because of cuts, holes or attachments.</source>
        <translation>Der exportierte Querschnitt weicht wegen Ausschnitten, Löchern oder Anbauteilen um mehr als 10 Prozent vom Volumen des Elements ab.</translation>
    </message>
    <message>
        <source>Check the section and its weight.</source>
        <translation>Prüfen Sie den Querschnitt und sein Gewicht.</translation>
    </message>
    <message>
        <source>A pier that is as wide as a wall becomes plates.</source>
        <translation>Ein wandartiger Pfeiler wird zu Flächenelementen.</translation>
    </message>
    <message>
        <source>The thickness varies, so each plate has that of the material at its place.</source>
        <translation>Die Dicke ist veränderlich; jedes Flächenelement erhält die Dicke an seiner Stelle.</translation>
    </message>
    <message>
        <source>The plates lie in one plane, from which the element strays by more than a quarter of its thickness.</source>
        <translation>Die Flächenelemente liegen in einer Ebene, von der das Element um mehr als ein Viertel seiner Dicke abweicht.</translation>
    </message>
    <message>
        <source>Check the lever arm to the beams, and any arching.</source>
        <translation>Prüfen Sie den Hebelarm zu den Balken und eine etwaige Gewölbewirkung.</translation>
    </message>
    <message>
        <source>A shape is incomplete: %1</source>
        <translation>Eine Geometrie ist unvollständig: %1</translation>
    </message>
    <message>
        <source>The class does not say what an element is, so its role is guessed from its shape: %1.</source>
        <translation>Die Klasse sagt nicht, was ein Element ist; seine Rolle wird daher aus der Geometrie geschätzt: %1.</translation>
    </message>
    <message>
        <source>If that is wrong, give it another in the Frame workspace.</source>
        <translation>Ist das falsch, geben Sie ihm im Arbeitsbereich Stabwerk eine andere.</translation>
    </message>
    <message>
        <source>a bearing becomes a joint, a link or a support</source>
        <translation>ein Lager zu einem Knoten, einer Kopplung oder einem Auflager wird</translation>
    </message>
    <message>
        <source>supports stand in for foundations and abutments</source>
        <translation>Auflager die Gründungen und Widerlager ersetzen</translation>
    </message>
    <message>
        <source>The frame is that of the intact structure: the model&apos;s defects (%1) are ignored.</source>
        <translation>Das Stabwerk ist das des ungeschädigten Tragwerks: Die Schäden des Modells (%1) bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>Export it in the damaged view to take them into account.</source>
        <translation>Exportieren Sie es in der Ansicht „Geschädigt“, um sie zu berücksichtigen.</translation>
    </message>
    <message>
        <source>Left out, because %1.</source>
        <translation>Ausgelassen, weil %1.</translation>
    </message>
    <message>
        <source>If it carries load or weighs much, give it a role in the Frame workspace, or add it in STAAD.Pro.</source>
        <translation>Trägt es Last oder wiegt es viel, geben Sie ihm im Arbeitsbereich Stabwerk eine Rolle oder ergänzen Sie es in STAAD.Pro.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 This concerns %2.</source>
        <translation>%1 Betroffen: %2.</translation>
    </message>
    <message>
        <source>An element has no signature, because it has no solid shape.</source>
        <translation>Ein Element hat keine Signatur, weil es keinen Volumenkörper hat.</translation>
    </message>
    <message>
        <source>Check its geometry.</source>
        <translation>Prüfen Sie seine Geometrie.</translation>
    </message>
    <message>
        <source>The frame has more than the %1 joints, or members and plates, that STAAD can number.</source>
        <translation>Das Stabwerk hat mehr als die %1 Knoten bzw. Stäbe und Flächenelemente, die STAAD nummerieren kann.</translation>
    </message>
    <message>
        <source>Export the structure in parts.</source>
        <translation>Exportieren Sie das Tragwerk in Teilen.</translation>
    </message>
    <message>
        <source>This spiral winds without end.</source>
        <translation>Diese Spirale windet sich endlos.</translation>
    </message>
    <message>
        <source>A segment of this alignment does not reach as far as it should.</source>
        <translation>Ein Segment dieser Trasse reicht nicht so weit, wie es sollte.</translation>
    </message>
    <message>
        <source>The sections of this shape differ in their number of parts or holes.</source>
        <translation>Die Querschnitte dieser Geometrie unterscheiden sich in der Zahl ihrer Teile oder Löcher.</translation>
    </message>
    <message>
        <source>a slope for each width</source>
        <translation>eine Neigung je Breite</translation>
    </message>
    <message>
        <source>less steep than vertical</source>
        <translation>flacher als senkrecht</translation>
    </message>
    <message>
        <source>a tag for each point</source>
        <translation>eine Kennung je Punkt</translation>
    </message>
    <message>
        <source>This arc is longer than its circle.</source>
        <translation>Dieser Bogen ist länger als sein Kreis.</translation>
    </message>
    <message>
        <source>a known kind of transition</source>
        <translation>eine bekannte Art von Übergangsbogen</translation>
    </message>
    <message>
        <source>a positive length</source>
        <translation>eine positive Länge</translation>
    </message>
    <message>
        <source>This cant is larger than the distance between the rails.</source>
        <translation>Diese Überhöhung ist größer als der Schienenabstand.</translation>
    </message>
    <message>
        <source>two grid axes</source>
        <translation>zwei Rasterachsen</translation>
    </message>
    <message>
        <source>These two grid axes do not cross.</source>
        <translation>Diese beiden Rasterachsen schneiden sich nicht.</translation>
    </message>
    <message>
        <source>This linear placement has no curve.</source>
        <translation>Diese lineare Platzierung hat keine Kurve.</translation>
    </message>
    <message>
        <source>This placement&apos;s Cartesian position lies %1 m from its place on the alignment, where it is drawn.</source>
        <translation>Die kartesische Position dieser Platzierung liegt %1 m von ihrer Stelle auf der Trasse entfernt, an der sie gezeichnet wird.</translation>
    </message>
    <message>
        <source>Check which of the two the designer meant.</source>
        <translation>Prüfen Sie, welche von beiden der Planer gemeint hat.</translation>
    </message>
    <message>
        <source>The product is drawn at the Cartesian position of this placement.</source>
        <translation>Das Objekt wird an der kartesischen Position dieser Platzierung gezeichnet.</translation>
    </message>
    <message>
        <source>Correct the alignment.</source>
        <translation>Korrigieren Sie die Trasse.</translation>
    </message>
    <message>
        <source>a length on Earth</source>
        <translation>eine auf der Erde mögliche Länge</translation>
    </message>
    <message>
        <source>unset in a curve segment</source>
        <translation>in einem Kurvensegment nicht gesetzt</translation>
    </message>
    <message>
        <source>This line is trimmed at no finite point.</source>
        <translation>Diese Gerade ist an keinem endlichen Punkt begrenzt.</translation>
    </message>
    <message>
        <source>The path of this sweep has no length.</source>
        <translation>Die Leitkurve dieses Sweeps hat keine Länge.</translation>
    </message>
    <message>
        <source>This alignment has no length.</source>
        <translation>Diese Trasse hat keine Länge.</translation>
    </message>
    <message>
        <source>This alignment is longer than the equator.</source>
        <translation>Diese Trasse ist länger als der Äquator.</translation>
    </message>
    <message>
        <source>The numbers of this alignment overflow.</source>
        <translation>Die Zahlen dieser Trasse laufen über.</translation>
    </message>
    <message>
        <source>The segments of this alignment are not in the order of their distances.</source>
        <translation>Die Segmente dieser Trasse sind nicht nach ihren Stationen geordnet.</translation>
    </message>
    <message>
        <source>This offset curve lies on too many others, or on itself.</source>
        <translation>Diese Parallelkurve beruht auf zu vielen anderen oder auf sich selbst.</translation>
    </message>
    <message>
        <source>a list of offsets</source>
        <translation>eine Liste von Versätzen</translation>
    </message>
    <message>
        <source>This %1 lies %2 m beyond the end of its alignment, which is continued in a straight line.</source>
        <translation>Dieses %1 liegt %2 m hinter dem Ende seiner Trasse, die geradlinig verlängert wird.</translation>
    </message>
    <message>
        <source>Check the distance, and the length of the alignment.</source>
        <translation>Prüfen Sie die Station und die Länge der Trasse.</translation>
    </message>
    <message>
        <source>The sections of this shape are given in y and z, which are taken as left and up.</source>
        <translation>Die Querschnitte dieser Geometrie sind in y und z angegeben, was als links und oben gelesen wird.</translation>
    </message>
    <message>
        <source>Export the model again with profiles in x and y.</source>
        <translation>Exportieren Sie das Modell erneut mit Profilen in x und y.</translation>
    </message>
    <message>
        <source>This shape needs two or more sections, and a position for each.</source>
        <translation>Diese Geometrie braucht mindestens zwei Querschnitte und für jeden eine Position.</translation>
    </message>
    <message>
        <source>The sections of this shape are not in the order of their distances, so it folds over.</source>
        <translation>Die Querschnitte dieser Geometrie sind nicht nach ihren Stationen geordnet, sodass sie sich überschlägt.</translation>
    </message>
    <message>
        <source>Correct it, or export the model again from its source.</source>
        <translation>Korrigieren Sie dies oder exportieren Sie das Modell erneut aus dem Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>This shape would need more than %1 vertices.</source>
        <translation>Diese Geometrie bräuchte mehr als %1 Eckpunkte.</translation>
    </message>
    <message>
        <source>The curves of this profile cross or overlap. Only what its outline encloses, less its holes, is drawn.</source>
        <translation>Die Kurven dieses Profils kreuzen oder überlappen sich. Gezeichnet wird nur, was sein Umriss umschließt, abzüglich der Löcher.</translation>
    </message>
    <message>
        <source>Check the shape in the program that made the model.</source>
        <translation>Prüfen Sie die Geometrie im Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>A half space has no end, so it can only cut another solid.</source>
        <translation>Ein Halbraum ist unbegrenzt und kann daher nur einen anderen Volumenkörper schneiden.</translation>
    </message>
    <message>
        <source>The boundary of this half space crosses itself.</source>
        <translation>Die Begrenzung dieses Halbraums schneidet sich selbst.</translation>
    </message>
    <message>
        <source>This solid could not be cut from or joined to its host, so the host&apos;s volume is wrong.</source>
        <translation>Dieser Volumenkörper ließ sich nicht von seinem Grundkörper abziehen oder mit ihm vereinigen; dessen Volumen ist daher falsch.</translation>
    </message>
    <message>
        <source>The profile of this shape encloses no area.</source>
        <translation>Das Profil dieser Geometrie umschließt keine Fläche.</translation>
    </message>
    <message>
        <source>This shape is placed or scaled beyond a million kilometres.</source>
        <translation>Diese Geometrie ist über eine Million Kilometer hinaus platziert oder skaliert.</translation>
    </message>
    <message>
        <source>This shape has fewer than two sections.</source>
        <translation>Diese Geometrie hat weniger als zwei Querschnitte.</translation>
    </message>
    <message>
        <source>The edges of a curved face of this shape do not enclose a part of its surface.</source>
        <translation>Die Kanten einer gekrümmten Fläche dieser Geometrie umschließen keinen Teil ihrer Oberfläche.</translation>
    </message>
    <message>
        <source>a union, intersection or difference</source>
        <translation>eine Vereinigung, Schnittmenge oder Differenz</translation>
    </message>
    <message>
        <source>three points for each arc</source>
        <translation>drei Punkte je Bogen</translation>
    </message>
    <message>
        <source>This %1 has no length.</source>
        <translation>Dieses %1 hat keine Länge.</translation>
    </message>
    <message>
        <source>an index from 1 to %1</source>
        <translation>ein Index von 1 bis %1</translation>
    </message>
    <message>
        <source>Its lettering is drawn only as markers.</source>
        <translation>Die Beschriftung wird nur als Markierungen gezeichnet.</translation>
    </message>
    <message>
        <source>small enough to fit the profile</source>
        <translation>klein genug für das Profil</translation>
    </message>
    <message>
        <source>less than 45 degrees</source>
        <translation>kleiner als 45 Grad</translation>
    </message>
    <message>
        <source>a curve with a length</source>
        <translation>eine Kurve mit einer Länge</translation>
    </message>
    <message>
        <source>a list of profiles</source>
        <translation>eine Liste von Profilen</translation>
    </message>
    <message>
        <source>an angle of a few turns at most</source>
        <translation>ein Winkel von höchstens einigen Umdrehungen</translation>
    </message>
    <message>
        <source>This %1 is nested more than %2 deep.</source>
        <translation>Dieses %1 ist mehr als %2 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>This shape has too many parts to be built.</source>
        <translation>Diese Geometrie hat zu viele Teile, um erzeugt zu werden.</translation>
    </message>
    <message>
        <source>Soffit cannot draw an %1 here.</source>
        <translation>Soffit kann hier kein %1 zeichnen.</translation>
    </message>
    <message>
        <source>Export the model again with this shape as a solid or as triangles.</source>
        <translation>Exportieren Sie das Modell erneut mit dieser Geometrie als Volumenkörper oder Dreiecksnetz.</translation>
    </message>
    <message>
        <source>This %1 is defined in terms of itself, in a cycle.</source>
        <translation>Dieses %1 ist zyklisch durch sich selbst definiert.</translation>
    </message>
    <message>
        <source>one for each cross section</source>
        <translation>ein Eintrag je Querschnitt</translation>
    </message>
    <message>
        <source>from 1 to %1, and less than the number of control points</source>
        <translation>von 1 bis %1 und kleiner als die Zahl der Kontrollpunkte</translation>
    </message>
    <message>
        <source>a count from 1 to %1 for each knot</source>
        <translation>eine Anzahl von 1 bis %1 je Knoten</translation>
    </message>
    <message>
        <source>rising, and fit the number of control points</source>
        <translation>aufsteigend und passend zur Zahl der Kontrollpunkte</translation>
    </message>
    <message>
        <source>a positive weight for each control point</source>
        <translation>ein positives Gewicht je Kontrollpunkt</translation>
    </message>
    <message>
        <source>rows of equal length</source>
        <translation>gleich lange Zeilen</translation>
    </message>
    <message>
        <source>within the surface</source>
        <translation>innerhalb der Fläche</translation>
    </message>
    <message>
        <source>false on an endless surface</source>
        <translation>false bei einer unbegrenzten Fläche</translation>
    </message>
    <message>
        <source>a direction out of the profile&apos;s plane</source>
        <translation>eine Richtung aus der Profilebene heraus</translation>
    </message>
    <message>
        <source>This extrusion&apos;s direction lies in its profile&apos;s plane, so it is extruded square to the profile.</source>
        <translation>Die Richtung dieser Extrusion liegt in ihrer Profilebene; sie wird daher senkrecht zum Profil extrudiert.</translation>
    </message>
    <message>
        <source>Check its thickness, or export the model again from its source.</source>
        <translation>Prüfen Sie ihre Dicke oder exportieren Sie das Modell erneut aus dem Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>As exported, this bar covers only the first of %1 segments. The rest is drawn as a line, and is missing from the volume.</source>
        <translation>Wie exportiert umfasst dieser Stab nur das erste von %1 Segmenten. Der Rest wird als Linie gezeichnet und fehlt im Volumen.</translation>
    </message>
    <message>
        <source>If the whole bar is meant, export it without StartParam and EndParam, or as a B-rep.</source>
        <translation>Ist der ganze Stab gemeint, exportieren Sie ihn ohne StartParam und EndParam oder als B-Rep.</translation>
    </message>
    <message>
        <source>This profile crosses its axis, so only one half is revolved.</source>
        <translation>Dieses Profil kreuzt seine Achse; daher wird nur eine Hälfte rotiert.</translation>
    </message>
    <message>
        <source>This profile crosses its axis, so the solid&apos;s volume is wrong.</source>
        <translation>Dieses Profil kreuzt seine Achse; das Volumen des Körpers ist daher falsch.</translation>
    </message>
    <message>
        <source>an angle other than zero</source>
        <translation>ein Winkel ungleich null</translation>
    </message>
    <message>
        <source>less than the radius</source>
        <translation>kleiner als der Radius</translation>
    </message>
    <message>
        <source>a list of pairs</source>
        <translation>eine Liste von Paaren</translation>
    </message>
    <message>
        <source>a point or a parameter</source>
        <translation>ein Punkt oder ein Parameter</translation>
    </message>
    <message>
        <source>a parameter</source>
        <translation>ein Parameter</translation>
    </message>
    <message>
        <source>Nothing is left to draw of this %1.</source>
        <translation>Von diesem %1 bleibt nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>Check it in the program that made the model.</source>
        <translation>Prüfen Sie es im Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>The faces of this solid leave gaps, so it has no volume.</source>
        <translation>Die Flächen dieses Volumenkörpers lassen Lücken; er hat daher kein Volumen.</translation>
    </message>
    <message>
        <source>Repair it in the program that made the model.</source>
        <translation>Reparieren Sie ihn im Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>Its openings leave nothing of this product.</source>
        <translation>Die Öffnungen lassen von diesem Objekt nichts übrig.</translation>
    </message>
    <message>
        <source>This load has no vertex, edge or face to act on.</source>
        <translation>Diese Last hat weder Punkt noch Kante oder Fläche, auf die sie wirkt.</translation>
    </message>
    <message>
        <source>This support has no vertex, edge or face to stand at.</source>
        <translation>Dieses Auflager hat weder Punkt noch Kante oder Fläche, an der es steht.</translation>
    </message>
    <message>
        <source>The zip archive cannot be used: %1.</source>
        <translation>Das ZIP-Archiv ist nicht verwendbar: %1.</translation>
    </message>
    <message>
        <source>Copy it again, or unpack it with another program and open the .ifc file in it.</source>
        <translation>Kopieren Sie es erneut oder entpacken Sie es mit einem anderen Programm und öffnen Sie die enthaltene .ifc-Datei.</translation>
    </message>
    <message>
        <source>%1 unpacks to %2 MB, and the limit is %3 MB.</source>
        <translation>%1 ergibt entpackt %2 MB, die Grenze liegt bei %3 MB.</translation>
    </message>
    <message>
        <source>%1 does not have the size that the zip archive states.</source>
        <translation>%1 hat nicht die im ZIP-Archiv angegebene Größe.</translation>
    </message>
    <message>
        <source>Copy or export the file again.</source>
        <translation>Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 lies outside the model&apos;s folder and is no photo or document, so it was not copied.</source>
        <translation>%1 liegt außerhalb des Modellordners und ist weder Foto noch Dokument; die Datei wurde daher nicht kopiert.</translation>
    </message>
    <message>
        <source>Copy it yourself if it belongs with the model.</source>
        <translation>Kopieren Sie sie selbst, wenn sie zum Modell gehört.</translation>
    </message>
    <message>
        <source>The photo %1 was not found, so it is not shown.</source>
        <translation>Das Foto %1 wurde nicht gefunden und wird daher nicht angezeigt.</translation>
    </message>
    <message>
        <source>The file %1 was not found.</source>
        <translation>Die Datei %1 wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>Put it at that path beside the model, or choose Inspect &gt; Locate a Missing File.</source>
        <translation>Legen Sie sie unter diesem Pfad neben das Modell oder wählen Sie Prüfung &gt; Fehlende Datei suchen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; stands in %2 of this %3, which needs an %4.</source>
        <translation>„%1“ steht in %2 dieses %3, wo ein %4 nötig ist.</translation>
    </message>
    <message>
        <source>Choose a class of that kind.</source>
        <translation>Wählen Sie eine Klasse dieser Art.</translation>
    </message>
    <message>
        <source>%1 of %2 has no form in the other class or dialect, and would be lost.</source>
        <translation>%1 von %2 hat in der anderen Klasse oder im anderen Dialekt keine Entsprechung und ginge verloren.</translation>
    </message>
    <message>
        <source>Remove it, or keep the class and the dialect.</source>
        <translation>Entfernen Sie es oder behalten Sie Klasse und Dialekt bei.</translation>
    </message>
    <message>
        <source>a value of %1</source>
        <translation>ein Wert von %1</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Steel bridge</source>
        <translation>Stahlbrücke</translation>
    </message>
    <message>
        <source>Bridge part</source>
        <translation>Brückenteil</translation>
    </message>
    <message>
        <source>Steel bridge part</source>
        <translation>Stahlbrückenteil</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Lane or track</source>
        <translation>Fahrstreifen oder Gleis</translation>
    </message>
    <message>
        <source>Bridge assembly</source>
        <translation>Brückenbaugruppe</translation>
    </message>
    <message>
        <source>Truss</source>
        <translation>Fachwerk</translation>
    </message>
    <message>
        <source>Cross bracing</source>
        <translation>Querverband</translation>
    </message>
    <message>
        <source>Node of members</source>
        <translation>Stabknoten</translation>
    </message>
    <message>
        <source>Unseating restrainer</source>
        <translation>Abrutschsicherung</translation>
    </message>
    <message>
        <source>Civil assembly</source>
        <translation>Ingenieurbau-Baugruppe</translation>
    </message>
    <message>
        <source>Girder</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Steel girder</source>
        <translation>Stahlträger</translation>
    </message>
    <message>
        <source>Steel box girder</source>
        <translation>Stahlhohlkastenträger</translation>
    </message>
    <message>
        <source>Girder segment</source>
        <translation>Trägerschuss</translation>
    </message>
    <message>
        <source>Bridge member</source>
        <translation>Brückenstab</translation>
    </message>
    <message>
        <source>Deck slab</source>
        <translation>Fahrbahnplatte</translation>
    </message>
    <message>
        <source>Slab segment</source>
        <translation>Plattenabschnitt</translation>
    </message>
    <message>
        <source>Pier</source>
        <translation>Pfeiler</translation>
    </message>
    <message>
        <source>Pier segment</source>
        <translation>Pfeilerabschnitt</translation>
    </message>
    <message>
        <source>Abutment</source>
        <translation>Widerlager</translation>
    </message>
    <message>
        <source>Abutment segment</source>
        <translation>Widerlagerabschnitt</translation>
    </message>
    <message>
        <source>Stiffener</source>
        <translation>Steife</translation>
    </message>
    <message>
        <source>Bridge bearing</source>
        <translation>Brückenlager</translation>
    </message>
    <message>
        <source>Deck joint</source>
        <translation>Fahrbahnübergang</translation>
    </message>
    <message>
        <source>Shared facility</source>
        <translation>Mitgeführte Anlage</translation>
    </message>
    <message>
        <source>Civil element</source>
        <translation>Ingenieurbau-Element</translation>
    </message>
    <message>
        <source>Plate of a component</source>
        <translation>Blech eines Bauteils</translation>
    </message>
    <message>
        <source>Connector</source>
        <translation>Verbindungsmittel</translation>
    </message>
    <message>
        <source>Civil part</source>
        <translation>Ingenieurbau-Einzelteil</translation>
    </message>
    <message>
        <source>Weld</source>
        <translation>Schweißnaht</translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation>Schraube</translation>
    </message>
    <message>
        <source>Shear stud</source>
        <translation>Kopfbolzendübel</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Building storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>Element assembly</source>
        <translation>Baugruppe</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Stab</translation>
    </message>
    <message>
        <source>Pile</source>
        <translation>Pfahl</translation>
    </message>
    <message>
        <source>Railing</source>
        <translation>Geländer</translation>
    </message>
    <message>
        <source>Building element proxy</source>
        <translation>Allgemeines Bauelement (Proxy)</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Blech</translation>
    </message>
    <message>
        <source>A model in %1 has no class &apos;%2&apos;.</source>
        <translation>Ein Modell in %1 hat keine Klasse „%2“.</translation>
    </message>
    <message>
        <source>Write a class such as IfcSteelGirder, IfcBridgePier or IfcBeam.</source>
        <translation>Geben Sie eine Klasse wie IfcSteelGirder, IfcBridgePier oder IfcBeam an.</translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes can be assigned.</source>
        <translation>%1 ist abstrakt: Nur seine Untertypen können zugewiesen werden.</translation>
    </message>
    <message>
        <source>%1 is neither a solid element nor a part of the spatial structure.</source>
        <translation>%1 ist weder ein körperliches Element noch Teil der räumlichen Struktur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a solid element nor a part of the spatial structure, and cannot become: %2.</source>
        <translation>„%1“ ist weder ein körperliches Element noch Teil der räumlichen Struktur und kann diese Klasse nicht erhalten: %2.</translation>
    </message>
    <message>
        <source>Leave its class as it is.</source>
        <translation>Lassen Sie seine Klasse unverändert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, and cannot become an element: %2.</source>
        <translation>„%1“ ist Teil der räumlichen Struktur und kann kein Element werden: %2.</translation>
    </message>
    <message>
        <source>Group its elements into a new one of that class.</source>
        <translation>Gruppieren Sie seine Elemente in einem neuen Objekt dieser Klasse.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an element, and cannot become a part of the spatial structure: %2.</source>
        <translation>„%1“ ist ein Element und kann nicht Teil der räumlichen Struktur werden: %2.</translation>
    </message>
    <message>
        <source>Add a new one of that class, and move the element into it.</source>
        <translation>Fügen Sie ein neues Objekt dieser Klasse hinzu und verschieben Sie das Element hinein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are not two components.</source>
        <translation>„%1“ und „%2“ sind nicht zwei Bauteile.</translation>
    </message>
    <message>
        <source>Choose two different components.</source>
        <translation>Wählen Sie zwei verschiedene Bauteile.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; carries &apos;%2&apos;, and so cannot rest on it.</source>
        <translation>„%1“ trägt „%2“ und kann daher nicht darauf aufliegen.</translation>
    </message>
    <message>
        <source>Remove a step of that load path first.</source>
        <translation>Entfernen Sie zuerst einen Schritt dieses Lastpfads.</translation>
    </message>
    <message>
        <source>This %1 has no form in the standard dialect, and would be lost.</source>
        <translation>Dieses %1 hat im Standarddialekt keine Entsprechung und ginge verloren.</translation>
    </message>
    <message>
        <source>Remove it, or keep the model&apos;s dialect.</source>
        <translation>Entfernen Sie es oder behalten Sie den Dialekt des Modells bei.</translation>
    </message>
    <message>
        <source>Changing the dialect</source>
        <translation>Dialekt wird geändert</translation>
    </message>
    <message>
        <source>A newer Soffit wrote this file. What this one does not know is kept, but not shown.</source>
        <translation>Diese Datei stammt von einer neueren Soffit-Version. Was diese Version nicht kennt, bleibt erhalten, wird aber nicht angezeigt.</translation>
    </message>
    <message>
        <source>Update Soffit to see all of it.</source>
        <translation>Aktualisieren Sie Soffit, um alles zu sehen.</translation>
    </message>
    <message>
        <source>The model has instances of %1, which this version of %2 drops or changes.</source>
        <translation>Das Modell hat Instanzen von %1, das in dieser Version von %2 entfällt oder geändert wird.</translation>
    </message>
    <message>
        <source>Give them another class first, or keep their attributes as they are.</source>
        <translation>Geben Sie ihnen zuerst eine andere Klasse oder lassen Sie ihre Attribute unverändert.</translation>
    </message>
    <message>
        <source>The schema %1 is built in.</source>
        <translation>Das Schema %1 ist fest eingebaut.</translation>
    </message>
    <message>
        <source>Give your extension a name of its own after the word SCHEMA.</source>
        <translation>Geben Sie Ihrer Erweiterung nach dem Wort SCHEMA einen eigenen Namen.</translation>
    </message>
    <message>
        <source>The model has no project to keep the extension with.</source>
        <translation>Das Modell hat kein Projekt, bei dem die Erweiterung abgelegt werden kann.</translation>
    </message>
    <message>
        <source>%1 is declared already. Such entities stay as they are.</source>
        <translation>%1 ist bereits deklariert. Solche Entitäten bleiben unverändert.</translation>
    </message>
    <message>
        <source>To add attributes, declare a subtype.</source>
        <translation>Um Attribute zu ergänzen, deklarieren Sie einen Untertyp.</translation>
    </message>
    <message>
        <source>%1 must have a value.</source>
        <translation>%1 muss einen Wert haben.</translation>
    </message>
    <message>
        <source>Give it another one.</source>
        <translation>Geben Sie einen anderen an.</translation>
    </message>
    <message>
        <source>%1 belongs to the element&apos;s type.</source>
        <translation>%1 gehört zum Typ des Elements.</translation>
    </message>
    <message>
        <source>Give the element another value, or select the type and remove it there.</source>
        <translation>Geben Sie dem Element einen anderen Wert oder wählen Sie den Typ aus und entfernen Sie ihn dort.</translation>
    </message>
    <message>
        <source>%1 is a range, a table, a reference or part of a fixed set, and cannot be edited.</source>
        <translation>%1 ist ein Wertebereich, eine Tabelle, ein Verweis oder Teil eines festen Satzes und lässt sich nicht bearbeiten.</translation>
    </message>
    <message>
        <source>Leave it as it is.</source>
        <translation>Lassen Sie es unverändert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is the project, an opening or a defect, and cannot be moved into &apos;%2&apos;.</source>
        <translation>„%1“ ist das Projekt, eine Öffnung oder ein Schaden und lässt sich nicht in „%2“ verschieben.</translation>
    </message>
    <message>
        <source>Select only components and parts of the bridge.</source>
        <translation>Wählen Sie nur Bauteile und Brückenteile aus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds &apos;%2&apos;, and so cannot go into it.</source>
        <translation>„%1“ enthält „%2“ und kann daher nicht dorthin verschoben werden.</translation>
    </message>
    <message>
        <source>Move the inner one out first.</source>
        <translation>Verschieben Sie zuerst das innere heraus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a part of the spatial structure, which the element &apos;%2&apos; cannot hold.</source>
        <translation>„%1“ ist Teil der räumlichen Struktur, den das Element „%2“ nicht aufnehmen kann.</translation>
    </message>
    <message>
        <source>Move it into a site, a bridge or a part of one.</source>
        <translation>Verschieben Sie es in einen Standort, eine Brücke oder ein Brückenteil.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a part of &apos;%2&apos;.</source>
        <translation>„%1“ kann kein Teil von „%2“ sein.</translation>
    </message>
    <message>
        <source>Move it into a bridge, a span, an assembly or a component.</source>
        <translation>Verschieben Sie es in eine Brücke, ein Feld, eine Baugruppe oder ein Bauteil.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would change its shape in &apos;%2&apos;, since the openings and cut-outs of a whole go through its parts.</source>
        <translation>„%1“ würde in „%2“ seine Geometrie ändern, da Öffnungen und Ausschnitte eines Ganzen durch dessen Teile gehen.</translation>
    </message>
    <message>
        <source>Move the whole instead.</source>
        <translation>Verschieben Sie stattdessen das Ganze.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no group.</source>
        <translation>„%1“ ist keine Gruppe.</translation>
    </message>
    <message>
        <source>Select an assembly, a span or another part of the bridge.</source>
        <translation>Wählen Sie eine Baugruppe, ein Feld oder ein anderes Brückenteil aus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has defects or openings, which would be lost.</source>
        <translation>„%1“ hat Schäden oder Öffnungen, die verloren gingen.</translation>
    </message>
    <message>
        <source>Move its defects to another component first, or keep it.</source>
        <translation>Verschieben Sie seine Schäden zuerst an ein anderes Bauteil oder behalten Sie es.</translation>
    </message>
    <message>
        <source>Nothing holds &apos;%1&apos;, so its parts have nowhere to go.</source>
        <translation>„%1“ ist nirgends eingeordnet; für seine Teile gibt es daher keinen Platz.</translation>
    </message>
    <message>
        <source>Move it into the bridge first.</source>
        <translation>Verschieben Sie es zuerst in die Brücke.</translation>
    </message>
    <message>
        <source>Material values can only be stored on a material.</source>
        <translation>Materialkennwerte lassen sich nur an einem Material speichern.</translation>
    </message>
    <message>
        <source>Give the elements a material first.</source>
        <translation>Geben Sie den Elementen zuerst ein Material.</translation>
    </message>
    <message>
        <source>%1 is %2%5, but must lie between %3 and %4%5</source>
        <translation>%1 ist %2%5, muss aber zwischen %3 und %4%5 liegen</translation>
    </message>
    <message>
        <source>No element has the GlobalId or the name &apos;%1&apos;.</source>
        <translation>Kein Element hat die GlobalId oder den Namen „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits %2 elements: %3.</source>
        <translation>„%1“ passt auf %2 Elemente: %3.</translation>
    </message>
    <message>
        <source>a list of two or three numbers</source>
        <translation>eine Liste von zwei oder drei Zahlen</translation>
    </message>
    <message>
        <source>within a million kilometres</source>
        <translation>innerhalb einer Million Kilometer</translation>
    </message>
    <message>
        <source>a scale between a billionth and a billion</source>
        <translation>ein Maßstab zwischen einem Milliardstel und einer Milliarde</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>eine Richtung</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>Exemplare</translation>
    </message>
    <message>
        <source>Contained in</source>
        <translation>Enthalten in</translation>
    </message>
    <message>
        <source>Contains</source>
        <translation>Enthält</translation>
    </message>
    <message>
        <source>Also in</source>
        <translation>Auch in</translation>
    </message>
    <message>
        <source>Also holds</source>
        <translation>Enthält auch</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Teil von</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schneidet</translation>
    </message>
    <message>
        <source>Cut by</source>
        <translation>Geschnitten von</translation>
    </message>
    <message>
        <source>Fills</source>
        <translation>Füllt</translation>
    </message>
    <message>
        <source>Filled by</source>
        <translation>Gefüllt von</translation>
    </message>
    <message>
        <source>Projects from</source>
        <translation>Ragt aus</translation>
    </message>
    <message>
        <source>Projections</source>
        <translation>Vorsprünge</translation>
    </message>
    <message>
        <source>Lies on</source>
        <translation>Liegt auf</translation>
    </message>
    <message>
        <source>Surface features</source>
        <translation>Oberflächenmerkmale</translation>
    </message>
    <message>
        <source>Connected from</source>
        <translation>Angeschlossen von</translation>
    </message>
    <message>
        <source>Connected to</source>
        <translation>Angeschlossen an</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>Joined by</source>
        <translation>Verbunden durch</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Stäbe</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Acts on</source>
        <translation>Wirkt auf</translation>
    </message>
    <message>
        <source>Loads and reactions</source>
        <translation>Lasten und Reaktionen</translation>
    </message>
    <message>
        <source>Positioned along</source>
        <translation>Positioniert entlang</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positioniert</translation>
    </message>
    <message>
        <source>Assigned to</source>
        <translation>Zugeordnet zu</translation>
    </message>
    <message>
        <source>Assigned here</source>
        <translation>Hier zugeordnet</translation>
    </message>
    <message>
        <source>In group</source>
        <translation>In Gruppe</translation>
    </message>
    <message>
        <source>Group members</source>
        <translation>Gruppenmitglieder</translation>
    </message>
    <message>
        <source>In task</source>
        <translation>In Vorgang</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Klassifikation</translation>
    </message>
    <message>
        <source>Classifies</source>
        <translation>Klassifiziert</translation>
    </message>
    <message>
        <source>Rests on</source>
        <translation>Liegt auf</translation>
    </message>
    <message>
        <source>Carries</source>
        <translation>Trägt</translation>
    </message>
    <message>
        <source>%1 more instances of %2 have the same fault as #%3.</source>
        <translation>%1 weitere Instanzen von %2 haben denselben Fehler wie #%3.</translation>
    </message>
    <message>
        <source>%1, an %2,</source>
        <translation>%1, ein %2,</translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;.</source>
        <translation>%1 hat keine Entität „%2“.</translation>
    </message>
    <message>
        <source>%1 is abstract: only its subtypes may stand in a file.</source>
        <translation>%1 ist abstrakt: Nur seine Untertypen dürfen in einer Datei stehen.</translation>
    </message>
    <message>
        <source>This %1 has %2 attributes, but %3 gives it %4.</source>
        <translation>Dieses %1 hat %2 Attribute, %3 sieht aber %4 vor.</translation>
    </message>
    <message>
        <source>%1 of this %2 is derived, and should be *.</source>
        <translation>%1 dieses %2 ist abgeleitet und sollte * sein.</translation>
    </message>
    <message>
        <source>%1 of this %2 is *, but is not derived.</source>
        <translation>%1 dieses %2 ist *, aber nicht abgeleitet.</translation>
    </message>
    <message>
        <source>%1 of this %2 is missing, but is not optional.</source>
        <translation>%1 dieses %2 fehlt, ist aber nicht optional.</translation>
    </message>
    <message>
        <source>%1 of this %2 has %3 where it should have %4.</source>
        <translation>In %1 dieses %2 steht %3 an falscher Stelle. Erwartet: %4.</translation>
    </message>
    <message>
        <source>%1 of this %2 refers to an instance that is not in the file.</source>
        <translation>%1 dieses %2 verweist auf eine Instanz, die nicht in der Datei steht.</translation>
    </message>
    <message>
        <source>The GlobalId %1 of this %2 is not 22 letters, digits, _ or $ that begin with 0 to 3.</source>
        <translation>Die GlobalId %1 dieses %2 besteht nicht aus 22 Buchstaben, Ziffern, _ oder $ mit 0 bis 3 am Anfang.</translation>
    </message>
    <message>
        <source>This %1 has the GlobalId %2, which #%3 has too.</source>
        <translation>Dieses %1 hat die GlobalId %2, die auch #%3 hat.</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>Modell wird geprüft</translation>
    </message>
    <message>
        <source>This is not a whole IFC file: it has no schema name and no IFC entities.</source>
        <translation>Dies ist keine vollständige IFC-Datei: Sie hat weder einen Schemanamen noch IFC-Entitäten.</translation>
    </message>
    <message>
        <source>This is not an IFC file, but a STEP file in the schema %1.</source>
        <translation>Dies ist keine IFC-Datei, sondern eine STEP-Datei im Schema %1.</translation>
    </message>
    <message>
        <source>Choose an .ifc or .ifczip file, or export the model again.</source>
        <translation>Wählen Sie eine .ifc- oder .ifczip-Datei oder exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>The schema &apos;%1&apos; is a draft or unknown, so the file is read with the tables of %2.</source>
        <translation>Das Schema „%1“ ist ein Entwurf oder unbekannt; die Datei wird daher mit den Tabellen von %2 gelesen.</translation>
    </message>
    <message>
        <source>If parts look wrong, export the model again as IFC2X3, IFC4 or IFC4X3.</source>
        <translation>Sehen Teile falsch aus, exportieren Sie das Modell erneut als IFC2X3, IFC4 oder IFC4X3.</translation>
    </message>
    <message>
        <source>The zip archive holds no .ifc file.</source>
        <translation>Das ZIP-Archiv enthält keine .ifc-Datei.</translation>
    </message>
    <message>
        <source>The zip archive holds %1 models, and only %2 was opened.</source>
        <translation>Das ZIP-Archiv enthält %1 Modelle; nur %2 wurde geöffnet.</translation>
    </message>
    <message>
        <source>Unpack it to open the others.</source>
        <translation>Entpacken Sie es, um die anderen zu öffnen.</translation>
    </message>
    <message>
        <source>The file cannot be copied to %1: %2.</source>
        <translation>Die Datei kann nicht nach %1 kopiert werden: %2.</translation>
    </message>
    <message>
        <source>1, 2, 3 or 4</source>
        <translation>1, 2, 3 oder 4</translation>
    </message>
    <message>
        <source>a byte for each colour component</source>
        <translation>ein Byte je Farbkomponente</translation>
    </message>
    <message>
        <source>a list of Width times Height pixels</source>
        <translation>eine Liste von Width mal Height Pixeln</translation>
    </message>
    <message>
        <source>the name of a picture</source>
        <translation>der Name eines Bildes</translation>
    </message>
    <message>
        <source>a list of red, green and blue</source>
        <translation>eine Liste aus Rot, Grün und Blau</translation>
    </message>
    <message>
        <source>an SI prefix</source>
        <translation>ein SI-Präfix</translation>
    </message>
    <message>
        <source>This unit is defined in terms of itself.</source>
        <translation>Diese Einheit ist durch sich selbst definiert.</translation>
    </message>
    <message>
        <source>a positive number</source>
        <translation>eine positive Zahl</translation>
    </message>
    <message>
        <source>The model has no usable length unit, so its lengths are taken as metres.</source>
        <translation>Das Modell hat keine verwendbare Längeneinheit; seine Längen gelten daher als Meter.</translation>
    </message>
    <message>
        <source>Check a dimension that you know before you rely on any result.</source>
        <translation>Prüfen Sie ein bekanntes Maß, bevor Sie sich auf Ergebnisse verlassen.</translation>
    </message>
    <message>
        <source>a list of %1 items</source>
        <translation>eine Liste mit %1 Einträgen</translation>
    </message>
    <message>
        <source>a list of %1 to %2 items</source>
        <translation>eine Liste mit %1 bis %2 Einträgen</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>a list of %1 or more items</source>
        <translation>eine Liste mit mindestens %1 Einträgen</translation>
    </message>
    <message>
        <source>a finite number</source>
        <translation>eine endliche Zahl</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>binary data</source>
        <translation>Binärdaten</translation>
    </message>
    <message>
        <source>one of the values of %1</source>
        <translation>einer der Werte von %1</translation>
    </message>
    <message>
        <source>a reference to an %1</source>
        <translation>ein Verweis auf ein %1</translation>
    </message>
    <message>
        <source>one of the types of %1</source>
        <translation>einer der Typen von %1</translation>
    </message>
    <message>
        <source>Correct the number.</source>
        <translation>Korrigieren Sie die Zahl.</translation>
    </message>
    <message>
        <source>The number %1 cannot be stored.</source>
        <translation>Die Zahl %1 lässt sich nicht speichern.</translation>
    </message>
    <message>
        <source>%1 is not above zero.</source>
        <translation>%1 ist nicht größer als null.</translation>
    </message>
    <message>
        <source>%1 is below zero.</source>
        <translation>%1 ist kleiner als null.</translation>
    </message>
    <message>
        <source>%1 is not between 0 and 1.</source>
        <translation>%1 liegt nicht zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>%1 is no whole number.</source>
        <translation>%1 ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not among the choices.</source>
        <translation>„%1“ steht nicht zur Wahl.</translation>
    </message>
    <message>
        <source>Write one of %1.</source>
        <translation>Geben Sie einen dieser Werte an: %1.</translation>
    </message>
    <message>
        <source>The solve did not converge: the reactions miss the loads by %1 N.</source>
        <translation>Die Berechnung ist nicht konvergiert: Die Auflagerkräfte weichen um %1 N von den Lasten ab.</translation>
    </message>
    <message>
        <source>Check for a spring or a material that is far too soft beside the others.</source>
        <translation>Suchen Sie nach einer Feder oder einem Material, das gegenüber den anderen viel zu weich ist.</translation>
    </message>
    <message>
        <source>The particles cannot follow the body&apos;s outline, whose edges cross or nearly touch.</source>
        <translation>Die Partikel können dem Umriss des Körpers nicht folgen, dessen Kanten sich kreuzen oder fast berühren.</translation>
    </message>
    <message>
        <source>The equations have no single solution: a part of the body is barely held.</source>
        <translation>Die Gleichungen haben keine eindeutige Lösung: Ein Teil des Körpers ist kaum gehalten.</translation>
    </message>
    <message>
        <source>Check the supports, and look for parts that hang on by a sliver.</source>
        <translation>Prüfen Sie die Auflager und suchen Sie nach Teilen, die nur an einem Splitter hängen.</translation>
    </message>
    <message>
        <source>The solve did not converge: its relative residual stays at %1.</source>
        <translation>Die Berechnung ist nicht konvergiert: Das relative Residuum bleibt bei %1.</translation>
    </message>
    <message>
        <source>Use more particles or another seed, or for a very thin plate a plane case. Check that the materials are possible and the body is well held.</source>
        <translation>Verwenden Sie mehr Partikel oder einen anderen Startwert, bei einem sehr dünnen Blech einen ebenen Rechenfall. Prüfen Sie, ob die Materialien plausibel sind und der Körper ausreichend gehalten ist.</translation>
    </message>
    <message>
        <source>The particles enclose nothing of the body.</source>
        <translation>Die Partikel umschließen nichts vom Körper.</translation>
    </message>
    <message>
        <source>Use more particles.</source>
        <translation>Verwenden Sie mehr Partikel.</translation>
    </message>
    <message>
        <source>Depth at the station</source>
        <translation>Bauhöhe an der Station</translation>
    </message>
    <message>
        <source>Depth over the piers</source>
        <translation>Bauhöhe über den Pfeilern</translation>
    </message>
    <message>
        <source>Depth at midspan and at the ends</source>
        <translation>Bauhöhe in Feldmitte und an den Enden</translation>
    </message>
    <message>
        <source>Shape of the haunches: 2 is a parabola, and 1 is straight</source>
        <translation>Form der Vouten: 2 ist eine Parabel, 1 eine Gerade</translation>
    </message>
    <message>
        <source>How far a haunch runs: 1 is to midspan, or to the end</source>
        <translation>Länge einer Voute: 1 reicht bis zur Feldmitte oder zum Ende</translation>
    </message>
    <message>
        <source>1 over a pier, and 0 where the haunch has ended</source>
        <translation>1 über einem Pfeiler, 0 am Ende der Voute</translation>
    </message>
    <message>
        <source>Width of the deck</source>
        <translation>Breite der Fahrbahnplatte</translation>
    </message>
    <message>
        <source>Width of the box under the deck</source>
        <translation>Breite des Hohlkastens unter der Fahrbahnplatte</translation>
    </message>
    <message>
        <source>Width of the box at its soffit</source>
        <translation>Breite des Hohlkastens an der Unterseite</translation>
    </message>
    <message>
        <source>Distance between the webs&apos; centres</source>
        <translation>Achsabstand der Stege</translation>
    </message>
    <message>
        <source>Thickness of the deck between the webs</source>
        <translation>Dicke der Fahrbahnplatte zwischen den Stegen</translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at the webs</source>
        <translation>Dicke der Kragarme am Anschnitt</translation>
    </message>
    <message>
        <source>Thickness of the cantilevers at their tips</source>
        <translation>Dicke der Kragarme am Rand</translation>
    </message>
    <message>
        <source>Thickness of the webs</source>
        <translation>Dicke der Stege</translation>
    </message>
    <message>
        <source>Thickness of the bottom flange</source>
        <translation>Dicke des Untergurts</translation>
    </message>
    <message>
        <source>Radius in plan: positive turns left, negative right, and 0 is straight</source>
        <translation>Radius im Grundriss: positiv links, negativ rechts, 0 gerade</translation>
    </message>
    <message>
        <source>Rise of the axis, such as 2 %</source>
        <translation>Längsneigung der Achse, etwa 2 %</translation>
    </message>
    <message>
        <source>X of station 0, on the girder&apos;s own axis</source>
        <translation>X der Station 0 auf der eigenen Achse des Trägers</translation>
    </message>
    <message>
        <source>Y of station 0, on the girder&apos;s own axis</source>
        <translation>Y der Station 0 auf der eigenen Achse des Trägers</translation>
    </message>
    <message>
        <source>Direction of the girder&apos;s own axis at station 0, anticlockwise from X</source>
        <translation>Richtung der eigenen Achse des Trägers bei Station 0, von X gegen den Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Distance from the alignment&apos;s beginning to station 0</source>
        <translation>Abstand vom Trassenanfang bis Station 0</translation>
    </message>
    <message>
        <source>Distance of the girder to the left of its axis or alignment</source>
        <translation>Versatz des Trägers nach links von seiner Achse oder Trasse</translation>
    </message>
    <message>
        <source>Height of the girder above its axis or alignment</source>
        <translation>Höhe des Trägers über seiner Achse oder Trasse</translation>
    </message>
    <message>
        <source>How far the solid may stray from the true curves</source>
        <translation>Zulässige Abweichung des Volumenkörpers von den wahren Kurven</translation>
    </message>
    <message>
        <source>1 for piers, bearings and abutments, and 0 for none</source>
        <translation>1 für Pfeiler, Lager und Widerlager, 0 für keine</translation>
    </message>
    <message>
        <source>Height of the piers</source>
        <translation>Höhe der Pfeiler</translation>
    </message>
    <message>
        <source>Thickness of the piers and abutments along the axis</source>
        <translation>Dicke der Pfeiler und Widerlager in Achsrichtung</translation>
    </message>
    <message>
        <source>Height of the abutments up to their seats</source>
        <translation>Höhe der Widerlager bis zur Auflagerbank</translation>
    </message>
    <message>
        <source>Side of a bearing in plan</source>
        <translation>Seitenlänge eines Lagers im Grundriss</translation>
    </message>
    <message>
        <source>Height of the bearings</source>
        <translation>Höhe der Lager</translation>
    </message>
    <message>
        <source>Greatest distance between diaphragms, or 0 for none</source>
        <translation>Größter Abstand der Querschotte, 0 für keine</translation>
    </message>
    <message>
        <source>Thickness of the diaphragms</source>
        <translation>Dicke der Querschotte</translation>
    </message>
    <message>
        <source>Side of the opening in a diaphragm, or 0 for none</source>
        <translation>Seitenlänge der Öffnung im Querschott, 0 für keine</translation>
    </message>
    <message>
        <source>Greatest distance between web stiffeners, or 0 for none</source>
        <translation>Größter Abstand der Stegsteifen, 0 für keine</translation>
    </message>
    <message>
        <source>How far the stiffeners stand out from the webs</source>
        <translation>Überstand der Steifen über die Stege</translation>
    </message>
    <message>
        <source>Thickness of the stiffeners</source>
        <translation>Dicke der Steifen</translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;.</source>
        <translation>Der Träger hat keinen Parameter „%1“.</translation>
    </message>
    <message>
        <source>Choose one that it has.</source>
        <translation>Wählen Sie einen vorhandenen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a meaning of its own in formulas, and cannot be set.</source>
        <translation>„%1“ hat in Formeln eine eigene Bedeutung und lässt sich nicht festlegen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be the name of a parameter.</source>
        <translation>„%1“ ist als Parametername nicht zulässig.</translation>
    </message>
    <message>
        <source>Use up to %1 letters, digits and underscores, and begin with a letter.</source>
        <translation>Verwenden Sie bis zu %1 Buchstaben, Ziffern und Unterstriche und beginnen Sie mit einem Buchstaben.</translation>
    </message>
    <message>
        <source>With %1, the girder would have more than %2 parameters.</source>
        <translation>Mit %1 hätte der Träger mehr als %2 Parameter.</translation>
    </message>
    <message>
        <source>Remove some, or make two girders of it.</source>
        <translation>Entfernen Sie einige oder teilen Sie ihn in zwei Träger.</translation>
    </message>
    <message>
        <source>%1 cannot be removed, because %2 uses it.</source>
        <translation>%1 kann nicht entfernt werden, weil %2 es verwendet.</translation>
    </message>
    <message>
        <source>Change that formula first.</source>
        <translation>Ändern Sie zuerst diese Formel.</translation>
    </message>
    <message>
        <source>the section&apos;s %1</source>
        <translation>die Querschnittsbedingung „%1“</translation>
    </message>
    <message>
        <source>A girder cannot have %1 spans.</source>
        <translation>Ein Träger kann nicht %1 Felder haben.</translation>
    </message>
    <message>
        <source>Give it 1 to %1.</source>
        <translation>Wählen Sie 1 bis %1.</translation>
    </message>
    <message>
        <source>Length of span %1</source>
        <translation>Stützweite von Feld %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>%1 depends on the station, but is one value for the whole girder.</source>
        <translation>%1 hängt von der Station ab, ist aber ein einziger Wert für den ganzen Träger.</translation>
    </message>
    <message>
        <source>Take the station out of its formula.</source>
        <translation>Entfernen Sie die Station aus der Formel.</translation>
    </message>
    <message>
        <source>The span %1 is missing.</source>
        <translation>Das Feld %1 fehlt.</translation>
    </message>
    <message>
        <source>Name the spans L1, L2, L3 and so on, with no gap.</source>
        <translation>Nennen Sie die Felder lückenlos L1, L2, L3 und so weiter.</translation>
    </message>
    <message>
        <source>The span %1, from station %2 m, is only %3 m long.</source>
        <translation>Das Feld %1 ab Station %2 m ist nur %3 m lang.</translation>
    </message>
    <message>
        <source>Make it at least %1 m long.</source>
        <translation>Machen Sie es mindestens %1 m lang.</translation>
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
        <translation>darf %1 nicht überschreiten</translation>
    </message>
    <message>
        <source>it must be positive</source>
        <translation>muss positiv sein</translation>
    </message>
    <message>
        <source>it must not be negative</source>
        <translation>darf nicht negativ sein</translation>
    </message>
    <message>
        <source>%1 is %2 %3, but %4.</source>
        <translation>%1 ist %3 gleich %2, doch der Wert %4.</translation>
    </message>
    <message>
        <source>Change it, or the parameters that it uses.</source>
        <translation>Ändern Sie den Wert oder die darin verwendeten Parameter.</translation>
    </message>
    <message>
        <source>Station %1 m is not on the girder.</source>
        <translation>Station %1 m liegt nicht auf dem Träger.</translation>
    </message>
    <message>
        <source>Choose one from 0 to %1 m.</source>
        <translation>Wählen Sie eine von 0 bis %1 m.</translation>
    </message>
    <message>
        <source>An arc cannot pass through three points in a line.</source>
        <translation>Ein Bogen kann nicht durch drei Punkte einer Geraden gehen.</translation>
    </message>
    <message>
        <source>Click beside its chord.</source>
        <translation>Klicken Sie neben seine Sehne.</translation>
    </message>
    <message>
        <source>Delete one of those first, or leave this one out.</source>
        <translation>Löschen Sie zuerst eine davon oder lassen Sie diese weg.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; conflicts with: %2.</source>
        <translation>„%1“ widerspricht: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; would shrink an edge to nothing.</source>
        <translation>„%1“ ließe eine Kante auf null schrumpfen.</translation>
    </message>
    <message>
        <source>Drag the points nearer to where they belong, or delete a constraint.</source>
        <translation>Ziehen Sie die Punkte näher an ihre Solllage oder löschen Sie eine Bedingung.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is settled already, and would conflict with: %2.</source>
        <translation>„%1“ ist bereits bestimmt und widerspräche: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds already.</source>
        <translation>„%1“ gilt bereits.</translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation>Abgelehnt: %1. %2</translation>
    </message>
    <message>
        <source>The girder has no parameter &apos;%1&apos;, and no formula uses that name.</source>
        <translation>Der Träger hat keinen Parameter „%1“, und keine Formel verwendet diesen Namen.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Meinten Sie %1?</translation>
    </message>
    <message>
        <source>%1 depends on the station, so it cannot drive an attribute.</source>
        <translation>%1 hängt von der Station ab und kann daher kein Attribut steuern.</translation>
    </message>
    <message>
        <source>Bind a parameter that has one value.</source>
        <translation>Verknüpfen Sie einen Parameter mit einem einzigen Wert.</translation>
    </message>
    <message>
        <source>%1 and %2 are bound to the same attribute.</source>
        <translation>%1 und %2 sind mit demselben Attribut verknüpft.</translation>
    </message>
    <message>
        <source>Take one of the bindings away.</source>
        <translation>Lösen Sie eine der Verknüpfungen.</translation>
    </message>
    <message>
        <source>%1 is bound to an instance that the girder itself makes anew.</source>
        <translation>%1 ist mit einer Instanz verknüpft, die der Träger selbst neu erzeugt.</translation>
    </message>
    <message>
        <source>Bind it to something else, or take its binding away.</source>
        <translation>Verknüpfen Sie den Parameter mit etwas anderem oder lösen Sie die Verknüpfung.</translation>
    </message>
    <message>
        <source>Building the girder</source>
        <translation>Träger wird erzeugt</translation>
    </message>
    <message>
        <source>The girder has the defect %1, which would be lost.</source>
        <translation>Der Träger hat den Schaden %1, der verloren ginge.</translation>
    </message>
    <message>
        <source>Delete its defects first, or give them another host.</source>
        <translation>Löschen Sie zuerst seine Schäden oder ordnen Sie sie einem anderen Bauteil zu.</translation>
    </message>
    <message>
        <source>The units of %1 do not match, at any station: %2.</source>
        <translation>%1: Die Einheiten passen an keiner Station zusammen: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; joins %2 and %3</source>
        <translation>„%1“ verbindet %2 und %3</translation>
    </message>
    <message>
        <source>Give both the same kind of unit.</source>
        <translation>Geben Sie beiden eine Einheit derselben Art.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot take %2</source>
        <translation>„%1“ ist auf %2 nicht anwendbar</translation>
    </message>
    <message>
        <source>Divide it by a value with a unit, as in s / L2 or s / 10 m.</source>
        <translation>Teilen Sie durch einen Wert mit Einheit, wie in s / L2 oder s / 10 m.</translation>
    </message>
    <message>
        <source>a number with no unit</source>
        <translation>eine Zahl ohne Einheit</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>eine Länge</translation>
    </message>
    <message>
        <source>an area</source>
        <translation>eine Fläche</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>eine Winkelgröße</translation>
    </message>
    <message>
        <source>a value in %1</source>
        <translation>eine Größe in %1</translation>
    </message>
    <message>
        <source>it must be %1, but its formula gives %2</source>
        <translation>erwartet wird %1, die Formel ergibt aber %2</translation>
    </message>
    <message>
        <source>Give the angle a unit, as in 30 deg.</source>
        <translation>Geben Sie dem Winkel eine Einheit, wie in 30 deg.</translation>
    </message>
    <message>
        <source>Check the units in the formula.</source>
        <translation>Prüfen Sie die Einheiten in der Formel.</translation>
    </message>
    <message>
        <source>at station %1 m</source>
        <translation>bei Station %1 m</translation>
    </message>
    <message>
        <source>at every station</source>
        <translation>an jeder Station</translation>
    </message>
    <message>
        <source>%1 has no value %2: &apos;%3&apos; has no result for %4.</source>
        <translation>%1 hat %2 keinen Wert: „%3“ hat für %4 kein Ergebnis.</translation>
    </message>
    <message>
        <source>Change the formula, or guard it with if(), min() or max().</source>
        <translation>Ändern Sie die Formel oder sichern Sie sie mit if(), min() oder max() ab.</translation>
    </message>
    <message>
        <source>%1 has a division by zero %2.</source>
        <translation>%1 enthält %2 eine Division durch null.</translation>
    </message>
    <message>
        <source>Change the divisor, or guard it with if().</source>
        <translation>Ändern Sie den Divisor oder sichern Sie ihn mit if() ab.</translation>
    </message>
    <message>
        <source>The formulas are circular, at every station: %1.</source>
        <translation>Die Formeln enthalten an jeder Station einen Zirkelbezug: %1.</translation>
    </message>
    <message>
        <source>Give one of these parameters a value that does not depend on the others.</source>
        <translation>Geben Sie einem dieser Parameter einen Wert, der nicht von den anderen abhängt.</translation>
    </message>
    <message>
        <source>%1 uses the unknown name &apos;%2&apos;, at every station.</source>
        <translation>%1 verwendet an jeder Station den unbekannten Namen „%2“.</translation>
    </message>
    <message>
        <source>Add a parameter of that name, or change the formula.</source>
        <translation>Legen Sie einen Parameter dieses Namens an oder ändern Sie die Formel.</translation>
    </message>
    <message>
        <source>a comma stands outside a function</source>
        <translation>ein Komma steht außerhalb einer Funktion</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point and no thousands separator, such as 1200.5.</source>
        <translation>Schreiben Sie Zahlen mit Dezimalpunkt und ohne Tausendertrennzeichen, etwa 1200.5.</translation>
    </message>
    <message>
        <source>an operator</source>
        <translation>ein Operator</translation>
    </message>
    <message>
        <source>The formula of %1 cannot be read: %2.</source>
        <translation>Die Formel für %1 ist nicht lesbar: %2.</translation>
    </message>
    <message>
        <source>%1 is missing at its end</source>
        <translation>am Ende fehlt %1</translation>
    </message>
    <message>
        <source>%1 is missing before &apos;%2&apos;</source>
        <translation>vor „%2“ fehlt %1</translation>
    </message>
    <message>
        <source>Write it like 2.5 m, L2 / 20 or max(2 m, 0.04 * L2).</source>
        <translation>Schreiben Sie etwa 2.5 m, L2 / 20 oder max(2 m, 0.04 * L2).</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>sie ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>Move parts of it into parameters of their own.</source>
        <translation>Lagern Sie Teile davon in eigene Parameter aus.</translation>
    </message>
    <message>
        <source>a colon</source>
        <translation>ein Doppelpunkt</translation>
    </message>
    <message>
        <source>it chains two comparisons</source>
        <translation>sie verkettet zwei Vergleiche</translation>
    </message>
    <message>
        <source>Join them with &apos;and&apos;: 30 &lt; s and s &lt; 50.</source>
        <translation>Verbinden Sie sie mit „and“: 30 &lt; s and s &lt; 50.</translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation>eine schließende Klammer</translation>
    </message>
    <message>
        <source>a number or a name</source>
        <translation>eine Zahl oder ein Name</translation>
    </message>
    <message>
        <source>a number of a usable size</source>
        <translation>eine Zahl verwendbarer Größe</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of length or angle</source>
        <translation>„%1“ ist keine Längen- oder Winkeleinheit</translation>
    </message>
    <message>
        <source>Use mm, cm, m, km, in, ft, deg, rad or %, and write * between two factors.</source>
        <translation>Verwenden Sie mm, cm, m, km, in, ft, deg, rad oder % und schreiben Sie * zwischen zwei Faktoren.</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>es gibt keine Funktion „%1“</translation>
    </message>
    <message>
        <source>Use if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, log10, floor, ceil, round or mod.</source>
        <translation>Verwenden Sie if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, log10, floor, ceil, round oder mod.</translation>
    </message>
    <message>
        <source>%1 cannot take %2 as its number of values</source>
        <translation>für %1 ist %2 keine zulässige Anzahl von Argumenten</translation>
    </message>
    <message>
        <source>Give it %1, with commas between them.</source>
        <translation>Geben Sie %1 an, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>The formula of %1 is longer than %2 characters.</source>
        <translation>Die Formel für %1 ist länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>The section crosses itself at station %1 m: its edge %2 would shrink to nothing and turn round.</source>
        <translation>Der Querschnitt schneidet sich bei Station %1 m selbst: Seine Kante %2 würde auf null schrumpfen und sich umkehren.</translation>
    </message>
    <message>
        <source>Check the thicknesses against the depth and the width.</source>
        <translation>Prüfen Sie die Dicken im Verhältnis zu Höhe und Breite.</translation>
    </message>
    <message>
        <source>These constraints cannot all be met at station %1 m: %2.</source>
        <translation>Diese Bedingungen sind bei Station %1 m nicht alle erfüllbar: %2.</translation>
    </message>
    <message>
        <source>Change one of their values, or remove one of them.</source>
        <translation>Ändern Sie einen ihrer Werte oder entfernen Sie eine davon.</translation>
    </message>
    <message>
        <source>That would be more than %1 sections.</source>
        <translation>Das wären mehr als %1 Querschnitte.</translation>
    </message>
    <message>
        <source>Choose fewer stations.</source>
        <translation>Wählen Sie weniger Stationen.</translation>
    </message>
    <message>
        <source>The interval is %1 m.</source>
        <translation>Der Abstand beträgt %1 m.</translation>
    </message>
    <message>
        <source>Give a positive length.</source>
        <translation>Geben Sie eine positive Länge an.</translation>
    </message>
    <message>
        <source>With a radius of %1 m, the axis comes full circle at station %2 m.</source>
        <translation>Bei einem Radius von %1 m schließt sich die Achse bei Station %2 m zum Vollkreis.</translation>
    </message>
    <message>
        <source>Give it a larger radius, or 0 for a straight axis.</source>
        <translation>Wählen Sie einen größeren Radius oder 0 für eine gerade Achse.</translation>
    </message>
    <message>
        <source>The gradient is %1 percent at every station.</source>
        <translation>Die Längsneigung beträgt an jeder Station %1 Prozent.</translation>
    </message>
    <message>
        <source>Write it with a percent sign, and keep it within 50 percent.</source>
        <translation>Schreiben Sie sie mit Prozentzeichen und bleiben Sie innerhalb von 50 Prozent.</translation>
    </message>
    <message>
        <source>The girder&apos;s alignment, %1, is not in the model.</source>
        <translation>Die Trasse des Trägers, %1, ist nicht im Modell.</translation>
    </message>
    <message>
        <source>Choose another, or the girder&apos;s own axis.</source>
        <translation>Wählen Sie eine andere oder die eigene Achse des Trägers.</translation>
    </message>
    <message>
        <source>The girder follows an alignment, so %1 cannot apply.</source>
        <translation>Der Träger folgt einer Trasse; %1 ist daher nicht anwendbar.</translation>
    </message>
    <message>
        <source>Set %1 to 0, or choose the girder&apos;s own axis.</source>
        <translation>Setzen Sie %1 auf 0 oder wählen Sie die eigene Achse des Trägers.</translation>
    </message>
    <message>
        <source>The spans run to station %1 m, but the alignment ends at station %2 m.</source>
        <translation>Die Felder reichen bis Station %1 m, die Trasse endet aber bei Station %2 m.</translation>
    </message>
    <message>
        <source>Shorten the spans, or lower the parameter start.</source>
        <translation>Kürzen Sie die Felder oder verringern Sie den Parameter start.</translation>
    </message>
    <message>
        <source>The formulas have more than %1 kinks or steps in span %2, by station %3 m.</source>
        <translation>Die Formeln haben in Feld %2 bis Station %3 m mehr als %1 Knicke oder Sprünge.</translation>
    </message>
    <message>
        <source>Use fewer steps.</source>
        <translation>Verwenden Sie weniger Sprünge.</translation>
    </message>
    <message>
        <source>The solid needs more than %1 vertices, by station %2 m.</source>
        <translation>Der Volumenkörper braucht bis Station %2 m mehr als %1 Eckpunkte.</translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or make two girders of it.</source>
        <translation>Erhöhen Sie den Parameter tolerance oder teilen Sie den Träger in zwei.</translation>
    </message>
    <message>
        <source>%1 is %2 m at station %3 m, where the plates are only %4 m apart.</source>
        <translation>%1 beträgt %2 m bei Station %3 m, wo der Blechabstand nur %4 m ist.</translation>
    </message>
    <message>
        <source>Make the plates thinner, or their spacing wider.</source>
        <translation>Machen Sie die Bleche dünner oder ihren Abstand größer.</translation>
    </message>
    <message>
        <source>The section has no hole in which a diaphragm or stiffener could stand.</source>
        <translation>Der Querschnitt hat keinen Hohlraum für ein Querschott oder eine Steife.</translation>
    </message>
    <message>
        <source>Set diaphragm_spacing and stiffener_spacing to 0.</source>
        <translation>Setzen Sie diaphragm_spacing und stiffener_spacing auf 0.</translation>
    </message>
    <message>
        <source>stiffener_width is %1 m at station %2 m, where the cell is only %3 m wide.</source>
        <translation>stiffener_width beträgt %1 m bei Station %2 m, wo die Zelle nur %3 m breit ist.</translation>
    </message>
    <message>
        <source>Make the stiffeners narrower.</source>
        <translation>Machen Sie die Steifen schmaler.</translation>
    </message>
    <message>
        <source>There would be more than %1 diaphragms and stiffeners, by station %2 m.</source>
        <translation>Bis Station %2 m gäbe es mehr als %1 Querschotte und Steifen.</translation>
    </message>
    <message>
        <source>Raise diaphragm_spacing or stiffener_spacing.</source>
        <translation>Erhöhen Sie diaphragm_spacing oder stiffener_spacing.</translation>
    </message>
    <message>
        <source>The tolerance is %1 mm at every station.</source>
        <translation>Die Toleranz beträgt an jeder Station %1 mm.</translation>
    </message>
    <message>
        <source>Make it at least %1 mm.</source>
        <translation>Wählen Sie mindestens %1 mm.</translation>
    </message>
    <message>
        <source>Span %1 needs more than %2 sections, by station %3 m.</source>
        <translation>Feld %1 braucht bis Station %3 m mehr als %2 Querschnitte.</translation>
    </message>
    <message>
        <source>Raise the parameter tolerance, or smooth the formulas.</source>
        <translation>Erhöhen Sie den Parameter tolerance oder glätten Sie die Formeln.</translation>
    </message>
    <message>
        <source>At station %1 m, the radius of the axis is less than the girder reaches to the inside, so the solid crosses itself.</source>
        <translation>Bei Station %1 m ist der Achsradius kleiner als die Ausladung des Trägers nach innen; der Volumenkörper durchdringt sich daher selbst.</translation>
    </message>
    <message>
        <source>Use a larger radius, or a narrower section.</source>
        <translation>Verwenden Sie einen größeren Radius oder einen schmaleren Querschnitt.</translation>
    </message>
    <message>
        <source>The section crosses itself %1, near y = %2 m, z = %3 m.</source>
        <translation>Der Querschnitt schneidet sich %1 selbst, nahe y = %2 m, z = %3 m.</translation>
    </message>
    <message>
        <source>The section or one of its holes has no area %1, or is inside out.</source>
        <translation>Der Querschnitt oder eines seiner Löcher hat %1 keine Fläche oder ist umgestülpt.</translation>
    </message>
    <message>
        <source>The section falls apart %1: a loop lies outside its outline, or in a hole.</source>
        <translation>Der Querschnitt zerfällt %1: Ein Linienzug liegt außerhalb des Umrisses oder in einem Loch.</translation>
    </message>
    <message>
        <source>A section is one outline, with holes inside it.</source>
        <translation>Ein Querschnitt besteht aus einem Umriss mit Löchern darin.</translation>
    </message>
    <message>
        <source>The section has no outline.</source>
        <translation>Der Querschnitt hat keinen Umriss.</translation>
    </message>
    <message>
        <source>Draw one with lines and arcs.</source>
        <translation>Zeichnen Sie einen aus Linien und Bögen.</translation>
    </message>
    <message>
        <source>The section is open at %1.</source>
        <translation>Der Querschnitt ist bei %1 offen.</translation>
    </message>
    <message>
        <source>Draw on from there, or make it coincident with the end of another edge.</source>
        <translation>Zeichnen Sie dort weiter oder machen Sie den Punkt deckungsgleich mit dem Ende einer anderen Kante.</translation>
    </message>
    <message>
        <source>More than two edges meet at %1.</source>
        <translation>Bei %1 treffen mehr als zwei Kanten zusammen.</translation>
    </message>
    <message>
        <source>Delete one, or make it a construction line.</source>
        <translation>Löschen Sie eine oder machen Sie sie zur Hilfslinie.</translation>
    </message>
    <message>
        <source>coincident</source>
        <translation>deckungsgleich</translation>
    </message>
    <message>
        <source>two points, or a point and an edge</source>
        <translation>zwei Punkte oder einen Punkt und eine Kante</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>a point or an edge</source>
        <translation>einen Punkt oder eine Kante</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>horizontal</translation>
    </message>
    <message>
        <source>a line, or two points</source>
        <translation>eine Linie oder zwei Punkte</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>vertikal</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>parallel</translation>
    </message>
    <message>
        <source>two lines</source>
        <translation>zwei Linien</translation>
    </message>
    <message>
        <source>perpendicular</source>
        <translation>rechtwinklig</translation>
    </message>
    <message>
        <source>tangent</source>
        <translation>tangential</translation>
    </message>
    <message>
        <source>an arc and a line, or two arcs</source>
        <translation>einen Bogen und eine Linie oder zwei Bögen</translation>
    </message>
    <message>
        <source>equal length</source>
        <translation>gleich lang</translation>
    </message>
    <message>
        <source>two lines, or two arcs for equal radii</source>
        <translation>zwei Linien oder für gleiche Radien zwei Bögen</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>a line, two points, a point and a line, or two parallel lines</source>
        <translation>eine Linie, zwei Punkte, einen Punkt und eine Linie oder zwei parallele Linien</translation>
    </message>
    <message>
        <source>horizontal distance</source>
        <translation>Horizontalabstand</translation>
    </message>
    <message>
        <source>vertical distance</source>
        <translation>Vertikalabstand</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>an arc</source>
        <translation>einen Bogen</translation>
    </message>
    <message>
        <source>A section can have at most %1 points, %2 edges and %3 constraints.</source>
        <translation>Ein Querschnitt darf höchstens %1 Punkte, %2 Kanten und %3 Bedingungen haben.</translation>
    </message>
    <message>
        <source>Leave out small details.</source>
        <translation>Lassen Sie kleine Details weg.</translation>
    </message>
    <message>
        <source>The point %1 lies more than %2 m from the axis.</source>
        <translation>Der Punkt %1 liegt mehr als %2 m von der Achse entfernt.</translation>
    </message>
    <message>
        <source>Draw the section about the axis.</source>
        <translation>Zeichnen Sie den Querschnitt um die Achse herum.</translation>
    </message>
    <message>
        <source>The edge %1 does not run between points of the section.</source>
        <translation>Die Kante %1 verläuft nicht zwischen Punkten des Querschnitts.</translation>
    </message>
    <message>
        <source>Delete it, and draw it again.</source>
        <translation>Löschen Sie sie und zeichnen Sie sie neu.</translation>
    </message>
    <message>
        <source>The constraint &apos;%1&apos; does not fit what it holds.</source>
        <translation>Die Bedingung „%1“ passt nicht zu ihren Objekten.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Sie braucht %1.</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation>%1; und %2 weitere</translation>
    </message>
    <message>
        <source>%1 is %2 at every station, which is no %3.</source>
        <translation>%1 ist an jeder Station %2, was kein %3 ist.</translation>
    </message>
    <message>
        <source>Change it, or take its binding away.</source>
        <translation>Ändern Sie den Wert oder lösen Sie die Verknüpfung.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no attribute.</source>
        <translation>„%1“ bezeichnet kein Attribut.</translation>
    </message>
    <message>
        <source>Write an instance&apos;s number, GlobalId or name, a dot and the attribute, as in #12.Depth.</source>
        <translation>Schreiben Sie Nummer, GlobalId oder Namen einer Instanz, einen Punkt und das Attribut, wie in #12.Depth.</translation>
    </message>
    <message>
        <source>The model has no instance %1.</source>
        <translation>Das Modell hat keine Instanz %1.</translation>
    </message>
    <message>
        <source>Check its number.</source>
        <translation>Prüfen Sie ihre Nummer.</translation>
    </message>
    <message>
        <source>This %1 has no attribute &apos;%2&apos; that holds a number.</source>
        <translation>Dieses %1 hat kein Attribut „%2“, das eine Zahl enthält.</translation>
    </message>
    <message>
        <source>Choose another instance.</source>
        <translation>Wählen Sie eine andere Instanz.</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>%1 is bound to %2, which holds no number.</source>
        <translation>%1 ist mit %2 verknüpft, das keine Zahl enthält.</translation>
    </message>
    <message>
        <source>Take its binding away.</source>
        <translation>Lösen Sie die Verknüpfung.</translation>
    </message>
    <message>
        <source>%1, which drives %2,</source>
        <translation>%1 (steuert %2)</translation>
    </message>
    <message>
        <source>a formula that is neither circular nor too long</source>
        <translation>eine Formel ohne Zirkelbezug, die nicht zu lang ist</translation>
    </message>
    <message>
        <source>a name of letters, digits and underscores</source>
        <translation>ein Name aus Buchstaben, Ziffern und Unterstrichen</translation>
    </message>
    <message>
        <source>a unit of length or angle</source>
        <translation>eine Längen- oder Winkeleinheit</translation>
    </message>
    <message>
        <source>a formula with a known operator and its number of operands</source>
        <translation>eine Formel mit bekanntem Operator und passender Zahl von Operanden</translation>
    </message>
    <message>
        <source>a point or curve of the same profile</source>
        <translation>ein Punkt oder eine Kurve desselben Profils</translation>
    </message>
    <message>
        <source>a constraint</source>
        <translation>eine Bedingung</translation>
    </message>
    <message>
        <source>%1 has a further shape, which does not follow the parameters.</source>
        <translation>%1 hat eine weitere Geometrie, die den Parametern nicht folgt.</translation>
    </message>
    <message>
        <source>Check that shape against the new solid.</source>
        <translation>Gleichen Sie diese Geometrie mit dem neuen Volumenkörper ab.</translation>
    </message>
    <message>
        <source>The model has no parametric girder.</source>
        <translation>Das Modell hat keinen parametrischen Träger.</translation>
    </message>
    <message>
        <source>Make one with &apos;girder new&apos; or &apos;girder add&apos;.</source>
        <translation>Erstellen Sie einen mit „girder new“ oder „girder add“.</translation>
    </message>
    <message>
        <source>The model has no parametric girder &apos;%1&apos;.</source>
        <translation>Das Modell hat keinen parametrischen Träger „%1“.</translation>
    </message>
    <message>
        <source>The model has several parametric girders.</source>
        <translation>Das Modell hat mehrere parametrische Träger.</translation>
    </message>
    <message>
        <source>Name one of these with --girder: %1.</source>
        <translation>Nennen Sie mit --girder einen davon: %1.</translation>
    </message>
    <message>
        <source>The parameters or the section of %1 were changed outside the Girder workspace, so its solids may not match them.</source>
        <translation>Die Parameter oder der Querschnitt von %1 wurden außerhalb des Arbeitsbereichs Träger geändert; die Volumenkörper passen womöglich nicht mehr dazu.</translation>
    </message>
    <message>
        <source>Rebuild the girder.</source>
        <translation>Erzeugen Sie den Träger neu.</translation>
    </message>
    <message>
        <source>%1 drives nothing, because its instance is gone or the file was renumbered: %2.</source>
        <translation>%1 steuert nichts, weil die Instanz fehlt oder die Datei neu nummeriert wurde: %2.</translation>
    </message>
    <message>
        <source>Bind it again, or take its binding away.</source>
        <translation>Verknüpfen Sie den Parameter neu oder lösen Sie die Verknüpfung.</translation>
    </message>
    <message>
        <source>The supports and joins that you chose on %1 do not move with the girder.</source>
        <translation>Die Auflager und Verbindungen, die Sie an %1 festgelegt haben, wandern nicht mit dem Träger.</translation>
    </message>
    <message>
        <source>Check them in the Frame workspace.</source>
        <translation>Prüfen Sie sie im Arbeitsbereich Stabwerk.</translation>
    </message>
    <message>
        <source>The property %1 of %2 cannot be read: &apos;%3&apos;.</source>
        <translation>Die Eigenschaft %1 von %2 ist nicht lesbar: „%3“.</translation>
    </message>
    <message>
        <source>Correct it, or go back to a copy of the model from before it was changed.</source>
        <translation>Korrigieren Sie sie oder kehren Sie zu einer Kopie des Modells von vor der Änderung zurück.</translation>
    </message>
    <message>
        <source>The defect %1 is now buried inside %2.</source>
        <translation>Der Schaden %1 liegt jetzt verdeckt im Inneren von %2.</translation>
    </message>
    <message>
        <source>The defect %1 now lies partly outside the faces of %2.</source>
        <translation>Der Schaden %1 liegt jetzt teilweise außerhalb der Flächen von %2.</translation>
    </message>
    <message>
        <source>The defect %1 now lies outside %2.</source>
        <translation>Der Schaden %1 liegt jetzt außerhalb von %2.</translation>
    </message>
    <message>
        <source>Move it or draw it again in the Inspect workspace, or undo the change.</source>
        <translation>Verschieben Sie ihn im Arbeitsbereich Prüfung, zeichnen Sie ihn dort neu oder machen Sie die Änderung rückgängig.</translation>
    </message>
    <message>
        <source>The defect %1 is left outside the new shape, because %2 is gone. It now belongs to %3.</source>
        <translation>Der Schaden %1 liegt außerhalb der neuen Geometrie, weil %2 entfallen ist. Er gehört jetzt zu %3.</translation>
    </message>
    <message>
        <source>Give it another host, delete it, or undo the change.</source>
        <translation>Ordnen Sie ihn einem anderen Bauteil zu, löschen Sie ihn oder machen Sie die Änderung rückgängig.</translation>
    </message>
    <message>
        <source>Concrete box</source>
        <translation>Betonhohlkasten</translation>
    </message>
    <message>
        <source>Concrete twin-T</source>
        <translation>Zweistegiger Betonplattenbalken</translation>
    </message>
    <message>
        <source>Steel box</source>
        <translation>Stahlhohlkasten</translation>
    </message>
    <message>
        <source>There is no template &apos;%1&apos;.</source>
        <translation>Es gibt keine Vorlage „%1“.</translation>
    </message>
    <message>
        <source>Choose box, twin-t or steel-box.</source>
        <translation>Wählen Sie box, twin-t oder steel-box.</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation>%1 ist zweimal deklariert.</translation>
    </message>
    <message>
        <source>Correct the EXPRESS text.</source>
        <translation>Korrigieren Sie den EXPRESS-Text.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Erwartet: %1; gefunden: %2.</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>das Dateiende</translation>
    </message>
    <message>
        <source>%1 descends from itself, or from more than %2 supertypes.</source>
        <translation>%1 ist von sich selbst oder von mehr als %2 Obertypen abgeleitet.</translation>
    </message>
    <message>
        <source>%1 has the attribute %2 twice, or inherits it.</source>
        <translation>%1 hat das Attribut %2 zweimal oder erbt es.</translation>
    </message>
    <message>
        <source>%1 has more than %2 attributes.</source>
        <translation>%1 hat mehr als %2 Attribute.</translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation>Der Obertyp %1 von %2 ist weder hier noch im Schema des Modells deklariert.</translation>
    </message>
    <message>
        <source>The type %1 of %2 is declared neither here nor in the model&apos;s schema.</source>
        <translation>Der Typ %1 von %2 ist weder hier noch im Schema des Modells deklariert.</translation>
    </message>
    <message>
        <source>The type %1 is defined in terms of itself.</source>
        <translation>Der Typ %1 ist durch sich selbst definiert.</translation>
    </message>
    <message>
        <source>The supertype %1 of %2 is unknown, or descends from it.</source>
        <translation>Der Obertyp %1 von %2 ist unbekannt oder davon abgeleitet.</translation>
    </message>
    <message>
        <source>Rule %1 has no pattern.</source>
        <translation>Regel %1 hat kein Muster.</translation>
    </message>
    <message>
        <source>Type one, or * for all.</source>
        <translation>Geben Sie eines ein oder * für alle.</translation>
    </message>
    <message>
        <source>Rule %1, &apos;%2&apos;, fits nothing that is left and can take its class.</source>
        <translation>Regel %1, „%2“, passt auf nichts Verbliebenes, das ihre Klasse annehmen kann.</translation>
    </message>
    <message>
        <source>Check its pattern, and the rules above it.</source>
        <translation>Prüfen Sie ihr Muster und die Regeln darüber.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has missing values for the stage %2: %3.</source>
        <translation>Bei „%1“ fehlen Werte für die Phase %2: %3.</translation>
    </message>
    <message>
        <source>Fill them in, or import a table that has them.</source>
        <translation>Tragen Sie sie ein oder importieren Sie eine Tabelle, die sie enthält.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the duplicate %2 &apos;%3&apos;, which &apos;%4&apos; has too.</source>
        <translation>Bei „%1“ ist %2 „%3“ doppelt vergeben, auch an „%4“.</translation>
    </message>
    <message>
        <source>Give each component a code of its own.</source>
        <translation>Geben Sie jedem Bauteil einen eigenen Code.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 muss größer als null sein.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio lies above -1 and up to 0.5, and not at %1.</source>
        <translation>Die Querdehnzahl liegt über -1 und höchstens bei 0,5, nicht bei %1.</translation>
    </message>
    <message>
        <source>An %1 has no attribute %2.</source>
        <translation>Ein %1 hat kein Attribut %2.</translation>
    </message>
    <message>
        <source>Leave it empty.</source>
        <translation>Lassen Sie es leer.</translation>
    </message>
    <message>
        <source>%1 holds another kind of value here: an %2.</source>
        <translation>%1 enthält hier eine andere Art von Wert: ein %2.</translation>
    </message>
    <message>
        <source>Give a value of that kind, or remove the property first.</source>
        <translation>Geben Sie einen Wert dieser Art an oder entfernen Sie zuerst die Eigenschaft.</translation>
    </message>
    <message>
        <source>&apos;%1&apos;: %2</source>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>Material values that the model lacks are the library&apos;s for %1.</source>
        <translation>Im Modell fehlende Materialkennwerte stammen aus der Bibliothek, für %1.</translation>
    </message>
    <message>
        <source>Check them against the specification: the strength of steel falls with its thickness.</source>
        <translation>Prüfen Sie sie anhand der Spezifikation: Die Festigkeit von Stahl sinkt mit der Erzeugnisdicke.</translation>
    </message>
    <message>
        <source>Components of several materials, which get none: %1.</source>
        <translation>Bauteile aus mehreren Materialien, die keines erhalten: %1.</translation>
    </message>
    <message>
        <source>Type in their main material.</source>
        <translation>Tragen Sie ihr Hauptmaterial ein.</translation>
    </message>
    <message>
        <source>Components without a whole shape, which get no dimensions: %1.</source>
        <translation>Bauteile ohne vollständige Geometrie, die keine Abmessungen erhalten: %1.</translation>
    </message>
    <message>
        <source>Type them in.</source>
        <translation>Tragen Sie sie ein.</translation>
    </message>
    <message>
        <source>The label of &apos;%1&apos; does not carry the code &apos;%2&apos;, which is not its alone or is too long.</source>
        <translation>Das Etikett von „%1“ trägt nicht den Code „%2“, da er nicht eindeutig oder zu lang ist.</translation>
    </message>
    <message>
        <source>Give it a code of its own, of at most %1 letters in one line.</source>
        <translation>Vergeben Sie einen eigenen Code mit höchstens %1 Zeichen in einer Zeile.</translation>
    </message>
    <message>
        <source>The pattern has the unknown part %1.</source>
        <translation>Das Muster enthält den unbekannten Teil %1.</translation>
    </message>
    <message>
        <source>Use {name}, {whole} or {code}.</source>
        <translation>Verwenden Sie {name}, {whole} oder {code}.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing for %2.</source>
        <translation>„%1“ hat keinen Wert für %2.</translation>
    </message>
    <message>
        <source>Fill that in first, or change the pattern.</source>
        <translation>Tragen Sie ihn zuerst ein oder ändern Sie das Muster.</translation>
    </message>
    <message>
        <source>The pattern has no place for the number.</source>
        <translation>Das Muster hat keinen Platz für die Nummer.</translation>
    </message>
    <message>
        <source>Put # where it goes, as in G-###.</source>
        <translation>Setzen Sie # an ihre Stelle, wie in G-###.</translation>
    </message>
    <message>
        <source>Unique code</source>
        <translation>Eindeutiger Code</translation>
    </message>
    <message>
        <source>Official name</source>
        <translation>Offizieller Name</translation>
    </message>
    <message>
        <source>Type designator</source>
        <translation>Typbezeichnung</translation>
    </message>
    <message>
        <source>Production lot</source>
        <translation>Fertigungslos</translation>
    </message>
    <message>
        <source>Production date</source>
        <translation>Herstelldatum</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Piece mark</source>
        <translation>Positionsnummer</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Einbauort</translation>
    </message>
    <message>
        <source>Installer</source>
        <translation>Montagefirma</translation>
    </message>
    <message>
        <source>Installation date</source>
        <translation>Montagedatum</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Festigkeit</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>E-Modul</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Querdehnzahl</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Component type</source>
        <translation>Bauteilart</translation>
    </message>
    <message>
        <source>Section form</source>
        <translation>Querschnittsform</translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation>Blechdicke</translation>
    </message>
    <message>
        <source>Deflection limit</source>
        <translation>Zul. Durchbiegung</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Überhöhung</translation>
    </message>
    <message>
        <source>Fatigue class</source>
        <translation>Kerbfall</translation>
    </message>
    <message>
        <source>Fabrication code</source>
        <translation>Fertigungscode</translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation>Werk</translation>
    </message>
    <message>
        <source>Processing date</source>
        <translation>Bearbeitungsdatum</translation>
    </message>
    <message>
        <source>NC program</source>
        <translation>NC-Programm</translation>
    </message>
    <message>
        <source>Welding method</source>
        <translation>Schweißverfahren</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Lochbild</translation>
    </message>
    <message>
        <source>Cutting method</source>
        <translation>Schneidverfahren</translation>
    </message>
    <message>
        <source>Surface treatment</source>
        <translation>Oberflächenbehandlung</translation>
    </message>
    <message>
        <source>Coating</source>
        <translation>Beschichtung</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>QR-Code</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Planung</translation>
    </message>
    <message>
        <source>Fabrication</source>
        <translation>Fertigung</translation>
    </message>
    <message>
        <source>Installation</source>
        <translation>Montage</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Kennzeichnung</translation>
    </message>
    <message>
        <source>No density is known.</source>
        <translation>Keine Dichte bekannt.</translation>
    </message>
    <message>
        <source>The density is the library&apos;s for %1.</source>
        <translation>Die Dichte stammt aus der Bibliothek, für %1.</translation>
    </message>
    <message>
        <source>Its materials have different densities.</source>
        <translation>Die Materialien haben verschiedene Dichten.</translation>
    </message>
    <message>
        <source>Its shape could not be built whole.</source>
        <translation>Die Geometrie konnte nicht vollständig erzeugt werden.</translation>
    </message>
    <message>
        <source>Its shape is no closed solid.</source>
        <translation>Die Geometrie ist kein geschlossener Volumenkörper.</translation>
    </message>
    <message>
        <source>Pieces with a density from the library: %1.</source>
        <translation>Teile mit Dichte aus der Bibliothek: %1.</translation>
    </message>
    <message>
        <source>Weighing the components</source>
        <translation>Bauteilmassen werden ermittelt</translation>
    </message>
    <message>
        <source>It has no shape.</source>
        <translation>Keine Geometrie vorhanden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>Write TRUE or FALSE.</source>
        <translation>Schreiben Sie TRUE oder FALSE.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no unit.</source>
        <translation>„%1“ hat keine Einheit.</translation>
    </message>
    <message>
        <source>Put the unit after the column&apos;s name, as in [%1], or after each number.</source>
        <translation>Setzen Sie die Einheit hinter den Spaltennamen, wie in [%1], oder hinter jede Zahl.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no pure number.</source>
        <translation>„%1“ ist keine reine Zahl.</translation>
    </message>
    <message>
        <source>Write a number without a unit.</source>
        <translation>Schreiben Sie eine Zahl ohne Einheit.</translation>
    </message>
    <message>
        <source>The unit &apos;%1&apos; is unknown, or not one for this property.</source>
        <translation>Die Einheit „%1“ ist unbekannt oder passt nicht zu dieser Eigenschaft.</translation>
    </message>
    <message>
        <source>Use %1, or another unit of its kind.</source>
        <translation>Verwenden Sie %1 oder eine andere Einheit dieser Art.</translation>
    </message>
    <message>
        <source>This element has a text there, and the column has a unit.</source>
        <translation>Dieses Element hat dort einen Text, die Spalte aber eine Einheit.</translation>
    </message>
    <message>
        <source>Put it into a column of that name without a unit.</source>
        <translation>Setzen Sie ihn in eine gleichnamige Spalte ohne Einheit.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells.</source>
        <translation>Die Tabelle hätte mehr als %1 Zellen.</translation>
    </message>
    <message>
        <source>Export the schedule, which has only the three steel bridge sets.</source>
        <translation>Exportieren Sie die Stückliste, die nur die drei Stahlbrücken-Eigenschaftssätze enthält.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, is none of that set&apos;s properties. It is added as a new one.</source>
        <translation>Spalte %1, „%2“, ist keine Eigenschaft dieses Satzes. Sie wird neu hinzugefügt.</translation>
    </message>
    <message>
        <source>Check its spelling.</source>
        <translation>Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): the unit is unknown, or not one for this property.</source>
        <translation>Zeile %1, Spalte %2 („%3“): Die Einheit ist unbekannt oder passt nicht zu dieser Eigenschaft.</translation>
    </message>
    <message>
        <source>Use a unit such as mm, m, in, ft, MPa, ksi or kg/m3, or none for a text.</source>
        <translation>Verwenden Sie eine Einheit wie mm, m, in, ft, MPa, ksi oder kg/m3, für Text keine.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, fits several properties.</source>
        <translation>Spalte %1, „%2“, passt auf mehrere Eigenschaften.</translation>
    </message>
    <message>
        <source>Spell it as the model does, with its letter case and blanks.</source>
        <translation>Schreiben Sie den Namen wie im Modell, samt Groß- und Kleinschreibung und Leerzeichen.</translation>
    </message>
    <message>
        <source>If it is a property, name it as Set.Property, with its unit in brackets.</source>
        <translation>Ist es eine Eigenschaft, nennen Sie sie Satz.Eigenschaft, mit der Einheit in eckigen Klammern.</translation>
    </message>
    <message>
        <source>No column says which element a row is for.</source>
        <translation>Keine Spalte gibt an, für welches Element eine Zeile gilt.</translation>
    </message>
    <message>
        <source>Add a column GlobalId.</source>
        <translation>Ergänzen Sie eine Spalte GlobalId.</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>Die Zelle ist leer.</translation>
    </message>
    <message>
        <source>No element of the model has &apos;%1&apos;.</source>
        <translation>Kein Element des Modells hat „%1“.</translation>
    </message>
    <message>
        <source>Several elements of the model have &apos;%1&apos;.</source>
        <translation>Mehrere Elemente des Modells haben „%1“.</translation>
    </message>
    <message>
        <source>Give the GlobalId as the exported table has it, or remove the row.</source>
        <translation>Geben Sie die GlobalId wie in der exportierten Tabelle an oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (&apos;%3&apos;): %4</source>
        <translation>Zeile %1, Spalte %2 („%3“): %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is what a spreadsheet makes of &apos;%2&apos;, which is kept.</source>
        <translation>„%1“ macht eine Tabellenkalkulation aus „%2“; der ursprüngliche Wert bleibt erhalten.</translation>
    </message>
    <message>
        <source>Another column has a value for %1 too.</source>
        <translation>Auch eine andere Spalte hat einen Wert für %1.</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>Entfernen Sie eine davon.</translation>
    </message>
    <message>
        <source>The table has %1 more such problems.</source>
        <translation>Die Tabelle hat %1 weitere solche Probleme.</translation>
    </message>
    <message>
        <source>Mend these first.</source>
        <translation>Beheben Sie zuerst diese.</translation>
    </message>
    <message>
        <source>Row %1 is for the same element.</source>
        <translation>Zeile %1 gilt für dasselbe Element.</translation>
    </message>
    <message>
        <source>Join the two rows.</source>
        <translation>Fassen Sie die beiden Zeilen zusammen.</translation>
    </message>
    <message>
        <source>Check that it was saved whole.</source>
        <translation>Prüfen Sie, ob die Datei vollständig gespeichert wurde.</translation>
    </message>
    <message>
        <source>%1 more statements are broken, and were passed over.</source>
        <translation>%1 weitere Anweisungen sind fehlerhaft und wurden übersprungen.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends without END-ISO-10303-21, so parts may be missing.</source>
        <translation>Die Datei ist abgeschnitten: Sie endet ohne END-ISO-10303-21, es können also Teile fehlen.</translation>
    </message>
    <message>
        <source>Instances stand after END-ISO-10303-21, and were not read.</source>
        <translation>Nach END-ISO-10303-21 stehen Instanzen, die nicht gelesen wurden.</translation>
    </message>
    <message>
        <source>Move them into the DATA section, or into a file of their own.</source>
        <translation>Verschieben Sie sie in den Abschnitt DATA oder in eine eigene Datei.</translation>
    </message>
    <message>
        <source>This is XML or a web page, and not an IFC file in the STEP format.</source>
        <translation>Dies ist XML oder eine Webseite, keine IFC-Datei im STEP-Format.</translation>
    </message>
    <message>
        <source>Export or download the model as .ifc.</source>
        <translation>Exportieren Sie das Modell als .ifc oder laden Sie es so herunter.</translation>
    </message>
    <message>
        <source>This is not an IFC file: it is empty.</source>
        <translation>Dies ist keine IFC-Datei: Sie ist leer.</translation>
    </message>
    <message>
        <source>This is not an IFC file: it does not begin with ISO-10303-21.</source>
        <translation>Dies ist keine IFC-Datei: Sie beginnt nicht mit ISO-10303-21.</translation>
    </message>
    <message>
        <source>The file is cut short in this statement, so whatever followed is missing.</source>
        <translation>Die Datei bricht in dieser Anweisung ab; alles Folgende fehlt.</translation>
    </message>
    <message>
        <source>This statement is broken, and was passed over.</source>
        <translation>Diese Anweisung ist fehlerhaft und wurde übersprungen.</translation>
    </message>
    <message>
        <source>Check its apostrophes, brackets and semicolon, and that its number is from 1 to 4294967295.</source>
        <translation>Prüfen Sie Apostrophe, Klammern und Semikolon und ob die Nummer zwischen 1 und 4294967295 liegt.</translation>
    </message>
    <message>
        <source>The file uses more than %1 entity names.</source>
        <translation>Die Datei verwendet mehr als %1 Entitätsnamen.</translation>
    </message>
    <message>
        <source>a list of at most %1 numbers</source>
        <translation>eine Liste von höchstens %1 Zahlen</translation>
    </message>
    <message>
        <source>a reference to an instance</source>
        <translation>ein Verweis auf eine Instanz</translation>
    </message>
    <message>
        <source>%1 refers to #%2, which is not in the file.</source>
        <translation>%1 verweist auf #%2, das nicht in der Datei steht.</translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is %4.</source>
        <translation>%1 dieses %2 ist %4. Erwartet: %3.</translation>
    </message>
    <message>
        <source>%1 of this %2 should be %3, but is missing.</source>
        <translation>%1 dieses %2 fehlt. Erwartet: %3.</translation>
    </message>
    <message>
        <source>This %1 refers to %2, which is not in the file.</source>
        <translation>Dieses %1 verweist auf %2, das nicht in der Datei steht.</translation>
    </message>
    <message>
        <source>%1 more references lead to instances that are not in the file.</source>
        <translation>%1 weitere Verweise führen zu Instanzen, die nicht in der Datei stehen.</translation>
    </message>
    <message>
        <source>%1 has no entity &apos;%2&apos;. Its instances (%3) are kept in the file, but not shown.</source>
        <translation>%1 hat keine Entität „%2“. Ihre Instanzen (%3) bleiben in der Datei, werden aber nicht angezeigt.</translation>
    </message>
    <message>
        <source>Check its spelling, and the schema that the file&apos;s header names.</source>
        <translation>Prüfen Sie die Schreibweise und das im Dateikopf genannte Schema.</translation>
    </message>
    <message>
        <source>%1 more entity names are unknown.</source>
        <translation>%1 weitere Entitätsnamen sind unbekannt.</translation>
    </message>
    <message>
        <source>Enter a finite number.</source>
        <translation>Geben Sie eine endliche Zahl ein.</translation>
    </message>
    <message>
        <source>The model has more than 2,000 MB of text.</source>
        <translation>Das Modell hat mehr als 2000 MB Text.</translation>
    </message>
    <message>
        <source>This instance&apos;s number is used again on line %1, and only that one is read.</source>
        <translation>Die Nummer dieser Instanz wird in Zeile %1 erneut verwendet; nur jene wird gelesen.</translation>
    </message>
    <message>
        <source>Give each instance a number of its own.</source>
        <translation>Geben Sie jeder Instanz eine eigene Nummer.</translation>
    </message>
    <message>
        <source>%1 more instances share a number with a later one.</source>
        <translation>%1 weitere Instanzen haben dieselbe Nummer wie eine spätere.</translation>
    </message>
    <message>
        <source>In %1, this kind of instance has no attribute %2.</source>
        <translation>In %1 hat diese Art von Instanz kein Attribut %2.</translation>
    </message>
    <message>
        <source>Use a model in another IFC schema.</source>
        <translation>Verwenden Sie ein Modell in einem anderen IFC-Schema.</translation>
    </message>
    <message>
        <source>%1 cannot hold an %2.</source>
        <translation>%1 kann kein %2 enthalten.</translation>
    </message>
    <message>
        <source>No instance number is left above this one.</source>
        <translation>Oberhalb dieser Instanznummer ist keine mehr frei.</translation>
    </message>
    <message>
        <source>Square to the face</source>
        <translation>Senkrecht zur Fläche</translation>
    </message>
    <message>
        <source>Square to the edge</source>
        <translation>Senkrecht zur Kante</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Between the edges&apos; lines</source>
        <translation>Zwischen den Kantengeraden</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Straight length</source>
        <translation>Gerade Länge</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Flat area</source>
        <translation>Ebene Fläche</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>Punkt zu Punkt</translation>
    </message>
    <message>
        <source>In plan</source>
        <translation>Im Grundriss</translation>
    </message>
    <message>
        <source>The photo %1 has more than %2 megapixels, and is not shown.</source>
        <translation>Das Foto %1 hat mehr als %2 Megapixel und wird nicht angezeigt.</translation>
    </message>
    <message>
        <source>Save a smaller copy under that name.</source>
        <translation>Speichern Sie eine kleinere Kopie unter diesem Namen.</translation>
    </message>
    <message>
        <source>The photo %1 is damaged or in an unknown format, and is not shown.</source>
        <translation>Das Foto %1 ist beschädigt oder hat ein unbekanntes Format und wird nicht angezeigt.</translation>
    </message>
    <message>
        <source>Save it again as PNG or JPEG.</source>
        <translation>Speichern Sie es erneut als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>inside the model</source>
        <translation>im Modell eingebettet</translation>
    </message>
    <message>
        <source>The points go round the other way than in the photo, which would mirror it.</source>
        <translation>Die Punkte laufen andersherum als im Foto, wodurch es gespiegelt würde.</translation>
    </message>
    <message>
        <source>Take them back with Backspace, and click them in the order of their numbers.</source>
        <translation>Nehmen Sie sie mit der Rücktaste zurück und klicken Sie sie in der Reihenfolge ihrer Nummern an.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Delete case</source>
        <translation>Rechenfall löschen</translation>
    </message>
    <message>
        <source>New case</source>
        <translation>Neuer Rechenfall</translation>
    </message>
    <message>
        <source>Duplicating the case</source>
        <translation>Rechenfall wird dupliziert</translation>
    </message>
    <message>
        <source>Duplicate case</source>
        <translation>Rechenfall duplizieren</translation>
    </message>
    <message>
        <source>Import case</source>
        <translation>Rechenfall importieren</translation>
    </message>
    <message>
        <source>Change comparison</source>
        <translation>Vergleich ändern</translation>
    </message>
    <message>
        <source>The case to compare with, &quot;%1&quot;, cannot be solved. %2</source>
        <translation>Der Vergleichsfall „%1“ lässt sich nicht berechnen. %2</translation>
    </message>
    <message>
        <source>Set material values</source>
        <translation>Materialkennwerte festlegen</translation>
    </message>
    <message>
        <source>Storing in the model</source>
        <translation>Wird im Modell gespeichert</translation>
    </message>
    <message>
        <source>The case or its bodies were edited meanwhile, so what was found no longer holds.</source>
        <translation>Der Rechenfall oder seine Körper wurden inzwischen bearbeitet; das Ermittelte gilt daher nicht mehr.</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Preparing the case</source>
        <translation>Rechenfall wird vorbereitet</translation>
    </message>
    <message>
        <source>Solve and compare</source>
        <translation>Berechnen und vergleichen</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Import particles</source>
        <translation>Partikel importieren</translation>
    </message>
    <message>
        <source>Set supports</source>
        <translation>Auflager setzen</translation>
    </message>
    <message>
        <source>Finding the ends</source>
        <translation>Enden werden gesucht</translation>
    </message>
    <message>
        <source>Change kind</source>
        <translation>Art ändern</translation>
    </message>
    <message>
        <source>Change plane</source>
        <translation>Ebene ändern</translation>
    </message>
    <message>
        <source>Change gravity</source>
        <translation>Eigengewicht ändern</translation>
    </message>
    <message>
        <source>Move probe</source>
        <translation>Messpunkt verschieben</translation>
    </message>
    <message>
        <source>Rename case</source>
        <translation>Rechenfall umbenennen</translation>
    </message>
    <message>
        <source>Change method</source>
        <translation>Verfahren ändern</translation>
    </message>
    <message>
        <source>Change shape</source>
        <translation>Geometrie ändern</translation>
    </message>
    <message>
        <source>Change material</source>
        <translation>Material ändern</translation>
    </message>
    <message>
        <source>Change support</source>
        <translation>Auflager ändern</translation>
    </message>
    <message>
        <source>Change load</source>
        <translation>Last ändern</translation>
    </message>
    <message>
        <source>Change place</source>
        <translation>Ort ändern</translation>
    </message>
    <message>
        <source>Place particles anew</source>
        <translation>Partikel neu setzen</translation>
    </message>
    <message>
        <source>The particles have changed since these were selected.</source>
        <translation>Die Partikel haben sich seit dieser Auswahl geändert.</translation>
    </message>
    <message>
        <source>Select them again.</source>
        <translation>Wählen Sie sie erneut aus.</translation>
    </message>
    <message>
        <source>Delete particles</source>
        <translation>Partikel löschen</translation>
    </message>
    <message>
        <source>Move particles</source>
        <translation>Partikel verschieben</translation>
    </message>
    <message>
        <source>Change line</source>
        <translation>Linie ändern</translation>
    </message>
    <message>
        <source>A case needs at least one body.</source>
        <translation>Ein Rechenfall braucht mindestens einen Körper.</translation>
    </message>
    <message>
        <source>Add another first, or delete the case.</source>
        <translation>Fügen Sie zuerst einen anderen hinzu oder löschen Sie den Rechenfall.</translation>
    </message>
    <message>
        <source>Draw line</source>
        <translation>Linie zeichnen</translation>
    </message>
    <message>
        <source>Add support</source>
        <translation>Auflager hinzufügen</translation>
    </message>
    <message>
        <source>Add load</source>
        <translation>Last hinzufügen</translation>
    </message>
    <message>
        <source>Add probe</source>
        <translation>Messpunkt hinzufügen</translation>
    </message>
    <message>
        <source>Add particle</source>
        <translation>Partikel hinzufügen</translation>
    </message>
    <message>
        <source>Thin particles</source>
        <translation>Partikel ausdünnen</translation>
    </message>
    <message>
        <source>Refine particles</source>
        <translation>Partikel verfeinern</translation>
    </message>
    <message>
        <source>Change bodies</source>
        <translation>Körper ändern</translation>
    </message>
    <message>
        <source>Remove from the case</source>
        <translation>Aus dem Rechenfall entfernen</translation>
    </message>
    <message>
        <source>Set release</source>
        <translation>Gelenk setzen</translation>
    </message>
    <message>
        <source>Set bearing</source>
        <translation>Lagerart festlegen</translation>
    </message>
    <message>
        <source>Building the frame</source>
        <translation>Stabwerk wird erzeugt</translation>
    </message>
    <message>
        <source>Join two joints</source>
        <translation>Zwei Knoten verbinden</translation>
    </message>
    <message>
        <source>Set support</source>
        <translation>Auflager setzen</translation>
    </message>
    <message>
        <source>Leave out of the frame</source>
        <translation>Im Stabwerk auslassen</translation>
    </message>
    <message>
        <source>Set role</source>
        <translation>Rolle festlegen</translation>
    </message>
    <message>
        <source>Choose the frame&apos;s source</source>
        <translation>Quelle des Stabwerks wählen</translation>
    </message>
    <message>
        <source>Set joining tolerance</source>
        <translation>Anschlusstoleranz festlegen</translation>
    </message>
    <message>
        <source>Set plate size</source>
        <translation>Netzweite festlegen</translation>
    </message>
    <message>
        <source>Choose the STAAD file&apos;s units</source>
        <translation>Einheiten der STAAD-Datei wählen</translation>
    </message>
    <message>
        <source>Take back a choice</source>
        <translation>Festlegung zurücknehmen</translation>
    </message>
    <message>
        <source>Measuring the elements</source>
        <translation>Elemente werden vermessen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a length.</source>
        <translation>„%1“ ist keine Länge.</translation>
    </message>
    <message>
        <source>Put a semicolon between two stations.</source>
        <translation>Setzen Sie zwischen zwei Stationen ein Semikolon.</translation>
    </message>
    <message>
        <source>Bind %1</source>
        <translation>%1 verknüpfen</translation>
    </message>
    <message>
        <source>Unbind %1</source>
        <translation>Verknüpfung von %1 lösen</translation>
    </message>
    <message>
        <source>Reading the girder</source>
        <translation>Träger wird gelesen</translation>
    </message>
    <message>
        <source>The girder is no longer in the model.</source>
        <translation>Der Träger ist nicht mehr im Modell.</translation>
    </message>
    <message>
        <source>Add one, or redo the step that did.</source>
        <translation>Fügen Sie einen hinzu oder stellen Sie den entsprechenden Schritt wieder her.</translation>
    </message>
    <message>
        <source>Add a girder</source>
        <translation>Träger hinzufügen</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Rebuild the girder</source>
        <translation>Träger neu erzeugen</translation>
    </message>
    <message>
        <source>Delete the girder</source>
        <translation>Träger löschen</translation>
    </message>
    <message>
        <source>Add a span</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Remove a span</source>
        <translation>Feld entfernen</translation>
    </message>
    <message>
        <source>Add the piers</source>
        <translation>Pfeiler hinzufügen</translation>
    </message>
    <message>
        <source>Remove the piers</source>
        <translation>Pfeiler entfernen</translation>
    </message>
    <message>
        <source>Choose the girder&apos;s axis</source>
        <translation>Achse des Trägers wählen</translation>
    </message>
    <message>
        <source>Shape the haunches</source>
        <translation>Vouten formen</translation>
    </message>
    <message>
        <source>Building the bridge</source>
        <translation>Brücke wird erzeugt</translation>
    </message>
    <message>
        <source>Edit the section</source>
        <translation>Querschnitt bearbeiten</translation>
    </message>
    <message>
        <source>Change measurement</source>
        <translation>Messwert ändern</translation>
    </message>
    <message>
        <source>Record defect</source>
        <translation>Schaden erfassen</translation>
    </message>
    <message>
        <source>Reshape defect</source>
        <translation>Schadensform ändern</translation>
    </message>
    <message>
        <source>Shaping the defect</source>
        <translation>Schadensform wird erzeugt</translation>
    </message>
    <message>
        <source>Moving the defect</source>
        <translation>Schaden wird verschoben</translation>
    </message>
    <message>
        <source>Move defect</source>
        <translation>Schaden verschieben</translation>
    </message>
    <message>
        <source>Delete defect</source>
        <translation>Schaden löschen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Change type</source>
        <translation>Schadensart ändern</translation>
    </message>
    <message>
        <source>Confirm defect</source>
        <translation>Schaden bestätigen</translation>
    </message>
    <message>
        <source>Rate defect</source>
        <translation>Schaden bewerten</translation>
    </message>
    <message>
        <source>Recommend action</source>
        <translation>Maßnahme empfehlen</translation>
    </message>
    <message>
        <source>Change note</source>
        <translation>Bemerkung ändern</translation>
    </message>
    <message>
        <source>Change inspector</source>
        <translation>Prüfer ändern</translation>
    </message>
    <message>
        <source>Mark repair</source>
        <translation>Instandsetzung vermerken</translation>
    </message>
    <message>
        <source>Change description</source>
        <translation>Beschreibung ändern</translation>
    </message>
    <message>
        <source>Change group</source>
        <translation>Gruppe ändern</translation>
    </message>
    <message>
        <source>Remove cause</source>
        <translation>Ursache entfernen</translation>
    </message>
    <message>
        <source>Add cause</source>
        <translation>Ursache hinzufügen</translation>
    </message>
    <message>
        <source>Merge defects</source>
        <translation>Schäden zusammenführen</translation>
    </message>
    <message>
        <source>Split defect</source>
        <translation>Schaden aufteilen</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>%1 wird importiert</translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation>Schäden importieren</translation>
    </message>
    <message>
        <source>Delete observation</source>
        <translation>Befund löschen</translation>
    </message>
    <message>
        <source>Counting the quantities</source>
        <translation>Mengen werden ermittelt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as %2.</source>
        <translation>„%1“ ist nicht als %2 lesbar.</translation>
    </message>
    <message>
        <source>Type a number that is not negative, with its unit, such as 30 mm.</source>
        <translation>Geben Sie eine nicht negative Zahl mit Einheit ein, etwa 30 mm.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a unit that Soffit does not know.</source>
        <translation>„%1“ hat eine Einheit, die Soffit nicht kennt.</translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation>Neue Prüfung</translation>
    </message>
    <message>
        <source>Edit inspection</source>
        <translation>Prüfung bearbeiten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as a size.</source>
        <translation>„%1“ ist nicht als Maß lesbar.</translation>
    </message>
    <message>
        <source>Assign the class %1</source>
        <translation>Klasse %1 zuweisen</translation>
    </message>
    <message>
        <source>Remove a connection</source>
        <translation>Verbindung entfernen</translation>
    </message>
    <message>
        <source>Save view</source>
        <translation>Ansicht speichern</translation>
    </message>
    <message>
        <source>Rename view</source>
        <translation>Ansicht umbenennen</translation>
    </message>
    <message>
        <source>Delete view</source>
        <translation>Ansicht löschen</translation>
    </message>
    <message>
        <source>Converting the model</source>
        <translation>Modell wird umgewandelt</translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation>Erweiterung laden</translation>
    </message>
    <message>
        <source>Ungroup</source>
        <translation>Gruppe auflösen</translation>
    </message>
    <message>
        <source>Group as %1</source>
        <translation>Als %1 gruppieren</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Move into %1</source>
        <translation>In %1 verschieben</translation>
    </message>
    <message>
        <source>Record a support</source>
        <translation>Auflagerung erfassen</translation>
    </message>
    <message>
        <source>Record a connection</source>
        <translation>Verbindung erfassen</translation>
    </message>
    <message>
        <source>This is no file that can be read.</source>
        <translation>Dies ist keine lesbare Datei.</translation>
    </message>
    <message>
        <source>Choose the photos themselves.</source>
        <translation>Wählen Sie die Fotos selbst aus.</translation>
    </message>
    <message>
        <source>Add photos or documents</source>
        <translation>Fotos oder Dokumente hinzufügen</translation>
    </message>
    <message>
        <source>Adding the files</source>
        <translation>Dateien werden hinzugefügt</translation>
    </message>
    <message>
        <source>This defect is on no component.</source>
        <translation>Dieser Schaden liegt an keinem Bauteil.</translation>
    </message>
    <message>
        <source>Move it onto one first.</source>
        <translation>Verschieben Sie ihn zuerst an eines.</translation>
    </message>
    <message>
        <source>Drape photo</source>
        <translation>Foto projizieren</translation>
    </message>
    <message>
        <source>Rectifying the photo</source>
        <translation>Foto wird entzerrt</translation>
    </message>
    <message>
        <source>Soffit does not open %1, since a file of that kind might be a program.</source>
        <translation>Soffit öffnet %1 nicht, da eine Datei dieser Art ein Programm sein könnte.</translation>
    </message>
    <message>
        <source>Open it yourself if you trust it.</source>
        <translation>Öffnen Sie sie selbst, wenn Sie ihr vertrauen.</translation>
    </message>
    <message>
        <source>Unpacking %1</source>
        <translation>%1 wird entpackt</translation>
    </message>
    <message>
        <source>Looking for the missing files</source>
        <translation>Fehlende Dateien werden gesucht</translation>
    </message>
    <message>
        <source>Locate files</source>
        <translation>Dateien suchen</translation>
    </message>
    <message>
        <source>Take photo off the model</source>
        <translation>Foto vom Modell nehmen</translation>
    </message>
    <message>
        <source>Remove photo or document</source>
        <translation>Foto oder Dokument entfernen</translation>
    </message>
    <message>
        <source>Type a length, or a share of the span such as L/600.</source>
        <translation>Geben Sie eine Länge ein oder einen Bruchteil der Stützweite wie L/600.</translation>
    </message>
    <message>
        <source>Type a number, without a mark between thousands.</source>
        <translation>Geben Sie eine Zahl ohne Tausendertrennzeichen ein.</translation>
    </message>
    <message>
        <source>Type a number without a mark between thousands, in %1 or with another unit of that kind.</source>
        <translation>Geben Sie eine Zahl ohne Tausendertrennzeichen ein, in %1 oder mit einer anderen Einheit dieser Art.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no date, or may be two.</source>
        <translation>„%1“ ist kein Datum oder mehrdeutig.</translation>
    </message>
    <message>
        <source>The report lacks the photo %1.</source>
        <translation>Im Bericht fehlt das Foto %1.</translation>
    </message>
    <message>
        <source>Nothing can be drawn. %1</source>
        <translation>Es kann nichts gezeichnet werden. %1</translation>
    </message>
    <message>
        <source>The file holds only types (%1), and no elements that use them, so there is nothing to draw.</source>
        <translation>Die Datei enthält nur Typen (%1), aber keine Elemente, die sie verwenden; es gibt daher nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>Open a model in which these types are placed.</source>
        <translation>Öffnen Sie ein Modell, in dem diese Typen platziert sind.</translation>
    </message>
    <message>
        <source>Nothing in the model has a shape in this view.</source>
        <translation>In dieser Ansicht hat nichts im Modell eine Geometrie.</translation>
    </message>
    <message>
        <source>Choose another view, or export the model again with its geometry.</source>
        <translation>Wählen Sie eine andere Ansicht oder exportieren Sie das Modell erneut mit Geometrie.</translation>
    </message>
    <message>
        <source>Building the shapes</source>
        <translation>Geometrie wird erzeugt</translation>
    </message>
    <message>
        <source>Drawing was cancelled, so parts of the model are missing from the picture.</source>
        <translation>Das Zeichnen wurde abgebrochen; im Bild fehlen daher Teile des Modells.</translation>
    </message>
    <message>
        <source>Choose View &gt; Draw the Rest to see them.</source>
        <translation>Wählen Sie Ansicht &gt; Rest zeichnen, um sie zu sehen.</translation>
    </message>
    <message>
        <source>Colouring the elements</source>
        <translation>Elemente werden eingefärbt</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Close other programs, or use a smaller model.</source>
        <translation>Schließen Sie andere Programme oder verwenden Sie ein kleineres Modell.</translation>
    </message>
    <message>
        <source>Soffit failed: %1.</source>
        <translation>In Soffit ist ein Fehler aufgetreten: %1.</translation>
    </message>
    <message>
        <source>Please report this, with the model.</source>
        <translation>Bitte melden Sie dies zusammen mit dem Modell.</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>The model was edited or saved meanwhile, so this was not done.</source>
        <translation>Das Modell wurde inzwischen bearbeitet oder gespeichert; der Vorgang wurde daher nicht ausgeführt.</translation>
    </message>
    <message>
        <source>Checking the components</source>
        <translation>Bauteile werden geprüft</translation>
    </message>
    <message>
        <source>Fill from the model</source>
        <translation>Aus dem Modell ausfüllen</translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation>Teile nummerieren</translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation>Klassen nach Regeln zuweisen</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>There is no component to label.</source>
        <translation>Es gibt kein Bauteil zum Etikettieren.</translation>
    </message>
    <message>
        <source>Select components, or what holds them.</source>
        <translation>Wählen Sie Bauteile aus oder das, was sie enthält.</translation>
    </message>
    <message>
        <source>Looking for the code</source>
        <translation>Code wird gesucht</translation>
    </message>
    <message>
        <source>Finding the alignments</source>
        <translation>Trassen werden gesucht</translation>
    </message>
    <message>
        <source>Listing the properties</source>
        <translation>Eigenschaften werden aufgelistet</translation>
    </message>
    <message>
        <source>The properties and connections of &apos;%1&apos; were removed with it.</source>
        <translation>Die Eigenschaften und Verbindungen von „%1“ wurden mit entfernt.</translation>
    </message>
    <message>
        <source>Undo brings them back.</source>
        <translation>„Rückgängig“ bringt sie zurück.</translation>
    </message>
    <message>
        <source>%1 is now %2 %3, which is unusual.</source>
        <translation>%1 ist jetzt %2 %3, was ungewöhnlich ist.</translation>
    </message>
    <message>
        <source>Check its unit, and its mark between thousands.</source>
        <translation>Prüfen Sie die Einheit und das Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Components whose material has impossible values, which are left out: %1.</source>
        <translation>Bauteile, deren Material unmögliche Werte hat, die ausgelassen werden: %1.</translation>
    </message>
    <message>
        <source>Their unit is likely to be wrong in the model. Type them in, or use the library.</source>
        <translation>Ihre Einheit ist im Modell vermutlich falsch. Geben Sie sie ein, oder nutzen Sie die Bibliothek.</translation>
    </message>
    <message>
        <source>Curved, folded or hollow pieces, which get the size of the box around them: %1.</source>
        <translation>Gekrümmte, gekantete oder hohle Teile, die die Maße ihres Hüllquaders erhalten: %1.</translation>
    </message>
    <message>
        <source>That is not their size when flat. Type that in where you need it.</source>
        <translation>Das sind nicht die Maße der Abwicklung. Geben Sie diese bei Bedarf ein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a spreadsheet&apos;s error, and no value.</source>
        <translation>„%1“ ist ein Fehlerwert der Tabellenkalkulation und kein Wert.</translation>
    </message>
    <message>
        <source>Mend its formula, or empty the cell.</source>
        <translation>Berichtigen Sie die Formel, oder leeren Sie die Zelle.</translation>
    </message>
    <message>
        <source>The table is not in UTF-8, so it was read as Windows-1252: &apos;%1&apos;.</source>
        <translation>Die Tabelle ist nicht in UTF-8 und wurde daher als Windows-1252 gelesen: „%1“.</translation>
    </message>
    <message>
        <source>If those letters are wrong, save it as CSV UTF-8.</source>
        <translation>Wenn diese Zeichen falsch sind, speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was read as %2, to suit the rest of the table, and so were those like it.</source>
        <translation>„%1“ wurde passend zur übrigen Tabelle als %2 gelesen, ebenso ähnliche Zahlen.</translation>
    </message>
    <message>
        <source>If that is wrong, write the numbers without a mark between thousands.</source>
        <translation>Wenn das falsch ist, schreiben Sie die Zahlen ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Column %1, &apos;%2&apos;, adds a property set that the model does not have.</source>
        <translation>Spalte %1, „%2“, fügt einen Eigenschaftssatz hinzu, den das Modell nicht hat.</translation>
    </message>
    <message>
        <source>The model has it in another whole, and a table does not move it.</source>
        <translation>Im Modell gehört es zu einer anderen Gruppe, und eine Tabelle verschiebt es nicht.</translation>
    </message>
    <message>
        <source>Drag it in the tree.</source>
        <translation>Ziehen Sie es im Baum.</translation>
    </message>
    <message>
        <source>Open the table with this column as text, and save it as CSV UTF-8.</source>
        <translation>Öffnen Sie die Tabelle mit dieser Spalte als Text, und speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
        <source>A support acts along the model&apos;s axes, askew to its member. It does not slide along the member, and may hold no twist.</source>
        <translation>Ein Auflager wirkt in den Achsen des Modells, schräg zu seinem Stab. Es gleitet nicht längs des Stabs und hält womöglich keine Torsion.</translation>
    </message>
    <message>
        <source>%1 is gone, and its properties and documents with it.</source>
        <translation>%1 ist entfallen, samt Eigenschaften und Dokumenten.</translation>
    </message>
    <message>
        <source>If you need them, undo the change and export them first.</source>
        <translation>Wenn Sie sie brauchen, machen Sie die Änderung rückgängig und exportieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The parameter %1 changes nothing so far.</source>
        <translation>Der Parameter %1 ändert bisher nichts.</translation>
    </message>
    <message>
        <source>Use it in the section or a span, or bind it to an attribute.</source>
        <translation>Verwenden Sie ihn im Querschnitt oder in einem Feld, oder verknüpfen Sie ihn mit einem Attribut.</translation>
    </message>
    <message>
        <source>The first column may be the points&apos; numbers, or their x.</source>
        <translation>Die erste Spalte kann die Punktnummern oder die x-Werte enthalten.</translation>
    </message>
    <message>
        <source>Name the columns in a first line, such as: number x y z.</source>
        <translation>Benennen Sie die Spalten in einer ersten Zeile, etwa: number x y z.</translation>
    </message>
    <message>
        <source>The loads act only on what the damage has left, because the intact shape cannot be built. %1</source>
        <translation>Die Lasten wirken nur auf das, was der Schaden übrig lässt, da die ungeschädigte Form nicht erzeugt werden kann. %1</translation>
    </message>
    <message>
        <source>Check the total load, or give it as a force.</source>
        <translation>Prüfen Sie die Gesamtlast, oder geben Sie sie als Kraft an.</translation>
    </message>
    <message>
        <source>The file has both solids and shells, and only the solids are shown.</source>
        <translation>Die Datei enthält Volumen- und Schalenelemente; nur die Volumenelemente werden gezeigt.</translation>
    </message>
    <message>
        <source>Export the shells as a file of their own.</source>
        <translation>Exportieren Sie die Schalen in eine eigene Datei.</translation>
    </message>
    <message>
        <source>The file has more than %1 numbers.</source>
        <translation>Die Datei enthält mehr als %1 Zahlen.</translation>
    </message>
    <message>
        <source>The date &apos;%1&apos; of %2 is not clear, so what was recorded then counts as the oldest, and the defect&apos;s state may be out of date.</source>
        <translation>Das Datum „%1“ von %2 ist nicht eindeutig. Die Angaben dazu gelten daher als die ältesten, und der Zustand des Schadens kann veraltet sein.</translation>
    </message>
    <message>
        <source>It is spread over a connection, and not over a member.</source>
        <translation>Sie ist über eine Verbindung verteilt und nicht über ein Tragglied.</translation>
    </message>
    <message>
        <source>The file does not say on what it acts.</source>
        <translation>Die Datei gibt nicht an, worauf sie wirkt.</translation>
    </message>
    <message>
        <source>it is in none of the file&apos;s analysis models</source>
        <translation>es zu keinem Tragwerksmodell der Datei gehört</translation>
    </message>
    <message>
        <source>A support on a face covers no plate, and is left out.</source>
        <translation>Ein Flächenauflager überdeckt kein Flächenelement und wird ausgelassen.</translation>
    </message>
    <message>
        <source>A load belongs to a combination without a case between them, and is missing from that combination.</source>
        <translation>Eine Last gehört ohne Lastfall zu einer Kombination und fehlt in dieser Kombination.</translation>
    </message>
    <message>
        <source>The load groups are nested too deeply.</source>
        <translation>Die Lastgruppen sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>Load groups contain each other, so their factors may be wrong.</source>
        <translation>Lastgruppen enthalten einander, daher können ihre Faktoren falsch sein.</translation>
    </message>
    <message>
        <source>Check the combinations in STAAD.Pro.</source>
        <translation>Prüfen Sie die Kombinationen in STAAD.Pro.</translation>
    </message>
    <message>
        <source>The segments of this curve are nested too deeply.</source>
        <translation>Die Abschnitte dieser Kurve sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>A curved face cannot be divided into triangles, and is left out.</source>
        <translation>Eine gekrümmte Fläche lässt sich nicht in Dreiecke teilen und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The file declares radians, but this angle is too large for them, and was read in degrees.</source>
        <translation>Die Datei gibt Bogenmaß an, doch dieser Winkel ist dafür zu groß und wurde in Grad gelesen.</translation>
    </message>
    <message>
        <source>The model names %1, which was copied along.</source>
        <translation>Das Modell nennt %1; die Datei wurde mitkopiert.</translation>
    </message>
    <message>
        <source>If that file is private, do not pass the copy on.</source>
        <translation>Ist diese Datei vertraulich, geben Sie die Kopie nicht weiter.</translation>
    </message>
    <message>
        <source>Files of the zip that the model does not name were not copied: %1, such as %2.</source>
        <translation>Dateien des ZIP-Archivs, die das Modell nicht nennt, wurden nicht kopiert: %1, etwa %2.</translation>
    </message>
    <message>
        <source>Save it as .ifczip to keep them.</source>
        <translation>Speichern Sie als .ifczip, um sie zu behalten.</translation>
    </message>
    <message>
        <source>The extension %1 has more than %2 MB.</source>
        <translation>Die Erweiterung %1 ist größer als %2 MB.</translation>
    </message>
    <message>
        <source>This unit is too large or too small to be used.</source>
        <translation>Diese Einheit ist zu groß oder zu klein, um verwendet zu werden.</translation>
    </message>
    <message>
        <source>no more than %1 lists within each other</source>
        <translation>höchstens %1 ineinander geschachtelte Listen</translation>
    </message>
    <message>
        <source>This statement nests more than %1 brackets, and was passed over.</source>
        <translation>Diese Anweisung verschachtelt mehr als %1 Klammern und wurde übergangen.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Reinforcing bar</source>
        <translation>Bewehrungsstab</translation>
    </message>
    <message>
        <source>Reinforcing mesh</source>
        <translation>Bewehrungsmatte</translation>
    </message>
    <message>
        <source>Tendon</source>
        <translation>Spannglied</translation>
    </message>
    <message>
        <source>Tendon anchor</source>
        <translation>Spanngliedanker</translation>
    </message>
    <message>
        <source>Covering</source>
        <translation>Bekleidung</translation>
    </message>
    <message>
        <source>Opening element</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>Voiding feature</source>
        <translation>Aussparung</translation>
    </message>
    <message>
        <source>Surface feature</source>
        <translation>Oberflächenmerkmal</translation>
    </message>
    <message>
        <source>Annotation</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Trasse</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>Verbindungsmittel</translation>
    </message>
    <message>
        <source>Mechanical fastener</source>
        <translation>Mechanisches Verbindungsmittel</translation>
    </message>
    <message>
        <source>Discrete accessory</source>
        <translation>Einbauteil</translation>
    </message>
    <message>
        <source>Building element part</source>
        <translation>Bauteilkomponente</translation>
    </message>
    <message>
        <source>Stair</source>
        <translation>Treppe</translation>
    </message>
    <message>
        <source>Pavement</source>
        <translation>Fahrbahnbelag</translation>
    </message>
    <message>
        <source>Kerb</source>
        <translation>Bordstein</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>Railway</source>
        <translation>Bahnstrecke</translation>
    </message>
    <message>
        <source>Earthworks fill</source>
        <translation>Auffüllung</translation>
    </message>
    <message>
        <source>The supports, loads and probes of the case &apos;%1&apos; were moved in proportion to the girder, and its particles will be placed anew.</source>
        <translation>Auflager, Lasten und Messpunkte des Rechenfalls „%1“ wurden im Verhältnis zum Träger verschoben; seine Partikel werden neu gesetzt.</translation>
    </message>
    <message>
        <source>Check their places and directions before you solve it again.</source>
        <translation>Prüfen Sie ihre Lage und Richtung, bevor Sie erneut rechnen.</translation>
    </message>
    <message>
        <source>a parameter within one turn of the first</source>
        <translation>ein Parameter innerhalb einer Umdrehung vom ersten</translation>
    </message>
</context>
<context>
    <name>AttachmentCommands</name>
    <message>
        <source>Add photos, sketches, videos or documents</source>
        <translation>Fotos, Skizzen, Videos oder Dokumente hinzufügen</translation>
    </message>
    <message>
        <source>The system has no program that opens %1.</source>
        <translation>Das System hat kein Programm, das %1 öffnet.</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>Files found: %1.</source>
        <translation>Gefundene Dateien: %1.</translation>
    </message>
    <message>
        <source>Open a document</source>
        <translation>Dokument öffnen</translation>
    </message>
    <message>
        <source>Open this in another program?</source>
        <translation>Dies in einem anderen Programm öffnen?</translation>
    </message>
</context>
<context>
    <name>CaseReport</name>
    <message>
        <source>The result of &quot;%1&quot; cannot be shown. %2</source>
        <translation>Das Ergebnis von „%1“ kann nicht angezeigt werden. %2</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1; Ort: %2</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Auflager</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>Größte Durchbiegung</translation>
    </message>
    <message>
        <source>Load x; y; z</source>
        <translation>Last x; y; z</translation>
    </message>
    <message>
        <source>Reaction x; y; z</source>
        <translation>Auflagerkraft x; y; z</translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation>Fehlerschätzung</translation>
    </message>
    <message>
        <source>%1 % of the stresses, with %2 particles</source>
        <translation>%1 % der Spannungen, bei %2 Partikeln</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Messpunkt</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Displacement x; y; z</source>
        <translation>Verschiebung x; y; z</translation>
    </message>
    <message>
        <source>Principal stresses</source>
        <translation>Hauptspannungen</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>Von Mises</translation>
    </message>
    <message>
        <source>The result of &quot;%1&quot; is out of date, and need not match the model or the set-up above. %2</source>
        <translation>Das Ergebnis von „%1“ ist veraltet und passt womöglich nicht zum Modell oder zu den obigen Eingaben. %2</translation>
    </message>
    <message>
        <source>Warnings of &quot;%1&quot;:</source>
        <translation>Warnungen zu „%1“:</translation>
    </message>
    <message>
        <source>Stress analysis: %1</source>
        <translation>Spannungsanalyse: %1</translation>
    </message>
    <message>
        <source>It has not been solved.</source>
        <translation>Der Rechenfall wurde nicht berechnet.</translation>
    </message>
    <message>
        <source>Along the line from %1 to %2.</source>
        <translation>Entlang der Linie von %1 bis %2.</translation>
    </message>
    <message>
        <source>The analysis is linear elastic, with no cracking and no reinforcement bond. It is no design check.</source>
        <translation>Die Berechnung ist linear-elastisch, ohne Rissbildung und ohne Verbund der Bewehrung. Sie ist kein statischer Nachweis.</translation>
    </message>
</context>
<context>
    <name>CaseWording</name>
    <message>
        <source>%1 along %2</source>
        <translation>%1 in Richtung %2</translation>
    </message>
    <message numerus="yes">
        <source>%n elements</source>
        <translation>
            <numerusform>%n Element</numerusform>
            <numerusform>%n Elemente</numerusform>
        </translation>
    </message>
    <message>
        <source>a missing element</source>
        <translation>fehlendes Element</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Räumlich</translation>
    </message>
    <message>
        <source>Plane stress</source>
        <translation>Ebener Spannungszustand</translation>
    </message>
    <message>
        <source>Plane strain</source>
        <translation>Ebener Verzerrungszustand</translation>
    </message>
    <message>
        <source>point collocation</source>
        <translation>Punktkollokation</translation>
    </message>
    <message>
        <source>subdomain collocation</source>
        <translation>Teilgebietskollokation</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>ungeschädigt</translation>
    </message>
    <message>
        <source>with any damage</source>
        <translation>mit etwaigen Schäden</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>Stand %1</translation>
    </message>
    <message>
        <source>the face at %1</source>
        <translation>Fläche bei %1</translation>
    </message>
    <message>
        <source>the point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>a box of %1 about %2</source>
        <translation>Quader von %1 um %2</translation>
    </message>
    <message>
        <source>moved %1</source>
        <translation>verschoben um %1</translation>
    </message>
    <message>
        <source>spring %1 along %2</source>
        <translation>Feder %1 in Richtung %2</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Gelenkig</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Eingespannt</translation>
    </message>
    <message>
        <source>Roller, holds %1</source>
        <translation>Verschieblich, hält %1</translation>
    </message>
    <message>
        <source>Rigid, holds %1</source>
        <translation>Starr, hält %1</translation>
    </message>
    <message>
        <source>no twist</source>
        <translation>torsionsfest</translation>
    </message>
    <message>
        <source>Holds nothing</source>
        <translation>Hält nichts</translation>
    </message>
    <message>
        <source>Pressure %1</source>
        <translation>Druck %1</translation>
    </message>
    <message>
        <source>Traction %1</source>
        <translation>Flächenlast %1</translation>
    </message>
    <message>
        <source>Force %1</source>
        <translation>Kraft %1</translation>
    </message>
    <message>
        <source>A load of zero</source>
        <translation>Last der Größe null</translation>
    </message>
    <message>
        <source>Own weight</source>
        <translation>Eigengewicht</translation>
    </message>
    <message>
        <source>Own weight × %1</source>
        <translation>Eigengewicht × %1</translation>
    </message>
    <message>
        <source>Gravity %1</source>
        <translation>Fallbeschleunigung %1</translation>
    </message>
    <message>
        <source>No values yet</source>
        <translation>Noch keine Werte</translation>
    </message>
    <message>
        <source>A support.</source>
        <translation>Ein Auflager.</translation>
    </message>
    <message>
        <source>A load, or its own weight.</source>
        <translation>Eine Last oder das Eigengewicht.</translation>
    </message>
    <message>
        <source>Of %1: %2. Solve will ask.</source>
        <translation>Von %1: %2. „Berechnen“ fragt danach.</translation>
    </message>
</context>
<context>
    <name>ChangePreview</name>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>Es würde sich nichts ändern.</translation>
    </message>
    <message>
        <source>Classes to change: %1. Values to change: %2. They are one undo step.</source>
        <translation>Zu ändernde Klassen: %1. Zu ändernde Werte: %2. Alles lässt sich in einem Schritt rückgängig machen.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Classes changed: %1. Values changed: %2.</source>
        <translation>Geänderte Klassen: %1. Geänderte Werte: %2.</translation>
    </message>
</context>
<context>
    <name>Chooser</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>There is nothing to choose from yet.</source>
        <translation>Es gibt noch nichts zur Auswahl.</translation>
    </message>
</context>
<context>
    <name>Colouring</name>
    <message>
        <source>Other values (%1)</source>
        <translation>Andere Werte (%1)</translation>
    </message>
    <message>
        <source>No material</source>
        <translation>Kein Material</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Not given (%1)</source>
        <translation>Nicht angegeben (%1)</translation>
    </message>
    <message>
        <source>Condition, by the worst defect</source>
        <translation>Zustand, nach dem schwersten Schaden</translation>
    </message>
</context>
<context>
    <name>DarkColours</name>
    <message>
        <source>Dark Colours</source>
        <translation>Dunkle Farben</translation>
    </message>
    <message>
        <source>The colours will change when Soffit is next started.</source>
        <translation>Die Farben ändern sich beim nächsten Start von Soffit.</translation>
    </message>
</context>
<context>
    <name>DefectEditor</name>
    <message>
        <source>The file stores a damaged shape of %1 that its defects do not explain. That shape stays as it is.</source>
        <translation>Die Datei enthält eine geschädigte Geometrie von %1, die sich nicht aus dessen Schäden erklärt. Diese Geometrie bleibt unverändert.</translation>
    </message>
    <message>
        <source>It measures differently in its new place, so its record was corrected: %1.</source>
        <translation>Am neuen Ort ergeben sich andere Maße; der Eintrag wurde daher korrigiert: %1.</translation>
    </message>
</context>
<context>
    <name>DefectWording</name>
    <message>
        <source>undated</source>
        <translation>ohne Datum</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>%1 (suggested)</source>
        <translation>%1 (Vorschlag)</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Instand gesetzt</translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation>Maßnahme: %1</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Gesichtet</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>%1 Stk.</translation>
    </message>
</context>
<context>
    <name>Facts</name>
    <message>
        <source>%1 (of the type)</source>
        <translation>%1 (vom Typ)</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>und %n weiteres</numerusform>
            <numerusform>und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Written as</source>
        <translation>Geschrieben als</translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation>Vordefinierter Typ</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>Objekttyp</translation>
    </message>
    <message>
        <source>Long name</source>
        <translation>Langname</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Schäden</translation>
    </message>
    <message>
        <source>Shape, as drawn</source>
        <translation>Geometrie, wie gezeichnet</translation>
    </message>
    <message>
        <source>Extent in x, y, z</source>
        <translation>Ausdehnung in x, y, z</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
</context>
<context>
    <name>FieldWording</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>Objekttyp</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Long name</source>
        <translation>Langname</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Zusammensetzung</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>Durchlaufwirkung</translation>
    </message>
    <message>
        <source>Predefined type</source>
        <translation>Vordefinierter Typ</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 ist bereits vorhanden. Möchten Sie die Datei ersetzen?</translation>
    </message>
</context>
<context>
    <name>FillingDialogs</name>
    <message>
        <source>Fill from the model</source>
        <translation>Aus dem Modell ausfüllen</translation>
    </message>
    <message>
        <source>Length, width and height are those of the smallest box around the intact shape, so a curved piece gets its chord.</source>
        <translation>Länge, Breite und Höhe sind die des kleinsten Quaders um die ungeschädigte Geometrie; ein gekrümmtes Teil erhält also seine Sehne.</translation>
    </message>
    <message>
        <source>&amp;Dimensions and section form</source>
        <translation>&amp;Abmessungen und Querschnittsform</translation>
    </message>
    <message>
        <source>&amp;Material, with its strength, density and elasticity</source>
        <translation>&amp;Material mit Festigkeit, Dichte und Elastizität</translation>
    </message>
    <message>
        <source>Take material values that the model lacks from the &amp;library</source>
        <translation>Im Modell fehlende Materialkennwerte aus der &amp;Bibliothek übernehmen</translation>
    </message>
    <message>
        <source>&amp;Name, description and type</source>
        <translation>&amp;Name, Beschreibung und Typ</translation>
    </message>
    <message>
        <source>&amp;Replace values that are there already</source>
        <translation>Vorhandene Werte &amp;ersetzen</translation>
    </message>
    <message>
        <source>Number the pieces</source>
        <translation>Teile nummerieren</translation>
    </message>
    <message>
        <source>### is the number, in the order of the tree. {name} is the component&apos;s name, {whole} that of what holds it, and {code} its unique code. Marks that are in use are passed over.</source>
        <translation>### ist die Nummer, in der Reihenfolge des Baums. {name} ist der Name des Bauteils, {whole} der des übergeordneten Objekts und {code} sein eindeutiger Code. Bereits vergebene Nummern werden übersprungen.</translation>
    </message>
    <message>
        <source>&amp;Write into</source>
        <translation>&amp;Schreiben in</translation>
    </message>
    <message>
        <source>Pa&amp;ttern</source>
        <translation>&amp;Muster</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>&amp;Beginnen bei</translation>
    </message>
    <message>
        <source>&amp;Replace marks that are there already</source>
        <translation>Vorhandene Nummern &amp;ersetzen</translation>
    </message>
</context>
<context>
    <name>FrameKey</name>
    <message>
        <source>Reduced section</source>
        <translation>Restquerschnitt</translation>
    </message>
    <message>
        <source>Rigid offset</source>
        <translation>Starre Kopplung</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Gelenk</translation>
    </message>
    <message>
        <source>Loose end</source>
        <translation>Freies Ende</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Eingespannt</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Verschieblich</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Gelenkig</translation>
    </message>
    <message>
        <source>Not really held</source>
        <translation>Nur hilfsweise gehalten</translation>
    </message>
    <message>
        <source>%1, as chosen</source>
        <translation>%1, wie festgelegt</translation>
    </message>
</context>
<context>
    <name>GirderDialogs</name>
    <message>
        <source>every</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Such as #12.Depth. Leave it empty to drive nothing.</source>
        <translation>Etwa #12.Depth. Leer lassen, um nichts zu steuern.</translation>
    </message>
    <message>
        <source>Select an element beforehand to choose among its attributes.</source>
        <translation>Wählen Sie vorher ein Element aus, um unter seinen Attributen zu wählen.</translation>
    </message>
    <message>
        <source>Bind a parameter</source>
        <translation>Parameter verknüpfen</translation>
    </message>
    <message>
        <source>The attribute that %1 is to drive:</source>
        <translation>Attribut, das %1 steuern soll:</translation>
    </message>
    <message>
        <source>Export sections</source>
        <translation>Querschnitte exportieren</translation>
    </message>
    <message>
        <source>Stations, with semicolons between them, or an interval such as “every 5 m”:</source>
        <translation>Stationen, durch Semikolons getrennt, oder ein Abstand wie „alle 5 m“:</translation>
    </message>
    <message>
        <source>Table of properties (*.csv)</source>
        <translation>Tabelle der Querschnittswerte (*.csv)</translation>
    </message>
    <message>
        <source>Table of corners (*.csv)</source>
        <translation>Tabelle der Eckpunkte (*.csv)</translation>
    </message>
    <message>
        <source>Drawing (*.dxf)</source>
        <translation>Zeichnung (*.dxf)</translation>
    </message>
</context>
<context>
    <name>HandOver</name>
    <message>
        <source>The list of problems says more about it.</source>
        <translation>Näheres steht in der Problemliste.</translation>
    </message>
    <message>
        <source>Defects: %1 added, %2 updated, %3 unchanged.</source>
        <translation>Schäden: %1 hinzugefügt, %2 aktualisiert, %3 unverändert.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Click; with Ctrl, add or remove</source>
        <translation>Klicken; mit Strg hinzufügen oder entfernen</translation>
    </message>
    <message>
        <source>Orbit about a point</source>
        <translation>Um einen Punkt drehen</translation>
    </message>
    <message>
        <source>Drag from it</source>
        <translation>Von ihm aus ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>Drag with the right or middle button, or with Shift</source>
        <translation>Mit der rechten oder mittleren Taste oder mit Umschalt ziehen</translation>
    </message>
    <message>
        <source>Zoom to the cursor</source>
        <translation>Zum Mauszeiger zoomen</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Mausrad drehen</translation>
    </message>
    <message>
        <source>Zoom to an element</source>
        <translation>Auf ein Element zoomen</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>Darauf doppelklicken</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;About Soffit</source>
        <translation>Über &amp;Soffit</translation>
    </message>
    <message>
        <source>About Soffit</source>
        <translation>Über Soffit</translation>
    </message>
    <message>
        <source>Soffit %1, a workbench for bridge engineers.

Its analysis is linear elastic, and is no design check.
The IFC schemas are by buildingSMART International.</source>
        <translation>Soffit %1, eine Arbeitsumgebung für Brückeningenieure.

Die Berechnung ist linear-elastisch und kein statischer Nachweis.
Die IFC-Schemata stammen von buildingSMART International.</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>&amp;Handbuch</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>That of the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>Soffit will speak that language when it is next started.</source>
        <translation>Soffit verwendet diese Sprache ab dem nächsten Start.</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Soffit&apos;s manual</source>
        <translation>Handbuch zu Soffit</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>Materials</name>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>E-Modul</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Querdehnzahl</translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation>Schubmodul</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation>Wärmedehnzahl</translation>
    </message>
    <message>
        <source>Compressive strength</source>
        <translation>Druckfestigkeit</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>Streckgrenze</translation>
    </message>
    <message>
        <source>Tensile strength</source>
        <translation>Zugfestigkeit</translation>
    </message>
</context>
<context>
    <name>MeasureTool</name>
    <message>
        <source>Corner</source>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Fläche</translation>
    </message>
</context>
<context>
    <name>NewBridge</name>
    <message>
        <source>New bridge</source>
        <translation>Neue Brücke</translation>
    </message>
    <message>
        <source>A three-span bridge on piers, shaped by parameters</source>
        <translation>Eine parametrische Dreifeldbrücke auf Pfeilern</translation>
    </message>
</context>
<context>
    <name>NewProperty</name>
    <message>
        <source>Add a property</source>
        <translation>Eigenschaft hinzufügen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Ja oder nein</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Whole number</source>
        <translation>Ganze Zahl</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Kraft</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Property &amp;set</source>
        <translation>&amp;Eigenschaftssatz</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation>&amp;Wert</translation>
    </message>
    <message>
        <source>Give a set, a name and a value.</source>
        <translation>Geben Sie einen Satz, einen Namen und einen Wert an.</translation>
    </message>
    <message>
        <source>Sets that begin with Soffit_ are the program&apos;s own. Choose another name.</source>
        <translation>Sätze, die mit Soffit_ beginnen, gehören dem Programm. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The value cannot be read.</source>
        <translation>Der Wert ist nicht lesbar.</translation>
    </message>
</context>
<context>
    <name>OrientationCube</name>
    <message>
        <source>Front</source>
        <translation>Vorn</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Hinten</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Unten</translation>
    </message>
</context>
<context>
    <name>PhotoDialogs</name>
    <message>
        <source>Zoom in, as scrolling does</source>
        <translation>Vergrößern, wie mit dem Mausrad</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show the whole photo</source>
        <translation>Ganzes Foto anzeigen</translation>
    </message>
    <message>
        <source>%1, taken %2</source>
        <translation>%1, aufgenommen am %2</translation>
    </message>
    <message>
        <source>%1, inspection of %2</source>
        <translation>%1, Prüfung vom %2</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 von %2: %3</translation>
    </message>
    <message>
        <source>Next photo</source>
        <translation>Nächstes Foto</translation>
    </message>
    <message>
        <source>Previous photo</source>
        <translation>Vorheriges Foto</translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation>Foto projizieren</translation>
    </message>
    <message>
        <source>Planar</source>
        <translation>Eben</translation>
    </message>
    <message>
        <source>Cylindrical</source>
        <translation>Zylindrisch</translation>
    </message>
    <message>
        <source>Spherical</source>
        <translation>Sphärisch</translation>
    </message>
    <message>
        <source>Planar suits a flat face, and an ordinary photo of a curved one. The others wrap the photo round the part.</source>
        <translation>„Eben“ eignet sich für eine ebene Fläche und für ein gewöhnliches Foto einer gekrümmten. Die anderen legen das Foto um das Bauteil.</translation>
    </message>
    <message>
        <source>Mark Them on the Model</source>
        <translation>Am Modell markieren</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>Click four points round the part to drape, which you can find again on the model. Scroll to zoom.</source>
        <translation>Klicken Sie um den zu projizierenden Bereich vier Punkte an, die Sie am Modell wiederfinden. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>A click moves the nearest point.</source>
        <translation>Ein Klick verschiebt den nächsten Punkt.</translation>
    </message>
    <message>
        <source>The points must go round a quadrilateral, in order. Click to move the nearest one.</source>
        <translation>Die Punkte müssen der Reihe nach ein Viereck umlaufen. Ein Klick verschiebt den nächsten.</translation>
    </message>
</context>
<context>
    <name>Presentation</name>
    <message>
        <source>%1  minus  %2</source>
        <translation>%1  minus  %2</translation>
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
        <translation>Prüfbericht: %1, %2</translation>
    </message>
    <message>
        <source>Where the defects lie</source>
        <translation>Lage der Schäden</translation>
    </message>
    <message>
        <source>%1 (no. %2)</source>
        <translation>%1 (Nr. %2)</translation>
    </message>
    <message>
        <source>Plan, with x to the right.</source>
        <translation>Draufsicht, x nach rechts.</translation>
    </message>
    <message>
        <source>The bridge.</source>
        <translation>Die Brücke.</translation>
    </message>
    <message>
        <source>The numbers are those of the defects, seen or hidden. Components have the colour of their worst defect:</source>
        <translation>Die Nummern bezeichnen die Schäden, ob sichtbar oder verdeckt. Bauteile haben die Farbe ihres schwersten Schadens:</translation>
    </message>
    <message>
        <source>Bridge inspection report</source>
        <translation>Prüfbericht zur Brückenprüfung</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Earlier inspections</source>
        <translation>Frühere Prüfungen</translation>
    </message>
    <message>
        <source>Defects on record</source>
        <translation>Erfasste Schäden</translation>
    </message>
    <message>
        <source>Worst condition</source>
        <translation>Schlechtester Zustand</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Schäden</translation>
    </message>
    <message>
        <source>Condition summary</source>
        <translation>Zustandsübersicht</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Quantities by condition state</source>
        <translation>Mengen nach Zustandsstufe</translation>
    </message>
    <message>
        <source>Each foot or square foot counts once, in the worst state that touches it. Components without defects are not listed.</source>
        <translation>Jeder Fuß oder Quadratfuß zählt einmal, in der schlechtesten Stufe, die ihn berührt. Bauteile ohne Schäden sind nicht aufgeführt.</translation>
    </message>
    <message>
        <source>Defects and recommended actions</source>
        <translation>Schäden und Maßnahmenempfehlungen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Schaden</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Veränderung</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Schadensart</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>The whole component</source>
        <translation>Gesamtes Bauteil</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation>Verursacht durch</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Verursacht</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation>Fehlt oder nicht lesbar: %1</translation>
    </message>
    <message>
        <source>Document: %1 (%2)</source>
        <translation>Dokument: %1 (%2)</translation>
    </message>
    <message>
        <source>It has no place in the model.</source>
        <translation>Der Schaden ist im Modell nicht verortet.</translation>
    </message>
    <message>
        <source>In the model</source>
        <translation>Im Modell</translation>
    </message>
    <message>
        <source>Further photos of %1</source>
        <translation>Weitere Fotos von %1</translation>
    </message>
    <message>
        <source>Basis and signatures</source>
        <translation>Grundlagen und Unterschriften</translation>
    </message>
    <message>
        <source>Condition states are those of AASHTO&apos;s element inspection. A state marked as suggested follows from the defect&apos;s type and measurements, and has not been confirmed by the inspector. No DIN 1076 condition grade is computed. Places are the model&apos;s own coordinates. Written by Soffit %1 on %2.</source>
        <translation>Die Zustandsstufen sind die der Bauteilprüfung nach AASHTO. Eine als Vorschlag gekennzeichnete Stufe folgt aus Art und Messwerten des Schadens und ist vom Prüfer nicht bestätigt. Eine Zustandsnote nach DIN 1076 wird nicht berechnet. Ortsangaben sind Modellkoordinaten. Erstellt mit Soffit %1 am %2.</translation>
    </message>
    <message>
        <source>Shapes that could not be built whole, and may be wrong in the pictures: %1.</source>
        <translation>Geometrien, die nicht vollständig erzeugt werden konnten und in den Bildern falsch sein können: %1.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>Ort und Datum</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Inspected by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Kontrolliert von</translation>
    </message>
</context>
<context>
    <name>ReportFile</name>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
</context>
<context>
    <name>ResultFacts</name>
    <message>
        <source>Probe %1</source>
        <translation>Messpunkt %1</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>along %1</source>
        <translation>in Richtung %1</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>Von Mises</translation>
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
        <translation>Hauptspannungen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Größtwerte</translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation>Gesamter Körper</translation>
    </message>
    <message>
        <source>Load x, y, z</source>
        <translation>Last x, y, z</translation>
    </message>
    <message>
        <source>Reaction x, y, z</source>
        <translation>Auflagerkraft x, y, z</translation>
    </message>
    <message>
        <source>Error estimate</source>
        <translation>Fehlerschätzung</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation>Punktwolke</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Innen</translation>
    </message>
    <message>
        <source>On the boundary</source>
        <translation>Auf dem Rand</translation>
    </message>
    <message>
        <source>Outside, left out</source>
        <translation>Außerhalb, ausgelassen</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>Doppelt</translation>
    </message>
</context>
<context>
    <name>ResultFields</name>
    <message>
        <source>Von Mises stress</source>
        <translation>Vergleichsspannung (von Mises)</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>Displacement along %1</source>
        <translation>Verschiebung in %1</translation>
    </message>
    <message>
        <source>Stress %1 (tension +)</source>
        <translation>Spannung %1 (Zug +)</translation>
    </message>
    <message>
        <source>Shear stress %1</source>
        <translation>Schubspannung %1</translation>
    </message>
    <message>
        <source>Greatest principal stress</source>
        <translation>Größte Hauptspannung</translation>
    </message>
    <message>
        <source>Least principal stress</source>
        <translation>Kleinste Hauptspannung</translation>
    </message>
    <message>
        <source>Strain %1</source>
        <translation>Dehnung %1</translation>
    </message>
    <message>
        <source>Shear strain %1 (tensor)</source>
        <translation>Schubverzerrung %1 (Tensor)</translation>
    </message>
    <message>
        <source>Estimated error of the stress</source>
        <translation>Geschätzter Spannungsfehler</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
</context>
<context>
    <name>ResultView</name>
    <message>
        <source>max %1</source>
        <translation>max %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>min %1</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>deformed × %1</source>
        <translation>verformt × %1</translation>
    </message>
    <message>
        <source>OUT OF DATE</source>
        <translation>VERALTET</translation>
    </message>
</context>
<context>
    <name>ReviewData</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (veraltet)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>In per cent</source>
        <translation>In Prozent</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>Größte Durchbiegung</translation>
    </message>
    <message>
        <source>Total load</source>
        <translation>Gesamtlast</translation>
    </message>
    <message>
        <source>Von Mises where it rises most</source>
        <translation>Von Mises am Ort des größten Anstiegs</translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation>Messpunkt %1: %2</translation>
    </message>
    <message>
        <source>They carry different loads: %1 against %2, without own weight. If a defect takes load away, tick &quot;As on the intact body&quot; for that load.</source>
        <translation>Sie tragen verschiedene Lasten: %1 gegenüber %2, ohne Eigengewicht. Nimmt ein Schaden Last weg, aktivieren Sie für diese Last „Wie am ungeschädigten Körper“.</translation>
    </message>
    <message>
        <source>A plane case ignores that a loss on one side bends the body sideways. A solid shows it.</source>
        <translation>Ein ebener Rechenfall erfasst nicht, dass ein einseitiger Verlust den Körper seitlich biegt. Ein räumlicher zeigt es.</translation>
    </message>
    <message>
        <source>The cases are set up alike.</source>
        <translation>Die Rechenfälle haben dieselben Eingaben.</translation>
    </message>
    <message>
        <source>The cases differ in: %1.</source>
        <translation>Unterschiede der Rechenfälle: %1.</translation>
    </message>
    <message>
        <source>Distance along the line</source>
        <translation>Abstand entlang der Linie</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Probe %1 (last step %2 %)</source>
        <translation>Messpunkt %1 (letzter Schritt %2 %)</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Messpunkt %1</translation>
    </message>
    <message>
        <source>Warnings on &quot;%1&quot;: %2.</source>
        <translation>Warnungen zu „%1“: %2.</translation>
    </message>
</context>
<context>
    <name>RulesDialog</name>
    <message>
        <source>If its</source>
        <translation>Wenn</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>passt zu</translation>
    </message>
    <message>
        <source>it becomes</source>
        <translation>dann Klasse</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>classification code</source>
        <translation>Klassifikationscode</translation>
    </message>
    <message>
        <source>present class</source>
        <translation>bisherige Klasse</translation>
    </message>
    <message>
        <source>such as girder, or G?-*</source>
        <translation>etwa Träger oder G?-*</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>Diese Regel entfernen</translation>
    </message>
    <message>
        <source>Assign classes by rules</source>
        <translation>Klassen nach Regeln zuweisen</translation>
    </message>
    <message>
        <source>The first rule that fits an element counts. A word may stand anywhere in a name, and at the beginning of a code. With * for any letters and ? for one, the pattern must fit the whole.</source>
        <translation>Es gilt die erste Regel, die auf ein Element passt. Ein Wort darf überall im Namen und am Anfang eines Codes stehen. Mit * für beliebige Zeichen und ? für eines muss das Muster auf den ganzen Text passen.</translation>
    </message>
    <message>
        <source>Add a &amp;Rule</source>
        <translation>&amp;Regel hinzufügen</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
</context>
<context>
    <name>SchemaCommands</name>
    <message>
        <source>The model is now in the extended dialect, which few other programs read.</source>
        <translation>Das Modell liegt jetzt im erweiterten Dialekt vor, den nur wenige andere Programme lesen.</translation>
    </message>
    <message>
        <source>The model is now in the standard dialect, which any IFC program reads.</source>
        <translation>Das Modell liegt jetzt im Standarddialekt vor, den jedes IFC-Programm liest.</translation>
    </message>
    <message>
        <source>Load an extension</source>
        <translation>Erweiterung laden</translation>
    </message>
    <message>
        <source>EXPRESS schemas (*.exp *.express *.txt)</source>
        <translation>EXPRESS-Schemata (*.exp *.express *.txt)</translation>
    </message>
    <message>
        <source>%1 is now a part of this model. New entities: %2. Those that are elements are among the classes.</source>
        <translation>%1 ist jetzt Teil dieses Modells. Neue Entitäten: %2. Soweit es Elemente sind, stehen sie unter den Klassen.</translation>
    </message>
    <message>
        <source>Sc&amp;hema</source>
        <translation>S&amp;chema</translation>
    </message>
    <message>
        <source>&amp;Standard Dialect</source>
        <translation>&amp;Standarddialekt</translation>
    </message>
    <message>
        <source>Only the official entities. Each remembers its bridge class</source>
        <translation>Nur die offiziellen Entitäten. Jede merkt sich ihre Brückenklasse</translation>
    </message>
    <message>
        <source>&amp;Extended Dialect</source>
        <translation>&amp;Erweiterter Dialekt</translation>
    </message>
    <message>
        <source>With the entities of the extension schema</source>
        <translation>Mit den Entitäten des Erweiterungsschemas</translation>
    </message>
    <message>
        <source>&amp;Load an Extension of Your Own…</source>
        <translation>Eigene Erweiterung &amp;laden…</translation>
    </message>
    <message>
        <source>E&amp;xport Soffit&apos;s Extension…</source>
        <translation>Soffit-Erweiterung e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the extension schema</source>
        <translation>Erweiterungsschema exportieren</translation>
    </message>
    <message>
        <source>EXPRESS schema (*.exp)</source>
        <translation>EXPRESS-Schema (*.exp)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
</context>
<context>
    <name>SectionPicture</name>
    <message>
        <source>Section at %1</source>
        <translation>Querschnitt bei %1</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>Schwerpunkt y</translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation>Schwerpunkt z</translation>
    </message>
    <message>
        <source>Iy (vertical bending)</source>
        <translation>Iy (Vertikalbiegung)</translation>
    </message>
    <message>
        <source>Iz (lateral bending)</source>
        <translation>Iz (Querbiegung)</translation>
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
        <translation>Dieser Punkt liegt auf %1, der Schaden aber auf %2. Blenden Sie aus, was im Weg ist, oder erfassen Sie zwei Schäden und führen Sie sie zusammen.</translation>
    </message>
</context>
<context>
    <name>StartUp</name>
    <message>
        <source>Soffit needs OpenGL 3.2, which this display does not offer. Install your graphics driver, or Mesa&apos;s software renderer (libgl1-mesa-dri).</source>
        <translation>Soffit benötigt OpenGL 3.2, das diese Anzeige nicht bietet. Installieren Sie Ihren Grafiktreiber oder den Software-Renderer von Mesa (libgl1-mesa-dri).</translation>
    </message>
    <message>
        <source>It also needs an X server with GLX, such as Xwayland.</source>
        <translation>Außerdem wird ein X-Server mit GLX benötigt, etwa Xwayland.</translation>
    </message>
</context>
<context>
    <name>Symbols</name>
    <message>
        <source>It is outside the body. Move it, or remove it.</source>
        <translation>Der Punkt liegt außerhalb des Körpers. Verschieben oder entfernen Sie ihn.</translation>
    </message>
</context>
<context>
    <name>ValueEditors</name>
    <message>
        <source>(none)</source>
        <translation>(kein Wert)</translation>
    </message>
    <message>
        <source>year-month-day</source>
        <translation>Jahr-Monat-Tag</translation>
    </message>
    <message>
        <source>or L/600</source>
        <translation>oder L/600</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Pinned</source>
        <translation>Gelenkig</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Eingespannt</translation>
    </message>
    <message>
        <source>Sliding along x</source>
        <translation>Verschieblich in x</translation>
    </message>
    <message>
        <source>Sliding along y</source>
        <translation>Verschieblich in y</translation>
    </message>
    <message>
        <source>Sliding both ways</source>
        <translation>Allseitig verschieblich</translation>
    </message>
    <message>
        <source>No support</source>
        <translation>Kein Auflager</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>Starr</translation>
    </message>
    <message>
        <source>Hinged</source>
        <translation>Gelenk</translation>
    </message>
    <message>
        <source>Hinged in the depth&apos;s plane</source>
        <translation>Gelenk in der Stegebene</translation>
    </message>
    <message>
        <source>Hinged, and free to twist</source>
        <translation>Gelenk, auch für Torsion</translation>
    </message>
    <message>
        <source>Hinged, and sliding along</source>
        <translation>Gelenk, längs verschieblich</translation>
    </message>
    <message>
        <source>Hinged, and sliding across</source>
        <translation>Gelenk, quer verschieblich</translation>
    </message>
    <message>
        <source>Sliding along the girder</source>
        <translation>Längs verschieblich</translation>
    </message>
    <message>
        <source>Sliding across the girder</source>
        <translation>Quer verschieblich</translation>
    </message>
    <message>
        <source>Not held</source>
        <translation>Nicht gehalten</translation>
    </message>
    <message>
        <source>Separate parts</source>
        <translation>Getrennte Teile</translation>
    </message>
    <message>
        <source>Loose ends</source>
        <translation>Freie Enden</translation>
    </message>
    <message>
        <source>Dropped duplicates</source>
        <translation>Verworfene Duplikate</translation>
    </message>
    <message>
        <source>Guessed roles</source>
        <translation>Geschätzte Rollen</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Schäden</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Also check</source>
        <translation>Außerdem prüfen</translation>
    </message>
    <message>
        <source>It rests on a footing, a seat or a bearing.</source>
        <translation>Liegt auf einem Fundament, einer Auflagerbank oder einem Lager.</translation>
    </message>
    <message>
        <source>It is a base with nothing under it.</source>
        <translation>Ein Fußpunkt, unter dem nichts liegt.</translation>
    </message>
    <message>
        <source>It is as the analysis model has it.</source>
        <translation>Wie im Berechnungsmodell angegeben.</translation>
    </message>
    <message>
        <source>You have chosen it.</source>
        <translation>Von Ihnen festgelegt.</translation>
    </message>
    <message>
        <source>It is only there so that the file can be solved: give this part its true supports.</source>
        <translation>Nur vorhanden, damit die Datei berechenbar ist: Geben Sie diesem Teil seine wirklichen Auflager.</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Rundrohr</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Rechteckrohr</translation>
    </message>
    <message>
        <source>I section</source>
        <translation>I-Profil</translation>
    </message>
    <message>
        <source>T section</source>
        <translation>T-Profil</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>U-Profil</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Member %1 in the STAAD file</source>
        <translation>Stab %1 in der STAAD-Datei</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Querschnitt</translation>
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
        <translation>Lokale y-Achse</translation>
    </message>
    <message>
        <source>Geometric signature</source>
        <translation>Geometrische Signatur</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Major I</source>
        <translation>I starke Achse</translation>
    </message>
    <message>
        <source>Minor I</source>
        <translation>I schwache Achse</translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation>Torsion</translation>
    </message>
    <message>
        <source>Slenderness</source>
        <translation>Schlankheit</translation>
    </message>
    <message>
        <source>Depth/width</source>
        <translation>Höhe/Breite</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>Extrusion</source>
        <translation>Extrusion</translation>
    </message>
    <message>
        <source>Length axis</source>
        <translation>Längsachse</translation>
    </message>
    <message>
        <source>Depth axis</source>
        <translation>Höhenachse</translation>
    </message>
    <message>
        <source>Parts, faces</source>
        <translation>Teile, Flächen</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>%1 straight, %2 curved</source>
        <translation>%1 gerade, %2 gekrümmt</translation>
    </message>
    <message>
        <source>Material signature</source>
        <translation>Materialsignatur</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Wrote %1. Joints: %2, members: %3, plates: %4, supports: %5.</source>
        <translation>%1 wurde geschrieben. Knoten: %2, Stäbe: %3, Flächenelemente: %4, Auflager: %5.</translation>
    </message>
    <message>
        <source>Read the warnings in the list of problems before you rely on it.</source>
        <translation>Lesen Sie die Warnungen in der Problemliste, bevor Sie sich darauf verlassen.</translation>
    </message>
    <message>
        <source>Export to STAAD</source>
        <translation>STAAD-Export</translation>
    </message>
    <message>
        <source>STAAD.Pro input (*.std)</source>
        <translation>STAAD.Pro-Eingabedatei (*.std)</translation>
    </message>
    <message>
        <source>Export the signatures</source>
        <translation>Signaturen exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1. Signatures: %2.</source>
        <translation>%1 wurde geschrieben. Signaturen: %2.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::AnalyseWorkspace</name>
    <message>
        <source>Export a Picture of the &amp;View…</source>
        <translation>B&amp;ild der Ansicht exportieren…</translation>
    </message>
    <message>
        <source>Export a picture of the view</source>
        <translation>Bild der Ansicht exportieren</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>C&amp;ase</source>
        <translation>Rechen&amp;fall</translation>
    </message>
</context>
<context>
    <name>soffit::ui::BridgeTools</name>
    <message>
        <source>&amp;Load Path</source>
        <translation>&amp;Lastpfad</translation>
    </message>
    <message>
        <source>Show what the selection rests on, down to the ground</source>
        <translation>Zeigen, worauf die Auswahl aufliegt, bis zum Baugrund</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>&amp;Stückliste</translation>
    </message>
    <message>
        <source>The components with their properties and masses, totalled by assembly</source>
        <translation>Die Bauteile mit Eigenschaften und Massen, nach Baugruppen summiert</translation>
    </message>
    <message>
        <source>Chec&amp;k Completeness</source>
        <translation>V&amp;ollständigkeit</translation>
    </message>
    <message>
        <source>List missing values and duplicate codes, and colour the model by them</source>
        <translation>Fehlende Werte und doppelte Codes auflisten und das Modell danach einfärben</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Vollständigkeit</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseCommands</name>
    <message>
        <source>Co&amp;mpare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Berechnen</translation>
    </message>
    <message>
        <source>&amp;New Case</source>
        <translation>&amp;Neuer Rechenfall</translation>
    </message>
    <message>
        <source>On the same bodies, with no supports or loads</source>
        <translation>Mit denselben Körpern, ohne Auflager und Lasten</translation>
    </message>
    <message>
        <source>&amp;Duplicate the Case</source>
        <translation>Rechenfall &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Rename the Case</source>
        <translation>Rechenfall &amp;umbenennen</translation>
    </message>
    <message>
        <source>De&amp;lete the Case</source>
        <translation>Rechenfall &amp;löschen</translation>
    </message>
    <message>
        <source>With its particles and its result</source>
        <translation>Samt Partikeln und Ergebnis</translation>
    </message>
    <message>
        <source>&amp;Import a Case File…</source>
        <translation>Rechenfalldatei &amp;importieren…</translation>
    </message>
    <message>
        <source>Supports and loads from a .case.json</source>
        <translation>Auflager und Lasten aus einer .case.json</translation>
    </message>
    <message>
        <source>Import a case</source>
        <translation>Rechenfall importieren</translation>
    </message>
    <message>
        <source>Analysis cases (*.json *.JSON)</source>
        <translation>Rechenfälle (*.json *.JSON)</translation>
    </message>
    <message>
        <source>&amp;Export the Case File…</source>
        <translation>Rechenfalldatei &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export the case</source>
        <translation>Rechenfall exportieren</translation>
    </message>
    <message>
        <source>Analysis case (*.json)</source>
        <translation>Rechenfall (*.json)</translation>
    </message>
    <message>
        <source>&amp;Damaged Against Intact</source>
        <translation>&amp;Geschädigt mit ungeschädigt</translation>
    </message>
    <message>
        <source>Solve the bodies damaged and intact, and show both</source>
        <translation>Die Körper geschädigt und ungeschädigt berechnen und beides zeigen</translation>
    </message>
    <message>
        <source>This &amp;Inspection Against the Last</source>
        <translation>Diese &amp;Prüfung mit der vorigen</translation>
    </message>
    <message>
        <source>&amp;Point Against Subdomain Collocation</source>
        <translation>Punkt- mit &amp;Teilgebietskollokation</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>With Another &amp;Result…</source>
        <translation>Mit anderem &amp;Ergebnis…</translation>
    </message>
    <message>
        <source>With Another Program&apos;s &amp;File…</source>
        <translation>Mit &amp;Datei eines anderen Programms…</translation>
    </message>
    <message>
        <source>&amp;End the Comparison</source>
        <translation>Vergleich &amp;beenden</translation>
    </message>
    <message>
        <source>Con&amp;vergence Study</source>
        <translation>K&amp;onvergenzstudie</translation>
    </message>
    <message>
        <source>Solve at three densities, and chart each probe</source>
        <translation>Mit drei Partikeldichten berechnen und jeden Messpunkt im Diagramm zeigen</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Load another program&apos;s result</source>
        <translation>Ergebnis eines anderen Programms laden</translation>
    </message>
    <message>
        <source>Results (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</source>
        <translation>Ergebnisse (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)</translation>
    </message>
    <message>
        <source>E&amp;xport the Result as VTU or CSV…</source>
        <translation>Ergebnis als VTU oder CSV e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the result, which is out of date</source>
        <translation>Veraltetes Ergebnis exportieren</translation>
    </message>
    <message>
        <source>Export the result</source>
        <translation>Ergebnis exportieren</translation>
    </message>
    <message>
        <source>VTK grid for ParaView (*.vtu)</source>
        <translation>VTK-Gitter für ParaView (*.vtu)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Export for &amp;CalculiX or Abaqus…</source>
        <translation>Für &amp;CalculiX oder Abaqus exportieren…</translation>
    </message>
    <message>
        <source>The case as finite elements, for a second opinion</source>
        <translation>Der Rechenfall als FE-Modell, für eine Vergleichsrechnung</translation>
    </message>
    <message>
        <source>Export the case as finite elements</source>
        <translation>Rechenfall als FE-Modell exportieren</translation>
    </message>
    <message>
        <source>Input deck (*.inp)</source>
        <translation>Eingabedatei (*.inp)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation>Wählen Sie zuerst die zu berechnenden Elemente aus.</translation>
    </message>
    <message>
        <source>Add a support and a load first.</source>
        <translation>Fügen Sie zuerst ein Auflager und eine Last hinzu.</translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation>Berechnen Sie zuerst den Rechenfall.</translation>
    </message>
    <message>
        <source>Solves the case &quot;%1&quot;.</source>
        <translation>Berechnet den Rechenfall „%1“.</translation>
    </message>
    <message>
        <source>Solves %1 under its own weight, held at its ends or its base.</source>
        <translation>Berechnet %1 unter Eigengewicht, an den Enden oder am Fuß gehalten.</translation>
    </message>
    <message>
        <source>It needs a damaged case, and an earlier inspection.</source>
        <translation>Erfordert einen Rechenfall mit Schäden und eine frühere Prüfung.</translation>
    </message>
    <message>
        <source>Point collocation solves only plane cases.</source>
        <translation>Die Punktkollokation berechnet nur ebene Rechenfälle.</translation>
    </message>
    <message>
        <source>Solve another case first.</source>
        <translation>Berechnen Sie zuerst einen anderen Rechenfall.</translation>
    </message>
    <message>
        <source>Nothing is being compared.</source>
        <translation>Es wird nichts verglichen.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CasePanel</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it. Ctrl+click selects several.</source>
        <translation>Wählen Sie zur Analyse ein Element oder einen Schaden daran aus. Strg+Klick wählt mehrere.</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Rechenfall</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Bodies and materials</source>
        <translation>Körper und Materialien</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Auflager</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Load %1: %2</source>
        <translation>Last %1: %2</translation>
    </message>
    <message>
        <source>Probe %1: %2</source>
        <translation>Messpunkt %1: %2</translation>
    </message>
    <message>
        <source>Support %1: %2</source>
        <translation>Auflager %1: %2</translation>
    </message>
    <message>
        <source>Still needed before Solve:</source>
        <translation>Zum Berechnen fehlt noch:</translation>
    </message>
    <message>
        <source>The last step was refused. The list of problems says why.</source>
        <translation>Der letzte Schritt wurde abgelehnt. Den Grund nennt die Problemliste.</translation>
    </message>
    <message>
        <source>Ready to solve.</source>
        <translation>Bereit zur Berechnung.</translation>
    </message>
    <message>
        <source>The result is out of date. Ready to solve again.</source>
        <translation>Das Ergebnis ist veraltet. Bereit zur Neuberechnung.</translation>
    </message>
    <message>
        <source>Solved.</source>
        <translation>Berechnet.</translation>
    </message>
    <message>
        <source>Solve now takes its own weight, held at its ends or its base. A case of your own still needs:</source>
        <translation>„Berechnen“ setzt jetzt das Eigengewicht an, gehalten an den Enden oder am Fuß. Einem eigenen Rechenfall fehlt noch:</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CaseWork</name>
    <message>
        <source>%1, own weight</source>
        <translation>%1, Eigengewicht</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>Stand %1</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ClassMenu</name>
    <message>
        <source>&amp;Bridge, Part or Span</source>
        <translation>&amp;Brücke, Brückenteil oder Feld</translation>
    </message>
    <message>
        <source>&amp;Assembly</source>
        <translation>Bau&amp;gruppe</translation>
    </message>
    <message>
        <source>&amp;Component</source>
        <translation>Bau&amp;teil</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>&amp;Einzelteil</translation>
    </message>
    <message>
        <source>Plain &amp;IFC</source>
        <translation>Reines &amp;IFC</translation>
    </message>
    <message>
        <source>Assign a &amp;Class</source>
        <translation>&amp;Klasse zuweisen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::CompletenessPanel</name>
    <message>
        <source>%1 %2, also of %3</source>
        <translation>%1 %2, auch bei %3</translation>
    </message>
    <message>
        <source>Completeness: %1</source>
        <translation>Vollständigkeit: %1</translation>
    </message>
    <message>
        <source>Duplicate code (%1)</source>
        <translation>Doppelter Code (%1)</translation>
    </message>
    <message>
        <source>Values missing (%1)</source>
        <translation>Werte fehlen (%1)</translation>
    </message>
    <message>
        <source>Complete (%1)</source>
        <translation>Vollständig (%1)</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Duplicate codes</source>
        <translation>Doppelte Codes</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>Fehlende Werte</translation>
    </message>
    <message>
        <source>Each stage needs the values of those before it too</source>
        <translation>Jede Phase braucht auch die Werte der vorangehenden</translation>
    </message>
    <message>
        <source>Steel components</source>
        <translation>Stahlbauteile</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>Alle Bauteile</translation>
    </message>
    <message>
        <source>Steel components are those with a steel class or one of the three sets, and those of steel with any bridge class</source>
        <translation>Stahlbauteile sind solche mit einer Stahlklasse oder einem der drei Eigenschaftssätze sowie solche aus Stahl mit beliebiger Brückenklasse</translation>
    </message>
    <message>
        <source>%1 of %2 complete</source>
        <translation>%1 von %2 vollständig</translation>
    </message>
    <message>
        <source>Nothing is missing for this stage, and no code is used twice.</source>
        <translation>Für diese Phase fehlt nichts, und kein Code ist doppelt vergeben.</translation>
    </message>
    <message>
        <source>No component has a steel class or steel data yet. Assign classes, or check all components.</source>
        <translation>Noch kein Bauteil hat eine Stahlklasse oder Stahlbaudaten. Weisen Sie Klassen zu oder prüfen Sie alle Bauteile.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ContextChecklist</name>
    <message>
        <source>This model has no representation contexts.</source>
        <translation>Dieses Modell hat keine Darstellungskontexte.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectForm</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Record that you have seen it, and found it as it was</source>
        <translation>Vermerken, dass Sie den Schaden gesichtet und unverändert vorgefunden haben</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>S: stability</source>
        <translation>S: Standsicherheit</translation>
    </message>
    <message>
        <source>V: traffic safety</source>
        <translation>V: Verkehrssicherheit</translation>
    </message>
    <message>
        <source>D: durability</source>
        <translation>D: Dauerhaftigkeit</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>What you recommend</source>
        <translation>Ihre Empfehlung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Instand gesetzt</translation>
    </message>
    <message>
        <source>At all inspections</source>
        <translation>Für alle Prüfungen</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Type or choose one</source>
        <translation>Eingeben oder wählen</translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation>Prüfung vom %1</translation>
    </message>
    <message>
        <source>New inspection of %1</source>
        <translation>Neue Prüfung vom %1</translation>
    </message>
    <message>
        <source>Last seen %1</source>
        <translation>Zuletzt gesichtet: %1</translation>
    </message>
    <message>
        <source>As on record</source>
        <translation>Wie erfasst</translation>
    </message>
    <message>
        <source>Overrules %1. %2</source>
        <translation>Ersetzt %1. %2</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Teil von</translation>
    </message>
    <message>
        <source>Has the part</source>
        <translation>Teilschaden</translation>
    </message>
    <message>
        <source>Caused by</source>
        <translation>Verursacht durch</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>entfernen</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Verursacht</translation>
    </message>
    <message>
        <source>Add a cause…</source>
        <translation>Ursache…</translation>
    </message>
    <message>
        <source>Add an effect…</source>
        <translation>Folgeschaden…</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1, an %2</translation>
    </message>
    <message>
        <source>The defect that causes this one</source>
        <translation>Schaden, der diesen verursacht</translation>
    </message>
    <message>
        <source>The defect that this one causes</source>
        <translation>Schaden, den dieser verursacht</translation>
    </message>
</context>
<context>
    <name>soffit::ui::DefectTools</name>
    <message>
        <source>Dra&amp;w Again As</source>
        <translation>Neu &amp;zeichnen als</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Remove the Last Point</source>
        <translation>Letzten Punkt entfernen</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Marke</translation>
    </message>
    <message>
        <source>Mark a defect by one click</source>
        <translation>Schaden mit einem Klick markieren</translation>
    </message>
    <message>
        <source>&amp;Crack</source>
        <translation>&amp;Riss</translation>
    </message>
    <message>
        <source>Trace a crack over the faces of a component</source>
        <translation>Riss über die Flächen eines Bauteils nachzeichnen</translation>
    </message>
    <message>
        <source>&amp;Area</source>
        <translation>&amp;Fläche</translation>
    </message>
    <message>
        <source>Outline corrosion, efflorescence or delamination</source>
        <translation>Korrosion, Ausblühung oder Hohlstelle umranden</translation>
    </message>
    <message>
        <source>&amp;Spall</source>
        <translation>&amp;Abplatzung</translation>
    </message>
    <message>
        <source>Outline a spall, and cut it out to a depth</source>
        <translation>Abplatzung umranden und bis zu einer Tiefe ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Hole</source>
        <translation>&amp;Loch</translation>
    </message>
    <message>
        <source>Cut out a drill hole</source>
        <translation>Bohrloch ausschneiden</translation>
    </message>
    <message>
        <source>Sca&amp;n…</source>
        <translation>&amp;Scan…</translation>
    </message>
    <message>
        <source>Cut out a scanned defect, from an STL, OBJ or PLY file</source>
        <translation>Gescannten Schaden aus einer STL-, OBJ- oder PLY-Datei ausschneiden</translation>
    </message>
    <message>
        <source>Wh&amp;ole</source>
        <translation>&amp;Bauteil</translation>
    </message>
    <message>
        <source>Record a defect of a whole component, with no shape</source>
        <translation>Schaden am ganzen Bauteil erfassen, ohne Form</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>&amp;Verschieben</translation>
    </message>
    <message>
        <source>Put the defect where you click</source>
        <translation>Schaden an die angeklickte Stelle setzen</translation>
    </message>
    <message>
        <source>&amp;Reshape</source>
        <translation>F&amp;orm ändern</translation>
    </message>
    <message>
        <source>Drag the defect&apos;s points, or add some</source>
        <translation>Punkte des Schadens ziehen oder ergänzen</translation>
    </message>
    <message>
        <source>Mer&amp;ge</source>
        <translation>Zusa&amp;mmenführen</translation>
    </message>
    <message>
        <source>Make one defect of the selected ones</source>
        <translation>Die ausgewählten Schäden zu einem zusammenführen</translation>
    </message>
    <message>
        <source>Sp&amp;lit into Its Parts</source>
        <translation>In &amp;Teilschäden aufteilen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete the selected defects</source>
        <translation>Ausgewählte Schäden löschen</translation>
    </message>
    <message>
        <source>Re&amp;cord a Defect</source>
        <translation>Schaden &amp;erfassen</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation>Wählen Sie zuerst genau einen Schaden aus.</translation>
    </message>
    <message>
        <source>Select two or more defects first, with Ctrl.</source>
        <translation>Wählen Sie zuerst mit Strg mindestens zwei Schäden aus.</translation>
    </message>
    <message>
        <source>Select a defect that has parts first.</source>
        <translation>Wählen Sie zuerst einen Schaden mit Teilschäden aus.</translation>
    </message>
    <message>
        <source>Select a defect first, and end the tool.</source>
        <translation>Wählen Sie zuerst einen Schaden aus und beenden Sie das Werkzeug.</translation>
    </message>
    <message>
        <source>Click more points first.</source>
        <translation>Klicken Sie zuerst weitere Punkte an.</translation>
    </message>
    <message>
        <source>Click where the defect is. Esc cancels.</source>
        <translation>Klicken Sie auf die Schadstelle. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag a point, or click to add one. Backspace removes the orange one. Enter finishes.</source>
        <translation>Ziehen Sie einen Punkt oder ergänzen Sie einen per Klick. Die Rücktaste entfernt den orangefarbenen, Enter schließt ab.</translation>
    </message>
    <message>
        <source>Click along the crack. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation>Klicken Sie entlang des Risses. Die Rücktaste nimmt einen Punkt zurück, Enter schließt ab, Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click round the outline. Backspace takes a point back, Enter finishes, Esc cancels.</source>
        <translation>Klicken Sie entlang des Umrisses. Die Rücktaste nimmt einen Punkt zurück, Enter schließt ab, Esc bricht ab.</translation>
    </message>
    <message>
        <source>Open a scanned defect</source>
        <translation>Gescannten Schaden öffnen</translation>
    </message>
    <message>
        <source>Scans (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</source>
        <translation>Scans (*.stl *.obj *.ply *.STL *.OBJ *.PLY)</translation>
    </message>
    <message>
        <source>Check the scan&apos;s size above, then click the component where the defect is. Esc cancels.</source>
        <translation>Prüfen Sie oben die Größe des Scans und klicken Sie dann am Bauteil auf die Schadstelle. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click the component, or press Enter for the selected one. Esc cancels.</source>
        <translation>Klicken Sie auf das Bauteil oder drücken Sie Enter für das ausgewählte. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click the component. Esc cancels.</source>
        <translation>Klicken Sie auf das Bauteil. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click where the middle of the defect should be, on any component. Esc cancels.</source>
        <translation>Klicken Sie an einem beliebigen Bauteil dorthin, wo die Mitte des Schadens liegen soll. Esc bricht ab.</translation>
    </message>
    <message>
        <source>This defect is made of parts. Select the part that you want to reshape.</source>
        <translation>Dieser Schaden besteht aus Teilschäden. Wählen Sie den aus, dessen Form Sie ändern möchten.</translation>
    </message>
    <message>
        <source>Drape the photo</source>
        <translation>Foto projizieren</translation>
    </message>
    <message>
        <source>Click the same four points on the component, in the same order. Esc cancels.</source>
        <translation>Klicken Sie dieselben vier Punkte in derselben Reihenfolge am Bauteil an. Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FieldPanel</name>
    <message>
        <source>Add a property of your own</source>
        <translation>Eigene Eigenschaft hinzufügen</translation>
    </message>
    <message>
        <source>Remove the chosen value from all that is selected</source>
        <translation>Gewählten Wert aus der gesamten Auswahl entfernen</translation>
    </message>
    <message>
        <source>Assign a class</source>
        <translation>Klasse zuweisen</translation>
    </message>
    <message>
        <source>Select one or more elements to edit their attributes and properties.</source>
        <translation>Wählen Sie ein oder mehrere Elemente aus, um ihre Attribute und Eigenschaften zu bearbeiten.</translation>
    </message>
    <message>
        <source>(different)</source>
        <translation>(verschieden)</translation>
    </message>
    <message>
        <source>A range, a table or a reference cannot be edited.</source>
        <translation>Wertebereiche, Tabellen und Verweise lassen sich nicht bearbeiten.</translation>
    </message>
    <message>
        <source>From its type. Click to give it a value of its own.</source>
        <translation>Vom Typ übernommen. Klicken Sie, um einen eigenen Wert zu vergeben.</translation>
    </message>
    <message>
        <source>Click to edit.</source>
        <translation>Zum Bearbeiten klicken.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Different classes</source>
        <translation>Verschiedene Klassen</translation>
    </message>
    <message>
        <source>(required)</source>
        <translation>(erforderlich)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FileCommands</name>
    <message>
        <source>IFC models (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</source>
        <translation>IFC-Modelle (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>Modell öffnen</translation>
    </message>
    <message>
        <source>Add a Re&amp;ference Model…</source>
        <translation>&amp;Referenzmodell hinzufügen…</translation>
    </message>
    <message>
        <source>Show another model beside this one</source>
        <translation>Ein weiteres Modell neben diesem anzeigen</translation>
    </message>
    <message>
        <source>Add a reference model</source>
        <translation>Referenzmodell hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export the Model as STEP, glTF or STL…</source>
        <translation>&amp;Modell als STEP, glTF oder STL exportieren…</translation>
    </message>
    <message>
        <source>E&amp;xport the Selection as STEP, glTF or STL…</source>
        <translation>&amp;Auswahl als STEP, glTF oder STL exportieren…</translation>
    </message>
    <message>
        <source>Export to S&amp;TAAD</source>
        <translation>STAAD-E&amp;xport</translation>
    </message>
    <message>
        <source>Write the beams, columns, slabs and walls as a connected STAAD.Pro model</source>
        <translation>Balken, Stützen, Platten und Wände als zusammenhängendes STAAD.Pro-Modell schreiben</translation>
    </message>
    <message>
        <source>Chec&amp;k Against the Schema</source>
        <translation>Gegen das Schema &amp;prüfen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>Wählen Sie zuerst ein Element aus.</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederherstellen: %1</translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation>Es wurde nichts bearbeitet.</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>Es wurde nichts rückgängig gemacht.</translation>
    </message>
    <message>
        <source>Unsaved edits</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the edits to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>IFC model, standard dialect (*.ifc)</source>
        <translation>IFC-Modell, Standarddialekt (*.ifc)</translation>
    </message>
    <message>
        <source>Zipped IFC model, standard dialect (*.ifczip)</source>
        <translation>Gepacktes IFC-Modell, Standarddialekt (*.ifczip)</translation>
    </message>
    <message>
        <source>IFC model with Soffit&apos;s extension (*.ifc)</source>
        <translation>IFC-Modell mit Soffit-Erweiterung (*.ifc)</translation>
    </message>
    <message>
        <source>Zipped IFC model with Soffit&apos;s extension (*.ifczip)</source>
        <translation>Gepacktes IFC-Modell mit Soffit-Erweiterung (*.ifczip)</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Modell speichern</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>ungeschädigt</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>geschädigt</translation>
    </message>
    <message>
        <source>Export the selection, %1 as in the view</source>
        <translation>Auswahl exportieren, %1 wie in der Ansicht</translation>
    </message>
    <message>
        <source>Export the model, %1 as in the view</source>
        <translation>Modell exportieren, %1 wie in der Ansicht</translation>
    </message>
    <message>
        <source>STEP solids (*.step *.stp)</source>
        <translation>STEP-Volumenkörper (*.step *.stp)</translation>
    </message>
    <message>
        <source>glTF with colours and photos (*.glb)</source>
        <translation>glTF mit Farben und Fotos (*.glb)</translation>
    </message>
    <message>
        <source>STL triangles (*.stl)</source>
        <translation>STL-Dreiecke (*.stl)</translation>
    </message>
    <message>
        <source>Wrote %1, %2.</source>
        <translation>%1 wurde geschrieben (%2).</translation>
    </message>
    <message>
        <source>The list of problems says more about it.</source>
        <translation>Näheres steht in der Problemliste.</translation>
    </message>
    <message>
        <source>No departure from %1 was found.</source>
        <translation>Es wurde keine Abweichung von %1 gefunden.</translation>
    </message>
    <message>
        <source>The model departs from %1: see the list of problems.</source>
        <translation>Das Modell weicht von %1 ab: siehe Problemliste.</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>Someone else, or another program, has changed %1 since you opened or saved it. Replace their changes with yours?</source>
        <translation>Jemand anderes oder ein anderes Programm hat %1 geändert, seit Sie die Datei geöffnet oder gespeichert haben. Diese Änderungen durch Ihre ersetzen?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Form</name>
    <message>
        <source>&quot;%1&quot; cannot be read here. Type a number with its unit, such as %2.</source>
        <translation>„%1“ ist hier nicht lesbar. Geben Sie eine Zahl mit Einheit ein, etwa %2.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Down (−z)</source>
        <translation>Nach unten (−z)</translation>
    </message>
    <message>
        <source>Up (+z)</source>
        <translation>Nach oben (+z)</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>Wie unten</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameForm</name>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>As in the model</source>
        <translation>Wie im Modell</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Unless you choose, a bearing is pinned on an abutment, and rigid between two elements</source>
        <translation>Ohne Ihre Festlegung ist ein Lager auf einem Widerlager gelenkig und zwischen zwei Elementen starr</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Auflager</translation>
    </message>
    <message>
        <source>Held along</source>
        <translation>Gehalten in</translation>
    </message>
    <message>
        <source>Held about</source>
        <translation>Gehalten um</translation>
    </message>
    <message>
        <source>In the frame: %1</source>
        <translation>Im Stabwerk: %1</translation>
    </message>
    <message>
        <source>In the frame: %1 elements</source>
        <translation>Im Stabwerk: %1 Elemente</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatisch: %1</translation>
    </message>
    <message>
        <source>Only beams, columns and braces have ends to release.</source>
        <translation>Nur Balken, Stützen und Streben können Endgelenke erhalten.</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>Joint %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>It has no support.</source>
        <translation>Hier ist kein Auflager.</translation>
    </message>
    <message>
        <source>The analysis model holds it with springs, which a change makes rigid.</source>
        <translation>Im Berechnungsmodell federnd gelagert; eine Änderung macht die Federn starr.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTables</name>
    <message>
        <source>%1 thick</source>
        <translation>%1 dick</translation>
    </message>
    <message>
        <source>%1 to %2 thick</source>
        <translation>%1 bis %2 dick</translation>
    </message>
    <message>
        <source>Varies, from %1</source>
        <translation>Veränderlich, ab %1</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>Least area left</source>
        <translation>Min. Restfläche</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>The model lacks material values. This preview has the library&apos;s; the export asks you.</source>
        <translation>Dem Modell fehlen Materialkennwerte. Diese Vorschau verwendet die der Bibliothek; der Export fragt nach.</translation>
    </message>
    <message>
        <source>The frame has no members or plates. Select an element to give it a role.</source>
        <translation>Das Stabwerk hat keine Stäbe oder Flächenelemente. Wählen Sie ein Element aus, um ihm eine Rolle zu geben.</translation>
    </message>
    <message>
        <source>Members and plates</source>
        <translation>Stäbe und Flächen</translation>
    </message>
    <message>
        <source>STAAD text</source>
        <translation>STAAD-Text</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameTools</name>
    <message>
        <source>Set &amp;Supports</source>
        <translation>&amp;Auflager setzen</translation>
    </message>
    <message>
        <source>Hold the joints that you click, or take their supports away</source>
        <translation>Angeklickte Knoten lagern oder ihre Auflager entfernen</translation>
    </message>
    <message>
        <source>&amp;Join Two Joints</source>
        <translation>&amp;Knoten verbinden</translation>
    </message>
    <message>
        <source>Make one joint of two, or join an end to a member</source>
        <translation>Aus zwei Knoten einen machen oder ein Ende an einen Stab anschließen</translation>
    </message>
    <message>
        <source>The support that a click sets, along the model&apos;s axes</source>
        <translation>Das Auflager, das ein Klick setzt, bezogen auf die Modellachsen</translation>
    </message>
    <message>
        <source>Click a joint, or a point of a member, to set its support. Esc ends.</source>
        <translation>Klicken Sie auf einen Knoten oder einen Punkt eines Stabes, um dort das Auflager zu setzen. Esc beendet.</translation>
    </message>
    <message>
        <source>Click the joint, or the point of a member, to join it to. Esc cancels.</source>
        <translation>Klicken Sie auf den Knoten oder Stabpunkt, mit dem verbunden werden soll. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click the joint that is to move. Esc ends.</source>
        <translation>Klicken Sie auf den Knoten, der verschoben werden soll. Esc beendet.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::FrameWorkspace</name>
    <message>
        <source>That is no length. Type a number, and its unit if you like.</source>
        <translation>Das ist keine Länge. Geben Sie eine Zahl ein, wahlweise mit Einheit.</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>&amp;Leave Out</source>
        <translation>A&amp;uslassen</translation>
    </message>
    <message>
        <source>Leave the selected elements out of the frame</source>
        <translation>Ausgewählte Elemente im Stabwerk auslassen</translation>
    </message>
    <message>
        <source>Show Se&amp;ctions</source>
        <translation>&amp;Querschnitte zeigen</translation>
    </message>
    <message>
        <source>Draw each member with the section that is exported</source>
        <translation>Jeden Stab mit dem exportierten Querschnitt zeichnen</translation>
    </message>
    <message>
        <source>Missing &amp;Material Values…</source>
        <translation>Fehlende &amp;Materialkennwerte…</translation>
    </message>
    <message>
        <source>Fill in the values that the export needs, and store them in the model</source>
        <translation>Die für den Export nötigen Werte eintragen und im Modell speichern</translation>
    </message>
    <message>
        <source>Export the Si&amp;gnatures as CSV…</source>
        <translation>&amp;Signaturen als CSV exportieren…</translation>
    </message>
    <message>
        <source>&amp;Build the Frame</source>
        <translation>Stabwerk &amp;erzeugen</translation>
    </message>
    <message>
        <source>Built from</source>
        <translation>Erzeugt aus</translation>
    </message>
    <message>
        <source>The analysis model</source>
        <translation>Berechnungsmodell</translation>
    </message>
    <message>
        <source>The shapes</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>The widest gap that still joins two elements</source>
        <translation>Größter Spalt, bei dem zwei Elemente noch verbunden werden</translation>
    </message>
    <message>
        <source>Joining tolerance</source>
        <translation>Anschlusstoleranz</translation>
    </message>
    <message>
        <source>Plate size</source>
        <translation>Netzweite</translation>
    </message>
    <message>
        <source>Units of the file</source>
        <translation>Einheiten der Datei</translation>
    </message>
    <message>
        <source>m and kN</source>
        <translation>m und kN</translation>
    </message>
    <message>
        <source>ft, in and kip</source>
        <translation>ft, in und kip</translation>
    </message>
    <message>
        <source>The frame is not built yet.</source>
        <translation>Das Stabwerk ist noch nicht erzeugt.</translation>
    </message>
    <message>
        <source>Joints: %1, members: %2, plates: %3, supports: %4</source>
        <translation>Knoten: %1, Stäbe: %2, Flächenelemente: %3, Auflager: %4</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Open the Frame workspace first.</source>
        <translation>Öffnen Sie zuerst den Arbeitsbereich Stabwerk.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>Wählen Sie zuerst ein Element aus.</translation>
    </message>
    <message>
        <source>The model has all the values that the export needs.</source>
        <translation>Das Modell hat alle für den Export nötigen Werte.</translation>
    </message>
    <message>
        <source>Out of Date: &amp;Build the Frame Again</source>
        <translation>Veraltet: Stabwerk neu &amp;erzeugen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Gallery</name>
    <message>
        <source>Add P&amp;hotos or Documents…</source>
        <translation>&amp;Fotos oder Dokumente hinzufügen…</translation>
    </message>
    <message>
        <source>Drape the Ph&amp;oto…</source>
        <translation>Foto &amp;projizieren…</translation>
    </message>
    <message>
        <source>Lay the photo on the model, by four points</source>
        <translation>Foto anhand von vier Punkten auf das Modell legen</translation>
    </message>
    <message>
        <source>Take the Photo Off the Model</source>
        <translation>Foto vom Modell nehmen</translation>
    </message>
    <message>
        <source>Locate a Missing &amp;File…</source>
        <translation>Fehlende &amp;Datei suchen…</translation>
    </message>
    <message>
        <source>No photo or document is missing.</source>
        <translation>Es fehlt kein Foto und kein Dokument.</translation>
    </message>
    <message>
        <source>Remove from the Defect</source>
        <translation>Vom Schaden entfernen</translation>
    </message>
    <message>
        <source>The file itself stays</source>
        <translation>Die Datei selbst bleibt erhalten</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Drape</source>
        <translation>Projizieren</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Add photos, sketches, videos or reports, or drop them on the window.</source>
        <translation>Fügen Sie Fotos, Skizzen, Videos oder Berichte hinzu oder ziehen Sie sie auf das Fenster.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Double-click to locate it.</source>
        <translation>Zum Suchen doppelklicken.</translation>
    </message>
    <message>
        <source>Double-click to open it.</source>
        <translation>Zum Öffnen doppelklicken.</translation>
    </message>
    <message>
        <source>Select one defect first.</source>
        <translation>Wählen Sie zuerst genau einen Schaden aus.</translation>
    </message>
    <message>
        <source>Choose one of the defect&apos;s photos first.</source>
        <translation>Wählen Sie zuerst ein Foto des Schadens.</translation>
    </message>
    <message>
        <source>Choose a draped photo first.</source>
        <translation>Wählen Sie zuerst ein projiziertes Foto.</translation>
    </message>
    <message>
        <source>Choose a photo or document first.</source>
        <translation>Wählen Sie zuerst ein Foto oder Dokument.</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::GirderWorkspace</name>
    <message>
        <source>Add a parametric girder to this model</source>
        <translation>Diesem Modell einen parametrischen Träger hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Edit Section</source>
        <translation>&amp;Querschnitt bearbeiten</translation>
    </message>
    <message>
        <source>Draw, constrain and dimension the section</source>
        <translation>Querschnitt zeichnen, mit Bedingungen versehen und bemaßen</translation>
    </message>
    <message>
        <source>&amp;Bind Parameter…</source>
        <translation>Parameter &amp;verknüpfen…</translation>
    </message>
    <message>
        <source>Let the parameter drive an attribute of an IFC instance</source>
        <translation>Mit dem Parameter ein Attribut einer IFC-Instanz steuern</translation>
    </message>
    <message>
        <source>Remove Para&amp;meter</source>
        <translation>Para&amp;meter entfernen</translation>
    </message>
    <message>
        <source>E&amp;xport Sections…</source>
        <translation>Querschnitte e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Write the sections at chosen stations as CSV or DXF</source>
        <translation>Querschnitte an gewählten Stationen als CSV oder DXF schreiben</translation>
    </message>
    <message>
        <source>Reb&amp;uild</source>
        <translation>&amp;Neu erzeugen</translation>
    </message>
    <message>
        <source>Make the solids anew from the parameters and the alignment</source>
        <translation>Volumenkörper aus den Parametern und der Trasse neu erzeugen</translation>
    </message>
    <message>
        <source>&amp;Delete the Girder</source>
        <translation>Träger &amp;löschen</translation>
    </message>
    <message>
        <source>Add &amp;Span</source>
        <translation>&amp;Feld hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove Span</source>
        <translation>Feld &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Piers</source>
        <translation>&amp;Pfeiler</translation>
    </message>
    <message>
        <source>Stand the girder on bearings, piers and abutments</source>
        <translation>Träger auf Lager, Pfeiler und Widerlager stellen</translation>
    </message>
    <message>
        <source>This model has no parametric girder. Add one, and then shape it by its parameters. It can follow an alignment of the model.</source>
        <translation>Dieses Modell hat keinen parametrischen Träger. Fügen Sie einen hinzu und formen Sie ihn über seine Parameter. Er kann einer Trasse des Modells folgen.</translation>
    </message>
    <message>
        <source>Parabolic</source>
        <translation>Parabolisch</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Girder</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Haunches</source>
        <translation>Vouten</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Open the Girder workspace first.</source>
        <translation>Öffnen Sie zuerst den Arbeitsbereich Träger.</translation>
    </message>
    <message>
        <source>Add a girder first.</source>
        <translation>Fügen Sie zuerst einen Träger hinzu.</translation>
    </message>
    <message>
        <source>The girder cannot be read.</source>
        <translation>Der Träger ist nicht lesbar.</translation>
    </message>
    <message>
        <source>A girder needs one span.</source>
        <translation>Ein Träger braucht mindestens ein Feld.</translation>
    </message>
    <message>
        <source>Correct the parameters first.</source>
        <translation>Korrigieren Sie zuerst die Parameter.</translation>
    </message>
    <message>
        <source>Its own: see radius, gradient</source>
        <translation>Eigene: siehe radius, gradient</translation>
    </message>
    <message>
        <source>Choose a parameter first.</source>
        <translation>Wählen Sie zuerst einen Parameter.</translation>
    </message>
    <message>
        <source>Click a formula to change it. It may use other parameters, and the station s.</source>
        <translation>Klicken Sie auf eine Formel, um sie zu ändern. Sie darf andere Parameter und die Station s verwenden.</translation>
    </message>
    <message>
        <source>Drives %1</source>
        <translation>Steuert %1</translation>
    </message>
    <message>
        <source>&amp;Add a Girder</source>
        <translation>Träger &amp;hinzufügen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::HistoryPanel</name>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Select a defect to see what each inspection recorded of it.</source>
        <translation>Wählen Sie einen Schaden aus, um seinen Befund bei jeder Prüfung zu sehen.</translation>
    </message>
    <message>
        <source>Delete This Observation</source>
        <translation>Diesen Befund löschen</translation>
    </message>
    <message>
        <source>The measurement in the chart</source>
        <translation>Messwert im Diagramm</translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectTables</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Veränderung</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Gesichtet</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Schäden</translation>
    </message>
    <message>
        <source>Quantities by state</source>
        <translation>Mengen nach Zustand</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>As in AASHTO&apos;s element inspection: each foot or square foot counts once, in the worst state that touches it</source>
        <translation>Wie bei der Bauteilprüfung nach AASHTO: Jeder Fuß oder Quadratfuß zählt einmal, in der schlechtesten Stufe, die ihn berührt</translation>
    </message>
    <message>
        <source>No defect is listed. Record one with the tools above the view, or choose Inspect &gt; Import a Table.</source>
        <translation>Kein Schaden aufgeführt. Erfassen Sie einen mit den Werkzeugen über der Ansicht oder wählen Sie Prüfung &gt; Tabelle importieren.</translation>
    </message>
    <message>
        <source>Each component that has a defect is listed here.</source>
        <translation>Hier wird jedes Bauteil mit einem Schaden aufgeführt.</translation>
    </message>
    <message>
        <source>Filter, such as: crack CS3</source>
        <translation>Filter, z. B.: Riss CS3</translation>
    </message>
    <message>
        <source>List the parts of merged defects too</source>
        <translation>Auch die Teile zusammengeführter Schäden auflisten</translation>
    </message>
</context>
<context>
    <name>soffit::ui::InspectWorkspace</name>
    <message>
        <source>&amp;Import a Table…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>Add and update defects from a CSV file</source>
        <translation>Schäden aus einer CSV-Datei hinzufügen und aktualisieren</translation>
    </message>
    <message>
        <source>Import defects</source>
        <translation>Schäden importieren</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.CSV)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.CSV)</translation>
    </message>
    <message>
        <source>E&amp;xport the Defects as CSV, Excel or BCF…</source>
        <translation>Schäden als CSV, Excel oder BCF e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export the defects</source>
        <translation>Schäden exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>BCF topics with viewpoints (*.bcf)</source>
        <translation>BCF-Themen mit Ansichtspunkten (*.bcf)</translation>
    </message>
    <message>
        <source>Repor&amp;t</source>
        <translation>Be&amp;richt</translation>
    </message>
    <message>
        <source>Write the inspection report, as PDF or HTML</source>
        <translation>Prüfbericht als PDF oder HTML schreiben</translation>
    </message>
    <message>
        <source>Write the inspection report</source>
        <translation>Prüfbericht schreiben</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Web page (*.html *.htm)</source>
        <translation>Webseite (*.html *.htm)</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Schaden</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Select the defect to which these files belong, and drop them again.</source>
        <translation>Wählen Sie den Schaden aus, zu dem diese Dateien gehören, und legen Sie sie erneut ab.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ItemForm</name>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation>Wählen Sie zur Analyse ein Element oder einen Schaden daran aus.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Eigengewicht</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Messpunkt %1</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Rechenfall</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>A solid shows twisting, and damage on one side. A plane case is quicker.</source>
        <translation>Ein räumlicher Rechenfall zeigt Torsion und einseitige Schäden. Ein ebener ist schneller.</translation>
    </message>
    <message>
        <source>A plane case suits what is loaded in its plane. Its stresses are means through the thickness.</source>
        <translation>Ein ebener Rechenfall eignet sich bei Belastung in der Ebene. Seine Spannungen sind Mittelwerte über die Dicke.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Subdomain</source>
        <translation>Teilgebiet</translation>
    </message>
    <message>
        <source>Point, for smooth bodies</source>
        <translation>Punkt, für glatte Körper</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Ungeschädigt</translation>
    </message>
    <message>
        <source>With all damage</source>
        <translation>Mit allen Schäden</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>Stand %1</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>Wie unten</translation>
    </message>
    <message>
        <source>Middle of the extrusion</source>
        <translation>Mitte der Extrusion</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>Seitenansicht</translation>
    </message>
    <message>
        <source>Plan view</source>
        <translation>Draufsicht</translation>
    </message>
    <message>
        <source>Its normal:</source>
        <translation>Ihre Normale:</translation>
    </message>
    <message>
        <source>The model has no such element. Remove it from the case.</source>
        <translation>Das Modell hat kein solches Element. Entfernen Sie es aus dem Rechenfall.</translation>
    </message>
    <message>
        <source>None in the model</source>
        <translation>Keines im Modell</translation>
    </message>
    <message>
        <source>The model&apos;s: %1</source>
        <translation>Aus dem Modell: %1</translation>
    </message>
    <message>
        <source>Values of its own</source>
        <translation>Eigene Werte</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>What you change here holds for this case alone.</source>
        <translation>Was Sie hier ändern, gilt nur für diesen Rechenfall.</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>Auflager %1</translation>
    </message>
    <message>
        <source>Make it</source>
        <translation>Lagerung</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Eingespannt</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Gelenkig</translation>
    </message>
    <message>
        <source>Roller</source>
        <translation>Verschieblich</translation>
    </message>
    <message>
        <source>Free to turn, as on a bearing</source>
        <translation>Frei drehbar, wie auf einem Lager</translation>
    </message>
    <message>
        <source>Keeps the body from rolling</source>
        <translation>Hält den Körper gegen Torsion</translation>
    </message>
    <message>
        <source>Along %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Gehalten</translation>
    </message>
    <message>
        <source>Moved by</source>
        <translation>Verschoben um</translation>
    </message>
    <message>
        <source>On a spring</source>
        <translation>Federnd</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Last %1</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Flächenlast</translation>
    </message>
    <message>
        <source>Total force</source>
        <translation>Gesamtkraft</translation>
    </message>
    <message>
        <source>Positive pushes on the body, and negative pulls.</source>
        <translation>Positiv drückt auf den Körper, negativ zieht.</translation>
    </message>
    <message>
        <source>As on the intact body</source>
        <translation>Wie am ungeschädigten Körper</translation>
    </message>
    <message>
        <source>Defects neither divide the place nor take any of its load away</source>
        <translation>Schäden teilen den Bereich nicht und nehmen ihm keine Last</translation>
    </message>
    <message>
        <source>On the face nearest to</source>
        <translation>Auf der Fläche nächst dem Punkt</translation>
    </message>
    <message>
        <source>At the point</source>
        <translation>Am Punkt</translation>
    </message>
    <message>
        <source>In a box about</source>
        <translation>In einem Quader um</translation>
    </message>
    <message>
        <source>Of the size</source>
        <translation>Mit der Größe</translation>
    </message>
    <message>
        <source>Of the size, along the body&apos;s own axes</source>
        <translation>Mit der Größe, in den Achsen des Körpers</translation>
    </message>
</context>
<context>
    <name>soffit::ui::LoadPathPanel</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Other component</source>
        <translation>Anderes Bauteil</translation>
    </message>
    <message>
        <source>Nothing is recorded here. Select a component, choose Rests On, and click what carries it.</source>
        <translation>Hier ist nichts erfasst. Wählen Sie ein Bauteil aus, dann „Liegt auf“, und klicken Sie auf das, was es trägt.</translation>
    </message>
    <message>
        <source>Remove the chosen steps</source>
        <translation>Gewählte Schritte entfernen</translation>
    </message>
    <message>
        <source>All that is recorded. Select a component to follow its load.</source>
        <translation>Alles Erfasste. Wählen Sie ein Bauteil aus, um seine Last zu verfolgen.</translation>
    </message>
    <message>
        <source>The load of %1 goes this way:</source>
        <translation>Die Last von %1 wird so abgetragen:</translation>
    </message>
    <message>
        <source>The load of the selection goes this way:</source>
        <translation>Die Last der Auswahl wird so abgetragen:</translation>
    </message>
    <message>
        <source>The first %1 of %2 steps. Select a component to follow its load.</source>
        <translation>Die ersten %1 von %2 Schritten. Wählen Sie ein Bauteil aus, um seine Last zu verfolgen.</translation>
    </message>
    <message>
        <source>rests on</source>
        <translation>liegt auf</translation>
    </message>
    <message>
        <source>connects to</source>
        <translation>verbunden mit</translation>
    </message>
    <message>
        <source>Load path</source>
        <translation>Lastpfad</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>Further steps</source>
        <translation>Weitere Schritte</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MainWindow</name>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>The elements with their classes, hierarchy and fabrication data</source>
        <translation>Die Elemente mit Klassen, Hierarchie und Fertigungsdaten</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Prüfung</translation>
    </message>
    <message>
        <source>Record defects, and follow them from one inspection to the next</source>
        <translation>Schäden erfassen und von Prüfung zu Prüfung verfolgen</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>Cases and their results</source>
        <translation>Rechenfälle und ihre Ergebnisse</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>&amp;Stabwerk</translation>
    </message>
    <message>
        <source>Review and correct the STAAD.Pro model</source>
        <translation>STAAD.Pro-Modell prüfen und korrigieren</translation>
    </message>
    <message>
        <source>&amp;Girder</source>
        <translation>&amp;Träger</translation>
    </message>
    <message>
        <source>Shape a girder by parameters and a sketch</source>
        <translation>Träger über Parameter und eine Skizze formen</translation>
    </message>
    <message>
        <source>&amp;Find an Element</source>
        <translation>Element &amp;suchen</translation>
    </message>
    <message>
        <source>List of Pro&amp;blems</source>
        <translation>Pro&amp;blemliste</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Workspace</source>
        <translation>Arb&amp;eitsbereich</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>Einheitens&amp;ystem</translation>
    </message>
    <message>
        <source>&amp;Metric</source>
        <translation>&amp;Metrisch</translation>
    </message>
    <message>
        <source>&amp;US Customary</source>
        <translation>&amp;US-Einheiten</translation>
    </message>
    <message>
        <source>&amp;Bridge</source>
        <translation>B&amp;rücke</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>Close the list of problems</source>
        <translation>Problemliste schließen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MaterialDialog</name>
    <message>
        <source>Store these values in the model, so that they are asked for once</source>
        <translation>Diese Werte im Modell speichern, damit sie nur einmal abgefragt werden</translation>
    </message>
    <message>
        <source>Material values</source>
        <translation>Materialkennwerte</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>From the library</source>
        <translation>Aus der Bibliothek</translation>
    </message>
    <message>
        <source>The model lacks these values. Those filled in are the library&apos;s nearest match to the material&apos;s name: check them, choose another material, or type your own in any unit.</source>
        <translation>Dem Modell fehlen diese Werte. Die eingetragenen stammen vom Bibliothekseintrag, der dem Materialnamen am nächsten kommt: Prüfen Sie sie, wählen Sie ein anderes Material oder geben Sie eigene in beliebiger Einheit ein.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>Choose a material…</source>
        <translation>Material wählen…</translation>
    </message>
    <message>
        <source>Enter a number without thousands separators, and its unit if you like.</source>
        <translation>Geben Sie eine Zahl ohne Tausendertrennzeichen ein, wahlweise mit Einheit.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::MeasurementForm</name>
    <message>
        <source>Other…</source>
        <translation>Anderer…</translation>
    </message>
    <message>
        <source>Add a measurement</source>
        <translation>Messwert hinzufügen</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>It follows from the shape.</source>
        <translation>Ergibt sich aus der Form.</translation>
    </message>
    <message>
        <source>Any unit will do. Empty the field if it no longer applies.</source>
        <translation>Jede Einheit ist möglich. Leeren Sie das Feld, wenn der Wert nicht mehr gilt.</translation>
    </message>
    <message>
        <source>Its name, and any unit in brackets, such as Cover [mm]:</source>
        <translation>Name und gegebenenfalls Einheit in eckigen Klammern, etwa Betondeckung [mm]:</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ModelWorkspace</name>
    <message>
        <source>Elements</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>Contexts</source>
        <translation>Kontexte</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Shapes are drawn from the ticked contexts. Choosing one of the five views sets the ticks anew.</source>
        <translation>Gezeichnet wird die Geometrie der aktivierten Kontexte. Die Wahl einer der fünf Ansichten setzt die Häkchen neu.</translation>
    </message>
    <message>
        <source>Add another model to see it beside this one, in the same coordinates.</source>
        <translation>Fügen Sie ein weiteres Modell hinzu, um es in denselben Koordinaten neben diesem zu sehen.</translation>
    </message>
    <message>
        <source>Remove the chosen model</source>
        <translation>Gewähltes Modell entfernen</translation>
    </message>
    <message>
        <source>Reference models</source>
        <translation>Referenzmodelle</translation>
    </message>
</context>
<context>
    <name>soffit::ui::NoticeBar</name>
    <message>
        <source>Close this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreeModel</name>
    <message>
        <source>On no component</source>
        <translation>An keinem Bauteil</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Schaden</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ObjectTreePanel</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Words of a name, a class or a material, or a whole GlobalId or code of a label</source>
        <translation>Wörter aus Name, Klasse oder Material, eine vollständige GlobalId oder der Code eines Etiketts</translation>
    </message>
    <message>
        <source>By structure</source>
        <translation>Nach Struktur</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Nach Klasse</translation>
    </message>
    <message>
        <source>By material</source>
        <translation>Nach Material</translation>
    </message>
    <message>
        <source>Nothing has all these words.</source>
        <translation>Nichts enthält alle diese Wörter.</translation>
    </message>
    <message>
        <source>This model records no defects. Choose a tool above the view, and click on the model.</source>
        <translation>In diesem Modell sind keine Schäden erfasst. Wählen Sie ein Werkzeug über der Ansicht und klicken Sie auf das Modell.</translation>
    </message>
    <message>
        <source>This model has no elements.</source>
        <translation>Dieses Modell hat keine Elemente.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterSlider</name>
    <message>
        <source>Drag to change %1</source>
        <translation>Ziehen, um %1 zu ändern</translation>
    </message>
    <message>
        <source>Choose a parameter that is a plain number.</source>
        <translation>Wählen Sie einen Parameter, der eine einfache Zahl ist.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParameterTable</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Add a parameter: name = formula</source>
        <translation>Neuer Parameter: Name = Formel</translation>
    </message>
    <message>
        <source>It changes along the girder. The value is that at the station.</source>
        <translation>Ändert sich entlang des Trägers. Der Wert gilt an der Station.</translation>
    </message>
    <message>
        <source>It changes nothing so far.</source>
        <translation>Er ändert bisher nichts.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not clear. Write no mark between thousands. Within a formula, write decimals with a point, and a blank after each comma.</source>
        <translation>„%1“ ist nicht eindeutig. Verwenden Sie kein Tausendertrennzeichen. Schreiben Sie in einer Formel Dezimalzahlen mit Punkt und nach jedem Komma ein Leerzeichen.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ParticlePage</name>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Einfärben nach</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Show the normals</source>
        <translation>Normalen zeigen</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Another count or seed places them anew. To see inside a solid, cut it with a section (S).</source>
        <translation>Eine andere Anzahl oder ein anderer Startwert setzt sie neu. Ein Schnitt (S) zeigt das Innere eines Volumenkörpers.</translation>
    </message>
    <message>
        <source>Select an element, or a defect on it, to analyse it.</source>
        <translation>Wählen Sie zur Analyse ein Element oder einen Schaden daran aus.</translation>
    </message>
    <message>
        <source>%1 particles: %2 inner, %3 on the boundary, %4 on interfaces.</source>
        <translation>%1 Partikel: %2 innen, %3 auf dem Rand, %4 auf Grenzflächen.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PhotoView</name>
    <message>
        <source>Reading the photo…</source>
        <translation>Foto wird gelesen…</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PreviewDialog</name>
    <message>
        <source>The selection, and all that it holds</source>
        <translation>Die Auswahl samt Inhalt</translation>
    </message>
    <message>
        <source>The selection (%1)</source>
        <translation>Die Auswahl (%1)</translation>
    </message>
    <message>
        <source>The whole model</source>
        <translation>Das ganze Modell</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>&amp;Für</translation>
    </message>
    <message>
        <source>&amp;Preview…</source>
        <translation>&amp;Vorschau…</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ProblemList</name>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>Es wurden keine Probleme gefunden.</translation>
    </message>
    <message>
        <source>More of this kind: %1</source>
        <translation>Weitere dieser Art: %1</translation>
    </message>
    <message>
        <source>Errors: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>Warnungen: %1</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Hinweise: %1</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
</context>
<context>
    <name>soffit::ui::PropertyPanel</name>
    <message>
        <source>Missing or unreadable: %1</source>
        <translation>Fehlt oder nicht lesbar: %1</translation>
    </message>
    <message>
        <source>Click an element in the 3D view or in the tree to see its properties.</source>
        <translation>Klicken Sie in der 3D-Ansicht oder im Baum auf ein Element, um seine Eigenschaften zu sehen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Edit Data</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Schaden</translation>
    </message>
    <message numerus="yes">
        <source>%n objects</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::QuantityField</name>
    <message>
        <source>&apos;%1&apos; cannot be read. Type a number such as %2, with no mark between thousands, and a unit that suits.</source>
        <translation>„%1“ ist nicht lesbar. Geben Sie eine Zahl wie %2 ein, ohne Tausendertrennzeichen und mit passender Einheit.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Recovery</name>
    <message>
        <source>No copy of unsaved work can be kept in %1. Save often, and check the free space.</source>
        <translation>In %1 kann keine Kopie ungespeicherter Arbeit abgelegt werden. Speichern Sie oft, und prüfen Sie den freien Speicherplatz.</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Soffit ended without saving your edits to %1. It kept a copy from %2.</source>
        <translation>Soffit wurde beendet, ohne Ihre Änderungen an %1 zu speichern. Es gibt eine Kopie vom %2.</translation>
    </message>
    <message>
        <source>&amp;Recover as a New File…</source>
        <translation>Als neue Datei &amp;wiederherstellen…</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>Kopie &amp;löschen</translation>
    </message>
    <message>
        <source>Ask Me &amp;Next Time</source>
        <translation>Beim &amp;nächsten Mal fragen</translation>
    </message>
    <message>
        <source>Save the recovered model</source>
        <translation>Wiederhergestelltes Modell speichern</translation>
    </message>
    <message>
        <source>IFC models (*.ifc *.ifczip)</source>
        <translation>IFC-Modelle (*.ifc *.ifczip)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ResultPage</name>
    <message>
        <source>Solve the case to see its result here.</source>
        <translation>Berechnen Sie den Rechenfall, um hier sein Ergebnis zu sehen.</translation>
    </message>
    <message>
        <source>Both results, side by side</source>
        <translation>Beide Ergebnisse nebeneinander</translation>
    </message>
    <message>
        <source>Their difference</source>
        <translation>Ihre Differenz</translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Contour and particles</source>
        <translation>Isoflächen und Partikel</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Isoflächen</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>To suit the values</source>
        <translation>Passend zu den Werten</translation>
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
        <translation>Blau bis Rot</translation>
    </message>
    <message>
        <source>Purple to orange</source>
        <translation>Violett bis Orange</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Enlarges the displacements, over a ghost of the shape at rest</source>
        <translation>Überhöht die Verschiebungen, über der transparenten unverformten Geometrie</translation>
    </message>
    <message>
        <source>Deform</source>
        <translation>Verformen</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>Der Rest</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>Ghosted</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Deckend</translation>
    </message>
    <message>
        <source>Mark the extremes</source>
        <translation>Extremwerte markieren</translation>
    </message>
    <message>
        <source>Out of date. %1 Solve again.</source>
        <translation>Veraltet. %1 Berechnen Sie neu.</translation>
    </message>
    <message>
        <source>Leave it empty to follow the values</source>
        <translation>Leer lassen, um den Werten zu folgen</translation>
    </message>
    <message>
        <source>Warnings and notes: %1. Read them in the list of problems (F8).</source>
        <translation>Warnungen und Hinweise: %1. Lesen Sie sie in der Problemliste (F8).</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewList</name>
    <message>
        <source>&amp;Take Back the Choice</source>
        <translation>&amp;Festlegung zurücknehmen</translation>
    </message>
    <message>
        <source>Nothing to review.</source>
        <translation>Nichts zu prüfen.</translation>
    </message>
    <message>
        <source>Select one of your choices in the Frame workspace&apos;s list.</source>
        <translation>Wählen Sie in der Liste des Arbeitsbereichs Stabwerk eine Ihrer Festlegungen aus.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Your choices</source>
        <translation>Ihre Festlegungen</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ReviewTabs</name>
    <message>
        <source>Export the C&amp;hart or Table…</source>
        <translation>Diagramm oder &amp;Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Along the Line</source>
        <translation>Entlang der Linie</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Endpunkte</translation>
    </message>
    <message>
        <source>Compare two results, or chart one, first.</source>
        <translation>Vergleichen Sie zuerst zwei Ergebnisse oder zeigen Sie eines im Diagramm.</translation>
    </message>
    <message>
        <source>No defect takes anything from these bodies.</source>
        <translation>Kein Schaden trägt etwas von diesen Körpern ab.</translation>
    </message>
    <message>
        <source>The other result&apos;s values are interpolated between its points.</source>
        <translation>Die Werte des anderen Ergebnisses sind zwischen seinen Punkten interpoliert.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Remove the Line</source>
        <translation>Linie entfernen</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Choose the results that the chart shows</source>
        <translation>Ergebnisse wählen, die das Diagramm zeigt</translation>
    </message>
    <message>
        <source>Choose where the line begins and ends</source>
        <translation>Anfang und Ende der Linie wählen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SavedViews</name>
    <message>
        <source>Save This &amp;View</source>
        <translation>Ansich&amp;t speichern</translation>
    </message>
    <message>
        <source>Keep the camera, the sections and what is shown, in the model</source>
        <translation>Kamera, Schnitte und Sichtbarkeit im Modell speichern</translation>
    </message>
    <message>
        <source>Save a view to come back to it later. Double-click its name to change it.</source>
        <translation>Speichern Sie eine Ansicht, um später zu ihr zurückzukehren. Ein Doppelklick auf den Namen ändert ihn.</translation>
    </message>
    <message>
        <source>Delete the chosen view</source>
        <translation>Gewählte Ansicht löschen</translation>
    </message>
    <message>
        <source>Saved views</source>
        <translation>Gespeicherte Ansichten</translation>
    </message>
    <message>
        <source>This saved view cannot be read. Delete it, and save it again.</source>
        <translation>Diese gespeicherte Ansicht ist nicht lesbar. Löschen Sie sie und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>Open a model that has a project, in which views are kept.</source>
        <translation>Öffnen Sie ein Modell mit einem Projekt, in dem Ansichten abgelegt werden.</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>Ansicht %1</translation>
    </message>
    <message>
        <source>Each view needs a name of its own.</source>
        <translation>Jede Ansicht braucht einen eigenen Namen.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SchedulePanel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>About the mass</source>
        <translation>Hinweis zur Masse</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Teil von</translation>
    </message>
    <message>
        <source>Pieces without a mass: %1.</source>
        <translation>Teile ohne Masse: %1.</translation>
    </message>
    <message>
        <source>Pieces: %1</source>
        <translation>Teile: %1</translation>
    </message>
    <message>
        <source>%1 without a mass</source>
        <translation>%1 ohne Masse</translation>
    </message>
    <message>
        <source>%1 with the library&apos;s density</source>
        <translation>%1 mit Dichte aus der Bibliothek</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>No component is listed. Clear the filter, or give the elements a class in the Bridge menu.</source>
        <translation>Kein Bauteil ist aufgeführt. Leeren Sie den Filter, oder weisen Sie den Elementen im Menü „Brücke“ eine Klasse zu.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SectionBar</name>
    <message>
        <source>Section, depth behind the face</source>
        <translation>Schnitt, Tiefe hinter der Fläche</translation>
    </message>
    <message>
        <source>Station on %1</source>
        <translation>Station auf %1</translation>
    </message>
    <message>
        <source>There can be at most %1 sections. Remove one first.</source>
        <translation>Es sind höchstens %1 Schnitte möglich. Entfernen Sie zuerst einen.</translation>
    </message>
    <message>
        <source>Cut away the other side</source>
        <translation>Andere Seite wegschneiden</translation>
    </message>
    <message>
        <source>Remove this section</source>
        <translation>Diesen Schnitt entfernen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Session</name>
    <message numerus="yes">
        <source>The list of problems has %n more.</source>
        <translation>
            <numerusform>Die Problemliste enthält %n weiteren Eintrag.</numerusform>
            <numerusform>Die Problemliste enthält %n weitere Einträge.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>soffit::ui::SketchCanvas</name>
    <message>
        <source>Click %1. Esc ends the tool.</source>
        <translation>Klicken Sie auf %1. Esc beendet das Werkzeug.</translation>
    </message>
    <message>
        <source>Click where the line begins.</source>
        <translation>Klicken Sie auf den Anfang der Linie.</translation>
    </message>
    <message>
        <source>Click the next corner. A point that is there, or Esc, ends the line.</source>
        <translation>Klicken Sie auf die nächste Ecke. Ein vorhandener Punkt oder Esc beendet die Linie.</translation>
    </message>
    <message>
        <source>Click one end of the arc.</source>
        <translation>Klicken Sie auf ein Ende des Bogens.</translation>
    </message>
    <message>
        <source>Click its other end.</source>
        <translation>Klicken Sie auf sein anderes Ende.</translation>
    </message>
    <message>
        <source>Click a place on the arc.</source>
        <translation>Klicken Sie auf eine Stelle des Bogens.</translation>
    </message>
    <message>
        <source>Click the centre.</source>
        <translation>Klicken Sie auf den Mittelpunkt.</translation>
    </message>
    <message>
        <source>Click a place on the circle.</source>
        <translation>Klicken Sie auf eine Stelle des Kreises.</translation>
    </message>
    <message>
        <source>Click where the point goes.</source>
        <translation>Klicken Sie dorthin, wo der Punkt liegen soll.</translation>
    </message>
    <message>
        <source>Click to select, with Ctrl to add. Drag what is blue. Drag the background to pan, and scroll to zoom.</source>
        <translation>Ein Klick wählt aus, mit Strg zusätzlich. Blaues lässt sich ziehen. Ziehen am Hintergrund verschiebt die Ansicht, das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>This constraint needs %1.</source>
        <translation>Diese Bedingung braucht %1.</translation>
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
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Give the girder this section</source>
        <translation>Dem Träger diesen Querschnitt geben</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Leave the girder as it was</source>
        <translation>Träger unverändert lassen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Hilfslinie</translation>
    </message>
    <message>
        <source>Make the edges helpers that are no part of the section, or the reverse</source>
        <translation>Kanten zu Hilfslinien machen, die nicht zum Querschnitt gehören, oder umgekehrt</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Start from an empty sheet</source>
        <translation>Mit einem leeren Blatt beginnen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>End the Tool</source>
        <translation>Werkzeug beenden</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>Choose a constraint in the toolbar, and click what it is to hold.</source>
        <translation>Wählen Sie in der Werkzeugleiste eine Bedingung und klicken Sie an, wofür sie gelten soll.</translation>
    </message>
    <message>
        <source>Select a dimension to give it a formula</source>
        <translation>Maß auswählen, um ihm eine Formel zu geben</translation>
    </message>
    <message>
        <source>A number with a unit, a formula, or “name = formula” for a new parameter</source>
        <translation>Eine Zahl mit Einheit, eine Formel oder „Name = Formel“ für einen neuen Parameter</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Section at %1</source>
        <translation>Querschnitt bei %1</translation>
    </message>
    <message>
        <source>Unapplied section</source>
        <translation>Nicht angewendeter Querschnitt</translation>
    </message>
    <message>
        <source>Discard what you have drawn?</source>
        <translation>Das Gezeichnete verwerfen?</translation>
    </message>
    <message>
        <source>Draw the outline, and then its holes.</source>
        <translation>Zeichnen Sie den Umriss und dann seine Löcher.</translation>
    </message>
    <message>
        <source>Fully constrained</source>
        <translation>Vollständig bestimmt</translation>
    </message>
    <message>
        <source>Degrees of freedom left: %1</source>
        <translation>Verbleibende Freiheitsgrade: %1</translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation>Es wurde nichts bearbeitet.</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>Es wurde nichts rückgängig gemacht.</translation>
    </message>
    <message>
        <source>Select something first.</source>
        <translation>Wählen Sie zuerst etwas aus.</translation>
    </message>
    <message>
        <source>Select an edge first.</source>
        <translation>Wählen Sie zuerst eine Kante aus.</translation>
    </message>
    <message>
        <source>What is blue may drift when a dimension changes, also from station to station.</source>
        <translation>Was blau ist, kann sich bei einer Maßänderung verschieben, auch von Station zu Station.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StartPage</name>
    <message>
        <source>Steel inclusion</source>
        <translation>Stahleinschluss</translation>
    </message>
    <message>
        <source>Two bonded materials in tension, ready to solve.</source>
        <translation>Zwei Materialien im Verbund unter Zug, bereit zur Berechnung.</translation>
    </message>
    <message>
        <source>Box girder diaphragm</source>
        <translation>Hohlkasten-Querschott</translation>
    </message>
    <message>
        <source>A steel plate with openings, ready to solve.</source>
        <translation>Ein Stahlblech mit Öffnungen, bereit zur Berechnung.</translation>
    </message>
    <message>
        <source>Three-span bridge</source>
        <translation>Dreifeldbrücke</translation>
    </message>
    <message>
        <source>See its damage, then try Solve and Export to STAAD in the toolbar.</source>
        <translation>Sehen Sie sich die Schäden an und probieren Sie „Berechnen“ und „STAAD-Export“ aus.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation>Modell öffnen…</translation>
    </message>
    <message>
        <source>An .ifc or .ifczip file. You can also drop one here.</source>
        <translation>Eine .ifc- oder .ifczip-Datei. Sie können sie auch hierher ziehen.</translation>
    </message>
    <message>
        <source>New bridge</source>
        <translation>Neue Brücke</translation>
    </message>
    <message>
        <source>A concrete box, a twin-T or a steel box, shaped by parameters.</source>
        <translation>Betonhohlkasten, Plattenbalken oder Stahlhohlkasten, über Parameter geformt.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Inspect a bridge&apos;s IFC model, see what its damage does, and hand it on to STAAD.Pro.</source>
        <translation>Prüfen Sie eine Brücke am IFC-Modell, sehen Sie, was ihre Schäden bewirken, und übergeben Sie sie an STAAD.Pro.</translation>
    </message>
    <message>
        <source>The models that you open will be listed here.</source>
        <translation>Hier erscheinen die Modelle, die Sie öffnen.</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StationPanel</name>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Centroid z</source>
        <translation>Schwerpunkt z</translation>
    </message>
    <message>
        <source>Centroid y</source>
        <translation>Schwerpunkt y</translation>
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
        <translation>Station</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>soffit::ui::SteelCommands</name>
    <message>
        <source>&amp;Fill from the Model…</source>
        <translation>Aus dem &amp;Modell ausfüllen…</translation>
    </message>
    <message>
        <source>Take dimensions, material and names from the model</source>
        <translation>Abmessungen, Material und Namen aus dem Modell übernehmen</translation>
    </message>
    <message>
        <source>&amp;Number the Pieces…</source>
        <translation>Teile &amp;nummerieren…</translation>
    </message>
    <message>
        <source>Give piece marks or codes by a pattern</source>
        <translation>Positionsnummern oder Codes nach einem Muster vergeben</translation>
    </message>
    <message>
        <source>&amp;Import a Table…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>Classes and properties from CSV, with a preview of the changes</source>
        <translation>Klassen und Eigenschaften aus CSV, mit Vorschau der Änderungen</translation>
    </message>
    <message>
        <source>&amp;Export the Schedule…</source>
        <translation>Stückliste e&amp;xportieren…</translation>
    </message>
    <message>
        <source>As CSV or .xlsx. The CSV can be filled in and imported</source>
        <translation>Als CSV oder .xlsx. Die CSV-Datei lässt sich ausfüllen und importieren</translation>
    </message>
    <message>
        <source>&amp;QR Labels…</source>
        <translation>&amp;QR-Etiketten…</translation>
    </message>
    <message>
        <source>A PDF for sheets of adhesive labels</source>
        <translation>Ein PDF für Bögen mit Klebeetiketten</translation>
    </message>
    <message>
        <source>Find &amp;by Label…</source>
        <translation>Nach E&amp;tikett suchen…</translation>
    </message>
    <message>
        <source>Type, paste or scan a label&apos;s code</source>
        <translation>Code eines Etiketts eingeben, einfügen oder scannen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ausfüllen</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummerieren</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Import classes and properties</source>
        <translation>Klassen und Eigenschaften importieren</translation>
    </message>
    <message>
        <source>Export the schedule</source>
        <translation>Stückliste exportieren</translation>
    </message>
    <message>
        <source>Export all properties</source>
        <translation>Alle Eigenschaften exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>QR labels</source>
        <translation>QR-Etiketten</translation>
    </message>
    <message>
        <source>A label carries its component&apos;s QR code, unique code or fabrication code, or else its GlobalId. Print at actual size.</source>
        <translation>Ein Etikett trägt den QR-Code, den eindeutigen Code oder den Fertigungscode seines Bauteils, sonst dessen GlobalId. Drucken Sie in Originalgröße.</translation>
    </message>
    <message>
        <source>Letter, 10 labels of 4 × 2 in</source>
        <translation>Letter, 10 Etiketten zu 4 × 2 in</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Save the labels</source>
        <translation>Etiketten speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2.</source>
        <translation>%1 wurde geschrieben. Etiketten: %2.</translation>
    </message>
    <message>
        <source>Wrote %1. Labels: %2. Some carry another code than their first: see the list of problems.</source>
        <translation>%1 wurde geschrieben. Etiketten: %2. Einige tragen einen anderen als ihren ersten Code: siehe Problemliste.</translation>
    </message>
    <message>
        <source>Find by label</source>
        <translation>Nach Etikett suchen</translation>
    </message>
    <message>
        <source>Type, paste or scan the label&apos;s code:</source>
        <translation>Code des Etiketts eingeben, einfügen oder scannen:</translation>
    </message>
    <message>
        <source>No component has the code %1. Check it, and that this is the right model.</source>
        <translation>Kein Bauteil hat den Code %1. Prüfen Sie den Code und ob dies das richtige Modell ist.</translation>
    </message>
    <message>
        <source>%1 is the code of %2.</source>
        <translation>%1 ist der Code von %2.</translation>
    </message>
    <message>
        <source>%1 components have the code %2. All are selected.</source>
        <translation>%1 Bauteile haben den Code %2. Alle sind ausgewählt.</translation>
    </message>
    <message>
        <source>Wrote %1. Each column&apos;s title gives its unit.</source>
        <translation>%1 wurde geschrieben. Jeder Spaltentitel nennt seine Einheit.</translation>
    </message>
    <message>
        <source>A4, 12 labels of 105 × 48 mm</source>
        <translation>A4, 12 Etiketten zu 105 × 48 mm</translation>
    </message>
    <message>
        <source>Export All &amp;Properties…</source>
        <translation>Alle Ei&amp;genschaften exportieren…</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StructureCommands</name>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Group As</source>
        <translation>&amp;Gruppieren als</translation>
    </message>
    <message>
        <source>Add an empty bridge, part, span or assembly, inside the selected one</source>
        <translation>Brücke, Brückenteil, Feld oder Baugruppe leer im ausgewählten Objekt anlegen</translation>
    </message>
    <message>
        <source>Put the selection into a new segment, assembly or span</source>
        <translation>Auswahl in einem neuen Schuss, einer Baugruppe oder einem Feld zusammenfassen</translation>
    </message>
    <message>
        <source>Say what the selected elements are</source>
        <translation>Festlegen, was die ausgewählten Elemente sind</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppieren</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>Gruppe a&amp;uflösen</translation>
    </message>
    <message>
        <source>Move what the selection holds up one level, and remove the empty group</source>
        <translation>Inhalt der Auswahl eine Ebene nach oben verschieben und die leere Gruppe entfernen</translation>
    </message>
    <message>
        <source>&amp;Move Into…</source>
        <translation>&amp;Verschieben in…</translation>
    </message>
    <message>
        <source>Or drag the selection in the tree. Nothing moves in space</source>
        <translation>Oder ziehen Sie die Auswahl im Baum. Räumlich bewegt sich nichts</translation>
    </message>
    <message>
        <source>Assign Classes by &amp;Rules…</source>
        <translation>Klassen nach &amp;Regeln zuweisen…</translation>
    </message>
    <message>
        <source>By name, classification code or present class, with a preview</source>
        <translation>Nach Name, Klassifikationscode oder bisheriger Klasse, mit Vorschau</translation>
    </message>
    <message>
        <source>Rests &amp;On</source>
        <translation>Liegt &amp;auf</translation>
    </message>
    <message>
        <source>Then click the component that carries the selection</source>
        <translation>Klicken Sie dann auf das Bauteil, das die Auswahl trägt</translation>
    </message>
    <message>
        <source>Connects &amp;To</source>
        <translation>Verbun&amp;den mit</translation>
    </message>
    <message>
        <source>Then click the component to which the selection is connected</source>
        <translation>Klicken Sie dann auf das Bauteil, mit dem die Auswahl verbunden ist</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>Wählen Sie zuerst ein Element aus.</translation>
    </message>
    <message>
        <source>%1 (%2, in %3)</source>
        <translation>%1 (%2, in %3)</translation>
    </message>
    <message>
        <source>Move the selection into</source>
        <translation>Auswahl verschieben in</translation>
    </message>
    <message>
        <source>Click the component on which the selection rests, in the view or in the tree. Esc cancels.</source>
        <translation>Klicken Sie in der Ansicht oder im Baum auf das Bauteil, auf dem die Auswahl aufliegt. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click the component to which the selection is connected, in the view or in the tree. Esc cancels.</source>
        <translation>Klicken Sie in der Ansicht oder im Baum auf das Bauteil, mit dem die Auswahl verbunden ist. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyScene</name>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Inner</source>
        <translation>Innen</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Grenzfläche</translation>
    </message>
</context>
<context>
    <name>soffit::ui::StudyTools</name>
    <message>
        <source>Chart Along a &amp;Line</source>
        <translation>&amp;Diagramm entlang einer Linie</translation>
    </message>
    <message>
        <source>Chart the result between two points</source>
        <translation>Ergebnis zwischen zwei Punkten als Diagramm zeigen</translation>
    </message>
    <message>
        <source>Click both ends of the line. Esc ends the tool.</source>
        <translation>Klicken Sie beide Enden der Linie an. Esc beendet das Werkzeug.</translation>
    </message>
    <message>
        <source>Add or Remove &amp;Bodies</source>
        <translation>&amp;Körper hinzufügen oder entfernen</translation>
    </message>
    <message>
        <source>Bodies that touch are bonded</source>
        <translation>Körper, die sich berühren, stehen im Verbund</translation>
    </message>
    <message>
        <source>Click an element to add it to the case, or to remove it. Esc ends the tool.</source>
        <translation>Klicken Sie auf ein Element, um es dem Rechenfall hinzuzufügen oder daraus zu entfernen. Esc beendet das Werkzeug.</translation>
    </message>
    <message>
        <source>&amp;Remove the Chosen Item or Particles</source>
        <translation>Gewählten Eintrag oder Partikel &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Click a face, an edge or a corner, or drag a box over a part of it. The right button orbits. Esc ends the tool.</source>
        <translation>Klicken Sie auf eine Fläche, Kante oder Ecke oder ziehen Sie einen Rahmen über einen Teil davon. Die rechte Taste dreht. Esc beendet das Werkzeug.</translation>
    </message>
    <message>
        <source>&amp;Fixed</source>
        <translation>&amp;Eingespannt</translation>
    </message>
    <message>
        <source>A support that holds and clamps</source>
        <translation>Ein Auflager, das hält und einspannt</translation>
    </message>
    <message>
        <source>&amp;Pinned</source>
        <translation>&amp;Gelenkig</translation>
    </message>
    <message>
        <source>A support that holds, and lets the body turn</source>
        <translation>Ein Auflager, das hält und Verdrehungen zulässt</translation>
    </message>
    <message>
        <source>R&amp;oller</source>
        <translation>&amp;Verschieblich</translation>
    </message>
    <message>
        <source>A support that lets the body turn and slide</source>
        <translation>Ein Auflager, das Verdrehung und Verschiebung zulässt</translation>
    </message>
    <message>
        <source>&amp;Simply Supported</source>
        <translation>Ein&amp;feldträger</translation>
    </message>
    <message>
        <source>In place of all supports: pinned at one end, and on a roller at the other</source>
        <translation>Ersetzt alle Auflager: an einem Ende gelenkig, am anderen verschieblich</translation>
    </message>
    <message>
        <source>Both Ends</source>
        <translation>Beide Enden</translation>
    </message>
    <message>
        <source>&amp;Cantilever</source>
        <translation>&amp;Kragarm</translation>
    </message>
    <message>
        <source>In place of all supports: fixed at its base or at one end</source>
        <translation>Ersetzt alle Auflager: am Fuß oder an einem Ende eingespannt</translation>
    </message>
    <message>
        <source>At One Poin&amp;t</source>
        <translation>P&amp;unktuell</translation>
    </message>
    <message>
        <source>A click places the support or load at that point, and not on the whole face</source>
        <translation>Ein Klick setzt das Auflager oder die Last auf diesen Punkt statt auf die ganze Fläche</translation>
    </message>
    <message>
        <source>Pr&amp;essure</source>
        <translation>&amp;Druck</translation>
    </message>
    <message>
        <source>A load that is spread over a face</source>
        <translation>Eine über eine Fläche verteilte Last</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Kraft</translation>
    </message>
    <message>
        <source>A total force, on a face or at a point</source>
        <translation>Eine Gesamtkraft auf einer Fläche oder an einem Punkt</translation>
    </message>
    <message>
        <source>Own &amp;Weight</source>
        <translation>&amp;Eigengewicht</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Messpunkt</translation>
    </message>
    <message>
        <source>A point at which the results are listed and compared</source>
        <translation>Ein Punkt, an dem die Ergebnisse aufgelistet und verglichen werden</translation>
    </message>
    <message>
        <source>Click each point whose results you want. Esc ends the tool.</source>
        <translation>Klicken Sie jeden Punkt an, dessen Ergebnisse Sie brauchen. Esc beendet das Werkzeug.</translation>
    </message>
    <message>
        <source>&amp;Lasso</source>
        <translation>&amp;Lasso</translation>
    </message>
    <message>
        <source>Select particles by drawing round them</source>
        <translation>Partikel durch Umfahren auswählen</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Auswählen</translation>
    </message>
    <message>
        <source>Select particles, to move, delete, hold or load them</source>
        <translation>Partikel auswählen, um sie zu verschieben, zu löschen, zu lagern oder zu belasten</translation>
    </message>
    <message>
        <source>Click or drag round particles; Ctrl adds. Then drag them, press Delete, or choose a support or load. The right button orbits.</source>
        <translation>Partikel anklicken oder umfahren; Strg fügt hinzu. Dann ziehen, Entf drücken oder ein Auflager oder eine Last wählen. Die rechte Taste dreht.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Add particles one by one</source>
        <translation>Partikel einzeln hinzufügen</translation>
    </message>
    <message>
        <source>Click where a particle is to be. In a solid, a section lets you reach inside.</source>
        <translation>Klicken Sie dorthin, wo ein Partikel liegen soll. Das Innere eines Volumenkörpers erreichen Sie mit einem Schnitt.</translation>
    </message>
    <message>
        <source>&amp;Thin</source>
        <translation>Aus&amp;dünnen</translation>
    </message>
    <message>
        <source>Halve the particles under a brush</source>
        <translation>Partikel unter einem Pinsel halbieren</translation>
    </message>
    <message>
        <source>&amp;Refine</source>
        <translation>&amp;Verfeinern</translation>
    </message>
    <message>
        <source>Double the particles under a brush</source>
        <translation>Partikel unter einem Pinsel verdoppeln</translation>
    </message>
    <message>
        <source>Brush over the body. The right button orbits. Esc ends the tool.</source>
        <translation>Streichen Sie über den Körper. Die rechte Taste dreht. Esc beendet das Werkzeug.</translation>
    </message>
    <message>
        <source>Refine Where the &amp;Error Is Large</source>
        <translation>Bei großem &amp;Fehler verfeinern</translation>
    </message>
    <message>
        <source>&amp;Import a Point Cloud…</source>
        <translation>Punktwolke &amp;importieren…</translation>
    </message>
    <message>
        <source>Your own particles, from XYZ, CSV or PLY</source>
        <translation>Eigene Partikel aus XYZ, CSV oder PLY</translation>
    </message>
    <message>
        <source>Import a point cloud</source>
        <translation>Punktwolke importieren</translation>
    </message>
    <message>
        <source>Point clouds (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</source>
        <translation>Punktwolken (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)</translation>
    </message>
    <message>
        <source>The unit of its coordinates</source>
        <translation>Einheit der Koordinaten</translation>
    </message>
    <message>
        <source>As its header says, or else metres</source>
        <translation>Laut Kopfzeile, sonst Meter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>&amp;Place Them Anew</source>
        <translation>&amp;Neu setzen</translation>
    </message>
    <message>
        <source>From the count and the seed, without the edits</source>
        <translation>Aus Anzahl und Startwert, ohne die Änderungen</translation>
    </message>
    <message>
        <source>Go to the Analyse workspace first.</source>
        <translation>Wechseln Sie zuerst in den Arbeitsbereich Analyse.</translation>
    </message>
    <message>
        <source>Select the elements to analyse first.</source>
        <translation>Wählen Sie zuerst die zu berechnenden Elemente aus.</translation>
    </message>
    <message>
        <source>The case&apos;s body is not ready.</source>
        <translation>Der Körper des Rechenfalls ist nicht bereit.</translation>
    </message>
    <message>
        <source>Solve the case first.</source>
        <translation>Berechnen Sie zuerst den Rechenfall.</translation>
    </message>
    <message>
        <source>Solve the case as it now stands first.</source>
        <translation>Berechnen Sie zuerst den Rechenfall in seinem jetzigen Stand.</translation>
    </message>
    <message>
        <source>Choose a body, a support, a load, a probe or particles first.</source>
        <translation>Wählen Sie zuerst einen Körper, ein Auflager, eine Last, einen Messpunkt oder Partikel.</translation>
    </message>
    <message>
        <source>S&amp;upports</source>
        <translation>&amp;Auflager</translation>
    </message>
    <message>
        <source>L&amp;oads</source>
        <translation>&amp;Lasten</translation>
    </message>
    <message>
        <source>&amp;Particles</source>
        <translation>&amp;Partikel</translation>
    </message>
</context>
<context>
    <name>soffit::ui::Timeline</name>
    <message>
        <source>&amp;New Inspection…</source>
        <translation>&amp;Neue Prüfung…</translation>
    </message>
    <message>
        <source>Start an inspection from the defects on record</source>
        <translation>Prüfung mit den erfassten Schäden beginnen</translation>
    </message>
    <message>
        <source>&amp;Edit the Inspection…</source>
        <translation>Prüfung &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>Change its date or inspector</source>
        <translation>Datum oder Prüfer ändern</translation>
    </message>
    <message>
        <source>Slide to see the bridge as it was at an earlier inspection</source>
        <translation>Schieben, um die Brücke im Zustand einer früheren Prüfung zu sehen</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>No inspection is on record.</source>
        <translation>Es ist keine Prüfung erfasst.</translation>
    </message>
    <message>
        <source>No inspection on record</source>
        <translation>Keine Prüfung erfasst</translation>
    </message>
    <message>
        <source>Inspection of %1</source>
        <translation>Prüfung vom %1</translation>
    </message>
    <message>
        <source>What you record starts one, dated today.</source>
        <translation>Ihre erste Erfassung beginnt eine mit heutigem Datum.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>New inspection</source>
        <translation>Neue Prüfung</translation>
    </message>
    <message>
        <source>An inspection of %1 is on record already, and what you record now is added to it.</source>
        <translation>Eine Prüfung vom %1 ist bereits erfasst; was Sie jetzt erfassen, wird ihr hinzugefügt.</translation>
    </message>
    <message>
        <source>Edit the inspection</source>
        <translation>Prüfung bearbeiten</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ToolOptions</name>
    <message>
        <source>The type of the new defect</source>
        <translation>Art des neuen Schadens</translation>
    </message>
    <message>
        <source>Optional. With it, the defect is cut out of the component.</source>
        <translation>Optional. Mit dieser Angabe wird der Schaden aus dem Bauteil ausgeschnitten.</translation>
    </message>
    <message>
        <source>The unit of the scan, and how long it then is</source>
        <translation>Einheit des Scans und seine daraus folgende Länge</translation>
    </message>
    <message>
        <source>in %1: %2</source>
        <translation>in %1: %2</translation>
    </message>
    <message>
        <source>Where the scan goes: to the point that you click, or where its own coordinates say</source>
        <translation>Lage des Scans: am angeklickten Punkt oder nach seinen eigenen Koordinaten</translation>
    </message>
    <message>
        <source>At the click</source>
        <translation>Am Klickpunkt</translation>
    </message>
    <message>
        <source>In place</source>
        <translation>Originallage</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehung</translation>
    </message>
</context>
<context>
    <name>soffit::ui::TypeBox</name>
    <message>
        <source>No type</source>
        <translation>Keine Art</translation>
    </message>
    <message>
        <source>New type…</source>
        <translation>Neue Art…</translation>
    </message>
    <message>
        <source>New type of defect</source>
        <translation>Neue Schadensart</translation>
    </message>
    <message>
        <source>By judgement</source>
        <translation>Nach Ermessen</translation>
    </message>
    <message>
        <source>As %1 (AASHTO %2)</source>
        <translation>Wie %1 (AASHTO %2)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rated</source>
        <translation>Bewertung</translation>
    </message>
</context>
<context>
    <name>soffit::ui::ViewCommands</name>
    <message>
        <source>&amp;Colour By</source>
        <translation>Einfärben na&amp;ch</translation>
    </message>
    <message>
        <source>&amp;Intact</source>
        <translation>&amp;Ungeschädigt</translation>
    </message>
    <message>
        <source>The bridge as it was built</source>
        <translation>Die Brücke, wie sie gebaut wurde</translation>
    </message>
    <message>
        <source>&amp;Damaged</source>
        <translation>&amp;Geschädigt</translation>
    </message>
    <message>
        <source>With spalls and holes cut out</source>
        <translation>Mit ausgeschnittenen Abplatzungen und Löchern</translation>
    </message>
    <message>
        <source>D&amp;efects</source>
        <translation>&amp;Schäden</translation>
    </message>
    <message>
        <source>With each defect marked in red</source>
        <translation>Jeder Schaden rot markiert</translation>
    </message>
    <message>
        <source>&amp;Photos</source>
        <translation>&amp;Fotos</translation>
    </message>
    <message>
        <source>With the photos of the defects in place</source>
        <translation>Mit den Fotos der Schäden an ihrem Ort</translation>
    </message>
    <message>
        <source>C&amp;ondition</source>
        <translation>&amp;Zustand</translation>
    </message>
    <message>
        <source>Each component in the colour of its worst defect</source>
        <translation>Jedes Bauteil in der Farbe seines schwersten Schadens</translation>
    </message>
    <message>
        <source>&amp;Front</source>
        <translation>&amp;Vorn</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Hinten</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>&amp;Links</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>&amp;Rechts</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>&amp;Oben</translation>
    </message>
    <message>
        <source>B&amp;elow</source>
        <translation>&amp;Unten</translation>
    </message>
    <message>
        <source>&amp;Oblique</source>
        <translation>&amp;Schräg</translation>
    </message>
    <message>
        <source>&amp;Fit All</source>
        <translation>A&amp;lles einpassen</translation>
    </message>
    <message>
        <source>&amp;Zoom to Selection</source>
        <translation>Auf Aus&amp;wahl zoomen</translation>
    </message>
    <message>
        <source>Para&amp;llel Projection</source>
        <translation>&amp;Parallelprojektion</translation>
    </message>
    <message>
        <source>Without perspective, as in a drawing</source>
        <translation>Ohne Perspektive, wie in einer Zeichnung</translation>
    </message>
    <message>
        <source>Isola&amp;te</source>
        <translation>&amp;Isolieren</translation>
    </message>
    <message>
        <source>Show only the selection</source>
        <translation>Nur die Auswahl zeigen</translation>
    </message>
    <message>
        <source>&amp;Ghost Others</source>
        <translation>An&amp;dere transparent</translation>
    </message>
    <message>
        <source>Make all but the selection faint</source>
        <translation>Alles außer der Auswahl blass darstellen</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Ausblenden</translation>
    </message>
    <message>
        <source>Hide the selection</source>
        <translation>Auswahl ausblenden</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>Alles ei&amp;nblenden</translation>
    </message>
    <message>
        <source>Draw the &amp;Rest</source>
        <translation>&amp;Rest zeichnen</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>Pick one or two corners, edges or faces</source>
        <translation>Eine oder zwei Ecken, Kanten oder Flächen wählen</translation>
    </message>
    <message>
        <source>&amp;Section at a Face</source>
        <translation>Sc&amp;hnitt an Fläche</translation>
    </message>
    <message>
        <source>Cut the model open along a face that you click</source>
        <translation>Modell entlang einer angeklickten Fläche aufschneiden</translation>
    </message>
    <message>
        <source>Section at a Statio&amp;n</source>
        <translation>Schnitt an Stati&amp;on</translation>
    </message>
    <message>
        <source>Cut the model open across an alignment</source>
        <translation>Modell quer zu einer Trasse aufschneiden</translation>
    </message>
    <message>
        <source>End the Tool, or Select Nothing</source>
        <translation>Werkzeug beenden oder Auswahl aufheben</translation>
    </message>
    <message>
        <source>The Model&apos;s &amp;Own Colours</source>
        <translation>&amp;Farben des Modells</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Klasse</translation>
    </message>
    <message>
        <source>&amp;Material</source>
        <translation>&amp;Material</translation>
    </message>
    <message>
        <source>&amp;Property…</source>
        <translation>&amp;Eigenschaft…</translation>
    </message>
    <message>
        <source>That belongs to a reference model, which can be measured and cut, but not selected.</source>
        <translation>Das gehört zu einem Referenzmodell, das sich messen und schneiden, aber nicht auswählen lässt.</translation>
    </message>
    <message>
        <source>Loo&amp;k From</source>
        <translation>Blic&amp;k von</translation>
    </message>
    <message>
        <source>Open a model first.</source>
        <translation>Öffnen Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>Wählen Sie zuerst ein Element aus.</translation>
    </message>
    <message>
        <source>Nothing is hidden or ghosted.</source>
        <translation>Nichts ist ausgeblendet oder transparent.</translation>
    </message>
    <message>
        <source>The whole model is drawn.</source>
        <translation>Das ganze Modell ist gezeichnet.</translation>
    </message>
    <message>
        <source>Click a corner, an edge or a face, and then another. Esc ends measuring.</source>
        <translation>Klicken Sie auf eine Ecke, Kante oder Fläche und dann auf eine weitere. Esc beendet das Messen.</translation>
    </message>
    <message>
        <source>Click the face along which to cut. Esc cancels.</source>
        <translation>Klicken Sie auf die Fläche, entlang der geschnitten werden soll. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click to select. Drag to orbit, drag with the right button to pan, and scroll to zoom.</source>
        <translation>Klicken wählt aus, Ziehen dreht, Ziehen mit der rechten Taste verschiebt, das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>The model has no alignment, and so no stations. Use Section at a Face instead.</source>
        <translation>Das Modell hat keine Trasse und daher keine Stationen. Verwenden Sie stattdessen „Schnitt an Fläche“.</translation>
    </message>
    <message>
        <source>Section across an alignment</source>
        <translation>Schnitt quer zu einer Trasse</translation>
    </message>
    <message>
        <source>The elements in this view have no properties to colour them by.</source>
        <translation>Die Elemente in dieser Ansicht haben keine Eigenschaften, nach denen sie sich einfärben ließen.</translation>
    </message>
    <message>
        <source>Colour by a property</source>
        <translation>Nach Eigenschaft einfärben</translation>
    </message>
</context>
</TS>
