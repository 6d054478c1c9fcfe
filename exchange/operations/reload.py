"""Applies a changed configuration to a running venue."""

from typing import NamedTuple

from exchange import reconfigure
from exchange.config.changes import Change, Effect, between
from exchange.config.files.text import ConfigError
from exchange.config.schema import Config
from exchange.market.enums import NOT_CARRIED_OUT
from exchange.operations.base import Failed, advance_to_now, record_action
from exchange.sequencer.catalog import Catalog
from exchange.venue import Venue

_MOST_RECORDED = 20


class Reloaded(NamedTuple):
    changes: list[str]
    logged_out: list[str]


def reload(venue: Venue, config: Config, in_files: list[Change]) -> Reloaded:
    """Raises ConfigError, and changes nothing, unless all of `config` can be applied.

    `in_files` are the changes that the caller has found in files that the configuration names.
    """
    now, state = advance_to_now(venue), venue.state
    changes = list(dict.fromkeys(between(venue.config, config) + in_files))
    if fixed := [str(each) for each in changes if each.effect is Effect.RESTART]:
        raise ConfigError(f"only a restart can apply this: {', '.join(fixed)}")
    reconfigure.check_numbers_are_free(config, state)
    catalog = Catalog(config, reconfigure.instruments(config, state))
    reconfigure.check_nothing_stranded(config, catalog, state, "cancel them first")
    said = [str(each) for each in changes]
    if said:
        more = f", and {len(said) - _MOST_RECORDED} more" if len(said) > _MOST_RECORDED else ""
        record_action(venue, f"reload: {', '.join(said[:_MOST_RECORDED])}{more}", now)
    logged_out = venue.reload(config, catalog, now)
    if logged_out is None:
        raise Failed(NOT_CARRIED_OUT)
    return Reloaded(said, logged_out)
