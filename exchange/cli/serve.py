from exchange.cli.common.options import AdminPort, ConfigFile, Data, FixPort
from exchange.cli.common.running import run
from exchange.config.load import load


def serve(
    config: ConfigFile,
    data: Data,
    fix_port: FixPort = None,
    admin_port: AdminPort = None,
) -> None:
    """Run a venue, carrying on from what its data folder holds."""
    run(load(config), data, fix_port, admin_port)
