# PostGIS, and NoiseGis running its sample against it. See docs/postgis.md.
#
#   export NOISEGIS_PASSWORD=...
#   docker compose up --detach db
#   docker compose run --rm noisegis
#
# For "run --distributed", start workers too. See docs/large-studies.md.
#
#   docker compose up --detach --scale worker=4 worker

x-tool: &tool
  build: .
  environment:
    NOISEGIS_DATABASE: postgresql://noisegis@db/noisegis
    PGPASSWORD: ${NOISEGIS_PASSWORD:-noisegis}
  depends_on:
    db:
      condition: service_healthy

services:
  db:
    image: postgis/postgis:15-3.3
    environment:
      POSTGRES_USER: noisegis
      POSTGRES_PASSWORD: ${NOISEGIS_PASSWORD:-noisegis}
      POSTGRES_DB: noisegis
    ports:
      - "127.0.0.1:${NOISEGIS_PORT:-5432}:5432"
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # By TCP: while it is first setting itself up, the server answers on its socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=noisegis"]
      interval: 2s
      timeout: 5s
      retries: 60

  noisegis:
    <<: *tool
    command: ["run", "/study/project.toml", "--out", "/out", "--set", "output.postgis=results"]
    volumes:
      - ./data-samples/market-town:/study:ro
      - out:/out

  worker:
    <<: *tool
    command: ["worker"]
    restart: unless-stopped
    profiles: ["workers"]

volumes:
  database:
  out:
