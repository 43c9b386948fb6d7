#pragma once

#include "algorithms/text.h"

#include <optional>

namespace airportrisk {

/// A number of rows, with what they carry.
struct RowTally {
    qint64 rows = 0;
    double amount = 0; ///< in the unit of their account

    void operator+=(const RowTally &other) {
        rows += other.rows;
        amount += other.amount;
    }
};

/// The rows of one input that are not used, for one reason.
struct LeftOut {
    QString reason; ///< a phrase that can follow "rows", such as "of the scenario '2025'"
    RowTally tally;
    std::vector<qint64> firstRows = {}; ///< the numbers of the first few
    /// False for titles, remarks, totals and the like, which carry nothing of their own.
    bool isData = true;

    /// The numbers of the rows, for a message. It says so if there are more.
    QString rowsInWords() const;
};

/// What became of the rows of one input: those in the source are those used plus those left out.
struct Account {
    QString label;
    QString purpose = {}; ///< the airport or scenario that the rows were picked for, if any
    QString unit = {};    ///< what the rows carry, such as "movements"; empty if they carry nothing
    qint64 rowsInSource = 0;
    RowTally used = {};
    std::vector<LeftOut> leftOut = {};

    /// The sum over all reasons.
    RowTally allLeftOut() const;
    bool balances() const { return rowsInSource == used.rows + allLeftOut().rows; }
    /// The input's label, with the purpose if there is one.
    QString title() const;
    /// A line for the input, and one under it for each reason.
    QString describe() const;
};

/// The same accounts, but where one parameter has many files, as a folder of tracks has, theirs are summed into one.
std::vector<Account> withFoldersSummed(const std::vector<Account> &accounts);

/// An amount as a message gives it, without the noise of a long sum.
QString amountInWords(double amount);

} // namespace airportrisk
