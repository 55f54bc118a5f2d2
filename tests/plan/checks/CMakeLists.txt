corbel_add_tests(corbel-tests RemedyTest.cpp)
