target_sources(corbel_core PRIVATE
    Chunks.cpp
    Dialects.cpp
    GcodeWriters.cpp
    KrlWriter.cpp
    PlateTable.cpp
    Program.cpp
    RapidWriter.cpp
    Sequencer.cpp
    UrScriptWriter.cpp
    Writer.cpp
)
