type Stream<Base> = Base & { readonly isTTY?: boolean }

/** All that a run takes from its process. */
export interface Terminal {
  readonly cwd: string
  readonly env: Readonly<Record<string, string | undefined>>
  readonly stdin: Stream<NodeJS.ReadableStream>
  readonly stdout: Stream<NodeJS.WritableStream>
  readonly stderr: Stream<NodeJS.WritableStream>
}
