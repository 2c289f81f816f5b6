// The server half of endpoint.ts. A request to /endpoint/ID stays open until the test answers it.
import { buffer } from 'node:stream/consumers';

export function endpointMiddleware() {
  const endpoints = new Map();

  async function receive(context, endpoint) {
    const body = (await buffer(context.req)).toString('base64');
    const request = { method: context.method, url: context.url, headers: context.headers, body, aborted: false };
    context.res.on('close', () => (request.aborted = !context.res.writableEnded));
    endpoint.requests.push(request);
    const reply = endpoint.standing ?? (await new Promise((resolve) => (request.answer = resolve)));
    context.respond = false;
    if (reply.drop) context.req.socket.destroy();
    else context.res.writeHead(reply.status, { 'cache-control': 'no-store', ...reply.headers }).end(reply.body);
  }

  async function control(context, endpoint) {
    if (context.method === 'POST') {
      const { index, reply } = JSON.parse(await buffer(context.req));
      if (index === undefined) endpoint.standing = reply;
      else endpoint.requests[index].answer(reply);
    }
    context.set('cache-control', 'no-store');
    context.body = endpoint.requests;
  }

  return (context, next) => {
    const [, area, id] = context.path.split('/');
    if (area !== 'endpoint' && area !== 'endpoint-control') return next();
    if (!endpoints.has(id)) endpoints.set(id, { requests: [] });
    return (area === 'endpoint' ? receive : control)(context, endpoints.get(id));
  };
}
