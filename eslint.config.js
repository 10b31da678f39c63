import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder of src/ may import from its own line and from those below it.
const LAYERS = [
  ['cli', 'app'],
  ['github'],
  ['driver'],
  ['sources'],
  ['report', 'settings'],
  ['review'],
  ['impact'],
  ['check'],
  ['rules'],
  ['suggest'],
  ['verify'],
  ['infer'],
  ['types'],
  ['resolve'],
  ['cargo'],
  ['diagnostics'],
  ['mbe'],
  ['cfg'],
  ['syntax'],
  ['vfs', 'util'],
];
const TOUCH_THE_WORLD = ['cli', 'app', 'github', 'driver', 'sources'];
const OF_ONE_FOLDER = {
  rules: { regex: '^\\./(?!rule\\.js$)', message: 'Rules do not import each other: share it through suggest/.' },
  review: { regex: '/rule-list\\.generated\\.js$', message: 'review/ knows no rule by name.' },
};

const layerRules = LAYERS.flatMap((folders, depth) =>
  folders.map((folder) => {
    const above = LAYERS.slice(0, depth).flat();
    const patterns = folder in OF_ONE_FOLDER ? [OF_ONE_FOLDER[folder]] : [];
    if (above.length > 0) {
      patterns.push({ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers.' });
    }
    if (!TOUCH_THE_WORLD.includes(folder)) {
      const regex = '^(node:)?(fs|net|https?|child_process|worker_threads|os|process)(/|$)';
      patterns.push({ regex, message: `Only ${TOUCH_THE_WORLD.join(', ')} touch disk, network or processes.` });
    }
    return {
      files: [`src/${folder}/**`],
      ignores: ['**/*.generated.ts'],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

const AT_TOP = ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration';
const MODULE_STATE = [
  `${AT_TOP}[kind='let']`,
  `${AT_TOP} > VariableDeclarator > NewExpression[callee.name=/^(Weak)?(Map|Set)$/][arguments.length=0]`,
];

export default defineConfig(
  { ignores: ['dist/', 'coverage/', '.cache/', '**/target/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        ...MODULE_STATE.map((selector) => ({ selector, message: 'State belongs to a run.' })),
      ],
    },
  },
  layerRules,
);
