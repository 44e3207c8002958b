- parameter: report_format
  basis: practice
  says: The format of the report files in a run's folder.
  choices: [csv, xlsx, parquet]
  value: csv

- parameter: report_retention
  basis: practice
  says: For how long after its trade date a participant's report is served, which is about 39 months.
  unit: day
  value: 1187
  minimum: 0

- channel: oasis
  title: OASIS
  says: The ISO's public market data.
  layout: oasis
  names: {baa: BAA_ID, rt_market: MARKET_RUN_ID, contingency: CONSTRAINT_CAUSE}

- {channel: postings, title: Public postings, says: What the ISO posts on its website.}
- {channel: cmri, title: CMRI, says: Each participant's own market results.}
- {channel: mpp, title: MPP, says: Protected data for market participants.}
- {channel: mris, title: MRI-S, says: Each party's settlement results.}
- {channel: master_file_exchange, title: Master File, says: Each participant's registered data.}
- {channel: ferc_feed, title: FERC, says: What the ISO sends to FERC.}
- {channel: baaop, title: BAAOP, says: What the operators of each BAA see of the real-time market.}
- {channel: bsap, title: BSAP, says: The base schedules of each BAA.}
- {channel: cira, title: CIRA, says: The state of resource adequacy.}
- {channel: operations, title: ISO operations, says: What the ISO's own operators see.}
