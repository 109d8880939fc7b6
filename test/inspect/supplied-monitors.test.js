import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { PicoContainer } from '@picoweb/core';
import { compositeMonitor, consoleMonitor, diagnosticsChannelMonitor } from '@picoweb/core/inspect';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { turns } from '../support/waiting.js';
import { Car, boom, explode, recorder, stoppedClock, warnings } from './observing.js';

const component = { key: Car, component: 'Car', container: 'request', scope: 7 };
const scope = { scope: 7, label: 'GET /' };
const failure = { duration: 1.5, error: boom };
const SAMPLES = [
  ['instantiating', component, 'building Car (request)'],
  ['instantiated', { ...component, duration: 1.5 }, 'built Car (request) in 1.50 ms'],
  ['instantiationFailed', { ...component, ...failure }, 'building Car (request) failed after 1.50 ms: boom'],
  ['invoking', { ...component, method: 'go' }, 'calling Car.go (request)'],
  ['invoked', { ...component, method: 'go', duration: 2 }, 'called Car.go (request) in 2.00 ms'],
  [
    'invocationFailed',
    { ...component, method: 'go', ...failure },
    'Car.go (request) failed after 1.50 ms: boom',
  ],
  [
    'lifecycleInvocationFailed',
    { ...component, method: 'stop', ...failure },
    'Car.stop (request) failed after 1.50 ms: boom',
  ],
  ['noComponentFound', component, 'found no Car (request)'],
  ['scopeOpened', scope, 'opened GET /'],
  [
    'scopeClosed',
    { ...scope, duration: 3, failed: true, aborted: true },
    'closed GET / after 3.00 ms, failed, aborted',
  ],
  ['sessionLoaded', { ...scope, bytes: 40, duration: 1 }, 'loaded the session, 40 bytes, in 1.00 ms'],
  ['sessionSaved', { ...scope, bytes: 41, duration: 1 }, 'saved the session, 41 bytes, in 1.00 ms'],
  ['sessionLocked', { ...scope, duration: 4 }, 'locked the session in 4.00 ms'],
  ['transactionBegun', { ...component, duration: 5 }, 'began Car (request) in 5.00 ms'],
  ['transactionCommitted', { ...component, duration: 6 }, 'committed Car (request) in 6.00 ms'],
  ['transactionRolledBack', { ...component, ...failure }, 'rolled back Car (request) in 1.50 ms: boom'],
];
const tellAll = (monitor) => SAMPLES.forEach(([name, event]) => monitor[name](event));

describe('consoleMonitor', () => {
  it('writes a line for every event', () => {
    const lines = [];
    tellAll(consoleMonitor({ log: (line) => lines.push(line) }));
    expect(lines).to.eql(SAMPLES.map(([, , line]) => `picoweb #7: ${line}`));
  });

  it('writes the chosen events to the console, one line each whatever the name', () => {
    stoppedClock();
    const lines = [];
    const container = new PicoContainer({ monitor: consoleMonitor({ events: ['instantiated'] }) });
    container.addFactory('a\nb\u001b[2J', [], () => 1);
    const { log } = console;
    console.log = (line) => lines.push(line);
    try {
      container.getComponents();
    } finally {
      console.log = log;
    }
    expect(lines).to.eql(['picoweb: built a\\nb\\u001b[2J (container) in 0.00 ms']);
  });

  it('refuses an event or an option that it does not know', () => {
    expect(() => consoleMonitor({ events: ['built'] })).to.throw(/one of instantiating, .* not "built"/);
    expect(() => consoleMonitor({ events: 'invoked' })).to.throw(/must be an array/);
    expect(() => consoleMonitor({ logger: console })).to.throw(/one of log, events/);
  });
});

describe('compositeMonitor', () => {
  it('passes every event to every member, past one that throws', async () => {
    const warned = warnings();
    const [first, last] = [recorder(), recorder()];
    tellAll(compositeMonitor(first.monitor, { invoked: explode }, undefined, {}, last.monitor));
    await turns();
    for (const { of } of [first, last])
      for (const [name, event] of SAMPLES) expect(of(name)).to.eql([{ name, ...event }]);
    expect(warned).to.eql(["A monitor's invoked failed: boom"]);
  });

  it('refuses an array, and a monitor function that was not called', () => {
    expect(() => compositeMonitor([{}])).to.throw(/must be a monitor, not an array/);
    expect(() => compositeMonitor(consoleMonitor)).to.throw(/not the function consoleMonitor/);
  });
});

describe('diagnosticsChannelMonitor', () => {
  it('publishes every event on a channel of its name', () => {
    const heard = [];
    const listener = (event, channel) => heard.push([channel, event]);
    for (const [name] of SAMPLES) {
      subscribe(`picoweb:${name}`, listener);
      afterTest(() => unsubscribe(`picoweb:${name}`, listener));
    }
    tellAll(diagnosticsChannelMonitor());
    expect(heard).to.eql(SAMPLES.map(([name, event]) => [`picoweb:${name}`, event]));
  });
});
