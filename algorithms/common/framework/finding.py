"""How a user finds each algorithm, and its page of the manual."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple


class Signpost(NamedTuple):
    """The words are not translated: people type the trade's terms in either language, whichever QGIS is in."""

    page: str
    english: str
    french: str

    def search_words(self) -> list[str]:
        """QGIS matches accents, hyphens and apostrophes exactly, and users do not type them so."""
        words = f"{self.english}, {self.french}".split(", ")
        bare = [unicodedata.normalize("NFD", word).encode("ascii", "ignore").decode() for word in words]
        return list(dict.fromkeys([*words, *bare, *(word.replace(" ", "-") for word in words if " to " in word)]))


SIGNPOSTS = {
    "design": Signpost(
        "design",
        "low-distortion projection, LDP, custom CRS, custom coordinate system, scale error, scale factor, "
        "least squares, minimax, conformal, complex polynomial, free-form, grid to ground, county, corridor, route, "
        "railway, road, pipeline, snake, transverse Mercator, oblique Mercator, Hotine, Lambert, stereographic, "
        "Reilly, New Zealand, Laborde, Madagascar, Ansermet, Switzerland, Chebyshev, optimise, optimize",
        "concevoir, projection à faible déformation, SCR personnalisé, système de coordonnées, altération linéaire, "
        "facteur d'échelle, moindres carrés, conforme, polynôme complexe, forme libre, tracé, voie ferrée, "
        "stéréographique, Nouvelle-Zélande, Suisse, Tchebychev, optimiser",
    ),
    "zones": Signpost(
        "zones",
        "low-distortion projection, LDP, zones, counties, state plane, SPCS, regional coordinate system, partition, "
        "grid to ground",
        "projection à faible déformation, découper, territoire, départements, coniques conformes, système régional",
    ),
    "localgrid": Signpost(
        "local-grids",
        "grid to ground, ground to grid, ground coordinates, surface coordinates, local grid, site grid, mine grid, "
        "plant grid, modified state plane, combined scale factor, CSF, offset, rotation, affine, IFC, BIM",
        "système local, repère de chantier, repère indépendant, mine, facteur combiné, décalage, coordonnées terrain",
    ),
    "define": Signpost(
        "published",
        "custom CRS, coefficients, complex polynomial, Reilly, New Zealand Map Grid, NZMG, LINZ, Laborde, Madagascar, "
        "Ansermet, Switzerland, Snyder, Alaska, modified stereographic, transverse Mercator, Lambert, Hotine",
        "définir, paramètres publiés, SCR personnalisé, polynôme complexe, Nouvelle-Zélande, Suisse, stéréographique",
    ),
    "savecrs": Signpost(
        "crs",
        "custom CRS, user-defined coordinate system, project CRS, WKT, import, install",
        "enregistrer, SCR personnalisé, SCR utilisateur, SCR du projet, importer, installer",
    ),
    "reproject": Signpost(
        "crs",
        "convert coordinates, transform, CRS, projection, change of zone, densify, point file, PNEZD, PENZD, CSV, DXF, "
        "Reilly, New Zealand Map Grid, NZMG, Laborde, Madagascar",
        "reprojeter, convertir des coordonnées, vecteur, SCR, changement de zone, fichier de points, Nouvelle-Zélande",
    ),
    "warp": Signpost(
        "crs",
        "resample, convert, CRS, projection, scan, image, DEM, Reilly, New Zealand Map Grid, NZMG, Laborde, Madagascar",
        "reprojeter, rééchantillonner, convertir, SCR, MNT, Nouvelle-Zélande",
    ),
    "export": Signpost(
        "export",
        "CAD, AutoCAD, Civil 3D, MicroStation, survey controller, data collector, Trimble, Leica, Topcon, ArcGIS, "
        "Esri, Shapefile, PostGIS, prj, NTv2, gsb, site calibration",
        "exporter, DAO, CAO, carnet de terrain, contrôleur, grille de transformation, calibration de chantier",
    ),
    "compare": Signpost(
        "compare",
        "best CRS, which projection, choose, rank, EPSG, UTM zone, state plane, distortion, scale error, scale factor",
        "comparer, meilleur SCR, choisir, classer, déformation, altération linéaire, facteur d'échelle",
    ),
    "distortion": Signpost(
        "distortion",
        "scale error, scale factor, combined factor, grid to ground, ppm, convergence, chord correction, arc to chord, "
        "isoscale lines, isolines, isomorphs, Tissot, indicatrix, projection, Laborde, Madagascar, Ansermet, "
        "Switzerland",
        "déformation, altération linéaire, module linéaire, facteur d'échelle, convergence des méridiens, "
        "réduction à la corde, correction de dV, isomètres, isomorphes, indicatrice, Suisse",
    ),
    "pointfactors": Signpost(
        "survey",
        "scale error, combined scale factor, CSF, elevation factor, height factor, grid to ground, ground to grid, "
        "convergence, mapping angle, ppm, survey",
        "altération linéaire, module linéaire, facteur d'échelle, facteur combiné, convergence des méridiens, "
        "topographie",
    ),
    "reducelines": Signpost(
        "survey",
        "chord correction, arc to chord, t-T, second term, grid to ground, ground to grid, distance, bearing, azimuth, "
        "line scale factor, traverse, survey, spherical excess, Ansermet, Switzerland, Hotine",
        "réduction à la corde, correction de dV, réduction des distances, gisement, azimut, cheminement, visée, "
        "excès sphérique, topographie, Suisse",
    ),
    "fitgrid": Signpost(
        "grids",
        "site calibration, localization, localisation, Helmert, similarity, rigid, affine, conformal polynomial, "
        "least squares, best fit, control points, GCP, GNSS, GPS, georeference, drawing, CAD, local grid, mine grid, "
        "old grid, tie, residuals, Carlson, Dufour",
        "calibration de chantier, calage, géoréférencer, rattacher, similitude, polynôme conforme, moindres carrés, "
        "points communs, points d'appui, plan, système local, résidus",
    ),
    "deformation": Signpost(
        "grids",
        "strain, shear, scale, rotation, old network, pipeline, Dufour, France",
        "déformation, cisaillement, échelle, ancien réseau",
    ),
    "transform": Signpost(
        "grids",
        "apply, PROJ, Helmert, shift, NTv2, datum, old grid, site calibration, point file, PNEZD, PENZD",
        "transformer, appliquer, changement de système, grille de transformation, fichier de points",
    ),
    "fitdatum": Signpost(
        "datums",
        "Helmert, seven parameters, 7 parameters, Bursa-Wolf, Molodensky-Badekas, towgs84, datum shift, least squares, "
        "common points, control points, 3D, XYZ, scanner",
        "sept paramètres, 7 paramètres, changement de système géodésique, moindres carrés, points communs, similitude",
    ),
    "shiftgrid": Signpost(
        "grids",
        "NTv2, gsb, grid shift, correction grid, distortion model, rubber sheet, spline, datum, cadastre",
        "grille de transformation, grille de correction, transformation élastique, points communs, système géodésique",
    ),
    "adjustdatums": Signpost(
        "datums",
        "datum shift, translation, network, joint adjustment, least squares, common points, Dufour, France, Africa",
        "compensation, systèmes géodésiques, réseau, moindres carrés, points communs, Afrique",
    ),
    "gridformula": Signpost(
        "grid-formula",
        "change of zone, zone to zone, UTM, Lambert, complex polynomial, translation, quasi-translation, Dufour, "
        "France, Fezzani, Tunisia",
        "changement de zone, changement de fuseau, formule, polynôme complexe, système géodésique, Tunisie",
    ),
    "geodesictransfer": Signpost(
        "datums",
        "geodesic transfer, fundamental point, Laplace, azimuth, distance, Dufour, France",
        "transport géodésique, point fondamental, azimut, changement de système géodésique",
    ),
}
