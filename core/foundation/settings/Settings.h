#pragma once

#include <QString>

#include <map>

namespace corbel {

// Lengths are mm, times s, angles degrees. SettingTable.cpp gives each member its key, range,
// help and flags.

/// What a profile holds besides its settings, such as a lab's samples: JSON objects by name.
using Records = std::map<QString, QByteArray>;

enum class Units { Auto, Millimetres, Centimetres, Metres, Inches, Feet };
enum class UpAxis { Auto, Y, Z };
enum class BodyKind { Auto, Solid, Surface };

/// What is put over the middle of the bed: the chosen bodies, or all.
enum class BedAnchor { Part, Model };

/// What the lines of a drawing stand for.
enum class LineUse { Outlines, Walls };

struct ModelSettings {
    Units units = Units::Auto;
    UpAxis up = UpAxis::Auto;
    double scale = 1;
    double rotateX = 0; ///< The turns apply in the order X, Y, Z, about the bed's axes.
    double rotateY = 0;
    double rotateZ = 0;
    bool layFlat = false;
    double moveX = 0; ///< From the middle of the bed.
    double moveY = 0;
    QString bodies;
    BodyKind kind = BodyKind::Auto;
    double thickness = 24; ///< Of a flat outline.
    QString storey = {};
    double fromZ = 0; ///< Above the lowest point of what is chosen.
    double toZ = 0;   ///< Zero for the top.
    BedAnchor anchor = BedAnchor::Part;
    QString survey = {};
    LineUse lines = LineUse::Outlines;
    double wallThickness = 250;
    QString wallLayers = {};
    double doorHead = 0; ///< Zero leaves the gaps between walls open to the top.
    QString openings = {};

    bool operator==(const ModelSettings&) const = default;
};

enum class Infill { None, Solid, Zigzag, Ties };
enum class Seam { Aligned, Scattered, Placed };

struct SlicingSettings {
    double layerHeight = 15;
    int walls = 2;
    Infill infill = Infill::Solid;
    double trussPitch = 300;
    bool spiral = false;
    Seam seam = Seam::Aligned;
    double seamX = 0; ///< From the middle of the part.
    double seamY = 0;
    double cornerRadius = 10;
    double finAllowance = 6;
    bool interlock = false;
    double tieSpacing = 600;
    int tieLayers = 20;
    bool groutCells = false;
    QString buildUps = {};

    bool operator==(const SlicingSettings&) const = default;
};

struct ProcessSettings {
    // Lao's reference: 2.0 L/min at 4000 mm/min through 450 mm2.
    double speed = 4000.0 / 60;
    double flowRatio = 2.0e6 / (4000 * 450);
    double tolerance = 0.5;
    double beadWidth = 40;

    bool operator==(const ProcessSettings&) const = default;
};

struct MaterialSettings {
    QString name;
    double density = 1800; ///< kg/m3
    double openTime = 1800;
    double hoseTime = 600;
    double staticYield = 1000; ///< Pa, in shear.
    double dynamicYield = 256;
    double viscosity = 33.37; ///< Pa s
    double frictionAngle = 20;
    Records records = {};
    double structuration = 0.5; ///< How fast the static yield stress grows, Pa/s.
    double modulus = 78100;     ///< Pa
    double stiffening = 20;     ///< Pa/s
    double poisson = 0.3;
    double longestLayerTime = 1200;
    double setTime = 21600;
    QString strengthGrowth = {}; ///< See Growth.h.
    QString stiffnessGrowth = {};
    double scatter = 15; ///< Per cent.

    /// The values for which the profile has no source, by key.
    std::map<QString, double> assumed = {};

    bool operator==(const MaterialSettings&) const = default;
};

enum class NozzleKind { TenPlates, Fixed, Round, Iris };
enum class WidthModel { Alhussain, Zhang, MassBalance };

struct NozzleSettings {
    double plateSpeed = 20;
    double plateDelay = 0.05;
    int databaseSize = 2000;
    NozzleKind kind = NozzleKind::TenPlates;
    QString outlet = {};
    double diameter = 24;
    double entryDiameter = 50;
    double coneAngle = 33;
    WidthModel widthModel = WidthModel::Alhussain;
    Records records = {};
    double wall = 2.5;

    bool operator==(const NozzleSettings&) const = default;
};

enum class Dialect {
    Krl,
    LinuxCnc,
    GrblHal,
    Marlin,
    RepRapFirmware,
    Rapid,
    UrScript,
    Klipper,
    Sinumerik
};
enum class Pump { Following, Constant };

/// The bed's origin is its front left corner.
struct MachineSettings {
    QString name;
    Dialect dialect = Dialect::Krl;
    double sizeX = 4000;
    double sizeY = 2000;
    double sizeZ = 2400;
    double maxSpeed = 250;
    double travelSpeed = 200;
    double acceleration = 500;
    double clearance = 30;
    double freeHeight = 200; ///< Up from the tip, as far as the head is no wider than the nozzle.
    double headRadius = 0;   ///< Above that. Zero if it is not known.
    double beamHeight = 0;   ///< Of a gantry's beam over the tip. Zero if it is not known.
    QString obstacles = {};
    // Literals own no memory. GCC 12 destroys such a default twice if the aggregate round it
    // throws.
    QString robot = QStringLiteral("none");
    QString robotBase = QStringLiteral("0 0 0 0");
    double track = 0;
    double toolLength = 0;
    double toolOffset = 0;
    double pathTolerance = 10;
    bool endlessYaw = false;
    double yawLimit = 350; ///< To either side of +X, unless the axis is endless.
    double yawRate = 260;
    double yawAcceleration = 5000; ///< Only LinuxCNC's timing uses it.
    Pump pump = Pump::Following;

    bool operator==(const MachineSettings&) const = default;
};

enum class RotaryAxis { Auto, A, B, C };
enum class ToolAxis { Z, X };
enum class PlateCommands { Auto, Table };

/// How the printer wants its programs. The blending and the pump's leads change a LinuxCNC plan.
struct ProgramSettings {
    double blend = 2;
    double pumpStartLead = 0;
    double pumpStopLead = 0;
    double pumpFullRate = 10; ///< L/min
    int pumpOutput = 1;
    int rateOutput = 1;
    PlateCommands plates = PlateCommands::Auto;
    int plateOutput = 9;
    RotaryAxis rotaryAxis = RotaryAxis::Auto;
    double yawOffset = 0;
    ToolAxis toolAxis = ToolAxis::Z;
    int tool = 1;
    int base = 1;
    QString startJoints;
    double sizeLimit = 0; ///< MB; zero for none.
    bool loops = true;
    QString startScript;
    QString layerScript;
    QString endScript;
    double screwFullRate = 10; ///< Turns a second.

    bool operator==(const ProgramSettings&) const = default;
};

enum class Cure { None, Slow, Wait };

struct StabilitySettings {
    double safetyFactor = 1.5;
    Cure cure = Cure::None;
    double slowest = 25; ///< Per cent of the planned speed.
    bool correctHeight = false;
    double batch = 0; ///< Litres; zero for as much as is pumped within the open time.
    bool makeUpSag = false;

    bool operator==(const StabilitySettings&) const = default;
};

struct ReinforcementSettings {
    QString bars;
    double gap = 1;

    bool operator==(const ReinforcementSettings&) const = default;
};

struct JobSettings {
    QString stops;
    double stopTime = 0;
    QString park;
    double parkLift = 100;
    double purgeHeight = 300;
    bool lintels = false;
    double lintelBearing = 150;
    double lintelDepth = 100;
    double lintelDensity = 2400; ///< kg/m3
    bool tieStops = false;
    int zones = 1;
    double shiftLength = 0; ///< Zero for a job that is not divided into days.
    double primeTime = 0;
    double washTime = 0;
    double primeVolume = 0; ///< Litres.

    bool operator==(const JobSettings&) const = default;
};

/// For the site's papers alone. A price of zero is not known.
struct SiteSettings {
    double waste = 5;  ///< Per cent of what is laid.
    double water = 15; ///< Per cent of the dry mix's mass.
    double bag = 25;   ///< kg
    QString currency = {};
    double mortarPrice = 0;
    double lintelPrice = 0;
    double tiePrice = 0;
    double groutPrice = 0;
    double insulationPrice = 0;
    double dayPrice = 0;

    bool operator==(const SiteSettings&) const = default;
};

struct Settings {
    ModelSettings model;
    SlicingSettings slicing;
    ProcessSettings process;
    MaterialSettings material;
    NozzleSettings nozzle;
    MachineSettings machine;
    ProgramSettings program;
    StabilitySettings stability = {};
    ReinforcementSettings reinforcement = {};
    JobSettings job = {};
    SiteSettings site = {};

    bool operator==(const Settings&) const = default;
};

} // namespace corbel
