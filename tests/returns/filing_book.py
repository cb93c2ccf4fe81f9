"""The small book, with what the EU's returns ask on top of it."""

from returns.small_book import BOOK, forward, in_set, tables
from rules import rows

EU = {"regime": "eu_crr3", "reports": True}
# No return reads Tier 1. With it, these runs share the compiled plan of tests/measures.
MEASURES = {"cva": True, "leverage": True, "tier1": 1e9, "total_assets": 1e9}


def lei(stem):
    """ISO 17442's check digits."""
    number = int("".join(str(int(character, 36)) for character in stem + "00"))
    return f"{stem}{98 - number % 97:02}"


BANK_LEI = lei("SACCR0EXAMPLE0BANK")


def identified(book, **by_reference):
    def identity(party):
        reference = party["counterparty_reference"]
        own = {"national_code": f"N-{reference}", "country_code": "de"}
        return own | {"finrep_sector": "other_financial"} | by_reference.get(reference, {})

    return book | {"counterparties": [party | identity(party) for party in book["counterparties"]]}


def with_more(book, *listed):
    more = tables(*listed)
    for table in more.keys() & {"trades", "collateral", "sft_positions"}:
        for row in more[table]:
            key = next(iter(row))
            row[key] = f"M{row[key]}"
    return {table: book.get(table, []) + more.get(table, []) for table in book | more}


FILING_BOOK = identified(
    with_more(
        BOOK,
        rows.party(
            "corporate",
            "OWN_LGD",
            approach="advanced_irb",
            pd=0.002,
            lgd=0.3,
            counterparty_type="non_financial",
            name="#nil",
        ),
        rows.party(
            "public_sector_entity",
            "AGENCY",
            approach="foundation_irb",
            pd=0.0004,
            name='=Agency, "North"',
        ),
        *in_set("WRITTEN", "OWN_LGD", rows.cds(is_long=False, mtm_value=-70)),
        *in_set("PUBLIC", "AGENCY", forward()),
    ),
    BANK={"lei": lei("SACCR0EXAMPLE0PEER"), "finrep_sector": "credit_institution"},
)
