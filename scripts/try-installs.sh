#!/usr/bin/env bash
# Installs the package in empty folders, from `npm pack` and from a git URL, and uses it as a user would.
# The git install takes the last commit, not the working tree.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

strictest=(--exactOptionalPropertyTypes --noUncheckedIndexedAccess)
compile() {
  "$root/node_modules/.bin/tsc" --noEmit --declaration --strict --skipLibCheck false --module nodenext --target es2023 "$@"
}

try() {
  echo "== $1"
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --prefer-offline --no-audit --no-fund --loglevel=error "$2"
  printf 'format: 1\nchip: mine\nextends: [st7565]\n' >mine.yaml
  cp "$root/examples/four-grays.lcd" "$root/examples/api.js" .
  cp "$root/release/format-1/scratch.yaml" .
  printf 'format: 1\nchip: small\nextends: [scratch.yaml]\ninvariants: { ordered: { holds: V0 >= V1 } }\n' >small.yaml
  cat >checks.js <<'END'
import assert from 'node:assert/strict';
import { proveSpec, testSpec } from 'stnsim/testbench';

assert.deepEqual((await testSpec('mine.yaml', { runs: 1 })).failures, []);
assert.equal((await proveSpec('small.yaml')).claims.find(({ name }) => name === 'ordered').verdict, 'proved');
END
  test -f node_modules/stnsim/spec/schema.json

  npx stnsim run four-grays.lcd --strict --no-picture --png a.png --vcd a.vcd --html a.html
  printf 'reset\ncmd 18 03\nexpect column=131\n' | npx stnsim run - --chip mine.yaml --json >/dev/null
  npx stnsim test s6b0717 mine.yaml --runs 5 --mutate --mutants 1
  npx stnsim prove small.yaml --json | grep '"verdict":"proved"' >/dev/null
  npx stnsim generate
  npx stnsim generate mine.yaml small.yaml --out chips
  node api.js
  node checks.js

  # The package's types must carry a user's programs, and the code that they generate, under the strictest settings.
  cp api.js tour.ts
  cp "$root/library/consumer.test-helper.ts" names.ts
  cat >own.ts <<'END'
import { Simulation } from 'stnsim';
import { chip } from './chips/small/index.js';

new Simulation(chip, { settings: { vdd: 3 } }).send('wake', { w: 1 });
// @ts-expect-error
new Simulation(chip).send('set-volume');
END
  compile "${strictest[@]}" --types '' names.ts own.ts chips/*/*.ts generated/*/*.ts
  compile "${strictest[@]}" --types node --typeRoots "$root/node_modules/@types" tour.ts

  # What the first release generated was written for plain strict.
  cp -r "$root/release/format-1/generated" released
  printf "import { Simulation } from 'stnsim';\nimport { chip } from './released/index.js';\nnew Simulation(chip).send('home');\n" >old.ts
  compile old.ts released/*.ts
}

(cd "$root" && npm pack --loglevel=error --pack-destination "$scratch" >/dev/null)
try tarball "$scratch"/stnsim-*.tgz
try git "git+file://$root"
