"""Questions about one design that take many evaluations of it."""
