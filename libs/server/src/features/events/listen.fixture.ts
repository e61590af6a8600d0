/** Opens a client's event stream. `next` gives the next event, or `undefined` once the server has ended it. */
export async function listen({ url, headers }) {
  const abort = new AbortController();
  const response = await fetch(`${url}/api/desk/events`, { headers, signal: abort.signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return {
    async next() {
      for (;;) {
        const match = /^data: (.*)\n\n/m.exec(text);
        if (match) {
          text = text.slice(match.index + match[0].length);
          return JSON.parse(match[1]);
        }
        const { value, done } = await reader.read();
        if (done) return undefined;
        text += value;
      }
    },
    close: () => abort.abort(),
  };
}
