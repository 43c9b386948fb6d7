#include "algorithms/scenario/buildings/building_ids.h"

#include <QRegularExpression>
#include <QUrl>

namespace airportrisk {

namespace {

constexpr int digitsOfBagId = 16;
/// An id starts with the digits of its municipality. The next two tell the kind of object.
constexpr int digitsOfMunicipality = 4;

} // namespace

QString idKey(const QString &id) {
    QString last = id.startsWith(QLatin1String("NL.IMBAG."), Qt::CaseInsensitive) ? id.section('.', -1) : id;
    bool isNumber = false;
    last.toULongLong(&isNumber);
    constexpr int mostZerosLost = digitsOfMunicipality - 1;
    if (isNumber && last.size() >= digitsOfBagId - mostZerosLost)
        return last.rightJustified(digitsOfBagId, '0');
    return last;
}

QString idKeyOf(const Row &row, const Table &table, const Field &field) {
    static const QRegularExpression exponent(QStringLiteral(R"(^\d([.,]\d+)?[eE]\+\d\d$)"));
    const QString id = row.text(field);
    if (!id.contains('+') || !exponent.match(id).hasMatch())
        return idKey(id);
    if (!table.sheet().isNumeric(table.column(field)->index))
        row.error(field, tr("this id has lost digits, probably in a spreadsheet."));
    return idKey(QString::number(id.toDouble(), 'f', 0));
}

BagKind bagKindOf(const QString &key) {
    if (key.size() != digitsOfBagId || key.toULongLong() == 0)
        return BagKind::None;
    const QString code = key.mid(digitsOfMunicipality, 2);
    if (code == QLatin1String("10"))
        return BagKind::Building;
    if (code == QLatin1String("01"))
        return BagKind::Unit;
    if (code == QLatin1String("02") || code == QLatin1String("03")) // a mooring, or a plot for a caravan
        return BagKind::Plot;
    return BagKind::None;
}

bool isAddressKey(const QString &key) {
    return key.size() == digitsOfBagId && key.mid(digitsOfMunicipality, 2) == QLatin1String("20");
}

bool holdsWebAddresses(const Row &row, const Field &field) {
    return row.raw(field).find('/') != std::string_view::npos;
}

QStringList idKeysIn(const Row &row, const Field &field) {
    static const QRegularExpression between(QStringLiteral(R"(^\(\d+:|[,;|\s"'()\[\]{}])"));
    if (!row.has(field))
        return {};
    const QString cell = row.text(field);
    const bool hasAddresses = holdsWebAddresses(row, field);
    if (!hasAddresses && (cell.contains('+') || !cell.contains(between)))
        return {idKeyOf(row, row.table(), field)};
    QStringList keys = cell.split(between, Qt::SkipEmptyParts);
    for (QString &key : keys) {
        if (hasAddresses) // JSON may write a slash as \/
            key = QUrl(key.remove('\\')).adjusted(QUrl::StripTrailingSlash).fileName();
        key = idKey(key);
    }
    keys.removeAll(QString());
    return keys;
}

QString objectKeyOf(const Row &row) {
    QString own = idKeyOf(row, row.table());
    if (bagKindOf(own) != BagKind::None)
        return own;
    const QStringList units = idKeysIn(row, fields::unitIds);
    if (units.size() == 1 && !holdsWebAddresses(row, fields::unitIds))
        return units.front();
    for (const Field *field : {&fields::addressedObject, &fields::featureId}) {
        QString key = idKey(row.text(*field));
        if (bagKindOf(key) == BagKind::Unit || bagKindOf(key) == BagKind::Plot)
            return key;
    }
    return own;
}

} // namespace airportrisk
