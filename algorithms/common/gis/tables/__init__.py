"""Tables of points, from layers, text files and spreadsheets."""
