"""Compiles the order path with mypyc, if this machine can. The rest is in pyproject.toml."""

import os
import shlex
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

COMPILED = [
    "exchange/fix/*.py",
    "exchange/market/**/*.py",
    "exchange/journal/journal.py",
    "exchange/state/*.py",
    "exchange/sequencer/*.py",
    "exchange/gateway/**/*.py",
    "exchange/server/clock.py",
    "exchange/server/driver.py",
    "exchange/venue.py",
    # Only compiled code can subclass a compiled class.
    "exchange/cluster/outbox.py",
    "exchange/cluster/state.py",
    "exchange/cluster/wiring.py",
]
INTERPRETED = [
    "exchange/**/__init__.py",
    # mypyc cannot compile msgspec's structs.
    "exchange/market/commands.py",
    "exchange/market/events.py",
    "exchange/market/record.py",
    "exchange/market/state.py",
    "exchange/state/records.py",
    # These are off the order path.
    "exchange/fix/agreed_values.py",
    "exchange/fix/faults.py",
    "exchange/fix/merging.py",
    "exchange/fix/specs.py",
    "exchange/gateway/field_classes.py",
    "exchange/market/models.py",
]
# These folders of the checkout are installed inside the package: see exchange/bundled.py.
DATA_PACKAGES = {"exchange.fix_specs": "fix_specs", "exchange.venues": "config"}
COUNTING = ["-fprofile-arcs"]
# What the training run never reached is compiled as usual, not for size.
GUIDED = ["-fbranch-probabilities", "-fprofile-partial-training", "-Wno-error"]


def obstacle() -> str:
    """Why nothing will be compiled; empty if it will be."""
    if os.environ.get("FIX_EXCHANGE_PURE") == "1":
        return "FIX_EXCHANGE_PURE is set"
    if "editable_wheel" in sys.argv:
        return "extensions in the source tree would shadow your edits"
    return "" if can_build_with([]) else "no C compiler with Python's headers was found"


def can_build_with(flags: list[str]) -> bool:
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")
    with TemporaryDirectory() as folder:
        files = ["-I", sysconfig.get_path("include"), "-x", "c", "-", "-o", f"{folder}/probe"]
        probe = [*compiler, "-shared", "-fPIC", *flags, *files]
        try:
            subprocess.run(probe, input=b"#include <Python.h>\n", capture_output=True, check=True)
        except (OSError, subprocess.CalledProcessError):
            return False
    return True


def files_matching(patterns: list[str]) -> set[str]:
    found: set[str] = set()
    for pattern in patterns:
        if not (paths := list(Path().glob(pattern))):
            sys.exit(f"setup.py names {pattern}, but no such file exists")
        found.update(map(str, paths))
    return found


def extensions() -> list[Extension]:
    if {"sdist", "egg_info", "dist_info"} & set(sys.argv):
        return []
    if reason := obstacle():
        print(f"NOTICE: installing fix-exchange as pure Python: {reason}", file=sys.stderr)
        return []
    from mypyc.build import mypycify

    sources = sorted(files_matching(COMPILED) - files_matching(INTERPRETED))
    # The build has only the libraries whose types the compiled code needs.
    flags = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent"]
    modules = mypycify(
        [*flags, *sources],
        opt_level="2",
        debug_level="0",
        multi_file=True,
        group_name="exchange._hot",
    )
    # Without these, no function could be inlined in another, and each call would take a detour.
    direct = ["-fno-semantic-interposition", "-fno-plt", "-flto=auto"]
    direct = [flag for flag in direct if can_build_with(["-Werror", flag])]
    modules[0].extra_compile_args = [*modules[0].extra_compile_args, "-Ibuild/exchange", *direct]
    modules[0].extra_link_args = [*direct, "-O2", "-g0", "-w"]
    if can_build_with(["-Wl,-Bsymbolic"]):
        modules[0].extra_link_args.append("-Wl,-Bsymbolic")
    return modules


class Build(build_ext):
    """With GCC it compiles twice, the second time knowing which way each branch tends to go."""

    def build_extensions(self) -> None:
        self._use_every_core()
        self.force = True  # an interrupted build may have left the counting one behind
        guided = os.environ.get("FIX_EXCHANGE_QUICK") != "1" and can_build_with(
            ["-Werror", *COUNTING, "-fprofile-partial-training"]
        )
        if not guided:
            super().build_extensions()
            return
        hot = self.extensions[0]
        compiling, linking = hot.extra_compile_args, hot.extra_link_args
        hot.extra_compile_args, hot.extra_link_args = compiling + COUNTING, linking + COUNTING
        super().build_extensions()
        self._train()
        hot.extra_compile_args, hot.extra_link_args = compiling + GUIDED, linking + GUIDED
        self.build_extension(hot)

    def _train(self) -> None:
        for stale in Path(self.build_temp).rglob("*.gcda"):
            stale.unlink()
        command = [sys.executable, "-B", "-m", "exchange.sim.pgo_training"]
        if subprocess.run(command, cwd=self.build_lib, check=False).returncode:
            sys.exit("The build's training run failed. FIX_EXCHANGE_QUICK=1 compiles without one.")

    def _use_every_core(self) -> None:
        """setuptools would compile an extension's files one after another."""
        in_turn = self.compiler.compile

        def one(source: str, options: dict[str, object]) -> str:
            is_ours = Path(source).name.startswith("__native_")  # and not mypyc's own library
            first = ["-include", "exchange/lookups.h"] if is_ours else []
            return in_turn([source], extra_preargs=first, **options)[0]

        def together(sources: list[str], **options: object) -> list[str]:
            with ThreadPoolExecutor(os.cpu_count()) as pool:
                return list(pool.map(lambda source: one(source, options), sources))

        self.compiler.compile = together
        self.parallel = os.cpu_count()


setup(
    packages=[*find_packages(include=["exchange", "exchange.*"]), *DATA_PACKAGES],
    py_modules=["fix_exchange_pytest"],
    package_dir={"exchange": "exchange", **DATA_PACKAGES},
    ext_modules=extensions(),
    cmdclass={"build_ext": Build},
)
