"""Makes every run of a sweep that its folder does not have yet."""

from collections.abc import Callable, Iterator, Sequence

from gridlex.sweeps.days import Day
from gridlex.sweeps.gathering import Outcome, Sweep, gather
from gridlex.sweeps.jobs import Job, Result, Terms, failure, work
from gridlex.sweeps.store import Store
from gridlex.sweeps.variants import Variant
from gridlex.sweeps.workers import ClusterError, Workers


def run_sweep(
    days: Sequence[Day],
    variants: Sequence[Variant],
    terms: Terms,
    workers: Workers,
    store: Store | None,
    progress: Callable[[int, int], None] | None,
) -> Sweep:
    outcomes: dict[tuple[int, str], Outcome] = {}
    tell = progress or (lambda done, total: None)

    def settle(number: int, key: str, result: Result | str, among: Sequence[Variant], resumed: bool) -> None:
        for variant in among:
            outcomes[number, variant.name] = Outcome(days[number], variant.name, key, result, resumed)
        tell(len(outcomes), len(days) * len(variants))

    def like(variant: Variant) -> list[Variant]:
        return [each for each in variants if each.hash == variant.hash]

    def jobs() -> Iterator[Job]:
        for number, day in enumerate(days):
            try:
                case = day.make()
            except Exception as error:
                settle(number, "", failure(error), variants, False)
                continue
            content, groups = case.digest, dict[str, dict[str, Variant]]()
            for variant in variants:
                key = terms.hash(content, variant)
                if store and (result := store.get(key)):
                    settle(number, key, result, [variant], True)
                else:
                    groups.setdefault(variant.market, {})[key] = variant
            yield from (Job(number, case, group, terms) for group in groups.values())

    tell(0, len(days) * len(variants))
    for job, found in workers.map(work, jobs()):
        results = dict.fromkeys(job.variants, str(found)) if isinstance(found, ClusterError) else found
        for key, result in results.items():
            if store and not isinstance(result, str):
                store.put(key, result)
        for key, result in results.items():
            settle(job.day, key, result, like(job.variants[key]), False)
    return gather([outcomes[number, each.name] for number in range(len(days)) for each in variants])
