from analysis.conftest import printed, result_file

__all__ = ["printed", "result_file"]
