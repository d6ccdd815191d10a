import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

/** These start the command, the solver or a browser many times. Together they would double the time of `npm test`. */
const SLOW = [
  'cli/generate/generate.test.ts',
  'cli/lsp/server.test.ts',
  'cli/prove/prove.test.ts',
  'cli/show/command.test.ts',
  'cli/test/test.test.ts',
  'cli/traces.test.ts',
  'cli/workbench.test.ts',
  'codegen/show/show.test.ts',
  'testbench/cosim/verilog.test.ts',
  'testbench/library/checks.test.ts',
  'testbench/proof/gaps/bin-proofs.test.ts',
  'testbench/proof/gaps/gaps.test.ts',
];
const leftOut = process.env.THOROUGH ? [] : SLOW;
if (leftOut.length > 0) console.log(`Leaving out ${leftOut.length} slow test files. THOROUGH=1 runs them, as CI does.`);

export default defineConfig({
  resolve: {
    alias: [
      { find: /^stnsim$/, replacement: source('index.ts') },
      { find: /^stnsim\/testbench$/, replacement: source('testbench/index.ts') },
    ],
  },
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist', 'out', ...leftOut],
    // No test uses the network, and reading extra certificates slows the start of every process.
    env: { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: '100%',
    // No test leaves state in a module, and loading the compiler once saves a quarter of the time.
    isolate: false,
    restoreMocks: true,
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
