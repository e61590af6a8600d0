# One server, with SQLite on a volume: docker compose --file docker/compose.sqlite.yaml up --build

services:
  server:
    build: { context: .., dockerfile: docker/Dockerfile }
    # The demo's passwords are public, so only this machine may reach it.
    ports: ['127.0.0.1:3000:3000']
    volumes: ['data:/data']
    restart: unless-stopped
    stop_grace_period: 30s

volumes:
  data:
