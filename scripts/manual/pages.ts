import { readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';
import type { Plugin } from 'vite';

const pageOf = (path: string) =>
  path
    .replace(/^(\.\.\/)?README\.md/, 'index.md')
    .replace(/^docs\//, '')
    .replace(/\.md(?=#|$)/, '.html');

/** As GitHub makes it, so that one link serves there and here. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

const marked = new Marked({
  walkTokens(token) {
    if ((token.type === 'link' || token.type === 'image') && !/^\w+:/.test(token.href))
      token.href = pageOf(token.href);
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

const html = (markdown: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="manual.css">
<title>${/^# (.*)/.exec(markdown)?.[1]} · Manual</title>
<nav><a href="../">LDAR Studio</a> › <a href="index.html#the-manual">Manual</a></nav>
<main>${marked.parse(markdown, { async: false })}</main>
</html>
`;

/** Puts the README and docs into the built app as pages, so that Help needs no other site and works offline. */
export const manualPages = (): Plugin => ({
  name: 'manual-pages',
  generateBundle() {
    const emit = (name: string, source: string | Uint8Array) =>
      this.emitFile({ type: 'asset', fileName: `manual/${name}`, source });
    for (const path of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
      emit(pageOf(path), path.endsWith('.md') ? html(readFileSync(path, 'utf8')) : readFileSync(path));
    }
    emit(
      'manual.css',
      ['app/styles/tokens.css', 'scripts/manual/manual.css']
        .map((path) => readFileSync(path, 'utf8'))
        .join('')
        .replace(
          /:root\[data-theme='dark'\] \{[^}]*\}/,
          (dark) => `@media (prefers-color-scheme: dark) {\n${dark.replace(/\[.*?\]/, '')}\n}`,
        ),
    );
  },
});
