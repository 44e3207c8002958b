- table: metered_subsystems
  defines: mss
  says: The utilities inside the ISO's BAA that are metered and settled as a whole.
  columns:
    ruc_election: {says: Its yearly choice on RUC., choices: [opt_in, opt_out], default: opt_in}
    load_following: {says: Whether it has elected for the year to follow its own load., default: false}

- derive: mss_in_ruc
  implements: [DAME-BRQ-01130]
  says: From go-live every metered subsystem is opted in to RUC, whatever it chose for the year.
  for_each: mss
  value: trade_date >= dame_go_live or ruc_election == "opt_in"

- derive: in_ruc
  implements: [DAME-BRQ-01130, DAME-BRQ-01135]
  says: A resource takes part in RUC by its own flag and its subsystem's, and from go-live storage always does.
  for_each: resource
  let:
    flagged: ruc_flag or (exists(storage_limits) and trade_date >= dame_go_live)
  value: flagged and default(mss_in_ruc, true)
