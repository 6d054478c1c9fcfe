"""Follows docs/tutorial.md as a reader would: its commands, its script and every message."""

import re
import shlex
import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pytest

from support.manual import BLOCK, commands, succeed
from support.process import ROOT, Server

PAGE = (ROOT / "docs" / "tutorial.md").read_text()
DIALOGUES = [block[2].splitlines() for block in BLOCK.finditer(PAGE) if block[1] == "text"]
CLIENTS = [shlex.split(line) for line in re.findall(r"^python3 (examples/.*)", PAGE, re.M)]

TIME = re.compile(r"(?<=\|)(52|60|122)=\d{8}-\d\d:\d\d:\d\d\.\d{3}(?=\|)")
PRINTED = re.compile(r"\w+ (?:sent|received) +(8=[^|]+\|9=(\d+)\|(35=.*\|))10=(\d{3})\|")


def comparable(line):
    """Checks a printed message's length and checksum, and then hides what varies between runs."""
    if line.endswith(" disconnected"):
        return line
    printed = PRINTED.fullmatch(line)
    assert printed, f"not a whole message: {line!r}"
    summed, length, body, checksum = printed.groups()
    assert int(length) == len(body.encode()), line
    assert int(checksum) == sum(summed.replace("|", "\x01").encode()) % 256, line
    return TIME.sub(r"\1=TIME", line[: printed.start(4)])


@contextmanager
def terminal(command, port):
    with subprocess.Popen(
        [sys.executable, *command, "--port", str(port)],
        cwd=ROOT,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as script:
        try:
            yield script
        finally:
            script.kill()


def test_the_lengths_and_checksums_on_the_page_are_right():
    printed = [line for lines in DIALOGUES for line in lines if not line.startswith("35=")]
    assert len([comparable(line) for line in printed]) >= PAGE.count("8=FIX") > 0


@pytest.mark.parametrize(("right", "wrong"), [("|9=75|", "|9=57|"), ("BROKER1|", "BROKER2|")])
def test_a_wrong_length_or_checksum_would_be_noticed(right, wrong):
    with pytest.raises(AssertionError):
        comparable(DIALOGUES[0][1].replace(right, wrong))


def test_a_reader_sees_what_the_page_shows(tmp_path):
    init, serve = commands("docs/tutorial.md", "Now write a configuration")
    succeed(tmp_path, init)
    with Server(tmp_path, *serve) as venue, ExitStack() as stack:
        scripts = {each[1]: stack.enter_context(terminal(each, venue.port)) for each in CLIENTS}
        for lines in DIALOGUES:
            # A block is one terminal's, and each printed line begins with that terminal's name.
            script = scripts[lines[-1].split()[0]]
            for line in lines:
                if line.startswith("35="):
                    print(line, file=script.stdin, flush=True)
                else:
                    assert comparable(script.stdout.readline().rstrip("\n")) == comparable(line)
        for script in scripts.values():
            script.stdin.close()
            assert (script.stdout.read(), script.wait()) == ("", 0)


def test_the_script_explains_a_bad_line_and_a_venue_that_has_stopped(tmp_path):
    with Server.serve(tmp_path) as venue:
        venue.kill()
        with terminal(CLIENTS[0], venue.port) as script:
            said, _ = script.communicate("hello\n\n35=A|98=0|108=0\n")
    advice, complaint = said.splitlines()
    assert "starting with 35" in advice
    assert complaint.startswith(f"Cannot reach 127.0.0.1:{venue.port}")
