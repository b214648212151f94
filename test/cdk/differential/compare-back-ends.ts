/**
 * Runs in the page, so that any browser's driver can call it. Takes each component through `states`: one element made
 * in the browser, one adopted from the server's HTML of the first state, and one adopted from that of the state before.
 * Gives the first place where one of them differs from what the server renders, or where adopting changed the page.
 */
export async function compareBackEnds({ url, count, states, shadow }) {
  const load = new Function('url', 'return import(url)');
  const [server, { unsafeHtml }] = await Promise.all([
    load(`${url}server.js`),
    load(url + (shadow ? 'shadow.js' : 'index.js')),
  ]);
  const channel = new MessageChannel();
  const pause = () =>
    new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    });

  function describe(node) {
    if (node.nodeType !== 1)
      return node.nodeType === 8 || node.data ? `${node.nodeName} ${JSON.stringify(node.data)}\n` : '';
    if (node.localName === 'template') return [...node.content.childNodes].map(describe).join('');
    // What is not shown waits in another form on the server, and only the server links styles.
    if (node.matches('cdk-slot[hidden], link')) return node.textContent.replace(/\s/g, '').split('').sort().join('');
    // The server has to write a component's properties as attributes.
    const attributes = [...(node.localName.startsWith('x-') ? [] : node.attributes)]
      .map(
        ({ name, value, namespaceURI }) =>
          `${namespaceURI} ${name}=${name === 'style' ? node.style.cssText : JSON.stringify(value)}`,
      )
      .filter((text) => !/ (?:style=|name="")$/.test(text));
    const state = /input|textarea/.test(node.localName) ? JSON.stringify([node.value, node.checked]) : '';
    const inside = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(describe).join('');
    return `<${node.namespaceURI} ${node.localName} ${attributes.sort()} ${state}>\n${inside}</>\n`;
  }

  const propertiesOf = (state) => ({ ...state, markup: unsafeHtml(state.markup) });
  for (let index = 0; index < count; index++) {
    const given = index % 3 ? { default: 'body', side: unsafeHtml('<q slot="side">side</q>') } : {};
    const render = (state) => server[`renderR${index}`](propertiesOf(state), given, { shadow, styles: [] });
    const parse = (state) =>
      Object.assign(document.createElement('template'), { innerHTML: render(state) }).content.firstChild;
    const serve = (state) => {
      const holder = document.body.appendChild(document.createElement('div'));
      if (shadow) holder.setHTMLUnsafe(render(state));
      else holder.innerHTML = render(state);
      return holder.firstElementChild;
    };
    const made = document.body.appendChild(document.createElement(`x-r${index}`));
    if (given.default)
      made.innerHTML = `body${shadow ? '<cdk-slot slot="side"><q slot="side">side</q></cdk-slot>' : '<q slot="side">side</q>'}`;
    const adopted = serve(states[0]);
    const nodesOf = (node) => [node, ...[...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].flatMap(nodesOf)];
    const served = nodesOf(adopted).filter((node) => !(node.parentElement ?? adopted).closest('cdk-slot[hidden]'));
    await pause();
    const lost = served.find((node) => !node.isConnected);
    if (lost) return { index, way: 'lost on adoption', actual: describe(lost), expected: '' };

    for (const [step, state] of states.entries()) {
      const late = serve(states.at(step - 1));
      for (const element of [made, adopted, late]) Object.assign(element, propertiesOf(state));
      await pause();
      const expected = describe(parse(state));
      for (const [way, element] of Object.entries({ made, adopted, late })) {
        if (describe(element) !== expected) return { index, step, way, actual: describe(element), expected };
      }
      late.parentNode.remove();
    }
    document.body.replaceChildren();
  }
  return null;
}
