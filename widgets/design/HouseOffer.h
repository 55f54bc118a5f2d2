#pragma once

#include "widgets/controls/Banner.h"

namespace corbel::studio {

class Workpiece;

/// Offers the preset for houses when a building is opened, with a button for each storey.
class HouseOffer : public Banner {
    Q_OBJECT

public:
    explicit HouseOffer(Workpiece& workpiece);
};

} // namespace corbel::studio
