#pragma once

#include "core/plan/planner/Plan.h"

namespace corbel::test {

/// The first way in which a plan breaks what every plan promises, or an empty text. The beads are
/// held against the part's triangles, not against its layers.
///
/// - The path lies in the part, and so do the sides of its beads.
/// - The plates keep their stroke, the outlet's area and angles, and their speed.
/// - The heading follows the path, in small steps, within the machine's range and rate.
/// - Speed and acceleration are within the machine's, and no segment is tiny.
QString faultOf(const Plan& plan);

/// The part is also saved under its row's name, if CORBEL_KEEP_PARTS names a folder.
std::shared_ptr<const Plan> planAndKeep(const Mesh& mesh, const QStringList& changes);

/// Summed from the points, litres.
double laidVolume(const Plan& plan);

} // namespace corbel::test

#define VERIFY_SOUND(plan)                                                                         \
    do {                                                                                           \
        const QString fault = corbel::test::faultOf(plan);                                         \
        QVERIFY2(fault.isEmpty(), qPrintable(fault));                                              \
    } while (false)
