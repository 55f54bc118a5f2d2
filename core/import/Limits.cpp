#include "core/import/Limits.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

namespace corbel {

void checkTriangleCount(std::size_t count)
{
    if (count > mostTriangles) {
        throw InputError(Tr::tr("the model has more than %1 million triangles, which is the limit. "
                                "Export it with a coarser mesh.")
                             .arg(mostTriangles / 1'000'000));
    }
}

void checkVertexCount(std::size_t count)
{
    if (count > mostVertices) {
        throw InputError(Tr::tr("the model has more than %1 million vertices, which is the limit. "
                                "Export it with a coarser mesh.")
                             .arg(mostVertices / 1'000'000));
    }
}

void checkObjectCount(std::size_t count)
{
    if (count > mostObjects) {
        throw InputError(Tr::tr("the model has more than %1 objects, which is the limit. Export "
                                "only what is to be printed.")
                             .arg(mostObjects));
    }
}

} // namespace corbel
