// Finds the browser engines, and installs the missing ones.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import playwright from 'playwright'
import { installFromDebian } from '../debian.mjs'

/** For each engine, the programs that stand in for Playwright's build, and the Debian packages that have them. */
const DEBIAN = {
  chromium: { programs: ['chromium'], packages: 'chromium' },
  firefox: { programs: ['firefox-esr'], packages: 'firefox-esr' },
  webkit: { programs: ['WebKitWebDriver', 'xvfb-run'], packages: 'webkit2gtk-driver xvfb xauth' },
}

/** The full path of a program on PATH. */
export const findProgram = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path))

/** Whether Playwright's own build of the engine is installed. */
export const hasPlaywrightBuild = (engine) => existsSync(playwright[engine].executablePath())

const isAvailable = (engine) => hasPlaywrightBuild(engine) || DEBIAN[engine].programs.every(findProgram)

/** The engines that BROWSERS names, or all three. */
export function chosenEngines() {
  const engines = (process.env.BROWSERS || Object.keys(DEBIAN).join()).split(',').map((name) => name.trim())
  const unknown = engines.find((engine) => !Object.hasOwn(DEBIAN, engine))
  if (unknown !== undefined) throw new Error(`BROWSERS names "${unknown}". Choose from ${Object.keys(DEBIAN)}.`)
  return engines
}

/** Playwright's launch options for Chromium, whichever build is there. */
export const chromiumOptions = (...flags) => ({
  executablePath: hasPlaywrightBuild('chromium') ? undefined : findProgram('chromium'),
  args: ['--disable-quic', '--js-flags=--expose-gc', ...flags],
})

function run(command, environment) {
  console.log(`$ ${command}`)
  return spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...environment } }).status === 0
}

/** Installs the engines that are missing. If it cannot, it throws an error with the command to run. */
export function installEngines(engines) {
  const missing = () => engines.filter((engine) => !isAvailable(engine))
  if (!missing().length) return
  const isRoot = process.getuid?.() === 0
  const hasApt = !!findProgram('apt-get')
  const download = `npx playwright install ${missing().join(' ')}`
  const libraries = `npx playwright install-deps ${missing().join(' ')}`
  if (run(download, { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '10000' }) && hasApt) {
    if (isRoot) run(libraries)
    else console.log(`If a browser lacks system libraries, run:\n  sudo ${libraries}`)
  }
  if (!missing().length) return
  const command = installFromDebian(missing().map((engine) => DEBIAN[engine].packages)) ?? download
  if (!missing().length) return
  throw new Error(`Missing browsers: ${missing().join(', ')}. Install them with:\n  ${command}`)
}
