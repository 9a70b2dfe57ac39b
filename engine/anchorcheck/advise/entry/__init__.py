"""What helps while a case is being typed: the facts that it still needs, and the limits that the rules set on them."""
