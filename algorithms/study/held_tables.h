#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/study/study_settings.h"

namespace airportrisk {

/// Keeps the inputs that are no part of an airport's package, such as the register of buildings, so that an update
/// needs nothing from outside the folder. Their rows are held as they were read, and not as they were understood.
class HeldTables {
public:
    /// Takes note of a table that was read, if it is one of those. A later reading of a source replaces an earlier one.
    void note(const TableSource &source, const Schema &schema, const Table &table);

    /// Writes a layer for each table into results.gpkg, and enters them in the settings.
    void write(Run &run, const QString &package, const QString &airport, const WorkingCrs &workingCrs,
               StudySettings &settings) const;

private:
    struct Held {
        const TableSource *source;
        Table table;
        QStringList columns; ///< the entries of COLUMNS that it needs
    };

    std::vector<Held> mTables;
};

} // namespace airportrisk
