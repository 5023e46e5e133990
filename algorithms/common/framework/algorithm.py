"""The base of every algorithm: identity, help, and the handling of failure."""

from __future__ import annotations

import html
from enum import Enum
from typing import Any, ClassVar, Protocol

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QIcon

from ....geodesy.errors import Cancelled, IsoscaleError
from ..gis.files.staging import is_lack_of_space
from ..gis.gdal_calls import gdal_without_exceptions, require_gdal
from ..resources import icon_path, manual_path
from ..translation import say, tr
from .finding import SIGNPOSTS
from .job import Job
from .outputs import Outputs

_ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced


class Group(Enum):
    DESIGN = "design"
    ANALYSE = "analyse"
    TRANSFORM = "transform"


class Host(Protocol):
    """What QGIS desktop adds to an algorithm. ``qgis_process`` has none."""

    def dialog(self, algorithm: Algorithm, parent: QObject | None) -> QObject | None: ...

    def help_url(self, page: str) -> str: ...


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names itself, declares its parameters in ``initAlgorithm`` and does its job in ``work``."""

    algorithm_id: ClassVar[str]
    algorithm_group: ClassVar[Group]
    host: ClassVar[Host | None] = None

    def help_paragraphs(self) -> list[str]:
        """Return the help, as plain text."""
        raise NotImplementedError

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        """Return the results other than files and layers, which ``outputs`` adds."""
        raise NotImplementedError

    def name(self) -> str:
        return self.algorithm_id

    def groupId(self) -> str:
        return self.algorithm_group.value

    def group(self) -> str:
        names = {Group.DESIGN: tr("Design"), Group.ANALYSE: tr("Analyse"), Group.TRANSFORM: tr("Transform")}
        return names[self.algorithm_group]

    def tags(self) -> list[str]:
        return SIGNPOSTS[self.algorithm_id].search_words()

    def helpUrl(self) -> str:
        page = SIGNPOSTS[self.algorithm_id].page
        return self.host.help_url(page) if self.host else manual_path(page).as_uri()

    def createCustomParametersWidget(self, parent: QObject | None = None) -> QObject | None:
        return self.host.dialog(self, parent) if self.host else None

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(paragraph, quote=False) for paragraph in self.help_paragraphs())

    def add(self, parameter: QgsProcessingParameterDefinition, tooltip: str, advanced: bool = False) -> None:
        parameter.setHelp(tooltip)
        if advanced:
            parameter.setFlags(parameter.flags() | _ADVANCED)
        self.addParameter(parameter)

    def show_only(self, *names: str) -> None:
        """Call it last: the dialog shows these inputs, in the order of their declaration, and the rest are advanced."""
        for parameter in self.parameterDefinitions():
            is_shown = parameter.name() in names or parameter.isDestination()
            parameter.setFlags(parameter.flags() & ~_ADVANCED if is_shown else parameter.flags() | _ADVANCED)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        # The error is let go before the work files are removed: it keeps them open, and Windows would not remove them.
        with gdal_without_exceptions(), Outputs(job) as outputs:
            try:
                require_gdal()
                results = self.work(job, outputs)
                job.check_cancelled()
                return {**results, **outputs.commit()}
            except (IsoscaleError, OSError) as error:
                message = outputs.in_final_names(explain(outputs.full_disk(error) or error))
            except (Cancelled, ModuleNotFoundError) as error:
                message = explain(error)
        # Raised out here because QGIS prints the traceback of a chained exception.
        raise QgsProcessingException(message)


def explain(error: Exception) -> str:
    """Return what to tell the user about an expected failure."""
    if isinstance(error, IsoscaleError):
        return say(error.notice)
    if isinstance(error, Cancelled):
        return tr("Cancelled. Nothing was written.")
    if isinstance(error, ModuleNotFoundError):
        return tr(
            "This needs the Python package {name}, which this QGIS lacks. Install it with your system's package "
            "manager or OSGeo4W (python3-{name}), or with pip into QGIS's own Python; then restart QGIS.",
            name=(error.name or "scipy").partition(".")[0],
        )
    if is_lack_of_space(error):
        return tr("A file could not be written: {reason}. Check the free space.", reason=error)
    return tr("A file could not be read or written: {reason}.", reason=error)
