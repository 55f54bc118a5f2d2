find_package(ZLIB REQUIRED GLOBAL)

add_library(corbel_model_files STATIC IfcShapes.cpp ModelFiles.cpp)
target_link_libraries(corbel_model_files PUBLIC corbel_model PRIVATE ZLIB::ZLIB)

corbel_add_tests(corbel-tests
    ChoosingTest.cpp
    CutTest.cpp
    FlatPatternTest.cpp
    FloorPlanTest.cpp
    IfcTest.cpp
    ImportTest.cpp
    PlacementTest.cpp
    RefusalTest.cpp
    RepairTest.cpp
)
target_link_libraries(corbel-tests PRIVATE corbel_model_files)

if(CORBEL_FUZZ)
    # It stands in for the meshing of curved faces, so Open CASCADE is never called.
    add_executable(corbel-fuzz FuzzReaders.cpp)
    target_link_libraries(corbel-fuzz PRIVATE corbel_model_files corbel_model_cad -fsanitize=fuzzer)
else()
    # Compiled in every build, so that it cannot fall behind.
    add_library(corbel_fuzz_target OBJECT FuzzReaders.cpp)
    target_link_libraries(corbel_fuzz_target PRIVATE corbel_core)
endif()
