export declare const MAX_JSON_DEPTH = 64
export declare const UUID: RegExp
export declare const WHOLE_NUMBER: RegExp
export declare const DECIMAL: RegExp
export declare const TIME: RegExp
export declare function isText(value: string): boolean
export declare function fitsBits(value: string, bits: number): boolean
export declare function isDate(value: string): boolean
export declare function isDatetime(value: string): boolean
export declare function isBase64(value: string): boolean
export declare function jsonFault(value: unknown, depth?: number): string | undefined
/** `14:30` is `14:30:00`. */
export declare function tidyTime(value: unknown): unknown
/** Takes a space for the `T`, no seconds, and an offset such as `+0100` or `+01`. */
export declare function tidyDatetime(value: unknown): unknown
/** The same moment with no offset, to the microsecond. */
export declare function inUtc(datetime: string): string
