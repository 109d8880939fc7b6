// Writes the API reference to reference/, from the comments in the built packages' types.
import { fileURLToPath } from 'node:url';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { PUBLIC_ENTRIES } from './public-entries.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const typedoc = await Application.bootstrap(
  {
    name: 'picoweb',
    entryPoints: PUBLIC_ENTRIES.map(({ types }) => types.replaceAll('\\', '/')),
    tsconfig: 'tsconfig.reference.json',
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    // Many types that signatures use are left unexported on purpose, as every export is kept for good.
    validation: { notExported: false },
  },
  [new TSConfigReader()],
);

// TypeDoc would name each module after its file, and not as it is imported.
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
  const entry = PUBLIC_ENTRIES.find(({ types }) => types.replaceAll('\\', '/') === file);
  if (entry !== undefined) reflection.name = entry.specifier;
});

const project = await typedoc.convert();
if (project !== undefined) {
  typedoc.validate(project);
  await typedoc.generateDocs(project, 'reference');
}
if (project === undefined || typedoc.logger.hasErrors()) process.exitCode = 1;
