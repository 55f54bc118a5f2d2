#include "core/export/files/PathTable.h"

#include "core/export/files/FillIn.h"
#include "core/foundation/base/Chunks.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Text.h"
#include "core/plan/planner/Plan.h"

namespace corbel {
namespace {

using Columns = std::vector<Nozzle::Column>;

std::string header(const Columns& columns, bool hasRobot)
{
    std::string text = "layer,path,role,x,y,z,yaw,speed,time";
    const auto numbered = [&](const std::string& name, int count) {
        for (int k = 1; k <= count; ++k)
            text += ',' + name + std::to_string(k);
    };
    numbered("plate", plateCount);
    numbered("target", sectionPoints);
    numbered("bead", sectionPoints);
    text += ",width,height,flow_ratio,faces,corner";
    for (const Nozzle::Column& column : columns)
        text += ',' + column.key.toStdString();
    text += ",part,axis_x,axis_y,axis_z";
    numbered("joint", hasRobot ? std::tuple_size_v<Joints> : 0);
    return text + '\n';
}

void appendRow(const ShapedPath& path, std::size_t i, int part, const Columns& columns,
               std::string& text)
{
    constexpr std::array faceKeys{",none", ",left", ",right", ",both"};
    const auto cell = [&](double value, int decimals = 3) {
        text += ',';
        appendNumber(text, value, decimals);
    };
    const PathPoint& point = path.points()[i];
    appendNumber(text, point.layer + 1, 0);
    cell(point.path + 1);
    text += ',';
    text += roleKey(point.role);
    for (const double value :
         {point.position.x, point.position.y, point.position.z, point.yaw, path.timing[i].speed})
        cell(value);
    cell(path.timing[i].time, 4);
    for (const int steps : path.plates[i])
        cell(steps * plateStep, 1);
    for (const float halfWidth : path.toolpath->targets[i])
        cell(halfWidth);
    for (const float halfWidth : path.bead(i))
        cell(halfWidth);
    cell(point.width);
    cell(point.height);
    cell(path.flowRatio(i), 4);
    text += faceKeys[static_cast<std::size_t>(point.faces)];
    text += point.corner ? ",1" : ",0";
    for (const Nozzle::Column& column : columns) {
        if (const double value = column.valueAt(path, i); std::isnan(value))
            text += ',';
        else
            cell(value);
    }
    cell(part + 1);
    for (const float component : point.axis)
        cell(component, 6);
}

/// Their cells are empty where the arm does not reach.
void appendJoints(const Job& job, const PathPoint& point, std::string& text)
{
    const std::optional<Joints> joints = job.jointsAt(point.position, point.yaw);
    for (std::size_t k = 0; job.robot && k < std::tuple_size_v<Joints>; ++k) {
        text += ',';
        if (joints)
            appendNumber(text, (*joints)[k], 4);
    }
}

int partAt(const Operations& operations, std::size_t point)
{
    const auto end = [](const Operation& operation) { return operation.points.last; };
    return std::ranges::upper_bound(operations, point, {}, end)->part;
}

} // namespace

void writePathTable(const Plan& plan, OutputFile& file, Task& task)
{
    const Columns columns = plan.nozzle->columns;
    file.write(header(columns, plan.robot != nullptr));
    writeInChunks(file, task, plan.points().size(),
                  [&](std::size_t first, std::size_t last, std::string& text) {
                      const auto [path, points, sources] = filledIn(plan, {first, last});
                      for (std::size_t i = points.first; i < points.last; ++i) {
                          appendRow(path, i, partAt(plan.operations, sources[i]), columns, text);
                          appendJoints(plan, path.points()[i], text);
                          text += '\n';
                      }
                  });
}

} // namespace corbel
