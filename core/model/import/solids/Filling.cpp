#include "core/model/import/solids/Filling.h"

#include "core/model/import/solids/Shape.h"

// GCC sees an unset value in Boost's edge iterator, where there is none.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#pragma GCC diagnostic pop

namespace corbel {
namespace {

/// Parts a graph in the two sides whose links to each other cost the least.
class CheapestCut {
public:
    static constexpr std::size_t filled = 0;
    static constexpr std::size_t empty = 1;

    std::size_t addNode()
    {
        m_pulls.push_back(0);
        return boost::add_vertex(m_graph);
    }

    void link(std::size_t a, std::size_t b, double cost)
    {
        if (std::min(a, b) <= empty)
            m_pulls[std::max(a, b)] += std::min(a, b) == filled ? cost : -cost;
        else if (a != b)
            addEdges(a, b, cost);
    }

    /// For each node, whether it is on the side of `filled`.
    std::vector<bool> sides()
    {
        for (std::size_t node = empty + 1; node < m_pulls.size(); ++node)
            addEdges(node, m_pulls[node] > 0 ? filled : empty, std::abs(m_pulls[node]));
        std::vector<boost::default_color_type> colours(boost::num_vertices(m_graph));
        boost::boykov_kolmogorov_max_flow(m_graph, get(&Link::cost, m_graph),
                                          get(&Link::unused, m_graph), get(&Link::reverse, m_graph),
                                          colours.data(), get(boost::vertex_index, m_graph), filled,
                                          empty);
        std::vector<bool> result;
        result.reserve(colours.size());
        for (const boost::default_color_type colour : colours)
            result.push_back(colour == colours[filled]);
        return result;
    }

private:
    using Edge = boost::adjacency_list_traits<boost::vecS, boost::vecS>::edge_descriptor;

    struct Link {
        double cost = 0;
        double unused = 0;
        Edge reverse;
    };

    void addEdges(std::size_t a, std::size_t b, double cost)
    {
        const Edge there = boost::add_edge(a, b, m_graph).first;
        const Edge back = boost::add_edge(b, a, m_graph).first;
        m_graph[there] = {cost, 0, back};
        m_graph[back] = {cost, 0, there};
    }

    /// For each node, its links to `filled` less those to `empty`. Boost misses the cheapest cut if
    /// a node has several links to one of the two.
    std::vector<double> m_pulls{0, 0};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Link>
        m_graph{2};
};

} // namespace

// The choice makes the least of the volume that it changes plus half the skin times the surface
// that is left. A fin has two faces, so it goes if it is thinner than the skin.
std::vector<bool> filledCells(const ConvexCells& cells, const ShapeInterior& shape, double skin)
{
    std::vector<double> faceCosts;
    std::vector<double> surfaceCosts(cells.size());
    for (const ConvexCells::Face& face : cells.faces()) {
        faceCosts.push_back(cells.areaOf(face) * skin / 2);
        for (const ConvexCells::Id cell : {face.back, face.front}) {
            if (cell != ConvexCells::outside)
                surfaceCosts[cell] += faceCosts.back();
        }
    }

    CheapestCut cut;
    std::vector<std::size_t> nodes;
    for (ConvexCells::Id cell = 0; cell < cells.size(); ++cell) {
        const ConvexCells::Mass mass = cells.massOf(cell);
        const std::size_t own =
            shape.contains(mass.centre) ? CheapestCut::filled : CheapestCut::empty;
        const bool tooLargeToChange = mass.volume > surfaceCosts[cell];
        nodes.push_back(tooLargeToChange ? own : cut.addNode());
        cut.link(nodes.back(), own, mass.volume);
    }
    const auto nodeOf = [&](ConvexCells::Id cell) {
        return cell == ConvexCells::outside ? CheapestCut::empty : nodes[cell];
    };
    for (std::size_t i = 0; i < faceCosts.size(); ++i)
        cut.link(nodeOf(cells.faces()[i].back), nodeOf(cells.faces()[i].front), faceCosts[i]);

    const std::vector<bool> sides = cut.sides();
    std::vector<bool> chosen;
    chosen.reserve(nodes.size());
    for (const std::size_t node : nodes)
        chosen.push_back(sides[node]);
    return chosen;
}

} // namespace corbel
