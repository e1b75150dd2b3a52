import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { sourceFiles } from './imports.ts';
import type { WorkspacePackage } from './workspace.ts';

const FILE_SYSTEM = /^(node:)?fs(\/promises)?$/;
const MOVE = /^(rename|link)(Sync)?$/;

const isFileSystem = (node?: ts.Node): boolean =>
  node !== undefined && ts.isStringLiteralLike(node) && FILE_SYSTEM.test(node.text);

function descendants(node: ts.Node): ts.Node[] {
  return [node, ...node.getChildren().flatMap(descendants)];
}

/** The names that a file takes from Node's file system module, directly or as members of it. */
function fileSystemNames(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  if (!/fs(\/promises)?['"`]/.test(text)) return [];
  const nodes = descendants(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  const names = new Set<string>();
  const bound = new Set<string>();
  const isModule = (node?: ts.Node): boolean => {
    if (!node) return false;
    if (ts.isIdentifier(node)) return bound.has(node.text);
    if (ts.isCallExpression(node)) return isFileSystem(node.arguments[0]);
    const isWrapper =
      ts.isAwaitExpression(node) || ts.isParenthesizedExpression(node) || ts.isPropertyAccessExpression(node);
    return isWrapper && isModule(node.expression);
  };
  for (const node of nodes) {
    const isImport =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && isFileSystem(node.moduleSpecifier);
    const binding = isImport
      ? node
      : ts.isVariableDeclaration(node) && isModule(node.initializer) && node.name;
    for (const { text } of binding ? descendants(binding).filter(ts.isIdentifier) : []) {
      bound.add(text);
      names.add(text);
    }
    if (ts.isPropertyAccessExpression(node) && isModule(node.expression)) names.add(node.name.text);
  }
  return [...names];
}

/** Each place where a package's source takes `rename` or `link` from Node. */
export function fileMoves({ dir }: Pick<WorkspacePackage, 'dir'>): string[] {
  return sourceFiles(dir).flatMap((file) =>
    fileSystemNames(file)
      .filter((name) => MOVE.test(name))
      .map((name) => `${relative(dir, file)} uses ${name}`),
  );
}
