import type { Encoder } from '@klm/sat/internal';

/**
 * By variable: its literal in a solver that has one variable for both directions of a gate. That
 * loses no world, since a gate can always take the value of what it stands for.
 */
export function mergeTwins(encoder: Encoder, variables: number): Int32Array {
  const literals = new Int32Array(variables + 1);
  let count = 0;
  for (let variable = 1; variable <= variables; variable++) {
    // A twin comes after its gate, so it has its literal already.
    if (literals[variable] !== 0) continue;
    count++;
    literals[variable] = count;
    const twin = encoder.twinOf(variable);
    if (twin === 0 || twin > variables) continue;
    literals[twin] = encoder.isDefined(variable) ? -count : count;
  }
  return literals;
}
