#include "core/nozzles/fixed/FixedNozzle.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/OutletChecks.h"
#include "core/process/bead/NozzleBody.h"
#include "core/process/bead/StarterModel.h"
#include "core/process/bead/TrainedModel.h"

#include <QRegularExpression>

namespace corbel {
namespace {

class FixedBeads final : public BeadPredictor {
public:
    FixedBeads(const FixedOutlet& outlet, std::shared_ptr<const BeadModel> model)
        : m_outlet(outlet), m_model(std::move(model))
    {
    }

    double flowRatio(BeadSize size, const Plates&) const override
    {
        return size.area() / m_outlet.area();
    }

    Section bead(BeadSize size, const Plates& plates, double trim) const override
    {
        return scaled(m_model->predict(m_outlet.section, flowRatio(size, plates) * trim),
                      m_outlet.length / size.height);
    }

    QString evidence() const override
    {
        if (m_outlet.isUsual())
            return m_model->evidence();
        return m_model->evidence() + u' ' +
               Tr::tr("That it holds for an outlet of this size is assumed.");
    }

private:
    FixedOutlet m_outlet;
    std::shared_ptr<const BeadModel> m_model;
};

OutletShape shapeOf(const FixedOutlet& outlet)
{
    OutletShape shape{outlineOf(outlet.section, outlet.length)};
    std::ranges::transform(shape.opening, shape.opening.begin(), leftOf);
    shape.label =
        Tr::tr("%1 × %2 mm")
            .arg(displayNumber(meanWidth(outlet.section), 1), displayNumber(outlet.length, 1));
    return shape;
}

} // namespace

FixedOutlet parseOutlet(const QString& text)
{
    static const QRegularExpression words(R"([x×*]|mm)", QRegularExpression::CaseInsensitiveOption);
    if (text.trimmed().isEmpty())
        return {};

    const std::vector<double> sizes =
        parseNumbers(QString(text).replace(words, " ")).value_or(std::vector<double>());
    const bool rectangular = sizes.size() == 2;
    const auto fits = [&](double size) { return size >= (rectangular ? 5 : 2) && size <= 200; };
    if ((!rectangular && sizes.size() != sectionPoints) || !std::ranges::all_of(sizes, fits)) {
        throw InputError(Tr::tr("nozzle.outlet cannot be \"%1\". Give a width and a length from 5 "
                                "to 200 mm, as in 40x20, or twelve half-widths from 2 to 200 mm.")
                             .arg(text));
    }
    if (rectangular)
        return {rectangle(sizes[0]), sizes[1]};
    FixedOutlet outlet;
    std::ranges::copy(sizes, outlet.section.begin());
    return outlet;
}

Nozzle makeFixedNozzle(const Settings& settings)
{
    const FixedOutlet outlet = parseOutlet(settings.nozzle.outlet);
    const std::shared_ptr<const BeadModel> model =
        outlet.isUsual() ? beadModelOf(settings.material) : std::make_shared<const StarterModel>();
    const double flowRatio = settings.process.flowRatio;

    PathRules rules(settings);
    rules.leastWidth = outlet.area() / rules.slicing.layerHeight;
    rules.width = flowRatio * rules.leastWidth;
    rules.reversible =
        std::ranges::equal(sideOf(outlet.section, Side::Left), sideOf(outlet.section, Side::Right));

    const auto check = [=](const ShapedPath& path, const Totals& totals, Task& task) {
        PathWarnings report{path};
        checkTolerance(totals, settings.process.tolerance,
                       Tr::tr("Design an outlet for that slope in the Lab."), report, task);
        checkShapedFlow(outlet.length, outlet.area(), settings, report, task);
        const auto outletAt = [&](std::size_t) { return outlet.section; };
        checkTrainedRange(*model, outletAt, report, task);
        return report.warnings;
    };
    return {.traits = {},
            .flowRatio = flowRatio,
            .outlet = [=](const Plates&) { return shapeOf(outlet); },
            .predictor = std::make_shared<FixedBeads>(outlet, model),
            .pump =
                std::make_shared<PumpControl>(settings.process.speed * flowRatio * outlet.area()),
            .check = check,
            .pathRules = rules};
}

} // namespace corbel
