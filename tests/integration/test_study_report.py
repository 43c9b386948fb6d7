"""What a study's report and map must tell a reader who has nothing else."""
import csv
import json
import re
import subprocess
from collections import Counter

from osgeo import gdal

from in_qgis import ProjectTestCase, run
from support import ROOT

LAWS = ("Besluit burgerluchthavens", "annex 2 of the Regeling burgerluchthavens")
SOURCE = "The parameters are from the 2015 draft of annex 2."


def printed(path, *options):
    return subprocess.run(["pdftotext", *options, path, "-"], check=True, capture_output=True, text=True).stdout


def pages_of(path):
    text = printed(path, "-raw").replace("ﬃ", "ffi").replace("ﬁ", "fi").replace("ﬀ", "ff")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def rows_under(page, heading):
    """Returns the cells of the first table after a heading of report.html, without the header."""
    table = page.split(f"<h2>{heading}")[1].split("</thead>")[1].split("</table>")[0]
    return [re.findall("<td[^>]*>(.*?)</td>", row) for row in table.split("</tr>")[:-1]]


def numbers_in(node):
    if isinstance(node, dict):
        return [number for child in node.values() for number in numbers_in(child)]
    return [float(node)] if type(node) in (int, float) else []


def as_number(cell):
    text = cell.replace("×10", "e").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
    return float(text) if re.fullmatch(r"[\d.]+(e-?\d+)?", text) else None


class StudyReportTest(ProjectTestCase):
    def study(self, inputs):
        folder = self.folder / "study"
        run("study", inputs | {"CELL_SIZE": 100, "OUTPUT_FOLDER": folder})["TRG"]
        return folder

    def assert_pages_are_filled(self, path):
        """The text of each page, without its foot, must reach past a quarter of A4, which is 842 points high."""
        for number, page in enumerate(printed(path, "-bbox").split("<page ")[2:], 2):
            bottoms = [float(y) for y in re.findall(r'yMax="([\d.]+)"', page)]
            self.assertGreater(max(y for y in bottoms if y < 795), 842 / 4, f"page {number}")

    def test_the_example_with_a_reference(self):
        package = run("createexample", {"OUTPUT": self.folder / "airport.gpkg", "LOAD": False})["OUTPUT"]
        folder = self.study({"PACKAGE": package, "SCENARIO": "2035", "REFERENCE_SCENARIO": "2025",
                             "CLIENT": "\n".join(["A client with a long address"] * 8)})
        pages, sheet = pages_of(folder / "report.pdf"), pages_of(folder / "map.pdf")[0]
        for page in pages + [sheet]:
            for words in (*LAWS, SOURCE):
                self.assertIn(words, page)
            self.assertNotIn("in force", page)
        for words in ("1 in 100,000", "1 in a million", "zones are a proposal", "not GEVERS", "is invented"):
            self.assertIn(words, pages[0])
        self.assertIn("Invented example", sheet)
        self.assertNotIn("(s)", pages[0])
        pictures = subprocess.run(["pdfimages", "-list", "-l", "1", folder / "report.pdf"], check=True,
                                  capture_output=True, text=True).stdout
        self.assertIn(" image ", pictures)
        self.assertIn("Results Calculated by", pages[1])
        self.assert_pages_are_filled(folder / "report.pdf")

        page = (folder / "report.html").read_text()
        self.assertEqual(page.count("<image "), 2)
        darkest = gdal.Open(str(folder / "background.tif")).ReadAsArray().min()
        self.assertLess(darkest, 215)  # only the roads are that dark
        self.assertIn(["05", "162637.80", "495233.10", "162637.80", "495233.10", "0.00"],
                      rows_under(page, "Runways and helipads"))
        self.assertIn(["H1", "164128.20", "495933.40", "–", "–", "–"], rows_under(page, "Runways and helipads"))
        expected = Counter()
        with open(ROOT / "examples/lelystad/traffic_2035.csv") as file:
            for row in csv.DictReader(file):
                expected[row["runway"], row["phase"], row["route"] or "–", row["category"]] += float(row["movements"])
        self.assertEqual({(place, phase.lower().replace("-", ""), route, category): float(count.replace(",", ""))
                          for place, phase, route, category, count, _ in rows_under(page, "Traffic by")}, expected)

        regulation = json.loads((ROOT / "metadata/parameters/0-regulation-2015.json").read_text())
        del regulation["format_version"]
        shown = [as_number(cell) for cell in re.findall("<td>(.*?)</td>", page.split("<h2>Parameters</h2>")[1])]
        self.assertEqual(Counter(number for number in shown if number is not None), Counter(numbers_in(regulation)))

    def test_another_airport_with_a_parameter_file_and_long_rows(self):
        changes = {"format_version": 1, "categories": {"MET": {"rates": {"takeoff": 2.5e-6, "source": "Our count"}}}}
        words = " ".join(["word"] * 40)
        traffic = "runway,phase,aircraft,category,mtow_kg,movements\n" + "".join(
            f"H1,takeoff,begin{row}x {words} end{row}x,MET,2900,{50 + row}\n" for row in range(40))
        helipads = self.write("helipads.csv", "helipad,WKT\nH1,POINT(155000 463000)\n")
        folder = self.study({"HELIPADS": helipads, "CRS": "EPSG:28992", "TRAFFIC": self.write("traffic.csv", traffic),
                             "SECTORS": self.write("sectors.csv", "helipad,from_deg,to_deg,share\nH1,0,90,100\n"),
                             "MODEL_FILE": self.write("own.json", json.dumps(changes))})
        pages = pages_of(folder / "report.pdf")
        for page in pages + pages_of(folder / "map.pdf"):
            self.assertIn(f"{SOURCE} A parameter file changes 1 value.", page)
            self.assertNotIn("invented", page)
        rows = [(re.findall(r"begin(\d+)x", page, re.I), re.findall(r"end(\d+)x", page, re.I)) for page in pages]
        self.assertGreater(sum(bool(begun) for begun, _ in rows), 1)
        for begun, ended in rows:
            self.assertEqual(begun, ended)
        self.assert_pages_are_filled(folder / "report.pdf")
        self.assertFalse((folder / "background.tif").exists())
        row = rows_under((folder / "report.html").read_text(), "Accident rates per movement: light")[-1]
        self.assertEqual(row[:3], ["MET", "2.5×10⁻⁶*", "1.608×10⁻⁶"])
        self.assertIn("Take-off: OVERRIDDEN by the parameter file. Our count", row[3])
        self.assertIn("Landing: Annex 2 (2015 draft), Table 7", row[3])
