// What a flow's page and a process's task have in common: a form whose buttons are transitions.
import type { SlotContent } from 'skinsmith/components/server';
import type { Fault } from '../errors.ts';
import type { Field, Fields, Untyped, Values } from '../forms/field-types.ts';
import { type Form, type FormOptions, openForm } from '../forms/form.ts';
import { hidden } from '../forms/form-parts.ts';
import { type Awaitable, humanise } from '../names.ts';
import { PLACE } from '../navigation/drafts.ts';
import type { PageContext } from '../navigation/page-context.ts';
import type { Parts } from '../views/render-page.ts';

/** Fields whose values go into the state under the same names. */
export type StateFields<State> = { [Name in keyof State]?: Field<State[Name]> } & Fields;

export interface StepView<Input extends Fields, Transition extends string> {
  /** Its fields show the state. */
  form: Form<Input, Transition>;
  /** The `<form>` around `content`; by default around all fields and buttons. */
  render(content?: SlotContent): SlotContent;
  button(transition: Transition, label?: string): SlotContent;
  /** One for each transition, the first of which Enter presses. */
  buttons(): SlotContent;
}

export interface StepOptions<Ctx, Input extends Fields = Fields, Transition extends string = string> {
  /** Once valid, it is copied into the state, but for passwords. */
  input?: Input;
  check?(
    input: NoInfer<Partial<Values<Input>>>,
    ctx: Ctx,
  ): Awaitable<readonly Fault<NoInfer<keyof Input & string>>[] | undefined>;
  /** Transitions that read no input, such as going back. */
  immediate?: readonly NoInfer<Transition>[];
  /** What a transition does, before the next step. */
  on?: { [Name in NoInfer<Transition>]?: (ctx: Ctx & { input: NoInfer<Values<Input>> }) => Awaitable<unknown> };
  form?(ctx: Ctx): Awaitable<NoInfer<FormOptions<Input>>>;
  view?(ctx: Ctx, step: NoInfer<StepView<Input, Transition>>): Awaitable<SlotContent | Parts>;
}

export const FORM = 'step';

export const inputFor = ({ input = {}, immediate = [] }: StepOptions<never>, transition: string): Fields =>
  immediate.includes(transition) ? {} : input;

export function copyInput({ input = {} }: StepOptions<never>, values: Untyped, state: object): void {
  Object.assign(state, Object.fromEntries(Object.entries(values).filter(([name]) => input[name]?.type !== 'password')));
}

/** `turn` counts the steps that were taken, which tells a page that is out of date. */
export async function viewStep<Ctx>(
  page: PageContext,
  ctx: Ctx,
  step: StepOptions<Ctx>,
  { transitions, state, turn, place }: { transitions: string[]; state: object; turn: number; place?: string },
): Promise<SlotContent | Parts> {
  const own = transitions.find((name) => !step.immediate?.includes(name)) ?? transitions[0];
  const form = await openForm(page, FORM, step.input ?? {}, state as Untyped, await step.form?.(ctx));
  const button = (name: string, label = humanise(name)): SlotContent =>
    form.button(name, label, { look: name === own ? 'primary' : 'quiet', validate: !step.immediate?.includes(name) });
  const buttons = (): SlotContent =>
    form.buttons(transitions.toSorted((a, b) => Number(b === own) - Number(a === own)).map((name) => button(name)));
  const render = (content: SlotContent = [form.fields(), buttons()]): SlotContent =>
    form.render([hidden('_step', turn), place ? hidden(PLACE, place) : null, content]);
  return step.view ? step.view(ctx, { form, render, button, buttons }) : render();
}
