"""Books for the report, whose figures are easy to tell."""

from returns.small_book import in_set, tables
from rules import rows

AWKWARD_NAMES = [
    "<script>document.title = 'ran'</script>",
    "</svg><img src=x onerror=\"document.title = 'ran'\">",
    "=1+1",
    "{=SUM(1,1)}",
    "https://example.com",
    "<r><t>rich</t></r>",
    "{{ 7 * 7 }} &amp; Söhne 株式会社",
]


def awkward_book():
    """Each name is a counterparty, a set, a trade and a share, of EAD 448,000 x its place.

    The set BAD has an error.
    """
    listed = [rows.party("corporate", "BAD"), *in_set("BAD", "BAD", rows.swap(notional=-1))]
    for place, name in enumerate(AWKWARD_NAMES, 1):
        share = rows.equity(trade_id=name, reference_entity=name, notional=place * 1_000_000)
        listed += [rows.party("corporate", name, name=name)]
        listed += in_set(name, name, share, has_general_wwr_flag=True)
    return tables(*listed)


def wide_book(set_count):
    """Ten sets a counterparty. Set n has shares of n + 1 and 2(n + 1): EAD 1.344 x (n + 1)."""
    listed = [rows.party("corporate", f"P{number}") for number in range(set_count // 10)]
    for number in range(set_count):
        shares = [
            rows.equity(trade_id=f"T{number}-{size}", notional=size * (number + 1))
            for size in (1, 2)
        ]
        listed += in_set(f"S{number}", f"P{number // 10}", *shares)
    return tables(*listed)
