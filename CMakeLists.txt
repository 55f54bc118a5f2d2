cmake_minimum_required(VERSION 3.25)

# VTK's package file needs the C language.
project(Corbel VERSION 0.1.0 LANGUAGES C CXX)

option(CORBEL_STUDIO "Build the desktop studio, which needs VTK" ON)
option(CORBEL_WERROR "Treat compiler warnings as errors" OFF)
include(CTest)
include(GNUInstallDirs)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)

add_compile_options(-Wall -Wextra -fno-math-errno -fno-semantic-interposition
    $<$<BOOL:${CORBEL_WERROR}>:-Werror>)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network SerialPort Svg)

add_subdirectory(core)
add_subdirectory(resources)
if(CORBEL_STUDIO)
    add_subdirectory(widgets)
endif()
add_subdirectory(app)
if(CORBEL_STUDIO)
    add_subdirectory(translations)
endif()
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
