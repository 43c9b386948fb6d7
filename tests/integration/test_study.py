"""The study against the single algorithms, and its folder after a move."""
import html
import re
import shutil
import subprocess

from qgis.core import (QgsLayoutItemLabel, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemPicture,
                       QgsLayoutItemScaleBar, QgsPrintLayout, QgsProject, QgsReadWriteContext, QgsVectorLayer)
from qgis.PyQt.QtCore import QRectF

from in_qgis import Outcome, ProjectTestCase, algorithm, new_context, plain, run
from support import BUILDINGS, ROOT, results_of, start

DELIVERED = {"results.gpkg", "study.qgz", "map.pdf", "report.html", "report.pdf", "risk.tif", "risk_meteo.tif"}
HELIPORT = {name.upper(): ROOT / f"tests/cases/heliport/{name}.csv" for name in ("helipads", "sectors", "traffic")}


def text_of(path, *options):
    return " ".join(subprocess.run(["pdftotext", *options, path, "-"], check=True, capture_output=True,
                                   text=True).stdout.replace("ﬃ", "ffi").split())


def column(uri, name):
    layer = QgsVectorLayer(str(uri))
    assert layer.isValid(), uri
    return [row[name] for row in layer.getFeatures()]


class StudyTest(ProjectTestCase):
    def setUp(self):
        super().setUp()
        self.study = self.folder / "study"
        self.package = {"PACKAGE": run("createexample", {"OUTPUT": self.folder / "airport.gpkg"})["OUTPUT"]}

    def result(self, layer, name):
        return column(f"{self.study}/results.gpkg|layername={layer}", name)

    def heliport(self, **changes):
        return run("study", HELIPORT | {"OUTPUT_FOLDER": self.study} | changes)

    def assert_close(self, found, expected, share=1e-9):
        for one, other in zip(found, expected, strict=True):
            self.assertAlmostEqual(one, other, delta=share * other)

    def test_the_chapter_on_sensitivity(self):
        inputs = self.package | {"SCENARIO": "2025", "VARY_GRID": False, "VARY_TRAFFIC": 20}
        run("study", inputs | {"SENSITIVITY": True, "OUTPUT_FOLDER": self.study})["TRG"]
        single = run("sensitivity", inputs | {"LEVELS": "1e-5,1e-6", "VARIANTS": self.folder / "variants.gpkg",
                                              "BANDS": self.folder / "bands.gpkg", "OUTPUT": self.folder / "h.gpkg"})
        for layer in ("variants", "bands"):
            self.assert_close(self.result(layer, "area_km2"), column(single[layer.upper()], "area_km2"))
        for words in ("not a confidence interval", "Traffic +20 %", "Take-offs from the threshold", "BUILDINGS ("):
            self.assertIn(words, html.unescape((self.study / "report.html").read_text()))
        homes = list(zip(column(single["OUTPUT"], "band"), column(single["OUTPUT"], "dwellings")))
        for label, bands in (("in all variants", ["certain"]), ("in at least one", ["certain", "possible"])):
            dwellings = sum(int(count or 0) for band, count in homes if band in bands)
            self.assertRegex(text_of(self.study / "report.pdf", "-layout"), rf"Inside {label}( \S+){{3}} {dwellings} ")

    def test_the_first_page_gives_the_movements_counted_and_left_out(self):
        rows = {name: sum(map(float, column(ROOT / f"examples/lelystad/{file}.csv", "movements")))
                for name, file in (("2025", "traffic"), ("2035", "traffic_2035"), ("2045", "traffic_2045"))}
        run("study", self.package | {"SCENARIO": "2035", "CELL_SIZE": 100, "OUTPUT_FOLDER": self.study})["TRG"]
        page = re.sub(r"(?<=\d)[, ](?=\d{3})", "", text_of(self.study / "report.pdf", "-l", "1"))
        self.assertIn(f"{rows['2035']:.0f} are counted and {rows['2025'] + rows['2045']:.0f} are left out", page)
        self.assertIn("in rows of the scenario '2025'", page)

    def test_summed_scenarios_are_in_the_titles(self):
        run("study", self.package | {"CELL_SIZE": 100, "OUTPUT_FOLDER": self.study})["TRG"]
        for name in ("map.pdf", "report.pdf"):
            self.assertIn("SUM of the scenarios 2025 + 2035", text_of(self.study / name, "-l", "1", "-raw"))

    def test_a_run_into_the_open_study_says_that_its_title_is_old(self):
        self.heliport()["TRG"]
        QgsProject.instance().setFileName(str(self.study / "study.qgz"))
        self.assertIn("open study.qgz again", self.heliport().warnings)

    def test_the_numbers_are_those_of_the_single_algorithms(self):
        later = self.package | {"SCENARIO": "2035", "GROWTH": 1.1}
        study = results_of(start("airportrisk:study", later | {"REFERENCE_SCENARIO": "2025",
                                                               "OUTPUT_FOLDER": self.study}))
        files = {name: self.folder / f"{name}.gpkg" for name in ("c", "z", "rc", "rz", "t", "b", "fn", "ch")}
        rasters = {name: self.folder / f"{name}.tif" for name in ("RISK", "RISK_METEO", "REFERENCE", "REFERENCE_METEO")}
        risk = run("individualrisk", later | {"CONTOURS": files["c"], "RISK": rasters["RISK"],
                                              "RISK_METEO": rasters["RISK_METEO"]})
        run("individualrisk", self.package | {"SCENARIO": "2025", "CONTOURS": files["rc"], "RISK": rasters["REFERENCE"],
                                              "RISK_METEO": rasters["REFERENCE_METEO"]})
        for contours, zones in (("c", "z"), ("rc", "rz")):
            run("stylizecontours", self.package | {"CONTOURS": files[contours], "OUTPUT": files[zones]})
        assessed = run("assessbuildings", self.package | {"ZONE": files["z"], "REFERENCE_ZONE": files["rz"],
                                                          "CONTOURS": files["c"], "TABLE": files["t"],
                                                          "OUTPUT": files["b"]})
        run("societalrisk", later | {"REFERENCE_SCENARIO": "2025", "FN_TABLE": files["fn"]})
        run("comparescenarios", rasters | {"CHANGES": files["ch"]})

        self.assertAlmostEqual(study["TRG"], risk["TRG"], 12)
        for name in ("DWELLINGS_1E5", "DWELLINGS_1E6", "NEEDS_DECREE"):
            self.assertEqual(study[name], assessed[name])
        self.assertGreater(study["DWELLINGS_1E5"], 0)
        self.assert_close(self.result("contours", "area_km2"), column(files["c"], "area_km2"))
        self.assert_close(self.result("zones", "area_km2"), column(files["z"], "area_km2")[:2])
        self.assert_close(self.result("reference_zones", "area_km2"), column(files["rz"], "area_km2")[:2])
        self.assert_close(self.result("area_changes", "area_km2"), column(files["ch"], "area_km2"))
        for name in ("frequency", "reference"):
            self.assert_close(self.result("fn", name), column(files["fn"], name))
        for name in ("buildings", "dwellings", "new_dwell", "rel_dwell"):
            self.assertEqual(self.result("building_counts", name), column(files["t"], name))
        self.assertEqual(self.result("assessed_buildings", "zone"), column(files["b"], "zone"))
        self.assertIn(f"{100 * column(files['z'], 'area_km2')[1]:.2f} ha",
                      text_of(self.study / "report.pdf", "-l", "1"))

    def test_the_inputs_as_used_give_the_same_contours(self):
        for inputs in (self.package | {"SCENARIO": "2035", "GROWTH": 2}, HELIPORT | {"METEO_SURCHARGE": 35}):
            shutil.rmtree(self.study, ignore_errors=True)
            run("study", inputs | {"OUTPUT_FOLDER": self.study})["TRG"]
            again = run("individualrisk", {"PACKAGE": self.study / "results.gpkg", "CONTOURS": "TEMPORARY_OUTPUT"})
            self.assert_close([row["area_km2"] for row in again.rows("CONTOURS")],
                              self.result("contours", "area_km2"), 1e-4)

    def test_a_reference_is_repeated_as_it_was_or_not_at_all(self):
        header = "scenario,runway,phase,category,mtow_kg,movements\n"
        (self.folder / "traffic.csv").write_text(header + "old,09,landing,Cargo,90000,9000\n"
                                                 "new,09,landing,Cargo,90000,4000\nnew,27,landing,Cargo,90000,9000\n")
        line = '"LINESTRING(154000.3 463000.4, 156000.7 463050.1)"'
        for rows, is_repeated in ((f",09/27,0,{line}", True), (f"old,09/27,0,{line}\nnew,09/27,400,{line}", False)):
            (self.folder / "runways.csv").write_text("scenario,runway,displace1,WKT\n" + rows)
            first = run("study", {"TRAFFIC": self.folder / "traffic.csv", "RUNWAYS": self.folder / "runways.csv",
                                  "CRS": "EPSG:28992", "SCENARIO": "new", "REFERENCE_SCENARIO": "old",
                                  "OUTPUT_FOLDER": self.study})
            self.assertEqual("has no reference" in first.notes, not is_repeated)
            again = self.folder / f"again-{is_repeated}"
            run("study", {"PACKAGE": self.study / "results.gpkg", "OUTPUT_FOLDER": again})["TRG"]
            self.assertEqual((again / "reference_risk.tif").exists(), is_repeated)
            if is_repeated:
                self.assert_close(column(f"{again}/results.gpkg|layername=reference_contours", "area_km2"),
                                  self.result("reference_contours", "area_km2"), 1e-4)
            shutil.rmtree(self.study)

    def test_the_folder_opens_whole_after_a_move(self):
        run("study", self.package | {"SCENARIO": "2025", "BACKGROUND": BUILDINGS, "OUTPUT_FOLDER": self.study})["TRG"]
        moved = self.study.rename(self.folder / "sent on")
        (self.folder / "airport.gpkg").unlink()
        self.assertLess(DELIVERED | {"background.tif"}, {file.name for file in moved.iterdir()})
        project = QgsProject.instance()
        self.assertTrue(project.read(str(moved / "study.qgz")))
        layers = project.mapLayers().values()
        self.assertEqual([layer.name() for layer in layers
                          if not layer.isValid() or not layer.source().startswith(str(moved))], [])
        layout, = project.layoutManager().printLayouts()
        page, view = layout.pageCollection().page(0).pageSize(), layout.itemById("map")
        self.assertEqual((page.width(), page.height()), (420, 297))
        self.assertAlmostEqual(view.scale(), 20000, 3)  # the zones need 4.8 km of the 273 mm
        zones, = project.mapLayersByName("Zones")
        self.assertTrue(view.extent().contains(zones.extent()) and zones in view.layers() and view.grid().enabled())
        self.assertEqual(view.layers()[-1].name(), "Background")
        self.assertLess({QgsLayoutItemLegend, QgsLayoutItemScaleBar, QgsLayoutItemPicture},
                        {type(item) for item in layout.items()})
        for text in ("Demolition zone", "Restriction zone", "Lelystad, 2025", "1 : 20,000"):
            self.assertIn(text, text_of(moved / "map.pdf"))

    def test_users_text_stays_text(self):
        words = "<b>R&D</b> [% 1 + 1 %] %1"
        self.heliport(CLIENT=words, SURCHARGE_REASON=f"Wind. {words}")["TRG"]
        self.assertIn(words, text_of(self.study / "map.pdf"))
        self.assertIn(f"Wind. {words}", text_of(self.study / "report.pdf"))
        page = (self.study / "report.html").read_text()
        self.assertIn(html.escape(f"Wind. {words}"), page)
        printed = text_of(self.study / "report.pdf")
        self.assertEqual([heading for heading in re.findall("<h2>(.*?)</h2>", page) if heading not in printed], [])
        self.assertIn("yet to name the version", page)
        self.assertNotIn("yet to give the reason for this split", page)

    def test_a_template_takes_the_place_of_the_layout(self):
        layout = QgsPrintLayout(QgsProject.instance())
        layout.initializeDefaults()
        view, label = QgsLayoutItemMap(layout), QgsLayoutItemLabel(layout)
        label.setText("House style for [% @study_client %]")
        for item, place in ((view, QRectF(10, 30, 200, 150)), (label, QRectF(10, 10, 200, 10))):
            layout.addLayoutItem(item)
            item.attemptSetSceneRect(place)
        layout.saveAsTemplate(str(self.folder / "own.qpt"), QgsReadWriteContext())
        self.heliport(TEMPLATE=self.folder / "own.qpt", CLIENT="the province")["TRG"]
        self.assertIn("House style for the province", text_of(self.study / "map.pdf"))

    def test_an_error_or_cancel_leaves_nothing(self):
        self.assertIn("not a layout template", self.heliport(TEMPLATE=self.write("none.qpt", "<Layout/>")).error)
        for percentage in (20, 75, 90):
            outcome = Outcome()
            outcome.progressChanged.connect(lambda done: done >= percentage and outcome.cancel())
            algorithm("study").run(plain(HELIPORT | {"OUTPUT_FOLDER": self.study}), new_context(), outcome)
            self.assertIn("Cancelled", outcome.error)
        self.assertFalse(self.study.exists())

    def test_a_second_run_keeps_only_a_project_that_was_saved(self):
        self.assertIn("straightened saw teeth make up 21 %", self.heliport().warnings)  # 3.74 ha become 4.75
        self.heliport(GROWTH=2)["TRG"]
        self.assertEqual([file.name for file in self.study.glob("*backup*")], [])
        project = QgsProject()
        self.assertTrue(project.read(str(self.study / "study.qgz")) and project.write())
        project.clear()
        self.assertIn("is kept as 'study-backup-1.qgz'", self.heliport().warnings)
