// Every URL is relative, so the site works under any path.
const IMPORTS = {
  uielement: './library/index.js',
  'uielement/render': './library/render.js',
  uhtml: './library/uhtml.js',
}

/** A whole page around the content of `page`. */
export function layout(file, { title, html, examples }, navigation) {
  const link = (entry) =>
    `<li><a href="${entry.file}"${entry.file === file ? ' aria-current="page"' : ''}>${entry.label}</a></li>`
  // With one group open, all of them fit the window.
  const isOpen = (links, index) => links.some((entry) => entry.file === file) || (file === 'index.html' && !index)
  const group = ({ title, links }, index) =>
    `<details${isOpen(links, index) ? ' open' : ''}><summary>${title}</summary><ul>${links.map(link).join('')}</ul></details>`
  const order = navigation.flatMap(({ links }) => links)
  const next = order[order.findIndex((entry) => entry.file === file) + 1]
  // The sources of an example are shown in the tabs of the tabs example.
  const assets = [...new Set(examples.length ? ['tabs', ...examples] : [])].map(
    (name) => `<link rel="stylesheet" href="components/${name}/${name}.css">
<script type="module" src="components/${name}/${name}.js"></script>`,
  )
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${file === 'index.html' ? title : `${title} · uielement`}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="theme/site.css">
<link rel="stylesheet" href="theme/code.css">
<link rel="stylesheet" href="theme/tables.css">
<link rel="stylesheet" href="theme/search.css">
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
<script type="module" src="theme/code-sample.js"></script>
<script type="module" src="theme/demo-forms.js"></script>
<script type="module" src="theme/site-search.js"></script>
${assets.join('\n')}
</head>
<body>
<header>
<a class="skip" href="#content">Skip to the content</a>
<a class="brand" href="index.html">uielement</a>
<site-search role="search">
<input type="search" aria-label="Search the manual" placeholder="Search" autocomplete="off">
<div class="results" hidden><p role="status"></p><ul></ul></div>
<template><li><a></a><small></small></li></template>
</site-search>
<a class="jump" href="#pages">Pages</a>
</header>
<main id="content" tabindex="-1" data-pagefind-body>
${html}${next ? `<p class="next" data-pagefind-ignore>Next: <a href="${next.file}">${next.label}</a></p>` : ''}</main>
<nav id="pages" aria-label="Pages">${navigation.map(group).join('')}</nav>
</body>
</html>
`
}
