import type { ByteSource } from '../../inputs/capture/capture.js';
import type { Listener } from '../../sim/board/listener.js';
import { showProgress } from '../terminal.js';

const QUIET_MS = 500;
const INTERVAL_MS = 100;

/** Shows how far a run has got, once it has lasted long enough for anyone to wonder. */
export class Progress {
  private dueAt = performance.now() + QUIET_MS;
  private shown = false;

  private readonly wanted: boolean;

  constructor(allowed = true) {
    this.wanted = allowed && Boolean(process.stderr.isTTY);
  }

  /** The same bytes, with the share that has been read on show. */
  ofSource(source: ByteSource): ByteSource {
    if (!this.wanted) return source;
    const read = (into: Uint8Array, position: number): number => {
      if (this.isDue()) showProgress(`${Math.floor((100 * position) / source.size)}% of ${source.name}`);
      return source.read(into, position);
    };
    return { ...source, read };
  }

  /** Listeners that show which line of a script is playing. */
  ofScript(name: string): Listener[] {
    const transfer: Listener['transfer'] = ({ line }) => {
      if (this.isDue()) showProgress(`line ${line} of ${name}`);
    };
    return this.wanted ? [{ transfer }] : [];
  }

  clear(): void {
    if (this.shown) showProgress('');
  }

  private isDue(): boolean {
    if (performance.now() < this.dueAt) return false;
    this.dueAt = performance.now() + INTERVAL_MS;
    this.shown = true;
    return true;
  }
}
