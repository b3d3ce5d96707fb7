import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noCycle } from './scripts/no-cycle.js';

/** What each package may import besides `@klm/common`. Imports run one way, and never into Node. */
const layers = {
  common: [],
  numbers: [],
  lexing: ['antlr4ng'],
  syntax: ['@klm/lexing', '@klm/numbers', 'antlr4ng'],
  sat: ['@klm/syntax', 'cadical-wasm', '#binary'],
  dl: ['@klm/syntax', '@klm/sat'],
  ranking: ['@klm/numbers', '@klm/syntax', '@klm/sat', '@klm/dl'],
  justification: ['@klm/syntax', '@klm/sat', '@klm/ranking'],
  models: ['@klm/syntax', '@klm/sat', '@klm/ranking'],
  decision: ['@klm/numbers', '@klm/syntax', '@klm/sat'],
  owl: ['@klm/lexing', '@klm/syntax', 'antlr4ng', 'n3', 'rdfxml-streaming-parser', 'saxes'],
  generator: ['@klm/syntax'],
  cases: ['@klm/numbers', '@klm/syntax', 'numfmt', 'papaparse', '@zip.js/zip.js', 'saxes'],
  editing: [
    '@klm/numbers',
    '@klm/syntax',
    '@klm/ranking',
    '@klm/justification',
    '@klm/decision',
    '@klm/cases',
  ],
};

const restrict = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', '**/.turbo/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { klm: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'klm/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/triple-slash-reference': ['error', { lib: 'always' }],
      'no-restricted-syntax': [
        'error',
        'ExportAllDeclaration',
        {
          selector:
            ':matches(AssignmentExpression, UpdateExpression):not(ExpressionStatement > *, ForStatement > .update)',
          message: 'An assignment is a statement of its own: one thing a line.',
        },
      ],
      eqeqeq: 'error',
    },
  },
  Object.entries(layers).map(([name, below]) => {
    const allowed = ['@klm/common', ...below];
    return {
      files: [`packages/${name}/src/**/*.ts`],
      rules: restrict(`^(?!\\.|${allowed.join('|')})`, `Only ${allowed.join(', ')} lie below.`),
    };
  }),
  {
    files: ['**/test/**/*.{js,ts}', 'scripts/test-install/*.js'],
    ignores: ['test/support/child-process.js'],
    rules: restrict('child_process$', 'Use test/support/child-process.js, which sets a time-out.'),
  },
  {
    files: ['apps/*/src/**/*.ts'],
    rules: restrict('^@klm/.*/internal(?:/|$)', 'Apps use the public API alone.'),
  },
);
