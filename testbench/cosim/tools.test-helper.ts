import { spawnSync } from 'node:child_process';

/** Whether to skip tests that need an outside program. In CI they run, and fail, without it. */
export function lacks(program: string, isThere = !spawnSync(program, ['--version']).error): boolean {
  if (isThere || process.env.CI) return false;
  console.warn(`Skipping the tests that need ${program}, which is not installed.`);
  return true;
}
