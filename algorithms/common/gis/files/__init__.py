"""Writing files so that nothing is harmed or lost."""
