import { createSignal, For, Show } from 'solid-js';
import { render } from 'solid-js/web';

export function mount(target, first) {
  const [board, show] = createSignal(first);
  const Board = () => (
    <form>
      <x-card>
        <Show when={board().isOpen}>
          <b slot="header">{board().title}</b>
          <p>open</p>
        </Show>
        <For each={board().names}>
          {(name) => (
            <>
              <p>{name}</p>
              <i slot="footer">{name}</i>
            </>
          )}
        </For>
        <x-field name="user" value="first" />
      </x-card>
      <x-card>{board().note}</x-card>
    </form>
  );
  render(Board, target);
  return show;
}
