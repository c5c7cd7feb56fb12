// Numbers and truth values, as spreadsheets save them.
import { quote } from '@ledgerline/shared'
import { badInput } from './source.ts'

export type DecimalMark = 'point' | 'comma'

const spelling = (group: string, mark: string): RegExp =>
  new RegExp(`^([+-]?)([1-9]\\d{0,2}(?:[${group} ']\\d{3})+|\\d*)(?:[${mark}](\\d+))?(e[+-]?\\d+)?$`, 'i')
const spellings = { point: spelling(',', '.'), comma: spelling('.', ',') }

function plainNumber(text: string, mark: DecimalMark): string | undefined {
  const [, sign, whole = '', fraction, exponent = ''] = spellings[mark].exec(text) ?? []
  if (!whole && !fraction) return undefined
  return `${sign}${whole.replace(/\D/g, '')}${fraction ? `.${fraction}` : ''}${exponent}`
}

/** Only wide forms and spaces: normalising it all would make 102 of 10². */
function narrow(cell: string): string {
  return cell.replace(/[\s\uff01-\uff5e]/g, (char) => char.normalize('NFKC')).replace('−', '-')
}

export function showsDecimalComma(cell: string): boolean {
  const text = narrow(cell)
  return plainNumber(text, 'point') === undefined && plainNumber(text, 'comma') !== undefined
}

/** A long fraction is rounded, as everywhere. The whole part must be stored as it was written. */
function isKept(plain: string, number: number): boolean {
  if (!Number.isFinite(number) || (number === 0 && /^[^e]*[1-9]/i.test(plain))) return false
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || /e/i.test(plain)) return true
  const digits = (text: string): string => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '')
  return digits(plain) === digits(`${number}`)
}

/** Without a mark, 1.234 is a fraction only where nothing speaks for a decimal comma, and 1,234 is never guessed. */
export function readNumber(cell: string, column: string, mark: DecimalMark | undefined, mayBeComma: boolean): number {
  const text = narrow(cell)
  const value = `${quote(cell)} in the column ${quote(column)}`
  const marks: DecimalMark[] = mark ? [mark] : ['point', 'comma']
  const [plain, other = plain] = marks.flatMap((one) => plainNumber(text, one) ?? [])
  if (plain === undefined) {
    throw badInput(
      `${value} is not a number${mark ? ` with a decimal ${mark}` : ''}. If it means none, give it to --missing`,
    )
  }
  if (other !== plain && (mayBeComma || text.includes(','))) {
    throw badInput(`${value} could be ${plain} or ${other}. Give --decimal point or --decimal comma`)
  }
  const number = Number(plain)
  if (!isKept(plain, number)) {
    throw badInput(`${value} is a number that a double cannot hold exactly. Import the column as text`)
  }
  return number
}

export function readBoolean(cell: string, column: string): boolean {
  if (/^(true|yes|1|false|no|0)$/i.test(cell)) return /^[ty1]/i.test(cell)
  throw badInput(`${quote(cell)} in the column ${quote(column)} is not true, false, yes, no, 1 or 0`)
}
