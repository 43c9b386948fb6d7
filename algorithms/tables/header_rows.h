#pragma once

#include "algorithms/tables/columns.h"

#include <array>

namespace airportrisk {

/// Returns the record that names a sheet's columns best. If none will do, it is the one that the author most likely
/// meant as the header, so that a refusal lists the real names.
std::size_t headerOf(const Sheet &sheet, const Schema &schema);

/// Returns the schema as it holds for this sheet; see `Schema::fittedTo`.
Schema schemaFor(const Sheet &sheet, const Schema &schema);

/// Tells headers from data anywhere in a sheet. It is quick enough to be asked of every row of a long log.
class HeaderSpotter {
public:
    /// The schema must outlive the spotter.
    explicit HeaderSpotter(const Schema &schema);

    /// Whether a record names all required fields and at least two fields in all, in any order.
    bool isHeader(const Sheet &sheet, std::size_t record) const;

private:
    /// A name of a field, as a header key.
    struct Name {
        std::string key;
        bool mayHaveUnit;
    };

    /// Whether a cell begins as one of the names does. This spares nearly all rows the slow, exact comparison.
    bool mayBeName(std::string_view cell) const;

    const Schema &mSchema;
    /// The names of the required fields, or of all if none is required, by their first letter.
    std::array<std::vector<Name>, 256> mNames;
};

/// Returns the numbers of the rows above the header that look like the table's `records`, and so are no title.
std::vector<qint64> dataAboveHeader(const Sheet &sheet, std::size_t header, const std::vector<Column> &columns,
                                    const std::vector<std::size_t> &records);

} // namespace airportrisk
