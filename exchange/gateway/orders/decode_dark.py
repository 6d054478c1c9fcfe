"""Decodes the `DarkInstructions` of dark orders and intents."""

from typing import Final

from exchange.fix import tag
from exchange.fix.message import Message
from exchange.fix.values import shown
from exchange.gateway import codes
from exchange.gateway.orders.decode import OrderRejected, decimal, size, unsupported
from exchange.market.commands import NOT_DARK, DarkInstructions
from exchange.market.enums import Cause, Intent, Peg

_PEG_TYPES: Final = {code: peg for peg, code in codes.PEG_TYPE.items()}
_INSTRUCTIONS: Final = {code: peg for peg, code in codes.PEG_INSTRUCTION.items()}
_PRICE_TYPES: Final = {2: Peg.MIDPOINT, 4: Peg.MARKET, 5: Peg.PRIMARY}  # in 5.0SP2
_INTENTS: Final = {code: intent for intent, code in codes.INTENT_TYPE.items()}
_MOST_GROUPS: Final = 999
_TAGS: Final = {
    "offset": tag.PEG_OFFSET_VALUE,
    "minimum": tag.MIN_QTY,
    "interaction": tag.MIN_INTERACTION_SIZE,
    "intent": tag.INTENT_TYPE,
    "min_spread": tag.MIN_SPREAD,
    "min_quote": tag.MIN_QUOTE_VOLUME,
    "group": tag.PRIORITY_GROUP,
}


def is_mentioned(message: Message) -> bool:
    """Whether the message may have dark instructions. This quick test spares most orders `read`."""
    return (
        message.has(tag.EXEC_INST)
        or message.has(tag.MIN_QTY)
        or message.has(tag.MIN_INTERACTION_SIZE)
        or message.has(tag.PEG_TYPE)
        or message.has(tag.INTENT_TYPE)
        or message.has(tag.MIN_SPREAD)
        or message.has(tag.MIN_QUOTE_VOLUME)
        or message.has(tag.PRIORITY_GROUP)
        or message.get(tag.ORD_TYPE) == b"P"
    )


def is_pegged(message: Message) -> bool:
    return message.get(tag.ORD_TYPE) == b"P" or bool(_named_pegs(message))


def read(message: Message, old: DarkInstructions = NOT_DARK) -> DarkInstructions:
    """Reads the dark instructions. A field that a replace omits keeps its value in `old`."""
    peg = _peg(message, old.peg)
    dark = DarkInstructions(
        peg,
        _offset(message, peg, old.offset if peg is old.peg else 0),
        size(message, tag.MIN_QTY, "MinQty (110)", old.minimum),
        size(message, tag.MIN_INTERACTION_SIZE, "MinInteractionSize (6793)", old.interaction),
        _INTENTS.get(message.get(tag.INTENT_TYPE), old.intent),
        _spread(message, old.min_spread),
        size(message, tag.MIN_QUOTE_VOLUME, "MinQuoteVolume (20112)", old.min_quote),
        _group(message, old.group),
    )
    if dark.intent is Intent.NONE and (dark.min_spread or dark.min_quote or dark.group):
        text = "MinSpread, MinQuoteVolume and PriorityGroup are for intents: add IntentType (20110)"
        raise OrderRejected(Cause.UNSUPPORTED, text)
    return dark


def unstated(message: Message) -> tuple[str, ...]:
    """Names the dark instructions that a replace omits.

    Only the matching engine knows their current values, because another replace may be on its way.
    """
    names = [name for name, number in _TAGS.items() if not message.has(number)]
    same_peg = message.get(tag.ORD_TYPE) == b"P" and not _named_pegs(message)
    return (*names, "peg") if same_peg else tuple(names)


def _peg(message: Message, old: Peg) -> Peg:
    named, pegged = _named_pegs(message), message.get(tag.ORD_TYPE) == b"P"
    if len(named) > 1:
        raise OrderRejected(Cause.UNSUPPORTED, "PegType (7723) and ExecInst (18) name two pegs")
    if pegged and not named and old is Peg.NONE:
        raise unsupported("OrdType (40)", b"P", "name the peg in PegType (7723) or ExecInst (18)")
    return named.pop() if named else old if pegged else Peg.NONE


def _named_pegs(message: Message) -> set[Peg]:
    instructions = message.get(tag.EXEC_INST).split(b" ")
    named = {_INSTRUCTIONS[code] for code in instructions if code in _INSTRUCTIONS}
    if message.has(tag.PEG_TYPE):
        named.add(_PEG_TYPES[message.get(tag.PEG_TYPE)])
    if message.get(tag.ORD_TYPE) == b"P" and message.has(tag.PEG_PRICE_TYPE):
        if message.count(tag.PEG_PRICE_TYPE) not in _PRICE_TYPES:
            rule = "it must be 2 midpoint, 4 market or 5 primary"
            raise unsupported("PegPriceType (1094)", message.get(tag.PEG_PRICE_TYPE), rule)
        named.add(_PRICE_TYPES[message.count(tag.PEG_PRICE_TYPE)])
    return named


def _offset(message: Message, peg: Peg, old: int) -> int:
    if peg is Peg.NONE or not message.has(tag.PEG_OFFSET_VALUE):
        return old
    offset = decimal(message, tag.PEG_OFFSET_VALUE, "PegOffsetValue (211)", "")
    if offset and message.count(tag.PEG_OFFSET_TYPE) > 0:
        raise unsupported("PegOffsetType (836)", message.get(tag.PEG_OFFSET_TYPE), "it must be 0")
    if offset and peg is not Peg.PRIMARY and peg is not Peg.MARKET:
        rule = "only primary and market pegs take an offset"
        raise unsupported("PegOffsetValue (211)", message.get(tag.PEG_OFFSET_VALUE), rule)
    return offset


def _spread(message: Message, old: int) -> int:
    if not message.has(tag.MIN_SPREAD):
        return old
    spread = decimal(message, tag.MIN_SPREAD, "MinSpread (20111)", "")
    if spread < 0:
        text = f"MinSpread (20111) is {shown(message.get(tag.MIN_SPREAD))}; it cannot be negative"
        raise OrderRejected(Cause.PRICE, text)
    return spread


def _group(message: Message, old: int) -> int:
    if not message.has(tag.PRIORITY_GROUP):
        return old
    if not 1 <= message.count(tag.PRIORITY_GROUP) <= _MOST_GROUPS:
        rule = f"it must be from 1 to {_MOST_GROUPS}"
        raise unsupported("PriorityGroup (20113)", message.get(tag.PRIORITY_GROUP), rule)
    return message.count(tag.PRIORITY_GROUP)
