// Runs tsc as a user's project would: strict, and against the built declarations.
import { spawnSync } from 'node:child_process'

/** The errors in `files`, one a line. */
export function typeErrors(files, { options = [], cwd } = {}) {
  const compiler = new URL('../../node_modules/typescript/bin/tsc', import.meta.url).pathname
  const settings = ['--ignoreConfig', '--noEmit', '--strict', '--target', 'es2022', '--types', '', '--pretty', 'false']
  const module = options.includes('--module') ? [] : ['--module', 'nodenext']
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [decodeURIComponent(compiler), ...settings, ...module, ...options, ...files],
    { cwd, encoding: 'utf8' },
  )
  return status === 0 ? [] : `${stdout}${stderr}`.trim().split('\n')
}
