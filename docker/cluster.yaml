name: fix-exchange-cluster

x-process: &process
  image: localhost/fix-exchange
  pull_policy: never
  restart: unless-stopped
  environment: &secrets
    NATS_PASSWORD: ${NATS_PASSWORD:-only-for-trying}
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]

x-routes: &routes
  <<: *secrets
  NATS_PEERS: nats-0:6222 nats-1:6222 nats-2:6222

x-nats: &nats
  <<: *process
  entrypoint: [python, /opt/start_nats.py]
  command: --config /nats.conf
  healthcheck: { disable: true }

x-shard: &shard
  <<: *process
  depends_on: [nats-0, nats-1, nats-2]
  healthcheck: { disable: true }

x-gateway: &gateway
  <<: *process
  # If the token is empty, each gateway generates one and prints it.
  environment:
    <<: *secrets
    EXCHANGE_TOKEN: ${EXCHANGE_TOKEN:-}
  depends_on: [nats-0, nats-1, nats-2]

services:
  nats-0:
    <<: *nats
    # Only this service builds the image: parallel builds of one tag can fail.
    pull_policy: build
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: venue
      args:
        BASE: ${BASE:-python:3.11-slim-bookworm}
        BUILD: ${BUILD:-full}
    environment: { <<: *routes, NAME: nats-0 }
    volumes: ["./nats.conf:/nats.conf:ro", "nats-0:/data"]

  nats-1:
    <<: *nats
    environment: { <<: *routes, NAME: nats-1 }
    volumes: ["./nats.conf:/nats.conf:ro", "nats-1:/data"]

  nats-2:
    <<: *nats
    environment: { <<: *routes, NAME: nats-2 }
    volumes: ["./nats.conf:/nats.conf:ro", "nats-2:/data"]

  shard-0a:
    <<: *shard
    command: shard --number 0 --config /venue.toml --data /data
    volumes: ["./cluster.toml:/venue.toml:ro", "shard-0a:/data"]

  shard-0b:
    <<: *shard
    command: shard --number 0 --config /venue.toml --data /data
    volumes: ["./cluster.toml:/venue.toml:ro", "shard-0b:/data"]

  shard-1a:
    <<: *shard
    command: shard --number 1 --config /venue.toml --data /data
    volumes: ["./cluster.toml:/venue.toml:ro", "shard-1a:/data"]

  shard-1b:
    <<: *shard
    command: shard --number 1 --config /venue.toml --data /data
    volumes: ["./cluster.toml:/venue.toml:ro", "shard-1b:/data"]

  gateway-0:
    <<: *gateway
    command: gateway --number 0 --config /venue.toml --data /data
    volumes: ["./cluster.toml:/venue.toml:ro", "gateway-0:/data"]
    ports: ["127.0.0.1:${FIX_PORT:-9878}:9878", "127.0.0.1:${ADMIN_PORT:-8080}:8080"]

  gateway-1:
    <<: *gateway
    command: gateway --number 1 --config /venue.toml --data /data
    volumes: ["./cluster.toml:/venue.toml:ro", "gateway-1:/data"]
    ports: ["127.0.0.1:${FIX_PORT_1:-9879}:9878", "127.0.0.1:${ADMIN_PORT_1:-8081}:8080"]

volumes:
  nats-0:
  nats-1:
  nats-2:
  shard-0a:
  shard-0b:
  shard-1a:
  shard-1b:
  gateway-0:
  gateway-1:
