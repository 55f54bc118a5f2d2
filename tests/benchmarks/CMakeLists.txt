add_executable(corbel-bench
    Benchmark.cpp
    CancelBenchmark.cpp
    LookupBenchmark.cpp
    PrintBenchmark.cpp
    RoughnessBenchmark.cpp
    SlicerBenchmark.cpp
    StabilityBenchmark.cpp
    TrainingBenchmark.cpp
)
target_link_libraries(corbel-bench PRIVATE corbel_test_support)
add_dependencies(corbel-bench corbel)

# The scan that lookups are held against gets the best that this processor has.
set_property(SOURCE LookupBenchmark.cpp PROPERTY COMPILE_OPTIONS -O3 -march=native)

if(CORBEL_STUDIO)
    add_executable(corbel-latency-probe LatencyProbe.cpp)
    target_link_libraries(corbel-latency-probe PRIVATE corbel_test_support corbel_widgets)
    add_dependencies(corbel-bench corbel-latency-probe)
endif()
