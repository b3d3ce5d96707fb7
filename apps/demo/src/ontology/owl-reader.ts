import { closuresOf } from '@klm/editing';
import { Channel } from '../channel.js';
import type { Desk } from '../desk.js';
import { notify } from '../dom.js';
import type { Work } from '../work.js';
import { OwlBar } from './owl-bar.js';

/** Turns OWL into text in a worker, and opens that. */
export class OwlReader {
  readonly #channel = new Channel();
  readonly #bar = new OwlBar((source, asDefaults) =>
    this.#read(this.desk.current(), source, asDefaults),
  );

  constructor(private readonly desk: Desk) {}

  show(work: Work): void {
    this.#bar.show(work);
  }

  /** @param fresh - The work that it becomes, but for its text. */
  open(fresh: Work, source: string): void {
    this.#read({ ...fresh, query: '' }, source, false);
  }

  #read(work: Work, source: string, asDefaults: boolean): void {
    notify(`Reading ${work.name}…`);
    this.#channel.run({ work, task: { kind: 'owl', source, asDefaults } }, (report) => {
      if (report.kind === 'owl') {
        const name = work.name.replace(/\.(?:owl|owx|ofn|ttl|rdf|xml|nt)$/i, '.klm');
        const closure = closuresOf('ontology').includes(work.closure) ? work.closure : 'rational';
        this.desk.open({
          ...work,
          name,
          closure,
          base: report.text,
          baseline: undefined,
          owl: { source, asDefaults },
        });
      } else if (report.kind === 'refusal') {
        notify(`${work.name} was not opened. ${report.message}`);
        this.#bar.forget();
        this.#bar.show(this.desk.current());
      }
    });
  }
}
