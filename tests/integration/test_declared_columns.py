"""Every declared column of a package, on its way through the form, the package, a study and a rerun of that study."""
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QDate, Qt

from in_qgis import APPLICATION, ProjectTestCase, add_layer, run

FLIGHT = {"scenario": "2030", "runway": "09", "phase": "takeoff", "route": "EAST", "aircraft": "BE20",
          "category": "Licht5700", "mtow_kg": 5670, "period": "night", "movements": 6000, "cargo": "no",
          "date": QDate(2030, 1, 1), "year": 2030, "meteo_year": 2018}
# The first row of each table has a value in every column. A new column fails the test until it has one here.
ROWS = {
    "airport": [{"airport": "Testfield", "class": 0}],
    "runways": [{"runway": "09/27", "displace1": 120, "displace2": 60,
                 "WKT": "LINESTRING(230000.3 480000.4, 231500.7 480020.1)"}],
    "helipads": [{"helipad": "H1", "WKT": "POINT(230700.2 480400.9)"}],
    "routes": [{"route": "EAST", "runway": "09", "phase": "takeoff", "circuit": "no",
                "WKT": "COMPOUNDCURVE((231500.7 480020.1, 246507.7 480217.1))"}],
    "sectors": [{"helipad": "H1", "phase": "landing", "from_deg": 10, "to_deg": 80, "share": 100}],
    "aircraft": [{"aircraft": "B738", "category": "Pax Gen.3", "mtow_kg": 79000, "generation": 3}],
    "traffic": [FLIGHT,
                {"scenario": "2030", "runway": "27", "phase": "landing", "aircraft": "B738", "cargo": "yes",
                 "movements": 5000, "date": QDate(2030, 7, 1)},
                {"scenario": "2030", "runway": "H1", "phase": "landing", "category": "MET", "mtow_kg": 3000,
                 "movements": 1000, "date": QDate(2030, 12, 31)}],
    "runway_use": [{"scenario": "2030", "runway": "27", "share": 100, "phase": "landing", "category": "Licht1500",
                    "period": "day", "year": 2018, "source": "A guess"}],
    "route_use": [{"scenario": "2030", "runway": "09", "phase": "takeoff", "route": "EAST", "share": 100,
                   "category": "Licht1500", "period": "day"}],
    "meteo": [{"runway": "09", "surcharge": 20}],
    "buildings": [{"name": "Farm", "use": "dwelling", "dwellings": 2, "day": 3, "night": 5,
                   "WKT": "POINT(231600 480021)"}],
    "airport_area": [{"name": "Grounds",
                      "WKT": "MULTIPOLYGON(((229900 479800, 231550 479800, 231550 480500, 229900 479800)))"}]}
# A study holds the buildings with their assessment, and the area as one polygon without a name.
COPIED_AS = {"buildings": "assessed_buildings"}
NOT_COPIED = {("airport_area", "name")}


def declared_columns():
    """By table, the columns that a package has for it."""
    parameters = [parameter for one in APPLICATION.processingRegistry().providerById("airportrisk").algorithms()
                  for parameter in one.parameterDefinitions()]
    tables = [parameter.metadata().get("airportrisk_table") for parameter in parameters]
    return {table["name"]: [column for column in table["columns"] if column["own"]] for table in tables if table}


def as_text(value):
    if isinstance(value, QDate):
        return value.toString(Qt.ISODate)
    return f"{value:g}" if isinstance(value, float) else str(value)


def form_takes(layer, row, name):
    return QgsVectorLayerUtils.validateAttribute(layer, row, layer.fields().indexOf(name))[0]


class DeclaredColumnsTest(ProjectTestCase):
    def setUp(self):
        super().setUp()
        self.package = run("createempty", {"OUTPUT": self.folder / "airport.gpkg"})["OUTPUT"]
        self.declared = declared_columns()

    def layer(self, name):
        return add_layer(f"{self.package}|layername={name}")

    def fill_package(self):
        for name, rows in ROWS.items():
            layer = self.layer(name)
            layer.startEditing()
            for cells in rows:
                row = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(cells.get("WKT", "")))
                for column in set(cells) - {"WKT"}:
                    row[column] = cells[column]
                    self.assertTrue(form_takes(layer, row, column), (name, column))
                self.assertTrue(layer.addFeature(row))
            self.assertTrue(layer.commitChanges(), layer.commitErrors())

    def test_the_package_has_the_declared_columns_with_their_forms(self):
        self.assertEqual({entry.split("!!::!!")[1] for entry in add_layer(self.package).dataProvider().subLayers()},
                         set(ROWS) | {"directions"})
        for name, rows in ROWS.items():
            layer, names = self.layer(name), [column["name"] for column in self.declared[name]]
            self.assertEqual(layer.fields().names(), ["fid", *names])
            self.assertEqual(set(rows[0]) - {"WKT"}, set(names))
            for column in self.declared[name]:
                with self.subTest(table=name, column=column["name"]):
                    self.check_form(layer, column)

    def check_form(self, layer, column):
        index = layer.fields().indexOf(column["name"])
        row = QgsVectorLayerUtils.createFeature(layer)
        self.assertTrue(layer.attributeAlias(index))
        if column["required"]:
            self.assertFalse(form_takes(layer, row, column["name"]))
        if column["values"]:
            offered = [value for entry in layer.editorWidgetSetup(index).config()["map"] for value in entry.values()]
            self.assertEqual(offered[-len(column["values"]):], column["values"])
        elif "range" in column:
            least, most = column["range"]
            for value, is_allowed in ((least - 1, False), (least, True), (most, True), (most + 1, False)):
                row[index] = value
                self.assertEqual(form_takes(layer, row, column["name"]), is_allowed, value)

    def test_a_filled_package_is_valid_and_lists_its_directions(self):
        view = self.layer("directions")  # opened while it is empty, as in a new airport
        self.fill_package()
        self.assertEqual(validate_gpkg.check(self.package, abort_at_first_error=False), [])
        directions = {row.id(): row["runway"] for row in view.getFeatures()}
        self.assertEqual(sorted(filter(None, directions.values())), ["09", "27", "H1"])

    def test_a_study_keeps_every_column_and_gives_the_same_again(self):
        self.fill_package()
        first, second = self.folder / "first", self.folder / "second"
        settings = {"CELL_SIZE": 50, "LEVELS": "1e-5,1e-6"}
        study = run("study", settings | {"PACKAGE": self.package, "OUTPUT_FOLDER": first})
        again = run("study", settings | {"PACKAGE": first / "results.gpkg", "OUTPUT_FOLDER": second,
                                         "BUILDINGS": f"{self.package}|layername=buildings"})
        self.assertAlmostEqual(again["TRG"], study["TRG"], 12)
        self.assertEqual((study["DWELLINGS_1E6"], again["DWELLINGS_1E6"]), (2, 2))
        for folder in (first, second):
            for name, rows in ROWS.items():
                copy = QgsVectorLayer(f"{folder}/results.gpkg|layername={COPIED_AS.get(name, name)}")
                for given, kept in zip(rows, copy.getFeatures(), strict=True):
                    for column in set(given) - {"WKT"}:
                        if (name, column) not in NOT_COPIED:
                            self.assertEqual(as_text(kept[column]), as_text(given[column]), (name, column))

        # Schiphol's figure goes by the type and the quarters by the date, so these show that both are understood.
        schiphol = {"METHOD": 1, "QUARTERS": "TEMPORARY_OUTPUT"}
        direct, *repeated = ([row["cum_trg"] for row in run("totalriskweight", schiphol | {"PACKAGE": package})
                              .rows("QUARTERS")]
                             for package in (self.package, first / "results.gpkg", second / "results.gpkg"))
        self.assertAlmostEqual(direct[0], 6000 * 5.67 * (0.109 + 0.046 + 0.200 + 0.145) / 2 * 1e-6, 12)
        self.assertEqual(repeated, [direct, direct])
