"""What a grid does to measurements: point factors, fields and line reductions."""
