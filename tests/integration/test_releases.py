"""What users built on a release must keep working; see tests/releases/README.md."""
import copy
import json
import sys
import unittest
import zipfile

from qgis.core import NULL, QgsProcessingModelAlgorithm

from in_qgis import Outcome, ProjectTestCase, new_context, plain, run
from interface_breaks import breaks
from support import BUILDINGS, EXAMPLE, ROOT, features

sys.path.insert(0, str(ROOT / "tools"))
snapshot = __import__("snapshot")

RELEASES = {file.parent.name: json.loads(file.read_text(encoding="utf-8"))
            for file in sorted(ROOT.glob("tests/releases/*/interface.json"))}

# Two releases disagree here, so no build can match both. A saved model stores its own value, and keeps it.
BROKEN_BY_A_LATER_RELEASE = {
    "1.0.0": ["airportrisk:routesfromtracks, parameter ALTITUDE_UNIT: its default changed from 0 to 2"]}


class ReleasesTest(ProjectTestCase):
    maxDiff = None

    def test_the_build_offers_all_that_each_release_did(self):
        self.assertLessEqual({"1.0.0", "1.1.0"}, set(RELEASES))
        present = snapshot.interface()
        for version, released in RELEASES.items():
            with self.subTest(version):
                self.assertEqual(breaks(released, present), BROKEN_BY_A_LATER_RELEASE.get(version, []))

    def test_a_model_saved_with_the_first_release_is_valid_and_runs(self):
        model = QgsProcessingModelAlgorithm()
        self.assertTrue(model.fromFile(str(ROOT / "tests/releases/1.0.0/buildings_in_contours.model3")))
        self.assertEqual(model.validate(), (True, []))
        outputs = {one.name(): self.folder / f"{one.description()}.gpkg"
                   for one in model.destinationParameterDefinitions()}
        outcome = Outcome()
        _, succeeded = model.run(plain(EXAMPLE | {"BUILDINGS": BUILDINGS} | outputs), new_context(), outcome)
        self.assertTrue(succeeded, outcome.error)
        self.assertEqual({row["level"] for row in features(self.folder / "Buildings.gpkg")}, {1e-5, 1e-6})

    def test_a_package_and_a_study_of_the_second_release_give_their_figures_again(self):
        with zipfile.ZipFile(ROOT / "tests/releases/1.1.0/stored.zip") as stored:
            stored.extractall(self.folder)
        package, study = self.folder / "airport.gpkg", self.folder / "study"
        settings = {"CELL_SIZE": 100, "LEVELS": "1e-5,1e-6", "BUILDINGS": f"{package}|layername=buildings"}
        repeated = run("study", settings | {"PACKAGE": study / "results.gpkg", "OUTPUT_FOLDER": self.folder / "again"})
        over_it = run("study", settings | {"PACKAGE": package, "SCENARIO": "2035", "REFERENCE_SCENARIO": "2025",
                                           "OUTPUT_FOLDER": study})
        for outcome in (repeated, over_it):  # these are the figures that the release gave
            self.assertAlmostEqual(outcome["TRG"], 1.5205609572, 9)
            self.assertEqual((outcome["DWELLINGS_1E5"], outcome["DWELLINGS_1E6"]), (24, 141))
        self.assertNotIn("is kept as", over_it.warnings)

    def test_an_optional_parameter_without_a_value_takes_its_default(self):
        traffic = {"TRAFFIC": ROOT / "tests/releases/inputs/log.csv"}
        defaults = {"GROWTH": 1, "AIRCRAFT_LIST": 0, "METHOD": 0, "YEAR_START": 1, "DATE_ORDER": 0}
        expected = run("totalriskweight", traffic | defaults)
        for values in ({}, *(dict.fromkeys(defaults, nothing) for nothing in (None, NULL, ""))):
            with self.subTest(values):
                outcome = run("totalriskweight", traffic | values)
                self.assertEqual((outcome["TRG"], outcome.notes), (expected["TRG"], expected.notes))


class ComparisonTest(unittest.TestCase):
    """The comparison must see each kind of break, and let additions pass."""
    ALGORITHM = "airportrisk:individualriskall"
    REMOVED = object()

    def breaks_after(self, path, value):
        """Changes the item at a path such as 'parameters MODEL default' in a copy of a release."""
        released = RELEASES["1.1.0"]
        changed = copy.deepcopy(released)
        *parents, key = [self.ALGORITHM, *path.split()]
        parent = changed
        for name in parents:
            parent = parent[name]
        if value is self.REMOVED:
            del parent[key]
        else:
            parent[key] = value(parent[key]) if callable(value) else value
        return breaks(released, changed)

    def test_each_break_is_seen(self):
        for path, value, expected in (
                ("", self.REMOVED, "individualriskall: it is missing"),
                ("parameters CRS", self.REMOVED, "parameter CRS: it is missing"),
                ("parameters CELL_SIZE type", "string", "its type changed"),
                ("parameters CELL_SIZE data_type", 0, "its data_type changed"),
                ("parameters CELL_SIZE default", 50, "its default changed"),
                ("parameters CELL_SIZE min", 2, "its range is narrower"),
                ("parameters CELL_SIZE max", 999, "its range is narrower"),
                ("parameters ROUTES optional", False, "no longer optional"),
                ("parameters ROUTES data_types", [2], "fewer kinds of layer"),
                ("parameters MODEL options", lambda options: options[::-1], "option 0 is no longer"),
                ("parameters MODEL options", lambda options: options[:-1], "option 3 is no longer"),
                ("parameters MODEL options", lambda options: ["New", *options], "option 0 is no longer"),
                ("parameters NEW", {"type": "number", "optional": False, "default": 1}, "new, but not optional"),
                ("outputs FAILED", self.REMOVED, "output FAILED: it is missing"),
                ("outputs FAILED", "outputString", "its type changed"),
                ("layers CONTOURS", self.REMOVED, "layer CONTOURS: it is missing"),
                ("layers CONTOURS geometry", "Polygon", "its geometry changed"),
                ("layers CONTOURS fields level", self.REMOVED, "the field level is missing"),
                ("layers CONTOURS fields level", "String", "the field level changed"),
                ("layers CONTOURS fields", lambda fields: dict(reversed(fields.items())), "in another order"),
                ("files", [], "Lelystad_risk.tif: it is missing")):
            with self.subTest(path, expected=expected):
                self.assertIn(expected, "\n".join(self.breaks_after(path, value)))

    def test_additions_are_no_break(self):
        for path, value in (("parameters NEW", {"type": "number", "optional": True, "default": 1}),
                            ("parameters CELL_SIZE optional", True),
                            ("parameters CELL_SIZE max", 2000),
                            ("parameters ROUTES data_types", lambda kinds: [*kinds, 2]),
                            ("parameters MODEL options", lambda options: [*options, "New"]),
                            ("outputs NEW", "outputNumber"),
                            ("layers CONTOURS fields new", "Real"),
                            ("files", lambda files: [*files, "OUTPUT_FOLDER/new.tif"])):
            with self.subTest(path):
                self.assertEqual(self.breaks_after(path, value), [])
