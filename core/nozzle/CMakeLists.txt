find_package(Eigen3 3.4 REQUIRED NO_MODULE GLOBAL)
find_package(nanoflann REQUIRED GLOBAL)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

target_sources(corbel_core PRIVATE
    NozzleDatabase.cpp
    Plates.cpp
    PlateSolver.cpp
    StarterModel.cpp
)
target_include_directories(corbel_core SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
target_link_libraries(corbel_core PRIVATE Eigen3::Eigen nanoflann::nanoflann)
