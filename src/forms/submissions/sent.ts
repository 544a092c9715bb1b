// What a submission has sent. Fields, rows and `fromDirty` each read their own part of a form.

import { asOneChange } from '../../signals/graph/change.js'
import type { SubmitStatus } from './submission.js'

/** One thing that the client has changed, and a form has sent. What it changes again afterwards stays its own. */
export interface Sent {
  /** Lets the server's content replace it. */
  _handBack(): void
  /** Makes it the client's again if no content has come. If it `keepsAnswer`, what has come is the client's too. */
  _takeBack(keepsAnswer: boolean): void
  /** Its submission has ended. */
  _end?(status: SubmitStatus): void
}

/** Whether a form sends a control: it has a name, and is not disabled. */
export const isSent = (control: Element): boolean =>
  !!control.getAttribute('name') && !control.matches(':disabled, [disabled]')

/** Reads a form as it is sent. If `isGuess`, nobody knows which controls are sent, and all of them count. */
export type FormReader = (form: HTMLFormElement, isGuess: boolean) => Sent[]

/** Each feature adds its reader when it is first used, so that a page pays for no other. */
export const formReaders = /* @__PURE__ */ new Set<FormReader>()

/** All that `form` sends now. */
export const readForm = (form: HTMLFormElement, isGuess: boolean): Sent[] =>
  asOneChange(() => [...formReaders].flatMap((read) => read(form, isGuess)))
