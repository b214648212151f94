// Examples are to be tried, but none may take the page away. On the window, so that components have had their turn.
addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if ((event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method')) !== 'dialog') event.preventDefault();
});
addEventListener('click', (event) => {
  if (event.target instanceof Element && event.target.closest('.gallery-specimen a[href], body:not(.gallery) a[href]'))
    event.preventDefault();
});
