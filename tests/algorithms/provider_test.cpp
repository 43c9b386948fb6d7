#include "algorithms/text.h"
#include "plugin/provider.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QIcon>
#include <qgsapplication.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingregistry.h>

namespace airportrisk::test {

class ProviderTest : public QObject {
    Q_OBJECT

    static QStringList interfaceOf() {
        QStringList names;
        Provider provider;
        provider.refreshAlgorithms();
        for (const QgsProcessingAlgorithm *algorithm : provider.algorithms()) {
            for (const QgsProcessingParameterDefinition *parameter : algorithm->parameterDefinitions())
                names << algorithm->name() + ' ' + parameter->name();
            for (const QgsProcessingOutputDefinition *output : algorithm->outputDefinitions())
                names << algorithm->name() + ' ' + output->name();
        }
        return names;
    }

private slots:
    void cleanup() { setLanguage("en"); }

    void everythingHasHelpAndAnIcon() {
        for (const QgsProcessingAlgorithm *algorithm :
             QgsApplication::processingRegistry()->providerById("airportrisk")->algorithms()) {
            QVERIFY2(!algorithm->shortHelpString().isEmpty() && !algorithm->icon().pixmap(16).isNull(),
                     qPrintable(algorithm->id()));
            for (const QgsProcessingParameterDefinition *parameter : algorithm->parameterDefinitions())
                QVERIFY2(!parameter->help().isEmpty(), qPrintable(parameter->name()));
        }
    }

    void dutchChangesTextsButNoNames() {
        const Workspace work;
        const QStringList english = interfaceOf();
        setLanguage("nl_NL");
        QCOMPARE(interfaceOf(), english);
        QCOMPARE(QgsApplication::processingRegistry()->algorithmById("airportrisk:individualrisk")->displayName(),
                 "Plaatsgebonden risico");
        VERIFY_CONTAINS(work.run("individualrisk", work.smallAirport({{"CELL_SIZE", 30}})).error,
                        "De maaswijdte is 30 m");
        QCOMPARE(work.run("totalriskweight", work.smallAirport({{"TRG_TABLE", "TEMPORARY_OUTPUT"}}))
                     .row("TRG_TABLE", {{"scope", "phase"}})["name"]
                     .toString(),
                 "takeoff");
    }
};

REGISTER_TEST(ProviderTest);

} // namespace airportrisk::test

#include "provider_test.moc"
