"""Web services and databases are read to their end or refused, and are asked for the area that matters."""
import html
import re

from osgeo.gdal import VectorTranslate
from qgis.core import (QgsApplication, QgsFeature, QgsField, QgsGeometry, QgsProcessingAlgRunnerTask,
                       QgsProcessingFeatureSourceDefinition, QgsProject)
from qgis.PyQt.QtCore import QEventLoop, QVariant

from feature_service import FeatureService
from in_qgis import (HEADER, Outcome, ProjectTestCase, add_layer, algorithm, count_traffic, new_context, plain, run,
                     selection_of)
from postgis import PostGis


def box(west, south, east, north):
    return f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def house(x, y, street="near"):
    return {"use": "dwelling", "street": street, "WKT": f"POINT({x} {y})"}


def unit(number, pand, x, y):
    return {"identificatie": f"099901000000000{number}", "pandidentificatie": f"099910000000000{pand}",
            "gebruiksdoel": "woonfunctie", "WKT": f"POINT({x} {y})"}


ZONE = box(155000, 463000, 156000, 463100)
# 25 houses stand in the zone, and 5 in a town 50 km away.
HOUSES = [house(155020 + 20 * n, 463050, "odd" if n % 2 else "even") for n in range(25)]
HOUSES += [house(205000 + 20 * n, 463050) for n in range(5)]
FAR_HOUSES = {f"houses.{n}" for n in range(25, 30)}
# A block touches the zone and ends 2 km from it. It has a flat at each end, and shares a third with the next block.
PANDEN = [{"identificatie": "0999100000000001", "WKT": box(155500, 463090, 155520, 465100)},
          {"identificatie": "0999100000000002", "WKT": box(155500, 465100, 155520, 467000)},
          {"identificatie": "0999100000000003", "WKT": box(205000, 463000, 205010, 463010)}]
UNITS = [unit(1, 1, 155510, 463095), unit(2, 1, 155510, 465090), unit(3, 3, 205005, 463005),
         unit(4, "1,0999100000000002", 155510, 466990)]
PAGED = ("2.0.0", "auto", "api", "gdal-wfs", "gdal-api")


class RemoteTestCase(ProjectTestCase):
    def layer_file(self, name, content):
        self.write(f"{name}.prj", add_layer("Point?crs=EPSG:28992", "memory").crs().toWkt())
        return self.write(f"{name}.csv", content)

    def zones(self, name, outline):
        return self.layer_file(name, f'level,WKT\n1e-6,"{outline}"\n')

    def assess(self, buildings, **more):
        return run("assessbuildings", {"ZONE": self.zones("zone", ZONE), "BUILDINGS": buildings} | more)

    def run_without_the_layer(self, name, parameters):
        """Runs in the background, as a dialog does, after the project's layers have been removed."""
        outcome, context, chosen, loop = Outcome(), new_context(), algorithm(name), QEventLoop()
        task = QgsProcessingAlgRunnerTask(chosen, plain(parameters), context, outcome)
        QgsProject.instance().removeAllMapLayers()
        task.executed.connect(lambda _, results: (outcome.results.update(results), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        return outcome


class WebServiceTest(RemoteTestCase):
    @classmethod
    def setUpClass(cls):
        cls.service = cls.enterClassContext(FeatureService({"houses": HOUSES, "panden": PANDEN, "units": UNITS}))

    def layer(self, kind, name="houses", options="", **behaviour):
        self.service.behave(**behaviour)
        return add_layer(*self.service.source(kind, name, options))

    def test_all_pages_of_the_area_are_read_and_no_more(self):
        for kind in (*PAGED, "1.1.0"):
            with self.subTest(kind):
                page = 100 if kind == "1.1.0" else 10
                layer = self.layer(kind, page=page)
                self.service.behave(page=page)
                outcome = self.assess(layer)
                self.assertEqual(outcome["DWELLINGS_1E6"], 25)
                self.assertIn("for the area from 154500, 462500 to 156500, 463600 in EPSG:28992: 25 of 25",
                              outcome.notes)
                self.assertNotIn("BUILDINGS (layer)", outcome.warnings)
                self.assertNotIn("does not say", outcome.notes)
                self.assertFalse(self.service.served() & FAR_HOUSES)

    def test_failing_page_is_an_error_until_the_service_recovers(self):
        for kind in PAGED:
            with self.subTest(kind):
                layer = self.layer(kind, fails_from=10)
                self.assertRegex(self.assess(layer).error,
                                 r"BUILDINGS \(layer\).*Only 10 of its 25 .*(503|Service Unavailable)")
                self.service.behave()
                self.assertEqual(self.assess(layer)["DWELLINGS_1E6"], 25)

    def test_in_the_background(self):
        def assess(**behaviour):
            return self.run_without_the_layer("assessbuildings", {
                "ZONE": self.zones("zone", ZONE), "BUILDINGS": self.layer("2.0.0", **behaviour).id()})

        self.assertEqual(assess()["DWELLINGS_1E6"], 25)
        self.assertIn("ended after 10 row", assess(counts=False, fails_from=10).error)

    def test_layer_outside_the_project_is_named_as_on_the_server(self):
        self.service.behave(fails_from=10)
        source, provider = self.service.source("2.0.0", "houses")
        self.assertIn("BUILDINGS (test:houses)", self.assess(f"{provider}://{source}").error)

    def test_service_that_does_not_count(self):
        for kind in ("2.0.0", "api", "gdal-api"):
            with self.subTest(kind):
                self.assertIn("ended after 10 row", self.assess(self.layer(kind, counts=False, fails_from=10)).error)
                outcome = self.assess(self.layer(kind, counts=False))
                self.assertEqual(outcome["DWELLINGS_1E6"], 25)
                self.assertIn("does not say how many rows", outcome.notes)

    def test_capped_answer_is_an_error(self):
        for kind in ("1.1.0", "2.0.0", "api", "gdal-wfs", "gdal-api"):
            with self.subTest(kind):
                self.assertIn("Only 10 of its 25", self.assess(self.layer(kind, pages=False, tells_page=False)).error)
        self.assertIn("download limit", self.assess(self.layer("1.1.0", counts_to_page=True)).error)
        self.assertIn("caps both", self.assess(self.layer("1.1.0", counts_to_page=True, tells_page=False)).error)

    def test_round_number_of_rows_is_no_alarm(self):
        twenty = self.zones("twenty", box(154000, 463000, 154910, 463100))  # its margin ends past house 20
        self.assertIn("20 of 20 row(s)", self.assess(self.layer("2.0.0"), ZONE=twenty).notes)

    def test_service_that_ignores_the_area(self):
        for kind in ("2.0.0", "api"):
            with self.subTest(kind):
                self.assertEqual(self.assess(self.layer(kind, takes_area=False))["DWELLINGS_1E6"], 25)

    def test_what_the_map_has_shown_does_not_matter(self):
        layer = self.layer("2.0.0", options="restrictToRequestBBOX='1'")
        self.assertEqual(len(list(layer.getFeatures(QgsGeometry.fromWkt(box(155010, 463000, 155050, 463100))
                                                    .boundingBox()))), 2)
        self.assertEqual(self.assess(layer)["DWELLINGS_1E6"], 25)

    def test_address_of_a_request_as_the_source(self):
        self.service.behave()
        layer = add_layer(f"{self.service.address}/wfs?SERVICE=WFS&VERSION=2.0.0&REQUEST=GetFeature&"
                          "TYPENAME=test:houses&SRSNAME=EPSG:28992", "WFS")
        self.assertEqual(self.assess(layer)["DWELLINGS_1E6"], 25)
        self.assertFalse(self.service.served() & FAR_HOUSES)

    def test_limits_and_filters_are_in_the_account(self):
        for kind in ("2.0.0", "api"):
            with self.subTest(kind):
                outcome = self.assess(self.layer(kind, options="maxNumFeatures='20'"))
                self.assertEqual(outcome["DWELLINGS_1E6"], 20)
                self.assertIn("5 row(s) past the limit", outcome.notes)
                self.assertIn("only the first 20", outcome.warnings)
                self.assertNotIn("limit", self.assess(self.layer(kind, options="maxNumFeatures='99'")).warnings)
        layer = self.layer("2.0.0")
        self.assertIn("23 row(s) past", self.assess(QgsProcessingFeatureSourceDefinition(layer.id(), False, 7)).notes)
        layer.setSubsetString("street = 'odd'")
        outcome = self.assess(layer)
        self.assertEqual(outcome["DWELLINGS_1E6"], 12)
        self.assertIn("13 row(s) that the layer's filter hides", outcome.notes)

    def test_layer_with_a_virtual_field_and_half_a_download(self):
        layer = self.layer("2.0.0", fails_from=10)
        layer.addExpressionField("2", QgsField("dwellings", QVariant.Int))
        self.assertEqual(len(list(layer.getFeatures())), 10)
        self.service.behave()
        self.assertIn("Reload it", self.assess(layer).error)
        layer.reload()
        self.assertEqual(self.assess(layer)["DWELLINGS_1E6"], 50)

    def test_units_far_from_the_zone_count_with_their_building(self):
        outcome = self.assess(self.layer("2.0.0", "panden"), MORE_BUILDINGS=[self.layer("2.0.0", "units")])
        self.assertEqual(outcome["DWELLINGS_1E6"], 3)
        self.assertEqual(outcome.notes.count("is asked for"), 2)
        self.assertFalse(self.service.served() & {"panden.2", "units.2"})

    def test_reference_zones_widen_the_area(self):
        outcome = self.assess(self.layer("2.0.0"), TABLE="TEMPORARY_OUTPUT",
                              REFERENCE_ZONE=self.zones("before", box(204000, 463000, 206000, 463100)))
        self.assertEqual(sum(row["rel_build"] for row in outcome.rows("TABLE") if row["zone"] == "1e-6"), 5)

    def test_area_without_buildings(self):
        outcome = self.assess(self.layer("2.0.0"), ZONE=self.zones("empty", box(180000, 463000, 181000, 463100)))
        self.assertEqual(outcome["DWELLINGS_1E6"], 0)
        self.assertIn("nothing in or near the zones", outcome.warnings)


class DatabaseTest(RemoteTestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = cls.enterClassContext(PostGis())
        points = ",".join(f"('{row['WKT']}')" for row in HOUSES)
        cls.database.execute(f"""
            CREATE TABLE houses (id serial PRIMARY KEY, use text DEFAULT 'dwelling', shape geometry(Point, 28992));
            INSERT INTO houses (shape) SELECT ST_GeomFromText(wkt, 28992) FROM (VALUES {points}) AS given (wkt);
            CREATE TABLE flights AS SELECT id, '09' AS runway, 'landing' AS phase, 'MET' AS category,
                3000 AS mtow_kg, 1 AS movements FROM generate_series(1, 5000) AS id;
            CREATE VIEW failing AS SELECT id, runway, phase, category, mtow_kg, movements + 0 / (4500 - id) AS movements
                FROM flights;
            CREATE VIEW uncountable AS SELECT * FROM flights WHERE 0 / (4500 - id) = 0;
            CREATE FUNCTION chatty(n int) RETURNS int LANGUAGE plpgsql AS
                'BEGIN IF n = 3000 THEN RAISE NOTICE ''halfway''; END IF; RETURN 1; END';
            CREATE VIEW noticing AS SELECT id, runway, phase, category, mtow_kg, chatty(id) AS movements FROM flights;
            CREATE TABLE shrunk AS SELECT * FROM flights;
            ANALYZE shrunk;
            DELETE FROM shrunk WHERE id > 100;
            CREATE TABLE country AS SELECT row_number() OVER ()::int AS id, 'dwelling' AS use,
                ST_SetSRID(ST_Point(x, y), 28992)::geometry(Point, 28992) AS shape
                FROM generate_series(140000, 170000, 200) AS x, generate_series(460010, 466010, 100) AS y""")

    def layer(self, table, geometry=None, options=""):
        return add_layer(self.database.uri(table, geometry, options), "postgres")

    def test_error_halfway_names_the_layer_the_numbers_and_the_cause(self):
        for layer in (self.layer("failing"), add_layer(self.database.gdal_uri("failing"))):
            with self.subTest(layer.providerType()):
                self.assertRegex(count_traffic(layer).error,
                                 r"TRAFFIC \(layer\).*Only 4000 of its 5000 .*division by zero")
        layer = self.layer("uncountable", options="checkPrimaryKeyUnicity='0'")
        self.assertRegex(count_traffic(layer).error, "ended after 4000 .*division by zero")

    def test_in_the_background(self):
        outcome = self.run_without_the_layer("totalriskweight", {"TRAFFIC": self.layer("failing").id()})
        self.assertRegex(outcome.error, "Only 4000 of its 5000 .*division by zero")

    def test_database_without_postgis(self):
        self.database.execute("CREATE DATABASE plain", "\\connect plain\nCREATE TABLE t AS SELECT 1 AS id, "
                              "'09' AS runway, 'landing' AS phase, 'MET' AS category, 3000 AS mtow_kg, 7 AS movements")
        layer = add_layer(self.database.uri("t").replace("dbname=postgres", "dbname=plain"), "postgres")
        self.assertEqual(count_traffic(layer).movements, {"09": 7})

    def test_table_that_is_gone(self):
        self.database.execute("CREATE TABLE gone AS SELECT * FROM flights")
        layer = self.layer("gone")
        self.database.execute("DROP TABLE gone")
        self.assertIn("does not exist", count_traffic(layer).error)

    def test_estimates_and_notices_are_no_alarm(self):
        layer = self.layer("shrunk", options="estimatedmetadata=true")
        self.assertEqual(layer.featureCount(), 5000)
        self.assertEqual(count_traffic(layer).movements, {"09": 100})
        self.assertEqual(count_traffic(self.layer("noticing")).movements, {"09": 5000})

    def test_filter_selection_and_edits(self):
        layer = self.layer("houses", "shape")
        self.assertIn("27 row(s) that are not selected", self.assess(selection_of(layer, "id <= 3")).notes)
        layer.setSubsetString("id > 5")
        self.assertIn("5 row(s) that the layer's filter hides", self.assess(layer).notes)
        layer.startEditing()
        layer.deleteFeatures([6, 7])
        added = QgsFeature(layer.getFeature(8))
        layer.addFeature(added)
        self.assertEqual(self.assess(layer)["DWELLINGS_1E6"], 25 - 5 - 2 + 1)
        layer.rollBack()

    def test_only_the_area_is_read(self):
        for layer in (self.layer("houses", "shape"), add_layer(self.database.gdal_uri("houses"))):
            with self.subTest(layer.providerType()):
                outcome = self.assess(layer)
                self.assertEqual(outcome["DWELLINGS_1E6"], 25)
                self.assertIn("25 of 25 row(s)", outcome.notes)
                self.assertNotIn("does not say", outcome.notes)

    def test_study_and_stylising_give_what_a_file_of_everything_gives(self):
        rows = self.database.execute("SELECT use || ',' || ST_AsText(shape) FROM country")
        airport = {"RUNWAYS": self.layer_file("runways", 'runway,WKT\n09/27,"LINESTRING(154000 463000,156000 463000)"')}
        flights = f"{HEADER}\n09,landing,Pax Gen.3,60000,{{}}\n"
        inputs = airport | {"TRAFFIC": self.write("now.csv", flights.format(20000)), "AIRPORT_CLASS": 0,
                            "REFERENCE_TRAFFIC": self.write("before.csv", flights.format(60000)),
                            "SENSITIVITY": True, "CELL_SIZE": 50, "LEVELS": "1e-6", "LOAD": False}
        found = []
        for name, buildings in (("file", self.layer_file("all", f"use,WKT\n{rows}")),
                                ("database", self.layer("country", "shape"))):
            study = run("study", inputs | {"BUILDINGS": buildings, "OUTPUT_FOLDER": self.folder / name})
            self.assertGreater(study["DWELLINGS_1E6"], 0)
            report = html.unescape((self.folder / name / "report.html").read_text())
            tables = [table for table in re.findall("<table.*?</table>", report, re.DOTALL) if "Dwellings" in table]
            self.assertGreaterEqual(len(tables), 3)  # per zone, against the reference, and per variant
            zones = run("stylizecontours", airport | {
                "CONTOURS": f"{self.folder / name}/results.gpkg|layername=contours", "BUILDINGS": buildings,
                "OUTPUT": "TEMPORARY_OUTPUT"})
            found.append((tables, [row.geometry().asWkt() for row in zones.rows("OUTPUT")]))
            self.assertEqual(["is asked for" in one.notes for one in (study, zones)], [name == "database"] * 2)
        self.assertEqual(*found)


class LocalLayerTest(RemoteTestCase):
    def test_each_row_that_is_left_out_is_in_the_account_once(self):
        text = self.write("t.csv", HEADER + "\n" + "".join(f"09,landing,MET,3000,{n}\n" for n in range(1, 11)))
        package = self.folder / "t.gpkg"
        VectorTranslate(str(package), str(text))
        for path in (text, package):
            with self.subTest(path.suffix):
                layer = add_layer(path)
                layer.setSubsetString("CAST(movements AS integer) > 2")
                layer.selectByExpression("to_int(movements) > 4")
                outcome = count_traffic(QgsProcessingFeatureSourceDefinition(layer.id(), True, 5))
                self.assertIn("5 of 10 row(s) are used", outcome.notes)
        self.assertRegex(outcome.notes, "2 row.* filter hides\n.*2 row.* not selected\n.*1 row.* past the limit")
