"""One reader for each workbook format. All give grids of the same kind."""
