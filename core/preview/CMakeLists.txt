target_sources(corbel_core PRIVATE
    BeadMesh.cpp
    Colours.cpp
    Exposure.cpp
    Sweep.cpp
)
