"""Styles and metadata that travel with a result."""
from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsFeature, QgsFillSymbol, QgsSingleSymbolRenderer
from qgis.core import QgsVectorLayer

from in_qgis import SMALL, ProjectTestCase, add_layer, run
from support import BUILDINGS


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


class StylesTest(ProjectTestCase):
    def contours(self, destination, **changes):
        outcome = run("individualrisk", SMALL | {"CONTOURS": destination} | changes)
        self.assertEqual(outcome.error, "")
        return outcome

    def test_each_level_has_its_own_entry_and_is_drawn_by_it(self):
        for name in ("a.gpkg", "b.shp", "c.geojson"):
            with self.subTest(name):
                self.contours(self.folder / name, LEVELS="1e-5,5e-7,1e-7", METEO_SURCHARGE=0)
                layer = QgsVectorLayer(str(self.folder / name))
                self.assertEqual(legend(layer),
                                 ["10⁻⁵ per year, without meteo surcharge", "5×10⁻⁷ per year", "10⁻⁷ per year"])
                self.assertEqual([[row["label"] for row in layer.getFeatures(rule.filterExpression())]
                                  for rule in layer.renderer().rootRule().children()], [["10⁻⁵"], ["5×10⁻⁷"], ["10⁻⁷"]])

    def test_layers_of_one_geopackage_keep_their_own(self):
        path = self.folder / "all.gpkg"
        for table, levels in (("one", "1e-6"), ("other", "1e-7"), ("one", "1e-8")):
            self.contours(f"ogr:dbname='{path}' table=\"{table}\" (geom)", LEVELS=levels, SCENARIO=levels)
        layers = [QgsVectorLayer(f"{path}|layername={table}") for table in ("one", "other")]
        self.assertEqual([legend(layer) for layer in layers], [["10⁻⁸ per year"], ["10⁻⁷ per year"]])
        self.assertEqual(layers[0].metadata().title(), "1e-8 – Risk contours")
        self.assertFalse([name for name in self.files() if "backup" in name])

    def test_a_loaded_layer_gets_the_legend_and_name_of_a_new_run(self):
        path = self.folder / "contours.gpkg"
        self.contours(path, AIRPORT="A", SCENARIO="old")
        layer = add_layer(path)
        layer.setName("A, old – Risk contours")  # as release 1.1.0 named it
        self.contours(path, AIRPORT="A", SCENARIO="new", LEVELS="1e-7")
        self.assertEqual((layer.name(), legend(layer)), ("Risk contours – A, new", ["10⁻⁷ per year"]))

    def test_a_style_of_the_user_is_not_lost(self):
        for name in ("a.gpkg", "b.shp"):
            self.contours(self.folder / name)
            layer = QgsVectorLayer(str(self.folder / name))
            layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": "green"})))
            layer.saveStyleToDatabase("mine", "", True, "") if name == "a.gpkg" else layer.saveDefaultStyle()
            del layer
        self.assertIn("it holds a style of your own", self.contours(self.folder / "a.gpkg").warnings)
        self.assertIn("keeps your own style file", self.contours(self.folder / "b.shp").notes)
        for name in ("a-backup-1.gpkg", "b.shp"):
            layer = QgsVectorLayer(str(self.folder / name))
            self.assertEqual(layer.renderer().type(), "singleSymbol")

    def test_no_style_file_where_it_would_restyle_a_namesake(self):
        self.write("result.csv", "a,b\n1,2\n")
        self.assertIn("'result.geojson' gets no style file", self.contours(self.folder / "result.geojson").notes)
        self.assertEqual(self.files(), ["result.csv", "result.geojson"])

    def test_two_digits_never_reach_a_limit_that_the_risk_stays_below(self):
        layer = QgsVectorLayer(run("riskatreceptors", SMALL | {
            "RECEPTORS": BUILDINGS, "OUTPUT": self.folder / "homes.gpkg"})["OUTPUT"])
        expression = QgsExpression(layer.expressionField(layer.fields().indexOf("risk_2d")))
        for risk, shown in ((4.1225952e-8, 4.1e-8), (9.9999e-7, 9.9e-7), (1e-6, 1e-6), (1e-5, 1e-5), (0.0, 0.0)):
            row = QgsFeature(layer.fields())
            row["risk"] = risk
            self.assertEqual(expression.evaluate(
                QgsExpressionContextUtils.createFeatureBasedContext(row, layer.fields())), shown)
