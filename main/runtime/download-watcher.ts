/**
 * Loaded ahead of Electron's own installer, with `node --require`. That installer shows no progress for 30 seconds, and
 * says only "fetch failed" of any trouble with the network. So this wraps `fetch`: progress goes to standard output,
 * and an error carries its causes in its message.
 */
const realFetch = globalThis.fetch;

function causesOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [];
  const inner = error instanceof AggregateError ? error.errors : [error.cause];
  return [error.message, ...inner.flatMap(causesOf)].filter(Boolean);
}

const explained = (url: string, error: unknown): Error => new Error(`${url}: ${causesOf(error).join(': ')}`);

/** One line that is redrawn on a terminal, or a line for each step in a log. */
function progressOf(total: number): (received: number) => void {
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);
  const { isTTY } = process.stdout;
  let shown = -1;
  return (received) => {
    const step = Math.floor((total ? received / total : received / 1e8) * (isTTY ? 100 : 10));
    if (step === shown) return;
    shown = step;
    const amount = total
      ? `${Math.floor((100 * received) / total)}% of ${megabytes(total)} MB`
      : `${megabytes(received)} MB`;
    process.stdout.write(isTTY ? `\r  ${amount}${received === total ? '\n' : ''}` : `  ${amount}\n`);
  };
}

globalThis.fetch = async (url, options) => {
  const fail = (error: unknown): Promise<never> => Promise.reject(explained(String(url), error));
  const response = await realFetch(url, options).catch(fail);
  if (!response.ok || !response.body) return response;

  const reader = response.body.getReader();
  const show = progressOf(Number(response.headers.get('content-length')));
  let received = 0;
  const counted = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await reader.read().catch(fail);
      if (done) return controller.close();
      received += value.length;
      show(received);
      controller.enqueue(value);
    },
  });
  return new Response(counted, response);
};

export {};
