"""Where in the journal each of a listing's trades of the day was last recorded."""

from struct import Struct
from typing import Final, final

from librt.strings import BytesWriter, write_i64_le

from exchange.market.enums import UNSEEN_TRADES
from exchange.state.records import TradesState

_POSITION: Final = Struct("<q")


def series_of(listing: str, number: int) -> str:
    """A listing's EM trades are numbered apart, and so have an index of their own."""
    return f"{listing} unseen" if number > UNSEEN_TRADES else listing


@final
class TradeIndex:
    def __init__(self, saved: TradesState) -> None:
        self.first = saved.first
        self._positions = BytesWriter()
        self._positions.write(saved.positions)

    def numbers(self) -> range:
        return range(self.first, self.first + len(self._positions) // _POSITION.size)

    def add(self, position: int) -> None:
        write_i64_le(self._positions, position)

    def move(self, number: int, position: int) -> None:
        for offset, byte in enumerate(_POSITION.pack(position)):
            self._positions[(number - self.first) * _POSITION.size + offset] = byte

    def position(self, number: int) -> int:
        at = (number - self.first) * _POSITION.size
        packed = bytes([self._positions[at + offset] for offset in range(_POSITION.size)])
        return int.from_bytes(packed, "little")

    def save(self) -> TradesState:
        return TradesState(self.first, self._positions.getvalue())
