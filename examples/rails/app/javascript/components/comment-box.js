import { bindValue, fromStorage, UIElement } from 'uielement'

/** Keeps a comment that is being written: through refreshes, failures and visits to other pages. */
class CommentBox extends UIElement {
  connectedCallback() {
    const draft = fromStorage(this.id, '', { storage: sessionStorage })
    // The answer to the form empties the field, and with it the draft.
    this.first('textarea').sync(bindValue(draft))
  }
}
CommentBox.define('comment-box')
