"""The designer: a dock panel that refits a grid as its settings change, and draws its distortion on the map."""
