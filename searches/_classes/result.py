"""The one shape of every answer to "is the graph in this class?"."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, Any, ClassVar

from framework import Verdict
from searches._common.aliases import Vertex


class Recognition(ABC):
    """The answer to "is the graph in this class?", which every `recognize` returns.

    Test it as a bool. A truthy result holds its proof in an attribute that depends on the class,
    such as `intervals`. A falsy one has an `obstruction`, a list of vertices, and a `kind` that
    says what they form. Whatever does not apply is None. `certificate` is whichever proof there is,
    and `verify(graph)` checks it.

    >>> from searches import chordal
    >>> square = {0: [1, 3], 2: [1, 3]}
    >>> result = chordal.recognize(square)
    >>> bool(result), result.kind, result.certificate, result.verify(square)
    (False, 'hole', [1, 0, 3, 2], <accepted>)
    """

    __slots__ = ()
    _proof: ClassVar[str]  # The attribute that proves a "yes".

    if TYPE_CHECKING:  # A field in some classes, and found on first use in others.

        @property
        def obstruction(self) -> list[Vertex] | None: ...

        @property
        def kind(self) -> str | None: ...

    def __bool__(self) -> bool:
        return getattr(self, self._proof) is not None

    @property
    def certificate(self) -> Any:
        """The proof of membership if the result is truthy, and else the `obstruction`."""
        return getattr(self, self._proof) if self else self.obstruction

    @abstractmethod
    def verify(self, graph: object) -> Verdict:
        """Check the certificate against `graph`, independently of how it was found."""
