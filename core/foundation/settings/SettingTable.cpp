#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Describer.h"

#include <algorithm>
#include <map>
#include <mutex>

namespace corbel {
namespace {

using namespace describing;

void describeModel(Describer<ModelSettings> add)
{
    using S = ModelSettings;
    const Range turn{-360, 360, Tr::tr("°"), 1};
    const Range move{-100000, 100000, Tr::tr("mm")};
    add.choice("model.units", &S::units, Tr::tr("Units"),
               {{Units::Auto, "auto", Tr::tr("Automatic")},
                {Units::Millimetres, "mm", Tr::tr("Millimetres")},
                {Units::Centimetres, "cm", Tr::tr("Centimetres")},
                {Units::Metres, "m", Tr::tr("Metres")},
                {Units::Inches, "in", Tr::tr("Inches")},
                {Units::Feet, "ft", Tr::tr("Feet")}},
               Tr::tr("The unit of the model file. Automatic takes it from the file, or guesses it "
                      "from the size."))
        .with(Basic);
    add.number("model.scale", &S::scale, Tr::tr("Scale"), {0.001, 10000, Tr::tr("×"), 3},
               Tr::tr("Enlarges or shrinks the model."))
        .with(Basic);
    add.number("model.thickness", &S::thickness, Tr::tr("Height"), {1, 100000, Tr::tr("mm"), 1},
               Tr::tr("How high the pattern or the walls of a DXF or SVG file are built. The scale "
                      "does not "
                      "change it."))
        .with(Basic | NeedsFlatModel);
    add.choice("model.up", &S::up, Tr::tr("Up axis"),
               {{UpAxis::Auto, "auto", Tr::tr("Automatic")},
                {UpAxis::Y, "y", Tr::tr("Y")},
                {UpAxis::Z, "z", Tr::tr("Z")}},
               Tr::tr("The axis of the model file that points up. Automatic takes it from the "
                      "file, or else Z."));
    add.number("model.rotate_x", &S::rotateX, Tr::tr("Turn about X"), turn,
               Tr::tr("Turns the part about the bed's X axis, first."));
    add.number("model.rotate_y", &S::rotateY, Tr::tr("Turn about Y"), turn,
               Tr::tr("Turns the part about the bed's Y axis, second."));
    add.number("model.rotate_z", &S::rotateZ, Tr::tr("Turn about Z"), turn,
               Tr::tr("Turns the part about the vertical, last."));
    add.plain("model.lay_flat", &S::layFlat, Tr::tr("Lay flat"),
              Tr::tr("Rests the part on its largest flat face, before any turn."));
    add.number("model.move_x", &S::moveX, Tr::tr("Move along X"), move,
               Tr::tr("Moves the part from the middle of the bed along X."));
    add.number("model.move_y", &S::moveY, Tr::tr("Move along Y"), move,
               Tr::tr("Moves the part from the middle of the bed along Y."));
    add.plain(
        "model.bodies", &S::bodies, Tr::tr("Bodies"),
        Tr::tr(
            "The bodies to print: their numbers from 1, names or IFC classes, separated by commas, "
            "or \"all\". Left empty, it means the walls of an IFC file and all of any other."));
    add.plain("model.storey", &S::storey, Tr::tr("Storey"),
              Tr::tr("Prints only those of the bodies that belong to this storey of an IFC file: "
                     "its name, or its number from the lowest."));
    const Range height{0, 1000000, Tr::tr("mm")};
    add.number("model.from_z", &S::fromZ, Tr::tr("From height"), height,
               Tr::tr("Leaves out all below this height over the lowest point of what is chosen, "
                      "and rests the remainder on the bed."));
    add.number("model.to_z", &S::toZ, Tr::tr("To height"), height,
               Tr::tr("Leaves out all above this height over the lowest point of what is chosen. 0 "
                      "means the top."));
    add.choice(
        "model.anchor", &S::anchor, Tr::tr("Centre on the bed"),
        {{BedAnchor::Part, "part", Tr::tr("What is chosen")},
         {BedAnchor::Model, "model", Tr::tr("The whole model")}},
        Tr::tr(
            "With the whole model, jobs that are made from different bodies of one file line up."));
    add.plain("model.survey", &S::survey, Tr::tr("Surveyed points"),
              Tr::tr("Two points, each as its X and Y in the model and then on the bed, in mm: \"0 "
                     "0 2000 1500; 12000 0 13990 1980\". They take the place of the move and of "
                     "the turn about Z."));
    add.choice("model.kind", &S::kind, Tr::tr("Treat as"),
               {{BodyKind::Auto, "auto", Tr::tr("Automatic")},
                {BodyKind::Solid, "solid", Tr::tr("Solid")},
                {BodyKind::Surface, "surface", Tr::tr("Surface")}},
               Tr::tr("A solid gets walls and infill. A surface is the middle of a one-bead wall. "
                      "Automatic takes closed bodies as solids."));
}

void describeSlicing(Describer<SlicingSettings> add)
{
    using S = SlicingSettings;
    const std::vector wallNozzles{NozzleKind::TenPlates, NozzleKind::Fixed, NozzleKind::Round};
    const Range place{-100000, 100000, Tr::tr("mm")};
    add.number("slicing.layer_height", &S::layerHeight, Tr::tr("Layer height"),
               {1, 50, Tr::tr("mm"), 1},
               Tr::tr("The height of a bead. The ten plates are made for 15 mm: a lower layer "
                      "spreads the same mortar into a wider bead."))
        .with(Basic);
    add.number("slicing.walls", &S::walls, Tr::tr("Walls"), {1, 100},
               Tr::tr("The number of beads that follow the surface, the outer one included."))
        .with(Basic)
        .onlyFor(wallNozzles);
    add.choice("slicing.infill", &S::infill, Tr::tr("Infill"),
               {{Infill::None, "none", Tr::tr("None")},
                {Infill::Solid, "solid", Tr::tr("Solid")},
                {Infill::Zigzag, "zigzag", Tr::tr("Zigzag truss")},
                {Infill::Ties, "ties", Tr::tr("Cavity with ties")}},
               Tr::tr("What fills the room inside the walls. A zigzag truss ties the two faces of "
                      "a wall with mortar. A cavity wall has steel ties, and room for insulation."))
        .with(Basic)
        .onlyFor(wallNozzles);
    add.number(
           "slicing.truss_pitch", &S::trussPitch, Tr::tr("Truss pitch"), {100, 5000, Tr::tr("mm")},
           Tr::tr("The distance between two places where a zigzag truss touches the same face."))
        .onlyFor(wallNozzles);
    add.plain("slicing.spiral", &S::spiral, Tr::tr("Spiral"),
              Tr::tr("Lays the outer wall alone, as one rising bead with no seam. Needs a single "
                     "closed outline in each layer."))
        .onlyFor(wallNozzles);
    add.plain("slicing.interlock", &S::interlock, Tr::tr("Interlock"),
              Tr::tr("Lays every other bead of a round nozzle's walls half a layer higher, in its "
                     "neighbours' grooves."))
        .onlyFor({NozzleKind::Round});
    add.choice("slicing.seam", &S::seam, Tr::tr("Seam"),
               {{Seam::Aligned, "aligned", Tr::tr("Aligned")},
                {Seam::Scattered, "scattered", Tr::tr("Scattered")},
                {Seam::Placed, "placed", Tr::tr("Placed")}},
               Tr::tr("Where the outer wall starts and ends: above the seam below, at a new place "
                      "in each layer, or nearest to a point that you choose."))
        .onlyFor(wallNozzles);
    add.number("slicing.seam_x", &S::seamX, Tr::tr("Seam X"), place,
               Tr::tr("Where a placed seam lies, from the middle of the part along X."))
        .onlyFor(wallNozzles);
    add.number("slicing.seam_y", &S::seamY, Tr::tr("Seam Y"), place,
               Tr::tr("Where a placed seam lies, from the middle of the part along Y."))
        .onlyFor(wallNozzles);
    add.number("slicing.corner_radius", &S::cornerRadius, Tr::tr("Corner radius"),
               {5, 200, Tr::tr("mm")},
               Tr::tr("The least radius of the path. A larger one keeps the machine fast and the "
                      "bead even; a smaller one keeps corners sharp."))
        .onlyFor(wallNozzles);
    add.number("slicing.fin_allowance", &S::finAllowance, Tr::tr("Allowance for fins"),
               {0, 15, Tr::tr("mm")},
               Tr::tr("How far a one-bead wall may stand out on each side, so that it can be laid "
                      "as two beads, out and back. That saves a stop of the pump."))
        .onlyFor(wallNozzles);
}

void describeProcess(Describer<ProcessSettings> add)
{
    using S = ProcessSettings;
    add.number("process.speed", &S::speed, Tr::tr("Speed"), {1, 1000, Tr::tr("mm/s"), 1},
               Tr::tr("The nozzle's speed along a straight bead of the usual width."))
        .with(Basic);
    add.number("process.flow_ratio", &S::flowRatio, Tr::tr("Flow ratio"), {1, 1.6, {}, 3},
               Tr::tr("The bead's area over the outlet's. Below 1 the bead tears; towards 1.4 the "
                      "outlet's shape loses its effect."))
        .with(Basic)
        .onlyFor({NozzleKind::TenPlates, NozzleKind::Fixed});
    add.number("process.bead_width", &S::beadWidth, Tr::tr("Bead width"), {2, 500, Tr::tr("mm"), 1},
               Tr::tr("The width of a round nozzle's bead, at its bulge. The pump's rate follows "
                      "from it."))
        .with(Basic)
        .onlyFor({NozzleKind::Round});
    add.number("process.tolerance", &S::tolerance, Tr::tr("Tolerance"), {0.05, 20, Tr::tr("mm"), 2},
               Tr::tr("A bead whose side is further than this (rms) from the design is reported."));
}

void describeMaterial(Describer<MaterialSettings> add)
{
    add.number("material.density", &MaterialSettings::density, Tr::tr("Density"),
               {300, 5000, Tr::tr("kg/m³")}, Tr::tr("The density of the fresh mortar."));
    add.number("material.open_time", &MaterialSettings::openTime, Tr::tr("Open time"),
               {60, 86400, Tr::tr("s")},
               Tr::tr("How long a batch can be pumped once it is mixed."));
    const Range stress{1, 1000000, Tr::tr("Pa"), 1};
    add.number("material.static_yield", &MaterialSettings::staticYield,
               Tr::tr("Static yield stress"), stress,
               Tr::tr("The shear stress at which the fresh mortar starts to flow from rest."));
    add.number("material.dynamic_yield", &MaterialSettings::dynamicYield,
               Tr::tr("Dynamic yield stress"), stress,
               Tr::tr("The shear stress below which flowing mortar stops."));
    add.number("material.viscosity", &MaterialSettings::viscosity, Tr::tr("Plastic viscosity"),
               {0.01, 10000, Tr::tr("Pa s"), 2},
               Tr::tr("How much the shear stress of flowing mortar grows with the rate of shear."));
    add.number("material.friction_angle", &MaterialSettings::frictionAngle,
               Tr::tr("Friction angle"), {0, 60, Tr::tr("°"), 1},
               Tr::tr("The fresh mortar's angle of internal friction."));
}

void describeHardening(Describer<MaterialSettings> add)
{
    using S = MaterialSettings;
    add.number("material.structuration", &S::structuration, Tr::tr("Structuration"),
               {0, 10000, Tr::tr("Pa/s"), 3},
               Tr::tr("How fast the static yield stress grows at rest."));
    add.number("material.modulus", &S::modulus, Tr::tr("Young's modulus"),
               {100, 1e12, Tr::tr("Pa")}, Tr::tr("The stiffness of the mortar as it is laid."));
    add.number("material.stiffening", &S::stiffening, Tr::tr("Stiffening"),
               {0, 1e9, Tr::tr("Pa/s"), 1}, Tr::tr("How fast Young's modulus grows at rest."));
    add.plain("material.strength_growth", &S::strengthGrowth, Tr::tr("Growth of strength"),
              Tr::tr("The law by which the static yield stress grows: \"power 3\", \"exponential "
                     "1200\" with a time in s, or \"table 600: 1800; 1200: 3000\" with s and Pa. "
                     "Left empty, it is a straight line."));
    add.plain("material.stiffness_growth", &S::stiffnessGrowth, Tr::tr("Growth of stiffness"),
              Tr::tr("The law by which Young's modulus grows, written as that of the strength."));
    add.number("material.scatter", &S::scatter, Tr::tr("Scatter"), {0, 50, Tr::tr("%"), 1},
               Tr::tr("The standard deviation of strength and stiffness between tests. It gives "
                      "the range of layers in which a part falls."));
    add.number("material.poisson_ratio", &S::poisson, Tr::tr("Poisson's ratio"), {0, 0.5, {}, 2},
               Tr::tr("How much the fresh mortar widens as it is pressed."));
    add.number("material.cold_joint_time", &S::longestLayerTime, Tr::tr("Cold-joint limit"),
               {10, 1000000, Tr::tr("s")},
               Tr::tr("The longest that a bead may wait for the one above it and still bond."));
    add.number(
        "material.hose_time", &S::hoseTime, Tr::tr("Time in the hose"), {10, 1000000, Tr::tr("s")},
        Tr::tr("The longest that the mortar may stand still in the hose before it is purged."));
    add.number("material.set_time", &S::setTime, Tr::tr("Setting time"),
               {60, 10000000, Tr::tr("s")},
               Tr::tr("The age from which a layer counts as hard, and bears any load."));
}

void describeStability(Describer<StabilitySettings> add)
{
    using S = StabilitySettings;
    add.number("stability.safety_factor", &S::safetyFactor, Tr::tr("Safety factor"), {1, 10, {}, 2},
               Tr::tr("A layer with a smaller margin against falling is flagged, and a cure aims "
                      "at this one."));
    add.choice("stability.cure", &S::cure, Tr::tr("Cure"),
               {{Cure::None, "none", Tr::tr("None")},
                {Cure::Slow, "slow", Tr::tr("Slow down")},
                {Cure::Wait, "wait", Tr::tr("Wait")}},
               Tr::tr("Gives the layers the least time that makes the part stand: by slowing down "
                      "and then waiting, or by waiting alone."));
    add.number("stability.least_speed", &S::slowest, Tr::tr("Least speed"), {1, 100, Tr::tr("%")},
               Tr::tr("A cure slows down to this share of the speed, and then waits. Keep it "
                      "within what the pump delivers steadily."));
    add.plain("stability.follow_sag", &S::correctHeight, Tr::tr("Follow the sag"),
              Tr::tr("Lowers the nozzle by as much as the layers under it are expected to sink, "
                     "which keeps the gap."));
    add.plain("stability.make_up_sag", &S::makeUpSag, Tr::tr("Make up the sag"),
              Tr::tr("Follows the sag, raises the outlines and adds layers, so that the part is "
                     "expected to end with its designed height and shape."));
    add.number(
        "stability.batch_size", &S::batch, Tr::tr("Batch size"), {0, 100000, Tr::tr("L")},
        Tr::tr("What is mixed at a time, or 0 for as much as is pumped within the open time."));
}

void describeReinforcement(Describer<ReinforcementSettings> add)
{
    using S = ReinforcementSettings;
    add.plain("reinforcement.bars", &S::bars, Tr::tr("Bars"),
              Tr::tr("One to a line or separated by semicolons: \"upright DIAMETER X Y [HEIGHT]\" "
                     "or \"horizontal DIAMETER X1 Y1 X2 Y2 Z\". X and Y count from the middle of "
                     "the part, and Z from the bed to the bar's axis."))
        .with(Multiline);
    add.number("reinforcement.gap", &S::gap, Tr::tr("Gap to bars"), {0, 500, Tr::tr("mm"), 1},
               Tr::tr("What the nozzle keeps free between itself and a bar."));
}

void describeJob(Describer<JobSettings> add)
{
    using S = JobSettings;
    add.plain(
           "job.stops", &S::stops, Tr::tr("Stops"),
           Tr::tr("The layers before which the print stops for the operator, each with what to do, "
                  "as in \"12: Place the conduit; 40\"."))
        .with(Multiline);
    add.number(
        "job.stop_time", &S::stopTime, Tr::tr("Time at a stop"), {0, 86400, Tr::tr("s")},
        Tr::tr("The least that the operator takes at each stop. It ages the mortar in the checks "
               "for stability and cold joints, and is no part of the print time."));
    add.plain(
        "job.park", &S::park, Tr::tr("Parking place"),
        Tr::tr("Where the nozzle stands during a stop: X and Y on the bed, in mm. Left empty, it "
               "is the nearest place beside the part."));
    add.number("job.park_lift", &S::parkLift, Tr::tr("Lift at a stop"), {0, 10000, Tr::tr("mm")},
               Tr::tr("How far above the highest bead the nozzle leaves for a stop and comes back. "
                      "Keep it above whatever is put in."));
    add.number("job.purge_height", &S::purgeHeight, Tr::tr("Height to purge"),
               {0, 10000, Tr::tr("mm")},
               Tr::tr("How high over the parking place the nozzle stands to prime, purge and wash. "
                      "Leave room for a bucket."));
}

void describeNozzle(Describer<NozzleSettings> add)
{
    using S = NozzleSettings;
    add.choice("nozzle.kind", &S::kind, Tr::tr("Kind"),
               {{NozzleKind::TenPlates, "plates", Tr::tr("Ten plates")},
                {NozzleKind::Fixed, "fixed", Tr::tr("Fixed outlet")},
                {NozzleKind::Round, "round", Tr::tr("Round")},
                {NozzleKind::Iris, "iris", Tr::tr("Square iris")}},
               Tr::tr("The nozzle that the printer has."));
    add.plain("nozzle.outlet", &S::outlet, Tr::tr("Outlet"),
              Tr::tr("A fixed outlet: its width and its length along travel in mm, as in 40x20, or "
                     "twelve half-widths of one that is 15 mm long. Left empty, it is 30x15."))
        .with(Basic)
        .onlyFor({NozzleKind::Fixed});
    add.number("nozzle.diameter", &S::diameter, Tr::tr("Diameter"), {2, 200, Tr::tr("mm"), 1},
               Tr::tr("The diameter of a round outlet."))
        .onlyFor({NozzleKind::Round});
    add.choice("nozzle.width_model", &S::widthModel, Tr::tr("Width model"),
               {{WidthModel::Alhussain, "alhussain", Tr::tr("Alhussain")},
                {WidthModel::Zhang, "zhang", Tr::tr("Zhang")},
                {WidthModel::MassBalance, "mass_balance", Tr::tr("Mass balance")}},
               Tr::tr("What predicts a round nozzle's bead. A material's own fit takes the place "
                      "of Alhussain's."))
        .onlyFor({NozzleKind::Round});
    add.number("nozzle.plate_speed", &S::plateSpeed, Tr::tr("Plate speed"),
               {0.1, 1000, Tr::tr("mm/s"), 1}, Tr::tr("How fast a plate can move."))
        .with(NeedsPlates);
    add.number("nozzle.plate_delay", &S::plateDelay, Tr::tr("Plate delay"), {0, 2, Tr::tr("s"), 3},
               Tr::tr("The time from a command's arrival to the plate's first movement."))
        .with(NeedsPlates);
    add.number("nozzle.database_size", &S::databaseSize, Tr::tr("Database size"), {100, 20000000},
               Tr::tr("The number of outlets in the nozzle database. Every lookup is refined, so a "
                      "small one does as well as a large one."))
        .onlyFor({NozzleKind::TenPlates});
    add.number("nozzle.entry_diameter", &S::entryDiameter, Tr::tr("Entry diameter"),
               {2, 500, Tr::tr("mm"), 1}, Tr::tr("The bore at the top of a round nozzle's cone."))
        .onlyFor({NozzleKind::Round});
    add.number("nozzle.cone_angle", &S::coneAngle, Tr::tr("Cone angle"), {1, 89, Tr::tr("°"), 1},
               Tr::tr("The angle between a round nozzle's wall and its axis."))
        .onlyFor({NozzleKind::Round});
    add.number("nozzle.wall", &S::wall, Tr::tr("Nozzle wall"), {0, 1000, Tr::tr("mm"), 1},
               Tr::tr("How far the nozzle's body reaches beyond its outlet, over the height that a "
                      "bar stands above the tip."));
}

void describeCell(Describer<MachineSettings> add)
{
    using S = MachineSettings;
    const Range length{0, 20000, Tr::tr("mm")};
    add.plain(
        "machine.robot", &S::robot, Tr::tr("Robot"),
        Tr::tr(
            "The arm whose reach and joints are checked: none, kr120-r3900, kr210-r3100, kr6-r900, "
            "irb6700-150, irb4600-40, ur10e, ur5e, or the path of a table. Only a robot's dialect "
            "uses it."));
    add.plain("machine.robot_base", &S::robotBase, Tr::tr("Robot's base"),
              Tr::tr("X, Y and Z of its foot in the bed's frame, in mm, and its turn about Z in "
                     "degrees. Z is the pedestal's height."));
    add.number("machine.track", &S::track, Tr::tr("Track"), {0, 200000, Tr::tr("mm")},
               Tr::tr("How far a linear track can carry the base along its own Y. It keeps abreast "
                      "of the nozzle. 0 means none."));
    add.number("machine.tool_length", &S::toolLength, Tr::tr("Tool's length"), length,
               Tr::tr("From the robot's flange to the nozzle's tip, along the flange's Z."));
    add.number("machine.tool_offset", &S::toolOffset, Tr::tr("Tool's offset"),
               {-2000, 2000, Tr::tr("mm")}, Tr::tr("The same along the flange's X."));
    add.number("machine.head_radius", &S::headRadius, Tr::tr("Head's radius"), length,
               Tr::tr("Of what carries the nozzle, above the free height, and of a gantry's beam. "
                      "0 leaves it unchecked."));
    add.number("machine.beam_height", &S::beamHeight, Tr::tr("Beam's height"), length,
               Tr::tr("From the nozzle's tip up to a gantry's beam, which runs along X. 0 leaves "
                      "it unchecked."));
    add.plain("machine.obstacles", &S::obstacles, Tr::tr("Obstacles"),
              Tr::tr("Boxes that the machine must keep clear of, each as X, Y and Z of two "
                     "opposite corners in mm: "
                     "\"0 0 0 500 400 1200\"."))
        .with(Multiline);
}

void describeMachine(Describer<MachineSettings> add)
{
    using S = MachineSettings;
    const Range size{100, 200000, Tr::tr("mm")};
    const Range speed{1, 5000, Tr::tr("mm/s")};
    add.choice("machine.dialect", &S::dialect, Tr::tr("Dialect"),
               {{Dialect::Krl, "krl", Tr::tr("KUKA KRL")},
                {Dialect::LinuxCnc, "linuxcnc", Tr::tr("LinuxCNC")},
                {Dialect::GrblHal, "grblhal", Tr::tr("grblHAL")},
                {Dialect::Marlin, "marlin", Tr::tr("Marlin")},
                {Dialect::RepRapFirmware, "reprapfirmware", Tr::tr("RepRapFirmware")},
                {Dialect::Rapid, "rapid", Tr::tr("ABB RAPID")},
                {Dialect::UrScript, "urscript", Tr::tr("URScript")},
                {Dialect::Klipper, "klipper", Tr::tr("Klipper")},
                {Dialect::Sinumerik, "sinumerik", Tr::tr("Sinumerik")}},
               Tr::tr("The language of the machine's programs."));
    add.number("machine.size_x", &S::sizeX, Tr::tr("Bed length"), size,
               Tr::tr("How far the nozzle reaches along X."));
    add.number("machine.size_y", &S::sizeY, Tr::tr("Bed width"), size,
               Tr::tr("How far the nozzle reaches along Y."));
    add.number("machine.size_z", &S::sizeZ, Tr::tr("Height"), size,
               Tr::tr("How far the nozzle reaches above the bed."));
    add.number("machine.max_speed", &S::maxSpeed, Tr::tr("Top speed"), speed,
               Tr::tr("No move is planned faster than this."));
    add.number("machine.travel_speed", &S::travelSpeed, Tr::tr("Travel speed"), speed,
               Tr::tr("The speed of moves with the pump off."));
    add.number("machine.acceleration", &S::acceleration, Tr::tr("Acceleration"),
               {10, 50000, Tr::tr("mm/s²")},
               Tr::tr("The limit along the path, and across it in bends."));
    add.number("machine.clearance", &S::clearance, Tr::tr("Clearance"), {1, 1000, Tr::tr("mm")},
               Tr::tr("How far above the highest bead the nozzle travels."));
    add.number("machine.free_height", &S::freeHeight, Tr::tr("Free height"),
               {0, 20000, Tr::tr("mm")},
               Tr::tr("From the nozzle's tip up to the first wider part of the head or the beam. "
                      "What stands beside the nozzle may rise so far above its tip."));
    add.number("machine.path_tolerance", &S::pathTolerance, Tr::tr("Path tolerance"),
               {1, 100, Tr::tr("mm"), 1},
               Tr::tr("A nozzle that is further than this from its path stops the print."));
    add.plain("machine.endless_yaw", &S::endlessYaw, Tr::tr("Endless rotation"),
              Tr::tr("The nozzle can turn one way for ever."))
        .with(NeedsTurning);
    add.number("machine.yaw_limit", &S::yawLimit, Tr::tr("Rotation limit"),
               {200, 3600, Tr::tr("°")},
               Tr::tr("How far the nozzle turns to either side of +X, unless it is endless."))
        .with(NeedsTurning);
    add.number("machine.yaw_rate", &S::yawRate, Tr::tr("Rotation speed"), {5, 3600, Tr::tr("°/s")},
               Tr::tr("How fast the nozzle can turn."))
        .with(NeedsTurning);
    add.number("machine.yaw_acceleration", &S::yawAcceleration, Tr::tr("Rotation acceleration"),
               {10, 100000, Tr::tr("°/s²")},
               Tr::tr("How fast the nozzle's turning gains speed. Only LinuxCNC is timed by it."))
        .with(NeedsTurning);
    add.choice("machine.pump", &S::pump, Tr::tr("Pump"),
               {{Pump::Following, "following", Tr::tr("Follows the speed")},
                {Pump::Constant, "constant", Tr::tr("Constant")}},
               Tr::tr("A pump that follows the speed keeps the flow ratio in bends. With a "
                      "constant one, the bead swells where the machine slows."));
}

void describeProgramOutputs(Describer<ProgramSettings> add)
{
    using S = ProgramSettings;
    const Range lead{0, 30, Tr::tr("s"), 2};
    const Range output{0, 4096};
    add.number("program.pump_start_lead", &S::pumpStartLead, Tr::tr("Pump start lead"), lead,
               Tr::tr("How long the pump runs before the nozzle sets off along a path."));
    add.number("program.pump_stop_lead", &S::pumpStopLead, Tr::tr("Pump stop lead"), lead,
               Tr::tr("How long before the end of a path the pump stops."));
    add.number("program.pump_full_rate", &S::pumpFullRate, Tr::tr("Full pump rate"),
               {0.01, 1000, Tr::tr("L/min"), 2},
               Tr::tr("What the pump delivers at its full signal."));
    add.number("program.screw_full_rate", &S::screwFullRate, Tr::tr("Full screw rate"),
               {0.1, 100, Tr::tr("r/s"), 2},
               Tr::tr("How fast the screw of a square iris turns at the pump's full signal. "
                      "Stripes that would need more are laid more slowly."))
        .onlyFor({NozzleKind::Iris});
    add.number("program.pump_output", &S::pumpOutput, Tr::tr("Pump output"), output,
               Tr::tr("The digital output that switches the pump, in KRL, URScript, LinuxCNC and "
                      "Sinumerik."));
    add.number("program.rate_output", &S::rateOutput, Tr::tr("Pump rate output"), output,
               Tr::tr("The analog output that sets the pump's rate, in KRL, URScript, LinuxCNC and "
                      "Sinumerik."));
    add.choice("program.plates", &S::plates, Tr::tr("Plate commands"),
               {{PlateCommands::Auto, "auto", Tr::tr("In the program if possible")},
                {PlateCommands::Table, "table", Tr::tr("In a table")}},
               Tr::tr("Plate settings ride in the program, or stand in a table for the PLC. A "
                      "dialect with no synchronised outputs always gets the table."))
        .with(NeedsPlates);
    add.number("program.plate_output", &S::plateOutput, Tr::tr("First plate output"), output,
               Tr::tr("The first of the plates' outputs: 80 digital ones in KRL, 10 integer "
                      "registers in URScript, 10 analog ones in LinuxCNC."))
        .with(NeedsPlates);
}

void describeProgram(Describer<ProgramSettings> add)
{
    using S = ProgramSettings;
    add.number(
        "program.blend", &S::blend, Tr::tr("Blending"), {0, 50, Tr::tr("mm"), 1},
        Tr::tr("How far from a point a robot or LinuxCNC may round the path so as not to stop."));
    add.choice(
           "program.rotary_axis", &S::rotaryAxis, Tr::tr("Rotary axis"),
           {{RotaryAxis::Auto, "auto", Tr::tr("Automatic")},
            {RotaryAxis::A, "a", Tr::tr("A")},
            {RotaryAxis::B, "b", Tr::tr("B")},
            {RotaryAxis::C, "c", Tr::tr("C")}},
           Tr::tr(
               "The G-code axis that turns the nozzle. Automatic is C for LinuxCNC, and else A."))
        .with(NeedsTurning);
    add.number(
           "program.yaw_offset", &S::yawOffset, Tr::tr("Rotation offset"),
           {-180, 180, Tr::tr("°"), 1},
           Tr::tr(
               "The angle of the rotary axis or the robot's tool when the nozzle heads along +X."))
        .with(NeedsTurning);
    add.choice("program.tool_axis", &S::toolAxis, Tr::tr("Tool axis"),
               {{ToolAxis::Z, "z", Tr::tr("Z")}, {ToolAxis::X, "x", Tr::tr("X")}},
               Tr::tr("The axis of the robot's tool that points down the nozzle. The other of the "
                      "two points ahead."));
    add.number("program.tool", &S::tool, Tr::tr("Tool number"), {1, 128},
               Tr::tr("The KUKA tool that is measured at the nozzle's tip."));
    add.number("program.base", &S::base, Tr::tr("Base number"), {1, 128},
               Tr::tr("The KUKA base that is measured at the bed's front left corner."));
    add.plain("program.start_joints", &S::startJoints, Tr::tr("Start pose"),
              Tr::tr("Six joint angles, separated by spaces, at which a robot holds the nozzle "
                     "down and heading along +X. Left empty, it starts from where it stands."));
    add.number("program.size_limit", &S::sizeLimit, Tr::tr("Size limit"),
               {0, 100000, Tr::tr("MB"), 1},
               Tr::tr("The largest program that the controller holds, or 0 for no limit."));
    add.plain("program.loops", &S::loops, Tr::tr("Loops"),
              Tr::tr("On LinuxCNC, write the layers that a large part repeats once, in a loop. "
                     "Turn it off to start the program from a line of your choice."));
    add.plain("program.start_script", &S::startScript, Tr::tr("Start script"),
              Tr::tr("Lines in the machine's dialect, run before the nozzle goes to the part."))
        .with(Multiline | Script);
    add.plain("program.layer_script", &S::layerScript, Tr::tr("Layer script"),
              Tr::tr("Lines run before each layer. {layer}, {layers} and {z} stand for its number, "
                     "the number of layers and the nozzle's height."))
        .with(Multiline | Script);
    add.plain("program.end_script", &S::endScript, Tr::tr("End script"),
              Tr::tr("Lines run once the pump has stopped and the nozzle is clear of the part."))
        .with(Multiline | Script);
}

std::vector<Setting> describeAll()
{
    std::vector<Setting> table;
    describeModel({table, &Settings::model});
    describeFloorPlan({table, &Settings::model});
    describeSlicing({table, &Settings::slicing});
    describeCavities({table, &Settings::slicing});
    describeProcess({table, &Settings::process});
    describeMaterial({table, &Settings::material});
    describeHardening({table, &Settings::material});
    describeStability({table, &Settings::stability});
    describeReinforcement({table, &Settings::reinforcement});
    describeJob({table, &Settings::job});
    describeSiteWork({table, &Settings::job});
    describeSite({table, &Settings::site});
    describeNozzle({table, &Settings::nozzle});
    describeMachine({table, &Settings::machine});
    describeCell({table, &Settings::machine});
    describeProgramOutputs({table, &Settings::program});
    describeProgram({table, &Settings::program});
    return table;
}

} // namespace

const std::vector<Setting>& allSettings()
{
    // One table for each language, which is known by a word that differs in all of them.
    static std::mutex mutex;
    static std::map<QString, std::vector<Setting>> tables;
    const std::lock_guard lock(mutex);
    std::vector<Setting>& table = tables[Tr::tr("Model")];
    if (table.empty())
        table = describeAll();
    return table;
}

QString groupLabel(const QString& group)
{
    const std::vector<Setting::Choice> groups{{"model", Tr::tr("Model")},
                                              {"slicing", Tr::tr("Slicing")},
                                              {"process", Tr::tr("Process")},
                                              {"material", Tr::tr("Material")},
                                              {"nozzle", Tr::tr("Nozzle")},
                                              {"machine", Tr::tr("Machine")},
                                              {"program", Tr::tr("Program")},
                                              {"stability", Tr::tr("Stability")},
                                              {"reinforcement", Tr::tr("Reinforcement")},
                                              {"job", Tr::tr("Job")},
                                              {"site", Tr::tr("Site")}};
    const auto found = std::ranges::find(groups, group, &Setting::Choice::key);
    return found == groups.end() ? group : found->label;
}

} // namespace corbel
