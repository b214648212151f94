import { typeText } from '../../cdk/index.ts';
import { type Change, compareMembers, compareNames, type Step, type Subject } from '../change.ts';
import type { PackageContent } from '../package-content.ts';
import {
  type ComponentInterface,
  type EventInterface,
  type PropertyInterface,
  readInterface,
} from './read-interface.ts';
import { signatureChange, typeChange } from './type-change.ts';

/** A library's interface is its components with their properties, events, slots and methods, and its exports. */
export function compareLibraries(before: PackageContent, after: PackageContent): Change[] {
  const [earlier, later] = [readInterface(before), readInterface(after)];
  const byTag = (components: ComponentInterface[]) =>
    new Map(components.map((component) => [component.tag, component]));
  return [
    ...compareMembers({ kind: 'component' }, byTag(earlier.components), byTag(later.components), {
      compare: compareComponents,
    }),
    ...compareMembers(
      { kind: 'export' },
      new Map(Object.entries(earlier.exports)),
      new Map(Object.entries(later.exports)),
      {
        compare: (oldNames, names, { name }) => compareNames({ kind: 'export', owner: `"${name}"` }, oldNames, names),
      },
    ),
  ];
}

function compareComponents(before: ComponentInterface, after: ComponentInterface, subject: Subject): Change[] {
  const owner = subject.name;
  return [
    ...ability(subject, 'takes part in forms', before.formAssociated, after.formAssociated),
    ...compareMembers({ kind: 'property', owner }, byName(before.properties), byName(after.properties), {
      show: (property) => property.typeText,
      isRequired: (property) => property.required,
      compare: compareProperties,
    }),
    ...compareMembers({ kind: 'event', owner }, byName(before.events), byName(after.events), {
      compare: compareEvents,
    }),
    ...compareMembers({ kind: 'slot', owner }, byName(before.slots), byName(after.slots)),
    ...compareMembers({ kind: 'method', owner }, byName(before.methods), byName(after.methods), {
      compare: ({ signature: old }, { signature }, method) =>
        change(method, signatureChange(old, signature), 'signature changed', old, signature),
    }),
  ];
}

function compareProperties(before: PropertyInterface, after: PropertyInterface, subject: Subject): Change[] {
  const level = typeChange(before, after, 'given');
  const [oldDefault, newDefault] = [JSON.stringify(before.default), JSON.stringify(after.default)];
  return [
    ...change(subject, level, level === 'major' ? 'type narrowed' : 'type widened', before.typeText, after.typeText),
    ...(before.required === after.required
      ? []
      : change(subject, after.required ? 'major' : 'minor', after.required ? 'now required' : 'no longer required')),
    ...(before.attribute === after.attribute
      ? []
      : change(subject, before.attribute ? 'major' : 'minor', 'attribute changed', before.attribute, after.attribute)),
    ...ability(subject, 'reflects to its attribute', before.reflect, after.reflect),
    ...(oldDefault === newDefault
      ? []
      : change(subject, 'patch', 'default changed', oldDefault ?? 'none', newDefault ?? 'none')),
  ];
}

function compareEvents(before: EventInterface, after: EventInterface, subject: Subject): Change[] {
  const [oldText, text] = [before, after].map(({ detail }) => (detail ? typeText(detail) : 'none'));
  return [
    ...change(subject, typeChange(before.detail, after.detail, 'taken'), 'detail changed', oldText, text),
    ...ability(subject, 'bubbles', before.bubbles, after.bubbles),
    ...ability(subject, 'allows cancelling', before.cancelable, after.cancelable),
  ];
}

function ability(subject: Subject, what: string, before: boolean, after: boolean): Change[] {
  return before === after ? [] : change(subject, after ? 'minor' : 'major', `${after ? 'now' : 'no longer'} ${what}`);
}

function change(subject: Subject, level: Step | undefined, action: string, before?: string, after?: string): Change[] {
  return level ? [{ level, action, ...subject, ...(before && { before }), ...(after && { after }) }] : [];
}

function byName<Member extends { name: string }>(members: Member[]): Map<string, Member> {
  return new Map(members.map((member) => [member.name, member]));
}
