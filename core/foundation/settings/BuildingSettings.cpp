#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Describer.h"

namespace corbel::describing {

void describeFloorPlan(Describer<ModelSettings> add)
{
    using S = ModelSettings;
    add.choice("model.lines", &S::lines, Tr::tr("Lines are"),
               {{LineUse::Outlines, "outlines", Tr::tr("Outlines")},
                {LineUse::Walls, "walls", Tr::tr("Middles of walls")}},
               Tr::tr("A drawing's lines either enclose what is printed, or are the centre lines "
                      "of a floor plan's walls."))
        .with(Basic | NeedsFlatModel);
    add.number("model.wall_thickness", &S::wallThickness, Tr::tr("Wall thickness"),
               {10, 2000, Tr::tr("mm")},
               Tr::tr("Of the walls that are drawn as centre lines, from face to face."))
        .with(Basic | NeedsFlatModel | NeedsBuilding);
    add.plain("model.wall_layers", &S::wallLayers, Tr::tr("Walls by drawing layer"),
              Tr::tr("The drawing's layers that hold walls, each with a thickness and a height in "
                     "mm if it has its own: \"Outer: 300 2700; Partitions: 120\". Left empty, it "
                     "means those that are named as walls, or else all."))
        .with(Multiline | NeedsFlatModel | NeedsBuilding);
    add.number("model.door_head", &S::doorHead, Tr::tr("Door head"), {0, 100000, Tr::tr("mm")},
               Tr::tr("A gap in a wall is a door of this height. 0 leaves it open to the top."))
        .with(NeedsFlatModel | NeedsBuilding);
    add.plain("model.openings", &S::openings, Tr::tr("Doors and windows"),
              Tr::tr("Cut into the walls: \"door X Y WIDTH HEAD; window X Y WIDTH SILL HEAD\", in "
                     "mm. X and Y are the middle of each, as the model's file has them."))
        .with(Multiline | NeedsBuilding);
}

void describeCavities(Describer<SlicingSettings> add)
{
    using S = SlicingSettings;
    const std::vector wallNozzles{NozzleKind::TenPlates, NozzleKind::Fixed, NozzleKind::Round};
    add.number("slicing.tie_spacing", &S::tieSpacing, Tr::tr("Tie spacing"),
               {100, 3000, Tr::tr("mm")},
               Tr::tr("The most distance between two steel ties along a cavity wall."))
        .with(NeedsBuilding)
        .onlyFor(wallNozzles);
    add.number("slicing.tie_layers", &S::tieLayers, Tr::tr("Layers between ties"), {1, 1000},
               Tr::tr("Ties are laid across the cavity after every so many layers."))
        .with(NeedsBuilding)
        .onlyFor(wallNozzles);
    add.plain("slicing.grout_cells", &S::groutCells, Tr::tr("Cells for grout"),
              Tr::tr("Closes off a cell at each corner and jamb of a hollow wall, to be grouted as "
                     "a column."))
        .with(NeedsBuilding)
        .onlyFor(wallNozzles);
    add.plain("slicing.build_ups", &S::buildUps, Tr::tr("Infill by wall"),
              Tr::tr("Gives some walls an infill of their own: \"outer: ties; partitions: "
                     "zigzag\". A wall can also be named by its body, its IFC class or type, or "
                     "its drawing layer. The first entry that names it counts."))
        .with(Multiline | NeedsBuilding)
        .onlyFor(wallNozzles);
}

void describeSiteWork(Describer<JobSettings> add)
{
    using S = JobSettings;
    const Range time{0, 86400, Tr::tr("s")};
    add.plain("job.lintels", &S::lintels, Tr::tr("Lintels"),
              Tr::tr("Leaves a seat for a lintel over each opening, and stops for it to be set."))
        .with(Basic | NeedsBuilding);
    add.number("job.shift_length", &S::shiftLength, Tr::tr("Shift"), time,
               Tr::tr("Divides the job into days of at most this length, each with its own "
                      "program. 0 means one run."))
        .with(Basic | NeedsBuilding | InHours);
    add.number("job.zones", &S::zones, Tr::tr("Zones"), {1, 20},
               Tr::tr("Divides the walls into zones that rise in turn, so that each layer is "
                      "covered sooner. That leaves upright joints to be filled."))
        .with(NeedsBuilding);
    add.number("job.lintel_bearing", &S::lintelBearing, Tr::tr("Lintel bearing"),
               {50, 1000, Tr::tr("mm")}, Tr::tr("How far a lintel rests on the wall at each end."))
        .with(NeedsBuilding);
    add.number("job.lintel_depth", &S::lintelDepth, Tr::tr("Lintel depth"), {0, 1000, Tr::tr("mm")},
               Tr::tr("A lintel's height. Its seat is the nearest whole number of layers high. 0 "
                      "is a plate that lies in the joint."))
        .with(NeedsBuilding);
    add.number("job.lintel_density", &S::lintelDensity, Tr::tr("Lintel density"),
               {100, 8000, Tr::tr("kg/m³")},
               Tr::tr("Gives a lintel's weight, which the fresh wall has to bear."))
        .with(NeedsBuilding);
    add.plain("job.tie_stops", &S::tieStops, Tr::tr("Stop for ties"),
              Tr::tr("Stops the print for each layer of ties. Otherwise they are announced, and "
                     "laid while it runs."))
        .with(NeedsBuilding);
    add.number("job.prime_time", &S::primeTime, Tr::tr("Time to prime"), time,
               Tr::tr("The start of each shift, in which the crew primes the pump and the hose."))
        .with(NeedsBuilding);
    add.number("job.prime_volume", &S::primeVolume, Tr::tr("Mortar to prime"),
               {0, 10000, Tr::tr("L")},
               Tr::tr("What is mixed each day to prime the hose, and washed out unused."))
        .with(NeedsBuilding);
    add.number("job.wash_time", &S::washTime, Tr::tr("Time to wash"), time,
               Tr::tr("The end of each shift, in which the crew washes the mixer, the hose and the "
                      "nozzle."))
        .with(NeedsBuilding);
}

void describeSite(Describer<SiteSettings> add)
{
    using S = SiteSettings;
    add.number("site.waste", &S::waste, Tr::tr("Waste"), {0, 100, Tr::tr("%"), 1},
               Tr::tr("What is ordered beyond the mortar that is laid and that primes the hose."))
        .with(NeedsBuilding);
    add.number("site.water", &S::water, Tr::tr("Water"), {0, 100, Tr::tr("%"), 1},
               Tr::tr("The mixing water, as a share of the dry mix's mass. The bag states it."))
        .with(NeedsBuilding);
    add.number("site.bag", &S::bag, Tr::tr("Bag"), {1, 50000, Tr::tr("kg"), 1},
               Tr::tr("The dry mix in one bag."))
        .with(NeedsBuilding);
    add.plain("site.currency", &S::currency, Tr::tr("Currency"),
              Tr::tr("Stands beside each price, such as EUR."))
        .with(NeedsBuilding);
    const auto price = [&](const char* key, double S::*member, const QString& label,
                           const QString& unit) {
        add.number(key, member, label, {0, 1e8, unit, 2},
                   Tr::tr("For the cost in the site's papers. 0 leaves it out."))
            .with(NeedsBuilding);
    };
    price("site.mortar_price", &S::mortarPrice, Tr::tr("Price of dry mix"), Tr::tr("per t"));
    price("site.lintel_price", &S::lintelPrice, Tr::tr("Price of lintels"), Tr::tr("per m"));
    price("site.tie_price", &S::tiePrice, Tr::tr("Price of ties"), Tr::tr("each"));
    price("site.grout_price", &S::groutPrice, Tr::tr("Price of grout"), Tr::tr("per m³"));
    price("site.insulation_price", &S::insulationPrice, Tr::tr("Price of insulation"),
          Tr::tr("per m³"));
    price("site.day_price", &S::dayPrice, Tr::tr("Price of crew and printer"), Tr::tr("per day"));
}

} // namespace corbel::describing
