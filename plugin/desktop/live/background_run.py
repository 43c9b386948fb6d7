"""Runs an algorithm as one of QGIS's background tasks."""
from typing import Any, Callable, Optional

from qgis.core import (Qgis, QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback,
                       QgsProject, QgsTask)
from qgis.PyQt.QtCore import QTimer

# In milliseconds. An algorithm heeds a cancellation far sooner than this, unless it waits for a server.
LONGEST_WAIT = 3000
FIRST_WITH_TASK_FLAGS = 32600


def quiet_flags() -> list[Any]:
    """The user did not start these tasks, so QGIS should not list them or ask about them. Older versions do."""
    if Qgis.versionInt() < FIRST_WITH_TASK_FLAGS:
        return []
    return [QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt | QgsTask.Flag.Hidden]


class Log(QgsProcessingFeedback):
    """Keeps the errors and the warnings of a run."""

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class BackgroundRun:
    """Starts at once, on the layers as they are at that moment. It calls `on_end` once, and never from its constructor.

    By then `results` holds the algorithm's results, or is None if the run failed or was cancelled.
    """

    def __init__(self, name: str, parameters: dict[str, Any], on_end: Callable[["BackgroundRun"], None]) -> None:
        self.results: Optional[dict[str, Any]] = None
        self.log = Log()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        self._on_end: Optional[Callable[["BackgroundRun"], None]] = on_end
        self._task: Optional[QgsProcessingAlgRunnerTask] = None
        algorithm = QgsApplication.processingRegistry().algorithmById(f"airportrisk:{name}")
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.log, *quiet_flags())
        if task.isCanceled():  # The algorithm has refused its parameters.
            QTimer.singleShot(0, lambda: self._end(False, {}))
            return
        self._task = task
        # The task does not own its context and its log. This function keeps them alive for as long as the task lives.
        task.executed.connect(lambda succeeded, results: self._end(succeeded, results))
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        """Cancels the run without calling back, and waits for its thread, since QGIS may be about to close."""
        self._on_end = None
        self.cancel()
        if self._task is not None:
            self._task.waitForFinished(LONGEST_WAIT)

    def _end(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._task = None
        self.results = results if succeeded else None
        on_end, self._on_end = self._on_end, None
        if on_end is not None:
            on_end(self)
