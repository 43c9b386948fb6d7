"""Every kind of destination is held against every way in which a run could destroy what is there."""
import itertools
import os
import signal
import sqlite3
import subprocess
import unittest
from contextlib import closing

from osgeo import gdal
from qgis.core import (QgsProcessingOutputLayerDefinition, QgsProcessingUtils, QgsProperty,
                       QgsRemappingSinkDefinition)
from qgis.PyQt.QtGui import QImage

from in_qgis import SMALL, Outcome, ProjectTestCase, add_layer, run
from postgis import PostGis
from support import EXAMPLE, ROOT

SERVER = PostGis()
# The user's own data, which also serves as the input RUNWAYS.
USERS_ROW = "05/23"


def setUpModule():
    unittest.enterModuleContext(SERVER)


def appending(destination, **expressions):
    mapping = QgsRemappingSinkDefinition()
    for field, expression in (expressions or {"runway": "'new'"}).items():
        mapping.addMappedField(field, QgsProperty.fromExpression(expression))
    definition = QgsProcessingOutputLayerDefinition(destination)
    definition.setRemappingDefinition(mapping)
    return definition


class InFile:
    """A destination at which the user has a table `mine`, alone in its folder."""

    def __init__(self, name, form="{}"):
        self.name, self.form = name, form

    def fill(self, folder):
        self.folder, self.path = folder, folder / self.name
        gdal.VectorTranslate(str(self.path), str(EXAMPLE["RUNWAYS"]), layerName="mine", geometryType="LINESTRING",
                             selectFields=["runway", "displace1"])

    def source(self):
        return f"{self.path}|layername=mine"

    def destination(self):
        return self.form.format(self.path)

    def state(self):
        """Every row in the folder, and the name of every other file."""
        found = {}
        for file in self.folder.iterdir():
            is_dataset = file.suffix in (".gpkg", ".sqlite", ".shp") and not file.name.startswith(".")
            dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR) if is_dataset else None
            layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())] if dataset else []
            found[file.name] = {layer.GetName(): [(row.items(), str(row.GetGeometryRef())) for row in layer]
                                for layer in layers}
        return found

    def places_of_users_row(self):
        return [file for file, content in self.state().items() if USERS_ROW in str(content)]


class OnServer:
    """A destination at which the user has a table `mine`, alone in its schema."""

    def fill(self, folder):
        SERVER.execute("DROP SCHEMA IF EXISTS own CASCADE; CREATE SCHEMA own")
        gdal.VectorTranslate(f"PG:{SERVER.connection}", str(EXAMPLE["RUNWAYS"]), layerName="own.mine",
                             geometryType="LINESTRING", selectFields=["runway", "displace1"],
                             layerCreationOptions=["FID=id", "GEOMETRY_NAME=geom"])

    def source(self):
        # The same server by another name.
        return self.destination().replace("127.0.0.1", "localhost")

    def destination(self):
        return f"""postgres://{SERVER.connection} key='id' table="own"."mine" (geom)"""

    def state(self):
        tables = SERVER.execute("SELECT tablename FROM pg_tables WHERE schemaname = 'own'").split()
        return {table: SERVER.execute(f"SELECT t::text FROM own.{table} t") for table in tables}

    def places_of_users_row(self):
        return [table for table, content in self.state().items() if USERS_ROW in content]


class Appended:
    """Rows appended to the table of another kind."""

    def __init__(self, kind):
        self.kind = kind

    def __getattr__(self, name):
        return getattr(self.kind, name)

    def destination(self):
        return appending(self.kind.destination())


TABLE = "dbname='{}' table=\"mine\" (geom)"
KINDS = {
    "GeoPackage": InFile("mine.gpkg"),
    "shapefile": InFile("mine.shp"),
    "SQLite file": InFile("mine.sqlite"),
    "ogr: and a GeoPackage": InFile("mine.gpkg", "ogr:{}"),
    "ogr: and a shapefile": InFile("mine.shp", "ogr:{}"),
    "layer of a GeoPackage": InFile("all.gpkg", "ogr:" + TABLE),
    "layer without a name": InFile("mine.gpkg", "ogr:dbname='{}' table=\"\" (geom)"),
    "layername": InFile("all.gpkg", "{}|layername=mine"),
    "layer of SQLite": InFile("all.sqlite", "ogr:" + TABLE),
    "SpatiaLite provider": InFile("all.sqlite", "spatialite://" + TABLE),
    "PostGIS": OnServer(),
    "appended to a GeoPackage": Appended(InFile("all.gpkg", "{}|layername=mine")),
    "appended to a shapefile": Appended(InFile("mine.shp")),
    "appended to PostGIS": Appended(OnServer()),
}


class EveryKindTest(ProjectTestCase):
    def each_kind(self, check):
        for number, (name, kind) in enumerate(KINDS.items()):
            with self.subTest(name):
                self.own = self.folder / str(number)
                self.own.mkdir()
                kind.fill(self.own)
                check(kind)

    def check_inputs(self, kind, outcome=None, **more):
        """Writes the destination, and a second output that is a plain file."""
        outputs = {"USED_ROUTES": kind.destination(), "FINDINGS": self.own / "findings.csv"}
        return run("checkinputs", EXAMPLE | outputs | more, outcome=outcome)

    def in_child(self, kind, **variables):
        """Runs in a copy of this process, under the preloaded watchful_system. Returns how that ended."""
        if (child := os.fork()) == 0:
            try:
                os.environ.update(variables, AIRPORTRISK_WATCHED=str(self.own))
                os._exit(1 if "cannot be replaced" in self.check_inputs(kind).error else 0)
            finally:
                os._exit(2)
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])

    def hidden_files(self):
        return list(self.own.glob(".*"))

    def test_is_an_input(self):
        def check(kind):
            before = kind.state()
            self.assertIn("is also RUNWAYS", self.check_inputs(kind, RUNWAYS=kind.source()).error)
            self.assertEqual(kind.state(), before)
        self.each_kind(check)

    def test_exists(self):
        def check(kind):
            routes = len(run("checkinputs", EXAMPLE | {"USED_ROUTES": "TEMPORARY_OUTPUT"}).rows("USED_ROUTES"))
            outcome = self.check_inputs(kind)
            place, = kind.places_of_users_row()
            if isinstance(kind, Appended):
                self.assertEqual([row["runway"] for row in outcome.rows("USED_ROUTES")], [USERS_ROW] + ["new"] * routes)
                return
            self.assertIn(f"is kept as '{place}'", outcome.warnings)
            self.assertEqual(len(outcome.rows("USED_ROUTES")), routes)
            # A result that nobody has touched makes way without another backup.
            names = set(kind.state())
            self.assertNotIn("is kept as", self.check_inputs(kind).warnings)
            self.assertEqual(set(kind.state()), names)
        self.each_kind(check)

    def test_run_fails(self):
        def check(kind):
            # The second table is refused inside the commit, when the first has been written.
            gdal.VectorTranslate(str(self.folder / "narrow.gpkg"), str(EXAMPLE["RUNWAYS"]),
                                 SQLStatement="SELECT 5 AS runway FROM runways")
            before = kind.state()
            outcome = self.check_inputs(kind, FULL_TRAFFIC=appending(str(self.folder / "narrow.gpkg")))
            self.assertIn("cannot hold 'new'", outcome.error)
            self.assertEqual(kind.state(), before)
        self.each_kind(check)

    def test_run_is_cancelled(self):
        def check(kind):
            before, outcome = kind.state(), Outcome()
            outcome.progressChanged.connect(lambda percent: percent == 100 and outcome.cancel())
            self.assertIn("Cancelled", self.check_inputs(kind, outcome).error)
            self.assertEqual(kind.state(), before)
        self.each_kind(check)

    def test_rename_is_refused(self):
        """A refused rename is tried for two seconds, so this takes one kind of each sort."""
        for number, name in enumerate(("shapefile", "layer of a GeoPackage", "PostGIS")):
            with self.subTest(name):
                self.own, kind = self.folder / str(number), KINDS[name]
                self.own.mkdir()
                kind.fill(self.own)
                before = kind.state()
                self.assertEqual(self.in_child(kind, AIRPORTRISK_REFUSED="findings.csv"), 1)
                self.assertEqual((kind.state(), self.hidden_files()), (before, []))

    def test_run_is_killed_after_each_rename(self):
        def check(kind):
            before = kind.state()
            for renames in itertools.count(1):
                self.assertEqual(self.in_child(kind, AIRPORTRISK_KILL_AT=str(renames)), -signal.SIGKILL)
                # This run only gets as far as clearing up.
                later = Outcome()
                later.cancel()
                self.check_inputs(kind, later)
                self.assertEqual(self.hidden_files(), [])
                self.assertTrue(kind.places_of_users_row())
                if (self.own / "findings.csv").exists():  # the last rename was done, and then all stays
                    self.assertGreater(renames, 2)
                    return
                self.assertEqual(kind.state(), before, later.warnings)
        self.each_kind(check)


class PostGisTest(ProjectTestCase):
    def setUp(self):
        super().setUp()
        SERVER.execute("DROP SCHEMA IF EXISTS own CASCADE; CREATE SCHEMA own")

    def table(self, name="result"):
        return f"""postgres://{SERVER.connection} key='id' table="own"."{name}" (geom)"""

    def contours(self, name="result", **more):
        return run("individualrisk", SMALL | {"CONTOURS": self.table(name)} | more)

    def test_result_equals_that_in_memory(self):
        expected = run("individualrisk", SMALL | {"CONTOURS": "TEMPORARY_OUTPUT"}).rows("CONTOURS")
        outcome = self.contours("It's a.Result")
        layer = QgsProcessingUtils.mapLayerFromString(outcome["CONTOURS"], outcome.context)
        self.assertEqual((layer.crs().authid(), layer.fields().names()[0]), ("EPSG:28992", "id"))
        for row, wanted in zip(layer.getFeatures(), expected, strict=True):
            self.assertEqual((row["level"], row["label"]), (wanted["level"], wanted["label"]))
            self.assertAlmostEqual(row["area_km2"], wanted["area_km2"], 12)
            self.assertEqual(row.geometry().asWkb(), wanted.geometry().asWkb())

    def test_view_and_loaded_layer_follow_a_rerun(self):
        layer = add_layer(self.contours()["CONTOURS"].removeprefix("postgres://"), "postgres")
        SERVER.execute("CREATE VIEW own.levels AS SELECT level FROM own.result")
        self.assertNotIn("is kept as", self.contours(LEVELS="1e-7").warnings)
        self.assertEqual(SERVER.execute("SELECT * FROM own.levels"), "1e-07")
        self.assertEqual([row["level"] for row in layer.getFeatures()], [1e-7])
        self.assertIn("levels", run("checkinputs", EXAMPLE | {"USED_ROUTES": self.table()}).error)
        self.assertIn("is no plain table", self.contours("levels").error)
        layer.startEditing()
        self.assertIn("is in edit mode", self.contours().error)

    def test_edited_result_is_kept(self):
        self.contours()
        SERVER.execute("INSERT INTO own.result (label) VALUES ('mine')")
        self.assertIn("is kept as 'result_backup_1', because it has been edited", self.contours().warnings)
        self.assertEqual(SERVER.execute("SELECT id FROM own.result_backup_1 WHERE label = 'mine'"), "3")

    def test_table_with_heirs_or_hidden_rows_is_refused(self):
        for name, change in (("a", "CREATE TABLE own.heir () INHERITS (own.a)"),
                             ("b", "ALTER TABLE own.b ENABLE ROW LEVEL SECURITY")):
            self.contours(name)
            SERVER.execute(change)
            self.assertIn("is no plain table", self.contours(name).error)

    def test_field_with_a_reserved_name_is_renamed(self):
        receptors = self.write("r.csv", "xmin,id,x,y\n7,A,165000,497000")
        outcome = run("riskatreceptors", SMALL | {"RECEPTORS": receptors, "CRS": "EPSG:28992", "OUTPUT": self.table()})
        self.assertEqual([(row["xmin_1"], row["id"]) for row in outcome.rows("OUTPUT")], [("7", "A")])

    def test_two_outputs_share_one_transaction(self):
        SERVER.execute("CREATE TABLE own.counts (runway integer)")
        outcome = self.contours(TRG_TABLE=appending(self.table("counts")))
        self.assertIn("cannot hold 'new'", outcome.error)
        self.assertEqual(OnServer().state(), {"counts": ""})

    def test_append_gives_up_on_a_locked_table(self):
        SERVER.execute("CREATE TABLE own.counts (runway text)")
        with SERVER.holding("LOCK TABLE own.counts IN EXCLUSIVE MODE"):
            self.assertIn("lock timeout", self.contours(TRG_TABLE=appending(self.table("counts"))).error)
        self.assertEqual(OnServer().state(), {"counts": ""})

    def test_table_that_gdal_reads_is_an_input_too(self):
        OnServer().fill(self.folder)
        layer = add_layer(SERVER.gdal_uri("own.mine"))
        self.assertIn("is also RUNWAYS", self.contours("mine", RUNWAYS=layer.id()).error)

    def test_what_cannot_work_is_refused_before_the_calculation(self):
        for destination, words in ((self.table("x" * 64), "at most 63"),
                                   (self.table().replace('"own"', '"absent"'), "absent"),
                                   (self.table().replace("user=tester", "user=stranger"), "stranger"),
                                   (appending(self.table()), "is not there"),
                                   ("mssql://dbname='a' password='secret' table=\"b\"", "could not be undone"),
                                   (f"ogr:PG:{SERVER.connection}", "could not be undone")):
            outcome = run("individualrisk", SMALL | {"CONTOURS": destination})
            self.assertIn(words, outcome.error)
            self.assertNotIn("secret", outcome.error)
            self.assertEqual(outcome.progress(), 0)


class PathsTest(ProjectTestCase):
    def weigh(self, table, traffic=EXAMPLE["TRAFFIC"]):
        return run("totalriskweight", {"TRAFFIC": traffic, "TRG_TABLE": table})

    def test_ogr_and_a_geopackage_adds_a_layer(self):
        kind = InFile("all.gpkg")
        kind.fill(self.folder)
        before = kind.state()["all.gpkg"]["mine"]
        self.assertEqual(self.weigh(f"ogr:{kind.path}")["TRG_TABLE"], f"{kind.path}|layername=all")
        self.assertEqual(kind.state()["all.gpkg"]["mine"], before)

    def test_two_layers_go_into_one_new_file(self):
        for name in ("new/all.gpkg", "all.sqlite"):
            outcome = run("individualrisk", SMALL | {output: f"{self.folder / name}|layername={output}"
                                                     for output in ("CONTOURS", "TRG_TABLE")})
            self.assertEqual(len(outcome.rows("CONTOURS")), 2)
            self.assertEqual(outcome.rows("TRG_TABLE")[0]["scope"], "total")

    def test_layer_of_spatialite_is_replaced(self):
        for levels, count in (("1e-5,1e-6", 2), ("1e-6", 1)):
            layer = f"{self.folder}/a.sqlite|layername=c"
            outcome = run("individualrisk", SMALL | {"LEVELS": levels, "CONTOURS": layer})
            self.assertEqual(len(outcome.rows("CONTOURS")), count)

    def test_appended_rows_arrive_as_they_are_or_not_at_all(self):
        path = str(self.folder / "old.shp")
        made = run("individualrisk", SMALL | {"CONTOURS": self.folder / "c.gpkg"})
        gdal.VectorTranslate(path, made["CONTOURS"], layerCreationOptions=["ENCODING=CP1252"], SQLDialect="OGRSQL",
                             SQLStatement="SELECT 'a' AS name, CAST(area_km2 AS numeric(10, 3)) AS amount FROM c")
        outcome = run("individualrisk", SMALL | {"CONTOURS": appending(path, amount="level")})
        self.assertIn("its field amount cannot hold '1e-05'", outcome.error)
        rows = run("individualrisk", SMALL | {"CONTOURS": appending(path, name="'Fryslân'")}).rows("CONTOURS")
        self.assertEqual([row["name"] for row in rows], ["a", "a", "Fryslân", "Fryslân"])
        self.assertGreater(rows[-1].geometry().constGet().numGeometries(), 1)

    def test_sqlite_file_with_plain_tables_is_kept(self):
        for name, reason in (("a", "the layer(s) notes"), ("notes", "the field(s) remark")):
            with closing(sqlite3.connect(self.folder / f"{name}.sqlite")) as database, database:
                database.execute("CREATE TABLE notes AS SELECT 'mine' AS remark")
            outcome = run("individualrisk", SMALL | {"CONTOURS": self.folder / f"{name}.sqlite"})
            self.assertIn(f"'{name}-backup-1.sqlite', because it holds {reason}", outcome.warnings)

    def test_table_named_like_one_of_spatialite_is_the_users(self):
        for name in ("vector_layers_old", "geometry_columns_old", "spatial_ref_sys_copy"):
            path = self.folder / f"with_{name}.gpkg"
            self.weigh(path)
            with closing(sqlite3.connect(path)) as database, database:
                database.execute(f"CREATE TABLE {name} AS SELECT 'mine' AS remark")
            self.assertIn(f"because it holds the layer(s) {name}", self.weigh(path).warnings)

    def test_raster_in_a_geopackage_is_no_table(self):
        risk = run("individualrisk", SMALL | {"RISK": self.folder / "risk.tif"})["RISK"]
        gdal.Translate(str(self.folder / "tiles.gpkg"), risk, outputType=gdal.GDT_Byte, noData="none")
        self.assertIn("is no plain table", self.weigh(f"{self.folder}/tiles.gpkg|layername=tiles").error)

    def test_backslash_is_refused(self):
        self.assertIn("backslash", self.weigh(self.folder / "results\\trg.gpkg").error)
        self.assertEqual(self.files(), [])

    def test_odd_letters_never_lead_to_another_file(self):
        run("createexample", {"OUTPUT": self.folder / "my airport/a.gpkg", "LOAD": False})
        for folder, letters in (("my%20airport", "%20"), ("north|south", "|")):
            made = run("createexample", {"OUTPUT": self.folder / folder / "a.gpkg", "LOAD": False})
            self.assertIn(f"whose path has {letters} in it", made.warnings)
            self.assertIn(f"whose path has {letters} in it", self.weigh("TEMPORARY_OUTPUT", made["TRAFFIC"]).error)

    def test_full_disk_is_called_so(self):
        mount = ["unshare", "--mount", "--map-root-user", "sh", "-c",
                 'mount -t tmpfs -o size=64k none "$0" && exec "$@"', self.folder]
        if subprocess.run([*mount, "true"], capture_output=True).returncode != 0:
            self.skipTest("No small disk can be mounted here.")
        inputs = [f"{key}={value}" for key, value in (SMALL | {"CONTOURS": self.folder / "c.gpkg"}).items()]
        done = subprocess.run([*mount, ROOT / "tools/qgis-process", "run", "airportrisk:individualrisk", "--", *inputs],
                              capture_output=True, text=True)
        self.assertIn("c.gpkg' cannot be written: the disk is full.", done.stdout + done.stderr)

    def test_file_that_changed_after_a_kill_is_left_alone(self):
        edited = self.write("a.csv", "edited since")
        self.write(".airportrisk-1.0.earlier", "earlier")
        self.write(".airportrisk-1.journal", '[{"name": "a.csv", "backup": "", "before": "7 1", "after": "3 2"}]')
        self.write(".airportrisk-2.old", "of release 1.1.0")
        warnings = self.weigh(self.folder / "trg.gpkg").warnings
        self.assertRegex(warnings, "a.csv. Some have changed since")
        self.assertIn(".airportrisk-2.old", warnings)
        self.assertEqual(self.files(), [".airportrisk-2.old", "a.csv", "trg.gpkg"])
        self.assertEqual(edited.read_text(), "edited since")

    def test_backup_that_the_user_made_after_a_kill_stays(self):
        status = self.write("a.csv", "earlier").stat()
        own = self.write("a-backup-1.csv", "made by hand")
        before = f"{status.st_size} {status.st_mtime_ns // 1000000}"
        self.write(".airportrisk-1.0.new", "new")
        self.write(".airportrisk-1.journal",
                   f'[{{"name": "a.csv", "backup": "{own.name}", "before": "{before}", "after": "3 2"}}]')
        self.assertIn("put back", self.weigh(self.folder / "trg.gpkg").warnings)
        self.assertEqual(self.files(), [own.name, "a.csv", "trg.gpkg"])

    def test_documents_are_kept_unless_they_are_untouched_results(self):
        folder = {"OUTPUT_FOLDER": self.folder / "study", "LOAD": False, "CELL_SIZE": 100}
        model = run("exportparameters", {"OUTPUT": self.folder / "model.json"})["OUTPUT"]
        (self.folder / "study").mkdir()
        own = {name: self.write(f"study/{name}", "mine") for name in ("parameters.json", "report.pdf", "report.html")}
        outcome = run("study", EXAMPLE | folder | {"MODEL_FILE": model})
        for path in own.values():
            self.assertEqual(path.with_stem(path.stem + "-backup-1").read_text(), "mine", outcome.error)
        own["report.html"].write_bytes(own["report.html"].read_bytes().replace(b"<h1>", b"<h1>Draft: "))
        run("study", EXAMPLE | folder | {"MODEL_FILE": model, "GROWTH": 2})
        self.assertEqual(sorted(path.name for path in (self.folder / "study").glob("*-backup-*")),
                         ["parameters-backup-1.json", "report-backup-1.html", "report-backup-1.pdf",
                          "report-backup-2.html"])

    def test_sealed_picture_opens_and_makes_way(self):
        people = {"POPULATION": ROOT / "examples/lelystad/buildings.csv"}
        for name, growth in itertools.product(("fn.png", "fn.svg"), (1, 2)):
            outcome = run("societalrisk", EXAMPLE | people | {"FN_PLOT": self.folder / name, "GROWTH": growth})
            self.assertEqual(outcome.error, "")
        self.assertEqual(self.files(), ["fn.png", "fn.svg"])
        self.assertFalse(QImage(str(self.folder / "fn.png")).isNull())
