// Components that write down what happens to them, and the places in which a behaviour must work.
import { PicoContainer, PicoError } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf } from '../support/waiting.js';

/** A class of this name that keeps its arguments in `deps`. */
export function named(name, Base = Object) {
  return {
    [name]: class extends Base {
      constructor(...deps) {
        super();
        this.deps = deps;
      }
    },
  }[name];
}

export class Journal {
  #lines = [];

  note(line) {
    this.#lines.push(line);
  }

  /** What has happened since the last call. */
  take() {
    return this.#lines.splice(0).join(', ');
  }

  /** A class with all four hooks. Each notes itself, and then runs the one of its name in `hooks`. */
  part(name, hooks = {}) {
    const Part = named(name);
    const journal = this;
    for (const phase of ['start', 'stop', 'fail', 'dispose']) {
      if (hooks[phase] === false) continue;
      Part.prototype[phase] = function (...args) {
        journal.note(`${phase} ${name}`);
        return hooks[phase]?.apply(this, args);
      };
    }
    return Part;
  }
}

export function throwing(error) {
  return () => {
    throw error;
  };
}

/** The PicoError that `work` fails with, which must have this code. */
export async function refusal(code, work) {
  const error = await failureOf(work);
  expect(error, error?.stack).to.be.instanceOf(PicoError);
  expect(error.code, error.message).to.equal(code);
  return error;
}

export async function startedWebapp(composer, options) {
  const webapp = createWebapp(composer, options);
  afterTest(() => webapp.close());
  await webapp.start();
  return webapp;
}

async function openedScope(composer) {
  const scope = (await startedWebapp(composer)).openScope();
  afterTest(() => scope.close());
  return scope;
}

/** Each `open(compose)` gives something started, in which the composed components can be looked up. */
export const PLACES = [
  {
    name: 'a plain container',
    async open(compose) {
      const container = new PicoContainer();
      compose(container);
      afterTest(() => container.dispose());
      await container.start();
      return container;
    },
  },
  { name: 'the application scope', open: (compose) => openedScope({ composeApplication: compose }) },
  { name: 'a request scope', open: (compose) => openedScope({ composeRequest: compose }) },
];
