// BUILD picks the build under test, and BROWSERS the engines. `npm test` runs both builds.
import { writeFileSync } from 'node:fs'
import { defaultReporter } from '@web/test-runner'
import { LOOPBACK, loopbackOnly } from './scripts/loopback.mjs'
import { chosenEngines } from './scripts/testing/browsers.mjs'
import { libraryTestFiles, runsInNode } from './scripts/testing/files.mjs'
import { createFixtures, minifyLibrary, stripTypes } from './scripts/testing/fixtures.mjs'
import { createLauncher, inputCommands } from './scripts/testing/launchers.mjs'

const build = process.env.BUILD ?? 'development'
const folder = build === 'production' ? '/dist' : '/dist/development'
const entries = { uielement: 'index', 'uielement/signals': 'signals', 'uielement/render': 'render' }

const resolveLibrary = {
  name: 'resolve-library',
  resolveImport: ({ source }) => entries[source] && `${folder}/${entries[source]}.js`,
}

/** Leaves the counts in the file that TALLY names, in the words of Node's TAP reporter. */
const tallyReporter = {
  stop({ sessions }) {
    const counts = { pass: 0, fail: 0 }
    const count = (suite) => {
      for (const test of suite.tests) if (!test.skipped) counts[test.passed ? 'pass' : 'fail']++
      suite.suites.forEach(count)
    }
    for (const { testResults, errors } of sessions) {
      if (testResults) count(testResults)
      if (!testResults || errors.length) counts.fail++
    }
    if (process.env.TALLY) writeFileSync(process.env.TALLY, `# pass ${counts.pass}\n# fail ${counts.fail}\n`)
  },
}

export default {
  files: libraryTestFiles().filter((file) => !runsInNode(file)),
  hostname: LOOPBACK,
  nodeResolve: { exportConditions: [] },
  plugins: [
    loopbackOnly,
    resolveLibrary,
    stripTypes,
    inputCommands,
    ...(build === 'production' ? [minifyLibrary] : []),
  ],
  middleware: [createFixtures(build)],
  browsers: chosenEngines().map(createLauncher),
  coverage: !!process.env.COVERAGE,
  // Source maps lead from the built modules back to src/.
  coverageConfig: { include: ['dist/development/*.js', 'src/**'], reportDir: '.cache/coverage' },
  concurrentBrowsers: 1,
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  browserLogs: !!process.env.LOGS,
  testFramework: { config: { timeout: 30_000 } },
  reporters: [defaultReporter({ reportTestProgress: false }), tallyReporter],
}
