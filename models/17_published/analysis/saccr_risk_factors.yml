models:
  - name: saccr_risk_factors
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per maturity bucket, name, commodity or other risk factor of a hedging set, in the calculation
      that decided the netting set's figure (Art. 280a-280f).
    columns:
      - name: netting_set_id
        data_type: string
        description: "The netting set after the gates (Art. 272(4), 291(5)(a))."
      - name: sub_set_mpor_days
        data_type: int
        description: >
          In a divided set, the margin period of the sub-set, or 0 for its unmargined trades; else
          null (Art. 274(4)).
      - name: asset_class
        data_type: string
        description: "The risk category (Art. 277(1))."
      - name: hedging_set
        data_type: string
        description: "As in `saccr_hedging_sets` (Art. 277a)."
      - name: risk_factor
        data_type: string
        description: >
          The currency, pair, name or commodity within which trades offset in full (Art. 280a-280f).
      - name: subclass
        data_type: string
        description: >
          The row of the table of supervisory factors, such as `single_3` or `electricity` (Art.
          280c-280e).
      - name: maturity_bucket
        data_type: int
        description: "1, 2 or 3 for interest rates; else null (Art. 280a(3))."
      - name: leg_count
        data_type: bigint
        description: "The trade legs in the position (Art. 277(3))."
      - name: effective_notional
        data_type: double
        description: "D, the signed sum of their risk positions (Art. 279)."
      - name: supervisory_factor
        data_type: double
        description: >
          SF; under the original exposure method, its own factor (Art. 280a-280f, 282(4)).
      - name: weighted_position
        data_type: double
        description: "X = SF x D, with its sign (Art. 280a-280f)."
      - name: correlation
        data_type: double
        description: "rho, where the formula has one (Art. 280c-280e)."
      - name: coefficient
        data_type: double
        description: >
          The hedging set's coefficient: not 1 for basis and volatility sets (Art. 280).
      - name: aggregation
        data_type: string
        description: >
          How the hedging set combines its rows: `buckets` (Art. 280a), `single_factor` (Art.
          280c-280e), `net` (Art. 280b, 280f) or `gross` (Art. 281(2), 282(4)).
      - name: systematic_component
        data_type: double
        description: >
          The sum of rho x X over the hedging set, repeated on each of its rows (Art. 280c-280e).
      - name: idiosyncratic_component
        data_type: double
        description: >
          The sum of (1 - rho^2) x X^2 over the hedging set, repeated on each of its rows (Art.
          280c-280e).
      - name: addon_contribution
        data_type: double
        description: >
          This row's share of the hedging set's add-on, by Euler's rule. The shares add up to it; a
          hedge's is negative (Art. 280a-280f).
