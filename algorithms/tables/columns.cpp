#include "algorithms/tables/columns.h"

#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/values/units.h"

#include <QRegularExpression>

namespace airportrisk {

namespace {

/// Returns the index of a header, or -1. The exact text is tried before its key, since two headers may differ in
/// punctuation alone.
int indexOfHeader(const QStringList &headers, const QString &wanted) {
    if (wanted.isEmpty())
        return -1;
    if (headers.contains(wanted))
        return static_cast<int>(headers.indexOf(wanted));
    for (int index = 0; index < headers.size(); ++index)
        if (!headerKey(wanted).isEmpty() && headerKey(headers[index]) == headerKey(wanted))
            return index;
    return -1;
}

/// Returns the factor of the unit that ends a header of any name, as in "gewicht (t)" or "hoogte_ft".
std::optional<double> unitEnding(const QString &header, Quantity quantity) {
    static const QRegularExpression lastWord(QStringLiteral(R"([(\[_ ]([^(\[_ ]+)$)"));
    return factorOfUnit(headerKey(lastWord.match(header).captured(1)), quantity);
}

/// Matches the headers of a sheet to the fields of a schema: first as the user named them, then by their aliases.
class ColumnFinder {
public:
    ColumnFinder(const Sheet &sheet, std::size_t headerRecord, const Schema &schema, const QString &label,
                 Findings &findings)
        : mSheet(sheet), mHeaderRecord(headerRecord), mSchema(schema), mLabel(label), mFindings(findings),
          mHeaders(sheet.size() > 0 ? sheet.cells(headerRecord) : QStringList()), mOpenHeaders(mHeaders) {}

    FoundColumns find() {
        takeNamedColumns();
        QStringList unused = mHeaders;
        QStringList missing;
        for (const Field *field : mSchema.all()) {
            const auto named = mNamed.find(field);
            const std::vector<Column> found = named != mNamed.end() ? named->second : columnsByAlias(*field);
            if (found.empty() && mSchema.isRequired(field))
                missing << asText(field->name);
            for (const Column &column : found) {
                check(column, found.front());
                unused[static_cast<int>(column.index)].clear();
                mFound.columns.push_back(column);
            }
        }
        unused.removeAll(QString());
        reportPassedOver(unused);
        reportOtherNames();
        mFound.unrecognised = unused;
        if (!missing.isEmpty() && mHeaders.join(QString()).isEmpty())
            reject(tr("it has no columns."));
        else if (!missing.isEmpty())
            reject(tr("it has no column named %1. Its columns are: %2.", missing, listOfHeaders(mHeaders)) + ' ' +
                   tr("If one has another name, say so in COLUMNS: %1=name.", missing.front()) + whatElseWillDo());
        return std::move(mFound);
    }

private:
    void reject(const QString &text) {
        mFindings.add({Severity::Error, text, mLabel});
        mFound.isComplete = false;
    }

    /// Returns a sentence, with a space before it, on the schema's alternatives; it is empty if there are none.
    QString whatElseWillDo() const {
        QStringList sets;
        for (const std::vector<const Field *> &alternative : mSchema.alternatives) {
            QStringList names;
            for (const Field *field : alternative)
                names << asText(field->name);
            sets << names.join(QStringLiteral(" + "));
        }
        return sets.isEmpty() ? QString()
                              : ' ' + tr("These columns will do instead: %1.", sets.join(QStringLiteral("; ")));
    }

    /// Returns the unit of a column that the user named: the one `stated` in that name, or else the one that ends its
    /// header. Reports two that differ, and a header that seems to have a unit that is not known.
    std::optional<double> unitOfNamed(const QString &header, const Field &field, std::optional<double> stated,
                                      const QString &name) {
        static const QRegularExpression otherUnit(
            QStringLiteral(R"([(\[](?!\d{4}[)\]])|1000|daily|(per|/)[ _]?(day|dag|week|month|maand|hour|uur))"),
            QRegularExpression::CaseInsensitiveOption);
        const std::optional<double> own = unitEnding(header, field.quantity);
        if (own && stated && own != stated)
            reject(tr("COLUMNS says %1, but the header '%2' names another unit.", name, header));
        else if (!own && !stated && field.quantity != Quantity::Text && header.contains(otherUnit))
            mFindings.add({Severity::Warning,
                           tr("the header '%1' seems to name a unit, but its values are taken as they stand.", header),
                           mLabel});
        return stated ? stated : own;
    }

    /// Gives the fields the columns that the user named in COLUMNS, and keeps the aliases away from those.
    void takeNamedColumns() {
        for (std::size_t entry = 0; entry < mSchema.named.size(); ++entry) {
            const NamedColumn &named = mSchema.named[entry];
            const int index = indexOfHeader(mHeaders, named.header);
            for (const Field *field : mSchema.all()) {
                std::optional<HeaderMatch> match = matchHeader(named.field, *field);
                if (!match || (index < 0 && !named.header.isEmpty()))
                    continue;
                mFound.namesUsed.push_back(entry);
                std::vector<Column> &columns = mNamed[field];
                columns.clear(); // the entries for one table come last, and win
                if (index < 0)
                    continue;
                const std::optional<double> unit = unitOfNamed(mHeaders[index], *field, match->unit, named.field);
                columns.push_back({field,
                                   static_cast<std::size_t>(index),
                                   mHeaders[index],
                                   {0, false, false, unit, match->unknownUnit}});
                mOpenHeaders[index].clear();
            }
        }
    }

    /// Whether a column could be the number that its name only hints at.
    bool holdsANumber(std::size_t column, Quantity quantity) const {
        for (std::size_t record = mHeaderRecord + 1; record < mSheet.size(); ++record)
            if (readNumber(measureIn(mSheet.cell(record, column), quantity).number).isNumber())
                return true;
        return false;
    }

    /// Returns the columns that have the best of the field's aliases that occurs.
    std::vector<Column> columnsByAlias(const Field &field) const {
        QString ofLayer; // the coordinate column that a layer names outranks every alias
        if (&field == &fields::x)
            ofLayer = mSheet.xHeader;
        else if (&field == &fields::y)
            ofLayer = mSheet.yHeader;
        std::vector<Column> best;
        for (int index = 0; index < mOpenHeaders.size(); ++index) {
            const QString &header = mOpenHeaders[index];
            const bool isOfLayer = !ofLayer.isEmpty() && header == ofLayer;
            const std::optional<HeaderMatch> match = isOfLayer ? HeaderMatch() : matchHeader(header, field);
            if (!match || (!best.empty() && match->rank > best.front().match.rank))
                continue;
            if (match->isGuess && field.quantity != Quantity::Text && !holdsANumber(index, field.quantity))
                continue;
            if (!best.empty() && match->rank < best.front().match.rank)
                best.clear();
            best.push_back({&field, static_cast<std::size_t>(index), header, *match});
        }
        if (field.isTentative && !best.empty())
            return {best.front()};
        return best;
    }

    /// Rejects a column with an unknown unit, and a field's further column unless it names another unit than the first.
    void check(const Column &column, const Column &first) {
        if (&column != &first && (!column.match.unit || !first.match.unit || column.match.unit == first.match.unit))
            reject(tr("the columns '%1' and '%2' both look like %3; remove or rename one, or choose in COLUMNS.",
                      first.header, column.header, column.field->name));
        if (!column.match.unknownUnit.isEmpty())
            reject(tr("the unit '%1' in the header '%2' is not known for %3.", column.match.unknownUnit, column.header,
                      column.field->name));
    }

    /// Warns of a number column that is not read because another has a better name, or that QGIS numbered because its
    /// name was taken.
    void reportPassedOver(const QStringList &unused) {
        for (const Column &column : mFound.columns) {
            if (column.field->quantity == Quantity::Text || column.field == &fields::x || column.field == &fields::y)
                continue;
            for (const QString &header : unused) {
                const bool extendsName =
                    column.field->quantity == Quantity::PerYear && headerKey(header).contains(headerKey(column.header));
                const bool isNumbered = header.compare(column.header + QLatin1String("_1"), Qt::CaseInsensitive) == 0;
                if (matchHeader(header, *column.field) || extendsName || isNumbered)
                    mFindings.add({Severity::Warning,
                                   tr("the column '%1' is read as %2, and '%3' is not read.", column.header,
                                      column.field->name, header),
                                   mLabel});
            }
        }
    }

    /// Tells the user which columns are guessed, and which are read as a field whose name they do not have.
    void reportOtherNames() {
        QStringList pairs;
        for (const Column &column : mFound.columns) {
            const QString ownName = headerKey(asText(column.field->name).section('_', 0, 0));
            if (column.match.isGuess && indexOfHeader(mHeaders, asText(column.field->sureBeside)) < 0)
                mFindings.add({Severity::Warning,
                               tr("the column '%1' is guessed to be %2. If it is not, give COLUMNS %2=name, or %2= if "
                                  "there is no such column.",
                                  column.header, column.field->name),
                               mLabel});
            else if (mNamed.count(column.field) > 0 || (!headerKey(column.header).startsWith(ownName) &&
                                                        column.field != &fields::x && column.field != &fields::y))
                pairs << asText(column.field->name) + '=' + column.header;
        }
        if (!pairs.isEmpty())
            mFindings.add({Severity::Note, tr("these columns are read under another name: %1.", pairs), mLabel});
    }

    const Sheet &mSheet;
    std::size_t mHeaderRecord;
    const Schema &mSchema;
    const QString &mLabel;
    Findings &mFindings;
    QStringList mHeaders;
    QStringList mOpenHeaders; ///< empty where the user has named the column
    std::map<const Field *, std::vector<Column>> mNamed;
    FoundColumns mFound;
};

} // namespace

std::vector<const Field *> Schema::all() const {
    std::vector<const Field *> known = required;
    known.insert(known.end(), optional.begin(), optional.end());
    if (shape != NoGeometry)
        known.insert(known.end(), {&fields::wkt, &fields::x, &fields::y});
    return known;
}

int Schema::score(const QStringList &headers) const {
    int found = 0;
    for (const Field *field : all()) {
        const auto isAlias = [field](const QString &header) { return matchHeader(header, *field).has_value(); };
        const auto isNamed = [&](const NamedColumn &column) {
            return isAlias(column.field) && indexOfHeader(headers, column.header) >= 0;
        };
        if (std::any_of(headers.begin(), headers.end(), isAlias) || std::any_of(named.begin(), named.end(), isNamed))
            ++found;
    }
    return found;
}

Schema Schema::fittedTo(const QStringList &headers) const {
    const auto areNamed = [&](const std::vector<const Field *> &some) {
        return Schema{some, {}, NoGeometry, named}.hasRequired(headers);
    };
    const auto alternative = std::find_if(alternatives.begin(), alternatives.end(), areNamed);
    if (alternative == alternatives.end() || hasRequired(headers))
        return *this;
    Schema fitted = *this;
    fitted.required.clear();
    fitted.optional.clear();
    for (const auto *list : {&required, &optional}) {
        for (const Field *field : *list) {
            const bool isOfAlternative = std::count(alternative->begin(), alternative->end(), field) > 0;
            const bool stillNeeded = isOfAlternative || (list == &required && areNamed({field}));
            (stillNeeded ? fitted.required : fitted.optional).push_back(field);
        }
    }
    return fitted;
}

bool Schema::isRequired(const Field *field) const {
    return std::count(required.begin(), required.end(), field) > 0;
}

bool Schema::hasRequired(const QStringList &headers) const {
    return Schema{required, {}, NoGeometry, named}.score(headers) == static_cast<int>(required.size());
}

QString listOfHeaders(const QStringList &headers) {
    constexpr int mostListed = 40; // a table may have thousands of columns
    QStringList names;
    for (const QString &header : headers)
        names << shortened(header);
    return listOfFirst(names, mostListed);
}

FoundColumns findColumns(const Sheet &sheet, std::size_t headerRecord, const Schema &schema, const QString &label,
                         Findings &findings) {
    return ColumnFinder(sheet, headerRecord, schema, label, findings).find();
}

} // namespace airportrisk
