import { hydrate, render } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { Board } from './Board.jsx';

export const serve = (state) => renderToString(<Board {...state} />);

export function mount(target, first, hydrates) {
  (hydrates ? hydrate : render)(<Board {...first} />, target);
  return (state) => render(<Board {...state} />, target);
}
