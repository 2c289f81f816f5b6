import { readReference } from '../../tools/read-reference.js';
import { html } from '../html.js';

/** Every second piece of a text lies between backticks. */
const withCode = (text) => text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
const link = ({ id, title }) => html`<a href="#${id}">${withCode(title)}</a>`;

const table = ({ columns, rows }) => html`
  <table>
    <thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
    <tbody>
      ${rows.map((row) => html`<tr>${row.map((cell, index) => html`<td data-column="${columns[index]}">${withCode(cell)}</td>`)}</tr>`)}
    </tbody>
  </table>`;

const section = ({ id, title, description, className, base, tables }) => html`
  <section id="${id}">
    <h2>${withCode(title)}</h2>
    <p>
      ${withCode(description)} ${className ? html`Class <code>${className}</code>.` : ''}
      ${base ? html`It also has the members of ${link(base)}.` : ''}
    </p>
    ${tables.map(table)}
  </section>`;

function showReference() {
  const sections = readReference();
  const markup = html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API reference · Lumeo</title>
    <link rel="stylesheet" href="/demo.css">
    <link rel="stylesheet" href="/gallery/site.css">
    <link rel="stylesheet" href="/gallery/api.css">
    <script type="module" src="/gallery/settings.js"></script>
    <header class="bar">
      <a class="skip" href="#content">Skip to the content</a>
      <nav aria-label="Site">
        <a class="brand" href="/">Lumeo</a>
        <a href="/#elements">Elements</a>
        <a href="/#examples">Examples</a>
        <a href="/api.html" aria-current="page">API</a>
      </nav>
    </header>
    <main class="columns">
      <nav class="contents" aria-label="Elements">
        <ul>${sections.map(({ id, title }) => html`<li><a href="#${id}">${title.replace(/[`<>]/g, '')}</a></li>`)}</ul>
      </nav>
      <div id="content">
        <h1>API reference</h1>
        <p>Generated from <code>custom-elements.json</code>.</p>
        ${sections.map(section)}
      </div>
    </main>`;
  return new Response(`${markup}`, { headers: { 'content-type': 'text/html; charset=utf-8' } });
}

export default { 'GET /api.html': async () => showReference() };
