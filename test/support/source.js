// For Node tests of pure modules that the package does not export.
import { bundle } from '../../scripts/sizes.mjs'

/** The exports of a file in src/. Internal members keep their names. */
export async function importSource(path) {
  const code = await bundle(`export * from './src/${path}'`, { minify: false, define: { DEVELOPMENT: 'true' } })
  return import(`data:text/javascript,${encodeURIComponent(code)}`)
}
