# Two servers on PostgreSQL behind a proxy:
# POSTGRES_PASSWORD=… docker compose --file docker/compose.postgres.yaml up --build

x-server: &server
  build: { context: .., dockerfile: docker/Dockerfile }
  environment:
    DATABASE_URL: postgres://kontor@database/kontor
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    KONTOR_TRUST_PROXY: 1
  depends_on:
    database: { condition: service_healthy }
  restart: unless-stopped
  stop_grace_period: 30s

services:
  database:
    image: postgres:17
    environment:
      POSTGRES_USER: kontor
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=kontor]
      interval: 2s
      retries: 30
    restart: unless-stopped

  server-1: *server
  server-2: *server

  proxy:
    image: nginx:stable-alpine
    # The demo's passwords are public, so only this machine may reach it.
    ports: ['127.0.0.1:3000:8080']
    volumes: ['./nginx.conf:/etc/nginx/conf.d/default.conf:ro']
    depends_on:
      server-1: { condition: service_healthy }
      server-2: { condition: service_healthy }
    restart: unless-stopped

volumes:
  database:
