#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// What the rows of a table carry, such as movements or dwellings.
struct Amount {
    QString unit;
    /// How much one row carries. It is also asked of rows that were left out, which may hold anything; what it reports
    /// of those is not heard.
    std::function<double(const Row &)> of;
};

/// Keeps the account of a table while its reader goes through the rows. The reader must say of each row that it is used
/// or why it is not, and then close the account. So no row can be lost or doubled without a word.
class RowAccount {
public:
    /// The table must outlive the account.
    RowAccount(const Table &table, Findings &findings, Amount amount = {});

    void use(const Row &row);
    /// The same, for a reader that knows what the row carries.
    void use(const Row &row, double amount);
    /// The reason is a phrase that can follow "rows", such as "of types that the traffic does not name".
    void leaveOut(const Row &row, const QString &reason);

    /// Adds the account to the findings, with the rows that the table had lost before. Rows that the reader said
    /// nothing of are put down to the errors that were reported; without any, the run fails.
    Account close();

private:
    double amountIn(std::size_t record) const;

    const Table &mTable;
    Findings &mFindings;
    Amount mAmount;
    RowTally mUsed;
    SkippedRecords mSkipped;
};

} // namespace airportrisk
