import { showProgress } from '../terminal.js';

const INTERVAL_MS = 100;
/** Before this share of the work is done, a guess at the rest would be wild. */
const LEAST_SHARE = 0.02;

export function timeLeft(elapsedMs: number, shareDone: number): string {
  if (shareDone < LEAST_SHARE) return '';
  const seconds = Math.max(1, Math.round((elapsedMs * (1 - shareDone)) / shareDone / 1000));
  return `, about ${seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

/** Starts the clock on a piece of work, and returns the function that shows a count and the time left. */
export function countdown(label: string): (count: string, shareDone: number) => void {
  const start = performance.now();
  let dueAt = start;
  return (count, shareDone) => {
    const now = performance.now();
    if (now < dueAt) return;
    dueAt = now + INTERVAL_MS;
    showProgress(`${label}: ${count}${timeLeft(now - start, shareDone)}`);
  };
}
