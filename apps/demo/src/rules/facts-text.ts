import { valueText } from '@klm/cases';
import type { Example } from '@klm/decision';

/** Some inputs as the form shows them. */
export function factsText(values: Example): string {
  const texts = Object.entries(values).map(
    ([name, value]) => `${name}: ${valueText(typeof value === 'number' ? String(value) : value)}`,
  );
  return texts.join(', ');
}
