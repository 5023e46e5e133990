"""The map tool that reads the distortion under the cursor."""
