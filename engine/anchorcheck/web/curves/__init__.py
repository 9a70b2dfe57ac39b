"""Curves on the page: dropped files on their way to specimens, and the judging of a curve."""
