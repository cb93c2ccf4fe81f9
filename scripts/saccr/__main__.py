import sys

from saccr.commands.main import main

sys.exit(main())
