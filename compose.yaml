# Needs GHAZARA_DOMAIN and POSTGRES_PASSWORD, in a .env file beside this one. See docs/production.md.

x-ghazara: &ghazara
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://ghazara:${POSTGRES_PASSWORD:?}@postgres/ghazara
    REDIS_URL: redis://redis/0
    GHAZARA_HOSTS: ${GHAZARA_DOMAIN:?},web
    GHAZARA_HTTPS: "1"
  depends_on:
    init: {condition: service_completed_successfully}
    redis: {condition: service_started}

services:
  init:
    <<: *ghazara
    command: [init]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
  web:
    <<: *ghazara
  worker:
    <<: *ghazara
    command: [worker]
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: ghazara
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ghazara]
      interval: 2s
      retries: 30
  redis:
    image: redis:7
    restart: unless-stopped
    # It only tells workers that there is work, so it keeps nothing.
    command: [redis-server, --save, "", --appendonly, "no"]
  proxy:
    image: caddy:2
    restart: unless-stopped
    configs:
      - {source: caddy, target: /etc/caddy/Caddyfile}
    ports: ["80:80", "443:443"]
    volumes: [certificates:/data]
    depends_on: [web]

configs:
  caddy:
    content: |
      ${GHAZARA_DOMAIN:?} {
          respond /metrics 404
          reverse_proxy web:8000
      }

volumes:
  database:
  certificates:
