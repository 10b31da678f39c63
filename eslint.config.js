import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder of src/ may import from its own line and from those below it.
const LAYERS = [
  ['cli', 'app'],
  ['github'],
  ['sources'],
  ['report'],
  ['review'],
  ['settings'],
  ['check'],
  ['rules'],
  ['infer'],
  ['types'],
  ['resolve'],
  ['cargo'],
  ['syntax'],
];
const TOUCH_THE_WORLD = ['cli', 'app', 'github', 'sources'];

const layerRules = LAYERS.flatMap((folders, depth) =>
  folders.map((folder) => {
    const above = LAYERS.slice(0, depth).flat();
    const patterns = [];
    if (above.length > 0) {
      patterns.push({ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers.' });
    }
    if (!TOUCH_THE_WORLD.includes(folder)) {
      const regex = '^(node:)?(fs|net|https?|child_process|worker_threads|os|process)(/|$)';
      patterns.push({ regex, message: `Only ${TOUCH_THE_WORLD.join(', ')} touch disk, network or processes.` });
    }
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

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
    },
  },
  layerRules,
);
