import { build } from './build.js';

const TOKENS = {
  markup: /(?<name>(?<=<\/?)[\w-]+)|(?<text>"[^"\n]*"|'[^'\n]*')/g,
  json: /(?<name>"(?:\\.|[^"\\])*"(?=:))|(?<text>"(?:\\.|[^"\\])*")/g,
};

/** The source as text nodes, with its names and strings in spans. */
export function highlight(source, language) {
  const nodes = [];
  let end = 0;
  for (const { 0: token, index, groups } of source.matchAll(TOKENS[language])) {
    nodes.push(source.slice(end, index), build('span', { class: groups.name ? 'name' : 'text' }, token));
    end = index + token.length;
  }
  return [...nodes, source.slice(end)];
}
