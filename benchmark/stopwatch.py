"""Runs a command and prints its exit status, wall time, CPU time and peak memory as JSON.

A process of its own, because a child's peak memory starts from that of whatever started it.
"""

import json
import resource
import subprocess
import sys
import time


def main() -> None:
    """Measure the command in the arguments, sending its output to standard error."""
    started = time.perf_counter()
    status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
    wall = time.perf_counter() - started
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    cpu = usage.ru_utime + usage.ru_stime
    print(json.dumps({"status": status, "wall": wall, "cpu": cpu, "gigabytes": peak_bytes / 1e9}))


if __name__ == "__main__":
    main()
