import { until } from './waiting.js';

/** A reply is `{ status, headers, body }`, `{ status, json }`, or `{ drop: true }` to cut the connection. */
function toWire({ status = 200, headers = {}, body, json, drop }) {
  if (json === undefined) return { status, headers, body, drop };
  return { status, headers: { 'content-type': 'application/json', ...headers }, body: JSON.stringify(json) };
}

/**
 * A URL on the real loopback server. With a standing reply it answers every request at once.
 * Without one, each request stays open until the test calls its `answer`.
 */
export async function endpoint(standingReply?) {
  const id = crypto.randomUUID();
  const control = async (order?) =>
    (await fetch(`/endpoint-control/${id}`, order && { method: 'POST', body: JSON.stringify(order) })).json();

  const describe = (request, index) => {
    const bytes = Uint8Array.from(atob(request.body), (character) => character.charCodeAt(0));
    return {
      ...request,
      body: new TextDecoder().decode(bytes),
      query: new URL(request.url, location.href).search.slice(1),
      formData: () => new Response(bytes, { headers: { 'content-type': request.headers['content-type'] } }).formData(),
      answer: (reply) => control({ index, reply: toWire(reply) }),
    };
  };
  const requests = async () => (await control()).map(describe);
  const alwaysAnswer = (reply) => control({ reply: toWire(reply) });

  if (standingReply) await alwaysAnswer(standingReply);
  return {
    url: `/endpoint/${id}`,
    alwaysAnswer,
    /** The requests so far. */
    requests,
    /** Waits for the request with this index. */
    request: (index = 0) => until(async () => (await requests())[index]),
  };
}
