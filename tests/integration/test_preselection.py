"""What a dialog opens with."""
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from in_qgis import HEADER, SMALL, ProjectTestCase, add_layer, algorithm, run
from support import EXAMPLE

INPUTS = ("traffic", "runways", "routes", "helipads", "sectors", "aircraft", "meteo")


def preselected(name):
    """Layers as themselves."""
    chosen = algorithm(name)
    values = {parameter.name(): parameter.guiDefaultValueOverride() for parameter in chosen.parameterDefinitions()}
    return {key: QgsProject.instance().mapLayer(str(value)) or value for key, value in values.items()
            if value not in (None, "")}


class PreselectionTest(ProjectTestCase):
    def package(self, name="a.gpkg", maker="createexample", **parameters):
        path = run(maker, {"OUTPUT": self.folder / name} | parameters)["OUTPUT"]
        return {layer.upper(): add_layer(f"{path}|layername={layer}") for layer in INPUTS}

    def test_a_package_gives_its_layers_class_and_first_scenario(self):
        layers = self.package()
        self.assertEqual(preselected("individualrisk"), layers | {"AIRPORT_CLASS": 1, "SCENARIO": "2025"})
        chosen = preselected("riskmass")
        self.assertEqual((chosen["REFERENCE_SCENARIO"], chosen["SCENARIO"]), ("2025", "2035"))
        self.assertNotIn("REFERENCE_TRAFFIC", chosen)

    def test_loose_layers_are_known_by_their_fields_and_the_class_by_the_place(self):
        layers = {name: add_layer(path) for name, path in EXAMPLE.items() if name != "AIRPORT_CLASS"}
        add_layer(self.write("notes.csv", "runway,remark\n05,wet\n"))
        self.assertEqual(preselected("individualrisk"), layers | {"AIRPORT_CLASS": 1})

    def test_a_geopackage_for_each_layer_is_one_airport(self):
        layers = {}
        for name, kind in (("RUNWAYS", "LINESTRING"), ("HELIPADS", "POINT")):
            path = str(self.folder / f"{name}.gpkg")
            gdal.VectorTranslate(path, str(EXAMPLE[name]), geometryType=kind)
            layers[name] = add_layer(path)
        self.assertEqual(preselected("individualrisk"), layers | {"AIRPORT_CLASS": 1})

    def test_a_layer_without_the_fields_is_never_chosen(self):
        add_layer(self.write("notes.csv", "runway,remark\n05,wet\n"))
        chosen = preselected("fitlocations")
        self.assertEqual(chosen, {"ACCIDENTS": "[Choose a layer]"})
        self.assertIn("(ACCIDENTS) is needed", run("fitlocations", chosen).error)

    def test_of_two_the_last_used_is_chosen_and_before_that_neither(self):
        one, other = (add_layer(self.write(f"{name}.csv", f"{HEADER}\n05,takeoff,Licht1500,900,5\n")) for name in "ab")
        self.assertNotIn("TRAFFIC", preselected("totalriskweight"))
        for layer in (other, one):
            run("totalriskweight", {"TRAFFIC": layer.id()})
            self.assertEqual(preselected("totalriskweight")["TRAFFIC"], layer)

    def test_two_airports_are_not_mixed(self):
        self.package("a.gpkg")
        second = self.package("b.gpkg")
        self.assertFalse(set(preselected("individualrisk")) & set(second))
        run("buildroutes", {"RUNWAYS": second["RUNWAYS"].id(), "OUTPUT": "TEMPORARY_OUTPUT", "LEGS": self.write(
            "legs.csv", "route,runway,phase,length_m\nOUT,05,takeoff,5000\n")})["OUTPUT"]
        self.assertEqual(preselected("individualrisk"), second | {"AIRPORT_CLASS": 1, "SCENARIO": "2025"})

    def test_empty_layers_are_left_out(self):
        self.package(maker="createempty", AIRPORT="Nowhere")
        self.assertEqual(preselected("individualrisk"), {})

    def test_another_package_takes_the_place_of_untouched_layers(self):
        self.package()
        other = run("createexample", {"OUTPUT": self.folder / "b.gpkg"})
        traffic = add_layer(other["TRAFFIC"])
        traffic.dataProvider().changeAttributeValues(
            {row.id(): {traffic.fields().indexOf("movements"): 2 * row["movements"]} for row in traffic.getFeatures()})
        QgsProject.instance().removeMapLayer(traffic)
        values = {key: value.id() if hasattr(value, "id") else value
                  for key, value in preselected("totalriskweight").items()}
        self.assertAlmostEqual(run("totalriskweight", values | {"PACKAGE": other["OUTPUT"]})["TRG"],
                               2 * run("totalriskweight", values)["TRG"])

    def test_a_model_takes_the_meteo_table_and_another_package_its_buildings(self):
        layers = self.package()
        homes = add_layer(f"{self.folder}/a.gpkg|layername=buildings")
        chosen = preselected("buildingsincontours")
        self.assertEqual((chosen["METEO"], chosen["BUILDINGS"]), (layers["METEO"], homes))
        other = run("createexample", {"OUTPUT": self.folder / "b.gpkg"})["OUTPUT"]
        homes.dataProvider().deleteFeatures(homes.allFeatureIds()[1:])
        values = {key: value.id() if hasattr(value, "id") else value for key, value in chosen.items()}
        model = algorithm("buildingsincontours")
        outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
        joined = next(name for name in outputs if name.endswith("Buildings"))
        expected = run("riskatreceptors", {"PACKAGE": other, "SCENARIO": "2025"})
        self.assertEqual(len(run("buildingsincontours", values | outputs | {"PACKAGE": other}).rows(joined)),
                         expected["INSIDE_1E5"] + expected["INSIDE_1E6"])

    def test_buildings_that_the_dialog_shows_outlast_another_package(self):
        self.package()
        other = run("createexample", {"OUTPUT": self.folder / "b.gpkg"})["OUTPUT"]
        homes = add_layer(self.write("homes.csv", "use,dwellings,WKT\ndwelling,7,POINT(162500 495100)"))
        homes.setCrs(QgsCoordinateReferenceSystem("EPSG:28992"))
        for layer in QgsProject.instance().mapLayers().values():
            if layer.source().endswith("layername=buildings"):
                QgsProject.instance().removeMapLayer(layer)
        values = {key: value.id() if hasattr(value, "id") else value for key, value in preselected("study").items()}
        self.assertEqual(values["BUILDINGS"], homes.id())
        study = run("study", values | {"PACKAGE": other, "CELL_SIZE": 100, "OUTPUT_FOLDER": self.folder / "study"})
        self.assertEqual(study["DWELLINGS_1E6"], 7)

    def test_rasters_of_two_parameter_sets_are_not_compared_quietly(self):
        for number in (0, 1):
            add_layer(run("individualrisk", SMALL | {"MODEL": number, "RISK": self.folder / f"{number}.tif"})["RISK"],
                      "gdal")
        outcome = run("comparescenarios", {"RISK": self.folder / "1.tif", "REFERENCE": self.folder / "0.tif"})
        self.assertIn("not one of traffic alone", outcome.warnings)
