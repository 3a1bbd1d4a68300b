"""What every algorithm stands on: its form, its run, and its files. These names write one."""

from ...core.base.messages import translatable
from .algorithm import Algorithm
from .form import ANY_GEOMETRY, LINES, POINTS, POLYGONS, TABLE, Form
from .run import Run
from .translate import tr
from .values import Values

__all__ = [
    "ANY_GEOMETRY",
    "LINES",
    "POINTS",
    "POLYGONS",
    "TABLE",
    "Algorithm",
    "Form",
    "Run",
    "Values",
    "tr",
    "translatable",
]
