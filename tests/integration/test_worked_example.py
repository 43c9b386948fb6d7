"""Holds docs/worked-example.md against plain arithmetic and the plugin, and docs/method.md against parameter set 0."""
import json
import re
import unittest
from decimal import Decimal
from math import acos, exp, gamma, log, pi, sqrt

from osgeo import gdal

from in_qgis import ProjectTestCase, run
from support import ROOT

gdal.UseExceptions()
PAGE = (ROOT / "docs/worked-example.md").read_text()
NUMBER = r"\d[\d,]*(?:\.\d+)?(?: × 10⁻[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
CELL_X, CELL_Y, AXIS_Y = 151112.5, 450037.5, 450000
CELL_AREA = 25 * 25
SUBCELL_OFFSETS = [2.5 * index - 11.25 for index in range(10)]

# These constants are copied from the regulation, so that they do not depend on the plugin's parameter files.
TAKEOFF_RATE, LANDING_RATE, ROUTE_SHARE = 1.58e-6, 5.53e-6, 0.7857
DISC_AREA, LETHALITY = 145, 0.13
ACCIDENTS = {
    "take-off 09": {"movements": 6000, "rate": TAKEOFF_RATE, "share": 1, "start": 150800,
                    "weibull": (0.6484, 502.094), "across": (43.7030, 0.1774, 1.7324, 0.5905)},
    "landing 09": {"movements": 6000, "rate": LANDING_RATE, "share": 1 - ROUTE_SHARE, "start": 150800,
                   "lognormal": (4.6838, 1.6464), "across": (60.0226, 0.2801, 1.2977, 0.8081)},
    "landing 27": {"movements": 14000, "rate": LANDING_RATE, "share": ROUTE_SHARE, "start": 150700,
                   "weibull": (0.498, 1823.924), "across": (120.6505, 0.3885, 1.2782, 0.4207)}}


def input_tables():
    """Returns the text of the page's two CSV files, by the parameter that takes each."""
    return dict(zip(("RUNWAYS", "TRAFFIC"), re.findall(r"```csv\n(.*?)```", PAGE, re.DOTALL)))


def table_rows(text):
    """Yields each row of each table as a dictionary by the table's headings."""
    for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
        headings, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines())
        yield from (dict(zip(headings, row)) for row in rows)


def decimal_of(text):
    return Decimal(text.replace(",", "").replace(" × 10", "e").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")))


# Each of the next three functions returns its result, and the steps towards it under the names that the page has.
def weibull(s, beta, eta):
    power, tail = (s / eta) ** (beta - 1), exp(-(s / eta) ** beta)
    result = beta / eta * power * tail
    return result, {"β": beta, "η": eta, "s/η": s / eta, "β/η": beta / eta, "(s/η)<sup>β − 1</sup>": power,
                    "exp(−(s/η)<sup>β</sup>)": tail, "Weibull, per metre": result}


def lognormal(u, mu, sigma):
    z = (log(u) - mu) / sigma
    bell, factor = exp(-z * z / 2), 1 / (sigma * u * sqrt(2 * pi))
    return bell * factor, {"μ": mu, "σ": sigma, "ln u": log(u), "z = (ln u − μ)/σ": z, "exp(−z²/2)": bell,
                           "1/(σ · u · √(2π))": factor, "lognormal, per metre": bell * factor}


def block_and_laplace(s, t, a0, a1, b, p):
    a = a0 + a1 * s
    peak, fall = 1 / (2 * a * b * gamma(b)), exp(-(abs(t) / a) ** (1 / b))
    block, laplace = p / 100 if abs(t) <= 50 else 0, (1 - p) * peak * fall
    return block + laplace, {"a₀": a0, "a₁": a1, "b": b, "p": p, "a = a₀ + a₁ · s": a, "Γ(b)": gamma(b),
                             "1/(2 · a · b · Γ(b))": peak, "exp(−(t/a)<sup>1/b</sup>)": fall,
                             "GL, the product of those two": peak * fall, "p · δ": block, "(1 − p) · GL": laplace,
                             "their sum, per metre": block + laplace}


def density(accident, east=0, north=0):
    """Returns the density at an offset from the cell's centre, and the steps towards it."""
    s, t = CELL_X + east - accident["start"], CELL_Y + north - AXIS_Y
    along, steps = weibull(s, *accident["weibull"]) if "weibull" in accident else lognormal(s, *accident["lognormal"])
    across, more_steps = block_and_laplace(s, t, *accident["across"])
    return along * across, {"along: s or u": s, "across: t or v": t} | steps | more_steps


def column_of(accident):
    """Returns all that the page's tables give for one kind of accident."""
    per_year = accident["movements"] * accident["rate"] * accident["share"]
    at_centre, steps = density(accident)
    mean = sum(density(accident, east, north)[0] for east in SUBCELL_OFFSETS for north in SUBCELL_OFFSETS) / 100
    return steps | {
        "movements": accident["movements"], "rate": accident["rate"], "share: all, 1 − γ and γ": accident["share"],
        "accidents per year": per_year, "x of the starting point": accident["start"],
        "density, per m²": at_centre, "location probability": at_centre * CELL_AREA,
        "accidents in the cell per year": per_year * at_centre * CELL_AREA,
        "density in the south-west subcell": density(accident, -11.25, -11.25)[0],
        "density in the north-east subcell": density(accident, 11.25, 11.25)[0],
        "mean density × 625": mean * CELL_AREA,
        "accidents in the cell per year, by subcells": per_year * mean * CELL_AREA}


def discs():
    """Returns what the page's tables give for the discs of the light aeroplane and of the jet."""
    jet_area = 83 * 10
    radius = sqrt(jet_area / pi)
    segment = radius ** 2 * acos(12.5 / radius) - 12.5 * sqrt(radius ** 2 - 12.5 ** 2)
    return {"consequence area, in m²": DISC_AREA, "radius of the disc, in m": sqrt(DISC_AREA / pi),
            "share of the cell under the disc": DISC_AREA / CELL_AREA, "lethality": LETHALITY,
            "the jet's consequence area, in m²": jet_area, "R, in m": radius, "one segment, in m²": segment,
            "share of each of the four neighbours": segment / CELL_AREA,
            "share of its own cell": (jet_area - 4 * segment) / CELL_AREA}


COLUMNS = {name: column_of(accident) for name, accident in ACCIDENTS.items()}
BY_CENTRE = sum(column["accidents in the cell per year"] for column in COLUMNS.values())
BY_SUBCELLS = sum(column["accidents in the cell per year, by subcells"] for column in COLUMNS.values())
DEATHS_PER_ACCIDENT = DISC_AREA / CELL_AREA * LETHALITY
RISK = BY_SUBCELLS * DEATHS_PER_ACCIDENT
TRG = 20000 * (TAKEOFF_RATE + LANDING_RATE)


class WorkedExampleTest(ProjectTestCase):
    def assert_rounds_to(self, value, text):
        quoted = decimal_of(text)
        last_digit = 10.0 ** quoted.as_tuple().exponent
        self.assertAlmostEqual(value, float(quoted), delta=0.501 * last_digit)

    def assert_page_says(self, sentence, *values):
        """Finds the sentence, in which each {} stands for a number, and compares its numbers with the values."""
        found = re.search(f"({NUMBER})".join(map(re.escape, sentence.split("{}"))), PAGE)
        self.assertIsNotNone(found, sentence)
        for value, text in zip(values, found.groups(), strict=True):
            self.assert_rounds_to(value, text)

    def test_every_number_in_the_tables_is_right(self):
        quoted = {(heading, row["quantity"]): text
                  for row in table_rows(PAGE) for heading, text in row.items() if heading != "quantity"}
        expected = {(heading, quantity): value for heading, column in (COLUMNS | {"value": discs()}).items()
                    for quantity, value in column.items()}
        self.assertEqual(set(quoted), set(expected))
        for place, text in quoted.items():
            with self.subTest(place):
                self.assert_rounds_to(expected[place], text)

    def test_the_results_in_the_text_are_right(self):
        self.assert_page_says("centre is at x = {}, y = {}.", CELL_X, CELL_Y)
        self.assert_page_says("They lie {}, {}, {}, {} and {} m", *SUBCELL_OFFSETS[5:])
        self.assert_page_says("Together that is {} accidents", BY_CENTRE)
        self.assert_page_says("The sum by subcells is {} accidents", BY_SUBCELLS)
        self.assert_page_says("only {} % more", 100 * (BY_SUBCELLS / BY_CENTRE - 1))
        self.assert_page_says("risk = {} × {} × {} = {} per", BY_SUBCELLS, DISC_AREA / CELL_AREA, LETHALITY, RISK)
        self.assert_page_says("you would get {}.", BY_CENTRE * DEATHS_PER_ACCIDENT)
        self.assert_page_says("with the surcharge is {},", 1.2 * RISK)
        self.assert_page_says("TRG = ({} × {} + {} × {}) × 1 = {} tonnes", 20000, TAKEOFF_RATE, 20000, LANDING_RATE,
                              TRG)

    def test_the_plugin_agrees(self):
        inputs = {name: self.write(f"{name.lower()}.csv", text) for name, text in input_tables().items()}
        outcome = run("individualrisk", inputs | {"CRS": "EPSG:28992", "RISK": self.folder / "risk.tif"})
        raster = gdal.Open(outcome["RISK"])
        column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(raster.GetGeoTransform()), CELL_X, CELL_Y)
        in_raster = float(raster.ReadAsArray()[int(row), int(column)])
        self.assertEqual(outcome.warnings, "")
        self.assertAlmostEqual(in_raster / RISK, 1, delta=1e-3)
        self.assert_page_says("The raster holds {} in", in_raster)
        self.assertAlmostEqual(outcome["TRG"], TRG)


class MethodTablesTest(unittest.TestCase):
    def setUp(self):
        self.rows = list(table_rows((ROOT / "docs/method.md").read_text()))
        self.parameters = json.loads((ROOT / "metadata/parameters/0-regulation-2015.json").read_text())

    def test_rates_are_those_of_set_0(self):
        quoted = {row["category"].strip("`"): {
            heading.replace("-", "").replace(" ", "_"): float(f"{text}e-6")
            for heading, text in row.items() if heading not in ("category", "aircraft")}
            for row in self.rows if "category" in row}
        self.assertEqual(quoted, {name: {key: rate for key, rate in category["rates"].items() if key != "source"}
                                  for name, category in self.parameters["categories"].items()})

    def test_constants_of_the_densities_are_those_of_set_0(self):
        keys = {"β": "beta", "η": "eta", "μ": "mu", "σ": "sigma", "σ₀": "sigma0", "σ₁": "sigma1", "a₀": "a0",
                "a₁": "a1", "a": "a", "b": "b", "p": "p"}
        densities = {row["key"].strip("`"): row for row in self.rows if "key" in row}
        densities |= {"helicopter_" + row["phase"].replace("-", ""): row for row in self.rows if "phase" in row}
        self.assertEqual(len(densities), 11)
        for name, row in densities.items():
            self.assertEqual({key: float(row[symbol]) for symbol, key in keys.items() if row.get(symbol)},
                             {key: value for key, value in self.parameters["location"][name].items()
                              if key in keys.values()}, name)
