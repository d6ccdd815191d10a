import { watchFile } from 'node:fs';
import { resolve } from 'node:path';
import { DiskSpecs } from '../../files/specs.js';
import { printError } from '../errors.js';
import { print, showProgress } from '../terminal.js';

const WATCH_INTERVAL_MS = 150;

/** Runs `round` now, and again whenever a file that it read is saved. A save stops the round that is under way. */
export function watchSpecs(
  paths: readonly string[],
  round: (sources: readonly DiskSpecs[], signal: AbortSignal) => Promise<void>,
): void {
  const watched = new Set<string>();
  let queue = Promise.resolve();
  let latest = new AbortController();
  const follow = (sources: readonly DiskSpecs[]): void => {
    for (const path of [...paths, ...sources.flatMap((specs) => specs.paths)].map((path) => resolve(path))) {
      // Polling by name outlives editors that save by replacing the file.
      if (!watched.has(path)) watchFile(path, { interval: WATCH_INTERVAL_MS }, again);
      watched.add(path);
    }
  };
  const again = (): void => {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    queue = queue.then(async () => {
      if (signal.aborted) return;
      const sources = paths.map((path) => new DiskSpecs(path));
      const running = round(sources, signal);
      // A round reads its specs before it first waits, so a save while it runs is not missed.
      follow(sources);
      await running.catch((error) => signal.aborted || printError(error));
      showProgress('');
      print(signal.aborted ? 'A file changed, so the run starts again.' : 'Watching for changes.', '');
    });
  };
  again();
}
