#!/usr/bin/env bash
# Records what a built release makes of a set's inputs. See README.md beside this file.
# Usage: tests/compatibility/record.sh path/to/noisegis.dll tests/compatibility/release-N
set -euo pipefail
export LC_ALL=C

# Debian's pg_virtualenv starts a throwaway server, points the PG variables at it, and removes it afterwards.
if [ -z "${NOISEGIS_RECORDING:-}" ]; then
  NOISEGIS_RECORDING=1 exec env -u NOISEGIS_DATABASE pg_virtualenv -t -i '--encoding=UTF8' "$0" "$@"
fi

tool=$(realpath "$1")
release=$(realpath "$2")
recorded=$release/recorded
mkdir "$recorded"

work=$(mktemp -d)
worker=
trap '[ -z "$worker" ] || kill "$worker"; rm -rf "$work"' EXIT
cp -R "$release/inputs/." "$work"
cd "$work"

noisegis() {
  dotnet "$tool" "$@" </dev/null
}

# Prints a command, each of its flags, and then the same for the commands beneath it.
offered() {
  local help command flag
  help=$(noisegis "$@" --help)
  echo noisegis "$@"
  sed -n '/^Options:/,/^$/p' <<<"$help" | grep -oP '^  \K-[^ ,]+(, -[^ ,]+)*' | tr , '\n' | while read -r flag; do
    echo noisegis "$@" "$flag"
  done
  for command in $(sed -n '/^Commands:/,/^$/p' <<<"$help" | grep -oP '^  \K[a-z-]+'); do
    offered "$@" "$command"
  done
}

# Prints the names in an output folder, in the words of the tests' OutputNames.
names_in() {
  local book
  find "$1" -maxdepth 1 -type f ! -name '.*' -printf 'file %f\n' | sort
  if [ -f "$1/noise.gpkg" ]; then
    sqlite3 -readonly "$1/noise.gpkg" "
      SELECT 'layer ' || table_name FROM gpkg_contents
      UNION SELECT 'column ' || table_name || '.' || name || ' ' || type
      FROM gpkg_contents, pragma_table_info(table_name)"
  fi
  for book in "$1"/*.xlsx; do
    [ ! -f "$book" ] || unzip -p "$book" xl/workbook.xml | grep -oP '<(\w+:)?sheet name="\K[^"]+' | sed 's/^/sheet /'
  done
}

record_case() {
  local name=$1 code=0
  shift
  noisegis "$@" >printed || code=$?
  echo "$name exited with $code"
  [[ " $* " != *" --json "* ]] || cp printed "$recorded/$name.json"
  {
    echo "exit $code"
    [ ! -d "out/$name" ] || names_in "out/$name"
  } >"$recorded/$name.txt"
}

record_database() {
  local connection="database.connection=dbname=$PGDATABASE" code=0
  noisegis db import town.toml --quiet
  dotnet "$tool" worker --quiet &
  worker=$!
  noisegis run database.toml --set "$connection" --distributed --json >"$recorded/database.json"
  kill "$worker"
  wait "$worker" || true
  worker=
  noisegis run database.toml --set "$connection" --if-changed --quiet
  noisegis run database.toml --set "$connection" --set roads.fields.flow=no_such_column || code=$?
  [ "$code" = 2 ]
  noisegis db runs --json >"$recorded/db-runs.json"

  # Hangfire names a worker after its machine. \restrict holds a random key, and an older psql does not know it.
  pg_dump --no-owner --no-privileges -n inputs -n results -n noisegis -n noisegis_hangfire |
    sed -E -e 's/("ServerId": ?")[^:"]+/\1worker/g' -e '/^\\(un)?restrict /d' -e '/^--/d' |
    cat -s >"$recorded/database.sql"
}

offered >"$recorded/commands.txt"

noisegis run town.toml --out earlier --quiet
tar --create --owner=0 --group=0 --numeric-owner --sort=name earlier | gzip -9n >"$recorded/earlier.tar.gz"

while read -ra words; do
  record_case "${words[@]}"
done <"$release/cases.txt"

record_database
