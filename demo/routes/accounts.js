import { setTimeout as delay } from 'node:timers/promises';
import { receipt } from '../html.js';

const TAKEN = ['admin', 'root', 'lumeo'];

/** Slow enough to see the spinner, and to submit while it turns. */
const CHECK_MS = 700;

async function showReceipt(request) {
  console.log(`Received a post to ${new URL(request.url).pathname}`);
  return receipt(await request.formData());
}

export default {
  'GET /username-free': async (_, { searchParams }) => {
    const username = searchParams.get('username') ?? '';
    await delay(CHECK_MS);
    return Response.json(
      TAKEN.includes(username.toLowerCase()) ? `${username} is taken. Choose another username.` : true,
    );
  },
  'POST /signup': showReceipt,
  'POST /contact': showReceipt,
};
