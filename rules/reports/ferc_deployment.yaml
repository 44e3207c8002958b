- report: ferc_deployment_factors
  implements: [DAME-BRQ-11420]
  title: IR deployment factors
  says: The day's DIRU and DIRD.
  published_on: ferc_feed
  audience: ferc
  retention: report_retention
  for_each: direction
  keyed_by: [{product: ir_product}]
  columns: {factor: deployment_factor}

- report: ferc_branch_activation
  implements: [DAME-BRQ-11420]
  title: Branches activated in the deployment scenarios
  says: Whether each monitored branch's limits are enforced with IRU deployed, and with IRD.
  published_on: ferc_feed
  audience: ferc
  retention: report_retention
  for_each: branch
  where: monitored
  columns:
    iru_active: at(monitored_in_deployment, direction="up")
    ird_active: at(monitored_in_deployment, direction="down")

- report: ferc_nomogram_activation
  implements: [DAME-BRQ-11420]
  title: Nomograms activated in the deployment scenarios
  says: Whether each nomogram is enforced with IRU deployed, and with IRD.
  published_on: ferc_feed
  audience: ferc
  retention: report_retention
  for_each: nomogram
  columns:
    iru_active: at(nomogram_in_deployment, direction="up")
    ird_active: at(nomogram_in_deployment, direction="down")

- report: ferc_contingency_activation
  implements: [DAME-BRQ-11420]
  title: Contingencies activated in the deployment scenarios
  says: Whether each contingency is studied with IRU deployed, and with IRD.
  published_on: ferc_feed
  audience: ferc
  retention: report_retention
  for_each: contingency
  columns:
    iru_active: at(enforced_in_deployment, direction="up")
    ird_active: at(enforced_in_deployment, direction="down")
