"""Small books whose figures can be worked out in a comment."""


def book(*rows):
    """From the `(table, fields)` pairs of rules.rows. Rows with no id are numbered."""
    keys = {"trades": "trade_id", "collateral": "collateral_id", "sft_positions": "position_id"}
    tables = {"fx_rates": [{"currency_from": "USD", "currency_to": "GBP", "rate": 1}]}
    for table, fields in rows:
        held = tables.setdefault(table, [])
        held.append(
            ({keys[table]: f"{table[0].upper()}{len(held)}"} if table in keys else {}) | fields
        )
    return tables
