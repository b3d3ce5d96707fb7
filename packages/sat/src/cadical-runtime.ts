// The WebAssembly instance that CaDiCaL's solvers share, with its one heap.
import { LimitError } from '@klm/syntax';
import type { Cadical, CadicalModule } from 'cadical-wasm';

const EXHAUSTED =
  'CaDiCaL is past the limit of 2 GB of WebAssembly memory, which its solvers share. Dispose of ' +
  'reasoners that you no longer need. Those that are open now must be created again.';

export class Runtime {
  /** Set once the instance has aborted, which may have left any of its solvers half changed. */
  exhausted = false;

  constructor(readonly create: () => Cadical) {}

  /** Runs a call into the instance. The guard rules out misuse, so an abort means a full heap. */
  run<T>(call: () => T): T {
    if (this.exhausted) throw new LimitError(EXHAUSTED);
    try {
      return call();
    } catch (cause) {
      if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
      this.exhausted = true;
      throw new LimitError(EXHAUSTED, { cause });
    }
  }
}

type Receive = (instance: WebAssembly.Instance) => void;

async function instantiate(): Promise<Runtime> {
  const [wasm, { inlinedBinary }] = await Promise.all([import('cadical-wasm'), import('#binary')]);
  const binary = inlinedBinary();
  // Every failure reaches the caller as an error, so nothing needs to be printed.
  const quiet = { printErr: (): void => {} };
  const module = await new Promise<CadicalModule>((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: Receive): void => {
      WebAssembly.instantiate(binary!, imports).then(({ instance }) => receive(instance), reject);
    };
    wasm.createModule(binary ? { ...quiet, instantiateWasm } : quiet).then(resolve, reject);
  });
  // Lucky phases would find a model that ignores `prefer`.
  return new Runtime(() => new wasm.Cadical(module, { quiet: true, lucky: false }));
}

/** An instance takes milliseconds and megabytes, so all reasoners use the latest that works. */
let latest: Promise<Runtime> | undefined;

export async function loadRuntime(): Promise<Runtime> {
  if (typeof WebAssembly === 'undefined') throw new Error('WebAssembly is not available here');
  const replaceIfExhausted = (runtime: Runtime): Runtime | Promise<Runtime> =>
    runtime.exhausted ? instantiate() : runtime;
  latest = latest ? latest.then(replaceIfExhausted, instantiate) : instantiate();
  return latest;
}
