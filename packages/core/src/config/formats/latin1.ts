// Any bytes are valid Latin-1, so only the shape of the text can tell it from another code page. Western words have
// their accented letters among ASCII ones. Chinese, Japanese, Korean, Cyrillic and Greek ones are runs of high bytes.
// The patterns here are matched against the bytes, one character for each.

/** Bytes that windows-1252 leaves unassigned, and two kana in Shift JIS. */
const NEVER_WESTERN = /[\x81\x8D\x8F\x90\x9D]|(?:\x82[\x9F-\xF1]|\x83[\x40-\x96]){2}/;
/** A high byte alone beside an ASCII letter, as in Müller. */
const ACCENTED_WORD = /(?<=[a-z])[\x80-\xFF](?![\x80-\xFF])|(?<![\x80-\xFF])[\x80-\xFF](?=[a-z])/i;
/** Pairs that are a common Chinese character in GBK, and that Western text has too: ÄÖ, Öö, Çà, Æð, É», ±½. */
const WESTERN_PAIR = /^([ÄÅÆÖ][ÄÅÆÖØÜßäåæöøü]|Ç[Àà]|[ÁÆÓ]ð|[ÀÉ]»|[¡-¿×]{2})$/;

/** Whether the bytes of a .properties file that is not UTF-8 are Latin-1. */
export function judgeLatin1(bytes: Buffer): 'yes' | 'no' | 'unsure' {
  const text = bytes.toString('latin1');
  const isPartlyUtf8 = /[\x80-\uFFFC]/.test(bytes.toString());
  if (isPartlyUtf8 || /[\xC0-\xFF]{4}/.test(text)) return 'no';

  // A comment that is misread does no harm.
  const settings = text.replace(/(?<!\\\r?\n)^[ \t\f]*[#!].*/gm, '');
  if (NEVER_WESTERN.test(settings)) return 'no';
  if (ACCENTED_WORD.test(settings)) return 'yes';

  let verdict: 'yes' | 'unsure' = 'yes';
  for (const { 0: run, index } of settings.matchAll(/[\x80-\xFF]{2,}/g)) {
    if (new Set(run).size === 1 && !/^[À-Ö]{2}$/.test(run)) continue;
    const isInWord = /[a-z]/i.test(settings.charAt(index - 1) + settings.charAt(index + run.length));
    if (isInWord && run.length < 4) continue;
    if (isDoubleByte(run) && !WESTERN_PAIR.test(run)) return 'no';
    verdict = 'unsure';
  }
  return verdict;
}

/** Whether a run is whole characters of GBK, Big5 or EUC, and has one from the rows that everyday text uses. */
function isDoubleByte(run: string): boolean {
  if (run.length % 2 === 1 || /[\x80-\xA0\xFF]/.test(run)) return false;
  const common = run.length === 2 ? /[\xB0-\xD7]/ : /[\xA4-\xAA\xB0-\xD7]/;
  return [...run].some((byte, i) => i % 2 === 0 && common.test(byte));
}
