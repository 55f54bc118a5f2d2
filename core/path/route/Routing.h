#pragma once

#include "core/path/slicing/Layer.h"
#include "core/path/toolpath/PathWriter.h"

namespace corbel {

/// Whether the nozzle may go from `from` to `to` with the pump running: a short way that stays in
/// the strand's island.
bool canLink(Vec3 from, Vec2 to, const Strand& strand, const Layer& layer, const PathRules& rules);

/// Lays the strands of one layer after another.
///
/// Several islands are laid in the order in which those under them were, and a long path in the
/// same direction, so that no joint waits much longer than a layer takes. One short path turns back
/// instead, and the pump runs on.
class Router {
public:
    Router(const PathRules& rules, PathWriter& writer) : m_rules(rules), m_writer(writer) {}

    /// The strands must outlive the router.
    void lay(const Layer& layer, int number, const std::vector<Strand>& strands);

    /// A way into a strand. An open one is entered at its first or its last node.
    struct Entry {
        std::size_t strand = 0;
        double spot = 0;
        PathWriter::Approach approach = PathWriter::Approach::Travel;
    };

private:
    const PathRules& m_rules;
    PathWriter& m_writer;
    const std::vector<Strand>* m_lastStrands = nullptr;
    std::vector<Entry> m_lastEntries; ///< Empty unless the same strands can be laid so again.
};

} // namespace corbel
