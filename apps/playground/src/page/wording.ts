/** The library's messages start in lower case and have no full stop. One that starts with a name keeps its case. */
export function sentence(message: string): string {
  const opening = /^(?:an?|the|there|this|no|only|expected|[a-z]+ing) /.test(message)
    ? message[0].toUpperCase()
    : message[0];
  return `${opening ?? ''}${message.slice(1)}${/[.?]$/.test(message) ? '' : '.'}`;
}
