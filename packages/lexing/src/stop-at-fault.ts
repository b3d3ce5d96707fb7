import { DefaultErrorStrategy } from 'antlr4ng';

/** Throws our own fault where ANTLR would guess at a repair. */
export class StopAtFault extends DefaultErrorStrategy {
  constructor(private readonly fault: () => Error) {
    super();
  }
  override recoverInline(): never {
    throw this.fault();
  }
  override reportError(): never {
    throw this.fault();
  }
  override reportMatch(): void {}
  override sync(): void {}
}
