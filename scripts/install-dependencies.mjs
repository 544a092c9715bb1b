// Runs `npm ci` in a folder (default: the project's) unless it is installed from the present lock file.
// It imports nothing from node_modules, which may not exist yet.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.argv[2] ?? '.'
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {})
const installed = packagesIn(join(folder, 'node_modules/.package-lock.json'))
const isMissing = Object.entries(packagesIn(join(folder, 'package-lock.json'))).some(
  ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
)

if (isMissing) {
  const { status } = spawnSync('npm ci --no-audit --no-fund', { cwd: folder, stdio: 'inherit', shell: true })
  process.exit(status ?? 1)
}
