import { expectReadings } from './readers.js';
import { TYPED_CASES } from './typed-cases.js';

describe('text as people write it', () => {
  // What a two-digit year means depends on today.
  const RealDate = Date;
  before(() => {
    globalThis.Date = class extends RealDate {
      constructor(...given) {
        super(...(given.length ? given : ['2026-06-15T12:00']));
      }
    };
  });
  after(() => void (globalThis.Date = RealDate));

  for (const [locale, kinds] of Object.entries(TYPED_CASES)) {
    for (const [kind, values] of Object.entries(kinds)) {
      it(`gives the ${kind} that is meant in ${locale}`, () => {
        const cases = Object.entries(values).flatMap(([value, texts]) =>
          texts.split(/\s+\| /).map((text) => [text, value]),
        );
        expectReadings(kind, locale, cases);
      });
    }
  }
});
