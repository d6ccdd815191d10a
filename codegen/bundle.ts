import { build } from 'esbuild';
import type { OutputFile } from './emit/writer.js';

/** Turns one chip's generated TypeScript into a JavaScript module that exports all that `entries` do. */
export async function bundle(files: readonly OutputFile[], entries: readonly string[]): Promise<string> {
  const result = await build({
    stdin: { contents: entries.map((entry) => `export * from './${entry}';`).join('\n') },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [
      {
        name: 'generated',
        setup(plugin) {
          plugin.onResolve({ filter: /.*/ }, ({ path }) => ({
            path: path.replace(/^\.\//, '').replace(/\.js$/, '.ts'),
            namespace: 'generated',
          }));
          plugin.onLoad({ filter: /.*/ }, ({ path }) => ({
            contents: files.find((file) => file.path === path)?.text,
            loader: 'ts',
          }));
        },
      },
    ],
  });
  return result.outputFiles[0].text;
}

/** Runs a module from `bundle`. */
export function importBundle<Exports>(code: string): Promise<Exports> {
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}
