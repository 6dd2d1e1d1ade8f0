"""`python -m searches` is the `lexsearch` command."""

import sys

from searches._cli.main import main

if __name__ == "__main__":
    sys.exit(main())
