name: fix-exchange

services:
  venue:
    image: localhost/fix-exchange
    build: &venue
      context: ..
      dockerfile: docker/Dockerfile
      target: venue
      args:
        BASE: ${BASE:-python:3.11-slim-bookworm}
    # The demo asks for no password, so it is published to this machine alone.
    ports:
      - 127.0.0.1:${FIX_PORT:-9878}:9878
      - 127.0.0.1:${ADMIN_PORT:-8080}:8080
    volumes:
      - data:/data
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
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
    build: *venue
    command: [certify, venue, "venue:9878"]
    healthcheck:
      disable: true
    depends_on:
      venue:
        condition: service_healthy

volumes:
  data:
