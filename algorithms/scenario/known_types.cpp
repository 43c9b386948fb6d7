#include "algorithms/scenario/known_types.h"

#include "algorithms/tables/delimited_text.h"
#include "algorithms/tables/words.h"

#include <QFile>
#include <QHash>

namespace airportrisk {

namespace {

std::vector<QStringList> rowsOf(const char *name) {
    QFile file(QStringLiteral(":/airportrisk/metadata/aircraft/") + QLatin1String(name));
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("a built-in list of aircraft is missing");
    const Sheet sheet =
        parseDelimitedText(file.readAll().toStdString(), file.fileName(), [](const QStringList &) { return 0; }, {','});
    std::vector<QStringList> rows;
    for (std::size_t record = 1; record < sheet.size(); ++record)
        rows.push_back(sheet.cells(record));
    return rows;
}

QHash<QString, KnownType> allTypes() {
    QHash<QString, KnownType> types;
    for (const QStringList &row : rowsOf("kinds.csv"))
        types[nameKey(row[0])] = {row[1] != QLatin1String("helicopter"), row[2], {}};
    for (const QStringList &row : rowsOf("schiphol_classes.csv"))
        types[nameKey(row[0])].schipholGeneration = row[1] == QLatin1String("light") ? 0 : row[1].toInt();
    return types;
}

} // namespace

KnownType knownType(const QString &designator) {
    static const QHash<QString, KnownType> types = allTypes();
    return types.value(nameKey(designator));
}

} // namespace airportrisk
