find_package(Qt6 REQUIRED COMPONENTS Network)

# These tests open the real window, on a display of their own.
find_program(XVFB_RUN xvfb-run REQUIRED)
set(CORBEL_TEST_LAUNCHER ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 1600x1000x24")

add_executable(corbel-studio-tests main.cpp Studio.cpp StudioBenchmark.cpp)
target_link_libraries(corbel-studio-tests PRIVATE corbel_test_peers corbel_widgets Qt6::Network)
add_dependencies(corbel-studio-tests corbel-studio)
set(window_tests
    StudioBuildingTest.cpp StudioCalibrationTest.cpp StudioDayTest.cpp StudioDesignTest.cpp StudioIrisTest.cpp StudioLabTest.cpp
    StudioLanguageTest.cpp StudioPrintTest.cpp StudioProjectTest.cpp StudioRobotTest.cpp StudioRoundTest.cpp
    StudioStabilityTest.cpp StudioTrialsTest.cpp StudioWindowTest.cpp)
corbel_add_tests(corbel-studio-tests ${window_tests})

# Two xvfb-runs that start together may choose the same display.
list(TRANSFORM window_tests REPLACE "\\.cpp$" "")
set_tests_properties(${window_tests} PROPERTIES RESOURCE_LOCK display)
