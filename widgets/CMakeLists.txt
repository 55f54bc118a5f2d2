find_package(Qt6 REQUIRED COMPONENTS OpenGLWidgets Svg Widgets)

# Never VTK's own Qt modules: Debian builds them on Qt 5.
set(vtk_modules CommonCore CommonDataModel FiltersCore FiltersSources ImagingGeneral
    RenderingContext2D RenderingContextOpenGL2 RenderingCore RenderingOpenGL2)
find_package(VTK 9.1 REQUIRED COMPONENTS ${vtk_modules})
list(TRANSFORM vtk_modules PREPEND VTK::)

corbel_add_library(corbel_widgets_controls controls USES corbel_process Qt6::Widgets LINKS Qt6::Svg)
corbel_add_library(corbel_widgets_viewport viewport
    USES corbel_widgets_controls corbel_lab Qt6::OpenGLWidgets VTK::CommonDataModel LINKS ${vtk_modules})
corbel_add_library(corbel_widgets_document document USES corbel_widgets_viewport corbel_project)
corbel_add_library(corbel_widgets_profiles profiles USES corbel_widgets_document corbel_printing)
corbel_add_library(corbel_widgets_design design USES corbel_widgets_profiles corbel_export)
corbel_add_library(corbel_widgets_print print USES corbel_widgets_design)
corbel_add_library(corbel_widgets_lab lab USES corbel_widgets_design)
corbel_add_library(corbel_widgets_shell shell USES corbel_widgets_print corbel_widgets_lab)
add_library(corbel_widgets INTERFACE)
target_link_libraries(corbel_widgets INTERFACE corbel_widgets_shell corbel_core)

# This names a header by its full path, with which no two checkouts could share a compiler cache.
vtk_module_autoinit(TARGETS corbel_widgets_viewport MODULES ${vtk_modules})
get_target_property(definitions corbel_widgets_viewport COMPILE_DEFINITIONS)
string(REPLACE ${CMAKE_BINARY_DIR}/CMakeFiles/ "" definitions "${definitions}")
set_target_properties(corbel_widgets_viewport PROPERTIES COMPILE_DEFINITIONS "${definitions}")
target_include_directories(corbel_widgets_viewport PRIVATE ${CMAKE_BINARY_DIR}/CMakeFiles)

# An object library, so that the linker keeps the resources.
add_library(corbel_studio_resources OBJECT ${PROJECT_SOURCE_DIR}/resources/studio.qrc)
target_link_libraries(corbel_studio_resources PRIVATE Qt6::Core)
target_link_libraries(corbel_widgets INTERFACE $<TARGET_OBJECTS:corbel_studio_resources>)
add_dependencies(corbel_widgets corbel_studio_resources)

# The manual goes into the program, as minimal systems drop /usr/share/doc. Its text changes far
# more often than its pictures, which take longer to compile.
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md
    ${PROJECT_SOURCE_DIR}/docs/*/*.md ${PROJECT_SOURCE_DIR}/translations/*.md)
file(GLOB pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/images/*.png)
foreach(files pages pictures)
    qt_add_resources(corbel_studio_resources manual_${files}
        PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${${files}})
endforeach()
