"""Draws the TRG by month, the plot of 'Risk mass', and two contours whose areas differ. All traffic is invented."""
import calendar
import tempfile
from pathlib import Path

from matplotlib.figure import Figure

from in_qgis import run
from product_plot import save_plot
from support import EXAMPLE, ROOT, features

TRG_LIMIT = 0.85
MOVEMENTS_BY_MONTH = (1200, 1200, 1600, 2000, 2400, 2600, 2800, 2800, 2400, 2200, 1400, 1400)
REFERENCE = "runway,category,mtow_kg,movements\n24,Pax Gen.3,79000,24000\n18,Pax Gen.3,79000,6000\n"


def write_log(path, totals):
    """Writes a row for each month, runway and number of movements. Its date is the last day of that month."""
    path.write_text("date,runway,category,mtow_kg,movements\n" + "".join(
        f"2025-{month:02}-{calendar.monthrange(2025, month)[1]},{runway},Pax Gen.3,79000,{movements}\n"
        for month, runway, movements in totals))


def draw_risk_weight(folder):
    write_log(folder / "log.csv", [(month, 24, count) for month, count in enumerate(MOVEMENTS_BY_MONTH, 1)])
    outcome = run("totalriskweight", {"TRAFFIC": folder / "log.csv", "LIMIT": TRG_LIMIT,
                                      "MONTHS": "TEMPORARY_OUTPUT"})
    figure = Figure(figsize=(8, 3.4), layout="constrained")
    axes = figure.subplots()
    for verdict, colour in (("within", "#56b4e9"), ("exceeded", "#d55e00")):
        rows = [row for row in outcome.rows("MONTHS") if row["verdict"] == verdict]
        axes.bar([row["month"] for row in rows], [row["cum_trg"] for row in rows], color=colour, label=verdict)
    axes.axhline(TRG_LIMIT, color="black", linestyle="--", label=f"limit of {TRG_LIMIT} t")
    axes.set_xticks(range(1, 13), calendar.month_abbr[1:])
    axes.set_ylabel("TRG since 1 January (t)")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="center left", frameon=False)
    figure.savefig(ROOT / "docs/pictures/enforcement-trg.png", dpi=100)


def draw_risk_mass(folder):
    (folder / "reference.csv").write_text(REFERENCE)
    write_log(folder / "half_year.csv", [(month, *use) for month in range(1, 7) for use in ((24, 3000), (18, 500))])
    return save_plot("riskmass", {"TRAFFIC": folder / "half_year.csv", "REFERENCE_TRAFFIC": folder / "reference.csv",
                                  "OUTPUT": folder / "mass.csv"}, folder, "enforcement-risk-mass")


def draw_zone_area():
    figure = Figure(figsize=(7, 5.6), layout="constrained")
    axes = figure.subplots()
    for name, traffic, colour in (("traffic of 2035", "traffic_2035", "#d55e00"),
                                  ("reference of 2025", "traffic", "#0072b2")):
        outcome = run("individualrisk", EXAMPLE | {"TRAFFIC": ROOT / f"examples/lelystad/{traffic}.csv",
                                                   "LEVELS": "1e-6", "CONTOURS": "TEMPORARY_OUTPUT"})
        contour, = outcome.rows("CONTOURS")
        for polygon in contour.geometry().asMultiPolygon():
            for ring in polygon:
                line, = axes.plot([point.x() for point in ring], [point.y() for point in ring], color=colour, lw=1.2)
        line.set_label(f"{name}: {contour['area_km2']:.2f} km²")
    runway = features(EXAMPLE["RUNWAYS"])[0]["geometry"].GetPoints()
    axes.plot(*zip(*runway), color="black", lw=2, label="runway")
    axes.set_aspect("equal")
    axes.set_axis_off()
    axes.legend(loc="upper left", frameon=False, title="10⁻⁶ contour")
    figure.savefig(ROOT / "docs/pictures/enforcement-zone-area.png", dpi=100)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        draw_risk_weight(Path(scratch))
        draw_risk_mass(Path(scratch))
    draw_zone_area()
