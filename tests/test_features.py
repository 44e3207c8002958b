"""Every scenario of the rulebook, as an ordinary pytest-bdd test."""

from pathlib import Path
from tempfile import TemporaryDirectory

from gridlex.rulebook.loading import load_rulebook
from gridlex.trace import binding
from gridlex.trace.suite import Suite

SUITE = Suite.checked(load_rulebook())
BOUND = binding.Binding(SUITE.program, SUITE.scenarios)


def bound_tests():
    with TemporaryDirectory() as folder:
        return BOUND.tests(Path(folder))


world = BOUND.world
# pytest-bdd defines steps as fixtures of the module that declares them.
globals().update({name: step for name, step in vars(binding).items() if name.startswith("pytestbdd_")})
globals().update(bound_tests())
