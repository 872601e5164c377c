// Compiles the browser code into the jar's static files, and lists each module's hashed name for BrowserModule.java.
import { build, transform } from 'esbuild';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

const source = 'src/main/resources/META-INF/frontend/formwork';
const output = 'target/classes/META-INF/resources/VAADIN/static/formwork';
const listing = 'target/classes/org/vaadin/addons/formwork/internal';
const modules = ['checkbox', 'checklist', 'date', 'form'];

const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    // Each importer gets a copy: the one sheet that two modules share is smaller than a request for it.
    bundler.onResolve({ filter: /\.css$/ }, ({ path, resolveDir, importer }) => ({
      path: join(resolveDir, path),
      suffix: `?${basename(dirname(importer))}`,
    }));
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'css', minify: true });
      // esbuild leaves the spaces in custom properties and in var().
      return { contents: code.trim().replace(/([:,(]) /g, '$1'), loader: 'text' };
    });
  },
};
const common = { bundle: true, minify: true, format: 'esm', target: 'es2023', plugins: [cssAsText] };

await rm(output, { recursive: true, force: true });

// Flow lets browsers keep a ".cache." file for a year, and makes them revalidate a ".nocache." one.
const { metafile } = await build({
  ...common,
  entryPoints: Object.fromEntries(modules.map((name) => [name, `${source}/${name}/index.ts`])),
  entryNames: '[name]-[hash].cache',
  chunkNames: 'shared-[hash].cache',
  splitting: true,
  // The base class's members for its subclasses, which nothing outside this build uses.
  mangleProps:
    /^(renderControl|requestRender|focusTarget|focusMoved|channel|slotText|slotted|isDisabled|internals|notes|keep|addOnce)$/,
  metafile: true,
  outdir: output,
});
await build({ ...common, entryPoints: [`${source}/bridge/index.ts`], outfile: `${output}/bridge.nocache.js` });
await writeFile(`${output}/bridge.nocache.d.ts`, "export * from './types/index.js';\n");

const lines = Object.entries(metafile.outputs)
  .filter(([, { entryPoint }]) => entryPoint)
  .map(([file, { entryPoint }]) => `${entryPoint.split('/').at(-2)}=${basename(file)}\n`);
await mkdir(listing, { recursive: true });
await writeFile(`${listing}/modules.properties`, lines.join(''));
