/** Reads a push stream. `events` fills as they arrive. */
export async function subscribe(visitor, query, headers = {}) {
  const response = await visitor.request(`/_app/push?${query}`, {
    headers: { accept: 'text/event-stream', ...headers },
  });
  const stream = { status: response.status, events: [], lastId: undefined, close: async () => {} };
  if (!response.ok) return stream;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  const read = async () => {
    const { value, done } = await reader.read().catch(() => ({ done: true }));
    text += value ?? '';
    stream.events = Array.from(text.matchAll(/^data: (.+)\n/gm), ([, json]) => JSON.parse(json).data);
    stream.lastId = [...text.matchAll(/^id: (\d+)\n/gm)].at(-1)?.[1];
    return !done;
  };
  await read();
  (async () => {
    while (await read());
  })();
  return Object.assign(stream, { close: () => reader.cancel().catch(() => {}) });
}
