// The Rails example as a user uses it. One file, since its parts share the installation of Ruby.
import { after, afterEach, before, describe, it } from 'node:test'
import { setTimeout as delay } from 'node:timers/promises'
import { expect } from 'chai'
import { chromium } from 'playwright'
import { requireGems } from '../../scripts/rails/tracker.mjs'
import { chromiumOptions } from '../../scripts/testing/browsers.mjs'
import { FAULTS, openVisitor, overflowing, RUNS } from '../support/application.js'
import { startTracker } from './support.js'

const NOTICE = 'The server did not confirm that. All that you entered is still here, so try again.'
const TITLES = 'task-fields [type=text]'
const LEADS = '#project_lead_id option'

for (const [engine, isDebug] of RUNS)
  describe(`${engine}, ${isDebug ? 'with warnings' : 'minified'}`, () => {
    let tracker
    let tab
    before(async () => {
      tracker = await startTracker(isDebug)
      tab = await openVisitor(engine, '[aria-busy=true], [data-turbo-preview]')
    })
    afterEach(() => Object.assign(tracker.network, { latency: 0, fault: undefined }))
    after(() => tab.close().then(tracker.stop))

    /** Lets a click fail in each way, with the page as it was. */
    async function fails(selector, page) {
      for (const fault of FAULTS) {
        tracker.network.fault = fault
        await tab.read(() => {
          window.hasEnded = false
          for (const type of ['turbo:before-fetch-response', 'turbo:fetch-request-error'])
            addEventListener(type, () => Object.assign(window, { hasEnded: true }))
        })
        await tab.click(selector)
        await tab.until(() => window.hasEnded)
        await tab.sees({ 'failure-notice p': NOTICE, ...page })
        await tab.seesOnScreen('failure-notice p')
      }
      tracker.network.fault = undefined
    }
    /** Chooses by the keyboard, since no driver reaches the list of a native select in all engines. */
    async function choose(selector, text) {
      await tab.read((found) => document.querySelector(found).focus(), selector)
      await tab.press('Home')
      const chosen = () => tab.read((found) => document.querySelector(found).selectedOptions[0].text, selector)
      for (let steps = 0; steps < 5 && (await chosen()) !== text; steps++) await tab.press('ArrowDown')
      expect(await chosen()).to.equal(text)
    }
    const answerQuestions = (answer) =>
      tab.read((given) => {
        window.questions = []
        window.confirm = (question) => window.questions.push(question) && given
      }, answer)
    const questions = () => tab.read(() => window.questions)

    it('keeps the filter in the address, through going back and loading anew', async () => {
      await tab.visit(`${tracker.base}/projects`)
      await tab.sees({ output: '3' })
      await tab.fill('[name=q]', 'new')
      const filtered = { '#projects a': 'New shop|Newsletter', output: '2', '[name=q]': 'new' }
      await tab.sees(filtered)
      await tab.until(() => location.search === '?q=new')
      await tab.passesAxe()
      await tab.click('#projects a')
      await tab.sees({ h1: 'New shop' })
      await tab.back()
      await tab.sees(filtered)
      await tab.fill('[name=q]', 'roast')
      await tab.sees({ '#projects a': 'Winter blend' })
      await tab.visit(`${tracker.base}/projects?q=new`)
      await tab.sees(filtered)
    })

    it('asks before leaving a changed form, and has its draft on return', async () => {
      await tab.click('#new')
      await tab.sees({ h1: 'New project', '.unsaved': '', [LEADS]: 'Nobody yet' })
      await tab.fill('#project_description', 'Cold <b>brew')
      await tab.sees({ '.unsaved': 'Not saved yet.' })
      await answerQuestions(false)
      await tab.click('#home')
      expect(await questions()).to.eql(['Leave without saving?'])
      await tab.sees({ h1: 'New project' })
      await answerQuestions(true)
      await tab.click('#home')
      await tab.sees({ h1: 'Projects' })
      await tab.visit(`${tracker.base}/projects`)
      await tab.click('#new')
      await tab.sees({ '#project_description': 'Cold <b>brew', '.unsaved': 'Not saved yet.' })
    })

    const entered = {
      '#project_description': 'Cold <b>brew',
      '.ts-control .item': 'research ×',
      [LEADS]: 'Nobody yet|Buyer|Roaster',
      [`${LEADS}:checked`]: 'Roaster',
      [TITLES]: 'Buy bottles|',
      '.unsaved': 'Not saved yet.',
    }

    it('offers the members of the chosen team, and keeps the form through failures and a 422', async () => {
      await tab.click('.ts-control')
      await tab.click('.ts-dropdown [data-value=research]')
      await tab.press('Escape')
      await choose('#project_team_id', 'Web')
      await tab.sees({ [LEADS]: 'Nobody yet|Designer|Developer' })
      await choose('#project_lead_id', 'Developer')
      await choose('#project_team_id', 'Roastery')
      await tab.sees({ [LEADS]: 'Nobody yet|Buyer|Roaster', [`${LEADS}:checked`]: 'Nobody yet' })
      await choose('#project_lead_id', 'Roaster')
      for (const title of ['Dropped', 'Buy bottles', '']) {
        await tab.click('.add')
        if (title) await tab.type(title)
      }
      await tab.click('task-fields li button')
      await tab.sees({ ...entered, ':focus': 'Add a task' })
      await fails('#save', entered)
      await tab.click('#save')
      await tab.sees({
        ...entered,
        '.errors li': "Tasks title can't be blank|Name can't be blank",
        'failure-notice p': '',
      })
      await tab.seesOnScreen('.errors')
      await tab.passesAxe()
      expect(Object.keys(tracker.projects())).to.have.length(3)
    })

    it('saves one project for a double click, asks nothing, and drops the draft', async () => {
      await tab.fill('#project_name', 'Summer drinks')
      await tab.fill('task-fields li:last-child [type=text]', 'Print labels')
      await answerQuestions(false)
      tracker.network.latency = 500
      await tab.doubleClick('#save')
      await tab.sees({ h1: 'Summer drinks', '.title': 'Buy bottles|Print labels' })
      expect([await questions(), await tab.read(() => localStorage.length)]).to.eql([[], 0])
      expect(tracker.network.requests.filter((request) => request === 'POST /projects')).to.have.length(5)
      expect(tracker.projects()['Summer drinks']).to.eql({
        description: 'Cold <b>brew',
        labels: ['research'],
        people: ['Roastery', 'Roaster'],
        tasks: ['Buy bottles', 'Print labels'],
        comments: [],
      })
      await tab.passesAxe()
    })

    it('destroys a saved task, also after a 422, and has one Tom Select after going back', async () => {
      await tab.click('#edit')
      await tab.sees({ [TITLES]: 'Buy bottles|Print labels', '.unsaved': '' })
      await tab.click('#home')
      await tab.sees({ h1: 'Projects' })
      await tab.back()
      await tab.sees({ '.ts-control .item': 'research ×', [`${LEADS}:checked`]: 'Roaster', '.unsaved': '' })
      await choose('#project_team_id', 'Web')
      await tab.sees({ [LEADS]: 'Nobody yet|Designer|Developer' })
      await tab.click('task-fields li button')
      await tab.click('.add')
      await tab.type('Taste')
      await tab.click('.ts-control .remove')
      await tab.press('Escape')
      await tab.fill('#project_name', 'Newsletter')
      await tab.click('#save')
      await tab.sees({ '.errors': 'Name has already been taken', [TITLES]: 'Print labels|Taste' })
      await tab.fill('#project_name', 'Iced coffee')
      await tab.click('#save')
      await tab.sees({ h1: 'Iced coffee', '.title': 'Print labels|Taste' })
      const { labels, people, tasks } = tracker.projects()['Iced coffee']
      expect([labels, people, tasks]).to.eql([[], ['Web', null], ['Print labels', 'Taste']])
    })

    it('keeps an inline edit and a comment, with focus and caret, while the page refreshes', async () => {
      await fails('#tasks a', { '.title': 'Print labels|Taste' })
      await tab.click('#tasks a')
      await tab.sees({ ':focus': 'Print labels' })
      await tab.fill('task-editor [type=text]', 'Print tags')
      await tab.fill('#comment_body', 'Half a thought')
      await tab.press('ArrowLeft')
      tracker.runner('Project.last.comments.create!(body: "From elsewhere")')
      await tab.sees({ '#comments li': 'From elsewhere', 'task-editor [type=text]': 'Print tags' })
      await tab.type('!')
      await tab.sees({ ':focus': 'Half a though!t' })
      await tab.passesAxe()
    })

    it('saves the inline edit in its frame, after failures and a 422', async () => {
      await fails('task-editor button', { 'task-editor [type=text]': 'Print tags' })
      await tab.fill('task-editor [type=text]', '')
      await tab.press('Enter')
      await tab.sees({ '.errors': "Title can't be blank" })
      await tab.fill('task-editor [type=text]', 'Print stickers')
      tracker.network.latency = 500
      await tab.doubleClick('task-editor button')
      await tab.sees({ '.title': 'Print stickers|Taste', '#comment_body': 'Half a though!t', ':focus': 'Edit' })
      expect(tracker.projects()['Iced coffee'].tasks).to.eql(['Print stickers', 'Taste'])
    })

    it('stays as it is while refreshes fail, and catches up', async () => {
      tracker.network.fault = 500
      tracker.runner('Project.last.update!(description: "On ice")')
      const polls = () => tracker.network.requests.filter((request) => request.includes('?version='))
      for (const before = polls().length; polls().length < before + 2; ) await delay(100)
      await tab.sees({ '#description': 'Cold <b>brew', '#comment_body': 'Half a though!t' })
      tracker.network.fault = undefined
      await tab.sees({ '#description': 'On ice', '#comment_body': 'Half a though!t', '.title': 'Print stickers|Taste' })
    })

    it('sends a comment once, by a stream, and keeps one that fails or is refused', async () => {
      await fails('#send', { '#comment_body': 'Half a though!t' })
      tracker.network.latency = 500
      await tab.doubleClick('#send')
      await tab.sees({ '#comments li': 'From elsewhere|Half a though!t', '#comment_body': '' })
      tracker.network.latency = 0
      await tab.visit(await tab.read(() => location.href))
      await tab.sees({ '#comment_body': '' })
      await tab.fill('#comment_body', '  ')
      await tab.click('#send')
      await tab.sees({ '.errors': "Body can't be blank" })
      expect(tracker.projects()['Iced coffee'].comments).to.eql(['From elsewhere', 'Half a though!t'])
    })

    it('keeps what is typed while a comment is on its way', async () => {
      await tab.fill('#comment_body', 'First')
      tracker.network.latency = 1500
      await tab.click('#send')
      await tab.fill('#comment_body', 'Second')
      await tab.sees({ '#comments li:last-child': 'First', '#comment_body': 'Second' })
    })

    it('has logged nothing but failed requests', () => expect(tab.logged()).to.eql([]))
  })

describe('the server', () => {
  let tracker
  let browser
  before(async () => {
    tracker = await startTracker(false)
    browser = await chromium.launch(chromiumOptions())
  })
  after(() => browser.close().then(tracker.stop))

  it('works with JavaScript off, and refuses a lead from another team', async () => {
    const page = await browser.newPage({ javaScriptEnabled: false })
    await page.goto(`${tracker.base}/projects/2/edit`)
    await page.selectOption('#project_lead_id', 'Buyer')
    await page.click('#save')
    expect(await page.innerText('.errors')).to.equal('Lead is not in the team')
    await page.selectOption('#project_lead_id', 'Developer')
    await page.click('#save')
    await page.fill('#comment_body', 'Plain')
    await page.click('#send')
    await page.waitForSelector('#comments li')
    const { people, comments } = tracker.projects().Newsletter
    expect([people, comments]).to.eql([['Web', 'Developer'], ['Plain']])
  })

  it('fits a phone', async () => {
    const page = await browser.newPage({ viewport: { width: 360, height: 640 } })
    for (const path of ['/', '/projects/1', '/projects/1/edit']) {
      await page.goto(tracker.base + path)
      if (path.endsWith('edit')) await page.waitForSelector('.ts-control')
      expect(await overflowing(page)).to.eql([])
    }
  })

  it('refuses a post without its CSRF token', async () => {
    const body = new URLSearchParams({ 'comment[body]': 'Forged' })
    expect((await fetch(`${tracker.base}/projects/1/comments`, { method: 'POST', body })).status).to.equal(403)
    expect(tracker.projects()['New shop'].comments).to.eql([])
  })

  it('passes RuboCop', () => {
    requireGems({ rubocop: 'rubocop' })
    const report = tracker.run('-e', 'load Gem.bin_path("rubocop", "rubocop")', '--', '--cache', 'false')
    expect(report).to.include('no offenses detected')
  })
})
