#include "core/foundation/base/Files.h"
#include "core/foundation/geometry/StlWriter.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QProcess>

#include <cstdio>

namespace corbel::test {
namespace {

struct Cost {
    double seconds = 0;
    double megabytes = 0;
    double written = 0; ///< MB of machine program.
};

/// The best wall time of five runs, or of twenty if they are short, and the peak resident memory as
/// GNU time gives it.
Cost costOf(const QStringList& command, const QString& output)
{
    const QString peak = scratchPath("peak");
    const auto run = [&] {
        QFile::remove(output);
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        process.start("time", QStringList{"-f", "%M", "-o", peak} + command);
        if (!process.waitForFinished(-1) || process.exitCode() != 0 ||
            QFileInfo(output).size() == 0)
            throw Error(command.front() + " failed: " + process.readAllStandardError().right(500));
    };
    double seconds = bestTime(5, run);
    if (seconds < 0.6)
        seconds = std::min(seconds, bestTime(15, run));
    return {seconds, readFile(peak, 100).trimmed().toDouble() * 1024 / 1e6,
            static_cast<double>(QFileInfo(output).size()) / 1e6};
}

/// Lives for as long as its file is needed.
class ModelFile {
public:
    ModelFile(Mesh mesh, double scale = 1) : m_path(scratchPath("model.stl"))
    {
        for (Vec3& vertex : mesh.vertices)
            vertex = vertex * scale;
        writeStl(mesh, m_path);
    }
    ~ModelFile() { QFile::remove(m_path); }

    const QString& path() const { return m_path; }

private:
    QString m_path;
};

Cost corbelCost(const QString& model, int walls, const QString& infill,
                const QString& exports = "program")
{
    const QString out = scratchPath("plan");
    return costOf({QCoreApplication::applicationDirPath() + "/corbel", "plan", model, "--out", out,
                   "--printer", "site-gantry", "--export", exports, "--set",
                   QString("slicing.walls=%1").arg(walls), "--set", "slicing.infill=" + infill},
                  out + "/program.ngc");
}

Cost corbelCost(const Mesh& mesh)
{
    return corbelCost(ModelFile(mesh).path(), 2, "none");
}

// CuraEngine does not work out the formulas of its definitions, so derived settings are given too.
Cost curaCost(const QString& model,
              const QString& walls = "wall_line_count=2 infill_line_distance=0")
{
    const QString definitions = "/usr/share/cura/resources/definitions/";
    const QStringList settings =
        QString(
            "machine_width=15000 machine_depth=15000 machine_height=8000 "
            "machine_center_is_zero=true machine_nozzle_size=30 layer_height=15 layer_height_0=15 "
            "line_width=33.3 wall_line_width_0=33.3 wall_line_width_x=33.3 skin_line_width=33.3 "
            "infill_line_width=33.3 top_layers=0 bottom_layers=0 initial_bottom_layers=0 "
            "adhesion_type=none " +
            walls)
            .split(u' ');
    QStringList command{"CuraEngine", "slice", "-j", definitions + "fdmprinter.def.json"};
    for (const QStringList& scope :
         {QStringList(), {"-e0", "-j", definitions + "fdmextruder.def.json"}}) {
        command << scope;
        for (const QString& setting : settings)
            command << "-s" << setting;
    }
    const QString out = scratchPath("cura.gcode");
    return costOf(command << "-l" << model << "-o" << out, out);
}

// PrusaSlicer refuses heights over 1200 mm.
Cost prusaCost(const Mesh& mesh)
{
    const ModelFile model(mesh, 0.1);
    const QString out = scratchPath("prusa.gcode");
    QStringList command =
        QString("prusa-slicer --export-gcode --layer-height 1.5 --first-layer-height 1.5 "
                "--nozzle-diameter 3 --extrusion-width 3.33 --first-layer-extrusion-width 3.33 "
                "--perimeters 2 --fill-density 0% --top-solid-layers 0 --bottom-solid-layers 0 "
                "--skirts 0 --max-print-height 1200 --bed-shape 0x0,1500x0,1500x1500,0x1500")
            .split(u' ');
    return costOf(command << "--datadir" << scratchPath("prusa") << "-o" << out << model.path(),
                  out);
}

Cost printRow(const char* model, const char* program, Cost cost)
{
    std::printf("| %s | %s | %.3f | %.0f | %.1f |\n", model, program, cost.seconds, cost.megabytes,
                cost.written);
    return cost;
}

void printHead()
{
    std::printf("| Model | Program | Seconds | Peak MB | Written MB |\n|---|---|---|---|---|\n");
}

Mesh vase()
{
    return revolved(
        [](double angle, double z) {
            return 300 + 50 * std::sin(z / 200) + 20 * std::cos(radians(8 * angle - z / 2));
        },
        1000, 250, 200);
}

void slicers()
{
    printHead();
    const Mesh house = wavyHouse(1000, 250);
    const Cost ours = printRow("House", "Corbel", corbelCost(house));
    const Cost cura = printRow("House", "CuraEngine", curaCost(ModelFile(house).path()));
    const Cost prusa = printRow("House", "PrusaSlicer", prusaCost(house));
    const Cost ourVase = printRow("Vase", "Corbel", corbelCost(vase()));
    const Cost curaVase = printRow("Vase", "CuraEngine", curaCost(ModelFile(vase()).path()));
    std::printf("\n");
    expectAtLeast("House, times as fast as the faster slicer",
                  std::min(cura.seconds, prusa.seconds) / ours.seconds, 3);
    expectAtLeast("House, times as fast as CuraEngine", cura.seconds / ours.seconds, 10);
    expectAtMost("House, peak MB", ours.megabytes, 400);
    expectAtLeast("Vase, times as fast as CuraEngine", curaVase.seconds / ourVase.seconds, 1);
}

void bungalow()
{
    const QString model = sharedPath("data/bungalow.stl");
    if (!QFileInfo::exists(model)) {
        std::printf("Skipped: it needs the test data in ../shared.\n");
        return;
    }
    printHead();
    const Cost ours = printRow("Bungalow", "Corbel", corbelCost(model, 1, "zigzag"));
    const Cost cura = printRow(
        "Bungalow", "CuraEngine",
        curaCost(model, "wall_line_count=1 infill_line_distance=150 infill_pattern=zigzag"));
    const Cost reported = printRow("Bungalow, with the report", "Corbel",
                                   corbelCost(model, 1, "zigzag", "program,html"));
    printRow("Bungalow, solid", "Corbel", corbelCost(model, 2, "solid"));
    std::printf("\n");
    expectAtLeast("Times as fast as CuraEngine", cura.seconds / ours.seconds, 4);
    expectAtMost("Peak MB", ours.megabytes, 60);
    expectAtMost("Program MB", ours.written, 5);
    expectAtMost("With the report, seconds", reported.seconds, 1);
}

void growth()
{
    printHead();
    const Cost coarse =
        printRow("100,000 triangles, 200 layers", "Corbel", corbelCost(wavyHouse(316, 79)));
    const Cost usual =
        printRow("1,000,000 triangles, 200 layers", "Corbel", corbelCost(wavyHouse(1000, 250)));
    const Cost fine =
        printRow("10,000,000 triangles, 200 layers", "Corbel", corbelCost(wavyHouse(3152, 790)));
    const Cost low =
        printRow("100,000 triangles, 100 layers", "Corbel", corbelCost(wavyHouse(316, 79, 1500)));
    const Cost tall =
        printRow("100,000 triangles, 1000 layers", "Corbel", corbelCost(wavyHouse(316, 79, 15000)));
    std::printf("\n");
    expectAtMost("Ten times the triangles, times the time",
                 std::max(usual.seconds / coarse.seconds, fine.seconds / usual.seconds), 12);
    expectAtMost("Ten times the layers, times the time", tall.seconds / low.seconds, 12);
}

} // namespace

CORBEL_BENCHMARK("slicers", slicers)
CORBEL_BENCHMARK("bungalow", bungalow)
CORBEL_BENCHMARK("growth", growth)

} // namespace corbel::test
