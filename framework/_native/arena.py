"""Two base classes of compiled objects: one owns memory, and one runs without the GIL."""


class Arena:
    """Keeps the arrays of `memory` alive. Compiled, it holds the smallest inside itself.

    If `is_sparse` is set, few items will be used, and its arrays cost only the pages touched.
    """

    is_sparse: bool


class Job:
    """What `hints.work_without_gil` runs while other threads use the interpreter."""

    def work(self) -> None:
        """Do a share that is short enough for Ctrl-C to wait."""
        raise NotImplementedError
