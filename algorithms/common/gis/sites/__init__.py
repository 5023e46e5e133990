"""Layers as a site, and CRSs measured and ranked over one."""
