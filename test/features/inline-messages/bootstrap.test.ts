import { expect } from '@open-wc/testing';
import { visibleText } from '../../support/form-page.js';
import { fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { useStyles, wrap } from './inline-page.js';

const settings = 'inline-messages="bootstrap"';

/** Each kind of control, as Bootstrap's docs say that a server should mark it. */
const MARKED = {
  text: '<input class="form-control is-invalid" name="a"><div class="invalid-feedback">No.</div>',
  select: '<select class="form-select is-invalid" name="b"><option>1</select><div class="invalid-feedback">No.</div>',
  check: `<div class="form-check"><input class="form-check-input is-invalid" type="checkbox" name="c" id="c">
    <label class="form-check-label" for="c">C</label><div class="invalid-feedback">No.</div></div>`,
  group: `<div class="input-group has-validation"><input class="form-control is-invalid" name="d">
    <span class="input-group-text">cm</span><div class="invalid-feedback">No.</div></div>`,
  floating: `<div class="form-floating"><input class="form-control is-invalid" name="e" id="e" placeholder="">
    <label for="e">E</label><div class="invalid-feedback">No.</div></div>`,
};
const ALL_MARKED = Object.values(MARKED).join('');

function looksIn(root) {
  const { top, left } = root.getBoundingClientRect();
  return [...root.querySelectorAll('[class]')].map((element) => {
    const box = element.getBoundingClientRect();
    const { color, borderColor, borderRadius } = getComputedStyle(element);
    const place = [box.top - top, box.left - left, box.width, box.height].map(Math.round);
    return [element.classList[0], ...place, color, borderColor, borderRadius].join();
  });
}

describe('inline-messages="bootstrap"', () => {
  useStyles('bootstrap/dist/css/bootstrap.css');

  it('looks exactly as Bootstrap’s own markup for errors does', async () => {
    const unmarked = ALL_MARKED.replace(/ is-invalid| has-validation|<div class="invalid-feedback">No.<\/div>/g, '');
    const theirs = ALL_MARKED.replace(/\b(id|for)="/g, '$&their-');
    const still = '<style>* { transition: none !important }</style>';
    const page = await wrap(unmarked, { settings, before: `${still}<div id="theirs">${theirs}</div>` });
    await page.form.controller.setServerErrors({
      errors: Object.fromEntries([...'abcde'].map((key) => [key, ['No.']])),
    });
    await settled();
    expect(looksIn(page.$('form'))).to.eql(looksIn(page.$('#theirs')));
  });

  it('takes over the errors that a server marked, and clears each on an edit', async () => {
    const page = await wrap(ALL_MARKED, { settings });
    expect(Object.keys(page.form.controller.errors)).to.eql([...'abcde']);
    expect(page.timesShown('No.')).to.equal(5);
    await fill(page.control('d'), '1');
    await until(() => page.timesShown('No.') === 4);
    expect([page.control('d').className, page.$('.input-group').className]).to.eql([
      'form-control',
      'input-group has-validation',
    ]);
  });

  for (const own of [settings, 'inline-messages']) {
    it(`shows the page’s own feedback for a rule, and a server’s words in its place, with ${own}`, async () => {
      const page = await wrap(
        `<label for="zip">Zip</label><input class="form-control" id="zip" name="zip" required>
        <div class="invalid-feedback">Enter a <a href="#zips">zip code</a>.</div>
        <label for="town">Town</label><input class="form-control" id="town" name="town">
        <div class="invalid-feedback">Enter a town.</div>`,
        { settings: own },
      );
      const feedback = page.$('.invalid-feedback');
      const before = feedback.innerHTML;
      expect(page.form.controller.errors).to.eql({});
      await page.send();
      expect(visibleText(page.page)).to.equal('Zip Enter a zip code . Town Send');
      expect(page.form.controller.errors).to.eql({ zip: ['Enter a zip code.'] });

      await fill(page.control('zip'), '1');
      await page.form.controller.setServerErrors({ errors: { zip: ['Too far.'] } });
      await until(() => visibleText(feedback) === 'Too far.');
      await fill(page.control('zip'), '2');
      await until(() => !feedback.checkVisibility());
      expect(feedback.innerHTML).to.equal(before);
    });
  }

  it('brings a refused control and its label out from under a fixed bar', async () => {
    const space = '<div style="height: 3000px"></div>';
    const page = await wrap(
      `${space}<label for="a">A</label><input class="form-control" id="a" name="a" required>${space}`,
      {
        settings,
        before: '<nav class="fixed-top" style="height: 56px"></nav>',
      },
    );
    await page.send();
    expect(document.activeElement).to.equal(page.control('a'));
    expect(page.$('label').getBoundingClientRect().top).to.be.within(56, innerHeight);
  });

  it('leaves no empty link in a server’s message that it has replaced', async () => {
    const page = await wrap(
      `<input class="form-control is-invalid" name="a" required value="x">
      <div class="invalid-feedback">That is taken. <a href="/login">Sign in</a></div>`,
      { settings },
    );
    expect(page.$('a').checkVisibility()).to.equal(true);
    await fill(page.control('a'), '');
    await page.send();
    expect([visibleText(page.slotOf('a')), page.$('a').checkVisibility()]).to.eql(['A must be filled in.', false]);
  });

  it('does not say "Looks good" beside an error', async () => {
    const page = await wrap(
      '<input class="form-control is-valid" name="a" required value="x"><div class="valid-feedback">Looks good</div>',
      { settings },
    );
    expect(page.timesShown('Looks good')).to.equal(1);
    await fill(page.control('a'), '');
    await page.send();
    expect(page.timesShown('Looks good')).to.equal(0);
  });
});
