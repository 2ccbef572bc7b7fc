/** Sent with every page. */
export const PAGE_HEADERS = {
  'cache-control': 'no-store',
  // No inline script or style, and nothing from another site.
  'content-security-policy':
    "default-src 'self'; script-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  // With no-referrer, a browser hides even our own origin from us when it posts a form.
  'referrer-policy': 'same-origin',
}
