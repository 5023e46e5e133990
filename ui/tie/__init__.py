"""The panel that ties a drawing or a site to the world, from pairs of points."""
