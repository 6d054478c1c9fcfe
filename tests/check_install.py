"""Installs the project as users do, outside the checkout, and trades: `make test-install`.

INSTALL_WITH names another Python to do it with.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def call(*command, **environment):
    done = subprocess.run(
        command,
        env=os.environ | environment,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    assert done.returncode == 0, done.stdout[-3000:]
    return done.stdout


@pytest.mark.timeout(1200)
@pytest.mark.parametrize("source", ["a wheel", "a git URL, with no C compiler"])
def test_the_demo_trades(tmp_path, source):
    call(os.environ.get("INSTALL_WITH", sys.executable), "-m", "venv", tmp_path / "env")
    pip, exchange = (tmp_path / "env" / "bin" / name for name in ("pip", "exchange"))
    install = (pip, "install", "--constraint", ROOT / "constraints.txt")
    if source == "a wheel":
        # Compile only once: `make test-full` covers the profile-guided build.
        wheel = (pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, f"git+{ROOT.as_uri()}")
        call(*wheel, FIX_EXCHANGE_QUICK=os.environ.get("FIX_EXCHANGE_QUICK", "1"))
        call(*install, *tmp_path.glob("*.whl"))
        assert "compiled" in call(exchange, "--version")
    else:
        said = call(*install, "--verbose", f"git+{ROOT.as_uri()}", CC="no-such-compiler")
        assert "NOTICE: installing fix-exchange as pure Python: no C compiler" in said
        assert "pure Python" in call(exchange, "--version")
    python = tmp_path / "env" / "bin" / "python"
    # pytest is not installed yet, and -P keeps the checkout off the path.
    call(python, "-P", "-c", "from exchange.testing import *; Venue().close()")
    assert list((tmp_path / "env").glob("lib/*/site-packages/exchange/py.typed"))
    call(*install, "pytest")
    (tmp_path / "test_it.py").write_text("def test_it(venue): assert venue.book('ABC')")
    call(python, "-P", "-m", "pytest", "-W", "error", tmp_path / "test_it.py")
    command = [exchange, "demo", "--fix-port", "0", "--admin-port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as demo:
        try:
            port = next(m[1] for line in demo.stdout if (m := re.match(r" +FIX +\S+:(\d+)", line)))
            assert "bought 100 XYZ" in call(sys.executable, ROOT / "examples" / "broker.py", port)
        finally:
            demo.terminate()
        assert demo.wait(30) == 0
