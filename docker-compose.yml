# Rudderweb on PostgreSQL and Redis. Settings go in a file named .env beside this one: see docs/operating.md.

x-service: &service
  restart: unless-stopped
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "3"}

x-rudderweb: &rudderweb
  <<: *service
  build: .
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  env_file: [.env]
  environment:
    DATABASE_URL: postgres://rudderweb@database:5432/rudderweb
    PGPASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379/0

x-beside-web: &beside-web
  <<: *rudderweb
  # It is `web` that migrates.
  depends_on:
    web: {condition: service_healthy}

x-worker: &worker
  <<: *beside-web
  stop_grace_period: 30s
  healthcheck:
    test:
      - CMD
      - python
      - -c
      - >-
        import json, urllib.request as web;
        assert json.load(web.urlopen(web.Request("http://web:8000/healthz/", headers={"Host": "localhost"})))["worker"]
    start_period: 2m

services:
  web:
    <<: *rudderweb
    command: rudderweb serve --web-only --host 0.0.0.0 --port 8000
    # For this machine alone: the internet comes through a TLS proxy.
    ports: ["127.0.0.1:8000:8000"]
    depends_on:
      database: {condition: service_healthy}
      redis: {condition: service_started}
    healthcheck:
      test: [CMD, python, -c, 'import urllib.request as web; web.urlopen("http://127.0.0.1:8000/healthz/")']
      interval: 10s
      start_period: 10m

  worker:
    <<: *worker
    command: celery --app rudderweb.celery worker --queues quick --pool prefork --concurrency 2 --without-gossip --without-mingle --without-heartbeat

  long-worker:
    <<: *worker
    command: celery --app rudderweb.celery worker --queues long --pool prefork --concurrency 1 --without-gossip --without-mingle --without-heartbeat

  sweep:
    <<: *beside-web
    command: rudderweb sweep
    healthcheck:
      test: [CMD-SHELL, "find /data/last-sweep -mmin -2 | grep -q ."]
      start_period: 1m

  database:
    <<: *service
    image: postgres:15-bookworm
    environment:
      POSTGRES_USER: rudderweb
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, on which the image's first, temporary server does not listen.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, rudderweb]
      interval: 5s
      start_period: 1m

  redis:
    <<: *service
    image: redis:7.2-bookworm
    # It only wakes workers, so it keeps nothing and may forget anything.
    command: redis-server --port 6379 --save "" --maxmemory 64mb --maxmemory-policy allkeys-lru
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]

  tls:
    <<: *service
    profiles: [tls]
    image: caddy:2
    command: caddy reverse-proxy --from "${RUDDERWEB_URL:-}" --to web:8000
    ports: ["80:80", "443:443"]
    volumes: ["certificates:/data"]
    depends_on: [web]

volumes:
  data:
  database:
  certificates:
