import { addTo } from '@klm/common';
import type { RoleAxiom } from '@klm/syntax/internal';

/** How a role is reached from the one below it. */
interface Step {
  readonly from: string;
  readonly line: number;
}

/** What some role axioms say. A line goes by the number of its axiom. */
export class Hierarchy {
  /** Each transitive role, with a line that says so. */
  readonly transitive = new Map<string, number>();
  readonly #parents = new Map<string, { readonly role: string; readonly line: number }[]>();
  readonly #above = new Map<string, Map<string, Step | undefined>>();

  constructor(lines: Iterable<readonly [number, RoleAxiom]>) {
    for (const [line, said] of lines) {
      if (said.kind === 'transitive') this.transitive.set(said.role, line);
      else addTo(this.#parents, said.role, { role: said.above, line });
    }
  }

  /** Whether a role is another, or lies below it. */
  isBelow(role: string, above: string): boolean {
    return role === above || this.#stepsFrom(role).has(above);
  }

  /** The lines that put a role below another. */
  path(role: string, above: string): number[] {
    const steps = this.#stepsFrom(role);
    const lines: number[] = [];
    for (let step = steps.get(above); step; step = steps.get(step.from)) lines.push(step.line);
    return lines;
  }

  #stepsFrom(role: string): Map<string, Step | undefined> {
    let steps = this.#above.get(role);
    if (steps) return steps;
    steps = new Map([[role, undefined]]);
    for (const from of steps.keys()) {
      for (const { role: parent, line } of this.#parents.get(from) ?? []) {
        if (!steps.has(parent)) steps.set(parent, { from, line });
      }
    }
    this.#above.set(role, steps);
    return steps;
  }
}
