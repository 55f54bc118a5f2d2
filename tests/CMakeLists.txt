find_package(Qt6 REQUIRED COMPONENTS Test)

include_directories(${PROJECT_SOURCE_DIR})

# clang-tidy looks for its settings above each unity file.
configure_file(.clang-tidy .clang-tidy COPYONLY)

# Adds test classes to a test program and to CTest. A file is named after its class.
function(corbel_add_tests program)
    target_sources(${program} PRIVATE ${ARGN})
    foreach(source IN LISTS ARGN)
        cmake_path(GET source STEM name)
        add_test(NAME ${name} COMMAND ${CORBEL_TEST_LAUNCHER} $<TARGET_FILE:${program}> ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 900
            ENVIRONMENT QTEST_FUNCTION_TIMEOUT=900000)
    endforeach()
endfunction()

add_subdirectory(support)

# One program for all that needs no window: each further program costs a link.
add_executable(corbel-tests support/main.cpp)
target_link_libraries(corbel-tests PRIVATE corbel_test_support)
add_dependencies(corbel-tests corbel)

if(CORBEL_STUDIO)
    add_subdirectory(widgets)
endif()

# They mirror the folders of the core.
foreach(folder
        foundation/base foundation/document foundation/geometry foundation/settings model
        nozzles/plates nozzles/round nozzles/iris plan/kinematics plan/job plan/stability plan/checks
        plan/building plan/planner
        output/preview output/programs printing lab/roughness lab/photo lab/calibration lab/trials
        lab/closecheck lab/mix
        export project release layout translations packaging benchmarks)
    add_subdirectory(${folder})
endforeach()
