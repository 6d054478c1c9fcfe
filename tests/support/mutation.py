"""What must hold for any bytes at all. The property test and the fuzzer both check it."""

from exchange.bundled import FIX_SPECS
from exchange.fix import specs
from exchange.fix.framing import Framer, Garbled, Oversized, frames_in
from exchange.fix.parser import Parser
from exchange.fix.secrets import masked
from exchange.fix.version import Version
from support.wire import checksummed

BODIES = [
    ("D", "11=a|1=x|21=1|55=ABC|54=1|60=<now>|38=100|40=2|44=10.01|59=0|18=6|7714=K|7713=DM"),
    ("D", "115=Z|11=b|453=1|448=P|447=D|452=1|802=1|523=S|803=1|55=ABC|54=2|60=<now>|38=50|40=1"),
    ("D", "11=c|21=1|55=ABC|54=2|60=<now>|38=100|40=2|44=10.01|354=3|355=a|b|78=1|79=x|80=1"),
    (
        "D",
        "11=g|21=6|55=ABC|54=1|60=<now>|38=900|40=4|44=10|99=10|111=100|59=6|126=20270101-00:00:00",
    ),
    ("D", "11=h|21=1|55=ABC|54=8|60=<now>|38=100|40=2|44=10|6773=V|59=6|432=20270101"),
    ("s", "548=x|549=1|550=0|552=2|54=1|11=i|38=5|54=2|11=j|38=5|55=ABC|60=<now>|40=2|44=10"),
    ("G", "11=d|41=a|21=1|55=ABC|54=1|60=<now>|38=200|40=2|44=10"),
    ("F", "11=e|41=a|55=ABC|54=1|60=<now>"),
    ("H", "11=a|55=ABC|54=1"),
    ("V", "262=m|263=1|264=2|265=1|266=N|267=2|269=0|269=2|146=1|55=ABC|207=MAIN"),
    ("q", "11=f|530=1|55=ABC|54=1|60=<now>"),
    ("AF", "584=s|585=7"),
    ("x", "320=r|559=4"),
    ("c", "320=r|321=3"),
    ("e", "324=r|55=ABC|263=1"),
    ("1", "112=x"),
    ("2", "7=1|16=0"),
    ("4", "43=Y|122=<now>|123=Y|36=9"),
    ("A", "98=0|108=30|141=Y|95=3|96=abc|554=secret"),
]


def reframed(message):
    """Corrects the length and checksum, so that the damage reaches the parser."""
    begin, _, rest = message[:-7].partition(b"\x01")
    body = rest.partition(b"\x01")[2].removesuffix(b"\x01") + b"\x01"
    return checksummed(b"%b\x019=%d\x01%b" % (begin, len(body), body))


def check_codec(data, version, cut):
    dictionary = specs.load(FIX_SPECS, Version(version))
    framer, parser = Framer(4096), Parser(dictionary, 50, ignore_unknown=cut % 2 == 1)
    for read in (data[:cut], data[cut:]):
        framer.feed(read)
        for _ in range(len(data) + 2):
            try:
                if (frame := framer.next()) is None:
                    break
                assert checksummed(frame[:-7]) == frame
                recorded = masked(parser.parse(frame), dictionary)
            except (Garbled, Oversized):
                continue
            assert frames_in(recorded) == [recorded]
        else:
            raise AssertionError("the framer makes no progress")
