"""A plot is laid out once, as shapes; SVG and PNG only paint them."""
