add_executable(corbel-studio main.cpp)
target_link_libraries(corbel-studio PRIVATE corbel_widgets)
add_dependencies(corbel-studio corbel-import)
install(TARGETS corbel-studio)
