FROM python:3.11-slim-bookworm AS build
COPY . /source
WORKDIR /source
RUN python -m venv /opt/rudderweb \
 && /opt/rudderweb/bin/pip install --no-cache-dir --constraint constraints.txt ".[postgres]"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/rudderweb /opt/rudderweb
RUN useradd --uid 10001 --no-create-home --home-dir /data rudderweb \
 && install --directory --owner rudderweb --mode 700 /data
ENV PATH=/opt/rudderweb/bin:$PATH RUDDERWEB_DATA_DIR=/data PYTHONUNBUFFERED=1
USER rudderweb
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["rudderweb", "serve", "--host", "0.0.0.0", "--port", "8000"]
