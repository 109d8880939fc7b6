import { inspect } from 'node:util';
import { PicoContainer, config } from '@picoweb/core';
import { expect } from 'chai';

/** What `config(...parameter)` injects from a source. */
export function read(source, ...parameter) {
  return new PicoContainer()
    .addConfigSource(source)
    .addFactory('user', [config(...parameter)], (value) => value)
    .getComponent('user');
}

/** Checks all that a logger could print of an error, causes included. */
export function expectNoTrace(error, secret) {
  expect(inspect(error, { depth: null, showHidden: true })).not.to.include(secret);
}
