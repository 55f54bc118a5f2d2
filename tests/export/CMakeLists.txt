corbel_add_tests(corbel-tests PlanCommandTest.cpp ReportTest.cpp SitePapersTest.cpp)
target_link_libraries(corbel-tests PRIVATE Qt6::Gui)
