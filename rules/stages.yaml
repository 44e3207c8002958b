- stage: bids
  says: Checks the Master File and the submitted bids, and adds the bids that resources owe.
  needs: [resources]
  topics: [master_file, bids]
  publishes:
    - capacity_certification
    - availability_bid_ranking
    - default_availability_bids
    - demand_hub_factors
    - clean_energy_bids
    - clean_capacity_bids

- stage: requirements
  says: Turns forecast history into imbalance reserve and flexible ramp requirements and demand curves.
  after: [bids]
  needs: [forecast_history or published_coefficients]
  topics: [uncertainty]
  publishes:
    - uncertainty_coefficients
    - requirement_thresholds
    - uncertainty_requirements
    - uncertainty_demand_curves
  headlines:
    - {title: "Uncertainty requirements, MW", of: uncertainty_requirements, columns: mw, by: product, take: range}
  backtest:
    of: requirement_scores
    compare: method
    # No score depends on the inner percentiles or the advisory days, so leaving them out only saves time.
    set: {is_backtest: true, percentile_steps: 1, advisory_days: 0}
    without: [published_coefficients]
    band: {title: "Error in net demand against the requirements, MW", outcomes: [highest_error, lowest_error], above: up, below: down}
    charts:
      - {title: Coverage, columns: [coverage, sample_coverage], target: nominal_coverage}
      - {title: "Mean requirement, MW", columns: [up, down]}
      - {title: "Mean size of an exceedance, MW", columns: [up_exceedance, down_exceedance]}
      - {title: "Mean pinball loss, MW", columns: [up_pinball_loss, down_pinball_loss]}

- stage: ifm
  says: Clears energy, ancillary services and imbalance reserves together, and prices them.
  after: [requirements]
  needs: [energy_bids or self_schedules or clean_energy_bids]
  topics: [imbalance_reserves, ifm]
  solves: integrated_forward_market
  publishes:
    - ifm_schedules
    - ifm_awards
    - ifm_transfers
    - ifm_flows
    - ifm_prices
    - ifm_as_prices
    - ifm_hub_prices
    - ifm_hub_congestion
    - ifm_zone_prices
    - ifm_zone_shift_factors
    - ifm_market_value
  headlines:
    - {title: "Energy, MWh", of: ifm_schedules, columns: energy, by: resource_type}
    - {title: "Capacity awards, MW summed over hours", of: ifm_awards, columns: mw, by: product}
    - {title: "Imbalance reserve left unbought, MW summed over hours", of: ifm_hub_prices, columns: surplus, by: direction}
    - {title: "Prices, $/MWh", of: ifm_prices, columns: [lmp, irump, irdmp], take: range}
    - {title: "Mean prices by hour, $/MWh", of: ifm_prices, columns: [lmp, irump, irdmp], by: hour, take: mean, summary: false}
    - {title: "Mean LMP by node, $/MWh", of: ifm_prices, columns: lmp, by: node, take: mean, summary: false}
    - {title: "Each party's money at IFM prices, $ (charges are positive)", of: ifm_market_value, columns: amount, by: sc, summary: false}
