"""The inspection of load-displacement records. It is signal work, and knows no file format and no standard."""
