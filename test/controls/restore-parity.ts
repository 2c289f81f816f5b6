import { expect, fixture } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { entryScript } from '../support/entry-script.js';
import { painted, settled, until } from '../support/waiting.js';
import { valuesOfX } from './stage.js';

/** What Back restores. A frame is never kept in the page cache, so its document is parsed anew. */
export function restoreCases({ test, tag, markup, sends, edit, script: ownScript }) {
  test('gets its value back after leaving the page and going Back', async () => {
    const serve = (body) =>
      endpoint({
        headers: { 'content-type': 'text/html', 'cache-control': 'max-age=60' },
        body: `<!doctype html>${body}`,
      });
    const tags = new Set([tag, ...(markup().match(/(?<=<)lumeo-(checkbox|switch)(?= )/g) ?? [])]);
    const script = ownScript ?? entryScript(...[...tags].map((each) => each.replace('lumeo-', 'elements/')));
    const page = await serve(`${script}<form>${markup()}</form>`);
    const away = await serve('<p id="away"></p>');
    const frame = await fixture(`<iframe src="${page.url}" width="600" height="400"></iframe>`);
    const loaded = async (css) => {
      const found = await until(
        () => frame.contentDocument.readyState === 'complete' && frame.contentDocument.querySelector(css),
      );
      await painted();
      await settled();
      return found;
    };

    // The frame's corner is the window's, so that a click lands where the control says it is.
    frame.style.cssText = 'position: fixed; inset: 0; border: 0';
    const control = await loaded('[name=x]');
    frame.contentWindow.focus();
    await edit(control);
    const values = () => valuesOfX(frame.contentDocument.forms[0]);
    await until(() => `${values()}` === `${sends.edited}`);
    control.blur();
    await painted();
    frame.contentWindow.location.assign(away.url);
    await loaded('#away');
    frame.contentWindow.history.back();
    await loaded('form');
    await until(() => `${values()}` !== `${sends.empty}`);
    expect(values()).to.eql(sends.edited);
  });
}
