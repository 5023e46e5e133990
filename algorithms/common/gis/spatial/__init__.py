"""CRSs, and coordinates from one to another."""
