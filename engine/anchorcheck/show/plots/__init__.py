"""Plots: a description that holds no drawing, and its drawings as SVG and PNG."""
