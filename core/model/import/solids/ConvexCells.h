#pragma once

#include "core/foundation/geometry/Mesh.h"

#include <optional>
#include <unordered_map>

namespace corbel {

struct Plane {
    Vec3 normal; ///< A unit vector, which points to the front.
    double offset = 0;

    double heightOf(Vec3 point) const { return dot(normal, point) - offset; }
};

/// A box that planes have cut into convex cells. Neighbours share their faces, edges and corners,
/// so any set of cells has a closed surface, however the arithmetic has rounded.
class ConvexCells {
public:
    using Id = std::uint32_t;

    /// Stands for all that lies round the box.
    static constexpr Id outside = ~Id{0};

    struct Face {
        std::vector<Id> corners; ///< Counter-clockwise as seen from the front.
        Id back = outside;
        Id front = outside;
    };

    /// The cells on the two sides of a plane. One is missing if the plane passes the cell by.
    struct Halves {
        std::optional<Id> back;
        std::optional<Id> front;
    };

    struct Mass {
        double volume = 0;
        Vec3 centre;
    };

    /// Cell 0 is the whole box, which should lie about the origin.
    explicit ConvexCells(const Box& box);

    /// The back half keeps the cell's number.
    Halves split(Id cell, const Plane& plane);

    std::size_t size() const { return m_facesOf.size(); }
    const std::vector<Face>& faces() const { return m_faces; }
    double areaOf(const Face& face) const;
    Mass massOf(Id cell) const;

    /// The faces between the chosen cells and the others, looking away from the chosen.
    Mesh surfaceOf(const std::vector<bool>& chosen);

private:
    int sideOf(Id corner, const Plane& plane) const;
    void takeUpSplits(Face& face) const;
    void splitEdges(const Face& face, const Plane& plane);
    void splitFace(Id face, const Plane& plane);
    void addFace(Face face);
    void addCaps(Id back, Id front, const Plane& plane);

    double m_onPlane; ///< A corner this near a plane counts as on it.
    std::vector<Vec3> m_corners;
    std::vector<Face> m_faces;
    std::vector<std::vector<Id>> m_facesOf; ///< By cell.

    /// The corner that has been put into an edge. A face takes it up when it is next needed.
    std::unordered_map<std::uint64_t, Id> m_splits;
};

} // namespace corbel
