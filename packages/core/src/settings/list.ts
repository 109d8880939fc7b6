/** One item and the comma after it: in double quotes, in single quotes, or bare. */
const ITEM = /\s*(?:("[^"\\]*(?:\\.[^"\\]*)*")\s*|'([^']*)'\s*|([^\s,"'[\]{}][^,"[\]{}]*))(?:,|$)/y;

/** The items of `a, b` or of `["a", "b"]`. Gives `undefined` for brackets that are broken or hold more than single values. */
export function splitList(written: string): string[] | undefined {
  const text = written.trim();
  // One bare item in brackets keeps them, unless it is a number: [::1] is an address, and [a-z] a pattern.
  const isBracketed =
    text.startsWith('[') && text.endsWith(']') && /^\[\s*(["'\]]|-?[\d.]+\s*\]$)|,/.test(text);
  const items = isBracketed ? itemsOf(text.slice(1, -1).trim()) : undefined;
  if (items !== undefined || /^\[[\s[{]*["'\u201c\u2018]|^\[\s*\[[\d\s,]*\][\s,]*[[\]]/.test(text))
    return items;
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

function itemsOf(text: string): string[] | undefined {
  if (/^[\u201c\u2018]/.test(text)) return undefined;
  const items: string[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length;) {
    const [found, double, single, bare] = ITEM.exec(text) ?? [];
    if (found === undefined) return undefined;
    items.push(double === undefined ? (single ?? bare!.trimEnd()) : (JSON.parse(double) as string));
  }
  return items;
}
