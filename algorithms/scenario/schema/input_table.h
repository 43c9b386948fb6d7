#pragma once

#include "algorithms/layers/styles/appearance.h"
#include "algorithms/tables/table.h"

namespace airportrisk {

// Every table that the product reads is declared once, as an InputTable in this folder. The reader, the package and its
// forms, the choice of a layer in a dialog, the copy in a study, the help and docs/columns.md all follow from that.

/// One entry of a drop-down.
struct Choice {
    QString label;
    QString value;
};

/// A drop-down that lists a column of another layer of the package.
struct Lookup {
    QString layer;
    QString column;
    QString filter = {}; ///< a QGIS expression
};

/// One column of an input table. Its names, unit and range are those of its `Field`.
struct InputColumn {
    /// How a package stores the values.
    enum Storage : std::uint8_t { Text, Real, Integer, Date };

    /// `ownMeaning` is a sentence for the manual, which is in English only. Without a label, the column is one of
    /// another program's files: it is read, but packages and the help do not have it.
    InputColumn(const Field &ownField, QString ownLabel, const char *ownMeaning);

    /// The table cannot do without the column, and no row without a value.
    InputColumn &required();
    /// A table needs the column unless it has one of its `alternatives`, and a row may leave it empty.
    InputColumn &usual();
    /// A table may lack the column, but a package has it, so its form asks for a value.
    InputColumn &requiredInForm();
    /// The column is for the user or for another input, and this table's reader passes over it.
    InputColumn &notRead();
    /// A package has the column whether it is filled in or not, so without any value it counts as absent.
    InputColumn &absentIfEmpty();
    /// The table needs at least one of the columns that are marked like this.
    InputColumn &orAnother();
    InputColumn &storedAs(Storage type);
    InputColumn &oneOf(std::vector<Choice> entries);
    InputColumn &listedIn(Lookup source);
    /// The form takes any text, and offers a list of likely ones.
    InputColumn &withSuggestions();

    QString name() const { return asText(field->name); }
    bool isOfOtherProgram() const { return label.isEmpty(); }

    const Field *field;
    QString label;
    const char *meaning;
    Storage storage;
    bool isRequired = false;
    bool isUsual = false;
    bool needsValue = false;
    bool isRead = true;
    bool isOneOfNeeded = false;
    bool isAbsentIfEmpty = false;
    bool hasSuggestions = false;
    std::vector<Choice> choices;
    std::optional<Lookup> lookup;
};

/// A column that only files of other programs have, such as OpenStreetMap's or the BAG's.
inline InputColumn foreignColumn(const Field &field, const char *meaning) {
    return {field, {}, meaning};
}

/// What a dialog can tell of a layer of the project without reading its rows.
struct LayerTraits {
    QStringList fieldNames;
    StoredOrigin origin;
    /// Airport Risk wrote the layer, and for another parameter than the one that is being filled.
    bool isOtherResult = false;

    /// The layer's name for the field, or an empty text. Names that could mean something else do not count.
    QString nameOf(const Field &field) const;
    bool has(const Field &field) const { return !nameOf(field).isEmpty(); }
    /// Whether the layer was not written by Airport Risk.
    bool isUsersOwn() const { return origin.role.isEmpty(); }
};

/// Whether a layer that has a table's required columns is likely to be meant for it.
using LayerTest = bool (*)(const LayerTraits &layer);

inline bool unlessOtherResult(const LayerTraits &layer) {
    return !layer.isOtherResult;
}

inline bool neverLikely(const LayerTraits & /*layer*/) {
    return false;
}

/// The geometry of a table's rows.
struct InputGeometry {
    std::vector<compat::SourceType> accepted{compat::tableSource}; ///< what a dialog offers
    Schema::Shape shape = Schema::NoGeometry;
    compat::Wkb inPackage = compat::Wkb::NoGeometry;
    LayerRole role = LayerRole::Table; ///< how a package draws it
};

/// The declaration of one input table. It holds texts in the user's language, so it is made anew for each use.
struct InputTable {
    const char *name; ///< in lower case; a package's layer has this name
    QString title;
    QString description;
    std::vector<InputColumn> columns;
    InputGeometry geometry = {};
    LayerTest isLikely = unlessOtherResult;
    /// Set for a table that may be a log of millions of rows; see `Schema::dayOfLog`.
    const Field *dayOfLog = nullptr;
    /// The sets of columns that will do in the place of the `usual` ones.
    std::vector<std::vector<const Field *>> alternatives = {};

    /// What the reader looks for.
    Schema schema() const;
    /// Makes a table that was read with this schema forget the `absentIfEmpty` columns that have no value.
    void dropEmptyColumns(Table &table) const;
    /// The columns of its layer in a package, in their order.
    std::vector<InputColumn> ownColumns() const;
    /// Sentences for a parameter's help that name the required and the optional columns.
    QString columnsInWords() const;
    /// All that the manual says of the table, for tools/reference.py.
    QVariantMap forManual() const;
};

} // namespace airportrisk
