/** `usersLogIn` for `/users` and `logIn`. The path keeps two kinds of account apart. */
export function operationId(path: string, name: string): string {
  return `${path}/${name}`
    .slice(1)
    .replace(/[/_-]+(\w)/g, (_, letter: string) => letter.toUpperCase())
}
