- ids: [FRPDY-BRQ098, FRPDY-BRQ125, FRPDY-BRQ126, FRPDY-BRQ131, EIM20-BRQ-500]
  question: The documents give the titles of OASIS's reports, but not their columns.
  reading: >-
    The time columns, those of the LMPs, and BAA_GRP_ID, EIM_XFER_MW, TIE_NAME and DIRECTION are named as on OASIS.
    The other names, and the values of LOCATION_TYPE and DIRECTION, are Gridlex's own.

- ids: [FRPDY-BRQ098, FRPDY-BRQ099, FRPDY-BRQ100, FRPDY-BRQ101, FRPDY-BRQ101A, FRPDY-BRQ101B, FRPDY-BRQ104,
        FRPDY-BRQ109, FRPDY-BRQ111C]
  question: The market broadcasts these to other systems, and nothing says for which intervals.
  reading: A broadcast is a report with its API. It has the binding intervals of RTPD and RTD, and nothing of STUC.

- ids: [FRPDY-BRQ100, FRPDY-BRQ101, FRPDY-BRQ126]
  question: An ITC or ISL limits energy and flexible ramp together, outside the deployment scenarios.
  reading: The reports have branches, nomograms and transfer paths. The price of an ITC or ISL is in its ties' prices.

- ids: [FRPDY-BRQ111A, FRPDY-BRQ137, FRPDY-BRQ138]
  question: >-
    One requirement takes the curve from the first advisory interval, and two from RTD's second "binding" interval and
    RTPD's third. Only the first has a note on the sign of FRD.
  reading: >-
    They are the same interval, since the ISO's RTPD has a buffer interval before its binding one. Gridlex's has none,
    so both markets publish their second interval, under that interval's own time. FRD is negative in both reports.

- ids: [FRPDY-BRQ127, FRPDY-BRQ128, FRPDY-BRQ129, FRPDY-BRQ130]
  question: Forecasts are grouped by EIM entity, and demand too is called a resource forecast.
  reading: >-
    An entity is a BAA, the ISO's included. Solar and wind add up its resources' forecasts, each no more than Pmax.
    Demand is the BAA's forecast without load conforming.

- ids: [EIM20-BRQ-360, EIM20-BRQ-370]
  question: Balancing capacity is reported by resource, and the market dispatches it for a BAA as a whole, at one price.
  reading: >-
    The dispatch is shared pro rata among the resources in resource_balancing_capacity. What a case puts on no resource
    is reported under the BAA's name. The mock-up's column for each interval is a row here.

- ids: [EIM20-BRQ-405]
  question: The report starts on the project's activation date, which is not given.
  reading: It is the parameter load_conforming_activation, which is set to the date of the mock-up.

- ids: [EIM20-BRQ-500]
  question: Twenty existing reports are named, and none is described.
  reading: >-
    Every report's filters follow the data of all the runs that are served. Some of the twenty share a report.
    A net transfer limit is the sum of a BAA's paths' limits, and net scheduled interchange is imports less exports.
