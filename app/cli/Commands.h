#pragma once

namespace corbel::cli {

class Arguments;

// Each command declares its options, parses them and works. It fails by throwing: InputError ends
// the program with status 2, and any other exception with 1.

void runBeadIris(Arguments& arguments);
void runBeadPlates(Arguments& arguments);
void runBeadRound(Arguments& arguments);
void runCampaign(Arguments& arguments);
void runCheckClosely(Arguments& arguments);
void runDatabaseBuild(Arguments& arguments);
void runIrisTables(Arguments& arguments);
void runJournal(Arguments& arguments);
void runMixCheck(Arguments& arguments);
void runMixFit(Arguments& arguments);
void runNozzleBands(Arguments& arguments);
void runNozzleBend(Arguments& arguments);
void runNozzleSecant(Arguments& arguments);
void runNozzleSlope(Arguments& arguments);
void runPlan(Arguments& arguments);
void runPorts(Arguments& arguments);
void runPrint(Arguments& arguments);
void runMachineCheck(Arguments& arguments);
void runMachinePosition(Arguments& arguments);
void runMachineHome(Arguments& arguments);
void runMachineUnlock(Arguments& arguments);
void runMachineOrigin(Arguments& arguments);
void runMachineJog(Arguments& arguments);
void runMachineTrace(Arguments& arguments);
void runMachinePark(Arguments& arguments);
void runMachinePump(Arguments& arguments);
void runMachineSend(Arguments& arguments);
void runMachineProfile(Arguments& arguments);
void runProjectCheck(Arguments& arguments);
void runProjectSave(Arguments& arguments);
void runRoughness(Arguments& arguments);
void runRoundCone(Arguments& arguments);
void runRoundFastest(Arguments& arguments);
void runRoundFit(Arguments& arguments);
void runRoundFlow(Arguments& arguments);
void runRoundSheet(Arguments& arguments);
void runRoundVane(Arguments& arguments);
void runSamples(Arguments& arguments);
void runSettings(Arguments& arguments);
void runSimulate(Arguments& arguments);
void runTrain(Arguments& arguments);

} // namespace corbel::cli
