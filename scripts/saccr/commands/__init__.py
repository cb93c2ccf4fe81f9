"""The subcommands, one module each, named as below with `_` for `-`.

A module has `add_arguments(parser)` and `execute(arguments)`, and its docstring is its help. It
reports a failure by raising a SaccrError.
"""

COMMANDS = {
    "init": "write a small book, a template workbook or a draft mapping",
    "check": "find the errors in a book, without calculating it",
    "run": "calculate a book and write a result file",
    "explain": "walk from a netting set's trades to its RWA, formula by formula",
    "what-if": "give the change in EAD and RWA from new trades, unwinds or new terms",
    "compare": "split the change between two runs, or list breaks with another system",
    "history": "list the runs in a result file's history, or remove some",
    "report": "write a result file as a workbook and a page to browse",
    "export": "write a result file's tables as Parquet or CSV",
}
