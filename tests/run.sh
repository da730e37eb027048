#!/usr/bin/env bash
# Builds and runs every test. Arguments go to "dotnet test", as in: tests/run.sh --filter Tiles
set -euo pipefail
cd "$(dirname "$0")/.."

# The database tests start a throwaway server of their own, and skip if there is none to start.
if [ -z "${NOISEGIS_TEST_DATABASE:-}" ] && ! compgen -G '/usr/share/postgresql/*/extension/postgis.control' >/dev/null; then
  tests/install.sh postgresql-15-postgis-3 || echo "PostGIS could not be installed, so the database tests will skip." >&2
fi

dotnet build NoiseGis.sln --configuration Release --nologo --verbosity quiet
dotnet test NoiseGis.sln --configuration Release --nologo --no-build "$@"
