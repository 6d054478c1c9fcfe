"""Acts as the operator, either from a transcript's words or at random."""

from contextlib import suppress
from datetime import datetime

from exchange.config.recurrence import time_of_day
from exchange.config.schema import InstrumentTable
from exchange.market.commands import AwayQuote, book_and_symbol
from exchange.market.enums import ClosingStage, CorrectionReason, HaltReason, Phase
from exchange.market.prices import to_price
from exchange.operations import derivatives, listings, market, members, series, trades
from exchange.operations.base import OperationRejected
from support.wire import SECOND

KEY = "MAIN/ABC"
_WHERE = book_and_symbol(KEY)


def operate(world, words):
    """Returns the line that says why it was refused, if it was."""
    try:
        _operate(world.venue, words)
    except OperationRejected as refusal:
        return [f"refused: {refusal}"]
    finally:
        world.settle()
    return []


def _operate(venue, words):
    match words:
        case ["sets", phase]:
            market.set_phase(venue, *_WHERE, Phase[phase.upper()])
        case ["sets", phase, "on", book]:
            market.set_phase(venue, book, "ABC", Phase[phase.upper()])
        case ["sets", phase, "in", *symbols]:
            for symbol in symbols:
                market.set_phase(venue, "MAIN", symbol, Phase[phase.upper()])
        case ["halts", "the", "venue", *fully]:
            market.halt_venue(venue, bool(fully))
        case ["resumes", "the", "venue"]:
            market.resume_venue(venue)
        case ["halts", symbol, *fully]:
            market.halt_symbol(venue, symbol, bool(fully))
        case ["resumes", symbol]:
            market.resume_symbol(venue, symbol)
        case ["begins", stage]:
            market.set_closing_stage(venue, *_WHERE, ClosingStage[stage.upper()])
        case ["limits", symbol, "from", low, "to", high]:
            derivatives.move_limits(venue, "MAIN", symbol, to_price(low), to_price(high))
        case ["settles", symbol, "at", price]:
            derivatives.settle(venue, "MAIN", symbol, to_price(price))
        case ["enters", "the", "index", "close", price]:
            derivatives.enter_index_close(venue, "P", to_price(price))
        case ["moves", "auction", number, "to", time]:
            derivatives.move_auction(venue, "DAY", int(number), time_of_day(time))
        case ["cancels", "auction", number]:
            derivatives.cancel_auction(venue, "DAY", int(number))
        case ["allows" | "refuses" as verdict, "it"]:
            market.resolve_freeze(venue, *_WHERE, verdict == "allows")
        case ["quotes", bid_size, "at", bid, "by", offer_size, "at", offer]:
            sides = (to_price(bid), int(bid_size), to_price(offer), int(offer_size))
            market.set_quote(venue, AwayQuote("ABC", *sides))
        case ["quotes", bid, "by", offer, *size]:
            bid, offer = (None if side == "none" else to_price(side) for side in (bid, offer))
            size = int(size[-1]) if size else None
            market.set_quote(venue, AwayQuote("ABC", bid, size, offer, size))
        case ["moves", "to", day, time]:
            moment = datetime.fromisoformat(f"{day}T{time}").replace(
                tzinfo=venue.config.venue.time_zone
            )
            market.set_clock(venue, int(moment.timestamp()) * SECOND)
        case ["declares", product, "unstable" | "stable" as conditions]:
            derivatives.declare_conditions(venue, product, conditions == "unstable")
        case ["cancels", "trade", number, "by", ground, "requested", "at", time]:
            reason = CorrectionReason[ground.upper()]
            trades.cancel(venue, *_trade(number), reason, None, time_of_day(time))
        case ["cancels", "trade", number, "by", ground, *worth]:
            reference = to_price(worth[-1]) if worth else None
            trades.cancel(venue, *_trade(number), CorrectionReason[ground.upper()], reference)
        case ["corrects", "trade", number, "to", size, "at", price, "by", ground]:
            trades.correct(
                venue, *_trade(number), CorrectionReason[ground.upper()], to_price(price), int(size)
            )
        case ["suspends", kind, name, *rest]:
            members.suspend(venue, _whom(venue, kind, name), cancel_orders=bool(rest))
        case ["reopens", kind, name]:
            members.reopen(venue, _whom(venue, kind, name))
        case ["restricts" | "frees" as verb, "product", product]:
            series.restrict_product(venue, product, verb == "restricts")
        case ["restricts" | "frees" as verb, symbol]:
            series.restrict(venue, "MAIN", symbol, verb == "restricts")
        case ["enters", contracts, "open", "in", symbol]:
            series.enter_open_interest(venue, "MAIN", symbol, int(contracts))
        case ["approves" | "refuses" as verb, "report", order_id]:
            series.validate_report(venue, int(order_id), verb == "approves")
        case ["delists", symbol, *force]:
            listings.delist_symbol(venue, "ABC" if symbol == "it" else symbol, bool(force))
        case ["lists", "it", "at", price, "in", product]:
            keys = {"symbol": "ABC", "books": ["MAIN"], "previous_close": price, "product": product}
            listings.list_symbol(venue, InstrumentTable(**keys))
        case ["lists", "it", "at", price]:
            listings.list_symbol(
                venue, InstrumentTable(symbol="ABC", books=["MAIN"], previous_close=price)
            )
        case _:
            raise ValueError(f"the operator cannot do this: {words}")


def _trade(name):
    """Parses a trade's name, such as 3 or F1/3."""
    symbol, _, number = name.rpartition("/")
    return "MAIN", symbol or "ABC", int(number)


def _whom(venue, kind, name):
    if kind == "trader":
        return members.member(venue, 11, name)
    return getattr(members, kind)(venue, int(name) if kind == "member" else name)


def operate_at_random(venue, rng):
    key = rng.choice(sorted(venue.catalog.by_key))
    where, phase = book_and_symbol(key), venue.state.trading_statuses[key].phase
    roll = rng.random()
    with suppress(OperationRejected):
        if phase is Phase.FROZEN and roll < 0.9:
            market.resolve_freeze(venue, *where, allow=roll < 0.7)
        elif phase is not Phase.OPEN and roll < 0.8:
            market.set_phase(venue, *where, Phase.OPEN)
        elif roll < 0.25 or roll > 0.97:
            calls = [Phase.HALTED, Phase.PRE_OPEN] * 3 + [Phase.NO_CANCEL, Phase.CLOSED]
            market.set_phase(venue, *where, rng.choice(calls))
        elif roll < 0.65:
            bid, offer = (rng.choice([None, *range(9_970_000, 10_040_000, 10_000)]) for _ in "bo")
            market.set_quote(venue, AwayQuote(where[1], bid, rng.choice([50, 500]), offer, None))
        elif roll < 0.85:
            for trade in trades.latest(venue, *where, rng.randint(1, 5))[-1:]:
                price, size = rng.choice([None, 10_015_000]), rng.choice([0, 50, 900])
                trades.correct(venue, *where, trade.number, CorrectionReason.REGULATOR, price, size)
        elif roll < 0.89:
            members.suspend(venue, members.member(venue, 12), cancel_orders=rng.random() < 0.5)
        else:
            members.reopen(venue, members.member(venue, 12))


def halt_at_random(venue, rng):
    symbol, roll, full = rng.choice(["ABC", "UNSEEN"]), rng.random(), rng.random() < 0.3
    halts = [(s.listing, h) for s in venue.state.trading_statuses.values() for h in s.halts]
    with suppress(OperationRejected):
        if any(halt.reason is HaltReason.VENUE for _, halt in halts):
            market.resume_venue(venue)
        elif by_hand := [key for key, halt in halts if not halt.until]:
            market.resume_symbol(venue, book_and_symbol(by_hand[0])[1])
        elif roll < 0.2:
            market.halt_symbol(venue, symbol, full)
        elif roll < 0.26:
            market.halt_venue(venue, full)


def operate_on_contracts_at_random(venue, rng):
    key = rng.choice(sorted(venue.catalog.by_key))
    where, status, roll = book_and_symbol(key), venue.state.trading_statuses[key], rng.random()
    halted = [each for each in venue.state.trading_statuses.values() if each.phase is Phase.HALTED]
    with suppress(OperationRejected):
        if halted:
            market.set_phase(venue, *book_and_symbol(halted[0].listing), Phase.OPEN)
        elif roll < 0.15:
            market.set_phase(venue, *where, Phase.HALTED)
        elif roll < 0.3:
            low, high = (status.previous_close + rng.randint(1, 9) * s * 10_000 for s in (-1, 1))
            derivatives.move_limits(venue, *where, low, high)
        elif roll < 0.33:
            series.restrict(venue, *where, rng.random() < 0.4)
        elif roll < 0.38:
            derivatives.cancel_auction(venue, "DAY", rng.randint(1, 4))
        else:
            for trade in trades.latest(venue, *where, rng.randint(1, 5))[-1:]:
                price, size = rng.choice([None, trade.price + 10_000]), rng.choice([0, 2, None])
                trades.correct(
                    venue, *where, trade.number, CorrectionReason.VENUE_ERROR, price, size
                )
