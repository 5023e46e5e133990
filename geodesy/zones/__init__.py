"""A territory divided into zones, each with its own low-distortion grid."""
