// Code that reads a released type back, or implements one by hand. It compiled at f8e3e49, and must go on compiling.
import { PicoContainer, type ComponentMonitor, type MonitorEvents } from '@picoweb/core';
import { type FileOptions, fromFile } from '@picoweb/core/config';
import {
  type Composers,
  type RequestScope,
  type SessionCoordinator,
  type SessionOptions,
  type SessionStore,
  type WebappComposer,
  type WebappContainers,
  type WebappOptions,
  createWebapp,
  type currentScope,
} from '@picoweb/core/web';
import { pico } from '@picoweb/express';
import { type PicoOptions, pico as plugin } from '@picoweb/fastify';
import type { Request } from 'express';
import Fastify, { type FastifyPluginAsync, type FastifyRequest } from 'fastify';

declare const session: SessionOptions;
declare const options: WebappOptions;
declare const forPlugin: PicoOptions;
declare const file: FileOptions;
declare const composers: Composers;

// Options are read back, and still passed on.
export const stores: (SessionStore | undefined)[] = [
  session.store,
  options.session?.store,
  forPlugin.session?.store,
];
export const coordinators: (SessionCoordinator | undefined)[] = [
  session.coordinator,
  options.session?.coordinator,
  forPlugin.session?.coordinator,
];
export const expands: boolean | undefined = file.expand;
fromFile('a.yaml', file);
createWebapp(composers, { ...options, session });
pico(composers, options);
void Fastify().register(plugin, forPlugin);
void Fastify().register<PicoOptions>(plugin, () => forPlugin);
export const asPlugin: FastifyPluginAsync<PicoOptions> = plugin;

// A list of composers is flat.
type One = WebappComposer | (new () => WebappComposer);
export const flat: One[] = [composers].flat();
export const flatForPlugin: (One | ReturnType<typeof createWebapp>)[] = [forPlugin.composer].flat();

// There are three containers.
const c = new PicoContainer();
const containers: WebappContainers = { application: c, session: c, request: c };
options.override?.(containers);
forPlugin.override?.(containers);
createWebapp(composers, { override: (given: WebappContainers) => given.request });
export const ofWebapp: WebappContainers = createWebapp(composers).containers;

// A scope that is cast goes wherever one of picoweb's does.
const fake = { id: 1 } as RequestScope;
export const requests: [Partial<Request>, Partial<FastifyRequest>] = [{ pico: fake }, { pico: fake }];
export const found: ReturnType<typeof currentScope> = fake;

// A monitor is called by hand.
declare const monitor: ComponentMonitor;
const opened: MonitorEvents['scopeOpened'] = { scope: 1, label: undefined };
monitor.scopeOpened?.(opened);
monitor.scopeClosed?.({ ...opened, duration: 1, failed: false, aborted: false });
