// Offers names and labels as the query is typed, as a combobox.
import { complete, type Vocabulary, type Word } from '@klm/editing';
import { byId, fill, h } from './dom.js';

const WORDS_SHOWN = 8;

export function connectQueryCompletion(
  vocabulary: () => Vocabulary,
  onChange: (query: string) => void,
): void {
  const field = byId<HTMLInputElement>('query');
  const list = byId('query-words');
  let words: readonly Word[] = [];
  let typed = 0;
  let chosen = -1;

  function show(): void {
    const optionOf = ({ label, detail }: Word, place: number): Node => {
      const properties = {
        id: `word-${place}`,
        role: 'option',
        ariaSelected: String(place === chosen),
      };
      const option = h(
        'li',
        properties,
        h('code', {}, label),
        detail && h('span', { className: 'faint' }, detail),
      );
      option.onmousedown = (event): void => {
        // The field keeps the focus.
        event.preventDefault();
        take(place);
      };
      return option;
    };
    fill(list, words.map(optionOf)).hidden = words.length === 0;
    field.ariaExpanded = String(words.length > 0);
    if (chosen < 0) field.removeAttribute('aria-activedescendant');
    else field.setAttribute('aria-activedescendant', `word-${chosen}`);
  }

  function close(): void {
    words = [];
    chosen = -1;
    show();
  }

  function offer(isAsked: boolean): void {
    const found = complete(field.value.slice(0, field.selectionStart ?? 0), vocabulary());
    const isWanted = isAsked || found.typed > 0 || found.words[0]?.kind === 'keyword';
    typed = found.typed;
    words = isWanted ? found.words.slice(0, WORDS_SHOWN) : [];
    chosen = -1;
    show();
  }

  function take(place: number): void {
    const end = field.selectionStart ?? 0;
    field.setRangeText(words[place]!.label, end - typed, end, 'end');
    close();
    onChange(field.value);
  }

  field.addEventListener('input', () => offer(false));
  field.onblur = close;
  field.onkeydown = (event): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      if (words.length === 0) offer(true);
      if (words.length > 0)
        chosen = (Math.max(chosen, -Math.max(step, 0)) + step + words.length) % words.length;
      show();
    } else if (event.key === 'Enter' && chosen >= 0) take(chosen);
    else if (['Enter', 'Escape', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key))
      close();
  };
}
