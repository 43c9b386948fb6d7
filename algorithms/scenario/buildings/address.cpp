#include "algorithms/scenario/buildings/address.h"

#include "algorithms/scenario/schema/building_tables.h"

#include <QRegularExpression>

namespace airportrisk {

namespace {

/// Returns a part of an address from its column, or else from the tags for which GDAL made no column.
QString addressPartIn(const Row &row, const Field &field, const char *tag) {
    if (row.has(field) || !row.has(fields::otherTags))
        return row.text(field).simplified();
    const QString start = QStringLiteral("\"addr:%1\"=>\"").arg(QLatin1String(tag));
    return row.text(fields::otherTags).section(start, 1, 1).section('"', 0, 0).simplified();
}

/// Returns the number with its letter and its addition, as in 12A-2.
QString houseNumberIn(const Row &row) {
    QString number = addressPartIn(row, fields::houseNumber, "housenumber");
    if (number.isEmpty())
        return number;
    number += row.text(fields::houseLetter);
    if (row.has(fields::houseNumberAddition))
        number += '-' + row.text(fields::houseNumberAddition);
    return number;
}

QString addressLineIn(const Row &row) {
    const QString street = addressPartIn(row, fields::street, "street");
    const QString number = houseNumberIn(row);
    const QString whole = row.text(fields::wholeAddress).simplified();
    if (whole.isEmpty() || (!street.isEmpty() && !number.isEmpty()))
        return (street + ' ' + number).trimmed();
    // Beside a column of house numbers, the column address may hold the street alone.
    const QRegularExpression bareNumber(
        QStringLiteral(R"(\b%1(?!\d))").arg(QRegularExpression::escape(row.text(fields::houseNumber))));
    return number.isEmpty() || whole.contains(bareNumber) ? whole : whole + ' ' + number;
}

/// Returns the text in lower case and without accents, with zeros before each number so that numbers sort by value.
QString inNaturalOrder(const QString &text) {
    constexpr int digitsOfNumber = 10; // more than any house number has
    QString key;
    QString digits;
    for (const QChar letter : (text + ' ').normalized(QString::NormalizationForm_D).toLower()) {
        if (letter.isDigit()) {
            digits += letter;
            continue;
        }
        if (!digits.isEmpty())
            key += digits.rightJustified(digitsOfNumber, '0');
        digits.clear();
        if (!letter.isMark())
            key += letter;
    }
    return key;
}

} // namespace

void addAddressIn(const Row &row, std::vector<Address> &addresses) {
    Address address{addressLineIn(row), addressPartIn(row, fields::postcode, "postcode"),
                    addressPartIn(row, fields::town, "city")};
    if (address.line.isEmpty() && address.postcode.isEmpty() && address.town.isEmpty())
        return;
    // A spreadsheet would take a bare 1-3 for a date.
    const bool isBareNumber = !address.line.isEmpty() && !address.line.contains(' ') && address.line.at(0).isDigit();
    if (isBareNumber)
        address.line.prepend(QLatin1String("nr. "));
    addAddress(address, addresses);
}

void addAddress(const Address &address, std::vector<Address> &addresses) {
    const auto same = std::find_if(addresses.begin(), addresses.end(), [&address](const Address &known) {
        return known.line.isEmpty() || address.line.isEmpty() ||
               known.line.compare(address.line, Qt::CaseInsensitive) == 0;
    });
    if (same == addresses.end()) {
        addresses.push_back(address);
        return;
    }
    for (const auto part : {&Address::line, &Address::postcode, &Address::town})
        if (((*same).*part).isEmpty())
            (*same).*part = address.*part;
}

QString sortKeyOf(const Address &address) {
    const QChar group(address.line.isEmpty() ? '1' : '0');
    return group + inNaturalOrder(address.town) + '\n' + inNaturalOrder(address.line);
}

} // namespace airportrisk
