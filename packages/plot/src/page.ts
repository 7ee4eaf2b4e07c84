import { checkChoice, type PlotOptions } from './options.js';
import { escapeText } from './svg/markup.js';

const STYLE = `body{margin:0;padding:16px;background:Canvas;color:CanvasText;font-family:Arial,Helvetica,sans-serif}
svg{display:block;max-width:100%;height:auto;margin:0 auto 16px;border:1px solid #8884;border-radius:6px;break-inside:avoid}`;

/** An HTML page of pictures from this package, one under another. It has no script and loads nothing. */
export function picturePage(pictures: readonly string[], options: Pick<PlotOptions, 'title' | 'theme'> = {}): string {
  const { title = 'Pictures', theme = 'auto' } = options;
  checkChoice('theme', theme, ['auto', 'light', 'dark']);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme === 'auto' ? 'light dark' : theme}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeText(title)}</title>
<style>${STYLE}</style>
</head>
<body>
${pictures.join('')}</body>
</html>
`;
}
