"""Views of an assessment. A view never computes; it shows what the assessment holds."""
