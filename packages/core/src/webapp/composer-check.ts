import { type Class, sourceOf } from '../base/keys.js';
import { isWithinEdits } from '../base/spelling.js';
import { warnOnce } from '../base/warnings.js';
import { METHODS, type WebappComposer } from './composer.js';
import { OPTIONS, type WebappSetup } from './options.js';

/** Warns of members that seem meant for picoweb and that nothing reads: a misspelt method, or an option. */
export function warnOfUnreadMembers(composer: WebappComposer, options: WebappSetup): void {
  const members = membersOf(composer);
  // A class's constructor has the source of the whole class, which defines every member.
  const functions = members.filter(([name, value]) => typeof value === 'function' && name !== 'constructor');
  const isUsed = (name: string): boolean =>
    functions.some(([other, code]) => other !== name && uses(code as Class, name)) ||
    members.some(([other, type]) => other === 'constructor' && readsFromThis(type, name));

  for (const [name, value] of members) {
    const meant = typeof value === 'function' ? methodMeantBy(name) : undefined;
    if (meant !== undefined && !isUsed(name)) {
      const summary = `A composer has a method ${name}, which is never called.`;
      warnOnce('PICO_COMPOSER_METHOD', summary, `Rename it to ${meant}.`);
    }
    const isMisplaced =
      OPTIONS.includes(name) && value !== undefined && Reflect.get(options, name) === undefined;
    if (isMisplaced && !isUsed(name)) {
      warnOnce(
        'PICO_COMPOSER_OPTION',
        `The option ${name} is on a composer, where it has no effect.`,
        `Pass it beside the composer: pico(composer, { ${name} }), or in Fastify register(pico, { composer, ${name} }).`,
      );
    }
  }
}

/** Its own and inherited members. For an accessor that is the getter, which is not called. */
function membersOf(composer: object): [name: string, value: unknown][] {
  const members: [string, unknown][] = [];
  for (let next: object | null = composer; next !== null; next = Reflect.getPrototypeOf(next)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(next)))
      members.push([name, Reflect.get(descriptor, 'get') ?? descriptor.value]);
  }
  return members;
}

function uses(code: Class, name: string): boolean {
  // Neither a composer method's parameter `context`, nor `req.session`, is a member of the composer.
  const pattern =
    name === 'context'
      ? /\.context\b|\bcontext\b[^{}]*\}\s*=/
      : new RegExp(`(?<!\\breq(uest)?\\.)\\b${name}\\b`);
  return pattern.test(sourceOf(code));
}

/** Finds a use in a constructor or a #private method, which the members do not show. */
function readsFromThis(type: unknown, name: string): boolean {
  const read = new RegExp(`\\bthis\\.${name}\\b(?!\\s*=[^=])`);
  return typeof type === 'function' && read.test(sourceOf(type as Class));
}

/** The composer method that a name is a slip for, such as `composeRequests`, `ComposeSession` or `composeApp`. */
function methodMeantBy(name: string): string | undefined {
  if (!/^\w+$/.test(name) || METHODS.some(([method]) => method === name)) return undefined;
  const given = name.toLowerCase().replaceAll('_', '');
  return METHODS.find(([, scope]) => {
    const right = `compose${scope}`;
    const isShortened = given.length >= 'composeApp'.length && right.startsWith(given);
    return isShortened || given === `${right}scope` || isWithinEdits(given, right, 2);
  })?.[0];
}
