<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Profile</name>
    <message>
        <source>The mortar of Lao&apos;s thesis, on which the starter bead model was measured</source>
        <translation>Der Mörtel aus Laos Dissertation, an dem das Startmodell für Stränge gemessen wurde</translation>
    </message>
    <message>
        <source>Lao&apos;s thesis, the value used in its simulations</source>
        <translation>Laos Dissertation, der Wert aus ihren Simulationen</translation>
    </message>
    <message>
        <source>Lao&apos;s thesis</source>
        <translation>Laos Dissertation</translation>
    </message>
    <message>
        <source>The concrete of Zhang and Sanjayan&apos;s round nozzle: cement, sand up to 4 mm and water at 1 : 1 : 0.37</source>
        <translation>Der Beton der Runddüse von Zhang und Sanjayan: Zement, Sand bis 4 mm und Wasser im Verhältnis 1 : 1 : 0,37</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan, section 3.3.2</source>
        <translation>Zhang und Sanjayan, Abschnitt 3.3.2</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan, section 3.1: the spread stays the same for 2 h</source>
        <translation>Zhang und Sanjayan, Abschnitt 3.1: Das Ausbreitmaß bleibt 2 h gleich</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan, Table 4</source>
        <translation>Zhang und Sanjayan, Tabelle 4</translation>
    </message>
    <message>
        <source>grblHAL gantry with a rotary axis and the ten-plate nozzle</source>
        <translation>grblHAL-Portal mit Drehachse und der Düse mit zehn Schiebern</translation>
    </message>
    <message>
        <source>This profile&apos;s definition</source>
        <translation>Festlegung dieses Profils</translation>
    </message>
    <message>
        <source>LinuxCNC gantry with a square iris of 3 to 24 mm, for lattices and ornaments</source>
        <translation>LinuxCNC-Portal mit einer Quadratblende von 3 bis 24 mm, für Gitter und Ornamente</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, section 3.2: as high as the widest stripe</source>
        <translation>Xu und Ding 2018, Abschnitt 3.2: so hoch wie der breiteste Steg</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, equation 2</source>
        <translation>Xu und Ding 2018, Gleichung 2</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, section 4.2</source>
        <translation>Xu und Ding 2018, Abschnitt 4.2</translation>
    </message>
    <message>
        <source>Xu and Ding 2018, section 2: a servo turns the screw</source>
        <translation>Xu und Ding 2018, Abschnitt 2: Ein Servo dreht die Schnecke</translation>
    </message>
    <message>
        <source>KUKA KR 120 R3900 with the ten-plate nozzle</source>
        <translation>KUKA KR 120 R3900 mit der Düse mit zehn Schiebern</translation>
    </message>
    <message>
        <source>KR 120 R3900, axis 6 (second-hand)</source>
        <translation>KR 120 R3900, Achse 6 (aus zweiter Hand)</translation>
    </message>
    <message>
        <source>Users of KSS 8.3 report 4 to 8 MB (second-hand)</source>
        <translation>Anwender von KSS 8.3 berichten von 4 bis 8 MB (aus zweiter Hand)</translation>
    </message>
    <message>
        <source>Marlin gantry with a round nozzle of 24 mm</source>
        <translation>Marlin-Portal mit einer Runddüse von 24 mm</translation>
    </message>
    <message>
        <source>Zhang and Sanjayan&apos;s nozzle</source>
        <translation>Die Düse von Zhang und Sanjayan</translation>
    </message>
    <message>
        <source>This profile&apos;s definition: the grooves alone come to 2.5 mm rms</source>
        <translation>Festlegung dieses Profils: Schon die Rillen ergeben 2,5 mm RMS</translation>
    </message>
    <message>
        <source>LinuxCNC gantry with an endless C axis and the ten-plate nozzle</source>
        <translation>LinuxCNC-Portal mit endlos drehbarer C-Achse und der Düse mit zehn Schiebern</translation>
    </message>
    <message>
        <source>The retarded mortar of Mollah&apos;s prints round reinforcing bars</source>
        <translation>Der verzögerte Mörtel aus Mollahs Drucken um Bewehrungsstäbe</translation>
    </message>
    <message>
        <source>Mollah&apos;s thesis</source>
        <translation>Mollahs Dissertation</translation>
    </message>
    <message>
        <source>Mollah&apos;s thesis, from a flow curve</source>
        <translation>Mollahs Dissertation, aus einer Fließkurve</translation>
    </message>
    <message>
        <source>Mollah&apos;s thesis: the rheology stays the same for 2 h</source>
        <translation>Mollahs Dissertation: Die Rheologie bleibt 2 h gleich</translation>
    </message>
    <message>
        <source>The mortar of Wolfs&apos;s test cylinders, whose strength and stiffness were measured as it aged</source>
        <translation>Der Mörtel der Testzylinder von Wolfs, dessen Festigkeit und Steifigkeit mit zunehmendem Alter gemessen wurden</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand</source>
        <translation>Wolfs, Bos und Salet 2018, aus zweiter Hand</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand: a compressive strength of 5.984 kPa, over the root of 3</source>
        <translation>Wolfs, Bos und Salet 2018, aus zweiter Hand: eine Druckfestigkeit von 5,984 kPa, geteilt durch Wurzel 3</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand: 0.147 kPa/min in compression, over the root of 3</source>
        <translation>Wolfs, Bos und Salet 2018, aus zweiter Hand: 0,147 kPa/min unter Druck, geteilt durch Wurzel 3</translation>
    </message>
    <message>
        <source>Wolfs, Bos and Salet 2018, second-hand: 1.2 kPa/min</source>
        <translation>Wolfs, Bos und Salet 2018, aus zweiter Hand: 1,2 kPa/min</translation>
    </message>
    <message>
        <source>Deetman and Suiker&apos;s accelerated mortar, whose strength and stiffness grow with the cube of its age</source>
        <translation>Der beschleunigte Mörtel von Deetman und Suiker, dessen Festigkeit und Steifigkeit mit der dritten Potenz des Alters wachsen</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand: a compressive strength of 5.505 kPa, over the root of 3</source>
        <translation>Deetman und Suiker 2025, aus zweiter Hand: eine Druckfestigkeit von 5,505 kPa, geteilt durch Wurzel 3</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand</source>
        <translation>Deetman und Suiker 2025, aus zweiter Hand</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand: the first slope of (1 + 0.02 t)^3, with t in min</source>
        <translation>Deetman und Suiker 2025, aus zweiter Hand: die Anfangssteigung von (1 + 0,02 t)^3, mit t in min</translation>
    </message>
    <message>
        <source>Deetman and Suiker 2025, second-hand: the first slope of (1 + 0.024 t)^3, with t in min</source>
        <translation>Deetman und Suiker 2025, aus zweiter Hand: die Anfangssteigung von (1 + 0,024 t)^3, mit t in min</translation>
    </message>
    <message>
        <source>The first batch of Suiker&apos;s test squares: weaker at first than Wolfs&apos;s mortar, and faster to gain</source>
        <translation>Die erste Charge von Suikers Versuchsquadraten: anfangs schwächer als der Mörtel von Wolfs, aber schneller im Zuwachs</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand</source>
        <translation>Suiker, Wolfs, Lucas und Salet 2020, aus zweiter Hand</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand: a compressive strength of 2.835 kPa, over the root of 3</source>
        <translation>Suiker, Wolfs, Lucas und Salet 2020, aus zweiter Hand: eine Druckfestigkeit von 2,835 kPa, geteilt durch Wurzel 3</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand: 0.32886 kPa/min in compression, over the root of 3</source>
        <translation>Suiker, Wolfs, Lucas und Salet 2020, aus zweiter Hand: 0,32886 kPa/min auf Druck, geteilt durch Wurzel 3</translation>
    </message>
    <message>
        <source>Suiker, Wolfs, Lucas and Salet 2020, second-hand: 2.60789 kPa/min</source>
        <translation>Suiker, Wolfs, Lucas und Salet 2020, aus zweiter Hand: 2,60789 kPa/min</translation>
    </message>
    <message>
        <source>LinuxCNC gantry for a building site, with a plain round nozzle of 40 mm</source>
        <translation>LinuxCNC-Portal für die Baustelle, mit einfacher Runddüse von 40 mm</translation>
    </message>
    <message>
        <source>Sinumerik gantry with a round nozzle of 24 mm. Its programs have only been read back</source>
        <translation>Sinumerik-Portal mit einer Runddüse von 24 mm. Seine Programme wurden nur zurückgelesen</translation>
    </message>
    <message>
        <source>Small Klipper printer with a round nozzle of 10 mm</source>
        <translation>Kleiner Klipper-Drucker mit einer Runddüse von 10 mm</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>--%1 is empty.</source>
        <translation>--%1 ist leer.</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;. Use a number from %3 to %4.</source>
        <translation>--%1 kann nicht „%2“ sein. Verwenden Sie eine Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>--%1 must be a whole number.</source>
        <translation>--%1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;. Use one of: %3.</source>
        <translation>--%1 kann nicht „%2“ sein. Verwenden Sie eines von: %3.</translation>
    </message>
    <message>
        <source>%1 See &quot;corbel %2 --help&quot;.</source>
        <translation>%1 Siehe „corbel %2 --help“.</translation>
    </message>
    <message>
        <source>Usage: corbel %1 [options]</source>
        <translation>Aufruf: corbel %1 [Optionen]</translation>
    </message>
    <message>
        <source>| Argument | Meaning |</source>
        <translation>| Argument | Bedeutung |</translation>
    </message>
    <message>
        <source>--outlet takes 12 half-widths, separated by commas, and has %1.</source>
        <translation>--outlet erwartet 12 Halbbreiten, durch Kommas getrennt, und hat %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in --outlet is not a number.</source>
        <translation>„%1“ in --outlet ist keine Zahl.</translation>
    </message>
    <message>
        <source>The plates cannot form a half-width of %1 mm. They reach from %2 to %3 mm.</source>
        <translation>Die Schieber können keine Halbbreite von %1 mm bilden. Sie reichen von %2 bis %3 mm.</translation>
    </message>
    <message>
        <source>Half-widths in mm: left of travel, then right, each from rear to front.</source>
        <translation>Halbbreiten in mm: links der Fahrtrichtung, dann rechts, jeweils von hinten nach vorn.</translation>
    </message>
    <message>
        <source>The bead&apos;s area over the outlet&apos;s, from 1 to 2.</source>
        <translation>Die Fläche des Strangs geteilt durch die des Auslasses, von 1 bis 2.</translation>
    </message>
    <message>
        <source>Prints JSON.</source>
        <translation>Gibt JSON aus.</translation>
    </message>
    <message>
        <source>At a flow ratio of 1.4 and more, a real bead no longer follows the outlet.</source>
        <translation>Ab einem Flussverhältnis von 1,4 folgt ein echter Strang dem Auslass nicht mehr.</translation>
    </message>
    <message>
        <source>The model was not trained on such an outlet or flow ratio.</source>
        <translation>Das Modell wurde nicht mit einem solchen Auslass oder Flussverhältnis trainiert.</translation>
    </message>
    <message>
        <source>Plates, mm in</source>
        <translation>Einschub der Schieber, mm</translation>
    </message>
    <message>
        <source>Outlet as formed, mm</source>
        <translation>Gebildeter Auslass, mm</translation>
    </message>
    <message>
        <source>Predicted bead, mm</source>
        <translation>Vorhergesagter Strang, mm</translation>
    </message>
    <message>
        <source>The number of outlets. A plan uses the database of the size that nozzle.database_size gives.</source>
        <translation>Die Zahl der Auslässe. Ein Plan nutzt die Datenbank der Größe, die nozzle.database_size angibt.</translation>
    </message>
    <message>
        <source>Opened %1 generated outlets in %2 s from %3</source>
        <translation>%1 generierte Auslässe in %2 s aus %3 geöffnet</translation>
    </message>
    <message>
        <source>Generated %1 outlets in %2 s and saved them as %3</source>
        <translation>%1 Auslässe in %2 s generiert und als %3 gespeichert</translation>
    </message>
    <message>
        <source>Generated %1 outlets in %2 s, in place of the damaged %3</source>
        <translation>%1 Auslässe in %2 s generiert, anstelle der beschädigten Datei %3</translation>
    </message>
    <message>
        <source>The printer whose tables are used. The default is %1.</source>
        <translation>Der Drucker, dessen Tabellen verwendet werden. Vorgabe: %1.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>Screw rate in r/s at a speed in mm/s, by size. From %1:</source>
        <translation>Schneckendrehzahl in U/s bei einer Geschwindigkeit in mm/s, nach Größe. Quelle: %1</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>Top speed by bend radius. From %1:</source>
        <translation>Höchstgeschwindigkeit nach Kurvenradius. Quelle: %1</translation>
    </message>
    <message>
        <source>The stripe&apos;s width, from 3 to 24.</source>
        <translation>Die Breite des Stegs, von 3 bis 24.</translation>
    </message>
    <message>
        <source>The layer&apos;s height. The default is the opening.</source>
        <translation>Die Schichthöhe. Vorgabe ist die Öffnung.</translation>
    </message>
    <message>
        <source>Of the bend. The default is a straight stripe.</source>
        <translation>Der Radius der Kurve. Vorgabe ist ein gerader Steg.</translation>
    </message>
    <message>
        <source>The default is the highest that the tables allow.</source>
        <translation>Vorgabe ist die höchste, die die Tabellen erlauben.</translation>
    </message>
    <message>
        <source>The screw&apos;s table does not reach this flow. Lower the speed.</source>
        <translation>Die Schneckentabelle reicht nicht bis zu diesem Durchfluss. Senken Sie die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>This is faster than the table of bends allows: the bead may twist.</source>
        <translation>Das ist schneller, als die Kurventabelle erlaubt: Der Strang kann sich verdrehen.</translation>
    </message>
    <message>
        <source>This size was not tried. The rate is that of the nearest size, for the same volume; that is assumed.</source>
        <translation>Diese Größe wurde nicht erprobt. Die Drehzahl ist die der nächstliegenden Größe bei gleichem Volumen; das ist eine Annahme.</translation>
    </message>
    <message>
        <source>So little flow was not tried. The rate is in proportion to the least that was; that is assumed.</source>
        <translation>Ein so kleiner Durchfluss wurde nicht erprobt. Die Drehzahl ist proportional zum kleinsten erprobten; das ist eine Annahme.</translation>
    </message>
    <message>
        <source>So tight a bend was not tried. Its top speed is assumed.</source>
        <translation>Eine so enge Kurve wurde nicht erprobt. Ihre Höchstgeschwindigkeit ist angenommen.</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchstgeschw.</translation>
    </message>
    <message>
        <source>Screw rate</source>
        <translation>Schneckendrehzahl</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>%1 r/s at %2 mm/s</source>
        <translation>%1 U/s bei %2 mm/s</translation>
    </message>
    <message>
        <source>A table of size, speed and screw rate, to replace the printer&apos;s.</source>
        <translation>Eine Tabelle aus Größe, Geschwindigkeit und Schneckendrehzahl, die die des Druckers ersetzt.</translation>
    </message>
    <message>
        <source>A table of radius and speed, to replace the printer&apos;s.</source>
        <translation>Eine Tabelle aus Radius und Geschwindigkeit, die die des Druckers ersetzt.</translation>
    </message>
    <message>
        <source>Writes the printer with these tables, for --printer.</source>
        <translation>Schreibt den Drucker mit diesen Tabellen, für --printer.</translation>
    </message>
    <message>
        <source>Writes both tables as CSV files.</source>
        <translation>Schreibt beide Tabellen als CSV-Dateien.</translation>
    </message>
    <message>
        <source>%1 holds the trials, and would be replaced. Write elsewhere.</source>
        <translation>%1 enthält die Versuche und würde ersetzt. Schreiben Sie an einen anderen Ort.</translation>
    </message>
    <message>
        <source>The tables are sound. To plan with them, write a printer with --out.</source>
        <translation>Die Tabellen sind in Ordnung. Um mit ihnen zu planen, schreiben Sie mit --out einen Drucker.</translation>
    </message>
    <message>
        <source>Gives the speed and the screw rate for a stripe of the square iris.</source>
        <translation>Gibt Geschwindigkeit und Schneckendrehzahl für einen Steg der Quadratblende an.</translation>
    </message>
    <message>
        <source>Predicts the bead that an outlet lays.</source>
        <translation>Sagt den Strang vorher, den ein Auslass legt.</translation>
    </message>
    <message>
        <source>Predicts a round nozzle&apos;s bead, or the speed for a width.</source>
        <translation>Sagt den Strang einer Runddüse vorher, oder die Geschwindigkeit für eine Breite.</translation>
    </message>
    <message>
        <source>Builds a nozzle database, or checks the one in the cache.</source>
        <translation>Erstellt eine Düsendatenbank oder prüft die im Cache.</translation>
    </message>
    <message>
        <source>Plans a model, and writes its machine program and report.</source>
        <translation>Plant ein Modell und schreibt Maschinenprogramm und Bericht.</translation>
    </message>
    <message>
        <source>Plans a model and prints it, on a machine or the virtual printer.</source>
        <translation>Plant ein Modell und druckt es, auf einer Maschine oder dem virtuellen Drucker.</translation>
    </message>
    <message>
        <source>Shows the calibration of the square iris, or replaces it.</source>
        <translation>Zeigt die Kalibrierung der Quadratblende oder ersetzt sie.</translation>
    </message>
    <message>
        <source>Writes the as-printed report of a journal.</source>
        <translation>Schreibt den Druckbericht zu einem Protokoll.</translation>
    </message>
    <message>
        <source>Writes the test prints that calibrate a bead model.</source>
        <translation>Schreibt die Testdrucke, die ein Strangmodell kalibrieren.</translation>
    </message>
    <message>
        <source>Trains a material&apos;s bead model on samples.</source>
        <translation>Trainiert das Strangmodell eines Materials mit Proben.</translation>
    </message>
    <message>
        <source>Designs a fixed nozzle for a slope.</source>
        <translation>Entwirft eine starre Düse für eine Neigung.</translation>
    </message>
    <message>
        <source>Designs a fixed nozzle for each band of a model&apos;s layers.</source>
        <translation>Entwirft eine starre Düse für jedes Schichtpaket eines Modells.</translation>
    </message>
    <message>
        <source>Designs the next fixed nozzle from two trials.</source>
        <translation>Entwirft aus zwei Versuchen die nächste starre Düse.</translation>
    </message>
    <message>
        <source>Designs a trapezoid nozzle for a bend.</source>
        <translation>Entwirft eine Trapezdüse für eine Kurve.</translation>
    </message>
    <message>
        <source>Lists the serial ports.</source>
        <translation>Listet die seriellen Schnittstellen auf.</translation>
    </message>
    <message>
        <source>Gives the roughness of profiles, and compares series of them.</source>
        <translation>Gibt die Rauheit von Profilen an und vergleicht Serien.</translation>
    </message>
    <message>
        <source>Finds a round nozzle&apos;s fastest good setting.</source>
        <translation>Findet die schnellste gute Einstellung einer Runddüse.</translation>
    </message>
    <message>
        <source>Writes a table of round beads to lay and measure.</source>
        <translation>Schreibt eine Tabelle runder Stränge zum Legen und Messen.</translation>
    </message>
    <message>
        <source>Refits the round nozzle&apos;s model to measured beads.</source>
        <translation>Passt das Modell der Runddüse an gemessene Stränge an.</translation>
    </message>
    <message>
        <source>Gives a round nozzle&apos;s pressures, and writes it as STL.</source>
        <translation>Gibt die Drücke einer Runddüse an und schreibt sie als STL.</translation>
    </message>
    <message>
        <source>Calibrates the pump from two weighings.</source>
        <translation>Kalibriert die Pumpe aus zwei Wägungen.</translation>
    </message>
    <message>
        <source>Gives yield stresses and viscosity from a vane test.</source>
        <translation>Gibt Fließgrenzen und Viskosität aus einem Flügelversuch an.</translation>
    </message>
    <message>
        <source>Writes the sample models as STL files.</source>
        <translation>Schreibt die Beispielmodelle als STL-Dateien.</translation>
    </message>
    <message>
        <source>Lists every setting with its default and range.</source>
        <translation>Listet alle Einstellungen mit Vorgabe und Bereich auf.</translation>
    </message>
    <message>
        <source>Corbel plans and prints concrete with a nozzle that shapes the bead.

Usage: corbel COMMAND [options]

%1

&quot;corbel COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>Corbel plant und druckt Beton mit einer Düse, die den Strang formt.

Aufruf: corbel COMMAND [Optionen]

%1

„corbel COMMAND --help“ listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>&quot;corbel help --markdown&quot; lists those of every command.</source>
        <translation>„corbel help --markdown“ nennt die aller Befehle.</translation>
    </message>
    <message>
        <source>corbel: there is no command &quot;%1&quot;.
</source>
        <translation>corbel: Es gibt keinen Befehl „%1“.
</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs, or use a smaller model.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme oder verwenden Sie ein kleineres Modell.</translation>
    </message>
    <message>
        <source>Writes each nozzle there as an STL file.</source>
        <translation>Schreibt jede Düse als STL-Datei dorthin.</translation>
    </message>
    <message>
        <source>The bore of the nozzle&apos;s collar. The default is 50.</source>
        <translation>Der Innendurchmesser der Muffe der Düse. Vorgabe: 50.</translation>
    </message>
    <message>
        <source>From upright: above zero for an overhang, below for a setback. The default is 0.</source>
        <translation>Von der Senkrechten: über null für einen Überhang, unter null für einen Rücksprung. Vorgabe: 0.</translation>
    </message>
    <message>
        <source>The side of travel that slopes: right (the default, as plans have it), left, or both for a one-bead wall.</source>
        <translation>Die geneigte Seite in Fahrtrichtung: right (Vorgabe, wie in Plänen), left, oder both für eine Einstrangwand.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Outlet, mm</source>
        <translation>Auslass, mm</translation>
    </message>
    <message>
        <source>To plan with an outlet, set nozzle.kind to fixed and nozzle.outlet to its half-widths.</source>
        <translation>Um mit einem Auslass zu planen, setzen Sie nozzle.kind auf fixed und nozzle.outlet auf seine Halbbreiten.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>The layers that one nozzle lays. The default is 3.</source>
        <translation>Die Schichten, die eine Düse legt. Vorgabe: 3.</translation>
    </message>
    <message>
        <source>A table as &quot;corbel train&quot; takes it. The cuts of an outlet are averaged, and the last two outlets are the trials.</source>
        <translation>Eine Tabelle wie für „corbel train“. Die Schnitte eines Auslasses werden gemittelt; die letzten beiden Auslässe sind die Versuche.</translation>
    </message>
    <message>
        <source>The mean width of the bead that is wanted. The default is 30.</source>
        <translation>Die mittlere Breite des gewünschten Strangs. Vorgabe: 30.</translation>
    </message>
    <message>
        <source>%1 has samples of one outlet only. Add those of a second.</source>
        <translation>%1 enthält nur Proben eines Auslasses. Fügen Sie die eines zweiten hinzu.</translation>
    </message>
    <message>
        <source>Of the bead&apos;s inner edge.</source>
        <translation>Der Radius der Innenkante des Strangs.</translation>
    </message>
    <message>
        <source>Which way the path turns: left (the default) or right.</source>
        <translation>Wohin die Bahn abbiegt: left (Vorgabe) oder right.</translation>
    </message>
    <message>
        <source>The outlet&apos;s length on the outside, from 6 to 14. The default is 14.</source>
        <translation>Die Länge des Auslasses an der Außenseite, von 6 bis 14. Vorgabe: 14.</translation>
    </message>
    <message>
        <source>--export cannot be &quot;%1&quot;. Use any of %2, separated by commas, or &quot;none&quot;.</source>
        <translation>--export kann nicht „%1“ sein. Wählen Sie aus %2, durch Kommas getrennt, oder „none“.</translation>
    </message>
    <message>
        <source>%1, planned for %2</source>
        <translation>%1, geplant für %2</translation>
    </message>
    <message>
        <source>Removed %1, which was another plan&apos;s</source>
        <translation>Entfernt, da von einem anderen Plan: %1</translation>
    </message>
    <message>
        <source>A profile&apos;s file, or one of: %1. The first is the default.</source>
        <translation>Eine Profildatei oder eines von: %1. Das erste ist die Vorgabe.</translation>
    </message>
    <message>
        <source>Changes a setting; may be repeated. &quot;corbel settings&quot; lists them.</source>
        <translation>Ändert eine Einstellung; mehrfach möglich. „corbel settings“ listet sie auf.</translation>
    </message>
    <message>
        <source>The folder to write to. It is made if need be.</source>
        <translation>Der Zielordner. Er wird bei Bedarf angelegt.</translation>
    </message>
    <message>
        <source>What to write beside summary.json: any of %1; or none. The default is program,html.</source>
        <translation>Was neben summary.json geschrieben wird: eine Auswahl aus %1; oder none. Vorgabe: program,html.</translation>
    </message>
    <message>
        <source>The number of threads. The default is one for each core.</source>
        <translation>Die Zahl der Threads. Vorgabe ist einer je Kern.</translation>
    </message>
    <message>
        <source>%1 would be replaced by its own outputs. Choose another folder for them.</source>
        <translation>%1 würde durch die eigenen Ausgaben ersetzt. Wählen Sie dafür einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Prints on the built-in virtual printer.</source>
        <translation>Druckt auf dem eingebauten virtuellen Drucker.</translation>
    </message>
    <message>
        <source>Runs the virtual printer N times as fast.</source>
        <translation>Lässt den virtuellen Drucker N-mal so schnell laufen.</translation>
    </message>
    <message>
        <source>modbus-rtu:PORT?baud=19200&amp;parity=none or modbus-tcp:HOST:PORT. A gantry with no plates needs none.</source>
        <translation>modbus-rtu:PORT?baud=19200&amp;parity=none oder modbus-tcp:HOST:PORT. Ein Portal ohne Schieber braucht keine Angabe.</translation>
    </message>
    <message>
        <source>Moves the machine and the plates with the pump off.</source>
        <translation>Bewegt Maschine und Schieber bei ausgeschalteter Pumpe.</translation>
    </message>
    <message>
        <source>Carries on where the journal ends.</source>
        <translation>Setzt dort fort, wo das Protokoll endet.</translation>
    </message>
    <message>
        <source>Resumes at the start of this layer.</source>
        <translation>Setzt am Anfang dieser Schicht fort.</translation>
    </message>
    <message>
        <source>The journal; journal.jsonl in DIR if not given.</source>
        <translation>Das Protokoll; ohne Angabe journal.jsonl in DIR.</translation>
    </message>
    <message>
        <source>Give either --virtual, or --nozzle and --motion.</source>
        <translation>Geben Sie entweder --virtual an oder --nozzle und --motion.</translation>
    </message>
    <message>
        <source>--speedup is for the virtual printer only.</source>
        <translation>--speedup gilt nur für den virtuellen Drucker.</translation>
    </message>
    <message>
        <source>Layer %1 of %2, %3% done, %4 left, %5 L laid</source>
        <translation>Schicht %1 von %2, %3&#xa0;% erledigt, noch %4, %5 L gelegt</translation>
    </message>
    <message>
        <source>Nothing was printed. %1</source>
        <translation>Es wurde nichts gedruckt. %1</translation>
    </message>
    <message>
        <source>Stopped in layer %1.</source>
        <translation>In Schicht %1 gestoppt.</translation>
    </message>
    <message>
        <source>Resuming. A robot must run %1</source>
        <translation>Wird fortgesetzt. Ein Roboter muss dieses Programm ausführen: %1</translation>
    </message>
    <message>
        <source>Printing on the virtual printer. Ctrl-C stops it.</source>
        <translation>Druck auf dem virtuellen Drucker. Strg+C stoppt ihn.</translation>
    </message>
    <message>
        <source>Printing. Ctrl-C stops it, but is no emergency stop.</source>
        <translation>Der Druck läuft. Strg+C stoppt ihn, ist aber kein Not-Halt.</translation>
    </message>
    <message>
        <source>Finished: %1 on the printer&apos;s clock, %2 L laid.</source>
        <translation>Fertig: %1 nach der Uhr des Druckers, %2 L gelegt.</translation>
    </message>
    <message>
        <source>Report: %1</source>
        <translation>Bericht: %1</translation>
    </message>
    <message>
        <source>As printed: %1</source>
        <translation>Druckbericht: %1</translation>
    </message>
    <message>
        <source>The journal.jsonl of a print.</source>
        <translation>Die Datei journal.jsonl eines Drucks.</translation>
    </message>
    <message>
        <source>The folder to write to; the journal&apos;s if not given.</source>
        <translation>Der Zielordner; ohne Angabe der des Protokolls.</translation>
    </message>
    <message>
        <source>There is no serial port. Plug the adapter in.</source>
        <translation>Es gibt keine serielle Schnittstelle. Stecken Sie den Adapter ein.</translation>
    </message>
    <message>
        <source>A table of positions and heights, .smd, .tx1 or .tx2, or a photo of a saw cut.</source>
        <translation>Eine Tabelle aus Positionen und Höhen, .smd, .tx1 oder .tx2, oder das Foto eines Sägeschnitts.</translation>
    </message>
    <message>
        <source>The Gaussian filter&apos;s cut-off.</source>
        <translation>Die Grenzwellenlänge des Gaußfilters.</translation>
    </message>
    <message>
        <source>In place of --cutoff: sets it to three such layers.</source>
        <translation>Anstelle von --cutoff: setzt sie auf drei solche Schichten.</translation>
    </message>
    <message>
        <source>iso21920 (the default) or iso4287.</source>
        <translation>iso21920 (Vorgabe) oder iso4287.</translation>
    </message>
    <message>
        <source>What is taken off first: none, line (the default), poly2 to poly6.</source>
        <translation>Was zuerst abgezogen wird: none, line (Vorgabe), poly2 bis poly6.</translation>
    </message>
    <message>
        <source>Half a cut-off at each end is dropped by default.</source>
        <translation>Ohne Angabe entfällt an jedem Ende eine halbe Grenzwellenlänge.</translation>
    </message>
    <message>
        <source>Leaves out the positions before this one.</source>
        <translation>Lässt die Positionen vor dieser weg.</translation>
    </message>
    <message>
        <source>Leaves out the positions after this one.</source>
        <translation>Lässt die Positionen nach dieser weg.</translation>
    </message>
    <message>
        <source>Groups the files after it. Series are compared with the first.</source>
        <translation>Fasst die folgenden Dateien zusammen. Serien werden mit der ersten verglichen.</translation>
    </message>
    <message>
        <source>What a pixel of the photos covers.</source>
        <translation>Was ein Pixel der Fotos abdeckt.</translation>
    </message>
    <message>
        <source>In place of --scale: what an upright photo covers.</source>
        <translation>Anstelle von --scale: was ein aufrechtes Foto in der Breite abdeckt.</translation>
    </message>
    <message>
        <source>In place of --scale: the width over the ribs.</source>
        <translation>Anstelle von --scale: die Breite über die Rippen.</translation>
    </message>
    <message>
        <source>Any of left, top, right and bottom; by default the ribbed ones.</source>
        <translation>Eine Auswahl aus left, top, right und bottom; ohne Angabe die gerippten.</translation>
    </message>
    <message>
        <source>A pixel of the specimen, if something else is taken for it.</source>
        <translation>Ein Pixel des Probekörpers, falls etwas anderes dafür gehalten wird.</translation>
    </message>
    <message>
        <source>Marks the files as made by a program, not measured.</source>
        <translation>Kennzeichnet die Dateien als von einem Programm generiert, nicht gemessen.</translation>
    </message>
    <message>
        <source>Adds what this model&apos;s plan predicts, as two more series.</source>
        <translation>Fügt als zwei weitere Serien hinzu, was der Plan dieses Modells vorhersagt.</translation>
    </message>
    <message>
        <source>Which to predict; by default shaped.</source>
        <translation>Welcher Auslass vorhergesagt wird; Vorgabe: shaped.</translation>
    </message>
    <message>
        <source>Writes a report into this folder.</source>
        <translation>Schreibt einen Bericht in diesen Ordner.</translation>
    </message>
    <message>
        <source>Any of html, pdf and csv; by default html,csv.</source>
        <translation>Eine Auswahl aus html, pdf und csv; Vorgabe: html,csv.</translation>
    </message>
    <message>
        <source>The report&apos;s title.</source>
        <translation>Der Titel des Berichts.</translation>
    </message>
    <message>
        <source>Who is to sign it.</source>
        <translation>Wer ihn unterschreiben soll.</translation>
    </message>
    <message>
        <source>A paragraph at its head.</source>
        <translation>Ein Absatz an seinem Anfang.</translation>
    </message>
    <message>
        <source>Give either --cutoff, in mm or as &quot;none&quot;, or --layer-height.</source>
        <translation>Geben Sie entweder --cutoff an, in mm oder als „none“, oder --layer-height.</translation>
    </message>
    <message>
        <source>--from must be less than --to.</source>
        <translation>--from muss kleiner sein als --to.</translation>
    </message>
    <message>
        <source>--export needs --out, the folder to write into.</source>
        <translation>--export braucht --out, den Zielordner.</translation>
    </message>
    <message>
        <source>The report would replace %1. Choose another folder.</source>
        <translation>Der Bericht würde %1 ersetzen. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>--pick takes two numbers, from the photo&apos;s left and top, as in 800,1200.</source>
        <translation>--pick erwartet zwei Zahlen, vom linken und oberen Rand des Fotos, etwa 800,1200.</translation>
    </message>
    <message>
        <source>%1 is a photo. Give its scale by one of --scale, --photo-width and --specimen-width.</source>
        <translation>%1 ist ein Foto. Geben Sie seinen Maßstab mit --scale, --photo-width oder --specimen-width an.</translation>
    </message>
    <message>
        <source>--%1 is for photos, and none is given.</source>
        <translation>--%1 gilt für Fotos, und es ist keines angegeben.</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>Probekörper</translation>
    </message>
    <message>
        <source>No file follows --series &quot;%1&quot;.</source>
        <translation>Auf --series „%1“ folgt keine Datei.</translation>
    </message>
    <message>
        <source>--%1 needs --predict, the model to plan.</source>
        <translation>--%1 braucht --predict, das zu planende Modell.</translation>
    </message>
    <message>
        <source>%1 has no face of three layers or more to predict. Check its size.</source>
        <translation>%1 hat keine Seitenfläche aus drei oder mehr Schichten, die sich vorhersagen ließe. Prüfen Sie die Größe.</translation>
    </message>
    <message>
        <source>--out would replace the table. Name another file.</source>
        <translation>--out würde die Tabelle ersetzen. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>Of the outlet.</source>
        <translation>Der Durchmesser des Auslasses.</translation>
    </message>
    <message>
        <source>Of the layer.</source>
        <translation>Die Schichthöhe.</translation>
    </message>
    <message>
        <source>Of travel.</source>
        <translation>Die Fahrgeschwindigkeit.</translation>
    </message>
    <message>
        <source>The mortar&apos;s mean speed in the outlet.</source>
        <translation>Die mittlere Geschwindigkeit des Mörtels im Auslass.</translation>
    </message>
    <message>
        <source>In place of the extrusion speed.</source>
        <translation>Anstelle der Extrusionsgeschwindigkeit.</translation>
    </message>
    <message>
        <source>In place of either speed: finds the one that lays this width.</source>
        <translation>Anstelle einer der beiden Geschwindigkeiten: findet die, die diese Breite legt.</translation>
    </message>
    <message>
        <source>Give --extrusion-speed or --flow, not both.</source>
        <translation>Geben Sie --extrusion-speed oder --flow an, nicht beides.</translation>
    </message>
    <message>
        <source>--width needs just one of --speed, --extrusion-speed and --flow.</source>
        <translation>--width braucht genau eines von --speed, --extrusion-speed und --flow.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Holds for</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Leaves the layer height as it is.</source>
        <translation>Lässt die Schichthöhe, wie sie ist.</translation>
    </message>
    <message>
        <source>Writes the process window as SVG.</source>
        <translation>Schreibt das Prozessfenster als SVG.</translation>
    </message>
    <message>
        <source>The CSV file to write. It must be new.</source>
        <translation>Die zu schreibende CSV-Datei. Sie muss neu sein.</translation>
    </message>
    <message>
        <source>%1 is there already, and may hold measurements. Name another file.</source>
        <translation>%1 gibt es schon, vielleicht mit Messwerten. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>The beads, as in the file of &quot;corbel round sheet&quot;.</source>
        <translation>Die Stränge, wie in der Datei von „corbel round sheet“.</translation>
    </message>
    <message>
        <source>Leaves out the beads that the material has.</source>
        <translation>Lässt die Stränge weg, die das Material schon hat.</translation>
    </message>
    <message>
        <source>Writes the material, with the beads.</source>
        <translation>Schreibt das Material samt den Strängen.</translation>
    </message>
    <message>
        <source>%1 cross-validated, %2 published, on %3 beads</source>
        <translation>%1 kreuzvalidiert, %2 veröffentlicht, an %3 Strängen</translation>
    </message>
    <message>
        <source>The default is the one that lays the settings&apos; bead.</source>
        <translation>Vorgabe ist die, die den Strang der Einstellungen legt.</translation>
    </message>
    <message>
        <source>Of the cone, in place of nozzle.cone_angle.</source>
        <translation>Die Länge des Konus, anstelle von nozzle.cone_angle.</translation>
    </message>
    <message>
        <source>Writes the nozzle.</source>
        <translation>Schreibt die Düse.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s wall. The default is 3.</source>
        <translation>Die Wanddicke der Düse. Vorgabe: 3.</translation>
    </message>
    <message>
        <source>The straight tube on top. The default is 20.</source>
        <translation>Das gerade Rohr obenauf. Vorgabe: 20.</translation>
    </message>
    <message>
        <source>A cone of %1°, %2 mm long, with %3 at %4 mm/s</source>
        <translation>Ein Konus von %1°, %2 mm lang, mit %3 bei %4 mm/s</translation>
    </message>
    <message>
        <source>All that has come out by the first time.</source>
        <translation>Alles, was bis zum ersten Zeitpunkt ausgetreten ist.</translation>
    </message>
    <message>
        <source>All that has come out by the second time.</source>
        <translation>Alles, was bis zum zweiten Zeitpunkt ausgetreten ist.</translation>
    </message>
    <message>
        <source>From the pump&apos;s start. The default is 5.</source>
        <translation>Ab dem Pumpenstart. Vorgabe: 5.</translation>
    </message>
    <message>
        <source>From the pump&apos;s start. The default is 25.</source>
        <translation>Ab dem Pumpenstart. Vorgabe: 25.</translation>
    </message>
    <message>
        <source>The pump&apos;s. The default is 100.</source>
        <translation>Das Signal der Pumpe. Vorgabe: 100.</translation>
    </message>
    <message>
        <source>Writes the printer, with its full pump rate.</source>
        <translation>Schreibt den Drucker samt seiner vollen Förderrate.</translation>
    </message>
    <message>
        <source>%1 The default is %2.</source>
        <translation>%1 Vorgabe: %2.</translation>
    </message>
    <message>
        <source>Columns &quot;speed&quot; and &quot;torque&quot;, with their units.</source>
        <translation>Spalten „speed“ und „torque“, mit ihren Einheiten.</translation>
    </message>
    <message>
        <source>Across the blades.</source>
        <translation>Über die Blätter gemessen.</translation>
    </message>
    <message>
        <source>As far as it is in the mortar.</source>
        <translation>Soweit er im Mörtel steckt.</translation>
    </message>
    <message>
        <source>Inside.</source>
        <translation>Innen.</translation>
    </message>
    <message>
        <source>Writes the material, with what the test shows.</source>
        <translation>Schreibt das Material samt den Ergebnissen des Versuchs.</translation>
    </message>
    <message>
        <source>The folder to write to.</source>
        <translation>Der Zielordner.</translation>
    </message>
    <message>
        <source>Prints the manual&apos;s table.</source>
        <translation>Gibt die Tabelle des Handbuchs aus.</translation>
    </message>
    <message>
        <source>| Key | Default | Allowed | Meaning |</source>
        <translation>| Schlüssel | Vorgabe | Erlaubt | Bedeutung |</translation>
    </message>
    <message>
        <source>--hidden cannot be &quot;%1&quot;. Give one or two numbers from 1 to 20, as in 5 or 8,4.</source>
        <translation>--hidden kann nicht „%1“ sein. Geben Sie eine oder zwei Zahlen von 1 bis 20 an, etwa 5 oder 8,4.</translation>
    </message>
    <message>
        <source>Give --hidden or --search, not both.</source>
        <translation>Geben Sie --hidden oder --search an, nicht beides.</translation>
    </message>
    <message>
        <source>%1 is a folder. Give the name of a file.</source>
        <translation>%1 ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
        <source>%1 holds the samples, and would be replaced. Choose another file.</source>
        <translation>%1 enthält die Proben und würde ersetzt. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>Trained on %1. The candidates, with their mean error on outlets left out:</source>
        <translation>Trainiert mit %1. Die Kandidaten und ihr mittlerer Fehler an zurückgehaltenen Auslässen:</translation>
    </message>
    <message>
        <source>A table with a row for each sample: the outlet as d1 to d12, and the bead as e1 to e12.</source>
        <translation>Eine Tabelle mit einer Zeile je Probe: der Auslass als d1 bis d12, der Strang als e1 bis e12.</translation>
    </message>
    <message>
        <source>The material to write: that of --material with the samples added, and with the new model if it is better.</source>
        <translation>Das zu schreibende Material: das von --material, ergänzt um die Proben und, falls es besser ist, das neue Modell.</translation>
    </message>
    <message>
        <source>For rows that name none: measured (the default), simulated or generated.</source>
        <translation>Für Zeilen ohne Angabe: measured (Vorgabe), simulated oder generated.</translation>
    </message>
    <message>
        <source>Which topologies to try: usual (the default) or wide, which takes minutes.</source>
        <translation>Welche Topologien erprobt werden: usual (Vorgabe) oder wide, was Minuten dauert.</translation>
    </message>
    <message>
        <source>Tries only these units in the hidden layers.</source>
        <translation>Erprobt nur diese Neuronenzahlen in den verdeckten Schichten.</translation>
    </message>
    <message>
        <source>A correction to the starter model, the bead alone, or either (the default).</source>
        <translation>Eine Korrektur des Startmodells, der Strang allein oder das Bessere von beiden (Vorgabe).</translation>
    </message>
    <message>
        <source>For each network that is trained. The default is 4.</source>
        <translation>Für jedes trainierte Netzwerk. Vorgabe: 4.</translation>
    </message>
    <message>
        <source>Of the random weights. The default is 1.</source>
        <translation>Der Startwert der Zufallsgewichte. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>Writes the plots and the candidates as an HTML page.</source>
        <translation>Schreibt die Diagramme und die Kandidaten als HTML-Seite.</translation>
    </message>
    <message>
        <source>--report and --out name the same file.</source>
        <translation>--report und --out nennen dieselbe Datei.</translation>
    </message>
    <message>
        <source>From %1, with a lab&apos;s bead samples</source>
        <translation>Aus %1, mit den Strangproben eines Labors</translation>
    </message>
    <message>
        <source>Wrote %1, for use with --material.</source>
        <translation>%1 wurde geschrieben, zur Verwendung mit --material.</translation>
    </message>
    <message>
        <source>How many to test. The default is 13.</source>
        <translation>Wie viele erprobt werden. Vorgabe: 13.</translation>
    </message>
    <message>
        <source>The flow ratio on one straight. The default is 1.05.</source>
        <translation>Das Flussverhältnis auf der einen Geraden. Vorgabe: 1,05.</translation>
    </message>
    <message>
        <source>That on the other. The default is 1.25.</source>
        <translation>Das auf der anderen. Vorgabe: 1,25.</translation>
    </message>
    <message>
        <source>The bore of the nozzles&apos; collar. The default is 50.</source>
        <translation>Der Innendurchmesser der Muffe der Düsen. Vorgabe: 50.</translation>
    </message>
    <message>
        <source>Wrote a nozzle and a program for each of %1 outlets. Follow %2, and fill in %3.</source>
        <translation>Für jeden der %1 Auslässe wurden eine Düse und ein Programm geschrieben. Folgen Sie %2 und füllen Sie %3 aus.</translation>
    </message>
    <message>
        <source>reading it needs more memory than the limit allows. Export only what is to be printed.</source>
        <translation>Das Lesen braucht mehr Arbeitsspeicher als erlaubt. Exportieren Sie nur, was gedruckt werden soll.</translation>
    </message>
    <message>
        <source>Corbel starts this program to read glTF, IFC and STEP files. Use &quot;corbel plan&quot;.</source>
        <translation>Corbel startet dieses Programm, um glTF-, IFC- und STEP-Dateien zu lesen. Verwenden Sie „corbel plan“.</translation>
    </message>
    <message>
        <source>There is no display for the studio&apos;s window. The corbel command plans and prints without one.</source>
        <translation>Es gibt keinen Bildschirm für das Fenster des Studios. Der Befehl corbel plant und druckt auch ohne.</translation>
    </message>
    <message>
        <source>The studio needs OpenGL 3.2, which this display does not offer. Install a graphics driver, or Mesa&apos;s software one. The corbel command works without.</source>
        <translation>Das Studio braucht OpenGL 3.2, das dieser Bildschirm nicht bietet. Installieren Sie einen Grafiktreiber oder den Softwaretreiber von Mesa. Der Befehl corbel läuft auch ohne.</translation>
    </message>
    <message>
        <source>Plans, shows and prints parts in concrete.</source>
        <translation>Plant, zeigt und druckt Bauteile aus Beton.</translation>
    </message>
    <message>
        <source>the table has too many cells. Save a smaller part of it.</source>
        <translation>Die Tabelle hat zu viele Zellen. Speichern Sie einen kleineren Teil davon.</translation>
    </message>
    <message>
        <source>this is a workbook or an archive. Save the sheet as CSV.</source>
        <translation>Dies ist eine Arbeitsmappe oder ein Archiv. Speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
        <source>this is not a text file. Save the table as CSV.</source>
        <translation>Dies ist keine Textdatei. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2. Check its permissions and its drive.</source>
        <translation>%1 kann nicht gelesen werden: %2. Prüfen Sie die Zugriffsrechte und das Laufwerk.</translation>
    </message>
    <message>
        <source>%1: there is no such file. Check the name and folder.</source>
        <translation>%1: Diese Datei gibt es nicht. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>%1 is a folder or a device. Choose a file.</source>
        <translation>%1 ist ein Ordner oder ein Gerät. Wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>%1: the file is empty. Save or copy it again.</source>
        <translation>%1: Die Datei ist leer. Speichern oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1: the file has %2, and the limit for its kind is %3. Check that it is the right file, or save a smaller one.</source>
        <translation>%1: Die Datei hat %2, und die Grenze für ihre Art ist %3. Prüfen Sie, ob es die richtige Datei ist, oder speichern Sie eine kleinere.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Choose another folder, or free some space.</source>
        <translation>%1 kann nicht geschrieben werden: %2. Wählen Sie einen anderen Ordner oder schaffen Sie Speicherplatz.</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as in the name of its file.</extracomment>
        <translatorcomment>This file is model-translated: a language model wrote it with the words of glossary.md, and no native speaker has reviewed it.</translatorcomment>
        <translation>de</translation>
    </message>
    <message>
        <source>there is no row of numbers. Check that it is the right file.</source>
        <translation>Es gibt keine Zeile mit Zahlen. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>there are more numbers than the header has names. If the commas are decimal commas, save the table with semicolons or tabs.</source>
        <translation>Es gibt mehr Zahlen als Namen in der Kopfzeile. Sind die Kommas Dezimalkommas, speichern Sie die Tabelle mit Semikolons oder Tabulatoren.</translation>
    </message>
    <message>
        <source>%1: two columns are named &quot;%2&quot;. Rename or remove one.</source>
        <translation>%1: Zwei Spalten heißen „%2“. Benennen Sie eine um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>%1: there is no column &quot;%2&quot;. Name it in a row above the numbers.</source>
        <translation>%1: Es gibt keine Spalte „%2“. Benennen Sie sie in einer Zeile über den Zahlen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a number. Correct it, and keep one table to a file.</source>
        <translation>„%1“ in Spalte %2 ist keine Zahl. Korrigieren Sie das, und speichern Sie nur eine Tabelle je Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the unit of column %2. Use one unit to a column.</source>
        <translation>„%1“ hat nicht die Einheit von Spalte %2. Verwenden Sie eine Einheit je Spalte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 could be a fraction or thousands. Save the table with decimal points and no marks between thousands.</source>
        <translation>„%1“ in Spalte %2 könnte Nachkommastellen oder Tausender meinen. Speichern Sie die Tabelle mit Dezimalpunkten und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>column %1 has no number. Fill it in, or remove the row.</source>
        <translation>In Spalte %1 fehlt die Zahl. Tragen Sie sie ein oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; in column %3 is no unit of length. Write nm, um, mm, cm, m or in.</source>
        <translation>%1: „%2“ in Spalte %3 ist keine Längeneinheit. Schreiben Sie nm, um, mm, cm, m oder in.</translation>
    </message>
    <message>
        <source>%1: column %2 needs one of the units %3. Write it in brackets after the column&apos;s name.</source>
        <translation>%1: Spalte %2 braucht eine der Einheiten %3. Schreiben Sie sie in Klammern hinter den Spaltennamen.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>generated</source>
        <translation>generiert</translation>
    </message>
    <message>
        <source>A half-width of %1 mm is outside 2 to 60 mm. Check the value, and that it is in mm from the centre line.</source>
        <translation>Eine Halbbreite von %1 mm liegt außerhalb von 2 bis 60 mm. Prüfen Sie den Wert, und ob er in mm ab der Mittelachse gilt.</translation>
    </message>
    <message>
        <source>The bead has %1 times the outlet&apos;s area, which is outside 0.7 to 1.9. Check that both are half-widths, and that they belong together.</source>
        <translation>Der Strang hat die %1-fache Fläche des Auslasses, was außerhalb von 0,7 bis 1,9 liegt. Prüfen Sie, ob beides Halbbreiten sind und zusammengehört.</translation>
    </message>
    <message>
        <source>no samples</source>
        <translation>keine Proben</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>as in: 3 measured</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 samples of %2 outlets</source>
        <translation>Proben von %2 Auslässen (%1)</translation>
    </message>
    <message>
        <source>%1 samples of one outlet</source>
        <translation>Proben eines Auslasses (%1)</translation>
    </message>
    <message>
        <source>%1 sample</source>
        <translation>Probe (%1)</translation>
    </message>
    <message>
        <source>The bead samples of the material %1 are damaged. Mend or remove the record &quot;%2&quot; in its file.</source>
        <translation>Die Strangproben des Materials %1 sind beschädigt. Reparieren oder entfernen Sie den Datensatz „%2“ in seiner Datei.</translation>
    </message>
    <message>
        <source>The campaign is for ten plates, or for fixed outlets that turn with the path, and %1 has neither. Choose another printer.</source>
        <translation>Die Versuchsreihe ist für zehn Schieber oder für starre Auslässe, die sich mit der Bahn drehen, und %1 hat keines von beiden. Wählen Sie einen anderen Drucker.</translation>
    </message>
    <message>
        <source>The test oval needs %1 × %2 × %3 mm, which %4 does not have. Choose a larger printer.</source>
        <translation>Das Testoval braucht %1 × %2 × %3 mm, die %4 nicht hat. Wählen Sie einen größeren Drucker.</translation>
    </message>
    <message>
        <source>The test oval needs a nozzle that turns 180° to either side, which that of %1 does not. Choose another printer.</source>
        <translation>Das Testoval braucht eine Düse, die sich um 180° zu jeder Seite dreht, und die von %1 tut das nicht. Wählen Sie einen anderen Drucker.</translation>
    </message>
    <message>
        <source>Calibration campaign</source>
        <translation>Versuchsreihe zur Kalibrierung</translation>
    </message>
    <message>
        <source>For %1 on %2</source>
        <translation>Für %1 auf %2</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>Auslässe</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Mortar for each oval</source>
        <translation>Mörtel je Oval</translation>
    </message>
    <message>
        <source>%1 L</source>
        <translation>%1 L</translation>
    </message>
    <message>
        <source>Time for each oval</source>
        <translation>Zeit je Oval</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Vorgehen</translation>
    </message>
    <message>
        <source>1. Run each outlet&apos;s program on a board of its own: all ovals lie in the middle of the bed. The program sets the plates. With no plates, fit the outlet&apos;s printed nozzle, with its rib facing the way it travels.</source>
        <translation>1. Führen Sie das Programm jedes Auslasses auf einem eigenen Brett aus: Alle Ovale liegen in der Mitte des Druckbetts. Das Programm stellt die Schieber. Ohne Schieber setzen Sie die gedruckte Düse des Auslasses ein, mit der Rippe in Fahrtrichtung.</translation>
    </message>
    <message>
        <source>2. The oval is laid counter-clockwise in three layers. Its straight at the lower X has a flow ratio of %1 (&quot;low&quot;), and the other %2 (&quot;high&quot;). While the mortar is fresh, scratch the path&apos;s centre line and an arrow in the direction of travel into the top of both.</source>
        <translation>2. Das Oval wird gegen den Uhrzeigersinn in drei Schichten gelegt. Seine Gerade beim kleineren X hat ein Flussverhältnis von %1 („low“), die andere %2 („high“). Ritzen Sie, solange der Mörtel frisch ist, in die Oberseite beider die Mittelachse der Bahn und einen Pfeil in Fahrtrichtung.</translation>
    </message>
    <message>
        <source>3. Once it has cured, saw across each straight at %1 places, 40 mm or more from one another and from the bends.</source>
        <translation>3. Sägen Sie nach dem Erhärten jede Gerade an %1 Stellen quer durch, mindestens 40 mm voneinander und von den Kurven entfernt.</translation>
    </message>
    <message>
        <source>4. Look at each cut along the arrow, and measure the middle layer alone: from the centre line to the left side at six even heights from top to bottom (e1 to e6), then to the right side (e7 to e12). Enter them in %1, in mm, or measure a photo of the cut in the Lab. Rows may stay empty, and the flow ratio follows from the widths.</source>
        <translation>4. Betrachten Sie jeden Schnitt in Pfeilrichtung und messen Sie nur die mittlere Schicht: von der Mittelachse zur linken Flanke in sechs gleichmäßig verteilten Höhen von oben nach unten (e1 bis e6), dann zur rechten Flanke (e7 bis e12). Tragen Sie die Werte in mm in %1 ein, oder messen Sie im Labor ein Foto des Schnitts. Zeilen dürfen leer bleiben, und das Flussverhältnis folgt aus den Breiten.</translation>
    </message>
    <message>
        <source>5. Import the sheet on the Lab&apos;s Calibration page and train, or give it to &quot;corbel train&quot;.</source>
        <translation>5. Importieren Sie die Tabelle im Labor auf der Seite „Kalibrierung“ und trainieren Sie, oder übergeben Sie sie an „corbel train“.</translation>
    </message>
    <message>
        <source>The outlets</source>
        <translation>Die Auslässe</translation>
    </message>
    <message>
        <source>Insertion, mm</source>
        <translation>Einschub, mm</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>Schieber %1</translation>
    </message>
    <message>
        <source>The low flow ratio is above the high one. Change them over.</source>
        <translation>Das niedrige Flussverhältnis liegt über dem hohen. Vertauschen Sie die beiden.</translation>
    </message>
    <message>
        <source>Writing the campaign</source>
        <translation>Versuchsreihe wird geschrieben</translation>
    </message>
    <message>
        <source>The bead model was not trained on such an outlet or flow ratio, so the bead is a guess. Print a test bead first.</source>
        <translation>Das Strangmodell wurde nicht mit einem solchen Auslass oder Flussverhältnis trainiert, der Strang ist also geschätzt. Drucken Sie zuerst einen Teststrang.</translation>
    </message>
    <message>
        <source>Deviation, rms</source>
        <translation>Abweichung, RMS</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>With a rectangle</source>
        <translation>Mit einem Rechteck</translation>
    </message>
    <message>
        <source>First layer</source>
        <translation>Erste Schicht</translation>
    </message>
    <message>
        <source>Last layer</source>
        <translation>Letzte Schicht</translation>
    </message>
    <message>
        <source>No one outlet follows these layers within the tolerance: their slope is too steep, or changes along the path or from layer to layer.</source>
        <translation>Kein einzelner Auslass folgt diesen Schichten innerhalb der Toleranz: Ihre Neigung ist zu groß oder ändert sich entlang der Bahn oder von Schicht zu Schicht.</translation>
    </message>
    <message>
        <source>Deformation factor</source>
        <translation>Verformungsfaktor</translation>
    </message>
    <message>
        <source>No outlet with blunt corners lays this slope. This is the nearest.</source>
        <translation>Kein Auslass mit stumpfen Ecken legt diese Neigung. Dieser kommt ihr am nächsten.</translation>
    </message>
    <message>
        <source>Slicing</source>
        <translation>Slicing</translation>
    </message>
    <message>
        <source>Designing the outlets</source>
        <translation>Auslässe werden entworfen</translation>
    </message>
    <message>
        <source>The plan has no bead that is seen, so any outlet will do.</source>
        <translation>Der Plan hat keinen sichtbaren Strang, daher genügt jeder Auslass.</translation>
    </message>
    <message>
        <source>The two trials have the same outlet. Choose two that differ.</source>
        <translation>Die beiden Versuche haben denselben Auslass. Wählen Sie zwei verschiedene.</translation>
    </message>
    <message>
        <source>The step would give point %1 a half-width of %2 mm. Choose a target nearer to the trials&apos; beads.</source>
        <translation>Der Schritt gäbe Punkt %1 eine Halbbreite von %2 mm. Wählen Sie ein Ziel näher an den Strängen der Versuche.</translation>
    </message>
    <message>
        <source>Deformation factor, first trial</source>
        <translation>Verformungsfaktor, erster Versuch</translation>
    </message>
    <message>
        <source>Deformation factor, second trial</source>
        <translation>Verformungsfaktor, zweiter Versuch</translation>
    </message>
    <message>
        <source>Outlet&apos;s area</source>
        <translation>Auslassfläche</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>mm²</translation>
    </message>
    <message>
        <source>A step from %1 (%2) and %3 (%4) alone, with no bead model. Print it, measure its bead, and step again.</source>
        <translation>Ein Schritt allein aus %1 (%2) und %3 (%4), ohne Strangmodell. Drucken Sie damit, messen Sie den Strang und machen Sie den nächsten Schritt.</translation>
    </message>
    <message>
        <source>At these points the trials differ too little to give a slope, and the bead is taken to follow the outlet one to one: %1.</source>
        <translation>An diesen Punkten unterscheiden sich die Versuche zu wenig für eine Steigung, und es wird angenommen, dass der Strang dem Auslass eins zu eins folgt: %1.</translation>
    </message>
    <message>
        <source>The outlet has a sharp angle, into which mortar may not flow.</source>
        <translation>Der Auslass hat einen spitzen Winkel, in den der Mörtel womöglich nicht fließt.</translation>
    </message>
    <message>
        <source>The outer opening must be from 6 to 14 mm.</source>
        <translation>Die äußere Öffnung muss 6 bis 14 mm betragen.</translation>
    </message>
    <message>
        <source>With an outer opening of %1 mm the tightest bend has a radius of %2 mm. Use a larger radius or opening.</source>
        <translation>Bei einer äußeren Öffnung von %1 mm hat die engste Kurve einen Radius von %2 mm. Vergrößern Sie Radius oder Öffnung.</translation>
    </message>
    <message>
        <source>Inner opening</source>
        <translation>Innere Öffnung</translation>
    </message>
    <message>
        <source>Outer opening</source>
        <translation>Äußere Öffnung</translation>
    </message>
    <message>
        <source>Inner over outer flow</source>
        <translation>Durchfluss innen zu außen</translation>
    </message>
    <message>
        <source>Interpolated in the thesis&apos;s table of simulated flows, for its mortar at 0.1 m/s through a plate 2 mm thick. The outlet is smaller than the usual 450 mm², so set the pump to suit.</source>
        <translation>Interpoliert in der Tabelle simulierter Durchflüsse aus der Dissertation, für deren Mörtel bei 0,1 m/s durch eine 2 mm dicke Platte. Der Auslass ist kleiner als die üblichen 450 mm²; stellen Sie die Pumpe passend ein.</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation>Von links nach rechts</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Outlet, from above</source>
        <translation>Auslass, von oben</translation>
    </message>
    <message>
        <source>Forwards</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Vorn</translation>
    </message>
    <message>
        <source>Bead, %1</source>
        <translation>Strang, %1</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Auslass</translation>
    </message>
    <message>
        <source>Bead, from behind the nozzle</source>
        <translation>Strang, in Fahrtrichtung gesehen</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Error on each outlet left out</source>
        <translation>Fehler je zurückgehaltenem Auslass</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Mittlerer Fehler</translation>
    </message>
    <message>
        <source>Model before</source>
        <translation>Bisheriges Modell</translation>
    </message>
    <message>
        <source>Trained model</source>
        <translation>Trainiertes Modell</translation>
    </message>
    <message>
        <source>Half-widths of outlets left out, R = %1</source>
        <translation>Halbbreiten zurückgehaltener Auslässe, R = %1</translation>
    </message>
    <message>
        <source>In the sample</source>
        <translation>In der Probe</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Error, mm</source>
        <translation>Fehler, mm</translation>
    </message>
    <message>
        <source>Training of %1</source>
        <translation>Training von %1</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The least of several errors flatters itself. The verdict and the plots do not rest on it: for them, each outlet is predicted by a network that was both chosen and trained without it.</source>
        <translation>Der kleinste von mehreren Fehlern fällt zu günstig aus. Urteil und Diagramme stützen sich nicht auf ihn: Für sie sagt jeden Auslass ein Netzwerk vorher, das ohne ihn gewählt und trainiert wurde.</translation>
    </message>
    <message>
        <source>%1 is no table of bead samples. It needs a header with the columns d1 to d12 for the outlet and e1 to e12 for the bead.</source>
        <translation>%1 ist keine Tabelle mit Strangproben. Sie braucht eine Kopfzeile mit den Spalten d1 bis d12 für den Auslass und e1 bis e12 für den Strang.</translation>
    </message>
    <message>
        <source>A plate cannot be %1 mm in. Give insertions of 0 to 8 mm.</source>
        <translation>Ein Schieber kann nicht %1 mm eingeschoben sein. Geben Sie Einschübe von 0 bis 8 mm an.</translation>
    </message>
    <message>
        <source>There are over %1 samples. Use fewer.</source>
        <translation>Es sind mehr als %1 Proben. Verwenden Sie weniger.</translation>
    </message>
    <message>
        <source>sample %1</source>
        <translation>Probe %1</translation>
    </message>
    <message>
        <source>The source cannot be &quot;%1&quot;. Use measured, simulated or generated.</source>
        <translation>Die Quelle kann nicht „%1“ sein. Verwenden Sie measured, simulated oder generated.</translation>
    </message>
    <message>
        <source>%1 has no bead in any row. Fill in the columns e1 to e12.</source>
        <translation>%1 hat in keiner Zeile einen Strang. Füllen Sie die Spalten e1 bis e12 aus.</translation>
    </message>
    <message>
        <source>Rows passed over, as they have no bead: %1.</source>
        <translation>Übergangene Zeilen ohne Strang: %1.</translation>
    </message>
    <message>
        <source>The flow ratio in the table differs from the bead&apos;s area over the outlet&apos;s in %1 of the rows, first for %2. The areas are used.</source>
        <translation>Das Flussverhältnis der Tabelle weicht in %1 der Zeilen vom Verhältnis der Flächen von Strang und Auslass ab, zuerst bei %2. Es gelten die Flächen.</translation>
    </message>
    <message>
        <source>Training needs samples of at least %1 different outlets, and has %2. Print and cut more outlets.</source>
        <translation>Das Training braucht Proben von mindestens %1 verschiedenen Auslässen und hat %2. Drucken Sie mit weiteren Auslässen und sägen Sie die Stränge durch.</translation>
    </message>
    <message>
        <source>The new model is better.</source>
        <translation>Das neue Modell ist besser.</translation>
    </message>
    <message>
        <source>Over these outlets that gain may be chance, so the model in use stays. Add samples of more outlets.</source>
        <translation>Bei diesen Auslässen kann der Gewinn Zufall sein, daher bleibt das bisherige Modell. Fügen Sie Proben weiterer Auslässe hinzu.</translation>
    </message>
    <message>
        <source>The new model is no better, so the model in use stays. Samples of more outlets may help.</source>
        <translation>Das neue Modell ist nicht besser, daher bleibt das bisherige. Proben weiterer Auslässe können helfen.</translation>
    </message>
    <message>
        <source>On outlets that it has not seen, the new model errs by %1 mm on average, and the model in use by %2 mm. %3</source>
        <translation>An Auslässen, die es nicht kennt, weicht das neue Modell im Mittel um %1 mm ab, das bisherige um %2 mm. %3</translation>
    </message>
    <message>
        <source>Trying candidates on outlets left out</source>
        <translation>Kandidaten werden an zurückgehaltenen Auslässen erprobt</translation>
    </message>
    <message>
        <source>Training the best on all samples</source>
        <translation>Der beste wird mit allen Proben trainiert</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>1000 mm long and 225 mm high, filled, with curved sides</source>
        <translation>1000 mm lang und 225 mm hoch, gefüllt, mit gewölbten Seiten</translation>
    </message>
    <message>
        <source>Upright wall</source>
        <translation>Senkrechte Wand</translation>
    </message>
    <message>
        <source>800 mm long and 210 mm high</source>
        <translation>800 mm lang und 210 mm hoch</translation>
    </message>
    <message>
        <source>15-degree wall</source>
        <translation>15-Grad-Wand</translation>
    </message>
    <message>
        <source>One face overhangs and the other steps back</source>
        <translation>Eine Seite hängt über, die andere springt zurück</translation>
    </message>
    <message>
        <source>Twisted column</source>
        <translation>Gedrehte Säule</translation>
    </message>
    <message>
        <source>750 mm high, with five lobes</source>
        <translation>750 mm hoch, mit fünf Wülsten</translation>
    </message>
    <message>
        <source>Window lattice</source>
        <translation>Fenstergitter</translation>
    </message>
    <message>
        <source>Stripes of 9 to 24 mm, for the square iris</source>
        <translation>Stege von 9 bis 24 mm, für die Quadratblende</translation>
    </message>
    <message>
        <source>a face has more than %1 corners, which is the limit. Export the model as triangles.</source>
        <translation>Eine Fläche hat mehr als die erlaubten %1 Ecken. Exportieren Sie das Modell als Dreiecke.</translation>
    </message>
    <message>
        <source>and so on up to %1</source>
        <translation>und so weiter bis %1</translation>
    </message>
    <message>
        <source>%1 has no body &quot;%2&quot;. Set model.bodies to numbers, names or IFC classes from among: %3.</source>
        <translation>%1 hat keinen Körper „%2“. Setzen Sie model.bodies auf Nummern, Namen oder IFC-Klassen aus: %3.</translation>
    </message>
    <message>
        <source>the file is damaged: it is not valid STEP. Export it again.</source>
        <translation>Die Datei ist beschädigt: Sie ist kein gültiges STEP. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the file is damaged: entities are missing or faulty. Export it again.</source>
        <translation>Die Datei ist beschädigt: Entitäten fehlen oder sind fehlerhaft. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Some of the STEP file is faulty, so faces may be missing. Look the part over, or export it again.</source>
        <translation>Ein Teil der STEP-Datei ist fehlerhaft, daher können Flächen fehlen. Sehen Sie das Bauteil durch oder exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>its geometry cannot be read (%1). Export it again, or as STL or 3MF.</source>
        <translation>Die Geometrie ist nicht lesbar (%1). Exportieren Sie sie erneut oder als STL oder 3MF.</translation>
    </message>
    <message>
        <source>this is not glTF 2. Export the model as glTF 2.0.</source>
        <translation>Dies ist kein glTF 2. Exportieren Sie das Modell als glTF 2.0.</translation>
    </message>
    <message>
        <source>the file is truncated: it holds less than its header promises. Copy or export it again.</source>
        <translation>Die Datei ist unvollständig: Sie enthält weniger, als ihr Kopf ankündigt. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the file is truncated or is not glTF (%1). Copy or export it again.</source>
        <translation>Die Datei ist unvollständig oder kein glTF (%1). Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>it uses the glTF extension %1. Export it without compression or instancing.</source>
        <translation>Die Datei nutzt die glTF-Erweiterung %1. Exportieren Sie sie ohne Kompression und Instanzen.</translation>
    </message>
    <message>
        <source>a face uses a vertex that does not exist. Export the model again.</source>
        <translation>Eine Fläche nutzt einen Eckpunkt, den es nicht gibt. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>it cannot be read as glTF (%1). Keep any .bin file beside it, or export it again as one .glb file.</source>
        <translation>Die Datei ist nicht als glTF lesbar (%1). Lassen Sie eine etwaige .bin-Datei daneben liegen oder exportieren Sie erneut als eine .glb-Datei.</translation>
    </message>
    <message>
        <source>a piece of the pattern has more than %1 corners, which is the limit. Split the drawing into panels.</source>
        <translation>Ein Stück des Musters hat mehr als die erlaubten %1 Ecken. Teilen Sie die Zeichnung in Felder auf.</translation>
    </message>
    <message>
        <source>X %1, Y %2</source>
        <translation>X %1; Y %2</translation>
    </message>
    <message>
        <source>The pattern is what the drawing fills or strokes broadly; its thin lines are left out. To print what they enclose, fill that too.</source>
        <translation>Das Muster ist, was die Zeichnung füllt oder breit nachzieht; ihre dünnen Linien entfallen. Um zu drucken, was sie umschließen, füllen Sie auch das.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) of the drawing close no outline and are left out; one ends at %1 in the drawing. Join the ends, or delete the lines.</source>
        <translation>
            <numerusform>%n Linie der Zeichnung schließt keinen Umriss und entfällt; sie endet in der Zeichnung bei %1. Verbinden Sie die Enden oder löschen Sie die Linie.</numerusform>
            <numerusform>%n Linien der Zeichnung schließen keinen Umriss und entfallen; eine endet in der Zeichnung bei %1. Verbinden Sie die Enden oder löschen Sie die Linien.</numerusform>
        </translation>
    </message>
    <message>
        <source>the drawing is larger than the limit of %1 MiB. Save the pattern alone, in a file of its own.</source>
        <translation>Die Zeichnung ist größer als die erlaubten %1 MiB. Speichern Sie das Muster allein in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>the drawing has more than the limit of %1 points, counting each copy. Save the pattern alone, or split it into panels.</source>
        <translation>Die Zeichnung hat, jede Kopie mitgezählt, mehr als die erlaubten %1 Punkte. Speichern Sie das Muster allein oder teilen Sie es in Felder auf.</translation>
    </message>
    <message>
        <source>Not read: %1. Turn what is to be printed into plain outlines.</source>
        <translation>Nicht gelesen: %1. Wandeln Sie, was gedruckt werden soll, in einfache Umrisse um.</translation>
    </message>
    <message>
        <source>the drawing shows no area in the XY plane. %1</source>
        <translation>Die Zeichnung zeigt keine Fläche in der XY-Ebene. %1</translation>
    </message>
    <message>
        <source>Draw the pattern as closed outlines, on a layer that is not hidden.</source>
        <translation>Zeichnen Sie das Muster als geschlossene Umrisse auf einem Layer, der nicht ausgeblendet ist.</translation>
    </message>
    <message>
        <source>line %1: %2. Save the drawing again as DXF.</source>
        <translation>Zeile %1: %2. Speichern Sie die Zeichnung erneut als DXF.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a number should</source>
        <translation>„%1“ steht, wo eine Zahl stehen sollte</translation>
    </message>
    <message>
        <source>this is a binary DXF file. Save the drawing as ASCII DXF.</source>
        <translation>Dies ist eine binäre DXF-Datei. Speichern Sie die Zeichnung als ASCII-DXF.</translation>
    </message>
    <message>
        <source>this is a DWG file. Save the drawing as ASCII DXF.</source>
        <translation>Dies ist eine DWG-Datei. Speichern Sie die Zeichnung als ASCII-DXF.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a group code should</source>
        <translation>„%1“ steht, wo ein Gruppencode stehen sollte</translation>
    </message>
    <message>
        <source>the file is truncated: it ends within a section</source>
        <translation>Die Datei ist unvollständig: Sie endet mitten in einem Abschnitt</translation>
    </message>
    <message>
        <source>a spline&apos;s degree, knots and points do not agree</source>
        <translation>Grad, Knoten und Punkte eines Splines passen nicht zusammen</translation>
    </message>
    <message>
        <source>polygon meshes</source>
        <translation>Polygonnetze</translation>
    </message>
    <message>
        <source>the block &quot;%1&quot; is not defined</source>
        <translation>Der Block „%1“ ist nicht definiert</translation>
    </message>
    <message>
        <source>the block &quot;%1&quot; contains itself</source>
        <translation>Der Block „%1“ enthält sich selbst</translation>
    </message>
    <message>
        <source>external references</source>
        <translation>externe Referenzen</translation>
    </message>
    <message>
        <source>the drawing has more than the limit of %1 outlines. Save the pattern alone, or split it into panels.</source>
        <translation>Die Zeichnung hat mehr als die erlaubten %1 Umrisse. Speichern Sie das Muster allein oder teilen Sie es in Felder auf.</translation>
    </message>
    <message>
        <source>line %1: %2. Save the drawing again as plain SVG.</source>
        <translation>Zeile %1: %2. Speichern Sie die Zeichnung erneut als normales SVG.</translation>
    </message>
    <message>
        <source>groups lie more than %1 deep</source>
        <translation>Gruppen sind mehr als %1 Stufen tief verschachtelt</translation>
    </message>
    <message>
        <source>clipping paths, masks and markers</source>
        <translation>Ausschneidepfade, Masken und Markierungen</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a length</source>
        <translation>%1=&quot;%2&quot; ist keine Länge</translation>
    </message>
    <message>
        <source>an element uses itself</source>
        <translation>Ein Element verwendet sich selbst</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>references to what is not in the file</source>
        <translation>Verweise auf etwas außerhalb der Datei</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands among a shape&apos;s points</source>
        <translation>„%1“ steht zwischen den Punkten einer Form</translation>
    </message>
    <message>
        <source>the drawing is compressed. Save it as plain SVG.</source>
        <translation>Die Zeichnung ist komprimiert. Speichern Sie sie als normales SVG.</translation>
    </message>
    <message>
        <source>the file is truncated</source>
        <translation>Die Datei ist unvollständig</translation>
    </message>
    <message>
        <source>this is not well-formed XML (%1)</source>
        <translation>Dies ist kein wohlgeformtes XML (%1)</translation>
    </message>
    <message>
        <source>the document is not SVG</source>
        <translation>Das Dokument ist kein SVG</translation>
    </message>
    <message>
        <source>a path has more than %1 points, which is the limit. Simplify it, or break it apart.</source>
        <translation>Ein Pfad hat mehr als die erlaubten %1 Punkte. Vereinfachen oder zerlegen Sie ihn.</translation>
    </message>
    <message>
        <source>reading it takes longer than %1, which is the limit. Export only what is to be printed, or export it as STL or 3MF.</source>
        <translation>Das Lesen dauert länger als die erlaubten %1. Exportieren Sie nur, was gedruckt werden soll, oder exportieren Sie als STL oder 3MF.</translation>
    </message>
    <message>
        <source>%1 needs the program %2, which cannot be started. Install Corbel again.</source>
        <translation>%1 braucht das Programm %2, das sich nicht starten lässt. Installieren Sie Corbel erneut.</translation>
    </message>
    <message>
        <source>the importer crashed on it, so it is damaged or needs too much memory. Export it again, or export it as STL or 3MF.</source>
        <translation>Der Import ist abgestürzt; die Datei ist also beschädigt oder braucht zu viel Arbeitsspeicher. Exportieren Sie sie erneut oder als STL oder 3MF.</translation>
    </message>
    <message>
        <source>malformed data</source>
        <translation>fehlerhafte Daten</translation>
    </message>
    <message>
        <source>a number that is missing or NaN</source>
        <translation>eine Zahl, die fehlt oder NaN ist</translation>
    </message>
    <message>
        <source>this is not an IFC or STEP file, which starts with &quot;ISO-10303-21&quot;. Export it again, as plain text and not as XML.</source>
        <translation>Dies ist keine IFC- oder STEP-Datei, denn die beginnt mit „ISO-10303-21“. Exportieren Sie sie erneut, als reinen Text und nicht als XML.</translation>
    </message>
    <message>
        <source>the file is truncated: it does not end with &quot;END-ISO-10303-21&quot;. Copy or export it again.</source>
        <translation>Die Datei ist unvollständig: Sie endet nicht mit „END-ISO-10303-21“. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>line %1: %2. Export the model again.</source>
        <translation>Zeile %1: %2. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>the brackets do not match</source>
        <translation>Die Klammern passen nicht zusammen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number (NaN or infinity)</source>
        <translation>„%1“ ist keine endliche Zahl (NaN oder unendlich)</translation>
    </message>
    <message>
        <source>the missing entity #%1</source>
        <translation>die fehlende Entität #%1</translation>
    </message>
    <message>
        <source>entity #%1 cannot be read, because of %2. Export the model again.</source>
        <translation>Die Entität #%1 ist nicht lesbar. Ursache: %2. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>these shapes cannot be read: %1. Export the model as IFC4 Reference View, or as STEP.</source>
        <translation>Diese Formen sind nicht lesbar: %1. Exportieren Sie das Modell als IFC4 Reference View oder als STEP.</translation>
    </message>
    <message>
        <source>Left out, because the shape cannot be read: %1. To print these, export the model as IFC4 Reference View, or as STEP.</source>
        <translation>Weggelassen, weil die Form nicht lesbar ist: %1. Um dies zu drucken, exportieren Sie das Modell als IFC4 Reference View oder als STEP.</translation>
    </message>
    <message>
        <source>a point number that is out of range</source>
        <translation>eine Punktnummer außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>a curve of more than %1 points</source>
        <translation>eine Kurve mit mehr als %1 Punkten</translation>
    </message>
    <message>
        <source>a profile with no area</source>
        <translation>ein Profil ohne Fläche</translation>
    </message>
    <message>
        <source>shapes that are nested without end</source>
        <translation>endlos verschachtelte Formen</translation>
    </message>
    <message>
        <source>the content is %1, but the name&apos;s ending says otherwise. Rename the file so that it ends in .%2.</source>
        <translation>Der Inhalt ist %1, aber die Endung sagt etwas anderes. Benennen Sie die Datei so um, dass sie auf .%2 endet.</translation>
    </message>
    <message>
        <source>this is no kind of model that Corbel reads. Export it as one of: .%1.</source>
        <translation>Diese Art von Modell liest Corbel nicht. Exportieren Sie es als eines von: .%1.</translation>
    </message>
    <message>
        <source>this is a ZIP archive. Unpack it, and open the model inside.</source>
        <translation>Dies ist ein ZIP-Archiv. Entpacken Sie es und öffnen Sie das Modell darin.</translation>
    </message>
    <message>
        <source>the file holds no surface or solid. Export the model as a mesh, with the objects to print selected.</source>
        <translation>Die Datei enthält weder Flächen noch Körper. Wählen Sie die zu druckenden Objekte aus und exportieren Sie sie als Netz.</translation>
    </message>
    <message>
        <source>the model has more than %1 million triangles, which is the limit. Export it with a coarser mesh.</source>
        <translation>Das Modell hat mehr als die erlaubten %1 Millionen Dreiecke. Exportieren Sie es mit einem gröberen Netz.</translation>
    </message>
    <message>
        <source>the model has more than %1 million vertices, which is the limit. Export it with a coarser mesh.</source>
        <translation>Das Modell hat mehr als die erlaubten %1 Millionen Eckpunkte. Exportieren Sie es mit einem gröberen Netz.</translation>
    </message>
    <message>
        <source>the model has more than %1 objects, which is the limit. Export only what is to be printed.</source>
        <translation>Das Modell hat mehr als die erlaubten %1 Objekte. Exportieren Sie nur, was gedruckt werden soll.</translation>
    </message>
    <message>
        <source>a coordinate is not a finite number (NaN or infinity). Export the model again.</source>
        <translation>Eine Koordinate ist keine endliche Zahl (NaN oder unendlich). Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>a vertex lies %1 units from the origin, so the file is probably damaged. Export the model again.</source>
        <translation>Ein Eckpunkt liegt %1 Einheiten vom Ursprung entfernt; die Datei ist wohl beschädigt. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>The file gives no units. From its size they are taken to be %1, which makes the part %2 × %3 × %4 mm. If that is wrong, set the units (model.units).</source>
        <translation>Die Datei nennt keine Einheit. Nach ihrer Größe werden %1 angenommen, womit das Bauteil %2 × %3 × %4 mm misst. Ist das falsch, stellen Sie die Einheit ein (model.units).</translation>
    </message>
    <message>
        <source>%1: no body is chosen. Choose at least one (model.bodies).</source>
        <translation>%1: Kein Körper ist gewählt. Wählen Sie mindestens einen (model.bodies).</translation>
    </message>
    <message>
        <source>The part has no flat face to lie on. Turn it by hand (model.rotate_x, model.rotate_y).</source>
        <translation>Das Bauteil hat keine ebene Fläche, auf der es liegen könnte. Drehen Sie es von Hand (model.rotate_x, model.rotate_y).</translation>
    </message>
    <message>
        <source>a face uses vertex %1, which does not exist</source>
        <translation>Eine Fläche nutzt den Eckpunkt %1, den es nicht gibt</translation>
    </message>
    <message>
        <source>the third corner of a face</source>
        <translation>die dritte Ecke einer Fläche</translation>
    </message>
    <message>
        <source>a face uses vertex %1 and the file has only %2, so it is truncated or damaged. Copy or export it again.</source>
        <translation>Eine Fläche nutzt den Eckpunkt %1, und die Datei hat nur %2; sie ist also unvollständig oder beschädigt. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the file holds NURBS surfaces and no mesh. Export it as a polygon mesh, or as STEP.</source>
        <translation>Die Datei enthält NURBS-Flächen und kein Netz. Exportieren Sie sie als Polygonnetz oder als STEP.</translation>
    </message>
    <message>
        <source>The file&apos;s NURBS surfaces are left out. To print them, export the model as a polygon mesh, or as STEP.</source>
        <translation>Die NURBS-Flächen der Datei entfallen. Um sie zu drucken, exportieren Sie das Modell als Polygonnetz oder als STEP.</translation>
    </message>
    <message>
        <source>this is not an OBJ model, which is text. Check that it is the right file, and export it again.</source>
        <translation>Dies ist kein OBJ-Modell, denn das besteht aus Text. Prüfen Sie, ob es die richtige Datei ist, und exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>its part %1 is damaged or encrypted. Copy or export the file again.</source>
        <translation>Der Bestandteil %1 ist beschädigt oder verschlüsselt. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>its part %1 is truncated or is not valid XML at line %2 (%3). Export the model again.</source>
        <translation>Der Bestandteil %1 ist unvollständig oder in Zeile %2 kein gültiges XML (%3). Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has %2=&quot;%3&quot;, which is not a usable number (missing, NaN or out of range). Export the model again.</source>
        <translation>&lt;%1&gt; hat %2=&quot;%3&quot;, und das ist keine brauchbare Zahl (fehlend, NaN oder außerhalb des Bereichs). Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>the file is truncated, or is not the ZIP archive that a 3MF file is. Copy or export it again.</source>
        <translation>Die Datei ist unvollständig oder nicht das ZIP-Archiv, das eine 3MF-Datei ist. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>its part %1 is missing. Export the model again.</source>
        <translation>Der Bestandteil %1 fehlt. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>the file unpacks to %1 or more, and the limit for a file of its size is %2. Export it again, with a coarser mesh.</source>
        <translation>Die Datei ergibt entpackt %1 oder mehr, und die Grenze für eine Datei ihrer Größe ist %2. Exportieren Sie sie erneut, mit einem gröberen Netz.</translation>
    </message>
    <message>
        <source>the file holds no faces. If it is a point cloud, make a mesh of it first.</source>
        <translation>Die Datei enthält keine Flächen. Ist sie eine Punktwolke, machen Sie zuerst ein Netz daraus.</translation>
    </message>
    <message>
        <source>a type of number</source>
        <translation>ein Zahlentyp</translation>
    </message>
    <message>
        <source>this is not a PLY model, which starts with &quot;ply&quot;. Check that it is the right file, and export it again.</source>
        <translation>Dies ist kein PLY-Modell, denn das beginnt mit „ply“. Prüfen Sie, ob es die richtige Datei ist, und exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>a keyword of the header</source>
        <translation>ein Schlüsselwort des Dateikopfs</translation>
    </message>
    <message>
        <source>a format</source>
        <translation>ein Format</translation>
    </message>
    <message>
        <source>%1 stands where a count or a vertex number should, so the file is damaged. Copy or export it again.</source>
        <translation>%1 steht, wo eine Anzahl oder die Nummer eines Eckpunkts stehen sollte; die Datei ist also beschädigt. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the vertices lack x, y or z. Export the model again.</source>
        <translation>Den Eckpunkten fehlt x, y oder z. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>a count in the header is wrong: the file holds more than it says. Export it again.</source>
        <translation>Eine Anzahl im Dateikopf ist falsch: Die Datei enthält mehr als angegeben. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>a face uses vertex %1, which does not exist. Export the model again.</source>
        <translation>Eine Fläche nutzt den Eckpunkt %1, den es nicht gibt. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>the file is truncated, or its triangle count is wrong: the header promises %1 triangles and there is room for %2. Copy or export it again.</source>
        <translation>Die Datei ist unvollständig, oder ihre Dreieckszahl ist falsch: Der Kopf kündigt %1 Dreiecke an, und Platz ist für %2. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the triangle count is wrong: the header says %1 and the file holds %2. Export it again.</source>
        <translation>Die Dreieckszahl ist falsch: Der Kopf nennt %1, und die Datei enthält %2. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the file cannot be read to its end. Copy it again.</source>
        <translation>Die Datei lässt sich nicht bis zum Ende lesen. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>triangle %1 has a coordinate that is not a finite number (NaN or infinity). Export the model again.</source>
        <translation>Dreieck %1 hat eine Koordinate, die keine endliche Zahl ist (NaN oder unendlich). Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>a facet has fewer than three vertices</source>
        <translation>Eine Facette hat weniger als drei Eckpunkte</translation>
    </message>
    <message>
        <source>&quot;facet&quot; or &quot;endsolid&quot;</source>
        <translation>„facet“ oder „endsolid“</translation>
    </message>
    <message>
        <source>this is text, but not STL: no line starts with &quot;solid&quot;. Check that it is the right file, and export it again.</source>
        <translation>Dies ist Text, aber kein STL: Keine Zeile beginnt mit „solid“. Prüfen Sie, ob es die richtige Datei ist, und exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>the file is truncated: it ends within its header. Copy or export it again.</source>
        <translation>Die Datei ist unvollständig: Sie endet mitten in ihrem Kopf. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>the file is truncated: it ends where %1 should follow</source>
        <translation>Die Datei ist unvollständig: Sie endet, wo %1 folgen sollte</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>Es fehlt %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where %2 should</source>
        <translation>„%1“ steht, wo %2 stehen sollte</translation>
    </message>
    <message>
        <source>the transform of object %1 is not twelve finite numbers. Export the model again.</source>
        <translation>Die Transformation von Objekt %1 besteht nicht aus zwölf endlichen Zahlen. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>its unit &quot;%1&quot; is unknown. Export the model in millimetres.</source>
        <translation>Die Einheit „%1“ ist unbekannt. Exportieren Sie das Modell in Millimetern.</translation>
    </message>
    <message>
        <source>it uses a 3MF extension for lattices, booleans or displacement. Export it as a plain mesh.</source>
        <translation>Die Datei nutzt eine 3MF-Erweiterung für Gitter, boolesche Operationen oder Displacement. Exportieren Sie sie als einfaches Netz.</translation>
    </message>
    <message>
        <source>it uses object %1, which does not exist. Export the model again.</source>
        <translation>Die Datei nutzt das Objekt %1, das es nicht gibt. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>object %1 is a component of itself. Export the model again.</source>
        <translation>Objekt %1 ist eine Komponente von sich selbst. Exportieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>Small holes in the mesh were closed (%1 in all), so that it prints as a solid.</source>
        <translation>Kleine Löcher im Netz wurden geschlossen (insgesamt %1), damit es massiv gedruckt wird.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; is in &quot;%3&quot;. Give it in one of: %4.</source>
        <translation>%1: Die Spalte „%2“ ist in „%3“ angegeben. Verwenden Sie eines von: %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which cannot be. Give a figure above zero, or delete the row.</source>
        <translation>„%1“ ist %2, was nicht sein kann. Geben Sie einen Wert über null an oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>%1: there are fewer than two trials. Add more.</source>
        <translation>%1: Es sind weniger als zwei Versuche. Fügen Sie weitere hinzu.</translation>
    </message>
    <message>
        <source>this trial is in the table twice. Keep one row, with the mean.</source>
        <translation>Dieser Versuch steht zweimal in der Tabelle. Behalten Sie eine Zeile, mit dem Mittelwert.</translation>
    </message>
    <message>
        <source>The printer&apos;s record &quot;%1&quot;</source>
        <translation>Der Datensatz „%1“ des Druckers</translation>
    </message>
    <message>
        <source>the screw rate is lower than at a lower speed. Correct the row, or delete it.</source>
        <translation>Die Schneckendrehzahl ist niedriger als bei einer niedrigeren Geschwindigkeit. Korrigieren oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>this size has one speed only. Add another, or delete the row.</source>
        <translation>Diese Größe hat nur eine Geschwindigkeit. Fügen Sie eine weitere hinzu oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>the speed is lower than on a tighter bend. Correct the row, or delete it.</source>
        <translation>Die Geschwindigkeit ist niedriger als in einer engeren Kurve. Korrigieren oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Xu and Ding (2018), Table 2</source>
        <translation>Xu und Ding (2018), Tabelle 2</translation>
    </message>
    <message>
        <source>Xu and Ding (2018), Table 3</source>
        <translation>Xu und Ding (2018), Tabelle 3</translation>
    </message>
    <message>
        <source>%1 mm of stripe is thinner than the iris closes, down to %2 mm in %3. From 2 mm it is laid 3 mm wide, and below that it is left out. Widen it, or scale the pattern up.</source>
        <translation>%1 mm Steg sind schmaler, als die Blende schließt, bis hinab zu %2 mm in %3. Ab 2 mm wird er 3 mm breit gelegt, darunter entfällt er. Verbreitern Sie ihn oder vergrößern Sie das Muster.</translation>
    </message>
    <message>
        <source>%1 mm of stripe is wider than the iris opens, up to %2 mm in %3. Only its middle 24 mm is laid. Narrow it, scale the pattern down, or choose another printer.</source>
        <translation>%1 mm Steg sind breiter, als die Blende öffnet, bis zu %2 mm in %3. Nur die mittleren 24 mm werden gelegt. Machen Sie ihn schmaler, verkleinern Sie das Muster oder wählen Sie einen anderen Drucker.</translation>
    </message>
    <message>
        <source>No stripe reaches %1 mm of the pattern&apos;s edge, which is up to %2 mm from the nearest bead, in %3. Open up hubs and blunt pointed tips.</source>
        <translation>An %1 mm des Musterrands reicht kein Steg heran; er liegt bis zu %2 mm vom nächsten Strang entfernt, in %3. Sparen Sie Knotenpunkte innen aus und stumpfen Sie Spitzen ab.</translation>
    </message>
    <message>
        <source>Finding the stripes</source>
        <translation>Stege werden gesucht</translation>
    </message>
    <message>
        <source>No stripe fits into %1: it is nowhere as wide as %2 mm. Check its units, or scale it up.</source>
        <translation>In %1 passt kein Steg: Das Muster ist nirgends %2 mm breit. Prüfen Sie die Einheit oder vergrößern Sie es.</translation>
    </message>
    <message>
        <source>Turn the pattern on the bed.</source>
        <translation>Drehen Sie das Muster auf dem Druckbett.</translation>
    </message>
    <message>
        <source>Measuring cross-sections</source>
        <translation>Querschnitte werden vermessen</translation>
    </message>
    <message>
        <source>%1 s of the path were passed with the pump not permitted. Look for a gap in the bead.</source>
        <translation>%1 s der Bahn wurden ohne Freigabe der Pumpe gefahren. Suchen Sie nach einer Lücke im Strang.</translation>
    </message>
    <message>
        <source>Resumed from above.</source>
        <translation>Von oben her fortgesetzt.</translation>
    </message>
    <message>
        <source>Layers left out below this one: %1.</source>
        <translation>Ausgelassene Schichten unter dieser: %1.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>Pausiert.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>The journal breaks off here.</source>
        <translation>Hier bricht das Protokoll ab.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unfertig</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Störungen</translation>
    </message>
    <message>
        <source>Worst plate error</source>
        <translation>Größter Schieberfehler</translation>
    </message>
    <message>
        <source>Furthest off the path</source>
        <translation>Größte Bahnabweichung</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Material, L</source>
        <translation>Material, L</translation>
    </message>
    <message>
        <source>Plate error, mm</source>
        <translation>Schieberfehler, mm</translation>
    </message>
    <message>
        <source>Off the path, mm</source>
        <translation>Bahnabweichung, mm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1, as printed</source>
        <translation>%1, Druckbericht</translation>
    </message>
    <message>
        <source>Begun %1</source>
        <translation>Beginn: %1</translation>
    </message>
    <message>
        <source>Simulated: this print ran on the virtual printer, and times are its clock&apos;s.</source>
        <translation>Simuliert: Dieser Druck lief auf dem virtuellen Drucker, und die Zeiten sind die seiner Uhr.</translation>
    </message>
    <message>
        <source>A dry run: the pump was never permitted.</source>
        <translation>Ein Trockenlauf: Die Pumpe war nie freigegeben.</translation>
    </message>
    <message>
        <source>Lines of the journal that cannot be read, and are left out: %1.</source>
        <translation>Nicht lesbare und übergangene Zeilen des Protokolls: %1.</translation>
    </message>
    <message>
        <source>Interruptions</source>
        <translation>Unterbrechungen</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>There were none.</source>
        <translation>Es gab keine.</translation>
    </message>
    <message>
        <source>The plan has nothing to lay in layer %1. Its layers are 1 to %2.</source>
        <translation>Der Plan hat in Schicht %1 nichts zu legen. Seine Schichten sind 1 bis %2.</translation>
    </message>
    <message>
        <source>%1 was written by a later version of Corbel. Use that one.</source>
        <translation>%1 stammt von einer neueren Version von Corbel. Verwenden Sie diese.</translation>
    </message>
    <message>
        <source>%1 is no journal of a print. Choose the file journal.jsonl.</source>
        <translation>%1 ist kein Protokoll eines Drucks. Wählen Sie die Datei journal.jsonl.</translation>
    </message>
    <message>
        <source>%1 records only a dry run or a virtual print, which laid no concrete. Print from the start.</source>
        <translation>%1 verzeichnet nur einen Trockenlauf oder einen virtuellen Druck, bei dem kein Beton gelegt wurde. Drucken Sie von Anfang an.</translation>
    </message>
    <message>
        <source>%1: that print was finished, so there is nothing to resume.</source>
        <translation>%1: Dieser Druck ist abgeschlossen, es gibt also nichts fortzusetzen.</translation>
    </message>
    <message>
        <source>%1 cannot be renamed to make room for the new journal. Choose another folder.</source>
        <translation>%1 lässt sich nicht umbenennen, um dem neuen Protokoll Platz zu machen. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The journal %1 cannot be written: %2. Free some space, or choose another folder.</source>
        <translation>Das Protokoll %1 kann nicht geschrieben werden: %2. Schaffen Sie Speicherplatz oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller on %1 does not answer. Check its power and cable, and that it runs at %2 baud.</source>
        <translation>Die Steuerung des Portals an %1 antwortet nicht. Prüfen Sie Strom und Kabel, und ob sie mit %2 Baud läuft.</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller has restarted. Check that it still knows its position before you resume.</source>
        <translation>Die Steuerung des Portals wurde neu gestartet. Prüfen Sie vor dem Fortsetzen, ob sie ihre Position noch kennt.</translation>
    </message>
    <message>
        <source>The answers from %1 are not KUKAVARPROXY&apos;s. Check the host and the port.</source>
        <translation>Die Antworten von %1 stammen nicht von KUKAVARPROXY. Prüfen Sie Host und Port.</translation>
    </message>
    <message>
        <source>The robot at %1 does not answer in time. Check the network cable, and that KUKAVARPROXY runs.</source>
        <translation>Der Roboter an %1 antwortet nicht rechtzeitig. Prüfen Sie das Netzwerkkabel, und ob KUKAVARPROXY läuft.</translation>
    </message>
    <message>
        <source>The robot at %1 gives no position in $POS_ACT. Select a tool and a base on its pendant.</source>
        <translation>Der Roboter an %1 gibt in $POS_ACT keine Position an. Wählen Sie am Bedienhandgerät ein Werkzeug und eine Basis.</translation>
    </message>
    <message>
        <source>The robot shows a stop message. Read it on the pendant, cure its cause and acknowledge it.</source>
        <translation>Der Roboter zeigt eine Stoppmeldung. Lesen Sie sie am Bedienhandgerät, beheben Sie die Ursache und quittieren Sie sie.</translation>
    </message>
    <message>
        <source>nothing answers there</source>
        <translation>Dort antwortet nichts</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2. Check the name, the cable and the device&apos;s power.</source>
        <translation>Es besteht keine Verbindung zu %1: %2. Prüfen Sie den Namen, das Kabel und die Stromversorgung des Geräts.</translation>
    </message>
    <message>
        <source>Use one of %1.</source>
        <translation>Verwenden Sie eines von: %1.</translation>
    </message>
    <message>
        <source>It has no option &quot;%1&quot;. Its options are %2.</source>
        <translation>Sie hat keine Option „%1“. Ihre Optionen sind %2.</translation>
    </message>
    <message>
        <source>The port</source>
        <translation>Der Port</translation>
    </message>
    <message>
        <source>Write it as %1.</source>
        <translation>Schreiben Sie sie als %1.</translation>
    </message>
    <message>
        <source>%1 must be the SENTYPE of the robot&apos;s RSI file, or none.</source>
        <translation>%1 muss der SENTYPE aus der RSI-Datei des Roboters sein, oder none.</translation>
    </message>
    <message>
        <source>%1 must be from 0.1 to 30 seconds.</source>
        <translation>%1 muss zwischen 0,1 und 30 Sekunden liegen.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>%1 must be one of %2.</source>
        <translation>%1 muss eines von %2 sein.</translation>
    </message>
    <message>
        <source>The link &quot;%1&quot; cannot be used here. %2</source>
        <translation>Die Verbindung „%1“ ist hier nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller does not know the line &quot;%1&quot;. Check the printer profile&apos;s scripts against its firmware.</source>
        <translation>Die Steuerung des Portals kennt die Zeile „%1“ nicht. Prüfen Sie, ob die Skripte des Druckerprofils zu ihrer Firmware passen.</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller has restarted. Home it, and resume from the journal.</source>
        <translation>Die Steuerung des Portals wurde neu gestartet. Referenzieren Sie das Portal und setzen Sie den Druck anhand des Protokolls fort.</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller reports &quot;%1&quot;. Cure the cause, reset and home it, and resume from the journal.</source>
        <translation>Die Steuerung des Portals meldet „%1“. Beheben Sie die Ursache, setzen Sie die Steuerung zurück, referenzieren Sie das Portal und setzen Sie den Druck anhand des Protokolls fort.</translation>
    </message>
    <message>
        <source>Lines reach the gantry&apos;s controller on %1 garbled. Check the cable, and keep it away from motor leads.</source>
        <translation>Zeilen kommen bei der Steuerung des Portals an %1 verfälscht an. Prüfen Sie das Kabel und halten Sie es von Motorleitungen fern.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC stopped the pump, as commands had ceased to reach it. Check the cable.</source>
        <translation>Die SPS der Düse hat die Pumpe gestoppt, weil keine Befehle mehr ankamen. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC reports fault %1. Look it up in the PLC&apos;s program, and clear it there.</source>
        <translation>Die SPS der Düse meldet die Störung %1. Schlagen Sie sie im Programm der SPS nach und quittieren Sie sie dort.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC on %1 answers too slowly. Shorten its scan time, and take other traffic off the link.</source>
        <translation>Die SPS der Düse an %1 antwortet zu langsam. Verkürzen Sie ihre Zykluszeit und nehmen Sie anderen Datenverkehr von der Verbindung.</translation>
    </message>
    <message>
        <source>Answers from the nozzle&apos;s PLC on %1 arrive garbled. Check the baud rate and parity, and the cable&apos;s shield and termination.</source>
        <translation>Antworten der SPS der Düse an %1 kommen verfälscht an. Prüfen Sie Baudrate und Parität sowie Schirmung und Abschluss des Kabels.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC on %1 refused a request with Modbus exception %2. Check that it runs, and offers holding registers %3 to %4.</source>
        <translation>Die SPS der Düse an %1 hat eine Anfrage mit der Modbus-Ausnahme %2 abgelehnt. Prüfen Sie, ob sie läuft und die Halteregister %3 bis %4 anbietet.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC on %1 does not answer. Check its power and cable, and that it is unit %2.</source>
        <translation>Die SPS der Düse an %1 antwortet nicht. Prüfen Sie Strom und Kabel, und ob sie die Geräteadresse %2 hat.</translation>
    </message>
    <message>
        <source>another program has it open, or you are not in its group, usually &quot;dialout&quot;</source>
        <translation>Ein anderes Programm hat die Schnittstelle geöffnet, oder Sie sind nicht in ihrer Gruppe, meist „dialout“</translation>
    </message>
    <message>
        <source>there is no such port</source>
        <translation>Diese Schnittstelle gibt es nicht</translation>
    </message>
    <message>
        <source>the port has gone</source>
        <translation>Die Schnittstelle ist verschwunden</translation>
    </message>
    <message>
        <source>it must be this computer&apos;s own address, in numbers</source>
        <translation>Es muss die eigene Adresse dieses Rechners sein, in Ziffern</translation>
    </message>
    <message>
        <source>The robot has stopped sending its position to %1. Check the network cable, and that RSI still runs.</source>
        <translation>Der Roboter sendet seine Position nicht mehr an %1. Prüfen Sie das Netzwerkkabel, und ob RSI noch läuft.</translation>
    </message>
    <message>
        <source>What arrives at %1 holds no position. Add DEF_RIst to the SEND list of the robot&apos;s RSI file.</source>
        <translation>Was bei %1 ankommt, enthält keine Position. Ergänzen Sie DEF_RIst in der SEND-Liste der RSI-Datei des Roboters.</translation>
    </message>
    <message>
        <source>Plate %1 stands at %2 mm and should be at %3 mm. Free it of mortar and check its drive. If it is only slow, lower nozzle.plate_speed.</source>
        <translation>Schieber %1 steht bei %2 mm und sollte bei %3 mm stehen. Befreien Sie ihn von Mörtel und prüfen Sie seinen Antrieb. Ist er nur langsam, senken Sie nozzle.plate_speed.</translation>
    </message>
    <message>
        <source>This computer stood still for %1 s. Turn off its sleep mode and close heavy programs, then resume.</source>
        <translation>Dieser Rechner stand %1 s still. Schalten Sie seinen Ruhezustand ab, schließen Sie aufwendige Programme und setzen Sie den Druck dann fort.</translation>
    </message>
    <message>
        <source>The machine ran to the end of its program with the pump not permitted. Check its work offset, then resume from the journal.</source>
        <translation>Die Maschine ist ohne Freigabe der Pumpe bis ans Ende ihres Programms gefahren. Prüfen Sie ihre Nullpunktverschiebung und setzen Sie den Druck dann anhand des Protokolls fort.</translation>
    </message>
    <message>
        <source>The nozzle is %1 mm off its path in layer %2. Check that the machine runs this plan&apos;s program with the right tool and base, and bring it back.</source>
        <translation>Die Düse ist in Schicht %2 um %1 mm von ihrer Bahn abgekommen. Prüfen Sie, ob die Maschine das Programm dieses Plans mit dem richtigen Werkzeug und der richtigen Basis ausführt, und fahren Sie die Düse auf die Bahn zurück.</translation>
    </message>
    <message>
        <source>The machine&apos;s position has stopped changing in layer %1. Check whether it still moves, and its position feed if it does.</source>
        <translation>Die Position der Maschine ändert sich in Schicht %1 nicht mehr. Prüfen Sie, ob sie sich noch bewegt, und wenn ja, ihre Positionsmeldung.</translation>
    </message>
    <message>
        <source>The machine&apos;s program has stopped. Read the message on its controller, then resume here and start it there.</source>
        <translation>Das Programm der Maschine hat angehalten. Lesen Sie die Meldung an ihrer Steuerung, setzen Sie dann hier den Druck fort und starten Sie dort das Programm.</translation>
    </message>
    <message>
        <source>The machine&apos;s position has stopped coming. Check its cable, and that its controller runs.</source>
        <translation>Die Position der Maschine kommt nicht mehr an. Prüfen Sie das Kabel, und ob ihre Steuerung läuft.</translation>
    </message>
    <message>
        <source>Waiting for the nozzle and the machine to answer.</source>
        <translation>Warten auf Antwort von Düse und Maschine.</translation>
    </message>
    <message>
        <source>Setting the plates.</source>
        <translation>Die Schieber werden gestellt.</translation>
    </message>
    <message>
        <source>The machine&apos;s override is at zero. Raise it to go on.</source>
        <translation>Der Override der Maschine steht auf null. Erhöhen Sie ihn, um weiterzufahren.</translation>
    </message>
    <message>
        <source>Start the program on the robot.</source>
        <translation>Starten Sie das Programm am Roboter.</translation>
    </message>
    <message>
        <source>Waiting for the nozzle to move.</source>
        <translation>Warten, bis sich die Düse bewegt.</translation>
    </message>
    <message>
        <source>Waiting for the nozzle to reach the path.</source>
        <translation>Warten, bis die Düse die Bahn erreicht.</translation>
    </message>
    <message>
        <source>Corbel cannot hold the machine now. Stop it at its own controls.</source>
        <translation>Corbel kann die Maschine jetzt nicht anhalten. Stoppen Sie sie an ihrem eigenen Bedienfeld.</translation>
    </message>
    <message>
        <source>The batch is past its open time. Feed a fresh one, or stop and rinse.</source>
        <translation>Die Offenzeit der Charge ist abgelaufen. Füllen Sie eine frische ein, oder stoppen und spülen Sie.</translation>
    </message>
    <message>
        <source>There is nothing to print from that place on.</source>
        <translation>Ab dieser Stelle gibt es nichts zu drucken.</translation>
    </message>
    <message>
        <source>Corbel had to give up the links (%1), so the PLC&apos;s watchdog stops the pump. Stop the machine at its own controls.</source>
        <translation>Corbel musste die Verbindungen aufgeben (%1), daher stoppt der Watchdog der SPS die Pumpe. Stoppen Sie die Maschine an ihrem eigenen Bedienfeld.</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Inaktiv</translation>
    </message>
    <message>
        <source>Rinsing</source>
        <translation>Spült</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Druckt</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Answers.</source>
        <translation>Antwortet.</translation>
    </message>
    <message>
        <source>Has not answered yet.</source>
        <translation>Hat noch nicht geantwortet.</translation>
    </message>
    <message>
        <source>All report their positions.</source>
        <translation>Alle melden ihre Position.</translation>
    </message>
    <message>
        <source>Waiting for the nozzle link.</source>
        <translation>Warten auf die Verbindung zur Düse.</translation>
    </message>
    <message>
        <source>The part lies within the machine&apos;s reach.</source>
        <translation>Das Bauteil liegt im Arbeitsraum der Maschine.</translation>
    </message>
    <message>
        <source>None is open.</source>
        <translation>Keine ist offen.</translation>
    </message>
    <message>
        <source>%1 open. The gravest: %2</source>
        <translation>%1 offen. Die schwerste: %2</translation>
    </message>
    <message>
        <source>The batch is past its open time. Mix a fresh one.</source>
        <translation>Die Offenzeit der Charge ist abgelaufen. Mischen Sie eine frische.</translation>
    </message>
    <message>
        <source>The batch lasts %1, and the print takes %2.</source>
        <translation>Die Charge hält noch %1, und der Druck dauert %2.</translation>
    </message>
    <message>
        <source>Have fresh batches ready.</source>
        <translation>Halten Sie frische Chargen bereit.</translation>
    </message>
    <message>
        <source>This printer&apos;s plates need a link. Give the nozzle&apos;s, as in modbus-rtu:PORT or modbus-tcp:HOST:PORT.</source>
        <translation>Die Schieber dieses Druckers brauchen eine Verbindung. Geben Sie die der Düse an, etwa modbus-rtu:PORT oder modbus-tcp:HOST:PORT.</translation>
    </message>
    <message>
        <source>The nozzle and the machine cannot share the port %1. Give each its own.</source>
        <translation>Düse und Maschine können sich die Schnittstelle %1 nicht teilen. Geben Sie jeder eine eigene.</translation>
    </message>
    <message>
        <source>Corbel can stop a robot&apos;s pump only through a PLC. Give the nozzle&apos;s link too.</source>
        <translation>Corbel kann die Pumpe eines Roboters nur über eine SPS stoppen. Geben Sie auch die Verbindung zur Düse an.</translation>
    </message>
    <message>
        <source>The link &quot;%1&quot; does not suit the printer %2. Choose a printer whose machine.dialect is %3.</source>
        <translation>Die Verbindung „%1“ passt nicht zum Drucker %2. Wählen Sie einen Drucker, dessen machine.dialect %3 ist.</translation>
    </message>
    <message>
        <source>Nozzle link</source>
        <translation>Verbindung zur Düse</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Schieber</translation>
    </message>
    <message>
        <source>Machine link</source>
        <translation>Verbindung zur Maschine</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Arbeitsraum</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Open time</source>
        <translation>Offenzeit</translation>
    </message>
    <message>
        <source>it is unplugged</source>
        <translation>Das Kabel ist abgezogen</translation>
    </message>
    <message>
        <source>the virtual printer</source>
        <translation>„Virtueller Drucker“</translation>
    </message>
    <message>
        <source>%1 does not show a face on each side of the bead. Photograph the whole cut, with background all round it.</source>
        <translation>%1 zeigt nicht auf jeder Seite des Strangs eine Seitenfläche. Fotografieren Sie den ganzen Schnitt, mit Hintergrund ringsum.</translation>
    </message>
    <message>
        <source>The centre line has left the middle bead. Drag its ends onto the joints above and below that bead.</source>
        <translation>Die Mittelachse hat den mittleren Strang verlassen. Ziehen Sie ihre Enden auf die Fugen über und unter diesem Strang.</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>top</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>two points %1 mm apart</source>
        <translation>zwei Punkten im Abstand von %1 mm</translation>
    </message>
    <message>
        <source>the photo&apos;s width of %1 mm</source>
        <translation>der Fotobreite von %1 mm</translation>
    </message>
    <message>
        <source>the specimen&apos;s width of %1 mm</source>
        <translation>der Probekörperbreite von %1 mm</translation>
    </message>
    <message>
        <source>The scale is %1 mm to a pixel, from %2.</source>
        <translation>Der Maßstab ist %1 mm je Pixel, ermittelt aus %2.</translation>
    </message>
    <message>
        <source>%1 mm of the edge were corrected by hand.</source>
        <translation>%1 mm der Kante wurden von Hand korrigiert.</translation>
    </message>
    <message>
        <source>The edge is faint over %1 mm, where it is shown in red. Check it there, and correct it if need be.</source>
        <translation>Die Kante ist auf %1 mm undeutlich und dort rot dargestellt. Prüfen Sie sie dort und korrigieren Sie sie bei Bedarf.</translation>
    </message>
    <message>
        <source>A pixel covers %1 mm, which rounds off narrow grooves. Check the scale, or photograph from nearer.</source>
        <translation>Ein Pixel deckt %1 mm ab, was schmale Rillen verrundet. Prüfen Sie den Maßstab oder fotografieren Sie aus größerer Nähe.</translation>
    </message>
    <message>
        <source>%1 shows only one face, so the specimen&apos;s width gives no scale. Use another length.</source>
        <translation>%1 zeigt nur eine Seitenfläche, daher ergibt die Breite des Probekörpers keinen Maßstab. Verwenden Sie eine andere Länge.</translation>
    </message>
    <message>
        <source>%1 has no scale. Give a length that you know on it.</source>
        <translation>%1 hat keinen Maßstab. Geben Sie eine Länge darauf an, die Sie kennen.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 shows no %2 face. Choose among those that it shows: %3.</source>
        <translation>%1 zeigt %2 keine Seitenfläche. Wählen Sie unter den gezeigten: %3.</translation>
    </message>
    <message>
        <source>Nothing with a sharp edge lies at that point of %1. Pick a point well inside the specimen.</source>
        <translation>An diesem Punkt von %1 liegt nichts mit scharfer Kante. Wählen Sie einen Punkt deutlich innerhalb des Probekörpers.</translation>
    </message>
    <message>
        <source>No specimen stands out in %1. Photograph the cut in focus, on a plain background that is much darker or lighter than it.</source>
        <translation>In %1 hebt sich kein Probekörper ab. Fotografieren Sie den Schnitt scharf, vor einem einfarbigen Hintergrund, der viel dunkler oder heller ist.</translation>
    </message>
    <message>
        <source>Drawing sample photos</source>
        <translation>Beispielfotos werden gezeichnet</translation>
    </message>
    <message>
        <source>Wall %1.jpg</source>
        <translation>Wand %1.jpg</translation>
    </message>
    <message>
        <source>Deep ribs</source>
        <translation>Tiefe Rippen</translation>
    </message>
    <message>
        <source>Shallow ribs</source>
        <translation>Flache Rippen</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short. Copy it from the camera again.</source>
        <translation>%1 ist beschädigt oder unvollständig. Kopieren Sie das Foto erneut von der Kamera.</translation>
    </message>
    <message>
        <source>%1 is no picture that Corbel can read. Save it as JPEG or PNG.</source>
        <translation>%1 ist kein Bild, das Corbel lesen kann. Speichern Sie es als JPEG oder PNG.</translation>
    </message>
    <message>
        <source>%1 has only %2 × %3 pixels. Use the photo at its full size.</source>
        <translation>%1 hat nur %2 × %3 Pixel. Verwenden Sie das Foto in voller Größe.</translation>
    </message>
    <message>
        <source>%1 is too large to decode. Crop it, or save it as JPEG.</source>
        <translation>%1 ist zu groß zum Dekodieren. Schneiden Sie das Bild zu oder speichern Sie es als JPEG.</translation>
    </message>
    <message>
        <source>Expected roughness includes the groove between layers: a round bead&apos;s own notch, or else one that is fitted to a single measured wall. Its range runs from a steady pump to one that wanders by 10% from layer to layer.</source>
        <translation>Die erwartete Rauheit schließt die Rille zwischen den Schichten ein: die eigene Kerbe eines runden Strangs oder sonst eine, die an eine einzige gemessene Wand angepasst ist. Ihre Spanne reicht von einer gleichmäßigen Pumpe bis zu einer, die von Schicht zu Schicht um 10&#xa0;% schwankt.</translation>
    </message>
    <message>
        <source>This nozzle</source>
        <translation>Diese Düse</translation>
    </message>
    <message>
        <source>Shaped</source>
        <translation>Geformt</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Starr</translation>
    </message>
    <message>
        <source>The plan of %1</source>
        <translation>Der Plan von %1</translation>
    </message>
    <message>
        <source>%1, geometry alone</source>
        <translation>%1, nur Geometrie</translation>
    </message>
    <message>
        <source>%1, steady pump</source>
        <translation>%1, gleichmäßige Pumpe</translation>
    </message>
    <message>
        <source>%1, wandering pump</source>
        <translation>%1, schwankende Pumpe</translation>
    </message>
    <message>
        <source>On the four parts that Lao measured, shaping lowered Rt by 10 to 39%: count on no more.</source>
        <translation>An den vier Bauteilen, die Lao gemessen hat, senkte das Formen Rt um 10 bis 39&#xa0;%: Rechnen Sie nicht mit mehr.</translation>
    </message>
    <message>
        <source>The method needs %1 points and has %2. Use more of the profile, which runs from %3 to %4, or a simpler form.</source>
        <translation>Das Verfahren braucht %1 Punkte und hat %2. Verwenden Sie mehr vom Profil, das von %3 bis %4 reicht, oder eine einfachere Form.</translation>
    </message>
    <message>
        <source>The points are %1 apart, too far for a cut-off of %2. Use a cut-off of %3 or more, or none, or check the positions&apos; unit.</source>
        <translation>Die Punkte liegen %1 auseinander, zu weit für eine Grenzwellenlänge von %2. Verwenden Sie eine von mindestens %3 oder keine, oder prüfen Sie die Einheit der Positionen.</translation>
    </message>
    <message>
        <source>The profile is %1 long, and a cut-off of %2 needs %3. Use a shorter cut-off, or none.</source>
        <translation>Das Profil ist %1 lang, und eine Grenzwellenlänge von %2 braucht %3. Verwenden Sie eine kürzere oder keine.</translation>
    </message>
    <message>
        <source>The profile holds fewer than the usual five sampling lengths.</source>
        <translation>Das Profil enthält weniger als die üblichen fünf Einzelmessstrecken.</translation>
    </message>
    <message>
        <source>Over half of the evaluation length is gaps. Use only the positions that were measured.</source>
        <translation>Mehr als die Hälfte der Messstrecke besteht aus Lücken. Verwenden Sie nur die Positionen, die gemessen wurden.</translation>
    </message>
    <message>
        <source>Gaps take %1 of the %2 points that are evaluated, and are left out. A peak or a valley may lie in one.</source>
        <translation>Lücken nehmen %1 der %2 ausgewerteten Punkte ein und entfallen. In einer kann eine Spitze oder ein Tal liegen.</translation>
    </message>
    <message>
        <source>The profile is filtered already, so it is taken as it is. The cut-off only sets the sampling length.</source>
        <translation>Das Profil ist schon gefiltert und wird unverändert übernommen. Die Grenzwellenlänge bestimmt nur die Einzelmessstrecke.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Straight line</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Polynomial of degree %1</source>
        <translation>Polynom %1. Grades</translation>
    </message>
    <message>
        <source>Half a cut-off dropped</source>
        <translation>Halbe Grenzwellenlänge entfällt</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Beibehalten</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number. Export the profile again.</source>
        <translation>%1, Zeile %2: „%3“ ist keine Zahl. Exportieren Sie das Profil erneut.</translation>
    </message>
    <message>
        <source>The file declares %1 points and holds %2. Check that it is whole.</source>
        <translation>Die Datei kündigt %1 Punkte an und enthält %2. Prüfen Sie, ob sie vollständig ist.</translation>
    </message>
    <message>
        <source>a Surfcom file starts with its length and its number of points, and this does not. Export the profile again.</source>
        <translation>Eine Surfcom-Datei beginnt mit ihrer Länge und ihrer Punktzahl, diese aber nicht. Exportieren Sie das Profil erneut.</translation>
    </message>
    <message>
        <source>axis %1 lacks its count, unit of length, scale or step. Export the profile again.</source>
        <translation>Der Achse %1 fehlt Anzahl, Längeneinheit, Maßstab oder Schrittweite. Exportieren Sie das Profil erneut.</translation>
    </message>
    <message>
        <source>the header has no axis %1. Export the profile again.</source>
        <translation>Der Dateikopf hat keine Achse %1. Exportieren Sie das Profil erneut.</translation>
    </message>
    <message>
        <source>the file is cut short, or is not ISO 5436-2. Export or copy it again.</source>
        <translation>Die Datei ist unvollständig oder entspricht nicht ISO 5436-2. Exportieren oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>this is an area, not a profile. Export one line of it.</source>
        <translation>Dies ist eine Fläche, kein Profil. Exportieren Sie eine Linie daraus.</translation>
    </message>
    <message>
        <source>The file&apos;s own checksum does not match: it has been edited, saved anew or damaged.</source>
        <translation>Die eigene Prüfsumme der Datei stimmt nicht: Sie wurde bearbeitet, neu gespeichert oder beschädigt.</translation>
    </message>
    <message>
        <source>a profile needs two columns of numbers, the position and the height, and this has one. Add the other.</source>
        <translation>Ein Profil braucht zwei Zahlenspalten, Position und Höhe, und dieses hat eine. Ergänzen Sie die andere.</translation>
    </message>
    <message>
        <source>Column %1 is taken as the position, and column %2 as the height.</source>
        <translation>Spalte %1 gilt als Position und Spalte %2 als Höhe.</translation>
    </message>
    <message>
        <source>The positions have no unit, and are taken as mm.</source>
        <translation>Die Positionen haben keine Einheit und gelten als mm.</translation>
    </message>
    <message>
        <source>The heights have no unit, and are taken as mm.</source>
        <translation>Die Höhen haben keine Einheit und gelten als mm.</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>vorhergesagt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>this holds a Surfcom&apos;s settings. Choose the .tx1 or .tx2 file.</source>
        <translation>Dies sind die Einstellungen eines Surfcom. Wählen Sie die .tx1- oder .tx2-Datei.</translation>
    </message>
    <message>
        <source>Not evaluated. %1</source>
        <translation>Nicht ausgewertet. %1</translation>
    </message>
    <message>
        <source>The positions were out of order and have been sorted. Check that the file holds one trace, with the position before the height.</source>
        <translation>Die Positionen waren ungeordnet und wurden sortiert. Prüfen Sie, ob die Datei nur eine Messspur enthält, mit der Position vor der Höhe.</translation>
    </message>
    <message>
        <source>Points that repeat a position have been averaged: %1 of %2. Check that the file holds one trace.</source>
        <translation>Punkte, die eine Position wiederholen, wurden gemittelt: %1 von %2. Prüfen Sie, ob die Datei nur eine Messspur enthält.</translation>
    </message>
    <message>
        <source>Most points lie close together and a few very far off. Check the least and the greatest position.</source>
        <translation>Die meisten Punkte liegen dicht beisammen und einige sehr weit entfernt. Prüfen Sie die kleinste und die größte Position.</translation>
    </message>
    <message>
        <source>The positions are uneven, so the heights are interpolated along straight lines, every %1 mm.</source>
        <translation>Die Positionen sind ungleichmäßig, daher werden die Höhen alle %1 mm linear interpoliert.</translation>
    </message>
    <message>
        <source>A profile needs heights at %1 or more different positions. Check that it is the right file.</source>
        <translation>Ein Profil braucht Höhen an mindestens %1 verschiedenen Positionen. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Heights that have no position are left out.</source>
        <translation>Höhen ohne Position entfallen.</translation>
    </message>
    <message>
        <source>A number is too large to be a length. If it stands for a missing point, leave its cell empty.</source>
        <translation>Eine Zahl ist zu groß für eine Länge. Steht sie für einen fehlenden Punkt, lassen Sie ihre Zelle leer.</translation>
    </message>
    <message>
        <source>The positions lie too close together. Check their unit.</source>
        <translation>Die Positionen liegen zu dicht beisammen. Prüfen Sie ihre Einheit.</translation>
    </message>
    <message>
        <source>No nozzle can taper to this outlet, as a side of it folds back. Use an outlet with gentler sides.</source>
        <translation>Keine Düse kann sich auf diesen Auslass verjüngen, da eine seiner Seiten zurückklappt. Verwenden Sie einen Auslass mit sanfteren Seiten.</translation>
    </message>
    <message>
        <source>A nozzle needs an entry, a taper and a wall. Check their sizes.</source>
        <translation>Eine Düse braucht einen Einlass, eine Verjüngung und eine Wand. Prüfen Sie deren Maße.</translation>
    </message>
    <message>
        <source>The bead model predicts beads whose area is not what was pumped, so no nozzle database can be built from it. Use another model.</source>
        <translation>Das Strangmodell sagt Stränge vorher, deren Fläche nicht der gepumpten entspricht; daraus lässt sich keine Düsendatenbank erstellen. Verwenden Sie ein anderes Modell.</translation>
    </message>
    <message>
        <source>The slump cannot be fitted: no bead is larger than its outlet.</source>
        <translation>Das Setzen lässt sich nicht anpassen: Kein Strang ist größer als sein Auslass.</translation>
    </message>
    <message>
        <source>Beads are predicted by the starter model. It rests on %1 measured beads of one mortar, all with near-upright sides: thin evidence for any other mix or slope.</source>
        <translation>Die Vorhersage der Stränge stammt vom Startmodell. Es beruht auf %1 gemessenen Strängen eines Mörtels, alle mit fast senkrechten Flanken: eine dünne Grundlage für jede andere Mischung oder Neigung.</translation>
    </message>
    <message>
        <source>%1, correction</source>
        <translation>%1, Korrektur</translation>
    </message>
    <message>
        <source>%1, alone</source>
        <translation>%1, allein</translation>
    </message>
    <message>
        <source>%1, symmetric</source>
        <translation>%1, symmetrisch</translation>
    </message>
    <message>
        <source>Beads are predicted by a network trained on %1, at flow ratios of %2 to %3. On outlets left out of its training, its mean error is %4 mm.</source>
        <translation>Die Vorhersage der Stränge stammt von einem Netzwerk, trainiert mit %1, bei Flussverhältnissen von %2 bis %3. An Auslässen, die beim Training zurückgehalten wurden, beträgt sein mittlerer Fehler %4 mm.</translation>
    </message>
    <message>
        <source>Generated samples say nothing of a real mix.</source>
        <translation>Generierte Proben sagen nichts über eine echte Mischung.</translation>
    </message>
    <message>
        <source>The trained model of the material %1 is damaged. Remove the record &quot;%2&quot; from its file, and train again.</source>
        <translation>Das trainierte Modell des Materials %1 ist beschädigt. Entfernen Sie den Datensatz „%2“ aus seiner Datei und trainieren Sie erneut.</translation>
    </message>
    <message>
        <source>Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. For an even bead, round the design or raise the corner radius to %3 mm.</source>
        <translation>Enge Kurven bis hinab zu %2 mm Radius häufen innen Mörtel an, etwa in %1. Für einen gleichmäßigen Strang runden Sie den Entwurf ab oder erhöhen den Eckenradius auf %3 mm.</translation>
    </message>
    <message>
        <source>nozzle.outlet cannot be &quot;%1&quot;. Give a width and a length from 5 to 200 mm, as in 40x20, or twelve half-widths from 2 to 200 mm.</source>
        <translation>nozzle.outlet kann nicht „%1“ sein. Geben Sie Breite und Länge von 5 bis 200 mm an, etwa 40x20, oder zwölf Halbbreiten von 2 bis 200 mm.</translation>
    </message>
    <message>
        <source>Design an outlet for that slope in the Lab.</source>
        <translation>Entwerfen Sie im Labor einen Auslass für diese Neigung.</translation>
    </message>
    <message>
        <source>That it holds for an outlet of this size is assumed.</source>
        <translation>Dass es für einen Auslass dieser Größe gilt, ist eine Annahme.</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>The iris lays layers from 3 to 24 mm high, and not %1 mm. Change the layer height (slicing.layer_height).</source>
        <translation>Die Blende legt Schichten von 3 bis 24 mm Höhe, nicht von %1 mm. Ändern Sie die Schichthöhe (slicing.layer_height).</translation>
    </message>
    <message>
        <source>The iris needs a screw whose rate follows the opening and the speed. Set the pump to follow the speed (machine.pump).</source>
        <translation>Die Blende braucht eine Schnecke, deren Drehzahl der Öffnung und der Geschwindigkeit folgt. Lassen Sie die Pumpe der Geschwindigkeit folgen (machine.pump).</translation>
    </message>
    <message>
        <source>The iris cannot move far enough between two stripes, so it ends %2 mm off its opening, as in %1. Raise the clearance or lower the travel speed, to give it time.</source>
        <translation>Die Blende kann sich zwischen zwei Stegen nicht weit genug verstellen und verfehlt ihre Öffnung um %2 mm, etwa in %1. Erhöhen Sie die Sicherheitshöhe oder senken Sie die Leerfahrtgeschwindigkeit, um ihr Zeit zu geben.</translation>
    </message>
    <message>
        <source>The iris lays upright sides, 3 to 24 mm apart.</source>
        <translation>Die Blende legt senkrechte Flanken im Abstand von 3 bis 24 mm.</translation>
    </message>
    <message>
        <source>A bead is taken to be as wide as the iris and as high as the layer. Screw rates are from %1, and speeds in bends from %2. They hold only for the machine and the mix on which they were measured.</source>
        <translation>Ein Strang gilt als so breit wie die Blende und so hoch wie die Schicht. Quelle der Schneckendrehzahlen: %1; der Geschwindigkeiten in Kurven: %2. Sie gelten nur für die Maschine und die Mischung, an denen sie gemessen wurden.</translation>
    </message>
    <message>
        <source>%1 × %1 mm</source>
        <translation>%1 × %1 mm</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>r/s</source>
        <translation>U/s</translation>
    </message>
    <message>
        <source>The part is %1 mm high, and its layers come to %2 mm. For the right height, make them %3 mm high (slicing.layer_height).</source>
        <translation>Das Bauteil ist %1 mm hoch, und seine Schichten ergeben %2 mm. Für die richtige Höhe machen Sie sie %3 mm hoch (slicing.layer_height).</translation>
    </message>
    <message>
        <source>%2 m of stripe is outside the %3 to %4 mm of the screw&apos;s table, as far as %5 mm in %1. Its rate is read at the nearest size, for the same volume; that is assumed. Try that size, and add it in the Lab.</source>
        <translation>%2 m Steg liegen außerhalb der %3 bis %4 mm der Schneckentabelle, bis hin zu %5 mm in %1. Die Drehzahl wird bei der nächstliegenden Größe für dasselbe Volumen abgelesen; das ist eine Annahme. Erproben Sie diese Größe und ergänzen Sie sie im Labor.</translation>
    </message>
    <message>
        <source>%2 m of stripe needs less flow than the screw&apos;s table holds, as at %3 mm/s in %1. Its rate is taken in proportion to the least that was tried; that is assumed.</source>
        <translation>%2 m Steg brauchen weniger Durchfluss, als die Schneckentabelle enthält, etwa bei %3 mm/s in %1. Die Drehzahl wird proportional zur kleinsten erprobten gewählt; das ist eine Annahme.</translation>
    </message>
    <message>
        <source>%2 m of stripe bends more tightly than the %3 mm that were tried, down to a radius of %4 mm in %1. It is laid more slowly, and may still twist.</source>
        <translation>%2 m Steg sind enger gekrümmt als die erprobten %3 mm, bis hinab zu %4 mm Radius in %1. Der Steg wird dort langsamer gelegt und kann sich trotzdem verdrehen.</translation>
    </message>
    <message>
        <source>A spiral ends so; trowel the rim, or turn the spiral off.</source>
        <translation>So endet eine Spirale; glätten Sie den Rand mit der Kelle oder schalten Sie die Spirale aus.</translation>
    </message>
    <message>
        <source>%2 m of seen bead is laid at a flow ratio over 1.4, up to %3 in %1, where the outlet no longer shapes it. %4</source>
        <translation>%2 m sichtbarer Strang werden mit einem Flussverhältnis über 1,4 gelegt, bis zu %3 in %1; dort formt ihn der Auslass nicht mehr. %4</translation>
    </message>
    <message>
        <source>Make the wall a whole number of beads thick there.</source>
        <translation>Wählen Sie dort als Wanddicke ein ganzzahliges Vielfaches der Strangbreite.</translation>
    </message>
    <message>
        <source>The outlet is made for layers of %1 mm. At %2 mm its bead is taken to keep its area and be %3 mm wide; that is assumed, not measured.</source>
        <translation>Der Auslass ist für Schichten von %1 mm ausgelegt. Bei %2 mm wird angenommen, dass sein Strang die Fläche behält und %3 mm breit wird; gemessen ist das nicht.</translation>
    </message>
    <message>
        <source>On %2% of the surface the bead is more than %3 mm from the design, up to %4 mm rms in %1. %5</source>
        <translation>Auf %2&#xa0;% der Oberfläche weicht der Strang mehr als %3 mm vom Entwurf ab, bis zu %4 mm RMS in %1. %5</translation>
    </message>
    <message>
        <source>Lower layers make shallower grooves and smaller steps.</source>
        <translation>Niedrigere Schichten ergeben flachere Rillen und kleinere Stufen.</translation>
    </message>
    <message>
        <source>Beads are predicted for a round nozzle, with circular sides. %1</source>
        <translation>Die Stränge werden für eine Runddüse vorhergesagt, mit kreisförmigen Flanken. %1</translation>
    </message>
    <message>
        <source>Ø %1 mm</source>
        <translation>Ø %1 mm</translation>
    </message>
    <message>
        <source>Full width</source>
        <translation>Volle Breite</translation>
    </message>
    <message>
        <source>Contact width</source>
        <translation>Kontaktbreite</translation>
    </message>
    <message>
        <source>Notch depth</source>
        <translation>Kerbtiefe</translation>
    </message>
    <message>
        <source>%2 m of bead is over-filled, as in %1: it will be squeezed out, and rough. Choose a narrower bead or higher layers; the Lab&apos;s process window shows how.</source>
        <translation>%2 m Strang sind überfüllt, etwa in %1: Er wird herausgequetscht und rau. Wählen Sie einen schmaleren Strang oder höhere Schichten; das Prozessfenster im Labor zeigt, wie.</translation>
    </message>
    <message>
        <source>%2 m of bead is under-filled, as in %1: it will be round and unstable, or tear. Choose a wider bead or lower layers; the Lab&apos;s process window shows how.</source>
        <translation>%2 m Strang sind unterfüllt, etwa in %1: Er wird rund und instabil oder reißt. Wählen Sie einen breiteren Strang oder niedrigere Schichten; das Prozessfenster im Labor zeigt, wie.</translation>
    </message>
    <message>
        <source>%2 m of bead has no predicted width, as in %1, and is drawn with the pumped area and half-round sides. %3</source>
        <translation>%2 m Strang haben keine vorhergesagte Breite, etwa in %1, und werden mit der gepumpten Fläche und halbrunden Flanken gezeichnet. %3</translation>
    </message>
    <message>
        <source>The plates cannot move fast enough there: lower the speed.</source>
        <translation>Die Schieber sind dort nicht schnell genug: Senken Sie die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The flow ratio is too high there for the plates to shape the bead.</source>
        <translation>Das Flussverhältnis ist dort zu hoch, als dass die Schieber den Strang formen könnten.</translation>
    </message>
    <message>
        <source>The surface overhangs by %1° there, and the plates are at their limit: make it steeper, or turn the part.</source>
        <translation>Die Oberfläche hängt dort um %1° über, und die Schieber sind am Anschlag: Machen Sie sie steiler oder drehen Sie das Bauteil.</translation>
    </message>
    <message>
        <source>The surface steps back by %1° there, and the plates are at their limit: make it steeper, or turn the part.</source>
        <translation>Die Oberfläche springt dort um %1° zurück, und die Schieber sind am Anschlag: Machen Sie sie steiler oder drehen Sie das Bauteil.</translation>
    </message>
    <message>
        <source>On %2% of the surface the best bead is more than %3 mm from the design, up to %4 mm rms in %1. %5</source>
        <translation>Auf %2&#xa0;% der Oberfläche weicht der beste Strang mehr als %3 mm vom Entwurf ab, bis zu %4 mm RMS in %1. %5</translation>
    </message>
    <message>
        <source>Opening the nozzle database</source>
        <translation>Düsendatenbank wird geöffnet</translation>
    </message>
    <message>
        <source>Setting the plates</source>
        <translation>Schieber werden gestellt</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Plan wird geprüft</translation>
    </message>
    <message>
        <source>On %2 m of seen beads the outlet is unlike any that the bead model was trained on, by up to %3 mm in %1. Those beads are a guess. Add samples of such outlets in the Lab, or ease the slope.</source>
        <translation>Auf %2 m sichtbarem Strang gleicht der Auslass keinem, mit dem das Strangmodell trainiert wurde; er weicht um bis zu %3 mm ab, in %1. Diese Stränge sind geschätzt. Fügen Sie im Labor Proben solcher Auslässe hinzu oder verringern Sie die Neigung.</translation>
    </message>
    <message>
        <source>The bead model was trained on flow ratios of %2 to %3, and %4 m of seen beads lie beyond them, the furthest at %5 in %1. Those beads are a guess. Add samples at such flows in the Lab, or change the flow ratio or the wall&apos;s thickness.</source>
        <translation>Das Strangmodell wurde mit Flussverhältnissen von %2 bis %3 trainiert, und %4 m sichtbarer Strang liegen außerhalb, am weitesten mit %5 in %1. Diese Stränge sind geschätzt. Fügen Sie im Labor Proben mit solchem Durchfluss hinzu, oder ändern Sie das Flussverhältnis oder die Wanddicke.</translation>
    </message>
    <message>
        <source>program.start_joints cannot be &quot;%1&quot;. Give six angles in degrees, separated by spaces, or none.</source>
        <translation>program.start_joints kann nicht „%1“ sein. Geben Sie sechs Winkel in Grad an, durch Leerzeichen getrennt, oder keinen.</translation>
    </message>
    <message>
        <source>%1 cannot be %2 in this printer&apos;s dialect. Use a number from %3 to %4.</source>
        <translation>%1 kann im Dialekt dieses Druckers nicht %2 sein. Verwenden Sie eine Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 is %2, but the plates take the outputs from %3 to %4. Change it or program.plate_output.</source>
        <translation>%1 ist %2, aber die Schieber belegen die Ausgänge %3 bis %4. Ändern Sie den Wert oder program.plate_output.</translation>
    </message>
    <message>
        <source>%1 has a line of %2 characters, and this printer&apos;s dialect takes %3. Shorten the line that starts &quot;%4&quot;.</source>
        <translation>%1 hat eine Zeile mit %2 Zeichen, und der Dialekt dieses Druckers erlaubt %3. Kürzen Sie die Zeile, die mit „%4“ beginnt.</translation>
    </message>
    <message>
        <source>The program has %1 MB, and the controller holds %2 MB (program.size_limit).</source>
        <translation>Das Programm hat %1 MB, und die Steuerung fasst %2 MB (program.size_limit).</translation>
    </message>
    <message>
        <source>Print the part in pieces, or let the controller load the program as it runs.</source>
        <translation>Drucken Sie das Bauteil in Stücken oder lassen Sie die Steuerung das Programm im Lauf nachladen.</translation>
    </message>
    <message>
        <source>Take the plates out of it with program.plates=table, print the part in pieces, or let the controller load the program as it runs.</source>
        <translation>Lagern Sie die Schieberbefehle mit program.plates=table in eine Tabelle aus, drucken Sie das Bauteil in Stücken oder lassen Sie die Steuerung das Programm im Lauf nachladen.</translation>
    </message>
    <message>
        <source>The beads need up to %1 L/min, and the pump delivers %2 L/min (program.pump_full_rate), so they will come out thin. Lower process.speed.</source>
        <translation>Die Stränge brauchen bis zu %1 L/min, und die Pumpe fördert %2 L/min (program.pump_full_rate); sie werden also zu dünn. Senken Sie process.speed.</translation>
    </message>
    <message>
        <source>The colours of the maps: %1</source>
        <translation>Die Farben der Karten: %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>Not on a face</source>
        <translation>Auf keiner Seitenfläche</translation>
    </message>
    <message>
        <source>Bead</source>
        <translation>Strang</translation>
    </message>
    <message>
        <source>Shaped bead</source>
        <translation>Geformter Strang</translation>
    </message>
    <message>
        <source>Bead of the fixed outlet</source>
        <translation>Strang des starren Auslasses</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>%1 mm rms, at most %2 mm</source>
        <translation>%1 mm RMS, höchstens %2 mm</translation>
    </message>
    <message>
        <source>Front: lays the bead&apos;s bottom</source>
        <translation>Vorn: legt den Strang unten</translation>
    </message>
    <message>
        <source>Rear: lays its top</source>
        <translation>Hinten: legt ihn oben</translation>
    </message>
    <message>
        <source>Each plate&apos;s insertion, mm</source>
        <translation>Einschub jedes Schiebers, mm</translation>
    </message>
    <message>
        <source>The part from above</source>
        <translation>Das Bauteil von oben</translation>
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
        <translation>Abweichung je Schicht</translation>
    </message>
    <message>
        <source>mm rms</source>
        <translation>mm RMS</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Fixed outlet</source>
        <translation>Starrer Auslass</translation>
    </message>
    <message>
        <source>Deviation, mm rms</source>
        <translation>Abweichung, mm RMS</translation>
    </message>
    <message>
        <source>%1 (tolerance)</source>
        <translation>%1 (Toleranz)</translation>
    </message>
    <message>
        <source>Expected Rt, steady pump, mm</source>
        <translation>Erwartetes Rt, gleichmäßige Pumpe, mm</translation>
    </message>
    <message>
        <source>Writing the program</source>
        <translation>Programm wird geschrieben</translation>
    </message>
    <message>
        <source>%1 is a file, and cannot hold the outputs. Choose a folder.</source>
        <translation>%1 ist eine Datei und kann die Ausgaben nicht aufnehmen. Wählen Sie einen Ordner.</translation>
    </message>
    <message>
        <source>%1 cannot be written to: %2. Choose another folder.</source>
        <translation>In %1 kann nicht geschrieben werden: %2. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Writing the path</source>
        <translation>Bahn wird geschrieben</translation>
    </message>
    <message>
        <source>Writing the mesh</source>
        <translation>Netz wird geschrieben</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>This program has no fonts to write a PDF with. Export HTML instead.</source>
        <translation>Dieses Programm hat keine Schriften, um ein PDF zu schreiben. Exportieren Sie stattdessen HTML.</translation>
    </message>
    <message>
        <source>No font for this language is installed, so a PDF would be illegible. Install one, such as fonts-noto-cjk, or export HTML instead.</source>
        <translation>Für diese Sprache ist keine Schrift installiert, ein PDF wäre also unleserlich. Installieren Sie eine, etwa fonts-noto-cjk, oder exportieren Sie stattdessen HTML.</translation>
    </message>
    <message>
        <source>layer %1, %2</source>
        <translation>Schicht %1, %2</translation>
    </message>
    <message>
        <source>Pin %1 marks the place, at a height of %2.</source>
        <translation>Markierung %1 zeigt die Stelle, in einer Höhe von %2.</translation>
    </message>
    <message>
        <source>Before you print</source>
        <translation>Vor dem Druck</translation>
    </message>
    <message>
        <source>Planning found nothing to warn of.</source>
        <translation>Die Planung hat keinen Anlass zu Warnungen gefunden.</translation>
    </message>
    <message>
        <source>Shaped beside fixed</source>
        <translation>Geformt und starr im Vergleich</translation>
    </message>
    <message>
        <source>With moving plates the predicted faces lie %1 rms from the design, and at most %2. With a fixed outlet on the same path they lie %3 rms from it, and at most %4. That is geometry alone: a printed face gains far less.</source>
        <translation>Mit beweglichen Schiebern liegen die vorhergesagten Seitenflächen %1 RMS vom Entwurf entfernt, höchstens %2. Mit einem starren Auslass auf derselben Bahn sind es %3 RMS, höchstens %4. Das ist reine Geometrie: Eine gedruckte Fläche gewinnt weit weniger.</translation>
    </message>
    <message>
        <source>A simulated saw cut where the plates do much: %1. The grain and the lines between layers are drawn to help the eye, and are not predicted.</source>
        <translation>Ein simulierter Sägeschnitt, wo die Schieber viel bewirken: %1. Die Körnung und die Linien zwischen den Schichten dienen der Anschauung und sind nicht vorhergesagt.</translation>
    </message>
    <message>
        <source>The beads</source>
        <translation>Die Stränge</translation>
    </message>
    <message>
        <source>A simulated saw cut: %1. The grain is drawn to help the eye.</source>
        <translation>Ein simulierter Sägeschnitt: %1. Die Körnung dient der Anschauung.</translation>
    </message>
    <message>
        <source>The predicted bead keeps within the tolerance of %1 along %2% of the faces that are seen.</source>
        <translation>Der vorhergesagte Strang hält die Toleranz von %1 auf %2&#xa0;% der sichtbaren Seitenflächen ein.</translation>
    </message>
    <message>
        <source>Deviation from the design</source>
        <translation>Abweichung vom Entwurf</translation>
    </message>
    <message>
        <source>Cross-sections</source>
        <translation>Querschnitte</translation>
    </message>
    <message>
        <source>At the saw cut: %1.</source>
        <translation>Am Sägeschnitt: %1.</translation>
    </message>
    <message>
        <source>At the median deviation: %1.</source>
        <translation>Beim Median der Abweichung: %1.</translation>
    </message>
    <message>
        <source>At the greatest deviation: %1.</source>
        <translation>Bei der größten Abweichung: %1.</translation>
    </message>
    <message>
        <source>Each cut is upright, square to the path, and seen from behind the nozzle.</source>
        <translation>Jeder Schnitt ist senkrecht, rechtwinklig zur Bahn und in Fahrtrichtung gesehen.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Upright cut</source>
        <translation>Senkrechter Schnitt</translation>
    </message>
    <message>
        <source>Rt, geometry</source>
        <translation>Rt, Geometrie</translation>
    </message>
    <message>
        <source>Rt, expected</source>
        <translation>Rt, erwartet</translation>
    </message>
    <message>
        <source>Rq, geometry</source>
        <translation>Rq, Geometrie</translation>
    </message>
    <message>
        <source>Rq, expected</source>
        <translation>Rq, erwartet</translation>
    </message>
    <message>
        <source>Predicted roughness</source>
        <translation>Vorhergesagte Rauheit</translation>
    </message>
    <message>
        <source>The first cut as predicted, with grooves and a steady pump</source>
        <translation>Der erste Schnitt wie vorhergesagt, mit Rillen und gleichmäßiger Pumpe</translation>
    </message>
    <message>
        <source>A cut takes up to 15 layers, and the maps three at a time. Heights are square to the design, through a Gaussian filter with a cut-off of %1 and the ends kept. The parameters follow ISO 21920-2.</source>
        <translation>Ein Schnitt umfasst bis zu 15 Schichten, die Karten jeweils drei. Die Höhen sind rechtwinklig zum Entwurf gemessen, mit einem Gaußfilter der Grenzwellenlänge %1 und beibehaltenen Enden. Die Kenngrößen folgen ISO 21920-2.</translation>
    </message>
    <message>
        <source>What this rests on</source>
        <translation>Worauf dies beruht</translation>
    </message>
    <message>
        <source>Deviation is geometry alone: the level distance from the predicted bead&apos;s side to the design. It knows neither the groove between layers nor the pump&apos;s wander, so a printed face will be rougher than these figures. Nothing in this report was measured on this part.</source>
        <translation>Die Abweichung ist reine Geometrie: der waagerechte Abstand von der Flanke des vorhergesagten Strangs zum Entwurf. Sie kennt weder die Rille zwischen den Schichten noch das Schwanken der Pumpe; eine gedruckte Fläche wird also rauer, als diese Zahlen angeben. Nichts in diesem Bericht wurde an diesem Bauteil gemessen.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Set for this job</source>
        <translation>Für diesen Auftrag gesetzt</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>An assumed value has no source. Check it against your own machine and mortar.</source>
        <translation>Ein angenommener Wert hat keine Quelle. Prüfen Sie ihn an Ihrer eigenen Maschine und Ihrem Mörtel.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Drawing the report</source>
        <translation>Bericht wird gezeichnet</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>µm</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Profile, less its form</source>
        <translation>Profil, ohne seine Form</translation>
    </message>
    <message>
        <source>Mean line</source>
        <translation>Mittellinie</translation>
    </message>
    <message>
        <source>Waviness</source>
        <translation>Welligkeit</translation>
    </message>
    <message>
        <source>Not evaluated</source>
        <translation>Nicht ausgewertet</translation>
    </message>
    <message>
        <source>Mean ± standard deviation</source>
        <translation>Mittelwert ± Standardabweichung</translation>
    </message>
    <message>
        <source>With specimens that are %1</source>
        <translation>Mit Probekörpern, die %1 sind</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>Specimens marked as generated were made by a program. They are no measurements of any surface.</source>
        <translation>Als generiert gekennzeichnete Probekörper hat ein Programm erzeugt. Sie sind keine Messungen irgendeiner Oberfläche.</translation>
    </message>
    <message>
        <source>Specimens marked as predicted were worked out from a plan. They were neither printed nor measured.</source>
        <translation>Als vorhergesagt gekennzeichnete Probekörper wurden aus einem Plan berechnet. Sie wurden weder gedruckt noch gemessen.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>Verglichen mit %1</translation>
    </message>
    <message>
        <source>The margin is half the 95% confidence interval of the difference between the means, by Welch&apos;s method. It takes two specimens in each series, none of them predicted. It covers their scatter, and no error of scale or instrument.</source>
        <translation>Die Unsicherheit ist das halbe 95-%-Konfidenzintervall der Differenz der Mittelwerte nach Welch. Sie braucht in jeder Serie zwei Probekörper, von denen keiner vorhergesagt ist. Sie deckt deren Streuung ab, aber keinen Fehler von Maßstab oder Messgerät.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Heights rise out of the material and are measured from the mean line. Rz is the mean, over the sampling lengths, of the highest less the lowest point in each. There is no short-wave filter. The method follows the standards that it names, and is not certified to them.</source>
        <translation>Höhen zählen aus dem Material heraus und werden von der Mittellinie gemessen. Rz ist das Mittel, über die Einzelmessstrecken, aus dem höchsten minus dem tiefsten Punkt in jeder. Es gibt keinen Kurzwellenfilter. Das Verfahren folgt den genannten Normen und ist nicht nach ihnen zertifiziert.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingangsdaten</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>Probekörper</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a file</comment>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>SHA-256</source>
        <translation>SHA-256</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Unterschriften</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Evaluated by</source>
        <translation>Ausgewertet von</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>%1, with the edge that was evaluated</source>
        <translation>%1, mit der ausgewerteten Kante</translation>
    </message>
    <message>
        <source>%1 points, %2 apart. Evaluation length: %3. Sampling lengths: %4.</source>
        <translation>%1 Punkte im Abstand von %2. Messstrecke: %3. Einzelmessstrecken: %4.</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>Mittelwert aus %1</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Within the scatter</source>
        <translation>Innerhalb der Streuung</translation>
    </message>
    <message>
        <source>Smoother</source>
        <translation>Glatter</translation>
    </message>
    <message>
        <source>Rougher</source>
        <translation>Rauer</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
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
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>%1, by least squares</source>
        <translation>%1, nach kleinsten Quadraten</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Gaussian (ISO 16610-21), cut-off %1</source>
        <translation>Gauß (ISO 16610-21), Grenzwellenlänge %1</translation>
    </message>
    <message>
        <source>None: these are the parameters of the primary profile</source>
        <translation>Keiner: Dies sind die Kenngrößen des Primärprofils</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>%1. Near ends and gaps, the mean line follows a straight line fitted under the same weights.</source>
        <translation>%1. Nahe den Enden und Lücken folgt die Mittellinie einer Geraden, die mit denselben Gewichten angepasst ist.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Kenngrößen</translation>
    </message>
    <message>
        <source>%1: Ra, Rq, Rsk and Rku over the evaluation length</source>
        <translation>%1: Ra, Rq, Rsk und Rku über die Messstrecke</translation>
    </message>
    <message>
        <source>%1: Ra, Rq, Rsk and Rku as means over the sampling lengths</source>
        <translation>%1: Ra, Rq, Rsk und Rku als Mittel über die Einzelmessstrecken</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>Software</translation>
    </message>
    <message>
        <source>All specimens</source>
        <translation>Alle Probekörper</translation>
    </message>
    <message>
        <source>Roughness report</source>
        <translation>Rauheitsbericht</translation>
    </message>
    <message>
        <source>Surface roughness following %1, evaluated on %2 by Corbel %3</source>
        <translation>Oberflächenrauheit nach %1, ausgewertet am %2 mit Corbel %3</translation>
    </message>
    <message>
        <source>Speed ratio: travel over extrusion</source>
        <translation>Geschwindigkeitsverhältnis: Fahrt zu Extrusion</translation>
    </message>
    <message>
        <source>Height ratio: layer over diameter</source>
        <translation>Höhenverhältnis: Schicht zu Durchmesser</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>Breite, mm</translation>
    </message>
    <message>
        <source>Cone angle</source>
        <translation>Konuswinkel</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Same length</source>
        <translation>Gleiche Länge</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Same angle</source>
        <translation>Gleicher Winkel</translation>
    </message>
    <message>
        <source>Same outlet</source>
        <translation>Gleicher Auslass</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Extrusion speed</source>
        <translation>Extrusionsgeschw.</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>L/min</source>
        <translation>L/min</translation>
    </message>
    <message>
        <source>Pump&apos;s limit</source>
        <translation>Grenze der Pumpe</translation>
    </message>
    <message>
        <source>Not graded</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>Width in the table</source>
        <translation>Breite in der Tabelle</translation>
    </message>
    <message>
        <source>Predicted width</source>
        <translation>Vorhergesagte Breite</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Veröffentlicht</translation>
    </message>
    <message>
        <source>Refit, held out</source>
        <translation>Anpassung, zurückgehalten</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Gütemaß</translation>
    </message>
    <message>
        <source>Beads</source>
        <translation>Stränge</translation>
    </message>
    <message>
        <source>Refit, cross-validated</source>
        <translation>Anpassung, kreuzvalidiert</translation>
    </message>
    <message>
        <source>Width, rms error</source>
        <translation>Breite, RMS-Fehler</translation>
    </message>
    <message>
        <source>Width, R²</source>
        <translation>Breite, R²</translation>
    </message>
    <message>
        <source>Contact width, rms error</source>
        <translation>Kontaktbreite, RMS-Fehler</translation>
    </message>
    <message>
        <source>Contact width, R²</source>
        <translation>Kontaktbreite, R²</translation>
    </message>
    <message>
        <source>Quality, classed rightly</source>
        <translation>Qualität, richtig eingestuft</translation>
    </message>
    <message>
        <source>Width over diameter</source>
        <translation>Breite zu Durchmesser</translation>
    </message>
    <message>
        <source>Contact width over diameter</source>
        <translation>Kontaktbreite zu Durchmesser</translation>
    </message>
    <message>
        <source>Shaping pressure</source>
        <translation>Formdruck</translation>
    </message>
    <message>
        <source>Pa</source>
        <translation>Pa</translation>
    </message>
    <message>
        <source>Cone resistance</source>
        <translation>Konuswiderstand</translation>
    </message>
    <message>
        <source>kPa</source>
        <translation>kPa</translation>
    </message>
    <message>
        <source>From the axis</source>
        <translation>Abstand von der Achse</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Zusammen</translation>
    </message>
    <message>
        <source>Angle of least resistance</source>
        <translation>Winkel des geringsten Widerstands</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>Speed</source>
        <comment>of rotation</comment>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>U/min</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Drehmoment</translation>
    </message>
    <message>
        <source>N mm</source>
        <translation>N mm</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Fitted line</source>
        <translation>Ausgleichsgerade</translation>
    </message>
    <message>
        <source>Falling speeds</source>
        <translation>Fallende Drehzahlen</translation>
    </message>
    <message>
        <source>Peak from rest</source>
        <translation>Spitze aus der Ruhe</translation>
    </message>
    <message>
        <source>Static yield stress</source>
        <translation>Statische Fließgrenze</translation>
    </message>
    <message>
        <source>Dynamic yield stress</source>
        <translation>Dynamische Fließgrenze</translation>
    </message>
    <message>
        <source>Plastic viscosity</source>
        <translation>Plastische Viskosität</translation>
    </message>
    <message>
        <source>Pa s</source>
        <translation>Pa s</translation>
    </message>
    <message>
        <source>R² of the line</source>
        <translation>R² der Geraden</translation>
    </message>
    <message>
        <source>Full pump rate</source>
        <translation>Volle Förderrate</translation>
    </message>
    <message>
        <source>The report&apos;s pictures cannot be encoded. Install Qt&apos;s JPEG plugin.</source>
        <translation>Die Bilder des Berichts lassen sich nicht kodieren. Installieren Sie das JPEG-Plugin von Qt.</translation>
    </message>
    <message>
        <source>Fixed 30 × 15 mm outlet</source>
        <translation>Starrer Auslass, 30 × 15 mm</translation>
    </message>
    <message>
        <source>The part as it will print, swept from the predicted beads</source>
        <translation>Das Bauteil, wie es gedruckt wird, aufgebaut aus den vorhergesagten Strängen</translation>
    </message>
    <message>
        <source>%1, from the front</source>
        <translation>%1, von vorn</translation>
    </message>
    <message>
        <source>%1, from behind</source>
        <translation>%1, von hinten</translation>
    </message>
    <message>
        <source>X %1, Y %2, Z %3 mm</source>
        <translation>X %1, Y %2, Z %3 mm</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Achtung</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>%1 mm rms</source>
        <translation>%1 mm RMS</translation>
    </message>
    <message>
        <source>Size in m</source>
        <translation>Größe in m</translation>
    </message>
    <message>
        <source>Size in mm</source>
        <translation>Größe in mm</translation>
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
        <translation>Druckzeit</translation>
    </message>
    <message>
        <source>Mortar</source>
        <translation>Mörtel</translation>
    </message>
    <message>
        <source>%1 L, %2 kg</source>
        <translation>%1 L, %2 kg</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Bahn</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Pump starts</source>
        <translation>Pumpenstarts</translation>
    </message>
    <message>
        <source>Deviation, shaped</source>
        <translation>Abweichung, geformt</translation>
    </message>
    <message>
        <source>Deviation, fixed</source>
        <translation>Abweichung, starr</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Outlet, open</source>
        <translation>Auslass, offen</translation>
    </message>
    <message>
        <source>A nozzle must narrow from its entry to its outlet. Make the entry wider than the outlet.</source>
        <translation>Eine Düse muss sich vom Einlass zum Auslass verengen. Machen Sie den Einlass weiter als den Auslass.</translation>
    </message>
    <message>
        <source>By Zhang&apos;s model this mortar wedges in a cone of %1°, so there is no cone resistance to give. %2</source>
        <translation>Nach dem Zhang-Modell verkeilt sich dieser Mörtel in einem Konus von %1°, daher lässt sich kein Konuswiderstand angeben. %2</translation>
    </message>
    <message>
        <source>Try %1°.</source>
        <translation>Versuchen Sie %1°.</translation>
    </message>
    <message>
        <source>Use a wider outlet or a narrower entry.</source>
        <translation>Verwenden Sie einen größeren Auslass oder einen engeren Einlass.</translation>
    </message>
    <message>
        <source>The second weighing must be later and heavier than the first. Each is of all that has come out since the pump started.</source>
        <translation>Die zweite Wägung muss später und schwerer sein als die erste. Jede umfasst alles, was seit dem Pumpenstart ausgetreten ist.</translation>
    </message>
    <message>
        <source>A pump with no signal delivers nothing. Give its signal.</source>
        <translation>Eine Pumpe ohne Signal fördert nichts. Geben Sie ihr Signal an.</translation>
    </message>
    <message>
        <source>Weighed: %1 g in %2 s at %3% of the full signal, with a density of %4 kg/m³</source>
        <translation>Gewogen: %1 g in %2 s bei %3&#xa0;% des vollen Signals, mit einer Dichte von %4 kg/m³</translation>
    </message>
    <message>
        <source>The machine goes no faster than %1 mm/s. Lower the speed.</source>
        <translation>Die Maschine fährt höchstens %1 mm/s. Senken Sie die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>This bead needs %1 L/min and the pump gives %2. Lower the speed to %3 mm/s.</source>
        <translation>Dieser Strang braucht %1 L/min, und die Pumpe fördert %2. Senken Sie die Geschwindigkeit auf %3 mm/s.</translation>
    </message>
    <message>
        <source>The bead is over-filled, and will be rough. Make it narrower or higher.</source>
        <translation>Der Strang ist überfüllt und wird rau. Machen Sie ihn schmaler oder höher.</translation>
    </message>
    <message>
        <source>The bead is under-filled, and may roll or tear. Make it wider or lower.</source>
        <translation>Der Strang ist unterfüllt und kann wegrollen oder reißen. Machen Sie ihn breiter oder niedriger.</translation>
    </message>
    <message>
        <source>%1 calls the bead good, but %2 does not. Lay a test bead first.</source>
        <translation>Laut %1 ist der Strang gut, laut %2 nicht. Legen Sie zuerst einen Teststrang.</translation>
    </message>
    <message>
        <source>A good bead, within the machine&apos;s limits.</source>
        <translation>Ein guter Strang, innerhalb der Grenzen der Maschine.</translation>
    </message>
    <message>
        <source>The pump&apos;s full rate is the limit.</source>
        <translation>Die volle Förderrate der Pumpe ist die Grenze.</translation>
    </message>
    <message>
        <source>The top speed is the limit.</source>
        <translation>Die Höchstgeschwindigkeit ist die Grenze.</translation>
    </message>
    <message>
        <source>%1 mm/s and %2 L/min lay beads %3 mm wide and %4 mm high, which stay good if the pump wanders by a tenth. %5</source>
        <translation>%1 mm/s und %2 L/min legen %3 mm breite und %4 mm hohe Stränge, die gut bleiben, wenn die Pumpe um ein Zehntel schwankt. %5</translation>
    </message>
    <message>
        <source>The machine can lay no bead of this height that is safely good. Let the layer height change.</source>
        <translation>Die Maschine kann keinen Strang dieser Höhe legen, der sicher gut ist. Lassen Sie eine andere Schichthöhe zu.</translation>
    </message>
    <message>
        <source>The machine can lay no bead that is safely good. Check the nozzle&apos;s diameter and the pump&apos;s full rate.</source>
        <translation>Die Maschine kann keinen Strang legen, der sicher gut ist. Prüfen Sie den Durchmesser der Düse und die volle Förderrate der Pumpe.</translation>
    </message>
    <message>
        <source>Refitted on %1 measured beads.</source>
        <translation>An %1 gemessene Stränge angepasst.</translation>
    </message>
    <message>
        <source>Refitted on %1 beads, of which %2 are simulated or generated, not measured.</source>
        <translation>An %1 Stränge angepasst, davon %2 simuliert oder generiert, nicht gemessen.</translation>
    </message>
    <message>
        <source>The widths are still Alhussain&apos;s.</source>
        <translation>Die Breiten sind weiterhin die von Alhussain.</translation>
    </message>
    <message>
        <source>The notch is still Alhussain&apos;s, second-hand.</source>
        <translation>Die Kerbe ist weiterhin die von Alhussain, aus zweiter Hand.</translation>
    </message>
    <message>
        <source>The quality is still by Alhussain&apos;s classes, second-hand.</source>
        <translation>Die Qualität folgt weiterhin den Klassen von Alhussain, aus zweiter Hand.</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Over-filled</source>
        <translation>Überfüllt</translation>
    </message>
    <message>
        <source>Under-filled</source>
        <translation>Unterfüllt</translation>
    </message>
    <message>
        <source>The round beads of the material %1 fit no model. %2</source>
        <translation>Die runden Stränge des Materials %1 passen zu keinem Modell. %2</translation>
    </message>
    <message>
        <source>%1 gives no width for a nozzle that all but stands still. Check the speeds and their units.</source>
        <translation>%1: keine Breite für eine Düse, die fast stillsteht. Prüfen Sie die Geschwindigkeiten und ihre Einheiten.</translation>
    </message>
    <message>
        <source>Change the layer height or the nozzle.</source>
        <translation>Ändern Sie die Schichthöhe oder die Düse.</translation>
    </message>
    <message>
        <source>Travel faster or pump less.</source>
        <translation>Fahren Sie schneller oder pumpen Sie weniger.</translation>
    </message>
    <message>
        <source>Travel slower or pump more.</source>
        <translation>Fahren Sie langsamer oder pumpen Sie mehr.</translation>
    </message>
    <message>
        <source>%1 gives no width at a speed ratio of %2 and a height ratio of %3: it holds for %4. %5</source>
        <translation>%1: keine Breite beim Geschwindigkeitsverhältnis %2 und Höhenverhältnis %3. Das Modell gilt für %4. %5</translation>
    </message>
    <message>
        <source>%1 knows no bead %2 mm high from a %3 mm nozzle: it holds for %4. Change the layer height or the nozzle.</source>
        <translation>%1: kein %2 mm hoher Strang aus einer Düse von %3 mm. Das Modell gilt für %4. Ändern Sie die Schichthöhe oder die Düse.</translation>
    </message>
    <message>
        <source>its narrowest is %1 mm. Choose a wider bead or a smaller nozzle.</source>
        <translation>Der schmalste misst %1 mm. Wählen Sie einen breiteren Strang oder eine kleinere Düse.</translation>
    </message>
    <message>
        <source>its widest is %1 mm. Choose a narrower bead or a larger nozzle.</source>
        <translation>Der breiteste misst %1 mm. Wählen Sie einen schmaleren Strang oder eine größere Düse.</translation>
    </message>
    <message>
        <source>%1 knows no bead %2 mm wide and %3 mm high from a %4 mm nozzle: %5</source>
        <translation>%1: kein %2 mm breiter und %3 mm hoher Strang aus einer Düse von %4 mm. %5</translation>
    </message>
    <message>
        <source>The refitted model</source>
        <translation>Eigene Anpassung</translation>
    </message>
    <message>
        <source>Zhang&apos;s model</source>
        <translation>Zhang-Modell</translation>
    </message>
    <message>
        <source>The mass balance</source>
        <translation>Massenbilanz</translation>
    </message>
    <message>
        <source>Alhussain&apos;s model</source>
        <translation>Alhussain-Modell</translation>
    </message>
    <message>
        <source>speed ratios of %1 and height ratios of %2, whose product is %3</source>
        <translation>Geschwindigkeitsverhältnisse von %1 und Höhenverhältnisse von %2, mit einem Produkt von %3</translation>
    </message>
    <message>
        <source>speed ratio × height ratio from %1 to %2</source>
        <translation>Geschwindigkeitsverhältnis × Höhenverhältnis von %1 bis %2</translation>
    </message>
    <message>
        <source>speed ratios under %1 and height ratios under %2</source>
        <translation>Geschwindigkeitsverhältnisse unter %1 und Höhenverhältnisse unter %2</translation>
    </message>
    <message>
        <source>%1, and beads wider than they are high</source>
        <translation>%1 und Stränge, die breiter als hoch sind</translation>
    </message>
    <message>
        <source>The bead is assumed to have half-round sides and the pumped area. Its quality is by Alhussain&apos;s classes, whose coefficients are second-hand.</source>
        <translation>Für den Strang werden halbrunde Flanken und die gepumpte Fläche angenommen. Seine Qualität folgt den Klassen von Alhussain, deren Koeffizienten aus zweiter Hand stammen.</translation>
    </message>
    <message>
        <source>Published by Alhussain, Duarte and Brown, from 144 beads of one mix. The contact and quality coefficients are second-hand.</source>
        <translation>Veröffentlicht von Alhussain, Duarte und Brown, aus 144 Strängen einer Mischung. Die Koeffizienten für Kontakt und Qualität stammen aus zweiter Hand.</translation>
    </message>
    <message>
        <source>Published by Zhang and Sanjayan, from one mix and one 24 mm nozzle.</source>
        <translation>Veröffentlicht von Zhang und Sanjayan, aus einer Mischung und einer Düse von 24 mm.</translation>
    </message>
    <message>
        <source>%1 They give no notch: it is Alhussain&apos;s, or half-round outside that range.</source>
        <translation>%1 Sie geben keine Kerbe an: Es gilt die von Alhussain, außerhalb dieses Bereichs eine halbrunde.</translation>
    </message>
    <message>
        <source>it needs %1 different settings and has %2. Measure more beads.</source>
        <translation>Es braucht %1 verschiedene Einstellungen, vorhanden sind %2. Messen Sie mehr Stränge.</translation>
    </message>
    <message>
        <source>the settings are too much alike. Try three heights or more, each at several speeds.</source>
        <translation>Die Einstellungen sind einander zu ähnlich. Erproben Sie mindestens drei Höhen, jede bei mehreren Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>it does not fall as the nozzle speeds up. Check that no columns are swapped.</source>
        <translation>Sie nimmt nicht ab, wenn die Düse schneller fährt. Prüfen Sie, ob Spalten vertauscht sind.</translation>
    </message>
    <message>
        <source>the best fit has beads of no width. Check the widest and the narrowest.</source>
        <translation>Die beste Anpassung hat Stränge ohne Breite. Prüfen Sie den breitesten und den schmalsten.</translation>
    </message>
    <message>
        <source>it needs good beads and bad ones. Grade some of each.</source>
        <translation>Es braucht gute und schlechte Stränge. Bewerten Sie einige von beiden.</translation>
    </message>
    <message>
        <source>the class &quot;%1&quot; needs %2 different settings and has %3. Grade more such beads.</source>
        <translation>Die Klasse „%1“ braucht %2 verschiedene Einstellungen und hat %3. Bewerten Sie mehr solche Stränge.</translation>
    </message>
    <message>
        <source>the beads of the class &quot;%1&quot; lie along one line. Grade some at another height and another speed.</source>
        <translation>Die Stränge der Klasse „%1“ liegen auf einer Linie. Bewerten Sie einige bei anderer Höhe und anderer Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The width is not refitted: %1</source>
        <translation>Die Breite wird nicht angepasst: %1</translation>
    </message>
    <message>
        <source>The contact width is not refitted: %1</source>
        <translation>Die Kontaktbreite wird nicht angepasst: %1</translation>
    </message>
    <message>
        <source>The quality is not refitted: %1</source>
        <translation>Die Qualität wird nicht angepasst: %1</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>contact width</source>
        <translation>Kontaktbreite</translation>
    </message>
    <message>
        <source>quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>The published model predicts these beads better than the refit does, in: %1. Measure more beads before you rely on the refit.</source>
        <translation>Das veröffentlichte Modell sagt diese Stränge besser vorher als die Anpassung, und zwar bei: %1. Messen Sie mehr Stränge, bevor Sie sich auf die Anpassung verlassen.</translation>
    </message>
    <message>
        <source>the height does not suit the nozzle&apos;s diameter. Check both and their units.</source>
        <translation>Die Höhe passt nicht zum Durchmesser der Düse. Prüfen Sie beide und ihre Einheiten.</translation>
    </message>
    <message>
        <source>the speed ratio is not between %1 and 20. Check the speeds and their units.</source>
        <translation>Das Geschwindigkeitsverhältnis liegt nicht zwischen %1 und 20. Prüfen Sie die Geschwindigkeiten und ihre Einheiten.</translation>
    </message>
    <message>
        <source>the width does not suit the nozzle&apos;s diameter. Check its unit, or leave it empty if the bead has none.</source>
        <translation>Die Breite passt nicht zum Durchmesser der Düse. Prüfen Sie ihre Einheit, oder lassen Sie sie leer, wenn der Strang keine hat.</translation>
    </message>
    <message>
        <source>a contact width must lie between zero and the row&apos;s width. Check both, or leave it empty.</source>
        <translation>Eine Kontaktbreite muss zwischen null und der Breite der Zeile liegen. Prüfen Sie beide oder lassen Sie sie leer.</translation>
    </message>
    <message>
        <source>nothing tells how much was laid. Give &quot;speed&quot; with &quot;extrusion speed&quot; or &quot;flow&quot;; or &quot;speed ratio&quot;; or &quot;area&quot;.</source>
        <translation>Nichts sagt, wie viel gelegt wurde. Geben Sie „speed“ mit „extrusion speed“ oder „flow“ an, oder „speed ratio“, oder „area“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no quality. Write over, good or under.</source>
        <translation>„%1“ ist keine Qualität. Schreiben Sie over, good oder under.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no source. Write measured, simulated or generated.</source>
        <translation>„%1“ ist keine Quelle. Schreiben Sie measured, simulated oder generated.</translation>
    </message>
    <message>
        <source>there are over %1 beads. Give one row for each bead, with the mean of its readings.</source>
        <translation>Es sind mehr als %1 Stränge. Geben Sie je Strang eine Zeile an, mit dem Mittel seiner Messwerte.</translation>
    </message>
    <message>
        <source>%1: no row has a &quot;width&quot; or a &quot;quality&quot;. Fill in what you found, in columns of those names.</source>
        <translation>%1: Keine Zeile hat „width“ oder „quality“. Tragen Sie Ihre Ergebnisse in Spalten mit diesen Namen ein.</translation>
    </message>
    <message>
        <source>The round beads of the material %1 are damaged. Mend or remove the record &quot;%2&quot; in its file.</source>
        <translation>Die runden Stränge des Materials %1 sind beschädigt. Reparieren oder entfernen Sie den Datensatz „%2“ in seiner Datei.</translation>
    </message>
    <message>
        <source>There is no dynamic yield stress or viscosity: the speed must fall from its highest in two steps or more, and by a third.</source>
        <translation>Keine dynamische Fließgrenze und Viskosität: Die Drehzahl muss von ihrem Höchstwert in mindestens zwei Stufen und um ein Drittel fallen.</translation>
    </message>
    <message>
        <source>There is no dynamic yield stress or viscosity: the torque does not fall with the speed towards a value above zero. Shear the mortar for longer before the speed falls.</source>
        <translation>Keine dynamische Fließgrenze und Viskosität: Das Drehmoment fällt nicht mit der Drehzahl auf einen Wert über null. Scheren Sie den Mörtel länger, bevor die Drehzahl fällt.</translation>
    </message>
    <message>
        <source>The falling speeds lie far from a line (R² is %1), so the mortar may be no Bingham fluid.</source>
        <translation>Die fallenden Drehzahlen liegen weit von einer Geraden (R² ist %1); der Mörtel ist womöglich kein Bingham-Fluid.</translation>
    </message>
    <message>
        <source>At %1 of %2 speeds the mortar by the cup&apos;s wall stands still, which makes the dynamic yield stress too low and the viscosity too high. A narrower gap avoids it.</source>
        <translation>Bei %1 von %2 Drehzahlen steht der Mörtel an der Becherwand still, wodurch die dynamische Fließgrenze zu niedrig und die Viskosität zu hoch ausfällt. Ein engerer Spalt vermeidet das.</translation>
    </message>
    <message>
        <source>There is no static yield stress: the test must start from rest, with three readings or more at no more than 5 rpm.</source>
        <translation>Keine statische Fließgrenze: Der Versuch muss aus der Ruhe beginnen, mit mindestens drei Messwerten bei höchstens 5 U/min.</translation>
    </message>
    <message>
        <source>There is no static yield stress: the torque still rises when the slow start ends. Turn slowly for longer.</source>
        <translation>Keine statische Fließgrenze: Das Drehmoment steigt noch, wenn der langsame Anlauf endet. Drehen Sie länger langsam.</translation>
    </message>
    <message>
        <source>The cup must be wider than the vane. Check their sizes.</source>
        <translation>Der Becher muss weiter sein als der Flügel. Prüfen Sie ihre Maße.</translation>
    </message>
    <message>
        <source>%1: no row has both a speed and a torque. Check the columns.</source>
        <translation>%1: Keine Zeile hat sowohl Drehzahl als auch Drehmoment. Prüfen Sie die Spalten.</translation>
    </message>
    <message>
        <source>Vane test %1, with a vane of %2 × %3 mm in a cup of %4 mm</source>
        <translation>Flügelversuch %1, mit einem Flügel von %2 × %3 mm in einem Becher von %4 mm</translation>
    </message>
    <message>
        <source>Line %1 has letters in an unknown encoding. Save the file as UTF-8.</source>
        <translation>Zeile %1 enthält Zeichen in einer unbekannten Kodierung. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2). Mend it in a text editor.</source>
        <translation>Zeile %1 ist kein gültiges JSON (%2). Korrigieren Sie sie in einem Texteditor.</translation>
    </message>
    <message>
        <source>%1 needs a single &quot;value&quot;. Use %2.</source>
        <translation>%1 braucht genau einen Wert „value“. Erlaubt ist: %2.</translation>
    </message>
    <message>
        <source>&quot;records&quot; must hold named objects. Mend it in a text editor.</source>
        <translation>„records“ muss benannte Objekte enthalten. Korrigieren Sie das in einem Texteditor.</translation>
    </message>
    <message>
        <source>A newer Corbel wrote this profile. Update Corbel to use it.</source>
        <translation>Dieses Profil stammt von einem neueren Corbel. Aktualisieren Sie Corbel, um es zu verwenden.</translation>
    </message>
    <message>
        <source>A profile needs &quot;kind&quot;: &quot;%1&quot; and an object &quot;settings&quot;. Check that it is the right file.</source>
        <translation>Ein Profil braucht &quot;kind&quot;: &quot;%1&quot; und ein Objekt &quot;settings&quot;. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>%1 is given twice. Remove one.</source>
        <translation>%1 ist doppelt angegeben. Entfernen Sie eine Angabe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a profile nor a file. Use a profile&apos;s file or one of: %2.</source>
        <translation>„%1“ ist weder ein Profil noch eine Datei. Verwenden Sie eine Profildatei oder eines von: %2.</translation>
    </message>
    <message>
        <source>%1 would be too large to be read again, so it is not written. Remove some of the profile&apos;s records.</source>
        <translation>%1 wäre zu groß, um wieder gelesen zu werden, und wird nicht geschrieben. Entfernen Sie einige Datensätze des Profils.</translation>
    </message>
    <message>
        <source>A newer Corbel wrote the profile&apos;s record &quot;%1&quot;. Update Corbel to use it.</source>
        <translation>Der Datensatz „%1“ des Profils stammt von einem neueren Corbel. Aktualisieren Sie Corbel, um ihn zu verwenden.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Use %3.</source>
        <translation>%1 kann nicht „%2“ sein. Erlaubt ist: %3.</translation>
    </message>
    <message>
        <source>a number from %1 to %2 %3</source>
        <translation>eine Zahl von %1 bis %2 %3</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>any text</source>
        <translation>beliebiger Text</translation>
    </message>
    <message>
        <source>&quot;corbel settings&quot; lists them all.</source>
        <translation>„corbel settings“ listet alle auf.</translation>
    </message>
    <message>
        <source>Similar ones: %1.</source>
        <translation>Ähnliche: %1.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;. %2</source>
        <translation>Es gibt keine Einstellung „%1“. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no value. Write KEY=VALUE, as in slicing.walls=2.</source>
        <translation>„%1“ nennt keinen Wert. Schreiben Sie KEY=VALUE, etwa slicing.walls=2.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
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
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>The unit of the model file. Automatic takes it from the file, or guesses it from the size.</source>
        <translation>Die Einheit der Modelldatei. „Automatisch“ liest sie aus der Datei oder schätzt sie nach der Größe.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Enlarges or shrinks the model.</source>
        <translation>Vergrößert oder verkleinert das Modell.</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Hochachse</translation>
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
        <translation>Die Achse der Modelldatei, die nach oben zeigt. „Automatisch“ liest sie aus der Datei, sonst gilt Z.</translation>
    </message>
    <message>
        <source>Turn about X</source>
        <translation>Drehung um X</translation>
    </message>
    <message>
        <source>Turns the part about the bed&apos;s X axis, first.</source>
        <translation>Dreht das Bauteil zuerst um die X-Achse des Druckbetts.</translation>
    </message>
    <message>
        <source>Turn about Y</source>
        <translation>Drehung um Y</translation>
    </message>
    <message>
        <source>Turns the part about the bed&apos;s Y axis, second.</source>
        <translation>Dreht das Bauteil als Zweites um die Y-Achse des Druckbetts.</translation>
    </message>
    <message>
        <source>Turn about Z</source>
        <translation>Drehung um Z</translation>
    </message>
    <message>
        <source>Turns the part about the vertical, last.</source>
        <translation>Dreht das Bauteil zuletzt um die Senkrechte.</translation>
    </message>
    <message>
        <source>Lay flat</source>
        <translation>Flach hinlegen</translation>
    </message>
    <message>
        <source>Rests the part on its largest flat face, before any turn.</source>
        <translation>Legt das Bauteil vor jeder Drehung auf seine größte ebene Fläche.</translation>
    </message>
    <message>
        <source>Move along X</source>
        <translation>Versatz in X</translation>
    </message>
    <message>
        <source>Moves the part from the middle of the bed along X.</source>
        <translation>Verschiebt das Bauteil von der Mitte des Druckbetts entlang X.</translation>
    </message>
    <message>
        <source>Move along Y</source>
        <translation>Versatz in Y</translation>
    </message>
    <message>
        <source>Moves the part from the middle of the bed along Y.</source>
        <translation>Verschiebt das Bauteil von der Mitte des Druckbetts entlang Y.</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>The bodies to print: their numbers from 1, names or IFC classes, separated by commas, or &quot;all&quot;. Left empty, it means the walls of an IFC file and all of any other.</source>
        <translation>Die zu druckenden Körper: Nummern ab 1, Namen oder IFC-Klassen, durch Kommas getrennt, oder „all“. Leer bedeutet bei einer IFC-Datei die Wände, sonst alles.</translation>
    </message>
    <message>
        <source>Treat as</source>
        <translation>Behandeln als</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Massiv</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>A solid gets walls and infill. A surface is the middle of a one-bead wall. Automatic takes closed bodies as solids.</source>
        <translation>Ein massiver Körper erhält Wände und Füllung. Eine Fläche ist die Mitte einer Einstrangwand. „Automatisch“ nimmt geschlossene Körper als massiv.</translation>
    </message>
    <message>
        <source>Layer height</source>
        <translation>Schichthöhe</translation>
    </message>
    <message>
        <source>The height of a bead. The ten plates are made for 15 mm: a lower layer spreads the same mortar into a wider bead.</source>
        <translation>Die Höhe eines Strangs. Die zehn Schieber sind für 15 mm ausgelegt: Eine niedrigere Schicht verteilt denselben Mörtel auf einen breiteren Strang.</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Wände</translation>
    </message>
    <message>
        <source>The number of beads that follow the surface, the outer one included.</source>
        <translation>Die Zahl der Stränge, die der Oberfläche folgen, einschließlich des äußeren.</translation>
    </message>
    <message>
        <source>Infill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>Zigzag truss</source>
        <translation>Zickzack-Fachwerk</translation>
    </message>
    <message>
        <source>Truss pitch</source>
        <translation>Fachwerkteilung</translation>
    </message>
    <message>
        <source>The distance between two places where a zigzag truss touches the same face.</source>
        <translation>Der Abstand zweier Stellen, an denen ein Zickzack-Fachwerk dieselbe Seite berührt.</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>Spirale</translation>
    </message>
    <message>
        <source>Lays the outer wall alone, as one rising bead with no seam. Needs a single closed outline in each layer.</source>
        <translation>Legt nur die Außenwand, als einen steigenden Strang ohne Naht. Braucht in jeder Schicht genau einen geschlossenen Umriss.</translation>
    </message>
    <message>
        <source>Interlock</source>
        <translation>Verzahnung</translation>
    </message>
    <message>
        <source>Lays every other bead of a round nozzle&apos;s walls half a layer higher, in its neighbours&apos; grooves.</source>
        <translation>Legt bei einer Runddüse jeden zweiten Strang der Wände eine halbe Schicht höher, in die Rillen seiner Nachbarn.</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>Naht</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Übereinander</translation>
    </message>
    <message>
        <source>Scattered</source>
        <translation>Verteilt</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Gesetzt</translation>
    </message>
    <message>
        <source>Where the outer wall starts and ends: above the seam below, at a new place in each layer, or nearest to a point that you choose.</source>
        <translation>Wo die Außenwand beginnt und endet: über der Naht darunter, in jeder Schicht an neuer Stelle oder möglichst nah an einem gewählten Punkt.</translation>
    </message>
    <message>
        <source>Seam X</source>
        <translation>Naht X</translation>
    </message>
    <message>
        <source>Where a placed seam lies, from the middle of the part along X.</source>
        <translation>Wo eine gesetzte Naht liegt, von der Mitte des Bauteils entlang X.</translation>
    </message>
    <message>
        <source>Seam Y</source>
        <translation>Naht Y</translation>
    </message>
    <message>
        <source>Where a placed seam lies, from the middle of the part along Y.</source>
        <translation>Wo eine gesetzte Naht liegt, von der Mitte des Bauteils entlang Y.</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>Eckenradius</translation>
    </message>
    <message>
        <source>The least radius of the path. A larger one keeps the machine fast and the bead even; a smaller one keeps corners sharp.</source>
        <translation>Der kleinste Radius der Bahn. Ein größerer hält die Maschine schnell und den Strang gleichmäßig, ein kleinerer die Ecken scharf.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s speed along a straight bead of the usual width.</source>
        <translation>Die Geschwindigkeit der Düse auf einem geraden Strang üblicher Breite.</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Flussverhältnis</translation>
    </message>
    <message>
        <source>The bead&apos;s area over the outlet&apos;s. Below 1 the bead tears; towards 1.4 the outlet&apos;s shape loses its effect.</source>
        <translation>Die Fläche des Strangs geteilt durch die des Auslasses. Unter 1 reißt der Strang; gegen 1,4 verliert die Form des Auslasses ihre Wirkung.</translation>
    </message>
    <message>
        <source>Bead width</source>
        <translation>Strangbreite</translation>
    </message>
    <message>
        <source>The width of a round nozzle&apos;s bead, at its bulge. The pump&apos;s rate follows from it.</source>
        <translation>Die Breite des Strangs einer Runddüse an seiner Wölbung. Daraus folgt die Förderrate der Pumpe.</translation>
    </message>
    <message>
        <source>A bead whose side is further than this (rms) from the design is reported.</source>
        <translation>Ein Strang, dessen Flanke um mehr als diesen Wert (RMS) vom Entwurf abweicht, wird gemeldet.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>The density of the fresh mortar.</source>
        <translation>Die Dichte des Frischmörtels.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>How long a batch can be pumped once it is mixed.</source>
        <translation>Wie lange sich eine Charge nach dem Mischen pumpen lässt.</translation>
    </message>
    <message>
        <source>The shear stress at which the fresh mortar starts to flow from rest.</source>
        <translation>Die Schubspannung, bei der ruhender Frischmörtel zu fließen beginnt.</translation>
    </message>
    <message>
        <source>The shear stress below which flowing mortar stops.</source>
        <translation>Die Schubspannung, unter der fließender Mörtel zum Stehen kommt.</translation>
    </message>
    <message>
        <source>How much the shear stress of flowing mortar grows with the rate of shear.</source>
        <translation>Wie stark die Schubspannung fließenden Mörtels mit der Scherrate wächst.</translation>
    </message>
    <message>
        <source>Friction angle</source>
        <translation>Reibungswinkel</translation>
    </message>
    <message>
        <source>The fresh mortar&apos;s angle of internal friction.</source>
        <translation>Der Winkel der inneren Reibung des Frischmörtels.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Ten plates</source>
        <translation>Zehn Schieber</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Rund</translation>
    </message>
    <message>
        <source>Square iris</source>
        <translation>Quadratblende</translation>
    </message>
    <message>
        <source>The nozzle that the printer has.</source>
        <translation>Die Düse, die der Drucker hat.</translation>
    </message>
    <message>
        <source>A fixed outlet: its width and its length along travel in mm, as in 40x20, or twelve half-widths of one that is 15 mm long. Left empty, it is 30x15.</source>
        <translation>Ein starrer Auslass: Breite und Länge in Fahrtrichtung in mm, etwa 40x20, oder zwölf Halbbreiten bei 15 mm Länge. Leer bedeutet 30x15.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>The diameter of a round outlet.</source>
        <translation>Der Durchmesser eines runden Auslasses.</translation>
    </message>
    <message>
        <source>Width model</source>
        <translation>Breitenmodell</translation>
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
        <translation>Massenbilanz</translation>
    </message>
    <message>
        <source>What predicts a round nozzle&apos;s bead. A material&apos;s own fit takes the place of Alhussain&apos;s.</source>
        <translation>Was den Strang einer Runddüse vorhersagt. Die eigene Anpassung eines Materials ersetzt die von Alhussain.</translation>
    </message>
    <message>
        <source>Plate speed</source>
        <translation>Schiebergeschw.</translation>
    </message>
    <message>
        <source>How fast a plate can move.</source>
        <translation>Wie schnell sich ein Schieber bewegen kann.</translation>
    </message>
    <message>
        <source>Plate delay</source>
        <translation>Schiebertotzeit</translation>
    </message>
    <message>
        <source>The time from a command&apos;s arrival to the plate&apos;s first movement.</source>
        <translation>Die Zeit vom Eintreffen eines Befehls bis zur ersten Bewegung des Schiebers.</translation>
    </message>
    <message>
        <source>Database size</source>
        <translation>Datenbankgröße</translation>
    </message>
    <message>
        <source>The number of outlets in the nozzle database. Every lookup is refined, so a small one does as well as a large one.</source>
        <translation>Die Zahl der Auslässe in der Düsendatenbank. Jeder Treffer wird verfeinert, daher ist eine kleine so gut wie eine große.</translation>
    </message>
    <message>
        <source>Entry diameter</source>
        <translation>Einlassdurchmesser</translation>
    </message>
    <message>
        <source>The bore at the top of a round nozzle&apos;s cone.</source>
        <translation>Der Innendurchmesser oben am Konus einer Runddüse.</translation>
    </message>
    <message>
        <source>The angle between a round nozzle&apos;s wall and its axis.</source>
        <translation>Der Winkel zwischen der Wand einer Runddüse und ihrer Achse.</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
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
        <translation>Die Sprache der Maschinenprogramme.</translation>
    </message>
    <message>
        <source>Bed length</source>
        <translation>Bettlänge</translation>
    </message>
    <message>
        <source>How far the nozzle reaches along X.</source>
        <translation>Wie weit die Düse entlang X reicht.</translation>
    </message>
    <message>
        <source>Bed width</source>
        <translation>Bettbreite</translation>
    </message>
    <message>
        <source>How far the nozzle reaches along Y.</source>
        <translation>Wie weit die Düse entlang Y reicht.</translation>
    </message>
    <message>
        <source>How far the nozzle reaches above the bed.</source>
        <translation>Wie hoch die Düse über das Druckbett reicht.</translation>
    </message>
    <message>
        <source>No move is planned faster than this.</source>
        <translation>Keine Bewegung wird schneller geplant.</translation>
    </message>
    <message>
        <source>Travel speed</source>
        <translation>Leerfahrtgeschw.</translation>
    </message>
    <message>
        <source>The speed of moves with the pump off.</source>
        <translation>Die Geschwindigkeit von Bewegungen bei ausgeschalteter Pumpe.</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>Beschleunigung</translation>
    </message>
    <message>
        <source>mm/s²</source>
        <translation>mm/s²</translation>
    </message>
    <message>
        <source>The limit along the path, and across it in bends.</source>
        <translation>Die Grenze entlang der Bahn und in Kurven quer dazu.</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Sicherheitshöhe</translation>
    </message>
    <message>
        <source>How far above the highest bead the nozzle travels.</source>
        <translation>Wie hoch über dem höchsten Strang die Düse bei Leerfahrten fährt.</translation>
    </message>
    <message>
        <source>Path tolerance</source>
        <translation>Bahntoleranz</translation>
    </message>
    <message>
        <source>A nozzle that is further than this from its path stops the print.</source>
        <translation>Weicht die Düse um mehr als diesen Wert von ihrer Bahn ab, stoppt der Druck.</translation>
    </message>
    <message>
        <source>Endless rotation</source>
        <translation>Endlos drehbar</translation>
    </message>
    <message>
        <source>The nozzle can turn one way for ever.</source>
        <translation>Die Düse kann sich beliebig weit in eine Richtung drehen.</translation>
    </message>
    <message>
        <source>Rotation limit</source>
        <translation>Drehgrenze</translation>
    </message>
    <message>
        <source>How far the nozzle turns to either side of +X, unless it is endless.</source>
        <translation>Wie weit sich die Düse zu beiden Seiten von +X dreht, sofern sie nicht endlos drehbar ist.</translation>
    </message>
    <message>
        <source>Rotation speed</source>
        <translation>Drehgeschw.</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>How fast the nozzle can turn.</source>
        <translation>Wie schnell sich die Düse drehen kann.</translation>
    </message>
    <message>
        <source>Rotation acceleration</source>
        <translation>Drehbeschl.</translation>
    </message>
    <message>
        <source>°/s²</source>
        <translation>°/s²</translation>
    </message>
    <message>
        <source>How fast the nozzle&apos;s turning gains speed. Only LinuxCNC is timed by it.</source>
        <translation>Wie schnell die Drehung der Düse beschleunigt. Nur für LinuxCNC geht das in die Zeiten ein.</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Pumpe</translation>
    </message>
    <message>
        <source>Follows the speed</source>
        <translation>Folgt der Geschw.</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Konstant</translation>
    </message>
    <message>
        <source>A pump that follows the speed keeps the flow ratio in bends. With a constant one, the bead swells where the machine slows.</source>
        <translation>Eine Pumpe, die der Geschwindigkeit folgt, hält das Flussverhältnis in Kurven. Bei einer konstanten wird der Strang dicker, wo die Maschine bremst.</translation>
    </message>
    <message>
        <source>Pump start lead</source>
        <translation>Vorlauf Pumpenstart</translation>
    </message>
    <message>
        <source>How long the pump runs before the nozzle sets off along a path.</source>
        <translation>Wie lange die Pumpe läuft, bevor die Düse auf einer Bahn losfährt.</translation>
    </message>
    <message>
        <source>Pump stop lead</source>
        <translation>Vorlauf Pumpenstopp</translation>
    </message>
    <message>
        <source>How long before the end of a path the pump stops.</source>
        <translation>Wie lange vor dem Ende einer Bahn die Pumpe stoppt.</translation>
    </message>
    <message>
        <source>What the pump delivers at its full signal.</source>
        <translation>Was die Pumpe bei vollem Signal fördert.</translation>
    </message>
    <message>
        <source>Full screw rate</source>
        <translation>Volle Drehzahl</translation>
    </message>
    <message>
        <source>How fast the screw of a square iris turns at the pump&apos;s full signal. Stripes that would need more are laid more slowly.</source>
        <translation>Wie schnell die Schnecke einer Quadratblende bei vollem Pumpensignal dreht. Stege, die mehr bräuchten, werden langsamer gelegt.</translation>
    </message>
    <message>
        <source>Pump output</source>
        <translation>Pumpenausgang</translation>
    </message>
    <message>
        <source>Pump rate output</source>
        <translation>Ausgang Förderrate</translation>
    </message>
    <message>
        <source>Plate commands</source>
        <translation>Schieberbefehle</translation>
    </message>
    <message>
        <source>In the program if possible</source>
        <translation>Möglichst Programm</translation>
    </message>
    <message>
        <source>In a table</source>
        <translation>In einer Tabelle</translation>
    </message>
    <message>
        <source>Plate settings ride in the program, or stand in a table for the PLC. A dialect with no synchronised outputs always gets the table.</source>
        <translation>Die Schieberstellungen stehen im Programm oder in einer Tabelle für die SPS. Ein Dialekt ohne bahnsynchrone Ausgänge erhält immer die Tabelle.</translation>
    </message>
    <message>
        <source>First plate output</source>
        <translation>Ausgang für Schieber 1</translation>
    </message>
    <message>
        <source>The first of the plates&apos; outputs: 80 digital ones in KRL, 10 integer registers in URScript, 10 analog ones in LinuxCNC.</source>
        <translation>Der erste der Schieberausgänge: 80 digitale in KRL, 10 Ganzzahlregister in URScript, 10 analoge in LinuxCNC.</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>Überschleifen</translation>
    </message>
    <message>
        <source>How far from a point a robot or LinuxCNC may round the path so as not to stop.</source>
        <translation>Wie weit von einem Punkt ein Roboter oder LinuxCNC die Bahn verrunden darf, um nicht anzuhalten.</translation>
    </message>
    <message>
        <source>Rotary axis</source>
        <translation>Drehachse</translation>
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
        <translation>Die G-Code-Achse, die die Düse dreht. „Automatisch“ ist C bei LinuxCNC, sonst A.</translation>
    </message>
    <message>
        <source>Rotation offset</source>
        <translation>Drehversatz</translation>
    </message>
    <message>
        <source>The angle of the rotary axis or the robot&apos;s tool when the nozzle heads along +X.</source>
        <translation>Der Winkel der Drehachse oder des Roboterwerkzeugs, wenn die Düse in Richtung +X zeigt.</translation>
    </message>
    <message>
        <source>Tool axis</source>
        <translation>Werkzeugachse</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>The axis of the robot&apos;s tool that points down the nozzle. The other of the two points ahead.</source>
        <translation>Die Achse des Roboterwerkzeugs, die durch die Düse nach unten zeigt. Die andere der beiden zeigt nach vorn.</translation>
    </message>
    <message>
        <source>Tool number</source>
        <translation>Werkzeugnummer</translation>
    </message>
    <message>
        <source>The KUKA tool that is measured at the nozzle&apos;s tip.</source>
        <translation>Das KUKA-Werkzeug, das an der Düsenspitze vermessen ist.</translation>
    </message>
    <message>
        <source>Base number</source>
        <translation>Basisnummer</translation>
    </message>
    <message>
        <source>The KUKA base that is measured at the bed&apos;s front left corner.</source>
        <translation>Die KUKA-Basis, die an der vorderen linken Ecke des Druckbetts vermessen ist.</translation>
    </message>
    <message>
        <source>Start pose</source>
        <translation>Startpose</translation>
    </message>
    <message>
        <source>Six joint angles, separated by spaces, at which a robot holds the nozzle down and heading along +X. Left empty, it starts from where it stands.</source>
        <translation>Sechs Achswinkel, durch Leerzeichen getrennt, bei denen ein Roboter die Düse nach unten und in Richtung +X hält. Bleibt das Feld leer, startet er, wo er steht.</translation>
    </message>
    <message>
        <source>Size limit</source>
        <translation>Größengrenze</translation>
    </message>
    <message>
        <source>MB</source>
        <translation>MB</translation>
    </message>
    <message>
        <source>The largest program that the controller holds, or 0 for no limit.</source>
        <translation>Das größte Programm, das die Steuerung fasst, oder 0 für unbegrenzt.</translation>
    </message>
    <message>
        <source>Start script</source>
        <translation>Startskript</translation>
    </message>
    <message>
        <source>Lines in the machine&apos;s dialect, run before the nozzle goes to the part.</source>
        <translation>Zeilen im Dialekt der Maschine, die laufen, bevor die Düse zum Bauteil fährt.</translation>
    </message>
    <message>
        <source>Layer script</source>
        <translation>Schichtskript</translation>
    </message>
    <message>
        <source>Lines run before each layer. {layer}, {layers} and {z} stand for its number, the number of layers and the nozzle&apos;s height.</source>
        <translation>Zeilen, die vor jeder Schicht laufen. {layer}, {layers} und {z} stehen für ihre Nummer, die Zahl der Schichten und die Höhe der Düse.</translation>
    </message>
    <message>
        <source>End script</source>
        <translation>Endskript</translation>
    </message>
    <message>
        <source>Lines run once the pump has stopped and the nozzle is clear of the part.</source>
        <translation>Zeilen, die laufen, sobald die Pumpe steht und die Düse das Bauteil verlassen hat.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation>Düse</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>%1 is %2 m by %3 m, and reaches further than the limit of %4 m from the bed&apos;s corner. Check its units and scale.</source>
        <translation>%1 misst %2 m mal %3 m und reicht weiter als die erlaubten %4 m von der Ecke des Druckbetts. Prüfen Sie Einheit und Maßstab.</translation>
    </message>
    <message>
        <source>%1 is %2 mm high, too low for a layer of %3 mm. Check its units, scale and up axis.</source>
        <translation>%1 ist %2 mm hoch, zu niedrig für eine Schicht von %3 mm. Prüfen Sie Einheit, Maßstab und Hochachse.</translation>
    </message>
    <message>
        <source>%1 would take %2 layers, and the limit is %3. Check its units and scale, or use higher layers.</source>
        <translation>%1 bräuchte %2 Schichten, und die Grenze ist %3. Prüfen Sie Einheit und Maßstab oder verwenden Sie höhere Schichten.</translation>
    </message>
    <message>
        <source>The outlines of %1 have more than the limit of %2 points. Check its units and scale, or print it in pieces.</source>
        <translation>Die Umrisse von %1 haben mehr als die erlaubten %2 Punkte. Prüfen Sie Einheit und Maßstab oder drucken Sie in Stücken.</translation>
    </message>
    <message numerus="yes">
        <source>Features too thin or small for a bead are left out of %n layer(s), first in %1. Make them at least %2 mm thick, or scale the part up.</source>
        <translation>
            <numerusform>Details, die für einen Strang zu dünn oder zu klein sind, entfallen in %n Schicht, und zwar in %1. Machen Sie sie mindestens %2 mm dick oder vergrößern Sie das Bauteil.</numerusform>
            <numerusform>Details, die für einen Strang zu dünn oder zu klein sind, entfallen in %n Schichten, zuerst in %1. Machen Sie sie mindestens %2 mm dick oder vergrößern Sie das Bauteil.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n layer(s) are laid flat, first %1: a spiral needs one closed outline in each layer, near the one below. Print separate bodies one at a time, or turn the spiral off.</source>
        <translation>
            <numerusform>%n Schicht wird ohne Steigung gelegt, und zwar %1: Eine Spirale braucht in jeder Schicht genau einen geschlossenen Umriss, nahe dem darunter. Drucken Sie getrennte Körper einzeln oder schalten Sie die Spirale aus.</numerusform>
            <numerusform>%n Schichten werden ohne Steigung gelegt, zuerst %1: Eine Spirale braucht in jeder Schicht genau einen geschlossenen Umriss, nahe dem darunter. Drucken Sie getrennte Körper einzeln oder schalten Sie die Spirale aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn the spiral off, or use a machine with an endless axis.</source>
        <translation>Schalten Sie die Spirale aus oder verwenden Sie eine Maschine mit endlos drehbarer Achse.</translation>
    </message>
    <message>
        <source>Turn the part on the bed, or move the seam.</source>
        <translation>Drehen Sie das Bauteil auf dem Druckbett oder verlegen Sie die Naht.</translation>
    </message>
    <message>
        <source>The path for %1 would have more than the limit of %2 points. Check its units and scale, use fewer walls or less infill, or print it in pieces.</source>
        <translation>Die Bahn für %1 hätte mehr als die erlaubten %2 Punkte. Prüfen Sie Einheit und Maßstab, verwenden Sie weniger Wände oder Füllung oder drucken Sie in Stücken.</translation>
    </message>
    <message numerus="yes">
        <source>The nozzle turns only %1° to either side, so the pump stops %n time(s) while it unwinds, first in %2. %3</source>
        <translation>
            <numerusform>Die Düse dreht sich nur um %1° zu jeder Seite, daher stoppt die Pumpe %n-mal, während die Düse zurückdreht, und zwar in %2. %3</numerusform>
            <numerusform>Die Düse dreht sich nur um %1° zu jeder Seite, daher stoppt die Pumpe %n-mal, während die Düse zurückdreht, zuerst in %2. %3</numerusform>
        </translation>
    </message>
    <message>
        <source>Laying beads</source>
        <translation>Stränge werden gelegt</translation>
    </message>
    <message>
        <source>No bead fits into %1: it is nowhere as thick as the narrowest bead, %2 mm. Check its units, or scale it up. Narrow stripes need a printer with a square iris.</source>
        <translation>In %1 passt kein Strang: Das Bauteil ist nirgends so dick wie der schmalste Strang, %2 mm. Prüfen Sie die Einheit oder vergrößern Sie es. Schmale Stege brauchen einen Drucker mit Quadratblende.</translation>
    </message>
    <message>
        <source>Joining paths</source>
        <translation>Bahnen werden verbunden</translation>
    </message>
    <message>
        <source>Nothing is interlocked: that takes walls of two beads or more, and two layers. Raise the number of walls, or thicken the part.</source>
        <translation>Nichts wird verzahnt: Dazu braucht es Wände aus mindestens zwei Strängen und zwei Schichten. Erhöhen Sie die Zahl der Wände oder machen Sie das Bauteil dicker.</translation>
    </message>
    <message>
        <source>Outer wall</source>
        <translation>Außenwand</translation>
    </message>
    <message>
        <source>Inner wall</source>
        <translation>Innenwand</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>One-bead wall</source>
        <translation>Einstrangwand</translation>
    </message>
    <message>
        <source>layer %1 at X %2, Y %3</source>
        <translation>Schicht %1 bei X %2, Y %3</translation>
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
        <translation>Woher stammen die Proben?</translation>
    </message>
    <message>
        <source>%1 does not say where all its beads come from. Corbel keeps that with each sample, and shows it wherever the model is used.</source>
        <translation>%1 sagt nicht für alle Stränge, woher sie stammen. Corbel hält das bei jeder Probe fest und zeigt es überall, wo das Modell verwendet wird.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generiert</translation>
    </message>
    <message>
        <source>That of %1</source>
        <translation>Der von %1</translation>
    </message>
    <message>
        <source>Which outlet laid this bead?</source>
        <translation>Welcher Auslass hat diesen Strang gelegt?</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Ein anderer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Measure the photo</source>
        <translation>Foto messen</translation>
    </message>
    <message>
        <source>Or type its twelve half-widths in mm: left of travel, then right, each from rear to front.</source>
        <translation>Oder geben Sie seine zwölf Halbbreiten in mm ein: links der Fahrtrichtung, dann rechts, jeweils von hinten nach vorn.</translation>
    </message>
    <message>
        <source>Tables and photos (%1)</source>
        <translation>Tabellen und Fotos (%1)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Corbel is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Corbel.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, for those who cannot read this language.</extracomment>
        <translation>S&amp;prache (Language)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>The name of this language, in itself.</extracomment>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>%1: no font is installed</source>
        <translation>%1: keine Schrift installiert</translation>
    </message>
    <message>
        <source>All but English are translated by an AI model</source>
        <translation>Alle außer Englisch hat ein KI-Modell übersetzt</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Chargen</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>Waiting for the layers to gain strength: %1 more.</source>
        <translation>Warten, bis die Schichten fester sind: noch %1.</translation>
    </message>
    <message>
        <source>Checking whether it stands</source>
        <translation>Stabilität wird geprüft</translation>
    </message>
    <message>
        <source>It is too slender for the mortar&apos;s stiffness, and buckles.</source>
        <translation>Es ist zu schlank für die Steifigkeit des Mörtels und beult aus.</translation>
    </message>
    <message>
        <source>Its weight leans towards the edge of its footing, and topples it.</source>
        <translation>Sein Schwerpunkt wandert zum Rand der Standfläche und lässt es kippen.</translation>
    </message>
    <message>
        <source>Its leaning weight overloads one side of layer %1.</source>
        <translation>Sein außermittiges Gewicht überlastet eine Seite von Schicht %1.</translation>
    </message>
    <message>
        <source>Lessen the lean, widen the foot, prop the part, or turn it.</source>
        <translation>Verringern Sie die Neigung, verbreitern Sie den Fuß, stützen Sie das Bauteil ab oder drehen Sie es.</translation>
    </message>
    <message>
        <source>Lessen the lean, thicken the wall, prop it, or use a stronger mix.</source>
        <translation>Verringern Sie die Neigung, machen Sie die Wand dicker, stützen Sie sie ab oder verwenden Sie eine festere Mischung.</translation>
    </message>
    <message>
        <source>Use lower layers, or a mix that gains strength faster.</source>
        <translation>Verwenden Sie niedrigere Schichten oder eine Mischung, die schneller fest wird.</translation>
    </message>
    <message>
        <source>No slowing or waiting cures this: the part topples at any speed.</source>
        <translation>Weder Verlangsamen noch Warten hilft: Das Bauteil kippt bei jeder Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Or print it in pieces of up to %1 mm.</source>
        <translation>Oder drucken Sie es in Stücken von höchstens %1 mm.</translation>
    </message>
    <message>
        <source>No slowing or waiting cures this within the cold-joint limit of %1.</source>
        <translation>Innerhalb der Kaltfugengrenze von %1 hilft weder Verlangsamen noch Warten.</translation>
    </message>
    <message>
        <source>Slowing to as little as %1% of the speed makes it stand, and adds %2.</source>
        <translation>Wird bis auf %1&#xa0;% der Geschwindigkeit verlangsamt, bleibt das Bauteil stehen; der Druck dauert %2 länger.</translation>
    </message>
    <message>
        <source>Waiting up to %1 between layers makes it stand, and adds %2.</source>
        <translation>Mit bis zu %1 Wartezeit zwischen den Schichten bleibt das Bauteil stehen; der Druck dauert %2 länger.</translation>
    </message>
    <message>
        <source>Slowing to %1% of the speed and waiting up to %2 between layers makes it stand, and adds %3.</source>
        <translation>Mit %1&#xa0;% der Geschwindigkeit und bis zu %2 Wartezeit zwischen den Schichten bleibt das Bauteil stehen; der Druck dauert %3 länger.</translation>
    </message>
    <message>
        <source>The print outlasts the mix&apos;s open time of %1, so it needs fresh batches: %2.</source>
        <translation>Der Druck dauert länger als die Offenzeit der Mischung von %1 und braucht daher frische Chargen: %2.</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm. The nozzle follows it down, so the part ends that much lower than designed.</source>
        <translation>Das Bauteil wird sich voraussichtlich um %1 mm setzen. Die Düse folgt ihm nach unten, sodass es um so viel niedriger endet als entworfen.</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm, and the gap under the nozzle to grow as much. Turn on &quot;Follow the sag&quot;, or use a stiffer mix.</source>
        <translation>Das Bauteil wird sich voraussichtlich um %1 mm setzen, und der Spalt unter der Düse wächst ebenso. Schalten Sie „Setzung folgen“ ein oder verwenden Sie eine steifere Mischung.</translation>
    </message>
    <message>
        <source>Apply the cure under Stability (stability.cure=slow).</source>
        <translation>Wenden Sie unter „Stabilität“ die Abhilfe an (stability.cure=slow).</translation>
    </message>
    <message>
        <source>Falls at layer %1</source>
        <translation>Versagt bei Schicht %1</translation>
    </message>
    <message>
        <source>At risk from layer %1</source>
        <translation>Gefährdet ab Schicht %1</translation>
    </message>
    <message>
        <source>Expected to stand</source>
        <translation>Steht voraussichtlich</translation>
    </message>
    <message>
        <source>The part is expected to stand. Its least margin is %1, and the safety factor %2.</source>
        <translation>Das Bauteil bleibt voraussichtlich stehen. Seine kleinste Reserve ist %1, der Sicherheitsfaktor %2.</translation>
    </message>
    <message>
        <source>The part is predicted to fall as layer %1 is laid, at a height of %2 mm.</source>
        <translation>Laut Vorhersage versagt das Bauteil beim Legen von Schicht %1, in einer Höhe von %2 mm.</translation>
    </message>
    <message>
        <source>From layer %1 on, the part&apos;s margin is below the safety factor of %2, and down to %3. The risk: %4.</source>
        <translation>Ab Schicht %1 liegt die Reserve des Bauteils unter dem Sicherheitsfaktor von %2, bis hinab zu %3. Das Risiko: %4.</translation>
    </message>
    <message>
        <source>A cure is applied.</source>
        <translation>Eine Abhilfe ist angewendet.</translation>
    </message>
    <message>
        <source>1 of %1 L</source>
        <translation>1 zu %1 L</translation>
    </message>
    <message>
        <source>%1 of up to %2 L</source>
        <translation>%1 zu max. %2 L</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Longest wait for the next bead</source>
        <translation>Längstes Warten auf den nächsten Strang</translation>
    </message>
    <message>
        <source>Cold-joint limit</source>
        <translation>Kaltfugengrenze</translation>
    </message>
    <message>
        <source>Height reached</source>
        <translation>Erreichte Höhe</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>Versagt</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>Gefährdet</translation>
    </message>
    <message>
        <source>Least margin</source>
        <translation>Kleinste Reserve</translation>
    </message>
    <message>
        <source>Expected sag</source>
        <translation>Erwartete Setzung</translation>
    </message>
    <message>
        <source>Longest joint</source>
        <translation>Längste Fugenzeit</translation>
    </message>
    <message>
        <source>Will it stand?</source>
        <translation>Bleibt es stehen?</translation>
    </message>
    <message>
        <source>What the part can bear over what it does, as each layer is laid</source>
        <translation>Die Tragfähigkeit des Bauteils, geteilt durch seine Last, beim Legen jeder Schicht</translation>
    </message>
    <message>
        <source>The age of each layer&apos;s mortar when it is covered</source>
        <translation>Das Alter des Mörtels jeder Schicht, wenn er überdeckt wird</translation>
    </message>
    <message>
        <source>Structuration</source>
        <translation>Strukturaufbau</translation>
    </message>
    <message>
        <source>Pa/s</source>
        <translation>Pa/s</translation>
    </message>
    <message>
        <source>How fast the static yield stress grows at rest.</source>
        <translation>Wie schnell die statische Fließgrenze in Ruhe wächst.</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Elastizitätsmodul</translation>
    </message>
    <message>
        <source>The stiffness of the mortar as it is laid.</source>
        <translation>Die Steifigkeit des Mörtels beim Legen.</translation>
    </message>
    <message>
        <source>Stiffening</source>
        <translation>Ansteifen</translation>
    </message>
    <message>
        <source>How fast Young&apos;s modulus grows at rest.</source>
        <translation>Wie schnell der Elastizitätsmodul in Ruhe wächst.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Querdehnzahl</translation>
    </message>
    <message>
        <source>How much the fresh mortar widens as it is pressed.</source>
        <translation>Wie stark sich der Frischmörtel unter Druck verbreitert.</translation>
    </message>
    <message>
        <source>The longest that a bead may wait for the one above it and still bond.</source>
        <translation>Wie lange ein Strang höchstens auf den darüber warten darf, um sich noch mit ihm zu verbinden.</translation>
    </message>
    <message>
        <source>Setting time</source>
        <translation>Erstarrungszeit</translation>
    </message>
    <message>
        <source>The age from which a layer counts as hard, and bears any load.</source>
        <translation>Das Alter, ab dem eine Schicht als hart gilt und jede Last trägt.</translation>
    </message>
    <message>
        <source>Safety factor</source>
        <translation>Sicherheitsfaktor</translation>
    </message>
    <message>
        <source>A layer with a smaller margin against falling is flagged, and a cure aims at this one.</source>
        <translation>Eine Schicht mit kleinerer Reserve gegen Versagen wird gemeldet, und eine Abhilfe zielt auf diesen Wert.</translation>
    </message>
    <message>
        <source>Cure</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>Slow down</source>
        <translation>Verlangsamen</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Gives the layers the least time that makes the part stand: by slowing down and then waiting, or by waiting alone.</source>
        <translation>Gibt den Schichten gerade so viel Zeit, dass das Bauteil stehen bleibt: durch Verlangsamen und dann Warten, oder nur durch Warten.</translation>
    </message>
    <message>
        <source>Least speed</source>
        <translation>Mindestgeschw.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>A cure slows down to this share of the speed, and then waits. Keep it within what the pump delivers steadily.</source>
        <translation>Eine Abhilfe verlangsamt bis auf diesen Anteil der Geschwindigkeit und wartet dann. Bleiben Sie in dem Bereich, in dem die Pumpe gleichmäßig fördert.</translation>
    </message>
    <message>
        <source>Follow the sag</source>
        <translation>Setzung folgen</translation>
    </message>
    <message>
        <source>Lowers the nozzle by as much as the layers under it are expected to sink, which keeps the gap.</source>
        <translation>Senkt die Düse so weit, wie sich die Schichten darunter voraussichtlich setzen, und hält so den Spalt.</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>Chargengröße</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>What is mixed at a time, or 0 for as much as is pumped within the open time.</source>
        <translation>Was auf einmal gemischt wird, oder 0 für so viel, wie in der Offenzeit gepumpt wird.</translation>
    </message>
    <message>
        <source>Plastic collapse</source>
        <translation>Plastisches Versagen</translation>
    </message>
    <message>
        <source>Buckling</source>
        <translation>Beulen</translation>
    </message>
    <message>
        <source>Toppling</source>
        <translation>Kippen</translation>
    </message>
    <message>
        <source>Leaning weight</source>
        <translation>Außermittiges Gewicht</translation>
    </message>
    <message>
        <source>Saves a model, its settings and its plan&apos;s fingerprint as one file.</source>
        <translation>Speichert ein Modell, seine Einstellungen und den Fingerabdruck seines Plans als eine Datei.</translation>
    </message>
    <message>
        <source>Shows what a project holds, and checks that it gives the saved plan.</source>
        <translation>Zeigt, was ein Projekt enthält, und prüft, ob es den gespeicherten Plan ergibt.</translation>
    </message>
    <message>
        <source>The model file, or a project.</source>
        <translation>Die Modelldatei oder ein Projekt.</translation>
    </message>
    <message>
        <source>Caution: The project brings a script that none of your printers has. It runs on the machine.</source>
        <translation>Achtung: Das Projekt bringt ein Skript mit, das keiner Ihrer Drucker hat. Es läuft auf der Maschine.</translation>
    </message>
    <message>
        <source>%1 holds no model. Open it in the studio, and add one.</source>
        <translation>%1 enthält kein Modell. Öffnen Sie das Projekt im Studio und fügen Sie eines hinzu.</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Nothing was printed. Read the project&apos;s scripts above. Then add --accept-scripts, or choose your own printer with --printer.</source>
        <translation>Es wurde nichts gedruckt. Lesen Sie oben die Skripte des Projekts. Ergänzen Sie dann --accept-scripts, oder wählen Sie mit --printer Ihren eigenen Drucker.</translation>
    </message>
    <message>
        <source>Nothing was printed, as this is not the plan that was saved. Check the report, and then add --accept-plan.</source>
        <translation>Es wurde nichts gedruckt, da dies nicht der gespeicherte Plan ist. Prüfen Sie den Bericht und ergänzen Sie dann --accept-plan.</translation>
    </message>
    <message>
        <source>Lets a machine run a project&apos;s scripts that none of your printers has.</source>
        <translation>Lässt eine Maschine Skripte eines Projekts ausführen, die keiner Ihrer Drucker hat.</translation>
    </message>
    <message>
        <source>Lets a machine print a project whose plan differs from the saved one.</source>
        <translation>Lässt eine Maschine ein Projekt drucken, dessen Plan vom gespeicherten abweicht.</translation>
    </message>
    <message>
        <source>The project to write. Its name ends in .corbel.</source>
        <translation>Das zu schreibende Projekt. Sein Name endet auf .corbel.</translation>
    </message>
    <message>
        <source>--out cannot be &quot;%1&quot;. Give a name that ends in .corbel.</source>
        <translation>--out kann nicht „%1“ sein. Geben Sie einen Namen an, der auf .corbel endet.</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>Fingerabdruck: %1</translation>
    </message>
    <message>
        <source>The project file.</source>
        <translation>Die Projektdatei.</translation>
    </message>
    <message>
        <source>The model file or the project to open.</source>
        <translation>Die Modelldatei oder das Projekt zum Öffnen.</translation>
    </message>
    <message>
        <source>The nozzle hits a bar as it lays %1. Move the bar, or widen the gap to bars.</source>
        <translation>Die Düse stößt beim Legen von %1 an einen Stab. Versetzen Sie den Stab oder vergrößern Sie den Abstand zu Stäben.</translation>
    </message>
    <message>
        <source>the file is cut short or damaged, or is no Corbel project. Ask for it again, or open a backup.</source>
        <translation>Die Datei ist unvollständig, beschädigt oder kein Corbel-Projekt. Fordern Sie sie erneut an oder öffnen Sie eine Sicherung.</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; cannot be kept. Rename that file.</source>
        <translation>Der Name „%1“ lässt sich nicht speichern. Benennen Sie diese Datei um.</translation>
    </message>
    <message>
        <source>a project holds at most %1 in %2 files. Remove some photos, or use a coarser model.</source>
        <translation>Ein Projekt fasst höchstens %1 in %2 Dateien. Entfernen Sie einige Fotos oder verwenden Sie ein gröberes Modell.</translation>
    </message>
    <message>
        <source>it holds the path &quot;%1&quot;, which leads out of the project. Corbel did not write this file: ask for it again.</source>
        <translation>Die Datei enthält den Pfad „%1“, der aus dem Projekt hinausführt. Corbel hat sie nicht geschrieben: Fordern Sie sie erneut an.</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 or %2 files, the limit for its size. Corbel did not write this file: ask for it again.</source>
        <translation>Die Datei ergibt entpackt mehr als %1 oder %2 Dateien, die Grenze für ihre Größe. Corbel hat sie nicht geschrieben: Fordern Sie sie erneut an.</translation>
    </message>
    <message>
        <source>its part %1 is damaged or missing. Ask for the file again, or open a backup.</source>
        <translation>Der Bestandteil %1 ist beschädigt oder fehlt. Fordern Sie die Datei erneut an oder öffnen Sie eine Sicherung.</translation>
    </message>
    <message>
        <source>%1 cannot be written to. Check its permissions, or free some space.</source>
        <translation>In %1 kann nicht geschrieben werden. Prüfen Sie die Zugriffsrechte oder schaffen Sie Speicherplatz.</translation>
    </message>
    <message>
        <source>%1 refers to &quot;%2&quot;, which is not in its folder. Export the model as one .glb file.</source>
        <translation>%1 verweist auf „%2“, was nicht im selben Ordner liegt. Exportieren Sie das Modell als eine .glb-Datei.</translation>
    </message>
    <message>
        <source>The model cannot be unpacked in %1: %2. Free some space there.</source>
        <translation>Das Modell lässt sich in %1 nicht entpacken: %2. Schaffen Sie dort Speicherplatz.</translation>
    </message>
    <message>
        <source>%1 layers, %2 m, %3 L, %4, fingerprint %5</source>
        <translation>%1 Schichten, %2 m, %3 L, %4, Fingerabdruck %5</translation>
    </message>
    <message>
        <source>The project was saved without a plan, so this one cannot be checked. Its fingerprint is %1.</source>
        <translation>Das Projekt wurde ohne Plan gespeichert, daher lässt sich dieser nicht prüfen. Sein Fingerabdruck ist %1.</translation>
    </message>
    <message>
        <source>This is the plan that was saved. Its fingerprint is %1.</source>
        <translation>Dies ist der gespeicherte Plan. Sein Fingerabdruck ist %1.</translation>
    </message>
    <message>
        <source>Saved: %1.</source>
        <translation>Gespeichert: %1.</translation>
    </message>
    <message>
        <source>Here: %1.</source>
        <translation>Hier: %1.</translation>
    </message>
    <message>
        <source>This is not the plan that was saved: the model or a setting has been changed since.</source>
        <translation>Dies ist nicht der gespeicherte Plan: Das Modell oder eine Einstellung wurde seitdem geändert.</translation>
    </message>
    <message>
        <source>This is not the plan that was saved. The file was edited outside Corbel, or this computer rounds differently. Have the plan checked before printing.</source>
        <translation>Dies ist nicht der gespeicherte Plan. Die Datei wurde außerhalb von Corbel bearbeitet, oder dieser Rechner rundet anders. Lassen Sie den Plan vor dem Druck prüfen.</translation>
    </message>
    <message>
        <source>This is not the plan that was saved. The model and the settings are the same, but Corbel %1 planned them and this is Corbel %2. Have the plan checked before printing, or use Corbel %1.</source>
        <translation>Dies ist nicht der gespeicherte Plan. Modell und Einstellungen sind dieselben, aber geplant hat sie Corbel %1, und dies ist Corbel %2. Lassen Sie den Plan vor dem Druck prüfen oder verwenden Sie Corbel %1.</translation>
    </message>
    <message>
        <source>this is no Corbel project. Check that it is the right file.</source>
        <translation>Dies ist kein Corbel-Projekt. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>a newer Corbel (%1) saved this project, and this is Corbel %2. Update Corbel to open it.</source>
        <translation>Ein neueres Corbel (%1) hat dieses Projekt gespeichert, und dies ist Corbel %2. Aktualisieren Sie Corbel, um es zu öffnen.</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2</source>
        <translation>%1 kann nicht gespeichert werden: %2</translation>
    </message>
    <message>
        <source>%1, the project&apos;s own: none of yours is the same</source>
        <translation>%1, aus dem Projekt: Keines Ihrer Profile ist gleich</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Drucker</translation>
    </message>
    <message>
        <source>Roughness specimens</source>
        <translation>Probekörper für die Rauheit</translation>
    </message>
    <message>
        <source>Saved plan</source>
        <translation>Gespeicherter Plan</translation>
    </message>
    <message>
        <source>%1, by Corbel %2</source>
        <translation>%1, von Corbel %2</translation>
    </message>
    <message>
        <source>%1: a mesh is written as OBJ or STL. End the name in .obj or .stl.</source>
        <translation>%1: Ein Netz wird als OBJ oder STL geschrieben. Lassen Sie den Namen auf .obj oder .stl enden.</translation>
    </message>
    <message>
        <source>Deviation is geometry alone: the level distance from the predicted bead&apos;s side to the design. The notch between round beads is in it, but the pump&apos;s wander is not, so a printed face will be rougher than these figures. Nothing in this report was measured on this part.</source>
        <translation>Die Abweichung ist reine Geometrie: der waagerechte Abstand von der Flanke des vorhergesagten Strangs zum Entwurf. Die Kerbe zwischen runden Strängen ist enthalten, das Schwanken der Pumpe nicht; eine gedruckte Fläche wird also rauer, als diese Zahlen angeben. Nichts in diesem Bericht wurde an diesem Bauteil gemessen.</translation>
    </message>
    <message>
        <source>Print plan for %1 and %2, made by Corbel %3, with the fingerprint %4</source>
        <translation>Druckplan für %1 und %2, erstellt von Corbel %3, mit dem Fingerabdruck %4</translation>
    </message>
    <message>
        <source>%1 cannot be changed: %2. Check its folder&apos;s permissions.</source>
        <translation>%1 kann nicht geändert werden: %2. Prüfen Sie die Zugriffsrechte des Ordners.</translation>
    </message>
    <message>
        <source>%1 is not one of your own profiles. Copy it first.</source>
        <translation>%1 ist keines Ihrer eigenen Profile. Kopieren Sie es zuerst.</translation>
    </message>
    <message>
        <source>There is a profile &quot;%1&quot; already. Choose another name.</source>
        <translation>Es gibt schon ein Profil „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Stäbe</translation>
    </message>
    <message>
        <source>One to a line or separated by semicolons: &quot;upright DIAMETER X Y [HEIGHT]&quot; or &quot;horizontal DIAMETER X1 Y1 X2 Y2 Z&quot;. X and Y count from the middle of the part, and Z from the bed to the bar&apos;s axis.</source>
        <translation>Einer je Zeile oder durch Semikolons getrennt: „upright DURCHMESSER X Y [HÖHE]“ oder „horizontal DURCHMESSER X1 Y1 X2 Y2 Z“. X und Y zählen von der Mitte des Bauteils, Z vom Druckbett bis zur Stabachse.</translation>
    </message>
    <message>
        <source>Gap to bars</source>
        <translation>Abstand zu Stäben</translation>
    </message>
    <message>
        <source>What the nozzle keeps free between itself and a bar.</source>
        <translation>Was die Düse zwischen sich und einem Stab frei lässt.</translation>
    </message>
    <message>
        <source>Nozzle wall</source>
        <translation>Düsenwand</translation>
    </message>
    <message>
        <source>How far the nozzle&apos;s body reaches beyond its outlet, over the height that a bar stands above the tip.</source>
        <translation>Wie weit der Körper der Düse über ihren Auslass hinausragt, auf der Höhe, um die ein Stab die Spitze überragt.</translation>
    </message>
    <message>
        <source>Reinforcement</source>
        <translation>Bewehrung</translation>
    </message>
    <message>
        <source>Write &quot;upright DIAMETER X Y&quot;, with a height after that if you like, or &quot;horizontal DIAMETER X1 Y1 X2 Y2 Z&quot;, in mm.</source>
        <translation>Schreiben Sie „upright DURCHMESSER X Y“, wahlweise mit einer Höhe dahinter, oder „horizontal DURCHMESSER X1 Y1 X2 Y2 Z“, in mm.</translation>
    </message>
    <message>
        <source>The first number is the diameter, above 0 and up to %1 mm.</source>
        <translation>Die erste Zahl ist der Durchmesser, über 0 und bis %1 mm.</translation>
    </message>
    <message>
        <source>That lies far beyond any printer. The figures are in mm.</source>
        <translation>Das liegt weit außerhalb jedes Druckers. Die Zahlen sind in mm.</translation>
    </message>
    <message>
        <source>A bar needs a length, and a height above the bed.</source>
        <translation>Ein Stab braucht eine Länge und eine Höhe über dem Druckbett.</translation>
    </message>
    <message>
        <source>Bar %1 of reinforcement.bars cannot be &quot;%2&quot;. %3</source>
        <translation>Stab %1 in reinforcement.bars kann nicht „%2“ sein. %3</translation>
    </message>
    <message>
        <source>The bars leave the nozzle no room to lay anything. Move them, or check the nozzle&apos;s wall (nozzle.wall).</source>
        <translation>Die Stäbe lassen der Düse keinen Platz, etwas zu legen. Versetzen Sie sie oder prüfen Sie die Düsenwand (nozzle.wall).</translation>
    </message>
    <message>
        <source>To keep the nozzle clear of the bars, beads that are seen step aside by up to %2 mm, in %1. Put the bars deeper in the part, or accept the bulge.</source>
        <translation>Damit die Düse an den Stäben vorbeikommt, weichen sichtbare Stränge um bis zu %2 mm aus, in %1. Setzen Sie die Stäbe tiefer ins Bauteil oder nehmen Sie die Ausbauchung hin.</translation>
    </message>
    <message numerus="yes">
        <source>The nozzle would hit a bar that it cannot go round, so the bead is broken off %n time(s), first in %1. Move the bar, or let a horizontal one lie within a layer&apos;s height.</source>
        <translation>
            <numerusform>Die Düse stieße an einen Stab, den sie nicht umfahren kann, daher wird der Strang %n-mal unterbrochen, in %1. Versetzen Sie den Stab oder lassen Sie einen waagerechten innerhalb einer Schichthöhe liegen.</numerusform>
            <numerusform>Die Düse stieße an einen Stab, den sie nicht umfahren kann, daher wird der Strang %n-mal unterbrochen, zuerst in %1. Versetzen Sie den Stab oder lassen Sie einen waagerechten innerhalb einer Schichthöhe liegen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulates how beads are laid, on OpenFOAM.</source>
        <translation>Simuliert mit OpenFOAM, wie Stränge gelegt werden.</translation>
    </message>
    <message>
        <source>The size of the cells. The default is 1.5 for a layer of 15 mm.</source>
        <translation>Die Größe der Zellen. Vorgabe: 1,5 bei einer Schicht von 15 mm.</translation>
    </message>
    <message>
        <source>How many to lay on one another. The default is 1.</source>
        <translation>Wie viele übereinander gelegt werden. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>How far each plate is pushed in, in mm.</source>
        <translation>Der Einschub jedes Schiebers, in mm.</translation>
    </message>
    <message>
        <source>An outlet&apos;s half-widths, in place of the printer&apos;s own.</source>
        <translation>Die Halbbreiten eines Auslasses, anstelle der des Druckers.</translation>
    </message>
    <message>
        <source>The mean speed in the outlet, in place of the planned flow.</source>
        <translation>Die mittlere Geschwindigkeit im Auslass, anstelle des geplanten Durchflusses.</translation>
    </message>
    <message>
        <source>The layers below: wet (the default), solid, or their yield stress.</source>
        <translation>Die Schichten darunter: wet (Vorgabe), solid oder ihre Fließgrenze.</translation>
    </message>
    <message>
        <source>Lets the layers below stiffen for this long instead.</source>
        <translation>Lässt die Schichten darunter stattdessen so lange ansteifen.</translation>
    </message>
    <message>
        <source>Keeps the nozzle a layer&apos;s height over the layer below.</source>
        <translation>Hält die Düse eine Schichthöhe über der Schicht darunter.</translation>
    </message>
    <message>
        <source>Lays two beads side by side.</source>
        <translation>Legt zwei Stränge nebeneinander.</translation>
    </message>
    <message>
        <source>From the middle of a pair to each bead&apos;s centre line.</source>
        <translation>Von der Mitte eines Paars zur Mittelachse jedes Strangs.</translation>
    </message>
    <message>
        <source>Lays a pair along a horizontal bar of this diameter.</source>
        <translation>Legt ein Paar entlang eines waagerechten Stabs dieses Durchmessers.</translation>
    </message>
    <message>
        <source>Of the bar&apos;s axis. The default is half the layers&apos; height.</source>
        <translation>Die Höhe der Stabachse. Vorgabe ist die halbe Höhe der Schichten.</translation>
    </message>
    <message>
        <source>The viscosity of mortar that has not yielded. The default is 50000.</source>
        <translation>Die Viskosität von Mörtel unterhalb der Fließgrenze. Vorgabe: 50000.</translation>
    </message>
    <message>
        <source>Runs N times as long, for a bead that is slow to become steady.</source>
        <translation>Läuft N-mal so lange, für einen Strang, der nur langsam stationär wird.</translation>
    </message>
    <message>
        <source>How many to run on. The default is all that the grid can use.</source>
        <translation>Auf wie vielen gerechnet wird. Vorgabe sind alle, die das Gitter nutzen kann.</translation>
    </message>
    <message>
        <source>Runs even what has been run before.</source>
        <translation>Rechnet auch, was schon gerechnet wurde.</translation>
    </message>
    <message>
        <source>Writes the case and its script Allrun, and runs nothing.</source>
        <translation>Schreibt den Rechenfall und sein Skript Allrun und rechnet nichts.</translation>
    </message>
    <message>
        <source>Finds the yield stress at which the bottom layer widens by under 1%.</source>
        <translation>Findet die Fließgrenze, bei der die unterste Schicht um weniger als 1&#xa0;% breiter wird.</translation>
    </message>
    <message>
        <source>Simulates N outlets, and writes their beads to samples.csv.</source>
        <translation>Simuliert N Auslässe und schreibt ihre Stränge in samples.csv.</translation>
    </message>
    <message>
        <source>Writes the material with a sweep&apos;s samples added.</source>
        <translation>Schreibt das Material, ergänzt um die Proben einer Simulationsreihe.</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>Geben Sie --%1 oder --%2 an, nicht beides.</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 braucht --%2.</translation>
    </message>
    <message>
        <source>--outlet needs twelve half-widths in mm, separated by commas.</source>
        <translation>--outlet braucht zwölf Halbbreiten in mm, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>--plates needs ten insertions from 0 to 8 mm, separated by commas.</source>
        <translation>--plates braucht zehn Einschübe von 0 bis 8 mm, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>--lower must be wet, solid or a yield stress in Pa.</source>
        <translation>--lower muss wet, solid oder eine Fließgrenze in Pa sein.</translation>
    </message>
    <message>
        <source>--%1 needs --layers 2 or more.</source>
        <translation>--%1 braucht --layers 2 oder mehr.</translation>
    </message>
    <message>
        <source>%1 (%2%)</source>
        <translation>%1 (%2&#xa0;%)</translation>
    </message>
    <message>
        <source>The trial was cancelled. Its finished layers are in the cache.</source>
        <translation>Der Versuch wurde abgebrochen. Seine fertigen Schichten liegen im Cache.</translation>
    </message>
    <message>
        <source>Wrote result.json, report.html and bead.stl in %1</source>
        <translation>result.json, report.html und bead.stl wurden nach %1 geschrieben</translation>
    </message>
    <message>
        <source>Wrote the next layer&apos;s case in %1. Run its Allrun, and read the trial again.</source>
        <translation>Der Rechenfall der nächsten Schicht wurde nach %1 geschrieben. Führen Sie sein Allrun aus und lesen Sie den Versuch erneut ein.</translation>
    </message>
    <message>
        <source>Wrote %1, with %2.</source>
        <translation>%1 wurde geschrieben, mit %2.</translation>
    </message>
    <message>
        <source>Reads a case that has been run elsewhere.</source>
        <translation>Liest einen Rechenfall ein, der anderswo gerechnet wurde.</translation>
    </message>
    <message>
        <source>Wrote the case in %1. Run its Allrun where OpenFOAM is installed, and then &quot;corbel simulate --read&quot; on the folder.</source>
        <translation>Der Rechenfall wurde nach %1 geschrieben. Führen Sie sein Allrun aus, wo OpenFOAM installiert ist, und dann „corbel simulate --read“ mit dem Ordner.</translation>
    </message>
    <message>
        <source>No yield stress that was tried keeps the bottom layer under 1%.</source>
        <translation>Keine erprobte Fließgrenze hält die unterste Schicht unter 1&#xa0;%.</translation>
    </message>
    <message>
        <source>This trial would have %1 cells, and the limit is %2. Use larger cells.</source>
        <translation>Dieser Versuch hätte %1 Zellen, und die Grenze ist %2. Verwenden Sie größere Zellen.</translation>
    </message>
    <message>
        <source>%1 is damaged, or not of this trial. Run the case again as it was written.</source>
        <translation>%1 ist beschädigt oder gehört nicht zu diesem Versuch. Rechnen Sie den Fall erneut, so wie er geschrieben wurde.</translation>
    </message>
    <message>
        <source>The simulation diverged, so there is no bead. Try a lower viscosity cap or another cell size, and check the material&apos;s values. The log is %1.</source>
        <translation>Die Simulation ist divergiert, daher gibt es keinen Strang. Versuchen Sie eine niedrigere Viskositätsgrenze oder eine andere Zellgröße und prüfen Sie die Werte des Materials. Die Logdatei ist %1.</translation>
    </message>
    <message>
        <source>Trials run on OpenFOAM, a separate program that is not installed. On Debian, install it with &quot;sudo apt install openfoam&quot;. Without it, Corbel can still write a case for another computer and read the result.</source>
        <translation>Versuche laufen mit OpenFOAM, einem separaten Programm, das nicht installiert ist. Unter Debian installieren Sie es mit „sudo apt install openfoam“. Auch ohne kann Corbel einen Rechenfall für einen anderen Rechner schreiben und das Ergebnis einlesen.</translation>
    </message>
    <message>
        <source>OpenFOAM stopped before the end: %1</source>
        <translation>OpenFOAM hat vor dem Ende angehalten: %1</translation>
    </message>
    <message>
        <source>%1 is in the way, and is no case of Corbel&apos;s. Choose another folder.</source>
        <translation>%1 ist im Weg und kein Rechenfall von Corbel. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The case in %1 has not finished. Run its Allrun first.</source>
        <translation>Der Rechenfall in %1 ist nicht fertig. Führen Sie zuerst sein Allrun aus.</translation>
    </message>
    <message>
        <source>Layer %1 has %2% of the pumped area, so its bead is not steady. Try a greater run length. If that does not help, the bead tears, buckles or piles up at the nozzle.</source>
        <translation>Schicht %1 hat %2&#xa0;% der gepumpten Fläche, ihr Strang ist also nicht stationär. Versuchen Sie eine größere Lauflänge. Hilft das nicht, reißt oder knickt der Strang oder staut sich an der Düse.</translation>
    </message>
    <message>
        <source>In layer %1 the mortar spreads to the edge of the grid, so the true bead is wider still. The mix is too soft for this layer.</source>
        <translation>In Schicht %1 fließt der Mörtel bis zum Rand des Gitters, der wahre Strang ist also noch breiter. Die Mischung ist zu weich für diese Schicht.</translation>
    </message>
    <message>
        <source>Laying layer %1 of %2</source>
        <translation>Schicht %1 von %2 wird gelegt</translation>
    </message>
    <message>
        <source>Reading layer %1</source>
        <translation>Schicht %1 wird gelesen</translation>
    </message>
    <message>
        <source>The case in %1 is not that of trial.json, or is from another version of Corbel. Write the case again.</source>
        <translation>Der Rechenfall in %1 ist nicht der aus trial.json oder stammt von einer anderen Version von Corbel. Schreiben Sie ihn erneut.</translation>
    </message>
    <message>
        <source>Trying %1 Pa</source>
        <translation>%1 Pa werden erprobt</translation>
    </message>
    <message>
        <source>Samples are of the ten-plate nozzle in layers of 15 mm. Choose such a printer and layer height for a sweep.</source>
        <translation>Proben gelten für die Düse mit zehn Schiebern und Schichten von 15 mm. Wählen Sie für eine Simulationsreihe einen solchen Drucker und diese Schichthöhe.</translation>
    </message>
    <message>
        <source>A bar whose axis is %1 high lies in the bed or over the beads. Give a height from %2.</source>
        <translation>Ein Stab, dessen Achse %1 hoch liegt, steckt im Druckbett oder liegt über den Strängen. Geben Sie eine Höhe von %2 an.</translation>
    </message>
    <message>
        <source>Cells of %1 are too coarse for this bar. Use at most %2.</source>
        <translation>Zellen von %1 sind zu grob für diesen Stab. Verwenden Sie höchstens %2.</translation>
    </message>
    <message>
        <source>A trial&apos;s %1 cannot be %2. It must be from %3 to %4.</source>
        <translation>In einem Versuch kann %1 nicht %2 sein. Erlaubt ist %3 bis %4.</translation>
    </message>
    <message>
        <source>Cells of %1 are too coarse for this outlet and layer. Use at most %2.</source>
        <translation>Zellen von %1 sind zu grob für diesen Auslass und diese Schicht. Verwenden Sie höchstens %2.</translation>
    </message>
    <message>
        <source>The viscosity cap must be over the material&apos;s own %1 Pa s.</source>
        <translation>Die Viskositätsgrenze muss über den %1 Pa s des Materials liegen.</translation>
    </message>
    <message>
        <source>The nozzle would hit the bar. Lay the beads at least %1 from its axis.</source>
        <translation>Die Düse stieße an den Stab. Legen Sie die Stränge mindestens %1 von seiner Achse entfernt.</translation>
    </message>
    <message>
        <source>The two outlets would overlap. Lay the beads at least %1 from the middle.</source>
        <translation>Die beiden Auslässe würden sich überlappen. Legen Sie die Stränge mindestens %1 von der Mitte entfernt.</translation>
    </message>
    <message>
        <source>%1 layers</source>
        <translation>%1 Schichten</translation>
    </message>
    <message>
        <source>One layer</source>
        <translation>Eine Schicht</translation>
    </message>
    <message>
        <source>One bead</source>
        <translation>Ein Strang</translation>
    </message>
    <message>
        <source>two beads %1 apart</source>
        <translation>zwei Stränge im Abstand von %1</translation>
    </message>
    <message>
        <source>a bar of %1</source>
        <translation>ein Stab von %1</translation>
    </message>
    <message>
        <source>wet on wet</source>
        <translation>frisch in frisch</translation>
    </message>
    <message>
        <source>on layers of %1 Pa</source>
        <translation>auf Schichten von %1 Pa</translation>
    </message>
    <message>
        <source>on solid layers</source>
        <translation>auf festen Schichten</translation>
    </message>
    <message>
        <source>height corrected</source>
        <translation>Höhe korrigiert</translation>
    </message>
    <message>
        <source>cells of %1</source>
        <translation>Zellen von %1</translation>
    </message>
    <message>
        <source>%1 is from a newer Corbel. Read it with that.</source>
        <translation>%1 stammt von einem neueren Corbel. Lesen Sie die Datei mit diesem.</translation>
    </message>
    <message>
        <source>%1 is damaged, or no trial. Write the case again.</source>
        <translation>%1 ist beschädigt oder kein Versuch. Schreiben Sie den Rechenfall erneut.</translation>
    </message>
    <message>
        <source>%1 Pa</source>
        <translation>%1 Pa</translation>
    </message>
    <message>
        <source>Half-widths, mm</source>
        <translation>Halbbreiten, mm</translation>
    </message>
    <message>
        <source>Last bead</source>
        <translation>Letzter Strang</translation>
    </message>
    <message>
        <source>The layer under it</source>
        <translation>Die Schicht darunter</translation>
    </message>
    <message>
        <source>Fast model</source>
        <translation>Schnelles Modell</translation>
    </message>
    <message>
        <source>Area, of that pumped</source>
        <translation>Anteil an gepumpter Fläche</translation>
    </message>
    <message>
        <source>Extrusion pressure</source>
        <translation>Extrusionsdruck</translation>
    </message>
    <message>
        <source>Bottom layer widens</source>
        <translation>Verbreiterung unten</translation>
    </message>
    <message>
        <source>Yield stress that bears it</source>
        <translation>Nötige Fließgrenze</translation>
    </message>
    <message>
        <source>Yield stress for under 1%</source>
        <translation>Fließgrenze für unter 1&#xa0;%</translation>
    </message>
    <message>
        <source>Voids</source>
        <translation>Hohlräume</translation>
    </message>
    <message>
        <source>To the right of travel</source>
        <translation>Rechts der Fahrtrichtung</translation>
    </message>
    <message>
        <source>Simulated bead</source>
        <translation>Simulierter Strang</translation>
    </message>
    <message>
        <source>Layers below</source>
        <translation>Untere Schichten</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Stab</translation>
    </message>
    <message>
        <source>Gap, mm</source>
        <translation>Spalt, mm</translation>
    </message>
    <message>
        <source>Height, mm</source>
        <translation>Höhe, mm</translation>
    </message>
    <message>
        <source>Contact, mm</source>
        <translation>Kontakt, mm</translation>
    </message>
    <message>
        <source>Pressure, Pa</source>
        <translation>Druck, Pa</translation>
    </message>
    <message>
        <source>Simulated, not measured: a Bingham fluid on OpenFOAM, with no elasticity and no sand. Trust its trends more than its millimetres.</source>
        <translation>Simuliert, nicht gemessen: ein Bingham-Fluid in OpenFOAM, ohne Elastizität und ohne Sand. Trauen Sie den Tendenzen mehr als den Millimetern.</translation>
    </message>
    <message>
        <source>Virtual trial</source>
        <translation>Virtueller Versuch</translation>
    </message>
    <message>
        <source>Layers as laid</source>
        <translation>Die Schichten wie gelegt</translation>
    </message>
    <message>
        <source>The 12 points</source>
        <translation>Die 12 Punkte</translation>
    </message>
    <message>
        <source>%1 holds work of the Lab, which would be lost. Choose another name, or replace its model in the studio.</source>
        <translation>%1 enthält Arbeit aus dem Labor, die verloren ginge. Wählen Sie einen anderen Namen, oder ersetzen Sie das Modell dieses Projekts im Studio.</translation>
    </message>
    <message>
        <source>%1 records only a dry run or a virtual print. The journal of the real print before it is %2: resume from that one (--journal).</source>
        <translation>%1 verzeichnet nur einen Trockenlauf oder einen virtuellen Druck. Das Protokoll des echten Drucks davor ist %2: Setzen Sie mit diesem fort (--journal).</translation>
    </message>
    <message>
        <source>Margin</source>
        <comment>against falling</comment>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Layers</source>
        <comment>a heading</comment>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no model</comment>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Series</source>
        <comment>several</comment>
        <translation>Serien</translation>
    </message>
    <message>
        <source>Press Enter to continue.</source>
        <translation>Drücken Sie die Eingabetaste, um fortzufahren.</translation>
    </message>
    <message>
        <source>The virtual printer continues by itself.</source>
        <translation>Der virtuelle Drucker fährt von selbst fort.</translation>
    </message>
    <message>
        <source>There is no input on which to press Enter. Resume in a terminal.</source>
        <translation>Es gibt keine Eingabe, an der sich die Eingabetaste drücken ließe. Setzen Sie den Druck in einem Terminal fort.</translation>
    </message>
    <message>
        <source>job.stops cannot have &quot;%1&quot;. Give a layer from 1 to %2, and then a colon and what to do if you like, as in &quot;12: Place the conduit; 40&quot;. A semicolon starts the next stop.</source>
        <translation>job.stops darf „%1“ nicht enthalten. Geben Sie eine Schicht von 1 bis %2 an, danach auf Wunsch einen Doppelpunkt und die Anweisung, etwa „12: Leerrohr einlegen; 40“. Ein Semikolon beginnt den nächsten Halt.</translation>
    </message>
    <message>
        <source>Put in bar %1</source>
        <translation>Stab %1 einlegen</translation>
    </message>
    <message>
        <source>Stop before layer %1</source>
        <translation>Halt vor Schicht %1</translation>
    </message>
    <message>
        <source>Stop before layer %1: %2</source>
        <translation>Halt vor Schicht %1: %2</translation>
    </message>
    <message>
        <source>job.park cannot be &quot;%1&quot;. Give X from 0 to %2 and Y from 0 to %3 mm, separated by a space, or nothing.</source>
        <translation>job.park darf nicht „%1“ sein. Geben Sie X von 0 bis %2 und Y von 0 bis %3 mm an, durch ein Leerzeichen getrennt, oder nichts.</translation>
    </message>
    <message>
        <source>The nozzle hits a bar on its way to %1, and finds no way round or over it. Shorten the bars, or set them further apart.</source>
        <translation>Die Düse trifft auf dem Weg zu %1 einen Stab und findet keinen Weg daran vorbei oder darüber. Kürzen Sie die Stäbe, oder setzen Sie sie weiter auseinander.</translation>
    </message>
    <message>
        <source>The layer script waits at &quot;%2&quot; with the pump on, and mortar will heap up, first in %1. Take that line out, and add a stop (job.stops) where the machine is to wait.</source>
        <translation>Das Schichtskript wartet bei „%2“ mit laufender Pumpe, und Mörtel häuft sich an, zuerst in %1. Entfernen Sie diese Zeile, und fügen Sie einen Halt ein (job.stops), wo die Maschine warten soll.</translation>
    </message>
    <message>
        <source>The print ends with layer %1, so it does not stop before layer %2. Move or remove that stop (job.stops).</source>
        <translation>Der Druck endet mit Schicht %1 und hält daher nicht vor Schicht %2. Verschieben oder entfernen Sie diesen Halt (job.stops).</translation>
    </message>
    <message>
        <source>Before layer</source>
        <translation>Vor Schicht</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Halte</translation>
    </message>
    <message>
        <source>The layers before which the print stops for the operator, each with what to do, as in &quot;12: Place the conduit; 40&quot;.</source>
        <translation>Die Schichten, vor denen der Druck für den Bediener hält, jeweils mit der Anweisung, etwa „12: Leerrohr einlegen; 40“.</translation>
    </message>
    <message>
        <source>Time at a stop</source>
        <translation>Dauer eines Halts</translation>
    </message>
    <message>
        <source>The least that the operator takes at each stop. It ages the mortar in the checks for stability and cold joints, and is no part of the print time.</source>
        <translation>Wie lange der Bediener bei jedem Halt mindestens braucht. Um diese Zeit altert der Mörtel in den Prüfungen auf Stabilität und Kaltfugen; zur Druckzeit zählt sie nicht.</translation>
    </message>
    <message>
        <source>Parking place</source>
        <translation>Parkposition</translation>
    </message>
    <message>
        <source>Where the nozzle stands during a stop: X and Y on the bed, in mm. Left empty, it is the nearest place beside the part.</source>
        <translation>Wo die Düse während eines Halts steht: X und Y auf dem Druckbett, in mm. Bleibt das Feld leer, ist es die nächste Stelle neben dem Bauteil.</translation>
    </message>
    <message>
        <source>Lift at a stop</source>
        <translation>Hub beim Halt</translation>
    </message>
    <message>
        <source>How far above the highest bead the nozzle leaves for a stop and comes back. Keep it above whatever is put in.</source>
        <translation>Wie hoch über dem höchsten Strang die Düse zu einem Halt fährt und zurückkehrt. Wählen Sie mehr als die Höhe dessen, was eingelegt wird.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>bar %1 before layer %2</source>
        <translation>Stab %1 vor Schicht %2</translation>
    </message>
    <message>
        <source>Horizontal bars are put in by hand. The print stops for %1.</source>
        <translation>Waagerechte Stäbe werden von Hand eingelegt. Der Druck hält für %1.</translation>
    </message>
    <message>
        <source>Holds a controller&apos;s settings against the printer, and says what to change.</source>
        <translation>Vergleicht die Einstellungen einer Steuerung mit dem Drucker und sagt, was zu ändern ist.</translation>
    </message>
    <message>
        <source>Scales the pump&apos;s rate, on a gantry that Corbel streams to.</source>
        <translation>Skaliert die Förderrate, an einem Portal, dem Corbel das Programm sendet.</translation>
    </message>
    <message>
        <source>Tells the bead model the real flow over the planned one.</source>
        <translation>Nennt dem Strangmodell das Verhältnis des wirklichen zum geplanten Durchfluss.</translation>
    </message>
    <message>
        <source>Sets both --pump and --flow.</source>
        <translation>Setzt --pump und --flow zugleich.</translation>
    </message>
    <message>
        <source>Starts from layer 1 without asking, though the journal&apos;s print is unfinished.</source>
        <translation>Beginnt ohne Rückfrage bei Schicht 1, obwohl der Druck im Protokoll unfertig ist.</translation>
    </message>
    <message>
        <source>%1 is of a print that ended early, in layer %2.</source>
        <translation>%1 gehört zu einem Druck, der vorzeitig endete, in Schicht %2.</translation>
    </message>
    <message>
        <source>Add --resume to carry on, or clear the bed and add --start-over.</source>
        <translation>Fügen Sie --resume hinzu, um fortzusetzen, oder räumen Sie das Druckbett und fügen Sie --start-over hinzu.</translation>
    </message>
    <message>
        <source>Clear the bed and press Enter to start from layer 1, or press Ctrl-C and add --resume.</source>
        <translation>Räumen Sie das Druckbett und drücken Sie die Eingabetaste, um bei Schicht 1 zu beginnen, oder drücken Sie Strg+C und fügen Sie --resume hinzu.</translation>
    </message>
    <message>
        <source>Nothing was printed, as the controller&apos;s settings do not suit.</source>
        <translation>Es wurde nichts gedruckt, da die Einstellungen der Steuerung nicht passen.</translation>
    </message>
    <message>
        <source>Corbel could not confirm that the pump has stopped. Look at it.</source>
        <translation>Corbel konnte nicht bestätigen, dass die Pumpe steht. Sehen Sie nach.</translation>
    </message>
    <message>
        <source>To carry on, repeat the command with --resume.</source>
        <translation>Wiederholen Sie zum Fortsetzen den Befehl mit --resume.</translation>
    </message>
    <message>
        <source>The part is finished, but its journal is not whole.</source>
        <translation>Das Bauteil ist fertig, aber sein Protokoll ist unvollständig.</translation>
    </message>
    <message>
        <source>A robot runs its own program, so --pump cannot reach its pump. Set that by hand.</source>
        <translation>Ein Roboter führt sein eigenes Programm aus, daher erreicht --pump seine Pumpe nicht. Stellen Sie sie von Hand ein.</translation>
    </message>
    <message>
        <source>The robot answers. Its set-up cannot be read over this link, so prove it with a dry run.</source>
        <translation>Der Roboter antwortet. Seine Einrichtung lässt sich über diese Verbindung nicht lesen; prüfen Sie sie mit einem Trockenlauf.</translation>
    </message>
    <message>
        <source>The controller does not suit the printer %1.</source>
        <translation>Die Steuerung passt nicht zum Drucker %1.</translation>
    </message>
    <message>
        <source>The controller suits the printer %1.</source>
        <translation>Die Steuerung passt zum Drucker %1.</translation>
    </message>
    <message>
        <source>Another Corbel is writing to %1, or printing from it. Wait until it has ended, or choose another folder.</source>
        <translation>Ein anderes Corbel schreibt in %1 oder druckt daraus. Warten Sie, bis es fertig ist, oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 is given twice, the second time in line %2. Remove one.</source>
        <translation>%1 ist zweimal angegeben, das zweite Mal in Zeile %2. Entfernen Sie eine Angabe.</translation>
    </message>
    <message>
        <source>A controller shows only short, plain text. At a stop its display will read &quot;%1&quot;. Corbel shows the whole instruction.</source>
        <translation>Eine Steuerung zeigt nur kurzen, einfachen Text. An einem Halt wird ihre Anzeige „%1“ lauten. Corbel zeigt die ganze Anweisung.</translation>
    </message>
    <message>
        <source>At the stop before %1 the machine can lift the nozzle only %2 above the part. Put in nothing taller.</source>
        <translation>Am Halt vor %1 kann die Maschine die Düse nur %2 über das Bauteil heben. Setzen Sie nichts Höheres ein.</translation>
    </message>
    <message>
        <source>At the stop before %1 the nozzle parks over the part or close to it, where it may drip and be in the way. Choose another place with job.park.</source>
        <translation>Am Halt vor %1 parkt die Düse über dem Bauteil oder dicht daran, wo sie tropfen und im Weg sein kann. Wählen Sie mit job.park eine andere Position.</translation>
    </message>
    <message>
        <source>Bar %1 lies above the last layer, so the print does not stop for it.</source>
        <translation>Stab %1 liegt über der letzten Schicht, daher hält der Druck nicht für ihn.</translation>
    </message>
    <message>
        <source>The journal could not be written from here on, and the print went on.</source>
        <translation>Das Protokoll konnte ab hier nicht geschrieben werden, und der Druck lief weiter.</translation>
    </message>
    <message>
        <source>%1 was &quot;%2&quot;, and is now &quot;%3&quot;.</source>
        <translation>%1 war „%2“ und ist jetzt „%3“.</translation>
    </message>
    <message>
        <source>The part was %1, and is now %2.</source>
        <translation>Das Bauteil war %1 und ist jetzt %2.</translation>
    </message>
    <message>
        <source>Corbel %1 began the print, and this is Corbel %2.</source>
        <translation>Corbel %1 hat den Druck begonnen, und dies ist Corbel %2.</translation>
    </message>
    <message>
        <source>The settings are the same, so the model or a calibration has changed.</source>
        <translation>Die Einstellungen sind gleich, also hat sich das Modell oder eine Kalibrierung geändert.</translation>
    </message>
    <message>
        <source>%1 is the journal of another plan. %2 Resume with the same model, printer, material and settings as the print began with.</source>
        <translation>%1 ist das Protokoll eines anderen Plans. %2 Setzen Sie mit dem Modell, dem Drucker, dem Material und den Einstellungen fort, mit denen der Druck begann.</translation>
    </message>
    <message>
        <source>%1 could not be written to the end, so the print went on beyond layer %2, where it breaks off. Count the layers that stand, and resume at the start of the next (--from-layer).</source>
        <translation>%1 konnte nicht bis zum Ende geschrieben werden; der Druck lief also über Schicht %2 hinaus, in der es abbricht. Zählen Sie die stehenden Schichten und setzen Sie am Anfang der nächsten fort (--from-layer).</translation>
    </message>
    <message>
        <source>The print resumes in layer %1, at a height of %2.</source>
        <translation>Der Druck wird in Schicht %1 fortgesetzt, in einer Höhe von %2.</translation>
    </message>
    <message>
        <source>The part must stand just as high as the layer below it.</source>
        <translation>Das Bauteil muss genau so hoch stehen wie die Schicht darunter.</translation>
    </message>
    <message>
        <source>That is a little beyond the last confirmed point, so look for a gap before it.</source>
        <translation>Das liegt etwas hinter dem letzten bestätigten Punkt; achten Sie auf eine Lücke davor.</translation>
    </message>
    <message>
        <source>Type %1 at the controller.</source>
        <translation>Geben Sie an der Steuerung %1 ein.</translation>
    </message>
    <message>
        <source>If the machine can take it, type %1 at the controller; if not, lower the profile&apos;s figure.</source>
        <translation>Wenn die Maschine es verträgt, geben Sie an der Steuerung %1 ein; sonst senken Sie den Wert im Profil.</translation>
    </message>
    <message>
        <source>The firmware has no axis %1 to turn the nozzle. Build it with one, or name the right one in program.rotary_axis.</source>
        <translation>Die Firmware hat keine Achse %1, um die Düse zu drehen. Erstellen Sie sie mit dieser Achse, oder nennen Sie die richtige in program.rotary_axis.</translation>
    </message>
    <message>
        <source>Laser mode is off, so the pump would not follow the speed, and would run on through a pause.</source>
        <translation>Der Lasermodus ist aus; die Pumpe würde der Geschwindigkeit nicht folgen und in einer Pause weiterlaufen.</translation>
    </message>
    <message>
        <source>Laser mode is set but not in effect, so the pump would run on through a pause. Switch the controller off and on. If that does not help, choose a PWM spindle with $395.</source>
        <translation>Der Lasermodus ist gesetzt, wirkt aber nicht; die Pumpe würde in einer Pause weiterlaufen. Schalten Sie die Steuerung aus und wieder ein. Hilft das nicht, wählen Sie mit $395 eine PWM-Spindel.</translation>
    </message>
    <message>
        <source>The pump&apos;s signal does not run from S0 to S1000, so every rate would be wrong.</source>
        <translation>Das Signal der Pumpe reicht nicht von S0 bis S1000, daher wäre jede Förderrate falsch.</translation>
    </message>
    <message>
        <source>The pump is not switched off in a feed hold.</source>
        <translation>Die Pumpe wird bei Vorschub-Halt nicht abgeschaltet.</translation>
    </message>
    <message>
        <source>The pump&apos;s enable signal stays on while its rate is zero, which matters if the pump then creeps.</source>
        <translation>Das Freigabesignal der Pumpe bleibt bei Förderrate null an. Das stört, wenn die Pumpe dann kriecht.</translation>
    </message>
    <message>
        <source>A constant pump runs on if this computer fails. Put a PLC with its watchdog before it.</source>
        <translation>Eine konstante Pumpe läuft weiter, wenn dieser Rechner ausfällt. Schalten Sie eine SPS mit Watchdog davor.</translation>
    </message>
    <message>
        <source>Positions are reported in inches, so the nozzle could not be followed.</source>
        <translation>Positionen werden in Zoll gemeldet, daher ließe sich die Düse nicht verfolgen.</translation>
    </message>
    <message>
        <source>The work offset is not reported, so the nozzle could not be followed.</source>
        <translation>Die Nullpunktverschiebung wird nicht gemeldet, daher ließe sich die Düse nicht verfolgen.</translation>
    </message>
    <message>
        <source>The origin is set with G92, which Stop would clear. Type G92.1 at the controller, and set the origin with G10 L20 P0.</source>
        <translation>Der Nullpunkt ist mit G92 gesetzt, was Stopp löschen würde. Geben Sie an der Steuerung G92.1 ein und setzen Sie den Nullpunkt mit G10 L20 P0.</translation>
    </message>
    <message>
        <source>The pump is held to %1 mL/s and the beads need %2, so every move would be slowed.</source>
        <translation>Die Pumpe ist auf %1 mL/s begrenzt und die Stränge brauchen %2, daher würde jede Bewegung verlangsamt.</translation>
    </message>
    <message>
        <source>E is divided by a filament&apos;s section, so every rate would be wrong.</source>
        <translation>E wird durch den Querschnitt eines Filaments geteilt, daher wäre jede Förderrate falsch.</translation>
    </message>
    <message>
        <source>The controller&apos;s own flow override stands at %1%.</source>
        <translation>Der eigene Fluss-Override der Steuerung steht auf %1 %.</translation>
    </message>
    <message>
        <source>The junction deviation is far below program.blend, so the machine nearly stops at every corner, and layers take longer than planned.</source>
        <translation>Die Eckenabweichung liegt weit unter program.blend; die Maschine hält daher an jeder Ecke fast an, und die Schichten dauern länger als geplant.</translation>
    </message>
    <message>
        <source>The soft limits end axis %1 after %2 mm, and the profile has %3.</source>
        <translation>Die Software-Endlagen beenden Achse %1 nach %2 mm, das Profil nennt %3.</translation>
    </message>
    <message>
        <source>The firmware cuts every move short at %1 %2 without a word, and the profile has %3 mm. Build it with the machine&apos;s size, or lower the profile&apos;s figure.</source>
        <translation>Die Firmware kürzt jede Bewegung ohne Meldung bei %1 %2, das Profil nennt %3 mm. Erstellen Sie sie mit der Größe der Maschine, oder senken Sie den Wert im Profil.</translation>
    </message>
    <message>
        <source>Marlin has restarted, and the start script will home it.</source>
        <translation>Marlin wurde neu gestartet, und das Startskript wird es referenzieren.</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller answered %1 to the line &quot;%2&quot;. Check the printer profile&apos;s scripts and rotary axis against its firmware.</source>
        <translation>Die Steuerung des Portals antwortete %1 auf die Zeile „%2“. Prüfen Sie die Skripte und die Drehachse des Druckerprofils gegen ihre Firmware.</translation>
    </message>
    <message>
        <source>The controller&apos;s spindle override stands at %1%, and scales the pump. Set it to 100%.</source>
        <translation>Der Spindel-Override der Steuerung steht auf %1 % und skaliert die Pumpe. Stellen Sie ihn auf 100 %.</translation>
    </message>
    <message>
        <source>a word or a number in the line is wrong</source>
        <translation>ein Wort oder eine Zahl der Zeile ist falsch</translation>
    </message>
    <message>
        <source>homing is not switched on</source>
        <translation>die Referenzfahrt ist nicht eingeschaltet</translation>
    </message>
    <message>
        <source>its settings could not be read, and are the factory&apos;s again</source>
        <translation>ihre Einstellungen waren nicht lesbar und sind wieder die ab Werk</translation>
    </message>
    <message>
        <source>that command works only while the machine is idle</source>
        <translation>dieser Befehl wirkt nur bei ruhender Maschine</translation>
    </message>
    <message>
        <source>it is locked by an alarm</source>
        <translation>sie ist durch einen Alarm gesperrt</translation>
    </message>
    <message>
        <source>the move would leave the soft limits</source>
        <translation>die Bewegung würde die Software-Endlagen verlassen</translation>
    </message>
    <message>
        <source>the line is too long</source>
        <translation>die Zeile ist zu lang</translation>
    </message>
    <message>
        <source>a speed is beyond its limit</source>
        <translation>eine Geschwindigkeit liegt über ihrer Grenze</translation>
    </message>
    <message>
        <source>the safety door is open</source>
        <translation>die Schutztür ist offen</translation>
    </message>
    <message>
        <source>the firmware lacks a command or an axis of the line</source>
        <translation>der Firmware fehlt ein Befehl oder eine Achse der Zeile</translation>
    </message>
    <message>
        <source>two words of the line do not go together</source>
        <translation>zwei Wörter der Zeile passen nicht zusammen</translation>
    </message>
    <message>
        <source>the move has no feed rate</source>
        <translation>die Bewegung hat keinen Vorschub</translation>
    </message>
    <message>
        <source>a limit switch was hit, and the position is lost</source>
        <translation>ein Endschalter wurde angefahren, und die Position ist verloren</translation>
    </message>
    <message>
        <source>it was reset while moving, and the position is lost</source>
        <translation>sie wurde in der Bewegung zurückgesetzt, und die Position ist verloren</translation>
    </message>
    <message>
        <source>probing has failed</source>
        <translation>das Antasten ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>homing has failed</source>
        <translation>die Referenzfahrt ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>the emergency stop is pressed</source>
        <translation>der Not-Halt ist gedrückt</translation>
    </message>
    <message>
        <source>it must be homed first</source>
        <translation>sie muss zuerst referenziert werden</translation>
    </message>
    <message>
        <source>a limit switch is pressed</source>
        <translation>ein Endschalter ist betätigt</translation>
    </message>
    <message>
        <source>the pump&apos;s drive does not answer or reach its speed</source>
        <translation>der Antrieb der Pumpe antwortet nicht oder erreicht seine Drehzahl nicht</translation>
    </message>
    <message>
        <source>its own electronics have a fault</source>
        <translation>ihre eigene Elektronik hat eine Störung</translation>
    </message>
    <message>
        <source>a motor&apos;s drive has a fault</source>
        <translation>der Antrieb eines Motors hat eine Störung</translation>
    </message>
    <message>
        <source>it is in a mode in which it does not move</source>
        <translation>sie ist in einem Modus, in dem sie sich nicht bewegt</translation>
    </message>
    <message>
        <source>Not permitted</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Permitted</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>the pump</comment>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Running</source>
        <comment>the pump</comment>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The controller on %1 is moving or held, and cannot be read until it is idle.</source>
        <translation>Die Steuerung an %1 fährt oder ist angehalten und lässt sich erst im Ruhezustand lesen.</translation>
    </message>
    <message>
        <source>Nothing has come from %1. Check the name, the cable and the device&apos;s power.</source>
        <translation>Von %1 ist nichts gekommen. Prüfen Sie den Namen, das Kabel und die Stromversorgung des Geräts.</translation>
    </message>
    <message>
        <source>Its settings are read once it is idle.</source>
        <translation>Ihre Einstellungen werden gelesen, sobald sie ruht.</translation>
    </message>
    <message>
        <source>Its settings suit the printer&apos;s profile.</source>
        <translation>Ihre Einstellungen passen zum Profil des Druckers.</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Real flow</source>
        <translation>Ist-Durchfluss</translation>
    </message>
    <message>
        <source>Plates and positions are as the devices reported them, sampled five times a second. Material follows from the plan and the real flow; it is not metered.</source>
        <translation>Schieber und Positionen sind so, wie die Geräte sie gemeldet haben, fünfmal pro Sekunde erfasst. Das Material folgt aus dem Plan und dem Ist-Durchfluss; es wird nicht gemessen.</translation>
    </message>
    <message>
        <source>%1 could be one of several files whose names are not in UTF-8. Rename the one that is meant.</source>
        <translation>%1 könnte eine von mehreren Dateien sein, deren Namen nicht in UTF-8 vorliegen. Benennen Sie die gemeinte um.</translation>
    </message>
    <message>
        <source>the archive is truncated, damaged or encrypted. Copy or export it again.</source>
        <translation>das Archiv ist abgeschnitten, beschädigt oder verschlüsselt. Kopieren oder exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>no solid shape in the file</source>
        <translation>keine Körperform in der Datei</translation>
    </message>
    <message>
        <source>nothing that its cuts leave</source>
        <translation>die Schnitte lassen nichts übrig</translation>
    </message>
    <message>
        <source>too many triangles in all</source>
        <translation>insgesamt zu viele Dreiecke</translation>
    </message>
    <message>
        <source>curved faces that cannot be meshed</source>
        <translation>gekrümmte Flächen, die sich nicht vernetzen lassen</translation>
    </message>
    <message>
        <source>the colour &quot;%1&quot;, which is taken as black</source>
        <translation>die Farbe „%1“, die als Schwarz gilt</translation>
    </message>
    <message>
        <source>The drawing gives its size in pixels, which are taken at %1 to the inch. If that is wrong, set the units (model.units) or the scale.</source>
        <translation>Die Zeichnung gibt ihre Größe in Pixeln an; es werden %1 pro Zoll angenommen. Falls das nicht stimmt, stellen Sie die Einheit (model.units) oder den Maßstab ein.</translation>
    </message>
    <message>
        <source>the transform &quot;%1&quot; cannot be read</source>
        <translation>die Transformation „%1“ ist nicht lesbar</translation>
    </message>
    <message>
        <source>its negative parts cannot be cut out, because of %1. Export it from the slicer as STL.</source>
        <translation>die Negativteile lassen sich nicht ausschneiden. Ursache: %1. Exportieren Sie das Modell aus dem Slicer als STL.</translation>
    </message>
    <message>
        <source>Faces that lie within a solid were dropped, so that it prints as one piece.</source>
        <translation>Flächen im Inneren eines Volumenkörpers wurden entfernt, damit er als ein Stück gedruckt wird.</translation>
    </message>
    <message>
        <source>a cut with a surface that is not closed</source>
        <translation>ein Schnitt mit einer nicht geschlossenen Fläche</translation>
    </message>
    <message>
        <source>a cut through too many faces</source>
        <translation>ein Schnitt durch zu viele Flächen</translation>
    </message>
    <message>
        <source>a cut whose result does not match its definition</source>
        <translation>ein Schnitt, dessen Ergebnis nicht zu seiner Definition passt</translation>
    </message>
    <message>
        <source>Not closed, and so printed as a wall of one bead along the surface: %1. For walls and infill, have the openings capped (model.kind=solid).</source>
        <translation>Nicht geschlossen und daher als Wand aus einem Strang entlang der Fläche gedruckt: %1. Für Wände und Füllung lassen Sie die Öffnungen schließen (model.kind=solid).</translation>
    </message>
    <message>
        <source>Print as a solid</source>
        <translation>Als Volumenkörper drucken</translation>
    </message>
    <message>
        <source>Open only underneath, and so printed as a solid wall: %1. For one bead along each face, print the surface (model.kind=surface).</source>
        <translation>Nur unten offen und daher als massive Wand gedruckt: %1. Für einen Strang entlang jeder Seite drucken Sie die Fläche (model.kind=surface).</translation>
    </message>
    <message>
        <source>Print as a surface</source>
        <translation>Als Fläche drucken</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2 L, stated as %3 L)</source>
        <translation>„%1“ (%2 L, angegeben sind %3 L)</translation>
    </message>
    <message>
        <source>The shape does not have the volume that the file states for it: %1. An opening or a cut may be missing from the export, so look these over.</source>
        <translation>Die Form hat nicht das Volumen, das die Datei für sie angibt: %1. Im Export fehlt womöglich eine Öffnung oder ein Schnitt; sehen Sie sich diese Bauteile an.</translation>
    </message>
    <message>
        <source>%1 in line %2 would have no effect where it stands. Move it directly into &quot;settings&quot;.</source>
        <translation>%1 in Zeile %2 hätte an dieser Stelle keine Wirkung. Verschieben Sie es direkt nach „settings“.</translation>
    </message>
    <message>
        <source>%1 would have no effect in a printer. Move it to a material.</source>
        <translation>%1 hätte in einem Drucker keine Wirkung. Verschieben Sie es in ein Material.</translation>
    </message>
    <message>
        <source>It last ran with the pump at %1% and a real flow of %2%.</source>
        <translation>Zuletzt lief die Pumpe mit %1 %, bei einem Ist-Durchfluss von %2 %.</translation>
    </message>
    <message>
        <source>Axis %1 is held to a speed of %2 mm or degrees a second, and the profile has %3.</source>
        <translation>Achse %1 ist auf eine Geschwindigkeit von %2 mm oder Grad pro Sekunde begrenzt, im Profil stehen %3.</translation>
    </message>
    <message>
        <source>Axis %1 is held to an acceleration of %2 mm/s² or °/s², and the profile has %3.</source>
        <translation>Achse %1 ist auf eine Beschleunigung von %2 mm/s² oder °/s² begrenzt, im Profil stehen %3.</translation>
    </message>
    <message>
        <source>Allowance for fins</source>
        <translation>Zugabe für Lamellen</translation>
    </message>
    <message>
        <source>How far a one-bead wall may stand out on each side, so that it can be laid as two beads, out and back. That saves a stop of the pump.</source>
        <translation>Wie weit eine einsträngige Wand auf jeder Seite überstehen darf, damit sie als zwei Stränge hin und zurück gelegt werden kann. Das spart einen Pumpenstopp.</translation>
    </message>
    <message>
        <source>the archive holds %1 files that end in .ifc, and must hold one. Unpack it and open the model inside. If that is ifcXML, export plain IFC.</source>
        <translation>das Archiv enthält %1 Dateien mit der Endung .ifc und muss genau eine enthalten. Entpacken Sie es und öffnen Sie das Modell darin. Ist das ifcXML, exportieren Sie einfaches IFC.</translation>
    </message>
    <message>
        <source>a profile that crosses the axis it turns about</source>
        <translation>ein Profil, das seine Drehachse kreuzt</translation>
    </message>
    <message>
        <source>Negative parts are not cut out of what is not closed: %1. Close the mesh, or cut it in the CAD program.</source>
        <translation>Negativkörper werden nicht aus offenen Netzen ausgeschnitten: %1. Schließen Sie das Netz, oder schneiden Sie es im CAD-Programm.</translation>
    </message>
    <message>
        <source>Rounded corner</source>
        <translation>Verrundete Ecke</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Markierung</translation>
    </message>
    <message>
        <source>Places, the worst first: X, Y and Z in mm</source>
        <translation>Stellen, die schlimmste zuerst: X, Y und Z in mm</translation>
    </message>
    <message>
        <source>and %1 more, which summary.json lists.</source>
        <translation>und %1 weitere, die summary.json aufführt.</translation>
    </message>
    <message>
        <source>Pin %1 marks its %2 places, which are listed below.</source>
        <translation>Markierung %1 zeigt die %2 Stellen, die unten aufgeführt sind.</translation>
    </message>
    <message>
        <source>Rounded corners are dark grey in the maps and are counted apart: they stand up to %1 off the design.</source>
        <translation>Verrundete Ecken sind in den Karten dunkelgrau und zählen gesondert: Sie weichen bis zu %1 vom Entwurf ab.</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Schleifen</translation>
    </message>
    <message>
        <source>On LinuxCNC, write the layers that a large part repeats once, in a loop. Turn it off to start the program from a line of your choice.</source>
        <translation>Schreibt für LinuxCNC die Schichten, die sich in einem großen Bauteil wiederholen, nur einmal, in einer Schleife. Schalten Sie es aus, um das Programm ab einer beliebigen Zeile zu starten.</translation>
    </message>
    <message>
        <source>Lower the flow ratio.</source>
        <translation>Senken Sie das Flussverhältnis.</translation>
    </message>
    <message>
        <source>Lower the flow ratio to %1</source>
        <translation>Flussverhältnis auf %1 senken</translation>
    </message>
    <message>
        <source>A spiral starts so; allow for it at the foot of the part, or turn the spiral off.</source>
        <translation>So beginnt eine Spirale; berücksichtigen Sie das am Fuß des Bauteils oder schalten Sie die Spirale aus.</translation>
    </message>
    <message>
        <source>Make the layers %1 mm high</source>
        <translation>Schichten %1 mm hoch machen</translation>
    </message>
    <message>
        <source>The design has a ledge or a detail there that is finer than a bead: smooth it, or let it end on a layer&apos;s top.</source>
        <translation>Der Entwurf hat dort einen Absatz oder ein Detail, das feiner als ein Strang ist: Glätten Sie es oder lassen Sie es auf der Oberseite einer Schicht enden.</translation>
    </message>
    <message>
        <source>Make the bead %1 mm wide</source>
        <translation>Strang %1 mm breit machen</translation>
    </message>
    <message>
        <source>No bead reaches into a sharp wedge, which leaves a notch in the face, first in %1. Blunt the wedge, or trowel it.</source>
        <translation>Kein Strang reicht in einen spitzen Keil, sodass eine Kerbe in der Seitenfläche bleibt, zuerst in %1. Stumpfen Sie den Keil ab oder verspachteln Sie ihn.</translation>
    </message>
    <message>
        <source>To save stops of the pump, thin walls are laid out and back. They stand out by up to %2 mm on each side, as in %1, and take more mortar.</source>
        <translation>Um Pumpenstopps zu sparen, werden dünne Wände hin und zurück gelegt. Sie stehen auf jeder Seite bis zu %2 mm über, wie in %1, und brauchen mehr Mörtel.</translation>
    </message>
    <message>
        <source>Keep their thickness</source>
        <translation>Ihre Dicke beibehalten</translation>
    </message>
    <message numerus="yes">
        <source>One path cannot lay all of an island, so the pump stops %n more time(s), first in %1. Fins and junctions are laid in one go if they are at least %2 mm thick.</source>
        <translation>
            <numerusform>Eine Bahn kann nicht die ganze Insel legen; daher stoppt die Pumpe %n weiteres Mal, zuerst in %1. Lamellen und Anschlüsse werden in einem Zug gelegt, wenn sie mindestens %2 mm dick sind.</numerusform>
            <numerusform>Eine Bahn kann nicht die ganze Insel legen; daher stoppt die Pumpe %n weitere Male, zuerst in %1. Lamellen und Anschlüsse werden in einem Zug gelegt, wenn sie mindestens %2 mm dick sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>Let them stand out by %1 mm</source>
        <translation>Um %1 mm überstehen lassen</translation>
    </message>
    <message>
        <source>Turn the spiral off</source>
        <translation>Spirale ausschalten</translation>
    </message>
    <message>
        <source>Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. For an even bead, round the design there so that the path can keep a radius of %3 mm.</source>
        <translation>Kurven mit Radien bis hinab zu %2 mm häufen innen Mörtel an, wie in %1. Runden Sie den Entwurf dort für einen gleichmäßigen Strang so aus, dass die Bahn einen Radius von %3 mm halten kann.</translation>
    </message>
    <message>
        <source>Round the corners to %1 mm</source>
        <translation>Ecken auf %1 mm runden</translation>
    </message>
    <message>
        <source>%2 m of bead spans openings with nothing under it; the longest stretch is %3 mm, in %1. Put a lintel or a support in each.</source>
        <translation>%2 m Strang überspannen Öffnungen ohne etwas darunter; das längste Stück misst %3 mm, in %1. Setzen Sie in jede einen Sturz oder eine Stütze.</translation>
    </message>
    <message>
        <source>%2 m of bead overhangs with nothing under it; the longest stretch is %3 mm, in %1. Lessen the overhang, or support it.</source>
        <translation>%2 m Strang hängen ohne etwas darunter über; das längste Stück misst %3 mm, in %1. Verringern Sie den Überhang oder stützen Sie ihn.</translation>
    </message>
    <message>
        <source>%2 m of bead lies over a gap between the beads below; the longest stretch is %3 mm, in %1. Make the part a whole number of beads thick there.</source>
        <translation>%2 m Strang liegen über einer Lücke zwischen den Strängen darunter; das längste Stück misst %3 mm, in %1. Machen Sie das Bauteil dort eine ganze Zahl von Strängen dick.</translation>
    </message>
    <message>
        <source>%2 m of bead lies over a hollow within the part; the longest stretch is %3 mm, in %1. Use more walls or solid infill, or lessen the slope.</source>
        <translation>%2 m Strang liegen über einem Hohlraum im Bauteil; das längste Stück misst %3 mm, in %1. Verwenden Sie mehr Wände oder massive Füllung, oder verringern Sie die Neigung.</translation>
    </message>
    <message>
        <source>Fill the part</source>
        <translation>Bauteil füllen</translation>
    </message>
    <message>
        <source>The pump cannot follow the machine where it slows, so %2 m of seen bead swells by more than a tenth, up to %3 times in %1. A lower speed or a larger corner radius lessens it.</source>
        <translation>Die Pumpe kann der Maschine nicht folgen, wo diese bremst; daher werden %2 m sichtbarer Strang um mehr als ein Zehntel dicker, bis zum %3-Fachen in %1. Eine geringere Geschwindigkeit oder ein größerer Eckenradius mindert das.</translation>
    </message>
    <message>
        <source>Move it to the middle of the bed</source>
        <translation>In die Mitte des Druckbetts schieben</translation>
    </message>
    <message>
        <source>Turn it by 90° in the middle of the bed</source>
        <translation>In der Mitte des Druckbetts um 90° drehen</translation>
    </message>
    <message>
        <source>The path runs up to %2 mm outside the machine&apos;s reach of %3 × %4 × %5 mm, in %1. %6</source>
        <translation>Die Bahn verlässt den Arbeitsraum der Maschine von %3 × %4 × %5 mm um bis zu %2 mm, in %1. %6</translation>
    </message>
    <message>
        <source>Divide the part or scale it down, or choose a larger printer.</source>
        <translation>Teilen oder verkleinern Sie das Bauteil oder wählen Sie einen größeren Drucker.</translation>
    </message>
    <message>
        <source>Make the walls thicker or curved, or use a mix that stiffens faster.</source>
        <translation>Machen Sie die Wände dicker oder krümmen Sie sie, oder verwenden Sie eine Mischung, die schneller ansteift.</translation>
    </message>
    <message>
        <source>Lay more walls, make the part thicker or curved, or use a mix that stiffens faster.</source>
        <translation>Legen Sie mehr Wände, machen Sie das Bauteil dicker oder krümmen Sie es, oder verwenden Sie eine Mischung, die schneller ansteift.</translation>
    </message>
    <message>
        <source>Tie the faces with a zigzag truss, make the walls thicker or curved, or use a mix that stiffens faster.</source>
        <translation>Verbinden Sie die Seitenflächen mit einem Zickzack-Fachwerk, machen Sie die Wände dicker oder krümmen Sie sie, oder verwenden Sie eine Mischung, die schneller ansteift.</translation>
    </message>
    <message>
        <source>Prop what stands out, or widen the foot.</source>
        <translation>Stützen Sie ab, was auskragt, oder verbreitern Sie den Fuß.</translation>
    </message>
    <message>
        <source>Prop what stands out or spans an opening, thicken the wall under it, or use a stronger mix.</source>
        <translation>Stützen Sie ab, was auskragt oder eine Öffnung überspannt, verstärken Sie die Wand darunter oder verwenden Sie eine festere Mischung.</translation>
    </message>
    <message numerus="yes">
        <source>%n layer(s) risk a cold joint: mortar waits up to %2 for the next bead, in %1, where the limit is %3. %4</source>
        <translation>
            <numerusform>In %n Schicht droht eine Kaltfuge: Mörtel wartet bis zu %2 auf den nächsten Strang, in %1, und die Grenze ist %3. %4</numerusform>
            <numerusform>In %n Schichten droht eine Kaltfuge: Mörtel wartet bis zu %2 auf den nächsten Strang, in %1, und die Grenze ist %3. %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Print at %1 mm/s, or divide the part.</source>
        <translation>Drucken Sie mit %1 mm/s oder teilen Sie das Bauteil.</translation>
    </message>
    <message>
        <source>No speed within the printer&apos;s limits is enough. Lay less in each layer, shorten any stops, or use a mix that stays fresh longer.</source>
        <translation>Keine Geschwindigkeit innerhalb der Grenzen des Druckers reicht aus. Legen Sie je Schicht weniger, kürzen Sie etwaige Halte oder verwenden Sie eine Mischung, die länger frisch bleibt.</translation>
    </message>
    <message>
        <source>Print at %1 mm/s</source>
        <translation>Mit %1 mm/s drucken</translation>
    </message>
    <message numerus="yes">
        <source>%n batch(es) outlast the mix&apos;s open time of %1; the longest is pumped for %2. %3</source>
        <translation>
            <numerusform>%n Charge überschreitet die Offenzeit der Mischung von %1; sie wird %2 lang gepumpt. %3</numerusform>
            <numerusform>%n Chargen überschreiten die Offenzeit der Mischung von %1; die längste wird %2 lang gepumpt. %3</numerusform>
        </translation>
    </message>
    <message>
        <source>Mix %1 L at a time, or print faster.</source>
        <translation>Mischen Sie jeweils %1 L oder drucken Sie schneller.</translation>
    </message>
    <message>
        <source>Mix afresh after each long stop or wait.</source>
        <translation>Mischen Sie nach jedem langen Halt oder Warten frisch an.</translation>
    </message>
    <message>
        <source>Mix %1 L at a time</source>
        <translation>Jeweils %1 L mischen</translation>
    </message>
    <message>
        <source>Its weight lies beyond the edge of its footing, and topples it.</source>
        <translation>Sein Schwerpunkt liegt jenseits des Rands der Standfläche und lässt es kippen.</translation>
    </message>
    <message>
        <source>Its weight lies off centre, and overloads one side of layer %1.</source>
        <translation>Sein Schwerpunkt liegt außermittig und überlastet eine Seite von Schicht %1.</translation>
    </message>
    <message>
        <source>Apply the cure</source>
        <translation>Abhilfe anwenden</translation>
    </message>
    <message>
        <source>The beads hold %1% more mortar than the part, as links, corners and climbs count for much in so small a one. The seams will bulge.</source>
        <translation>Die Stränge enthalten %1 % mehr Mörtel als das Bauteil, da Übergänge, Ecken und Anstiege bei einem so kleinen stark ins Gewicht fallen. Die Nähte werden sich wölben.</translation>
    </message>
    <message>
        <source>The beads hold %1% less mortar than the solid part, as they cannot fill its corners, its ends or the grooves between its layers.</source>
        <translation>Die Stränge enthalten %1 % weniger Mörtel als das massive Bauteil, da sie seine Ecken, seine Enden und die Rillen zwischen den Schichten nicht füllen können.</translation>
    </message>
    <message>
        <source>The starts follow equal rests, so they show no structuration. The first gives the static yield stress.</source>
        <translation>Die Starts folgen auf gleich lange Ruhezeiten und zeigen daher keinen Strukturaufbau. Der erste liefert die statische Fließgrenze.</translation>
    </message>
    <message>
        <source>There is no structuration: the peaks fall with age. Start each time in mortar that the vane has not yet sheared.</source>
        <translation>Es ergibt sich kein Strukturaufbau: Die Spitzen fallen mit dem Alter. Starten Sie jedes Mal in Mörtel, den der Flügel noch nicht geschert hat.</translation>
    </message>
    <message>
        <source>There is no static yield stress: the peaks grow too fast to be traced back. Add a start in the fresh mortar.</source>
        <translation>Es ergibt sich keine statische Fließgrenze: Die Spitzen wachsen zu schnell, um sie zurückzuverfolgen. Fügen Sie einen Start im frischen Mörtel hinzu.</translation>
    </message>
    <message>
        <source>The mix of %1. What that does not show is assumed to be as in %2</source>
        <translation>Die Mischung aus %1. Was daraus nicht hervorgeht, wird wie in %2 angenommen</translation>
    </message>
    <message>
        <source>Only the first of the starts is used. With a column &quot;time (s)&quot; of plain numbers that never fall, the others would give the structuration.</source>
        <translation>Nur der erste Start wird verwendet. Mit einer Spalte „time (s)“ aus einfachen Zahlen, die nie fallen, würden die übrigen den Strukturaufbau liefern.</translation>
    </message>
    <message>
        <source>--layers needs whole numbers from 1, separated by commas.</source>
        <translation>--layers braucht ganze Zahlen ab 1, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>--heights needs heights in mm, separated by commas.</source>
        <translation>--heights braucht Höhen in mm, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>The layers at which to check. The default is the one nearest to buckling.</source>
        <translation>Die Schichten, bei denen geprüft wird. Vorgabe ist die, die dem Beulen am nächsten ist.</translation>
    </message>
    <message>
        <source>The same, by their heights.</source>
        <translation>Dasselbe, nach ihren Höhen.</translation>
    </message>
    <message>
        <source>Checking layer %1</source>
        <translation>Schicht %1 wird geprüft</translation>
    </message>
    <message>
        <source>The check was cancelled. Its finished layers are in the cache.</source>
        <translation>Die Prüfung wurde abgebrochen. Ihre fertigen Schichten liegen im Cache.</translation>
    </message>
    <message>
        <source>Finds the load at which a fresh part buckles, on CalculiX.</source>
        <translation>Findet mit CalculiX die Last, bei der ein frisches Bauteil beult.</translation>
    </message>
    <message>
        <source>Fits a mix&apos;s strength and stiffness over time to a lab&apos;s tests.</source>
        <translation>Passt Festigkeit und Steifigkeit einer Mischung über die Zeit an Laborversuche an.</translation>
    </message>
    <message>
        <source>Lists what is assumed of a material, and the tests that would settle it.</source>
        <translation>Listet auf, was an einem Material angenommen ist und welche Versuche es klären würden.</translation>
    </message>
    <message>
        <source>Tests of one mix, at several ages. The columns tell their kind.</source>
        <translation>Versuche an einer Mischung, in mehreren Altern. Die Spalten zeigen ihre Art.</translation>
    </message>
    <message>
        <source>Writes the material, with what the tests show.</source>
        <translation>Schreibt das Material mit dem, was die Versuche zeigen.</translation>
    </message>
    <message>
        <source>auto (the default), linear, power, exponential or table.</source>
        <translation>auto (die Vorgabe), linear, power, exponential oder table.</translation>
    </message>
    <message>
        <source>Assumed. To settle it: %1</source>
        <translation>Angenommen. Zur Klärung: %1</translation>
    </message>
    <message>
        <source>Growth of strength</source>
        <translation>Zuwachs der Festigkeit</translation>
    </message>
    <message>
        <source>The law by which the static yield stress grows: &quot;power 3&quot;, &quot;exponential 1200&quot; with a time in s, or &quot;table 600: 1800; 1200: 3000&quot; with s and Pa. Left empty, it is a straight line.</source>
        <translation>Das Gesetz, nach dem die statische Fließgrenze wächst: „power 3“, „exponential 1200“ mit einer Zeit in s, oder „table 600: 1800; 1200: 3000“ mit s und Pa. Leer ist es eine Gerade.</translation>
    </message>
    <message>
        <source>Growth of stiffness</source>
        <translation>Zuwachs der Steifigkeit</translation>
    </message>
    <message>
        <source>The law by which Young&apos;s modulus grows, written as that of the strength.</source>
        <translation>Das Gesetz, nach dem der Elastizitätsmodul wächst, geschrieben wie das der Festigkeit.</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>The standard deviation of strength and stiffness between tests. It gives the range of layers in which a part falls.</source>
        <translation>Die Standardabweichung von Festigkeit und Steifigkeit zwischen Versuchen. Sie ergibt die Spanne der Schichten, in der ein Bauteil versagt.</translation>
    </message>
    <message>
        <source>Make up the sag</source>
        <translation>Setzung ausgleichen</translation>
    </message>
    <message>
        <source>Follows the sag, raises the outlines and adds layers, so that the part is expected to end with its designed height and shape.</source>
        <translation>Folgt der Setzung, hebt die Umrisse an und fügt Schichten hinzu, damit das Bauteil voraussichtlich mit der entworfenen Höhe und Form endet.</translation>
    </message>
    <message>
        <source>CalculiX stopped before the end: %1</source>
        <translation>CalculiX hat vor dem Ende angehalten: %1</translation>
    </message>
    <message>
        <source>The close check runs on CalculiX, a separate program that is not installed. On Debian, install it with &quot;sudo apt install calculix-ccx&quot;.</source>
        <translation>Die genaue Prüfung läuft mit CalculiX, einem eigenen Programm, das nicht installiert ist. Installieren Sie es unter Debian mit „sudo apt install calculix-ccx“.</translation>
    </message>
    <message>
        <source>CalculiX found no buckling load. Try another layer.</source>
        <translation>CalculiX hat keine Beullast gefunden. Versuchen Sie eine andere Schicht.</translation>
    </message>
    <message>
        <source>Layer %1 rests on nothing. Choose another.</source>
        <translation>Schicht %1 liegt auf nichts. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>At layer %1, CalculiX finds that a perfect part buckles under %2 times its weight, most at %3. The instant check has %4 for that.</source>
        <translation>Bei Schicht %1 findet CalculiX, dass ein perfektes Bauteil unter dem %2-Fachen seines Gewichts beult, am stärksten bei %3. Die Sofortprüfung hat dafür %4.</translation>
    </message>
    <message>
        <source>By both, it is far from buckling.</source>
        <translation>Nach beiden ist es weit vom Beulen entfernt.</translation>
    </message>
    <message>
        <source>The instant check is too hopeful here: go by CalculiX.</source>
        <translation>Die Sofortprüfung ist hier zu optimistisch: Richten Sie sich nach CalculiX.</translation>
    </message>
    <message>
        <source>The instant check is on the safe side here.</source>
        <translation>Die Sofortprüfung liegt hier auf der sicheren Seite.</translation>
    </message>
    <message>
        <source>CalculiX is given no yielding and no dents. With those the margin is %1 (%2).</source>
        <translation>CalculiX rechnet ohne Fließen und ohne Vorbeulen. Mit ihnen ist die Reserve %1 (%2).</translation>
    </message>
    <message>
        <source>At layer %1 the fresh mortar would take over %2 elements. Check a lower layer, or one body of the model.</source>
        <translation>Bei Schicht %1 bräuchte der frische Mörtel über %2 Elemente. Prüfen Sie eine tiefere Schicht oder einen einzelnen Körper des Modells.</translation>
    </message>
    <message>
        <source>Layer %1 has no beads. Choose one from 1 to %2 that has.</source>
        <translation>Schicht %1 hat keine Stränge. Wählen Sie eine von 1 bis %2, die welche hat.</translation>
    </message>
    <message>
        <source>Vane&apos;s diameter</source>
        <translation>Flügeldurchmesser</translation>
    </message>
    <message>
        <source>Vane&apos;s height</source>
        <translation>Flügelhöhe</translation>
    </message>
    <message>
        <source>Cup&apos;s diameter</source>
        <translation>Becherdurchmesser</translation>
    </message>
    <message>
        <source>Inside the cup or its cage.</source>
        <translation>Innen im Becher oder in seinem Käfig.</translation>
    </message>
    <message>
        <source>Slump cone&apos;s height</source>
        <translation>Höhe des Setztrichters</translation>
    </message>
    <message>
        <source>300 mm for Abrams&apos;s cone, 60 for Hägermann&apos;s and 50 for that of ASTM C230.</source>
        <translation>300 mm beim Abrams-Trichter, 60 beim Hägermann-Trichter und 50 bei dem nach ASTM C230.</translation>
    </message>
    <message>
        <source>Slump cone&apos;s volume</source>
        <translation>Volumen des Setztrichters</translation>
    </message>
    <message>
        <source>5.5 L for Abrams&apos;s cone, 0.344 for Hägermann&apos;s and 0.287 for that of ASTM C230.</source>
        <translation>5,5 L beim Abrams-Trichter, 0,344 beim Hägermann-Trichter und 0,287 bei dem nach ASTM C230.</translation>
    </message>
    <message>
        <source>Nozzle&apos;s diameter</source>
        <translation>Düsendurchmesser</translation>
    </message>
    <message>
        <source>Of the outlet from which the slugs fall.</source>
        <translation>Des Auslasses, von dem die Tropfen fallen.</translation>
    </message>
    <message>
        <source>Tip&apos;s diameter</source>
        <translation>Spitzendurchmesser</translation>
    </message>
    <message>
        <source>Of the penetrometer.</source>
        <translation>Des Penetrometers.</translation>
    </message>
    <message>
        <source>Tip&apos;s height</source>
        <translation>Spitzenhöhe</translation>
    </message>
    <message>
        <source>Of a penetrometer&apos;s cone. Without one, the tip is half a ball.</source>
        <translation>Des Kegels eines Penetrometers. Ohne sie ist die Spitze eine Halbkugel.</translation>
    </message>
    <message>
        <source>Specimen&apos;s diameter</source>
        <translation>Probekörperdurchmesser</translation>
    </message>
    <message>
        <source>Of a cylinder, before it is compressed.</source>
        <translation>Eines Zylinders, bevor er gestaucht wird.</translation>
    </message>
    <message>
        <source>Specimen&apos;s height</source>
        <translation>Probekörperhöhe</translation>
    </message>
    <message>
        <source>the shape must be straight, rectangle or cylinder.</source>
        <translation>die Form muss straight, rectangle oder cylinder sein.</translation>
    </message>
    <message>
        <source>the layer at which the wall fell must be a whole number from 3 to %1.</source>
        <translation>die Schicht, bei der die Wand versagte, muss eine ganze Zahl von 3 bis %1 sein.</translation>
    </message>
    <message>
        <source>there are over %1 walls. Keep to those of one mix.</source>
        <translation>es sind über %1 Wände. Beschränken Sie sich auf die einer Mischung.</translation>
    </message>
    <message>
        <source>Straight wall of %1 mm that fell at layer %2</source>
        <translation>Gerade Wand von %1 mm, die bei Schicht %2 versagte</translation>
    </message>
    <message>
        <source>Cylinder of %1 mm that fell at layer %2</source>
        <translation>Zylinder von %1 mm, der bei Schicht %2 versagte</translation>
    </message>
    <message>
        <source>Rectangle of %1 × %2 mm that fell at layer %3</source>
        <translation>Rechteck von %1 × %2 mm, das bei Schicht %3 versagte</translation>
    </message>
    <message>
        <source>no test shows it, but it is raised so that it would have borne the wall. It still counts as assumed.</source>
        <translation>kein Versuch zeigt sie, doch sie wird so angehoben, dass sie die Wand getragen hätte. Sie gilt weiter als angenommen.</translation>
    </message>
    <message>
        <source>all readings are fresh, so its growth stays assumed. Test again after 15, 30 and 60 minutes.</source>
        <translation>alle Messwerte sind frisch, daher bleibt ihr Zuwachs angenommen. Prüfen Sie erneut nach 15, 30 und 60 Minuten.</translation>
    </message>
    <message>
        <source>one age does not tell the fresh value from the growth. Both are scaled to fit, and the growth stays assumed.</source>
        <translation>ein Alter trennt den frischen Wert nicht vom Zuwachs. Beide werden passend skaliert, und der Zuwachs bleibt angenommen.</translation>
    </message>
    <message>
        <source>the readings do not rise with age. Test undisturbed mortar each time.</source>
        <translation>die Messwerte steigen nicht mit dem Alter. Prüfen Sie jedes Mal ungestörten Mörtel.</translation>
    </message>
    <message>
        <source>the fresh value is traced far back, from an age of %1. Add a fresh reading.</source>
        <translation>der frische Wert ist weit zurückgerechnet, von einem Alter von %1. Ergänzen Sie einen frischen Messwert.</translation>
    </message>
    <message>
        <source>there are too few ages for that law, so it is a line.</source>
        <translation>für dieses Gesetz sind es zu wenige Alter, daher ist es eine Gerade.</translation>
    </message>
    <message>
        <source>the readings scatter by %1% about the curve. Check their units and ages.</source>
        <translation>die Messwerte streuen um %1% um die Kurve. Prüfen Sie ihre Einheiten und Alter.</translation>
    </message>
    <message>
        <source>%1 gives %2 times the common curve. Kinds of test often disagree: keep the one that you trust.</source>
        <translation>%1 ergibt das %2-Fache der gemeinsamen Kurve. Versuchsarten weichen oft voneinander ab: Behalten Sie die, der Sie trauen.</translation>
    </message>
    <message>
        <source>%1: the fitted mix gives it a margin of %2 there, where 1 would be exact.</source>
        <translation>%1: Die angepasste Mischung ergibt dort eine Reserve von %2; genau wäre 1.</translation>
    </message>
    <message>
        <source>%1, traced back by an assumed growth</source>
        <translation>%1, mit angenommenem Zuwachs zurückgerechnet</translation>
    </message>
    <message>
        <source>%1: only the first flow curve is used.</source>
        <translation>%1: Nur die erste Fließkurve wird verwendet.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Festigkeit</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Steifigkeit</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Assumed growth</source>
        <translation>Angenommener Zuwachs</translation>
    </message>
    <message>
        <source>Two standard deviations</source>
        <translation>Zwei Standardabweichungen</translation>
    </message>
    <message>
        <source>A flow curve, or a vane test with falling speeds</source>
        <translation>Eine Fließkurve oder ein Flügelversuch mit fallenden Drehzahlen</translation>
    </message>
    <message>
        <source>A vane, slugs, a slump or a penetrometer, on fresh mortar</source>
        <translation>Flügel, Tropfen, Setzmaß oder Penetrometer, an frischem Mörtel</translation>
    </message>
    <message>
        <source>A vane, a penetrometer or compression, at four ages or more</source>
        <translation>Flügel, Penetrometer oder Druckversuch, in vier oder mehr Altern</translation>
    </message>
    <message>
        <source>Compression of a fresh cylinder, or a straight wall printed until it buckles</source>
        <translation>Druckversuch an einem frischen Zylinder, oder eine gerade Wand drucken, bis sie beult</translation>
    </message>
    <message>
        <source>Compression at four ages or more, or a short and a long wall printed until they buckle</source>
        <translation>Druckversuche in vier oder mehr Altern, oder eine kurze und eine lange Wand drucken, bis sie beulen</translation>
    </message>
    <message>
        <source>Weigh a litre</source>
        <translation>Einen Liter wiegen</translation>
    </message>
    <message>
        <source>Eight readings or more, with repeats at each age</source>
        <translation>Acht oder mehr Messwerte, mit Wiederholungen in jedem Alter</translation>
    </message>
    <message>
        <source>A shear box, under several loads</source>
        <translation>Ein Rahmenscherversuch unter mehreren Lasten</translation>
    </message>
    <message>
        <source>Measure how a cylinder widens in compression</source>
        <translation>Messen, wie ein Zylinder unter Druck breiter wird</translation>
    </message>
    <message>
        <source>Pump one batch until the bead tears</source>
        <translation>Eine Charge pumpen, bis der Strang reißt</translation>
    </message>
    <message>
        <source>Split hardened joints that were laid after several waits</source>
        <translation>Erhärtete Fugen spalten, die nach verschiedenen Wartezeiten gelegt wurden</translation>
    </message>
    <message>
        <source>A Vicat needle</source>
        <translation>Eine Vicat-Nadel</translation>
    </message>
    <message>
        <source>Typed in</source>
        <translation>Eingegeben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2. Correct it, or leave the cell empty.</source>
        <translation>„%1“ kann nicht %2 sein. Korrigieren Sie es, oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
        <source>%1: the test needs the &quot;%2&quot;. Give it with its unit in a column or in a line over the table, with --%3, or under Apparatus in the Lab.</source>
        <translation>%1: Der Versuch braucht „%2“. Geben Sie das mit Einheit in einer Spalte oder in einer Zeile über der Tabelle an, mit --%3, oder im Labor unter Geräte.</translation>
    </message>
    <message>
        <source>Vane of %1 × %2 mm</source>
        <translation>Flügel von %1 × %2 mm</translation>
    </message>
    <message>
        <source>Yield stresses</source>
        <translation>Fließgrenzen</translation>
    </message>
    <message>
        <source>Compressive strengths</source>
        <translation>Druckfestigkeiten</translation>
    </message>
    <message>
        <source>Moduli</source>
        <translation>Moduln</translation>
    </message>
    <message>
        <source>There is no column &quot;age (min)&quot;, so the mortar is taken to be fresh.</source>
        <translation>Es gibt keine Spalte „age (min)“, daher gilt der Mörtel als frisch.</translation>
    </message>
    <message>
        <source>the age must be the time since the mortar was last stirred.</source>
        <translation>das Alter muss die Zeit seit dem letzten Rühren des Mörtels sein.</translation>
    </message>
    <message>
        <source>Slugs from a nozzle of %1 mm</source>
        <translation>Tropfen aus einer Düse von %1 mm</translation>
    </message>
    <message>
        <source>Penetrometer with a ball of %1 mm</source>
        <translation>Penetrometer mit einer Kugel von %1 mm</translation>
    </message>
    <message>
        <source>Penetrometer with a cone of %1 × %2 mm</source>
        <translation>Penetrometer mit einem Kegel von %1 × %2 mm</translation>
    </message>
    <message>
        <source>a slump must be less than the cone&apos;s height of %1 mm.</source>
        <translation>ein Setzmaß muss kleiner sein als die Trichterhöhe von %1 mm.</translation>
    </message>
    <message>
        <source>Slump of a cone %1 mm high</source>
        <translation>Setzmaß eines Trichters von %1 mm Höhe</translation>
    </message>
    <message>
        <source>Slumps of under a tenth of the cone are left out (%1): such a mortar may be far stronger than its own weight shows.</source>
        <translation>Setzmaße unter einem Zehntel des Trichters bleiben weg (%1): Ein solcher Mörtel kann weit fester sein, als sein Eigengewicht zeigt.</translation>
    </message>
    <message>
        <source>Spreads that are heaps and not puddles are left out (%1). Give their slumps.</source>
        <translation>Ausbreitmaße, die Haufen und keine Lachen sind, bleiben weg (%1). Geben Sie ihre Setzmaße an.</translation>
    </message>
    <message>
        <source>Fallen walls</source>
        <translation>Versagte Wände</translation>
    </message>
    <message>
        <source>%1 has over %2 readings. Give the mean or the peak at each age.</source>
        <translation>%1 hat über %2 Messwerte. Geben Sie für jedes Alter das Mittel oder die Spitze an.</translation>
    </message>
    <message>
        <source>Weighing</source>
        <translation>Wägung</translation>
    </message>
    <message>
        <source>The curve at %1 has under four points up to a strain of 25%, and is left out.</source>
        <translation>Die Kurve bei %1 hat bis zu einer Stauchung von 25% weniger als vier Punkte und bleibt weg.</translation>
    </message>
    <message>
        <source>The curve at %1 has too few points below half its peak for a modulus.</source>
        <translation>Die Kurve bei %1 hat unter ihrer halben Spitze zu wenige Punkte für einen Modul.</translation>
    </message>
    <message>
        <source>The curve at %1 ends before the specimen yields, so it gives no strength.</source>
        <translation>Die Kurve bei %1 endet, bevor der Probekörper fließt, und ergibt daher keine Festigkeit.</translation>
    </message>
    <message>
        <source>the strain is over 1. If it is in per cent, name its column &quot;strain (%)&quot;.</source>
        <translation>die Stauchung ist über 1. Ist sie in Prozent, nennen Sie ihre Spalte „strain (%)“.</translation>
    </message>
    <message>
        <source>the specimen has no age. Give it in a column &quot;age (min)&quot;, or in a line &quot;Age: 30 min&quot; over the table.</source>
        <translation>der Probekörper hat kein Alter. Geben Sie es in einer Spalte „age (min)“ oder in einer Zeile „Age: 30 min“ über der Tabelle an.</translation>
    </message>
    <message>
        <source>Unconfined compression</source>
        <translation>Einaxialer Druckversuch</translation>
    </message>
    <message>
        <source>%1: the stress does not fall with the shear rate towards a value above zero, over three rates or more. Shear the mortar for longer first.</source>
        <translation>%1: Die Spannung fällt nicht über drei oder mehr Scherraten mit der Scherrate auf einen Wert über null. Scheren Sie den Mörtel zuvor länger.</translation>
    </message>
    <message>
        <source>Flow curve</source>
        <translation>Fließkurve</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm. Its outlines are raised for that and the nozzle follows it down: with %2 layers in place of %3, it should end %4 mm high.</source>
        <translation>Das Bauteil setzt sich voraussichtlich um %1 mm. Seine Umrisse sind dafür angehoben, und die Düse folgt ihm nach unten: Mit %2 statt %3 Schichten sollte es %4 mm hoch enden.</translation>
    </message>
    <message>
        <source>The part is expected to sag by %1 mm, and the gap under the nozzle to grow as much. Turn on &quot;Make up the sag&quot;, or use a stiffer mix.</source>
        <translation>Das Bauteil setzt sich voraussichtlich um %1 mm, und der Spalt unter der Düse wächst ebenso. Schalten Sie „Setzung ausgleichen“ ein, oder nehmen Sie eine steifere Mischung.</translation>
    </message>
    <message>
        <source>Its weight crushes layer %1.</source>
        <translation>Sein Gewicht zerdrückt Schicht %1.</translation>
    </message>
    <message>
        <source>With a batch %1% weaker it falls at layer %2, and with one as much stronger it stands.</source>
        <translation>Mit einer um %1% schwächeren Charge versagt es bei Schicht %2, mit einer ebenso viel stärkeren steht es.</translation>
    </message>
    <message>
        <source>With a batch %1% weaker it falls at layer %2, and with one as much stronger at %3.</source>
        <translation>Mit einer um %1% schwächeren Charge versagt es bei Schicht %2, mit einer ebenso viel stärkeren bei %3.</translation>
    </message>
    <message>
        <source>Falls from layer %1 on</source>
        <translation>Versagt ab Schicht %1</translation>
    </message>
    <message>
        <source>Falls at layer %1 to %2</source>
        <translation>Versagt bei Schicht %1–%2</translation>
    </message>
    <message>
        <source>%1 (a guess)</source>
        <translation>%1 (vermutet)</translation>
    </message>
    <message>
        <source>This is a guess. Assumed, not measured: %1. The checklist under Mix in the Lab, or &quot;corbel mix check&quot;, names the tests that would settle it.</source>
        <translation>Dies ist eine Vermutung. Angenommen, nicht gemessen: %1. Die Checkliste unter Mischung im Labor, oder „corbel mix check“, nennt die Versuche, die es klären würden.</translation>
    </message>
    <message>
        <source>A prediction, never a guarantee: published test walls fell as much as a tenth below their predicted height.</source>
        <translation>Eine Vorhersage, nie eine Garantie: Veröffentlichte Versuchswände versagten bis zu ein Zehntel unter ihrer vorhergesagten Höhe.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. A table has ages in s and values in Pa, as in &quot;table 600: 1800; 1200: 3000&quot;. The ages must rise, and the values must not fall from the fresh %3 Pa.</source>
        <translation>%1 kann nicht „%2“ sein. Eine Tabelle hat Alter in s und Werte in Pa, wie in „table 600: 1800; 1200: 3000“. Die Alter müssen steigen, und die Werte dürfen von den frischen %3 Pa an nicht fallen.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Use &quot;linear&quot;, &quot;power&quot; with an exponent, &quot;exponential&quot; with a time in s, or &quot;table&quot; with ages and values, as in &quot;power 3&quot; or &quot;exponential 1200 until 3600&quot;.</source>
        <translation>%1 kann nicht „%2“ sein. Nehmen Sie „linear“, „power“ mit einem Exponenten, „exponential“ mit einer Zeit in s oder „table“ mit Altern und Werten, wie in „power 3“ oder „exponential 1200 until 3600“.</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>Prints only those of the bodies that belong to this storey of an IFC file: its name, or its number from the lowest.</source>
        <translation>Druckt von den Körpern nur die, die zu diesem Geschoss einer IFC-Datei gehören: sein Name oder seine Nummer vom untersten an.</translation>
    </message>
    <message>
        <source>From height</source>
        <translation>Ab Höhe</translation>
    </message>
    <message>
        <source>Leaves out all below this height over the lowest point of what is chosen, and rests the remainder on the bed.</source>
        <translation>Lässt alles unter dieser Höhe über dem tiefsten Punkt der Auswahl weg und stellt den Rest auf das Druckbett.</translation>
    </message>
    <message>
        <source>To height</source>
        <translation>Bis Höhe</translation>
    </message>
    <message>
        <source>Leaves out all above this height over the lowest point of what is chosen. 0 means the top.</source>
        <translation>Lässt alles über dieser Höhe über dem tiefsten Punkt der Auswahl weg. 0 bedeutet bis oben.</translation>
    </message>
    <message>
        <source>Centre on the bed</source>
        <translation>Mittig stellen</translation>
    </message>
    <message>
        <source>What is chosen</source>
        <translation>Die Auswahl</translation>
    </message>
    <message>
        <source>The whole model</source>
        <translation>Ganzes Modell</translation>
    </message>
    <message>
        <source>With the whole model, jobs that are made from different bodies of one file line up.</source>
        <translation>Mit dem ganzen Modell passen Aufträge aus verschiedenen Körpern einer Datei zueinander.</translation>
    </message>
    <message>
        <source>Surveyed points</source>
        <translation>Eingemessene Punkte</translation>
    </message>
    <message>
        <source>Two points, each as its X and Y in the model and then on the bed, in mm: &quot;0 0 2000 1500; 12000 0 13990 1980&quot;. They take the place of the move and of the turn about Z.</source>
        <translation>Zwei Punkte, jeder mit X und Y im Modell und dann auf dem Druckbett, in mm: „0 0 2000 1500; 12000 0 13990 1980“. Sie ersetzen die Verschiebung und die Drehung um Z.</translation>
    </message>
    <message>
        <source>The two agree within a quarter.</source>
        <translation>Beide stimmen auf ein Viertel überein.</translation>
    </message>
    <message>
        <source>That place lies over an opening, where the model has no lintel and no prop.</source>
        <translation>Diese Stelle liegt über einer Öffnung, wo das Modell weder Sturz noch Stütze hat.</translation>
    </message>
    <message>
        <source>Walls that did not fall are left out.</source>
        <translation>Wände, die nicht versagten, bleiben weg.</translation>
    </message>
    <message>
        <source>the readings cannot be traced back to the fresh mortar, whose value stays assumed. Add a fresh reading.</source>
        <translation>die Messwerte lassen sich nicht auf den frischen Mörtel zurückrechnen, dessen Wert angenommen bleibt. Ergänzen Sie einen frischen Messwert.</translation>
    </message>
    <message>
        <source>The vane&apos;s size is not given, and is taken to be %1 × %2 mm.</source>
        <translation>Die Größe des Flügels ist nicht angegeben und wird als %1 × %2 mm angenommen.</translation>
    </message>
    <message>
        <source>The vane&apos;s ends are taken to bear nothing. If both sheared, the stresses are %1% lower.</source>
        <translation>Die Stirnflächen des Flügels gelten als nicht tragend. Scherten beide mit, sind die Spannungen um %1% niedriger.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives only %2 Pa, which no printable mortar has. Check its unit, and remove marks between thousands.</source>
        <translation>„%1“ ergibt nur %2 Pa, was kein druckbarer Mörtel hat. Prüfen Sie die Einheit, und entfernen Sie Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>%1 counts its slugs. Name the column of masses &quot;total mass&quot; or &quot;mean slug mass&quot;, to say which it is.</source>
        <translation>%1 zählt seine Tropfen. Nennen Sie die Spalte der Massen „total mass“ oder „mean slug mass“, damit klar ist, was sie enthält.</translation>
    </message>
    <message>
        <source>Peak loads on cylinders of %1 mm</source>
        <translation>Höchstlasten auf Zylindern von %1 mm</translation>
    </message>
    <message>
        <source>%1: a spread after jolts tells no yield stress. Give the spread or the slump before the first jolt.</source>
        <translation>%1: Ein Ausbreitmaß nach Hubstößen ergibt keine Fließgrenze. Geben Sie das Ausbreit- oder Setzmaß vor dem ersten Stoß an.</translation>
    </message>
    <message>
        <source>Spread of %1 L, with no jolts</source>
        <translation>Ausbreitmaß von %1 L, ohne Hubstöße</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>Diese Spalten werden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>none of the columns %1 names a test. Beside &quot;age (min)&quot;, name one such as &quot;yield stress (Pa)&quot;, &quot;peak torque (N m)&quot;, &quot;slump (mm)&quot;, &quot;slug mass (g)&quot;, &quot;force (N)&quot;, &quot;compressive strength (kPa)&quot; or &quot;modulus (kPa)&quot;; the two &quot;strain (%)&quot; and &quot;stress (kPa)&quot;; or, for a wall, &quot;fell at layer&quot;.</source>
        <translation>keine der Spalten %1 nennt einen Versuch. Benennen Sie neben „age (min)“ eine wie „yield stress (Pa)“, „peak torque (N m)“, „slump (mm)“, „slug mass (g)“, „force (N)“, „compressive strength (kPa)“ oder „modulus (kPa)“; die beiden „strain (%)“ und „stress (kPa)“; oder, für eine Wand, „fell at layer“.</translation>
    </message>
    <message>
        <source>Doors or windows are chosen, and would be printed in concrete: %1.</source>
        <translation>Türen oder Fenster sind ausgewählt und würden in Beton gedruckt: %1.</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>%1 has no storeys. Leave model.storey empty, and choose heights with model.from_z and model.to_z.</source>
        <translation>%1 hat keine Geschosse. Lassen Sie model.storey leer, und wählen Sie Höhen mit model.from_z und model.to_z.</translation>
    </message>
    <message>
        <source>%1 has no storey &quot;%2&quot;. Set model.storey to one of: %3.</source>
        <translation>%1 hat kein Geschoss „%2“. Setzen Sie model.storey auf eines von: %3.</translation>
    </message>
    <message>
        <source>%1: nothing lies between the chosen heights. What is chosen is %2 mm high: set model.from_z below that, and model.to_z above model.from_z or to 0.</source>
        <translation>%1: Zwischen den gewählten Höhen liegt nichts. Die Auswahl ist %2 mm hoch: Setzen Sie model.from_z darunter, und model.to_z über model.from_z oder auf 0.</translation>
    </message>
    <message>
        <source>It must lie in the chosen storey (model.storey).</source>
        <translation>Er muss im gewählten Geschoss liegen (model.storey).</translation>
    </message>
    <message>
        <source>model.survey cannot be &quot;%1&quot;. Give two points that lie well apart, each as its X and Y in the model and then on the bed, in mm, as in &quot;0 0 2000 1500; 12000 0 13990 1980&quot;.</source>
        <translation>model.survey kann nicht „%1“ sein. Geben Sie zwei weit auseinanderliegende Punkte an, jeden mit X und Y im Modell und dann auf dem Druckbett, in mm, wie in „0 0 2000 1500; 12000 0 13990 1980“.</translation>
    </message>
    <message>
        <source>The surveyed points are %1 mm apart in the model and %2 mm on the bed. Check model.survey.</source>
        <translation>Die eingemessenen Punkte liegen im Modell %1 mm und auf dem Druckbett %2 mm auseinander. Prüfen Sie model.survey.</translation>
    </message>
    <message>
        <source>The part is placed by two surveyed points, which turn it by %1°. Each lies %2 mm from its mark. The move and the turn about Z have no effect.</source>
        <translation>Das Bauteil ist nach zwei eingemessenen Punkten platziert, die es um %1° drehen. Jeder liegt %2 mm neben seiner Marke. Die Verschiebung und die Drehung um Z haben keine Wirkung.</translation>
    </message>
    <message>
        <source>%1: by the other tests it would have stood, with a margin of %2. To be safe, &quot;%3&quot; is lowered to %4% of what they show. Check that all are of one mix.</source>
        <translation>%1: Nach den anderen Versuchen hätte sie mit einer Reserve von %2 gestanden. Zur Sicherheit wird „%3“ auf %4% dessen gesenkt, was diese zeigen. Prüfen Sie, ob alle von einer Mischung stammen.</translation>
    </message>
    <message>
        <source>%1: left out, as by the other tests it would have fallen sooner, and in another way. Its margin there is %2.</source>
        <translation>%1: ausgelassen, da sie nach den anderen Versuchen früher und auf andere Weise versagt hätte. Ihre Reserve beträgt dort %2.</translation>
    </message>
    <message>
        <source>%2 m of seen bead is laid at a flow ratio under 1, down to %3 in %1, and may tear. %4</source>
        <translation>%2 m sichtbarer Strang werden mit einem Flussverhältnis unter 1 gelegt, bis hinab zu %3 in %1, und können reißen. %4</translation>
    </message>
    <message>
        <source>Make the wall there, or the fin that meets it, a whole number of beads thick.</source>
        <translation>Machen Sie die Wand dort, oder die Lamelle, die auf sie trifft, eine ganze Zahl von Strängen dick.</translation>
    </message>
    <message>
        <source>On %2 m of thin walls, as in %1, the outlet narrows to lay two beads out and back. No such bead has been measured: print a trial, and look for tears. A wall that is two usual beads thick needs no narrowing.</source>
        <translation>Auf %2 m dünner Wände, etwa in %1, verengt sich der Auslass, um zwei Stränge hin und zurück zu legen. Kein solcher Strang wurde gemessen: Drucken Sie eine Probe und achten Sie auf Risse. Eine Wand von zwei üblichen Strängen braucht keine Verengung.</translation>
    </message>
    <message>
        <source>&quot;house&quot; sets what suits a building, and takes a site printer and an accelerated mix unless others are given.</source>
        <translation>„house“ stellt ein, was zu einem Gebäude passt, und nimmt einen Baustellendrucker und eine beschleunigte Mischung, wenn keine anderen angegeben sind.</translation>
    </message>
    <message>
        <source>Prints only this day of a job that has a shift, with a journal of its own.</source>
        <translation>Druckt nur diesen Tag eines Auftrags mit Arbeitsschicht, mit eigenem Protokoll.</translation>
    </message>
    <message>
        <source>There is no day %1. Days in this plan: %2 (job.shift_length).</source>
        <translation>Es gibt keinen Tag %1. Tage in diesem Plan: %2 (job.shift_length).</translation>
    </message>
    <message>
        <source>Writing the site&apos;s papers</source>
        <translation>Baustellenunterlagen werden geschrieben</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>%1 × %2 mm in all</source>
        <translation>%1 × %2 mm insgesamt</translation>
    </message>
    <message>
        <source>The printer&apos;s origin. Its distance is not to scale.</source>
        <translation>Der Nullpunkt des Druckers. Sein Abstand ist nicht maßstäblich.</translation>
    </message>
    <message>
        <source>The walls from above</source>
        <translation>Die Wände von oben</translation>
    </message>
    <message>
        <source>Cut at %1 above the slab. The figures are the X and Y of the faces from the printer&apos;s origin, in mm. Lintels are dashed.</source>
        <translation>Schnitt %1 über der Bodenplatte. Die Zahlen sind X und Y der Wandflächen ab dem Nullpunkt des Druckers, in mm. Stürze sind gestrichelt.</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>The beads of layer %1, and the ties on it.</source>
        <translation>Die Stränge von Schicht %1 und die Anker darauf.</translation>
    </message>
    <message>
        <source>Mortar to mix</source>
        <translation>Zu mischender Mörtel</translation>
    </message>
    <message>
        <source>m³</source>
        <translation>m³</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>No prices given</source>
        <translation>Keine Preise angegeben</translation>
    </message>
    <message>
        <source>Lintels</source>
        <translation>Stürze</translation>
    </message>
    <message>
        <source>Each lies in a seat that the print leaves free, level with the top of the wall. The sizes are those of the seat; an engineer has to specify the lintel that goes into it.</source>
        <translation>Jeder liegt in einem Auflager, das der Druck frei lässt, bündig mit der Wandkrone. Die Maße sind die der Aussparung; den Sturz dafür muss ein Ingenieur festlegen.</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Öffnungen</translation>
    </message>
    <message>
        <source>X and Y are the middle of each. Sills and heads lie on whole layers, before any sag; &quot;moved&quot; is how far that is above the design.</source>
        <translation>X und Y sind jeweils die Mitte. Brüstungen und Oberkanten liegen auf ganzen Schichten, vor jeder Setzung; „verschoben“ sagt, wie weit das über dem Entwurf liegt.</translation>
    </message>
    <message>
        <source>Lay them straight across the cavity, at most %1 apart, and press them into the fresh beads until they are flush.</source>
        <translation>Legen Sie sie höchstens %1 voneinander gerade über den Hohlraum und drücken Sie sie bündig in die frischen Stränge.</translation>
    </message>
    <message>
        <source>Layer %1 has set overnight. This is a planned joint: treat it as the mix&apos;s maker says.</source>
        <translation>Schicht %1 ist über Nacht erstarrt. Dies ist eine geplante Fuge: Behandeln Sie sie nach Angabe des Mörtelherstellers.</translation>
    </message>
    <message>
        <source>Prime the hose with %1 L, in the first %2.</source>
        <translation>Schlauch in den ersten %2 mit %1 L anpumpen.</translation>
    </message>
    <message>
        <source>Prime the hose.</source>
        <translation>Schlauch anpumpen.</translation>
    </message>
    <message>
        <source>Run %1.</source>
        <translation>%1 ausführen.</translation>
    </message>
    <message>
        <source>Then wash the mixer, the hose and the nozzle; %1 are allowed for that.</source>
        <translation>Danach Mischer, Schlauch und Düse waschen; dafür sind %1 vorgesehen.</translation>
    </message>
    <message>
        <source>Then wash the mixer, the hose and the nozzle.</source>
        <translation>Danach Mischer, Schlauch und Düse waschen.</translation>
    </message>
    <message>
        <source>Day %1 of %2</source>
        <translation>Tag %1 von %2</translation>
    </message>
    <message>
        <source>Site papers for %1 and %2, made by Corbel %3, with the fingerprint %4</source>
        <translation>Baustellenunterlagen für %1 und %2, erstellt mit Corbel %3, mit dem Fingerabdruck %4</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>Mengen</translation>
    </message>
    <message>
        <source>All are planned, and none is measured. Waste, water and the bag&apos;s mass are settings: check them against your mix.</source>
        <translation>Alles ist geplant, nichts gemessen. Verlust, Wasser und Sackgewicht sind Einstellungen: Prüfen Sie sie an Ihrer Mischung.</translation>
    </message>
    <message>
        <source>A shift has the priming, the stops and the washing too. A day&apos;s bags include its priming and waste; its batches do not.</source>
        <translation>Zur Arbeitszeit zählen auch Anpumpen, Halte und Waschen. Die Säcke eines Tages enthalten Anpumpen und Verlust, seine Chargen nicht.</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Höhe (mm)</translation>
    </message>
    <message>
        <source>Printing (h:min)</source>
        <translation>Drucken (h:min)</translation>
    </message>
    <message>
        <source>Shift (h:min)</source>
        <translation>Arbeitszeit (h:min)</translation>
    </message>
    <message>
        <source>Mortar (L)</source>
        <translation>Mörtel (L)</translation>
    </message>
    <message>
        <source>Bags</source>
        <translation>Säcke</translation>
    </message>
    <message>
        <source>Into the shift (h:min)</source>
        <translation>Nach Beginn (h:min)</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Pumped from (h:min)</source>
        <translation>Gepumpt ab (h:min)</translation>
    </message>
    <message>
        <source>Until (h:min)</source>
        <translation>Bis (h:min)</translation>
    </message>
    <message>
        <source>Dry mix (kg)</source>
        <translation>Trockenmörtel (kg)</translation>
    </message>
    <message>
        <source>Water (L)</source>
        <translation>Wasser (L)</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Span (mm)</source>
        <translation>Lichte Weite (mm)</translation>
    </message>
    <message>
        <source>Length (mm)</source>
        <translation>Länge (mm)</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Breite (mm)</translation>
    </message>
    <message>
        <source>Depth (mm)</source>
        <translation>Bauhöhe (mm)</translation>
    </message>
    <message>
        <source>Bearing (mm)</source>
        <translation>Auflager (mm)</translation>
    </message>
    <message>
        <source>Mass (kg)</source>
        <translation>Masse (kg)</translation>
    </message>
    <message>
        <source>%1, arched</source>
        <translation>%1, Bogen</translation>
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
        <translation>Brüstung (mm)</translation>
    </message>
    <message>
        <source>Sill moved (mm)</source>
        <translation>Brüstung verschoben (mm)</translation>
    </message>
    <message>
        <source>Head (mm)</source>
        <translation>Oberkante (mm)</translation>
    </message>
    <message>
        <source>Head moved (mm)</source>
        <translation>Oberkante verschoben (mm)</translation>
    </message>
    <message>
        <source>On layer</source>
        <translation>Auf Schicht</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>Kosten (%1)</translation>
    </message>
    <message>
        <source>All that has a price</source>
        <translation>Alles, was einen Preis hat</translation>
    </message>
    <message>
        <source>Small house</source>
        <translation>Kleines Haus</translation>
    </message>
    <message>
        <source>6 by 4 m, with cavity walls and lintels</source>
        <translation>6 mal 4 m, mit Hohlwänden und Stürzen</translation>
    </message>
    <message>
        <source>Lines are</source>
        <translation>Linien sind</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Umrisse</translation>
    </message>
    <message>
        <source>Middles of walls</source>
        <translation>Wandachsen</translation>
    </message>
    <message>
        <source>A drawing&apos;s lines either enclose what is printed, or are the centre lines of a floor plan&apos;s walls.</source>
        <translation>Die Linien einer Zeichnung umschließen entweder das zu Druckende oder sind die Mittelachsen der Wände eines Grundrisses.</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Wanddicke</translation>
    </message>
    <message>
        <source>Of the walls that are drawn as centre lines, from face to face.</source>
        <translation>Der Wände, die als Mittelachsen gezeichnet sind, von Fläche zu Fläche.</translation>
    </message>
    <message>
        <source>Walls by drawing layer</source>
        <translation>Wände nach Zeichnungsebene</translation>
    </message>
    <message>
        <source>The drawing&apos;s layers that hold walls, each with a thickness and a height in mm if it has its own: &quot;Outer: 300 2700; Partitions: 120&quot;. Left empty, it means those that are named as walls, or else all.</source>
        <translation>Die Ebenen der Zeichnung mit Wänden, jeweils mit eigener Dicke und Höhe in mm, falls nötig: „Outer: 300 2700; Partitions: 120“. Leer bedeutet: die als Wände benannten, sonst alle.</translation>
    </message>
    <message>
        <source>Door head</source>
        <translation>Türhöhe</translation>
    </message>
    <message>
        <source>Doors and windows</source>
        <translation>Türen und Fenster</translation>
    </message>
    <message>
        <source>Cut into the walls: &quot;door X Y WIDTH HEAD; window X Y WIDTH SILL HEAD&quot;, in mm. X and Y are the middle of each, as the model&apos;s file has them.</source>
        <translation>In die Wände geschnitten: „door X Y WIDTH HEAD; window X Y WIDTH SILL HEAD“, in mm. X und Y sind jeweils die Mitte, in den Koordinaten der Modelldatei.</translation>
    </message>
    <message>
        <source>Tie spacing</source>
        <translation>Ankerabstand</translation>
    </message>
    <message>
        <source>The most distance between two steel ties along a cavity wall.</source>
        <translation>Der größte Abstand zweier Stahlanker entlang einer Hohlwand.</translation>
    </message>
    <message>
        <source>Layers between ties</source>
        <translation>Schichten zwischen Ankern</translation>
    </message>
    <message>
        <source>Ties are laid across the cavity after every so many layers.</source>
        <translation>Nach jeweils so vielen Schichten werden Anker über den Hohlraum gelegt.</translation>
    </message>
    <message>
        <source>Cells for grout</source>
        <translation>Vergusszellen</translation>
    </message>
    <message>
        <source>Closes off a cell at each corner and jamb of a hollow wall, to be grouted as a column.</source>
        <translation>Schließt an jeder Ecke und Laibung einer hohlen Wand eine Zelle ab, die als Stütze vergossen wird.</translation>
    </message>
    <message>
        <source>Infill by wall</source>
        <translation>Füllung nach Wand</translation>
    </message>
    <message>
        <source>Gives some walls an infill of their own: &quot;outer: ties; partitions: zigzag&quot;. A wall can also be named by its body, its IFC class or type, or its drawing layer. The first entry that names it counts.</source>
        <translation>Gibt manchen Wänden eine eigene Füllung: „outer: ties; partitions: zigzag“. Eine Wand lässt sich auch über ihren Körper, ihre IFC-Klasse, ihren Typ oder ihre Zeichnungsebene nennen. Der erste Eintrag, der sie nennt, gilt.</translation>
    </message>
    <message>
        <source>Leaves a seat for a lintel over each opening, and stops for it to be set.</source>
        <translation>Lässt über jeder Öffnung ein Auflager für einen Sturz frei und hält zum Versetzen an.</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Arbeitsschicht</translation>
    </message>
    <message>
        <source>Divides the job into days of at most this length, each with its own program. 0 means one run.</source>
        <translation>Teilt den Auftrag in Tage von höchstens dieser Länge, jeder mit eigenem Programm. 0 bedeutet: in einem Zug.</translation>
    </message>
    <message>
        <source>Lintel bearing</source>
        <translation>Sturzauflager</translation>
    </message>
    <message>
        <source>How far a lintel rests on the wall at each end.</source>
        <translation>Wie weit ein Sturz an jedem Ende auf der Wand liegt.</translation>
    </message>
    <message>
        <source>Lintel depth</source>
        <translation>Sturzhöhe</translation>
    </message>
    <message>
        <source>A lintel&apos;s height. Its seat is the nearest whole number of layers high. 0 is a plate that lies in the joint.</source>
        <translation>Die Höhe eines Sturzes. Seine Aussparung ist die nächste ganze Zahl von Schichten hoch. 0 ist ein Blech, das in der Fuge liegt.</translation>
    </message>
    <message>
        <source>Lintel density</source>
        <translation>Sturzdichte</translation>
    </message>
    <message>
        <source>Gives a lintel&apos;s weight, which the fresh wall has to bear.</source>
        <translation>Ergibt das Gewicht eines Sturzes, das die frische Wand tragen muss.</translation>
    </message>
    <message>
        <source>Stop for ties</source>
        <translation>Für Anker anhalten</translation>
    </message>
    <message>
        <source>Stops the print for each layer of ties. Otherwise they are announced, and laid while it runs.</source>
        <translation>Hält den Druck für jede Ankerlage an. Sonst werden die Anker angesagt und im laufenden Druck gelegt.</translation>
    </message>
    <message>
        <source>Time to prime</source>
        <translation>Zeit zum Anpumpen</translation>
    </message>
    <message>
        <source>The start of each shift, in which the crew primes the pump and the hose.</source>
        <translation>Der Beginn jeder Arbeitsschicht, in dem Pumpe und Schlauch angepumpt werden.</translation>
    </message>
    <message>
        <source>Mortar to prime</source>
        <translation>Mörtel zum Anpumpen</translation>
    </message>
    <message>
        <source>What is mixed each day to prime the hose, and washed out unused.</source>
        <translation>Was jeden Tag zum Anpumpen des Schlauchs gemischt und ungenutzt ausgewaschen wird.</translation>
    </message>
    <message>
        <source>Time to wash</source>
        <translation>Zeit zum Waschen</translation>
    </message>
    <message>
        <source>The end of each shift, in which the crew washes the mixer, the hose and the nozzle.</source>
        <translation>Das Ende jeder Arbeitsschicht, in dem Mischer, Schlauch und Düse gewaschen werden.</translation>
    </message>
    <message>
        <source>Waste</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>What is ordered beyond the mortar that is laid and that primes the hose.</source>
        <translation>Was über den gelegten Mörtel und den zum Anpumpen hinaus bestellt wird.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>The mixing water, as a share of the dry mix&apos;s mass. The bag states it.</source>
        <translation>Das Anmachwasser als Anteil der Trockenmasse. Es steht auf dem Sack.</translation>
    </message>
    <message>
        <source>Bag</source>
        <translation>Sack</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>The dry mix in one bag.</source>
        <translation>Der Trockenmörtel in einem Sack.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Stands beside each price, such as EUR.</source>
        <translation>Steht neben jedem Preis, etwa EUR.</translation>
    </message>
    <message>
        <source>For the cost in the site&apos;s papers. 0 leaves it out.</source>
        <translation>Für die Kosten in den Baustellenunterlagen. 0 lässt den Posten aus.</translation>
    </message>
    <message>
        <source>Price of dry mix</source>
        <translation>Preis für Trockenmörtel</translation>
    </message>
    <message>
        <source>per t</source>
        <translation>je t</translation>
    </message>
    <message>
        <source>Price of lintels</source>
        <translation>Preis für Stürze</translation>
    </message>
    <message>
        <source>per m</source>
        <translation>je m</translation>
    </message>
    <message>
        <source>Price of ties</source>
        <translation>Preis für Anker</translation>
    </message>
    <message>
        <source>each</source>
        <translation>je Stück</translation>
    </message>
    <message>
        <source>Price of grout</source>
        <translation>Preis für Verguss</translation>
    </message>
    <message>
        <source>per m³</source>
        <translation>je m³</translation>
    </message>
    <message>
        <source>Price of insulation</source>
        <translation>Preis für Dämmung</translation>
    </message>
    <message>
        <source>Price of crew and printer</source>
        <translation>Preis für Personal und Drucker</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>je Tag</translation>
    </message>
    <message>
        <source>How high the pattern or the walls of a DXF or SVG file are built. The scale does not change it.</source>
        <translation>Wie hoch das Muster oder die Wände einer DXF- oder SVG-Datei gebaut werden. Der Maßstab ändert das nicht.</translation>
    </message>
    <message>
        <source>Cavity with ties</source>
        <translation>Hohlwand mit Ankern</translation>
    </message>
    <message>
        <source>What fills the room inside the walls. A zigzag truss ties the two faces of a wall with mortar. A cavity wall has steel ties, and room for insulation.</source>
        <translation>Was den Raum innerhalb der Wände füllt. Ein Zickzack-Fachwerk verbindet die beiden Seiten einer Wand mit Mörtel. Eine Hohlwand hat Stahlanker und Platz für Dämmung.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Baustelle</translation>
    </message>
    <message>
        <source>The workbook could not be put together in %1. Make room there.</source>
        <translation>Die Arbeitsmappe konnte in %1 nicht zusammengestellt werden. Schaffen Sie dort Platz.</translation>
    </message>
    <message>
        <source>no outline is closed: a line ends loose at %1. Join the ends, or give centre lines the width of their stripes. For a floor plan, read the lines as the middles of walls (model.lines=walls).</source>
        <translation>kein Umriss ist geschlossen: Eine Linie endet lose bei %1. Verbinden Sie die Enden, oder geben Sie Mittellinien die Breite ihrer Stege. Lesen Sie bei einem Grundriss die Linien als Wandachsen (model.lines=walls).</translation>
    </message>
    <message>
        <source>%1 has no lines on a layer &quot;%2&quot;. Set model.wall_layers to some of: %3.</source>
        <translation>%1 hat keine Linien auf einer Ebene „%2“. Setzen Sie model.wall_layers auf einige von: %3.</translation>
    </message>
    <message>
        <source>model.wall_layers cannot have &quot;%1&quot;. After the layer and a colon, give a thickness from 10 to 2000 mm, and then a height if you like, as in &quot;Outer: 300 2700&quot;.</source>
        <translation>model.wall_layers kann „%1“ nicht enthalten. Geben Sie nach der Ebene und einem Doppelpunkt eine Dicke von 10 bis 2000 mm an und nach Wunsch eine Höhe, wie in „Outer: 300 2700“.</translation>
    </message>
    <message>
        <source>%1 has no thin lines to take for the middles of walls. To print what it fills, read it as outlines (model.lines=outlines).</source>
        <translation>%1 hat keine dünnen Linien, die als Wandachsen dienen könnten. Um das Gefüllte zu drucken, lesen Sie es als Umrisse (model.lines=outlines).</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, %2 mm thick and %3 mm high</source>
        <translation>„%1“, %2 mm dick und %3 mm hoch</translation>
    </message>
    <message>
        <source>Lines are read as the middles of walls, on these layers of the drawing: %1.</source>
        <translation>Linien werden als Wandachsen gelesen, auf diesen Ebenen der Zeichnung: %1.</translation>
    </message>
    <message>
        <source>Left out: %1 (model.wall_layers).</source>
        <translation>Ausgelassen: %1 (model.wall_layers).</translation>
    </message>
    <message>
        <source>Gaps that are taken for doors: %1 (model.door_head).</source>
        <translation>Lücken, die als Türen gelten: %1 (model.door_head).</translation>
    </message>
    <message>
        <source>%1 has more than %2 pieces of wall, or is over %3 m across. Check its units, and choose the layers that hold walls (model.wall_layers).</source>
        <translation>%1 hat mehr als %2 Wandstücke oder misst über %3 m. Prüfen Sie die Einheiten und wählen Sie die Ebenen mit Wänden (model.wall_layers).</translation>
    </message>
    <message>
        <source>%1 has no line that is long enough for a wall. Check its units and scale.</source>
        <translation>%1 hat keine Linie, die für eine Wand lang genug ist. Prüfen Sie Einheiten und Maßstab.</translation>
    </message>
    <message>
        <source>model.openings cannot have &quot;%1&quot;. Write &quot;door X Y WIDTH HEAD&quot; or &quot;window X Y WIDTH SILL HEAD&quot;, in mm, at least %2 wide and high.</source>
        <translation>model.openings kann „%1“ nicht enthalten. Schreiben Sie „door X Y WIDTH HEAD“ oder „window X Y WIDTH SILL HEAD“, in mm, mindestens %2 breit und hoch.</translation>
    </message>
    <message>
        <source>model.openings has &quot;%1&quot;, but no solid wall stands there. The walls lie from X %2, Y %3 to X %4, Y %5.</source>
        <translation>model.openings enthält „%1“, aber dort steht keine massive Wand. Die Wände reichen von X %2, Y %3 bis X %4, Y %5.</translation>
    </message>
    <message>
        <source>model.openings has more than the limit of %1 entries.</source>
        <translation>model.openings hat mehr als die erlaubten %1 Einträge.</translation>
    </message>
    <message>
        <source>The doors and windows cannot be cut into %1: %2. Cut them in the program that made it.</source>
        <translation>Die Türen und Fenster lassen sich nicht in %1 schneiden: %2. Schneiden Sie sie im Ursprungsprogramm.</translation>
    </message>
    <message>
        <source>centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Mortar laid</source>
        <translation>Gelegter Mörtel</translation>
    </message>
    <message>
        <source>Waste of %1%</source>
        <translation>Verlust von %1%</translation>
    </message>
    <message>
        <source>Mortar in all</source>
        <translation>Mörtel insgesamt</translation>
    </message>
    <message>
        <source>Mortar in all, fresh</source>
        <translation>Mörtel insgesamt, frisch</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>Dry mix</source>
        <translation>Trockenmörtel</translation>
    </message>
    <message>
        <source>Bags of %1 kg</source>
        <translation>Säcke zu %1 kg</translation>
    </message>
    <message>
        <source>Mixing water, at %1%</source>
        <translation>Anmachwasser, bei %1%</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Grout in the cells</source>
        <translation>Verguss in den Zellen</translation>
    </message>
    <message>
        <source>Insulation in the cavities</source>
        <translation>Dämmung in den Hohlräumen</translation>
    </message>
    <message>
        <source>Days of printing</source>
        <translation>Drucktage</translation>
    </message>
    <message>
        <source>Lintels: %1. The print stops for them before layer %2. An engineer has to size them for the finished building.</source>
        <translation>Stürze: %1. Der Druck hält dafür vor Schicht %2 an. Ein Ingenieur muss sie für das fertige Gebäude bemessen.</translation>
    </message>
    <message>
        <source>Heads and sills are snapped to layers, by up to %1 mm.</source>
        <translation>Oberkanten und Brüstungen sind auf Schichten gerundet, um bis zu %1 mm.</translation>
    </message>
    <message>
        <source>The wall beside lintel %1 is too narrow for the whole bearing. Widen the pier, or let one lintel span both openings.</source>
        <translation>Die Wand neben Sturz %1 ist für das ganze Auflager zu schmal. Verbreitern Sie den Pfeiler, oder lassen Sie einen Sturz beide Öffnungen überspannen.</translation>
    </message>
    <message>
        <source>The wall has no room for the whole depth of lintel %1. The schedule gives what fits. Lower the head, or choose a shallower lintel.</source>
        <translation>Die Wand hat keinen Platz für die ganze Höhe von Sturz %1. Die Sturzliste nennt, was passt. Senken Sie die Oberkante, oder wählen Sie einen flacheren Sturz.</translation>
    </message>
    <message>
        <source>The head under lintel %1 is not level. That lintel has to be made to its shape.</source>
        <translation>Die Öffnung unter Sturz %1 ist oben nicht waagerecht. Dieser Sturz muss nach ihrer Form gefertigt werden.</translation>
    </message>
    <message>
        <source>Steel ties: %1, after every %2 layers. The print stops for them.</source>
        <translation>Stahlanker: %1, nach jeweils %2 Schichten. Der Druck hält dafür an.</translation>
    </message>
    <message>
        <source>Steel ties: %1, after every %2 layers. They are laid while the print runs, unless it is told to stop for them (job.tie_stops).</source>
        <translation>Stahlanker: %1, nach jeweils %2 Schichten. Sie werden im laufenden Druck gelegt, sofern er nicht dafür anhalten soll (job.tie_stops).</translation>
    </message>
    <message>
        <source>The job takes %1 days. The mortar sets overnight, so there is a planned joint on top of layer %2. Treat it as the mix&apos;s maker says before printing on.</source>
        <translation>Der Auftrag dauert %1 Tage. Der Mörtel erstarrt über Nacht, daher liegt auf Schicht %2 eine geplante Fuge. Behandeln Sie sie vor dem Weiterdrucken nach Angabe des Mörtelherstellers.</translation>
    </message>
    <message>
        <source>A day ends on a whole layer, so the longest takes %1, and the shift is %2. Lengthen job.shift_length, which is in seconds, or print faster.</source>
        <translation>Ein Tag endet mit einer ganzen Schicht, daher dauert der längste %1, bei einer Arbeitsschicht von %2. Verlängern Sie job.shift_length (in Sekunden), oder drucken Sie schneller.</translation>
    </message>
    <message>
        <source>The walls of %1 storeys are printed in one go, with no floor between them. Print a storey at a time (model.storey).</source>
        <translation>Die Wände von %1 Geschossen werden in einem Zug gedruckt, ohne Decke dazwischen. Drucken Sie geschossweise (model.storey).</translation>
    </message>
    <message>
        <source>Print the lowest</source>
        <translation>Das unterste drucken</translation>
    </message>
    <message>
        <source>slicing.build_ups names &quot;%1&quot;, and there is no such wall. Use &quot;outer&quot;, &quot;partitions&quot;, or a body such as %2.</source>
        <translation>slicing.build_ups nennt „%1“, aber eine solche Wand gibt es nicht. Verwenden Sie „outer“, „partitions“ oder einen Körper wie %2.</translation>
    </message>
    <message>
        <source>slicing.build_ups cannot have &quot;%1&quot;. Give the walls, a colon, and %2.</source>
        <translation>slicing.build_ups kann „%1“ nicht enthalten. Geben Sie die Wände, einen Doppelpunkt und %2 an.</translation>
    </message>
    <message>
        <source>Add lintels</source>
        <translation>Stürze hinzufügen</translation>
    </message>
    <message>
        <source>Priming and washing take the whole shift. Lengthen job.shift_length, which is in seconds, or shorten job.prime_time and job.wash_time.</source>
        <translation>Anpumpen und Waschen füllen die ganze Arbeitsschicht. Verlängern Sie job.shift_length (in Sekunden), oder kürzen Sie job.prime_time und job.wash_time.</translation>
    </message>
    <message>
        <source>Lay %1 ties on this layer, behind the nozzle</source>
        <translation>%1 Anker auf diese Schicht legen, hinter der Düse</translation>
    </message>
    <message>
        <source>Set lintel %1</source>
        <translation>Sturz %1 versetzen</translation>
    </message>
    <message>
        <source>Lay %1 ties</source>
        <translation>%1 Anker legen</translation>
    </message>
    <message>
        <source>End of day %1</source>
        <translation>Ende von Tag %1</translation>
    </message>
    <message>
        <source>Set the ties closer, lay more walls, or use a mix that stiffens faster.</source>
        <translation>Setzen Sie die Anker enger, legen Sie mehr Wände, oder verwenden Sie eine Mischung, die schneller steif wird.</translation>
    </message>
    <message>
        <source>The mortar is too fresh to bear lintel %1: the margin is down to %2. Wait until the stop has lasted %3, prop the lintel, or choose a lighter one or a longer bearing.</source>
        <translation>Der Mörtel ist zu frisch, um Sturz %1 zu tragen: Die Reserve sinkt auf %2. Warten Sie, bis der Halt %3 gedauert hat, stützen Sie den Sturz ab, oder wählen Sie einen leichteren oder ein längeres Auflager.</translation>
    </message>
    <message>
        <source>Wait %1 at each stop</source>
        <translation>An jedem Halt %1 warten</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>%1, bent</source>
        <translation>%1, gebogen</translation>
    </message>
    <message>
        <source>A gap in a wall is a door of this height. 0 leaves it open to the top.</source>
        <translation>Eine Lücke in einer Wand ist eine Tür dieser Höhe. Bei 0 bleibt sie bis oben offen.</translation>
    </message>
    <message>
        <source>The wall bends over the opening under lintel %1. That lintel has to be made to its shape, and held against tipping.</source>
        <translation>Die Wand knickt oder krümmt sich über der Öffnung unter Sturz %1. Dieser Sturz muss nach ihrer Form gefertigt und gegen Kippen gesichert werden.</translation>
    </message>
    <message>
        <source>Resuming. The program for the rest is %1</source>
        <translation>Der Druck wird fortgesetzt. Das Programm für den Rest ist %1</translation>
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
        <translation>Die oberste Schicht wurde vor %1 gelegt.</translation>
    </message>
    <message>
        <source>That is past the limit of %1, so the joint is cold. Treat it as the mix&apos;s maker says before printing on.</source>
        <translation>Das liegt über der Grenze von %1, es entsteht also eine kalte Fuge. Behandeln Sie sie nach den Angaben des Mörtelherstellers, bevor Sie weiterdrucken.</translation>
    </message>
    <message>
        <source>The digital output that switches the pump, in KRL, URScript, LinuxCNC and Sinumerik.</source>
        <translation>Der digitale Ausgang, der die Pumpe schaltet, in KRL, URScript, LinuxCNC und Sinumerik.</translation>
    </message>
    <message>
        <source>The analog output that sets the pump&apos;s rate, in KRL, URScript, LinuxCNC and Sinumerik.</source>
        <translation>Der analoge Ausgang, der die Förderrate der Pumpe einstellt, in KRL, URScript, LinuxCNC und Sinumerik.</translation>
    </message>
    <message>
        <source>kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT or linuxcnc:.</source>
        <translation>kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT oder linuxcnc:.</translation>
    </message>
    <message>
        <source>The height of what stands on the bed, to keep clear of. The default is 0.</source>
        <translation>Die Höhe dessen, was auf dem Druckbett steht und zu meiden ist. Vorgabe ist 0.</translation>
    </message>
    <message>
        <source>This link cannot do that. %1</source>
        <translation>Diese Verbindung kann das nicht. %1</translation>
    </message>
    <message>
        <source>Prime a robot from the studio.</source>
        <translation>Pumpen Sie einen Roboter im Studio an.</translation>
    </message>
    <message>
        <source>A model file or a project.</source>
        <translation>Eine Modelldatei oder ein Projekt.</translation>
    </message>
    <message>
        <source>Those that become zero: xyz, which is the default, xy or z.</source>
        <translation>Die Achsen, die null werden: xyz (Vorgabe), xy oder z.</translation>
    </message>
    <message>
        <source>The way along this axis. Give one of the three.</source>
        <translation>Der Weg entlang dieser Achse. Geben Sie eine der drei an.</translation>
    </message>
    <message>
        <source>Lets it leave the bed, to find the origin.</source>
        <translation>Erlaubt, das Druckbett zu verlassen, um den Nullpunkt zu suchen.</translation>
    </message>
    <message>
        <source>Give one of --x, --y and --z.</source>
        <translation>Geben Sie eines von --x, --y und --z an.</translation>
    </message>
    <message>
        <source>The volume, at the rate of a print. Ctrl-C ends it sooner.</source>
        <translation>Das Volumen, mit der Förderrate eines Drucks. Strg-C beendet es früher.</translation>
    </message>
    <message>
        <source>The PLC that has to permit the pump, if there is one.</source>
        <translation>Die SPS, die die Pumpe freigeben muss, falls es eine gibt.</translation>
    </message>
    <message>
        <source>Pumped by hand: %1 L.</source>
        <translation>Von Hand gepumpt: %1 L.</translation>
    </message>
    <message>
        <source>One line for the controller, in quotes.</source>
        <translation>Eine Zeile für die Steuerung, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The nozzle: round, which is the default, plates, fixed or iris.</source>
        <translation>Die Düse: round (Vorgabe), plates, fixed oder iris.</translation>
    </message>
    <message>
        <source>The profile to write.</source>
        <translation>Das zu schreibende Profil.</translation>
    </message>
    <message>
        <source>Wrote %1. Those were read from the controller. The rest is assumed: check the nozzle&apos;s size and program.pump_full_rate.</source>
        <translation>%1 geschrieben. Diese Werte stammen aus der Steuerung. Der Rest ist angenommen: Prüfen Sie die Düsengröße und program.pump_full_rate.</translation>
    </message>
    <message>
        <source>Shows where the nozzle is, in the bed&apos;s frame.</source>
        <translation>Zeigt, wo die Düse steht, in den Koordinaten des Druckbetts.</translation>
    </message>
    <message>
        <source>Homes a gantry.</source>
        <translation>Referenziert ein Portal.</translation>
    </message>
    <message>
        <source>Unlocks a gantry after an alarm.</source>
        <translation>Entsperrt ein Portal nach einem Alarm.</translation>
    </message>
    <message>
        <source>Makes the place of the nozzle the bed&apos;s origin.</source>
        <translation>Macht den Ort der Düse zum Nullpunkt des Druckbetts.</translation>
    </message>
    <message>
        <source>Moves the nozzle along one axis.</source>
        <translation>Verfährt die Düse entlang einer Achse.</translation>
    </message>
    <message>
        <source>Goes round a model&apos;s outline with the pump off.</source>
        <translation>Fährt den Umriss eines Modells bei stehender Pumpe ab.</translation>
    </message>
    <message>
        <source>Takes the nozzle to a model&apos;s parking place, to prime or wash.</source>
        <translation>Fährt die Düse zur Parkposition eines Modells, zum Anpumpen oder Spülen.</translation>
    </message>
    <message>
        <source>Pumps a volume where the nozzle is, to prime, purge or wash.</source>
        <translation>Pumpt ein Volumen, wo die Düse steht, zum Anpumpen, Ausstoßen oder Spülen.</translation>
    </message>
    <message>
        <source>Sends a line to the controller, and shows its answer.</source>
        <translation>Sendet eine Zeile an die Steuerung und zeigt ihre Antwort.</translation>
    </message>
    <message>
        <source>Makes a printer&apos;s profile from its controller&apos;s settings.</source>
        <translation>Erstellt ein Druckerprofil aus den Einstellungen der Steuerung.</translation>
    </message>
    <message>
        <source>Scales the speed, on a gantry that Corbel streams to.</source>
        <translation>Skaliert die Geschwindigkeit, bei einem Portal, an das Corbel das Programm sendet.</translation>
    </message>
    <message>
        <source>The height of the top that a resumed print, or a later day, goes on from.</source>
        <translation>Die Höhe der Oberkante, auf der ein fortgesetzter Druck oder ein späterer Tag aufsetzt.</translation>
    </message>
    <message>
        <source>For the journal and the as-printed report.</source>
        <translation>Für das Protokoll und den Druckbericht.</translation>
    </message>
    <message>
        <source>A robot runs its own program, so --speed cannot reach it. Set the override at the pendant.</source>
        <translation>Ein Roboter führt sein eigenes Programm aus, daher erreicht ihn --speed nicht. Stellen Sie den Override am Bedienhandgerät ein.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>The zones, and the upright joints between them.</source>
        <translation>Die Zonen und die senkrechten Fugen zwischen ihnen.</translation>
    </message>
    <message>
        <source>The zones rise in turn, and layers are counted in the order in which they are laid. Each upright joint is left %1 wide, so that the nozzle passes. An engineer has to specify how it is tied and filled.</source>
        <translation>Die Zonen wachsen abwechselnd, und die Schichten werden in der Reihenfolge gezählt, in der sie gelegt werden. Jede senkrechte Fuge bleibt %1 breit, damit die Düse vorbeikommt. Ein Ingenieur muss festlegen, wie sie verankert und gefüllt wird.</translation>
    </message>
    <message>
        <source>Zone %1 begins on the slab</source>
        <translation>Zone %1 beginnt auf der Bodenplatte</translation>
    </message>
    <message>
        <source>Zone %1 goes on from %2 mm, on a planned joint</source>
        <translation>Zone %1 geht ab %2 mm weiter, auf einer geplanten Fuge</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>Fugen</translation>
    </message>
    <message>
        <source>Lies</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>At a corner</source>
        <translation>An einer Ecke</translation>
    </message>
    <message>
        <source>At a lintel&apos;s end</source>
        <translation>Am Ende eines Sturzes</translation>
    </message>
    <message>
        <source>In a plain wall</source>
        <translation>In einer glatten Wand</translation>
    </message>
    <message>
        <source>Divides the walls into zones that rise in turn, so that each layer is covered sooner. That leaves upright joints to be filled.</source>
        <translation>Teilt die Wände in Zonen, die abwechselnd wachsen, sodass jede Schicht früher überdeckt wird. Es bleiben senkrechte Fugen zu füllen.</translation>
    </message>
    <message>
        <source>Time in the hose</source>
        <translation>Zeit im Schlauch</translation>
    </message>
    <message>
        <source>The longest that the mortar may stand still in the hose before it is purged.</source>
        <translation>Wie lange der Mörtel höchstens im Schlauch stehen darf, bevor er ausgestoßen wird.</translation>
    </message>
    <message>
        <source>Height to purge</source>
        <translation>Höhe zum Ausstoßen</translation>
    </message>
    <message>
        <source>How high over the parking place the nozzle stands to prime, purge and wash. Leave room for a bucket.</source>
        <translation>Wie hoch die Düse zum Anpumpen, Ausstoßen und Spülen über der Parkposition steht. Lassen Sie Platz für einen Eimer.</translation>
    </message>
    <message>
        <source>Free height</source>
        <translation>Freie Höhe</translation>
    </message>
    <message>
        <source>From the nozzle&apos;s tip up to the first wider part of the head or the beam. What stands beside the nozzle may rise so far above its tip.</source>
        <translation>Von der Düsenspitze bis zum ersten breiteren Teil des Kopfes oder Trägers. Was neben der Düse steht, darf ihre Spitze so weit überragen.</translation>
    </message>
    <message>
        <source>The close check cannot model zones that rise in turn. Set job.zones to 1 for it.</source>
        <translation>Die genaue Prüfung kann abwechselnd wachsende Zonen nicht abbilden. Setzen Sie dafür job.zones auf 1.</translation>
    </message>
    <message>
        <source>A surface with no thickness cannot be divided into zones. Give its walls a thickness, or set job.zones to 1.</source>
        <translation>Eine Fläche ohne Dicke lässt sich nicht in Zonen teilen. Geben Sie ihren Wänden eine Dicke, oder setzen Sie job.zones auf 1.</translation>
    </message>
    <message>
        <source>These walls cannot be divided into %1 zones: a joint needs a wall of up to 1 m thick, with no lintel in it. Lower job.zones.</source>
        <translation>Diese Wände lassen sich nicht in %1 Zonen teilen: Eine Fuge braucht eine Wand von höchstens 1 m Dicke ohne Sturz. Verringern Sie job.zones.</translation>
    </message>
    <message>
        <source>%1 zones rise in turn, and their layers are counted as they are laid. Upright joints: %2, each %3 mm wide, to be tied and filled as an engineer says.</source>
        <translation>%1 Zonen wachsen abwechselnd, und ihre Schichten werden gezählt, wie sie gelegt werden. Senkrechte Fugen: %2, je %3 mm breit, nach Angabe eines Ingenieurs zu verankern und zu füllen.</translation>
    </message>
    <message>
        <source>A zone rests on a planned joint after layer %1.</source>
        <translation>Eine Zone ruht an einer geplanten Fuge nach Schicht %1.</translation>
    </message>
    <message>
        <source>The nozzle would run into zone %1, which stands higher, in %2. Choose another number of zones, or move these walls apart.</source>
        <translation>Die Düse würde gegen die höher stehende Zone %1 stoßen, in %2. Wählen Sie eine andere Zahl von Zonen, oder rücken Sie diese Wände auseinander.</translation>
    </message>
    <message>
        <source>Zones do not go with a spiral, or with bars. Set job.zones to 1, or do without those.</source>
        <translation>Zonen vertragen sich weder mit einer Spirale noch mit Stäben. Setzen Sie job.zones auf 1, oder verzichten Sie darauf.</translation>
    </message>
    <message>
        <source>Zones cannot rise in turn under a head that is only %1 mm above the nozzle&apos;s tip. Check machine.free_height, or set job.zones to 1.</source>
        <translation>Unter einem Kopf, der nur %1 mm über der Düsenspitze liegt, können Zonen nicht abwechselnd wachsen. Prüfen Sie machine.free_height, oder setzen Sie job.zones auf 1.</translation>
    </message>
    <message>
        <source>In zone %1, counting its layers from the bed: %2</source>
        <translation>In Zone %1, ihre Schichten vom Druckbett an gezählt: %2</translation>
    </message>
    <message>
        <source>The nozzle cannot rise above all that stands. Jog it there.</source>
        <translation>Die Düse kann nicht über alles Stehende steigen. Verfahren Sie sie von Hand dorthin.</translation>
    </message>
    <message>
        <source>The part lies beyond the bed, so its outline cannot be traced.</source>
        <translation>Das Teil ragt über das Druckbett hinaus, daher lässt sich sein Umriss nicht abfahren.</translation>
    </message>
    <message>
        <source>The nozzle is at the bed&apos;s limit.</source>
        <translation>Die Düse steht an der Grenze des Druckbetts.</translation>
    </message>
    <message>
        <source>The part stands %1 mm high, and is in the way. Lift the nozzle first. To touch the top, go down in steps of 1 mm or less.</source>
        <translation>Das Teil steht %1 mm hoch und ist im Weg. Heben Sie zuerst die Düse. Um die Oberkante anzutasten, fahren Sie in Schritten von höchstens 1 mm abwärts.</translation>
    </message>
    <message>
        <source>Divide into %1 zones</source>
        <translation>In %1 Zonen teilen</translation>
    </message>
    <message>
        <source>Parked. Purge, rinse or jog, and then return.</source>
        <translation>Geparkt. Ausstoßen, abspülen oder verfahren, dann zurückkehren.</translation>
    </message>
    <message>
        <source>This controller takes a new height only at a start. Park, and return.</source>
        <translation>Diese Steuerung übernimmt eine neue Höhe nur bei einem Start. Parken Sie, und kehren Sie zurück.</translation>
    </message>
    <message>
        <source>Type one line of up to 80 plain ASCII characters.</source>
        <translation>Geben Sie eine Zeile aus höchstens 80 einfachen ASCII-Zeichen ein.</translation>
    </message>
    <message>
        <source>That line would start the pump with nothing to stop it. Hold the pump&apos;s button, or state a volume.</source>
        <translation>Diese Zeile würde die Pumpe starten, ohne dass etwas sie anhält. Halten Sie die Pumpentaste, oder geben Sie ein Volumen an.</translation>
    </message>
    <message>
        <source>The nozzle&apos;s PLC has not answered yet.</source>
        <translation>Die SPS der Düse hat noch nicht geantwortet.</translation>
    </message>
    <message>
        <source>The machine is busy, held or silent. Stop it at its own controls.</source>
        <translation>Die Maschine ist beschäftigt, angehalten oder stumm. Stoppen Sie sie an ihrer eigenen Bedienung.</translation>
    </message>
    <message>
        <source>The nozzle has stopped %1 mm short. Look at the controller&apos;s limits.</source>
        <translation>Die Düse ist %1 mm vor dem Ziel stehen geblieben. Prüfen Sie die Grenzen der Steuerung.</translation>
    </message>
    <message>
        <source>Backed up by %1 mm.</source>
        <translation>Um %1 mm zurückgesetzt.</translation>
    </message>
    <message>
        <source>The layer is laid again.</source>
        <translation>Die Schicht wird neu gelegt.</translation>
    </message>
    <message>
        <source>The rest of the bead is skipped.</source>
        <translation>Der Rest des Strangs wird übersprungen.</translation>
    </message>
    <message>
        <source>The rest of the island is skipped.</source>
        <translation>Der Rest der Insel wird übersprungen.</translation>
    </message>
    <message>
        <source>A new batch is begun.</source>
        <translation>Eine neue Charge ist begonnen.</translation>
    </message>
    <message>
        <source>Real flow: %1%.</source>
        <translation>Ist-Durchfluss: %1 %.</translation>
    </message>
    <message>
        <source>Pump rate: %1%.</source>
        <translation>Förderrate: %1 %.</translation>
    </message>
    <message>
        <source>Speed: %1%.</source>
        <translation>Geschwindigkeit: %1 %.</translation>
    </message>
    <message>
        <source>Nozzle height: %1 mm from the plan.</source>
        <translation>Düsenhöhe: %1 mm gegenüber dem Plan.</translation>
    </message>
    <message>
        <source>Parked.</source>
        <translation>Geparkt.</translation>
    </message>
    <message>
        <source>Returned from above.</source>
        <translation>Von oben zurückgekehrt.</translation>
    </message>
    <message>
        <source>Pumped in all</source>
        <translation>Insgesamt gepumpt</translation>
    </message>
    <message>
        <source>The operator&apos;s notes</source>
        <translation>Notizen des Bedieners</translation>
    </message>
    <message>
        <source>Changes and work by hand</source>
        <translation>Änderungen und Handbetrieb</translation>
    </message>
    <message>
        <source>It last ran at %1% of the speed, with the nozzle %2 mm from the plan.</source>
        <translation>Zuletzt lief er mit %1 % der Geschwindigkeit und der Düse %2 mm gegenüber dem Plan.</translation>
    </message>
    <message>
        <source>Nothing stands yet, so there is no top to measure.</source>
        <translation>Es steht noch nichts, also gibt es keine Oberkante zu messen.</translation>
    </message>
    <message>
        <source>The top should be about %1 mm high, and %2 mm is too far from that. Measure from the bed, and count the layers.</source>
        <translation>Die Oberkante sollte etwa %1 mm hoch sein, und %2 mm weicht zu weit davon ab. Messen Sie vom Druckbett aus, und zählen Sie die Schichten.</translation>
    </message>
    <message>
        <source>LinuxCNC does not answer in time. Close heavy programs, or give the link a longer timeout.</source>
        <translation>LinuxCNC antwortet nicht rechtzeitig. Schließen Sie rechenintensive Programme, oder geben Sie der Verbindung ein längeres timeout.</translation>
    </message>
    <message>
        <source>The controller answered %1 to &quot;%2&quot;.</source>
        <translation>Die Steuerung antwortete %1 auf „%2“.</translation>
    </message>
    <message>
        <source>The gantry&apos;s controller reports %1. Cure the cause, and then unlock or home it.</source>
        <translation>Die Steuerung des Portals meldet %1. Beheben Sie die Ursache, und entsperren oder referenzieren Sie es dann.</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2.</source>
        <translation>Es gibt keine Verbindung zu %1: %2.</translation>
    </message>
    <message>
        <source>LinuxCNC&apos;s %1 comes to %2, and the profile has %3, so beads would get the wrong amount of mortar. Change the one or the other.</source>
        <translation>%1 von LinuxCNC ergibt %2, und das Profil hat %3, daher bekämen die Stränge die falsche Mörtelmenge. Ändern Sie das eine oder das andere.</translation>
    </message>
    <message>
        <source>LinuxCNC has not loaded this version&apos;s linuxcnc-pump.hal, so the pump would run on through a pause. Install it as the manual says.</source>
        <translation>LinuxCNC hat die linuxcnc-pump.hal dieser Version nicht geladen, daher liefe die Pumpe in einer Pause weiter. Installieren Sie sie nach dem Handbuch.</translation>
    </message>
    <message>
        <source>LinuxCNC is set up in inches. Corbel needs it in millimetres.</source>
        <translation>LinuxCNC ist in Zoll eingerichtet. Corbel braucht es in Millimetern.</translation>
    </message>
    <message>
        <source>The machine is not homed.</source>
        <translation>Die Maschine ist nicht referenziert.</translation>
    </message>
    <message>
        <source>To change the nozzle&apos;s height while it prints, give [AXIS_Z] an OFFSET_AV_RATIO.</source>
        <translation>Um die Düsenhöhe während des Drucks zu ändern, geben Sie [AXIS_Z] ein OFFSET_AV_RATIO.</translation>
    </message>
    <message>
        <source>LinuxCNC reports: %1</source>
        <translation>LinuxCNC meldet: %1</translation>
    </message>
    <message>
        <source>LinuxCNC is switched off or in its emergency stop. Make sure that all is clear, and then unlock it.</source>
        <translation>LinuxCNC ist ausgeschaltet oder im Not-Halt. Stellen Sie sicher, dass alles frei ist, und entsperren Sie es dann.</translation>
    </message>
    <message>
        <source>Marlin has restarted, as many boards do when their port is opened, and no longer knows where it is. While Corbel stays connected, home it or set its origin. For a print from the start, G28 in the start script will do.</source>
        <translation>Marlin hat neu gestartet, wie viele Platinen beim Öffnen ihres Ports, und kennt seine Position nicht mehr. Referenzieren Sie es oder setzen Sie den Nullpunkt, während Corbel verbunden bleibt. Für einen Druck von Anfang an genügt G28 im Startskript.</translation>
    </message>
    <message>
        <source>it is not running on this computer</source>
        <translation>es läuft nicht auf diesem Rechner</translation>
    </message>
    <message>
        <source>it is not running for this user</source>
        <translation>es läuft nicht für diesen Benutzer</translation>
    </message>
    <message>
        <source>it is not installed on this computer</source>
        <translation>es ist auf diesem Rechner nicht installiert</translation>
    </message>
    <message>
        <source>its bridge has ended (%1)</source>
        <translation>seine Brücke wurde beendet (%1)</translation>
    </message>
    <message>
        <source>At the pendant, select the program and run it as far as its start pose.</source>
        <translation>Wählen Sie am Bedienhandgerät das Programm an, und fahren Sie es bis zur Startpose.</translation>
    </message>
    <message>
        <source>At the pendant, cure the cause of the message and acknowledge it.</source>
        <translation>Beheben Sie am Bedienhandgerät die Ursache der Meldung, und quittieren Sie sie.</translation>
    </message>
    <message>
        <source>At the pendant, teach the bed as the base or work object that the program uses. To follow a measured height, shift its Z.</source>
        <translation>Vermessen Sie am Bedienhandgerät das Druckbett als die Basis oder das Werkobjekt, das das Programm verwendet. Um einer gemessenen Höhe zu folgen, verschieben Sie dessen Z.</translation>
    </message>
    <message>
        <source>Tick the dry run, and run the first layer at a low override.</source>
        <translation>Wählen Sie den Trockenlauf, und fahren Sie die erste Schicht mit niedrigem Override.</translation>
    </message>
    <message>
        <source>At the pendant, jog the nozzle straight up, and then over the bucket.</source>
        <translation>Verfahren Sie die Düse am Bedienhandgerät senkrecht nach oben und dann über den Eimer.</translation>
    </message>
    <message>
        <source>At the pendant, set the pump&apos;s outputs. The pump then runs while you hold the button here. Clear the outputs afterwards.</source>
        <translation>Setzen Sie am Bedienhandgerät die Ausgänge der Pumpe. Sie läuft dann, solange Sie hier die Taste halten. Setzen Sie die Ausgänge danach zurück.</translation>
    </message>
    <message>
        <source>A robot takes no typed lines. Read its messages on the pendant.</source>
        <translation>Ein Roboter nimmt keine getippten Zeilen an. Lesen Sie seine Meldungen am Bedienhandgerät.</translation>
    </message>
    <message>
        <source>Jog the robot at its pendant, in the bed&apos;s base.</source>
        <translation>Verfahren Sie den Roboter an seinem Bedienhandgerät, in der Basis des Druckbetts.</translation>
    </message>
    <message>
        <source>A robot&apos;s figures cannot be read over its link. Type them in.</source>
        <translation>Die Werte eines Roboters lassen sich nicht über seine Verbindung lesen. Geben Sie sie ein.</translation>
    </message>
    <message>
        <source>The mortar will soon have stood too long in the hose. Print on, or purge it.</source>
        <translation>Der Mörtel steht bald zu lange im Schlauch. Drucken Sie weiter, oder stoßen Sie ihn aus.</translation>
    </message>
    <message>
        <source>The mortar has stood too long in the hose. Purge it, or wash out.</source>
        <translation>Der Mörtel steht zu lange im Schlauch. Stoßen Sie ihn aus, oder spülen Sie.</translation>
    </message>
    <message>
        <source>The layer below is near its cold-joint limit of %1.</source>
        <translation>Die Schicht darunter nähert sich ihrer Kaltfugengrenze von %1.</translation>
    </message>
    <message>
        <source>The layer below is past its cold-joint limit of %1, so the joint is cold.</source>
        <translation>Die Schicht darunter hat ihre Kaltfugengrenze von %1 überschritten, die Fuge ist also kalt.</translation>
    </message>
    <message>
        <source>The batch is near the end of its open time. Mix the next.</source>
        <translation>Die Offenzeit der Charge geht zu Ende. Mischen Sie die nächste.</translation>
    </message>
    <message>
        <source>The batch is running low. Mix the next.</source>
        <translation>Die Charge geht zur Neige. Mischen Sie die nächste.</translation>
    </message>
    <message>
        <source>By the plan, the batch is used up. Feed the next, and click New batch.</source>
        <translation>Nach dem Plan ist die Charge aufgebraucht. Füllen Sie die nächste ein, und klicken Sie auf „Neue Charge“.</translation>
    </message>
    <message>
        <source>Coming up: %1</source>
        <translation>Demnächst: %1</translation>
    </message>
    <message>
        <source>The virtual printer takes no typed lines.</source>
        <translation>Der virtuelle Drucker nimmt keine getippten Zeilen an.</translation>
    </message>
    <message>
        <source>The jog ended after %1 mm, at the bed&apos;s limit or at what stands.</source>
        <translation>Die Fahrt endete nach %1 mm, an der Grenze des Druckbetts oder an dem, was steht.</translation>
    </message>
    <message>
        <source>The day begins in zone %1, at a height of %2.</source>
        <translation>Der Tag beginnt in Zone %1, auf einer Höhe von %2.</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>The arm whose reach and joints are checked: none, kr120-r3900, kr210-r3100, kr6-r900, irb6700-150, irb4600-40, ur10e, ur5e, or the path of a table. Only a robot&apos;s dialect uses it.</source>
        <translation>Der Arm, dessen Reichweite und Achsen geprüft werden: none, kr120-r3900, kr210-r3100, kr6-r900, irb6700-150, irb4600-40, ur10e, ur5e oder der Pfad einer Tabelle. Nur ein Roboterdialekt verwendet ihn.</translation>
    </message>
    <message>
        <source>Robot&apos;s base</source>
        <translation>Roboterfuß</translation>
    </message>
    <message>
        <source>X, Y and Z of its foot in the bed&apos;s frame, in mm, and its turn about Z in degrees. Z is the pedestal&apos;s height.</source>
        <translation>X, Y und Z seines Fußes in den Koordinaten des Druckbetts, in mm, und seine Drehung um Z in Grad. Z ist die Höhe des Sockels.</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Linearachse</translation>
    </message>
    <message>
        <source>How far a linear track can carry the base along its own Y. It keeps abreast of the nozzle. 0 means none.</source>
        <translation>Wie weit eine Linearachse den Fuß entlang seines eigenen Y tragen kann. Er bleibt auf Höhe der Düse. 0 bedeutet keine.</translation>
    </message>
    <message>
        <source>Tool&apos;s length</source>
        <translation>Werkzeuglänge</translation>
    </message>
    <message>
        <source>From the robot&apos;s flange to the nozzle&apos;s tip, along the flange&apos;s Z.</source>
        <translation>Vom Flansch des Roboters bis zur Düsenspitze, entlang des Z des Flansches.</translation>
    </message>
    <message>
        <source>Tool&apos;s offset</source>
        <translation>Werkzeugversatz</translation>
    </message>
    <message>
        <source>The same along the flange&apos;s X.</source>
        <translation>Dasselbe entlang des X des Flansches.</translation>
    </message>
    <message>
        <source>Head&apos;s radius</source>
        <translation>Radius des Kopfes</translation>
    </message>
    <message>
        <source>Of what carries the nozzle, above the free height, and of a gantry&apos;s beam. 0 leaves it unchecked.</source>
        <translation>Dessen, was die Düse trägt, oberhalb der freien Höhe, und des Trägers eines Portals. Bei 0 bleibt er ungeprüft.</translation>
    </message>
    <message>
        <source>Beam&apos;s height</source>
        <translation>Höhe des Trägers</translation>
    </message>
    <message>
        <source>From the nozzle&apos;s tip up to a gantry&apos;s beam, which runs along X. 0 leaves it unchecked.</source>
        <translation>Von der Düsenspitze bis zum Träger eines Portals, der entlang X verläuft. Bei 0 bleibt er ungeprüft.</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Hindernisse</translation>
    </message>
    <message>
        <source>Boxes that the machine must keep clear of, each as X, Y and Z of two opposite corners in mm: &quot;0 0 0 500 400 1200&quot;.</source>
        <translation>Quader, die die Maschine meiden muss, jeder als X, Y und Z zweier gegenüberliegender Ecken in mm: „0 0 0 500 400 1200“.</translation>
    </message>
    <message>
        <source>Of its range</source>
        <translation>Ihres Bereichs</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>obstacle %1</source>
        <translation>Hindernis %1</translation>
    </message>
    <message>
        <source>the bed</source>
        <translation>das Druckbett</translation>
    </message>
    <message>
        <source>bar %1</source>
        <translation>Stab %1</translation>
    </message>
    <message>
        <source>the printed part</source>
        <translation>das gedruckte Bauteil</translation>
    </message>
    <message>
        <source>axes 4 and 6 line up</source>
        <translation>die Achsen 4 und 6 fluchten</translation>
    </message>
    <message>
        <source>the elbow is straight</source>
        <translation>der Ellbogen ist gestreckt</translation>
    </message>
    <message>
        <source>the wrist is over axis 1</source>
        <translation>das Handgelenk steht über Achse 1</translation>
    </message>
    <message>
        <source>Change program.start_joints.</source>
        <translation>Ändern Sie program.start_joints.</translation>
    </message>
    <message>
        <source>Start from the arm&apos;s home pose</source>
        <translation>Aus der Grundstellung des Arms starten</translation>
    </message>
    <message>
        <source>The start pose is past the limits of the %1 in axis %2.</source>
        <translation>Die Startpose liegt außerhalb der Grenzen des %1, in Achse %2.</translation>
    </message>
    <message>
        <source>The start pose is at a singularity: %1.</source>
        <translation>Die Startpose liegt in einer Singularität: %1.</translation>
    </message>
    <message>
        <source>The start pose does not hold the nozzle straight down.</source>
        <translation>Die Startpose hält die Düse nicht senkrecht nach unten.</translation>
    </message>
    <message>
        <source>The %2 does not reach %1. Its wrist would be %3 mm from its shoulder, and it spans %4 mm.</source>
        <translation>Der %2 erreicht %1 nicht. Sein Handgelenk wäre %3 mm von der Schulter entfernt, und er spannt %4 mm.</translation>
    </message>
    <message>
        <source>Axis %2 would go %3° past its range of %4° to %5°, in %1.</source>
        <translation>Achse %2 würde ihren Bereich von %4° bis %5° um %3° überschreiten, in %1.</translation>
    </message>
    <message>
        <source>The arm comes within %2° of a singularity in %1: %3.</source>
        <translation>Der Arm kommt in %1 bis auf %2° an eine Singularität heran: %3.</translation>
    </message>
    <message>
        <source>There is a collision of %1 with %2, in %3.</source>
        <translation>In %3 kollidieren %1 und %2.</translation>
    </message>
    <message>
        <source>Another place on the bed has more room.</source>
        <translation>Ein anderer Platz auf dem Druckbett bietet mehr Raum.</translation>
    </message>
    <message>
        <source>No other place on the bed is better. Check the printer&apos;s figures, or divide the part.</source>
        <translation>Kein anderer Platz auf dem Druckbett ist besser. Prüfen Sie die Werte des Druckers, oder teilen Sie das Bauteil.</translation>
    </message>
    <message>
        <source>Find a place</source>
        <translation>Platz suchen</translation>
    </message>
    <message>
        <source>%1 needs six numbers, separated by spaces.</source>
        <translation>%1 braucht sechs Zahlen, durch Leerzeichen getrennt.</translation>
    </message>
    <message>
        <source>The kind must be opw or dh.</source>
        <translation>Die Art muss opw oder dh sein.</translation>
    </message>
    <message>
        <source>These figures are of no arm. Give lengths in mm, signs of 1 or -1, each min below its max, speeds above 0, and a home pose in which the flange points down.</source>
        <translation>Diese Werte ergeben keinen Arm. Geben Sie Längen in mm an, Vorzeichen von 1 oder -1, jedes min unter seinem max, Geschwindigkeiten über 0 und eine Grundstellung, in der der Flansch nach unten zeigt.</translation>
    </message>
    <message>
        <source>machine.robot cannot be &quot;%1&quot;. Give none, one of %2, or the path of an arm&apos;s table.</source>
        <translation>machine.robot kann nicht „%1“ sein. Geben Sie none an, eines von %2 oder den Pfad der Tabelle eines Arms.</translation>
    </message>
    <message>
        <source>the nozzle</source>
        <translation>die Düse</translation>
    </message>
    <message>
        <source>the head</source>
        <translation>der Kopf</translation>
    </message>
    <message>
        <source>the gantry&apos;s beam</source>
        <translation>der Träger des Portals</translation>
    </message>
    <message>
        <source>the robot&apos;s base</source>
        <translation>der Fuß des Roboters</translation>
    </message>
    <message>
        <source>the upper arm</source>
        <translation>der Oberarm</translation>
    </message>
    <message>
        <source>the forearm</source>
        <translation>der Unterarm</translation>
    </message>
    <message>
        <source>the wrist</source>
        <translation>das Handgelenk</translation>
    </message>
    <message>
        <source>machine.obstacles cannot have &quot;%1&quot;. Give up to %2 boxes, each as X, Y and Z of two opposite corners, in mm. A semicolon starts the next.</source>
        <translation>machine.obstacles kann „%1“ nicht enthalten. Geben Sie bis zu %2 Quader an, jeden als X, Y und Z zweier gegenüberliegender Ecken, in mm. Ein Semikolon beginnt den nächsten.</translation>
    </message>
    <message>
        <source>machine.robot_base cannot be &quot;%1&quot;. Give X, Y and Z in mm and the turn about Z in degrees, separated by spaces.</source>
        <translation>machine.robot_base kann nicht „%1“ sein. Geben Sie X, Y und Z in mm und die Drehung um Z in Grad an, durch Leerzeichen getrennt.</translation>
    </message>
    <message>
        <source>URScript cannot drive a track. Set machine.track to 0.</source>
        <translation>URScript kann keine Linearachse fahren. Setzen Sie machine.track auf 0.</translation>
    </message>
    <message>
        <source>Or try %1 zones that rise in turn (job.zones).</source>
        <translation>Oder versuchen Sie %1 Zonen, die abwechselnd wachsen (job.zones).</translation>
    </message>
    <message>
        <source>In %1 zones that rise in turn, the walls would not stand safely.</source>
        <translation>In %1 Zonen, die abwechselnd wachsen, stünden die Wände nicht sicher.</translation>
    </message>
    <message>
        <source>%1 zones that rise in turn would not cure it.</source>
        <translation>%1 Zonen, die abwechselnd wachsen, würden nicht helfen.</translation>
    </message>
    <message>
        <source>%1 zones that rise in turn cure it, and the print then takes %2 in place of %3.</source>
        <translation>%1 Zonen, die abwechselnd wachsen, beheben das, und der Druck dauert dann %2 statt %3.</translation>
    </message>
    <message>
        <source>The nozzle is over the part. Take it to the bucket first.</source>
        <translation>Die Düse steht über dem Bauteil. Fahren Sie sie zuerst zum Eimer.</translation>
    </message>
    <message>
        <source>The %1 reaches every move within its joints&apos; limits, and hits nothing.</source>
        <translation>Der %1 erreicht jede Bewegung innerhalb seiner Achsgrenzen und stößt nirgends an.</translation>
    </message>
    <message>
        <source>Only a box was checked, as the printer names no arm (machine.robot).</source>
        <translation>Es wurde nur ein Quader geprüft, da der Drucker keinen Arm nennt (machine.robot).</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BackgroundTask</name>
    <message>
        <source>The memory ran out. Close other programs, or use a smaller model.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme oder verwenden Sie ein kleineres Modell.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Banner</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BarTool</name>
    <message>
        <source>Upright</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Waagerecht</translation>
    </message>
    <message>
        <source>An upright bar stands on the bed from the start. A horizontal one is laid on the layer that you click.</source>
        <translation>Ein senkrechter Stab steht von Anfang an auf dem Druckbett. Ein waagerechter wird auf die Schicht gelegt, auf die Sie klicken.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>The diameter of the next bar.</source>
        <translation>Der Durchmesser des nächsten Stabs.</translation>
    </message>
    <message>
        <source>Click the part where a bar should stand.</source>
        <translation>Klicken Sie dort auf das Bauteil, wo ein Stab stehen soll.</translation>
    </message>
    <message>
        <source>Now click the bar&apos;s other end.</source>
        <translation>Klicken Sie jetzt auf das andere Ende des Stabs.</translation>
    </message>
    <message>
        <source>Show the layers up to the one that the bar should lie on, and click one end.</source>
        <translation>Zeigen Sie die Schichten bis zu der, auf der der Stab liegen soll, und klicken Sie auf ein Ende.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BeadPhotoDialog</name>
    <message>
        <source>Drag the middle ring onto the mark of the path, and the outer rings onto the joints above and below the bead.</source>
        <translation>Ziehen Sie den mittleren Ring auf die Markierung der Bahn und die äußeren Ringe auf die Fugen über und unter dem Strang.</translation>
    </message>
    <message>
        <source>Layer height</source>
        <translation>Schichthöhe</translation>
    </message>
    <message>
        <source>From one joint to the other.</source>
        <translation>Von einer Fuge zur anderen.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Within the outline. Over the outlet&apos;s area, it is the flow ratio.</source>
        <translation>Innerhalb des Umrisses. Geteilt durch die Auslassfläche ergibt sie das Flussverhältnis.</translation>
    </message>
    <message>
        <source>generated</source>
        <translation>generiert</translation>
    </message>
    <message>
        <source>Reading the photo…</source>
        <translation>Foto wird gelesen…</translation>
    </message>
    <message>
        <source>Use this bead</source>
        <translation>Diesen Strang verwenden</translation>
    </message>
    <message>
        <source>Measure the middle bead: %1</source>
        <translation>Mittleren Strang messen: %1</translation>
    </message>
    <message>
        <source>At the %1</source>
        <translation>Im Foto %1</translation>
    </message>
    <message>
        <source>Top layer</source>
        <translation>Oberste Schicht</translation>
    </message>
    <message>
        <source>Where the layer that was printed last lies in the photo.</source>
        <translation>Wo die zuletzt gedruckte Schicht im Foto liegt.</translation>
    </message>
    <message>
        <source>Looking</source>
        <translation>Blickrichtung</translation>
    </message>
    <message>
        <source>Whether the camera looks the way that the nozzle went. It tells left of travel from right.</source>
        <translation>Ob die Kamera in die Richtung blickt, in die die Düse fuhr. Das unterscheidet links und rechts der Fahrtrichtung.</translation>
    </message>
    <message>
        <source>Along travel</source>
        <translation>In Fahrtrichtung</translation>
    </message>
    <message>
        <source>Against travel</source>
        <translation>Gegen die Fahrtrichtung</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Half-widths</source>
        <translation>Halbbreiten</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Left, mm</source>
        <translation>Links, mm</translation>
    </message>
    <message>
        <source>Right, mm</source>
        <translation>Rechts, mm</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 mm²</source>
        <translation>%1 mm²</translation>
    </message>
    <message>
        <source>Bead models are for layers of %1. Check the scale and the joints.</source>
        <translation>Strangmodelle gelten für Schichten von %1. Prüfen Sie den Maßstab und die Fugen.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::BodyList</name>
    <message>
        <source>Body %1</source>
        <translation>Körper %1</translation>
    </message>
    <message>
        <source>Piece %1</source>
        <translation>Stück %1</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>The walls of an IFC file, and everything of any other.</source>
        <translation>Bei einer IFC-Datei die Wände, sonst alles.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Storey</source>
        <translation>Geschoss</translation>
    </message>
    <message>
        <source>Prints only the ticked bodies of one storey.</source>
        <translation>Druckt nur die angehakten Körper eines Geschosses.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>All storeys</source>
        <translation>Alle Geschosse</translation>
    </message>
    <message>
        <source>Storey %1</source>
        <translation>Geschoss %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CalibrationPage</name>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Adopt the model</source>
        <translation>Modell übernehmen</translation>
    </message>
    <message>
        <source>Saves the new model in the material, for every plan from then on. Only a model that beats the one in use can be adopted.</source>
        <translation>Speichert das neue Modell im Material, für alle künftigen Pläne. Übernehmen lässt sich nur ein Modell, das besser ist als das bisherige.</translation>
    </message>
    <message>
        <source>Back to the starter model</source>
        <translation>Zurück zum Startmodell</translation>
    </message>
    <message>
        <source>Teach Corbel your mix</source>
        <translation>Bringen Sie Corbel Ihre Mischung bei</translation>
    </message>
    <message>
        <source>Print a test oval with each of a spread of outlets, saw across them, and measure the middle bead. A network learns from those samples, and plans then follow it.</source>
        <translation>Drucken Sie mit verschiedenen Auslässen je ein Testoval, sägen Sie es quer durch und messen Sie den mittleren Strang. Ein Netzwerk lernt aus diesen Proben, und die Pläne folgen ihm dann.</translation>
    </message>
    <message>
        <source>Write a test campaign…</source>
        <translation>Versuchsreihe schreiben…</translation>
    </message>
    <message>
        <source>Add samples from tables or photos…</source>
        <translation>Proben aus Tabellen oder Fotos hinzufügen…</translation>
    </message>
    <message>
        <source>Or drop the files here.</source>
        <translation>Oder ziehen Sie die Dateien hierher.</translation>
    </message>
    <message>
        <source>Model in use</source>
        <translation>Verwendetes Modell</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Each oval has one straight at a low flow ratio and one at a high, so that the model learns both. Plans should stay between them.</source>
        <translation>Jedes Oval hat eine Gerade mit niedrigem und eine mit hohem Flussverhältnis, damit das Modell beides lernt. Pläne sollten dazwischen bleiben.</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>Auslässe</translation>
    </message>
    <message>
        <source>Each gets a test oval. The thesis has 13.</source>
        <translation>Jeder erhält ein Testoval. Die Dissertation hat 13.</translation>
    </message>
    <message>
        <source>Low flow ratio</source>
        <translation>Flussverhältnis, niedrig</translation>
    </message>
    <message>
        <source>High flow ratio</source>
        <translation>Flussverhältnis, hoch</translation>
    </message>
    <message>
        <source>Nozzles&apos; entry</source>
        <translation>Einlass der Düsen</translation>
    </message>
    <message>
        <source>The bore of the printed nozzles&apos; collar, which fits over the pipe.</source>
        <translation>Der Innendurchmesser der Muffe der gedruckten Düsen, die über das Rohr passt.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>The usual search tries small networks. The wide one goes up to 20 units in a layer, and takes minutes.</source>
        <translation>Die übliche Suche erprobt kleine Netzwerke. Die breite geht bis zu 20 Neuronen je Schicht und dauert Minuten.</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Breit</translation>
    </message>
    <message>
        <source>The network learns</source>
        <translation>Das Netzwerk lernt</translation>
    </message>
    <message>
        <source>A correction starts from the starter model, which helps where samples are few.</source>
        <translation>Eine Korrektur geht vom Startmodell aus, was bei wenigen Proben hilft.</translation>
    </message>
    <message>
        <source>Whichever is better</source>
        <translation>Was besser ist</translation>
    </message>
    <message>
        <source>A correction</source>
        <translation>Eine Korrektur</translation>
    </message>
    <message>
        <source>The whole bead</source>
        <translation>Den ganzen Strang</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>Neustarts</translation>
    </message>
    <message>
        <source>Each network is trained this often from random weights. The best four are averaged.</source>
        <translation>So oft wird jedes Netzwerk mit Zufallsgewichten neu trainiert. Die besten vier werden gemittelt.</translation>
    </message>
    <message>
        <source>Candidates, on outlets left out</source>
        <translation>Kandidaten, an zurückgehaltenen Auslässen</translation>
    </message>
    <message>
        <source>1. Print test beads</source>
        <translation>1. Teststränge drucken</translation>
    </message>
    <message>
        <source>Write the campaign…</source>
        <translation>Versuchsreihe schreiben…</translation>
    </message>
    <message>
        <source>2. Measure their cuts</source>
        <translation>2. Ihre Schnitte messen</translation>
    </message>
    <message>
        <source>Add tables or photos…</source>
        <translation>Tabellen oder Fotos hinzufügen…</translation>
    </message>
    <message>
        <source>3. Train</source>
        <translation>3. Trainieren</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Auslass</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Flussverhältnis</translation>
    </message>
    <message>
        <source>Deformation</source>
        <translation>Verformung</translation>
    </message>
    <message>
        <source>The flow ratio is the bead&apos;s area over the outlet&apos;s, and the deformation its widest width over its narrowest.</source>
        <translation>Das Flussverhältnis ist die Fläche des Strangs geteilt durch die des Auslasses, die Verformung seine größte Breite geteilt durch die kleinste.</translation>
    </message>
    <message>
        <source>The model in use is %1. These are its errors on outlets that were left out of its training.</source>
        <translation>Das verwendete Modell ist %1. Dies sind seine Fehler an Auslässen, die bei seinem Training zurückgehalten wurden.</translation>
    </message>
    <message>
        <source>Click Train. Each candidate network is tried on outlets that it has not seen, and the best is set against the model in use.</source>
        <translation>Klicken Sie auf „Trainieren“. Jedes infrage kommende Netzwerk wird an Auslässen erprobt, die es nicht kennt, und das beste mit dem verwendeten Modell verglichen.</translation>
    </message>
    <message>
        <source>A better bead model has been trained, and is not yet adopted.</source>
        <translation>Ein besseres Strangmodell wurde trainiert und ist noch nicht übernommen.</translation>
    </message>
    <message>
        <source>A folder for the campaign</source>
        <translation>Ein Ordner für die Versuchsreihe</translation>
    </message>
    <message>
        <source>Each outlet has its nozzle and its program for %1. Follow %2, and fill in %3.</source>
        <translation>Jeder Auslass hat seine Düse und sein Programm für %1. Folgen Sie %2 und füllen Sie %3 aus.</translation>
    </message>
    <message>
        <source>Add samples</source>
        <translation>Proben hinzufügen</translation>
    </message>
    <message>
        <source>Samples that the material has already: %1.</source>
        <translation>Proben, die das Material schon hat: %1.</translation>
    </message>
    <message>
        <source>Samples added and saved in the material %1: %2.</source>
        <translation>Hinzugefügte und im Material %1 gespeicherte Proben: %2.</translation>
    </message>
    <message>
        <source>Export the samples</source>
        <translation>Proben exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>Remove samples</source>
        <translation>Proben entfernen</translation>
    </message>
    <message>
        <source>Remove %1 from the material %2? The model in use stays as it is.</source>
        <translation>%1 aus dem Material %2 entfernen? Das verwendete Modell bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>Saved in %1, whose plans now follow it.</source>
        <translation>In %1 gespeichert; dessen Pläne folgen ihm jetzt.</translation>
    </message>
    <message>
        <source>Remove the trained model from the material %1? Its samples stay, and can be trained on again.</source>
        <translation>Das trainierte Modell aus dem Material %1 entfernen? Seine Proben bleiben und lassen sich erneut zum Training nutzen.</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>Modell entfernen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CameraBar</name>
    <message>
        <source>Look from a standard side</source>
        <translation>Eine Standardansicht wählen</translation>
    </message>
    <message>
        <source>From a corner</source>
        <translation>Über Eck</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>From the right</source>
        <translation>Von rechts</translation>
    </message>
    <message>
        <source>Fit the part into the view</source>
        <translation>Bauteil in die Ansicht einpassen</translation>
    </message>
    <message>
        <source>From behind</source>
        <translation>Von hinten</translation>
    </message>
    <message>
        <source>From the left</source>
        <translation>Von links</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Checklist</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Assumed. To settle it: %1</source>
        <translation>Angenommen. Zur Klärung: %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ChoiceBar</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ClipSlider</name>
    <message>
        <source>Cut the part open</source>
        <translation>Bauteil aufschneiden</translation>
    </message>
    <message>
        <source>Moves the clipping plane. It changes the view, and not the print.</source>
        <translation>Verschiebt die Schnittebene. Das ändert die Ansicht, nicht den Druck.</translation>
    </message>
    <message>
        <source>Cut from the front</source>
        <translation>Von vorn schneiden</translation>
    </message>
    <message>
        <source>Cut from the right</source>
        <translation>Von rechts schneiden</translation>
    </message>
    <message>
        <source>Cut from behind</source>
        <translation>Von hinten schneiden</translation>
    </message>
    <message>
        <source>Cut from the left</source>
        <translation>Von links schneiden</translation>
    </message>
    <message>
        <source>Depth of the cut</source>
        <translation>Schnitttiefe</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CloseCheckPanel</name>
    <message>
        <source>Check closely</source>
        <translation>Genau prüfen</translation>
    </message>
    <message>
        <source>Show the margins again</source>
        <translation>Wieder die Reserven zeigen</translation>
    </message>
    <message>
        <source>Has CalculiX find the load at which the fresh part buckles, and shows the shape. That takes from a second to a few minutes.</source>
        <translation>Lässt CalculiX die Last finden, bei der das frische Bauteil beult, und zeigt die Form. Das dauert von einer Sekunde bis zu einigen Minuten.</translation>
    </message>
    <message>
        <source>The part is checked at the moment that this layer is laid.</source>
        <translation>Das Bauteil wird in dem Augenblick geprüft, in dem diese Schicht gelegt wird.</translation>
    </message>
    <message>
        <source>at layer</source>
        <translation>bei Schicht</translation>
    </message>
    <message>
        <source>Checking layer %1</source>
        <translation>Schicht %1 wird geprüft</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ConePage</name>
    <message>
        <source>By Zhang and Sanjayan&apos;s formulas, for the nozzle alone: the hose adds its own. The cone resistance is the same at any speed.</source>
        <translation>Nach den Formeln von Zhang und Sanjayan, für die Düse allein: Der Schlauch kommt hinzu. Der Konuswiderstand ist bei jeder Geschwindigkeit gleich.</translation>
    </message>
    <message>
        <source>Save the nozzle as STL…</source>
        <translation>Düse als STL speichern…</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Of the cone. Changing it changes the angle.</source>
        <translation>Die Länge des Konus. Mit ihr ändert sich der Winkel.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Extrusion speed</source>
        <translation>Extrusionsgeschw.</translation>
    </message>
    <message>
        <source>The mortar&apos;s mean speed in the outlet. At first it is the one that lays the present bead.</source>
        <translation>Die mittlere Geschwindigkeit des Mörtels im Auslass. Anfangs ist es die, die den jetzigen Strang legt.</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wanddicke</translation>
    </message>
    <message>
        <source>The least thickness of the printed nozzle&apos;s wall.</source>
        <translation>Die geringste Dicke der Wand der gedruckten Düse.</translation>
    </message>
    <message>
        <source>Collar</source>
        <translation>Muffe</translation>
    </message>
    <message>
        <source>The straight tube above the cone, with the entry&apos;s bore.</source>
        <translation>Das gerade Rohr über dem Konus, mit dem Innendurchmesser des Einlasses.</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Konus</translation>
    </message>
    <message>
        <source>Mortar</source>
        <translation>Mörtel</translation>
    </message>
    <message>
        <source>Nozzle to print</source>
        <translation>Zu druckende Düse</translation>
    </message>
    <message>
        <source>Save the nozzle</source>
        <translation>Düse speichern</translation>
    </message>
    <message>
        <source>STL models (*.stl)</source>
        <translation>STL-Modelle (*.stl)</translation>
    </message>
    <message>
        <source>Wrote %1, in millimetres.</source>
        <translation>%1 wurde geschrieben, in Millimetern.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ConnectionPanel</name>
    <message>
        <source>The nozzle&apos;s PLC: modbus-rtu:PORT?baud=19200&amp;parity=none, or modbus-tcp:HOST:PORT.</source>
        <translation>Die SPS der Düse: modbus-rtu:PORT?baud=19200&amp;parity=none oder modbus-tcp:HOST:PORT.</translation>
    </message>
    <message>
        <source>Find ports</source>
        <translation>Schnittstellen suchen</translation>
    </message>
    <message>
        <source>Print on</source>
        <translation>Drucken auf</translation>
    </message>
    <message>
        <source>Virtual printer (simulated)</source>
        <translation>Virtueller Drucker (simuliert)</translation>
    </message>
    <message>
        <source>Real machine</source>
        <translation>Echte Maschine</translation>
    </message>
    <message>
        <source>Lists this computer&apos;s serial ports anew.</source>
        <translation>Listet die seriellen Schnittstellen dieses Rechners neu auf.</translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation>Düse</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Choose or type a link</source>
        <translation>Verbindung wählen oder eingeben</translation>
    </message>
    <message>
        <source>Put the device&apos;s own address in.</source>
        <translation>Tragen Sie die tatsächliche Adresse des Geräts ein.</translation>
    </message>
    <message>
        <source>None on a gantry</source>
        <translation>Bei Portal nicht nötig</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>The robot or gantry: kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT or linuxcnc:.</source>
        <translation>Der Roboter oder das Portal: kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT oder linuxcnc:.</translation>
    </message>
    <message>
        <source>LinuxCNC on this computer.</source>
        <translation>LinuxCNC auf diesem Rechner.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ConsolePanel</name>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>The controller&apos;s messages appear here.</source>
        <translation>Hier erscheinen die Meldungen der Steuerung.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Locked while printing</source>
        <translation>Während des Drucks gesperrt</translation>
    </message>
    <message>
        <source>A line for the controller</source>
        <translation>Eine Zeile für die Steuerung</translation>
    </message>
</context>
<context>
    <name>corbel::studio::CutEditor</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Move the photo and its rings</source>
        <translation>Das Foto und seine Ringe verschieben</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Set the scale by two clicks</source>
        <translation>Den Maßstab mit zwei Klicks setzen</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Correct the edge by dragging along it</source>
        <translation>Die Kante durch Nachziehen korrigieren</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Pick the specimen, if something else was taken for it</source>
        <translation>Den Probekörper auswählen, falls etwas anderes dafür gehalten wurde</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Show the whole photo</source>
        <translation>Das ganze Foto zeigen</translation>
    </message>
    <message>
        <source>Known length</source>
        <translation>Bekannte Länge</translation>
    </message>
    <message>
        <source>The length on the photo that gives its scale. It must lie in the plane of the cut. The specimen&apos;s width is that over its ribs, as a calliper gives it.</source>
        <translation>Die Länge im Foto, die seinen Maßstab ergibt. Sie muss in der Schnittebene liegen. Die Breite des Probekörpers gilt über die Rippen, wie mit einem Messschieber gemessen.</translation>
    </message>
    <message>
        <source>Between two points</source>
        <translation>Zwischen zwei Punkten</translation>
    </message>
    <message>
        <source>Photo&apos;s width</source>
        <translation>Breite des Fotos</translation>
    </message>
    <message>
        <source>Specimen&apos;s width</source>
        <translation>Breite des Probekörpers</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>How long it really is.</source>
        <translation>Wie lang sie wirklich ist.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>%1 mm/pixel</source>
        <translation>%1 mm/Pixel</translation>
    </message>
    <message>
        <source>Looking for the edges…</source>
        <translation>Kanten werden gesucht…</translation>
    </message>
    <message>
        <source>Type the known length below.</source>
        <translation>Geben Sie unten die bekannte Länge ein.</translation>
    </message>
    <message>
        <source>Click two points whose distance you know, as on a ruler. The wheel zooms, and the right button pans.</source>
        <translation>Klicken Sie auf zwei Punkte, deren Abstand Sie kennen, etwa auf einem Lineal. Das Mausrad zoomt, die rechte Taste verschiebt.</translation>
    </message>
    <message>
        <source>Zoom in with the wheel, and drag along the true edge. The right button pans.</source>
        <translation>Vergrößern Sie mit dem Mausrad und ziehen Sie die wahre Kante nach. Die rechte Taste verschiebt.</translation>
    </message>
    <message>
        <source>Click inside the specimen. Its edges are found anew, without your corrections.</source>
        <translation>Klicken Sie in den Probekörper. Seine Kanten werden neu gesucht, ohne Ihre Korrekturen.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DayChooser</name>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>The day to print. It opens on the first that is not finished.</source>
        <translation>Der zu druckende Tag. Zuerst erscheint der erste, der nicht fertig ist.</translation>
    </message>
    <message>
        <source>Go on to the next day</source>
        <translation>Weiter zum nächsten Tag</translation>
    </message>
    <message>
        <source>Day %1 of %2: layers %3 to %4</source>
        <translation>Tag %1 von %2: Schichten %3 bis %4</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DaySteps</name>
    <message>
        <source>Connect and check</source>
        <translation>Verbinden und prüfen</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Referenzieren</translation>
    </message>
    <message>
        <source>Lift the nozzle clear of all that stands first.</source>
        <translation>Heben Sie die Düse zuerst über alles, was steht.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Set the origin</source>
        <translation>Nullpunkt setzen</translation>
    </message>
    <message>
        <source>Jog the tip to the bed&apos;s front left corner, and down onto the bed. Keep the origin if a part stands.</source>
        <translation>Fahren Sie die Spitze zur vorderen linken Ecke des Druckbetts und hinab auf das Bett. Behalten Sie den Nullpunkt, wenn ein Teil steht.</translation>
    </message>
    <message>
        <source>X and Y are 0</source>
        <translation>X und Y sind 0</translation>
    </message>
    <message>
        <source>Z is 0</source>
        <translation>Z ist 0</translation>
    </message>
    <message>
        <source>The origin is right</source>
        <translation>Der Nullpunkt stimmt</translation>
    </message>
    <message>
        <source>Measure the top</source>
        <translation>Oberkante messen</translation>
    </message>
    <message>
        <source>Enter the height of the last bead laid, or touch it with the nozzle.</source>
        <translation>Geben Sie die Höhe des zuletzt gelegten Strangs ein, oder tasten Sie ihn mit der Düse an.</translation>
    </message>
    <message>
        <source>Trace the outline</source>
        <translation>Umriss abfahren</translation>
    </message>
    <message>
        <source>The nozzle goes once round the part, with the pump off.</source>
        <translation>Die Düse fährt einmal um das Teil, bei stehender Pumpe.</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Abfahren</translation>
    </message>
    <message>
        <source>Prime</source>
        <translation>Anpumpen</translation>
    </message>
    <message>
        <source>Pump into the bucket until the mortar comes evenly.</source>
        <translation>Pumpen Sie in den Eimer, bis der Mörtel gleichmäßig kommt.</translation>
    </message>
    <message>
        <source>The bead is good</source>
        <translation>Der Strang ist gut</translation>
    </message>
    <message>
        <source>Dry run, with the pump off</source>
        <translation>Trockenlauf, ohne Pumpe</translation>
    </message>
    <message>
        <source>The machine and the plates move, but the pump is never permitted.</source>
        <translation>Maschine und Schieber bewegen sich, aber die Pumpe wird nie freigegeben.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Start it with the button below, once everyone is clear of the machine.</source>
        <translation>Starten Sie mit der Taste unten, sobald niemand mehr an der Maschine ist.</translation>
    </message>
    <message>
        <source>Wash out</source>
        <translation>Ausspülen</translation>
    </message>
    <message>
        <source>Empty the hopper and fill it with water. Pump until that runs clear, and hose the nozzle down.</source>
        <translation>Leeren Sie den Trichter und füllen Sie ihn mit Wasser. Pumpen Sie, bis es klar läuft, und spritzen Sie die Düse ab.</translation>
    </message>
    <message>
        <source>It runs clear</source>
        <translation>Es läuft klar</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>That is the top</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>The nozzle touches the top</source>
        <translation>Die Düse berührt die Oberkante</translation>
    </message>
    <message>
        <source>The plan has it at %1.</source>
        <translation>Laut Plan liegt sie bei %1.</translation>
    </message>
    <message>
        <source>Primed, and the bead is good.</source>
        <translation>Angepumpt, und der Strang ist gut.</translation>
    </message>
    <message>
        <source>Washed out.</source>
        <translation>Ausgespült.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DesignView</name>
    <message>
        <source>Beside a fixed nozzle</source>
        <translation>Neben starrer Düse</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The model as it was designed</source>
        <translation>Das Modell, wie es entworfen wurde</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>The path of each layer, coloured by what it is for</source>
        <translation>Die Bahn jeder Schicht, nach ihrem Zweck gefärbt</translation>
    </message>
    <message>
        <source>As printed</source>
        <translation>Wie gedruckt</translation>
    </message>
    <message>
        <source>The predicted beads</source>
        <translation>Die vorhergesagten Stränge</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>How far the predicted beads lie from the design</source>
        <translation>Wie weit die vorhergesagten Stränge vom Entwurf abweichen</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>The Rt to expect, with the groove between layers</source>
        <translation>Das zu erwartende Rt, mit der Rille zwischen den Schichten</translation>
    </message>
    <message>
        <source>Shows the same path laid by a fixed 30 × 15 mm outlet.
Printed faces differ far less than their deviations do: by 10 to 39% in Rt.</source>
        <translation>Zeigt dieselbe Bahn, gelegt mit einem starren Auslass von 30 × 15 mm.
Gedruckte Flächen unterscheiden sich weit weniger als ihre Abweichungen: um 10 bis 39&#xa0;% in Rt.</translation>
    </message>
    <message>
        <source>Shaped nozzle</source>
        <translation>Formende Düse</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>Starre Düse</translation>
    </message>
    <message>
        <source>Geometry: %1 rms, %2 at most, corners aside</source>
        <translation>Geometrie: %1 RMS, max. %2, ohne Ecken</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>The margin against falling, as each layer is laid</source>
        <translation>Die Reserve gegen Versagen beim Legen jeder Schicht</translation>
    </message>
    <message>
        <source>One layer</source>
        <translation>Eine Schicht</translation>
    </message>
    <message>
        <source>From above, with its pump starts, travels and beads on air</source>
        <translation>Von oben, mit ihren Pumpenstarts, Leerfahrten und Strängen in der Luft</translation>
    </message>
</context>
<context>
    <name>corbel::studio::DesignWorkspace</name>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Bead</source>
        <translation>Strang</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Writes the machine program, the report and more into a folder.</source>
        <translation>Schreibt das Maschinenprogramm, den Bericht und mehr in einen Ordner.</translation>
    </message>
    <message>
        <source>The plan has no warnings.</source>
        <translation>Der Plan hat keine Warnungen.</translation>
    </message>
    <message>
        <source>Warnings appear here once the part is planned.</source>
        <translation>Warnungen erscheinen hier, sobald das Bauteil geplant ist.</translation>
    </message>
    <message>
        <source>Warnings (%1)</source>
        <translation>Warnungen (%1)</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
</context>
<context>
    <name>corbel::studio::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Printers…</source>
        <translation>&amp;Drucker…</translation>
    </message>
    <message>
        <source>&amp;Materials…</source>
        <translation>&amp;Materialien…</translation>
    </message>
</context>
<context>
    <name>corbel::studio::EvidenceLine</name>
    <message>
        <source>Drag to turn the view, drag with the right button to pan, and scroll to zoom.</source>
        <translation>Ziehen dreht die Ansicht, Ziehen mit der rechten Taste verschiebt sie, das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>%1 The grain and the soft edges are cosmetic. Grid: %2.</source>
        <translation>%1 Die Körnung und die weichen Kanten dienen nur der Anschauung. Raster: %2.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ExportDialog</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Machine program</source>
        <translation>Maschinenprogramm</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>für %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>one page for a browser, with pictures</source>
        <translation>eine Seite für den Browser, mit Bildern</translation>
    </message>
    <message>
        <source>Report as PDF</source>
        <translation>Bericht als PDF</translation>
    </message>
    <message>
        <source>the same, for paper</source>
        <translation>dasselbe, für Papier</translation>
    </message>
    <message>
        <source>Path table</source>
        <translation>Bahntabelle</translation>
    </message>
    <message>
        <source>every point with its plates and bead, as CSV</source>
        <translation>jeder Punkt mit Schiebern und Strang, als CSV</translation>
    </message>
    <message>
        <source>As-printed mesh</source>
        <translation>Netz wie gedruckt</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Export into</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>It is made if need be. An earlier export in it is replaced.</source>
        <translation>Er wird bei Bedarf angelegt. Ein früherer Export darin wird ersetzt.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Geschrieben: %1.</translation>
    </message>
    <message>
        <source>Removed, as they were of another plan: %1.</source>
        <translation>Entfernt, da von einem anderen Plan: %1.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>the predicted beads as they stand on the bed, as STL</source>
        <translation>die vorhergesagten Stränge, wie sie auf dem Druckbett stehen, als STL</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Arbeitsschritte</translation>
    </message>
    <message>
        <source>every lay, travel, wait and stop with its times, as CSV</source>
        <translation>jedes Legen, jede Leerfahrt, Wartezeit und jeder Halt mit Zeiten, als CSV</translation>
    </message>
    <message>
        <source>for %1, whole and for each day</source>
        <translation>für %1, im Ganzen und für jeden Tag</translation>
    </message>
    <message>
        <source>Site papers</source>
        <translation>Baustellenunterlagen</translation>
    </message>
    <message>
        <source>plan, days, lintels and quantities, as PDF and workbook</source>
        <translation>Plan, Tage, Stürze und Mengen, als PDF und Arbeitsmappe</translation>
    </message>
</context>
<context>
    <name>corbel::studio::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Reload the model</source>
        <translation>Modell neu &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Models (%1)</source>
        <translation>Modelle (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open re&amp;cent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>About &amp;this project</source>
        <translation>Über dieses &amp;Projekt</translation>
    </message>
    <message>
        <source>Rep&amp;lace the model…</source>
        <translation>Modell e&amp;rsetzen…</translation>
    </message>
    <message>
        <source>Replace the model</source>
        <translation>Modell ersetzen</translation>
    </message>
    <message>
        <source>The project is not saved</source>
        <translation>Das Projekt ist nicht gespeichert</translation>
    </message>
    <message>
        <source>Your work is still open, and any earlier file is as it was.</source>
        <translation>Ihre Arbeit ist weiterhin geöffnet, und eine frühere Datei ist unverändert.</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, in %2</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Open a project or a model</source>
        <translation>Projekt oder Modell öffnen</translation>
    </message>
    <message>
        <source>Projects and models (%1)</source>
        <translation>Projekte und Modelle (%1)</translation>
    </message>
    <message>
        <source>Projects (%1)</source>
        <translation>Projekte (%1)</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>Something else has changed %1 since it was opened here. Saving over it loses those changes.</source>
        <translation>%1 wurde seit dem Öffnen von anderer Seite geändert. Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>%1 exists already. Save over it?</source>
        <translation>%1 gibt es schon. Überschreiben?</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>Projekt wird gespeichert…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Save your work in the Lab as a project?</source>
        <translation>Ihre Arbeit im Labor als Projekt speichern?</translation>
    </message>
    <message>
        <source>Save your work on %1 as a project?</source>
        <translation>Ihre Arbeit an %1 als Projekt speichern?</translation>
    </message>
    <message>
        <source>Save your changes to %1?</source>
        <translation>Ihre Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::FlowControls</name>
    <message>
        <source>Pump rate</source>
        <translation>Förderrate</translation>
    </message>
    <message>
        <source>Makes the pump give less.</source>
        <translation>Lässt die Pumpe weniger fördern.</translation>
    </message>
    <message>
        <source>Makes the pump give more.</source>
        <translation>Lässt die Pumpe mehr fördern.</translation>
    </message>
    <message>
        <source>Scales the pump alone. Use it to bring beads that are too fat or too thin back to the plan.</source>
        <translation>Skaliert nur die Pumpe. Bringen Sie damit zu dicke oder zu dünne Stränge zurück zum Plan.</translation>
    </message>
    <message>
        <source>Real flow</source>
        <translation>Ist-Durchfluss</translation>
    </message>
    <message>
        <source>The pump gives less than planned.</source>
        <translation>Die Pumpe fördert weniger als geplant.</translation>
    </message>
    <message>
        <source>The pump gives more than planned.</source>
        <translation>Die Pumpe fördert mehr als geplant.</translation>
    </message>
    <message>
        <source>The real flow over the planned one. The plates are looked up anew for it, and the pump is not changed.</source>
        <translation>Das Verhältnis des wirklichen zum geplanten Durchfluss. Die Schieber werden dafür neu bestimmt, die Pumpe bleibt unverändert.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>A pump that follows the speed does so. Under a constant one, the plates take up the change.</source>
        <translation>Eine Pumpe, die der Geschwindigkeit folgt, tut das auch hier. Bei einer konstanten gleichen die Schieber die Änderung aus.</translation>
    </message>
    <message>
        <source>Nozzle height</source>
        <translation>Düsenhöhe</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Tiefer</translation>
    </message>
    <message>
        <source>Higher</source>
        <translation>Höher</translation>
    </message>
    <message>
        <source>Above or below the planned path.</source>
        <translation>Über oder unter der geplanten Bahn.</translation>
    </message>
    <message>
        <source>At the pendant, change the speed by the override. To park, pause here and jog the nozzle up. Set the pump at its own controls.</source>
        <translation>Ändern Sie die Geschwindigkeit am Bedienhandgerät mit dem Override. Zum Parken pausieren Sie hier und fahren die Düse hoch. Stellen Sie die Pumpe an ihrer eigenen Bedienung ein.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::HeldPanel</name>
    <message>
        <source>Goes on so far back along the beads, within this layer. Take that mortar off first.</source>
        <translation>Setzt so weit zurück entlang der Stränge fort, innerhalb dieser Schicht. Nehmen Sie diesen Mörtel zuerst ab.</translation>
    </message>
    <message>
        <source>Go on from there</source>
        <translation>Dort fortsetzen</translation>
    </message>
    <message>
        <source>Back up by</source>
        <translation>Zurück um</translation>
    </message>
    <message>
        <source>Redo the layer</source>
        <translation>Schicht wiederholen</translation>
    </message>
    <message>
        <source>The nozzle comes down on the start of this layer. Take off all that is laid of it first.</source>
        <translation>Die Düse setzt am Anfang dieser Schicht auf. Nehmen Sie zuerst alles ab, was von ihr gelegt ist.</translation>
    </message>
    <message>
        <source>Skip the bead</source>
        <translation>Strang auslassen</translation>
    </message>
    <message>
        <source>The rest of this bead is left out, as far as the pump&apos;s next start or the next layer.</source>
        <translation>Der Rest dieses Strangs wird ausgelassen, bis zum nächsten Pumpenstart oder zur nächsten Schicht.</translation>
    </message>
    <message>
        <source>Skip the island</source>
        <translation>Insel auslassen</translation>
    </message>
    <message>
        <source>The rest of this island is left out of this layer.</source>
        <translation>Der Rest dieser Insel wird in dieser Schicht ausgelassen.</translation>
    </message>
    <message>
        <source>To redo or skip a layer, click Stop and then Resume…, and run the new program at the pendant.</source>
        <translation>Um eine Schicht zu wiederholen oder auszulassen, klicken Sie auf „Stopp“ und dann auf „Fortsetzen…“, und starten Sie das neue Programm am Bedienhandgerät.</translation>
    </message>
    <message>
        <source>That is %1 of mortar.</source>
        <translation>Das sind %1 Mörtel.</translation>
    </message>
    <message>
        <source>Rinse</source>
        <translation>Spülen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>The manual is in English only: say so in the translation.</extracomment>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Mouse and &amp;keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;About Corbel</source>
        <translation>Über &amp;Corbel</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Turns the view</source>
        <translation>Dreht die Ansicht</translation>
    </message>
    <message>
        <source>Right or Shift drag</source>
        <translation>Ziehen mit rechts oder Umschalt</translation>
    </message>
    <message>
        <source>Pans</source>
        <translation>Verschiebt die Ansicht</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zooms towards the pointer</source>
        <translation>Zoomt zum Mauszeiger</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Shows the bead there</source>
        <translation>Zeigt den Strang an dieser Stelle</translation>
    </message>
    <message>
        <source>Shows one layer more or less</source>
        <translation>Zeigt eine Schicht mehr oder weniger</translation>
    </message>
    <message>
        <source>Fits the part into the view</source>
        <translation>Passt das Bauteil in die Ansicht ein</translation>
    </message>
    <message>
        <source>Looks from a corner</source>
        <translation>Blickt über Eck</translation>
    </message>
    <message>
        <source>Looks from above, the front, the right, behind or the left</source>
        <translation>Blickt von oben, vorn, rechts, hinten oder links</translation>
    </message>
    <message>
        <source>Cuts the part open</source>
        <translation>Schneidet das Bauteil auf</translation>
    </message>
    <message>
        <source>Moves, turns or scales the part</source>
        <translation>Verschiebt, dreht oder skaliert das Bauteil</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Puts the tool down, and lets the bead go</source>
        <translation>Legt das Werkzeug ab und hebt die Auswahl des Strangs auf</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The menus show the other keys.</source>
        <translation>Die übrigen Tasten stehen in den Menüs.</translation>
    </message>
    <message>
        <source>About Corbel</source>
        <translation>Über Corbel</translation>
    </message>
    <message>
        <source>Corbel %1 plans and prints concrete with a nozzle that shapes the bead.</source>
        <translation>Corbel %1 plant und druckt Beton mit einer Düse, die den Strang formt.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::History</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Drucker</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Placement</source>
        <translation>Platzierung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::HouseOffer</name>
    <message>
        <source>Storey %1</source>
        <translation>Geschoss %1</translation>
    </message>
    <message>
        <source>Plan it as a house</source>
        <translation>Als Haus planen</translation>
    </message>
    <message>
        <source>This looks like a building. Corbel can plan it for a site: with cavity walls, lintels and days of eight hours.</source>
        <translation>Das sieht nach einem Gebäude aus. Corbel kann es für eine Baustelle planen: mit Hohlwänden, Stürzen und Tagen von acht Stunden.</translation>
    </message>
    <message>
        <source>Which storey?</source>
        <translation>Welches Geschoss?</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Inspector</name>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>How far the predicted bead&apos;s seen sides lie from the design here, rms.</source>
        <translation>Wie weit die sichtbaren Flanken des vorhergesagten Strangs hier vom Entwurf abweichen, RMS.</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>Starre Düse</translation>
    </message>
    <message>
        <source>The same for a fixed 30 × 15 mm outlet.</source>
        <translation>Dasselbe für einen starren Auslass von 30 × 15 mm.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The predicted bead&apos;s mean width.</source>
        <translation>Die mittlere Breite des vorhergesagten Strangs.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>The nozzle&apos;s speed here.</source>
        <translation>Die Geschwindigkeit der Düse an dieser Stelle.</translation>
    </message>
    <message>
        <source>Click the part, or drag the slider under it, to cut through the bead there and see the outlet that lays it.</source>
        <translation>Klicken Sie auf das Bauteil oder ziehen Sie den Regler darunter, um dort durch den Strang zu schneiden und den Auslass zu sehen, der ihn legt.</translation>
    </message>
    <message>
        <source>Predicted Rt</source>
        <translation>Vorhergesagtes Rt</translation>
    </message>
    <message>
        <source>Geometry alone</source>
        <translation>Nur Geometrie</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>On an upright cut of up to 15 layers.</source>
        <translation>An einem senkrechten Schnitt durch bis zu 15 Schichten.</translation>
    </message>
    <message>
        <source>Layer %1 · %2 · rounded corner</source>
        <translation>Schicht %1 · %2 · verrundete Ecke</translation>
    </message>
    <message>
        <source>Layer %1 · %2</source>
        <translation>Schicht %1 · %2</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1, nach %2</translation>
    </message>
    <message>
        <source>not seen</source>
        <translation>verdeckt</translation>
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
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Screw rate</source>
        <translation>Schneckendrehzahl</translation>
    </message>
    <message>
        <source>r/s</source>
        <translation>U/s</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>Bend radius</source>
        <translation>Kurvenradius</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchstgeschw.</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>Erprobt</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Go back to the published tables</source>
        <translation>Zurück zu den Originaltabellen</translation>
    </message>
    <message>
        <source>Screw rate for a square bead, by its size</source>
        <translation>Schneckendrehzahl für einen quadratischen Strang, nach Größe</translation>
    </message>
    <message>
        <source>Top speed in a bend</source>
        <translation>Höchstgeschwindigkeit in einer Kurve</translation>
    </message>
    <message>
        <source>Load your own tables…</source>
        <translation>Eigene Tabellen laden…</translation>
    </message>
    <message>
        <source>Load the iris&apos;s tables</source>
        <translation>Tabellen der Blende laden</translation>
    </message>
    <message>
        <source>Tables (*.csv *.CSV *.tsv *.txt *.TXT)</source>
        <translation>Tabellen (*.csv *.CSV *.tsv *.txt *.TXT)</translation>
    </message>
    <message>
        <source>Calibrate the square iris</source>
        <translation>Die Quadratblende kalibrieren</translation>
    </message>
    <message>
        <source>Two tables give the iris its screw rate and its speed in bends. They belong to a printer, and the present one has no iris.</source>
        <translation>Zwei Tabellen geben der Blende ihre Schneckendrehzahl und ihre Geschwindigkeit in Kurven. Sie gehören zu einem Drucker, und der gewählte hat keine Blende.</translation>
    </message>
    <message>
        <source>Use ornament-gantry</source>
        <translation>ornament-gantry verwenden</translation>
    </message>
    <message>
        <source>Takes your tables out of the printer. Export them first, unless you still have their files.</source>
        <translation>Nimmt Ihre Tabellen aus dem Drucker. Exportieren Sie sie vorher, falls Sie ihre Dateien nicht mehr haben.</translation>
    </message>
    <message>
        <source>Screw rates</source>
        <translation>Schneckendrehzahlen</translation>
    </message>
    <message>
        <source>For each size and speed, lay straight beads until one is as wide and as high as the opening. Write a row with its size, speed and screw rate.</source>
        <translation>Legen Sie für jede Größe und Geschwindigkeit gerade Stränge, bis einer so breit und so hoch ist wie die Öffnung. Notieren Sie eine Zeile mit Größe, Geschwindigkeit und Schneckendrehzahl.</translation>
    </message>
    <message>
        <source>Speeds in bends</source>
        <translation>Geschwindigkeiten in Kurven</translation>
    </message>
    <message>
        <source>For each radius, lay quarter circles faster and faster. Write a row with the radius and the highest speed at which the bead does not twist.</source>
        <translation>Legen Sie für jeden Radius immer schnellere Viertelkreise. Notieren Sie eine Zeile mit dem Radius und der höchsten Geschwindigkeit, bei der sich der Strang nicht verdreht.</translation>
    </message>
    <message>
        <source>The tables hold for one machine and one mix. Export one to get its layout; loading yours saves it in your own copy of the printer.</source>
        <translation>Die Tabellen gelten für eine Maschine und eine Mischung. Exportieren Sie eine, um ihren Aufbau zu sehen; eigene werden beim Laden in Ihrer Kopie des Druckers gespeichert.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>Choose a printer with an iris first.</source>
        <translation>Wählen Sie zuerst einen Drucker mit Blende.</translation>
    </message>
    <message>
        <source>The printer %1 is saved with these tables, and in use.</source>
        <translation>Der Drucker %1 ist mit diesen Tabellen gespeichert und wird verwendet.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::JogPad</name>
    <message>
        <source>The arrow keys jog X and Y, and Page Up and Page Down jog Z.</source>
        <translation>Die Pfeiltasten verfahren X und Y, Bild auf und Bild ab verfahren Z.</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>A part stands on the bed</source>
        <translation>Auf dem Druckbett steht ein Bauteil</translation>
    </message>
    <message>
        <source>With another origin, the rest would not be printed where that part stands.</source>
        <translation>Mit einem anderen Nullpunkt würde der Rest nicht dort gedruckt, wo dieses Bauteil steht.</translation>
    </message>
    <message>
        <source>Move the origin</source>
        <translation>Nullpunkt verschieben</translation>
    </message>
</context>
<context>
    <name>corbel::studio::LabPage</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>This page takes no files. Choose the one that they are for, at the left.</source>
        <translation>Diese Seite nimmt keine Dateien an. Wählen Sie links die Seite, für die sie bestimmt sind.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
</context>
<context>
    <name>corbel::studio::LabWorkspace</name>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Measures a printed surface from photos of saw cuts or from profiles.</source>
        <translation>Misst eine gedruckte Oberfläche anhand von Sägeschnittfotos oder Profilen.</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Trains a bead model on your own mix.</source>
        <translation>Trainiert ein Strangmodell mit Ihrer eigenen Mischung.</translation>
    </message>
    <message>
        <source>Nozzle design</source>
        <translation>Düsenentwurf</translation>
    </message>
    <message>
        <source>Designs fixed nozzles, to be printed in plastic.</source>
        <translation>Entwirft starre Düsen, die aus Kunststoff gedruckt werden.</translation>
    </message>
    <message>
        <source>Round window</source>
        <translation>Prozessfenster</translation>
    </message>
    <message>
        <source>Find a good speed and layer height for a round nozzle.</source>
        <translation>Eine gute Geschwindigkeit und Schichthöhe für eine Runddüse finden.</translation>
    </message>
    <message>
        <source>Round refit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Fit the round nozzle&apos;s model to your own beads.</source>
        <translation>Das Modell der Runddüse an eigene Stränge anpassen.</translation>
    </message>
    <message>
        <source>Round cone</source>
        <translation>Düsenkonus</translation>
    </message>
    <message>
        <source>Size a round nozzle by its pressures, and save it as STL.</source>
        <translation>Eine Runddüse nach ihren Drücken bemessen und als STL speichern.</translation>
    </message>
    <message>
        <source>Evaluate a vane test, or calibrate the pump by weighing.</source>
        <translation>Einen Flügelversuch auswerten oder die Pumpe durch Wägen kalibrieren.</translation>
    </message>
    <message>
        <source>Iris</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>The square iris&apos;s screw rates and speeds in bends.</source>
        <translation>Die Schneckendrehzahlen der Quadratblende und ihre Geschwindigkeiten in Kurven.</translation>
    </message>
    <message>
        <source>Work in the Lab would be lost</source>
        <translation>Arbeit im Labor ginge verloren</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Keep working</source>
        <translation>Weiterarbeiten</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Simulates how a bead is laid, without a pump.</source>
        <translation>Simuliert ohne Pumpe, wie ein Strang gelegt wird.</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>Fits your mix&apos;s strength and stiffness over time to its tests.</source>
        <translation>Passt Festigkeit und Steifigkeit Ihrer Mischung über die Zeit an ihre Versuche an.</translation>
    </message>
    <message>
        <source>Vane and pump</source>
        <translation>Flügel, Pumpe</translation>
    </message>
</context>
<context>
    <name>corbel::studio::LayerSlider</name>
    <message>
        <source>The top layer that is shown. Page Up and Page Down step it.</source>
        <translation>Die oberste gezeigte Schicht. Bild auf und Bild ab wechseln sie.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>von %1</translation>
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
        <translation>Leerfahrt, Pumpe aus</translation>
    </message>
    <message>
        <source>Deviation from the design, rms</source>
        <translation>Abweichung vom Entwurf, RMS</translation>
    </message>
    <message>
        <source>At the tolerance</source>
        <translation>Toleranzgrenze</translation>
    </message>
    <message>
        <source>Inside the part</source>
        <translation>Im Bauteil</translation>
    </message>
    <message>
        <source>Expected Rt, with a steady pump</source>
        <translation>Erwartetes Rt, bei gleichmäßiger Pumpe</translation>
    </message>
    <message>
        <source>Inside, or under three layers</source>
        <translation>Innen oder weniger als 3 Schichten</translation>
    </message>
    <message>
        <source>Predicted. A wandering pump adds to it.</source>
        <translation>Vorhergesagt. Eine schwankende Pumpe erhöht es.</translation>
    </message>
    <message>
        <source>Predicted margin as the layer is laid</source>
        <translation>Vorhergesagte Reserve beim Legen</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>Versagt</translation>
    </message>
    <message>
        <source>At the safety factor</source>
        <translation>Am Sicherheitsfaktor</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Schicht %1</translation>
    </message>
    <message>
        <source>The layer below</source>
        <translation>Die Schicht darunter</translation>
    </message>
    <message>
        <source>On air: none</source>
        <translation>In der Luft: nichts</translation>
    </message>
    <message>
        <source>On air: %1</source>
        <translation>In der Luft: %1</translation>
    </message>
    <message>
        <source>Pump starts: %1</source>
        <translation>Pumpenstarts: %1</translation>
    </message>
    <message>
        <source>Rounded corner, up to %1 off</source>
        <translation>Verrundete Ecke, bis zu %1 Abweichung</translation>
    </message>
    <message>
        <source>How far it moves as it buckles</source>
        <translation>Wie weit es sich beim Beulen bewegt</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Gar nicht</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Am meisten</translation>
    </message>
    <message>
        <source>Simulated. The shape is not to scale.</source>
        <translation>Simuliert. Die Form ist nicht maßstäblich.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ListStepper</name>
    <message>
        <source>Less</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>corbel::studio::MainWindow</name>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Show the print</source>
        <translation>Druck zeigen</translation>
    </message>
    <message>
        <source>A print is under way.</source>
        <translation>Ein Druck läuft.</translation>
    </message>
    <message>
        <source>Prints on the virtual printer, a simulation.</source>
        <translation>Druckt auf dem virtuellen Drucker, als Simulation.</translation>
    </message>
    <message>
        <source>Go to Print</source>
        <translation>Zu „Drucken“</translation>
    </message>
    <message>
        <source>Shows whether the machine is ready.</source>
        <translation>Zeigt, ob die Maschine bereit ist.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ManualWindow</name>
    <message>
        <source>No page has these words. The manual is in English.</source>
        <translation>Keine Seite enthält diese Wörter. Das Handbuch ist auf Englisch.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
</context>
<context>
    <name>corbel::studio::MixPage</name>
    <message>
        <source>Yield stresses and viscosity from a vane test</source>
        <translation>Fließgrenzen und Viskosität aus einem Flügelversuch</translation>
    </message>
    <message>
        <source>Turn the vane slowly from rest until the torque has peaked, then fast, then down in steps. The table needs the columns &quot;speed (rpm)&quot; and &quot;torque (N mm)&quot;, or those in other units.</source>
        <translation>Drehen Sie den Flügel aus der Ruhe langsam, bis das Drehmoment seine Spitze überschritten hat, dann schnell, dann stufenweise langsamer. Die Tabelle braucht die Spalten „speed (rpm)“ und „torque (N mm)“, auch in anderen Einheiten.</translation>
    </message>
    <message>
        <source>Open a vane test…</source>
        <translation>Flügelversuch öffnen…</translation>
    </message>
    <message>
        <source>Save to the material</source>
        <translation>Im Material speichern</translation>
    </message>
    <message>
        <source>Vane test</source>
        <translation>Flügelversuch</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>From the pump&apos;s start. The first weighing leaves its run-up out.</source>
        <translation>Ab dem Pumpenstart. Die erste Wägung nimmt den Anlauf heraus.</translation>
    </message>
    <message>
        <source>All that has come out by then, with what hangs from the outlet.</source>
        <translation>Alles, was bis dahin ausgetreten ist, samt dem, was am Auslass hängt.</translation>
    </message>
    <message>
        <source>First time</source>
        <translation>Erster Zeitpunkt</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>First weighing</source>
        <translation>Erste Wägung</translation>
    </message>
    <message>
        <source>g</source>
        <translation>g</translation>
    </message>
    <message>
        <source>Second time</source>
        <translation>Zweiter Zeitpunkt</translation>
    </message>
    <message>
        <source>Second weighing</source>
        <translation>Zweite Wägung</translation>
    </message>
    <message>
        <source>Pump&apos;s signal</source>
        <translation>Pumpensignal</translation>
    </message>
    <message>
        <source>As a share of the full one. The flow is taken to be in proportion to it.</source>
        <translation>Als Anteil am vollen Signal. Der Durchfluss gilt als proportional dazu.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Save to the printer</source>
        <translation>Im Drucker speichern</translation>
    </message>
    <message>
        <source>Flow from two weighings</source>
        <translation>Durchfluss aus zwei Wägungen</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Vane&apos;s diameter</source>
        <translation>Flügeldurchmesser</translation>
    </message>
    <message>
        <source>Across the blades.</source>
        <translation>Über die Blätter gemessen.</translation>
    </message>
    <message>
        <source>Vane&apos;s height</source>
        <translation>Flügelhöhe</translation>
    </message>
    <message>
        <source>As far as it is in the mortar.</source>
        <translation>Soweit er im Mörtel steckt.</translation>
    </message>
    <message>
        <source>Cup&apos;s diameter</source>
        <translation>Becherdurchmesser</translation>
    </message>
    <message>
        <source>Inside the cup or its cage.</source>
        <translation>Innen im Becher oder in seinem Käfig.</translation>
    </message>
    <message>
        <source>Your rheometer</source>
        <translation>Ihr Rheometer</translation>
    </message>
    <message>
        <source>For the weighings</source>
        <translation>Für die Wägungen</translation>
    </message>
    <message>
        <source>In use now</source>
        <translation>Derzeit verwendet</translation>
    </message>
    <message>
        <source>This page shows one vane test at a time. Open just one file.</source>
        <translation>Diese Seite zeigt jeweils einen Flügelversuch. Öffnen Sie nur eine Datei.</translation>
    </message>
    <message>
        <source>Open a vane test</source>
        <translation>Flügelversuch öffnen</translation>
    </message>
    <message>
        <source>Start the pump, and weigh all that has come out at each of two times.</source>
        <translation>Starten Sie die Pumpe und wiegen Sie zu zwei Zeitpunkten alles, was ausgetreten ist.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Notices</name>
    <message>
        <source>Plan again</source>
        <translation>Erneut planen</translation>
    </message>
    <message>
        <source>Planning was cancelled.</source>
        <translation>Die Planung wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::NozzleDesignPage</name>
    <message>
        <source>Plan with it</source>
        <translation>Damit planen</translation>
    </message>
    <message>
        <source>Save as STL…</source>
        <translation>Als STL speichern…</translation>
    </message>
    <message>
        <source>A watertight nozzle to print in plastic. The rib down one side is its front.</source>
        <translation>Eine wasserdichte Düse zum Drucken aus Kunststoff. Die Rippe an einer Seite ist vorn.</translation>
    </message>
    <message>
        <source>Changes the printer&apos;s nozzle in the settings to this fixed outlet, for all layers.</source>
        <translation>Ersetzt in den Einstellungen die Düse des Druckers durch diesen starren Auslass, für alle Schichten.</translation>
    </message>
    <message>
        <source>A nozzle for</source>
        <translation>Eine Düse für</translation>
    </message>
    <message>
        <source>What the outlet is designed from.</source>
        <translation>Woraus der Auslass entworfen wird.</translation>
    </message>
    <message>
        <source>A slope</source>
        <translation>Eine Neigung</translation>
    </message>
    <message>
        <source>Each band of layers</source>
        <translation>Jedes Schichtpaket</translation>
    </message>
    <message>
        <source>The next trial</source>
        <translation>Den nächsten Versuch</translation>
    </message>
    <message>
        <source>A bend</source>
        <translation>Eine Kurve</translation>
    </message>
    <message>
        <source>An outlet among the material&apos;s samples. Its cuts are averaged.</source>
        <translation>Ein Auslass aus den Proben des Materials. Seine Schnitte werden gemittelt.</translation>
    </message>
    <message>
        <source>First trial</source>
        <translation>Erster Versuch</translation>
    </message>
    <message>
        <source>Second trial</source>
        <translation>Zweiter Versuch</translation>
    </message>
    <message>
        <source>Bead width</source>
        <translation>Strangbreite</translation>
    </message>
    <message>
        <source>The mean width of the bead that is wanted.</source>
        <translation>Die mittlere Breite des gewünschten Strangs.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>From upright: above zero for an overhang, below for a setback.</source>
        <translation>Von der Senkrechten: über null für einen Überhang, unter null für einen Rücksprung.</translation>
    </message>
    <message>
        <source>Seen side</source>
        <translation>Sichtseite</translation>
    </message>
    <message>
        <source>The side of travel that slopes. In a one-bead wall the left has the slope, and the right is parallel to it.</source>
        <translation>Die geneigte Seite in Fahrtrichtung. Bei einer Einstrangwand hat die linke die Neigung, und die rechte ist parallel dazu.</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>Layers in a band</source>
        <translation>Schichten je Paket</translation>
    </message>
    <message>
        <source>The layers that one nozzle lays. Each change of nozzle stops the print.</source>
        <translation>Die Schichten, die eine Düse legt. Jeder Düsenwechsel unterbricht den Druck.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Of the bead&apos;s inner edge.</source>
        <translation>Der Radius der Innenkante des Strangs.</translation>
    </message>
    <message>
        <source>The path turns</source>
        <translation>Die Bahn biegt nach</translation>
    </message>
    <message>
        <source>The outlet is shorter on the inside of the bend.</source>
        <translation>Der Auslass ist an der Innenseite der Kurve kürzer.</translation>
    </message>
    <message>
        <source>Outer opening</source>
        <translation>Äußere Öffnung</translation>
    </message>
    <message>
        <source>The outlet&apos;s length on the outside of the bend.</source>
        <translation>Die Länge des Auslasses an der Außenseite der Kurve.</translation>
    </message>
    <message>
        <source>Nozzle&apos;s entry</source>
        <translation>Einlass der Düse</translation>
    </message>
    <message>
        <source>The bore of the printed nozzle&apos;s collar, which fits over the pipe.</source>
        <translation>Der Innendurchmesser der Muffe der gedruckten Düse, die über das Rohr passt.</translation>
    </message>
    <message>
        <source>The outlet whose bead follows one slope, by the material&apos;s bead model, at the flow ratio and layer height of the settings.</source>
        <translation>Der Auslass, dessen Strang einer Neigung folgt, nach dem Strangmodell des Materials, bei Flussverhältnis und Schichthöhe der Einstellungen.</translation>
    </message>
    <message>
        <source>For the open model, the one outlet that best follows each band of layers. The nozzle is changed by hand between bands.</source>
        <translation>Für das geöffnete Modell der eine Auslass, der jedem Schichtpaket am besten folgt. Zwischen den Paketen wird die Düse von Hand gewechselt.</translation>
    </message>
    <message>
        <source>From two outlets and their beads, a step towards the bead that is wanted. It needs no bead model.</source>
        <translation>Aus zwei Auslässen und ihren Strängen ein Schritt hin zum gewünschten Strang. Er braucht kein Strangmodell.</translation>
    </message>
    <message>
        <source>A rectangle lays too much on the inside of a bend. A trapezoid lays each side its share.</source>
        <translation>Ein Rechteck legt an der Innenseite einer Kurve zu viel. Ein Trapez gibt jeder Seite ihren Anteil.</translation>
    </message>
    <message>
        <source>The model is being planned.</source>
        <translation>Das Modell wird gerade geplant.</translation>
    </message>
    <message>
        <source>Open a model in Design. Its bands appear here once it is planned.</source>
        <translation>Öffnen Sie unter „Entwurf“ ein Modell. Seine Schichtpakete erscheinen hier, sobald es geplant ist.</translation>
    </message>
    <message>
        <source>The step needs the beads of two outlets. Add their samples to the material on the Calibration page.</source>
        <translation>Der Schritt braucht die Stränge zweier Auslässe. Fügen Sie deren Proben auf der Seite „Kalibrierung“ dem Material hinzu.</translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation>Düse</translation>
    </message>
    <message>
        <source>Plans now have the fixed outlet %1, with the seen face on its right. Reset, in Design, takes that back.</source>
        <translation>Pläne haben jetzt den starren Auslass %1, mit der Sichtseite rechts. „Zurücksetzen“ unter „Entwurf“ nimmt das zurück.</translation>
    </message>
    <message>
        <source>Half-widths, mm: %1</source>
        <translation>Halbbreiten, mm: %1</translation>
    </message>
    <message>
        <source>A folder for the nozzles</source>
        <translation>Ein Ordner für die Düsen</translation>
    </message>
    <message>
        <source>Save the nozzle</source>
        <translation>Düse speichern</translation>
    </message>
    <message>
        <source>STL files (*.stl)</source>
        <translation>STL-Dateien (*.stl)</translation>
    </message>
    <message>
        <source>Wrote a nozzle for each band into %1. The rib marks the front.</source>
        <translation>Für jedes Schichtpaket wurde eine Düse nach %1 geschrieben. Die Rippe ist vorn.</translation>
    </message>
    <message>
        <source>Wrote %1. The rib marks the front.</source>
        <translation>%1 wurde geschrieben. Die Rippe ist vorn.</translation>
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
        <translation>Breite</translation>
    </message>
    <message>
        <source>From jamb to jamb.</source>
        <translation>Von Laibung zu Laibung.</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>Brüstung</translation>
    </message>
    <message>
        <source>The height of its lower edge. 0 makes a door.</source>
        <translation>Die Höhe der Unterkante. 0 ergibt eine Tür.</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Oberkante</translation>
    </message>
    <message>
        <source>The height of its upper edge.</source>
        <translation>Die Höhe der Oberkante.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::OutletDiagram</name>
    <message>
        <source>The outlet from below.</source>
        <translation>Der Auslass von unten.</translation>
    </message>
    <message>
        <source>The outlet from below. Each plate shows how far it is pushed in, in mm. The rear of the outlet lays the top of the bead.</source>
        <translation>Der Auslass von unten. Jeder Schieber zeigt seinen Einschub in mm. Der hintere Teil des Auslasses legt die Oberseite des Strangs.</translation>
    </message>
    <message>
        <source>rear</source>
        <translation>hinten</translation>
    </message>
    <message>
        <source>front</source>
        <translation>vorn</translation>
    </message>
    <message>
        <source>left, mm</source>
        <translation>links, mm</translation>
    </message>
    <message>
        <source>right, mm</source>
        <translation>rechts, mm</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PartView</name>
    <message>
        <source>Show the machine</source>
        <translation>Maschine zeigen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PathSlider</name>
    <message>
        <source>Runs along the path of one layer, and shows the bead&apos;s cross-section there.</source>
        <translation>Läuft die Bahn einer Schicht entlang und zeigt dort den Querschnitt des Strangs.</translation>
    </message>
    <message>
        <source>Place along the layer</source>
        <translation>Stelle entlang der Schicht</translation>
    </message>
    <message>
        <source>Nothing to lay</source>
        <translation>Nichts zu legen</translation>
    </message>
    <message>
        <source>Along layer %1</source>
        <translation>Entlang Schicht %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PlatesPanel</name>
    <message>
        <source>Draws the plate back by %1.</source>
        <translation>Zieht den Schieber um %1 zurück.</translation>
    </message>
    <message>
        <source>Pushes the plate in by %1.</source>
        <translation>Schiebt den Schieber um %1 hinein.</translation>
    </message>
    <message>
        <source>Rinse</source>
        <translation>Spülen</translation>
    </message>
    <message>
        <source>Sweeps the plates through their stroke with the pump off, while you hose the nozzle down.</source>
        <translation>Fährt die Schieber bei ausgeschalteter Pumpe über ihren ganzen Hub, während Sie die Düse abspritzen.</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Schieber</translation>
    </message>
    <message>
        <source>actual</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>commanded</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>All plates</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>Schieber %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrintButtons</name>
    <message>
        <source>Resume…</source>
        <translation>Fortsetzen…</translation>
    </message>
    <message>
        <source>Takes up an earlier print of this part where it ended, or at a layer.</source>
        <translation>Nimmt einen früheren Druck dieses Teils dort auf, wo er endete, oder bei einer Schicht.</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>Parken</translation>
    </message>
    <message>
        <source>Holds the print, lifts the nozzle, and takes it to the parking place.</source>
        <translation>Hält den Druck an, hebt die Düse und fährt sie zur Parkposition.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop is no substitute for the cell&apos;s emergency stop.</source>
        <translation>Stopp ersetzt nicht den Not-Halt der Zelle.</translation>
    </message>
    <message>
        <source>Dry run</source>
        <translation>Trockenlauf</translation>
    </message>
    <message>
        <source>Start the dry run</source>
        <translation>Trockenlauf starten</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zurückkehren</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrintView</name>
    <message>
        <source>Follow the nozzle</source>
        <translation>Der Düse folgen</translation>
    </message>
    <message>
        <source>Simulated: the printer is virtual, and no machine moves.</source>
        <translation>Simuliert: Der Drucker ist virtuell, und keine Maschine bewegt sich.</translation>
    </message>
    <message>
        <source>Dry run: the pump stays off.</source>
        <translation>Trockenlauf: Die Pumpe bleibt aus.</translation>
    </message>
    <message>
        <source>Click Continue when everyone is clear of the machine.</source>
        <translation>Klicken Sie auf „Weiter“, sobald niemand mehr im Bereich der Maschine ist.</translation>
    </message>
    <message>
        <source>Jog</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>The bed is clear</source>
        <translation>Das Druckbett ist frei</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>At this pace the part is predicted to come nearer to falling than the safety factor allows. Slow down, or pause.</source>
        <translation>Bei diesem Tempo kommt das Teil laut Vorhersage dem Einsturz näher, als der Sicherheitsfaktor erlaubt. Drucken Sie langsamer, oder pausieren Sie.</translation>
    </message>
    <message>
        <source>The last print is unfinished.</source>
        <translation>Der letzte Druck ist unvollendet.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrintWorkspace</name>
    <message>
        <source>Planned bead here</source>
        <translation>Geplanter Strang hier</translation>
    </message>
    <message>
        <source>Go to Design</source>
        <translation>Zum Entwurf</translation>
    </message>
    <message>
        <source>Nothing to print yet</source>
        <translation>Noch nichts zu drucken</translation>
    </message>
    <message>
        <source>The plan is on its way, and will appear here.</source>
        <translation>Der Plan ist in Arbeit und erscheint dann hier.</translation>
    </message>
    <message>
        <source>The part has no plan. Design says why.</source>
        <translation>Das Bauteil hat keinen Plan. Den Grund finden Sie unter „Entwurf“.</translation>
    </message>
    <message>
        <source>New batch</source>
        <translation>Neue Charge</translation>
    </message>
    <message>
        <source>Starts the open time anew, for freshly mixed mortar.</source>
        <translation>Startet die Offenzeit neu, für frisch gemischten Mörtel.</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Fortsetzen…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Opens the as-printed report of the last print of this part.</source>
        <translation>Öffnet den Druckbericht des letzten Drucks dieses Bauteils.</translation>
    </message>
    <message>
        <source>A robot must run this program, not the first one: %1</source>
        <translation>Ein Roboter muss dieses Programm ausführen, nicht das erste: %1</translation>
    </message>
    <message>
        <source>The as-printed report is %1</source>
        <translation>Der Druckbericht ist %1</translation>
    </message>
    <message>
        <source>A print is under way</source>
        <translation>Ein Druck läuft</translation>
    </message>
    <message>
        <source>Closing the window stops the print. It can be resumed later from its journal.</source>
        <translation>Das Schließen des Fensters stoppt den Druck. Er lässt sich später anhand seines Protokolls fortsetzen.</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Stoppen und schließen</translation>
    </message>
    <message>
        <source>Keep printing</source>
        <translation>Weiterdrucken</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open a project or a model, and its plan appears here.</source>
        <translation>Öffnen Sie ein Projekt oder ein Modell, dann erscheint hier sein Plan.</translation>
    </message>
    <message>
        <source>The last print is unfinished</source>
        <translation>Der letzte Druck ist unfertig</translation>
    </message>
    <message>
        <source>The bed is clear: start over</source>
        <translation>Das Druckbett ist frei: neu beginnen</translation>
    </message>
    <message>
        <source>The last print ended in layer %1. Starting over takes the nozzle down to the bed, so that part must be cleared away first.</source>
        <translation>Der letzte Druck endete in Schicht %1. Beim Neubeginn fährt die Düse hinunter zum Druckbett; dieses Teil muss also zuerst entfernt werden.</translation>
    </message>
    <message>
        <source>This day is not the next</source>
        <translation>Dieser Tag ist nicht der nächste</translation>
    </message>
    <message>
        <source>By the journals, the part does not stand ready for day %1. The nozzle will come down to layer %2, so nothing higher may stand.</source>
        <translation>Den Protokollen nach steht das Bauteil nicht für Tag %1 bereit. Die Düse fährt auf Schicht %2 herab, also darf nichts Höheres stehen.</translation>
    </message>
    <message>
        <source>I have checked: print</source>
        <translation>Ich habe nachgesehen: drucken</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Adds a note to the journal and the as-printed report.</source>
        <translation>Fügt dem Protokoll und dem Druckbericht eine Notiz hinzu.</translation>
    </message>
    <message>
        <source>A note for the report</source>
        <translation>Eine Notiz für den Bericht</translation>
    </message>
    <message>
        <source>What did you see or do?</source>
        <translation>Was haben Sie gesehen oder getan?</translation>
    </message>
    <message>
        <source>A robot&apos;s day program cannot follow a measured height. Enter the planned one, and shift the base&apos;s Z at the pendant.</source>
        <translation>Das Tagesprogramm eines Roboters kann keiner gemessenen Höhe folgen. Geben Sie die geplante ein, und verschieben Sie das Z der Basis am Bedienhandgerät.</translation>
    </message>
    <message>
        <source>This has just been printed</source>
        <translation>Dies wurde gerade gedruckt</translation>
    </message>
    <message>
        <source>Printing it again takes the nozzle down to where it began, so what was laid must be cleared away first.</source>
        <translation>Ein erneuter Druck führt die Düse hinab zu seinem Anfang, daher muss das Gelegte zuerst entfernt werden.</translation>
    </message>
    <message>
        <source>It is cleared: print again</source>
        <translation>Es ist geräumt: erneut drucken</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PrinterWizard</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>A new printer</source>
        <translation>Ein neuer Drucker</translation>
    </message>
    <message>
        <source>grbl:PORT, marlin:PORT or linuxcnc:</source>
        <translation>grbl:PORT, marlin:PORT oder linuxcnc:</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Its link, to read the controller&apos;s settings</source>
        <translation>Seine Verbindung, um die Einstellungen der Steuerung zu lesen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>Speichern und verwenden</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Say what the machine is. With a link, Corbel reads its size and speeds; nothing moves, and nothing is changed.</source>
        <translation>Geben Sie an, was für eine Maschine es ist. Mit einer Verbindung liest Corbel ihre Größe und Geschwindigkeiten; nichts bewegt sich, und nichts wird geändert.</translation>
    </message>
    <message>
        <source>These figures are assumed. Put your machine&apos;s in.</source>
        <translation>Diese Werte sind angenommen. Tragen Sie die Ihrer Maschine ein.</translation>
    </message>
    <message>
        <source>Read from the controller: %1. The others are assumed: put your machine&apos;s in.</source>
        <translation>Aus der Steuerung gelesen: %1. Die anderen sind angenommen: Tragen Sie die Ihrer Maschine ein.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProfileChooser</name>
    <message>
        <source>Printer</source>
        <translation>Drucker</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>The profile has no source for these values. They are marked under More settings. Check them before printing.</source>
        <translation>Das Profil nennt für diese Werte keine Quelle. Sie sind unter „Mehr Einstellungen“ gekennzeichnet. Prüfen Sie sie vor dem Druck.</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>%1 assumed</source>
        <translation>%1 angenommen</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>%1 (project)</source>
        <translation>%1 (Projekt)</translation>
    </message>
    <message>
        <source>New printer…</source>
        <translation>Neuer Drucker…</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProfileEditor</name>
    <message>
        <source>Open a profile</source>
        <translation>Profil öffnen</translation>
    </message>
    <message>
        <source>Profiles (*.json *.JSON);;All files (*)</source>
        <translation>Profile (*.json *.JSON);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Printers</source>
        <translation>Drucker</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 (project)</source>
        <translation>%1 (Projekt)</translation>
    </message>
    <message>
        <source>One of your own. A value with no source is marked as assumed.</source>
        <translation>Eines Ihrer eigenen Profile. Ein Wert ohne Quelle wird als angenommen gekennzeichnet.</translation>
    </message>
    <message>
        <source>It ships with Corbel, so your changes are saved as a copy.</source>
        <translation>Es wird mit Corbel geliefert, daher werden Ihre Änderungen als Kopie gespeichert.</translation>
    </message>
    <message>
        <source>It comes from a project or a file. Save a copy to have it among your own.</source>
        <translation>Es stammt aus einem Projekt oder einer Datei. Speichern Sie eine Kopie, um es unter Ihren eigenen zu haben.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Kopie speichern</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>Speichern und verwenden</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>Save your changes to %1?</source>
        <translation>Ihre Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Delete %1? This cannot be undone.</source>
        <translation>%1 löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The Lab&apos;s records in it are deleted too.</source>
        <translation>Die Datensätze des Labors darin werden mitgelöscht.</translation>
    </message>
    <message>
        <source>Export the profile</source>
        <translation>Profil exportieren</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profile (*.json)</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Geschrieben: %1.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProfileForm</name>
    <message>
        <source>Show other settings that a profile can bring</source>
        <translation>Weitere Einstellungen zeigen, die ein Profil mitbringen kann</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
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
        <source>Leave this value out of the profile</source>
        <translation>Diesen Wert aus dem Profil weglassen</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>Source of %1</source>
        <translation>Quelle für %1</translation>
    </message>
    <message>
        <source>No source gives this value. Check it before printing.</source>
        <translation>Keine Quelle nennt diesen Wert. Prüfen Sie ihn vor dem Druck.</translation>
    </message>
    <message>
        <source>It also holds these records of the Lab: %1.</source>
        <translation>Es enthält außerdem diese Datensätze des Labors: %1.</translation>
    </message>
    <message>
        <source>A test, a data sheet or a paper</source>
        <translation>Ein Versuch, Datenblatt oder Fachartikel</translation>
    </message>
    <message>
        <source>Corbel&apos;s default</source>
        <translation>Vorgabe von Corbel</translation>
    </message>
    <message>
        <source>Not set by this profile</source>
        <translation>Von diesem Profil nicht gesetzt</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProgressCard</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProgressStrip</name>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Restzeit</translation>
    </message>
    <message>
        <source>On the printer&apos;s clock, at the present pace.</source>
        <translation>Nach der Uhr des Druckers, beim jetzigen Tempo.</translation>
    </message>
    <message>
        <source>Mortar laid</source>
        <translation>Gelegter Mörtel</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Pumpe</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Run out</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Whether the PLC has Corbel&apos;s permit to run the pump. With no PLC, what the gantry says of it.</source>
        <translation>Ob die SPS von Corbel die Freigabe für die Pumpe hat. Ohne SPS: was das Portal über sie meldet.</translation>
    </message>
    <message>
        <source>From the plan and the real flow, not measured.</source>
        <translation>Aus dem Plan und dem Ist-Durchfluss, nicht gemessen.</translation>
    </message>
    <message>
        <source>X, Y, Z in mm</source>
        <translation>X, Y, Z in mm</translation>
    </message>
    <message>
        <source>Of the nozzle&apos;s tip in the bed&apos;s frame, as the machine reports it.</source>
        <translation>Der Düsenspitze in den Koordinaten des Druckbetts, wie die Maschine es meldet.</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Parked</source>
        <translation>Geparkt</translation>
    </message>
    <message>
        <source>Layer, on day %1</source>
        <translation>Schicht, an Tag %1</translation>
    </message>
    <message>
        <source>Standing in the hose</source>
        <translation>Steht im Schlauch</translation>
    </message>
    <message>
        <source>Since the pump last ran. The limit is material.hose_time.</source>
        <translation>Seit die Pumpe zuletzt lief. Die Grenze ist material.hose_time.</translation>
    </message>
    <message>
        <source>Age of the layer below</source>
        <translation>Alter der Schicht darunter</translation>
    </message>
    <message>
        <source>Where the nozzle is, and the cold-joint limit.</source>
        <translation>Dort, wo die Düse ist, und die Kaltfugengrenze.</translation>
    </message>
    <message>
        <source>Left of the batch</source>
        <translation>Rest der Charge</translation>
    </message>
    <message>
        <source>Until it is too old to pump, and how much is left if it was mixed as planned.</source>
        <translation>Bis sie zu alt zum Pumpen ist, und wie viel übrig ist, wenn sie wie geplant gemischt wurde.</translation>
    </message>
    <message>
        <source>Next stop</source>
        <translation>Nächster Halt</translation>
    </message>
    <message>
        <source>For the operator, at the present pace.</source>
        <translation>Für den Bediener, beim jetzigen Tempo.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>The least against falling in the layers to come, predicted from the real times so far and the present pace.</source>
        <translation>Die geringste gegen Einsturz in den kommenden Schichten, vorhergesagt aus den bisherigen echten Zeiten und dem jetzigen Tempo.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProjectKeeper</name>
    <message>
        <source>%1 takes the place of the profile that you last chose. %2</source>
        <translation>%1 ersetzt das Profil, das Sie zuletzt gewählt hatten. %2</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ProjectNotices</name>
    <message>
        <source>The project brings machine scripts that none of your printers has. They run on the machine: read them before you print.</source>
        <translation>Das Projekt bringt Maschinenskripte mit, die keiner Ihrer Drucker hat. Sie laufen auf der Maschine: Lesen Sie sie vor dem Druck.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Discard that work? This cannot be undone.</source>
        <translation>Diese Arbeit verwerfen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Corbel ended with unsaved work: %1, as of %2.</source>
        <translation>Corbel wurde mit ungespeicherter Arbeit beendet: %1, Stand %2.</translation>
    </message>
    <message>
        <source>the Lab&apos;s records</source>
        <translation>die Datensätze des Labors</translation>
    </message>
    <message>
        <source>Autosave does not work, so save your work yourself. %1</source>
        <translation>Das automatische Speichern funktioniert nicht; speichern Sie Ihre Arbeit selbst. %1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>%1 has changed on disk. Reloading it keeps your placement and settings.</source>
        <translation>%1 wurde auf dem Datenträger geändert. Beim Neuladen bleiben Platzierung und Einstellungen erhalten.</translation>
    </message>
    <message>
        <source>Show the scripts</source>
        <translation>Skripte zeigen</translation>
    </message>
    <message>
        <source>Accept this plan</source>
        <translation>Plan akzeptieren</translation>
    </message>
    <message>
        <source>About this project</source>
        <translation>Über dieses Projekt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>It has no machine scripts.</source>
        <translation>Es hat keine Maschinenskripte.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::PumpPad</name>
    <message>
        <source>Hold to pump</source>
        <translation>Halten: pumpen</translation>
    </message>
    <message>
        <source>%1 L</source>
        <translation>%1 L</translation>
    </message>
    <message>
        <source>Pump that</source>
        <translation>Pumpen</translation>
    </message>
    <message>
        <source>Go to the bucket</source>
        <translation>Zum Eimer</translation>
    </message>
    <message>
        <source>Lifts the nozzle, and takes it to the parking place (job.park).</source>
        <translation>Hebt die Düse und fährt sie zur Parkposition (job.park).</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ReadinessList</name>
    <message>
        <source>Readiness</source>
        <translation>Bereitschaft</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RefitPage</name>
    <message>
        <source>Your beads in the process window</source>
        <translation>Ihre Stränge im Prozessfenster</translation>
    </message>
    <message>
        <source>How well the width is predicted</source>
        <translation>Wie gut die Breite vorhergesagt wird</translation>
    </message>
    <message>
        <source>The refit beside the published model</source>
        <translation>Die Anpassung neben dem veröffentlichten Modell</translation>
    </message>
    <message>
        <source>Save to the material</source>
        <translation>Im Material speichern</translation>
    </message>
    <message>
        <source>Keeps the beads in the material. Plans and the process window then follow the refit in place of Alhussain&apos;s model.</source>
        <translation>Speichert die Stränge im Material. Pläne und Prozessfenster folgen dann der Anpassung statt dem Alhussain-Modell.</translation>
    </message>
    <message>
        <source>Fit the round nozzle&apos;s model to your mix</source>
        <translation>Das Modell der Runddüse an Ihre Mischung anpassen</translation>
    </message>
    <message>
        <source>Lay the beads of a test sheet. Fill in each one&apos;s width and contact width, and its quality: over, good or under. Then open the table, or drop it here.</source>
        <translation>Legen Sie die Stränge eines Versuchsblatts. Tragen Sie für jeden Breite, Kontaktbreite und Qualität ein: over, good oder under. Öffnen Sie dann die Tabelle oder ziehen Sie sie hierher.</translation>
    </message>
    <message>
        <source>Open a table of beads…</source>
        <translation>Strangtabelle öffnen…</translation>
    </message>
    <message>
        <source>Write a test sheet…</source>
        <translation>Versuchsblatt schreiben…</translation>
    </message>
    <message>
        <source>Beads</source>
        <translation>Stränge</translation>
    </message>
    <message>
        <source>Clear this if the table corrects them, or is of another mix.</source>
        <translation>Entfernen Sie den Haken, wenn die Tabelle sie korrigiert oder zu einer anderen Mischung gehört.</translation>
    </message>
    <message>
        <source>Go back to the published model</source>
        <translation>Zurück zum veröffentlichten Modell</translation>
    </message>
    <message>
        <source>Takes the beads out of the material. They stay on this page, to be saved again if you wish.</source>
        <translation>Nimmt die Stränge aus dem Material. Sie bleiben auf dieser Seite und lassen sich erneut speichern.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The round nozzle&apos;s refit is not saved to the material.</source>
        <translation>Die Anpassung der Runddüse ist nicht im Material gespeichert.</translation>
    </message>
    <message numerus="yes">
        <source>Also use the material&apos;s %n bead(s)</source>
        <translation>
            <numerusform>Auch %n Strang des Materials</numerusform>
            <numerusform>Auch %n Stränge des Materials</numerusform>
        </translation>
    </message>
    <message>
        <source>They are saved in the material.</source>
        <translation>Sie sind im Material gespeichert.</translation>
    </message>
    <message>
        <source>Not saved yet.</source>
        <translation>Noch nicht gespeichert.</translation>
    </message>
    <message>
        <source>Plans follow a refit only if their width model is Alhussain&apos;s.</source>
        <translation>Pläne folgen einer Anpassung nur, wenn ihr Breitenmodell das von Alhussain ist.</translation>
    </message>
    <message>
        <source>Holds for %1.</source>
        <translation>Gilt für %1.</translation>
    </message>
    <message>
        <source>v is the speed ratio and h the height ratio.</source>
        <translation>v ist das Geschwindigkeitsverhältnis und h das Höhenverhältnis.</translation>
    </message>
    <message>
        <source>These beads settle no model, so the window shows Alhussain&apos;s.</source>
        <translation>Diese Stränge legen kein Modell fest, daher zeigt das Fenster das von Alhussain.</translation>
    </message>
    <message>
        <source>The beads are from a nozzle of %1.</source>
        <translation>Die Stränge stammen aus einer Düse von %1.</translation>
    </message>
    <message>
        <source>Open a table of beads</source>
        <translation>Strangtabelle öffnen</translation>
    </message>
    <message>
        <source>Write a test sheet</source>
        <translation>Versuchsblatt schreiben</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1, for a nozzle of %2. For each row, lay three layers or more and measure a middle one.</source>
        <translation>%1 wurde geschrieben, für eine Düse von %2. Legen Sie für jede Zeile mindestens drei Schichten und messen Sie eine mittlere.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ReportDialog</name>
    <message>
        <source>Export the report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Roughness report</source>
        <translation>Rauheitsbericht</translation>
    </message>
    <message>
        <source>Who is to sign it</source>
        <translation>Wer ihn unterschreiben soll</translation>
    </message>
    <message>
        <source>The mix, the print, how the specimens were cut</source>
        <translation>Die Mischung, der Druck, wie die Probekörper gesägt wurden</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasst von</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>the report, for paper</source>
        <translation>der Bericht, für Papier</translation>
    </message>
    <message>
        <source>HTML</source>
        <translation>HTML</translation>
    </message>
    <message>
        <source>the same, as one page for a browser</source>
        <translation>dasselbe, als eine Seite für den Browser</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>every table and the profiles, for a spreadsheet</source>
        <translation>alle Tabellen und die Profile, für die Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Export into</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>It holds a roughness report already, which is replaced.</source>
        <translation>Er enthält schon einen Rauheitsbericht, der ersetzt wird.</translation>
    </message>
    <message>
        <source>It is made if need be.</source>
        <translation>Er wird bei Bedarf angelegt.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ResumeDialog</name>
    <message>
        <source>At the start of layer</source>
        <translation>Am Anfang von Schicht</translation>
    </message>
    <message>
        <source>Resume an earlier print</source>
        <translation>Früheren Druck fortsetzen</translation>
    </message>
    <message>
        <source>Reading the journal…</source>
        <translation>Protokoll wird gelesen…</translation>
    </message>
    <message>
        <source>At the last confirmed point</source>
        <translation>Am letzten bestätigten Punkt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Resume printing</source>
        <translation>Druck fortsetzen</translation>
    </message>
    <message>
        <source>The nozzle approaches from above. Clear away loose mortar first.</source>
        <translation>Die Düse fährt von oben an. Entfernen Sie zuerst losen Mörtel.</translation>
    </message>
    <message>
        <source>The print of %1 came as far as layer %2. Its last state: %3.</source>
        <translation>Der Druck vom %1 kam bis Schicht %2. Sein letzter Zustand: %3.</translation>
    </message>
    <message>
        <source>By the measured top, it goes on %1 from the plan.</source>
        <translation>Nach der gemessenen Oberkante geht es %1 gegenüber dem Plan weiter.</translation>
    </message>
    <message>
        <source>Corbel has not seen the hose primed.</source>
        <translation>Corbel hat nicht gesehen, dass der Schlauch angepumpt wurde.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RobotTool</name>
    <message>
        <source>Find a place</source>
        <translation>Platz suchen</translation>
    </message>
    <message>
        <source>Moves and turns the part to where the robot&apos;s margins are greatest.</source>
        <translation>Verschiebt und dreht das Bauteil dorthin, wo die Reserven des Roboters am größten sind.</translation>
    </message>
    <message>
        <source>Where the part&apos;s middle can lie</source>
        <translation>Wo die Mitte des Bauteils liegen kann</translation>
    </message>
    <message>
        <source>No place is better than this one.</source>
        <translation>Kein Platz ist besser als dieser.</translation>
    </message>
    <message>
        <source>The part can stand nowhere on this bed.</source>
        <translation>Das Bauteil kann nirgends auf diesem Druckbett stehen.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RoughnessPage</name>
    <message>
        <source>Specimen</source>
        <translation>Probekörper</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serien</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>Bericht exportieren…</translation>
    </message>
    <message>
        <source>Adds photos or profiles. You can drop files or folders on the window too.</source>
        <translation>Fügt Fotos oder Profile hinzu. Sie können Dateien oder Ordner auch auf das Fenster ziehen.</translation>
    </message>
    <message>
        <source>Writes the report as PDF and HTML, and its tables as CSV.</source>
        <translation>Schreibt den Bericht als PDF und HTML und seine Tabellen als CSV.</translation>
    </message>
    <message>
        <source>Measure a printed surface</source>
        <translation>Eine gedruckte Oberfläche messen</translation>
    </message>
    <message>
        <source>Saw through the part, and photograph the cut square on, with a ruler beside it, on a plain dark or light background. Corbel finds the edge and reports its roughness.</source>
        <translation>Sägen Sie das Bauteil durch und fotografieren Sie den Schnitt frontal, mit einem Lineal daneben, vor einfarbig dunklem oder hellem Hintergrund. Corbel findet die Kante und gibt ihre Rauheit an.</translation>
    </message>
    <message>
        <source>Add photos or profiles…</source>
        <translation>Fotos oder Profile hinzufügen…</translation>
    </message>
    <message>
        <source>or drop them here: photos as JPEG or PNG; profiles as CSV, text or SMD</source>
        <translation>oder hierher ziehen: Fotos als JPEG oder PNG; Profile als CSV, Text oder SMD</translation>
    </message>
    <message>
        <source>Try it on generated sample photos</source>
        <translation>Mit generierten Beispielfotos ausprobieren</translation>
    </message>
    <message>
        <source>Bring back what was removed</source>
        <translation>Entferntes zurückholen</translation>
    </message>
    <message>
        <source>Add what the plan predicts</source>
        <translation>Vorhersage des Plans hinzufügen</translation>
    </message>
    <message>
        <source>Shaped</source>
        <translation>Geformt</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Starr</translation>
    </message>
    <message>
        <source>Adds cuts through the planned part, as two series: with a steady pump and with one that wanders.</source>
        <translation>Fügt Schnitte durch das geplante Bauteil als zwei Serien hinzu: mit gleichmäßiger und mit schwankender Pumpe.</translation>
    </message>
    <message>
        <source>Open the part&apos;s model in Design first.</source>
        <translation>Öffnen Sie zuerst unter „Entwurf“ das Modell des Bauteils.</translation>
    </message>
    <message>
        <source>Add photos or profiles</source>
        <translation>Fotos oder Profile hinzufügen</translation>
    </message>
    <message>
        <source>Photos and profiles (%1)</source>
        <translation>Fotos und Profile (%1)</translation>
    </message>
    <message>
        <source>%1 holds no photos or profiles.</source>
        <translation>%1 enthält keine Fotos oder Profile.</translation>
    </message>
    <message>
        <source>%1 more files were left out too.</source>
        <translation>%1 weitere Dateien wurden ebenfalls übergangen.</translation>
    </message>
    <message>
        <source>Series %1</source>
        <translation>Serie %1</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>%1 is here already, as &quot;%2&quot;.</source>
        <translation>%1 ist schon hier, als „%2“.</translation>
    </message>
    <message>
        <source>Cutting the planned part</source>
        <translation>Geplantes Bauteil wird geschnitten</translation>
    </message>
    <message>
        <source>The planned part has no face of three layers or more to cut.</source>
        <translation>Das geplante Bauteil hat keine Seitenfläche aus drei oder mehr Schichten, die sich schneiden ließe.</translation>
    </message>
    <message>
        <source>%1 has no scale yet. Give it one, or remove it, and export again.</source>
        <translation>%1 hat noch keinen Maßstab. Geben Sie einen an oder entfernen Sie das Foto, und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>Drawing the photos</source>
        <translation>Fotos werden gezeichnet</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Geschrieben: %1.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RoughnessPanel</name>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove the chosen specimens. Their files stay.</source>
        <translation>Entfernt die gewählten Probekörper. Ihre Dateien bleiben.</translation>
    </message>
    <message>
        <source>What the report calls the chosen specimen.</source>
        <translation>Wie der Bericht den gewählten Probekörper nennt.</translation>
    </message>
    <message>
        <source>Specimens that were made alike form a series. Choose one for the chosen specimens, or type a new name.</source>
        <translation>Gleich hergestellte Probekörper bilden eine Serie. Wählen Sie eine für die gewählten Probekörper oder geben Sie einen neuen Namen ein.</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>Probekörper</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Norm</translation>
    </message>
    <message>
        <source>ISO 21920-2 takes Ra, Rq, Rsk and Rku over the whole length. ISO 4287 takes the mean over sampling lengths.</source>
        <translation>ISO 21920-2 bildet Ra, Rq, Rsk und Rku über die ganze Länge. ISO 4287 mittelt über die Einzelmessstrecken.</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>What is taken off first, by least squares: a line for a flat face, a polynomial for a curved one.</source>
        <translation>Was zuerst abgezogen wird, nach kleinsten Quadraten: eine Gerade bei einer ebenen Fläche, ein Polynom bei einer gewölbten.</translation>
    </message>
    <message>
        <source>Gaussian filter</source>
        <translation>Gaußfilter</translation>
    </message>
    <message>
        <source>Parts waviness from roughness. Without it, all but the form is roughness.</source>
        <translation>Trennt die Welligkeit von der Rauheit. Ohne ihn ist alles außer der Form Rauheit.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Grenzwellenlänge</translation>
    </message>
    <message>
        <source>Longer waves are waviness, and shorter ones roughness. Three layer heights let the ribs count in full.</source>
        <translation>Längere Wellen sind Welligkeit, kürzere Rauheit. Bei drei Schichthöhen zählen die Rippen voll.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>The filter is less sure within half a cut-off of each end. Keep the ends only if the specimen is too short without them.</source>
        <translation>Innerhalb einer halben Grenzwellenlänge von jedem Ende ist der Filter unsicherer. Behalten Sie die Enden nur, wenn der Probekörper sonst zu kurz ist.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::RoundPage</name>
    <message>
        <source>Saved in the printer %1, which is now in use.</source>
        <translation>Im Drucker %1 gespeichert, der jetzt verwendet wird.</translation>
    </message>
    <message>
        <source>Saved in the material %1, which is now in use.</source>
        <translation>Im Material %1 gespeichert, das jetzt verwendet wird.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.CSV *.TSV *.TXT *.DAT)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.dat *.CSV *.TSV *.TXT *.DAT)</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SectionDiagram</name>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Predicted bead</source>
        <translation>Vorhergesagter Strang</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>Starre Düse</translation>
    </message>
    <message>
        <source>A cut square to the path, looking the way the nozzle travels, with the layers above and below.</source>
        <translation>Ein Schnitt rechtwinklig zur Bahn, in Fahrtrichtung gesehen, mit den Schichten darüber und darunter.</translation>
    </message>
    <message>
        <source>looking along the path</source>
        <translation>Blick entlang der Bahn</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SeriesView</name>
    <message>
        <source>The series that the others are held against.</source>
        <translation>Die Serie, mit der die anderen verglichen werden.</translation>
    </message>
    <message>
        <source>Mean and standard deviation</source>
        <translation>Mittelwert und Standardabweichung</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Bezug</translation>
    </message>
    <message>
        <source>It takes two series. Add more specimens, or choose some at the right and type another series&apos; name for them.</source>
        <translation>Dazu braucht es zwei Serien. Fügen Sie weitere Probekörper hinzu, oder wählen Sie rechts einige aus und geben Sie für sie einen anderen Seriennamen ein.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SettingsForm</name>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>Assumed: the profile has no source for it. Check it before printing.</source>
        <translation>Angenommen: Das Profil nennt dafür keine Quelle. Prüfen Sie den Wert vor dem Druck.</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SettingsPanel</name>
    <message>
        <source>More settings</source>
        <translation>Mehr Einstellungen</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Takes every setting but the model&apos;s back to its profile or default.</source>
        <translation>Setzt alle Einstellungen außer denen des Modells auf ihr Profil oder ihre Vorgabe zurück.</translation>
    </message>
    <message>
        <source>Fewer settings</source>
        <translation>Weniger Einstellungen</translation>
    </message>
    <message>
        <source>Search these settings</source>
        <translation>Diese Einstellungen durchsuchen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SpecimenList</name>
    <message>
        <source>no scale</source>
        <translation>kein Maßstab</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>Probekörper</translation>
    </message>
    <message>
        <source>Series and specimens</source>
        <translation>Serien und Probekörper</translation>
    </message>
</context>
<context>
    <name>corbel::studio::SpecimenView</name>
    <message>
        <source>The blue line is the edge that is measured. Drag the rings at its ends to leave a damaged stretch out.</source>
        <translation>Die blaue Linie ist die gemessene Kante. Ziehen Sie die Ringe an ihren Enden, um ein beschädigtes Stück auszulassen.</translation>
    </message>
    <message>
        <source>Use this scale for all</source>
        <translation>Maßstab für alle verwenden</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Seitenflächen</translation>
    </message>
    <message>
        <source>Each side that is ticked is measured, as a specimen of its own.</source>
        <translation>Jede angehakte Seite wird als eigener Probekörper gemessen.</translation>
    </message>
    <message>
        <source>Gives it to the photos of this size that have none. That is right only if the camera kept its distance and its zoom.</source>
        <translation>Gibt ihn den Fotos dieser Größe, die keinen haben. Das stimmt nur, wenn die Kamera Abstand und Zoom beibehalten hat.</translation>
    </message>
    <message>
        <source>The mean distance from the mean line.</source>
        <translation>Der mittlere Abstand von der Mittellinie.</translation>
    </message>
    <message>
        <source>The root mean square distance from the mean line.</source>
        <translation>Der quadratische Mittelwert des Abstands von der Mittellinie.</translation>
    </message>
    <message>
        <source>From the highest peak to the deepest valley.</source>
        <translation>Von der höchsten Spitze bis zum tiefsten Tal.</translation>
    </message>
    <message>
        <source>The same within each sampling length, and then their mean.</source>
        <translation>Dasselbe in jeder Einzelmessstrecke, dann gemittelt.</translation>
    </message>
    <message>
        <source>Skewness: below zero for narrow grooves between broad ribs.</source>
        <translation>Schiefe: unter null bei schmalen Rillen zwischen breiten Rippen.</translation>
    </message>
    <message>
        <source>Kurtosis: above 3 where a few peaks or valleys stand out.</source>
        <translation>Steilheit: über 3, wo wenige Spitzen oder Täler herausragen.</translation>
    </message>
    <message>
        <source>Give the photo its scale, and the roughness appears here.</source>
        <translation>Geben Sie dem Foto seinen Maßstab, dann erscheint hier die Rauheit.</translation>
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
        <translation>Der virtuelle Drucker druckt bei jedem Zeitraffer dasselbe, so schnell dieser Rechner es erlaubt.</translation>
    </message>
    <message>
        <source>Simulation speed</source>
        <translation>Zeitraffer</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StabilityPanel</name>
    <message>
        <source>Apply the cure</source>
        <translation>Abhilfe anwenden</translation>
    </message>
    <message>
        <source>Wait instead</source>
        <translation>Lieber warten</translation>
    </message>
    <message>
        <source>Remove the cure</source>
        <translation>Abhilfe entfernen</translation>
    </message>
    <message>
        <source>Gives the layers the least time that makes the part stand.</source>
        <translation>Gibt den Schichten gerade so viel Zeit, dass das Bauteil stehen bleibt.</translation>
    </message>
    <message>
        <source>Keeps the speed, and stops the pump to wait between layers.</source>
        <translation>Behält die Geschwindigkeit und stoppt die Pumpe, um zwischen den Schichten zu warten.</translation>
    </message>
    <message>
        <source>Goes back to the planned speed.</source>
        <translation>Kehrt zur geplanten Geschwindigkeit zurück.</translation>
    </message>
    <message>
        <source>Whether the part stands appears here once it is planned.</source>
        <translation>Ob das Bauteil stehen bleibt, erscheint hier, sobald es geplant ist.</translation>
    </message>
    <message>
        <source>What the part can bear over what it does, at its weakest moment.</source>
        <translation>Die Tragfähigkeit des Bauteils, geteilt durch seine Last, in seinem schwächsten Moment.</translation>
    </message>
    <message>
        <source>How far the top sinks as the fresh layers are pressed together.</source>
        <translation>Wie weit die Oberkante sinkt, wenn die frischen Schichten zusammengedrückt werden.</translation>
    </message>
    <message>
        <source>The longest that a bead waits for the one above it.</source>
        <translation>Die längste Zeit, die ein Strang auf den darüber wartet.</translation>
    </message>
    <message>
        <source>What to mix, each batch as it is needed.</source>
        <translation>Was zu mischen ist, jede Charge erst, wenn sie gebraucht wird.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The picked island, in layer %1. %2</source>
        <translation>Die gewählte Insel, in Schicht %1. %2</translation>
    </message>
    <message>
        <source>Layer %1. %2</source>
        <translation>Schicht %1. %2</translation>
    </message>
    <message>
        <source>Shows whether the fresh part bears its own weight, as predicted.</source>
        <translation>Zeigt, ob das frische Bauteil laut Vorhersage sein eigenes Gewicht trägt.</translation>
    </message>
    <message>
        <source>Will it stand?</source>
        <translation>Bleibt es stehen?</translation>
    </message>
    <message>
        <source>See what is assumed of the mix</source>
        <translation>Annahmen zur Mischung ansehen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StartPage</name>
    <message>
        <source>See your part as it will print</source>
        <translation>Sehen Sie Ihr Bauteil, wie es gedruckt wird</translation>
    </message>
    <message>
        <source>Corbel shapes each bead of concrete to follow your design.</source>
        <translation>Corbel formt jeden Betonstrang so, dass er Ihrem Entwurf folgt.</translation>
    </message>
    <message>
        <source>Or start with a sample</source>
        <translation>Oder beginnen Sie mit einem Beispiel</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>or drop a project or a model here: %1</source>
        <translation>oder ein Projekt oder Modell hierher ziehen: %1</translation>
    </message>
    <message>
        <source>Short guides:</source>
        <translation>Kurzanleitungen (englisch):</translation>
    </message>
    <message>
        <source>Design a part</source>
        <translation>Ein Bauteil entwerfen</translation>
    </message>
    <message>
        <source>Run a print</source>
        <translation>Einen Druck ausführen</translation>
    </message>
    <message>
        <source>Measure in the Lab</source>
        <translation>Im Labor messen</translation>
    </message>
    <message>
        <source>Recent:</source>
        <translation>Zuletzt:</translation>
    </message>
    <message>
        <source>Print a building</source>
        <translation>Ein Gebäude drucken</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StopButton</name>
    <message>
        <source>Stop before this layer</source>
        <translation>Halt vor dieser Schicht</translation>
    </message>
    <message>
        <source>Adds or changes a stop for the operator before this layer.</source>
        <translation>Fügt vor dieser Schicht einen Halt für den Bediener ein oder ändert ihn.</translation>
    </message>
    <message>
        <source>Place the conduit</source>
        <translation>Leerrohr einlegen</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Add the stop</source>
        <translation>Halt einfügen</translation>
    </message>
    <message>
        <source>The pump stops, and the nozzle parks beside the part. Print shows these words to the operator, and waits for Continue.</source>
        <translation>Die Pumpe stoppt, und die Düse parkt neben dem Bauteil. „Drucken“ zeigt dem Bediener diese Worte und wartet auf „Weiter“.</translation>
    </message>
    <message>
        <source>Stop…</source>
        <comment>for the operator</comment>
        <translation>Halt…</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StopMarks</name>
    <message>
        <source>The print stops before each marked layer.</source>
        <translation>Der Druck hält vor jeder markierten Schicht.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::StrengthPage</name>
    <message>
        <source>Save to the material</source>
        <translation>Im Material speichern</translation>
    </message>
    <message>
        <source>How strong is your mix, and how soon?</source>
        <translation>Wie fest ist Ihre Mischung, und wie bald?</translation>
    </message>
    <message>
        <source>Drop in its tests at several ages: vane peaks, slumps, slugs, a penetrometer&apos;s forces, compression curves or a flow curve. A table needs a column &quot;age (min)&quot;, and one such as &quot;yield stress (Pa)&quot;, &quot;slump (mm)&quot; or &quot;modulus (kPa)&quot;.</source>
        <translation>Ziehen Sie ihre Versuche aus mehreren Altern hierher: Spitzenwerte der Flügelsonde, Setzmaße, Tropfen, Kräfte eines Penetrometers, Druckkurven oder eine Fließkurve. Eine Tabelle braucht eine Spalte „age (min)“ und eine wie „yield stress (Pa)“, „slump (mm)“ oder „modulus (kPa)“.</translation>
    </message>
    <message>
        <source>Open tests…</source>
        <translation>Versuche öffnen…</translation>
    </message>
    <message>
        <source>Or tell of a wall that fell…</source>
        <translation>Oder eine eingestürzte Wand angeben…</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Add tests…</source>
        <translation>Versuche hinzufügen…</translation>
    </message>
    <message>
        <source>Add a wall that fell…</source>
        <translation>Versagte Wand hinzufügen…</translation>
    </message>
    <message>
        <source>What they show</source>
        <translation>Was sie zeigen</translation>
    </message>
    <message>
        <source>Law of growth</source>
        <translation>Zuwachsgesetz</translation>
    </message>
    <message>
        <source>Left to Corbel, it is a line unless a curve fits better beyond chance.</source>
        <translation>Überlassen Sie es Corbel, ist es eine Gerade, sofern keine Kurve über den Zufall hinaus besser passt.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potenz</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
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
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Checklist for the material in use</source>
        <translation>Checkliste zum verwendeten Material</translation>
    </message>
    <message>
        <source>The walls that fell are not saved in a material.</source>
        <translation>Die eingestürzten Wände sind in keinem Material gespeichert.</translation>
    </message>
    <message>
        <source>Open tests of a mix</source>
        <translation>Versuche einer Mischung öffnen</translation>
    </message>
    <message>
        <source>typed in</source>
        <translation>eingegeben</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>As seen from above.</source>
        <translation>Von oben gesehen.</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Zylinder</translation>
    </message>
    <message>
        <source>Along the middle of the bead.</source>
        <translation>Entlang der Mitte des Strangs.</translation>
    </message>
    <message>
        <source>Length or diameter</source>
        <translation>Länge oder Durchmesser</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Bead width</source>
        <translation>Strangbreite</translation>
    </message>
    <message>
        <source>Where one layer bears on the next.</source>
        <translation>Wo eine Schicht auf der nächsten aufliegt.</translation>
    </message>
    <message>
        <source>Layer height</source>
        <translation>Schichthöhe</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>Wie sie programmiert war.</translation>
    </message>
    <message>
        <source>Layer time</source>
        <translation>Schichtzeit</translation>
    </message>
    <message>
        <source>From the start of one layer to that of the next.</source>
        <translation>Vom Beginn einer Schicht bis zu dem der nächsten.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Fell at layer</source>
        <translation>Versagte bei Schicht</translation>
    </message>
    <message>
        <source>The one that was being laid.</source>
        <translation>Die, die gerade gelegt wurde.</translation>
    </message>
    <message>
        <source>How it fell</source>
        <translation>Wie sie versagte</translation>
    </message>
    <message>
        <source>Buckling tells of the stiffness, and a crushed foot of the strength.</source>
        <translation>Beulen sagt etwas über die Steifigkeit, ein zerdrückter Fuß über die Festigkeit.</translation>
    </message>
    <message>
        <source>Not seen</source>
        <translation>Nicht gesehen</translation>
    </message>
    <message>
        <source>It buckled sideways</source>
        <translation>Sie beulte zur Seite</translation>
    </message>
    <message>
        <source>Its foot was crushed</source>
        <translation>Ihr Fuß wurde zerdrückt</translation>
    </message>
    <message>
        <source>A wall that fell</source>
        <translation>Eine eingestürzte Wand</translation>
    </message>
    <message>
        <source>Print a wall of one bead at a steady pace, until it falls.</source>
        <translation>Drucken Sie eine Wand aus einem Strang in gleichmäßigem Takt, bis sie versagt.</translation>
    </message>
    <message>
        <source>Add the wall</source>
        <translation>Wand hinzufügen</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Layer %1, after %2 of printing</source>
        <translation>Schicht %1, nach %2 Druckzeit</translation>
    </message>
    <message>
        <source>Day %1, layer %2, after %3 of printing</source>
        <translation>Tag %1, Schicht %2, nach %3 Druckzeit</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>Stop for the crew</source>
        <translation>Halt für das Personal</translation>
    </message>
    <message>
        <source>%1, in zone %2</source>
        <translation>%1, in Zone %2</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Toolbox</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag the part along the bed, or type how far.</source>
        <translation>Ziehen Sie das Bauteil über das Druckbett oder geben Sie die Strecke ein.</translation>
    </message>
    <message>
        <source>Turn and lay flat</source>
        <translation>Drehen und flach hinlegen</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Bodies to print</source>
        <translation>Zu druckende Körper</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>Naht</translation>
    </message>
    <message>
        <source>Click the part where the seam should run.</source>
        <translation>Klicken Sie dort auf das Bauteil, wo die Naht verlaufen soll.</translation>
    </message>
    <message>
        <source>Bodies to print: the model has %1</source>
        <translation>Zu druckende Körper: Das Modell hat %1</translation>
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
        <translation>Bewehrungsstäbe</translation>
    </message>
    <message>
        <source>Doors and windows</source>
        <translation>Türen und Fenster</translation>
    </message>
    <message>
        <source>Click a wall where the middle of one should be.</source>
        <translation>Klicken Sie auf eine Wand, wo die Mitte liegen soll.</translation>
    </message>
    <message>
        <source>The robot&apos;s reach</source>
        <translation>Reichweite des Roboters</translation>
    </message>
</context>
<context>
    <name>corbel::studio::TotalsPanel</name>
    <message>
        <source>Print time</source>
        <translation>Druckzeit</translation>
    </message>
    <message>
        <source>With travels, and with slowing for bends.</source>
        <translation>Mit Leerfahrten und dem Bremsen vor Kurven.</translation>
    </message>
    <message>
        <source>Mortar</source>
        <translation>Mörtel</translation>
    </message>
    <message>
        <source>The volume laid, without what stays in the pump and the hose.</source>
        <translation>Das gelegte Volumen, ohne das, was in Pumpe und Schlauch bleibt.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Of the fresh mortar.</source>
        <translation>Die Masse des Frischmörtels.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>The number of layers.</source>
        <translation>Die Zahl der Schichten.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Bahn</translation>
    </message>
    <message>
        <source>The length laid with the pump running.</source>
        <translation>Die Länge, die bei laufender Pumpe gelegt wird.</translation>
    </message>
    <message>
        <source>Pump starts</source>
        <translation>Pumpenstarts</translation>
    </message>
    <message>
        <source>Each stop and start leaves a scar, so fewer is better.</source>
        <translation>Jedes Stoppen und Starten hinterlässt eine Spur, daher sind weniger besser.</translation>
    </message>
    <message>
        <source>Deviation, rms</source>
        <translation>Abweichung, RMS</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>In Toleranz</translation>
    </message>
    <message>
        <source>The share of the seen surface that is within the tolerance.</source>
        <translation>Der Anteil der sichtbaren Oberfläche, der innerhalb der Toleranz liegt.</translation>
    </message>
    <message>
        <source>Fixed nozzle</source>
        <translation>Starre Düse</translation>
    </message>
    <message>
        <source>The same deviation for a fixed 30 × 15 mm outlet on this path.</source>
        <translation>Dieselbe Abweichung für einen starren Auslass von 30 × 15 mm auf dieser Bahn.</translation>
    </message>
    <message>
        <source>How far the predicted beads lie from the design, rounded corners aside. This is geometry alone: it knows the groove between layers only for round beads, and never the pump&apos;s wander.</source>
        <translation>Wie weit die vorhergesagten Stränge vom Entwurf abweichen, ohne verrundete Ecken. Das ist reine Geometrie: Sie kennt die Rille zwischen den Schichten nur bei runden Strängen und das Schwanken der Pumpe nie.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Shifts of printing, each with its own program.</source>
        <translation>Arbeitsschichten mit Druck, jede mit eigenem Programm.</translation>
    </message>
    <message>
        <source>All that is mixed, with priming and waste.</source>
        <translation>Alles, was gemischt wird, mit Anpumpen und Verlust.</translation>
    </message>
    <message>
        <source>%1 m³</source>
        <translation>%1 m³</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>From the prices that you enter under More settings.</source>
        <translation>Aus den Preisen, die Sie unter „Mehr Einstellungen“ eingeben.</translation>
    </message>
    <message>
        <source>Lintels</source>
        <translation>Stürze</translation>
    </message>
    <message>
        <source>The print stops for them to be set.</source>
        <translation>Der Druck hält zum Versetzen an.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::TrialsPage</name>
    <message>
        <source>The settings at the right are no longer those of this result.</source>
        <translation>Die Einstellungen rechts sind nicht mehr die dieses Ergebnisses.</translation>
    </message>
    <message>
        <source>Run the trial</source>
        <translation>Versuch starten</translation>
    </message>
    <message>
        <source>Try a bead without a pump</source>
        <translation>Einen Strang ohne Pumpe erproben</translation>
    </message>
    <message>
        <source>A trial simulates how your mortar leaves the nozzle and lands. Choose the layers at the right, and run it: a bead takes about a minute.</source>
        <translation>Ein Versuch simuliert, wie Ihr Mörtel die Düse verlässt und auftrifft. Wählen Sie rechts die Schichten und starten Sie ihn: Ein Strang dauert etwa eine Minute.</translation>
    </message>
    <message>
        <source>As it is laid</source>
        <translation>Beim Legen</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>Save the result…</source>
        <translation>Ergebnis speichern…</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Schieber</translation>
    </message>
    <message>
        <source>How far each of the ten plates is pushed in, from 0 to 8 mm: left of travel from rear to front, then right.</source>
        <translation>Der Einschub jedes der zehn Schieber, von 0 bis 8 mm: links der Fahrtrichtung von hinten nach vorn, dann rechts.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>How many to lay on one another.</source>
        <translation>Wie viele übereinander gelegt werden.</translation>
    </message>
    <message>
        <source>Layers below</source>
        <translation>Untere Schichten</translation>
    </message>
    <message>
        <source>Their state when the next layer lands on them.</source>
        <translation>Ihr Zustand, wenn die nächste Schicht auf sie trifft.</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>Frisch</translation>
    </message>
    <message>
        <source>Stiffened</source>
        <translation>Angesteift</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Their yield stress</source>
        <translation>Ihre Fließgrenze</translation>
    </message>
    <message>
        <source>What it has grown to when the next layer comes.</source>
        <translation>Der Wert, den sie erreicht hat, wenn die nächste Schicht kommt.</translation>
    </message>
    <message>
        <source>Pa</source>
        <translation>Pa</translation>
    </message>
    <message>
        <source>Correct the height</source>
        <translation>Höhe korrigieren</translation>
    </message>
    <message>
        <source>Keeps the nozzle a layer&apos;s height over the layer below, as that sinks.</source>
        <translation>Hält die Düse eine Schichthöhe über der Schicht darunter, während diese sich setzt.</translation>
    </message>
    <message>
        <source>In each layer</source>
        <translation>Je Schicht</translation>
    </message>
    <message>
        <source>The two beads of a pair are mirror images, laid at the same time.</source>
        <translation>Die beiden Stränge eines Paars sind Spiegelbilder und werden gleichzeitig gelegt.</translation>
    </message>
    <message>
        <source>One bead</source>
        <translation>Ein Strang</translation>
    </message>
    <message>
        <source>Two beads</source>
        <translation>Zwei Stränge</translation>
    </message>
    <message>
        <source>Two and a bar</source>
        <translation>Zwei mit Stab</translation>
    </message>
    <message>
        <source>From the middle</source>
        <translation>Abstand zur Mitte</translation>
    </message>
    <message>
        <source>From the middle of the pair to each bead&apos;s centre line.</source>
        <translation>Von der Mitte des Paars zur Mittelachse jedes Strangs.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Bar diameter</source>
        <translation>Stabdurchmesser</translation>
    </message>
    <message>
        <source>The bar lies level, between the two beads.</source>
        <translation>Der Stab liegt waagerecht zwischen den beiden Strängen.</translation>
    </message>
    <message>
        <source>Bar height</source>
        <translation>Stabhöhe</translation>
    </message>
    <message>
        <source>Of its axis above the bed.</source>
        <translation>Die Höhe der Stabachse über dem Druckbett.</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Zellgröße</translation>
    </message>
    <message>
        <source>Cells of half the size take about ten times as long.</source>
        <translation>Mit halb so großen Zellen dauert die Rechnung etwa zehnmal so lange.</translation>
    </message>
    <message>
        <source>Viscosity cap</source>
        <translation>Viskositätsgrenze</translation>
    </message>
    <message>
        <source>The viscosity of mortar that has not yielded. A low one lets the bead creep.</source>
        <translation>Die Viskosität von Mörtel unterhalb der Fließgrenze. Eine niedrige lässt den Strang kriechen.</translation>
    </message>
    <message>
        <source>Pa s</source>
        <translation>Pa s</translation>
    </message>
    <message>
        <source>Run length</source>
        <translation>Lauflänge</translation>
    </message>
    <message>
        <source>Times the usual. Raise it for a bead that is slow to become steady.</source>
        <translation>Vielfaches der üblichen. Erhöhen Sie sie für einen Strang, der nur langsam stationär wird.</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>Auslässe</translation>
    </message>
    <message>
        <source>Each is laid in three layers, and its middle layer becomes a sample.</source>
        <translation>Jeder wird in drei Schichten gelegt, und die mittlere wird zur Probe.</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Versuch</translation>
    </message>
    <message>
        <source>Find the yield stress for under 1%</source>
        <translation>Fließgrenze für unter 1&#xa0;% finden</translation>
    </message>
    <message>
        <source>Finds how stiff the layers below must be for the bottom one to widen by under 1%. It takes six runs.</source>
        <translation>Findet, wie steif die unteren Schichten sein müssen, damit die unterste um weniger als 1&#xa0;% breiter wird. Das braucht sechs Läufe.</translation>
    </message>
    <message>
        <source>Process and mortar</source>
        <translation>Prozess und Mörtel</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Write the case for a cluster…</source>
        <translation>Rechenfall für Cluster schreiben…</translation>
    </message>
    <message>
        <source>Read a finished case…</source>
        <translation>Fertigen Rechenfall einlesen…</translation>
    </message>
    <message>
        <source>The trial&apos;s folder</source>
        <translation>Der Ordner des Versuchs</translation>
    </message>
    <message>
        <source>Samples for training</source>
        <translation>Proben für das Training</translation>
    </message>
    <message>
        <source>Simulate and add to the material</source>
        <translation>Simulieren und ins Material aufnehmen</translation>
    </message>
    <message>
        <source>Give ten insertions from 0 to 8 mm, with spaces between them.</source>
        <translation>Geben Sie zehn Einschübe von 0 bis 8 mm an, durch Leerzeichen getrennt.</translation>
    </message>
    <message>
        <source>No yield stress that was tried keeps the bottom layer under 1%.</source>
        <translation>Keine erprobte Fließgrenze hält die unterste Schicht unter 1&#xa0;%.</translation>
    </message>
    <message>
        <source>The samples are of the material %1. Choose it and simulate them again, which now takes no time.</source>
        <translation>Die Proben gehören zum Material %1. Wählen Sie es und simulieren Sie sie erneut, was jetzt keine Zeit kostet.</translation>
    </message>
    <message>
        <source>A folder for the case</source>
        <translation>Ein Ordner für den Rechenfall</translation>
    </message>
    <message>
        <source>The case is written. Run its script Allrun where OpenFOAM is installed, and then read the folder here.</source>
        <translation>Der Rechenfall ist geschrieben. Führen Sie sein Skript Allrun aus, wo OpenFOAM installiert ist, und lesen Sie den Ordner dann hier ein.</translation>
    </message>
    <message>
        <source>The next layer&apos;s case is written. Run Allrun again, and then read the folder once more.</source>
        <translation>Der Rechenfall der nächsten Schicht ist geschrieben. Führen Sie Allrun erneut aus und lesen Sie den Ordner dann noch einmal ein.</translation>
    </message>
    <message>
        <source>A folder for the result</source>
        <translation>Ein Ordner für das Ergebnis</translation>
    </message>
    <message>
        <source>Wrote result.json, report.html and bead.stl.</source>
        <translation>result.json, report.html und bead.stl wurden geschrieben.</translation>
    </message>
    <message>
        <source>The last bead&apos;s half-widths from top to bottom, in mm. Left: %1. Right: %2.</source>
        <translation>Die Halbbreiten des letzten Strangs von oben nach unten, in mm. Links: %1. Rechts: %2.</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ViewExport</name>
    <message>
        <source>%1: a picture is saved as PNG or JPEG. End the name in .png or .jpg.</source>
        <translation>%1: Ein Bild wird als PNG oder JPEG gespeichert. Lassen Sie den Namen auf .png oder .jpg enden.</translation>
    </message>
    <message>
        <source>Export the as-printed mes&amp;h for CAD…</source>
        <translation>Netz wie gedruckt für &amp;CAD exportieren…</translation>
    </message>
    <message>
        <source>Save the &amp;picture…</source>
        <translation>Bil&amp;d speichern…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>It has the model&apos;s own axes and units, so it lies over your design. One unit is %1 of the print.</source>
        <translation>Es hat die Achsen und Einheiten des Modells und deckt sich daher in der Lage mit Ihrem Entwurf. Eine Einheit entspricht %1 im Druck.</translation>
    </message>
    <message>
        <source>Export the as-printed mesh</source>
        <translation>Netz wie gedruckt exportieren</translation>
    </message>
    <message>
        <source>%1 is the model itself. Choose another name.</source>
        <translation>%1 ist das Modell selbst. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
</context>
<context>
    <name>corbel::studio::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation>&amp;Drucken</translation>
    </message>
    <message>
        <source>L&amp;ab</source>
        <translation>&amp;Labor</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>Dun&amp;kel</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
</context>
<context>
    <name>corbel::studio::WarningList</name>
    <message>
        <source>Show the place</source>
        <translation>Stelle zeigen</translation>
    </message>
    <message>
        <source>Changes the settings and plans again. Undo takes it back.</source>
        <translation>Ändert die Einstellungen und plant neu. „Rückgängig“ nimmt es zurück.</translation>
    </message>
    <message>
        <source>Show all %1 places</source>
        <translation>Alle %1 Stellen zeigen</translation>
    </message>
    <message>
        <source>The place before</source>
        <translation>Die vorige Stelle</translation>
    </message>
    <message>
        <source>The next place</source>
        <translation>Die nächste Stelle</translation>
    </message>
</context>
<context>
    <name>corbel::studio::WindowPage</name>
    <message>
        <source>The bead at these speeds, by each model</source>
        <translation>Der Strang bei diesen Geschwindigkeiten, nach jedem Modell</translation>
    </message>
    <message>
        <source>Keep the layer height</source>
        <translation>Schichthöhe beibehalten</translation>
    </message>
    <message>
        <source>Or else the fastest setting may have higher layers, and so fewer.</source>
        <translation>Sonst kann die schnellste Einstellung höhere und damit weniger Schichten haben.</translation>
    </message>
    <message>
        <source>Use the fastest good setting</source>
        <translation>Schnellste gute Einstellung</translation>
    </message>
    <message>
        <source>Chooses the speed and layer height that raise a wall soonest, within the machine&apos;s limits. The bead&apos;s width stays if it can.</source>
        <translation>Wählt Geschwindigkeit und Schichthöhe so, dass eine Wand innerhalb der Grenzen der Maschine am schnellsten wächst. Die Strangbreite bleibt, wenn möglich.</translation>
    </message>
    <message>
        <source>Plans follow this one</source>
        <translation>Pläne folgen diesem</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Drag the dot in either chart, or type here.</source>
        <translation>Ziehen Sie den Punkt in einem der Diagramme oder geben Sie hier Werte ein.</translation>
    </message>
    <message>
        <source>Machine&apos;s limits</source>
        <translation>Grenzen der Maschine</translation>
    </message>
    <message>
        <source>What it takes</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Find a good setting for a round nozzle</source>
        <translation>Eine gute Einstellung für eine Runddüse finden</translation>
    </message>
    <message>
        <source>The process window shows which speeds and layer heights lay a good bead, and how wide. The printer in use has no round nozzle.</source>
        <translation>Das Prozessfenster zeigt, welche Geschwindigkeiten und Schichthöhen einen guten Strang legen und wie breit er wird. Der gewählte Drucker hat keine Runddüse.</translation>
    </message>
    <message>
        <source>Use the round-gantry printer</source>
        <translation>Drucker round-gantry verwenden</translation>
    </message>
    <message>
        <source>Put a round nozzle on this printer</source>
        <translation>Runddüse an diesen Drucker setzen</translation>
    </message>
    <message>
        <source>Holds for %1. %2</source>
        <translation>Gilt für %1. %2</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1; no width outside its range</source>
        <translation>%1; keine Breite außerhalb seines Bereichs</translation>
    </message>
</context>
<context>
    <name>corbel::studio::Workpiece</name>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Sweeping the beads</source>
        <translation>Stränge werden aufgebaut</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Wird geplant</translation>
    </message>
</context>
</TS>
