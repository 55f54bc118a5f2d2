target_sources(corbel_core PRIVATE
    BodyChoice.cpp
    Import.cpp
    LayFlat.cpp
    Limits.cpp
    Placement.cpp
    Transform.cpp
    readers/Faces.cpp
    readers/StlReader.cpp
    readers/TextScanner.cpp
    repair/Cavities.cpp
    repair/Cracks.cpp
    repair/Edges.cpp
    repair/Holes.cpp
    repair/Repair.cpp
    repair/Shells.cpp
    repair/Welder.cpp
)
