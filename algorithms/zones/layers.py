"""The layers of zones and of their members."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import chain, count

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsFillSymbol,
    QgsGeometry,
    QgsPalLayerSettings,
    QgsProcessingFeatureSource,
    QgsRendererCategory,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ...geodesy.zones.search import indices_by_label
from ...geodesy.zones.system import Zone, ZoneFigures, ZoneSystem
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.gis.fields import make_field, make_fields
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import degrees_per_unit
from ..common.gis.vector.reading import all_features
from ..common.gis.vector.shapes import densified, shapes
from ..common.gis.vector.vertices import POLYGON
from ..common.reports.report import INK, MUTED
from ..common.translation import tr
from .cells import joined, polygon_of
from .territory_input import TerritoryInput

# ColorBrewer's Set3, by Cynthia Brewer.
_COLOURS = [
    "#8dd3c7",
    "#ffffb3",
    "#bebada",
    "#fb8072",
    "#80b1d3",
    "#fdb462",
    "#b3de69",
    "#fccde5",
    "#d9d9d9",
    "#bc80bd",
    "#ccebc5",
    "#ffed6f",
]
# Degrees. A parallel bends by centimetres along such a step.
_STEP = 0.02


def zone_colour(number: int) -> str:
    return _COLOURS[(number - 1) % len(_COLOURS)]


class ZoneLayers:
    """Both layers are in the input's CRS. Make this before the long work, and ``write`` after it."""

    def __init__(self, job: Job, outputs: Outputs, source: QgsProcessingFeatureSource, has_cells: bool) -> None:
        self._job, self._source, self._numbers = job, source, list[int]()
        polygons, crs = QgsWkbTypes.Type.MultiPolygon, source.sourceCrs()
        self._zones = outputs.sink("OUTPUT", _zone_fields(), polygons, crs, self._style_zones)
        fields, self._zone_index = _member_fields(job, source.fields(), has_cells)
        self._members = outputs.sink("MEMBERS", fields, polygons if has_cells else source.wkbType(), crs, self._colour)

    def write(self, given: TerritoryInput, system: ZoneSystem) -> None:
        self._numbers = [zone.number for zone in system.zones]
        territory = given.territory
        conversion = Conversion(self._source.sourceCrs(), territory.site.datum, self._job.datum_changes)
        zone_of_piece = system.zone_of[territory.member_of]

        def shape_of(pieces: Iterable[int]) -> QgsGeometry:
            self._job.check_cancelled()
            return _in_layer_crs(joined(polygon_of(territory.pieces[piece].rings) for piece in pieces), conversion)

        if self._zones:
            by_zone = indices_by_label(zone_of_piece, len(system.zones))
            for zone, figures, pieces in zip(system.zones, system.zone_figures, by_zone):
                values = _zone_values(zone, figures, territory.site.is_weighted)
                self._zones.add([_feature(self._zones.fields, shape_of(pieces), values)])
        if not self._members:
            return
        by_feature = dict(zip(given.feature_ids, indices_by_label(territory.feature_of, len(given.feature_ids))))
        for feature in all_features(self._source):
            self._job.check_cancelled()
            pieces = by_feature.get(feature.id(), np.empty(0, int))
            member = territory.member_of[pieces]
            for own in [pieces[member == one] for one in np.unique(member)] or [pieces]:
                values = feature.attributes()
                number = system.zones[zone_of_piece[own[0]]].number if own.size else None
                values[self._zone_index : self._zone_index + 1] = [number]
                geometry = feature.geometry()
                if given.cell_size:
                    geometry = shape_of(own) if own.size else QgsGeometry()
                self._members.add([_feature(self._members.fields, geometry, values)])

    def _colour(self, layer: QgsVectorLayer, outline: str = MUTED, width: float = 0.15) -> None:
        def category(value: int | None, colour: str, label: str) -> QgsRendererCategory:
            look = {"color": colour, "outline_color": outline, "outline_width": str(width)}
            return QgsRendererCategory(value, QgsFillSymbol.createSimple(look), label)

        categories = [category(n, zone_colour(n), tr("Zone {number}", number=n)) for n in self._numbers]
        layer.setRenderer(QgsCategorizedSymbolRenderer("zone", [*categories, category(None, "#ffffff", tr("Other"))]))

    def _style_zones(self, layer: QgsVectorLayer) -> None:
        self._colour(layer, INK, 0.5)
        labels, text, halo = QgsPalLayerSettings(), QgsTextFormat(), QgsTextBufferSettings()
        halo.setEnabled(True)
        text.setBuffer(halo)
        text.setSize(14)
        labels.fieldName = "zone"
        labels.setFormat(text)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)


def _feature(fields: QgsFields, geometry: QgsGeometry, values: list[object]) -> QgsFeature:
    feature = QgsFeature(fields)
    feature.setGeometry(geometry)
    feature.setAttributes(values)
    return feature


def _in_layer_crs(in_degrees: QgsGeometry, conversion: Conversion) -> QgsGeometry:
    degrees = degrees_per_unit(conversion.source)
    polygons = []
    for rings in shapes(in_degrees if degrees else densified(in_degrees, _STEP), POLYGON):
        moved = [np.column_stack(conversion.back(*ring.T)) for ring in rings]
        if degrees:  # a polygon across the antimeridian stays in one piece
            for ring, original in zip(moved, rings):
                ring[:, 0] += 360 / degrees * np.rint((original[:, 0] - ring[:, 0] * degrees) / 360)
        polygons.append(polygon_of(moved))
    return QgsGeometry.collectGeometry(polygons)


def _member_fields(job: Job, given: QgsFields, has_cells: bool) -> tuple[QgsFields, int]:
    """Return the input's fields with ``zone``, and the place of that. A field that had the name keeps its values."""
    fields, place = [QgsField(field) for field in given], given.lookupField("zone")
    zone = make_field("zone", int, tr("Zone"))
    if has_cells and (key := given.lookupField("fid")) >= 0:  # a GeoPackage's key, which a feature's cells would share
        fields[key].setName(_free_name("src_fid", given))
    if place >= 0 and job.given("ZONE_FIELD") and given.lookupField(job.text("ZONE_FIELD")) == place:
        return make_fields([*fields[:place], zone, *fields[place + 1 :]]), place
    if place >= 0 and job.given("MEMBERS"):
        name = _free_name("zone", given)
        fields[place].setName(name)
        fields[place].setAlias("")
        job.warn(tr("The layer has a field “zone” already. Among the members, its values are in “{name}”.", name=name))
    return make_fields([*fields, zone]), len(fields)


def _free_name(wanted: str, fields: QgsFields) -> str:
    names = chain([wanted], (f"{wanted}_{number}" for number in count(2)))
    return next(name for name in names if fields.lookupField(name) < 0)


def _zone_fields() -> QgsFields:
    return make_fields(
        make_field(*field)
        for field in (
            ("zone", int, tr("Zone")),
            ("name", str, tr("Name")),
            ("crs", str, tr("CRS, as WKT")),
            ("method", str, tr("Projection")),
            ("lon_0", float, tr("Longitude of origin (° east of Greenwich)")),
            ("lat_0", float, tr("Latitude of origin (° north)")),
            ("k_0", float, tr("Scale factor k0")),
            ("false_e", float, tr("False easting (in the grid's unit)")),
            ("false_n", float, tr("False northing (in the grid's unit)")),
            ("unit", str, tr("Unit of the grid")),
            ("members", int, tr("Polygons or cells")),
            ("area_pct", float, tr("Area within the tolerance (%)")),
            ("towns_pct", float, tr("Towns within the tolerance (%)")),
            ("weight_pct", float, tr("Weight within the tolerance (%)")),
            ("rms_ppm", float, tr("RMS scale error (ppm)")),
            ("max_ppm", float, tr("Largest scale error (ppm)")),
        )
    )


def _zone_values(zone: Zone, figures: ZoneFigures, is_weighted: bool) -> list[object]:
    design, shares = zone.design, figures.shares
    base, unit = design.projection.base, design.options.unit
    percentages = (shares.area, shares.towns, shares.weight if is_weighted else None)
    return [
        zone.number,
        design.options.name,
        design.wkt,
        base.method.name,
        base.origin_longitude,
        base.origin_latitude,
        base.scale_factor,
        float(round(base.false_easting / unit.metres)),
        float(round(base.false_northing / unit.metres)),
        unit.name,
        zone.members.size,
        *(None if share is None or math.isnan(share) else share for share in percentages),
        figures.rms_ppm,
        figures.max_ppm,
    ]
