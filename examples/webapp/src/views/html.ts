import escapeHtml from 'escape-html';

/** Markup that is safe to send. */
export class Html {
  constructor(readonly text: string) {}
}

type Part = Html | Html[] | string | number;

/** A template whose values are escaped, unless they are markup themselves. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(String.raw({ raw: strings }, ...parts.map(toText)));
}

function toText(part: Part): string {
  if (Array.isArray(part)) return part.map(toText).join('');
  return part instanceof Html ? part.text : escapeHtml(String(part));
}
