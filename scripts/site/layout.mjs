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
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
<script type="module" src="theme/code-sample.js"></script>
${assets.join('\n')}
</head>
<body>
<header><a class="brand" href="index.html">uielement</a><a class="jump" href="#pages">Pages</a></header>
<main>
${html}</main>
<nav id="pages" aria-label="Pages"><ul>${navigation.map(link).join('')}</ul></nav>
</body>
</html>
`
}
