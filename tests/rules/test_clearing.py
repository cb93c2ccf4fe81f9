"""Trade exposures to CCPs, default funds and the cap on both (Art. 303 to 310)."""

from rules.harness import By, Case, each
from rules.rows import forward, fund, netting_set, party, qccp

CONDITIONS = ("has_segregation", "has_portability", "has_legal_opinion")
ASSESSED = dict.fromkeys(CONDITIONS, True)


def as_client(name, weight, warnings=(), ccp=None, **conditions):
    """Through a member whose own weight is 100%."""
    return Case(
        f"client, {name}",
        forward(is_client_cleared=True),
        netting_set(ccp_reference="@ccp", **conditions),
        party("institution", cqs=4),
        ccp or qccp("@ccp"),
        risk_weight=weight,
        warnings=warnings,
    )


TRADE_EXPOSURES = [
    as_client("protected", 0.02, **ASSESSED),
    as_client("exposed to joint default", 0.04, has_joint_default_protection=False, **ASSESSED),
    *[as_client(f"{name} false", 1, **ASSESSED | {name: False}) for name in CONDITIONS],
    *[
        as_client(f"{name} blank", 0.04, ["CCR013"], **ASSESSED | {name: None})
        for name in CONDITIONS
    ],
    as_client("one false and two blank", 1, has_portability=False),
    as_client("CCP does not qualify", 1, None, party("ccp", "@ccp", cqs=1), **ASSESSED),
    Case(
        "client that names the QCCP and fails a condition",
        forward(is_client_cleared=True),
        netting_set(has_portability=False),
        qccp(cqs=2),
        risk_weight=By(0.3, uk_crr=0.5),
        exposure_class="institution",
    ),
    Case("own weight at a QCCP", forward(), qccp(risk_weight=1), rwa=11.2, rwa_standardised=11.2),
    Case(
        "facing a client",
        forward(),
        netting_set(is_facing_client=True),
        party("corporate", cqs=4),
        risk_weight=1,
    ),
    Case(
        "split at a QCCP",
        forward(is_legally_enforceable=False),
        qccp(),
        others={"@__split__@t1": {"risk_weight": 0.02}},
    ),
]


@each(TRADE_EXPOSURES)
def test_trade_exposure_weight(case, run):
    case.check(run)


def default_fund(name, rwa, *rows, **expected):
    return Case(f"default fund, {name}", *rows, others={"@fund": {"rwa": rwa} | expected})


DEFAULT_FUNDS = [
    default_fund("under the floor", 2, qccp(), fund(k_ccp=15), risk_type="CCR_DEFAULT_FUND"),
    default_fund("over the floor", 12.5 * 0.17, qccp(), fund(k_ccp=17)),
    default_fund("unfunded is free", 62.5, qccp(), fund(unfunded_amount=9_000)),
    default_fund("only unfunded", 0, qccp(), fund(prefunded_amount=0, unfunded_amount=50)),
    default_fund("in euros", 50, qccp(), fund(currency="EUR"), rwa_standardised=50),
    default_fund(
        "not qualifying",
        12.5 * 130,
        party("ccp", cqs=1),
        fund(unfunded_amount=30, k_ccp=None, df_ccp=None, df_cm=None),
        drawn_amount=130,
    ),
    Case(
        "default fund, of a sovereign",
        party("sovereign"),
        fund(),
        error=("CCR117", "ccp_reference"),
        others={"@fund": None},
    ),
    default_fund("under the cap", 12.5 * 99, qccp(), fund(k_ccp=9_900)),
    default_fund("over the cap", 12.5 * 100, qccp(), fund(k_ccp=10_100)),
    default_fund(
        "unfunded raises the cap", 12.5 * 120, qccp(), fund(k_ccp=30_000, unfunded_amount=20)
    ),
    # As a non-qualifying CCP of step 2, the trades would cost 50% x 560 and the fund 1,250.
    Case(
        "default fund, trades raise the cap",
        qccp(cqs=2),
        forward(),
        fund(k_ccp=30_000),
        rwa=11.2,
        others={"@fund": {"rwa": 280 + 1_250 - 11.2}},
    ),
    Case(
        "default fund, one cap for two funds",
        qccp(),
        fund(k_ccp=15_000),
        fund("@second", k_ccp=4_000),
        others={"@fund": {"rwa": 12.5 * 150}, "@second": {"rwa": 12.5 * 40}},
    ),
    Case(
        "default fund, two funds over the cap",
        qccp(),
        fund(k_ccp=30_000),
        fund("@second", k_ccp=10_000),
        others={"@fund": {"rwa": 2_500 * 0.75}, "@second": {"rwa": 2_500 * 0.25}},
    ),
]


@each(DEFAULT_FUNDS)
def test_default_fund(case, run):
    case.check(run)
