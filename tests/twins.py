"""Arguments for the UDFs, and their SQL twins as dbt renders them for an engine."""

import itertools
import math
from types import SimpleNamespace

import numpy as np
import pyarrow as pa
from dbt_common.clients.jinja import get_environment
from dbt_common.exceptions.macros import MacroReturn

from saccr.running import udfs
from support import ROOT


def _arguments():
    random = np.random.default_rng(7)

    def magnitudes(low, high):
        return 10 ** random.uniform(low, high, 4000)

    signs = random.choice([-1.0, 1.0], 4000)
    strikes = magnitudes(-4, 5)
    prices = strikes * np.exp(random.normal(size=4000) * magnitudes(-4, 0.5))
    volatilities = random.choice([0.15, 0.5, 0.8, 1.5], 4000)
    scores = [*np.linspace(-37, 9, 4000), *signs * magnitudes(-20, 1), 0, 1e200, -1e200]
    tails = [*magnitudes(-307, 0), *1 - magnitudes(-16, 0), *0.5 + signs * magnitudes(-16, -0.31)]
    return {
        "option_delta": [
            *zip(signs, prices, strikes, magnitudes(-3, 1.7), volatilities, strict=True),
            *itertools.product([-1, 1], [-1, 0, 1, 2], [-1, 0, 1], [-1, 0, 1], [0.5]),
        ],
        "pfe_multiplier": [
            *zip(signs * magnitudes(-3, 12), magnitudes(-3, 12), itertools.repeat(0.05)),
            *itertools.product([-1, 0, 1], [0, 1e-300, 1], [0, 0.05, 1]),
            (math.nan, 1, 0.05),
        ],
        "normal_cdf": [(x,) for x in (*scores, math.inf, -math.inf, math.nan)],
        "normal_quantile": [(p,) for p in (*tails, 0.075, 0.5, 0.999, 0, 1, -1, 2, math.nan)],
    }


ARGUMENTS = _arguments()


def twin_sql(name, engine, arguments):
    """The macros need no more of dbt than its Jinja, `return` and dispatch."""
    macros = {}

    def give(value):
        raise MacroReturn(value)

    def returning(macro):
        def call(*values):
            try:
                return macro(*values)
            except MacroReturn as returned:
                return returned.value

        return call

    def dispatch(macro, _package):
        return macros.get(f"{engine}__{macro}") or macros[f"default__{macro}"]

    context = {"saccr": macros, "return": give, "adapter": SimpleNamespace(dispatch=dispatch)}
    for path in [*ROOT.glob("macros/formulas/*_twins.sql"), ROOT / "macros/engines/saccr_let.sql"]:
        module = get_environment().from_string(path.read_text()).make_module(context)
        for key, macro in vars(module).items():
            macros[key.removeprefix("dbt_macro__")] = returning(macro)
    return macros[f"saccr_{name}_twin"](*arguments)


def assert_twin_agrees(name, engine, evaluate):
    """evaluate(expression, table) gives the expression's values in the order of `position`."""
    width = len(ARGUMENTS[name][0])
    with_a_null = [[None if i == blank else 1 for i in range(width)] for blank in range(width)]
    rows = [*ARGUMENTS[name], *with_a_null]
    columns = {f"x{i}": pa.array([row[i] for row in rows], pa.float64()) for i in range(width)}
    table = pa.table({**columns, "position": range(len(rows))})

    values = evaluate(twin_sql(name, engine, columns), table)

    expected = getattr(udfs, name)(*table[:-width].columns[:width]).to_numpy()
    # Below 1e-307 a double itself has too few digits.
    np.testing.assert_allclose(values[:-width], expected, rtol=1e-12, atol=1e-307)
    assert values[-width:] == [None] * width
