import { PicoContainer, config, provider, token } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { named, refusal } from './parts.js';

const [A, B, C] = ['A', 'B', 'C'].map((name) => named(name));

describe('verify()', () => {
  it('builds nothing', () => {
    let built = 0;
    new PicoContainer()
      .addFactory(A, [B], () => built++)
      .addFactory(B, [], () => built++)
      .verify();
    expect(built).to.equal(0);
  });

  it('throws one error with every problem in the tree, each with its path', async () => {
    const c = new PicoContainer().addComponent(A, [B]).addComponent(B, ['absent', 'absent']);
    c.addComponent('entry', C, ['x']).addComponent('x', C, ['y']).addComponent('y', C, ['x']);
    c.makeChildContainer()
      .makeChildContainer()
      .addComponent('deep', C, [config('port'), provider('nobody')]);
    const { errors, message } = await refusal('PICO_INVALID_GRAPH', () => c.verify());
    expect(errors.map(({ code, path }) => `${code} ${path.join('>')}`)).to.have.members([
      'PICO_NOT_FOUND A>B>absent',
      'PICO_CYCLE entry>x>y>x',
      'PICO_CONFIG_MISSING deep>port',
      'PICO_NOT_FOUND deep>nobody',
    ]);
    expect(message).to.include('4 problems').and.include('entry -> x -> y -> x');
  });

  it('finds a component that needs itself', async () => {
    const c = new PicoContainer().addComponent(A, [A]);
    expect((await refusal('PICO_CYCLE', () => c.getComponent(A))).path).to.eql(['A', 'A']);
  });

  it('leaves the sound part of a faulty container usable, and a path begins at what was asked for', async () => {
    const c = new PicoContainer().addComponent(A, [B]).addComponent(B, [C, 'absent']).addComponent(C);
    await refusal('PICO_INVALID_GRAPH', () => c.verify());
    expect(c.getComponent(C)).to.be.instanceOf(C);
    expect((await refusal('PICO_NOT_FOUND', () => c.getComponent(B))).path).to.eql(['B', 'absent']);
  });

  it('points out another key of the same name', async () => {
    const c = new PicoContainer().addInstance(token('db'), 1);
    expect((await refusal('PICO_NOT_FOUND', () => c.getComponent(token('db')))).message).to.include(
      'Another key is also named db',
    );
  });

  it('draws the way to a captive dependency, with the scopes and the cure', async () => {
    const [Mailer, Cart, Orders] = ['Mailer', 'Cart', 'Orders'].map((name) => named(name));
    const webapp = createWebapp({
      composeApplication: (c) => c.addComponent(Mailer, [Cart]),
      composeSession: (c) => c.addComponent(Cart),
      composeRequest: (c) => c.addComponent(Orders, [Mailer]),
    });
    const { errors } = await refusal('PICO_INVALID_GRAPH', webapp.verify());
    expect(errors.map(({ message }) => message.split('\n  '))).to.eql([
      [
        'PICO_CAPTIVE: Mailer (application) cannot depend on Cart (session).',
        'Orders (request) -> Mailer (application) -> Cart (session)',
        'Move Mailer to the session or request scope, or inject scoped(Cart).',
      ],
    ]);
  });
});
