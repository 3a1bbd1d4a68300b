"""The model group (a file, a text or neither), the fit group, and the model as an output."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum

from ...core import Feedback, Fit, ModelFile, VariokrigeError, parse_model
from ...core.fitting.unknowns import ANISOTROPY_CHOICES, AnisotropyChoice
from ...core.io.model_file import MAX_BYTES
from ..framework import Form, Run, Values, tr, translatable
from ..framework.staging import read_bytes
from .mean import no_cycle_error


class Variance(Enum):
    """Where the variance comes from. The values are the labels, in the form's order."""

    AUTOMATIC = translatable("Automatic")
    FROM_THE_MODEL = translatable("From the model")
    CALIBRATED = translatable("Calibrated locally")


@dataclass(frozen=True)
class ModelSettings:
    """Without a `given` model one is fitted: the automatic one, or `structures` in the notation."""

    given: ModelFile | None = None
    filter_nugget: bool = False
    structures: str | None = None
    variance: Variance = Variance.AUTOMATIC

    def calibrates(self, is_automatic: bool) -> bool:
        """Whether to calibrate the variance of a model that `is_automatic`, or is not."""
        if self.variance is Variance.AUTOMATIC:
            return is_automatic
        return self.variance is Variance.CALIBRATED


def model_files() -> str:
    """The filter of a file dialog for model files."""
    # With the first alone, QGIS would refuse MODEL.JSON.
    return f"{tr('Variokrige models')} (*.json);;{tr('All files')} (*.*)"


def declare_model(form: Form, filtering: bool = True) -> None:
    """Adds the group, with or without the choice to filter the nugget."""
    form.if_room.file(
        "MODEL",
        "Model file",
        "A model saved by a fit or by Define model. With neither a file nor a text, one is "
        "fitted automatically.",
        model_files(),
    )
    form.if_room.text(
        "MODEL_TEXT",
        "Model text",
        "A model typed in, such as nugget(0.05) + spherical(0.6, 900). The numbers are the "
        "partial sill and the range.",
    )
    if filtering:
        form.advanced.flag(
            "FILTER_NUGGET",
            "Treat the nugget as measurement error",
            "The map then shows the true value instead of a measurement of it: it has no spikes "
            "at the samples, and its variance is smaller by the nugget.",
        )


def declare_variance(form: Form) -> None:
    """Adds the choice to calibrate the variance, for the algorithms that can."""
    form.advanced.choice(
        "VARIANCE",
        "Source of the variance",
        "Calibrated locally, the error is widened or narrowed to match that of withheld samples "
        "nearby. Automatic does so for an automatic model, and not for one that you give.",
        [choice.value for choice in Variance],
        default=None,
    )


def read_model(values: Values, parse: Callable[[str], ModelFile] | None = None) -> ModelSettings:
    """The group's settings. `parse` reads a model text that is not that of one variable."""
    path, text = values.path("MODEL"), values.text("MODEL_TEXT").strip()
    if path and text:
        raise VariokrigeError("There is both a model file and a model text. Give one of them.")
    given = None
    if path:
        given = read_model_file(path, values.has("CYCLE"))
    elif text:
        given = parse(text) if parse else ModelFile(parse_model(text))
    return ModelSettings(
        given, values.flag("FILTER_NUGGET"), variance=values.choice("VARIANCE", list(Variance))
    )


def read_model_file(path: str, takes_cycle: bool = False) -> ModelFile:
    """Opens a model file of any released version."""
    stored = ModelFile.from_json(read_bytes(path, MAX_BYTES + 1))
    if stored.cycle and not takes_cycle:
        raise no_cycle_error()
    return stored


def declare_model_output(form: Form, required: bool = False) -> None:
    """Adds the outputs that `give_model` fills."""
    form.file_output(
        "OUTPUT_MODEL",
        "Model",
        "The model as a file, to use in other runs.",
        model_files(),
        by_default=required,
        optional=not required,
    )
    form.text_result("MODEL_TEXT", "Model text")


def model_text(stored: ModelFile) -> str:
    """The model in the notation; for cokriging, all of them between semicolons."""
    if series := stored.series:
        return str(series.model)
    others = (f"{label}: {text}" for label, text in stored.cokriging.items())
    return "; ".join([str(stored.model), *others])


def give_model(run: Run, stored: ModelFile) -> None:
    """Returns the model's text, and writes its file if that is wanted."""
    run.give(MODEL_TEXT=model_text(stored))
    if run.outputs.wants("OUTPUT_MODEL"):
        run.outputs.write_text("OUTPUT_MODEL", stored.to_json())


def tell_model(stored: ModelFile, feedback: Feedback) -> None:
    """Puts the model's text in the log."""
    ensemble, text = (stored.series or stored).ensemble, model_text(stored)
    if ensemble and ensemble.has_transforms:
        feedback.note("Plain model, of the untransformed values: {model}", model=text)
    else:
        feedback.note("Model: {model}", model=text)


@dataclass(frozen=True)
class FitSettings:
    """`structures` is in the notation, with the numbers to fit left out. Empty tries several."""

    structures: str
    anisotropy: AnisotropyChoice


def declare_fit(form: Form) -> None:
    """Adds the group, and the outputs that `give_fit` fills."""
    form.text(
        "STRUCTURES",
        "Structures",
        "Such as nugget + spherical. Numbers that you give are held, and the rest are fitted: "
        "nugget(0) + spherical + exponential(range=900). Unset, several families are tried.",
    )
    form.advanced.choice(
        "ANISOTROPY",
        "Anisotropy",
        "Automatic keeps a range that depends on the direction only if it clearly fits better.",
        ["Automatic", "None", "Fit"],
    )
    declare_model_output(form, required=True)
    form.number_result("NUGGET", "Nugget")
    form.number_result("PARTIAL_SILL", "Partial sill")
    form.number_result("RANGE", "Range")


def read_fit(values: Values) -> FitSettings:
    """The group's settings."""
    return FitSettings(
        values.text("STRUCTURES").strip(), values.choice("ANISOTROPY", ANISOTROPY_CHOICES)
    )


def give_fit(run: Run, fit: Fit, stored: ModelFile) -> None:
    """Logs and returns a fitted model, with its nugget, partial sill and range at any one time."""
    run.info(fit.reason)
    tell_model(stored, run)
    give_model(run, stored)
    model = stored.model
    run.give(NUGGET=model.nugget, PARTIAL_SILL=model.partial_sill, RANGE=model.range)
