import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pathMatcher } from '../../src/replies/read-reply.js';

describe('pathMatcher', () => {
  const cases = [
    [['items[0].unitPrice'], 'Order.Items[0].Unit_Price', 'items[0].unitPrice'],
    [['items-0-qty'], '/items/0/qty', 'items-0-qty'],
    [['user.email'], 'email', 'user.email'],
    [['order.items_attributes[1].qty'], 'items[1].qty', 'order.items_attributes[1].qty'],
    [['billing.city', 'shipping.city'], 'city', undefined],
    [['shipping.city'], 'billing.city', undefined],
    [['qty', 'items[0].qty'], 'items[3].qty', undefined],
    [['email', 'address.city'], 'address.email', undefined],
    [['a[1][11]', 'a[11][1]'], 'A.1.11', 'a[1][11]'],
    [['userName', 'username'], 'userName', 'userName'],
    [['straße', '名前', 'имя'], 'ИМЯ', 'имя'],
    [['constructor'], 'constructor', 'constructor'],
    [['email'], '__proto__', undefined],
  ];
  for (const [paths, name, path] of cases)
    it(`${name} among ${paths}`, () => assert.equal(pathMatcher(paths)(name), path));
});
