// Sets the Rails example up: a Ruby that has Rails, the libraries for the browser, and a database.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from '../building/options.mjs'
import { installFromDebian } from '../debian.mjs'
import { copyLibraries } from '../examples.mjs'
import { LOOPBACK } from '../loopback.mjs'

/** The folder of the example. */
export const trackerFolder = join(root, 'examples/rails')

/** The static files that the tracker does not bring itself. */
const LIBRARIES = {
  'turbo.js': 'node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js',
  'tom-select.js': 'node_modules/tom-select/dist/js/tom-select.popular.js',
  'tom-select.css': 'node_modules/tom-select/dist/css/tom-select.css',
}

/** For each gem, Debian's package. Its package `rails` would conflict with Node. */
const GEMS = {
  railties: 'ruby-railties',
  activerecord: 'ruby-activerecord',
  actionpack: 'ruby-actionpack',
  actionview: 'ruby-actionview',
  sqlite3: 'ruby-sqlite3',
  puma: 'puma',
}

const ruby = process.env.RUBY ?? 'ruby'

/** Installs the gems that Ruby lacks, unless RUBY names one of the user's own. Throws if some are still missing. */
export function requireGems(gems) {
  const missing = () => Object.keys(gems).filter((name) => spawnSync(ruby, ['-e', `gem '${name}'`]).status !== 0)
  const names = missing()
  if (!names.length) return
  const command = !process.env.RUBY && installFromDebian(names.map((name) => gems[name]))
  if (missing().length)
    throw new Error(`The tracker needs Ruby with some gems. Run:\n  ${command || `gem install ${names.join(' ')}`}`)
}

/** Fills the folder `data`, and returns the ways to run the tracker on it. */
export function prepareTracker(data, environment) {
  requireGems(GEMS)
  const env = { ...process.env, RAILS_ENV: 'development', TRACKER_DATA: data, ...environment }
  const options = { cwd: trackerFolder, env }
  const run = (...inputs) => execFileSync(ruby, inputs, { ...options, encoding: 'utf8' })
  copyLibraries(data, LIBRARIES)
  run('db/prepare.rb')
  const puma = ['-e', 'load Gem.bin_path("puma", "puma")', '--']
  return {
    run,
    serve: (port, stdio) => spawn(ruby, [...puma, '--bind', `tcp://${LOOPBACK}:${port}`], { ...options, stdio }),
  }
}
