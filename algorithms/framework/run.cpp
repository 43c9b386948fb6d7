#include "algorithms/framework/run.h"

#include "algorithms/framework/labels.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/tables/findings/warning_groups.h"

#include <qgsexception.h>

namespace airportrisk {

Run::Run(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
         QgsProcessingFeedback &feedback, const Inputs &inputs)
    : progress([&feedback] { return feedback.isCanceled(); },
               [&feedback](double fraction) { feedback.setProgress(100 * fraction); }),
      outputs(algorithm, parameters, context, inputs), mAlgorithm(algorithm), mContext(context), mFeedback(feedback),
      mInputs(inputs), mColumnNames(text(param::columns)) {
    for (const Finding &finding : inputs.findings.all())
        findings.add(finding);
}

QString Run::labelled(const QString &text) const {
    return withLabels(text, mAlgorithm);
}

QVariant Run::valueOf(ParameterName name) const {
    if (definition(name) == nullptr)
        return {};
    const QVariant value = mInputs.values.value(asText(name));
    return isGiven(value) ? value : definition(name)->defaultValue();
}

WantedScenario Run::scenario(ParameterName name) const {
    return {text(name), asText(name)};
}

bool Run::has(ParameterName name) const {
    return isGiven(valueOf(name));
}

double Run::number(ParameterName name) const {
    const auto &parameter = dynamic_cast<const QgsProcessingParameterNumber &>(*definition(name));
    bool isNumber = false;
    const double value = valueOf(name).toDouble(&isNumber);
    const bool fitsType = parameter.dataType() == compat::doubleParameter || value == std::floor(value);
    if (!isNumber || !fitsType || !(value >= parameter.minimum() && value <= parameter.maximum()))
        fail(QStringLiteral("%1 '%2': ").arg(asText(name), valueOf(name).toString()) +
             tr("this must be from %1 to %2.", parameter.minimum(), parameter.maximum()));
    return value;
}

int Run::choice(ParameterName name) const {
    const auto count = dynamic_cast<const QgsProcessingParameterEnum &>(*definition(name)).options().size();
    bool isNumber = false;
    const double index = valueOf(name).toDouble(&isNumber);
    if (!isNumber || index != std::floor(index) || index < 0 || index >= count)
        fail(QStringLiteral("%1 '%2': ").arg(asText(name), valueOf(name).toString()) +
             tr("this must be from %1 to %2.", 0, count - 1));
    return static_cast<int>(index);
}

bool Run::flag(ParameterName name) const {
    return valueOf(name).toBool();
}

QString Run::text(ParameterName name) const {
    const QVariant value = valueOf(name);
    if (value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList)
        return value.toStringList().join(';');
    return value.toString().trimmed();
}

QDate Run::date(ParameterName name) const {
    const QVariant value = valueOf(name);
    constexpr int isoDateLength = 10; // a time may follow
    const bool isText = value.userType() == QMetaType::QString;
    const QDate date = isText ? QDate::fromString(text(name).left(isoDateLength), Qt::ISODate) : value.toDate();
    if (has(name) && !date.isValid())
        fail(tr("%1: '%2' is not a date such as 2024-12-31.", name, value.toString()));
    return date;
}

QgsCoordinateReferenceSystem Run::crs(ParameterName name) const {
    if (!has(name))
        return {};
    const QVariant value = valueOf(name);
    QgsCoordinateReferenceSystem crs = mInputs.crses.at(asText(name));
    if (!crs.isValid() && value.userType() == QMetaType::QString)
        fail(tr("%1: '%2' is not a known CRS.", name, value.toString()));
    return crs;
}

std::optional<Box> Run::extent(ParameterName name, const QgsCoordinateReferenceSystem &crs) const {
    if (!has(name))
        return {};
    const QgsReferencedRectangle &given = mInputs.extents.at(asText(name));
    QgsRectangle area = given;
    try {
        if (given.crs().isValid() && given.crs() != crs && area.isFinite() && !area.isEmpty())
            area = QgsCoordinateTransform(requireDefinition(given.crs()), requireDefinition(crs), transformContext())
                       .transformBoundingBox(given);
    } catch (const QgsCsException &) {
        area = QgsRectangle();
    }
    if (!area.isFinite() || area.isEmpty())
        fail(tr("%1: '%2' is not an area. Write it as xmin,xmax,ymin,ymax [EPSG:28992].", name,
                valueOf(name).toString()));
    return Box{area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum()};
}

Table Run::table(const TableSource &source, const Schema &schema, const std::optional<AreaOfInterest> &area) {
    QStringList layers;
    if (!source.isProjectLayer())
        layers = mInputs.loaded.showingOtherRows(source.files().front());
    if (!layers.isEmpty())
        findings.add({Severity::Warning,
                      tr("the file is read as it is saved, without the filter or unsaved edits of the project's layer "
                         "%1. Choose that layer to use those.",
                         layers),
                      source.label()});
    const QString &parameter = source.parameter();
    const Schema full = mColumnNames.added(withAirportAndScenario(schema), parameter);
    Table table = source.read(full, findings, progress, area);
    mColumnNames.note(table, full, parameter);
    mTablesRead.insert(parameter);
    mLabelsRead.insert(table.label());
    if (onTableRead)
        onTableRead(source, full, table);
    return table;
}

void Run::warn(const std::vector<Message> &warnings) {
    for (const Message &warning : warnings)
        findings.warn(asText(warning));
}

void Run::logNotes() {
    for (; mLogged < findings.all().size(); ++mLogged)
        if (const Finding &finding = findings.all()[mLogged]; finding.severity == Severity::Note)
            mFeedback.pushInfo(labelled(finding.describe()));
    const std::vector<Account> &accounts = findings.accounts();
    const auto firstNew = static_cast<std::ptrdiff_t>(std::exchange(mLoggedAccounts, accounts.size()));
    for (const Account &account : withFoldersSummed({accounts.begin() + firstNew, accounts.end()}))
        mFeedback.pushInfo(labelled(account.describe()));
}

void Run::logWarningsOf(const Findings &found) const {
    for (const WarningGroup &group : warningGroupsOf(found))
        mFeedback.pushWarning(labelled(group.describe()));
}

void Run::closeLog() {
    if (std::exchange(mLogIsClosed, true))
        return;
    logNotes();
    if (const std::optional<Finding> more = findings.overflow(Severity::Note))
        mFeedback.pushInfo(more->describe());
    logWarningsOf(findings);
}

void Run::requireAccounts() const {
    const std::vector<Account> &accounts = findings.accounts();
    for (const QString &label : mLabelsRead)
        if (std::none_of(accounts.begin(), accounts.end(), [&label](const Account &one) { return one.label == label; }))
            fail(tr("%1: its rows are not accounted for, so the result cannot be trusted. Please report this.", label));
}

QVariantMap Run::finish() {
    Findings ofColumns;
    mColumnNames.reportUnused(ofColumns);
    ofColumns.failOnErrors();
    if (findings.count(Severity::Error) == 0)
        requireAccounts();
    closeLog();
    progress.report(1);
    Findings ofWriting; // apart, so that no flood of warnings can hide where a file went
    QVariantMap results = outputs.commit(ofWriting, progress.silent());
    if (mFeedback.isCanceled())
        ofWriting.warn(tr("Cancel came too late: all outputs are written."));
    for (const QString &note : ofWriting.described(Severity::Note))
        mFeedback.pushInfo(labelled(note));
    logWarningsOf(ofWriting);
    if (!results.contains(asText(param::warnings)))
        results.insert(asText(param::warnings), countWarnings(findings) + countWarnings(ofWriting));
    return results;
}

void Run::finishReading() {
    // An entry of COLUMNS may still serve a table that is read later.
    if (std::all_of(mInputs.tables.begin(), mInputs.tables.end(),
                    [this](const auto &given) { return mTablesRead.count(given.first) > 0; }))
        mColumnNames.reportUnused(findings);
    logNotes();
    findings.failOnErrors();
}

} // namespace airportrisk
