// What the page shows for each kind of file.
import type { FileKind } from '@klm/syntax';
import { BaseViews, type Choices } from './base-views.js';
import type { Editor } from './editor.js';
import { RuleViews } from './rules/rule-views.js';
import type { Views } from './views.js';
import type { Fields } from './work.js';

interface Kind {
  readonly title: string;
  /** The name of the panel of views, for a screen reader. */
  readonly label: string;
  readonly views: Views;
}

export function createKinds(
  editor: Editor,
  events: Choices & { onValues(values: Fields): void },
): Readonly<Record<FileKind, Kind>> {
  const baseViews = new BaseViews(editor, events);
  return {
    ontology: { title: 'Ontology', label: 'Query and answer', views: baseViews },
    base: {
      title: 'Knowledge base',
      label: 'Query and answer',
      views: baseViews,
    },
    'rule-set': {
      title: 'Rule set',
      label: 'Decisions and checks',
      views: new RuleViews(editor, (values) => events.onValues(values)),
    },
  };
}
