#include "widgets/design/PathCursor.h"

#include "core/output/preview/Pick.h"

namespace corbel::studio {
namespace {

Vec3 middleOf(const PathPoint& point)
{
    return point.position - Vec3{0, 0, point.height / 2};
}

} // namespace

void PathCursor::setPlan(std::shared_ptr<const Plan> plan)
{
    if (plan == m_plan)
        return;
    const bool wasCut = m_topLayer < layerCount() - 1;
    const std::shared_ptr<const Plan> old = std::exchange(m_plan, std::move(plan));
    const int oldTop = std::exchange(m_topLayer, std::max(layerCount() - 1, 0));
    const std::optional<std::size_t> oldPoint = std::exchange(m_point, {});
    m_cutAfter.reset();
    if (old && m_plan) {
        const double height = old->sliceOf(oldTop).top;
        while (wasCut && m_topLayer > 0 && m_plan->sliceOf(m_topLayer).bottom >= height - 1e-6)
            --m_topLayer;
        if (oldPoint)
            pick(middleOf(old->points()[*oldPoint]));
    }
    emit changed();
}

int PathCursor::layerCount() const
{
    return m_plan ? static_cast<int>(m_plan->toolpath->layers.size()) : 0;
}

void PathCursor::setTopLayer(int layer)
{
    if (!m_plan)
        return;
    m_topLayer = std::clamp(layer, 0, layerCount() - 1);
    m_cutAfter.reset();
    if (m_point) {
        m_point = nearestPathPoint(*m_plan->toolpath, m_plan->toolpath->layers[m_topLayer],
                                   m_plan->points()[*m_point].position);
    }
    emit changed();
}

bool PathCursor::pick(Vec3 place)
{
    if (!m_plan)
        return false;
    const double reach = 1.5 * m_plan->points().front().width;
    m_point = nearestPathPoint(*m_plan->toolpath, {0, end()}, place, reach);
    emit changed();
    return m_point.has_value();
}

void PathCursor::reveal(Vec3 place)
{
    if (!m_plan)
        return;
    m_cutAfter.reset();
    m_point = nearestPathPoint(*m_plan->toolpath, {0, m_plan->points().size()}, place);
    if (m_point) {
        const PathPoint& point = m_plan->points()[*m_point];
        m_topLayer = point.faces == Faces::None ? point.layer : std::max(m_topLayer, point.layer);
    }
    emit changed();
}

void PathCursor::scrubTo(std::size_t point, bool cutting)
{
    m_point = point;
    m_cutAfter = cutting ? m_point : std::nullopt;
    if (cutting)
        m_topLayer = m_plan->points()[point].layer;
    emit changed();
}

void PathCursor::clearPoint()
{
    m_point.reset();
    m_cutAfter.reset();
    emit changed();
}

PointRange PathCursor::presentLayer() const
{
    if (!m_plan)
        return {};
    return m_plan->toolpath->layers[m_point ? m_plan->points()[*m_point].layer : m_topLayer];
}

std::size_t PathCursor::end() const
{
    if (m_cutAfter)
        return *m_cutAfter + 1;
    return m_plan ? m_plan->toolpath->layers[m_topLayer].last : 0;
}

} // namespace corbel::studio
