corbel_add_tests(corbel-tests CavityWallTest.cpp DaysTest.cpp LintelTest.cpp ZonesTest.cpp)
