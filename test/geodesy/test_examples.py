"""The examples in geodesy's docstrings run, and give what they show."""

import doctest
import importlib

import pytest

from support.data import ROOT

WITH_EXAMPLES = [path for path in sorted((ROOT / "geodesy").rglob("*.py")) if ">>> " in path.read_text("utf-8")]


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: path.stem)
def test_examples(path):
    module = importlib.import_module(".".join(["isoscale", *path.relative_to(ROOT).with_suffix("").parts]))
    results = doctest.testmod(module)
    assert results.attempted and not results.failed
