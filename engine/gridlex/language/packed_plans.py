"""A checked program as lines of data: a plan on each, which is unpacked when it is first needed."""

from gridlex.language.functions import FUNCTIONS, OPERATORS
from gridlex.language.nodes import Expansion, Node, RowSource, Span
from gridlex.language.plans import Comparison, Domain, Plan
from gridlex.language.program import Program
from gridlex.language.reducers import FOLDS
from gridlex.language.shapes import ColumnShape, Shape
from gridlex.language.types import Degree, Type, Unit
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.packing import Packer, family

_PARTS = (Plan, Domain, Comparison, Expansion, Span, RowSource, Shape, ColumnShape, Type, Unit, Degree)
_PACKER = Packer([*_PARTS, *family(Node)]).knowing(
    *(each.compute for each in (OPERATORS | FUNCTIONS).values()), *(each.reduce for each in FOLDS.values())
)


def packed(program: Program) -> bytes:
    plans = (_PACKER.knowing(rule).pack(program.plan(name)) for name, rule in program.book.rules.items())
    return b"\n".join([_PACKER.pack(program.learned()), *plans])


def unpacked(book: Rulebook, data: bytes) -> Program:
    learned, *lines = data.split(b"\n")
    plans = dict(zip(book.rules, lines, strict=True))
    program = Program(book, lambda rule, _: _PACKER.knowing(rule).unpack(plans[rule.name]))
    program.learn(_PACKER.unpack(learned))
    return program
