#include "core/import/repair/Welder.h"

#include <bit>

namespace corbel {
namespace {

std::uint32_t hashOf(Vec3 point)
{
    // Round numbers differ in their top bits alone, so each step folds those down.
    std::uint64_t hash = 0;
    for (const double value : {point.x, point.y, point.z}) {
        hash ^= std::bit_cast<std::uint64_t>(value + 0.0); // The sum turns -0 into 0.
        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
    }
    return static_cast<std::uint32_t>(hash >> 32);
}

} // namespace

Welder::Welder(std::vector<Vec3>& vertices, std::size_t expected) : m_vertices(vertices)
{
    m_vertices.reserve(expected + expected / 8);
    makeRoom(expected + expected / 8);
}

void Welder::makeRoom(std::size_t count)
{
    if (count * 3 < m_slots.size() * 2)
        return;
    m_slots.assign(std::bit_ceil(2 * count + 8), 0);
    const std::size_t mask = m_slots.size() - 1;
    for (std::uint32_t number = 0; number < m_vertices.size(); ++number) {
        std::size_t slot = hashOf(m_vertices[number]) & mask;
        while (m_slots[slot] != 0)
            slot = (slot + 1) & mask;
        m_slots[slot] = number + 1;
    }
}

void Welder::add(std::span<const Vec3> points, std::vector<std::uint32_t>& numbers)
{
    makeRoom(m_vertices.size() + points.size());
    const auto mask = static_cast<std::uint32_t>(m_slots.size() - 1);
    numbers.resize(points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        numbers[i] = hashOf(points[i]) & mask;

    constexpr std::size_t ahead = 24;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i + ahead < points.size())
            __builtin_prefetch(&m_slots[numbers[i + ahead]]);
        std::uint32_t slot = numbers[i];
        while (m_slots[slot] != 0 && m_vertices[m_slots[slot] - 1] != points[i])
            slot = (slot + 1) & mask;
        if (m_slots[slot] == 0) {
            m_vertices.push_back(points[i]);
            m_slots[slot] = static_cast<std::uint32_t>(m_vertices.size());
        }
        numbers[i] = m_slots[slot] - 1;
    }
}

void weld(Mesh& mesh)
{
    std::vector<Vec3> vertices;
    std::vector<std::uint32_t> numbers;
    Welder(vertices, mesh.vertices.size()).add(mesh.vertices, numbers);
    if (vertices.size() == mesh.vertices.size())
        return;
    mesh.vertices = std::move(vertices);
    for (Triangle& triangle : mesh.triangles) {
        for (std::uint32_t& corner : triangle)
            corner = numbers[corner];
    }
}

} // namespace corbel
