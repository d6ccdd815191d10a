export interface SourceFile {
  /** Where it was read from, for errors. */
  readonly path: string;
  /** The same on every machine, for generated code. */
  readonly name: string;
  readonly text: string;
  /** It is one of stnsim's own specs or parts. */
  readonly isBuiltIn?: boolean;
}

/** A stretch of a spec file. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

const lineStarts = new WeakMap<SourceFile, readonly number[]>();

export function locate({ file, start }: Span): { line: number; column: number; text: string } {
  const starts = lineStarts.get(file) ?? [0, ...Array.from(file.text.matchAll(/\n/g), ({ index }) => index + 1)];
  lineStarts.set(file, starts);
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= start) low = middle;
    else high = middle;
  }
  const text = file.text.slice(starts[low], high < starts.length ? starts[high] - 1 : undefined);
  return { line: low + 1, column: start - starts[low] + 1, text };
}

/** `spec/ks0741.yaml:12` */
export function origin(at: Span): string {
  return `${at.file.name}:${locate(at).line}`;
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}
