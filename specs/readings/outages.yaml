# Readings of RAE's rules for outages and substitution.

- ids: [RAE-BRQ003, RAE-BRQ008, RAE-BRQ010]
  question: >-
    RAE-BRQ003 counts the evaluation window back from the start of a month, and RAE-BRQ008 from the start of the
    outage.
  reading: >-
    It is counted from the month, as in Appendices 6.2.2.3 and 6.2.2.8. Each day of an outage is first assessed when
    the window of its own month opens, and never later than the day before it.

- ids: [RAE-BRQ008, RAE-BRQ009]
  question: >-
    Appendices 6.2.2.2 to 6.2.2.4 identify an obligation on submission, while 6.2.2.8 has one run a day at 08:00.
  reading: >-
    Only the daily run assigns obligations, to what was submitted or changed before it. An outage that is cut back
    between runs is not denied for what it no longer takes.

- ids: [RAE-BRQ004, RAE-BRQ013]
  question: >-
    The show period is 24 hours, but in Appendix 6.2.2.8 it ends 24 hours and 5 minutes after the run. RAE-BRQ013 starts
    the process with the first requirement on the resource, yet the appendices give a later outage, and a later month,
    a period of its own.
  reading: >-
    The period begins five minutes after the run. There is one process for each outage and month. The daily run ends it
    if every day is covered, and otherwise it ends with the period. A shortfall that arises after substitutes were
    accepted, or after the outage has moved off every day that was short, begins a new period.

- ids: [RAE-BRQ011]
  question: Curtailments change within a day, and two outages of one day need not hold at the same time.
  reading: >-
    RA is a daily product, and the appendices stack each outage's greatest curtailment of the day. So does Gridlex.
    Exempt outages and those that await approval keep their places. Outages submitted at one instant stack by number,
    and a change does not move an outage in the stack.

- ids: [RAE-BRQ011]
  question: >-
    In Appendix 6.2.2.7, substitutes lower the resource's RA from 55 to 15 MW, and one of them is for a forced outage.
  reading: >-
    Obligations are stacked against RA before that transfer, as the table's own figures are. Any outage may have
    substitutes.

- ids: [RAE-BRQ013]
  question: The document does not say what makes a substitution valid.
  reading: >-
    It comes from another supply resource, whose Pmax exceeds its RA and its outages by that much on each day covered.
    The case's tables decide that when it is entered. One that falls short through a loaded plan, a submitted outage or
    pledges to several resources is flagged in the run, but not refused.

- ids: [RAE-BRQ006]
  question: An off-peak opportunity outage is exempt, but the exemptions go by nature of work.
  reading: It is submitted with the nature of work OFF_PEAK_OPPORTUNITY.

- ids: [RAE-BRQ020]
  question: The document gives no method for the local energy test.
  reading: >-
    The need is an amount of energy over some hours of the peak day. Each resource counts for its local RA capacity over
    those hours, up to the energy that it can deliver in a day.

- ids: [RAE-BRQ024, RAE-BRQ025]
  question: >-
    The limit on an extension's curtailment does not repeat that the outage has started, and neither rule says whether a
    day's maximum is the first one approved or the present one.
  reading: >-
    Both limits apply from the start. They go by the outage as it stands, so a day or a curtailment that has been given
    up cannot be taken again.

- ids: [RAE-BRQ026]
  question: >-
    Overlaps are allowed for four natures of work, which implies that others are refused. Yet the appendices stack
    overlapping planned outages.
  reading: >-
    Outages of different natures may always overlap. Two of the same nature may overlap only if it is one of the four.

- ids: [RAE-BRQ024, RAE-BRQ025, RAE-BRQ026]
  question: The rules are for generation outages only, which are not defined.
  reading: Every outage of a resource is one, as against the outage of a branch, to which none of them applies.
