"""Loads the checkout as the package `variokrige`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parents[1]

spec = importlib.util.spec_from_file_location("variokrige", ROOT / "__init__.py")
sys.modules["variokrige"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["variokrige"])

settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=25,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")
