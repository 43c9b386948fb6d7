"""Outputs have regard for what else is there, and every format that is offered reads back."""
import os
import shutil
import sqlite3
import stat
from contextlib import closing

from osgeo import gdal
from qgis.core import (QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProcessingOutputLayerDefinition,
                       QgsProject, QgsRasterLayer, QgsVectorLayer)

from in_qgis import HEADER, SMALL, ProjectTestCase, add_layer, algorithm, new_context, run
from support import EXAMPLE, ROOT, only_on_linux

RD = QgsCoordinateReferenceSystem("EPSG:28992")


def execute(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement).fetchall()


class FormatsTest(ProjectTestCase):
    def offered(self, output):
        chosen = algorithm("individualrisk")
        return chosen.parameterDefinition(output).supportedOutputVectorLayerExtensions()

    def test_geometry_reads_back(self):
        inputs = SMALL | {"LEVELS": "1e-5,1.234567e-7"}
        expected = run("individualrisk", inputs | {"CONTOURS": "TEMPORARY_OUTPUT"}).rows("CONTOURS")
        self.assertLessEqual({"gpkg", "shp", "json", "geojsonl", "fgb"}, set(self.offered("CONTOURS")))
        for number, suffix in enumerate(self.offered("CONTOURS") + ["SHP", "GPKG"]):
            with self.subTest(suffix):
                path = self.folder / f"o{number}.{suffix}"
                for _ in range(2):
                    outcome = run("individualrisk", inputs | {"CONTOURS": path})
                    self.assertNotIn("kept as", outcome.warnings)
                self.assertEqual((outcome["CONTOURS"], path.exists()), (str(path), True))
                self.assertTrue(QgsVectorLayer(str(path)).crs().isValid())
                to_rd = QgsCoordinateTransform(QgsVectorLayer(str(path)).crs(), RD, QgsProject.instance())
                for row, wanted in zip(outcome.rows("CONTOURS"), expected, strict=True):
                    geometry = row.geometry()
                    geometry.transform(to_rd)
                    self.assertEqual((row["level"], row["label"]), (wanted["level"], wanted["label"]))
                    self.assertAlmostEqual(geometry.area() / wanted.geometry().area(), 1, delta=1e-3)

    def test_table_reads_back(self):
        inputs = {"TRAFFIC": self.write("in.csv", f"{HEADER}\n06,takeoff,MET,3000,0.001\nHéli,landing,MET,3000,7")}
        expected = run("totalriskweight", inputs | {"TRG_TABLE": "TEMPORARY_OUTPUT"}).rows("TRG_TABLE")
        self.assertLessEqual({"csv", "xlsx", "dbf"}, set(self.offered("TRG_TABLE")))
        for number, suffix in enumerate(self.offered("TRG_TABLE")):
            with self.subTest(suffix):
                path = self.folder / f"o{number}.{suffix}"
                outcome = run("totalriskweight", inputs | {"TRG_TABLE": path})
                self.assertTrue(path.exists(), outcome.error)
                for row, wanted in zip(outcome.rows("TRG_TABLE"), expected, strict=True):
                    self.assertEqual(row["name"], wanted["name"])
                    self.assertAlmostEqual(row["accidents"] / wanted["accidents"], 1, delta=1e-5)

    def test_format_that_would_lose_rows_is_refused(self):
        for suffix in ("shp", "fgb"):
            outcome = run("individualrisk", SMALL | {"TRG_TABLE": self.folder / f"o.{suffix}"})
            self.assertIn("needs a geometry", outcome.error)
        self.assertEqual(self.files(), [])
        outcome = run("individualrisk", SMALL | {"LEVELS": "0.5,1e-6", "CONTOURS": self.folder / "o.fgb"})
        self.assertTrue("does not keep all" in outcome.error or len(outcome.rows("CONTOURS")) == 2)

    def test_format_that_would_move_the_result_is_refused(self):
        expected = run("individualrisk", SMALL | {"CONTOURS": "TEMPORARY_OUTPUT"}).rows("CONTOURS")[0].geometry()
        for suffix in ("tab", "mif", "kml"):  # GDAL 3.6 gives MapInfo files in RD the datum of WGS 84
            outcome = run("individualrisk", SMALL | {"CONTOURS": self.folder / f"{suffix}.{suffix}"})
            if "does not keep its CRS" not in outcome.error:
                geometry = outcome.rows("CONTOURS")[0].geometry()
                geometry.transform(QgsCoordinateTransform(QgsVectorLayer(outcome["CONTOURS"]).crs(), RD,
                                                          QgsProject.instance()))
                self.assertLess(geometry.centroid().distance(expected.centroid()), 1)

    def test_rasters_are_offered_as_geotiff_only(self):
        chosen = algorithm("individualrisk")
        self.assertEqual(chosen.parameterDefinition("RISK").createFileFilter(), "GTiff (*.tif *.tiff)")

    def test_memory_path_stays_in_memory(self):
        outcome = run("individualrisk", SMALL | {"CONTOURS": "/vsimem/a/c.gpkg", "RISK": "/vsimem/a/r.tif"})
        self.assertEqual(sorted(gdal.ReadDir("/vsimem/a") or []), ["c.gpkg", "r.tif"])
        self.assertEqual(len(outcome.rows("CONTOURS")), 2)
        self.assertFalse(os.path.exists("/vsimem"))

    def receptors_to(self, output):
        receptors = self.write(
            "r.csv", "fid,geom_note,risk_meteo_2019,x,y\nA,a,old,165000,497000\nA,b,old,165100,497000")
        self.write("r.prj", RD.toWkt())
        return run("riskatreceptors", SMALL | {"RECEPTORS": receptors, "OUTPUT": output})

    def test_copied_fid_goes_into_a_geopackage(self):
        self.assertEqual([row["fid"] for row in self.receptors_to(self.folder / "o.gpkg").rows("OUTPUT")], ["A", "A"])
        outcome = self.receptors_to(f"ogr:dbname='{self.folder}/o.gpkg' table=\"second\" (geom)")
        self.assertEqual([row["fid_1"] for row in outcome.rows("OUTPUT")], ["A", "A"])

    def test_our_fields_keep_their_names_in_a_shapefile(self):
        outcome = self.receptors_to(self.folder / "o.shp")
        row = outcome.rows("OUTPUT")[0]
        self.assertAlmostEqual(row["risk_meteo"] / row["risk"], 1.2, 5)
        self.assertEqual(row["risk_met_1"], "old")
        self.assertIn("'risk_meteo_2019' is written as 'risk_met_1'", outcome.warnings)

    def test_several_layers_pass_from_step_to_step(self):
        row = "05,landing,Licht1500,900,9000"
        traffic = self.write("t.csv", f"airport,{HEADER}\nA,{row}\nB,{row.replace('05', '23')}")
        rasters = run("individualriskall", SMALL | {"TRAFFIC": traffic})["RASTERS"]
        self.assertEqual([QgsRasterLayer(path).isValid() for path in rasters], [True, True])
        layers = [str(self.folder / "a.gpkg"), str(self.folder / "b.gpkg")]
        for raster, layer in zip(rasters, layers):
            run("contours", {"RISK": raster, "LEVELS": "1e-7", "CONTOURS": layer})
        flat, nested = (run("envelope", {"INPUTS": inputs, "OUTPUT": "TEMPORARY_OUTPUT"}).rows("OUTPUT")[0]["area_km2"]
                        for inputs in (layers, [layers]))
        self.assertEqual(nested, flat)


class NeighboursTest(ProjectTestCase):
    def snapshot(self):
        return {name: (self.folder / name).read_bytes() for name in self.files()}

    def test_sidecar_of_something_else_is_refused(self):
        gdal.VectorTranslate(str(self.folder / "routes.shp"), str(EXAMPLE["ROUTES"]))
        before = self.snapshot()
        for parameters, owner in (({"ROUTES": "routes.shp", "USED_ROUTES": "routes.csv"}, "ROUTES 'routes.shp'"),
                                  ({"USED_ROUTES": "routes.csv"}, "'routes.shp'"),
                                  ({"FINDINGS": "routes.dbf"}, "'routes.shp'"),
                                  ({"USED_ROUTES": "routes.SHP"}, "'routes.shp'"),
                                  ({"USED_ROUTES": "a.csv", "ANCHORS": "a.shp"}, "USED_ROUTES"),
                                  ({"FINDINGS": "a.dbf", "ANCHORS": "a.shp"}, "FINDINGS")):
            outcome = run("checkinputs", EXAMPLE | {key: self.folder / name for key, name in parameters.items()})
            self.assertIn(f"is also part of {owner}", outcome.error)
            self.assertEqual(self.snapshot(), before)

    def test_table_may_share_a_name_with_a_shapefile(self):
        outputs = {"CONTOURS": self.folder / "o.shp", "TRG_TABLE": self.folder / "o.csv"}
        for _ in range(2):
            outcome = run("individualrisk", SMALL | outputs)
            self.assertEqual(QgsVectorLayer(outcome["CONTOURS"]).crs().authid(), "EPSG:28992")

    def test_other_layers_of_a_geopackage_are_kept(self):
        path = self.folder / "e.gpkg"
        traffic = add_layer(run("createexample", {"OUTPUT": path, "LOAD": False})["TRAFFIC"])
        outcome = run("individualrisk", SMALL | {"CONTOURS": path})
        self.assertIn("is kept as 'e-backup-1.gpkg', because it holds the layer(s)", outcome.warnings)
        self.assertEqual(len(outcome.rows("CONTOURS")), 2)
        self.assertEqual((traffic.source(), traffic.featureCount()),
                         (f"{self.folder}/e-backup-1.gpkg|layername=traffic", 102))

    def test_edited_example_is_kept_and_an_untouched_one_is_not(self):
        path = self.folder / "e.gpkg"
        for _ in range(2):
            run("createexample", {"OUTPUT": path, "LOAD": False})
        self.assertEqual(self.files(), ["e.gpkg"])
        for number in (1, 2):
            execute(path, f"UPDATE traffic SET movements = {number} WHERE fid = 1")
            self.assertIn("it has been edited", run("createexample", {"OUTPUT": path, "LOAD": False}).warnings)
            kept = execute(self.folder / f"e-backup-{number}.gpkg", "SELECT movements FROM traffic WHERE fid = 1")
            self.assertEqual(kept, [(number,)])

    def test_edited_layer_in_a_geopackage_is_kept(self):
        path = run("createexample", {"OUTPUT": self.folder / "e.gpkg", "LOAD": False})["OUTPUT"]
        inputs = {"TRAFFIC": EXAMPLE["TRAFFIC"], "TRG_TABLE": f"ogr:dbname='{path}' table=\"weights\""}
        for _ in range(2):
            self.assertEqual(run("totalriskweight", inputs).warnings, "")
        execute(path, "UPDATE weights SET name = 'mine' WHERE fid = 1")
        self.assertIn("'weights' is kept as 'e-backup-1.gpkg'", run("totalriskweight", inputs).warnings)
        names = [execute(self.folder / file, "SELECT name FROM weights WHERE fid = 1") for file in self.files()]
        self.assertEqual(names, [[("mine",)], [("total",)]])

    def test_users_own_shapefile_and_parameter_file_are_kept(self):
        gdal.VectorTranslate(str(self.folder / "o.shp"), str(EXAMPLE["ROUTES"]))
        before = self.snapshot()
        run("individualrisk", SMALL | {"CONTOURS": self.folder / "o.shp"})
        self.assertEqual({name: self.snapshot().get(name.replace("o.", "o-backup-1.")) for name in before}, before)
        run("exportparameters", {"OUTPUT": self.write("p.json", '{"name": "mine"}')})
        self.assertEqual(self.snapshot()["p-backup-1.json"], b'{"name": "mine"}')

    def test_replaced_file_keeps_its_permissions(self):
        outputs = {"RISK": self.write("r.tif", "earlier"), "CONTOURS": self.write("c.gpkg", "earlier")}
        for path, mode in zip(outputs.values(), (0o600, 0o664)):
            path.chmod(mode)
        self.assertEqual(run("individualrisk", SMALL | outputs).error, "")
        self.assertEqual([stat.S_IMODE(path.stat().st_mode) for path in outputs.values()], [0o600, 0o664])

    def test_geopackage_that_another_program_edits_is_refused(self):
        path = run("individualrisk", SMALL | {"CONTOURS": self.folder / "c.gpkg"})["CONTOURS"]
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA journal_mode = WAL")
            database.execute("SELECT * FROM c").fetchall()
            self.assertIn("it is locked", run("individualrisk", SMALL | {"CONTOURS": path}).error)
        self.write("c.gpkg-wal", "")  # as a crash leaves it
        self.assertEqual(run("individualrisk", SMALL | {"CONTOURS": path}).error, "")


class RerunInScriptTest(ProjectTestCase):
    def calculate(self, movements, outputs, context=None):
        traffic = self.write("t.csv", f"{HEADER}\n05,landing,Pax Gen.3,60000,{movements}")
        return run("individualrisk", SMALL | {"TRAFFIC": traffic, "LEVELS": "1e-6"} | outputs, context)

    def area_of(self, outcome, name="CONTOURS"):
        return outcome.rows(name)[0]["area_km2"]

    def test_loaded_layers_show_the_new_result(self):
        expected = self.area_of(self.calculate(50000, {"CONTOURS": "TEMPORARY_OUTPUT"}))
        run("createexample", {"OUTPUT": self.folder / "e.gpkg", "LOAD": False})
        for contours in (f"{self.folder}/c.gpkg", f"{self.folder}/d.shp", f"{self.folder}/f.geojson",
                         f"{self.folder}/g.csv", f"ogr:dbname='{self.folder}/e.gpkg' table=\"result\" (geom)"):
            with self.subTest(contours):
                first = self.calculate(5000, {"CONTOURS": contours, "RISK": self.folder / "r.tif"})
                layer, raster = add_layer(first["CONTOURS"]), add_layer(first["RISK"], "gdal")
                widths = [layer.extent().width(), raster.extent().width()]
                self.assertLess(next(layer.getFeatures())["area_km2"], expected)
                outcome = self.calculate(50000, {name: QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
                                                 for name, path in (("CONTOURS", contours), ("RISK", first["RISK"]))})
                self.assertAlmostEqual(next(layer.getFeatures())["area_km2"], expected)
                self.assertGreater(layer.extent().width(), widths[0])
                self.assertGreater(raster.extent().width(), widths[1])
                self.assertEqual(outcome.context.layersToLoadOnCompletion(), {})
                self.assertEqual(outcome.warnings.replace("50000 against", "5000 against")
                                 .replace("against 50000", "against 5000"), first.warnings)
                self.assertAlmostEqual(self.area_of(
                    run("envelope", {"INPUTS": [layer.id()], "OUTPUT": "TEMPORARY_OUTPUT"}), "OUTPUT"), expected)
                QgsProject.instance().clear()

    def test_new_fields_show(self):
        package = run("createexample", {"OUTPUT": self.folder / "e.gpkg", "LOAD": False})
        add_layer(package["TRAFFIC"])
        for output in (f"{self.folder}/o.gpkg", f"ogr:dbname='{self.folder}/e.gpkg' table=\"result\" (geom)"):
            layer = add_layer(run("checkinputs", EXAMPLE | {"USED_SECTORS": output})["USED_SECTORS"])
            list(layer.getFeatures())
            self.calculate(5000, {"CONTOURS": output})
            self.assertEqual([feature["level"] for feature in layer.getFeatures()], [1e-6])

    @only_on_linux
    def test_layers_outside_the_project_serve_no_old_result(self):
        context, outputs = new_context(), {"CONTOURS": self.folder / "c.gpkg", "RISK": self.folder / "r.tif"}
        held = []
        for movements in (5000, 50000):
            expected = self.area_of(self.calculate(movements, {"CONTOURS": "TEMPORARY_OUTPUT"}))
            self.calculate(movements, outputs, context)
            held.append(QgsVectorLayer(str(outputs["CONTOURS"])))
            self.assertEqual(next(held[-1].getFeatures())["area_km2"], expected)
            for name, inputs, result in (("envelope", {"INPUTS": [str(outputs["CONTOURS"])]}, "OUTPUT"),
                                         ("contours", {"RISK": outputs["RISK"], "LEVELS": "1e-6"}, "CONTOURS")):
                self.assertAlmostEqual(self.area_of(
                    run(name, inputs | {result: "TEMPORARY_OUTPUT"}, context), result), expected)

    def test_layer_in_edit_mode_is_refused_before_the_calculation(self):
        for suffix in ("gpkg", "shp"):
            outputs = {"CONTOURS": self.folder / f"c.{suffix}"}
            layer = add_layer(self.calculate(5000, outputs)["CONTOURS"])
            layer.startEditing()
            layer.changeAttributeValue(next(layer.getFeatures()).id(), layer.fields().indexOf("label"), "mine")
            outcome = self.calculate(50000, outputs)
            self.assertIn("is in edit mode", outcome.error)
            self.assertEqual(outcome.progress(), 0)
            self.assertTrue(layer.commitChanges())
            self.assertEqual(next(QgsVectorLayer(str(outputs["CONTOURS"])).getFeatures())["label"], "mine")
            self.assertEqual(self.calculate(50000, outputs).error, "")
        self.assertEqual(execute(self.folder / "c-backup-1.gpkg", "SELECT label FROM c"), [("mine",)])


class FirstReleaseTest(ProjectTestCase):
    """tests/cases/release-1.0.0 holds what that release wrote."""

    def test_its_files_open_and_may_be_replaced(self):
        shutil.copytree(ROOT / "tests/cases/release-1.0.0", self.folder, dirs_exist_ok=True)
        stored = [row["area_km2"] for row in QgsVectorLayer(str(self.folder / "contours.gpkg")).getFeatures()]
        traced = run("contours", {"RISK": self.folder / "risk.tif", "LEVELS": "1e-6", "CONTOURS": "TEMPORARY_OUTPUT"})
        joined = run("envelope", {"INPUTS": [str(self.folder / "contours.gpkg")], "OUTPUT": "TEMPORARY_OUTPUT"})
        self.assertAlmostEqual(traced.rows("CONTOURS")[0]["area_km2"], stored[1])
        self.assertAlmostEqual(joined.rows("OUTPUT")[1]["area_km2"], stored[1])
        files = {"MODEL_FILE": "parameters.json", "RISK": "risk.tif", "CONTOURS": "contours.gpkg"}
        again = run("individualrisk", SMALL | {key: self.folder / name for key, name in files.items()})
        self.assertAlmostEqual(again.rows("CONTOURS")[1]["area_km2"], stored[1], 5)
