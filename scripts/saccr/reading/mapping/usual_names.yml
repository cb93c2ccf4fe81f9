# What banks usually call our tables and columns. `saccr init --from` drafts a mapping by it, and a
# run warns of an unread heading that it lists. A heading belongs here only if it has one meaning.
# Where two columns share a heading, the first that models/01_inputs declares takes it.

# Words that count as one, in any heading or file name.
words:
  id: [ref, reference, no, nr, num, number, nbr, code, cd, key, identifier]
  trade: [trades, deal, deals, transaction, transactions, txn, trd, ticket, contract]
  counterparty: [counterparties, cpty, cp, cpy, ctpy, cparty, client, clients, customer, customers, cust, obligor]
  currency: [ccy, curr, cur, crncy]
  notional: [nominal, ntl, notl]
  amount: [amt]
  date: [dt]
  maturity: [mat]
  market: [mkt]
  value: [val]
  option: [opt]
  underlying: [underlier, und, undl]
  agreement: [agreements, agmt, agr]
  frequency: [freq]
  collateral: [coll, collat]
  quantity: [qty]
  years: [yrs]
  flag: [ind, indicator, flg]
  rate: [rates]
  position: [positions, pos]
  set: [sets]
  external: [ext]
  product: [prod]
  type: [typ]
  name: [nm]
  rating: [rtg]

# A draft never fills in the codes of these columns.
directions: [is_long, side, is_posted, is_given, is_buyer]

tables:
  trades:
    files: [trade, deriv, derivs, derivative, derivatives, otc, swaps, position, portfolio, blotter]
    # An amount's currency is its unit, so a draft asks for it.
    currency_of: {mtm_value: mtm_currency}
    # A column that says nothing without another.
    needs: {side: product}
    columns:
      trade_id: [trade, uti, trade id no, unique trade id]
      leg_id: [leg]
      netting_set_id: [netting set, netting id, netting agreement, netting agreement id, netting group, isda, isda id, master agreement, master agreement id, master id, agreement id, ns id]
      counterparty_reference: [counterparty, party id]
      product: [product type, product id, product name, instrument, instrument type, trade type]
      side: [buy sell, b s, bought sold, pay rec, pay receive, payer receiver, p r, direction, trade direction, buy sell flag, pay rec flag]
      asset_class: [asset, asset type, risk class, risk category, product, product type, instrument, instrument type, trade type]
      is_long: [long short, l s, long short flag, side, buy sell, b s, bought sold, pay rec, pay receive, p r, direction, trade direction, buy sell flag, pay rec flag]
      mtm_value: [mtm, mtm amount, mark to market, market value, mv, fair value, npv, pv, present value, dirty pv, current market value]
      mtm_currency: [mv currency, npv currency, pv currency, market value currency, fair value currency, valuation currency]
      currency: [trade currency, notional currency, currency 1, leg 1 currency, currency leg 1, notional currency 1]
      notional: [notional amount, notional value, current notional, trade notional, principal, face value, notional 1, leg 1 notional, notional leg 1]
      number_of_units: [units, quantity, id of shares, shares]
      market_price: [unit price, price per unit]
      currency_leg2: [currency 2, leg 2 currency, second currency, other currency, counter currency, notional currency 2]
      notional_leg2: [notional 2, leg 2 notional, counter amount, counter notional]
      maturity_date: [maturity, final maturity, final maturity date, termination date, termination, matures]
      maturity_years: [years to maturity, residual maturity years, remaining years]
      start_date: [start, effective date, effective]
      end_date: [underlying end date, underlying maturity, underlying maturity date]
      option_type: [call put, put call, c p, call put flag, put call flag]
      option_strike: [strike, strike price, strike rate, exercise price]
      option_underlying_price: [underlying price, underlying rate, forward price, forward rate]
      option_expiry_date: [option expiry, exercise date, last exercise date]
      option_shift: [lambda, shift]
      option_frequency_months: [caplet months, reset frequency months, frequency months]
      is_cash_settled: [cash settled, cash settlement, cash settled flag]
      digital_payoff: [digital payout, binary payoff, binary payout, digital amount]
      notional_multiple: [gearing, leverage, leverage factor, notional multiplier]
      next_reset_date: [next mtm reset, next mtm reset date, next settlement to market]
      nth_to_default: [nth, ntd]
      basket_size: [id of names, names in basket]
      reference_volatility: [volatility strike, vol strike, reference vol]
      cdo_attachment: [attachment, attachment point, attach]
      cdo_detachment: [detachment, detachment point, detach]
      reference_entity: [reference name, reference obligor, issuer, issuer name, underlying name]
      is_index: [index flag]
      reference_cqs: [reference rating, reference entity rating, issuer rating, underlying rating]
      commodity_type: [commodity class, commodity group, commodity sector]
      commodity_reference: [commodity, commodity name]
      is_inflation: [inflation flag]
      is_specific_wwr: [specific wwr, swwr, swwr flag, specific wrong way risk]
      is_client_cleared: [client cleared, client cleared flag]
      is_exchange_traded: [exchange traded, exchange traded flag, etd, etd flag]
      margin_agreement_id: [csa id]
      unpaid_premium: [premium outstanding, outstanding premium]
  netting_sets:
    files: [netting, isda, isdas, legal, master agreement, agreement]
    columns:
      netting_set_id: [netting set, netting id, netting agreement, netting agreement id, netting group, isda, isda id, master agreement, master agreement id, master id, agreement id, ns id]
      counterparty_reference: [counterparty, party id]
      is_legally_enforceable: [enforceable, legally enforceable, netting enforceable, enforceable flag, netting opinion, netting flag, nettable, netting allowed]
      margin_agreement_id: [csa id]
      is_margined: [margined, margined flag]
      settlement_currency: [termination currency, close out currency]
      is_illiquid: [illiquid, illiquid flag]
      ccp_reference: [ccp, clearing house]
      is_trading_book: [trading book, trading book flag]
      legal_entity: [booking entity, our entity]
  counterparties:
    files: [counterparty, parties, entities]
    currency_of: {annual_sales: annual_sales_currency}
    columns:
      counterparty_reference: [counterparty, party id, entity id, id]
      name: [counterparty name, legal name, entity name, full name, long name, party name]
      entity_type: [sector, counterparty sector, counterparty class, exposure class, entity class, type]
      cqs: [rating, credit rating, external rating, counterparty rating, long term rating, lt rating, credit quality step]
      sovereign_cqs: [sovereign rating, country rating]
      scra_grade: [scra]
      is_qccp: [qccp, qccp flag, qualifying ccp]
      is_sme: [sme, sme flag]
      is_defaulted: [defaulted, in default, default flag]
      is_intragroup: [intragroup, intragroup flag]
      risk_weight: [rw]
      pd: [probability of default]
      lgd: [loss given default]
      annual_sales: [turnover, annual turnover]
      annual_sales_currency: [turnover currency]
      group_id: [parent id, ultimate parent id, counterparty group]
  margin_agreements:
    files: [csa, csas, margin terms, credit support]
    currency_of: {margin_threshold: currency}
    columns:
      margin_agreement_id: [csa, csa id, agreement id]
      margin_threshold: [threshold, threshold amount, counterparty threshold, their threshold]
      minimum_transfer_amount: [mta, minimum transfer, min transfer, min transfer amount, counterparty mta]
      currency: [csa currency, threshold currency, agreement currency]
      remargining_frequency_days: [call frequency days, margin frequency days]
      mpor_days: [mpor, margin period of risk]
      dispute_count: [disputes]
  collateral:
    files: [margin balances, margin held]
    columns:
      collateral_id: [item id, position id, balance id]
      netting_set_id: [netting set, netting id, isda, isda id, master agreement id]
      margin_agreement_id: [csa, csa id]
      margin_type: [vm im, im vm, margin class]
      collateral_type: [asset type, security type, collateral class]
      market_value: [mv, collateral value, collateral amount, balance, amount]
      currency: [collateral currency]
      is_posted: [posted, posted flag, held posted, posted held, posted received, received posted, direction]
      is_segregated: [segregated, segregated flag]
      issuer_cqs: [rating, issuer rating, issue rating]
      maturity_date: [maturity, redemption date]
      residual_maturity_years: [years to maturity]
      issuer_reference: [issuer]
  fx_rates:
    files: [fx, fxrate, fxrates, spot, spots, exchange rate, rate]
    columns:
      currency_from: [from, from currency]
      currency_to: [to, to currency]
      rate: [mid, mid rate, spot, spot rate, fx rate, exchange rate, closing rate]
  notional_schedules:
    files: [schedule, schedules, amortisation, amortization]
    columns:
      trade_id: [trade]
      leg_id: [leg]
      from_date: [effective date, step date, period start, start date]
      notional: [notional amount, outstanding notional, outstanding]
  sft_positions:
    files: [sft, sfts, repo, repos, securities lending, stock loan]
    columns:
      position_id: [leg id]
      trade_id: [trade]
      netting_set_id: [netting set, gmra, gmra id, gmsla id, master agreement id, agreement id]
      is_given: [given, given received, direction]
      collateral_type: [asset type, security type]
      market_value: [mv]
      security_id: [isin, cusip, sedol]
      issuer_cqs: [rating, issuer rating]
      maturity_date: [security maturity, security maturity date]
  default_fund_contributions:
    files: [default fund, default funds, guarantee fund]
    currency_of: {prefunded_amount: currency}
    columns:
      ccp_reference: [ccp, clearing house]
      prefunded_amount: [prefunded, funded amount]
      unfunded_amount: [unfunded]
  failed_trades:
    files: [fails, failed, unsettled]
    currency_of: {working_days_past_due: currency}
    columns:
      failed_trade_id: [fail id, trade id]
      counterparty_reference: [counterparty]
      working_days_past_due: [business days late, working days late, business days past due]
      is_buyer: [buy sell, direction]
      current_market_value: [market value]
