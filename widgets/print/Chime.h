#pragma once

namespace corbel::studio {

/// Sounds two tones through the desktop's sound player, or else rings its bell.
void chime();

} // namespace corbel::studio
