"""The outcome of a comparison, and what it means in words."""

from __future__ import annotations

from dataclasses import dataclass

from ...geodesy.errors import Notice
from ..common.report import figure_text
from ..common.translation import tr
from ..ranking.measuring import Gauge
from ..ranking.sections import surface_of
from ..ranking.standings import Entry, RankBy, Source, are_level, newer_rival
from .entrants import Rules

# A custom grid is worth its trouble if it takes at least this share off the error.
_WORTHWHILE_GAIN = 0.25


@dataclass(frozen=True)
class Comparison:
    #: The best first.
    entries: list[Entry]
    rules: Rules
    gauge: Gauge
    floor: float | None
    refusals: list[Notice]

    @property
    def winner(self) -> Entry:
        return self.entries[0]

    @property
    def existing(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.source != Source.DESIGN]

    def verdict(self) -> list[str]:
        """Return which CRS to use, with any caution about it; then whether a custom one is worth having."""
        existing, surface = self.existing, surface_of(self.gauge.site)
        if not existing:
            text = tr(
                "No existing CRS qualifies. On the best grid designed for the area, a kilometre {surface} is "
                "typically {rms} mm out, and at worst {peak} mm.",
                surface=surface,
                **self._figures(self.winner),
            )
            return [text]
        best = existing[0]
        text = tr(
            "The best existing CRS here is {crs}: a kilometre {surface} is typically {rms} mm out on it, and at worst "
            "{peak} mm.",
            crs=best.label,
            surface=surface,
            **self._figures(best),
        )
        return [" ".join([text, *self._cautions(best)]), self._custom(best)]

    def _figures(self, entry: Entry) -> dict[str, str]:
        return {"rms": figure_text(entry.statistics.weighted_rms_ppm), "peak": figure_text(entry.statistics.max_ppm)}

    def _cautions(self, best: Entry) -> list[str]:
        cautions, rival = [], newer_rival(best, self.existing, self.rules.by)
        if self.gauge.site.is_weighted:
            cautions.append(tr("The typical figure takes your weights."))
        if rival is not None:
            names = {"datum": best.grid.datum.crs_name, "rival": rival.label}
            if are_level(best, rival, self.rules.by):
                text = tr("It is on an older datum, {datum}: prefer {rival}, which does as well.", **names)
            else:
                text = tr(
                    "It is on an older datum, {datum}; the best on a newer one is {rival}, with {rms} and {peak} mm.",
                    **names,
                    **self._figures(rival),
                )
            cautions.append(text)
        if not best.grid.is_conformal:
            cautions.append(tr("It is not conformal: it changes angles, and its worst direction is what counts here."))
        if best.candidate.is_deprecated:
            cautions.append(tr("EPSG has deprecated it."))
        return cautions

    def _custom(self, best: Entry) -> str:
        tolerance, by, peak = self.gauge.tolerance_ppm, self.rules.by, best.statistics.max_ppm
        if peak <= tolerance:
            return tr("It is within {tolerance:g} ppm everywhere, so no custom grid is needed.", tolerance=tolerance)
        design = next((entry for entry in self.entries if entry.source == Source.DESIGN), None)
        if design is not None:
            gain = 1 - by.figure(design.statistics) / max(by.figure(best.statistics), 1e-9)
            if gain >= _WORTHWHILE_GAIN or design.statistics.max_ppm <= tolerance:
                text = tr(
                    "A custom grid is worth considering: one designed for the area is typically {rms} mm out, and at "
                    "worst {peak} mm.",
                    **self._figures(design),
                )
            else:
                text = tr(
                    "A custom grid gains little: one designed for the area is typically {rms} mm out, and at worst "
                    "{peak} mm.",
                    **self._figures(design),
                )
            return text
        ask = "" if self.rules.designs else tr("To see what a custom grid gains, add grids designed for the area.")
        if self.floor is None:
            return ask
        floor = figure_text(self.floor)
        if by == RankBy.MAXIMUM and self.floor > (1 - _WORTHWHILE_GAIN) * peak:
            return tr("A custom grid gains little: no conformal one can get the worst under {floor} mm.", floor=floor)
        return f"{tr('No conformal grid can get the worst under {floor} mm.', floor=floor)} {ask}".strip()
