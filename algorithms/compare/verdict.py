"""The outcome of a comparison, and what it means in words."""

from __future__ import annotations

from dataclasses import dataclass

from ...geodesy.errors import Notice
from ...geodesy.wording import percent_text
from ..common.gis.sites.assessment import GridAssessor
from ..common.gis.sites.catalogue import Standing
from ..common.gis.sites.ranking import CandidateSource, RankBy, RankedCrs, are_level, newer_rival
from ..common.reports.report import figure_text
from ..common.reports.site_sections import shares_text, surface_of
from ..common.translation import tr
from .candidates import ComparisonRules

# Another grid is worth its trouble if it takes at least this share off the error.
_WORTHWHILE_GAIN = 0.25


@dataclass(frozen=True)
class Comparison:
    #: The ranking, and then the near misses and the foreign and continental grids.
    listed: list[RankedCrs]
    rules: ComparisonRules
    assessor: GridAssessor
    floor: float | None
    refusals: list[Notice]

    def standing(self, standing: Standing) -> list[RankedCrs]:
        """Return the entries of one standing, the best first."""
        return [entry for entry in self.listed if entry.standing == standing]

    @property
    def entries(self) -> list[RankedCrs]:
        return self.standing(Standing.RANKED)

    @property
    def winner(self) -> RankedCrs:
        return self.entries[0]

    @property
    def existing(self) -> list[RankedCrs]:
        return [entry for entry in self.entries if entry.source != CandidateSource.DESIGN]

    def verdict(self) -> str:
        """Return which CRS to use, with any caution about it; then whether a custom one is worth having."""
        existing, surface = self.existing, surface_of(self.assessor.site)
        if not existing:
            text = tr(
                "No existing CRS qualifies. On the best grid designed for the area, a kilometre {surface} is "
                "typically {rms} mm out, and at worst {peak} mm.",
                surface=surface,
                **self._figures(self.winner),
            )
            return self._with_shares(text, self.winner)
        best, rival = existing[0], newer_rival(existing[0], existing, self.rules.by)
        text = tr(
            "The best existing CRS that covers the area is {crs}: a kilometre {surface} is typically {rms} mm out on "
            "it, and at worst {peak} mm.",
            crs=best.label,
            surface=surface,
            **self._figures(best),
        )
        parts = [self._with_shares(text, best), *self._cautions(best, rival), self._custom(best, rival)]
        return " ".join(filter(None, parts))

    def hints(self) -> list[str]:
        """Return what another run might show."""
        hints = []
        for other, beaten in self._beating(Standing.NEAR_MISS):
            text = tr(
                "{crs} does better than {other}, with {rms} and {peak} mm, but its area of use covers only {share}% "
                "of the area. Lower the least coverage to rank it.",
                crs=other.label,
                other=beaten.name,
                share=percent_text(other.candidate.coverage or 0),
                **self._figures(other),
            )
            hints.append(self._with_shares(text, other))
        for other, beaten in self._beating(Standing.FOREIGN):
            text = tr(
                "{crs} does better than {other}, with {rms} and {peak} mm, but it is meant for another country or "
                "state.",
                crs=other.label,
                other=beaten.name,
                **self._figures(other),
            )
            hints.append(self._with_shares(text, other))
        if not self.rules.designs and not self._meets_tolerance(self.winner):
            hints.append(tr("To see what a custom grid would gain, add grids designed for the area."))
        return hints

    def _beating(self, standing: Standing) -> list[tuple[RankedCrs, RankedCrs]]:
        """Return the best of this standing with a CRS of the verdict that it clearly beats, if it does."""
        other, existing = next(iter(self.standing(standing)), None), self.existing
        if other is None or not existing:
            return []
        newer = newer_rival(existing[0], existing, self.rules.by) if other.is_on_satellite_datum else None
        return [(other, entry) for entry in (existing[0], newer) if entry and self._gains(other, entry)][:1]

    def _figures(self, entry: RankedCrs) -> dict[str, str]:
        return {"rms": figure_text(entry.statistics.weighted_rms_ppm), "peak": figure_text(entry.statistics.max_ppm)}

    def _with_shares(self, text: str, entry: RankedCrs) -> str:
        if self.rules.by != RankBy.COVERAGE:
            return text
        return f"{text} {shares_text(entry.shares, self.assessor.tolerance_ppm)}"

    def _meets_tolerance(self, entry: RankedCrs) -> bool:
        return entry.statistics.max_ppm <= self.assessor.tolerance_ppm

    def _gains(self, entry: RankedCrs, other: RankedCrs) -> bool:
        ours, theirs = (self.rules.by.figure(each.statistics) for each in (entry, other))
        is_clearly_better = ours < (1 - _WORTHWHILE_GAIN) * theirs
        return (is_clearly_better or self._meets_tolerance(entry)) and not self._meets_tolerance(other)

    def _cautions(self, best: RankedCrs, rival: RankedCrs | None) -> list[str]:
        cautions = []
        if self.assessor.site.is_weighted:
            cautions.append(tr("The typical figure takes your weights."))
        if not best.grid.is_conformal:
            cautions.append(tr("It is not conformal: it changes angles, and its worst direction is what counts here."))
        if best.candidate.is_deprecated:
            cautions.append(tr("EPSG has deprecated it."))
        if rival is not None:
            values = {"datum": best.grid.datum.crs_name, "rival": rival.label, **self._figures(rival)}
            level = tr("It is on an older datum, {datum}; {rival} does as well on a newer one.", **values)
            worse = tr(
                "It is on an older datum, {datum}; the best on a newer one is {rival}, with {rms} and {peak} mm.",
                **values,
            )
            cautions.append(level if are_level(best, rival, self.rules.by) else worse)
        return cautions

    def _custom(self, best: RankedCrs, rival: RankedCrs | None) -> str:
        if self._meets_tolerance(best):
            tolerance = self.assessor.tolerance_ppm
            return tr("No custom grid is needed to stay within {tolerance:g} ppm everywhere.", tolerance=tolerance)
        design = next((entry for entry in self.entries if entry.source == CandidateSource.DESIGN), None)
        if design is None and self.floor is None:
            return ""
        if design is None:
            return tr("No conformal grid can get the worst under {floor} mm.", floor=figure_text(self.floor or 0))
        return self._with_shares(self._worth(design, best, rival), design)

    def _worth(self, design: RankedCrs, best: RankedCrs, rival: RankedCrs | None) -> str:
        figures = self._figures(design)
        if self._gains(design, best):
            return tr("A custom grid is worth considering: it reaches {rms} and {peak} mm.", **figures)
        if rival is not None and self._gains(design, rival):
            return tr(
                "On a newer datum, a custom grid is worth considering: it reaches {rms} and {peak} mm.", **figures
            )
        return tr("A custom grid gains little: it reaches {rms} and {peak} mm.", **figures)
