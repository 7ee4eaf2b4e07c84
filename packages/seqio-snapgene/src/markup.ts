// SnapGene keeps formatted text as HTML, and other text as it is. Only the first kind may lose its angle brackets.
const IS_HTML = /^\s*<(?:html|!doctype)|<\/(?:a|b|i|u|p|div|span|sub|sup|font)>|<br ?\/?>/i;
const TAG = /(<[a-z/!][^<>]*>)/i;
const BREAKS = /^<\/?(?:br|p|div|li|tr|h\d)\b/i;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }));

function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? entity;
  const code = Number(name.replace('#', '0'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

const decode = (text: string): string => text.replace(/&(#?\w{1,8});/g, decodeEntity);

/** The words of an HTML document. A link's address follows its text, in brackets. */
function wordsOf(html: string): string {
  let words = '';
  let isHidden = false;
  let link: { address: string; text: string } | undefined;
  html.split(TAG).forEach((token, index) => {
    if (index % 2 === 0) {
      const text = isHidden ? '' : decode(token);
      words += text;
      if (link) link.text += text;
    } else if (/^<\/?(?:style|script|title)\b/i.test(token)) isHidden = token[1] !== '/';
    else if (BREAKS.test(token)) words += '\n';
    else if (/^<a\s/i.test(token)) link = { address: decode(/href=["']([^"']*)/i.exec(token)?.[1] ?? ''), text: '' };
    else if (/^<\/a>/i.test(token) && link) {
      if (!link.address.includes(link.text.trim())) words += ` (${link.address})`.replace(' ()', '');
      link = undefined;
    }
  });
  return words;
}

/** Text without markup, with a line for each paragraph. */
export function plainLines(text: string = ''): string {
  const lines = (IS_HTML.test(text) ? wordsOf(text) : text).split(/[\r\n]/);
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}

/** Text without markup, on one line. */
export const plainText = (text?: string): string => plainLines(text).replaceAll('\n', ' ');
