"""Starts nats-server with the given arguments, and with the variables that nats.conf reads.

NATS parses a variable's value as configuration, so digits would be a number and a space would end
the password. It also cannot put a variable inside a route's URL.
"""

import json
import os
import re
import sys
from urllib.parse import quote

password = os.environb.get(b"NATS_PASSWORD", b"")
if not password:
    sys.exit("NATS_PASSWORD is empty or not set")
if re.match(rb"\$2[abxy]\$\d\d\$", password):
    sys.exit("NATS_PASSWORD begins like a bcrypt hash, and NATS would take it for one")
if not (peers := os.environ.get("NATS_PEERS", "").split()):
    sys.exit("NATS_PEERS must list each server's route port, such as 'nats-0:6222 nats-1:6222'")

escaped = "".join(f"\\x{byte:02x}" for byte in password)
routes = [f"nats://exchange:{quote(password, safe='')}@{peer}" for peer in peers]
variables = {"NATS_QUOTED_PASSWORD": f'"{escaped}"', "NATS_ROUTES": json.dumps(routes)}
os.execvpe("nats-server", ["nats-server", *sys.argv[1:]], os.environ | variables)
