target_sources(corbel-tests PRIVATE ReadBack.cpp)
corbel_add_tests(corbel-tests LinuxCncTest.cpp ProgramTest.cpp RepeatedLayersTest.cpp)
