"""Evaluation of many designs at once, on NumPy arrays."""
