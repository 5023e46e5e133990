"""The rows of scripts/benchmark. Each module here adds its own with the decorators of ``harness``."""
