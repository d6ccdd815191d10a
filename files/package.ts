import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package's own folder. This file is one level below it, in the source and in dist/ alike. */
export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SPEC_FOLDER = join(PACKAGE_ROOT, 'spec');
/** The built-in chips as JavaScript. */
export const CHIP_FOLDER = join(PACKAGE_ROOT, 'dist', 'chips');
