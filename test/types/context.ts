import {
  type Composers,
  Webapp,
  type WebappComposer,
  type WebappOptions,
  type WebappState,
  createWebapp,
  entryPoint,
} from '@picoweb/core/web';
import type { PicoContainer } from '@picoweb/core';
import { pico } from '@picoweb/express';
import { type PicoSetup, pico as plugin } from '@picoweb/fastify';
import Fastify from 'fastify';

interface Stage {
  name: 'test' | 'live';
  hosts: string[];
}
class Shop {
  composeRequest(_: PicoContainer, stage: Stage): unknown {
    return stage;
  }
}
declare const typed: WebappComposer<Stage>;
declare const untyped: WebappComposer;

createWebapp(new Shop(), { context: { name: 'live', hosts: [] } });
pico([untyped, [Shop, typed]], { context: { name: 'live', hosts: [] } });
// @ts-expect-error -- hosts is missing
createWebapp(new Shop(), { context: { name: 'live' } });
// @ts-expect-error -- there is no such stage
createWebapp(Shop, { context: { name: 'demo', hosts: [] } });
// @ts-expect-error -- a number is no Stage
createWebapp(typed, { context: 1 });
// @ts-expect-error -- a composer deep in a list has its say
createWebapp([untyped, [Shop]], { context: 1 });
// @ts-expect-error -- so has one that is written in place
createWebapp({ composeRequest: (_, port: number) => port }, { context: '80' });
// @ts-expect-error -- hosts is missing
pico(new Shop(), { context: { name: 'live' } });
// @ts-expect-error -- a misspelt option is still refused
createWebapp(typed, { contxt: 1 });
// @ts-expect-error -- and so is a misspelt method
createWebapp({ composeRequest() {}, composeSesion() {} });

void Fastify().register(plugin, {
  composer: Shop,
  context: { name: 'live', hosts: [] },
} satisfies PicoSetup<Stage>);
// @ts-expect-error -- hosts is missing
void Fastify().register(plugin, { composer: Shop, context: { name: 'live' } } satisfies PicoSetup<Stage>);

// What the releases took.
declare const options: WebappOptions;
declare const unknown: unknown;
declare const perhaps: Stage | undefined;
declare const any: Composers;
declare const other: WebappComposer<{ port: number }>;
createWebapp(typed);
createWebapp(typed, options);
createWebapp(typed, { ...options, closeGrace: 1 });
createWebapp(typed, { context: unknown });
createWebapp(typed, { context: perhaps });
createWebapp(typed, { context: undefined });
createWebapp(typed, { context: { name: 'test', hosts: [], more: true } });
createWebapp([typed, other], { context: { name: 'test', hosts: [], port: 1 } });
createWebapp([typed, { composeRequest: (c, given) => c.addInstance('x', given.more) }], { context: perhaps });
createWebapp({ composeRequest: (c, given) => c.addInstance('x', given.more) }, { context: {} });
createWebapp(any, { context: 1 });
pico(typed, options);
pico(createWebapp(typed));
export const withContext = <T>(composer: WebappComposer<T>, context: T): Webapp =>
  createWebapp(composer, { context });
export const withAny = <C extends Composers>(composer: C): Webapp => createWebapp(composer, { context: 1 });
export const make: (composer: Composers, options?: WebappOptions) => Webapp = createWebapp;
export const fromParameters = (...given: Parameters<typeof pico>): unknown => pico(...given);

createWebapp({
  composeApplication: (c) =>
    c.as(entryPoint).addFactory('state', [Webapp], (webapp): WebappState => webapp.state),
});
