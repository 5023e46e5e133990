"""The manual, shown inside QGIS: most desktops have no program for Markdown."""
