import { expect } from '@open-wc/testing';
import '../../src/entries/elements/flex.js';
import '../../src/entries/elements/stack.js';
import { captureConsole, mount } from '../support/form-page.js';

const FIELD = '<lumeo-form-field label="A"><lumeo-input></lumeo-input></lumeo-form-field>';
const BLOCKS = '<div style="width: 100px; height: 10px"></div><div style="width: 100px; height: 30px"></div>';

async function layOut(tag, attributes, children = BLOCKS) {
  const { $ } = await mount(`<div style="width: 300px"><lumeo-${tag} ${attributes}>${children}</lumeo-${tag}></div>`);
  const element = $(`lumeo-${tag}`);
  const boxes = () => [...element.children].map((child) => child.getBoundingClientRect());
  return { element, boxes, first: boxes()[0], second: boxes()[1] };
}

describe('stack and flex', () => {
  const warnings = captureConsole('warn');

  for (const [attributes, pixels] of [
    ['', 16],
    ['gap="0"', 0],
    ['gap="1.5"', 6],
    ['gap="2" style="--lumeo-space: 5px"', 10],
  ]) {
    it(`leave ${pixels}px between children with <${attributes}>`, async () => {
      const [stack, flex] = [await layOut('stack', attributes), await layOut('flex', attributes)];
      expect([stack.second.top - stack.first.bottom, flex.second.left - flex.first.right]).to.eql([pixels, pixels]);
    });
  }

  it('follow a gap that is set later, and report one that is not on the scale', async () => {
    const { element, boxes } = await layOut('stack', 'gap="wide"');
    expect(warnings.join()).to.include('gap="wide"');
    element.gap = 6;
    await element.updateComplete;
    expect(boxes()[1].top - boxes()[0].bottom).to.equal(24);
  });

  it('align, justify and wrap, and leave text alone', async () => {
    const { element, first, second } = await layOut('flex', 'align="center" justify="between"');
    expect([first.top - second.top, second.right - first.left]).to.eql([10, 300]);
    expect(getComputedStyle(element.firstChild).textAlign).to.equal('start');
    for (const attributes of ['wrap gap="30"', 'direction="column"']) {
      const laidOut = await layOut('flex', attributes);
      expect(laidOut.second.left).to.equal(laidOut.first.left);
    }
  });

  it("take the place of a field's own margin, but not deeper down", async () => {
    const { element } = await layOut('stack', 'gap="2"', `${FIELD}<div>${FIELD}</div>`);
    const margins = [...element.querySelectorAll('lumeo-form-field')].map(
      (field) => getComputedStyle(field.shadowRoot.querySelector('[part=base]')).marginBottom,
    );
    expect(margins).to.eql(['0px', '20px']);
  });

  it('keep what follows as far from their fields as a field does, unless another of them spaces it', async () => {
    const row = `<lumeo-flex>${FIELD}<button>Go</button></lumeo-flex>`;
    const stack = (children) => `<lumeo-stack gap="2">${children}</lumeo-stack>`;
    const next = '<div id="next">Next</div>';
    const gaps = [];
    for (const markup of [
      row + next,
      stack(FIELD) + next,
      stack(row) + next,
      stack(row + next),
      stack(FIELD + BLOCKS) + next,
    ]) {
      const { $ } = await mount(markup);
      const last = $('[style*="30px"]') ?? $('lumeo-input');
      gaps.push(Math.round($('#next').getBoundingClientRect().top - last.getBoundingClientRect().bottom));
    }
    expect(gaps).to.eql([20, 20, 20, 8, 0]);
  });

  it('share a row between fields', async () => {
    const { first, second } = await layOut('flex', '', FIELD + FIELD);
    expect([first.width, second.width]).to.eql([142, 142]);
  });
});
