"""What differs between two sets of rules, two designs or two results."""
