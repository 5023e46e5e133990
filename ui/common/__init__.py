"""What the panels, dialogs and tools share."""
