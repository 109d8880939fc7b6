import { isUtf8 } from 'node:buffer';
import { warnOnce } from '../../base/warnings.js';
import { judgeLatin1 } from './latin1.js';
import { Malformed, lineAt } from './malformed.js';

const MARKS = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const ADVICE =
  "Save it as UTF-8, or name its encoding, as in { encoding: 'windows-1252' } or { encoding: 'gbk' }.";

/** A file's text, with `\n` for every line ending. A byte-order mark wins over the `given` encoding. */
export function decode(path: string, bytes: Buffer, given: string | undefined, mayBeLatin1: boolean): string {
  const head = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  if (marked === 'utf-32') throw new Malformed('it is UTF-32', 'Save it as UTF-8.');
  const text = decodeAs(marked ?? given ?? guess(path, bytes, mayBeLatin1), bytes)
    .replace(/\r\n?/g, '\n')
    // A file made with `cat a b` has the byte-order mark of each.
    .replace(/^\uFEFF+/gm, '');
  const nul = text.indexOf('\0');
  if (nul >= 0) throw new Malformed('it is not text, or mixes encodings', ADVICE, lineAt(text, nul));
  return text;
}

function guess(path: string, bytes: Buffer, mayBeLatin1: boolean): string {
  // Every format begins with an ASCII character, of which UTF-16 leaves one byte zero.
  if (bytes[0] === 0) return 'utf-16be';
  if (bytes[1] === 0) return 'utf-16le';
  if (!mayBeLatin1 || isUtf8(bytes)) return 'utf-8';
  const verdict = judgeLatin1(bytes);
  if (verdict === 'unsure') {
    const summary = `${path} is not UTF-8. It is read as Latin-1, but a short value in it may be in another alphabet.`;
    warnOnce('PICO_CONFIG_ENCODING', summary, ADVICE);
  }
  // Decoding as UTF-8 then fails, and finds the line for the message.
  return verdict === 'no' ? 'utf-8' : 'windows-1252';
}

function decodeAs(encoding: string, bytes: Buffer): string {
  const read = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, { fatal });
    // Unless it streams, Node 20 decodes windows-1252 as ISO 8859-1, and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  try {
    return read(true);
  } catch {
    const damaged = read(false);
    const line = lineAt(damaged, damaged.indexOf('\uFFFD'));
    throw new Malformed(`it is not valid ${encoding.toUpperCase()}`, ADVICE, line);
  }
}
