models:
  - name: saccr_trades
    config: {access: public, contract: {enforced: true}}
    description: "One row per trade leg, in the calculation that decided its set's figure (Art. 279-279c)."
    columns:
      - name: trade_id
        data_type: string
        description: "The trade (Art. 271)."
      - name: leg_id
        data_type: string
        description: "The leg, for a trade with several (Art. 274(6), 277(3))."
      - name: netting_set_id
        data_type: string
        description: >
          The netting set after the gates (Art. 272(4), 291(5)(a)). A carved-out trade's ends in
          `__split__<trade>`, `__wwr__<trade>` or both.
      - name: original_netting_set_id
        data_type: string
        description: "The netting set as the book states it (Art. 272(4))."
      - name: asset_class
        data_type: string
        description: "The risk category (Art. 277(1))."
      - name: hedging_set
        data_type: string
        description: >
          A label that is unique within the netting set and class, such as `USD`, `EUR/USD`,
          `energy` or `USD basis SOFR/TBILL` (Art. 277a).
      - name: risk_factor
        data_type: string
        description: "The currency, pair, name or commodity (Art. 277(2))."
      - name: mtm_value
        data_type: double
        description: "Market value, positive when the counterparty owes (Art. 272(12))."
      - name: notional
        data_type: double
        description: "The notional, units x price or FX leg that gives the size (Art. 279b(1))."
      - name: start_years
        data_type: double
        description: "S (Art. 279b(1)(a))."
      - name: end_years
        data_type: double
        description: "E (Art. 279b(1)(a))."
      - name: maturity_years
        data_type: double
        description: "M, before its floor and cap; 0 if past (Art. 279c(1)(a))."
      - name: supervisory_duration
        data_type: double
        description: "Null outside interest rate and credit (Art. 279b(1)(a))."
      - name: adjusted_notional
        data_type: double
        description: "Notional x supervisory duration (Art. 279b)."
      - name: supervisory_delta
        data_type: double
        description: "Signed for the order of the pair in `hedging_set` (Art. 279a)."
      - name: maturity_factor
        data_type: double
        description: "Margined or unmargined, as the deciding calculation had it (Art. 279c)."
      - name: effective_notional
        data_type: double
        description: "Delta x adjusted notional x maturity factor: the risk position (Art. 279)."
