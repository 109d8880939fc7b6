// Lists each public export, member and option that has no comment for an editor to show, and fails if there is one.
import { relative } from 'node:path';
import ts from 'typescript';
import { PUBLIC_ENTRIES } from '../../scripts/public-entries.js';
import { ROOT } from '../support/manual.js';

const program = ts.createProgram(
  PUBLIC_ENTRIES.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: ['node'] },
);
const checker = program.getTypeChecker();
const seen = new Set();
const missing = [];

/** The source file of a symbol that is ours and public. */
function sourceOf(symbol) {
  const [declaration] = symbol.declarations ?? [];
  if (declaration === undefined || (declaration.name && ts.isPrivateIdentifier(declaration.name)))
    return undefined;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    return undefined;
  const path = relative(ROOT, declaration.getSourceFile().fileName).replaceAll('\\', '/');
  return path.startsWith('packages/') ? path.replace('dist/types', 'src').replace('.d.ts', '.ts') : undefined;
}

function check(symbol, name) {
  const source = sourceOf(symbol);
  if (source === undefined || seen.has(symbol.declarations[0])) return;
  seen.add(symbol.declarations[0]);
  // A member that is keyed by a symbol and exists only for the compiler is never offered by an editor.
  const isBrand = symbol.name.startsWith('__@') && !(symbol.flags & ts.SymbolFlags.Method);
  if (!isBrand && symbol.getDocumentationComment(checker).length === 0) missing.push(`${source}: ${name}`);

  if (symbol.flags & ts.SymbolFlags.Type) checkMembers(checker.getDeclaredTypeOfSymbol(symbol), `${name}.`);
  if (symbol.flags & ts.SymbolFlags.Value) checkOptions(checker.getTypeOfSymbol(symbol), name);
}

function checkMembers(type, prefix) {
  for (const member of checker.getPropertiesOfType(checker.getNonNullableType(type)))
    check(member, prefix + checker.symbolToString(member));
}

/** Options count whether or not their type is exported. */
function checkOptions(type, name) {
  for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
    for (const parameter of signature.parameters.filter(({ name }) => /options$/i.test(name)))
      checkMembers(checker.getTypeOfSymbol(parameter), `${name}, option `);
  }
}

for (const { types } of PUBLIC_ENTRIES) {
  for (const exported of checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(types)),
  ))
    check(
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported,
      exported.name,
    );
}

if (missing.length > 0) {
  console.error(`These have no doc comment:\n${missing.sort().join('\n')}`);
  process.exitCode = 1;
}
