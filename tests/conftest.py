import time

import pytest
import structlog
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")

from support.planting import check_log, is_planted  # noqa: E402

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def logs():
    """Captures the venue's log. Containment must hide no bug, so an unplanted fault fails."""
    with structlog.testing.capture_logs() as captured:
        yield captured
    faults = [each["exc_info"] for each in captured if each["event"] == "fault contained"]
    for error in faults:
        if not is_planted(error):
            raise AssertionError("the venue contained a fault that no test planted") from error


@pytest.fixture(autouse=True, scope="module")
def _logs_of_processes(tmp_path_factory):
    """Makes the same check on each log that a module's processes have written."""
    began = time.time()
    yield
    for log in tmp_path_factory.getbasetemp().rglob("*.log"):
        if log.is_file() and log.stat().st_mtime >= began - 1:
            check_log(log.read_text(errors="replace"))
