"""Seeded random books that are valid under every regime and reach every stage."""

import random

POUNDS_PER = {"GBP": 1, "USD": 0.76, "EUR": 0.86, "JPY": 0.005, "SEK": 0.08, "NOK": 0.075}
CURRENCIES = list(POUNDS_PER)
ASSET_CLASSES = ("interest_rate", "fx", "credit", "equity", "commodity")
ENTITY_TYPES = (
    *("institution", "corporate") * 3,
    *("sovereign", "regional_government", "public_sector_entity", "development_bank"),
    *("international_organisation", "individual", "ccp", "ccp"),
)
COMMODITIES = {
    "oil": "energy",
    "gas": "energy",
    "power": "electricity",
    "tin": "metals",
    "rye": "agricultural",
    "rain": "climate",
    "freight": "other",
}
DEBT = ("sovereign_debt", "other_debt", "securitisation")
COLLATERAL = ("cash", "cash", *DEBT, "gold", "main_index_equity", "other_listed_equity", "other")
CONDITIONS = ("has_segregation", "has_portability", "has_legal_opinion")


def random_book(seed, counterparties=60, asset_classes=ASSET_CLASSES):
    """Table name -> rows. Add `other` to the classes where the regime and method have it."""
    maker = BookMaker(seed, asset_classes)
    for number in range(counterparties):
        maker.add_counterparty(f"C{number}")
    return {
        table: [{k: v for k, v in row.items() if v is not None} for row in rows]
        for table, rows in maker.tables.items()
    }


class BookMaker(random.Random):
    def __init__(self, seed, asset_classes):
        super().__init__(seed)
        self.asset_classes, self.tables = asset_classes, {}
        for currency in CURRENCIES[1:]:
            rate = POUNDS_PER[currency]
            if self.chance(0.5):
                self.add("fx_rates", currency_from=currency, currency_to="GBP", rate=rate)
            else:
                self.add("fx_rates", currency_from="GBP", currency_to=currency, rate=1 / rate)
        self.add("counterparties", counterparty_reference="HOUSE", entity_type="ccp", is_qccp=True)

    def add(self, table, key=None, **fields):
        rows = self.tables.setdefault(table, [])
        rows.append(({key: f"{table[0].upper()}{len(rows)}"} if key else {}) | fields)
        return rows[-1]

    def chance(self, probability):
        return self.random() < probability

    def maybe(self, probability, value):
        return value if self.chance(probability) else None

    def amount(self, pounds, currency="GBP"):
        return round(pounds * self.lognormvariate(0, 1) / POUNDS_PER[currency], 2)

    def years(self):
        return self.choice([1, 5, 0.02] + [round(self.lognormvariate(0.7, 1.2), 3) + 0.01] * 12)

    def add_counterparty(self, reference):
        kind = self.choice(ENTITY_TYPES)
        party = self.add(
            "counterparties",
            counterparty_reference=reference,
            entity_type=kind,
            cqs=None if kind == "individual" else self.maybe(0.7, self.randint(1, 6)),
            sovereign_cqs=self.maybe(0.8, self.randint(1, 6)),
            is_qccp=kind == "ccp" and self.chance(0.6),
            is_defaulted=kind == "corporate" and self.chance(0.1),
            incurred_cva=self.maybe(0.2 * (kind != "ccp"), self.amount(1e5)),
        )
        if kind == "institution":
            party["scra_grade"] = self.choice(["A+", "A", "B", "C", None])
        if kind == "corporate":
            party["counterparty_type"] = self.choice(
                ["financial", "pension", *["non_financial"] * 3]
            )
        if kind in ("institution", "corporate") and self.chance(0.5):
            party |= {
                "approach": self.choice(["foundation_irb", "advanced_irb"]),
                "pd": None if party["is_defaulted"] else 10 ** self.uniform(-4, -0.8),
                "lgd": self.uniform(0.1, 0.8),
                "elbe": self.uniform(0.1, 0.5) if party["is_defaulted"] else None,
                "annual_sales": 10 ** self.uniform(6.3, 9.3),
                "is_large_financial": kind == "institution" and self.chance(0.5),
            }
        shared = self.add_agreement() if self.chance(0.15) else None
        for _ in range(self.randint(2 if shared else 1, 3)):
            self.add_derivative_set(party, shared)
        if shared:
            self.add_collateral(margin_agreement_id=shared, margin_type="variation")
        if self.chance(0.3):
            self.add_financing_set(reference)
        if kind == "ccp":
            self.add_default_fund(reference)
        elif self.chance(0.3):
            self.add_failed_trade(reference)

    def add_agreement(self):
        currency = self.choice(CURRENCIES)
        return self.add(
            "margin_agreements",
            "margin_agreement_id",
            margin_threshold=self.choice([0, self.amount(2e5, currency)]),
            minimum_transfer_amount=self.amount(1e4, currency),
            currency=currency,
            remargining_frequency_days=self.choice([1, 1, 1, 5]),
            mpor_days=self.maybe(0.2, self.randint(5, 30)),
            dispute_count=self.choice([0, 0, 0, 2, 3]),
        )["margin_agreement_id"]

    def add_derivative_set(self, party, shared):
        agreement = shared or (self.add_agreement() if self.chance(0.6) else None)
        row = self.add(
            "netting_sets",
            "netting_set_id",
            counterparty_reference=party["counterparty_reference"],
            is_legally_enforceable=bool(shared) or self.chance(0.9),
            margin_agreement_id=agreement,
            is_margined=self.maybe(0.1 * bool(agreement and not shared), False),
            settlement_currency="GBP" if shared else self.choice(CURRENCIES[:3]),
            is_illiquid=not shared and self.chance(0.1),
            is_trading_book=not shared and self.chance(0.5),
            is_subordinated=self.chance(0.1),
            effective_maturity=self.maybe(0.3, self.years()),
        )
        bilateral = shared or party["entity_type"] != "institution" or self.chance(0.5)
        is_client = not bilateral and self.chance(0.7)
        row["is_facing_client"] = not bilateral and not is_client
        if is_client:
            row["ccp_reference"] = "HOUSE"
            row |= {name: self.choice([True] * 6 + [False, None]) for name in CONDITIONS}
            row["has_joint_default_protection"] = self.maybe(0.3, False)
        several = agreement and not shared and row["is_margined"] is None and self.chance(0.25)
        terms = (
            [{}, {"is_margined": False}, {"margin_agreement_id": self.add_agreement()}]
            if several
            else [{}]
        )
        common = {"netting_set_id": row["netting_set_id"], "is_client_cleared": is_client}
        self.add_trade(common)
        for _ in range(self.choice([0, 2, 5, 10, 25])):
            trade = common | self.choice(terms) | {"is_legally_enforceable": self.chance(0.97)}
            self.add_trade(trade, is_wrong_way=self.chance(0.02))
        for _ in range(0 if shared else self.randint(0, 3)):
            role = self.choice(["variation", "independent"]) if agreement else "independent"
            self.add_collateral(netting_set_id=row["netting_set_id"], margin_type=role)

    def add_trade(self, common, is_wrong_way=False):
        trade_id = f"T{len(self.tables.get('trades', []))}"
        has_amount = is_wrong_way and self.chance(0.7)
        for leg_id in ["a", "b"] if self.chance(0.08) else [None]:
            currency = self.choice(CURRENCIES)
            self.add(
                "trades",
                trade_id=trade_id,
                leg_id=leg_id,
                is_long=self.chance(0.5),
                mtm_value=self.choice([-1, 1]) * self.amount(4e4, currency),
                mtm_currency=currency,
                is_specific_wwr=is_wrong_way,
                jump_to_default_exposure=self.amount(5e5, currency) if has_amount else None,
                **common | self.risk_terms(self.choice(self.asset_classes)),
            )

    def risk_terms(self, asset_class):
        currency, other = self.sample(CURRENCIES[: self.choice([2, 3, 6])], 2)
        maturity = self.years()
        leg = {
            "asset_class": asset_class,
            "currency": currency,
            "notional": self.amount(2e6, currency),
            "maturity_years": maturity,
        }
        name = self.randint(1, 8)
        if asset_class in ("interest_rate", "credit") and self.chance(0.3):
            leg["start_years"] = maturity * self.uniform(-1, 0.9)
            leg["end_years"] = self.maybe(0.5, maturity + self.years())
        if asset_class == "fx":
            leg |= {
                "currency_leg2": other,
                "notional_leg2": self.maybe(0.8, self.amount(2e6, other)),
            }
        if asset_class in ("credit", "equity", "other"):
            leg["reference_entity"] = f"{asset_class} {name}"
            leg["is_index"] = name > 6 and asset_class != "other"
        if asset_class == "credit":
            leg["reference_cqs"] = {7: "IG", 8: "SG"}.get(name, name)
        if asset_class == "commodity":
            reference = self.choice(list(COMMODITIES))
            leg |= {"commodity_reference": reference, "commodity_type": COMMODITIES[reference]}
        if asset_class in ("equity", "commodity") and self.chance(0.5):
            units = {"number_of_units": self.amount(5e3), "market_price": self.amount(60, currency)}
            leg |= units | {"notional": None}
        if asset_class == "interest_rate" and self.chance(0.1):
            leg["is_inflation"] = True
        elif asset_class == "interest_rate" and self.chance(0.15):
            return leg | {"basis_pair": "/".join(self.sample(["1M", "3M", "OIS"], 2))}
        elif asset_class in ("interest_rate", "fx", "equity") and self.chance(0.08):
            return leg | {"is_volatility": True}
        elif asset_class == "credit" and name > 6 and self.chance(0.5):
            attachment = self.uniform(0, 0.3)
            return leg | {"cdo_attachment": attachment, "cdo_detachment": attachment + 0.05}
        return leg | self.option_terms(asset_class, maturity) if self.chance(0.25) else leg

    def option_terms(self, asset_class, maturity):
        is_rate = asset_class == "interest_rate"
        price = self.choice([0.0008, 0.03]) if is_rate else self.uniform(0.5, 150)
        shift = self.maybe(0.3 * is_rate, 0.01)
        return {
            "option_type": self.choice(["call", "put"]),
            "option_underlying_price": price - (0.005 if shift else 0),
            "option_strike": price * self.uniform(0.7, 1.4),
            "option_expiry_years": maturity * self.uniform(0.2, 1),
            "option_shift": shift,
        }

    def asset(self, pounds):
        kind, currency = self.choice(COLLATERAL), self.choice(CURRENCIES[:3])
        return {
            "collateral_type": kind,
            "market_value": self.amount(pounds, currency),
            "currency": currency,
            "issuer_cqs": self.randint(1, 5) if kind in DEBT else None,
            "residual_maturity_years": self.years() * 2 if kind in DEBT else None,
        }

    def add_collateral(self, **owner):
        self.add(
            "collateral",
            "collateral_id",
            is_posted=self.chance(0.4),
            is_segregated=self.chance(0.2),
            haircut=self.maybe(0.1, self.uniform(0, 0.3)),
            **owner | self.asset(1e5),
        )

    def add_financing_set(self, reference):
        set_id = self.add(
            "netting_sets",
            "netting_set_id",
            counterparty_reference=reference,
            is_legally_enforceable=True,
            effective_maturity=self.years(),
        )["netting_set_id"]
        kind = self.choice(["repo", "securities_lending", "margin_loan"])
        securities = [self.asset(1) | {"security_id": f"{set_id}-{n}"} for n in range(3)]
        for number in range(self.randint(1, 4)):
            gives_cash, security = self.chance(0.5), self.choice(securities)
            cash = {"collateral_type": "cash", "currency": self.choice(CURRENCIES[:3])}
            value = self.amount(1e6)
            for position in (
                security | {"is_given": not gives_cash},
                cash | {"is_given": gives_cash},
            ):
                size = value * self.uniform(0.97, 1.03) / POUNDS_PER[position["currency"]]
                self.add(
                    "sft_positions",
                    "position_id",
                    trade_id=f"{set_id}-R{number}",
                    netting_set_id=set_id,
                    transaction_type=kind,
                    **position | {"market_value": size},
                )

    def add_default_fund(self, reference):
        self.add(
            "default_fund_contributions",
            "contribution_id",
            ccp_reference=reference,
            prefunded_amount=self.uniform(1e5, 5e6),
            unfunded_amount=self.amount(1e5),
            k_ccp=self.choice([1e5, 2e7, 5e9]),
            df_ccp=self.amount(1e7),
            df_cm=self.uniform(5e8, 1e9),
            currency=self.choice(CURRENCIES),
        )

    def add_failed_trade(self, reference):
        if self.chance(0.5):
            terms = {"settlement_type": "dvp", "is_buyer": self.chance(0.5)}
            amounts = ("agreed_settlement_price", "current_market_value")
        else:
            terms = {"settlement_type": "free_delivery"}
            amounts = ("value_transferred", "current_positive_exposure")
        self.add(
            "failed_trades",
            "failed_trade_id",
            counterparty_reference=reference,
            working_days_past_due=self.choice([1, 4, 5, 20, 40, 60]),
            currency=self.choice(CURRENCIES),
            **terms | {name: self.amount(1e5) for name in amounts},
        )
