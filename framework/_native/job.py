"""Work that needs no interpreter."""


class Job:
    """What `hints.work_without_gil` runs without Python's global lock."""

    def work(self) -> None:
        """Do a share that is short enough for Ctrl-C to wait."""
        raise NotImplementedError
