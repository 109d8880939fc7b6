import { invalidArgument } from '../base/errors.js';
import { Literal } from '../settings/literal.js';
import { UnclearSetting } from '../settings/settings.js';
import { Malformed } from './formats/malformed.js';
import { nestedTable } from './nested-table.js';
import { matchesProfiles } from './profile-expression.js';
import { looseName } from './spelling.js';
import { type Entry, type Table, type Tree, emptyTree, isSection } from './table.js';

const ON_PROFILE = 'spring.config.activate.on-profile';
/** What Spring Boot had for it before 2.4. As a section, with `active` in it, it says nothing about its document. */
const OLD_ON_PROFILE = 'spring.profiles';
const ON_PLATFORM = 'spring.config.activate.on-cloud-platform';
const KEYS = [ON_PROFILE, OLD_ON_PROFILE, ON_PLATFORM].map(looseName);

/** The `profile` option as a list. With none in it, the profile named `default` is active, as in Spring. */
export function checkedProfiles(profile: unknown): string[] | undefined {
  if (profile === undefined) return undefined;
  const given: unknown[] = Array.isArray(profile) ? profile : [profile];
  if (!given.every((name) => typeof name === 'string'))
    throw invalidArgument('profile', 'a name or an array of names', profile);
  const names = given.flatMap((list) => list.split(',').map((name) => name.trim())).filter(Boolean);
  return names.length > 0 ? names : ['default'];
}

/** Whether a name in a .properties file is one that says when its document applies. */
export function isProfileKey(key: string): boolean {
  return /^spring/i.test(key) && KEYS.includes(looseName(key).replace(/\.\d+$/, ''));
}

export function hasProfile(document: Tree): boolean {
  return expressionOf(document) !== undefined;
}

/** Reads the documents that are for all or for one of the profiles. A later one wins, setting by setting. */
export function profileTable(documents: readonly Tree[], profiles: readonly string[]): Table {
  const tables = documents
    .filter((document) => {
      const expression = expressionOf(document);
      return expression === undefined || matchesProfiles(expression, profiles);
    })
    .map(nestedTable)
    .reverse();
  return {
    find(setting, asList) {
      let found: Entry | undefined;
      for (const table of tables) {
        const entry = table.find(setting, asList);
        if (entry !== undefined)
          found = found ? { ...found, value: overlay(entry.value, found.value) } : entry;
        if (found !== undefined && !isSection(found.value)) break;
      }
      return found;
    },
  };
}

/** Sections are merged, and anything else is replaced whole. */
function overlay(earlier: unknown, later: unknown): unknown {
  if (!isSection(earlier) || !isSection(later)) return later;
  const merged = Object.assign(emptyTree(), earlier);
  const keys = new Map(Object.keys(earlier).map((key) => [looseName(key), key]));
  for (const key in later) {
    const replaced = key in earlier ? key : (keys.get(looseName(key)) ?? key);
    merged[replaced] = overlay(earlier[replaced], later[key]);
  }
  return merged;
}

/** The profiles that a document says it is for, with commas between them. */
function expressionOf(document: Tree): string | undefined {
  const table = nestedTable(document);
  const valueOf = (key: string): unknown => {
    try {
      return table.find(key, true)?.value;
    } catch (error) {
      throw error instanceof UnclearSetting ? new Malformed(`its ${key} is unclear`, error.message) : error;
    }
  };
  if (valueOf(ON_PLATFORM) !== undefined)
    throw new Malformed(`a document has ${ON_PLATFORM}`, `Use ${ON_PROFILE} and the profile option.`);
  const expression = [valueOf(ON_PROFILE) ?? valueOf(OLD_ON_PROFILE)]
    .flat()
    .map((value) => (value instanceof Literal ? value.text : value))
    .filter((value) => typeof value === 'string')
    .join(',');
  return expression.trim() === '' ? undefined : expression;
}
