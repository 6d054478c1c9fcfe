"""Takes commands from the manual's own text."""

import re
import shlex

from support.process import ROOT, run

BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.M | re.S)


def block_after(page, words):
    text = (ROOT / page).read_text()
    return BLOCK.search(text, text.index(words))


def lines_of(block):
    return [line.partition(" #")[0].strip() for line in block[2].splitlines() if line.strip()]


def commands(page, heading):
    """Returns the commands in the first block after a heading, without the word `exchange`.

    A test looks for calls with both arguments spelt out, to know which blocks are run.
    """
    words = [shlex.split(line.partition(" > ")[0]) for line in lines_of(block_after(page, heading))]
    found = [each[1:] for each in words if each[0] == "exchange"]
    assert found
    return found


def succeed(folder, command, *more, **names):
    status, said, error = run(*(names.get(word, word) for word in command), *more, cwd=folder)
    assert status == 0, (command, error)
    return said
