// Node 20 cannot run TypeScript, so the unit tests are compiled first.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';

const { metafile } = await build({
  entryPoints: ['src/test/typescript/**/*.test.ts'],
  alias: { formwork: './src/main/resources/META-INF/frontend/formwork' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  sourcemap: 'inline',
  metafile: true,
  outdir: 'target/typescript-tests',
});
const args = ['--enable-source-maps', '--test', '--test-reporter=spec', ...Object.keys(metafile.outputs)];
process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
