import { prepareTracker } from '../../scripts/rails/tracker.mjs'
import { startApplication } from '../support/application.js'

const PROJECTS = `puts Project.order(:id).to_h { |project| [project.name, {
  description: project.description, labels: project.labels, people: [project.team.name, project.lead&.name],
  tasks: project.tasks.map(&:title), comments: project.comments.map(&:body)
}] }.to_json`

/** Serves the tracker from a new database, with the development build or the minified one. */
export const startTracker = (isDebug) =>
  startApplication((data) => {
    const { run, serve } = prepareTracker(data, { TRACKER_DEBUG: isDebug ? '1' : '0' })
    const runner = (code) => run('-r', './config/environment', '-e', code)
    return { run, serve, runner, projects: () => JSON.parse(runner(PROJECTS)) }
  })
