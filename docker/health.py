"""The image's health check: exits with 0 once the venue takes FIX logons."""

import os
import sys
from http.client import HTTPConnection
from pathlib import Path

# The venue writes its address there, unless the container was given another entrypoint.
file = Path(os.environ.get("EXCHANGE_URL_FILE", "/dev/shm/exchange-url"))
url = file.read_text().strip() if file.exists() else "http://127.0.0.1:8080"
connection = HTTPConnection(url.removeprefix("http://"), timeout=2)
connection.request("GET", "/healthz")
sys.exit(connection.getresponse().status != 200)
