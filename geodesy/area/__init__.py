"""Outlines, samples and sites: the ground that a grid is designed for and judged on."""
