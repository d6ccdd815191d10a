export interface ProveFlags {
  readonly out: string;
  /** Seconds, for the whole command. */
  readonly timeout?: number;
  readonly reach?: string;
  readonly smt?: string;
  readonly html?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}
