import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deleteAt, getAt, setAt } from '../../src/model/access.js';
import { clone, isBlank, isEqual } from '../../src/model/compare.js';
import { isWithin, lineage, toPath } from '../../src/model/path.js';

describe('paths', () => {
  it('gives every spelling of a name the same path', () => {
    for (const name of ['items[0].qty', 'items.0.qty', 'items[0][qty]']) assert.equal(toPath(name), 'items[0].qty');
    assert.equal(toPath('address[street]'), 'address.street');
    assert.equal(toPath('tags[]'), 'tags');
    assert.equal(toPath('codes[007]'), 'codes.007');
    assert.equal(toPath('ctl00$Main$Straße'), 'ctl00$Main$Straße');
  });

  it('knows what contains what', () => {
    assert.deepEqual(lineage('items[1].qty'), ['items[1].qty', 'items[1]', 'items']);
    assert.ok(isWithin('items[1].qty', 'items[1]') && isWithin('items', 'items') && isWithin('items', ''));
    assert.ok(!isWithin('itemsTotal', 'items') && !isWithin('items[10]', 'items[1]'));
  });
});

describe('reading and writing', () => {
  it('makes objects and lists on the way', () => {
    const model = {};
    setAt(model, 'items[0].size.width', 3);
    assert.deepEqual(model, { items: [{ size: { width: 3 } }] });
    assert.equal(getAt(model, 'items.0.size.width'), 3);
    assert.equal(getAt(model, 'items[4].size'), undefined);
  });

  it('never reaches a prototype, and lets a field be called constructor', () => {
    const model = {};
    assert.equal(getAt(model, 'constructor'), undefined);
    assert.throws(() => setAt(model, '__proto__.admin', true), /"__proto__" is reserved/);
    setAt(model, 'constructor.prototype.admin', true);
    assert.equal({}.admin, undefined);
    assert.equal(getAt(model, 'constructor.prototype.admin'), true);
  });

  it('refuses a path past a limit by name', () => {
    assert.throws(() => setAt({}, 'a.'.repeat(33), 1), /path depth limit of 32/);
  });

  it('takes an index past the limit for an object’s key, in whatever order the rows come', () => {
    for (const big of ['10001', '1734567890123', '17345678901234567890']) {
      for (const keys of [
        ['0', big],
        [big, '0'],
      ]) {
        const model = {};
        for (const key of keys) setAt(model, `items[${key}][qty]`, key);
        assert.deepEqual(model, { items: { 0: { qty: '0' }, [big]: { qty: big } } });
      }
    }
  });

  it('shortens a list only from its end', () => {
    const model = { tags: ['a', 'b', 'c'] };
    deleteAt(model, 'tags[1]');
    assert.equal(model.tags[2], 'c');
    deleteAt(model, 'tags[2]');
    assert.deepEqual(model, { tags: ['a'] });
  });
});

describe('copying and comparing', () => {
  it('keeps classes, cycles and files', () => {
    class Person {}
    const person = Object.assign(new Person(), { photo: new File([], 'a.png'), tags: ['a'] });
    person.self = person;
    const copy = clone(person);
    assert.ok(copy instanceof Person && copy.self === copy && copy.photo === person.photo && copy.tags !== person.tags);
    assert.ok(isEqual(copy, person));
    copy.tags.push('b');
    assert.ok(!isEqual(copy, person));
  });

  it('compares cycles of different lengths', () => {
    const alone = { name: 'a' };
    alone.next = alone;
    const pair = { name: 'a', next: { name: 'a' } };
    pair.next.next = pair;
    assert.ok(isEqual(alone, pair) && isEqual(pair, alone));
    pair.next.name = 'b';
    assert.ok(!isEqual(alone, pair) && !isEqual(pair, alone));
  });

  it('copies an object that stands at two paths into two', () => {
    const blank = { city: '' };
    const copy = clone({ billing: blank, shipping: blank, rows: Array(2).fill({ qty: 1 }) });
    setAt(copy, 'billing.city', 'Leeds');
    setAt(copy, 'rows[1].qty', 5);
    assert.deepEqual(copy, { billing: { city: 'Leeds' }, shipping: { city: '' }, rows: [{ qty: 1 }, { qty: 5 }] });
  });

  it('copies records that all link to each other once each', () => {
    const people = Array.from({ length: 30 }, () => ({}));
    for (const person of people) person.friends = [...people];
    const copy = clone(people);
    assert.ok(copy[0] !== people[0] && copy[0].friends[29] === copy[29]);
  });

  it('tells apart values that only look alike', () => {
    assert.ok(!isEqual([], {}) && !isEqual({ a: undefined }, { b: undefined }) && !isEqual('1', 1));
    assert.ok(!isEqual(new File([], 'a'), new File([], 'b')));
    assert.ok(isEqual(new Date(5), new Date(5)) && isEqual(NaN, NaN));
  });

  it('counts spaces as blank, but not 0 or false', () => {
    assert.deepEqual([' ', [], null, 0, false].map(isBlank), [true, true, true, false, false]);
  });
});
