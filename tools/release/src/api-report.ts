import ts from 'typescript';
import { entryPoints, libraries, type Package } from './packages.js';

/** A package's public declarations, and the exports that have no doc comment. */
export interface ApiReport {
  readonly text: string;
  readonly undocumented: readonly string[];
}

const printer = ts.createPrinter({ removeComments: true });

function print(node: ts.Declaration): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const lines = `${ts.isVariableDeclaration(node) ? `const ${text};` : text}`.replace(/^(export )?(declare )?/, '').split('\n');
  return lines.filter((line) => !/^\s*(private |#private)/.test(line)).join('\n');
}

function reportOn(manifest: Package, program: ts.Program): ApiReport {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOwn = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith(`${manifest.folder}/dist/`);
  const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : 1);
  const shown = new Set<ts.Symbol>();
  const undocumented: string[] = [];
  const spell = (symbol: ts.Symbol): string => (symbol.declarations ?? []).map(print).join('\n');

  const sections = entryPoints(manifest).map(([specifier, types]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)!)!).sort(byName);
    const entries = exported.map((alias) => {
      const symbol = resolve(alias);
      if (shown.has(symbol) || !symbol.declarations?.some(isOwn)) return `export { ${alias.name} };`;
      shown.add(symbol);
      if (symbol.getDocumentationComment(checker).length === 0) undocumented.push(`${specifier}: ${alias.name}`);
      return `export ${spell(symbol)}`;
    });
    return `// ${specifier}\n\n${entries.join('\n\n')}\n`;
  });

  // A type that is not exported is still public where an export refers to it. A Set also visits what is added on the way.
  const exportCount = shown.size;
  function visit(node: ts.Node): void {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && resolve(found);
    if (symbol?.declarations?.some((declaration) => isOwn(declaration) && ts.isSourceFile(declaration.parent))) shown.add(symbol);
    node.forEachChild(visit);
  }
  for (const symbol of shown) symbol.declarations?.forEach(visit);
  const hidden = [...shown].slice(exportCount).sort(byName).map(spell);
  return {
    text: [...sections, ...(hidden.length > 0 ? [`// Referred to, and not exported\n\n${hidden.join('\n\n')}\n`] : [])].join(
      '\n',
    ),
    undocumented,
  };
}

/** The report on each built library, by its file name in api/. */
export function apiReports(): Map<string, ApiReport> {
  const roots = libraries().flatMap((manifest) => entryPoints(manifest).map(([, types]) => types));
  const program = ts.createProgram(roots, { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] });
  return new Map(libraries().map((manifest) => [`${manifest.name.replace('@seq/', '')}.txt`, reportOn(manifest, program)]));
}
