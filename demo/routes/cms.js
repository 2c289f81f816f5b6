// A page that a widget's author does not control: one big form, a careless theme and a strict policy.
import { readFile } from 'node:fs/promises';
import { html } from '../html.js';
import { STRICT_POLICY } from '../strict-policy.js';

async function showHost() {
  const widget = html([await readFile(new URL('../pages/cms/widget.html', import.meta.url), 'utf8')]);
  const markup = html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>A widget on someone else's page · Lumeo</title>
    <link rel="stylesheet" href="/cms/theme.css">
    <main><form action="/receipt" method="post">
      <nav><a href="/">Lumeo</a></nav>
      <h1>Someone else's page</h1>
      <p>This page is one big form, with a careless theme and a strict Content Security Policy. The same snippet is
        pasted three times. The server refuses taken@example.com.</p>
      <p><label>Search <input name="search"></label> <button id="search">Go</button></p>
      <section id="plain"><h2>In the page</h2>${widget}</section>
      <section>
        <h2>In another component</h2>
        <div id="component"><template shadowrootmode="open">${widget}</template></div>
      </section>
      <section>
        <h2>In a dialog</h2>
        <p><button id="open" type="button" command="show-modal" commandfor="offer">Open</button></p>
        <dialog id="offer" aria-label="Newsletter" closedby="any">${widget}</dialog>
      </section>
    </form></main>`;
  return new Response(`${markup}`, {
    headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': STRICT_POLICY },
  });
}

async function subscribe(request) {
  const isTaken = (await request.formData()).get('email') === 'taken@example.com';
  return isTaken
    ? Response.json({ errors: { email: ['That address is subscribed already.'] } }, { status: 422 })
    : new Response(null, { status: 204 });
}

export default { 'GET /cms.html': showHost, 'POST /newsletter': subscribe };
