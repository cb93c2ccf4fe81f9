"""Sets out how a result file's figures came about. It presents columns, and calculates nothing."""

from saccr.explain.walk import Explanation, explain

__all__ = ["Explanation", "explain"]
