import pytest
import structlog
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")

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
    """What the venue logged in this process."""
    with structlog.testing.capture_logs() as captured:
        yield captured
