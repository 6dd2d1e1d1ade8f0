"""The `lexsearch` command."""
