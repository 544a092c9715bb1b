// Writes which lines of src/ the browser tests run into .cache/coverage. Only Chromium can tell.
import { spawnSync } from 'node:child_process'

const env = { ...process.env, BROWSERS: 'chromium', BUILD: 'development', COVERAGE: 'true' }
process.exitCode = spawnSync(process.execPath, ['scripts/test.mjs', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env,
}).status
