// Z3 as a referee.
import { afterAll, expect } from 'vitest';
import { init } from 'z3-solver';

const { Z3, em } = await init();
Z3.global_param_set('rlimit', '2000000');
const context = Z3.mk_context(Z3.mk_config());
afterAll(() => em.PThread.terminateAllThreads());

/** In SMT-LIB. */
export function term(one) {
  if (typeof one === 'number') return one < 0 ? `(- ${term(-one)})` : one.toFixed(6);
  if (!Array.isArray(one)) return /^[xy]$/.test(one) ? `(to_real ${one})` : String(one);
  const [sign, ...operands] = one;
  const [a, b] = operands.map(term);
  if (sign === 'let') return a;
  if (sign === 'count') return `(+ (ite ${a} 1.0 0.0) (ite ${b} 1.0 0.0))`;
  if (sign === 'round')
    return `(/ (whole (* ${a} ${term(10 ** operands[1])})) ${term(10 ** operands[1])})`;
  const names = {
    '!': 'not',
    '&&': 'and',
    '||': 'or',
    '!=': 'distinct',
    min: 'least',
    max: 'most',
    floor: 'down',
    ceil: 'up',
  };
  return `(${names[sign] ?? sign} ${a} ${b ?? ''})`;
}

/** Whether some formula can hold: `sat`, `unsat` or `unknown`. */
export async function referee(definitions, formula) {
  const script = `(declare-const x Int) (declare-const y Int) (declare-const p Real) (declare-const q Real) (declare-const b Bool)
    (define-fun down ((n Real)) Real (to_real (to_int n)))
    (define-fun up ((n Real)) Real (- (down (- n))))
    (define-fun whole ((n Real)) Real (ite (>= n 0.0) (down (+ n 0.5)) (up (- n 0.5))))
    (define-fun least ((m Real) (n Real)) Real (ite (< m n) m n))
    (define-fun most ((m Real) (n Real)) Real (ite (> m n) m n))
    ${definitions} (assert ${formula})`;
  const solver = Z3.mk_solver(context);
  Z3.solver_inc_ref(context, solver);
  Z3.solver_from_string(context, solver, script);
  expect(Z3.get_error_code(context)).toBe(0);
  const answer = await Z3.solver_check(context, solver);
  Z3.solver_dec_ref(context, solver);
  return ['unsat', 'unknown', 'sat'][answer + 1];
}
