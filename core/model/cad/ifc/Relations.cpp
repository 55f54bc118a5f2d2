#include "core/model/cad/ifc/Relations.h"

#include "core/model/cad/ifc/Placements.h"
#include "core/model/import/readers/TextScanner.h"

#include <span>

namespace corbel::ifc {
namespace {

constexpr std::size_t deepestNesting = 8;

/// A list's items, or the value alone.
std::span<const Value> eachOf(const Value& value)
{
    return value.kind == Value::Kind::List ? std::span(value.items) : std::span(&value, 1);
}

std::optional<Entity> entityIfAny(const Value& reference)
{
    return orElse([&] { return std::optional(reference.entity()); }, std::optional<Entity>());
}

std::vector<BuildingElement::Layer> layersOf(Entity material)
{
    if (material.is("IFCMATERIALLAYERSETUSAGE"))
        material = material[0].entity();
    if (material.is("IFCMATERIAL"))
        return {{material[0].string(), 0}};
    const bool layered = material.is("IFCMATERIALLAYERSET");
    const bool listed = material.is("IFCMATERIALLIST");
    std::vector<BuildingElement::Layer> layers;
    if (!layered && !listed && !material.is("IFCMATERIALCONSTITUENTSET"))
        return layers;
    for (const Value& item : material[layered || listed ? 0 : 2].items) {
        const Entity layer = item.entity();
        const Value& of = listed ? item : layer[layered ? 0 : 2]; // An air gap has none.
        layers.push_back(
            {of ? of.entity()[0].string() : QString(), layered ? layer[1].number() : 0});
    }
    return layers;
}

} // namespace

void Relations::add(const ExchangeFile::Record& record)
{
    const auto link = [&](Links& links, std::size_t keysAt, std::size_t valuesAt) {
        const Entity relation = orElse([&] { return m_file.entity(record); }, Entity());
        for (const Value& key : eachOf(relation[keysAt])) {
            if (const std::optional<long long> id = integerIn(key.text); id && relation[valuesAt])
                links.emplace(*id, eachOf(relation[valuesAt]).empty()
                                       ? Value()
                                       : eachOf(relation[valuesAt])[0]);
        }
    };
    if (record.type == "IFCRELVOIDSELEMENT") {
        m_file.entity(
            record); // A wall would stay whole if this were passed over, so it must parse.
        link(m_openings, 4, 5);
    } else if (record.type == "IFCRELAGGREGATES" || record.type == "IFCRELPROJECTSELEMENT") {
        link(m_wholes, 5, 4);
        link(m_parts, 4, 5);
    } else if (record.type == "IFCRELFILLSELEMENT") {
        link(m_fillings, 4, 5);
    } else if (record.type == "IFCRELCONTAINEDINSPATIALSTRUCTURE") {
        link(m_containers, 4, 5);
    } else if (record.type == "IFCRELDEFINESBYTYPE") {
        link(m_types, 4, 5);
    } else if (record.type == "IFCRELASSOCIATESMATERIAL") {
        link(m_materials, 4, 5);
    } else if (record.type == "IFCRELDEFINESBYPROPERTIES") {
        link(m_properties, 4, 5);
    }
}

std::optional<Entity> Relations::wholeOf(long long element) const
{
    const auto found = m_wholes.find(element);
    return found == m_wholes.end() ? std::nullopt : entityIfAny(found->second);
}

std::optional<Entity> Relations::fillingOf(long long opening) const
{
    return inherited(m_fillings, opening);
}

std::vector<long long> Relations::lineageOf(long long element) const
{
    std::vector<long long> lineage{element};
    while (const std::optional<Entity> whole = wholeOf(lineage.back())) {
        if (lineage.size() == deepestNesting || std::ranges::count(lineage, whole->id) > 0)
            break;
        lineage.push_back(whole->id);
    }
    return lineage;
}

std::optional<Entity> Relations::inherited(const Links& links, long long element) const
{
    for (const long long id : lineageOf(element)) {
        if (const auto found = links.find(id); found != links.end())
            return entityIfAny(found->second);
    }
    return {};
}

std::vector<Entity> Relations::openingsOf(long long element) const
{
    std::vector<Entity> openings;
    for (const long long id : lineageOf(element)) {
        for (auto [each, end] = m_openings.equal_range(id); each != end; ++each)
            openings.push_back(each->second.entity());
    }
    return openings;
}

/// An element may lie in a room, which is a part of the storey.
std::optional<Entity> Relations::storeyOf(long long element) const
{
    const std::optional<Entity> container = inherited(m_containers, element);
    for (const long long id : lineageOf(container ? container->id : element)) {
        if (Entity place = m_file.entity(id); place.is("IFCBUILDINGSTOREY"))
            return place;
    }
    return {};
}

BuildingElement Relations::factsOf(const Entity& element) const
{
    constexpr std::size_t objectTypeAt = 4;
    constexpr std::size_t elevationAt = 9;
    BuildingElement facts;
    facts.globalId = element[globalIdAt].string();
    const std::optional<Entity> type = inherited(m_types, element.id);
    facts.type = (type ? (*type)[nameAt] : element[objectTypeAt]).string();
    if (const std::optional<Entity> storey = storeyOf(element.id)) {
        const Entity& floor = *storey;
        const auto level = [&] {
            return floor[placementAt] ? transformOf(floor[placementAt]).origin.z
                                      : floor[elevationAt].number();
        };
        facts.storey = {floor[nameAt].string(), orElse(level, 0.0)};
    }
    std::optional<Entity> material = inherited(m_materials, element.id);
    if (!material && type)
        material = inherited(m_materials, type->id);
    if (material)
        facts.layers = orElse([&] { return layersOf(*material); }, facts.layers);
    return facts;
}

Relations::StatedVolume Relations::volumeOf(long long element, const FileUnits& units) const
{
    constexpr std::size_t quantitiesAt = 5;
    StatedVolume stated;
    for (auto [each, end] = m_properties.equal_range(element); each != end; ++each) {
        const std::optional<Entity> set = entityIfAny(each->second);
        if (!set || !set->is("IFCELEMENTQUANTITY"))
            continue;
        for (const Value& reference : (*set)[quantitiesAt].items) {
            const Entity quantity = entityIfAny(reference).value_or(Entity());
            const auto read = [&] {
                const double unit =
                    quantity[2] ? 1e9 * sizeOfUnit(quantity[2].entity()) : units.volume;
                return quantity[3].number() * unit / std::pow(units.length, 3);
            };
            const double volume = quantity.is("IFCQUANTITYVOLUME") ? orElse(read, 0.0) : 0;
            const QString name = quantity[0].string().toLower().remove(u' ');
            if (volume > 0 && name == "netvolume")
                stated.net = volume;
            else if (volume > 0 && name == "grossvolume")
                stated.gross = volume;
        }
    }
    return stated;
}

} // namespace corbel::ifc
