"""The layer to divide, as a ``Territory`` with what its fields say."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from ...geodesy.area.area import Area
from ...geodesy.crs.datum import Datum
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.wording import plain_text
from ...geodesy.zones.territory import Territory, check_member_count, whole_pieces
from ..common.framework.job import Job
from ..common.framework.site_parameters import read_features, read_site
from ..common.gis.attributes import is_null, number_or_nan
from ..common.gis.sites.site_source import SiteInput
from ..common.gis.vector.areas import AreaReader, FeatureInput
from ..common.gis.vector.vertices import POLYGON
from ..common.translation import tr
from .cells import cut_into_cells, round_cell_size

_HIGHEST_NUMBER = 9999


@dataclass(frozen=True, eq=False)
class TerritoryInput:
    territory: Territory
    site_input: SiteInput
    features: FeatureInput
    #: The id of each of the territory's features.
    feature_ids: list[int]
    #: Degrees; None where the features themselves are the members.
    cell_size: float | None
    #: Where the weights come from, as a phrase; empty if there are none.
    weights: str

    def values(self, field: str) -> list[object]:
        """Return each feature's value, which none may lack."""
        values = _values(self.features, field, self.feature_ids)
        for value, name in zip(values, self.territory.feature_names):
            if is_null(value) or not str(value).strip():
                raise IsoscaleError(
                    "The polygon {name} has no value in the field “{field}”. Fill it in.", name=name, field=field
                )
        return values

    def zone_numbers(self, field: str) -> list[int]:
        values = self.values(field)
        for value, name in zip(values, self.territory.feature_names):
            if number_or_nan(value) not in range(1, _HIGHEST_NUMBER + 1):
                raise IsoscaleError(
                    "The polygon {name} has the zone “{value}”. A zone must be a whole number from 1 to {limit}.",
                    name=name,
                    value=value,
                    limit=_HIGHEST_NUMBER,
                )
        return [int(number_or_nan(value)) for value in values]


def read_territory(job: Job, datum: Datum) -> TerritoryInput:
    """This takes the first 15% of the progress."""
    features = read_features(job, "INPUT")
    parts = AreaReader(features, datum, job.datum_changes).parts(stage(job.progress, 0, 0))
    if parts.kind != POLYGON:
        raise IsoscaleError(
            "Zones are made of polygons, and “{name}” has none. Choose another layer.", name=features.name
        )
    feature_of = {key: index for index, key in enumerate(dict.fromkeys(parts.feature_ids.tolist()))}
    size = job.optional_number("CELL_SIZE") or None
    if size is None:
        check_member_count(len(feature_of))
    area = Area.from_polygons(parts.shapes)
    pieces = whole_pieces(area, parts.shapes, [feature_of[key] for key in parts.feature_ids.tolist()])
    names = member_names = _names(job, features, list(feature_of))
    if size is None and len(feature_of) == 1 and not job.given("ZONE_FIELD"):
        size = round_cell_size(area)
    if size:
        pieces, member_names = cut_into_cells(pieces, size, stage(job.progress, 0, 0))
        job.info(tr("Cells of {size}°: {count}.", size=plain_text(size), count=len(member_names)))
    site_input = read_site(job, datum)
    territory = Territory(site_input.site, pieces, names, member_names, stage(job.progress, 0.1, 0.15))
    job.warn(*territory.notices)
    weights = site_input.weights
    if field := job.text("POINTS_WEIGHT_FIELD"):
        weights = tr("{points}, by their field “{field}”", points=weights, field=field)
    return TerritoryInput(territory, site_input, features, list(feature_of), size, weights)


def _values(features: FeatureInput, field: str, ids: list[int]) -> list[object]:
    found = {feature.id(): value for feature, value in features.features(field, with_geometry=False)}
    return [found[key] for key in ids]


def _names(job: Job, features: FeatureInput, ids: list[int]) -> list[str]:
    """Return the features' names, with the id where a name is missing or repeated."""
    field = job.text("NAME_FIELD") or ("name" if features.fields.lookupField("name") >= 0 else "")
    names = ["" if is_null(value) else str(value).strip() for value in _values(features, field, ids)]
    counts = Counter(names)
    return [name if name and counts[name] == 1 else f"{name} #{key}".lstrip() for name, key in zip(names, ids)]
