find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# To add a language, copy build/translations/corbel.ts to corbel_LANGUAGE.ts in this folder.
file(GLOB languages CONFIGURE_DEPENDS corbel_*.ts)

# The target update_translations gathers every visible string into that template and each language.
file(GLOB_RECURSE sources
    ${PROJECT_SOURCE_DIR}/app/*.cpp ${PROJECT_SOURCE_DIR}/app/*.h
    ${PROJECT_SOURCE_DIR}/core/*.cpp ${PROJECT_SOURCE_DIR}/core/*.h
    ${PROJECT_SOURCE_DIR}/widgets/*.cpp ${PROJECT_SOURCE_DIR}/widgets/*.h
)
qt_add_lupdate(corbel-studio
    TS_FILES ${CMAKE_CURRENT_BINARY_DIR}/corbel.ts ${languages}
    SOURCES ${sources}
    INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}
    OPTIONS -no-obsolete -locations none
)

if(languages)
    add_library(corbel_translations OBJECT)
    target_link_libraries(corbel_translations PRIVATE Qt6::Core)
    qt_add_lrelease(corbel_translations TS_FILES ${languages} QM_FILES_OUTPUT_VARIABLE compiled)
    qt_add_resources(corbel_translations translations
        PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled}
    )
    target_link_libraries(corbel-studio PRIVATE corbel_translations)
endif()
