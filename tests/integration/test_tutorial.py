"""Runs the tutorial's commands, and holds the figures of its English and Dutch page against the results."""
import csv
import itertools
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from osgeo import ogr

from support import ROOT, features

ENGLISH = (ROOT / "docs/tutorial.md").read_text()
# The Dutch page gets English numbers, so that 1.201 becomes 1,201 and 0,5 becomes 0.5.
DUTCH = re.sub(r"(?<=\d)[.,](?=\d)", lambda mark: "." if mark[0] == "," else ",",
               (ROOT / "docs/nl/tutorial.md").read_text())
PAGES = {"English": ENGLISH, "Dutch": DUTCH}
SHELL = 'qgis_process() { "$0" "$@"; }\n'
# The chance of an accident in one take-off plus that in one landing, from Table 3 of the regulation's annex 2.
ACCIDENT_RATES = {"Licht1500": 1.58e-6 + 5.53e-6, "Licht5700": 1.58e-6 + 5.53e-6,
                  "Business Jet": 1.83e-6 + 0.029e-6 + 4.58e-6 + 4.58e-6}


def tables_in(text):
    """Returns each table as its rows of cells, without the header."""
    return [[[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]
            for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE)]


def rows_of(path, layer):
    dataset = ogr.Open(str(path))
    return [row.items() | {"geometry": row.GetGeometryRef().Clone()} for row in dataset.GetLayerByName(layer)]


def result_in(log, name):
    return float(re.search(rf"^{name}:\s+(\S+)$", log, re.MULTILINE)[1])


class TutorialTest(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory())) / "tutorial-data"
        shutil.copytree(ROOT / "docs/tutorial-data", cls.folder)
        cls.logs, cls.zones = {}, {}
        for block in re.findall(r"```sh\n(.*?)```", ENGLISH, re.DOTALL):
            done = subprocess.run(["bash", "-ec", SHELL + block, ROOT / "tools/qgis-process"], cwd=cls.folder,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
            assert done.returncode == 0, block + done.stdout
            for name in re.findall(r"airportrisk:(\w+)", block):
                cls.logs[name] = done.stdout
                if name.endswith("study"):
                    zones = rows_of(cls.folder / "study/results.gpkg", "zones")
                    cls.zones[name] = {zone["level"]: zone["geometry"] for zone in zones}
        cls.panden = features(cls.folder / "pand.geojson")
        cls.units = features(cls.folder / "verblijfsobject.geojson")
        cls.dwellings = [unit for unit in cls.units if unit["gebruiksdoel"] == "woonfunctie"]

    def csv_rows(self, name):
        return list(csv.reader((self.folder / name).read_text(encoding="utf-8-sig").splitlines()))[1:]

    def addresses_in(self, run, level):
        """Counts by GDAL alone: a dwelling is in a zone if its pand touches that zone."""
        zone = self.zones[run][level]
        touched = {pand["identificatie"] for pand in self.panden if pand["geometry"].Intersects(zone)}
        return {(unit["openbare_ruimte"], unit["huisnummer"], unit["huisletter"])
                for unit in self.dwellings if unit["pandidentificatie"] in touched}

    def hectares(self, run, level):
        return f"{self.zones[run][level].GetArea() / 1e4:.2f}"

    def house_numbers(self, addresses, street):
        self.assertEqual({address[0] for address in addresses}, {street})
        numbers = sorted(address[1] for address in addresses)
        self.assertEqual(numbers, list(range(numbers[0], numbers[-1] + 1)))
        return numbers[0], numbers[-1]

    def figures_of_inputs(self):
        areas = {row["level"]: row["geometry"].GetArea() / 1e6 for row in features(self.folder / "contours.gpkg")}
        check = self.logs["checkinputs"]
        return [f"{areas[1e-5]:.4f}", f"{areas[1e-6]:.4f}",
                f"{rows_of(self.folder / 'proefveld.gpkg', 'runways')[0]['geometry'].Length():,.0f}",
                f"{result_in(check, 'MOVEMENTS_COUNTED'):,.0f}", len(self.csv_rows("runway_use.csv")),
                int(result_in(check, "ERRORS")), int(result_in(check, "WARNINGS")),
                len(self.panden), len(self.units), len(self.dwellings)]

    def figures_of_study(self):
        log, demolished, restricted = self.logs["study"], *(self.addresses_in("study", at) for at in (1e-5, 1e-6))
        return [self.hectares("study", 1e-6), self.hectares("study", 1e-5),
                len(demolished), *self.house_numbers(demolished, "Voorbeeldweg"),
                len(restricted - demolished), len(restricted), f"{result_in(log, 'TRG'):.4f}",
                int(result_in(log, "WARNINGS")), re.search(r"(\d+) % of the zones lies over a kilometre", log)[1]]

    def figures_of_update(self):
        restricted = self.addresses_in("updatestudy", 1e-6)
        return [self.hectares("updatestudy", 1e-6),
                *self.house_numbers(restricted - self.addresses_in("study", 1e-6), "Verzonnenlaan"), len(restricted),
                len(self.addresses_in("updatestudy", 1e-5)), len(features(self.folder / "study/addresses.xlsx"))]

    def test_bold_figures_are_the_results(self):
        expected = [*self.figures_of_inputs(), *self.figures_of_study(), *self.figures_of_update()]
        for language, text in PAGES.items():
            self.assertEqual(re.findall(r"\*\*([\d.,]+)\*\*", text), list(map(str, expected)), language)

    def test_tables_show_the_files(self):
        ends = features(self.folder / "runway.geojson")[0]["geometry"].GetPoints()
        extension = features(self.folder / "extension.geojson")[0]["geometry"]
        corners = extension.GetGeometryRef(0).GetPoints()[1:]
        columns = "openbare_ruimte huisnummer huisletter woonplaats gebruiksdoel pandidentificatie".split()
        for language, text in PAGES.items():
            with self.subTest(language):
                runway, fleet, route_use, meteo, units, points, files = tables_in(text)
                self.assertEqual([(float(x), float(y)) for _, x, y in runway], ends)
                self.assertEqual(fleet, self.csv_rows("traffic.csv"))
                self.assertEqual(route_use, self.csv_rows("route_use.csv"))
                self.assertEqual(meteo, [[row[0], *(f"{float(cell):.2f}" for cell in row[1:4]), row[4]]
                                         for row in self.csv_rows("meteo.csv")])
                for row in units:
                    self.assertIn(row, [[str(unit[column]) for column in columns] for unit in self.units])
                self.assertEqual([(float(x), float(y)) for _, x, y in points], corners)
                for name, _ in files:
                    self.assertTrue((self.folder / "study" / name.strip("`")).exists(), name)

    def test_both_pages_have_the_same_numbers(self):
        english, dutch = (re.findall(r"\d+(?:[.,]\d+)*", text) for text in PAGES.values())
        self.assertEqual(dutch, english)

    def test_dwellings_are_those_that_gdal_counts(self):
        for run, (level, name) in itertools.product(self.zones, {1e-5: "1E5", 1e-6: "1E6"}.items()):
            self.assertEqual(result_in(self.logs[run], f"DWELLINGS_{name}"), len(self.addresses_in(run, level)))

    def test_total_risk_weight_follows_from_the_fleet(self):
        expected = sum(int(movements) / 2 * ACCIDENT_RATES[category] * int(kilograms) / 1000
                       for _, category, kilograms, movements in self.csv_rows("traffic.csv"))
        self.assertAlmostEqual(result_in(self.logs["study"], "TRG"), expected, places=9)

    def test_update_says_what_the_tutorial_tells(self):
        log, report = self.logs["updatestudy"], (self.folder / "study/report.html").read_text()
        self.assertEqual(result_in(log, "WARNINGS"), 1)
        self.assertIn("beyond the outermost building", log)
        self.assertIn("houseboats and caravans are not counted", log)
        self.assertIn("break none of the rules", report)
        self.assertEqual(report.count("The author has yet to"), 2)
        self.assertTrue((self.folder / "study/results-backup-1.gpkg").exists())
