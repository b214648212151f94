import { type Change, type Comparison, reaches } from '../../release/index.ts';
import { swatch } from '../swatch.ts';
import { count, paint } from '../terminal.ts';

const COLORS = { major: 'red', minor: 'green', patch: 'dim' } as const;
const SHOWN_OWNERS = 3;
const SHOWN_FILES = 12;
// A comment on a pull request holds 65,536 characters.
const MARKDOWN_LENGTH = 60_000;

export function diffText(comparison: Comparison): string {
  const lines = changeLines(comparison.changes, process.stdout);
  return [title(comparison), lines.join('\n'), verdict(comparison)].filter(Boolean).join('\n\n');
}

export function changeLines(changes: readonly Change[], stream: NodeJS.WriteStream): string[] {
  const { rows, hiddenFiles } = condense(changes);
  const shown = (value: string): string => [stream.isTTY && swatch(value), oneLine(value)].filter(Boolean).join(' ');
  const lines = rows.map(({ level, kind, name, owner, action, before, after }) => {
    const values = [before, after].filter((value) => value !== undefined).map(shown);
    const what = oneLine(`${kind} ${name}${owner ? ` of ${owner}` : ''}: ${action}`);
    return `  ${paint(COLORS[level], level, stream)}  ${what}  ${values.join(' → ')}`.trimEnd();
  });
  return hiddenFiles ? [...lines, `         and ${count(hiddenFiles, 'more file')}`] : lines;
}

export function diffMarkdown(comparison: Comparison): string {
  const { rows, hiddenFiles } = condense(comparison.changes);
  let length = 0;
  const lines = rows
    .map(({ level, kind, name, owner, action, before, after }) => {
      const cells = [level === 'major' ? '**major**' : level, `${kind} ${code(name)}`, code(owner), action];
      return `| ${[...cells, code(before), code(after)].join(' | ')} |`;
    })
    .filter((line) => {
      length += line.length + 1;
      return length < MARKDOWN_LENGTH;
    });
  const table = ['| Level | What | Of | Change | Before | After |', `|${' --- |'.repeat(6)}`, ...lines];
  const hidden = hiddenFiles + rows.length - lines.length;
  return [
    `### ${code(title(comparison))}`,
    verdict(comparison),
    ...(lines.length ? [table.join('\n')] : []),
    ...(hidden ? [`And ${count(hidden, 'more change')}; \`--json\` lists all.`] : []),
  ].join('\n\n');
}

function title({ old, new: next }: Comparison): string {
  return [old, next].flatMap((side) => (side ? `${side.name}@${side.version}` : [])).join(' → ');
}

function verdict({ old, new: next, level, step, leastVersion }: Comparison): string {
  if (!old) return 'This has never been published at this version or an earlier one: nothing to compare with.';
  if (!leastVersion) return 'Nothing changed.';
  const caret = level === step ? '' : ` (a ${level} change, below 1.0.0)`;
  const isEnough = next.version !== old.version && reaches(next.version, leastVersion);
  return `This needs a ${step} step${caret}, to ${leastVersion}. The version, ${next.version}, is ${isEnough ? 'enough' : 'too low'}.`;
}

/** One row for a change that many skins or components share, and only the first files. */
function condense(changes: readonly Change[]): { rows: Change[]; hiddenFiles: number } {
  const groups = new Map<string, { change: Change; owners: string[] }>();
  const files = changes.filter(({ kind }) => kind === 'file');
  for (const { owner, ...change } of changes.filter(({ kind }) => kind !== 'file')) {
    const key = JSON.stringify(change);
    const group = groups.get(key) ?? { change, owners: [] as string[] };
    if (owner) group.owners.push(owner);
    groups.set(key, group);
  }
  const rows = [...groups.values()].map(({ change, owners }) => {
    const more = owners.length > SHOWN_OWNERS ? ` and ${owners.length - SHOWN_OWNERS} more` : '';
    return { ...change, owner: owners.slice(0, SHOWN_OWNERS).join(', ') + more };
  });
  return { rows: [...rows, ...files.slice(0, SHOWN_FILES)], hiddenFiles: Math.max(0, files.length - SHOWN_FILES) };
}

// Values may come from somebody else's package: their control characters must not reach the terminal.
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

function code(text: string | undefined): string {
  if (!text) return '';
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, pad] = ['`'.repeat(longestRun + 1), longestRun ? ' ' : ''];
  return `${fence}${pad}${oneLine(text).replaceAll('|', '\\|')}${pad}${fence}`;
}
