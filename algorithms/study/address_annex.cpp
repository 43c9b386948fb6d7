#include "algorithms/study/address_annex.h"

#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/buildings/building_uses.h"

namespace airportrisk {
namespace {

QString articleInWords(Zone zone) {
    return zone == Zone::Outside ? tr("outside") : tr("art. %1", articleOf(zone));
}

} // namespace

void addAddressAnnex(Html &html, const std::vector<AffectedAddress> &addresses) {
    html.heading(tr("Annex: the addresses"));
    if (addresses.empty()) {
        html.paragraph(tr("No building loses its function or changes zone."));
        return;
    }
    html.paragraph(
        tr("These buildings lose their function or change zone. The file addresses.xlsx has the same list."));
    const bool hasReference = addresses.front().before.has_value();
    QStringList headers{tr("Address"), tr("Class (art. 1)"), tr("Zone"), tr("Loses its function"), tr("Dwellings")};
    if (hasReference)
        headers.insert(2, tr("Zone in the reference"));
    std::vector<Html::Row> rows;
    rows.reserve(addresses.size());
    for (const AffectedAddress &one : addresses) {
        QStringList parts{one.address.line, QString(one.address.postcode + ' ' + one.address.town).trimmed()};
        parts.removeAll(QString());
        QString where = one.address.line.isEmpty() ? QString() : asText(parts);
        if (where.isEmpty())
            where = QStringLiteral("%1 (%2, %3)")
                        .arg(one.objectId)
                        .arg(one.place.x, 0, 'f', 0)
                        .arg(one.place.y, 0, 'f', 0)
                        .trimmed();
        QStringList cells{where, one.isPlanned ? tr("%1, planned", labelOf(one.use)) : labelOf(one.use),
                          articleInWords(one.zone), one.losesUse ? tr("Yes") : tr("No"), fixed(one.dwellings, 0)};
        if (hasReference)
            cells.insert(2, articleInWords(one.before.value_or(Zone::Outside)));
        rows.push_back({cells});
    }
    html.table(headers, rows, static_cast<int>(headers.size()) - 1);
}

} // namespace airportrisk
