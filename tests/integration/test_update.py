"""A study's second round: its zones, traffic and layout are edited, and it is updated from its folder alone."""
import shutil
import sqlite3
from contextlib import closing

from osgeo import gdal
from qgis.core import (QgsGeometry, QgsLayoutFrame, QgsLayoutItemAttributeTable, QgsLayoutItemLabel, QgsProject,
                       QgsReadWriteContext, QgsVectorLayer)
from qgis.PyQt.QtCore import QRectF

from in_qgis import ProjectTestCase, run
from support import DesktopTestCase
from test_study import column, text_of

RUNWAY = "runway,WKT\n09/27,\"LINESTRING(154000 463000,156000 463000)\"\n"
TRAFFIC = ("runway,phase,category,mtow_kg,movements\n"
           "09,takeoff,Licht5700,5000,{0}\n27,landing,Licht5700,5000,{0}\n")
# A pand every 100 m along the extended centre line, each with two flats that are linked by a column of another name.
STREET = range(156100, 159000, 100)
PANDEN = "identificatie,status,WKT\n" + "".join(
    f'0001100000{x},Pand in gebruik,"POLYGON(({x} 462995,{x + 10} 462995,{x + 10} 463005,{x} 463005,{x} 462995))"\n'
    for x in STREET)
UNITS = "identificatie,ligt_in,gebruiksdoel,oppervlakte,openbare_ruimte,huisnummer,WKT\n" + "".join(
    f"000101000{flat}{x},0001100000{x},woonfunctie,90,Baanweg,{(x - 156000) // 10 + flat},POINT({x + 5} 463000)\n"
    for x in STREET for flat in (1, 2))


class UpdateTest(ProjectTestCase):
    def setUp(self):
        super().setUp()
        self.study = self.folder / "study"
        (self.folder / "inputs").mkdir()
        self.inputs = {"RUNWAYS": self.write("inputs/runways.csv", RUNWAY),
                       "TRAFFIC": self.write("inputs/traffic.csv", TRAFFIC.format(20000)),
                       "BUILDINGS": self.write("inputs/panden.csv", PANDEN),
                       "MORE_BUILDINGS": [str(self.write("inputs/units.csv", UNITS))],
                       "COLUMNS": "pandidentificatie=ligt_in", "CRS": "EPSG:28992", "LEVELS": "1e-5,1e-6",
                       "SCENARIO": "plan", "CLIENT": "The province", "METEO_SURCHARGE": 10, "TAILS": 2, "LOAD": False}

    def make(self, **changes):
        return run("study", self.inputs | {"OUTPUT_FOLDER": self.study} | changes)

    def update(self, **more):
        return run("updatestudy", {"FOLDER": self.study, "LOAD": False} | more)

    def uri(self, name):
        return f"{self.study}/results.gpkg|layername={name}"

    def edit(self, name, change):
        layer = QgsVectorLayer(self.uri(name))
        layer.startEditing()
        for row in layer.getFeatures():
            change(row)
            layer.updateFeature(row)
        self.assertTrue(layer.commitChanges())

    def cut_zones_at(self, east):
        west = QgsGeometry.fromWkt(f"POLYGON((0 0,{east} 0,{east} 900000,0 900000,0 0))")

        def cut(row):
            left = row.geometry().intersection(west)
            left.convertToMultiType()
            row.setGeometry(left)
        self.edit("zones", cut)

    def double_traffic(self):
        self.edit("traffic", lambda row: row.setAttribute("movements", 2 * row["movements"]))

    @staticmethod
    def figures(outcome):
        return [round(outcome[name], 9) for name in ("TRG", "DWELLINGS_1E5", "DWELLINGS_1E6", "MOVEMENTS_COUNTED")]

    def test_it_needs_nothing_but_its_folder(self):
        first = self.make(GROWTH=1.5)
        areas, fields = column(self.uri("zones"), "area_km2"), None
        self.assertGreater(first["DWELLINGS_1E6"], first["DWELLINGS_1E5"])
        shutil.rmtree(self.folder / "inputs")
        self.study = self.study.rename(self.folder / "moved")
        files = sorted(self.study.iterdir())
        for _ in range(2):
            again = self.update()
            self.assertEqual(self.figures(again), self.figures(first))
            self.assertEqual(again.warnings, first.warnings.replace("traffic.csv", "results.gpkg, traffic"))
            self.assertEqual(column(self.uri("zones"), "area_km2"), areas)
            self.assertIn(fields, (None, QgsVectorLayer(self.uri("assessed_buildings")).fields().names()))
            fields = QgsVectorLayer(self.uri("assessed_buildings")).fields().names()
        self.assertEqual(sorted(self.study.iterdir()), files)
        self.assertIn("The province", text_of(self.study / "map.pdf"))

    def test_a_table_of_surcharges_still_goes_before_the_percentage(self):
        self.make(METEO=self.write("inputs/meteo.csv", "runway,surcharge\n27,20\n"))["TRG"]
        areas = column(self.uri("zones"), "area_km2")
        self.update()["TRG"]
        self.assertEqual(column(self.uri("zones"), "area_km2"), areas)

    def test_edited_traffic_gives_the_study_of_that_traffic(self):
        self.make()
        self.double_traffic()
        updated = self.update()
        areas = column(self.uri("zones"), "area_km2")
        self.study = self.folder / "direct"
        self.assertEqual(self.figures(updated), self.figures(self.make(GROWTH=2)))
        self.assertEqual(column(self.uri("zones"), "area_km2"), areas)

    def test_edited_zones_are_kept_counted_and_checked(self):
        first = self.make()
        self.cut_zones_at(156350)  # this leaves the panden at 156100, 156200 and 156300
        for _ in range(2):
            kept = self.update()
            self.assertEqual(kept["DWELLINGS_1E6"], 6)
            self.assertIn("by hand, and are kept", kept.notes)
            self.assertIn("rule 9", kept.warnings)
            for row in QgsVectorLayer(self.uri("zones")).getFeatures():
                self.assertAlmostEqual(row["area_km2"], row.geometry().area() / 1e6, 9)
                self.assertAlmostEqual(row.geometry().boundingBox().xMaximum(), 156350, delta=150)
        self.assertEqual(self.figures(self.update(RESTYLISE=True)), self.figures(first))
        self.assertNotIn("by hand, and are kept", self.update().notes)

    def test_a_decree_in_force_is_compared_with_and_gives_the_room_for_growth(self):
        self.study = self.folder / "decree"
        decreed = self.make(TAILS=0)
        decree = {"REFERENCE_ZONE": self.uri("zones"), "REFERENCE_CUTS": self.uri("zone_changes"), "TAILS": 0}
        self.study = self.folder / "halved"
        halved = self.make(GROWTH=0.5, **decree)
        self.assertAlmostEqual(halved["ROOM_FOR_GROWTH"], 2, delta=0.004)
        released = sum(count for count, change in zip(column(self.uri("assessed_buildings"), "n_dwell"),
                                                      column(self.uri("assessed_buildings"), "change"))
                       if change == "released")
        self.assertEqual(released, decreed["DWELLINGS_1E6"] - halved["DWELLINGS_1E6"])
        self.assertGreater(released, 0)
        self.assertIn("Against the decree in force", text_of(self.study / "report.pdf", "-l", "1"))
        shutil.rmtree(self.folder / "decree")
        self.assertAlmostEqual(self.update(GROWTH=1.25)["ROOM_FOR_GROWTH"], 1.6, delta=0.004)

    def test_without_its_cuts_a_decree_gives_about_the_same_room(self):
        self.study = self.folder / "decree"
        self.make(TAILS=0)["TRG"]
        decree = {"REFERENCE_ZONE": self.uri("zones"), "TAILS": 0}
        self.study = self.folder / "other"
        for growth in (0.7, 1.02):
            self.assertAlmostEqual(self.make(GROWTH=growth, **decree)["ROOM_FOR_GROWTH"] * growth, 1, delta=0.005)

    def test_a_reference_survives_with_an_unusual_surcharge_and_a_share_on_the_centre_line(self):
        routes = 'route,runway,phase,WKT\nOUT,09,takeoff,"LINESTRING(156000 463000,158000 463000,186000 466000)"\n'
        self.make(REFERENCE_TRAFFIC=self.write("inputs/before.csv", TRAFFIC.format(9000)),
                  ROUTES=self.write("inputs/routes.csv", routes),
                  ROUTE_USE=self.write("inputs/use.csv", "runway,phase,route,share\n09,takeoff,OUT,60\n09,takeoff,,40"))
        areas = column(self.uri("reference_contours"), "area_km2")
        for _ in range(2):
            self.assertNotIn("reference", self.update().warnings)
            for found, expected in zip(column(self.uri("reference_contours"), "area_km2"), areas, strict=True):
                self.assertAlmostEqual(found, expected, 6)

    def test_people_are_estimated_and_addresses_listed_in_every_round(self):
        first = self.make(ESTIMATE_POPULATION=True)
        curve = column(self.uri("fn"), "frequency")
        for _ in range(2):
            self.assertAlmostEqual(sum(column(self.uri("estimated_people"), "night")), 2 * len(STREET) * 2.4, 6)
            self.assertEqual(column(self.uri("fn"), "frequency"), curve)
            self.assertIn("rests on an estimate of the people", text_of(self.study / "report.pdf", "-l", "1"))
            self.assertIn("Baanweg 11", text_of(self.study / "report.pdf"))
            self.assertEqual(len(column(self.study / "addresses.xlsx", "address")), first["DWELLINGS_1E5"])
            self.update()["TRG"]

    def test_study_itself_points_to_the_update(self):
        self.make()
        self.assertIn("use 'Update study'", run("study", {"PACKAGE": self.study / "results.gpkg",
                                                          "OUTPUT_FOLDER": self.study}).error)
        self.cut_zones_at(156350)
        self.assertIn("were edited by hand, and this run stylises them anew", self.make().warnings)

    def test_a_changed_layout_is_kept_under_the_new_title(self):
        self.make()
        project = QgsProject()
        project.read(str(self.study / "study.qgz"))
        layout = project.layoutManager().printLayouts()[0]
        layout.setName("Our own map")
        label = QgsLayoutItemLabel(layout)
        label.setText("Drawn for the council")
        layout.addLayoutItem(label)
        label.attemptSetSceneRect(QRectF(30, 30, 120, 20))
        project.addMapLayer(QgsVectorLayer(str(self.inputs["RUNWAYS"]), "Our own layer"))
        project.write()
        project.clear()
        self.update(GROWTH=3)["TRG"]
        for words in ("Drawn for the council", "plan × 3"):
            self.assertIn(words, text_of(self.study / "map.pdf"))
        project.read(str(self.study / "study.qgz"))
        self.assertEqual([one.name() for one in project.layoutManager().printLayouts()], ["Our own map"])
        self.assertEqual(project.customVariables()["study_title"], "plan × 3")
        self.assertEqual(len(project.mapLayersByName("Our own layer")), 1)
        for layer in project.mapLayers().values():
            self.assertTrue(layer.isValid() and layer.source().startswith(str(self.folder)), layer.source())
        project.clear()

    def test_buildings_of_another_geometry_get_their_own_style(self):
        points = self.write("inputs/points.csv", "gebruiksdoel,WKT\nwoonfunctie,POINT(156100 463000)\n")
        self.make(BUILDINGS=points, MORE_BUILDINGS=None, COLUMNS=None)
        self.assertEqual(self.update(NEW_BUILDINGS=[str(self.inputs["BUILDINGS"])]).error, "")
        project = QgsProject()
        project.read(str(self.study / "study.qgz"))
        layer, = project.mapLayersByName("Assessed buildings")
        rules = layer.renderer().rootRule().children()
        self.assertEqual({type(rule.symbol()).__name__ for rule in rules}, {"QgsFillSymbol"})

    def test_a_table_in_a_template_shows_the_new_study(self):
        self.make()
        project = QgsProject()
        project.read(str(self.study / "study.qgz"))
        layout = project.layoutManager().printLayouts()[0]
        table = QgsLayoutItemAttributeTable.create(layout)
        layout.addMultiFrame(table)
        table.setVectorLayer(project.mapLayersByName("Buildings per zone")[0])
        frame = QgsLayoutFrame(layout, table)
        frame.attemptSetSceneRect(QRectF(20, 20, 250, 100))
        table.addFrame(frame)
        layout.saveAsTemplate(str(self.folder / "own.qpt"), QgsReadWriteContext())
        self.make(TEMPLATE=self.folder / "own.qpt", OUTPUT_FOLDER=self.folder / "other")
        self.assertIn("less_vulnerable", text_of(self.folder / "other/map.pdf"))

    def test_the_legend_of_a_city_lists_only_what_is_on_the_map(self):
        def legend_with(inside):
            rows = [f"woonfunctie,POINT({154000 + step} 463400)" for step in range(1500)] + inside
            self.make(BUILDINGS=self.write("inputs/city.csv", "\n".join(["gebruiksdoel,WKT", *rows])),
                      MORE_BUILDINGS=None, COLUMNS=None)
            return text_of(self.study / "map.pdf")
        self.assertNotIn("loses its", legend_with([]))
        self.assertIn("loses its", legend_with(["woonfunctie,POINT(156050 463000)"]))

    def test_a_changed_original_is_told_of_and_can_be_given(self):
        first = self.make()
        self.write("inputs/traffic.csv", TRAFFIC.format(30000))
        stale = self.update()
        self.assertEqual(stale["TRG"], first["TRG"])
        self.assertIn("have changed since the study was made: traffic.csv", stale.warnings)
        self.assertAlmostEqual(self.update(NEW_TRAFFIC=self.inputs["TRAFFIC"])["TRG"], 1.5 * first["TRG"], 12)
        self.assertNotIn("have changed", self.update().warnings)

    def test_a_geopackage_has_changed_only_if_its_rows_have(self):
        path = self.folder / "traffic.gpkg"
        gdal.VectorTranslate(str(path), str(self.inputs["TRAFFIC"]), layerName="traffic")
        self.make(TRAFFIC=f"{path}|layername=traffic")
        for statement, has_changed in (("VACUUM", False), ("DELETE FROM traffic WHERE fid = 1", True)):
            with closing(sqlite3.connect(path, isolation_level=None)) as database:
                database.execute(statement)
            self.assertEqual("have changed" in self.update().warnings, has_changed, statement)

    def test_what_is_no_study_is_refused(self):
        self.study = self.folder / "inputs"
        self.assertIn("is not the folder of a study", self.update().error)


class SecondRoundTest(DesktopTestCase):
    def round_in(self, language, kept):
        (self.folder / "temporary").mkdir()
        seen = self.observe(language, script="desktop_second_round.py", TMPDIR=str(self.folder / "temporary"))
        self.assertIn("answers_while_printing", seen)
        first, cut, grown = seen["rounds"]
        self.assertIn(kept, cut["log"])
        self.assertLess(cut["dwellings"], first["dwellings"])
        self.assertAlmostEqual(grown["trg"], 2 * first["trg"], 9)
        self.assertEqual(grown["zone_areas"], cut["zone_areas"])
        self.assertGreater(grown["contour_area"], cut["contour_area"])
        for one in (cut, grown):
            self.assertEqual(one["layers"], first["layers"])
            self.assertEqual(one["dwellings"], one["dwellings_in_zone"])
        self.assertEqual((grown["title"], grown["saved_title"]), ("Lelystad, doubled", "Lelystad, doubled"))
        for words in ("Drawn for the council", "Lelystad, doubled"):
            self.assertIn(words, text_of(self.folder / "study/map.pdf"))

    def test_english(self):
        self.round_in("en_US", "by hand, and are kept")

    def test_dutch(self):
        self.round_in("nl_NL", "met de hand")
