// What the commands that take any kind of file do with each. Code is loaded only when it runs.
import { convert, type Conversion, type FileKind } from '@klm/syntax';
import type { Job } from './job.js';
import type { CheckOptions, ConvertOptions, TestOptions } from './options.js';
import type { TestResults } from './test-results.js';

interface Commands {
  /** Gives the exit status. */
  check(job: Job, options: CheckOptions): Promise<number>;
  /** Adds to the results as it goes, and gives the exit status for any cases that could not be read. */
  test(job: Job, options: TestOptions, found: TestResults): Promise<number>;
  convert(job: Job, options: ConvertOptions): Promise<Conversion>;
}

export const KINDS: Readonly<Record<FileKind, Commands>> = {
  base: {
    check: async (...call) => (await import('./bases/check.js')).checkBase(...call),
    test: async (...call) => (await import('./bases/test.js')).testBase(...call),
    convert: async (job, { to }) => convert(await job.readBase(), to, job.budget),
  },
  ontology: {
    check: async (...call) => (await import('./ontologies/check.js')).checkOntology(...call),
    test: async (...call) => (await import('./bases/test.js')).testBase(...call),
    async convert(job, { to }) {
      const conversion = convert(await job.readBase(), to, job.budget);
      // The text of an OWL file keeps its comments, and so its line numbers.
      return { ...conversion, text: job.owl?.text ?? conversion.text };
    },
  },
  'rule-set': {
    check: async (...call) => (await import('./rules/check.js')).checkRules(...call),
    test: async (...call) => (await import('./rules/test.js')).testRules(...call),
    convert: (job, { to }) => job.withSource((source) => convert(source, to, job.budget)),
  },
};
