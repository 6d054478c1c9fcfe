"""The image's health check: exits with 0 once the venue takes FIX logons."""

import sys
from http.client import HTTPConnection

connection = HTTPConnection("127.0.0.1", 8080, timeout=2)
connection.request("GET", "/healthz")
sys.exit(connection.getresponse().status != 200)
