/** The input is past a stated limit, which the message names. It says nothing about any answer. */
export class LimitError extends Error {
  /** The name of this class. */
  override readonly name = 'LimitError';
}
