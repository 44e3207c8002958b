- dimension: forecast_type
  says: The forecast of a run's binding interval, or of its first advisory one.
  members: [binding, advisory]

- report: flexible_ramp_forecasts
  implements: [FRPDY-BRQ127, FRPDY-BRQ128, FRPDY-BRQ129, FRPDY-BRQ130]
  title: Flexible Ramping Forecasts
  says: Each BAA's demand, solar and wind in RTD's binding interval, and in the first advisory one of RTD and RTPD.
  published_on: oasis
  audience: public
  minutes: run_minutes
  for_each: [rt_run_demand, forecast_type, kind]
  let:
    is_binding: forecast_type == "binding"
    ahead: minutes_between(market_start, interval_start)
    of_resource: rt_ver_forecasts[binding] if is_binding else rt_ver_forecasts[advisory]
  where: (rt_market == "RTD" and ahead == 0) if is_binding else ahead == run_minutes
  keyed_by: [rt_market, forecast_type, baa, kind, interval_start]
  names: {kind: TECHNOLOGY}
  columns:
    mw: forecast if kind == "demand" else sum(of_resource, over=resource)

- derive: posted_surplus_curves
  implements: [FRPDY-BRQ111A, FRPDY-BRQ138]
  says: An FRD surplus curve is posted with its MW and its prices negative.
  for_each: rt_surplus_curves
  columns: {from_mw: direction_sign * from_mw, to_mw: direction_sign * to_mw, price: direction_sign * price}

- report: flexible_ramp_zone_curves
  implements: [FRPDY-BRQ111A]
  title: Flexible ramp surplus price curves by zone
  says: What it cost each surplus zone to go without FRU or FRD in a run's first advisory interval, negative for FRD.
  published_on: oasis
  audience: public
  minutes: run_minutes
  for_each: posted_surplus_curves
  columns: {baa: baa, ramp_product: frp_name, from_mw: from_mw, to_mw: to_mw, price: price}

- report: flexible_ramp_surplus_curves
  implements: [FRPDY-BRQ137, FRPDY-BRQ138, EIM20-BRQ-500]
  title: Flexible Ramp Surplus Price Demand Curve
  says: What it cost each BAA to go without FRU or FRD in a run's first advisory interval, negative for FRD.
  published_on: oasis
  audience: public
  minutes: run_minutes
  for_each: [rt_market in posted_surplus_curves, baa, direction, interval_start in posted_surplus_curves,
             step in posted_surplus_curves]
  where: count(over=posted_surplus_curves) > 0
  columns:
    ramp_product: frp_name
    from_mw: sum(from_mw, over=posted_surplus_curves)
    to_mw: sum(to_mw, over=posted_surplus_curves)
    price: mean(price, over=posted_surplus_curves)

- report: flexible_ramp_requirement_inputs
  implements: [EIM20-BRQ-500]
  title: Flexible Ramp Requirements and Inputs
  says: The ramp that each sufficiency test asked of a BAA, and what that was made of.
  published_on: oasis
  audience: public
  minutes: at(run_minutes, rt_market="RTPD")
  for_each: rt_ramp_tests
  columns:
    imbalance: {says: The gap between its forecast and its plan., value: imbalance}
    uncertainty:
      says: Its uncertainty, less the diversity benefit and its credit for transfers, which can make it negative.
      value: uncertainty
    requirement: requirement
    passed:
      says: Whether it passed, which it does not if it failed the capacity test.
      value: default(rt_sufficiency[passed], passed)

- report: flexible_ramp_passing_baas
  implements: [FRPDY-BRQ008, FRPDY-BRQ009]
  title: BAAs that passed each sufficiency test
  says: The BAAs that pass in each quarter hour and direction, as broadcast at T-75, T-55 and T-40.
  published_on: oasis
  audience: public
  minutes: at(run_minutes, rt_market="RTPD")
  for_each: rt_passing_baas
  columns:
    broadcast_at: broadcast_at
    passing: {says: "Their names, as in A+B. Blank means none.", value: passing, optional: true}

- report: sufficiency_demand_forecast
  implements: [EIM20-BRQ-500]
  title: Sufficiency Evaluation Demand Forecast
  says: The demand forecast against which each BAA's quarter hours were tested.
  published_on: oasis
  audience: public
  minutes: at(run_minutes, rt_market="RTPD")
  for_each: rt_forecasts
  where: horizon == "RTPD" and kind == "demand" and count(over=rt_ramp_tests) > 0
  keyed_by: [baa, interval_start]
  columns: {mw: advisory}

- report: advisory_demand_forecast
  implements: [EIM20-BRQ-500]
  title: Advisory Demand Forecast
  says: Each BAA's demand forecast in the advisory intervals of each run, before operators conformed it.
  published_on: oasis
  audience: public
  minutes: run_minutes
  for_each: rt_run_demand
  where: interval_start != market_start
  columns: {mw: forecast}
