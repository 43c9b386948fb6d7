#include "algorithms/scenario/buildings/value_tally.h"

namespace airportrisk {

void ValueTally::add(const QString &value, const Row &row) {
    if (!mIndexOf.contains(value)) {
        mIndexOf.insert(value, mEntries.size());
        mEntries.push_back({value, row.rowNumber()});
    }
    ++mEntries[mIndexOf.value(value)].count;
}

QString ValueTally::inWords() const {
    constexpr std::size_t mostValuesListed = 30; // more would bury the other warnings
    std::vector<Entry> sorted = mEntries;
    std::stable_sort(sorted.begin(), sorted.end(), [](const Entry &a, const Entry &b) { return a.count > b.count; });
    QStringList listed;
    qint64 notListed = 0;
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        const Entry &entry = sorted[index];
        if (index < mostValuesListed)
            listed << tr("'%1' (%2×, first in row %3)", entry.value, entry.count, entry.firstRow);
        else
            notListed += entry.count;
    }
    if (notListed == 0)
        return asText(listed);
    return tr("%1, and %2 more that are not listed (%3× in all)", listed, sorted.size() - mostValuesListed, notListed);
}

} // namespace airportrisk
