"""`make test-cluster`: the routes for open orders, over two shards and two gateways."""

from support.cluster import Cluster
from support.open_orders import MORE, list_replace_and_cancel


def test_list_replace_and_cancel(tmp_path):
    with Cluster(tmp_path, ("127.0.0.1",), more=MORE) as cluster:
        cluster.start_all("a")
        gateway = cluster.gateways["gateway-1"]
        list_replace_and_cancel(gateway, gateway.logon("A"), gateway.logon("B"))
