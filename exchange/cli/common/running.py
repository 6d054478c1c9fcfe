"""Sets up the process and its logs, for the subcommands that run a venue."""

import logging
import os
import signal
import sys
from functools import partial
from pathlib import Path

import structlog
from structlog import dev, processors
from structlog.stdlib import ProcessorFormatter
from structlog.typing import EventDict, Processor

from exchange.audit.text import printable
from exchange.cli.common.loading import load_whole
from exchange.cli.common.notice import at_start
from exchange.config.quickfix import address
from exchange.config.schema import Config
from exchange.server.listen import Listeners
from exchange.server.loop import stop_signals
from exchange.server.output import detach_output


def run(
    config: Config,
    data: Path,
    fix_port: int | None,
    admin_port: int | None,
    is_temporary: bool = False,
    file: Path | None = None,
) -> None:
    """`file` is where `config` came from, if a reload may read it again."""
    config = on_ports(config, fix_port, admin_port)
    set_up_process()
    # Imported here, since the web framework would double the start-up time of every subcommand.
    from exchange.server.serve import serve

    reread = None if file is None else lambda: on_ports(load_whole(file), fix_port, admin_port)
    serve(config, data, partial(announce, config, data), is_temporary, reread)


def serve_tests() -> None:
    """Run the venues that `exchange.testing` asks for on standard input."""
    set_up_process()
    from exchange.server import for_tests

    def configure(file: Path, fix_port: int, admin_port: int) -> Config:
        return changed(on_ports(load_whole(file), fix_port, admin_port), "venue", resettable=True)

    for_tests.serve_tests(configure)


def announce(config: Config, data: Path, listeners: Listeners) -> None:
    _write_url(listeners)
    print(
        at_start(config, data, listeners.fix.listener, listeners.admin.listener, listeners.token),
        flush=True,
    )


def on_ports(config: Config, fix_port: int | None, admin_port: int | None) -> Config:
    return changed(changed(config, "gateway", port=fix_port), "admin", port=admin_port)


def changed(config: Config, table: str, **keys: object) -> Config:
    """Returns the configuration with new values in one table. None leaves a key as it is."""
    given = {key: value for key, value in keys.items() if value is not None}
    return config.model_copy(update={table: getattr(config, table).model_copy(update=given)})


def set_up_process() -> None:
    # Until the venue takes the signal over, nothing is under way that needs a clean stop.
    for number in set(stop_signals()) - {signal.SIGINT}:
        signal.signal(number, lambda *_: sys.exit(0))
    detach_output()
    _set_up_logs()


def _write_url(listeners: Listeners) -> None:
    """Tells the container's health check where to ask: see docker/health.py."""
    if file := os.environ.get("EXCHANGE_URL_FILE"):
        url = f"http://{address(*listeners.admin.listener.getsockname()[:2])}"
        try:
            Path(file).write_text(f"{url}\n")
        except OSError as error:  # the venue can trade without it
            structlog.get_logger().warning(
                "cannot write EXCHANGE_URL_FILE", file=file, cause=error.strerror
            )


def _as_text(_logger: object, _level: str, record: EventDict) -> EventDict:
    """Escapes text for a terminal, since a rejected Logon's CompID comes from a stranger."""
    return {key: printable(v) if isinstance(v, str) else v for key, v in record.items()}


def _set_up_logs() -> None:
    stamps: list[Processor] = [processors.add_log_level, processors.TimeStamper("iso", utc=True)]
    render: list[Processor] = [processors.format_exc_info, processors.JSONRenderer()]
    if sys.stderr.isatty():
        # The default would show each frame's locals, and so the token.
        render = [_as_text, dev.ConsoleRenderer(exception_formatter=dev.plain_traceback)]
    structlog.configure(
        processors=[*stamps, *render],
        wrapper_class=structlog.make_filtering_bound_logger(logging.INFO),
        logger_factory=structlog.WriteLoggerFactory(sys.stderr),
    )
    # uvicorn and asyncio use the standard library's loggers.
    handler = logging.StreamHandler(sys.stderr)
    steps = [ProcessorFormatter.remove_processors_meta, *stamps, *render]
    handler.setFormatter(ProcessorFormatter(processors=steps))
    logging.basicConfig(level=logging.WARNING, handlers=[handler])
