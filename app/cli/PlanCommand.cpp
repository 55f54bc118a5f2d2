#include "app/cli/Arguments.h"
#include "app/cli/Commands.h"
#include "app/cli/PlanOptions.h"

namespace corbel::cli {

void runPlan(Arguments& arguments)
{
    addPlanOptions(arguments);
    arguments.parse();
    planAndExport(readPlanOptions(arguments));
}

} // namespace corbel::cli
