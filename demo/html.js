const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

class Markup extends String {}

const toMarkup = (value) =>
  value instanceof Markup ? value : `${value ?? ''}`.replace(/[&<>"']/g, (character) => ESCAPES[character]);

/** A template tag that escapes every value but the results of other `html` templates. */
export function html(strings, ...values) {
  return new Markup(String.raw({ raw: strings }, ...values.map((value) => [value].flat().map(toMarkup).join(''))));
}

export function page(title, content, status = 200) {
  const markup = html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · Lumeo</title>
    <link rel="stylesheet" href="/demo.css">
    <main>
      <nav><a href="/">Lumeo</a></nav>
      <h1>${title}</h1>
      ${content}
    </main>`;
  return new Response(`${markup}`, { status, headers: { 'content-type': 'text/html; charset=utf-8' } });
}

/** The page that shows what a form posted. */
export function receipt(entries) {
  const show = (name, value) =>
    value instanceof File
      ? `${value.name} (${value.size} bytes)`
      : /password/i.test(name)
        ? '•'.repeat(value.length)
        : value;
  const rows = [...entries].map(
    ([name, value]) => html`<tr><th scope="row">${name}</th><td>${show(name, value)}</td></tr>`,
  );
  return page('Received', html`<p>The server got this:</p><table>${rows}</table>`);
}
