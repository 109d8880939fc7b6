import type { ObjectPattern } from 'acorn';
import { invalidArgument } from '../base/errors.js';
import { isKey } from '../base/keys.js';
import type { Autowiring } from '../contracts/autowiring.js';
import { type Dep, checkDependencies } from '../contracts/parameter.js';
import { optional, record } from '../graph/parameters.js';
import { type DeclaredParameter, type Maker, cannotWire, parametersOf } from './signature.js';
import { isMinified, nameBeforeBundling } from './renaming.js';

type Hints = Readonly<Record<string, Dep | readonly Dep[]>>;

/**
 * Takes the names of a constructor's or a factory's parameters as string keys, or those of the properties that it
 * destructures. A default value makes one optional.
 * A hint gives a parameter another key, or anything else that a dependency list takes.
 *
 * @example
 * container.addComponent(Report, byName({ db: 'replica', pageSize: config('page.size', 'integer') }));
 * container.addFactory('signup', byName(), ({ db, mailer }) => new Signup(db, mailer));
 */
export function byName(hints: Hints = {}): Autowiring {
  if (typeof hints !== 'object' || hints === null || Array.isArray(hints)) {
    throw invalidArgument('The hints of byName()', 'an object', hints);
  }
  for (const [name, hint] of Object.entries(hints)) checkDependencies(`the hint "${name}"`, [hint].flat());
  const dependenciesOf = (type: Maker): Dep[] =>
    new NameMatcher(type, new Map(Object.entries(hints))).dependencies();
  return { dependenciesOf, dependenciesOfFactory: dependenciesOf };
}

/** Matches the parameters of one class or factory with keys. */
class NameMatcher {
  readonly #names = new Set<string>();

  constructor(
    private readonly type: Maker,
    private readonly hints: ReadonlyMap<string, Hints[string]>,
  ) {}

  dependencies(): Dep[] {
    const list = parametersOf(this.type).flatMap((parameter, i) => this.#fill(parameter, i + 1));
    const stray = [...this.hints.keys()].find((name) => !this.#names.has(name));
    if (stray === undefined) return list;
    throw cannotWire(
      this.type,
      `there is a hint for "${stray}", and no parameter of that name`,
      `Correct the hint. It takes ${[...this.#names].join(', ') || 'nothing'}.`,
    );
  }

  #fill(parameter: DeclaredParameter, position: number): readonly Dep[] {
    const { pattern } = parameter;
    if (pattern.type === 'Identifier') {
      this.#checkNotRenamed(parameter, pattern.name);
      return [this.#named(pattern.name, parameter.optional)];
    }
    if (pattern.type === 'ObjectPattern') return [this.#destructured(pattern, parameter.optional, position)];
    if (pattern.type !== 'RestElement' || pattern.argument.type !== 'Identifier')
      throw this.#nameless(position);
    this.#names.add(pattern.argument.name);
    return [this.hints.get(pattern.argument.name) ?? []].flat();
  }

  #named(name: string, isOptional: boolean): Dep {
    this.#names.add(name);
    const hint = this.hints.get(name) ?? name;
    if (Array.isArray(hint)) {
      throw cannotWire(this.type, `the hint for "${name}" is a list`, 'Only a rest parameter takes one.');
    }
    return isOptional && isKey(hint) ? optional(hint as string) : (hint as Dep);
  }

  #destructured({ properties }: ObjectPattern, isOptional: boolean, position: number): Dep {
    const entries = properties.map((property): [string, Dep] => {
      if (property.type !== 'Property' || property.computed) throw this.#nameless(position);
      const { key, value } = property;
      const name = key.type === 'Literal' ? String(key.value) : (key as { name: string }).name;
      return [name, this.#named(name, isOptional || value.type === 'AssignmentPattern')];
    });
    return record(Object.fromEntries(entries));
  }

  #checkNotRenamed({ of, optional: isOptional }: DeclaredParameter, name: string): void {
    if (isMinified(of)) {
      throw cannotWire(
        this.type,
        `it looks minified, so a parameter's name such as "${name}" is no longer the one that was written`,
        'Write its dependency list, or take one destructured object, whose names survive, or do not minify identifiers.',
      );
    }
    // A required parameter that was renamed is not found. This one would keep its default without a word.
    const stem = isOptional && !this.hints.has(name) ? nameBeforeBundling(of, name) : undefined;
    if (stem === undefined) return;
    throw cannotWire(
      this.type,
      `a bundler seems to have renamed its parameter "${stem}" to "${name}"`,
      `Write its dependency list, or say which key is meant, as in byName({ ${name}: '${stem}' }).`,
    );
  }

  #nameless(position: number): Error {
    return cannotWire(
      this.type,
      `parameter ${position} is an array pattern, or has a computed or a rest property, so it has no name to go by`,
      'Give it a plain name, or write the dependency list.',
    );
  }
}
