// Installs programs from Debian's packages, where that is possible.
import { spawnSync } from 'node:child_process'

/** Installs the packages if this is root. Returns the command that a user would run, or nothing if there is no apt. */
export function installFromDebian(packages) {
  if (spawnSync('apt-get', ['--version']).error) return
  const steps = ['apt-get update', `apt-get install -y --no-install-recommends ${packages.join(' ')}`]
  if (process.getuid?.() !== 0) return steps.map((step) => `sudo ${step}`).join(' && ')
  const command = steps.join(' && ')
  console.log(`$ ${command}`)
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
  return command
}
