"""Any grid in a form that other software reads: a standard projection, with an NTv2 file where it needs one."""
