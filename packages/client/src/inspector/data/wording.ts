const numbers = /* @__PURE__ */ new Intl.NumberFormat('en')

export function showNumber(value: number): string {
  return numbers.format(value)
}

export function showCount(count: number, one: string, many = `${one}s`): string {
  return `${showNumber(count)} ${count === 1 ? one : many}`
}

/** In the reader's own zone: the time for today, and the date otherwise. */
export function showTime(time: string | number): string {
  const date = new Date(time)
  const pad = (part: number): string => `${part}`.padStart(2, '0')
  return date.toDateString() === new Date().toDateString()
    ? [date.getHours(), date.getMinutes(), date.getSeconds()].map(pad).join(':')
    : [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(pad).join('-')
}
