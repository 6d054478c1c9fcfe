"""Writes small QuickFIX dictionaries, like the trimmed ones that brokers keep.

In a layout, "11!" is a required field, and "453( 448 452 )" is a group.
"""

_FIELDS = """
1 Account, 6 AvgPx PRICE, 7 BeginSeqNo SEQNUM, 8 BeginString, 9 BodyLength LENGTH, 10 CheckSum,
11 ClOrdID, 14 CumQty QTY, 16 EndSeqNo SEQNUM, 17 ExecID, 20 ExecTransType CHAR 0 1 2 3,
21 HandlInst CHAR 1, 31 LastPx PRICE, 32 LastQty QTY, 34 MsgSeqNum SEQNUM, 35 MsgType,
36 NewSeqNo SEQNUM, 37 OrderID, 38 OrderQty QTY, 39 OrdStatus CHAR 0 1 2 4 8, 40 OrdType CHAR 1 2,
41 OrigClOrdID, 43 PossDupFlag BOOLEAN, 44 Price PRICE, 45 RefSeqNum SEQNUM, 49 SenderCompID,
50 SenderSubID, 52 SendingTime UTCTIMESTAMP, 54 Side CHAR 1 2, 55 Symbol, 56 TargetCompID, 58 Text,
59 TimeInForce CHAR 0 3, 60 TransactTime UTCTIMESTAMP, 98 EncryptMethod INT 0,
102 CxlRejReason INT 0 1 2, 103 OrdRejReason INT 0 1, 108 HeartBtInt INT, 112 TestReqID,
115 OnBehalfOfCompID, 122 OrigSendingTime UTCTIMESTAMP, 123 GapFillFlag BOOLEAN,
141 ResetSeqNumFlag BOOLEAN, 146 NoRelatedSym NUMINGROUP, 150 ExecType CHAR 0 4 5 8 D F G H I,
151 LeavesQty QTY, 262 MDReqID, 263 SubscriptionRequestType CHAR, 264 MarketDepth INT,
267 NoMDEntryTypes NUMINGROUP, 268 NoMDEntries NUMINGROUP, 269 MDEntryType CHAR 0 1,
270 MDEntryPx PRICE, 271 MDEntrySize QTY, 434 CxlRejResponseTo CHAR 1 2, 447 PartyIDSource CHAR D,
448 PartyID, 452 PartyRole INT 1 11, 453 NoPartyIDs NUMINGROUP, 552 NoSides NUMINGROUP,
571 TradeReportID, 9001 DeskCode, 9002 Urgency CHAR L H, 9003 Secret, 9010 NoNotes NUMINGROUP,
9011 NoteKind, 9012 NoteText
"""
_OWN = "9001 9002 9010( 9011 9012 ) 453( 452 448 447 )"
_ORDER = f"11! 1 21 55! 54! 60! 38! 40! 44 59 9003 {_OWN}"
LAYOUTS = {
    "header": "8! 9! 35! 49! 56! 115 34! 43 52! 122",
    "trailer": "10!",
    "0": "112",
    "1": "112!",
    "2": "7! 16!",
    "3": "45! 58",
    "4": "123 36!",
    "5": "58",
    "A": "98! 108! 141",
    "D": _ORDER,
    "G": f"41! {_ORDER}",
    "F": "41! 11! 55! 54! 60! 9001",
    "H": "11! 55! 54!",
    "8": f"55! 54! 11 41 {_OWN} 37! 17! 150! 39! 103 38 40 44 59 32 31 151! 14! 6! 58",
    "9": "9001 37! 11! 41! 39! 434! 102 58",
}


def xml(layouts=None, fields="", version="4.4"):
    """`layouts` and `fields` add to the usual ones or replace them. None removes a message."""
    layouts = {key: text for key, text in (LAYOUTS | (layouts or {})).items() if text is not None}
    entries = (each.split() for each in f"{_FIELDS},{fields}".split(",") if each.strip())
    known = {number: rest for number, *rest in entries}
    parts = {key: _layout(text, known) for key, text in layouts.items()}
    header, trailer = parts.pop("header"), parts.pop("trailer")
    messages = "".join(
        f'<message name="Message{kind}" msgtype="{kind}">\n{text}</message>\n'
        for kind, text in parts.items()
    )
    definitions = "".join(_field(number, *rest) for number, rest in known.items())
    return (
        f'<fix major="{version[0]}" minor="{version[2]}">\n<header>\n{header}</header>\n'
        f"<trailer>\n{trailer}</trailer>\n<messages>\n{messages}</messages>\n"
        f"<components></components>\n<fields>\n{definitions}</fields>\n</fix>\n"
    )


def _field(number, name, kind="STRING", *values):
    listed = "".join(f'<value enum="{each}" description="V{each}"/>' for each in values)
    return f'<field number="{number}" name="{name}" type="{kind}">{listed}</field>\n'


def _layout(text, known):
    lines = []
    for word in text.split():
        if word == ")":
            lines.append("</group>\n")
            continue
        attributes = f'name="{known[word.rstrip("!(")][0]}" required="{"NY"["!" in word]}"'
        lines.append(f"<group {attributes}>\n" if "(" in word else f"<field {attributes}/>\n")
    return "".join(lines)
