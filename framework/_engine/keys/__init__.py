"""LabelStore of built-in parts as machine words that compare alike: the fast form of a chain."""
