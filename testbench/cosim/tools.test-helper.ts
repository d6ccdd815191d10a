import { spawnSync } from 'node:child_process';

/** Whether to skip tests that need an outside program. In CI they run, and fail, without it. */
export function lacks(program: string): boolean {
  const isMissing = spawnSync(program, ['--version']).error !== undefined;
  if (isMissing && !process.env.CI) console.warn(`Skipping the tests that need ${program}, which is not installed.`);
  return isMissing && !process.env.CI;
}
