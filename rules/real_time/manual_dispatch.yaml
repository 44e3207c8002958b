- dimension: instruction
  says: The name of a manual dispatch instruction.

- table: manual_dispatches
  keys: [resource, instruction]
  says: Operators' orders to a resource, which are manual dispatches in the EIM and exceptional dispatches in the ISO.
  columns:
    goto: {says: "Whether the MW are the most, the least or exactly what it is to do.", choices: [max, min, fixed]}
    mw: {says: "Its output, or for an export or a load what it takes.", unit: MW}
    begins: {says: When it takes effect., type: time}
    ends: {says: When it lapses., type: time}
    received: {says: When the market received it. Blank means well ahead., type: time, optional: true}

- check: manual_dispatch_is_valid
  basis: practice
  says: An instruction is for a physical resource, lasts some time, and asks for zero MW or for MW within its range.
  for_each: manual_dispatches
  require: role in ["internal", "intertie"] and begins < ends and (mw == 0 or pmin <= mw <= pmax)
  otherwise: reject
  message: >-
    Instruction {instruction} must be for a physical resource, end after it begins, and ask {resource} for 0 MW or for
    {pmin} to {pmax} MW.

- parameter: least_instruction_minutes
  implements: [EIM20-BRQ-206, EIM20-BRQ-210]
  says: How much of an hour an instruction must cover to count toward a base deviation.
  unit: min
  value: 30
  minimum: 1

- derive: counted_instructions
  implements: [EIM20-BRQ-206, EIM20-BRQ-210]
  says: An instruction counts in an hour if it was received before the test, and covers enough of that hour.
  for_each: [test, manual_dispatches, hour]
  let:
    first: max(minutes_between(hour_start, begins), 0)
    last: min(minutes_between(hour_start, ends), interval_minutes)
    is_in_time: default(minutes_between(received, hour_start) > minutes_ahead, true)
  where: test != "untested" and is_in_time and last - first >= least_instruction_minutes
  columns: {goto: goto, mw: mw, from_minute: first, to_minute: last}

- dimension: other_instruction
  says: An instruction, beside the one at hand.
  same_as: instruction

- derive: fixed_spans
  implements: [EIM20-BRQ-210]
  says: The part of the hour that each fixed instruction covers.
  for_each: counted_instructions
  where: goto == "fixed"
  keyed_by: [test, resource, hour, {other_instruction: instruction}]
  columns: {fixed_from: from_minute, fixed_to: to_minute}

- derive: instructed_deviations
  implements: [EIM20-BRQ-210]
  says: Each instruction moves the base schedule as far as it must, unless a fixed one overlaps a maximum or minimum.
  for_each: [counted_instructions, tested_base]
  where: goto == "fixed" or not any(fixed_from < to_minute and from_minute < fixed_to, over=fixed_spans)
  cases:
    - {when: goto == "max", then: "min(mw - tested_base, 0)"}
    - {when: goto == "min", then: "max(mw - tested_base, 0)"}
    - {otherwise: mw - tested_base}
