// One file can have many names: through links, through `..`, or in another letter case.
import { existsSync, fstatSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

/** The path itself if it exists, or else the closest folder above it that does. */
export function nearestExisting(path: string): string {
  let nearest = resolve(path);
  while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  return nearest;
}

/** Where a file is or would be, with every link followed. */
export function realPlace(path: string): string {
  const nearest = nearestExisting(path);
  return join(realpathSync(nearest), relative(nearest, resolve(path)));
}

/** Equal for two names or descriptors of one ordinary file, and undefined for anything else. */
export function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    if (!stats.isFile()) return undefined;
    // Some file systems do not number their files.
    return stats.ino === 0n && typeof file === 'string' ? realpathSync.native(file) : `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}
