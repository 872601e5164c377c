// Compiles the browser code into the jar's static files, and lists each module's hashed name for BrowserModule.java.
import { build, transform } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

const source = 'src/main/resources/META-INF/frontend/formwork';
const output = 'target/classes/META-INF/resources/VAADIN/static/formwork';
const listing = 'target/classes/org/vaadin/addons/formwork/internal';
const modules = ['checkbox', 'checklist', 'date', 'date/calendar', 'field', 'form'];

// The base class's members for our own fields. They get short names, of a kind that no user's subclass would choose.
// No member of any JSON may be called like one of them.
const internalMembers =
  'render renderControl requestRender focusTarget focusMoved channel slotText slotted isDisabled internals notes keep addOnce root sync notesFor'.split(
    ' ',
  );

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
  entryPoints: Object.fromEntries(modules.map((name) => [basename(name), `${source}/${name}/index.ts`])),
  entryNames: '[name]-[hash].cache',
  chunkNames: 'shared-[hash].cache',
  splitting: true,
  mangleProps: new RegExp(`^(${internalMembers.join('|')})$`),
  mangleCache: Object.fromEntries(internalMembers.map((name, index) => [name, `$${index}`])),
  metafile: true,
  outdir: output,
});
await build({ ...common, entryPoints: [`${source}/bridge/index.ts`], outfile: `${output}/bridge.nocache.js` });

const files = Object.fromEntries(
  Object.entries(metafile.outputs)
    .filter(([, { entryPoint }]) => modules.some((name) => entryPoint === `${source}/${name}/index.ts`))
    .map(([file, { entryPoint }]) => [entryPoint.split('/').at(-2), basename(file)]),
);
// Users' modules need a fixed name, and the same chunks as our own fields.
await writeFile(`${output}/field.nocache.js`, `export*from"./${files.field}";\n`);
for (const name of ['bridge', 'field']) {
  await writeFile(`${output}/${name}.nocache.d.ts`, `export * from './types/${name}/index.js';\n`);
}

// For BuildStamp.java. The same sources give the same stamp on any machine.
const hash = createHash('sha256');
const sources = await readdir('src/main', { recursive: true });
for (const file of sources.filter((name) => /\.(java|ts)$/.test(name)).sort()) {
  hash.update((await readFile(join('src/main', file), 'utf8')).replaceAll('\r', ''));
}

const lines = Object.entries({ ...files, build: hash.digest('hex').slice(0, 12) }).map(
  (entry) => `${entry.join('=')}\n`,
);
await mkdir(listing, { recursive: true });
await writeFile(`${listing}/modules.properties`, lines.join(''));
