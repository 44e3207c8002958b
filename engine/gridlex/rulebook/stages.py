"""The kind of rule that is one step of a run. Docstrings here become an editor's help."""

from typing import Literal

from pydantic import Field

from gridlex.rulebook.located import Strict
from gridlex.rulebook.rules import Name, Rule, Scalar, Words


class Headline(Strict):
    """A figure that a run's summary shows, and that two runs are compared by."""

    title: str
    of: str
    """A table that the stage publishes."""
    columns: Words
    by: Words = ()
    """The keys or columns to break it down by."""
    take: Literal["sum", "mean", "range"] = "sum"
    summary: bool = True
    """False leaves it out of the summary, for a figure with many rows."""


class Chart(Strict):
    """Means that a backtest draws by hour and by month."""

    title: str
    columns: Words
    target: str | None = None
    """A column with the level that the others aim for."""


class Band(Strict):
    """A backtest's time series of outcomes, and of the band that was meant to hold them."""

    title: str
    outcomes: Words
    above: str
    """The column that says how far the band reaches above zero."""
    below: str
    """The column that says how far it reaches below zero."""


class Replay(Strict):
    """What `gridlex backtest` works out again for each trade date."""

    of: str
    """A table of scores with a time among its keys."""
    compare: str
    """The key whose members are shown side by side."""
    set: dict[str, Scalar] = Field(default_factory=dict)
    """Parameter values for the replay. They override the case's, and yield to an overlay and to --set."""
    without: Words = ()
    """Input tables that hold only for the case's own trade date."""
    charts: tuple[Chart, ...] = ()
    band: Band | None = None

    @property
    def charted(self) -> list[str]:
        names = [name for chart in self.charts for name in (*chart.columns, chart.target) if name]
        return names + ([*self.band.outcomes, self.band.above, self.band.below] if self.band else [])


class Rolling(Strict):
    """How a stage solves its model many times through the day."""

    through: Name
    """A derive with a row for each run, keyed by its start, with the columns minutes, intervals and rank."""
    current: Name
    """A derive of the same shape, which holds just that row while a run lasts."""
    fills: dict[Name, Name]
    """Tables, each with the derive whose rows every run adds to it, in place of rows with the same keys."""
    again_with: dict[Name, Name] = Field(default_factory=dict)
    """Values from a run's solution that stand for others in a second pass, if they differ from them."""
    hours: tuple[Name, Name] | None = None
    """The parameters that --hours sets: the first hour and the last."""


class Stage(Rule):
    """One step of a run."""

    kind = "stage"
    states_policy = False

    name: Name = Field(alias="stage")
    after: Words = ()
    needs: Words = ()
    """Tables that must have rows, or the stage is skipped. "a or b" is content with either.
    A switch must be on."""
    runs_alone: bool = False
    """Whether it runs although a stage whose results it reads was skipped. Those then have no rows."""
    topics: Words = ()
    """The topics whose checks it runs."""
    solves: str | None = None
    substitutes: dict[Name, Name] = Field(default_factory=dict, alias="with")
    """Values that stand for others in this stage. One that comes from a skipped stage does not."""
    rolls: Rolling | None = None
    publishes: Words = ()
    """The values that it writes to the run. Later stages read them as settled numbers."""
    reports: Name | None = None
    """Makes it publish every report, as files in the format that this parameter names."""
    headlines: tuple[Headline, ...] = ()
    backtest: Replay | None = None
