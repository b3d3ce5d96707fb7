import type { ClosureName, World } from '@klm/justification';
import { h, type Child } from './dom.js';
import { emptyClassesView } from './ontology/empty-classes.js';
import type { Order, Report, Representation, Task } from './protocol.js';
import { CaseView } from './views/case.js';
import { closuresView } from './views/closures.js';
import { graphView } from './views/graph.js';
import { atomsField, formulasView, worldsView } from './views/model.js';
import { choices, note, type Light } from './views/parts.js';
import { ranksView } from './views/ranks.js';
import { stepsView } from './views/steps.js';
import { treeView } from './views/tree.js';
import { CLOSURE_LABELS, type Work } from './work.js';

export const BASE_TABS = ['reasons', 'case', 'graph', 'closures', 'model', 'textbook'] as const;
export const ONTOLOGY_TABS = ['reasons', 'empty classes', ...BASE_TABS.slice(1)] as const;
export type Tab = (typeof ONTOLOGY_TABS)[number];

const REPRESENTATIONS = { diagram: 'Worlds', formulas: 'Formulas', cumulative: 'Cumulative' };
const ORDERS = { rational: 'Rational', lexicographic: 'Lexicographic' };
const PROCEDURES = { ranks: 'Ranks', steps: 'Steps', tree: 'Tree' };

export interface PanelEvents {
  /** Shows content in the panel. */
  put(...content: Child[]): void;
  /** Asks for the open tab to be planned and run again. */
  reopen(): void;
  onClosure(closure: ClosureName): void;
  onFacts(facts: World): void;
}

/** A task for the worker, and what to do with each of its reports. */
export interface Plan {
  readonly task: Task;
  receive(report: Report): void;
}

/** Every tab but the first: what the user has chosen in it, what it asks for, and what it shows. */
export class Panel {
  readonly #case: CaseView;
  #order: Order = 'rational';
  #representation: Representation = 'diagram';
  #procedure: keyof typeof PROCEDURES = 'ranks';
  #atoms = '';
  #caseWork: Work | undefined;

  constructor(
    private readonly light: Light,
    private readonly events: PanelEvents,
  ) {
    this.#case = new CaseView(light, {
      onFacts: (facts) => events.onFacts(facts),
      onExplain: () => events.reopen(),
    });
  }

  /** Forgets the choices that name atoms, because another base has been opened. */
  reset(): void {
    this.#atoms = '';
    this.#case.explaining = undefined;
  }

  plan(tab: Exclude<Tab, 'reasons'>, work: Work): Plan {
    switch (tab) {
      case 'case':
        return this.#planCase(work);
      case 'closures':
        return this.#planClosures(work);
      case 'empty classes':
        return this.#planned({ kind: 'empties' }, []);
      case 'graph':
        return this.#planned({ kind: 'graph' }, []);
      case 'model':
        return this.#planModel(work);
      case 'textbook':
        return this.#planned(
          { kind: this.#procedure },
          choices('procedure', PROCEDURES, this.#procedure, (next) => {
            this.#procedure = next;
            this.events.reopen();
          }),
        );
    }
  }

  /** A task with one result, which is shown under some controls. */
  #planned(task: Task, controls: Child): Plan {
    return {
      task,
      receive: (report) => {
        const content = this.#viewOf(report);
        if (report.kind === 'lacking')
          this.events.put(task.kind !== 'model' && controls, note(report.message));
        else if (content) this.events.put(controls, content);
      },
    };
  }

  #viewOf(report: Report): Child {
    switch (report.kind) {
      case 'ranks':
        return ranksView(report, this.light);
      case 'steps':
        return stepsView(report, this.light);
      case 'tree':
        return treeView(report, this.light);
      case 'graph':
        return graphView(report, this.light);
      case 'empties':
        return emptyClassesView(report, this.light);
      case 'worlds':
        return worldsView(report);
      case 'formulas':
        return formulasView(report, this.#representation);
      case 'refusal':
        return note(report.message);
      default:
        return undefined;
    }
  }

  #planModel({ closure }: Work): Plan {
    const order = this.#order;
    const representation = order === 'rational' ? this.#representation : 'diagram';
    const other = CLOSURE_LABELS[closure].name;
    const controls = [
      closure !== order &&
        h(
          'p',
          { className: 'problem warning' },
          `This is the model of ${order} closure. The answer above is by another (${other}), and may differ.`,
        ),
      choices('order', ORDERS, order, (next) => {
        this.#order = next;
        this.events.reopen();
      }),
      order === 'rational' &&
        choices('as', REPRESENTATIONS, representation, (next) => {
          this.#representation = next;
          this.events.reopen();
        }),
      representation === 'diagram' &&
        atomsField(this.#atoms, (atoms) => {
          this.#atoms = atoms;
          this.events.reopen();
        }),
    ];
    return this.#planned({ kind: 'model', order, representation, atoms: this.#atoms }, controls);
  }

  #planClosures(work: Work): Plan {
    const view = closuresView(work.closure, (closure) => this.events.onClosure(closure));
    this.events.put(view.content);
    return {
      task: { kind: 'closures' },
      receive: (report) => {
        if (report.kind === 'closure') view.answer(report.closure, report.entailed);
        else if (report.kind === 'refusal') this.events.put(note(report.message));
      },
    };
  }

  #planCase(work: Work): Plan {
    const view = this.#case;
    if (work !== this.#caseWork) view.expect(work.facts);
    this.#caseWork = work;
    // Its own parts say what is out of date, and facts can be set meanwhile.
    this.events.put(view.content);
    return {
      task: { kind: 'case', explaining: view.explaining },
      receive: (report) => {
        if (report.kind === 'atoms') view.showAtoms(report.atoms, report.labels);
        else if (report.kind === 'case') view.show(report);
        else if (report.kind === 'conclusion') view.explain(report.atom, report.reasons);
        else if (report.kind === 'refusal') this.events.put(note(report.message));
      },
    };
  }
}
