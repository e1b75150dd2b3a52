import { getAttribute, parseXml, type XmlElement, XmlError } from '@fileferry/xml';
import { PathError, quote } from '../errors.ts';
import { FOLDER_OF_TAG, type ProviderPath, type ProviderPathTag } from './roots.ts';

/** A mistake in a `<paths>` file. Android throws on `missing-name` and passes over the others in silence. */
export interface ProviderPathsProblem {
  code: 'missing-name' | 'repeated-name' | 'unknown-tag';
  message: string;
  line: number;
  column: number;
}

/** Hooks for tools that check a `<paths>` file. */
export interface ParseProviderPathsOptions {
  /** Told of every mistake. With it, a root without a name is left out instead of failing the file. */
  onProblem?: (problem: ProviderPathsProblem) => void;
  /** Told where each root stands. */
  onPath?: (path: ProviderPath, position: { line: number; column: number }) => void;
}

/**
 * Reads a FileProvider `<paths>` file as Android does: known tags count at any depth, others are skipped,
 * and `name` and `path` have no namespace. An absent `path` is given as the empty string.
 *
 * @throws {PathError} `INVALID_XML` (its `cause` has the line and column) or `INVALID_ROOT`.
 */
export function parseProviderPaths(
  input: Uint8Array | string,
  options: ParseProviderPathsOptions = {},
): ProviderPath[] {
  const { onProblem = throwIfFatal, onPath } = options;
  const paths: ProviderPath[] = [];
  const lineOfName = new Map<string, number>();

  function readRoot(element: XmlElement, tag: ProviderPathTag): void {
    const { line, column } = element;
    const name = getAttribute(element, 'name');
    if (!name) {
      const prefixed = element.attributes.some((found) => found.name === 'name' && found.namespace);
      const message = `<${tag}> has no name${prefixed ? ' (one with a prefix, such as android:name, is not read)' : ''}`;
      onProblem({ code: 'missing-name', message, line, column });
      return;
    }
    if (lineOfName.has(name)) {
      const message = `The name ${quote(name)} is used again, so the root on line ${lineOfName.get(name)} is lost`;
      onProblem({ code: 'repeated-name', message, line, column });
    }
    lineOfName.set(name, line);
    const path = { tag, name, path: getAttribute(element, 'path') ?? '' };
    paths.push(path);
    onPath?.(path, { line, column });
  }

  function visit(element: XmlElement, isRoot: boolean): void {
    const { name, children, line, column } = element;
    if (isTag(name)) readRoot(element, name);
    else if (!isRoot && name !== 'paths' && children.length === 0) {
      onProblem({
        code: 'unknown-tag',
        message: `<${name}> is not a known tag, so it is ignored`,
        line,
        column,
      });
    }
    for (const child of children) visit(child, false);
  }

  visit(readDocument(input), true);
  return paths;
}

function isTag(name: string): name is ProviderPathTag {
  return Object.keys(FOLDER_OF_TAG).includes(name);
}

function throwIfFatal({ code, message, line }: ProviderPathsProblem): void {
  if (code === 'missing-name')
    throw new PathError('INVALID_ROOT', `${message}. Add name="…" on line ${line}.`);
}

function readDocument(input: Uint8Array | string): XmlElement {
  try {
    return parseXml(input);
  } catch (cause) {
    throw cause instanceof XmlError ? new PathError('INVALID_XML', cause.message, { cause }) : cause;
  }
}
