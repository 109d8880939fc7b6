import { provider } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { inspector } from '@picoweb/express';
import { expect } from 'chai';
import express from 'express';
import fc from 'fast-check';
import request from 'supertest';
import { large } from './samples.js';

async function drawingOf(composer, query = 'view=all') {
  const { body } = await request(express().use(inspector(createWebapp(composer))))
    .get(`/?${query}`)
    .expect(200);
  return body;
}

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const holds = (outer, inner) =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  outer.x + outer.width >= inner.x + inner.width &&
  outer.y + outer.height >= inner.y + inner.height;

async function expectTidy(composer) {
  const { graph, overview } = await drawingOf(composer);
  const { frames, nodes, arrows } = overview;
  const boxOf = (id) => [...frames, ...nodes].find((box) => box.id === id);
  for (const { id, components } of graph.scopes) {
    expect(
      holds({ x: -1, y: -1, width: overview.width + 2, height: overview.height + 2 }, boxOf(id)),
    ).to.equal(true);
    expect(components.filter((component) => !holds(boxOf(id), boxOf(component.id)))).to.eql([]);
  }
  for (const boxes of [frames, nodes])
    expect(boxes.filter((box, i) => boxes.slice(i + 1).some((other) => overlap(box, other)))).to.eql([]);
  expect(arrows).to.have.length(
    graph.scopes.flatMap((s) => s.components).flatMap((c) => c.dependencies).length,
  );
  expect(
    arrows.flatMap(({ points }) => points).filter(({ x, y }) => !Number.isFinite(x) || !Number.isFinite(y)),
  ).to.eql([]);
}

describe("The inspector's drawing", () => {
  it('has every component inside its scope and nothing overlapping, for any wiring, sound or not', async () => {
    const entry = fc.tuple(fc.nat(12), fc.boolean()).map(([i, late]) => (late ? provider(`n${i}`) : `n${i}`));
    const components = fc.array(fc.tuple(fc.nat(2), fc.array(entry, { maxLength: 3 })), { maxLength: 12 });
    const tidy = (list) => {
      const add = (level) => (c) =>
        list.forEach(([home, deps], i) => home === level && c.addFactory(`n${i}`, deps, () => i));
      return expectTidy({ composeApplication: add(0), composeSession: add(1), composeRequest: add(2) });
    };
    await fc.assert(fc.asyncProperty(components, tidy), { seed: 7, numRuns: 30 });
  });

  it('is as tidy with 300 components', () => expectTidy(large()));

  it('is as tidy with 900 components, which are put in plain columns', () => expectTidy(large(1, 3)));

  const chain = {
    composeApplication(c) {
      for (let i = 0; i < 300; i++) c.addFactory(`n${i}`, i === 0 ? [] : ['n0', `n${i - 1}`], () => i);
    },
  };

  it('is as tidy with a chain of 300 that all need one component', () => expectTidy(chain));

  it('shows a component that 299 others need with all of them', async () => {
    const { nodes, arrows } = await drawingOf(chain, 'view=close-up&id=c0');
    expect([nodes.length, arrows.length]).to.eql([300, 299]);
  });
});
