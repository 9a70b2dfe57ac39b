"""The workbook that a laboratory fills in, made from the declarations of a pack."""
