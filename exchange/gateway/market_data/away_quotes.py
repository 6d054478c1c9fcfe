"""Takes other markets' best prices from a quote-feed session."""

from typing import final

from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import MILLION, shown
from exchange.gateway.codes import BID, OFFER
from exchange.gateway.orders.decode import Unacceptable
from exchange.gateway.orders.pretrade import check_reachable
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import Client
from exchange.market.commands import AwayQuote
from exchange.sequencer.catalog import Catalog, Listed, NotListed
from exchange.sequencer.sequencer import Floor
from exchange.state.venue_state import Ledger

Level = tuple[int | None, int | None]  # a price and its size


@final
class QuoteFeed:
    def __init__(self, ledger: Ledger, catalog: Catalog, floor: Floor) -> None:
        self._ledger = ledger
        self._catalog = catalog
        self._floor = floor

    def quote(self, client: Client, message: Message, now: int) -> None:
        """A Quote (S) or a snapshot (W). Each replaces both sides, and gets no answer."""
        symbol = message.get(tag.SYMBOL)
        try:
            listed = self._catalog.find(symbol, b"", "")
            check_reachable(self._ledger, listed.key)
            if problem := away_problem(listed):
                raise ValueError(problem)
            if message.type == b"S":
                bid = _level(client, message, tag.BID_PX, tag.BID_SIZE)
                offer = _level(client, message, tag.OFFER_PX, tag.OFFER_SIZE)
            else:
                bid, offer = _best(client, message, BID), _best(client, message, OFFER)
        except NotListed as unknown:
            reject(client, message, BusinessReason.UNKNOWN_SECURITY, str(unknown), now)
        except Unacceptable as unreachable:
            reject(client, message, BusinessReason.OTHER, unreachable.text, now)
        except ValueError as error:
            reject(client, message, BusinessReason.OTHER, str(error), now)
        else:
            self._floor.submit(AwayQuote(symbol.decode(), *bid, *offer), now)


def away_problem(listed: Listed) -> str:
    """Why it can have no away quote; empty if it can."""
    if listed.contract is None:
        return ""
    return f"{shown(listed.symbol)} is a derivative, which trades on no other market"


def _best(client: Client, snapshot: Message, kind: bytes) -> Level:
    entries = [e for e in snapshot.entries(tag.NO_MD_ENTRIES) if e.get(tag.MD_ENTRY_TYPE) == kind]
    levels = [_level(client, entry, tag.MD_ENTRY_PX, tag.MD_ENTRY_SIZE) for entry in entries]
    priced = sorted([level for level in levels if level[0]], key=lambda level: level[0] or 0)
    return priced[-1 if kind == BID else 0] if priced else (None, None)


def _level(client: Client, fields: Fields, price_tag: int, size_tag: int) -> Level:
    """A price or a size of zero means that the side is empty."""
    price, size = _amount(client, fields, price_tag), _amount(client, fields, size_tag)
    if not price or size == 0:
        return None, None
    return price, None if size is None else size // MILLION


def _amount(client: Client, fields: Fields, number: int) -> int | None:
    text = fields.get(number)
    amount = values.millionths(text) if text else None
    if text and (amount is None or amount < 0):
        rule = "it must be from zero to a trillion, with at most six decimals"
        raise ValueError(f"{client.dictionary.label(number)} is {shown(text)}; {rule}")
    return amount
