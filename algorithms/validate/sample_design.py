"""Where to sample next."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import Message, VariokrigeError
from ...core.base.messages import Quantity, rounded
from ...core.geometry.frame import wrapped_from
from ...core.kriging.tiles import Band
from ...core.tools.design.plan import MAX_COUNT, VarianceAfter
from ...core.tools.design.search import GOALS
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import ERRORS, RasterStyle, SiteStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import Column, point_shapes, with_attributes, write_layer
from ..parameters.grid import GridSettings, declare_grid, read_grid
from ..parameters.inputs import read_optional_source
from ..parameters.maps import MapOutput
from ..parameters.mean import declare_mean, require_no_cycle
from ..parameters.model import declare_model, declare_model_output, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import (
    KrigingSettings,
    WithoutSamples,
    read_kriging,
    read_without_samples,
)
from ..pipeline.canvas import Canvas, canvas_over
from ..pipeline.design import (
    DesignSettings,
    SampleDesign,
    Situation,
    design_for,
    first_canvas,
    first_situation,
    kriging_after,
    situation_of,
)
from ..pipeline.maps import Maps
from ..pipeline.survey import load_survey
from ..plots.axes import COLOURS, GREY, Figure, label
from ..plots.maps import MAX_SAMPLES_ON_A_MAP, draw_lines, map_axes, raster_map
from ..reports.maps import lines_on
from ..reports.page import Report, declare_report, write_report

_MOST_NUMBERED = 60


@dataclass(frozen=True)
class _Settings:
    start: KrigingSettings | WithoutSamples
    design: DesignSettings
    grid: GridSettings


class WhereToSample(Algorithm):
    key, section = "sampledesign", "validate"
    title = translatable("Where to sample next")
    keywords = translatable(
        "sampling design,densify,monitoring network,infill,optimise,thin,redundant stations"
    )
    guide = translatable(
        "Finds the places where new samples would improve the map most.\n\n"
        "Use it to plan the next campaign, or without samples but with a model to plan the first. "
        "It can also rank the stations that a network would miss least. The gain is known "
        "beforehand, from where the samples are and from how rough they have been nearby."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, optional=True, vertical=False)
        form.integer("COUNT", "Number of places", "How many to add, or to drop.", 10, 1, MAX_COUNT)
        form.choice(
            "GOAL",
            "Goal",
            "The mean variance serves the map as a whole, and the largest its worst corner. The "
            "doubt puts samples where it is unclear whether a threshold is exceeded.",
            [
                translatable("Lowest mean variance"),
                translatable("Lowest largest variance"),
                translatable("Least doubt about a threshold"),
            ],
        )
        form.if_room.number("THRESHOLD", "Threshold", "For that goal, in the data's units.")
        form.advanced.source(
            "CANDIDATES",
            "Candidates",
            "The only places that can be sampled, such as existing wells. Unset, any cell of "
            "the map.",
            POINTS,
            optional=True,
        )
        form.flag(
            "REMOVE",
            "Thin the network instead",
            "Ranks the samples that the map would miss least.",
        )
        declare_mean(form, basic_transform=False)
        declare_barriers(form)
        declare_model(form, filtering=False)
        declare_grid(form)
        form.layer_output(
            "OUTPUT",
            "Places",
            "In the order of their rank, with the map's mean variance once each is in, or out.",
            POINTS,
        )
        form.raster_output("OUTPUT_VARIANCE", "Variance", "The kriging variance after them all.")
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        design = DesignSettings(
            values.integer("COUNT"),
            values.flag("REMOVE"),
            values.choice("GOAL", GOALS),
            values.number("THRESHOLD"),
            read_optional_source(values, "CANDIDATES"),
        )
        if (design.goal == "doubt") != (design.threshold is not None):
            raise VariokrigeError(
                'A threshold goes with the goal "Least doubt about a threshold". Give both, or '
                "neither."
            )
        if design.removes and design.candidates:
            raise VariokrigeError(
                "Thinning drops samples, and takes no candidates. Leave them unset."
            )
        if not values.is_set("INPUT"):
            return _Settings(_read_first_survey(values, design), design, read_grid(values))
        kriging = read_kriging(values)
        # With a given model, only the places matter.
        needs_value = kriging.model.given is None or design.goal == "doubt"
        kriging = replace(kriging, samples=replace(kriging.samples, needs_value=needs_value))
        return _Settings(kriging, design, read_grid(values))

    def execute(self, settings: _Settings, run: Run) -> None:
        start, asked = settings.start, settings.design
        if isinstance(start, WithoutSamples):
            canvas = first_canvas(start, settings.grid, asked.candidates, run)
            maps, situation = _maps(canvas, run), first_situation(start, canvas, run)
        else:
            survey = load_survey(start, run.stage(0, 0.05))
            maps = _maps(canvas_over(survey.layer, settings.grid, run), run)
            situation = situation_of(survey, maps.canvas, start, asked, run.stage(0.05, 0.25))
        give_model(run, situation.stored)
        design = design_for(situation, asked, run.stage(0.25, 0.85))
        for message in _findings(situation, design, asked.threshold):
            run.info(message)
        _write_places(run, situation, design)
        if maps.rasters:
            kriging = kriging_after(situation, design, run.stage(0.85, 0.87))
            predictor = VarianceAfter(kriging, situation.calibrated, situation.model)
            tally = maps.fill(predictor, kriging.samples, run.stage(0.87, 0.98))
            tally.tell(Message("cells"), run)
        write_report(run, "", _add_design, situation, design, maps, asked.threshold)


def _read_first_survey(values: Values, design: DesignSettings) -> WithoutSamples:
    first = read_without_samples(values)
    drift, barriers = first.mean.drift, first.barriers
    require_no_cycle(first.mean, first.given)
    needs_samples = design.removes, design.goal == "doubt", drift.class_rasters, drift.all_bands
    if any(needs_samples) or (barriers and barriers.edge_value is not None):
        raise VariokrigeError(
            "Thinning, a threshold, class rasters, all drift bands and a value on the outline each "
            "need samples. Give samples, or leave those unset."
        )
    return first


def _maps(canvas: Canvas, run: Run) -> Maps:
    require_storable_crs(run.outputs, "OUTPUT", canvas.ground.crs)
    style = RasterStyle(tr("Variance afterwards"), ERRORS)
    return Maps(run.outputs, [MapOutput("OUTPUT_VARIANCE", Band.VARIANCE, style)], canvas, run)


def _write_places(run: Run, situation: Situation, design: SampleDesign) -> None:
    shapes = point_shapes(design.places.coordinates, situation.canvas.ground.crs)
    if design.source:
        shapes = with_attributes(shapes, design.source, design.ids, run)
    rank = np.arange(1, len(design.places) + 1)
    columns: dict[str, Column] = {
        "rank": rank,
        "mean_variance": design.plan.mean[1:],
        "max_variance": design.plan.largest[1:],
    }
    if design.plan.doubt is not None:
        columns["doubt"] = design.plan.doubt[1:]
    title = tr("Stations to drop") if design.removes else tr("Places to sample")
    style = SiteStyle(title, "rank")
    write_layer(run.outputs, "OUTPUT", shapes, columns, style, run)


def _findings(situation: Situation, design: SampleDesign, threshold: float | None) -> list[Message]:
    """Says what the design does to the map's variance, and to the doubt about any `threshold`."""
    mean, largest, count = design.plan.mean, design.plan.largest, len(design.places)
    if np.isnan(mean[-1]):
        return [Message("These places are too few to estimate the trend and drift from.")]
    after = {"count": count, "mean": rounded(mean[-1]), "largest": rounded(largest[-1])}
    if np.isnan(mean[0]):
        found = Message(
            "With {count:this|these} {count} {count:place|places}, the mean kriging variance is "
            "{mean}, and the largest {largest}.",
            **after,
        )
    else:
        found = Message(
            "Without {count:this|these} {count} {count:station|stations}, the mean kriging "
            "variance rises from {before} to {mean}. The largest is then {largest}."
            if design.removes
            else "With {count:this|these} {count} {count:place|places}, the mean kriging variance "
            "falls from {before} to {mean}. The largest is then {largest}.",
            before=rounded(mean[0]),
            **after,
        )
    findings = [found]
    if not situation.calibrated and situation.stored.transform not in (None, "none"):
        findings.append(Message("Those variances are of the transformed values."))
    if threshold is not None and (doubt := design.plan.doubt) is not None:
        removed = Message(
            "Today, about {before}% of the map is put on the wrong side of {threshold}. With these "
            "places, expect {after}%, which removes {removed}% of that doubt.",
            before=rounded(100 * doubt[0], 2),
            threshold=Quantity(threshold),
            after=rounded(100 * doubt[-1], 2),
            removed=round(100 * (1 - doubt[-1] / doubt[0])),
        )
        findings.insert(0, removed)
    return findings


def _add_design(
    report: Report, situation: Situation, design: SampleDesign, maps: Maps, threshold: float | None
) -> None:
    """Adds the map of the places, and the remaining error against the number of samples."""
    report.conclude(*_findings(situation, design, threshold))
    report.main_figure(
        "The places by their rank, and as dots the samples so far.",
        _draw_map,
        situation,
        design,
        maps,
    )
    sampled = len(situation.survey.layer.measured.samples) if situation.survey else 0
    report.heading("Remaining error", is_open=True)
    report.figure(
        "The kriging standard deviation against the number of samples. Where the curve is flat, "
        "one sample more or less matters little. No number of samples removes the nugget.",
        3.6,
        _draw_curve,
        design,
        sampled,
        0.0 if situation.calibrated else situation.field.model.nugget,
    )
    report.heading("Model")
    report.code(situation.field.model)


def _draw_map(figure: Figure, situation: Situation, design: SampleDesign, maps: Maps) -> None:
    axes, canvas = figure.subplots(), situation.canvas
    west, south, east, north = canvas.grid.bounds
    is_geographic = canvas.crs.isGeographic()
    if raster := maps.rasters.get(Band.VARIANCE):
        raster_map(axes, raster.preview, canvas.grid, raster.style, is_geographic)
    else:
        axes.set(xlim=(west, east), ylim=(south, north))
        map_axes(axes, "", (south + north) / 2 if is_geographic else None)
    if (lines := lines_on(canvas)) is not None:
        draw_lines(axes, lines)
    old, new = (
        wrapped_from(canvas.to_map(places), west) if is_geographic else canvas.to_map(places)
        for places in (canvas.ground.places, design.places.coordinates)
    )
    if situation.survey and len(old) <= MAX_SAMPLES_ON_A_MAP:
        axes.plot(*old.T, "o", ms=2.2, color="black", mec="white", mew=0.3)
    is_numbered = len(new) <= _MOST_NUMBERED
    axes.plot(
        *new.T, "o", ms=11 if is_numbered else 5, color=COLOURS[0], mec="white", clip_on=False
    )
    for rank, place in enumerate(new if is_numbered else (), 1):
        axes.text(*place, str(rank), color="white", fontsize=6.5, ha="center", va="center_baseline")


def _draw_curve(figure: Figure, design: SampleDesign, sampled: int, nugget: float) -> None:
    axes, plan = figure.subplots(), design.plan
    counts = sampled + np.arange(len(plan.mean)) * (-1 if design.removes else 1)
    axes.plot(counts, np.sqrt(plan.mean), ".-", color=COLOURS[0], label=tr("Typical cell"))
    axes.plot(counts, np.sqrt(plan.largest), ".-", color=COLOURS[1], label=tr("Worst cell"))
    if nugget:
        axes.axhline(nugget**0.5, color=GREY, lw=1, ls="--", label=tr("Nugget"))
    axes.set_ylim(0, None)
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.legend(frameon=False, fontsize=9, loc="lower left", ncol=3)
    label(axes, tr("Samples"), tr("Standard deviation"))
