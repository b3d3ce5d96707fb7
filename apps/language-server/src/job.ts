/** What the server asks of a reasoning thread. */
export interface Job {
  readonly text: string;
  readonly block: string | undefined;
  readonly timeoutMs: number;
  /** The offset to describe. Without it, the job is a review of the whole text. */
  readonly hoverAt?: number;
}
