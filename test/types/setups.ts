// What is taken and given beyond the released types.
import { token } from '@picoweb/core';
import { type FileSetup, fromFile } from '@picoweb/core/config';
import {
  type AllContainers,
  type NestedComposers,
  type SessionCoordinator,
  type SessionSetup,
  type SessionStore,
  type WebappComposer,
  type WebappSetup,
  createWebapp,
} from '@picoweb/core/web';
import { pico } from '@picoweb/express';
import { type PicoSetup, pico as plugin } from '@picoweb/fastify';
import Fastify from 'fastify';
import { typeOf } from './exactly.js';

declare const composer: WebappComposer;
const nested: NestedComposers = [composer, [[composer]]];
const store = token<SessionStore>('store');
const session: SessionSetup = { store, coordinator: token<SessionCoordinator | undefined>('coordinator') };
const setup: WebappSetup = { session, override: ({ tenant }) => tenant };

const webapp = createWebapp(nested, setup);
pico(nested, { session: { store }, override: ({ tenant }) => tenant });
void Fastify().register(plugin, { ...setup, composer: nested } satisfies PicoSetup);
void Fastify().register(plugin, {
  composer: [[composer]],
  session: { store },
  override: ({ tenant }) => tenant,
});
// @ts-expect-error -- that key is of no store
createWebapp(composer, { session: { store: token<number>('port') } });
// @ts-expect-error -- there is no such option
createWebapp(composer, { session: { stor: store } });

fromFile('a.yaml', { expand: 'container' } satisfies FileSetup);
// @ts-expect-error -- there is no such way to expand
fromFile('a.yaml', { expand: 'file' });

typeOf(webapp.containers).is<AllContainers>();
