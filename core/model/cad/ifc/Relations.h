#pragma once

#include "core/model/cad/ifc/FileUnits.h"
#include "core/model/import/Model.h"

#include <map>

namespace corbel::ifc {

// The attributes that all products have.
constexpr std::size_t globalIdAt = 0;
constexpr std::size_t nameAt = 2;
constexpr std::size_t placementAt = 5;
constexpr std::size_t shapeAt = 6;

/// How a file's products belong to each other, and what it says of them. They go by their numbers.
class Relations {
public:
    /// In the file's unit of length, cubed.
    struct StatedVolume {
        std::optional<double> net;
        std::optional<double> gross; ///< With no openings cut.
    };

    explicit Relations(const ExchangeFile& file) : m_file(file) {}

    /// Takes note of a relation, and passes over any other record.
    void add(const ExchangeFile::Record& record);

    /// Its own, and those of what it is a part of. Throws Unreadable if one is missing.
    std::vector<Entity> openingsOf(long long element) const;

    /// The door or window in an opening.
    std::optional<Entity> fillingOf(long long opening) const;

    /// What it is a part of, or juts out from.
    std::optional<Entity> wholeOf(long long element) const;
    bool hasParts(long long element) const { return m_parts.contains(element); }

    /// All but the openings. A fact that is faulty is left out.
    BuildingElement factsOf(const Entity& element) const;

    StatedVolume volumeOf(long long element, const FileUnits& units) const;

private:
    using Links = std::multimap<long long, Value>;

    /// The element, then what it is a part of, and so on.
    std::vector<long long> lineageOf(long long element) const;

    /// The first that the element or what it is a part of has.
    std::optional<Entity> inherited(const Links& links, long long element) const;

    std::optional<Entity> storeyOf(long long element) const;

    const ExchangeFile& m_file;
    Links m_openings;
    Links m_fillings;
    Links m_wholes;
    Links m_parts;
    Links m_containers;
    Links m_types;
    Links m_materials;
    Links m_properties;
};

} // namespace corbel::ifc
