import { inspect } from 'node:util';
import { PicoContainer, config } from '@picoweb/core';
import { fromFile } from '@picoweb/core/config';
import { expect } from 'chai';
import { scratch } from '../support/scratch.js';
import { turns } from '../support/waiting.js';

/** The source for a file with that name and content. */
export function file(name, content, options) {
  return fromFile(scratch({ [name]: content })(name), options);
}

/** The warnings that `work` gives. They are kept from the terminal. */
export async function warningsOf(work) {
  const warnings = [];
  const listeners = process.listeners('warning');
  await turns(1);
  process.removeAllListeners('warning').on('warning', (warning) => warnings.push(warning));
  try {
    work();
    await turns(1);
  } finally {
    process.removeAllListeners('warning');
    for (const listener of listeners) process.on('warning', listener);
  }
  return warnings;
}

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
