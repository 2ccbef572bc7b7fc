const SLAB_SIZE = 32 * 1024
/** Beyond this, Node's own encoder is faster than a loop. */
const SHORT_TEXT = 64

/**
 * Writes the messages of Postgres's extended protocol end to end. `pg` makes a buffer and a write
 * for each one, which costs as much as all the rest of a quick query.
 */
export class Messages {
  #buffer = Buffer.allocUnsafeSlow(SLAB_SIZE)
  /** Where the bytes that have not been taken begin. Those before it are never written again. */
  #start = 0
  #end = 0

  parse({ name, text }: { readonly name: string; readonly text: string }): void {
    const at = this.#open('P')
    this.#name(name)
    this.#name(text)
    this.#int16(0)
    this.#close(at)
  }

  /** Each value is a string, a buffer or null. */
  bind(statement: string, values: readonly unknown[], wantsBinary: boolean): void {
    const at = this.#open('B')
    this.#name('')
    this.#name(statement)
    const hasBuffer = values.some(Buffer.isBuffer)
    this.#int16(hasBuffer ? values.length : 0)
    if (hasBuffer) for (const value of values) this.#int16(Buffer.isBuffer(value) ? 1 : 0)
    this.#int16(values.length)
    for (const value of values) this.#value(value)
    this.#int16(1)
    this.#int16(wantsBinary ? 1 : 0)
    this.#close(at)
  }

  /** `S` is a statement, and `P` a portal. */
  describe(kind: 'S' | 'P', name: string): void {
    this.#about('D', kind + name)
  }

  closeStatement(name: string): void {
    this.#about('C', `S${name}`)
  }

  execute(): void {
    const at = this.#open('E')
    this.#name('')
    this.#int32(0)
    this.#close(at)
  }

  /** Ends with a Sync, and returns all that was written since the last one. */
  sync(): Buffer {
    this.#close(this.#open('S'))
    const bytes = this.#buffer.subarray(this.#start, this.#end)
    this.#start = this.#end
    if (this.#buffer.length > SLAB_SIZE) this.#moveTo(SLAB_SIZE)
    return bytes
  }

  /** Drops what was written since the last Sync, so that none of it goes out with another's query. */
  discard(): void {
    this.#end = this.#start
  }

  #about(type: string, subject: string): void {
    const at = this.#open(type)
    this.#name(subject)
    this.#close(at)
  }

  #value(value: unknown): void {
    this.#int32(-1)
    if (value === null || value === undefined) return
    const at = this.#end - this.#start
    if (Buffer.isBuffer(value)) {
      this.#reserve(value.length)
      this.#end += value.copy(this.#buffer, this.#end)
    } else this.#text(value as string)
    this.#buffer.writeInt32BE(this.#end - this.#start - at, this.#start + at - 4)
  }

  /** Returns the place of its length, counted from `#start`, since the bytes may move. */
  #open(type: string): number {
    this.#reserve(5)
    this.#buffer[this.#end] = type.charCodeAt(0)
    this.#end += 5
    return this.#end - this.#start - 4
  }

  #close(at: number): void {
    this.#buffer.writeInt32BE(this.#end - this.#start - at, this.#start + at)
  }

  #name(text: string): void {
    this.#text(text)
    this.#reserve(1)
    this.#buffer[this.#end++] = 0
  }

  #text(text: string): void {
    const { length } = text
    if (length <= SHORT_TEXT) {
      this.#reserve(length)
      const [buffer, end] = [this.#buffer, this.#end]
      let bits = 0
      for (let index = 0; index < length; index++) {
        const code = text.charCodeAt(index)
        bits |= code
        buffer[end + index] = code
      }
      if (bits < 128) {
        this.#end += length
        return
      }
    }
    this.#reserve(Buffer.byteLength(text))
    this.#end += this.#buffer.write(text, this.#end)
  }

  #int16(value: number): void {
    this.#reserve(2)
    this.#end = this.#buffer.writeUInt16BE(value, this.#end)
  }

  #int32(value: number): void {
    this.#reserve(4)
    this.#end = this.#buffer.writeInt32BE(value, this.#end)
  }

  #reserve(bytes: number): void {
    if (this.#end + bytes <= this.#buffer.length) return
    this.#moveTo(Math.max(SLAB_SIZE, (this.#end - this.#start) * 2 + bytes + SHORT_TEXT))
  }

  #moveTo(size: number): void {
    const next = Buffer.allocUnsafeSlow(size)
    this.#end = this.#buffer.copy(next, 0, this.#start, this.#end)
    this.#start = 0
    this.#buffer = next
  }
}
