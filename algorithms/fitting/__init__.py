"""What every fit to common points shares: reading them, the residual layer and the report's sections."""
