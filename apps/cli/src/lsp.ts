// The language server. No other command pays for loading it.
import { serve } from '@klm/language-server';

declare const VERSION: string;

const TIMEOUT_SECONDS = 5;

/** Never settles: the server ends the process when its editor says so, or goes away. */
export function lsp(options: { timeout?: number; block?: string }): Promise<number> {
  const { timeout = TIMEOUT_SECONDS, block } = options;
  const workerFile = new URL('lsp-worker.js', import.meta.url);
  serve({ workerFile, timeoutMs: 1000 * timeout, block }, VERSION);
  return new Promise(() => {});
}
