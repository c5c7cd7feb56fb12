const paths = {
  mark: 'M4.5 4v8M4.5 9.5c0-3 7-1.5 7-4.5M3 2.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0M3 13.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0M10 3.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0',
  search: 'M2.5 7a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0M10.5 10.5 14 14',
  theme: 'M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8M8.5 2v12M9.7 2.5v11M10.9 3v10M12.1 4v8M13.2 5.5v5',
  down: 'm4 6 4 4 4-4',
  back: 'M10 4 6 8l4 4',
}

export function icon(name: keyof typeof paths): SVGElement {
  const make = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag)
  const [svg, path] = [make('svg'), make('path')]
  svg.setAttribute('viewBox', '0 0 16 16')
  svg.setAttribute('aria-hidden', 'true')
  path.setAttribute('d', paths[name])
  svg.append(path)
  return svg
}
