target_sources(corbel_core PRIVATE
    Bridges.cpp
    Laying.cpp
    PathRules.cpp
    PathWriter.cpp
    Routing.cpp
    Seams.cpp
    Smoothing.cpp
    Spiral.cpp
    Strand.cpp
    Targets.cpp
    Timing.cpp
    Toolpath.cpp
    Truss.cpp
    Walls.cpp
    Widths.cpp
    Winding.cpp
)
