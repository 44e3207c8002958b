"""Every kind of rule, by the word that starts its entry."""

from gridlex.rulebook import publishing, rules, stages, statecharts

KINDS: dict[str, type[rules.Rule]] = {
    kind.kind: kind
    for kind in (
        *(rules.Dimension, rules.Table, rules.Parameter, rules.Derive, rules.Charge, rules.Ledger),
        *(rules.Check, stages.Stage),
        *(statecharts.Workflow, statecharts.Event),
        *(rules.Variable, rules.Constraint, rules.Cost, rules.FlowLimit, rules.LossModel, rules.Model),
        *(publishing.Report, publishing.Channel, publishing.Role, publishing.Display),
    )
}
