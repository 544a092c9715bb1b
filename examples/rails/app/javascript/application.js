import '@hotwired/turbo'
import 'components/comment-box.js'
import 'components/failure-notice.js'
import 'components/page-refresh.js'
import 'components/project-form.js'
import 'components/project-list.js'
import 'components/task-editor.js'
import 'components/task-fields.js'
import 'components/team-picker.js'
import { followSwaps } from 'uielement'

followSwaps()
