import { describe } from 'vitest';
import { findTool, howToGet, type ToolName } from './system-tools.ts';

/**
 * A suite that needs system tools. Without one of them it is skipped under a title that says how to get
 * the tool; `npm test` lists those at the end and CI fails on them. Start tools in hooks, not in `body` itself.
 */
export function describeWithTools(tools: ToolName[], title: string, body: () => void): void {
  const missing = tools.filter((tool) => findTool(tool) === undefined);
  if (missing.length === 0) describe(title, body);
  else describe.skip(`${title} [needs ${missing.map(howToGet).join('; ')}]`, body);
}
