import { misuse, type Deadline } from '@klm/common';
import { loadCadical } from './cadical.js';
import { checkedFactory } from './custom.js';
import { DpllSolver } from './dpll/dpll.js';
import { GuardedSolver } from './guard.js';
import { QuickFirstSolver } from './quick-first.js';
import type { Literal, Solver, SolverFactory } from './solver.js';

/** A built-in back-end by name, or your own. */
export type SolverChoice = 'cadical' | 'dpll' | SolverFactory;

/** A loaded back-end. */
export interface Backend {
  /** Which back-end it is. */
  readonly name: 'cadical' | 'dpll' | 'custom';
  /** Why DPLL stands in for CaDiCaL, where it does. */
  readonly fallbackReason: string | undefined;
  /** How many times the solvers made here have been asked to solve. */
  readonly calls: number;
  /** Makes a new solver, which throws on any call that the interface does not allow. */
  create(): Required<Solver>;
}

function backend(name: Backend['name'], factory: SolverFactory, fallbackReason?: string): Backend {
  const count = (): void => {
    loaded.calls++;
  };
  const loaded = {
    name,
    fallbackReason,
    calls: 0,
    create: (): Required<Solver> => new GuardedSolver(factory(), count),
  };
  return loaded;
}

function dpllBackend(fallbackReason?: string): Backend {
  return backend('dpll', () => new DpllSolver(), fallbackReason);
}

/**
 * Loads a back-end. With no choice, short searches run on DPLL and hard ones on CaDiCaL; where
 * WebAssembly cannot load it is DPLL alone, and `fallbackReason` says why. Asking for `'cadical'` by
 * name gives CaDiCaL alone, and never falls back.
 */
export function loadSolver(choice?: SolverChoice): Promise<Backend> {
  return load(choice, true);
}

/** How checks are settled. */
export interface Engine {
  readonly backend: Backend;
  /** Whether a check may be settled before the back-end sees it. */
  readonly shortcuts: boolean;
}

/** The engine that a caller's options ask for. */
export async function loadEngine(options: {
  readonly solver?: SolverChoice | undefined;
  readonly shortcuts?: boolean | undefined;
}): Promise<Engine> {
  const { solver, shortcuts = true } = options;
  if (typeof shortcuts !== 'boolean') throw misuse('shortcuts', 'true or false', shortcuts);
  return { backend: await load(solver, shortcuts), shortcuts };
}

/** @param mayStartQuick - Whether the default back-end tries DPLL first. */
async function load(choice: SolverChoice | undefined, mayStartQuick: boolean): Promise<Backend> {
  if (typeof choice === 'function') return backend('custom', checkedFactory(choice));
  if (choice === 'dpll') return dpllBackend();
  if (choice !== undefined && choice !== 'cadical') {
    throw new RangeError(`Unknown solver "${String(choice)}". Use cadical, dpll or a factory.`);
  }
  try {
    const cadical = await loadCadical();
    const startsQuick = mayStartQuick && choice === undefined;
    return backend('cadical', startsQuick ? () => new QuickFirstSolver(cadical) : cadical);
  } catch (cause) {
    const reason = `CaDiCaL could not load: ${cause instanceof Error ? cause.message : String(cause)}.`;
    if (choice === 'cadical') throw new Error(reason, { cause });
    return dpllBackend(reason);
  }
}

/** Solves within a budget. This is the one place where an outcome becomes a truth value. */
export function satisfiable(
  solver: Solver,
  assumptions: readonly Literal[],
  deadline: Deadline,
): boolean {
  deadline.check();
  const outcome = solver.solve(assumptions, deadline.watched ? () => deadline.spent() : undefined);
  if (outcome === 'interrupted') throw deadline.error();
  return outcome === 'satisfiable';
}
