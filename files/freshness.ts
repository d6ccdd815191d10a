// Whether a built chip is still what its spec says. File times cannot tell, since a build or a checkout changes them.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../sim/text/decoding.js';
import { CHIP_FOLDER, PACKAGE_ROOT } from './package.js';

/** The file, in generated/ and beside the built chips, that says what each chip was generated from. */
export const RECORD_NAME = 'sources.json';

interface Sources {
  /** From the package's folder. */
  readonly files: readonly string[];
  readonly digest: string;
}

function digestOf(texts: readonly string[]): string {
  return createHash('sha1').update(texts.join('\0')).digest('hex');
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
    return digestOf(files.map((name) => decodeText(readFileSync(join(PACKAGE_ROOT, name))))) !== digest;
  } catch {
    // Compiling the spec is always right, and says what is wrong with a file that cannot be read.
    return true;
  }
}
