export const STEPS = ['major', 'minor', 'patch'] as const;
export type Step = (typeof STEPS)[number];

/** A part of a package's interface. */
export interface Subject {
  /** Such as `skin`, `parameter`, `export`, `component`, `property` or `file`. */
  kind: string;
  name: string;
  /** The skin, component or export that has it. */
  owner?: string;
}

/** One difference between two packages. */
export interface Change extends Subject {
  /** Major breaks those who use the package, minor gives them more, patch does neither. */
  level: Step;
  /** `added`, `removed`, `changed`, or words such as `type narrowed`. */
  action: string;
  before?: string;
  after?: string;
}

interface MemberRules<Member> {
  /** The value to show for one that is added or removed. */
  show?(member: Member): string;
  /** The changes within one that both sides have. */
  compare?(before: Member, after: Member, subject: Subject): Change[];
  /** Whether adding it breaks those who do not know of it. */
  isRequired?(member: Member): boolean;
}

/** Compares named things: one removed is a major change, one added a minor. */
export function compareMembers<Member>(
  place: Omit<Subject, 'name'>,
  before: ReadonlyMap<string, Member>,
  after: ReadonlyMap<string, Member>,
  { show, compare, isRequired }: MemberRules<Member> = {},
): Change[] {
  const earlier = [...before].flatMap(([name, member]): Change[] => {
    const [subject, next] = [{ ...place, name }, after.get(name)];
    if (next !== undefined) return compare?.(member, next, subject) ?? [];
    return [{ level: 'major', action: 'removed', ...subject, ...(show && { before: show(member) }) }];
  });
  const added = [...after]
    .filter(([name]) => !before.has(name))
    .map(([name, member]): Change => {
      const subject = { ...place, name, ...(show && { after: show(member) }) };
      return isRequired?.(member)
        ? { level: 'major', action: 'added as required', ...subject }
        : { level: 'minor', action: 'added', ...subject };
    });
  return [...earlier, ...added];
}

export function compareNames(
  place: Omit<Subject, 'name'>,
  before: readonly string[],
  after: readonly string[],
): Change[] {
  const members = (names: readonly string[]) => new Map(names.map((name) => [name, name]));
  return compareMembers(place, members(before), members(after));
}

export function highestLevel(levels: readonly (Step | undefined)[]): Step | undefined {
  return STEPS.find((step) => levels.includes(step));
}

export function describeChange({ kind, name, owner, action }: Change): string {
  return `${kind} ${name}${owner ? ` of ${owner}` : ''}: ${action}`;
}
