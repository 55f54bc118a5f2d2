find_package(PkgConfig REQUIRED)
pkg_check_modules(KDL REQUIRED IMPORTED_TARGET GLOBAL orocos-kdl)
target_link_libraries(corbel-tests PRIVATE PkgConfig::KDL)
corbel_add_tests(corbel-tests ArmTest.cpp RobotPlanTest.cpp)
