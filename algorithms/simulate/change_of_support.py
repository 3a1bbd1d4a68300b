"""Change of support, and the blocks that it shares with uniform conditioning."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.feedback import Stage, silent
from ...core.base.messages import Quantity, rounded
from ...core.tools.change_of_support import (
    SCORES,
    Anamorphosis,
    BlockSupport,
    Distribution,
    block_support,
    fit_support_model,
    grade_tonnage,
    nearest_shares,
)
from ..framework import POLYGONS, TABLE, Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import LayerStyle
from ..layers.vector_output import no_shapes, write_layer
from ..parameters.grid import SupportSettings, declare_block_size
from ..parameters.mean import MeanSettings
from ..parameters.model import (
    ModelSettings,
    declare_model,
    declare_model_output,
    give_model,
    tell_model,
)
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, read_settings
from ..pipeline.canvas import canvas_over
from ..pipeline.model import ChosenModel, plain_model
from ..pipeline.samples import SampleLayer
from ..pipeline.shares import CoarseMap, default_kriging
from ..pipeline.support import make_support, require_room_for_height
from ..pipeline.survey import Survey, load_survey
from ..plots.axes import COLOURS, Figure, distance_axis, label
from ..reports.model import add_model
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import percent

_SUPPORTS = {"point": translatable("Points"), "block": translatable("Blocks")}
_SHOWN_SCORES = np.abs(SCORES) <= 3
_LEVEL_SHARES = (0.1, 0.3, 0.5, 0.7, 0.9)


@dataclass(frozen=True)
class _Settings(Settings):
    thresholds: tuple[float, ...]
    is_affine: bool


class ChangeOfSupport(Algorithm):
    key, section = "changeofsupport", "simulate"
    title = translatable("Change of support")
    keywords = translatable(
        "grade tonnage,discrete Gaussian,anamorphosis,Hermite,affine correction,cut-off,blocks"
    )
    guide = translatable(
        "Tells what share of blocks of a given size is over each threshold.\n\n"
        "Use it when a limit applies to the mean of a parcel or a mining block, and not to a "
        "sample. Blocks vary less than points, so fewer are extreme. The model is that of the "
        "untransformed values."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False)
        declare_block_size(form)
        form.advanced.number(
            "BLOCK_HEIGHT", "Block height", "In 3D. Unset, blocks are flat.", least=0
        )
        form.text("THRESHOLDS", "Thresholds", "Such as 200,500,1000. Unset, the samples' deciles.")
        form.source(
            "MASK",
            "Mask",
            "The ground that the proportions are of. Each sample then counts by the part of it "
            "that is nearest. Unset, the samples are declustered.",
            POLYGONS,
            optional=True,
        )
        declare_model(form, filtering=False)
        form.advanced.choice(
            "METHOD",
            "Method",
            "The discrete Gaussian model also makes the histogram more symmetric, as averaging "
            "does. The affine correction only narrows it.",
            [translatable("Discrete Gaussian"), translatable("Affine")],
        )
        form.layer_output(
            "OUTPUT",
            "Proportions",
            "For each threshold, of points and of blocks: the proportion above it, their mean, "
            "and their total, which is the proportion times the mean.",
            TABLE,
        )
        declare_model_output(form)
        declare_report(form)
        form.number_result("SUPPORT_COEFFICIENT", "Support coefficient")
        form.number_result("BLOCK_VARIANCE", "Variance of the blocks")

    def read(self, values: Values) -> _Settings:
        thresholds, is_affine = values.numbers("THRESHOLDS"), values.choice("METHOD", (False, True))
        return _Settings(**vars(read_settings(values)), thresholds=thresholds, is_affine=is_affine)

    def execute(self, settings: _Settings, run: Run) -> None:
        loaded = load_blocks(settings, run, within_mask=settings.grid.mask is not None)
        blocks, anamorphosis, layer = loaded.blocks, loaded.blocks.anamorphosis, loaded.survey.layer
        if settings.is_affine:
            coefficient = anamorphosis.affine_factor(blocks.variance)
            histogram = anamorphosis.affine(blocks.variance)
            run.note(
                "The affine correction shrinks the values by the factor {factor}.",
                factor=coefficient,
            )
        else:
            coefficient, histogram = blocks.coefficient, anamorphosis.blocks(blocks.coefficient)
        run.give(SUPPORT_COEFFICIENT=coefficient, BLOCK_VARIANCE=blocks.variance)
        deciles = np.quantile(layer.samples.values, np.arange(1, 10) / 10).tolist()
        thresholds = np.unique(settings.thresholds or [rounded(decile) for decile in deciles])
        supports = {"point": anamorphosis.points, "block": histogram}
        columns = grade_tonnage(supports, thresholds)
        style = LayerStyle(tr("{name} proportions", name=layer.name))
        write_layer(run.outputs, "OUTPUT", no_shapes(), columns, style, run)
        write_report(run, layer.name, _fill_report, loaded, supports, columns, settings)


def _fill_report(
    report: Report,
    loaded: SurveyBlocks,
    supports: dict[str, Distribution],
    columns: dict[str, Array],
    settings: Settings,
) -> None:
    report.conclude(
        "{points}% of points and {blocks}% of blocks are over {threshold}.",
        points=round(100 * float(columns["point_proportion"][-1]), 1),
        blocks=round(100 * float(columns["block_proportion"][-1]), 1),
        threshold=Quantity(columns["threshold"][-1]),
    )
    report.attempt(lambda: _add_beside_kriging(report, loaded.survey.layer, columns, settings))
    report.heading("Above each threshold", is_open=True)
    report.paragraph(loaded.blocks.summary())
    report.figure("The histograms, and what lies above each threshold.", 6.4, _draw, supports)
    report.table(
        [
            "Threshold",
            "Proportion of points",
            "Their mean",
            "Their total",
            "Proportion of blocks",
            "Their mean",
            "Their total",
        ],
        zip(*columns.values()),
    )
    add_supports(report, loaded, {tr("Blocks"): supports["block"].at_scores()})
    add_model(report, loaded.survey, loaded.chosen, ())


def _add_beside_kriging(
    report: Report, layer: SampleLayer, columns: dict[str, Array], settings: Settings
) -> None:
    run, thresholds = report.run, columns["threshold"].tolist()
    kriging = default_kriging(settings, run)
    points, blocks = (
        _coarse_map(layer, settings, support, run).shares_over(kriging, thresholds, run)
        for support in (SupportSettings(), settings.support)
    )
    report.conclude(
        "That goes by the histogram alone. By the model of Kriging and Totals, which also "
        "knows where the high values lie, it is {points}% and {blocks}%.",
        points=round(100 * float(points[-1]), 1),
        blocks=round(100 * float(blocks[-1]), 1),
    )
    shares = (columns["point_proportion"], points, columns["block_proportion"], blocks)
    report.heading("Beside Kriging", is_open=True)
    if not settings.grid.mask:
        report.paragraph("Kriging's shares are those of the samples' outline.")
    report.table(
        ["Threshold", "Points", "Points by Kriging", "Blocks", "Blocks by Kriging"],
        zip(thresholds, *(map(percent, each) for each in shares)),
    )


def _coarse_map(
    layer: SampleLayer, settings: Settings, support: SupportSettings, feedback: Feedback
) -> CoarseMap:
    """The mask or the samples' outline, and in 3D a few levels among the samples."""
    heights, quiet = layer.samples.coordinates[:, 2:], silent(feedback)
    levels = tuple(np.quantile(heights, _LEVEL_SHARES).tolist()) if heights.size else ()
    canvas = canvas_over(layer, replace(settings.grid, clip=True), quiet)
    return CoarseMap(canvas, make_support(layer, replace(support, levels=levels), None, quiet))


def _draw(figure: Figure, supports: dict[str, Distribution]) -> None:
    points, panels = supports["point"], figure.subplots(2, 2).ravel()
    span = points.values[0], points.values[np.searchsorted(np.cumsum(points.shares), 0.99)]
    curves = grade_tonnage(supports, np.linspace(*span, 200))
    names = {"proportion": tr("Proportion"), "mean": tr("Their mean"), "total": tr("Their total")}
    for colour, (key, histogram) in zip(COLOURS, supports.items()):
        panels[0].hist(
            histogram.values,
            25,
            range=span,
            weights=histogram.shares,
            color=colour,
            alpha=0.5,
            label=tr(_SUPPORTS[key]),
        )
        for axes, (quantity, name) in zip(panels[1:], names.items()):
            axes.plot(curves["threshold"], curves[f"{key}_{quantity}"], color=colour)
            label(axes, tr("Threshold"), name)
    label(panels[0], tr("Value"), tr("Proportion"))
    panels[0].legend(frameon=False, fontsize=9)


@dataclass(frozen=True)
class SurveyBlocks:
    """The `blocks` of a `survey`, under the `chosen` model."""

    survey: Survey
    chosen: ChosenModel
    blocks: BlockSupport


def load_blocks(settings: Settings, run: Run, within_mask: bool = False) -> SurveyBlocks:
    """Reads the samples, fits their anamorphosis, and fits a model unless one is given."""
    model, support, feedback = settings.model, settings.support, run.stage(0, 0.5)
    if model.given and model.given.transform not in (None, "none"):
        raise VariokrigeError(
            'The model was fitted for the transform "{fitted}", but this needs one of the values '
            "themselves. Fit it again without a transform, or give no model.",
            fitted=model.given.transform,
        )
    if not support.block_size:
        raise VariokrigeError("Give a block size above 0.")
    plain = replace(settings, mean=MeanSettings(trend="constant"), model=ModelSettings())
    survey = load_survey(plain, Stage(feedback, 0, 0.2))
    require_room_for_height(support, survey.transformed)
    samples, weights = survey.transformed, None
    if within_mask:
        ground = _coarse_map(survey.layer, settings, SupportSettings(), feedback)
        cells = np.vstack([tile.centres for tile in ground.tiles])
        weights = nearest_shares(samples, cells, ground.areas)
        feedback.note(
            "{count} of the {total} samples are nearest to some part of the mask, and make "
            "the histogram. All make the variogram.",
            count=np.count_nonzero(weights),
            total=len(samples),
        )
    anamorphosis = Anamorphosis(samples, weights)
    if model.given:
        chosen = plain_model(survey, model.given, feedback)
    else:
        fitted = fit_support_model(samples, anamorphosis, Stage(feedback, 0.2, 1))
        chosen = ChosenModel(fitted, "constant")
    stored = survey.model_file(chosen.model, chosen.trend)
    tell_model(stored, feedback)
    give_model(run, stored)
    blocks = block_support(
        samples,
        anamorphosis,
        chosen.model,
        support.block_size,
        support.block_height,
        run,
    )
    feedback.info(blocks.summary())
    return SurveyBlocks(survey, chosen, blocks)


def add_supports(report: Report, loaded: SurveyBlocks, larger: Mapping[str, Array]) -> None:
    """Adds the anamorphoses and the variograms.

    `larger` has, by its translated name, the values at `SCORES` of each support but the points.
    """
    blocks = loaded.blocks
    curves = {tr("Points"): blocks.anamorphosis.values(1.0), **larger}
    reach = max(math.hypot(*loaded.survey.transformed.layout.extent[:2]) / 3, 3 * blocks.size)
    report.heading("Points and blocks")
    report.figure(
        "Left, the anamorphosis: the value that goes with each normal score. The larger the "
        "support, the flatter it is. Right, the model's variogram: blocks have no nugget, and a "
        "lower sill.",
        3.8,
        _draw_supports,
        curves,
        blocks,
        reach,
        loaded.survey.layer.unit,
    )


def _draw_supports(
    figure: Figure, curves: Mapping[str, Array], blocks: BlockSupport, reach: float, unit: str
) -> None:
    left, right = figure.subplots(1, 2)
    for colour, (name, values) in zip(COLOURS, curves.items()):
        left.plot(SCORES[_SHOWN_SCORES], values[_SHOWN_SCORES], color=colour, label=name)
    label(left, tr("Normal score"), tr("Value"))
    distances = np.linspace(1e-3, 1, 40) ** 2 * reach
    right.plot(distances, blocks.model.variogram(distances), color=COLOURS[0], label=tr("Points"))
    right.plot(distances, blocks.variogram(distances), color=COLOURS[1], label=tr("Blocks"))
    right.set(xlim=(0, None), ylim=(0, None))
    label(right, distance_axis(right.xaxis, unit), tr("Semivariance"))
    for axes in (left, right):
        axes.legend(frameon=False, fontsize=9)
