#include "algorithms/shared/fit_outputs.h"

#include "algorithms/shared/plot_output.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/tables/formats/text_file.h"
#include "engine/model/parameter_file.h"

#include <QCryptographicHash>

namespace airportrisk {

namespace param {
constexpr ParameterName baseFile{"BASE_FILE"};
constexpr ParameterName statistics{"STATISTICS"};
} // namespace param

Declared declareFitOutputs(Declarations &add) {
    add.file(param::baseFile, tr("Parameter file to add to"),
             tr("Its values are carried over, so that several fits end up in one file."),
             QStringLiteral("JSON (*.json *.JSON)"))
        .optional()
        .advanced();
    add.layerOutput(param::statistics, tr("Statistics"),
                    tr("One row per figure: subject, part, statistic and value, with low and high where there is a 95 "
                       "% interval."))
        .optional();
    declarePlot(add, param::plot, tr("Diagnostic plots"), tr("The data beside what was fitted.")).optional();
    return add
        .fileOutput(param::modelFile, tr("Parameter file"),
                    tr("The fitted values and their origin, ready for a calculation."), QStringLiteral("JSON (*.json)"))
        .optional();
}

StatisticsTable::StatisticsTable(Run &run) {
    if (run.outputs.wants(param::statistics))
        mLayer = &run.outputs.layer(param::statistics, LayerLayout()
                                                           .text("subject", tr("Subject"))
                                                           .text("part", tr("Part"))
                                                           .text("statistic", tr("Statistic"))
                                                           .real("value", tr("Value"))
                                                           .real("low", tr("Low (95 %)"))
                                                           .real("high", tr("High (95 %)")));
}

void StatisticsTable::add(const QString &subject, const QString &part, const char *statistic,
                          const Estimate &estimate) {
    if (mLayer != nullptr)
        mLayer->add({subject, part, asText(statistic), finiteOrNull(estimate.value), finiteOrNull(estimate.low),
                     finiteOrNull(estimate.high)});
}

void FitOrigin::add(const Table &table) {
    const QByteArray own = table.sheet().checksum();
    if (mTables == 0) {
        mChecksum = own;
        mLabel = table.label();
    } else {
        mChecksum = QCryptographicHash::hash(mChecksum + own, QCryptographicHash::Sha256);
    }
    ++mTables;
    mRows += table.size();
}

QString FitOrigin::text() const {
    return QStringLiteral("%1%2, %3 rows, SHA-256 %4")
        .arg(mLabel, mTables > 1 ? QStringLiteral(" and %1 more").arg(mTables - 1) : QString(), asText(mRows),
             QString::fromLatin1(mChecksum.toHex()));
}

void writeModelFile(Run &run, const FitOrigin &origin, const FitStorer &store) {
    if (!run.outputs.wants(param::modelFile))
        return;
    ParameterTree tree;
    try {
        if (run.has(param::baseFile))
            tree.overlay(readTextFile(run.text(param::baseFile), asText(param::baseFile), largestParameterFile), false);
    } catch (const Error &failure) {
        fail(QStringLiteral("%1: %2.").arg(asText(param::baseFile), asText(failure.reason())));
    }
    const QString source = QStringLiteral("Fitted by Airport Risk " AIRPORTRISK_VERSION " to ") + origin.text();
    store(source.toStdString(), tree);
    tree.name = "Fitted parameters";
    if (!tree.origin.empty())
        tree.origin += "; ";
    tree.origin += source.toStdString();
    const std::string json = tree.toJson();
    try {
        loadParameters(tree.basedOn.value_or(BuiltInSet::Regulation2015), json);
    } catch (const Error &failure) {
        fail(tr("The fit gives no usable parameter file: %1.", failure.reason()));
    }
    run.outputs.file(param::modelFile, QByteArray::fromStdString(json));
}

} // namespace airportrisk
