name: fix-exchange

services:
  venue:
    image: localhost/fix-exchange
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: venue
      args:
        BASE: ${BASE:-python:3.11-slim-bookworm}
        BUILD: ${BUILD:-full}
    # If the token is empty, the demo generates one and prints it.
    environment: &token
      EXCHANGE_DEMO_TOKEN: ${EXCHANGE_DEMO_TOKEN:-}
    # The demo asks for no password, so it is published to this machine alone.
    ports:
      - 127.0.0.1:${FIX_PORT:-9878}:9878
      - 127.0.0.1:${ADMIN_PORT:-8080}:8080
    volumes:
      - data:/data
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    restart: unless-stopped
    stop_grace_period: 30s

  example:
    profiles: [example]
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: example
      args:
        BASE: ${BASE:-python:3.11-slim-bookworm}
    command: ["9878", venue]
    depends_on:
      venue:
        condition: service_healthy

  certify:
    profiles: [certify]
    image: localhost/fix-exchange
    pull_policy: never  # the venue's service builds it
    environment: *token
    # An entrypoint, so that the arguments of `run` are added to these.
    entrypoint:
      - exchange
      - certify
      - venue
      - venue:9878
      - --url=http://venue:8080
      - --token=env:EXCHANGE_DEMO_TOKEN
      - --strict
      - --wait=120
      - --own-symbol
      # These need a private venue, or futures that the demo does not list.
      - --skip=own-venue
      - --skip=derivatives
    healthcheck:
      disable: true
    # It waits by itself, since not every engine runs health checks.
    depends_on: [venue]

volumes:
  data:
