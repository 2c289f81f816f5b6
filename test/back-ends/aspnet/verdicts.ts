// Razor renders the rules, the browser gives Lumeo's verdict on a value, and model binding gives .NET's on what is posted.
import { CULTURES, VALUES } from './values.js';

/** Runs in the page. Each round gives every field its next value. */
async function tryValues(values) {
  const form = document.querySelector('lumeo-form');
  const controls = [...form.querySelectorAll('[name^="Rules."]:not([type=hidden])')];
  const rounds = Math.max(...Object.values(values).map(({ length }) => length));
  const verdicts = [];
  for (let round = 0; round < rounds; round++) {
    const tried = [];
    for (const control of controls) {
      const [field, kind] = /(?<=\.)([A-Z][a-z]+)\w*/.exec(control.name);
      const value = values[kind]?.[round];
      const fits = control.type !== 'number' || /^(-?\d*\.?\d+(e[+-]?\d+)?)?$/i.test(value);
      if (value === undefined || !fits) continue;
      control[control.type === 'checkbox' ? 'checked' : 'value'] = value;
      tried.push({ field, value, name: control.name });
    }
    await form.validate();
    const { errors } = form.controller;
    const refused = await (await fetch('', { method: 'POST', body: new FormData(form.form) })).json();
    for (const { field, value, name } of tried) {
      verdicts.push({ field, value, lumeo: !errors[name], dotnet: !refused.includes(name) });
    }
  }
  return verdicts;
}

/** Gives `{ culture, field, value, lumeo, dotnet }` for each try, with `true` for a value that is accepted. */
export async function gatherVerdicts(page, origin) {
  const verdicts = [];
  for (const culture of CULTURES) {
    await page.goto(`${origin}/Checks/Rules?culture=${culture}`);
    await page.evaluate(() => customElements.whenDefined('lumeo-form').then(() => {}));
    const values = culture === CULTURES[0] ? VALUES : { Number: VALUES.Number };
    for (const verdict of await page.evaluate(tryValues, values)) verdicts.push({ culture, ...verdict });
  }
  return verdicts;
}
