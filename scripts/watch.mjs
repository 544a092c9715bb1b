// Builds, and runs the tests that are named, whenever the source or a test changes. Chromium and the development build
// are the defaults here, since they answer soonest.
import { spawnSync } from 'node:child_process'
import { watch } from 'chokidar'

const env = { BROWSERS: 'chromium', BUILD: 'development', ...process.env }
const run = (...command) => spawnSync(process.execPath, command, { stdio: 'inherit', env }).status === 0

let next
function runSoon() {
  // An editor may save several files in a row.
  clearTimeout(next)
  next = setTimeout(() => {
    if (run('scripts/build.mjs')) run('scripts/test.mjs', ...process.argv.slice(2))
    console.log('Waiting for changes.')
  }, 100)
}

watch(['index.ts', 'src', 'test'], { ignoreInitial: true }).on('all', runSoon)
runSoon()
