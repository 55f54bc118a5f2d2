# An object library, so that the linker keeps the resources in every program that uses the core.
add_library(corbel_resources OBJECT data.qrc)
target_link_libraries(corbel_resources PRIVATE Qt6::Core)
target_link_libraries(corbel_core INTERFACE $<TARGET_OBJECTS:corbel_resources>)
add_dependencies(corbel_core corbel_resources)
