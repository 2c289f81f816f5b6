import { parseSubmission } from 'lumeo-forms/server';
import { html, page } from '../html.js';
import { search } from '../pages/rules/search.js';

const PLANTS = [
  { name: 'Boston fern', price: 14, inStock: true },
  { name: 'Maidenhair fern', price: 9, inStock: false },
  { name: 'Rubber plant', price: 28, inStock: true },
  { name: 'Snake plant', price: 18, inStock: true },
  { name: 'Tree fern', price: 65, inStock: true },
];

/** The fields' names, by their `query-name`. */
const LONG_NAMES = new Map([
  ['q', 'words'],
  ['max', 'maxPrice'],
]);

async function results(searchParams) {
  const query = new URLSearchParams([...searchParams].map(([name, text]) => [LONG_NAMES.get(name) ?? name, text]));
  const { isValid, value } = await parseSubmission(query, search, {
    defaults: { words: '', maxPrice: null, inStock: false },
  });
  if (!isValid) return html`<p>Mend the search to see plants.</p>`;
  const rows = PLANTS.filter(({ name }) => name.toLowerCase().includes(value.words.toLowerCase()))
    .filter(({ price, inStock }) => price <= (value.maxPrice ?? Infinity) && (inStock || !value.inStock))
    .map(({ name, price }) => html`<tr><th scope="row">${name}</th><td>€${price}</td></tr>`);
  return rows.length ? html`<table>${rows}</table>` : html`<p>No plant matches.</p>`;
}

export default {
  'GET /search': async (_, { searchParams }) =>
    page(
      'Find a plant',
      html`<p>The address holds the search. Try <a href="?q=fern&amp;max=20">a shared link</a>,
          <a href="?q=f&amp;max=cheap">a broken one</a>, and Back.</p>
        <link rel="stylesheet" href="/dist/lumeo-native.css">
        <lumeo-form from-query action="/search" validator="search">
          <lumeo-form-field label="Plant name" query-name="q"><input name="words" type="search"></lumeo-form-field>
          <lumeo-form-field label="Highest price" query-name="max"><input name="maxPrice" type="number"></lumeo-form-field>
          <lumeo-form-field><lumeo-checkbox name="inStock">Only plants in stock</lumeo-checkbox></lumeo-form-field>
          <lumeo-button type="submit">Search</lumeo-button>
        </lumeo-form>
        <h2>Plants</h2>
        ${await results(searchParams)}
        <script type="module">
          import { registerValidator } from '/dist/lumeo.js';
          import { search } from '/rules/search.js';
          registerValidator('search', search);
        </script>`,
    ),
};
