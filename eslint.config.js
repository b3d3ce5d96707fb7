import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noCycle } from './scripts/no-cycle.js';

/** What each package may import. Imports run one way, and never into Node. */
const layers = {
  syntax: ['antlr4ng'],
  sat: ['@klm/syntax', 'cadical-wasm', '#binary'],
  ranking: ['@klm/syntax', '@klm/sat'],
  justification: ['@klm/syntax', '@klm/sat', '@klm/ranking'],
  models: ['@klm/syntax', '@klm/sat', '@klm/ranking'],
  editing: ['@klm/syntax', '@klm/ranking', '@klm/justification', '@klm/decision', '@klm/cases'],
  decision: ['@klm/syntax', '@klm/sat'],
  cases: ['@klm/syntax', 'papaparse', '@zip.js/zip.js', 'saxes'],
  owl: ['@klm/syntax', 'antlr4ng', 'n3', 'rdfxml-streaming-parser', 'saxes'],
  generator: ['@klm/syntax'],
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
  Object.entries(layers).map(([name, allowed]) => ({
    files: [`packages/${name}/src/**/*.ts`],
    rules: restrict(`^(?!\\.|${allowed.join('|')})`, `Only ${allowed.join(', ')} lie below.`),
  })),
  {
    files: ['apps/*/src/**/*.ts'],
    rules: restrict('^@klm/.*/internal(?:/|$)', 'Apps use the public API alone.'),
  },
);
