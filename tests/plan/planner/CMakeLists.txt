target_sources(corbel-tests PRIVATE Coverage.cpp Soundness.cpp)
corbel_add_tests(corbel-tests
    BarsTest.cpp BuildingTest.cpp NozzleKindsTest.cpp PathTest.cpp RandomPartsTest.cpp
    SurfaceTest.cpp)
