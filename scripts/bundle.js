// Joins the modules that every start needs into single files, since Node takes about a millisecond to load each.
// Each joined module leaves a file that re-exports it, so there is one copy of everything, under any path.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { licenceOf, ROOT } from './support.js';

const DIST = join(ROOT, 'dist');
const inDist = (path) => relative(DIST, path).replaceAll(sep, '/');
const isOurs = (id) => id.startsWith(DIST + sep);

/** Leaves out packages, whatever is loaded on demand, and the earlier bundles. */
function boundary(packages) {
  return {
    name: 'boundary',
    async resolveId(source, importer, { kind }) {
      if (importer === undefined || isAbsolute(source) || packages.includes(source)) return null;
      // Commander loads this for subcommands that are programs of their own. We have none.
      if (source === 'node:child_process' && !isOurs(importer)) return '\0unused';
      if (!source.startsWith('.')) return { id: source, external: true };
      const { id } = await this.resolve(source, importer);
      return kind === 'dynamic-import' || inDist(id).startsWith('bundles/')
        ? { id: `../${inDist(id)}`, external: true }
        : id;
    },
    load: (id) => (id === '\0unused' ? 'module.exports = {};' : null),
    // One character beyond ASCII slows the decoding of the whole file.
    generateBundle(_, chunks) {
      const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
      for (const chunk of Object.values(chunks)) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escaped);
    },
  };
}

/** Writes dist/bundles/NAME.js, and returns the modules in it. `taken` are in earlier bundles. */
async function bundle(name, entries, { packages = [], taken = [] } = {}) {
  const options = { platform: 'node', plugins: [boundary(packages)], makeAbsoluteExternalsRelative: false };
  const survey = await rolldown({ ...options, input: entries.map((entry) => join(DIST, entry)), treeshake: false });
  const modules = (await survey.generate()).output
    .flatMap((chunk) => chunk.moduleIds)
    .filter((id) => isOurs(id) && !taken.includes(id));
  const input = Object.fromEntries(modules.map((id) => [inDist(id).replace(/\.js$/, ''), id]));
  const build = await rolldown({ ...options, input, preserveEntrySignatures: 'strict' });
  await build.write({
    dir: DIST,
    // As deep as the modules that find the package's root from their own place.
    chunkFileNames: 'bundles/[name].js',
    codeSplitting: { groups: [{ name }] },
    minifyInternalExports: false,
    // Short local names save a tenth of an import. Stack traces keep their functions' names and short lines.
    minify: { compress: false, mangle: { toplevel: false, keepNames: true }, codegen: { removeWhitespace: false } },
    comments: false,
    postBanner: (chunk) => (chunk.isEntry ? '' : packages.map(licenceOf).join('\n')),
  });
  return modules;
}

/** The script that every report carries. */
async function bundlePage() {
  const build = await rolldown({ input: join(ROOT, 'src/report/browser/main.ts'), platform: 'browser' });
  await build.write({
    file: join(DIST, 'report/page.browser.js'),
    format: 'iife',
    minify: true,
    postBanner: licenceOf('uplot'),
  });
  const styles = ['node_modules/uplot/dist/uPlot.min.css', 'src/report/browser/page.css'];
  writeFileSync(join(DIST, 'report/page.css'), styles.map((path) => readFileSync(join(ROOT, path), 'utf8')).join('\n'));
}

export async function bundleAll() {
  await bundlePage();
  // The grammar would take the list of formats otherwise, and mixsift/io would load the command line for it.
  const library = await bundle('library', ['index.js', 'io/formats.js'], { packages: ['fastest-levenshtein'] });
  const adapters = readdirSync(join(DIST, 'cli/reports')).filter((name) => name.endsWith('.js'));
  const report = await bundle('report', ['report/index.js', ...adapters.map((name) => `cli/reports/${name}`)], {
    taken: library,
  });
  await bundle('grammar', ['cli/main.js'], { packages: ['commander'], taken: [...library, ...report] });
}
