"""Takes other markets' best prices from a quote-feed session."""

from typing import final

from exchange.fix import tag, values
from exchange.fix.message import Fields, Message
from exchange.fix.values import MILLION, shown
from exchange.gateway import instruments
from exchange.gateway.codes import BID, OFFER
from exchange.gateway.instruments import NotListed
from exchange.gateway.orders.decode import OrderRejected
from exchange.gateway.orders.pretrade import check_reachable
from exchange.gateway.orders.refused_fields import check_fields
from exchange.gateway.rejects import BusinessReason, reject
from exchange.gateway.sessions.member_session import MemberSession
from exchange.market.commands import AwayQuote
from exchange.sequencer.catalog import Catalog, Instrument
from exchange.sequencer.sequencer import Sequencer
from exchange.state.venue_state import VenueState

Level = tuple[int | None, int | None]  # a price and its size


@final
class AwayQuoteFeed:
    def __init__(self, state: VenueState, catalog: Catalog, sequencer: Sequencer) -> None:
        self._state = state
        self._catalog = catalog
        self._sequencer = sequencer

    def quote(self, session: MemberSession, message: Message, now: int) -> None:
        """Takes a Quote (S) or a snapshot (W). Each replaces both sides, and gets no answer."""
        try:
            instrument = instruments.resolve(self._catalog, message)[0]
            for fields in [message, *_quotes_in(message)]:
                check_fields(self._state, session, message, fields)
            check_reachable(self._state, instrument.key)
            if problem := away_problem(instrument):
                raise ValueError(problem)
            if message.type == b"S":
                bid = _level(session, message, tag.BID_PX, tag.BID_SIZE)
                offer = _level(session, message, tag.OFFER_PX, tag.OFFER_SIZE)
            else:
                bid, offer = _best(session, message, BID), _best(session, message, OFFER)
        except NotListed as unknown:
            reject(session, message, BusinessReason.UNKNOWN_SECURITY, str(unknown), now)
        except OrderRejected as rejection:
            reject(session, message, BusinessReason.OTHER, rejection.text, now)
        except ValueError as error:
            reject(session, message, BusinessReason.OTHER, str(error), now)
        else:
            self._sequencer.submit(AwayQuote(instrument.symbol.decode(), *bid, *offer), now)


def away_problem(instrument: Instrument) -> str:
    """Why the listing can have no away quote; empty if it can have one."""
    if instrument.contract is None:
        return ""
    return f"{shown(instrument.symbol)} is a derivative, which trades on no other market"


def _quotes_in(snapshot: Message) -> list[Fields]:
    entries = snapshot.entries(tag.NO_MD_ENTRIES)
    return [entry for entry in entries if entry.get(tag.MD_ENTRY_TYPE) in (BID, OFFER)]


def _best(session: MemberSession, snapshot: Message, kind: bytes) -> Level:
    entries = [e for e in snapshot.entries(tag.NO_MD_ENTRIES) if e.get(tag.MD_ENTRY_TYPE) == kind]
    levels = [_level(session, entry, tag.MD_ENTRY_PX, tag.MD_ENTRY_SIZE) for entry in entries]
    priced = sorted([level for level in levels if level[0]], key=lambda level: level[0] or 0)
    return priced[-1 if kind == BID else 0] if priced else (None, None)


def _level(session: MemberSession, fields: Fields, price_tag: int, size_tag: int) -> Level:
    """A price or a size of zero means that the side is empty."""
    price, size = _amount(session, fields, price_tag), _amount(session, fields, size_tag)
    if not price or size == 0:
        return None, None
    return price, None if size is None else size // MILLION


def _amount(session: MemberSession, fields: Fields, number: int) -> int | None:
    text = fields.get(number)
    amount = values.millionths(text) if text else None
    if text and (amount is None or amount < 0):
        rule = "it must be from zero to a trillion, with at most six decimals"
        raise ValueError(f"{session.dictionary.label(number)} is {shown(text)}; {rule}")
    return amount
