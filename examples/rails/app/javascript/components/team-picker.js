import { bindValue, fromRows, repeat, UIElement } from 'uielement'

const key = (member) => member.id
const read = (option) => ({ id: option.value, team: option.dataset.team })

/** Offers as the lead only members of the chosen team. */
class TeamPicker extends UIElement {
  init = { members: fromRows('#project_lead_id', { read, key }) }

  connectedCallback() {
    const inTeam = () => this.get('members').filter(({ team }) => team === this.get('team'))
    this.first('#project_team_id').sync(bindValue('team'))
    this.first('#project_lead_id').sync(bindValue('lead'), repeat(inTeam, { key }))
  }
}
TeamPicker.define('team-picker')
