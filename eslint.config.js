import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/, top to bottom. A folder imports only from those after it. */
const layers = [
  'cli',
  'server',
  'browser',
  'forms',
  'widgets',
  'htmlfill',
  'rules',
  'compile',
  'describe',
  'schema',
  'validators',
  'names',
  'i18n',
  'html',
  'core',
];

/** Only these may import Node's own modules; no entry point for browsers or Workers reaches them. */
const nodeOnly = ['src/cli/**', 'src/widgets/files/**', 'src/i18n/files/**'];

const noNode = {
  regex: '^node:',
  allowTypeImports: true,
  message: 'This code also runs in browsers or Workers.',
};

const importDirection = layers.flatMap((layer, index) => {
  const upward = {
    regex: `^(\\.\\./)+(${[...layers.slice(0, index).map((name) => `${name}/`), 'index\\.js$'].join('|')})`,
    message: `Imports point down this list only: ${layers.join(', ')}.`,
  };
  const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
  const files = [`src/${layer}/**`];
  return [
    { files, rules: restrict(upward) },
    { files, ignores: nodeOnly, rules: restrict(upward, noNode) },
  ];
});

export default ts.config(
  { ignores: ['dist', 'coverage', 'docs', 'test/.samples', 'test/**/fixtures'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }] },
  },
  {
    files: ['{src,examples,scripts,bench}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/projects/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  importDirection,
);
