"""The drift at samples and other features, from their fields or from the rasters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, Message, Samples, VariokrigeError
from ...core.base.arrays import Array, Flags, Rows
from ...core.data.drift_terms import DriftTerm, class_columns
from ...core.data.kinds import could_be_codes, look_like_codes
from ...core.data.screening import Requirement, value_of, warn_of_disagreement, warn_of_marks
from ...core.mean.shrinkage import varying_columns
from ..importer.dates import DateOrder
from ..importer.time_columns import Times
from ..layers.class_input import Classes, ClassRaster, read_labels
from ..layers.features import Points
from ..layers.raster_input import Raster, drift_at
from ..layers.source import FeatureSource
from ..layers.times import DatedRaster, dated_if_it_is
from ..parameters.mean import Drift

MAX_BANDS = 100

# The largest share of the samples whose class may differ between a field and its raster.
_MOST_MISCLASSIFIED = 0.5


@dataclass(frozen=True)
class ClassVariable:
    """The `classes` of one variable, with the `raster` or the `field` that gives them, or both."""

    classes: Classes
    raster: ClassRaster | None
    field: str
    feedback: Feedback

    def of_features(self, source: FeatureSource, ids: Rows) -> Array:
        """The shares (m, terms) that the field gives the features with these `ids` (m,)."""
        if self.raster:
            return self.raster.shares_of_field(source, self.field, ids)
        return self.classes.shares(*read_labels(source, self.field, ids, self.feedback))

    def at(
        self, source: FeatureSource, ids: Rows, places: Array, crs: QgsCoordinateReferenceSystem
    ) -> Array:
        """The shares (m, terms) of points. Beside a raster, only samples must have the field."""
        are_samples = self.classes.labels is None
        if self.raster and not (self.field and (are_samples or source.has_field(self.field))):
            return self.raster.columns(places, crs)
        return self.of_features(source, ids)


@dataclass(frozen=True)
class SampleDrift:
    """The open drift `rasters`, the `fields` that stand for them at the samples, and the classes.

    The drift's columns are those quantities, and then the shares of each of the `class_variables`.
    With `shrinks`, the quantities are bands of which any may explain nothing.
    """

    rasters: Sequence[Raster] = ()
    fields: Sequence[str] = ()
    class_variables: Sequence[ClassVariable] = ()
    shrinks: bool = False

    def __post_init__(self) -> None:
        bands = len(self._band_names)
        if self.rasters and self.fields and bands != len(self.fields):
            raise VariokrigeError(
                "There {rasters:is|are} {rasters} drift {rasters:raster|rasters} but {fields} "
                "drift {fields:field|fields}. Give one field for each raster, in the same order, "
                "or none."
                if bands == len(self.rasters)
                else "There {rasters:is|are} {rasters} drift {rasters:band|bands} but {fields} "
                "drift {fields:field|fields}. Give one field for each band, in the same "
                "order, or none.",
                rasters=bands,
                fields=len(self.fields),
            )
        if self.shrinks and len(self._quantities) > MAX_BANDS:
            raise VariokrigeError(
                "There are {count} drift bands, and the limit is {limit}. Leave some out.",
                count=len(self._quantities),
                limit=MAX_BANDS,
            )

    @property
    def terms(self) -> Sequence[DriftTerm]:
        """Each drift column. Those of classes are known once the samples are read."""
        are_bands = self.shrinks and len(self._quantities) > 1
        quantities = [DriftTerm(name, "band" if are_bands else "free") for name in self._quantities]
        return [*quantities, *(t for each in self.class_variables for t in each.classes.terms)]

    @property
    def all_rasters(self) -> Sequence[Raster]:
        """Those of quantities, and then those of classes."""
        return [*self.rasters, *(each.raster for each in self.class_variables if each.raster)]

    @property
    def has_raster(self) -> Flags:
        """Which of the q columns `all_rasters` give."""
        flags = [bool(self.rasters)] * len(self._quantities)
        for variable in self.class_variables:
            flags += [variable.raster is not None] * len(variable.classes.terms)
        return np.array(flags, bool)

    @property
    def _band_names(self) -> list[str]:
        return [name for raster in self.rasters for name in raster.band_names]

    @property
    def _quantities(self) -> Sequence[str]:
        return self.fields or self._band_names

    def columns(
        self,
        points: Points,
        places: Array,
        crs: QgsCoordinateReferenceSystem,
        source: FeatureSource,
        times: Array | None = None,
    ) -> Array:
        """The drift (n, q) of the `points` of `source`, at `places` in `crs`; NaN without one."""
        for raster in self.all_rasters:
            raster.warn_of_assumptions(crs)
        quantities = (
            points.columns(self.fields) if self.fields else self._in_rasters(places, crs, times)
        )
        shares = [each.at(source, points.ids, places, crs) for each in self.class_variables]
        return np.hstack([quantities, *shares]) if shares else quantities

    def over_time(self, times: Times, order: DateOrder | None, feedback: Feedback) -> SampleDrift:
        """For samples with these `times`: a raster whose bands have times gives each its own."""
        rasters = [dated_if_it_is(raster, times, order, feedback) for raster in self.rasters]
        drift = replace(self, rasters=rasters)
        for raster in drift.dated_rasters.values():
            feedback.note('Each time takes its own band of "{name}".', name=raster.name)
        return drift

    @property
    def dated_rasters(self) -> dict[int, DatedRaster]:
        """Those with a band for each time, by their column of the drift."""
        by_column = (raster for raster in self.rasters for _ in raster.band_names)
        return {k: raster for k, raster in enumerate(by_column) if isinstance(raster, DatedRaster)}

    def dated(
        self, drift: Array, places: Array, crs: QgsCoordinateReferenceSystem, times: Array | None
    ) -> Array:
        """The `drift` (m, …, q) at `places` (m, …, d), with the bands of their `times` (m,)."""
        if times is None or not self.dated_rasters or not len(times):
            return drift
        drift, nodes = drift.copy(), places.reshape(-1, places.shape[-1])
        for column, raster in self.dated_rasters.items():
            values = raster.values_at(nodes, crs, times.repeat(len(nodes) // len(times)))
            drift[..., column] = values.reshape(drift.shape[:-1])
        return drift

    def covers(self, times: Array, feedback: Feedback) -> Flags:
        """Which `times` (m,) have a band in every dated raster. It warns of the others."""
        is_covered = np.ones(len(times), bool)
        for raster in self.dated_rasters.values():
            axis = raster.times.axis
            is_missing = axis.covering(raster.times.values, times) < 0
            is_covered &= ~is_missing
            if len(missing := np.unique(times[is_missing])):
                found = Message(
                    '"{name}" has no band for {count} {count:time|times} (first: {time}), which '
                    "{count:is|are} left out.",
                    name=raster.name,
                    count=len(missing),
                    time=axis.name(missing[0]),
                )
                if not is_covered.any():
                    raise VariokrigeError("{found} Give times that it has.", found=found)
                feedback.warn(found)
        return is_covered

    def _in_rasters(
        self, places: Array, crs: QgsCoordinateReferenceSystem, times: Array | None
    ) -> Array:
        return self.dated(drift_at(self.rasters, places, crs), places, crs, times)

    def requirements(self, columns: Array) -> list[Requirement]:
        """That every sample has each of the `columns` (n, q)."""
        needs = [
            (name, bool(self.fields), column) for name, column in zip(self._quantities, columns.T)
        ]
        for variable, shares in zip(self.class_variables, class_columns(self.terms).values()):
            name = variable.field or variable.classes.variable
            needs.append((name, bool(variable.field), columns[:, shares[0]]))
        return [
            value_of(name, column)
            if is_field
            else Requirement(
                column, Message('{count:lies|lie} outside "{name}" or on its NoData', name=name)
            )
            for name, is_field, column in needs
        ]

    def check(
        self, samples: Samples, ids: Rows, crs: QgsCoordinateReferenceSystem, feedback: Feedback
    ) -> None:
        """Warns of missing-value marks, of codes, and of fields that differ from their rasters."""
        for name, column in zip(self._quantities, samples.drift.T):
            warn_of_marks(name, column, ids, feedback)
        in_rasters = samples.drift
        if self.fields:
            in_rasters = self._in_rasters(samples.coordinates, crs, samples.times)
            for name, in_raster, field, column in zip(
                self._band_names, in_rasters.T, self.fields, samples.drift.T
            ):
                warn_of_disagreement(name, in_raster, field, column, feedback)
        bands = [(each, band) for each in self.rasters for band in range(len(each.band_names))]
        for (raster, band), column in zip(bands, in_rasters.T):
            if could_be_codes(column) and not isinstance(raster, DatedRaster):
                windows = raster.windows_around(samples.coordinates, crs, band)
                if look_like_codes(windows, column):
                    _warn_of_codes(raster.band_names[band], feedback)
        if self.shrinks and len(self._quantities) > 1:
            _warn_of_constant_bands(self._quantities, samples.drift, feedback)
        for variable, shares in zip(self.class_variables, class_columns(self.terms).values()):
            _check_classes(variable, samples, shares, crs, feedback)


def open_drift(drift: Drift, feedback: Feedback) -> SampleDrift:
    """Opens the rasters of the form's `drift`."""
    sources, fields = drift.class_rasters, drift.class_fields
    if sources and fields and len(sources) != len(fields):
        raise VariokrigeError(
            "There {rasters:is|are} {rasters} class {rasters:raster|rasters} but {fields} class "
            "{fields:field|fields}. Give one field for each raster, in the same order, or none.",
            rasters=len(sources),
            fields=len(fields),
        )
    names, variables = [source.name for source in sources] or list(fields), []
    for index, name in enumerate(names):
        classes = Classes(f"{name} {index + 1}" if names.count(name) > 1 else name, feedback)
        raster = ClassRaster(sources[index], classes, feedback) if sources else None
        variables.append(ClassVariable(classes, raster, fields[index] if fields else "", feedback))
    rasters = [Raster(source, feedback) for source in drift.rasters]
    return SampleDrift(rasters, drift.fields, variables, drift.all_bands)


def _warn_of_constant_bands(names: Sequence[str], drift: Array, feedback: Feedback) -> None:
    constant = np.flatnonzero(np.isinf(varying_columns(drift[:, : len(names)])))
    if len(constant):
        feedback.warning(
            "{count} drift {count:band is|bands are} the same at every sample, and so "
            '{count:has|have} no effect (first: "{name}").',
            count=len(constant),
            name=names[constant[0]],
        )


def _warn_of_codes(name: str, feedback: Feedback) -> None:
    feedback.warning(
        'The drift "{name}" looks like class codes, but is used as a quantity, as if class 4 '
        'were twice class 2. If it holds classes, give it under "Class rasters" '
        "(DRIFT_CLASSES) instead.",
        name=name,
    )


def _check_classes(
    variable: ClassVariable,
    samples: Samples,
    columns: Rows,
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> None:
    shares, name = samples.drift[:, columns], variable.classes.variable
    if len(samples) > 1 and not shares[:, -1].any() and shares.any(axis=0).sum() == 1:
        feedback.warning(
            'All samples have the same class of "{name}", so its effect cannot be estimated.',
            name=name,
        )
    if variable.raster and variable.field:
        in_raster = variable.raster.columns(samples.coordinates, crs)
        differing = int((np.abs(in_raster - shares).sum(axis=1) > 0).sum())
        if differing > _MOST_MISCLASSIFIED * len(samples):
            feedback.warning(
                'At {count} {count:sample|samples}, field "{field}" and raster "{raster}" '
                "give different classes. They must use the same codes, and be listed in the "
                "same order.",
                count=differing,
                field=variable.field,
                raster=name,
            )
