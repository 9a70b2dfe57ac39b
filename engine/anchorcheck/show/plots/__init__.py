"""Plots: a description that holds no drawing, and its drawing as SVG."""
