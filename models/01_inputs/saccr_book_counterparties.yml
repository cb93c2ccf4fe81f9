models:
  - name: saccr_book_counterparties
    description: "One row per counterparty, CCPs included."
    config: {meta: {table: counterparties, key: [counterparty_reference], required: true}}
    columns:
      - name: counterparty_reference
        description: "The counterparty."
        config: {meta: {type: id, required: true}}
      - name: name
        description: "For people to read."
        config: {meta: {type: text}}
      - name: entity_type
        description: "Sets the exposure class (Art. 112). `international_organisation` means one listed in Art. 118; class any other as a corporate."
        config:
          meta:
            type: choice
            required: true
            allowed:
              sovereign: [central_government, central_bank]
              regional_government: [local_authority]
              public_sector_entity: [pse]
              development_bank: [mdb]
              international_organisation: [international_organization]
              institution: [bank]
              corporate: []
              ccp: [central_counterparty]
              individual: []
      - name: cqs
        description: "Credit quality step 1 to 6, or a rating. Blank is unrated."
        config: {meta: {type: rating}}
      - name: sovereign_cqs
        description: "The step or rating of its sovereign (Art. 114(2A), 115, 116, 121, 122)."
        config: {meta: {type: rating}}
      - name: scra_grade
        description: "Grade of an unrated institution; `A+` is a strong A (Art. 121). Blank takes C, with a warning."
        config:
          meta:
            type: choice
            allowed:
              A+: []
              A: []
              B: []
              C: []
      - name: counterparty_type
        description: "Sets the UK alpha (Art. 274(2)). For IRB only `non_financial` is outside the financial sector, unless `is_financial_sector` is given."
        config:
          meta:
            type: choice
            default: financial
            allowed:
              financial: [fc]
              non_financial: [nonfinancial, nfc]
              pension: [pension_fund, pension_scheme]
      - name: is_financial_sector
        description: "IRB: a financial sector entity, which a pension scheme or fund may not be (Art. 4(1)(27), 151(8), 161(1)). Blank follows `counterparty_type`. An institution always is one."
        config: {meta: {type: flag}}
      - name: is_qccp
        description: "A qualifying CCP (Art. 4(1)(88))."
        config: {meta: {type: flag, default: false}}
      - name: is_sme
        description: "A small or medium-sized enterprise (Art. 122, 501)."
        config: {meta: {type: flag, default: false}}
      - name: is_defaulted
        description: "In default (Art. 178)."
        config: {meta: {type: flag, default: false}}
      - name: risk_weight
        description: "The bank's own standardised weight, for cases that the tables do not cover. It never displaces 2% or 4%."
        config: {meta: {type: number, min: 0, max: 12.5}}
      - name: approach
        description: "How the bank weights this counterparty (Art. 107)."
        config:
          meta:
            type: choice
            default: standardised
            allowed:
              standardised: [standardized, sa]
              foundation_irb: [firb, f_irb]
              advanced_irb: [airb, a_irb]
      - name: pd
        description: "Probability of default. Required for IRB unless defaulted (Art. 160)."
        config: {meta: {type: number, min: 0, max: 1}}
      - name: lgd
        description: "The bank's own unsecured LGD. Required for advanced IRB (Art. 161)."
        config: {meta: {type: number, min: 0, max: 1}}
      - name: elbe
        description: "Best estimate of expected loss. Required for advanced IRB in default (Art. 153(1))."
        config: {meta: {type: number, min: 0, max: 1}}
      - name: annual_sales
        description: "The group's annual sales (Art. 151(8), 153(4))."
        config: {meta: {type: number, min: 0}}
      - name: annual_sales_currency
        description: "Blank is the reporting currency."
        config: {meta: {type: currency}}
      - name: is_large_financial
        description: "A large or unregulated financial sector entity (Art. 153(2))."
        config: {meta: {type: flag, default: false}}
      - name: incurred_cva
        description: "CVA already written down, in the reporting currency (Art. 273(6))."
        config: {meta: {type: number, min: 0}}
      - name: is_zero_weight_body
        description: "Claims 0% for a listed development bank or the ECB (Art. 114(3), 117(2))."
        config: {meta: {type: flag, default: false}}
      - name: is_treated_as_sovereign
        description: "Claims its sovereign's weight for a region or public sector entity (Art. 115(2), 116(4)). Under `uk_basel31`, for a region alone."
        config: {meta: {type: flag, default: false}}
      - name: is_intragroup
        description: "Claims 0% for an approved group member (Art. 113(6)), or in the EU a member of a protection scheme (Art. 113(7))."
        config: {meta: {type: flag, default: false}}
      - name: is_regulatory_retail
        description: "Claims 75% for an individual or SME that meets the retail criteria (Art. 123)."
        config: {meta: {type: flag, default: false}}
      - name: is_investment_grade
        description: "For an unrated corporate that the bank has permission to assess. True claims 65%. Under `uk_basel31`, false takes 135%, and an SME takes 85% either way (Art. 122(6), (11)). Under `eu_crr3` it acts on the output floor alone (Art. 465(3))."
        config: {meta: {type: flag}}
      - name: has_default_provisions
        description: "Claims 100% in default: specific provisions are at least 20% (Art. 127)."
        config: {meta: {type: flag, default: false}}
      - name: sme_total_owed
        description: "Claims the SME factor: what the SME's group owes the bank's, in the reporting currency (Art. 501)."
        config: {meta: {type: number, min: 0}}
      - name: local_currency
        description: "The currency of its country. In any other, an unrated institution takes at least its sovereign's weight (Art. 121), and `is_own_currency_funded` fails. Under `uk_basel31` it also marks a public sector entity as foreign (Art. 116(3))."
        config: {meta: {type: currency}}
      - name: legal_entity
        description: "This counterparty is that member of the bank's own group. Business between members in scope is left out."
        config: {meta: {type: text}}
      - name: cva_sector
        description: "CVA: the sector, which sets the weight (Art. 384(2)). Blank follows `entity_type` and `counterparty_type`, and a corporate is `other`."
        config:
          meta:
            type: choice
            allowed:
              sovereign: []
              local_government: []
              financial: []
              pension: []
              industry: []
              consumer: []
              technology: []
              health: []
              other: []
      - name: cva_cqs
        description: "CVA: the step that the bank's own rating maps to, used where `cqs` is blank (Art. 384). Under `uk_crr`, give 5 for an unrated name of high risk."
        config: {meta: {type: rating}}
      - name: connected_group_id
        description: "Large exposures: its group of connected clients (Art. 4(1)(39)). Blank is a group of its own, under its own id."
        config: {meta: {type: id}}
      - name: is_gsii
        description: "Large exposures: a global systemically important institution (Art. 395(1))."
        config: {meta: {type: flag, default: false}}
      - name: is_limit_exempt
        description: "Large exposures: the supervisor exempts it from the limit (Art. 400(2))."
        config: {meta: {type: flag, default: false}}
      - name: lei
        description: "C 34.06: its legal entity identifier."
        config: {meta: {type: text}}
      - name: national_code
        description: "C 34.06: its code, where it has no LEI."
        config: {meta: {type: text}}
      - name: country_code
        description: "C 34.06: the two-letter ISO code of the country where it is incorporated."
        config: {meta: {type: text}}
      - name: finrep_sector
        description: "C 34.06: its sector in the financial returns."
        config:
          meta:
            type: choice
            allowed:
              central_bank: []
              general_government: []
              credit_institution: []
              investment_firm: []
              other_financial: []
              non_financial: []
              household: []
