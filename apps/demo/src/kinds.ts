// What the page shows for each kind of file.
import { CLOSURE_NAMES, closuresOf } from '@klm/editing';
import type { FileKind } from '@klm/syntax';
import { BaseViews } from './base-views.js';
import type { Choices } from './base-views.js';
import type { Editor } from './editor.js';
import { BASE_TABS, ONTOLOGY_TABS } from './panel.js';
import { RuleViews } from './rules/rule-views.js';
import type { RuleEvents } from './rules/rule-views.js';
import type { Views } from './views.js';
import type { Work } from './work.js';

interface Kind {
  readonly title: string;
  /** The name of the panel of views, for a screen reader. */
  readonly label: string;
  readonly closures: readonly Work['closure'][];
  readonly views: Views;
}

export function createKinds(
  editor: Editor,
  events: Choices & RuleEvents,
): Readonly<Record<FileKind, Kind>> {
  const asking = { label: 'Query and answer' };
  return {
    base: {
      ...asking,
      title: 'Knowledge base',
      closures: CLOSURE_NAMES,
      views: new BaseViews(editor, events, BASE_TABS),
    },
    ontology: {
      ...asking,
      title: 'Ontology',
      closures: closuresOf('ontology'),
      views: new BaseViews(editor, events, ONTOLOGY_TABS),
    },
    'rule-set': {
      title: 'Rule set',
      label: 'Decisions and checks',
      closures: [],
      views: new RuleViews(editor, events),
    },
  };
}
