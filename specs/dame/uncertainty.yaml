- id: DAME-BRQ-02000
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Quantile regression extended to imbalance reserves
  statement: >-
    The quantile regression model that forecasts flexible ramp requirements also forecasts the imbalance
    reserve requirement and its demand curve. The system keeps the history and estimates the model's
    parameters.
  type: Process
  systems: [Internal ISO System]

- id: DAME-BRQ-02005
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: One day type for imbalance reserves
  statement: >-
    The Balancing Area Requirement Calculator (BARC) uses a calendar of day types. For the imbalance reserve
    regression, every day from go-live has the same type, Weekday.
  type: Process
  systems: [Internal ISO System]

- id: DAME-BRQ-02010
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Percentile parameters
  statement: >-
    Four configurable, system-wide percentiles drive the imbalance reserve regression. They are kept apart
    from those of flexible ramp. Initially the high percentile is 97.5% and the low is 2.5%. The high
    threshold is 99% and the low threshold is 1%.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02011
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Sampling parameters
  statement: >-
    Imbalance reserves have configurable, system-wide sampling parameters, kept apart from those of flexible
    ramp. The data retention period starts at 365 days. The sampling scheme is either rolling or symmetrical.
    Symmetrical sampling, the default, looks backward and forward from the matching day and month. Its sample
    days are configurable and default to 90 each way. We read these as the 90 days before the trade date and
    the 90 that start on the same date a year earlier. This requirement goes into production before the rest
    of the initiative.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02012
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Areas of the day-ahead market
  statement: >-
    The calculator reads two definitions from the Master File: the day-ahead market's BAAs, and the EDAM area
    (EDAM_AREA).
  type: Core
  systems: [Internal ISO System, Master File]

- id: DAME-BRQ-02020
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: History of day-ahead forecasts
  statement: >-
    When each day-ahead market ends, the system takes in binding day-ahead forecasts for every hour of the
    previous trading day. They are total demand (d), total solar (s) and total wind (w), for each BAA, and are
    summed for the whole day-ahead area. They are kept for the retention period (DAME-BRQ-02011), keyed by
    BAA, trading day, day type, hour and market. Lower case d, s and w stand for forecasts; upper case D, S
    and W stand for their uncertainty.
  type: Core
  systems: [Internal ISO System, IFM]

- id: DAME-BRQ-02030
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: History of fifteen-minute forecasts
  statement: >-
    When a trading day ends, the system takes in that day's binding fifteen-minute market forecasts of demand,
    solar and wind. They cover every 15-minute interval and each BAA of the day-ahead area. They are kept for
    the retention period, keyed by trading day, day type, hour and interval.
  type: Existing
  systems: [Internal ISO System, RTPD]

- id: DAME-BRQ-02040
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Two uncertainty samples an hour
  statement: >-
    Once a trading day is over, each of its hours yields two signed samples of uncertainty. One is
    max(the four binding RTPD forecasts) - day-ahead forecast. The other is
    min(the four binding RTPD forecasts) - day-ahead forecast. This is done separately for demand, solar and
    wind, for each BAA and for the whole day-ahead area. The samples span the retention period, by trading
    day, day type and hour.
  type: Core
  systems: [Internal ISO System, DAM, RTPD]

- id: DAME-BRQ-02050
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Rolling retention period
  statement: >-
    The retention period moves on by one day as each trading day ends. The data of its oldest day is deleted.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02060
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Installed solar and wind capacity
  statement: >-
    Once the retention period has moved on, the system gets the maximum solar capacity and the maximum wind
    capacity for the next trading day (D+1). It does so per BAA and sums them for the day-ahead area. The
    figures are kept for the retention period, by trading day and day type.
  type: Existing
  systems: [Internal ISO System, Master File]

- id: DAME-BRQ-02070
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: History scaled to the present solar and wind fleet
  statement: >-
    Once the retention period has moved on, each retained day with the day type of D+1 gets a capacity factor:
    total capacity on D+1 / total capacity on the retained day. Solar and wind have separate factors, for each
    BAA and for the day-ahead area. That day's solar and wind forecasts and uncertainty samples are multiplied
    by their factor.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02080
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Net demand uncertainty
  statement: >-
    Once the retention period has moved on, net demand is found for every hour of each retained day with the
    day type of D+1: nd = demand forecast - adjusted solar forecast - adjusted wind forecast. It is found for
    the day-ahead hour and for each binding RTPD interval, per BAA and for the day-ahead area. Two signed
    samples of net demand uncertainty (ND) are stored for each hour: max(the four RTPD nd) - day-ahead nd and
    min(the four RTPD nd) - day-ahead nd.
  type: Core
  systems: [Internal ISO System, DAM, RTPD]

- id: DAME-BRQ-02090
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Histogram percentiles of uncertainty
  statement: >-
    Once the retention period has moved on, the system finds and stores the high (97.5) and low (2.5)
    percentiles of four uncertainty histograms. They are demand (D), adjusted solar (S), adjusted wind (W) and
    net demand (ND). Each is per hour, for each BAA and for the day-ahead area, over the retained days with
    the day type of D+1.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02100
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Quantile regressions of demand, solar and wind
  statement: >-
    Once the retention period has moved on, the uncertainty of demand, of solar and of wind is each regressed
    on its own forecast x. The fit is a quadratic quantile regression, A * x^2 + B * x + C, at the high (97.5)
    and the low (2.5) percentile. A, B and C are stored per hour, for each BAA and for the day-ahead area. The
    data are the retained days with the day type of D+1. Both fits use the same set: the maximum and the
    minimum sample of every hour.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02110
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Mosaic input
  statement: >-
    Once the retention period has moved on, each retained hour with the day type of D+1 gets two mosaic
    inputs, per BAA and for the day-ahead area. The high one is
    m_97.5 = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). The low one is
    m_2.5 = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). An H term is the
    histogram value at that percentile. A P term is the fitted quadratic for that percentile, evaluated at the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02120
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Mosaic quantile regression
  statement: >-
    Once the retention period has moved on, net demand uncertainty (DAME-BRQ-02080) is regressed on the mosaic
    input m (DAME-BRQ-02110). The fit is a quadratic quantile regression, A * m^2 + B * m + C, at the high
    (97.5) and the low (2.5) percentile. A, B and C are stored per hour, for each BAA and for the day-ahead
    area. The data are the retained days with the day type of D+1. Both fits use each hour's two values of m
    and its two samples of uncertainty.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02130
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Threshold percentiles of net demand uncertainty
  statement: >-
    Once the retention period has moved on, the system finds and stores the high (99) and low (1) threshold
    percentiles of the net demand uncertainty histogram. They are per hour, for each BAA and for the day-ahead
    area, over the retained days with the day type of D+1.
  type: Core
  systems: [Internal ISO System]

- id: DAME-BRQ-02140
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Statistics broadcast by 06:00
  statement: >-
    By 06:00 every day, the system broadcasts statistics for each hour of D+1 and its day type, per BAA and
    for the day-ahead area. There are three parts. (1) Histogram values at percentiles 97.5 and 2.5 for net
    demand, demand, adjusted solar and adjusted wind. (2) Coefficients A, B and C, at both percentiles, for
    demand, solar, wind and the mosaic. (3) The net demand thresholds at percentiles 99 and 1. The day-ahead
    market uses them to forecast its IRU and IRD requirements. CMRI or OASIS reports them.
  type: Core
  systems: [Internal ISO System, DAM, CMRI, OASIS]

- id: DAME-BRQ-02150
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Configured bounds on the requirements
  statement: >-
    Each BAA, and the day-ahead area, has a configurable maximum and minimum for its IRU requirement and for
    its IRD requirement. The values are stored and should be positive. A maximum that is not given is 9999; a
    minimum that is not given is 0. The bounds for D+1 are broadcast, and the day-ahead market limits the
    requirements with them.
  type: Core
  systems: [Internal ISO System, DAM]

- id: DAME-BRQ-02300
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Price caps of the demand curves
  statement: >-
    The IRU demand curve and the IRD demand curve each have a configurable price cap, which holds for every
    BAA. Both default to 55 $/MWh. They are scaled in the same way as other penalty prices.
  type: Core
  systems: [Internal ISO System, DAM]

- id: DAME-BRQ-02310
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Latest forecasts for the demand curves
  statement: >-
    After 09:00 the system takes hourly forecasts of demand, solar and wind from the IFM's pre-market run.
    They cover the day-ahead horizon of D+1 and are totalled per BAA.
  type: Core
  systems: [Internal ISO System, IFM]

- id: DAME-BRQ-02320
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Demand curves for imbalance reserves
  statement: >-
    At 10:00, after the IFM's pre-market run, the system builds hourly IRU and IRD demand curves for D+1 for
    each EDAM BAA. It uses the latest demand (d), solar (s) and wind (w) forecasts. A curve has N steps whose
    prices fall monotonically. P0 is the percentile whose quantile is zero. The IRU percentiles are
    p(n) = P0 + n * (0.975 - P0) / N. The IRD percentiles are p(n) = P0 - n * (P0 - 0.025) / N. The quantity
    at a percentile p is Q(p) = A * M^2 + B * M + C, with the mosaic coefficients for p. With q = 1 - p,
    M = ND_Hp - (D_Hp - S_Hq - W_Hq) + (D_Pp(d) - S_Pq(s) - W_Pq(w)). H terms are histogram values and P terms
    are fitted quadratics. Quantities may be interpolated linearly on a grid of mosaic evaluations. Step n,
    for n from 0 to N - 1, starts at Q(p(n)). Its price is the chance that uncertainty goes beyond that point,
    times an avoidance cost. For IRU that is (1 - p(n)) * 247 $/MWh. For IRD it is p(n) * -150 $/MWh, which we
    take as an absolute value. No step is priced above the administrative cap of 55 $/MWh.
  type: Core
  systems: [Internal ISO System, IFM]

- id: DAME-BRQ-02340
  area: uncertainty
  section: "5.2 Business Process: Manage the Balancing Authority Requirements Calculator"
  title: Demand curves broadcast before 10:00
  statement: >-
    Before 10:00, the system broadcasts an IRU and an IRD demand curve for each EDAM BAA and each hour of the
    day-ahead horizon (D+1). A curve is N pairs of quantity and price, for n from 0 to N - 1. The quantity is
    the quantile Q(p(n)). The price is (1 - p(n)) * avoidance cost ceiling for IRU and
    p(n) * avoidance cost floor for IRD.
  type: Core
  systems: [Internal ISO System, DAM]

- id: DAME-BRQ-04140
  area: uncertainty
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Statistics received by the day-ahead market
  statement: >-
    Before it closes, the day-ahead market receives statistics for each hour of D+1, per BAA and for the
    day-ahead area. There are four parts. (1) Histogram values at percentiles 97.5 and 2.5 for net demand,
    demand, adjusted solar and adjusted wind. (2) Coefficients A, B and C, at both percentiles, for demand,
    solar, wind and the mosaic. (3) The net demand thresholds at percentiles 99 and 1. (4) The configured
    maximum and minimum of each requirement. IRU takes load at 97.5 with solar and wind at 2.5. IRD takes load
    at 2.5 with solar and wind at 97.5.
  type: Core
  systems: [DAM, Internal ISO System]

- id: DAME-BRQ-04150
  area: uncertainty
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Hourly requirements for the next day
  statement: >-
    Every pre-market run of the IFM computes both requirements for each hour of D+1, per BAA and for the
    day-ahead area. It uses the statistics of D+1 and the latest forecasts of demand (d), solar (s) and wind
    (w). IRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5 and
    M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). IRDR has the same form,
    with the mosaic coefficients for percentile 2.5 and
    M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). An H term is the
    histogram value at that percentile. A P term is A * x^2 + B * x + C at the forecast x, with the
    coefficients of that quantity and percentile. The calculation does not depend on EDAM: it runs even while
    EDAM's resource sufficiency evaluation is unavailable.
  type: Core
  systems: [IFM]

- id: DAME-BRQ-04155
  area: uncertainty
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Hourly requirements two and three days ahead
  statement: >-
    IRUR and IRDR are also computed for each hour of D+2 and D+3, per BAA and for the day-ahead area. They use
    the statistics of D+1 and the formulas of DAME-BRQ-04150. The calculation does not depend on EDAM: it runs
    even while EDAM's resource sufficiency evaluation is unavailable.
  type: Core
  systems: [IFM]

- id: DAME-BRQ-04160
  area: uncertainty
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Requirements held within their bounds
  statement: >-
    Both requirements are bounded for each hour of D+1, per BAA and for the day-ahead area. The upward one
    becomes max(IRUR_min, ND_H1, min(ND_H99, IRUR, IRUR_max)). The downward one becomes
    min(-IRDR_min, ND_H99, max(ND_H1, IRDR, -IRDR_max)). ND_H99 and ND_H1 are the threshold percentiles of net
    demand uncertainty. The _min and _max terms are the configured bounds. The downward result is never
    positive; we store its magnitude.
  type: Core
  systems: [IFM]

- id: DAME-BRQ-04180
  area: uncertainty
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Upward allocation factors
  statement: >-
    For each hour, three factors split the ISO BAA's IRU requirement among demand, solar and wind. They use
    the fitted quadratics at the forecasts. Let T = abs(D_P97.5(d)) + abs(S_P2.5(s)) + abs(W_P2.5(w)).
    Demand's factor is IRUDF = abs(D_P97.5(d)) / T. Solar's is IRUSF = abs(S_P2.5(s)) / T. Wind's is
    IRUWF = abs(W_P2.5(w)) / T.
  type: Core
  systems: [DAM]

- id: DAME-BRQ-04190
  area: uncertainty
  section: "5.4 Business Process: Manage DAM - IFM"
  title: Downward allocation factors
  statement: >-
    For each hour, three factors split the ISO BAA's IRD requirement among demand, solar and wind. They use
    the fitted quadratics at the forecasts. Let T = abs(D_P2.5(d)) + abs(S_P97.5(s)) + abs(W_P97.5(w)).
    Demand's factor is IRDDF = abs(D_P2.5(d)) / T. Solar's is IRDSF = abs(S_P97.5(s)) / T. Wind's is
    IRDWF = abs(W_P97.5(w)) / T.
  type: Core
  systems: [DAM]
