import sys

from saccr.cli import main

sys.exit(main())
