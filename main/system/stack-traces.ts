/** Stack traces that name the source. A bundle's map is read only when a trace is asked for. */
import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { fileURLToPath } from 'node:url';
import { orUndefined } from './causes';

const FRAME = /^\s+at (?:(.*?) \()?(.+?):(\d+):(\d+)\)?$/;

function mapOf(bundle: string): SourceMap | undefined {
  return orUndefined(() => {
    const path = bundle.startsWith('file:') ? fileURLToPath(bundle) : bundle;
    return new SourceMap(JSON.parse(readFileSync(`${path}.map`, 'utf8')) as SourceMapPayload);
  });
}

/** One line for each call in `stack`. `locate` gives the file of a bundle that is served under another name. */
export function sourceTrace(stack: string, locate = (bundle: string): string => bundle): string {
  const maps = new Map<string, SourceMap | undefined>();
  const frames = stack.split('\n').flatMap((written) => {
    const [, name, bundle, line, column] = FRAME.exec(written) ?? [];
    if (bundle === undefined) return [];
    if (!maps.has(bundle)) maps.set(bundle, mapOf(locate(bundle)));
    const entry = maps.get(bundle)?.findEntry(Number(line) - 1, Number(column) - 1);
    const place =
      entry && 'originalSource' in entry
        ? `${entry.originalSource.replace(/^(\.\.\/)+/, '')}:${entry.originalLine + 1}:${entry.originalColumn + 1}`
        : `${bundle}:${line}:${column}`;
    return [`    at ${name ? `${name} (${place})` : place}\n`];
  });
  return frames.join('');
}

export const traceOf = (thrown: unknown): string => sourceTrace((thrown instanceof Error && thrown.stack) || '');
