#include "core/model/placement/BodyChoice.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"

#include <QRegularExpression>

#include <map>

namespace corbel {
namespace {

bool same(const QString& a, const QString& b)
{
    return a.compare(b, Qt::CaseInsensitive) == 0;
}

/// "IfcWall", "wall" and "walls" all name IfcWall and its subtypes, such as IfcWallStandardCase.
bool isOfClass(const Body& body, const QString& name)
{
    const QString general = generalClassOf(body);
    return !general.isEmpty() && (same(name, body.ifcClass) || same(name, "Ifc" + general) ||
                                  same(name, general) || same(name, general + u's'));
}

std::vector<bool> defaultChoice(const Model& model)
{
    std::vector<bool> walls;
    for (const Body& body : model.bodies)
        walls.push_back(body.isWall());
    return std::ranges::count(walls, true) > 0 ? walls : std::vector(walls.size(), true);
}

/// Adds the bodies that one entry of the setting names, and tells whether there are any.
bool choose(const Model& model, const QString& entry, std::vector<bool>& chosen)
{
    static const QRegularExpression numbers(R"(^(\d{1,9})(?:\s*-\s*(\d{1,9}))?$)");
    if (const auto range = numbers.match(entry); range.hasMatch()) {
        const std::size_t first = range.captured(1).toUInt();
        const std::size_t last = range.captured(range.lastCapturedIndex()).toUInt();
        if (first >= 1 && first <= last && last <= chosen.size()) {
            for (std::size_t i = first; i <= last; ++i)
                chosen[i - 1] = true;
            return true;
        }
    }
    bool found = false;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        const Body& body = model.bodies[i];
        if (same(entry, "all") || goesBy(body, entry))
            found = chosen[i] = true;
    }
    return found || same(entry, "none");
}

QString listOf(const Model& model)
{
    constexpr std::size_t mostListed = 12;
    QStringList entries;
    for (std::size_t i = 0; i < std::min(model.bodies.size(), mostListed); ++i) {
        const Body& body = model.bodies[i];
        entries << QString("%1 \"%2\" %3").arg(i + 1).arg(body.name, body.ifcClass).trimmed();
    }
    if (model.bodies.size() > mostListed)
        entries << Tr::tr("and so on up to %1").arg(model.bodies.size());
    return entries.join(", ");
}

std::vector<bool> listedBodies(const Model& model, const ModelSettings& settings)
{
    static const QRegularExpression separator("[,;]");
    const QString text = settings.bodies.trimmed();
    if (text.isEmpty())
        return defaultChoice(model);

    // The whole text is tried first, since a name may hold a comma.
    std::vector<bool> chosen(model.bodies.size());
    if (choose(model, text, chosen))
        return chosen;
    for (const QString& part : text.split(separator)) {
        const QString entry = part.trimmed();
        if (!entry.isEmpty() && !choose(model, entry, chosen)) {
            throw InputError(Tr::tr("%1 has no body \"%2\". Set model.bodies to numbers, names or "
                                    "IFC classes from among: %3.")
                                 .arg(model.name, entry, listOf(model)));
        }
    }
    return chosen;
}

/// By its name, its number, or words that no other name holds.
StoreyBodies storeyNamed(const Model& model, const QString& text)
{
    const std::vector<StoreyBodies> storeys = storeysOf(model);
    StoreyBodies found;
    QStringList names;
    for (const auto& [storey, bodies] : storeys) {
        names << QString("%1 \"%2\"").arg(names.size() + 1).arg(storey.name);
        if (same(storey.name.simplified(), text))
            found.bodies.insert(found.bodies.end(), bodies.begin(), bodies.end());
    }
    if (!found.bodies.empty())
        return found;
    if (const std::size_t number = text.toUInt(); number >= 1 && number <= storeys.size())
        return storeys[number - 1];
    const auto holdsText = [&](const StoreyBodies& some) {
        return !text.front().isDigit() && some.storey.name.contains(text, Qt::CaseInsensitive);
    };
    if (std::ranges::count_if(storeys, holdsText) == 1)
        return *std::ranges::find_if(storeys, holdsText);
    if (storeys.empty()) {
        throw InputError(Tr::tr("%1 has no storeys. Leave model.storey empty, and choose heights "
                                "with model.from_z and model.to_z.")
                             .arg(model.name));
    }
    throw InputError(Tr::tr("%1 has no storey \"%2\". Set model.storey to one of: %3.")
                         .arg(model.name, text, names.join(", ")));
}

} // namespace

QString generalClassOf(const Body& body)
{
    static const QRegularExpression subtype("(Standard|Elemented)Case$",
                                            QRegularExpression::CaseInsensitiveOption);
    return body.ifcClass.mid(3).remove(subtype);
}

bool goesBy(const Body& body, const QString& name)
{
    return same(name, body.name) || isOfClass(body, name) ||
           (body.element && same(name, body.element->type));
}

std::vector<StoreyBodies> storeysOf(const Model& model)
{
    std::map<std::pair<double, QString>, std::vector<std::size_t>> byLevel;
    for (std::size_t i = 0; i < model.bodies.size(); ++i) {
        if (const auto& element = model.bodies[i].element; element && element->storey)
            byLevel[{element->storey->level, element->storey->name}].push_back(i);
    }
    std::vector<StoreyBodies> storeys;
    for (auto& [key, bodies] : byLevel)
        storeys.push_back({{key.second, key.first}, std::move(bodies)});
    return storeys;
}

std::vector<bool> chosenBodies(const Model& model, const ModelSettings& settings)
{
    std::vector<bool> listed = listedBodies(model, settings);
    const QString storey = settings.storey.simplified();
    if (storey.isEmpty())
        return listed;
    std::vector<bool> chosen(listed.size());
    for (const std::size_t i : storeyNamed(model, storey).bodies)
        chosen[i] = listed[i];
    return chosen;
}

QString bodiesSetting(const Model& model, const std::vector<bool>& chosen)
{
    if (chosen == defaultChoice(model))
        return {};
    if (std::ranges::count(chosen, false) == 0)
        return "all";
    QStringList runs;
    for (std::size_t first = 0; first < chosen.size(); ++first) {
        if (!chosen[first])
            continue;
        std::size_t last = first;
        while (last + 1 < chosen.size() && chosen[last + 1])
            ++last;
        runs << (last > first ? QString("%1-%2").arg(first + 1).arg(last + 1)
                              : QString::number(first + 1));
        first = last;
    }
    return runs.isEmpty() ? "none" : runs.join(", ");
}

} // namespace corbel
