find_package(ZLIB REQUIRED GLOBAL)

add_library(corbel_model_files STATIC IfcShapes.cpp ModelFiles.cpp)
target_link_libraries(corbel_model_files PUBLIC corbel_core PRIVATE ZLIB::ZLIB)

corbel_add_tests(corbel-tests
    IfcTest.cpp
    ImportTest.cpp
    PlacementTest.cpp
    RefusalTest.cpp
    RepairTest.cpp
)
target_link_libraries(corbel-tests PRIVATE corbel_model_files)

# Every build compiles the fuzz target, so that it cannot fall behind. Only the fuzz preset links it.
add_library(corbel_fuzz_target OBJECT FuzzReaders.cpp)
target_link_libraries(corbel_fuzz_target PUBLIC corbel_cad corbel_model_files)
if(CORBEL_FUZZ)
    add_executable(corbel-fuzz)
    target_link_libraries(corbel-fuzz PRIVATE corbel_fuzz_target -fsanitize=fuzzer)
endif()
