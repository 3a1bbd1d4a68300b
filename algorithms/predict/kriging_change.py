"""Kriging of change."""

from __future__ import annotations

from dataclasses import replace

from ...core import Message, ModelFile, VariokrigeError, parse_model
from ...core.base.feedback import Stage, silent
from ...core.kriging.tiles import Band
from ...core.tools.change import ChangeTotals
from ..framework import LINES, POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import ERRORS, SIGNED, RasterStyle
from ..parameters.inputs import read_optional_source
from ..parameters.maps import MapOutput
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, declare_variance, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import declare_kriged_cells, read_settings
from ..parameters.time import declare_time
from ..pipeline.campaigns import Campaign, ChangeSettings, FittedChange, fit_change, load_campaigns
from ..pipeline.canvas import canvas_over
from ..pipeline.kriging import fit_share, reading_share
from ..pipeline.maps import Maps
from ..pipeline.support import make_support
from ..reports.findings import describe_errors
from ..reports.maps import add_maps
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import percent, quantity, value_range

# A normal error is within this many standard deviations nine times in ten.
_NINE_IN_TEN = 1.645


class KrigingOfChange(Algorithm):
    key, section = "krigingchange", "predict"
    title = translatable("Kriging of change")
    keywords = translatable(
        "difference,before,after,campaigns,dates,rise,fall,drawdown,monitoring,paired"
    )
    guide = translatable(
        "Maps the change between two campaigns or dates, with its error and the probability of a "
        "rise.\n\n"
        "Use it instead of subtracting two maps, which overstates the error. Give two fields, two "
        "layers, or a time field and two dates. Places that were sampled only once count too. A "
        "model, trend or known mean that you give is that of the change."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        form.source(
            "INPUT_AFTER",
            "Later samples",
            "The second campaign, at the same or other places. Unset, the first layer holds both.",
            POINTS,
            LINES,
            optional=True,
        )
        form.field(
            "FIELD_AFTER",
            "Later value field",
            "Unset, it has the name of the value field. To pick another field of the first layer "
            "here, choose that layer as the later samples too.",
            parent="INPUT_AFTER",
        )
        declare_time(form, season=False)
        form.advanced.text(
            "BEFORE",
            "Before",
            "With a time field: a time such as 2021-03-04, which takes the round of visits about "
            "then, or a period such as 2021-03-01 to 2021-05-31. Unset, the first time.",
        )
        form.advanced.text("AFTER", "After", "The later time or period. Unset, the last time.")
        declare_mean(form, basic_transform=False)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        declare_kriged_cells(form)
        form.raster_output("OUTPUT", "Change", "Later less earlier, in the data's units.")
        form.raster_output(
            "OUTPUT_VARIANCE", "Variance", "The expected squared error of each cell's change."
        )
        form.raster_output(
            "OUTPUT_RISE",
            "Probability of a rise",
            "Near 1 where the variable has surely risen, and near 0 where it surely has not.",
        )
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> ChangeSettings:
        shared = read_settings(values, lambda text: ModelFile(parse_model(text)))
        samples, times = (
            shared.samples,
            (values.text("BEFORE").strip(), values.text("AFTER").strip()),
        )
        source, field = read_optional_source(values, "INPUT_AFTER"), values.text("FIELD_AFTER")
        if bool(samples.time) == bool(source or field) or (any(times) and not samples.time):
            raise VariokrigeError(
                "Give either the later values, as a field or a layer, or a time field with the "
                "times before and after."
            )
        if samples.barriers and samples.barriers.edge_value is not None:
            raise VariokrigeError("A change takes no value on the outline. Leave it unset.")
        source, name = source or samples.source, field or samples.field
        # With two fields, a place that was sampled once lacks one of them.
        samples = replace(samples, has_gaps=name != samples.field)
        after = replace(samples, source=source, field=name, use_z=samples.use_z and not field)
        return ChangeSettings(**vars(replace(shared, samples=samples)), after=after, times=times)

    def execute(self, settings: ChangeSettings, run: Run) -> None:
        read = reading_share(settings.samples)
        campaigns = load_campaigns(settings, run.stage(0, read))
        before, after = (each.layer for each in campaigns)
        support = make_support(before, settings.support, settings.search, run)
        canvas = canvas_over(before, settings.grid, run, [after])
        name = after.name if after.name == before.name else f"{before.name} → {after.name}"
        maps = Maps(run.outputs, _offered(name), canvas, run, None, support)
        share, work = (
            fit_share(settings.model, len(before.ids), maps.target_count),
            run.stage(read, 0.98),
        )
        fitted = fit_change(campaigns, settings, Stage(work, 0, share))
        give_model(run, fitted.model_file)
        totals = ChangeTotals(canvas.areas)
        tally = maps.fill(fitted.change, None, Stage(work, share, 1), [totals.add_tile])
        tally.tell(Message("cells"), run)
        write_report(run, name, _fill_report, campaigns, fitted, maps, totals)


def _offered(name: str) -> list[MapOutput]:
    change = RasterStyle(tr("Change: {name}", name=name), SIGNED)
    variance = RasterStyle(tr("Variance of the change: {name}", name=name), ERRORS)
    # An even chance says nothing, so it is white, as no change is.
    rise = RasterStyle(tr("Probability of a rise: {name}", name=name), SIGNED, (0, 1))
    return [
        MapOutput("OUTPUT", Band.ESTIMATE, change),
        MapOutput("OUTPUT_RISE", Band.EXCEEDANCE, rise),
        MapOutput("OUTPUT_VARIANCE", Band.VARIANCE, variance),
    ]


def _fill_report(
    report: Report,
    campaigns: list[Campaign],
    fitted: FittedChange,
    maps: Maps,
    totals: ChangeTotals,
) -> None:
    (mean, risen, fallen), change = totals.means, maps.rasters[Band.ESTIMATE]
    before, after = (each.layer.name for each in campaigns)
    margin = _NINE_IN_TEN * totals.deviation(fitted.change, silent(report.run))
    report.conclude(
        Message(
            "From {before} to {after}, {name} changed by {signed} on average, which is within "
            "the margin of error of ± {margin}."
            if abs(mean) <= margin
            else "From {before} to {after}, {name} rose by {size} on average, give or take "
            "{margin}."
            if mean > 0
            else "From {before} to {after}, {name} fell by {size} on average, give or take "
            "{margin}.",
            name=before if before == after else Message("the value"),
            before=campaigns[0].label,
            after=campaigns[1].label,
            signed=quantity(mean, 2),
            size=quantity(abs(mean), 2),
            margin=quantity(margin, 2),
        ),
        Message(
            "It clearly rose on {risen} of the mapped area, and clearly fell on {fallen}. Clearly "
            "means with a probability of 95% or more, and the margin holds nine times in ten.",
            risen=percent(risen),
            fallen=percent(fallen),
        ),
        fitted.samples_used,
        Message(
            "From place to place, the change runs {span}.",
            span=value_range(change.low, change.high),
        ),
        *describe_errors(maps),
    )
    add_maps(report, maps)
    add_kriging(report, fitted.difference)
