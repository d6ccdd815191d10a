import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^stnsim$/, replacement: source('index.ts') },
      { find: /^stnsim\/testbench$/, replacement: source('testbench/index.ts') },
    ],
  },
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist', 'out'],
    maxWorkers: '100%',
    // No test leaves state in a module, and loading the compiler once saves a quarter of the time.
    isolate: false,
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
