"""Containers: what makes a search fast."""
