export interface RuleCommand {
  readonly name: string;
  readonly args: readonly string[];
  /** The most that it should take, in S. */
  readonly target?: number | undefined;
  /** Whether it takes so long that it is timed once. */
  readonly isSlow: boolean;
  check(output: string): void;
}
