#pragma once

#include "algorithms/tables/findings/account.h"

#include <QSet>

#include <cstdint>
#include <optional>
#include <vector>

namespace airportrisk {

enum class Severity : std::uint8_t { Note, Warning, Error };

/// How much a warning matters. The log and the reports give the gravest first.
enum class Gravity : std::uint8_t {
    RowsInDoubt, ///< rows may have been lost, doubled or misread, so any figure may be far off
    Ordinary,
    Formality ///< the figures are right, but there is something to know about their use
};

/// Something to tell the user about the inputs. Only `severity` and `text` are always set.
struct Finding {
    Severity severity = Severity::Error;
    QString text;
    QString layer = {};
    qint64 row = -1;
    QString field = {};
    QString value = {};
    std::vector<qint64> moreRows = {}; ///< other rows with the same fault in the same value
    Gravity gravity = Gravity::Ordinary;
    QString context = {}; ///< the airport or the reference, in a run that calculates several

    /// Returns where it is, as far as that is known: the context, the layer, the row and the value.
    QString place() const;
    /// Returns the finding as one line: where it is, what it says, and which other rows have it too.
    QString describe() const;
    /// Returns a sentence on `moreRows` with a space before it, or an empty text if there are none.
    QString sameElsewhere() const;
};

/// Lists row numbers for a message: the first twenty, and how many more there are.
QString listOfRows(const std::vector<qint64> &rows);

/// Collects findings, so that the user can mend all of them at once.
class Findings {
public:
    /// Adds a finding unless it is there already, as when a layer is read for two scenarios. Rows with the same wrong
    /// value become one error or warning.
    void add(Finding finding);
    void note(const QString &text) { add({Severity::Note, text}); }
    void warn(const QString &text, Gravity gravity = Gravity::Ordinary);
    void error(const QString &text) { add({Severity::Error, text}); }

    /// Adds the account of an input, unless the same one is there already.
    void add(const Account &account);
    /// Adds the notes, warnings and accounts of one part of the run, such as one airport, under that part's name.
    void adopt(const Findings &part, const QString &context);

    const std::vector<Account> &accounts() const { return mAccounts; }
    /// Returns the findings that were kept: a thousand of each severity, and after that the first of each new kind.
    const std::vector<Finding> &all() const { return mKept; }
    /// Counts the findings of a severity, also those that were not kept.
    int count(Severity severity) const { return mCounts[static_cast<int>(severity)]; }
    /// Returns a line per kept finding of a severity. If some were not kept, a last line says how many.
    QStringList described(Severity severity) const;
    /// Returns a finding that says how many were counted but not kept; nothing if all were kept.
    std::optional<Finding> overflow(Severity severity) const;
    /// Returns the errors as one text, which is empty if there are none.
    QString errorSummary() const;
    /// Ends the algorithm with all errors in one message, if there are any.
    void failOnErrors() const;

private:
    /// Returns a line per layer with errors, which says how many it has and in which columns.
    QStringList overview() const;

    std::vector<Finding> mKept;
    std::vector<Account> mAccounts;
    QHash<QString, std::size_t> mSeen;          ///< by all that makes two findings the same, the index in mKept
    QSet<QPair<std::size_t, qint64>> mMoreRows; ///< the rows in each kept finding's `moreRows`, to look up
    QSet<QString> mKinds;
    std::vector<int> mCounts{0, 0, 0}; ///< by severity
};

} // namespace airportrisk
