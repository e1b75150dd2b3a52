import ts from 'typescript';
import { libraries, type WorkspacePackage } from './workspace.ts';

/** A package's promised surface. */
export interface ApiReport {
  /** Each entry's names, then every declaration that they reach, without comments. */
  text: string;
  /** Exports that have no doc comment. */
  undocumented: string[];
}

const printer = ts.createPrinter({ removeComments: true });

/** Loads the built declarations of all libraries once, and returns a function that reports on one. */
export function createApiReporter(): (pkg: WorkspacePackage) => ApiReport {
  const roots = libraries.flatMap(({ entries }) => entries.map(({ types }) => types));
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  };
  const program = ts.createProgram(roots, options);
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function exportsOf(file: string): ts.Symbol[] {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run "npm run build" first.`);
    return checker.getExportsOfModule(module).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  }

  return (pkg) => {
    const statements = new Map<ts.Node, string>();
    function collect(symbol: ts.Symbol | undefined): void {
      for (const declaration of (symbol && resolve(symbol).declarations) ?? []) {
        const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
        const isOurs = statement.getSourceFile().fileName.startsWith(`${pkg.dir}/dist/`);
        if (!isOurs || !statement.parent || !ts.isSourceFile(statement.parent) || statements.has(statement))
          continue;
        statements.set(statement, symbol?.name ?? '');
        visit(statement);
      }
    }
    function visit(node: ts.Node): void {
      if (ts.isIdentifier(node)) collect(checker.getSymbolAtLocation(node));
      ts.forEachChild(node, visit);
    }

    const undocumented: string[] = [];
    const sections = pkg.entries.map(({ specifier, types }) => {
      const lines = exportsOf(types).map((symbol) => {
        collect(symbol);
        if (resolve(symbol).getDocumentationComment(checker).length === 0) undocumented.push(symbol.name);
        return `- ${resolve(symbol).flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`;
      });
      return `## ${specifier}\n\n${lines.join('\n')}`;
    });
    const declarations = [...statements]
      .sort(([, a], [, b]) => a.localeCompare(b, 'en'))
      .map(([node]) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
    const text = `${sections.join('\n\n')}\n\n## Declarations\n\n\`\`\`ts\n${declarations.join('\n')}\n\`\`\`\n`;
    return { text, undocumented };
  };
}
