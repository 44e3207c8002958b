- ids: [FRPDY-BRQ010, FRPDY-BRQ011, FRPDY-BRQ012, FRPDY-BRQ013, FRPDY-BRQ106, FRPDY-BRQ111D]
  question: Another system sends each pass group's coefficients in real time, and nothing says how it makes them.
  reading: >-
    Each group that forms is fitted like any other area, on its BAAs' history together. A case may publish a group's
    coefficients under its name, such as A+B, for one direction or both. A group with neither takes the whole area's, as
    does every group without published ones while pass_groups_are_fitted is off.
  switch: true

- ids: [FRPDY-BRQ001, FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030, FRPDY-BRQ111D]
  question: Nothing says which coefficients are sent for a pass group of one BAA, while the others fail.
  reading: They are that BAA's own. Like any pass group it has the whole area's limits, and its coefficients if need be.

- ids: [FRPDY-BRQ018, FRPDY-BRQ023, FRPDY-BRQ030]
  question: A pass group takes the whole area's thresholds, which may mean its fixed limits or ND_H1 and ND_H99.
  reading: It takes the whole area's fixed limits. ND_H1 and ND_H99 come with its coefficients, as FRPDY-BRQ010 has it.

- ids: [FRPDY-BRQ014, FRPDY-BRQ015, FRPDY-BRQ016, FRPDY-BRQ017, FRPDY-BRQ019, FRPDY-BRQ020, FRPDY-BRQ021, FRPDY-BRQ022]
  question: The documents assume that every BAA has coefficients.
  reading: >-
    A case may supply an area's requirement, which is then bought as it stands. An area with neither that nor
    coefficients has its share, by demand, of what is supplied for the whole area, or else the sum of what is supplied
    for its BAAs, or else a fixed share of its demand. Each case but the sum is reported, as is a BAA with nothing.

- ids: [FRPDY-BRQ024, FRPDY-BRQ025, FRPDY-BRQ027, FRPDY-BRQ028]
  question: STUC is launched before the second hour of its horizon has been tested.
  reading: An hour goes by the latest test that has been run at the launch, and by its first test if none has.

- ids: [FRPDY-BRQ051, FRPDY-BRQ054, FRPDY-BRQ057, FRPDY-BRQ060]
  question: The load factors are weighted by the forecast of each demand forecast zone, and a case forecasts whole BAAs.
  reading: >-
    Each BAA is one forecast zone, as in appendix 6.4.11.1. Within a group it is weighted by its advisory forecast,
    which is the one that the requirement comes from.

- ids: [FRPDY-BRQ052, FRPDY-BRQ053, FRPDY-BRQ055, FRPDY-BRQ056, FRPDY-BRQ058, FRPDY-BRQ059, FRPDY-BRQ061, FRPDY-BRQ062]
  question: Nothing says which forecast a part is spread by, and it cannot be spread on forecasts that are all zero.
  reading: >-
    A group's part goes to its BAAs by their resources' advisory forecasts, from which the requirement comes. With no
    forecast it goes to the load nodes. In a BAA that has none it is not bought, which is reported.

- ids: [FRPDY-BRQ070, FRPDY-BRQ071, FRPDY-BRQ072, FRPDY-BRQ073, FRPDY-BRQ111E, FRPDY-BRQ111F]
  question: >-
    Quantities are sorted and prices must be monotonic, but nothing says whether a price moves with its quantity, or
    what to do before any curve has been received.
  reading: >-
    Quantities and prices are sorted apart, which restores a sound curve whose rows were shuffled and repairs any other.
    Until a BAA has had a curve, its whole requirement is worth the penalty price.

- ids: [FRPDY-BRQ105, FRPDY-BRQ106]
  question: Nothing says which intervals of a run's horizon a contingency covers.
  reading: Those that the case lists, in every RTD run that reaches them.
