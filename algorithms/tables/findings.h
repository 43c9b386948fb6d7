#pragma once

#include "algorithms/text.h"

#include <QSet>

#include <cstdint>
#include <optional>
#include <vector>

namespace airportrisk {

enum class Severity : std::uint8_t { Note, Warning, Error };

/// Something to tell the user about the inputs. Only `severity` and `text` are always set.
struct Finding {
    Severity severity = Severity::Error;
    QString text;
    QString layer = {};
    qint64 row = -1;
    QString field = {};
    QString value = {};
    std::vector<qint64> moreRows = {}; ///< with the same fault in the same value

    QString describe() const;
    /// A sentence on `moreRows` with a space before it, or nothing.
    QString sameElsewhere() const;
};

/// The first twenty numbers.
QString listOfRows(const std::vector<qint64> &rows);

/// Collects findings, so that the user can mend all of them at once.
class Findings {
public:
    /// A layer that is read for two scenarios reports its findings once, and rows with the same wrong value are one
    /// error or warning.
    void add(Finding finding);
    void note(const QString &text) { add({Severity::Note, text}); }
    void warn(const QString &text) { add({Severity::Warning, text}); }
    void error(const QString &text) { add({Severity::Error, text}); }

    /// A thousand of each severity are kept, and then the first of each new kind; all are counted.
    const std::vector<Finding> &all() const { return mKept; }
    int count(Severity severity) const { return mCounts[static_cast<int>(severity)]; }
    /// The last line says how many more there were, if any.
    QStringList described(Severity severity) const;
    /// Says how many were counted but not kept; nothing if all were kept.
    std::optional<Finding> overflow(Severity severity) const;
    /// The errors as one text; empty if there are none.
    QString errorSummary() const;
    /// Ends the algorithm with all errors in one message, if there are any.
    void failOnErrors() const;

private:
    /// A line per layer with errors.
    QStringList overview() const;

    std::vector<Finding> mKept;
    QHash<QString, std::size_t> mSeen; ///< indices in mKept
    QSet<QPair<std::size_t, qint64>> mMoreRows;
    QSet<QString> mKinds;
    std::vector<int> mCounts{0, 0, 0};
};

} // namespace airportrisk
