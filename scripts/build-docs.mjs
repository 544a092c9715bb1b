// Writes the documentation site into docs/, as static files.
import { rmSync } from 'node:fs'
import { buildSite, siteFolder } from './site/build.mjs'

rmSync(siteFolder, { recursive: true, force: true })
await buildSite(siteFolder)
console.log(`Wrote ${siteFolder}`)
