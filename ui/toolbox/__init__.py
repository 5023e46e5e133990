"""What the desktop adds to the dialogs of Processing: Help, and the steps that follow a run."""
