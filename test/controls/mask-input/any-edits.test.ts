import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseMask } from '../../../src/controls/mask-input/mask.js';
import { bareText, joinCells } from '../../../src/controls/mask-input/masked-text.js';
import { readEdit } from '../../../src/controls/mask-input/read-edit.js';
import { readText } from '../../../src/controls/mask-input/read-text.js';
import { fuzzing } from '../../support/fuzzing.js';

const masks = fc.constantFrom('000-000', '(00) 00.00', '+1 (000) 000', '00-1-00', '\\01 000 x', '1100');
const digits = fc.array(fc.constantFrom('0', '1', '2'), { maxLength: 8 }).map((list) => list.join(''));

describe('any digits under a mask', () => {
  it('come back as they were given, whatever digits the mask has', () => {
    fc.assert(
      fc.property(masks, digits, (source, text) => {
        const mask = parseMask(source);
        const given = text.slice(0, mask.filter(({ slot }) => slot).length);
        expect(bareText(readText(mask, given))).to.equal(given);
      }),
      fuzzing(300),
    );
  });

  it('are deleted one for each Backspace from the end, until the box is empty', () => {
    fc.assert(
      fc.property(masks, digits, (source, text) => {
        const mask = parseMask(source);
        let left = text.slice(0, mask.filter(({ slot }) => slot).length);
        let masked = readText(mask, left);
        while (left) {
          const shorter = joinCells(masked.cells).slice(0, -1);
          masked = readEdit(mask, masked, { text: shorter, caret: shorter.length, inputType: 'deleteContentBackward' });
          left = left.slice(0, -1);
          expect(bareText(masked)).to.equal(left);
        }
        expect(masked.cells).to.eql([]);
      }),
      fuzzing(300),
    );
  });

  it('take a digit after any of them as a plain input would', () => {
    fc.assert(
      fc.property(masks, digits, fc.nat(), fc.constantFrom('0', '1'), (source, text, place, digit) => {
        const mask = parseMask(source);
        const given = text.slice(0, mask.filter(({ slot }) => slot).length - 1);
        const before = readText(mask, given);
        const count = place % (given.length + 1);
        const ends = [0, ...before.cells.flatMap(({ kind }, at) => (kind === 'entered' ? [at + 1] : []))];
        const [shown, at] = [joinCells(before.cells), ends[count]];
        const edit = { text: shown.slice(0, at) + digit + shown.slice(at), caret: at + 1, inputType: 'insertText' };
        const after = readEdit(mask, before, { ...edit, selection: [at, at] });
        expect(bareText(after)).to.equal(given.slice(0, count) + digit + given.slice(count));
      }),
      fuzzing(300),
    );
  });
});
