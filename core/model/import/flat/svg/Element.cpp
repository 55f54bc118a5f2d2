#include "core/model/import/flat/svg/Element.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Vector.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace corbel::svg {
namespace {

/// QXmlStreamReader opens no external entity, and bounds the growth of internal ones.
Element elementAt(QXmlStreamReader& xml, QString& styles, int depth)
{
    Element element{xml.qualifiedName().toString(), {}, {}, static_cast<int>(xml.lineNumber())};
    element.name.remove("svg:");
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        const QString key = attribute.qualifiedName().toString();
        if (key.endsWith(":href") || !key.contains(u':'))
            element.attributes[key.section(u':', -1)] = attribute.value().trimmed().toString();
    }
    if (depth > deepest)
        element.fail(Tr::tr("groups lie more than %1 deep").arg(deepest));
    if (element.name == "style") {
        styles += xml.readElementText(QXmlStreamReader::SkipChildElements);
        return element;
    }
    while (xml.readNextStartElement())
        element.children.push_back(elementAt(xml, styles, depth + 1));
    return element;
}

} // namespace

void Element::fail(const QString& cause) const
{
    throw InputError(
        Tr::tr("line %1: %2. Save the drawing again as plain SVG.").arg(line).arg(cause));
}

Document parseDocument(const QString& text)
{
    // The text is decoded already, whatever its first line declares.
    QXmlStreamReader xml(QString(text).remove(QRegularExpression(R"(^\s*<\?xml\s[^>]*>)")));
    xml.setNamespaceProcessing(false);
    QString styles;
    Element root = xml.readNextStartElement() ? elementAt(xml, styles, 0) : Element{};
    const Element end{{}, {}, {}, static_cast<int>(xml.lineNumber())};
    if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        end.fail(Tr::tr("the file is truncated"));
    if (xml.hasError())
        end.fail(Tr::tr("this is not well-formed XML (%1)").arg(xml.errorString().chopped(1)));
    if (root.name != "svg")
        root.fail(Tr::tr("the document is not SVG"));
    return {std::move(root), styles};
}

std::optional<double> pixelsOf(const QString& length)
{
    const std::map<QString, double> units{{"px", 1},  {"mm", 1 / pixel}, {"cm", 10 / pixel},
                                          {"in", 96}, {"pt", 96.0 / 72}, {"pc", 16}};
    const auto unit = units.find(length.right(2).toLower());
    bool valid = false;
    const double number = (unit == units.end() ? length : length.chopped(2)).toDouble(&valid);
    if (!valid || !std::isfinite(number))
        return {};
    return number * (unit == units.end() ? 1 : unit->second);
}

std::optional<double> pixelsOf(const QString& length, double whole)
{
    if (!length.endsWith(u'%'))
        return pixelsOf(length);
    const std::optional<double> percent = pixelsOf(length.chopped(1));
    return percent ? std::optional(*percent * whole / 100) : std::nullopt;
}

std::optional<double> degreesOf(const QString& angle)
{
    const std::array<std::pair<QString, double>, 5> units{
        {{"deg", 1}, {"grad", 0.9}, {"rad", degrees(1)}, {"turn", 360}, {"", 1}}};
    const auto& [unit, size] =
        *std::ranges::find_if(units, [&](const auto& each) { return angle.endsWith(each.first); });
    const std::optional<double> number = pixelsOf(angle.chopped(unit.size()));
    return number ? std::optional(*number * size) : std::nullopt;
}

} // namespace corbel::svg
