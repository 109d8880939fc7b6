/** The words of a name, in lower case: `db.maxConnections`, `DB_MAX_CONNECTIONS` and `db-max-connections` agree. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '.')
    .toLowerCase()
    .split(/[\s._-]+/);
}

export function variableOf(setting: string): string {
  return wordsOf(setting).join('_').toUpperCase();
}
