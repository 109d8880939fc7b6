import ts from 'typescript';

/** Compiles one TypeScript module that imports only from picoweb's packages, and loads it. */
export function compiled(source, options = {}) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, ...options };
  const code = ts
    .transpileModule(source, { compilerOptions })
    .outputText.replaceAll(/'(@picoweb\/[^']+)'/g, (_, name) => JSON.stringify(import.meta.resolve(name)));
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
