target_sources(corbel-tests PRIVATE Soundness.cpp)
corbel_add_tests(corbel-tests PathTest.cpp RandomPartsTest.cpp SurfaceTest.cpp)
