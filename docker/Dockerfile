# Any Debian image with Python 3.11 or later will do.
ARG BASE=python:3.11-slim-bookworm

FROM ${BASE} AS build
# full compiles twice, quick once, and pure not at all.
ARG BUILD=full
RUN case "$BUILD" in \
        full | quick) command -v cc \
            || (apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev) ;; \
        pure) ;; \
        *) echo "BUILD is '$BUILD'; it must be full, quick or pure" >&2; exit 2 ;; \
    esac
RUN python3 -m venv /opt/venv
WORKDIR /src
COPY pyproject.toml setup.py constraints.txt README.md LICENSE ./
COPY fix_specs fix_specs
COPY config config
COPY exchange exchange
COPY fix_exchange_pytest.py ./
RUN expected=compiled \
    && case "$BUILD" in \
        quick) export FIX_EXCHANGE_QUICK=1 ;; \
        pure) export FIX_EXCHANGE_PURE=1 expected=pure ;; \
    esac \
    && /opt/venv/bin/pip install --no-cache-dir --constraint constraints.txt ".[cluster]" \
    && /opt/venv/bin/exchange --version | grep "$expected"

FROM ${BASE} AS base
RUN useradd --uid 10001 --no-create-home exchange && install -d -o exchange /data
ENV PATH=/opt/venv/bin:$PATH

FROM base AS example
COPY constraints.txt examples/broker.py /opt/
RUN python3 -m venv /opt/venv \
    && pip install --no-cache-dir --constraint /opt/constraints.txt quickfix-tls
USER exchange
ENTRYPOINT ["python", "/opt/broker.py"]

FROM base AS venue
COPY --from=build /opt/venv /opt/venv
COPY docker/health.py /opt/
USER exchange
VOLUME /data
EXPOSE 9878 8080
HEALTHCHECK --interval=5s --timeout=3s --start-period=60s CMD ["python", "/opt/health.py"]
ENTRYPOINT ["exchange"]
CMD ["demo", "--host", "0.0.0.0", "--data", "/data"]
