import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

export default defineConfig(
  { ignores: ['**/target/', 'demo/src/main/frontend/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['src/main/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Users' text must never be parsed as markup.
      'no-restricted-properties': [
        'error',
        { property: 'innerHTML' },
        { property: 'outerHTML' },
        { property: 'insertAdjacentHTML' },
      ],
    },
  },
  { files: ['build/**'], languageOptions: { globals: readonly('process') } },
  {
    files: ['demo/**/*.js'],
    languageOptions: {
      globals: readonly('window', 'document', 'customElements', 'HTMLElement', 'performance', 'requestAnimationFrame'),
    },
  },
);
