#pragma once

#include "core/foundation/geometry/Clipping.h"
#include "core/model/import/Model.h"

#include <QStringList>

class QIODevice;

namespace corbel {

class Task;

/// What a DXF or SVG file shows, in its own units, with Y up and its curves as chords.
struct Drawing {
    /// A fill, a hatch or a broad stroke.
    struct Paint {
        Region area;
        FillRule rule = FillRule::NonZero;
        bool erases = false;
    };

    std::vector<Paint> paints;   ///< From the bottom up.
    std::vector<Polyline> lines; ///< With no width. A closed one ends on its first point.
    QStringList layers = {};     ///< For each line, if the format has layers.
    QStringList leftOut;         ///< The kinds of thing that are seen in the file and not read.
};

/// The text of a drawing, in an 8-bit encoding. Throws InputError past the limit of its size.
QByteArray drawingText(QIODevice& file);

/// Counts the points and elements of a drawing, copies included. Throws InputError past the limit.
class DrawingBudget {
public:
    void spend(std::size_t count);

private:
    std::size_t m_spent = 0;
};

/// A flat model with a body for each piece of the pattern. The pattern is what is painted, or with
/// next to no paint what the lines enclose. Throws InputError if that is nothing, unless lines end
/// loose.
Model flatModelOf(Drawing drawing, Task& task);

} // namespace corbel
