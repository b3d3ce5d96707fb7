import type { Diagnostic } from '@klm/syntax';
import { h, type Child } from '../dom.js';
import { paged } from './parts.js';

export function problemsView(diagnostics: readonly Diagnostic[], withLines: boolean): Child {
  const problem = ({ severity, line, message }: Diagnostic): Node =>
    h(
      'p',
      { className: `problem ${severity}` },
      withLines && line > 0 && `Line ${line}: `,
      message,
    );
  return paged(h('div'), diagnostics, problem, 3);
}
