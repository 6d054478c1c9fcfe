"""Serves as the adapter of the client that the first argument names."""

import sys

from support.clients import faulty, sound, unusual

kind = {**vars(sound), **vars(faulty), **vars(unusual)}[sys.argv[1]]
sound.adapter_for(kind).serve()
