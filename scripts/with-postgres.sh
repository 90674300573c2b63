#!/usr/bin/env bash
# Runs a command beside a throwaway PostgreSQL server, whose address is in GRIDHULL_TEST_POSTGRES.
# Usage: scripts/with-postgres.sh npm test
set -euo pipefail

# Debian keeps the server's programs off the PATH.
PATH="$PATH:$(printf '%s:' /usr/lib/postgresql/*/bin)"
programs=$(dirname "$(readlink -f "$(command -v initdb)")")
folder=$(mktemp -d /tmp/gridhull-postgres-XXXXXX)
port=$(node -e "const s = require('net').createServer().listen(0, '127.0.0.1', () => { console.log('%s', String(s.address().port)); s.close(); })")

# PostgreSQL refuses to run as root.
as_owner=()
if ((EUID == 0)); then
  chown postgres "$folder"
  as_owner=(runuser -u postgres --)
fi
postgres() { (cd "$folder" && "${as_owner[@]}" "$programs/$1" -D data "${@:2}" >/dev/null); }
trap 'postgres pg_ctl -m immediate stop || true; rm -rf "$folder"' EXIT

postgres initdb -A trust -U gridhull -E UTF8 --no-locale --no-sync
postgres pg_ctl -o "-p $port -h 127.0.0.1 -k $folder" -l log -w start
GRIDHULL_TEST_POSTGRES="postgres://gridhull@127.0.0.1:$port/postgres" "$@"
