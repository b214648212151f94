import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Board } from './Board.jsx';

export const serve = (state) => renderToString(<Board {...state} />);

export function mount(target, first, hydrates) {
  const root = hydrates ? hydrateRoot(target, <Board {...first} />) : createRoot(target);
  const show = (state) => flushSync(() => root.render(<Board {...state} />));
  if (!hydrates) show(first);
  return show;
}
