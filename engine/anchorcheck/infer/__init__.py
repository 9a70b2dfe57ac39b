"""Evaluating a pack against a case: the trace, the findings and the verdict."""
