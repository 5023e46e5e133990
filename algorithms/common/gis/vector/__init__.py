"""Features and their geometries."""
