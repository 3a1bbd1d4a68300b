"""Indicator kriging."""

from __future__ import annotations

from dataclasses import dataclass

from ...core import Kriging, Message
from ...core.base.arrays import Array
from ...core.base.feedback import silent
from ...core.base.messages import Quantity
from ...core.kriging.tiles import Band
from ...core.tools.indicators import Corrections, IndicatorKriging
from ..framework import Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import SHARES, RasterStyle
from ..parameters.maps import MapOutput
from ..parameters.model import declare_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, declare_kriged_cells, read_settings
from ..pipeline.canvas import canvas_over
from ..pipeline.indicators import fit_indicators, load_indicators
from ..pipeline.maps import Maps
from ..pipeline.samples import SampleLayer
from ..pipeline.shares import CoarseMap, default_kriging
from ..pipeline.support import make_support
from ..reports.barriers import add_barriers
from ..reports.maps import add_maps
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import percent


@dataclass(frozen=True)
class _Settings(Settings):
    thresholds: tuple[float, ...]


class KrigingOfIndicators(Algorithm):
    key, section = "indicatorkriging", "predict"
    title = translatable("Indicator kriging")
    keywords = translatable("probability,threshold,exceedance,classes,categories,soil type,facies")
    guide = translatable(
        "Maps the probability of exceeding each threshold, or of belonging to each class.\n\n"
        "Use it for categories such as soil types, or for values that no transform makes normal, "
        "such as many below a detection limit. Without thresholds, each distinct value of the "
        "field is a class. Each threshold or class gets its own automatic model, unless you give "
        "one for all."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False)
        form.text(
            "THRESHOLDS", "Thresholds", "Such as 200,500,1000. Unset, the field holds classes."
        )
        declare_model(form.advanced, filtering=False)
        declare_barriers(form)
        declare_kriged_cells(form)
        form.raster_output("OUTPUT", "Probabilities", "A band for each threshold or class.")
        form.raster_output(
            "OUTPUT_CLASS",
            "Likeliest class",
            "The number of the likeliest class, from 1. With thresholds, the classes are the "
            "intervals below, between and above them.",
        )
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        thresholds = tuple(sorted(set(values.numbers("THRESHOLDS"))))
        return _Settings(**vars(read_settings(values)), thresholds=thresholds)

    def execute(self, settings: _Settings, run: Run) -> None:
        indicators = load_indicators(settings.samples, settings.thresholds, run.stage(0, 0.1))
        layer, names, classes = indicators.layer, indicators.names, indicators.classes
        probability = RasterStyle(tr("{name} probability", name=layer.name), SHARES, (0, 1))
        likeliest = RasterStyle(
            tr("{name} likeliest class", name=layer.name),
            classes=classes,
            prominence=0 if settings.thresholds else 1,
        )
        offered = [
            MapOutput("OUTPUT", Band.PROBABILITIES, probability, names),
            MapOutput("OUTPUT_CLASS", Band.CLASS, likeliest),
        ]
        canvas = canvas_over(layer, settings.grid, run)
        support = make_support(layer, settings.support, settings.search, run)
        maps = Maps(run.outputs, offered, canvas, run, support=support)
        krigings = fit_indicators(indicators, settings, run.stage(0.1, 0.4))
        predictor = IndicatorKriging(krigings, bool(settings.thresholds))
        corrections = Corrections()
        tally = maps.fill(predictor, layer.samples, run.stage(0.4, 0.95), [corrections.add_tile])
        tally.tell(Message("cells"), run)
        run.info(corrections.summary())
        by_name = dict(zip(names, krigings))
        write_report(run, layer.name, _fill_report, layer, maps, predictor, by_name, settings)


def _fill_report(
    report: Report,
    layer: SampleLayer,
    maps: Maps,
    predictor: IndicatorKriging,
    krigings: dict[str, Kriging],
    settings: _Settings,
) -> None:
    run, thresholds, coarse = report.run, settings.thresholds, CoarseMap(maps.canvas, maps.support)
    own = coarse.means(lambda tile: predictor.predict_tile(tile, silent(run))[Band.PROBABILITIES])
    if not thresholds:
        report.conclude(
            'The commonest class is "{name}", with about {share} of the map.',
            name=list(krigings)[int(own.argmax())],
            share=percent(own.max()),
        )
    else:
        report.conclude(
            "About {share} of the map exceeds {threshold}.",
            share=percent(own[-1]),
            threshold=Quantity(thresholds[-1]),
        )
        report.attempt(lambda: _add_beside_kriging(report, coarse, own, settings))
    add_maps(report, maps, every_band=True)
    add_barriers(report, layer)
    report.heading("Model")
    report.table(
        ["Band", "Share of the samples", "Share of the map", "Model"],
        (
            (name, percent(kriging.samples.values.mean()), percent(share), str(kriging.model))
            for (name, kriging), share in zip(krigings.items(), own)
        ),
    )


def _add_beside_kriging(report: Report, coarse: CoarseMap, own: Array, settings: _Settings) -> None:
    run, thresholds = report.run, settings.thresholds
    shares = coarse.shares_over(default_kriging(settings, run), thresholds, run)
    report.conclude(
        "Indicators know only on which side of a threshold each sample lies. By the model of "
        "Kriging and Totals, which uses the values themselves, it is {share}.",
        share=percent(shares[-1]),
    )
    report.heading("Beside Kriging", is_open=True)
    report.table(
        ["Threshold", "Share of the map over it", "The same by Kriging"],
        zip(thresholds, map(percent, own), map(percent, shares)),
    )
