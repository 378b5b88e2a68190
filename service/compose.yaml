x-settings: &settings
  DATABASE_URL: postgres://curbcut:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@database/curbcut
  ACCESS_TOKEN: ${ACCESS_TOKEN:?Set ACCESS_TOKEN to at least 16 characters}
  ALLOW_HOSTS: ${ALLOW_HOSTS:-}
  ALLOW_STATES: ${ALLOW_STATES:-}
  PUBLIC_URL: ${PUBLIC_URL:-}

x-curbcut: &curbcut
  build: { context: .., dockerfile: service/Dockerfile }
  restart: unless-stopped
  stop_grace_period: 25s
  depends_on:
    database: { condition: service_healthy }

services:
  web:
    <<: *curbcut
    environment: { <<: *settings, ROLE: web }
    ports: ["127.0.0.1:4700:4700"]

  worker:
    <<: *curbcut
    environment: { <<: *settings, ROLE: worker }
    deploy: { replicas: 2 }

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: curbcut
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "curbcut"]
      interval: 3s
      retries: 20

volumes:
  database:
