// Builds the API reference with TypeDoc, into the folder named or .cache/reference.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import { ROOT } from '../../peers/src/support.js';
import { entryPoints, libraries } from './packages.js';

const output = process.argv[2] ?? join(ROOT, '.cache', 'reference');
const stubs = join(ROOT, '.cache', 'reference-entries');
mkdirSync(stubs, { recursive: true });

// One small module for each import path, so that the reference names things as users import them.
const files = libraries().flatMap((manifest) =>
  entryPoints(manifest).map(([specifier]) => {
    const base = join(manifest.folder, 'src', specifier.slice(manifest.name.length) || 'index');
    const file = join(stubs, `${specifier.replace(/\W/g, '_')}.ts`);
    writeFileSync(
      file,
      `/** @module ${specifier.replace('@', '\\@')} */\nexport * from ${JSON.stringify(existsSync(`${base}.ts`) ? `${base}.js` : join(base, 'index.js'))};\n`,
    );
    return file;
  }),
);
const tsconfig = join(stubs, 'tsconfig.json');
writeFileSync(tsconfig, JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), include: ['*.ts'] }));

const application = await Application.bootstrap({
  name: '@seq',
  entryPoints: files,
  tsconfig,
  readme: 'none',
  disableSources: true,
  validation: { notExported: false },
  logLevel: 'Warn',
});
const project = await application.convert();
if (!project) throw new Error('TypeDoc could not read the packages');
await application.generateDocs(project, output);
console.log(join(output, 'index.html'));
