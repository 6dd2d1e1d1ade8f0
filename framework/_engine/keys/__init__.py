"""Keys: machine words that compare as the labels of built-in parts do."""
