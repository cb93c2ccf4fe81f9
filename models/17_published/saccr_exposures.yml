models:
  - name: saccr_exposures
    config: {access: public, contract: {enforced: true}}
    description: >
      One row per thing that bears capital: a derivative or securities financing set, a default fund
      contribution or a failed trade (Art. 92).
    columns:
      - name: exposure_reference
        data_type: string
        description: >
          `ccr__<netting set>`, `sft__<netting set>`, `df__<contribution>` or `settlement__<failed
          trade>`.
      - name: risk_type
        data_type: string
        description: >
          `CCR_DERIVATIVE` (Art. 274), `CCR_SFT` (Art. 220, 223), `CCR_DEFAULT_FUND` (Art. 307) or
          `SETTLEMENT` (Art. 378, 379).
      - name: ccr_method
        data_type: string
        description: >
          `sa_ccr`, `simplified` or `oem` (Art. 273); else `comprehensive`, `default_fund`, `dvp` or
          `free_delivery`.
      - name: source_netting_set_id
        data_type: string
        description: >
          The netting set after the gates; null for a default fund or failed trade (Art. 272(4)).
      - name: counterparty_reference
        data_type: string
        description: "The counterparty (Art. 273(6))."
      - name: drawn_amount
        data_type: double
        description: >
          The exposure value that is weighted, after incurred CVA. At a QCCP's default fund, the
          pre-funded part (Art. 273(6), 308).
      - name: incurred_cva
        data_type: double
        description: "The write-down taken off this exposure (Art. 273(6))."
      - name: exposure_class
        data_type: string
        description: >
          The entity type, with a QCCP as `institution`, another CCP as `corporate` and an
          individual as `retail`; or `defaulted` (Art. 107(2), 112).
      - name: clearing_role
        data_type: string
        description: >
          `bilateral`, `member`, `facing_client`, `client_protected`, `client_joint_default`,
          `client_unassessed` or `client_unprotected` (Art. 304-306).
      - name: approach
        data_type: string
        description: "`standardised`, `foundation_irb` or `advanced_irb`, as applied (Art. 107)."
      - name: risk_weight
        data_type: double
        description: "As a fraction (Art. 113, 153, 305, 306, 308, 378)."
      - name: supporting_factor
        data_type: double
        description: "The SME factor, else 1 (Art. 501)."
      - name: rwa
        data_type: double
        description: "Drawn amount x risk weight x supporting factor (Art. 113(2), 151)."
      - name: rwa_standardised
        data_type: double
        description: "RWA at standardised weights, for the output floor (Art. 92)."
      - name: pd
        data_type: double
        description: "Under IRB, after its floor (Art. 160)."
      - name: lgd
        data_type: double
        description: >
          Under IRB, after its floor; 1 on any specific wrong-way set (Art. 161, 291(5)(c)).
      - name: maturity
        data_type: double
        description: "Under IRB, M in years (Art. 162)."
      - name: regulatory_reference
        data_type: string
        description: "The article that gave the risk weight."
