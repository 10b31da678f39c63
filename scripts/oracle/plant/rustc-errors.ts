import { posix } from 'node:path';
import { offsetAt, type Sources } from '../support/text.js';
import type { Place, RustcError } from './model.js';

interface DiagnosticSpan {
  file_name: string;
  line_start: number;
  column_start: number;
  is_primary: boolean;
  expansion: { span: DiagnosticSpan } | null;
}

interface CargoMessage {
  reason: string;
  message?: { level: string; message: string; code: { code: string } | null; spans: DiagnosticSpan[] };
}

/** Reads the output of `cargo check --message-format json`. */
export function parseRustcErrors(output: string, sources: Sources): RustcError[] {
  return output
    .split('\n')
    .filter((line: string): boolean => line.startsWith('{'))
    .flatMap((line: string): RustcError[] => {
      const { reason, message } = JSON.parse(line) as CargoMessage;
      if (reason !== 'compiler-message' || message?.level !== 'error') return [];
      const places: Place[] = [];
      let span: DiagnosticSpan | undefined = message.spans.find(({ is_primary }): boolean => is_primary);
      for (; span !== undefined; span = span.expansion?.span) {
        const file: string = posix.normalize(span.file_name.replaceAll('\\', '/'));
        const text: string | undefined = sources.get(file);
        if (text === undefined) continue;
        places.push({ file, offset: offsetAt(text, { line: span.line_start, column: span.column_start }) });
      }
      const code: string | null = message.code?.code ?? null;
      return [{ code, message: message.message, place: places[0] ?? null, origin: places.at(-1) ?? null }];
    });
}
