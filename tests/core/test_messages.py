import importlib
import logging

import numpy as np
import pytest
from known import Listener

from variokrige.core import Cancelled, Feedback, Message, VariokrigeError
from variokrige.core.base import lazy_scipy
from variokrige.core.base.feedback import Stage, advance, silent
from variokrige.core.base.messages import format_number, require_choice, rounded


@pytest.mark.parametrize(
    ("value", "text"),
    [(1234567, "1,234,567"), (1234.6, "1,235"), (0.0123456, "0.01235"), (1.2e-9, "1.2e-09")],
)
def test_numbers_are_written_for_people(value, text):
    assert format_number(value) == text


def test_rounding_counts_significant_digits():
    assert [rounded(1234.5), rounded(0.012345, 2)] == pytest.approx([1230, 0.012])


def test_nested_messages_are_translated_but_their_values_are_not():
    spanish = {"Stop: {why}": "Alto: {why}", "{count} in {field}": "{count} en {field}"}
    message = Message("Stop: {why}", why=Message("{count} in {field}", count=2000, field="{zinc}"))
    assert message.text(spanish.get) == "Alto: 2,000 en {zinc}"
    assert repr(message) == "Message('Stop: 2,000 in {zinc}')"


def test_wrong_choice_lists_the_right_ones():
    assert require_choice("trend", "b", ("a", "b")) == "b"
    with pytest.raises(VariokrigeError, match=r'"c" is not a choice for trend\. Use one of: a, b'):
        require_choice("trend", "c", ("a", "b"))


class Progress(Listener):
    def __init__(self):
        super().__init__()
        self.fractions, self.stop = [], False

    def progress(self, fraction):
        self.fractions.append(fraction)

    def cancelled(self):
        return self.stop


def test_nested_stages_fill_their_part_of_the_whole():
    whole = Progress()
    stage = Stage(Stage(whole, 0.2, 0.6), 0.5, 1)
    advance(stage, 0.5)
    stage.info(Message("note"))
    stage.warn(Message("warning"))
    assert whole.fractions == pytest.approx([0.5])
    assert (whole.notes, whole.warnings) == (["note"], ["warning"])


def test_silent_feedback_only_cancels():
    whole = Progress()
    feedback = silent(whole)
    advance(feedback, 0.5)
    feedback.info(Message("note"))
    feedback.warn(Message("warning"))
    assert whole.fractions == whole.notes == whole.warnings == []
    whole.stop = True
    with pytest.raises(Cancelled):
        advance(feedback)


def test_default_feedback_writes_to_the_log(caplog):
    with caplog.at_level(logging.INFO, "variokrige"):
        Feedback().info(Message("note"))
        Feedback().warn(Message("warning"))
    assert caplog.record_tuples == [
        ("variokrige", logging.INFO, "note"),
        ("variokrige", logging.WARNING, "warning"),
    ]


def test_missing_scipy_is_explained(monkeypatch):
    def missing(name):
        raise ImportError(f"No module named {name}")

    with monkeypatch.context() as patch, pytest.raises(VariokrigeError, match="python3-scipy"):
        patch.setattr(importlib, "import_module", missing)
        lazy_scipy.special.zeta(2)


@pytest.mark.parametrize(
    ("count", "english", "spanish"),
    [
        (1, "1 sample is", "es 1 muestra"),
        (np.int64(1001), "1,001 samples are", "son 1,001 muestras"),
    ],
)
def test_words_agree_with_a_number_in_any_language(count, english, spanish):
    message = Message("{count} {count:sample is|samples are}", count=count)
    assert str(message) == english
    assert message.text(lambda _: "{count:es|son} {count} {count:muestra|muestras}") == spanish
