// Whether a built chip is still what its spec says. File times cannot tell, since a build or a checkout changes them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import zlib from 'node:zlib';
import { decodeText } from '../sim/text/decoding.js';
import { CHIP_FOLDER, PACKAGE_ROOT } from './package.js';

/** The file, in generated/ and beside the built chips, that says what each chip was generated from. */
export const RECORD_NAME = 'sources.json';

interface Sources {
  /** From the package's folder. */
  readonly files: readonly string[];
  readonly digest: string;
}

/** A checksum is enough to notice an edit, and loading node:crypto would cost more than all the rest. */
function digestOf(texts: readonly (string | Uint8Array)[]): string {
  return texts.reduce<number>((sum, text) => zlib.crc32(text, sum), 0).toString(16);
}

export function recordOf(chips: readonly { name: string; files: readonly { name: string; text: string }[] }[]): string {
  const entries = chips.map(({ name, files }): [string, Sources] => [
    name,
    { digest: digestOf(files.map(({ text }) => text)), files: files.map((file) => file.name) },
  ]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}

/** Whether any file of a built-in chip's spec has been edited or removed since the chip was generated. */
export function isStale(chip: string): boolean {
  try {
    const { files, digest }: Sources = JSON.parse(readFileSync(join(CHIP_FOLDER, RECORD_NAME), 'utf8'))[chip];
    const differs = (read: (path: string) => string | Uint8Array): boolean =>
      digestOf(files.map((name) => read(join(PACKAGE_ROOT, name)))) !== digest;
    // The slower way is only needed for files that were saved with other line ends or in another encoding.
    return differs((path) => readFileSync(path)) && differs((path) => decodeText(readFileSync(path)));
  } catch {
    // Compiling the spec is always right, and says what is wrong with a file that cannot be read.
    return true;
  }
}
