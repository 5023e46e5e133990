"""The dialog that defines a projection from published parameters."""
