<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%n line(s) of the drawing close no outline and are left out; one ends at %1 in the drawing. Join the ends, or delete the lines.</source>
        <translation>
            <numerusform>%n line of the drawing closes no outline and is left out; it ends at %1 in the drawing. Join the ends, or delete the line.</numerusform>
            <numerusform>%n lines of the drawing close no outline and are left out; one ends at %1 in the drawing. Join the ends, or delete the lines.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Features too thin or small for a bead are left out of %n layer(s), first in %1. Make them at least %2 mm thick, or scale the part up.</source>
        <translation>
            <numerusform>Features too thin or small for a bead are left out of %n layer, in %1. Make them at least %2 mm thick, or scale the part up.</numerusform>
            <numerusform>Features too thin or small for a bead are left out of %n layers, first in %1. Make them at least %2 mm thick, or scale the part up.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n layer(s) are laid flat, first %1: a spiral needs one closed outline in each layer, near the one below. Print separate bodies one at a time, or turn the spiral off.</source>
        <translation>
            <numerusform>%n layer is laid flat, %1: a spiral needs one closed outline in each layer, near the one below. Print separate bodies one at a time, or turn the spiral off.</numerusform>
            <numerusform>%n layers are laid flat, first %1: a spiral needs one closed outline in each layer, near the one below. Print separate bodies one at a time, or turn the spiral off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The nozzle turns only %1° to either side, so the pump stops %n time(s) while it unwinds, first in %2. %3</source>
        <translation>
            <numerusform>The nozzle turns only %1° to either side, so the pump stops %n time while it unwinds, in %2. %3</numerusform>
            <numerusform>The nozzle turns only %1° to either side, so the pump stops %n times while it unwinds, first in %2. %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The nozzle would hit a bar that it cannot go round, so the bead is broken off %n time(s), first in %1. Move the bar, or let a horizontal one lie within a layer&apos;s height.</source>
        <translation>
            <numerusform>The nozzle would hit a bar that it cannot go round, so the bead is broken off %n time, in %1. Move the bar, or let a horizontal one lie within a layer&apos;s height.</numerusform>
            <numerusform>The nozzle would hit a bar that it cannot go round, so the bead is broken off %n times, first in %1. Move the bar, or let a horizontal one lie within a layer&apos;s height.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One path cannot lay all of an island, so the pump stops %n more time(s), first in %1. Fins and junctions are laid in one go if they are at least %2 mm thick.</source>
        <translation>
            <numerusform>One path cannot lay all of an island, so the pump stops %n more time, first in %1. Fins and junctions are laid in one go if they are at least %2 mm thick.</numerusform>
            <numerusform>One path cannot lay all of an island, so the pump stops %n more times, first in %1. Fins and junctions are laid in one go if they are at least %2 mm thick.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n layer(s) risk a cold joint: mortar waits up to %2 for the next bead, in %1, where the limit is %3. %4</source>
        <translation>
            <numerusform>%n layer risks a cold joint: mortar waits up to %2 for the next bead, in %1, where the limit is %3. %4</numerusform>
            <numerusform>%n layers risk a cold joint: mortar waits up to %2 for the next bead, in %1, where the limit is %3. %4</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n batch(es) outlast the mix&apos;s open time of %1; the longest is pumped for %2. %3</source>
        <translation>
            <numerusform>%n batch outlasts the mix&apos;s open time of %1; it is pumped for %2. %3</numerusform>
            <numerusform>%n batches outlast the mix&apos;s open time of %1; the longest is pumped for %2. %3</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>corbel::studio::RefitPage</name>
    <message numerus="yes">
        <source>Also use the material&apos;s %n bead(s)</source>
        <translation>
            <numerusform>Also use the material&apos;s %n bead</numerusform>
            <numerusform>Also use the material&apos;s %n beads</numerusform>
        </translation>
    </message>
</context>
</TS>
