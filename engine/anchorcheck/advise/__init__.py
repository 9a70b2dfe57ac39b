"""Answers found by looking into an assessment, or by running the rules again on a changed case."""
