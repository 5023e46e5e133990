"""HTML, charts, maps and layer styles."""
