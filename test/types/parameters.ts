import { PicoContainer, all, config, constant, optional, provider, record, scoped } from '@picoweb/core';
import { Cart, Clock, DB, type Database, Mailer, PORT, SmtpMailer, needing } from './components.js';

const c = new PicoContainer();

c.addComponent(needing<number>(), [constant(1)]);
c.addComponent(needing<'read' | 'write'>(), [constant('read')]);
// @ts-expect-error a string for a number
c.addComponent(needing<number>(), [constant('1')]);
// @ts-expect-error none of the union
c.addComponent(needing<'read' | 'write'>(), [constant('append')]);

c.addComponent(needing<Clock | undefined>(), [optional(Clock)]);
c.addComponent(needing<Clock | undefined>(), [optional('clock')]);
// @ts-expect-error the parameter does not take undefined
c.addComponent(needing<Clock>(), [optional(Clock)]);
// @ts-expect-error nor under a string key
c.addComponent(needing<Clock>(), [optional('clock')]);
// @ts-expect-error another component
c.addComponent(needing<Clock | undefined>(), [optional(DB)]);

c.addComponent(needing<readonly Mailer[]>(), [all(SmtpMailer)]);
// @ts-expect-error an array for one
c.addComponent(needing<Mailer>(), [all(Mailer)]);
// @ts-expect-error not every Mailer is an SmtpMailer
c.addComponent(needing<SmtpMailer[]>(), [all(Mailer)]);

const Service = needing<{ db: Database; port: number; clock?: Clock }>();
c.addComponent(Service, [record({ db: DB, port: config('port', 'integer') })]);
c.addComponent(Service, [record({ db: 'unchecked', port: PORT, clock: optional(Clock) })]);
// @ts-expect-error an entry is missing
c.addComponent(Service, [record({ db: DB })]);
// @ts-expect-error an entry of another type
c.addComponent(Service, [record({ db: Clock, port: PORT })]);
// @ts-expect-error a setting that is not converted
c.addComponent(Service, [record({ db: DB, port: config('port') })]);

c.addComponent(needing<string>(), [config('host')]);
c.addComponent(needing<number>(), [config('port', 'integer', { default: 80 })]);
c.addComponent(needing<string[]>(), [config('hosts', 'list')]);
c.addComponent(needing<Date>(), [config('since', (text) => new Date(text))]);
c.addComponent(needing<boolean | undefined>(), [config('debug', 'boolean', { default: undefined })]);
// @ts-expect-error a setting is a string unless a type is given
c.addComponent(needing<number>(), [config('port')]);
// @ts-expect-error another type
c.addComponent(needing<number>(), [config('port', 'boolean')]);
// @ts-expect-error a default of another type
c.addComponent(needing<number>(), [config('port', 'integer', { default: '80' })]);
// @ts-expect-error a converter to another type
c.addComponent(needing<number>(), [config('since', (text) => new Date(text))]);
// @ts-expect-error no such type
config('port', 'int');

c.addComponent(needing<() => Cart>(), [provider(Cart)]);
c.addComponent(needing<() => Cart>(), [provider('cart')]);
c.addComponent(needing<Cart>(), [scoped(Cart)]);
// @ts-expect-error a function for the component
c.addComponent(needing<Cart>(), [provider(Cart)]);
// @ts-expect-error the component for a function
c.addComponent(needing<() => Cart>(), [Cart]);
// @ts-expect-error a provider of another component
c.addComponent(needing<() => Cart>(), [provider(Clock)]);
// @ts-expect-error a stand-in for another component
c.addComponent(needing<Cart>(), [scoped(Clock)]);
// @ts-expect-error nothing can stand in for a number
scoped(PORT);
