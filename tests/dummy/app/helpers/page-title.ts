/** Names the page in the browser's tab and history. */
export default function pageTitle(title: string): undefined {
  document.title = `${title} – ember-variants`;
}
