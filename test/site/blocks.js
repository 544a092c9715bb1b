// The blocks of code in the README and the manual.
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { marked } from 'marked'

/** The blocks of a document, each with the heading above it. A script's `markup` is the HTML block before it. */
export function blocksOf(path) {
  const blocks = []
  let heading
  for (const { type, lang, text } of marked.lexer(readFileSync(path, 'utf8'))) {
    if (type === 'heading') heading = text
    if (type !== 'code') continue
    const before = blocks.at(-1)
    const markup = before?.language === 'html' && !before.text.includes('<script') ? before.text : ''
    blocks.push({ title: `${path}, block ${blocks.length + 1}`, heading, language: lang, text, markup })
  }
  return blocks
}

/** A script with all that it imports. It gets the development build, so that a warning fails the test. */
export async function bundleBlock(contents, loader) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    write: false,
    conditions: ['development'],
    alias: { 'htmx.org': 'htmx4' },
    minify: true,
  })
  return outputFiles[0].text
}
