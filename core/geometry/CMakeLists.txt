target_sources(corbel_core PRIVATE
    Mesh.cpp
    Samples.cpp
    Shapes.cpp
    StlWriter.cpp
)
