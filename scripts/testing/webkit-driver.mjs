// A Web Test Runner launcher for WebKitGTK, which Playwright cannot drive and which needs a display.
import { spawn } from 'node:child_process'
import { setTimeout as delay } from 'node:timers/promises'
import { freePort } from './network.mjs'

/** WebDriver's code points for the named keys that the tests press. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Home: '\uE011',
  End: '\uE010',
}

/** Runs one page at a time in one WebDriver session. */
export class WebKitDriver {
  name = 'WebKit'
  type = 'webkit-driver'
  concurrency = 1
  #process
  #address
  #session
  #activeId

  async #send(method, path, parameters) {
    const response = await fetch(`${this.#address}${path}`, { method, body: JSON.stringify(parameters) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error} ${value.message}`)
    return value
  }

  #command(name, parameters) {
    return this.#send(parameters ? 'POST' : 'GET', `/session/${this.#session}/${name}`, parameters)
  }

  async initialize() {
    const port = await freePort()
    this.#address = `http://127.0.0.1:${port}`
    // Compositing stays on: without it, a view transition crashes the browser.
    // In a process group of its own, so that the display and the browser end with it.
    this.#process = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    })
    const deadline = Date.now() + 30_000
    while (!this.#session)
      try {
        this.#session = (await this.#send('POST', '/session', { capabilities: {} })).sessionId
      } catch (error) {
        if (Date.now() > deadline) throw error
        await delay(200)
      }
  }

  async startSession(id, url) {
    this.#activeId = id
    await this.#command('url', { url })
  }

  async stopSession() {
    this.#activeId = undefined
    await this.#command('url', { url: 'about:blank' })
    return {}
  }

  isActive(id) {
    return id === this.#activeId
  }

  getBrowserUrl() {
    return this.#command('url')
  }

  async stop() {
    try {
      if (this.#session) await this.#send('DELETE', `/session/${this.#session}`)
    } finally {
      if (this.#process) process.kill(-this.#process.pid)
    }
  }

  /** The part of a Playwright page that the tests use. */
  getPage() {
    const perform = (device) => this.#command('actions', { actions: [{ id: device.type, ...device }] })
    const strike = (values) =>
      perform({
        type: 'key',
        actions: values.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      })
    const point = (action) => perform({ type: 'pointer', actions: [action] })
    const hold = (type) => (key) => perform({ type: 'key', actions: [{ type, value: KEYS[key] }] })
    return {
      goto: (url) => this.#command('url', { url }),
      evaluate: (code) => this.#command('execute/sync', { script: `return ${code}`, args: [] }),
      keyboard: {
        type: (text) => strike([...text]),
        press: (key) => strike([KEYS[key] ?? key]),
        down: hold('keyDown'),
        up: hold('keyUp'),
      },
      mouse: {
        move: (x, y) => point({ type: 'pointerMove', x, y }),
        down: () => point({ type: 'pointerDown', button: 0 }),
        up: () => point({ type: 'pointerUp', button: 0 }),
        async click(x, y, { count }) {
          await this.move(x, y)
          for (let done = 0; done < count; done++) await this.down().then(this.up)
        },
      },
    }
  }
}
