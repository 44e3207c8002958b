- ids: [DAME-BRQ-02110, DAME-BRQ-02120]
  question: >-
    Each hour has two inputs and two errors, and all serve both the high and the low regression, but nothing says which
    input goes with which error.
  reading: >-
    The highest error goes with the high input and the lowest with the low one. With mosaic_pairs_extremes off, and in a
    period with a single sample, every error goes with the input of the percentile being fitted. Pairing can overstate
    the requirement at a low forecast, where errors grow with the forecast.
  switch: true

- ids: [DAME-BRQ-02020, DAME-BRQ-02030, DAME-BRQ-02050, DAME-BRQ-02060]
  question: The system stores its history day by day, and deletes what passes the retention period.
  reading: >-
    The case is the store. A run reads only the retained days and deletes nothing. The sample ends with the day before
    the trade date, although that day is still under way when the real market runs.

- ids: [DAME-BRQ-02140, DAME-BRQ-02310, DAME-BRQ-02320, DAME-BRQ-02340]
  question: These set times of day by which data is received or broadcast.
  reading: >-
    The times fix an order, which the stages keep. To broadcast is to publish a table of the run, which the market then
    reads.

- ids: [DAME-BRQ-02040, DAME-BRQ-02090]
  question: Nothing covers missing history, nor says how a percentile falls between two samples.
  reading: >-
    A period that lacks any series is left out. An hour with no RTPD forecast may use its measured value, as one sample.
    An hour with too few days falls back to a share of demand. Each of these is a finding. Percentiles interpolate.

- ids: [DAME-BRQ-02070]
  question: An area's factor could be its own, or that of each BAA before they are added.
  reading: It is the ratio of the area's total capacities. A day with no capacity is not scaled.

- ids: [DAME-BRQ-02320]
  question: The number of steps and the grid of percentiles are not given.
  reading: >-
    Both are parameters. The quantiles on the grid are sorted, which makes the curve monotonic. With unequal tails, the
    opposite percentile for solar and wind is the one as many grid steps from the other end.

- ids: [DAME-BRQ-04150, DAME-BRQ-04160]
  question: How the area's requirement bears on each BAA's is left to the EDAM documents.
  reading: >-
    After bounding, every BAA's requirement shrinks by one factor until they add up to the area's, but not below its
    own minimum, and never grows. Its demand curve loses the cheapest steps. A case may supply the requirements instead.

- ids: [DAME-BRQ-04155]
  question: The "corresponding parameters from D+1" could be those of the same hour number or the same clock hour.
  reading: The same clock hour. A later day gets requirements for the hours that the case forecasts.

- ids: [FRPDY-BRQ002, FRPDY-BRQ003]
  question: The real-time coefficients come from a calculator that another document describes.
  reading: >-
    They are fitted as DAME describes, on the errors of appendix 6.4.8, with weekends and holidays as a second day type.
    A case may supply them instead.

- ids: [FRPDY-BRQ004, FRPDY-BRQ005, FRPDY-BRQ006]
  question: The requirements are worked out for the next hour, each time the base schedules are tested.
  reading: >-
    The stage works out every hour of the day at once, each from the forecast that the case holds for it: the advisory
    one, or else the binding one, or else that of the next coarser market.

- ids: [DAME-BRQ-02011, DAME-BRQ-02050]
  question: The length of a rolling sample is not given, and a year can be longer than the retention period.
  reading: >-
    A rolling sample has 180 days, as many as a symmetrical one. Retention comes first, so across a leap day the
    matching date itself is not sampled.

- ids: [DAME-BRQ-02150, DAME-BRQ-04160]
  question: Nothing says whether the limits bear on a requirement that comes from elsewhere.
  reading: >-
    They bound fitted, published and fallback requirements. A case's own requirement is bought as it stands, with a
    warning if it lies outside them.
