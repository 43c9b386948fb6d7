#include "plugin/provider.h"

#include "algorithms/framework/algorithm.h"

#include <QIcon>

namespace airportrisk {

QIcon Provider::icon() const {
    return QIcon(svgIconPath());
}

void Provider::loadAlgorithms() {
    for (const AlgorithmFactory create : algorithmFactories())
        addAlgorithm(create().release());
}

} // namespace airportrisk
