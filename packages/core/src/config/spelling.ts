/** The words of a name, in lower case: `db.maxConnections`, `DB_MAX_CONNECTIONS` and `db-max-connections` agree. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '.')
    .toLowerCase()
    .split(/[\s._-]+/);
}

/** The environment variable for a setting: `DB_MAX_IDLE` for `db.maxIdle`. */
export function variableOf(setting: string): string {
  return wordsOf(setting).join('_').toUpperCase();
}

/** A name cut at its dots and before its brackets: `hosts[0].name` has the parts `hosts`, `[0]` and `name`. */
export function partsOf(name: string): string[] {
  return name.split(/\.|(?=\[)/);
}

/**
 * What all spellings of a name have in common: `Hosts[0].max-idle` and `hosts.0.maxIdle` give `hosts.0.maxidle`.
 * A dash or underscore with no letter beside it stays, or `-1` would be `1`.
 */
export function looseName(name: string): string {
  return partsOf(name)
    .join('.')
    .toLowerCase()
    .replace(/[[\]]|(?<=\p{L})[-_]|[-_](?=\p{L})/gu, '');
}
