#include "algorithms/scenario/buildings/repeated_rows.h"

#include "algorithms/scenario/buildings/object_reader.h"

#include <QCryptographicHash>

namespace airportrisk {

namespace {

/// Returns what a secondary address shares with its main address: the amounts, and the object or else the place.
QByteArray dwellingKeyOf(const Row &row, const std::vector<const Field *> &amounts) {
    QByteArray key = objectKeyOf(row).toUtf8();
    if (!row.has(fields::unitIds) && bagKindOf(QString::fromUtf8(key)) == BagKind::None)
        key = row.geometry().asWkb();
    for (const Field *field : amounts)
        key += '\n' + row.text(*field).toUtf8();
    return key;
}

/// Leaves out the secondary addresses that repeat a main address.
ValidRows withoutRepeatedAddresses(const ValidRows &valid, const std::vector<const Field *> &amounts,
                                   Findings &findings) {
    if (!valid.table.has(fields::isSecondaryAddress))
        return valid;
    Findings unheard; // the faults of a row are reported when it is read
    QSet<QByteArray> mainAddresses;
    for (const Row &row : valid.table.rows(unheard))
        if (!isSecondaryAddress(row))
            mainAddresses << dwellingKeyOf(row, amounts);
    std::vector<bool> isPlanned;
    std::vector<qint64> repeats;
    auto planned = valid.isPlanned.begin();
    const auto reasonToLeaveOut = [&](const Row &row) -> QString {
        const bool rowIsPlanned = *planned++;
        if (isSecondaryAddress(row) && mainAddresses.contains(dwellingKeyOf(row, amounts))) {
            repeats.push_back(row.rowNumber());
            return tr("with a secondary address");
        }
        isPlanned.push_back(rowIsPlanned);
        return {};
    };
    const Table kept = valid.table.without(reasonToLeaveOut, unheard);
    if (!repeats.empty())
        kept.warn(findings, Gravity::RowsInDoubt,
                  tr("%1 secondary address(es) repeat their main address and are left out: %2. If each counts, give "
                     "COLUMNS nevenadres=.",
                     repeats.size(), listOfRows(repeats)));
    return {kept, std::move(isPlanned), valid.goneRecords};
}

/// Warns of the further addresses of one dwelling that count, unless they carry nothing.
void warnOfFurtherAddresses(const Table &table, const std::vector<const Field *> &amounts, Findings &findings) {
    const Column *unitColumn = table.column(fields::unitIds);
    if (unitColumn == nullptr && !table.has(fields::isSecondaryAddress))
        return;
    QSet<QString> objects;
    std::vector<qint64> ofOneUnit;
    std::vector<qint64> secondary;
    Findings unheard; // a damaged id of a unit changes no result here
    for (const Row &row : table.rows(unheard)) {
        const auto isNothing = [&row](const Field *field) { return !row.has(*field) || row.raw(*field) == "0"; };
        if (!amounts.empty() && std::all_of(amounts.begin(), amounts.end(), isNothing))
            continue;
        const QString key = objectKeyOf(row);
        if (objects.contains(key) && key != idKeyOf(row, table))
            ofOneUnit.push_back(row.rowNumber());
        else if (isSecondaryAddress(row))
            secondary.push_back(row.rowNumber());
        objects << key;
    }
    if (unitColumn != nullptr && !ofOneUnit.empty())
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("%1 row(s) are a further address of one verblijfsobject, and count too: %2. To count each once, "
                      "give COLUMNS identificatie=%3.",
                      ofOneUnit.size(), listOfRows(ofOneUnit), unitColumn->header));
    if (!secondary.empty())
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("%1 row(s) are a secondary address, and count too: %2. Filter them out if their main address "
                      "has the same people.",
                      secondary.size(), listOfRows(secondary)));
}

} // namespace

void warnOfCopiedRows(const Table &table, Findings &findings) {
    if (!table.isComplete() || table.size() < 2)
        return;
    const Sheet &sheet = table.sheet();
    const QStringList headers = sheet.cells(table.layout().header);
    std::vector<bool> numbersRows(headers.size());
    std::transform(headers.begin(), headers.end(), numbersRows.begin(), namesRowNumbers);
    QSet<QByteArray> seen; // digests, since outlines can be large
    std::vector<qint64> copies;
    Findings unheard;
    for (const Row &row : table.rows(unheard)) {
        if (!objectKeyOf(row).isEmpty())
            continue;
        QByteArray content = sheet.hasGeometry(row.record()) ? sheet.geometries[row.record()].asWkb() : QByteArray();
        for (std::size_t column = 0; column < numbersRows.size(); ++column) {
            const std::string_view cell = sheet.cell(row.record(), column);
            if (!numbersRows[column] || !mayBeRowNumber(cell))
                content.append('\n').append(cell.data(), static_cast<int>(cell.size()));
        }
        if (sheet.unreadHashes.size() == sheet.size())
            content += QByteArray::number(static_cast<qulonglong>(sheet.unreadHashes[row.record()]));
        const QByteArray digest = QCryptographicHash::hash(content, QCryptographicHash::Md5);
        if (seen.contains(digest))
            copies.push_back(row.rowNumber());
        seen << digest;
    }
    if (!copies.empty())
        table.warn(
            findings, Gravity::RowsInDoubt,
            tr("%1 of its %2 rows have the same geometry and values as an earlier row, and count too: %3. "
               "Remove them if they are copies. If they are flats, give each its house number or an identificatie.",
               copies.size(), table.size(), listOfRows(copies)));
}

ValidRows distinctRows(const Table &table, const QDate &date, const std::vector<const Field *> &amounts,
                       Findings &findings, const Progress &progress) {
    const ValidRows valid = withoutRepeats(validRows(table, date, findings, progress), amounts, findings);
    ValidRows distinct = withoutRepeatedAddresses(valid, amounts, findings);
    warnOfFurtherAddresses(distinct.table, amounts, findings);
    warnOfCopiedRows(distinct.table, findings);
    return distinct;
}

} // namespace airportrisk
