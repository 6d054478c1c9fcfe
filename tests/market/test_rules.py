from pathlib import Path

import pytest

from support.transcript import cases, play

CASES = [
    pytest.param(lines, id=f"{path.stem}: {title}")
    for path in sorted(Path(__file__).with_name("rules").glob("*.txt"))
    for title, lines in cases(path.read_text())
]


@pytest.mark.parametrize("lines", CASES)
def test_transcript(lines):
    assert "\n".join(play(lines)) == "\n".join(lines)
