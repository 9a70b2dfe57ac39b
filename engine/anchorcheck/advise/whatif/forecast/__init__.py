"""The odds of a programme: the specimens not yet tested are drawn, and the rules run on them."""
