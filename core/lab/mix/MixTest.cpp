#include "core/lab/mix/MixTest.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/lab/mix/TestCurves.h"
#include "core/process/material/Mortar.h"
#include "core/process/material/VaneTest.h"

#include <QFileInfo>

#include <ranges>

namespace corbel {
namespace {

using std::numbers::pi;
using std::numbers::sqrt3;

QStringList vaneNotes(const MixTable& table, const Vane& vane)
{
    QStringList notes;
    if (!table.hasSize("vane-diameter") || !table.hasSize("vane-height"))
        notes << Tr::tr("The vane's size is not given, and is taken to be %1 × %2 mm.")
                     .arg(vane.diameter)
                     .arg(vane.height);
    return notes << Tr::tr("The vane's ends are taken to bear nothing. If both sheared, the "
                           "stresses are %1% lower.")
                        .arg(
                            displayNumber(100 * vane.diameter / (3 * vane.height + vane.diameter)));
}

QString describeVane(const Vane& vane)
{
    return Tr::tr("Vane of %1 × %2 mm")
        .arg(QString::number(vane.diameter), QString::number(vane.height));
}

/// Speeds and torques as they were logged.
bool readVaneLog(const MixTable& table, MixTest& test)
{
    if (!isVaneTest(table.table()) || table.table().find({"peak torque"}))
        return false;
    const Vane vane{table.size("vane-diameter", 0), table.size("vane-height", 0),
                    table.size("cup-diameter", 0)};
    const Rheology rheology = rheologyOf(readVaneTest(table.table()), vane);
    test.method = describeVane(vane);
    test.notes = vaneNotes(table, vane) + rheology.notes;
    for (const Rheology::Start& start : rheology.starts) {
        if (start.age && rheology.starts.size() > 1)
            test.strengths.push_back({*start.age, start.stress});
    }
    if (test.strengths.empty() && rheology.staticYield)
        test.strengths.push_back(
            {table.noted("age", MixTable::Quantity::Time).value_or(0), *rheology.staticYield});
    if (rheology.flow)
        test.flow = {rheology.flow->dynamicYield, rheology.flow->viscosity};
    return true;
}

/// A table with one reading in each row, of one kind or of several.
class RowReader {
public:
    RowReader(const MixTable& table, double density, MixTest& test)
        : m_table(table), m_test(test), m_density(test.density.value_or(density))
    {
    }

    void read()
    {
        using enum MixTable::Quantity;
        m_ages =
            m_table.find({"age", "rest time", "resting time", "rest", "time after mixing",
                          "elapsed time", "elapsed", "curing time", "waiting time", "concrete age",
                          "time", "t", "alter", "zeit", "ruhezeit", "龄期", "时间", "静置时间"},
                         Time);
        m_notedAge = m_table.noted("age", Time);
        const auto given = [&](const QString& method, double factor) {
            return [=, this](double stress, std::size_t) { return named(method, stress * factor); };
        };
        // A column of results stands for the readings beside it.
        const bool hasStress =
            add({"static yield stress", "static yield", "yield stress", "vane peak", "peak stress",
                 "peak shear stress", "shear strength", "tau", "tau0", "τ", "τ0", "fließgrenze",
                 "scherfestigkeit", "屈服应力", "静态屈服应力"},
                Stress, given(Tr::tr("Yield stresses"), 1)) +
                add({"compressive strength", "unconfined compressive strength", "green strength",
                     "ucs", "strength", "druckfestigkeit", "抗压强度"},
                    Stress, given(Tr::tr("Compressive strengths"), 1 / sqrt3)) >
            0;
        if (!hasStress) {
            add({"peak torque", "max torque", "maximum torque", "torque", "drehmoment"}, Torque,
                std::bind_front(&RowReader::ofVane, this));
            addSlugs();
            addForces();
            addSlumps();
        }
        for (const MixTable::Column column : m_table.findAll(
                 {"young's modulus", "young modulus", "elastic modulus", "modulus of elasticity",
                  "modulus", "stiffness", "e", "e-modul", "e-modulus", "弹性模量"},
                 Stress))
            addEach(column, given(Tr::tr("Moduli"), 1), m_test.moduli);
        addFlow();
        m_test.method = m_methods.join(", ");
        if (!m_ages && !m_notedAge && !m_methods.isEmpty())
            m_test.notes << Tr::tr(
                "There is no column \"age (min)\", so the mortar is taken to be fresh.");
    }

private:
    using Formula = std::function<std::optional<double>(double reading, std::size_t row)>;

    std::optional<double> named(const QString& method, double value)
    {
        if (!m_methods.contains(method) && m_methods.size() < 4)
            m_methods << method;
        return value;
    }

    void addEach(MixTable::Column column, const Formula& formula,
                 std::vector<Growth::Point>& points)
    {
        constexpr double weakest = 30; // Pa
        constexpr double softest = 1000;
        for (std::size_t row = 0; row < m_table.table().rowCount(); ++row) {
            const std::optional<double> reading = m_table.positiveAt(row, column);
            const std::optional<double> value = reading ? formula(*reading, row) : reading;
            if (value && *value < (&points == &m_test.moduli ? softest : weakest)) {
                m_table.table().fail(
                    row,
                    Tr::tr("\"%1\" gives only %2 Pa, which no printable mortar has. Check its "
                           "unit, and remove marks between thousands.")
                        .arg(m_table.table().text(row, column.index), displayNumber(*value, 2)));
            }
            if (value)
                points.push_back({ageAt(row), *value});
        }
    }

    /// Gives 1 if the table has the column.
    int add(const QStringList& names, MixTable::Quantity quantity, const Formula& formula)
    {
        const std::vector<MixTable::Column> columns = m_table.findAll(names, quantity);
        for (const MixTable::Column column : columns)
            addEach(column, formula, m_test.strengths);
        return columns.empty() ? 0 : 1;
    }

    void addSlugs()
    {
        using enum MixTable::Quantity;
        const auto ofOne = std::bind_front(&RowReader::ofSlug, this);
        const auto counts =
            m_table.findPlain({"number of slugs", "slug count", "count", "slugs", "anzahl"});
        const auto ofAll = [&](double mass, std::size_t row) {
            m_table.table().number(row, *counts); // Refuses a gap.
            return ofSlug(mass / m_table.positiveAt(row, {*counts}).value(), row);
        };
        if (add({"mean slug mass", "average slug mass"}, Mass, ofOne) > 0 ||
            (counts && add({"total mass", "total weight"}, Mass, ofAll) > 0))
            return;
        if (add({"slug mass", "slug weight", "mass", "masse"}, Mass, ofOne) > 0 && counts) {
            throw InputError(Tr::tr("%1 counts its slugs. Name the column of masses \"total mass\" "
                                    "or \"mean slug mass\", to say which it is.")
                                 .arg(m_table.table().fileName()));
        }
    }

    /// Of a press on a cylinder, or of a penetrometer.
    void addForces()
    {
        const QStringList peaks{"peak load", "failure load",  "peak force",
                                "max force", "maximum force", "max load",
                                "load",      "force",         "kraft"};
        if (m_table.mentions("specimen[ _-](diameter|height)") ||
            (!m_table.hasSize("tip-diameter") && m_table.hasSize("specimen-diameter"))) {
            add(peaks, MixTable::Quantity::Force, [this](double force, std::size_t row) {
                const double diameter = m_table.size("specimen-diameter", row);
                return named(Tr::tr("Peak loads on cylinders of %1 mm").arg(diameter),
                             1e6 * force / (sqrt3 * quarterPi * diameter * diameter));
            });
        } else {
            add(QStringList{"penetration force", "penetrometer force"} + peaks,
                MixTable::Quantity::Force, std::bind_front(&RowReader::ofTip, this));
        }
    }

    /// Those of the first row, as the mortar is pumped.
    void addFlow()
    {
        const auto yields =
            m_table.find({"dynamic yield stress", "dynamic yield"}, MixTable::Quantity::Stress);
        const auto viscosities =
            m_table.find({"plastic viscosity", "viscosity"}, MixTable::Quantity::Viscosity);
        if (!yields || !viscosities)
            return;
        if (const auto yield = m_table.positiveAt(0, *yields),
            viscosity = m_table.positiveAt(0, *viscosities);
            yield && viscosity)
            m_test.flow = {*named(Tr::tr("Flow curve"), *yield), *viscosity};
    }

    /// Repeats may leave it out.
    double ageAt(std::size_t row) const
    {
        if (!m_ages)
            return m_notedAge.value_or(0);
        std::size_t from = row;
        while (from > 0 && m_table.table().isGap(from, m_ages->index))
            --from;
        const double age = m_table.table().number(from, m_ages->index) * m_ages->scale;
        if (age < 0 || age > 1e7)
            m_table.table().fail(
                from, Tr::tr("the age must be the time since the mortar was last stirred."));
        return age;
    }

    std::optional<double> ofVane(double torque, std::size_t row)
    {
        const Vane vane{m_table.size("vane-diameter", row), m_table.size("vane-height", row)};
        if (m_methods.isEmpty())
            m_test.notes << vaneNotes(m_table, vane);
        return named(describeVane(vane), vaneStressOf(torque, vane.diameter, vane));
    }

    /// A slug tears off when its weight makes the outlet's area yield in tension (Ducoulombier).
    std::optional<double> ofSlug(double mass, std::size_t row)
    {
        const double diameter = m_table.size("nozzle-diameter", row);
        return named(Tr::tr("Slugs from a nozzle of %1 mm").arg(diameter),
                     1e6 * mass * gravity / (sqrt3 * quarterPi * diameter * diameter));
    }

    /// Lootens's, for half a ball and for a cone.
    std::optional<double> ofTip(double force, std::size_t row)
    {
        const double radius = m_table.size("tip-diameter", row) / 2;
        const double height = m_table.mentions("cone|angle|kegel")
                                  ? m_table.size("tip-height", row)
                                  : m_table.optionalSize("tip-height", row);
        if (height == 0)
            return named(Tr::tr("Penetrometer with a ball of %1 mm").arg(2 * radius),
                         1e6 * force / (3 * pi * radius * radius));
        return named(Tr::tr("Penetrometer with a cone of %1 × %2 mm").arg(2 * radius).arg(height),
                     1e6 * force / (pi * radius * std::hypot(radius, height)));
    }

    /// Roussel and Coussot's two limits: a heap whose foot just bears it, and a thin puddle. Where
    /// a row has both, the spread counts if it is a puddle.
    void addSlumps()
    {
        using enum MixTable::Quantity;
        const auto slumps = m_table.find({"slump", "setzmaß"}, Length);
        const std::vector<MixTable::Column> spreads = m_table.findAll(
            {"spread", "slump flow", "spread diameter", "flow diameter", "ausbreitmaß"}, Length);
        if (!spreads.empty() &&
            m_table.mentions(
                R"((?<!no |without )\b(jolts|drops|schläge|hubstöße)|1015-3|C ?1437)")) {
            throw InputError(Tr::tr("%1: a spread after jolts tells no yield stress. Give the "
                                    "spread or the slump before the first jolt.")
                                 .arg(m_table.table().fileName()));
        }
        const double weight = m_density * gravity / 1000; // Pa/mm
        std::array<int, 2> leftOut{};
        for (std::size_t row = 0; row < m_table.table().rowCount() && (slumps || !spreads.empty());
             ++row) {
            const double slump =
                slumps ? m_table.valueAt(row, *slumps).value_or(notANumber) : notANumber;
            const bool hasSlump = !std::isnan(slump);
            double radius = 0;
            double count = 0;
            for (const MixTable::Column column : spreads) {
                if (const std::optional<double> across = m_table.positiveAt(row, column))
                    radius = mix(radius, *across / 2, 1 / ++count);
            }
            const double litres = radius == 0 ? 0
                                  : hasSlump  ? m_table.optionalSize("cone-volume", row)
                                              : m_table.size("cone-volume", row);
            const double middle =
                15e6 * litres / (8 * pi * radius * radius); // The puddle's height there.
            if (litres > 0 && middle < radius / 2) {
                m_test.strengths.push_back(
                    {ageAt(row), *named(Tr::tr("Spread of %1 L, with no jolts").arg(litres),
                                        weight * middle * middle / (2 * radius))});
            } else if (hasSlump) {
                const double cone = m_table.size("cone-height", row);
                if (slump < 0 || slump >= cone)
                    m_table.table().fail(
                        row,
                        Tr::tr("a slump must be less than the cone's height of %1 mm.").arg(cone));
                if (slump < cone / 10)
                    ++leftOut[0];
                else
                    m_test.strengths.push_back(
                        {ageAt(row), *named(Tr::tr("Slump of a cone %1 mm high").arg(cone),
                                            weight * (cone - slump) / sqrt3)});
            } else if (radius > 0) {
                ++leftOut[1];
            }
        }
        if (leftOut[0] > 0)
            m_test.notes << Tr::tr("Slumps of under a tenth of the cone are left out (%1): such a "
                                   "mortar may be far stronger than its own weight shows.")
                                .arg(leftOut[0]);
        if (leftOut[1] > 0)
            m_test.notes << Tr::tr("Spreads that are heaps and not puddles are left out (%1). Give "
                                   "their slumps.")
                                .arg(leftOut[1]);
    }

    const MixTable& m_table;
    MixTest& m_test;
    double m_density;
    std::optional<MixTable::Column> m_ages;
    std::optional<double> m_notedAge;
    QStringList m_methods;
};

std::optional<double> densityIn(const MixTable& table)
{
    const auto column =
        table.find({"density", "fresh density", "dichte"}, MixTable::Quantity::Density);
    std::vector<double> values;
    for (std::size_t row = 0; column && row < table.table().rowCount(); ++row) {
        if (const std::optional<double> value = table.positiveAt(row, *column))
            values.push_back(*value);
    }
    return values.empty() ? table.noted("density", MixTable::Quantity::Density)
                          : quantileOf(values, 0.5);
}

MixTest readMixTest(const MixTable& table, double density)
{
    const Table& rows = table.table();
    MixTest test{QFileInfo(rows.fileName()).fileName(), {}};
    test.density = densityIn(table);
    test.walls = fallenWallsIn(table, test.notes);
    if (!test.walls.empty()) {
        test.method = Tr::tr("Fallen walls");
    } else if (!readFlowCurve(table, test) && !readVaneLog(table, test) &&
               !readCompression(table, test)) {
        if (rows.rowCount() > mostMixReadings) {
            throw InputError(
                Tr::tr("%1 has over %2 readings. Give the mean or the peak at each age.")
                    .arg(rows.fileName())
                    .arg(mostMixReadings));
        }
        RowReader(table, density, test).read();
        if (const QStringList unused = table.unusedColumns();
            !unused.isEmpty() && !test.method.isEmpty())
            test.notes << Tr::tr("These columns are not used: %1.").arg(displayFirstFew(unused));
    }
    if (test.method.isEmpty() && test.density)
        test.method = Tr::tr("Weighing");
    if (test.strengths.empty() && test.moduli.empty() && test.walls.empty() && !test.flow &&
        (!test.density || !test.notes.isEmpty())) {
        throw InputError(Tr::tr("%1: %2").arg(
            rows.fileName(),
            !test.notes.isEmpty()
                ? test.notes.join(u' ')
                : Tr::tr("none of the columns %1 names a test. Beside \"age (min)\", name one such "
                         "as \"yield stress (Pa)\", \"peak torque (N m)\", \"slump (mm)\", \"slug "
                         "mass (g)\", \"force (N)\", \"compressive strength (kPa)\" or \"modulus "
                         "(kPa)\"; the two \"strain (%)\" and \"stress (kPa)\"; or, for a wall, "
                         "\"fell at layer\".")
                      .arg(displayFirstFew(table.unusedColumns()))));
    }
    return test;
}

} // namespace

QStringList sizesNeededBy(const Table& rows)
{
    Apparatus any;
    for (const ApparatusSize& size : apparatusSizes())
        any[size.key] = size.usual > 0 ? size.usual : size.isVolume ? 1e-3 : 2000;
    const MixTable table(rows, any);
    try {
        readMixTest(table, MaterialSettings().density);
    } catch (const InputError&) {
        return table.sizesAsked(); // As far as it came.
    }
    return table.sizesAsked();
}

std::vector<MixTest> readMixTests(const std::vector<Table>& tables, const Apparatus& apparatus,
                                  double density)
{
    for (const Table& table : tables | std::views::reverse)
        density = densityIn(MixTable(table, apparatus)).value_or(density);
    std::vector<MixTest> tests;
    for (const Table& table : tables)
        tests.push_back(readMixTest({table, apparatus}, density));
    return tests;
}

} // namespace corbel
