import type { Encoder } from '@klm/sat/internal';

/**
 * By variable: its literal in a solver that has one variable for both directions of a gate. That
 * loses no world, since a gate can always take the value of what it stands for.
 */
export function mergeRails(encoder: Encoder, variables: number): Int32Array {
  const literals = new Int32Array(variables + 1);
  let count = 0;
  for (let variable = 1; variable <= variables; variable++) {
    // The other rail comes after its gate, so it has its literal already.
    if (literals[variable] !== 0) continue;
    count++;
    literals[variable] = count;
    const otherRail = encoder.otherRailOf(variable);
    if (otherRail === 0 || otherRail > variables) continue;
    literals[otherRail] = encoder.isDefined(variable) ? -count : count;
  }
  return literals;
}
