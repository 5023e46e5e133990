"""Measuring and ranking CRSs over a site: what the comparison, the design report and the designer share."""
