import { Touched } from '../../element/host/host-effect.js'
import type { EventTable, Follower, PrepareSnapshot } from './library.js'

type Stream = Element & { targetElements?: Element[] }

interface StreamRendering {
  render(stream: Stream): unknown
}

/** What the events of Turbo say was touched. */
export const turboSwaps: EventTable<Follower> = {
  'turbo:before-morph-element': (follower) => follower._before(),
  'turbo:morph-element': (follower, target) => follower._touch(target, Touched.Morph),
  'turbo:morph': (follower) => follower._flush(),
  'turbo:render': (follower, target) => follower._touchTree(target, Touched.Settle),
  'turbo:frame-render': (follower, target) => follower._touchTree(target, Touched.Settle),
}

/** No event follows a stream, so its `render` is wrapped, as Turbo's manual shows. */
export const turboStreams: EventTable<Follower> = {
  'turbo:before-stream-render'(follower, _, detail: StreamRendering) {
    const { render } = detail
    detail.render = async (stream) => {
      const targetsOf = () => (stream.matches('[target], [targets]') && stream.targetElements) || []
      const touchAdded = (records: MutationRecord[]) => {
        for (const { addedNodes } of records) for (const node of addedNodes) follower._touchTree(node, Touched.Settle)
      }
      const observer = new MutationObserver(touchAdded)
      observer.observe(document, { childList: true, subtree: true })
      try {
        return await render(stream)
      } finally {
        touchAdded(observer.takeRecords())
        observer.disconnect()
        if (!/^(before|after)$/.test(stream.getAttribute('action') as string))
          for (const target of targetsOf()) follower._touch(target, Touched.Swap)
      }
    }
  },
}

/** It takes its copy in a later task. */
export const turboSnapshots: EventTable<PrepareSnapshot> = {
  'turbo:before-cache': (prepare) => window.addEventListener('turbo:load', prepare(), { once: true }),
}
