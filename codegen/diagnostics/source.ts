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

export function locate({ file, start }: Span): { line: number; column: number; text: string } {
  const before = file.text.slice(0, start);
  const lineStart = before.lastIndexOf('\n') + 1;
  const lineEnd = file.text.indexOf('\n', start);
  return {
    line: before.split('\n').length,
    column: start - lineStart + 1,
    text: file.text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd),
  };
}

/** `spec/ks0741.yaml:12` */
export function origin(at: Span): string {
  return `${at.file.name}:${locate(at).line}`;
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}
