import { expect } from '@open-wc/testing';
import { mount } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const FIELDS = `
  <lumeo-form-field label="Words" query-name="q" required><input name="words"></lumeo-form-field>
  <lumeo-form-field label="Price"><input name="price" type="number" step="any"></lumeo-form-field>
  <lumeo-form-field label="Day"><input name="day" type="date"></lumeo-form-field>
  <lumeo-form-field label="Size"><select name="size"><option>10</option><option>20</option></select></lumeo-form-field>
  <lumeo-form-field label="Tags"><input type="checkbox" name="tags" value="a"><input type="checkbox" name="tags" value="b"></lumeo-form-field>
  <lumeo-form-field label="New"><input type="checkbox" name="isNew" checked></lumeo-form-field>
  <input type="hidden" name="token" value="ours">
  <button>Go</button><button id="post" formmethod="post">Post</button><button id="get" formmethod="get">Get</button>`;

describe('a form with from-query', () => {
  const address = location.href;
  afterEach(() => history.replaceState(null, '', address));

  function open(query, settings = 'action="URL"') {
    history.replaceState(null, '', `?${query}`);
    return mount(`<lumeo-form from-query ${settings}>${FIELDS}</lumeo-form>`);
  }

  it('fills every kind of control, by short or long name', async () => {
    for (const name of ['q', 'words']) {
      const { form } = await open(`${name}=a+b&price=1.50&day=2024-02-29&size=20&tags=b&token=2`);
      const wanted = { words: 'a b', price: 1.5, day: '2024-02-29', size: '20', tags: ['b'], isNew: false, token: '2' };
      expect([form.model, form.controller.errors]).to.eql([wanted, {}]);
    }
  });

  it('shows errors only if a value came', async () => {
    for (const query of ['', 'utm_source=mail', 'q=&price='])
      expect((await open(query)).form.controller.errors).to.eql({});
    expect((await open('utm_source=mail')).form.model.isNew).to.equal(true);
    expect((await open('price=1')).form.controller.errors).to.eql({ words: ['Words must be filled in.'] });
  });

  it('names each value that its control cannot hold, until that is edited', async () => {
    const { form, control, message } = await open('q=a&price=<b>&day=2023-02-29&size=15&tags=a&tags=z&isNew=maybe');
    expect(Object.keys(form.controller.errors)).to.eql(['price', 'day', 'size', 'tags', 'isNew']);
    expect(message('price')).to.equal('The link gave “<b>” for Price, which cannot be used. Enter a different one.');
    expect(form.model.tags).to.eql(['a']);
    await fill(control('price'), '2');
    expect(message('price')).to.equal('');
  });

  it('keeps the type that the model gave a choice', async () => {
    const { form } = await open('q=a&size=20');
    form.model = { size: 10 };
    history.replaceState(null, '', '?q=b&size=20');
    dispatchEvent(new PopStateEvent('popstate'));
    await until(() => form.model.words === 'b');
    expect(form.model.size).to.equal(20);
  });

  it('fills a field that comes later, and leaves edits alone', async () => {
    const { form, control } = await open('q=a&late=yes');
    await fill(control('words'), 'typed');
    form.insertAdjacentHTML('beforeend', '<input name="late">');
    await settled();
    expect(form.model).to.include({ words: 'typed', late: 'yes' });
  });

  it('can still be read once it has left the page', async () => {
    const { form } = await open('q=a');
    form.remove();
    expect(form.model.words).to.equal('a');
    await settled();
  });

  it('in a form that posts, changes no hidden field and no box that the link leaves out', async () => {
    const { form } = await open('q=a&token=theirs', 'SEND');
    expect(form.model).to.include({ words: 'a', token: 'ours', isNew: true });
  });

  for (const enhance of ['', 'enhance']) {
    for (const [method, button, start] of [
      ['get', 'button', 'q=a&price='],
      ['get', '#post', 'words=a&price='],
      ['post', 'button', 'words=a&price='],
      ['post', '#get', 'q=a&price='],
    ]) {
      it(`sends ${start} from ${button} in a form with method="${method}" ${enhance}`, async () => {
        const { $, form, server, heard } = await open('q=a', `SEND ${enhance}`);
        form.method = method;
        await click($(button));
        const { query, body } = await server.request();
        expect((query + body).slice(0, start.length)).to.equal(start);
        if (enhance) await until(() => heard('lumeo-submit-success').length);
        expect(location.search).to.equal(enhance && query ? `?${query}` : '?q=a');
      });
    }
  }
});
