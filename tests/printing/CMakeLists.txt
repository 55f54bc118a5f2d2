find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBMODBUS REQUIRED IMPORTED_TARGET GLOBAL libmodbus)

# The far ends of the links, and plans to print.
add_library(corbel_test_peers STATIC
    GrblFirmware.cpp
    LinuxCnc.cpp
    MockGantry.cpp
    Peers.cpp
    Plans.cpp
)
target_link_libraries(corbel_test_peers
    PUBLIC corbel_test_support
    PRIVATE PkgConfig::LIBMODBUS Qt6::Network)

target_link_libraries(corbel-tests PRIVATE corbel_test_peers)
corbel_add_tests(corbel-tests
    ControllerTest.cpp
    GrblFirmwareTest.cpp
    HandWorkTest.cpp
    LinksTest.cpp
    LinuxCncLinkTest.cpp
    PrintDayTest.cpp
    PrintCommandTest.cpp
    PrintSessionTest.cpp
    RestartTest.cpp
    TrackerTest.cpp
    VirtualFaultTest.cpp VirtualPrintTest.cpp VirtualStopTest.cpp
)
