add_executable(corbel-import main.cpp)
target_link_libraries(corbel-import PRIVATE corbel_cad)
install(TARGETS corbel-import)
add_dependencies(corbel corbel-import)
