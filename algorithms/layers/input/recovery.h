#pragma once

#include "algorithms/tables/table_layout.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// How a layer came from its text file or workbook.
struct LayerOfFile {
    std::vector<int> providerColumns; ///< per field its index at the provider; -1 if it was joined, calculated or added
    std::unordered_set<qint64> edited; ///< the features with unsaved changes
    bool showsAllRows = true;          ///< false if it has a filter, a selection, a limit or unsaved edits
    bool mayShiftIds = false;          ///< GDAL's CSV driver numbers from the first line when it takes that for data
    std::optional<bool> usesHeader;    ///< nothing if the provider guesses
    QString geometryColumn;            ///< one that the provider leaves out of the fields
    bool limitsColumns = false;        ///< whether cells past the layer's last field are left out on purpose
};

/// Returns the rows that a layer shows, with what QGIS lost put back from its file: a header, cells past its last
/// field, accents, leading zeros and percent signs. That takes proof: every cell shown must match the file's. Otherwise
/// the layer stays as it is. Reports what was put back, and where the two disagree.
Sheet recoverFromFile(Sheet shown, const Sheet &file, const LayerOfFile &link, const Schema &schema,
                      const QString &label, Findings &findings, const Progress &progress);

} // namespace airportrisk
