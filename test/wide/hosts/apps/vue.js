import { createApp, createSSRApp, h, shallowRef } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Board from './Board.vue';

export const serve = (state) => renderToString(createSSRApp(() => h(Board, state)));

export function mount(target, first, hydrates) {
  const current = shallowRef(first);
  (hydrates ? createSSRApp : createApp)(() => h(Board, current.value)).mount(target);
  return (state) => {
    current.value = state;
  };
}
