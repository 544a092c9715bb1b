// Runs the suites, files and folders that are named, and ends with one line that counts them all. The suite `library` is
// the default, and each example is a suite. BROWSERS picks engines, and BUILD one build.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chosenEngines, installEngines } from './testing/browsers.mjs'
import { EXAMPLES, libraryTestFiles, runsInNode, testFilesAt } from './testing/files.mjs'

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

function runInNode(files) {
  const reporters = ['spec', 'stdout', 'tap', tally].map(
    (value, index) => `--test-reporter${index % 2 ? '-destination' : ''}=${value}`,
  )
  runSuite('In Node', ['--expose-gc', '--test', ...reporters, ...files])
}

function runInBrowsers(files, engines) {
  for (const build of process.env.BUILD ? [process.env.BUILD] : ['development', 'production'])
    runSuite(`The ${build} build in ${engines.join(', ')}`, ['node_modules/@web/test-runner/dist/bin.js', ...files], {
      BUILD: build,
      TALLY: tally,
    })
}

function filesOf(name) {
  if (name === 'library') return libraryTestFiles()
  const path = EXAMPLES.includes(name) ? join('test', name) : name
  const files = existsSync(path) ? testFilesAt(path) : []
  if (!files.length)
    throw new Error(`"${name}" is no test file or folder, and none of: library, ${EXAMPLES.join(', ')}.`)
  return files
}

try {
  const engines = chosenEngines()
  // The site and the installed package are always tried in Chromium.
  installEngines([...new Set(['chromium', ...engines])])
  const files = (process.argv.length > 2 ? process.argv.slice(2) : ['library']).flatMap(filesOf)
  const inNode = files.filter(runsInNode)
  const inBrowsers = files.filter((file) => !runsInNode(file))
  if (inNode.length) runInNode(inNode)
  if (inBrowsers.length) runInBrowsers(inBrowsers, engines)
} catch (error) {
  console.error(error.message)
  total.fail++
}
rmSync(scratch, { recursive: true })
console.log(`${total.pass} passed, ${total.fail} failed`)
process.exitCode = total.fail ? 1 : 0
