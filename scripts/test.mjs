// Runs the suites that are named, and ends with one line that counts them all. `library` is the default, and `django`
// is the example that needs Python.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chosenEngines, installEngines } from './testing/browsers.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'uielement-test-'))
const tally = join(scratch, 'tally')
const total = { pass: 0, fail: 0 }

function runSuite(title, command, environment) {
  console.log(`\n${title}`)
  rmSync(tally, { force: true })
  const { status } = spawnSync(process.execPath, command, { stdio: 'inherit', env: { ...process.env, ...environment } })
  const report = existsSync(tally) ? readFileSync(tally, 'utf8') : ''
  const count = (word) => Number(new RegExp(`^# ${word} (\\d+)$`, 'm').exec(report)?.[1] ?? 0)
  total.pass += count('pass')
  // A suite that crashed, or ran nothing, has failed even if no test did.
  total.fail += count('fail') || Number(status !== 0 || !count('pass'))
}

function runNodeSuite(title, folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(join('test', folder), { recursive: true })
      .filter((name) => name.endsWith('.test.js'))
      .map((name) => join('test', folder, name)),
  )
  const reporters = ['spec', 'stdout', 'tap', tally].map(
    (value, index) => `--test-reporter${index % 2 ? '-destination' : ''}=${value}`,
  )
  runSuite(title, ['--expose-gc', '--test', ...reporters, ...files])
}

try {
  const engines = chosenEngines()
  // The site and the installed package are always tried in Chromium.
  installEngines([...new Set(['chromium', ...engines])])
  const suites = {
    library() {
      runNodeSuite('Signals, types, package, site and history', ['signals', 'types', 'package', 'site', 'history'])
      for (const build of ['development', 'production'])
        runSuite(`The ${build} build in ${engines.join(', ')}`, ['node_modules/@web/test-runner/dist/bin.js'], {
          BUILD: build,
          TALLY: tally,
        })
    },
    django: () => runNodeSuite('The Django example', ['django']),
  }
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['library']) {
    if (!Object.hasOwn(suites, name))
      throw new Error(`There is no suite "${name}". Choose from ${Object.keys(suites)}.`)
    suites[name]()
  }
} catch (error) {
  console.error(error.message)
  total.fail++
}
rmSync(scratch, { recursive: true })
console.log(`${total.pass} passed, ${total.fail} failed`)
process.exitCode = total.fail ? 1 : 0
