- model: integrated_forward_market
  says: Commits and dispatches resources to meet bid-in demand, ancillary services and imbalance reserves at least cost.
  topics: [commitment, dispatch, limits, network, ifm]
  rank_multiple: priority_multiple

- holds_in: integrated_forward_market
  because: These topics are written for the IFM and its mitigation pass.
  topics:
    [commitment, dispatch, limits, network, ifm, master_file, bids, outages, uncertainty, imbalance_reserves, interties,
     edam, mitigation]
  rules: [ir_is_bought, ifm_mpm_gas_and_dc_limits, ifm_gas_and_dc_limits, binding_gas_limits, binding_dc_limits]
