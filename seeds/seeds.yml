# Every column's type is stated: dbt would read paragraph 52.10 as the number 52.1.
seeds:
  - name: saccr_regimes
    description: >
      The regimes. `starts_on` dates the first parameters, which also serve any earlier reporting
      date. With no regime set, the latest `default_from` on or before the reporting date decides.
      `sales_currency` is that of the size thresholds in Art. 151(8), 153(4) and 501.
      `home_currency`, if any, is the only one that earns the own-currency weights (Art. 114(4), 115(5)).
      A claim of them in a currency outside `member_currencies`, if any, draws a warning.
    config:
      column_types:
        regime: string
        description: string
        starts_on: date
        default_from: date
        sales_currency: string
        home_currency: string
        member_currencies: string

  - name: saccr_parameters
    description: >
      Single regulatory numbers by regime and date, each with its article. A switch is 1 or 0, and
      0 also stands where a regime has no such rule.
    config:
      column_types: {regime: string, parameter: string, valid_from: date, value: double, article: string, evidence: string}
    columns:
      - &evidence
        name: evidence
        description: >
          How the figure is known. `primary`: read in the law (for the UK, in a third party's extraction
          of it, or in the EU text of 2020 that the UK retained).
          `secondary`: read in a source that quotes it. `unverified`:
          recalled, or assumed to follow the EU rule. `reading`: the law is open, and this is our choice.

  - name: saccr_supervisory_factors
    description: >
      Supervisory factors, correlations and option volatilities (Art. 279a, 280a-280f), and the
      factors of the original exposure method (Art. 282(4)). A trade with no row here is an error.
      A `basket` takes its factor from the trade.
    config:
      column_types:
        regime: string
        asset_class: string
        subclass: string
        commodity_set: string
        supervisory_factor: double
        correlation: double
        option_volatility: double
        original_exposure_factor: double
        article: string
        evidence: string
    columns: [*evidence]

  - name: saccr_haircuts
    description: >
      Supervisory haircuts for ten business days (Art. 224). Collateral with no row here is
      ineligible (Art. 197). A blank bound is open. What `is_for_financing_only` does not secure
      derivatives (Art. 276(1)).
    config:
      column_types:
        regime: string
        collateral_type: string
        cqs_from: int
        cqs_to: int
        years_above: double
        years_up_to: double
        haircut: double
        needs_trading_book: boolean
        is_for_financing_only: boolean
        article: string
        evidence: string
    columns: [*evidence]

  - name: saccr_risk_weights
    description: >
      Standardised risk weights (Art. 113-127). A step is a credit quality step, `unrated`, the grade
      of an unrated institution, or `any`. A ladder ending in `_by_sovereign` takes the sovereign's step.
    config:
      column_types: {regime: string, ladder: string, step: string, risk_weight: double, article: string, evidence: string}
    columns: [*evidence]

  - name: saccr_irb_classes
    description: >
      IRB floors and foundation LGDs by entity type (Art. 160, 161). A type with no row here may
      not use IRB.
    config:
      column_types:
        regime: string
        entity_type: string
        pd_floor: double
        senior_lgd: double
        non_financial_senior_lgd: double
        own_lgd_floor: double
        article: string
        evidence: string
    columns: [*evidence]

  - name: saccr_settlement_factors
    description: Capital per unit of price difference on a late delivery-versus-payment trade (Art. 378).
    config:
      column_types: {regime: string, first_day: int, last_day: int, factor: double, article: string, evidence: string}
    columns: [*evidence]

  - name: saccr_ratings
    description: >
      The usual mapping of long-term agency ratings, in upper case, to credit quality steps
      (Art. 136). A bank whose agency maps otherwise gives the step itself.
    config:
      column_types: {rating: string, cqs: int, is_index_only: boolean}

  - name: saccr_articles
    description: >
      The article that `saccr explain` cites for each step that has no parameter to carry one
      (Art. 272-306). No figure depends on it.
    config:
      column_types: {regime: string, step: string, article: string, evidence: string}

  - name: saccr_currency_ranks
    description: >
      The order in which the market quotes currencies, which fixes one order for each FX pair
      (CRE52.59). The lower rank comes first. A currency with no row ranks 0, and ties go by the
      alphabet. A code with a `metal` is a commodity (Art. 280e).
    config:
      column_types: {currency: string, quote_rank: int, metal: string}
