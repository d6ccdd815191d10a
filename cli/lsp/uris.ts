import { posix, win32 } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const IS_WINDOWS = process.platform === 'win32';

/** Editors spell a drive as `c%3A`, `c:` or `C:`. One spelling keeps a file from being merged twice. */
export function tidyPath(path: string, windows = IS_WINDOWS): string {
  return (windows ? win32 : posix).resolve(path).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
}

/** A buffer that is not a file, such as `untitled:Untitled-1`, has no path. */
export function pathOfUri(uri: string, windows = IS_WINDOWS): string | undefined {
  try {
    return tidyPath(fileURLToPath(uri, { windows }), windows);
  } catch {
    return undefined;
  }
}

export function uriOfPath(path: string, windows = IS_WINDOWS): string {
  return pathToFileURL(path, { windows }).href;
}
