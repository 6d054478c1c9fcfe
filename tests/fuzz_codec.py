"""Coverage-guided fuzzing of the framer and the parser: `make fuzz`. Arguments go to libFuzzer.

Compiled modules give no coverage to steer by, so `make fuzz` runs the source first and hands the
corpus that it found to the compiled build.
"""

import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["exchange"]):
    from support.mutation import BODIES, check_codec, reframed
from exchange.cli.common.build import describe_build
from support.wire import VERSIONS, frame

CORPUS = Path("build/fuzz-corpus")


def one_input(data):
    if len(data) > 2:
        version, message = VERSIONS[data[0] % 3], data[2:]
        check_codec(message, version, data[1])
        check_codec(reframed(message), version, data[1])


if __name__ == "__main__":
    print(describe_build())
    CORPUS.mkdir(parents=True, exist_ok=True)
    for number, (kind, body) in enumerate(BODIES):
        fields = f"35={kind}|34=2|49=A|56=B|52=<now>|{body}|".replace("<now>", "20260302-15:00:00")
        (CORPUS / f"seed-{number}").write_bytes(bytes([number, 40]) + frame(fields))
    flags = ["-max_total_time=60", "-timeout=5", "-artifact_prefix=build/", "-verbosity=0"]
    atheris.Setup(
        [sys.argv[0], *flags, "-print_final_stats=1", *sys.argv[1:], str(CORPUS)], one_input
    )
    atheris.Fuzz()
