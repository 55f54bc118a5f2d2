#pragma once

#include "core/plan/job/Job.h"

namespace corbel {

/// The toolpath of a lower part, which lacks the layers that are copies. A job is planned on that.
Toolpath withoutCopies(const Toolpath& whole);

/// From a job without pauses on what withoutCopies() gave, the job on the whole toolpath.
Job withCopies(Job lower, std::shared_ptr<const Toolpath> whole);

} // namespace corbel
