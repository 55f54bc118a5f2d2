target_sources(corbel_core PRIVATE
    Profile.cpp
    Setting.cpp
    SettingTable.cpp
)
