"""Asking where to read or write. Each dialog opens where the last one ended."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...algorithms.common.translation import tr

_FOLDER = "isoscale/designer/folder"


def last_folder() -> Path:
    """Return where the user last saved from a panel, or else the project's folder or their own."""
    return Path(QgsSettings().value(_FOLDER, "") or QgsProject.instance().homePath() or Path.home())


def file_stem(name: str) -> str:
    return re.sub(r"\W+", "_", name.lower()).strip("_")[:80] or "grid"


def ask_for_folder(parent: QWidget, title: str) -> Path | None:
    dialog = QFileDialog(parent, title, str(last_folder()))
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    folder = _answer(dialog)
    if folder is not None:
        QgsSettings().setValue(_FOLDER, str(folder))
    return folder


def ask_for_export_folder(parent: QWidget) -> Path | None:
    title = tr("Export the CRS to a folder")
    folder = ask_for_folder(parent, title)
    if folder is None or not any(folder.glob("*.wkt")):
        return folder
    question = tr("{name} holds a CRS already. Replace any files of the same name?", name=folder.name)
    return folder if QMessageBox.question(parent, title, question) == QMessageBox.StandardButton.Yes else None


def ask_to_save(parent: QWidget, title: str, name: str, file_filter: str) -> Path | None:
    """The file gets the ending of the name proposed."""
    dialog, ending = QFileDialog(parent, title, str(last_folder()), file_filter), Path(name).suffix
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(name)
    path = _answer(dialog)
    if path is None:
        return None
    QgsSettings().setValue(_FOLDER, str(path.parent))
    return path if path.suffix.lower() == ending else path.with_name(path.name + ending)


def ask_to_open(parent: QWidget, title: str, file_filter: str) -> Path | None:
    dialog = QFileDialog(parent, title, str(last_folder()), file_filter)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    path = _answer(dialog)
    if path is not None:
        QgsSettings().setValue(_FOLDER, str(path.parent))
    return path


def _answer(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path
