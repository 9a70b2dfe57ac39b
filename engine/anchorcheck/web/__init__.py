"""The local web page: one more view over the library."""
