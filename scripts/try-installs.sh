#!/usr/bin/env bash
# Installs the package in empty folders, from `npm pack` and from a git URL, and uses it as a user would.
# The git install takes the last commit, not the working tree.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  echo "== $1"
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --prefer-offline --no-audit --no-fund --loglevel=error "$2"
  printf 'format: 1\nchip: mine\nextends: [st7565]\n' >mine.yaml
  cp "$root/examples/four-grays.lcd" "$root/examples/api.js" .
  test -f node_modules/stnsim/spec/schema.json

  npx stnsim run four-grays.lcd --strict --no-picture --png a.png --vcd a.vcd --html a.html
  printf 'reset\ncmd 18 03\nexpect column=131\n' | npx stnsim run - --chip mine.yaml --json >/dev/null
  npx stnsim test s6b0717 mine.yaml --runs 5 --mutate --mutants 1
  npx stnsim generate
  npx stnsim generate mine.yaml
  node api.js

  # The package's types must carry both a user's program and the code that they generate.
  cp api.js typed.ts
  cp -r "$root/release/format-1/generated" released
  echo "import { chip as old } from './released/index.js'; new Simulation(old);" >>typed.ts
  "$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2023 --types node --typeRoots "$root/node_modules/@types" \
    typed.ts released/*.ts generated/mine/*.ts generated/ks0741/index.ts
}

(cd "$root" && npm pack --loglevel=error --pack-destination "$scratch" >/dev/null)
try tarball "$scratch"/stnsim-*.tgz
try git "git+file://$root"
