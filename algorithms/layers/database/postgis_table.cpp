#include "algorithms/layers/database/postgis_table.h"

#include "algorithms/layers/commit/hidden_files.h"
#include "algorithms/layers/database/table_copying.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgsdatasourceuri.h>
#include <qgsprocessingutils.h>

namespace airportrisk {

namespace {

/// PostgreSQL cuts a longer name off without an error, and it could then be that of another table.
constexpr int mostNameBytes = 63;

constexpr const char *sealStart = "A result of Airport Risk, with checksum ";

} // namespace

PostgisTable::PostgisTable(const SqlDataset &database, const Destination &destination)
    : mDatabase(database), mDestination(destination), mSchema(destination.location.schema),
      mName(destination.location.layerName), mKeyColumn(destination.keyColumn) {
    if (mSchema.isEmpty())
        mSchema = database.textFrom("SELECT current_schema()::text");
}

bool PostgisTable::exists(const QString &name) const {
    return !mDatabase.textFrom("SELECT " + idOf(name) + "::text").isEmpty();
}

OGRLayerH PostgisTable::layer() const {
    return exists(mName) ? mDatabase.layer(mSchema + '.' + mName) : nullptr;
}

void PostgisTable::requireWritable() const {
    if (mName.toUtf8().size() > mostNameBytes)
        mDatabase.refuse(tr("the name of a table can have at most %1 bytes.", mostNameBytes));
    if (mDestination.appending)
        return;
    // Emptying a table would also empty those that inherit from it, and rows that a policy hides cannot be kept.
    const QString isPlain = mDatabase.textFrom(
        "SELECT (relkind = 'r' AND NOT relhassubclass AND NOT relrowsecurity)::text FROM pg_class WHERE oid = " +
        idOf(mName));
    if (isPlain == QLatin1String("false"))
        mDatabase.refuse(tr("'%1' is there already, and is no plain table. Choose another name.", mName));
    if (mDatabase.textFrom("SELECT has_schema_privilege(" + quotedText(mSchema) + ", 'CREATE')::text") != "true")
        mDatabase.refuse(tr("you may not create tables in the schema %1.", mSchema));
}

QString PostgisTable::columnsOf(const QString &name) const {
    return mDatabase.textFrom("SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ', ' ORDER BY "
                              "attnum) FROM pg_attribute WHERE attnum > 0 AND NOT attisdropped AND attrelid = " +
                              idOf(name));
}

QString PostgisTable::seal() const {
    // A sum of the rows' hashes does not depend on their order, and takes no memory.
    return sealStart + mDatabase.textFrom(QStringLiteral("SELECT md5(%1 || coalesce(sum(('x' || left(md5((t.*)::text), "
                                                         "15))::bit(60)::bigint), 0)) FROM %2 t")
                                              .arg(quotedText(columnsOf(mName)), qualified(mName)));
}

QString PostgisTable::reasonToKeep() const {
    const QString comment = mDatabase.textFrom("SELECT obj_description(" + idOf(mName) + ", 'pg_class')");
    if (!comment.startsWith(QLatin1String(sealStart)))
        return tr("it may have been edited");
    return comment == seal() ? QString() : tr("it has been edited");
}

QString PostgisTable::freeBackupName() const {
    for (int number = 1;; ++number) {
        const QString ending = QStringLiteral("_backup_%1").arg(number);
        QString start = mName;
        while ((start + ending).toUtf8().size() > mostNameBytes)
            start.chop(1);
        if (!exists(start + ending))
            return start + ending;
    }
}

void PostgisTable::makeRoom(const QString &model, bool hasGeometry, Findings &findings) const {
    const QString table = qualified(mName);
    if (exists(mName)) {
        mDatabase.execute("LOCK TABLE " + table); // so that no edit slips in after the check
        const QString reason = reasonToKeep();
        const QString backup = freeBackupName();
        if (!reason.isEmpty())
            findings.warn(tr("The earlier '%1' is kept as '%2', because %3.", mName, backup, reason));
        // A table that is filled anew keeps the views and the rights that were set on it.
        if (columnsOf(mName) == columnsOf(model)) {
            if (!reason.isEmpty())
                mDatabase.execute("CREATE TABLE " + qualified(backup) + " AS TABLE " + table);
            mDatabase.execute("TRUNCATE " + table);
            return;
        }
        if (!mDatabase.textFrom("SELECT relacl::text FROM pg_class WHERE oid = " + idOf(mName)).isEmpty())
            findings.warn(tr("'%1' gets other columns, so it is made anew. Grant the rights to it again.", mName));
        // Without CASCADE, a view on the table stops the run instead of going with it.
        if (reason.isEmpty())
            mDatabase.execute("DROP TABLE " + table);
        else
            mDatabase.execute("ALTER TABLE " + table + " RENAME TO " + quotedName(backup));
    }
    const QString key = quotedName(mKeyColumn);
    mDatabase.execute(QStringLiteral("CREATE TABLE %1 (LIKE %2, PRIMARY KEY (%3))").arg(table, qualified(model), key));
    mDatabase.execute(QStringLiteral("ALTER TABLE %1 ALTER %2 ADD GENERATED BY DEFAULT AS IDENTITY").arg(table, key));
    if (hasGeometry)
        mDatabase.execute("CREATE INDEX ON " + table + " USING gist (" + quotedName(mDestination.geometryColumn) + ')');
}

void PostgisTable::replaceWith(OGRLayerH source, Findings &findings, const Progress &progress) {
    // The seal is made of the rows as text, so these must not follow the user's settings.
    mDatabase.execute("SET LOCAL extra_float_digits = 3; SET LOCAL DateStyle = 'ISO'; SET LOCAL TimeZone = 'UTC'");
    while (OGR_L_FindFieldIndex(source, mKeyColumn.toUtf8().constData(), TRUE) >= 0)
        mKeyColumn += QLatin1String("_0"); // the result's own field keeps its name
    const bool hasGeometry = OGR_L_GetGeomType(source) != wkbNone;

    // GDAL fills a table of its own, which no one else ever sees, since it is gone before the transaction ends.
    const QString filled = "airportrisk_" + uniqueWord();
    copyTable(source, mDatabase, filled,
              {"SCHEMA=" + mSchema, "FID=" + mKeyColumn, "GEOMETRY_NAME=" + mDestination.geometryColumn, "LAUNDER=NO",
               "SPATIAL_INDEX=NONE"},
              progress);
    makeRoom(filled, hasGeometry, findings);
    const QString table = qualified(mName);
    mDatabase.execute("INSERT INTO " + table + " TABLE " + qualified(filled));
    mDatabase.execute("DROP TABLE " + qualified(filled));
    // A row that the user adds later must get a key after the last.
    mDatabase.execute(QStringLiteral("SELECT setval(pg_get_serial_sequence(%1, %2), max(%3))::text FROM %4")
                          .arg(quotedText(table), quotedText(mKeyColumn), quotedName(mKeyColumn), table));
    mDatabase.execute("COMMENT ON TABLE " + table + " IS " + quotedText(seal()));
}

QString PostgisTable::uri(bool hasGeometry) const {
    QgsDataSourceUri parts(mDestination.location.connection);
    parts.setDataSource(mSchema, mName, hasGeometry ? mDestination.geometryColumn : QString(), {},
                        mDestination.appending ? QString() : mKeyColumn);
    return QgsProcessingUtils::encodeProviderKeyAndUri(QStringLiteral("postgres"), parts.uri(false));
}

} // namespace airportrisk
