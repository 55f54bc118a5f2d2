target_sources(corbel_core PRIVATE
    Contours.cpp
    HeightIndex.cpp
    Slicer.cpp
    SurfaceBand.cpp
)
