// Whole commands, each with a check of its answers.
import { deepStrictEqual } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Generated } from '@klm/generator';
import { createReasoner, explain, type Closure, type ClosureName } from '@klm/justification';
import { buildModel } from '@klm/models';
import { parseQueries } from '@klm/syntax';
import { checkExplanation } from './explanations.js';
import type { Input } from './inputs.js';
import { KLM } from './measure.js';

export interface Workload {
  readonly name: string;
  /** The arguments to Node. */
  readonly args: readonly string[];
  /** Whether it takes so long that it is timed once. */
  readonly isSlow?: boolean;
  /** Throws unless the command's JSON is right, and gives the solver calls that the work takes. */
  check(json: string): Promise<number>;
}

type Solver = 'dpll' | undefined;

interface Output {
  readonly results: { entailed: boolean }[];
  readonly ranks: ({ count: number } & unknown[])[];
  readonly infinite: { count: number };
  readonly conclusions: Record<string, boolean>;
  readonly findings: { statements: { text: string }[] }[];
  readonly entailed: boolean;
  readonly justifications: { line: number }[][];
}

const read = (json: string): Output => JSON.parse(json) as Output;
const flag = (solver: Solver): string[] => (solver === 'dpll' ? ['--solver', solver] : []);
const label = (name: string, solver: Solver): string =>
  solver === 'dpll' ? `${name}, DPLL` : name;

/** Makes workloads, and keeps their files in a folder. */
export class Workloads {
  #files = 0;

  constructor(private readonly folder: string) {}

  /** Rational answers are checked against the cumulative model, others against CaDiCaL alone. */
  query(name: string, input: Input, closure: Closure = 'rational', solver?: Solver): Workload {
    const files = [this.#save(input.text), '--queries', this.#save(input.queries)];
    return {
      name: label(name, solver),
      args: [KLM, 'query', ...files, '--closure', closure, ...flag(solver)],
      async check(json) {
        const queries = parseQueries(input.queries).statements;
        const other = { solver: 'cadical', shortcuts: false } as const;
        using reference = await (closure === 'rational'
          ? buildModel(input.text, { ...other, representation: 'cumulative' })
          : createReasoner(input.text, other));
        const options = { closure, timeoutMs: Infinity };
        const expected = queries.map((query) => reference.entails(query, options));
        deepStrictEqual(
          read(json).results.map(({ entailed }) => entailed),
          expected,
          name,
        );
        using reasoner = await createReasoner(input.text, { solver });
        for (const query of queries) reasoner.entails(query, options);
        return reasoner.solver.calls;
      },
    };
  }

  rank(name: string, base: Generated, solver?: Solver): Workload {
    return {
      name: label(`${name}, ranked`, solver),
      args: [KLM, 'rank', this.#save(base.text), ...flag(solver)],
      async check(json) {
        deepStrictEqual(
          read(json).ranks.map((rank) => rank.length),
          base.rankSizes,
          name,
        );
        using reasoner = await createReasoner(base.text, { solver });
        return reasoner.solver.calls;
      },
    };
  }

  /** Explains one of the base's known queries, which has `count` justifications of `size` within the cap. */
  explain(
    name: string,
    base: Generated,
    {
      query = 0,
      max = 10,
      count,
      size,
    }: { query?: number; max?: number; count: number; size?: number },
    solver?: Solver,
  ): Workload {
    const known = base.queries[query]!;
    const cap = max === Infinity ? ['--all'] : [];
    return {
      name: label(name, solver),
      args: [KLM, 'explain', this.#save(base.text), known.query, ...cap, ...flag(solver)],
      async check(json) {
        const { entailed, justifications } = read(json);
        const sized = justifications.filter((set) => set.length === (size ?? set.length));
        const distinct = new Set(sized.map((set) => set.map(({ line }) => line).join()));
        deepStrictEqual(
          [entailed, distinct.size, justifications.length],
          [known.entailed, count, count],
          name,
        );
        using reasoner = await createReasoner(base.text, { solver });
        explain(reasoner, known.query, { max });
        return reasoner.solver.calls;
      },
    };
  }

  /** Explains a query. The answer is checked on CaDiCaL alone, and so is each justification. */
  reasons(name: string, text: string, query: string, closure: Closure): Workload {
    return {
      name: `${name}, ${closure}`,
      args: [KLM, 'explain', this.#save(text), query, '--closure', closure],
      async check(json) {
        await checkExplanation(json, text, query, closure);
        using reasoner = await createReasoner(text);
        explain(reasoner, query, { closure });
        return reasoner.solver.calls;
      },
    };
  }

  /** One query whose answer is known. */
  known(
    name: string,
    text: string,
    query: string,
    closure: ClosureName,
    entailed: boolean,
  ): Workload {
    return {
      name,
      args: [KLM, 'query', this.#save(text), query, '--closure', closure],
      async check(json) {
        deepStrictEqual(read(json).results[0]!.entailed, entailed, name);
        using reasoner = await createReasoner(text, { closure });
        reasoner.entails(query);
        return reasoner.solver.calls;
      },
    };
  }

  /** All conclusions from the first known query's antecedent. A sample is checked one by one. */
  conclude(name: string, base: Generated, closure: Closure): Workload {
    const fact = base.queries[0]!.query.split(' ')[0]!;
    return {
      name,
      args: [KLM, 'conclude', this.#save(base.text), fact, '--closure', closure],
      async check(json) {
        const { conclusions } = read(json);
        using reasoner = await createReasoner(base.text, { closure });
        deepStrictEqual(reasoner.given(fact).conclusions(), conclusions, name);
        const { calls } = reasoner.solver;
        for (const atom of reasoner.base.atoms.filter((_, index) => index % 97 === 0)) {
          const answers = [atom, `!${atom}`].map((side) => reasoner.entails(`${fact} |~ ${side}`));
          deepStrictEqual([conclusions[atom] === true, conclusions[atom] === false], answers, atom);
        }
        return calls;
      },
    };
  }

  /** All conclusions under c-inference for a class that overrides many defaults, and keeps one. */
  overrides(count: number): Workload {
    const name = `a class that overrides ${count} defaults, all conclusions, c-inference`;
    const perks = Array.from({ length: count }, (_, at) => `perk${at}`);
    const defaults = perks.map((perk) => `staff |~ ${perk}\ntemp |~ !${perk}`);
    const text = ['temp => staff', 'staff |~ canteen', ...defaults].join('\n');
    return {
      name,
      args: [KLM, 'conclude', this.#save(text), 'temp', '--closure', 'c-inference'],
      async check(json) {
        const denied = Object.fromEntries(perks.map((perk) => [perk, false]));
        const expected = { temp: true, staff: true, canteen: true, ...denied };
        deepStrictEqual(read(json).conclusions, expected, name);
        using reasoner = await createReasoner(text, { closure: 'c-inference' });
        reasoner.given('temp').conclusions();
        return reasoner.solver.calls;
      },
    };
  }

  /** The first ten clashes, of which there are `count`, each checked against the definition. */
  clashes(name: string, base: Generated, count: number): Workload {
    return {
      name,
      args: [KLM, 'check', this.#save(base.text), '--clashes'],
      async check(json) {
        using reasoner = await createReasoner(base.text);
        const answers = read(json).findings.map(({ statements }) => {
          const [[a, b], [c, d]] = statements.map(({ text }) => text.split('|~')) as [
            string[],
            string[],
          ];
          const both = `(${a}) && (${c})`;
          const queries = [
            `!(${both})`,
            `!(${both} && (${b}) && (${d}))`,
            `${both} |~ ${b}`,
            `${both} |~ ${d}`,
          ];
          return queries.map((query) => reasoner.entails(query));
        });
        deepStrictEqual(answers, Array(count).fill([false, true, false, false]), name);
        return reasoner.solver.calls;
      },
    };
  }

  worlds(name: string, base: Generated, atoms: number): Workload {
    return {
      name,
      args: [KLM, 'model', this.#save(base.text), ...base.queries.map(({ query }) => query)],
      check(json) {
        const { ranks, infinite, results } = read(json);
        const worlds = ranks.reduce((sum, { count }) => sum + count, infinite.count);
        deepStrictEqual(
          [ranks.length, worlds, results.map(({ entailed }) => entailed)],
          [base.rankSizes.length + 1, 2 ** atoms, base.queries.map(({ entailed }) => entailed)],
          name,
        );
        return Promise.resolve(0);
      },
    };
  }

  /** The counts must add up to all worlds, and the answers must be those of the reasoner. */
  diagram(name: string, text: string, queries: readonly string[]): Workload {
    return {
      name: `${name}, as a diagram`,
      args: [KLM, 'model', this.#save(text), '--as', 'diagram', ...queries],
      async check(json) {
        const { ranks, infinite, results } = read(json);
        const worlds = [...ranks, infinite].reduce((sum, { count }) => sum + BigInt(count), 0n);
        using reasoner = await createReasoner(text);
        const { calls } = reasoner.solver;
        deepStrictEqual(
          [worlds, results.map(({ entailed }) => entailed)],
          [2n ** BigInt(reasoner.base.atoms.length), queries.map((q) => reasoner.entails(q))],
          name,
        );
        return calls;
      },
    };
  }

  /** The arguments for a process that only reads a base. */
  reading(base: Generated): string[] {
    const syntax = JSON.stringify(import.meta.resolve('@klm/syntax'));
    const script = `import { parse } from ${syntax}; import { readFileSync } from 'node:fs';
      process.exit(parse(readFileSync(process.argv[1])).diagnostics.length);`;
    return ['--input-type=module', '-e', script, this.#save(base.text)];
  }

  #save(text: string): string {
    this.#files++;
    const path = join(this.folder, `${this.#files}.txt`);
    writeFileSync(path, text);
    return path;
  }
}
