"""Real ``qgis_process``, and plain PyQGIS without the plugin, each in a scratch profile."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from .data import ROOT

_PLAIN_QGIS = """
import json, os, sys
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
{code}
print(json.dumps(result), flush=True)
os._exit(0)
"""


class CommandLine:
    """``qgis_process`` in a new profile in ``folder``, with the checkout, or else ``plugin``, enabled as ``name``."""

    def __init__(self, folder, plugin=ROOT, name="isoscale", language="en_US"):
        self.folder = Path(folder)
        profile = self.folder / "profiles" / "default"
        self.plugins = profile / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        if plugin:
            (self.plugins / name).symlink_to(plugin)
        (profile / "QGIS").mkdir()
        settings = f"[PythonPlugins]\n{name}=true\n[locale]\noverrideFlag=true\nuserLocale={language}\n"
        (profile / "QGIS" / "QGIS3.ini").write_text(settings, encoding="utf-8")

    def call(self, *arguments):
        """Return the finished process, whether or not it succeeded."""
        program = os.environ.get("QGIS_PROCESS") or shutil.which("qgis_process.bin") or "qgis_process"
        return _call([program, *map(str, arguments)], self.folder)

    def run(self, algorithm, **parameters):
        """Run an algorithm or a .model3 file and return its results. A failure is a RuntimeError with the messages."""
        name = str(algorithm)
        name = name if ":" in name or name.endswith(".model3") else f"isoscale:{name}"
        done = self.call("run", name, "--json", "--", *(f"{key}={value}" for key, value in parameters.items()))
        if done.returncode:
            raise RuntimeError(done.stderr + done.stdout)
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]


def without_plugin(code, folder):
    """Run PyQGIS code in a new process with a clean profile, and return what it leaves in ``result``."""
    Path(folder).mkdir(exist_ok=True)
    done = _call([sys.executable, "-c", _PLAIN_QGIS.format(code=code)], folder)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def _call(command, folder):
    # Python programs started by QGIS take their library from the first python3 on the path.
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(folder), "PATH": path}
    return subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True, timeout=600)
