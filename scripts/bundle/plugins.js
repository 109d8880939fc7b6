// Rollup plugins that keep the bundle close to the source, in how it reads and in how it behaves.
import { relative, sep } from 'node:path';

/** @typedef {import('rollup').Plugin} Plugin */

/**
 * Heads each of our modules with its source path, for whoever follows a stack trace, and keeps its code whole.
 * @param {string} built The folder of tsc's output.
 * @returns {Plugin}
 */
export function sourceHeadings(built) {
  return {
    name: 'source-headings',
    transform(code, id) {
      if (!id.startsWith(built + sep)) return null;
      const source = relative(built, id).replaceAll(sep, '/').replace(/js$/, 'ts');
      // Rollup drops a comment that stands before an import, along with the import.
      const headed = code.replace(/^(import .*\n)*/, `$&\n// src/${source}\n\n`);
      return { code: headed, moduleSideEffects: 'no-treeshake' };
    },
  };
}

/**
 * Lets Rollup read a `.cts` source, which has one `export =`. Its calls of `require` pass into the bundle as they are.
 * @returns {Plugin}
 */
export function commonJsSources() {
  return {
    name: 'commonjs-sources',
    transform: (code, id) =>
      id.endsWith('.cjs') ? code.replace('module.exports =', 'export default') : null,
  };
}

/**
 * Leaves `import(path)` as it is where the path is known only at run time: a user's script may be an ES module.
 * @returns {Plugin}
 */
export function importsOfUserModules() {
  return {
    name: 'imports-of-user-modules',
    renderDynamicImport: ({ targetModuleId }) =>
      targetModuleId === null ? { left: 'import(', right: ')' } : null,
  };
}

/**
 * In an app that esbuild has bundled as an ES module, `require` throws for Node's own modules. It is tried first all
 * the same, since Jest gives its own `node:module`, and the user's mocks, only through `require`.
 * @returns {Plugin}
 */
export function builtInsWithoutRequire() {
  return {
    name: 'built-ins-without-require',
    renderChunk: (code) =>
      code.replace(
        /^(const [\w$]+ = )require\(('node:[\w/]+')\);$/gm,
        '$1(() => { try { return require($2); } catch { return process.getBuiltinModule($2); } })();',
      ),
  };
}

/**
 * Where two modules each have a function `check`, Rollup calls one `check$1`. This gives it its name back, for stack
 * traces and error messages. Rollup does so itself for classes.
 * @returns {Plugin}
 */
export function namesAsWritten() {
  return {
    name: 'names-as-written',
    renderChunk(code) {
      const renamed = this.parse(code).body.flatMap(functionsDeclaredBy);
      const repairs = renamed.flatMap((name) => {
        const written = /^(.+)\$\w+$/.exec(name)?.[1];
        return written ? `\nObject.defineProperty(${name}, 'name', { value: '${written}' });` : [];
      });
      return code + repairs.join('');
    },
  };
}

/**
 * @param {import('rollup').ProgramNode['body'][number]} statement
 * @returns {string[]}
 */
function functionsDeclaredBy(statement) {
  if (statement.type === 'FunctionDeclaration') return [statement.id.name];
  if (statement.type !== 'VariableDeclaration') return [];
  return statement.declarations.flatMap(({ id, init }) =>
    id.type === 'Identifier' && init?.type.endsWith('FunctionExpression') ? id.name : [],
  );
}
