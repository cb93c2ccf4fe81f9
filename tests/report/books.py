"""Books for the report, whose figures are easy to tell."""

from returns.small_book import REPO, forward, in_set, tables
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


def margined_book():
    """One bank, whose name looks like a code of ours. Each set has an add-on of 120, or 400.

    WITHIN: RC is 50 + 10 - 20, so EAD is 1.4 x 160. Its cap leaves the variation margin out, and
    is 1.4 x (980 + 400). CAPPED: 1.4 x (5,000 + 120) against a cap of 1.4 x 400.
    """
    pooled = {"collateral_id": "POOLED", "netting_set_id": None, "margin_agreement_id": "BOTH"}
    return tables(
        ("fx_rates", {"currency_from": "USD", "currency_to": "GBP", "rate": 0.8}),
        rows.party("institution", "BANK", cqs=2, name="interest_rate"),
        rows.agreement("LOW", margin_threshold=50, minimum_transfer_amount=10),
        rows.agreement("HIGH", margin_threshold=5_000),
        rows.agreement("BOTH"),
        *in_set(
            "WITHIN",
            "BANK",
            forward(mtm_value=1_000),
            rows.variation_margin(980, collateral_id="VM"),
            rows.collateral(20, collateral_id="IM"),
            margin_agreement_id="LOW",
        ),
        *in_set("CAPPED", "BANK", forward(), margin_agreement_id="HIGH"),
        *in_set("FIRST", "BANK", forward(), margin_agreement_id="BOTH"),
        *in_set("SECOND", "BANK", forward(), margin_agreement_id="BOTH"),
        rows.variation_margin(70, **pooled),
        *in_set(
            "LOOSE",
            "BANK",
            forward(trade_id="T1"),
            rows.collateral(30, collateral_id="IGNORED"),
            is_legally_enforceable=False,
        ),
        forward(trade_id="T2", netting_set_id=None, counterparty_reference="BANK"),
        *in_set(
            "REPOS",
            "BANK",
            rows.given(500, position_id="LENT", **REPO),
            rows.received(300, position_id="TAKEN", **REPO),
        ),
    )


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
