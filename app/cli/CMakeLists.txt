add_executable(corbel
    Answers.cpp
    Arguments.cpp
    BeadCommand.cpp
    CheckCommand.cpp
    DatabaseCommand.cpp
    IrisCommands.cpp
    MachineCommands.cpp
    main.cpp
    MixCommands.cpp
    NozzleCommands.cpp
    PlanCommand.cpp
    PlanOptions.cpp
    PrintCommand.cpp
    Progress.cpp
    ProjectCommands.cpp
    RoughnessCommand.cpp
    RoundCommands.cpp
    SamplesCommand.cpp
    SettingsCommand.cpp
    SimulateCommand.cpp
    Terminal.cpp
    TrainCommand.cpp
)
target_link_libraries(corbel PRIVATE corbel_core Qt6::Gui)
install(TARGETS corbel)
