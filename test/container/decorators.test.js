import { PicoContainer, hidden, lifecycle } from '@picoweb/core';
import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { compiled } from './compiled.js';
import { Journal, refusal, startedWebapp } from './parts.js';

const IMPORTS = "import { failMethod, startMethod, stopMethod } from '@picoweb/core';";

const LINKS = `${IMPORTS}
export class Link {
  constructor(protected journal: { note(line: string): void }) {}
  @startMethod async open() { await null; this.journal.note('open'); }
  @stopMethod close() { this.journal.note('close'); }
  @failMethod drop(error: Error) { this.journal.note('drop ' + error.message); }
  start() { this.journal.note('unmarked start'); }
}
export class SecureLink extends Link {
  @startMethod greet() { this.journal.note('greet'); }
  @stopMethod part() { this.journal.note('part'); }
  close() { this.journal.note('close securely'); }
}
export class QuickLink {
  constructor(private journal: { note(line: string): void }) {}
  @startMethod open() { this.journal.note('open'); }
}`;

async function run(Type, ...behaviors) {
  const journal = new Journal();
  const c = new PicoContainer().addInstance('journal', journal);
  c.as(...behaviors).addComponent(Type, ['journal']);
  await c.start();
  await c.dispose();
  return journal.take();
}

for (const [style, experimentalDecorators] of [
  ['standard', false],
  ['legacy', true],
]) {
  describe(`${style} decorators, compiled by TypeScript`, () => {
    let links;
    before(async () => (links = await compiled(LINKS, { experimentalDecorators })));

    it('mark the hooks, in place of the usual names', async () => {
      expect(await run(links.Link)).to.equal('open, close');
    });

    it('are inherited: a superclass starts first and stops last, and an override is called', async () => {
      expect(await run(links.SecureLink)).to.equal('open, greet, part, close securely');
      expect(await run(links.Link)).to.equal('open, close');
    });

    it('give way to lifecycle()', async () => {
      expect(await run(links.Link, lifecycle({ start: 'start' }))).to.equal('unmarked start, close');
      expect(await run(links.Link, lifecycle(false))).to.equal('');
    });

    it('have start() build a hidden component', async () => {
      expect(await run(links.QuickLink, hidden)).to.equal('open');
    });

    it('work by key, and in a request scope', async () => {
      const journal = new Journal();
      const webapp = await startedWebapp({
        composeApplication: (c) =>
          c.addInstance('journal', journal).addComponent('shared', links.Link, ['journal']),
        composeRequest: (c) => c.addComponent('own', links.Link, ['journal']),
      });
      await webapp.containers.application.fail('shared', new Error('by key'));
      await webapp.runInScope((scope) => scope.resolve('own'));
      await failureOf(
        webapp.runInScope((scope) => scope.resolve('own').then(() => Promise.reject(new Error('by a job')))),
      );
      expect(journal.take()).to.equal('open, drop by key, open, close, open, drop by a job');
    });

    it('refuse what is no instance method', async () => {
      for (const member of ['static open() {}', 'open = () => {};', 'get open() { return 1; }']) {
        const source = `${IMPORTS} class Wrong { @startMethod ${member} }`;
        await refusal('PICO_INVALID_ARGUMENT', compiled(source, { experimentalDecorators }));
      }
    });
  });
}

describe('a standard decorator', () => {
  it("marks a #private method, apart from its superclass's of the same name", async () => {
    const { Sub } = await compiled(`${IMPORTS}
      class Base { constructor(public journal) {} @startMethod #open() { this.journal.note('base'); } }
      export class Sub extends Base { @startMethod #open() { this.journal.note('sub'); } }`);
    expect(await run(Sub)).to.equal('base, sub');
  });
});
