#include "core/model/import/flat/svg/PlainSvg.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/flat/Drawing.h"
#include "core/model/import/flat/svg/Ink.h"
#include "core/model/import/flat/svg/StyleSheet.h"
#include "core/model/import/flat/svg/Transforms.h"

#include <QRectF>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QXmlStreamWriter>

#include <map>
#include <set>
#include <span>

namespace corbel::svg {
namespace {

QString written(double number)
{
    return QString::number(number, 'g', 15);
}

QRectF viewBoxOf(const Element& element)
{
    const QStringList words = element["viewBox"].replace(u',', u' ').simplified().split(u' ');
    const auto at = [&](int i) { return pixelsOf(words.value(i)).value_or(0); };
    return {at(0), at(1), at(2), at(3)};
}

/// The factors by which a view box fills a port.
QSizeF fitOf(const Element& element, QSizeF port)
{
    const QRectF box = viewBoxOf(element);
    const QSizeF fit(port.width() / box.width(), port.height() / box.height());
    const QString rule = element["preserveAspectRatio"];
    const auto [least, most] = std::minmax({fit.width(), fit.height()});
    return rule == "none" ? fit : QSizeF(1, 1) * (rule.contains("slice") ? most : least);
}

/// Whether the element's conditions hold for a reader with no extensions, in English.
bool isMeant(const Element& element)
{
    static const QRegularExpression english(R"((?i)(^|,)\s*en\b)");
    return !element.attributes.contains("requiredExtensions") &&
           (!element.attributes.contains("systemLanguage") ||
            element["systemLanguage"].contains(english));
}

/// What an element takes over from those round it.
struct Context {
    QTransform transform;
    Attributes style = {};
    double opacity = 1;
    int depth = 0;
};

/// Writes each shape by itself, with its whole transform and paint.
class Rewriter {
public:
    Rewriter(const Element& root, QSizeF page, QStringList& leftOut)
        : m_page(page), m_leftOut(leftOut)
    {
        collectIds(root);
    }

    /// Of what is in the element, which is not moved by its own transform.
    QByteArray documentOf(const Element& element, const Context& context)
    {
        QByteArray text;
        QXmlStreamWriter xml(&text);
        QXmlStreamWriter* const outer = std::exchange(m_xml, &xml);
        xml.writeStartElement("svg");
        xml.writeAttribute("viewBox", "0 0 1 1");
        xml.writeStartElement("g");
        xml.writeAttribute("id", "all");
        putContent(element, context);
        xml.writeEndDocument();
        m_xml = outer;
        return text;
    }

    Context contextWithin(const Element& element, const Context& outer)
    {
        m_budget.spend(1 + outer.style.size() / 8);
        if (outer.depth > deepest)
            element.fail(Tr::tr("an element uses itself"));
        for (const char* key :
             {"clip-path", "mask", "marker", "marker-start", "marker-mid", "marker-end"}) {
            if (element[key].startsWith("url") && !clipsToPage(element, key, outer))
                m_leftOut << Tr::tr("clipping paths, masks and markers");
        }
        Context context{outer.transform, computedStyleOf(element, outer.style),
                        outer.opacity * opacityOf(element["opacity"]), outer.depth + 1};
        if (element.attributes.contains("transform"))
            context.transform =
                transformOf(element, boxOf(element, context.depth)) * outer.transform;
        return context;
    }

private:
    void collectIds(const Element& element)
    {
        m_byId.emplace(u'#' + element["id"], &element);
        for (const Element& child : element.children)
            collectIds(child);
    }

    /// What "url(#name)" or "#name" refers to, or null.
    const Element* targetOf(const QString& reference) const
    {
        static const QRegularExpression name(R"(#[^\s"')]+)");
        const auto found = m_byId.find(name.match(reference).captured());
        return found == m_byId.end() ? nullptr : found->second;
    }

    /// Figma clips every frame so.
    bool clipsToPage(const Element& element, const QString& key, const Context& outer) const
    {
        const Element* clip = key == "clip-path" ? targetOf(element[key]) : nullptr;
        if (!clip || clip->children.size() != 1 || !outer.transform.isIdentity())
            return false;
        const Element& rect = clip->children[0];
        const QString moves = element["transform"] + (*clip)["transform"] + rect["transform"];
        return rect.name == "rect" && (moves + rect["rx"] + rect["ry"]).isEmpty() &&
               QRectF(lengthOf(rect, "x"), lengthOf(rect, "y"), lengthOf(rect, "width"),
                      lengthOf(rect, "height"))
                   .contains(QRectF({}, m_page));
    }

    /// A gradient is dark unless all its stops agree, as in one of Inkscape's swatches.
    std::optional<Ink> inkOfGradient(const QString& paint, double opacity)
    {
        const Element* gradient = targetOf(paint);
        for (int i = 0; i < deepest && gradient && gradient->children.empty(); ++i)
            gradient = targetOf((*gradient)["href"]);
        std::set<std::optional<Ink>> inks;
        for (const Element& stop : gradient ? gradient->children : std::span<const Element>()) {
            m_budget.spend(1);
            inks.insert(stop["stop-color"].isEmpty()
                            ? Ink::Dark
                            : inkOf(stop["stop-color"], opacity * opacityOf(stop["stop-opacity"])));
        }
        return inks.size() == 1 ? *inks.begin() : inkOf(paint, opacity);
    }

    /// The box to which a transform's origin and percentages refer.
    QRectF boxOf(const Element& element, int depth)
    {
        const QString box = element["transform-box"];
        if (box.isEmpty() || box == "view-box")
            return {{}, m_page};
        m_budget.spend(100);
        const bool wasMeasuring = std::exchange(m_measures, true);
        const QSvgRenderer renderer(documentOf(element, {.transform = {}, .depth = depth}));
        m_measures = wasMeasuring;
        return renderer.boundsOnElement("all");
    }

    double diagonal() const
    {
        return std::hypot(m_page.width(), m_page.height()) / std::numbers::sqrt2;
    }

    double lengthOf(const Element& element, const QString& key, double fallback = 0) const
    {
        const QString text = element[key];
        if (text.isEmpty() || text == "auto")
            return fallback;
        const double whole = key.contains(u'x') || key == "width" ? m_page.width()
                             : key == "r"                         ? diagonal()
                                                                  : m_page.height();
        const std::optional<double> number = pixelsOf(text, whole);
        if (!number)
            element.fail(Tr::tr("%1=\"%2\" is not a length").arg(key, text.left(30)));
        return *number;
    }

    void put(const Element& element, const Context& outer)
    {
        m_budget.spend(1);
        if (isDrawn(element) && isMeant(element) && element["display"].toLower() != "none")
            putContent(element, contextWithin(element, outer));
    }

    bool isDrawn(const Element& element) const
    {
        return m_shapes.contains(element.name) || m_others.contains(element.name);
    }

    void putContent(const Element& element, Context context)
    {
        const QString& name = element.name;
        if (name == "use") {
            putUse(element, context);
        } else if (name == "switch") {
            const auto chosen = std::ranges::find_if(element.children, [&](const Element& child) {
                return isDrawn(child) && isMeant(child);
            });
            if (chosen != element.children.end())
                put(*chosen, context);
        } else if (m_shapes.contains(name)) {
            putShape(element, context);
        } else if (name == "text" || name == "flowRoot") {
            m_leftOut << Tr::tr("text");
        } else if (name == "image") {
            m_leftOut << Tr::tr("images");
        } else {
            if (name == "svg" && context.depth > 1) {
                context.transform.translate(lengthOf(element, "x"), lengthOf(element, "y"));
                enterPort(element, element, context.transform);
            }
            for (const Element& child : element.children)
                put(child, context);
        }
    }

    void putUse(const Element& use, Context context)
    {
        const auto found = m_byId.find(use["href"]);
        if (found == m_byId.end()) {
            m_leftOut << Tr::tr("references to what is not in the file");
            return;
        }
        const Element& used = *found->second;
        context.transform.translate(lengthOf(use, "x"), lengthOf(use, "y"));
        if (used.name != "symbol") {
            put(used, context);
            return;
        }
        context = contextWithin(used, context);
        enterPort(used, use, context.transform);
        putContent(used, context);
    }

    /// Goes into a symbol or an inner <svg>, at the size that `sized` gives it.
    void enterPort(const Element& element, const Element& sized, QTransform& transform) const
    {
        const QRectF box = viewBoxOf(element);
        if (!box.isValid())
            return;
        const QSizeF port(lengthOf(sized, "width", lengthOf(element, "width", m_page.width())),
                          lengthOf(sized, "height", lengthOf(element, "height", m_page.height())));
        const QSizeF fit = fitOf(element, port);
        const QString rule = element["preserveAspectRatio"];
        const auto share = [&](const QString& axis) {
            return rule.contains(axis + "Min") ? 0 : rule.contains(axis + "Max") ? 1 : 0.5;
        };
        transform
            .translate(share("x") * (port.width() - fit.width() * box.width()),
                       share("Y") * (port.height() - fit.height() * box.height()))
            .scale(fit.width(), fit.height())
            .translate(-box.left(), -box.top());
    }

    /// "black", "white" or "none", for the fill or the stroke.
    QString paintOf(const Element& style, const QString& key, double opacity)
    {
        QString paint = style[key].isEmpty() ? (key == "fill" ? "black" : "none") : style[key];
        if (paint.toLower() == "currentcolor")
            paint = style["color"].isEmpty() ? "black" : style["color"];
        opacity *= opacityOf(style[key + "-opacity"]);
        const std::optional<Ink> ink =
            paint.startsWith("url") ? inkOfGradient(paint, opacity) : inkOf(paint, opacity);
        if (!ink)
            m_leftOut << Tr::tr("the colour \"%1\", which is taken as black").arg(paint.left(30));
        return ink == Ink::None ? "none" : ink == Ink::White ? "white" : "black";
    }

    Attributes paintOf(const Context& context)
    {
        const Element style{{}, context.style};
        Attributes paint{
            {"fill", paintOf(style, "fill", context.opacity)},
            {"fill-rule", style["fill-rule"].toLower() == "evenodd" ? "evenodd" : "nonzero"},
            {"stroke", paintOf(style, "stroke", context.opacity)}};
        for (const char* key : {"stroke-linecap", "stroke-linejoin", "stroke-miterlimit"}) {
            if (!style[key].isEmpty())
                paint[key] = style[key].toLower();
        }
        for (const char* key : {"stroke-width", "stroke-dasharray", "stroke-dashoffset"}) {
            QStringList lengths;
            for (const QString& word : style[key].replace(u',', u' ').simplified().split(u' ')) {
                if (const std::optional<double> length = pixelsOf(word, diagonal()))
                    lengths << written(*length);
            }
            if (!lengths.isEmpty())
                paint[key] = lengths.join(u',');
        }
        return paint;
    }

    void putShape(const Element& shape, const Context& context)
    {
        const QString visibility = Element{{}, context.style}["visibility"].toLower();
        if (!m_measures && (visibility == "hidden" || visibility == "collapse"))
            return;
        // Qt SVG would draw such a path up to the fault, and say nothing.
        if (const auto stray = m_notPathData.match(shape["d"] + shape["points"]); stray.hasMatch())
            shape.fail(Tr::tr("\"%1\" stands among a shape's points").arg(stray.captured()));
        Attributes attributes = m_measures ? Attributes() : paintOf(context);
        for (const char* key :
             {"x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2"}) {
            if (shape.attributes.contains(key))
                attributes[key] = written(lengthOf(shape, key));
        }
        for (const char* key : {"d", "points", "vector-effect"}) {
            if (shape.attributes.contains(key))
                attributes[key] = shape[key];
        }
        const bool rounded =
            shape.name == "rect" && lengthOf(shape, "rx", lengthOf(shape, "ry")) > 0;
        if (rounded)
            attributes["d"] = roundedRectangle(shape);
        const QTransform& t = context.transform;
        attributes["transform"] = QString("matrix(%1 %2 %3 %4 %5 %6)")
                                      .arg(written(t.m11()), written(t.m12()), written(t.m21()),
                                           written(t.m22()), written(t.dx()), written(t.dy()));
        m_xml->writeEmptyElement(rounded ? "path" : shape.name);
        for (const auto& [key, value] : attributes) {
            m_budget.spend(1 + value.size() / 16);
            m_xml->writeAttribute(key, value);
        }
    }

    /// Qt SVG rounds the radii to a hundredth of the sides.
    QString roundedRectangle(const Element& rect) const
    {
        const double width = lengthOf(rect, "width");
        const double height = lengthOf(rect, "height");
        const double rx = std::min(lengthOf(rect, "rx", lengthOf(rect, "ry")), width / 2);
        const double ry = std::min(lengthOf(rect, "ry", lengthOf(rect, "rx")), height / 2);
        return QString("M%1 %2h%3a%5 %6 0 0 1 %5 %6v%4a%5 %6 0 0 1-%5 %6"
                       "h-%3a%5 %6 0 0 1-%5-%6v-%4a%5 %6 0 0 1 %5-%6z")
            .arg(written(lengthOf(rect, "x") + rx), written(lengthOf(rect, "y")),
                 written(width - 2 * rx), written(height - 2 * ry), written(rx), written(ry));
    }

    QSizeF m_page; ///< In user units.
    QStringList& m_leftOut;
    QXmlStreamWriter* m_xml = nullptr;
    bool m_measures = false; ///< Shapes are written for their bounds alone.
    std::map<QString, const Element*> m_byId;
    DrawingBudget m_budget;
    const QStringList m_shapes{"path", "rect", "circle", "ellipse", "line", "polyline", "polygon"};
    const QStringList m_others{"g", "a", "svg", "use", "switch", "text", "flowRoot", "image"};
    const QRegularExpression m_notPathData{R"((?i)[^-+.,\d\semzlhvcsqta]\w{0,20})"};
};

/// How many of the pixels in a file make an inch, by the program that wrote it.
int pixelsPerInchOf(const QString& text)
{
    static const QRegularExpression oldInkscape(R"(inkscape:version=["']0\.(4\d|9[01]))");
    static const QRegularExpression illustrator(
        R"(Generator:\s*Adobe Illustrator|ns\.adobe\.com/AdobeIllustrator)");
    const QString start = text.left(10'000);
    if (start.contains("inkscape:version"))
        return start.contains(oldInkscape) ? 90 : 96;
    return start.contains(illustrator) ? 72 : 96;
}

} // namespace

PlainSvg plainSvgOf(const QByteArray& text)
{
    if (text.startsWith("\x1F\x8B"))
        throw InputError(Tr::tr("the drawing is compressed. Save it as plain SVG."));
    const QString decoded = decodeText(text);
    auto [root, styles] = parseDocument(decoded);
    applyStyles(root, styles);

    const QRectF box = viewBoxOf(root);
    QSizeF page(pixelsOf(root["width"]).value_or(0), pixelsOf(root["height"]).value_or(0));
    QSizeF fit(1, 1);
    if (box.isValid() && !page.isEmpty())
        fit = fitOf(root, page);
    else if (box.isValid() && (page.width() > 0 || page.height() > 0))
        fit *= std::max(page.width() / box.width(), page.height() / box.height());

    PlainSvg result;
    if (!(root["width"] + root["height"]).contains(QRegularExpression("(?i)mm|cm|in|pt|pc")))
        result.pixelsPerInch = pixelsPerInchOf(decoded);
    const double unit = result.pixelsPerInch ? 25.4 / *result.pixelsPerInch : pixel;
    result.unitX = fit.width() * unit;
    result.unitY = fit.height() * unit;
    Rewriter rewriter(root, box.isValid() ? box.size() : page, result.leftOut);
    result.xml = rewriter.documentOf(root, rewriter.contextWithin(root, {}));
    return result;
}

} // namespace corbel::svg
