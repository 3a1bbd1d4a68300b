"""Installs the zip in a scratch profile, and maps Colorado's July temperature with qgis_process."""

import shutil
import sys
import tempfile
from pathlib import Path

from .package import ROOT, build
from .scratch_profile import ScratchProfile


def main() -> None:
    """Writes the rasters, the report and the print sheet to build/demo/."""
    folder = ROOT / "build" / "demo"
    shutil.rmtree(folder, ignore_errors=True)
    names = {
        "OUTPUT": "estimate.tif",
        "OUTPUT_STDDEV": "error.tif",
        "OUTPUT_CONTOURS": "contours.gpkg",
        "OUTPUT_SHEET": "map.png",
        "OUTPUT_REPORT": "report.html",
    }
    with tempfile.TemporaryDirectory() as scratch:
        profile = ScratchProfile(Path(scratch))
        profile.install(build(ROOT / "dist"))
        data = profile.plugins / "variokrige" / "sample_data"
        result = profile.run(
            "variokrige:makemap",
            INPUT=data / "colorado_stations.geojson",
            FIELD="tmax_jul",
            UNIT="°C",
            DRIFT=data / "colorado_dem.tif",
            DRIFT_FIELDS="elev_m",
            **{output: folder / name for output, name in names.items()},
        )
    print(result.stdout)
    if result.returncode:
        sys.exit(result.stderr)
    print("The demo made:", *(f"  {path}" for path in sorted(folder.iterdir())), sep="\n")


if __name__ == "__main__":
    main()
