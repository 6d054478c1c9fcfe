"""Every message that the venue sends, under the stock dictionaries of four engines.

Set FIX_DICTIONARIES to a folder with any of the folders quickfix, quickfixj, quickfixn and
quickfixgo. Each holds that engine's FIX42.xml, FIX44.xml, FIX50SP2.xml and FIXT11.xml.
"""

import os
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from exchange.config.quickfix import ENGINES, STOCK_REFUSALS
from exchange.fix.version import Version
from support.every_message import FILES, every_message, validator_of
from support.wire import VERSIONS

pytestmark = [
    pytest.mark.skipif("FIX_DICTIONARIES" not in os.environ, reason="FIX_DICTIONARIES is not set"),
    pytest.mark.parametrize("version", VERSIONS),
]

# Each tag that may go missing, with the tag that must then say the same, or say enough.
MAY_BE_DROPPED = {65: 55, 201: 461, 368: 58, 751: 58, 779: 52, 797: 115}

unfitted = cache(every_message)


@pytest.fixture(params=ENGINES)
def engine(request):
    folder = Path(os.environ["FIX_DICTIONARIES"], request.param.replace("/", "").lower())
    if not folder.is_dir():
        pytest.skip(f"there is no {folder}")
    return request.param, folder


def test_as_the_sessions_dictionary_it_allows_every_message_and_loses_nothing(engine, version):
    _, folder = engine
    rules = validator_of(folder, version)
    messages = every_message(version, folder / FILES[version][-1], rules)
    assert [(why, each) for each in messages if (why := rules.problem(each.raw, True))] == []
    for plain, fitted in zip(unfitted(version), messages, strict=True):
        assert plain.type == fitted.type
        lost = Counter(plain.pairs) - Counter(fitted.pairs)
        # A Reject names the first fault, which depends on the order of the request's fields.
        changed = {9, 10, *([58, 371] if plain.type == "3" else []), *([55] if 65 in plain else [])}
        for tag in {tag for tag, _ in lost} - changed:
            assert MAY_BE_DROPPED.get(tag) in fitted, (tag, plain, fitted)


def test_the_advice_on_whether_it_works_with_no_setting_is_true(engine, version):
    name, folder = engine
    rules = validator_of(folder, version)
    messages = every_message(version, None, rules)
    problems = {why for each in messages if (why := rules.problem(each.raw))}
    advice = STOCK_REFUSALS.get((Version(version), name), "")
    assert bool(problems) == bool(advice), problems
    for why in problems:
        assert ("order" if "must come before" in why else why.split()[0].split("=")[0]) in advice
    if not advice:
        assert [each.type for each in messages] == [each.type for each in unfitted(version)]
