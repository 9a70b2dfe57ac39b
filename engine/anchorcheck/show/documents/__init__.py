"""Documents to sign: a pack's description becomes one model, which is written as DOCX or HTML."""
