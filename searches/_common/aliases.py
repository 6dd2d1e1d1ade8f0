"""Names for the types that recur in `searches`."""

from typing import Any, TypeAlias

Vertex: TypeAlias = Any  # Whatever hashable objects the user's graph has.
# A node of a cotree or a modular decomposition: ("leaf", vertex), or (kind, indices of children).
TreeNode: TypeAlias = tuple[str, Any]
