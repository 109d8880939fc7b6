import { expect } from 'chai';
import { errorsIn } from './compiler.js';

const PRELUDE = `import { PicoContainer, token, transient } from '@picoweb/core';
import { inject as forExpress } from '@picoweb/express';
import { inject as forFastify } from '@picoweb/fastify';
import express from 'express';
import Fastify from 'fastify';
declare class Mailer { send(): void }
declare class Ledger { book(): void }
declare class Checkout { constructor(mailer: Mailer, ledger: Ledger); pay(): void; cancel(): void }
const c = new PicoContainer();`;

const SWAPPED = [
  ['Ledger', /^Type 'typeof Ledger' is not assignable to type 'Dep<Mailer>'/],
  ['Mailer', /^Type 'typeof Mailer' is not assignable to type 'Dep<Ledger>'/],
];
const SHORT = [['[Mailer]', /ledger: Dep<Ledger>.*Source has 1 element\(s\) but target requires 2/s]];
const NO_METHOD = [
  ["'refund'", /^Argument of type '"refund"' is not assignable .*"(pay" \| "cancel|cancel" \| "pay)"/],
];
const OTHER_COMPONENT = [
  ['(ledger: Ledger) => ledger', /'book' is missing in type 'Mailer' but required in type 'Ledger'/],
];

/** Each call, with the text that each of its errors underlines and what that error says. */
const CALLS = {
  'c.addComponent(Checkout, [Ledger, Mailer])': SWAPPED,
  'c.as(transient).addComponent(Checkout, [Ledger, Mailer])': SWAPPED,
  "c.addComponent('checkout', Checkout, [Ledger, Mailer])": SWAPPED,
  "c.addComponent(Checkout, [Mailer, token<number>('port')])": [
    ["token<number>('port')", /'Token<number>' is not assignable to type 'Dep<Ledger>'/],
  ],
  'c.addComponent(Checkout, [Mailer])': SHORT,
  "c.addComponent('checkout', Checkout, [Mailer])": SHORT,
  'c.addComponent(Checkout, [Mailer, Ledger, Checkout])': [
    ['Checkout', /^Type 'typeof Checkout' is not assignable to type 'undefined'/],
  ],
  'c.addComponent(Checkout)': [['Checkout', /Expected 2 or more, but got 0/]],
  'c.addComponent(Mailer, Ledger)': [
    ['Ledger', /'send' is missing in type 'Ledger' but required in type 'Mailer'/],
  ],
  "express().post('/', forExpress(Checkout, 'refund'))": NO_METHOD,
  "Fastify().post('/', forFastify(Checkout, 'refund'))": NO_METHOD,
  "forFastify(token<Checkout>('checkout'), 'refund', { session: 'read' })": NO_METHOD,
  'forExpress([Mailer], (ledger: Ledger) => ledger)': OTHER_COMPONENT,
  'forFastify([Mailer], (ledger: Ledger) => ledger)': OTHER_COMPONENT,
};

describe("the compiler's message", () => {
  let errors;
  before(function () {
    this.timeout(180_000);
    errors = errorsIn(['mistakes.ts'], { 'mistakes.ts': [PRELUDE, ...Object.keys(CALLS)].join(';\n') });
  });

  Object.entries(CALLS).forEach(([call, expected], i) => {
    it(`for ${call} is short, and points at the mistake`, () => {
      const found = errors.filter(({ line }) => line === PRELUDE.split('\n').length + 1 + i);
      expect(found.map(({ at }) => at)).to.eql(expected.map(([at]) => at));
      found.forEach(({ message }, n) => {
        expect(message).to.match(expected[n][1]).and.not.include('overload');
        expect(message.split('\n'), message).to.have.length.below(6);
      });
    });
  });
});
