"""Several agreements in one set (Art. 274(4)), and one over several sets (Art. 275(3))."""

from rules.formulas import margined_factor, multiplier
from rules.harness import Case, each
from rules.rows import (
    agreement,
    collateral,
    forward,
    margined_set,
    netting_set,
    variation_margin,
)

OTHER = {"margin_agreement_id": "@other"}

SEVERAL_AGREEMENTS = [
    Case(
        "agreements with one period offset",
        forward(),
        forward(is_long=False, notional=4_000, **OTHER),
        margined_set(),
        agreement(margin_threshold=10, minimum_transfer_amount=1),
        agreement("@other", margin_threshold=20, minimum_transfer_amount=2),
        rc=33,
        addon_aggregate=0.04 * 6_000 * 0.3,
    ),
    Case(
        "agreements with two periods do not offset",
        forward(),
        forward(is_long=False, notional=2_000, **OTHER),
        margined_set(),
        agreement(),
        agreement("@other", remargining_frequency_days=5),
        ead_ccr=1.4 * (120 + 80 * margined_factor(14)),
    ),
    Case(
        "an agreement counts once however many trades it has",
        forward(),
        forward(**OTHER),
        forward(**OTHER),
        margined_set(),
        agreement(),
        agreement("@other", margin_threshold=20),
        rc=20,
    ),
    Case(
        "margined and unmargined trades share one multiplier",
        forward(mtm_value=-300),
        forward(mtm_value=100, notional=1_000, is_long=False, is_margined=False),
        margined_set(),
        agreement(),
        ead_ccr=1.4 * 160 * multiplier(-200, 120 + 40),
    ),
    Case(
        "the cap run treats the set as one",
        forward(),
        forward(is_long=False, notional=9_000, is_margined=False),
        margined_set(),
        agreement(),
        ead_margined=1.4 * (120 + 360),
        ead_ccr=1.4 * 40,
        ead_basis="capped",
    ),
    Case(
        "one margined trade in an unmargined set",
        forward(),
        forward(**OTHER),
        agreement("@other", minimum_transfer_amount=5),
        ead_ccr=1.4 * (5 + 400 + 120),
    ),
    Case(
        "collateral takes the longest period",
        forward(),
        forward(**OTHER),
        margined_set(),
        agreement(),
        agreement("@other", mpor_days=40),
        variation_margin(100, currency="USD"),
        c_net=100 * (1 - 0.08 * 2),
    ),
]


@each(SEVERAL_AGREEMENTS)
def test_several_agreements_in_one_set(case, run):
    case.check(run)


def shared(name, values, *rows, **expected):
    """Sets `@a`, `@b`, ... under one agreement; each keyword gives a figure per set."""
    ids = [f"@{letter}" for letter in "abc"[: len(values)]]
    return Case(
        f"shared agreement, {name}",
        agreement(margin_threshold=5_000),
        *[margined_set(set_id) for set_id in ids],
        *[forward(netting_set_id=i, mtm_value=v) for i, v in zip(ids, values, strict=True)],
        *rows,
        others={
            set_id: {column: figures[position] for column, figures in expected.items()}
            for position, set_id in enumerate(ids)
        },
    )


POOL = {"netting_set_id": None, "margin_agreement_id": "@csa"}

SHARED_AGREEMENTS = [
    shared(
        "no threshold, no offset, unmargined add-on",
        [300, -100],
        rc=[300, 0],
        ead_ccr=[1.4 * 700, 560 * multiplier(-100, 400)],
        ead_basis=["shared_agreement"] * 2,
    ),
    shared("held margin", [300, 100, -500], variation_margin(200, **POOL), rc=[150, 50, 0]),
    shared("held above the values", [300, 100], variation_margin(401, **POOL), rc=[0, 0]),
    shared(
        "posted within the negative values",
        [300, -100],
        variation_margin(99, is_posted=True, **POOL),
        rc=[300, 0],
    ),
    shared(
        "posted beyond the negative values",
        [300, -100],
        variation_margin(130, is_posted=True, **POOL),
        rc=[330, 0],
    ),
    shared(
        "no positive value",
        [-10, -30],
        variation_margin(100, is_posted=True, **POOL),
        rc=[30, 30],
    ),
    shared(
        "haircut at the margin period",
        [300, 0],
        variation_margin(100, currency="USD", **POOL),
        rc=[300 - 92, 0],
    ),
    shared(
        "margin booked on one set serves all",
        [100, 300],
        variation_margin(200, netting_set_id="@a"),
        rc=[50, 150],
        pfe_multiplier=[1, 1],
    ),
    shared(
        "a set's own independent collateral",
        [0, 0],
        collateral(200, netting_set_id="@a"),
        pfe_multiplier=[multiplier(-200, 400), 1],
    ),
    Case(
        "posted margin outlives a sharer that does not net",
        agreement(),
        *(margined_set(), forward()),
        *(margined_set("@b", is_legally_enforceable=False), forward(netting_set_id="@b")),
        variation_margin(100, is_posted=True, **POOL),
        rc=100,
        others={"@b__split__@t2": {"ead_ccr": 560}},
    ),
    Case(
        "collateral under an agreement with one set",
        forward(mtm_value=100),
        netting_set(margin_agreement_id="@csa"),
        agreement(),
        variation_margin(70, **POOL),
        ead_ccr=1.4 * (30 + 120),
    ),
]


@each(SHARED_AGREEMENTS)
def test_one_agreement_over_several_sets(case, run):
    case.check(run)
