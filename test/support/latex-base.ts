/** Names in many scripts, and a line that is longer than TeX's buffer. */
export const LATEX_BASE = [
  'ψ |~ Ωμέγα && ΑΒ',
  'птица |~ !ptitsa && Ёж',
  'Vögel |~ œuf || ça_va-bien || ąð || naïve',
  '企鹅 |~ 𝑐 && c && पक्षी && µ',
  Array.from({ length: 9000 }, (_, i) => `long_name_${i}`).join(' && '),
].join('\n');
