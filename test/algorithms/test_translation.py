"""The translation files, and the plugin in French."""

import ast
import configparser
import html
import json
import re
import runpy
from collections import Counter
from pathlib import Path
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from isoscale.algorithms.common import translation
from isoscale.algorithms.common.translation import say, tr
from isoscale.geodesy.errors import Notice
from support.command_line import CommandLine
from support.data import ROOT
from support.runs import RUNS, summary, write_inputs

SCRIPT = runpy.run_path(str(ROOT / "scripts/translations"))
FILES = sorted(ROOT.glob("i18n/*.ts"))
NOTE, FRENCH = SCRIPT["read"](ROOT / "i18n/isoscale_fr.ts")
# Words that French lacks, and that most English sentences have.
ENGLISH = re.compile(r"\b(the|of|and|is|are|with|from|for|to|at|by|grid|scale|error|metres?)\b", re.IGNORECASE)


def placeholders(text):
    return Counter(field[1:] for field in Formatter().parse(text) if field[1] is not None)


def english_in(text):
    return ENGLISH.findall(re.sub(r"«.*?»|\{.*?\}", "", text))


def prose(path):
    """Return a report's text without its style sheet and its code."""
    page = re.sub(r"<(style|pre)>.*?</\1>", "", Path(path).read_text(encoding="utf-8"), flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", " ", page))


def speak(code, monkeypatch):
    translation.language.cache_clear()
    monkeypatch.setattr(QgsApplication, "locale", lambda: code)


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    translation.language.cache_clear()


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs"))


@pytest.fixture(scope="module")
def french_profile(tmp_path_factory):
    return CommandLine(tmp_path_factory.mktemp("french"), language="fr_FR")


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_file_is_up_to_date_and_finished(path, tmp_path):
    note, texts = SCRIPT["read"](path)
    assert SCRIPT["sources"]().keys() - texts.keys() == set(), "run scripts/translations, and translate these"
    SCRIPT["write"](tmp_path / path.name, note, texts)
    is_current = (tmp_path / path.name).read_text("utf-8") == path.read_text("utf-8")
    assert is_current, "run scripts/translations"


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_placeholders_and_file_filters_are_kept(path):
    for source, text in SCRIPT["read"](path)[1].items():
        assert placeholders(text) == placeholders(source), source
        assert re.findall(r"\(\*\..*?\)|;;", text) == re.findall(r"\(\*\..*?\)|;;", source)


def test_every_marked_text_is_a_literal_that_gets_its_values():
    for path, call in SCRIPT["marked_calls"]():
        text, given = call.args[0], {keyword.arg for keyword in call.keywords}
        if isinstance(text, ast.Attribute) and text.attr == "template":  # a notice passed on, marked where it was made
            continue
        assert isinstance(text, ast.Constant), f"{path}:{call.lineno}"
        assert None in given or given == {name for name, _, _ in placeholders(text.value)}, f"{path}:{call.lineno}"


def test_the_texts_of_an_errors_subclass_are_found():
    assert "Choose the field that holds the weights." in SCRIPT["sources"]()


def test_french_says_that_it_is_model_translated():
    assert "model-translated" in NOTE
    assert "no review by a French-speaking geodesist" in NOTE
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert "modèle de langage" in metadata["general"]["about[fr]"]
    assert "projection" in metadata["general"]["description[fr]"]


def test_french_has_french_words_and_typography():
    assert [text for text in FRENCH.values() if english_in(text)] == ["New Zealand Map Grid"]
    assert [text for text in FRENCH.values() if re.search(r"[“”]|« | [»:;?!%]|\w'\w|\}%", text)] == []


def test_french_names_labels_as_they_are_shown():
    """A text that sends the user to “Some label” must use that label's own translation."""
    quoted = [(label, text) for source, text in FRENCH.items() for label in re.findall("“(.*?)”", source)]
    known = [(FRENCH[label], text) for label, text in quoted if label in FRENCH and "{" not in label]
    assert len(known) > 5
    assert [(label, text) for label, text in known if f"«\u00a0{label}\u00a0»" not in text] == []


@pytest.mark.parametrize(("code", "shown"), [("fr", "fr"), ("fr_CA", "fr"), ("fr-MG", "fr"), ("ja", "en"), ("C", "en")])
def test_the_language_follows_qgis(qgis_app, monkeypatch, code, shown):
    speak(code, monkeypatch)
    assert translation.language() == shown
    assert tr("Least squares") == {"fr": "Moindres carrés", "en": "Least squares"}[shown]


def test_a_notice_within_a_notice_is_translated(qgis_app, monkeypatch):
    speak("fr", monkeypatch)
    notice = Notice("“{label}” is far too large.", label=Notice("Azimuth"))
    assert say(notice) == "La valeur de «\u00a0Azimut\u00a0» est beaucoup trop grande."


def test_thousands_do_not_look_like_decimals_in_french(qgis_app, monkeypatch):
    text = "Exaggeration of the error in the indicatrices: {times:,.0f} ×."
    assert "2,500 ×" in tr(text, times=2500)
    speak("fr", monkeypatch)
    assert "2\u202f500 ×" in tr(text, times=2500)
    assert tr("Grid: {name}.", name="a, b") == "Projection\u00a0: a, b."


def interface(name):
    """Return what scripts rely on, and what is shown."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"isoscale:{name}")
    fixed = [algorithm.id(), algorithm.groupId(), *(output.name() for output in algorithm.outputDefinitions())]
    shown = [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
    shown += [output.description() for output in algorithm.outputDefinitions()]
    for parameter in algorithm.parameterDefinitions():
        options = parameter.options() if parameter.type() == "enum" else []
        assert len(set(options)) == len(options)
        fixed.append((parameter.name(), parameter.type(), parameter.defaultValue(), len(options)))
        shown += [parameter.description(), parameter.help(), *options]
    return fixed, [text for text in shown if text != "New Zealand Map Grid"]


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[] if name == "reducelines" else pytest.mark.sweep) for name in RUNS]
)
def test_an_algorithm_speaks_french_and_gives_the_same_results(run, inputs, tmp_path, monkeypatch, name):
    given = RUNS[name].given(inputs)
    if name in ("design", "fitgrid", "localgrid"):  # whose default name is translated
        given["NAME"] = "Essai"
    fixed, _ = interface(name)
    usual = summary(run(name, **given, **RUNS[name].places(tmp_path / "en", report=False)), name)

    speak("fr", monkeypatch)
    fixed_in_french, shown = interface(name)
    results = run(name, **given, **RUNS[name].places(tmp_path / "fr"))
    assert fixed_in_french == fixed
    assert summary(results, name) == usual
    for output, ending in RUNS[name].outputs.items():
        if ending == "gpkg":
            shown += [field.alias() for field in results.layer(output).fields()]
    assert [text for text in shown if english_in(text)] == []
    # Logs and reports also quote EPSG's English names, so look for our own sentences there.
    said = "\n".join([results.log, results.warnings, prose(results["REPORT"]) if "REPORT" in results else ""])
    assert [source for source, text in FRENCH.items() if text != source and len(source) > 24 and source in said] == []


@pytest.mark.sweep
def test_qgis_process_gives_french_help(french_profile):
    printed = french_profile.call("help", "isoscale:design", "--json").stdout
    found = json.loads(printed[printed.index("{") :])
    assert found["algorithm_details"]["id"] == "isoscale:design"
    assert found["algorithm_details"]["name"] == "Concevoir une projection"
    assert found["parameters"]["CRITERION"]["available_options"]["1"] == "Moindres carrés"


@pytest.mark.sweep
def test_qgis_process_gives_a_french_error(french_profile, run):
    with pytest.raises(QgsProcessingException, match="Choose a preset"):
        run("define")
    with pytest.raises(RuntimeError, match="Choisissez un préréglage"):
        french_profile.run("define")


@pytest.mark.sweep
def test_qgis_process_gives_a_french_report_with_the_same_numbers(french_profile, command_line, inputs, tmp_path):
    case = RUNS["fitdatum"]
    english = command_line.run("fitdatum", **case.given(inputs), **case.places(tmp_path / "en"))
    french = french_profile.run("fitdatum", **case.given(inputs), **case.places(tmp_path / "fr"))
    assert summary(french, "fitdatum") == summary(english, "fitdatum")
    assert '<html lang="en">' in Path(english["REPORT"]).read_text(encoding="utf-8")
    assert '<html lang="fr">' in Path(french["REPORT"]).read_text(encoding="utf-8")
    assert "Corrélations des paramètres" in prose(french["REPORT"])
    assert english_in(prose(french["REPORT"])) == []
    in_english, in_french = (re.findall(r"−?\d+\.\d+", prose(results["REPORT"])) for results in (english, french))
    assert len(in_english) > 100
    assert in_french == in_english
