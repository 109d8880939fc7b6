/** Each chunk holds what its entries need at once, less what an earlier chunk holds. */
const CHUNKS = { container: ['index'], webapp: ['web', 'host'] };

/**
 * Keeps all that a web app loads at start in two files. Left alone, Rollup makes one for each set of entries that
 * share a module. It still does so for the rest, which few apps load.
 * @param {Record<string, string>} entries
 * @returns {import('rollup').GetManualChunk | undefined}
 */
export function chunkNamer(entries) {
  if (Object.keys(entries).length === 1) return undefined;
  /** @type {Map<string, string>} */
  const chunks = new Map();
  return (id, { getModuleInfo }) => {
    /** @type {(importer: string, chunk: string) => void} */
    const claimImports = (importer, chunk) => {
      for (const imported of getModuleInfo(importer)?.importedIds ?? []) {
        if (chunks.has(imported)) continue;
        chunks.set(imported, chunk);
        claimImports(imported, chunk);
      }
    };
    if (chunks.size === 0) {
      for (const [chunk, names] of Object.entries(CHUNKS))
        for (const name of names) claimImports(entries[name] ?? name, chunk);
    }
    return chunks.get(id);
  };
}
