"""A QuickFIX broker that buys 100 XYZ at market, sells them again, and prints both fills.

Start `exchange demo`, then run: python examples/broker.py [PORT] [HOST]
"""

import queue
import sys
import tempfile
import uuid

import quickfix as fix

SETTINGS = """
[SESSION]
ConnectionType=initiator
BeginString=FIX.4.4
SenderCompID=BROKER1
TargetCompID=EXCHANGE
SocketConnectHost={host}
SocketConnectPort={port}
HeartBtInt=30
ReconnectInterval=1
NonStopSession=Y
ResetOnLogon=Y
UseDataDictionary=N
"""


class Broker(fix.Application):
    def __init__(self) -> None:
        super().__init__()
        self.outcomes: queue.Queue[str] = queue.Queue()

    def onLogon(self, session: fix.SessionID) -> None:
        for side in (fix.Side_BUY, fix.Side_SELL):
            order = fix.Message()
            order.getHeader().setField(fix.MsgType(fix.MsgType_NewOrderSingle))
            order.setField(fix.ClOrdID(uuid.uuid4().hex))
            order.setField(fix.Symbol("XYZ"))
            order.setField(fix.Side(side))
            order.setField(fix.OrderQty(100))
            order.setField(fix.OrdType(fix.OrdType_MARKET))
            order.setField(fix.TransactTime())
            fix.Session.sendToTarget(order, session)

    def fromApp(self, report: fix.Message, session: fix.SessionID) -> None:
        field = report.getField
        if field(150) == fix.ExecType_TRADE:
            verb = "bought" if field(54) == fix.Side_BUY else "sold"
            self.outcomes.put(f"{verb} {field(32)} {field(55)} at {field(31)} on {field(30)}")
        elif field(150) == fix.ExecType_REJECTED:
            self.outcomes.put(f"rejected: {field(58)}")

    def _ignore(self, *_: object) -> None:
        pass

    onCreate = onLogout = toAdmin = fromAdmin = toApp = _ignore


def main(port: str = "9878", host: str = "127.0.0.1") -> None:
    with tempfile.NamedTemporaryFile("w") as file:
        print(SETTINGS.format(port=port, host=host), file=file, flush=True)
        settings = fix.SessionSettings(file.name)
    broker, store = Broker(), fix.MemoryStoreFactory()
    initiator = fix.SocketInitiator(broker, store, settings)
    initiator.start()
    try:
        for _ in range(2):
            print(broker.outcomes.get(timeout=10))
    except queue.Empty:
        sys.exit(f"No fill within 10 s. Is `exchange demo` running at {host}:{port}?")
    finally:
        initiator.stop()


if __name__ == "__main__":
    main(*sys.argv[1:])
