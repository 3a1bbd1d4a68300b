"""What a run sends to a cluster, and how much of it stays serial. The cluster is on loopback."""

from __future__ import annotations

import os
import tempfile
import time
from pathlib import Path
from typing import Any
from unittest.mock import patch

from distributed import Client, Future, LocalCluster

from ..algorithms.framework.run import SCHEDULER
from ..core.base.cluster import Cluster
from .default_run import Work, job
from .in_qgis import Toolbox
from .peers import SIDE

# With the cells along the map's side.
WORKS = (
    (Work("100,000 samples → 2,000²", 100_000), 2000),
    (Work("1,000,000 samples → 4,000²", 1_000_000), 4000),
    (Work("100 realizations, 5,000 samples → 1,000²", 5000, realizations=100), 1000),
)
CORES = 100


def measure(toolbox: Toolbox, client: Client, algorithm: str, given: dict[str, object]) -> str:
    """The cells of a row. The serial part is all the processor time of this process."""
    sent, received = [], []
    pack, fetch = Cluster._packed, Future.result  # noqa: SLF001

    def packed(cluster: Cluster, thing: object) -> bytes:
        sent.append(len(result := pack(cluster, thing)))
        return result

    def fetched(future: Any) -> Any:
        received.append(len(result := fetch(future)))
        return result

    def clocks() -> tuple[float, float]:
        return time.process_time(), sum(client.run(time.process_time).values())

    with patch.object(Cluster, "_packed", packed), patch.object(Future, "result", fetched):
        before, _, after = clocks(), toolbox.run(algorithm, **given), clocks()
    serial, parallel = after[0] - before[0], after[1] - before[1]
    megabytes = (f"{size / 1e6:,.0f} MB" for size in (sent[0], sum(sent[1:]), sum(received)))
    gain = (serial + parallel) / (serial + parallel / CORES)
    shares = f"{serial:.1f} s", f"{parallel:.1f} s", f"{serial / (serial + parallel):.0%}"
    return " | ".join([*megabytes, *shares, f"{gain:.1f}×"])


def main() -> None:
    toolbox = Toolbox()
    print(
        "| Work | To each worker | Tiles out | Results back | Serial | On workers | Serial share "
        f"| {CORES} cores against one |\n" + "| --- " * 8 + "|"
    )
    local: dict[str, Any] = {"host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as workers:
        os.environ[SCHEDULER] = workers.scheduler_address
        for work, cells in WORKS:
            with tempfile.TemporaryDirectory() as folder, Client(workers) as client:
                algorithm, given = job(work, *work.survey(), Path(folder))
                row = measure(toolbox, client, algorithm, {**given, "PIXEL_SIZE": SIDE / cells})
            print(f"| {work.title} | {row} |", flush=True)


if __name__ == "__main__":
    main()
