// Which test file runs where.
import { readdirSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'

/** Folders whose tests run in Node, as do files named `*.node.test.js` anywhere. All others run in the browsers. */
const NODE_FOLDERS = ['signals', 'types', 'package', 'site', 'history', 'django', 'rails']

/** The examples' folders, which need more than Node and run only when they are named. */
export const EXAMPLES = ['django', 'rails']

const folderOf = (file) => relative('test', file).split(sep)[0]

/** Whether a test file runs in Node. */
export const runsInNode = (file) => file.endsWith('.node.test.js') || NODE_FOLDERS.includes(folderOf(file))

/** The test files at a path, which is a file or a folder. */
export const testFilesAt = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true })
        .filter((name) => name.endsWith('.test.js'))
        .map((name) => join(path, name))
    : [path]

/** The library's own test files. */
export const libraryTestFiles = () => testFilesAt('test').filter((file) => !EXAMPLES.includes(folderOf(file)))
