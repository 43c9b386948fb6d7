"""What one run of the live contours has found."""
from dataclasses import dataclass, field
from typing import Optional

from qgis.core import QgsVectorLayer

from ..text import tr
from .background_run import BackgroundRun

# The two levels that a decree rests on, with their labels.
LEVELS = {1e-5: "10⁻⁵", 1e-6: "10⁻⁶"}


def warnings_to_show(run: BackgroundRun) -> list[str]:
    """Leaves out the warning of unsaved edits, since those are what the live contours are for."""
    expected = tr("it has unsaved edits, which are used. Save them to be able to repeat this run.")
    return [warning for warning in run.log.warnings if expected not in warning]


@dataclass
class Outcome:
    """The contours with their figures. The dwellings are counted afterwards, so that the line need not wait."""

    contours: QgsVectorLayer
    areas: dict[float, float]  # in km², by level
    risk_weight: float
    warnings: list[str]
    dwellings: dict[float, Optional[int]] = field(default_factory=dict)

    @classmethod
    def of(cls, run: BackgroundRun) -> Optional["Outcome"]:
        """Takes the results of *Individual risk*. Returns None if that has failed."""
        if run.results is None:
            return None
        contours = run.context.takeResultLayer(run.results["CONTOURS"])
        areas = {row["level"]: row["area_km2"] for row in contours.getFeatures()}
        return cls(contours, areas, run.results["TRG"], warnings_to_show(run))

    def add_dwellings(self, run: BackgroundRun) -> None:
        """Takes the results of *Assess buildings*, or its errors. A count is None if the uses are not known."""
        if run.results is None:
            self.warnings += [tr("The dwellings cannot be counted. %1", error) for error in run.log.errors]
            return
        for level, name in zip(LEVELS, ("DWELLINGS_1E5", "DWELLINGS_1E6")):
            count = run.results[name]
            self.dwellings[level] = count if isinstance(count, int) else None
        self.warnings += warnings_to_show(run)
