import type { Section } from './section.ts';

/** What a skin's controls stylesheet dresses. */
export const CONTROLS: Section = {
  id: 'form-controls',
  title: 'Standard controls',
  examples: [
    {
      title: 'Fields',
      html: `<form class="gallery-fields">
  <label>Name <input value="Sample name" autocomplete="off"></label>
  <label>Team <select><option>Design</option><option>Engineering</option></select></label>
  <label>Email <input value="sample@" aria-invalid="true" autocomplete="off"></label>
  <label>Account <input value="4021-77" disabled></label>
  <label class="gallery-wide">Notes <textarea rows="2" placeholder="Anything we should know?"></textarea></label>
  <div class="gallery-row gallery-wide">
    <button>Save changes</button>
    <button disabled>Archive</button>
  </div>
</form>`,
    },
    {
      title: 'Choices',
      html: `<form class="gallery-fields">
  <fieldset class="gallery-row gallery-wide">
    <legend>Delivery</legend>
    <label><input type="radio" name="delivery" checked> Standard</label>
    <label><input type="radio" name="delivery"> Express</label>
    <label><input type="checkbox" checked> Tracked</label>
  </fieldset>
  <label>Volume <input type="range" value="60"></label>
  <label>Progress <progress max="100" value="40"></progress></label>
</form>
<hr>
<p>Body text with <a href="terms">a link</a>, <strong>strong words</strong> and <em>emphasis</em>.</p>`,
    },
  ],
};
