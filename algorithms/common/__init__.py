"""What the algorithms share: reading layers, writing outputs, styles and reports."""
