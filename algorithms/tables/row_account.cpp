#include "algorithms/tables/row_account.h"

namespace airportrisk {

namespace {

constexpr std::size_t mostRowsNamed = 10;

/// Counts what the source holds apart from its header, without asking the layout or the reader.
qint64 rowsInSourceOf(const Table &table) {
    const Sheet &sheet = table.sheet();
    qint64 rows = 0;
    for (std::size_t record = sheet.hasMadeUpFieldNames() ? 1 : 0; record < sheet.size(); ++record)
        if (record != table.layout().header)
            rows += sheet.record(record).count;
    for (const Sheet::PassedOver &part : sheet.passedOver)
        rows += part.rows;
    return rows;
}

} // namespace

RowAccount::RowAccount(const Table &table, Findings &findings, Amount amount)
    : mTable(table), mFindings(findings), mAmount(std::move(amount)), mSkipped(table.layout().skipped) {}

double RowAccount::amountIn(std::size_t record) const {
    if (!mAmount.of)
        return 0;
    Findings unheard;
    return mAmount.of(Row(mTable, record, unheard));
}

void RowAccount::use(const Row &row) {
    use(row, amountIn(row.record()));
}

void RowAccount::use(const Row &row, double amount) {
    mUsed.rows += row.count();
    mUsed.amount += amount;
}

void RowAccount::leaveOut(const Row &row, const QString &reason) {
    mSkipped.add(row.record(), reason, true);
}

Account RowAccount::close() {
    Account account{mTable.label(), mTable.purpose(), mAmount.unit, rowsInSourceOf(mTable), mUsed};
    if (!mTable.isComplete())
        return account;
    for (const Sheet::PassedOver &part : mTable.sheet().passedOver)
        account.leftOut.push_back({part.reason, {part.rows}, {}, false});
    for (const SkippedRecords::Group &group : mSkipped.groups()) {
        LeftOut part{group.reason, {}, {}, group.isData && mAmount.of};
        for (const std::size_t record : group.records) {
            const Sheet::Record &own = mTable.sheet().record(record);
            part.tally.rows += own.count;
            part.tally.amount += group.isData ? amountIn(record) : 0;
            if (part.firstRows.size() < mostRowsNamed)
                part.firstRows.push_back(own.number);
        }
        account.leftOut.push_back(std::move(part));
    }
    const qint64 unexplained = account.rowsInSource - account.used.rows - account.allLeftOut().rows;
    if (unexplained > 0 && mFindings.count(Severity::Error) > 0)
        account.leftOut.push_back({tr("that an error keeps from being used"), {unexplained}, {}, false});
    if (!account.balances())
        fail(tr("%1: its account does not balance, so the result cannot be trusted. Of %2 row(s), %3 are used and %4 "
                "left out. Please report this.",
                account.label, account.rowsInSource, account.used.rows, account.allLeftOut().rows));
    mFindings.add(account);
    return account;
}

} // namespace airportrisk
