# Added to compose.yaml, this serves a configuration file of your own instead of the demo.
services:
  venue:
    command: serve --config /venue.toml --data /data
    environment:
      EXCHANGE_TOKEN: ${EXCHANGE_TOKEN:-}
    volumes:
      - ${VENUE_FILE:-./own.toml}:/venue.toml:ro
      - own-data:/data

volumes:
  own-data:
