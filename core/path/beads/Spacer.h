#pragma once

#include "core/path/toolpath/Strand.h"

namespace corbel {

/// Collects nodes, leaving out those that come too near and filling in long segments.
class Spacer {
public:
    explicit Spacer(std::size_t expected) { m_nodes.reserve(expected); }

    const Node& first() const { return m_nodes.front(); }

    /// `yaw` is that of the way to the node.
    void add(const Node& node, double yaw)
    {
        if (m_nodes.empty() || fillUpTo(node, yaw))
            m_nodes.push_back(node);
    }

    /// `end` is the first node again, or an open strand's last.
    std::vector<Node> finish(const Node& end, double yaw, bool closed)
    {
        while (m_nodes.size() > 1 && !fillUpTo(end, yaw))
            m_nodes.pop_back();
        if (!closed && m_nodes.size() == 1) {
            // A middle node lets the nozzle gather speed between the ends.
            if (distance(m_nodes.front().at, end.at) < 2 * shortestSegment)
                return {};
            fillUpTo(end, yaw, 2);
        }
        if (!closed)
            m_nodes.push_back(end);
        return m_nodes.size() < 3 ? std::vector<Node>() : std::move(m_nodes);
    }

private:
    bool fillUpTo(const Node& node, double yaw, int leastPieces = 1)
    {
        const Node last = m_nodes.back();
        const double gap = distance(last.at, node.at);
        const double spacing = node.isSeen() ? seenSpacing : hiddenSpacing;
        const int pieces = std::max(leastPieces, static_cast<int>(2 * gap / spacing + 1) / 2);
        for (int i = 1; i < pieces; ++i) {
            Node& filler = m_nodes.emplace_back(between(last, node, 1.0 * i / pieces));
            filler.yaw = yaw;
            filler.corner = last.corner && node.corner;
        }
        return gap >= shortestSegment;
    }

    std::vector<Node> m_nodes;
};

} // namespace corbel
