"""How a document or a plot is drawn. Nothing here knows of packs, cases or assessments."""
