"""Dimensioned drawings to scale, from the shapes that the catalogue declares to SVG."""
