import { PicoContainer, all, config, hidden, optional, provider, record, token } from '@picoweb/core';
import { toDot, toJSON, toMermaid } from '@picoweb/core/inspect';
import { createWebapp } from '@picoweb/core/web';
import { REQUEST } from '@picoweb/express';
import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { HOSTILE_NAMES, SECRET_SETTING, hostile, shop } from './samples.js';

const FORMATS = [toMermaid, toDot, (source) => JSON.stringify(toJSON(source))];

/** Each arrow as a line, with the scopes of its ends left out. */
function arrowsOf(source) {
  const components = toJSON(source).scopes.flatMap((scope) => scope.components);
  const nameOf = (id) => components.find((component) => component.id === id).name;
  return components.flatMap(({ name, dependencies }) =>
    dependencies.map(({ id, deferred, problem = '' }) =>
      `${name} ${deferred ? '~>' : '->'} ${nameOf(id)} ${problem}`.trim(),
    ),
  );
}

class Store {}
class Disk extends Store {}
class Cloud extends Store {}
class Backup {}

function small() {
  const container = new PicoContainer({ name: 'main' }).addComponent(Store, Disk);
  container.makeChildContainer({ name: 'jobs' }).addComponent(Backup, [provider(Store), 'clock']);
  return container;
}

describe('toJSON', () => {
  it('gives plain data, grouped by container', () => {
    const graph = toJSON(small());
    const plain = { kind: 'class', behaviors: [], settings: [], dependencies: [] };
    const dependencies = [
      { id: 'c0', deferred: true },
      { id: 's1m0', deferred: false, problem: 'PICO_NOT_FOUND' },
    ];
    expect(graph.scopes).to.eql([
      { id: 's0', name: 'main', components: [{ ...plain, id: 'c0', name: 'Store', implementation: 'Disk' }] },
      {
        id: 's1',
        name: 'jobs',
        parent: 's0',
        components: [
          { ...plain, id: 'c1', name: 'Backup', dependencies },
          { ...plain, id: 's1m0', name: 'clock', kind: 'missing' },
        ],
      },
    ]);
    expect(graph.problems.map(({ code, path }) => [code, path])).to.eql([
      ['PICO_NOT_FOUND', ['Backup', 'clock']],
    ]);
    expect(JSON.parse(JSON.stringify(graph))).to.eql(graph);
  });

  it('draws the three scopes of a webapp that has not started', () => {
    const webapp = createWebapp(shop);
    const { scopes, problems } = toJSON(webapp);
    expect(scopes.map(({ name, components }) => `${name} ${components.length}`)).to.eql([
      'application 5',
      'session 1',
      'request 2',
    ]);
    expect(scopes[0].components[1]).to.deep.include({ kind: 'factory', settings: ['db.url'] });
    expect(scopes[0].components[2].behaviors).to.eql(['pooled']);
    expect(problems).to.eql([]);
    expect(arrowsOf(webapp)).to.include.members(['db -> db.url', 'Mailer ~> Cart', 'Cart -> Catalog']);
  });

  it('follows every kind of parameter, once for each target', () => {
    const list = [all(Store), optional('nothing'), record({ disk: Disk, request: REQUEST })];
    const webapp = createWebapp({
      composeApplication: (c) => c.addComponent(Disk).addComponent(Cloud),
      composeRequest: (c) => c.addComponent(Backup, list),
    });
    expect(arrowsOf(webapp)).to.eql(['Backup -> Disk', 'Backup -> Cloud', 'Backup -> REQUEST']);
  });

  it("includes a child's ancestors, and tells apart components of one name", () => {
    const [first, second] = [token('db'), token('db')];
    const parent = new PicoContainer().addInstance(first, 1).addInstance(second, 2);
    const [above, below] = toJSON(new PicoContainer({ parent }).addComponent(Backup, [second])).scopes;
    expect(below.components[0].dependencies).to.eql([{ id: above.components[1].id, deferred: false }]);
  });

  it('marks each fault on its arrow', () => {
    const none = () => 0;
    const webapp = createWebapp({
      composeApplication(c) {
        c.addComponent(Disk)
          .addComponent(Cloud)
          .addComponent(Backup, [Store, optional('nothing')]);
        c.addFactory('egg', ['hen'], none).addFactory('hen', ['egg', Disk], none);
        c.addFactory('self', ['self'], none).addFactory('keeper', ['visit', provider('ghost')], none);
        c.addConfig('port', 'x').addFactory('server', [config('port', 'integer'), config('host')], none);
      },
      composeRequest: (c) => c.addFactory('visit', [], none),
    });
    expect(arrowsOf(webapp)).to.eql([
      'Backup -> Disk PICO_AMBIGUOUS',
      'Backup -> Cloud PICO_AMBIGUOUS',
      'egg -> hen PICO_CYCLE',
      'hen -> egg PICO_CYCLE',
      'hen -> Disk',
      'self -> self PICO_CYCLE',
      'keeper -> visit PICO_CAPTIVE',
      'keeper ~> ghost PICO_NOT_FOUND',
      'server -> port PICO_CONFIG_INVALID',
      'server -> host PICO_CONFIG_MISSING',
    ]);
    expect(toJSON(webapp).problems).to.have.length(7);
  });

  it('takes a loop through a hidden component for no fault', () => {
    const container = new PicoContainer().addComponent(Disk, [Backup]);
    container.as(hidden).addComponent(Backup, [Disk]);
    expect(arrowsOf(container)).to.eql(['Disk -> Backup', 'Backup ~> Disk']);
  });

  it('asks for an async composer to be awaited, and then draws it, faults and all', async () => {
    const webapp = createWebapp({
      composeRequest: async (c) => (await null, c.addComponent(Backup, [Disk])),
    });
    expect(() => toJSON(webapp)).to.throw(/PICO_NOT_READY.*Await webapp\.verify\(\)/s);
    await failureOf(webapp.verify());
    expect(arrowsOf(webapp)).to.eql(['Backup -> Disk PICO_NOT_FOUND']);
  });
});

describe('Every graph format', () => {
  it('builds nothing, shows no value, and leaves the webapp fit to start', async () => {
    const built = [];
    const webapp = createWebapp(shop, {
      monitor: { instantiating: ({ component }) => built.push(component) },
    });
    const before = FORMATS.map((format) => format(webapp));
    expect(before.join()).not.to.include(SECRET_SETTING);
    expect(built).to.eql([]);
    await webapp.start();
    expect(FORMATS.map((format) => format(webapp))).to.eql(before);
    await webapp.close();
  });

  it('draws a chain of 5,000', () => {
    const container = new PicoContainer();
    for (let i = 0; i < 5000; i++) container.addFactory(`n${i}`, i === 0 ? [] : [`n${i - 1}`], () => i);
    for (const format of FORMATS) expect(format(container)).to.include('n4999');
  });

  it('refuses a composer, and says what to do', () => {
    for (const format of FORMATS) expect(() => format(shop)).to.throw(/createWebapp\(composer\)/);
  });
});

describe('toMermaid', () => {
  it('gives a subgraph for each scope', () => {
    expect(toMermaid(small())).to.equal(`flowchart LR
  subgraph s0["main"]
    c0["Store<br>Disk"]
  end
  subgraph s1["jobs"]
    c1["Backup"]
    s1m0["clock<br>missing"]
  end
  c1 -.-> c0
  c1 -->|PICO_NOT_FOUND| s1m0
  linkStyle 1 stroke:red
  style s1m0 stroke:red,stroke-dasharray:4
`);
  });

  it('keeps hostile names as text', () => {
    const text = toMermaid(createWebapp(hostile));
    const labels = [...text.matchAll(/^ {4}c\d+\["((?:[\p{L}\p{N} ,._-]|#\d+;)+)<br>factory"\]$/gmu)];
    const names = labels.map(([, label]) =>
      label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code)),
    );
    expect(names.map((name) => name.replaceAll('\u2060', ''))).to.eql(HOSTILE_NAMES.map(spelt));
    expect(names.join()).not.to.match(/\$\$|fa:fa-|\\n/);
    expect(text).not.to.match(/direction\s/);
    expect(toMermaid(new PicoContainer({ name: '"]\nend' }))).to.include('s0["#34;#93;#92;#8288;nend"]');
  });
});

describe('toDot', () => {
  it('gives a cluster for each scope', () => {
    expect(toDot(small())).to.equal(`digraph picoweb {
  rankdir=LR;
  node [shape=box, style=rounded];
  subgraph cluster_s0 {
    label="main";
    c0 [label="Store\\nDisk"];
  }
  subgraph cluster_s1 {
    label="jobs";
    c1 [label="Backup"];
    s1m0 [label="clock\\nmissing", color=red, style="rounded,dashed"];
  }
  c1 -> c0 [style=dashed];
  c1 -> s1m0 [color=red, label="PICO_NOT_FOUND"];
}
`);
  });

  it('keeps hostile names as text', () => {
    const labels = toDot(createWebapp(hostile)).matchAll(
      /^ {4}c\d+ \[label="((?:[^"\\&]|\\["\\]|&amp;)+)\\nfactory"\];$/gm,
    );
    const names = [...labels].map(([, label]) => label.replace(/\\(.)/g, '$1').replaceAll('&amp;', '&'));
    expect(names).to.eql(HOSTILE_NAMES.map(spelt));
    expect(toDot(new PicoContainer({ name: '"; }' }))).to.include('label="\\"; }";');
  });
});

/** A hostile name with its control characters spelt out. */
function spelt(name) {
  return name.replaceAll('\n', '\\n').replace('\u2028 \u001b[31m \ud800', '\\u2028 \\u001b[31m \\ud800');
}
