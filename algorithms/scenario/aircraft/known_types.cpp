#include "algorithms/scenario/aircraft/known_types.h"

#include "algorithms/tables/formats/delimited_text.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QFile>
#include <QHash>

namespace airportrisk {

namespace {

QByteArray contentOf(const char *name) {
    QFile file(QStringLiteral(":/airportrisk/metadata/aircraft/") + QLatin1String(name));
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("a built-in list of aircraft is missing");
    return file.readAll();
}

Sheet sheetOf(const char *name) {
    return parseDelimitedText(contentOf(name).toStdString(), asText(name), [](const QStringList &) { return 0; },
                              {','});
}

std::vector<QStringList> rowsOf(const char *name) {
    const Sheet sheet = sheetOf(name);
    std::vector<QStringList> rows;
    for (std::size_t record = 1; record < sheet.size(); ++record)
        rows.push_back(sheet.cells(record));
    return rows;
}

/// Joins the built-in list with the classes that annex 8C2 gives the types at Schiphol.
QHash<QString, KnownType> allTypes() {
    constexpr int mtowColumn = 2;
    constexpr int classColumn = 4;
    constexpr int kindColumn = 5;
    QHash<QString, KnownType> types;
    for (const QStringList &row : rowsOf("types.csv"))
        types[nameKey(row[0])] = {isOneOf(row[kindColumn], "glider microlight autogyro balloon"),
                                  row[classColumn],
                                  {},
                                  row[mtowColumn].toDouble()};
    for (const QStringList &row : rowsOf("schiphol_classes.csv"))
        types[nameKey(row[0])].schipholGeneration = row[1] == QLatin1String("light") ? 0 : row[1].toInt();
    return types;
}

} // namespace

QByteArray aircraftListFile() {
    return contentOf("types.csv");
}

Sheet aircraftListSheet() {
    return sheetOf("types.csv");
}

KnownType knownType(const QString &designator) {
    static const QHash<QString, KnownType> types = allTypes();
    return types.value(nameKey(designator));
}

} // namespace airportrisk
