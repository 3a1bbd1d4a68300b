"""Define model."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core import ModelFile, VariogramModel, VariokrigeError
from ...core.covariance.families import FAMILIES
from ...core.covariance.notation import check_structure_count
from ...core.covariance.structure import Structure, argument_names, make_structure
from ..framework import Algorithm, Form, Run, Values, translatable
from ..parameters.model import declare_model_output, give_model, model_files, read_model, tell_model
from ..plots.variogram import draw_model
from ..reports.model import model_summary
from ..reports.page import Report, declare_report, write_report

_NUMBERS = (
    "sill",
    "range",
    "azimuth",
    "ratio",
    "smoothness",
    "exponent",
    "period",
    "dip",
    "plunge",
    "vertical_ratio",
)


@dataclass(frozen=True)
class _Settings:
    """`unused` has the labels of the numbers that were given, but that the family does not take."""

    structure: Structure
    nugget: float
    added_to: ModelFile | None
    unused: tuple[str, ...]


class DefineModel(Algorithm):
    key, section = "definemodel", "model"
    title = translatable("Define model")
    keywords = translatable("semivariogram,variogram,manual,nugget,sill,range,nested,anisotropy")
    guide = translatable(
        "Makes a model file from numbers that you know.\n\n"
        "Use it for a model from a report or from other software. To nest structures, run it "
        "again and add to the file that it made. The range is where the structure levels off, as "
        "in ArcGIS: for the exponential family, three times gstat's."
    )

    def declare(self, form: Form) -> None:
        families = [family.label for family in FAMILIES.values()]
        form.choice("FAMILY", "Family", "The shape of the structure.", families, default=1)
        form.number(
            "SILL",
            "Partial sill",
            "The variance that this structure adds; for the linear and power families, the slope.",
            least=0,
            optional=False,
        )
        form.number(
            "RANGE",
            "Range",
            "Where the structure levels off, in the samples' unit, or metres for longitude and "
            "latitude. The nugget, linear and power families have none.",
            least=0,
        )
        form.number("NUGGET", "Nugget", "Added to the model along with the structure.", 0, 0)
        form.advanced.number(
            "AZIMUTH", "Azimuth", "The direction of the longest range, clockwise from north.", 0
        )
        form.advanced.number(
            "RATIO", "Anisotropy ratio", "The shortest range over the longest; 0 is zonal.", 1, 0
        )
        form.advanced.number("SMOOTHNESS", "Smoothness", "For the Matérn family.", least=0)
        form.advanced.number("EXPONENT", "Exponent", "For the power and stable families.", least=0)
        form.advanced.number("PERIOD", "Period", "For the damped cosine.", least=0)
        form.advanced.number("DIP", "Dip", "In 3D: degrees that the long axis points upwards.", 0)
        form.advanced.number("PLUNGE", "Plunge", "In 3D: degrees of roll about the long axis.", 0)
        form.advanced.number(
            "VERTICAL_RATIO", "Vertical ratio", "In 3D: the vertical range over the longest.", 1, 0
        )
        form.file("MODEL", "Model to add to", "Its structures are kept.", model_files())
        declare_model_output(form, required=True)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        family = values.choice("FAMILY", list(FAMILIES.values()))
        numbers, unused = {}, []
        for name in _NUMBERS:
            number = values.number(name.upper())
            if number is not None and name in argument_names(family):
                numbers[name] = number
            elif number not in (None, self.parameterDefinition(name.upper()).defaultValue()):
                unused.append(values.label(name.upper()))
        nugget = make_structure(FAMILIES["nugget"], {"sill": values.number("NUGGET") or 0.0})
        return _Settings(
            make_structure(family, numbers), nugget.sill, read_model(values).given, tuple(unused)
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        for unused in settings.unused:
            run.warning('This family takes no "{label}", so it is not used.', label=unused)
        stored = settings.added_to or ModelFile(VariogramModel(()))
        if stored.series:
            raise VariokrigeError(
                "The model to add to is one over time. Copy its text, and add the structure in "
                "space(…) or time(…)."
            )
        model = VariogramModel((*stored.model.terms, (settings.structure,)))
        if settings.nugget:
            model = model.with_added_nugget(settings.nugget)
        check_structure_count(sum(map(len, model.terms)))
        # What the automatic run found belongs to the model as it was.
        stored = replace(stored, model=model).with_ensemble(None)
        tell_model(stored, run)
        give_model(run, stored)
        write_report(run, "", _fill_report, stored)


def _fill_report(report: Report, stored: ModelFile) -> None:
    report.conclude(model_summary(stored.model, stored.unit))
    report.code(stored.model)
    report.main_figure("The variogram of the model.", draw_model, stored.model, stored.unit)
