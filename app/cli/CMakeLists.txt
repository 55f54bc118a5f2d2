add_executable(corbel
    Arguments.cpp
    BeadCommand.cpp
    DatabaseCommand.cpp
    main.cpp
    SamplesCommand.cpp
    SettingsCommand.cpp
)
target_link_libraries(corbel PRIVATE corbel_core)
install(TARGETS corbel)
