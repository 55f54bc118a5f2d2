target_sources(corbel_core PRIVATE BeadSample.cpp)
