import type { Report } from '../../../core/index.ts';
import type { Node } from '../files/token-file.ts';

/** Takes what a file holds and we do not apply. One warning stands for all that have the same message. */
export type Note = (message: string, cure: string, node: Node) => void;

/** Runs `read` with a way to take notes, and warns once of each kind, at its first place. */
export function withNotes<T>(report: Report, read: (note: Note) => T): T {
  const notes = new Map<string, { cure: string; node: Node; count: number }>();
  const result = read((message, cure, node) => {
    const known = notes.get(message) ?? { cure, node, count: 0 };
    known.count++;
    notes.set(message, known);
  });
  for (const [message, { cure, node, count }] of notes) {
    report.warn(count > 1 ? `${message} This is the first of ${count}.` : message, cure, node.location);
  }
  return result;
}
