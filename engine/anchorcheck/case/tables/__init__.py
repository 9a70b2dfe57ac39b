"""Cases from workbooks and CSV tables, read into the same tree as YAML."""
