"""Best paths: shortest and widest."""

__all__: list[str] = []
