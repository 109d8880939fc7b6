// Compiles files of this folder as a user's project would, and parses what they import only once.
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));
const { config } = ts.readConfigFile(join(FOLDER, 'tsconfig.json'), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, FOLDER);
const parsed = new Map();

export const FILES = fileNames;

/** The compiler's errors. `texts` gives the source of files that are not on disk. */
export function errorsIn(files, texts = {}) {
  const host = ts.createCompilerHost(options);
  const paths = files.map((file) => resolve(FOLDER, file));
  const given = new Map(files.map((file, i) => [paths[i], texts[file]]));
  host.getSourceFile = (name, how) => {
    if (!parsed.has(name))
      parsed.set(name, ts.createSourceFile(name, given.get(name) ?? ts.sys.readFile(name), how));
    return parsed.get(name);
  };
  return ts
    .getPreEmitDiagnostics(ts.createProgram(paths, options, host))
    .map(({ file, start, length, messageText }) => ({
      file: file?.fileName.slice(FOLDER.length),
      line: file && file.getLineAndCharacterOfPosition(start).line + 1,
      at: file?.text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}
