// The server does not know the reader's time zone, so it writes UTC, and this rewrites it.

/** A date or a time of day with no offset is the same everywhere. */
const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d.*(Z|[+-]\d\d:?\d\d)$/
const DAY = /^\d{4}-\d\d-\d\d$/

const day = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' })
const short = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
const full = new Intl.DateTimeFormat(undefined, { dateStyle: 'full', timeStyle: 'long' })

// A live page gets the server's text back with each refresh. This runs before that is painted.
new MutationObserver(localize).observe(document.body, {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['datetime'],
})
localize()

function localize() {
  for (const element of document.querySelectorAll('time[datetime]')) {
    const moment = new Date(element.dateTime)
    if (Number.isNaN(moment.getTime())) continue
    if (DAY.test(element.dateTime) && element.textContent === element.dateTime) {
      // Some languages write a day just so, and a write would call this function again.
      const text = day.format(moment)
      if (element.textContent !== text) element.textContent = text
    }
    if (!MOMENT.test(element.dateTime)) continue
    const text = short.format(moment)
    if (element.textContent !== text) element.textContent = text
    element.title = full.format(moment)
  }
}
