"""The designer panel, the dialog and the map tool."""
