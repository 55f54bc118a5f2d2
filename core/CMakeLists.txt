find_package(assimp REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE GLOBAL)
find_package(EXPAT REQUIRED)
find_package(nanoflann REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Clipper REQUIRED IMPORTED_TARGET GLOBAL polyclipping)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip>=1.7)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET GLOBAL libxxhash)

set(CMAKE_AUTOMOC OFF)
add_library(corbel_core INTERFACE)
target_link_libraries(corbel_core INTERFACE Qt6::Core)

# Begins the target corbel_NAME, whose folders may all use the rows that are named after it.
macro(row name)
    set(row ${name})
    set(row_uses ${ARGN})
    list(TRANSFORM row_uses PREPEND corbel_)
    add_library(corbel_${row} INTERFACE)
    target_link_libraries(corbel_core INTERFACE corbel_${row})
endmacro()

# Adds corbel_ROW_NAME to the present row. It USES folders of that row, and LINKS other libraries.
function(folder name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;LINKS")
    list(TRANSFORM arg_USES PREPEND corbel_${row}_)
    corbel_add_library(corbel_${row}_${name} ${row}/${name}
        USES Qt6::Core ${row_uses} ${arg_USES} LINKS ${arg_LINKS})
    target_link_libraries(corbel_${row} INTERFACE corbel_${row}_${name})
endfunction()

row(foundation)
folder(base LINKS Threads::Threads)
folder(tables USES base LINKS PkgConfig::xlsxwriter)
folder(geometry USES base LINKS Boost::headers PkgConfig::Clipper)
folder(settings USES base)
folder(document USES geometry LINKS Qt6::Gui Qt6::Svg)

row(model foundation)
folder(import LINKS Boost::headers EXPAT::EXPAT PkgConfig::libzip Qt6::Svg)
folder(placement USES import)

row(process foundation)
folder(bead LINKS Eigen3::Eigen)
folder(material)

row(path process)
folder(slicing)
folder(toolpath USES slicing)
folder(beads USES toolpath)
folder(route USES beads)

row(nozzles path)
folder(common)
folder(plates USES common LINKS Eigen3::Eigen nanoflann::nanoflann PkgConfig::xxhash)
folder(fixed USES common)
folder(round USES common)
folder(iris USES common)
folder(kinds USES plates fixed round iris)

row(plan model nozzles)
folder(kinematics)
folder(job USES kinematics LINKS PkgConfig::xxhash)
folder(stability USES job)
folder(checks USES job)
folder(building USES job)
folder(planner USES stability checks building)

row(output plan)
folder(preview LINKS Qt6::Gui)
folder(programs)

row(printing output)
folder(protocol LINKS Qt6::Network Qt6::SerialPort)
folder(links USES protocol)
folder(journal USES protocol)
folder(control USES links journal)
folder(virtual USES control LINKS Qt6::Network Qt6::SerialPort)
folder(session USES virtual)

row(lab output)
folder(roughness)
folder(photo USES roughness LINKS Eigen3::Eigen Qt6::Gui)
folder(outlets LINKS Eigen3::Eigen)
folder(calibration USES outlets LINKS Eigen3::Eigen)
folder(mix LINKS Eigen3::Eigen)
folder(solvers)
folder(trials USES calibration solvers)
folder(closecheck USES solvers LINKS Boost::headers)

row(export lab)
folder(report LINKS Qt6::Gui)
folder(site)
folder(files USES report site)

corbel_add_library(corbel_project project USES corbel_lab LINKS Qt6::Gui)
target_link_libraries(corbel_core INTERFACE corbel_project)

# The readers that only the helper program links, with their large libraries. Open CASCADE's own
# package file demands its viewer and Tcl too.
corbel_add_library(corbel_model_cad model/cad USES corbel_model LINKS assimp::assimp)
find_path(OCCT_INCLUDE_DIR STEPControl_Reader.hxx PATH_SUFFIXES opencascade REQUIRED)
target_include_directories(corbel_model_cad SYSTEM PRIVATE ${OCCT_INCLUDE_DIR})
foreach(toolkit TKBRep TKG3d TKMath TKMesh TKShHealing TKSTEP TKSTEPBase TKTopAlgo TKXSBase TKernel)
    find_library(OCCT_${toolkit} ${toolkit} REQUIRED)
    target_link_libraries(corbel_model_cad PRIVATE ${OCCT_${toolkit}})
endforeach()

set_property(SOURCE foundation/base/Version.cpp
    PROPERTY COMPILE_DEFINITIONS CORBEL_VERSION="${PROJECT_VERSION}")

# These run for every point of a path, on arrays of ten and twelve that -O2 leaves as loops.
set_source_files_properties(
    nozzles/plates/TenPlates.cpp nozzles/plates/PlateSolver.cpp process/bead/StarterModel.cpp
    PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
