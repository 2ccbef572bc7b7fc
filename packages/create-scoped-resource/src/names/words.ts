/** `BlogPost`, `blog_post` and `blog-post` are all `blog`, `post`. `APIKey` is `api`, `key`. */
function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, '$1$3_$2')
    .toLowerCase()
    .split(/[_-]+/)
    .filter(Boolean)
}

export const snakeCase = (name: string): string => wordsOf(name).join('_')
export const kebabCase = (name: string): string => wordsOf(name).join('-')
export const plainWords = (name: string): string => wordsOf(name).join(' ')

export function sentenceCase(name: string): string {
  return plainWords(name).replace(/^./, (first) => first.toUpperCase())
}

export function pascalCase(name: string): string {
  return wordsOf(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
}

export function camelCase(name: string): string {
  return pascalCase(name).replace(/^./, (first) => first.toLowerCase())
}
