// Compares a release's record of its API with the packages as they are now.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { put } from './outside.js';

interface Declaration {
  /** The import path, or nothing for a type that exports refer to but that is not exported itself. */
  readonly path?: string;
  readonly name: string;
  readonly node: ts.Statement;
}

function nameOf(node: ts.Statement): string {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]!.name.getText();
  if (ts.isExportDeclaration(node)) return (node.exportClause as ts.NamedExports).elements[0]!.name.text;
  return (node as ts.DeclarationStatement).name!.getText();
}

function declarationsIn(file: string): Declaration[] {
  const [, ...sections] = readFileSync(file, 'utf8').split(/^\/\/ /m);
  return sections.flatMap((section) => {
    const path = /^@seq\/.*/.exec(section)?.[0];
    const { statements } = ts.createSourceFile('api.d.ts', `// ${section}`, ts.ScriptTarget.Latest, true);
    return statements.map((node) => ({ path, name: nameOf(node), node }));
  });
}

// A member may take more than it did, or give something narrower. It may not go, or change into something else.
const HELPERS = `
type Related<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;
type Changed<Was, Now> = { [K in keyof Was]-?: K extends keyof Now ? (Related<Was[K], Now[K]> extends true ? never : K) : K }[keyof Was];
type None<Members extends never> = Members;
type Holds<Now, Was extends Now> = Was;`;

/** Code that compiles only while an export can be used as it could. The release's declaration is named `was_NAME`. */
function assertion({ path, name, node }: Declaration): string {
  const now = `import('${path}').${name}`;
  if (ts.isExportDeclaration(node)) return `import type { ${name} as still_${name} } from '${path}';`;
  if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    return `(null! as typeof ${now}) satisfies typeof was_${name};`;
  const generics = node.typeParameters ? `<${node.typeParameters.map(() => 'any').join()}>` : '';
  const [before, after] = [`was_${name}${generics}`, now + generics];
  return `null! as ${ts.isInterfaceDeclaration(node) ? `None<Changed<${before}, ${after}>>` : `Holds<${after}, ${before}>`};`;
}

function declare({ path, name, node }: Declaration): string {
  if (ts.isExportDeclaration(node)) return '';
  // Outside a declaration file, TypeScript refuses some destructured parameters that have no body to use them.
  const text = node
    .getText()
    .replace(/^export /, '')
    .replace(/\{ [\w, :]+\}(?=\??: )/g, 'fields');
  return `declare ${path ? text.replace(new RegExp(`\\b${name}\\b`), `was_${name}`) : text}`;
}

/** Writes a module for each package of a release into a project. Each compiles only if the package still offers all that it did. */
export function writeApiAssertions(apiFolder: string, project: string): string[] {
  const files = readdirSync(apiFolder).filter((file) => file !== 'cli.txt');
  const packages = new Map(files.map((file) => [file, declarationsIn(join(apiFolder, file))]));
  return Array.from(packages, ([file, own]) => {
    // A name that a declaration refers to means today's type of that name: the package's own, or else core's, or else any package's.
    const homes = new Map(
      [...[...packages.values()].flat(), ...packages.get('core.txt')!, ...own].map(({ name, path }) => [name, path]),
    );
    const imports = [...homes].flatMap(([name, path]) => (path ? `import type { ${name} } from '${path}';` : []));
    const assertions = new Set(own.filter(({ path }) => path).map(assertion));
    const code = [...imports, HELPERS, ...own.map(declare), ...assertions].join('\n');
    return put(project, `kept-${basename(file, '.txt')}.mts`, code);
  });
}

/** Each command, flag, choice, format, suffix and option in a report on the command, with what it belongs to. */
export function commandFacts(report: string): string[] {
  let command = '';
  return report.split('\n').flatMap((line) => {
    if (line.startsWith('seqio')) return (command = line.replace(/ [[<].*/, ''));
    const [, format, rest = ''] = /^(format \S+)(.*)/.exec(line) ?? [];
    if (format) return [format, ...(rest.match(/\S+/g) ?? []).map((word) => `${format} ${word}`)];
    const flags = line.match(/(?<= )--?[\w-]+/g) ?? [];
    const choices = /\((.*)\)/.exec(line)?.[1]!.split(', ') ?? [];
    const value = line.includes('<') ? ' VALUE' : '';
    return [...flags.map((flag) => flag + value), ...choices.map((choice) => `${flags.at(-1)} ${choice}`)].map(
      (fact) => `${command} ${fact}`,
    );
  });
}
