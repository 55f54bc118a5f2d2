add_executable(corbel-bench
    Benchmark.cpp
    LookupBenchmark.cpp
    SlicerBenchmark.cpp
)
target_link_libraries(corbel-bench PRIVATE corbel_test_support)
add_dependencies(corbel-bench corbel)

# The scan that lookups are held against gets the best that this processor has.
set_property(SOURCE LookupBenchmark.cpp PROPERTY COMPILE_OPTIONS -O3 -march=native)
