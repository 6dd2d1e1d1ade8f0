"""The built-in containers: which rules each serves, and with which kernel."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

import attrs

from framework._containers.base import Container, Frontier
from framework._containers.bridge import Guard
from framework._containers.explicit import LabelHeapKernel, LabelScanKernel
from framework._containers.integer_heap import IntegerHeapKernel
from framework._containers.kernel import Kernel
from framework._containers.move_to_front import MoveToFrontKernel
from framework._containers.partition import PartitionKernel
from framework._graph.adjacency import check_size
from framework._rules import Append, Count, Greatest, I, LabelRule, Prepend, behaves_as, comparison


class _BuiltInFrontier(Frontier):
    def __init__(self, kernel: Kernel) -> None:
        self._guard = Guard(kernel)

    def pop(self) -> int:
        return self._guard.pop()

    def update(self, neighbours: Sequence[int], step: int) -> None:
        self._guard.update(neighbours, step)


class _BuiltIn(Container[Any]):
    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        # Unless a subclass steps in, no user's code comes between the engine and the kernel.
        direct = cls.start is _BuiltIn.start
        cls._open = cls._kernel if direct else Container._open  # type: ignore[assignment]

    def start(self, rule: LabelRule[Any], n: int) -> Frontier:
        self.check(rule)
        check_size(n, 0)
        return _BuiltInFrontier(self._kernel(rule, n))

    @abstractmethod
    def _kernel(self, rule: Any, n: int) -> Kernel: ...

    def _require(self, rule: LabelRule[Any], *kinds: type[LabelRule[Any]], because: str) -> None:
        if any(behaves_as(rule, kind) for kind in kinds):
            return
        if isinstance(rule, kinds):
            because = "it never asks the rule, whose subclass changes the labels or their order"
        raise TypeError(
            f"{self!r} cannot serve {rule!r}: {because}. It takes "
            f"{' and '.join(kind.__name__ for kind in kinds)} rules; ExplicitLabels() takes any"
        )


@attrs.frozen
class PartitionRefinement(_BuiltIn):
    """Classes of equal labels, split at each step. For `Append` rules, in O(n + m)."""

    def check(self, rule: LabelRule[Any]) -> None:
        self._require(
            rule, Append, because="splitting classes is right only when values are appended"
        )

    def _kernel(self, rule: Append, n: int) -> Kernel:
        return PartitionKernel(n, rule.value is I)


@attrs.frozen
class MoveToFront(_BuiltIn):
    """One sorted line whose updated vertices move to an end. For `Prepend`, in O(n + m log m)."""

    def check(self, rule: LabelRule[Any]) -> None:
        self._require(
            rule, Prepend, because="moving to an end is right only when values are prepended"
        )

    def _kernel(self, rule: Prepend, n: int) -> Kernel:
        return MoveToFrontKernel(n, rule.value is I)


@attrs.frozen
class IntegerHeap(_BuiltIn):
    """A heap of machine integers. For `Greatest` and `Count` rules, in O(n + m log n)."""

    def check(self, rule: LabelRule[Any]) -> None:
        self._require(rule, Greatest, Count, because="it works out integer labels by itself")

    def _kernel(self, rule: Greatest | Count, n: int) -> Kernel:
        if isinstance(rule, Count):
            return IntegerHeapKernel(n, 1, 0, 0)
        base = rule.value.at(0, n)
        return IntegerHeapKernel(n, 0, base, rule.value.at(1, n) - base)


@attrs.frozen
class ExplicitLabels(_BuiltIn):
    """Stores every label, so it is right for any rule.

    It makes m updates and O(n + m log n) comparisons. Under a partial order it scans instead:
    about n comparisons a step, and n squared at worst.
    """

    def _kernel(self, rule: LabelRule[Any], n: int) -> Kernel:
        kernel = LabelScanKernel if rule.partial else LabelHeapKernel
        return kernel(n, rule.initial(), rule.update, comparison(rule))
