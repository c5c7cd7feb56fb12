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

/** Without a mark, 1.234 is a fraction only in a file whose delimiter is the comma, and 1,234 is never guessed. */
export function readNumber(cell: string, column: string, mark: DecimalMark | undefined, delimiter: string): number {
  const text = cell.normalize('NFKC').replace('−', '-')
  const value = `${quote(cell)} in the column ${quote(column)}`
  const marks: DecimalMark[] = mark ? [mark] : ['point', 'comma']
  const [plain, other = plain] = marks.flatMap((one) => plainNumber(text, one) ?? [])
  if (plain === undefined) {
    throw badInput(
      `${value} is not a number${mark ? ` with a decimal ${mark}` : ''}. If it means none, give it to --missing`,
    )
  }
  if (other !== plain && (delimiter !== ',' || text.includes(','))) {
    throw badInput(`${value} could be ${plain} or ${other}. Give --decimal point or --decimal comma`)
  }
  const number = Number(plain)
  if (!Number.isFinite(number) || (/^[+-]?\d+$/.test(plain) && BigInt(plain) !== BigInt(number))) {
    throw badInput(`${value} is a number that a double cannot hold exactly. Import the column as text`)
  }
  return number
}

export function readBoolean(cell: string, column: string): boolean {
  if (/^(true|yes|1|false|no|0)$/i.test(cell)) return /^[ty1]/i.test(cell)
  throw badInput(`${quote(cell)} in the column ${quote(column)} is not true, false, yes, no, 1 or 0`)
}
