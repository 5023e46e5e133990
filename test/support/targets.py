"""The distortion, in ppm, that a design must reach on each of the twelve test areas."""

from typing import NamedTuple

from isoscale.geodesy import Family

#: A fitted figure may be this many times its target, and the floor this share away from its own.
ALLOWANCE, FLOOR_ALLOWANCE = 1.03, 0.05


class Polynomial(NamedTuple):
    least_squares_rms: float
    minimax_max: float
    balanced_rms: float
    balanced_max: float
    minimax_12_max: float
    floor: float


POLYNOMIAL = {
    "chile": Polynomial(74.0, 247, 93.5, 272, 207, 95.2),
    "conterminous_us": Polynomial(3488, 8086, 4018, 8895, 6687, 5599),
    "croatia": Polynomial(31.8, 88.7, 36.1, 97.5, 67.0, 17.2),
    "fiji": Polynomial(38.1, 111, 47.3, 122, 85.6, 9.2),
    "france": Polynomial(284, 612, 300, 673, 539, 399),
    "italy": Polynomial(167, 524, 214, 577, 390, 83.0),
    "japan": Polynomial(96.2, 418, 186, 460, 247, 75.2),
    "madagascar": Polynomial(188, 420, 207, 462, 372, 332),
    "new_zealand": Polynomial(70.1, 188, 81.2, 207, 130, 70.5),
    "switzerland": Polynomial(22.1, 49.5, 24.9, 54.4, 40.8, 25.9),
    "tunisia": Polynomial(58.9, 146, 71.0, 160, 122, 70.2),
    "united_kingdom": Polynomial(116, 307, 154, 338, 213, 76.5),
}

#: The minimax maximum of a free-form prototype. A design may have this many times as much.
FREE_FORM_ALLOWANCE = 1.1
FREE_FORM = {
    "chile": 144,
    "croatia": 24.4,
    "fiji": 10.6,
    "france": 460,
    "italy": 96.1,
    "japan": 121,
    "madagascar": 349,
    "new_zealand": 82.0,
    "switzerland": 31.4,
    "tunisia": 73.0,
    "united_kingdom": 138,
}

SHAPES = (Family.TRANSVERSE_MERCATOR, Family.LAMBERT, Family.STEREOGRAPHIC, Family.HOTINE, Family.LABORDE)
_SHAPE_ROWS = {
    "chile": ((321, 894), (15959, 28725), (6021, 13353), (207, 726), (210, 725)),
    "conterminous_us": ((16136, 33397), (4533, 11813), (8095, 17392), (4605, 12038), (4990, 15008)),
    "croatia": ((152, 329), (120, 323), (79.5, 218), (88.0, 223), (88.0, 223)),
    "fiji": ((131, 379), (78.5, 253), (64.2, 247), (74.1, 201), (63.4, 202)),
    "france": ((683, 2018), (669, 1797), (496, 1457), (535, 1342), (534, 1344)),
    "italy": ((657, 1461), (1048, 2557), (595, 1272), (442, 1022), (438, 1018)),
    "japan": ((1415, 3451), (1863, 4454), (1129, 3212), (294, 1831), (276, 1819)),
    "madagascar": ((392, 905), (1586, 3538), (850, 1909), (240, 537), (239, 536)),
    "new_zealand": ((701, 1535), (1366, 3280), (775, 1726), (224, 696), (203, 695)),
    "switzerland": ((78.4, 184), (30.2, 74.4), (38.0, 97.6), (27.8, 73.0), (27.8, 73.1)),
    "tunisia": ((87.4, 223), (449, 960), (213, 480), (86.1, 204), (86.1, 204)),
    "united_kingdom": ((272, 666), (798, 2281), (409, 1227), (205, 566), (205, 566)),
}
#: The least-squares RMS and the minimax maximum, by area and family.
SHAPE = {name: dict(zip(SHAPES, row)) for name, row in _SHAPE_ROWS.items()}

#: The least-squares RMS at ground level on the Jacksboro terrain, by family and order.
GROUND = {(Family.TRANSVERSE_MERCATOR, 6): 23.3, (Family.POLYNOMIAL, 6): 19.9, (Family.POLYNOMIAL, 12): 18.6}
