import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Dependencies } from '../../src/expressions/dependencies.js';
import { toPattern } from '../../src/expressions/scope.js';
import { fuzzing } from '../support/fuzzing.js';
import { compileFor } from './evaluate.js';

const FORM = { guests: [{ price: 0, qty: 0, share: 0 }] };
const node = (name, text, row) => ({ name, writes: [name], reads: compileFor(text, FORM, row).reads });
const namesOf = (nodes) => Array.from(nodes, ({ name }) => name);

describe('the reads of an expression', () => {
  for (const [text, row, paths] of [
    ['sum(guests, price * qty * rate)', '', ['guests.length', 'guests.*.price', 'guests.*.qty', 'rate']],
    ['count(guests)', '', ['guests.length']],
    ['sum(extras)', '', ['extras']],
    ['price / total', 'guests[2]', ['guests.2.price', 'total']],
  ]) {
    it(`are precise for ${text}`, () => {
      assert.deepEqual(
        node('x', text, row).reads.map(({ steps }) => steps.join('.')),
        paths,
      );
    });
  }

  it('have a pattern without indexes', () => assert.equal(toPattern('a[2].b[0].c'), 'a.*.b.*.c'));
});

describe('dependencies', () => {
  const total = node('total', 'sum(guests, price)');
  const shares = [0, 1].map((index) => node(`guests[${index}].share`, 'price / total', `guests[${index}]`));
  const graph = new Dependencies([...shares, total]);

  it('see no cycle in a row that reads a total of its own list', () => {
    assert.deepEqual(namesOf(graph.order), ['total', 'guests[0].share', 'guests[1].share']);
  });

  it('give the readers of a path, of what is above it and of what is under it', () => {
    const readers = (path) => namesOf(graph.readersOf(path)).sort();
    assert.deepEqual(readers('guests[1].price'), ['guests[1].share', 'total']);
    assert.deepEqual(readers('guests[1].qty'), []);
    assert.deepEqual(readers('total.x'), ['guests[0].share', 'guests[1].share']);
    for (const path of ['', 'guests', 'guests.*.price']) assert.equal(readers(path).length, 3, path);
  });

  it('order a chain of 10,000, and find a cycle as long', () => {
    const chain = Array.from({ length: 10_000 }, (_, index) => node(`f${index}`, `f${index + 1}`));
    assert.deepEqual(namesOf(new Dependencies(chain).order), namesOf(chain).reverse());
    assert.equal(new Dependencies([...chain, node('f10000', 'f0')]).cycles.size, 10_001);
  });

  it('agree with a plain search on which nodes of any graph are in a cycle, and order the rest', () => {
    const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 2 }), { minLength: 8, maxLength: 8 });
    const property = fc.property(graphs, (sources) => {
      const nodes = sources.map((list, index) => node(`f${index}`, ['0', ...list.map((each) => `f${each}`)].join('+')));
      const reaches = (from, to) => {
        const reached = new Set(sources[from]);
        for (const each of reached) for (const source of sources[each]) reached.add(source);
        return reached.has(to);
      };
      const { order, cycles } = new Dependencies(nodes);
      nodes.forEach((each, index) => {
        assert.equal(cycles.has(each), reaches(index, index));
        assert.equal(order.includes(each), !cycles.has(each));
        if (cycles.has(each)) assert.ok(reaches(Number(cycles.get(each).steps[0].slice(1)), index));
        else for (const source of sources[index]) assert.ok(order.indexOf(nodes[source]) < order.indexOf(each));
      });
    });
    fc.assert(property, fuzzing(500));
  });
});
