// Sets the Django example up: a Python that has Django, the libraries for the browser, and a database.
import { execFileSync, spawn } from 'node:child_process'
import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../building/options.mjs'
import { copyLibraries } from '../examples.mjs'
import { LOOPBACK } from '../loopback.mjs'

/** The folder of the example. */
export const shopFolder = join(root, 'examples/django')

/** The static files that the shop does not bring itself. Minified ones that name a source map would stop `collectstatic`. */
const LIBRARIES = {
  'htmx.js': 'node_modules/htmx4/dist/htmx.js',
  'jquery.js': 'node_modules/jquery/dist/jquery.js',
  'select2.js': 'node_modules/select2/dist/js/select2.js',
  'select2.min.css': 'node_modules/select2/dist/css/select2.min.css',
}

/** The Python that PYTHON names, or else that of the environment file, which is installed if need be. */
export function findPython() {
  if (process.env.PYTHON) return process.env.PYTHON
  const prefix = join(root, '.cache/django-environment')
  const [wanted, installed] = [shopFolder, prefix].map((folder) => join(folder, 'environment.yml'))
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== readFileSync(wanted, 'utf8'))
    try {
      execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, '--file', wanted], {
        stdio: 'inherit',
      })
      copyFileSync(wanted, installed)
    } catch (error) {
      if (error.code !== 'ENOENT') throw error
      throw new Error('The shop needs micromamba on PATH, or PYTHON set to a Python that has Django 6.')
    }
  return join(prefix, process.platform === 'win32' ? 'python.exe' : 'bin/python')
}

/** Fills the folder `data`, and returns the ways to run the shop on it. */
export function prepareShop(data, environment) {
  const python = findPython()
  const options = { cwd: shopFolder, env: { ...process.env, SHOP_DATA: data, ...environment } }
  const run = (...inputs) => execFileSync(python, inputs, { ...options, encoding: 'utf8' })
  const isNew = !existsSync(join(data, 'shop.sqlite3'))
  copyLibraries(data, LIBRARIES)
  run('manage.py', 'migrate')
  if (isNew) run('manage.py', 'loaddata', 'products')
  return {
    run,
    serve: (port, stdio, ...flags) =>
      spawn(python, ['manage.py', 'runserver', `${LOOPBACK}:${port}`, ...flags], { ...options, stdio }),
  }
}
