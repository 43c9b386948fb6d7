#pragma once

#include "algorithms/decision/building_addresses.h"
#include "algorithms/presentation/html.h"

namespace airportrisk {

/// Adds the annex that lists every address of a building that loses its function or changes zone.
void addAddressAnnex(Html &html, const std::vector<AffectedAddress> &addresses);

} // namespace airportrisk
