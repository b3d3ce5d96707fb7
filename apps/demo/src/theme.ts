// The choice of light or dark, which lasts from one visit to the next.
import { byId } from './dom.js';

/** The manual reads it too. */
const KEY = 'klm:theme';

export function connectTheme(storage: Storage | undefined): void {
  const { dataset } = document.documentElement;
  const saved = storage?.getItem(KEY);
  if (saved === 'light' || saved === 'dark') dataset.theme = saved;
  byId('theme').onclick = (): void => {
    const isDark = dataset.theme
      ? dataset.theme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    dataset.theme = isDark ? 'light' : 'dark';
    try {
      storage?.setItem(KEY, dataset.theme);
    } catch {
      // With no room to keep it, the choice still holds for this visit.
    }
  };
}
