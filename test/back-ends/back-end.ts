// An example app of demo/back-ends, run by its own `start` script, behind a relay that notes each post.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { deferred } from '../support/waiting.js';

const HOST = '127.0.0.1';
/** An app may have to be compiled first. */
const START_MS = 180_000;

async function listen(server) {
  await once(server.listen(0, HOST), 'listening');
  return server.address().port;
}

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}

async function answers(port) {
  try {
    const response = await fetch(`http://${HOST}:${port}/orders/new`);
    await response.arrayBuffer();
    return true;
  } catch {
    return false;
  }
}

/** Passes requests and replies on unchanged. Only here can a test see the bytes of a post that has a file. */
function createRelay(port, app) {
  return createServer(async (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    try {
      const body = await buffer(incoming);
      if (method === 'POST') app.posts.push({ path, type: headers['content-type'], body: body.toString('latin1') });
      const [reply] = await once(
        request({ host: HOST, port, method, path, headers, agent: false }).end(body),
        'response',
      );
      const content = await buffer(reply);
      if (method === 'POST') await app.heldReplies?.promise;
      outgoing.writeHead(reply.statusCode, reply.rawHeaders).end(content);
    } catch {
      outgoing.destroy();
    }
  });
}

/** Starts demo/back-ends/FOLDER. If its program is missing, this throws with what the script has printed. */
export async function startBackEnd(folder, env = {}) {
  const port = await freePort();
  const dataDir = mkdtempSync(join(tmpdir(), `lumeo-${folder}-`));
  const child = spawn(`demo/back-ends/${folder}/start`, {
    env: { ...process.env, ...env, PORT: `${port}`, DATA_DIR: dataDir },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let hasEnded = false;
  const ended = once(child, 'exit')
    .catch((error) => (app.output += error))
    .then(() => (hasEnded = true));
  const app = {
    origin: '',
    output: '',
    posts: [],
    heldReplies: undefined,
    /** Keeps back the replies to posts, until the function that it gives is called. */
    holdReplies: () => (app.heldReplies = deferred()).resolve,
    async stop() {
      relay.close().closeAllConnections();
      child.kill('SIGKILL');
      await ended;
      // A compiler that the script has left running would keep the pipes, and so this process, open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (app.output += text));
  const relay = createRelay(port, app);
  app.origin = `http://${HOST}:${await listen(relay)}`;

  const deadline = Date.now() + START_MS;
  while (!(await answers(port))) {
    if (hasEnded || Date.now() > deadline) {
      await app.stop();
      throw new Error(`demo/back-ends/${folder}/start did not start. It printed:\n${app.output}`);
    }
    await pause(100);
  }
  return app;
}
