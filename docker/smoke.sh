#!/bin/sh
# Starts the demo, runs the smoke test, stops the demo, and exits with the test's status.
# It is not a make target, because make turns every failure into status 2.
# Arguments go to `exchange certify venue`.
set -eu

compose() {
    ${COMPOSE:-docker compose} --file "$(dirname "$0")/compose.yaml" --profile certify "$@"
}

: "${EXCHANGE_DEMO_TOKEN:=$(od -An -N18 -tx1 /dev/urandom | tr -d ' \n')}"
export EXCHANGE_DEMO_TOKEN

compose build venue
trap 'compose down || true' EXIT
trap 'exit 130' INT
trap 'exit 143' TERM
compose run --rm -T certify "$@"
