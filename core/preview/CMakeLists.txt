target_sources(corbel_core PRIVATE
    BeadMesh.cpp
    Colours.cpp
    Cut.cpp
    Exposure.cpp
    Pick.cpp
    Sweep.cpp
)
