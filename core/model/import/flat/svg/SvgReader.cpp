#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Curves.h"
#include "core/model/import/flat/Drawing.h"
#include "core/model/import/flat/svg/PlainSvg.h"
#include "core/model/import/readers/Readers.h"

#include <QPaintEngine>
#include <QPainterPath>
#include <QSvgRenderer>

namespace corbel {
namespace {

using svg::PlainSvg;

/// One fill or one stroke.
struct Mark {
    QPainterPath path;
    QTransform transform;
    std::optional<QPen> pen;
    bool white = false;
};

/// Keeps what is painted on it.
class Recorder final : public QPaintDevice, private QPaintEngine {
public:
    Recorder() : QPaintEngine(AllFeatures) {}

    QPaintEngine* paintEngine() const override { return const_cast<Recorder*>(this); }
    std::vector<Mark> take() { return std::move(m_marks); }

private:
    int metric(PaintDeviceMetric which) const override
    {
        return which == PdmDevicePixelRatioScaled ? static_cast<int>(devicePixelRatioFScale()) : 1;
    }
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}

    void drawPath(const QPainterPath& path) override { record(path, true); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        if (mode != PolylineMode)
            path.closeSubpath();
        record(path, mode != PolylineMode);
    }

    void record(const QPainterPath& path, bool fills)
    {
        const auto add = [&](const QBrush& brush, std::optional<QPen> pen) {
            if (brush.style() != Qt::NoBrush)
                m_marks.push_back({path, painter()->worldTransform(), std::move(pen),
                                   brush.color() == Qt::white});
        };
        if (fills)
            add(painter()->brush(), {});
        if (const QPen& pen = painter()->pen(); pen.style() != Qt::NoPen)
            add(pen.brush(), pen);
    }

    std::vector<Mark> m_marks;
};

std::vector<Mark> marksOf(const QByteArray& xml)
{
    QSvgRenderer renderer(xml);
    Recorder recorder;
    QPainter painter(&recorder);
    renderer.render(&painter, QRectF(0, 0, 1, 1));
    painter.end();
    return recorder.take();
}

std::vector<Polyline> linesOf(const QPainterPath& path, const QTransform& transform,
                              DrawingBudget& budget)
{
    const auto at = [&](int i) {
        const QPointF point = transform.map(QPointF(path.elementAt(i)));
        return Vec2{point.x(), point.y()};
    };
    const int chords = std::clamp(20'000 / (path.elementCount() + 1), 8, 48);
    std::vector<Polyline> lines;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        budget.spend(element.isCurveTo() ? chords : 1);
        if (element.isMoveTo() || lines.empty())
            lines.emplace_back();
        if (element.isCurveTo()) {
            for (int k = 1; k < chords; ++k)
                lines.back().push_back(
                    bezier(at(i - 1), at(i), at(i + 1), at(i + 2), 1.0 * k / chords));
            i += 2;
        }
        lines.back().push_back(at(i));
    }
    return lines;
}

/// A stroke is a stripe, and not an outline, from the narrowest opening of any nozzle on, or in a
/// drawing to a smaller scale from this share of its size.
double leastStripeOf(const std::vector<Mark>& marks, double unit)
{
    constexpr double millimetres = 3;
    constexpr double share = 1.0 / 80;
    QRectF bounds;
    for (const Mark& mark : marks)
        bounds |= mark.transform.mapRect(mark.path.boundingRect());
    return std::min(0.999 * millimetres / unit, share * std::max(bounds.width(), bounds.height()));
}

Drawing drawingOf(const std::vector<Mark>& marks, const PlainSvg& svg, Task& task)
{
    constexpr int mostElements = 0x7fff; // Qt SVG drops the rest of a longer path.
    const QTransform upright = QTransform::fromScale(1, -svg.unitY / svg.unitX);
    const double leastStripe = leastStripeOf(marks, svg.unitX);
    const bool allWhite = std::ranges::all_of(marks, &Mark::white);

    Drawing drawing{.paints = {}, .lines = {}, .leftOut = svg.leftOut};
    DrawingBudget budget;
    for (const Mark& mark : marks) {
        task.throwIfCancelled();
        if (mark.path.elementCount() >= mostElements) {
            throw InputError(Tr::tr("a path has more than %1 points, which is the limit. Simplify "
                                    "it, or break it apart.")
                                 .arg(mostElements));
        }
        const QTransform transform = mark.transform * upright;
        const bool erases = mark.white && !allWhite;
        if (!mark.pen) {
            const bool evenOdd = mark.path.fillRule() == Qt::OddEvenFill;
            drawing.paints.push_back({linesOf(mark.path, transform, budget),
                                      evenOdd ? FillRule::EvenOdd : FillRule::NonZero, erases});
            continue;
        }
        const QTransform before = mark.pen->isCosmetic() ? mark.transform : QTransform();
        const QTransform after = mark.pen->isCosmetic() ? upright : transform;
        if (mark.pen->widthF() * std::sqrt(std::abs(after.determinant())) >= leastStripe) {
            QPainterPathStroker stroker(*mark.pen);
            stroker.setCurveThreshold(0.002);
            drawing.paints.push_back(
                {linesOf(stroker.createStroke(before.map(mark.path)), after, budget),
                 FillRule::NonZero, erases});
        } else if (!erases) {
            std::ranges::move(linesOf(mark.path, transform, budget),
                              std::back_inserter(drawing.lines));
        }
    }
    return drawing;
}

} // namespace

Model readSvg(QIODevice& file, Task& task)
{
    const PlainSvg plain = svg::plainSvgOf(drawingText(file));
    Model model = flatModelOf(drawingOf(marksOf(plain.xml), plain, task), task);
    model.unit = plain.unitX;
    if (plain.pixelsPerInch) {
        model.warnings.push_back(
            {"units_guessed",
             Tr::tr("The drawing gives its size in pixels, which are taken at %1 to the inch. If "
                    "that is wrong, set the units (model.units) or the scale.")
                 .arg(*plain.pixelsPerInch),
             Warning::Level::Note});
    }
    return model;
}

} // namespace corbel
