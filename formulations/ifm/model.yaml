- model: integrated_forward_market
  says: Commits and dispatches resources to meet bid-in demand, ancillary services and imbalance reserves at least cost.
  topics: [commitment, dispatch, limits, network, ifm]
  rank_multiple: priority_multiple
