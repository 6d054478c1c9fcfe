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
WORKDIR /src
# The libraries come before the source, so that a change to the source does not install them again.
# Those that only the build needs go in /opt/tools, which the final image leaves out.
COPY pyproject.toml constraints.txt ./
RUN listed() { python3 -c "import tomllib; file = tomllib.load(open('pyproject.toml', 'rb')); \
        print(*$1, sep=chr(10))"; } \
    && listed "file['build-system']['requires']" > tools.txt \
    && listed "file['project']['dependencies']" > venv.txt \
    && listed "file['project']['optional-dependencies']['cluster']" >> venv.txt \
    && for each in tools venv; do \
        python3 -m venv /opt/$each \
        && /opt/$each/bin/pip install --no-cache-dir --constraint constraints.txt -r $each.txt \
        || exit; \
    done
COPY setup.py README.md LICENSE ./
COPY fix_specs fix_specs
COPY config config
COPY exchange exchange
COPY fix_exchange_pytest.py ./
RUN expected=compiled \
    && case "$BUILD" in \
        quick) export FIX_EXCHANGE_QUICK=1 ;; \
        pure) export FIX_EXCHANGE_PURE=1 expected=pure ;; \
    esac \
    && /opt/tools/bin/pip wheel --no-cache-dir --no-build-isolation --no-deps --wheel-dir dist . \
    && /opt/venv/bin/pip install --no-cache-dir --no-index dist/*.whl \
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
COPY docker/health.py docker/start_nats.py /opt/
USER exchange
VOLUME /data
EXPOSE 9878 8080
HEALTHCHECK --interval=5s --timeout=3s --start-period=60s CMD ["python", "/opt/health.py"]
# The variable is for health.py. It is not an ENV, so that what `docker exec` starts does not get it.
# /dev/shm can be written even in a read-only container.
ENTRYPOINT ["env", "EXCHANGE_URL_FILE=/dev/shm/exchange-url", "exchange"]
CMD ["demo", "--host", "0.0.0.0", "--data", "/data"]
