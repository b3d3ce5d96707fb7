// Other rule engines, given the same rules. It takes rule sets of one shape: one decision with two
// values, a catch-all for the one that is preferred, and rules that are conjunctions.
import * as cedar from '@cedar-policy/cedar-wasm/nodejs';
import { ZenEngine } from '@gorules/zen-engine';
import type { Case } from '@klm/decision';
import { Engine } from 'json-rules-engine';

interface Condition {
  readonly name: string;
  readonly isAmong: boolean;
  readonly values: readonly (string | boolean)[];
}

interface Rule {
  readonly conditions: readonly Condition[];
  /** Whether it gives the value that is not preferred. */
  readonly permits: boolean;
}

/** Says of each case whether it gets the value that is not preferred. */
export type Peer = (cases: readonly Case[]) => Promise<boolean[]>;

function conditionOf(text: string): Condition {
  const [, not, name, sign, list] = /^(!?)(\w+)(?: (=|!=|in) \(?([^)]*)\)?)?$/.exec(text)!;
  return { name: name!, isAmong: sign !== '!=', values: list?.split(', ') ?? [not === ''] };
}

/** The rules that deny come first. */
function rulesOf(text: string): Rule[] {
  const preferred = /^prefer (.*)/m.exec(text)![1];
  const defaults = [...text.matchAll(/^(?!expect |true )(.*) \|~ (.*)/gm)];
  const rules = defaults.map(([, antecedent, consequent]) => ({
    conditions: antecedent!.split(' && ').map(conditionOf),
    permits: consequent !== preferred,
  }));
  return rules.sort((a, b) => Number(a.permits) - Number(b.permits));
}

export function jsonRulesEngine(text: string): Peer {
  const engine = new Engine(
    rulesOf(text).map(({ conditions, permits }) => ({
      conditions: {
        all: conditions.map(({ name, isAmong, values }) => ({
          fact: name,
          operator: isAmong ? 'in' : 'notIn',
          value: values,
        })),
      },
      event: { type: String(permits) },
    })),
  );
  return async (cases) => {
    const answers: boolean[] = [];
    for (const facts of cases) {
      const { events } = await engine.run(facts);
      answers.push(events.length > 0 && events.every(({ type }) => type === 'true'));
    }
    return answers;
  };
}

/** A graph of one node. zen-engine works on other threads, so it is given `batch` cases at a time. */
export function zenNode(
  type: string,
  content: object,
  batch: number,
): (cases: readonly Case[]) => Promise<object[]> {
  const decision = new ZenEngine().createDecision({
    nodes: [
      { id: 'in', name: 'in', type: 'inputNode' },
      { id: 'node', name: 'node', type, content },
      { id: 'out', name: 'out', type: 'outputNode' },
    ],
    edges: [
      { id: 'first', sourceId: 'in', targetId: 'node' },
      { id: 'second', sourceId: 'node', targetId: 'out' },
    ],
  });
  return async (cases) => {
    const results: object[] = [];
    for (let at = 0; at < cases.length; at += batch) {
      const responses = await Promise.all(
        cases.slice(at, at + batch).map((facts) => decision.evaluate(facts)),
      );
      for (const { result } of responses) results.push(result as object);
    }
    return results;
  };
}

/** A first-hit decision table. */
export function zenEngine(text: string, batch: number): Peer {
  const rules = [...rulesOf(text), { conditions: [], permits: false }];
  const names = [...new Set(rules.flatMap(({ conditions }) => conditions.map(({ name }) => name)))];
  const cellOf = ({ isAmong, values }: Condition): string =>
    isAmong
      ? values.map((value) => JSON.stringify(value)).join(', ')
      : `!= ${JSON.stringify(values[0])}`;
  const rows = rules.map(({ conditions, permits }, at) => ({
    _id: String(at),
    ...Object.fromEntries(names.map((name) => [name, ''])),
    ...Object.fromEntries(conditions.map((condition) => [condition.name, cellOf(condition)])),
    permits: String(permits),
  }));
  const columnOf = (name: string): object => ({ id: name, name, field: name });
  const content = {
    hitPolicy: 'first',
    inputs: names.map(columnOf),
    outputs: [columnOf('permits')],
    rules: rows,
  };
  const table = zenNode('decisionTableNode', content, batch);
  return async (cases) =>
    (await table(cases)).map((result) => (result as { permits: boolean }).permits);
}

/** Policies on the context of a request, parsed once. */
export function cedarPolicies(text: string): Peer {
  const policies = rulesOf(text).map(({ conditions, permits }) => {
    const tests = conditions.map(
      ({ name, isAmong, values }) =>
        `${isAmong ? '' : '!'}${JSON.stringify(values)}.contains(context.${name})`,
    );
    return `${permits ? 'permit' : 'forbid'}(principal, action, resource) when { ${tests.join(' && ')} };`;
  });
  cedar.preparsePolicySet('rules', { staticPolicies: policies.join('\n') });
  const request = {
    principal: { type: 'User', id: 'u' },
    action: { type: 'Action', id: 'a' },
    resource: { type: 'Thing', id: 't' },
    entities: [],
    preparsedPolicySetId: 'rules',
  };
  const allows = (context: Case): boolean => {
    const answer = cedar.statefulIsAuthorized({ ...request, context: context as cedar.Context });
    if (answer.type === 'failure') throw new Error(JSON.stringify(answer.errors));
    return answer.response.decision === 'allow';
  };
  return (cases) => Promise.resolve(cases.map(allows));
}
